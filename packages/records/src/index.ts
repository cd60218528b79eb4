export { decodeBlock, type Block, type BlockInfo } from './block.js';
export { BlockScanner, type Damage, type ScanListener } from './block-scanner.js';
export { ByteReader } from './byte-reader.js';
export { ByteWriter } from './byte-writer.js';
export * from './collecting.js';
export {
  FILE_EXTENSION,
  FILE_HEADER_BYTES,
  FORMAT_VERSION,
  FormatError,
  Kind,
  fileHeader,
  fileVersion,
} from './format.js';
export { halfIdHi, halfIdLo, hexToWord, idToHex, wordToHex, type Id } from './ids.js';
export type * from './instrument-types.js';
export { visitRecords } from './record-reader.js';
export { NO_SLOT, type RecordView, type RecordVisitor } from './record-view.js';
export { RecordWriter } from './record-writer.js';
export * from './types.js';

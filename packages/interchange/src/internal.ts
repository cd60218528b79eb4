// What our own packages need beyond the promise. It may change in any release.
export * from './index.js';
export { EXPORT_FORMATS } from './export/formats.js';
export { replaceFile } from './export/replace-file.js';
export { TABLE_NAMES } from './export/tables.js';
export { readInput } from './import/read-input.js';

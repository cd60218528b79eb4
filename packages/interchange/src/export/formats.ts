import { toChromeTrace } from './chrome.js';
import { toCsv } from './csv.js';
import { toFolded } from './folded.js';
import type { Job } from './job.js';
import { toMermaid } from './mermaid.js';
import { toOtlpJson, toOtlpLines, toOtlpProtobuf } from './otlp.js';
import { toParquet } from './parquet.js';
import { toPprof } from './pprof.js';
import { toShiViz } from './shiviz.js';
import type { TableName } from './tables.js';
import { toZipkin } from './zipkin.js';

export type Pieces = Iterable<string> | AsyncIterable<string | Uint8Array>;

export interface FormatInfo {
  description: string;
  /** Not for a terminal. */
  binary?: true;
  /** It holds one table, which the option `table` chooses. */
  tabular?: true;
}

export interface Format extends FormatInfo {
  /** Its readers expect gzip. */
  gzipped?: true;
  write(job: Job, table: TableName): Pieces;
}

export type ExportFormat =
  | 'otlp'
  | 'otlp-lines'
  | 'otlp-protobuf'
  | 'zipkin'
  | 'chrome'
  | 'pprof'
  | 'folded'
  | 'shiviz'
  | 'mermaid'
  | 'csv'
  | 'parquet';

export const FORMATS: Record<ExportFormat, Format> = {
  otlp: { description: 'OpenTelemetry spans with CPU, as one JSON document', write: toOtlpJson },
  'otlp-lines': { description: 'the same, as a JSON request on each line', write: toOtlpLines },
  'otlp-protobuf': { description: 'the same, as protobuf', binary: true, write: toOtlpProtobuf },
  zipkin: { description: 'Zipkin v2 JSON', write: toZipkin },
  chrome: { description: 'trace events with flow arrows, for Perfetto', write: toChromeTrace },
  pprof: {
    description: 'a CPU profile across services',
    binary: true,
    gzipped: true,
    write: toPprof,
  },
  folded: { description: 'stacks weighted by CPU, for flame graphs', write: toFolded },
  shiviz: { description: 'events with their vector clocks', write: toShiViz },
  mermaid: { description: 'a sequence diagram', write: toMermaid },
  csv: { description: 'a table, for spreadsheets', tabular: true, write: toCsv },
  parquet: {
    description: 'a table with typed columns',
    binary: true,
    tabular: true,
    write: toParquet,
  },
};

export const EXPORT_FORMATS: Readonly<Record<ExportFormat, Readonly<FormatInfo>>> = FORMATS;

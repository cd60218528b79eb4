export { exportCalls, exportToFile, type ExportOptions } from './export-calls.js';
export { EXPORT_FORMATS, type ExportFormat, type FormatInfo } from './formats.js';
export type { JobOptions } from './job.js';
export { exportToNeo4j, type Neo4jOptions, type Neo4jResult } from './neo4j.js';
export { sendOtlp, type OtlpOptions, type OtlpResult } from './otlp-endpoint.js';
export { replaceFile } from './replace-file.js';
export { querySql, type SqlResult, type SqlValue } from './sql.js';
export { TABLE_NAMES, type TableName } from './tables.js';

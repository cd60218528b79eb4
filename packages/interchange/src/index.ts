export { exportCalls, exportToFile, type ExportOptions } from './export/export-calls.js';
export type { ExportFormat } from './export/formats.js';
export type { JobOptions } from './export/job.js';
export { exportToNeo4j, type Neo4jOptions, type Neo4jResult } from './export/neo4j.js';
export { sendOtlp, type OtlpOptions, type OtlpResult } from './export/otlp-endpoint.js';
export { querySql, type SqlResult, type SqlValue } from './export/sql.js';
export type { TableName } from './export/tables.js';
export { loadInputs } from './import/load-inputs.js';

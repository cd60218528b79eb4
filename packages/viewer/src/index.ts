export { createViewer, type Viewer, type ViewerOptions } from './handler.js';
export { createReport, type Report, type ReportOptions } from './report.js';
export type { SubjectOptions } from './subject.js';

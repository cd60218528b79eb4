export * from './analyses.js';
export * from './model.js';

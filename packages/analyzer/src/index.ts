export * from './analyses.js';
export * from './collecting.js';
export * from './model.js';
export * from './rules/index.js';

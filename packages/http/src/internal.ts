// What our own packages need beyond the promise. It may change in any release.
export * from './index.js';
export { declareRoutes, noteMountPath } from './declarations.js';

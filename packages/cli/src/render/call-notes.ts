export { serviceLabel } from './text.js';

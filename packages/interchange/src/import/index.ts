export { loadInputs, type LoadInputsOptions } from './load-inputs.js';

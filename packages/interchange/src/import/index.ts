export { loadInputs, type LoadInputsOptions } from './load-inputs.js';
export { readInput } from './read-input.js';

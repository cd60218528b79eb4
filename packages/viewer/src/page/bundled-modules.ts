// Stands in for `node:module`, through which the analyzer loads these two on first use.
import * as cel from '@marcbachmann/cel-js';
import * as levenshtein from 'fastest-levenshtein';

const MODULES: Record<string, unknown> = {
  '@marcbachmann/cel-js': cel,
  'fastest-levenshtein': levenshtein,
};

export function createRequire(): (name: string) => unknown {
  return (name) => MODULES[name];
}

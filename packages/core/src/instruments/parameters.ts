import type { AnyFunction } from '../api.js';

const MAX_SOURCE_CHARS = 2000;
/** Comments and quoted text, whose commas and brackets mean nothing. */
const NOISE = /\/\*[^]*?\*\/|\/\/.*|(["'`])(?:\\.|(?!\1)[^\\])*\1/g;

const known = new WeakMap<AnyFunction, string[]>();

/**
 * The name of each parameter, from the function's source, or '' for a pattern. Nothing else tells
 * that the second argument of `login(user, password)` is a secret.
 */
export function parametersOf(fn: AnyFunction): string[] {
  let names = known.get(fn);
  if (names === undefined) known.set(fn, (names = parse(Function.prototype.toString.call(fn))));
  return names;
}

function parse(whole: string): string[] {
  const source = whole.slice(0, MAX_SOURCE_CHARS).replace(NOISE, '');
  const lone = /^(?:async\s+)?([\w$]+)\s*=>/.exec(source);
  if (lone) return [lone[1]!];
  const parts = [''];
  let depth = 0;
  for (const char of source.slice(source.indexOf('(') + 1)) {
    if ('([{'.includes(char)) depth++;
    else if (')]}'.includes(char) && --depth < 0) break;
    if (char === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += char;
  }
  return parts.map((part) => /^\s*((?:\.\.\.)?[\w$]*)/.exec(part)![1]!);
}

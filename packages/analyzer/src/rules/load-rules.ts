import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError } from '../input-error.js';
import { validateRules } from './check.js';
import { isRecord } from './given.js';
import type { Rules } from './spec.js';

/**
 * Imports a module whose default export is rules by name, which runs its code. It may be ESM,
 * CommonJS, or TypeScript where this Node can load that. Throws an `InputError` that names the file.
 */
export async function loadRules(path: string): Promise<Rules> {
  try {
    if ((await stat(path)).isDirectory()) throw new InputError('it is a folder, and not a module');
    const module = (await import(pathToFileURL(resolve(path)).href)) as { default?: unknown };
    let rules = module.default;
    // A compiler's CommonJS keeps the default export one level down.
    if (isRecord(rules) && rules.__esModule) rules = rules.default;
    if (rules === undefined) {
      throw new InputError("it has no default export. Write export default { 'a name': rule }");
    }
    validateRules(rules as Rules);
    return rules as Rules;
  } catch (error) {
    throw new InputError(`${path}: ${explain(error, path)}`, { cause: error });
  }
}

function explain(error: unknown, path: string): string {
  if (!(error instanceof Error)) return `it threw ${String(error)}`;
  const { code, message, stack = '', path: missing } = error as NodeJS.ErrnoException;
  if (error instanceof InputError) return message;
  if (code === 'ENOENT' && missing === path) return 'no such file';
  const stripsTypes = Boolean((process.features as { typescript?: unknown }).typescript);
  if (/\.[cm]?ts$/.test(path) && !stripsTypes && isLoadFailure(error)) {
    return (
      `Node ${process.versions.node} does not load TypeScript. Use Node 22.18 or later, ` +
      'set NODE_OPTIONS="--import tsx", or write the rules in JavaScript'
    );
  }
  if (code === 'ERR_UNKNOWN_FILE_EXTENSION') return 'rules are a JavaScript or TypeScript module';
  const [first] = message.split('\n');
  if (/^Cannot find (package|module) '(callweave|@callweave\/)/.test(message)) {
    return `${first}. Install callweave in the project that holds the rules`;
  }
  const name = resolve(path).split(/[\\/]/).at(-1)!;
  const line = /^:(\d+)/.exec(stack.split(name)[1] ?? '')?.[1];
  return `${error.name}${line ? ` at line ${line}` : ''}: ${first}`;
}

function isLoadFailure(error: NodeJS.ErrnoException): boolean {
  return error.code === 'ERR_UNKNOWN_FILE_EXTENSION' || error instanceof SyntaxError;
}

import { readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { text } from './value-types.js';

/** The name of the package that holds the main script. A tool in node_modules is not the app. */
export function guessService(): string {
  const script = process.argv[1];
  let dir = process.cwd();
  try {
    if (script) dir = realpathSync(script).split(/[\\/]node_modules[\\/]/)[0]!;
  } catch {
    // `node app` names no file, and `node -e` takes any argument.
  }
  for (let previous = ''; dir !== previous; previous = dir, dir = dirname(dir)) {
    try {
      const json = readFileSync(join(dir, 'package.json'), 'utf8').trim();
      const { name } = JSON.parse(json) as { name?: unknown };
      if (text.accepts(name)) return name;
    } catch {
      // No readable manifest here.
    }
  }
  return script ? basename(script, extname(script)) : 'node';
}

// Runs the command inside the test's process, which is some thirty times quicker than a child.
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { main } from '../../packages/cli/src/program.ts';
import { tempDir } from './processes.js';
import { saveBlocks, script } from './script.js';

/** Resolves to `{ code, stdout, stderr }`. */
export async function command(args, { env = {}, isTTY = false } = {}) {
  const output = { stdout: '', stderr: '' };
  const collect = (name) =>
    new Writable({
      write(chunk, _encoding, done) {
        output[name] += chunk;
        done();
      },
    });
  const stdout = Object.assign(collect('stdout'), { isTTY });
  const io = { stdin: Readable.from([]), stdout, stderr: collect('stderr'), env };
  return { code: await main(args, io), ...output };
}

/** What a verb prints. Throws unless it succeeds. */
export async function text(...args) {
  const { code, stdout, stderr } = await command(args);
  if (code !== 0) throw new Error(`callweave ${args.join(' ')} exited with ${code}: ${stderr}`);
  return stdout;
}

export async function json(...args) {
  return JSON.parse(await text(...args, '--json'));
}

/** Saves a `script` for the running test, and returns the file's path. */
export function scriptFile(...roots) {
  return saveBlocks(join(tempDir(), 'records'), script(...roots));
}

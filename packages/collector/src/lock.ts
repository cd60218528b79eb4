import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '@callweave/analyzer';
import { z } from 'zod';
import { isDiskFull } from './disk.js';
import { readSpareJson, toStoredJson } from './stored-json.js';

const HOLDER = z.object({ pid: z.int().positive(), start: z.string() });

/** A container's first process has the same pid at every start, so a pid cannot tell these. */
const heldHere = new Set<string>();

/** Keeps a second collector out of a folder. Returns what lets it go. */
export function lockFolder(stateDir: string): () => void {
  const path = join(stateDir, 'lock');
  const holder = heldHere.has(path) ? process.pid : otherHolder(path);
  if (holder !== undefined) {
    throw new InputError(
      `${dirname(stateDir)}: another collector (pid ${holder}) is using it. If none is, remove ${path}`,
    );
  }
  try {
    mkdirSync(stateDir, { recursive: true });
    rmSync(path, { force: true });
    writeFileSync(path, toStoredJson({ pid: process.pid, start: startOf(process.pid) }), {
      flag: 'wx',
    });
  } catch (error) {
    // It must still start, since its API is how room is made.
    if (!isDiskFull(error)) {
      throw new InputError(
        `${dirname(stateDir)}: cannot hold records (${(error as Error).message})`,
      );
    }
  }
  heldHere.add(path);
  return () => {
    heldHere.delete(path);
    rmSync(path, { force: true });
  };
}

function otherHolder(path: string): number | undefined {
  const { pid, start } = readSpareJson(path, HOLDER) ?? {};
  if (pid === undefined || pid === process.pid || start !== startOf(pid)) return undefined;
  try {
    process.kill(pid, 0);
    return pid;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM' ? pid : undefined;
  }
}

/** Tells a process from a later one with its pid, and from its own corpse. Empty but on Linux. */
function startOf(pid: number): string {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)!.split(' ');
    return fields[0] === 'Z' ? 'dead' : fields[19]!;
  } catch {
    return '';
  }
}

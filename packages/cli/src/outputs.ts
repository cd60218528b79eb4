import { realpathSync, statSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { InputError } from '@callweave/analyzer';

/** Refuses to replace an input. Returns the input folder in which `path` lies, if there is one. */
export function checkAgainstInputs(path: string, inputs: string[]): string | undefined {
  const [file, folder] = [resolved(path), resolved(dirname(path))];
  if (file !== undefined && inputs.some((input) => resolved(input) === file)) {
    if (statSync(file).isFile()) throw new InputError(`cannot write ${path}: it is an input`);
  }
  const holder = inputs.find(
    (input) => folder && `${folder}${sep}`.startsWith(`${resolved(input)}${sep}`),
  );
  if (holder !== undefined && file?.endsWith('.cw')) {
    throw new InputError(`cannot write ${path}: it is a record file of the input ${holder}`);
  }
  return holder;
}

/** A path that does not resolve gets its error where it is read or written. */
function resolved(path: string): string | undefined {
  try {
    return realpathSync(path);
  } catch {
    return undefined;
  }
}

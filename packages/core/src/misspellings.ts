import { warn } from './warning.js';

const MAX_SLIPS = 2;
const reported = new Set<string>();

/** Names each of `names` that is not `known`, once, with what was probably meant. */
export function warnOfUnknown(kind: string, names: string[], known: string[]): void {
  for (const name of names) {
    if (known.includes(name) || reported.has(name)) continue;
    reported.add(name);
    const slips = known.map((other) => distance(name.toLowerCase(), other.toLowerCase()));
    const least = Math.min(...slips);
    const hint = least <= MAX_SLIPS ? ` Did you mean ${known[slips.indexOf(least)]}?` : '';
    warn(`Callweave has no ${kind} ${name}, so it is ignored.${hint}`);
  }
}

/** The fewest letters to add, drop or change to turn `a` into `b`. */
function distance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j]! + 1, above[j + 1]! + 1, above[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length]!;
}

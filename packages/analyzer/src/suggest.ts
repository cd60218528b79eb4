import { createRequire } from 'node:module';
import type * as Levenshtein from 'fastest-levenshtein';

/** Returns `. Did you mean "…"?` for the likeliest of `known`, or nothing if none is near. */
export function didYouMean(typed: string, known: Iterable<string>): string {
  const { distance } = createRequire(import.meta.filename)(
    'fastest-levenshtein',
  ) as typeof Levenshtein;
  const plain = (text: string): string => text.toLowerCase().replaceAll('_', '');
  const word = plain(typed);
  let best: string | undefined;
  let bestCost = Infinity;
  for (const candidate of known) {
    const other = plain(candidate);
    const edits = distance(word, other);
    const isSlip = edits <= Math.max(2, word.length / 3) && edits < word.length;
    const isPart = word.length >= 3 && other.includes(word);
    if ((isSlip || isPart) && edits < bestCost) [best, bestCost] = [candidate, edits];
  }
  return best === undefined ? '' : `. Did you mean "${best}"?`;
}

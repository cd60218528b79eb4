import { decodeBlock, visitRecords } from '@callweave/records/internal';

/** The probes that blocks hold, repeats included, which the analyzer would fold into one. */
export function probesIn(blocks) {
  const probes = [];
  const note = ({ kind }) => probes.push(kind);
  for (const block of blocks) visitRecords(decodeBlock(block), { start: note, end: note });
  return probes.sort();
}

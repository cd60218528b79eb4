// Spoils good input in ways that a seed decides.
import { decodeBlock, encodeBlock } from '@callweave/records/internal';

const NUMBERS = [0, 1, 127, 128, 2 ** 31 - 1, 2 ** 31, 2 ** 32, 2 ** 48, 2 ** 53 - 1];
const TEXTS = [
  '',
  '*',
  '__proto__',
  '../up',
  '"\n\0\u001b',
  '\ud800',
  '1e999',
  '-1',
  '9'.repeat(40),
];
const DEEP = ['('.repeat(2000), '!'.repeat(4000), '[1].all(a,'.repeat(300)];
const VALUES = [...NUMBERS, ...TEXTS, -1, 0.5, 1e308, -1e308, null, true, [], {}, [[]], [null]];
/** As text, since `JSON.stringify` cannot write them. */
const RAW = [
  '1e999',
  `"${'x'.repeat(100_000)}"`,
  '['.repeat(20_000) + ']'.repeat(20_000),
  `${'{"arrayValue":{"values":['.repeat(5000)}${']}}'.repeat(5000)}`,
  `[${Array(20_000).fill(0)}]`,
];
const PLACE = 'raw text goes here';

export function createMutator(seed) {
  let state = seed;
  function below(limit) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  }
  const pick = (list) => list[below(list.length)];
  const chance = (outOf) => below(outOf) === 0;

  function bytes(good) {
    const at = below(good.length);
    const [before, after] = [good.subarray(0, at), good.subarray(at + 1)];
    const noise = Buffer.from(
      Array.from({ length: 1 + below(6) }, () => pick([0, 255, below(256)])),
    );
    const parts = pick([
      [before, noise.subarray(0, 1), after],
      [before, noise.subarray(0, 1), after],
      [before, noise, after],
      [before, after],
      [before],
      [before, good],
    ]);
    const spoilt = Buffer.concat(parts);
    return chance(3) ? bytes(spoilt) : spoilt;
  }

  /** With one of its parts, at any depth, replaced or removed. */
  function value(good, bad = pick([...VALUES, undefined])) {
    const keys = typeof good === 'object' && good !== null ? Object.keys(good) : [];
    if (keys.length === 0 || chance(20)) return bad;
    const key = pick(keys);
    return Object.assign(structuredClone(good), { [key]: value(good[key], bad) });
  }

  function json(good) {
    if (chance(8)) return JSON.stringify(good);
    if (chance(8)) return bytes(Buffer.from(JSON.stringify(good)));
    if (chance(4)) return JSON.stringify(value(good, PLACE)).replace(`"${PLACE}"`, pick(RAW));
    return JSON.stringify(value(good)) ?? '';
  }

  /** Its checksum is good, so it gets past the scanner. */
  function block(sound) {
    const good = decodeBlock(sound);
    const counter = pick(['sequence', 'lostRecords', 'baseTick', 'baseTimeUs', 'recordCount']);
    const [a, b] = [pick(NUMBERS), pick(NUMBERS)];
    const change = pick([
      { records: bytes(good.records) },
      { records: bytes(good.records) },
      { [counter]: a },
      { info: value(good.info) ?? null },
      { info: { ...good.info, ...pick([{ part: [a, b] }, { spansToUs: a }]) } },
      { strings: good.strings.map(() => pick([...TEXTS, RAW[1]])) },
      { chains: new Int32Array(4 * below(3)) },
      { actor: { hi: 0, lo: below(2) }, actors: [{ ...good.actor, tick: a }] },
    ]);
    return encodeBlock({ ...good, ...change });
  }

  const text = (good) => (chance(2) ? String(bytes(Buffer.from(good))) : pick([...TEXTS, ...DEEP]));
  return { pick, chance, bytes, json, block, text };
}

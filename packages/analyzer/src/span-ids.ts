// In a process that an OpenTelemetry SDK traces too, a half has a second id: its span's.
import { hexToWord } from '@callweave/records/internal';
import type { Capture } from './capture.js';
import { NONE } from './columns.js';
import { RandomIndex } from './half-index.js';
import { State } from './halves.js';

const ID = /^[\da-f]{16}$/;

/**
 * Points each link that names such a span at our half, and moves the attributes of the span, if it
 * was imported, to that half. Returns the rows of those spans, which are no calls of their own.
 */
export function resolveSpanIds(capture: Capture): Set<number> {
  const { halves, strings } = capture;
  const merged = new Set<number>();
  const ownKey = strings.find('otel.span_id');
  const parentKey = strings.find('otel.parent_span_id');
  if (ownKey === 0 && parentKey === 0) return merged;

  const bySpanId = new RandomIndex();
  for (let row = 0; row < halves.size; row++) {
    const id = idAt(capture, row, ownKey);
    if (id === undefined) continue;
    bySpanId.add(halves.chain(row), ...id, row);
    const span = halves.find(halves.chain(row), ...id);
    if (span === NONE || span === row || !(halves.state[span]! & State.Imported)) continue;
    merged.add(span);
    moveAttributes(capture, span, row);
  }

  for (let row = 0; row < halves.size; row++) {
    const [chain, hi, lo] = [halves.chain(row), halves.linkHi[row]!, halves.linkLo[row]!];
    // Several stubs may be sent under one parent span, and only `cw` tells which this was.
    const stub = halves.find(chain, halves.viaHi[row]!, halves.viaLo[row]!);
    const sent = stub === NONE ? undefined : idAt(capture, stub, parentKey);
    const target = sent?.[0] === hi && sent[1] === lo ? stub : bySpanId.find(chain, hi, lo);
    if (target === NONE || target === row) continue;
    halves.linkHi[row] = halves.idHi[target]!;
    halves.linkLo[row] = halves.idLo[target]!;
  }
  return merged;
}

function idAt(capture: Capture, row: number, key: number): [hi: number, lo: number] | undefined {
  const id = key === 0 ? undefined : capture.attributes.get(capture.halves.attributes[row]!, key);
  return typeof id === 'string' && ID.test(id) ? [hexToWord(id, 0), hexToWord(id, 8)] : undefined;
}

function moveAttributes({ halves, attributes }: Capture, from: number, to: number): void {
  let last = halves.attributes[to]!;
  while (attributes.next[last] !== 0) last = attributes.next[last]!;
  attributes.next[last] = halves.attributes[from]!;
  halves.attributes[from] = 0;
}

import { inBatches } from './batches.js';
import type { Job } from './job.js';
import { Stacks, frameLabel } from './stacks.js';

const SAMPLES_A_PIECE = 1000;

/** Protobuf messages in a row read as one, so the profile goes out in pieces. Not yet gzipped. */
export async function* toPprof(job: Job): AsyncGenerator<Uint8Array> {
  const pprof = await import('pprof-format');
  const { Profile, StringTable } = pprof;
  const stacks = new Stacks(job);
  const strings = new StringTable();
  const cpu = { type: strings.dedup('cpu'), unit: strings.dedup('nanoseconds') };
  const calls = { type: strings.dedup('calls'), unit: strings.dedup('count') };
  const key = strings.dedup('service');
  const services = stacks.frames.map(({ service }) => strings.dedup(service ?? ''));

  yield new Profile({
    sampleType: [calls, cpu],
    defaultSampleType: cpu.type,
    periodType: cpu,
    period: 1,
    // Tells pprof that there is no binary in which to look names up.
    mapping: [{ id: 1, hasFunctions: true }],
    location: services.map((_, at) => ({
      id: at + 1,
      mappingId: 1,
      line: [{ functionId: at + 1 }],
    })),
    // With a `systemName`, pprof would take the name for C++ and cut what is in brackets.
    function: stacks.frames.map((frame, at) => ({
      id: at + 1,
      name: strings.dedup(frameLabel(frame)),
      filename: services[at]!,
    })),
    stringTable: strings,
  }).encode();

  for (const batch of inBatches(stacks, SAMPLES_A_PIECE)) {
    const sample = batch.map(({ frames, calls, cpuUs }) => ({
      locationId: frames.map((frame) => frame + 1),
      value: [calls, BigInt(Math.round(cpuUs * 1000))],
      label: [{ key, str: services[frames[0]!]! }],
    }));
    yield new Profile({ sample, stringTable: new StringTable(pprof.emptyTableToken) }).encode();
  }
}

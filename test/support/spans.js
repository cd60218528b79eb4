import { GraphLoader } from '@callweave/analyzer/internal';

/**
 * A graph of another tool's spans. Each is `{ id, parent, name, service, at, until }`, with small
 * numbers for ids and times in µs, and any other field of an imported half.
 */
export function spanGraph(spans) {
  const loader = new GraphLoader();
  const ns = (us) => (us === undefined ? undefined : BigInt(us) * 1000n);
  for (const { id, parent, chain = 1, service = 'app', at, until, ...rest } of spans) {
    loader.addHalf({
      actor: loader.addActor({ service }),
      role: 'local',
      chain: chain.toString(16),
      id: id.toString(16),
      link: parent ? parent.toString(16) : undefined,
      startNs: ns(at),
      endNs: ns(until),
      ...rest,
    });
  }
  return loader.finish();
}

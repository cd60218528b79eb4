import { wildcard } from '@callweave/records/internal';
import type { CallGraph } from './call-graph.js';
import { hostGrouper, type HostGroups } from './host-groups.js';
import { InputError } from './input-error.js';
import { sitesOf, type Site } from './sites.js';
import { didYouMean } from './suggest.js';

const FIELDS = ['function', 'service', 'host', 'group', 'instance'] as const;
type Field = (typeof FIELDS)[number];

/**
 * Tests calls against a pattern such as `shop.Cart/*` or `service:render`. With no prefix, the
 * first of function, service, host, group and instance that matches anything is meant.
 * Throws an `InputError` if nothing matches, since that is nearly always a slip.
 */
export function matchCalls(
  graph: CallGraph,
  pattern: string,
  hostGroups?: HostGroups,
): (call: number) => boolean {
  const groupOf = hostGrouper(hostGroups);
  const textsOf = ({ service, name, host, instance }: Site, field: Field): (string | null)[] =>
    ({
      function: [name, service === null ? null : `${service} ${name}`],
      service: [service],
      host: [host],
      group: [host === null ? null : groupOf(host)],
      instance: [instance],
    })[field];

  const named = FIELDS.find((field) => pattern.startsWith(`${field}:`));
  const glob = named ? pattern.slice(named.length + 1) : pattern;
  const fits = wildcard(glob);
  const sites = sitesOf(graph);
  const fields = named ? [named] : FIELDS;
  for (const field of fields) {
    const hits = sites.list.map((site) => textsOf(site, field).some((t) => t !== null && fits(t)));
    if (hits.includes(true)) return (call) => hits[sites.of[call]!]!;
  }

  const known = fields.flatMap((field) =>
    sites.list.flatMap((site) => textsOf(site, field)[0] ?? []),
  );
  const hint = didYouMean(glob.replaceAll('*', ''), new Set(known));
  throw new InputError(
    `no ${named ?? 'function, service, host or instance'} matches "${glob}"${hint}`,
  );
}

import type { CallGraph } from './call-graph.js';
import { NONE } from './columns.js';
import { hostGrouper, type HostGroups } from './host-groups.js';
import { sitesOf, type Site } from './sites.js';

export const GROUPINGS = ['function', 'service', 'host', 'group', 'instance', 'entry'] as const;

/** `group` is a host group. `entry` puts every call with the function at the root above it. */
export type Grouping = (typeof GROUPINGS)[number];

/** The fields that a grouping tells calls apart by. The others are absent. */
export interface GroupKey extends Partial<Site> {
  group?: string | null;
}

export interface GroupOptions {
  /** The default is `function`. */
  by?: Grouping | undefined;
  hostGroups?: HostGroups | undefined;
}

type KeyOf = (site: Site, groupOf: (host: string) => string) => GroupKey;

const byFunction: KeyOf = ({ service, name }) => ({ service, name });

const KEYS: Record<Grouping, KeyOf> = {
  function: byFunction,
  entry: byFunction,
  service: ({ service }) => ({ service }),
  host: ({ host }) => ({ host }),
  group: ({ host }, groupOf) => ({ group: host === null ? null : groupOf(host) }),
  instance: ({ service, instance }) => ({ service, instance }),
};

/** Numbers the groups of a graph's calls from 0. */
export class Groups {
  readonly keys: GroupKey[] = [];
  /** For each call, its group. */
  readonly of: Int32Array;
  readonly #numbers = new Map<string, number>();
  readonly #keyOf: (site: Site) => GroupKey;

  constructor(graph: CallGraph, { by = 'function', hostGroups }: GroupOptions) {
    const groupOf = hostGrouper(hostGroups);
    this.#keyOf = (site) => KEYS[by](site, groupOf);
    const sites = sitesOf(graph);
    const ofSite = sites.list.map((site) => this.add(site));
    this.of = sites.of.map((site) => ofSite[site]!);
    if (by !== 'entry') return;
    for (let call = 0; call < graph.size; call++) {
      if (graph.parent(call) !== NONE) this.of[call] = this.of[graph.parent(call)]!;
    }
  }

  add(site: Site): number {
    const key = site.peer === null ? this.#keyOf(site) : { ...this.#keyOf(site), peer: site.peer };
    const text = JSON.stringify(key);
    let group = this.#numbers.get(text);
    if (group === undefined) this.#numbers.set(text, (group = this.keys.push(key) - 1));
    return group;
  }
}

import type { CallGraph } from './call-graph.js';
import type { Actor } from './capture.js';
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

/** For comparing runs, in which one callee often has different ports. */
export function withoutPort(peer: string): string {
  return peer.replace(/:\d+$/, '');
}

/** Numbers the groups of a graph's calls from 0. */
export class Groups {
  readonly keys: GroupKey[] = [];
  /** For each call, its group. */
  readonly of: Int32Array;
  readonly #numbers = new Map<string, number>();
  readonly #outside = new Map<Actor, number>();
  readonly #keyOf: (site: Site) => GroupKey;
  readonly #graph: CallGraph;

  constructor(
    graph: CallGraph,
    { by = 'function', hostGroups }: GroupOptions,
    peerKey = (peer: string): string => peer,
  ) {
    const groupOf = hostGrouper(hostGroups);
    this.#graph = graph;
    this.#keyOf = (site) => ({
      ...KEYS[by](site, groupOf),
      ...(site.peer !== null && { peer: peerKey(site.peer) }),
      ...(site.calledFrom !== null && { calledFrom: site.calledFrom }),
    });
    const sites = sitesOf(graph);
    const ofSite = sites.list.map((site) => this.#add(site));
    this.of = sites.of.map((site) => ofSite[site]!);
    if (by !== 'entry') return;
    for (let call = 0; call < graph.size; call++) {
      if (graph.parent(call) !== NONE) this.of[call] = this.of[graph.parent(call)]!;
    }
  }

  /**
   * The group of the call's parent. A traced caller that made it from outside any call gets a group
   * too, which may be a new one. NONE where the caller left no record.
   */
  callerOf(call: number): number {
    const parent = this.#graph.parent(call);
    if (parent !== NONE) return this.of[parent]!;
    const actor = this.#graph.caller(call);
    if (actor === null) return NONE;
    if (!this.#outside.has(actor)) {
      const { service, host } = actor;
      this.#outside.set(
        actor,
        this.#add({ service, host, name: null, instance: null, peer: null, calledFrom: null }),
      );
    }
    return this.#outside.get(actor)!;
  }

  /** Whether it is a local call from its own group. */
  staysInside(call: number): boolean {
    const parent = this.#graph.parent(call);
    return parent !== NONE && this.of[parent] === this.of[call] && this.#graph.local(call);
  }

  #add(site: Site): number {
    const key = this.#keyOf(site);
    const text = JSON.stringify(key);
    let group = this.#numbers.get(text);
    if (group === undefined) this.#numbers.set(text, (group = this.keys.push(key) - 1));
    return group;
  }
}

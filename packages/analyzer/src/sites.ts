import type { CallGraph } from './call-graph.js';
import { NONE } from './columns.js';
import { KeyIndex } from './key-index.js';

/** Where calls run: all that a grouping or a pattern can tell calls apart by. */
export interface Site {
  /** Null, like `host`, where the callee is not traced. */
  service: string | null;
  host: string | null;
  /** Null for a caller's code outside any call. */
  name: string | null;
  instance: string | null;
  /** The address of a callee that is not traced. */
  peer: string | null;
  /** The calling service, where not even that address is known. */
  calledFrom: string | null;
}

export interface Sites {
  /** For each call, its place in `list`. */
  of: Int32Array;
  list: Site[];
}

const cache = new WeakMap<CallGraph, Sites>();

/** There are far fewer sites than calls, so all work on texts is done once for each site. */
export function sitesOf(graph: CallGraph): Sites {
  let sites = cache.get(graph);
  if (sites === undefined) cache.set(graph, (sites = findSites(graph)));
  return sites;
}

function findSites(graph: CallGraph): Sites {
  const { actor, name, instance, peer } = graph.capture.halves;
  const index = new KeyIndex(3);
  const sites: Sites = { of: new Int32Array(graph.size), list: [] };
  for (let call = 0; call < graph.size; call++) {
    const stub = graph.stubs[call]!;
    const row = graph.skeletons[call]!;
    const site =
      row === NONE
        ? index.add(NONE, name[stub]!, peer[stub] || ~actor[stub]!)
        : index.add(actor[row]!, name[row] || (stub === NONE ? 0 : name[stub]!), instance[row]!);
    sites.of[call] = site;
    if (site < sites.list.length) continue;
    const callee = graph.callee(call);
    sites.list.push({
      service: callee?.service ?? null,
      host: callee?.host ?? null,
      name: graph.name(call),
      instance: graph.instance(call),
      peer: callee ? null : graph.peer(call),
      calledFrom: callee || graph.peer(call) !== null ? null : graph.caller(call)!.service,
    });
  }
  return sites;
}

import type { Declaration } from '@callweave/records';
import type { CallGraph } from './call-graph.js';
import type { SelectionOption } from './selection.js';
import { sitesOf } from './sites.js';

export interface CoverageOptions extends SelectionOption {
  /** Methods that any service may offer, such as those from `protoMethods`. */
  declared?: readonly Declaration[] | undefined;
}

export interface CoverageRow {
  /** Null for a method from `declared` that no traced server offers. */
  service: string | null;
  transport: string;
  name: string;
  /** 0 for one that was never called. */
  calls: number;
  errors: number;
  /** The route's mount path is not known, so its calls were matched by the end of their path. */
  inferred: boolean;
}

/** All that is declared, with what was never called first. */
export function coverage(graph: CallGraph, options: CoverageOptions = {}): CoverageRow[] {
  const served = graph.declarations();
  const offered = new Set(served.map(({ name }) => name));
  const unserved = (options.declared ?? []).filter(({ name }) => !offered.has(name));
  const rows = new Map<string, CoverageRow>();
  for (const { service, transport, name } of [
    ...served,
    ...unserved.map((method) => ({ ...method, service: null })),
  ]) {
    const row = { service, transport, name, calls: 0, errors: 0, inferred: false };
    rows.set(JSON.stringify([service, name]), row);
  }

  const sites = sitesOf(graph);
  const rowOfSite = sites.list.map(({ service, name }) => {
    const find = (owner: string | null, declared: string): CoverageRow | undefined =>
      rows.get(JSON.stringify([owner, declared]));
    for (const declared of namesThatServe(name!)) {
      const row = find(service, declared);
      if (row) return row;
    }
    // Some other tools begin a gRPC method's name with a slash.
    return find(null, name!.replace(/^\//, ''));
  });

  for (let call = 0; call < graph.size; call++) {
    const row = rowOfSite[sites.of[call]!];
    if (row === undefined || options.selection?.includes(call) === false) continue;
    if (row.service !== null && row.transport !== graph.transport(call)) continue;
    row.calls++;
    if (graph.status(call) === 'error') row.errors++;
  }
  for (const row of rows.values()) row.inferred = row.calls > 0 && /^\S+ \*/.test(row.name);
  return [...rows.values()].sort((a, b) => Math.sign(a.calls) - Math.sign(b.calls));
}

// The names under which a call's route may be declared, the closest first. For `GET /a/b` they are
// `GET /a/b`, `GET */a/b`, `GET */b` and a router's own root, `GET */`, each also with `ALL`.
function* namesThatServe(name: string): Generator<string> {
  yield name;
  const [, method, path] = /^([A-Z-]+) (\/.*)$/s.exec(name) ?? [];
  if (method === undefined || path === undefined) return;
  const paths = [path, ...[...path.matchAll(/\//g)].map(({ index }) => `*${path.slice(index)}`)];
  // A path that ends so was answered by middleware, not by the root of a router.
  if (!path.endsWith('/*')) paths.push('*/', '*');
  const methods = method === 'HEAD' ? [method, 'GET', 'ALL'] : [method, 'ALL'];
  for (const declared of paths) for (const verb of methods) yield `${verb} ${declared}`;
}

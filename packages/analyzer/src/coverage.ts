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
  count: number;
  errors: number;
  /** The route's mount path is not known, so its calls were matched by the end of their path. */
  inferred: boolean;
}

/** All that is declared, with what was never called first. */
export function coverage(graph: CallGraph, options: CoverageOptions = {}): CoverageRow[] {
  const served = graph.declarations();
  const offered = new Set(served.map(({ name }) => name));
  const listed = new Map(options.declared?.map((method) => [method.name, method]));
  const unserved = [...listed.values()].filter(({ name }) => !offered.has(name));
  /** By service and name, one for each transport. */
  const rows = new Map<string, CoverageRow[]>();
  for (const { service, transport, name } of [
    ...served,
    ...unserved.map((method) => ({ ...method, service: null })),
  ]) {
    const row = { service, transport, name, count: 0, errors: 0, inferred: false };
    const key = JSON.stringify([service, name]);
    rows.set(key, [...(rows.get(key) ?? []), row]);
  }

  const sites = sitesOf(graph);
  const rowsOfSite = sites.list.map(({ service, name }) => {
    const find = (owner: string | null, declared: string): CoverageRow[] | undefined =>
      rows.get(JSON.stringify([owner, declared]));
    for (const declared of namesThatServe(name!)) {
      const found = find(service, declared);
      if (found) return found;
    }
    // Some other tools begin a gRPC method's name with a slash.
    return find(null, name!.replace(/^\//, ''));
  });

  for (let call = 0; call < graph.size; call++) {
    const row = rowsOfSite[sites.of[call]!]?.find(
      ({ service, transport }) => service === null || transport === graph.transport(call),
    );
    if (row === undefined || options.selection?.includes(call) === false) continue;
    row.count++;
    if (graph.status(call) === 'error') row.errors++;
  }
  const all = [...rows.values()].flat();
  for (const row of all) row.inferred = row.count > 0 && /^\S+ \*/.test(row.name);
  return all.sort((a, b) => Math.sign(a.count) - Math.sign(b.count));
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

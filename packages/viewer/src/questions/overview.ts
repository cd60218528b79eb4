import { Groups, plural, top, type Grouping } from '@callweave/analyzer/internal';
import type { Blame, EntryRow, Overview, Params, Row } from '../answers.js';
import { codeKey, codeOf, isWithin } from '../code.js';
import { cached, type Subject } from '../subject.js';

/** Names such as SQL statements can be as many as the calls. */
export const MAX_ROWS = 2000;
const MAX_WARNINGS = 20;

const entriesOf = cached(({ graph }) => new Groups(graph, { by: 'entry' }));
export const servicesOf = cached(({ graph }) => new Groups(graph, { by: 'service' }));

/** The rows of `callweave top`. Without CPU, their costs are summed here. */
function rowsOf(subject: Subject, by: Grouping, groups: Groups): Row[] {
  const { graph, selection, hasCpu } = subject;
  const rows = top(graph, { by, selection }).rows.map((row) => ({
    ...row,
    ...codeOf(row),
    ownUs: hasCpu ? row.exclusiveCpuUs : 0,
    costUs: hasCpu ? row.inclusiveCpuUs : 0,
  })) as Row[];
  if (hasCpu) return rows;

  const byKey = new Map(rows.map((row) => [codeKey(row), row]));
  const ofGroup = groups.keys.map((key) => byKey.get(codeKey(codeOf(key))));
  subject.forEachOutermost(groups, (group, call) => {
    ofGroup[group]!.costUs! += subject.costUs[call]!;
  });
  for (let call = 0; call < graph.size; call++) {
    if (selection.includes(call)) ofGroup[groups.of[call]!]!.ownUs! += subject.ownUs[call]!;
  }
  return rows.sort((a, b) => b.costUs! - a.costUs!);
}

function entryRows(subject: Subject): EntryRow[] {
  const { graph, ownUs } = subject;
  const entries = entriesOf(subject);
  const splits = new Map<number, Map<string, number>>();
  subject.forEachOutermost(entries, (entry, first) => {
    if (!splits.has(entry)) splits.set(entry, new Map());
    const split = splits.get(entry)!;
    for (let call = first; call < graph.subtreeEnd(first); call++) {
      const { service } = subject.codeOf(call);
      if (ownUs[call]) split.set(service, (split.get(service) ?? 0) + ownUs[call]!);
    }
  });
  const byKey = new Map(
    [...splits].map(([entry, split]) => [codeKey(codeOf(entries.keys[entry]!)), split]),
  );
  return rowsOf(subject, 'entry', entries).map((row) => ({
    ...row,
    split: [...byKey.get(codeKey(row))!].sort(([, a], [, b]) => b - a),
  }));
}

function census({ graph, selection, ownUs, hasCpu }: Subject) {
  const counts = { chains: 0, errors: 0, open: 0, orphans: 0, unmetered: 0 };
  const hosts = new Map<string, number>();
  for (let call = 0, last = -1; call < graph.size; call++) {
    if (!selection.includes(call)) continue;
    if (last < 0 || !graph.sameChain(last, call)) counts.chains++;
    last = call;
    const status = graph.status(call);
    const callee = graph.callee(call);
    if (status === 'error') counts.errors++;
    if (status === 'open') counts.open++;
    if (graph.parent(call) < 0 && graph.missingParent(call)) counts.orphans++;
    if (hasCpu && callee && Number.isNaN(ownUs[call])) counts.unmetered++;
    if (callee?.host && ownUs[call]) {
      hosts.set(callee.host, (hosts.get(callee.host) ?? 0) + ownUs[call]!);
    }
  }
  return { ...counts, hosts };
}

export const overview = cached((subject): Overview => {
  const { graph, selection, options } = subject;
  const { chains, errors, open, orphans, unmetered, hosts } = census(subject);
  const entries = entryRows(subject);
  const functions = rowsOf(subject, 'function', subject.functions);
  const services = rowsOf(subject, 'service', servicesOf(subject));

  const warnings = [...graph.warnings.slice(0, MAX_WARNINGS), ...selection.warnings];
  const warn = (count: number, noun: string, text: string): void => {
    if (count > 0) warnings.push(`${plural(count, noun)} ${text}`);
  };
  warn(graph.warnings.length - MAX_WARNINGS, 'more warning', 'about the input');
  warn(open, 'call', 'with no recorded end: still running, or its records are lost');
  warn(orphans, 'call', 'whose caller is untraced or lost, counted among the entry points');
  warn(unmetered, 'call', 'with no measured CPU, adding nothing to the CPU figures');
  warn(graph.size - selection.size, 'call', "left out by the command's filters");

  return {
    title: options.title ?? 'capture',
    hasCpu: subject.hasCpu,
    hasBaseline: options.baseline !== undefined,
    calls: selection.size,
    chains,
    errors,
    costUs: entries.reduce((us, row) => us + (row.costUs ?? 0), 0),
    warnings,
    entries: entries.slice(0, MAX_ROWS),
    functions: functions.slice(0, MAX_ROWS),
    services: services.slice(0, MAX_ROWS),
    hosts: [...hosts]
      .map(([host, ownUs]) => ({ host, ownUs }))
      .sort((a, b) => b.ownUs - a.ownUs)
      .slice(0, MAX_ROWS),
    totals: { entries: entries.length, functions: functions.length, services: services.length },
  };
});

/** Like `top --in`, but by exact name: a route may hold the `*` that a pattern reads as any text. */
export function blame(subject: Subject, target: Params<'blame'>): Blame {
  const { graph, ownUs, functions } = subject;
  const hits = subject.codes.map((code) => isWithin(code, target));
  const matches = (call: number): boolean =>
    target.host === undefined
      ? hits[functions.of[call]!]!
      : graph.callee(call)?.host === target.host;
  const belowUs = graph.accumulate((call) => (matches(call) ? ownUs[call]! : null));
  const charge = (groups: Groups): Blame['entries'] => {
    const rows = groups.keys.map((key) => ({ ...codeOf(key), us: 0, count: 0 }));
    subject.forEachOutermost(groups, (group, call) => {
      if (Number.isNaN(belowUs[call])) return;
      rows[group]!.us += belowUs[call]!;
      rows[group]!.count++;
    });
    return rows.filter(({ count }) => count > 0).sort((a, b) => b.us - a.us);
  };
  const entries = charge(entriesOf(subject));
  return {
    totalUs: entries.reduce((total, { us }) => total + us, 0),
    entries: entries.slice(0, MAX_ROWS),
    functions: charge(functions).slice(0, MAX_ROWS),
  };
}

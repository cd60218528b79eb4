import {
  Groups,
  chainsOf,
  criticalSteps,
  selectCalls,
  type CallGraph,
  type Filter,
  type Selection,
} from '@callweave/analyzer/internal';
import type { Code } from './answers.js';
import { codeOf } from './code.js';

export interface SubjectOptions {
  /** Names the capture on the page. */
  title?: string | undefined;
  /** Narrows every view, as the command's filters narrow its reports. */
  filter?: Filter | undefined;
  /** An earlier capture to compare with. All of `filter` but its `chain` applies to it too. */
  baseline?: { graph: CallGraph; title: string } | undefined;
}

/** One graph, with what all the views of it need. */
export class Subject {
  readonly graph: CallGraph;
  readonly options: SubjectOptions;
  readonly selection: Selection;
  readonly hasCpu: boolean;
  readonly functions: Groups;
  /** By number in `functions`. */
  readonly codes: Code[];
  /** Each call's own cost: its CPU, or else its time on the critical path. NaN if unknown. */
  readonly ownUs: Float64Array;
  readonly costUs: Float64Array;

  constructor(graph: CallGraph, options: SubjectOptions) {
    this.graph = graph;
    this.options = options;
    this.selection = selectCalls(graph, options.filter);
    this.functions = new Groups(graph, {});
    this.codes = this.functions.keys.map(codeOf);
    const cpuUs = new Float64Array(graph.size);
    for (let call = 0; call < graph.size; call++) cpuUs[call] = graph.exclusiveCpuUs(call) ?? NaN;
    this.hasCpu = cpuUs.some((us) => !Number.isNaN(us));
    this.ownUs = this.hasCpu ? cpuUs : criticalTimes(graph);
    this.costUs = graph.accumulate((call) => this.ownUs[call]!);
  }

  codeOf(call: number): Code & { name: string } {
    return this.codes[this.functions.of[call]!] as Code & { name: string };
  }

  /** Visits each selected call that is not under a selected call of its own group. */
  forEachOutermost(groups: Groups, visit: (group: number, call: number) => void): void {
    const { graph, selection } = this;
    const coveredTo = new Int32Array(groups.keys.length);
    for (let call = 0; call < graph.size; call++) {
      const group = groups.of[call]!;
      if (call < coveredTo[group]! || !selection.includes(call)) continue;
      coveredTo[group] = graph.subtreeEnd(call);
      visit(group, call);
    }
  }
}

/** Durations of parallel calls overlap. These times add up, and so can stand in for CPU. */
function criticalTimes(graph: CallGraph): Float64Array {
  const timesUs = new Float64Array(graph.size);
  for (const chain of chainsOf(graph)) {
    for (const { call, us } of criticalSteps(graph, chain)) timesUs[call]! += us;
  }
  return timesUs;
}

/** Works a thing out once for each subject. */
export function cached<Value>(make: (subject: Subject) => Value): (subject: Subject) => Value {
  const values = new WeakMap<Subject, Value>();
  return (subject) => {
    if (!values.has(subject)) values.set(subject, make(subject));
    return values.get(subject)!;
  };
}

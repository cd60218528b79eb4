import { addReport, type Report } from '../report.js';
import type { Verb } from '../verb.js';
import { calls } from './calls.js';
import { concurrency } from './concurrency.js';
import { coverage } from './coverage.js';
import { criticalPath } from './critical-path.js';
import { addDiff } from './diff.js';
import { graph } from './graph.js';
import { latency } from './latency.js';
import { stats } from './stats.js';
import { top } from './top.js';
import { transactions } from './transactions.js';
import { tree } from './tree.js';
import { whatIf } from './what-if.js';

const reports: Report<never>[] = [
  calls,
  tree,
  top,
  graph,
  transactions,
  whatIf,
  latency,
  criticalPath,
  concurrency,
  coverage,
  stats,
];

export const verbs: Verb[] = [
  ...reports.map(
    (report): Verb =>
      (program, io) =>
        addReport(program, io, report),
  ),
  addDiff,
];

import { addReport, type Report } from '../report.js';
import type { Verb } from '../verb.js';
import { addAlarms } from './alarms.js';
import { calls } from './calls.js';
import { addCheck } from './check.js';
import { addCollect } from './collect.js';
import { concurrency } from './concurrency.js';
import { addControl } from './control.js';
import { coverage } from './coverage.js';
import { criticalPath } from './critical-path.js';
import { addDiff } from './diff.js';
import { addDoctor } from './doctor.js';
import { addExport } from './export.js';
import { graph } from './graph.js';
import { latency } from './latency.js';
import { addLogs } from './logs.js';
import { addOrder } from './order.js';
import { addRun } from './run.js';
import { addSql } from './sql.js';
import { stats } from './stats.js';
import { addSubscriptions } from './subscriptions.js';
import { addSummarize } from './summarize.js';
import { addTail } from './tail.js';
import { top } from './top.js';
import { transactions } from './transactions.js';
import { tree } from './tree.js';
import { addView } from './view.js';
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

/** In the order of the help. */
export const verbs: Verb[] = [
  addRun,
  ...reports.map(
    (report): Verb =>
      (program, io) =>
        addReport(program, io, report),
  ),
  addDiff,
  addOrder,
  addView,
  addCheck,
  addSql,
  addExport,
  addCollect,
  addLogs,
  addSummarize,
  addTail,
  addSubscriptions,
  addControl,
  addAlarms,
  addDoctor,
];

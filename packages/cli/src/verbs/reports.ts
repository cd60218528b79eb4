import { addReport, type Report } from '../report.js';
import type { Verb } from '../verb.js';
import { calls } from './calls.js';
import { graph } from './graph.js';
import { top } from './top.js';
import { transactions } from './transactions.js';
import { tree } from './tree.js';
import { whatIf } from './what-if.js';

const reports: Report<never>[] = [calls, tree, top, graph, transactions, whatIf];

export const verbs: Verb[] = reports.map(
  (report) => (program, io) => addReport(program, io, report),
);

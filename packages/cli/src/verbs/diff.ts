import {
  InputError,
  departuresOf,
  diff as compare,
  formatCount,
  plural,
  regressionsOf,
  selectCalls,
  type CallGraph,
  type Diff,
  type FailurePattern,
  type Regression,
  type Selection,
  type Thresholds,
} from '@callweave/analyzer/internal';
import { InvalidArgumentError, Option } from 'commander';
import { readInputs } from '../inputs.js';
import { writeLines, type Io } from '../io.js';
import {
  PLAIN_GROUPINGS,
  examples,
  groupOptions,
  jsonOption,
  limitOption,
  type GroupFlags,
  type LimitFlag,
} from '../options.js';
import { diffTable, failuresText, isInDoubt, regressionLine } from '../render/differences.js';
import { jsonArray, jsonValue } from '../render/json.js';
import { leftOut } from '../render/table.js';
import { createPaint, type Paint } from '../render/text.js';
import { selectFrom, selectionOptions, type SelectionFlags } from '../selection.js';
import type { Verb } from '../verb.js';

const SHOWN = 25;
const NOISE = 0.1;
const LOAD = { clocks: false };
const CHECK_FAILED = 1;
const GUARDED: string[] = ['latency', 'cpu', 'count', 'errors'] satisfies (keyof Thresholds)[];

const EXAMPLES = [
  'diff before/ after/',
  'diff before/ after/ --threshold cpu=20% --threshold count=10%    # for CI',
  'diff --failed .callweave    # where do failed chains depart from successful ones?',
];

interface Flags extends GroupFlags, LimitFlag, SelectionFlags {
  threshold?: Thresholds;
  noise?: number;
  minCalls: number;
  all?: true;
  failed?: true;
  json?: true;
}

/** `0.2` might mean a fifth, and so must say that it is a percentage. */
function parsePercent(text: string): number {
  if (!/^(\d+\.?\d*%|\.\d+%|\d+)$/.test(text)) {
    throw new InvalidArgumentError('Give a percentage, such as 20%.');
  }
  return parseFloat(text) / 100;
}

function parseMinCalls(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number from 1 up.');
}

function parseThreshold(text: string, earlier: Thresholds = {}): Thresholds {
  const [, figure, percent] = /^(?:(.*)=)?(.*)$/s.exec(text)!;
  const limit = parsePercent(percent!);
  if (figure === undefined) {
    return { ...Object.fromEntries(GUARDED.map((each) => [each, limit])), ...earlier };
  }
  if (GUARDED.includes(figure)) return { ...earlier, [figure]: limit };
  throw new InvalidArgumentError(`The figure is one of ${GUARDED.join(', ')}.`);
}

/** A chain is seldom in both captures. One that holds none of the chosen chains stays whole. */
function selectBoth(graphs: CallGraph[], flags: Flags, io: Io): Selection[] {
  const holds = (graph: CallGraph, chain: string): boolean => {
    try {
      return selectCalls(graph, { chain }).size > 0;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  const chains = graphs.map((graph) => flags.chain?.filter((id) => holds(graph, id)) ?? []);
  const missing = flags.chain?.filter((id) => !chains.flat().includes(id)) ?? [];
  return graphs.map((graph, i) =>
    selectFrom(graph, { ...flags, chain: [...chains[i]!, ...missing] }, io),
  );
}

function* diffText(
  result: Diff,
  failures: FailurePattern[],
  flags: Flags,
  paint: Paint,
): Generator<string> {
  const limit = flags.limit ?? SHOWN;
  const noun = flags.by[0]!.toUpperCase() + flags.by.slice(1);
  for (const [title, all] of [
    [`${noun}s`, result.functions],
    ['Edges', result.edges],
  ] as const) {
    const counts = ['changed', 'new', 'gone', 'same'].map(
      (state) => `${formatCount(all.filter((row) => row.state === state).length)} ${state}`,
    );
    const rows = all.filter((row) => flags.all || row.state !== 'same' || isInDoubt(row));
    if (title === 'Edges') yield '';
    yield `${title}: ${counts.join(', ')}`;
    if (rows.length > 0) yield* diffTable(rows.slice(0, limit), flags.by, paint);
    yield* leftOut(limit, rows.length, 'row', paint);
  }
  if ([...result.functions, ...result.edges].some(isInDoubt)) {
    yield paint('dim', `? too few calls to tell from noise: under ${flags.minCalls} on a side.`);
  }
  if (failures.length === 0) return;
  yield* ['', 'Failed chains in the second capture'];
  yield* failuresText(failures, limit, paint);
}

/** Says why on stderr, where a CI log shows it whatever becomes of the report. */
function giveVerdict(rises: Regression[], { limit = SHOWN }: Flags, io: Io): void {
  const certain = rises.filter(({ verdict }) => verdict === 'changed');
  const lines = certain.slice(0, limit).map((rise) => `regression: ${regressionLine(rise)}`);
  if (certain.length > limit)
    lines.push(`and ${plural(certain.length - limit, 'more regression')}`);
  if (rises.length > certain.length) {
    const count = plural(rises.length - certain.length, 'figure');
    lines.push(`warning: ${count} passed the threshold on too few calls to count; see --min-calls`);
  }
  for (const line of lines) io.stderr.write(`callweave: ${line}\n`);
  if (certain.length > 0) io.exitCode = CHECK_FAILED;
}

async function compareCaptures(inputs: string[], flags: Flags, io: Io): Promise<void> {
  if (inputs.length !== 2) {
    throw new InputError('diff takes two captures, BEFORE and AFTER, or --failed with one');
  }
  const before = await readInputs([inputs[0]!], io, LOAD);
  const after = await readInputs([inputs[1]!], io, LOAD);
  const [beforeSelection, afterSelection] = selectBoth([before, after], flags, io);
  const thresholds = flags.threshold ?? {};
  const result = compare(before, after, {
    by: flags.by,
    hostGroups: flags.hostGroup,
    beforeSelection,
    afterSelection,
    // A threshold below the noise would never be passed.
    noise: flags.noise ?? Math.min(NOISE, ...(Object.values(thresholds) as number[])),
    minCalls: flags.minCalls,
  });
  const failures = departuresOf(after, { selection: afterSelection, baseline: before });
  const rises = regressionsOf(result, thresholds);
  const regressions = rises
    .filter(({ verdict }) => verdict === 'changed')
    .map(({ row, ...rise }) => {
      const { caller, service, name, host, group, instance, peer, calledFrom } = row;
      return { caller, service, name, host, group, instance, peer, calledFrom, ...rise };
    });
  const lines = flags.json
    ? jsonValue({
        functions: result.functions.slice(0, flags.limit),
        edges: result.edges.slice(0, flags.limit),
        failures: failures.slice(0, flags.limit),
        regressions,
      })
    : diffText(result, failures, flags, createPaint(io));
  await writeLines(io.stdout, lines);
  giveVerdict(rises, flags, io);
}

async function showFailures(inputs: string[], flags: Flags, io: Io): Promise<void> {
  const graph = await readInputs(inputs, io, LOAD);
  const failures = departuresOf(graph, { selection: selectFrom(graph, flags, io) });
  const text = (): Iterable<string> =>
    failures.length === 0
      ? ['No chain failed.']
      : failuresText(failures, flags.limit ?? SHOWN, createPaint(io));
  await writeLines(io.stdout, flags.json ? jsonArray(failures.slice(0, flags.limit)) : text());
}

export const addDiff: Verb = (program, io) => {
  const command = program
    .command('diff')
    .description('compare two captures, or failed chains with successful ones')
    .usage('[options] BEFORE AFTER\n       callweave diff --failed [options] [input...]')
    .argument('[input...]', 'BEFORE and AFTER are each a file or a folder')
    .addHelpText('after', examples(EXAMPLES));
  const options = [
    new Option(
      '--threshold <[figure=]percent>',
      'exit with 1 if latency, cpu, count or errors (or with no figure, any) rises by more; repeatable',
    ).argParser(parseThreshold),
    new Option(
      '--noise <percent>',
      'a smaller change is none (default: 10%, or a lower threshold)',
    ).argParser(parsePercent),
    new Option('--min-calls <count>', 'the calls that each side needs for a figure to be judged')
      .argParser(parseMinCalls)
      .default(5),
    new Option('--all', 'also show the rows that are the same'),
    new Option('--failed', 'only show where failed chains depart from successful ones').conflicts([
      'threshold',
      'noise',
      'minCalls',
      'all',
      'by',
    ]),
    limitOption('rows', SHOWN),
    ...groupOptions(PLAIN_GROUPINGS),
    jsonOption(),
    ...selectionOptions(),
  ];
  for (const option of options) command.addOption(option);
  command.action((inputs: string[], flags: Flags) =>
    (flags.failed ? showFailures : compareCaptures)(inputs, flags, io),
  );
};

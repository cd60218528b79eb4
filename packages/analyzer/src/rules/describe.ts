import { printable } from '../labels.js';
import type { CallSummary, Counterexample, RuleResult, Verdict } from './result.js';

const TITLES = {
  passed: 'passed',
  violated: 'VIOLATED',
  inconclusive: 'INCONCLUSIVE',
  unmatched: 'matched nothing',
} satisfies Record<Verdict, string>;

/** Lines of plain text. Recorded text is escaped, so that it cannot start a line or move a cursor. */
export function describeResults(results: readonly RuleResult[]): string[] {
  return results.flatMap((result) => [...describeResult(result)]).map(printable);
}

function* describeResult(result: RuleResult): Generator<string> {
  const { name, verdict, checked, violations, possibleViolations, counterexamples } = result;
  const counts = [
    ...(violations > 0 ? [`${violations} found`] : []),
    ...(possibleViolations > 0 ? [`${possibleViolations} possible`] : []),
    `${checked} checked`,
  ];
  yield `${TITLES[verdict]}: ${name} (${counts.join(', ')})`;
  for (const note of result.notes) yield `  note: ${note}`;
  for (const example of counterexamples) yield* describeCounterexample(example);
  const more = violations + possibleViolations - counterexamples.length;
  if (more > 0) yield `  and ${more} more`;
}

function* describeCounterexample(example: Counterexample): Generator<string> {
  const { message, doubt, chains, calls, events, intervals } = example;
  yield `  ${doubt === null ? message : `possibly: ${message} (but ${doubt})`}`;
  const firstUs = Math.min(...events.map((e) => e.timeUs), ...intervals.map((i) => i.startUs));
  const since = (us: number): string => `+${inMs(us - firstUs)}`;
  for (const chain of chains) {
    yield `    chain ${chain}`;
    for (const call of calls) if (call.chain === chain) yield `      ${describeCall(call)}`;
  }
  for (const { key, startUs, endUs } of intervals) {
    const range = `[${since(startUs)}, ${endUs === null ? '…' : since(endUs)})`;
    yield `    interval ${range}${key === null ? '' : ` for ${key}`}`;
  }
  for (const { name, service, call, timeUs, mark, probe, fields } of events) {
    const what = mark === null ? name : `${name} (${probe === null ? mark : `probe ${probe}`})`;
    const values = Object.keys(fields).length > 0 ? ` ${JSON.stringify(fields)}` : '';
    yield `    event ${since(timeUs)} ${service} ${what}${values}${call ? ` in ${call}` : ''}`;
  }
}

function describeCall(call: CallSummary): string {
  const { id, service, name, status, durationUs, inclusiveCpuUs } = call;
  const facts = [
    status,
    ...(durationUs === null ? [] : [inMs(durationUs)]),
    ...(inclusiveCpuUs === null ? [] : [`CPU ${inMs(inclusiveCpuUs)}`]),
  ];
  return `call ${id} ${service ?? '(untraced)'} ${name} (${facts.join(', ')})`;
}

function inMs(us: number): string {
  return `${Math.round(us) / 1000} ms`;
}

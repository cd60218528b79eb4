import { CALL_FIELDS } from '../call-fields.js';
import type { CallGraph } from '../call-graph.js';
import { STATUSES, type Call, type Status } from '../call.js';
import { InputError } from '../input-error.js';
import { didYouMean } from '../suggest.js';
import { Where } from '../where.js';
import { usersFunction, type Batch, type Context } from './context.js';
import { isRecord, shown, strictView, unknownName, valueTest } from './given.js';
import type { Source } from './ledger.js';
import { EVERYWHERE, isPartial, type Scope } from './losses.js';
import type { CallsSpec } from './spec.js';

type Test = (call: number) => boolean;

export interface CallCondition {
  on: (graph: CallGraph) => Test;
  /** It reads only what a call is, which no later record changes. */
  settled: boolean;
  /** It may read figures that other calls add to. */
  reachesOut: boolean;
}

const SETTLED = new Set(['name', 'service', 'caller', 'transport', 'host', 'peer', 'instance']);
const OF_OTHER_CALLS = /inclusive|parent|transaction|derivedFrom|gap/i;
const TYPES: Record<string, string> = { string: 'string', double: 'number', bool: 'boolean' };
const ANY_LOSS = [EVERYWHERE];

/** The calls that a part of a rule is about. */
export class CallSelector implements Source {
  /** The calls that are what it names, whether or not they pass its other tests. */
  seen = 0;
  /** Those that do. */
  matched = 0;
  readonly scope: Scope;
  readonly #context: Context;
  readonly #identity: CallCondition[];
  readonly #others: CallCondition[];
  readonly #likes: Record<string, unknown>[];

  constructor(context: Context, { tests }: CallsSpec) {
    const conditions = tests.flatMap((test) => compileCallTest(context, test));
    this.#context = context;
    this.#identity = conditions.filter(({ settled }) => settled);
    this.#others = conditions.filter(({ settled }) => !settled);
    this.#likes = tests.filter(isRecord);
    const service = this.#likes.find((like) => like.service)?.service;
    const isLocal = service !== undefined && !conditions.some(({ reachesOut }) => reachesOut);
    this.scope = isLocal ? valueTest(service, 'service') : EVERYWHERE;
    context.ledger.sources.push(this);
  }

  note(): string {
    const like = Object.assign({}, ...this.#likes) as Record<string, unknown>;
    const named = Object.entries(like).filter(([field]) => SETTLED.has(field));
    if (named.length === 0) return 'there is no call';
    const names = [...(this.#context.catalog?.callNames() ?? [])];
    const { name } = like;
    const isSlip = typeof name === 'string' && !names.some(valueTest(name, 'name'));
    const hint = isSlip ? didYouMean(name.replaceAll('*', ''), names) : '';
    const parts = named.map(([field, value]) => `${field} ${JSON.stringify(value)}`);
    return `no call has ${parts.join(' and ')}${hint}`;
  }

  /** Visits the chosen calls. `doubt` says why one may have been chosen wrongly. */
  forEach(
    { graph, calls }: Pick<Batch, 'graph' | 'calls'>,
    visit: (call: number, doubt: string | undefined) => void,
  ): void {
    const [identity, others] = [allOf(this.#identity, graph), allOf(this.#others, graph)];
    const loss = this.#context.ledger.lossIn(ANY_LOSS);
    for (const call of calls) {
      if (!identity(call)) continue;
      this.seen++;
      const doubt = loss && this.#others.length > 0 && isPartial(graph, call) ? loss : undefined;
      if (others(call)) {
        this.matched++;
        visit(call, doubt);
      } else if (doubt) this.#context.ledger.doubt(doubt);
    }
  }
}

export function allOf(conditions: CallCondition[], graph: CallGraph): Test {
  const tests = conditions.map(({ on }) => on(graph));
  return (call) => tests.every((test) => test(call));
}

/** Why a call's own fields may be wrong: it lacks a probe, and records are lost. */
export function partialDoubt(
  { ledger }: Context,
  graph: CallGraph,
  call: number,
): string | undefined {
  const loss = ledger.lossIn(ANY_LOSS);
  return loss && isPartial(graph, call) ? loss : undefined;
}

export function compileCallTest(context: Context, test: unknown): CallCondition[] {
  if (typeof test === 'string') return [celCondition(context, test)];
  if (isRecord(test))
    return Object.entries(test).map(([field, like]) => fieldCondition(field, like));
  if (typeof test !== 'function') {
    throw new InputError(`a test of calls is CEL, an object or a function, not ${shown(test)}`);
  }
  const passes = usersFunction<[Call]>(context, test, 'a test');
  const on = (graph: CallGraph): Test => {
    return (call) => Boolean(passes(strictView(graph.call(call), 'a call')));
  };
  return [{ on, settled: false, reachesOut: true }];
}

function celCondition({ ledger }: Context, expression: string): CallCondition {
  const where = new Where(expression);
  const on = (graph: CallGraph): Test => {
    const test = where.testOn(graph);
    return (call) => {
      const { failures } = where;
      const passed = test(call);
      if (where.failures > failures) {
        ledger.blind(`${expression} fails on some calls: ${where.firstFailure}`);
      }
      return passed;
    };
  };
  return { on, settled: false, reachesOut: OF_OTHER_CALLS.test(expression) };
}

function fieldCondition(field: string, like: unknown): CallCondition {
  if (!Object.hasOwn(CALL_FIELDS, field)) {
    throw unknownName('a call has no field', field, Object.keys(CALL_FIELDS));
  }
  const traits = { settled: SETTLED.has(field), reachesOut: OF_OTHER_CALLS.test(field) };
  if (field === 'attributes' && isRecord(like)) {
    const tests = Object.entries(like).map(([key, value]) => [key, valueTest(value, key)] as const);
    const on = (graph: CallGraph): Test => {
      return (call) => tests.every(([key, test]) => test(graph.attribute(call, key)));
    };
    return { on, ...traits };
  }
  const { type, read } = CALL_FIELDS[field as keyof typeof CALL_FIELDS];
  if (!(type in TYPES)) throw new InputError(`test ${field} with CEL, or with a function`);
  const test = valueTest(like, field, TYPES[type]);
  for (const status of field === 'status' ? [like].flat() : []) {
    if (STATUSES.includes(status as Status)) continue;
    throw unknownName('a call has no status', String(status), STATUSES);
  }
  return { on: (graph) => (call) => test(read(graph, call)), ...traits };
}

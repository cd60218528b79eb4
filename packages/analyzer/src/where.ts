import type { ASTNode, ParseError } from '@marcbachmann/cel-js';
import { CALL_FIELDS } from './call-fields.js';
import type { CallGraph } from './call-graph.js';
import { STATUSES, type Call, type Status } from './call.js';
import { checkingEnvironment, nodesOf, runningEnvironment } from './cel.js';
import { InputError } from './input-error.js';
import { didYouMean } from './suggest.js';

/** Stands for `attributes` wherever one is read, and gives null for one that a call lacks. */
const LENIENT = '_attributes';

/** A checked CEL expression over the fields of a call. */
export class Where {
  /** Calls that the expression failed on, such as for an attribute of another type. */
  failures = 0;
  firstFailure = '';
  readonly #evaluate: (context: object) => unknown;

  /** Throws an `InputError` for an expression that is not a condition on a call. */
  constructor(expression: string) {
    const nodes = check(expression);
    const environment = runningEnvironment([...Object.keys(CALL_FIELDS), LENIENT]);
    this.#evaluate = environment.parse(withLenientAttributes(expression, nodes));
  }

  /** Each field is a getter, so only those that the expression comes to are worked out. */
  testOn(graph: CallGraph): (call: number) => boolean {
    let current = 0;
    const getters: PropertyDescriptorMap = {
      [LENIENT]: { get: () => new NullForMissing(CALL_FIELDS.attributes.read(graph, current)) },
    };
    for (const [name, { read }] of Object.entries(CALL_FIELDS)) {
      getters[name] = { get: () => read(graph, current) };
    }
    const context = Object.defineProperties({}, getters);
    return (call) => {
      current = call;
      return this.#passes(context);
    };
  }

  /** For a call that has left its graph. */
  test(fields: Call): boolean {
    const lenient = new NullForMissing(fields.attributes);
    return this.#passes({ ...fields, probes: fields.probes.map(BigInt), [LENIENT]: lenient });
  }

  #passes(context: object): boolean {
    try {
      return this.#evaluate(context) === true;
    } catch (error) {
      if (!isCelError(error)) throw error;
      if (this.failures++ === 0) this.firstFailure = error.summary;
      return false;
    }
  }
}

class NullForMissing extends Map<string, unknown> {
  constructor(attributes: object) {
    super(Object.entries(attributes));
  }

  override get(key: string): unknown {
    return super.get(key) ?? null;
  }
}
// The library knows a map by its constructor.
NullForMissing.prototype.constructor = Map;

function isCelError(error: unknown): error is ParseError {
  return error instanceof Error && 'summary' in error;
}

function check(expression: string): ASTNode[] {
  const fail = (cause: string): never => {
    throw new InputError(`bad filter: ${cause}`);
  };
  if (expression.trim() === '') fail('it is empty');
  const environment = checkingEnvironment(
    Object.fromEntries(Object.entries(CALL_FIELDS).map(([name, { type }]) => [name, type])),
  );
  const { valid, type, error } = environment.check(expression);
  if (!valid) fail(explain(error, expression));
  if (type !== 'bool' && type !== 'dyn') {
    fail(`it gives a ${type}, not true or false. Try a comparison, such as status == "error"`);
  }
  const nodes = nodesOf(environment.parse(expression).ast);
  for (const node of nodes) {
    const slip = unknownStatus(node) ?? badRegExp(node);
    if (slip) fail(slip);
  }
  return nodes;
}

function explain(error: unknown, expression: string): string {
  if (!isCelError(error)) throw error;
  const { start = 0, end = 0 } = error.range ?? {};
  if (error.code === 'unknown_variable') {
    const name = expression.slice(start, end);
    const fields = Object.keys(CALL_FIELDS);
    const hint = /[=!]=\s*$/.test(expression.slice(0, start))
      ? `. If it is text, put it in quotes: "${name}"`
      : didYouMean(name, fields) || `. The fields are ${fields.join(', ')}`;
    return `a call has no field "${name}"${hint}`;
  }
  const hint = /^=(?!=)/.test(expression.slice(start)) ? '. To compare, write ==' : '';
  return `${error.summary}, at character ${start + 1} of ${expression}${hint}`;
}

/** A slip here would match nothing, and look like good news. */
function unknownStatus(node: ASTNode): string | undefined {
  if (node.op !== '==' && node.op !== '!=' && node.op !== 'in') return undefined;
  if (!node.args.some((side) => side.op === 'id' && side.args === 'status')) return undefined;
  const unknown = node.args
    .flatMap((side) => (side.op === 'list' ? side.args : [side]))
    .map(textOf)
    .find((text) => text !== undefined && !STATUSES.includes(text as Status));
  return unknown && `no status is "${unknown}". A status is one of ${STATUSES.join(', ')}`;
}

function badRegExp(node: ASTNode): string | undefined {
  if (node.op !== 'rcall' || node.args[0] !== 'matches') return undefined;
  try {
    new RegExp(textOf(node.args[2][0]!) ?? '');
    return undefined;
  } catch (error) {
    return (error as SyntaxError).message;
  }
}

function textOf(node: ASTNode): string | undefined {
  return node.op === 'value' && typeof node.args === 'string' ? node.args : undefined;
}

/** `has(attributes.a)` and `"a" in attributes` must still see the true map. */
function withLenientAttributes(expression: string, nodes: ASTNode[]): string {
  const asked = new Set(
    nodes.flatMap((node) => (node.op === 'call' && node.args[0] === 'has' ? node.args[1] : [])),
  );
  return nodes
    .flatMap((node) =>
      (node.op === '.' || node.op === '[]') && !asked.has(node) ? [node.args[0]] : [],
    )
    .filter((map) => map.op === 'id' && map.args === 'attributes')
    .sort((a, b) => b.start - a.start)
    .reduce((text, { start, end }) => text.slice(0, start) + LENIENT + text.slice(end), expression);
}

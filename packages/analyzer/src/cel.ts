// CEL as people expect it in a filter: null is never an error, and ints and doubles mix.
import { createRequire } from 'node:module';
import type * as Cel from '@marcbachmann/cel-js';

type Figure = number | bigint;

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

function createEnvironment(): Cel.Environment {
  // Loaded on first use, since it takes as long as the rest of the command's start-up.
  const cel = createRequire(import.meta.filename)('@marcbachmann/cel-js') as typeof Cel;
  const environment = new cel.Environment({ homogeneousAggregateLiterals: false });
  for (const [operator, apply] of Object.entries(ARITHMETIC)) {
    const mixed = (a: Figure, b: Figure): number => apply(Number(a), Number(b));
    environment.registerOperator(`double ${operator} int: double`, mixed);
    environment.registerOperator(`int ${operator} double: double`, mixed);
    if (operator === '%') environment.registerOperator('double % double', mixed);
  }
  return environment;
}

/** For checking only: each variable has its type, so that `name > 5` is an error. */
export function checkingEnvironment(types: Record<string, string>): Cel.Environment {
  const environment = createEnvironment();
  for (const [name, type] of Object.entries(types)) environment.registerVariable(name, type);
  const allowed = ['double == int', 'double == null', 'string == null', 'double in list<int>'];
  for (const signature of allowed) environment.registerOperator(signature, () => false);
  return environment;
}

/**
 * For running: any variable may be null. Arithmetic on null gives null, and a test of null is
 * false. Catching the library's errors would give much the same, at many times the cost.
 */
export function runningEnvironment(names: string[]): Cel.Environment {
  const environment = createEnvironment();
  for (const name of names) environment.registerVariable(name, 'dyn');
  const withNull = (operator: string): string[] => [
    `null ${operator} null`,
    ...['int', 'double', 'string'].flatMap((type) => [
      `null ${operator} ${type}`,
      `${type} ${operator} null`,
    ]),
  ];
  for (const signature of ['<', '<=', '>', '>='].flatMap(withNull)) {
    environment.registerOperator(signature, () => false);
  }
  for (const signature of [...Object.keys(ARITHMETIC).flatMap(withNull), '-null']) {
    environment.registerOperator(`${signature}: dyn`, () => null);
  }
  for (const test of ['startsWith', 'endsWith', 'contains', 'matches']) {
    environment.registerFunction(`null.${test}(string): bool`, () => false);
  }
  for (const change of ['lowerAscii', 'upperAscii', 'trim', 'size']) {
    environment.registerFunction(`null.${change}(): dyn`, () => null);
  }
  for (const change of ['int', 'double', 'string', 'size']) {
    environment.registerFunction(`${change}(null): dyn`, () => null);
  }
  return environment;
}

/** Every node of an expression, each before those that it holds. */
export function nodesOf(root: Cel.ASTNode): Cel.ASTNode[] {
  const isNode = (value: unknown): value is Cel.ASTNode =>
    typeof value === 'object' && value !== null && 'op' in value;
  const nodes = [root];
  for (const { args } of nodes) nodes.push(...([args] as unknown[]).flat(2).filter(isNode));
  return nodes;
}

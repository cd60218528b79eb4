/** What an option takes, and how its environment variable is read. */
export interface ValueType<T> {
  expected: string;
  parse(text: string): unknown;
  accepts(value: unknown): value is T;
  /** For a guard, which a typing slip must not lift: what a bad value stands for, and its effect. */
  strictest?: { value: T; effect: string };
}

export const text: ValueType<string> = {
  expected: 'some text',
  parse: (value) => value,
  accepts: (value): value is string => typeof value === 'string' && value !== '',
};

export const share: ValueType<number> = {
  expected: 'a number from 0 to 1',
  parse: Number,
  accepts: (value): value is number => typeof value === 'number' && value >= 0 && value <= 1,
};

export const toggle: ValueType<boolean> = {
  expected: 'true or false',
  parse(value) {
    if (/^(1|true|on|yes)$/i.test(value)) return true;
    return /^(0|false|off|no)$/i.test(value) ? false : undefined;
  },
  accepts: (value) => typeof value === 'boolean',
};

export interface Option<T> {
  type: ValueType<T>;
  fallback: T | ((env: NodeJS.ProcessEnv) => T);
  /** It is read at each use, so `createTracer` can still change it under `register`. */
  late?: true;
}

export type OptionTable<Options> = { [K in keyof Options]-?: Option<NonNullable<Options[K]>> };

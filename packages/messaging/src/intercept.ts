export type Method<Self = unknown> = (this: Self, ...args: unknown[]) => unknown;

/** Shadows a method of `target`. An inherited one is looked up at each call: others patch too. */
export function intercept<Self extends object>(
  target: Self,
  key: PropertyKey,
  around: (self: Self, original: Method<Self>, args: unknown[]) => unknown,
): void {
  const own = Object.getOwnPropertyDescriptor(target, key);
  const original = (): Method<Self> =>
    (own?.value ?? Reflect.get(Reflect.getPrototypeOf(target)!, key)) as Method<Self>;
  const value = function (this: Self | undefined, ...args: unknown[]): unknown {
    return around(this ?? target, original(), args);
  };
  const { name, length } = original();
  Object.defineProperties(value, { name: { value: name }, length: { value: length } });
  hide(target, key, value, own?.enumerable);
}

/** Sets a property that loops, `JSON.stringify` and `console.log` pass over. */
export function hide(target: object, key: PropertyKey, value: unknown, enumerable = false): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/**
 * An adapter's state on a client or on its prototype. The methods are intercepted once and read the
 * nearest state, so a client that is wrapped under `register`, or twice, records each call once.
 */
export class Slot<State> {
  readonly #key: symbol;

  /** The symbol is shared by the ESM and CommonJS copies of this package. */
  constructor(name: string) {
    this.#key = Symbol.for(`callweave.${name}.1`);
  }

  of(target: object): State {
    return Reflect.get(target, this.#key) as State;
  }

  /** Returns true if `target` had no state, and so has yet to be intercepted. */
  fill(target: object, state: State): boolean {
    const first = !(this.#key in target);
    hide(target, this.#key, state);
    return first;
  }
}

export function hasMethod(target: unknown, key: PropertyKey): boolean {
  return typeof (target as Record<PropertyKey, unknown> | null | undefined)?.[key] === 'function';
}

export function expectMethods(target: unknown, methods: string[], complaint: string): void {
  if (!methods.every((key) => hasMethod(target, key))) throw new TypeError(complaint);
}

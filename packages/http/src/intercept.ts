// Overrides on one request or response. Prototypes and listener lists are never touched.

export type Method = (this: unknown, ...args: unknown[]) => unknown;

export function intercept(
  target: object,
  key: string,
  around: (method: Method, self: unknown, args: unknown[]) => unknown,
): void {
  const methods = target as Record<string, Method>;
  const own = Object.hasOwn(target, key) ? methods[key] : undefined;
  methods[key] = function (...args) {
    // Express swaps prototypes later, so an inherited method is looked up each time.
    return around(own ?? (Object.getPrototypeOf(target) as typeof methods)[key]!, this, args);
  };
}

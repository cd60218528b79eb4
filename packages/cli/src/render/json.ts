/** One item a line, so that the array may be larger than the longest string that V8 allows. */
export function* jsonArray(items: Iterable<unknown>, before = '', after = ''): Generator<string> {
  yield `${before}[`;
  let held: string | undefined;
  for (const item of items) {
    if (held !== undefined) yield `${held},`;
    held = JSON.stringify(item);
  }
  if (held !== undefined) yield held;
  yield `]${after}`;
}

export function jsonValue(value: unknown): string[] {
  return [JSON.stringify(value, null, 2)];
}

/** Groups items until their weights reach `limit`. No batch is empty. */
export function* inBatches<Item>(
  items: Iterable<Item>,
  limit: number,
  weigh: (item: Item) => number = () => 1,
): Generator<Item[]> {
  let batch: Item[] = [];
  let weight = 0;
  for (const item of items) {
    batch.push(item);
    weight += weigh(item);
    if (weight < limit) continue;
    yield batch;
    batch = [];
    weight = 0;
  }
  if (batch.length > 0) yield batch;
}

/** The pieces of a JSON array with one item a line, which may be longer than any one string. */
export function* jsonItems(
  before: string,
  items: Iterable<unknown>,
  after: string,
): Generator<string> {
  yield before;
  let separator = '\n';
  for (const item of items) {
    yield separator + JSON.stringify(item);
    separator = ',\n';
  }
  yield `\n${after}\n`;
}

/** The payloads among a call's attributes, parsed, and without the prefix of their keys. */
export function payloadsIn(attributes) {
  const entries = Object.entries(attributes).filter(([key]) => key.startsWith('payload.'));
  return Object.fromEntries(entries.map(([key, json]) => [key.slice(8), JSON.parse(json)]));
}

/** Reads `500`, `64MB` or `1.5 GiB` as a whole number of bytes. Undefined for anything else. */
export function parseBytes(text: string): number | undefined {
  const [, amount, prefix, binary] =
    /^(\d+(?:\.\d+)?) ?(?:([kmgt])(i)?)?b?$/i.exec(text.trim()) ?? [];
  if (amount === undefined) return undefined;
  const power = prefix ? 'kmgt'.indexOf(prefix.toLowerCase()) + 1 : 0;
  return Math.round(Number(amount) * (binary ? 1024 : 1000) ** power);
}

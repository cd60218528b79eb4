/** The members of a header that is a list with commas, less the empty ones. */
export function membersOf(header: string): string[] {
  return header.split(',').flatMap((part) => trimSpace(part) || []);
}

/** Only spaces and tabs count, and a regular expression for the trailing ones is quadratic. */
export function trimSpace(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && (text[start] === ' ' || text[start] === '\t')) start++;
  while (end > start && (text[end - 1] === ' ' || text[end - 1] === '\t')) end--;
  return text.slice(start, end);
}

export function keyOf(member: string): string {
  return trimSpace(member.split('=', 1)[0]!);
}

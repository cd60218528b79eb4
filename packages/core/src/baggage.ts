// The W3C `baggage` header. It is passed on as text, and never decoded or recorded.
import { keyOf, membersOf, trimSpace } from './header-list.js';

/** What the standard says must get through. */
const MAX_MEMBERS = 64;
const MAX_BYTES = 8192;

const KEY = /^[\w!#$%&'*+.^`|~-]+$/;
/** Printable ASCII but for the space, `"`, `,`, `;` and `\`. */
const VALUE = /^[!#-+\--:<-[\]-~]*$/;

/** The well-formed members that fit, in order and without their optional whitespace. */
export function readBaggage(header: unknown): string {
  if (typeof header !== 'string' || header === '') return '';
  return fill('', membersOf(header), tidy);
}

/**
 * The app's own header, exactly as it is, and then each inherited member that fits and whose key
 * the app has not used. `inherited` is a stub's `baggage`.
 */
export function mergeBaggage(own: string, inherited: string): string {
  const taken = new Set(membersOf(own).map(keyOf));
  if (taken.size === 0) return inherited;
  return fill(own, membersOf(inherited), (member) => (taken.has(keyOf(member)) ? '' : member));
}

/** Members are dropped whole, and one that is too long does not cost those after it. */
function fill(header: string, members: string[], choose: (member: string) => string): string {
  let count = membersOf(header).length;
  for (const candidate of members) {
    if (count >= MAX_MEMBERS) break;
    const member = choose(candidate);
    const longer = header === '' ? member : `${header},${member}`;
    if (member === '' || longer.length > MAX_BYTES) continue;
    header = longer;
    count++;
  }
  return header;
}

/** ` a = 1 ; p ` becomes `a=1;p`, and a malformed member becomes empty. */
function tidy(member: string): string {
  const parts: string[] = [];
  for (const part of member.split(';')) {
    const key = keyOf(part);
    const at = part.indexOf('=');
    const value = at < 0 ? '' : trimSpace(part.slice(at + 1));
    // Only a property may be a bare key.
    if (!KEY.test(key) || !VALUE.test(value) || (at < 0 && parts.length === 0)) return '';
    parts.push(at < 0 ? key : `${key}=${value}`);
  }
  return parts.join(';');
}

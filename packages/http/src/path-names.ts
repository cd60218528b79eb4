const MAX_NAMES = 500;
const MAX_SEGMENTS = 8;
/** A word such as `orders`, `v2`, `line-items` or `app.js`. Anything else may be an id or a secret. */
const WORD = /^(?:[a-z_.-]{0,32}|[a-zA-Z_.-]{1,19})(?:(?<=[a-zA-Z])\d)?$/;

/** Names calls by path where no router gives a template: `/users/42?a=b` is `/users/:id`. */
export class PathNames {
  readonly #names = new Map<string, string>();

  /** With `remember` false, the name does not use up one of the limited number. */
  name(method: string, target: string, remember = true): string {
    const name = `${method} ${this.#names.has(`${method} ${target}`) ? target : template(target)}`;
    const known = this.#names.get(name);
    if (known !== undefined) return known;
    if (this.#names.size >= MAX_NAMES) return `${method} (other)`;
    if (remember) this.#names.set(name, name);
    return name;
  }
}

function template(target: string): string {
  // A request to a proxy names the whole URL, which may hold credentials.
  const path = /^(?:[a-z]+:\/\/[^/?#]*)?([^?#]*)/i.exec(target)![1]!;
  if (!path.startsWith('/')) return path === '' ? '/' : '*';
  const segments = path
    .split('/', MAX_SEGMENTS + 2)
    .map((part) => (WORD.test(part) ? part : ':id'));
  if (segments.length > MAX_SEGMENTS + 1) segments[MAX_SEGMENTS + 1] = '*';
  return segments.join('/');
}

const MAX_NAMES = 500;
const MAX_SEGMENTS = 8;
/** A word such as `orders`, `v2`, `line-items` or `app.js`. Anything else may be an id or a secret. */
const WORD = /^(?:[a-z_.-]{0,32}|[a-zA-Z_.-]{1,19})(?:(?<=[a-zA-Z])\d)?$/;

/** Names calls by path where no router gives a template: `/users/42?a=b` is `/users/:id`. */
export class PathNames {
  #count = 0;
  /** By method, then by template, so that a lookup builds no string. */
  readonly #byMethod = new Map<string, Map<string, string>>();

  /** With `remember` false, the name does not use up one of the limited number. */
  name(method: string, target: string, remember = true): string {
    const paths = this.#byMethod.get(method);
    let name = paths?.get(target);
    if (name !== undefined) return name;
    const path = template(target);
    if ((name = paths?.get(path)) !== undefined) return name;
    if (this.#count >= MAX_NAMES) return `${method} (other)`;
    name = `${method} ${path}`;
    if (!remember) return name;
    this.#byMethod.set(method, (paths ?? new Map<string, string>()).set(path, name));
    this.#count++;
    return name;
  }
}

function template(target: string): string {
  // A request to a proxy names the whole URL, which may hold credentials.
  const path = target.startsWith('/') ? target : target.replace(/^[a-z]+:\/\/[^/?#]*/i, '');
  if (!path.startsWith('/')) return /^[^?#]/.test(path) ? '*' : '/';
  let result = '';
  for (let start = 1, count = 1; ; count++) {
    if (count > MAX_SEGMENTS) return `${result}/*`;
    let end = start;
    while (end < path.length && !isDelimiter(path.charCodeAt(end))) end++;
    const segment = path.slice(start, end);
    result += WORD.test(segment) ? `/${segment}` : '/:id';
    if (path[end] !== '/') return result;
    start = end + 1;
  }
}

/** One of `/`, `?` and `#`. */
function isDelimiter(code: number): boolean {
  return code === 47 || code === 63 || code === 35;
}

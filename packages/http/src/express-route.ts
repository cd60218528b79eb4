/*
 * Express keeps a route's own pattern, but of the routers above it only the text that they
 * matched: `/users/42`, not `/users/:id`. The template is recovered by asking each mount's matcher
 * which parts of that text are parameters. So it needs no patch, and works in a bundle.
 */

export interface Route {
  path: unknown;
  methods?: Record<string, boolean>;
}

interface Match {
  path: string;
  params: Record<string, string | string[] | undefined>;
}

export interface Layer {
  name?: string;
  route?: Route;
  handle?: Router;
  /** Express 4. */
  regexp?: RegExp & { fast_slash?: boolean };
  keys?: { name: string | number }[];
  /** Express 5. */
  matchers?: ((path: string) => Match | false)[];
  slash?: boolean;
}

export interface Router {
  stack?: Layer[];
}

export interface App {
  parent?: App;
  mountpath?: unknown;
  _router?: Router;
  router?: Router;
}

/** A mount's matched text, and the same with its parameters named. */
type Mount = [matched: string, template: string];

/** A mount by regular expression may match any number of texts. */
const MAX_SPELLINGS = 16;
const spellings = new WeakMap<Layer, Map<string, string>>();
/** The last answer for each route or app, which is the only one unless a mount has parameters. */
const lastAnswers = new WeakMap<object, { method: string; baseUrl: string; name: string }>();

/** Without a route, the request was answered by middleware, and the rest of its path is `*`. */
export function expressName(
  method: string,
  app: App,
  baseUrl: string,
  route: Route | undefined,
): string {
  const last = lastAnswers.get(route ?? app);
  if (last?.baseUrl === baseUrl && last.method === method) return last.name;

  const apps: App[] = [];
  for (let level: App | undefined = app; level; level = level.parent) apps.unshift(level);
  const base = baseUrl === '' ? '' : (walk(routerOf(apps[0]!), apps, baseUrl, route) ?? '/*');
  const name = `${method} ${route ? routeTemplate(base, route) : `${base}/*`}`;
  lastAnswers.set(route ?? app, { method, baseUrl, name });
  return name;
}

export function routeTemplate(base: string, route: Route): string {
  const own = [route.path].flat().join(',');
  return own === '/' && base !== '' ? base : base + own;
}

/** In Express 4, reading `router` throws. */
export function routerOf(app: App): Router | undefined {
  return 'lazyrouter' in app ? app._router : app.router;
}

/** Finds the mounts that consume `path` on the way to `route`, and joins their templates. */
function walk(
  router: Router | undefined,
  apps: App[],
  path: string,
  route: Route | undefined,
): string | undefined {
  const stack = router?.stack ?? [];
  if (path === '' && (!route || stack.some((layer) => layer.route === route))) return '';
  let fallback: string | undefined;
  for (const layer of stack) {
    const mount = layer.route ? undefined : matchMount(layer, path);
    if (mount === undefined) continue;
    const rest = path.slice(mount[0].length);
    const subApp = layer.name === 'mounted_app' ? apps[1] : undefined;
    if (subApp || layer.handle?.stack) {
      const inner = subApp
        ? walk(routerOf(subApp), apps.slice(1), rest, route)
        : walk(layer.handle, apps, rest, route);
      if (inner !== undefined) return spell(layer, mount[1]) + inner;
    } else if (rest === '' && mount[0] !== '') {
      // Plain middleware, or a function that hides a router.
      fallback ??= spell(layer, mount[1]);
    }
  }
  return fallback;
}

function matchMount(layer: Layer, path: string): Mount | undefined {
  if (layer.regexp) return matchByRegExp(layer.regexp, layer.keys ?? [], path);
  for (const matcher of layer.matchers ?? []) {
    const matched = (matcher(path) || undefined)?.path.replace(/\/$/, '');
    if (matched !== undefined) return [matched, probe(matcher, matched)];
  }
  // Express 5 does not ask the matcher of a mount at `/`.
  return layer.slash ? ['', ''] : undefined;
}

const indexed = new WeakMap<RegExp, RegExp>();

function matchByRegExp(regexp: RegExp, keys: Layer['keys'] & {}, path: string): Mount | undefined {
  if (!indexed.has(regexp)) indexed.set(regexp, new RegExp(regexp, regexp.ignoreCase ? 'di' : 'd'));
  const match = indexed.get(regexp)!.exec(path);
  if (match?.index !== 0) return undefined;
  const matched = match[0].replace(/\/$/, '');
  let template = '';
  let at = 0;
  match.indices!.slice(1).forEach((range, i) => {
    if (range === undefined || range[0] < at) return;
    const name = keys[i]?.name;
    template += matched.slice(at, range[0]) + (typeof name === 'string' ? `:${name}` : '*');
    at = range[1];
  });
  return [matched, template + matched.slice(at)];
}

/** Values are decoded, so escapes are first made plain, to let them be found in the text. */
function probe(matcher: (path: string) => Match | false, matched: string): string {
  const plain = matched.replaceAll('%', '_');
  const text = matcher(plain) ? plain : matched;
  let template = '';
  let at = 0;
  for (const [name, found] of Object.entries((matcher(text) as Match).params ?? {})) {
    const value = [found].flat().join('/');
    if (value === '') continue;
    // In `/users/users`, only the parameter still matches when it is changed.
    const isParameter = (index: number): boolean => {
      const changed = matcher(`${text.slice(0, index)}0${text.slice(index)}`);
      return changed && [changed.params[name]].flat().join('/') === `0${value}`;
    };
    let index = text.indexOf(value, at);
    while (index >= 0 && index < text.lastIndexOf(value) && !isParameter(index)) {
      index = text.indexOf(value, index + 1);
    }
    if (index < 0) return '/*';
    const label = /^\d/.test(name) ? '*' : `${Array.isArray(found) ? '*' : ':'}${name}`;
    template += text.slice(at, index) + label;
    at = index + value.length;
  }
  return template + text.slice(at);
}

/** Express ignores case, so `/API` is named as `/api` was. */
function spell(layer: Layer, template: string): string {
  let known = spellings.get(layer);
  if (known === undefined) spellings.set(layer, (known = new Map<string, string>()));
  const key = template.toLowerCase();
  if (!known.has(key) && known.size < MAX_SPELLINGS) known.set(key, template);
  return known.get(key) ?? '/*';
}

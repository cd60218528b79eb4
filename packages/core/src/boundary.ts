// What a service lets in and out: the options `ignore`, `propagateTo` and `distrust`.
import { wildcard } from '@callweave/records/internal';
import { entriesOf } from './boundary-options.js';
import type { Settings } from './options.js';

/** These join the threads and processes of one program, so no stranger writes their headers. */
const INNER_TRANSPORTS = ['worker', 'task', 'port', 'ipc', 'event'];

/** A path, with or without a method before it. */
const ROUTE = /^(?:([a-z-]+|\*) +)?([/*].*)$/i;
/** A gRPC method is often written as its path, `/package.Service/Method`. */
const GRPC_SLASH = /^\/(?=[\w.]*[A-Z.][\w.*]*\/[\w*]+$)/;
/** A request to a proxy names its real destination. */
const ABSOLUTE_URL = /^https?:\/\/(?:[^/?#]*@)?([^/?#]*)/i;

type Test = (text: string) => boolean;
/** An HTTP call's `name` starts with its method. Without `url`, the rest of it is the path. */
export type CallTest = (transport: string, name: string, url?: string) => boolean;

/** Undefined when none of the options is set, which leaves a call one branch to pay. */
export function createBoundary(settings: Settings): Boundary | undefined {
  const { ignore, propagateTo, distrust } = settings;
  return ignore.length > 0 || propagateTo !== '*' || distrust ? new Boundary(settings) : undefined;
}

export class Boundary {
  readonly ignores: CallTest;
  readonly #hosts: Test[];
  readonly #distrusted: true | string[];

  constructor({ ignore, propagateTo, distrust }: Settings) {
    this.ignores = callTest(entriesOf(ignore));
    this.#hosts = entriesOf(propagateTo).map((entry) => wildcard(entry.toLowerCase()));
    this.#distrusted = distrust === true || entriesOf(distrust || '').map((t) => t.toLowerCase());
  }

  /** A message goes to whoever subscribes, so only HTTP and gRPC have a host to judge. */
  propagatesTo(transport: string, peer = '', url = ''): boolean {
    if (transport !== 'http' && transport !== 'grpc') return true;
    const address = (ABSOLUTE_URL.exec(url)?.[1] ?? peer).toLowerCase();
    const host = address.replace(/:\d+$/, '');
    return this.#hosts.some((test) => test(host) || test(address));
  }

  distrusts(transport: string): boolean {
    const listed = this.#distrusted;
    return listed === true ? !INNER_TRANSPORTS.includes(transport) : listed.includes(transport);
  }
}

/** Whether a call that is starting fits any of the patterns. */
export function callTest(patterns: string[]): CallTest {
  const names = patterns.map((pattern) => wildcard(pattern.replace(GRPC_SLASH, '')));
  const routes = patterns.flatMap((pattern) => {
    const [, method = '*', path] = ROUTE.exec(pattern) ?? [];
    return path === undefined
      ? []
      : { method: wildcard(method.toUpperCase()), path: pathTest(path) };
  });
  return (transport, name, url) => {
    if (transport !== 'http') return names.some((test) => test(name));
    const [verb = '', route = ''] = name.split(' ', 2);
    const target = (url ?? route).replace(ABSOLUTE_URL, '').split('?', 1)[0]!;
    return routes.some(({ method, path }) => method(verb) && path(target));
  };
}

/** A last slash makes no difference, as in most routers, and `:id` is any one segment. */
function pathTest(pattern: string): Test {
  const bare = (path: string): string => path.replace(/(?<=.)\/$/, '');
  if (!pattern.includes('/:')) {
    const test = wildcard(bare(pattern));
    return (path) => test(path) || test(bare(path));
  }
  const tests = bare(pattern)
    .split('/')
    .map((segment) => wildcard(segment.startsWith(':') ? '*' : segment));
  const isOpenEnded = pattern.endsWith('*');
  return (path) => {
    const segments = bare(path).split('/');
    const fits = isOpenEnded ? segments.length >= tests.length : segments.length === tests.length;
    return fits && tests.every((test, i) => test(segments[i]!));
  };
}

import type { IncomingMessage } from 'node:http';
import { expressName, type App, type Route } from './express-route.js';
import { PathNames } from './path-names.js';

interface ExpressRequest extends IncomingMessage {
  app?: App;
  baseUrl?: string;
  route?: Route;
}

const pathNames = new PathNames();

/** What is known of a request's route. The name is worked out only when it is to be recorded. */
export class ServerNaming {
  /** Set by a router that knows its own template. Null when it found no route. */
  template: string | null | undefined = undefined;
  route: Route | undefined = undefined;
  readonly method: string;
  readonly #request: ExpressRequest;
  /** Routers rewrite `request.url`. */
  readonly #url: string;
  #app: App | undefined = undefined;
  #baseUrl = '';

  constructor(request: ExpressRequest) {
    this.#request = request;
    this.#url = request.url ?? '/';
    this.method = request.method ?? 'GET';
    if (request.route) this.noteRoute(request.route);
  }

  get app(): App | undefined {
    return this.#app ?? this.#request.app;
  }

  /** Express restores `baseUrl` as it leaves a router, as on its way to an error handler. */
  noteRoute(route: Route | undefined): void {
    if (route === this.route) return;
    this.route = route;
    this.#app = this.#request.app;
    this.#baseUrl = this.#request.baseUrl ?? '';
  }

  /** `code` is undefined until there is a reply. */
  name(code: number | undefined): string {
    const method = this.method;
    if (this.template) return `${method} ${this.template}`;
    if (this.route?.path !== undefined && typeof this.#app === 'function') {
      return expressName(method, this.#app, this.#baseUrl, this.route);
    }
    if (code === 404 || this.template === null) return `${method} (not found)`;
    const { app, baseUrl = '' } = this.#request;
    if (typeof app === 'function') return expressName(method, app, baseUrl, undefined);
    return pathNames.name(method, this.#url, code !== undefined && code < 400);
  }
}

import type { Bridge, Skeleton, Tracer, Visit } from '@callweave/core/internal';

/** What `createNamespace` of cls-hooked returns. */
export interface ClsNamespace {
  active: unknown;
  run(fn: never): unknown;
}

export interface NamespaceOptions {
  /** The key of the chain's id. The default is `chainId`. */
  chainKey?: string | undefined;
  /** The key of the call's id. The default is `callId`. */
  callKey?: string | undefined;
}

type Context = Record<string, unknown>;

interface Namespace {
  active: Context | null;
  enter(context: Context): void;
  exit(context: Context): void;
  createContext(): Context;
}

const TRACED = Symbol.for('callweave.cls.traced');

/**
 * Makes a namespace active within every traced call, holding the ids of the chain and the call.
 * It is changed in place, and returned.
 */
export function traceNamespace<N extends ClsNamespace>(
  tracer: Tracer,
  namespace: N,
  { chainKey = 'chainId', callKey = 'callId' }: NamespaceOptions = {},
): N {
  const target = namespace as unknown as Namespace | undefined;
  if (typeof target?.createContext !== 'function') {
    throw new TypeError("traceNamespace takes the result of cls-hooked's createNamespace().");
  }
  if (TRACED in target) return namespace;
  Object.defineProperty(target, TRACED, { value: true });
  new NamespaceBridge(tracer.bridge(), target, { chain: chainKey, call: callKey }).attach();
  return namespace;
}

/**
 * cls-hooked and the tracer each switch context, and the later switch wins: a context that was
 * entered within the running request stands, and else the request's own context is active.
 */
class NamespaceBridge {
  readonly #bridge: Bridge;
  readonly #namespace: Namespace;
  readonly #ids: PropertyDescriptorMap;
  /** What cls-hooked itself takes to be active. */
  #native: Context | null;
  /** Its own stack needs to see `#native` while it enters and exits. */
  #switching = false;
  readonly #entered: { context: Context; visit: Visit | undefined }[] = [];
  readonly #contexts = new WeakMap<Visit, Context>();
  /** The contexts that are made here, and not by the app. */
  readonly #supplied = new WeakSet<object>();

  constructor(bridge: Bridge, namespace: Namespace, keys: { chain: string; call: string }) {
    this.#bridge = bridge;
    this.#namespace = namespace;
    this.#native = namespace.active;
    this.#ids = {
      [keys.chain]: this.#idProperty(keys.chain, 'chain'),
      [keys.call]: this.#idProperty(keys.call, 'id'),
    };
  }

  attach(): void {
    const namespace = this.#namespace;
    const { enter, exit } = namespace;
    Object.defineProperty(namespace, 'active', {
      configurable: true,
      enumerable: true,
      get: () => (this.#switching ? this.#native : this.#active()),
      set: (context: Context | null) => void (this.#native = context),
    });
    namespace.enter = (context) => {
      this.#switch(enter, context);
      this.#entered.push({ context, visit: this.#visitOf(this.#bridge.currentCall()) });
    };
    namespace.exit = (context) => {
      this.#switch(exit, context);
      // `runPromise` exits out of order.
      const at = this.#entered.findLastIndex((entry) => entry.context === context);
      if (at >= 0) this.#entered.splice(at, 1);
    };
  }

  #switch(method: (context: Context) => void, context: Context): void {
    this.#switching = true;
    try {
      method.call(this.#namespace, context);
    } finally {
      this.#switching = false;
    }
  }

  #visitOf(call: Skeleton | undefined): Visit | undefined {
    return call && this.#bridge.visitOf(call);
  }

  #active(): Context | null {
    const native = this.#native;
    const visit = this.#visitOf(this.#bridge.currentCall());
    if (visit === undefined) return native;
    if (native !== null && this.#entered.at(-1)?.visit === visit) return this.#withIds(native);

    let own = this.#contexts.get(visit);
    if (own === undefined) {
      // A local call stays in the app's context, so that what it sets is there afterwards.
      own = this.#withIds(native !== null && !visit.arrived ? native : this.#supply(native));
      this.#contexts.set(visit, own);
    }
    return Object.prototype.isPrototypeOf.call(own, native!) ? native : own;
  }

  /**
   * Starts with the values of the app's own contexts, but with none that another request set in
   * one of ours. They are copied, so that a loop of requests keeps no history alive.
   */
  #supply(outer: Context | null): Context {
    const inherited: Context = {};
    let level: object | null = outer;
    for (; level !== null; level = Reflect.getPrototypeOf(level)) {
      if (this.#supplied.has(level)) continue;
      for (const [key, value] of Object.entries(level)) {
        if (!Object.hasOwn(inherited, key)) inherited[key] = value;
      }
    }
    const context = Object.create(inherited) as Context;
    this.#supplied.add(context);
    return context;
  }

  #withIds(context: Context): Context {
    for (const key in this.#ids) {
      if (!(key in context)) Reflect.defineProperty(context, key, this.#ids[key]!);
    }
    return context;
  }

  /** Calls share a context, so an id is looked up when it is read. The app may take the key over. */
  #idProperty(key: string, field: 'chain' | 'id'): PropertyDescriptor {
    const bridge = this.#bridge;
    return {
      configurable: true,
      get() {
        const call = bridge.currentCall();
        return call && bridge.identify(call)[field];
      },
      set(value: unknown) {
        const plain = { value, writable: true, enumerable: true, configurable: true };
        Object.defineProperty(this, key, plain);
      },
    };
  }
}

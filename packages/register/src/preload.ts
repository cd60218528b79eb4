// What a child process or a worker needs in its environment to be traced too.
type Env = NodeJS.ProcessEnv;

const PRELOAD = preloadFlag();

/** Empty in an app's bundle, since preloading that would start the app again in every child. */
function preloadFlag(): string {
  try {
    const file = import.meta.filename;
    if (!/[\\/]register[\\/](dist[\\/])?index\.cjs$/.test(file)) return '';
    // NODE_OPTIONS reads double quotes and backslashes as JSON does.
    return `--require ${JSON.stringify(file)}`;
  } catch {
    // An ESM bundle has no `__filename`.
    return '';
  }
}

export function withPreload(nodeOptions = ''): string {
  return nodeOptions.includes(PRELOAD) ? nodeOptions : `${PRELOAD} ${nodeOptions}`.trim();
}

export function ourVariables(): Env {
  const entries = Object.entries(process.env);
  return Object.fromEntries(entries.filter(([name]) => name.startsWith('CALLWEAVE_')));
}

/** A copy of `env` that loads `register`, with those of `ours` that it does not set itself. */
export function tracedEnv(env: Env, ours = ourVariables()): Env {
  return { ...ours, ...env, NODE_OPTIONS: withPreload(env.NODE_OPTIONS) };
}

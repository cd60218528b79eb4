import { InputError } from '@callweave/analyzer';

export interface Neo4jSettings {
  username: string;
  /** Undefined for a server that asks for none. */
  password: string | undefined;
  database: string | undefined;
}

/** Checks the URL too. No error quotes it, since a bad one may hold a password. */
export function readNeo4jSettings(url: string, env: NodeJS.ProcessEnv): Neo4jSettings {
  if (url.includes('@')) {
    throw new InputError('give credentials in NEO4J_USERNAME and NEO4J_PASSWORD, not in the URL');
  }
  if (!/^(bolt|neo4j)(\+s|\+ssc)?:\/\/[^/?#\s]+\/?$/.test(url) || !URL.canParse(url)) {
    throw new InputError(
      "Neo4j's address is neo4j://HOST:PORT or bolt://HOST:PORT, with +s after the scheme for TLS",
    );
  }
  return {
    username: env.NEO4J_USERNAME || env.NEO4J_USER || 'neo4j',
    password: env.NEO4J_PASSWORD || undefined,
    database: env.NEO4J_DATABASE || undefined,
  };
}

/** One sentence or more about an error of the driver's. */
export function explain(error: Error & { code: string }, { password }: Neo4jSettings): string {
  const { code, message } = error;
  // The server's own words about a login may quote the user's name.
  if (code.endsWith('Security.Unauthorized')) {
    return password === undefined
      ? 'the server asks for a login. Set NEO4J_USERNAME and NEO4J_PASSWORD.'
      : 'the server refused the login in NEO4J_USERNAME and NEO4J_PASSWORD.';
  }
  if (code.includes('.Security.')) return `the server refused this user (${code}).`;
  const unreachable = code === 'ServiceUnavailable' || code === 'SessionExpired';
  const [cause = ''] = message.replace(/^.*Caused by: /s, '').split('\n');
  const text = cause.replace(/ Known routing table:.*/, '').replace(/\.?$/, '.');
  return unreachable ? `cannot reach the server: ${text}` : text;
}

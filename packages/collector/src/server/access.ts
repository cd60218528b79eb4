// Who may ask for what.
import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { BlockList, isIP } from 'node:net';
import { InputError } from '@callweave/analyzer';
import type { Tokens } from '../options.js';
import { Refusal, type Access } from './routes.js';

const VARIABLES = { ingest: 'CALLWEAVE_INGEST_TOKEN', admin: 'CALLWEAVE_ADMIN_TOKEN' };
const BOTH = `${VARIABLES.ingest} and ${VARIABLES.admin}`;

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8);
LOOPBACK.addAddress('::1', 'ipv6');

export function isLoopback(host: string): boolean {
  const address = host.replace(/^\[(.*)\]$/, '$1');
  const version = isIP(address);
  if (version === 0) return address.toLowerCase() === 'localhost';
  return LOOPBACK.check(address, version === 4 ? 'ipv4' : 'ipv6');
}

/** Throws an `InputError` for a set-up that would leave the collector open to others. */
export function checkExposure(host: string, { ingest, admin }: Tokens): void {
  if (!ingest && !admin) {
    if (isLoopback(host)) return;
    throw new InputError(`"${host}" is not a loopback address, so it needs tokens. Set ${BOTH}`);
  }
  if (!ingest || !admin) throw new InputError(`only one token is set. Set both ${BOTH}`);
  if (ingest === admin) {
    throw new InputError(`${BOTH} must differ, or every service could read and delete all records`);
  }
  if (!/^[!-~]+$/.test(ingest + admin)) {
    throw new InputError('a token may hold only printable ASCII, with no spaces');
  }
}

/** Refuses what a page of another origin makes a browser send. */
export function checkOrigin({ headers, method }: IncomingMessage, tokens: Tokens): void {
  const host = headers.host?.toLowerCase() ?? '';
  // A page can point its own name at 127.0.0.1, and is then of the same origin. It has no token.
  if (!tokens.admin && !isLoopback(host.replace(/:\d+$/, ''))) {
    throw new Refusal(403, `without tokens, only a loopback name is served, and not "${host}"`);
  }
  const { origin, 'sec-fetch-site': site = 'none', 'sec-fetch-dest': destination } = headers;
  const followsLink = method === 'GET' && destination === 'document';
  const foreign =
    (origin !== undefined && origin.toLowerCase().replace(/^https?:\/\//, '') !== host) ||
    (site !== 'none' && site !== 'same-origin' && !followsLink);
  if (foreign) throw new Refusal(403, 'a page of another origin may not use this collector');
}

export function checkToken({ headers }: IncomingMessage, access: Access, tokens: Tokens): void {
  if (access === 'none' || !tokens[access]) return;
  const given = tokenIn(headers.authorization);
  if (given !== undefined && isSame(given, tokens[access])) return;
  const needs = `this needs the ${access} token (${VARIABLES[access]})`;
  const other = access === 'admin' ? 'ingest' : 'admin';
  if (given !== undefined && isSame(given, tokens[other]!)) {
    throw new Refusal(403, `${needs}, not the ${other} token`);
  }
  // A browser asks for a password, and sends it from then on, with event streams too.
  const challenge = access === 'admin' ? 'Basic realm="Callweave"' : 'Bearer';
  const cause = given === undefined ? needs : `the token is wrong: ${needs}`;
  throw new Refusal(401, cause, { 'www-authenticate': challenge });
}

function tokenIn(authorization = ''): string | undefined {
  const [, scheme, value] = /^(bearer|basic) +(\S+)$/i.exec(authorization) ?? [];
  if (scheme?.toLowerCase() !== 'basic') return value;
  const pair = Buffer.from(value!, 'base64').toString();
  return pair.slice(pair.indexOf(':') + 1);
}

function isSame(a: string, b: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(a), digest(b));
}

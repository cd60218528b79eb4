import { wildcard } from '@callweave/records/internal';

/** Each group's name, with patterns for its hosts, such as `{ edge: ['web-*', 'cdn-1'] }`. */
export type HostGroups = Readonly<Record<string, readonly string[]>>;

/** A host is in the first group that matches it. One that none matches is a group of its own. */
export function hostGrouper(groups: HostGroups = {}): (host: string) => string {
  const tests = Object.entries(groups).map(([name, hosts]) => ({
    name,
    hosts: hosts.map(wildcard),
  }));
  return (host) => tests.find(({ hosts }) => hosts.some((fits) => fits(host)))?.name ?? host;
}

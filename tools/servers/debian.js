import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Runs a step of an installation. Its output goes to stderr. */
export function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { stdio: [0, 2, 2], ...options });
  if (status === 0) return;
  throw new Error(`"${command} ${args.join(' ')}" failed${error ? `: ${error.message}` : ''}`);
}

/** Debian puts daemons in /usr/sbin, which is on root's PATH only. */
export function findProgram(name) {
  return [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
    .map((dir) => join(dir, name))
    .find((path) => existsSync(path));
}

/**
 * A package starts its service unless policy-rc.d forbids it. The machine's own policy, if it has
 * one, is set aside for the installation and put back however that ends.
 */
const INSTALL = `
set -e
policy=/usr/sbin/policy-rc.d
apt-get update
if [ -e $policy ] || [ -L $policy ]; then mv $policy $policy.callweave; fi
trap 'rm -f $policy; if [ -e $policy.callweave ] || [ -L $policy.callweave ]; then mv $policy.callweave $policy; fi' EXIT
trap 'exit 1' HUP INT TERM
printf '#!/bin/sh\\nexit 101\\n' > $policy
chmod +x $policy
DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends "$@"
`;

export function installPackages(packages) {
  if (!findProgram('apt-get')) {
    throw new Error(
      `this machine has no apt-get; install these another way: ${packages.join(' ')}`,
    );
  }
  const command = ['sh', '-c', INSTALL, 'sh', ...packages];
  if (process.getuid() !== 0) command.unshift('sudo');
  const { status } = spawnSync(command[0], command.slice(1), { stdio: [0, 2, 2] });
  if (status !== 0) throw new Error(`apt-get could not install ${packages.join(' ')}`);
}

// Makes a fresh clone ready with only Node and npm: the pinned pnpm, the dependencies, the build.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, unlessFresh } from './freshness.js';

function run(command, args, options) {
  // Set-up goes to stderr, so that stdout holds only the result of the script that follows.
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: [0, 2, 2], ...options });
  if (status === 0) return;
  console.error(`setup: "${command} ${args.join(' ')}" failed${error ? `: ${error.message}` : ''}`);
  process.exit(status ?? 1);
}

const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

await unlessFresh('node_modules/.callweave-stamp', ['package.json', 'pnpm-lock.yaml'], () => {
  const install = ['install', '--frozen-lockfile', '--config.confirmModulesPurge=false'];
  // npm is a batch file on Windows, which only a shell can start.
  const shell = process.platform === 'win32';
  run('npm', ['exec', '--yes', '--', packageManager, ...install], { shell });
});
run(process.execPath, ['tools/build.js']);

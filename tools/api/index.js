// Writes the reports of all that Callweave promises into api/. With --check it only compares.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { root } from '../freshness.js';
import { settingReports } from './settings.js';
import { typeReports } from './types.js';

const FRESH = '.build/api/reports';

process.chdir(root);
rmSync('.build/api', { recursive: true, force: true });
mkdirSync(FRESH, { recursive: true });

const reports = { ...(await settingReports()), ...typeReports() };
for (const [name, text] of Object.entries(reports)) writeFileSync(`${FRESH}/${name}.md`, text);

if (process.argv.includes('--check')) {
  const diff = ['--no-pager', 'diff', '--no-index', '--ignore-cr-at-eol', 'api', FRESH];
  if (spawnSync('git', diff, { stdio: 'inherit' }).status !== 0) {
    console.error('What Callweave promises has changed. If that is meant, run: npm run api');
    process.exitCode = 1;
  }
} else {
  rmSync('api', { recursive: true, force: true });
  cpSync(FRESH, 'api', { recursive: true });
}

// Gives each `callweave` line of the manual to the real command, whose verbs then do nothing.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Command } from 'commander';
import { parse } from 'shell-quote';
import { beforeAll, expect, test, vi } from 'vitest';
import { command } from '../support/command.js';
import { ROOT, tempDir } from '../support/processes.js';
import { blocksIn } from './pages.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const VARIABLES = read('api/variables.md').match(/^CALLWEAVE_\w+/gm);
const SCRIPTS = Object.keys(JSON.parse(read('package.json')).scripts);
const ASSIGNMENT = /^(\w+)=/;
/** A synopsis, such as `export FORMAT [INPUT…]`, is no command. */
const SYNOPSIS = /\[[A-Z-]/;

beforeAll(() => {
  const { action } = Command.prototype;
  vi.spyOn(Command.prototype, 'action').mockImplementation(function () {
    return action.call(this, () => {});
  });
});

/** The words of each simple command in a line. */
function commandsIn(line) {
  const commands = [[]];
  for (const word of parse(line.replace(/^\$ /, ''), (name) => `$${name}`)) {
    if (typeof word === 'string' || word.op === 'glob') commands.at(-1).push(word.pattern ?? word);
    else commands.push([]);
  }
  return commands;
}

/** Some flags read their file while they are parsed. Such a file is swapped for an empty one. */
async function usageFaults(args) {
  const { code, stderr } = await command(args);
  const missing = args.findIndex((arg) => stderr.includes(` ${arg}: no such file`));
  if (missing < 0) return code === 0 ? [] : [stderr];
  const file = join(tempDir(), basename(args[missing]));
  writeFileSync(file, '');
  return usageFaults(args.with(missing, file));
}

async function faultsOf(line) {
  const faults = [];
  for (const words of commandsIn(line)) {
    while (['export', 'npx'].includes(words[0]) || ASSIGNMENT.test(words[0])) {
      const name = ASSIGNMENT.exec(words.shift())?.[1] ?? '';
      const isOurs = /^CALLWEAVE_(?!TEST_|FUZZ_)/.test(name);
      if (isOurs && !VARIABLES.includes(name)) faults.push(`no variable ${name}`);
    }
    const [program, ...args] = words;
    if (program === 'npm' && args[0] === 'run' && !SCRIPTS.includes(args[1])) {
      faults.push(`no script ${args[1]}`);
    }
    if (program === 'callweave' && !SYNOPSIS.test(line)) {
      faults.push(...(await usageFaults(args)));
    }
  }
  return faults;
}

test('every command in the manual has real verbs, flags and variables', async () => {
  const faults = [];
  const blocks = blocksIn('sh', 'bash', 'shell', 'console');
  for (const { page, line, code } of blocks) {
    for (const text of code.replaceAll('\\\n', '').split('\n')) {
      for (const fault of await faultsOf(text)) faults.push(`${page}:${line}: ${text}: ${fault}`);
    }
  }
  expect(faults).toEqual([]);
  expect(blocks.map(({ page }) => page)).toContain('README.md');
});

test.each([
  ['callweave topp', "unknown command 'topp'"],
  ['npx callweave top --bye entry # a comment', "unknown option '--bye'"],
  ['$ cat a.json | callweave top - --by colour > out.txt', "'colour' is invalid"],
  ['callweave logs crate errors', 'no action "crate"'],
  ['callweave coverage --proto shop.proto --uncaled', '--uncaled'],
  ['A=1 callweave sql traces', '--query'],
  ['export CALLWEAVE_SAMPEL=1', 'no variable CALLWEAVE_SAMPEL'],
  ['npm run benhc', 'no script benhc'],
])('the check catches: %s', async (line, fault) => {
  expect(await faultsOf(line)).toEqual([expect.stringContaining(fault)]);
});

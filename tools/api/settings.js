// The command's verbs and flags and the environment variables, from the tables that the code runs on.
import { readFileSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Command } from 'commander';
import { build } from 'esbuild';

/** No entry exports these tables. */
async function loadTables() {
  const contents = `
    export { verbs } from './packages/cli/src/verbs/index.ts';
    export { OPTIONS, variableOf } from './packages/core/src/options.ts';`;
  const outfile = resolve('.build/api/tables.js');
  await build({
    stdin: { contents, resolveDir: resolve('.') },
    outfile,
    absWorkingDir: resolve('.'),
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    tsconfig: 'tsconfig.json',
  });
  return import(pathToFileURL(outfile));
}

function notesOf({ mandatory, argChoices, defaultValue }) {
  const hasDefault = defaultValue !== undefined && String(defaultValue) !== '';
  return [
    mandatory ? '  required' : '',
    argChoices ? `  one of ${argChoices.join('|')}` : '',
    hasDefault ? `  default ${JSON.stringify(defaultValue)}` : '',
  ].join('');
}

function usageOf(argument) {
  const name = `${argument.name()}${argument.variadic ? '...' : ''}`;
  return argument.required ? `<${name}>` : `[${name}]`;
}

/** Sorted, so that a change to the order of the help changes nothing here. */
function describe(command, above) {
  const path = `${above} ${[command.name(), ...command.aliases()].join('|')}`;
  const lines = [
    path,
    ...command.registeredArguments.map((argument) => `  ${usageOf(argument)}${notesOf(argument)}`),
    ...command.options.map((option) => `  ${option.flags}${notesOf(option)}`).sort(),
  ];
  return [lines.join('\n'), ...command.commands.flatMap((inner) => describe(inner, path))];
}

function commandLines({ verbs }) {
  const program = new Command('callweave').enablePositionalOptions();
  for (const add of verbs) add(program, process);
  return program.commands.flatMap((verb) => describe(verb, program.name())).sort();
}

function variableLines({ OPTIONS, variableOf }) {
  const readByName = readdirSync('packages')
    .flatMap((name) => sourcesIn(`packages/${name}/src`))
    .flatMap((text) => text.match(/(?<=env\.|')CALLWEAVE_[A-Z_]*[A-Z]\b/g) ?? []);
  const options = Object.entries(OPTIONS).map(([option, { type, fallback }]) => {
    const isFixed = fallback !== undefined && typeof fallback !== 'function';
    const note = notesOf({ defaultValue: isFixed ? fallback : undefined });
    return [variableOf(option), `  ${type.expected}${note}`];
  });
  const notes = new Map([...readByName.map((name) => [name, '']), ...options]);
  return [...notes].map(([name, note]) => name + note).sort();
}

function sourcesIn(dir) {
  return readdirSync(dir, { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .map((file) => readFileSync(`${dir}/${file}`, 'utf8'));
}

const page = (title, text) =>
  `# ${title}\n\nWritten by \`npm run api\`.\n\n\`\`\`\n${text}\n\`\`\`\n`;

/** Resolves to the two reports, by name. */
export async function settingReports() {
  const tables = await loadTables();
  return {
    command: page('The command', commandLines(tables).join('\n\n')),
    variables: page('Environment variables', variableLines(tables).join('\n')),
  };
}

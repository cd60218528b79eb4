// The types of each library's public entry, as API Extractor sees them in the build.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const OUT = '.build/api';
const OUR_IMPORT = /^import (?:type )?\{ (\w+)(?: as (\w+))? \} from '@callweave\/(\w+)[/\w]*';\n/gm;

const entryOf = (name) => resolve(`packages/${name}/dist/index.d.ts`);

function configOf(name) {
  const { compilerOptions } = JSON.parse(readFileSync('tsconfig.base.json', 'utf8'));
  const silent = { logLevel: 'none', addToApiReportFile: false };
  return ExtractorConfig.prepare({
    packageJsonFullPath: resolve(`packages/${name}/package.json`),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: entryOf(name),
      compiler: { overrideTsconfig: { compilerOptions, files: [entryOf(name)] } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: resolve(OUT),
        reportTempFolder: resolve(OUT, 'temp'),
        // A type that a signature names is promised, even if it cannot be imported.
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: { default: silent },
        tsdocMessageReporting: { default: silent },
      },
    },
  });
}

function extract(name, compilerState) {
  const { succeeded } = Extractor.invoke(configOf(name), {
    compilerState,
    localBuild: true,
    messageCallback: (message) => (message.handled = message.category === 'console'),
  });
  if (!succeeded) throw new Error(`the types of ${name} have errors`);
  return readFileSync(`${OUT}/${name}.api.md`, 'utf8');
}

/** Such a type could change, and break a promise, with no change to any report. */
function refuseInternalTypes(reports) {
  for (const [name, report] of Object.entries(reports)) {
    for (const [, type, , owner] of report.matchAll(OUR_IMPORT)) {
      if (new RegExp(`^export (\\w+ |\\{ )+${type}\\b`, 'm').test(reports[owner])) continue;
      throw new Error(`a public signature of ${name} names ${type}, which ${owner} keeps internal`);
    }
  }
}

/** Leaves out comments, and by which way our own types were imported: no user notices either. */
function tidy(name, report) {
  let code = /```ts\n([^]*)```/.exec(report)[1].replace(/^ *\/\/.*\n/gm, '');
  const imports = new Set();
  const aliases = new Map();
  for (const [, type, alias, owner] of code.matchAll(OUR_IMPORT)) {
    imports.add(`import type { ${type} } from '@callweave/${owner}';\n`);
    if (alias) aliases.set(alias, type);
  }
  code = code.replace(OUR_IMPORT, '').replace(/\w+/g, (word) => aliases.get(word) ?? word);
  code = [...imports].sort().join('') + code.replace(/^\n/, '');
  return `# \`@callweave/${name}\`\n\nWritten by \`npm run api\`.\n\n\`\`\`ts\n${code.trim()}\n\`\`\`\n`;
}

/** Returns each library's report, by its name. */
export function typeReports() {
  const libraries = readdirSync('packages').filter((name) => existsSync(entryOf(name)));
  const compilerState = CompilerState.create(configOf(libraries[0]), {
    additionalEntryPoints: libraries.map(entryOf),
  });
  const reports = Object.fromEntries(libraries.map((name) => [name, extract(name, compilerState)]));
  refuseInternalTypes(reports);
  return Object.fromEntries(libraries.map((name) => [name, tidy(name, reports[name])]));
}

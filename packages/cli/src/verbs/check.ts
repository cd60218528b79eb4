import {
  InputError,
  calls,
  checkFilter,
  checkRules,
  describeResults,
  loadRules,
  plural,
  validateRules,
  type RuleResult,
  type Rules,
  type Verdict,
} from '@callweave/analyzer/internal';
import type { Command } from 'commander';
import { INPUT_HELP, readInputs } from '../inputs.js';
import { writeLines, type Io } from '../io.js';
import { examples, formatOption, limitOption, repeated, type LimitFlag } from '../options.js';
import { jsonArray } from '../render/json.js';
import { junit } from '../render/junit.js';
import { createPaint, type Paint } from '../render/text.js';

const SHOWN = 3;

interface Flags extends LimitFlag {
  rules?: string[];
  never?: string[];
  window?: string;
  format: 'text' | 'json' | 'junit';
  json?: true;
  allowInconclusive?: true;
  failUnmatched?: true;
}

const STYLES = {
  passed: 'dim',
  violated: 'red',
  inconclusive: 'yellow',
  unmatched: 'yellow',
} as const;

export function addCheck(program: Command, io: Io): void {
  program
    .command('check')
    .description('check rules on calls, events and intervals, and exit with 1 unless they hold')
    .argument('[input...]', INPUT_HELP)
    .option('--rules <file>', 'a module that exports rules by name; repeatable', repeated)
    .option('--never <expression>', 'a CEL test that no call may pass; repeatable', repeated)
    .option('--window <duration>', 'judge as a live monitor with this window would, such as 1m')
    .option('--allow-inconclusive', 'exit with 0 where lost records leave a rule undecided')
    .option('--fail-unmatched', 'exit with 1 where a rule had nothing to judge')
    .addOption(limitOption('counterexamples of each rule', SHOWN))
    .addOption(formatOption(['junit']))
    .option('--json', 'the same as --format json')
    .addHelpText(
      'after',
      examples([
        `check --never 'status == "error"'`,
        'check --rules rules.js --format junit > rules.xml',
      ]),
    )
    .action(async (inputs: string[], flags: Flags) => {
      const options = { window: flags.window, limit: flags.limit ?? SHOWN };
      const rules = await gatherRules(flags);
      validateRules(rules, options);
      const graph = await readInputs(inputs, io, { allowNoCalls: true });
      const results = checkRules(graph, rules, options);

      const failing: Verdict[] = ['violated'];
      if (!flags.allowInconclusive) failing.push('inconclusive');
      if (flags.failUnmatched) failing.push('unmatched');
      if (results.some(({ verdict }) => failing.includes(verdict))) io.exitCode = 1;
      const formats = {
        text: () => text(results, createPaint(io)),
        json: () => jsonArray(results),
        junit: () => junit(results, failing),
      };
      await writeLines(io.stdout, formats[flags.json ? 'json' : flags.format]());
    });
}

async function gatherRules({ rules: files = [], never = [] }: Flags): Promise<Rules> {
  if (files.length + never.length === 0) {
    throw new InputError('there is nothing to check. Give --rules FILE or --never EXPRESSION');
  }
  const all = new Map<string, Rules[string]>();
  for (const file of new Set(files)) {
    for (const [name, rule] of Object.entries(await loadRules(file))) {
      if (all.has(name)) throw new InputError(`${file}: another file has a rule named "${name}"`);
      all.set(name, rule);
    }
  }
  for (const where of never) {
    checkFilter({ where });
    all.set(`never ${where}`, calls().where(where).never());
  }
  return Object.fromEntries(all);
}

function* text(results: RuleResult[], paint: Paint): Generator<string> {
  for (const result of results) {
    const [title, ...details] = describeResults([result]);
    yield paint(STYLES[result.verdict], title!);
    yield* details;
  }
  const counts = Object.keys(STYLES).flatMap((verdict) => {
    const { length } = results.filter((result) => result.verdict === verdict);
    return length === 0 ? [] : `${length} ${verdict === 'unmatched' ? 'matched nothing' : verdict}`;
  });
  yield '';
  yield paint('bold', `${plural(results.length, 'rule')}: ${counts.join(', ')}`);
}

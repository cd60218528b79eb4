import {
  describeResults,
  printable,
  type RuleResult,
  type Verdict,
} from '@callweave/analyzer/internal';

/** XML cannot hold control characters, lone surrogates, U+FFFE or U+FFFF, even as references. */
function xml(text: string): string {
  return printable(text)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** One test case for each rule. One that neither passed nor fails the check is skipped. */
export function* junit(results: RuleResult[], failing: Verdict[]): Generator<string> {
  const tagOf = ({ verdict }: RuleResult): string => {
    if (verdict === 'passed') return 'system-out';
    if (!failing.includes(verdict)) return 'skipped';
    return verdict === 'inconclusive' ? 'error' : 'failure';
  };
  const count = (tag: string): number => results.filter((result) => tagOf(result) === tag).length;
  const totals = `tests="${results.length}" failures="${count('failure')}" errors="${count('error')}"`;

  yield '<?xml version="1.0" encoding="UTF-8"?>';
  yield `<testsuites ${totals}>`;
  yield `  <testsuite name="callweave check" ${totals} skipped="${count('skipped')}">`;
  for (const result of results) {
    const { name, verdict, counterexamples, notes } = result;
    const tag = tagOf(result);
    const cause = verdict === 'violated' ? counterexamples[0]?.message : notes[0];
    const message = `${verdict === 'unmatched' ? 'matched nothing' : verdict}${cause ? `: ${cause}` : ''}`;
    const attributes = verdict === 'passed' ? '' : ` message="${xml(message)}"`;
    yield `    <testcase classname="callweave.rules" name="${xml(name)}">`;
    yield `      <${tag}${attributes}>${describeResults([result]).map(xml).join('\n')}</${tag}>`;
    yield '    </testcase>';
  }
  yield '  </testsuite>';
  yield '</testsuites>';
}

const MAX_RULES = 256;
const MAX_PATTERN_CHARS = 256;

interface Rule {
  pattern: string;
  on: boolean;
  remote: boolean;
}

/** Which calls have their payloads captured. The latest switch that matches a name decides. */
export class PayloadSwitches {
  #rules: Rule[];
  readonly #allowed: string[];

  /** Each setting is true for all calls, or a list of patterns with commas. */
  constructor(captured: boolean | string, allowed: boolean | string) {
    this.#rules = patternsOf(captured).map((pattern) => ({ pattern, on: true, remote: false }));
    this.#allowed = [...patternsOf(captured), ...patternsOf(allowed)];
  }

  get anyOn(): boolean {
    return this.#rules.some(({ on }) => on);
  }

  set(pattern: string, on: boolean, remote: boolean): boolean {
    if (on && remote && this.#allowed.length === 0) return false;
    if (pattern.length > MAX_PATTERN_CHARS) return false;
    // A remote switch covers only what is allowed, so the app's own must stay beneath it.
    const isReplaced = (rule: Rule): boolean =>
      (pattern === '*' ? !on || !remote : false) ||
      (rule.pattern === pattern && (!on || !remote || rule.remote));
    const rules = this.#rules.filter((rule) => !isReplaced(rule));
    if (rules.length >= MAX_RULES) {
      // Switching off must never fail, and it is safe to switch off too much.
      if (!on) this.#rules = [];
      return !on;
    }
    this.#rules = [...rules, { pattern, on, remote }];
    return true;
  }

  isOn(name: string): boolean {
    const applies = ({ pattern, on, remote }: Rule): boolean =>
      matches(pattern, name) &&
      (!on || !remote || this.#allowed.some((allowed) => matches(allowed, name)));
    return this.#rules.findLast(applies)?.on ?? false;
  }
}

function patternsOf(setting: boolean | string): string[] {
  if (typeof setting === 'boolean') return setting ? ['*'] : [];
  return setting.split(',').flatMap((pattern) => pattern.trim() || []);
}

/** `*` stands for any text. No regular expression, which a pattern from afar could make slow. */
function matches(pattern: string, name: string): boolean {
  const [first, ...parts] = pattern.split('*');
  const last = parts.pop();
  if (last === undefined) return name === pattern;
  if (!name.startsWith(first!)) return false;
  let at = first!.length;
  for (const part of parts) {
    at = name.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return name.length - last.length >= at && name.endsWith(last);
}

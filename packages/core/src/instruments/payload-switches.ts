import { wildcard } from '@callweave/records/internal';
import { entriesOf } from '../boundary-options.js';

const MAX_RULES = 256;
const MAX_PATTERN_CHARS = 256;

interface Rule {
  pattern: string;
  matches: (name: string) => boolean;
  on: boolean;
  remote: boolean;
}

/** Which calls have their payloads captured. The latest switch that matches a name decides. */
export class PayloadSwitches {
  /** The patterns that a remote switch must keep within. */
  readonly allowed: string[];
  #rules: Rule[];
  /** A collector's. They lie over the app's own, which come back when they are taken off. */
  #steered: Rule[] = [];
  readonly #allowed: Rule['matches'][];

  /** Each setting is true for all calls, or a list of patterns with commas. */
  constructor(captured: boolean | string, allowed: boolean | string) {
    this.#rules = patternsOf(captured).map((pattern) => toRule(pattern, true, false));
    this.allowed = [...patternsOf(captured), ...patternsOf(allowed)];
    this.#allowed = this.allowed.map(wildcard);
  }

  get anyOn(): boolean {
    return [...this.#rules, ...this.#steered].some(({ on }) => on);
  }

  steer(switches: Pick<Rule, 'pattern' | 'on'>[]): void {
    this.#steered = switches
      .filter(({ on }) => !on || this.allowed.length > 0)
      .map(({ pattern, on }) => toRule(pattern, on, true));
  }

  set(pattern: string, on: boolean, remote: boolean): boolean {
    if (on && remote && this.#allowed.length === 0) return false;
    if (pattern.length > MAX_PATTERN_CHARS) return false;
    // A remote switch covers only what is allowed, so other switches must stay beneath it.
    const isReplaced = (rule: Rule): boolean =>
      (pattern === '*' || pattern === rule.pattern) && (!on || !remote || (rule.remote && rule.on));
    const rules = this.#rules.filter((rule) => !isReplaced(rule));
    if (rules.length >= MAX_RULES) {
      // Switching off must never fail, and it is safe to switch off too much.
      if (!on) this.#rules = [];
      return !on;
    }
    this.#rules = [...rules, toRule(pattern, on, remote)];
    return true;
  }

  isOn(name: string): boolean {
    const applies = ({ matches, on, remote }: Rule): boolean =>
      matches(name) && (!on || !remote || this.#allowed.some((allows) => allows(name)));
    return (this.#steered.findLast(applies) ?? this.#rules.findLast(applies))?.on ?? false;
  }
}

function toRule(pattern: string, on: boolean, remote: boolean): Rule {
  return { pattern, matches: wildcard(pattern), on, remote };
}

function patternsOf(setting: boolean | string): string[] {
  if (typeof setting === 'boolean') return setting ? ['*'] : [];
  return entriesOf(setting);
}

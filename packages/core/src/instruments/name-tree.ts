import { entriesOf } from '../boundary-options.js';

const ROOT = '*';
const MAX_SWITCHES = 10_000;

/** Each dotted name has a switch of its own. A name is on when none is off from the root to it. */
export class NameTree {
  readonly #switches = new Map<string, boolean>();
  /** A collector's. They lie over the app's own, which come back when they are taken off. */
  #steered = new Map<string, boolean>();

  /** `settings` is a list such as `-db,+debug.sql`. */
  constructor(settings: string) {
    for (const entry of entriesOf(settings)) {
      this.set(entry.replace(/^[-+]/, ''), !entry.startsWith('-'));
    }
  }

  /** False when there is no room for another switch. */
  set(subtree: string, on: boolean): boolean {
    const name = nodeOf(subtree);
    if (this.#switches.size >= MAX_SWITCHES && !this.#switches.has(name)) return false;
    this.#switches.set(name, on);
    return true;
  }

  steer(switches: [subtree: string, on: boolean][]): void {
    this.#steered = new Map(switches.map(([subtree, on]) => [nodeOf(subtree), on]));
  }

  /** A declaration must not undo a switch that was set before its module loaded. */
  offByDefault(name: string): void {
    if (!this.#switches.has(name)) this.#switches.set(name, false);
  }

  isOn(name: string): boolean {
    if (this.#switches.size + this.#steered.size === 0) return true;
    for (let end = name.length; end > 0; end = name.lastIndexOf('.', end - 1)) {
      if (this.#isOff(name.slice(0, end))) return false;
    }
    return !this.#isOff(ROOT);
  }

  #isOff(node: string): boolean {
    return (this.#steered.get(node) ?? this.#switches.get(node)) === false;
  }
}

function nodeOf(subtree: string): string {
  return subtree.replace(/\.\*$/, '') || ROOT;
}

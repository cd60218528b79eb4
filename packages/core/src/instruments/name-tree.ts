const ROOT = '*';
const MAX_SWITCHES = 10_000;

/** Each dotted name has a switch of its own. A name is on when none is off from the root to it. */
export class NameTree {
  readonly #switches = new Map<string, boolean>();

  /** `settings` is a list such as `-db,+debug.sql`. */
  constructor(settings: string) {
    for (const entry of settings.split(',').map((text) => text.trim())) {
      if (entry !== '') this.set(entry.replace(/^[-+]/, ''), !entry.startsWith('-'));
    }
  }

  /** False when there is no room for another switch. */
  set(subtree: string, on: boolean): boolean {
    const name = subtree.replace(/\.\*$/, '') || ROOT;
    if (this.#switches.size >= MAX_SWITCHES && !this.#switches.has(name)) return false;
    this.#switches.set(name, on);
    return true;
  }

  /** A declaration must not undo a switch that was set before its module loaded. */
  offByDefault(name: string): void {
    if (!this.#switches.has(name)) this.#switches.set(name, false);
  }

  isOn(name: string): boolean {
    const switches = this.#switches;
    if (switches.size === 0) return true;
    for (let end = name.length; end > 0; end = name.lastIndexOf('.', end - 1)) {
      if (switches.get(name.slice(0, end)) === false) return false;
    }
    return switches.get(ROOT) !== false;
  }
}

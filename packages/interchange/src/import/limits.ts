// docs/importing.md states these to users.

export interface Limits {
  /**
   * The most JSON or protobuf that becomes objects at once, which take many times its size.
   * A larger document is read in parts, so only one span or other value has to fit.
   */
  valueBytes: number;
  /** The most that is kept as bytes: one protobuf message, or spans that await their process. */
  bufferBytes: number;
}

export const LIMITS: Limits = { valueBytes: 32e6, bufferBytes: 2e9 };

/** Far beyond any trace, and well within what `JSON.stringify` can take. */
export const MAX_JSON_DEPTH = 500;

export function tooLarge(what: string, limitBytes: number): string {
  return `${what} is larger than the limit of ${limitBytes / 1e6} MB`;
}

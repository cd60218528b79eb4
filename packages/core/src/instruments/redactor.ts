export const REDACTED = '[redacted]';

const MAX_VERDICTS = 256;
/** Too short for any secret's form, with nothing that could follow a key. Most text is. */
const HARMLESS = /^[\w.-]{0,10}$/;

/** Found anywhere in a key, once its case and its punctuation are gone. */
const SECRET_PARTS =
  /passw|passphrase|passcode|secret|token|credential|authorization|cookie|signature|session|(api|access|private|signing|encryption)key|cardn(um|o$)|creditcard|connectionstring/;
/** Too short to look for within other words. */
const SECRET_WORDS = /(^| )(pass|pwd|pw|auth|jwt|otp|pin|cvv|cvc|ssn|iban|sid|sig|dsn)( |$)/;

/** Secrets that show in their own form. Each also matches one that a size limit has cut short. */
const SECRET_FORMS = new RegExp(
  [
    /(?<=\b(?:[Bb]earer|Basic) )[\w+/=.~-]{8,}/,
    /(?<=:\/\/[^\s:/@]{0,128}:)[^\s/]{1,256}(?=@)/,
    /\beyJ[\w-]{8,}[\w.-]*/,
    /-----BEGIN [A-Z ]{0,32}PRIVATE KEY[^]*/,
    /\b(?:[sr]k_(?:live|test)_|sk-|gh[opsur]_|github_pat_|glpat-|xox[a-z]-|npm_|AKIA|ASIA|AIza)[\w-]{12,}/,
  ]
    .map((form) => form.source)
    .join('|'),
  'g',
);
const CARD_NUMBER = /(?<![\w.-])[2-6]\d{3}(?:[ -]?\d){10,15}(?![\w-])/g;

/** A key in a query, a header, JSON, XML or a multipart form, up to where its value begins. */
const KEY = /(?<![\w.%-])([\w.%-]{1,96})\]?(?:"\r\n\r\n|\\?["']?[ \t]{0,8}[:=>]\s{0,8})/g;
/** Quoted text; or a nested value, whose end is not looked for; or plain text up to a separator. */
const VALUE = /"(?:[^"\\]|\\[^])*"?|'[^']*'?|[[{][^]*|[^&<\r\n]*/y;

/** Tells secrets by the key that they stand under, or by their form. */
export class Redactor {
  readonly #extraKeys: string[];
  /** The same few keys come again and again. */
  readonly #verdicts = new Map<string, boolean>();

  /** `extraKeys` is a list with commas. */
  constructor(extraKeys: string) {
    this.#extraKeys = extraKeys.split(',').map(squash).filter(Boolean);
  }

  isSecret(key: string): boolean {
    let verdict = this.#verdicts.get(key);
    if (verdict === undefined) {
      if (this.#verdicts.size === MAX_VERDICTS) this.#verdicts.clear();
      this.#verdicts.set(key, (verdict = this.#judge(key)));
    }
    return verdict;
  }

  #judge(key: string): boolean {
    const squashed = squash(key);
    if (SECRET_PARTS.test(squashed)) return true;
    if (this.#extraKeys.some((extra) => squashed.includes(extra))) return true;
    const words = key.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/%5[BD]|[^a-z]/gi, ' ');
    return SECRET_WORDS.test(words.toLowerCase());
  }

  scrub(text: string): string {
    if (HARMLESS.test(text)) return text;
    return this.#scrubPairs(text)
      .replace(SECRET_FORMS, REDACTED)
      .replace(CARD_NUMBER, (digits) => (passesLuhn(digits) ? REDACTED : digits));
  }

  #scrubPairs(text: string): string {
    let kept = '';
    let done = 0;
    for (const { 0: head, 1: key, index } of text.matchAll(KEY)) {
      const isClosingTag = text[index - 1] === '/' && head.endsWith('>');
      if (index < done || isClosingTag || !this.isSecret(key!)) continue;
      const start = (VALUE.lastIndex = index + head.length);
      kept += text.slice(done, start) + REDACTED;
      done = start + VALUE.exec(text)![0].length;
    }
    return kept + text.slice(done);
  }
}

function squash(key: string): string {
  return key.toLowerCase().replace(/[\s_.-]/g, '');
}

function passesLuhn(text: string): boolean {
  const digits = [...text.replace(/\D/g, '')].reverse().map(Number);
  const weighed = digits.map((digit, at) => (at % 2 ? 2 * digit - (digit > 4 ? 9 : 0) : digit));
  return weighed.reduce((sum, digit) => sum + digit) % 10 === 0;
}

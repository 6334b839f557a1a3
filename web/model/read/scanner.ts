import type { DepthscopeError } from '../../api/error.js';
import { quotedName } from '../names.js';
import { unreadable } from './faults.js';

const code = (character: string): number => character.charCodeAt(0);
const [SPACE, TAB, NEWLINE, RETURN, BACKSLASH] = [code(' '), code('\t'), code('\n'), code('\r'), code('\\')];
const [HASH, MINUS, POINT, ZERO, SLASH] = [code('#'), code('-'), code('.'), code('0'), code('/')];
const LOWER_CASE = 0x20;
// A double holds every whole number of 15 digits, and these powers, exactly. Their quotient is then rounded correctly.
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
// A number of fewer places or digits was written exactly, and not rounded.
export const FEWEST_ROUNDED = 6;
const decoder = new TextDecoder();

/** Reads lines of words and numbers straight from bytes. A large file would not fit in a string. */
export class Scanner {
  private mostDecimals = 0;
  private coarsestWithExponent = 0;
  private at: number;
  private line = 0;

  constructor(
    private readonly file: string,
    private readonly bytes: Uint8Array,
  ) {
    this.at = bytes[0] === 0xef && bytes[1] === 0xbb ? 3 : 0; // a byte order mark
  }

  /** How many bytes it has passed. */
  get position(): number {
    return this.at;
  }

  /** Moves to the start of the next line, or at first to that of the first. False at the end of the file. */
  nextLine(): boolean {
    if (this.line++ > 0) {
      while (this.skipWord());
      while (!this.isLineEnd()) this.at++;
      this.at += this.peek() === RETURN && this.peek(1) === NEWLINE ? 2 : 1;
    }
    return this.at < this.bytes.length;
  }

  /** Whether the line has more than a comment left. */
  hasMore(): boolean {
    for (; ; this.at++) {
      const byte = this.peek();
      if (this.isContinued()) {
        this.at += this.peek(1) === RETURN && this.peek(2) === NEWLINE ? 2 : 1;
        this.line++;
      } else if (byte > SPACE) {
        return byte !== HASH;
      } else if (byte !== SPACE && byte !== TAB && this.isLineEnd()) {
        return false;
      }
    }
  }

  /** Passes the next word if it is this one, which is in lower case. */
  take(word: string): boolean {
    this.hasMore();
    for (let i = 0; i < word.length; i++) {
      if ((this.peek(i) | LOWER_CASE) !== word.charCodeAt(i)) return false;
    }
    if (this.isInWord(word.length)) return false;
    this.at += word.length;
    return true;
  }

  takeSlash(): boolean {
    if (this.peek() !== SLASH) return false;
    this.at++;
    return true;
  }

  /** Whether a number starts right here. */
  isAtNumber(): boolean {
    return this.isInWord() && this.peek() !== SLASH;
  }

  skipWord(): boolean {
    if (!this.hasMore()) return false;
    while (this.isInWord()) this.at++;
    return true;
  }

  /** With the lines that continue it. */
  rest(): string {
    const pieces: string[] = [];
    for (;;) {
      const start = this.at;
      while (!this.isLineEnd() && !this.isContinued()) this.at++;
      pieces.push(decoder.decode(this.bytes.subarray(start, this.at)).trim());
      if (this.isLineEnd()) return pieces.join(' ').trim();
      this.hasMore();
    }
  }

  /** The place to which the coordinates so far were rounded, or 0 if they are exact. */
  lastDecimal(): number {
    return Math.max(this.mostDecimals < FEWEST_ROUNDED ? 0 : 10 ** -this.mostDecimals, this.coarsestWithExponent);
  }

  /** A number that counts towards `lastDecimal`. */
  coordinate(): number {
    return this.number(true);
  }

  number(isCoordinate = false): number {
    if (!this.hasMore()) throw this.fault('ends before its last number');
    const start = this.at;
    const isNegative = this.peek() === MINUS;
    if (isNegative) this.at++;
    let whole = 0;
    let digits = 0;
    let beforePoint = -1;
    for (; ; this.at++) {
      const byte = this.peek();
      if (byte >= ZERO && byte <= ZERO + 9) {
        whole = whole * 10 + (byte - ZERO);
        digits++;
      } else if (byte === POINT && beforePoint < 0) beforePoint = digits;
      else break;
    }
    const decimals = beforePoint < 0 ? 0 : digits - beforePoint;
    const isPlain = !this.isAtNumber();
    if (isCoordinate && isPlain && decimals > this.mostDecimals) this.mostDecimals = decimals;
    if (digits === 0 || digits > EXACT_DIGITS || !isPlain) return this.unusualNumber(start, isCoordinate);
    return (isNegative ? -whole : whole) / (POWERS_OF_TEN[decimals] as number);
  }

  fault(what: string): DepthscopeError {
    return unreadable(this.file, `line ${this.line} ${what}`);
  }

  private unusualNumber(start: number, isCoordinate: boolean): number {
    while (this.isAtNumber()) this.at++;
    const word = decoder.decode(this.bytes.subarray(start, this.at));
    const value = word === '' ? Number.NaN : Number(word);
    // How C libraries print what is not finite.
    if (Number.isNaN(value) && !/^[+-]?(nan|inf|1\.#)/i.test(word))
      throw this.fault(`has ${quotedName(word)} where a number belongs`);
    if (isCoordinate && Number.isFinite(value)) this.notePrecision(word);
    return value;
  }

  /** An exponent moves the last place: that of 1.234567e+02 is 0.0001. */
  private notePrecision(word: string): void {
    const [, whole = '', fraction = '', exponent] =
      /^[+-]?0*(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i.exec(word.slice(0, 40)) ?? [];
    const digits = whole + fraction;
    if (exponent === undefined) this.mostDecimals = Math.max(this.mostDecimals, fraction.length);
    // One that ends in many zeros, such as 1.000000e+03, lost nothing.
    else if (digits.length >= FEWEST_ROUNDED && !digits.endsWith('000'))
      this.coarsestWithExponent = Math.max(this.coarsestWithExponent, 10 ** (Number(exponent) - fraction.length));
  }

  /** A backslash at the end of a line joins the next to it, and parts words as a space does. */
  private isContinued(ahead = 0): boolean {
    return this.peek(ahead) === BACKSLASH && this.isLineEnd(ahead + 1) && this.at + ahead + 1 < this.bytes.length;
  }

  private isInWord(ahead = 0): boolean {
    const byte = this.peek(ahead);
    return byte > SPACE && (byte !== BACKSLASH || !this.isContinued(ahead));
  }

  private peek(ahead = 0): number {
    const at = this.at + ahead;
    return at < this.bytes.length ? (this.bytes[at] as number) : NEWLINE;
  }

  private isLineEnd(ahead = 0): boolean {
    const byte = this.peek(ahead);
    return byte === NEWLINE || byte === RETURN;
  }
}

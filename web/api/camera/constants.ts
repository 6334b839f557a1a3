// Works out constant expressions by reading them: numbers, + - * /, powers, brackets, casts and names that the paste defines.
// Nothing is ever run.

import { quoted } from '../typed-text.js';
import { OWN_MEMBER, type Owners } from './owners.js';
import type { Definition, Source, Span } from './source.js';
import { isName, lastPart } from './tokens.js';

/** A number, or the end of a sentence that says why there is none. */
export type Constant = number | { reason: string };

const LITERAL = /^([\d.]+(?:e[+-]?\d+)?)(?:_?f(?:32|64)?|[dlu])?$/i;
const NAMED_VALUES: [RegExp, number][] = [
  [/^(m_|xm_|d3dx_|k)?pi$/i, Math.PI],
  [/^(m_pi_2|xm_pidiv2|half_pi|frac_pi_2)$/i, Math.PI / 2],
  [/^(m_pi_4|xm_pidiv4|quarter_pi|frac_pi_4)$/i, Math.PI / 4],
  [/^(xm_2pi|two_pi|tau)$/i, 2 * Math.PI],
  [/^deg2rad$/i, Math.PI / 180],
  [/^max_safe_integer$/i, Number.MAX_SAFE_INTEGER],
  // People write the largest float for a plane that is never reached.
  [/^(inf|infinity|positive_?infinity|huge_valf?|flt_max|dbl_max|max_?value)$/i, Infinity],
];
const SWITCHES: [RegExp, boolean][] = [
  [/^(true|1|!0)$/i, true],
  [/^(false|0|!1)$/i, false],
];
const CAST = /^(float|double|glfloat|gldouble|static_cast|number)$/i;
const TO_RADIANS = /^(radians|deg(rees)?_?(to|2)_?rad(ians)?|(xmconvert|d3dx|math_?)?to_?radians?)$/i;
// Far deeper than real code nests, and far short of overflowing the stack.
const DEEPEST = 64;

class Unreadable extends Error {}

export class Constants {
  private readonly definitions = new Map<string, Definition[]>();
  private readonly known = new Map<string, Constant>();
  private readonly words: Set<string>;
  private depth = 0;

  /** `truncates` is for languages in which 1 / 10 is 0. */
  constructor(
    private readonly source: Source,
    owners: Pick<Owners, 'isPrivateToForeign'>,
    private readonly truncates: boolean,
  ) {
    this.words = new Set(source.tokens);
    for (const definition of source.definitions) {
      if (owners.isPrivateToForeign(definition)) continue;
      const name = definition.name.replace(OWN_MEMBER, '');
      const earlier = this.definitions.get(name);
      if (earlier) earlier.push(definition);
      else this.definitions.set(name, [definition]);
    }
  }

  read(span: Span): Constant {
    const { depth } = this;
    const cursor = { ...span };
    try {
      const value = this.sum(cursor);
      if (cursor.start === cursor.end && !Number.isNaN(value)) return value;
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      if (error.message) return { reason: error.message };
    } finally {
      this.depth = depth;
    }
    const shown = this.source.text({ start: span.start, end: Math.min(span.end, span.start + 40) });
    return { reason: `is ${quoted(shown)}, which is not plain arithmetic` };
  }

  /** The one value that all these definitions give, or undefined if there are none. */
  agreed(definitions: Span[], read = (span: Span): Constant => this.read(span)): Constant | undefined {
    const [first, ...others] = definitions.map(read);
    if (typeof first === 'object') return first;
    return others.some((value) => value !== first) ? { reason: 'is set more than once' } : first;
  }

  /** Whether a value is true, or undefined if the text does not settle that. */
  isOn(span: Span, mayBeName = true): boolean | undefined {
    const word = this.source.bareText(span);
    const literal = SWITCHES.find(([pattern]) => pattern.test(word));
    if (literal || !mayBeName) return literal?.[1];
    const [first, ...others] = this.valuesOf(this.definedAs(word)).map((value) => this.isOn(value, false));
    return others.every((value) => value === first) ? first : undefined;
  }

  private take(cursor: Span, ...choices: string[]): string | undefined {
    const token = this.source.tokens[cursor.start] ?? '';
    if (cursor.start >= cursor.end || !choices.includes(token)) return undefined;
    cursor.start++;
    return token;
  }

  private sum(cursor: Span): number {
    let value = this.product(cursor);
    for (let sign = this.take(cursor, '+', '-'); sign; sign = this.take(cursor, '+', '-'))
      value += (sign === '+' ? 1 : -1) * this.product(cursor);
    return value;
  }

  private product(cursor: Span): number {
    const isWhole = (): boolean => /^\d+$/.test(this.source.tokens[cursor.start] ?? '');
    let onlyWhole = this.truncates && isWhole();
    let value = this.factor(cursor);
    for (let sign = this.take(cursor, '*', '/'); sign; sign = this.take(cursor, '*', '/')) {
      onlyWhole &&= isWhole();
      value = sign === '*' ? value * this.factor(cursor) : value / this.factor(cursor);
      if (onlyWhole) value = Math.trunc(value);
    }
    return value;
  }

  private factor(cursor: Span): number {
    if (++this.depth > DEEPEST || cursor.start >= cursor.end) throw new Unreadable();
    let value = this.operand(this.source.tokens[cursor.start++] as string, cursor);
    if (this.take(cursor, '**')) value **= this.factor(cursor);
    this.depth--;
    return value;
  }

  private operand(token: string, cursor: Span): number {
    const { tokens } = this.source;
    if (token === '-' || token === '+') return (token === '-' ? -1 : 1) * this.factor(cursor);
    if (token === '(' && CAST.test(tokens[cursor.start] ?? '') && tokens[cursor.start + 1] === ')') {
      cursor.start += 2;
      return this.factor(cursor);
    }
    if (token === '(') return this.closed(cursor);
    if (token === '{') return this.closed(cursor, '}');
    if (token === '“') return this.closed(cursor, '”');
    if (isName(token)) return this.take(cursor, '(') ? this.called(token, cursor) : this.named(token);
    const literal = LITERAL.exec(token.replace(/['_](?=\d)/g, ''));
    if (!literal) throw new Unreadable();
    return Number(literal[1]);
  }

  private closed(cursor: Span, bracket = ')'): number {
    const value = this.sum(cursor);
    if (!this.take(cursor, bracket)) throw new Unreadable();
    return value;
  }

  private called(name: string, cursor: Span): number {
    if (CAST.test(name)) return this.closed(cursor);
    if (TO_RADIANS.test(lastPart(name))) return (this.closed(cursor) * Math.PI) / 180;
    if (/^powf?$/.test(lastPart(name))) {
      const base = this.closed(cursor, ',');
      return base ** this.closed(cursor);
    }
    // As in glm::pi<float>().
    const value = this.take(cursor, ')') && namedValue(name);
    if (typeof value === 'number') return value;
    throw new Unreadable(`comes from ${quoted(name)}, a function that is not run here`);
  }

  private named(written: string): number {
    const name = this.definedAs(written.replace(OWN_MEMBER, ''));
    if (!this.known.has(name)) {
      // Stands while the name is looked up, so that a definition in terms of itself ends.
      this.known.set(name, { reason: `uses ${quoted(written)}, which the text does not define` });
      const value = this.lookUp(name);
      if (value !== undefined) this.known.set(name, value);
    }
    const value = this.known.get(name) as Constant;
    if (typeof value !== 'number') throw new Unreadable(value.reason);
    return value;
  }

  /** config.near may be the key of an object, and Camera::kNear a member of a class, if the text has their owner. */
  private definedAs(name: string): string {
    const [owner = ''] = name.split(/\.|::|->/);
    const isMember = !this.definitions.has(name) && this.words.has(owner) && this.definitions.has(lastPart(name));
    return isMember ? lastPart(name) : name;
  }

  /** this.near = near says nothing new, and nor does near={near}. */
  private valuesOf(name: string): Span[] {
    const isItself = ({ start, end }: Span): boolean =>
      end <= start + 3 && this.source.bareText({ start, end }) === name;
    return (this.definitions.get(name) ?? []).filter((definition) => !isItself(definition));
  }

  private lookUp(name: string): Constant | undefined {
    const values = this.valuesOf(name).map((definition) => this.read(definition));
    if (values.length === 0) return namedValue(name);
    const differ = values.some((value) => value !== values[0]);
    return differ ? { reason: `uses ${quoted(name)}, which the text sets more than once` } : values[0];
  }
}

function namedValue(name: string): number | undefined {
  return NAMED_VALUES.find(([pattern]) => pattern.test(lastPart(name)))?.[1];
}

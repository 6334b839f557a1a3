// The numbered lists of an OBJ file, and the entries that a repair puts between theirs.

import { linearOf, srgbOf, whiteOf } from '../read/mesh.js';
import { Scanner } from '../read/scanner.js';
import {
  blend,
  cornersUnder,
  heaviestOf,
  pointBetween,
  pointShifted,
  printAttribute,
  printCoordinate,
} from './corners.js';

/** An old entry by its index from 0, or a new one by its place among the new. */
export type Entry = number | { added: number };

export class List {
  /** Where the numbers of each old entry start in the file. */
  readonly starts: number[] = [];
  /** How many old entries stand before the line that is being read. */
  passed = 0;
  /** The new entries, in order. Each follows as many old ones as its `after` says. */
  readonly added: { line: string; after: number }[] = [];
  private readonly known = new Map<string, Entry>();

  constructor(
    readonly keyword: string,
    private readonly bytes: Uint8Array,
  ) {}

  numbersOf(index: number): number[] {
    const text = new Scanner('', this.bytes.subarray(this.starts[index]));
    const numbers: number[] = [];
    try {
      while (text.hasMore()) numbers.push(text.number());
    } catch {
      // The reader has passed the numbers that matter, and ignores what follows them.
    }
    return numbers;
  }

  /** Faces share a new entry only if they shared the old ones that it comes from, so seams stay and no others are made. */
  add(words: string[], from: number[]): Entry {
    const line = `${this.keyword} ${words.join(' ')}`;
    const key = `${line} ${[...from].sort()}`;
    const entry = this.known.get(key) ?? { added: this.added.push({ line, after: this.passed }) - 1 };
    this.known.set(key, entry);
    return entry;
  }

  /** From 0, once all new entries are in. */
  finalIndexOf(entry: Entry): number {
    if (typeof entry !== 'number') return (this.added[entry.added]?.after as number) + entry.added;
    let [low, high] = [0, this.added.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.added[middle]?.after as number) <= entry) low = middle + 1;
      else high = middle;
    }
    return entry + low;
  }
}

const sourcesOf = (indices: number[], weights: number[]): number[] =>
  cornersUnder(weights).map((corner) => indices[corner] as number);

function padded(values: number[][], filler: (lane: number) => number): number[][] {
  const length = Math.max(...values.map((value) => value.length));
  return values.map((value) => Array.from({ length }, (_, lane) => value[lane] ?? filler(lane)));
}

/** A texture coordinate or a normal between three old ones. */
export function attributeBetween(list: List, indices: number[], weights: number[]): Entry {
  const nearest = indices[heaviestOf(weights)] as number;
  const sources = sourcesOf(indices, weights);
  if (new Set(sources.map((index) => String(list.numbersOf(index)))).size === 1) return nearest;
  const values = indices.map((index) => list.numbersOf(index));
  const blended = blend(
    padded(values, () => 0),
    weights,
  );
  const length = list.keyword === 'vn' ? Math.hypot(...blended) : 1;
  const numbers = blended.map((value) => value / length);
  return numbers.every(Number.isFinite) ? list.add(numbers.map(printAttribute), sources) : nearest;
}

/** Makes the new `v` lines. After its place, a line may have a weight, or a colour with or without alpha. */
export class Points {
  private white?: number;

  constructor(
    private readonly list: List,
    private readonly lastDecimal: number,
  ) {}

  between(indices: number[], weights: number[]): Entry {
    const values = indices.map((index) => this.list.numbersOf(index));
    const extras = this.extrasBetween(
      values.map((value) => value.slice(3)),
      weights,
    );
    return this.add(pointBetween(values, weights), extras, sourcesOf(indices, weights));
  }

  shifted(index: number, shift: number[]): Entry {
    if (shift.every((by) => by === 0)) return index;
    const numbers = this.list.numbersOf(index);
    return this.add(pointShifted(numbers, shift), numbers.slice(3), [index]);
  }

  private add(point: number[], extras: number[], from: number[]): Entry {
    const place = point.map((value) => printCoordinate(value, this.lastDecimal));
    return this.list.add([...place, ...(extras.every(Number.isFinite) ? extras : []).map(printAttribute)], from);
  }

  /** Colours are written in sRGB, and a renderer blends them in linear light. */
  private extrasBetween(extras: number[][], weights: number[]): number[] {
    if (extras.every(({ length }) => length < 3))
      return blend(
        padded(extras, () => 1),
        weights,
      );
    const white = this.findWhite();
    const onColours = (numbers: number[], change: (value: number) => number): number[] =>
      numbers.map((value, lane) => (lane < 3 ? change(value) : value));
    const linear = padded(extras, () => white).map((numbers) => onColours(numbers, (value) => linearOf(value / white)));
    const blended = onColours(blend(linear, weights), (value) => srgbOf(value) * white);
    return white === 1 ? blended : onColours(blended, Math.round);
  }

  /** The search ends early only for colours up to 255, so it is done once. */
  private findWhite(): number {
    const { list } = this;
    this.white ??= list.starts.some((_, index) => whiteOf(Math.max(...list.numbersOf(index).slice(3, 6))) > 1)
      ? 255
      : 1;
    return this.white;
  }
}

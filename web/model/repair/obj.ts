// Writes edits into an OBJ file. A mended face keeps its place, so it keeps its group, material and smoothing. Its new
// vertices stand just before it, where a reader that resolves indices as it goes needs them, and other indices make room.

import { Scanner } from '../read/scanner.js';
import { triangulate } from '../read/triangulate.js';
import { editsByTriangle, triplesOf } from './corners.js';
import type { Cut, Editor, Edits, Lift, Original } from './editor.js';
import { attributeBetween, type Entry, List, Points } from './obj-lists.js';
import { endOfLine, lineEndingAt, Splicer } from './splicer.js';

/** Its point, texture coordinate and normal. It may lack the last two. */
type Corner<Index = Entry> = (Index | undefined)[];

interface MendedFace {
  polygons: Corner[][];
  /** It counts back from the last vertex. */
  isRelative: boolean;
  /** For each list, how many new entries there are up to this face. */
  addedSoFar: number[];
}

/** The statements that refer to vertices, with how many other numbers come first. */
const REFERRING = Object.entries({ f: 0, l: 0, p: 0, fo: 0, curv: 2, surf: 4 });
const [MINUS, SLASH, ZERO] = [0x2d, 0x2f, 0x30];
const decoder = new TextDecoder();

/** Decoding every index as text would take longer than all the rest. */
function numberIn(bytes: Uint8Array, start: number, end: number): number {
  const isNegative = bytes[start] === MINUS;
  let value = 0;
  for (let at = isNegative ? start + 1 : start; at < end; at++) {
    const digit = (bytes[at] as number) - ZERO;
    if (digit < 0 || digit > 9) return Number(decoder.decode(bytes.subarray(start, end)));
    value = 10 * value + digit;
  }
  return isNegative ? -value : value;
}

class ObjWriter {
  /** In the order of a corner's indices. */
  private readonly lists: List[];
  private readonly points: Points;
  /** By where their lines start. */
  private readonly mended = new Map<number, MendedFace>();

  constructor(
    private readonly name: string,
    private readonly bytes: Uint8Array,
    lastDecimal: number,
  ) {
    this.lists = ['v', 'vt', 'vn'].map((keyword) => new List(keyword, bytes));
    this.points = new Points(this.lists[0] as List, lastDecimal);
    for (const text = new Scanner(name, bytes); text.nextLine(); )
      this.lists.find(({ keyword }) => text.take(keyword))?.starts.push(text.position);
  }

  /** Comes before any writing, because a face may refer to vertices that stand after it. */
  plan(edits: Edits): void {
    const byTriangle = editsByTriangle(edits);
    let triangle = 0;
    this.forEachStatement((text, start) => {
      if (!text.take('f')) return;
      const corners: Corner<number>[] = [];
      let isRelative = false;
      this.forEachIndex(text, (slot, index, written) => {
        if (slot === 0) corners.push([index]);
        else (corners.at(-1) as Corner<number>)[slot] = index;
        isRelative ||= written < 0;
      });
      const own = corners.slice(2).map(() => byTriangle.get(triangle++));
      if (!own.some(Boolean)) return;
      const polygons = this.mend(corners, own);
      this.mended.set(start, { polygons, isRelative, addedSoFar: this.lists.map(({ added }) => added.length) });
    });
  }

  write(): Uint8Array {
    const output = new Splicer(this.bytes);
    let addedSoFar = [0, 0, 0];
    const numberFor = (slot: number, entry: Entry, isRelative: boolean): number => {
      const list = this.lists[slot] as List;
      const index = list.finalIndexOf(entry);
      const back = index - list.passed - (addedSoFar[slot] as number);
      return isRelative && back < 0 ? back : index + 1;
    };
    this.forEachStatement((text, start) => {
      const face = this.mended.get(start);
      if (face) {
        const entries = this.lists.flatMap(({ added }, slot) => added.slice(addedSoFar[slot], face.addedSoFar[slot]));
        addedSoFar = face.addedSoFar;
        const wordOf = (corner: Corner): string =>
          Array.from(corner, (entry, slot) => (entry === undefined ? '' : numberFor(slot, entry, face.isRelative)))
            .join('/')
            .replace(/\/+$/, '');
        const faces = face.polygons.map((polygon) => `f ${polygon.map(wordOf).join(' ')}`);
        return this.replaceStatement(output, text, start, [...entries.map(({ line }) => line), ...faces]);
      }
      const [, others] = REFERRING.find(([keyword]) => text.take(keyword)) ?? [];
      if (others === undefined) return;
      for (let word = 0; word < others; word++) text.skipWord();
      this.forEachIndex(text, (slot, index, written, from, to) => {
        const number = numberFor(slot, index, written < 0);
        if (number === written) return;
        output.drop(from, to);
        output.add(String(number));
      });
    });
    return output.finish();
  }

  /** The indentation is repeated, and a comment stays at the end. */
  private replaceStatement(output: Splicer, text: Scanner, start: number, lines: string[]): void {
    const { bytes } = this;
    const keyword = text.position;
    let lastWord = keyword;
    while (text.skipWord()) lastWord = text.position;
    const end = endOfLine(bytes, text.position);
    const ending = lineEndingAt(bytes, end);
    if (lines.length > 0) output.drop(keyword, lastWord);
    else if (text.position < end) output.drop(keyword, text.position);
    else output.drop(start, end + ending.length);
    output.add(lines.join(ending + decoder.decode(bytes.subarray(start, keyword))));
  }

  /** Counts the lists' entries, and visits every other line at its first word. */
  private forEachStatement(visit: (text: Scanner, start: number) => void): void {
    for (const list of this.lists) list.passed = 0;
    for (const text = new Scanner(this.name, this.bytes); text.nextLine(); ) {
      const start = text.position;
      const list = this.lists.find(({ keyword }) => text.take(keyword));
      if (list) list.passed++;
      else visit(text, start);
    }
  }

  /** Passes over any index that points at nothing, as do those of a list that the exporter left out. */
  private forEachIndex(
    text: Scanner,
    visit: (slot: number, index: number, written: number, from: number, to: number) => void,
  ): void {
    const { bytes } = this;
    while (text.hasMore()) {
      let from = text.position;
      text.skipWord();
      for (let slot = 0; slot < 3 && from < text.position; slot++) {
        let to = from;
        while (to < text.position && bytes[to] !== SLASH) to++;
        const { passed, starts } = this.lists[slot] as List;
        const written = numberIn(bytes, from, to);
        const index = written < 0 ? passed + written : written - 1;
        if (starts[index] !== undefined) visit(slot, index, written, from, to);
        from = to + 1;
      }
    }
  }

  /** `edits` has a place for each of the triangles that the reader makes of the face. */
  private mend(corners: Corner<number>[], edits: (Cut | Lift | undefined)[]): Corner[][] {
    const places = corners.flatMap(([point]) => this.lists[0]?.numbersOf(point as number).slice(0, 3) ?? []);
    const triangles = triplesOf(triangulate(Float64Array.from(places), [...corners.keys()]));
    const polygons: Corner[][] = [];
    const moved = new Map<number, Corner>();
    let isWhole = true;
    for (const [at, triangle] of triangles.entries()) {
      const edit = edits[at];
      const old = triangle.map((corner) => corners[corner] as Corner<number>);
      if (edit && 'pieces' in edit) {
        const made = triplesOf(edit.pieces).map((weights) => this.cornerBetween(old, weights));
        for (let first = 0; first < made.length; first += 3) polygons.push(made.slice(first, first + 3));
        isWhole = false;
      } else if (new Set(triangle).size === 3) {
        const shifts = triplesOf(edit?.shifts ?? new Float64Array(9));
        const made = old.map(([point, ...rest], k) => [
          this.points.shifted(point as number, shifts[k] as number[]),
          ...rest,
        ]);
        polygons.push(made);
        for (const [k, corner] of triangle.entries()) {
          if (moved.has(corner) && moved.get(corner)?.[0] !== made[k]?.[0]) isWhole = false;
          moved.set(corner, made[k] as Corner);
        }
      }
    }
    // A polygon whose triangles move together stays a polygon.
    return isWhole && moved.size === corners.length ? [corners.map((_, at) => moved.get(at) as Corner)] : polygons;
  }

  private cornerBetween(old: Corner<number>[], weights: number[]): Corner {
    const same = old[weights.indexOf(1)];
    if (same) return same;
    return this.lists.map((list, slot) => {
      const indices = old.map((corner) => corner[slot]);
      if (!indices.every((index) => index !== undefined)) return undefined;
      return slot === 0 ? this.points.between(indices, weights) : attributeBetween(list, indices, weights);
    });
  }
}

export function editObj({ files, name, mesh }: Original): Editor {
  return {
    write(edits) {
      const writer = new ObjWriter(name, files[name] as Uint8Array, mesh.lastDecimal);
      writer.plan(edits);
      return { [name]: writer.write() };
    },
  };
}

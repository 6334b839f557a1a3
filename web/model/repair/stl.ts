// Writes edits into an STL file. Each piece of a facet is a copy of it with other corners.

import { Scanner } from '../read/scanner.js';
import { FACET_BYTES, HEADER_BYTES, isText, NORMAL_BYTES } from '../read/stl.js';
import { editsByTriangle, pointBetween, pointShifted, printAttribute, printCoordinate, triplesOf } from './corners.js';
import type { Cut, Editor, Edits, Lift, Original } from './editor.js';
import { endOfLine, lineEndingAt, Splicer } from './splicer.js';

interface Facet {
  points: number[][];
  /** Only if it has turned. */
  normal?: number[];
}

function normalOf([a, b, c]: number[][]): number[] | undefined {
  const along = (to: number[] | undefined, axis: number): number =>
    (to?.[axis % 3] as number) - (a?.[axis % 3] as number);
  const cross = [0, 1, 2].map((k) => along(b, k + 1) * along(c, k + 2) - along(b, k + 2) * along(c, k + 1));
  const length = Math.hypot(...cross);
  return length > 0 ? cross.map((value) => value / length) : undefined;
}

function facetsFor(edit: Cut | Lift, old: number[][]): Facet[] {
  if ('pieces' in edit) {
    const points = triplesOf(edit.pieces).map((weights) => pointBetween(old, weights));
    return Array.from({ length: points.length / 3 }, (_, i) => ({ points: points.slice(3 * i, 3 * i + 3) }));
  }
  const points = triplesOf(edit.shifts).map((shift, corner) => pointShifted(old[corner] as number[], shift));
  const hasTurned = edit.shifts.some((by, at) => by !== edit.shifts[at % 3]);
  return [{ points, normal: hasTurned ? normalOf(points) : undefined }];
}

const pointsOf = ({ mesh }: Original, triangle: number): number[][] =>
  triplesOf(mesh.positions.subarray(9 * triangle, 9 * triangle + 9));

function writeBinary(original: Original, bytes: Uint8Array, edits: Edits): Uint8Array {
  const output = new Splicer(bytes);
  let count = original.mesh.parts.length;
  const facet = new Uint8Array(FACET_BYTES);
  const data = new DataView(facet.buffer);
  for (const [triangle, edit] of [...editsByTriangle(edits)].sort(([one], [other]) => one - other)) {
    const start = HEADER_BYTES + triangle * FACET_BYTES;
    output.drop(start, start + FACET_BYTES);
    count--;
    for (const { points, normal = [] } of facetsFor(edit, pointsOf(original, triangle))) {
      facet.set(bytes.subarray(start, start + FACET_BYTES));
      for (const [at, value] of normal.entries()) data.setFloat32(4 * at, value, true);
      for (const [at, value] of points.flat().entries()) data.setFloat32(NORMAL_BYTES + 4 * at, value, true);
      output.add(facet);
      count++;
    }
  }
  const written = output.finish();
  new DataView(written.buffer).setUint32(HEADER_BYTES - 4, count, true);
  return written;
}

type Stretch = [start: number, end: number];

/** Where a facet's lines and numbers stand. It ends before its last line ending. */
interface FacetText {
  triangle: number;
  whole: Stretch;
  normal: Stretch[];
  coordinates: Stretch[];
}

function threeWords(text: Scanner): Stretch[] {
  const words: Stretch[] = [];
  while (words.length < 3 && text.hasMore()) {
    const start = text.position;
    text.skipWord();
    words.push([start, text.position]);
  }
  return words;
}

/** Three vertices that have no "facet" and "endfacet" to themselves are taken without the lines around them. */
function findFacets(name: string, bytes: Uint8Array, wanted: Map<number, unknown>): FacetText[] {
  const found: FacetText[] = [];
  let vertices = 0;
  let opening: { start: number; vertices: number; normal: Stretch[] } | undefined;
  for (const text = new Scanner(name, bytes); text.nextLine(); ) {
    const start = text.position;
    const triangle = Math.floor(vertices / 3);
    if (text.take('vertex')) {
      const isFirst = vertices++ % 3 === 0;
      if (!wanted.has(triangle)) continue;
      if (isFirst) found.push({ triangle, whole: [start, start], normal: [], coordinates: [] });
      const facet = found.at(-1) as FacetText;
      facet.coordinates.push(...threeWords(text));
      facet.whole[1] = endOfLine(bytes, text.position);
    } else if (text.take('facet')) {
      opening = { start, vertices, normal: wanted.has(triangle) && text.take('normal') ? threeWords(text) : [] };
    } else if (text.take('endfacet')) {
      const facet = found.at(-1);
      if (facet && opening?.vertices === 3 * facet.triangle && vertices === opening.vertices + 3) {
        facet.whole = [opening.start, endOfLine(bytes, text.position)];
        facet.normal = opening.normal;
      }
      opening = undefined;
    }
  }
  return found;
}

function writeText(original: Original, bytes: Uint8Array, edits: Edits): Uint8Array {
  const output = new Splicer(bytes);
  const byTriangle = editsByTriangle(edits);
  for (const { triangle, whole, normal, coordinates } of findFacets(original.name, bytes, byTriangle)) {
    const [start, end] = whole;
    const old = pointsOf(original, triangle);
    const facets = facetsFor(byTriangle.get(triangle) as Cut | Lift, old);
    const ending = lineEndingAt(bytes, end);
    output.drop(start, facets.length > 0 ? end : end + ending.length);
    for (const [index, facet] of facets.entries()) {
      if (index > 0) output.add(ending);
      let at = start;
      const passOver = ([from, to]: Stretch): void => {
        output.copy(at, from);
        at = to;
      };
      for (const [axis, word] of facet.normal ? normal.entries() : []) {
        passOver(word);
        output.add(printAttribute(facet.normal?.[axis] as number));
      }
      for (const [lane, value] of facet.points.flat().entries()) {
        passOver(coordinates[lane] as Stretch);
        // A number that the facet already has keeps its spelling.
        const corner = old.findIndex((point) => Object.is(point[lane % 3], value));
        if (corner >= 0) output.copy(...(coordinates[3 * corner + (lane % 3)] as Stretch));
        else output.add(printCoordinate(value, original.mesh.lastDecimal));
      }
      output.copy(at, end);
    }
  }
  return output.finish();
}

export function editStl(original: Original): Editor {
  const { files, name } = original;
  const bytes = files[name] as Uint8Array;
  return { write: (edits) => ({ [name]: (isText(name, bytes) ? writeText : writeBinary)(original, bytes, edits) }) };
}

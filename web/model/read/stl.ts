import { printInteger } from '../../api/print.js';
import { baseName } from '../files.js';
import { unreadable } from './faults.js';
import { allocateMesh, finishMaterials, largestSize, linearOf, type Mesh, PLAIN_DRAFT, toByte } from './mesh.js';
import { Scanner } from './scanner.js';

export const HEADER_BYTES = 84;
// A normal, three corners and two spare bytes.
export const FACET_BYTES = 50;
export const NORMAL_BYTES = 12;
const COLOUR_MARK = 'COLOR=';
const LAST_BIT = 0x8000;

function allocateFacets(triangles: number): Mesh {
  const mesh = allocateMesh({ vertices: 3 * triangles, triangles });
  for (let i = 0; i < mesh.indices.length; i++) mesh.indices[i] = i;
  // STL comes from CAD and goes to printers, which both have Z up.
  return { ...mesh, materials: finishMaterials([PLAIN_DRAFT]), upAxis: 2 };
}

/**
 * A facet's spare bytes may hold five bits for each of three colours. Materialise's files say "COLOR=" in their header,
 * start with red, and set the last bit for the header's colour. VisCAM's start with blue, and set it for the facet's own.
 */
function addColours(mesh: Mesh, bytes: Uint8Array, data: DataView): void {
  const mark = String.fromCharCode(...bytes.subarray(0, HEADER_BYTES - 8)).indexOf(COLOUR_MARK);
  const isMaterialise = mark >= 0;
  const codeOf = (facet: number): number => data.getUint16(HEADER_BYTES + (facet + 1) * FACET_BYTES - 2, true);
  const hasOwn = (facet: number): boolean => codeOf(facet) >= LAST_BIT !== isMaterialise;
  if (!isMaterialise && !mesh.parts.some((_, facet) => hasOwn(facet))) return;

  const usual = [0, 1, 2].map((lane) =>
    toByte(
      isMaterialise
        ? linearOf(data.getUint8(mark + COLOUR_MARK.length + lane) / 255)
        : (PLAIN_DRAFT.colour[lane] as number),
    ),
  );
  const levels = Array.from({ length: 32 }, (_, level) => toByte(linearOf(level / 31)));
  mesh.colours = new Uint8Array(4 * mesh.indices.length).fill(255);
  for (let vertex = 0; vertex < mesh.indices.length; vertex++) {
    const facet = Math.floor(vertex / 3);
    for (let lane = 0; lane < 3; lane++) {
      const level = (codeOf(facet) >> (5 * (isMaterialise ? lane : 2 - lane))) & 31;
      mesh.colours[4 * vertex + lane] = (hasOwn(facet) ? levels[level] : usual[lane]) as number;
    }
  }
  mesh.materials = finishMaterials([{ ...PLAIN_DRAFT, colour: [1, 1, 1, 1] }]);
}

function readBinary(file: string, bytes: Uint8Array): Mesh {
  if (bytes.length < HEADER_BYTES) throw unreadable(file, 'it is too short to be an STL file');
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const triangles = data.getUint32(HEADER_BYTES - 4, true);
  const held = Math.floor((bytes.length - HEADER_BYTES) / FACET_BYTES);
  if (held < triangles) {
    const counts = `It promises ${printInteger(triangles)} triangles and holds ${printInteger(held)}`;
    throw unreadable(file, `it is truncated, or is no STL file. ${counts}`);
  }
  const mesh = allocateFacets(triangles);
  for (let facet = 0; facet < triangles; facet++) {
    const corners = HEADER_BYTES + facet * FACET_BYTES + NORMAL_BYTES;
    for (let i = 0; i < 9; i++) mesh.positions[9 * facet + i] = data.getFloat32(corners + 4 * i, true);
  }
  addColours(mesh, bytes, data);
  mesh.partNames.push(baseName(file));
  mesh.largestFloat = largestSize(mesh.positions);
  return mesh;
}

function readText(file: string, bytes: Uint8Array): Mesh {
  let vertices = 0;
  for (const text = new Scanner(file, bytes); text.nextLine(); ) if (text.take('vertex')) vertices++;
  const mesh = allocateFacets(Math.ceil(vertices / 3));

  const text = new Scanner(file, bytes);
  let vertex = 0;
  let isInSolid = false;
  while (text.nextLine()) {
    if (text.take('vertex')) {
      for (let axis = 0; axis < 3; axis++) mesh.positions[3 * vertex + axis] = text.coordinate();
      mesh.parts[Math.floor(vertex++ / 3)] = mesh.partNames.length - 1;
    } else if (text.take('endloop')) {
      if (vertex % 3 !== 0) throw text.fault('ends a facet that has not three corners');
    } else if (text.take('solid')) {
      mesh.partNames.push(text.rest() || baseName(file));
      isInSolid = true;
    } else if (text.take('endsolid')) isInSolid = false;
  }
  if (vertex % 3 !== 0) throw unreadable(file, 'it is truncated in the middle of a facet');
  if (isInSolid) mesh.warnings.push('The file ends without “endsolid”, so it may be truncated.');
  mesh.lastDecimal = text.lastDecimal();
  return mesh;
}

/** Binary files may start with "solid" too, but their count of triangles has a zero byte, and text has none. */
export function isText(file: string, bytes: Uint8Array): boolean {
  const text = new Scanner(file, bytes.subarray(0, 1024));
  while (text.nextLine() && !text.hasMore());
  return text.take('solid') && !bytes.subarray(0, HEADER_BYTES).includes(0);
}

export const readStl = (file: string, bytes: Uint8Array): Mesh =>
  isText(file, bytes) ? readText(file, bytes) : readBinary(file, bytes);

import type { Values } from './gltf-accessors.js';
import type { Shape } from './gltf-shape.js';
import type { Source } from './gltf-source.js';
import { type Mesh, type MeshSize, setNormal, setUv, toByte, type UvTransform } from './mesh.js';
import { largestScale, type Matrix, normalMatrix } from './transform.js';

function movePoints({ array, count }: Values, m: Matrix, points: Float64Array, first: number): void {
  for (let from = 0, to = 3 * first; from < 3 * count; from += 3, to += 3) {
    const x = array[from] as number;
    const y = array[from + 1] as number;
    const z = array[from + 2] as number;
    points[to] = m[0] * x + m[4] * y + m[8] * z + m[12];
    points[to + 1] = m[1] * x + m[5] * y + m[9] * z + m[13];
    points[to + 2] = m[2] * x + m[6] * y + m[10] * z + m[14];
  }
}

/** The room that shapes take, each drawn so many times. */
export function sizeOfShapes(shapes: [Shape, number][]): MeshSize {
  const size = { vertices: 0, triangles: 0, segments: 0, hasNormals: false, hasColours: false, uvSets: 0 };
  for (const [{ attributes, indices, uvNames, isLines }, instances] of shapes) {
    if (isLines) {
      size.segments += (instances * indices.length) / 2;
      continue;
    }
    size.vertices += instances * attributes.POSITION.count;
    size.triangles += (instances * indices.length) / 3;
    size.hasNormals ||= 'NORMAL' in attributes;
    size.hasColours ||= 'COLOR_0' in attributes;
    size.uvSets = Math.max(size.uvSets, uvNames.length);
  }
  return size;
}

/** Fills a mesh with shapes, each moved into the world. */
export class MeshWriter {
  private vertex = 0;
  private triangle = 0;
  private segment = 0;

  constructor(private readonly mesh: Mesh) {}

  /** As `add`, and notes where the triangles came from. */
  addFrom(shape: Shape, origin: Omit<Source, 'firstTriangle'>): void {
    if (!shape.isLines) this.mesh.sources?.push({ ...origin, firstTriangle: this.triangle });
    this.add(shape, origin.transform, origin.isMirrored);
  }

  /** To the last of the mesh's parts. */
  add(shape: Shape, world: Matrix, isMirrored: boolean): void {
    const { POSITION, NORMAL, COLOR_0 } = shape.attributes;
    if (shape.isLines) {
      this.addLines(shape, world);
      return;
    }
    movePoints(POSITION, world, this.mesh.positions, this.vertex);
    if (NORMAL) this.addNormals(NORMAL, normalMatrix(world));
    if (COLOR_0) this.addColours(COLOR_0, shape.material.readsAlpha ? COLOR_0.width : 3);
    for (const [set, name] of shape.uvNames.entries()) {
      const uvs = shape.attributes[name];
      if (uvs) this.addUvs(uvs, set, set === 0 ? shape.material.uvTransform : undefined);
    }
    this.addTriangles(shape, isMirrored);
    this.mesh.largestFloat = Math.max(this.mesh.largestFloat, shape.largest * largestScale(world) || 0);
    this.vertex += POSITION.count;
  }

  private addLines({ attributes: { POSITION }, indices }: Shape, world: Matrix): void {
    const { mesh, segment } = this;
    const points = new Float64Array(3 * POSITION.count);
    movePoints(POSITION, world, points, 0);
    for (let i = 0; i < 3 * indices.length; i++)
      mesh.lines[6 * segment + i] = points[3 * (indices[Math.floor(i / 3)] as number) + (i % 3)] as number;
    this.segment += indices.length / 2;
    mesh.lineParts.fill(mesh.partNames.length - 1, segment, this.segment);
  }

  private addNormals({ array, count }: Values, m: Matrix): void {
    for (let i = 0; i < count; i++) {
      const x = array[3 * i] as number;
      const y = array[3 * i + 1] as number;
      const z = array[3 * i + 2] as number;
      const turnedX = m[0] * x + m[4] * y + m[8] * z;
      const turnedY = m[1] * x + m[5] * y + m[9] * z;
      const turnedZ = m[2] * x + m[6] * y + m[10] * z;
      setNormal(this.mesh.normals, this.vertex + i, turnedX, turnedY, turnedZ);
    }
  }

  private addColours({ array, width, count }: Values, lanes: number): void {
    for (let i = 0; i < count; i++) {
      for (let lane = 0; lane < lanes; lane++)
        this.mesh.colours[4 * (this.vertex + i) + lane] = toByte(array[width * i + lane] as number);
    }
  }

  private addUvs({ array, count }: Values, set: number, transform?: UvTransform): void {
    const { uvs, positions } = this.mesh;
    const width = uvs.length / (positions.length / 3);
    for (let i = 0, to = width * this.vertex + 2 * set; i < count; i++, to += width)
      setUv(uvs, to, array[2 * i] as number, array[2 * i + 1] as number, transform);
  }

  private addTriangles({ indices, materialIndex }: Shape, isMirrored: boolean): void {
    const { mesh, vertex, triangle } = this;
    // A mirror turns each triangle over, and swapping two corners turns it back.
    const [second, third] = isMirrored ? [2, 1] : [1, 2];
    for (let from = 0, to = 3 * triangle; from < indices.length; from += 3, to += 3) {
      mesh.indices[to] = vertex + (indices[from] as number);
      mesh.indices[to + 1] = vertex + (indices[from + second] as number);
      mesh.indices[to + 2] = vertex + (indices[from + third] as number);
    }
    this.triangle += indices.length / 3;
    mesh.parts.fill(mesh.partNames.length - 1, triangle, this.triangle);
    mesh.materialOf.fill(materialIndex, triangle, this.triangle);
  }
}

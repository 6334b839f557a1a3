// All the data of the primitives that a repair touches, in the types that the file has it in.

import { Accessor, type GLTF, type TypedArray } from '@gltf-transform/core';
import type { Decoders } from '../../decoders/decoders.js';
import { AccessorList, FULL_SCALE } from '../../read/gltf-accessors.js';
import type { BufferViews } from '../../read/gltf-buffers.js';
import { type Gltf, itemOf } from '../../read/gltf-json.js';
import { instancingOf } from '../../read/gltf-pose.js';
import { mapValues, triangleList } from '../../read/gltf-shape.js';
import type { Source } from '../../read/gltf-source.js';

export const FLOAT = 5126;

export interface Column {
  array: TypedArray;
  /** Numbers for each element. */
  width: number;
  /** Gives the type, and the name and extras. Its place and count may be those of older data. */
  accessor: GLTF.IAccessor;
}

export type Columns = Record<string, Column>;

export interface Geometry {
  /** Three vertices for each. */
  triangles: ArrayLike<number>;
  attributes: Columns & { POSITION: Column };
  targets: Columns[];
}

export interface Geometries {
  of(primitive: GLTF.IMeshPrimitive): Geometry;
  instancesOf(node: GLTF.INode): Columns;
}

export const countOf = ({ array, width }: Column): number => array.length / width;

/** The stored number that stands for 1. */
export const unitOf = ({ accessor }: Column): number =>
  (accessor.normalized && FULL_SCALE[accessor.componentType]) || 1;

/** What a shader is given. */
export function valueAt(column: Column, at: number): number {
  const [stored, unit] = [column.array[at] as number, unitOf(column)];
  return unit === 1 ? stored : Math.max(stored / unit, -1);
}

export const arrayLike = (array: TypedArray, length: number): TypedArray =>
  new (array.constructor as Float32ArrayConstructor)(length);

/** These of a column's elements. */
export function picked(column: Column, elements: ArrayLike<number>): Column {
  const { array: from, width } = column;
  const array = arrayLike(from, width * elements.length);
  for (let i = 0; i < elements.length; i++) {
    const start = width * (elements[i] as number);
    for (let lane = 0; lane < width; lane++) array[width * i + lane] = from[start + lane] as number;
  }
  return { ...column, array };
}

/** The columns of joints, each with its weights. */
export function skinSets(attributes: Columns): [Column, Column][] {
  const sets: [Column, Column][] = [];
  for (let set = 0; attributes[`JOINTS_${set}`] && attributes[`WEIGHTS_${set}`]; set++)
    sets.push([attributes[`JOINTS_${set}`] as Column, attributes[`WEIGHTS_${set}`] as Column]);
  return sets;
}

export const primitiveOf = (gltf: Gltf, { node, primitive }: Source): GLTF.IMeshPrimitive =>
  itemOf(gltf, 'meshes', itemOf(gltf, 'nodes', node).mesh).primitives[primitive] as GLTF.IMeshPrimitive;

export async function readGeometries(
  gltf: Gltf,
  views: BufferViews,
  decoders: Decoders,
  sources: Source[],
): Promise<Geometries> {
  const list = new AccessorList(gltf, views, decoders);
  for (const primitive of new Set(sources.map((source) => primitiveOf(gltf, source)))) {
    list.addPrimitive(primitive, Object.keys(primitive.attributes));
    for (const index of (primitive.targets ?? []).flatMap(Object.values)) list.add(index);
  }
  for (const node of new Set(sources.map(({ node }) => itemOf(gltf, 'nodes', node))))
    for (const index of Object.values(instancingOf(node))) list.add(index);
  const arrayOf = await list.decodeAsStored();

  const columnsOf = (indices: Record<string, number>): Columns =>
    mapValues(indices, (index) => {
      const accessor = itemOf(gltf, 'accessors', index);
      return { array: arrayOf(index), width: Accessor.getElementSize(accessor.type), accessor };
    });
  return {
    instancesOf: (node) => columnsOf(instancingOf(node)),
    of(primitive) {
      const attributes = columnsOf(primitive.attributes) as Geometry['attributes'];
      const corners = primitive.indices === undefined ? undefined : arrayOf(primitive.indices);
      const triangles = triangleList(corners, corners?.length ?? countOf(attributes.POSITION), primitive.mode);
      return { triangles, attributes, targets: (primitive.targets ?? []).map(columnsOf) };
    },
  };
}

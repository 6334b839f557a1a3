// Makes the mended primitives: one copy of a geometry for each different way that it is edited.

import type { GLTF } from '@gltf-transform/core';
import type { Draco } from '../../read/gltf-accessors.js';
import type { BufferViews } from '../../read/gltf-buffers.js';
import { DRACO, extensionOf, type Gltf, itemOf } from '../../read/gltf-json.js';
import { mapValues } from '../../read/gltf-shape.js';
import type { Source } from '../../read/gltf-source.js';
import type { Edits } from '../editor.js';
import type { AccessorWriter } from './accessor-writer.js';
import { localEdits } from './changes.js';
import { mayReorder } from './draco-order.js';
import { withExtension } from './extensions.js';
import { type Column, countOf, type Geometries, type Geometry, primitiveOf } from './geometry.js';
import { collapsed, reshaped } from './reshape.js';
import { DistinctEdits } from './same-edits.js';

const [TRIANGLES, UNSIGNED_SHORT, UNSIGNED_INT] = [4, 5123, 5125] as const;
// The largest index of a type is kept for restarting a strip.
const MOST_SHORT_VERTICES = 65535;

/** Where a mended geometry is in the file. */
export interface Mended {
  /** Equal only for the same geometry. */
  id: number;
  /** Nothing if it is cut away. */
  data?: Pick<GLTF.IMeshPrimitive, 'attributes' | 'indices' | 'targets'> & { draco?: Draco };
}

/** The primitive with its material, extras and extensions, around other data. */
export function withData(primitive: GLTF.IMeshPrimitive, data: Required<Mended>['data']): GLTF.IMeshPrimitive {
  const { draco, attributes, indices, targets } = data;
  return {
    ...withExtension(primitive, DRACO, draco && { ...draco, attributes: { ...draco.attributes } }),
    attributes: { ...attributes },
    indices,
    targets: targets?.map((target) => ({ ...target })),
    mode: primitive.mode === undefined ? undefined : TRIANGLES,
  };
}

function indexColumn(gltf: Gltf, { indices }: GLTF.IMeshPrimitive, { triangles }: Geometry, vertices: number): Column {
  const old = indices === undefined ? undefined : itemOf(gltf, 'accessors', indices);
  const isShort = vertices <= MOST_SHORT_VERTICES;
  return {
    array: isShort ? new Uint16Array(triangles) : new Uint32Array(triangles),
    width: 1,
    accessor: { ...old, type: 'SCALAR', count: 0, componentType: isShort ? UNSIGNED_SHORT : UNSIGNED_INT },
  };
}

async function writeGeometry(
  gltf: Gltf,
  primitive: GLTF.IMeshPrimitive,
  geometry: Geometry,
  writer: AccessorWriter,
  reorders: boolean,
): Promise<Mended['data']> {
  const position = itemOf(gltf, 'accessors', primitive.attributes.POSITION);
  const oldDraco = extensionOf<Draco>(primitive, DRACO);
  const home = writer.homeOf(position.bufferView ?? oldDraco?.bufferView);
  // A primitive with plain data beside its Draco data must stay readable without a decoder.
  const packs = oldDraco && position.bufferView === undefined;
  const draco = packs ? await writer.addDraco(home, geometry, Object.keys(oldDraco.attributes), reorders) : undefined;
  const indices = indexColumn(gltf, primitive, geometry, draco?.vertices ?? countOf(geometry.attributes.POSITION));
  const add = (column: Column, name: string): number => writer.add(home, column, 'vertices', name === 'POSITION');
  return {
    draco: draco && { ...oldDraco, bufferView: draco.bufferView, attributes: draco.attributes },
    indices: draco ? writer.describe(indices, false, 3 * draco.triangles) : writer.add(home, indices, 'indices'),
    attributes: mapValues(geometry.attributes, (column, name) =>
      draco && name in draco.attributes
        ? writer.describe(column, name === 'POSITION', draco.vertices)
        : add(column, name),
    ),
    targets: primitive.targets && geometry.targets.map((target) => mapValues(target, add)),
  };
}

export async function mendPrimitives(
  gltf: Gltf,
  views: BufferViews,
  edited: Map<Source, Edits>,
  geometries: Geometries,
  writer: AccessorWriter,
): Promise<Map<Source, Mended>> {
  const byData = new Map<string, DistinctEdits>();
  const written = new Map<Edits, Mended>();
  const mended = new Map<Source, Mended>();
  for (const [source, edits] of edited) {
    const primitive = primitiveOf(gltf, source);
    const { attributes, indices, targets, mode } = primitive;
    const reorders = mayReorder(gltf, views, primitive);
    const key = JSON.stringify([attributes, indices, targets, mode, extensionOf(primitive, DRACO), reorders]);
    const distinct = byData.get(key) ?? new DistinctEdits(geometries.of(primitive));
    byData.set(key, distinct);

    const local = distinct.firstLike(localEdits(source, distinct.geometry, edits));
    if (!written.has(local)) {
      let geometry = reshaped(distinct.geometry, local);
      // Weights, and animations of them, are valid only while their node has a mesh with morph targets.
      if (geometry.triangles.length === 0 && targets?.length) geometry = collapsed(distinct.geometry);
      const data =
        geometry.triangles.length > 0 ? await writeGeometry(gltf, primitive, geometry, writer, reorders) : undefined;
      written.set(local, { id: written.size, data });
    }
    mended.set(source, written.get(local) as Mended);
  }
  return mended;
}

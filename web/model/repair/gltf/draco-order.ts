import type { GLTF } from '@gltf-transform/core';
import type { Draco } from '../../read/gltf-accessors.js';
import type { BufferViews } from '../../read/gltf-buffers.js';
import { DRACO, extensionOf, type Gltf } from '../../read/gltf-json.js';
import { materialsOf } from './materials.js';

// In Draco's header, after its mark, its version and the kind of geometry.
const [METHOD_AT, EDGEBREAKER] = [8, 1];

/**
 * Whether Draco may choose the order of a primitive's triangles and vertices, which can make it four times smaller. It may
 * if it chose the old order too, no data outside it counts on that order, and no blending shows it.
 */
export function mayReorder(gltf: Gltf, views: BufferViews, primitive: GLTF.IMeshPrimitive): boolean {
  const draco = extensionOf<Draco>(primitive, DRACO);
  return (
    draco !== undefined &&
    views.storedBytesOf(draco.bufferView)[METHOD_AT] === EDGEBREAKER &&
    !primitive.targets?.length &&
    Object.keys(primitive.attributes).every((name) => name in draco.attributes) &&
    materialsOf(gltf, primitive).every((index) => gltf.json.materials?.[index ?? -1]?.alphaMode !== 'BLEND')
  );
}

// Data that an edit would make wrong, and that cannot be carried along.

import type { GLTF } from '@gltf-transform/core';
import { extensionOf, type Gltf, INSTANCING } from '../../read/gltf-json.js';
import { INSTANCE_FEATURES, leavesOf, unknownExtensionsOf } from './extensions.js';

// These give meaning to the order of triangles, or promise a closed solid.
const ORDERED = ['FB_ngon_encoding', 'EXT_mesh_manifold'];
// Its data is in attributes and textures, which follow.
const METADATA = 'EXT_structural_metadata';

interface Features {
  featureIds?: { attribute?: number; texture?: unknown }[];
}

/** A set of ids with no attribute or texture takes each vertex's or instance's index for its id. */
const countsOnOrder = (features?: Features): boolean =>
  features?.featureIds?.some(({ attribute, texture }) => attribute === undefined && !texture) ?? false;

/** Whether an unknown extension holds what may be the index of a vertex, a triangle, or data about them. */
function mayListVertices({ json }: Gltf, owner: GLTF.IMesh | GLTF.IMeshPrimitive): boolean {
  const items = Math.max(json.accessors?.length ?? 0, json.bufferViews?.length ?? 0);
  return unknownExtensionsOf(owner).some(([name, value]) => {
    const numbers = [...leavesOf(value)].map(([, leaf]) => leaf as number).filter(Number.isInteger);
    return (
      ORDERED.includes(name) || (name !== METADATA && (numbers.length > 2 || numbers.some((each) => each < items)))
    );
  });
}

function hasOddAttribute({ json }: Gltf, { attributes, targets = [] }: GLTF.IMeshPrimitive): boolean {
  const count = json.accessors?.[attributes.POSITION ?? -1]?.count ?? 0;
  return [attributes, ...targets].flatMap(Object.values).some((index) => {
    const accessor = json.accessors?.[index];
    return !accessor || !/^(SCALAR|VEC[234])$/.test(accessor.type) || !(accessor.count >= count);
  });
}

export const isMeshLocked = (gltf: Gltf, mesh: GLTF.IMesh): boolean =>
  mayListVertices(gltf, mesh) ||
  mesh.primitives.some(
    (primitive) =>
      mayListVertices(gltf, primitive) ||
      hasOddAttribute(gltf, primitive) ||
      countsOnOrder(extensionOf(primitive, 'EXT_mesh_features')),
  );

/** Whether its instances could not be shared out among several nodes. */
export const areInstancesLocked = (node: GLTF.INode, deforms: boolean): boolean =>
  extensionOf(node, INSTANCING) !== undefined && (deforms || countsOnOrder(extensionOf(node, INSTANCE_FEATURES)));

/** Two buffers in one file would overwrite each other. */
export function sharesBufferFile({ json }: Gltf): boolean {
  const uris = (json.buffers ?? []).flatMap(({ uri }) =>
    typeof uri !== 'string' || uri.startsWith('data:') ? [] : [uri],
  );
  return new Set(uris).size < uris.length;
}

// Takes the bytes of dropped accessors out of the buffer views that they shared with others.

import { Accessor, type GLTF } from '@gltf-transform/core';
import type { BufferViews } from '../../read/gltf-buffers.js';
import { type Gltf, itemOf, meshoptOf } from '../../read/gltf-json.js';
import type { Encoders } from '../encoders/encoders.js';
import { type Contents, compact, isPlaceholder, joined, spanOf } from './bytes.js';
import { encodeMeshopt } from './meshopt.js';
import { indexAt, referencesTo } from './references.js';

interface Reading {
  place: { byteOffset?: number };
  count: number;
  elementBytes: number;
}

function elementBytesOf({ type, componentType }: GLTF.IAccessor): number {
  const size = Accessor.getComponentSize(componentType);
  const side = Number(/^MAT(\d)/.exec(type)?.[1]);
  // Each column of a matrix is padded to four bytes.
  return side ? side * 4 * Math.ceil((side * size) / 4) : size * Accessor.getElementSize(type);
}

function readingsByView({ accessors = [] }: GLTF.IGLTF, wanted: Set<number>): Map<number, Reading[]> {
  const readings = new Map([...wanted].map((view) => [view, [] as Reading[]]));
  for (const accessor of accessors) {
    const { bufferView = -1, count, sparse } = accessor;
    readings.get(bufferView)?.push({ place: accessor, count, elementBytes: elementBytesOf(accessor) });
    if (!sparse) continue;
    const { indices, values } = sparse;
    const indexBytes = Accessor.getComponentSize(indices.componentType);
    readings.get(indices.bufferView)?.push({ place: indices, count: sparse.count, elementBytes: indexBytes });
    readings
      .get(values.bufferView)
      ?.push({ place: values, count: sparse.count, elementBytes: elementBytesOf(accessor) });
  }
  return readings;
}

/** The bytes that must move together. */
function unitOf(view: GLTF.IBufferView): number {
  const packed = meshoptOf(view);
  if (packed) return packed.byteStride * (packed.mode === 'TRIANGLES' ? 3 : 1);
  return view.byteStride || 4;
}

export async function trimViews(
  gltf: Gltf,
  thinned: Set<number>,
  views: BufferViews,
  encoders: Encoders,
  contents: Contents,
): Promise<void> {
  const users = new Map<number, number>();
  for (const index of referencesTo('bufferViews', gltf.json).map(indexAt))
    users.set(index, (users.get(index) ?? 0) + 1);

  for (const [index, readings] of readingsByView(gltf.json, thinned)) {
    const view = itemOf(gltf, 'bufferViews', index);
    const isPacked = meshoptOf(view) !== undefined;
    // An image would need the whole view, and a plain copy of meshopt data would have to change with it.
    if (readings.length !== users.get(index) || (isPacked && !isPlaceholder(gltf, view.buffer))) continue;

    // Meshopt's filters lose precision, so the data stays as they left it.
    const bytes = await views.bytesOf(index, false);
    const spans = readings.map(({ place, count, elementBytes }) =>
      spanOf(place.byteOffset ?? 0, (count - 1) * (view.byteStride || elementBytes) + elementBytes, unitOf(view)),
    );
    const { chunks, moves } = compact(bytes, spans);
    const kept = joined(chunks);
    if (kept.length === bytes.length) continue;
    for (const [at, span] of spans.entries()) {
      const { place } = readings[at] as Reading;
      if (place.byteOffset) place.byteOffset -= moves.get(span) as number;
    }
    view.byteLength = kept.length;
    contents.set(view, isPacked ? await encodeMeshopt(encoders, view, kept) : kept);
  }
}

// Lays out again the buffers whose views have changed.

import type { GLTF } from '@gltf-transform/core';
import type { BufferViews } from '../../read/gltf-buffers.js';
import { type Gltf, itemOf, meshoptOf } from '../../read/gltf-json.js';
import { aligned, type Contents, compact, isPlaceholder, joined, spanOf } from './bytes.js';

/** A view, or its meshopt extension. */
type Slice = Pick<GLTF.IBufferView, 'buffer' | 'byteOffset' | 'byteLength'>;

const storedOf = (view: GLTF.IBufferView): Slice => meshoptOf(view) ?? view;

function withoutGaps(bytes: Uint8Array, slices: Slice[]): Uint8Array[] {
  const spans = slices.map(({ byteOffset = 0, byteLength }) => spanOf(byteOffset, byteLength, 4));
  const { chunks, moves } = compact(bytes, spans);
  for (const [at, span] of spans.entries()) {
    const slice = slices[at] as Slice;
    if (slice.byteOffset) slice.byteOffset -= moves.get(span) as number;
  }
  return chunks;
}

function append(chunks: Uint8Array[], added: [Slice, Uint8Array][]): Uint8Array {
  let end = chunks.reduce((sum, { length }) => sum + length, 0);
  for (const [slice, bytes] of added) {
    chunks.push(new Uint8Array(aligned(end) - end), bytes);
    slice.byteOffset = aligned(end);
    slice.byteLength = bytes.length;
    end = aligned(end) + bytes.length;
  }
  // A buffer may not be empty.
  return end > 0 ? joined(chunks) : new Uint8Array(4);
}

function layOutPlaceholder(buffer: GLTF.IBuffer, views: GLTF.IBufferView[]): void {
  let end = 0;
  for (const view of views) {
    view.byteOffset = end;
    end += aligned(view.byteLength);
  }
  buffer.byteLength = Math.max(end, 4);
}

/** Gives the bytes of those that change, by index. A pinned buffer keeps all that it has, and only grows. */
export function packBuffers(
  gltf: Gltf,
  old: BufferViews,
  contents: Contents,
  dropped: GLTF.IBufferView[],
  pinned: Set<number>,
): Map<number, Uint8Array> {
  const views = gltf.json.bufferViews ?? [];
  const changed = [...contents.keys(), ...dropped];
  const slicesIn = new Map(changed.map((view) => [storedOf(view).buffer, [] as Slice[]]));
  const addedTo = new Map([...slicesIn.keys()].map((buffer) => [buffer, [] as [Slice, Uint8Array][]]));
  for (const view of views) {
    const [stored, bytes] = [storedOf(view), contents.get(view)];
    if (bytes) addedTo.get(stored.buffer)?.push([stored, bytes]);
    else slicesIn.get(stored.buffer)?.push(stored);
    if (stored !== view) slicesIn.get(view.buffer)?.push(view);
  }

  const packed = new Map<number, Uint8Array>();
  for (const [index, slices] of slicesIn) {
    const bytes = old.bufferAt(index);
    const fresh = append(pinned.has(index) ? [bytes] : withoutGaps(bytes, slices), addedTo.get(index) ?? []);
    itemOf(gltf, 'buffers', index).byteLength = fresh.length;
    packed.set(index, fresh);
  }
  for (const index of new Set(changed.map(({ buffer }) => buffer))) {
    if (!isPlaceholder(gltf, index)) continue;
    const decoded = views.filter(({ buffer }) => buffer === index);
    layOutPlaceholder(itemOf(gltf, 'buffers', index), decoded);
  }
  return packed;
}

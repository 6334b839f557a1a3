// Adds accessors to the JSON. Their data is gathered into few buffer views, stored the way that the old data was.

import type { GLTF, TypedArray } from '@gltf-transform/core';
import { type Gltf, itemOf, meshoptOf } from '../../read/gltf-json.js';
import type { Encoders } from '../encoders/encoders.js';
import { aligned, bytesOf, type Contents, isPlaceholder, joined } from './bytes.js';
import { type Encoded, encodeDraco } from './draco.js';
import { type Column, countOf, type Geometry, picked } from './geometry.js';
import { encodeMeshopt, meshoptNameOf } from './meshopt.js';

const TARGETS = { vertices: 34962, indices: 34963, other: undefined };
const UNSIGNED_INT = 5125;

type Use = keyof typeof TARGETS;

/** Where new data goes. */
export interface Home {
  buffer: number;
  /** The extension's name, and the buffer that stands for the decoded data. */
  meshopt?: { name: string; placeholder: number };
}

interface Pool {
  index: number;
  view: GLTF.IBufferView;
  chunks: Uint8Array[];
}

function boundsOf({ array, width }: Column): { min: number[]; max: number[] } {
  const [min, max] = [Array(width).fill(Infinity), Array(width).fill(-Infinity)];
  for (let lane = 0; lane < width; lane++) {
    for (let at = lane; at < array.length; at += width) {
      const value = array[at] as number;
      if (value < min[lane] && value > -Infinity) min[lane] = value;
      if (value > max[lane] && value < Infinity) max[lane] = value;
    }
    if (min[lane] > max[lane]) min[lane] = max[lane] = 0;
  }
  return { min, max };
}

function withStride(array: TypedArray, width: number, stride: number): Uint8Array {
  const [tight, size] = [bytesOf(array), width * array.BYTES_PER_ELEMENT];
  if (size === stride) return tight;
  const bytes = new Uint8Array((tight.length / size) * stride);
  for (let from = 0, to = 0; from < tight.length; from += size, to += stride)
    for (let i = 0; i < size; i++) bytes[to + i] = tight[from + i] as number;
  return bytes;
}

export class AccessorWriter {
  private readonly pools = new Map<string, Pool>();
  private readonly contents: Contents = new Map();
  private readonly accessors: GLTF.IAccessor[];
  private readonly views: GLTF.IBufferView[];
  private dracoEncoder?: Promise<unknown>;

  constructor(
    private readonly gltf: Gltf,
    private readonly encoders: Encoders,
  ) {
    this.accessors = gltf.json.accessors ?? [];
    this.views = gltf.json.bufferViews ?? [];
  }

  /** Beside this view's data. */
  homeOf(index = 0): Home {
    const view = itemOf(this.gltf, 'bufferViews', index);
    const packed = meshoptOf(view);
    if (!packed) return { buffer: view.buffer };
    // A file with plain data beside its meshopt data must stay readable without a decoder.
    if (!isPlaceholder(this.gltf, view.buffer)) return { buffer: packed.buffer };
    return { buffer: packed.buffer, meshopt: { name: meshoptNameOf(view), placeholder: view.buffer } };
  }

  /** An accessor with no data of its own. */
  describe(column: Column, hasBounds: boolean, count = countOf(column)): number {
    const { bufferView: _view, byteOffset: _offset, sparse: _sparse, min: _min, max: _max, ...kept } = column.accessor;
    return this.accessors.push({ ...kept, count, ...(hasBounds && boundsOf(column)) }) - 1;
  }

  add(home: Home, column: Column, use: Use, needsBounds = false): number {
    const { array, width, accessor: old } = column;
    const index = this.describe(column, needsBounds || old.min !== undefined);
    const accessor = this.accessors[index] as GLTF.IAccessor;
    if (use !== 'indices' && old.sparse && old.bufferView === undefined) accessor.sparse = this.sparse(home, column);
    else Object.assign(accessor, this.store(home, array, width, use));
    return index;
  }

  async addDraco(
    { buffer }: Home,
    geometry: Geometry,
    names: string[],
    reorders: boolean,
  ): Promise<(Encoded & { bufferView: number }) | undefined> {
    this.dracoEncoder ??= this.encoders.draco();
    const encoded = encodeDraco(await this.dracoEncoder, geometry, names, reorders);
    if (!encoded) return undefined;
    const view = { buffer, byteLength: encoded.bytes.length };
    this.contents.set(view, encoded.bytes);
    return { ...encoded, bufferView: this.views.push(view) - 1 };
  }

  /** The bytes of the new views, which have no place in their buffers yet. */
  async finish(): Promise<Contents> {
    for (const { view, chunks } of this.pools.values()) {
      const bytes = joined(chunks);
      this.contents.set(view, meshoptOf(view) ? await encodeMeshopt(this.encoders, view, bytes) : bytes);
    }
    return this.contents;
  }

  /** Most of a morph target is often zero. */
  private sparse(home: Home, column: Column): GLTF.IAccessor['sparse'] {
    const { array, width } = column;
    const all = new Uint32Array(countOf(column)).map((_, element) => element);
    const set = all.filter((element) => array.subarray(width * element, width * (element + 1)).some(Boolean));
    if (set.length === 0) return undefined;
    return {
      count: set.length,
      indices: { ...this.store(home, set, 1, 'other'), componentType: UNSIGNED_INT },
      values: this.store(home, picked(column, set).array, width, 'other'),
    };
  }

  private store(home: Home, array: TypedArray, width: number, use: Use): { bufferView: number; byteOffset: number } {
    const size = width * array.BYTES_PER_ELEMENT;
    const stride = use === 'vertices' ? aligned(size) : size;
    const key = [home.buffer, home.meshopt?.placeholder, use, stride].join();
    const pool = this.pools.get(key) ?? this.newPool(home, use, stride);
    this.pools.set(key, pool);
    const byteOffset = pool.view.byteLength;
    const bytes = withStride(array, width, stride);
    pool.chunks.push(bytes);
    pool.view.byteLength += bytes.length;
    return { bufferView: pool.index, byteOffset };
  }

  private newPool({ buffer, meshopt }: Home, use: Use, stride: number): Pool {
    const byteStride = use === 'vertices' ? stride : undefined;
    const view: GLTF.IBufferView = { buffer, byteLength: 0, byteStride, target: TARGETS[use] };
    if (meshopt && (use === 'indices' || stride % 4 === 0)) {
      view.buffer = meshopt.placeholder;
      const mode = use === 'indices' ? 'TRIANGLES' : 'ATTRIBUTES';
      view.extensions = { [meshopt.name]: { buffer, byteStride: stride, mode } };
    }
    return { index: this.views.push(view) - 1, view, chunks: [] };
  }
}

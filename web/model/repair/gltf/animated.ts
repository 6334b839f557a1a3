// What a file's animations and behaviours can change.

import type { GLTF } from '@gltf-transform/core';
import type { BufferViews } from '../../read/gltf-buffers.js';
import { extensionOf, type Gltf, itemOf, meshoptOf } from '../../read/gltf-json.js';
import { leavesOf, POINTER } from './extensions.js';
import { FLOAT } from './geometry.js';

const AT_REST: Record<string, number[]> = { translation: [0, 0, 0], rotation: [0, 0, 0, 1], scale: [1, 1, 1] };
// Exporters sample a still node with float32's rounding.
const ROUNDING = 2 ** -22;

/** Whether a channel only ever gives a node the transform that it has anyway. Data that is not at hand may not. */
function holdsStill(gltf: Gltf, views: BufferViews, pointer: string, sampler?: GLTF.IAnimationSampler): boolean {
  const [, node, path = ''] = /^\/nodes\/(\d+)\/(translation|rotation|scale)$/.exec(pointer) ?? [];
  try {
    const rest = itemOf(gltf, 'nodes', Number(node))[path as 'scale'] ?? (AT_REST[path] as number[]);
    const { bufferView, byteOffset = 0, componentType, count, sparse } = itemOf(gltf, 'accessors', sampler?.output);
    const view = itemOf(gltf, 'bufferViews', bufferView);
    if (componentType !== FLOAT || sparse || meshoptOf(view)) return false;
    const bytes = views.storedBytesOf(bufferView as number);
    const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const stride = view.byteStride || 4 * rest.length;
    const isAt = (key: number, factor: number): boolean =>
      rest.every((value, lane) => {
        const found = data.getFloat32(byteOffset + key * stride + 4 * lane, true);
        return Math.abs(found - factor * value) <= ROUNDING * (path === 'rotation' ? 1 : Math.abs(value));
      });
    for (let key = 0; key < count; key++) {
      const isTangent = sampler?.interpolation === 'CUBICSPLINE' && key % 3 !== 1;
      if (!(isTangent ? isAt(key, 0) : isAt(key, 1) || (path === 'rotation' && isAt(key, -1)))) return false;
    }
    return true;
  } catch {
    return false;
  }
}

export class Animated {
  /** By "nodes/3", or by "nodes/*" where a behaviour chooses the item as it runs. */
  private readonly paths = new Map<string, string[]>();

  constructor(gltf: Gltf, views: BufferViews) {
    for (const { channels = [], samplers } of gltf.json.animations ?? []) {
      for (const { target, sampler } of channels) {
        const named = extensionOf<{ pointer?: string }>(target ?? {}, POINTER)?.pointer;
        const pointer = String(named ?? `/nodes/${target?.node}/${target?.path}`);
        if (!holdsStill(gltf, views, pointer, samplers?.[sampler])) this.note(pointer);
      }
    }
    for (const [, leaf] of leavesOf(extensionOf(gltf.json, 'KHR_interactivity')))
      if (typeof leaf === 'string') this.note(leaf);
  }

  /** Whether anything changes a property of this item whose path matches. */
  has(list: 'nodes' | 'meshes' | 'materials', index: number | undefined, pattern: RegExp): boolean {
    return [index, '*'].some((item) => this.paths.get(`${list}/${item}`)?.some((path) => pattern.test(path)));
  }

  private note(pointer: string): void {
    const [, list, item = '', path] = /^\/(\w+)\/([^/]+)\/(.+)$/.exec(pointer) ?? [];
    if (!path) return;
    const key = `${list}/${/^[{[]/.test(item) ? '*' : item}`;
    const paths = this.paths.get(key) ?? [];
    if (!paths.includes(path)) this.paths.set(key, [...paths, path]);
  }
}

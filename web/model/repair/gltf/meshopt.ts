import type { GLTF } from '@gltf-transform/core';
import { extensionOf, type Meshopt, meshoptOf } from '../../read/gltf-json.js';
import type { Encoders } from '../encoders/encoders.js';

const [KHR, EXT] = ['KHR_meshopt_compression', 'EXT_meshopt_compression'];

export const meshoptNameOf = (view: GLTF.IBufferView): string => (extensionOf(view, KHR) ? KHR : EXT);

/** Encodes a view's bytes without loss, and notes their count in its extension. */
export async function encodeMeshopt(
  encoders: Encoders,
  view: GLTF.IBufferView,
  bytes: Uint8Array,
): Promise<Uint8Array> {
  const packed = meshoptOf(view) as Meshopt;
  packed.count = bytes.length / packed.byteStride;
  // The older extension allows only the first version of the codec.
  const version = meshoptNameOf(view) === KHR ? 1 : 0;
  return (await encoders.meshopt()).encodeGltfBuffer(bytes, packed.count, packed.byteStride, packed.mode, version);
}

// What the decoders and encoders of compressed models need in order to go into dist/.
import { createRequire } from 'node:module';

/** Scripts without imports, which the workers load by their addresses. */
export const DECODERS = {
  'model-draco': 'web/model/decoders/draco.ts',
  'model-meshopt': 'web/model/decoders/meshopt.ts',
  'model-images': 'web/model/decoders/images.ts',
  'model-webp': 'web/model/decoders/webp.ts',
  'repair-draco': 'web/model/repair/encoders/draco.ts',
  'repair-meshopt': 'web/model/repair/encoders/meshopt.ts',
};

const { resolve } = createRequire(import.meta.url);

/** The .wasm files that come compiled, by their names in dist/. libwebp's loader spells its own, and bundlers look for it. */
export const PACKAGED_WASM = {
  draco: resolve('draco3dgltf/draco_decoder_gltf.wasm'),
  draco_encoder: resolve('draco3dgltf/draco_encoder.wasm'),
  webp_dec: resolve('@jsquash/webp/codec/dec/webp_dec.wasm'),
};

/** Draco and glTF Transform can read files in Node. They are always handed bytes, so they are bundled as for a browser. */
export const WITHOUT_NODE = {
  define: { 'globalThis.process': 'undefined' },
  alias: { 'node:fs': './scripts/bundle/nothing.mjs', 'node:path': './scripts/bundle/nothing.mjs' },
};

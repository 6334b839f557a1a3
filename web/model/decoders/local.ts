import { instantiate } from '../../api/wasm.js';
import type { DecoderSources } from './decoders.js';

/** For work on the caller's thread. A worker is told the addresses. */
export const LOCAL_DECODERS: DecoderSources = {
  draco: () => import('./draco.js'),
  meshopt: () => import('./meshopt.js'),
  images: () => import('./images.js'),
  webp: () => import('./webp.js'),
  startWebp: (create) => instantiate(create, new URL('./webp_dec.wasm', import.meta.url)),
  startImages: (create) => instantiate(create, new URL('./images.wasm', import.meta.url)),
  startDraco: (create) => instantiate(create, new URL('./draco.wasm', import.meta.url)),
};

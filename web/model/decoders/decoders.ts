import type { MeshoptDecoder } from 'meshoptimizer/decoder';
import { DepthscopeError } from '../../api/error.js';
import type { ModuleFactory } from '../../api/wasm.js';
import type { Image } from '../types.js';

/** Each gives nothing for a file that it cannot read. */
export interface ImageDecoder {
  measure(file: Uint8Array): Omit<Image, 'texels'> | undefined;
  /** Each side is divided by `factor`. */
  decode(file: Uint8Array, factor: number): Image | undefined;
}

/** The bindings of images.wasm, which reads PNG and JPEG. */
export interface ImageModule extends ImageDecoder {
  shrink(texels: Uint8Array, width: number, height: number, factor: number): Image;
}

/** The bindings of webp_dec.wasm, which is libwebp. */
export interface WebpModule {
  decode(file: Uint8Array): ImageData | null;
}

/** Each loads only when a file needs it. */
export interface Decoders {
  draco(): Promise<unknown>;
  meshopt(): Promise<typeof MeshoptDecoder>;
  images(): Promise<ImageModule>;
  webp(): Promise<WebpModule>;
}

export interface DecoderSources {
  draco(): Promise<typeof import('./draco.js')>;
  meshopt(): Promise<typeof import('./meshopt.js')>;
  images(): Promise<typeof import('./images.js')>;
  webp(): Promise<typeof import('./webp.js')>;
  startImages(create: ModuleFactory): Promise<ImageModule>;
  startWebp(create: ModuleFactory): Promise<WebpModule>;
  /** Starts an Emscripten module from draco.wasm. */
  startDraco(create: typeof import('./draco.js').createDraco): Promise<unknown>;
}

export const loadFailure = (name: string) => (error: Error) => {
  throw new DepthscopeError('load', `Could not load the ${name}, which this model needs (${error.message}).`);
};

export function decodersFrom(sources: DecoderSources): Decoders {
  return {
    draco: async () => sources.startDraco((await sources.draco().catch(loadFailure('Draco decoder'))).createDraco),
    meshopt: async () => (await sources.meshopt().catch(loadFailure('meshopt decoder'))).startMeshopt(),
    images: async () => sources.startImages((await sources.images().catch(loadFailure('image decoder'))).createImages),
    webp: async () => sources.startWebp((await sources.webp().catch(loadFailure('WebP decoder'))).createWebp),
  };
}

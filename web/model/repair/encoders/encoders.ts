import type { MeshoptEncoder } from 'meshoptimizer/encoder';
import type { ModuleFactory } from '../../../api/wasm.js';
import { loadFailure } from '../../decoders/decoders.js';

/** Each loads only when a file needs it. */
export interface Encoders {
  draco(): Promise<unknown>;
  meshopt(): Promise<typeof MeshoptEncoder>;
}

export interface EncoderSources {
  dracoEncoder(): Promise<typeof import('./draco.js')>;
  meshoptEncoder(): Promise<typeof import('./meshopt.js')>;
  startDracoEncoder(create: ModuleFactory): Promise<unknown>;
}

export const encodersFrom = (sources: EncoderSources): Encoders => ({
  draco: async () =>
    sources.startDracoEncoder((await sources.dracoEncoder().catch(loadFailure('Draco encoder'))).createDracoEncoder),
  meshopt: async () => (await sources.meshoptEncoder().catch(loadFailure('meshopt encoder'))).startMeshoptEncoder(),
});

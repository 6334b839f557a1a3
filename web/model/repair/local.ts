import { instantiate } from '../../api/wasm.js';
import { LOCAL_DECODERS } from '../decoders/local.js';
import type { Progress } from '../types.js';
import { type Job, runRepair } from './run.js';
import type { Repair } from './types.js';

/** Runs on the caller's thread, so only a progress listener can stop it, by throwing. */
export const repairHere = (job: Job, onProgress: (progress: Progress) => void): Promise<Repair> =>
  runRepair(
    job,
    {
      ...LOCAL_DECODERS,
      wasm: new URL('./repair.wasm', import.meta.url),
      dracoEncoder: () => import('./encoders/draco.js'),
      meshoptEncoder: () => import('./encoders/meshopt.js'),
      startDracoEncoder: (create) => instantiate(create, new URL('./draco_encoder.wasm', import.meta.url)),
    },
    onProgress,
  );

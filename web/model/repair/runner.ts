// Starts a repair in a worker of its own, or else on this thread.

import type { Watching } from '../types.js';
import { connect, sessionAddresses } from '../worker-runner.js';
import type { Job } from './run.js';
import type { Repair } from './types.js';

const repairAddresses = () => ({
  ...sessionAddresses(),
  wasm: new URL('./repair.wasm', import.meta.url).href,
  dracoEncoder: new URL('./repair-draco.js', import.meta.url).href,
  dracoEncoderWasm: new URL('./draco_encoder.wasm', import.meta.url).href,
  meshoptEncoder: new URL('./repair-meshopt.js', import.meta.url).href,
});

export interface RepairRequest {
  job: Job;
  addresses: ReturnType<typeof repairAddresses>;
}

export async function startRepair(job: Job, { signal, onProgress }: Watching): Promise<Repair> {
  signal?.throwIfAborted();
  const worker = await connect<RepairRequest>(new URL('./repair-worker.js', import.meta.url));
  if (!worker) {
    return (await import('./local.js')).repairHere(job, (progress) => {
      onProgress?.(progress);
      signal?.throwIfAborted();
    });
  }
  const done = new AbortController();
  try {
    signal?.throwIfAborted();
    return await new Promise((resolve, reject) => {
      signal?.addEventListener('abort', () => reject(signal.reason), { signal: done.signal });
      worker.ask<Repair>({ job, addresses: repairAddresses() }, onProgress).then(resolve, reject);
    });
  } finally {
    done.abort();
    worker.stop();
  }
}

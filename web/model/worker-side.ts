// What the workers share. Each is bundled whole but for the codecs, so that it also works where a bundler has copied and
// renamed it.

import { DepthscopeError } from '../api/error.js';
import { instantiate } from '../api/wasm.js';
import type { Addresses, WorkerReply } from './runner.js';
import type { Sources } from './session.js';

export const reply = (message: WorkerReply, arrays: ArrayBufferView[] = []): void =>
  postMessage(message, { transfer: [...new Set(arrays.map(({ buffer }) => buffer))] });

export const sourcesAt = (addresses: Addresses): Sources => ({
  wasm: new URL(addresses.wasm),
  draco: () => import(addresses.draco),
  meshopt: () => import(addresses.meshopt),
  images: () => import(addresses.images),
  webp: () => import(addresses.webp),
  startWebp: (create) => instantiate(create, new URL(addresses.webpWasm)),
  startImages: (create) => instantiate(create, new URL(addresses.imagesWasm)),
  startDraco: (create) => instantiate(create, new URL(addresses.dracoWasm)),
});

export function serve<Request>(answer: (request: Request) => Promise<void>): void {
  addEventListener('message', ({ data }: MessageEvent<Request>) => {
    answer(data).catch((error: Error) => {
      reply({ failed: { field: error instanceof DepthscopeError ? error.field : 'files', message: error.message } });
    });
  });
  reply({ ready: true });
}

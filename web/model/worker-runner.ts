import { DepthscopeError } from '../api/error.js';
import type { Addresses, Runner, WorkerReply, WorkerRequest } from './runner.js';
import type { Progress } from './types.js';

export const sessionAddresses = (): Addresses => ({
  wasm: new URL('./model.wasm', import.meta.url).href,
  dracoWasm: new URL('./draco.wasm', import.meta.url).href,
  draco: new URL('./model-draco.js', import.meta.url).href,
  meshopt: new URL('./model-meshopt.js', import.meta.url).href,
  images: new URL('./model-images.js', import.meta.url).href,
  imagesWasm: new URL('./images.wasm', import.meta.url).href,
  webp: new URL('./model-webp.js', import.meta.url).href,
  webpWasm: new URL('./webp_dec.wasm', import.meta.url).href,
});

/** Nothing where none will start: in Node, or under a security policy that forbids workers. */
async function startWorker(url: URL): Promise<Worker | undefined> {
  if (typeof Worker !== 'function' || typeof location !== 'object' || !url.protocol.startsWith('http'))
    return undefined;
  // Browsers start no worker from another origin, but one of the page's own may load its script from there.
  const script = new Blob([`importScripts(${JSON.stringify(url.href)})`], { type: 'text/javascript' });
  const address = url.origin === location.origin ? url.href : URL.createObjectURL(script);
  try {
    const worker = new Worker(address);
    return await new Promise((resolve) => {
      worker.onmessage = () => resolve(worker);
      worker.onerror = (event) => {
        event.preventDefault();
        worker.terminate();
        resolve(undefined);
      };
    });
  } catch {
    return undefined;
  } finally {
    URL.revokeObjectURL(address);
  }
}

interface Connection<Request> {
  ask<Result>(request: Request, onProgress?: (progress: Progress) => void): Promise<Result>;
  stop(): void;
}

export async function connect<Request>(url: URL): Promise<Connection<Request> | undefined> {
  const worker = await startWorker(url);
  if (!worker) return undefined;
  return {
    ask: <Result>(request: Request, onProgress?: (progress: Progress) => void): Promise<Result> =>
      new Promise((resolve, reject) => {
        worker.onmessage = ({ data }: MessageEvent<WorkerReply>) => {
          if ('progress' in data) onProgress?.(data.progress);
          else if ('done' in data) resolve(data.done as Result);
          else if ('failed' in data) reject(new DepthscopeError(data.failed.field, data.failed.message));
        };
        worker.onerror = (event) => {
          event.preventDefault();
          reject(new DepthscopeError('files', `The search stopped: ${event.message}`));
        };
        worker.postMessage(request);
      }),
    stop() {
      worker.onmessage = null;
      worker.terminate();
    },
  };
}

export async function startWorkerRunner(): Promise<Runner | undefined> {
  const worker = await connect<WorkerRequest>(new URL('./model-worker.js', import.meta.url));
  return (
    worker && {
      open: (opening) => worker.ask({ open: opening, addresses: sessionAddresses() }),
      judge: (options, onProgress) => worker.ask({ judge: options }, onProgress),
      stop: worker.stop,
    }
  );
}

import type { Opening } from './session.js';
import type { Findings, Geometry, ModelOptions, Progress } from './types.js';

/** A session in a worker or on this thread. It does one thing at a time. */
export interface Runner {
  open(opening: Opening): Promise<Geometry | undefined>;
  judge(options: ModelOptions, onProgress: (progress: Progress) => void): Promise<Findings>;
  /** Ends what it is doing, which then never settles or rejects, and frees the model. */
  stop(): void;
}

/** The files that a worker loads. A bundler may have moved and renamed them, so it is told where they are. */
export interface Addresses {
  wasm: string;
  dracoWasm: string;
  draco: string;
  meshopt: string;
  images: string;
  imagesWasm: string;
  webp: string;
  webpWasm: string;
}

export type WorkerRequest = { open: Opening; addresses: Addresses } | { judge: ModelOptions };

export type WorkerReply =
  { ready: true } | { progress: Progress } | { done: unknown } | { failed: { field: string; message: string } };

import type { GLTF } from '@gltf-transform/core';
import { type Gltf, itemOf } from '../../read/gltf-json.js';

/** The bytes to store for views that are new or changed. Those of a meshopt view are encoded. */
export type Contents = Map<GLTF.IBufferView, Uint8Array>;

export interface Span {
  start: number;
  end: number;
}

export const aligned = (length: number): number => 4 * Math.ceil(length / 4);

export const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

export function joined(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** Whether a buffer has no data, and only stands for what meshopt decodes. */
export const isPlaceholder = (gltf: Gltf, buffer: number): boolean =>
  itemOf(gltf, 'buffers', buffer).uri === undefined && !(gltf.binary && buffer === 0);

/** Keeps only these spans of some bytes, and says how far back each has moved. Spans that overlap still do. */
export function compact(bytes: Uint8Array, spans: Span[]): { chunks: Uint8Array[]; moves: Map<Span, number> } {
  const runs: Span[] = [];
  const moves = new Map<Span, number>();
  let dropped = 0;
  for (const span of [...spans].sort((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    if (last && span.start <= last.end) {
      last.end = Math.max(last.end, span.end);
    } else {
      dropped += span.start - (last?.end ?? 0);
      runs.push({ start: span.start, end: span.end });
    }
    moves.set(span, dropped);
  }
  return { chunks: runs.map(({ start, end }) => bytes.subarray(start, end)), moves };
}

/** Widened to whole units, so that what is in it stays aligned when it moves. */
export const spanOf = (start: number, length: number, unit: number): Span => ({
  start: unit * Math.floor(start / unit),
  end: unit * Math.ceil((start + length) / unit),
});

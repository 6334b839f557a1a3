// The JSON of a .gltf or .glb file, and checked ways to follow its references.

import type { GLTF } from '@gltf-transform/core';
import { printInteger } from '../../api/print.js';
import { plainName, quotedName } from '../names.js';
import { unreadable } from './faults.js';

export interface Gltf {
  file: string;
  json: GLTF.IGLTF;
  /** A GLB's own buffer. */
  binary?: Uint8Array;
}

export interface Meshopt {
  fallback?: boolean;
  buffer: number;
  byteOffset?: number;
  byteLength: number;
  byteStride: number;
  count: number;
  mode: string;
  filter?: string;
}

export const DRACO = 'KHR_draco_mesh_compression';
export const INSTANCING = 'EXT_mesh_gpu_instancing';

// The marks "glTF" and "BIN", as little-endian words.
export const [GLB_MARK, BINARY_MARK] = [0x46546c67, 0x004e4942];
export const [GLB_HEADER_BYTES, CHUNK_HEADER_BYTES] = [12, 8];

export const extensionOf = <Value>(owner: { extensions?: Record<string, unknown> }, name: string): Value | undefined =>
  owner.extensions?.[name] as Value | undefined;

export const meshoptOf = (owner: GLTF.IBuffer | GLTF.IBufferView): Meshopt | undefined =>
  extensionOf(owner, 'KHR_meshopt_compression') ?? extensionOf(owner, 'EXT_meshopt_compression');

/** Only a GLB has a `rest`, which is any further chunks. */
export function splitGlb(
  file: string,
  bytes: Uint8Array,
): { text: Uint8Array; binary?: Uint8Array; rest?: Uint8Array } {
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 4 || data.getUint32(0, true) !== GLB_MARK) return { text: bytes };
  const need = (end: number): void => {
    if (end <= bytes.length) return;
    throw unreadable(
      file,
      `it is truncated. It has ${printInteger(bytes.length)} bytes, and needs ${printInteger(end)}`,
    );
  };
  const chunkAt = (start: number): Uint8Array => {
    need(start + CHUNK_HEADER_BYTES);
    const end = start + CHUNK_HEADER_BYTES + data.getUint32(start, true);
    need(end);
    return bytes.subarray(start + CHUNK_HEADER_BYTES, end);
  };
  need(GLB_HEADER_BYTES);
  const version = data.getUint32(4, true);
  if (version !== 2) throw unreadable(file, `it is glTF version ${version}. Export it as glTF 2.0`);
  need(data.getUint32(8, true));
  const text = chunkAt(GLB_HEADER_BYTES);
  const next = GLB_HEADER_BYTES + CHUNK_HEADER_BYTES + text.length;
  const hasBinary = next + CHUNK_HEADER_BYTES <= bytes.length && data.getUint32(next + 4, true) === BINARY_MARK;
  const binary = hasBinary ? chunkAt(next) : undefined;
  const end = binary ? next + CHUNK_HEADER_BYTES + binary.length : next;
  return { text, binary, rest: bytes.subarray(end, data.getUint32(8, true)) };
}

export function parseGltf(file: string, bytes: Uint8Array): Gltf {
  const { text, binary } = splitGlb(file, bytes);
  let json: GLTF.IGLTF | null;
  try {
    // Some exporters pad with zeros.
    json = JSON.parse(new TextDecoder().decode(text).replace(/\0{1,3}$/, ''));
  } catch {
    throw unreadable(file, 'it is truncated or corrupt, or is no glTF file. Its JSON is not valid');
  }
  const version = json?.asset?.version;
  if (!json || version === undefined) throw unreadable(file, 'it has no asset.version, so it is no glTF file');
  if (!/^2(\.|$)/.test(String(version)))
    throw unreadable(file, `it is glTF version ${plainName(String(version))}. Export it as glTF 2.0`);
  const { minVersion } = json.asset;
  if (minVersion !== undefined && !/^(1(\.\d+)?|2(\.0+)*)$/.test(String(minVersion)))
    throw unreadable(file, `its asset.minVersion is ${plainName(String(minVersion))}. Export it as glTF 2.0`);
  return { file, json, binary };
}

type Lists = Required<
  Pick<GLTF.IGLTF, 'accessors' | 'buffers' | 'bufferViews' | 'materials' | 'meshes' | 'nodes' | 'scenes' | 'skins'>
>;

export function itemOf<List extends keyof Lists>(
  { file, json }: Gltf,
  list: List,
  index: unknown,
): Lists[List][number] {
  const item = Number.isInteger(index) ? json[list]?.[index as number] : undefined;
  if (typeof item === 'object' && item !== null) return item as Lists[List][number];
  throw unreadable(file, `it refers to ${list}[${plainName(String(index))}], which is out of range`);
}

/** A count, a length or an offset. */
export function wholeNumber({ file }: Gltf, what: string, value: unknown): number {
  if (Number.isSafeInteger(value) && (value as number) >= 0) return value as number;
  throw unreadable(file, `${what} is ${plainName(String(value))}, which is no whole number`);
}

/** Checks a list of finite numbers, which may be absent. */
export function checkNumbers({ file }: Gltf, what: string, list: unknown, length?: number): void {
  if (list == null) return;
  if (!Array.isArray(list) || list.length !== (length ?? list.length))
    throw unreadable(file, `${what} is no list of ${length ? `${length} ` : ''}numbers`);
  const at = list.findIndex((value) => !Number.isFinite(value));
  if (at >= 0) throw unreadable(file, `${what} has ${quotedName(String(list[at]))} where a number belongs`);
}

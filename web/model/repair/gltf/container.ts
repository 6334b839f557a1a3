// Puts the JSON and the buffers back where they came from.

import { decodeUri, fileBeside, pathWithinFolder } from '../../files.js';
import {
  BINARY_MARK,
  CHUNK_HEADER_BYTES,
  GLB_HEADER_BYTES,
  GLB_MARK,
  type Gltf,
  itemOf,
  splitGlb,
} from '../../read/gltf-json.js';
import { mapValues } from '../../read/gltf-shape.js';
import type { ModelFiles } from '../../types.js';
import { aligned, bytesOf, joined } from './bytes.js';

const [JSON_MARK, GLB_VERSION, SPACE] = [0x4e4f534a, 2, 0x20];
// Few enough to be one call's arguments, and a multiple of three, so that only the last part is padded.
const BASE64_STEP = 3 * 4096;

function dataUri(old: string, bytes: Uint8Array): string {
  let text = /^data:[^,]*;base64,/.exec(old)?.[0] ?? 'data:application/octet-stream;base64,';
  for (let at = 0; at < bytes.length; at += BASE64_STEP)
    text += btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + BASE64_STEP)));
  return text;
}

function chunk(mark: number, bytes: Uint8Array, padding: number): Uint8Array[] {
  const length = aligned(bytes.length);
  return [bytesOf(Uint32Array.of(length, mark)), bytes, new Uint8Array(length - bytes.length).fill(padding)];
}

function glb(text: Uint8Array, binary: Uint8Array | undefined, rest: Uint8Array): Uint8Array {
  const chunks = [...chunk(JSON_MARK, text, SPACE), ...(binary ? chunk(BINARY_MARK, binary, 0) : [])];
  if (rest.length >= CHUNK_HEADER_BYTES) chunks.push(rest);
  const length = chunks.reduce((sum, each) => sum + each.length, GLB_HEADER_BYTES);
  return joined([bytesOf(Uint32Array.of(GLB_MARK, GLB_VERSION, length)), ...chunks]);
}

/** The name under which a buffer's file was given. */
export function fileNameOf({ file }: Gltf, files: ModelFiles, uri: string): string | undefined {
  const names = mapValues(files, (_, name) => name);
  return fileBeside(names, file, pathWithinFolder(decodeUri(uri)) ?? uri) ?? fileBeside(names, file, uri);
}

export function writeFiles(
  gltf: Gltf,
  files: ModelFiles,
  buffers: Map<number, Uint8Array>,
  writeJson: () => Uint8Array,
): ModelFiles {
  const written = new Map<string, Uint8Array>();
  let { binary, rest } = splitGlb(gltf.file, files[gltf.file] as Uint8Array);
  for (const [index, bytes] of buffers) {
    const buffer = itemOf(gltf, 'buffers', index);
    if (buffer.uri === undefined) binary = bytes;
    else if (buffer.uri.startsWith('data:')) buffer.uri = dataUri(buffer.uri, bytes);
    else written.set(fileNameOf(gltf, files, buffer.uri) as string, bytes);
  }
  written.set(gltf.file, rest ? glb(writeJson(), binary, rest) : writeJson());
  return Object.fromEntries(written);
}

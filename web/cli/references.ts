// Every file that a model refers to. A check reads only some of them, but a copy of the model needs them all.

import { decodeUri, folderOf, isRelative, kindOf, librariesOf, pathWithinFolder } from '../model/files.js';
import { parseGltf } from '../model/read/gltf-json.js';
import { mapFilesOf, statementsOf } from '../model/read/mtl-maps.js';
import type { ModelFiles } from '../model/types.js';

/** Extensions name files as buffers and images do. What is in extras means nothing to a viewer. */
function urisIn(json: unknown): string[] {
  const uris: string[] = [];
  const waiting = [json];
  for (const owner of waiting) {
    for (const [key, value] of Object.entries(owner as object)) {
      if (typeof value === 'string' && /^uri$|Uri$/.test(key) && !value.startsWith('data:'))
        uris.push(decodeUri(value));
      else if (typeof value === 'object' && value !== null && key !== 'extras') waiting.push(value);
    }
  }
  return uris;
}

function namedByObj(name: string, files: ModelFiles): string[] {
  return librariesOf(name, files[name] as Uint8Array).flatMap((written) => {
    const library = pathWithinFolder(written);
    if (library === undefined || !Object.hasOwn(files, library)) return [written];
    const maps = [...statementsOf(library, files[library] as Uint8Array).values()].flatMap(mapFilesOf);
    return [library, ...maps.map((map) => (isRelative(map) ? folderOf(library) + map : map))];
  });
}

/** As paths from the model's folder. They may lead out of it, or be absolute. */
export function referencesOf(name: string, files: ModelFiles): string[] {
  if (kindOf(name) === 'stl') return [];
  const written =
    kindOf(name) === 'obj' ? namedByObj(name, files) : urisIn(parseGltf(name, files[name] as Uint8Array).json);
  return [...new Set(written.map((path) => pathWithinFolder(path) ?? path.replaceAll('\\', '/')))];
}

const URI = /("uri"\s*:\s*)("(?!data:)[^"\\]*(?:\\.[^"\\]*)*")/g;
const [GLB_LENGTH_AT, JSON_LENGTH_AT, JSON_AT] = [8, 12, 20];

/** Changes the text alone, because parsing and printing it would round long numbers. Latin-1 keeps every byte. */
function renameInJson(json: Buffer, names: Map<string, string>): Buffer {
  const text = json.toString('latin1').replace(URI, (whole, key: string, quoted: string) => {
    const uri: string = JSON.parse(Buffer.from(quoted, 'latin1').toString());
    const name = names.get(pathWithinFolder(decodeUri(uri)) ?? '');
    return name === undefined ? whole : `${key}"${encodeURIComponent(name)}"`;
  });
  return Buffer.from(text, 'latin1');
}

/** A .gltf or .glb file that finds some of its files under new names. */
export function withRenamedFiles(bytes: Uint8Array, names: Map<string, string>): Uint8Array {
  if (names.size === 0) return bytes;
  const old = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (old.toString('latin1', 0, 4) !== 'glTF') return renameInJson(old, names);
  const end = JSON_AT + old.readUInt32LE(JSON_LENGTH_AT);
  const json = renameInJson(old.subarray(JSON_AT, end), names);
  const padding = Buffer.alloc(-json.length & 3, ' ');
  const glb = Buffer.concat([old.subarray(0, JSON_AT), json, padding, old.subarray(end)]);
  glb.writeUInt32LE(old.readUInt32LE(GLB_LENGTH_AT) + glb.length - old.length, GLB_LENGTH_AT);
  glb.writeUInt32LE(json.length + padding.length, JSON_LENGTH_AT);
  return glb;
}

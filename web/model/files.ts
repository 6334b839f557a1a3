// Which of some files is the model, and which others it needs. It is light, so that a caller can ask before fetching them.

import { DepthscopeError } from '../api/error.js';
import { quoted } from '../api/typed-text.js';
import { MOST_BYTES } from './limits.js';
import { meshoptOf, parseGltf } from './read/gltf-json.js';
import { baseColourOf, decodedSourceOf } from './read/gltf-textures.js';
import { mapsOf, statementsOf } from './read/mtl-maps.js';
import { Scanner } from './read/scanner.js';
import type { ModelFiles } from './types.js';

export { checkSize } from './limits.js';
export { MOST_BYTES };

export type ModelKind = 'gltf' | 'obj' | 'stl';

const KINDS = new Map<string, ModelKind>([
  ['gltf', 'gltf'],
  ['glb', 'gltf'],
  ['obj', 'obj'],
  ['stl', 'stl'],
]);

export const baseName = (path: string): string => path.replace(/^.*[/\\]/s, '');

export const folderOf = (path: string): string => path.slice(0, path.length - baseName(path).length);

export const kindOf = (name: string): ModelKind | undefined =>
  KINDS.get(/\.(\w+)$/.exec(name.toLowerCase())?.[1] ?? '');

/** The one model among the names of some files. */
export function modelAmong(names: readonly string[]): string {
  const [model, another] = names.filter(kindOf);
  if (model === undefined) {
    const given =
      names[0] === undefined ? 'There is no file' : `${quoted(baseName(names[0]))} is not a model that can be read`;
    throw new DepthscopeError('files', `${given}. Give a .glb, .gltf, .obj or .stl file.`);
  }
  if (another !== undefined) {
    const both = `${quoted(baseName(model))} and ${quoted(baseName(another))}`;
    throw new DepthscopeError('files', `${both} are both models. Give one at a time.`);
  }
  return model;
}

/** A path that a model names, from the model's folder. Nothing if it leads anywhere else. */
export function pathWithinFolder(written: string): string | undefined {
  if (/^([a-z][a-z\d+.-]*:|[/\\])|\p{Cc}/iu.test(written.trim())) return undefined;
  const steps: string[] = [];
  for (const step of written.split(/[/\\]/)) {
    if (step === '..' && steps.pop() === undefined) return undefined;
    if (step !== '..' && step !== '.' && step !== '') steps.push(step);
  }
  // Without its dots, "./https://host" would start with a scheme.
  return steps.length > 0 && !steps[0]?.includes(':') ? steps.join('/') : undefined;
}

/** Exporters often leave a percent sign as it is. */
export function decodeUri(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}

/** The files of an `mtllib` line, which may be one name with spaces or several names. */
export const materialLibraries = (line: string): string[] => line.split(/(?<=\.mtl)\s+/i);

/** It is neither an address nor an absolute path. */
export const isRelative = (written: string): boolean => !/^([a-z][a-z\d+.-]*:|[/\\])/i.test(written);

/** The path from the model's folder of a texture that a material library names. */
export function pathFromLibrary(library: string, written: string): string | undefined {
  return isRelative(written) ? pathWithinFolder(folderOf(library) + written) : undefined;
}

interface Needed {
  path: string;
  role: 'buffer' | 'library' | 'texture';
}

const neededAs = (role: Needed['role'], paths: (string | undefined)[]): Needed[] =>
  paths.flatMap((path) => (path === undefined || (role === 'texture' && kindOf(path)) ? [] : [{ path, role }]));

function neededByGltf(name: string, bytes: Uint8Array): Needed[] {
  const { buffers = [], materials = [], textures, images } = parseGltf(name, bytes).json;
  const pathOf = (uri: unknown): string | undefined =>
    typeof uri === 'string' && !uri.startsWith('data:') ? pathWithinFolder(decodeUri(uri)) : undefined;
  const imageOf = (texture = -1): string | undefined => images?.[decodedSourceOf(textures?.[texture]) ?? -1]?.uri;
  return [
    ...neededAs(
      'buffer',
      buffers.map((buffer) => (meshoptOf(buffer)?.fallback ? undefined : pathOf(buffer.uri))),
    ),
    ...neededAs(
      'texture',
      materials.map((material) => pathOf(imageOf(baseColourOf(material ?? {}).texture?.index))),
    ),
  ];
}

/** The material libraries that an OBJ names, as written. */
export function librariesOf(name: string, bytes: Uint8Array): string[] {
  const names: string[] = [];
  for (const text = new Scanner(name, bytes); text.nextLine(); ) {
    if (text.take('mtllib')) names.push(...materialLibraries(text.rest()));
  }
  return names;
}

function neededByLibrary(path: string, bytes: Uint8Array): Needed[] {
  const maps = [...statementsOf(path, bytes).values()].flatMap((lines) => Object.values(mapsOf(lines)));
  return neededAs(
    'texture',
    maps.map((map) => map && pathFromLibrary(path, map.file)),
  );
}

/** Reading the model says what is wrong with it; this does not. */
function neededBy(name: string, bytes: Uint8Array, isLibrary = /\.mtl$/i.test(name)): Needed[] {
  try {
    if (isLibrary) return neededByLibrary(name, bytes);
    if (kindOf(name) === 'gltf') return neededByGltf(name, bytes);
    return kindOf(name) === 'obj' ? neededAs('library', librariesOf(name, bytes).map(pathWithinFolder)) : [];
  } catch {
    return [];
  }
}

/**
 * The buffers, material libraries and base-colour textures that a model names, as paths from its folder. A path that
 * leaves the folder is left out. An OBJ's textures are named by its libraries: ask again with each .mtl's path and bytes.
 */
export const neededFiles = (name: string, bytes: Uint8Array): string[] => [
  ...new Set(neededBy(name, bytes).map(({ path }) => path)),
];

/**
 * A model with all that it needs, by path from its folder. `load` is told how many bytes are taken, and gives nothing for
 * a missing file. A texture that it refuses, as for its size, is left out, since the model can be checked without it.
 */
export async function gatherFiles(
  name: string,
  bytes: Uint8Array,
  load: (path: string, taken: number) => Promise<Uint8Array | undefined>,
): Promise<ModelFiles> {
  const files = new Map([[name, bytes]]);
  const asked = new Set([name]);
  let taken = bytes.length;
  const waiting = neededBy(name, bytes);
  for (const { path, role } of waiting) {
    if (asked.has(path)) continue;
    asked.add(path);
    const loaded = await load(path, taken).catch((error) => {
      if (role !== 'texture' || !(error instanceof DepthscopeError)) throw error;
    });
    if (!loaded) continue;
    files.set(path, loaded);
    taken += loaded.length;
    if (role === 'library') for (const needed of neededBy(path, loaded, true)) waiting.push(needed);
  }
  return Object.fromEntries(files);
}

/** The file at a path from the model's folder. Files that were picked one by one have lost their folders. */
export function fileBeside<File>(files: Record<string, File>, model: string, path: string): File | undefined {
  const exact = folderOf(model) + path;
  if (Object.hasOwn(files, exact)) return files[exact];
  const plain = (name: string): string => baseName(name).normalize().toLowerCase();
  const [only, another] = Object.keys(files).filter((name) => plain(name) === plain(path));
  return only !== undefined && another === undefined ? files[only] : undefined;
}

// Where each file must lie for a downloaded model to open.

import { baseName, decodeUri, fileBeside, kindOf, neededFiles, pathWithinFolder } from '../../../model/files.js';
import { parseGltf } from '../../../model/read/gltf-json.js';
import type { Given } from '../read-files.js';

export type Content = Uint8Array | File;

/** Every image of a glTF file, and not only those that the check reads. */
function imagePaths(model: string, bytes: Uint8Array): string[] {
  const { images } = kindOf(model) === 'gltf' ? parseGltf(model, bytes).json : {};
  if (!Array.isArray(images)) return [];
  return images.flatMap((image) => (typeof image?.uri === 'string' && pathWithinFolder(decodeUri(image.uri))) || []);
}

/**
 * Files that were picked one by one have lost their folders, so each goes where the model looks for it. `missing` has
 * those that it names and that were not given.
 */
export function layOut(
  model: string,
  renamed: string,
  { files, unread }: Given,
): { entries: Map<string, Content>; missing: string[] } {
  const bytes = files[model] as Uint8Array;
  const all: Record<string, Content> = { ...Object.fromEntries(unread.map((file) => [file.name, file])), ...files };
  const folder = model.slice(0, -baseName(model).length);
  const entries = new Map<string, Content>([[renamed, bytes]]);
  const missing: string[] = [];
  const paths = new Set([...neededFiles(model, bytes), ...imagePaths(model, bytes)]);
  for (const path of paths) {
    const content = fileBeside(all, model, path);
    if (content) entries.set(folder + path, content);
    else missing.push(path);
    if (content instanceof Uint8Array && /\.mtl$/i.test(path))
      for (const texture of neededFiles(path, content)) paths.add(texture);
  }
  const placed = new Set(entries.values());
  for (const [name, content] of Object.entries(all)) if (!placed.has(content)) entries.set(name, content);
  return { entries, missing };
}

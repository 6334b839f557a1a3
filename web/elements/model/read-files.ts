import { DepthscopeError } from '../../api/error.js';
import { checkSize, fileBeside, gatherFiles, kindOf } from '../../model/files.js';
import type { ModelFiles } from '../../model/types.js';

/** A model's folder is mostly textures, and the check needs only those of the base colour. */
const IMAGE = /\.(png|jpe?g|webp|avif|ktx2?|dds|tga|bmp|tiff?|exr|hdr|psd)$/i;

/** All that came with a model. */
export interface Given {
  files: ModelFiles;
  /** Images that the check has no use for. */
  unread: File[];
}

/** Files with no model among them complete the earlier ones, as when a missing buffer or texture is dropped afterwards. */
export function withEarlier(files: File[], earlier: File[]): File[] {
  const completes =
    files.some(({ name }) => /\.(bin|mtl|png|jpe?g)$/i.test(name)) && !files.some(({ name }) => kindOf(name));
  return completes ? [...earlier.filter(({ name }) => !files.some((file) => file.name === name)), ...files] : files;
}

async function bytesOf(file: File): Promise<Uint8Array> {
  const bytes = await file.arrayBuffer().catch(() => {
    throw new DepthscopeError('files', `${file.name} could not be read. If it has changed or moved, choose it again.`);
  });
  return new Uint8Array(bytes);
}

export async function readFiles(files: File[]): Promise<ModelFiles> {
  const others = files.filter(({ name }) => !IMAGE.test(name));
  // Images alone go on to the reader, which says what it takes.
  const first = others.length ? others : files.slice(0, 1);
  let taken = first.reduce((sum, { size }) => sum + size, 0);
  checkSize(taken);
  const read = new Map(await Promise.all(first.map(async (file) => [file.name, await bytesOf(file)] as const)));

  const model = [...read].find(([name]) => kindOf(name));
  const byName = Object.fromEntries(files.map((file) => [file.name, file]));
  if (model)
    await gatherFiles(...model, async (path) => {
      const file = fileBeside(byName, model[0], path);
      if (file && !read.has(file.name)) {
        checkSize(taken + file.size);
        read.set(file.name, await bytesOf(file));
        taken += file.size;
      }
      return file && read.get(file.name);
    });
  return Object.fromEntries(read);
}

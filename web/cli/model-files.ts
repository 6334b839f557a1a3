import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { DepthscopeError } from '../api/error.js';
import { checkSize, gatherFiles, kindOf, modelAmong } from '../model/files.js';
import type { ModelFiles } from '../model/types.js';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EACCES: 'There is no permission to read it.',
};

function reasonOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return REASONS[code ?? ''] ?? message;
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** A file to check, or a folder with the reason why it gives none. */
export interface Found {
  file: string;
  error?: string;
}

/** In the order of their names. Hidden entries, node_modules and links to folders are passed over. */
function modelsUnder(folder: string): Found[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
      .sort((one, other) => (one.name < other.name ? -1 : 1))
      .flatMap((entry) => {
        const file = join(folder, entry.name);
        if (entry.isDirectory()) return modelsUnder(file);
        return kindOf(entry.name) ? [{ file }] : [];
      });
  } catch (error) {
    return [{ file: folder, error: reasonOf(error) }];
  }
}

export function modelsAt(path: string): Found[] {
  const found = isFolder(path) ? modelsUnder(path) : [{ file: path }];
  return found.length > 0 ? found : [{ file: path, error: 'This folder holds no .glb, .gltf, .obj or .stl file.' }];
}

/** Once all links are followed. Both must exist. */
export function liesWithin(folder: string, path: string): boolean {
  const inside = relative(realpathSync(folder), realpathSync(path));
  return !isAbsolute(inside) && inside.split(sep)[0] !== '..';
}

/** Nothing if it is missing, is no plain file, or is a link that leads out of the folder. */
export function fileWithin(folder: string, path: string): string | undefined {
  try {
    const real = realpathSync(join(folder, path));
    return liesWithin(folder, real) && statSync(real).isFile() ? real : undefined;
  } catch {
    return undefined;
  }
}

/** `taken` is the bytes of the model's other files. */
function read(path: string, taken: number): Uint8Array {
  try {
    const facts = statSync(path);
    if (!facts.isFile()) throw new DepthscopeError('files', 'It is not a file.');
    checkSize(taken + facts.size);
    return readFileSync(path);
  } catch (error) {
    throw new DepthscopeError('files', reasonOf(error));
  }
}

/** A model, with the files that it names in its own folder. Reading it reports any that are missing. */
export function readModelFiles(model: string): Promise<ModelFiles> {
  const bytes = read(model, 0);
  return gatherFiles(modelAmong([basename(model)]), bytes, async (path, taken) => {
    const found = fileWithin(realpathSync.native(dirname(model)), path);
    return found === undefined ? undefined : read(found, taken);
  });
}

import { DepthscopeError } from '../../api/error.js';
import type { Decoders } from '../decoders/decoders.js';
import { kindOf } from '../files.js';
import { plainName } from '../names.js';
import type { Bounds, ModelFiles } from '../types.js';
import { boundsOf } from './bounds.js';
import { unreadable } from './faults.js';
import { readGltf } from './gltf.js';
import type { Mesh } from './mesh.js';
import { readObj } from './obj.js';
import { readStl } from './stl.js';

async function readByKind(files: ModelFiles, file: string, decoders: Decoders): Promise<Mesh> {
  const bytes = files[file] as Uint8Array;
  if (bytes.length === 0) throw unreadable(file, 'it is empty');
  if (kindOf(file) === 'gltf') return readGltf(files, file, bytes, decoders);
  const mesh = kindOf(file) === 'obj' ? await readObj(files, file, bytes, decoders) : readStl(file, bytes);
  // Almost any bytes pass for these formats, and a pipeline must not take rubbish for a clean model.
  if (mesh.indices.length === 0) throw unreadable(file, 'it holds no faces');
  return mesh;
}

export async function readModel(
  files: ModelFiles,
  file: string,
  decoders: Decoders,
): Promise<{ mesh: Mesh; bounds: Bounds }> {
  try {
    const mesh = await readByKind(files, file, decoders);
    return { mesh, bounds: boundsOf(file, mesh) };
  } catch (error) {
    if (error instanceof DepthscopeError) throw error;
    // JSON can have any shape, and only what a reader is likely to meet has a message of its own.
    throw unreadable(file, `it is corrupt (${plainName(String((error as Error)?.message))})`);
  }
}

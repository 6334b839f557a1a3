// Writes a repair into a glTF or GLB file by patching its JSON, so that whatever is not mended stays as it is.

import { plainName } from '../../names.js';
import { unreadable } from '../../read/faults.js';
import { BufferViews } from '../../read/gltf-buffers.js';
import { parseGltf } from '../../read/gltf-json.js';
import type { ModelFiles } from '../../types.js';
import type { Editor, Edits, Original } from '../editor.js';
import { AccessorWriter } from './accessor-writer.js';
import { packBuffers } from './buffers.js';
import { editsBySource } from './changes.js';
import { writeFiles } from './container.js';
import { readGeometries } from './geometry.js';
import { jsonWriter } from './json-text.js';
import { assignMeshes } from './meshes.js';
import { mendPrimitives } from './primitives.js';
import { Sweeper } from './sweeper.js';
import { partTraits } from './traits.js';
import { trimViews } from './trim.js';

async function write(original: Original, edits: Edits): Promise<ModelFiles> {
  const { files, name, mesh, codecs } = original;
  const edited = editsBySource(mesh.sources ?? [], edits);
  if (edited.size === 0) return {};

  const bytes = files[name] as Uint8Array;
  const gltf = parseGltf(name, bytes);
  const writeJson = jsonWriter(gltf, bytes);
  const views = new BufferViews(gltf, files, codecs);
  const sweeper = new Sweeper(gltf.json);
  const writer = new AccessorWriter(gltf, codecs.encoders);

  const geometries = await readGeometries(gltf, views, codecs, [...edited.keys()]);
  assignMeshes(gltf, await mendPrimitives(gltf, views, edited, geometries, writer), geometries, writer);
  const contents = await writer.finish();
  const thinned = sweeper.dropMeshesAndAccessors();
  await trimViews(gltf, thinned, views, codecs.encoders, contents);
  const buffers = packBuffers(gltf, views, contents, sweeper.dropViews(), sweeper.pins.buffers);
  return writeFiles(gltf, files, buffers, writeJson);
}

export function editGltf(original: Original): Editor {
  const { files, name, mesh, codecs } = original;
  // The repair walks parts of the JSON that the check never looks at.
  const refuse = (error: unknown): never => {
    throw error instanceof TypeError ? unreadable(name, `it is corrupt (${plainName(error.message)})`) : error;
  };
  const gltf = parseGltf(name, files[name] as Uint8Array);
  try {
    const parts = partTraits(gltf, new BufferViews(gltf, files, codecs), mesh);
    return { parts, write: (edits) => write(original, edits).catch(refuse) };
  } catch (error) {
    return refuse(error);
  }
}

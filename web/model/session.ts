// One model in one instance of model.wasm, on whichever thread this runs.

import createModel from 'depthscope-wasm/model';
import { DepthscopeError } from '../api/error.js';
import { instantiate } from '../api/wasm.js';
import { type DecoderSources, decodersFrom } from './decoders/decoders.js';
import { geometryOf } from './geometry.js';
import type { ModelNative } from './native.js';
import { readQuestion } from './question.js';
import type { Mesh } from './read/mesh.js';
import { readModel } from './read/read-model.js';
import { type ModelFacts, reportOf } from './report.js';
import type { Bounds, Findings, Geometry, ModelCamera, ModelFiles, ModelOptions, Progress } from './types.js';

export interface Sources extends DecoderSources {
  wasm: URL;
}

/** Files, of which `name` is the model's own, or the mesh of a running scene. */
export type Subject = { files: ModelFiles; name: string } | { mesh: Mesh; bounds: Bounds };

export type Opening = Subject & { wantsGeometry: boolean };

export interface Session {
  geometry?: Geometry;
  /** If `onProgress` throws, the search ends and the session is of no more use. */
  judge(options: ModelOptions, onProgress: (progress: Progress) => void): Findings;
}

/** The module has no way to fail but to run out of memory, which ends in a trap. */
export function withinMemory<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof WebAssembly.RuntimeError)) throw error;
    throw new DepthscopeError(
      'files',
      `The model needs more memory than there is. Export a part of it. (${error.message})`,
    );
  }
}

// Apart from openMesh, so that nothing keeps the mesh's arrays alive.
function judgeOf(native: ModelNative, facts: ModelFacts, camera?: ModelCamera): Session['judge'] {
  return (options, onProgress) => {
    const question = readQuestion(native, options, facts.bounds, camera);
    onProgress({ stage: 'searching', share: 0 });
    const inspection = withinMemory(() =>
      native.inspect(question, (share, isJudging) => onProgress({ stage: isJudging ? 'judging' : 'searching', share })),
    );
    const { front, back, lines, litSpots } = inspection;
    const report = reportOf(facts, question, inspection);
    return { report, marks: { front, back }, ...(facts.isRunning && { stage: { lines, litSpots } }) };
  };
}

/** Puts the mesh in the place of any that the module held. */
export function openMesh(native: ModelNative, mesh: Mesh, bounds: Bounds): Session['judge'] {
  withinMemory(() => native.open(mesh));
  const { partNames, warnings } = mesh;
  return judgeOf(
    native,
    { triangles: mesh.parts.length, bounds, partNames, warnings, isRunning: 'stage' in mesh },
    mesh.camera,
  );
}

export async function startSession(opening: Opening, sources: Sources): Promise<Session> {
  const [native, { mesh, bounds }] = await Promise.all([
    instantiate<ModelNative>(createModel, sources.wasm),
    'mesh' in opening ? opening : readModel(opening.files, opening.name, decodersFrom(sources)),
  ]);
  const judge = openMesh(native, mesh, bounds);
  return { geometry: opening.wantsGeometry ? geometryOf(mesh, bounds) : undefined, judge };
}

// What passes between the plan of a repair, which C++ makes on a Mesh, and the code that writes each format.

import type { PartBuild } from '../../generated/model-facts.js';
import type { Decoders } from '../decoders/decoders.js';
import type { Mesh } from '../read/mesh.js';
import type { ModelFiles } from '../types.js';
import type { Encoders } from './encoders/encoders.js';

/**
 * Replaces a triangle of the Mesh with pieces of itself. Each piece is nine numbers: for each of its corners, the weights of
 * the old triangle's three corners, in the Mesh's order. They are from 0 to 1, and exactly 0 or 1 at an old corner. Pieces
 * turn as the old triangle does. No pieces delete it.
 */
export interface Cut {
  triangle: number;
  pieces: Float64Array;
}

/** Moves a triangle of the Mesh. Nine numbers say how far each of its corners goes, in world coordinates. */
export interface Lift {
  triangle: number;
  shifts: Float64Array;
}

/** Each list is in the order of the triangles, and no triangle is in both. */
export interface Edits {
  cuts: Cut[];
  lifts: Lift[];
}

/** What may be done to one of the Mesh's parts. */
export interface PartTraits {
  /** Equal for parts that are always drawn together and never move against each other. */
  body: number;
  /** 'deforming' has a skin or morph targets. 'locked' holds data that an edit would make wrong. */
  build: PartBuild;
}

export interface Editor {
  /** By part. Without it, all parts are rigid and of one body. */
  parts?: PartTraits[];
  /** Gives only the files that change, under the names that they came with. It leaves the given bytes as they are. */
  write(edits: Edits): Promise<ModelFiles> | ModelFiles;
}

/** A model's files, and the Mesh that was read from them. */
export interface Original {
  files: ModelFiles;
  name: string;
  mesh: Mesh;
  codecs: Decoders & { encoders: Encoders };
}

// A scene's draws as one Mesh.

import { DepthscopeError } from '../api/error.js';
import { printInteger } from '../api/print.js';
import { linesFit, MOST_TRIANGLES } from '../model/limits.js';
import { quotedName } from '../model/names.js';
import type { GltfMaterial } from '../model/read/gltf-materials.js';
import type { Shape } from '../model/read/gltf-shape.js';
import { allocateMesh, finishMaterials, type Mesh } from '../model/read/mesh.js';
import { MeshWriter, sizeOfShapes } from '../model/read/mesh-writer.js';
import { determinant, type Matrix, multiply } from '../model/read/transform.js';
import type { Draw } from './draws.js';
import type { Graph } from './graph.js';
import { BACK_SIDE, type Materials } from './materials.js';
import { type Copy, copiesOf, cornersOf, countOfCopies, isLines, Shapes } from './shapes.js';

/** One of the Mesh's parts. */
export interface Part extends Draw {
  copy: Copy;
  draw: Draw;
}

// Each takes about a kilobyte of the page's memory while the scene is read, however few its triangles.
const MOST_PARTS = 500_000;

function checkLimit(count: number, things: string, limit: number): void {
  if (count > limit)
    throw new DepthscopeError(
      'scene',
      `scene draws ${printInteger(count)} ${things}, and the limit is ${printInteger(limit)}. Hide some of it, or give a group in its place.`,
    );
}

function partsOf(draws: Draw[], warnings: string[]): Part[] {
  const cornersIn = (some: Draw[]): number => some.reduce((sum, draw) => sum + cornersOf(draw), 0);
  const surfaces = draws.filter((draw) => !isLines(draw));
  checkLimit(Math.floor(cornersIn(surfaces) / 3), 'triangles', MOST_TRIANGLES);
  const kept = linesFit(cornersIn(draws.filter(isLines)), warnings) ? draws : surfaces;
  checkLimit(
    kept.reduce((sum, draw) => sum + countOfCopies(draw), 0),
    'objects and instances',
    MOST_PARTS,
  );
  // V8 is many times slower at adding fields after a spread than before it.
  return kept.flatMap((draw) => copiesOf(draw).map((copy) => ({ copy, draw, ...draw })));
}

function checkIndices({ indices, attributes }: Shape, name: string): void {
  const count = Math.min(...Object.values(attributes).map((values) => values.count));
  for (let at = 0; at < indices.length; at++) {
    if ((indices[at] as number) >= count)
      throw new DepthscopeError(
        'scene',
        `scene has ${quotedName(name)}, which draws vertex ${indices[at]} but has data for ${printInteger(count)}.`,
      );
  }
}

export function readMesh(
  graph: Graph,
  draws: Draw[],
  materials: Materials,
  warnings: string[],
): { mesh: Mesh; parts: Part[] } {
  const parts = partsOf(draws, warnings);
  const shapes = new Shapes(graph);
  // Instances share a shape.
  const known = new Map<object, Map<string, { shape: Shape; world: Matrix }>>();
  const placed = parts.map((part) => {
    const { object, copy, slot } = part;
    const materialIndex = materials.add(part.draw, copy.tint);
    const ofObject = known.get(object) ?? new Map();
    const key = `${slot} ${copy.start} ${copy.count}`;
    if (!ofObject.has(key)) {
      known.set(object, ofObject.set(key, shapes.of(part, copy, materials.drafts[materialIndex] as GltfMaterial)));
      checkIndices(ofObject.get(key).shape, graph.nameOf(object));
    }
    const { shape, world } = ofObject.get(key);
    return {
      shape: (shape.materialIndex === materialIndex ? shape : { ...shape, materialIndex }) as Shape,
      world: copy.matrix ? multiply(world, copy.matrix) : (world as Matrix),
    };
  });

  const mesh: Mesh = {
    ...allocateMesh(sizeOfShapes(placed.map(({ shape }) => [shape, 1]))),
    materials: finishMaterials(materials.drafts),
    images: materials.images,
    warnings,
  };
  const writer = new MeshWriter(mesh);
  for (const [at, { shape, world }] of placed.entries()) {
    const { object, material, copy } = parts[at] as Part;
    mesh.partNames.push(graph.nameOf(object) + (copy.instance === undefined ? '' : ` #${copy.instance}`));
    // three.js turns faces over by the object's own matrix, and not by an instance's.
    writer.add(shape, world, determinant(graph.worldOf(object)) < 0 !== (material.side === BACK_SIDE));
  }
  return { mesh, parts };
}

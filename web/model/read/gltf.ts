import type { GLTF } from '@gltf-transform/core';
import type { Decoders } from '../decoders/decoders.js';
import { checkTriangles, linesFit } from '../limits.js';
import { plainName } from '../names.js';
import type { Image, ModelFiles } from '../types.js';
import { unreadable } from './faults.js';
import { AccessorList, type ValuesOf } from './gltf-accessors.js';
import { BufferViews } from './gltf-buffers.js';
import { readGltfImages } from './gltf-images.js';
import { DRACO, type Gltf, INSTANCING, parseGltf } from './gltf-json.js';
import { drawsNothing, type GltfMaterial, GltfMaterials } from './gltf-materials.js';
import { type Placement, readSceneGraph } from './gltf-nodes.js';
import {
  countInstances,
  instanceMatrix,
  jointMatrices,
  morphed,
  poseAccessors,
  skinned,
  weightsOf,
} from './gltf-pose.js';
import { attributesToRead, countDrawn, isLines, readShape, type Shape, type Wanted } from './gltf-shape.js';
import { allocateMesh, finishMaterials, type Mesh, type MeshSize } from './mesh.js';
import { MeshWriter, sizeOfShapes } from './mesh-writer.js';
import { determinant, IDENTITY, type Matrix, multiply } from './transform.js';

const READ = [
  DRACO,
  INSTANCING,
  'EXT_meshopt_compression',
  'KHR_meshopt_compression',
  'KHR_mesh_quantization',
  'KHR_node_visibility',
];
// These move no triangle.
const HARMLESS = /^(KHR|EXT|MSFT)_(materials|texture|lights|animation|xmp)(_|$)/;

interface Drawn extends Placement {
  instances: number;
  primitives: GLTF.IMeshPrimitive[];
}

function checkExtensions({ file, json }: Gltf): void {
  const unknown = json.extensionsRequired?.find((name) => !READ.includes(name) && !HARMLESS.test(name));
  if (unknown !== undefined)
    throw unreadable(file, `it requires the unknown extension ${plainName(String(unknown))}. Export it without that`);
}

/** Refuses too many triangles from the JSON alone, before any buffer is read. */
function whatIsDrawn(gltf: Gltf, placements: Placement[], warnings: string[]): Drawn[] {
  const uses = new Map<GLTF.IMesh, number>();
  for (const { mesh, node } of placements) uses.set(mesh, (uses.get(mesh) ?? 0) + countInstances(gltf, node));
  const counts = new Map<GLTF.IMeshPrimitive, ReturnType<typeof countDrawn>>();
  const total = { triangles: 0, segments: 0 };
  for (const [mesh, instances] of uses) {
    for (const primitive of mesh.primitives) {
      const count = countDrawn(gltf, primitive);
      counts.set(primitive, count);
      total.triangles += instances * count.triangles;
      total.segments += instances * count.segments;
    }
  }
  checkTriangles(total.triangles);
  const withLines = linesFit(total.segments, warnings);
  const isDrawn = (primitive: GLTF.IMeshPrimitive): unknown =>
    counts.get(primitive)?.triangles || (withLines && counts.get(primitive)?.segments);
  const drawnOf = new Map([...uses.keys()].map((mesh) => [mesh, mesh.primitives.filter(isDrawn)]));
  return placements
    .map((placement) => ({
      ...placement,
      instances: countInstances(gltf, placement.node),
      primitives: drawnOf.get(placement.mesh) ?? [],
    }))
    .filter(({ instances, primitives }) => instances > 0 && primitives.length > 0);
}

function listWanted(gltf: Gltf, drawn: Drawn[], materials: GltfMaterials, accessors: AccessorList): Wanted[] {
  const wanted = new Map<GLTF.IMeshPrimitive, Wanted>();
  for (const placement of drawn) {
    for (const index of poseAccessors(gltf, placement.node)) accessors.add(index);
    for (const primitive of placement.primitives) {
      let each = wanted.get(primitive);
      if (!each) {
        // Only the place of a line matters, so its textures need not be read.
        const materialIndex = materials.add(isLines(primitive) ? { attributes: {} } : primitive);
        const material = materials.drawn[materialIndex] as GltfMaterial;
        each = { primitive, partName: placement.name, materialIndex, material, targets: [] };
        wanted.set(primitive, each);
        accessors.addPrimitive(primitive, attributesToRead(primitive, material));
      }
      for (const [target, weight] of weightsOf(placement).entries()) {
        if (weight === 0 || each.targets[target]) continue;
        const names = attributesToRead(primitive, each.material);
        const moved = Object.entries(primitive.targets?.[target] ?? {}).filter(([name]) => names.includes(name));
        for (const [, index] of moved) accessors.add(index);
        each.targets[target] = Object.fromEntries(moved);
      }
    }
  }
  return [...wanted.values()];
}

function withoutCutAway(drawn: Drawn[], wanted: Wanted[], materials: GltfMaterial[], images: Image[]): Drawn[] {
  const isCutAway = materials.map((material) => drawsNothing(material, images));
  const kept = new Set(wanted.flatMap(({ primitive, materialIndex }) => (isCutAway[materialIndex] ? [] : [primitive])));
  return drawn
    .map((each) => ({ ...each, primitives: each.primitives.filter((primitive) => kept.has(primitive)) }))
    .filter(({ primitives }) => primitives.length > 0);
}

const sizeOf = (drawn: Drawn[], shapes: Map<GLTF.IMeshPrimitive, Shape>): MeshSize =>
  sizeOfShapes(
    drawn.flatMap(({ primitives, instances }) =>
      primitives.map((each): [Shape, number] => [shapes.get(each) as Shape, instances]),
    ),
  );

function place(
  gltf: Gltf,
  mesh: Mesh,
  drawn: Drawn[],
  shapes: Map<GLTF.IMeshPrimitive, Shape>,
  worlds: Matrix[],
  valuesOf: ValuesOf,
): void {
  const writer = new MeshWriter(mesh);
  for (const placement of drawn) {
    const { node, name, world } = placement;
    const posed = placement.primitives.map((primitive) =>
      morphed(shapes.get(primitive) as Shape, weightsOf(placement)),
    );
    const numbers = new Map(placement.mesh.primitives.map((primitive, index) => [primitive, index]));
    const joints = node.skin === undefined ? undefined : jointMatrices(gltf, node.skin, worlds, valuesOf);
    for (let instance = 0; instance < placement.instances; instance++) {
      const own = instanceMatrix(node, instance, valuesOf);
      mesh.partNames.push(name);
      for (const [at, shape] of posed.entries()) {
        const skin = shape.attributes.JOINTS_0 && joints;
        const transform = skin ? own : multiply(world, own);
        const isMirrored = determinant(skin ? (skin[0] ?? IDENTITY) : transform) < 0;
        const primitive = numbers.get(placement.primitives[at] as GLTF.IMeshPrimitive) as number;
        const origin = { node: placement.index, instance, primitive, transform, joints: skin, isMirrored };
        writer.addFrom(skin ? skinned(gltf.file, shape, skin) : shape, origin);
      }
    }
  }
}

export async function readGltf(files: ModelFiles, file: string, bytes: Uint8Array, decoders: Decoders): Promise<Mesh> {
  const gltf = parseGltf(file, bytes);
  checkExtensions(gltf);
  const warnings: string[] = [];
  const { placements, worlds, camera } = readSceneGraph(gltf, warnings);
  const drawn = whatIsDrawn(gltf, placements, warnings);
  const materials = new GltfMaterials(gltf);

  const views = new BufferViews(gltf, files, decoders);
  const accessors = new AccessorList(gltf, views, decoders);
  const wanted = listWanted(gltf, drawn, materials, accessors);
  const valuesOf = await accessors.decode();
  const shapes = new Map(wanted.map((each) => [each.primitive, readShape(gltf, each, valuesOf)]));

  const images = await readGltfImages(gltf, views, materials.drawn, decoders, warnings);
  const shown = withoutCutAway(drawn, wanted, materials.drawn, images);

  const mesh = {
    ...allocateMesh(sizeOf(shown, shapes)),
    materials: finishMaterials(materials.drawn),
    images,
    camera,
    warnings,
    sources: [],
  };
  place(gltf, mesh, shown, shapes, worlds, valuesOf);
  return mesh;
}

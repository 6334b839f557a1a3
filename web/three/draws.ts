// What a frame draws: each visible object with each of its materials.

import type { Camera, Group, Light, Line, LOD, Material, Mesh, Object3D, Scene, ShaderMaterial } from 'three';
import { counted } from '../api/print.js';
import { quotedName } from '../model/names.js';
import { type Graph, is, isA } from './graph.js';

export type Drawable = Mesh | Line;

export interface Draw {
  object: Drawable;
  material: Material;
  /** Its place in the object's list of materials, if it has a list. */
  slot?: number;
  /** Of the geometry's corners. */
  start: number;
  count: number;
  groupOrder: number;
}

const [NEVER, ALWAYS, EQUAL] = [0, 1, 4];
const MOST_NAMED = 3;
const USUAL_POSITION =
  /gl_Position=projectionMatrix\*\(?(modelViewMatrix|viewMatrix\*modelMatrix)\*vec4\(position(\.xyz)?,1\.?0?\)\)?;/;

/** Why the check cannot tell where a material's surface is, in words that follow "it". */
function whyUnknown({ object, material }: Draw): string | undefined {
  const { vertexShader, displacementMap, positionNode, vertexNode, depthNode, fragmentShader } =
    material as ShaderMaterial & Record<string, unknown>;
  const hasOwnShader = vertexShader !== undefined && !USUAL_POSITION.test(vertexShader.replace(/\s/g, ''));
  if (hasOwnShader || positionNode || vertexNode || is(object.geometry, 'InstancedBufferGeometry'))
    return 'a vertex shader of the app’s own';
  if (depthNode || fragmentShader?.includes('gl_FragDepth')) return 'a shader that writes depth';
  if (material.stencilWrite) return 'a stencil test';
  if (is(object.geometry.attributes.position, 'GLBufferAttribute')) return 'vertices that are only on the GPU';
  return displacementMap ? 'a displacement map' : undefined;
}

function whyDoubtful({ object, material }: Draw): string | undefined {
  if (Reflect.get(object, 'morphTexture')) return 'each instance’s own morphs';
  if (material.onBeforeCompile.toString().includes('vertexShader')) return 'onBeforeCompile';
  return material.clippingPlanes?.length ? 'clipping planes' : undefined;
}

function drawsOf(object: Drawable, groupOrder: number, override?: Material | null): Draw[] {
  const { index, attributes, drawRange, groups } = object.geometry;
  const end = Math.min(drawRange.start + drawRange.count, (index ?? attributes.position)?.count ?? 0);
  const { material: own } = object;
  const ranges = Array.isArray(own) ? groups : [{ start: 0, count: Infinity, materialIndex: undefined }];
  return ranges.flatMap((range) => {
    const usual = Array.isArray(own) ? own[range.materialIndex ?? 0] : own;
    const material = usual?.allowOverride === false ? usual : (override ?? usual);
    const start = Math.max(range.start, drawRange.start);
    const count = Math.min(range.start + range.count, end) - start;
    // Without a depth test, or with one that does not go by nearness, nothing can fight.
    const isTested = material?.depthTest && ![NEVER, ALWAYS, EQUAL].includes(material.depthFunc);
    if (!usual?.visible || !material || !isTested || !material.colorWrite || count <= 0) return [];
    return { object, material, slot: range.materialIndex, start, count, groupOrder };
  });
}

/** Until its first frame, an LOD has all its levels visible. */
function idleLevels(graph: Graph, camera: Camera, lod: LOD): Object3D[] {
  const levels = lod.levels.map(({ object }) => object);
  if (!lod.autoUpdate || !levels.every(({ visible }) => visible)) return [];
  const eye = graph.positionOf(camera);
  const distance = Math.hypot(...graph.positionOf(lod).map((value, axis) => value - (eye[axis] as number)));
  const shown = lod.getObjectForDistance(distance);
  return levels.filter((level) => level !== shown);
}

export function listDraws(graph: Graph, camera: Camera, warnings: string[]): { draws: Draw[]; lights: Light[] } {
  const all: Draw[] = [];
  const lights: Light[] = [];
  const visit = (object: Object3D, outerOrder: number): void => {
    if (!object.visible) return;
    const isSeen = object.layers.test(camera.layers);
    const groupOrder = isSeen && isA<Group>(object, 'Group') ? object.renderOrder : outerOrder;
    if (isSeen && isA<Light>(object, 'Light') && object.castShadow) lights.push(object);
    if (isSeen && (isA<Drawable>(object, 'Mesh') || isA<Drawable>(object, 'Line')))
      all.push(...drawsOf(object, groupOrder, (graph.scene as Scene).overrideMaterial));
    const idle = isA<LOD>(object, 'LOD') ? idleLevels(graph, camera, object) : [];
    for (const child of object.children) if (!idle.includes(child)) visit(child, groupOrder);
  };
  visit(graph.scene, 0);

  const warn = (why: (draw: Draw) => string | undefined, sentence: (names: string, reason: string) => string): void => {
    const byReason = new Map<string, Set<Object3D>>();
    for (const draw of all) {
      const reason = why(draw);
      if (reason) byReason.set(reason, (byReason.get(reason) ?? new Set()).add(draw.object));
    }
    for (const [reason, objects] of byReason) {
      const names = [...objects].slice(0, MOST_NAMED).map((object) => quotedName(graph.nameOf(object)));
      const rest = objects.size > MOST_NAMED ? ` and ${counted(objects.size - MOST_NAMED, 'other')}` : '';
      warnings.push(sentence(names.join(', ') + rest, reason));
    }
  };
  warn(whyUnknown, (names, reason) => `Not checked, because of ${reason}: ${names}.`);
  warn(
    whyDoubtful,
    (names, reason) => `Checked without the effect of ${reason} on the vertices or the outline: ${names}.`,
  );
  return { draws: all.filter((draw) => !whyUnknown(draw)), lights };
}

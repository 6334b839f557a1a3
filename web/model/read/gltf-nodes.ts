import type { GLTF } from '@gltf-transform/core';
import { quotedName } from '../names.js';
import type { ModelCamera } from '../types.js';
import { unreadable } from './faults.js';
import { cameraOf } from './gltf-camera.js';
import { checkNumbers, extensionOf, type Gltf, itemOf } from './gltf-json.js';
import { isTelling, nameParts, type PartClues } from './part-names.js';
import { compose, IDENTITY, type Matrix, multiply } from './transform.js';

export interface Placement {
  /** Among the file's nodes. */
  index: number;
  node: GLTF.INode;
  mesh: GLTF.IMesh;
  name: string;
  world: Matrix;
}

export interface SceneGraph {
  /** The nodes of the default scene that draw a mesh. */
  placements: Placement[];
  /** Of every node, since a skin's joints need not be in the scene. */
  worlds: Matrix[];
  camera?: ModelCamera;
}

const TRANSFORM_LENGTHS = { matrix: 16, translation: 3, rotation: 4, scale: 3 };

function nodeName(gltf: Gltf, index: number): string {
  const { name } = itemOf(gltf, 'nodes', index);
  return name ? quotedName(String(name)) : String(index);
}

function localOf(gltf: Gltf, index: number): ArrayLike<number> {
  const node = itemOf(gltf, 'nodes', index);
  for (const [field, length] of Object.entries(TRANSFORM_LENGTHS))
    checkNumbers(gltf, `the ${field} of node ${nodeName(gltf, index)}`, node[field as 'matrix'], length);
  return node.matrix ?? compose(node.translation, node.rotation, node.scale);
}

/** Each node's parent. A node with two would be drawn twice, and a few dozen such would be drawn for ever. */
export function parentsOf(gltf: Gltf, warnings: string[]): Map<number, number> {
  const parents = new Map<number, number>();
  const waiting = new Map<number, number>();
  const nodes = (gltf.json.nodes ?? []).map((_, index) => itemOf(gltf, 'nodes', index));
  let shared: number | undefined;
  for (const [index, { children = [] }] of nodes.entries()) {
    for (const child of children) {
      itemOf(gltf, 'nodes', child);
      waiting.set(child, (waiting.get(child) ?? 0) + 1);
      if (parents.has(child)) shared = child;
      else parents.set(child, index);
    }
  }

  // Nodes are taken off from the roots down. Any that remain are in a cycle, or under one.
  const free = [...nodes.keys()].filter((index) => !waiting.has(index));
  for (const index of free) {
    for (const child of nodes[index]?.children ?? []) {
      waiting.set(child, (waiting.get(child) as number) - 1);
      if (waiting.get(child) === 0) free.push(child);
    }
  }
  const stuck = [...waiting].find(([, count]) => count > 0);
  if (stuck) throw unreadable(gltf.file, `its nodes form a cycle, at or above node ${nodeName(gltf, stuck[0])}`);
  if (shared !== undefined)
    warnings.push(
      `Node ${nodeName(gltf, shared)} has more than one parent, which glTF forbids. It counts only under the first.`,
    );
  return parents;
}

export function readSceneGraph(gltf: Gltf, warnings: string[]): SceneGraph {
  const { json } = gltf;
  const parents = parentsOf(gltf, warnings);
  const childrenOf = (index: number): number[] =>
    [...new Set(itemOf(gltf, 'nodes', index).children)].filter((child) => parents.get(child) === index);
  const roots = [...(json.nodes ?? []).keys()].filter((index) => !parents.has(index));

  const worlds: Matrix[] = [];
  // For each node, the nearest name at or above it that tells something.
  const labels: (string | undefined)[] = [];
  const downwards = [...roots];
  for (const index of downwards) {
    worlds[index] = multiply(worlds[parents.get(index) ?? -1] ?? IDENTITY, localOf(gltf, index));
    labels[index] = [json.nodes?.[index]?.name, labels[parents.get(index) ?? -1]].find(isTelling);
    for (const child of childrenOf(index)) downwards.push(child);
  }

  const tops = json.scenes?.length ? (itemOf(gltf, 'scenes', json.scene ?? 0).nodes ?? []) : roots;
  const placements: Placement[] = [];
  const clues: PartClues[] = [];
  let camera: ModelCamera | undefined;
  const visited = new Set<number>();
  for (const waiting = [...tops].reverse(); waiting.length > 0; ) {
    const index = waiting.pop() as number;
    const node = itemOf(gltf, 'nodes', index);
    if (visited.has(index) || extensionOf<{ visible?: boolean }>(node, 'KHR_node_visibility')?.visible === false)
      continue;
    visited.add(index);
    for (const child of childrenOf(index).reverse()) waiting.push(child);
    camera ??= cameraOf(gltf, node);
    if (node.mesh === undefined) continue;
    const mesh = itemOf(gltf, 'meshes', node.mesh);
    const name = String(node.name || mesh.name || json.nodes?.[parents.get(index) ?? -1]?.name || `Node ${index}`);
    checkNumbers(gltf, `the weights of node ${nodeName(gltf, index)}`, node.weights ?? mesh.weights);
    placements.push({ index, node, mesh, name, world: worlds[index] as Matrix });
    const materials = mesh.primitives.map(({ material }) => json.materials?.[material ?? -1]?.name);
    clues.push({ name, own: [node.name, mesh.name], parent: labels[index], materials, place: `node ${index}` });
  }
  for (const [at, name] of nameParts(clues).entries()) (placements[at] as Placement).name = name;
  return { placements, worlds, camera };
}

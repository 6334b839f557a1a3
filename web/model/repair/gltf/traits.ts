// Which parts keep together, and what may be done to each. A cut is safe only while the cover stays where it is.

import type { BufferViews } from '../../read/gltf-buffers.js';
import { extensionOf, type Gltf, itemOf } from '../../read/gltf-json.js';
import { parentsOf } from '../../read/gltf-nodes.js';
import { type Mesh, numberOf } from '../../read/mesh.js';
import type { PartTraits } from '../editor.js';
import { Animated } from './animated.js';
import { LOD, unknownExtensionsOf } from './extensions.js';
import { areInstancesLocked, isMeshLocked, sharesBufferFile } from './locks.js';
import { canChangeCover } from './materials.js';

const MOVES = /^(translation|rotation|scale|matrix|extensions\/KHR_node_visibility)/;

/** For each node, text that is equal for nodes that move together and are in the same scenes. */
function framesOf(gltf: Gltf, animated: Animated): string[] {
  const { nodes = [], scenes = [] } = gltf.json;
  const parents = parentsOf(gltf, []);
  const rootOf = new Map<number, number[]>();
  for (const [scene, { nodes: roots = [] }] of scenes.entries())
    for (const root of roots) rootOf.set(root, [...(rootOf.get(root) ?? []), scene]);

  const frames: { mover?: number; scenes: number[] }[] = [];
  const downwards = [...nodes.keys()].filter((index) => !parents.has(index));
  for (const index of downwards) {
    const node = itemOf(gltf, 'nodes', index);
    const above = frames[parents.get(index) ?? -1];
    // An unknown extension may be one for physics or articulation.
    const isFree =
      animated.has('nodes', index, MOVES) || extensionOf(node, LOD) || unknownExtensionsOf(node).length > 0;
    frames[index] = {
      mover: isFree ? index : above?.mover,
      scenes: [...new Set([...(above?.scenes ?? []), ...(rootOf.get(index) ?? [])])].sort(),
    };
    for (const child of new Set(node.children)) if (parents.get(child) === index) downwards.push(child);
  }
  return frames.map(({ mover, scenes }) => `${mover} ${scenes}`);
}

export function partTraits(gltf: Gltf, views: BufferViews, { sources = [], parts, partNames }: Mesh): PartTraits[] {
  const animated = new Animated(gltf, views);
  const frames = framesOf(gltf, animated);
  const isFileLocked = sharesBufferFile(gltf);

  const describeMesh = (index: number) => {
    const mesh = itemOf(gltf, 'meshes', index);
    return {
      // An animation of the mesh would not reach its clones.
      isLocked: isFileLocked || isMeshLocked(gltf, mesh) || animated.has('meshes', index, /^(weights|primitives)/),
      morphs: mesh.primitives.some(({ targets }) => targets?.length),
      changesCover: mesh.primitives.some((primitive) => canChangeCover(gltf, primitive, animated)),
      isSingle: mesh.primitives.length === 1,
    };
  };
  const meshes = new Map<number, ReturnType<typeof describeMesh>>();

  const bodies = new Map<string, number>();
  // A part of lines alone has no source.
  const traits = partNames.map((): PartTraits => ({ body: numberOf(bodies, 'lines'), build: 'locked' }));
  for (const source of sources) {
    const node = itemOf(gltf, 'nodes', source.node);
    const mesh = meshes.get(node.mesh as number) ?? describeMesh(node.mesh as number);
    meshes.set(node.mesh as number, mesh);
    const part = parts[source.firstTriangle] as number;
    const deforms = mesh.morphs || node.skin !== undefined;
    const body = numberOf(bodies, deforms || mesh.changesCover ? `part ${part}` : (frames[source.node] as string));
    // Where one primitive can turn see-through, it must not be cut from the others in its part either.
    const build = deforms || (mesh.changesCover && !mesh.isSingle) ? 'deforming' : 'rigid';
    traits[part] = { body, build: mesh.isLocked || areInstancesLocked(node, deforms) ? 'locked' : build };
  }
  return traits;
}

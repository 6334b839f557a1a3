// Gives each node its mended mesh. A mesh is changed in place unless something still needs it as it was.

import type { GLTF } from '@gltf-transform/core';
import { extensionOf, type Gltf, INSTANCING, itemOf } from '../../read/gltf-json.js';
import { countInstances } from '../../read/gltf-pose.js';
import { mapValues } from '../../read/gltf-shape.js';
import type { Source } from '../../read/gltf-source.js';
import type { AccessorWriter } from './accessor-writer.js';
import { INSTANCE_FEATURES, meshesNamedElsewhere, withExtension } from './extensions.js';
import { type Geometries, picked } from './geometry.js';
import { type Mended, withData } from './primitives.js';

/** By primitive. One that is not mended has no entry. */
type Mends = Map<number, Mended>;

/** Instances of one node that are mended alike. */
interface Group {
  key: string;
  mends: Mends;
  instances: number[];
}

/** By node. The instances that are not mended come first. */
function groupsOf(gltf: Gltf, mended: Map<Source, Mended>): Map<GLTF.INode, Group[]> {
  const byNode = new Map<GLTF.INode, Mends[]>();
  for (const [source, each] of mended) {
    const node = itemOf(gltf, 'nodes', source.node);
    const instances = byNode.get(node) ?? Array.from({ length: countInstances(gltf, node) }, () => new Map());
    byNode.set(node, instances);
    instances[source.instance]?.set(source.primitive, each);
  }
  const grouped = (instances: Mends[]): Group[] => {
    const groups = new Map<string, Group>();
    for (const [instance, mends] of instances.entries()) {
      const key = [...mends]
        .map(([primitive, { id, data }]) => `${primitive}:${data ? id : ''}`)
        .sort()
        .join();
      if (!groups.has(key)) groups.set(key, { key, mends, instances: [] });
      groups.get(key)?.instances.push(instance);
    }
    return [...groups.values()].sort((a, b) => Math.sign(a.mends.size) - Math.sign(b.mends.size));
  };
  return new Map([...byNode].map(([node, instances]) => [node, grouped(instances)]));
}

/** Gives the index of a mesh once it is mended, or nothing if none of it is left. */
function meshMaker(
  { json }: Gltf,
  groups: Map<GLTF.INode, Group[]>,
): (mesh: number, group: Group) => number | undefined {
  const meshes = json.meshes ?? [];
  const originals = [...meshes];
  const taken = meshesNamedElsewhere(json);
  for (const node of json.nodes ?? [])
    if (node.mesh !== undefined && !groups.get(node)?.[0]?.mends.size) taken.add(node.mesh);

  const made = new Map<string, number | undefined>();
  const make = (index: number, mends: Mends): number | undefined => {
    const mesh = originals[index] as GLTF.IMesh;
    const primitives = mesh.primitives.flatMap((primitive, at) => {
      const mended = mends.get(at);
      if (!mended) return [primitive];
      return mended.data ? [withData(primitive, mended.data)] : [];
    });
    if (primitives.length === 0) return undefined;
    const place = taken.has(index) ? meshes.length : index;
    taken.add(index);
    meshes[place] = { ...mesh, primitives };
    return place;
  };
  return (mesh, { key, mends }) => {
    if (mends.size === 0) return mesh;
    const name = `${mesh} ${key}`;
    if (!made.has(name)) made.set(name, make(mesh, mends));
    return made.get(name);
  };
}

export function assignMeshes(
  gltf: Gltf,
  mended: Map<Source, Mended>,
  geometries: Geometries,
  writer: AccessorWriter,
): void {
  const groups = groupsOf(gltf, mended);
  const meshFor = meshMaker(gltf, groups);
  const nodes = gltf.json.nodes ?? [];
  for (const [node, all] of groups) {
    const left = all
      .map((group) => ({ mesh: meshFor(node.mesh as number, group), instances: group.instances }))
      .filter(({ mesh }) => mesh !== undefined);
    node.mesh = left[0]?.mesh;
    if (left.length === 0) {
      node.skin = undefined;
      node.extensions = withExtension(withExtension(node, INSTANCING), INSTANCE_FEATURES).extensions;
    }
    if (left.length === 0 || all.length === 1) continue;

    // Instances that need a mesh of their own go to a child, which moves and hides with the node.
    const columns = geometries.instancesOf(node);
    const instancing = extensionOf<object>(node, INSTANCING);
    for (const [at, { mesh, instances }] of left.entries()) {
      const attributes = mapValues(columns, (column) =>
        writer.add(writer.homeOf(column.accessor.bufferView), picked(column, instances), 'other'),
      );
      const extensions = { [INSTANCING]: { ...instancing, attributes } };
      if (at === 0) {
        node.extensions = { ...node.extensions, ...extensions };
        continue;
      }
      const child = { name: node.name, mesh, extras: node.extras, extensions };
      node.children ??= [];
      node.children.push(nodes.push(withExtension(child, INSTANCE_FEATURES, extensionOf(node, INSTANCE_FEATURES))) - 1);
    }
  }
}

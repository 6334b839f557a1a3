// Every place in the JSON that the repair knows to refer to a mesh, an accessor or a buffer view.

import type { GLTF } from '@gltf-transform/core';
import { DRACO, extensionOf } from '../../read/gltf-json.js';
import { instancingOf } from '../../read/gltf-pose.js';

export type List = 'meshes' | 'accessors' | 'bufferViews';

export interface Reference {
  owner: Record<string, number>;
  field: string;
}

const fieldsOf = (owner: object | undefined, ...fields: string[]): Reference[] =>
  fields
    .map((field) => ({ owner: owner as Reference['owner'], field }))
    .filter(({ owner, field }) => Number.isInteger(owner?.[field]));

const allFieldsOf = (owner?: object): Reference[] => fieldsOf(owner, ...Object.keys(owner ?? {}));

const primitivesOf = ({ meshes = [] }: GLTF.IGLTF): GLTF.IMeshPrimitive[] =>
  meshes.flatMap(({ primitives }) => primitives ?? []);

/** A mesh's clones share some primitives, so one place may be given twice. */
export function referencesTo(list: List, json: GLTF.IGLTF): Reference[] {
  const { nodes = [], skins = [], animations = [], accessors = [], images = [] } = json;
  if (list === 'meshes') return nodes.flatMap((node) => fieldsOf(node, 'mesh'));
  if (list === 'bufferViews') {
    return [
      ...accessors.flatMap((accessor) => [accessor, accessor.sparse?.indices, accessor.sparse?.values]),
      ...images,
      ...primitivesOf(json).map((primitive) => extensionOf<object>(primitive, DRACO)),
    ].flatMap((owner) => fieldsOf(owner, 'bufferView'));
  }
  return [
    ...primitivesOf(json).flatMap((primitive) => [
      ...fieldsOf(primitive, 'indices'),
      ...[primitive.attributes, ...(primitive.targets ?? [])].flatMap(allFieldsOf),
    ]),
    ...nodes.flatMap((node) => allFieldsOf(instancingOf(node))),
    ...skins.flatMap((skin) => fieldsOf(skin, 'inverseBindMatrices')),
    ...animations.flatMap(({ samplers = [] }) => samplers.flatMap((sampler) => fieldsOf(sampler, 'input', 'output'))),
  ];
}

export const indexAt = ({ owner, field }: Reference): number => owner[field] as number;

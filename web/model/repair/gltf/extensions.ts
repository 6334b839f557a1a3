// What can be told about extensions and extras that the repair does not understand.

import type { GLTF } from '@gltf-transform/core';
import { DRACO, INSTANCING } from '../../read/gltf-json.js';

export const INSTANCE_FEATURES = 'EXT_instance_features';
export const LOD = 'MSFT_lod';
export const POINTER = 'KHR_animation_pointer';

interface Extensible {
  extensions?: Record<string, unknown>;
}

// The repair follows what these refer to.
const FOLLOWED = [DRACO, INSTANCING, 'EXT_meshopt_compression', 'KHR_meshopt_compression'];
// These move nothing, and say nothing of single vertices or triangles. Only a field that is named so refers to data.
const PLAIN =
  /^((KHR|EXT|MSFT)_(materials|texture|lights|xmp|node)(_|$)|MSFT_lod$|EXT_(mesh|instance)_features$|KHR_animation_pointer$)/;

const isUnknown = (name: string): boolean => !FOLLOWED.includes(name) && !PLAIN.test(name);

export const unknownExtensionsOf = ({ extensions }: Extensible): [string, unknown][] =>
  Object.entries(extensions ?? {}).filter(([name]) => isUnknown(name));

/** A copy with this extension set, or without it if there is no value. */
export function withExtension<Owner extends Extensible>(owner: Owner, name: string, value?: unknown): Owner {
  const entries = Object.entries({ ...owner.extensions, [name]: value }).filter(([, each]) => each !== undefined);
  return { ...owner, extensions: entries.length > 0 ? Object.fromEntries(entries) : undefined };
}

/** Every value that is no object or list, with the name of the field that holds it or its list. */
export function* leavesOf(root: unknown): Generator<[string, unknown]> {
  const waiting: [string, unknown][] = [['', root]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [field, value] = next;
    if (typeof value !== 'object' || value === null) yield next;
    else for (const [key, each] of Object.entries(value)) waiting.push([Array.isArray(value) ? field : key, each]);
  }
}

interface Mention {
  field: string;
  index: number;
  /** It is in an unknown extension, where a field of any name may refer to anything. */
  isOpen: boolean;
}

/** The whole numbers in extras and extensions, which may be references. A JSON pointer counts as one. */
function mentionsIn(json: GLTF.IGLTF): Mention[] {
  const mentions: Mention[] = [];
  const note = (value: unknown, isOpen: boolean): void => {
    for (const [field, leaf] of leavesOf(value)) {
      if (Number.isInteger(leaf)) mentions.push({ field, index: leaf as number, isOpen });
      const [, list, index] = (typeof leaf === 'string' && /^\/(\w+)\/(\d+)/.exec(leaf)) || [];
      if (list) mentions.push({ field: list, index: Number(index), isOpen: false });
    }
  };
  const waiting: object[] = [json];
  for (const owner of waiting) {
    for (const key in owner) {
      const value: unknown = owner[key as keyof object];
      if (typeof value !== 'object' || value === null) continue;
      if (key === 'extras') note(value, false);
      else if (key !== 'extensions') waiting.push(value);
      else for (const [name, each] of Object.entries(value)) if (!FOLLOWED.includes(name)) note(each, isUnknown(name));
    }
  }
  return mentions;
}

const indicesOf = (mentions: Mention[], isMeant: (mention: Mention) => boolean): Set<number> =>
  new Set(mentions.filter(isMeant).map(({ index }) => index));

export type Pins = Record<'meshes' | 'accessors' | 'bufferViews' | 'buffers', Set<number>>;

/** The items that something may refer to, which must keep their index and their data. */
export function pinsOf(json: GLTF.IGLTF): Pins {
  const mentions = mentionsIn(json);
  const named = (pattern: RegExp): Set<number> =>
    indicesOf(mentions, ({ field, isOpen }) => isOpen || pattern.test(field));
  return {
    meshes: named(/mesh/i),
    accessors: named(/accessor/i),
    bufferViews: named(/view/i),
    buffers: indicesOf(mentions, ({ field }) => /^buffers?$/i.test(field)),
  };
}

/** Meshes that an extension uses for itself, as a collider does. */
export const meshesNamedElsewhere = (json: GLTF.IGLTF): Set<number> =>
  indicesOf(mentionsIn(json), ({ field, isOpen }) => isOpen && field === 'mesh');

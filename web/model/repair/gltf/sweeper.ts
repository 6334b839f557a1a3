// Drops the meshes, accessors and buffer views that a repair has left unused, and nothing else.

import type { GLTF } from '@gltf-transform/core';
import { type Pins, pinsOf } from './extensions.js';
import { indexAt, type List, referencesTo } from './references.js';

const LISTS: List[] = ['meshes', 'accessors', 'bufferViews'];

/** Made before the JSON is changed. */
export class Sweeper {
  readonly pins: Pins;

  constructor(private readonly json: GLTF.IGLTF) {
    this.pins = pinsOf(json);
    // What nothing known refers to is there for something unknown.
    for (const list of LISTS) {
      const used = new Set(referencesTo(list, json).map(indexAt));
      for (const index of json[list]?.keys() ?? []) if (!used.has(index)) this.pins[list].add(index);
    }
  }

  /** Gives the views that have lost an accessor, and whose bytes may be moved. */
  dropMeshesAndAccessors(): Set<number> {
    this.drop('meshes');
    const views = this.drop('accessors')
      .flatMap(({ bufferView, sparse }) => [bufferView, sparse?.indices.bufferView, sparse?.values.bufferView])
      .filter((view) => view !== undefined);
    return new Set(views.filter((view) => !this.pins.bufferViews.has(view)));
  }

  dropViews(): GLTF.IBufferView[] {
    return this.drop('bufferViews');
  }

  /** The last items take the places of those dropped, so that most keep their index, and pinned ones always do. */
  private drop<Name extends List>(list: Name): NonNullable<GLTF.IGLTF[Name]> {
    const items: unknown[] = this.json[list] ?? [];
    const pinned = this.pins[list];
    const references = referencesTo(list, this.json);
    const indices = references.map(indexAt);
    const used = new Set(indices);
    const unused = [...items.keys()].filter((index) => !used.has(index) && !pinned.has(index));

    const dropped: unknown[] = [];
    const moved = new Map<number, number>();
    while (unused.length > 0 && !pinned.has(items.length - 1)) {
      const last = items.length - 1;
      const place = (unused.at(-1) === last ? unused.pop() : unused.shift()) as number;
      dropped.push(items[place]);
      items[place] = items[last];
      items.pop();
      moved.set(last, place);
    }
    for (const [at, { owner, field }] of references.entries())
      owner[field] = moved.get(indices[at] as number) ?? (indices[at] as number);
    return dropped as NonNullable<GLTF.IGLTF[Name]>;
  }
}

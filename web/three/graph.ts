// Where a scene's objects are and what they are called. three.js would work the places out too, but by changing the objects.

import type { Object3D } from 'three';
import { plainName } from '../model/names.js';
import { compose, IDENTITY, type Matrix, multiply } from '../model/read/transform.js';

/** Whether three.js marks an object as of a class, as with `isMesh`. */
export const is = (object: unknown, name: string): boolean =>
  (object as Record<string, unknown> | null | undefined)?.[`is${name}`] === true;

/** The same, for the type checker too. */
export const isA = <Kind>(object: unknown, name: string): object is Kind => is(object, name);

/** A name as code. What would act on a console, or end a page's script, is escaped. */
const literalOf = (name: string): string =>
  JSON.stringify(name).replace(
    /[<\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export class Graph {
  private readonly worlds = new Map<Object3D, Matrix>();
  private readonly firstByName = new Map<string, Object3D>();

  constructor(readonly scene: Object3D) {
    scene.traverse((object) => this.firstByName.has(object.name) || this.firstByName.set(object.name, object));
  }

  /** As the next frame will have it. */
  worldOf(object: Object3D): Matrix {
    let world = this.worlds.get(object);
    if (world) return world;
    const { position, quaternion, scale, matrix, parent } = object;
    const isComposed = object.matrixAutoUpdate && !object.pivot;
    const local = isComposed ? compose(position.toArray(), quaternion.toArray(), scale.toArray()) : matrix.elements;
    world =
      object.matrixWorldAutoUpdate === false
        ? multiply(IDENTITY, object.matrixWorld.elements)
        : multiply(parent ? this.worldOf(parent) : IDENTITY, local);
    this.worlds.set(object, world);
    return world;
  }

  positionOf(object: Object3D): number[] {
    return this.worldOf(object).slice(12, 15);
  }

  /** An expression that gives the object. */
  codeOf(object: Object3D): string {
    const { name, parent } = object;
    if (object === this.scene || !parent) return 'scene';
    if (name && this.firstByName.get(name) === object) return `scene.getObjectByName(${literalOf(name)})`;
    return `${this.codeOf(parent)}.children[${this.indexOf(object, parent)}]`;
  }

  /** Its name, or else its path from the nearest thing above it that has one. */
  nameOf(object: Object3D): string {
    const { name, parent } = object;
    if (name || object === this.scene || !parent) return plainName(String(name || 'scene'));
    return `${this.nameOf(parent)}.children[${this.indexOf(object, parent)}]`;
  }

  private readonly indices = new Map<Object3D, number>();

  // A search for each of a hundred thousand children would take minutes.
  private indexOf(object: Object3D, parent: Object3D): number {
    if (!this.indices.has(object))
      for (const [index, child] of parent.children.entries()) this.indices.set(child, index);
    return this.indices.get(object) as number;
  }
}

// Where a node puts its mesh's vertices: instances, default morph weights, and skins with their joints at rest.

import type { GLTF } from '@gltf-transform/core';
import { unreadable } from './faults.js';
import type { Values, ValuesOf } from './gltf-accessors.js';
import { extensionOf, type Gltf, INSTANCING, itemOf, wholeNumber } from './gltf-json.js';
import type { Placement } from './gltf-nodes.js';
import type { Shape } from './gltf-shape.js';
import { compose, IDENTITY, type Matrix, multiply } from './transform.js';

const INSTANCE_WIDTHS = { TRANSLATION: 3, ROTATION: 4, SCALE: 3 };

export const instancingOf = (node: GLTF.INode): Record<string, number> =>
  extensionOf<{ attributes?: Record<string, number> }>(node, INSTANCING)?.attributes ?? {};

export const weightsOf = ({ node, mesh }: Placement): number[] => node.weights ?? mesh.weights ?? [];

export function countInstances(gltf: Gltf, node: GLTF.INode): number {
  const counts = Object.values(instancingOf(node)).map((index) =>
    wholeNumber(gltf, `the count of accessor ${index}`, itemOf(gltf, 'accessors', index).count),
  );
  if (new Set(counts).size > 1) throw unreadable(gltf.file, 'the instance attributes of a node differ in length');
  return counts[0] ?? 1;
}

/** The accessors that placing this node reads. */
export function poseAccessors(gltf: Gltf, node: GLTF.INode): number[] {
  const inverses = node.skin === undefined ? undefined : itemOf(gltf, 'skins', node.skin).inverseBindMatrices;
  const instancing = instancingOf(node);
  return [inverses, ...Object.keys(INSTANCE_WIDTHS).map((name) => instancing[name])].filter(
    (index) => index !== undefined,
  );
}

function elementOf({ array, width }: Values, index: number): number[] {
  return Array.from({ length: width }, (_, i) => array[index * width + i] as number);
}

/** From the node's space. */
export function instanceMatrix(node: GLTF.INode, instance: number, valuesOf: ValuesOf): Matrix {
  const instancing = instancingOf(node);
  const [translation, rotation, scale] = Object.entries(INSTANCE_WIDTHS).map(([name, width]) =>
    instancing[name] === undefined ? undefined : elementOf(valuesOf(instancing[name], width), instance),
  );
  return compose(translation, rotation, scale);
}

export function jointMatrices(gltf: Gltf, skin: number, worlds: Matrix[], valuesOf: ValuesOf): Matrix[] {
  const { joints, inverseBindMatrices } = itemOf(gltf, 'skins', skin);
  return joints.map((joint, index) => {
    itemOf(gltf, 'nodes', joint);
    const inverse = inverseBindMatrices === undefined ? IDENTITY : elementOf(valuesOf(inverseBindMatrices, 16), index);
    return multiply(worlds[joint] as Matrix, inverse);
  });
}

function addTarget({ array, width, count }: Values, target: Values, weight: number): Values {
  const sum = Float64Array.from(array);
  // A colour and its target need not both have alpha.
  const lanes = Math.min(width, target.width);
  for (let vertex = 0; vertex < count; vertex++) {
    for (let lane = 0, at = width * vertex; lane < lanes; lane++, at++)
      sum[at] = (sum[at] as number) + weight * (target.array[target.width * vertex + lane] as number);
  }
  return { array: sum, width, count };
}

export function morphed(shape: Shape, weights: number[]): Shape {
  const attributes = { ...shape.attributes };
  for (const [index, target] of shape.targets.entries()) {
    const weight = weights[index];
    if (!weight) continue;
    for (const [name, values] of Object.entries(target ?? {}))
      attributes[name] = addTarget(attributes[name] as Values, values, weight);
  }
  return { ...shape, attributes };
}

/** In world space, since a skin ignores its own node's transform. */
export function skinned(file: string, shape: Shape, joints: Matrix[]): Shape {
  const { attributes } = shape;
  const sets: [Values, Values][] = [];
  for (let set = 0; attributes[`JOINTS_${set}`] && attributes[`WEIGHTS_${set}`]; set++)
    sets.push([attributes[`JOINTS_${set}`] as Values, attributes[`WEIGHTS_${set}`] as Values]);

  const moved = (values: Values, w: number): Values => {
    const array = new Float64Array(3 * values.count);
    for (let vertex = 0; vertex < values.count; vertex++) {
      const [x, y, z] = elementOf(values, vertex) as [number, number, number];
      let [sumX, sumY, sumZ, total] = [0, 0, 0, 0];
      for (const [indices, weights] of sets) {
        for (let at = 4 * vertex; at < 4 * vertex + 4; at++) {
          const weight = weights.array[at] as number;
          if (weight === 0) continue;
          const m = joints[indices.array[at] as number];
          if (!m) throw unreadable(file, `a vertex has the joint index ${indices.array[at]}, which is out of range`);
          sumX += weight * (m[0] * x + m[4] * y + m[8] * z + m[12] * w);
          sumY += weight * (m[1] * x + m[5] * y + m[9] * z + m[13] * w);
          sumZ += weight * (m[2] * x + m[6] * y + m[10] * z + m[14] * w);
          total += weight;
        }
      }
      array.set(total === 0 ? [x, y, z] : [sumX / total, sumY / total, sumZ / total], 3 * vertex);
    }
    return { ...values, array };
  };
  const normals = attributes.NORMAL && { NORMAL: moved(attributes.NORMAL, 0) };
  return { ...shape, attributes: { ...attributes, POSITION: moved(attributes.POSITION, 1), ...normals } };
}

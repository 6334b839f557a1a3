// Applies edits to a primitive's triangles, which keep their order. So do the vertices that are still used.

import { mapValues } from '../../read/gltf-shape.js';
import type { Edits } from '../editor.js';
import { type Added, carried, carrySkin } from './attributes.js';
import type { Geometry } from './geometry.js';
import { heaviestOf, NewVertices } from './new-vertices.js';

function editedTriangles(old: ArrayLike<number>, { cuts, lifts }: Edits, vertices: NewVertices): Uint32Array {
  const triangles = new Uint32Array(cuts.reduce((sum, { pieces }) => sum + pieces.length / 3, old.length));
  let [length, nextCut, nextLift] = [0, 0, 0];
  for (let first = 0; first < old.length; first += 3) {
    const cut = cuts[nextCut];
    const lift = lifts[nextLift];
    if (cut?.triangle === first / 3) {
      nextCut++;
      const corners = [old[first], old[first + 1], old[first + 2]] as number[];
      for (let at = 0; at < cut.pieces.length; at += 9) {
        const a = vertices.within(corners, cut.pieces, at);
        const b = vertices.within(corners, cut.pieces, at + 3);
        const c = vertices.within(corners, cut.pieces, at + 6);
        // Rounding can join two corners of a sliver.
        if (a === b || b === c || c === a) continue;
        triangles[length++] = a;
        triangles[length++] = b;
        triangles[length++] = c;
      }
    } else if (lift?.triangle === first / 3) {
      nextLift++;
      for (let corner = 0; corner < 3; corner++)
        triangles[length++] = vertices.shifted(old[first + corner] as number, lift.shifts, 3 * corner);
    } else {
      for (let corner = 0; corner < 3; corner++) triangles[length++] = old[first + corner] as number;
    }
  }
  return triangles.subarray(0, length);
}

/** The vertices that are used, in the order to write them. A lifted one takes the place of its old self, if that is free. */
function orderOf(triangles: Uint32Array, { oldCount, list }: NewVertices): Int32Array {
  const places = new Int32Array(oldCount + list.length).fill(-1);
  for (let at = 0; at < triangles.length; at++) places[triangles[at] as number] = triangles[at] as number;
  for (const [at, { parents }] of list.entries()) {
    const parent = parents[0] as number;
    if (parents.length > 1 || places[parent] !== -1) continue;
    places[parent] = oldCount + at;
    places[oldCount + at] = -1;
  }
  return places.filter((vertex) => vertex >= 0);
}

function gather({ attributes, targets }: Geometry, triangles: Uint32Array, vertices: NewVertices): Geometry {
  const { oldCount, list } = vertices;
  const order = orderOf(triangles, vertices);
  const numbers = new Uint32Array(oldCount + list.length);
  const added: Added[] = [];
  const copied = order.map((old, place) => {
    numbers[old] = place;
    const vertex = old < oldCount ? undefined : list[old - oldCount];
    if (vertex) added.push({ place, vertex });
    return vertex ? heaviestOf(vertex) : old;
  });
  const blended = added.filter(({ vertex }) => vertex.parents.length > 1);

  const columns = mapValues(attributes, (column, name) =>
    carried(column, name, false, copied, name === 'POSITION' ? added : blended),
  );
  carrySkin(attributes, columns, blended);
  return {
    triangles: triangles.map((vertex) => numbers[vertex] as number),
    attributes: columns as Geometry['attributes'],
    targets: targets.map((target) => mapValues(target, (column, name) => carried(column, name, true, copied, blended))),
  };
}

export function reshaped(geometry: Geometry, edits: Edits): Geometry {
  const vertices = new NewVertices(geometry.attributes.POSITION);
  return gather(geometry, editedTriangles(geometry.triangles, edits, vertices), vertices);
}

/** One triangle of no size, which draws nothing. */
export const collapsed = (geometry: Geometry): Geometry =>
  gather(geometry, new Uint32Array(3), new NewVertices(geometry.attributes.POSITION));

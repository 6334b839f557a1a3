import type { Matrix } from './transform.js';

/** Where a run of a Mesh's triangles came from. The run is the primitive's triangles, in their order. */
export interface Source {
  node: number;
  instance: number;
  /** Among those of the node's mesh. */
  primitive: number;
  /** Among the Mesh's. */
  firstTriangle: number;
  /** Whether each triangle's last two corners have changed places. */
  isMirrored: boolean;
  /** Into the world, after the joints if there are any. */
  transform: Matrix;
  joints?: Matrix[];
}

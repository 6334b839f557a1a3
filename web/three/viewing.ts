// The camera, the viewport and the depth buffer that are in use.

import type { Camera, RenderTarget, Vector4, WebGLRenderer } from 'three';
import { DepthscopeError } from '../api/error.js';
import type { Scope } from '../api/load.js';
import type { Setup } from '../api/setup.js';
import type { View } from '../api/view.js';
import type { Pose } from '../model/stage.js';
import { type Graph, is } from './graph.js';

/** What WebGPURenderer has in place of `capabilities`. */
export interface Renderer extends WebGLRenderer {
  backend?: { isWebGPUBackend?: boolean };
  reversedDepthBuffer?: boolean;
  logarithmicDepthBuffer?: boolean;
  highPrecision?: boolean;
}

export interface Viewing {
  setup: Setup;
  view: View;
  pose: Pose;
  revision?: number;
  /** The model-view matrix is made in double, so only a mesh's own coordinates count as a world offset. */
  isCameraRelative: boolean;
  /** False where shaders write the depth, which a polygon offset does not reach. */
  takesOffset: boolean;
  /** What orders opaque things of one `renderOrder`. */
  sortsBy: 'scene' | 'material' | 'distance';
}

const WEBGPU_COORDINATES = 2001;
const [UNSIGNED_SHORT, FLOAT] = [1012, 1015];

function formatOf(renderer: Renderer, target: RenderTarget | null, reversed: boolean): string {
  const isCommon = is(renderer, 'WebGPURenderer');
  const hasNoDepth = (field: string): DepthscopeError =>
    new DepthscopeError(field, `${field} has no depth buffer, so surfaces show in the order that they are drawn.`);
  if (target && !target.depthBuffer) throw hasNoDepth('target');
  const type = target?.depthTexture?.type;
  if (type === FLOAT || (isCommon && reversed && type === undefined)) return 'float32';
  if (type === UNSIGNED_SHORT) return 'unorm16';
  // The context tells the bits only of what is bound.
  if (target || isCommon || renderer.getRenderTarget()) return 'unorm24';
  const gl = renderer.getContext();
  if (gl.isContextLost()) throw new DepthscopeError('renderer', 'renderer has lost its WebGL context.');
  const bits: number = gl.getParameter(gl.DEPTH_BITS);
  if (!bits) throw hasNoDepth('renderer');
  return `unorm${Math.min(bits, 24)}`;
}

function rowsOf(renderer: Renderer, target: RenderTarget | null): number {
  // It copies into whatever it is given.
  const viewport = target?.viewport ?? renderer.getViewport({ copy: (own: Vector4) => own } as Vector4);
  return Math.max(Math.round(viewport.w * (target ? 1 : renderer.getPixelRatio())), 1);
}

export function readViewing(
  scope: Scope,
  graph: Graph,
  renderer: Renderer,
  camera: Camera,
  target: RenderTarget | null,
): Viewing {
  const own: Partial<Record<`${'reversed' | 'reverse' | 'logarithmic'}DepthBuffer`, boolean>> =
    renderer.capabilities ?? renderer;
  const reversed = Boolean(own.reversedDepthBuffer ?? own.reverseDepthBuffer);
  const matrix = camera.projectionMatrix.elements;
  const matrixClip =
    camera.reversedDepth || camera.coordinateSystem === WEBGPU_COORDINATES ? 'zero-to-one' : 'minus-one-to-one';
  // The matrix is what draws, also where somebody has changed `near` and not updated it.
  let planes: Setup;
  try {
    planes = scope.fromMatrix(matrix.map((entry) => entry.toExponential(15)).join(' '), { clip: matrixClip });
  } catch (error) {
    throw new DepthscopeError(
      'camera',
      `camera has a projectionMatrix that cannot be read: ${(error as Error).message}`,
    );
  }
  const isFlat = planes.mapping === 'orthographic';
  const isCommon = is(renderer, 'WebGPURenderer');
  // With an orthographic camera depth stays linear, but WebGPURenderer still writes it in the shader.
  const writesDepth = Boolean(own.logarithmicDepthBuffer) && !reversed && (!isFlat || isCommon);
  const [scaleX = 1, scaleY = 1] = [matrix[0], matrix[5]].map((scale) => Math.abs(scale ?? 1));
  const world = graph.worldOf(camera);
  const position = graph.positionOf(camera);
  const engine = /r(\d+)/.exec(renderer.domElement?.dataset?.engine ?? `r${Reflect.get(globalThis, '__THREE__')}`);
  return {
    setup: {
      near: planes.near,
      far: planes.far,
      format: formatOf(renderer, target, reversed),
      reversed,
      clip: reversed || renderer.backend?.isWebGPUBackend ? 'zero-to-one' : 'minus-one-to-one',
      mapping: writesDepth && !isFlat ? 'logarithmic' : planes.mapping,
      precomposed: false,
    },
    view: {
      viewportHeight: rowsOf(renderer, target),
      ...(isFlat ? { orthographicHeight: 2 / scaleY } : { fov: (Math.atan(1 / scaleY) * 360) / Math.PI }),
    },
    pose: {
      position,
      target: position.map((value, axis) => value - (world[8 + axis] as number)),
      up: world.slice(4, 7),
      aspect: scaleY / scaleX,
    },
    revision: engine ? Number(engine[1]) : undefined,
    isCameraRelative: !isCommon || Boolean(renderer.highPrecision),
    takesOffset: !writesDepth,
    sortsBy: !renderer.sortObjects ? 'scene' : isCommon ? 'distance' : 'material',
  };
}

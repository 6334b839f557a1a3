// Refuses what inspectScene cannot take, before the scene is read.

import { checkBoolean, checkChoice, checkObject, checkPositive, invalid } from '../api/check.js';
import { UNITS } from '../api/units.js';
import { is } from './graph.js';
import type { SceneOptions } from './types.js';

export const OPTIONS_SHAPE = {
  name: 'the options',
  keys: {
    unit: null,
    distance: null,
    target: null,
    page: null,
    log: null,
    signal: null,
    onProgress: null,
  } satisfies Record<keyof SceneOptions, null>,
};

const ORDER = 'The order is renderer, scene, camera';

export function checkArguments(renderer: unknown, scene: unknown, camera: unknown, options: SceneOptions): void {
  if (!is(renderer, 'WebGLRenderer') && !is(renderer, 'WebGPURenderer')) {
    const isFiberState = 'gl' in Object(renderer) && 'scene' in Object(renderer);
    const hint = isFiberState ? 'With React Three Fiber, give state.gl, state.scene, state.camera' : ORDER;
    throw invalid('renderer', renderer, `a WebGLRenderer or a WebGPURenderer. ${hint}`);
  }
  if (!is(scene, 'Object3D') || is(scene, 'Camera'))
    throw invalid('scene', scene, `a Scene, or an object in one. ${ORDER}`);
  if (!is(camera, 'Camera') || is(camera, 'ArrayCamera'))
    throw invalid('camera', camera, 'a PerspectiveCamera or an OrthographicCamera');

  const { unit = 'm', distance, target, log, signal, onProgress } = checkObject('options', options);
  checkChoice('unit', unit, UNITS);
  if (distance != null && distance !== Infinity) checkPositive('distance', distance);
  if (target != null && !is(target, 'RenderTarget') && !is(target, 'WebGLRenderTarget'))
    throw invalid('target', target, 'a render target, or null for the canvas');
  checkBoolean('log', log ?? true);
  if (onProgress != null && typeof onProgress !== 'function') throw invalid('onProgress', onProgress, 'a function');
  if (signal != null && typeof signal.throwIfAborted !== 'function')
    throw invalid('signal', signal, 'the signal of an AbortController');
  signal?.throwIfAborted();
}

/** The address that links start with. Nothing if none is given, and a bundler has left no page beside this script. */
export function pageOf({ page }: SceneOptions): string | undefined {
  if (page == null) {
    const folder = /^(https?:.*\/)three\.js(\?|$)/.exec(import.meta.url ?? '')?.[1];
    return folder && !folder.includes('/node_modules/') ? `${folder}index.html` : undefined;
  }
  try {
    if (typeof page === 'string') return new URL(page.replace(/[?#].*/s, ''), globalThis.location?.href).href;
  } catch {
    // It is refused below.
  }
  throw invalid('page', page, 'the address of the Depthscope page');
}

// Checks a running three.js scene. It reads the objects that it is given, changes none of them, and imports no three.js.

import type { Camera, Fog, Object3D, RenderTarget, Scene } from 'three';
import { checkBoolean, checkObject, invalid } from '../api/check.js';
import { load } from '../api/load.js';
import { roundTo } from '../api/print.js';
import { findUnknownKeys } from '../api/unknown-keys.js';
import { FARTHEST_STEP } from '../generated/facts.js';
import { judgeOnce } from '../model/host.js';
import { boundsOf } from '../model/read/read-model.js';
import type { Bounds } from '../model/types.js';
import { answerOf } from './answer.js';
import { printSummary } from './console.js';
import { listDraws } from './draws.js';
import { Graph, is } from './graph.js';
import { Materials } from './materials.js';
import { readMesh } from './read-mesh.js';
import { readLight } from './shadows.js';
import type { SceneOptions, SceneReport } from './types.js';
import { type Renderer, readViewing, type Viewing } from './viewing.js';

export { DepthscopeError } from '../api/error.js';
export type * from './types.js';

const OPTIONS_SHAPE = {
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

/** The page beside this script. A bundler leaves none there, so then it is the one that `npx depthscope` serves. */
function usualPage(): string {
  const script: string = import.meta.url ?? '';
  const folder = /^(https?:.*\/)three\.js(\?|$)/.exec(script)?.[1];
  return folder && !folder.includes('/node_modules/') ? `${folder}index.html` : 'http://127.0.0.1:8080/';
}

function farthestOf({ min, max }: Bounds, { pose, setup }: Viewing, fog: Scene['fog']): number {
  const corner = Math.hypot(
    ...pose.position.map((own, axis) => Math.max(own - (min[axis] as number), (max[axis] as number) - own)),
  );
  const seen = Math.min(roundTo(FARTHEST_STEP * corner, 2, 'up'), (fog as Fog | null)?.far ?? Infinity);
  return Math.min(Math.max(seen, 2 * setup.near), setup.far);
}

function checkArguments(renderer: unknown, scene: unknown, camera: unknown, options: SceneOptions): void {
  if (!is(renderer, 'WebGLRenderer') && !is(renderer, 'WebGPURenderer'))
    throw invalid('renderer', renderer, 'a WebGLRenderer or a WebGPURenderer. The order is renderer, scene, camera');
  if (!is(scene, 'Object3D') || is(scene, 'Camera')) throw invalid('scene', scene, 'a Scene, or an object in one');
  if (!is(camera, 'Camera') || is(camera, 'ArrayCamera'))
    throw invalid('camera', camera, 'a PerspectiveCamera or an OrthographicCamera');
  const { target, page, log } = checkObject('options', options);
  if (target != null && !is(target, 'RenderTarget'))
    throw invalid('target', target, 'a render target, or null for the canvas');
  if (page !== undefined && typeof page !== 'string') throw invalid('page', page, 'the address of the Depthscope page');
  checkBoolean('log', log ?? true);
}

/** Says what flickers from around the camera, whether each light's shadow bias is right, and which lines to paste. */
export async function inspectScene<Thing extends object = object>(
  renderer: object,
  scene: object,
  camera: object,
  options: SceneOptions = {},
): Promise<SceneReport<Thing>> {
  checkArguments(renderer, scene, camera, options);
  const [own, eye] = [renderer as Renderer, camera as Camera];
  // A composer binds its target only while it draws.
  const target = (options.target === undefined ? own.getRenderTarget() : options.target) as RenderTarget | null;
  const scope = await load();

  const graph = new Graph(scene as Object3D);
  const warnings = findUnknownKeys([options], [OPTIONS_SHAPE], []).map(({ message }) => message);
  const viewing = readViewing(scope, graph, own, eye, target);
  const { draws, lights: casting } = listDraws(graph, eye, warnings);
  const lights = own.shadowMap.enabled ? casting.map((light) => readLight(graph, own, light, viewing.revision)) : [];
  const { mesh, parts } = readMesh(graph, draws, new Materials(draws, viewing, own.sortObjects), warnings);
  mesh.stage = { camera: viewing.pose, lamps: lights.flatMap(({ lamp }) => lamp ?? []) };
  const bounds = boundsOf('The scene', mesh);

  const distance = options.distance ?? farthestOf(bounds, viewing, (scene as Scene).fog);
  const offset = Math.min(
    Math.hypot(...viewing.pose.position),
    viewing.isCameraRelative ? mesh.largestFloat : Infinity,
  );
  const setup = { ...viewing.setup, worldOffset: offset > distance ? roundTo(offset, 3) : 0 };
  const findings = await judgeOnce(
    { mesh, bounds },
    { setup, view: viewing.view, distance, unit: options.unit, cameraRelative: true },
    options,
  );
  const report = answerOf({ scope, graph, viewing, mesh, parts, lights }, findings, {
    ...options,
    page: options.page ?? usualPage(),
  });
  if (options.log ?? true) printSummary(report);
  return report as SceneReport<object> as SceneReport<Thing>;
}

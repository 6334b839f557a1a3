// Checks a running three.js scene. It reads the objects that it is given, changes none of them, and imports no three.js.

import type { Camera, Fog, Object3D, RenderTarget, Scene } from 'three';
import { DepthscopeError } from '../api/error.js';
import { load } from '../api/load.js';
import { roundTo } from '../api/print.js';
import { findUnknownKeys } from '../api/unknown-keys.js';
import { FARTHEST_STEP } from '../generated/model-facts.js';
import { judgeOnce } from '../model/host.js';
import { boundsOf } from '../model/read/bounds.js';
import type { Bounds } from '../model/types.js';
import { answerOf } from './answer.js';
import { checkArguments, OPTIONS_SHAPE, pageOf } from './arguments.js';
import { printSummary } from './console.js';
import { listDraws } from './draws.js';
import { Graph } from './graph.js';
import { Materials } from './materials.js';
import { readMesh } from './read-mesh.js';
import { readLight } from './shadows.js';
import type { SceneOptions, SceneReport } from './types.js';
import { type Renderer, readViewing, type Viewing } from './viewing.js';

export { DepthscopeError } from '../api/error.js';
export type * from './types.js';

/** Where `npx depthscope` serves the page. */
const LOCAL_PAGE = 'http://127.0.0.1:8080/';

function farthestOf({ min, max }: Bounds, { pose, setup }: Viewing, fog: Scene['fog']): number {
  const corner = Math.hypot(
    ...pose.position.map((own, axis) => Math.max(own - (min[axis] as number), (max[axis] as number) - own)),
  );
  const seen = Math.min(roundTo(FARTHEST_STEP * corner, 2, 'up'), (fog as Fog | null)?.far ?? Infinity);
  return Math.min(Math.max(seen, 2 * setup.near), setup.far);
}

async function inspect(renderer: object, scene: object, camera: object, options: SceneOptions): Promise<SceneReport> {
  const [own, eye] = [renderer as Renderer, camera as Camera];
  // A composer binds its target only while it draws.
  const target = (options.target === undefined ? own.getRenderTarget() : options.target) as RenderTarget | null;
  const scope = await load();

  const graph = new Graph(scene as Object3D);
  const warnings = findUnknownKeys([options], [OPTIONS_SHAPE], []).map(({ message }) => message);
  const viewing = readViewing(scope, graph, own, eye, target);
  const { draws, lights: casting } = listDraws(graph, eye, warnings);
  const lights = own.shadowMap.enabled ? casting.map((light) => readLight(graph, own, light, viewing.revision)) : [];
  const { mesh, parts } = readMesh(graph, draws, new Materials(draws, viewing), warnings);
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
  return answerOf({ scope, graph, viewing, mesh, parts, lights }, findings, options);
}

/** Says what flickers from around the camera, whether each light's shadow bias is right, and which lines to paste. */
export async function inspectScene<Thing extends object = object>(
  renderer: object,
  scene: object,
  camera: object,
  options: SceneOptions = {},
): Promise<SceneReport<Thing>> {
  checkArguments(renderer, scene, camera, options);
  const page = pageOf(options);
  const report = await inspect(renderer, scene, camera, { ...options, page: page ?? LOCAL_PAGE }).catch((error) => {
    // The code that models share names the argument that a model comes in.
    throw error instanceof DepthscopeError && error.field === 'files'
      ? new DepthscopeError('scene', error.message)
      : error;
  });
  if (options.log ?? true) printSummary(report, { unit: options.unit, needsServer: page === undefined });
  return report as SceneReport<Thing>;
}

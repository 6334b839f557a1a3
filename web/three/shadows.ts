// The lights that cast shadows, and the verdict on each.

import type { DirectionalLight, Light, Object3D, OrthographicCamera, PointLight, SpotLight } from 'three';
import { DepthscopeError } from '../api/error.js';
import type { Scope } from '../api/load.js';
import { roundTo } from '../api/print.js';
import type { ShadowBias } from '../api/shadow.js';
import type { ShadowQuestion } from '../api/shadow-case.js';
import { LIGHTS } from '../generated/shadow-facts.js';
import { quotedName } from '../model/names.js';
import type { Lamp, StageFindings } from '../model/stage.js';
import { type Graph, is } from './graph.js';
import type { Renderer } from './viewing.js';

const FILTERS = ['nearest', 'pcf', 'pcf-soft', 'vsm'] as const;

export interface ShadowLight {
  light: Light;
  /** Both are missing for a kind of light that is not modelled. */
  question?: ShadowQuestion;
  lamp?: Lamp;
}

export function readLight(graph: Graph, renderer: Renderer, light: Light, revision?: number): ShadowLight {
  const kind = LIGHTS.find((each) => is(light, `${each.charAt(0).toUpperCase()}${each.slice(1)}Light`));
  if (!kind) return { light };
  const { shadow, target, angle, distance } = light as DirectionalLight &
    Omit<SpotLight & PointLight, 'shadow' | 'type'>;
  const { left, right, top, bottom, zoom, near, up } = shadow.camera as OrthographicCamera;
  const far = (kind !== 'directional' && distance) || shadow.camera.far;
  const { x: columns, y: rows } = shadow.mapSize;
  const mapSize = Math.min(columns, rows);
  // The coarser of the two directions decides.
  const width = (Math.max(Math.abs(right - left) / columns, Math.abs(top - bottom) / rows) * mapSize) / zoom;
  const halfCone = angle * (Reflect.get(shadow, 'focus') ?? 1);
  const { bias, normalBias, radius } = shadow;
  const position = graph.positionOf(light);
  return {
    light,
    question: {
      ...{
        engine: 'three',
        revision,
        light: kind,
        filter: FILTERS[renderer.shadowMap.type],
        radius,
        near,
        far,
        mapSize,
        bias,
        normalBias,
      },
      ...(kind === 'directional' && { width }),
      ...(kind === 'spot' && { fov: roundTo((halfCone * 360) / Math.PI, 6) }),
    },
    lamp: {
      light: LIGHTS.indexOf(kind),
      pose: { position, target: target ? graph.positionOf(target) : position, up: up.toArray(), aspect: 1 },
      spread: { directional: width / 2, spot: Math.tan(halfCone), point: 1 }[kind],
      near,
      far,
    },
  };
}

export interface ShadowAnswer extends Pick<ShadowBias, 'verdict' | 'bias' | 'normalBias'> {
  /** At the spot that needs the most normal bias. */
  advice: ShadowBias;
  /** Whose question has the verdict. */
  telling: ShadowBias;
}

export function judgeLight(
  scope: Scope,
  graph: Graph,
  { light, question, lamp }: ShadowLight,
  spots: StageFindings['litSpots'][number],
  warnings: string[],
): ShadowAnswer | undefined {
  const refuse = (why: string): undefined => {
    warnings.push(`The shadow of ${quotedName(graph.nameOf(light as Object3D))} was not checked: ${why}`);
  };
  if (!question || !lamp) return refuse(`a ${light.type} is not modelled.`);
  const { position, target } = lamp.pose;
  const reach = Math.hypot(
    ...position.map((value, axis) => value - (question.light === 'point' ? 0 : (target[axis] as number))),
  );
  const within = (distance: number): number => Math.min(Math.max(roundTo(distance, 3), lamp.near), lamp.far);
  // Where nothing shadows itself, there can still be too much bias.
  const places =
    spots.length > 0
      ? spots.map(({ distance, angle }) => ({ distance: within(distance), angle: Math.ceil(angle) }))
      : [{ distance: within(reach), backFaces: true }];
  try {
    const answers = places.map((place) => scope.shadowBias({ ...question, ...place }));
    const advice = answers[0] as ShadowBias;
    const telling =
      answers.find(({ verdict }) => verdict === 'acne') ?? answers.find(({ verdict }) => verdict === 'clean') ?? advice;
    return {
      advice,
      telling,
      verdict: telling.verdict,
      bias: Math.min(...answers.map(({ bias }) => bias)),
      normalBias: advice.normalBias,
    };
  } catch (error) {
    if (!(error instanceof DepthscopeError)) throw error;
    return refuse(error.message);
  }
}

// The lines that set a shadow's bias and camera in each engine.

import type { FullShadowQuestion } from '../api/shadow-case.js';
import type { FixCode } from './advice.js';
import { type EngineId, type Family, findEngine } from './engines.js';
import { APIS } from './fixes/apis.js';
import { lines, literal } from './source-text.js';

/** Each gives code, or else a sentence. */
type Line = (after: FullShadowQuestion) => string | { note: string };

interface ShadowDialect {
  language: string;
  biases(after: FullShadowQuestion, units: number): string;
  near: Line;
  width: Line;
  fov: Line;
  mapSize: Line;
  note?: string;
  /** For a fix that uses the normal bias. */
  normalNote?: string;
}

const FLAT_ONLY = 'This is enough for flat surfaces. Curved ones can keep some acne.';

const radians = (degrees: number): number => Number(((degrees * Math.PI) / 180).toPrecision(4));
const say =
  (note: string): Line =>
  () => ({ note });

const THREE: ShadowDialect = {
  language: 'JavaScript',
  biases: ({ bias, normalBias }) => `light.shadow.bias = ${bias};\nlight.shadow.normalBias = ${normalBias};`,
  near: ({ near }) => `light.shadow.camera.near = ${near};\nlight.shadow.camera.updateProjectionMatrix();`,
  width: ({ width = 0 }) => `Object.assign(light.shadow.camera,
  { left: ${-width / 2}, right: ${width / 2}, bottom: ${-width / 2}, top: ${width / 2} });
light.shadow.camera.updateProjectionMatrix();`,
  fov: ({ fov = 0 }) => `light.angle = ${radians(fov / 2)}; // half of ${fov}°`,
  mapSize: ({ mapSize }) => `light.shadow.mapSize.set(${mapSize}, ${mapSize}); // before the first frame`,
};

const BABYLON: ShadowDialect = {
  normalNote: FLAT_ONLY,
  language: 'JavaScript',
  biases: ({ bias, normalBias }) => `shadowGenerator.bias = ${bias};\nshadowGenerator.normalBias = ${normalBias};`,
  near: ({ near }) => `light.shadowMinZ = ${near};`,
  width: ({ width }) => `light.shadowFrustumSize = ${width};`,
  fov: ({ fov = 0 }) => `light.angle = ${radians(fov)}; // ${fov}°`,
  mapSize: ({ mapSize }) => `shadowGenerator.mapSize = ${mapSize};`,
};

const UNITY: ShadowDialect = {
  normalNote: FLAT_ONLY,
  language: 'C#',
  biases: ({ bias, normalBias }) => `light.GetUniversalAdditionalLightData().usePipelineSettings = false;
light.shadowBias = ${bias}f;\nlight.shadowNormalBias = ${normalBias}f;`,
  near: ({ near }) => `light.shadowNearPlane = ${near}f;`,
  width: say('Halve Max Distance under Shadows in the URP asset, or add cascades.'),
  fov: ({ fov }) => `light.spotAngle = ${fov}f;`,
  mapSize: say('Double the light’s Shadow Resolution in the URP asset.'),
};

const GODOT: ShadowDialect = {
  language: 'GDScript',
  biases: ({ bias, normalBias }) =>
    `light.shadow_bias = ${literal(bias)}\nlight.shadow_normal_bias = ${literal(normalBias)}`,
  near: () => '',
  width: () => 'light.directional_shadow_max_distance /= 2.0',
  fov: () => '',
  mapSize: say('Double Lights and Shadows > Directional Shadow > Size in the project’s rendering settings.'),
};

const BEVY: ShadowDialect = {
  language: 'Rust',
  biases: ({ bias, normalBias }) =>
    `light.shadow_depth_bias = ${literal(bias)};\nlight.shadow_normal_bias = ${literal(normalBias)};`,
  near: ({ near }) => `light.shadow_map_near_z = ${literal(near)};`,
  width: say('Halve maximum_distance in the light’s CascadeShadowConfigBuilder, or add cascades.'),
  fov: ({ fov = 0 }) => `light.outer_angle = ${literal(radians(fov / 2))}; // half of ${fov}°`,
  mapSize: ({ light, mapSize }) =>
    `app.insert_resource(${light === 'point' ? 'Point' : 'Directional'}LightShadowMap { size: ${mapSize} });`,
};

const ofApi = ({ language, offset }: (typeof APIS)[keyof typeof APIS]): ShadowDialect => ({
  language,
  biases: ({ bias, normalBias }, units) =>
    lines(
      `// While drawing the shadow map:\n${offset({ factor: bias, units })}`,
      normalBias !== 0 && `// In the shader, look the map up at worldPosition + worldNormal * ${literal(normalBias)}`,
    ),
  near: ({ near }) => ({ note: `Give the light’s projection a near plane of ${near}.` }),
  width: ({ width }) => ({ note: `Make the light’s projection ${width} wide.` }),
  fov: ({ fov }) => ({ note: `Narrow the light’s projection to ${fov}°.` }),
  mapSize: ({ mapSize }) => ({ note: `Make the map ${mapSize} texels wide.` }),
  note: 'If the map has reversed depth, flip both signs of the offset.',
});

const DIALECTS: Partial<Record<Family, ShadowDialect>> = {
  three: THREE,
  babylon: BABYLON,
  unity: UNITY,
  godot: GODOT,
  bevy: BEVY,
};

const familyOf = (engine: EngineId): Family => findEngine(engine)?.family ?? 'opengl';

/** Whether the tests draw this engine's shadows. */
export const isShadowMeasured = (engine: EngineId): boolean => ['three', 'babylon', 'webgl'].includes(familyOf(engine));

/** The lines that lead from one question to the other. `units` are polygon offset's. */
export function shadowCode(before: FullShadowQuestion, after: FullShadowQuestion, units: number): FixCode {
  const family = familyOf(after.engine);
  const dialect = DIALECTS[family] ?? ofApi(APIS[family as keyof typeof APIS]);
  const changed = (['near', 'width', 'fov', 'mapSize'] as const).filter((field) => after[field] !== before[field]);
  const steps = [...changed.map((field) => dialect[field](after)), dialect.biases(after, units)];
  const note = [
    ...steps.map((step) => (typeof step === 'string' ? '' : step.note)),
    dialect.note,
    after.normalBias !== 0 && dialect.normalNote,
  ]
    .filter(Boolean)
    .join(' ');
  return {
    language: dialect.language,
    code: lines(...steps.filter((step) => typeof step === 'string')),
    ...(note && { note }),
  };
}

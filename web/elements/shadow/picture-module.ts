import createScene from 'depthscope-wasm/shadow_scene';
import { instantiateOnce } from '../../api/wasm.js';
import type { NativeShadowCase } from '../../generated/shadow-facts.js';
import type { GpuModule } from '../../gpu/shared-context.js';
import type { ShadowCount } from './results.js';

// The shapes of src/bindings/shadow_scene. src/shadow_scene explains them.

export interface Viewpoint {
  yaw: number;
  pitch: number;
  zoom: number;
}

export interface Look {
  backdrop: number;
  acne: number;
  lostShadow: number;
  marksFaults: boolean;
}

export interface NativeYardView {
  configure(given: NativeShadowCase, unit: number): void;
  draw(width: number, height: number, viewpoint: Viewpoint, seconds: number, look: Look): boolean;
  requestCounts(): boolean;
  pollCounts(): ShadowCount | undefined;
  release(): void;
  delete(): void;
}

export interface SceneModule extends GpuModule {
  YardView: new () => NativeYardView;
  wallHeight: number;
  yardUnitFor(given: NativeShadowCase): number;
  excessiveBiasOf(given: NativeShadowCase): number;
  confined(viewpoint: Viewpoint): Viewpoint;
}

export const loadSceneModule = (): Promise<SceneModule> =>
  instantiateOnce(createScene, new URL('./shadow_scene.wasm', import.meta.url));

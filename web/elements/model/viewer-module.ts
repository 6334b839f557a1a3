import createViewer from 'depthscope-wasm/viewer';
import type { NativeSetup, SetupNative } from '../../api/setup.js';
import { instantiateOnce } from '../../api/wasm.js';
import type { GpuModule } from '../../gpu/shared-context.js';
import type { Flicker, Geometry } from '../../model/types.js';
import type { PixelCount } from './results.js';

// The shapes of src/bindings/viewer. src/viewer explains them. Places are relative to the geometry's origin.

export interface Spot {
  front: Uint32Array;
  back: Uint32Array;
  point: number[];
  normal: number[];
  radius: number;
  gap: number;
}

export type Pose = Omit<Flicker, 'pixels'>;

export interface Overlay {
  outlines: boolean;
  isHarmful: boolean;
  pixelRatio: number;
  beat: number;
}

export interface NativeViewer {
  diagonal(): number;
  hasRooms(metre: number): boolean;
  configure(setup: NativeSetup, fov: number | undefined, aspect: number): void;
  mark(spots: Spot[]): void;
  aimAtModel(): void;
  aimFrom(pose: Pose): void;
  aimAround(spot: Spot, pose: Pose | undefined): void;
  aimAt(spot: Spot, pose: Pose): void;
  fly(progress: number): void;
  turn(yaw: number, pitch: number): void;
  pan(right: number, up: number): void;
  zoom(factor: number): void;
  follow(leader: NativeViewer): void;
  distance(): number;
  draw(width: number, height: number, overlay: Overlay): boolean;
  drawOverview(width: number, height: number, overlay: Overlay, spot: Spot | undefined): boolean;
  requestCounts(width: number, height: number, beat: number): boolean;
  pollCounts(): PixelCount[] | undefined;
  release(): void;
  delete(): void;
}

export interface ViewerModule extends GpuModule, SetupNative {
  Viewer: new (geometry: Geometry) => NativeViewer;
}

export const loadViewerModule = (): Promise<ViewerModule> =>
  instantiateOnce(createViewer, new URL('./viewer.wasm', import.meta.url));

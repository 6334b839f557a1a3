// Runs in a page: a small three.js app, and what its drawing shows. Only `inspect` calls Depthscope.
import * as THREE from 'three';
import { inspectScene } from '../../dist/three.js';

const [COLUMNS, ROWS] = [256, 144];
const CHANGE = 24;
const FRAMES = 8;

/** The headless browser cannot present a WebGPU canvas, so a texture takes its colours. Depth is the renderer's own. */
function standInForCanvas(canvas) {
  let device;
  let texture;
  canvas.getContext = () => ({
    configure(wanted) {
      device = wanted.device;
      texture = device.createTexture({ size: [COLUMNS, ROWS], format: wanted.format, usage: wanted.usage });
    },
    getCurrentTexture: () => texture,
  });
  return async () => {
    const usage = GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST;
    const buffer = device.createBuffer({ size: 4 * COLUMNS * ROWS, usage });
    const encoder = device.createCommandEncoder();
    encoder.copyTextureToBuffer({ texture }, { buffer, bytesPerRow: 4 * COLUMNS }, [COLUMNS, ROWS]);
    device.queue.submit([encoder.finish()]);
    await buffer.mapAsync(GPUMapMode.READ);
    return new Uint8Array(buffer.getMappedRange());
  };
}

async function createRenderer(parameters) {
  const canvas = document.createElement('canvas');
  const isWebGpu = THREE.WebGPURenderer && location.search === '?webgpu';
  const readTexture = isWebGpu && standInForCanvas(canvas);
  const Renderer = THREE.WebGPURenderer ?? THREE.WebGLRenderer;
  const renderer = new Renderer({ canvas, forceWebGL: !isWebGpu, ...parameters });
  renderer.setSize(COLUMNS, ROWS);
  await renderer.init?.();
  const readContext = () => {
    const [gl, pixels] = [renderer.getContext(), new Uint8Array(4 * COLUMNS * ROWS)];
    gl.readPixels(0, 0, COLUMNS, ROWS, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    return pixels;
  };
  return { renderer, read: readTexture || readContext };
}

function markChanges(changed, one, other, least) {
  for (let at = 0; at < one.length; at++) if (Math.abs(one[at] - other[at]) > least) changed[at >> 2] = 1;
  return changed;
}

const renderers = new Map();

export class App {
  scene = new THREE.Scene();
  camera = new THREE.PerspectiveCamera(50, COLUMNS / ROWS, 0.1, 1000);

  /** `build` fills the scene. Its `parameters` are the renderer's. */
  static async of(build) {
    const key = JSON.stringify(build.parameters);
    if (!renderers.has(key)) renderers.set(key, await createRenderer(build.parameters));
    const app = Object.assign(new App(), renderers.get(key));
    app.renderer.setRenderTarget(null);
    app.renderer.sortObjects = true;
    Object.assign(app.renderer.shadowMap, { enabled: true, type: THREE.PCFShadowMap });
    app.lookFrom(4.1, 2.3, 9.7);
    await build(app);
    return app;
  }

  lookFrom(...position) {
    this.camera.position.set(...position);
    this.camera.lookAt(0, 0, 0);
  }

  add(name, object) {
    this.scene.add(Object.assign(object, { name }));
    return object;
  }

  async draw() {
    const { renderer, scene, camera } = this;
    // WebGPURenderer draws a shadow map or poses a skin only once in each animation frame.
    if (renderer.isWebGPURenderer && this.needsFrames) await new Promise(requestAnimationFrame);
    renderer.render(scene, camera);
    const target = renderer.getRenderTarget();
    if (!target) return this.read();
    if (renderer.isWebGPURenderer) return renderer.readRenderTargetPixelsAsync(target, 0, 0, COLUMNS, ROWS);
    const pixels = new Uint8Array(4 * COLUMNS * ROWS);
    renderer.readRenderTargetPixels(target, 0, 0, COLUMNS, ROWS, pixels);
    return pixels;
  }

  /** Counts the blocks of 2 by 2 pixels that change while the picture moves by less than a pixel. An edge is thinner. */
  async flicker() {
    const { camera } = this;
    const { near, far } = camera;
    const first = await this.draw();
    const isBlank = first.every((value, at) => value === first[at % 4]);
    if (isBlank && this.scene.children.length > 0) throw new Error('Nothing was drawn.');
    const changed = new Uint8Array(COLUMNS * ROWS);
    for (let frame = 1; frame < FRAMES; frame++) {
      Object.assign(camera, { near: near * (1 + 0.007 * frame), far: far * (1 + 0.011 * frame) });
      camera.setViewOffset(COLUMNS, ROWS, 0.017 * frame, 0.011 * frame, COLUMNS, ROWS);
      markChanges(changed, first, await this.draw(), CHANGE);
    }
    Object.assign(camera, { near, far }).clearViewOffset();
    return changed.filter((_, at) => [0, 1, COLUMNS, COLUMNS + 1].every((step) => changed[at + step])).length;
  }

  /** Counts the pixels that change when `object[key]` is false. */
  async effectOf(object, key) {
    const own = await this.draw();
    object[key] = false;
    const other = await this.draw();
    object[key] = true;
    const changed = markChanges(new Uint8Array(COLUMNS * ROWS), own, other, CHANGE / 3);
    return changed.filter(Boolean).length;
  }

  inspect(options) {
    return inspectScene(this.renderer, this.scene, this.camera, { log: false, ...options });
  }

  paste(code) {
    new Function('scene', 'camera', code)(this.scene, this.camera);
  }
}

const measures = {
  flicker: (app) => app.flicker(),
  // The lines are green, and show whole without the surface.
  lines: async (app) => {
    const greenOf = (pixels) => pixels.filter((value, at) => at % 4 === 1 && value > 128).length;
    const wall = app.scene.getObjectByName('wall');
    const shown = greenOf(await app.draw());
    wall.visible = false;
    const whole = greenOf(await app.draw());
    wall.visible = true;
    return whole - shown;
  },
  // The ground is flat, so any shadow that it casts on itself is acne.
  acne: (app) => Object.assign(app, { needsFrames: true }).effectOf(app.scene.getObjectByName('ground'), 'castShadow'),
};

/** What is drawn and what is reported, and both again once the report's code has run. */
export async function trial(build, measure) {
  const app = await App.of(build);
  const look = async () => {
    // The report comes first, so that the first one is of a scene that was never rendered.
    const { groups, lines, shadows, code, warnings } = await app.inspect();
    const faults = [...groups.filter(({ harmless }) => !harmless), ...lines.filter((row) => row.verdict === 'fights')];
    return {
      drawn: await measures[measure](app),
      rows: faults.map(({ objects }) => objects.map(({ name }) => name).join(' on ')).sort(),
      shadows: shadows.map(({ verdict }) => verdict),
      code,
      warnings,
    };
  };
  const before = await look();
  if (!before.code) return { before };
  app.paste(before.code);
  return { before, after: await look() };
}

/** Every value that can be reached from the scene, the camera and the renderer, and the context's state. */
export function snapshotOf({ renderer, scene, camera }) {
  const seen = new Map();
  const values = [];
  const visit = (value, key) => {
    if (Object(value) !== value) return values.push(`${key} ${String(value)}`);
    if (seen.has(value)) return values.push(`${key} is ${seen.get(value)}`);
    seen.set(value, seen.size);
    for (const [inner, each] of Object.entries(value)) visit(each, inner);
  };
  const gl = renderer.getContext();
  const state = [
    'VIEWPORT',
    'FRAMEBUFFER_BINDING',
    'CURRENT_PROGRAM',
    'DEPTH_FUNC',
    'DEPTH_WRITEMASK',
    'ACTIVE_TEXTURE',
    'TEXTURE_BINDING_2D',
    'VERTEX_ARRAY_BINDING',
    'POLYGON_OFFSET_FILL',
  ];
  visit({ scene, camera, renderer, state: state.map((name) => gl.getParameter(gl[name])), error: gl.getError() });
  return values;
}

/** The box around the meshes, from three.js's own posed vertices. */
export function posedBoxOf(scene) {
  scene.updateMatrixWorld();
  const { min, max } = new THREE.Box3().setFromObject(scene, true);
  return [...min, ...max];
}

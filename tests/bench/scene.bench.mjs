// inspectScene beside inspectModel on the same town's file, and on scenes of very many small things.
import * as THREE from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { inspectModel } from '../../dist/model.js';
import { inspectScene } from '../../dist/three.js';
import { standInRenderer } from '../support/faulty-scene.mjs';
import { town } from '../support/model-town.mjs';
import { timed } from '../support/timing.mjs';

const MOST_RATIO = 1.2;
const OPTIONS = { setup: { near: 0.1, far: 1000 }, distance: 100 };
const renderer = standInRenderer(1080);
const camera = new THREE.PerspectiveCamera(60, 16 / 9, OPTIONS.setup.near, OPTIONS.setup.far);
camera.position.set(10, 20, 60);
camera.lookAt(0, 0, 0);

/** Reading the scene is what holds up a page's main thread. It ends with the first word of progress. */
async function measure(name, scene) {
  let reading = Infinity;
  const [whole, { triangles, conflicts }] = await timed(() => {
    const start = process.cpuUsage();
    const onProgress = () => {
      const { user, system } = process.cpuUsage(start);
      reading = Math.min(reading, (user + system) / 1000);
    };
    return inspectScene(renderer, scene, camera, { distance: OPTIONS.distance, log: false, onProgress });
  });
  console.log(`\n${name}: ${triangles} triangles, ${conflicts.length} conflicts`);
  console.log(`  inspectScene: ${whole.toFixed(0)} ms, of which reading the scene takes ${reading.toFixed(0)} ms`);
  return whole;
}

const files = town(100_000);
// The loader would warn of each accessor that states no bounds.
console.warn = () => {};
const { scene } = await new GLTFLoader().parseAsync(Uint8Array.from(files['model.glb']).buffer, '');
// The two share their search, and whichever ran first would pay for compiling it.
await inspectModel(files, OPTIONS);
const own = await measure('A town', scene);
const [peer, { conflicts }] = await timed(() => inspectModel(files, OPTIONS));
console.log(`  inspectModel on its file, ${conflicts.length} conflicts: ${peer.toFixed(0)} ms`);
console.log(`  the scene takes ${(own / peer).toFixed(2)} times as long (the aim is ${MOST_RATIO} at most)`);

const [box, paint] = [new THREE.BoxGeometry(), new THREE.MeshStandardMaterial()];
const placeOf = (at) => [2 * (at % 200) - 200, 0, -2 * Math.floor(at / 200)];

const meshes = new THREE.Scene();
for (let at = 0; at < 20_000; at++) {
  const mesh = new THREE.Mesh(box, paint);
  mesh.position.set(...placeOf(at));
  meshes.add(mesh);
}
await measure('20,000 meshes', meshes);

const instances = new THREE.InstancedMesh(box, paint, 50_000);
for (let at = 0; at < instances.count; at++) instances.setMatrixAt(at, new THREE.Matrix4().setPosition(...placeOf(at)));
await measure('50,000 instances', new THREE.Scene().add(instances));

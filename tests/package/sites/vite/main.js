import { load } from 'depthscope';
import 'depthscope/elements.css';
import 'depthscope/elements.js';
import { inspectModel, repairModel } from 'depthscope/model.js';
import { inspectScene } from 'depthscope/three.js';
import { Mesh, MeshBasicMaterial, PerspectiveCamera, PlaneGeometry, Scene, WebGLRenderer } from 'three';

load().then((scope) => {
  document.querySelector('#baker').textContent = scope.baker({ bits: 16, near: 1, far: 1000, distance: 500 }).value;
  document.querySelector('#shadow').textContent = scope.shadowBias({ engine: 'three', width: 50 }).normalBias;
});

fetch('overlap.glb').then(async (response) => {
  const { conflicts, warnings } = await inspectModel({ 'overlap.glb': new Uint8Array(await response.arrayBuffer()) });
  document.querySelector('#overlap').textContent = [conflicts[0].area.toFixed(2), ...warnings].join();
});

Promise.all(
  ['overlap.glb', 'meshopt.glb'].map(async (name) => {
    const { files, before } = await repairModel({ [name]: new Uint8Array(await (await fetch(name)).arrayBuffer()) });
    const { flicker } = await inspectModel(files);
    const compression = new TextDecoder().decode(files[name]).match(/(draco|meshopt)\w*_compression/)?.[1];
    return `${compression} ${before.flicker.pixels > 50} ${flicker.pixels}`;
  }),
).then((results) => {
  document.querySelector('#repaired').textContent = results.join();
});

const square = (name, side, color) =>
  Object.assign(new Mesh(new PlaneGeometry(side, side), new MeshBasicMaterial({ color })), { name });
const scene = new Scene().add(square('wall', 4, 'white'), square('poster', 2, 'red'));
const camera = new PerspectiveCamera(50, 2, 0.1, 100);
camera.position.set(1, 1, 5);
inspectScene(new WebGLRenderer(), scene, camera).then(({ groups }) => {
  document.querySelector('#scene').textContent = groups.map(({ title, harmless }) => `${title} ${harmless}`).join();
});

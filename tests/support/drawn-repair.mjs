// Measures a repair by drawing the model before and after with three.js, which shares nothing with it.
import { installDrawnFlicker } from './drawn-flicker.mjs';

/** Runs in the page. The near plane is far enough out that only surfaces in one plane flicker. */
async function compareModels({ urls, rows, outside, indoors, views }) {
  const THREE = await import('three');
  const models = [];
  for (const url of urls) models.push(await window.loadModel(url));
  const bounds = new THREE.Box3().setFromObject(models[0].scene);
  const centre = bounds.getCenter(new THREE.Vector3());
  const size = bounds.getSize(new THREE.Vector3()).length();
  let state = 1;
  const random = () => THREE.MathUtils.seededRandom(state++);

  const poses = views.map(({ position, target, indoors }) => ({ position, target, indoors }));
  for (let at = 0; at < outside; at++) {
    const away = new THREE.Vector3().setFromSphericalCoords(size * (0.9 + random()), 0.3 + 1.5 * random(), 2.4 * at);
    poses.push({ position: away.add(centre).toArray(), target: centre.toArray(), indoors: false });
  }
  const hit = (from, ...direction) => {
    const [first] = new THREE.Raycaster(from, new THREE.Vector3(...direction)).intersectObjects(models[0].meshes);
    return first ?? { distance: Infinity };
  };
  for (let tries = 0, found = 0; tries < 40 * indoors && found < indoors; tries++) {
    const eye = new THREE.Vector3(
      ...[0, 1, 2].map((axis) =>
        THREE.MathUtils.lerp(bounds.min.getComponent(axis), bounds.max.getComponent(axis), random()),
      ),
    );
    const floor = hit(eye, 0, -1, 0).distance;
    const height = floor + hit(eye, 0, 1, 0).distance;
    if (!(height >= 1.9 && height < Infinity)) continue;
    eye.y += 1.6 - floor;
    if (
      [
        [1, 0],
        [-1, 0],
        [0, 1],
        [0, -1],
      ].some(([x, z]) => hit(eye, x, 0, z).distance < 0.3)
    )
      continue;
    const ahead = new THREE.Vector3().setFromSphericalCoords(1, 1.3 + 0.6 * random(), 7 * random());
    poses.push({ position: eye.toArray(), target: ahead.add(eye).toArray(), indoors: true });
    found++;
  }

  const totals = models.map(() => ({ flicker: 0, flickerIndoors: 0, changed: 0, shown: 0, holes: 0, pixels: 0 }));
  for (const pose of poses) {
    const distance = centre.distanceTo(new THREE.Vector3(...pose.position));
    const near = pose.indoors ? 0.1 : Math.max(distance - size / 2, size / 100);
    const far = distance + size;
    const pictures = models.map((model) => {
      window.showModel(model);
      return window.drawnView({ ...pose, near, far, rows, isThorough: true });
    });
    const [before] = pictures;
    const { columns } = before;
    const around = [-columns, 0, columns].flatMap((row) => [row - 1, row, row + 1]);
    for (const [index, after] of pictures.entries()) {
      const total = totals[index];
      total.flicker += after.flicker;
      if (pose.indoors) total.flickerIndoors += after.flicker;
      for (let at = columns + 1; at < before.changed.length - columns - 1; at++) {
        const was = before.distances[at];
        if (was > 0.999 * far) continue;
        total.pixels++;
        // A hole shows something well behind all that was around it. An edge that moves by a hair does not.
        const isDeeper = (step) => after.distances[at] > before.distances[at + step] + 0.002 * size;
        if (after.distances[at] > was && around.every(isDeeper)) total.holes++;
        if (pose.indoors || before.changed[at] || before.overlaps[at]) continue;
        total.shown++;
        for (let lane = 4 * at; lane < 4 * at + 3; lane++) {
          if (Math.abs(after.colours[lane] - before.colours[lane]) <= 24) continue;
          total.changed++;
          break;
        }
      }
    }
  }
  return totals;
}

/**
 * For a page of `serveThree`. Gives a function that takes GLB files, the first of them the original, and draws each from the
 * same seeded poses and from `views`. For each it gives the pixels that flicker, how many of the other `shown` pixels have
 * `changed` from outside, and how many of the model's `pixels` are `holes`.
 */
export async function repairMeter(page) {
  await page.evaluate(installDrawnFlicker);
  return (glbs, { rows = 1080, outside = 12, indoors = 12, views = [] } = {}) =>
    page.evaluate(compareModels, {
      urls: glbs.map((bytes) => `data:model/gltf-binary;base64,${Buffer.from(bytes).toString('base64')}`),
      rows,
      outside,
      indoors,
      views,
    });
}

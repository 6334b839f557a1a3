// Measures flicker by drawing with three.js, which shares nothing with the verdict.

/**
 * Runs in a page of `serveThree`. Defines `loadModel(url)`, and `drawnFlicker({ position, target, near, far, rows, parts })`.
 * That draws one pose several times with slightly different planes, and counts the pixels that change colour in blocks of
 * 2 by 2. With `parts`, only pixels that show one of those nodes count. `drawnView` takes the same, and gives the pictures.
 */
export async function installDrawnFlicker() {
  const THREE = await import('three');
  const { GLTFLoader } = await import('three/addons/loaders/GLTFLoader.js');
  const { DRACOLoader } = await import('three/addons/loaders/DRACOLoader.js');
  const { MeshoptDecoder } = await import('three/addons/libs/meshopt_decoder.module.js');
  const draco = new DRACOLoader().setDecoderPath('./examples/jsm/libs/draco/gltf/');
  const loader = new GLTFLoader().setDRACOLoader(draco).setMeshoptDecoder(MeshoptDecoder);
  const renderer = new THREE.WebGLRenderer({ antialias: false });
  const gl = renderer.getContext();
  const CHANGE = 24;
  let scene;
  let meshes;

  window.loadModel = async (url) => {
    const gltf = await loader.loadAsync(url);
    const sun = new THREE.DirectionalLight(0xffffff, 1.2);
    sun.position.set(1, 2, 3);
    scene = new THREE.Scene().add(gltf.scene, new THREE.AmbientLight(0xffffff, 2.2), sun);
    meshes = [];
    scene.traverse((object) => object.isMesh && meshes.push(object));
    // Metal is black without surroundings to mirror.
    for (const { material } of meshes) material.metalness = 0;
    return { scene, meshes };
  };
  window.showModel = (model) => {
    ({ scene, meshes } = model);
  };

  function draw(camera) {
    camera.updateProjectionMatrix();
    renderer.render(scene, camera);
    const pixels = new Uint8Array(4 * gl.drawingBufferWidth * gl.drawingBufferHeight);
    gl.readPixels(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    return pixels;
  }

  function drawWith(camera, materialOf) {
    const own = meshes.map(({ material }) => material);
    for (const mesh of meshes) mesh.material = materialOf(mesh);
    const pixels = draw(camera);
    for (const [index, mesh] of meshes.entries()) mesh.material = own[index];
    return pixels;
  }

  const maskOf = (camera, parts) =>
    drawWith(
      camera,
      ({ userData, material: { side } }) =>
        new THREE.MeshBasicMaterial({ color: parts.includes(userData.name) ? 0xffffff : 0, side }),
    );

  const depthMaterials = [THREE.FrontSide, THREE.BackSide, THREE.DoubleSide].map(
    (side) => new THREE.MeshDepthMaterial({ side, depthPacking: THREE.RGBDepthPacking }),
  );
  function distancesOf(camera) {
    renderer.setClearColor(0xffffff);
    const pixels = drawWith(camera, ({ material }) => depthMaterials[material.side]);
    renderer.setClearColor(0);
    const { near, far } = camera;
    return Float32Array.from({ length: pixels.length / 4 }, (_, at) => {
      const depth = (pixels[4 * at] + (pixels[4 * at + 1] + pixels[4 * at + 2] / 255) / 256) / 256;
      return (near * far) / (far - depth * (far - near));
    });
  }

  /** Marks where the picture depends on which material is pulled forward. In an overlap, many pixels happen to stay steady. */
  function overlapsOf(camera) {
    const materials = [...new Set(meshes.map(({ material }) => material))];
    const [one, other] = [1, -1, 0].map((sign) => {
      for (const [index, material] of materials.entries())
        Object.assign(material, {
          polygonOffset: sign !== 0,
          polygonOffsetFactor: (sign * index) / 64,
          polygonOffsetUnits: sign * 8 * index,
        });
      return sign && draw(camera);
    });
    const overlaps = new Uint8Array(one.length / 4);
    for (let at = 0; at < one.length; at++) if (Math.abs(one[at] - other[at]) > CHANGE) overlaps[at >> 2] = 1;
    return overlaps;
  }

  window.drawnView = ({ position, target, near, far, rows, parts, isThorough }) => {
    const columns = Math.round((rows * 16) / 9);
    renderer.setSize(columns, rows);
    const camera = new THREE.PerspectiveCamera(60, columns / rows, near, far);
    camera.position.fromArray(position);
    camera.lookAt(...target);
    const mask = parts && maskOf(camera, parts);
    const details = isThorough && { distances: distancesOf(camera), overlaps: overlapsOf(camera) };
    const first = draw(camera);
    const changed = new Uint8Array(columns * rows);
    for (let frame = 1; frame < 6; frame++) {
      Object.assign(camera, { near: near * (1 + 0.007 * frame), far: far * (1 + 0.011 * frame) });
      camera.setViewOffset(columns, rows, 0.0017 * frame, 0.0011 * frame, columns, rows);
      // A tie goes to the other surface under LESS.
      for (const { material } of meshes) material.depthFunc = frame % 2 ? THREE.LessDepth : THREE.LessEqualDepth;
      const pixels = draw(camera);
      for (let at = 0; at < pixels.length; at++) if (Math.abs(pixels[at] - first[at]) > CHANGE) changed[at >> 2] = 1;
    }
    for (const { material } of meshes) material.depthFunc = THREE.LessEqualDepth;
    const inBlock = new Uint8Array(changed.length);
    for (let at = 0; at < changed.length - columns - 1; at++) {
      if (changed[at] && changed[at + 1] && changed[at + columns] && changed[at + columns + 1])
        inBlock[at] = inBlock[at + 1] = inBlock[at + columns] = inBlock[at + columns + 1] = 1;
    }
    const flicker = inBlock.reduce((sum, each, at) => sum + (each && (!mask || mask[4 * at]) ? 1 : 0), 0);
    return { columns, colours: first, changed, flicker, ...details };
  };
  window.drawnFlicker = (view) => window.drawnView(view).flicker;
}

/**
 * A small three.js scene with the faults named: 'plane', 'gap', 'self', 'lines' or 'shadow'. It uses nothing from
 * outside itself, so a page can be given its source. `size` is the number of the scene's units in a metre.
 */
export function faultyScene(THREE, faults, size = 1) {
  const scene = new THREE.Scene();
  scene.scale.setScalar(size);
  const flat = (side) => new THREE.PlaneGeometry(side, side).rotateX(-Math.PI / 2);
  const paint = (color) => new THREE.MeshLambertMaterial({ color, side: THREE.DoubleSide });
  const add = (name, object, ...position) => {
    scene.add(Object.assign(object, { name, castShadow: true, receiveShadow: true }));
    object.position.set(...position);
    return object;
  };
  add('ground', new THREE.Mesh(flat(100), paint('white')), 0, 0, 0);
  if (faults.includes('plane')) add('rug', new THREE.Mesh(flat(20), paint('red')), -25, 0, 0);
  if (faults.includes('gap')) add('sign', new THREE.Mesh(flat(20), paint('blue')), 0, 0.003, 0);
  if (faults.includes('self')) {
    const tiles = add('tiles', new THREE.InstancedMesh(flat(15), paint('white'), 2), 25, 3, 0);
    for (const [at, colour] of ['red', 'blue'].entries()) {
      tiles.setMatrixAt(at, new THREE.Matrix4().makeTranslation(5 * at, 0, 0));
      tiles.setColorAt(at, new THREE.Color(colour));
    }
  }
  if (faults.includes('lines')) add('grid', new THREE.GridHelper(100, 10), 0, 0, 0);
  add('sun', new THREE.DirectionalLight(), 3, 4, 2).castShadow = faults.includes('shadow');
  const camera = new THREE.PerspectiveCamera(50, 2, 0.01 * size, 2000 * size);
  camera.position.set(20, 30, 70).multiplyScalar(size);
  camera.lookAt(0, 0, 0);
  return { scene, camera };
}

/** All that the check reads of a WebGLRenderer, for Node. */
export const standInRenderer = (rows = 720) => ({
  isWebGLRenderer: true,
  sortObjects: true,
  capabilities: {},
  shadowMap: { enabled: true, type: 1 },
  getRenderTarget: () => null,
  getContext: () => ({ isContextLost: () => false, getParameter: () => 24 }),
  getViewport: () => ({ w: rows }),
  getPixelRatio: () => 1,
});

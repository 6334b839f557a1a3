// Runs in a page: scenes for the App of three-app.mjs.
import * as THREE from 'three';

const { BackSide, DoubleSide, FrontSide } = THREE;
const paint = (color, more) => new THREE.MeshBasicMaterial({ color, ...more });
const square = (size) => new THREE.PlaneGeometry(size, size);
const offset = (factor, units) => ({ polygonOffset: true, polygonOffsetFactor: factor, polygonOffsetUnits: units });
const drawnWith = (parameters, build) => Object.assign((app) => build(app), { parameters });
const at = (x, y, z) => new THREE.Matrix4().makeTranslation(x, y, z);
const [LOGARITHMIC, REVERSED] = [{ logarithmicDepthBuffer: true }, { reversedDepthBuffer: true }];

const addWall = (app, more) => app.add('wall', new THREE.Mesh(square(9), paint('red', more)));

/** A green decal on a red wall. `then` changes them. */
const decal =
  (own, then = () => {}) =>
  (app) => {
    const wall = addWall(app);
    const mesh = app.add('decal', new THREE.Mesh(square(5), paint('lime', own)));
    return then(mesh, wall, app);
  };

function coloured(geometry, color) {
  const values = Array.from({ length: geometry.attributes.position.count }, () => new THREE.Color(color).toArray());
  return geometry.setAttribute('color', new THREE.Float32BufferAttribute(values.flat(), 3));
}

/** A wall and a decal as two groups of one geometry. */
function twoGroups(app) {
  const [wall, own] = [9, 5].map((size) => square(size).toNonIndexed().attributes.position.array);
  const geometry = new THREE.BufferGeometry();
  geometry.setAttribute('position', new THREE.Float32BufferAttribute([...wall, ...own], 3));
  geometry.addGroup(0, 6, 0);
  geometry.addGroup(6, 6, 1);
  return app.add('both', new THREE.Mesh(geometry, [paint('red'), paint('lime')]));
}

/** The decal is `gap` in front, and both are seen from 400 away. */
const farOff = (gap, near, then = () => {}) =>
  decal({}, (mesh, wall, app) => {
    for (const each of [mesh, wall]) each.scale.setScalar(40);
    mesh.position.z = gap;
    // A tie goes to what is drawn last.
    wall.renderOrder = 1;
    Object.assign(app.camera, { near, far: 5000 }).updateProjectionMatrix();
    app.lookFrom(110, 60, 380);
    then(app);
  });

function bindTarget({ renderer }, type) {
  const depthTexture = new THREE.DepthTexture(256, 144, type);
  renderer.setRenderTarget(new THREE.WebGLRenderTarget(256, 144, { depthTexture }));
}

const orthographic = (own) =>
  decal(own, (_mesh, _wall, app) => {
    app.camera = new THREE.OrthographicCamera(-8, 8, 4.5, -4.5, 0.1, 100);
    app.lookFrom(4.1, 2.3, 9.7);
  });

/** The second of two instances is at `z`, and only the first `count` are drawn. */
const instances =
  (z, count, color = 'lime', mirror = 1) =>
  (app) => {
    addWall(app);
    const mesh = app.add('decal', new THREE.InstancedMesh(square(5), paint('white'), 2));
    for (const [index, matrix] of [at(9, 0, 1), at(0, 0, z).scale({ x: mirror, y: 1, z: 1 })].entries()) {
      mesh.setMatrixAt(index, matrix);
      mesh.setColorAt(index, new THREE.Color(index ? color : 'blue'));
    }
    mesh.count = count;
  };

const batch = (isShown) => (app) => {
  addWall(app);
  const mesh = app.add('decal', new THREE.BatchedMesh(2, 8, 12, paint('lime')));
  const [aside, onWall] = [1, 5]
    .map((size) => mesh.addGeometry(square(size)))
    .map((id) => mesh.addInstance?.(id) ?? id);
  mesh.setMatrixAt(aside, at(7, 0, 1));
  mesh.setMatrixAt(onWall, at(0.5, 0, 0));
  mesh.setVisibleAt(onWall, isShown);
};

/** At rest it is at `from`, and half of its morph target takes it to `to`. */
const morph = (from, to, isRelative) =>
  decal({}, (mesh) => {
    const { geometry } = mesh;
    const target = isRelative ? square(0).translate(1, 0, 2 * (to - from)) : square(4).translate(1, 0, 2 * to - from);
    geometry.translate(0, 0, from).morphAttributes.position = [target.attributes.position];
    geometry.morphTargetsRelative = isRelative;
    mesh.updateMorphTargets();
    mesh.morphTargetInfluences[0] = 0.5;
  });

/** At rest it is at `from`, and the second of its two bones takes it to `to`. */
const skin =
  (from, to, bindMode = 'attached') =>
  (app) => {
    addWall(app);
    const geometry = square(5);
    const forEach = (values) => [values, values, values, values].flat();
    geometry.setAttribute('skinIndex', new THREE.Uint16BufferAttribute(forEach([0, 1, 0, 0]), 4));
    geometry.setAttribute('skinWeight', new THREE.Float32BufferAttribute(forEach([0.5, 0.5, 0, 0]), 4));
    const mesh = app.add('decal', Object.assign(new THREE.SkinnedMesh(geometry, paint('lime')), { bindMode }));
    const bones = [new THREE.Bone(), new THREE.Bone()];
    app.scene.add(bones[0].add(bones[1]));
    mesh.position.z = from;
    app.scene.updateMatrixWorld();
    mesh.bind(new THREE.Skeleton(bones));
    bones[1].position.z = 2 * (to - from);
    bones[1].rotation.z = 0.4;
  };

/** Sixteen-bit positions that share their buffer, which the mesh's scale takes to `z`. */
const quantised = (z) =>
  decal({}, (mesh) => {
    const corners = [-1, 1, 1, 1, -1, -1, 1, -1];
    const values = [0, 2, 4, 6].flatMap((i) => [7, 7, 7, 7, corners[i] * 32767, corners[i + 1] * 32767, 32767, 0]);
    const buffer = new THREE.InterleavedBuffer(Int16Array.from(values), 8);
    mesh.geometry.setAttribute('position', new THREE.InterleavedBufferAttribute(buffer, 3, 4, true));
    mesh.scale.setScalar(2.5);
    mesh.position.z = z - 2.5;
  });

/** The upper half of the texture's picture is green and the lower half clear. Only the decal's `half` is on the wall. */
const cutOut = (textureOf, half) =>
  decal({ alphaTest: 0.5 }, (mesh) => {
    mesh.material.map = Object.assign(textureOf(), { magFilter: THREE.NearestFilter, needsUpdate: true });
    mesh.scale.y = 2;
    mesh.position.y = half === 'upper' ? -5 : 5;
  });

function canvasTexture() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 32, height: 32 });
  Object.assign(canvas.getContext('2d'), { fillStyle: 'lime' }).fillRect(0, 0, 32, 16);
  return new THREE.CanvasTexture(canvas);
}

// Its first row is the lowest.
const dataTexture = () =>
  new THREE.DataTexture(
    Uint8Array.from({ length: 4096 }, (_, i) => (i >= 2048 && i % 2 ? 255 : 0)),
    32,
    32,
  );

const LAYERS = { transparent: true, opacity: 0.7 };

/** Each flickers, and the report's code ends that. */
export const flickering = {
  'a coplanar decal': decal(),
  'a stack of three': decal({}, (_mesh, _wall, app) => app.add('top', new THREE.Mesh(square(3), paint('blue')))),
  'a shared material': decal({ color: 'white', vertexColors: true }, (mesh, wall) => {
    coloured(mesh.geometry, 'lime');
    coloured(wall.geometry, 'red');
    wall.material = mesh.material;
  }),
  'two materials of one mesh': twoGroups,
  'a near plane that is too close': farOff(0.05, 0.01),
  'reversed depth': drawnWith(
    REVERSED,
    decal({}, (_mesh, _wall, app) => bindTarget(app, THREE.FloatType)),
  ),
  'logarithmic depth': drawnWith(LOGARITHMIC, decal()),
  'an offset under logarithmic depth': drawnWith(LOGARITHMIC, decal(offset(-1, -4))),
  'a fixed matrix under logarithmic depth': drawnWith(
    LOGARITHMIC,
    decal({}, (mesh) => (mesh.matrixAutoUpdate = false)),
  ),
  'a 16-bit target': farOff(0.5, 1, (app) => bindTarget(app, THREE.UnsignedShortType)),
  'an orthographic camera': orthographic(),
  'an orthographic camera under logarithmic depth': drawnWith(LOGARITHMIC, orthographic()),
  'the same offset on both': decal(offset(-1, -1), (_mesh, wall) => wall.material.setValues(offset(-1, -1))),
  'an offset that takes the gap away': farOff(0.7, 0.1, ({ scene }) =>
    scene.children[1].material.setValues(offset(0.9, 0)),
  ),
  'an offset that is too small': farOff(0, 0.1, ({ scene }) => {
    scene.children[1].material.setValues(offset(0, -0.5));
  }),
  'two transparent layers': decal(LAYERS, (_mesh, wall) => wall.material.setValues(LAYERS)),
  'a decal that is a child of a scaled wall under logarithmic depth': drawnWith(
    LOGARITHMIC,
    decal({}, (mesh, wall) => wall.add(mesh).rotateY(0.9).scale.set(1, 0.8, 0.01)),
  ),
  'a scene far from the origin': decal({}, (mesh, wall, { camera }) => {
    for (const each of [mesh, wall, camera]) each.position.addScalar(20_000);
  }),
  'renderOrder alone': decal({}, (mesh) => (mesh.renderOrder = 1)),
  'a late decal that writes no depth': decal({ depthWrite: false }, (mesh) => (mesh.renderOrder = 1)),
  'a transparent decal': decal({ ...LAYERS, depthWrite: false }),
  'a back side that faces the camera': decal({ side: BackSide }, (mesh) => mesh.rotateY(Math.PI)),
  'a mirrored decal': decal({}, (mesh) => (mesh.scale.x = -1)),
  'an instance': instances(0, 2),
  'a batch': batch(true),
  'a relative morph': morph(1, 0, true),
  'an absolute morph': morph(1, 0, false),
  'a skin': skin(1, 0),
  'a detached skin': skin(1, 0, 'detached'),
  'quantised positions': quantised(0),
  'the solid half of a canvas': cutOut(canvasTexture, 'upper'),
  'the solid half of a data texture': cutOut(dataTexture, 'upper'),
  'a camera in a group': decal({}, (_mesh, _wall, app) => {
    const rig = app.add('rig', new THREE.Group().add(app.camera));
    rig.position.set(-4, 2, 9);
    rig.rotation.y = -0.4;
    app.camera.position.set(0, 0, 1);
    app.camera.rotation.set(-0.2, 0, 0);
  }),
  'a camera that looks straight down': decal({}, (mesh, wall, app) => {
    for (const each of [mesh, wall]) each.rotation.set(0.3 - Math.PI / 2, 0.2, 0);
    app.lookFrom(0, 10, 0);
    app.camera.rotation.set(-Math.PI / 2, 0, 0);
  }),
};

/** None flickers. */
export const steady = {
  'an offset of -1 and -1': decal(offset(-1, -1)),
  'an offset of -1 and -4': decal(offset(-1, -4)),
  'an offset of 1 and 1 on the wall': decal({}, (_mesh, wall) => wall.material.setValues(offset(1, 1))),
  'an offset under reversed depth': drawnWith(REVERSED, decal(offset(-1, -1))),
  'an offset with an orthographic camera': orthographic(offset(-1, -1)),
  'an offset seen head on': decal(offset(-1, -1), (_mesh, _wall, app) => app.lookFrom(0, 0, 10)),
  'an offset seen from far': farOff(0, 0.1, ({ scene }) => scene.children[1].material.setValues(offset(-1, -1))),
  'a gap that 24 bits resolve': farOff(0.5, 1),
  'a gap that logarithmic depth resolves': drawnWith(LOGARITHMIC, farOff(0.05, 0.01)),
  'a gap that reversed float resolves': drawnWith(
    REVERSED,
    farOff(0.05, 0.01, (app) => bindTarget(app, THREE.FloatType)),
  ),
  'a transparent decal with an offset': decal({ ...LAYERS, depthWrite: false, ...offset(-4, 0) }),
  'a factor alone, seen head on': decal({ ...LAYERS, depthWrite: false, ...offset(-4, 0) }, (_mesh, _wall, app) =>
    app.lookFrom(0, 0, 10),
  ),
  'no depth test': decal({ depthTest: false }, (mesh) => (mesh.renderOrder = 1)),
  'an early wall that writes no depth': decal({}, (mesh, wall) => {
    wall.material.depthWrite = false;
    mesh.renderOrder = 1;
  }),
  'the same by the order of a group': decal({}, (mesh, wall, app) => {
    wall.material.depthWrite = false;
    app.add('late', new THREE.Group().add(mesh)).renderOrder = 1;
  }),
  'the same without sorting': decal({}, (_mesh, wall, app) => {
    wall.material = paint('red', { depthWrite: false });
    app.renderer.sortObjects = false;
  }),
  'a transparent decal on a wall that writes no depth': decal(
    LAYERS,
    (_mesh, wall) => (wall.material.depthWrite = false),
  ),
  'transparent layers in order': decal(LAYERS, (mesh, wall) => {
    wall.material.setValues({ ...LAYERS, depthWrite: false });
    mesh.renderOrder = 1;
  }),
  'a late copy of the same triangles': decal({}, (mesh, wall) =>
    Object.assign(mesh, { geometry: wall.geometry, renderOrder: 1 }),
  ),
  'a side that faces away': decal({ side: BackSide }),
  'a decal that is wholly clear': decal({ transparent: true, opacity: 0 }),
  'a hidden parent': decal({}, (mesh, _wall, app) => (app.add('hidden', new THREE.Group().add(mesh)).visible = false)),
  'a hidden material': decal({ visible: false }),
  'another layer': decal({}, (mesh) => mesh.layers.set(2)),
  'the same colour': decal({ color: 'red' }),
  'levels of detail': decal({}, (mesh, wall, app) =>
    app.add('levels', new THREE.LOD().addLevel(wall, 0).addLevel(mesh, 50)),
  ),
  'a draw range': (app) => twoGroups(app).geometry.setDrawRange(0, 6),
  'an instance past the count': instances(0, 1),
  'an instance of the wall’s colour': instances(0, 2, 'red'),
  'a mirrored instance, which faces away': instances(0, 2, 'lime', -1),
  'a hidden member of a batch': batch(false),
  'a relative morph off the wall': morph(0, 1, true),
  'an absolute morph off the wall': morph(0, 1, false),
  'a skin off the wall': skin(0, 1),
  'the clear half of a canvas': cutOut(canvasTexture, 'lower'),
  'the clear half of a data texture': cutOut(dataTexture, 'lower'),
};

const linesOn =
  (own, z = 0) =>
  (app) => {
    addWall(app, own);
    const ends = Array.from({ length: 16 }, (_, i) => new THREE.Vector3(i % 2 ? 4 : -4, i / 2 - (i % 2 ? 3.7 : 4), z));
    const geometry = new THREE.BufferGeometry().setFromPoints(ends);
    app.add('lines', new THREE.LineSegments(geometry, new THREE.LineBasicMaterial({ color: 'lime' })));
  };

export const hiddenLines = {
  'lines on a wall': linesOn(),
  'a wireframe': (app) => {
    addWall(app);
    app.add('lines', new THREE.Mesh(new THREE.PlaneGeometry(8, 8, 4, 4), paint('lime', { wireframe: true })));
  },
  'lines under reversed depth': drawnWith(REVERSED, linesOn()),
  'lines under logarithmic depth': drawnWith(LOGARITHMIC, linesOn()),
};

export const wholeLines = {
  'lines on a wall that is offset by 1 and 1': linesOn(offset(1, 1)),
  'lines on a wall that writes no depth': linesOn({ depthWrite: false, transparent: false }),
  'lines well off a wall': linesOn({}, 0.2),
};

const lit =
  (Light, own, then = () => {}) =>
  (app) => {
    const material = new THREE.MeshLambertMaterial(own);
    const ground = app.add('ground', new THREE.Mesh(square(9).rotateX(-Math.PI / 2), material));
    const light = app.add('light', new Light('white', Light === THREE.DirectionalLight ? 3 : 150));
    light.position.set(5, 5, 2);
    light.castShadow = ground.castShadow = ground.receiveShadow = true;
    app.lookFrom(2, 8, 5);
    then(light, app);
  };

const forEachLight = (words, own) =>
  Object.fromEntries(
    [THREE.DirectionalLight, THREE.SpotLight, THREE.PointLight].map((Light) => [
      `${Light.name} ${words}`,
      lit(Light, own),
    ]),
  );

export const acne = {
  ...forEachLight('on both sides', { side: DoubleSide }),
  'a shadow cast by the front': lit(THREE.DirectionalLight, { shadowSide: FrontSide }),
  'a shadow under reversed depth': drawnWith(REVERSED, lit(THREE.DirectionalLight, { side: DoubleSide })),
};

export const noAcne = {
  ...forEachLight('on one side', {}),
  'both sides, cast by the back': lit(THREE.DirectionalLight, { side: DoubleSide, shadowSide: BackSide }),
  'a small bias on one side': lit(THREE.DirectionalLight, {}, ({ shadow }) => (shadow.bias = -0.0001)),
  'a small normal bias on one side': lit(THREE.DirectionalLight, {}, ({ shadow }) => (shadow.normalBias = 0.02)),
  'a depth bias': lit(THREE.DirectionalLight, { side: DoubleSide }, ({ shadow }) => (shadow.bias = -0.0002)),
  'a depth bias for a spot': lit(THREE.SpotLight, { side: DoubleSide }, ({ shadow }) => (shadow.bias = -0.002)),
  'a depth bias for a point': lit(THREE.PointLight, { side: DoubleSide }, ({ shadow }) => (shadow.bias = -0.001)),
  'a normal bias': lit(THREE.DirectionalLight, { side: DoubleSide }, ({ shadow }) => (shadow.normalBias = 0.05)),
};

export const wrongSign = decal(offset(1, 1));

export const varianceShadows = lit(
  THREE.DirectionalLight,
  {},
  (_light, { renderer }) => (renderer.shadowMap.type = THREE.VSMShadowMap),
);

/** A decal for each way of moving vertices in a shader, and a shader that leaves them where they are. */
export function ownShaders(app) {
  const shader = (place) =>
    new THREE.ShaderMaterial({
      vertexShader: `void main() { gl_Position = projectionMatrix * modelViewMatrix * vec4(${place}, 1.0); }`,
    });
  const patched = paint('blue');
  patched.onBeforeCompile = (own) => {
    own.vertexShader = own.vertexShader.replace('#include <begin_vertex>', 'vec3 transformed = position * 1.0;');
  };
  addWall(app);
  app.add('waves', new THREE.Mesh(square(2), shader('position + normal'))).position.x = -3;
  app.add('usual', new THREE.Mesh(square(2), shader('position')));
  app.add('patched', new THREE.Mesh(square(2), patched)).position.set(3, 0, 1);
}

/** Something of every kind that is read, none of it named. */
export function medley(app) {
  for (const build of [
    skin(1, 0),
    morph(1, 0, false),
    instances(0, 2),
    batch(true),
    cutOut(canvasTexture, 'upper'),
    linesOn(),
  ])
    build(app);
  acne['SpotLight on both sides'](app);
  app.scene.traverse((object) => (object.name = ''));
}

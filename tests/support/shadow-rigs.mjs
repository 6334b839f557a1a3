// Draws real shadows in three.js, Babylon.js and plain WebGL2. Each rig runs in a page, and
// defines `prepare(setup)` and `drawWith(code)`. The second runs the code as a user would paste it, and gives the pixels.
import { Vector3 } from 'three';
import { seededRandom } from './model-files.mjs';

export const SIDE = 128;

export async function installThreeRig(side) {
  const THREE = await import('three');
  const renderer = new THREE.WebGLRenderer({ antialias: false });
  renderer.setSize(side, side);
  renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
  const vector = (xyz) => new THREE.Vector3(...xyz);
  let scene, camera, light, mesh;

  window.prepare = ({ question: q, toLight, normal, eye, target, span, shape, size, brightness }) => {
    light?.dispose();
    renderer.shadowMap.enabled = true;
    renderer.shadowMap.type = {
      nearest: THREE.BasicShadowMap,
      pcf: THREE.PCFShadowMap,
      'pcf-soft': THREE.PCFSoftShadowMap,
    }[q.filter];
    const power = Math.PI * brightness;
    if (q.light === 'directional') light = new THREE.DirectionalLight(0xffffff, power);
    if (q.light === 'spot') light = new THREE.SpotLight(0xffffff, power, 0, (q.fov * Math.PI) / 360, 0, 0);
    if (q.light === 'point') light = new THREE.PointLight(0xffffff, power, 0, 0);
    light.position.copy(vector(toLight).multiplyScalar(q.distance));
    light.castShadow = true;
    light.shadow.radius = q.radius;
    light.shadow.mapSize.set(q.mapSize, q.mapSize);
    const half = q.width / 2;
    Object.assign(
      light.shadow.camera,
      { near: q.near, far: q.far },
      q.width && { left: -half, right: half, bottom: -half, top: half },
    );
    light.shadow.camera.updateProjectionMatrix();

    const geometry = {
      plane: () => new THREE.PlaneGeometry(3 * span, 3 * span),
      sphere: () => new THREE.SphereGeometry(size, 64, 32),
      box: () => new THREE.BoxGeometry(3 * span, 3 * span, size).translate(0, 0, -size / 2),
    }[shape]();
    mesh = new THREE.Mesh(
      geometry,
      new THREE.MeshLambertMaterial({ side: q.backFaces ? THREE.FrontSide : THREE.DoubleSide }),
    );
    // Before r161 three.js reads its maps at low precision, which llvmpipe honours as a phone does, and desktop GPUs do not.
    mesh.material.onBeforeCompile = (shader) => {
      shader.fragmentShader = `precision highp sampler2D;\n${shader.fragmentShader}`;
    };
    mesh.lookAt(vector(normal));
    mesh.castShadow = true;
    scene = new THREE.Scene().add(light, mesh);
    camera = new THREE.OrthographicCamera(-span / 2, span / 2, span / 2, -span / 2, span / 2, 4 * span);
    camera.position.fromArray(eye);
    camera.up.fromArray(toLight).add(vector([1e-3, 0, 0]));
    camera.lookAt(vector(target));
  };

  window.drawWith = (code) => {
    mesh.receiveShadow = code !== null;
    new Function('light', code ?? '')(light);
    renderer.render(scene, camera);
    const gl = renderer.getContext();
    const pixels = new Uint8Array(4 * side * side);
    gl.readPixels(0, 0, side, side, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    return pixels;
  };
}

export function installBabylonRig(side) {
  const { Vector3: Vector, Color3, ShadowGenerator, MeshBuilder } = BABYLON;
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const engine = new BABYLON.Engine(canvas, false);
  engine.getCaps().parallelShaderCompile = undefined;
  const scene = new BABYLON.Scene(engine);
  const camera = Object.assign(new BABYLON.TargetCamera('', Vector.Zero()), {
    mode: BABYLON.Camera.ORTHOGRAPHIC_CAMERA,
  });
  const material = Object.assign(new BABYLON.StandardMaterial(''), { specularColor: Color3.Black() });
  let light, mesh, shadowGenerator;

  window.prepare = async ({ question: q, toLight, normal, eye, target, span, shape, size, brightness }) => {
    light?.dispose();
    mesh?.dispose();
    const [position, direction] = [q.distance, -1].map((length) => new Vector(...toLight).scale(length));
    if (q.light === 'directional')
      light = Object.assign(new BABYLON.DirectionalLight('', direction), { position, shadowFrustumSize: q.width });
    if (q.light === 'spot') light = new BABYLON.SpotLight('', position, direction, (q.fov * Math.PI) / 180, 0);
    if (q.light === 'point') light = new BABYLON.PointLight('', position);
    Object.assign(light, { shadowMinZ: q.near, shadowMaxZ: q.far, intensity: brightness });
    shadowGenerator = new ShadowGenerator(q.mapSize, light);
    shadowGenerator.filter =
      ShadowGenerator[{ nearest: 'FILTER_NONE', poisson: 'FILTER_POISSONSAMPLING' }[q.filter] ?? 'FILTER_PCF'];
    shadowGenerator.filteringQuality =
      ShadowGenerator[{ 'pcf-low': 'QUALITY_LOW', 'pcf-medium': 'QUALITY_MEDIUM' }[q.filter] ?? 'QUALITY_HIGH'];

    if (shape === 'plane') mesh = MeshBuilder.CreatePlane('', { size: 3 * span });
    if (shape === 'sphere') mesh = MeshBuilder.CreateSphere('', { diameter: 2 * size, segments: 30 });
    if (shape === 'box') mesh = MeshBuilder.CreateBox('', { width: 3 * span, height: 3 * span, depth: size });
    if (shape === 'box') mesh.position = new Vector(...normal).scale(-size / 2);
    mesh.setDirection(new Vector(...normal).negate());
    Object.assign(mesh, { material, receiveShadows: true });
    shadowGenerator.addShadowCaster(mesh);
    Object.assign(camera, {
      orthoLeft: -span / 2,
      orthoRight: span / 2,
      orthoBottom: -span / 2,
      orthoTop: span / 2,
      minZ: span / 2,
      maxZ: 4 * span,
    });
    camera.position = new Vector(...eye);
    camera.upVector = new Vector(...toLight).add(new Vector(1e-3, 0, 0));
    camera.setTarget(new Vector(...target));
  };

  window.drawWith = async (code) => {
    // A bias of the whole range lights every sample, and the filter's weights still round as they do with a shadow.
    new Function('light', 'shadowGenerator', code ?? 'shadowGenerator.bias = 2;')(light, shadowGenerator);
    do scene.render();
    while (
      !(scene.isReady(true) && shadowGenerator.isReady(mesh.subMeshes[0], false, false)) &&
      (await new Promise((resolve) => setTimeout(resolve, 5, true)))
    );
    scene.render();
    return engine.readPixels(0, 0, side, side);
  };
}

/** A map of the test's own, with one compare that the hardware filters. The code sets polygon offset on `gl`. */
export async function installWebglRig(side) {
  const { Matrix4, OrthographicCamera, PerspectiveCamera, Quaternion, Vector3: Vector } = await import('three');
  const gl = Object.assign(document.createElement('canvas'), { width: side, height: side }).getContext('webgl2', {
    antialias: false,
  });
  const programOf = (body) => {
    const program = gl.createProgram();
    const sources = {
      [gl.VERTEX_SHADER]: `uniform mat4 toClip, toMap; out vec4 inMap;
        void main() { vec4 corner = vec4(gl_VertexID % 2 * 2 - 1, gl_VertexID / 2 * 2 - 1, 0, 1);
          inMap = toMap * corner; gl_Position = toClip * corner; }`,
      [gl.FRAGMENT_SHADER]: `precision highp float; uniform highp sampler2DShadow map; in vec4 inMap; out vec4 colour;
        void main() { colour = vec4(${body}); }`,
    };
    for (const [type, source] of Object.entries(sources)) {
      const shader = gl.createShader(Number(type));
      gl.shaderSource(shader, `#version 300 es\n${source}`);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    return program;
  };
  const [plain, shadowed] = [programOf('1'), programOf('texture(map, inMap.xyz / inMap.w * 0.5 + 0.5)')];
  const target = gl.createFramebuffer();
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_REF_TO_TEXTURE);
  let toMap, toView, mapSize;

  window.prepare = ({ question: q, toLight, normal, eye, target: middle, span }) => {
    const turn = new Quaternion().setFromUnitVectors(new Vector(0, 0, 1), new Vector(...normal));
    const model = new Matrix4().compose(new Vector(), turn, new Vector().setScalar(1.5 * span));
    const through = (camera, from, to) => {
      camera.position.copy(from);
      camera.lookAt(to);
      camera.updateMatrixWorld();
      return camera.projectionMatrix.clone().multiply(camera.matrixWorldInverse).multiply(model).elements;
    };
    const flat = (width, near, far) => new OrthographicCamera(-width / 2, width / 2, width / 2, -width / 2, near, far);
    const lens = q.width ? flat(q.width, q.near, q.far) : new PerspectiveCamera(q.fov, 1, q.near, q.far);
    toMap = through(lens, new Vector(...toLight).multiplyScalar(q.distance), new Vector());
    toView = through(flat(span / Math.SQRT2, span, 4 * span), new Vector(...eye), new Vector(...middle));
    mapSize = q.mapSize;
    gl.texImage2D(
      gl.TEXTURE_2D,
      0,
      gl.DEPTH_COMPONENT24,
      mapSize,
      mapSize,
      0,
      gl.DEPTH_COMPONENT,
      gl.UNSIGNED_INT,
      null,
    );
    for (const name of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
      gl.texParameteri(gl.TEXTURE_2D, name, q.filter === 'pcf' ? gl.LINEAR : gl.NEAREST);
  };

  const draw = (program, framebuffer, size, toClip) => {
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.viewport(0, 0, size, size);
    gl.clear(gl.DEPTH_BUFFER_BIT | gl.COLOR_BUFFER_BIT);
    gl.useProgram(program);
    for (const [name, matrix] of Object.entries({ toClip, toMap }))
      gl.uniformMatrix4fv(gl.getUniformLocation(program, name), false, matrix);
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
  };
  gl.bindFramebuffer(gl.FRAMEBUFFER, target);
  gl.framebufferTexture2D(
    gl.FRAMEBUFFER,
    gl.DEPTH_ATTACHMENT,
    gl.TEXTURE_2D,
    gl.getParameter(gl.TEXTURE_BINDING_2D),
    0,
  );
  gl.enable(gl.DEPTH_TEST);

  window.drawWith = (code) => {
    new Function('gl', code ?? '')(gl);
    draw(plain, target, mapSize, toMap);
    gl.disable(gl.POLYGON_OFFSET_FILL);
    draw(code === null ? plain : shadowed, null, side, toView);
    const pixels = new Uint8Array(4 * side * side);
    gl.readPixels(0, 0, side, side, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    return pixels;
  };
}

/** Runs in the page. By how many levels of 255 the worst pixel is darker than without shadows, where the light is bright enough. */
export function installAcneMeter() {
  let lit;
  window.setUp = async (setup) => {
    await window.prepare(setup);
    if (setup.first) await window.drawWith(setup.first);
    lit = (await window.drawWith(null)).map((value) => (value >= setup.dimmest ? value : 0));
    return lit.filter((value, at) => at % 4 === 0 && value > 0).length;
  };
  window.darkeningWith = async (code) => {
    const pixels = await window.drawWith(code);
    let most = 0;
    for (let at = 0; at < lit.length; at += 4) if (lit[at] > pixels[at]) most = Math.max(most, lit[at] - pixels[at]);
    return most;
  };
  /** The least share of a value that leaves no acne, to within 1%. `code` has VALUE in the value's place. */
  window.leastShare = async (code, value) => {
    let [failing, working] = [0.25, 1];
    while (working > 1.01 * failing) {
      const middle = Math.sqrt(failing * working);
      if (await window.darkeningWith(code.replace('VALUE', middle * value))) failing = middle;
      else working = middle;
    }
    return working;
  };
}

/** A seeded light, and a surface that crosses its axis at the question's angle and slopes any way across the map. */
export function shadowSetup(seed, engine, light, filter, more) {
  const random = seededRandom(seed);
  const between = (low, high) => low * (high / low) ** random();
  // The first numbers of neighbouring seeds are alike.
  for (let skipped = 0; skipped < 2 + (seed % 7); skipped++) random();
  const distance = between(4, 60);
  const question = {
    ...engine,
    light,
    filter,
    distance,
    angle: 20 + 62 * random(),
    mapSize: 2 ** Math.floor(8 + 3 * random()),
    near: distance / between(2, 100),
    far: distance * between(2, 30),
    radius: { babylon: 2, webgl: 0 }[engine.engine] ?? [1, 1, 2, 4][seed % 4],
    ...(light === 'directional' && { width: distance * between(0.3, 3) }),
    ...(light === 'spot' && { fov: 20 + 90 * random() }),
    ...more,
  };
  const anyWay = () => new Vector3(random() - 0.5, random() - 0.5, random() - 0.5).normalize();
  // A point light's axis is that of one of its cube's faces.
  const toLight = light === 'point' ? new Vector3().setComponent(seed % 3, seed % 2 ? 1 : -1) : anyWay();
  const radians = (question.angle * Math.PI) / 180;
  const normal = toLight.clone().applyAxisAngle(anyWay().cross(toLight).normalize(), radians);
  const tangent = light === 'spot' ? Math.tan((question.fov * Math.PI) / 360) : 1;
  const texel = (question.width ?? 2 * tangent * distance) / question.mapSize;
  const span = 24 * texel;
  // The view ends at the axis, so all that it shows is nearer to the light, and less steep to it, than the question says.
  const target = toLight
    .clone()
    .projectOnPlane(normal)
    .setLength(span / 2);
  return {
    question,
    texel,
    span,
    shape: 'plane',
    toLight: toLight.toArray(),
    normal: normal.toArray(),
    target: target.toArray(),
    eye: target
      .clone()
      .addScaledVector(normal, 2 * span)
      .toArray(),
    // In the middle of a level, so that the rounding of a sum of weights changes nothing.
    brightness: 180 / 255 / Math.cos(radians),
    dimmest: 100,
  };
}

// The graphics APIs. Their users own the matrix and the depth state, so every fix is open to them.

import type { FullSetup } from '../../api/setup.js';
import {
  depthExpression,
  depthTerms,
  FORMAT_NAMES,
  type GpuFormat,
  lines,
  literal,
  nearestFormat,
  OFFSET_SUBJECT,
  type Pull,
  signed,
  writesFragmentDepth,
} from '../source-text.js';
import { type Dialect, type Move, type Plane, type Step, turnsLogarithmic } from './dialect.js';

interface Api {
  language: 'C++' | 'JavaScript' | 'Objective-C++';
  format(format: GpuFormat): string;
  /** The comparison and the clear value of reversed depth. */
  reverse: string;
  /** Where [0, 1] is not the default: the call, and what it needs. */
  clipControl?: [code: string, note: string];
  /** Takes the API's own signs. */
  offset(amounts: Pull): string;
  /** In its shading language: the fragment's distance, and where its depth goes. */
  fragment: [viewDistance: string, depth: string];
  separateMatrices: string;
  /** The two entries of the matrix that make depth. */
  entries: [scale: string, shift: string];
  isLeftHanded?: boolean;
}

const GLM_ENTRIES: Api['entries'] = ['projection[2][2]', 'projection[3][2]'];
const ARRAY_ENTRIES: Api['entries'] = ['projection[10]', 'projection[14]'];
const OWN_FRAMEBUFFER = '// Draw into a framebuffer of your own, with:\n';
const GLSL = {
  fragment: ['float viewDistance = 1.0 / gl_FragCoord.w;', 'gl_FragDepth'],
  separateMatrices: 'gl_Position = projection * (modelView * position);',
} satisfies Partial<Api>;

const OPENGL: Api = {
  ...GLSL,
  language: 'C++',
  entries: GLM_ENTRIES,
  format: (format) =>
    `${OWN_FRAMEBUFFER}glRenderbufferStorage(GL_RENDERBUFFER,\n  GL_${FORMAT_NAMES.gl[format]}, width, height);`,
  reverse: 'glDepthFunc(GL_GREATER);\nglClearDepth(0.0);',
  clipControl: [
    'glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);',
    'glClipControl needs OpenGL 4.5 or ARB_clip_control. macOS has neither.',
  ],
  offset: ({ factor, units }) =>
    `glEnable(GL_POLYGON_OFFSET_FILL);\nglPolygonOffset(${literal(factor)}f, ${literal(units)}f);`,
};

const WEBGL: Api = {
  ...GLSL,
  language: 'JavaScript',
  entries: ARRAY_ENTRIES,
  format: (format) =>
    `${OWN_FRAMEBUFFER}gl.renderbufferStorage(gl.RENDERBUFFER,\n  gl.${FORMAT_NAMES.gl[format]}, width, height);`,
  reverse: 'gl.depthFunc(gl.GREATER);\ngl.clearDepth(0);',
  clipControl: [
    "const clip = gl.getExtension('EXT_clip_control');\nclip.clipControlEXT(\n  clip.LOWER_LEFT_EXT, clip.ZERO_TO_ONE_EXT);",
    'Not every browser has EXT_clip_control. The full listing falls back without it.',
  ],
  offset: ({ factor, units }) => `gl.enable(gl.POLYGON_OFFSET_FILL);\ngl.polygonOffset(${factor}, ${units});`,
};

const WEBGPU: Api = {
  language: 'JavaScript',
  entries: ARRAY_ENTRIES,
  format: (format) => `depthStencil.format = '${FORMAT_NAMES.webgpu[format]}'; // and the depth texture's`,
  reverse: "depthStencil.depthCompare = 'greater';\ndepthStencilAttachment.depthClearValue = 0;",
  offset: ({ factor, units }) => `depthStencil.depthBiasSlopeScale = ${factor};\ndepthStencil.depthBias = ${units};`,
  fragment: ['let viewDistance = 1.0 / position.w; // out.depth is @builtin(frag_depth)', 'out.depth'],
  separateMatrices: 'out.position = projection * (modelView * position);',
};

const VULKAN: Api = {
  ...GLSL,
  language: 'C++',
  entries: GLM_ENTRIES,
  format: (format) => `depthFormat = VK_FORMAT_${FORMAT_NAMES.vulkan[format]};`,
  reverse: 'depthStencil.depthCompareOp = VK_COMPARE_OP_GREATER;\nclearValue.depthStencil.depth = 0.0f;',
  offset: ({ factor, units }) => `rasterization.depthBiasEnable = VK_TRUE;
rasterization.depthBiasSlopeFactor = ${literal(factor)}f;
rasterization.depthBiasConstantFactor = ${literal(units)}f;`,
};

const DIRECT3D: Api = {
  language: 'C++',
  entries: ['projection._33', 'projection._43'],
  isLeftHanded: true,
  format: (format) => `pipeline.DSVFormat = DXGI_FORMAT_${FORMAT_NAMES.direct3d[format]}; // and the depth resource's`,
  reverse: `pipeline.DepthStencilState.DepthFunc = D3D12_COMPARISON_FUNC_GREATER;
depthClear = 0.0f; // for D3D12_CLEAR_VALUE and ClearDepthStencilView`,
  offset: ({ factor, units }) => `pipeline.RasterizerState.SlopeScaledDepthBias = ${literal(factor)}f;
pipeline.RasterizerState.DepthBias = ${units};`,
  fragment: ['float viewDistance = position.w; // output.depth is SV_Depth', 'output.depth'],
  separateMatrices: 'output.position = mul(projection, mul(modelView, position));',
};

const METAL: Api = {
  language: 'Objective-C++',
  entries: ['projection.columns[2][2]', 'projection.columns[3][2]'],
  format: (format) =>
    `pipeline.depthAttachmentPixelFormat = MTLPixelFormat${FORMAT_NAMES.metal[format]}; // and the depth texture's`,
  reverse: 'depthStencil.depthCompareFunction = MTLCompareFunctionGreater;\npass.depthAttachment.clearDepth = 0.0;',
  offset: ({ factor, units }) => `[encoder setDepthBias:${literal(units)}f slopeScale:${literal(factor)}f clamp:0.0f];`,
  fragment: ['float viewDistance = 1.0 / in.position.w; // out.depth is [[depth(any)]]', 'out.depth'],
  separateMatrices: 'out.position = projection * (modelView * position);',
};

const PLANE_NAMES: Record<Plane, string> = { near: 'zNear', far: 'zFar' };

function number({ language }: Api, value: number): string {
  if (language === 'JavaScript') return String(value);
  return value === Infinity ? 'INFINITY' : literal(value);
}

function matrixLines({ entries: [scale, shift], isLeftHanded }: Api, setup: FullSetup): string {
  const hand = isLeftHanded ? 'left' : 'right';
  const [a, b] = depthTerms(setup, hand);
  return `// For a ${hand}-handed camera:\n${scale} = ${a};\n${shift} = ${b};`;
}

function fragmentLines({ fragment: [viewDistance, depth] }: Api, setup: FullSetup): string {
  const expression = depthExpression(setup).replaceAll('zFar', literal(setup.far));
  return `// In every fragment shader:\n${viewDistance}\n${depth} = ${expression};`;
}

function storage(api: Api, { before, after }: Move): Step {
  const format = nearestFormat(after.format);
  const reverses = after.reversed && !before.reversed;
  const clipControl = after.clip !== before.clip ? api.clipControl : undefined;
  const changesMatrix = after.reversed !== before.reversed || after.clip !== before.clip;
  const stopsWriting = writesFragmentDepth(before) && !writesFragmentDepth(after);
  const code = lines(
    after.format !== before.format && api.format(format),
    clipControl?.[0] ?? false,
    reverses && api.reverse,
    (changesMatrix || stopsWriting) && matrixLines(api, after),
    turnsLogarithmic({ before, after }) && fragmentLines(api, after),
  );
  const notes = [
    stopsWriting && 'Stop writing depth in the fragment shader.',
    reverses && 'Flip the sign of any polygon offset.',
    clipControl?.[1],
  ];
  return { code, note: notes.filter(Boolean).join(' ') };
}

function passes(api: Api, ranges: [number, number][]): string {
  const isScript = api.language === 'JavaScript';
  const pairs = ranges.map((range) => range.map((plane) => number(api, plane)).join(', '));
  const loop = isScript
    ? `for (const [zNear, zFar] of [[${pairs.join('], [')}]]) {`
    : `const double ranges[][2] = {{${pairs.join('}, {')}}};\nfor (const auto& [zNear, zFar] : ranges) {`;
  return `${loop}\n  clearDepth();\n  drawScene(zNear, zFar);\n}`;
}

function dialectOf(api: Api): Dialect {
  return {
    language: api.language,
    plane: (name, value) => `${PLANE_NAMES[name]} = ${number(api, value)};`,
    lift: (gap, { moved, under }) =>
      api.language === 'JavaScript'
        ? `${moved} = pointOn${under}.map((value, axis) => value + normal[axis] * ${gap});`
        : `${moved} = pointOn${under} + normal * ${literal(gap)}f;`,
    storage: (move) => storage(api, move),
    offset: (pull, { reversed }, front) =>
      `// Only for ${OFFSET_SUBJECT[front]}:\n${api.offset(signed(pull, reversed))}`,
    separateMatrices: `// In the vertex shader:\n${api.separateMatrices}`,
    cameraRelative: {
      code: `// In double, for each axis:\ntranslation[axis] = objectPosition[axis] - cameraPosition[axis];`,
      note: 'Leave the camera’s position out of the view matrix, and keep vertices near their object’s origin.',
    },
    passes: (ranges) => passes(api, ranges),
  };
}

export const APIS = { opengl: OPENGL, webgl: WEBGL, webgpu: WEBGPU, vulkan: VULKAN, direct3d: DIRECT3D, metal: METAL };

export const API_DIALECTS = /* @__PURE__ */ Object.fromEntries(
  Object.entries(APIS).map(([name, api]) => [name, dialectOf(api)]),
) as Record<keyof typeof APIS, Dialect>;

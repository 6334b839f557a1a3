// A corner shop with the usual mistakes, written as OBJ so that it takes the same way in as a visitor's file.
import type { ModelFiles } from '../../model/types.js';

type Point = [x: number, y: number, z: number];
type Range = [from: number, to: number];

interface Part {
  name: string;
  colour: keyof typeof COLOURS;
  /** Each runs counter-clockwise, seen from its front. */
  faces: Point[][];
}

/** The shop is shut, and the street is seen from no farther than this many metres. */
export const SAMPLE_VIEWS = { ownDistance: 150, seenFrom: 'outside' } as const;

// Linear red, green and blue.
const COLOURS = {
  grass: '0.16 0.33 0.12',
  asphalt: '0.11 0.12 0.14',
  paint: '0.9 0.9 0.88',
  paving: '0.5 0.5 0.48',
  plaster: '0.85 0.8 0.7',
  slate: '0.42 0.2 0.12',
  glass: '0.25 0.45 0.6',
  teal: '0.02 0.35 0.36',
  poster: '0.03 0.1 0.55',
  wood: '0.2 0.11 0.06',
  leaves: '0.08 0.27 0.1',
};

const floor = ([left, right]: Range, y: number, [back, front]: Range): Point[] => [
  [left, y, front],
  [right, y, front],
  [right, y, back],
  [left, y, back],
];

const wall = ([left, right]: Range, [low, high]: Range, z: number): Point[] => [
  [left, low, z],
  [right, low, z],
  [right, high, z],
  [left, high, z],
];

/** The closed solid between two polygons, both counter-clockwise when seen from beyond `top`. */
function solid(bottom: Point[], top: Point[]): Point[][] {
  const sides = bottom.map((corner, index) => {
    const next = (index + 1) % bottom.length;
    return [corner, bottom[next], top[next], top[index]] as Point[];
  });
  return [top, [...bottom].reverse(), ...sides];
}

const box = (x: Range, [low, high]: Range, z: Range): Point[][] => solid(floor(x, low, z), floor(x, high, z));

function roof([left, right]: Range, [eaves, ridge]: Range, [back, front]: Range): Point[][] {
  const gable = (x: number): Point[] => [
    [x, eaves, front],
    [x, eaves, back],
    [x, ridge, (back + front) / 2],
  ];
  return solid(gable(left), gable(right));
}

function tree(x: number, z: number, height: number): Part[] {
  const ring = (radius: number, y: number): Point[] =>
    Array.from({ length: 7 }, (_, index) => {
      const angle = (2 * Math.PI * index) / 7;
      return [x + radius * Math.sin(angle), y, z + radius * Math.cos(angle)];
    });
  return [
    { name: 'Trunks', colour: 'wood', faces: solid(ring(0.2, -0.3), ring(0.15, 1.4)) },
    { name: 'Trees', colour: 'leaves', faces: solid(ring(height / 4, 1.1), ring(0.05, height)) },
  ];
}

function parts(): Part[] {
  const stripes = [3.3, 4.3, 5.3, 6.3].map((z) => floor([-1, 2.6], 0, [z, z + 0.55]));
  const dashes = [-7.4, -4.4, 4.6].map((x) => floor([x, x + 1.8], 0, [4.95, 5.2]));
  const upstairs = [-4.2, -1.6, 1].flatMap((x) => box([x, x + 1.4], [4.1, 5.4], [-0.3, 0.1]));
  return [
    { name: 'Lawn', colour: 'grass', faces: box([-8, 8], [-0.7, 0.1], [-7, 0.5]) },
    { name: 'Pavement', colour: 'paving', faces: box([-8, 8], [-0.7, 0.2], [0.5, 2.8]) },
    { name: 'Road', colour: 'asphalt', faces: box([-8, 8], [-0.7, 0], [2.8, 7.4]) },
    { name: 'Shop', colour: 'plaster', faces: box([-5, 3.2], [-0.3, 6], [-5.5, 0]) },
    { name: 'Roof', colour: 'slate', faces: roof([-5.4, 3.6], [6, 8.4], [-6, 0.5]) },
    { name: 'Windows', colour: 'glass', faces: [...upstairs, ...box([-0.1, 2.5], [0.9, 2.5], [-0.3, 0.1])] },
    { name: 'Door', colour: 'wood', faces: box([-1.7, -0.6], [-0.1, 2.5], [-0.2, 0.12]) },
    ...tree(5.8, -1.8, 5),
    ...tree(6.2, -5, 6.4),
    ...tree(-6.7, -2, 4.2),
    // Three that flicker. Each lies in the plane of what it covers, so a repair leaves nothing to the camera.
    { name: 'Road markings', colour: 'paint', faces: [...stripes, ...dashes] },
    { name: 'Poster', colour: 'poster', faces: [wall([-4.3, -2.5], [0.7, 3.2], 0)] },
    { name: 'Shop sign', colour: 'teal', faces: [wall([-1.7, 2.5], [2.8, 3.6], 0)] },
    // Two that nobody can see.
    { name: 'Road patch', colour: 'asphalt', faces: [floor([4, 6.5], 0, [5.7, 7])] },
    { name: 'Counter', colour: 'wood', faces: box([-3, 1], [0.5, 1.5], [-3, -2]) },
    { name: 'Counter top', colour: 'teal', faces: [floor([-2.8, 0.8], 1.5, [-2.9, -2.1])] },
  ];
}

export function sampleFiles(): ModelFiles {
  const faceLines = (face: Point[]): string[] => [
    ...face.map((corner) => `v ${corner.join(' ')}`),
    `f ${face.map((_, index) => index - face.length).join(' ')}`,
  ];
  const model = parts().flatMap(({ name, colour, faces }) => [
    `o ${name}`,
    `usemtl ${colour}`,
    ...faces.flatMap(faceLines),
  ]);
  const materials = Object.entries(COLOURS).map(([name, colour]) => `newmtl ${name}\nKd ${colour}`);
  const bytes = (lines: string[]): Uint8Array => new TextEncoder().encode(`${lines.join('\n')}\n`);
  return { 'sample-shop.obj': bytes(['mtllib sample-shop.mtl', ...model]), 'sample-shop.mtl': bytes(materials) };
}

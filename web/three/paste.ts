// The lines that end what was found, written for the scene's own objects. The amounts are the calculator's.

import type { Material, Object3D } from 'three';
import type { Case } from '../api/case.js';
import type { Fix } from '../api/diagnose.js';
import type { Scope } from '../api/load.js';
import { roundTo } from '../api/print.js';
import { fixCode } from '../engines/advice.js';
import { findEngine } from '../engines/engines.js';
import type { Drawing } from '../model/stage.js';
import type { Report } from '../model/types.js';
import type { Graph } from './graph.js';
import { offsetSigns, pullOf } from './materials.js';
import type { Part } from './read-mesh.js';
import type { Viewing } from './viewing.js';

type Pull = Drawing['pull'];

/** Two parts that fight. For lines, the front one is the lines. */
export interface Fight {
  /** The report's row that it belongs to. */
  row: object;
  front: Part;
  back: Part;
  question: Case;
  /** Which way, and how far, the front one can move. */
  normal?: number[];
  move?: number | null;
}

// Deeper stacks, and parts that lie on each other in a ring, are no case for polygon offset.
const DEEPEST_STACK = 8;

export const onlyMovesPlanes = (changes: Fix['changes']): boolean =>
  changes.every((id) => id === 'raise-near' || id === 'tighten-range');

export function cameraCode({ setup, cure }: Report): string {
  const fix = { ...cure, question: {} } as Fix;
  return cure ? fixCode(findEngine('three'), fix, setup).code : '';
}

export const blockOf = (graph: Graph, name: string, object: Object3D, ...statements: string[]): string =>
  `{\n${[`const ${name} = ${graph.codeOf(object)};`, ...statements].join('\n').replace(/^/gm, '  ')}\n}`;

/** A material's new polygon offset. One that is `shared` with its rival is cloned first. */
interface Offset {
  part: Part;
  pull: Pull;
  isShared: boolean;
  isChanged: boolean;
}

function offsetCode(graph: Graph, { part: { object, slot }, pull, isShared }: Offset, signs: Pull): string {
  const material = slot === undefined ? 'mesh.material' : `mesh.material[${slot}]`;
  const cloning = [
    ...(slot === undefined ? [] : ['mesh.material = [...mesh.material];']),
    `${material} = ${material}.clone();`,
  ];
  return blockOf(
    graph,
    'mesh',
    object,
    ...(isShared ? cloning : []),
    `${material}.polygonOffset = true;`,
    `${material}.polygonOffsetFactor = ${signs.factor * pull.factor + 0};`,
    `${material}.polygonOffsetUnits = ${signs.units * pull.units + 0};`,
    // WebGPURenderer builds the offset into a pipeline.
    `${material}.needsUpdate = true;`,
  );
}

// An object takes its children along.
const canMove = ({ front, back }: Fight): boolean =>
  front.copy.instance === undefined && !front.object.getObjectById(back.object.id);

function moveCode(graph: Graph, { object }: Part, normal: number[], length: number): string {
  const [x, y, z] = normal.map((share) => roundTo(Math.abs(share) < 1e-6 ? 0 : share * length, 3));
  return blockOf(
    graph,
    'mesh',
    object,
    `mesh.parent.worldToLocal(mesh.getWorldPosition(mesh.position).add({ x: ${x}, y: ${y}, z: ${z} }));`,
    ...(object.matrixAutoUpdate ? [] : ['mesh.matrix.setPosition(mesh.position);']),
  );
}

/** The blocks of code, and the rows whose every fight they end. */
export function fightCode(
  scope: Scope,
  graph: Graph,
  viewing: Viewing,
  fights: Fight[],
): { blocks: string[]; mended: Set<object> } {
  const signs = offsetSigns(viewing);
  const isLines = ({ question }: Fight): boolean => question.front === 'lines';
  const surfaces = fights.filter((fight) => !isLines(fight));
  const behind = new Set(surfaces.map(({ back }) => back.material));
  const shared = new Set(surfaces.map(({ front }) => front.material).filter((material) => behind.has(material)));
  const offsets = new Map<Material | string, Offset>();
  const offsetOf = (part: Part): Offset => {
    const { material, object, slot } = part;
    const key = shared.has(material) ? `${object.uuid} ${slot}` : material;
    if (!offsets.has(key))
      offsets.set(key, { part, pull: pullOf(material, viewing), isShared: shared.has(material), isChanged: false });
    return offsets.get(key) as Offset;
  };

  const fixes = new Map<Case, Fix[]>();
  const steps: [Fight, Pull][] = [];
  const moves = new Map<Object3D, string>();
  for (const fight of fights) {
    const { front, back, question, normal, move } = fight;
    if (!fixes.has(question))
      fixes.set(
        question,
        scope.diagnose(question).fixes.filter(({ changes }) => changes.length === 1),
      );
    const [offset, apart] = ['polygon-offset', 'separate-surfaces'].map((wanted) =>
      fixes.get(question)?.find(({ id }) => id === wanted),
    );
    // Two layers of one mesh, or two of its instances, cannot be given different offsets.
    if (front.object === back.object && front.slot === back.slot) continue;
    if (offset && viewing.takesOffset)
      steps.push([fight, { factor: Math.abs(offset.factor ?? 0), units: Math.abs(offset.units ?? 0) }]);
    else if (normal && apart && canMove(fight) && !moves.has(front.object))
      moves.set(front.object, moveCode(graph, front, normal, move ?? apart.gap - question.gap));
  }

  const keepApart = (limit: (fight: Fight, step: number, amount: keyof Pull) => [Offset, number]): void => {
    for (let pass = 0; pass < DEEPEST_STACK; pass++) {
      for (const [fight, step] of steps) {
        for (const amount of ['factor', 'units'] as const) {
          const [moved, wanted] = limit(fight, step[amount], amount);
          moved.isChanged ||= wanted !== moved.pull[amount];
          moved.pull[amount] = wanted;
        }
      }
    }
  };
  // Each layer goes in front of the one below it.
  keepApart((fight, step, amount) => {
    const back = offsetOf(fight.back);
    if (isLines(fight)) return [back, back.pull[amount]];
    const front = offsetOf(fight.front);
    return [front, Math.max(front.pull[amount], back.pull[amount] + step)];
  });
  // Lines take no offset, so the surface under them goes back, with all that is below it.
  keepApart((fight, step, amount) => {
    const back = offsetOf(fight.back);
    return [back, Math.min(back.pull[amount], (isLines(fight) ? 0 : offsetOf(fight.front).pull[amount]) - step)];
  });
  const stepped = new Set(steps.map(([fight]) => fight));
  const mended = new Set(fights.map(({ row }) => row));
  for (const fight of fights) {
    const isMoved = moves.has(fight.front.object) && canMove(fight);
    if (!stepped.has(fight) && !isMoved) mended.delete(fight.row);
  }
  const blocks = [
    ...[...offsets.values()].filter(({ isChanged }) => isChanged).map((offset) => offsetCode(graph, offset, signs)),
    ...moves.values(),
  ];
  return { blocks, mended };
}

// Turns the check's findings into the report on a scene: objects, verdicts on lines and shadows, code and links.

import type { Object3D } from 'three';
import type { Case } from '../api/case.js';
import type { Scope } from '../api/load.js';
import { counted, lengthText, roundTo } from '../api/print.js';
import { printDepthWords } from '../api/words.js';
import { questionOf } from '../elements/model/spots.js';
import { shadowLink } from '../elements/shadow/link.js';
import { quotedName } from '../model/names.js';
import type { Mesh } from '../model/read/mesh.js';
import type { LinesOnFace, StageFindings } from '../model/stage.js';
import type { Conflict, Findings } from '../model/types.js';
import { writeLink } from '../page/write-link.js';
import type { Graph } from './graph.js';
import { pullOf } from './materials.js';
import { blockOf, cameraCode, type Fight, fightCode, onlyMovesPlanes } from './paste.js';
import type { Part } from './read-mesh.js';
import { judgeLight, type ShadowLight } from './shadows.js';
import { narrowedCase, tellingCase } from './telling.js';
import type { SceneOptions, SceneReport } from './types.js';
import type { Viewing } from './viewing.js';

export interface Reading {
  scope: Scope;
  graph: Graph;
  viewing: Viewing;
  mesh: Mesh;
  parts: Part[];
  lights: ShadowLight[];
}

// Each takes a diagnosis, and nobody pastes more.
const MOST_ROWS_MENDED = 50;
const MOST_SUNK_NAMED = 3;

const holding = <Row>(row: Row, ...parts: Part[]) =>
  Object.defineProperty(row, 'objects', { value: parts.map(({ object }) => object) }) as Row & {
    objects: [Object3D, Object3D];
  };

function diagnoseLink({ setup, view, distance, gap, front, sceneUnit }: Case): string {
  const { near, far, worldOffset } = setup;
  const { slant, fov, viewportHeight, orthographicHeight } = view ?? {};
  const lengths = {
    near,
    far,
    distance,
    gap,
    slant,
    fov,
    'viewport-height': viewportHeight,
    'orthographic-height': orthographicHeight,
    'world-offset': worldOffset || undefined,
  };
  const texts = Object.entries(lengths).flatMap(([name, value]): [string, string][] =>
    value === undefined ? [] : [[name, lengthText(roundTo(value, 6))]],
  );
  const words = { engine: 'three', depth: printDepthWords(setup), front, unit: sceneUnit };
  return writeLink([
    ...Object.entries(words).filter((entry): entry is [string, string] => entry[1] !== undefined),
    ...texts,
  ]);
}

export function answerOf(
  reading: Reading,
  { report, marks, stage }: Findings,
  { unit, page }: SceneOptions,
): SceneReport<Object3D> {
  const { scope, graph, viewing, mesh, parts } = reading;
  const { lines: linesFound, litSpots } = stage as StageFindings;
  const partsOf = (conflict: number): [Part, Part] =>
    [marks.front, marks.back].map(
      ({ starts, values }) => parts[mesh.parts[values[starts[conflict] as number] as number] as number],
    ) as [Part, Part];
  const caseOf = (distance: number, gap: number, slant: number): Case => ({
    setup: report.setup,
    distance: Math.min(Math.max(distance, report.setup.near), report.setup.far),
    gap,
    view: { ...viewing.view, slant },
    sceneUnit: unit,
  });

  const harmful = report.groups.filter(({ harmless }) => !harmless);
  // An offset is easier than another depth buffer, but it does nothing for surfaces that cross.
  const { cure } = report;
  const usesCure = cure && (onlyMovesPlanes(cure.changes) || harmful.some((row) => row.crossing && row.curedByCamera));
  const asked: Case[] = [];
  const fights = harmful.slice(0, MOST_ROWS_MENDED).flatMap((group): Fight[] => {
    const { distance, gap, slant } = questionOf(report, group, (length) => length);
    const telling = tellingCase(scope, caseOf(Number(distance), Number(gap), Number(slant)), report.distance);
    asked.push(narrowedCase(scope, telling));
    if (group.crossing || (usesCure && group.curedByCamera && !group.mendable)) return [];
    const setup = usesCure ? cure.setup : report.setup;
    const question = {
      ...telling,
      setup,
      distance: Math.min(Math.max(telling.distance, setup.near), setup.far),
    };
    return group.conflicts.map((index) => {
      const [front, back] = partsOf(index);
      const { normal, move } = report.conflicts[index] as Conflict;
      return { row: group, front, back, question, normal, move };
    });
  });

  const lines = linesFound
    .slice(0, MOST_ROWS_MENDED)
    .map(({ parts: pair, face, distance, gap, slant, lift }: LinesOnFace) => {
      const [front, back] = pair.map((part) => parts[part]) as [Part, Part];
      const { factor = 0, units = 0 } = mesh.materials[mesh.materialOf[face] as number]?.drawing?.pull ?? {};
      const sign = report.setup.reversed ? 1 : -1;
      const question: Case = { ...caseOf(distance, gap, slant), front: 'lines' };
      const { verdict } = scope.diagnose({
        ...question,
        polygonOffset: { factor: sign * factor, units: sign * units },
      });
      // Under a surface that writes no depth, every pixel of a line shows.
      const isHidden = verdict === 'fights' && back.material.depthWrite;
      const title = pair.map((part) => mesh.partNames[part]).join(' on ');
      const row = holding({ title, verdict: back.material.depthWrite ? verdict : 'safe', inCode: false }, front, back);
      if (isHidden) {
        fights.push({ row, front, back, question, normal: lift });
        asked.push(question);
      }
      return row;
    });

  // With the wrong sign, an offset ends the flicker by hiding the smaller layer.
  const isPushed = ({ material }: Part): boolean => Object.values(pullOf(material, viewing)).some((pull) => pull < 0);
  const sunk = report.groups.flatMap(({ harmless, conflicts: [first = 0] }) => {
    const [front, back] = partsOf(first);
    const isSunk = harmless === 'unseen' && report.conflicts[first]?.gap === 0 && isPushed(front) && !isPushed(back);
    return isSunk ? [[front, back].map(({ object }) => quotedName(graph.nameOf(object)))] : [];
  });
  const warnings = [
    ...report.warnings,
    ...sunk
      .slice(0, MOST_SUNK_NAMED)
      .map(
        ([front, back]) =>
          `The polygon offset of ${front} hides it behind ${back}. If it should show, change the signs.`,
      ),
  ];
  const { blocks, mended } = fightCode(scope, graph, viewing, fights);
  const code = [...(usesCure ? [cameraCode(report)] : []), ...blocks];
  for (const row of lines) row.inCode = mended.has(row);
  const withLamp = reading.lights.filter(({ lamp }) => lamp);
  const shadows = reading.lights.map((each) => {
    const { light } = each;
    const answer = judgeLight(scope, graph, each, litSpots[withLamp.indexOf(each)] ?? [], warnings);
    if (!answer) return { light, name: graph.nameOf(light), verdict: null, bias: null, normalBias: null };
    const { verdict, bias, normalBias, advice, telling } = answer;
    // A bias of zero has acne, and so has fixes, whatever the verdict on the light's own.
    const { fixes } = scope.shadowBias({ ...advice.question, bias: 0, normalBias: 0, backFaces: false });
    if (verdict !== 'clean' && fixes[0]) code.push(blockOf(graph, 'light', light, fixes[0].code));
    return { light, name: graph.nameOf(light), verdict, bias, normalBias, link: page + shadowLink(telling.question) };
  });

  const hidden = lines.filter(({ verdict }) => verdict === 'fights');
  const faulty = shadows.filter(({ verdict }) => verdict === 'acne' || verdict === 'detached');
  const summary = [
    // A model's second sentence offers another way than the code takes.
    ...report.summary.slice(0, code.length > 0 ? 1 : undefined),
    ...(hidden.length > 0
      ? [`Lines are partly hidden by the surface under them in ${counted(hidden.length, 'place')}.`]
      : []),
    ...faulty.map(
      ({ name, verdict }) =>
        `The shadow of ${quotedName(name)} ${verdict === 'acne' ? 'has acne' : 'floats off its casters'}.`,
    ),
  ];
  const { safeGap } = scope.analyze(report.setup, report.distance, viewing.view);
  const usual = caseOf(report.distance, roundTo(safeGap, 2, 'up'), 0);
  return {
    ...report,
    groups: report.groups.map((group) => {
      const inCode = mended.has(group) || Boolean(usesCure && group.curedByCamera);
      return holding({ ...group, inCode }, ...partsOf(group.conflicts[0] as number));
    }),
    lines,
    shadows,
    summary,
    warnings,
    code: code.join('\n'),
    link: (asked.length === 0 && faulty[0]?.link) || page + diagnoseLink(asked[0] ?? usual),
  };
}

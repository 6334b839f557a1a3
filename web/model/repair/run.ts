// One repair, on whichever thread this runs: judge, plan, write, and then read and judge what was written.

import createRepair from 'depthscope-wasm/repair';
import { checkChoice, checkInteger, checkObject, invalid } from '../../api/check.js';
import { DepthscopeError } from '../../api/error.js';
import { instantiate } from '../../api/wasm.js';
import { REPAIR_METHODS, type RepairMethod } from '../../generated/model-facts.js';
import { decodersFrom } from '../decoders/decoders.js';
import { kindOf } from '../files.js';
import { readModel } from '../read/read-model.js';
import { openMesh, type Sources, withinMemory } from '../session.js';
import type { ModelFiles, ModelOptions, Progress, Report } from '../types.js';
import type { Editor, Original, PartTraits } from './editor.js';
import { type EncoderSources, encodersFrom } from './encoders/encoders.js';
import { editGltf } from './gltf/editor.js';
import { keepingImages } from './kept-images.js';
import { type Plan, planOf, type RepairNative, type RowPlan, standingOf } from './native.js';
import { editObj } from './obj.js';
import { changesOf, leftOf, type Round, summaryOf } from './sentences.js';
import { editStl } from './stl.js';
import type { Repair, RepairOptions } from './types.js';

export interface Job {
  files: ModelFiles;
  name: string;
  options: RepairOptions;
}

interface Judged extends Original {
  report: Report;
}

// A repair can uncover a fault. It goes on until nothing more helps, so that a second repair finds nothing to do.
const MOST_ROUNDS = 6;
// Of the whole job: where the first check ends, and where the next starts.
const CHECKED = 0.55;
const MENDED = 0.65;

const RIGID: PartTraits = { body: 0, build: 'rigid' };

function editorOf(original: Original): Editor {
  const kind = kindOf(original.name);
  return kind === 'gltf' ? editGltf(original) : kind === 'obj' ? editObj(original) : editStl(original);
}

function checkSwap(swap: number[], { groups }: Report): number[] {
  if (groups.length === 0 && swap.length > 0) throw invalid('swap', swap[0], 'left out, since the report has no rows');
  return swap.map((row) => checkInteger('swap', row, 0, groups.length - 1));
}

/** The rows of a later report in which the same parts still lie in one plane. */
function swapAgain(swap: number[], first: Report, { groups, conflicts }: Report): number[] {
  const titles = swap.map((row) => first.groups[row]?.title);
  return groups.flatMap(({ title, conflicts: [worst = 0] }, row) =>
    titles.includes(title) && conflicts[worst]?.gap === 0 ? [row] : [],
  );
}

class Workshop {
  constructor(
    private readonly native: RepairNative,
    private readonly given: Pick<Original, 'name' | 'codecs'>,
    private readonly options: ModelOptions,
  ) {}

  async judge(files: ModelFiles, onProgress: (progress: Progress) => void): Promise<Judged> {
    const { mesh, bounds } = await readModel(files, this.given.name, this.given.codecs);
    const { report } = openMesh(this.native, mesh, bounds)(this.options, onProgress);
    return { ...this.given, files, mesh, report };
  }

  /** `model` must be the last that was judged. Without a `result`, `rows` says why nothing could be done. */
  async mend(
    model: Judged,
    method: RepairMethod,
    swap: number[],
    onProgress: (progress: Progress) => void,
  ): Promise<{ rows: RowPlan[]; result?: Judged }> {
    const editor = model.report.groups.some(({ mendable }) => mendable) ? editorOf(model) : undefined;
    const parts = editor?.parts ?? model.mesh.partNames.map(() => RIGID);
    const planBy = (way: RepairMethod): Plan => withinMemory(() => planOf(this.native, way, swap, parts));
    const first = planBy(method);
    if (!editor || first.cuts.length + first.lifts.length === 0) return first;

    // Lifts can make new faults. The cuts may still be worth having.
    const plans = first.lifts.length > 0 && first.cuts.length > 0 ? [first, planBy('cut')] : [first];
    for (const plan of plans.filter(({ cuts, lifts }) => cuts.length + lifts.length > 0)) {
      const files = { ...model.files, ...(await editor.write(plan)) };
      const result = await this.judge(files, onProgress).catch(refuseOwnFault);
      if (this.native.isBetter(standingOf(result.report), standingOf(model.report))) return { rows: plan.rows, result };
    }
    const isTried = ({ outcome }: RowPlan): boolean => outcome === 'cut' || outcome === 'lift';
    return { rows: first.rows.map((row) => (isTried(row) ? { ...row, outcome: 'no-better' } : row)) };
  }
}

function refuseOwnFault(error: unknown): never {
  if (!(error instanceof DepthscopeError) || error.field !== 'files') throw error;
  throw new DepthscopeError('files', `The repaired model could not be read back, so it was dropped. ${error.message}`);
}

export async function runRepair(
  { files, name, options }: Job,
  sources: Sources & EncoderSources,
  onProgress: (progress: Progress) => void,
): Promise<Repair> {
  const { method = 'auto', swap: wanted = [], ...judging } = checkObject('options', options);
  checkChoice('method', method, REPAIR_METHODS);
  if (!Array.isArray(wanted)) throw invalid('swap', wanted, 'a list of indices into the report’s groups');

  onProgress({ stage: 'reading', share: 0 });
  const native = await instantiate<RepairNative>(createRepair, sources.wasm);
  const decoders = decodersFrom(sources);
  const codecs = { ...decoders, images: keepingImages(decoders), encoders: encodersFrom(sources) };
  const workshop = new Workshop(native, { name, codecs }, judging);
  let model = await workshop.judge(files, ({ stage, share }) => onProgress({ stage, share: share * CHECKED }));
  const before = model.report;
  let swap = checkSwap(wanted, before);

  const rounds: Round[] = [];
  let done = MENDED;
  const verifying = ({ share }: Progress): void => {
    done = Math.max(done, MENDED + share * (1 - MENDED));
    onProgress({ stage: 'verifying', share: done });
  };
  onProgress({ stage: 'mending', share: CHECKED });
  for (;;) {
    const { rows, result } = await workshop.mend(model, method, swap, verifying);
    const round = { rows, report: model.report, partNames: model.mesh.partNames };
    if (!result || rounds.length === MOST_ROUNDS) {
      const unit = judging.unit ?? 'm';
      const changes = changesOf(rounds, unit);
      const left = leftOf(round, unit);
      const after = model.report;
      return { files: model.files, changes, left, before, after, summary: summaryOf(before, after, changes, unit) };
    }
    rounds.push(round);
    model = result;
    swap = swapAgain(wanted, before, model.report);
  }
}

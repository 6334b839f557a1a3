import { openModel, repairModel } from '../../../model/open.js';
import type { Repair } from '../../../model/repair/types.js';
import type { Findings, Geometry, ModelFiles, ModelOptions, Progress } from '../../../model/types.js';

/** What the visitor has asked for, beyond the settings. */
export interface Choice {
  lifts: boolean;
  /** Indices of the report's rows. */
  swap: number[];
}

export interface Mended {
  repair: Repair;
  /** Of the files that will be downloaded. It is missing if nothing was changed. */
  geometry?: Geometry;
  /** Only if something still flickers, and so must be outlined. */
  findings?: Findings;
}

/** Repairs a model, and reads the result as a drop would, so that it can be drawn. */
export async function mend(
  files: ModelFiles,
  options: ModelOptions,
  { lifts, swap }: Choice,
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<Mended> {
  const repair = await repairModel(
    files,
    { ...options, method: lifts ? 'lift' : 'auto', swap },
    { signal, onProgress },
  );
  if (repair.changes.length === 0) return { repair };
  const model = await openModel(repair.files, { signal });
  try {
    const findings = repair.left.length > 0 ? await model.judge(options, { signal }) : undefined;
    return { repair, geometry: model.geometry, findings };
  } finally {
    model.close();
  }
}

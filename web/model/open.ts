import { checkObject, invalid } from '../api/check.js';
import { checkSize, modelAmong } from './files.js';
import { Host, judgeOnce } from './host.js';
import type { Repair, RepairOptions } from './repair/types.js';
import type { ModelFiles, ModelOptions, OpenModel, Report, Watching } from './types.js';

function checkFiles(given: ModelFiles): { files: ModelFiles; name: string } {
  const entries = Object.entries(checkObject('files', given)).map(
    ([name, bytes]: [string, unknown]): [string, Uint8Array] => {
      if (bytes instanceof ArrayBuffer) return [name, new Uint8Array(bytes)];
      if (ArrayBuffer.isView(bytes)) return [name, new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)];
      throw invalid('files', bytes, 'a Uint8Array for each file name');
    },
  );
  checkSize(entries.reduce((sum, [, bytes]) => sum + bytes.length, 0));
  return { files: Object.fromEntries(entries), name: modelAmong(entries.map(([name]) => name)) };
}

/** Reads a model and keeps it, so that it can be drawn, and judged under one setup after another. */
export async function openModel(files: ModelFiles, watching: Watching = {}): Promise<OpenModel> {
  const subject = checkFiles(files);
  const host = new Host(subject);
  const geometry = await host.read(watching);
  return {
    name: subject.name,
    geometry,
    camera: geometry.camera,
    judge: (options = {}, judging = {}) => host.judge(options, judging),
    close: () => host.close(),
  };
}

/** Finds the surfaces of a model that fight. In a browser it works in a worker, and nothing is sent anywhere. */
export async function inspectModel(
  files: ModelFiles,
  options: ModelOptions = {},
  watching: Watching = {},
): Promise<Report> {
  return (await judgeOnce(checkFiles(files), options, watching)).report;
}

/** Cuts away or lifts the surfaces that only the model can cure, and gives the files back in their own format. */
export async function repairModel(
  files: ModelFiles,
  options: RepairOptions = {},
  watching: Watching = {},
): Promise<Repair> {
  const job = { ...checkFiles(files), options };
  return (await import('./repair/runner.js')).startRepair(job, watching);
}

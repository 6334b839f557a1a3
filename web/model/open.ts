import { checkObject, invalid } from '../api/check.js';
import { checkSize, modelAmong } from './files.js';
import type { Repair, RepairOptions } from './repair/types.js';
import type { Runner } from './runner.js';
import type { Findings, Geometry, ModelFiles, ModelOptions, OpenModel, Report, Watching } from './types.js';
import { startWorkerRunner } from './worker-runner.js';

function checkFiles(given: ModelFiles): ModelFiles {
  const entries = Object.entries(checkObject('files', given)).map(
    ([name, bytes]: [string, unknown]): [string, Uint8Array] => {
      if (bytes instanceof ArrayBuffer) return [name, new Uint8Array(bytes)];
      if (ArrayBuffer.isView(bytes)) return [name, new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength)];
      throw invalid('files', bytes, 'a Uint8Array for each file name');
    },
  );
  checkSize(entries.reduce((sum, [, bytes]) => sum + bytes.length, 0));
  return Object.fromEntries(entries);
}

const startRunner = async (): Promise<Runner> =>
  (await startWorkerRunner()) ?? (await import('./local-runner.js')).startLocalRunner();

/** A search can be stopped only by ending its runner. So this keeps the files, and reads them again after a stop. */
class Host {
  readonly name: string;
  private readonly files: ModelFiles;
  private idle: Runner | undefined;
  private current: AbortController | undefined;

  constructor(files: ModelFiles) {
    this.files = checkFiles(files);
    this.name = modelAmong(Object.keys(this.files));
  }

  read(watching: Watching): Promise<Geometry> {
    return this.run(watching, true, async (_, geometry) => geometry as Geometry);
  }

  judge(options: ModelOptions, watching: Watching): Promise<Findings> {
    return this.run(watching, false, (runner) => runner.judge(options, (progress) => watching.onProgress?.(progress)));
  }

  close(): void {
    this.current?.abort();
    this.idle?.stop();
    this.idle = undefined;
  }

  private async run<Result>(
    { signal, onProgress }: Watching,
    wantsGeometry: boolean,
    work: (runner: Runner, geometry?: Geometry) => Promise<Result>,
  ): Promise<Result> {
    signal?.throwIfAborted();
    this.current?.abort();
    const current = new AbortController();
    this.current = current;
    let runner = this.idle;
    this.idle = undefined;
    let isReady = runner !== undefined;

    const cancel = (): void => current.abort(signal?.reason);
    signal?.addEventListener('abort', cancel);
    const cancelled = new Promise<never>((_, reject) => {
      current.signal.onabort = () => {
        isReady = false;
        runner?.stop();
        reject(current.signal.reason);
      };
    });
    const steps = async (): Promise<Result> => {
      if (runner) return work(runner);
      onProgress?.({ stage: 'reading', share: 0 });
      runner = await startRunner();
      if (current.signal.aborted) runner.stop();
      current.signal.throwIfAborted();
      const geometry = await runner.open({ files: this.files, name: this.name, wantsGeometry });
      current.signal.throwIfAborted();
      isReady = true;
      return work(runner, geometry);
    };

    try {
      return await Promise.race([cancelled, steps()]);
    } catch (error) {
      // A bad option leaves the runner as it was. Anything else may not have.
      const { field } = (error ?? {}) as { field?: string };
      if (field === undefined || field === 'files') isReady = false;
      throw error;
    } finally {
      signal?.removeEventListener('abort', cancel);
      current.signal.onabort = null;
      if (isReady) this.idle = runner;
      else runner?.stop();
    }
  }
}

/** Reads a model and keeps it, so that it can be drawn, and judged under one setup after another. */
export async function openModel(files: ModelFiles, watching: Watching = {}): Promise<OpenModel> {
  const host = new Host(files);
  const geometry = await host.read(watching);
  return {
    name: host.name,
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
  const host = new Host(files);
  try {
    return (await host.judge(options, watching)).report;
  } finally {
    host.close();
  }
}

/** Cuts away or lifts the surfaces that only the model can cure, and gives the files back in their own format. */
export async function repairModel(
  files: ModelFiles,
  options: RepairOptions = {},
  watching: Watching = {},
): Promise<Repair> {
  const checked = checkFiles(files);
  const job = { files: checked, name: modelAmong(Object.keys(checked)), options };
  return (await import('./repair/runner.js')).startRepair(job, watching);
}

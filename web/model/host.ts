import type { Runner } from './runner.js';
import type { Subject } from './session.js';
import type { Findings, Geometry, ModelOptions, Watching } from './types.js';
import { startWorkerRunner } from './worker-runner.js';

const startRunner = async (): Promise<Runner> =>
  (await startWorkerRunner()) ?? (await import('./local-runner.js')).startLocalRunner();

/** A search can be stopped only by ending its runner. So this keeps its subject, and opens that again after a stop. */
export class Host {
  private idle: Runner | undefined;
  private current: AbortController | undefined;

  constructor(private readonly subject: Subject) {}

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
      const geometry = await runner.open({ ...this.subject, wantsGeometry });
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

/** Judges once, and frees the memory. */
export async function judgeOnce(subject: Subject, options: ModelOptions, watching: Watching): Promise<Findings> {
  const host = new Host(subject);
  try {
    return await host.judge(options, watching);
  } finally {
    host.close();
  }
}

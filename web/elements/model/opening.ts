import { openModel } from '../../model/open.js';
import type { ModelFiles } from '../../model/types.js';
import type { DepthscopeElement } from '../base/element.js';
import { fetchModel } from './fetch-model.js';
import { Inspector } from './inspector.js';
import { readFiles, withEarlier } from './read-files.js';
import { SAMPLE_VIEWS, sampleFiles } from './sample.js';
import { loadViewerModule } from './viewer-module.js';

export type Source = { files: File[] | Promise<File[]> } | { src: string } | { sample: true };

/** Turns a source into a model on show. */
export class Opening {
  /** The files of the last try, so that a missing buffer can be dropped by itself. */
  private earlier: File[] = [];

  constructor(private readonly host: DepthscopeElement) {}

  async open(source: Source, signal: AbortSignal, onProgress: (share: number) => void): Promise<Inspector> {
    const [module, files] = await Promise.all([loadViewerModule(), this.bytesOf(source, signal)]);
    signal.throwIfAborted();
    const model = await openModel(files, { signal, onProgress: ({ share }) => onProgress(share) });
    try {
      signal.throwIfAborted();
      const unread = this.earlier.filter(({ name }) => !Object.hasOwn(files, name));
      return new Inspector(this.host, module, model, { files, unread }, 'sample' in source ? SAMPLE_VIEWS : {});
    } catch (error) {
      model.close();
      throw error;
    }
  }

  private async bytesOf(source: Source, signal: AbortSignal): Promise<ModelFiles> {
    if ('files' in source) {
      this.earlier = withEarlier(await source.files, this.earlier);
      return readFiles(this.earlier);
    }
    this.earlier = [];
    if ('src' in source) return fetchModel(source.src, this.host.baseURI, signal);
    return sampleFiles();
  }
}

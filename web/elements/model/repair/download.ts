import { html, nothing, type TemplateResult } from 'lit';
import { counted } from '../../../api/print.js';
import { baseName } from '../../../model/files.js';
import { plainName } from '../../../model/names.js';
import { saveFile } from '../../widgets/transfer.js';
import type { Given } from '../read-files.js';
import { type Content, layOut } from './layout.js';

const SUFFIX = '-repaired';

/** A repaired model as one file to save: itself, or a zip of it and all that came with it. */
export class Download {
  readonly name: string;
  private readonly entries: Map<string, Content>;
  private readonly missing: string[];
  private problem?: string;
  private packing?: AbortController;

  constructor(
    model: string,
    given: Given,
    private readonly changed: () => void,
  ) {
    const renamed = model.replace(/\.\w+$/, `${SUFFIX}$&`);
    ({ entries: this.entries, missing: this.missing } = layOut(model, renamed, given));
    this.name = this.entries.size > 1 ? baseName(renamed).replace(/\w+$/, 'zip') : baseName(renamed);
  }

  async start(): Promise<void> {
    this.cancel();
    this.packing = new AbortController();
    const { signal } = this.packing;
    this.problem = undefined;
    try {
      const content = await this.pack();
      if (!signal.aborted) saveFile(this.name, content);
    } catch (error) {
      this.problem = `The download could not be made (${(error as Error).message}).`;
    }
    this.changed();
  }

  cancel(): void {
    this.packing?.abort();
  }

  notes(): TemplateResult {
    const [first, ...others] = this.missing;
    const name = plainName(first ?? '');
    const names = others.length ? `${name} and ${counted(others.length, 'other file')}` : name;
    return html`${this.problem ? html`<p class="problem banner" role="alert">${this.problem}</p>` : nothing}
      ${first ? html`<p class="warning">The download lacks ${names}. Copy ${others.length ? 'them' : 'it'} from the original’s folder.</p>` : nothing}`;
  }

  private async pack(): Promise<Blob> {
    // Without a type, some browsers add an ending of their own to the name.
    if (this.entries.size === 1)
      return new Blob([...this.entries.values()] as BlobPart[], { type: 'application/octet-stream' });
    // In a folder of their own, the files cannot be unpacked over the original's.
    return (await import('./zip.js')).zipped(this.name.replace(/\.zip$/, ''), this.entries);
  }
}

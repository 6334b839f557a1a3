import { Zip, ZipPassThrough } from 'fflate';
import { baseName, pathWithinFolder } from '../../../model/files.js';
import type { Content } from './layout.js';

/** The files are stored as they are: the zip crosses no network, and compressing a large model would hold up the page. */
export async function zipped(folder: string, entries: Map<string, Content>): Promise<Blob> {
  const parts: BlobPart[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    parts.push(chunk as BlobPart);
  });
  for (const [path, content] of entries) {
    const entry = new ZipPassThrough(`${folder}/${pathWithinFolder(path) ?? baseName(path)}`);
    zip.add(entry);
    entry.push(content instanceof File ? new Uint8Array(await content.arrayBuffer()) : content, true);
  }
  zip.end();
  return new Blob(parts, { type: 'application/zip' });
}

const encoder = new TextEncoder();

/** Copies a file from start to end, with some of its stretches replaced. It decodes nothing, so any encoding survives. */
export class Splicer {
  private output: Uint8Array;
  private length = 0;
  private passed = 0;

  constructor(private readonly source: Uint8Array) {
    this.output = new Uint8Array(source.length);
  }

  /** Keeps all before `start`, and leaves out what follows it up to `end`. What is added next takes its place. */
  drop(start: number, end: number): void {
    this.copy(this.passed, start);
    this.passed = end;
  }

  /** Adds a stretch of the source, from anywhere. */
  copy(start: number, end: number): void {
    this.add(this.source.subarray(start, end));
  }

  add(content: string | Uint8Array): void {
    const bytes = typeof content === 'string' ? encoder.encode(content) : content;
    const needed = this.length + bytes.length;
    if (needed > this.output.length) {
      const grown = new Uint8Array(Math.ceil(1.5 * needed));
      grown.set(this.output);
      this.output = grown;
    }
    this.output.set(bytes, this.length);
    this.length = needed;
  }

  finish(): Uint8Array {
    this.drop(this.source.length, this.source.length);
    return this.output.slice(0, this.length);
  }
}

const [NEWLINE, RETURN] = [0x0a, 0x0d];

/** Where the line that holds this byte ends, before its line ending. */
export function endOfLine(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && bytes[at] !== NEWLINE && bytes[at] !== RETURN) at++;
  return at;
}

/** The line ending that stands here. A last line without one is given that of the first. */
export function lineEndingAt(bytes: Uint8Array, end: number): string {
  const at = end < bytes.length ? end : endOfLine(bytes, 0);
  if (bytes[at] !== RETURN) return '\n';
  return bytes[at + 1] === NEWLINE ? '\r\n' : '\r';
}

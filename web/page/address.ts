import { writeLink } from './write-link.js';

// Browsers refuse more than about 100 changes of address in 10 seconds.
const INTERVAL_MS = 120;

/** Keeps the page's state in the address bar. Each applied fix or handover is a step of the history, which Back undoes. */
export class Address {
  private timer?: ReturnType<typeof setTimeout>;
  private writtenAt = -Infinity;
  private step: number = history.state?.step ?? 0;

  constructor(
    private readonly parameters: () => [string, string][],
    private readonly freePlanes: () => string[],
    restore: () => void,
  ) {
    history.replaceState({ ...history.state, step: this.step }, '');
    addEventListener('popstate', ({ state }) => {
      // The browser makes an entry without a state for a move to another destination.
      const { step = this.step } = state ?? {};
      if (step !== this.step) restore();
      else if (this.writtenAt > 0) this.update();
      this.step = step;
      history.replaceState({ ...state, step }, '');
    });
    // The click may apply a fix, and the entry that it leaves behind must hold all that was typed.
    addEventListener('click', () => this.timer && this.write('replaceState'), { capture: true });
  }

  get current(): string {
    return new URL(writeLink(this.parameters()) + location.hash, location.href).href;
  }

  /** Always in a later task, so that it does not hold up the answer to a keystroke. */
  update(): void {
    const wait = Math.max(0, this.writtenAt + INTERVAL_MS - performance.now());
    this.timer ??= setTimeout(() => this.write('replaceState'), wait);
  }

  /** The planes of the present entry that nobody gave. */
  get freeInEntry(): string[] {
    return history.state?.free ?? [];
  }

  addStep(anchor?: string): void {
    this.step++;
    this.write('pushState');
    if (anchor) history.replaceState(history.state, '', `#${anchor}`);
  }

  private write(how: 'replaceState' | 'pushState'): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.writtenAt = performance.now();
    history[how]({ step: this.step, free: this.freePlanes() }, '', this.current);
  }
}

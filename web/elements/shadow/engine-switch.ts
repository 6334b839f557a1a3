import { SHADOW_FAMILIES } from '../../api/shadow-case.js';
import { findEngine } from '../../engines/engines.js';
import type { SettingsHost } from '../base/form.js';

/** Each engine means something else by these. */
const IN_ENGINE_TERMS = ['bias', 'normal-bias', 'filter', 'radius', 'back-faces'];

/** The graphics APIs share their terms, which are polygon offset's. */
function termsOf(engine: string): string {
  const family = findEngine(engine)?.family;
  return (family && SHADOW_FAMILIES[family]) ?? engine;
}

/** Changes the engine. It opens on its defaults, or on what was typed for it before. */
export class EngineSwitch {
  private readonly typed = new Map<string, Record<string, string>>();

  constructor(private readonly host: SettingsHost) {}

  choose(engine: string): void {
    const { host, typed } = this;
    typed.set(termsOf(host.text('engine')), Object.fromEntries(IN_ENGINE_TERMS.map((name) => [name, host.text(name)])));
    const defaults = Object.fromEntries(IN_ENGINE_TERMS.map((name) => [name, name === 'back-faces' ? false : '']));
    host.commit({ engine, ...(typed.get(termsOf(engine)) ?? defaults) });
  }
}

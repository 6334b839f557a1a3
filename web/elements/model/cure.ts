import { lengthText } from '../../api/print.js';
import type { Unit } from '../../api/units.js';
import { type DepthMode, printDepthWords } from '../../api/words.js';
import { cureWords } from '../../model/sentences.js';
import type { Cure, Report } from '../../model/types.js';

/** Taking a cure changes only the check, so the visitor still has to make the change. */
export function adviceOfCure(cure: Cure, unit: Unit): string {
  const clipping = cure.changes.includes('raise-near') ? ' Anything nearer than that plane is clipped.' : '';
  return `In your engine, use ${cureWords(cure, unit)}.${clipping}`;
}

/** The settings that a cure changes. What it leaves alone stays as it was typed, or unset. */
export function settingsOfCure(
  { setup: before }: Report,
  { setup, changes }: Cure,
  mode: DepthMode,
  inScene: (length: number) => number,
): Record<string, string> {
  const depth = printDepthWords({
    ...mode,
    ...setup,
    infinite: mode.infinite && setup.far === Infinity,
    cameraRelative: mode.cameraRelative || changes.includes('camera-relative'),
  });
  const settings: Record<string, string> = depth === printDepthWords(mode) ? {} : { depth };
  for (const plane of ['near', 'far'] as const)
    if (setup[plane] !== before[plane]) settings[plane] = lengthText(inScene(setup[plane]));
  return settings;
}

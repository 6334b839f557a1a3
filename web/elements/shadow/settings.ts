import { flagSetting, numberSetting, textSetting } from '../base/settings.js';

const NUMBERS = 'width fov distance map-size angle bias normal-bias radius near far revision'.split(' ');

/**
 * The keys of a ShadowQuestion. An empty one is the engine's default. None is shared with Diagnose: the planes are
 * another camera's, and an engine that is chosen there brings its depth mode with it.
 */
export const SHADOW_SETTINGS = {
  engine: textSetting('three'),
  light: textSetting('directional'),
  ...Object.fromEntries(NUMBERS.map((name) => [name, numberSetting('')])),
  filter: textSetting(''),
  'back-faces': flagSetting(),
};

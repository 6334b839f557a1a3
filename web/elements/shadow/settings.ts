import { flagSetting, numberSetting, textSetting } from '../base/settings.js';

/**
 * The keys of a ShadowQuestion, and the chosen fix. An empty one is the default. None is shared with Diagnose: the planes are
 * another camera's, and an engine that is chosen there brings its depth mode with it.
 */
export const SHADOW_SETTINGS = {
  engine: textSetting('three'),
  light: textSetting('directional'),
  ...Object.fromEntries(
    'width fov distance map-size angle bias normal-bias radius near far revision'
      .split(' ')
      .map((name) => [name, numberSetting('')]),
  ),
  filter: textSetting(''),
  fix: textSetting(''),
  'back-faces': flagSetting(),
};

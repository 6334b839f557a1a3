// A question about a shadow as attributes, and as a link to the page. Nothing here needs a DOM.

import type { ShadowQuestion } from '../../api/shadow-case.js';
import { writeLink } from '../../page/write-link.js';
import { propertyName, settingText } from '../base/settings.js';
import { SHADOW_SETTINGS } from './settings.js';

/** Every attribute of `<depthscope-shadow>` that a question decides, with its default where the question is silent. */
export function shadowAttributes(question: ShadowQuestion): Record<string, string> {
  return Object.fromEntries(
    Object.entries(SHADOW_SETTINGS).map(([name, { initial }]) => [
      name,
      settingText(question[propertyName(name) as keyof ShadowQuestion] ?? initial),
    ]),
  );
}

/** What follows the page's address, in version 1 of the link format: `?v=1&shadow.width=50#shadows`. */
export function shadowLink(question: ShadowQuestion): string {
  const parameters = Object.entries(shadowAttributes(question))
    .filter(([, text]) => text !== '' && text !== 'false')
    .map(([name, text]): [string, string] => [`shadow.${name}`, text]);
  return `${writeLink(parameters)}#shadows`;
}

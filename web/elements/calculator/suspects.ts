import { html, nothing, type TemplateResult } from 'lit';
import { type Answer, printSafeGap, seenAt } from './answer.js';
import type { LinkTo } from './more-settings.js';
import type { Choice } from './surface.js';

const SIDEWAYS_DEGREES = 80;

type Offer = (choice: Choice, words: string) => TemplateResult;

function faceOn(answer: Answer, offer: Offer): TemplateResult | typeof nothing {
  const { scope, question, slant, diagnosis, print } = answer;
  if (slant === 0) return nothing;
  const { verdict, safeGap } = scope.diagnose(seenAt(question, 0));
  if (verdict === 'safe' || safeGap <= diagnosis.safeGap) return nothing;
  return html`<li><b>A steeper view.</b> The higher the camera, the more they need: ${printSafeGap(safeGap, print)} face on.
    ${offer(question.front === 'lines' ? 'lines wall' : 'wall', 'Show the fixes for that')}</li>`;
}

/** A fine depth buffer lets a wall have a gap that snapping swallows from the side. */
function fromTheSide({ scope, question, slant, print }: Answer): TemplateResult | typeof nothing {
  if (slant > 0) return nothing;
  const { verdict, safeGap } = scope.diagnose(seenAt(question, SIDEWAYS_DEGREES));
  if (verdict === 'safe' || safeGap === Infinity) return nothing;
  return html`<li><b>A view from the side.</b> At ${SIDEWAYS_DEGREES}° they need ${printSafeGap(safeGap, print)}.</li>`;
}

/** For someone who came with a flicker and is told that all is safe. */
export function renderOtherSuspects(answer: Answer, linkTo: LinkTo, choose: (choice: Choice) => void): TemplateResult {
  const offer: Offer = (choice, words) =>
    html`<button type="button" class="link" @click=${() => choose(choice)}>${words}</button>`;
  return html`<div class="suspects">
    <p class="label">Still flickering? Look for these.</p>
    <ul>
      ${faceOn(answer, offer)}${fromTheSide(answer)}
      <li><b>A setting that differs from yours.</b> Check the depth bits, the ${linkTo('unit', 'scene’s unit')} and the
        ${linkTo('world-offset', 'distance from the origin')}.</li>
      <li>${offer('blended', 'Transparent layers,')} if a whole layer jumps in front at once.</li>
      <li>${offer('drawn-twice', 'One mesh drawn twice,')} if it speckles even close up.</li>
      <li><b>Aliasing,</b> if they are under a pixel wide. Turn on antialiasing.</li>
      <li><b>Shadow acne,</b> if the stripes go when shadows are off. <slot name="shadows">Raise the light’s bias</slot>.</li>
      <li><b>mediump,</b> if only phones show it. Use highp for positions.</li>
    </ul>
  </div>`;
}

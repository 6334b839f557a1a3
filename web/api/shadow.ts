import createShadow from 'depthscope-wasm/shadow';
import { isShadowMeasured, shadowCode } from '../engines/shadows.js';
import {
  type NativeShadowCase,
  SHADOW_CHANGES,
  SHADOW_ENGINES,
  SHADOW_VERDICTS,
  type ShadowChange,
  type ShadowFilter,
  type ShadowVerdict,
} from '../generated/shadow-facts.js';
import { choiceAt, invalid } from './check.js';
import {
  type FullShadowQuestion,
  fromNativeShadow,
  type ShadowCaseNative,
  type ShadowQuestion,
  shadowFiltersOf,
  toNativeShadow,
} from './shadow-case.js';
import { instantiateOnce } from './wasm.js';

/** How the shadow of a thin wall comes away from it, at the question's angle. */
export interface ShadowDrift {
  /** At its foot, from the depth bias. */
  gap: number;
  /** At the shadow's tip, from the normal bias. */
  shortening: number;
}

export interface ShadowFix extends ShadowDrift {
  id: ShadowChange;
  /** The two go together, and are clean at every angle up to the question's. */
  bias: number;
  normalBias: number;
  /** With the fix made. */
  question: FullShadowQuestion;
  /** The lines to paste. */
  code: string;
  language: string;
  note?: string;
}

export interface ShadowBias extends ShadowDrift {
  /** The width of one texel at the surface. */
  texel: number;
  /** The least that is enough alone, in the engine's units and signs. With polygon offset it is the factor. */
  bias: number;
  /** The same along the normal, or null if there is none. In Babylon.js and Unity it holds only for a plane, on the light's axis. */
  normalBias: number | null;
  /** With polygon offset, the units that go with the factor. */
  units?: number;
  /** The offset that is needed, along the normal. With `backFaces`, only things that are thinner have acne. */
  needed: number;
  /** Of the question's own biases. 'detached' is more than four times what is needed. */
  verdict: ShadowVerdict;
  /** The engine's default biases would be clean. */
  defaultsDo: boolean;
  /** The engine's shadows were drawn to test the answer. If not, it rests on reading the engine's source. */
  measured: boolean;
  /** The cheapest first. Empty if nothing is wrong. */
  fixes: ShadowFix[];
  /** With the engine's defaults filled in. */
  question: FullShadowQuestion;
  warnings: string[];
}

export interface ShadowApi {
  /** The bias that ends shadow acne, and the verdict on the one in use. */
  shadowBias(question: ShadowQuestion): ShadowBias;
}

/** What the element and the scene need besides. */
export interface ShadowScope extends ShadowApi {
  shadowFilters(question: ShadowQuestion): ShadowFilter[];
  nativeShadow(question: ShadowQuestion): NativeShadowCase;
}

interface NativeAdvice
  extends ShadowDrift,
    Record<'texel' | 'bias' | 'normalBias' | 'units' | 'needed' | 'verdict', number> {
  isFaint: boolean;
  hasAcneAtGentlerAngle: boolean;
  fixes: (ShadowDrift & { change: number; fixed: NativeShadowCase })[];
}

interface ShadowNative extends ShadowCaseNative {
  advise(given: NativeShadowCase): NativeAdvice;
}

const FAINT = 'The acne is faint: it takes under 3% of this light, so you may not see it.';
const FADES =
  'Surfaces that face the light more squarely have acne, because this engine’s normal bias fades there. They need a depth bias too.';

function adviceOn(native: ShadowNative, asked: ShadowQuestion): ShadowBias {
  const given = toNativeShadow(native, asked);
  const question = fromNativeShadow(given, asked);
  const { fixes, verdict, normalBias, units, isFaint, hasAcneAtGentlerAngle, ...figures } = native.advise(given);
  if (!Number.isFinite(figures.bias))
    throw invalid('near', given.near, 'larger: at this distance the shadow map has no depth left');
  const usual = native.defaultShadow(given.engine, given.light, given.width);
  const byDefault = native.advise({ ...given, bias: usual.bias, normalBias: usual.normalBias });
  const fixOf = ({ change, fixed, ...drift }: NativeAdvice['fixes'][number]): ShadowFix => {
    const after = fromNativeShadow(fixed, asked);
    const code = shadowCode(question, after, native.advise(fixed).units);
    return {
      id: choiceAt(SHADOW_CHANGES, change),
      bias: after.bias,
      normalBias: after.normalBias,
      ...drift,
      question: after,
      ...code,
    };
  };
  return {
    ...figures,
    normalBias: Number.isFinite(normalBias) ? normalBias : null,
    ...(SHADOW_ENGINES[given.engine] === 'polygon-offset' && { units }),
    verdict: choiceAt(SHADOW_VERDICTS, verdict),
    defaultsDo: SHADOW_VERDICTS[byDefault.verdict] === 'clean' && !byDefault.hasAcneAtGentlerAngle,
    measured: isShadowMeasured(question.engine),
    fixes: fixes.map(fixOf),
    question,
    warnings: isFaint ? [FAINT] : hasAcneAtGentlerAngle ? [FADES] : [],
  };
}

export async function loadShadowScope(): Promise<ShadowScope> {
  const native = await instantiateOnce<ShadowNative>(createShadow, new URL('./shadow.wasm', import.meta.url));
  return {
    shadowBias: (question) => adviceOn(native, question),
    shadowFilters: (question) => shadowFiltersOf(native, question),
    nativeShadow: (question) => toNativeShadow(native, question),
  };
}

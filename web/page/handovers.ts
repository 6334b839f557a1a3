// Where something done in one part of the page carries over to another.

import type { DepthscopeElement } from '../elements/base/element.js';
import type { DepthscopeCalculator } from '../elements/calculator/element.js';
import type { DepthscopeModel } from '../elements/model/element.js';
import type { DepthscopeShadow } from '../elements/shadow/element.js';
import { findEngine } from '../engines/engines.js';
import type { Address } from './address.js';
import { goTo } from './destinations.js';
import { onDroppedFiles } from './drop.js';
import type { PageState } from './state.js';

type Put = (parameter: string, text: string) => void;

// The landscape has many surfaces, at many distances and slants. These settings describe one pair.
const PAIR_SETTINGS = ['gap', 'distance', 'slant', 'eye-height'];

const element = (kind: string): DepthscopeElement => document.querySelector(`depthscope-${kind}`) as DepthscopeElement;

function onChange(kind: string, listener: (changes: Record<string, string>) => void): void {
  element(kind).addEventListener('change', (event) => listener((event as CustomEvent).detail));
}

/** The landscape gives way to the visitor's own two surfaces, unless they asked for it. Returns what makes it do so. */
function showOwnSurfaces(state: PageState, put: Put): () => void {
  let isChosen = false;
  const giveWay = (): void => {
    if (!isChosen && state.get('scene') === 'landscape') put('scene', 'question');
  };
  onChange('demo', (changes) => {
    isChosen ||= 'scene' in changes;
  });
  onChange('calculator', (changes) => {
    // A distance that comes with new planes was filled in by the calculator.
    if (PAIR_SETTINGS.some((name) => name in changes) && !('depth' in changes)) giveWay();
  });
  document.getElementById('count')?.addEventListener('click', () => put('scene', 'question'));
  return giveWay;
}

/** A model's pair and its cure both replace what was typed in Diagnose, so each is a step that Back undoes. */
function connectModel(state: PageState, address: Address, showPair: () => void): void {
  const model = element('model') as DepthscopeModel;
  model.addEventListener('cure', () => address.addStep());
  model.querySelector('[slot=chosen]')?.addEventListener('click', (event) => {
    event.preventDefault();
    const free = state.freePlanes();
    state.set(new Map(Object.entries(model.pair ?? {})));
    state.free(free);
    showPair();
    address.addStep('diagnose');
    goTo('diagnose');
  });
}

/** Reed's tools start from his planes, so that their figures compare with his. */
function offerOwnPlanes(state: PageState): void {
  for (const button of document.querySelectorAll('.use-planes')) {
    button.addEventListener('click', () =>
      (button.parentElement as DepthscopeElement).commit({ near: state.get('near'), far: state.get('far') }),
    );
  }
}

/** A camera on Diagnose, or a light on Shadows, can be pasted while no field has the focus. */
function takePastes(): void {
  const calculator = element('calculator') as DepthscopeCalculator;
  const shadow = element('shadow') as DepthscopeShadow;
  addEventListener('paste', (event) => {
    const isElsewhere = event.composedPath().some((node) => (node as Element).matches?.('input, textarea, dialog'));
    if (isElsewhere) return;
    if (!calculator.closest('[hidden]')) calculator.takePastedCamera(event);
    if (!shadow.closest('[hidden]')) shadow.takePastedLight(event);
  });
}

/** Shadows opens on the engine of Diagnose, until it has a question of its own. */
function carryEngine(state: PageState, put: Put): void {
  let isOwn = [...new URLSearchParams(location.search).keys()].some((parameter) => parameter.startsWith('shadow.'));
  onChange('shadow', () => {
    isOwn = true;
  });
  const carry = (): void => {
    const family = findEngine(state.get('engine'))?.family;
    if (location.hash === '#shadows' && family && !isOwn) put('shadow.engine', family);
  };
  addEventListener('hashchange', carry);
  carry();
}

export function connectHandovers(state: PageState, address: Address): void {
  const put: Put = (parameter, text) => {
    state.set(new Map([[parameter, text]]));
    address.update();
  };
  connectModel(state, address, showOwnSurfaces(state, put));
  offerOwnPlanes(state);
  takePastes();
  carryEngine(state, put);
  onChange('gpu-check', (changes) => 'sub-pixel-bits' in changes && goTo('diagnose'));
  onDroppedFiles((files) => {
    goTo('model');
    void (element('model') as DepthscopeModel).open(files);
  });
}

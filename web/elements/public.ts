// The entry of elements.js, and the types that its users see. The build adds an interface for each element, with a
// property for each of its settings.
import './index.js';
import type { Fix } from '../api/diagnose.js';
import type { ShadowBias } from '../api/shadow.js';
import type { Report } from '../model/types.js';
import type { Measurement, PixelReading } from './demo/results.js';
import type { GpuReport } from './gpu-check/results.js';
import type { PixelCount } from './model/results.js';
import type { ShadowCount } from './shadow/results.js';

export type { GpuReport, Measurement, PixelCount, PixelReading, ShadowCount };

export interface DepthscopeEventMap extends Omit<HTMLElementEventMap, 'change' | 'error'> {
  /** What the visitor changed, as text by attribute name. It bubbles. */
  change: CustomEvent<Record<string, string>>;
  /** A bad setting, or `load` or `webgl`. It does not bubble. */
  error: CustomEvent<{ field: string; message: string }>;
  /** A calculator's fix was applied or undone. */
  fix: CustomEvent<{ fix: Fix; undone: boolean }>;
}

/** What every element has. A number's property reads as text while that text is no number. */
export interface DepthscopeElement extends HTMLElement {
  theme: 'auto' | 'light' | 'dark';
  /** Resolves once the element shows its results, and rejects if it cannot load. Asking for it starts the loading. */
  readonly ready: Promise<void>;
  addEventListener<Type extends keyof DepthscopeEventMap>(
    type: Type,
    listener: (event: DepthscopeEventMap[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...parameters: Parameters<HTMLElement['addEventListener']>): void;
  removeEventListener<Type extends keyof DepthscopeEventMap>(
    type: Type,
    listener: (event: DepthscopeEventMap[Type]) => void,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...parameters: Parameters<HTMLElement['removeEventListener']>): void;
}

interface Methods {
  'depthscope-demo': {
    /** Draws the present settings and counts the wrong pixels of the left and the right pane. */
    measure(): Promise<Measurement[]>;
    /** What the depth buffer holds at a point, in CSS pixels from the picture's top left. */
    readPixel(x: number, y: number): Promise<PixelReading>;
    /** The picture with its labels, as a PNG. */
    toBlob(): Promise<Blob>;
  };
  'depthscope-model': {
    /** The report on show. */
    readonly result: Report | undefined;
    /** The chosen row, as the attributes of a calculator. */
    readonly pair: Record<string, string> | undefined;
    /** Opens a model with its buffers or materials, as a drop does. Resolves once its rows or its problem show. */
    open(files: Iterable<File>): Promise<void>;
    /** Counts the pixels of the outlined conflicts in the view: with the setup in use, and with reversed float depth. */
    measure(): Promise<PixelCount[]>;
  };
  'depthscope-shadow': {
    /** The answer on show. */
    readonly result: ShadowBias | undefined;
    /** Counts the picture's wrong pixels: with the values in use, and with the chosen fix if there is one. */
    measure(): Promise<ShadowCount[]>;
  };
  'depthscope-gpu-check': {
    /** Runs the check as its button does, or joins the run that is under way. */
    measure(): Promise<GpuReport>;
  };
}

export type MethodsOf<Tag extends string> = Tag extends keyof Methods ? Methods[Tag] : object;

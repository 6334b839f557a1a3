import { DepthscopeBounds } from './bounds/element.js';
import { DepthscopeCalculator } from './calculator/element.js';
import { DepthscopeCode } from './code/element.js';
import { DepthscopeDemo } from './demo/element.js';
import { DepthscopeDiagram } from './diagram/element.js';
import { DepthscopeFormats } from './formats/element.js';
import { DepthscopeGpuCheck } from './gpu-check/element.js';
import { DepthscopeImport } from './import/element.js';
import { DepthscopeInverse } from './inverse/element.js';
import { DepthscopeModel } from './model/element.js';
import { DepthscopePlot } from './plot/element.js';
import { DepthscopeRoundoff } from './roundoff/element.js';
import { DepthscopeShadow } from './shadow/element.js';

export const ELEMENTS = {
  'depthscope-calculator': DepthscopeCalculator,
  'depthscope-demo': DepthscopeDemo,
  'depthscope-model': DepthscopeModel,
  'depthscope-shadow': DepthscopeShadow,
  'depthscope-plot': DepthscopePlot,
  'depthscope-gpu-check': DepthscopeGpuCheck,
  'depthscope-code': DepthscopeCode,
  'depthscope-import': DepthscopeImport,
  'depthscope-bounds': DepthscopeBounds,
  'depthscope-diagram': DepthscopeDiagram,
  'depthscope-formats': DepthscopeFormats,
  'depthscope-inverse': DepthscopeInverse,
  'depthscope-roundoff': DepthscopeRoundoff,
};

// A server has no registry, and a second copy of this file finds the names taken.
if (typeof document === 'object') {
  for (const [name, element] of Object.entries(ELEMENTS)) {
    if (!customElements.get(name)) customElements.define(name, element);
  }
}

export { DepthscopeError } from '../api/error.js';
export { neededFiles } from './files.js';
export { inspectModel, openModel, repairModel } from './open.js';
export type * from './repair/types.js';
export type * from './types.js';

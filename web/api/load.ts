// The public way in: the whole scope, with every call checked for keys that nothing would read.

import { type MatrixNative, matrixApi } from './camera/from-matrix.js';
import { cameraApi } from './camera/read.js';
import { checkBoolean, checkObject } from './check.js';
import { DepthscopeError } from './error.js';
import { OWN_RESULTS, PARAMETERS, type UncheckedScope } from './known-keys.js';
import { warnOnce } from './misspelling.js';
import { loadCoreScope, loadNative } from './scope.js';
import { loadShadowScope } from './shadow.js';
import { type AnyShape, findUnknownKeys, type Shape } from './unknown-keys.js';

export interface LoadOptions {
  /** Throws for an unknown key, where the default is to warn. */
  strict?: boolean;
}

const LOAD_OPTIONS: Shape<LoadOptions> = { name: 'the options of load', keys: { strict: null } };

interface Warned {
  /** A sentence for each unknown key, and for each thing that the input leaves open. */
  warnings: string[];
}

type WithWarnings<Result> = Result extends object ? Result & Warned : Result;

/** Everything on it is synchronous, and returns plain data. Every result but a plain number has `warnings`. */
export type Scope = {
  [Name in keyof UncheckedScope]: (
    ...given: Parameters<UncheckedScope[Name]>
  ) => WithWarnings<ReturnType<UncheckedScope[Name]>>;
};

type Call = (...given: unknown[]) => unknown;

function checkKeys(given: unknown[], shapes: readonly (AnyShape | null)[], strict: boolean): string[] {
  return findUnknownKeys(given, shapes, OWN_RESULTS).map(({ key, message }) => {
    if (strict) throw new DepthscopeError(key, message);
    warnOnce(message);
    return message;
  });
}

function checking(call: Call, shapes: readonly (AnyShape | null)[], strict: boolean): Call {
  return (...given) => {
    const warnings = checkKeys(given, shapes, strict);
    let result: unknown;
    try {
      result = call(...given);
    } catch (error) {
      // "near is missing" is explained by "nera".
      if (error instanceof DepthscopeError) error.message = [error.message, ...warnings].join(' ');
      throw error;
    }
    if (typeof result !== 'object' || result === null) return result;
    const all = [...((result as { warnings?: string[] }).warnings ?? []), ...warnings];
    // Callers compare and iterate over the other results, so there an empty list is not enumerable.
    const enumerable = !Array.isArray(result) && (all.length > 0 || 'warnings' in result || 'verdict' in result);
    return Object.defineProperty(result, 'warnings', { value: all, enumerable, writable: true, configurable: true });
  };
}

export async function load(options?: LoadOptions): Promise<Scope> {
  const strict = checkBoolean('strict', checkObject('options', options ?? {}).strict ?? false);
  checkKeys([options], [LOAD_OPTIONS], strict);
  const [native, { shadowBias }] = await Promise.all([loadNative<MatrixNative>(), loadShadowScope()]);
  const unchecked: UncheckedScope = {
    ...(await loadCoreScope()),
    ...matrixApi(native),
    ...cameraApi(native),
    shadowBias,
  };
  const checked = Object.entries(PARAMETERS).map(([name, shapes]) => [
    name,
    checking(unchecked[name as keyof Scope] as Call, shapes, strict),
  ]);
  return Object.fromEntries(checked);
}

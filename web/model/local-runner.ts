import { LOCAL_DECODERS } from './decoders/local.js';
import type { Runner } from './runner.js';
import { type Session, startSession } from './session.js';

/** Runs on the caller's thread, so only a progress listener can stop a search. */
export function startLocalRunner(): Runner {
  let session: Session | undefined;
  return {
    async open(opening) {
      session = await startSession(opening, { ...LOCAL_DECODERS, wasm: new URL('./model.wasm', import.meta.url) });
      return session.geometry;
    },
    async judge(options, onProgress) {
      return (session as Session).judge(options, (progress) => {
        onProgress(progress);
        if (!session) throw new Error('The search was stopped.');
      });
    },
    stop() {
      session = undefined;
    },
  };
}

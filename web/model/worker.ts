import { arraysOf } from './geometry.js';
import type { WorkerRequest } from './runner.js';
import { type Session, startSession } from './session.js';
import { reply, serve, sourcesAt } from './worker-side.js';

let session: Session | undefined;

serve<WorkerRequest>(async (request) => {
  if ('open' in request) {
    session = await startSession(request.open, sourcesAt(request.addresses));
    const { geometry } = session;
    reply({ done: geometry }, geometry && arraysOf(geometry));
  } else {
    reply({ done: session?.judge(request.judge, (progress) => reply({ progress })) });
  }
});

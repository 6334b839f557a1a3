import { instantiate } from '../../api/wasm.js';
import { reply, serve, sourcesAt } from '../worker-side.js';
import { runRepair } from './run.js';
import type { RepairRequest } from './runner.js';

serve<RepairRequest>(async ({ job, addresses }) => {
  const done = await runRepair(
    job,
    {
      ...sourcesAt(addresses),
      dracoEncoder: () => import(addresses.dracoEncoder),
      meshoptEncoder: () => import(addresses.meshoptEncoder),
      startDracoEncoder: (create) => instantiate(create, new URL(addresses.dracoEncoderWasm)),
    },
    (progress) => reply({ progress }),
  );
  reply({ done }, Object.values(done.files));
});

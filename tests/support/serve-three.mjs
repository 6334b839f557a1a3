import { ROOT, serve } from './server.mjs';

/** Where `./build.sh test` installs an older release. */
export const THREE_R160 = 'build/engines/node_modules/three-r160';

/** Serves a pinned three.js. `blank` is a page that can import it and its addons. */
export async function serveThree(folder = 'node_modules/three') {
  const server = await serve({ folder: ROOT + folder, headers: {} });
  const imports = { three: './build/three.module.js', 'three/addons/': './examples/jsm/' };
  return { ...server, blank: server.add(`<script type="importmap">${JSON.stringify({ imports })}</script>`) };
}

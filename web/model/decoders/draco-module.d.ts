// Draco's Emscripten loaders. Despite their names they run in browsers too.
declare module 'draco3dgltf/*_gltf_nodejs.js' {
  const create: import('../../api/wasm.js').ModuleFactory;
  export default create;
}

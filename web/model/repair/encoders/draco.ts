export { default as createDracoEncoder } from 'draco3dgltf/draco_encoder_gltf_nodejs.js';

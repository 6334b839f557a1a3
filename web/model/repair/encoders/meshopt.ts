import { MeshoptEncoder } from 'meshoptimizer/encoder';

export async function startMeshoptEncoder(): Promise<typeof MeshoptEncoder> {
  await MeshoptEncoder.ready;
  return MeshoptEncoder;
}

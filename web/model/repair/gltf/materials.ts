// The materials that a primitive can be drawn with.

import type { GLTF } from '@gltf-transform/core';
import { extensionOf, type Gltf } from '../../read/gltf-json.js';
import type { Animated } from './animated.js';
import { LOD } from './extensions.js';

const materialAt = ({ json }: Gltf, index?: number): GLTF.IMaterial => json.materials?.[index ?? -1] ?? {};

/** Its own, and those of its variants and levels of detail. */
export function materialsOf(gltf: Gltf, primitive: GLTF.IMeshPrimitive): (number | undefined)[] {
  const variants = extensionOf<{ mappings?: { material: number }[] }>(primitive, 'KHR_materials_variants');
  return [
    primitive.material,
    ...(variants?.mappings ?? []).map(({ material }) => material),
    ...(extensionOf<{ ids?: number[] }>(materialAt(gltf, primitive.material), LOD)?.ids ?? []),
  ];
}

const isSeeThrough = (material: GLTF.IMaterial): boolean =>
  (material.alphaMode ?? 'OPAQUE') !== 'OPAQUE' ||
  Boolean(extensionOf<{ transmissionFactor?: number }>(material, 'KHR_materials_transmission')?.transmissionFactor);

/** Whether a variant, a level of detail or an animation can change what a primitive hides, or the sides that it shows. */
export function canChangeCover(gltf: Gltf, primitive: GLTF.IMeshPrimitive, animated: Animated): boolean {
  const usual = materialAt(gltf, primitive.material);
  return materialsOf(gltf, primitive).some((index) => {
    const material = materialAt(gltf, index);
    const fades = isSeeThrough(material) ? /baseColor|diffuse|alphaCutoff|transmission/ : /transmissionFactor/;
    if (animated.has('materials', index, fades)) return true;
    return index !== primitive.material && (isSeeThrough(material) || !material.doubleSided !== !usual.doubleSided);
  });
}

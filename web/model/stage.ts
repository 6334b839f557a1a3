// What a running scene adds to a Mesh, and what the check then says besides its report. See src/model/stage.h.

export interface Pose {
  position: number[];
  target: number[];
  up: number[];
  aspect: number;
}

export interface Drawing {
  writesDepth: boolean;
  /** Lower ones are drawn first. */
  order: number;
  /** Polygon offset, positive towards the eye. */
  pull: { factor: number; units: number };
  castsShadow: boolean;
  /** It takes shadows, and its lit side is drawn into the map. */
  shadowsItself: boolean;
}

export interface Lamp {
  /** An index into LIGHTS. */
  light: number;
  pose: Pose;
  /** Half the map's width, at a distance of 1 unless the light is directional. */
  spread: number;
  near: number;
  far: number;
}

export interface Stage {
  camera: Pose;
  lamps: Lamp[];
}

export interface LinesOnFace {
  parts: [lines: number, face: number];
  /** A triangle. */
  face: number;
  gap: number;
  distance: number;
  slant: number;
  /** The way that takes all the lines off the face, if they are flat. */
  lift?: number[];
}

export interface StageFindings {
  lines: LinesOnFace[];
  /** For each lamp, the spots that need the most normal bias and the most depth bias. None if nothing shadows itself. */
  litSpots: { distance: number; angle: number }[][];
}

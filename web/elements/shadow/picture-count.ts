/** The pixels of one picture that differ from the exact shadow, with the sun at the question's angle. */
export interface ShadowCount {
  /** Pixels that the sun reaches, and those of them that are drawn darker. */
  litPixels: number;
  acnePixels: number;
  /** Pixels in shadow, and those of them that are drawn lit. */
  shadowPixels: number;
  lostPixels: number;
}

import type { Point } from "./protocol";

/** Points at equal steps round a circle, clockwise from the top. */
export function circle(count: number, radius: number = 1): Point[] {
  return Array.from({ length: count }, (_, step) => {
    const angle = (2 * Math.PI * step) / count;
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
}

/** Turns a scene into pixels. */
import type { Point, Scene } from "../protocol";

/** A rectangle, by its centre and size. */
export interface Box {
  readonly at: Point;
  readonly width: number;
  readonly height: number;
}

export type Segment = readonly [from: Point, to: Point];

/** Where a label may stand along its edge, in order of preference. */
const STATIONS = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];
const CLEARANCE = 4;
const MOST_STRETCH = 2;

/** The positions of a scene's vertices, centred in a frame. */
export function fit({ vertices, isElastic }: Scene, frame: Point, margins: Point): Point[] {
  const axes = [0, 1].map((axis) => {
    const values = vertices.map(({ at }) => at[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { middle: (low + high) / 2, span: high - low, room: frame[axis] - 2 * margins[axis] };
  });
  // An axis that is all but flat is not stretched, or it would magnify noise.
  const leastSpan = Math.max(...axes.map(({ span }) => span)) / 12 || 1;
  const [across, down] = axes.map(({ span, room }) => room / Math.max(span, leastSpan));
  // A drawing that has a shape of its own only grows taller, as it must on a phone.
  const scales = isElastic ? [across, down] : [Math.min(across, down), Math.min(down, MOST_STRETCH * across)];
  const place = (at: Point, axis: number): number => frame[axis] / 2 + (at[axis] - axes[axis].middle) * scales[axis];
  return vertices.map(({ at }) => [place(at, 0), place(at, 1)]);
}

/** Slides a label along its edge to where it covers least of the boxes and the other edges. */
export function placeAlong(
  edge: Segment,
  [width, height]: Point,
  boxes: readonly Box[],
  others: readonly Segment[],
): Box {
  const candidates = STATIONS.map((share) => {
    const box: Box = { at: pointOn(edge, share), width, height };
    const crossed = others.filter((other) => distance(box.at, other) < height / 2 + CLEARANCE).length;
    return { box, covered: boxes.reduce((sum, other) => sum + overlap(box, other), crossed * height) };
  });
  return candidates.reduce((best, candidate) => (candidate.covered < best.covered ? candidate : best)).box;
}

function pointOn([from, to]: Segment, share: number): Point {
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}

function distance([x, y]: Point, segment: Segment): number {
  const [[fromX, fromY], [toX, toY]] = segment;
  const [dx, dy] = [toX - fromX, toY - fromY];
  const share = ((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy || 1);
  const [nearX, nearY] = pointOn(segment, Math.min(Math.max(share, 0), 1));
  return Math.hypot(x - nearX, y - nearY);
}

function overlap(one: Box, other: Box): number {
  const across = (one.width + other.width) / 2 + CLEARANCE - Math.abs(one.at[0] - other.at[0]);
  const down = (one.height + other.height) / 2 + CLEARANCE - Math.abs(one.at[1] - other.at[1]);
  return Math.max(across, 0) * Math.max(down, 0);
}

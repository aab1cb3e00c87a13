import {
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type SimulationNodeDatum,
} from "d3-force";
import { circle } from "../circle";
import type { Job, Point, Scene } from "../protocol";
import type { Network } from "./network";

const TICKS = 400;
/** Wider than an edge would be by itself, so that vertices spread evenly and leave room for weights. */
const SPACING = 42;

/** Places the vertices: as the source says, on a circle if dense, or by forces. */
export function layOut(network: Network, { source: { positions = {} }, settings }: Job): Scene {
  const { names, firstColumn } = network;
  const isPlaced =
    names.length === Object.keys(positions).length && names.every((name) => Object.hasOwn(positions, name));
  let points: Point[];
  if (isPlaced) points = names.map((name) => positions[name]);
  else if (firstColumn > 0 || isDense(network)) points = circle(names.length);
  else points = lyingDown(settle(network));
  return {
    vertices: names.map((name, vertex) => ({
      name,
      at: points[vertex],
      isColumn: firstColumn > 0 && vertex >= firstColumn,
    })),
    isElastic: !isPlaced,
    hasLoops: settings.partial === true || network.hasLoopIn(network.weights),
  };
}

/** Where most pairs are edges, forces find no shape, and run edges through vertices. */
function isDense({ names: { length }, weights }: Network): boolean {
  return length > 3 && weights.size > (length * (length - 1)) / 3;
}

function settle(network: Network): Point[] {
  const nodes = network.names.map((): SimulationNodeDatum => ({}));
  const links = Array.from(network.weights.keys(), (key) => network.endsOf(key))
    .filter(([source, target]) => source !== target)
    .map(([source, target]) => ({ source, target }));
  forceSimulation(nodes)
    .stop()
    .alphaDecay(1 - 0.001 ** (1 / TICKS))
    .velocityDecay(0.2)
    .force("edges", forceLink(links))
    .force("repulsion", forceManyBody().strength(-200))
    .force("x", forceX().strength(0.04))
    .force("y", forceY().strength(0.04))
    .tick(TICKS)
    // Vertices that collide cannot pass each other, so they are spaced out only once they are untangled.
    .force("spacing", forceCollide(SPACING).strength(0.3))
    .alpha(0.1)
    .tick(TICKS / 4);
  return nodes.map(({ x = 0, y = 0 }) => [x, y]);
}

/** Turns points about their centre so that their principal axis is level, as the frame is wider than it is high. */
function lyingDown(points: readonly Point[]): Point[] {
  const mean = (measure: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + measure(point), 0) / points.length;
  const [midX, midY] = [mean(([x]) => x), mean(([, y]) => y)];
  const covariance = mean(([x, y]) => (x - midX) * (y - midY));
  const tilt =
    Math.atan2(
      2 * covariance,
      mean(([x, y]) => (x - midX) ** 2 - (y - midY) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
  return points.map(([x, y]) => [x * cos + y * sin, y * cos - x * sin]);
}

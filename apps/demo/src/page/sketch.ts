import { polygonContains, polygonHull } from "d3-polygon";
import type { Picture, PictureEdge, Point, Scene, Tone } from "../protocol";
import { svg } from "./dom";
import { type Box, fit, placeAlong, type Segment } from "./geometry";

/** From the bottom layer to the top. */
const LAYERS: readonly Tone[] = ["spent", "plain", "greedy", "chosen", "shared", "faulty"];
/** Names and weights are written only where each has this many square pixels. Tooltips always give them. */
const AREA_FOR_A_NAME = 5_000;
const AREA_FOR_A_WEIGHT = 3_500;
const LONGEST_NAME = 10;
const WEIGHT_HEIGHT = 19;

/** One picture at one size, as SVG. It is made in pixels, so that its text stays legible on a phone. */
export class Sketch {
  private readonly area: number;
  private readonly isNamed: boolean;
  private readonly radius: number;
  private readonly nodes: Box[];

  constructor(
    private readonly scene: Scene,
    private readonly picture: Picture,
    private readonly frame: Point,
  ) {
    const { vertices, hasLoops } = scene;
    this.area = frame[0] * frame[1];
    this.isNamed = vertices.length * AREA_FOR_A_NAME <= this.area;
    const dotRadius = Math.min(Math.sqrt(this.area / vertices.length) / 8, 7);
    this.radius = this.isNamed ? Math.min(frame[0] / 26, 16) : dotRadius;
    const height = 2 * this.radius;
    const widths = vertices.map(({ name }) =>
      this.isNamed ? Math.max(height, 8.4 * [...shortened(name)].length + 14) : height,
    );
    const [across, down] = hasLoops ? [2 * this.radius + 10, 2 * this.radius + WEIGHT_HEIGHT] : [18, 18];
    const points = fit(scene, frame, [Math.max(...widths) / 2 + across, this.radius + down]);
    this.nodes = points.map((at, vertex) => ({ at, width: widths[vertex], height }));
  }

  elements(): SVGElement[] {
    const { edges, sets } = this.picture;
    const layered = LAYERS.flatMap((tone) => edges.filter((edge) => edge.tone === tone));
    return [
      ...sets.map((set) => this.shade(set)),
      svg("g", { class: edges.length > 150 ? "crowded" : "" }, ...layered.flatMap((edge) => this.strokes(edge))),
      ...this.weights(),
      ...this.nodes.map((_, vertex) => this.vertex(vertex)),
    ];
  }

  /** A set's convex hull; or, if that would take in other vertices, a band along the set's own edges. */
  private shade(set: readonly number[]): SVGElement {
    const inside = new Set(set);
    const spines = set.map((vertex) => spineOf(this.nodes[vertex]));
    const hull = polygonHull(spines.flat());
    const isClear = hull && !this.nodes.some(({ at }, vertex) => !inside.has(vertex) && polygonContains(hull, at));
    const bands = this.picture.edges
      .filter(({ ends }) => ends.every((end) => inside.has(end)))
      .map(({ ends: [u, v] }) => `M${this.nodes[u].at}L${this.nodes[v].at}`);
    const pads = spines.map(([left, right]) => `M${left}L${right}`);
    const d = (isClear ? `M${hull.join("L")}Z` : bands.join("")) + pads.join("");
    const thickness = 2 * this.radius + (this.isNamed ? 22 : 8);
    return svg(
      "g",
      { class: this.picture.isBroken ? "set broken" : "set" },
      svg("path", { d, class: "rim", "stroke-width": thickness + 3 }),
      svg("path", { d, "stroke-width": thickness }),
    );
  }

  /** An edge of both matchings has the dashes of one along the line of the other. */
  private strokes(edge: PictureEdge): SVGElement[] {
    if (edge.tone !== "shared") return [this.edge(edge)];
    return [this.edge({ ...edge, tone: "greedy" }, 2.2), this.edge({ ...edge, tone: "chosen" })];
  }

  private edge({ ends: [u, v], weight, strength, tone }: PictureEdge, boldness: number = 1): SVGElement {
    const { vertices } = this.scene;
    const isMarked = tone !== "plain" && tone !== "spent";
    const thickness = boldness * ((isMarked ? 2.5 : 1.2) + 3 * strength) * (this.isNamed ? 1 : 0.5);
    const look = { class: `edge ${tone}${strength === 0 ? " empty" : ""}`, "stroke-width": thickness };
    const title = svg("title", {}, `${vertices[u].name}–${vertices[v].name}: ${weight}`);
    if (u !== v) return svg("path", { ...look, d: `M${this.nodes[u].at}L${this.nodes[v].at}` }, title);
    const [cx, cy] = this.loopCentre(u);
    return svg("circle", { ...look, cx, cy, r: this.radius }, title);
  }

  /** Every weight if there is room, or else those of the edges that stand out. */
  private weights(): SVGElement[] {
    const { edges } = this.picture;
    const marked = edges.filter(({ tone }) => tone !== "plain" && tone !== "spent");
    const labelled = [edges, marked].find(({ length }) => length * AREA_FOR_A_WEIGHT <= this.area);
    if (!labelled || !this.isNamed) return [];
    const taken = [...this.nodes];
    const tracks = labelled.map(({ ends }) => this.trackOf(...ends));
    return labelled.flatMap(({ weight, tone }, index) => {
      const others = tracks.filter((_, other) => other !== index);
      const box = placeAlong(tracks[index], [7 * weight.length + 11, WEIGHT_HEIGHT], taken, others);
      // A spent edge keeps its place, so that the other labels stay still from step to step.
      taken.push(box);
      return tone === "spent" ? [] : [svg("g", { class: `weight ${tone}` }, plate(box), caption(box, weight))];
    });
  }

  private vertex(vertex: number): SVGElement {
    const { name, isColumn } = this.scene.vertices[vertex];
    const { sets, isBroken } = this.picture;
    const box = this.nodes[vertex];
    const role = sets.some((set) => set.includes(vertex)) ? (isBroken ? " member broken" : " member") : "";
    const label = this.isNamed ? [caption(box, shortened(name))] : [];
    const shape = plate(box, isColumn ? this.radius / 3 : this.radius);
    return svg("g", { class: `vertex${role}` }, svg("title", {}, name), shape, ...label);
  }

  /** The line on which an edge's weight may stand. That of a loop is a point just above or below it. */
  private trackOf(u: number, v: number): Segment {
    if (u !== v) return [this.nodes[u].at, this.nodes[v].at];
    const [x, y] = this.loopCentre(u);
    const spot: Point = [x, y + (y > this.nodes[u].at[1] ? 1 : -1) * (this.radius + WEIGHT_HEIGHT / 3)];
    return [spot, spot];
  }

  /** A loop hangs on the side of its vertex that faces away from the middle of the frame. */
  private loopCentre(vertex: number): Point {
    const {
      at: [x, y],
      width,
      height,
    } = this.nodes[vertex];
    const angle = Math.atan2(y - this.frame[1] / 2, x - this.frame[0] / 2);
    const gap = this.radius / 2;
    return [x + (width / 2 + gap) * Math.cos(angle), y + (height / 2 + gap) * Math.sin(angle)];
  }
}

/** The segment that a rounded box surrounds. */
function spineOf({ at: [x, y], width, height }: Box): Segment {
  const reach = (width - height) / 2;
  return [
    [x - reach, y],
    [x + reach, y],
  ];
}

function plate({ at: [x, y], width, height }: Box, rounding: number = height / 2): SVGElement {
  return svg("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: rounding });
}

function caption({ at: [x, y] }: Box, text: string): SVGElement {
  return svg("text", { x, y }, text);
}

function shortened(name: string): string {
  const characters = [...name];
  return characters.length > LONGEST_NAME ? `${characters.slice(0, LONGEST_NAME - 1).join("")}…` : name;
}

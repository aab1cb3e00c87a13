import { readGraph } from "@bvn/graph";
import Graph from "graphology";
import { expect, test } from "vitest";
import { readInput } from "../src/index";
import { contents, faultOf } from "./helpers";

const EDGES = [
  ["a", "b", "0.5"],
  ["c", "d", 2],
];
const links = EDGES.map(([source, target, weight]) => ({ weight: Number(weight), source, target }));
const nodes = ["a", "b", "c", "d"].map((id) => ({ id }));

function graphologyExport() {
  const graph = new Graph({ type: "undirected" });
  for (const { source, target, weight } of links) graph.mergeEdge(source, target, { weight });
  return graph.export();
}

test.each(
  Object.entries({
    triples: JSON.stringify(EDGES),
    objects: JSON.stringify(links, null, 2),
    "node-link with links": JSON.stringify({ directed: false, graph: {}, nodes, links }),
    "node-link with edges": JSON.stringify({ nodes, edges: links }),
    graphology: JSON.stringify(graphologyExport()),
    "nodes by their place": JSON.stringify({
      nodes,
      links: [
        { source: 0, target: 1, value: 0.5 },
        { source: 2, target: 3, value: 2 },
      ],
    }),
    "NetworkX's edge data": '[["a", "b", {"weight": 0.5, "age": NaN}], ["c", "d", {"weight": 2}]]',
    "comments and trailing commas": '// pairs\n[["\\u0061", "b", 0.5], // one\n["c", "d", 2,],]',
  }),
)("%s", async (_, text) => {
  expect(await contents(text)).toEqual(EDGES);
});

test.each([
  [{ value: 3 }, 3],
  [{ weight: 2, value: 3 }, 2],
  [{ minutes: 5, colour: "red" }, 5],
  [{ colour: "red" }, 1],
])("the library and the reader give a graphology edge with %j the weight %d", async (attributes, weight) => {
  const graph = new Graph({ type: "undirected" });
  graph.mergeEdge("a", "b", attributes);
  expect([...readGraph(graph).weights]).toEqual([weight]);
  expect(await contents(JSON.stringify(graph.export()))).toEqual([["a", "b", weight]]);
});

test("no digit of a weight or a label is lost", async () => {
  expect(await contents('[[12345678901234567890, 7, 0.1000000000000000000010], ["__proto__", [0, 1], 1E400]]')).toEqual(
    [
      ["12345678901234567890", 7, "0.1000000000000000000010"],
      ["__proto__", "(0, 1)", "1e400"],
    ],
  );
});

test("a node with no edge is still a vertex", async () => {
  expect(await readInput(JSON.stringify({ nodes, links: links.slice(1) }))).toMatchObject({
    vertices: ["a", "b", "c", "d"],
  });
});

test("a weight under another key is taken by name, and a wrong name is an error", async () => {
  const text = '[{"source": "a", "target": "b", "load": 3}]';
  expect((await readInput(text)).notes.join()).toContain("--columns");
  expect(await contents(text, { columns: ["source", "target", "load"] })).toEqual([["a", "b", 3]]);
  expect((await faultOf(readInput(text, { columns: ["source", "target", "laod"] }))).message).toMatch(
    /no edge has "laod"/,
  );
});

test("missing weights and directions are noted", async () => {
  const { notes } = await readInput('{"directed": true, "links": [{"source": 1, "target": 2}]}');
  expect(notes.join()).toMatch(/no weight is given for 1 edge.*directions were ignored/);
});

test.each([
  ['[["a","b",1],\n["c","d",NaN]]', /^line 2 \(edge 2\): "NaN" is not a finite number/],
  ['[["a","b",1],\n["c","d",', /^line 2: the JSON ends early/],
  ['[["a","b",1]\n["c","d",1]]', /^line 2: the JSON has .* where a comma or \] belongs/],
  ['[["a","b",1],["c"]]', /^line 1 \(edge 2\): an edge must be/],
  ['[["a",null,1]]', /a vertex must be a string or a number, and this one is null/],
  ['{"nodes":["a"],"links":[["a","b",1]]}', /"b" is not in the list of nodes/],
  ['{"nodes":["a","a"],"links":[["a","a",1]]}', /node 2.*listed twice/],
  ['[{"source":1,"target":2,"cost":1,"capacity":2}]', /could be "cost" or "capacity"/],
  ['{"version":1,"terms":[]}', /this is a result/],
  ['{"a":1}', /neither a graph nor a matrix/],
  ["[]", /empty/],
])("%j is refused with %s", async (text, message) => {
  expect((await faultOf(readInput(text))).message).toMatch(message);
});

/** Formats that are known and not read. Many would pass for a table, so each is named, with how to export it. */
import { FormatError } from "../error";

const viaNetworkX = (reader: string): string =>
  `convert it with NetworkX: networkx.write_edgelist(networkx.${reader}(FILE), "edges.csv", delimiter=",")`;

const FORMATS: readonly (readonly [name: string, opening: RegExp | undefined, extensions: string[], remedy: string])[] =
  [
    ["GraphML, which is XML", /^\s*(?:<[?!][^>]*>\s*)*<graphml/i, ["graphml"], viaNetworkX("read_graphml")],
    ["GEXF, which is XML", /^\s*(?:<[?!][^>]*>\s*)*<gexf/i, ["gexf"], viaNetworkX("read_gexf")],
    [
      "XML or a web page",
      /^\s*<(?:\?xml|!doctype|html|table|tr)\b/i,
      [],
      "paste its table into a spreadsheet, and save that as CSV",
    ],
    ["GML", /^(?:\s*(?:Creator|Version|#).*\n)*\s*graph\s*\[/, ["gml"], viaNetworkX("read_gml")],
    ["a Pajek network", /^(?:%.*\n|\*network.*\n|\s*\n)*\*vertices\s+\d/i, [], viaNetworkX("read_pajek")],
    [
      "Graphviz's DOT",
      /^\s*(?:strict\s+)?(?:di)?graph\s*(?:\w+|"[^"]*")?\s*\{(?!['"]\w+['"]:)/,
      ["dot", "gv"],
      viaNetworkX("nx_pydot.read_dot"),
    ],
    ["graph6 or sparse6", /^>>(?:graph|sparse)6<</, ["g6", "s6"], viaNetworkX("read_graph6")],
    ["an adjacency list", /^#.*\n# GMT .*\n# /, ["adjlist"], viaNetworkX("read_adjlist")],
    [
      "LEMON's LGF",
      /^(?:#.*\n|\s*\n)*@nodes\b/,
      ["lgf"],
      "keep the rows of its @edges section, and name their columns",
    ],
    ["TSPLIB", /^(?:NODE_COORD|EDGE_WEIGHT)_SECTION\b/m, [], "write its distances as a full matrix"],
    [
      "Harwell–Boeing",
      /^.*\n[\s\d]+\n[rpc][surhz]a\s+\d+\s+\d+.*\n\(/i,
      [],
      "convert it with scipy.io.mmwrite(NAME, scipy.io.hb_read(FILE))",
    ],
    ["R code", /^\s*(?:structure|matrix|c)\(\s*(?:c\(|list\(|[\d.])/, [], "write the value with write.csv"],
  ];

/** Throws if a text is in one of those formats. */
export function rejectForeignText(text: string, extension: string): void {
  const opening = text.slice(0, 4_096);
  const byContents = FORMATS.find(([, pattern]) => pattern?.test(opening));
  const isBareWord = !/\s/.test(opening.trim());
  const [name, , , remedy] =
    byContents ?? FORMATS.find(([, , extensions]) => isBareWord && extensions.includes(extension)) ?? [];
  if (name) throw new FormatError("unsupported", `the file is ${name}`, [{ line: 1 }], remedy);
  const factor = /^[ \t]*(\d\.\d+e[+-]\d+) \*[ \t]*$/m.exec(opening);
  if (factor) {
    const reason = `MATLAB has printed the matrix rounded, and divided by ${factor[1]}`;
    throw new FormatError("unsupported", reason, [], "write it with writematrix");
  }
}

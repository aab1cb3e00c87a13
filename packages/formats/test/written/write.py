"""Writes the same few tables in the many ways that pandas, NumPy, SciPy and NetworkX have.

The start of a file's name says which table it holds; see ../written.test.ts. Run in this folder:
python3 write.py && Rscript write.R && sh write.sh
"""
import json
import os

import networkx as nx
import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse

os.makedirs("python", exist_ok=True)
os.chdir("python")


def save(name, value):
    with open(name, "w") as file:
        print(value, file=file)


PEOPLE = ["Ana", "Bo", "Chen", "Dara"]
PAIRS = [(0, 1, 0.4), (0, 2, 0.35), (0, 3, 0.25), (1, 2, 0.25), (1, 3, 0.35), (2, 3, 0.4)]
EDGES = [(PEOPLE[u], PEOPLE[v], weight) for u, v, weight in PAIRS]
MATRIX = np.array([[0.5, 0.3, 0.2], [0.2, 0.5, 0.3], [0.3, 0.2, 0.5]])
WIDE = np.array([[((column - row) % 16 + 1) / 1000 for column in range(16)] for row in range(16)])
SEATS = pd.DataFrame([[0.5, 0.5], [0.75, 0.25], [0.25, 0.75], [0.5, 0.5]], index=PEOPLE, columns=["Lab", "Clinic"])
COSTS = pd.DataFrame([[0, 4, np.inf, 7], [3, 9, 5, 2], [8, np.inf, 6, 1]], index=PEOPLE[:3], columns=list("wxyz"))
TRAFFIC = np.array([[0, 4, 1, 0], [2, 0, 0, 3], [0, 1, 0, 2], [1, 0, 5, 0]])


def every_way(stem, frame, orients=("columns", "index", "split", "table")):
    frame.to_csv(f"{stem}.csv")
    frame.to_csv(f"{stem}-german.csv", sep=";", decimal=",")
    frame.to_excel(f"{stem}.xlsx")
    save(f"{stem}-printed.txt", frame)
    save(f"{stem}-markdown.txt", frame.to_markdown())
    for orient in orients:
        frame.to_json(f"{stem}-{orient}.json", orient=orient)


# pandas: lists of edges
known = pd.DataFrame(EDGES, columns=["source", "target", "weight"])
own = pd.DataFrame(EDGES, columns=["person_a", "partner", "minutes"])
for stem, frame in {"known": known, "own": own, "default": pd.DataFrame(EDGES)}.items():
    every_way(f"graph-{stem}", frame, ("columns", "index", "split", "table", "records", "values"))
    frame.to_csv(f"graph-{stem}-no-index.csv", index=False)
    frame.to_json(f"graph-{stem}.jsonl", orient="records", lines=True)
own.to_csv("graph-no-header.csv", header=False)
own.sort_values("minutes").to_csv("graph-sorted.csv")
pd.read_csv("graph-own.csv").to_csv("graph-saved-twice.csv")
own[["minutes", "person_a", "partner"]].to_csv("graph-weight-first.tsv", sep="\t", index=False)
known.to_csv("graph-packed.csv.gz", index=False, compression={"method": "gzip", "mtime": 0})
known.to_csv("graph-zipped.csv.zip", index=False)
known.groupby(["source", "target"]).weight.sum().to_csv("graph-grouped.csv")
save("graph-lists.json", json.dumps(own.to_dict("list")))
save("graph-dictionaries.txt", known.to_dict("records"))
for style in ["psql", "grid", "simple", "fancy_grid", "rst"]:
    save(f"graph-tabulate-{style}.txt", own.to_markdown(index=False, tablefmt=style))
numbered = pd.DataFrame(PAIRS, columns=["left", "right", "minutes"])
every_way("numbered-own", numbered)
every_way("numbered-default", pd.DataFrame(PAIRS), ())

# pandas: grids
pivot = known.pivot(index="source", columns="target", values="weight")
every_way("graph-pivot", pivot, ("columns", "split"))
pivot.fillna(0).to_csv("graph-pivot-zeros.csv")
known.pivot_table(index="source", columns="target").to_csv("graph-pivot-levels.csv")
known.pivot_table(index="source", columns="target", values="weight", aggfunc="sum", margins=True).to_csv("graph-pivot-margins.csv")
numbered.pivot(index="left", columns="right", values="minutes").to_csv("numbered-pivot.csv")
every_way("matrix-default", pd.DataFrame(MATRIX), ("split", "table", "records", "values"))
pd.DataFrame(MATRIX).to_csv("matrix-no-index.csv", index=False)
pd.DataFrame(MATRIX).to_csv("matrix-no-header.csv", header=False)
pd.DataFrame(MATRIX).to_json("unclear-orient.json")
every_way("seats", SEATS)
SEATS.rename_axis("student").reset_index().to_csv("seats-index-and-names.csv")
SEATS.rename_axis("student").reset_index().to_json("seats-records.json", orient="records")
save("seats-printed-axis.txt", SEATS.rename_axis("student"))
SEATS.stack().to_csv("seats-stacked.csv")
every_way("costs", COSTS, ("split",))
COSTS.replace(np.inf, np.nan).to_csv("costs-blank.csv")
every_way("traffic", pd.DataFrame(TRAFFIC), ("split",))
pd.DataFrame(TRAFFIC).to_csv("traffic-no-index.csv", index=False)
save("wide-wrapped.txt", pd.DataFrame(WIDE).to_string(line_width=80))
save("cut-frame.txt", pd.DataFrame(np.eye(100, dtype=int)))
save("cut-rows.txt", pd.concat([known] * 20, ignore_index=True))
with pd.ExcelWriter("sheets.xlsx") as book:
    known.to_excel(book, sheet_name="Pairs", index=False)
    SEATS.to_excel(book, sheet_name="Seats", startrow=2, startcol=1)
known.to_pickle("named-pickle.pkl")
known.to_html("named-web.html")

# NumPy and SciPy
for stem, array in {"matrix": MATRIX, "traffic": TRAFFIC, "costs": COSTS.values, "wide": WIDE}.items():
    save(f"{stem}-print.txt", array)
    save(f"{stem}-repr.txt", repr(array))
    np.save(f"{stem}.npy", array)
save("matrix-float32.txt", repr(MATRIX.astype(np.float32)))
save("matrix-matrix.txt", repr(np.matrix(MATRIX)))
save("traffic-floats.txt", TRAFFIC.astype(float))
save("costs-list.txt", COSTS.values.tolist())
np.savetxt("matrix-savetxt.txt", MATRIX, header="made by savetxt")
np.savetxt("costs-savetxt.csv", COSTS.values, delimiter=",", fmt="%g")
np.savetxt("numbered-savetxt.txt", np.array(PAIRS))
np.save("numbered.npy", np.array(PAIRS))
np.save("matrix-float32.npy", MATRIX.astype(np.float32))
np.save("matrix-fortran.npy", np.asfortranarray(MATRIX))
np.save("traffic-bytes.npy", TRAFFIC.astype(np.uint8))
np.save("named-big-endian.npy", MATRIX.astype(">f8"))
np.save("named-complex.npy", MATRIX.astype(complex))
np.save("named-dimensions.npy", np.zeros((2, 2, 2)))
np.savez("named-npz.npz", a=MATRIX, b=MATRIX)
save("cut-array.txt", np.eye(100))
save("cut-repr.txt", repr(np.eye(100)))
scipy.io.mmwrite("matrix-array.mtx", MATRIX)
scipy.io.mmwrite("seats-array.mtx", SEATS.values)
scipy.io.mmwrite("traffic-coordinate.mtx", scipy.sparse.coo_matrix(TRAFFIC))
save("traffic-sparse-print.txt", scipy.sparse.csr_matrix(TRAFFIC))
save("cut-sparse.txt", scipy.sparse.csr_matrix(WIDE))
scipy.io.savemat("named-matlab.mat", {"a": MATRIX})
scipy.io.hb_write("named-harwell.hb", scipy.sparse.csc_matrix(MATRIX))

# NetworkX
graph = nx.Graph()
graph.add_weighted_edges_from(EDGES)
lengths = nx.Graph()
lengths.add_weighted_edges_from(EDGES, weight="length", colour="red")
nx.write_edgelist(graph, "graph-nx.edgelist")
nx.write_edgelist(graph, "graph-nx-commas.csv", delimiter=",")
nx.write_edgelist(lengths, "graph-nx-length.txt")
nx.write_weighted_edgelist(graph, "graph-nx-weighted.txt")
nx.to_pandas_edgelist(lengths).sort_index(axis=1).to_csv("graph-nx-frame.csv")
every_way("graph-nx-adjacency", nx.to_pandas_adjacency(graph), ("columns",))
save("graph-nx-node-link.json", json.dumps(nx.node_link_data(lengths)))
save("graph-nx-adjacency-data.json", json.dumps(nx.adjacency_data(graph)))
save("graph-nx-cytoscape.json", json.dumps(nx.cytoscape_data(graph)))
save("graph-nx-dicts.json", json.dumps(nx.to_dict_of_dicts(graph)))
save("graph-nx-edges.txt", graph.edges(data=True))
save("graph-nx-tuples.txt", list(graph.edges(data="weight")))
links = nx.from_numpy_array(TRAFFIC, create_using=nx.DiGraph)
save("traffic-nx-node-link.json", json.dumps(nx.node_link_data(links)))
nx.to_pandas_edgelist(links, source="sender", target="receiver").to_csv("traffic-nx-frame.csv", index=False)
nx.write_gml(graph, "named-gml.gml")
nx.write_graphml(graph, "named-graphml.graphml")
nx.write_gexf(graph, "named-gexf.gexf")
nx.write_pajek(graph, "named-pajek.net")
nx.write_graph6(graph, "named-graph6.g6")
nx.write_adjlist(nx.cycle_graph(4), "named-adjacency.txt")

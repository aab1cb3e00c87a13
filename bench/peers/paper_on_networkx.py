"""The paper's own set-up: Algorithm 2 with the bottleneck rule, on NetworkX, with Rizzi's minimum odd cut.

Usage: paper_on_networkx.py FILE. Prints the same report as speed/contestant.ts.
"""

import json
import re
import sys
import time
from fractions import Fraction
from pathlib import Path

import networkx as nx


def times_crossed(side, edges):
    return sum((u in side) != (v in side) for u, v in edges)


def minimum_odd_cut(weights, vertices):
    """Rizzi: cut between two terminals; an odd cut is a candidate and merges them, an even one splits the problem."""
    best = None
    pending = [({vertex: vertex for vertex in vertices}, set(vertices))]
    while pending:
        node_of, terminals = pending.pop()
        if not terminals:
            continue
        graph = nx.Graph()
        graph.add_nodes_from(node_of.values())
        for (u, v), weight in weights.items():
            a, b = node_of[u], node_of[v]
            if a != b and weight > 0:
                graph.add_edge(a, b, capacity=weight + graph.get_edge_data(a, b, {"capacity": 0})["capacity"])
        source, sink = sorted(terminals)[:2]
        value, (near, far) = nx.minimum_cut(graph, source, sink)

        def merged(nodes, into):
            return {vertex: into if node in nodes else node for vertex, node in node_of.items()}, terminals - nodes

        if len(near & terminals) % 2 == 1:
            if best is None or value < best[0]:
                best = value, {vertex for vertex, node in node_of.items() if node in near}
            pending.append(merged({source, sink}, source))
        else:
            pending += [merged(near, source), merged(far, sink)]
    return best


def bottleneck_matching(weights, vertices, family):
    costs = {edge: sum(times_crossed(side, [edge]) for side in family) for edge in weights}
    levels = sorted({weight for weight in weights.values() if weight > 0})
    best, low, high = None, 0, len(levels)
    while low < high:
        middle = (low + high) // 2
        graph = nx.Graph()
        graph.add_weighted_edges_from((*edge, -costs[edge]) for edge in weights if weights[edge] >= levels[middle])
        matching = [tuple(sorted(pair)) for pair in nx.max_weight_matching(graph, maxcardinality=True)]
        if 2 * len(matching) == len(vertices) and sum(costs[edge] for edge in matching) == len(family):
            best, low = matching, middle + 1
        else:
            high = middle
    return best


def uncross(side, family, matching):
    while other := next((old for old in family if side & old and side - old and old - side), None):
        corners = (side & other, side | other) if len(side & other) % 2 == 1 else (side - other, other - side)
        side = next(corner for corner in corners if times_crossed(corner, matching) > 1)
    return side


def decompose(weights):
    vertices = {vertex for edge in weights for vertex in edge}
    total = alpha = sum(weight for edge, weight in weights.items() if 0 in edge)
    denominator, family, terms = 1, [], []
    while alpha > 0:
        matching = bottleneck_matching(weights, vertices, family)
        step, limit = min(weights[edge] for edge in matching), None
        while step > 0:
            left = weights | {edge: weights[edge] - step for edge in matching}
            value, side = minimum_odd_cut(left, vertices)
            if value >= alpha - step:
                terms.append({"coefficient": str(Fraction(step, denominator)), "matching": matching})
                weights, alpha = left, alpha - step
                break
            crossed = times_crossed(side, matching)
            step, factor = Fraction(value + step * crossed - alpha, crossed - 1).as_integer_ratio()
            weights = {edge: weight * factor for edge, weight in weights.items()}
            alpha, denominator, limit = alpha * factor, denominator * factor, side
        if limit:
            family.append(uncross(vertices - limit if 0 in limit else limit, family, matching))
    return {"kind": "graph", "exact": True, "error": 0, "total": str(total), "terms": terms}


def peak_bytes():
    status = Path("/proc/self/status")
    return 1024 * int(re.search(r"VmHWM:\s*(\d+)", status.read_text())[1]) if status.exists() else 0


idle_bytes = peak_bytes()
rows = [list(map(int, line.split())) for line in Path(sys.argv[1]).read_text().splitlines()]
start = time.perf_counter()
answer = decompose({(min(u, v), max(u, v)): weight for u, v, weight in rows})
print(json.dumps({"seconds": time.perf_counter() - start, "bytes": peak_bytes() - idle_bytes, "answer": answer}))

// Algorithm 2 of Lesens's paper with its bottleneck rule, written plainly on LEMON: a threshold search for the
// matching, and a cut tree for each check. It has our corrections, and finds γ by Newton steps.
#pragma once
#include <lemon/gomory_hu.h>
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <numeric>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

using Amount = long long;
using Graph = lemon::SmartGraph;
using Weights = Graph::EdgeMap<Amount>;
using Side = std::vector<bool>;

struct Edge {
  int u, v;
  Amount weight;
};
using Edges = std::vector<Edge>;
/** Indexes into the edges. */
using Matching = std::vector<int>;

inline std::string quoted(Amount value) { return '"' + std::to_string(value) + '"'; }

inline int vertexCount(const Edges& edges) {
  int count = 0;
  for (const auto& edge : edges) count = std::max({count, edge.u + 1, edge.v + 1});
  return count;
}

struct Instance {
  Graph graph;
  Weights weights{graph};

  explicit Instance(const Edges& edges, int sign = 1, int order = 0) {
    for (int vertex = std::max(order, vertexCount(edges)); vertex > 0; vertex--) graph.addNode();
    for (const auto& [u, v, weight] : edges) weights[graph.addEdge(graph.nodeFromId(u), graph.nodeFromId(v))] = sign * weight;
  }
};

struct OddCut {
  Amount value;
  Side side;
};

/** Padberg and Rao: the lightest edge of the cut tree that has an odd subtree below it. */
inline OddCut minimumOddCut(const Graph& graph, const Weights& weights) {
  lemon::GomoryHu<Graph, Weights> tree(graph, weights);
  tree.run();
  const int order = graph.nodeNum();
  const auto parent = [&](int vertex) { return graph.id(tree.predNode(graph.nodeFromId(vertex))); };
  const auto value = [&](int vertex) { return tree.predValue(graph.nodeFromId(vertex)); };
  std::vector<int> subtreeSize(order);
  for (int vertex = 0; vertex < order; vertex++) {
    for (int above = vertex; above >= 0; above = parent(above)) subtreeSize[above]++;
  }
  int best = -1;
  for (int vertex = 0; vertex < order; vertex++) {
    if (parent(vertex) >= 0 && subtreeSize[vertex] % 2 == 1 && (best < 0 || value(vertex) < value(best))) best = vertex;
  }
  Side side(order);
  for (int vertex = 0; vertex < order; vertex++) {
    for (int above = vertex; above >= 0; above = parent(above)) side[vertex] = side[vertex] || above == best;
  }
  return {value(best), side};
}

class Decomposer {
 public:
  explicit Decomposer(const Edges& edges) : y(edges), order(vertexCount(edges)), crossings(edges.size()) {
    for (const auto& edge : y) alpha += edge.u == 0 || edge.v == 0 ? edge.weight : 0;
  }

  /** The result, as JSON. */
  std::string run() {
    const std::string total = quoted(alpha);
    std::string terms;
    while (alpha > 0) {
      const Matching matching = bottleneckMatching();
      Amount step = alpha;
      for (int edge : matching) step = std::min(step, y[edge].weight);
      std::optional<Side> limit;
      while (step > 0) {
        const OddCut cut = cutAfter(matching, step);
        if (cut.value >= alpha - step) break;
        const Amount extra = timesCrossed(cut.side, matching) - 1;
        const Amount slack = cut.value + step * (extra + 1) - alpha;
        refine(extra / std::gcd(slack, extra));
        step = slack / std::gcd(slack, extra);
        limit = cut.side;
      }
      if (step > 0) terms += (terms.empty() ? "" : ",") + take(matching, step);
      if (limit) addTightCut(*limit, matching);
    }
    return R"({"kind":"graph","exact":true,"error":0,"total":)" + total + ",\"terms\":[" + terms + "]}";
  }

 private:
  Edges y;
  int order;
  Amount alpha = 0;
  Amount denominator = 1;
  std::vector<Side> family;
  std::vector<int> crossings;

  std::optional<Matching> matchingAtLeast(Amount threshold) const {
    Edges costs;
    std::vector<int> original;
    for (size_t edge = 0; edge < y.size(); edge++) {
      if (y[edge].weight < threshold) continue;
      costs.push_back({y[edge].u, y[edge].v, crossings[edge]});
      original.push_back(edge);
    }
    Instance instance(costs, -1, order);
    lemon::MaxWeightedPerfectMatching<Graph, Weights> solver(instance.graph, instance.weights);
    if (!solver.run() || -solver.matchingWeight() != Amount(family.size())) return std::nullopt;
    Matching matching;
    for (size_t edge = 0; edge < costs.size(); edge++) {
      if (solver.matching(instance.graph.edgeFromId(edge))) matching.push_back(original[edge]);
    }
    return matching;
  }

  Matching bottleneckMatching() const {
    std::vector<Amount> levels;
    for (const auto& edge : y) {
      if (edge.weight > 0) levels.push_back(edge.weight);
    }
    std::sort(levels.begin(), levels.end());
    levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
    std::optional<Matching> best;
    for (int low = 0, high = levels.size(); low < high;) {
      const int middle = (low + high) / 2;
      if (auto found = matchingAtLeast(levels[middle])) {
        best = found;
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return best.value();
  }

  OddCut cutAfter(const Matching& matching, Amount step) const {
    Edges left = y;
    for (int edge : matching) left[edge].weight -= step;
    left.erase(std::remove_if(left.begin(), left.end(), [](const Edge& edge) { return edge.weight == 0; }), left.end());
    Instance instance(left, 1, order);
    return minimumOddCut(instance.graph, instance.weights);
  }

  int timesCrossed(const Side& side, const Matching& matching) const {
    return std::count_if(matching.begin(), matching.end(), [&](int edge) { return side[y[edge].u] != side[y[edge].v]; });
  }

  void refine(Amount factor) {
    if (alpha > (Amount(1) << 62) / order / factor) throw std::overflow_error("the weights have outgrown 64 bits");
    for (auto& edge : y) edge.weight *= factor;
    alpha *= factor;
    denominator *= factor;
  }

  std::string take(const Matching& matching, Amount step) {
    std::string pairs;
    for (int edge : matching) {
      y[edge].weight -= step;
      pairs += (pairs.empty() ? "[" : ",[") + std::to_string(y[edge].u) + "," + std::to_string(y[edge].v) + "]";
    }
    alpha -= step;
    return R"({"coefficient":")" + std::to_string(step) + "/" + std::to_string(denominator) + R"(","matching":[)" + pairs + "]}";
  }

  void addTightCut(Side side, const Matching& matching) {
    if (side[0]) side.flip();
    for (size_t index = 0; index < family.size();) {
      Side both(order), either(order), onlyNew(order), onlyOld(order);
      for (int vertex = 0; vertex < order; vertex++) {
        const bool inNew = side[vertex], inOld = family[index][vertex];
        both[vertex] = inNew && inOld;
        either[vertex] = inNew || inOld;
        onlyNew[vertex] = inNew && !inOld;
        onlyOld[vertex] = inOld && !inNew;
      }
      const auto size = [](const Side& set) { return std::count(set.begin(), set.end(), true); };
      index++;
      if (size(both) == 0 || size(onlyNew) == 0 || size(onlyOld) == 0) continue;
      const Side& first = size(both) % 2 == 1 ? both : onlyNew;
      side = timesCrossed(first, matching) > 1 ? first : size(both) % 2 == 1 ? either : onlyOld;
      index = 0;
    }
    family.push_back(side);
    for (size_t edge = 0; edge < y.size(); edge++) crossings[edge] += side[y[edge].u] != side[y[edge].v];
  }
};

inline std::string decompose(const Edges& edges) { return Decomposer(edges).run(); }

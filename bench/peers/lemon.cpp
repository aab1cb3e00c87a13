// The C++ peer: lemon TASK FILE. Prints the same report as speed/contestant.ts.
// A time covers building the graph from edges in memory and solving, as ours does.
#include <lemon/matching.h>
#include <lemon/preflow.h>

#include <chrono>
#include <fstream>
#include <functional>
#include <iostream>
#include <map>

#include "paper_on_lemon.h"

std::string heaviest(const Edges& edges) {
  Instance instance(edges);
  lemon::MaxWeightedMatching<Graph, Weights> solver(instance.graph, instance.weights);
  solver.run();
  return quoted(solver.matchingWeight());
}

std::string lightest(const Edges& edges) {
  Instance instance(edges, -1);
  lemon::MaxWeightedPerfectMatching<Graph, Weights> solver(instance.graph, instance.weights);
  return solver.run() ? quoted(-solver.matchingWeight()) : "\"none\"";
}

std::string oddcut(const Edges& edges) {
  Instance instance(edges);
  return quoted(minimumOddCut(instance.graph, instance.weights).value);
}

std::string flow(const Edges& edges) {
  using Digraph = lemon::SmartDigraph;
  Digraph network;
  for (int vertex = vertexCount(edges); vertex > 0; vertex--) network.addNode();
  for (const auto& edge : edges) network.addArc(network.nodeFromId(edge.u), network.nodeFromId(edge.v));
  Digraph::ArcMap<Amount> capacities(network);
  for (size_t arc = 0; arc < edges.size(); arc++) capacities[network.arcFromId(arc)] = edges[arc].weight;
  lemon::Preflow<Digraph, Digraph::ArcMap<Amount>> solver(network, capacities, network.nodeFromId(0), network.nodeFromId(1));
  solver.run();
  return quoted(solver.flowValue());
}

long peakBytes() {
  std::ifstream status("/proc/self/status");
  long kilobytes = 0;
  for (std::string word; status >> word;) {
    if (word == "VmHWM:") status >> kilobytes;
  }
  return 1024 * kilobytes;
}

int main(int, char** arguments) {
  const std::map<std::string, std::function<std::string(const Edges&)>> tasks = {
      {"decompose", decompose}, {"heaviest", heaviest}, {"lightest", lightest}, {"oddcut", oddcut}, {"flow", flow}};
  const long idleBytes = peakBytes();
  Edges edges;
  std::ifstream file(arguments[2]);
  for (Edge edge; file >> edge.u >> edge.v >> edge.weight;) edges.push_back(edge);

  std::vector<double> times;
  std::string answer;
  for (double spent = 0; spent < 2; spent += times.back()) {
    const auto start = std::chrono::steady_clock::now();
    answer = tasks.at(arguments[1])(edges);
    times.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  std::sort(times.begin(), times.end());
  std::cout << "{\"seconds\":" << times[times.size() / 2] << ",\"bytes\":" << peakBytes() - idleBytes
            << ",\"answer\":" << answer << "}\n";
}

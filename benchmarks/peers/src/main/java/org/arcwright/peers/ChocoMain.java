package org.arcwright.peers;

import java.io.IOException;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.strategy.strategy.GraphCostBasedSearch;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.UndirectedGraphVar;
import org.chocosolver.util.objects.graphs.UndirectedGraph;
import org.chocosolver.util.objects.setDataStructures.SetType;

/** Choco's own {@code tsp} constraint. Arguments: problem file, seconds, upper bound. */
public final class ChocoMain {
  /** The Held-Karp filter runs from the root on, not only after a first solution. */
  private static final int LAGRANGIAN_MODE = 1;

  private ChocoMain() {}

  public static void main(String[] arguments) throws IOException {
    Problem problem = Problem.read(arguments[0]);
    int size = problem.size;
    Model model = new Model();
    UndirectedGraph mandatory = new UndirectedGraph(model, size, SetType.LINKED_LIST, true);
    UndirectedGraph possible = new UndirectedGraph(model, size, SetType.BIPARTITESET, true);
    int[][] cost = new int[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = from + 1; to < size; to++) {
        cost[from][to] = Math.toIntExact(problem.cost[from][to]);
        cost[to][from] = cost[from][to];
        possible.addEdge(from, to);
      }
    }
    UndirectedGraphVar graph = model.graphVar("tour", mandatory, possible);
    IntVar length = model.intVar("length", 0, Integer.parseInt(arguments[2]), true);
    model.tsp(graph, length, cost, LAGRANGIAN_MODE).post();
    model.setObjective(Model.MINIMIZE, length);

    Solver solver = model.getSolver();
    solver.setSearch(
        new GraphCostBasedSearch(graph, cost)
            .configure(GraphCostBasedSearch.MAX_COST)
            .useLastConflict());
    solver.limitTime(Math.round(1000 * Double.parseDouble(arguments[1])));
    int[] tour = {};
    int best = 0;
    while (solver.solve()) {
      tour = order(graph, size);
      best = length.getValue();
    }
    boolean proved = solver.getSearchState() == SearchState.TERMINATED;
    String found = proved ? "optimal" : "feasible";
    String none = proved ? "infeasible" : "unknown";
    Problem.answer(tour.length > 0 ? found : none, solver.getNodeCount(), best, tour);
  }

  private static int[] order(UndirectedGraphVar graph, int size) {
    int[] tour = new int[size];
    for (int place = 1; place < size; place++) {
      int[] neighbours = graph.getMandatoryNeighborsOf(tour[place - 1]).toArray();
      tour[place] = place > 1 && neighbours[0] == tour[place - 2] ? neighbours[1] : neighbours[0];
    }
    return tour;
  }
}

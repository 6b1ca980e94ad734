package org.arcwright.peers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** OR-Tools CP-SAT, with a Boolean an arc. Arguments: problem file, seconds, native library. */
public final class CpSatMain {
  private record Arc(int from, int to, BoolVar used) {}

  private final Problem problem;
  private final CpModel model = new CpModel();
  private final List<Arc> arcs = new ArrayList<>();

  private CpSatMain(Problem problem) {
    this.problem = problem;
    LinearExprBuilder total = LinearExpr.newBuilder();
    for (int from = 0; from < problem.size; from++) {
      for (int to = 0; to < problem.size; to++) {
        if (possible(from, to)) {
          BoolVar used = model.newBoolVar("");
          arcs.add(new Arc(from, to, used));
          total.addTerm(used, problem.cost[from][to]);
        }
      }
    }
    model.minimize(total);
    if (problem.kind == Problem.Kind.ARBORESCENCE) {
      postArborescence();
    } else {
      CircuitConstraint circuit = model.addCircuit();
      for (Arc arc : arcs) {
        circuit.addArc(arc.from, arc.to, arc.used);
      }
    }
    if (problem.kind == Problem.Kind.WINDOWS) {
      postWindows();
    }
  }

  public static void main(String[] arguments) throws IOException {
    System.load(arguments[2]);
    new CpSatMain(Problem.read(arguments[0])).solve(Double.parseDouble(arguments[1]));
  }

  private boolean possible(int from, int to) {
    if (problem.cost[from][to] == Problem.NONE) {
      return false;
    }
    return switch (problem.kind) {
      case TOUR -> true;
      case WINDOWS -> problem.earliest[from] + problem.use[from][to] <= problem.limit[to];
      case ARBORESCENCE -> to != problem.start;
    };
  }

  /** A start time a node and an implication an arc. */
  private void postWindows() {
    IntVar[] begins = new IntVar[problem.size];
    for (int node = 0; node < problem.size; node++) {
      long latest = node == problem.start ? problem.earliest[node] : problem.limit[node];
      begins[node] = model.newIntVar(problem.earliest[node], latest, "");
    }
    for (Arc arc : arcs) {
      LinearExpr arrival = LinearExpr.affine(begins[arc.from], 1, problem.use[arc.from][arc.to]);
      if (arc.to == problem.start) {
        model.addLessOrEqual(arrival, problem.limit[arc.to]).onlyEnforceIf(arc.used);
      } else {
        model.addLessOrEqual(arrival, begins[arc.to]).onlyEnforceIf(arc.used);
      }
    }
  }

  /** A parent, a depth and a knapsack a node; opposite arcs exclude each other, for the LP. */
  private void postArborescence() {
    int size = problem.size;
    IntVar[] depth = new IntVar[size];
    LinearExprBuilder[] parents = new LinearExprBuilder[size];
    LinearExprBuilder[] spent = new LinearExprBuilder[size];
    for (int node = 0; node < size; node++) {
      depth[node] = model.newIntVar(0, node == problem.start ? 0 : size - 1, "");
      parents[node] = LinearExpr.newBuilder();
      spent[node] = LinearExpr.newBuilder();
    }
    BoolVar[][] posted = new BoolVar[size][size];
    for (Arc arc : arcs) {
      parents[arc.to].add(arc.used);
      spent[arc.from].addTerm(arc.used, problem.use[arc.from][arc.to]);
      model.addLessThan(depth[arc.from], depth[arc.to]).onlyEnforceIf(arc.used);
      posted[arc.from][arc.to] = arc.used;
      if (posted[arc.to][arc.from] != null) {
        model.addAtMostOne(new Literal[] {arc.used, posted[arc.to][arc.from]});
      }
    }
    for (int node = 0; node < size; node++) {
      model.addEquality(parents[node], node == problem.start ? 0 : 1);
      if (problem.limit[node] != Problem.NONE) {
        model.addLessOrEqual(spent[node], problem.limit[node]);
      }
    }
  }

  private void solve(double seconds) {
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setMaxTimeInSeconds(seconds)
        .setNumWorkers(2)
        .addSubsolvers("max_lp")
        .addSubsolvers("default_lp");
    CpSolverStatus status = solver.solve(model);
    boolean found = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
    Problem.answer(
        status.name().toLowerCase(Locale.ROOT),
        solver.numBranches(),
        Math.round(solver.objectiveValue()),
        found ? solution(solver) : new int[0]);
  }

  /** The parents of an arborescence, or the order of a tour. */
  private int[] solution(CpSolver solver) {
    int[] before = new int[problem.size];
    Arrays.fill(before, -1);
    for (Arc arc : arcs) {
      if (solver.booleanValue(arc.used)) {
        before[arc.to] = arc.from;
      }
    }
    if (problem.kind == Problem.Kind.ARBORESCENCE) {
      return before;
    }
    int[] tour = new int[problem.size];
    int node = problem.start;
    for (int place = problem.size - 1; place >= 0; place--) {
      node = before[node];
      tour[place] = node;
    }
    return tour;
  }
}

package org.arcwright.plugin.lpcuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.arcwright.algorithms.simplex.DualSimplex;
import org.arcwright.algorithms.simplex.Program;
import org.arcwright.kernel.graph.Arcs;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.relaxation.Estimate;
import org.arcwright.kernel.rule.Row;
import org.arcwright.plugin.lpcuts.separation.Cut;
import org.arcwright.plugin.lpcuts.separation.Support;
import org.jspecify.annotations.Nullable;

/**
 * The linear program over a <em>core</em> of the arcs: one column for each, one row for each node's
 * degree, and then one row for each cut in use.
 */
final class CoreProgram {
  private static final int FIRST_ARCS = 5;
  private static final int MAX_AGE = 3;
  static final double ZERO = 1e-7;

  /** Typical costs are scaled down to this size, for which the tolerances are made. */
  private static final long TYPICAL_COST = 1 << 13;

  final Program program = new Program();
  final DualSimplex simplex = new DualSimplex(program);

  private final List<ProgramRow> rows = new ArrayList<>();
  private final Set<Inequality> inUse = new HashSet<>();
  private final long baseCost;
  private final double unit;
  private Edges edges;
  private int[] columnOfArc;

  /** The arc of each column, or -1 if the model no longer has it. */
  private int[] arcOf = new int[64];

  private int[] from = new int[64];
  private int[] to = new int[64];
  private @Nullable RowBuilder builder;

  /** Starts with the cheapest arcs at each node. */
  CoreProgram(Edges edges) {
    this.edges = edges;
    baseCost = edges.baseCost();
    columnOfArc = new int[edges.arcs.size()];
    Arrays.fill(columnOfArc, -1);
    for (int node = 0; node < edges.nodes; node++) {
      program.addRow(edges.leastDegree(node), edges.mostDegree(node), new int[0], new double[0], 0);
    }
    CheapArcs cheapest = new CheapArcs(edges.nodes, FIRST_ARCS);
    for (int index = 0; index < edges.arcs.liveCount(); index++) {
      int arc = edges.arcs.live(index);
      cheapest.offer(arc, edges.from(arc), edges.to(arc), (double) edges.cost(arc));
    }
    unit = Math.max(1, Long.highestOneBit(edges.typicalCost(cheapest.arcs()) / TYPICAL_COST));
    addArcs(cheapest.arcs());
  }

  Edges edges() {
    return edges;
  }

  /** The column of an arc, or -1. */
  int column(int arc) {
    return columnOfArc[arc];
  }

  int from(int column) {
    return from[column];
  }

  int to(int column) {
    return to[column];
  }

  /** One of the rows after the degree equations. */
  ProgramRow row(int index) {
    return rows.get(index);
  }

  /** The cost of the program's current solution. */
  double cost() {
    return (double) baseCost + excess();
  }

  /** The same above what every tour pays for the nodes' bases. */
  double excess() {
    return unit * simplex.objective();
  }

  /** The objective past which no solution is within a cutoff. Costs are whole numbers. */
  double objectiveLimit(long cutoff) {
    // Any bound above the cutoff rounds up to the next whole cost. The margin is for the noise in
    // the objective, so that the exact bound is likely to bear it out.
    return (headroom(cutoff) + 0.01) / unit;
  }

  /** What the cost has to rise by to pass a cutoff; a guess while the cutoff is far off. */
  double gap(long cutoff) {
    double excess = excess();
    return Math.min(headroom(cutoff) - excess, 0.25 * excess + 1);
  }

  private double headroom(long cutoff) {
    // A cutoff beyond all tours could overflow the subtraction, and only has to stay far off.
    return Math.abs(cutoff / 4) > Instance.MAX_TOTAL
        ? 2.0 * (double) cutoff
        : (double) (cutoff - baseCost);
  }

  /** The multiplier of each row, in units of cost. */
  double[] duals() {
    double[] duals = simplex.duals();
    for (int row = 0; row < duals.length; row++) {
      duals[row] *= unit;
    }
    return duals;
  }

  /** Goes on with other numbers for the arcs. */
  void renumber(Edges renumbered) {
    edges = renumbered;
    columnOfArc = new int[edges.arcs.size()];
    Arrays.fill(columnOfArc, -1);
    for (int column = 0; column < program.columns(); column++) {
      arcOf[column] = edges.arcs.find(from[column], to[column] - edges.headOffset);
      if (arcOf[column] >= 0) {
        columnOfArc[arcOf[column]] = column;
      }
    }
  }

  /** Bounds the columns as the arcs now stand. */
  void followArcs() {
    Arcs arcs = edges.arcs;
    for (int index = 0; index < arcs.mandatoryCount(); index++) {
      // An arc without a column counts as 0, which a mandatory one is not.
      addArc(arcs.live(index));
    }
    for (int column = 0; column < program.columns(); column++) {
      int arc = arcOf[column];
      boolean live = arc >= 0 && arcs.isLive(arc);
      program.setBounds(column, live && arcs.isMandatory(arc) ? 1 : 0, live ? 1 : 0);
    }
  }

  /** Adds the arcs that the core lacks, skipping -1, and returns how many those were. */
  int addArcs(int[] arcs) {
    int before = program.columns();
    for (int arc : arcs) {
      if (arc >= 0) {
        addArc(arc);
      }
    }
    return program.columns() - before;
  }

  void addArc(int arc) {
    if (columnOfArc[arc] >= 0) {
      return;
    }
    int column = program.columns();
    if (column == arcOf.length) {
      arcOf = Arrays.copyOf(arcOf, 2 * column);
      from = Arrays.copyOf(from, 2 * column);
      to = Arrays.copyOf(to, 2 * column);
    }
    columnOfArc[arc] = column;
    arcOf[column] = arc;
    from[column] = edges.from(arc);
    to[column] = edges.to(arc);
    int[] inRows = new int[rows.size() + 2];
    double[] entries = new double[inRows.length];
    inRows[0] = from[column];
    inRows[1] = to[column];
    entries[0] = 1;
    entries[1] = 1;
    int count = 2;
    for (int row = 0; row < rows.size(); row++) {
      inRows[count] = edges.nodes + row;
      entries[count] = rows.get(row).entry(from[column], to[column]);
      count += entries[count] != 0 ? 1 : 0;
    }
    program.addColumn((double) edges.cost(arc) / unit, inRows, entries, count);
    builder = null;
  }

  /** Drops the unused columns whose arcs are gone, or have a reduced cost above the limit. */
  void dropColumns(ExactBound prices, double limit) {
    boolean[] drop = new boolean[program.columns()];
    int kept = 0;
    for (int column = 0; column < drop.length; column++) {
      int arc = arcOf[column];
      // A nonbasic column at 0 can go without changing the basis or the solution. Pricing covers
      // all live arcs, so one that is needed again comes back.
      drop[column] =
          !program.isBasic(column)
              && program.value(column) == 0
              && (arc < 0 || !edges.arcs.isLive(arc) || prices.reducedCost(arc) > limit);
      if (arc >= 0) {
        columnOfArc[arc] = drop[column] ? -1 : kept;
      }
      if (!drop[column]) {
        arcOf[kept] = arc;
        from[kept] = from[column];
        to[kept++] = to[column];
      }
    }
    if (kept < drop.length) {
      program.removeColumns(drop);
      builder = null;
    }
  }

  /** The cuts that are rows now. */
  List<Inequality> cuts() {
    List<Inequality> cuts = new ArrayList<>();
    for (ProgramRow row : rows) {
      addGlobal(row, cuts);
    }
    return cuts;
  }

  private static void addGlobal(ProgramRow row, List<Inequality> cuts) {
    Inequality cut = row.global();
    if (cut != null) {
      cuts.add(cut);
    }
  }

  boolean uses(Inequality cut) {
    return inUse.contains(cut);
  }

  void add(Inequality cut) {
    if (!inUse.add(cut)) {
      return;
    }
    if (cut instanceof TourCut ofTours) {
      append(ofTours.cut());
    } else {
      append(new ArcRow((ArcInequality) cut, false, edges.headOffset));
    }
  }

  /** Puts exactly these decisions in force. The rows of others go once their slacks are basic. */
  void followRows(List<Row> decided) {
    List<Row> missing = new ArrayList<>(decided);
    boolean[] drop = null;
    for (int index = rows.size() - 1; index >= 0; index--) {
      if (rows.get(index) instanceof ArcRow row && row.decision) {
        row.inForce = missing.remove(row.inequality.row);
        bound(row, edges.nodes + index);
        if (!row.inForce && program.isLoose(edges.nodes + index)) {
          drop = drop == null ? new boolean[program.rows()] : drop;
          drop[edges.nodes + index] = true;
          rows.remove(index);
        }
      }
    }
    if (drop != null) {
      program.removeRows(drop);
    }
    for (Row decision : missing) {
      ArcRow row = addDecision(decision);
      row.inForce = true;
      bound(row, program.rows() - 1);
    }
  }

  /** Appends a decision as the last row, not yet in force. */
  ArcRow addDecision(Row decision) {
    ArcRow row =
        new ArcRow(new ArcInequality(decision, edges.arcs.directed()), true, edges.headOffset);
    append(row);
    return row;
  }

  private void append(ArcRow row) {
    int[] columns = new int[program.columns()];
    double[] entries = new double[columns.length];
    int count = 0;
    for (int column = 0; column < columns.length; column++) {
      columns[count] = column;
      entries[count] = row.entry(from[column], to[column]);
      count += entries[count] != 0 ? 1 : 0;
    }
    program.addRow(0, 0, columns, entries, count);
    rows.add(row);
    bound(row, program.rows() - 1);
  }

  private void bound(ArcRow row, int index) {
    int nodes = edges.arcs.nodes();
    double reach = row.beyondReach(nodes);
    program.setRowBounds(index, row.inForce ? row.least(nodes) : -reach, reach);
  }

  private void append(Cut cut) {
    if (builder == null) {
      int columns = program.columns();
      builder =
          new RowBuilder(edges, new Support(edges.nodes, columns, from, to, new double[columns]));
    }
    rows.add(builder.append(cut, program));
  }

  /** Ages the cuts by one solve, and returns those that are binding. */
  List<Inequality> age() {
    List<Inequality> binding = new ArrayList<>();
    for (int index = 0; index < rows.size(); index++) {
      ProgramRow row = rows.get(index);
      if (program.isLoose(edges.nodes + index)) {
        // A cut that is tight but has no multiplier ages at half the rate of a slack one.
        row.age += program.surplus(edges.nodes + index) > ZERO ? 2 : 1;
      } else {
        row.age = 0;
        row.uses++;
        addGlobal(row, binding);
      }
    }
    return binding;
  }

  /** Drops the cuts that have been loose for some solves, and returns those that were of use. */
  List<Inequality> dropOldCuts() {
    return dropLooseCuts(row -> row.age > MAX_AGE);
  }

  /** Drops all loose cuts but these, which start afresh. */
  void keepCuts(Set<Inequality> wanted) {
    dropLooseCuts(row -> !wanted.contains(row.global()));
    for (ProgramRow row : rows) {
      row.age = 0;
    }
  }

  private List<Inequality> dropLooseCuts(Predicate<ProgramRow> unwanted) {
    boolean[] drop = new boolean[program.rows()];
    List<Inequality> useful = new ArrayList<>();
    int kept = 0;
    for (int index = 0; index < rows.size(); index++) {
      ProgramRow row = rows.get(index);
      boolean decision = row instanceof ArcRow onArcs && onArcs.decision;
      if (!decision && unwanted.test(row) && program.isLoose(edges.nodes + index)) {
        drop[edges.nodes + index] = true;
        inUse.remove(row.global());
        if (row.uses > 1) {
          addGlobal(row, useful);
        }
      } else {
        rows.set(kept++, row);
      }
    }
    rows.subList(kept, rows.size()).clear();
    program.removeRows(drop);
    return useful;
  }

  void reportSupport(Estimate estimate) {
    for (int column = 0; column < program.columns(); column++) {
      double value = program.value(column);
      if (value > ZERO && arcOf[column] >= 0 && edges.arcs.isLive(arcOf[column])) {
        estimate.support(arcOf[column], value > 1 - ZERO ? 1 : value);
      }
    }
  }
}

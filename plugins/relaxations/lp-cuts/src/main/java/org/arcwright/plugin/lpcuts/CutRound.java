package org.arcwright.plugin.lpcuts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.arcwright.plugin.lpcuts.separation.Cut;
import org.arcwright.plugin.lpcuts.separation.Separator;
import org.arcwright.plugin.lpcuts.separation.Support;

/** One search for cuts that a solution violates: in the pool first, and then by the separators. */
final class CutRound {
  private static final double MIN_VIOLATION = 1e-4;
  private static final int MAX_CUTS = 100;
  private static final int ENOUGH = 20;
  private static final double POWER = 0.25;

  private record Find(Cut cut, double score) implements Comparable<Find> {
    @Override
    public int compareTo(Find other) {
      return Double.compare(other.score, score);
    }
  }

  private final CoreProgram core;
  private final Support support;
  private final Set<Cut> seen = new HashSet<>();
  private final List<Find> finds = new ArrayList<>();
  private double totalViolation;

  CutRound(CoreProgram core, Support support) {
    this.core = core;
    this.support = support;
  }

  /** Returns the best of the cuts found. A thorough round runs every separator. */
  List<Cut> run(CutPool pool, List<Separator> separators, List<Cut> binding, boolean thorough) {
    consider(pool.snapshot());
    for (Separator separator : separators) {
      if (separator.rank() > 0 && !thorough && totalViolation >= 0.1 * ENOUGH) {
        break;
      }
      consider(separator.separate(support, binding));
    }
    Collections.sort(finds);
    List<Cut> best = new ArrayList<>();
    for (int at = 0; at < Math.min(finds.size(), MAX_CUTS); at++) {
      best.add(finds.get(at).cut);
    }
    return best;
  }

  private void consider(List<Cut> cuts) {
    for (Cut cut : cuts) {
      if (cut.nodes() == support.nodes() && !core.uses(cut)) {
        double violation = cut.violation(support);
        if (violation > MIN_VIOLATION && seen.add(cut)) {
          finds.add(new Find(cut, violation / Math.pow(cut.size() * (cut.dominoes() + 1), POWER)));
          totalViolation += violation;
        }
      }
    }
  }
}

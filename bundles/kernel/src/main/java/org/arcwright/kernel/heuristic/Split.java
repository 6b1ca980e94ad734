package org.arcwright.kernel.heuristic;

/** Two branches that hold all solutions of a node between them. The first is searched first. */
public final class Split {
  /** What the first branch does with the arcs. */
  public enum Kind {
    ENFORCE,
    REMOVE,
    RESTRICT
  }

  private final Kind kind;
  private final int[] arcs;

  private Split(Kind kind, int... arcs) {
    this.kind = kind;
    this.arcs = arcs.clone();
  }

  /** Enforces a free arc, then removes it. */
  public static Split enforce(int arc) {
    return new Split(Kind.ENFORCE, arc);
  }

  /** Removes a free arc, then enforces it. */
  public static Split remove(int arc) {
    return new Split(Kind.REMOVE, arc);
  }

  /**
   * Keeps only these arcs out of a node, then only the others. They are some but not all of the
   * free arcs that leave one node of a directed tour, or that enter one node of an arborescence.
   */
  public static Split restrict(int... arcs) {
    return new Split(Kind.RESTRICT, arcs);
  }

  public Kind kind() {
    return kind;
  }

  public int[] arcs() {
    return arcs.clone();
  }
}

package org.arcwright.engine.internal.model;

import java.util.BitSet;
import org.arcwright.kernel.instance.Arc;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.propagation.Changes;
import org.arcwright.kernel.propagation.Filter;
import org.chocosolver.solver.exception.ContradictionException;

/**
 * Enforces the instance's fixed arcs and edges, and the arcs that an earlier model found mandatory.
 */
final class FixedArcs implements Filter {
  private final Domain domain;
  private final Instance instance;
  private final BitSet mandatory;

  FixedArcs(Domain domain, Instance instance, BitSet mandatory) {
    this.domain = domain;
    this.instance = instance;
    this.mandatory = mandatory;
  }

  @Override
  public void filter(Changes changes) throws ContradictionException {
    if (changes.first()) {
      for (int arc = mandatory.nextSetBit(0); arc >= 0; arc = mandatory.nextSetBit(arc + 1)) {
        domain.enforce(arc);
      }
      for (Arc arc : instance.fixedArcs()) {
        enforce(domain.find(arc.from(), arc.to()));
      }
    }
    if (changes.first() || domain.directed()) {
      for (Arc edge : instance.fixedEdges()) {
        requireEither(domain.find(edge.from(), edge.to()), domain.find(edge.to(), edge.from()));
      }
    }
  }

  private void requireEither(int one, int other) throws ContradictionException {
    if (one == other || one < 0 || !domain.isLive(one)) {
      enforce(other);
    } else if (other < 0 || !domain.isLive(other)) {
      enforce(one);
    }
  }

  private void enforce(int arc) throws ContradictionException {
    if (arc < 0) {
      throw domain.failure();
    }
    domain.enforce(arc);
  }
}

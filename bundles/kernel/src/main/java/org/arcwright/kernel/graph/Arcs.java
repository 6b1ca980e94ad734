package org.arcwright.kernel.graph;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The arcs of a model, numbered from 0 to {@link #size}, each removed, free or mandatory. Free and
 * mandatory arcs are <em>live</em>. Every call but {@link #find} takes constant time.
 *
 * <p>In an undirected model each arc is an edge with {@code tail < head}, and both {@link #out} and
 * {@link #in} list all live edges at a node. No arc enters the root of an arborescence.
 *
 * <p>All lists hold their mandatory arcs first. A loop that counts down may remove the arc at hand,
 * but enforcing an arc reorders the lists that hold it.
 *
 * <p>Numbers hold for one {@code Arcs} object. After root reduction, and after a swap, there is a
 * new object with other numbers: code that outlives a model compares objects by identity.
 */
@ProviderType
public interface Arcs {
  int nodes();

  /** The number of arcs, removed ones included. */
  int size();

  boolean directed();

  int tail(int arc);

  int head(int arc);

  /** The end of an arc that is not the given node. */
  int other(int arc, int node);

  long cost(int arc);

  /** The arc or edge between two nodes, live or not, or -1. Takes logarithmic time. */
  int find(int from, int to);

  boolean isLive(int arc);

  boolean isMandatory(int arc);

  /** Whether the arc is live and not mandatory. */
  boolean isFree(int arc);

  int liveCount();

  int mandatoryCount();

  /** A live arc, for an index below {@link #liveCount}. */
  int live(int index);

  int outDegree(int node);

  int mandatoryOutDegree(int node);

  /** A live arc that leaves the node, for an index below {@link #outDegree}. */
  int out(int node, int index);

  int inDegree(int node);

  int mandatoryInDegree(int node);

  /** A live arc that enters the node, for an index below {@link #inDegree}. */
  int in(int node, int index);
}

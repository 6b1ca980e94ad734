package org.arcwright.kernel.rule;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import org.arcwright.kernel.instance.InputException;

/**
 * A resource to which each node adds its own amount, and which some nodes put back to the start.
 * The first node of a route adds nothing and has no range, so neither has the return to it.
 * Immutable.
 */
public final class SumResource implements Resource {
  private final String name;
  private final long start;
  private final int decimals;
  private final long[] add;
  private final long[] min;
  private final long[] max;
  private final boolean[] resets;

  private SumResource(
      String name, long start, int decimals, long[] add, long[] min, long[] max, boolean[] resets) {
    this.name = name;
    this.start = start;
    this.decimals = decimals;
    this.add = add;
    this.min = min;
    this.max = max;
    this.resets = resets;
  }

  /**
   * A resource without limits that starts at 0, with one amount for each node.
   *
   * @throws InputException if the amounts could add up to too much
   */
  public static SumResource of(String name, long... amounts) {
    int size = amounts.length;
    for (long amount : amounts) {
      requireSmall(name, amount, size);
    }
    long[] min = new long[size];
    long[] max = new long[size];
    Arrays.fill(min, -UNLIMITED);
    Arrays.fill(max, UNLIMITED);
    return new SumResource(name, 0, 0, amounts.clone(), min, max, new boolean[size]);
  }

  /** The start and all amounts together stay below a quarter of {@link #UNLIMITED}. */
  private static void requireSmall(String name, long value, int size) {
    long most = UNLIMITED / 4 / (size + 1);
    if (value > most || value < -most) {
      throw new InputException(
          "the resource "
              + name
              + " has a value of "
              + value
              + " (decimals scaled away), and the limit here is "
              + most);
    }
  }

  public SumResource startingAt(long level) {
    requireSmall(name, level, size());
    return new SumResource(name, level, decimals, add, min, max, resets);
  }

  /** Sets the lowest level of each node. */
  public SumResource atLeast(IntToLongFunction level) {
    return new SumResource(name, start, decimals, add, limits(level), max, resets);
  }

  /** Sets the highest level of each node. */
  public SumResource atMost(IntToLongFunction level) {
    return new SumResource(name, start, decimals, add, min, limits(level), resets);
  }

  /** Sets the nodes that are left at the starting level. */
  public SumResource resetAt(IntPredicate node) {
    boolean[] flags = new boolean[size()];
    for (int each = 0; each < flags.length; each++) {
      flags[each] = node.test(each);
    }
    return new SumResource(name, start, decimals, add, min, max, flags);
  }

  /** Says that levels are the user's numbers times ten to this power, for messages. */
  public SumResource withDecimals(int count) {
    return new SumResource(name, start, count, add, min, max, resets);
  }

  /**
   * The same resource on other nodes.
   *
   * @param original for each new node the one that it stands for, or -1 for one that adds nothing
   *     and has no range
   */
  public SumResource select(int[] original) {
    long[] amounts = new long[original.length];
    Arrays.setAll(amounts, node -> original[node] < 0 ? 0 : add[original[node]]);
    return of(name, amounts)
        .startingAt(start)
        .withDecimals(decimals)
        .atLeast(node -> original[node] < 0 ? -UNLIMITED : min[original[node]])
        .atMost(node -> original[node] < 0 ? UNLIMITED : max[original[node]])
        .resetAt(node -> original[node] >= 0 && resets[original[node]]);
  }

  private long[] limits(IntToLongFunction level) {
    long[] limits = new long[size()];
    Arrays.setAll(
        limits, node -> Math.max(-UNLIMITED, Math.min(UNLIMITED, level.applyAsLong(node))));
    return limits;
  }

  public int size() {
    return add.length;
  }

  public long amount(int node) {
    return add[node];
  }

  /** Whether only a reset can lower the level. */
  public boolean addsNothingNegative() {
    return Arrays.stream(add).allMatch(amount -> amount >= 0);
  }

  public boolean resets(int node) {
    return resets[node];
  }

  @Override
  public long arrive(long level, int from, int to) {
    return level + add[to];
  }

  @Override
  public long leave(long level, int node) {
    return resets[node] ? start : level;
  }

  @Override
  public long start() {
    return start;
  }

  @Override
  public long min(int node) {
    return min[node];
  }

  @Override
  public long max(int node) {
    return max[node];
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String format(long level) {
    return BigDecimal.valueOf(level, decimals).stripTrailingZeros().toPlainString();
  }
}

package org.arcwright.plugin.linkernighan;

/**
 * How much each call does, from the size of the instance alone.
 *
 * @param factor the user's multiplier
 */
record Effort(int size, double factor) {
  private static final int FEWEST_NODES_TO_BREED = 20;
  private static final int MOST_NODES_TO_BREED_FIRST = 2000;
  private static final int MOST_NODES_TO_BREED = 6000;
  private static final int MOST_NODES_TO_BREED_WIDELY = 2500;
  private static final int SMALL_RESTARTS = 6;
  private static final int FEWEST_MEMBERS = 4;
  private static final int MOST_MEMBERS = 300;
  private static final long MOST_KICKING = 20_000_000;

  /** The size of the population in a round, counted from 0; or 0 if the round only kicks. */
  int members(int round) {
    if (size < FEWEST_NODES_TO_BREED
        || size > (round == 0 ? MOST_NODES_TO_BREED_FIRST : MOST_NODES_TO_BREED)) {
      return 0;
    }
    // The longer a search goes on, the more a better tour is worth.
    int second = size > MOST_NODES_TO_BREED_WIDELY ? 30 : Math.max(30, Math.min(100, size / 12));
    int usual = Math.min(size / 2, round == 0 ? 20 : second * Math.max(2, Math.min(round, 20)) / 2);
    int members = (int) Math.min(MOST_MEMBERS, factor * usual);
    return members < FEWEST_MEMBERS ? 0 : members;
  }

  /** How many fresh tours a round without a population tries. */
  int restarts(int round, boolean guided) {
    if (size < FEWEST_NODES_TO_BREED) {
      // A bound settles most such instances sooner than the restarts would.
      return round == 0 ? 0 : SMALL_RESTARTS;
    }
    return guided ? 1 : 0;
  }

  /** The work of the kicks that each new member gets. Only a small population gains by them. */
  long memberKicking(int round) {
    return round == 0 ? 20L * size : 0;
  }

  /** The work of the kicks that the best tour gets at the end of a round. */
  long finalKicking(int round) {
    boolean light = members(round) > 0 || (round == 0 && size < FEWEST_NODES_TO_BREED);
    long perNode = light ? 50 : Math.min(3000, 10L * size);
    return (long) (factor * (double) Math.min(MOST_KICKING, perNode * size));
  }
}

package org.arcwright.engine.internal.pipeline;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds the name that the user probably meant. */
public final class Spelling {
  private Spelling() {}

  /** Says that a name is unknown, and which known one is nearest. */
  public static String unknown(String what, String name, Collection<String> known) {
    String message = "unknown " + what + " '" + name + "'";
    String lower = name.toLowerCase(Locale.ROOT);
    return known.stream()
        .sorted()
        .min(Comparator.comparingInt(candidate -> distance(lower, candidate)))
        .map(nearest -> message + "; the nearest is '" + nearest + "'")
        .orElse(message + "; there are none");
  }

  /** The edit distance. */
  private static int distance(String one, String other) {
    int[] row = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 0; i < one.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < other.length(); j++) {
        int replaced = diagonal + (one.charAt(i) == other.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
      }
    }
    return row[other.length()];
  }
}

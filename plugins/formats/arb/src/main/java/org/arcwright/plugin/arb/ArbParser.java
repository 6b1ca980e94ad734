package org.arcwright.plugin.arb;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.arcwright.algorithms.input.ArcList;
import org.arcwright.algorithms.input.Decimals;
import org.arcwright.algorithms.input.Keywords;
import org.arcwright.algorithms.input.Tokens;
import org.arcwright.kernel.format.Source;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.InputException;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.InstanceBuilder;
import org.arcwright.kernel.instance.ResourceLimits;
import org.jspecify.annotations.Nullable;

/** One reading of an arborescence file. */
final class ArbParser {
  private final String file;
  private final Tokens tokens;
  private final Keywords keywords;
  private final List<String> warnings;
  private final ArcList arcs;
  private final Decimals costs;
  private long[] uses = new long[64];
  private long @Nullable [] limits;
  private boolean hasArcs;
  private int root = 1;
  private int rootLine;

  ArbParser(Source source, Tokens tokens, List<String> warnings) {
    this.file = source.name();
    this.tokens = tokens;
    this.keywords = new Keywords(source, tokens, warnings);
    this.warnings = warnings;
    arcs = new ArcList(file);
    costs = new Decimals(file, "cost", 64);
  }

  InstanceBuilder parse() throws IOException {
    for (String key = keywords.next(); !key.equals("EOF"); key = keywords.next()) {
      switch (key) {
        case "TYPE" -> {
          if (!keywords.value(key).equals("ARBORESCENCE")) {
            throw tokens.fault("TYPE must be ARBORESCENCE");
          }
        }
        case "ROOT" -> {
          keywords.once(key);
          root = (int) tokens.whole(key, 1, Instance.MAX_NODES);
          rootLine = tokens.line();
        }
        case "ARC_SECTION" -> readArcs(key);
        case "CAPACITY_SECTION" -> readLimits(key);
        default -> keywords.unknown(key);
      }
    }
    tokens.finish();
    if (!hasArcs) {
      throw InputException.in(file, "there is no ARC_SECTION");
    }
    int size = keywords.dimension();
    if (root > size) {
      throw InputException.at(file, rootLine, "there is no node " + root);
    }
    int decimals = costs.fit(size, warnings);
    InstanceBuilder builder =
        Instance.arborescence(arcs.toCosts(size, costs.toArray(decimals, Costs.NO_ARC), false));
    if (limits != null) {
      builder.resourceLimits(new ResourceLimits(arcs.toCosts(size, uses, false), limits));
    }
    return builder.name(keywords.name()).decimals(decimals).firstId(1).start(root - 1);
  }

  private void readArcs(String section) throws IOException {
    keywords.once(section);
    hasArcs = true;
    int size = keywords.dimension();
    for (int from = firstOfRow(section); from >= 0; from = firstOfRow(section)) {
      requireOnLine("an arc needs 'from to cost' on one line");
      arcs.add(from, (int) tokens.whole("a node", 1, size) - 1, tokens.line());
      requireOnLine("an arc needs 'from to cost' on one line");
      int index = costs.size();
      costs.add(tokens.number("a cost"), tokens.line());
      if (index == uses.length) {
        uses = Arrays.copyOf(uses, 2 * index);
      }
      if (tokens.moreOnLine()) {
        uses[index] = tokens.whole("a resource use", 0, Instance.MAX_TOTAL / size);
      }
      if (tokens.moreOnLine()) {
        throw tokens.fault("an arc has at most four numbers: from, to, cost and resource");
      }
    }
  }

  private void readLimits(String section) throws IOException {
    keywords.once(section);
    long[] read = new long[keywords.dimension()];
    Arrays.fill(read, ResourceLimits.UNLIMITED);
    for (int node = firstOfRow(section); node >= 0; node = firstOfRow(section)) {
      if (read[node] != ResourceLimits.UNLIMITED) {
        throw tokens.fault("node " + (node + 1) + " has two limits");
      }
      requireOnLine("a limit needs 'node limit' on one line");
      read[node] = tokens.whole("a resource limit", 0, Instance.MAX_TOTAL);
      limits = read;
    }
  }

  /** The node that begins a row, counted from 0, or -1 at the section's end. */
  private int firstOfRow(String section) throws IOException {
    // Without its end mark, a list that was cut short would pass for a whole one.
    if (!tokens.atNumber()) {
      throw tokens.fault("the " + section + " must end with -1; was the file cut short?");
    }
    int id = (int) tokens.whole("a node", -1, Integer.MAX_VALUE);
    if (id == 0 || id > keywords.dimension()) {
      throw tokens.fault(
          "there is no node " + id + ": nodes run from 1 to " + keywords.dimension());
    }
    return id < 0 ? -1 : id - 1;
  }

  private void requireOnLine(String cause) throws IOException {
    if (!tokens.moreOnLine()) {
      throw tokens.fault(cause);
    }
  }
}

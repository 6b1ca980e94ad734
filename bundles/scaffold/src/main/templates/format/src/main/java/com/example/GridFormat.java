package com.example;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcwright.kernel.format.InstanceFormat;
import org.arcwright.kernel.format.Source;
import org.arcwright.kernel.instance.Costs;
import org.arcwright.kernel.instance.InputException;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.Parameters;
import org.arcwright.kernel.plugin.PluginId;
import org.osgi.service.component.annotations.Component;

/** Stops on a street grid: the word {@code grid}, then a line {@code street avenue} for each. */
@Component
@PluginId("my-plugin")
public final class GridFormat implements InstanceFormat {
  private static final Pattern CORNER = Pattern.compile("(\\d{1,9})\\s+(\\d{1,9})");

  private record Corner(long street, long avenue) {
    long blocksTo(Corner other) {
      return Math.abs(street - other.street) + Math.abs(avenue - other.avenue);
    }
  }

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("Reads stops on a street grid.");
  }

  @Override
  public Match recognise(Source source) {
    return source.head().startsWith("grid") ? Match.CERTAIN : Match.NO;
  }

  @Override
  public Instance read(Source source, Parameters parameters) throws IOException {
    List<Corner> stops = new ArrayList<>();
    try (var lines = new BufferedReader(source.open())) {
      if (!"grid".equals(lines.readLine())) {
        throw InputException.at(source.name(), 1, "expected the word grid");
      }
      int number = 2;
      for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
        Matcher corner = CORNER.matcher(line.strip());
        if (corner.matches()) {
          stops.add(new Corner(Long.parseLong(corner.group(1)), Long.parseLong(corner.group(2))));
        } else if (!line.isBlank()) {
          throw InputException.at(source.name(), number, "expected a street and an avenue");
        }
      }
    }
    if (stops.isEmpty()) {
      throw InputException.in(source.name(), "there are no stops");
    }
    Costs blocks =
        Costs.tabulate(stops.size(), (from, to) -> stops.get(from).blocksTo(stops.get(to)));
    return Instance.tour(blocks).build();
  }
}

package org.arcwright.plugin.tsplib;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.arcwright.algorithms.input.Keywords;
import org.arcwright.algorithms.input.TextFormat;
import org.arcwright.algorithms.input.Tokens;
import org.arcwright.kernel.format.InstanceFormat;
import org.arcwright.kernel.format.Source;
import org.arcwright.kernel.instance.InstanceBuilder;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.Parameters;
import org.arcwright.kernel.plugin.PluginId;
import org.osgi.service.component.annotations.Component;

/** Reads TSP, ATSP and SOP files as Reinelt (1991) defines them, in time linear in the file. */
@Component(service = InstanceFormat.class)
@PluginId("tsplib")
public final class TsplibFormat extends TextFormat {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("Reads TSPLIB's TSP, ATSP and SOP files.").citing("Reinelt 1991");
  }

  @Override
  public Match recognise(Source source) {
    String type = Keywords.peek(source, "TYPE");
    if (type.equals("ARBORESCENCE")) {
      return Match.NO;
    }
    if (List.of("TSP", "ATSP", "SOP", "TOUR", "HCP", "CVRP").contains(type)
        || !Keywords.peek(source, "EDGE_WEIGHT_TYPE").isEmpty()) {
      return Match.CERTAIN;
    }
    return List.of("tsp", "atsp", "sop").contains(extension(source)) ? Match.POSSIBLE : Match.NO;
  }

  @Override
  protected InstanceBuilder parse(
      Source source, Reader text, Parameters parameters, List<String> warnings) throws IOException {
    return new TsplibParser(source, new Tokens(source.name(), text), warnings).parse();
  }
}

package org.arcwright.plugin.arb;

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

/**
 * Reads an arborescence problem in TSPLIB's style: a root, a list of arcs, and optionally the
 * resource limits of Houndji et al. (2017). Takes O(m log m) time for m arcs.
 */
@Component(service = InstanceFormat.class)
@PluginId("arb")
public final class ArbFormat extends TextFormat {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("Reads an arborescence problem with optional resource limits.");
  }

  @Override
  public Match recognise(Source source) {
    if (Keywords.peek(source, "TYPE").equals("ARBORESCENCE")) {
      return Match.CERTAIN;
    }
    return extension(source).equals("arb") ? Match.POSSIBLE : Match.NO;
  }

  @Override
  protected InstanceBuilder parse(
      Source source, Reader text, Parameters parameters, List<String> warnings) throws IOException {
    return new ArbParser(source, new Tokens(source.name(), text), warnings).parse();
  }
}

package org.arcwright.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.apache.felix.framework.FrameworkFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/**
 * Without the launcher, each bundle has a class loader of its own and sees only what it imports.
 */
class StockFelixIT {
  @Test
  void everyBundleStartsAndTheCommandsSolve(@TempDir Path folder) throws Exception {
    Framework felix =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    folder.resolve("felix").toString(),
                    "felix.service.urlhandlers",
                    "false"));
    felix.start();
    try {
      BundleContext context = felix.getBundleContext();
      List<Bundle> bundles = new ArrayList<>();
      for (String name : List.of("lib/platform", "bundles")) {
        for (Path jar : Folders.files(Product.HOME.resolve(name))) {
          bundles.add(context.installBundle(jar.toUri().toString()));
        }
      }
      for (Bundle bundle : bundles) {
        bundle.start();
      }
      var mains = context.getServiceReferences(ToIntFunction.class, "(arcwright.main=true)");
      @SuppressWarnings("unchecked") // The property promises this type argument.
      ToIntFunction<String[]> main = context.getService(mains.iterator().next());

      for (String name : List.of("result.json", "result.csv")) {
        Path out = folder.resolve(name);
        String stops = Product.example("stops12.tsp").toString();
        assertThat(main.applyAsInt(new String[] {"solve", stops, "-q", "--out", out.toString()}))
            .isZero();
        assertThat(out).isNotEmptyFile();
      }
      assertThat(folder.resolve("result.json")).content().contains("\"optimal\"");
      assertThat(main.applyAsInt(new String[] {"plugins"})).isZero();
    } finally {
      felix.stop();
      felix.waitForStop(0);
    }
  }
}

package org.arcwright.commands.live;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Says in one line why a bundle does not start. The framework's own account is a dump of filters.
 */
final class Diagnosis {
  private static final String PACKAGES = BundleRevision.PACKAGE_NAMESPACE;
  private static final Pattern PACKAGE = Pattern.compile("\\(osgi\\.wiring\\.package=([^)]+)\\)");
  private static final Pattern VERSION = Pattern.compile("\\(version>?=([^)]+)\\)");

  private Diagnosis() {}

  static String of(Bundle bundle, FrameworkWiring framework, BundleException failure) {
    for (BundleRequirement need :
        bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
      Map<String, String> directives = need.getDirectives();
      if (directives.getOrDefault("resolution", "mandatory").equals("mandatory")
          && directives.getOrDefault("effective", "resolve").equals("resolve")
          && framework.findProviders(need).isEmpty()) {
        return unmet(need, framework);
      }
    }
    Throwable cause = failure.getCause();
    return "it does not start: "
        + firstLine(cause == null ? failure.getMessage() : cause.toString());
  }

  static String firstLine(@Nullable String message) {
    return String.valueOf(message).lines().findFirst().orElse("");
  }

  private static String unmet(BundleRequirement need, FrameworkWiring framework) {
    String filter = need.getDirectives().getOrDefault("filter", "");
    Matcher version = VERSION.matcher(filter);
    String wanted = version.find() ? " " + version.group(1) : "";
    if (need.getNamespace().equals("osgi.ee")) {
      return "it needs Java" + wanted + ", and this is Java " + Runtime.version().feature();
    }
    Matcher imported = PACKAGE.matcher(filter);
    if (!imported.find()) {
      return "it needs " + need.getNamespace() + " " + filter + ", which no bundle provides";
    }
    String name = imported.group(1);
    Object present = exportedVersion(name, framework);
    if (present == null) {
      return "it imports the package " + name + ", which no bundle provides";
    }
    String mismatch = "it needs " + name + wanted + ", and " + present + " is installed";
    return name.startsWith("org.arcwright.kernel")
        ? "it was built for another kernel version: " + mismatch
        : mismatch;
  }

  private static @Nullable Object exportedVersion(String name, FrameworkWiring framework) {
    for (Bundle bundle : framework.getBundle().getBundleContext().getBundles()) {
      BundleRevision revision = bundle.adapt(BundleRevision.class);
      if (revision != null) {
        for (BundleCapability export : revision.getDeclaredCapabilities(PACKAGES)) {
          if (name.equals(export.getAttributes().get(PACKAGES))) {
            return export.getAttributes().get("version");
          }
        }
      }
    }
    return null;
  }
}

package org.arcwright.launcher;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.apache.felix.framework.Felix;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.connect.ModuleConnector;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** A running Felix framework with storage of its own. */
final class Platform implements AutoCloseable {
  private static final long STOP_MILLIS = 5_000;

  private final Framework framework;
  private final Storage storage;

  private Platform(Framework framework, Storage storage) {
    this.framework = framework;
    this.storage = storage;
  }

  /**
   * Starts an empty framework.
   *
   * @param sharedPackages export clauses for the packages that bundles take from the class path
   * @param wholeJdk whether all packages of the JDK are offered too; only a connector allows less
   * @param connector supplies whole bundles from the class path
   */
  static Platform start(
      List<String> sharedPackages, boolean wholeJdk, @Nullable ModuleConnector connector)
      throws IOException, BundleException {
    Storage storage = Storage.create();
    Map<String, Object> settings = new HashMap<>();
    settings.put(Constants.FRAMEWORK_STORAGE, storage.bundleCache().toString());
    if (!sharedPackages.isEmpty()) {
      settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, String.join(",", sharedPackages));
    }
    if (!wholeJdk) {
      // To Felix with a connector, this means its own packages alone.
      settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES, "");
    }
    // Storage is private to this framework, and has a lock of its own.
    settings.put("felix.cache.locking", "false");
    // URL handlers are global to the JVM, which may be somebody else's.
    settings.put("felix.service.urlhandlers", "false");
    // A bundle sees what it imports, whoever happens to be on the call stack.
    settings.put("felix.bootdelegation.implicit", "false");
    // A pool of resolver threads costs more to start than these few bundles take to resolve.
    settings.put("felix.resolver.parallelism", "1");
    // Felix logs to standard output, which belongs to results.
    settings.put("felix.log.level", "0");
    settings.put("ds.log.enabled", System.getProperty("ds.log.enabled", "false"));
    Framework framework = new Felix(settings, connector);
    if (connector == null) {
      onDaemonThread(framework::start);
    } else {
      framework.start(); // The command line ends its process itself.
    }
    return new Platform(framework, storage);
  }

  private interface Transition {
    void run() throws BundleException;
  }

  /**
   * The threads that Felix makes as it starts and stops are daemons if their maker is one. A host
   * program can then end even if a bundle that never returns keeps the framework alive.
   */
  private static void onDaemonThread(Transition transition) throws BundleException {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    Runnable task =
        () -> {
          try {
            transition.run();
            done.complete(true);
          } catch (BundleException | RuntimeException | Error failure) {
            done.completeExceptionally(failure);
          }
        };
    Thread thread = new Thread(task, "arcwright-framework");
    thread.setDaemon(true);
    thread.start();
    try {
      done.join();
    } catch (CompletionException e) {
      throw new BundleException(String.valueOf(e.getCause()), e.getCause());
    }
  }

  BundleContext context() {
    return framework.getBundleContext();
  }

  /** Resolves bundles in one pass, which is much cheaper than one each. */
  void resolve(List<Bundle> bundles) {
    framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
  }

  /** Starts bundles that Arcwright cannot do without. */
  void startAll(List<Bundle> bundles) throws BundleException {
    resolve(bundles);
    for (Bundle bundle : bundles) {
      bundle.start(Bundle.START_TRANSIENT);
    }
  }

  /**
   * Has the engine start bundles that may be fragments, unresolvable, or never return. It removes
   * those that it refuses.
   *
   * @return the reason for each refusal
   */
  @SuppressWarnings("unchecked") // The property promises the type arguments.
  Map<Bundle, String> startWithCare(List<Bundle> bundles) throws BundleException {
    if (bundles.isEmpty()) {
      return Map.of();
    }
    Function<List<Bundle>, Map<Bundle, String>> starter =
        service(Function.class, "(arcwright.start=true)");
    return starter.apply(bundles);
  }

  /** Returns the service of a type that matches an LDAP filter. */
  <T> T service(Class<T> type, String filter) throws BundleException {
    try {
      for (ServiceReference<T> reference : context().getServiceReferences(type, filter)) {
        T service = context().getService(reference);
        if (service != null) {
          return service;
        }
      }
    } catch (InvalidSyntaxException e) {
      throw new IllegalArgumentException(filter, e);
    }
    throw new BundleException("no bundle provides " + type.getName() + " " + filter);
  }

  @Override
  public void close() throws BundleException {
    try {
      onDaemonThread(framework::stop);
      // A bundle that is stuck in its own code would keep the framework from stopping for ever.
      framework.waitForStop(STOP_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      storage.close();
    }
  }
}

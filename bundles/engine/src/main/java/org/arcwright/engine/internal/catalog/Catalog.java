package org.arcwright.engine.internal.catalog;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.arcwright.engine.PluginInfo.Kind;
import org.arcwright.kernel.format.FormatSigns;
import org.arcwright.kernel.format.InstanceFormat;
import org.arcwright.kernel.format.OutputFormat;
import org.arcwright.kernel.heuristic.Branching;
import org.arcwright.kernel.heuristic.PrimalHeuristic;
import org.arcwright.kernel.instance.InputException;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.Plugin;
import org.arcwright.kernel.plugin.SideConstraint;
import org.arcwright.kernel.propagation.Propagator;
import org.arcwright.kernel.relaxation.Relaxation;
import org.arcwright.kernel.relaxation.RowSeparation;
import org.arcwright.kernel.relaxation.Separation;

/** The installed plugins, which may change at any time. */
public interface Catalog {
  /** The kind of each plugin by its id, in the order of the ids and without loading any. */
  Map<String, Kind> kinds();

  /**
   * Loads a plugin. The same object comes back until its bundle changes.
   *
   * @throws InputException if it is installed but cannot be started
   */
  Optional<Plugin> load(String id);

  /** A plugin's {@link FormatSigns}, without loading it; an empty text if it has none. */
  default String signs(String id) {
    return "";
  }

  /** Says that these plugins are about to be loaded, which may be cheaper for all at once. */
  default void expect(Collection<String> ids) {}

  /** Calls the listener after each change, until it is removed. */
  default void addListener(Runnable listener) {}

  default void removeListener(Runnable listener) {}

  /** The service interface of a kind. */
  static Class<? extends Plugin> serviceOf(Kind kind) {
    return switch (kind) {
      case PROPAGATOR -> Propagator.class;
      case RELAXATION -> Relaxation.class;
      case BRANCHING -> Branching.class;
      case PRIMAL -> PrimalHeuristic.class;
      case FORMAT -> InstanceFormat.class;
      case OUTPUT -> OutputFormat.class;
      case SEPARATOR -> Separation.class;
      case CONSTRAINT -> SideConstraint.class;
    };
  }

  /** The interfaces that a plugin of a kind may be registered under: only those it names itself. */
  static List<Class<? extends Plugin>> servicesOf(Kind kind) {
    return kind == Kind.SEPARATOR
        ? List.of(Separation.class, RowSeparation.class)
        : List.of(serviceOf(kind));
  }

  /** What a plugin says of itself; a plugin that cannot say is refused by name. */
  static Descriptor describe(String id, Plugin plugin) {
    try {
      return Objects.requireNonNull(plugin.descriptor(), "it has no descriptor");
    } catch (OutOfMemoryError full) {
      throw full;
    } catch (Throwable fault) {
      throw new InputException("the plugin " + id + " cannot be loaded: " + fault);
    }
  }
}

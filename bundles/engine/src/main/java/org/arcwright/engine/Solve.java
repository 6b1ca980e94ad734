package org.arcwright.engine;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** A running or finished solve. It follows the installed bundles by itself. */
@ProviderType
public interface Solve {
  Progress progress();

  /** What each plugin has done so far. */
  List<PluginStatistics> statistics();

  /** The selection in force. */
  Selection selection();

  /** The pipeline files that the selection was read from, parents included. */
  List<Path> pipelineFiles();

  /**
   * Changes the plugins, keeping the best solution, the bound and the work done. A pipeline file is
   * read anew. Nothing happens if nothing differs, or once the solve has finished.
   *
   * @throws org.arcwright.kernel.instance.InputException with the reason, if the selection is
   *     broken or could change the answer; the solve goes on as it was
   */
  void swap(Selection selection);

  /** Asks the solve to stop with its best result, and returns at once. */
  void cancel();

  boolean finished();

  /** Waits for the result. Interrupting the waiting thread cancels the solve. */
  Result await();
}

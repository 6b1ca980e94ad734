package org.arcwright.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.arcwright.engine.PluginInfo.Kind;
import org.arcwright.engine.internal.catalog.Catalog;
import org.arcwright.engine.internal.pipeline.ActivePlugins;
import org.arcwright.engine.internal.pipeline.Applicability;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.plugin.Descriptor;
import org.arcwright.kernel.plugin.SideConstraint;
import org.arcwright.kernel.rule.Variation;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Asks the installed side constraints that are not in force whether they could help with an
 * instance that has no solution. They are loaded only now, so that no other solve pays for them,
 * and on a thread of their own, so that the proof is not lost to one that never returns.
 */
final class Advice {
  private static final Logger LOG = LoggerFactory.getLogger(Advice.class);
  private static final long MOST_MILLIS = 2000;

  private final Catalog catalog;
  private final Instance instance;
  private final ActivePlugins active;
  private final List<String> clauses = new CopyOnWriteArrayList<>();

  Advice(Catalog catalog, Instance instance, ActivePlugins active) {
    this.catalog = catalog;
    this.instance = instance;
    this.active = active;
  }

  /** The reason, followed by all advice in the order of its authors' ids. */
  String after(String reason) throws InterruptedException {
    Thread thread = WorkerPool.startThread(this::askInTurn, "arcwright-advice");
    thread.join(MOST_MILLIS);
    thread.interrupt();
    List<String> all = new ArrayList<>(List.of(reason));
    all.addAll(clauses);
    return String.join("; ", all);
  }

  private void askInTurn() {
    for (Map.Entry<String, Kind> entry : catalog.kinds().entrySet()) {
      String id = entry.getKey();
      if (entry.getValue() == Kind.CONSTRAINT && active.find(id).isEmpty()) {
        try {
          if (catalog.load(id).orElse(null) instanceof SideConstraint rule
              && fits(rule.descriptor())) {
            rule.adviseOnInfeasibility(instance).ifPresent(clauses::add);
          }
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError fault) {
          LOG.debug("{} could not advise", id, fault);
        }
      }
    }
  }

  private boolean fits(Descriptor descriptor) {
    for (Variation variation : Variation.values()) {
      if (active.stated().has(variation) && !descriptor.supports().contains(variation)) {
        return false;
      }
    }
    return Applicability.objectionToStating(descriptor, instance).isEmpty();
  }
}

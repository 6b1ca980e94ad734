package org.arcwright.plugin.csv;

import java.util.List;
import org.arcwright.kernel.instance.InstanceBuilder;

/** Collects the rows of a table whose columns have roles. */
interface Table {
  void add(Row row);

  boolean isEmpty();

  InstanceBuilder toInstance(List<String> warnings);
}

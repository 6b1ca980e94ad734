package org.arcwright.kernel.format;

import java.io.Reader;
import org.osgi.annotation.versioning.ProviderType;

/** A file as text: unzipped, decoded, and without a byte-order mark. */
@ProviderType
public interface Source {
  /** The name to use in messages. */
  String name();

  /** The first few thousand characters. */
  String head();

  /**
   * An upper limit on the number of characters, to refuse a false size before allocating for it.
   */
  long length();

  /** The text from its start. Reading throws once the run has been stopped. */
  Reader open();
}

package org.arcwright.logging;

import static ch.qos.logback.classic.Level.convertAnSLF4JLevel;

import ch.qos.logback.classic.Logger;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Sets the lowest level that is logged, so that other bundles need not know Logback. */
@Component(service = Consumer.class, property = "arcwright.logging=true")
public final class LevelSwitch implements Consumer<Level> {
  @Override
  public void accept(Level level) {
    if (LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME) instanceof Logger root) {
      root.setLevel(convertAnSLF4JLevel(level));
    }
  }
}

package org.arcwright.kernel.plugin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * The name by which pipelines know a plugin. It becomes the service property {@code plugin.id}, so
 * a plugin that no solve uses is never loaded.
 */
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface PluginId {
  /** Lower-case words joined by hyphens. */
  String value();
}

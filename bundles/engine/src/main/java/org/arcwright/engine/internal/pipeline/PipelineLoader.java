package org.arcwright.engine.internal.pipeline;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.arcwright.engine.PluginInfo.Kind;
import org.arcwright.engine.Selection;
import org.arcwright.engine.internal.catalog.Catalog;
import org.arcwright.engine.internal.input.TextSource;
import org.arcwright.engine.internal.rules.SideConstraints;
import org.arcwright.kernel.instance.InputException;
import org.arcwright.kernel.instance.Instance;
import org.jspecify.annotations.Nullable;

/** Finds pipeline files, follows their parents and applies a selection's changes. */
public final class PipelineLoader {
  private static final int MAX_CHARACTERS = 1 << 20;
  private static final int MAX_PARENTS = 32;

  private final Map<String, URL> shipped;
  private final Catalog catalog;

  /** The shipped ones never change, so each is read once. */
  private final Map<String, PipelineFile> parsed = new ConcurrentHashMap<>();

  /** The shipped pipelines are given by name. */
  public PipelineLoader(Map<String, URL> shipped, Catalog catalog) {
    this.shipped = new TreeMap<>(shipped);
    this.catalog = catalog;
  }

  public Set<String> shippedNames() {
    return shipped.keySet();
  }

  /** Loads a selection. Without an instance, rules are kept rather than applied. */
  public Pipeline load(Selection selection, @Nullable Instance instance) {
    return load(selection, instance, SideConstraints.NONE);
  }

  /** The same for an instance under side constraints, which rules may ask about. */
  Pipeline load(Selection selection, @Nullable Instance instance, SideConstraints stated) {
    Pipeline pipeline = new Pipeline(selection.pipeline());
    read(new Word(selection.pipeline(), "--pipeline"), Path.of(""), instance, stated, pipeline, 0);
    if (stated.restricts() && !stated.varies()) {
      pipeline.optional.addAll(pipeline.optionalUnderRules);
    }
    Map<String, Kind> kinds = catalog.kinds();
    for (String id : selection.with()) {
      Word word = new Word(id, "--with");
      pipeline.add(word, kinds.get(Pipeline.key(word)), false);
    }
    for (String id : selection.without()) {
      pipeline.remove(new Word(id, "--without"));
    }
    for (Map.Entry<String, String> setting : selection.settings().entrySet()) {
      pipeline.settings.put(
          setting.getKey().toLowerCase(Locale.ROOT), new Word(setting.getValue(), Settings.FLAG));
    }
    return pipeline;
  }

  /** Reads a pipeline that a file in the folder names, or a shipped one if there is no folder. */
  private void read(
      Word name,
      @Nullable Path folder,
      @Nullable Instance instance,
      SideConstraints stated,
      Pipeline into,
      int depth) {
    if (depth > MAX_PARENTS) {
      throw name.fault(
          "'" + name.text() + "' extends itself, or has over " + MAX_PARENTS + " parents");
    }
    URL resource = shipped.get(Pipeline.key(name));
    Path path = resource == null ? locate(name, folder) : null;
    PipelineFile file;
    if (path != null) {
      into.files.add(path.toAbsolutePath());
      file = new PipelineFile(path.toString(), AnyToml.parse(path.toString(), textOf(path)));
    } else {
      file = parsed.get(Pipeline.key(name));
      if (file == null) {
        file =
            new PipelineFile(
                Pipeline.key(name), ShippedToml.parse(textOf(Objects.requireNonNull(resource))));
        parsed.put(Pipeline.key(name), file);
      }
    }
    Word parent = file.words.get("extends");
    if (instance == null) {
      into.choices.addAll(file.choices);
    } else if (!file.choices.isEmpty()) {
      parent = choose(name, file.choices, instance, stated);
      into.name = into.name.equals(name.text()) ? parent.text() : into.name;
    }
    if (parent != null) {
      read(
          parent, path == null ? null : path.resolveSibling(""), instance, stated, into, depth + 1);
    }
    into.merge(file);
  }

  private static Word choose(
      Word name, List<ParentRule> choices, Instance instance, SideConstraints stated) {
    for (ParentRule choice : choices) {
      if (choice.fits(instance, stated)) {
        return choice.use();
      }
    }
    throw name.fault("no rule of '" + name.text() + "' fits this instance");
  }

  private Path locate(Word name, @Nullable Path folder) {
    try {
      if (folder != null) {
        Path path = folder.resolve(name.text());
        if (Files.isRegularFile(path)) {
          return path;
        }
        if (name.text().endsWith(".toml") || Path.of(name.text()).getParent() != null) {
          throw name.fault("there is no pipeline file " + path);
        }
      }
    } catch (InvalidPathException notAPath) {
      throw name.fault("'" + name.text() + "' is neither a shipped pipeline nor a path");
    }
    throw name.fault(Spelling.unknown("pipeline", name.text(), shipped.keySet()));
  }

  private static String textOf(Path path) {
    StringBuilder text = new StringBuilder();
    try (Reader reader = TextSource.of(path, Optional.empty(), () -> false).open()) {
      char[] buffer = new char[4096];
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        if (text.append(buffer, 0, count).length() > MAX_CHARACTERS) {
          throw InputException.in(
              path.toString(),
              "it is too long for a pipeline: the limit is " + MAX_CHARACTERS + " characters");
        }
      }
    } catch (IOException fault) {
      throw InputException.in(path.toString(), "it cannot be read: " + fault.getMessage());
    }
    return text.toString();
  }

  private static String textOf(URL resource) {
    try (InputStream stream = resource.openStream()) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}

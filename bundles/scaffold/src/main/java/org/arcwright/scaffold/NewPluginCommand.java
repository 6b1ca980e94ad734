package org.arcwright.scaffold;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** {@code arcwright new-plugin KIND DIR}. */
@Component(service = ToIntFunction.class, property = "arcwright.command=new-plugin")
public final class NewPluginCommand implements ToIntFunction<String[]> {
  private static final int BAD_INPUT = 2;
  private static final String USAGE = "arcwright new-plugin KIND DIR";
  private static final String HELP =
      """
      Usage: %s
      Write a stand-alone Maven project with a working plugin and its test.
        KIND   one of %s
        DIR    a new or empty folder; its name becomes the plugin's id
      """
          .formatted(USAGE, Kind.words());

  private final BundleContext context;

  @Activate
  public NewPluginCommand(BundleContext context) {
    this.context = context;
  }

  @Override
  public int applyAsInt(String[] arguments) {
    List<String> words = List.of(arguments);
    if (words.contains("--help") || words.contains("-h")) {
      System.out.print(HELP);
      return 0;
    }
    if (words.size() != 2 || words.get(1).startsWith("-")) {
      return refuse("expected " + USAGE + ", where KIND is one of " + Kind.words());
    }
    Optional<Kind> kind = Kind.named(words.get(0));
    if (kind.isEmpty()) {
      return refuse("there is no kind '" + words.get(0) + "'; choose one of " + Kind.words());
    }
    try {
      return create(kind.get(), Path.of(words.get(1)));
    } catch (IOException | InvalidPathException e) {
      return refuse(words.get(1) + ": cannot write the project (" + e.getMessage() + ")");
    }
  }

  private int create(Kind kind, Path folder) throws IOException {
    if (Files.exists(folder) && !isEmptyFolder(folder)) {
      return refuse(folder + " exists already; name a new or empty folder");
    }
    String id = idOf(folder);
    if (!id.matches("[a-z].*")) {
      return refuse(folder + ": the name becomes the plugin's id, so begin it with a letter a-z");
    }
    if (isTaken(id)) {
      return refuse(folder + ": there is a plugin named " + id + " already; choose another name");
    }
    Path home = Path.of(System.getProperty("arcwright.home", "")).toAbsolutePath();
    new Project(kind, id, home.resolve("repository")).writeTo(folder.toAbsolutePath());
    System.out.printf(
        "Wrote the plugin %s: %s%nBuild and test it, then solve with it:%n"
            + "  mvn -f %s package%n  arcwright solve %s --plugins %s %s %s%n",
        id,
        folder.resolve(kind.source()),
        quoted(folder),
        quoted(folder.resolve(kind.sample())),
        quoted(folder.resolve("target")),
        kind.option(),
        id);
    return 0;
  }

  /** The folder's name as lower-case words joined by hyphens. */
  private static String idOf(Path folder) {
    String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", " ").strip().replace(' ', '-');
  }

  private boolean isTaken(String id) {
    try {
      return context.getAllServiceReferences(null, "(plugin.id=" + id + ")") != null;
    } catch (InvalidSyntaxException e) {
      throw new IllegalArgumentException(id, e);
    }
  }

  private static boolean isEmptyFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.findAny().isEmpty();
    }
  }

  private static String quoted(Path path) {
    return path.toString().matches("[\\w./\\\\:-]+") ? path.toString() : "\"" + path + "\"";
  }

  private static int refuse(String reason) {
    System.err.println("error: " + reason);
    return BAD_INPUT;
  }
}

package org.arcwright.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.arcwright.commands.live.Installer;
import org.arcwright.commands.live.PluginFolder;
import org.arcwright.engine.Solver;
import org.arcwright.kernel.instance.InputException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.slf4j.event.Level;

/** What the commands of one run or one shell share. Closing it removes the plugins it loaded. */
public final class Session implements AutoCloseable {
  private final BundleContext context;
  private final Solver solver;
  private final Screen screen;
  private final List<PluginFolder> folders = new CopyOnWriteArrayList<>();

  public Session(BundleContext context, Solver solver, Screen screen) {
    this.context = context;
    this.solver = solver;
    this.screen = screen;
  }

  public Solver solver() {
    return solver;
  }

  public Screen screen() {
    return screen;
  }

  /** Runs a command to its end and returns its exit status. */
  public int run(String command, List<String> words) {
    Verb verb = Verb.named(command);
    if (!verb.group.isEmpty()) {
      return runElsewhere(verb, words);
    }
    Syntax syntax = syntaxOf(verb);
    Arguments arguments = syntax.parse(words);
    if (arguments.has("--help")) {
      screen.print(syntax.help());
      return ExitStatus.OK;
    }
    loadPlugins(arguments);
    return create(verb).run(this, arguments);
  }

  /** The names of a command's options, or none if this bundle has no such command. */
  public static Collection<String> optionsOf(String command) {
    for (Verb verb : Verb.values()) {
      if (verb.word.equals(command) && verb.group.isEmpty()) {
        return syntaxOf(verb).options.stream().map(Syntax.Option::name).toList();
      }
    }
    return List.of();
  }

  static Syntax syntaxOf(Verb verb) {
    Syntax syntax = new Syntax(verb.word, verb.summary);
    create(verb).declare(syntax);
    return syntax;
  }

  private static Command create(Verb verb) {
    return switch (verb) {
      case SOLVE -> new SolveCommand();
      case CHECK -> new CheckCommand();
      case BOUND -> new BoundCommand();
      case PLUGINS -> new PluginsCommand();
      case PIPELINES -> new PipelinesCommand();
      default -> throw new IllegalArgumentException(verb.word + " is in another bundle");
    };
  }

  /** Installs the jars of each {@code --plugins} folder that the session does not know yet. */
  public void loadPlugins(Arguments arguments) {
    for (String name : arguments.all("--plugins")) {
      Path path = Arguments.toPath(name);
      if (!Files.isDirectory(path) || !Files.isReadable(path)) {
        throw InputException.in(name, "--plugins needs a folder of jars that can be read");
      }
      if (folders.stream().noneMatch(folder -> Destinations.same(folder.path(), path))) {
        folders.add(PluginFolder.load(path, new Installer(context), screen::warn));
      }
    }
  }

  List<PluginFolder> folders() {
    return folders;
  }

  @SuppressWarnings("unchecked") // The property promises the type argument.
  void setLogLevel(Level level) {
    Consumer<Level> logging = service(Consumer.class, "(arcwright.logging=true)");
    if (logging != null) {
      logging.accept(level);
    }
  }

  @SuppressWarnings("unchecked") // The properties promise the type arguments.
  private int runElsewhere(Verb verb, List<String> words) {
    Consumer<String> groups = service(Consumer.class, "(arcwright.optional=true)");
    if (groups != null) {
      groups.accept(verb.group);
    }
    ToIntFunction<String[]> command =
        service(ToIntFunction.class, "(arcwright.command=" + verb.word + ")");
    if (command == null) {
      throw new InputException("the bundle that has " + verb.word + " is not installed");
    }
    return command.applyAsInt(words.toArray(new String[0]));
  }

  private <T> @Nullable T service(Class<T> type, String filter) {
    try {
      Iterator<ServiceReference<T>> found = context.getServiceReferences(type, filter).iterator();
      return found.hasNext() ? context.getService(found.next()) : null;
    } catch (InvalidSyntaxException e) {
      throw new IllegalArgumentException(filter, e);
    }
  }

  @Override
  public void close() {
    for (PluginFolder folder : folders) {
      folder.unload();
    }
  }
}

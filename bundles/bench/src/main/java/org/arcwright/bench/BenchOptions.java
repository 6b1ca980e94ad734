package org.arcwright.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.arcwright.bench.results.Suites;
import org.arcwright.kernel.instance.InputException;
import org.arcwright.report.AtomicFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of {@code arcwright bench}. */
@Command(
    name = "arcwright bench",
    description = "Run pipelines over instances and seeds, check each answer, and compare them.",
    footer = {
      "",
      "Example:",
      "  arcwright bench instances/ --pipeline auto \\",
      "      --pipeline trees=auto,-lp-cuts,+held-karp --report bench.html"
    })
final class BenchOptions {
  private static final double MAX_SECONDS = 1e9;

  @Parameters(paramLabel = "FILE", description = "Instance files, or folders of them.")
  List<Path> paths = new ArrayList<>();

  @Option(names = "--suite", paramLabel = "FILE", description = "A list of files, one a line.")
  List<Path> suites = new ArrayList<>();

  @Option(
      names = "--pipeline",
      paramLabel = "PIPELINE",
      description =
          "[LABEL=]NAME or FILE, then changes after commas: +ID, -ID, ID.PARAM=VALUE. One for each"
              + " pipeline (default: auto).")
  List<String> pipelines = new ArrayList<>();

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Load the plugin jars in a folder.")
  List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Run with the seeds 0 to N-1 (default: 1).")
  int seeds = 1;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each run (default: 60).")
  double seconds = 60;

  @Option(names = "--node-limit", paramLabel = "N", description = "For each run.")
  long nodeLimit = Long.MAX_VALUE;

  @Option(names = "--threads", paramLabel = "N", description = "For each run (default: 1).")
  int threads = 1;

  @Option(
      names = "--known",
      paramLabel = "FILE",
      description = "Check the answers against this table of file, value and kind.")
  @Nullable Path known;

  @Option(names = "--upper-bounds", description = "Give each run its known value as upper bound.")
  boolean upperBounds;

  @Option(
      names = "--replay",
      paramLabel = "SECONDS",
      description = "Record the first pipeline's search for so long; replay it under the others.")
  @Nullable Double recording;

  @Option(names = "--jobs", paramLabel = "N", description = "Runs side by side (default: 1).")
  int jobs = 1;

  @Option(names = "--fresh", description = "Start a new process for every run.")
  boolean fresh;

  @Option(names = "--heap", paramLabel = "SIZE", description = "For each process, such as 512m.")
  @Nullable String heap;

  @Option(
      names = "--results",
      paramLabel = "FILE",
      description = "Append each result here, and skip the runs that are here already.")
  @Nullable Path results;

  @Option(names = "--csv", paramLabel = "FILE", description = "Write every run as CSV.")
  @Nullable Path csv;

  @Option(names = "--report", paramLabel = "FILE", description = "Write an HTML page with plots.")
  @Nullable Path report;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress.")
  boolean quiet;

  @Option(names = "--worker", hidden = true)
  boolean worker;

  List<Contender> contenders() {
    return Contender.parse(pipelines.isEmpty() ? List.of("auto") : pipelines);
  }

  /** Refuses what makes no sense, before any time is spent. */
  void validate(List<Path> instances) {
    Usage.require(
        seconds > 0 && seconds <= MAX_SECONDS, "--time-limit must be from above 0 to 1e9");
    Usage.require(nodeLimit >= 0, "--node-limit cannot be negative");
    Usage.require(seeds >= 1 && seeds <= 10_000, "--seeds must be from 1 to 10000");
    Usage.require(threads >= 1 && threads <= 1024, "--threads must be from 1 to 1024");
    Usage.require(jobs >= 1 && jobs <= 1024, "--jobs must be from 1 to 1024");
    Usage.require(!upperBounds || known != null, "--upper-bounds needs --known FILE");
    Usage.require(
        heap == null || heap.matches("[1-9][0-9]*[mMgG]"),
        "--heap takes a size such as 512m or 4g");
    if (recording != null) {
      Usage.require(recording > 0 && recording <= seconds, "--replay must be within --time-limit");
      Usage.require(contenders().size() > 1, "--replay needs two or more pipelines");
      Usage.require(threads == 1, "--replay runs on one thread");
    }
    Set<Path> taken = new HashSet<>();
    Stream.of(instances.stream(), suites.stream(), Stream.ofNullable(known))
        .flatMap(files -> files)
        .forEach(file -> taken.add(Suites.identity(file)));
    for (Path output : Stream.of(results, csv, report).filter(Objects::nonNull).toList()) {
      if (!taken.add(Suites.identity(output))) {
        throw InputException.in(output.toString(), "it is named twice, and would be overwritten");
      }
      AtomicFile.requireWritable(output);
    }
  }
}

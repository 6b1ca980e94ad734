package org.arcwright.peers;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** An instance as bare numbers, so that a peer's process spends no time on parsing. */
final class Problem {
  static final long NONE = Long.MAX_VALUE;

  /** What is sought, and so what the side tables mean. */
  enum Kind {
    TOUR,
    WINDOWS,
    ARBORESCENCE
  }

  final Kind kind;
  final int size;

  /** The node at which a tour starts, or the root. */
  final int start;

  /** {@link #NONE} where there is no arc. */
  final long[][] cost;

  /** Each arc's travel time or use of the resource; empty for a plain tour. */
  final long[][] use;

  final long[] earliest;

  /** The end of each node's window, or its resource limit. */
  final long[] limit;

  Problem(Kind kind, int size, int start) {
    this.kind = kind;
    this.size = size;
    this.start = start;
    cost = new long[size][size];
    use = new long[size][kind == Kind.TOUR ? 0 : size];
    earliest = new long[size];
    limit = new long[size];
  }

  void write(Path file) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * (3 + size * (size + use[0].length + 2)));
    LongBuffer numbers = bytes.asLongBuffer();
    numbers.put(kind == Kind.TOUR ? 0 : kind == Kind.WINDOWS ? 1 : 2).put(size).put(start);
    for (int node = 0; node < size; node++) {
      numbers.put(cost[node]).put(use[node]);
    }
    numbers.put(earliest).put(limit);
    Files.write(file, bytes.array());
  }

  static Problem read(String file) throws IOException {
    LongBuffer numbers = ByteBuffer.wrap(Files.readAllBytes(Path.of(file))).asLongBuffer();
    long code = numbers.get();
    Kind kind = code == 0 ? Kind.TOUR : code == 1 ? Kind.WINDOWS : Kind.ARBORESCENCE;
    Problem problem = new Problem(kind, (int) numbers.get(), (int) numbers.get());
    for (int node = 0; node < problem.size; node++) {
      numbers.get(problem.cost[node]).get(problem.use[node]);
    }
    numbers.get(problem.earliest).get(problem.limit);
    return problem;
  }

  /** Prints a peer's answer, and ends its process. Without a solution the array is empty. */
  static void answer(String status, long nodes, long cost, int[] solution) {
    StringBuilder line = new StringBuilder("\nanswer " + status + " " + nodes + " " + cost);
    for (int node : solution) {
      line.append(' ').append(node);
    }
    System.out.println(line);
    System.exit(0);
  }
}

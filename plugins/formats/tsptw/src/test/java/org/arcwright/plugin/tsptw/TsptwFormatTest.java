package org.arcwright.plugin.tsptw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.arcwright.kernel.format.InstanceFormat;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Solution;
import org.arcwright.kernel.instance.TimeWindows;
import org.arcwright.kernel.instance.Verdict;
import org.arcwright.testkit.FormatKit;
import org.arcwright.testkit.Published;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

class TsptwFormatTest {
  private static final String THREE =
      """
      # a comment
      3
      10 2.00001 30
      2 10 2
      30 2 10
      0 100
      0 50
      1790000000 1790000005
      """;

  private final FormatKit kit = new FormatKit(new TsptwFormat(), "rc201.0");

  @Test
  @EnabledIfEnvironmentVariable(named = Published.VARIABLE, matches = ".+")
  void everyPublishedTourIsValidAtItsKnownValue() throws IOException {
    Map<String, BigDecimal> known = Published.values("tsptw/");
    List<String> rows = Files.readAllLines(Published.folder().resolve("tsptw/best-tours.tsv"));
    assertThat(rows).hasSizeGreaterThan(300);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      Instance instance = kit.read(Published.folder().resolve(cells[0]));
      int[] order = Arrays.stream(cells[1].split(" ")).mapToInt(Integer::parseInt).toArray();
      Verdict verdict = instance.check(Solution.tour(order));
      assertThat(verdict.violation()).as(cells[0]).isEmpty();
      assertThat(instance.toUnits(verdict.cost()))
          .as(cells[0])
          .isCloseTo(known.get(cells[0]), within(new BigDecimal("0.005")));
    }
  }

  @Test
  void decimalsStayExactAndTheDiagonalIsIgnored() {
    for (String text :
        List.of(THREE, THREE.replace('.', ',').replace(' ', '\t'), "Monday\n\n" + THREE)) {
      Instance instance = kit.read(text);
      assertThat(FormatKit.table(instance)).isEqualTo("- 2.00001 30 / 2 - 2 / 30 2 -");
      assertThat(instance.timeWindows().orElseThrow().latest(2)).isEqualTo(179_000_000_500_000L);
      assertThat(instance.label(0)).isEqualTo("0");
      assertThat(instance.name()).isEqualTo("rc201.0");
    }
  }

  @Test
  void finerWindowsLeaveTheCostsWhole() {
    Instance instance = kit.read("2\n0 3\n4 0\n0 9.25\n1 5\n");
    TimeWindows windows = instance.timeWindows().orElseThrow();
    assertThat(instance.cost(0, 1)).isEqualTo(3);
    assertThat(windows.travel().get(0, 1)).isEqualTo(300);
    assertThat(windows.latest(0)).isEqualTo(925);
  }

  @Test
  void otherFormatsAreLeftAlone() {
    assertThat(kit.match("x,y\n1,2\n3,4\n5,6\n7,8")).isEqualTo(InstanceFormat.Match.NO);
    assertThat(kit.match("0 1\n1 0\n")).isEqualTo(InstanceFormat.Match.NO);
  }

  @Test
  void readingGrowsWithTheFile() {
    assertThat(kit.growth(10_000, TsptwFormatTest::withEntries)).isLessThan(13);
  }

  @Test
  void faultsNameTheLineAndCause() {
    kit.refuses(THREE.replace("2 10 2", "2 10 -2"), ":4:", "negative");
    kit.refuses(THREE.replace("0 50", "60 50"), ":7:", "node 1 closes before");
    kit.refuses(THREE.replace("0 50\n", ""), ":7:", "node 2", "file ends");
    kit.refuses(THREE + "4 5\n", ":9:", "goes on");
    kit.refuses(THREE.replace("\n3\n", "\n9000\n"), ":2:", "too short");
  }

  @Test
  void damagedFilesGiveResultsOrClearErrors() {
    kit.fuzz(THREE);
  }

  private static String withEntries(int entries) {
    int size = (int) Math.sqrt(entries);
    return size + "\n" + "5 ".repeat(size * size) + "0 9\n".repeat(size);
  }
}

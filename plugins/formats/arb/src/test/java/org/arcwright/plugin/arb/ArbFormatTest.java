package org.arcwright.plugin.arb;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.instance.Solution;
import org.arcwright.kernel.instance.Trait;
import org.arcwright.testkit.FormatKit;
import org.arcwright.testkit.Published;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

class ArbFormatTest {
  private static final String THREE =
      """
      NAME: three
      TYPE: ARBORESCENCE
      DIMENSION: 3
      ROOT: 2
      ARC_SECTION
      2 1 4.5 3
      2 3 -1 4
      1 3 7
      -1
      CAPACITY_SECTION
      2 5
      -1
      EOF
      """;

  private final FormatKit kit = new FormatKit(new ArbFormat(), "case");

  @Test
  void arcsRootAndLimitsAreRead() {
    Instance instance = kit.read(THREE);
    assertThat(FormatKit.table(instance)).isEqualTo("- - 7 / 4.5 - -1 / - - -");
    assertThat(instance.check(Solution.arborescence(1, -1, 0)).cost()).isEqualTo(115);
    assertThat(instance.check(Solution.arborescence(1, -1, 1)).violation())
        .hasValue("the arcs that leave 2 use 7, over its limit of 5");
  }

  @Test
  void limitsAreOptional() {
    Instance instance = kit.read(THREE.substring(0, THREE.indexOf("CAPACITY")));
    assertThat(instance.has(Trait.RESOURCE_LIMITS)).isFalse();
  }

  @Test
  @EnabledIfEnvironmentVariable(named = Published.VARIABLE, matches = ".+")
  void theBenchmarkFilesAreRead() throws IOException {
    assertThat(Published.values("arb/").keySet())
        .isNotEmpty()
        .allMatch(file -> kit.read(Published.folder().resolve(file)).has(Trait.RESOURCE_LIMITS));
  }

  @Test
  void readingGrowsWithTheFile() {
    assertThat(
            kit.growth(
                2100,
                size ->
                    "DIMENSION: "
                        + size
                        + "\nARC_SECTION\n"
                        + FormatKit.repeat(size, id -> "1 " + id + " 5\n")
                        + "-1"))
        .isLessThan(13);
  }

  @Test
  void faultsNameTheLineAndCause() {
    kit.refuses(THREE.replace("1 3 7", "2 1 7"), ":8:", "line 6");
    kit.refuses(THREE.replace("1 3 7", "1 4 7"), ":8:", "1 to 3");
    kit.refuses(THREE.replace("1 3 7", "1 3"), ":8:", "from to cost");
    kit.refuses(THREE.replace("4.5 3", "4.5 -3"), ":6:", "resource use");
    kit.refuses(THREE.replace("ROOT: 2", "ROOT: 4"), ":4:", "no node 4");
    kit.refuses(THREE.substring(0, THREE.indexOf("1 3 7")), ":7:", "cut short");
  }

  @Test
  void damagedFilesGiveResultsOrClearErrors() {
    kit.fuzz(THREE);
  }
}

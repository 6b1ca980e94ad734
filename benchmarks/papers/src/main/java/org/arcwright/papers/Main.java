package org.arcwright.papers;

import java.io.IOException;
import org.arcwright.bench.Usage;
import org.arcwright.kernel.instance.InputException;

/** {@code benchmarks/run PAPER SECONDS}. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    try {
      Study study = new Study();
      if (Usage.parse(study, arguments)) {
        study.begin();
        switch (study.paper) {
          case "fages-lorca" -> FagesLorca.run(study);
          case "ducomman" -> Ducomman.run(study);
          case "houndji" -> Houndji.run(study);
          case "bertagnon" -> Bertagnon.run(study);
          default -> throw new InputException("there is no paper '" + study.paper + "'");
        }
      }
    } catch (InputException | IOException refusal) {
      Usage.note("error: " + refusal.getMessage());
      System.exit(2);
    }
  }
}

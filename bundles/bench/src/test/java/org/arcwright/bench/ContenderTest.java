package org.arcwright.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.arcwright.engine.Selection;
import org.arcwright.kernel.instance.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContenderTest {
  @Test
  void changesBelongToThePipelineBeforeThem() {
    List<Contender> all =
        Contender.parse(List.of("my try=auto,+a,-b,held-karp.iterations=5,own.toml", "auto,-c"));
    assertThat(all).extracting(Contender::label).containsExactly("my try", "own.toml", "auto,-c");
    assertThat(all.get(0).selection())
        .isEqualTo(Selection.of("auto").plus("a").minus("b").set("held-karp.iterations", "5"));
    assertThat(all.get(1).selection()).isEqualTo(Selection.of("own.toml"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "+a", "auto,auto", "=auto", "label=", "label=,+a", "auto,"})
  void refusesWhatNamesNoPipelineOrOneTwice(String text) {
    assertThatThrownBy(() -> Contender.parse(List.of(text))).isInstanceOf(InputException.class);
  }
}

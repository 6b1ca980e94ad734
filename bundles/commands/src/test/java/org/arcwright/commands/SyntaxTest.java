package org.arcwright.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.arcwright.kernel.instance.InputException;
import org.junit.jupiter.api.Test;

class SyntaxTest {
  private static final List<String> WORDS =
      List.of(
          "a",
          "b c",
          "",
          "@file",
          "\"q\"",
          "true",
          "x,y",
          "${user.home}",
          "-",
          "--",
          "-5",
          "-q",
          "-qv",
          "--json",
          "--json=false",
          "--with",
          "--with",
          "--set",
          "--start",
          "--start=4",
          "--start=",
          "--set=a.b=c",
          "--with=--json",
          "--with=\"q\"",
          "--open",
          "--nothing");

  @Test
  void thePlainReadingAgreesWithPicocliWhereverItAnswers() {
    Random random = new Random(1);
    int answered = 0;
    for (int round = 0; round < 3000; round++) {
      Syntax syntax =
          round % 4 == 3
              ? new Syntax("many", "").operands("FILE", "Files.").flag("--json", "JSON.")
              : Session.syntaxOf(
                  List.of(CommandName.SOLVE, CommandName.CHECK, CommandName.PIPELINES)
                      .get(round % 4));
      List<String> line =
          random.ints(random.nextInt(6), 0, WORDS.size()).mapToObj(WORDS::get).toList();
      Arguments plain = syntax.parsePlain(line);
      if (plain != null) {
        answered++;
        assertThat(contents(syntax, plain))
            .as("%s", line)
            .isEqualTo(contents(syntax, new FullParser(syntax).parse(line)));
      }
    }
    assertThat(answered).isGreaterThan(200);
  }

  @Test
  void readsTheLessPlainFormsToo() {
    Arguments arguments =
        Session.syntaxOf(CommandName.SOLVE)
            .parse(
                List.of("-qv", "--upper-bound", "-2.5", "--with=a,b", "--with", "c", "--", "-x"));
    assertThat(arguments.has("--quiet") && arguments.has("--verbose")).isTrue();
    assertThat(arguments.number("--upper-bound")).isEqualByComparingTo("-2.5");
    assertThat(arguments.words("--with")).containsExactly("a", "b", "c");
    assertThat(arguments.operand(0)).contains("-x");
  }

  @Test
  void aFlagMayBeGivenAValue() {
    Arguments arguments =
        Session.syntaxOf(CommandName.SOLVE).parse(List.of("a", "--json=false", "--open=true"));
    assertThat(arguments.has("--json")).isFalse();
    assertThat(arguments.has("--open")).isTrue();
  }

  @Test
  void aSettingsValueMayHoldDotsAndEqualsSigns() {
    assertThat(Arguments.settings(List.of("a.b=c.d=e", "a.c=")))
        .isEqualTo(Map.of("a.b", "c.d=e", "a.c", ""));
    assertThatThrownBy(() -> Arguments.settings(List.of("a=0.5")))
        .isInstanceOf(InputException.class);
  }

  private static List<Object> contents(Syntax syntax, Arguments arguments) {
    List<Object> contents = new ArrayList<>(arguments.operands());
    for (Syntax.Option option : syntax.options) {
      contents.add(arguments.has(option.name()) ? arguments.all(option.name()) : "absent");
    }
    return contents;
  }
}

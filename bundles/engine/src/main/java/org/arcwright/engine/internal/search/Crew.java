package org.arcwright.engine.internal.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arcwright.engine.PluginInfo.Kind;
import org.arcwright.engine.internal.model.Host;
import org.arcwright.engine.internal.model.Seat;
import org.arcwright.engine.internal.pipeline.Lineup;
import org.arcwright.engine.internal.pipeline.Member;
import org.arcwright.kernel.plugin.Preserves;

/** One worker's seats. A plugin that a swap leaves alone keeps its seat, and so its state. */
final class Crew {
  private final Host host;
  private final Statistics statistics;
  private Map<Member, Seat> seats = new LinkedHashMap<>();

  Crew(Host host, Statistics statistics) {
    this.host = host;
    this.statistics = statistics;
  }

  void seat(Lineup lineup) {
    Map<Member, Seat> next = new LinkedHashMap<>();
    for (Member member : lineup.members()) {
      Seat seat = seats.get(member);
      next.put(
          member, seat != null ? seat : new Seat(member, host, statistics.newTally(member.id())));
    }
    seats = next;
  }

  void dismiss() {
    seats = Map.of();
  }

  /** Drops the state of all plugins, after an exception has passed through some of them. */
  void reset() {
    for (Seat seat : seats.values()) {
      seat.reset();
    }
  }

  List<Seat> of(Kind kind) {
    List<Seat> found = new ArrayList<>();
    for (Seat seat : seats.values()) {
      if (seat.member().kind() == kind) {
        found.add(seat);
      }
    }
    return found;
  }

  /** The propagators that enforce the instance's own rules, and the side constraints if asked. */
  List<Seat> enforcers(boolean withSideConstraints) {
    List<Seat> found = new ArrayList<>();
    for (Seat seat : of(Kind.PROPAGATOR)) {
      boolean side = seat.member().preserves(Preserves.SIDE_CONSTRAINT);
      if (side ? withSideConstraints : !seat.member().descriptor().enforces().isEmpty()) {
        found.add(seat);
      }
    }
    return found;
  }

  /** The relaxations of the search, after those of the root alone if asked. */
  List<Seat> relaxations(boolean withRootOnly) {
    List<Seat> first = new ArrayList<>();
    List<Seat> rest = new ArrayList<>();
    for (Seat seat : of(Kind.RELAXATION)) {
      if (!seat.member().rootOnly()) {
        rest.add(seat);
      } else if (withRootOnly) {
        first.add(seat);
      }
    }
    first.addAll(rest);
    return first;
  }
}

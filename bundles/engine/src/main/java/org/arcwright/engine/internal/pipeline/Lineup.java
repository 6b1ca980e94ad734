package org.arcwright.engine.internal.pipeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.arcwright.engine.PluginInfo.Kind;
import org.arcwright.kernel.instance.Instance;
import org.arcwright.kernel.plugin.Preserves;

/**
 * The plugins that take part in a solve for the time being.
 *
 * @param stoodDown why each of the pipeline's other plugins does not
 */
public record Lineup(
    Pipeline pipeline, List<Member> members, Map<String, String> stoodDown, boolean directed) {
  public List<Member> of(Kind kind) {
    List<Member> found = new ArrayList<>();
    for (Member member : members) {
      if (member.kind() == kind) {
        found.add(member);
      }
    }
    return found;
  }

  public List<Member> preserving(Preserves what) {
    List<Member> found = new ArrayList<>();
    for (Member member : members) {
      if (member.preserves(what)) {
        found.add(member);
      }
    }
    return found;
  }

  public Optional<Member> find(String id) {
    for (Member member : members) {
      if (member.id().equals(id)) {
        return Optional.of(member);
      }
    }
    return Optional.empty();
  }

  /**
   * The side constraints with their parameters: two lineups solve the same problem if these are
   * equal.
   */
  public Set<String> sideConstraints() {
    Set<String> signatures = new TreeSet<>();
    for (Member member : preserving(Preserves.SIDE_CONSTRAINT)) {
      signatures.add(member.signature());
    }
    return signatures;
  }

  /** This lineup with a member stood down. */
  public Lineup without(Member member, String reason) {
    List<Member> rest = new ArrayList<>(members);
    rest.remove(member);
    Map<String, String> reasons = new LinkedHashMap<>(stoodDown);
    reasons.put(member.id(), reason);
    return new Lineup(pipeline, List.copyOf(rest), reasons, directed);
  }

  /** Whether the problem would no longer be enforced in full without a member. */
  public boolean dependsOn(Member member, Instance instance) {
    List<Member> others = new ArrayList<>(members);
    others.remove(member);
    return member.preserves(Preserves.SIDE_CONSTRAINT)
        || Fit.unenforced(instance, others).isPresent();
  }
}

package org.arcwright.engine.internal.model;

import org.arcwright.engine.internal.pipeline.Member;

/** A plugin threw, or broke its contract. */
public final class PluginFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Member member;

  PluginFault(Member member, Throwable cause) {
    super(cause.toString().lines().findFirst().orElse(""), cause);
    this.member = member;
  }

  public Member member() {
    return member;
  }
}

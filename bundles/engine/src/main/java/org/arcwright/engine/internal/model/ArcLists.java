package org.arcwright.engine.internal.model;

/**
 * Lists of arcs in one array, each a sparse set: mandatory arcs, then free ones, then removed ones.
 * Undoing changes in reverse order only moves a boundary back. A slot is an arc's place in one
 * list.
 */
final class ArcLists {
  private final int[] start;
  private final int[] live;
  private final int[] mandatory;
  private final int[] slots;
  private final int[] place;

  /** Slot {@code s} belongs to list {@code owners[s]}. */
  ArcLists(int lists, int[] owners) {
    start = new int[lists + 1];
    live = new int[lists];
    mandatory = new int[lists];
    slots = new int[owners.length];
    place = new int[owners.length];
    for (int owner : owners) {
      start[owner + 1]++;
    }
    for (int list = 0; list < lists; list++) {
      start[list + 1] += start[list];
    }
    for (int slot = 0; slot < owners.length; slot++) {
      place[slot] = start[owners[slot]] + live[owners[slot]]++;
      slots[place[slot]] = slot;
    }
  }

  int live(int list) {
    return live[list];
  }

  int mandatory(int list) {
    return mandatory[list];
  }

  int get(int list, int index) {
    return slots[start[list] + index];
  }

  /** Makes a free slot mandatory, or removes it. */
  void decide(int list, int slot, boolean enforce) {
    int target = start[list] + (enforce ? mandatory[list]++ : --live[list]);
    int displaced = slots[target];
    slots[place[slot]] = displaced;
    place[displaced] = place[slot];
    slots[target] = slot;
    place[slot] = target;
  }

  /** Undoes the list's latest change. */
  void undo(int list, boolean enforced) {
    if (enforced) {
      mandatory[list]--;
    } else {
      live[list]++;
    }
  }
}

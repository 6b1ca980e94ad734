package org.arcwright.plugin.lpseparators;

/** Numbers well-mixed, nonzero 64-bit keys in the order met, without boxing them. */
final class LongIndex {
  private long[] keys = new long[1024];
  private int[] numbers = new int[1024];
  private int size;

  int size() {
    return size;
  }

  /** Adds a key, and says whether it is new. */
  boolean add(long key) {
    int before = size;
    return numberOf(key) == before;
  }

  /** The number of a key; a new key gets the next one. */
  int numberOf(long key) {
    if (2 * size > keys.length) {
      grow();
    }
    int slot = slotOf(key);
    if (keys[slot] == 0) {
      keys[slot] = key;
      numbers[slot] = size++;
    }
    return numbers[slot];
  }

  private int slotOf(long key) {
    int slot = (int) key & (keys.length - 1);
    while (keys[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldNumbers = numbers;
    keys = new long[4 * oldKeys.length];
    numbers = new int[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldKeys[old] != 0) {
        int slot = slotOf(oldKeys[old]);
        keys[slot] = oldKeys[old];
        numbers[slot] = oldNumbers[old];
      }
    }
  }
}

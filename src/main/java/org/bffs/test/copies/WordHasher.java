package org.bffs.test.copies;

import java.util.function.LongConsumer;
import org.bffs.test.Letters;

/**
 * Hashes the words of one length.
 *
 * @param bothStrands whether a word and its reverse complement are one; then at most 32 letters
 */
record WordHasher(Letters letters, int length, boolean bothStrands) {
  private static final long BASE = 0x9E3779B97F4A7C15L;

  /** Each word in turn. A sequence too short for any is one word itself. */
  void forEach(String sequence, LongConsumer sink) {
    boolean any = bothStrands ? ofBothStrands(sequence, sink) : asGiven(sequence, sink);
    if (!any) {
      sink.accept(mix(sequence.chars().asLongStream().reduce(1, (hash, c) -> hash * BASE + c)));
    }
  }

  static long mix(long word) {
    long hash = (word ^ word >>> 32) * BASE;
    hash = (hash ^ hash >>> 29) * BASE;
    return hash ^ hash >>> 32;
  }

  private boolean asGiven(String sequence, LongConsumer sink) {
    long leaving = 1;
    for (int i = 0; i < length; i++) {
      leaving *= BASE;
    }
    boolean any = false;
    long word = 0;
    for (int at = 0, run = 0; at < sequence.length(); at++) {
      if (letters.slot(sequence.charAt(at)) == Letters.BREAK) {
        run = 0;
        word = 0;
        continue;
      }
      word = word * BASE + sequence.charAt(at);
      if (++run > length) {
        word -= leaving * sequence.charAt(at - length);
      }
      if (run >= length) {
        any = true;
        sink.accept(mix(word));
      }
    }
    return any;
  }

  private boolean ofBothStrands(String sequence, LongConsumer sink) {
    long mask = -1L >>> (Long.SIZE - 2 * length);
    boolean any = false;
    long forward = 0;
    long reverse = 0;
    for (int at = 0, run = 0; at < sequence.length(); at++) {
      long slot = letters.slot(sequence.charAt(at));
      run = slot == Letters.BREAK ? 0 : run + 1;
      forward = (forward << 2 | (slot & 3)) & mask;
      reverse = reverse >>> 2 | (~slot & 3) << (2 * length - 2);
      if (run >= length) {
        any = true;
        sink.accept(mix(Math.min(forward, reverse) + BASE));
      }
    }
    return any;
  }
}

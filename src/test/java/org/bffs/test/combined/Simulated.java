package org.bffs.test.combined;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bffs.tree.TreeSpace;

/** Seeded sequences. */
final class Simulated {
  static final String AMINO_ACIDS = TreeSpace.Context.PROTEIN;

  final Random random = new Random(1);

  static List<String> sample(int size, Supplier<String> sequence) {
    return Stream.generate(sequence).limit(size).toList();
  }

  /** Independent letters; one that is listed twice is twice as common. */
  String text(String letters, int length) {
    StringBuilder text = new StringBuilder();
    // Not Random.ints, whose draws from four letters repeat after 262,144.
    for (int at = 0; at < length; at++) {
      text.append(letters.charAt(random.nextInt(letters.length())));
    }
    return text.toString();
  }

  /** The protein with this share of its letters drawn anew. */
  String mutated(String ancestor, double share) {
    StringBuilder text = new StringBuilder(ancestor);
    for (int at = 0; at < text.length(); at++) {
      if (random.nextDouble() < share) {
        text.setCharAt(at, AMINO_ACIDS.charAt(random.nextInt(AMINO_ACIDS.length())));
      }
    }
    return text.toString();
  }

  /**
   * DNA with equal letter frequencies, in which a letter copies the last but one by this chance.
   */
  String chain(int length, double echo) {
    StringBuilder text = new StringBuilder(text("ACGT", length));
    for (int at = 2; at < length; at++) {
      if (random.nextDouble() < echo) {
        text.setCharAt(at, text.charAt(at - 2));
      }
    }
    return text.toString();
  }

  String withGc(int percent, int length) {
    return text("GC".repeat(percent) + "AT".repeat(100 - percent), length);
  }
}

package org.bffs.test.control;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.tree.TreeSpace;

/** Simulated families: independent descendants of one ancestor, with a composition of their own. */
public final class SimulatedFamilies {
  private SimulatedFamilies() {}

  /** A third of the sites is conserved, and the ends are ragged. */
  public static List<String> protein(int size, UniformRandomProvider random) {
    String letters = TreeSpace.Context.PROTEIN + Scenario.randomProtein(12, random).repeat(2);
    String ancestor = randomSequence(letters, random.nextInt(50, 80), random);
    return Stream.generate(() -> descendant(ancestor, letters, random)).limit(size).toList();
  }

  /** Each letter is drawn from {@code letters}, which may repeat some. */
  public static String randomSequence(String letters, int length, UniformRandomProvider random) {
    char[] sequence = new char[length];
    for (int i = 0; i < length; i++) {
      sequence[i] = letters.charAt(random.nextInt(letters.length()));
    }
    return new String(sequence);
  }

  public static List<String> randomSequences(
      int count, String letters, int length, UniformRandomProvider random) {
    return Stream.generate(() -> randomSequence(letters, length, random)).limit(count).toList();
  }

  /** Writes NAME.fasta, with the ids NAME0, NAME1 and so on. */
  public static void write(Path folder, String name, List<String> sequences) throws IOException {
    Files.write(
        Files.createDirectories(folder).resolve(name + ".fasta"),
        IntStream.range(0, sequences.size())
            .mapToObj(i -> ">" + name + i + "\n" + sequences.get(i))
            .toList());
  }

  private static String descendant(String ancestor, String letters, UniformRandomProvider random) {
    char[] sequence = randomSequence(letters, ancestor.length(), random).toCharArray();
    for (int i = 0; i < sequence.length; i++) {
      if (random.nextDouble() < (i / 4 % 3 == 0 ? 0.8 : 0.3)) {
        sequence[i] = ancestor.charAt(i);
      }
    }
    return new String(sequence).substring(random.nextInt(4), sequence.length - random.nextInt(4));
  }
}

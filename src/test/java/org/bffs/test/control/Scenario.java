package org.bffs.test.control;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.ListSampler;
import org.bffs.test.Design;
import org.bffs.test.Pairs;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;
import org.bffs.tree.Strata;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;

/** Ways to make two protein samples from families, with a known answer. */
public enum Scenario {
  SPLIT("one family, split at random"),
  POOLED("two families pooled, split at random"),
  COPIES("one family, each sequence twice, each copy 3% mutated"),
  CUT_RANDOM("one family, B cut to 80% at a random place"),
  CUT_END("one family, B cut to its first 80%"),
  CUT_START("one family, B cut to its last 80%"),
  CUT_END_OF_A("one family, A cut to its first 80%"),
  STRATA("two families as strata, four to one in A and one to four in B"),
  SHUFFLED("two families, every sequence shuffled"),
  FAMILIES("two families"),
  FIFTH("one family, a fifth of B from another"),
  MOTIF("one family, a motif planted in half of B"),
  RELATIVES("one family, each sequence twice, each copy 20% mutated"),
  CLUSTERED("one family, split by likeness to one member");

  private static final String LETTERS = TreeSpace.Context.PROTEIN;
  private static final int MOTIF_LENGTH = 8;

  public final String description;

  /** Two samples, with the planted motif and the stratum of each sequence, if any. */
  public record Trial(List<String> a, List<String> b, String motif, Map<String, String> strata) {
    public Trial(List<String> a, List<String> b) {
      this(a, b, "", Map.of());
    }

    public SamplePair pair(TreeSpace.Context space, Settings settings) {
      return Pairs.of(
          a, b, space, settings, new Design(Strata.numbers(strataOf(a), strataOf(b)), null));
    }

    private String @Nullable [] strataOf(List<String> sequences) {
      return strata.isEmpty() ? null : sequences.stream().map(strata::get).toArray(String[]::new);
    }
  }

  Scenario(String description) {
    this.description = description;
  }

  /** Families too small for the scenario are passed over. */
  public Trial draw(List<List<String>> families, int n, int m, UniformRandomProvider random) {
    boolean twoFamilies = this == SHUFFLED || this == FAMILIES;
    List<List<String>> others = new ArrayList<>(families);
    List<String> first = take(others, twoFamilies ? n : n + m, random);
    List<String> a = first.subList(0, n);
    List<String> b = twoFamilies ? take(others, m, random) : first.subList(n, n + m);
    String motif = "";
    Map<String, String> strata = new HashMap<>();
    switch (this) {
      case COPIES, RELATIVES -> {
        double rate = this == COPIES ? 0.03 : 0.20;
        a = map(join(a.subList(0, n / 2), a.subList(0, n / 2)), s -> mutate(s, rate, random));
        b = map(join(b.subList(0, m / 2), b.subList(0, m / 2)), s -> mutate(s, rate, random));
      }
      case POOLED -> {
        List<String> pool = new ArrayList<>(first.subList(0, (n + m) / 2));
        pool.addAll(take(others, n + m - pool.size(), random));
        ListSampler.shuffle(random, pool);
        a = pool.subList(0, n);
        b = pool.subList(n, n + m);
      }
      case CLUSTERED -> {
        List<String> sorted = new ArrayList<>(first);
        sorted.sort(Comparator.comparingDouble(s -> -likeness(s, first.get(0))));
        a = sorted.subList(0, n);
        b = sorted.subList(n, n + m);
      }
      case CUT_RANDOM -> b = map(b, s -> cut(s, random.nextDouble()));
      case CUT_END -> b = map(b, s -> cut(s, 0));
      case CUT_START -> b = map(b, s -> cut(s, 1));
      case CUT_END_OF_A -> a = map(a, s -> cut(s, 0));
      case STRATA -> {
        int fromFirst = m / 5;
        List<String> second = take(others, n / 5 + m - fromFirst, random);
        first.forEach(sequence -> strata.put(sequence, "first"));
        second.forEach(sequence -> strata.put(sequence, "second"));
        a = join(a.subList(n / 5, n), second.subList(0, n / 5));
        b = join(b.subList(0, fromFirst), second.subList(n / 5, second.size()));
      }
      case SHUFFLED -> {
        a = map(a, s -> shuffle(s, random));
        b = map(b, s -> shuffle(s, random));
      }
      case FIFTH -> b = join(b.subList(m / 5, m), take(others, m / 5, random));
      case MOTIF -> {
        String word = randomProtein(MOTIF_LENGTH, random);
        b = join(b.subList(m / 2, m), map(b.subList(0, m / 2), s -> plant(word, s, random)));
        motif = word;
      }
      case SPLIT, FAMILIES -> {}
    }
    return new Trial(a, b, motif, strata);
  }

  /** Random proteins of 150 letters; G, S and Q are six times as common in the first n. */
  public static Trial biased(int n, int m, UniformRandomProvider random) {
    return new Trial(
        SimulatedFamilies.randomSequences(n, LETTERS + "GSQ".repeat(5), 150, random),
        SimulatedFamilies.randomSequences(m, LETTERS, 150, random));
  }

  public static String randomProtein(int length, UniformRandomProvider random) {
    StringBuilder protein = new StringBuilder();
    random.ints(length, 0, LETTERS.length()).forEach(i -> protein.append(LETTERS.charAt(i)));
    return protein.toString();
  }

  /** Replaces each letter by a different one with this probability. */
  public static String mutate(String sequence, double rate, UniformRandomProvider random) {
    char[] letters = sequence.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (random.nextDouble() < rate) {
        int other = LETTERS.indexOf(letters[i]) + random.nextInt(1, LETTERS.length());
        letters[i] = LETTERS.charAt(other % LETTERS.length());
      }
    }
    return new String(letters);
  }

  /** The share of a sequence's words of three letters that the other has too. */
  private static double likeness(String sequence, String other) {
    return IntStream.range(2, sequence.length())
        .map(last -> other.contains(sequence.substring(last - 2, last + 1)) ? 1 : 0)
        .average()
        .orElse(0);
  }

  /** So many sequences of a random family, which is then no longer on offer. */
  private static List<String> take(
      List<List<String>> families, int count, UniformRandomProvider random) {
    List<List<String>> large = families.stream().filter(f -> f.size() >= count).toList();
    List<String> family = large.get(random.nextInt(large.size()));
    families.remove(family);
    return ListSampler.sample(random, family, count);
  }

  private static String cut(String sequence, double place) {
    int length = (int) (0.8 * sequence.length());
    int start = (int) Math.round(place * (sequence.length() - length));
    return sequence.substring(start, start + length);
  }

  private static String shuffle(String sequence, UniformRandomProvider random) {
    return new String(ArraySampler.shuffle(random, sequence.toCharArray()));
  }

  private static String plant(String motif, String sequence, UniformRandomProvider random) {
    int start = random.nextInt(Math.max(1, sequence.length() - motif.length() + 1));
    return new StringBuilder(sequence).replace(start, start + motif.length(), motif).toString();
  }

  private static List<String> map(List<String> sequences, UnaryOperator<String> change) {
    return sequences.stream().map(change).toList();
  }

  private static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}

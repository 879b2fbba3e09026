package org.bffs.model;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.bffs.support.Seeds;
import org.bffs.tree.NodeIndex;

/**
 * A variable-length Markov chain: the next letter follows the law of the longest listed context
 * that the past ends in. Instances are immutable.
 */
public final class Chain implements Model {
  /** Letters drawn and dropped before each sequence, so that the chain forgets its empty start. */
  static final int BURN_IN = 200;

  static final int MAX_CONTEXT = 100;
  static final String DNA = "ACGT";

  private final String letters;
  private final Map<String, double[]> laws;
  private final int[][] longerContext;
  private final SharedStateDiscreteSampler[] nextLetter;

  /** Contexts are written oldest letter first, and the empty one must be among them. */
  Chain(String letters, Map<String, double[]> laws) {
    this.letters = letters;
    this.laws = new TreeMap<>(laws);
    NodeIndex contexts = new NodeIndex();
    Map<Integer, double[]> lawOfNode = new TreeMap<>();
    this.laws.forEach(
        (context, law) -> {
          int node = 0;
          for (int at = context.length() - 1; at >= 0; at--) {
            node = contexts.add(node, letters.indexOf(context.charAt(at)));
          }
          lawOfNode.put(node, law);
        });
    longerContext = new int[contexts.size()][letters.length()];
    nextLetter = new SharedStateDiscreteSampler[contexts.size()];
    // The samplers only hold the tables: each use binds them to its own stream.
    UniformRandomProvider unused = Seeds.stream(0);
    lawOfNode.forEach((node, law) -> nextLetter[node] = GuideTableDiscreteSampler.of(unused, law));
    for (int node = 0; node < contexts.size(); node++) {
      for (int child : contexts.children(node)) {
        longerContext[node][contexts.slot(child)] = child;
        nextLetter[child] = lawOfNode.containsKey(child) ? nextLetter[child] : nextLetter[node];
      }
    }
  }

  public String letters() {
    return letters;
  }

  /** Whether every letter of the chain is among these. */
  public boolean writesOnly(String alphabet) {
    return letters.chars().allMatch(letter -> alphabet.indexOf(letter) >= 0);
  }

  /** This chain as trees of the alphabet see it. */
  Chain spelledIn(String alphabet) {
    if (letters.indexOf('T') >= 0) {
      return this;
    }
    Map<String, double[]> respelled = new TreeMap<>();
    laws.forEach((context, law) -> respelled.put(spelled(context, alphabet), law));
    return new Chain(spelled(letters, alphabet), respelled);
  }

  /** The trees of RNA are written with T. */
  static String spelled(String word, String alphabet) {
    return alphabet.equals(DNA) ? word.replace('U', 'T') : word;
  }

  public String draw(int length, UniformRandomProvider random) {
    byte[] drawn = new byte[BURN_IN + length];
    for (int at = 0; at < drawn.length; at++) {
      int context = 0;
      for (int older = at - 1; older >= 0 && longerContext[context][drawn[older]] != 0; older--) {
        context = longerContext[context][drawn[older]];
      }
      drawn[at] = (byte) nextLetter[context].withUniformRandomProvider(random).sample();
    }
    for (int at = BURN_IN; at < drawn.length; at++) {
      drawn[at] = (byte) letters.charAt(drawn[at]);
    }
    return new String(drawn, BURN_IN, length, US_ASCII);
  }

  /** A relative of this chain: each probability times exp(u), u uniform within the spread. */
  public Chain varied(double spread, UniformRandomProvider random) {
    Map<String, double[]> varied = new TreeMap<>();
    laws.forEach(
        (context, law) -> {
          double[] weights = new double[law.length];
          Arrays.setAll(
              weights, i -> law[i] * StrictMath.exp(spread * (2 * random.nextDouble() - 1)));
          varied.put(context, weights);
        });
    return new Chain(letters, varied);
  }
}

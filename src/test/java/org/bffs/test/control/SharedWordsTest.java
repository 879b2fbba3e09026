package org.bffs.test.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.support.Seeds;
import org.bffs.test.Letters;
import org.bffs.tree.NodeWeights;
import org.junit.jupiter.api.Test;

/** The sorted tally against its definition, by comparing every word with every other. */
class SharedWordsTest {
  private static final String LETTERS = "ACG";
  private static final int BLOCKS = 5;
  private static final int DEPTH = 6;
  private static final double THETA = 0.5;

  @Test
  void productsAndFamiliaritiesAreThoseOfTheDefinition() {
    UniformRandomProvider random = Seeds.stream(1, "words");
    List<Window> windows = new ArrayList<>();
    for (int i = 0; i < 2 * BLOCKS; i++) {
      String sequence = SimulatedFamilies.randomSequence("AAAACCCGGN", 40, random);
      windows.add(new Window(sequence, i, 20 + i, 0));
    }
    ShuffledText text = new ShuffledText(windows, new Letters(LETTERS), random);
    for (int i = 0; i < windows.size(); i++) {
      text.add(windows.get(i), i / 2, i % 2);
    }
    List<String> byTag = pieces(text, windows);

    WordTally tally = SharedWords.tally(text, DEPTH, BLOCKS);

    double[] products = new double[BLOCKS * BLOCKS];
    double[] familiarities = new double[byTag.size()];
    for (int tag = 0; tag < byTag.size(); tag++) {
      for (String word : words(byTag.get(tag))) {
        double weight = Math.pow(THETA, word.length() - 1);
        int block = tag / 4;
        long seen = 0;
        for (int other = 0; other < byTag.size(); other++) {
          long count = words(byTag.get(other)).stream().filter(word::equals).count();
          if (other / 4 < block) {
            products[block * BLOCKS + other / 4] += weight * sign(tag) * sign(other) * count;
          }
          boolean sameParity = (other / 4 + block) % 2 == 0;
          if (other % 2 == 0 && (sameParity ? other / 4 > block : other / 4 < block)) {
            seen += count;
          }
        }
        familiarities[tag] += weight * Math.log(1.0 + seen);
      }
    }
    assertThat(tally.products(NodeWeights.theta(THETA))).containsExactly(products, within(1e-9));
    assertThat(tally.familiarities(NodeWeights.theta(THETA)))
        .containsExactly(familiarities, within(1e-9));
  }

  /** Each window and then its shuffle, which must have the same letters and breaks. */
  private static List<String> pieces(ShuffledText text, List<Window> windows) {
    StringBuilder all = new StringBuilder();
    for (byte slot : text.slots()) {
      all.append(slot < 0 ? 'N' : LETTERS.charAt(slot));
    }
    List<String> pieces = new ArrayList<>();
    int at = 1;
    for (Window window : windows) {
      String real = window.sequence().substring(window.start(), window.end());
      String shuffle = all.substring(at + real.length() + 1, at + 2 * real.length() + 1);
      assertThat(shuffle).isNotEqualTo(real).matches(real.replaceAll("[ACG]", "[ACG]"));
      assertThat(shuffle.toCharArray()).containsExactlyInAnyOrder(real.toCharArray());
      pieces.addAll(List.of(real, shuffle));
      at += 2 * real.length() + 2;
    }
    return pieces;
  }

  private static int sign(int tag) {
    return tag % 4 == 0 || tag % 4 == 3 ? 1 : -1;
  }

  private static List<String> words(String piece) {
    List<String> words = new ArrayList<>();
    for (int length = 2; length <= DEPTH + 1; length++) {
      for (int start = 0; start + length <= piece.length(); start++) {
        words.add(piece.substring(start, start + length));
      }
    }
    return words.stream().filter(word -> !word.contains("N")).toList();
  }
}

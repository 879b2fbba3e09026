package org.bffs.test.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bffs.test.Design;
import org.bffs.test.Pairs;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7, 15})
  void holdersAndCountsAreThoseOfASearchOfTheText(int length) {
    SamplePair pair = dna(sequences(5, 90), sequences(4, 40));
    Map<String, Map<Integer, Integer>> expected = new TreeMap<>();
    for (int member = 0; member < pair.size(); member++) {
      String sequence = pair.sequences().get(member);
      for (int at = 0; at + length <= sequence.length(); at++) {
        String word = sequence.substring(at, at + length);
        if (!word.contains("N")) {
          expected.computeIfAbsent(word, unused -> new TreeMap<>()).merge(member, 1, Integer::sum);
        }
      }
    }

    Words words = Words.of(pair, length);
    Map<String, Map<Integer, Integer>> found = new TreeMap<>();
    for (int word = 0; word < words.size(); word++) {
      assertThat(words.find(words.text(word))).isEqualTo(word);
      assertThat(words.holders(word)).isSorted();
      for (int rank = 0; rank < words.holderCount(word); rank++) {
        found
            .computeIfAbsent(words.text(word), unused -> new TreeMap<>())
            .put(words.holder(word, rank), words.count(word, rank));
      }
    }
    assertThat(found).isNotEmpty().isEqualTo(expected);
  }

  @Test
  void lengthsSuitTheAlphabetAndTheSequences() {
    assertThat(Words.lengths(Pairs.of(List.of("MKV"), List.of("MKI"), Settings.DEFAULT)))
        .containsExactly(2, 3, 4);
    assertThat(Words.lengths(dna(sequences(1, 150), sequences(1, 150)))).containsExactly(4, 6, 9);
    assertThat(Words.lengths(dna(sequences(1, 65_536), sequences(1, 65_536))))
        .containsExactly(8, 10, 12);
  }

  private static SamplePair dna(List<String> a, List<String> b) {
    return Pairs.of(a, b, Pairs.DNA, Settings.DEFAULT, Design.NONE);
  }

  private List<String> sequences(int count, int length) {
    String letters = "ACGT".repeat(6) + "N";
    return Stream.generate(
            () ->
                new String(
                    random.ints(length, 0, letters.length()).map(letters::charAt).toArray(),
                    0,
                    length))
        .limit(count)
        .toList();
  }
}

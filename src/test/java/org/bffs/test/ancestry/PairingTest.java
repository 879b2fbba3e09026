package org.bffs.test.ancestry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bffs.test.Topology;
import org.junit.jupiter.api.Test;

class PairingTest {
  @Test
  void findsAsManyContrastsAsBruteForce() {
    Random random = new Random(1);
    int most = 0;
    for (int trial = 0; trial < 2000; trial++) {
      int size = 2 + random.nextInt(11);
      int sizeOfA = 1 + random.nextInt(size - 1);
      int[] strata = random.ints(size, 0, 1 + trial % 3).toArray();
      Topology tree = randomTree(random, size, 2 + trial % 4);
      List<Long> paths = new ArrayList<>();
      for (int a = 0; a < sizeOfA; a++) {
        for (int b = sizeOfA; b < size; b++) {
          if (strata[a] == strata[b]) {
            paths.add(path(tree, a, b));
          }
        }
      }

      List<Contrast> found = Pairing.of(tree, sizeOfA, strata, shuffled(random, size));

      assertThat(found).as("%s", tree).hasSize(mostDisjoint(paths, 0, 0));
      long used = 0;
      for (Contrast contrast : found) {
        long path = path(tree, contrast.a(), contrast.b());
        assertThat(paths).contains(path);
        assertThat(used & path).isZero();
        used |= path;
      }
      most = Math.max(most, found.size());
    }
    assertThat(most).isGreaterThanOrEqualTo(4);
  }

  @Test
  void takesOneContrastFromAPolytomy() {
    assertThat(
            Pairing.of(Topology.parse("(1,4,2,5,3,6)", 6), 3, null, new int[] {5, 0, 1, 2, 3, 4}))
        .containsExactly(new Contrast(1, 3));
  }

  @Test
  void prefersTheNearestTipWhicheverSampleItIsIn() {
    int[] lots = {0, 1, 2, 3};
    assertThat(Pairing.of(Topology.parse("(((1,2),3),4)", 4), 3, null, lots))
        .containsExactly(new Contrast(2, 3));
    assertThat(Pairing.of(Topology.parse("(((2,3),4),1)", 4), 1, null, lots))
        .containsExactly(new Contrast(0, 3));
  }

  private static int mostDisjoint(List<Long> paths, int from, long used) {
    return IntStream.range(from, paths.size())
        .filter(i -> (paths.get(i) & used) == 0)
        .map(i -> 1 + mostDisjoint(paths, i + 1, used | paths.get(i)))
        .max()
        .orElse(0);
  }

  /** Its nodes, as bits. */
  private static long path(Topology tree, int a, int b) {
    return (toRoot(tree, a) ^ toRoot(tree, b))
        | Long.highestOneBit(toRoot(tree, a) & toRoot(tree, b));
  }

  private static long toRoot(Topology tree, int member) {
    long nodes = 0;
    int tip = IntStream.range(0, tree.size()).filter(n -> tree.member(n) == member).sum();
    for (int node = tip; node != Topology.NONE; node = tree.parent(node)) {
      nodes |= 1L << node;
    }
    return nodes;
  }

  private static Topology randomTree(Random random, int size, int mostChildren) {
    List<String> clades =
        new ArrayList<>(IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList());
    while (clades.size() > 1) {
      Collections.shuffle(clades, random);
      List<String> children =
          clades.subList(0, Math.min(clades.size(), 2 + random.nextInt(mostChildren - 1)));
      String joined = "(" + String.join(",", children) + ")";
      children.clear();
      clades.add(joined);
    }
    return Topology.parse(clades.get(0), size);
  }

  private static int[] shuffled(Random random, int size) {
    Integer[] lots = IntStream.range(0, size).boxed().toArray(Integer[]::new);
    Collections.shuffle(Arrays.asList(lots), random);
    return Arrays.stream(lots).mapToInt(Integer::intValue).toArray();
  }
}

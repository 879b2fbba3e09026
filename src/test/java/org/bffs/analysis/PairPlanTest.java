package org.bffs.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bffs.analysis.PairPlan.Pair;

class PairPlanTest {
  @Property(seed = "1", tries = 100)
  void shardsHoldEveryPairOnce(
      @ForAll @IntRange(min = 2, max = 30) int samples,
      @ForAll @IntRange(min = 1, max = 50) int shards,
      @ForAll boolean listed) {
    Random random = new Random(samples);
    List<Pair> wanted = new ArrayList<>();
    List<Pair> given = new ArrayList<>();
    for (int a = 0; a < samples; a++) {
      for (int b = a + 1; b < samples; b++) {
        if (!listed || random.nextInt(3) == 0) {
          wanted.add(new Pair(a, b));
          given.addAll(0, List.of(new Pair(b, a), new Pair(a, b)));
        }
      }
    }
    PairPlan plan = listed ? PairPlan.of(samples, given) : PairPlan.all(samples);
    assertThat(pairs(plan)).isEqualTo(wanted);
    List<Pair> gathered = new ArrayList<>();
    for (int shard = 0; shard < shards; shard++) {
      gathered.addAll(pairs(plan.shard(shard, shards)));
    }
    assertThat(gathered).hasSameSizeAs(wanted);
    assertThat(new HashSet<>(gathered)).isEqualTo(new HashSet<>(wanted));
  }

  @Example
  void shardsAreEvenAndNeedFewSamples() {
    for (int shard = 0; shard < 100; shard++) {
      PairPlan part = PairPlan.all(3000).shard(shard, 100);
      assertThat(part.size()).isBetween(44_000L, 46_000L);
      assertThat(part.samples().cardinality()).isLessThanOrEqualTo(600);
    }
  }

  private static List<Pair> pairs(PairPlan plan) {
    List<Pair> pairs = new ArrayList<>();
    plan.forEach((a, b) -> pairs.add(new Pair(a, b)));
    assertThat(plan.size()).isEqualTo(pairs.size());
    return pairs;
  }
}

package org.bffs.test;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.resample.PermutationTest;
import org.bffs.resample.Splits;
import org.bffs.statistic.TreePair;
import org.bffs.support.Memo;
import org.bffs.support.Seeds;
import org.bffs.tree.Member;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;

/**
 * Two samples with their design: all that a test may look at. Members are numbered from 0, those of
 * A first.
 *
 * <p>Tests get the pair in an order that its content decides, so that names cannot change their
 * random draws. {@link #asNamed} has the order of the results table.
 */
public final class SamplePair {
  private final PreparedSample a;
  private final PreparedSample b;
  private final Design design;
  private final int threads;
  private final @Nullable SamplePair mirrorOf;
  private final Memo memo = new Memo();

  private SamplePair(
      PreparedSample a,
      PreparedSample b,
      Design design,
      int threads,
      @Nullable SamplePair mirrorOf) {
    this.a = a;
    this.b = b;
    this.design = design;
    this.threads = threads;
    this.mirrorOf = mirrorOf;
  }

  /** The pair for the tests, from samples and a design in the order of the names. */
  public static SamplePair of(PreparedSample a, PreparedSample b, Design design, int threads) {
    SamplePair named = new SamplePair(a, b, design, threads, null);
    if (a.fingerprint() <= b.fingerprint()) {
      return named;
    }
    int[] swapped =
        IntStream.range(0, named.size()).map(i -> (i + a.size()) % named.size()).toArray();
    return new SamplePair(b, a, design.select(swapped), threads, named);
  }

  public SamplePair asNamed() {
    return mirrorOf == null ? this : mirrorOf;
  }

  /** Whether A here is {@code sample_b} in the tables. */
  public boolean isMirrored() {
    return mirrorOf != null;
  }

  /**
   * The pair of some members.
   *
   * @param someA and {@code someB} are subsets of the two samples
   * @param members the number here of each of their members
   */
  public SamplePair subset(PreparedSample someA, PreparedSample someB, int[] members) {
    return members.length == size()
        ? this
        : new SamplePair(someA, someB, design.select(members), threads, null);
  }

  public PreparedSample a() {
    return a;
  }

  public PreparedSample b() {
    return b;
  }

  /** The members of both samples. */
  public int size() {
    return a.size() + b.size();
  }

  public Member member(int number) {
    return number < a.size()
        ? a.sample().members().get(number)
        : b.sample().members().get(number - a.size());
  }

  /** Only for context trees. */
  public List<String> sequences() {
    return shared(
        "sequences", () -> Stream.concat(a.sequences().stream(), b.sequences().stream()).toList());
  }

  public TreePair trees() {
    return shared("trees", () -> new TreePair(a.forest(), b.forest()));
  }

  public Design design() {
    return design;
  }

  public Settings settings() {
    return a.settings();
  }

  /** Only for context trees. */
  public TreeSpace.Context space() {
    return (TreeSpace.Context) a.space();
  }

  /** How many threads the work on this pair may use. They must never change a result. */
  public int threads() {
    return threads;
  }

  /** The run's splits of this pair. */
  public Splits splits() {
    return new Splits(
        a.size(),
        b.size(),
        design.strata(),
        settings().get(Settings.PERMUTATIONS),
        settings().get(Settings.SEED));
  }

  /** The run's test of W, for these or other trees. */
  public PermutationTest permutationTest() {
    Settings settings = settings();
    return new PermutationTest(
        a.shared("weightings", settings::weightings),
        settings.get(Settings.PERMUTATIONS),
        settings.get(Settings.ALPHA),
        settings.get(Settings.SEED),
        settings.get(Settings.STOP_AFTER),
        threads);
  }

  /** The random stream of this pair's content for one purpose. */
  public UniformRandomProvider random(String purpose) {
    return Seeds.stream(settings().get(Settings.SEED), purpose, a.fingerprint(), b.fingerprint());
  }

  /** A value that is worked out once for all tests and explanations; a class makes a good key. */
  public <T> T shared(Object key, Supplier<T> maker) {
    return memo.get(key, maker);
  }
}

package org.bffs.test;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.bffs.support.Memo;
import org.bffs.support.Seeds;
import org.bffs.tree.Forest;
import org.bffs.tree.Sample;
import org.bffs.tree.TreeSpace;

/** A sample while its pairs are tested, with the work that they share. It serves many threads. */
public final class PreparedSample {
  private final Sample sample;
  private final TreeSpace space;
  private final Settings settings;
  private final Memo memo = new Memo();

  public PreparedSample(Sample sample, TreeSpace space, Settings settings) {
    this.sample = sample;
    this.space = space;
    this.settings = settings;
  }

  /** Its name must not seed anything: renaming a sample changes no p-value. */
  public Sample sample() {
    return sample;
  }

  public int size() {
    return sample.size();
  }

  public TreeSpace space() {
    return space;
  }

  public Settings settings() {
    return settings;
  }

  /** Only for context trees. */
  public List<String> sequences() {
    return shared(
        "sequences",
        () ->
            sample.members().stream()
                .map(member -> Objects.requireNonNull(member.sequence()))
                .toList());
  }

  public Forest forest() {
    return shared("forest", () -> Forest.of(sample.trees()));
  }

  /** Of the members' content alone. It stands for the sample in seeds. */
  public long fingerprint() {
    return shared(
        "fingerprint",
        () ->
            Seeds.derive(
                0,
                sample.members().stream()
                    .map(
                        member ->
                            member.sequence() == null
                                ? member.tree().hashCode()
                                : member.sequence().hashCode())
                    .toArray()));
  }

  /** The sample of these members, given by their rising places in this one. */
  public PreparedSample subset(int[] members) {
    return members.length == size()
        ? this
        : new PreparedSample(
            new Sample(
                sample.name(), Arrays.stream(members).mapToObj(sample.members()::get).toList()),
            space,
            settings);
  }

  /** A value that is worked out once for all the sample's pairs; a class makes a good key. */
  public <T> T shared(Object key, Supplier<T> maker) {
    return memo.get(key, maker);
  }
}

package org.bffs.analysis;

import java.util.Objects;
import org.bffs.test.Design;
import org.bffs.test.Phylogenies;
import org.bffs.test.PreparedSample;
import org.bffs.tree.Strata;
import org.jspecify.annotations.Nullable;

/**
 * The user's strata and phylogenies, from which each pair gets its design.
 *
 * @param fingerprint the same for the same content, so that a merge can tell runs apart
 */
public record Designs(Strata strata, @Nullable Phylogenies phylogenies, long fingerprint) {
  public static final Designs NONE = new Designs(Strata.NONE, null, 0);

  boolean stratified() {
    return !strata.equals(Strata.NONE);
  }

  Design of(PreparedSample a, PreparedSample b) {
    return new Design(
        stratified() ? Strata.numbers(strataOf(a), strataOf(b)) : null,
        phylogenies == null ? null : phylogenies.of(a.sample(), b.sample()));
  }

  private String[] strataOf(PreparedSample sample) {
    return sample.shared(Strata.class, () -> Objects.requireNonNull(strata.of(sample.sample())));
  }
}

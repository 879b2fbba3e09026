package org.bffs.test;

import org.bffs.tree.Sample;
import org.jspecify.annotations.Nullable;

/** The user's phylogenies. An instance serves many threads. */
public interface Phylogenies {
  /** That of a pair, with A's members numbered first; null if none holds its sequences. */
  @Nullable Topology of(Sample a, Sample b);

  /** The same for the same trees, so that a merge can tell shards of different runs apart. */
  long fingerprint();
}

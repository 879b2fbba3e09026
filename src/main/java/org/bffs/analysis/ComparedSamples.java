package org.bffs.analysis;

import org.bffs.io.InputException;
import org.bffs.store.TreeFiles;
import org.bffs.tree.Halves;
import org.bffs.tree.Sample;

/** Loads the samples that rows of a results table name, be they whole ones or halves. */
public final class ComparedSamples {
  private ComparedSamples() {}

  /** One sample; {@code seed} is that of the run, which drew the halves. Thread-safe. */
  public static Sample load(TreeFiles trees, String name, long seed) {
    if (trees.has(name)) {
      return trees.sample(name);
    }
    String whole = Halves.whole(name);
    if (!trees.has(whole)) {
      throw new InputException(
          trees.catalogue().get(0).source(),
          "the sample '" + name + "' is not here or in any other tree file given");
    }
    return Halves.of(trees.sample(whole), seed).get(Halves.names(whole).indexOf(name));
  }
}

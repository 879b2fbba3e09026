package org.bffs.analysis;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.bffs.io.InputException;
import org.bffs.store.TreeFiles;
import org.bffs.support.Names;
import org.bffs.tree.Halves;
import org.bffs.tree.Sample;

/** Loads the samples that rows of a results table name, be they whole ones or halves. */
public final class ComparedSamples {
  private ComparedSamples() {}

  /** The samples by name; {@code seed} is that of the run, which drew the halves. */
  public static Map<String, Sample> load(TreeFiles trees, Set<String> names, long seed) {
    Map<String, Sample> samples = new TreeMap<>(Names.ORDER);
    forEach(trees, names, seed, sample -> samples.put(sample.name(), sample));
    return samples;
  }

  /** Hands them over one at a time, in the order of the files. */
  public static void forEach(TreeFiles trees, Set<String> names, long seed, Consumer<Sample> sink) {
    Set<String> toHalve = new HashSet<>();
    for (String name : names) {
      if (!trees.has(name)) {
        if (!trees.has(Halves.whole(name))) {
          throw new InputException(
              trees.catalogue().get(0).source(),
              "the sample '" + name + "' is not here or in any other tree file given");
        }
        toHalve.add(Halves.whole(name));
      }
    }
    trees.forEach(
        name -> names.contains(name) || toHalve.contains(name),
        sample -> {
          if (names.contains(sample.name())) {
            sink.accept(sample);
          }
          if (toHalve.contains(sample.name())) {
            Halves.of(sample, seed).stream().filter(h -> names.contains(h.name())).forEach(sink);
          }
        });
  }
}

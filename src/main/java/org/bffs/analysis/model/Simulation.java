package org.bffs.analysis.model;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.io.Cells;
import org.bffs.model.Chain;
import org.bffs.model.Lengths;
import org.bffs.model.Population;
import org.bffs.model.SequenceText;
import org.bffs.model.TreeLaw;
import org.bffs.store.TextOutput;
import org.bffs.store.TreeFileWriter;
import org.bffs.support.Seeds;
import org.bffs.support.Workers;
import org.bffs.tree.Member;
import org.bffs.tree.TreeSpace;

/**
 * Draws samples from a model. Each draw depends on the seed, its sample's name and its number.
 *
 * @param count trees or sequences in each sample
 */
public record Simulation(String name, int samples, int count, long seed) {
  /** Writes a tree file from a law of trees. */
  public void writeTrees(NamedModel law, TreeSpace space, OutputStream out) throws IOException {
    law.requireRoom(space.depth(), 1);
    Population population = Population.of((TreeLaw) law.model(), space);
    try (TreeFileWriter writer = new TreeFileWriter(space)) {
      for (int index = 0; index < samples; index++) {
        String sample = sampleName(index);
        IntFunction<Member> member =
            i -> new Member(id(sample, i), population.draw(1, stream(sample, i)).get(0), null);
        writer.add(
            sample, () -> IntStream.range(0, count).mapToObj(member).iterator(), Map.of(), null);
      }
      writer.writeTo(out);
    }
  }

  /**
   * Writes FASTA, or Stockholm for several samples.
   *
   * @param vary how far each sample's own chain may stray, as in {@link Chain#varied}
   */
  public void writeSequences(
      Chain chain, Lengths lengths, double vary, int threads, OutputStream out) {
    if (samples > 1) {
      Workers.map(
          threads,
          samples,
          i -> family(chainOf(chain, vary, sampleName(i)), lengths, sampleName(i)),
          new TextOutput(out));
    } else {
      String sample = sampleName(0);
      Chain own = chainOf(chain, vary, sample);
      Workers.map(
          threads,
          count,
          i -> SequenceText.fasta(id(sample, i), sequence(own, lengths, sample, i)),
          new TextOutput(out));
    }
  }

  private String family(Chain own, Lengths lengths, String sample) {
    List<String> ids = IntStream.range(0, count).mapToObj(i -> id(sample, i)).toList();
    List<String> rows =
        IntStream.range(0, count).mapToObj(i -> sequence(own, lengths, sample, i)).toList();
    return SequenceText.stockholm(sample, ids, rows);
  }

  private Chain chainOf(Chain chain, double vary, String sample) {
    return vary == 0 ? chain : chain.varied(vary, Seeds.stream(seed, "vary", sample));
  }

  private String sequence(Chain chain, Lengths lengths, String sample, int index) {
    UniformRandomProvider random = stream(sample, index);
    return chain.draw(lengths.draw(random), random);
  }

  private UniformRandomProvider stream(String sample, int index) {
    return Seeds.stream(seed, "simulate", sample, index);
  }

  private String sampleName(int index) {
    String stem = Cells.oneLine(name).strip();
    String number = Integer.toString(index + 1);
    int padding = Integer.toString(samples).length() - number.length();
    return samples == 1 ? stem : stem + "-" + "0".repeat(padding) + number;
  }

  /** An id ends at a space, and a Stockholm row that starts with # or // is no sequence. */
  private static String id(String sample, int index) {
    return sample.replaceAll("^[#/]|\\p{Z}", "_") + "_" + (index + 1);
  }
}

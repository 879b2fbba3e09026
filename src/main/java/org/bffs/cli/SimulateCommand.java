package org.bffs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.cli.ModelArguments.ChildOrder;
import org.bffs.io.Cells;
import org.bffs.io.Outputs;
import org.bffs.io.UsageException;
import org.bffs.model.Chain;
import org.bffs.model.Lengths;
import org.bffs.model.Model;
import org.bffs.model.Population;
import org.bffs.model.SequenceText;
import org.bffs.model.TreeLaw;
import org.bffs.store.TreeFileWriter;
import org.bffs.support.Seeds;
import org.bffs.support.Workers;
import org.bffs.tree.Member;
import org.bffs.tree.TreeSpace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Draws random trees, or sequences from a variable-length Markov chain.",
      "A law of trees gives a tree file. A chain gives FASTA, or Stockholm for several samples."
    })
final class SimulateCommand extends Step {
  @Option(
      names = "--model",
      required = true,
      paramLabel = "SPEC",
      description = ModelArguments.SPECS + ".")
  String spec;

  @Option(
      names = "--count",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Trees or sequences in a sample.")
  int count = 50;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The sample's name. Other names give other draws from the same seed.")
  String name = "simulated";

  @Option(
      names = "--samples",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Samples to draw; several are named NAME-1, NAME-2 and so on.")
  int samples = 1;

  @Option(
      names = "--depth",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Trees: cut them at this depth.")
  int depth = ModelArguments.DEFAULT_DEPTH;

  @Option(
      names = "--child-order",
      paramLabel = "ORDER",
      description = "Trees: given (as drawn), or shape (to compare them with imported trees).")
  ChildOrder childOrder = ChildOrder.given;

  @Option(
      names = "--length",
      paramLabel = "N|MIN-MAX",
      defaultValue = "200",
      converter = ModelArguments.LengthRange.class,
      description = "Chains: the length of a sequence.")
  Lengths lengths;

  @Option(
      names = "--vary",
      paramLabel = "X",
      converter = Converters.Decimal.class,
      description =
          "Chains: give each sample its own, with every probability moved by a factor of up to"
              + " exp(X).")
  BigDecimal vary = BigDecimal.ZERO;

  @Mixin Labels labels;
  @Mixin SeedOption seed;
  @Mixin ThreadsOption threads;
  @Mixin OutputOption output;

  @Override
  void run(Outputs outputs) throws IOException {
    if (Cells.oneLine(name).isBlank()) {
      throw new UsageException("--name is empty");
    }
    if (vary.signum() < 0 || vary.compareTo(BigDecimal.TEN) > 0) {
      throw new UsageException("--vary must be from 0 to 10");
    }
    OutputStream out = output.open(outputs);
    Model model = ModelArguments.read(spec, "", labels);
    if (model instanceof TreeLaw law) {
      writeTrees(law, out);
    } else if (model instanceof Chain chain && samples > 1) {
      writeText(samples, sample -> family(chain, sampleName(sample)), out);
    } else if (model instanceof Chain chain) {
      String sample = sampleName(0);
      Chain own = chainOf(chain, sample);
      writeText(count, i -> SequenceText.fasta(id(sample, i), sequence(own, sample, i)), out);
    }
  }

  private void writeTrees(TreeLaw law, OutputStream out) throws IOException {
    TreeSpace space = childOrder.space(depth);
    ModelArguments.requireRoom(law, depth, 1);
    Population population = Population.of(law, space);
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

  private void writeText(int parts, IntFunction<String> part, OutputStream out) {
    Workers.map(
        threads.count(),
        parts,
        part,
        text -> {
          try {
            out.write(text.getBytes(UTF_8));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private String family(Chain chain, String sample) {
    Chain own = chainOf(chain, sample);
    List<String> ids = IntStream.range(0, count).mapToObj(i -> id(sample, i)).toList();
    List<String> rows = IntStream.range(0, count).mapToObj(i -> sequence(own, sample, i)).toList();
    return SequenceText.stockholm(sample, ids, rows);
  }

  private Chain chainOf(Chain chain, String sample) {
    return vary.signum() == 0
        ? chain
        : chain.varied(vary.doubleValue(), Seeds.stream(seed.value, "vary", sample));
  }

  private String sequence(Chain chain, String sample, int index) {
    UniformRandomProvider random = stream(sample, index);
    return chain.draw(lengths.draw(random), random);
  }

  private UniformRandomProvider stream(String sample, int index) {
    return Seeds.stream(seed.value, "simulate", sample, index);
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

package org.bffs.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import org.bffs.analysis.model.NamedModel;
import org.bffs.analysis.model.Simulation;
import org.bffs.cli.ModelArguments.ChildOrder;
import org.bffs.io.Cells;
import org.bffs.io.Outputs;
import org.bffs.io.UsageException;
import org.bffs.model.Chain;
import org.bffs.model.Lengths;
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
    NamedModel model = ModelArguments.read(spec, "", labels);
    Simulation simulation = new Simulation(name, samples, count, seed.value);
    if (model.model() instanceof Chain chain) {
      simulation.writeSequences(chain, lengths, vary.doubleValue(), threads.count(), out);
    } else {
      simulation.writeTrees(model, childOrder.space(depth), out);
    }
  }
}

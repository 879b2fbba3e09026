package org.bffs.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bffs.input.PairsTable;
import org.bffs.io.InputException;
import org.bffs.io.Outputs;
import org.bffs.io.UsageException;
import org.bffs.store.ResultRow;
import org.bffs.store.ResultsFile;
import org.bffs.store.TreeFiles;
import org.bffs.support.NamePair;
import org.bffs.tree.Halves;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Describes each sample, and finds the words that set pairs apart.")
final class ExplainCommand extends Step {
  @Mixin TreeInputs inputs;

  @Option(
      names = "--results",
      paramLabel = "FILE",
      required = true,
      description = "The results table of these trees; it gives the thetas, permutations and seed.")
  Path results;

  @Option(names = "--samples", paramLabel = "FILE", description = "Write the samples table here.")
  @NamedInputs.Writable
  @Nullable Path samples;

  @Option(names = "--contexts", paramLabel = "FILE", description = "Write the words table here.")
  @NamedInputs.Writable
  @Nullable Path contexts;

  @Option(
      names = "--pairs",
      paramLabel = "FILE",
      description = "Table with two sample names to a row: list words for exactly these pairs.")
  @Nullable Path pairs;

  @Mixin Explanation explanation;
  @Mixin DependenceOptions dependence;

  @Mixin TestedWeights weights;

  @Mixin ThreadsOption threads;

  @Override
  void run(Outputs outputs) throws IOException {
    if (samples == null && contexts == null) {
      throw new UsageException("give --samples, --contexts or both");
    }
    OutputStream samplesOut = samples == null ? null : outputs.open(samples);
    OutputStream contextsOut = contexts == null ? null : outputs.open(contexts);
    try (TreeFiles trees = inputs.open();
        ResultsFile rows = ResultsFile.open(inputs.labels.source(results))) {
      ResultRow first = rows.firstRow();
      if (first == null) {
        throw new InputException(rows.label(), "the table has a header but no rows");
      }
      explanation.write(
          new Explanation.Tested(trees, rows, weights.resolve(trees), dependence, inputs.labels),
          listedPairs(trees, !trees.has(first.sampleA())),
          threads.count(),
          samplesOut,
          contextsOut);
    }
  }

  private @Nullable List<NamePair> listedPairs(TreeFiles trees, boolean halved) {
    if (pairs == null) {
      return null;
    }
    Set<String> known = new HashSet<>();
    for (TreeFiles.Entry sample : trees.catalogue()) {
      known.add(sample.name());
      if (halved && sample.size() > 1) {
        known.addAll(Halves.names(sample.name()));
      }
    }
    return PairsTable.read(inputs.labels.source(pairs), known, Messages::warn);
  }
}

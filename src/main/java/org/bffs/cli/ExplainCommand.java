package org.bffs.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.bffs.analysis.FinishedRun;
import org.bffs.analysis.explain.Explainer;
import org.bffs.analysis.explain.Explainer.Table;
import org.bffs.analysis.explain.Explanation;
import org.bffs.io.Outputs;
import org.bffs.io.UsageException;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.ResultsFile;
import org.bffs.support.NamePair;
import org.bffs.test.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Describes each sample, and finds the motifs and words that set pairs apart.")
final class ExplainCommand extends Step {
  @Mixin TreeInputs inputs;

  @Option(
      names = "--results",
      paramLabel = "FILE",
      required = true,
      description = "The results table of these trees; it gives the test's settings.")
  Path results;

  @Option(names = "--samples", paramLabel = "FILE", description = "Write the samples table here.")
  @NamedInputs.Writable
  @Nullable Path samples;

  @Option(names = "--motifs", paramLabel = "FILE", description = "Write the motifs table here.")
  @NamedInputs.Writable
  @Nullable Path motifs;

  @Option(
      names = "--contrasts",
      paramLabel = "FILE",
      description = "Write the pairs of relatives behind the ancestry test here.")
  @NamedInputs.Writable
  @Nullable Path contrasts;

  @Option(
      names = "--overall",
      paramLabel = "FILE",
      description =
          "Write the test of all samples at once here; with fewer than three it has no rows.")
  @NamedInputs.Writable
  @Nullable Path overall;

  @Option(
      names = "--contexts",
      paramLabel = "FILE",
      description = "Write the words of the context trees here.")
  @NamedInputs.Writable
  @Nullable Path contexts;

  @Option(
      names = "--pairs",
      paramLabel = "FILE",
      description = "Table with two sample names to a row: explain exactly these pairs.")
  @Nullable Path pairs;

  @Mixin ExplainOptions explaining;
  @Mixin RepeatedOptions repeated;
  @Mixin ThreadsOption threads;

  @Override
  void run(Outputs outputs) throws IOException {
    Map<Table, OutputStream> tables = new EnumMap<>(Table.class);
    for (Table table : Table.values()) {
      Path path =
          switch (table) {
            case SAMPLES -> samples;
            case CONTEXTS -> contexts;
            case MOTIFS -> motifs;
            case CONTRASTS -> contrasts;
            case OVERALL -> overall;
          };
      if (path != null) {
        tables.put(table, outputs.open(path));
      }
    }
    if (tables.isEmpty()) {
      throw new UsageException(
          "give at least one of --samples, --motifs, --contrasts, --overall and --contexts");
    }
    try (TreeFiles trees = inputs.open();
        ResultsFile rows = ResultsFile.open(inputs.labels.source(results))) {
      FinishedRun run = repeated.open(rows, trees, inputs.labels, threads.count());
      List<NamePair> listed =
          pairs == null
              ? null
              : PairsOption.read(
                  inputs.labels.source(pairs), trees, run.settings().get(Settings.SPLIT));
      Explanation explanation =
          Explainer.explain(run, explaining.scope(tables.keySet(), listed, 0), Messages.OBSERVER);
      tables.forEach(explanation::write);
    }
  }
}

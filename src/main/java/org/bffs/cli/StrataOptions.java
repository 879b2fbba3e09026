package org.bffs.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.bffs.input.grouping.TableStrata;
import org.bffs.io.Source;
import org.bffs.io.UsageException;
import org.bffs.tree.Strata;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The groups of sequences, such as taxa or batches, within which labels may be permuted. */
final class StrataOptions {
  @Option(
      names = "--strata",
      paramLabel = "FILE",
      description = "Table of sequence id and stratum (taxon, batch): permute only within strata.")
  @Nullable Path strataTable;

  @Option(
      names = "--strata-column",
      paramLabel = "NAME",
      description =
          "Column of strata, by name or number: of --strata or, in bffs-run without it, of --groups or the input table.")
  @Nullable String column;

  @Spec(Spec.Target.MIXEE)
  CommandSpec step;

  private @Nullable TableStrata strata;

  /** An id that the table lacks is an input error. */
  Strata strata(Labels labels) {
    return isGiven() ? tables(labels) : Strata.NONE;
  }

  /** The same for the same strata, in whatever order the table lists them. */
  long fingerprint(Labels labels) {
    return isGiven() ? tables(labels).fingerprint() : 0;
  }

  private boolean isGiven() {
    return strataTable != null || column != null;
  }

  /** They are read only once, since one may be a pipe. */
  private TableStrata tables(Labels labels) {
    if (strata == null) {
      Map<String, Source> sources =
          strataTable == null ? tablesOfInput(labels) : Map.of("", labels.source(strataTable));
      strata = new TableStrata(sources, column, Messages::say);
    }
    return strata;
  }

  private Map<String, Source> tablesOfInput(Labels labels) {
    InputOptions input = inputOptions(step.commandLine().getCommandSpec());
    if (input == null) {
      throw new UsageException("--strata-column needs --strata");
    }
    Map<String, Source> tables = input.labelTables(labels);
    if (!tables.values().stream().allMatch(table -> Files.isRegularFile(table.path()))) {
      throw new UsageException(
          "--strata-column needs --strata, or a table in a file that exists and is no pipe");
    }
    return tables;
  }

  /** Null in a step that reads no sequences. */
  private static @Nullable InputOptions inputOptions(CommandSpec spec) {
    return spec.userObject() instanceof InputOptions input
        ? input
        : spec.mixins().values().stream()
            .map(StrataOptions::inputOptions)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }
}

package org.bffs.cli;

import java.nio.file.Path;
import java.util.Map;
import org.bffs.input.StrataTable;
import org.bffs.io.InputException;
import org.bffs.io.Source;
import org.bffs.support.Seeds;
import org.bffs.tree.Member;
import org.bffs.tree.Sample;
import org.bffs.tree.Strata;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The groups of sequences, such as taxa or batches, within which labels may be permuted. */
final class StrataOptions {
  @Option(
      names = "--strata",
      paramLabel = "FILE",
      description = "Table of sequence id and stratum (taxon, batch): permute only within strata.")
  @Nullable Path strataTable;

  private @Nullable Map<String, String> stratumOfId;

  /** An id that the table lacks is an input error. */
  Strata strata(Labels labels) {
    if (strataTable == null) {
      return Strata.NONE;
    }
    Source source = labels.source(strataTable);
    Map<String, String> table = table(labels);
    return sample ->
        sample.members().stream()
            .map(member -> stratumOf(member, sample, table, source))
            .toArray(String[]::new);
  }

  /** The same for the same strata, in whatever order the table lists them. */
  long fingerprint(Labels labels) {
    return table(labels).entrySet().stream()
        .mapToLong(row -> Seeds.derive(0, row.getKey(), row.getValue()))
        .sum();
  }

  /** It is read only once, since it may be a pipe. */
  private Map<String, String> table(Labels labels) {
    if (stratumOfId == null) {
      stratumOfId =
          strataTable == null
              ? Map.of()
              : StrataTable.read(labels.source(strataTable), Messages::warn);
    }
    return stratumOfId;
  }

  private static String stratumOf(
      Member member, Sample sample, Map<String, String> table, Source source) {
    String stratum = StrataTable.stratumOf(table, member.id());
    if (stratum == null) {
      throw new InputException(
          source.label(),
          "no row gives the stratum of '"
              + member.id()
              + "' in the sample '"
              + sample.name()
              + "'");
    }
    return stratum;
  }
}

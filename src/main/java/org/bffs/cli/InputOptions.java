package org.bffs.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.bffs.input.Alphabet;
import org.bffs.input.GeneticCode;
import org.bffs.input.Grouping;
import org.bffs.input.ReadOptions;
import org.bffs.input.SampleSheet;
import org.bffs.input.SequenceFile;
import org.bffs.input.SequenceSamples;
import org.bffs.input.table.ColumnChoices;
import org.bffs.io.Source;
import org.bffs.io.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The sequences that a step reads, and how they fall into samples. */
final class InputOptions {
  @Parameters(
      paramLabel = "INPUT",
      arity = "0..*",
      description =
          "Sequence files, tables of sequences, or folders of them; - is standard input. A file is a sample.")
  @Nullable List<Path> inputs;

  @Option(
      names = "--samplesheet",
      paramLabel = "FILE",
      description = "Table of inputs, with the columns sample and path.")
  @Nullable Path samplesheet;

  @Option(
      names = "--groups",
      paramLabel = "FILE",
      description =
          "Table of ids and groups, or the clusters of CD-HIT, MMseqs2, DIAMOND, MCL or OrthoFinder, which splits the input into samples.")
  @Nullable Path groups;

  @Option(
      names = "--group-column",
      paramLabel = "NAME",
      description =
          "Column that names the samples, by name or number: of --groups, else of the input tables; none keeps a table whole. Default: the only one that could.")
  @Nullable String groupColumn;

  @Option(
      names = "--id-column",
      paramLabel = "NAME",
      description =
          "Column of the sequences' ids, by name or number: of --groups, else of the input tables. Default: detected.")
  @Nullable String idColumn;

  @Option(
      names = "--sequence-column",
      paramLabel = "NAME",
      description =
          "Column of sequences in the input tables, by name or number. Default: the only one that holds any.")
  @Nullable String sequenceColumn;

  @Option(
      names = "--group-pattern",
      paramLabel = "REGEX",
      description =
          "Regular expression whose first capture in a record's header names its sample, such as 'OS=(.+?) OX='.")
  @Nullable String groupPattern;

  @Option(
      names = "--min-size",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Set aside, and list, the samples with fewer sequences.")
  int minSize = 1;

  @Option(
      names = "--sample-size",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Draw at most this many sequences from each sample. Default: all.")
  @Nullable Integer sampleSize;

  @Option(
      names = "--alphabet",
      paramLabel = "NAME",
      description = "auto, protein, dna, rna, or the letters themselves.")
  String alphabet = "auto";

  @Option(
      names = "--translate",
      description = "Translate coding sequences into proteins, from their first base.")
  boolean translate;

  @Option(
      names = "--genetic-code",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "NCBI's number of the genetic code for --translate.")
  int geneticCode = 1;

  private @Nullable List<SequenceFile> listed;

  /** The value of --alphabet; null for auto. */
  @Nullable Alphabet givenAlphabet() {
    try {
      return Alphabet.parse(alphabet);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  SequenceSamples read(long seed, Labels labels) throws IOException {
    ReadOptions options = readOptions(seed);
    Grouping grouping =
        new Grouping(
            groups == null ? null : labels.source(groups),
            pattern(),
            new ColumnChoices(sequenceColumn, idColumn, groupColumn));
    return SequenceSamples.read(files(labels), grouping, options, Messages::say);
  }

  /** The tables that could hold further labels, each under the name of its sample. */
  Map<String, Source> labelTables(Labels labels) {
    if (groups != null) {
      return Map.of("", labels.source(groups));
    }
    Map<String, Source> tables = new TreeMap<>();
    for (SequenceFile file : files(labels)) {
      String name =
          Objects.requireNonNullElse(file.sample(), SequenceFile.sampleName(file.source()));
      tables.put(tables.containsKey(name) ? file.source().label() : name, file.source());
    }
    return tables;
  }

  private @Nullable Pattern pattern() {
    if (groupPattern == null) {
      return null;
    } else if (groups != null || new ColumnChoices(null, null, groupColumn).splits()) {
      throw new UsageException("--group-pattern cannot go with --groups or --group-column");
    }
    try {
      Pattern pattern = Pattern.compile(groupPattern);
      if (pattern.matcher("").groupCount() == 0) {
        throw new UsageException("--group-pattern needs parentheses around the sample's name");
      }
      return pattern;
    } catch (PatternSyntaxException e) {
      throw new UsageException("--group-pattern is no regular expression: " + e.getDescription());
    }
  }

  /** What messages call all the inputs together. */
  String label(Labels labels) {
    List<Path> given = new ArrayList<>(inputs == null ? List.of() : inputs);
    if (samplesheet != null) {
      given.add(samplesheet);
    }
    return labels.source(given.get(0)).label() + (given.size() > 1 ? " and the other inputs" : "");
  }

  /** Checks the options, so that a wrong one fails before any input is read. */
  private ReadOptions readOptions(long seed) {
    try {
      Alphabet given = givenAlphabet();
      if (translate && given != null && given.isNucleotide()) {
        throw new UsageException("--translate makes proteins, so --alphabet cannot be " + alphabet);
      }
      if (!translate && geneticCode != 1) {
        throw new UsageException("--genetic-code needs --translate");
      }
      return new ReadOptions(
          given,
          translate ? GeneticCode.numbered(geneticCode) : null,
          minSize,
          sampleSize == null ? Integer.MAX_VALUE : sampleSize,
          seed);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /** Listed only once, since a samplesheet may be a pipe. */
  private List<SequenceFile> files(Labels labels) {
    if (listed == null) {
      listed = list(labels);
    }
    return listed;
  }

  private List<SequenceFile> list(Labels labels) {
    List<SequenceFile> files = new ArrayList<>();
    if (inputs != null) {
      labels.expand(inputs).forEach(source -> files.add(new SequenceFile(source, null)));
    }
    if (samplesheet != null) {
      files.addAll(SampleSheet.read(labels.source(samplesheet), labels::source, Messages::warn));
    }
    if (files.isEmpty()) {
      throw new UsageException("give sequence files, a folder of them, or --samplesheet");
    }
    return files;
  }
}

package org.bffs.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bffs.input.Alphabet;
import org.bffs.input.GeneticCode;
import org.bffs.input.Groups;
import org.bffs.input.ReadOptions;
import org.bffs.input.SampleSheet;
import org.bffs.input.SequenceFile;
import org.bffs.input.SequenceSamples;
import org.bffs.io.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The sequences that a step reads, and how they fall into samples. */
final class InputOptions {
  @Parameters(
      paramLabel = "INPUT",
      arity = "0..*",
      description = "Sequence files, or folders of them; - is standard input. A file is a sample.")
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
          "Table of group and member id, or a CD-HIT .clstr file, which splits the input into samples.")
  @Nullable Path groups;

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
    List<SequenceFile> files = files(labels);
    Groups grouping = groups == null ? null : Groups.read(labels.source(groups), Messages::warn);
    return SequenceSamples.read(files, grouping, options, Messages::say);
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

  private List<SequenceFile> files(Labels labels) {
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

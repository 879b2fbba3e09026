package org.bffs.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bffs.analysis.Analysis;
import org.bffs.analysis.Comparisons;
import org.bffs.analysis.Designs;
import org.bffs.analysis.FinishedRun;
import org.bffs.analysis.Shard;
import org.bffs.analysis.TreeEstimation;
import org.bffs.analysis.explain.Explainer;
import org.bffs.analysis.explain.Explainer.Table;
import org.bffs.analysis.explain.Explanation;
import org.bffs.estimate.Estimators;
import org.bffs.input.Alphabet;
import org.bffs.input.ReadOptions;
import org.bffs.input.Sequence;
import org.bffs.input.SequenceSamples;
import org.bffs.io.InputException;
import org.bffs.io.Source;
import org.bffs.io.Spool;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.ResultsFile;
import org.bffs.test.Setting;
import org.bffs.test.Settings;
import org.bffs.tree.Constant;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;

/**
 * The whole analysis of {@code bffs-run} on samples in memory, with its defaults and its numbers.
 *
 * <p>An instance is immutable and thread-safe. Each {@code with} method stands for the option of
 * that name, returns a changed copy, and throws IllegalArgumentException for a value out of range.
 * The same samples and settings give the same results, whatever the threads or the order of the
 * samples. Kinship is always estimated from the sequences.
 */
public final class Comparison {
  private static final int MOST_WORDS = 20;
  private static final String WARNING = "warning: ";

  private final Trees trees;
  private final Settings settings;
  private final int maxPairs;
  private final int threads;

  /** How sequences become trees; a null alphabet is detected. */
  private record Trees(
      @Nullable Alphabet alphabet,
      Estimators estimator,
      int depth,
      Map<Constant, BigDecimal> constants,
      boolean bothStrands) {
    TreeSpace.Context space(Alphabet found) {
      return estimator.space(found.letters(), depth, constants, bothStrands);
    }
  }

  private Comparison(Trees trees, Settings settings, int maxPairs, int threads) {
    if (maxPairs < 0 || threads < 1) {
      throw new IllegalArgumentException("maxPairs must be at least 0, and threads at least 1");
    }
    trees.space(Objects.requireNonNullElse(trees.alphabet(), Alphabet.NUCLEOTIDE));
    settings.weightings();
    this.trees = trees;
    this.settings = settings;
    this.maxPairs = maxPairs;
    this.threads = threads;
  }

  /** The command line's defaults, but on one thread. */
  public static Comparison withDefaults() {
    return new Comparison(
        new Trees(null, Estimators.PST, 4, Map.of(), false), Settings.DEFAULT, 100, 1);
  }

  /** "auto", "protein", "dna", "rna", or the letters themselves. Any other letter breaks words. */
  public Comparison withAlphabet(String name) {
    return with(
        new Trees(
            Alphabet.parse(name),
            trees.estimator(),
            trees.depth(),
            trees.constants(),
            trees.bothStrands()));
  }

  /**
   * An estimator and the longest word that its trees may hold.
   *
   * @param name "pst", "context" or "bic"
   * @param constants by the names of their options without the dashes, such as "ratio"; those left
   *     out have their defaults
   */
  public Comparison withEstimator(String name, int depth, Map<String, Double> constants) {
    Estimators estimator = Estimators.named(name);
    Map<Constant, BigDecimal> values = new HashMap<>();
    constants.forEach(
        (option, value) ->
            values.put(
                estimator.constants().stream()
                    .filter(constant -> constant.option().equals("--" + option))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new IllegalArgumentException(
                                name + " has no constant '" + option + "'")),
                BigDecimal.valueOf(value)));
    return with(new Trees(trees.alphabet(), estimator, depth, values, trees.bothStrands()));
  }

  /** Whether results are independent of each sequence's orientation; only for nucleotides. */
  public Comparison withBothStrands(boolean both) {
    return with(
        new Trees(trees.alphabet(), trees.estimator(), trees.depth(), trees.constants(), both));
  }

  /** A node weighs theta to the power of its depth; above 0 and at most 1. */
  public Comparison withTheta(double theta) {
    return with(Settings.THETA, List.of(BigDecimal.valueOf(theta)));
  }

  /** Random splits for each pair; if there are no more splits, all are taken. */
  public Comparison withPermutations(int permutations) {
    return with(Settings.PERMUTATIONS, permutations);
  }

  /** The level of significance, between 0 and 1. */
  public Comparison withAlpha(double alpha) {
    return with(Settings.ALPHA, alpha);
  }

  /** The correction over all pairs: "bh", "holm", "bonferroni" or "none". */
  public Comparison withCorrection(String name) {
    return new Comparison(trees, settings.parse(Settings.CORRECTION, name), maxPairs, threads);
  }

  /** Samples are alike only if their relative distance is surely below this; between 0 and 1. */
  public Comparison withMargin(double margin) {
    return with(Settings.MARGIN, margin);
  }

  /** The identity from which sequences are near-copies, 0.5 to 1, in place of the automatic one. */
  public Comparison withCopyThreshold(double identity) {
    return with(Settings.COPY_THRESHOLD, OptionalDouble.of(identity));
  }

  /** Without controls only the paper's test is made, and the answer rests on it. */
  public Comparison withControls(boolean controls) {
    return with(Settings.CONTROLS, controls);
  }

  /** The seed of every random draw. */
  public Comparison withSeed(long seed) {
    return with(Settings.SEED, seed);
  }

  /** At most so many pairs get motifs and words: the closest of each answer. */
  public Comparison withMaxPairs(int most) {
    return new Comparison(trees, settings, most, threads);
  }

  /** The threads that one call of {@link #run} uses. They never change a result. */
  public Comparison withThreads(int count) {
    return new Comparison(trees, settings, maxPairs, count);
  }

  /**
   * Compares all pairs of samples. Gaps are removed, case is folded, and empty sequences are
   * skipped. A large run keeps its trees in temporary files.
   *
   * @param samples at least two, each with its sequences
   * @param warnings is given what the command line would warn of, on the calling thread
   * @return the pairs, sorted by their names in code-point order
   * @throws IllegalArgumentException if there are too few samples, or one holds no sequences
   * @throws UncheckedIOException if a temporary file cannot be written
   */
  public List<ComparedPair> run(Map<String, List<String>> samples, Consumer<String> warnings) {
    if (samples.size() < 2) {
      throw new IllegalArgumentException("a comparison needs two samples");
    }
    Source source = new Source(Path.of("samples"), "the samples");
    try (SequenceSamples sequences = read(samples, trees.alphabet(), warnings);
        Spool treeBytes = new Spool();
        Spool resultBytes = new Spool()) {
      TreeEstimation.write(
          sequences.samples(),
          trees.space(sequences.alphabet()),
          Shard.WHOLE,
          threads,
          treeBytes,
          warnings);
      TreeFiles files = TreeFiles.open(source, treeBytes);
      Analysis analysis = new Analysis(files, settings, Designs.NONE, threads, warnings::accept);
      analysis.write(Comparisons.all(files), Shard.WHOLE, resultBytes);
      FinishedRun run = analysis.finished(ResultsFile.open(source, resultBytes));
      Explanation explanation =
          Explainer.explain(
              run,
              new Explainer.Scope(
                  Set.of(Table.MOTIFS, Table.CONTEXTS), null, maxPairs, MOST_WORDS, 0),
              warnings::accept);
      List<ComparedPair> pairs = new ArrayList<>();
      run.results().forEach(row -> pairs.add(new ComparedPair(row, run.settings(), explanation)));
      return List.copyOf(pairs);
    } catch (InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static SequenceSamples read(
      Map<String, List<String>> samples, @Nullable Alphabet alphabet, Consumer<String> warnings)
      throws IOException {
    Map<String, List<Sequence>> named = new HashMap<>();
    samples.forEach(
        (name, letters) ->
            named.put(
                name,
                IntStream.range(0, letters.size())
                    .mapToObj(i -> new Sequence(Integer.toString(i + 1), letters.get(i)))
                    .toList()));
    return SequenceSamples.of(
        named,
        new ReadOptions(alphabet, null, 1, Integer.MAX_VALUE, 1),
        line -> {
          if (line.startsWith(WARNING)) {
            warnings.accept(line.substring(WARNING.length()));
          }
        });
  }

  private Comparison with(Trees changed) {
    return new Comparison(changed, settings, maxPairs, threads);
  }

  private <T> Comparison with(Setting<T> setting, T value) {
    return new Comparison(trees, settings.with(setting, value), maxPairs, threads);
  }
}

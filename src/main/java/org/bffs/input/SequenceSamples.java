package org.bffs.input;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.bffs.input.SampleBuilder.Built;
import org.bffs.io.InputException;
import org.bffs.io.UserText;
import org.bffs.support.Names;
import org.jspecify.annotations.Nullable;

/**
 * The samples of a run. Every input is read once, to its end, before any tree is estimated: faults
 * show early, pipes work, and the alphabet rests on all the files. The sequences wait in a spool.
 */
public final class SequenceSamples implements Closeable {
  private static final int NAMES_PER_LINE = 20;

  private final ReadOptions options;
  private final Consumer<String> say;
  private final SequenceSpool spool = new SequenceSpool();
  private final Map<String, String> placeOfName = new HashMap<>();
  private final Map<String, Built> kept = new TreeMap<>(Names.ORDER);
  private final Map<String, Long> setAside = new TreeMap<>(Names.ORDER);
  private Alphabet alphabet = Alphabet.PROTEIN;

  private SequenceSamples(ReadOptions options, Consumer<String> say) {
    this.options = options;
    this.say = say;
  }

  /**
   * Reads the files.
   *
   * @param groups if given, these are the samples, and the files only supply sequences
   * @param say takes the summaries and warnings, a line at a time
   */
  public static SequenceSamples read(
      List<SequenceFile> files, @Nullable Groups groups, ReadOptions options, Consumer<String> say)
      throws IOException {
    SequenceSamples samples = new SequenceSamples(options, say);
    try {
      samples.load(files, groups);
      return samples;
    } catch (RuntimeException e) {
      samples.close();
      throw e;
    }
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  /** The samples in name order. */
  public List<SequenceSample> samples() {
    return kept.values().stream().map(built -> new SequenceSample(built, spool, alphabet)).toList();
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }

  private void load(List<SequenceFile> files, @Nullable Groups groups) throws IOException {
    if (groups == null) {
      readFiles(files, new SamplePerPart(spool, options, this::register));
    } else {
      try (SamplePerGroup destination = new SamplePerGroup(groups)) {
        readFiles(files, destination);
        destination.build(spool, options, this::register, this::warn);
      }
      long singles = kept.values().stream().filter(group -> group.tally().sequences() == 1).count();
      if (singles > 0) {
        warn(
            groups.label()
                + ": "
                + Phrases.count(singles, "group")
                + " of one sequence, too few for a test; --min-size sets small groups aside");
      }
    }
    listSetAside();
    if (kept.isEmpty()) {
      throw new InputException(
          "no sample has at least "
              + Phrases.count(options.minSize(), "sequence")
              + " (--min-size)");
    }
    say.accept(
        "Read "
            + Phrases.count(kept.values().stream().mapToLong(Built::size).sum(), "sequence")
            + " in "
            + Phrases.count(kept.size(), "sample")
            + "; alphabet: "
            + alphabet.name()
            + (options.translation() != null
                ? " (translated)"
                : options.alphabet() == null ? " (detected)" : ""));
  }

  private void readFiles(List<SequenceFile> files, FileIntake.Destination destination) {
    AlphabetEvidence evidence = new AlphabetEvidence(options);
    List<FileIntake> intakes = new ArrayList<>();
    for (SequenceFile file : files) {
      FileIntake intake = new FileIntake(file, options, evidence, destination);
      intake.read();
      if (intake.tally().sequences() == 0) {
        throw new InputException(intake.label(), "the file holds no sequences");
      }
      intakes.add(intake);
    }
    alphabet = evidence.settle(this::warn);
    for (FileIntake intake : intakes) {
      String summary = intake.summary(alphabet);
      if (summary != null) {
        say.accept(summary);
      }
      checkLetters(intake.label(), intake.tally());
    }
  }

  /** Catches a wrong alphabet or reading frame, which would give trees that mean nothing. */
  private void checkLetters(String label, Tally tally) {
    Map<Note, Long> notes = tally.notes(alphabet);
    long letters = tally.letters().total();
    long stops = notes.getOrDefault(Note.STOPS, 0L);
    long outside = notes.getOrDefault(Note.LETTERS_OUTSIDE_ALPHABET, 0L);
    if (outside + stops == letters) {
      throw new InputException(
          label, "none of its letters is in the alphabet " + alphabet.letters());
    }
    if (2 * outside > letters) {
      warn(label + ": most letters are outside the alphabet " + alphabet.letters());
    }
    if (options.translation() != null && 100 * stops > letters) {
      warn(label + ": over 1% of the codons are stops; check the reading frame and --genetic-code");
    }
  }

  private void register(Built sample) {
    String earlier = placeOfName.put(sample.name(), sample.place());
    if (earlier != null) {
      throw new InputException(
          sample.place(),
          "the sample "
              + UserText.quote(sample.name())
              + " also comes from "
              + earlier
              + "; two samples cannot share a name");
    }
    if (sample.tally().sequences() < options.minSize()) {
      setAside.put(sample.name(), sample.tally().sequences());
    } else {
      kept.put(sample.name(), sample);
    }
  }

  private void listSetAside() {
    if (setAside.isEmpty()) {
      return;
    }
    warn(
        "set aside "
            + Phrases.count(setAside.size(), "sample")
            + " with fewer than "
            + Phrases.count(options.minSize(), "sequence")
            + ":");
    List<String> names = new ArrayList<>();
    setAside.forEach((name, size) -> names.add(name + " (" + size + ")"));
    for (int i = 0; i < names.size(); i += NAMES_PER_LINE) {
      say.accept(
          "  " + String.join(", ", names.subList(i, Math.min(names.size(), i + NAMES_PER_LINE))));
    }
  }

  private void warn(String message) {
    say.accept("warning: " + message);
  }
}

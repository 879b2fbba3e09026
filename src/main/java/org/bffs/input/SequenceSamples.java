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
import org.bffs.input.format.EntrySpool;
import org.bffs.input.format.Note;
import org.bffs.io.InputException;
import org.bffs.io.Phrases;
import org.bffs.io.UserText;
import org.bffs.support.Names;

/**
 * The samples of a run. Every input is read once, to its end, before any tree is estimated: faults
 * show early, pipes work, and the alphabet rests on all the files. The sequences wait in a spool.
 */
public final class SequenceSamples implements Closeable {
  private static final int NAMES_PER_LINE = 20;

  private final ReadOptions options;
  private final Consumer<String> say;
  private final EntrySpool spool = new EntrySpool();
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
   * @param say takes the summaries and warnings, a line at a time
   */
  public static SequenceSamples read(
      List<SequenceFile> files, Grouping grouping, ReadOptions options, Consumer<String> say)
      throws IOException {
    SequenceSamples samples = new SequenceSamples(options, say);
    return samples.load(grouping, intake -> intake.read(files));
  }

  /** Samples from memory, whose letters and ids are treated as those of files are. */
  public static SequenceSamples of(
      Map<String, List<Sequence>> sequences, ReadOptions options, Consumer<String> say)
      throws IOException {
    SequenceSamples samples = new SequenceSamples(options, say);
    return samples.load(Grouping.BY_FILE, intake -> sequences.forEach(intake::take));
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

  private SequenceSamples load(Grouping grouping, Consumer<Intake> reading) throws IOException {
    try (SampleSorter sorter = new SampleSorter(grouping, spool, options, this::register, say)) {
      AlphabetEvidence evidence = new AlphabetEvidence(options);
      Intake intake = new Intake(grouping, options, evidence, sorter, say);
      reading.accept(intake);
      alphabet = evidence.settle(this::warn);
      for (FileIntake file : intake.files()) {
        String summary = file.summary(alphabet);
        if (summary != null) {
          say.accept(summary);
        }
        checkLetters(file.label(), file.counts());
      }
      sorter.buildGroups();
      summarise();
      return this;
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private void summarise() {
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

  /** Catches a wrong alphabet or reading frame, which would give trees that mean nothing. */
  private void checkLetters(String label, ReadCounts counts) {
    Map<Note, Long> notes = counts.notes(alphabet);
    long letters = counts.letters().total();
    long stops = notes.getOrDefault(Note.STOPS, 0L);
    long outside = notes.getOrDefault(Note.LETTERS_OUTSIDE_ALPHABET, 0L);
    if (2 * outside > letters && notes.containsKey(Note.READS_WITHOUT_REFERENCE)) {
      throw new InputException(
          label,
          "most bases are written as =, which stands for the reference's (samtools calmd -e);"
              + " give the reads with their own bases");
    }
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
              + "; two samples cannot share a name, so give each file its own with --samplesheet");
    }
    if (sample.counts().sequences() < options.minSize()) {
      setAside.put(sample.name(), sample.counts().sequences());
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

package org.bffs.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.bffs.input.format.FormatOptions;
import org.bffs.input.format.Formats;
import org.bffs.input.table.ColumnChoices;
import org.bffs.io.ByteInput;
import org.bffs.io.UsageException;
import org.bffs.io.UserText;

/** Takes in all the inputs of a run, a {@link FileIntake} for each file. */
final class Intake {
  private final Grouping grouping;
  private final ReadOptions options;
  private final AlphabetEvidence evidence;
  private final SampleSorter sorter;
  private final Consumer<String> say;
  private final List<FileIntake> files = new ArrayList<>();

  Intake(
      Grouping grouping,
      ReadOptions options,
      AlphabetEvidence evidence,
      SampleSorter sorter,
      Consumer<String> say) {
    this.grouping = grouping;
    this.options = options;
    this.evidence = evidence;
    this.sorter = sorter;
    this.say = say;
  }

  void read(List<SequenceFile> inputs) {
    ColumnChoices columns = grouping.inputColumns();
    List<SequenceFile> ordered = new ArrayList<>(inputs);
    if (grouping.pattern() != null || columns.splits()) {
      // A sample then draws on several files, whose order must not matter.
      ordered.sort(
          Comparator.comparing((SequenceFile file) -> file.source().fileName())
              .thenComparing(file -> file.source().label()));
    }
    ordered.forEach(input -> read(input, inputs.size() == 1 && input.sample() == null));
    if (!columns.given().isEmpty() && files.stream().noneMatch(FileIntake::isTable)) {
      throw new UsageException(
          columns.sequence() != null
              ? "--sequence-column is given, but no input is a table"
              : "--group-column and --id-column need --groups, or a table as input");
    }
  }

  void take(String sample, List<Sequence> sequences) {
    FileIntake file = start("the sample " + UserText.quote(sample), sample, true);
    String own = Alphabet.ownLetters(options.alphabet());
    sequences.forEach(s -> file.add(Formats.entry(file.label(), s.id(), s.letters(), own)));
    file.end("");
  }

  List<FileIntake> files() {
    return files;
  }

  private void read(SequenceFile input, boolean alone) {
    ByteInput.forEachFile(
        input.source(),
        warning -> say.accept("warning: " + warning),
        (label, inArchive, in) -> {
          String given = inArchive == null ? input.sample() : null;
          String fileName = inArchive == null ? input.source().fileName() : inArchive;
          String name = given != null ? given : SequenceFile.withoutEndings(fileName);
          FormatOptions format =
              new FormatOptions(
                  Alphabet.ownLetters(options.alphabet()),
                  options.translation() != null,
                  grouping.pattern() != null,
                  grouping.inputColumns(),
                  alone
                      && inArchive == null
                      && grouping.table() == null
                      && grouping.pattern() == null);
          FileIntake file = start(label, name, given != null);
          file.end(Formats.read(label, in, format, file));
        });
  }

  private FileIntake start(String label, String name, boolean namedByUser) {
    sorter.startFile(label, name);
    FileIntake file =
        new FileIntake(label, name, namedByUser, options.translation(), evidence, sorter, say);
    files.add(file);
    return file;
  }
}

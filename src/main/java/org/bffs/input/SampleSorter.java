package org.bffs.input;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bffs.input.format.Entry;
import org.bffs.input.format.EntrySpool;
import org.bffs.input.format.Note;
import org.bffs.input.grouping.Group;
import org.bffs.input.grouping.GroupTable;
import org.bffs.input.grouping.WaitingRecords;
import org.bffs.io.InputException;
import org.bffs.io.Phrases;
import org.bffs.io.Source;
import org.bffs.io.UserText;
import org.jspecify.annotations.Nullable;

/**
 * Sorts records into samples. A file, or a part of one, is a sample, unless its records have labels
 * or a table gives them some: those wait until every input is read.
 */
final class SampleSorter implements Closeable {
  private final @Nullable GroupTable table;
  private final @Nullable Pattern pattern;
  private final EntrySpool spool;
  private final ReadOptions options;
  private final Consumer<SampleBuilder.Built> sink;
  private final Consumer<String> say;
  private final WaitingRecords waiting = new WaitingRecords();
  private final Map<String, Group> labelled = new LinkedHashMap<>();
  private final Map<WaitingRecords.File, Set<Note>> origins = new HashMap<>();
  private final List<String> ungroupedExamples = new ArrayList<>();
  private long ungrouped;
  private WaitingRecords.File file = new WaitingRecords.File("", "");
  private @Nullable SampleBuilder part;
  private @Nullable String accession;
  private boolean partIsSample;

  SampleSorter(
      Grouping grouping,
      EntrySpool spool,
      ReadOptions options,
      Consumer<SampleBuilder.Built> sink,
      Consumer<String> say) {
    Source source = grouping.table();
    this.table = source == null ? null : GroupTable.open(source, grouping.columns(), say);
    this.pattern = grouping.pattern();
    this.spool = spool;
    this.options = options;
    this.sink = sink;
    this.say = say;
  }

  void startFile(String label, String name) {
    file = new WaitingRecords.File(label, name);
  }

  void startPart(String name, @Nullable String accession, String place) {
    this.accession = accession;
    part = new SampleBuilder(name, place, spool, options);
    partIsSample = table == null && pattern == null;
  }

  void add(Entry entry) {
    String label = pattern == null ? entry.group() : capture(pattern, entry.header());
    if (table == null && label == null) {
      part().add(entry);
      return;
    }
    partIsSample = false;
    boolean hasSequence = part().counts().count(entry);
    if (table != null && table.mayName(entry.id())) {
      waiting.add(entry, file);
    } else if (label != null && !label.isEmpty()) {
      labelled.computeIfAbsent(label, unused -> new Group()).add(waiting.add(entry, file));
    } else if (hasSequence) {
      countUngrouped(entry.id());
    }
  }

  void note(Note note) {
    part().counts().add(note, 1);
    if (note.isOrigin()) {
      origins.computeIfAbsent(file, unused -> EnumSet.noneOf(Note.class)).add(note);
    }
  }

  /** Returns what was counted in the part. */
  ReadCounts endPart() {
    if (partIsSample) {
      sink.accept(part().build(accession));
    }
    return part().counts();
  }

  /** Makes the samples of the records that waited, and reports those that are left over. */
  void buildGroups() {
    Map<String, Group> groups = table == null ? labelled : matchedBy(table);
    String source =
        table != null ? table.label() : pattern != null ? "--group-pattern" : file.label();
    if (ungrouped > 0) {
      String ids = Phrases.examples(ungroupedExamples, ungrouped);
      if (groups.isEmpty() && pattern != null) {
        throw new InputException(
            file.label(), "--group-pattern matches no header; the records are " + ids);
      }
      warn(source + ": left out " + Phrases.count(ungrouped, "sequence") + " in no group: " + ids);
    }
    long singles = 0;
    for (Map.Entry<String, Group> group : groups.entrySet()) {
      SampleBuilder.Built sample = build(group.getKey(), group.getValue(), source);
      singles += sample.counts().sequences() == 1 && options.minSize() == 1 ? 1 : 0;
      sink.accept(sample);
    }
    if (singles > 0) {
      warn(
          source
              + ": "
              + Phrases.count(singles, "sample")
              + " of one sequence, too few for a test; --min-size sets small samples aside");
    }
  }

  @Override
  public void close() throws IOException {
    waiting.close();
    if (table != null) {
      table.close();
    }
  }

  private Map<String, Group> matchedBy(GroupTable table) {
    Map<String, Group> groups = table.match(waiting, ungroupedExamples, ungrouped);
    BitSet grouped = new BitSet();
    groups.values().forEach(group -> group.records().forEach(grouped::set));
    for (int i = grouped.nextClearBit(0);
        i < waiting.ids().size();
        i = grouped.nextClearBit(i + 1)) {
      if (waiting.get(i).hasResidues()) {
        countUngrouped(waiting.ids().get(i));
      }
    }
    return groups;
  }

  private SampleBuilder.Built build(String name, Group group, String source) {
    SampleBuilder sample = new SampleBuilder(name, source, spool, options);
    group
        .records()
        .forEach(
            record -> {
              sample.add(waiting.get(record));
              sample
                  .counts()
                  .origins()
                  .addAll(origins.getOrDefault(waiting.file(record), Set.of()));
            });
    // How the records were clustered before says nothing of these groups.
    sample.counts().origins().remove(Note.CLUSTERED_RECORDS);
    if (table != null && table.isClustering()) {
      sample.counts().origins().add(Note.CLUSTERED_RECORDS);
    }
    sample.counts().add(Note.IDS_NOT_FOUND, group.notFound());
    return sample.build(null);
  }

  private static String capture(Pattern pattern, String header) {
    Matcher match = pattern.matcher(header);
    return match.find() && match.group(1) != null ? UserText.name(match.group(1)) : "";
  }

  private void countUngrouped(String id) {
    if (ungrouped++ < Phrases.EXAMPLES) {
      ungroupedExamples.add(id);
    }
  }

  private SampleBuilder part() {
    return Objects.requireNonNull(part);
  }

  private void warn(String message) {
    say.accept("warning: " + message);
  }
}

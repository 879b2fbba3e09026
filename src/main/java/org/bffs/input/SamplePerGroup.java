package org.bffs.input;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.bffs.input.Groups.Member;
import org.bffs.io.InputException;
import org.bffs.io.UserText;

/**
 * Makes a sample of each group. Its sequences stand in the order of the table, so the order of the
 * input files cannot matter.
 */
final class SamplePerGroup implements FileIntake.Destination, Closeable {
  private final Groups groups;
  private final SequenceSpool waiting = new SequenceSpool();
  private final IdentityHashMap<Member, List<Extent>> found = new IdentityHashMap<>();
  private final List<String> ungroupedExamples = new ArrayList<>();
  private long ungrouped;
  private Tally part = new Tally();

  private record Extent(long start, long end) {}

  SamplePerGroup(Groups groups) {
    this.groups = groups;
  }

  @Override
  public void startPart(String name, String place) {
    part = new Tally();
  }

  @Override
  public void add(Entry entry) {
    boolean hasSequence = part.count(entry);
    Member member = groups.find(entry.id());
    if (member != null) {
      long start = waiting.position();
      waiting.add(entry);
      found
          .computeIfAbsent(member, unused -> new ArrayList<>(1))
          .add(new Extent(start, waiting.position()));
    } else if (hasSequence) {
      note(Note.UNGROUPED_RECORDS);
      if (ungrouped++ < Phrases.EXAMPLES) {
        ungroupedExamples.add(entry.id());
      }
    }
  }

  @Override
  public void note(Note note) {
    part.add(note, 1);
  }

  @Override
  public Tally endPart() {
    return part;
  }

  /** Hands over the groups once every input is read, and reports what matched nothing. */
  void build(
      SequenceSpool spool,
      ReadOptions options,
      Consumer<SampleBuilder.Built> sink,
      Consumer<String> warn) {
    reportMismatches(warn);
    for (Map.Entry<String, Set<Member>> group : groups.byName().entrySet()) {
      SampleBuilder sample = new SampleBuilder(group.getKey(), groups.label(), spool, options);
      for (Member member : group.getValue()) {
        List<Entry> entries = entriesOf(member);
        entries.forEach(sample::add);
        sample.tally().add(Note.IDS_NOT_FOUND, entries.isEmpty() ? 1 : 0);
      }
      sink.accept(sample.build());
    }
  }

  @Override
  public void close() throws IOException {
    waiting.close();
  }

  private List<Entry> entriesOf(Member member) {
    List<Entry> entries = new ArrayList<>();
    for (Extent extent : found.getOrDefault(member, List.of())) {
      entries.add(waiting.read(extent.start(), extent.end(), 1).next());
    }
    if (entries.size() > 1 && member.groups > 1 && groups.isPartition()) {
      throw new InputException(
          groups.label(),
          member.line,
          UserText.quote(member.id)
              + " stands for several records in several clusters; give them different ids, and"
              + " run CD-HIT with -d 0 so that it writes them whole");
    }
    entries.sort(Comparator.comparing(Entry::id).thenComparing(Entry::letters));
    return entries;
  }

  private void reportMismatches(Consumer<String> warn) {
    List<String> missing = new ArrayList<>();
    long firstLine = 0;
    for (Member member : groups.members()) {
      if (!found.containsKey(member)) {
        firstLine = missing.isEmpty() ? member.line : firstLine;
        missing.add(member.id);
      }
    }
    String missingIds = Phrases.examples(missing, missing.size());
    String ungroupedIds = Phrases.examples(ungroupedExamples, ungrouped);
    if (found.isEmpty()) {
      throw new InputException(
          groups.label(),
          "no member matches a sequence: the members (second column) are "
              + missingIds
              + ", but the sequences are "
              + ungroupedIds);
    }
    if (!missing.isEmpty()) {
      warn.accept(
          Phrases.place(groups.label(), firstLine)
              + ": no sequence matches "
              + Phrases.count(missing.size(), "id")
              + ": "
              + missingIds);
    }
    if (ungrouped > 0) {
      warn.accept(
          groups.label()
              + ": left out "
              + Phrases.count(ungrouped, "sequence")
              + " in no group: "
              + ungroupedIds);
    }
  }
}

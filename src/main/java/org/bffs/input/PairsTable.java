package org.bffs.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.bffs.input.ids.IdMatcher;
import org.bffs.io.InputException;
import org.bffs.io.Phrases;
import org.bffs.io.Source;
import org.bffs.io.UserTable;
import org.bffs.io.UserTable.Column;
import org.bffs.io.UserTable.Row;
import org.bffs.io.UserText;
import org.bffs.support.NamePair;

/** The table of --pairs. */
public final class PairsTable {
  private static final List<Column> COLUMNS =
      List.of(
          Column.named(
              "sample_a", "family_1", "sample_1", "group_1", "family_a", "group_a", "query"),
          Column.named(
              "sample_b", "family_2", "sample_2", "group_2", "family_b", "group_b", "target"));

  private final List<String> sampleOfName = new ArrayList<>();
  private final Set<String> known;
  private final IdMatcher matcher;
  private final Set<NamePair> pairs = new TreeSet<>();
  private final Set<String> unknown = new LinkedHashSet<>();
  private long unknownRows;
  private long firstUnknownLine;
  private long selfRows;

  private PairsTable(Set<String> known, Map<String, String> accessionOfSample) {
    this.known = known;
    List<String> names = new ArrayList<>();
    for (String sample : new TreeSet<>(known)) {
      names.addAll(List.of(sample, accessionOfSample.getOrDefault(sample, sample)));
      sampleOfName.addAll(List.of(sample, sample));
    }
    matcher = IdMatcher.of(names);
  }

  /** The distinct pairs of known samples, sorted. Other rows are reported; no pair is an error. */
  public static List<NamePair> read(
      Source source,
      Set<String> knownSamples,
      Map<String, String> accessionOfSample,
      Consumer<String> warn) {
    PairsTable table = new PairsTable(knownSamples, accessionOfSample);
    UserTable.readHeaderOptional(source, COLUMNS, warn, table::add);
    String unknown = Phrases.examples(table.unknown, table.unknown.size());
    if (table.pairs.isEmpty()) {
      throw new InputException(
          source.label(),
          "no row names two different samples"
              + (table.unknown.isEmpty() ? "" : "; unknown are " + unknown)
              + "; the samples are "
              + Phrases.examples(new TreeSet<>(knownSamples), knownSamples.size()));
    }
    if (table.unknownRows > 0) {
      warn.accept(
          Phrases.place(source.label(), table.firstUnknownLine)
              + ": skipped "
              + Phrases.count(table.unknownRows, "row")
              + " with names that match no sample: "
              + unknown);
    }
    if (table.selfRows > 0) {
      warn.accept(
          source.label()
              + ": skipped "
              + Phrases.count(table.selfRows, "row")
              + " pairing a sample with itself");
    }
    return List.copyOf(table.pairs);
  }

  /** The sample that a name stands for; else the name. */
  private String sample(String name, Row row) {
    if (known.contains(name)) {
      return name;
    }
    List<String> samples =
        matcher.find(name).places().stream().map(sampleOfName::get).distinct().toList();
    if (samples.size() > 1) {
      throw row.error(
          UserText.quote(name)
              + " could be any of the samples "
              + Phrases.examples(samples, samples.size()));
    }
    return samples.isEmpty() ? name : samples.get(0);
  }

  private void add(Row row) {
    List<String> names =
        row.cells().stream().map(cell -> sample(UserText.name(cell), row)).toList();
    if (!known.containsAll(names)) {
      names.stream().filter(name -> !known.contains(name)).forEach(unknown::add);
      if (unknownRows++ == 0) {
        firstUnknownLine = row.line();
      }
    } else if (names.get(0).equals(names.get(1))) {
      selfRows++;
    } else {
      pairs.add(NamePair.of(names.get(0), names.get(1)));
    }
  }
}

package org.bffs.input.grouping;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bffs.input.ids.IdMatcher;
import org.bffs.input.table.ColumnChoices;
import org.bffs.input.table.Headers;
import org.bffs.input.table.IdColumns;
import org.bffs.input.table.LabelCells;
import org.bffs.input.table.LabelColumns;
import org.bffs.io.InputException;
import org.bffs.io.Table;
import org.bffs.io.TextInput;
import org.bffs.io.UserTable.Row;
import org.bffs.io.UserText;

/**
 * A table with a row for each member, such as metadata or the clusters of MMseqs2, or with a row
 * for each group, as MCL and OrthoFinder write it. What matches the sequences tells which.
 */
final class TableLayout implements Layout {
  /** The headers that need no search: a column of groups, and that of its members. */
  private static final List<List<String>> DOCUMENTED =
      List.of(
          List.of("group", "member"),
          List.of("family_id", "member_id"),
          List.of("representative", "member"));

  private static final Pattern ORTHOGROUP = Pattern.compile("(?:OG|N\\d+\\.HOG)\\d{7,}:?");

  private final Table table;
  private final ColumnChoices choices;
  private final Consumer<String> say;
  private final boolean orthogroups;

  TableLayout(TextInput text, ColumnChoices choices, Consumer<String> say) {
    this.say = say;
    this.table = new Table(text, this::warn);
    this.choices = new ColumnChoices(null, choices.id(), choices.group());
    List<Row> top = table.top();
    orthogroups =
        this.choices.given().isEmpty()
            && ORTHOGROUP.matcher(top.get(top.size() - 1).cell(0)).matches();
  }

  @Override
  public void forEachPossibleId(Consumer<String> sink) {
    table.scan(row -> row.cells().forEach(cell -> idsIn(cell).forEach(sink)));
  }

  @Override
  public boolean read(
      IdMatcher sequences, Consumer<Listing> sink, Function<String, InputException> mismatch) {
    Predicate<String> isId =
        cell -> idsIn(cell).stream().anyMatch(id -> !sequences.find(id).places().isEmpty());
    Headers.settle(table, choices.given(), isId);
    Row first = table.top().get(0);
    if (orthogroups || (choices.given().isEmpty() && first.cell(0).endsWith(":"))) {
      return readRowsOfGroups(true, isId, sink, mismatch);
    }
    IdColumns ids = new IdColumns(table, sequences);
    LabelColumns labels = new LabelColumns(table);
    table.scan(
        row -> {
          if (ids.add(row)) {
            labels.add(row);
          }
        });
    if (choices.given().isEmpty() && listsGroups(ids.matching())) {
      return readRowsOfGroups(!ids.matching().contains(0), isId, sink, mismatch);
    }
    List<Integer> documented = documentedColumns();
    String chosen = choices.id();
    int id =
        chosen == null
            ? ids.best(documented.get(1), 1)
            : Headers.chosen(table, chosen, "--id-column");
    if (!ids.matching().contains(id)) {
      throw mismatch.apply(Headers.list(table, id < 0 ? allColumns() : List.of(id)));
    }
    readRowsOfMembers(id, groupColumn(id, documented.get(0), labels), sink);
    return false;
  }

  @Override
  public void close() {
    table.close();
  }

  /** In rows of members a label or a representative recurs; in rows of groups nothing does. */
  private boolean listsGroups(List<Integer> matching) {
    if (table.header() != null || matching.size() < 2) {
      return false;
    }
    List<String> cells = table.top().stream().flatMap(row -> row.cells().stream()).toList();
    return new HashSet<>(cells).size() == cells.size()
        || (matching.size() > 2
            && table.top().stream().anyMatch(r -> r.cells().size() < table.width()));
  }

  private List<Integer> documentedColumns() {
    return DOCUMENTED.stream()
        .map(names -> names.stream().map(table::columnNamed).toList())
        .filter(columns -> !columns.contains(-1))
        .findFirst()
        .orElseGet(() -> List.of(table.columnNamed("group"), -1));
  }

  private int groupColumn(int id, int documented, LabelColumns labels) {
    String chosen = choices.group();
    if (chosen != null) {
      return Headers.chosen(table, chosen, "--group-column");
    } else if (documented >= 0 && documented != id) {
      return documented;
    } else if (table.header() == null && id == 1 && !isNumbered()) {
      return 0;
    }
    return labels.only(Set.of(id), "samples", "--group-column");
  }

  /** Whether the first of three columns or more only counts the rows. */
  private boolean isNumbered() {
    return table.width() > 2
        && table.top().stream()
                .map(row -> row.cell(0))
                .filter(c -> c.matches("\\d+"))
                .distinct()
                .count()
            == table.top().size();
  }

  private void readRowsOfMembers(int id, int group, Consumer<Listing> sink) {
    say.accept(
        table.label()
            + ": ids from "
            + Headers.describe(table, id)
            + ", samples from "
            + Headers.describe(table, group));
    LabelCells labels = new LabelCells(group, this::warn);
    table.drain(
        row -> {
          if (row.cell(id).isEmpty()) {
            throw row.error("the row has no id in " + Headers.describe(table, id));
          }
          sink.accept(new Listing(labels.of(row), IdColumns.idIn(row.cell(id)), row.line(), ""));
        });
  }

  private boolean readRowsOfGroups(
      boolean named,
      Predicate<String> isId,
      Consumer<Listing> sink,
      Function<String, InputException> mismatch) {
    // Under a header, columns hold other things too, and the genes of species that are not given.
    int first = named ? 1 : 0;
    BitSet members = new BitSet();
    table.scan(
        row ->
            IntStream.range(first, row.cells().size())
                .filter(column -> !members.get(column) && isId.test(row.cell(column)))
                .forEach(members::set));
    if (members.isEmpty()) {
      throw mismatch.apply(Headers.list(table, allColumns()));
    }
    say.accept(
        table.label()
            + ": each row lists the ids of one sample, named "
            + (named ? "by its first cell" : "Cluster_0, Cluster_1 and so on"));
    List<String> files = table.names();
    int[] rows = {0};
    table.drain(
        row -> {
          String name = named ? row.cell(0).replaceFirst(":$", "") : "Cluster_" + rows[0]++;
          for (int column = first; column < row.cells().size(); column++) {
            if (files.isEmpty() || members.get(column)) {
              String file = column < files.size() ? files.get(column) : "";
              for (String id : idsIn(row.cell(column))) {
                sink.accept(new Listing(UserText.name(name), id, row.line(), file));
              }
            }
          }
        });
    return orthogroups || !named;
  }

  private List<String> idsIn(String cell) {
    if (cell.isEmpty()) {
      return List.of();
    }
    return orthogroups
        ? Arrays.stream(cell.split(",", -1))
            .map(IdColumns::idIn)
            .filter(id -> !id.isEmpty())
            .toList()
        : List.of(IdColumns.idIn(cell));
  }

  private List<Integer> allColumns() {
    return IntStream.range(0, Math.min(table.width(), 20)).boxed().toList();
  }

  private void warn(String message) {
    say.accept("warning: " + message);
  }
}

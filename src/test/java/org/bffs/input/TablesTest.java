package org.bffs.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.bffs.input.grouping.StrataTable;
import org.bffs.io.Source;
import org.bffs.io.UserTable;
import org.bffs.io.UserTable.Column;
import org.bffs.support.NamePair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Source table(String content) {
    return new Source(Estimated.file(folder, "table", content), "table");
  }

  private List<NamePair> pairs(String content) {
    return PairsTable.read(table(content), Set.of("a", "=b", "c d"), Map.of(), warnings::add);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c d\ta\n=b\ta\n",
        "family_1,family_2,score\na,=b,0.5\na,c d,0.7\n=b,a,0.5\n",
        "Score;Family 2;Family 1\r\n0,5;a;=b\r\n;;\r\n0,7;a;c d\r\n",
        "a;=b;0,5\na;c\u00a0d;0,7\n",
        "sample_a\tsample_b\tw\na\t'=b\t1\nsample_a\tsample_b\tw\na\tc d\t2\n",
        "\uFEFF\"sample_a\",\"sample_b\",\"note\"\n\"a\",\"=b\",\"two\nlines; \"\"x\"\"\"\n\"a\", \"c d\",\n",
        "sep=;\n# made by hand, today\nMy pairs;\n\n#sample_a;sample_b\n a ;=b\u00a0\na;c d",
        "a   =b\na \"c d\"\n"
      })
  void pairsAreTheSameHoweverTheTableWasSaved(String content) {
    assertThat(pairs(content)).containsExactly(new NamePair("=b", "a"), new NamePair("a", "c d"));
    assertThat(warnings).isEmpty();
  }

  @Test
  void rowsThatGiveNoPairAreReported() {
    assertThat(pairs("Title\na,a\na,=b\na,x\ny,x\n")).hasSize(1);
    assertThat(warnings)
        .containsExactly(
            "table: line 1: skipped as a title: 'Title'",
            "table: line 4: skipped 2 rows with names that match no sample: 'x', 'y'",
            "table: skipped 1 row pairing a sample with itself");
  }

  @Test
  void labelsThatLookAlikeAreReported() {
    assertThat(strata("x,sea\ny,Sea.\nz,sea\n", "y")).containsExactly("Sea.");
    assertThat(warnings)
        .containsExactly("table: line 2: 'Sea.' looks like 'sea', but is kept apart from it");
  }

  @Test
  void aGuessedCodePageIsReported() throws IOException {
    Path file = Files.writeString(folder.resolve("latin1"), "x,sea\ny,forêt\n", ISO_8859_1);
    assertThat(strata(new Source(file, "table"), "y")).containsExactly("forêt");
    assertThat(warnings).singleElement().asString().startsWith("table: line 2: not UTF-8");
  }

  @Test
  void anOptionalColumnMayBeMissingOrEmpty() {
    List<Column> columns = List.of(Column.named("a"), Column.optional("b"), Column.optional("c"));
    List<List<String>> rows = new ArrayList<>();
    UserTable.read(table("c,a\n1,2\n,3\n"), columns, row -> rows.add(row.cells()));
    assertThat(rows).containsExactly(List.of("2", "", "1"), List.of("3", "", ""));
  }

  @Test
  void faultsNameTheirLine() {
    Map.of(
            "", "table: the table is empty",
            "\nsample_a,sample_b\n", "table: line 2: the table has a header but no rows",
            "x,y\n", "table: no row names two different samples; unknown are 'x', 'y'",
            "a,=b\n\n\"a,=b\na,=b\n",
                "table: line 3: a cell opens with a quote that is never closed",
            "a,=b,\"x\ny\"\na,\n", "table: line 3: the row has no sample_b",
            "sample_a,sample_b,sample_b\na,=b,a\n",
                "table: line 1: two columns are named 'sample_b'",
            "a,=b\na,\0\0b\n", "table: line 2: this is binary data")
        .forEach(
            (content, message) ->
                assertThatThrownBy(() -> pairs(content)).hasMessageStartingWith(message));
  }

  @Test
  void strataMayHaveAHeaderAndCoverRepeatedIds() {
    for (String content :
        List.of(
            "x\t1\n>y\t2\nx\t1\n",
            "species,id\n1,x\n2,y\n",
            "1,x\n2,y\n",
            "id,group,site\nx,a,1\ny,a,2\nv,b,1\nw,b,2\n")) {
      assertThat(strata(content, "x", "y#2", "sp|x|NAME", "z"))
          .containsExactly("1", "2", "1", null);
    }
    assertThatThrownBy(() -> strata("x,1\nx,2\n", "x"))
        .hasMessageStartingWith("table: line 2: 'x' is already in the stratum '1'");
  }

  @Test
  void aFirstRowThatLooksLikeAHeaderStillGivesItsStratum() {
    StrataTable table = new StrataTable(table("x,sea\ny,land\n"), null, line -> {});
    assertThat(table.strataOf(List.of("y"))).containsExactly("land");
    assertThat(table.strataOf(List.of("x"))).containsExactly("sea");
  }

  @Test
  void severalColumnsThatCouldBeStrataAreListed() {
    assertThatThrownBy(() -> strata("id,site,year\nx,a,1\ny,a,2\nz,b,1\n", "x"))
        .hasMessageContainingAll("--strata-column", "site: 'a', 'b'", "year: '1', '2'");
  }

  @Test
  void pairsMayGiveAccessionsUnlessOneCouldBeTwoSamples() {
    Map<String, String> accessions = Map.of("a", "PF1.2", "b", "PF2.1", "c", "PF2.7");
    Set<String> samples = accessions.keySet();
    assertThat(PairsTable.read(table("PF1,PF2.7\n"), samples, accessions, warnings::add))
        .containsExactly(new NamePair("a", "c"));
    assertThatThrownBy(() -> PairsTable.read(table("a,PF2\n"), samples, accessions, warnings::add))
        .hasMessage("table: line 1: 'PF2' could be any of the samples 'b', 'c'");
  }

  private List<String> strata(String content, String... ids) {
    return strata(table(content), ids);
  }

  private List<String> strata(Source source, String... ids) {
    Consumer<String> say =
        line -> {
          if (line.startsWith("warning: ")) {
            warnings.add(line.substring("warning: ".length()));
          }
        };
    return new StrataTable(source, null, say).strataOf(List.of(ids));
  }
}

package org.bffs.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bffs.input.Estimated.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bffs.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroupingTest {
  private static final String FASTA =
      ">p1 OS=Aa b OX=1\nMKLEF\n>p2 OS=Aa b OX=1\nMKLEP\n>p3 OS=Cc OX=2\nMKWEF\n>p4 OS=Cc OX=2\nMKWEP\n";
  private static final String TABLE =
      "id,site,year,sequence\np1,a,1,MKLEF\np2,a,2,MKLEP\np3,b,1,MKWEF\np4,b,2,MKWEP\n";

  @TempDir Path folder;

  private Path groups(String content) {
    return file(folder, "groups", content);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p1\ta\np2\ta\np3\tb\np4\tb\n",
        "a,p1,0.9\na,p2,0.9\nb,p3,0.8\nb,p4,0.8\n",
        "strain,mass,site,lab\np1,3.1,a,x\np2,3.2,a,x\np3,3.3,b,x\np4,3.4,b,x\n",
        "#SampleID\tsite\n#q2:types\tcategorical\np1\ta\np2\ta\np3\tb\np4\tb\n",
        "\"site\" \"id\"\n\"1\" \"a\" \"p1\"\n\"2\" \"a\" \"p2\"\n\"3\" \"b\" \"p3\"\n\"4\" \"b\" \"p4\"\n",
        "site\np1\ta\np2\ta\np3\tb\np4\tb\n",
        "id,group\np1,a,ok\np2,a,ok\np3,b,bad\np4,b,ok\n",
        "family_id,member_id,kind\na,p1,x\na,p2,y\nb,p3,x\nb,p4,y\n",
        "a: p1 p2\nb: p3 p4\n",
        "a\tp1\tp2\nb\tp3\tp4\n"
      })
  void idsAreFoundByWhatMatches(String table) {
    Estimated read = Estimated.from(FASTA, "--groups", groups(table));
    assertThat(read.memberships()).containsExactly("a: p1 p2", "b: p3 p4");
    assertThat(read.counts()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p1\tp1\np1\tp2\np3\tp3\np3\tp4\n",
        "p1\tp2\np3\tp4\n",
        "Orthogroup\tx\ty\nOG0000000\tp1, p2\t\nOG0000001\tp3\tp4\n",
        "OG0000000: p1 p2\nOG0000001: p3 p4\n"
      })
  void clustersAreMarkedAsSuch(String table) {
    Estimated read = Estimated.from(FASTA, "--groups", groups(table));
    assertThat(read.memberships())
        .map(line -> line.substring(line.indexOf(' ') + 1))
        .containsExactly("p1 p2", "p3 p4");
    assertThat(read.counts()).isEqualTo(Map.of("clustered_records", 2L));
  }

  @Test
  void theSequenceFileOfMmseqsHasASampleForEachCluster() {
    Estimated read = Estimated.from(">P1\n>sp|P1|A\nMKLEF\n>b\nMKLEP\n>c\n>c\nMKWEF\n");
    assertThat(read.memberships()).containsExactly("P1: sp|P1|A b", "c: c");
    assertThat(read.counts()).isEqualTo(Map.of("clustered_records", 2L));
  }

  @Test
  void severalColumnsThatCouldBeTheGroupAreListed() {
    String[] listed = {"--group-column", "site: 'a', 'b'", "year: '1', '2'"};
    Estimated.attempt(TABLE).failsWith(3, listed);
    Estimated.attempt(FASTA, "--groups", groups(TABLE)).failsWith(3, listed);
    for (String column : List.of("Year", "3")) {
      for (Estimated read :
          List.of(
              Estimated.from(TABLE, "--group-column", column),
              Estimated.from(FASTA, "--groups", groups(TABLE), "--group-column", column))) {
        assertThat(read.memberships()).containsExactly("1: p1 p3", "2: p2 p4");
        assertThat(read.messages())
            .contains("ids from the column 'id', samples from the column 'year'");
      }
    }
    Estimated.attempt(TABLE, "--group-column", "yaer").failsWith(3, "'yaer', but", "year: '1'");
    Estimated.attempt(FASTA, "--group-column", "year").failsWith(2, "need --groups");
  }

  @Test
  void aTableIsOneSampleAmongOthersOrWhenToldSo() {
    assertThat(Estimated.from(TABLE, "--group-column", "none").names()).containsExactly("stdin");
    assertThat(
            Estimated.run(file(folder, "x.csv", TABLE), file(folder, "y.txt", "MKLEF\nGENE\n"))
                .memberships())
        .containsExactly("x: p1 p2 p3 p4", "y: record-1 record-2");
  }

  @Test
  void aColumnOfReceptorsIsChosenAndMarked() {
    String table =
        "cdr3.alpha\tcdr3.beta\nCAADSF\tCASS_GF\nCAVRDF\tCASSLF\nCAVKDF\tNA\nCAVF\tCASRF\n";
    Estimated.attempt(table).failsWith(3, "--sequence-column", "cdr3.beta: 'CASS_GF'");
    Estimated read = Estimated.from(table, "--sequence-column", "cdr3.beta");
    assertThat(read.records())
        .containsExactly("record-1 CASSXGF", "record-2 CASSLF", "record-4 CASRF");
    assertThat(read.counts())
        .isEqualTo(
            Map.of("antigen_receptors", 3L, "empty_records", 1L, "letters_outside_alphabet", 1L));
  }

  @Test
  void missingLabelsAreCounted() {
    Estimated read =
        Estimated.from(FASTA, "--groups", groups("group,member\nNA,p1\n#N/A,p2\n,p3\na,p4\n"));
    assertThat(read.memberships()).containsExactly("a: p4");
    assertThat(read.messages()).contains("left out 3 sequences in no group: 'p1', 'p2', 'p3'");
  }

  @Test
  void aPatternPoolsFilesInAnyOrder() {
    Path a = file(folder, "a.fa", FASTA);
    Path b =
        file(folder, "b.sto", "# STOCKHOLM 1.0\n#=GS s DE x OS=Cc OX=2\ns MKLEF\nt MKLEP\n//\n");
    Estimated read = Estimated.run(b, a, "--group-pattern", "OS=(.+) OX=");
    assertThat(read.memberships()).containsExactly("Aa b: p1 p2", "Cc: p3 p4 s");
    assertThat(read.messages()).contains("1 sequence in no group: 't'");
    Cli.run("estimate", a, "--group-pattern", "GN=(.)").failsWith(3, "matches no header");
    Cli.run("estimate", a, "--group-pattern", "OS=").failsWith(2, "needs parentheses");
    Cli.run("estimate", a, "--group-pattern", "(").failsWith(2, "no regular expression");
  }

  @Test
  void aNameForSeveralRecordsMayStandInOneGroupOnly() {
    String chains = ">pdb|1ABC|A\nMKLEF\n>pdb|1ABC|B\nMKLEP\n>p3\nMKWEF\n";
    assertThat(Estimated.from(chains, "--groups", groups("a,1ABC\nb,p3\n")).memberships())
        .containsExactly("a: pdb|1ABC|A pdb|1ABC|B", "b: p3");
    assertThat(Estimated.from(chains, "--groups", groups("a,1ABC\nb,pdb|1ABC|B\n")).memberships())
        .containsExactly("a: pdb|1ABC|A", "b: pdb|1ABC|B");
    for (String table : List.of("a,1ABC\nb,1ABC\n", "1ABC,1ABC\n1ABC,p3\n1ABC,1ABC\n")) {
      Estimated.attempt(chains, "--groups", groups(table))
          .failsWith(3, "'1ABC' stands for several records");
    }
    Estimated.attempt(chains, "--groups", groups("a,p3/1-2\nb,p3/3-5\n"))
        .failsWith(3, "line 2: the record 'p3' could be");
  }

  @Test
  void onlyOrthoFindersColumnsTellTwoProteomesIdsApart() {
    Path x = file(folder, "x.fa", ">g1.t1\nMKLEF\n");
    Path y = file(folder, "y.fa", ">g1.t1\nMKWEP\n");
    String table = "Orthogroup\tx\ty\nOG0000000\t\tg1.t1\nOG0000001\tg1.t1\t\n";
    assertThat(Estimated.run(x, y, "--groups", groups(table)).records())
        .containsExactly("g1.t1 MKWEP", "g1.t1 MKLEF");
    Cli.run("estimate", x, y, "--groups", groups("a,g1.t1\nb,g1.t1\n"))
        .failsWith(3, "stands for several records");
  }

  @Test
  void oneTableGivesSamplesAndStrata() throws IOException {
    String withoutIds = TABLE.replaceAll("(?m)^\\w+,", "");
    Path out = folder.resolve("out");
    for (List<?> input :
        List.of(
            List.of(file(folder, "t.csv", withoutIds)),
            List.of(file(folder, "s.fa", FASTA), "--groups", groups(TABLE)))) {
      List<Object> arguments = new ArrayList<>(List.of("run", "-o", out, "--no-report"));
      arguments.addAll(List.of("--group-column", "site", "--strata-column", "year"));
      arguments.addAll(input);
      assertThat(Cli.ok(arguments.toArray()).err()).contains("strata from the column 'year'");
      // Two strata of two sequences can be split in 2 x 2 ways, where 4 sequences have 6.
      assertThat(Cli.rows(Files.readString(out.resolve("results.tsv"))).get(0))
          .containsEntry("permutations", "4");
    }
    Cli.run("permute", out.resolve("trees.json"), "--strata-column", "year")
        .failsWith(2, "needs --strata");
  }
}

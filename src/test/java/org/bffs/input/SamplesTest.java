package org.bffs.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bffs.input.Estimated.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bffs.cli.Cli;
import org.bffs.input.format.Entry;
import org.bffs.input.format.EntrySpool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SamplesTest {
  @TempDir Path folder;

  private static String family(String id) {
    return Examples.STOCKHOLM.replace("#=GF DE a family", id.isEmpty() ? "" : "#=GF ID   " + id);
  }

  private static String numbered(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> ">s" + i + "\n" + "MKLEFPQ".repeat(1 + i % 90) + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void aFileIsNamedWithoutItsEndingsAndAFolderStandsForItsFiles() {
    for (String name : List.of("a.fasta.gz", "b.v2.FA", "OG1.1", "c.aln.txt", "d", ".hidden")) {
      file(folder, name, Examples.FASTA);
    }
    assertThat(Estimated.run(folder).names()).containsExactly("OG1.1", "a", "b.v2", "c", "d");
    assertThat(Estimated.from(Examples.FASTA).names()).containsExactly("stdin");
  }

  @Test
  void anAlignmentIsNamedByItsIdElseByItsFile() {
    assertThat(Estimated.run(file(folder, "x.sto", family("B") + family("") + family("A"))).names())
        .containsExactly("A", "B", "x-2");
    assertThat(Estimated.run(file(folder, "y.sto", family(""))).names()).containsExactly("y");
  }

  @Test
  void twoSamplesOfOneNameAreAnErrorThatNamesBoth() {
    Path first = file(folder, "one/a.fa", Examples.FASTA);
    Path second = file(folder, "two/a.fasta", Examples.FASTA);
    Cli.run("estimate", first, second)
        .failsWith(3, second + ": the sample 'a' also comes from " + first);
    Estimated.attempt(family("A") + family("A"))
        .failsWith(3, "line 15: the sample 'A' also comes from standard input: line 1");
  }

  @Test
  void labelsNameSamplesAndMessages() {
    Path good = file(folder, "dataset_1.dat", Examples.FASTA);
    Path bad = file(folder, "dataset_2.dat", ">a\nM@\n");
    Path labels =
        file(
            folder,
            "labels",
            "path\tname\n\""
                + good
                + "\"\t\"a/b; \"\"c\"\", d.fasta\"\n\""
                + bad
                + "\"\t\"mine\"\n");
    assertThat(Estimated.run(good, "--labels", labels).names()).containsExactly("a/b; \"c\", d");
    Cli.run("estimate", bad, "--labels", labels).failsWith(3, "error: mine: line 2");
  }

  @Test
  void aSamplesheetNamesFilesBesideIt() {
    file(folder, "data/x.fa", Examples.FASTA);
    file(folder, "data/one.sto", family("ID"));
    file(folder, "data/two.sto", family("A") + family("B"));
    Path sheet =
        file(
            folder,
            "sheet.csv",
            "Path;Sample\ndata\\x.fa;wild.fa\ndata/one.sto;mine\ndata/two.sto;both\n");
    assertThat(Estimated.run("--samplesheet", sheet).names())
        .containsExactly("A", "B", "mine", "wild.fa");
  }

  @Test
  void aSamplesheetsFaultsNameItsLine() {
    file(folder, "x.fa", Examples.FASTA);
    Map.of(
            "sample,path\na,x.fa\na,x.fa\n", "line 3: the sample 'a' is also on line 2",
            "sample,path\n\na,y.fa\n", "line 3: there is no file",
            "sample,path\na,.\n", "line 2: " + folder + "/. is a folder",
            "sample,path\n,x.fa\n", "line 2: the row has no sample",
            "a,x.fa\n", "line 1: expected a header with the columns sample and path")
        .forEach(
            (sheet, message) ->
                Cli.run("estimate", "--samplesheet", file(folder, "sheet", sheet))
                    .failsWith(3, "sheet: " + message));
  }

  @Test
  void groupsComeFromMmseqsFamilyTablesAndCdHit() {
    String fasta = Examples.FASTA.replace(">two", ">sp|P2|TWO_HUMAN_ISOFORM");
    Map.of(
            "one\tone\none\tP2\nthree\tthree\n", List.of("one", "three"),
            "member_id,family_id\none,f1\nP2,f1\nthree,f2\n", List.of("f1", "f2"),
            ">Cluster 0\n0\t14aa, >one... *\n1\t12aa, >sp|P2|TWO_HUMAN_ISO... at 83.33%\n>Cluster 1\n0\t13aa, >three... *\n",
                List.of("Cluster_0", "Cluster_1"))
        .forEach(
            (table, names) ->
                assertThat(
                        Estimated.from(fasta, "--groups", file(folder, "groups", table))
                            .memberships())
                    .containsExactly(
                        names.get(0) + ": one sp|P2|TWO_HUMAN_ISOFORM", names.get(1) + ": three"));
  }

  @Test
  void whatMatchesNothingIsReportedAndSmallGroupsAreListed() {
    Path groups = file(folder, "groups", "a\ts0\na\ts1\na\tgone\nb\ts2\nc\tlost\n");
    Estimated read = Estimated.from(numbered(4), "--groups", groups, "--min-size", 2);
    assertThat(read.memberships()).containsExactly("a: s0 s1");
    assertThat(read.counts()).isEqualTo(Map.of("ids_not_found", 1L));
    assertThat(read.messages())
        .contains(
            "groups: line 3: no sequence matches 2 ids: 'gone', 'lost'",
            "left out 1 sequence in no group: 's3'",
            "set aside 2 samples with fewer than 2 sequences:\n  b (1), c (0)\n");
    Estimated.attempt(numbered(4), "--groups", groups, "--min-size", 3)
        .failsWith(3, "no sample has at least 3");
  }

  @Test
  void unusableGroupsAreRefused() {
    String twins = ">a_long_name_for_this_1\nMKLEF\n>a_long_name_for_this_2\nMKLEP\n";
    Map.of(
            "x\ty\n", "no id matches a sequence",
            "x\ta_long_name_for_this_1\nz\n", "line 2: the row has no id in column 2",
            ">Cluster 0\n0\t5aa, >a_lo", "line 2: expected a CD-HIT cluster or member",
            ">Cluster 0\n0\t5aa, >a_long_name_for_thi... *\n>Cluster 1\n0\t5aa, >a_long_name_for_thi... *\n",
                "line 2: 'a_long_name_for_thi' stands for several records")
        .forEach(
            (table, message) ->
                Estimated.attempt(twins, "--groups", file(folder, "groups", table))
                    .failsWith(3, "groups: " + message));
  }

  @Test
  void bytesDependOnNeitherFileOrderNorThreads() {
    Path a = file(folder, "a.fa", numbered(300));
    Path b = file(folder, "b.fa", numbered(200).replace('Q', 'W'));
    Path groups = file(folder, "groups", "g\ts3\ng\ts1\ng\ts250\nh\ts2\n");
    for (List<?> option : List.of(List.of("--sample-size", 250), List.of("--groups", groups))) {
      assertThat(Cli.ok("estimate", a, b, option.get(0), option.get(1), "--threads", 1).out())
          .isEqualTo(Cli.ok("estimate", b, a, option.get(0), option.get(1), "--threads", 3).out());
    }
  }

  @Test
  void aDrawDependsOnTheSeedAndTheNameAlone() {
    Path a = file(folder, "a.fa", numbered(40));
    Path b = file(folder, "b.fa", numbered(40));
    Estimated alone = Estimated.run(b, "--sample-size", 5);
    Estimated together = Estimated.run(a, b, "--sample-size", 5);
    assertThat(alone.records())
        .hasSize(5)
        .isEqualTo(together.records().subList(5, 10))
        .isNotEqualTo(together.records().subList(0, 5))
        .isNotEqualTo(Estimated.run(b, "--sample-size", 5, "--seed", 2).records());
    assertThat(alone.counts()).isEqualTo(Map.of("records_not_drawn", 35L));
  }

  @Test
  void everySequenceIsEquallyLikelyToBeDrawn() throws IOException {
    int[] drawn = new int[5];
    for (int seed = 0; seed < 2000; seed++) {
      try (EntrySpool spool = new EntrySpool()) {
        SampleBuilder sample =
            new SampleBuilder("s", "", spool, new ReadOptions(null, null, 1, 2, seed));
        IntStream.range(0, 5).forEach(i -> sample.add(new Entry("" + i, "MK", 0, 0)));
        SampleBuilder.Built built = sample.build(null);
        spool
            .read(built.start(), built.end(), 2)
            .forEachRemaining(entry -> drawn[Integer.parseInt(entry.id())]++);
      }
    }
    // Binomial(2000, 2/5): mean 800, standard deviation 22.
    assertThat(IntStream.of(drawn).boxed()).allMatch(count -> Math.abs(count - 800) < 4 * 22);
  }

  @Test
  void shardsShareOutTheSamples() {
    String families = family("C") + family("A") + family("B");
    assertThat(Estimated.from(families, "--shard", "1/2").names()).containsExactly("A", "C");
    assertThat(Estimated.from(families, "--shard", "2/2").names()).containsExactly("B");
    assertThat(Estimated.attempt(families, "--shard", "4/4").out()).contains("\"samples\":[]");
  }

  @Test
  void wrongOptionsFailBeforeAnyInputIsRead() {
    Cli.run("estimate").failsWith(2, "give sequence files");
    Cli.run("estimate", "gone.fa", "--ratio", 1).failsWith(2, "ratio must be above 1");
    Cli.run("estimate", "gone.fa", "--depth", 101).failsWith(2, "depth must be from 1 to 100");
    Cli.run("estimate", "gone.fa", "--min-word-frequency", 2).failsWith(2, "from 0 to 1");
    Cli.run("estimate", "gone.fa", "--sample-size", 0).failsWith(2, "--sample-size");
  }
}

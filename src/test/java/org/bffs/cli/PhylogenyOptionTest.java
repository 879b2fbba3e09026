package org.bffs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhylogenyOptionTest {
  @TempDir Path folder;

  @BeforeEach
  void estimate() throws IOException {
    estimate(List.of("sp|P11111|ONE_HUMAN", "a:2", "a_3"), List.of("b1", "b2", "b3"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // IQ-TREE, RAxML and FastTree
        "((sp_P11111_ONE_HUMAN:0.1,b1:0.2)98.2/100:1e-06,((a_2:0.1,b2:0.1)80/95:0.1,(a_3:1,b3:1)0/3:0.1));",
        "((sp|P11111|ONE_HUMAN:0.1,b1:0.2):0.1[100],((a_2:0.1,b2:0.1):0.1[87],(a_3:1,b3:1):0.1[5])):0.0;",
        "((P11111:0.1,_R_b1:0.2)0.998:0.1,\r\n(('a:2':0.1,b2:0.1)1.000:0.1,(a_3:1,b3:1):0.1));\r\n",
        "((P11111:1[&&NHX:S=human:E=1.1],b1):1[&&NHX:D=Y],((\"a:2\",b2),(a 3,b3)Primates));",
        // Extra tips, and an inner node named like a sequence
        "(x,((P11111,(b1,y,z))b2,(((a_2),b2),(u,v),(a_3,b3))));",
        "#NEXUS\nbegin trees; translate 1 P11111, 2 'a:2', 3 a_3, 4 b1, 5 b2, 6 b3;\n"
            + "tree t [&lnP=-1] = [&R] ((1[&rate=1]:1,4),((2,5),(3,6))); end;",
        "#NEXUS\nbegin taxa; taxlabels P11111 a_2 a_3 b1 b2 b3; end;\n"
            + "begin trees; tree t = ((1,4),((2,b2),(3,6))); end;"
      })
  void readsTreesAsProgramsWriteThem(String text) throws IOException {
    Cli run = permute(write("tree", text));

    assertThat(run.err()).doesNotContain("tip");
    assertThat(run.rows().get(0))
        .containsEntry("phylogeny", "((1,4),((2,5),(3,6)))")
        .containsEntry("contrasts", "3")
        .containsEntry("p_ancestry", "NA");
  }

  @Test
  void namesTheSequencesThatNoTreeHolds() throws IOException {
    Cli run = permute(write("tree", "(P11111,b1,a_2,b2);"));

    assertThat(run.err()).contains("no tip for 2 of 6 sequences", "'a_3', 'b3'");
    assertThat(run.rows().get(0))
        .containsEntry("phylogeny", "(1,4,2,5)")
        .containsEntry("contrasts", "1");
  }

  @Test
  void refusesATreeThatMatchesNothing() throws IOException {
    permute(write("species.nwk", "(Homo_sapiens,Mus_musculus);"))
        .failsWith(3, "species.nwk", "'Homo_sapiens'", "'sp|P11111|ONE_HUMAN'");
    permute(write("bare.nwk", "((,),);")).failsWith(3, "bare.nwk", "unnamed");
    permute(write("cut.nwk", "\n((b1,b2),")).failsWith(3, "cut.nwk: line 2", "truncated");
  }

  @Test
  void takesTheFullestTreeOfAFolder() throws IOException {
    Files.createDirectory(folder.resolve("trees"));
    write("trees/1.nwk", "(P11111,b3);");
    write("trees/2.nwk", "(x,y);\n((P11111,b1),(a_2,b2));\n((P11111,b2),(a_2,b1));");
    Cli run = permute(folder.resolve("trees"));

    assertThat(run.rows().get(0)).containsEntry("phylogeny", "((1,4),(2,5))");
    assertThat(run.err())
        .contains(
            "2.nwk: line 2: of 2 trees that fit equally",
            "only other trees have a tip for 1",
            "'b3'");
  }

  @Test
  void estimatesKinshipIfNoTreeJoinsTheSamples() throws IOException {
    Cli run = permute(write("tree", "(P11111,a_2,a_3);(b1,b2,b3);"));

    assertThat(run.err()).contains("no tree holds sequences of both 'a' and 'b'");
    assertThat(run.rows().get(0)).containsEntry("phylogeny", "NA");
  }

  @Test
  void aTipMayServeOneSampleManyTimesButNotBoth() throws IOException {
    estimate(List.of("p/1-9", "p/11-19", "same", "twice"), List.of("b1", "same"));
    Cli run = permute(write("tree", "((p,b1),(same,(twice,twice)));"));

    assertThat(run.rows().get(0)).containsEntry("phylogeny", "((1,2),5)");
    assertThat(run.err()).contains("claims the tip of 2", "'same'", "several tips fit", "'twice'");
  }

  @Test
  void shardsOfDifferentPhylogeniesAreNotMerged() throws IOException {
    List<String> texts =
        List.of("((P11111,b1),((a_2,b2),(a_3,b3)));", "((P11111,b2),((a_2,b1),(a_3,b3)));");
    for (int shard = 1; shard <= 2; shard++) {
      Cli.ok(
          "permute",
          folder.resolve("trees.json"),
          "--phylogeny",
          write("tree", texts.get(shard - 1)),
          "--split",
          "--shard",
          shard + "/2",
          "-o",
          folder.resolve(shard + ".tsv"));
    }
    Cli.run("merge", folder.resolve("1.tsv"), folder.resolve("2.tsv"))
        .failsWith(3, "does not match");
  }

  private void estimate(List<String> idsOfA, List<String> idsOfB) throws IOException {
    String residues = "\nMKVLAAGIWDEFHNPQRSTYC\n";
    Cli.ok(
        "estimate",
        write("a.fasta", ">" + String.join(residues + ">", idsOfA) + residues),
        write("b.fasta", ">" + String.join(residues + ">", idsOfB) + residues),
        "-o",
        folder.resolve("trees.json"));
  }

  private Cli permute(Path phylogeny) {
    return Cli.run("permute", folder.resolve("trees.json"), "--phylogeny", phylogeny);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}

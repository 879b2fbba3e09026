package org.bffs.store;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.fge.jackson.JsonLoader;
import com.github.fge.jsonschema.main.JsonSchema;
import com.github.fge.jsonschema.main.JsonSchemaFactory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.bffs.estimate.Estimators;
import org.bffs.io.InputException;
import org.bffs.io.Source;
import org.bffs.support.Workers;
import org.bffs.tree.Constant;
import org.bffs.tree.Member;
import org.bffs.tree.RandomTrees;
import org.bffs.tree.Sample;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeFilesTest {
  private static final Path FIXTURES = Path.of("src/test/resources/org/bffs/store");
  private static final Path CONTEXT = FIXTURES.resolve("version-1-context.json");
  private static final Path ROOTED = FIXTURES.resolve("version-1-rooted.json");
  private static final Path VERSION_2 = FIXTURES.resolve("version-2-context.json");

  @TempDir Path folder;

  @Test
  void filesOfVersion1OpenWhole() throws IOException {
    try (TreeFiles context = open(CONTEXT);
        TreeFiles rooted = open(ROOTED)) {
      assertThat(context.space())
          .isEqualTo(new TreeSpace.Context(TreeSpace.Context.PROTEIN, 4, new BigDecimal("1.05")));
      Sample first = context.load(name -> true).get(0);
      assertThat(first.name()).isEqualTo("made up \"α\"");
      assertThat(first.counts()).isEqualTo(Map.of("empty_records", 2L));
      assertThat(first.members()).extracting(Member::length).containsExactly(8, 4);
      assertThat(first.trees()).extracting(Tree::size).containsExactly(8, 1);
      assertThat(rooted.space()).isEqualTo(new TreeSpace.Rooted(8, false));
      List<Tree> trees = rooted.load(name -> true).get(0).trees();
      assertThat(RandomTrees.paths(trees.get(0)))
          .containsExactlyInAnyOrder(
              List.of(), List.of(0), List.of(0, 1), List.of(0, 10), List.of(2));
      assertThat(trees.get(1)).isEqualTo(Tree.EMPTY);
    }
  }

  @Test
  void version2HoldsTheEstimatorAndTheStrands() throws IOException {
    try (TreeFiles trees = open(VERSION_2)) {
      assertThat(trees.space().describe())
          .isEqualTo("alphabet ACGT, depth 3, estimator bic, bic penalty 0.25, both strands");
      assertThat(trees.entry("made up").accession()).isEqualTo("XX00001.1");
      assertThat(trees.entry("made up").medianNodes()).isEqualTo(5);
    }
    String text = Files.readString(VERSION_2);
    Map.of("\"bic\"", "\"mdl\"", "\"kind", "\"ratio\":2,\"kind")
        .forEach(
            (known, unknown) ->
                assertThatThrownBy(
                        () ->
                            load(
                                Files.writeString(
                                    folder.resolve("x"), text.replace(known, unknown))))
                    .hasMessageMatching(".*line 1: bad parameters: .*'(mdl|ratio)'.*"));
  }

  @Test
  void everyConstantIsInTheSchema() {
    for (Estimators estimator : Estimators.values()) {
      assertThat(Path.of("docs/tree-file.schema.json"))
          .content()
          .contains("\"" + estimator + "\"")
          .contains(estimator.constants().stream().map(Constant::name).toList());
    }
  }

  @Test
  void threadsReadAnySampleOfPlainAndPackedFiles() throws IOException {
    Random random = new Random(1);
    List<Sample> samples = new ArrayList<>();
    for (int i = 100; i < 220; i++) {
      samples.add(
          new Sample(
              "é" + i,
              RandomTrees.sample(random, 5, 3, 3, 0.5, true).stream()
                  .map(tree -> new Member("α", tree, "A".repeat(random.nextInt(50_000))))
                  .toList()));
    }
    Path[] files = new Path[3];
    for (int part = 0; part < files.length; part++) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      TreeFileWriter.write(
          new TreeSpace.Rooted(3, false), samples.subList(40 * part, 40 * part + 40), out);
      byte[] bytes = part == 1 ? out.toByteArray() : gzip(out.toString(UTF_8));
      files[part] = Files.write(folder.resolve(part + ".dat"), bytes);
    }
    Collections.shuffle(samples, random);
    try (TreeFiles trees = open(files)) {
      List<Sample> read = new ArrayList<>();
      Workers.map(4, samples.size(), i -> trees.sample(samples.get(i).name()), read::add);
      assertThat(read.equals(samples)).isTrue();
      Files.writeString(files[1], "{}");
      assertThatThrownBy(() -> trees.sample("é150")).hasMessageContaining("the file changed");
    }
  }

  @Test
  void whatIsWrittenEqualsTheFixturesAndFollowsTheSchema() throws Exception {
    JsonSchema schema =
        JsonSchemaFactory.byDefault()
            .getJsonSchema(JsonLoader.fromPath("docs/tree-file.schema.json"));
    for (Path fixture : List.of(CONTEXT, ROOTED, VERSION_2)) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      try (TreeFiles trees = open(fixture)) {
        TreeFileWriter.write(trees.space(), trees.load(name -> true), out);
      }
      String written = out.toString(UTF_8);
      assertThat(written).isEqualTo(Files.readString(fixture));
      assertThat(schema.validInstance(JsonLoader.fromString(written))).isTrue();
      assertThat(schema.validInstance(JsonLoader.fromString(written.replace("nodes", "x"))))
          .isFalse();
      assertThat(
              schema.validInstance(
                  JsonLoader.fromString(written.replace("\"kind", "\"x\":1,\"kind"))))
          .isFalse();
    }
  }

  @Test
  void aFileLargerThanTheSpoolsMemorySurvivesInNameOrder() throws IOException {
    List<Member> members =
        RandomTrees.sample(new Random(1), 40, 12, 3, 0.3, true).stream()
            .map(tree -> new Member("id", tree, "A".repeat(150_000)))
            .toList();
    Sample late = new Sample("\uD83D\uDE00", members);
    Sample early = new Sample("\uFF21", members.subList(3, 40));
    Path file = folder.resolve("large.json");
    try (OutputStream out = Files.newOutputStream(file)) {
      TreeFileWriter.write(new TreeSpace.Rooted(3, false), List.of(late, early), out);
    }
    try (TreeFiles trees = open(file)) {
      assertThat(trees.load(name -> true).equals(List.of(early, late))).isTrue();
      assertThat(trees.load(late.name()::equals)).hasSize(1);
    }
  }

  @Test
  void resavedFilesReadTheSame() throws IOException {
    String text = Files.readString(CONTEXT);
    for (byte[] bytes :
        List.of(
            gzip(text),
            text.getBytes(UTF_16),
            ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8))) {
      assertThat(load(Files.write(folder.resolve("x.dat"), bytes))).isEqualTo(load(CONTEXT));
    }
  }

  @Test
  void noTruncatedFileIsReadAsAShortOne() throws IOException {
    String text = Files.readString(CONTEXT).strip();
    for (byte[] whole : List.of(text.getBytes(UTF_8), gzip(text))) {
      for (int length = 0; length < whole.length; length++) {
        Path cut = Files.write(folder.resolve("cut.json"), Arrays.copyOf(whole, length));
        assertThatThrownBy(() -> load(cut))
            .isInstanceOf(InputException.class)
            .hasMessageContaining("cut.json")
            .hasMessageContaining(length > 40 ? "truncated" : ":");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bffs-trees      | other           | line 1: not a bffs tree file
          "version":1     | "version":3     | line 1: format version 3 needs a newer bffs
          "version":1     | "version":2     | line 1: bad parameters: estimator is missing
          "ratio"         | "x":2,"ratio"   | line 1: bad parameters: 'x' is not a known parameter
          "ratio"         | "estimator":"bic","ratio" | 'estimator' is not a known parameter
          "ratio":1.05    | "ratio":0.5     | line 1: bad parameters: ratio
          (K(M),M,V)      | (K(M),M,M)      | line 6: the tree 'three' is damaged: 'M' is out of place
          (K(M),M,V)      | (K(M),M,B)      | line 6: the tree 'three' is damaged: 'B' is out of place
          (K(M),M,V)      | (K(M)(A))       | line 6: the tree 'three' is damaged: '(' is out of place
          (K(M),M,V)      | (K(M,V)         | line 6: the tree 'three' is damaged: a parenthesis is not closed
          M(L)            | M(L(A(A)))      | line 3: the tree 'one' is damaged: it is deeper
          "id":"two"      | "id":2          | line 4: id is not of the type
          "id":"two",     | ''              | line 4: a tree needs an id and nodes
          "name":"other", | ''              | line 6: a sample needs a name
          "other"         | "made up \\"α\\"" | is also in
          V)"}]}]}        | V)"}]}]}{}      | line 6: more text follows
          """)
  void damageIsNamedWithItsLine(String original, String damaged, String message)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("x"), Files.readString(CONTEXT).replace(original, damaged));
    assertThatThrownBy(() -> load(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void filesOfDifferentParametersAreRefusedTogether() {
    assertThatThrownBy(() -> open(CONTEXT, ROOTED))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("different parameters", CONTEXT.toString(), ROOTED.toString());
  }

  private static List<Sample> load(Path file) throws IOException {
    try (TreeFiles trees = open(file)) {
      return trees.load(name -> true);
    }
  }

  private static TreeFiles open(Path... files) {
    return TreeFiles.open(Source.expand(List.of(files)));
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}

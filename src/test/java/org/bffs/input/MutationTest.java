package org.bffs.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.bffs.input.grouping.StrataTable;
import org.bffs.input.table.ColumnChoices;
import org.bffs.io.InputException;
import org.bffs.io.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.io.TempDir;

/** Damaged files are read or refused, never a crash or a hang. -Dmutations=N searches longer. */
@Timeout(value = 600, threadMode = ThreadMode.SEPARATE_THREAD)
class MutationTest {
  private static final int MUTATIONS = Integer.getInteger("mutations", 500);
  private static final Source INPUT = Source.of(Path.of("-"));
  private static final List<String> TOKENS =
      List.of(
          "\n",
          "\r",
          "\n\n",
          " ",
          "\t",
          ">",
          "//",
          "#",
          "@",
          "+",
          "\"",
          ",",
          ";",
          "\0",
          "0",
          "-1",
          "999999999",
          "99999999999999999999",
          "\377\376",
          "\302\240",
          "\037\213");

  private interface Reading {
    void run() throws IOException;
  }

  @Test
  void sequenceFiles() throws IOException {
    List<String> files = new ArrayList<>(Examples.proteinFiles().values());
    files.addAll(List.of(Examples.FASTQ, Examples.SAM));
    files.add(new String(Examples.unpackedBam(), ISO_8859_1));
    files.add(new String(Examples.gzip(Examples.FASTA), ISO_8859_1));
    files.add(">a\n>a\nMKLEF\n>b\nMKLEP\n>c\n>c\nMKWEF\n");
    files.add("id,site,sequence\na,x,MKLEF\nb,x,\"MKLEP\"\nc,y,MKWEF\nd,NA,MKWEP\n");
    files.add("MKLEF\nMKLEP\nMKWEF\n");
    for (String file : files) {
      mutate(file, () -> read(INPUT, Grouping.BY_FILE));
    }
  }

  @Test
  void packedFiles() throws IOException {
    for (byte[] packed : Packed.inEveryWay(Examples.FASTA).values()) {
      mutate(new String(packed, ISO_8859_1), () -> read(INPUT, Grouping.BY_FILE));
    }
  }

  @Test
  void theSheetOfAWorkbook() throws IOException {
    mutate(
        Packed.sheet("id,sequence\n1,MKLEF\n2,MKLEP"),
        () -> {
          String sheet = new String(System.in.readAllBytes(), ISO_8859_1);
          System.setIn(new ByteArrayInputStream(Packed.workbook(sheet)));
          read(INPUT, Grouping.BY_FILE);
        });
  }

  @Test
  void groupings(@TempDir Path folder) throws IOException {
    Source sequences = Source.of(Estimated.file(folder, "a.fa", Examples.FASTA));
    for (String groups :
        List.of(
            "sep=;\ngroup;member\n\"a\";one\nc;\"two\"\n",
            "\"site\" \"id\"\n1 x one\n2 x two\n3 y three\n",
            ">Cluster 0\n0\t5aa, >one... *\n1\t5aa, >two... at 90%\n",
            "Orthogroup\ta\tb\nOG0000000\tone, two\t\nOG0000001\t\tthree\n",
            "OG0000000: one two\nOG0000001: three\n",
            "one\ttwo\nthree\n")) {
      mutate(groups, () -> read(sequences, new Grouping(INPUT, null, ColumnChoices.UNSET)));
    }
  }

  private static void read(Source source, Grouping grouping) throws IOException {
    ReadOptions options = new ReadOptions(null, null, 1, Integer.MAX_VALUE, 1);
    SequenceSamples.read(List.of(new SequenceFile(source, null)), grouping, options, line -> {})
        .close();
  }

  @Test
  void tables() throws IOException {
    mutate(
        "family_1,family_2\na,b\nb,\"c\"\n",
        () -> PairsTable.read(INPUT, Set.of("a", "b", "c"), Map.of(), line -> {}));
    mutate(
        "a\t1\nb\t2\nb\t2\n",
        () -> new StrataTable(INPUT, null, line -> {}).strataOf(List.of("a", "b")));
    mutate(
        "sample,path\na,pom.xml\nb,\"pom.xml\"\n",
        () -> SampleSheet.read(INPUT, Source::of, line -> {}));
  }

  private static void mutate(String original, Reading reading) throws IOException {
    Random random = new Random(original.length());
    InputStream standardInput = System.in;
    int refused = 0;
    for (int i = 0; i < MUTATIONS; i++) {
      String mutant = original;
      for (int edits = random.nextInt(3); edits >= 0; edits--) {
        mutant = edit(mutant, random);
      }
      try {
        System.setIn(new ByteArrayInputStream(mutant.getBytes(ISO_8859_1)));
        reading.run();
      } catch (InputException e) {
        assertThat(e.getMessage()).matches("(?s)(standard input: |no sample has).*");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("crashed on:\n" + mutant, e);
      } finally {
        System.setIn(standardInput);
      }
    }
    assertThat(refused)
        .as("the mutants of %s reach both outcomes", original)
        .isBetween(1, MUTATIONS - 1);
  }

  private static String edit(String text, Random random) {
    int from = random.nextInt(text.length() + 1);
    int to = Math.min(text.length(), from + random.nextInt(20));
    String head = text.substring(0, from);
    return switch (random.nextInt(5)) {
      case 0 -> head;
      case 1 -> head + text.substring(to);
      case 2 -> text.substring(0, to) + text.substring(from);
      case 3 -> head + TOKENS.get(random.nextInt(TOKENS.size())) + text.substring(from);
      default -> head + (char) random.nextInt(256) + text.substring(Math.min(to, from + 1));
    };
  }
}

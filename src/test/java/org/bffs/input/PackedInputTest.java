package org.bffs.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.bffs.io.ByteInput;
import org.bffs.io.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackedInputTest {
  @TempDir Path folder;

  @Test
  void everyPackingGivesTheSameRecordsAndNoCutGoesUnseen() throws IOException {
    for (Map.Entry<String, byte[]> packed : Packed.inEveryWay(Examples.FASTA).entrySet()) {
      byte[] bytes = packed.getValue();
      Path file = Files.write(folder.resolve("a.fa." + packed.getKey()), bytes);
      assertThat(Estimated.run(file).memberships()).containsExactly("a: one two three");
      assertThat(Estimated.from(bytes).records()).isEqualTo(Examples.PROTEINS);
      for (int length = 10; length < bytes.length; length++) {
        Files.write(file, Arrays.copyOf(bytes, length));
        assertThatThrownBy(() -> drain(file), "%s cut to %d", file, length)
            .hasMessageContaining("truncated");
      }
    }
  }

  @Test
  void anArchiveStandsForItsFiles() throws IOException {
    String fasta = Examples.FASTA;
    Estimated read =
        Estimated.from(
            Packed.zip(
                Map.of(
                    "README.md", "> Note", "d/x/p.faa", fasta, "d/y/p.faa", fasta, "d/._p", "")));
    assertThat(read.names()).containsExactly("x/p", "y/p");
    assertThat(read.messages()).contains("skipped as notes, indexes or backups: README.md");
  }

  @Test
  void aFoldersSideFilesAreListed() {
    for (String name : List.of("a.fa", "a.fa~", "a.fa.fai", "README", "readme_genes.fa")) {
      Estimated.file(folder, name, Examples.FASTA);
    }
    Estimated read = Estimated.run(folder);
    assertThat(read.names()).containsExactly("a", "readme_genes");
    assertThat(read.messages()).contains("backups: README, a.fa.fai, a.fa~");
  }

  @Test
  void expansionHasALimit() throws IOException {
    Path file = folder.resolve("zeros");
    try (OutputStream out = new ZstdOutputStream(Files.newOutputStream(file))) {
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i < 200; i++) {
        out.write(megabyte);
      }
    }
    assertThatThrownBy(() -> drain(file)).hasMessageContaining("limit of 2500 times its size");
  }

  @Test
  void aWorkbookIsItsFirstSheet() throws IOException {
    String rows = "id,dose,sequence\n1,0.10000000000000001,MKLEF\n2,#N/A,MKLEP\n3,2.0,MKWEF";
    byte[] xlsx = Packed.workbook(Packed.sheet(rows), Packed.sheet("notes"));
    Estimated read = Estimated.from(xlsx, "--group-column", "dose");
    assertThat(read.memberships()).containsExactly("0.1: 1", "2: 3");
    assertThat(read.messages()).contains("'S1' alone, not 'S2'", "1 sequence in no group: '2'");
    Estimated.attempt(Packed.workbook(Packed.sheet("sequence\n\nMKLEF\nMKLEF\nMK@L")))
        .failsWith(3, "line 5: '@'");
  }

  private static void drain(Path file) throws IOException {
    try (InputStream in = ByteInput.open(Source.of(file))) {
      in.transferTo(OutputStream.nullOutputStream());
    }
  }
}

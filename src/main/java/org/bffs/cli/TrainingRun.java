package org.bffs.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.support.Seeds;
import org.bffs.tree.TreeSpace;

/** A tiny job on random sequences, whose classes the launcher records for a quicker start. */
final class TrainingRun {
  private TrainingRun() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("bffs");
    String a = fasta(folder.resolve("a.fasta"), 1, "WHGAD");
    String b = fasta(folder.resolve("b.fasta"), 1, "WHGPD");
    String c = fasta(folder.resolve("c.fasta"), 2, "");
    String trees = folder.resolve("trees.json").toString();
    String shard = folder.resolve("shard.tsv").toString();
    int status =
        Main.run("estimate", a, b, "--threads=2", "-o", trees)
            | Main.run("statistic", trees)
            | Main.run("inspect", trees)
            | Main.run("permute", trees, "--theta=0.001,0.35", "--threads=2", "-o", shard)
            | Main.run("merge", shard)
            | Main.run(
                "run", a, b, c, "--permutations=999", "--threads=2", "-o", folder.toString());
    FileUtils.deleteQuietly(folder.toFile());
    System.exit(status);
  }

  /** Files of one family hold relatives of each other's records, so every part has work to do. */
  private static String fasta(Path file, int family, String motif) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int record = 0; record < 16; record++) {

      char[] letters = new char[80];
      mutate(letters, 1, Seeds.stream(family));
      mutate(letters, 0.5, Seeds.stream(family, record));
      mutate(letters, 0.15, Seeds.stream(family, record, motif));
      motif.getChars(0, motif.length(), letters, 30);
      text.append('>').append(record).append('\n').append(letters).append('\n');
    }
    return Files.writeString(file, text).toString();
  }

  private static void mutate(char[] letters, double chance, UniformRandomProvider random) {
    String alphabet = TreeSpace.Context.PROTEIN;
    for (int i = 0; i < letters.length; i++) {
      if (random.nextDouble() < chance) {
        letters[i] = alphabet.charAt(random.nextInt(alphabet.length()));
      }
    }
  }
}

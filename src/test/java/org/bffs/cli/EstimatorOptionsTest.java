package org.bffs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EstimatorOptionsTest {
  @TempDir Path folder;

  @Test
  void onlyWhatRelease010WouldMisreadIsVersion2() throws IOException {
    Path reads = write("reads", "ACGT", 100, record -> false);
    assertThat(Cli.ok("estimate", reads, "--estimator=pst", "--bic-penalty=0.50").out())
        .contains("\"version\":1,");
    assertThat(Cli.ok("estimate", reads, "--both-strands").out())
        .contains("\"version\":2,", "\"estimator\":\"pst\",\"both_strands\":true,\"ratio\":1.05");
    assertThat(Cli.ok("estimate", reads, "--estimator=context", "--context-cutoff=2").out())
        .contains("\"version\":2,", "\"both_strands\":false,\"context_cutoff\":2}");
  }

  @Test
  void optionsThatDoNotFitAreRefused() {
    Cli.run("estimate", Families.EXAMPLES, "--estimator=bic", "--ratio=2")
        .failsWith(2, "--ratio does not apply to --estimator bic");
    Cli.run("estimate", Families.EXAMPLES, "--estimator=bic", "--bic-penalty=0")
        .failsWith(2, "bic penalty must be above 0");
    Cli.run("estimate", Families.EXAMPLES, "--both-strands").failsWith(2, "needs DNA or RNA");
  }

  @Test
  void bothStrandsGiveOneTreeFileWhicheverRecordsAreReversed() throws IOException {
    String letters = "AAAAACCCCGGTTTTTTTT".repeat(4) + "RYKMBVDHSWN";
    String given = Cli.ok("estimate", write("a", letters, 31, r -> false), "--both-strands").out();
    Path mixed = write("a", letters, 31, record -> record % 3 > 0);
    assertThat(Cli.ok("estimate", mixed, "--both-strands").out()).isEqualTo(given);
  }

  @Test
  void samplesOnOppositeStrandsAreWarnedOf() throws IOException {
    Path forward = write("forward", "AAACCGT", 100, record -> false);
    Path same = write("same", "AAACCGT", 100, record -> false);
    Path reversed = write("reversed", "AAACCGT", 100, record -> true);
    assertThat(Cli.ok("estimate", forward, same, reversed).err())
        .contains("'forward' and 'reversed' look more alike", "--both-strands");
    assertThat(Cli.ok("estimate", forward, same).err()).doesNotContain("strand");
    assertThat(Cli.ok("estimate", forward, reversed, "--both-strands").err())
        .doesNotContain("strand");
  }

  @Test
  void fullAndBareTreesAreWarnedOf() throws IOException {
    Path contigs = write("contigs", "ACGT", 10_000, record -> false);
    assertThat(Cli.ok("estimate", contigs).err())
        .contains("'contigs' are nearly full", "p_value is blind", "--estimator bic");
    assertThat(Cli.ok("estimate", contigs, "--estimator=bic").err())
        .contains("'contigs' are nearly bare", "p_value is blind", "a smaller --bic-penalty");
    assertThat(Cli.ok("estimate", Families.EXAMPLES).err()).doesNotContain("blind");
  }

  /** Twenty records of random letters, which depend on the name alone. */
  private Path write(String name, String letters, int length, IntPredicate reversed)
      throws IOException {
    Random random = new Random(name.hashCode());
    StringBuilder text = new StringBuilder();
    for (int record = 0; record < 20; record++) {
      StringBuilder given = new StringBuilder();
      StringBuilder other = new StringBuilder();
      for (int at = 0; at < length; at++) {
        char letter = letters.charAt(random.nextInt(letters.length()));
        given.append(letter);
        other.append("TGCAYRMKVBHDSWN".charAt("ACGTRYKMBVDHSWN".indexOf(letter)));
      }
      text.append(">r").append(record).append('\n');
      text.append(reversed.test(record) ? other.reverse() : given).append('\n');
    }
    return Files.writeString(folder.resolve(name + ".fasta"), text);
  }
}

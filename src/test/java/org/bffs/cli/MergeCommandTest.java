package org.bffs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergeCommandTest {
  @TempDir static Path folder;
  private static Path trees;
  private static Path one;
  private static Path two;

  @BeforeAll
  static void estimate() {
    for (String name : List.of("-a", "a", "a b", "b", "c", "é")) {
      Families.write(folder.resolve("in"), name, 9, name.length() > 1 ? "MKVLEF" : "MKVLEFP");
    }
    trees = Families.trees(folder.resolve("in"));
    one = shard("one.tsv", "1/2");
    two = shard("two.tsv", "2/2");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 17})
  void shardsMergeToTheBytesOfOneProcess(int count) throws IOException {
    Path shards = Files.createDirectory(folder.resolve("of" + count));
    for (int index = 1; index <= count; index++) {
      shard("of" + count + "/" + index, index + "/" + count, "--correction=holm", "--alpha=0.2");
    }
    assertThat(Cli.ok("merge", shards).out())
        .isEqualTo(permute("--correction=holm", "--alpha=0.2").out());
  }

  /** Each pair has 128 rows, which is how many are read at once. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void longShardsMergeAlikeOnAnyThreads(int threads) throws IOException {
    String thetas =
        IntStream.rangeClosed(1, 128)
            .mapToObj(i -> "0." + (100 + i))
            .collect(Collectors.joining(",", "--theta=", ""));
    Path shards = Files.createDirectory(folder.resolve("long" + threads));
    for (int index = 1; index <= 3; index++) {
      Cli.ok(
          "permute",
          trees,
          thetas,
          "--permutations=9",
          "--no-controls",
          "--shard=" + index + "/3",
          "-o",
          shards.resolve(index + ".tsv"));
    }
    assertThat(Cli.ok("merge", shards, "--threads=" + threads).out())
        .isEqualTo(Cli.ok("permute", trees, thetas, "--permutations=9", "--no-controls").out());

    List<String> lines = new ArrayList<>(Files.readAllLines(shards.resolve("2.tsv")));
    lines.set(129, lines.get(128));
    Files.write(shards.resolve("2.tsv"), lines);
    Cli.run("merge", shards, "--threads=" + threads).failsWith(3, "2.tsv: line 130", "repeated");
  }

  @Test
  void theCorrectionCanBeChosenAfterwards() {
    assertThat(Cli.ok("merge", two, one, "--correction=bonferroni").out())
        .isEqualTo(permute("--correction=bonferroni").out());
  }

  @Test
  void aShardIsNotYetCorrected() throws IOException {
    assertThat(Cli.rows(Files.readString(one)))
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat(row).containsEntry("p_adjusted", "NA").containsEntry("verdict", "NA"));
  }

  @Test
  void missingRepeatedAndMismatchedShardsAreRefused() {
    Cli.run("merge", one).failsWith(3, "missing", "shard 2/2");
    Cli.run("merge", one, two, one).failsWith(3, "shard 1/2 is repeated");
    for (String option :
        List.of("--seed=2", "--permutations=98", "--alpha=0.1", "--stop-after=3")) {
      Cli.run("merge", one, shard("other.tsv", "2/2", option))
          .failsWith(3, "other.tsv", "does not match");
    }
    Cli.run("merge", one, shard("other.tsv", "2/3")).failsWith(3, "does not match");
    Cli.run("merge", one, shard("whole.tsv", "1/1")).failsWith(3, "whole.tsv", "not a shard");
    Cli.run("merge", trees).failsWith(3, "line 1", "not a results table");
  }

  @Test
  void aShardOfOtherTreesOfTheSameNamesIsRefused() throws IOException {
    Path other =
        Files.writeString(
            folder.resolve("other.json"),
            Files.readString(trees).replaceFirst("\"nodes\":\"[^\"]*", "\"nodes\":\"()"));
    Path shard = folder.resolve("foreign.tsv");
    Cli.ok("permute", other, "--permutations=99", "--theta=0.1,0.35", "--shard=2/2", "-o", shard);
    Cli.run("merge", one, shard).failsWith(3, "does not match");
  }

  @Test
  void aDamagedShardIsRefusedAtItsLine() throws IOException {
    damaged(lines -> lines.remove(lines.size() - 1)).failsWith(3, "damaged.tsv: line", "truncated");
    damaged(lines -> lines.set(2, lines.get(1))).failsWith(3, "line 3", "repeated");
    damaged(lines -> lines.set(2, lines.get(2).substring(0, 30))).failsWith(3, "line 3", "cells");
    damaged(lines -> lines.set(3, lines.get(3).replace("false\t", "false\t7")))
        .failsWith(3, "line 4", "p_value", "not a probability");
  }

  private static Cli damaged(Consumer<List<String>> damage) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(two));
    damage.accept(lines);
    return Cli.run("merge", one, Files.write(folder.resolve("damaged.tsv"), lines));
  }

  private static Path shard(String file, String shard, String... options) {
    Path path = folder.resolve(file);
    permute(
        Stream.concat(Stream.of("--shard=" + shard, "--output=" + path), Stream.of(options))
            .toArray(String[]::new));
    return path;
  }

  private static Cli permute(String... options) {
    return Cli.ok(
        Stream.concat(
                Stream.of("permute", trees, "--permutations=99", "--theta=0.1,0.35"),
                Stream.of(options))
            .toArray());
  }
}

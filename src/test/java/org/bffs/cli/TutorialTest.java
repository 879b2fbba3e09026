package org.bffs.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the commands in the {@code console} blocks of the README and the tutorial, and compares what
 * they print with the page. A line {@code ...} stands for output that the page leaves out.
 */
class TutorialTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```console\n\\$ ([^\n]+)\n(.*?)```");
  private static final String GAP = "...";
  private static final String CONTINUATION = "\n    ";
  private static final int WIDTH = 100;

  @TempDir Path folder;
  private final Map<String, List<String>> printed = new HashMap<>();

  @Test
  void theCommandsPrintWhatThePagesShowAndLeadToTheirConclusion() throws IOException {
    replay("README.md");
    replay("docs/tutorial.md");

    // The prose around the blocks rests on these, which are also how the example was simulated.
    for (String run : List.of("out", "out-tree")) {
      assertThat(Cli.rows(Files.readString(folder.resolve(run + "/answers.tsv"))))
          .map(row -> row.get("sample_a") + " " + row.get("sample_b") + " " + row.get("answer"))
          .containsExactlyInAnyOrder(
              "hot-spring lake differ-beyond-ancestry",
              "hot-spring river differ-beyond-ancestry",
              "hot-spring ocean differ",
              "lake ocean differ",
              "ocean river differ",
              "lake river alike");
      assertThat(Cli.rows(Files.readString(folder.resolve(run + "/motifs.tsv"))).subList(0, 2))
          .map(row -> row.get("change"))
          .containsExactlyInAnyOrder("P61A", "R120S");
    }
  }

  private void replay(String page) throws IOException {
    String text = Files.readString(Path.of(page));
    assertThat(text).containsPattern(BLOCK);
    StringBuilder current = new StringBuilder();
    Matcher block = BLOCK.matcher(text);
    int end = 0;
    while (block.find()) {
      String command = block.group(1);
      if (!printed.containsKey(command)) {
        printed.put(command, run(command));
      }
      List<String> shown = block.group(2).replace(CONTINUATION, " ").lines().toList();
      List<String> output = printed.getOrDefault(command, List.of());
      current.append(text, end, block.start(2));
      for (String line : shown.contains(GAP) ? excerpt(output, shown) : output) {
        current.append(wrapped(line)).append('\n');
      }
      end = block.end(2);
    }
    ManualPages.assertCurrent(page, current.append(text.substring(end)));
  }

  /** The non-empty lines of a pipe of bffs, {@code cut -f} and {@code head -n}. */
  private List<String> run(String command) throws IOException {
    List<String> lines = List.of();
    for (String stage : command.split(" \\| ", -1)) {
      String[] words =
          Stream.of(stage.split(" ", -1))
              .map(word -> word.startsWith("out") ? folder.resolve(word).toString() : word)
              .toArray(String[]::new);
      if (words[0].startsWith("bin/bffs-")) {
        words[0] = words[0].substring("bin/bffs-".length());
        Cli step = Cli.ok((Object[]) words);
        lines = (step.err() + step.out()).replace(folder + "/", "").lines().toList();
      } else {
        lines = filter(words, words.length > 3 ? Files.readAllLines(Path.of(words[3])) : lines);
      }
    }
    return lines.stream().filter(line -> !line.isEmpty()).toList();
  }

  private static List<String> filter(String[] words, List<String> lines) {
    return switch (words[0] + " " + words[1]) {
      case "head -n" -> lines.subList(0, Integer.parseInt(words[2]));
      case "cut -f" -> lines.stream().map(line -> cut(line, words[2])).toList();
      default -> throw new AssertionError("this test cannot run " + String.join(" ", words));
    };
  }

  private static String cut(String line, String fields) {
    String[] cells = line.split("\t", -1);
    return Stream.of(fields.split(",", -1))
        .map(Integer::parseInt)
        .sorted()
        .map(field -> cells[field - 1])
        .collect(joining("\t"));
  }

  /** The lines that start most like those shown, so that a changed number finds its line again. */
  private static List<String> excerpt(List<String> output, List<String> shown) {
    List<String> kept = new ArrayList<>();
    int next = 0;
    for (String line : shown.stream().filter(one -> !one.equals(GAP)).toList()) {
      int found =
          IntStream.range(next, output.size())
              .reduce(
                  (a, b) -> agreement(output.get(b), line) > agreement(output.get(a), line) ? b : a)
              .orElseThrow(() -> new AssertionError("not printed: " + line));
      if (found > next) {
        kept.add(GAP);
      }
      kept.add(output.get(found));
      next = found + 1;
    }
    if (next < output.size()) {
      kept.add(GAP);
    }
    return kept;
  }

  private static int agreement(String a, String b) {
    return a.equals(b) ? Integer.MAX_VALUE : Arrays.mismatch(a.toCharArray(), b.toCharArray());
  }

  private static String wrapped(String line) {
    int space = line.lastIndexOf(' ', WIDTH);
    return line.length() <= WIDTH || space < 0
        ? line
        : line.substring(0, space) + CONTINUATION + wrapped(line.substring(space + 1));
  }
}

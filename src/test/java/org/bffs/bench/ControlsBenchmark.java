package org.bffs.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.bffs.io.Source;
import org.bffs.resample.PermutationTest;
import org.bffs.store.TreeFiles;
import org.bffs.support.Seeds;
import org.bffs.test.control.Bound;
import org.bffs.test.control.Scenario;
import org.bffs.test.control.Trials;
import org.bffs.test.control.Trials.Event;
import org.bffs.tree.Member;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** How often each test rejects on real families; it exits with 1 if a bound is missed. */
@Command(name = "bench/controls", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class ControlsBenchmark implements Callable<Integer> {
  @Parameters(paramLabel = "TREES", description = "A tree file of protein families.")
  Path trees;

  @Option(names = "--trials", description = "For each scenario and pair of sizes.")
  int trials = 500;

  @Option(names = "--permutations")
  int permutations = 199;

  @Option(names = "--seed")
  long seed = 2;

  @Option(names = "--scenarios", split = ",", description = "Any of ${COMPLETION-CANDIDATES}.")
  List<Scenario> scenarios = List.of(Scenario.values());

  @Option(names = "--sizes", split = ",", description = "Of sample A; B has the rest of 100.")
  List<Integer> sizes = List.of(50, 20);

  public static void main(String[] args) {
    System.exit(new CommandLine(new ControlsBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    List<List<String>> families = families();
    Trials runner =
        new Trials(
            Trials.PROTEIN, PermutationTest.DEFAULT.withPermutations(permutations).withSeed(seed));
    int threads = Runtime.getRuntime().availableProcessors();
    List<String> missed = new ArrayList<>();
    System.out.println("scenario\tn_a\tn_b\t" + header());
    for (Scenario scenario : scenarios) {
      for (int n : sizes) {
        int m = 100 - n;
        Map<Event, Double> rates =
            runner.rates(
                trials,
                threads,
                trial -> scenario.draw(families, n, m, Seeds.stream(seed, scenario, n, trial)));
        System.out.println(scenario.description + "\t" + n + "\t" + m + "\t" + cells(rates));
        Bound.of(scenario, n, m).stream()
            .filter(bound -> !bound.holds(rates))
            .forEach(bound -> missed.add(scenario + ", " + n + " against " + m + ": " + bound));
      }
    }
    missed.forEach(miss -> System.err.println("Missed: " + miss));
    return missed.isEmpty() ? 0 : 1;
  }

  private List<List<String>> families() throws IOException {
    List<List<String>> families = new ArrayList<>();
    try (TreeFiles files = TreeFiles.open(List.of(Source.of(trees)))) {
      files.forEach(
          name -> true,
          sample -> families.add(sample.members().stream().map(Member::sequence).toList()));
    }
    return families;
  }

  private static String header() {
    return Arrays.stream(Event.values())
        .map(event -> event.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining("\t"));
  }

  private static String cells(Map<Event, Double> rates) {
    return rates.values().stream()
        .map(rate -> String.format(Locale.ROOT, "%.3f", rate))
        .collect(Collectors.joining("\t"));
  }
}

package org.bffs.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.bffs.io.Source;
import org.bffs.store.TreeFiles;
import org.bffs.support.Seeds;
import org.bffs.test.Pairs;
import org.bffs.test.Settings;
import org.bffs.test.control.Bound;
import org.bffs.test.control.Scenario;
import org.bffs.test.control.Scenario.Trial;
import org.bffs.test.control.Trials;
import org.bffs.test.control.Trials.Event;
import org.bffs.tree.Member;
import org.jspecify.annotations.Nullable;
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

  @Option(
      names = "--proteases",
      description =
          "A tree file with the samples chymotrypsin and trypsin, whose verdict must not depend on the seed.")
  @Nullable Path proteases;

  @Option(names = "--choices", description = "How often 12 and 60 of those are drawn.")
  int choices = 3;

  private final List<String> missed = new ArrayList<>();

  public static void main(String[] args) {
    System.exit(new CommandLine(new ControlsBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    Trials runner =
        new Trials(Pairs.PROTEIN, permutations, seed, Runtime.getRuntime().availableProcessors());
    measureScenarios(runner, List.copyOf(families(trees).values()));
    measureBias(runner);
    if (proteases != null) {
      measureSeeds(families(proteases));
    }
    missed.forEach(miss -> System.err.println("Missed: " + miss));
    return missed.isEmpty() ? 0 : 1;
  }

  private void measureScenarios(Trials runner, List<List<String>> families) {
    System.out.println("scenario\tn_a\tn_b\t" + header());
    for (Scenario scenario : scenarios) {
      for (int n : sizes) {
        int m = 100 - n;
        Map<Event, Double> rates =
            runner.rates(
                List.of(Event.values()),
                trials,
                trial -> scenario.draw(families, n, m, Seeds.stream(seed, scenario, n, trial)));
        System.out.println(scenario.description + "\t" + n + "\t" + m + "\t" + cells(rates));
        Bound.of(scenario, n, m).stream()
            .filter(bound -> !bound.holds(rates))
            .forEach(bound -> missed.add(scenario + ", " + n + " against " + m + ": " + bound));
      }
    }
  }

  private void measureBias(Trials runner) {
    for (int n : List.of(4, 5, 10)) {
      double rate =
          runner.rate(
              Event.P_COMPOSITION,
              1000,
              i -> Scenario.biased(n, 20, Seeds.stream(seed, "biased", n, i)));
      report(n + " biased random proteins against 20: p_composition " + rate, rate <= 0.07);
    }
  }

  private void measureSeeds(Map<String, List<String>> subfamilies) {
    Trials runner = new Trials(Pairs.PROTEIN, Settings.PERMUTATIONS.fallback(), 1, 1);
    for (int choice = 0; choice < choices; choice++) {
      UniformRandomProvider random = Seeds.stream(seed, "proteases", choice);
      Trial trial =
          new Trial(
              ListSampler.sample(random, subfamilies.get("chymotrypsin"), 12),
              ListSampler.sample(random, subfamilies.get("trypsin"), 60));
      Set<Long> verdicts = new TreeSet<>(runner.verdicts(trial, 40));
      report(
          "12 chymotrypsins against 60 trypsins, 40 seeds: steps passed " + verdicts,
          verdicts.size() == 1);
    }
  }

  private void report(String finding, boolean holds) {
    System.out.println(finding);
    if (!holds) {
      missed.add(finding);
    }
  }

  private static Map<String, List<String>> families(Path file) throws IOException {
    Map<String, List<String>> families = new TreeMap<>();
    try (TreeFiles files = TreeFiles.open(List.of(Source.of(file)))) {
      files.forEach(
          name -> true,
          sample ->
              families.put(
                  sample.name(), sample.members().stream().map(Member::sequence).toList()));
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

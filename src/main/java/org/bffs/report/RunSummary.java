package org.bffs.report;

import java.util.List;
import java.util.stream.Stream;
import org.bffs.analysis.FinishedRun;
import org.bffs.analysis.LeadingPairs;

/** A run in a few lines. */
public final class RunSummary {
  private RunSummary() {}

  public static List<String> of(FinishedRun run) {
    LeadingPairs pairs = new LeadingPairs(0);
    String theta = run.settings().leadingWeights().label();
    run.results()
        .forEach(
            row -> {
              if (row.theta().equals(theta)) {
                pairs.add(row);
              }
            });
    return Stream.of(org.bffs.test.Answer.values())
        .filter(answer -> pairs.count(answer) > 0)
        .map(answer -> Text.count(pairs.count(answer), "pair") + ": " + answer)
        .toList();
  }
}

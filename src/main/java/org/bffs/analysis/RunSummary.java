package org.bffs.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.bffs.io.Cells;
import org.bffs.store.Column;
import org.bffs.store.ResultRow;
import org.bffs.store.Results;
import org.bffs.test.Verdict;

/** A results table in a few sentences. Of several thetas it speaks of the one nearest to 0.35. */
public final class RunSummary {
  private static final int MOST_NAMED = 5;
  private static final double USUAL_THETA = 0.35;

  private final Map<Verdict, Group> groups = new EnumMap<>(Verdict.class);
  private long pairs;

  private static final class Group {
    long size;
    final List<String> examples = new ArrayList<>();
  }

  private RunSummary() {}

  public static List<String> of(Results results, ResultRow first) {
    TreeSet<String> thetas =
        new TreeSet<>(
            Comparator.comparingDouble(RunSummary::unusualness)
                .thenComparing(Comparator.naturalOrder()));
    results.forEach(row -> thetas.add(row.cell(Column.THETA)));
    RunSummary summary = new RunSummary();
    results.forEach(
        row -> {
          if (row.cell(Column.THETA).equals(thetas.first())) {
            summary.add(row);
          }
        });
    return summary.lines(first, thetas.size() > 1 ? ", theta " + thetas.first() : "");
  }

  private static double unusualness(String theta) {
    return Math.abs(Cells.parseNumber(theta) - USUAL_THETA);
  }

  private void add(ResultRow row) {
    pairs++;
    Verdict verdict = row.verdict();
    if (verdict == null) {
      double alpha = row.number(Column.ALPHA);
      if (row.number(Column.P_ADJUSTED) <= alpha) {
        verdict = Verdict.DISTINCT;
      } else {
        verdict = row.smallestP() > alpha ? Verdict.TOO_FEW : Verdict.NOT_DISTINCT;
      }
    }
    Group group = groups.computeIfAbsent(verdict, key -> new Group());
    if (group.size++ < MOST_NAMED && verdict != Verdict.DISTINCT) {
      group.examples.add(
          row.sampleA()
              + " and "
              + row.sampleB()
              + " (adjusted p = "
              + Cells.number(row.number(failedTest(verdict)), 2)
              + ")");
    }
  }

  private List<String> lines(ResultRow first, String theta) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Of "
            + pairs
            + (pairs == 1 ? " pair" : " pairs")
            + " (alpha "
            + first.cell(Column.ALPHA)
            + ", correction "
            + first.cell(Column.CORRECTION)
            + theta
            + "):");
    groups.forEach(
        (verdict, group) -> {
          lines.add("  " + group.size + " " + meaning(verdict, first.hasControls()));
          group.examples.forEach(example -> lines.add("      " + example));
          if (!group.examples.isEmpty() && group.size > MOST_NAMED) {
            lines.add("      and " + (group.size - MOST_NAMED) + " more");
          }
        });
    if (!first.hasControls()) {
      lines.add("Without controls, a difference may be one of near-copies, length or composition.");
    }
    return lines;
  }

  private static Column failedTest(Verdict verdict) {
    return switch (verdict) {
      case NOT_BEYOND_COMPOSITION -> Column.P_COMPOSITION_ADJUSTED;
      case NOT_BEYOND_LENGTH -> Column.P_LENGTH_ADJUSTED;
      case NOT_BEYOND_COPIES -> Column.P_COPIES_ADJUSTED;
      default -> Column.P_ADJUSTED;
    };
  }

  private static String meaning(Verdict verdict, boolean controls) {
    return switch (verdict) {
      case DISTINCT ->
          controls ? "distinct, also beyond near-copies, length and composition" : "different";
      case NOT_BEYOND_COMPOSITION -> "different, but not confirmed once composition is removed";
      case NOT_BEYOND_LENGTH -> "different, but not confirmed once lengths are matched";
      case NOT_BEYOND_COPIES -> "different, but not confirmed once near-copies are collapsed";
      case NOT_DISTINCT -> "not shown to differ, which does not prove them the same";
      case TOO_FEW -> "with too few independent sequences to tell";
    };
  }
}

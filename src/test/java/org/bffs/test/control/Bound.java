package org.bffs.test.control;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bffs.test.control.Trials.Event;

/** The range in which the rate of an event must lie, at alpha 0.05. */
public record Bound(Event event, double least, double most) {
  /** What the controls promise for a scenario. */
  public static List<Bound> of(Scenario scenario, int n, int m) {
    return switch (scenario) {
      case SPLIT, POOLED, STRATA ->
          Stream.of(Event.P_VALUE, Event.P_COPIES, Event.P_LENGTH, Event.P_COMPOSITION)
              .map(event -> new Bound(event, 0, 0.08))
              .toList();
      case COPIES -> removes(Event.P_COPIES);
      case CUT_RANDOM, CUT_END, CUT_START, CUT_END_OF_A -> removes(Event.P_LENGTH);
      case SHUFFLED -> removes(Event.P_COMPOSITION);
      case FAMILIES -> List.of(new Bound(Event.DISTINCT, 0.95, 1));
      case FIFTH -> n == m ? List.of(new Bound(Event.P_COMPOSITION, 0.45, 1)) : List.of();
      case RELATIVES, CLUSTERED -> List.of();
      case MOTIF -> List.of(new Bound(Event.MOTIF_FIRST, 0.90, 1));
    };
  }

  public boolean holds(Map<Event, Double> rates) {
    return rates.get(event) >= least && rates.get(event) <= most;
  }

  /** The plain test must be fooled, or the scenario would show nothing. */
  private static List<Bound> removes(Event control) {
    return List.of(new Bound(Event.P_VALUE, 0.5, 1), new Bound(control, 0, 0.10));
  }
}

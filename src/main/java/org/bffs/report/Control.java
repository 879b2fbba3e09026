package org.bffs.report;

import org.bffs.support.Column;
import org.bffs.test.PairTests;

/** The controls in their order, with their names in the report. */
enum Control {
  COPIES("p copies", "copies collapsed", PairTests.COPIES.adjusted()),
  LENGTH("p length", "lengths matched", PairTests.LENGTH.adjusted()),
  COMPOSITION("p comp.", "composition removed", PairTests.COMPOSITION.adjusted());

  final String heading;
  final String action;
  final Column adjusted;

  Control(String heading, String action, Column adjusted) {
    this.heading = heading;
    this.action = action;
    this.adjusted = adjusted;
  }

  String hint() {
    return "Also with " + action + "; corrected for multiple testing";
  }
}

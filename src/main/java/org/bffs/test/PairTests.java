package org.bffs.test;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bffs.test.ancestry.AncestryTest;
import org.bffs.test.combined.CombinedTest;
import org.bffs.test.control.CompositionControl;
import org.bffs.test.control.CopiesControl;
import org.bffs.test.control.LengthControl;
import org.bffs.test.paper.PaperTest;

/** The tests that every pair gets. */
public final class PairTests {
  private static final List<PairTest> ALL = new ArrayList<>();

  public static final PairTest PAPER = listed(new PaperTest());
  public static final PairTest COPIES = listed(new CopiesControl());
  public static final PairTest LENGTH = listed(new LengthControl());
  public static final PairTest COMPOSITION = listed(new CompositionControl());
  public static final PairTest COMBINED = listed(new CombinedTest());
  public static final PairTest ANCESTRY = listed(new AncestryTest());

  private PairTests() {}

  public static List<PairTest> all() {
    return Collections.unmodifiableList(ALL);
  }

  private static PairTest listed(PairTest test) {
    ALL.add(test);
    return test;
  }
}

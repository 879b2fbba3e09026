package org.bffs.test.combined;

import org.bffs.statistic.LabelBatch;

/**
 * A batch of splits.
 *
 * @param index its place among the pair's batches; any other batch has a negative one
 */
record Lanes(LabelBatch labels, int index) {
  /** The samples as given, as a batch of one split. */
  static Lanes observed(Pool pool) {
    LabelBatch labels = new LabelBatch(pool.size(), 1);
    for (int member = 0; member < pool.pair().a().size(); member++) {
      labels.putInA(member, 0);
    }
    return new Lanes(labels, -1);
  }

  int count() {
    return labels.lanes();
  }
}

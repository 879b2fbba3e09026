package org.bffs.test;

import java.util.Map;
import org.bffs.resample.PValue;
import org.bffs.support.Column;

/**
 * What a test found in one pair.
 *
 * @param details values for the test's other columns; one that is left out is NA
 */
public record Finding(PValue p, Map<Column, Object> details) {
  public Finding(PValue p) {
    this(p, Map.of());
  }
}

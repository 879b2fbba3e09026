package org.bffs.report.summary;

import java.util.List;

/** An item of a list. Its topic is set in bold, and it may have items of its own. */
public record Point(String topic, String detail, List<String> items) {
  public Point(String topic, String detail) {
    this(topic, detail, List.of());
  }
}

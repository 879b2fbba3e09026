package org.bffs.report.summary;

import java.util.List;

/** An item of a list. Its topic is set in bold; items of its own come before its detail. */
public record Point(String topic, String detail, List<String> items) {
  public Point(String topic, String detail) {
    this(topic, detail, List.of());
  }
}

package org.bffs.report.figure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Named numbers: one for each row of a chart, or the values of a histogram. */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record Series(String name, double[] values) {
  static DoubleStream pooled(List<Series> all) {
    return all.stream().flatMapToDouble(one -> Arrays.stream(one.values)).filter(Double::isFinite);
  }

  /** A single series needs no legend. */
  static List<Key> keys(List<Series> all) {
    List<String> labels = Labels.of(all.stream().map(Series::name).toList());
    return IntStream.range(0, all.size() > 1 ? all.size() : 0)
        .mapToObj(i -> Key.box(labels.get(i), Palette.SERIES.get(i)))
        .toList();
  }
}

package org.bffs.analysis.overall;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.bffs.analysis.FinishedRun;
import org.bffs.store.table.ResultTable;
import org.jgrapht.alg.util.UnionFind;

/**
 * The strata of all drawn members, joined from those of the pairs. If only some pairs were tested,
 * a stratum may stay in several parts, which only allows fewer permutations.
 */
final class JoinedStrata {
  private JoinedStrata() {}

  /** The members of each stratum, numbered in the order of the draw. */
  static Collection<int[]> of(FinishedRun run, Draw draw) {
    Map<String, Integer> firstOfSample = new HashMap<>();
    Set<Integer> members = new LinkedHashSet<>();
    draw.samples()
        .forEach(
            (name, places) -> {
              firstOfSample.put(name, members.size());
              places.forEach(place -> members.add(members.size()));
            });
    UnionFind<Integer> joined = new UnionFind<>(members);
    run.results()
        .forEach(
            row -> {
              if (firstOfSample.containsKey(row.sampleA())
                  && firstOfSample.containsKey(row.sampleB())) {
                int[] strata = Objects.requireNonNull(run.strata(row));
                Map<Integer, Integer> firstOfStratum = new HashMap<>();
                for (String sample : List.of(row.sampleA(), row.sampleB())) {
                  int member = Objects.requireNonNull(firstOfSample.get(sample));
                  int offset = sample.equals(row.sampleA()) ? 0 : row.count(ResultTable.N_A);
                  for (int place : Objects.requireNonNull(draw.samples().get(sample))) {
                    firstOfStratum.putIfAbsent(strata[offset + place], member);
                    joined.union(
                        Objects.requireNonNull(firstOfStratum.get(strata[offset + place])),
                        member++);
                  }
                }
              }
            });
    return members.stream()
        .collect(Collectors.groupingBy(joined::find, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(stratum -> stratum.stream().mapToInt(Integer::intValue).toArray())
        .toList();
  }
}

package org.bffs.input.grouping;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.bffs.io.InputException;
import org.bffs.io.Source;
import org.bffs.io.UserText;
import org.bffs.tree.Member;
import org.bffs.tree.Sample;
import org.bffs.tree.Strata;
import org.jspecify.annotations.Nullable;

/** The strata that tables give. A sample that is a table of its own is looked up in that alone. */
public final class TableStrata implements Strata {
  private final Map<String, StrataTable> tableOfSample = new TreeMap<>();
  private final Consumer<String> say;
  private @Nullable String firstSample;
  private Set<String> firstStrata = Set.of();
  private boolean warned;

  /**
   * Reads the tables.
   *
   * @param tables each under the name that it has or would have as a sample
   */
  public TableStrata(Map<String, Source> tables, @Nullable String column, Consumer<String> say) {
    this.say = say;
    tables.forEach((name, source) -> tableOfSample.put(name, new StrataTable(source, column, say)));
  }

  /** The same for the same tables, in whatever order their rows stand. */
  public long fingerprint() {
    return tableOfSample.values().stream().mapToLong(StrataTable::fingerprint).sum();
  }

  /** An id that no table has is an input error. */
  @Override
  public String[] of(Sample sample) {
    List<String> ids = sample.members().stream().map(Member::id).toList();
    StrataTable own = tableOfSample.get(sample.name());
    List<StrataTable> tables = own != null ? List.of(own) : List.copyOf(tableOfSample.values());
    String[] strata = new String[ids.size()];
    for (StrataTable table : tables) {
      List<@Nullable String> found = table.strataOf(ids);
      for (int i = 0; i < strata.length; i++) {
        String stratum = found.get(i);
        if (stratum != null && strata[i] != null && !stratum.equals(strata[i])) {
          throw new InputException(
              table.label(),
              UserText.quote(ids.get(i))
                  + " has another stratum in another table; give the rows ids that differ");
        } else if (stratum != null) {
          strata[i] = stratum;
        }
      }
    }
    int missing = Arrays.asList(strata).indexOf(null);
    if (missing >= 0) {
      throw new InputException(
          tables.get(0).label(),
          "no row gives the stratum of "
              + UserText.quote(ids.get(missing))
              + " in the sample "
              + UserText.quote(sample.name()));
    }
    checkOverlap(sample.name(), Set.copyOf(Arrays.asList(strata)));
    return strata;
  }

  /** Catches the column of samples given as that of strata. */
  private synchronized void checkOverlap(String sample, Set<String> strata) {
    if (firstSample == null) {
      firstSample = sample;
      firstStrata = strata;
    } else if (!warned && Collections.disjoint(strata, firstStrata)) {
      warned = true;
      say.accept(
          "warning: the samples "
              + UserText.quote(firstSample)
              + " and "
              + UserText.quote(sample)
              + " share no stratum, so no sequence can change sides between them");
    }
  }
}

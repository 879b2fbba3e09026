package org.bffs.tree;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A named sample of trees.
 *
 * @param counts what was skipped or altered while its input was read, by kind; zeros are left out
 * @param accession its number in a database such as Pfam, if the input gave one
 */
public record Sample(
    String name, List<Member> members, Map<String, Long> counts, @Nullable String accession) {
  /** The count that marks a sample as the output of a clustering tool. */
  public static final String CLUSTERED = "clustered_records";

  public Sample {
    members = List.copyOf(members);
    counts = Collections.unmodifiableMap(new TreeMap<>(counts));
  }

  public Sample(String name, List<Member> members, Map<String, Long> counts) {
    this(name, members, counts, null);
  }

  public Sample(String name, List<Member> members) {
    this(name, members, Map.of());
  }

  public int size() {
    return members.size();
  }

  public List<Tree> trees() {
    return members.stream().map(Member::tree).toList();
  }
}

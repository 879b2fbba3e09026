package org.bffs.input.grouping;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.bffs.input.format.Entry;
import org.bffs.input.grouping.Layout.Listing;
import org.bffs.input.ids.IdMatcher;
import org.bffs.io.InputException;
import org.bffs.io.Phrases;
import org.bffs.io.UserText;

/** Turns the ids that a file lists into records, and refuses those that leave a doubt. */
final class Memberships {
  /** A listing and a record that it could mean. Of several, the first is {@code leader}. */
  private record Claim(String group, String id, long line, int record, boolean exact, int leader) {}

  private static final int ALONE = -1;

  private final String label;
  private final WaitingRecords records;
  private final IdMatcher sequences;
  private final Map<String, Group> groups = new LinkedHashMap<>();
  private final List<Claim> claims = new ArrayList<>();
  private final BitSet namedExactly = new BitSet();
  private final Set<String> representatives = new HashSet<>();
  private final List<String> notFoundExamples = new ArrayList<>();
  private long notFound;
  private long firstNotFoundLine;
  private final Map<Integer, Set<String>> groupsOfShared = new HashMap<>();

  Memberships(String label, WaitingRecords records, IdMatcher sequences) {
    this.label = label;
    this.records = records;
    this.sequences = sequences;
  }

  void add(Listing listing) {
    IdMatcher.Match match = sequences.find(listing.id());
    List<Integer> places = inTheirFile(match.places(), listing.file());
    if (!listing.group().isEmpty()) {
      groups.computeIfAbsent(listing.group(), unused -> new Group());
    }
    // MMseqs2 names a cluster after a member, so two clusters may have come to share a name.
    if (listing.group().equals(listing.id())
        && !representatives.add(listing.id())
        && differ(places)) {
      throw severalRecords(listing.id(), listing.line(), places);
    }
    if (places.isEmpty()) {
      countNotFound(listing.group(), listing.id(), listing.line());
      return;
    }
    int leader = places.size() > 1 ? places.get(0) : ALONE;
    if (leader != ALONE) {
      // An id that many records share may be listed once for each of them.
      if (!groupsOfShared
          .computeIfAbsent(leader, unused -> new HashSet<>())
          .add(listing.id() + "\t" + listing.group())) {
        return;
      }
      places = inOrder(places);
    }
    boolean exact = match.level() == IdMatcher.Level.EXACT;
    for (int record : places) {
      String own = records.ids().get(record);
      String id = own.equals(listing.id()) ? own : listing.id();
      claims.add(new Claim(listing.group(), id, listing.line(), record, exact, leader));
      if (exact) {
        namedExactly.set(record);
      }
    }
  }

  /** Whether each group is named after one of its members, as by MMseqs2 and DIAMOND. */
  boolean areNamedByRepresentatives() {
    return representatives.size() == groups.size();
  }

  Map<String, Group> resolve(Consumer<String> warn) {
    Claim[] firstOfRecord = new Claim[records.ids().size()];
    Map<String, List<Claim>> sharedIds = new LinkedHashMap<>();
    for (Claim claim : claims) {
      if (!claim.exact && namedExactly.get(claim.record)) {
        if (claim.leader == ALONE) {
          countNotFound(claim.group, claim.id, claim.line);
        }
        continue;
      }
      Claim first = firstOfRecord[claim.record];
      if (first == null) {
        firstOfRecord[claim.record] = claim;
      } else if (!first.group.equals(claim.group) && !first.id.equals(claim.id)) {
        throw severalIds(first, claim);
      }
      if (claim.leader != ALONE) {
        sharedIds
            .computeIfAbsent(claim.leader + " " + claim.id, id -> new ArrayList<>())
            .add(claim);
      }
      Group group = groups.get(claim.group);
      if (group != null) {
        group.add(claim.record);
      }
    }
    sharedIds.values().forEach(this::requireOneGroup);
    if (notFound > 0) {
      warn.accept(
          Phrases.place(label, firstNotFoundLine)
              + ": no sequence matches "
              + Phrases.count(notFound, "id")
              + ": "
              + Phrases.examples(notFoundExamples, notFound));
    }
    return groups;
  }

  private void requireOneGroup(List<Claim> ofOneId) {
    Claim first = ofOneId.get(0);
    if (ofOneId.stream().anyMatch(claim -> !claim.group.equals(first.group))) {
      List<Integer> places = ofOneId.stream().map(Claim::record).distinct().toList();
      if (differ(places)) {
        throw severalRecords(first.id, first.line, places);
      }
    }
  }

  /** OrthoFinder says which proteome an id is from, and each may have a g1.t1. */
  private List<Integer> inTheirFile(List<Integer> places, String file) {
    if (file.isEmpty()) {
      return places;
    }
    List<Integer> own = places.stream().filter(p -> records.file(p).name().equals(file)).toList();
    return own.isEmpty() ? places : own;
  }

  private List<Integer> inOrder(List<Integer> places) {
    Map<Integer, Entry> entries = new HashMap<>();
    places.forEach(place -> entries.put(place, records.get(place)));
    return places.stream()
        .sorted(
            Comparator.comparing(
                entries::get, Comparator.comparing(Entry::id).thenComparing(Entry::letters)))
        .toList();
  }

  /** Which of several equal sequences is meant does not matter. */
  private boolean differ(List<Integer> places) {
    return places.stream().map(place -> records.get(place).letters()).distinct().limit(2).count()
        > 1;
  }

  private void countNotFound(String name, String id, long line) {
    Group group = groups.get(name);
    if (group != null) {
      group.countNotFound();
      firstNotFoundLine = notFound == 0 ? line : firstNotFoundLine;
      if (notFound++ < Phrases.EXAMPLES) {
        notFoundExamples.add(id);
      }
    }
  }

  private InputException severalRecords(String id, long line, List<Integer> places) {
    List<String> meant =
        places.stream()
            .limit(2)
            .map(p -> UserText.quote(records.ids().get(p)) + " in " + records.file(p).label())
            .toList();
    return new InputException(
        label,
        line,
        UserText.quote(id)
            + " stands for several records in several groups, such as "
            + String.join(" and ", meant)
            + "; give the records ids that stay different in this file (CD-HIT needs -d 0, and"
            + " MMseqs2 cuts ids at |)");
  }

  private InputException severalIds(Claim first, Claim second) {
    return new InputException(
        label,
        second.line,
        "the record "
            + UserText.quote(records.ids().get(first.record))
            + " could be "
            + UserText.quote(second.id)
            + " or "
            + UserText.quote(first.id)
            + " (line "
            + first.line
            + "), which are in different groups; write its id as the sequence file has it");
  }
}

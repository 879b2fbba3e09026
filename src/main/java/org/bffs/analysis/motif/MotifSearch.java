package org.bffs.analysis.motif;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.bffs.analysis.motif.Texts.Place;
import org.bffs.test.SamplePair;
import org.jspecify.annotations.Nullable;

/** Turns words into motifs, one for each site, each with its counterpart in the other sample. */
final class MotifSearch {
  /** A word that both samples hold nearly alike is no motif, however significant. */
  private static final double LEAST_EXCESS = 0.02;

  // The search reads a draw of about so many letters of each sample, and at least so many members.
  private static final int MOST_LETTERS = 400_000;
  private static final int LEAST_MEMBERS = 10;

  private final List<Texts> sides;
  private final String letters;
  private final int wordLength;

  // For each side and member, the letters that lie in the sites of earlier motifs.
  private final List<Map<Integer, BitSet>> covered = List.of(new HashMap<>(), new HashMap<>());

  private final List<Motif> earlier = new ArrayList<>();

  /** The stretches that are typical of A and of B at one site; at least one is there. */
  record Motif(@Nullable String ofA, @Nullable String ofB) {}

  /** Searches a pair whose near-copies are collapsed, so that they do not shape the motifs. */
  MotifSearch(SamplePair pair, int wordLength) {
    this.wordLength = wordLength;
    letters = pair.space().letters();
    UniformRandomProvider random = pair.random("motifs");
    sides =
        Stream.of(pair.a(), pair.b())
            .map(sample -> new Texts(drawn(sample.sequences(), random), pair.space().bothStrands()))
            .toList();
  }

  /** Null if the word tells nothing, or nothing that an earlier motif has not told. */
  @Nullable Motif around(String word, boolean typicalOfA) {
    int side = typicalOfA ? 0 : 1;
    Texts own = sides.get(side);
    Texts other = sides.get(1 - side);
    Joiner joiner = new Joiner(own, other, letters, wordLength, place -> isCovered(side, place, 1));
    Joiner.Stretch seed = joiner.of(word);
    List<Place> known =
        seed.places().stream().filter(place -> isCovered(side, place, word.length())).toList();
    if (seed.excess() < LEAST_EXCESS || own.share(known) >= seed.excess() / 2) {
      return null;
    }
    Joiner.Stretch joined = joiner.joined(seed);
    Site site = new Site(joined, own);
    List<Place> opposite = site.in(other);
    Counterpart.Window window = new Counterpart(joiner, joined.text(), seed, opposite).window();
    String motif = joined.text().substring(window.from(), window.to());
    Stream.concat(joined.places().stream(), site.in(own).stream())
        .forEach(place -> cover(side, place.shifted(window.from()), motif.length()));
    opposite.forEach(place -> cover(1 - side, place.shifted(window.from()), motif.length()));
    Motif found =
        typicalOfA
            ? new Motif(motif, window.counterpart())
            : new Motif(window.counterpart(), motif);
    // Between distant relatives a site is not always located, but its letters give it away.
    if (earlier.stream()
        .anyMatch(one -> nested(one.ofA(), found.ofA()) || nested(one.ofB(), found.ofB()))) {
      return null;
    }
    earlier.add(found);
    return found;
  }

  private static boolean nested(@Nullable String one, @Nullable String other) {
    return one != null && other != null && (one.contains(other) || other.contains(one));
  }

  private boolean isCovered(int side, Place place, int length) {
    int start = forwardStart(side, place, length);
    return !covered
        .get(side)
        .getOrDefault(place.member(), new BitSet(0))
        .get(start, start + length)
        .isEmpty();
  }

  private void cover(int side, Place place, int length) {
    int start = forwardStart(side, place, length);
    covered
        .get(side)
        .computeIfAbsent(place.member(), member -> new BitSet())
        .set(start, start + length);
  }

  private int forwardStart(int side, Place place, int length) {
    return place.reversed()
        ? sides.get(side).strand(place).length() - place.start() - length
        : place.start();
  }

  private static List<String> drawn(List<String> sequences, UniformRandomProvider random) {
    double meanLength = sequences.stream().mapToInt(String::length).average().orElse(1);
    int most = Math.max(LEAST_MEMBERS, (int) (MOST_LETTERS / meanLength));
    return sequences.size() <= most ? sequences : ListSampler.sample(random, sequences, most);
  }
}

package org.bffs.analysis.motif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bffs.analysis.motif.Texts.Place;

/**
 * Joins the overlapping words that set one sample apart into one stretch.
 *
 * @param taken whether a letter belongs to an earlier motif
 */
record Joiner(Texts own, Texts other, String letters, int wordLength, Predicate<Place> taken) {
  /** Of the first word's excess in its sample, the whole stretch must keep this much. */
  private static final double KEPT = 0.85;

  /** And each word at an end must have this much itself, or it is only a conserved flank. */
  private static final double AT_END = 0.5;

  private static final int MOST_WORDS_LONG = 3;

  /** A stretch with its places in its own sample, and how much commoner it is there. */
  record Stretch(String text, List<Place> places, double excess) {}

  Stretch of(String word) {
    return stretch(word, own.find(word));
  }

  /** Adds a letter at a time, on the side that loses least. */
  Stretch joined(Stretch word) {
    Stretch stretch = word;
    while (stretch.text().length() < MOST_WORDS_LONG * wordLength) {
      Optional<Stretch> longer =
          Stream.of(longer(stretch, true, word), longer(stretch, false, word))
              .flatMap(Optional::stream)
              .max(Comparator.comparingDouble(Stretch::excess));
      if (longer.isEmpty()) {
        break;
      }
      stretch = longer.get();
    }
    return stretch;
  }

  private Optional<Stretch> longer(Stretch stretch, boolean before, Stretch word) {
    Map<Character, List<Place>> byLetter = new TreeMap<>();
    for (Place place : stretch.places()) {
      char letter = own.letter(place, before ? -1 : stretch.text().length());
      if (letters.indexOf(letter) >= 0
          && !taken.test(place.shifted(before ? -1 : stretch.text().length()))) {
        byLetter
            .computeIfAbsent(letter, key -> new ArrayList<>())
            .add(place.shifted(before ? -1 : 0));
      }
    }
    return byLetter.entrySet().stream()
        .filter(next -> own.share(next.getValue()) >= KEPT * word.excess())
        .map(
            next ->
                stretch(
                    before ? next.getKey() + stretch.text() : stretch.text() + next.getKey(),
                    next.getValue()))
        .max(Comparator.comparingDouble(Stretch::excess))
        .filter(
            longer ->
                longer.excess() >= KEPT * word.excess()
                    && excessAtEnd(longer.text(), before) >= AT_END * word.excess());
  }

  private double excessAtEnd(String text, boolean before) {
    int length = Math.min(wordLength, text.length());
    String end = before ? text.substring(0, length) : text.substring(text.length() - length);
    return own.share(end) - other.share(end);
  }

  private Stretch stretch(String text, List<Place> places) {
    return new Stretch(text, places, own.share(places) - other.share(text));
  }
}

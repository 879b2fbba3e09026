package org.bffs.analysis.motif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bffs.analysis.motif.Texts.Place;
import org.jspecify.annotations.Nullable;

/**
 * Finds what the other sample typically has at a joined stretch's site. Changes next to the site
 * would split that into many rare variants, so the stretch is cut back until they no longer do.
 *
 * @param seed the word that the stretch grew from; the counterpart must differ within it
 * @param opposite the stretch's site in the other sample's members
 */
record Counterpart(Joiner joiner, String stretch, Joiner.Stretch seed, List<Place> opposite) {
  /** Of the seed's excess, a counterpart must have this much the other way. */
  private static final double LEAST_EXCESS = 0.25;

  /** Of the best window's excess, a longer one must keep this much. */
  private static final double KEPT = 0.9;

  /** So many letters stay on either side of a change, so that a reader can recognise its site. */
  private static final int FLANK = 2;

  /**
   * A part of the stretch with its counterpart, and how much commoner that is in the other sample.
   */
  record Window(int from, int to, @Nullable String counterpart, double excess) {}

  /** The longest window that is nearly the best; without a counterpart, the whole stretch. */
  Window window() {
    int shortest = Math.min(stretch.length(), joiner.wordLength());
    List<Window> windows = new ArrayList<>();
    for (int from = 0; from + shortest <= stretch.length(); from++) {
      for (int to = from + shortest; to <= stretch.length(); to++) {
        commonest(from, to).ifPresent(windows::add);
      }
    }
    double best = windows.stream().mapToDouble(Window::excess).max().orElse(0);
    return windows.stream()
        .filter(window -> window.excess() >= Math.max(KEPT * best, LEAST_EXCESS * seed.excess()))
        .max(
            Comparator.comparingInt((Window window) -> window.to() - window.from())
                .thenComparingDouble(Window::excess))
        .orElse(new Window(0, stretch.length(), null, 0));
  }

  private Optional<Window> commonest(int from, int to) {
    int seedStart = stretch.indexOf(seed.text());
    int start = Math.max(from, seedStart);
    int end = Math.min(to, seedStart + seed.text().length());
    return opposite.stream()
        .filter(
            place ->
                !joiner
                    .other()
                    .strand(place)
                    .regionMatches(place.start() + start, stretch, start, end - start))
        .map(
            place ->
                joiner.other().strand(place).substring(place.start() + from, place.start() + to))
        .filter(text -> text.chars().allMatch(letter -> joiner.letters().indexOf(letter) >= 0))
        .collect(Collectors.groupingBy(text -> text, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .filter(variant -> variant.getValue() > 1 && isFlanked(variant.getKey(), from, to))
        .map(
            variant ->
                new Window(
                    from,
                    to,
                    variant.getKey(),
                    joiner.other().share(variant.getKey()) - joiner.own().share(variant.getKey())));
  }

  private boolean isFlanked(String variant, int from, int to) {
    return IntStream.range(from, to)
        .filter(at -> variant.charAt(at - from) != stretch.charAt(at))
        .allMatch(
            at ->
                from <= Math.max(0, at - FLANK)
                    && to >= Math.min(stretch.length(), at + 1 + FLANK));
  }
}

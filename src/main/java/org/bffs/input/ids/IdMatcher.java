package org.bffs.input.ids;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the ids that a name in a table or a phylogeny stands for. An equal id comes first; failing
 * that, one of the two may be a short form of the other: a header's first word, an accession, or
 * the id without its version, range, mate or copy number. Two that merely share a short form, such
 * as P1/1-50 and P1/60-90, do not match. The rule is symmetric, so either side may be indexed.
 */
public final class IdMatcher {
  private static final Pattern ODD = Pattern.compile("[^A-Za-z0-9]");

  /** How alike a name and an id are, the closest first. */
  public enum Level {
    EXACT,
    SHORTENED,
    /** Alike once all but letters and digits have become underscores. */
    RESPELLED,
    NONE
  }

  /**
   * The ids that a name stands for, all at its closest level.
   *
   * @param places in the indexed list, ascending. Of several, a caller must not pick one: it takes
   *     them all, or refuses the name.
   */
  public record Match(Level level, List<Integer> places) {
    private static final Match NONE = new Match(Level.NONE, List.of());
  }

  private final List<String> ids;
  private final Index plain;
  private final @Nullable Index respelled;

  private IdMatcher(List<String> ids, boolean respelling) {
    this.ids = ids;
    plain = new Index(UnaryOperator.identity());
    respelled = respelling ? new Index(id -> ODD.matcher(id).replaceAll("_")) : null;
  }

  /** The list, which may repeat ids, is not copied. The matcher is safe for several threads. */
  public static IdMatcher of(List<String> ids) {
    return new IdMatcher(ids, false);
  }

  /** Also matches names in which a program, as those for phylogenies do, replaced odd signs. */
  public static IdMatcher allowingRespelling(List<String> ids) {
    return new IdMatcher(ids, true);
  }

  /** The name and its short forms. Names that match, short of respelling, have one in common. */
  public static List<String> forms(String name) {
    return ShortForms.of(name);
  }

  public Match find(String name) {
    List<Integer> places = plain.equalTo(name);
    if (!places.isEmpty()) {
      return new Match(Level.EXACT, places);
    }
    places = plain.longerOrShorter(name);
    if (!places.isEmpty()) {
      return new Match(Level.SHORTENED, places);
    }
    if (respelled != null) {
      places = respelled.equalTo(name);
      places = places.isEmpty() ? respelled.longerOrShorter(name) : places;
    }
    return places.isEmpty() ? Match.NONE : new Match(Level.RESPELLED, places);
  }

  /** Sorted hashes, each with its id's place: a tenth of a hash map's memory. */
  private final class Index {
    private final UnaryOperator<String> spelling;
    private final long[] whole = new long[ids.size()];
    private final long[] shortened;

    Index(UnaryOperator<String> spelling) {
      this.spelling = spelling;
      LongStream.Builder keys = LongStream.builder();
      for (int place = 0; place < whole.length; place++) {
        List<String> forms = ShortForms.of(ids.get(place));
        whole[place] = key(spelling.apply(forms.get(0))) | place;
        for (String form : forms.subList(1, forms.size())) {
          keys.add(key(spelling.apply(form)) | place);
        }
      }
      shortened = keys.build().toArray();
      Arrays.sort(whole);
      Arrays.sort(shortened);
    }

    List<Integer> equalTo(String name) {
      String spelled = spelling.apply(name);
      List<Integer> places = hashedLike(spelled, whole);
      places.removeIf(place -> !spelling.apply(ids.get(place)).equals(spelled));
      return places;
    }

    List<Integer> longerOrShorter(String name) {
      String spelled = spelling.apply(name);
      List<Integer> places = hashedLike(spelled, shortened);
      places.removeIf(
          place -> ShortForms.of(ids.get(place)).stream().map(spelling).noneMatch(spelled::equals));
      List<String> forms = ShortForms.of(name);
      for (int i = 1; i < forms.size() && places.isEmpty(); i++) {
        places = equalTo(forms.get(i));
      }
      return places;
    }

    private static List<Integer> hashedLike(String text, long[] sorted) {
      long key = key(text);
      List<Integer> places = new ArrayList<>(1);
      int at = -Arrays.binarySearch(sorted, key - 1) - 1;
      for (; at < sorted.length && sorted[at] >> 32 == key >> 32; at++) {
        if (at == 0 || sorted[at] != sorted[at - 1]) {
          places.add((int) sorted[at]);
        }
      }
      return places;
    }

    private static long key(String text) {
      return (long) (text.hashCode() & Integer.MAX_VALUE) << 32;
    }
  }
}

package org.bffs.analysis.motif;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.tree.Strands;

/** The sequences of one sample, to be searched for stretches of letters. */
final class Texts {
  private static final int MOST_PLACES_IN_ONE = 16;

  private final List<String> forward;
  private final List<String> reverse;

  /** Where a stretch starts, counted along its own strand. */
  record Place(int member, boolean reversed, int start) {
    Place shifted(int letters) {
      return new Place(member, reversed, start + letters);
    }
  }

  Texts(List<String> sequences, boolean bothStrands) {
    forward = sequences;
    reverse = bothStrands ? sequences.stream().map(Strands::reverseComplement).toList() : List.of();
  }

  int size() {
    return forward.size();
  }

  /** A member's strands, each as the place of its first letter. */
  List<Place> strands(int member) {
    Place first = new Place(member, false, 0);
    return reverse.isEmpty() ? List.of(first) : List.of(first, new Place(member, true, 0));
  }

  String strand(Place place) {
    return (place.reversed() ? reverse : forward).get(place.member());
  }

  /** The letter so far from a place; 0 beyond the ends. */
  char letter(Place place, int offset) {
    int at = place.start() + offset;
    return at >= 0 && at < strand(place).length() ? strand(place).charAt(at) : 0;
  }

  /** The first few places in each member, by rising member. */
  List<Place> find(String stretch) {
    List<Place> places = new ArrayList<>();
    for (int member = 0; member < size(); member++) {
      for (Place first : strands(member)) {
        int at = strand(first).indexOf(stretch);
        for (int found = 0; at >= 0 && found < MOST_PLACES_IN_ONE; found++) {
          places.add(first.shifted(at));
          at = strand(first).indexOf(stretch, at + 1);
        }
      }
    }
    return places;
  }

  /** The share of the members that hold a stretch. */
  double share(String stretch) {
    return (double)
            IntStream.range(0, size())
                .filter(
                    member ->
                        forward.get(member).contains(stretch)
                            || (!reverse.isEmpty() && reverse.get(member).contains(stretch)))
                .count()
        / size();
  }

  /** The share of the members that have one of these places. */
  double share(List<Place> places) {
    return (double) firstOfEach(places).size() / size();
  }

  /** Of places by rising member, each member's first. */
  static List<Place> firstOfEach(List<Place> places) {
    return IntStream.range(0, places.size())
        .filter(i -> i == 0 || places.get(i).member() != places.get(i - 1).member())
        .mapToObj(places::get)
        .toList();
  }
}

package org.bffs.analysis.motif;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bffs.analysis.motif.MotifSearch.Motif;
import org.bffs.store.table.MotifRow;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;
import org.bffs.test.ancestry.Recurrence;
import org.bffs.test.ancestry.WordContrasts;
import org.bffs.test.combined.StrongestWords;
import org.bffs.test.copies.Units;
import org.bffs.test.words.Words;
import org.bffs.tree.Strands;
import org.jspecify.annotations.Nullable;

/** The rows of motifs.tsv: a few sites at which two samples differ significantly. */
public final class Motifs {
  private static final int MOST_MOTIFS = 6;
  private static final int MOST_WORDS_TRIED = 100;
  private static final int MOST_CHANGES = 3;

  private final SamplePair pair;
  private final Recurrence recurrence;
  private final List<Word> recurring;
  private final List<Word> strongest;

  /** A word that leans to one sample, with its p-value adjusted over all words. */
  private record Word(String text, boolean ofA, double p) {}

  /**
   * A motif with its evidence.
   *
   * @param rankOfWord that of its best word among the strongest in the samples
   */
  private record Tested(
      Motif motif, int rankOfWord, double p, int inFavour, int against, double pAncestry) {}

  private Motifs(SamplePair pair) {
    this.pair = pair;
    recurrence = Recurrence.of(pair);
    recurring =
        recurrence.strongest().stream()
            .map(
                word ->
                    new Word(
                        word.word(),
                        word.onlyInA() > word.onlyInB(),
                        recurrence.pValue(word.onlyInA(), word.onlyInB())))
            .toList();
    strongest =
        StrongestWords.of(pair).stream()
            .map(word -> new Word(word.text(), word.score() > 0, word.p()))
            .toList();
  }

  /** The motifs of a pair as the tests get it. */
  public static List<MotifRow> of(SamplePair pair) {
    Motifs motifs = new Motifs(pair);
    double alpha = pair.settings().get(Settings.ALPHA);
    // Not by the contrasts' counts: an estimated tree draws the holders of the commonest change
    // together.
    List<Tested> found =
        motifs.search(alpha).stream()
            .sorted(
                Comparator.comparing((Tested motif) -> !(motif.pAncestry() <= alpha))
                    .thenComparingInt(Tested::rankOfWord))
            .limit(MOST_MOTIFS)
            .toList();
    return IntStream.range(0, found.size()).mapToObj(i -> motifs.row(found.get(i), i + 1)).toList();
  }

  private List<Tested> search(double alpha) {
    MotifSearch search =
        new MotifSearch(
            Units.of(pair).pair(), Arrays.stream(Words.lengths(pair)).max().orElseThrow());
    return Stream.of(strongest, recurring)
        .map(
            words ->
                words.stream()
                    .filter(word -> word.p() <= alpha)
                    .limit(MOST_WORDS_TRIED)
                    .map(word -> search.around(word.text(), word.ofA()))
                    .filter(Objects::nonNull)
                    .limit(MOST_MOTIFS)
                    .map(this::test)
                    .toList())
        .flatMap(List::stream)
        .toList();
  }

  /** The motif was joined by looking at the labels, so its evidence is that of its best word. */
  private Tested test(Motif motif) {
    int rank = firstIn(motif, strongest);
    int rankAcross = firstIn(motif, recurring);
    boolean listed = rankAcross < recurring.size();
    boolean ofA = listed ? recurring.get(rankAcross).ofA() : motif.ofA() != null;
    WordContrasts tally =
        listed
            ? recurrence.strongest().get(rankAcross)
            : recurrence.tally(Objects.requireNonNull(ofA ? motif.ofA() : motif.ofB()));
    // A word too weak to be listed counts as no evidence.
    return new Tested(
        motif,
        rank,
        rank < strongest.size() ? strongest.get(rank).p() : 1,
        ofA ? tally.onlyInA() : tally.onlyInB(),
        ofA ? tally.onlyInB() : tally.onlyInA(),
        listed ? recurring.get(rankAcross).p() : recurrence.pValue(0, 0));
  }

  /** The place of the first word that only its own sample's stretch holds; else the list's size. */
  private int firstIn(Motif motif, List<Word> words) {
    return IntStream.range(0, words.size())
        .filter(
            i -> {
              Word word = words.get(i);
              return holds(motif.ofA(), word) == word.ofA()
                  && holds(motif.ofB(), word) != word.ofA();
            })
        .findFirst()
        .orElse(words.size());
  }

  private boolean holds(@Nullable String stretch, Word word) {
    return stretch != null
        && (stretch.contains(word.text())
            || (pair.space().bothStrands()
                && stretch.contains(Strands.reverseComplement(word.text()))));
  }

  private MotifRow row(Tested tested, int rank) {
    SamplePair named = pair.asNamed();
    String ofA = pair.isMirrored() ? tested.motif().ofB() : tested.motif().ofA();
    String ofB = pair.isMirrored() ? tested.motif().ofA() : tested.motif().ofB();
    Texts a = named.shared(List.of(Texts.class, "a"), () -> texts(named.a().sequences()));
    Texts b = named.shared(List.of(Texts.class, "b"), () -> texts(named.b().sequences()));
    int[] starts =
        Stream.concat(places(a, ofA), places(b, ofB))
            .mapToInt(Texts.Place::start)
            .sorted()
            .toArray();
    int start = starts[starts.length / 2] + 1;
    double meanLength = pair.sequences().stream().mapToInt(String::length).average().orElseThrow();
    // At random places, the middle half of the holders would span half the length.
    boolean placed = starts[3 * starts.length / 4] - starts[starts.length / 4] <= meanLength / 3;
    int[] differing =
        ofA == null || ofB == null
            ? new int[0]
            : IntStream.range(0, ofA.length())
                .filter(at -> ofA.charAt(at) != ofB.charAt(at))
                .toArray();
    String change =
        ofA == null || ofB == null || !placed || differing.length > MOST_CHANGES
            ? null
            : Arrays.stream(differing)
                .mapToObj(at -> "" + ofA.charAt(at) + (start + at) + ofB.charAt(at))
                .collect(Collectors.joining(","));
    return new MotifRow(
        named.a().sample().name(),
        named.b().sample().name(),
        rank,
        ofA,
        ofB,
        share(a, ofA),
        share(b, ofB),
        placed ? start + (differing.length > 0 ? differing[0] : 0) : -1,
        tested.p(),
        tested.inFavour(),
        tested.against(),
        tested.pAncestry(),
        change,
        share(b, ofA),
        share(a, ofB));
  }

  private Texts texts(List<String> sequences) {
    return new Texts(sequences, pair.space().bothStrands());
  }

  private static Stream<Texts.Place> places(Texts texts, @Nullable String motif) {
    return motif == null ? Stream.empty() : Texts.firstOfEach(texts.find(motif)).stream();
  }

  private static double share(Texts texts, @Nullable String motif) {
    return motif == null ? Double.NaN : texts.share(motif);
  }
}

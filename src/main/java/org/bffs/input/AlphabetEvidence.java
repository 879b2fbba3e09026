package org.bffs.input;

import java.util.function.Consumer;
import org.bffs.input.format.Entry;
import org.bffs.io.InputException;
import org.bffs.io.Phrases;
import org.bffs.io.UserText;
import org.jspecify.annotations.Nullable;

/**
 * Tells protein from nucleotides. Each record, and each sample as a whole, is judged alone, and
 * counts only if its letters leave no doubt; the others follow. So the order of the files cannot
 * matter, and a peptide like GATTACA among proteins is a protein.
 */
final class AlphabetEvidence {
  private static final String BASES = "ACGTU";
  private static final String UNINFORMATIVE = "NX*?";
  private static final String NEVER_NUCLEOTIDE = "EFIJLOPQZ";
  private static final int LETTERS_FOR_CERTAINTY = 30;

  private final @Nullable Alphabet given;
  private final boolean translated;
  private final LetterCounts ofRecord = new LetterCounts();
  private final LetterCounts ofSample = new LetterCounts();
  private final LetterCounts ofAll = new LetterCounts();
  private @Nullable Witness protein;
  private @Nullable Witness nucleotide;

  private record Witness(String place, String subject) {}

  AlphabetEvidence(ReadOptions options) {
    this.given = options.alphabet();
    this.translated = options.translation() != null;
  }

  /** Refuses a record as soon as it contradicts the options or an earlier one. */
  void addRecord(String source, Entry entry) {
    ofRecord.clear();
    ofRecord.add(entry.letters());
    ofSample.add(ofRecord);
    if (isNews(ofRecord)) {
      believe(ofRecord, Phrases.place(source, entry.line()), UserText.quote(entry.id()));
    }
  }

  void endSample(String place) {
    if (isNews(ofSample)) {
      believe(ofSample, place, "the sample");
    }
    ofAll.add(ofSample);
    ofSample.clear();
  }

  /** The alphabet of the run, once everything is read. */
  Alphabet settle(Consumer<String> warn) {
    if (translated) {
      return given == null ? Alphabet.PROTEIN : given;
    }
    if (given != null) {
      if (given.equals(Alphabet.PROTEIN) && nucleotide != null) {
        warn.accept(
            nucleotide.place
                + ": "
                + nucleotide.subject
                + " looks like DNA or RNA, but is read as protein");
      }
      return given;
    }
    if (protein != null || nucleotide != null) {
      return protein != null ? Alphabet.PROTEIN : Alphabet.NUCLEOTIDE;
    }
    Alphabet likelier = leansToNucleotide(ofAll) ? Alphabet.NUCLEOTIDE : Alphabet.PROTEIN;
    warn.accept(
        "the letters leave the alphabet in doubt; chose " + likelier.name() + " (see --alphabet)");
    return likelier;
  }

  private boolean isNews(LetterCounts letters) {
    return (protein == null && isProtein(letters)) || (nucleotide == null && isNucleotide(letters));
  }

  private void believe(LetterCounts letters, String place, String subject) {
    Witness witness = new Witness(place, subject);
    if (isProtein(letters)) {
      protein = witness;
    } else {
      nucleotide = witness;
    }
    if (protein != null && (translated || (given != null && given.isNucleotide()))) {
      String option = translated ? "--translate" : "the --alphabet given";
      throw new InputException(place, subject + " is protein, but " + option + " needs DNA or RNA");
    }
    if (given == null && protein != null && nucleotide != null) {
      throw new InputException(
          nucleotide.place,
          "nucleotides are mixed with protein: "
              + nucleotide.subject
              + " is DNA or RNA, but "
              + protein.subject
              + " ("
              + protein.place
              + ") is protein; separate them or, if all are proteins, give --alphabet protein");
    }
  }

  private static boolean isProtein(LetterCounts letters) {
    long informative = informative(letters);
    return 4 * letters.of(BASES) < 3 * informative
        && (letters.of(NEVER_NUCLEOTIDE) >= 2
            || (informative >= LETTERS_FOR_CERTAINTY && 2 * letters.of(BASES) < informative));
  }

  // Asking for all four bases spares repeats such as silk's GAGAGA.
  private static boolean isNucleotide(LetterCounts letters) {
    long informative = informative(letters);
    return informative >= LETTERS_FOR_CERTAINTY
        && 20 * letters.of(BASES) >= 19 * informative
        && 1000 * letters.of(NEVER_NUCLEOTIDE) <= informative
        && letters.of("A") > 0
        && letters.of("C") > 0
        && letters.of("G") > 0
        && letters.of("TU") > 0;
  }

  private static boolean leansToNucleotide(LetterCounts letters) {
    long informative = informative(letters);
    return 4 * letters.of(BASES) >= 3 * informative
        && 50 * letters.of(NEVER_NUCLEOTIDE) <= informative;
  }

  private static long informative(LetterCounts letters) {
    return letters.total() - letters.of(UNINFORMATIVE);
  }
}

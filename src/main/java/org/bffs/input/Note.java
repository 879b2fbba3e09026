package org.bffs.input;

import java.util.Locale;

/**
 * The ways in which input is skipped or altered. Their keys stand in tree files and samples.tsv.
 */
enum Note {
  EMPTY_RECORDS("empty record", "skipped"),
  ANNOTATION_RECORDS("annotation record", "skipped"),
  NON_PRIMARY_RECORDS("secondary or supplementary record", "skipped"),
  UNGROUPED_RECORDS("record", "in no group"),
  IDS_NOT_FOUND("id", "not found"),
  RECORDS_NOT_DRAWN("record", "not drawn"),
  REVERSED_READS("reverse-strand read", "restored"),
  MISSING_IDS("record", "without an id, numbered"),
  REPEATED_IDS("repeated id", "numbered"),
  GAPS_REMOVED("gap", "removed"),
  U_READ_AS_T("letter", "U read as T"),
  PARTIAL_CODONS("partial codon", "dropped"),
  STOPS("stop", "(*)"),
  LETTERS_OUTSIDE_ALPHABET("letter", "outside the alphabet");

  private final String noun;
  private final String fate;

  Note(String noun, String fate) {
    this.noun = noun;
    this.fate = fate;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  String describe(long count) {
    return Phrases.count(count, noun) + " " + fate;
  }
}

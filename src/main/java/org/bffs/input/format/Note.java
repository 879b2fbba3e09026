package org.bffs.input.format;

import java.util.Locale;
import org.bffs.io.Phrases;

/**
 * The ways in which input is skipped or altered, and what is known of its origin. Their keys stand
 * in tree files and samples.tsv.
 */
public enum Note {
  EMPTY_RECORDS("empty record", "skipped"),
  ANNOTATION_RECORDS("annotation record", "skipped"),
  NON_PRIMARY_RECORDS("secondary or supplementary record", "skipped"),
  RECORDS_WITHOUT_CDS("record", "without a CDS skipped"),
  IDS_NOT_FOUND("id", "not found"),
  RECORDS_NOT_DRAWN("record", "not drawn"),
  REVERSED_READS("reverse-strand read", "restored"),
  DUPLICATE_READS("read", "marked as duplicate, kept"),
  FAILED_QC_READS("read", "marked as failing quality checks, kept"),
  READS_WITHOUT_REFERENCE("read", "with = for the reference's bases, read as N"),
  MISSING_IDS("record", "without an id, numbered"),
  REPEATED_IDS("repeated id", "numbered"),
  GAPS_REMOVED("gap", "removed"),
  U_READ_AS_T("letter", "U read as T"),
  PARTIAL_CODONS("partial codon", "dropped"),
  STOPS("stop", "(*)"),
  LETTERS_OUTSIDE_ALPHABET("letter", "outside the alphabet"),
  CLUSTERED_RECORDS("sequence", "clustered by similarity"),
  ANTIGEN_RECEPTORS("sequence", "of antigen receptors");

  private final String noun;
  private final String fate;

  Note(String noun, String fate) {
    this.noun = noun;
    this.fate = fate;
  }

  /** Whether it holds for all the sequences of a sample, and so is not counted by the record. */
  public boolean isOrigin() {
    return this == CLUSTERED_RECORDS || this == ANTIGEN_RECEPTORS;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String describe(long count) {
    return Phrases.count(count, noun) + " " + fate;
  }
}

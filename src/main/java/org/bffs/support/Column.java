package org.bffs.support;

/** A column of one of our tables, with the sentence that the manual prints for it. */
public final class Column {
  /** What a cell holds, which decides how it is written and what a reader accepts. */
  public enum Kind {
    /** A user's name for something; never empty. */
    NAME,
    /** A user's text; it may be empty. */
    TEXT,
    /** A word or code of our own. */
    CODE,
    COUNT,
    NUMBER,
    PROBABILITY,
    TRUTH,
    /** The label of a weighting, by which rows are grouped and tables joined. */
    THETA
  }

  private final String name;
  private final Kind kind;
  private final String meaning;

  public Column(String name, Kind kind, String meaning) {
    this.name = name;
    this.kind = kind;
    this.meaning = meaning;
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public String meaning() {
    return meaning;
  }

  @Override
  public String toString() {
    return name;
  }
}

package org.bffs.support;

/** Two samples, {@code a} before {@code b} in code-point order. */
public record NamePair(String a, String b) implements Comparable<NamePair> {
  public static NamePair of(String one, String other) {
    return Names.ORDER.compare(one, other) <= 0
        ? new NamePair(one, other)
        : new NamePair(other, one);
  }

  @Override
  public int compareTo(NamePair other) {
    int first = Names.ORDER.compare(a, other.a);
    return first != 0 ? first : Names.ORDER.compare(b, other.b);
  }
}

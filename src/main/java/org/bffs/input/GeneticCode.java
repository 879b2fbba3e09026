package org.bffs.input;

import java.util.Map;
import java.util.TreeSet;

/** One of NCBI's genetic codes. */
public final class GeneticCode {
  private static final String BASES = "TCAG";

  /** The amino acid of each codon, from TTT, TTC, TTA and TTG to GGG. */
  private static final String STANDARD =
      "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG";

  /** Where each code departs from the standard one. A codon that may also be a stop has sense. */
  private static final Map<Integer, String> DEPARTURES =
      Map.ofEntries(
          Map.entry(1, ""),
          Map.entry(2, "AGA=* AGG=* ATA=M TGA=W"),
          Map.entry(3, "ATA=M CTT=T CTC=T CTA=T CTG=T TGA=W"),
          Map.entry(4, "TGA=W"),
          Map.entry(5, "AGA=S AGG=S ATA=M TGA=W"),
          Map.entry(6, "TAA=Q TAG=Q"),
          Map.entry(9, "AAA=N AGA=S AGG=S TGA=W"),
          Map.entry(10, "TGA=C"),
          Map.entry(11, ""),
          Map.entry(12, "CTG=S"),
          Map.entry(13, "AGA=G AGG=G ATA=M TGA=W"),
          Map.entry(14, "AAA=N AGA=S AGG=S TAA=Y TGA=W"),
          Map.entry(15, "TAG=Q"),
          Map.entry(16, "TAG=L"),
          Map.entry(21, "AAA=N AGA=S AGG=S ATA=M TGA=W"),
          Map.entry(22, "TAG=L TCA=*"),
          Map.entry(23, "TTA=*"),
          Map.entry(24, "AGA=S AGG=K TGA=W"),
          Map.entry(25, "TGA=G"),
          Map.entry(26, "CTG=A"),
          Map.entry(27, "TAA=Q TAG=Q TGA=W"),
          Map.entry(28, "TAA=Q TAG=Q TGA=W"),
          Map.entry(29, "TAA=Y TAG=Y"),
          Map.entry(30, "TAA=E TAG=E"),
          Map.entry(31, "TAA=E TAG=E TGA=W"),
          Map.entry(32, "TAG=W"),
          Map.entry(33, "AGA=S AGG=K TAA=Y TGA=W"));

  /** A letter's index is the set of bases it stands for: A 1, C 2, G 4, T 8. */
  private static final String BASE_SETS = "-ACMGRSVTWYHKDBN";

  private static final int ANY_BASE = 15;

  private final char[] aminoAcidOfCodon = new char[1 << 12];

  private GeneticCode(String departures) {
    for (int i = 0; i < STANDARD.length(); i++) {
      String codon = "" + BASES.charAt(i / 16) + BASES.charAt(i / 4 % 4) + BASES.charAt(i % 4);
      int departure = departures.indexOf(codon + "=");
      char aminoAcid = departure < 0 ? STANDARD.charAt(i) : departures.charAt(departure + 4);
      int bases = index(codon, 0);
      // An ambiguous codon has a meaning if all the codons that it may be agree.
      for (int wider = 0; wider < aminoAcidOfCodon.length; wider++) {
        if ((wider & bases) == bases) {
          char known = aminoAcidOfCodon[wider];
          aminoAcidOfCodon[wider] = known == 0 || known == aminoAcid ? aminoAcid : 'X';
        }
      }
    }
  }

  /** An IllegalArgumentException lists the numbers that exist. */
  public static GeneticCode numbered(int number) {
    String departures = DEPARTURES.get(number);
    if (departures == null) {
      throw new IllegalArgumentException(
          "--genetic-code must be one of " + new TreeSet<>(DEPARTURES.keySet()));
    }
    return new GeneticCode(departures);
  }

  /** The protein of the whole codons from the first base on, without a final stop. */
  String translate(String bases) {
    StringBuilder protein = new StringBuilder(bases.length() / 3);
    for (int at = 0; at + 3 <= bases.length(); at += 3) {
      protein.append(aminoAcidOfCodon[index(bases, at)]);
    }
    int last = protein.length() - 1;
    return last >= 0 && protein.charAt(last) == '*'
        ? protein.substring(0, last)
        : protein.toString();
  }

  private static int index(String bases, int start) {
    int index = 0;
    for (int at = start; at < start + 3; at++) {
      int set = BASE_SETS.indexOf(bases.charAt(at) == 'U' ? 'T' : bases.charAt(at));
      index = index << 4 | (set > 0 ? set : ANY_BASE);
    }
    return index;
  }
}

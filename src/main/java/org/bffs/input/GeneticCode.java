package org.bffs.input;

import java.util.List;
import org.biojava.nbio.core.sequence.compound.AminoAcidCompoundSet;
import org.biojava.nbio.core.sequence.compound.RNACompoundSet;
import org.biojava.nbio.core.sequence.io.IUPACParser;
import org.biojava.nbio.core.sequence.io.IUPACParser.IUPACTable;
import org.biojava.nbio.core.sequence.transcription.Table.Codon;

/** One of NCBI's genetic codes, as BioJava has them. */
public final class GeneticCode {
  /** A letter's index is the set of bases it stands for: A 1, C 2, G 4, T 8. */
  private static final String BASE_SETS = "-ACMGRSVTWYHKDBN";

  private static final int ANY_BASE = 15;

  private final char[] aminoAcidOfCodon = new char[1 << 12];

  private GeneticCode(List<Codon> codons) {
    for (Codon codon : codons) {
      int bases =
          index(
              codon.getOne().getUpperedBase()
                  + codon.getTwo().getUpperedBase()
                  + codon.getThree().getUpperedBase(),
              0);
      char aminoAcid = codon.isStop() ? '*' : codon.getAminoAcid().getShortName().charAt(0);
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
    List<IUPACTable> tables = IUPACParser.getInstance().getTables();
    for (IUPACTable table : tables) {
      if (table.getId() == number) {
        return new GeneticCode(
            table.getCodons(
                RNACompoundSet.getRNACompoundSet(),
                AminoAcidCompoundSet.getAminoAcidCompoundSet()));
      }
    }
    throw new IllegalArgumentException(
        "--genetic-code must be one of "
            + tables.stream().map(IUPACTable::getId).sorted().toList());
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

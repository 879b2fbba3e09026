package org.bffs.input.format;

import java.io.BufferedReader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bffs.io.InputException;
import org.biojava.nbio.core.sequence.DNASequence;
import org.biojava.nbio.core.sequence.compound.NucleotideCompound;
import org.biojava.nbio.core.sequence.features.Qualifier;
import org.biojava.nbio.core.sequence.io.GenbankSequenceParser;

/** The proteins that the CDS features of a GenBank record state. */
final class CodingFeatures {
  private CodingFeatures() {}

  /** One entry for each feature; it is empty where there is no translation, as for pseudogenes. */
  static List<Entry> proteins(String label, Entry record, String features) {
    String minimalRecord =
        "LOCUS       record "
            + record.letters().length()
            + " bp    DNA     linear   UNK 01-JAN-1980\nFEATURES             Location/Qualifiers\n"
            + features.replaceAll("(?m)^ +/db_xref=.*\n", "")
            + "//\n";
    GenbankSequenceParser<DNASequence, NucleotideCompound> parser = new GenbankSequenceParser<>();
    List<Map<String, List<Qualifier>>> coding = new ArrayList<>();
    try {
      parser.getSequence(new BufferedReader(new StringReader(minimalRecord)), 0);
      parser.getFeatures("CDS").forEach(feature -> coding.add(feature.getQualifiers()));
    } catch (RuntimeException e) {
      throw new InputException(
          label,
          record.line(),
          "the CDS features of this record cannot be read: " + e.getMessage());
    }
    List<Entry> proteins = new ArrayList<>();
    for (Map<String, List<Qualifier>> qualifiers : coding) {
      String unnamed = record.id() + "_cds_" + (proteins.size() + 1);
      String id = value(qualifiers, "protein_id", value(qualifiers, "locus_tag", unnamed));
      String letters = value(qualifiers, "translation", "").toUpperCase(Locale.ROOT);
      if (!letters.matches("[A-Z*]*")) {
        throw new InputException(
            label, record.line(), "the translation of " + id + " is no protein");
      }
      proteins.add(new Entry(id, letters, 0, record.line()));
    }
    return proteins;
  }

  private static String value(
      Map<String, List<Qualifier>> qualifiers, String key, String otherwise) {
    List<Qualifier> values = qualifiers.get(key);
    return values == null ? otherwise : values.get(0).getValue();
  }
}

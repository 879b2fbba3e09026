package org.bffs.input.table;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.bffs.io.Table;

/** What the names in a header say of their columns. Case and punctuation do not matter. */
public enum ColumnNames {
  ID(
      "(?:member|seq|sequence|protein|gene|feature|sample|clone|read)?id|member|protein|gene"
          + "|entry|accession|name|header"),
  SEQUENCE("(?:aa|protein|dna|nt|peptide)?seq(?:uence)?s?(?:aa)?|peptides?|epitopes?"),
  /** The variable loop of an antigen receptor, as AIRR, VDJdb and MiXCR call it. */
  RECEPTOR("(?:cdr3|junction).*|.*cdr3"),
  LABEL(
      "(?:group|family|cluster)(?:id)?|representative|rep|centroid|subfamily|orthogroup|sample"
          + "|class|label|stratum|strata|block|batch|species|taxon|clade");

  private final Pattern keys;

  ColumnNames(String keys) {
    this.keys = Pattern.compile(keys);
  }

  public boolean includes(String name) {
    return keys.matcher(Table.key(name)).matches();
  }

  static boolean isKnown(String name) {
    return Arrays.stream(values()).anyMatch(kind -> kind.includes(name));
  }
}

package org.bffs.input;

import java.util.Locale;
import java.util.Set;
import org.bffs.io.Source;
import org.bffs.io.UserText;
import org.jspecify.annotations.Nullable;

/**
 * An input.
 *
 * @param sample the name that a samplesheet gives it, if any
 */
public record SequenceFile(Source source, @Nullable String sample) {
  // Other endings stay, since they may be all that tells OG1.1 from OG1.2.
  private static final Set<String> ENDINGS =
      Set.of(
          ("gz bgz bgzf gzip bz2 xz zst zip tsv csv tab tabular xlsx"
                  + " fasta fa faa fna ffn frn fas fsa fst mfa mpfa pep seq afa afasta a2m a3m"
                  + " aln msa sto stk sth stockholm clustal clw msf phy phylip gb gbk gbff genbank"
                  + " gp gpff genpept fastq fq fastqsanger sam bam txt dat")
              .split(" ", -1));

  /** The name of a file's sample: its own, without format and compression endings. */
  public static String sampleName(Source source) {
    return withoutEndings(source.fileName());
  }

  static String withoutEndings(String fileName) {
    String name = UserText.name(fileName);
    for (int dot = name.lastIndexOf('.');
        dot > 0 && ENDINGS.contains(name.substring(dot + 1).toLowerCase(Locale.ROOT));
        dot = name.lastIndexOf('.')) {
      name = UserText.strip(name.substring(0, dot));
    }
    return name.isEmpty() ? "unnamed" : name;
  }
}

package org.bffs.input.format;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names the files that people give in place of sequences, and says what to do about each. */
final class ForeignFormats {
  private record Sign(String start, String cause) {}

  private static final List<Sign> SIGNS =
      List.of(
          new Sign(
              "<(?i:!doctype html|html|head|body|h1|title|meta|!--)",
              "this is a web page (HTML), not sequences; the download probably failed"),
          new Sign(
              "<[^<>\\n]*\\n>",
              "this is an ensemble of alignments from MUSCLE; extract one with muscle -maxcc"),
          new Sign("<", "this is XML or HTML, not sequences; the download probably failed"),
          new Sign(
              "HMMER\\d|HHsearch |INFERNAL",
              "this is a profile HMM, not sequences; give the alignment that it was built from"),
          new Sign(
              "\\{\\s*\"format\"\\s*:\\s*\"bffs",
              "this is a tree file already; give it to bffs-permute"),
          new Sign("\\{\\\\rtf|%PDF-", "this is a formatted document; save it as plain text"),
          new Sign("\\{|\\[\\s*[{\"]", "this is JSON, not sequences"),
          new Sign(
              "(?i:#NEXUS)",
              "this is NEXUS; give its trees to bffs-import, or export its sequences as FASTA"),
          new Sign("\\(|\\[&", "this is a Newick tree, not sequences; give it to bffs-import"),
          new Sign("CRAM[\\x01-\\x04]", "this is CRAM; convert it with samtools fastq"),
          new Sign("ID   \\S", "this is an EMBL or UniProt text file; download it as FASTA"),
          new Sign(
              "version \\S*git-lfs",
              "this is a Git LFS pointer, not the file itself; run git lfs pull"),
          new Sign(
              ">Cluster \\d+\\n\\d+\\s+\\d+(?:aa|nt),",
              "this is a CD-HIT cluster list; give it to --groups"),
          new Sign("(?s:.*)[\\x00\\x02-\\x08\\x0e-\\x19]", "this is binary data, not sequences"));

  private static final int SIGN_LENGTH = 500;

  private ForeignFormats() {}

  /** Why a file whose first line, with content, is this one cannot be read; else null. */
  static @Nullable String cause(String first, @Nullable String second) {
    String start = head(first) + (second == null ? "" : "\n" + head(second));
    for (Sign sign : SIGNS) {
      if (Pattern.compile(sign.start()).matcher(start).lookingAt()) {
        return sign.cause();
      }
    }
    return null;
  }

  private static String head(String line) {
    return line.substring(0, Math.min(SIGN_LENGTH, line.length()));
  }
}

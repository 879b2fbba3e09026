package org.bffs.input.format;

import org.bffs.input.table.ColumnChoices;

/**
 * What the readers of formats must know.
 *
 * @param ownLetters the letters of the user's own alphabet; empty for proteins and nucleotides
 * @param wantsProteins whether a GenBank record stands for the proteins of its CDS features
 * @param wantsDescriptions whether those of an alignment are worth their memory
 * @param findsGroups whether a table is split into samples even if no column was chosen for that
 */
public record FormatOptions(
    String ownLetters,
    boolean wantsProteins,
    boolean wantsDescriptions,
    ColumnChoices columns,
    boolean findsGroups) {}

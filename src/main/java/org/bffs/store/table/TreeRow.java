package org.bffs.store.table;

/** One tree, as bffs-inspect lists it. */
public record TreeRow(
    @Doc("The sample's name") String sample,
    @Doc("The tree's id") String id,
    @Doc("The residues of its sequence") int length,
    @Doc("Its nodes, root included") int nodes) {

  public static final RecordTable<TreeRow> TABLE = new RecordTable<>(TreeRow.class, "bffs-inspect");
}

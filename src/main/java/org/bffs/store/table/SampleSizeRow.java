package org.bffs.store.table;

/** One sample, as bffs-inspect --format samples lists it. */
public record SampleSizeRow(@Doc("The sample's name") String sample, @Doc("Its trees") int trees) {

  public static final RecordTable<SampleSizeRow> TABLE =
      new RecordTable<>(SampleSizeRow.class, "bffs-inspect");
}

package org.bffs.input;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bffs.io.Source;
import org.bffs.io.TextInput;
import org.bffs.io.UserTable;
import org.bffs.io.UserTable.Column;
import org.bffs.io.UserText;
import org.jspecify.annotations.Nullable;

/** The file of --groups: a table of group and member, or CD-HIT's list of clusters. */
public final class Groups {
  private static final List<Column> COLUMNS =
      List.of(
          Column.named(
              "group",
              "group_id",
              "family_id",
              "family",
              "cluster",
              "cluster_id",
              "representative",
              "rep",
              "centroid",
              "subfamily",
              "orthogroup",
              "sample",
              "class",
              "label"),
          Column.named(
              "member",
              "member_id",
              "id",
              "sequence_id",
              "seq_id",
              "protein_id",
              "gene_id",
              "sequence",
              "protein",
              "gene",
              "accession",
              "name"));
  private static final Pattern CLUSTER = Pattern.compile(">Cluster\\s+(\\d+)");
  private static final Pattern CLUSTER_MEMBER =
      Pattern.compile("\\d+\\s+\\d+(?:aa|nt),\\s*>(.+)\\.\\.\\.\\s+(?:\\*|at\\s.*%)");

  /** CD-HIT cuts ids to this length unless it is run with -d 0. */
  private static final int CD_HIT_ID_LENGTH = 19;

  private final String label;
  private final Map<String, Member> members = new LinkedHashMap<>();
  private final Map<String, Set<Member>> groups = new LinkedHashMap<>();
  private boolean cdHit;

  /** An id of the file, which may stand in several groups. */
  static final class Member {
    final String id;
    final long line;
    int groups;

    Member(String id, long line) {
      this.id = id;
      this.line = line;
    }
  }

  private Groups(String label) {
    this.label = label;
  }

  public static Groups read(Source source, Consumer<String> warn) {
    Groups groups = new Groups(source.label());
    try (TextInput text = TextInput.open(source)) {
      String first = text.skipBlankLines();
      groups.cdHit = first != null && CLUSTER.matcher(UserText.strip(first)).matches();
      if (groups.cdHit) {
        groups.readClusters(text);
      } else {
        Lookalikes names = new Lookalikes(warn);
        UserTable.readHeaderOptional(
            text,
            COLUMNS,
            warn,
            row -> groups.add(names.label(row, 0), Ids.inTable(row.cell(1)), row.line()));
      }
    }
    return groups;
  }

  String label() {
    return label;
  }

  /** Whether the file's maker puts each sequence in one group only. */
  boolean isPartition() {
    return cdHit;
  }

  Iterable<Member> members() {
    return members.values();
  }

  /** The members of each group, in the order of the file. */
  Map<String, Set<Member>> byName() {
    return groups;
  }

  /** The member that a record's id stands for, also as MMseqs2 and CD-HIT shorten it. */
  @Nullable Member find(String id) {
    Member member = members.get(id);
    if (member != null) {
      return member;
    }
    if (cdHit) {
      return id.length() > CD_HIT_ID_LENGTH ? members.get(id.substring(0, CD_HIT_ID_LENGTH)) : null;
    }
    String accession = accession(id);
    return accession == null ? null : members.get(accession);
  }

  /** P12345 of sp|P12345|NAME, and XP_1.1 of gi|7|ref|XP_1.1|. */
  private static @Nullable String accession(String id) {
    String[] fields = id.split("\\|", -1);
    int field =
        switch (fields[0]) {
          case "sp", "tr", "gb", "ref", "pdb", "bbs", "lcl" -> 1;
          case "pir", "prf", "gnl", "pat" -> 2;
          case "gi" -> 3;
          default -> fields.length;
        };
    return field < fields.length ? fields[field] : null;
  }

  private void readClusters(TextInput text) {
    String cluster = "";
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      String content = UserText.strip(line);
      Matcher header = CLUSTER.matcher(content);
      Matcher member = CLUSTER_MEMBER.matcher(content);
      if (header.matches()) {
        cluster = "Cluster_" + header.group(1);
      } else if (member.matches()) {
        add(cluster, UserText.name(Words.next(member.group(1), 0)), text.lineNumber());
      } else if (!content.isEmpty()) {
        throw text.error(
            "expected a CD-HIT cluster or member, but found " + UserText.quote(content));
      }
    }
  }

  private void add(String group, String id, long line) {
    Member member = members.computeIfAbsent(id, unused -> new Member(id, line));
    if (groups.computeIfAbsent(group, unused -> new LinkedHashSet<>(2)).add(member)) {
      member.groups++;
    }
  }
}

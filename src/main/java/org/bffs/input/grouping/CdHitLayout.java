package org.bffs.input.grouping;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bffs.input.ids.IdMatcher;
import org.bffs.io.InputException;
import org.bffs.io.Phrases;
import org.bffs.io.TextInput;
import org.bffs.io.UserText;

/** CD-HIT's list of clusters, the .clstr file. */
final class CdHitLayout implements Layout {
  private static final Pattern CLUSTER = Pattern.compile(">Cluster\\s+(\\d+)");
  private static final Pattern MEMBER =
      Pattern.compile("\\d+\\s+\\d+(?:aa|nt),\\s*>\\s*(\\S+).*\\.\\.\\.\\s+(?:\\*|at\\s.*%)");

  /** CD-HIT cuts ids to this length unless it is run with -d 0. */
  private static final int ID_LENGTH = 19;

  private final List<Listing> listings = new ArrayList<>();
  private final boolean cutsIds;

  CdHitLayout(TextInput text) {
    String cluster = "";
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      String content = UserText.strip(line);
      Matcher header = CLUSTER.matcher(content);
      Matcher member = MEMBER.matcher(content);
      if (header.matches()) {
        cluster = "Cluster_" + header.group(1);
      } else if (member.matches()) {
        listings.add(new Listing(cluster, UserText.name(member.group(1)), text.lineNumber(), ""));
      } else if (!content.isEmpty()) {
        throw text.error(
            "expected a CD-HIT cluster or member, but found " + UserText.quote(content));
      }
    }
    cutsIds = listings.stream().allMatch(listing -> listing.id().length() <= ID_LENGTH);
  }

  static boolean startsWith(String line) {
    return CLUSTER.matcher(UserText.strip(line)).matches();
  }

  @Override
  public void forEachPossibleId(Consumer<String> sink) {
    listings.forEach(listing -> sink.accept(listing.id()));
  }

  @Override
  public String asWritten(String id) {
    return cutsIds && id.length() > ID_LENGTH ? id.substring(0, ID_LENGTH) : id;
  }

  @Override
  public boolean read(
      IdMatcher sequences, Consumer<Listing> sink, Function<String, InputException> mismatch) {
    if (listings.stream().allMatch(listing -> sequences.find(listing.id()).places().isEmpty())) {
      List<String> ids = listings.stream().map(Listing::id).toList();
      throw mismatch.apply(" " + Phrases.examples(ids, ids.size()));
    }
    listings.forEach(sink);
    return true;
  }

  @Override
  public void close() {}
}

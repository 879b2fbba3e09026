package org.bffs.io;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The files that lie beside data in a folder or an archive: notes, indexes and backups. */
final class SideFiles {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(?:readme|licen[cs]e|copying|changelog|(?:md5|sha\\d+)(?:check)?sums?)(?:\\.(?:txt|html))?"
              + "|thumbs\\.db|desktop\\.ini|dataset_catalog\\.json|~\\$.*|#.*#|.*~"
              + "|.*\\.(?:md|rst|jsonl|md5|sha\\d+|bak|old|orig|swp"
              + "|fai|gzi|bai|csi|crai|dict|ssi|h3[fimp]|dmnd|[pn](?:in|hr|sq|db|ot|tf|to|js))");

  private SideFiles() {}

  /** The other files. Those left out are all listed in one warning. */
  static <T> List<T> without(
      List<T> files, Function<T, String> name, String folder, Consumer<String> warn) {
    Map<Boolean, List<T>> isSide =
        files.stream()
            .collect(Collectors.partitioningBy(file -> NAME.matcher(name.apply(file)).matches()));
    List<String> skipped = isSide.getOrDefault(true, List.of()).stream().map(name).toList();
    if (!skipped.isEmpty()) {
      warn.accept(folder + ": skipped as notes, indexes or backups: " + String.join(", ", skipped));
    }
    return isSide.getOrDefault(false, List.of());
  }
}

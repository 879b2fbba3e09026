package org.bffs.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.bffs.io.UserText;
import org.bffs.store.TreeFiles;
import org.bffs.tree.Saturation;
import org.bffs.tree.Strands;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;

/** Warns of context trees that are nearly full or bare, and of samples on opposite strands. */
public final class TreeWarnings {
  private static final int NAMES_SHOWN = 3;

  /** Each sample's strand is compared with so many others, which keeps the cost linear. */
  private static final int STRAND_REFERENCES = 100;

  private final TreeSpace.Context space;
  private final Map<Saturation, List<String>> saturated = new EnumMap<>(Saturation.class);
  private final Map<String, StrandProfile> references = new LinkedHashMap<>();
  private @Nullable String reversedPair;

  TreeWarnings(TreeSpace.Context space) {
    this.space = space;
  }

  /** For a step that starts from tree files. */
  public static void check(TreeFiles trees, Consumer<String> warn) {
    if (trees.space() instanceof TreeSpace.Context space) {
      TreeWarnings warnings = new TreeWarnings(space);
      for (TreeFiles.Entry entry : trees.catalogue()) {
        StrandProfile words = new StrandProfile();
        if (warnings.checksStrands()) {
          trees.sample(entry.name()).members().forEach(words::add);
        }
        warnings.add(entry.name(), entry.medianNodes(), words);
      }
      warnings.tell(warn);
    }
  }

  /** Whether the next sample's words are wanted. */
  boolean checksStrands() {
    return space.letters().equals(Strands.LETTERS) && !space.bothStrands() && reversedPair == null;
  }

  void add(String sample, int medianNodes, StrandProfile words) {
    Saturation saturation = Saturation.of(space, medianNodes);
    if (saturation != Saturation.INFORMATIVE) {
      saturated.computeIfAbsent(saturation, kind -> new ArrayList<>()).add(sample);
    }
    if (checksStrands()) {
      reversedPair =
          references.entrySet().stream()
              .filter(other -> words.isReverseOf(other.getValue()))
              .map(other -> UserText.quote(other.getKey()) + " and " + UserText.quote(sample))
              .findFirst()
              .orElse(null);
      if (references.size() < STRAND_REFERENCES) {
        references.put(sample, words);
      }
    }
  }

  void tell(Consumer<String> warn) {
    saturated.forEach((kind, samples) -> warn.accept(kind.warning(space, listed(samples))));
    if (reversedPair != null) {
      warn.accept(
          reversedPair
              + " look more alike with one of them reverse-complemented, so they may differ only"
              + " in strand; --both-strands makes the results independent of it");
    }
  }

  private static String listed(List<String> names) {
    return names.stream().limit(NAMES_SHOWN).map(UserText::quote).collect(Collectors.joining(", "))
        + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
  }
}

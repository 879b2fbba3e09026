package org.bffs.tree;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.sampling.ListSampler;
import org.bffs.support.Seeds;

/** The two random halves of a sample that {@code --split} compares: NAME#1 and NAME#2. */
public final class Halves {
  private Halves() {}

  public static List<String> names(String sample) {
    return List.of(sample + "#1", sample + "#2");
  }

  /** The name of the sample that a half comes from; any other name is returned as it is. */
  public static String whole(String name) {
    return name.endsWith("#1") || name.endsWith("#2") ? name.substring(0, name.length() - 2) : name;
  }

  /** The halves, of which the second is the larger if the size is odd. */
  public static List<Sample> of(Sample sample, long seed) {
    List<Member> members = new ArrayList<>(sample.members());
    ListSampler.shuffle(Seeds.stream(seed, "halves", sample.name()), members);
    int middle = members.size() / 2;
    List<String> names = names(sample.name());
    return List.of(
        new Sample(names.get(0), members.subList(0, middle), sample.counts()),
        new Sample(names.get(1), members.subList(middle, members.size())));
  }
}

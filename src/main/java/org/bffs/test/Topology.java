package org.bffs.test;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The branching order of a phylogeny whose tips are members of a pair; some members may be missing.
 * Nodes are numbered in preorder from the root, 0, and every inner node has two children or more.
 */
public final class Topology {
  /** The member of an inner node, and the parent of the root. */
  public static final int NONE = -1;

  private static final Pattern TOKEN = Pattern.compile("[(),]|[1-9]\\d{0,8}");

  private final int[] parents;
  private final int[] members;

  private Topology(int[] parents, int[] members) {
    this.parents = parents;
    this.members = members;
  }

  /**
   * The topology of any tree in preorder, without the nodes that join no members.
   *
   * @param members for each tip its member, else {@link #NONE}
   */
  public static Topology of(int[] parents, int[] members) {
    int[] branches = new int[parents.length];
    for (int node = parents.length - 1; node > 0; node--) {
      branches[parents[node]] += branches[node] > 0 || members[node] != NONE ? 1 : 0;
    }
    // The number of each node if it stays, else of the nearest one above it that does.
    int[] standIn = new int[parents.length];
    int[] keptParents = new int[parents.length];
    int[] keptMembers = new int[parents.length];
    int size = 0;
    for (int node = 0; node < parents.length; node++) {
      standIn[node] = node == 0 ? NONE : standIn[parents[node]];
      if (members[node] != NONE || branches[node] > 1) {
        keptParents[size] = standIn[node];
        keptMembers[size] = members[node];
        standIn[node] = size++;
      }
    }
    return new Topology(Arrays.copyOf(keptParents, size), Arrays.copyOf(keptMembers, size));
  }

  /** The inverse of {@link #toString}; an IllegalArgumentException if the text is damaged. */
  public static Topology parse(String text, int memberCount) {
    int[] parents = new int[text.length()];
    int[] members = new int[text.length()];
    BitSet seen = new BitSet();
    int size = 0;
    int open = NONE;
    for (Matcher token = TOKEN.matcher(text); token.find() && (size == 0 || open != NONE); ) {
      if (token.group().equals(")")) {
        open = open == NONE ? NONE : parents[open];
      } else if (!token.group().equals(",")) {
        int member = token.group().equals("(") ? NONE : Integer.parseInt(token.group()) - 1;
        if (member >= memberCount || (member != NONE && seen.get(member))) {
          throw new IllegalArgumentException("a tip is repeated or no member");
        }
        seen.set(member == NONE ? memberCount : member);
        parents[size] = open;
        members[size] = member;
        open = member == NONE ? size : open;
        size++;
      }
    }
    Topology topology = of(Arrays.copyOf(parents, size), Arrays.copyOf(members, size));
    if (!topology.toString().equals(text)) {
      throw new IllegalArgumentException("not a whole tree");
    }
    return topology;
  }

  /** The number of nodes. */
  public int size() {
    return parents.length;
  }

  public int parent(int node) {
    return parents[node];
  }

  public int member(int node) {
    return members[node];
  }

  /** The topology of these members, numbered by their places in the array. */
  public Topology select(int[] chosen) {
    Map<Integer, Integer> places = new HashMap<>();
    Arrays.stream(chosen).forEach(member -> places.put(member, places.size()));
    return of(
        parents, Arrays.stream(members).map(member -> places.getOrDefault(member, NONE)).toArray());
  }

  /** Newick without its semicolon, in which members count from 1. The empty tree is (). */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int node = 0; node < size(); node++) {
      text.append(node == 0 || parents[node] == node - 1 ? "" : ",");
      if (members[node] == NONE) {
        text.append('(');
      } else {
        text.append(members[node] + 1);
        for (int open = parents[node];
            open != (node + 1 < size() ? parents[node + 1] : NONE);
            open = parents[open]) {
          text.append(')');
        }
      }
    }
    return size() == 0 ? "()" : text.toString();
  }
}

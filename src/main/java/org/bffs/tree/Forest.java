package org.bffs.tree;

import java.util.Arrays;
import java.util.List;

/**
 * Trees laid over one another: every node that occurs in any of them, in preorder, with the trees
 * that hold it. The root is always node 0, even if every tree is empty.
 */
public final class Forest {
  /** Spare entries at the end of a list of holders. */
  public static final int SLACK = 4;

  private static final int[] NO_HOLDERS = new int[0];

  private final int size;
  private final int height;
  private final int[] codes;
  private final int[][] profiles;

  // Two lists of holders, so that pooling two forests copies neither's.
  private final int firstTrees;
  private final int[] firstStart;
  private final int[] firstHolders;
  private final int secondTrees;
  private final int[] secondStart;
  private final int[] secondHolders;

  Forest(int[][] profiles, int height, int[] codes, int[] holderStart, int[] holders) {
    this.size = codes.length;
    this.height = height;
    this.codes = codes;
    this.profiles = profiles;
    firstTrees = profiles.length;
    firstStart = holderStart;
    firstHolders = holders;
    secondTrees = 0;
    secondStart = NO_HOLDERS;
    secondHolders = NO_HOLDERS;
  }

  private Forest(Forest a, Forest b) {
    if (a.secondTrees > 0 || b.secondTrees > 0) {
      throw new IllegalArgumentException("a pooled forest cannot be pooled again");
    }
    height = Math.max(a.height, b.height);
    firstTrees = a.firstTrees;
    firstHolders = a.firstHolders;
    secondTrees = b.firstTrees;
    secondHolders = b.firstHolders;
    profiles = Arrays.copyOf(a.profiles, firstTrees + secondTrees);
    System.arraycopy(b.profiles, 0, profiles, firstTrees, secondTrees);
    codes = new int[a.size + b.size];
    firstStart = new int[codes.length + 1];
    secondStart = new int[codes.length + 1];
    int node = 0;
    for (int i = 0, j = 0; i < a.size || j < b.size; ) {
      int inA = i < a.size ? a.codes[i] : -1;
      int inB = j < b.size ? b.codes[j] : -1;
      // Which side comes next is a coin toss, so a branch here would mostly be mispredicted.
      int lead = inA - inB;
      i += ~lead >>> 31;
      j += ~-lead >>> 31;
      codes[node++] = inA - (lead & lead >> 31);
      firstStart[node] = a.firstStart[i];
      secondStart[node] = b.firstStart[j];
    }
    size = node;
  }

  public static Forest of(List<Tree> trees) {
    return new ForestBuilder(trees).build();
  }

  /** The trees of {@code a} followed by those of {@code b}, in one pass over their nodes. */
  public static Forest pool(Forest a, Forest b) {
    return new Forest(a, b);
  }

  public int trees() {
    return firstTrees + secondTrees;
  }

  /** The number of distinct nodes. */
  public int size() {
    return size;
  }

  public int height() {
    return height;
  }

  public int depth(int node) {
    return Tree.depthOf(codes[node]);
  }

  public int slot(int node) {
    return Tree.slotOf(codes[node]);
  }

  /** How many nodes one tree has at each of its depths. The array is shared: do not change it. */
  public int[] profile(int tree) {
    return profiles[tree];
  }

  /** How many trees hold the node. */
  public int holderCount(int node) {
    int first = firstStart[node + 1] - firstStart[node];
    return secondTrees == 0 ? first : first + secondStart[node + 1] - secondStart[node];
  }

  /** The index of a tree that holds the node; they rise with {@code rank}. */
  public int holder(int node, int rank) {
    int past = firstStart[node] + rank - firstStart[node + 1];
    return past < 0
        ? firstHolders[firstStart[node] + rank]
        : firstTrees + secondHolders[secondStart[node] + past];
  }

  /** The holder of a node that has exactly one, found without a branch on its side. */
  public int soleHolder(int node) {
    int first = firstHolders[firstStart[node]];
    if (secondTrees == 0) {
      return first;
    }
    int second = firstTrees + secondHolders[secondStart[node]];
    return second + (firstStart[node + 1] - firstStart[node]) * (first - second);
  }

  /**
   * Copies the node's holders, rising, to the start of the array, and returns their number. Up to
   * {@link #SLACK} entries after that are overwritten.
   */
  public int holders(int node, int[] into) {
    return holders(node, into, 0);
  }

  /** The same to any place in the array. */
  public int holders(int node, int[] into, int at) {
    int end = copy(firstHolders, firstStart, node, 0, into, at);
    return (secondTrees == 0 ? end : copy(secondHolders, secondStart, node, firstTrees, into, end))
        - at;
  }

  /** The sum of all nodes' numbers of holders. */
  public int holdings() {
    return firstStart[size] + (secondTrees == 0 ? 0 : secondStart[size]);
  }

  /** Whether fewer trees lack the node than hold it. */
  public boolean isCommon(int node) {
    return 2 * holderCount(node) > trees();
  }

  /**
   * The same as {@link #holders}, but for a {@linkplain #isCommon common} node it lists the trees
   * that lack it. The array needs {@link #listRoom} entries.
   */
  public int rarerSide(int node, int[] into) {
    int holders = holders(node, into);
    int trees = trees();
    if (2 * holders <= trees) {
      return holders;
    }
    System.arraycopy(into, 0, into, trees, holders);
    into[trees + holders] = trees;
    int size = 0;
    for (int tree = 0; tree < trees; tree++) {
      into[size] = tree;
      // 1 if the next holder is a later tree; as a branch this would often be mispredicted.
      size += (tree - into[trees + tree - size]) >>> 31;
    }
    return size;
  }

  public int listRoom() {
    return 2 * trees() + SLACK;
  }

  // Most lists are short. Copying four whatever their length spares a mispredicted branch.
  private static int copy(int[] holders, int[] start, int node, int offset, int[] into, int at) {
    int from = start[node];
    int count = start[node + 1] - from;
    int done = 0;
    do {
      into[at + done] = offset + holders[from + done];
      into[at + done + 1] = offset + holders[from + done + 1];
      into[at + done + 2] = offset + holders[from + done + 2];
      into[at + done + 3] = offset + holders[from + done + 3];
      done += SLACK;
    } while (done < count);
    return at + count;
  }

  /** How many of the first {@code n} trees hold the node. */
  public int holdersAmongFirst(int node, int n) {
    if (n < firstTrees) {
      return below(firstHolders, firstStart, node, n);
    }
    int first = firstStart[node + 1] - firstStart[node];
    return n == firstTrees || secondTrees == 0
        ? first
        : first + below(secondHolders, secondStart, node, n - firstTrees);
  }

  private static int below(int[] holders, int[] start, int node, int bound) {
    int found = Arrays.binarySearch(holders, start[node], start[node + 1], bound);
    return (found >= 0 ? found : -found - 1) - start[node];
  }

  /** Each node's parent; -1 for the root. */
  public int[] parents() {
    int[] parents = new int[size];
    int[] path = new int[height + 1];
    parents[0] = -1;
    for (int node = 1; node < size; node++) {
      parents[node] = path[depth(node) - 1];
      path[depth(node)] = node;
    }
    return parents;
  }

  /**
   * A node's name: with letters, its word as read in the sequence; without, its slot numbers from
   * the root down, as in 1.2.1. The root's is empty.
   */
  public String name(int node, int[] parents, String letters) {
    StringBuilder name = new StringBuilder();
    for (int at = node; at > 0; at = parents[at]) {
      if (letters.isEmpty()) {
        name.insert(0, (slot(at) + 1) + (at == node ? "" : "."));
      } else {
        name.append(letters.charAt(slot(at)));
      }
    }
    return name.toString();
  }
}

package org.bffs.test.ancestry;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bffs.test.Design;
import org.bffs.test.PreparedSample;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;
import org.bffs.test.Topology;
import org.bffs.tree.Member;
import org.bffs.tree.Sample;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeSpace;

/** Sequences that evolved along a random tree, and a label that did too, without any effect. */
public final class Descent {
  private final Random random;
  private final TreeSpace.Context space;
  private final Node root;
  private final List<Node> tips = new ArrayList<>();

  private static final class Node {
    final List<Node> children = new ArrayList<>();
    String sequence = "";
    boolean inB;
    int member;
  }

  /**
   * The two clades at the root start with different labels.
   *
   * @param change the share of the letters that are drawn anew on a branch, on average
   * @param switching the chance that the label changes on a branch
   */
  public Descent(
      Random random,
      TreeSpace.Context space,
      int size,
      int length,
      double change,
      double switching) {
    this.random = random;
    this.space = space;
    root = new Node();
    root.sequence = randomSequence(random, space, length);
    for (boolean inB : new boolean[] {false, true}) {
      List<Node> clade = new ArrayList<>(List.of(child(root, change, inB)));
      while (clade.size() < size / 2) {
        int place = random.nextInt(clade.size());
        Node parent = clade.get(place);
        clade.set(place, child(parent, change, parent.inB ^ (random.nextDouble() < switching)));
        clade.add(child(parent, change, parent.inB ^ (random.nextDouble() < switching)));
        parent.sequence = "";
      }
      tips.addAll(clade);
    }
  }

  public static String randomSequence(Random random, TreeSpace.Context space, int length) {
    StringBuilder sequence = new StringBuilder(length);
    // Random.ints would take a power of two from the low bits, which repeat within a genome.
    for (int at = 0; at < length; at++) {
      sequence.append(space.letters().charAt(random.nextInt(space.letters().length())));
    }
    return sequence.toString();
  }

  /** A pair without context trees, which the ancestry test does not need. */
  public static SamplePair pair(
      List<String> a, List<String> b, TreeSpace.Context space, Settings settings, Design design) {
    return SamplePair.of(prepared(a, space, settings), prepared(b, space, settings), design, 1);
  }

  public static PreparedSample prepared(
      List<String> sequences, TreeSpace.Context space, Settings settings) {
    List<Member> members = sequences.stream().map(one -> new Member("", Tree.EMPTY, one)).toList();
    return new PreparedSample(new Sample("", members), space, settings);
  }

  /** Changes each sequence of one sample. */
  public Descent alter(boolean inB, UnaryOperator<String> effect) {
    tips.stream()
        .filter(tip -> tip.inB == inB)
        .forEach(tip -> tip.sequence = effect.apply(tip.sequence));
    return this;
  }

  public List<String> sample(boolean inB) {
    return tips.stream().filter(tip -> tip.inB == inB).map(tip -> tip.sequence).toList();
  }

  public SamplePair pair(Settings settings, boolean withPhylogeny) {
    Design design = withPhylogeny ? new Design(null, topology()) : Design.NONE;
    return pair(sample(false), sample(true), space, settings, design);
  }

  private Topology topology() {
    int[] next = {0, sample(false).size()};
    tips.forEach(tip -> tip.member = next[tip.inB ? 1 : 0]++);
    return Topology.parse(newick(root), tips.size());
  }

  private static String newick(Node node) {
    return node.children.isEmpty()
        ? Integer.toString(node.member + 1)
        : "(" + newick(node.children.get(0)) + "," + newick(node.children.get(1)) + ")";
  }

  private Node child(Node parent, double change, boolean inB) {
    char[] letters = parent.sequence.toCharArray();
    IntStream.range(0, (int) (2 * random.nextDouble() * change * letters.length + 0.5))
        .forEach(
            unused ->
                letters[random.nextInt(letters.length)] =
                    space.letters().charAt(random.nextInt(space.letters().length())));
    Node child = new Node();
    child.sequence = new String(letters);
    child.inB = inB;
    parent.children.add(child);
    return child;
  }
}

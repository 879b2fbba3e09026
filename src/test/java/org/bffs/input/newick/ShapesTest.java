package org.bffs.input.newick;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeText;
import org.junit.jupiter.api.Test;

class ShapesTest {
  /** Unlabelled rooted trees by their number of nodes: Cayley's counts, OEIS A000081. */
  private static final int[] SHAPES = {1, 1, 2, 4, 9, 20, 48, 115, 286, 719};

  @Test
  void allOrderedTreesFallIntoAsManyTreesAsThereAreShapes() {
    for (int nodes = 1; nodes <= SHAPES.length; nodes++) {
      List<Tree> ordered = new ArrayList<>();
      addOrderedTrees(new int[nodes], 1, ordered);
      Set<Tree> canonical = new HashSet<>();
      for (Tree tree : ordered) {
        Tree result = Shapes.canonical(tree);
        assertThat(shape(result, 0)).isEqualTo(shape(tree, 0));
        canonical.add(result);
      }
      assertThat(canonical).hasSize(SHAPES[nodes - 1]);
    }
  }

  @Test
  void largerSubtreesTakeTheFirstSlots() {
    Tree tree = TreeText.parse("(2,4(3),7(1,2(5)))", "", 3);
    assertThat(Shapes.canonical(tree)).hasToString("(1(1(1),2),2(1),3)");
    assertThat(Shapes.cut(tree, 2)).hasToString("(2,4(3),7(1,2))");
    assertThat(Shapes.canonical(Tree.EMPTY)).isEqualTo(Tree.EMPTY);
  }

  @Test
  void writesWordsAsReadInTheSequence() {
    Tree tree = TreeText.parse("(A(C(A),'),C)", "AC'", 3);
    assertThat(TreeNotation.newick(tree, "AC'")).isEqualTo("(((ACA)CA,'''A')A,C)root;");
    assertThat(TreeNotation.indented(tree, "AC'"))
        .isEqualTo("root\n  A\n    CA\n      ACA\n    'A\n  C\n");
  }

  @Test
  void writesSlotNumbersAndTheSmallestTrees() {
    assertThat(TreeNotation.newick(TreeText.parse("(1,3(2))", "", 2), ""))
        .isEqualTo("(1,(2)3)root;");
    assertThat(TreeNotation.newick(TreeText.parse("()", "", 1), "")).isEqualTo("root;");
    assertThat(TreeNotation.newick(Tree.EMPTY, "")).isEqualTo(";");
    assertThat(TreeNotation.indented(Tree.EMPTY, "")).isEqualTo("(empty)\n");
  }

  private static void addOrderedTrees(int[] depths, int filled, List<Tree> trees) {
    if (filled < depths.length) {
      for (depths[filled] = 1; depths[filled] <= depths[filled - 1] + 1; depths[filled]++) {
        addOrderedTrees(depths, filled + 1, trees);
      }
      return;
    }
    Tree.Builder tree = new Tree.Builder();
    int[] nextSlot = new int[depths.length + 1];
    for (int depth : depths) {
      tree.add(depth, nextSlot[depth]++);
      nextSlot[depth + 1] = 0;
    }
    trees.add(tree.build());
  }

  private static String shape(Tree tree, int node) {
    List<String> children = new ArrayList<>();
    for (int at = node + 1; at < tree.size() && tree.depth(at) > tree.depth(node); at++) {
      if (tree.depth(at) == tree.depth(node) + 1) {
        children.add(shape(tree, at));
      }
    }
    return children.stream().sorted().toList().toString();
  }
}

package org.bffs.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.bffs.io.Cells;
import org.bffs.io.InputException;
import org.bffs.tree.NodeIndex;
import org.bffs.tree.Tree;

/** Checks the rows of a table of node probabilities, in any order, and makes them a law. */
final class NodeTableBuilder {
  private final String label;
  private final String letters;
  private final List<Row> rows = new ArrayList<>();

  private record Row(long line, String name, BigDecimal probability, String given) {}

  /** Nodes are words of these letters or, with none, slot numbers such as 1.2.1. */
  NodeTableBuilder(String label, String letters) {
    this.label = label;
    this.letters = letters;
  }

  /** Adds a node; {@code given} names its condition, and is empty for the parent. */
  void add(long line, String name, String probability, String given) {
    try {
      rows.add(
          new Row(
              line,
              name.isBlank() ? "root" : name.strip(),
              Probabilities.parse(probability),
              given.equals(Cells.NA) ? "" : given.strip()));
    } catch (IllegalArgumentException e) {
      throw new InputException(label, line, String.valueOf(e.getMessage()));
    }
  }

  NodeTable build() {
    rows.sort(Comparator.comparingInt(row -> path(row, row.name()).length));
    if (rows.isEmpty() || path(rows.get(0), rows.get(0).name()).length > 0) {
      throw new InputException(label, "the table needs a row for the node 'root'");
    }
    // Parents come first, so each node's number is that of its row.
    NodeIndex nodes = new NodeIndex();
    int[] parent = new int[rows.size()];
    for (int node = 1; node < rows.size(); node++) {
      Row row = rows.get(node);
      int[] path = path(row, row.name());
      parent[node] = find(nodes, path, path.length - 1);
      if (parent[node] == NodeIndex.ABSENT) {
        throw fault(row, "the parent of the node " + row.name() + " is not in the table");
      }
      if (path.length == 0 || nodes.add(parent[node], path[path.length - 1]) != node) {
        throw fault(row, "the node " + row.name() + " is listed twice");
      }
    }
    int[] condition = conditions(nodes, parent);
    int[][] drawingOrder = new int[rows.size()][];
    Arrays.setAll(drawingOrder, node -> drawingOrder(node, nodes.children(node), condition));
    BigDecimal[] probability = rows.stream().map(Row::probability).toArray(BigDecimal[]::new);
    return new NodeTable(nodes, probability, condition, drawingOrder);
  }

  private int[] conditions(NodeIndex nodes, int[] parent) {
    int[] condition = parent.clone();
    for (int node = 1; node < rows.size(); node++) {
      Row row = rows.get(node);
      if (!row.given().isEmpty()) {
        int[] path = path(row, row.given());
        int given = find(nodes, path, path.length);
        if (given != parent[node] && (given <= 0 || parent[given] != parent[node])) {
          throw fault(row, row.given() + " is not the parent or a listed brother of " + row.name());
        }
        condition[node] = given;
      }
      Row given = rows.get(condition[node]);
      if (row.probability().compareTo(given.probability()) > 0) {
        throw fault(
            row, "the node " + row.name() + " cannot be more probable than " + given.name());
      }
    }
    return condition;
  }

  private int[] drawingOrder(int parent, int[] children, int[] condition) {
    return Arrays.stream(children)
        .mapToObj(child -> new int[] {stepsToParent(child, parent, condition), child})
        .sorted(Comparator.comparingInt(entry -> entry[0]))
        .mapToInt(entry -> entry[1])
        .toArray();
  }

  private int stepsToParent(int child, int parent, int[] condition) {
    int steps = 0;
    for (int node = child; node != parent; node = condition[node]) {
      if (++steps > condition.length) {
        Row row = rows.get(child);
        throw fault(row, "the conditions of the node " + row.name() + " go round in a circle");
      }
    }
    return steps;
  }

  private static int find(NodeIndex nodes, int[] path, int steps) {
    int node = 0;
    for (int step = 0; step < steps; step++) {
      node = nodes.child(node, path[step]);
    }
    return node;
  }

  /** The slots from the root down to a named node. */
  private int[] path(Row row, String name) {
    if (name.equals("root") || name.equals("Root")) {
      return new int[0];
    }
    int[] slots =
        letters.isEmpty()
            ? Arrays.stream(name.split("\\.", -1))
                .mapToInt(part -> part.matches("[0-9]{1,5}") ? Integer.parseInt(part) - 1 : -1)
                .toArray()
            : new StringBuilder(Chain.spelled(name.toUpperCase(Locale.ROOT), letters))
                .reverse()
                .chars()
                .map(letters::indexOf)
                .toArray();
    if (Arrays.stream(slots).anyMatch(slot -> slot < 0 || slot > Tree.MAX_SLOT)) {
      String form = letters.isEmpty() ? "slot numbers such as 1.2.1" : "a word of " + letters;
      throw fault(row, "'" + name + "' is not a node: write root, or " + form);
    }
    return slots;
  }

  private InputException fault(Row row, String cause) {
    return new InputException(label, row.line(), cause);
  }
}

package org.bffs.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.bffs.report.figure.Drawing;
import org.bffs.report.figure.EvidenceChart;
import org.bffs.report.figure.PairCharts;
import org.bffs.report.figure.ShortNames;
import org.bffs.report.figure.WitnessDrawing;
import org.bffs.store.table.ContextRow;
import org.bffs.support.Column;
import org.bffs.test.PairTests;
import org.bffs.test.paper.PaperTest;
import org.bffs.tree.Member;
import org.bffs.tree.Sample;

/** Gathers the figures of one pair, from whatever is known of it. */
final class PairSection {
  static final int WORDS = 10;

  private final String id;
  private final Pair pair;
  private final Comparison comparison;
  private final List<Figure> figures = new ArrayList<>();
  private final List<Block> closing = new ArrayList<>();

  PairSection(int number, Pair pair, Comparison comparison) {
    this.id = "pair-" + number;
    this.pair = pair;
    this.comparison = comparison;
  }

  Section section() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Paragraph(Answer.numbers(pair, comparison)));
    blocks.add(new Block.Figures(figures));
    blocks.addAll(closing);
    return new Section(id, pair.names() + ": " + pair.outcome().label(), Section.Kind.PAIR, blocks);
  }

  void note(String text) {
    closing.add(new Block.Paragraph(text));
  }

  void nullDistribution(double[] values) {
    double w = pair.row().number(PaperTest.W);
    boolean enough = values.length * comparison.survey().alpha() >= 1;
    double critical = enough ? pair.row().number(PaperTest.W_CRITICAL) : Double.NaN;
    add(
        "null",
        "Null distribution of W",
        "W in "
            + Text.count(values.length, "split")
            + " of the pooled "
            + comparison.member()
            + "s."
            + (enough
                ? " Beyond the critical value, p is at most "
                    + comparison.alpha()
                    + " before correction."
                : ""),
        () -> PairCharts.nullDistribution(values, w, critical));
  }

  void controls() {
    List<EvidenceChart.Test> tests =
        new ArrayList<>(List.of(test("as given", PairTests.PAPER.adjusted())));
    for (Control control : Control.values()) {
      tests.add(test("+ " + control.action, control.adjusted));
    }
    double alpha = comparison.survey().alpha();
    add(
        "controls",
        "The p-values of the controls",
        "Corrected p-values. Each control is added to those above it, and the first that falls"
            + " short of the line gives the verdict.",
        () -> EvidenceChart.of("The controls", tests, alpha, "level " + comparison.alpha()));
  }

  void sizes(Sample a, Sample b) {
    boolean lengths =
        a.members().stream().allMatch(member -> member.length() >= 0)
            && b.members().stream().allMatch(member -> member.length() >= 0);
    ToIntFunction<Member> size = lengths ? Member::length : member -> member.tree().size();
    double[] first = a.members().stream().mapToDouble(size::applyAsInt).toArray();
    double[] second = b.members().stream().mapToDouble(size::applyAsInt).toArray();
    String title = lengths ? "Sequence lengths" : "Tree sizes";
    add(
        "lengths",
        title,
        lengths
            ? "Bars are darker where they overlap. Longer sequences give larger trees, so length alone"
                + " can set samples apart."
            : "Bars are darker where they overlap. Nodes are counted down to the depth compared.",
        () -> charts().sizes(title, lengths ? "Residues" : "Nodes", first, second));
  }

  /** The leading words with their tests. */
  void contexts(List<ContextRow> rows) {
    drawWords(
        rows.stream()
            .map(row -> new PairCharts.Word(row.word(), row.shareA(), row.shareB()))
            .toList(),
        "");
    double alpha = comparison.survey().alpha();
    closing.add(
        new Table.Of<>(rows)
            .text(comparison.ofSequences() ? "Word" : "Node", "", ContextRow::word)
            .number("In " + Text.name(pair.a()), "", row -> Text.percent(row.shareA()))
            .number("In " + Text.name(pair.b()), "", row -> Text.percent(row.shareB()))
            .number("Part of W", "", row -> Text.rounded(row.contribution(), 2))
            .text("In witness", "", row -> row.inWitness() ? "yes" : "no")
            .number("p adj.", "Corrected over all words", r -> Text.pValue(r.pAdjusted(), alpha))
            .plain(id + "-words"));
  }

  /** The leading words of a pair that the table of contexts leaves out. */
  void untestedWords(List<PairCharts.Word> words) {
    drawWords(words, " For their p-values, name this pair in bffs-explain --pairs.");
  }

  void witness(PairTrees trees) {
    List<WitnessDrawing.Node> nodes = trees.witnessTop();
    if (nodes.size() < 2) {
      return;
    }
    add(
        "witness",
        "The top of the witness tree",
        "The witness tree ("
            + Text.count(trees.witnessSize(), "node")
            + ") best separates the samples, and lies nearer to "
            + Text.name(trees.witnessNearerFirst() ? pair.a() : pair.b())
            + ". Drawn are the nodes that add most to W, in it and outside it; a larger dot is a"
            + " larger difference, a grey one none.",
        () -> new WitnessDrawing(nodes, charts().first(), charts().second()));
  }

  private void drawWords(List<PairCharts.Word> words, String remark) {
    if (words.isEmpty()) {
      return;
    }
    String kind = comparison.ofSequences() ? "words" : "nodes";
    boolean different =
        pair.row().number(PairTests.PAPER.adjusted()) <= comparison.survey().alpha();
    add(
        "words",
        "The leading " + kind,
        "The "
            + kind
            + " whose shares differ most clearly, before any control."
            + (different ? "" : " Some always lead, even by chance.")
            + remark,
        () -> charts().words("The leading " + kind, words));
  }

  private void add(String kind, String title, String caption, Supplier<Drawing> drawing) {
    figures.add(new Figure(id + "-" + kind, title + ", " + pair.names(), caption, drawing));
  }

  private EvidenceChart.Test test(String name, Column column) {
    return new EvidenceChart.Test(name, pair.row().number(column), "p = " + pair.pValue(column));
  }

  private PairCharts charts() {
    List<String> labels = ShortNames.of(List.of(pair.a(), pair.b()));
    return new PairCharts(labels.get(0), labels.get(1));
  }
}

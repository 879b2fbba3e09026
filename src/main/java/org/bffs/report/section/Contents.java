package org.bffs.report.section;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.bffs.report.figure.SampleMatrix;
import org.bffs.report.summary.Comparison;
import org.bffs.report.summary.Summary;
import org.bffs.test.Settings;
import org.jspecify.annotations.Nullable;

/** What a report says, section by section, in whichever edition. */
public record Contents(Summary summary, List<Section> sections) {
  /**
   * Composes it.
   *
   * @param detailPairs how many pairs get figures of their own
   * @param theta of a table of bffs-fit without results, the one that leads
   */
  public static Contents of(
      Findings findings, int detailPairs, @Nullable BigDecimal theta, Consumer<String> warn) {
    Comparison comparison = findings.comparison();
    List<Topic> topics = new ArrayList<>();
    if (!findings.fit().isEmpty()) {
      Settings settings = comparison == null ? Settings.DEFAULT : comparison.settings();
      topics.add(
          FitTopic.of(
              findings.fit(), settings.get(Settings.ALPHA), comparison == null ? theta : null));
    }
    if (!findings.power().isEmpty()) {
      topics.add(PowerTopic.of(findings.power()));
    }
    Summary summary =
        (comparison == null
                ? new Summary(topics.get(0).headline(), List.of(), List.of(), List.of())
                : Summary.of(comparison))
            .with(topics.stream().flatMap(topic -> topic.findings().stream()).toList());
    List<Section> sections = new ArrayList<>(List.of(answer(summary)));
    if (comparison != null) {
      SampleMatrix matrix = comparison.halves() ? null : new SampleMatrix(comparison);
      sections.addAll(PairSection.leading(comparison, detailPairs, warn));
      // A single pair's figures come before its numbers; many pairs need an overview first.
      sections.addAll(
          comparison.pairs().total() == 1 ? sections.size() : 1,
          PairOverview.sections(comparison, matrix));
      if (!comparison.samples().isEmpty()) {
        sections.add(new SampleSection(comparison.samples()).section(matrix));
      }
    }
    topics.forEach(topic -> sections.add(topic.section()));
    sections.add(Methods.section(findings, topics.stream().map(Topic::method).toList()));
    return new Contents(summary, sections);
  }

  private static Section answer(Summary summary) {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Lead(summary.headline())));
    blocks.add(new Block.Points(summary.points()));
    summary.paragraphs().forEach(text -> blocks.add(new Block.Paragraph(text)));
    if (!summary.cautions().isEmpty()) {
      blocks.add(new Block.Subheading("What to be careful about"));
      blocks.add(new Block.Points(summary.cautions()));
    }
    return new Section("answer", "The answer", Section.Kind.ANSWER, blocks);
  }
}

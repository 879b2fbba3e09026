package org.bffs.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.bffs.store.table.Results;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;

/** What a report says, section by section, in whichever edition. */
record Contents(
    String title, String headline, List<Section> sections, @Nullable Comparison comparison) {
  private static final double USUAL_ALPHA = 0.05;

  static Contents of(Findings findings, Report.Layout layout, Consumer<String> warn) {
    TreeSpace space = findings.trees() == null ? null : findings.trees().space();
    Comparison comparison = compare(findings, space, layout);
    List<Topic> topics = new ArrayList<>();
    if (findings.fit() != null) {
      double alpha = comparison == null ? USUAL_ALPHA : comparison.survey().alpha();
      topics.add(FitTopic.read(findings.fit(), alpha, comparison == null ? layout.theta() : null));
    }
    if (findings.power() != null) {
      topics.add(PowerTopic.read(findings.power()));
    }
    String headline;
    if (comparison != null) {
      headline = new Answer(comparison).headline();
    } else {
      headline = topics.isEmpty() ? "No pair was tested." : topics.get(0).headline();
    }
    List<Section> sections = new ArrayList<>(List.of(answer(headline, comparison, topics)));
    if (comparison != null) {
      sections.addAll(pairsAndSamples(comparison, findings, layout, warn));
    }
    topics.forEach(topic -> sections.add(topic.section()));
    sections.add(Methods.section(space, comparison, topics.stream().map(Topic::method).toList()));
    String title = comparison == null ? "bffs report" : "bffs: do the samples differ?";
    return new Contents(title, headline, sections, comparison);
  }

  private static @Nullable Comparison compare(
      Findings findings, @Nullable TreeSpace space, Report.Layout layout) {
    if (findings.results() == null) {
      return null;
    }

    Survey survey = Survey.of(Objects.requireNonNull(findings.run()));
    if (survey.isEmpty()) {
      return null;
    }
    Tally lead = survey.lead(layout.theta());
    return new Comparison(
        survey,
        lead,
        space,
        Objects.requireNonNull(findings.run()),
        SampleFacts.of(findings, survey, lead));
  }

  private static Section answer(
      String headline, @Nullable Comparison comparison, List<Topic> topics) {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Lead(headline)));
    if (comparison != null) {
      blocks.addAll(new Answer(comparison).explanation());
    }
    topics.forEach(topic -> blocks.add(new Block.Points(topic.findings())));
    List<Block.Point> cautions = comparison == null ? List.of() : Cautions.of(comparison);
    if (!cautions.isEmpty()) {
      blocks.add(new Block.Subheading("What to be careful about"));
      blocks.add(new Block.Points(cautions));
    }
    return new Section("answer", "The answer", Section.Kind.ANSWER, blocks);
  }

  private static List<Section> pairsAndSamples(
      Comparison comparison, Findings findings, Report.Layout layout, Consumer<String> warn) {
    List<Section> sections = new ArrayList<>();
    Map<String, Integer> heatmapRows = Map.of();
    if (!comparison.survey().halves()) {
      Results results = Objects.requireNonNull(findings.results());
      Heatmap heatmap = new Heatmap(results, comparison.lead());
      sections.add(heatmap.section());
      heatmapRows = heatmap.unnamedRows();
    }
    sections.add(PairTable.section(comparison));
    sections.addAll(new Details(comparison, findings, warn).sections(layout.detailPairs()));
    if (!comparison.samples().isEmpty()) {
      sections.add(new SampleSection(comparison.samples()).section(heatmapRows));
    }
    return sections;
  }
}

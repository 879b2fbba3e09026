package org.bffs.report.render;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.bffs.io.Cells;
import org.bffs.report.figure.Markup;
import org.bffs.report.summary.Comparison;
import org.bffs.report.summary.Point;
import org.bffs.report.summary.SampleScore;
import org.bffs.report.summary.Summary;
import org.bffs.report.summary.Text;
import org.bffs.support.Seeds;
import org.bffs.test.Answer;
import org.bffs.test.Settings;
import org.bffs.test.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * MultiQC's custom content: the answer, and a table with a row for each sample. Each run has an id
 * of its own, from its content, so that several runs stand together under the heading bffs.
 */
public final class MultiQc {
  private record Field(
      String key, String title, String description, ToDoubleFunction<SampleScore> value) {}

  /** MultiQC shows these only on request. */
  private static final Set<String> HIDDEN = Set.of("distinct", "not_distinct");

  private MultiQc() {}

  public static void write(Summary summary, @Nullable Comparison comparison, OutputStream out)
      throws IOException {
    long content =
        comparison == null
            ? Seeds.derive(0, summary.lines())
            : Seeds.derive(
                comparison.pairs().fingerprint(),
                summary.lines(),
                Settings.all().stream().map(comparison.settings()::text).toList());
    String id = "bffs_" + HexFormat.of().toHexDigits(content, 10);
    try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeStringField("id", id);
      json.writeStringField("parent_id", "bffs");
      json.writeStringField("parent_name", "bffs");
      json.writeStringField(
          "parent_description",
          "Tells whether groups of sequences differ, in what, and if beyond shared ancestry.");
      if (comparison == null) {
        json.writeStringField("section_name", "Fit and power");
        json.writeStringField("plot_type", "html");
        json.writeStringField("data", answer(summary));
      } else {
        List<String> names =
            comparison.pairs().samples().stream()
                .map(sample -> Text.clipped(sample.name(), 30))
                .toList();
        // MultiQC's menu undoes entities and then takes the name for HTML.
        String title = Text.some(names, 4, names.size()).replaceAll("[<>&]", "?");
        json.writeStringField("section_name", text(title));
        json.writeStringField("description", answer(summary));
        table(id, comparison, json);
      }
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static String answer(Summary summary) {
    return "<b>"
        + text(summary.headline())
        + "</b>"
        + summary.points().stream()
            .map(
                point ->
                    "<br>"
                        + text(
                            point.topic()
                                + " "
                                + (point.items().isEmpty()
                                    ? point.detail()
                                    : point.items().get(0))))
            .collect(joining())
        + (summary.cautions().isEmpty()
            ? ""
            : "<br>Cautions in its report: "
                + text(summary.cautions().stream().map(Point::topic).collect(joining(" "))));
  }

  private static void table(String id, Comparison comparison, JsonGenerator json)
      throws IOException {
    List<Field> fields = fields(comparison);
    json.writeStringField("plot_type", "table");
    json.writeObjectFieldStart("pconfig");
    json.writeStringField("id", id + "_samples");
    json.writeStringField("title", "bffs: samples");
    json.writeEndObject();
    json.writeObjectFieldStart("headers");
    for (Field field : fields) {
      json.writeObjectFieldStart(field.key());
      json.writeStringField("title", field.title());
      json.writeStringField("description", field.description());
      json.writeStringField("format", field.key().endsWith("distance") ? "{:,.3f}" : "{:,.0f}");
      json.writeBooleanField("hidden", HIDDEN.contains(field.key()));
      json.writeEndObject();
    }
    json.writeEndObject();
    // Outside a list, MultiQC would trim the names like file names and merge the rows that collide.
    json.writeArrayFieldStart("data");
    json.writeStartObject();
    for (SampleScore sample : comparison.pairs().samples()) {
      json.writeObjectFieldStart(
          sample
              .name()
              .replace("&", "&amp;")
              .replace("<", "&lt;")
              .replace(">", "&gt;")
              .replace("\"", "&quot;")
              .replace("'", "&#39;"));
      for (Field field : fields) {
        double value = field.value().applyAsDouble(sample);
        if (Double.isFinite(value)) {
          json.writeFieldName(field.key());
          json.writeNumber(Cells.number(value));
        }
      }
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeEndArray();
  }

  private static List<Field> fields(Comparison comparison) {
    Map<String, Double> lengths = new HashMap<>();
    comparison.samples().forEach(row -> lengths.put(row.sample(), row.lengthMedian()));
    List<Field> fields = new ArrayList<>();
    for (Answer answer : Answer.values()) {
      String words = answer.toString().replace('-', ' ');
      fields.add(
          new Field(
              words.replace(' ', '_'),
              Text.capital(words),
              "Its pairs with this answer",
              one -> one.pairs(answer)));
    }
    fields.add(
        new Field("pairs", "Pairs", "Samples that it was tested against", SampleScore::pairs));
    fields.add(new Field("size", "Size", "Sequences or trees in the sample", SampleScore::size));
    fields.add(
        new Field(
            "length_median",
            "Median length",
            "Letters",
            one -> lengths.getOrDefault(one.name(), Double.NaN)));
    fields.add(
        new Field(
            "nearest_distance",
            "Nearest",
            "Distance to the nearest of those samples",
            SampleScore::nearest));
    if (comparison.controlled()) {
      fields.add(
          new Field(
              "units",
              "Without near-copies",
              "Nearly identical sequences counted once",
              SampleScore::independent));
      fields.add(
          new Field(
              "distinct",
              "Distinct",
              "Its pairs with this verdict",
              one -> one.pairs(Verdict.DISTINCT)));
      fields.add(
          new Field(
              "not_distinct",
              "Not distinct",
              "Its pairs with this verdict",
              one -> one.pairs(Verdict.NOT_DISTINCT)));
    }
    return fields;
  }

  /** MultiQC reads these texts as Markdown with HTML, so the signs of both become entities. */
  private static String text(String text) {
    return Pattern.compile("[\\\\`*_\\[\\]]")
        .matcher(Markup.escape(text))
        .replaceAll(sign -> "&#" + (int) sign.group().charAt(0) + ";");
  }
}

package org.bffs.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.github.mustachejava.util.HtmlEscaper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.bffs.io.Cells;
import org.bffs.store.table.SampleRow;
import org.jspecify.annotations.Nullable;

/** MultiQC's custom content: the answer, and a table with a row for each sample. */
final class MultiQc {
  private record Field(
      String key,
      String title,
      String description,
      int decimals,
      ToDoubleFunction<Tally.Standing> value) {}

  private MultiQc() {}

  static void write(String answer, @Nullable Comparison comparison, OutputStream out)
      throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeStringField("id", "bffs");
      json.writeStringField("section_name", "bffs");
      if (comparison == null) {
        json.writeStringField("plot_type", "html");
        json.writeStringField("data", "<p>" + html(answer) + "</p>");
      } else {
        json.writeStringField("description", html(answer));
        table(comparison, json);
      }
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void table(Comparison comparison, JsonGenerator json) throws IOException {
    List<Field> fields = fields(comparison);
    json.writeStringField("plot_type", "table");
    json.writeObjectFieldStart("pconfig");
    json.writeStringField("id", "bffs_samples");
    json.writeStringField("title", "bffs: samples");
    json.writeEndObject();
    json.writeObjectFieldStart("headers");
    for (Field field : fields) {
      json.writeObjectFieldStart(field.key());
      json.writeStringField("title", field.title());
      json.writeStringField("description", field.description());
      json.writeStringField("format", "{:,." + field.decimals() + "f}");
      json.writeEndObject();
    }
    json.writeEndObject();
    // Outside a list, MultiQC would trim the names like file names and merge the rows that collide.
    json.writeArrayFieldStart("data");
    json.writeStartObject();
    for (Tally.Standing sample : comparison.lead().samples()) {
      json.writeObjectFieldStart(html(sample.name));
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
    for (SampleRow row : comparison.samples()) {
      lengths.put(row.sample(), row.lengthMedian());
    }
    boolean controlled = comparison.survey().controlled();
    return List.of(
        new Field("size", "Size", "Sequences or trees in the sample", 0, sample -> sample.size),
        new Field(
            "units",
            "Without copies",
            "Sequences left when near-copies are collapsed",
            0,
            sample -> controlled ? sample.units : Double.NaN),
        new Field(
            "length_median",
            "Median length",
            "Residues",
            0,
            sample -> lengths.getOrDefault(sample.name, Double.NaN)),
        new Field("pairs", "Pairs", "Samples that it was tested against", 0, one -> one.pairs),
        new Field(
            "distinct",
            controlled ? "Distinct" : "Different",
            controlled ? "Pairs that differ under all controls" : "Pairs that differ; no controls",
            0,
            sample -> sample.distinct),
        new Field(
            "not_distinct",
            "Not distinct",
            "Pairs in which no difference was found",
            0,
            sample -> sample.notDistinct),
        new Field(
            "nearest_distance",
            "Nearest",
            "Distance to the nearest sample that it was tested against",
            3,
            sample -> sample.nearest));
  }

  /** MultiQC puts descriptions and sample names into its page as they come. */
  private static String html(String text) {
    StringWriter escaped = new StringWriter();
    HtmlEscaper.escape(text, escaped);
    return escaped.toString();
  }
}

package org.bffs.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import org.bffs.io.Spool;
import org.bffs.support.Names;
import org.bffs.tree.Member;
import org.bffs.tree.Sample;
import org.bffs.tree.TreeSpace;
import org.bffs.tree.TreeText;
import org.jspecify.annotations.Nullable;

/**
 * Writes a tree file, a tree to a line. Samples wait in a spool and leave in name order, so the
 * bytes do not depend on the order of the inputs and memory does not grow with the file.
 */
public final class TreeFileWriter implements Closeable {
  private final JsonFactory factory =
      new JsonFactory().disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
  private final TreeSpace space;
  private final Spool spool = new Spool();
  private final Map<String, Extent> extents = new TreeMap<>(Names.ORDER);

  private record Extent(long start, long end) {}

  public TreeFileWriter(TreeSpace space) {
    this.space = space;
  }

  /** Writes samples that are already in memory. */
  public static void write(TreeSpace space, Iterable<Sample> samples, OutputStream out)
      throws IOException {
    try (TreeFileWriter writer = new TreeFileWriter(space)) {
      samples.forEach(writer::add);
      writer.writeTo(out);
    }
  }

  public void add(Sample sample) {
    add(sample.name(), sample.members(), sample.counts(), sample.accession());
  }

  /** Adds a sample whose members may be made one at a time. Its name must be new. */
  public void add(
      String name, Iterable<Member> members, Map<String, Long> counts, @Nullable String accession) {
    long start = spool.size();
    try (JsonGenerator json = factory.createGenerator(spool)) {
      json.setPrettyPrinter(new ElementPerLine());
      json.writeStartObject();
      json.writeStringField("name", name);
      if (accession != null) {
        json.writeStringField("accession", accession);
      }
      json.writeObjectFieldStart("counts");
      for (Map.Entry<String, Long> count : new TreeMap<>(counts).entrySet()) {
        json.writeNumberField(count.getKey(), count.getValue());
      }
      json.writeEndObject();
      json.writeArrayFieldStart("trees");
      for (Member member : members) {
        writeMember(json, member);
      }
      json.writeEndArray();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (extents.put(name, new Extent(start, spool.size())) != null) {
      throw new IllegalArgumentException("two samples are named " + name);
    }
  }

  public void writeTo(OutputStream out) throws IOException {
    try (JsonGenerator json = factory.createGenerator(out)) {
      json.writeStartObject();
      json.writeStringField("format", TreeFileReader.FORMAT);
      json.writeNumberField("version", SpaceJson.version(space));
      json.writeFieldName("parameters");
      SpaceJson.write(space, json);
      json.writeArrayFieldStart("samples");
      json.flush();
      String separator = "\n";
      for (Extent extent : extents.values()) {
        out.write(separator.getBytes(UTF_8));
        spool.read(extent.start(), extent.end()).transferTo(out);
        separator = ",\n";
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }

  private void writeMember(JsonGenerator json, Member member) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", member.id());
    if (member.sequence() != null) {
      json.writeStringField("sequence", member.sequence());
    }
    json.writeStringField("nodes", TreeText.format(member.tree(), space.letters()));
    json.writeEndObject();
  }

  private static final class ElementPerLine extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      json.writeRaw('\n');
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(",\n");
    }
  }
}

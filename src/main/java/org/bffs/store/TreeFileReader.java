package org.bffs.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.bffs.io.Cells;
import org.bffs.io.InputException;
import org.bffs.tree.Member;
import org.bffs.tree.Sample;
import org.bffs.tree.Saturation;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeSpace;
import org.bffs.tree.TreeText;
import org.jspecify.annotations.Nullable;

/** Lists the samples of a tree file, and reads any one of them. */
final class TreeFileReader {
  static final String FORMAT = "bffs-trees";

  private static final String FOREIGN =
      "not a bffs tree file; make one with bffs-estimate, bffs-import or bffs-simulate";
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .build();

  private final String label;
  private final JsonParser json;
  private boolean recognised;

  private record StoredTree(String id, String nodes, @Nullable String sequence, int line) {}

  /** What a sample has besides its trees. */
  private record Heading(String name, Map<String, Long> counts, @Nullable String accession) {}

  /** A sample in the catalogue, with the byte and the line of its file at which it starts. */
  record Listed(TreeFiles.Entry entry, TreeSpace space, long offset, int line) {}

  private TreeFileReader(String label, JsonParser json) {
    this.label = label;
    this.json = json;
  }

  /** Goes through a file in UTF-8 to its very end, and builds no tree. */
  static void list(String label, InputStream in, Consumer<Listed> sink) throws IOException {
    try (JsonParser json = FACTORY.createParser(in)) {
      new TreeFileReader(label, json).readDocument(in, sink);
    }
  }

  /** Reads a listed sample from a stream that starts at its offset. */
  static Sample read(Listed listed, InputStream in) throws IOException {
    String label = listed.entry().source();
    List<Member> members = new ArrayList<>(listed.entry().size());
    try (JsonParser json = FACTORY.createParser(in)) {
      TreeFileReader reader = new TreeFileReader(label, json);
      reader.recognised = true;
      if (json.nextToken() == JsonToken.START_OBJECT) {
        Heading heading =
            reader.readSample(listed.space(), tree -> members.add(parse(tree, listed)));
        if (heading.name().equals(listed.entry().name())
            && members.size() == listed.entry().size()) {
          return new Sample(heading.name(), members, heading.counts(), heading.accession());
        }
      }
    } catch (JsonProcessingException e) {
      // The same bytes were well-formed when they were listed.
    }
    throw new InputException(label, "the file changed while it was being read");
  }

  private static Member parse(StoredTree tree, Listed in) {
    try {
      Tree parsed = TreeText.parse(tree.nodes(), in.space().letters(), in.space().depth());
      return new Member(tree.id(), parsed, tree.sequence());
    } catch (IllegalArgumentException e) {
      throw new InputException(
          in.entry().source(),
          in.line() + tree.line() - 1L,
          "the tree '" + tree.id() + "' is damaged: " + e.getMessage());
    }
  }

  private void readDocument(InputStream in, Consumer<Listed> sink) throws IOException {
    try {
      if (json.nextToken() == null) {
        throw new InputException(label, "the file is empty");
      }
      readFields(sink);
      if (json.nextToken() != null) {
        throw fault("more text follows the end of the document");
      }
    } catch (JsonProcessingException e) {
      boolean ended =
          e instanceof JsonEOFException
              || (json.releaseBuffered(OutputStream.nullOutputStream()) == 0 && in.read() < 0);
      throw fault(ended ? "the file is truncated" : "damaged JSON: " + e.getOriginalMessage());
    }
  }

  private void readFields(Consumer<Listed> sink) throws IOException {
    expect(JsonToken.START_OBJECT, "the document");
    Map<String, String> parameters = null;
    int parametersLine = 0;
    int version = 0;
    boolean listed = false;
    for (String field = nextField(); field != null; field = nextField()) {
      switch (field) {
        case "format" -> {
          recognised = FORMAT.equals(json.getText());
          if (!recognised) {
            throw fault(FOREIGN);
          }
        }
        case "version" -> {
          version = json.getText().matches("[1-9]") ? Integer.parseInt(json.getText()) : 0;
          if (version == 0 || version > SpaceJson.LATEST_VERSION) {
            throw fault(
                "format version "
                    + json.getText()
                    + " needs a newer bffs; this one reads up to "
                    + SpaceJson.LATEST_VERSION);
          }
        }
        case "parameters" -> {
          parameters = readScalars(field);
          parametersLine = json.currentLocation().getLineNr();
        }
        case "samples" -> {
          if (!recognised || version == 0 || parameters == null) {
            throw fault("format, version and parameters must come before samples");
          }
          TreeSpace space = space(parameters, version, parametersLine);
          expect(JsonToken.START_ARRAY, "samples");
          listed = true;
          while (json.nextToken() != JsonToken.END_ARRAY) {
            sink.accept(listSample(space));
          }
        }
        default -> json.skipChildren();
      }
    }
    if (!listed) {
      throw fault("the file has no list of samples");
    }
  }

  private TreeSpace space(Map<String, String> parameters, int version, int line) {
    try {
      return SpaceJson.read(parameters, version);
    } catch (IllegalArgumentException e) {
      throw new InputException(label, line, "bad parameters: " + e.getMessage());
    }
  }

  private Listed listSample(TreeSpace space) throws IOException {
    JsonLocation start = json.currentTokenLocation();
    CRC32 checksum = new CRC32();
    IntStream.Builder nodes = IntStream.builder();
    Heading heading =
        readSample(
            space,
            tree -> {
              byte[] text = tree.nodes().getBytes(UTF_8);
              nodes.add(TreeText.size(text));
              checksum.update(tree.id().getBytes(UTF_8));
              checksum.update('\t');
              checksum.update(text);
              checksum.update('\t');
              checksum.update(String.valueOf(tree.sequence()).getBytes(UTF_8));
            });
    int[] sizes = nodes.build().toArray();
    return new Listed(
        new TreeFiles.Entry(
            heading.name(),
            sizes.length,
            checksum.getValue(),
            label,
            Saturation.median(sizes),
            heading.accession()),
        space,
        start.getByteOffset(),
        start.getLineNr());
  }

  private Heading readSample(TreeSpace space, Consumer<StoredTree> sink) throws IOException {
    expect(JsonToken.START_OBJECT, "a sample");
    String name = "";
    String accession = null;
    Map<String, Long> counts = new HashMap<>();
    boolean hasTrees = false;
    for (String field = nextField(); field != null; field = nextField()) {
      switch (field) {
        case "name" -> name = Cells.oneLine(readString(field));
        case "accession" -> accession = Cells.oneLine(readString(field));
        case "counts" -> {
          expect(JsonToken.START_OBJECT, field);
          for (String kind = nextField(); kind != null; kind = nextField()) {
            counts.put(kind, json.getLongValue());
          }
        }
        case "trees" -> {
          expect(JsonToken.START_ARRAY, field);
          while (json.nextToken() != JsonToken.END_ARRAY) {
            sink.accept(readTree(space));
            hasTrees = true;
          }
        }
        default -> json.skipChildren();
      }
    }
    if (name.isEmpty() || !hasTrees) {
      throw fault("a sample needs a name and at least one tree");
    }
    return new Heading(name, counts, accession);
  }

  private StoredTree readTree(TreeSpace space) throws IOException {
    expect(JsonToken.START_OBJECT, "a tree");
    String id = null;
    String nodes = null;
    String sequence = null;
    for (String field = nextField(); field != null; field = nextField()) {
      switch (field) {
        case "id" -> id = readString(field);
        case "nodes" -> nodes = readString(field);
        case "sequence" -> sequence = readString(field);
        default -> json.skipChildren();
      }
    }
    if (id == null || nodes == null) {
      throw fault("a tree needs an id and nodes");
    }
    if (sequence == null && space instanceof TreeSpace.Context) {
      throw fault("a context tree needs its sequence");
    }
    return new StoredTree(id, nodes, sequence, json.currentLocation().getLineNr());
  }

  private Map<String, String> readScalars(String what) throws IOException {
    expect(JsonToken.START_OBJECT, what);
    Map<String, String> fields = new HashMap<>();
    for (String field = nextField(); field != null; field = nextField()) {
      fields.put(field, json.getText());
      json.skipChildren();
    }
    return fields;
  }

  /** Moves to the value of the object's next field; null at the object's end. */
  private @Nullable String nextField() throws IOException {
    String field = json.nextFieldName();
    if (field != null) {
      json.nextToken();
    }
    return field;
  }

  private String readString(String what) throws IOException {
    expect(JsonToken.VALUE_STRING, what);
    return json.getText();
  }

  private void expect(JsonToken token, String what) {
    if (json.currentToken() != token) {
      throw fault(what + " is not of the type that the schema gives");
    }
  }

  private InputException fault(String cause) {
    return new InputException(
        label, Math.max(1, json.currentLocation().getLineNr()), recognised ? cause : FOREIGN);
  }
}

package org.bffs.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.bffs.io.ByteInput;
import org.bffs.io.Encodings;
import org.bffs.io.Faults;
import org.bffs.io.InputException;
import org.bffs.io.Source;
import org.bffs.io.Spool;
import org.bffs.store.TreeFileReader.Listed;
import org.bffs.support.Names;
import org.bffs.tree.Sample;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;

/**
 * Tree files that belong together. Opening checks them all and notes where each sample stands, so a
 * task reads and holds only those that it needs. Any number of threads may ask at once.
 */
public final class TreeFiles implements Closeable {
  private final Map<String, Stored> samples = new TreeMap<>(Names.ORDER);

  /** The plain text of the inputs that cannot be read from the middle, one after another. */
  private final Spool copies;

  private @Nullable TreeSpace space;

  /**
   * A sample in the catalogue.
   *
   * @param checksum of its ids, trees and sequences
   * @param medianNodes of its trees, root included
   */
  public record Entry(
      String name,
      int size,
      long checksum,
      String source,
      int medianNodes,
      @Nullable String accession) {}

  /** Opens a file's plain text at an offset. */
  private interface Text {
    InputStream from(long offset) throws IOException;
  }

  private record Stored(Listed listed, Text text) {}

  private TreeFiles(Spool copies) {
    this.copies = copies;
  }

  public static TreeFiles open(List<Source> sources) {
    TreeFiles trees = new TreeFiles(new Spool());
    for (Source source : sources) {
      try {
        trees.register(source.label(), trees.textOf(source));
      } catch (IOException e) {
        throw new InputException(source.label(), Faults.reason(e));
      }
    }
    if (trees.samples.isEmpty()) {
      throw new InputException(
          sources.get(0).label(), "no samples here or in any other file given");
    }
    return trees;
  }

  /** Opens a tree file that this process has just written. The spool is closed with the result. */
  public static TreeFiles open(Source source, Spool content) {
    TreeFiles trees = new TreeFiles(content);
    trees.register(source.label(), trees.copied(0, content.size()));
    return trees;
  }

  public TreeSpace space() {
    return Objects.requireNonNull(space);
  }

  /** Every sample, in name order. */
  public List<Entry> catalogue() {
    return samples.values().stream().map(stored -> stored.listed().entry()).toList();
  }

  public boolean has(String sample) {
    return samples.containsKey(sample);
  }

  /** The entry of a sample that is here. */
  public Entry entry(String name) {
    return stored(name).listed().entry();
  }

  /** Reads a sample that is here, and nothing else of its file. Nothing is kept. */
  public Sample sample(String name) {
    Stored stored = stored(name);
    try (InputStream in = stored.text().from(stored.listed().offset())) {
      return TreeFileReader.read(stored.listed(), in);
    } catch (IOException e) {
      throw new InputException(stored.listed().entry().source(), Faults.reason(e));
    }
  }

  /** The samples with the wanted names, in name order. */
  public List<Sample> load(Predicate<String> wanted) {
    List<Sample> loaded = new ArrayList<>();
    forEach(wanted, loaded::add);
    return loaded;
  }

  /** Hands over the wanted samples one at a time, in name order. */
  public void forEach(Predicate<String> wanted, Consumer<Sample> sink) {
    samples.keySet().stream().filter(wanted).forEach(name -> sink.accept(sample(name)));
  }

  @Override
  public void close() throws IOException {
    copies.close();
  }

  private Stored stored(String name) {
    return Objects.requireNonNull(samples.get(name), name);
  }

  /** A plain file is opened anew for each sample, since there may be more than can stay open. */
  private Text textOf(Source source) throws IOException {
    if (!source.isStandardInput() && Files.isRegularFile(source.path()) && isPlain(source.path())) {
      return offset -> Channels.newInputStream(FileChannel.open(source.path()).position(offset));
    }
    long start = copies.size();
    try (InputStream in = ByteInput.open(source)) {
      Encodings.narrow(in).transferTo(copies);
    }
    return copied(start, copies.size());
  }

  /** Whether the file starts as JSON in UTF-8 does; a packed file or one in UTF-16 cannot. */
  private static boolean isPlain(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.read() == '{' && in.read() > 0;
    }
  }

  private Text copied(long start, long end) {
    return offset -> {
      // The streams of a spool are independent, but opening one is not.
      synchronized (copies) {
        return copies.read(start + offset, end);
      }
    };
  }

  private void register(String label, Text text) {
    try (InputStream in = text.from(0)) {
      TreeFileReader.list(label, in, listed -> add(listed, text));
    } catch (IOException e) {
      throw new InputException(label, Faults.reason(e));
    }
  }

  private void add(Listed listed, Text text) {
    Entry entry = listed.entry();
    if (space != null && !space.equals(listed.space())) {
      throw new InputException(
          entry.source(),
          "made with different parameters ("
              + listed.space().describe()
              + ") than "
              + catalogue().get(0).source()
              + " ("
              + space.describe()
              + ")");
    }
    space = listed.space();
    if (has(entry.name())) {
      throw new InputException(
          entry.source(),
          "the sample '" + entry.name() + "' is also in " + entry(entry.name()).source());
    }
    samples.put(entry.name(), new Stored(listed, text));
  }
}

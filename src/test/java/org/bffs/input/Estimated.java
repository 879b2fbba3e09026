package org.bffs.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bffs.cli.Cli;
import org.bffs.io.Source;
import org.bffs.io.Spool;
import org.bffs.store.TreeFiles;
import org.bffs.tree.Sample;

/** What bffs-estimate made of some input. */
record Estimated(List<Sample> samples, String alphabet, String messages) {
  static Estimated from(String input, Object... options) {
    return from(input.getBytes(UTF_8), options);
  }

  static Estimated from(byte[] input, Object... options) {
    return of(attempt(input, options));
  }

  static Estimated run(Object... arguments) {
    return of(Cli.run(Stream.concat(Stream.of("estimate"), Stream.of(arguments)).toArray()));
  }

  static Cli attempt(String input, Object... options) {
    return attempt(input.getBytes(UTF_8), options);
  }

  static Cli attempt(byte[] input, Object... options) {
    return Cli.pipe(input, Stream.concat(Stream.of("estimate", "-"), Stream.of(options)).toArray());
  }

  static Path file(Path folder, String name, String content) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Estimated of(Cli run) {
    assertThat(run.exitCode()).as(run.err()).isZero();
    try {
      Spool spool = new Spool();
      spool.write(run.out().getBytes(UTF_8));
      try (TreeFiles trees = TreeFiles.open(Source.of(Path.of("trees")), spool)) {
        return new Estimated(trees.load(name -> true), trees.space().letters(), run.err());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<String> names() {
    return samples.stream().map(Sample::name).toList();
  }

  /** "id SEQUENCE" for each tree of each sample. */
  List<String> records() {
    return samples.stream()
        .flatMap(sample -> sample.members().stream())
        .map(member -> member.id() + " " + member.sequence())
        .toList();
  }

  /** "name: id id" for each sample. */
  List<String> memberships() {
    return samples.stream()
        .map(
            s -> s.name() + ": " + String.join(" ", s.members().stream().map(m -> m.id()).toList()))
        .toList();
  }

  /** The counts of the first sample. */
  Map<String, Long> counts() {
    return samples.get(0).counts();
  }
}

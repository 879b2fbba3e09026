package org.bffs.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** Writes pieces of text in UTF-8, as the sink of a loop or of workers. */
public record TextOutput(OutputStream out) implements Consumer<String> {
  @Override
  public void accept(String text) {
    try {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

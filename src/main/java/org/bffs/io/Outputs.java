package org.bffs.io;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The outputs of one command, which appear whole at {@link #commit} or not at all. A name that ends
 * in {@code .gz} is gzipped.
 */
public final class Outputs implements Closeable {
  private final List<Path> inputs;
  private final List<Pending> pending = new ArrayList<>();
  private final List<Path> outdated = new ArrayList<>();
  private final List<Path> createdFolders = new ArrayList<>();

  /** No output may replace one of these files, or a file in one of these folders. */
  public Outputs(List<Path> inputs) {
    this.inputs = inputs;
  }

  /**
   * Starts an output; null or "-" is standard output. Call it before the work, so that a wrong path
   * fails at once. The stream needs no closing.
   */
  public OutputStream open(@Nullable Path target) throws IOException {
    Pending output = target == null || target.toString().equals("-") ? spooled(null) : to(target);
    pending.add(output);
    return new FilterOutputStream(output.stream) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
      }

      @Override
      public void close() throws IOException {
        flush();
      }
    };
  }

  /** An output that is known whole. It holds no file open, so there may be thousands. */
  public void write(Path target, byte[] content) throws IOException {
    open(target).write(content);
    pending.get(pending.size() - 1).finish();
  }

  /** Makes a folder for outputs, which is removed again if nothing is committed. */
  public Path folder(Path folder) {
    Path absolute = folder.toAbsolutePath().normalize();
    if (!Files.isDirectory(absolute)) {
      if (absolute.getParent() != null) {
        folder(absolute.getParent());
      }
      try {
        Files.createDirectories(absolute);
      } catch (IOException e) {
        throw new UsageException("cannot make the folder " + folder + ": " + Faults.reason(e));
      }
      createdFolders.add(0, absolute);
    }
    return folder;
  }

  /** Removes, at the commit, a file of an earlier run that would be taken for one of this run. */
  public void retire(Path file) {
    outdated.add(file);
  }

  public void commit() throws IOException {
    for (Pending output : pending) {
      output.finish();
    }
    for (Pending output : pending) {
      output.publish();
    }
    for (Path file : outdated) {
      Files.deleteIfExists(file);
    }
    createdFolders.clear();
  }

  @Override
  public void close() throws IOException {
    for (Pending output : pending) {
      output.discard();
    }
    // File.delete leaves a folder alone when someone else has put a file in it.
    createdFolders.forEach(folder -> folder.toFile().delete());
  }

  private Pending to(Path target) throws IOException {
    if (Files.isDirectory(target)) {
      throw new UsageException("cannot write " + target + ": it is a folder");
    }
    boolean exists = Files.exists(target);
    if (exists && (!Files.isRegularFile(target) || target.toAbsolutePath().startsWith("/dev/fd"))) {
      return spooled(target);
    }
    if (target.equals(Path.of("/dev/stdout"))) {
      return spooled(null);
    }
    Path real = exists ? target.toRealPath() : target.toAbsolutePath().normalize();
    if (exists && isInput(target)) {
      throw new UsageException("cannot write " + target + ": it is also an input");
    }
    if (pending.stream().anyMatch(other -> real.equals(other.target))) {
      throw new UsageException("two outputs go to " + target);
    }
    String suffix = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path partial = real.resolveSibling(".bffs-" + suffix + ".partial");
    try {
      OutputStream file =
          Faults.naming(
              target.toString(), Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW));
      partial.toFile().deleteOnExit();
      if (exists) {
        copyPermissions(real, partial);
      }
      return new Pending(real, partial, file, target.toString().endsWith(".gz"));
    } catch (IOException e) {
      if (exists && Files.isWritable(target)) {
        return spooled(target);
      }
      throw new UsageException("cannot write " + target + ": " + Faults.reason(e));
    }
  }

  /** A file that was private stays so when it is replaced. */
  private static void copyPermissions(Path from, Path to) {
    try {
      Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
    } catch (IOException | UnsupportedOperationException ignored) {
      // Some file systems have no permissions to keep.
    }
  }

  private boolean isInput(Path file) throws IOException {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    for (Path input : inputs) {
      if (Files.exists(input)
          && Files.isSameFile(input, Files.isDirectory(input) ? folder : file)) {
        return true;
      }
    }
    return false;
  }

  private static Pending spooled(@Nullable Path target) throws IOException {
    return new Pending(
        target, null, new Spool(), target != null && target.toString().endsWith(".gz"));
  }

  /** An output held in a file beside its target or, where there can be none, in a spool. */
  private static final class Pending {
    final @Nullable Path target;
    final @Nullable Path partial;
    final OutputStream store;
    final OutputStream stream;

    Pending(@Nullable Path target, @Nullable Path partial, OutputStream store, boolean gzip)
        throws IOException {
      this.target = target;
      this.partial = partial;
      this.store = store;
      this.stream =
          gzip ? new GZIPOutputStream(store, 1 << 16) : new BufferedOutputStream(store, 1 << 16);
    }

    void finish() throws IOException {
      if (stream instanceof GZIPOutputStream gzip) {
        gzip.finish();
      }
      stream.flush();
      if (partial != null) {
        store.close();
      }
    }

    void publish() throws IOException {
      if (target == null) {
        ((Spool) store).read().transferTo(System.out);
        if (System.out.checkError()) {
          throw new IOException("standard output is closed or full");
        }
      } else if (partial == null) {
        try (OutputStream out = Faults.naming(target.toString(), Files.newOutputStream(target))) {
          ((Spool) store).read().transferTo(out);
        }
      } else {
        try {
          Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException mountPoint) {
          // A single file mounted into a container can be rewritten but not replaced.
          try (OutputStream out = Faults.naming(target.toString(), Files.newOutputStream(target))) {
            Files.copy(partial, out);
          }
        }
      }
    }

    void discard() throws IOException {
      store.close();
      if (partial != null) {
        Files.deleteIfExists(partial);
      }
    }
  }
}

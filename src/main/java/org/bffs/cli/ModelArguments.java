package org.bffs.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.bffs.analysis.model.NamedModel;
import org.bffs.io.Source;
import org.bffs.io.UsageException;
import org.bffs.model.Lengths;
import org.bffs.model.ModelFile;
import org.bffs.model.ModelSpec;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeSpace;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The option values that simulate, fit, power and import have in common. */
final class ModelArguments {
  static final String SPECS =
      "binomial:CHILDREN,P, mixture:CHILDREN,Q,P1,P2, offspring:P0,P1,..., pseudo:CHILDREN,P, or a"
          + " file with a chain or a table of node probabilities";

  static final int DEFAULT_DEPTH = 8;

  private ModelArguments() {}

  /** How brothers are given their slots. */
  enum ChildOrder {
    shape,
    given;

    TreeSpace.Rooted space(int depth) {
      if (depth > Tree.MAX_DEPTH) {
        throw new UsageException("--depth must be from 1 to " + Tree.MAX_DEPTH);
      }
      return new TreeSpace.Rooted(depth, this == shape);
    }
  }

  /** N or MIN-MAX. */
  static final class LengthRange implements ITypeConverter<Lengths> {
    @Override
    public Lengths convert(String text) {
      try {
        return Lengths.parse(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  /** The model of a spec or a file, in which nodes are words of these letters, if any. */
  static NamedModel read(String spec, String letters, Labels labels) {
    if (ModelSpec.matches(spec)) {
      return new NamedModel(spec, ModelSpec.parse(spec));
    }
    // What has no slash and no file ending was more likely meant as a spec than as a path.
    if (spec.matches("[A-Za-z]*(:[^/]*)?") && (spec.isEmpty() || !Files.exists(Path.of(spec)))) {
      throw new UsageException("'" + spec + "' is not a model; write " + SPECS);
    }
    Source file = labels.source(Path.of(spec));
    return new NamedModel(file.fileName(), ModelFile.read(file, letters));
  }
}

package org.bffs.estimate;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.bffs.tree.Constant;
import org.bffs.tree.TreeSpace;

/** The list of estimators. Their options and their fields in the tree file follow from it. */
// The lambdas hold no state, and the lists cannot be changed.
@SuppressWarnings("ImmutableEnumChecker")
public enum Estimators {
  PST(
      PstEstimator::new,
      Constant.RATIO,
      Constant.MIN_WORD_FREQUENCY,
      Constant.MIN_LETTER_PROBABILITY),
  CONTEXT(ContextEstimator::new, ContextEstimator.CUTOFF),
  BIC(BicEstimator::new, BicEstimator.PENALTY);

  private final Function<TreeSpace.Context, Estimator> factory;
  private final List<Constant> constants;

  Estimators(Function<TreeSpace.Context, Estimator> factory, Constant... constants) {
    this.factory = factory;
    this.constants = List.of(constants);
  }

  /** An IllegalArgumentException lists the names that there are. */
  public static Estimators named(String name) {
    for (Estimators each : values()) {
      if (each.toString().equals(name)) {
        return each;
      }
    }
    throw new IllegalArgumentException(
        "the estimator '" + name + "' is none of " + Arrays.toString(values()));
  }

  public List<Constant> constants() {
    return constants;
  }

  /**
   * The space of this estimator's trees. A constant that is not given has its default. One of
   * another estimator is refused unless it has its default, which workflow engines pass along.
   *
   * @throws IllegalArgumentException naming the value that is wrong
   */
  public TreeSpace.Context space(
      String letters, int depth, Map<Constant, BigDecimal> given, boolean bothStrands) {
    given.forEach(
        (constant, value) -> {
          if (!constants.contains(constant) && value.compareTo(constant.usual()) != 0) {
            throw new IllegalArgumentException(
                constant.option() + " does not apply to --estimator " + this);
          }
        });
    Map<Constant, BigDecimal> own = new LinkedHashMap<>();
    constants.forEach(each -> own.put(each, given.getOrDefault(each, each.usual())));
    return new TreeSpace.Context(letters, depth, toString(), own, bothStrands);
  }

  Estimator create(TreeSpace.Context space) {
    return factory.apply(space);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

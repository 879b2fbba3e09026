package org.bffs.test;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.bffs.resample.Correction;
import org.bffs.resample.PermutationTest;
import org.bffs.tree.NodeWeights;

/**
 * The choices of a run. They travel in its results table, so no later step asks for one again. An
 * instance is immutable, and knows which of them were stated and which merely fall back.
 */
public final class Settings {
  private static final List<Setting<?>> ALL = new ArrayList<>();

  /** The theta that leads among several, unless the reader asks for another. */
  public static final BigDecimal USUAL_THETA = new BigDecimal("0.35");

  public static final Setting<List<BigDecimal>> THETA =
      known(Setting.decimals("theta", USUAL_THETA));

  /** One for each depth, in place of theta; empty if there are none. */
  public static final Setting<List<BigDecimal>> WEIGHTS = known(Setting.decimals("weights"));

  public static final Setting<Integer> PERMUTATIONS =
      known(Setting.count("permutations", 9999, 1, PermutationTest.MAX_PERMUTATIONS));
  public static final Setting<Integer> STOP_AFTER =
      known(Setting.count("stop-after", 0, 0, Integer.MAX_VALUE));
  public static final Setting<Double> ALPHA = known(Setting.number("alpha", 0.05, 0, 1));
  public static final Setting<Correction> CORRECTION =
      known(
          new Setting<>(
              "correction",
              Correction.BH,
              text -> Correction.valueOf(text.toUpperCase(Locale.ROOT)),
              String::valueOf));
  public static final Setting<Long> SEED =
      known(new Setting<>("seed", 1L, Long::valueOf, String::valueOf));
  public static final Setting<Boolean> CONTROLS = known(Setting.flag("controls", true));

  /** The identity from which sequences are near-copies; empty if each pair finds its own. */
  public static final Setting<OptionalDouble> COPY_THRESHOLD =
      known(
          new Setting<>(
              "copy-threshold",
              OptionalDouble.empty(),
              Settings::identity,
              value -> value.isEmpty() ? "auto" : Setting.plain(value.getAsDouble())));

  public static final Setting<Double> MARGIN = known(Setting.number("margin", 0.02, 0, 1));
  public static final Setting<Boolean> SPLIT = known(Setting.flag("split", false));

  /** How many of each sample's nearest others were tested; 0 if pairs were not chosen so. */
  public static final Setting<Integer> NEAREST =
      known(Setting.count("nearest", 0, 0, Integer.MAX_VALUE));

  public static final Setting<Boolean> STRATIFIED = known(Setting.flag("stratified", false));
  public static final Setting<Boolean> PHYLOGENY_GIVEN =
      known(Setting.flag("phylogeny-given", false));

  public static final Settings DEFAULT = new Settings(Map.of());

  private final Map<String, Object> stated;

  private Settings(Map<String, Object> stated) {
    this.stated = stated;
  }

  public static List<Setting<?>> all() {
    return Collections.unmodifiableList(ALL);
  }

  @SuppressWarnings("unchecked") // only with() puts values in
  public <T> T get(Setting<T> setting) {
    return (T) stated.getOrDefault(setting.name(), setting.fallback());
  }

  /** False for a default, and for what a table of release 0.1.0 does not tell. */
  public boolean isStated(Setting<?> setting) {
    return stated.containsKey(setting.name());
  }

  /** The value as an option would give it. */
  public <T> String text(Setting<T> setting) {
    return setting.printer().apply(get(setting));
  }

  /** An IllegalArgumentException says why the value is out of range. */
  public <T> Settings with(Setting<T> setting, T value) {
    return parse(setting, setting.printer().apply(value));
  }

  /** The same for a value as text. */
  public Settings parse(Setting<?> setting, String text) {
    Map<String, Object> changed = new HashMap<>(stated);
    changed.put(setting.name(), setting.parser().apply(text));
    return new Settings(changed);
  }

  /** By rising theta. An IllegalArgumentException says what is wrong with them. */
  public List<NodeWeights> weightings() {
    return get(WEIGHTS).isEmpty()
        ? new TreeSet<>(get(THETA)).stream().map(NodeWeights::theta).toList()
        : List.of(NodeWeights.perDepth(get(WEIGHTS)));
  }

  /** The weighting that chooses pairs and leads the report. The results have no say in it. */
  public NodeWeights leadingWeights() {
    return get(WEIGHTS).isEmpty()
        ? NodeWeights.theta(
            Collections.min(
                new TreeSet<>(get(THETA)),
                Comparator.comparing(theta -> theta.subtract(USUAL_THETA).abs())))
        : weightings().get(0);
  }

  private static <T> Setting<T> known(Setting<T> setting) {
    ALL.add(setting);
    return setting;
  }

  private static OptionalDouble identity(String text) {
    if (text.strip().equalsIgnoreCase("auto")) {
      return OptionalDouble.empty();
    }
    double identity =
        text.strip().matches("[-+]?\\d*\\.?\\d+\\.?([eE][-+]?\\d+)?")
            ? Double.parseDouble(text)
            : -1;
    Setting.require(
        identity >= 0.5 && identity <= 1, "copy-threshold", "must be auto, or from 0.5 to 1");
    return OptionalDouble.of(identity);
  }
}

package org.bffs.store.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bffs.io.Cells;
import org.bffs.io.UserText;
import org.bffs.support.Column;
import org.bffs.test.Design;
import org.bffs.test.Setting;
import org.bffs.test.Settings;
import org.bffs.test.Topology;

/** The cells in which a run's settings and a pair's design travel with the results. */
public final class RunCells {
  private static final Map<Setting<?>, Column> OWN_COLUMN =
      Map.of(
          Settings.ALPHA,
          ResultTable.ALPHA,
          Settings.CORRECTION,
          ResultTable.CORRECTION,
          Settings.SEED,
          ResultTable.SEED);
  private static final List<Column> OF_THE_RUN =
      List.of(ResultTable.ALPHA, ResultTable.CORRECTION, ResultTable.SEED, ResultTable.SETTINGS);
  private static final Pattern RUN_OF_STRATUM = Pattern.compile("([1-9]\\d{0,8})x([1-9]\\d{0,8})");

  private RunCells() {}

  /** What every row of a run says of its settings. Theta is left to the rows. */
  public static Map<Column, String> of(Settings settings) {
    Map<Column, String> cells = new HashMap<>();
    StringJoiner others = new StringJoiner(";");
    for (Setting<?> setting : Settings.all()) {
      if (OWN_COLUMN.containsKey(setting)) {
        cells.put(OWN_COLUMN.get(setting), settings.text(setting));
      } else if (!setting.equals(Settings.THETA) && !settings.text(setting).isEmpty()) {
        others.add(setting.name() + "=" + settings.text(setting));
      }
    }
    cells.put(ResultTable.SETTINGS, others.toString());
    return cells;
  }

  /** The settings that a row states; those of release 0.1.0 state only a few. */
  public static Settings settings(ResultRow row) {
    Map<String, String> others = new HashMap<>();
    for (String part : row.cell(ResultTable.SETTINGS).split(";", -1)) {
      others.put(part.split("=", 2)[0], part.substring(part.indexOf('=') + 1));
    }
    Settings settings = Settings.DEFAULT;
    for (Setting<?> setting : Settings.all()) {
      Column column = OWN_COLUMN.get(setting);
      String text = column == null ? others.get(setting.name()) : row.cell(column);
      try {
        settings = text == null ? settings : settings.parse(setting, text);
      } catch (IllegalArgumentException e) {
        throw row.fault(
            setting.name()
                + " is "
                + UserText.quote(String.valueOf(text))
                + ", which no run can have had");
      }
    }
    return settings;
  }

  /** Refuses a row of another run than the first row's. */
  public static void requireSameRun(ResultRow row, ResultRow first) {
    for (Column column : OF_THE_RUN) {
      if (!row.cell(column).equals(first.cell(column))) {
        throw row.fault(
            column + " differs from the first row's; the row is truncated or of another run");
      }
    }
  }

  public static Map<Column, String> of(Design design) {
    int[] strata = design.strata();
    return Map.of(
        ResultTable.STRATA,
        strata == null ? Cells.NA : runsOf(strata),
        ResultTable.PHYLOGENY,
        Objects.toString(design.phylogeny(), Cells.NA));
  }

  public static Design design(ResultRow row) {
    int members = row.count(ResultTable.N_A) + row.count(ResultTable.N_B);
    try {
      return new Design(
          row.has(ResultTable.STRATA) ? strata(row, members) : null,
          row.has(ResultTable.PHYLOGENY)
              ? Topology.parse(row.cell(ResultTable.PHYLOGENY), members)
              : null);
    } catch (IllegalArgumentException e) {
      throw row.fault(
          "the strata or the phylogeny of this row are damaged; a spreadsheet cuts long cells");
    }
  }

  private static String runsOf(int[] strata) {
    StringJoiner runs = new StringJoiner(";");
    for (int start = 0, end = 0; start < strata.length; start = end) {
      while (end < strata.length && strata[end] == strata[start]) {
        end++;
      }
      runs.add(strata[start] + 1 + "x" + (end - start));
    }
    return runs.toString();
  }

  private static int[] strata(ResultRow row, int members) {
    int[] strata =
        RUN_OF_STRATUM
            .matcher(row.cell(ResultTable.STRATA))
            .results()
            .flatMapToInt(
                run ->
                    IntStream.range(0, Math.min(members + 1, Integer.parseInt(run.group(2))))
                        .map(i -> Integer.parseInt(run.group(1)) - 1))
            .limit(members + 1L)
            .toArray();
    if (strata.length != members || Arrays.stream(strata).anyMatch(stratum -> stratum >= members)) {
      throw new IllegalArgumentException("not a stratum for each member");
    }
    return strata;
  }
}

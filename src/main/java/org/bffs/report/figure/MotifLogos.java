package org.bffs.report.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.bffs.report.figure.Axis.Unit;
import org.bffs.report.figure.MotifSites.Alphabet;
import org.bffs.report.summary.Motif;
import org.bffs.report.summary.Text;
import org.bffs.test.SamplePair;
import org.bffs.tree.TreeSpace;

/** A motif as a sequence logo for each sample, and where it lies along the sequences. */
public final class MotifLogos {
  private static final int LEFT = 16;
  private static final int RIGHT = Drawing.WIDTH - 16;
  private static final int LOGO = 56;
  private static final int PANEL = LOGO + 24;
  private static final int TRACK = 22;
  private static final int BINS = 92;

  /** Hydrophobic, basic, acidic, polar; and the four nucleotides. */
  private static final List<String> RESIDUES = List.of("AVLIMFWPC", "KRH", "DE", "STNQGY");

  private static final List<String> BASES = List.of("G", "C", "T", "A");
  private static final List<Integer> COLOURS =
      List.of(Palette.INK, Palette.BLUE, Palette.RED, Palette.GREEN);

  private final List<String> labels;
  private final List<String> motifs;
  private final List<MotifSites> sites = new ArrayList<>();
  private final List<String> classes;

  private MotifLogos(SamplePair pair, Motif motif) {
    labels = Labels.of(List.of(pair.a().sample().name(), pair.b().sample().name()));
    motifs =
        List.of(
            Objects.requireNonNullElse(motif.row().motifA(), motif.stretch()),
            Objects.requireNonNullElse(motif.row().motifB(), motif.stretch()));
    String letters = pair.space().letters();
    classes = letters.equals(TreeSpace.Context.PROTEIN) ? RESIDUES : BASES;
    Alphabet alphabet = new Alphabet(letters.length(), pair.space().bothStrands());
    List<List<String>> sequences = List.of(pair.a().sequences(), pair.b().sequences());
    int position = motif.row().position();
    String[] usual = new String[2];
    for (int side = 0; side < 2; side++) {
      usual[side] =
          MotifSites.of(sequences.get(side), motifs.get(side), null, position, alphabet)
              .consensus();
    }
    for (int side = 0; side < 2; side++) {
      String like = usual[side] == null ? usual[1 - side] : usual[side];
      sites.add(MotifSites.of(sequences.get(side), motifs.get(side), like, position, alphabet));
    }
  }

  /** The pair is in the order of its names. */
  public static Drawing of(String title, SamplePair pair, Motif motif) {
    MotifLogos logos = new MotifLogos(pair, motif);
    int base = Drawing.TOP + 2 * PANEL + 2 * TRACK + 6;
    return new Drawing(
        title,
        Drawing.WIDTH,
        base + Axis.BELOW,
        IntStream.range(0, 2)
            .mapToObj(
                i ->
                    Key.box(logos.motifs.get(i) + " in " + logos.labels.get(i), Palette.of(i == 0)))
            .toList(),
        canvas -> {
          logos.paintLogo(canvas, 0);
          logos.paintLogo(canvas, 1);
          logos.paintPlaces(canvas, base);
        });
  }

  private void paintLogo(Canvas canvas, int side) {
    MotifSites found = sites.get(side);
    double top = Drawing.TOP + side * PANEL + 16;
    canvas.member(side == 0, Palette.WHITE, "", LEFT + 4, top - 9, 4);
    canvas.text(labels.get(side), LEFT + 13, top - 9, 0);
    String share = Text.percent((double) found.windows().size() / found.searched());
    canvas.text("site found in " + share, RIGHT, top - 9, 1);
    int columns = 2 * MotifSites.FLANK + Math.max(motifs.get(0).length(), motifs.get(1).length());
    double width = (double) (RIGHT - LEFT) / columns;
    int length = motifs.get(side).length();
    canvas.box(
        Style.fill(0xE4E8EC), "", LEFT + MotifSites.FLANK * width, top, length * width, LOGO);
    for (int column = 0; column < length + 2 * MotifSites.FLANK; column++) {
      int[] counts = found.counts(column);
      if (differsAt(column - MotifSites.FLANK)) {
        canvas.box(Style.fill(0xFAF0A0), "", LEFT + column * width, top - 2, width, LOGO + 4);
      }
      double y = top + LOGO;
      for (int letter : risingLetters(counts)) {
        double height = (double) LOGO * counts[letter] / found.windows().size();
        y -= height;
        if (height >= 1) {
          canvas.letter(
              (char) letter, colour(letter), LEFT + column * width, y + 0.4, width, height - 0.4);
        }
      }
    }
  }

  private boolean differsAt(int place) {
    String a = motifs.get(0);
    String b = motifs.get(1);
    return a.length() == b.length()
        && place >= 0
        && place < a.length()
        && a.charAt(place) != b.charAt(place);
  }

  private static List<Integer> risingLetters(int[] counts) {
    return IntStream.range('!', counts.length)
        .filter(letter -> counts[letter] > 0)
        .boxed()
        .sorted(Comparator.comparingInt(letter -> counts[letter]))
        .toList();
  }

  private int colour(int letter) {
    return IntStream.range(0, classes.size())
        .filter(i -> classes.get(i).indexOf(letter) >= 0)
        .map(COLOURS::get)
        .findFirst()
        .orElse(Palette.MUTED);
  }

  private void paintPlaces(Canvas canvas, double base) {
    int longest = Math.max(sites.get(0).longest(), sites.get(1).longest());
    Axis axis = new Axis("Where it starts in the sequences", Unit.COUNT, 0, longest, LEFT, RIGHT);
    axis.paintAcross(canvas, base, base - 2 * TRACK);
    int bins = Math.max(1, Math.min(BINS, longest));
    double width = (double) (RIGHT - LEFT) / bins;
    int[][] counts = new int[2][bins];
    int tallest = 1;
    for (int side = 0; side < 2; side++) {
      for (int place : sites.get(side).places()) {
        int count = ++counts[side][(int) ((place - 1L) * bins / longest)];
        tallest = Math.max(tallest, 1000 * count / sites.get(side).searched());
      }
    }
    for (int side = 0; side < 2; side++) {
      double floor = base - (side == 0 ? TRACK : 0);
      canvas.line(Style.line(Palette.MUTED, 1), LEFT, floor, RIGHT, floor);
      for (int bin = 0; bin < bins; bin++) {
        double height =
            (TRACK - 3) * 1000.0 * counts[side][bin] / sites.get(side).searched() / tallest;
        if (height > 0) {
          Style style = Style.fill(Palette.of(side == 0));
          canvas.box(style, "", LEFT + (bin + 0.5) * width, floor - height, width, height);
        }
      }
    }
  }
}

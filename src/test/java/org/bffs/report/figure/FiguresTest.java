package org.bffs.report.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.bffs.report.figure.MotifSites.Alphabet;
import org.junit.jupiter.api.Test;

class FiguresTest {
  @Test
  void imageIoReadsOurPngPixelForPixel() throws IOException {
    int[] colours = new Random(1).ints(300 * 70, 0, 1 << 24).toArray();
    int[] read =
        ImageIO.read(new ByteArrayInputStream(Png.encode(colours, 300)))
            .getRGB(0, 0, 300, 70, null, 0, 300);
    assertThat(Arrays.stream(read).map(colour -> colour & 0xFFFFFF).toArray()).isEqualTo(colours);
  }

  @Test
  void aLogoHoldsTheSitesThatLackTheMotifButNoStrangers() {
    List<String> sequences =
        List.of("PPPPIYQYMDDLYVGPP", "IYQYIDDLYVG", "YMDDCCCCCCCCCCCCCAAAA", "HHHHHHHHHHHHHHHHHH");
    MotifSites sites = MotifSites.of(sequences, "YMDD", "PIYQYMDDLYVG", 8, new Alphabet(20, false));
    assertThat(sites.windows()).containsExactly("PIYQYMDDLYVG", " IYQYIDDLYVG", "    YMDDCCCC");
    assertThat(sites.places()).containsExactly(8, 1);
  }

  @Test
  void aMotifIsTakenNearestToItsPositionAndOnEitherStrand() {
    List<String> sequences = List.of("AACCGGGGGGGGTTTTAACCTTTT", "CCCCGGTTAAAA");
    assertThat(MotifSites.of(sequences, "AACC", null, 15, new Alphabet(4, true)).windows())
        .containsExactly("TTTTAACCTTTT", "TTTTAACCGGGG");
  }

  @Test
  void namesThatWouldLookAlikeAreNumbered() {
    assertThat(Labels.of(List.of("α", "β"))).containsExactly("α", "β");
    assertThat(Labels.of(List.of("甲", "乙"))).containsExactly("1: 甲", "2: 乙");
  }
}

package org.bffs.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwoSampleTestTest {
  /** W and the share of all splits, from an independent implementation in exact arithmetic. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MKVLMKIL MKVLMKIL MKVLMKIL MKVLMKIL | MKVLMKIL MKVLMKIL MKVLMKIL MKVLMKIL | 4 | 0.35 | 0 | 70 | 70
          MKVLMKIL MKVLMKIL MKVLMKIL | GSGTGSGW GSGTGSGW GSGTGSGW | 4 | 0.35 | 3.26825625 | 2 | 20
          LKEKLEKKK EEEKEKKKEKKLKE LEKLEKLELL EEKKELKLK | LKLLKELKKKLEL LLELELKK LLELEKLK KLLKLLELKLLKKK | 2 | 0.5 | 1.0625 | 8 | 70
          ELKKELLKKKKEK LLELEKKKLK | LEFEFFKKFL KFFEFKEL ELEEKFELKKLEE KEELKELKF FKELLFLK ELEKKFKFEKLK | 3 | 0.35 | 1.1881041666667 | 4 | 28
          """)
  void smallSamplesAreEnumerated(
      String a, String b, int depth, double theta, double w, int reaching, int splits) {
    TwoSampleTest.Result result =
        TwoSampleTest.withDefaults()
            .withDepth(depth)
            .withTheta(theta)
            .test(List.of(a.split(" ", 0)), List.of(b.split(" ", 0)));
    assertThat(result.w()).isCloseTo(w, within(1e-12));
    assertThat(result.pValue()).isEqualTo((double) reaching / splits);
    assertThat(result.permutations()).isEqualTo(splits);
    assertThat(result.exact()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"dna", "RNA", "auto"})
  void alphabetsHaveTheirNamesOfTheCommandLine(String name) {
    List<String> a = List.of("ACACGTACAGACGT", "ACGCATACACGGTA", "CACATGACGTACCA");
    List<String> b = List.of("GGTTGCTTGAGGTT", "GTTGGATGCGTTGG", "TTGCGGTTAGTGGT");
    TwoSampleTest.Result byLetters = TwoSampleTest.withDefaults().withAlphabet("ACGT").test(a, b);

    TwoSampleTest.Result byName =
        TwoSampleTest.withDefaults()
            .withAlphabet(name)
            .test(a, b.stream().map(dna -> dna.replace('T', 'U')).toList());

    assertThat(byName.w()).isPositive().isEqualTo(byLetters.w());
    assertThat(byName.pValue()).isEqualTo(0.1);
  }

  @Test
  void gapsAndCaseDoNotCount() {
    TwoSampleTest.Result result =
        TwoSampleTest.withDefaults()
            .withPermutations(999)
            .test(
                List.of("MKVLMKIL", "MKV-LMKIL", "mkvlmkil"),
                List.of("GSGTGSGW", "GSGTGSGW", "GSGTGSGW"));
    assertThat(result.pValue()).isEqualTo(0.1);
    assertThat(result.rSquared()).isEqualTo(1);
  }

  @Test
  void badValuesAreRefused() {
    TwoSampleTest test = TwoSampleTest.withDefaults();
    assertThatIllegalArgumentException().isThrownBy(() -> test.withRatio(1));
    assertThatIllegalArgumentException().isThrownBy(() -> test.withAlphabet("AA"));
    assertThatIllegalArgumentException().isThrownBy(() -> test.test(List.of(), List.of("MK")));
  }
}

package org.bffs;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.bffs.cli.Main;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> FLOW =
      List.of(
          "support",
          "io",
          "tree",
          "input",
          "estimate",
          "statistic",
          "resample",
          "test",
          "model",
          "store",
          "analysis",
          "report",
          "api",
          "cli");
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void importsFlowOneWay() {
    assertThat(SOURCE.getPackage("org.bffs").getSubpackages())
        .extracting(JavaPackage::getRelativeName)
        .containsExactlyInAnyOrderElementsOf(FLOW);
    for (int layer = 1; layer < FLOW.size(); layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(FLOW.subList(0, layer)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(FLOW.subList(layer, layer + 1)))
          .check(SOURCE);
    }
  }

  @Test
  void theMathematicsKnowsNoFilesOrOptions() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(List.of("tree", "estimate", "statistic", "resample", "test")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.bffs.io..", "java.nio.file..", "picocli..", "com.fasterxml..")
        .check(SOURCE);
  }

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "org.bffs." + name + "..").toArray(String[]::new);
  }
}

package org.bffs.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reproduces Busch et al. 2009 with the product's own commands. bench/paper starts it. */
public final class Paper {
  private Paper() {}

  /** Takes the output folder and, unless that part is left out, the folder of the ten families. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    PaperFindings findings = new PaperFindings();
    new PaperPower(folder, findings).run();
    new PaperLevels(folder, findings).run();
    if (args.length > 1) {
      PaperFamilies.run(Path.of(args[1]), folder, findings);
    }
    Files.writeString(folder.resolve("tables.md"), findings.text());
    System.out.print(findings.text());
    findings.missed().forEach(target -> System.err.println("MISSED: " + target));
    System.out.println(findings.summary());
    System.exit(findings.missed().isEmpty() ? 0 : 1);
  }
}

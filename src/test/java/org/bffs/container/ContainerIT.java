package org.bffs.container;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.attribute.PosixFilePermissions.fromString;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.dockerjava.api.command.InspectImageResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.bffs.cli.Cli;
import org.bffs.support.Version;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testcontainers.containers.BindMode;
import org.testcontainers.containers.Container.ExecResult;
import org.testcontainers.containers.GenericContainer;

/**
 * The real image, run as a scheduler would: an unknown uid, no home, a read-only root, no network,
 * and limits on memory and processors. Started by .ci/checks/container.
 */
class ContainerIT {
  private static final String IMAGE = System.getenv("BFFS_IMAGE");
  private static final Path DATA = Path.of(System.getenv("SHARED"), "data");
  private static final Path EXAMPLES = Path.of("examples").toAbsolutePath();

  @TempDir static Path host;
  @TempDir static Path mounted;
  @TempDir static Path elsewhere;
  private static GenericContainer<?> container;

  private final Set<String> compared = new HashSet<>();

  @BeforeAll
  static void start() throws IOException {
    Files.setPosixFilePermissions(mounted, fromString("rwxrwxrwx"));
    Files.setPosixFilePermissions(elsewhere, fromString("rwxr-xr-x"));
    container = new GenericContainer<>(IMAGE);
    container
        .withImagePullPolicy(image -> false)
        .withNetworkMode("none")
        .withFileSystemBind(mounted.toString(), mounted.toString(), BindMode.READ_WRITE)
        .withFileSystemBind(elsewhere.toString(), elsewhere.toString(), BindMode.READ_ONLY)
        .withFileSystemBind(DATA.toString(), DATA.toString(), BindMode.READ_ONLY)
        .withFileSystemBind(EXAMPLES.toString(), EXAMPLES.toString(), BindMode.READ_ONLY)
        .withWorkingDirectory(mounted.toString())
        .withCommand("sleep", "1800")
        .withCreateContainerCmdModifier(
            create ->
                create
                    .withUser("54321:54321")
                    .getHostConfig()
                    .withReadonlyRootfs(true)
                    .withMemory(640L << 20)
                    .withNanoCPUs(1_000_000_000L))
        .start();
  }

  @AfterAll
  static void stop() {
    container.stop();
  }

  @Test
  void everyExecutableWritesWhatItWritesOnTheHost() throws Exception {
    compare("estimate EXAMPLES/families -o OUT/trees.json");
    compare("inspect OUT/trees.json -o OUT/inspect.tsv");
    compare("statistic OUT/trees.json --solver maxflow -o OUT/w.tsv");
    compare("permute OUT/trees.json --permutations 199 -o OUT/shard.tsv");
    compare("merge OUT/shard.tsv --correction holm -o OUT/results.tsv");
    compare("explain OUT/trees.json --results OUT/results.tsv --contexts OUT/contexts.tsv");
    compare("simulate --model binomial:2,0.5 --count 20 -o OUT/simulated.json");
    compare("fit OUT/simulated.json --model binomial:2,0.6 --replicates 99 -o OUT/fit.tsv");
    compare("power --model pseudo:2,0.5 --against pseudo:2,0.6 --replicates 50 -o OUT/power.tsv");
    compare("import DATA/formats/cetaceans.bootstraps.nex -o OUT/imported.json");
    compare(
        "run EXAMPLES/families --permutations 99 --no-report -o OUT/run", "OUT/run/results.tsv");
    // Pixels depend on the font renderer's version, so the page links its figures.
    compare(
        "report OUT/trees.json --results OUT/results.tsv --contexts OUT/contexts.tsv"
            + " --detail-pairs 1 --linked-figures --figures OUT/figures -o OUT/report.html");

    assertThat(namesIn(Path.of("bin"))).containsExactlyInAnyOrderElementsOf(withBffs(compared));
    assertThat(namesIn(mounted.resolve("figures")))
        .contains("heatmap.png", "heatmap.svg")
        .isEqualTo(namesIn(host.resolve("figures")));
    assertThat(ImageIO.read(mounted.resolve("figures/heatmap.png").toFile()).getWidth())
        .isEqualTo(ImageIO.read(host.resolve("figures/heatmap.png").toFile()).getWidth());
    assertThat(namesIn(mounted)).as("no cache among the results").isEqualTo(namesIn(host));
  }

  /** These reach libraries that need more of Java than its base module. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "DATA/formats/NA12878.first500.bam --sample-size 5",
        "DATA/formats/NA12878.first500.bam --sample-size 5 --translate --genetic-code 2",
        "DATA/stockholm/Pfam-A.seed.9families.sto.gz --sample-size 5"
      })
  void theTrimmedRuntimeReadsEveryKindOfInput(String input) throws Exception {
    compare("estimate " + input + " -o OUT/read.json");
  }

  @Test
  void heapAndThreadsFollowTheContainersLimits() throws Exception {
    assertThat(startUpLog("gc+init")).contains("Heap Max Capacity: 480M", "1 available");
  }

  @Test
  void heapAndThreadsFollowTheJobsLimits() throws Exception {
    assertThat(startUpLog("gc+init", "BFFS_MEMORY_MB=500", "BFFS_CPUS=3"))
        .contains("Heap Max Capacity: 400M", "3 available");
  }

  @Test
  void startsFromTheClassArchive() throws Exception {
    assertThat(startUpLog("class+load")).contains("org.bffs.cli.Main source: shared objects file");
  }

  @Test
  void runningOutOfHeapExits137WithOneLine() throws Exception {
    ExecResult result =
        exec("env BFFS_MEMORY_MB=32 bffs-run DATA/large --permutations 9 -o OUT/never");

    assertThat(result.getExitCode()).as(result.getStderr()).isEqualTo(137);
    assertThat(result.getStderr().lines()).singleElement().asString().contains("out of memory");
    assertThat(result.getStdout()).isEmpty();
    assertThat(mounted.resolve("never")).doesNotExist();
  }

  /** AWS, Google and Azure Batch put a copy of the pipeline's bin/ ahead of the image's. */
  @Test
  void launchersCopiedAloneStartTheImagesBffs() throws Exception {
    Path copy = Files.createDirectories(elsewhere.resolve("nextflow-bin"));
    for (String name : namesIn(Path.of("bin"))) {
      Files.copy(Path.of("bin", name), copy.resolve(name), COPY_ATTRIBUTES);
    }
    ExecResult result = exec("env PATH=" + copy + ":/usr/local/bin:/usr/bin bffs-run --version");

    assertThat(result.getStderr()).isEmpty();
    assertThat(result.getStdout()).isEqualTo("bffs " + Version.number() + "\n");
  }

  @Test
  void carriesItsLicencesAndNamesThemInItsLabel() throws Exception {
    InspectImageResponse image = container.getDockerClient().inspectImageCmd(IMAGE).exec();
    String named = exec("cut -s -f2 /opt/bffs/licenses/THIRD-PARTY.txt").getStdout();

    assertThat(named).contains("LGPL");
    assertThat(image.getConfig().getLabels().get("org.opencontainers.image.licenses"))
        .contains(named.split("\n| AND "));
    assertThat(exec("grep -r Classpath /opt/java/legal").getStdout()).isNotEmpty();
  }

  @Test
  void hasWhatNextflowsWrapperCalls() throws Exception {
    for (String tool : List.of("bash", "ps", "awk", "sed", "grep", "date", "tee", "gzip")) {
      assertThat(exec("which " + tool).getExitCode()).as(tool).isZero();
    }
  }

  @Test
  void isSmallAndLabelledAndHasNoEntryPoint() throws Exception {
    InspectImageResponse image = container.getDockerClient().inspectImageCmd(IMAGE).exec();

    assertThat(image.getSize()).isLessThanOrEqualTo(250_000_000L);
    assertThat(image.getConfig().getEntrypoint()).isNullOrEmpty();
    assertThat(image.getConfig().getLabels())
        .containsEntry("org.opencontainers.image.title", "bffs")
        .containsEntry("org.opencontainers.image.version", Version.number());
    assertThat(exec("bffs --version").getStdout()).isEqualTo("bffs " + Version.number() + "\n");
  }

  /** Runs a step on both sides and compares the file that its last word names. */
  private void compare(String step) throws Exception {
    compare(step, step.substring(step.lastIndexOf(' ') + 1));
  }

  private void compare(String step, String output) throws Exception {
    Cli onHost = Cli.ok((Object[]) words(step, host));
    ExecResult inImage = exec("bffs-" + step);

    assertThat(inImage.getExitCode()).as(inImage.getStderr()).isZero();
    assertThat(inImage.getStderr().replace(mounted.toString(), host.toString()))
        .isEqualTo(onHost.err());
    assertThat(Path.of(words(output, mounted)[0]))
        .isNotEmptyFile()
        .hasSameBinaryContentAs(Path.of(words(output, host)[0]));
    compared.add("bffs-" + words(step, host)[0]);
  }

  private static String startUpLog(String tags, String... variables) throws Exception {
    List<String> command = new ArrayList<>(List.of("env", "BFFS_JAVA_OPTS=-Xlog:" + tags));
    command.addAll(List.of(variables));
    return exec(String.join(" ", command) + " bffs --version").getStdout();
  }

  private static ExecResult exec(String command) throws Exception {
    return container.execInContainer(words(command, mounted));
  }

  private static String[] words(String command, Path out) {
    return Arrays.stream(command.split(" "))
        .map(word -> word.replace("OUT/", out + "/"))
        .map(word -> word.replace("DATA/", DATA + "/").replace("EXAMPLES/", EXAMPLES + "/"))
        .toArray(String[]::new);
  }

  private static List<String> withBffs(Set<String> steps) {
    return Stream.concat(Stream.of("bffs"), steps.stream()).toList();
  }

  private static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}

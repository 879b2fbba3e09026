package org.bffs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.bffs.io.Faults;
import org.bffs.io.InputException;
import org.bffs.io.Outputs;
import org.bffs.io.UsageException;
import org.bffs.support.Version;
import org.bffs.tree.Tree;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Starts a step, and turns its faults into the messages and exit codes of the contract. */
public final class Main {
  static final List<String> STEPS =
      List.of(
          "run",
          "estimate",
          "statistic",
          "permute",
          "merge",
          "explain",
          "report",
          "inspect",
          "import",
          "simulate",
          "fit",
          "power");

  private static final int FAILURE = 1;
  private static final int WRONG_USAGE = 2;
  private static final int BAD_INPUT = 3;
  private static final int OUT_OF_MEMORY = 137;

  private Main() {}

  public static void main(String[] args) {
    System.setOut(new PrintStream(new StandardOutput(FAILURE), false, UTF_8));
    System.exit(run(args));
  }

  static int run(String... args) {
    if (args.length == 0 || !STEPS.contains(args[0])) {
      return overview(args.length == 0 ? "" : args[0]);
    }
    String name = "bffs-" + args[0];
    try {
      execute(command(args[0]), Arrays.copyOfRange(args, 1, args.length));
      return 0;
    } catch (ParameterException | UsageException e) {
      return fail(name, e.getMessage() + " (see " + name + " --help)", WRONG_USAGE);
    } catch (InputException | Tree.TooLargeException e) {
      return fail(name, String.valueOf(e.getMessage()), BAD_INPUT);
    } catch (OutOfMemoryError e) {
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      return fail(
          name,
          "out of memory with a heap of " + heap + " MB; give the job more (BFFS_MEMORY_MB)",
          OUT_OF_MEMORY);
    } catch (IOException e) {
      return fail(name, Faults.reason(e), FAILURE);
    } catch (UncheckedIOException e) {
      return fail(name, Faults.reason(Objects.requireNonNull(e.getCause())), FAILURE);
    }
  }

  /** The parser of one step. Its class is found by name so that no other step's is loaded. */
  static CommandLine command(String step) {
    String type = step.substring(0, 1).toUpperCase(Locale.ROOT) + step.substring(1) + "Command";
    try {
      Object command = Class.forName("org.bffs.cli." + type).getDeclaredConstructor().newInstance();
      return new CommandLine(command)
          .setCommandName("bffs-" + step)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setOverwrittenOptionsAllowed(true)
          .setUsageHelpWidth(100);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the step " + step + " is missing from this build", e);
    }
  }

  private static void execute(CommandLine command, String[] args) throws IOException {
    for (OptionSpec option : command.parseArgs(args).matchedOptions()) {
      if (option.getValue() instanceof List<?> values && values.isEmpty()) {
        throw new UsageException(option.longestName() + " needs a value");
      }
    }
    if (command.isUsageHelpRequested()) {
      print(command.getUsageMessage());
    } else if (command.isVersionHelpRequested()) {
      print(versionLine());
    } else {
      try (Outputs outputs = new Outputs(NamedInputs.of(command.getParseResult()))) {
        Step step = command.getCommand();
        step.run(outputs);
        outputs.commit();
        step.afterCommit();
      }
    }
  }

  private static int overview(String argument) {
    switch (argument) {
      case "--version", "-V" -> print(versionLine());
      case "--help", "-h", "help" -> print(allSteps().getUsageMessage());
      case "--completion" -> print(AutoComplete.bash("bffs", allSteps()));
      default -> {
        String cause = argument.isEmpty() ? "name a step" : "there is no step '" + argument + "'";
        return fail("bffs", cause + "; the steps are " + String.join(", ", STEPS), WRONG_USAGE);
      }
    }
    return 0;
  }

  private static CommandLine allSteps() {
    CommandSpec spec = CommandSpec.create().name("bffs").mixinStandardHelpOptions(true);
    spec.usageMessage()
        .description("Tests whether groups of sequences differ, without aligning them.")
        .footer("%nStart with: bffs run --help. 'bffs STEP' is the same as 'bffs-STEP'.");
    CommandLine all = new CommandLine(spec);
    STEPS.forEach(step -> all.addSubcommand(step, command(step).setCommandName(step)));
    return all.setUsageHelpWidth(100);
  }

  private static String versionLine() {
    return "bffs " + Version.number() + "\n";
  }

  private static void print(String text) {
    new PrintWriter(new OutputStreamWriter(System.out, UTF_8)).append(text).flush();
  }

  private static int fail(String name, String message, int code) {
    // A message may go on with an indented list. Any other line break in it is a user's.
    Arrays.stream((name + ": error: " + message).split("\n(?=  )", -1)).forEach(Messages::say);
    return code;
  }
}

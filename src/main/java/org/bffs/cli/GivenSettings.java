package org.bffs.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.bffs.io.UsageException;
import org.bffs.test.Setting;
import org.bffs.test.Settings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The settings that a command line states: an option sets the {@link Setting} of its name. */
final class GivenSettings {
  private GivenSettings() {}

  static Settings of(CommandSpec command) {
    return of(command, Settings.all());
  }

  /** Only some, for a step in which the other names mean something else. */
  static Settings of(CommandSpec command, List<Setting<?>> wanted) {
    ParseResult parsed = command.commandLine().getParseResult();
    Settings settings = Settings.DEFAULT;
    try {
      for (Setting<?> setting : wanted) {
        OptionSpec option = parsed.matchedOption("--" + setting.name());
        if (option != null) {
          Object value = option.getValue();
          settings =
              settings.parse(
                  setting,
                  value instanceof List<?> values
                      ? values.stream().map(String::valueOf).collect(Collectors.joining(","))
                      : value.toString());
        }
      }
      if (settings.isStated(Settings.THETA) && settings.isStated(Settings.WEIGHTS)) {
        throw new UsageException("give --theta or --weights, not both");
      }
      settings.weightings();
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    return settings;
  }
}

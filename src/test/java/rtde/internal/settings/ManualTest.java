package rtde.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the manual to the table of options. A failure prints the text to paste. */
class ManualTest {

  private static String manual() throws IOException {
    return Files.readString(Path.of("docs/command-line.md")).replace("\r\n", "\n");
  }

  @Test
  void listsEveryOptionAsDeclared() throws IOException {
    assertThat(manual()).contains(optionTables());
  }

  @Test
  void listsEveryPresetAsDeclared() throws IOException {
    assertThat(manual()).contains(presetTable());
  }

  static String optionTables() {
    StringBuilder text = new StringBuilder();
    Group current = Group.HIDDEN;
    for (Option option : Option.visible()) {
      if (option.group() != current) {
        current = option.group();
        text.append("\n### ").append(current.title()).append("\n\n");
        text.append("| Option | Default | Unit | Takes | Meaning |\n|---|---|---|---|---|\n");
      }
      text.append(
          "| `%s` | %s | %s | %s | %s |\n"
              .formatted(
                  option.flag(),
                  option.defaultValue(),
                  option.quantity().units(),
                  option.kind().expected(),
                  option.help()));
    }
    return text.toString();
  }

  static String presetTable() {
    StringBuilder text = new StringBuilder();
    for (Preset preset : Preset.values()) {
      if (preset != Preset.NONE) {
        String options =
            new Values(preset.options())
                .given().entrySet().stream()
                    .map(entry -> entry.getKey().flag() + " " + entry.getValue())
                    .collect(Collectors.joining(" "));
        text.append(
            "| `%s` | %s | %s |\n"
                .formatted(
                    preset.key(),
                    preset.title(),
                    options.isEmpty() ? "the defaults" : "`" + options + "`"));
      }
    }
    return text.toString();
  }
}

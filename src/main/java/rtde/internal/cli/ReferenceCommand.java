package rtde.internal.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
import rtde.Settings;
import rtde.internal.settings.Task;

/** {@code rtde reference}. */
final class ReferenceCommand implements Command {

  @Override
  public String name() {
    return Task.REFERENCE.key();
  }

  @Override
  public String summary() {
    return "Compute the occupations n(k, t) and the energy over time.";
  }

  @Override
  public void declare(CommandSpec spec) {
    Arguments.declare(spec, Task.REFERENCE);
  }

  @Override
  public int run(ParseResult arguments, Console console) {
    new Job(Settings.of(Arguments.given(arguments)), console).run(Task.REFERENCE);
    return Main.SUCCESS;
  }
}

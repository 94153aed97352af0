package rtde.internal.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
import rtde.Settings;
import rtde.internal.settings.Task;

/** {@code rtde spectrum}. */
final class SpectrumCommand implements Command {

  @Override
  public String name() {
    return Task.SPECTRUM.key();
  }

  @Override
  public String summary() {
    return "Compute the occupied and the empty spectrum at the probe times.";
  }

  @Override
  public void declare(CommandSpec spec) {
    Arguments.declare(spec, Task.SPECTRUM);
  }

  @Override
  public int run(ParseResult arguments, Console console) {
    new Job(Settings.of(Arguments.given(arguments)), console).run(Task.SPECTRUM);
    return Main.SUCCESS;
  }
}

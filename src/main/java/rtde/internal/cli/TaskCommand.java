package rtde.internal.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
import rtde.Settings;
import rtde.internal.settings.Task;

/** A command that takes the options of the table and no others. */
record TaskCommand(Task task, String summary) implements Command {

  static final TaskCommand SPECTRUM =
      new TaskCommand(
          Task.SPECTRUM, "Compute the occupied and the empty spectrum at the probe times.");

  static final TaskCommand REFERENCE =
      new TaskCommand(Task.REFERENCE, "Compute the occupations n(k, t) and the energy over time.");

  @Override
  public String name() {
    return task.key();
  }

  @Override
  public void declare(CommandSpec spec) {
    Arguments.declare(spec, task);
  }

  @Override
  public int run(ParseResult arguments, Console console) {
    new Job(Settings.of(Arguments.given(arguments)), console).run(task);
    return Main.SUCCESS;
  }
}

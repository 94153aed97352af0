package rtde.fiji;

import java.util.List;
import java.util.Map;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import rtde.internal.fiji.Field;
import rtde.internal.fiji.Invocation;
import rtde.internal.fiji.SweepForm;
import rtde.internal.fiji.SweepRun;

/**
 * Runs a grid over any options, and gives one table of observables and one stack of maps. Its
 * inputs are the options of {@code rtde sweep}.
 */
@Plugin(type = Command.class, menuPath = "Plugins>RT-DE>RT-DE Sweep...", headless = true)
public final class SweepCommand extends RtdeCommand {

  @Override
  List<Field<?>> fields() {
    return form().fields();
  }

  @Override
  SweepForm form() {
    return new SweepForm(Map.of());
  }

  @Override
  boolean needsImage() {
    return false;
  }

  @Override
  void execute(Invocation run) {
    SweepRun.execute(run, form());
  }
}

package rtde.fiji;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import rtde.Settings;
import rtde.internal.fiji.Computation;
import rtde.internal.fiji.Field;
import rtde.internal.fiji.Form;
import rtde.internal.fiji.Invocation;
import rtde.internal.fiji.SettingsForm;
import rtde.internal.settings.Task;

/**
 * Shows the occupations over (k, t), with the excited fraction and the energy over time. Its inputs
 * are the options of {@code rtde reference}.
 */
@Plugin(type = Command.class, menuPath = "Plugins>RT-DE>RT-DE Reference...", headless = true)
public final class ReferenceCommand extends RtdeCommand {

  @Override
  List<Field<?>> fields() {
    return SettingsForm.fieldsOf(Task.REFERENCE, Computation.CURVE_FIELDS);
  }

  @Override
  Form form() {
    return new SettingsForm(Task.REFERENCE, fields(), Settings.defaults());
  }

  @Override
  boolean needsImage() {
    return false;
  }

  @Override
  void execute(Invocation run) {
    new Computation(run, Settings.defaults()).reference();
  }
}

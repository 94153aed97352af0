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
 * Plots and lists the bands before and after the mean field. Its inputs are the options of {@code
 * rtde bands}.
 */
@Plugin(type = Command.class, menuPath = "Plugins>RT-DE>RT-DE Model...", headless = true)
public final class ModelCommand extends RtdeCommand {

  @Override
  List<Field<?>> fields() {
    return SettingsForm.fieldsOf(Task.BANDS, Computation.CURVE_FIELDS);
  }

  @Override
  Form form() {
    return new SettingsForm(Task.BANDS, fields(), Settings.defaults());
  }

  @Override
  boolean needsImage() {
    return false;
  }

  @Override
  void execute(Invocation run) {
    new Computation(run, Settings.defaults()).bands();
  }
}

package rtde.fiji;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import rtde.Evolution;
import rtde.Settings;
import rtde.internal.fiji.Computation;
import rtde.internal.fiji.Field;
import rtde.internal.fiji.Form;
import rtde.internal.fiji.Invocation;
import rtde.internal.fiji.SettingsForm;
import rtde.internal.io.imagej.MapImages;
import rtde.internal.run.InputException;
import rtde.internal.settings.Option;
import rtde.internal.settings.Task;

/**
 * Computes a map again from the settings that it carries, with any options on top. It needs none of
 * the model's files, since the map holds a copy of them.
 */
@Plugin(type = Command.class, menuPath = "Plugins>RT-DE>RT-DE Rerun...", headless = true)
public final class RerunCommand extends RtdeCommand {

  @Override
  List<Field<?>> fields() {
    // The map's own settings would hide a preset.
    return SettingsForm.fieldsOf(Task.SPECTRUM, Computation.SPECTRUM_FIELDS).stream()
        .filter(field -> !field.key().equals(Option.PRESET.key()))
        .toList();
  }

  @Override
  Form form() {
    ImagePlus active = WindowManager.getCurrentImage();
    return new SettingsForm(Task.SPECTRUM, fields(), () -> settingsOf(active));
  }

  @Override
  void execute(Invocation run) {
    Computation computation = new Computation(run, settingsOf(run.image()));
    if (run.map().channels().contains(Evolution.CONDUCTION)) {
      computation.reference();
    } else {
      computation.spectrum();
    }
  }

  /** The folder and the threads belong to the first run's machine, and are not taken over. */
  private static Settings settingsOf(ImagePlus image) {
    var saved = MapImages.metadata(image).settings();
    if (saved.isEmpty()) {
      throw new InputException(
          "'" + image.getTitle() + "' holds no settings; select a map that RT-DE computed.");
    }
    return Settings.of(saved).without(Option.OUT.key()).without(Option.THREADS.key());
  }
}

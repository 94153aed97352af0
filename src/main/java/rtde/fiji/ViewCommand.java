package rtde.fiji;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import rtde.internal.fiji.Field;
import rtde.internal.fiji.Invocation;
import rtde.internal.fiji.view.MapWindow;
import rtde.internal.plot.MapFigure;

/** Chooses how the active image's window shows it. The pixels stay as they are. */
@Plugin(type = Command.class, menuPath = "Plugins>RT-DE>RT-DE View...", headless = true)
public final class ViewCommand extends RtdeCommand {

  private enum Style {
    LOG,
    LINEAR,
    PLAIN
  }

  private static final Field<Style> STYLE =
      Field.choice("view", "View", Style.LOG)
          .help(
              "Stretch the image between its axes, on a log or a linear scale; or go back to"
                  + " ImageJ's plain window with square pixels.");
  private static final Field<Double> DECADES =
      Field.number("decades", "Log range", MapFigure.DECADES, 0.1, 30)
          .unit("decades")
          .help("How far the log scale reaches below the maximum of Brightness/Contrast.");

  @Override
  List<Field<?>> fields() {
    return List.of(STYLE, DECADES);
  }

  @Override
  void execute(Invocation run) {
    switch (run.get(STYLE)) {
      case LOG -> MapWindow.adopt(run.image(), run.get(DECADES));
      case LINEAR -> MapWindow.adopt(run.image(), 0);
      case PLAIN -> MapWindow.release(run.image());
    }
  }
}

package rtde.fiji;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import rtde.internal.analysis.Filters;
import rtde.internal.fiji.Field;
import rtde.internal.fiji.Invocation;
import rtde.internal.fiji.analysis.DerivedImages;
import rtde.internal.fiji.analysis.Fields;

/** The negative second derivative of a map, which brings out shoulders and faint bands. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>RT-DE>Analyze>RT-DE Second Derivative...",
    headless = true)
public final class SecondDerivativeCommand extends AnalysisCommand {

  @Override
  List<Field<?>> fields() {
    return List.of(
        DerivedImages.DIRECTION,
        DerivedImages.SMOOTH_K,
        DerivedImages.SMOOTH_E,
        DerivedImages.STACK);
  }

  @Override
  void execute(Invocation run) {
    Filters.Direction direction = run.get(DerivedImages.DIRECTION);
    double dk = Fields.orNaN(run, DerivedImages.SMOOTH_K);
    double de = Fields.orNaN(run, DerivedImages.SMOOTH_E);
    DerivedImages.showPeaksOnly(
        DerivedImages.filter(
            run,
            "Second derivative",
            name -> "−∂²" + name,
            cut -> Filters.secondDerivative(cut, direction, dk, de)));
  }
}

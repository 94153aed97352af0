package rtde.fiji;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import rtde.internal.analysis.Filters;
import rtde.internal.fiji.Field;
import rtde.internal.fiji.Invocation;
import rtde.internal.fiji.analysis.DerivedImages;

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
    DerivedImages.derivative(run, "Second derivative", "−∂²", Filters::secondDerivative);
  }
}

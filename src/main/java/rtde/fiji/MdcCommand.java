package rtde.fiji;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import rtde.internal.fiji.Field;
import rtde.internal.fiji.Invocation;
import rtde.internal.fiji.analysis.DistributionCurves;

/** Momentum distribution curves, singly or as a waterfall. */
@Plugin(type = Command.class, menuPath = "Plugins>RT-DE>Analyze>RT-DE MDC...", headless = true)
public final class MdcCommand extends AnalysisCommand {

  @Override
  List<Field<?>> fields() {
    return DistributionCurves.MDC.fields();
  }

  @Override
  void execute(Invocation run) {
    DistributionCurves.MDC.execute(run);
  }
}

package rtde.fiji;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import rtde.internal.analysis.Cut;
import rtde.internal.analysis.Weights;
import rtde.internal.fiji.Field;
import rtde.internal.fiji.Invocation;
import rtde.internal.fiji.analysis.Fields;
import rtde.internal.fiji.analysis.Selection;
import rtde.internal.fiji.analysis.Tables;

/** The weight of a spectrum, its excited and negative shares, and the diagnostics of its run. */
@Plugin(
    type = Command.class,
    menuPath = "Plugins>RT-DE>Analyze>RT-DE Observables...",
    headless = true)
public final class ObservablesCommand extends AnalysisCommand {

  private static final List<String> OF_THE_RUN = List.of("n_exc", "sum_rule_error");

  @Override
  List<Field<?>> fields() {
    return Fields.withRegion(List.of(Fields.MU.group("Excited weight")));
  }

  @Override
  void execute(Invocation run) {
    Selection selection = new Selection(run);
    Cut cut = selection.cut();
    Tables.Row row =
        Tables.row(selection)
            .put("weight", Weights.total(cut))
            .put("f_exc", Weights.excitedFraction(cut, run.get(Fields.MU)))
            .put("negative_weight", Weights.negativeShare(cut))
            .put("negative_weight_map", Weights.negativeShareOfMap(cut))
            .put("min_over_max", Weights.minimumOverMaximum(cut));
    for (String name : OF_THE_RUN) {
      row.put(name, run.map().metadata().diagnostics().getOrDefault(name, Double.NaN));
    }
    row.append(run);
  }
}

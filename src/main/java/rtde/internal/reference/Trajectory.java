package rtde.internal.reference;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import rtde.internal.model.Crystal;
import rtde.internal.numerics.ComplexMatrix;
import rtde.internal.numerics.MatrixField;
import rtde.internal.numerics.Quadrature;
import rtde.internal.numerics.TimeGrid;
import rtde.internal.spectrum.DensityHistory;

/** A reference at each time of a grid. It is all that the self-energies need. */
public final class Trajectory {
  private final Crystal crystal;
  private final Switching switching;
  private final TimeGrid grid;
  private final double energyZero;
  private final List<State> states;
  private final ComplexMatrix correlationEnergies;

  Trajectory(
      Crystal crystal,
      Switching switching,
      TimeGrid grid,
      double energyZero,
      List<State> states,
      ComplexMatrix correlationEnergies) {
    this.crystal = crystal;
    this.switching = switching;
    this.grid = grid;
    this.energyZero = energyZero;
    this.states = states;
    this.correlationEnergies = correlationEnergies;
  }

  public Crystal crystal() {
    return crystal;
  }

  public Switching switching() {
    return switching;
  }

  public TimeGrid grid() {
    return grid;
  }

  /** The absolute energy that was taken out of the propagators' phases. */
  public double energyZero() {
    return energyZero;
  }

  public State at(int index) {
    return states.get(index);
  }

  /** λ at a point of the grid. */
  public double strength(int index) {
    return switching.at(grid.time(index));
  }

  /** The matrices of one k at the times from one index up to another, side by side. */
  public ComplexMatrix sideBySide(int from, int to, Function<State, ComplexMatrix> matrix) {
    int n = crystal.orbitals();
    ComplexMatrix result = new ComplexMatrix(n, n * (to - from));
    for (int t = from; t < to; t++) {
      result.columnBlock(n * (t - from), n).set(matrix.apply(at(t)));
    }
    return result;
  }

  /** The density matrices and the energy at any times within the grid, by interpolation. */
  public DensityHistory history(List<Double> times) {
    HartreeFock meanField = new HartreeFock(crystal, switching);
    return new DensityHistory() {
      @Override
      public int size() {
        return times.size();
      }

      @Override
      public double time(int index) {
        return times.get(index);
      }

      @Override
      public MatrixField density(int index) {
        return crystal.wedge().expand(onWedge(time(index)));
      }

      @Override
      public double energy(int index) {
        double energy = meanField.energy(time(index), onWedge(time(index)));
        for (Node node : nodes(time(index))) {
          energy += node.weight() * correlationEnergies.re(0, node.index());
        }
        return energy;
      }
    };
  }

  private MatrixField onWedge(double time) {
    MatrixField density = new MatrixField(crystal.wedge().size(), crystal.orbitals());
    nodes(time).forEach(node -> density.add(node.weight(), at(node.index()).density()));
    return density;
  }

  private record Node(int index, double weight) {}

  private List<Node> nodes(double time) {
    double position = grid.position(time);
    if (Math.abs(position - Math.rint(position)) < 1e-9) {
      return List.of(new Node((int) Math.rint(position), 1));
    }
    int degree = Math.min(Quadrature.DEGREE, grid.count() - 1);
    int first = Math.max(0, Math.min(grid.count() - 1 - degree, grid.floor(time) - degree / 2));
    double[] weights = Quadrature.interpolation(degree, position - first);
    return IntStream.rangeClosed(0, degree).mapToObj(i -> new Node(first + i, weights[i])).toList();
  }
}

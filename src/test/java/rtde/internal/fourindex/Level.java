package rtde.internal.fourindex;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * Half of an eigenstate of a Hermitian matrix. The matrix is diagonalized in its real form [[Re,
 * −Im], [Im, Re]], which has every level twice, so each copy carries half a projector.
 */
record Level(double energy, Tensor projector) {
  static List<Level> of(Tensor hamiltonian) {
    int size = hamiltonian.size();
    DMatrixRMaj real = new DMatrixRMaj(2 * size, 2 * size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        Complex element = hamiltonian.get(i, j);
        real.set(i, j, element.re());
        real.set(size + i, size + j, element.re());
        real.set(size + i, j, element.im());
        real.set(i, size + j, -element.im());
      }
    }
    var eigen = DecompositionFactory_DDRM.eig(2 * size, true, true);
    if (!eigen.decompose(real)) {
      throw new ArithmeticException("The Hamiltonian could not be diagonalized.");
    }
    List<Level> levels = new ArrayList<>();
    for (int level = 0; level < 2 * size; level++) {
      DMatrixRMaj u = eigen.getEigenVector(level);
      Tensor projector =
          Tensor.matrix(
              size,
              (i, j) ->
                  new Complex(u.get(i), u.get(size + i))
                      .times(new Complex(u.get(j), -u.get(size + j)))
                      .times(0.5));
      levels.add(new Level(eigen.getEigenvalue(level).real, projector));
    }
    return levels;
  }

  /** Returns ⟨u|ρ|u⟩, from the first spin's block of ρ. */
  double occupation(Tensor density) {
    double sum = 0;
    for (int i = 0; i < projector.size(); i++) {
      for (int j = 0; j < projector.size(); j++) {
        sum += 2 * projector.get(i, j).times(density.get(j, i)).re();
      }
    }
    return sum;
  }
}

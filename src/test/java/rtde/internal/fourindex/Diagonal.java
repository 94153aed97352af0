package rtde.internal.fourindex;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What is propagated along the time diagonal.
 *
 * @param density ρ of the reference
 * @param hartreeFock ρ of a separate Hartree-Fock trajectory, which screens the printed HSEX
 * @param correlation 𝒢^loc_ijkl for each spin-up orbital l of the first cell
 */
record Diagonal(Tensor density, Tensor hartreeFock, List<Tensor> correlation) {
  Diagonal plus(Complex factor, Diagonal other) {
    return new Diagonal(
        density.copy().add(factor, other.density),
        hartreeFock.copy().add(factor, other.hartreeFock),
        IntStream.range(0, correlation.size())
            .mapToObj(l -> correlation.get(l).copy().add(factor, other.correlation.get(l)))
            .toList());
  }
}

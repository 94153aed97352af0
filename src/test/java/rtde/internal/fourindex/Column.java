package rtde.internal.fourindex;

/**
 * What is propagated away from the time diagonal, for one t', one l and one of the components ≷.
 *
 * @param green G_il(t,t')
 * @param correlation 𝒢_ijkl(t,t')
 */
record Column(Tensor green, Tensor correlation) {
  Column plus(Complex factor, Column other) {
    return new Column(
        green.copy().add(factor, other.green), correlation.copy().add(factor, other.correlation));
  }
}

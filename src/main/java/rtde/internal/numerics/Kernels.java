package rtde.internal.numerics;

/** The hot loops. Implementations agree to rounding; each gives the same bits on every call. */
public interface Kernels {
  /** The fastest implementation that this JVM can load. */
  Kernels BEST = load();

  /** A name for reports. */
  String name();

  /** C += scale · A B. Only C is written, and it must not overlap A or B. */
  void addProduct(ComplexMatrix c, double scale, ComplexMatrix a, ComplexMatrix b);

  /** Y += (re + i im) X, for matrices of one shape. */
  void addScaled(ComplexMatrix y, double re, double im, ComplexMatrix x);

  /** C += A ∘ B, element by element, or conj(A) ∘ B. */
  void addElementwise(ComplexMatrix c, ComplexMatrix a, boolean conjugate, ComplexMatrix b);

  private static Kernels load() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()) {
      try {
        return Class.forName("rtde.internal.numerics.vector.VectorKernels")
            .asSubclass(Kernels.class)
            .getConstructor()
            .newInstance();
      } catch (ReflectiveOperationException | LinkageError unsupported) {
        return new PlainKernels(); // The API still changes between JDKs, and not every CPU suits
        // it.
      }
    }
    return new PlainKernels();
  }
}

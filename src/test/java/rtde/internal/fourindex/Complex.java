package rtde.internal.fourindex;

/** A complex number. */
record Complex(double re, double im) {
  static final Complex ZERO = real(0);
  static final Complex ONE = real(1);
  static final Complex I = new Complex(0, 1);
  static final Complex MINUS_I = new Complex(0, -1);

  static Complex real(double value) {
    return new Complex(value, 0);
  }

  /** Returns e^(i angle). */
  static Complex phase(double angle) {
    return new Complex(Math.cos(angle), Math.sin(angle));
  }

  Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  Complex conjugate() {
    return new Complex(re, -im);
  }
}

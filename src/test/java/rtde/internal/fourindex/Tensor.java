package rtde.internal.fourindex;

/** A complex array with one, two or three indices that all run over the same range. */
final class Tensor {
  /** The rule that gives a matrix its elements. */
  interface Elements {
    Complex at(int i, int j);
  }

  private final int size;
  private final int rank;
  private final double[] re;
  private final double[] im;

  /** Makes a tensor of zeros. */
  Tensor(int size, int rank) {
    this.size = size;
    this.rank = rank;
    re = new double[(int) Math.pow(size, rank)];
    im = new double[re.length];
  }

  static Tensor matrix(int size, Elements elements) {
    Tensor matrix = new Tensor(size, 2);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix.add(i, j, elements.at(i, j));
      }
    }
    return matrix;
  }

  static Tensor identity(int size) {
    return matrix(size, (i, j) -> Complex.real(i == j ? 1 : 0));
  }

  int size() {
    return size;
  }

  Complex get(int i) {
    return new Complex(re[i], im[i]);
  }

  Complex get(int i, int j) {
    return get(i * size + j);
  }

  Complex get(int i, int j, int k) {
    return get((i * size + j) * size + k);
  }

  void add(int i, Complex value) {
    re[i] += value.re();
    im[i] += value.im();
  }

  void add(int i, int j, Complex value) {
    add(i * size + j, value);
  }

  void add(int i, int j, int k, Complex value) {
    add((i * size + j) * size + k, value);
  }

  /** Adds a multiple of another tensor to this one, and returns this one. */
  Tensor add(Complex factor, Tensor other) {
    multiplyAdd(factor.re(), factor.im(), other.re, other.im, re, im);
    return this;
  }

  Tensor add(double factor, Tensor other) {
    return add(Complex.real(factor), other);
  }

  Tensor times(Complex factor) {
    return new Tensor(size, rank).add(factor, this);
  }

  Tensor copy() {
    return times(Complex.ONE);
  }

  Tensor transposed() {
    return matrix(size, (i, j) -> get(j, i));
  }

  Tensor adjoint() {
    return matrix(size, (i, j) -> get(j, i).conjugate());
  }

  /** Returns column l of this matrix. */
  Tensor column(int l) {
    Tensor column = new Tensor(size, 1);
    for (int i = 0; i < size; i++) {
      column.add(i, get(i, l));
    }
    return column;
  }

  /** Returns Σ_p A_ip T_…p…, with A this matrix and p the tensor's index number {@code index}. */
  Tensor actingOn(Tensor tensor, int index) {
    int stride = (int) Math.pow(size, tensor.rank - 1 - index);
    double[][] fromRe = tensor.slices(tensor.re, stride);
    double[][] fromIm = tensor.slices(tensor.im, stride);
    Tensor result = new Tensor(size, tensor.rank);
    for (int i = 0; i < size; i++) {
      double[] sumRe = new double[fromRe[0].length];
      double[] sumIm = new double[sumRe.length];
      for (int p = 0; p < size; p++) {
        Complex element = get(i, p);
        if (element.re() != 0 || element.im() != 0) {
          multiplyAdd(element.re(), element.im(), fromRe[p], fromIm[p], sumRe, sumIm);
        }
      }
      for (int n = 0, at = i * stride; n < sumRe.length; at += size * stride) {
        for (int inner = 0; inner < stride; inner++, n++) {
          result.re[at + inner] = sumRe[n];
          result.im[at + inner] = sumIm[n];
        }
      }
    }
    return result;
  }

  /** Splits the values by the index that has the given stride, so that sums over it vectorize. */
  private double[][] slices(double[] values, int stride) {
    double[][] slices = new double[size][values.length / size];
    for (int p = 0; p < size; p++) {
      double[] slice = slices[p];
      for (int n = 0, at = p * stride; n < slice.length; at += size * stride) {
        for (int inner = 0; inner < stride; inner++, n++) {
          slice[n] = values[at + inner];
        }
      }
    }
    return slices;
  }

  private static void multiplyAdd(
      double a, double b, double[] re, double[] im, double[] sumRe, double[] sumIm) {
    for (int n = 0; n < re.length; n++) {
      double x = re[n];
      double y = im[n];
      sumRe[n] += a * x - b * y;
      sumIm[n] += a * y + b * x;
    }
  }
}

package rtde.internal.model;

/** A uniform electric field, in energy per length: the force on an electron is its negative. */
public interface Field {
  /** The field at a time. It is negligible outside {@link #start} to {@link #end}. */
  Vec3 at(double time);

  double start();

  double end();

  /** The largest magnitude that the field reaches. */
  double amplitude();

  /** An angular frequency above which the field holds next to nothing. It sets the time steps. */
  double highestFrequency();
}

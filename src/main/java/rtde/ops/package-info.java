/**
 * The simulation and every analysis as SciJava Ops, named {@code rtde.*}. Each Op is a plain static
 * method, so scripts can call it without the Ops engine.
 *
 * <p>A {@code plane} is a two-dimensional image of A(k, ω), such as {@link rtde.SpectralMap#plane},
 * with momentum as its dimension 0 and energy as its dimension 1. An {@link rtde.Axis} gives the
 * coordinates of each; they may descend. NaN is a missing pixel, which also serves to mask a
 * region. Results keep the order of the axes. Input that cannot be used throws an {@link
 * IllegalArgumentException} whose message names the cure.
 */
@NullMarked
package rtde.ops;

import org.jspecify.annotations.NullMarked;

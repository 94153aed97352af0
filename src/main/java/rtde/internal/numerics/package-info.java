/**
 * Internal: may change in any release. Complex matrices, their kernels, and quadrature on uniform
 * grids.
 */
@NullMarked
package rtde.internal.numerics;

import org.jspecify.annotations.NullMarked;

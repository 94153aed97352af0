/**
 * Internal: may change in any release. The probe, the energy grid, and the arrays that solvers
 * return.
 */
@NullMarked
package rtde.internal.spectrum;

import org.jspecify.annotations.NullMarked;

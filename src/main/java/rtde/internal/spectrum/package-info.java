/**
 * Internal: may change in any release. The probe, its transform from two times to energy, and the
 * arrays that solvers return.
 */
@NullMarked
package rtde.internal.spectrum;

import org.jspecify.annotations.NullMarked;

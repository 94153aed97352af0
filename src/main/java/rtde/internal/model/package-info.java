/**
 * Internal: may change in any release. Spin-degenerate lattice models with density-density
 * interactions, in units with hbar = 1.
 */
@NullMarked
package rtde.internal.model;

import org.jspecify.annotations.NullMarked;

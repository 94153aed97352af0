/**
 * Internal: may change in any release. Propagation along the time diagonal: Hartree-Fock, screened
 * exchange and the GKBA.
 */
@NullMarked
package rtde.internal.reference;

import org.jspecify.annotations.NullMarked;

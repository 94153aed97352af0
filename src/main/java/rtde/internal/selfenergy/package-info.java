/**
 * Internal: may change in any release. Memory kernels on top of a reference: GW and second Born.
 */
@NullMarked
package rtde.internal.selfenergy;

import org.jspecify.annotations.NullMarked;

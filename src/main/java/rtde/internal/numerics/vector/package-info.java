/**
 * Internal: may change in any release. Kernels on the incubating Vector API. Nothing refers to them
 * by type, so they load only where the module is present.
 */
@NullMarked
package rtde.internal.numerics.vector;

import org.jspecify.annotations.NullMarked;

/**
 * Internal: may change in any release. The entry to the physics: a problem goes in, and a solution
 * comes out.
 */
@NullMarked
package rtde.internal.solver;

import org.jspecify.annotations.NullMarked;

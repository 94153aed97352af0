/**
 * Internal: may change in any release. Two-time functions, and the Volterra equations that they
 * obey.
 */
@NullMarked
package rtde.internal.dyson;

import org.jspecify.annotations.NullMarked;

/**
 * Internal: may change in any release. What every long computation needs: threads, progress,
 * cancellation, checkpoints, costs and the ways to fail.
 */
@NullMarked
package rtde.internal.run;

import org.jspecify.annotations.NullMarked;

/**
 * Every option, declared once; its strict parsing; and the solver's problem that the options state.
 *
 * <p>Internal: anything here may change in any release.
 */
@NullMarked
package rtde.internal.settings;

import org.jspecify.annotations.NullMarked;

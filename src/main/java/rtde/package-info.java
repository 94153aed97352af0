/**
 * Time- and angle-resolved photoemission spectra by the real-time Dyson expansion.
 *
 * <p>A {@code Simulation} takes {@code Settings} and gives a {@code Result}, whose images are
 * {@link rtde.SpectralMap}s. What this package offers keeps working in every later release.
 */
@NullMarked
package rtde;

import org.jspecify.annotations.NullMarked;

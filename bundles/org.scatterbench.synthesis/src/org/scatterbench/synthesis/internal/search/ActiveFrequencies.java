package org.scatterbench.synthesis.internal.search;

/**
 * The few frequencies at which the solver has residuals, as indices into the {@link SearchGrids}.
 *
 * @param band those for the goals
 * @param stability those for K and the loop gains
 */
record ActiveFrequencies(int[] band, int[] stability) {}

package org.scatterbench.core.sweep;

import org.scatterbench.core.column.ComplexColumn;

/**
 * The determinants behind a {@link DeterminantFunction}, at each frequency of a sweep.
 *
 * @param normalised the circuit's, divided by the passive one
 * @param passive that of the circuit with matched loads in place of its active files; only its
 *     phase has a meaning
 */
record Determinants(ComplexColumn normalised, ComplexColumn passive) {}

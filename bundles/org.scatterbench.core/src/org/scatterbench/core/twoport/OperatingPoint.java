package org.scatterbench.core.twoport;

import java.util.Optional;

/**
 * A two-port and its noise at one frequency, with every Γ against one real reference: all that a
 * Smith chart of it needs.
 *
 * @param noise empty where it is unknown
 */
public record OperatingPoint(
    double frequencyHz, double referenceOhm, TwoPort twoPort, Optional<NoiseParameters> noise) {}

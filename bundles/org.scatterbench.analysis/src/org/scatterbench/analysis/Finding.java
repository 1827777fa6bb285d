package org.scatterbench.analysis;

import org.scatterbench.core.Severity;

/** A conclusion for the user, in whole sentences. */
public record Finding(Severity severity, String text) {}

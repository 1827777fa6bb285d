/** Hands a design on: as an HTML report, a Touchstone file, SPICE subcircuits or a parts list. */
@NonNullByDefault
package org.scatterbench.report;

import org.eclipse.jdt.annotation.NonNullByDefault;

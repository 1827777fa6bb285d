/** Writes a layout and its schematic as a project for KiCad 6 and later. */
@NonNullByDefault
package org.scatterbench.report.kicad;

import org.eclipse.jdt.annotation.NonNullByDefault;

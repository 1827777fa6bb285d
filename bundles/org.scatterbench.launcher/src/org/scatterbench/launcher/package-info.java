/** Starts Equinox for a command or for the workbench. Runs on the class path, outside OSGi. */
@NonNullByDefault
package org.scatterbench.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;

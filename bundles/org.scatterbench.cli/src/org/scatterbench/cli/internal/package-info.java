/** The command line: one class for each command. */
@NonNullByDefault
package org.scatterbench.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;

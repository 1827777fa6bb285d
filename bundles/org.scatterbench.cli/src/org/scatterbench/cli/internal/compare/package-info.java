/** The command that sets designs and measurements side by side. */
@NonNullByDefault
package org.scatterbench.cli.internal.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;

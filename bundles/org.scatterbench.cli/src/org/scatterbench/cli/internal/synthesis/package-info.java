/** The commands that search, optimize, judge tolerances and screen devices. */
@NonNullByDefault
package org.scatterbench.cli.internal.synthesis;

import org.eclipse.jdt.annotation.NonNullByDefault;

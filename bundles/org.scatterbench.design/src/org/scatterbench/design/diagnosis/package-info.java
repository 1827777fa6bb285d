/** What is doubtful in a data file, whatever its format, and the bias point that it states. */
@NonNullByDefault
package org.scatterbench.design.diagnosis;

import org.eclipse.jdt.annotation.NonNullByDefault;

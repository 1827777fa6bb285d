/** The commands of the network algebra: convert, cascade, connect, deembed, inspect and oneport. */
@NonNullByDefault
package org.scatterbench.cli.internal.network;

import org.eclipse.jdt.annotation.NonNullByDefault;

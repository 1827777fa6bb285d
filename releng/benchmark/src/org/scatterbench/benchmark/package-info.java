/** The warm side of the benchmark, measured by JMH. */
package org.scatterbench.benchmark;

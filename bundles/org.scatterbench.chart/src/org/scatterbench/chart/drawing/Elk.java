package org.scatterbench.chart.drawing;

import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;

/** ELK's layered algorithm, which lays out flow graphs and wirings. */
public final class Elk {
  private static boolean isLoaded;

  private Elk() {}

  /** Makes ELK's options known. Call it before setting any. */
  public static synchronized void load() {
    if (!isLoaded) {
      // ELK looks for its options with ServiceLoader, which does not see into other bundles.
      LayoutMetaDataService.getInstance()
          .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
      isLoaded = true;
    }
  }

  /** Places the graph's nodes and routes its edges, one graph at a time. */
  public static synchronized void layOut(ElkNode graph) {
    new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
  }
}

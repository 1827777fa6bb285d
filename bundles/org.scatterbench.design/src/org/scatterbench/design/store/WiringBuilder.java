package org.scatterbench.design.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.scatterbench.core.circuit.Designators;
import org.scatterbench.model.design.StoredConnection;
import org.scatterbench.model.design.StoredDesignFactory;
import org.scatterbench.model.design.StoredNetwork;
import org.scatterbench.model.design.StoredPort;
import org.scatterbench.model.design.StoredWiring;

/**
 * Connects the ports of a stored wiring by the names of its nodes, in which upper and lower case
 * are the same.
 */
public final class WiringBuilder {
  private final StoredWiring wiring;
  private final Map<String, StoredConnection> byName = new HashMap<>();

  public WiringBuilder(StoredWiring wiring) {
    this.wiring = wiring;
    wiring
        .getConnections()
        .forEach(connection -> byName.put(Designators.key(connection.getName()), connection));
  }

  /** The node at each port of a network. */
  public static List<String> nodesOf(StoredNetwork network) {
    return network.getPorts().stream().map(port -> port.getConnection().getName()).toList();
  }

  /**
   * Puts a wiring's connections into the order of their first use and drops the unused, as saving
   * and loading it would.
   */
  public static void tidy(StoredWiring wiring) {
    List<StoredConnection> used =
        ModelObjects.all(wiring, StoredPort.class).stream()
            .map(StoredPort::getConnection)
            .distinct()
            .toList();
    wiring.getConnections().clear();
    wiring.getConnections().addAll(used);
  }

  /** Gives the wiring itself, or one of its components, a port on each of those nodes. */
  public void connect(StoredNetwork network, List<String> nodes) {
    for (String node : nodes) {
      StoredPort port = StoredDesignFactory.eINSTANCE.createPort();
      port.setConnection(byName.computeIfAbsent(Designators.key(node), key -> newConnection(node)));
      network.getPorts().add(port);
    }
  }

  private StoredConnection newConnection(String name) {
    StoredConnection connection = StoredDesignFactory.eINSTANCE.createConnection();
    connection.setName(name);
    wiring.getConnections().add(connection);
    return connection;
  }
}

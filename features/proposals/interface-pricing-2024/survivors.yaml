version: 1
survivors:
  - because: It rounds float noise away at one more decimal place, far below the tolerance.
    changes:
      - "interface.node-weights: in require, 9 -> 10 in round(abs(bus_pnode_factor - node_share), 9)"

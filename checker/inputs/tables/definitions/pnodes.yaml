version: 1
tables:
  - name: pnodes
    about: The list of pricing nodes.
    identified_by: [pnode_id, pnode_name, pnode_type, pnode_subtype]
    key: [pnode_id, effective_date]
    columns:
      pnode_id: {type: integer, about: The pricing node, aliases: [pricing_node_id]}
      pnode_name: {type: text, about: The node's name, aliases: [pricing_node_name]}
      pnode_type: {type: code, about: "BUS, AGGREGATE or LOCALE", aliases: [pricing_node_type]}
      pnode_subtype: {type: code, about: "Such as HUB, ZONE, INTERFACE, GEN or LOAD", aliases: [pricing_node_subtype]}
      zone: {type: name, about: Transmission zone}
      voltage_level: {type: text, about: Voltage of a bus}
      effective_date: {type: date, about: First day of the node}
      termination_date: {type: date, about: When the node ends; 9999-12-31 while it is open}

  - name: agg_definitions
    about: The buses of each aggregate node, with their weights.
    identified_by: [agg_pnode_id, bus_pnode_id, bus_pnode_factor]
    key: [agg_pnode_id, bus_pnode_id, effective_date]
    columns:
      agg_pnode_id: {type: integer, about: The aggregate, aliases: [aggregate_node_id]}
      agg_pnode_name: {type: text, about: The aggregate's name, aliases: [aggregate_node_name]}
      bus_pnode_id: {type: integer, about: The bus, aliases: [bus_node_id]}
      bus_pnode_name: {type: text, about: The bus's name, aliases: [bus_node_name]}
      bus_pnode_factor: {type: float, about: The bus's weight in the aggregate, aliases: [bus_node_factor]}
      effective_date: {type: time, about: When the definition starts}
      terminate_date: {type: time, about: When the definition ends, aliases: [termination_date]}

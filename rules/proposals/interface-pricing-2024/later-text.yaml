version: 1
title: Section 2.6A as put to the vote of 2024-10-30. Its effective date is unknown, so it is applied to all dates.
retire:
  - interface.nodes-are-external
  - interface.node-has-tie-line
  - interface.tie-line-weights
  - interface.high-low
  - interface.marginal-cost-proxy
  - interface.reversion
  - interface.proxy-sunset
  - interface.directly-connected
  - interface.bus-prices-posted
  - interface.no-trade-at-external-bus
  - interface.agreement-filing
  - interface.audit-notice-limit
  - interface.audit-notice-period
  - interface.audit-completion

rules:
  - id: interface.weighted-method-only
    title: Every interface is priced by weighting its nodes
    source: {document: schedule-1, section: "2.6A"}
    party: provider
    for_each: external_areas
    subject: area
    occurred_at: effective_from
    reading: The later text keeps one method, and strikes the words that allowed others.
    require: pricing_method = 'WEIGHTED'
    message: "{{ area }} has {{ pricing_method | words }} pricing, which the later text does not provide."
    expected: weighted nodes
    actual: "{{ pricing_method | words }}"

  - id: interface.node-weights
    title: An interface's weights follow the sensitivities of its nodes
    source: {document: schedule-1, section: "2.6A"}
    party: provider
    force: may
    for_each: interface_node
    reading: >-
      A node's weight is its share of the nodes' sensitivities. The Manuals, which are not at hand, give the method, so
      a difference is a review.
    when: node_sensitivity is not null
    require: round(abs(bus_pnode_factor - node_share), 9) <= weight_tolerance
    message: >-
      Node {{ bus_pnode_id }} carries {{ bus_pnode_factor | round(4) }} of interface {{ agg_pnode_id }}, and has
      {{ node_share | round(4) }} of the sensitivities.
    expected: "{{ node_share | round(4) }}"
    actual: "{{ bus_pnode_factor | round(4) }}"

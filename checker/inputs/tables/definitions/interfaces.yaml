version: 1
tables:
  - name: external_areas
    about: External balancing areas with pricing points of their own, a row for each area and period.
    identified_by: [area, pricing_method, import_pnode_id, export_pnode_id]
    key: [area, effective_from]
    columns:
      area: {type: name, about: The balancing area or sub-area}
      pricing_method: {type: code, about: How its points are priced, values: [HIGH_LOW, MARGINAL_COST_PROXY, WEIGHTED]}
      import_pnode_id: {type: integer, about: The point that prices imports to PJM}
      export_pnode_id: {type: integer, about: The point that prices exports from PJM}
      default_import_pnode_id: {type: integer, about: The point to which import pricing reverts}
      default_export_pnode_id: {type: integer, about: The point to which export pricing reverts}
      effective_from: {type: time, about: When the method starts; blank for always}
      effective_until: {type: time, about: When it ends; blank while it lasts}
      directly_connected: {type: boolean, about: Whether the area has a tie with PJM}
      agreement_executed_at: {type: time, about: When it signed a congestion management agreement; blank if it has none}

  - name: external_units
    about: Generators in external areas, a row for each market, interval and unit.
    identified_by: [interval_start, area, unit_id, pnode_id, output_mw]
    key: [market, interval_start, area, unit_id]
    columns:
      market: {type: code, about: Day-ahead (hourly) or real-time (five-minute), values: [DA, RT], default: RT}
      interval_start: {type: time, about: Start of the interval, aliases: [datetime_beginning]}
      area: {type: name, about: The balancing area or sub-area}
      unit_id: {type: text, about: The generator}
      pnode_id: {type: integer, about: Its bus}
      output_mw: {type: decimal, about: "Its telemetered output, or day-ahead its scheduled output"}
      marginal_cost: {type: decimal, about: Its marginal cost in $/MWh}
      area_load_mw: {type: decimal, about: The whole area's load in the interval}

  - name: external_trades
    about: An external area's trade with PJM and with others, a row for each market and hour.
    identified_by: [interval_start, area, sales_to_pjm_mw, purchases_from_pjm_mw]
    key: [market, interval_start, area]
    columns:
      market: {type: code, about: Day-ahead or real-time, values: [DA, RT], default: RT}
      interval_start: {type: time, about: Start of the hour, aliases: [datetime_beginning]}
      area: {type: name, about: The balancing area or sub-area}
      sales_to_pjm_mw: {type: decimal, about: MW sold into PJM}
      purchases_from_pjm_mw: {type: decimal, about: MW bought from PJM}
      other_purchases_mw: {type: decimal, about: MW bought from other external areas at the same time}
      other_sales_mw: {type: decimal, about: MW sold to other external areas at the same time}
      excepted_purchases_mw: {type: decimal, about: "Of those purchases, designated Network Resources and documented exceptions", default: '0'}
      excepted_sales_mw: {type: decimal, about: "Of those sales, documented exceptions", default: '0'}
      data_provided: {type: boolean, about: Whether the area gave PJM the data that its method needs, default: 'true'}

  - name: nodal_transactions
    about: Settlements and Virtual Transactions, with the nodes at which they are priced.
    identified_by: [transaction_id, transaction_type, pnode_id, interval_start]
    key: [transaction_id, interval_start]
    columns:
      transaction_id: {type: text, about: The transaction's id}
      transaction_type: {type: code, about: A settlement or a kind of Virtual Transaction, values: [SETTLEMENT, INC, DEC, UP_TO_CONGESTION]}
      interval_start: {type: time, about: Start of the interval, aliases: [datetime_beginning]}
      pnode_id: {type: integer, about: The node or the source node}
      sink_pnode_id: {type: integer, about: The sink node of an up-to congestion transaction}
      status: {type: code, about: REJECTED where PJM turned it down}

  - name: congestion_agreements
    about: External areas' requests that PJM file an unexecuted congestion management agreement.
    identified_by: [area, filing_requested_at]
    key: [area, filing_requested_at]
    columns:
      area: {type: name, about: The balancing area}
      filing_requested_at: {type: time, about: When it asked}
      filed_at: {type: time, about: When PJM filed; blank until it has}

  - name: external_data_audits
    about: PJM's audits of the data that external areas supply.
    identified_by: [audit_id, area, notice_at]
    key: [audit_id]
    columns:
      audit_id: {type: text, about: The audit's id}
      area: {type: name, about: The balancing area}
      data_provided_at: {type: time, about: When the area supplied the data}
      notice_at: {type: time, about: When PJM gave written notice}
      audit_start: {type: time, about: When the audit was to begin}
      completed_at: {type: time, about: When it was completed; blank until it is}

extend:
  - name: agg_definitions
    columns:
      tie_line: {type: name, about: The Tie Line to which an interface's node is assigned}
      tie_line_sensitivity: {type: float, about: MW on that Tie Line for each MW injected at the pricing point}
      node_sensitivity: {type: float, about: The node's own sensitivity to an injection at the pricing point}

# Constraints and penalty factors, LMPs, reserves and interfaces.
version: 2

words:
  coordination: {market-to-market: "true", M2M: "true", market-to-market coordinated: "true", internal: "false"}
  market: {real-time: RT, day-ahead: DA, RT: RT, DA: DA}
  price_feed: {real-time five-minute: RT_FIVE_MINUTE, five-minute real-time: RT_FIVE_MINUTE, five-minute: RT_FIVE_MINUTE,
               hourly real-time: RT_HOURLY, real-time hourly: RT_HOURLY, hourly: RT_HOURLY, day-ahead hourly: DA_HOURLY,
               hourly day-ahead: DA_HOURLY, day-ahead: DA_HOURLY, real-time: RT_FIVE_MINUTE, unverified: RT_UNVERIFIED,
               day-ahead settlement: DA_SETTLEMENT, real-time settlement: RT_SETTLEMENT}
  node_type: {external bus: EXT, interface: INTERFACE, interface pricing point: INTERFACE, hub: HUB}
  reserve_service: {synchronized: SR, synchronous: SR, primary: PR, 30-minute: 30MIN, thirty-minute: 30MIN}
  emergency_message: {voltage reduction action: VOLTAGE_REDUCTION_ACTION, voltage reduction warning: VOLTAGE_REDUCTION_WARNING,
                      voltage reduction alert: VOLTAGE_REDUCTION_ALERT, manual load dump action: MANUAL_LOAD_DUMP_ACTION,
                      manual load dump warning: MANUAL_LOAD_DUMP_WARNING, primary reserve warning: PRIMARY_RESERVE_WARNING,
                      primary reserve alert: PRIMARY_RESERVE_ALERT}

records:
  - kind: interval
    ordinary:
      start_time: "= last('interval', is_timed=true).start_time or reckon(service_day, 'start of day', '10:00')"
      is_timed: = said.start_time != missing
      interval_start: = start_time
      grain: missing
      stop_time: missing
      step: 5 minutes after
    repeats: {column: interval_start, every: = step, until: = stop_time}
    clauses:
      - say: "[in each (interval|hour)] from {start_time:time} (to|until) {stop_time:time}"
      - {say: "[for|in] [the (interval|hour) [starting|beginning|from]] {start_time:time}", opening_only: true}
      - say: "(for|binds [in]) [the (interval|hour) [starting|beginning|from]] {start_time:time}"
        example: it is for 10:05 on June 3, 2024

  - kind: constraint
    table: marginal_values
    like: [interval]
    called: [constraint, flowgate]
    id: monitored_facility
    supplies: [short_term_factor_overrides, default_factor_overrides, factor_agreements]
    ordinary:
      market: RT
      monitored_facility: "= last('posted_factor').said.constraint_name or join('LINE-', number)"
      contingency_facility: ACTUAL
      market_to_market: "false"
      relaxed: "false"
      step: "= '1 hour after' if market == 'DA' else '5 minutes after'"
      limit_control_percentage: 100
      penalty_factor: >-
        = (last('posted_factor', constraint_name=monitored_facility).penalty_factor if market == 'RT' else missing)
        or last('agreed_factor', constraint_name=monitored_facility).agreed_factor
        or parameter('day_ahead_penalty_factor' if market == 'DA' else 'market_to_market_penalty_factor' if market_to_market
          else 'real_time_penalty_factor', start_time)
      marginal_value: = penalty_factor if flow_mw > limit_mw else 0 if flow_mw < limit_mw else earlier(100, penalty_factor)
      # PJM posts it as a negative number.
      shadow_price: = earlier(marginal_value, -marginal_value)
    clauses:
      - say: "[in the] {market:market} [market]"
      - say: binds
      - say: "(on|called|named) {monitored_facility:name}"
        example: the constraint is called ALDER-BIRCH
      - say: "[transmission constraint] [penalty] factor [of|is] {penalty_factor:price}"
        example: its penalty factor is $2,000
      - {say: "no [penalty] factor [given|posted]", set: {penalty_factor: missing}, example: it has no penalty factor}
      - say: "((shadow price|marginal value) [of|is]|(binds|priced|clears) at) {marginal_value:price}"
        example: its shadow price is $2,500
      - {say: "[under] (market-to-market|M2M) [coordinated|coordination|constraint]", set: {market_to_market: "true"}, example: it is market-to-market}
      - {say: "may be (market-to-market|M2M)", set: {market_to_market: missing}, example: it may be market-to-market}
      - say: "flow [of|is] {flow_mw:mw}"
        example: its flow is 510 MW against a limit of 500 MW
        means: overloaded violated
      - say: "[against|on|over|under] [its] limit [of|is] {limit_mw:mw}"
      - {say: relaxed, set: {relaxed: "true"}, example: it was relaxed, means: relaxation logic}
      - say: "controlled to {limit_control_percentage:percent} [of its limit]"
        example: it is controlled to 95% of its limit

  - kind: posted_factor
    table: short_term_factor_overrides
    called: [posting, change]
    ordinary:
      constraint_name: "= last('constraint').monitored_facility"
      contingency: ACTUAL
      effective_at: "= reckon(last('constraint').start_time or service_day, 'start of day')"
      posted_at: = effective_at
      posted_day: = day(posted_at)
    clauses:
      - say: "(for|on) (it|the constraint|{constraint_name:name})"
      - say: "[effective|starting] [from] {effective_at:time}"
        opening_only: true
      - say: "(until|to|ending|ended) {terminate_at:time}"
      - say: "posted {posted_at:time}"
        example: the change was posted on June 5, 2024

  - kind: agreed_factor
    table: factor_agreements
    ordinary:
      constraint_name: "= last('constraint').monitored_facility"
      effective_at: "= reckon(last('constraint').start_time or service_day, 'start of day')"
      agreed_with: MISO
      relaxation_agreed: "false"

  - kind: revision
    table: factor_revisions
    called: [revision, resource]
    ordinary:
      constraint_name: "= last('constraint').monitored_facility or 'LINE-1'"
      effective_at: = service_day
      market_to_market: "false"
      loss_price: 0
      congestion_price: 0
    clauses:
      - say: "{effective_at:time}"
        opening_only: true
      - say: "[system] energy price [of|is] {energy_price:price}"
      - say: "loss price [of|is] {loss_price:price}"
      - say: "congestion price [of|is] {congestion_price:price}"
      - say: "[incremental] cost [of|is] {incremental_cost:price}"
        example: the resource has an incremental cost of $230, a dfax of 0.05 and an energy price of $30
      - say: "(dfax|distribution factor) [of|is] {dfax:number}"

  - kind: lmp
    table: lmps
    like: [interval]
    called: [LMP, price, node]
    id: pnode_id
    ordinary:
      feed: "= last('lmp').said.feed or ('DA_HOURLY' if last('constraint').market == 'DA' else 'RT_FIVE_MINUTE')"
      pnode_id: = number
      step: "= '1 hour after' if feed in ['DA_HOURLY', 'RT_HOURLY', 'DA_SETTLEMENT', 'RT_SETTLEMENT'] else '5 minutes after'"
      # The components that are not said make up the price, and the energy price is the same at all nodes.
      common_energy: "= earlier(every('lmp', feed=feed, start_time=start_time).said.energy_price)"
      energy_price: >-
        = coalesce(common_energy, earlier(every('lmp', feed=feed, start_time=start_time).rest, rest), 30)
      rest: = said.total_lmp - coalesce(said.congestion_price, 0) - coalesce(said.loss_price, 0)
      congestion_price: = 0 if said.loss_price == missing else coalesce(said.total_lmp - energy_price - said.loss_price, 0)
      loss_price: = coalesce(said.total_lmp - energy_price - congestion_price, 0)
      total_lmp: = energy_price + congestion_price + loss_price
    clauses:
      - say: "(at|for) [pricing] (node|pnode|bus|interface) {pnode_id:id}"
      - say: "[in the] {feed:price_feed} [market]"
      - say: "[total] (LMP|price) [of|is] {total_lmp:price}"
      - say: "(made [up] of|components [of|are]|consisting of)"
      - say: "([system] energy [price|component] [of|is] {energy_price:price}|{energy_price:price} [of|for] energy)"
        example: its energy price is $30
      - say: "(congestion [price|component] [of|is] {congestion_price:price}|{congestion_price:price} [of|for] congestion)"
        example: its congestion price is -$5
      - say: "([marginal] loss [price|component] [of|is] {loss_price:price}|{loss_price:price} [of|for] loss)"
        example: its loss price is $1.20
      - say: "no components [given|posted]"
        set: {energy_price: missing, congestion_price: missing, loss_price: missing}
        example: the LMP has no components

  - kind: no_constraint
    table: marginal_values
    like: [interval]
    ordinary: {market: "= 'DA' if last('lmp').feed == 'DA_HOURLY' else 'RT'", monitored_facility: none, shadow_price: 0,
               step: "= '1 hour after' if market == 'DA' else '5 minutes after'"}

  - kind: transfer_flow
    table: transfer_flows
    like: [interval]
    ordinary: {market: "= last('constraint').market or 'RT'", step: "= '1 hour after' if market == 'DA' else '5 minutes after'"}

  - kind: constraint_event
    table: constraint_events
    like: [period]
    ordinary: {market: "= last('constraint').market or 'RT'", contingency_facility: ACTUAL, interval_start: = start_time,
               interval_end: = stop_time}

  - kind: shift_factor
    table: shift_factors
    ordinary: {monitored_facility: "= last('constraint').monitored_facility"}

  - kind: reserve
    table: reserve_results
    like: [interval]
    called: [reserves, reserve]
    supplies: [emergency_postings]
    ordinary: {market: RT, locale: PJM_RTO, service: SR, as_req_mw: 2000, short_by: missing, mcp: 10, mcp_capped: = mcp,
               total_mw: "= coalesce(as_req_mw - short_by, as_req_mw + 1000)"}
    clauses:
      - say: "(clears at|cleared at|priced at|[clearing] price [of|is]) {mcp:price}"
        example: the reserve cleared at $850
      - say: "[against] (requirement [of|is] {as_req_mw:mw}|{as_req_mw:mw} [are] required)"
        example: its requirement is 2,000 MW
      - say: "(short by {short_by:mw}|{short_by:mw} short)"
      - say: "{total_mw:mw} [available]"
      - say: "capped (at|price [of|is]) {mcp_capped:price}"
        example: the reserve was capped at $1,700
      - {say: "in the (sub-zone|MAD)", set: {locale: MAD}}

  - kind: emergency
    table: emergency_postings
    like: [period]
    ordinary:
      message_id: = number
      region_name: PJM-RTO
      pjm_drill: "false"
      start_time: "= last('interval').start_time or service_day"
      effective_start_time: = start_time
      effective_end_time: = stop_time
      posted_timestamp: = start_time
    clauses:
      - say: "(posted|announced) {posted_timestamp:time}"
        example: it was announced at 3 PM on July 15, 2024

  - kind: weight
    table: agg_definitions
    called: [interface]
    id: agg_pnode_id
    ordinary: {effective_date: 2020-01-01, percentage: missing, bus_pnode_factor: = percentage / 100}
    clauses:
      - say: "(on|assigned to) tie line {tie_line:name}"
        example: it is assigned to Tie Line NORTH
      - say: "[whose] sensitivity [of|is] {tie_line_sensitivity:number}"

  - kind: pricing_node
    table: pnodes
    ordinary: {pnode_subtype: GEN}

sentences:
  - say: "[there is] a [binding] [{market:market}] [{market_to_market:coordination}] [{market:market}] [transmission] constraint [{monitored_facility:name}]"
    new: constraint
    example: a real-time constraint with a penalty factor of $2,000 on 2024-06-03 at 10:05
    means: congested line binding market
  - say: "[there is] no constraint [is] binds"
    new: no_constraint
    example: no constraint binds
  - say: >-
      PJM (posted a [penalty] factor of|(raised|lowered|changed|set) [its] [penalty] factor [(for|of|on) (it|{constraint_name:name})] to)
      {penalty_factor:price}
    new: posted_factor
    example: PJM posted a penalty factor of $3,000 for ALDER-BIRCH from June 1, 2024
    means: override modified
  - say: "PJM (and {agreed_with:party} agreed|agreed with {agreed_with:party}) [on|to] a [penalty] factor of {agreed_factor:price}"
    new: agreed_factor
    example: PJM and MISO agreed on a penalty factor of $1,500
  - say: "PJM (and {agreed_with:party} agreed|agreed with {agreed_with:party}) to relax (it|the constraint)"
    new: agreed_factor
    set: {relaxation_agreed: "true"}
    example: PJM and MISO agreed to relax it
  - say: "PJM revised [its] [penalty] factor to {revised_factor:price}"
    new: revision
    example: PJM revised the penalty factor to $4,000
    means: formula
  - say: >-
      ([there is] a [{feed:price_feed}] (LMP|price) [(at|for) (node|pnode|bus|interface) {pnode_id:id}] [(of|is) {total_lmp:price}]
      |(node|pnode|bus|interface) {pnode_id:id} (has a [{feed:price_feed}] (LMP|price) of|is priced at) {total_lmp:price})
    new: lmp
    example: the real-time LMP at node 1 is $26.20 at 10:05 on June 3, 2024
    means: locational marginal day-ahead hourly
  - say: "[{market:market}] {service:reserve_service} reserve"
    new: reserve
    example: synchronized reserve is 100 MW short at 5:05 PM on July 16, 2024
    means: shortage primary
  - say: "(PJM (declared|issued|posted) a {message_type:emergency_message}|a {message_type:emergency_message} is in (effect|force))"
    new: emergency
    example: PJM declared a Voltage Reduction Action from 5 PM to 6 PM on July 16, 2024
    means: emergency load dump
  - say: "interface {agg_pnode_id:id} (weighs|weights) node {bus_pnode_id:id} (at|by) ({percentage:percent}|{bus_pnode_factor:number})"
    new: weight
    example: interface 100 weighs node 1 at 25%
  - say: "node {pnode_id:id} is a ({pnode_subtype:node_type}|bus in (zone {zone:name}|the {zone:name} zone))"
    new: pricing_node
    example: node 7 is an external bus
  - say: "the {interface_name:name} transfer interface carries {flow_mw:mw} (against|of) [its] limit of {limit_mw:mw}"
    new: transfer_flow
    example: the EAST transfer interface carries 900 MW against a limit of 1,000 MW
  - say: "PJM lists {monitored_facility:name} as binding"
    new: constraint_event
    example: PJM lists ALDER-BIRCH as binding from 10:05 to 10:15 on June 3, 2024
  - say: "node {pnode_id:id} has a shift factor of {shift_factor:number} [on {monitored_facility:name}]"
    new: shift_factor
    example: node 1 has a shift factor of 0.2 on ALDER-BIRCH

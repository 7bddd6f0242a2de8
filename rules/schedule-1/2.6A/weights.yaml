version: 1
parameters:
  - name: weight_rounding
    about: The most by which one posted weight can differ from its true value.
    basis: Our own allowance, for weights posted to six places.
    value: 0.0000005

  - name: weight_tolerance
    about: How far the sum of an aggregate's weights may be from one, or a weight from its share of the sensitivities.
    basis: Our own allowance, for weights kept to three places.
    value: 0.001

facts:
  - name: aggregate_member
    about: The buses of each aggregate in each period through which its definition does not change.
    sql: |
      with members as (
        select *, coalesce(effective_date, '1900-01-01 00:00:00+00') as since,
          coalesce(terminate_date, '9999-12-31 00:00:00+00') as till
        from agg_definitions
      ), changes as (
        select agg_pnode_id, since as period_start from members union select agg_pnode_id, till from members
      ), periods as (
        select *, lead(period_start) over (partition by agg_pnode_id order by period_start) as period_end from changes
      )
      select members.* exclude (since, till), period_start, period_end
      from periods join members
        on members.agg_pnode_id = periods.agg_pnode_id and since <= period_start and period_start < till

  - name: aggregate_period
    about: An aggregate over a period through which its definition does not change.
    base: agg_definitions
    key: [agg_pnode_id, period_start]
    subject: agg_pnode_id
    occurred_at: dated_from
    fields:
      dated_from: The period's start, where the definition is dated.
      buses: How many buses it has.
      weight_sum: The sum of their weights, if all have one.
      read_in_full: Whether the definitions were read without a fault.
    sql: |
      select agg_pnode_id, period_start, period_end, count(*) as buses,
        case when year(period_start) > 1900 then period_start end as dated_from,
        case when count(bus_pnode_factor) = count(*) then sum(bus_pnode_factor::decimal(18, 12)) end as weight_sum,
        bool_and(complete) as read_in_full,
        arg_min(source_id, bus_pnode_id) as source_id, arg_min(source_row, bus_pnode_id) as source_row
      from aggregate_member join sources using (source_id) group by agg_pnode_id, period_start, period_end

  - name: aggregate_price
    about: An interface's, hub's or zone's price, beside the weighted prices of its buses in the same feed and interval.
    base: lmps
    needs: [agg_definitions]
    key: [feed, interval_start, pnode_id]
    subject: pnode_id
    occurred_at: interval_start
    by_day: true
    fields:
      buses: How many buses the aggregate then had.
      buses_priced: How many of them have one price in the interval.
      weight_sum: The sum of the weights.
      weighted_total: The weighted sum of the buses' prices, if all are priced. Likewise for each component.
      price_size: The sum of the sizes of the buses' prices.
    sql: |
      with published as (
        select lmps.*, period_start, buses, weight_sum from lmps join aggregate_period
          on pnode_id = agg_pnode_id and period_start <= interval_start and interval_start < period_end
      ), weighted as (
        select feed, interval_start, agg_pnode_id as pnode_id, period_start, count(total_lmp) as buses_priced,
          sum(bus_pnode_factor * total_lmp) as total, sum(abs(total_lmp)) as price_size,
          case when count(energy_price) = count(*) then sum(bus_pnode_factor * energy_price) end as energy,
          case when count(congestion_price) = count(*) then sum(bus_pnode_factor * congestion_price) end as congestion,
          case when count(loss_price) = count(*) then sum(bus_pnode_factor * loss_price) end as loss
        from lmps join (select * from aggregate_member where agg_pnode_id in (select pnode_id from published))
          on pnode_id = bus_pnode_id and period_start <= interval_start and interval_start < period_end
        where same_key_rows = 1 group by all
      )
      select published.*, coalesce(buses_priced, 0) as buses_priced, price_size,
        case when buses_priced = buses then total::decimal(18, 6) end as weighted_total,
        case when buses_priced = buses then energy::decimal(18, 6) end as weighted_energy,
        case when buses_priced = buses then congestion::decimal(18, 6) end as weighted_congestion,
        case when buses_priced = buses then loss::decimal(18, 6) end as weighted_loss
      from published left join weighted using (feed, interval_start, pnode_id, period_start)

  - name: interface_node
    about: One node of an Interface Pricing Point, over a period through which the definition does not change.
    base: agg_definitions
    key: [agg_pnode_id, bus_pnode_id, period_start]
    subject: agg_pnode_id
    occurred_at: dated_from
    fields:
      bus_zone: {about: The PJM zone of the node when the node list has it as a generator or load., needs: [pnodes]}
      bus_listed: {about: Whether the node list has the node., needs: [pnodes]}
      tie_line_weight: The weights of the nodes on this node's Tie Line, together.
      tie_line_share: {about: That Tie Line's share of the Tie Lines' sensitivities., needs: [agg_definitions.tie_line_sensitivity]}
      first_on_tie_line: Whether this is the Tie Line's lowest node.
      node_share: {about: The node's share of the nodes' own sensitivities., needs: [agg_definitions.node_sensitivity]}
    sql: |
      with listed as (
        select pnode_id, bool_or(pnode_subtype = 'INTERFACE') as interface,
          case when bool_and(pnode_subtype in ('GEN', 'LOAD')) then min(zone) end as zone
        from pnodes group by all
      ), nodes as (
        select *, case when year(period_start) > 1900 then period_start end as dated_from,
          bus_pnode_id = min(bus_pnode_id) over tie as first_on_tie_line,
          round(sum(bus_pnode_factor) over tie, 9) as tie_line_weight, avg(tie_line_sensitivity) over tie as sensitivity,
          case when count(node_sensitivity) over whole = count(*) over whole
            then round(node_sensitivity / nullif(sum(node_sensitivity) over whole, 0), 9) end as node_share
        from aggregate_member
        where agg_pnode_id in (
          select pnode_id from listed where interface union
          select agg_pnode_id from agg_definitions where tie_line is not null or node_sensitivity is not null
        )
        window tie as (partition by agg_pnode_id, period_start, tie_line), whole as (partition by agg_pnode_id, period_start)
      )
      select nodes.*, listed.zone as bus_zone, listed.pnode_id is not null as bus_listed,
        case when count(sensitivity) over whole = count(*) over whole and count(tie_line) over whole = count(*) over whole
          then round(sensitivity / nullif(sum(sensitivity) filter (first_on_tie_line) over whole, 0), 9) end as tie_line_share
      from nodes left join listed on listed.pnode_id = bus_pnode_id
      window whole as (partition by agg_pnode_id, period_start)

rules:
  - id: interface.weighted-price
    title: An interface's price, and each component, is the weighted price of its nodes
    source: {document: schedule-1, section: "2.6A"}
    party: provider
    for_each: aggregate_price
    optional: [energy_price, congestion_price, loss_price]
    reading: >-
      It holds for every aggregate with fixed weights, hubs and zones too. An interval in which none of the nodes is
      priced is left alone, and so is an aggregate whose weights do not sum to one.
    when: buses_priced > 0 and abs(weight_sum - 1) <= weight_tolerance
    let:
      tolerance: round(2 * price_rounding + weight_rounding * price_size + abs((weight_sum - 1) * weighted_total), 4)
      component_difference: >-
        greatest(abs(energy_price - weighted_energy), abs(congestion_price - weighted_congestion), abs(loss_price - weighted_loss))
    require: abs(total_lmp - weighted_total) <= tolerance and (component_difference > tolerance) is not true
    rests_on: []  # it is judged only where the weights sum to one and every node is priced
    review_if:
      - {when: feed = 'RT_UNVERIFIED', because: the price is not yet verified}
    message: >-
      Node {{ pnode_id }} is priced at {{ total_lmp | price }} for {{ interval_start }}; its {{ buses }} nodes, weighted,
      give {{ weighted_total | price }}.
      {% if component_difference %}Its components are up to {{ component_difference | price }} from theirs.{% endif %}
    expected: "{{ weighted_total | price }} (energy {{ weighted_energy }}, congestion {{ weighted_congestion }}, loss {{ weighted_loss }})"
    actual: "{{ total_lmp | price }} (energy {{ energy_price }}, congestion {{ congestion_price }}, loss {{ loss_price }})"

  - id: interface.weights-sum-to-one
    title: The weights of an aggregate's nodes sum to one
    source: {document: schedule-1, section: "2.6A"}
    party: provider
    for_each: aggregate_period
    reading: A definition ends at the start of its terminate date.
    require: abs(weight_sum - 1) <= weight_tolerance
    rests_on: [{rows: agg_definitions, when: weight_sum < 1}]
    review_if:
      - when: period_end <= period_start + interval 1 day
        because: it lasts a day at most, so the terminate dates may be meant as last days
    message: >-
      The {{ buses }} weights of aggregate {{ agg_pnode_id }} sum to {{ weight_sum }}{% if dated_from %} from {{ dated_from }}{% endif %}.
    expected: "1, within {{ weight_tolerance }}"
    actual: "{{ weight_sum }}"

  - id: interface.nodes-are-external
    title: An interface's nodes lie outside PJM
    source: {document: schedule-1, section: "2.6A"}
    party: provider
    force: may
    for_each: interface_node
    reading: The node list is of one date, and PJM's border has moved, so a node in a PJM zone is a review.
    when: bus_listed
    require: bus_zone is null
    message: "Node {{ bus_pnode_id }} of interface {{ agg_pnode_id }} is listed in PJM's zone {{ bus_zone }}."
    expected: an external node
    actual: "zone {{ bus_zone }}"

  - id: interface.node-has-tie-line
    title: Each node of an interface is assigned to a Tie Line
    source: {document: schedule-1, section: "2.6A"}
    party: provider
    for_each: interface_node
    require: tie_line is not null
    message: "Node {{ bus_pnode_id }} of interface {{ agg_pnode_id }} is assigned to no Tie Line."
    expected: a Tie Line
    actual: none

  - id: interface.tie-line-weights
    title: An interface's weights follow the sensitivities of its Tie Lines
    source: {document: schedule-1, section: "2.6A"}
    party: provider
    force: may
    for_each: interface_node
    reading: >-
      The nodes of a Tie Line together carry its share of the sensitivities. The Manuals, which are not at hand, give
      the method in full, so a difference is a review.
    when: first_on_tie_line and tie_line is not null and tie_line_sensitivity is not null
    require: round(abs(tie_line_weight - tie_line_share), 9) <= weight_tolerance
    message: >-
      The nodes on Tie Line {{ tie_line }} carry {{ tie_line_weight | round(4) }} of interface {{ agg_pnode_id }}, and the
      line has {{ tie_line_share | round(4) }} of the sensitivities.
    expected: "{{ tie_line_share | round(4) }}"
    actual: "{{ tie_line_weight | round(4) }}"

unchecked:
  - source: {document: schedule-1, section: "2.6A"}
    clause: PJM defines and revises Interface Pricing Points as it sees fit, and picks their nodes by flow analysis.
    reason: The choice of points and nodes is PJM's. The weights and prices that follow from it are checked.
  - source: {document: schedule-1, section: "2.6A"}
    clause: Dynamic Transfers may be priced by agreement with the resource's owner.
    reason: It is a permission, and each agreement sets its own prices.

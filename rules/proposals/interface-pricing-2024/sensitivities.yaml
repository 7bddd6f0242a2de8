version: 1
parameters:
  - name: sensitivity_weight_tolerance
    about: How far a node's posted weight may be from the weight that a case's sensitivities give.
    basis: One percentage point. A case is one moment and a definition lasts for months, so users may raise it.
    value: 0.01

facts:
  - name: sensitivity_weight
    about: Each node's share of an injection that crosses the Tie Lines of its Interface Pricing Point, in a case.
    python:
      function: checker.pricing.measurements.measure_weights
      inputs: {
        case_interface_ties: case_interface_ties, sources: sources, case_branches: case_branches, case_buses: case_buses,
        case_intervals: case_intervals, case_loads: case_loads
      }
      columns: {case_id: VARCHAR, interval_start: TIMESTAMPTZ, interface_pnode_id: BIGINT, bus_id: BIGINT, weight: DOUBLE}

  - name: weighed_node
    about: >-
      A node of an Interface Pricing Point, by a case or by the definition then in effect, with both weights. An undated
      case is taken at the as-of time. A case of many intervals gives the mean weight over each definition.
    base: agg_definitions
    needs: [case_interface_ties]
    key: [case_id, agg_pnode_id, bus_pnode_id, first_interval]
    subject: agg_pnode_id
    occurred_at: first_interval
    fields:
      first_interval: The case's first interval under the definition.
      posted_weight: The node's weight in the definition; 0 where the definition leaves it out.
      derived_weight: Its weight by sensitivity; 0 where the case assigns it no Tie Line.
    sql: |
      with derived as (
        select case_id, coalesce(interval_start, as_of()) as moment, interface_pnode_id as agg_pnode_id, bus_id as bus_pnode_id, weight
        from sensitivity_weight
      ), posted as (
        select case_id, moment, agg_pnode_id, bus_pnode_id, bus_pnode_factor, effective_date, source_id, source_row
        from (select distinct case_id, moment, agg_pnode_id from derived) join agg_definitions using (agg_pnode_id)
        where (moment < effective_date or moment >= terminate_date) is not true
        qualify row_number() over (partition by case_id, moment, agg_pnode_id, bus_pnode_id order by effective_date desc) = 1
      ), definitions as (
        select case_id, moment, agg_pnode_id, max(effective_date) as since,
          arg_min(source_id, bus_pnode_id) as first_id, arg_min(source_row, bus_pnode_id) as first_row
        from posted group by all
      )
      select case_id, agg_pnode_id, bus_pnode_id, min(moment) as first_interval,
        avg(case when source_id is null then 0 else bus_pnode_factor end)::decimal(18, 6) as posted_weight,
        avg(coalesce(weight, 0))::decimal(18, 6) as derived_weight,
        min(coalesce(source_id, first_id)) as source_id, min(coalesce(source_row, first_row)) as source_row
      from derived full join posted using (case_id, moment, agg_pnode_id, bus_pnode_id)
        join definitions using (case_id, moment, agg_pnode_id)
      group by case_id, agg_pnode_id, bus_pnode_id, since

rules:
  - id: interface.case-weights
    title: An interface's weights follow the sensitivities that a case gives
    source: {document: schedule-1, section: "2.6A"}
    party: provider
    force: may
    for_each: weighed_node
    reading: >-
      A node's sensitivity is the share of the injection that reaches PJM over its Tie Lines. The text leaves the method
      to the Manuals, so a difference is a review.
    require: abs(posted_weight - derived_weight) <= sensitivity_weight_tolerance
    message: >-
      Node {{ bus_pnode_id }} has a weight of {{ posted_weight }} in interface {{ agg_pnode_id }}; its sensitivity in the
      case gives {{ derived_weight }}.
    expected: "{{ derived_weight }}, within {{ sensitivity_weight_tolerance }}"
    actual: "{{ posted_weight }}"

version: 1
facts:
  - name: constraint_flow
    about: A marginal value that comes with its flow and its limit.
    extends: binding_constraint
    sql: from binding_constraint where flow_mw is not null

  - name: _priced_interface
    about: A marginal value of a transfer interface, beside the flow and the limit that PJM posts for it.
    extends: binding_constraint
    needs: [transfer_flows]
    sql: |
      select b.*, f.flow_mw as posted_flow_mw, f.limit_mw as posted_limit_mw
      from binding_constraint b join transfer_flows f using (market, interval_start)
      where regexp_replace(plain_name(monitored_facility), ' CONTINGENCY.*', '') = interface_name and f.same_key_rows = 1

  - name: _constraint_day
    about: >-
      A constraint's day in one market, by the marginal values and by the list of when constraints bound. Only the time
      that both span is counted.
    needs: [marginal_values, constraint_events]
    key: [market, day, facility, contingency]
    subject: facility
    occurred_at: first_at
    fields:
      unpriced: The listed stretches in which it has no marginal value.
      unlisted: Its marginal values that lie in no listed stretch.
    sql: |
      with sides as (
        select *, plain_name(monitored_facility) as facility, coalesce(plain_name(contingency_facility), 'ACTUAL') as contingency,
          count(distinct listed) over (partition by market, interval_start::date) as feeds,
          max(if(listed, interval_end, null)) over (own order by interval_start, listed desc) > interval_start as in_stretch,
          min(if(listed, null, interval_start)) over (own order by interval_start desc, listed) < interval_end as priced
        from (
          select *, true as listed from constraint_events where interval_end is not null
          union all by name select *, false as listed from binding_constraint where marginal_value > 0
        )
        window own as (partition by market, name_key(facility), name_key(contingency))
      )
      select market, interval_start::date as day, min(facility) as facility, min(contingency) as contingency,
        min(interval_start) as first_at,
        count(*) filter (listed and priced is not true) as unpriced, count(*) filter (not listed and in_stretch is not true) as unlisted,
        arg_min(source_id, (interval_start, listed)) as source_id, arg_min(source_row, (interval_start, listed)) as source_row
      from sides where feeds = 2 group by market, day, name_key(sides.facility), name_key(sides.contingency)

rules:
  - id: penalty.sets-violated-constraint
    title: In real time the penalty factor sets the marginal value of a constraint that is over its limit
    source: {document: schedule-1, section: "5.6.1"}
    party: provider
    in_force: {from: 2019-02-01, give_or_take_days: 60}
    for_each: constraint_flow
    optional: [relaxed, market_to_market, penalty_factor]
    reading: A constraint marked as relaxed is left to penalty.relaxation-by-agreement.
    let:
      factor: coalesce(penalty_factor, effective_factor)
    when: market = 'RT' and abs(flow_mw) > limit_mw + repricing_tolerance_mw and not coalesce(relaxed, relaxation_agreed)
    require: marginal_value >= factor - price_rounding
    rests_on:
      - {rows: default_factor_overrides, across: [effective_day], when: penalty_factor is null}
      - {rows: short_term_factor_overrides, when: penalty_factor is null}
    review_if:
      - market_in_doubt
      - when: relaxed is null and market_to_market is not false
        because: it may be a market-to-market constraint that was relaxed by agreement
      - when: penalty_factor is null and market_to_market is not false
        because: it may be a market-to-market constraint with a lower factor
    message: >-
      {{ monitored_facility }} carried {{ flow_mw }} MW on a limit of {{ limit_mw }} MW for {{ interval_start }}, yet its
      marginal value of {{ marginal_value | price }} is below its penalty factor.
    expected: "{{ factor | price }}"
    actual: "{{ marginal_value | price }}"

  - id: penalty.slack-has-no-value
    title: A constraint with room under its limit has no marginal value
    source: {document: schedule-1, section: "5.6.1"}
    party: provider
    in_force: {from: 2019-02-01, give_or_take_days: 60}
    for_each: constraint_flow
    optional: [limit_control_percentage]
    reading: A Marginal Value is what one more MW of relief saves, which is nothing while the flow is under the limit.
    when: abs(flow_mw) < limit_mw - binding_margin_mw
    require: marginal_value <= price_rounding
    rests_on:
      - column: marginal_values.limit_control_percentage
        when: 100 * abs(flow_mw) >= (100 - interface_margin) * limit_mw
    review_if:
      - when: (100 * (abs(flow_mw) + binding_margin_mw) >= limit_control_percentage * limit_mw) is true
        because: the limit given may be the whole rating, and the flow is at the share of it that was controlled to
    message: >-
      {{ monitored_facility }} has a marginal value of {{ marginal_value | price }} for {{ interval_start }}, though it
      carried only {{ flow_mw | abs }} MW on a limit of {{ limit_mw }} MW.
    expected: $0.00/MWh
    actual: "{{ marginal_value | price }}"

  - id: penalty.interface-at-limit
    title: A transfer interface has a marginal value only at its limit
    source: {document: schedule-1, section: "5.6.1"}
    party: provider
    in_force: {from: 2019-02-01, give_or_take_days: 60}
    for_each: _priced_interface
    reading: >-
      A constraint named "APSOUTH contingency 22" is that interface after a contingency. The posted flow need not be the
      pricing run's, so it is given a margin.
    when: marginal_value > price_rounding
    require: 100 * abs(posted_flow_mw) >= (100 - interface_margin) * posted_limit_mw
    review_if:
      - {when: "market = 'RT'", because: "the real-time flow is metered, and is not the flow that was dispatched"}
      - when: (name_key(contingency_facility) <> name_key('ACTUAL')) is true
        because: the constraint is on the flow after a contingency, which may not be the one posted
    message: >-
      {{ monitored_facility }} has a marginal value of {{ marginal_value | price }} for {{ interval_start }}, though the
      interface carried only {{ posted_flow_mw }} MW on a limit of {{ posted_limit_mw }} MW.
    expected: $0.00/MWh
    actual: "{{ marginal_value | price }}"

  - id: penalty.binding-matches-values
    title: The constraints listed as binding are those that have marginal values
    source: {document: schedule-1, section: "5.6.1"}
    party: provider
    force: may
    in_force: {from: 2019-02-01, give_or_take_days: 60}
    for_each: _constraint_day
    reading: >-
      The feeds may name a constraint differently, or be downloaded for different hours, so a difference is one review
      for a constraint and day.
    require: unpriced = 0 and unlisted = 0
    message: >-
      In the {{ market }} market on {{ day }}, {{ facility }} ({{ contingency }}) is listed as binding in {{ unpriced }}
      stretch(es) with no marginal value, and has {{ unlisted }} marginal value(s) when it is not listed.
    expected: the same intervals in both feeds
    actual: "{{ unpriced + unlisted }} in only one"

version: 1
facts:
  - name: relaxation_agreement
    about: The periods in which a neighbouring operator agreed to relax a constraint.
    sql: |
      select plain_name(constraint_name) as facility, coalesce(effective_at, '-infinity') as effective_at,
        coalesce(terminate_at, 'infinity') as terminate_at
      from factor_agreements where relaxation_agreed

  - name: relaxed_constraint
    about: >-
      A real-time constraint to which Constraint Relaxation Logic was applied, by the marginal values or by a case. A
      case's undated row is taken at the case's first interval.
    needs: [marginal_values.relaxed|case_constraints.relaxed]
    key: [interval_start, monitored_facility, contingency_facility]
    subject: monitored_facility
    occurred_at: interval_start
    fields:
      agreed: Whether an agreement to relax it was in effect.
      agreements_supplied: Whether the agreements were supplied and read in full.
    sql: |
      with in_cases as (
        select coalesce(monitored_facility, monitored_branch) as monitored_facility,
          coalesce(contingency_facility, outaged_branches, 'ACTUAL') as contingency_facility, market_to_market,
          coalesce(own.interval_start,
            (select min(interval_start) from case_time where (case_time.case_id <> own.case_id) is not true),
            (select min(interval_start) from case_lmp), as_of()) as interval_start,
          case_id, source_id, source_row
        from case_constraints as own where relaxed
      ), relaxed as (
        select monitored_facility, contingency_facility, market_to_market, interval_start, source_id, source_row
        from marginal_values where relaxed and market = 'RT'
        union all
        select monitored_facility, contingency_facility, market_to_market, interval_start, source_id, source_row
        from in_cases anti join (select * from case_intervals where case_market = 'DA') as day_ahead
          on (day_ahead.case_id <> in_cases.case_id or day_ahead.interval_start <> in_cases.interval_start) is not true
      )
      select *,
        exists (
          select 1 from relaxation_agreement
          where facility = plain_name(monitored_facility) and interval_start >= effective_at and interval_start < terminate_at
        ) as agreed,
        exists (select 1 from sources where table_name = 'factor_agreements' and complete) as agreements_supplied
      from relaxed
      qualify row_number() over (
        partition by interval_start, monitored_facility, contingency_facility order by market_to_market, source_id, source_row) = 1

  - name: constraint_flow
    about: A marginal value that comes with its flow and its limit.
    extends: binding_constraint
    fields:
      relaxation_agreed: Whether an agreement to relax the constraint was in effect.
    sql: |
      select *, exists (
          select 1 from relaxation_agreement
          where facility = plain_name(monitored_facility) and interval_start >= effective_at and interval_start < terminate_at
        ) as relaxation_agreed
      from binding_constraint where flow_mw is not null

rules:
  - id: penalty.sets-violated-constraint
    title: In real time the penalty factor sets the marginal value of a constraint that is over its limit
    source: {document: schedule-1, section: "5.6.1"}
    party: provider
    in_force: {from: 2019-02-01, give_or_take_days: 60}
    for_each: constraint_flow
    optional: [relaxed, market_to_market]
    reading: A constraint marked as relaxed is left to penalty.relaxation-by-agreement.
    when: market = 'RT' and abs(flow_mw) > limit_mw + repricing_tolerance_mw and not coalesce(relaxed, relaxation_agreed)
    require: marginal_value >= penalty_factor - price_rounding
    review_if:
      - when: relaxed is null and market_to_market is not false
        because: it may be a market-to-market constraint that was relaxed by agreement
    message: >-
      {{ monitored_facility }} carried {{ flow_mw }} MW on a limit of {{ limit_mw }} MW for {{ interval_start }}, yet its
      marginal value of {{ marginal_value | price }} is below its penalty factor.
    expected: "{{ penalty_factor | price }}"
    actual: "{{ marginal_value | price }}"

  - id: penalty.relaxation-by-agreement
    title: A real-time constraint is relaxed only if it is market-to-market and the other operator agrees
    source: {document: schedule-1, section: "5.6.1"}
    party: provider
    in_force: {from: 2019-02-01, give_or_take_days: 60}
    for_each: relaxed_constraint
    let:
      internal: market_to_market is false
    require: agreed and not internal
    review_if:
      - {when: not internal and not agreements_supplied, because: an agreement cannot be ruled out without the table of agreements}
    message: >-
      {{ monitored_facility }} was relaxed for {{ interval_start }}, but
      {{ 'it is not a market-to-market constraint' if internal else 'no agreement to relax it was in effect' }}.
    expected: the penalty factor sets the marginal value
    actual: the limit was relaxed

  - id: penalty.revised-factor
    title: A revised penalty factor follows the formula
    source: {document: schedule-1, section: "5.6.3"}
    party: provider
    force: may
    in_force: {from: 2019-02-01, give_or_take_days: 60}
    for_each: factor_revisions
    yields_to: [penalty.revision-direction]
    reading: >-
      The formula is garbled in the text. It is read as the size of (energy + loss + congestion - incremental cost) / dfax,
      and the text says only that it may be used.
    let:
      formula: round(abs((energy_price + loss_price + congestion_price - incremental_cost) / nullif(dfax, 0)), 2)
    require: 100 * abs(revised_factor - formula) <= revised_factor_allowance * formula
    message: >-
      The penalty factor of {{ constraint_name }} was revised to {{ revised_factor | price }} from {{ effective_at }};
      the formula gives {{ formula | price }}.
    expected: "{{ formula | price }}, within {{ revised_factor_allowance }}%"
    actual: "{{ revised_factor | price }}"

  - id: penalty.revision-direction
    title: A factor is raised where relief costs the default or more, and lowered where it costs less
    source: {document: schedule-1, section: "5.6.3"}
    party: provider
    force: may
    in_force: {from: 2019-02-01, give_or_take_days: 60}
    for_each: factor_revisions
    optional: [market, market_to_market]
    reading: The resource in the workings is taken to be the dearest that is needed for sufficient relief.
    let:
      relief_cost: round(abs((energy_price + loss_price + congestion_price - incremental_cost) / nullif(dfax, 0)), 2)
      default_factor: >-
        case when market = 'DA' then day_ahead_penalty_factor when market_to_market then market_to_market_penalty_factor
        else real_time_penalty_factor end
      raised: revised_factor > default_factor
    when: revised_factor <> default_factor
    require: raised = (relief_cost >= default_factor)
    message: >-
      The penalty factor of {{ constraint_name }} was {{ 'raised' if raised else 'lowered' }} from
      {{ default_factor | price }} to {{ revised_factor | price }} at {{ effective_at }}, though relief cost {{ relief_cost | price }}.
    expected: "relief costing {{ 'at least' if raised else 'less than' }} {{ default_factor | price }}"
    actual: "{{ relief_cost | price }}"

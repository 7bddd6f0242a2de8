version: 1
rules:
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

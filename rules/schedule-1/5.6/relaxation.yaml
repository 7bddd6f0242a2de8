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
      with own as (
        select case_id, coalesce(monitored_facility, monitored_branch) as monitored_facility,
          coalesce(contingency_facility, outaged_branches, 'ACTUAL') as contingency_facility, market_to_market,
          coalesce(c.interval_start, (select min(interval_start) from case_time t where (t.case_id <> c.case_id) is not true),
            (select min(interval_start) from case_lmp), as_of()) as interval_start, source_id, source_row
        from case_constraints c where relaxed
      )
      select monitored_facility, contingency_facility, market_to_market, interval_start, source_id, source_row,
        exists (from relaxation_agreement where name_key(facility) = name_key(monitored_facility)
          and interval_start >= effective_at and interval_start < terminate_at) as agreed,
        exists (from sources where table_name = 'factor_agreements' and complete) as agreements_supplied
      from (
        from marginal_values where relaxed and market = 'RT'
        union all by name from own anti join case_intervals i
          on case_market = 'DA' and (i.case_id <> own.case_id or i.interval_start <> own.interval_start) is not true
      )
      qualify row_number() over (
        partition by interval_start, monitored_facility, contingency_facility order by market_to_market, source_id, source_row) = 1

rules:
  - id: penalty.relaxation-by-agreement
    title: A real-time constraint is relaxed only if it is market-to-market and the other operator agrees
    source: {document: schedule-1, section: "5.6.1"}
    party: provider
    in_force: {from: 2019-02-01, give_or_take_days: 60}
    for_each: relaxed_constraint
    let:
      internal: market_to_market is false
    require: agreed and not internal
    rests_on: [{rows: factor_agreements, when: not internal}]
    review_if:
      - {when: not internal and not agreements_supplied, because: an agreement cannot be ruled out without the table of agreements}
    message: >-
      {{ monitored_facility }} was relaxed for {{ interval_start }}, but
      {{ 'it is not a market-to-market constraint' if internal else 'no agreement to relax it was in effect' }}.
    expected: the penalty factor sets the marginal value
    actual: the limit was relaxed

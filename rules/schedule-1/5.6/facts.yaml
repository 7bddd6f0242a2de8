version: 1
functions:
  - name: plain_name
    about: A facility's name in capitals with single spaces, as PJM's feeds pad names differently.
    arguments: [name]
    sql: upper(regexp_replace(trim(name), '\s+', ' ', 'g'))
  - name: name_key
    about: A facility's letters and numbers alone, for matching. PJM's feeds have both "Mt Vernon 345 kV" and "MtVernon 345kV".
    arguments: [name]
    sql: array_to_string(regexp_extract_all(upper(name), '\pL|\d+'), ' ')

facts:
  - name: factor_change
    about: A posted change to a penalty factor, from either override feed. Its last day is included.
    needs: [default_factor_overrides|short_term_factor_overrides]
    key: [constraint_name, contingency, effective_at, penalty_factor]
    subject: constraint_name
    occurred_at: effective_at
    fields:
      kind: STANDING for a change to the default, given in days, or SHORT_TERM.
      posted_day:
        about: When the change was posted.
        needs: [default_factor_overrides.posted_day|short_term_factor_overrides.posted_day]
    sql: |
      select * exclude (effective_day, terminate_day), effective_day::timestamptz as effective_at,
        (terminate_day + 1)::timestamptz as terminate_at, 'STANDING' as kind
      from default_factor_overrides
      union all by name select *, 'SHORT_TERM' as kind from short_term_factor_overrides

  - name: _factor_term
    about: >-
      What each posting, agreement and day's listing of a flowgate says of a constraint. Of the terms in effect, the one
      of highest precedence gives the effective factor, for the rules and for repricing alike.
    sql: |
      select * replace (plain_name(contingency) as contingency), plain_name(constraint_name) as facility,
        penalty_factor as factor, kind in ('AGREED', 'LISTED') as coordinated, relaxation_agreed is true as relaxes,
        row_number() over (order by factor_precedence(as_of(), kind), effective_at nulls first, contingency nulls first, factor)
          as precedence
      from (
        from factor_change
        union all by name select *, agreed_factor as penalty_factor, 'AGREED' as kind from factor_agreements
        union all by name select distinct flowgate_name as constraint_name, monitoring_rto, 'LISTED' as kind,
          date_trunc('day', interval_start) as effective_at, effective_at + interval 1 day as terminate_at
        from coordinated_flowgates
      )

  - name: binding_constraint
    about: One constraint's marginal value in one interval, with the changed and agreed factors then in effect for it.
    base: marginal_values
    key: [market, interval_start, monitored_facility, contingency_facility]
    subject: monitored_facility
    occurred_at: interval_start
    fields:
      marginal_value: {about: The size of the shadow price in $/MWh., needs: [marginal_values.shadow_price]}
      named_like_flowgate: Whether the name has the form "... l/o ...", as market-to-market flowgates seem to.
      posted_factors: The factors that the override feeds give for the constraint in this interval.
      agreed_factors: The factors agreed for it with a neighbouring operator.
      override_feeds: How many of the two override feeds were supplied and read in full.
      lowest_value: The smallest marginal value among the current rows for this constraint and interval.
      row_number: This row's place among those rows, by marginal value.
      coordinated: Whether it is market-to-market, as its row says, or else an agreement or the day's list of flowgates.
      monitoring_rto: The operator that monitors it, by that list.
      relaxation_agreed: Whether an agreement to relax it was in effect.
      factor_kind: What gives the effective factor, if not the default. SHORT_TERM, STANDING or AGREED.
      factor_from: When that term took effect.
      factor_until: When it ended.
      effective_factor:
        about: The real-time factor that the postings, the agreements and the defaults give.
        rests_on:
          - {column: default_factor_overrides.terminate_day, when: "factor_kind is not distinct from 'STANDING'"}
          - {column: default_factor_overrides.contingency, when: "factor_kind is not distinct from 'STANDING'"}
          - {column: short_term_factor_overrides.terminate_at, when: "factor_kind is not distinct from 'SHORT_TERM'"}
          - {column: short_term_factor_overrides.contingency, when: "factor_kind is not distinct from 'SHORT_TERM'"}
          - {column: marginal_values.contingency_facility, when: factor_kind is not null}
      intervals_alike: In how many of the day's intervals the value, like this one, is at the factor, or is not.
      place_in_day: This interval's place among those, from the lowest share of the limit.
      intervals_on_same_terms: In how many of the day's intervals it has this factor, under the same postings and agreements.
      place_on_same_terms: This interval's place among those, in time.
    sql: |
      with binding as (
        select *, plain_name(monitored_facility) as facility, abs(shadow_price) as marginal_value
        from marginal_values where lower(monitored_facility) is distinct from 'none'
      ), terms as (
        select b.source_id, b.source_row,
          list(distinct factor order by factor) filter (factor is not null and not coordinated) as posted,
          list(distinct factor order by factor) filter (factor is not null and coordinated) as agreed,
          max(coordinated) as listed, min(monitoring_rto) as monitoring_rto, max(relaxes) as relaxes,
          arg_max(t, precedence) filter (factor is not null and not (coordinated and market_to_market is false)) as top
        from binding b join _factor_term t on name_key(b.facility) = name_key(t.facility)
        where (name_key(contingency) <> name_key(contingency_facility) or interval_start < effective_at
          or interval_start >= terminate_at) is not true
        group by all
      )
      select * exclude (facility, posted, agreed, listed, relaxes, top), contains(facility, ' L/O ') as named_like_flowgate,
        coalesce(posted, []) as posted_factors, coalesce(agreed, []) as agreed_factors, relaxes is true as relaxation_agreed,
        coalesce(market_to_market, nullif(listed, false)) as coordinated,
        top.kind as factor_kind, top.effective_at as factor_from, top.terminate_at as factor_until,
        coalesce(top.factor, if(coordinated, market_to_market_penalty_factor(interval_start), real_time_penalty_factor(interval_start)))
          as effective_factor,
        (select count(distinct table_name) from sources where complete and table_name like '%_factor_overrides') as override_feeds,
        min(marginal_value) over own as lowest_value,
        row_number() over (own order by marginal_value, penalty_factor, limit_control_percentage) as row_number,
        count(*) over alike as intervals_alike,
        row_number() over (alike order by limit_control_percentage, interval_start) as place_in_day,
        count(*) over same_terms as intervals_on_same_terms,
        row_number() over (same_terms order by interval_start, marginal_value) as place_on_same_terms
      from binding left join terms using (source_id, source_row)
      window own as (partition by market, interval_start, monitored_facility, contingency_facility),
        alike as (partition by market, interval_start::date, facility, contingency_facility,
          abs(marginal_value - penalty_factor) <= price_rounding(interval_start)),
        same_terms as (partition by market, interval_start::date, facility, contingency_facility, penalty_factor, top.precedence,
          posted, agreed, market_to_market, could_be)

  - name: flowgate_day
    about: One real-time operating day of a flowgate named "... l/o ...", whose posted factor changes by the interval.
    base: marginal_values
    key: [day, monitored_facility, contingency_facility]
    subject: monitored_facility
    occurred_at: interval_start
    fields:
      day: The operating day.
      intervals: The intervals in which it bound.
      factors_not_on_file:
        about: The factors used that no override or agreement gives.
        needs: [marginal_values.penalty_factor]
      factors_missing: The intervals with no factor.
      monitoring_rto: The operator that monitors it, by the day's list of flowgates.
    sql: |
      select interval_start::date as day, monitored_facility, contingency_facility, count(*) as intervals,
        coalesce(list(distinct penalty_factor order by penalty_factor)
          filter (where not list_contains(posted_factors || agreed_factors, penalty_factor)), []) as factors_not_on_file,
        count(*) - count(penalty_factor) as factors_missing, min(monitoring_rto) as monitoring_rto,
        arg_min(source_id, b.interval_start) as source_id,
        arg_min(source_row, b.interval_start) as source_row, min(interval_start) as interval_start
      from binding_constraint b where market = 'RT' and named_like_flowgate and market_to_market is null
      group by 1, 2, 3

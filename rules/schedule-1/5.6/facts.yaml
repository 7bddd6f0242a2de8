version: 1
functions:
  - name: plain_name
    about: A facility's name in capitals with single spaces, as PJM's feeds pad names differently.
    arguments: [name]
    sql: upper(regexp_replace(trim(name), '\s+', ' ', 'g'))

facts:
  - name: factor_change
    about: A posted change to a penalty factor, from either override feed. Its last day is included.
    needs: [default_factor_overrides|short_term_factor_overrides]
    key: [constraint_name, contingency, effective_at, penalty_factor]
    subject: constraint_name
    occurred_at: effective_at
    fields:
      posted_day:
        about: When the change was posted.
        needs: [default_factor_overrides.posted_day|short_term_factor_overrides.posted_day]
    sql: |
      select constraint_name, contingency, penalty_factor, posted_day, effective_day::timestamptz as effective_at,
        (terminate_day + 1)::timestamptz as terminate_at, source_id, source_row
      from default_factor_overrides
      union all
      select constraint_name, contingency, penalty_factor, posted_day, effective_at, terminate_at, source_id, source_row
      from short_term_factor_overrides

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
    sql: |
      with binding as (
        select *, plain_name(monitored_facility) as facility from marginal_values
        where lower(monitored_facility) is distinct from 'none'
      ), changes as (
        select plain_name(constraint_name) as facility, plain_name(contingency) as contingency, penalty_factor as factor,
          effective_at, terminate_at, 'posted' as kind
        from factor_change
        union all
        select plain_name(constraint_name), null, agreed_factor, effective_at, terminate_at, 'agreed' from factor_agreements
      ), in_effect as (
        select source_id, source_row,
          list(distinct factor order by factor) filter (where kind = 'posted') as posted,
          list(distinct factor order by factor) filter (where kind = 'agreed') as agreed
        from binding join changes using (facility)
        where factor is not null and (contingency <> plain_name(contingency_facility)) is not true
          and (interval_start < effective_at or interval_start >= terminate_at) is not true
        group by all
      )
      select binding.* exclude (facility), abs(shadow_price) as marginal_value,
        contains(facility, ' L/O ') as named_like_flowgate,
        coalesce(posted, []) as posted_factors, coalesce(agreed, []) as agreed_factors,
        (select count(distinct table_name) from sources where complete and table_name like '%_factor_overrides')
          as override_feeds,
        min(abs(shadow_price)) over same_key as lowest_value,
        row_number() over (same_key order by abs(shadow_price), penalty_factor, limit_control_percentage) as row_number
      from binding left join in_effect using (source_id, source_row)
      window same_key as (partition by market, interval_start, monitored_facility, contingency_facility)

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
    sql: |
      select interval_start::date as day, monitored_facility, contingency_facility, count(*) as intervals,
        coalesce(list(distinct penalty_factor order by penalty_factor)
          filter (where not list_contains(posted_factors || agreed_factors, penalty_factor)), []) as factors_not_on_file,
        count(*) - count(penalty_factor) as factors_missing,
        arg_min(source_id, binding_constraint.interval_start) as source_id,
        arg_min(source_row, binding_constraint.interval_start) as source_row, min(interval_start) as interval_start
      from binding_constraint where market = 'RT' and named_like_flowgate and market_to_market is null
      group by 1, 2, 3

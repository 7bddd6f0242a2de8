version: 1
facts:
  - name: case_time
    about: The intervals that each pricing case has rows for. A null time stands for its undated rows.
    sql: |
      select distinct case_id, interval_start from (
        from case_intervals union all by name from case_buses union all by name from case_branches union all by name from case_constraints
        union all by name from case_loads union all by name from case_loss_factors union all by name from case_units
        union all by name from case_offers union all by name from case_prd_curves union all by name from case_reserve_offers
        union all by name from case_reserve_needs union all by name from case_interface_ties
      )

  - name: case_lmp
    about: >-
      The published prices at the buses of a case, in its intervals. Hourly real-time prices count only where the hour
      has neither five-minute prices nor a five-minute case. Two intervals are enough to tell whether an undated case
      has just one.
    stored: true
    sql: |
      with buses as (
        select bus_id from case_buses union select from_bus from case_branches union select to_bus from case_branches
      ), own as not materialized (
        select *, left(feed, 2) as market, feed in ('RT_HOURLY', 'RT_SETTLEMENT') as hourly
        from lmps semi join buses on pnode_id = bus_id
      ), earliest as (
        select interval_start from (select distinct market, interval_start from own)
        qualify row_number() over (partition by market order by interval_start) <= 2
      ), five_minute_hours as (
        select date_trunc('hour', interval_start) as interval_start from case_time where minute(interval_start) > 0
        union select interval_start from case_intervals where interval_minutes < 60
      ), hourly_files as (
        select source_id, min(interval_start) < max(interval_start) as several from own where hourly group by all
      )
      select market, feed, interval_start, pnode_id, total_lmp::double as total_lmp,
        energy_price::double as system_energy_price, congestion_price::double as congestion_price,
        loss_price::double as marginal_loss_price, hourly and several as hourly_mean, source_id, source_row
      from own left join hourly_files using (source_id)
      where interval_start in (select interval_start from case_time union select interval_start from earliest)
        and (hourly_mean and interval_start in (select interval_start from five_minute_hours)) is not true
      qualify rank() over (partition by market, interval_start, pnode_id order by hourly, feed = 'RT_UNVERIFIED', feed like '%SETTLEMENT') = 1

  - name: case_settings
    about: What the tariff says for each market in each interval of a case, and at the as-of time for an undated one.
    stored: true
    sql: |
      with times as (
        select interval_start, interval_start is not null as dated from case_time
        union select interval_start, true from case_lmp
      ), moments as (
        select market, dated, coalesce(interval_start, as_of()) as moment from times, (values ('RT'), ('DA')) as markets(market)
      )
      select market, dated, moment as interval_start,
        if(market = 'DA', day_ahead_penalty_factor(moment), real_time_penalty_factor(moment))::double as penalty_factor,
        if(market = 'DA', penalty_factor, market_to_market_penalty_factor(moment))::double as market_to_market_factor,
        case market when 'DA' then day_ahead_pricing_run_factor(moment) end::double as pricing_run_penalty_factor,
        penalty_sets_marginal_value(moment, market) as penalty_sets_value,
        reserve_penalty_factor(moment, 'SR')::double as synchronized_factor,
        reserve_penalty_factor(moment, 'PR')::double as primary_factor,
        reserve_penalty_factor(moment, '30MIN')::double as thirty_minute_factor,
        reserve_extension_mw(moment)::double as extension_mw, reserve_extension_factor(moment)::double as extension_factor,
        fast_start_pricing(moment) as relaxes_fast_start, energy_price_cap(moment)::double as energy_price_cap,
        repricing_tolerance(moment)::double as tolerance, repricing_tolerance_mw(moment)::double as tolerance_mw
      from moments

  - name: case_marginal_value
    about: The published marginal values in the intervals of a case.
    sql: |
      select market, interval_start, monitored_facility, contingency_facility, shadow_price::double as shadow_price,
        source_id, source_row
      from marginal_values semi join case_settings using (interval_start) where lower(monitored_facility) <> 'none'

  - name: case_reserve_price
    about: The published reserve prices in the intervals of a case.
    sql: |
      select market, interval_start, locale, service, mcp::double as mcp, source_id, source_row
      from reserve_results semi join case_settings using (interval_start)

  - name: case_measurement
    about: Each published value that a case covers, with the nearest value that is optimal for the case.
    python:
      function: checker.pricing.measurements.measure_cases
      inputs: {
        settings: case_settings, sources: sources, lmps: case_lmp, marginal_values: case_marginal_value,
        reserve_prices: case_reserve_price, terms: _factor_term, case_branches: case_branches, case_buses: case_buses,
        case_intervals: case_intervals, case_constraints: case_constraints, case_loads: case_loads,
        case_loss_factors: case_loss_factors, case_units: case_units, case_offers: case_offers,
        case_prd_curves: case_prd_curves, case_reserve_offers: case_reserve_offers, case_reserve_needs: case_reserve_needs
      }
      columns: {
        kind: VARCHAR, case_id: VARCHAR, market: VARCHAR, interval_start: TIMESTAMPTZ, source_id: INTEGER,
        source_row: BIGINT, problem: VARCHAR, compared: BIGINT, interval_minutes: INTEGER,
        expected_energy: "DECIMAL(18,4)", expected_congestion: "DECIMAL(18,4)", expected_loss: "DECIMAL(18,4)",
        expected_total: "DECIMAL(18,4)", loss_factor: DOUBLE, dispatch_run_lmp: "DECIMAL(18,4)",
        explaining_constraint: VARCHAR, explaining_shadow_price: "DECIMAL(18,2)", implied_shadow_price: "DECIMAL(18,2)",
        marginal_units: VARCHAR, expected_shadow_price: "DECIMAL(18,4)", flow_mw: "DECIMAL(18,2)",
        limit_mw: "DECIMAL(18,2)", expected_mcp: "DECIMAL(18,4)", losses_estimated: BOOLEAN, limits_relaxed: INTEGER,
        fast_start_units_unrelaxed: INTEGER, default_curve_prices_reserve: BOOLEAN, pricing_run_factor_reached: BOOLEAN,
        energy_capped: BOOLEAN, next_mw_lmp: "DECIMAL(18,4)", assumed: "VARCHAR[]", moved_by: "VARCHAR[]",
        energy_moved_by: "VARCHAR[]", congestion_moved_by: "VARCHAR[]", loss_moved_by: "VARCHAR[]",
        fits_other_factor: BOOLEAN, facility: VARCHAR, contingency: VARCHAR, posted_value: "DECIMAL(18,4)",
        recomputed_value: "DECIMAL(18,4)"
      }

  - name: case_interval
    about: An interval of a case for which something was published, or a whole case that has no such interval.
    needs: [case_branches|case_buses, lmps|marginal_values|reserve_results]
    key: [case_id, market, interval_start]
    subject: coalesce(nullif(case_id, ''), 'case')
    occurred_at: coalesce(interval_start, as_of)
    fields:
      problem: Why it has no prices, if it has none.
      compared: How many published values were held against it.
    sql: |
      select case_id, market, interval_start, problem, compared, source_id, source_row
      from case_measurement where kind = 'INTERVAL'
      qualify problem is not null or compared > 0
        or (max(compared) over own = 0 and count(problem) over own = 0 and row_number() over (own order by interval_start) = 1)
      window own as (partition by case_id)

  - name: repriced
    about: A published value's measurement, with what else could make the case's value differ from PJM's.
    needs: [case_branches|case_buses]
    occurred_at: interval_start
    fields:
      case_id: The case.
      marginal_units: The resources that are part-way along an offer step, with their offers.
      assumptions: What the interval's recomputed prices rest on that neither the case nor the tariff's text settles.
      doubts: Those that bear on every value, since they concern which case goes with which published row.
      moved_by: Those of the others that move this value, where the interval has a value that misses.
      fits_other_factor: Whether all the interval's values would be right under other penalty factors.
    rests_on:
      - {rows: default_factor_overrides, across: [effective_day], when: fits_other_factor}
      - {rows: short_term_factor_overrides, when: fits_other_factor}
      - {rows: factor_agreements, when: fits_other_factor}
    sql: |
      select *, if(count(distinct case_id) over (partition by market, interval_start) > 1,
        ['the choice among several cases for the interval'], []) as doubts, assumed || doubts as assumptions
      from case_measurement where assumed is not null

  - name: repriced_lmp
    about: A published price at a bus of a case, beside the nearest price that is optimal for the case.
    extends: repriced
    base: lmps
    key: [case_id, feed, interval_start, pnode_id]
    subject: pnode_id
    fields:
      expected_energy: The recomputed energy price.
      expected_congestion: The recomputed congestion price.
      expected_loss: The recomputed loss price.
      expected_total: Their sum.
      loss_factor: The bus's marginal loss factor against the load-weighted reference.
      next_mw_lmp: The cost of the next MW at the bus, which is the highest of its valid prices.
      energy_moved_by: The assumptions that move the energy price. Likewise for the other components.
      dispatch_run_lmp: The bus's price without Integer Relaxation.
      explaining_constraint: The constraint that accounts for the interval's gaps, or else that moves this price most.
      explaining_shadow_price: Its recomputed shadow price.
      implied_shadow_price: The shadow price that the published prices imply, where it accounts for their gaps.
    sql: |
      select * exclude (own) replace (doubts || own as doubts, assumptions || own as assumptions) from (
        select lmps.*, repriced.* exclude (interval_start, source_id, source_row),
          if(hourly_mean and interval_minutes is distinct from 60, ['one case standing for a whole hour'], [])
          || if(lmps.feed = 'RT_UNVERIFIED', ['prices that are not yet verified'], [])
          || if(left(could_be, 2) <> repriced.market, ['the market of a file that names none'], []) as own
        from repriced join lmps using (source_id, source_row) join case_lmp using (source_id, source_row) where kind = 'LMP'
      )

  - name: _repriced_increment
    about: The bus of a case whose nearest valid price is furthest under the cost of the next MW, in each interval.
    extends: repriced_lmp
    key: [case_id, feed, interval_start]
    sql: >-
      from repriced_lmp
      qualify row_number() over (partition by case_id, feed, interval_start order by expected_total - next_mw_lmp, pnode_id) = 1

  - name: repriced_energy
    about: The energy price that most buses of a case were given in an interval, at the lowest of those buses.
    extends: repriced_lmp
    key: [case_id, feed, interval_start]
    sql: |
      select * from (
        select *, count(*) over (partition by case_id, feed, interval_start, energy_price) as nodes
        from repriced_lmp where energy_price is not null
      ) qualify row_number() over (
        partition by case_id, feed, interval_start order by nodes desc, abs(energy_price - expected_energy), pnode_id) = 1

  - name: repriced_marginal_value
    about: A published marginal value of a constraint of a case, beside the nearest that is optimal for the case.
    extends: repriced
    base: marginal_values
    key: [case_id, market, interval_start, monitored_facility, contingency_facility]
    subject: monitored_facility
    fields:
      expected_shadow_price: The recomputed shadow price.
      flow_mw: The recomputed flow.
      limit_mw: The case's limit.
    sql: |
      select repriced.*, monitored_facility, contingency_facility, shadow_price, could_be
      from repriced join marginal_values using (source_id, source_row) where kind = 'MARGINAL_VALUE'

  - name: _case_constraint
    about: A constraint that is posted or that binds in a case, at the day's first interval in which it is so.
    needs: [case_branches|case_buses, marginal_values]
    key: [case_id, market, interval_start, facility, contingency]
    subject: facility
    occurred_at: interval_start
    fields:
      posted_value: The size of its posted marginal value, if it has one.
      recomputed_value: Its marginal value in the case, if the case has it.
      intervals: In how many of the day's intervals it is on the same sides.
      other_market_only: Whether all the marginal values are of the other market.
    sql: |
      select *, count(*) over alike as intervals,
        (select bool_and(v.market <> m.market) from marginal_values v) is true as other_market_only
      from case_measurement m where kind = 'CONSTRAINT'
      window alike as (partition by case_id, market, interval_start::date, facility, contingency,
        sign(round(posted_value, 1)), sign(round(recomputed_value, 1)))
      qualify row_number() over (alike order by interval_start) = 1

  - name: repriced_reserve
    about: A published reserve clearing price in a zone of a case, beside the nearest that is optimal for the case.
    extends: repriced
    base: reserve_results
    key: [case_id, market, interval_start, locale, service]
    subject: locale
    fields:
      expected_mcp: The recomputed clearing price, before any cap.
    sql: |
      select repriced.*, locale, service, mcp, could_be
      from repriced join reserve_results using (source_id, source_row) where kind = 'RESERVE_PRICE'

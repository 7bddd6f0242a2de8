# Facts that users' rules may read, and that no built-in rule needs.
version: 1
facts:
  - name: draw
    about: One step of a resale, transfer or redirect, with the parent from which it takes its MW.
    sql: |
      select assignment_ref, kind, parent_ref, status, start_time, stop_time, mw, ts_period, service_increment, time_queued,
        offer_price, bid_price, price_units from _child_row where kind in ('RESALE', 'TRANSFER', 'REDIRECT')

  - name: drawn_parent
    about: Each reservation that is resold, transferred or redirected.
    sql: from related_request where assignment_ref in (select parent_ref from draw)

  - name: confirmed_draw
    about: The steps of confirmed resales, transfers and redirects. One with no ts_period has its parent's.
    sql: |
      select d.*, hours_covered(coalesce(d.ts_period, p.ts_period), d.service_increment) as hours
      from draw d left join drawn_parent p on p.assignment_ref = parent_ref where d.status = 'CONFIRMED'

  - name: reserved_step
    about: The MW of each confirmed reservation, step by step.
    sql: select assignment_ref, start_time, stop_time, mw, hours from holding where status = 'CONFIRMED' and undone_at is null

  - name: redirected_capacity_claim
    about: Each block of MW that draws on a redirected reservation and, as SUPPLY, its own profile.
    sql: |
      select parent_ref, replace(kind, 'TRANSFER', 'RESALE') as kind, coalesce(claimant, parent_ref) as claimant, start_time,
        stop_time, mw, holds and kind <> 'SUPPLY' as holds, kind = 'TAG' and estimated as stacked, claimed_at from _claim
      where until is null and mw > 0 and parent_ref in (select parent_ref from _claim where kind = 'REDIRECT')

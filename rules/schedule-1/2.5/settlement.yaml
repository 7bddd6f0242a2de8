version: 1
facts:
  - name: _settlement_day
    about: A node's settlement prices of one day, beside the posted prices of the same market and intervals.
    by_day: true
    stored: true
    sql: |
      with settled as (
        select *, case feed when 'RT_FIVE_MINUTE_SETTLEMENT' then 'RT_FIVE_MINUTE' else left(feed, 2) || '_HOURLY' end as posted_feed
        from lmps where feed like '%SETTLEMENT' and same_key_rows = 1
      ), pairs as (
        select settled.*, posted.total_lmp as posted_lmp, greatest(abs(settled.total_lmp - posted.total_lmp),
          abs(settled.energy_price - posted.energy_price), abs(settled.congestion_price - posted.congestion_price),
          abs(settled.loss_price - posted.loss_price)) as difference
        from settled join lmps as posted on posted.feed = posted_feed and posted.interval_start = settled.interval_start
          and posted.pnode_id = settled.pnode_id and posted.same_key_rows = 1
      )
      select pnode_id, date_trunc('day', interval_start) as day, count(*) as compared,
        max({'difference': difference, 'at': interval_start, 'feed': feed, 'settled': total_lmp, 'posted': posted_lmp,
          'source_id': source_id, 'source_row': source_row}) as widest
      from pairs where difference is not null group by all

  - name: settlement_month
    about: A node's settlement prices of one month, with the one that is furthest from its posted price.
    base: lmps
    needs:
      - lmps.feed=DA_SETTLEMENT|lmps.feed=RT_SETTLEMENT|lmps.feed=RT_FIVE_MINUTE_SETTLEMENT
      - lmps.feed=DA_HOURLY|lmps.feed=RT_HOURLY|lmps.feed=RT_FIVE_MINUTE
    key: [pnode_id, month]
    subject: pnode_id
    occurred_at: interval_start
    fields:
      month: The start of the month.
      compared: How many of its settlement prices have a posted price beside them.
      widest_difference: The widest difference in the total or in a component, in $/MWh.
      interval_start: The interval that has it.
      total_lmp: That interval's settlement price.
      posted_lmp: Its posted price.
    sql: |
      select pnode_id, month, compared, widest.difference as widest_difference, widest.at as interval_start, widest.feed,
        widest.settled as total_lmp, widest.posted as posted_lmp, widest.source_id, widest.source_row
      from (
        select pnode_id, date_trunc('month', day) as month, sum(compared)::bigint as compared, max(widest) as widest
        from _settlement_day group by all
      )

rules:
  - id: price.settled-as-posted
    title: Settlement prices are the prices that were posted
    source: {document: schedule-1, section: "2.5"}
    party: provider
    force: may
    for_each: settlement_month
    reading: >-
      The section does not say that the two must agree. PJM corrects prices after posting, and its settlement feed
      prices some aggregates otherwise. So a difference is one review for a node and month, over all the feeds.
    require: widest_difference <= 2 * price_rounding  # each of the two is rounded
    rests_on: []
    message: >-
      Node {{ pnode_id }} was settled at other prices than were posted in the month from {{ month | day }}. Of
      {{ compared }} compared, the furthest is {{ feed }} for {{ interval_start }}, where the total or a component is
      {{ widest_difference | price }} off.
    expected: "{{ posted_lmp | price }}, as posted"
    actual: "{{ total_lmp | price }}"

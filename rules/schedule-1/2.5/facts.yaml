version: 1
facts:
  - name: _download
    about: What each downloaded file covers, with its source if the audit has that file.
    stored: true
    sql: |
      select downloads.* exclude (source_id, source_row), sources.source_id
      from downloads left join sources on regexp_replace(file, '.*[/\\]', '') = downloaded_file

  - name: constraint_coverage
    about: >-
      The stretches of time that the marginal value files cover. The feed has no row for an interval without a
      constraint, so a file covers from its first row to its last, on the operating days for which it has rows. A
      recorded download that is whole, and no longer being added to, covers those days from end to end.
    stored: true
    sql: |
      with spans as (
        select market, source_id, min(interval_start) as first_start,
          max(coalesce(interval_end, interval_start + to_minutes(feed_minutes(interval_start, market)))) as last_end,
          list(distinct date_trunc('day', interval_start)) as days, count(*) as row_count
        from marginal_values group by all
      )
      select market, complete, greatest(coalesce(covers_from, first_start), day) as covered_from,
        least(coalesce(covers_until, last_end), day + interval 1 day) as covered_until, day, settled is not null as recorded
      from (select *, unnest(days) as day from spans) join sources using (source_id)
        left join (select * from _download where settled) using (source_id, row_count)

  - name: price_interval
    about: One interval of one price feed, with the energy prices of its nodes and the constraints that bound in it.
    base: lmps
    key: [feed, interval_start]
    subject: pnode_id
    occurred_at: interval_start
    by_day: true
    stored: true
    fields:
      pnode_id: The lowest node id priced in the interval.
      nodes: How many rows price the interval.
      nodes_with_energy: {about: How many of them give an energy price., needs: [lmps.energy_price]}
      common_energy_price: {about: The energy price that most nodes give., needs: [lmps.energy_price]}
      nodes_at_common_price: How many nodes give it.
      rival_energy_price: The next most frequent energy price, if there is one.
      nodes_at_rival_price: How many nodes give that.
      largest_congestion: The size of the largest congestion price.
      constraints_covered: {about: Whether a marginal value file covers the whole interval., needs: [marginal_values]}
      constraints_complete: Whether those files were read in full.
      constraints_recorded: Whether one of them is a recorded download, which vouches for its days.
      binding_constraints: {about: Rows with a marginal value in the interval., needs: [marginal_values]}
      shadow_price_sum:
        about: The sum of their sizes in $/MWh. For an hourly real-time price, its mean over the hour.
        needs: [marginal_values]
      opening_shadow_price_sum: The same for the interval's first five minutes.
      constraints_in_doubt: Whether a marginal value of that day may be of another market or hour than it was read as.
      feed_could_be: What else the file of one of the prices leaves possible; see lmps.could_be.
      may_mix_feeds: >-
        Whether the rows may be of different feeds: they are from several files, one of which is in doubt or may be
        unverified, or most of them conflict on the hour, as when hourly and five-minute prices share a file.
      adjoins_five_minutes: Whether the feed has another interval five minutes away on the same day.
    sql: |
      with votes as (
        select feed, interval_start, energy_price, sum(nodes)::bigint as nodes, min(pnode_id) as pnode_id,
          min(source_id::bigint * 10000000000 + source_row) as first_row, max(source_id) as last_source,
          max(congestion) as congestion
        from (
          select feed, interval_start, energy_price, source_id, count(*) as nodes, min(pnode_id) as pnode_id, min(source_row) as source_row,
            greatest(max(congestion_price), -min(congestion_price)) as congestion
          from lmps group by all
        ) group by all
      ), oddities as (  -- rare, so that each filter skips nearly all of the prices
        select feed, interval_start, min(could_be) as could_be, bool_or(derived) as derived, count(contested) as contested
        from (
          select feed, interval_start, could_be, null::boolean as derived, null::boolean as contested from lmps where could_be is not null
          union all select feed, interval_start, null, true, null from lmps where energy_derived = true
          union all select feed, interval_start, null, null, true from lmps where same_key_rows > 1
        ) group by all
      ), intervals as (
        select feed, interval_start, min(pnode_id) as pnode_id, sum(nodes)::bigint as nodes,
          arg_min(first_row, pnode_id) as first_row, max(congestion) as largest_congestion,
          coalesce(sum(nodes) filter (where energy_price is not null), 0)::bigint as nodes_with_energy,
          list({'price': energy_price, 'nodes': nodes} order by nodes desc, energy_price)
            filter (where energy_price is not null) as ranked,
          left(feed, 2) as market, min(could_be) as feed_could_be,
          max(last_source) > min(first_row) // 10000000000
            and (feed_could_be is not null or bool_or(derived) is true or feed = 'RT_UNVERIFIED') as unlike_files,
          case when 2 * max(contested) > sum(nodes) and on_grid(interval_start, 60) then max(contested) end as doubled,
          feed_minutes(interval_start, feed) as minutes
        from votes left join oddities using (feed, interval_start) group by feed, interval_start
      ), slots as (
        select *, to_timestamp(round(epoch(interval_start) / (minutes * 60)) * minutes * 60) as slot,
          unlike_files or feed_could_be is not distinct from 'OTHER_HOUR'
            or doubled is not null and sum(doubled) over (partition by feed, date_trunc('day', interval_start)) > 3
            and (feed_could_be is not null or feed not like '%HOURLY') as may_mix_feeds,
          count(*) over (partition by feed, date_trunc('day', interval_start) order by interval_start
            range between interval 5 minutes preceding and interval 5 minutes following) > 1 as adjoins_five_minutes
        from intervals
      ), binding as (
        select market, interval_start, max(abs(shadow_price)) as size, bool_or(shadow_price is null) as unknown,
          feed_minutes(interval_start, market) as own_minutes
        from marginal_values where lower(monitored_facility) is distinct from 'none'
        group by market, interval_start, monitored_facility, contingency_facility
      ), totals as (
        select market, minutes,
          to_timestamp(floor(round(epoch(interval_start) / (own_minutes * 60)) * own_minutes / minutes) * minutes * 60) as slot,
          count(*) as binding, bool_or(unknown) as unknown, sum(size * own_minutes) / minutes as size,
          sum(size) filter (where on_grid(interval_start, minutes)) as opening
        from binding join (select distinct market, minutes from slots) using (market)
        group by 1, 2, 3
      ), covered as (
        select feed, interval_start, bool_and(complete) as complete, bool_or(recorded) as recorded
        from slots join constraint_coverage as coverage
          on coverage.market = slots.market and coverage.day = date_trunc('day', slot)
          and slot >= covered_from and slot + to_minutes(minutes) <= covered_until
        group by all
      )
      select feed, interval_start, pnode_id, nodes, nodes_with_energy, largest_congestion,
        ranked[1].price as common_energy_price, ranked[1].nodes as nodes_at_common_price,
        ranked[2].price as rival_energy_price, coalesce(ranked[2].nodes, 0) as nodes_at_rival_price,
        covered.complete is not null as constraints_covered, covered.complete as constraints_complete,
        recorded is true as constraints_recorded,
        coalesce(totals.binding, 0) as binding_constraints,
        case when totals.unknown is not true then coalesce(totals.size, 0)::decimal(18, 6) end as shadow_price_sum,
        coalesce(opening, 0) as opening_shadow_price_sum, feed_could_be, may_mix_feeds, adjoins_five_minutes,
        date_trunc('day', slot) in (select date_trunc('day', interval_start) from marginal_values where could_be is not null)
          as constraints_in_doubt,
        (first_row // 10000000000)::integer as source_id, first_row % 10000000000 as source_row
      from slots left join totals using (market, minutes, slot) left join covered using (feed, interval_start)

  - name: price
    about: One node's price in one interval of one feed, beside what the other nodes and the constraints show.
    extends: price_interval
    key: [feed, interval_start, pnode_id]
    by_day: true
    stored: false
    fields:
      pnode_id: The pricing node.
    sql: |
      select lmps.*, price_interval.* exclude (feed, interval_start, pnode_id, source_id, source_row)
      from lmps join price_interval using (feed, interval_start)

  - name: price_conflict
    about: A node and interval with more than one current row.
    by_day: true
    stored: true
    sql: |
      select feed, interval_start, pnode_id, count(*) as postings, count(distinct version_nbr) as versions,
        count(distinct source_id) as files, count(version_nbr) < count(*) as unversioned,
        list(total_lmp order by total_lmp) as totals,
        greatest(max(total_lmp) - min(total_lmp), max(energy_price) - min(energy_price),
          max(congestion_price) - min(congestion_price), max(loss_price) - min(loss_price)) as spread,
        list(file || ' row ' || source_row order by file, source_row) as places,
        last(source_id order by file, source_row) as source_id, last(source_row order by file, source_row) as source_row
      from lmps join sources using (source_id) where same_key_rows > 1 group by feed, interval_start, pnode_id

  - name: price_posting
    about: Each node and interval with more than one current row, and for each feed, one record for all the others.
    base: lmps
    key: [feed, interval_start, pnode_id]
    subject: pnode_id
    occurred_at: interval_start
    fields:
      postings: How many differing current rows there are.
      versions: How many version numbers they carry.
      files: How many files they are in.
      unversioned: Whether any of them has no version number.
      may_mix_feeds: Whether the interval's rows may be of different feeds.
      totals: Their total prices.
      spread: The widest difference between them in any one price column, in $/MWh.
      places: Their files and rows.
    sql: |
      select price_conflict.*, may_mix_feeds from price_conflict join price_interval using (feed, interval_start)
      union all by name
      select feed, min(interval_start) as interval_start, 1 as postings, 0 as spread
      from price_interval group by feed

  - name: price_run
    about: >-
      Consecutive intervals in which a node is priced, numbered from 1970. Runs are cut at each midnight UTC,
      so that only the days with something amiss need to be sorted.
    by_day: true
    stored: true
    sql: |
      with stamps as not materialized (
        select feed, pnode_id, epoch_us(interval_start) as start_us, start_us // 86400000000 as day, same_key_rows
        from lmps
      ), days as (
        select feed, epoch_us(interval_start) // 86400000000 as day, feed_minutes(min(interval_start), feed)::bigint * 60 as seconds,
          bool_and(on_grid(interval_start, feed_minutes(interval_start, feed))) as regular
        from price_interval group by 1, 2
      ), series as materialized (
        select *, regular and most_rows = 1 and found = (last_us - first_us) // (seconds * 1000000) + 1 as unbroken
        from (
          select feed, pnode_id, day, min(start_us) as first_us, max(start_us) as last_us, count(*) as found,
            max(same_key_rows) as most_rows
          from stamps group by feed, pnode_id, day
        ) join days using (feed, day)
      ), steps as (
        select feed, pnode_id, seconds, start_us, last_us, round(start_us / 1000000 / seconds)::bigint as slot,
          lag(slot) over (partition by feed, pnode_id, day order by start_us) as slot_before, day
        from stamps join (select feed, pnode_id, day, seconds, last_us from series where not unbroken) using (feed, pnode_id, day)
      )
      select feed, pnode_id, seconds, first_us, first_us // (seconds * 1000000) as first_slot,
        last_us // (seconds * 1000000) as last_slot
      from series where unbroken
      union all
      select feed, pnode_id, seconds, start_us, slot,
        coalesce(lead(slot_before) over (partition by feed, pnode_id, day order by slot), round(last_us / 1000000 / seconds)::bigint)
      from steps where slot_before is null or slot - slot_before > 1

  - name: price_gap
    about: >-
      A run of intervals that is absent from the middle of a feed, with the nodes that lack exactly that run. A feed
      without any gap has one record, with no interval absent.
    base: lmps
    key: [feed, gap_start, gap_end]
    subject: pnode_id
    occurred_at: gap_start
    fields:
      gap_start: The start of the first absent interval.
      gap_end: The end of the last.
      intervals_absent: How many intervals lie between.
      nodes: How many nodes lack them.
      pnode_id: The lowest id among those nodes.
      between_files: Whether that node's prices before and after it are in different files.
      intervals_asked_for: If both files are recorded downloads, how many of the intervals a like download asked for.
    sql: |
      with steps as (
        select *, lag(last_slot) over (partition by feed, pnode_id order by first_us) as slot_before from price_run
      ), gaps as (
        select feed, to_timestamp((slot_before + 1) * seconds) as gap_start, to_timestamp(first_slot * seconds) as gap_end,
          first_slot - slot_before - 1 as intervals_absent, count(*) as nodes, min(pnode_id) as pnode_id,
          [to_timestamp(min(slot_before * seconds)), make_timestamptz(arg_min(first_us, pnode_id))] as sides
        from steps where first_slot - slot_before > 1 group by 1, 2, 3, 4
      ), edges as (
        select feed, gap_start, gap_end, intervals_absent, nodes, pnode_id,
          min(source_id) filter (where interval_start < gap_start) as source_before,
          min(source_id) filter (where interval_start > gap_start) as source_id,
          first(source_row order by source_id, source_row) filter (where interval_start > gap_start) as source_row
        from lmps join (select *, unnest(sides) as interval_start from gaps) using (feed, interval_start, pnode_id) group by all
      ), asked as (
        select feed, gap_start, gap_end, sum(greatest(0,
          epoch(least(alike.covers_until, gap_end)) - epoch(greatest(alike.covers_from, gap_start)))) / 60 as minutes
        from edges join _download as earlier on earlier.source_id = source_before
          join _download as later on later.source_id = edges.source_id
          join _download as alike on alike.data_miner_feed = later.data_miner_feed and alike.nodes in (earlier.nodes, later.nodes)
        group by all
      )
      select edges.* exclude (source_before), source_id <> source_before as between_files,
        case when minutes is not null then least(minutes / feed_minutes(gap_start, feed), intervals_absent)::bigint end
          as intervals_asked_for
      from edges left join asked using (feed, gap_start, gap_end)
      union all by name
      select feed, min(interval_start) as gap_start, 0 as intervals_absent, min(pnode_id) as pnode_id
      from price_interval anti join gaps using (feed) group by feed

  - name: hourly_price
    about: An hourly real-time price, beside the means of the same node's five-minute prices in that hour.
    base: lmps
    needs: [lmps.feed=RT_HOURLY, lmps.feed=RT_FIVE_MINUTE]
    key: [interval_start, pnode_id]
    subject: pnode_id
    occurred_at: interval_start
    by_day: true
    fields:
      five_minute_prices: How many five-minute prices the hour has, leaving out those posted in conflict.
      mean_total: The mean of their totals.
      mean_energy: The mean of their energy prices, if all give one.
      mean_congestion: The mean of their congestion prices, if all give one.
      mean_loss: The mean of their loss prices, if all give one.
      like_first_five_minutes: Whether all that its file gives for the day equals the five-minute price on the hour.
      five_minutes_in_doubt: Whether any of those prices may be of another feed or hour.
    sql: |
      with hourly as not materialized (select * from lmps where feed = 'RT_HOURLY'), parts as (
        select *, to_timestamp(floor(round(epoch(interval_start) / 300) / 12) * 3600) as hour_start
        from lmps where feed = 'RT_FIVE_MINUTE' and same_key_rows = 1
      ), means as (
        select pnode_id, hour_start as interval_start, count(*) as five_minute_prices,
          min(total_lmp) filter (where interval_start = hour_start) as opening, count(could_be) > 0 as five_minutes_in_doubt,
          case when count(total_lmp) = count(*) then avg(total_lmp)::decimal(18, 6) end as mean_total,
          case when count(energy_price) = count(*) then avg(energy_price)::decimal(18, 6) end as mean_energy,
          case when count(congestion_price) = count(*) then avg(congestion_price)::decimal(18, 6) end as mean_congestion,
          case when count(loss_price) = count(*) then avg(loss_price)::decimal(18, 6) end as mean_loss
        from parts group by pnode_id, hour_start
      ), samples as (
        select source_id, date_trunc('day', interval_start) as day, bool_and(total_lmp = opening) as alike
        from hourly join means using (pnode_id, interval_start) where could_be = 'RT_FIVE_MINUTE' group by all
      )
      select hourly.*, means.* exclude (pnode_id, interval_start, opening) replace (coalesce(five_minute_prices, 0) as five_minute_prices),
        coalesce(alike, false) as like_first_five_minutes
      from hourly left join means using (pnode_id, interval_start)
        left join samples on samples.source_id = hourly.source_id and day = date_trunc('day', hourly.interval_start)

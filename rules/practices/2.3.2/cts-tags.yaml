version: 1
facts:
  - name: bid_interval
    about: One block of a bid, over its MW and price pairs.
    sql: |
      select bid_id, start_time, stop_time, count(*) as pairs, max(mw) as top_mw, max(cleared_mw) as cleared_mw,
        count(*) filter (mw is not null and price is not null) as whole_pairs
      from bids group by bid_id, start_time, stop_time

  - name: tag_cts_bid
    about: Each tag against the CTS bid that it carries.
    sql: |
      with link as (
        select tag_id, min(id) as bid_id from tag_attachment where token = 'BID' group by tag_id
      ), compared as (
        select l.tag_id, i.start_time, i.top_mw, i.cleared_mw, epoch(i.stop_time) - epoch(i.start_time) as seconds,
          coalesce(sum(epoch(least(i.stop_time, b.stop_time)) - epoch(greatest(i.start_time, b.start_time)))
            filter (b.tag_id is not null), 0) as covered,
          min(b.transmission_mw) as transmission_mw, max(b.energy_mw) filter (b.energy_mw <> i.cleared_mw) as other_mw
        from link l join bid_interval i using (bid_id)
        left join (select * from tag_block semi join link using (tag_id)) b
          on b.tag_id = l.tag_id and b.start_time < i.stop_time and i.start_time < b.stop_time
        group by l.tag_id, i.start_time, i.stop_time, i.top_mw, i.cleared_mw
      )
      select * exclude (tightest), tightest['since'] as tightest_from, tightest['bid'] as bid_mw,
        tightest['allocated'] as transmission_mw
      from link left join (
        select tag_id, count(*) as bid_intervals, min(start_time) filter (covered < seconds) as bid_uncovered_from,
          min({'spare': transmission_mw - top_mw, 'since': start_time, 'bid': top_mw, 'allocated': transmission_mw}) as tightest,
          count(cleared_mw) as cleared_intervals, min(start_time) filter (other_mw is not null) as uncleared_from,
          arg_min(cleared_mw, start_time) filter (other_mw is not null) as cleared_mw,
          arg_min(other_mw, start_time) as uncleared_tag_mw
        from compared group by tag_id
      ) using (tag_id)

  - name: cts_tag_as_run
    about: >-
      The CTS tags that ran with MW, for which the inputs give neither the MW first submitted nor the MW cleared. Those of
      one FRP and month are numbered in order of their start.
    sql: |
      select tag_id, row_number() over (alike order by start_time, tag_id) as as_run_number, count(*) over alike as as_run_tags
      from tag
      where tag_type = 'CTS' and has_run(status) and peak_mw <> 0
        and tag_id not in (select tag_id from tags where submitted_mw is not null)
        and tag_id not in (select tag_id from tag_cts_bid where cleared_intervals > 0)
      window alike as (partition by frp, strftime(start_time, '%Y-%m'))

rules:
  - id: cts-tag.bid-token-on-gca-line
    title: A CTS tag carries its BID token on the GCA line
    source: {document: practices, section: "2.3.2"}
    also: ["2.2.14"]
    in_force: {from: 2017-10-03}
    for_each: submitted_tag
    optional: [bid_id]
    when: not turned_down and (coalesce(bid_tokens, 0) > 0 or (tag_type = 'CTS' and bid_id is null))
    require: coalesce(bid_tokens_on_gca, 0) > 0
    rests_on:
      - {rows: tag_tokens, when: "coalesce(bid_tokens, 0) = 0", gap_if: bid_tokens is null}
    message: CTS tag {{ tag_id }} has no BID token on its GCA line{{ ', only on another' if bid_tokens else '' }}.
    expected: a BID token on the GCA line
    actual: "{{ 'on another line' if bid_tokens else 'none' }}"

  - id: cts-tag.only-zone-beside-bid
    title: A tag with a BID token has no token but ZONE on PJM's line
    source: {document: practices, section: "2.3.2"}
    in_force: {from: 2017-10-03}
    for_each: submitted_tag
    when: not turned_down and coalesce(bid_tokens, 0) > 0
    require: tokens_beside_zone = 0
    rests_on: []
    message: CTS tag {{ tag_id }} has {{ pjm_tokens }} on PJM's line beside its BID token.
    expected: ZONE, or no token
    actual: "{{ pjm_tokens }}"

  - id: cts-tag.submitted-at-zero
    title: A CTS tag is submitted with an energy profile of 0 MW
    source: {document: practices, section: "2.3.2"}
    in_force: {from: 2017-10-03}
    for_each: submitted_tag
    optional: [cleared_intervals]
    reading: >-
      It is judged by submitted_mw where that is given, and else by energy_mw, unless the bid has cleared MW to compare
      with. Loading gives a lawful tag MW too, so tags that have run get one review for each FRP and month, on the first.
    when: >-
      not turned_down and tag_type = 'CTS' and (peak_submitted_mw is not null or coalesce(cleared_intervals, 0) = 0)
      and coalesce(as_run_number, 1) = 1
    let:
      mw: coalesce(peak_submitted_mw, peak_mw)
    require: mw = 0
    review_if:
      - when: peak_submitted_mw is null and has_run(status)
        because: PJM or MISO may have loaded it since (2.3.6), which a submitted_mw column would show
    rests_on: []
    message: >-
      CTS tag {{ tag_id }} has an energy profile of up to {{ mw }} MW. It must be submitted at 0 MW.{% if as_run_tags and
      as_run_tags > 1 %} This finding stands for all {{ as_run_tags }} of the FRP's CTS tags that ran with MW in that month.{% endif %}
    expected: 0 MW
    actual: "{{ mw }} MW"

  - id: cts-tag.covers-bid
    title: A CTS tag has a profile for every interval of its bid
    source: {document: practices, section: "2.3.2"}
    in_force: {from: 2017-10-03}
    for_each: submitted_tag
    when: not turned_down and bid_intervals is not null
    require: bid_uncovered_from is null
    rests_on:
      - {rows: tags, party: frp, at: "missing_block_at(bid_uncovered_from, start_time)"}
    message: CTS tag {{ tag_id }} does not cover all of the block of bid {{ bid_id }} that starts {{ bid_uncovered_from }}.
    expected: a profile for every interval of the bid
    actual: "a gap in the block from {{ bid_uncovered_from }}"

  - id: cts-tag.transmission-covers-bid
    title: A CTS tag allocates enough transmission for its bid's highest MW
    source: {document: practices, section: "2.3.2"}
    in_force: {from: 2017-10-03}
    for_each: submitted_tag
    yields_to: [cts-tag.covers-bid]
    when: not turned_down and bid_intervals is not null
    require: transmission_mw >= bid_mw
    rests_on: []
    message: >-
      CTS tag {{ tag_id }} allocates {{ transmission_mw }} MW of transmission from {{ tightest_from }}, where bid
      {{ bid_id }} goes up to {{ bid_mw }} MW.
    expected: "at least {{ bid_mw }} MW"
    actual: "{{ transmission_mw }} MW"

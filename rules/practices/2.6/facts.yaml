version: 1
facts:
  - name: pjm_curtailment
    about: >-
      A curtailment that PJM ordered, or whose author is not given, from the time at which its tag flows. Without an
      event_id, the curtailments on one path are one event.
    stored: true
    sql: |
      select c.tag_id, greatest(c.start_time, tag.start_time) as start_time, c.stop_time, curtailed_mw, issued_at,
        curtailment_reason as reason, ramp_caused_by, emergency_ended_at, direction, frp, c.source_id, c.source_row,
        concat(coalesce(point_of_receipt, gca), ' to ', coalesce(point_of_delivery, lca)) as path,
        coalesce(event_id, concat(path, ' ', reason)) as event
      from curtailments c join tag using (tag_id)
      where coalesce(curtailed_by, 'PJM') = 'PJM' and curtailed_mw > 0
        and c.stop_time > greatest(c.start_time, tag.start_time)

  - name: _first_cut
    about: The row to cite for each tag that a round curtailed.
    sql: |
      select event, start_time as moment, tag_id, min(source_id) as source_id, min((source_id, source_row))[2] as source_row
      from pjm_curtailment group by all

  - name: curtailment_round
    about: The curtailments of one event that start together.
    stored: true
    sql: |
      select row_number() over (order by event, start_time) as pool, event, start_time as moment, min(stop_time) as until,
        min(reason) as reason, min(issued_at) as issued_at, min(ramp_caused_by) as ramp_caused_by,
        list(distinct path) as paths, list(distinct direction) as directions, list(distinct tag_id) as tag_ids,
        event in (select event_id from effective_tags) as has_list
      from pjm_curtailment group by event, start_time

  - name: curtailable
    about: >-
      A tag that a round curtailed or could have. Without a list of effective tags these are the exports in a Maximum
      Generation Emergency, the tags of the same direction for ramp, and otherwise the tags on the paths that were cut.
    stored: true
    sql: |
      with pooled as (
        select pool, event, reason, until, ramp_caused_by, moment, tag_id, energy_mw, submitted_at, frp, direction,
          assignment_ref, priority, dispatch_rate, source_unit, list_contains(tag_ids, tag_id) as curtailed_now,
          concat(coalesce(point_of_receipt, gca), ' to ', coalesce(point_of_delivery, lca)) as path
        from curtailment_round join tag_block on moment >= start_time and moment < stop_time
        join (select source_id, source_row, dispatch_rate, source_unit from tags) using (source_id, source_row)
        left join (select event_id, effective_tag_id from effective_tags) on event_id = event and effective_tag_id = tag_id
        where flows and (curtailed_now or (submitted_at > issued_at) is not true and case
          when has_list then event_id is not null
          when reason = 'MAX_GEN' then direction = 'EXPORT'
          when reason = 'RAMP' then direction in directions
          else path in paths end)
        qualify row_number() over (partition by pool, tag_id order by source_id desc, source_row desc) = 1
      )
      select pooled.*, coalesce((select sum(mw) from fitted_curtailment c
          where c.tag_id = pooled.tag_id and start_time <= moment and stop_time > moment), 0) as cut_mw,
        service_of(product, request_type, priority) as service, congestion, ts_period, service_price,
        increment_of(service_increment, priority) as increment, time_queued, product is not null as product_known
      from pooled left join reservation_terms using (assignment_ref)

  - name: ordered_by_section_2_6
    about: The tags that the order of 2.6 ranks. Section 2.6.11 has capacity-backed exports, 2.2.5 has ramp, and a TLR is apart.
    sql: |
      select * from curtailable where coalesce(reason, '') not in ('RAMP', 'TLR')
        and (reason is distinct from 'MAX_GEN' or (source_unit is null and direction is distinct from 'IMPORT'))

  - name: firm_export
    about: The firm exports of each round that may be a Maximum Generation Emergency, where all have a timestamp and MW.
    sql: |
      select pool, tag_id, coalesce(frp, tag_id) as customer, energy_mw as mw, submitted_at,
        firm_block_limit(moment) as block_limit_mw
      from ordered_by_section_2_6
      where service = 'FIRM' and coalesce(reason, 'MAX_GEN') = 'MAX_GEN' and direction = 'EXPORT' and coalesce(energy_mw, 1) > 0
      qualify bool_and(submitted_at is not null and energy_mw is not null) over (partition by pool)
        and bool_or(curtailed_now) over (partition by pool)

  - name: firm_block
    about: The block of each firm export.
    python:
      function: checker.replay.firm_blocks.number_blocks
      inputs: {schedules: firm_export}
      columns: {pool: BIGINT, tag_id: VARCHAR, block: INTEGER}

  - name: curtailment_queue
    about: >-
      Each tag's step, and its measures in the order of curtailment_ranking; lower goes first. A tag known only by the
      priority code 6-NN may be SPOT_IN, and is not ranked.
    sql: |
      select pool, tag_id, curtailed_now, energy_mw - cut_mw as flowing_mw,
        curtailment_step(moment, service, coalesce(congestion, 'NPC')) as step_if_npc,
        curtailment_step(moment, case when unsure then 'SPOT_IN' else service end, coalesce(congestion, 'WPC')) as step_if_wpc,
        measure[criteria[1]] as rank_1, measure[criteria[2]] as rank_2, measure[criteria[3]] as rank_3, measure[criteria[4]] as rank_4
      from (
        select *, service = 'NETWORK' and not product_known as unsure,
          case when not unsure then curtailment_ranking(moment, service) end as criteria,
          map {'LAST_TAG': -epoch(submitted_at), 'BUCKET': curtailment_bucket(moment, service, increment),
            'PERIOD': curtailment_period_rank(moment, coalesce(ts_period, 'FULL_PERIOD')), 'LOWEST_PRICE': service_price,
            'LAST_RESERVATION': -epoch(time_queued), 'KIND_OF_RATE': spot_in_rank(moment, dispatch_rate <> 0),
            'HIGHEST_RATE': -dispatch_rate, 'BLOCK': block} as measure
        from ordered_by_section_2_6 left join firm_block using (pool, tag_id))

  - name: passed_over
    about: For each curtailed tag, the tags ahead of it in the order that were left flowing.
    python:
      function: checker.replay.curtailment_order.passed_over
      inputs: {candidates: curtailment_queue}
      columns:
        {pool: BIGINT, tag_id: VARCHAR, earlier_step_tag: VARCHAR, earlier_step_mw: "DECIMAL(18,6)",
         same_step_tag: VARCHAR, same_step_mw: "DECIMAL(18,6)"}

  - name: curtailed_tag
    about: A tag at the time when PJM began to curtail it, beside the other tags that could have been curtailed.
    base: curtailments
    needs: [tags, requests|tags.priority]
    key: [tag_id, event, moment]
    subject: tag_id
    occurred_at: moment
    parties: {customer: frp}
    fields:
      reason: Why it was curtailed, where that is given.
      service: "The product that it uses: see the function service_of."
      cut_mw: MW curtailed.
      earlier_step_mw: MW left flowing on tags of earlier steps. earlier_step_tag is the first of them.
      same_step_mw: MW left flowing on tags that go before it within its step. same_step_tag is the first of them.
      block: Its block of firm exports.
      customer_cut_mw: MW curtailed on all its customer's firm tags.
      customer_share_mw: That customer's share of all the firm MW curtailed, in proportion to MW scheduled.
    sql: |
      with shares as (
        select pool, tag_id, sum(cut_mw) over customer as customer_cut_mw,
          round(sum(cut_mw) over whole * (sum(energy_mw) over customer / nullif(sum(energy_mw) over whole, 0)), 3)
            as customer_share_mw
        from ordered_by_section_2_6 where service = 'FIRM'
        window whole as (partition by pool), customer as (partition by pool, coalesce(frp, tag_id))
      )
      select * from ordered_by_section_2_6 join _first_cut using (event, moment, tag_id)
      left join passed_over using (pool, tag_id) left join firm_block using (pool, tag_id) left join shares using (pool, tag_id)

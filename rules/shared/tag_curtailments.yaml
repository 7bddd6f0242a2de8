version: 1
facts:
  - name: fitted_curtailment
    about: >-
      What a curtailment took from one reservation's part of a flowing tag, in a stretch of constant MW. Hours that the tag
      did not schedule have no row. Overlapping curtailments take the schedule in the order of their issue.
    base: curtailments
    needs: [tags]
    key: [tag_id, assignment_ref, start_time, source_id, source_row]
    stored: true
    subject: tag_id
    occurred_at: start_time
    fields:
      assignment_ref: {about: The reservation that carried the block., needs: [tags.assignment_ref]}
      mw: MW taken from this reservation. Stacked reservations share a curtailment by their MW.
      share: This reservation's part of the block, from 0 to 1.
      scheduled_mw: MW that the whole tag had scheduled.
      ordered_mw: MW that this curtailment and those issued before it ordered off the whole tag.
      contested: Whether several operators together ordered more than was scheduled, so that whose MW they are is in doubt.
      reserved_start: start_time, moved into the reservation's hours where the schedule was slid.
      reserved_stop: stop_time, moved likewise.
    sql: |
      with blocks as (
        select t.tag_id, t.assignment_ref, t.start_time, t.stop_time, energy_mw, coalesce(transmission_mw, energy_mw, 1) as weight
        from tags t join tag using (tag_id)
        where tag_id in (select tag_id from curtailments) and tag_flows(coalesce(t.status, tag.status))
          and coalesce(energy_mw, 1) > 0
        qualify row_number() over (
          partition by tag_id, t.start_time, t.assignment_ref order by t.source_id desc, t.source_row desc) = 1
      ), runs as (
        select *, min(start_time) over run as opens, max(stop_time) over run as closes from (
          select *, count_if(begins) over (partition by tag_id, assignment_ref order by start_time) as number from (
            select *, start_time > lag(stop_time, 1, start_time) over (partition by tag_id, assignment_ref order by start_time)
              as begins from blocks))
        window run as (partition by tag_id, assignment_ref, number)
      ), slides as (
        select assignment_ref, opens, closes, first(shift order by hours desc, abs(epoch(shift)), shift) as shift from (
          select assignment_ref, opens, closes, shift, sum(hours_in_period(greatest(opens + shift, start_time),
            least(closes + shift, stop_time), ts_period)) as hours
          from (
            select *, to_minutes(unnest(range(-slide_limit(opens), slide_limit(opens) + 1, 15))) as shift
            from (select distinct assignment_ref, opens, closes from runs))
          join request_segment using (assignment_ref)
          where start_time < closes + shift and stop_time > opens + shift and coalesce(mw, 1) > 0 group by all)
        group by all
      ), pieces as (
        select tag_id, moment, lead(moment) over (partition by tag_id order by moment) as until from (
          select tag_id, unnest([start_time, stop_time]) as moment from blocks
          union select tag_id, unnest([start_time, stop_time]) from curtailments)
      ), cuts as (
        select c.*, moment, until,
          sum(curtailed_mw) over (piece order by issued_at, start_time, source_id, source_row) as ordered_mw,
          sum(curtailed_mw) over piece as all_mw, count(distinct curtailed_by) over piece > 1 as several
        from curtailments c join pieces p on p.tag_id = c.tag_id and moment >= start_time and moment < stop_time
        window piece as (partition by c.tag_id, moment)
      ), met as (
        select c.*, assignment_ref, coalesce(shift, interval 0 minute) as shift,
          coalesce(weight / nullif(sum(weight) over block, 0), 1 / count(*) over block) as share,
          case when min(energy_mw) over block = max(energy_mw) over block then energy_mw else sum(energy_mw) over block end
            as scheduled_mw
        from cuts c join runs b on b.tag_id = c.tag_id and moment >= b.start_time and moment < b.stop_time
        left join slides using (assignment_ref, opens, closes)
        window block as (partition by source_id, source_row, moment)
      )
      select tag_id, assignment_ref, moment as start_time, until as stop_time, moment + shift as reserved_start,
        until + shift as reserved_stop, share, scheduled_mw, ordered_mw,
        coalesce(several and all_mw > scheduled_mw, false) as contested,
        cast(share * later(curtailed_mw - greatest(ordered_mw - scheduled_mw, 0), 0) as decimal(18, 6)) as mw,
        curtailed_by, issued_at, event_id, curtailment_reason, source_id, source_row
      from met

  - name: _tag_flow
    about: The blocks of flowing tags (own is 1), and what curtailments took from them as negative MW (own is 0).
    stored: false
    sql: |
      select tag_id, start_time, stop_time, energy_mw as mw, 1 as own from tag_block where flows and stop_time > start_time
      union all select tag_id, start_time, stop_time, -mw, 0 from fitted_curtailment where mw > 0

# Where tags take more MW than a reservation holds. These facts sweep over start and stop times, and only for
# reservations whose tags' peaks could add up to an excess.
version: 1
facts:
  - name: passed_on
    about: >-
      What was resold, transferred or firmly redirected out of a reservation that tags use, from time_queued, when it was
      confirmed, until undone_at. A non-firm redirect leaves its parent's rights, so it counts only by its tags.
    stored: true
    sql: |
      with child as (
        select *, kind = 'REDIRECT' and assignment_ref not in (
          select assignment_ref from requests where request_type = 'REDIRECT' and ts_class = 'FIRM') as secondary
        from drawn_holding
        where parent_ref in (select assignment_ref from used_segment) and confirmed_at is not null and mw > 0
      )
      select parent_ref as assignment_ref, start_time, stop_time, mw, greatest(effective_at, confirmed_at) as time_queued,
        hours as ts_period, undone_at, dated, null as tag_id, child.assignment_ref as child_ref
      from child where not secondary
      union all select parent_ref, start_time, stop_time, mw, submitted_at, 'FULL_PERIOD', null, true, tag_id, assignment_ref
      from allocation join (select distinct assignment_ref, parent_ref from child where secondary) using (assignment_ref)

  - name: _tag_claim
    about: Each claim on a reservation's MW. It is its OWN tag's, or PASSED on, or LOST since the grant.
    stored: false
    sql: |
      select *, 'OWN' as kind from allocation
      union all by name select * rename (time_queued as submitted_at), 'PASSED' as kind from passed_on
      union all by name select assignment_ref, start_time, stop_time, -mw as mw, since as submitted_at, 'LOST' as kind
      from _held_change where not granted and mw <> 0

  - name: crowded_stretch
    about: A stretch in which all tags together, with what was passed on or lost, take more than the reservation holds.
    stored: true
    sql: |
      with crowded as (
        select assignment_ref from (select assignment_ref, sum(peak_mw) as most from tag_use group by 1)
        join (select assignment_ref, min(mw) as fewest from used_segment group by 1 having count(mw) = count(*)) using (assignment_ref)
        where most > fewest or assignment_ref in (select assignment_ref from _tag_claim where kind <> 'OWN')
      ), windows as (
        select *, to_minutes(slide_limit(start_time)) as slide, start_time - slide as opens, stop_time + slide as closes
        from reserved_window semi join crowded using (assignment_ref)
      ), steps as (
        select assignment_ref, unnest([start_time, stop_time]) as moment, unnest([abs(mw), -abs(mw)]) as step, kind
        from _tag_claim semi join crowded using (assignment_ref)
        union all select assignment_ref, unnest([start_time, stop_time, opens, closes]), unnest([mw, -mw, 0, 0]), 'HELD' from windows
      ), levels as (
        select assignment_ref, moment as start_time, lead(moment) over so_far as stop_time,
          sum(sum(step * (kind = 'OWN')::int)) over so_far as used, sum(sum(step * (kind = 'HELD')::int)) over so_far as held_mw,
          sum(sum(step)) over so_far - held_mw as claimed
        from steps group by 1, 2 window so_far as (partition by assignment_ref order by moment)
      )
      select assignment_ref, l.start_time, l.stop_time, held_mw, greatest(max(mw), held_mw) as nearby_mw
      from levels l join windows using (assignment_ref)
      where opens < l.stop_time and closes > l.start_time and used > 0 and claimed > held_mw
      group by 1, 2, 3, 4, used having held_mw > 0 or used > max(mw)

  - name: excess_use
    about: >-
      One tag in a crowded stretch, with what had been claimed when it was submitted. A tag on a non-firm redirect is also set
      against the parent, drawn_ref. The stretches are numbered, so that a claim meets only those that it covers.
    stored: true
    sql: |
      with numbered as (
        select *, row_number() over (order by assignment_ref, start_time) as number from crowded_stretch
      ), met as (
        select c.*, unnest(range(opens.number, closes.number + 1)) as number
        from (from _tag_claim semi join numbered using (assignment_ref)) c
        asof join numbered opens on opens.assignment_ref = c.assignment_ref and opens.start_time >= c.start_time
        asof join numbered closes on closes.assignment_ref = c.assignment_ref and closes.start_time < c.stop_time
      ), queued as (
        select number, tag_id, coalesce(child_ref, assignment_ref) as assignment_ref, assignment_ref as drawn_ref, submitted_at,
          sum(mw * (kind = 'OWN')::int) over in_order as used_mw, sum(mw) over in_order - used_mw as redirected,
          coalesce(list(tag_id) over (in_order rows between 5 preceding and 1 preceding), []) as other_tags
        from met where tag_id is not null window in_order as (partition by number order by submitted_at nulls first, tag_id)
      ), drawn as (
        select q.*, n.start_time as over_at, held_mw as held, nearby_mw as nearby, coalesce(sum(mw) filter (kind = 'LOST'), 0) as lost,
          greatest(sum(mw) filter (ts_period <> 'ON_PEAK'), sum(mw) filter (ts_period <> 'OFF_PEAK'), 0) as drawn_mw,
          max(p.start_time) as passed_from, min(p.stop_time) as passed_until, max(p.submitted_at) as last_passed_at,
          bool_or(not dated and (p.start_time <= q.submitted_at) is not true) as undated
        from queued q join numbered n using (number) left join (from met where tag_id is null) p on p.number = q.number
          and (p.submitted_at > q.submitted_at) is not true and (undone_at is null or undone_at > q.submitted_at)
          and hours_in_period(n.start_time, n.stop_time, ts_period) > 0
        group by all
      )
      select *, held - lost as held_mw, nearby - lost as nearby_mw, redirected + drawn_mw as passed_on_mw from drawn

  - name: worst_excess
    about: The worst of each tag's excesses on a reservation.
    sql: |
      select tag_id, assignment_ref, greatest(max(used_mw - held_mw) filter (own and held > 0), 0) as mw_over,
        greatest(max(used_mw - nearby_mw) filter (own), 0) as mw_over_any_slide,
        greatest(max(used_mw + passed_on_mw - held_mw) filter (passed_on_mw > 0 and used_mw > 0), 0) as mw_over_kept,
        first(struct_pack(over_at, used_mw, held_mw := if(held > 0, held_mw, nearby_mw), passed_on_mw, other_tags, drawn_ref,
            passed_from, passed_until, last_passed_at, undated)
          order by if(own, greatest(used_mw - nearby_mw, 0), 0) desc, held = 0, if(own, greatest(used_mw - held_mw, 0), 0) desc,
            used_mw + passed_on_mw - held_mw desc, over_at) as worst
      from (select *, drawn_ref = assignment_ref as own from excess_use) group by 1, 2

  - name: fitting_slide
    about: >-
      For a tag that passes a stepped profile near a step: how many shifts, by quarter hours, would put all its blocks
      of that day under the profile.
    sql: |
      with days as (
        select distinct tag_id, assignment_ref, over_at::date as day from excess_use
        where held > 0 and used_mw > held and used_mw <= nearby_mw and drawn_ref = assignment_ref
      ), shifts as (
        select *, unnest(range(-slide_limit(day), slide_limit(day) + 1, 15)) as shift from days
      ), moved as (
        select tag_id, assignment_ref, day, shift, mw,
          start_time + to_minutes(shift) as start_time, stop_time + to_minutes(shift) as stop_time
        from shifts join allocation using (tag_id, assignment_ref)
        where shift <> 0 and start_time::date <= day and stop_time > day::timestamptz
      ), blocks as (
        select tag_id, m.assignment_ref, day, shift,
          coalesce(sum(epoch(least(m.stop_time, w.stop_time)) - epoch(greatest(m.start_time, w.start_time)))
            filter (w.mw is not null), 0) >= epoch(m.stop_time) - epoch(m.start_time) as fits
        from moved m left join reserved_window w on w.assignment_ref = m.assignment_ref
          and w.mw >= m.mw and w.start_time < m.stop_time and w.stop_time > m.start_time
        group by tag_id, m.assignment_ref, day, shift, m.start_time, m.stop_time
      )
      select tag_id, assignment_ref, min(shifts_that_fit) as fitting_slides from (
        select tag_id, assignment_ref, day, count(*) filter (all_fit) as shifts_that_fit
        from (select tag_id, assignment_ref, day, shift, bool_and(fits) as all_fit from blocks group by all) tried
        group by all
      ) counted group by all

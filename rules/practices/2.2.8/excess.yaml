# Where tags take more MW than a reservation holds. These facts sweep over start and stop times, and only for
# reservations whose tags' peaks could add up to an excess.
version: 1
facts:
  - name: passed_on
    about: The steps of confirmed resales and firm redirects out of a reservation that tags use.
    stored: true
    sql: |
      with children as (
        select case request_type when 'RESALE' then reassigned_ref else related_ref end as assignment_ref,
          start_time, stop_time, mw, time_queued, ts_period
        from request_segment
        where status = 'CONFIRMED' and (request_type = 'RESALE' or (request_type = 'REDIRECT' and ts_class = 'FIRM'))
      )
      select c.* from children c semi join used_segment s on s.assignment_ref = c.assignment_ref
        and coalesce(c.ts_period, 'FULL_PERIOD') in ('FULL_PERIOD', coalesce(s.ts_period, ''))

  - name: crowded_stretch
    about: A stretch in which all tags together, with what was passed on, take more than the reservation holds.
    stored: true
    sql: |
      with crowded as (
        select assignment_ref from (select assignment_ref, sum(peak_mw) as most from tag_use group by 1) used
        join (select assignment_ref, min(mw) as fewest from used_segment group by 1 having count(mw) = count(*)) held
          using (assignment_ref)
        where most > fewest or assignment_ref in (select assignment_ref from passed_on)
      ), steps as (
        select assignment_ref, unnest([start_time, stop_time]) as moment, unnest([mw, -mw]) as used, 0 as held, 0 as passed
        from allocation semi join crowded using (assignment_ref)
        union all
        select assignment_ref, unnest([start_time, stop_time]), 0, 0, unnest([mw, -mw]) from passed_on
        union all
        select assignment_ref,
          unnest([start_time, stop_time, start_time - to_minutes(slide_limit(start_time)),
            stop_time + to_minutes(slide_limit(start_time))]), 0, unnest([mw, -mw, 0, 0]), 0
        from reserved_window semi join crowded using (assignment_ref)
      ), levels as (
        select assignment_ref, moment as start_time, lead(moment) over so_far as stop_time,
          sum(sum(used)) over so_far as used_mw, sum(sum(held)) over so_far as held_mw, sum(sum(passed)) over so_far as passed_mw
        from steps group by assignment_ref, moment
        window so_far as (partition by assignment_ref order by moment rows unbounded preceding)
      )
      select l.assignment_ref, l.start_time, l.stop_time, held_mw, max(w.mw) as nearby_mw
      from levels l join reserved_window w on w.assignment_ref = l.assignment_ref
        and w.start_time < l.stop_time + to_minutes(slide_limit(l.start_time))
        and w.stop_time > l.start_time - to_minutes(slide_limit(l.start_time))
      where used_mw > 0 and used_mw + passed_mw > held_mw
      group by l.assignment_ref, l.start_time, l.stop_time, held_mw, used_mw, passed_mw
      having held_mw > 0 or used_mw > max(w.mw)

  - name: excess_use
    about: >-
      One tag in a crowded stretch, with the MW taken by it and by the tags submitted before it. The stretches are
      numbered, so that a tag, or what was passed on, meets only those that it covers.
    stored: true
    sql: |
      with numbered as (
        select *, row_number() over (order by assignment_ref, start_time) as number from crowded_stretch
      ), claims as (
        select tag_id, assignment_ref, start_time, stop_time, mw, submitted_at from allocation
        where assignment_ref in (select assignment_ref from crowded_stretch)
        union all select null, assignment_ref, start_time, stop_time, mw, time_queued from passed_on
      ), met as (
        select c.tag_id, c.mw, c.submitted_at, unnest(range(opens.number, closes.number + 1)) as number
        from claims c
        asof join numbered opens on opens.assignment_ref = c.assignment_ref and opens.start_time >= c.start_time
        asof join numbered closes on closes.assignment_ref = c.assignment_ref and closes.start_time < c.stop_time
      ), queued as (
        select number, tag_id, assignment_ref, start_time as over_at, held_mw, nearby_mw, submitted_at,
          sum(mw) over (in_order rows unbounded preceding) as used_mw,
          coalesce(list(tag_id) over (in_order rows between 5 preceding and 1 preceding), []) as other_tags
        from met join numbered using (number) where tag_id is not null
        window in_order as (partition by number order by submitted_at nulls first, tag_id)
      )
      select q.*, coalesce(sum(p.mw), 0) as passed_on_mw
      from queued q left join (select * from met where tag_id is null) p
        on p.number = q.number and (p.submitted_at > q.submitted_at) is not true
      group by all

  - name: worst_excess
    about: The worst of each tag's excesses on a reservation.
    sql: |
      select tag_id, assignment_ref, greatest(max(used_mw - held_mw) filter (held_mw > 0), 0) as mw_over,
        greatest(max(used_mw - nearby_mw), 0) as mw_over_any_slide,
        greatest(max(used_mw + passed_on_mw - held_mw) filter (passed_on_mw > 0), 0) as mw_over_kept,
        first({over_at: over_at, used_mw: used_mw, held_mw: case when held_mw > 0 then held_mw else nearby_mw end,
            passed_on_mw: passed_on_mw, other_tags: other_tags}
          order by greatest(used_mw - nearby_mw, 0) desc, held_mw = 0, greatest(used_mw - held_mw, 0) desc,
            used_mw + passed_on_mw - held_mw desc, over_at) as worst
      from excess_use group by tag_id, assignment_ref

  - name: fitting_slide
    about: >-
      For a tag that passes a stepped profile near a step: how many shifts, by quarter hours, would put all its blocks
      of that day under the profile.
    sql: |
      with days as (
        select distinct tag_id, assignment_ref, over_at::date as day from excess_use
        where held_mw > 0 and used_mw > held_mw and used_mw <= nearby_mw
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

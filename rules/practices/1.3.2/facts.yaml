version: 1
facts:
  - name: redirected_capacity_claim
    about: >-
      Each block of MW that draws on a redirected reservation: its redirects, resales, transfers and tags, and, as
      SUPPLY, its own profile. `holds` is false for a redirect that does not hold its MW, such as one still queued.
    sql: |
      with drawn as (
        select assignment_ref, start_time, stop_time, time_queued, status, pending_or_granted,
          new_request and (request_type is not distinct from 'REDIRECT' or ts_class is not distinct from 'SECONDARY')
            as redirects,
          case when redirects then related_ref when not sold_by_pjm then coalesce(reassigned_ref, related_ref) end
            as parent_ref,
          status in ('ACCEPTED', 'CONFIRMED') as holds,
          case when status in ('QUEUED', 'RECEIVED', 'STUDY') then coalesce(capacity_requested, mw) else mw end as mw
        from request_segment where related_ref is not null or reassigned_ref is not null
      ), supply as (
        select assignment_ref, start_time, stop_time, mw from request_segment
        where assignment_ref in (select parent_ref from drawn where redirects) and mw is not null
      ), scheduled as (
        select *, count(*) over (partition by tag_id, start_time) > 1 and transmission_mw is null as stacked
        from (
          select tag_id, assignment_ref, start_time, stop_time, energy_mw, transmission_mw, submitted_at from tags
          where tag_flows(status)
            and tag_id in (select tag_id from tags where assignment_ref in (select assignment_ref from supply))
        )
      )
      select * from (
        select parent_ref, case when redirects then 'REDIRECT' else 'RESALE' end as kind, assignment_ref as claimant,
          start_time, stop_time, mw, holds, false as stacked, coalesce(time_queued, 'infinity') as claimed_at
        from drawn
        where (holds or (redirects and pending_or_granted)) and parent_ref in (select assignment_ref from supply)
        union all
        select assignment_ref, 'TAG', tag_id, start_time, stop_time, least(energy_mw, transmission_mw), true, stacked,
          coalesce(submitted_at, '-infinity')
        from scheduled where assignment_ref in (select assignment_ref from supply)
        union all
        select assignment_ref, 'SUPPLY', assignment_ref, start_time, stop_time, mw, false, false, null from supply
      ) where mw > 0 and stop_time > start_time

  - name: redirect_shortfall
    about: >-
      For each redirect, the interval with the least room, among those in which all claims together exceed the parent.
      A sweep numbers those intervals, so a claim meets only the ones that it covers.
    sql: |
      with levels as (
        select parent_ref, moment, lead(moment) over by_time as next_moment,
          sum(supply) over by_time as supply, sum(demand) over by_time as demand
        from (
          select parent_ref, moment, sum(case when kind = 'SUPPLY' then change else 0 end) as supply,
            sum(case when kind = 'SUPPLY' then 0 else change end) as demand
          from (
            select parent_ref, kind, unnest([start_time, stop_time]) as moment, unnest([mw, -mw]) as change
            from redirected_capacity_claim
          ) group by parent_ref, moment
        ) window by_time as (partition by parent_ref order by moment)
      ), numbered as (
        select *, count(*) filter (demand > supply) over (
          partition by parent_ref order by moment rows between unbounded preceding and 1 preceding) as number
        from levels
      ), met as (
        select c.*, unnest(range(opens.number, closes.number)) as number
        from redirected_capacity_claim c
        join numbered opens on opens.parent_ref = c.parent_ref and opens.moment = c.start_time
        join numbered closes on closes.parent_ref = c.parent_ref and closes.moment = c.stop_time
        where c.kind <> 'SUPPLY'
      ), queued as (
        select kind, claimant, mw, n.moment, n.next_moment, n.supply,
          coalesce(sum(mw) filter (holds) over ahead, 0) as used,
          coalesce(sum(mw) filter (stacked) over ahead, 0) as stacked_mw
        from met join numbered n on n.parent_ref = met.parent_ref and n.number = met.number and n.demand > n.supply
        window ahead as (partition by met.parent_ref, met.number order by claimed_at, length(claimant), claimant, kind
          rows between unbounded preceding and 1 preceding)
      )
      select claimant as assignment_ref, moment as tight_from, next_moment as tight_until, mw as tight_mw,
        cast(supply as decimal(18, 6)) as held_mw, cast(used as decimal(18, 6)) as used_mw,
        cast(stacked_mw as decimal(18, 6)) as stacked_mw
      from queued where kind = 'REDIRECT'
      qualify row_number() over (partition by claimant order by supply - used - mw, moment) = 1

  - name: redirect
    about: A redirect, with its parent and the interval in which the parent has least room for it.
    extends: request_with_parent
    needs: [requests.request_type|requests.related_ref]
    fields:
      firm: Whether it redirects on a firm basis.
      redirect_section: The section for its basis and its parent's term.
      tight_from: The start of that interval. Missing where all claims on the parent fit within it.
      tight_until: The end of that interval.
      tight_mw: The redirect's MW then.
      held_mw: The parent's MW then.
      used_mw: The MW then of the redirects, resales, transfers and tags that came before it.
      stacked_mw: The part of used_mw from tags on several reservations that give no transmission_mw.
      relinquished: Whether a confirmed RELINQUISH names its parent, or a redirect of its parent.
    sql: |
      select r.*, s.* exclude (assignment_ref), r.ts_class = 'FIRM' as firm,
        case when r.parent_long_term then '1.2.5' else '1.3.2' end || case when firm then '.2' else '.1' end
          as redirect_section,
        coalesce(r.related_ref in (
          select unnest([back.related_ref, given.related_ref])
          from requests back left join requests given on given.assignment_ref = back.related_ref
          where back.request_type = 'RELINQUISH' and back.status = 'CONFIRMED'), false) as relinquished
      from request_with_parent r left join redirect_shortfall s using (assignment_ref)
      where r.is_redirect

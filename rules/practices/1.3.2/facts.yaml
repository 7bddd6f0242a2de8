version: 1
facts:
  - name: redirect_shortfall
    about: For each redirect, the interval with the least room for it, among those in which the claims could exceed its parent.
    sql: |
      select assignment_ref, start_time as tight_from, stop_time as tight_until, mw as tight_mw, held_mw::decimal(18, 6) as held_mw,
        (drawn_mw + scheduled_mw)::decimal(18, 6) as used_mw, scheduled_mw, stacked_mw::decimal(18, 6) as stacked_mw, estimated_mw
      from _contested_claim where kind = 'REDIRECT'
      qualify row_number() over (partition by assignment_ref order by held_mw - used_mw - mw, start_time, stop_time) = 1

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
      held_mw: The parent's MW then, as things stood when the redirect was granted.
      used_mw: The MW then of the redirects, resales, transfers and tags that came before it.
      scheduled_mw: The part of used_mw from tags.
      estimated_mw: The MW among these claims that no history records, and that were worked back from their requests.
      stacked_mw: The part of used_mw from tags on several reservations that give no transmission_mw.
      parent_may_be_combined: Whether a resale of the parent may combine other reservations that the records do not name.
      relinquished: Whether a confirmed RELINQUISH names its parent, or a redirect of its parent.
    sql: |
      select r.*, s.* exclude (assignment_ref), r.ts_class = 'FIRM' as firm,
        case when r.parent_long_term then '1.2.5' else '1.3.2' end || case when firm then '.2' else '.1' end
          as redirect_section, r.related_ref in (from _shared_parent) is true as parent_may_be_combined,
        coalesce(r.related_ref in (
          select unnest([back.related_ref, given.parent_ref])
          from requests back left join _child_row given on given.assignment_ref = back.related_ref
          where back.request_type = 'RELINQUISH' and back.status = 'CONFIRMED'), false) as relinquished
      from request_with_parent r left join redirect_shortfall s using (assignment_ref)
      where r.is_redirect

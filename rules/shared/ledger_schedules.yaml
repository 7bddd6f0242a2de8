# The ledger's entries from tags, kept apart so that an audit of requests alone never builds them. See docs/ledger.md.
version: 1
facts:
  - name: schedule_entry
    about: The MW of a reservation that a block of an approved tag takes.
    stored: false
    sql: |
      select t.assignment_ref, tag_id, t.start_time, t.stop_time, coalesce(transmission_mw, t.energy_mw) as mw, t.energy_mw,
        coalesce(t.submitted_at, tag.submitted_at) as effective_at,
        transmission_mw is null and (tag_id, t.start_time) in (select (tag_id, start_time) from stacked_block) as estimated
      from tags t join tag using (tag_id)
      where t.assignment_ref is not null and tag_flows(coalesce(t.status, tag.status)) and t.start_time < t.stop_time

  - name: curtailment_entry
    about: The MW that a curtailment takes from its tag's reservation, and from each that was resold or redirected to make it.
    stored: true
    sql: |
      with recursive drawn as (
        select *, mw / sum(mw) over (partition by assignment_ref, start_time) as share from drawn_holding
        where kind in ('RESALE', 'REDIRECT') and undone_at is null and mw > 0
      ), upward as (
        select assignment_ref, tag_id, reserved_start as start_time, reserved_stop as stop_time, mw::decimal(18, 6) as mw,
          curtailed_by, issued_at as effective_at, contested, share < 1 as estimated, false as through_redirect,
          [assignment_ref] as chain
        from fitted_curtailment where assignment_ref is not null
        union all
        select parent_ref, tag_id, greatest(u.start_time, d.start_time), least(u.stop_time, d.stop_time),
          earlier(u.mw * share, d.mw)::decimal(18, 6), curtailed_by, u.effective_at, contested, u.estimated or share < 1,
          through_redirect or kind = 'REDIRECT', list_append(chain, parent_ref)
        from upward u join drawn d using (assignment_ref)
        where d.start_time < u.stop_time and d.stop_time > u.start_time and not list_contains(chain, parent_ref))
      select * exclude (chain), chain[1] as scheduled_ref from upward

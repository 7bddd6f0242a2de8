version: 1
facts:
  - name: tagged_month
    about: Each month for which the inputs have tags, from the first day that has any to the last.
    sql: |
      select deadline(moment, 'start of month') as month, deadline(min(moment), 'start of day') as first_day,
        deadline(max(moment), '24:00') as after_last_day, min(moment) as first_time
      from (select distinct unnest([start_time, stop_time - to_microseconds(1)]) as moment from tags) group by 1

  - name: tagging_customer
    about: The customers whose tags are in the inputs, by month, as the tags' FRP or by their reservations.
    sql: |
      select distinct * from (
        select deadline(t.start_time, 'start of month') as month, unnest([frp, customer_code]) as customer_code
        from tags t left join requests using (assignment_ref)
      ) where customer_code is not null

  - name: _reduction
    about: >-
      A reservation whose MW were lowered with no preemption on record: when that first and last happened, and the MWh
      that it was left with.
    sql: |
      select cut.*, round(sum(mw * hours_between(start_time, stop_time)), 3) as kept_mwh from holding join (
        select assignment_ref, min(effective_at) as reduced_at, max(effective_at) as last_reduced_at from holding
        where cause in ('RELEASE', 'REDUCTION') and mw < mw_before and (mw > 0 or status = 'CONFIRMED') group by 1
      ) cut using (assignment_ref) where stood_at(effective_at, undone_at, last_reduced_at) group by all

  - name: spot_in_request
    about: A SPOT_IN request, with its use on approved tags and what PJM took back.
    extends: request
    fields:
      reserved_mwh: {about: MWh over its profile., needs: [requests.capacity_granted|requests.capacity_requested]}
      tagged_mwh: {about: MWh of its approved tags., needs: [tags.assignment_ref]}
      first_tagged_at: {about: When the first such tag with energy was submitted., needs: [tags.submitted_at]}
      tag_blocks:
        about: The blocks of those tags, as the ledger's schedule_entry has them.
        needs: [tags.assignment_ref, tags.submitted_at]
      reduced_at:
        about: When its MW were first lowered, with no preemption on record.
        needs: [request_history.capacity_granted]
      last_reduced_at: {about: When they last were., needs: [request_history.capacity_granted]}
      kept_mwh: {about: The MWh that this left it., needs: [request_history.capacity_granted]}
      other_tags: Whether it also has a tag that is pending, or was cancelled or terminated.
      month_has_tags: Whether the inputs have tags for the month of its start, or an empty table of them.
      tags_cover_it: Whether they have tags by its customer in that month, and reach over its days.
    sql: |
      select * exclude (mwh, month, first_day, after_last_day), coalesce(mwh, 0) as tagged_mwh,
        assignment_ref in (select assignment_ref from tags where status in ('PENDING', 'CANCELLED', 'TERMINATED')) is true
          as other_tags,
        month is not null or not exists (from tagged_month) as month_has_tags,
        (mwh > 0 or start_time >= first_day and start_time < after_last_day
          and (month, customer_code) in (select (month, customer_code) from tagging_customer)) is true as tags_cover_it
      from request join (
        select assignment_ref, round(sum(mw * hours_between(start_time, stop_time)), 3) as reserved_mwh
        from request_segment where product = 'SPOT_IN' group by 1
      ) using (assignment_ref) left join (
        select assignment_ref, round(sum(energy_mw * hours_between(start_time, stop_time)), 3) as mwh,
          min(effective_at) filter (energy_mw > 0) as first_tagged_at, list(s) as tag_blocks
        from schedule_entry s semi join (from requests where ts_subclass = 'SPOT_IN') using (assignment_ref) group by 1
      ) using (assignment_ref) left join _reduction using (assignment_ref)
      left join tagged_month on month = deadline(start_time, 'start of month') where product = 'SPOT_IN'

  - name: reservation_use
    about: A confirmed reservation other than SPOT_IN, measured over the past days for which the inputs have tags.
    extends: request
    needs: [tags.assignment_ref, requests.capacity_granted|requests.capacity_requested]
    fields:
      measured_from: When the tags begin, in the first month measured.
      reserved_mwh: MWh that it held on those days.
      used_mwh:
        about: MWh of its approved tags, and of its confirmed redirects, resales and transfers on those days.
        rests_on: [{rows: tags, party: customer_code, at: measured_from, then: not_judged}]
    sql: |
      select * from request join (
        select assignment_ref, min(first_time) as measured_from, round(sum(greatest(mwh, 0)), 3) as reserved_mwh,
          round(sum(greatest(-mwh, 0)), 3) as used_mwh
        from (
          select assignment_ref, first_time,
            mw * hours_in_period(greatest(start_time, first_day), least(stop_time, after_last_day, as_of()), hours) as mwh
          from ledger_entry join tagged_month on start_time < after_last_day and stop_time > first_day
          where undone_at is null and confirmed_at is not null and greatest(start_time, first_day) < as_of()
          union all select assignment_ref, null, -energy_mw * hours_between(start_time, stop_time) from schedule_entry
        ) group by 1
      ) using (assignment_ref) where status = 'CONFIRMED' and product <> 'SPOT_IN' and reserved_mwh > 0

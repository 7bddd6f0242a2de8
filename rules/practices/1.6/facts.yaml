version: 1
facts:
  - name: rebid
    about: One rebid on a request, with the seller's next move.
    extends: request
    needs: [request_history]
    key: [assignment_ref, rebid_made_at]
    occurred_at: rebid_made_at
    fields:
      rebid_made_at: When the customer rebid.
      answered_at: When the request next took a status other than REBID.
    sql: |
      select r.*, step.time_of_update as rebid_made_at, step.answered_at
      from (
        select assignment_ref, time_of_update, status,
          min(time_of_update) filter (status not in ('QUEUED', 'RECEIVED', 'REBID')) over (
            partition by assignment_ref order by time_of_update desc, status = 'REBID', status
            rows unbounded preceding) as answered_at
        from request_history
        where assignment_ref in (select assignment_ref from status_times where rebid_at is not null)
        qualify status = 'REBID'
      ) step join request r using (assignment_ref)

version: 1
facts:
  - name: ramp_refusal
    about: >-
      A ramp reservation that was denied or left in the queue, beside the last one granted that needed the same room: a step
      at least as large, the same way, at each of its own steps, and on the NYISO interface if it is.
    extends: submitted_ramp
    needs: [ramp_reservations.status, ramp_reservations.point_of_receipt, ramp_reservations.point_of_delivery]
    fields:
      granted_id: The granted reservation. Of those submitted while this one could still be served, it is the last.
      granted_submitted_at: {about: When that was submitted., needs: [ramp_reservations.submitted_at]}
    sql: |
      with steps as (
        select ramp_id, moment, p.submitted_at, p.expired_at, p.status in ('APPROVED', 'PENDING_TAG') as granted,
          p.status = 'DENIED' or p.status = 'IN_QUEUE' or p.status = 'EXPIRED' and p.in_queue as refused,
          is_nyiso(moment, point_of_receipt, null) or is_nyiso(moment, point_of_delivery, null) as nyiso,
          sum(step) * import_sign(direction_of(point_of_receipt, point_of_delivery)) as change
        from (select ramp_id, unnest([start_time, stop_time]) as moment, unnest([mw, -mw]) as step from ramp_reservations)
        join ramp_profile p using (ramp_id) where ramp_type = 'NORMAL'
        group by ramp_id, moment, 3, 4, 5, 6, point_of_receipt, point_of_delivery having change <> 0
      ), rivals as (
        select r.ramp_id, g.ramp_id as rival, g.submitted_at
        from (select *, count(*) over (partition by ramp_id) as needed from steps where refused) r join steps g using (moment)
        where g.granted and g.change / r.change >= 1 and g.nyiso >= r.nyiso and (g.submitted_at > r.expired_at) is not true
        group by all having count(*) = min(needed)
      )
      select * from submitted_ramp join (
        select ramp_id, arg_max(rival, (submitted_at, rival)) as granted_id, max(submitted_at) as granted_submitted_at
        from rivals group by 1
      ) using (ramp_id)

groups:
  - name: valid_ramp_reservation
    about: What ExSchedule validates in a ramp reservation, other than the room for it.
    rules:
      - ramp-reservation.path-valid
      - ramp-reservation.stops-after-start
      - ramp-reservation.starts-in-future
      - ramp-reservation.quarter-hour-changes
      - ramp-reservation.submission-deadline
    by: ramp_id
    where: status = 'DENIED'
    as_if: {turned_down: "false"}

rules:
  - id: ramp.first-come
    title: Ramp room goes to whoever asked first
    source: {document: practices, section: "2.2.4"}
    party: provider
    for_each: ramp_refusal
    reading: A reservation in the queue keeps its place, so room that comes free is its own before it is a later one's.
    when: meets('valid_ramp_reservation', ramp_id) is not false
    require: granted_submitted_at <= submitted_at
    review_if:
      - {when: status = 'DENIED', because: room may have come free between the denial and the later request}
      - when: granted_submitted_at >= deadline(start_time, queued_ramp_expiry)
        because: its place in the queue had run out by then
    rests_on:
      - column: ramp_reservations.submitted_at
        when: last_second(granted_submitted_at) >= least(expired_at, deadline(start_time, queued_ramp_expiry))
    message: >-
      Ramp reservation {{ ramp_id }}, submitted {{ submitted_at }}, is {{ status | words }}. Reservation {{ granted_id }} needed
      the same room, and was granted though it came later, {{ granted_submitted_at }}.
    expected: "{{ ramp_id }} served first"
    actual: "{{ granted_id }} served"

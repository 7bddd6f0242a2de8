# Steps that tags, ramp reservations and bids have in common.
version: 1
functions:
  - name: shortest_known
    about: The least of some lengths, given with how many are unknown. Missing if an unknown one could be the only fault.
    arguments: [shortest, unknown_lengths]
    sql: case when unknown_lengths = 0 or shortest <= 0 then shortest end

facts:
  - name: off_grid_change
    about: For each tag, ramp reservation and bid, the first time off the scheduling grid at which its MW changes.
    sql: |
      with block as (
        select 'TAG' as kind, tag_id as id, start_time, stop_time, energy_mw as mw from tag_block
        union all select 'RAMP', ramp_id, start_time, stop_time, mw from ramp_reservations
        union all select 'BID', bid_id, start_time, stop_time, mw from bids
      ), edge as (
        select kind, id, unnest([start_time, stop_time]) as moment, unnest([mw, -mw]) as step from block
        where not (on_grid(start_time, scheduling_interval(start_time)) and on_grid(stop_time, scheduling_interval(start_time)))
      )
      select kind, id, min(moment) as off_grid_at
      from (
        select kind, id, moment from edge where not on_grid(moment, scheduling_interval(moment))
        group by all having sum(step) <> 0
      ) group by all

  - name: path_validity
    about: The unbroken periods for which each scheduling path is valid.
    sql: |
      with period as (
        select point_of_receipt, point_of_delivery, coalesce(valid_from, timestamptz '1900-01-01') as valid_from,
          coalesce(valid_until, timestamptz '9999-12-31') as valid_until
        from posted_paths
      ), marked as (
        select *, valid_from > max(valid_until) over (
          partition by point_of_receipt, point_of_delivery order by valid_from, valid_until
          rows between unbounded preceding and 1 preceding) as after_gap
        from period
      )
      select point_of_receipt, point_of_delivery, min(valid_from) as valid_from, max(valid_until) as valid_until,
        row_number() over (partition by point_of_receipt, point_of_delivery order by spell) as nth,
        lead(min(valid_from)) over (partition by point_of_receipt, point_of_delivery order by spell) as next_from
      from (
        select *, count(*) filter (after_gap) over (partition by point_of_receipt, point_of_delivery order by valid_from) as spell
        from marked
      ) group by point_of_receipt, point_of_delivery, spell

  - name: path_era
    about: Each period of a path's validity, with the times for which it is the nearest. Every time falls in one era.
    sql: |
      select point_of_receipt, point_of_delivery, valid_from, valid_until,
        case when nth = 1 then timestamptz '0001-01-02' else valid_from end as era_from,
        coalesce(next_from, timestamptz '9999-12-31') as era_until
      from path_validity

  - name: tag_attachment
    about: Each ramp reservation and CTS bid that a tag names, in a column or in a token, or that names the tag.
    sql: |
      select tag_id, 'RAMPRES' as token, ramp_id as id from tag where ramp_id is not null
      union select tag_id, 'BID', bid_id from tag where bid_id is not null
      union select tag_id, token, token_value from tag_tokens where token in ('RAMPRES', 'BID') and token_value is not null
      union select tag_id, 'RAMPRES', ramp_id from ramp_reservations where tag_id is not null

  - name: first_tag_on_ramp
    about: The first tag that still holds each ramp reservation.
    sql: |
      select a.id as ramp_id, t.tag_id, t.tag_type, t.status, t.start_time, t.approved_at, t.peak_mw
      from tag_attachment a join tag t using (tag_id)
      where a.token = 'RAMPRES' and not t.turned_down and t.status is distinct from 'CANCELLED'
      qualify row_number() over (partition by a.id order by t.submitted_at, t.start_time, t.tag_id) = 1

  - name: first_approval
    about: When a tag that carries each ramp reservation or CTS bid was first approved, or else submitted.
    sql: |
      select a.token, a.id, min(coalesce(t.approved_at, t.submitted_at)) as approved_at
      from tag_attachment a join tag t using (tag_id)
      where t.flows or t.status = 'CANCELLED' group by all

# The shadow bill on its own, as `tariffcheck bill` writes it.
version: 1
facts:
  - name: monthly_line
    about: >-
      Every line of every confirmed reservation, by calendar month, up to the end of the as-of month. A resale whose parent is
      merely not in the inputs is billed no after-the-fact service.
    used_by: tariffcheck bill
    stored: false
    sql: |
      select assignment_ref, customer_code, line, greatest(start_time, month) as start_time,
        least(stop_time, month + interval 1 month) as stop_time, 0 as lines, 0 as billed, 0 as rebated, false as undated,
        false as assignee_defaulted, source_id, source_row
      from (select *, unnest(generate_series(date_trunc('month', start_time), least(stop_time, as_of()), interval 1 month)) as month
        from owed_line)
      where month < stop_time and not (line = 'AFTER_THE_FACT' and lacks_original
        and (parent_ref is not null or not exists (from sources where list_contains(columns, 'reassigned_ref'))))

  - name: _statement_line
    about: A line that is due, with its arithmetic in words.
    used_by: tariffcheck bill
    stored: false
    key: [assignment_ref, customer_code, line, start_time]
    occurred_at: start_time
    rests_on:
      - {rows: curtailments, when: "due > 0 and relief <> 'DOUBTFUL' and line <> 'AFTER_THE_FACT'", from: service_start, until: service_stop}
      - {rows: tags, when: "due > 0 and relief <> 'DOUBTFUL' and line <> 'AFTER_THE_FACT'", from: service_start, until: service_stop, party: case when not resold then customer_code end,
         gap_if: cut_untraced}
      - {rows: requests, when: due > 0, from: service_start, until: service_stop}
      - {column: requests.request_type, when: due > 0}
      - {column: requests.reassigned_ref, when: due > 0}
      - {column: requests.capacity_granted, when: due > 0}
      - {column: requests.ts_period, when: "due > 0 and ts_class = 'NON_FIRM' and service_increment <> 'HOURLY'"}
      - {rows: rates, when: "due > 0 and line not like 'RESALE%'"}
      - {rows: charges, when: "due > 0 and discount = 'REQUIRED'", from: service_start, until: service_stop, party: customer_code}
    sql: |
      select *, (reach > service_start) is true as cut_untraced, case
          when charged is null then 'the records do not show whether this reservation bears the charge'
          when not charged then 'not charged'
          when due < undiscounted then arithmetic || ', less $' || congestion_share::decimal(38, 2) || ' of congestion'
          when line = 'AFTER_THE_FACT' and lacks_original then arithmetic || ', or the overuse penalty'
          when rtor_path = 'UNKNOWN' and line = 'TRANSMISSION'
            then arithmetic || ', unless it is service to MISO that section 4.1 frees of charge'
          else arithmetic end as working
      from shadow_line asof left join _untraced_cut on service_stop > cut_start
      where held_mwh is distinct from 0 and (line <> 'ANCILLARY' or exists (from rates where rates.line = 'ANCILLARY'))

version: 1
parameters:
  - name: time_block
    about: Where the block of each increment starts, and how long it is. Weeks start on Monday.
    type: span
    source: {document: practices, section: "1.8"}
    keys: [service_increment]
    columns: [opens, length]
    rows:
      - [MONTHLY, start of month, 1 month after]
      - [WEEKLY, start of week, 1 week after]
      - [DAILY, start of day, 1 day after]

rules:
  - id: block.calendar
    title: Daily, weekly and monthly service covers whole calendar days, weeks and months
    source: {document: practices, section: "1.8"}
    also: ["1.9"]
    for_each: request
    optional: [ts_period]
    let:
      opens: deadline(start_time, time_block.opens)
      closes: deadline(deadline(stop_time - to_microseconds(1), time_block.opens), time_block.length)
      morning_only: >-
        case when ts_period = 'OFF_PEAK' and service_increment = 'DAILY'
        then stop_time = deadline(stop_time, 'start of day') + to_hours(on_peak_from) else false end
    when: new_request and not turned_away(status) and service_increment in ('DAILY', 'WEEKLY', 'MONTHLY')
    require: >-
      stop_time > start_time and hours_in_period(opens, start_time, ts_period) = 0
      and (morning_only or hours_in_period(stop_time, closes, ts_period) = 0)
    reading: >-
      An on-peak or off-peak request may leave out hours at either end that its period does not cover, and a daily
      off-peak request may end at 07:00. Resales and transfers may be for any part of a block.
    review_if:
      - when: >-
          ts_period is null and ts_class = 'NON_FIRM'
          and (on_peak_hours(opens, start_time) + on_peak_hours(stop_time, closes) = 0
            or (start_time = opens and stop_time = opens + to_hours(on_peak_from)))
        because: no ts_period is given, and the times would suit an on-peak or off-peak request
    rests_on:
      # An export of one month may hold only some steps of a week that straddles its edge.
      - rows: requests
        when: >-
          service_increment = 'WEEKLY'
          and (start_time = deadline(start_time, 'start of month') or stop_time = deadline(stop_time, 'start of month'))
        from: opens
        until: closes
        party: customer_code
    message: >-
      Request {{ assignment_ref }} is {{ service_increment | words }}, but runs from {{ start_time }} to
      {{ stop_time }}, which is not
      {{ 'whole calendar days' if service_increment == 'DAILY' else 'whole calendar months' if service_increment == 'MONTHLY'
      else 'whole weeks from Monday 00:00' }}.
    expected: "{{ opens }} to {{ closes }}"
    actual: "{{ start_time }} to {{ stop_time }}"

  - id: block.whole-hours
    title: Hourly service covers whole hours
    source: {document: practices, section: "1.4"}
    also: ["1.8"]
    for_each: request
    when: new_request and not turned_away(status) and service_increment = 'HOURLY'
    require: stop_time > start_time and on_grid(start_time, 60) and on_grid(stop_time, 60)
    message: "Request {{ assignment_ref }} is hourly, but runs from {{ start_time }} to {{ stop_time }}, which is not whole clock hours."
    expected: whole clock hours
    actual: "{{ start_time }} to {{ stop_time }}"

  - id: block.one-increment
    title: A daily, weekly or monthly non-firm request is for one day, week or month
    source: {document: practices, section: "1.4"}
    also: ["1.4.1"]
    force: may
    for_each: request
    yields_to: [block.calendar]
    let:
      closes: deadline(deadline(start_time, time_block.opens), time_block.length)
    when: >-
      new_request and not turned_away(status) and product = 'NON_FIRM'
      and service_increment in ('DAILY', 'WEEKLY', 'MONTHLY')
    require: stop_time <= closes
    reading: >-
      The text describes how OASIS works more than it forbids, so a longer request is a review. The duration of firm
      service is judged under section 1.3.
    message: >-
      Request {{ assignment_ref }}, for {{ service_increment | words }} non-firm service, runs from {{ start_time }} to
      {{ stop_time }}. Only hourly non-firm requests hold several increments.
    expected: "a stop by {{ closes }}"
    actual: "{{ stop_time }}"

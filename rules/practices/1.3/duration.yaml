version: 1
rules:
  - id: firm.duration
    title: Short-term firm service lasts one day, one week or one month
    source: {document: practices, section: "1.3"}
    force: may
    for_each: request
    yields_to: [block.calendar]
    reading: >-
      Section 1.4.1 speaks of one increment to a request for non-firm service only, so this clause may just name the increments
      on offer, and a longer request is a review. Redirects are judged with their parents.
    let:
      closes: deadline(start_time, time_block.length)
    optional: [request_type]
    when: >-
      new_request and not turned_away(status) and product = 'FIRM' and request_type is distinct from 'REDIRECT'
      and service_increment in ('DAILY', 'WEEKLY', 'MONTHLY') and not is_long_term(start_time, stop_time)
    require: stop_time <= closes
    message: >-
      Request {{ assignment_ref }}, for {{ service_increment | words }} firm service, runs from {{ start_time }} to
      {{ stop_time }}. Short-term firm service lasts one day, one week or one month.
    expected: "a stop by {{ closes }}"
    actual: "{{ stop_time }}"

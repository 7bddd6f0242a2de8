version: 1
rules:
  - id: firm.within-flowgate-share
    title: Short-term firm service is granted within PJM's available share of flowgate capability
    source: {document: practices, section: "1.3"}
    party: provider
    for_each: request
    when: >-
      new_request and product = 'FIRM' and status in ('ACCEPTED', 'CONFIRMED') and astfc_mw is not null
      and not is_long_term(start_time, stop_time)
    require: mw <= astfc_mw
    message: "Request {{ assignment_ref }} was granted {{ mw }} MW where the flowgate share (ASTFC) allowed {{ astfc_mw }} MW."
    expected: "at most {{ astfc_mw }} MW"
    actual: "{{ mw }} MW"

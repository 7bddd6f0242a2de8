version: 1
rules:
  - id: resale.assignee-has-agreement
    title: The Assignee has a transmission service agreement
    source: {document: practices, section: "1.12.1"}
    for_each: reassignment_party
    optional: [confirmed_at]
    when: kind = 'RESALE' and role = 'Assignee'
    let:
      due: coalesce(confirmed_at, start_time)
    require: coalesce(agreement_from <= due, false)
    rests_on:
      - {rows: service_agreements, party: company}
    message: "{{ company }} bought resale {{ assignment_ref }} with no service agreement in place by {{ due }}."
    expected: "an agreement by {{ due }}"
    actual: "{{ agreement_from or 'none' }}"

  - id: resale.a1-agreement-filed
    title: The parties have filed Attachment A-1 agreements in time
    source: {document: practices, section: "1.12.2"}
    also: ["1.12.4"]
    for_each: reassignment_party
    optional: [confirmed_at, resale_venue, time_queued]
    reading: >-
      Off OASIS, each party files an agreement of its own before the resale is posted. On OASIS, the Assignee files one
      before it confirms. Where the time of a step is not given, the next step's time stands in for it.
    when: kind = 'RESALE' and (role = 'Assignee' or resale_venue is distinct from 'ON_OASIS')
    let:
      due: coalesce(case when resale_venue = 'OFF_OASIS' then time_queued end, confirmed_at, start_time)
    require: coalesce(a1_filed_at <= due, false)
    review_if:
      - when: role = 'Reseller' and resale_venue is null
        because: the Reseller needs one only if the resale was agreed off OASIS
    rests_on:
      - {rows: resale_agreements, party: company}
      - {column: requests.request_type, when: "service_increment in ('MONTHLY', 'YEARLY')"}
    message: >-
      PJM had no current Attachment A-1 agreement from {{ company }}, the {{ role }} of resale {{ assignment_ref }}, by
      {{ due }}.
    expected: "filed by {{ due }}"
    actual: "{{ a1_filed_at or 'none' }}"

  - id: resale.a1-agreement-has-term
    title: An Attachment A-1 agreement states its length
    source: {document: practices, section: "1.12.2"}
    for_each: resale_agreements
    subject: customer_code
    occurred_at: a1_filed_at
    require: effective_until is not null
    message: "The Attachment A-1 agreement that {{ customer_code }} filed {{ a1_filed_at }} has no end date."
    expected: a stated term
    actual: none

  - id: resale.posted-by-right-party
    title: The Reseller posts an off-OASIS resale, and the Assignee starts one on OASIS
    source: {document: practices, section: "1.12.3"}
    also: ["1.12.2"]
    for_each: resale
    party: reseller
    when: resale_venue is not null and posted_by is not null
    let:
      poster: case resale_venue when 'OFF_OASIS' then reseller when 'ON_OASIS' then customer_code end
    require: posted_by = poster
    rests_on: []
    message: "Resale {{ assignment_ref }} is {{ resale_venue }}, so {{ poster }} had to post it, but {{ posted_by }} did."
    expected: "{{ poster }}"
    actual: "{{ posted_by }}"

  - id: resale.accepted-before-confirmed
    title: The Reseller accepts a resale before the Assignee confirms it
    source: {document: practices, section: "1.12.2"}
    also: ["1.12.4"]
    for_each: resale
    party: reseller
    optional: [resale_venue]
    when: confirmed_at is not null and (history_from_start or resale_venue is not distinct from 'OFF_OASIS')
    require: coalesce(accepted_at <= confirmed_at, false)
    review_if:
      - when: accepted_at is null and resale_venue is distinct from 'OFF_OASIS'
        because: on OASIS, a counteroffer or a Pre-Confirmed request may go straight to CONFIRMED
    rests_on: [{rows: request_history, gap_if: not history_is_whole}]
    message: "Resale {{ assignment_ref }} was confirmed {{ confirmed_at }} without first being ACCEPTED."
    expected: "ACCEPTED by {{ confirmed_at }}"
    actual: "{{ accepted_at or 'never' }}"

unchecked:
  - source: {document: practices, section: "1.12.4"}
    clause: PJM may annul a resale that does not follow the Practices.
    reason: It is PJM's choice. The breaches that would allow it are the resale rules.
  - source: {document: practices, section: "1.12.6"}
    clause: A Reseller may post an offer with no Assignee in mind.
    reason: It is a permission and sets no limit.

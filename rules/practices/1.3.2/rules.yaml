version: 1
# Sections 1.2.5 and 1.3.2 say the same of long-term and of short-term service. A finding cites the one that fits.
parameters:
  - name: firm_redirect_increments
    about: The increments in which firm service may be redirected on a firm basis, by the term of the parent.
    source: {document: practices, section: "1.3.2.2"}
    keys: [term]
    rows:
      - [SHORT_TERM, [DAILY, WEEKLY, MONTHLY]]
      - [LONG_TERM, [DAILY, WEEKLY, MONTHLY, YEARLY]]

rules:
  - id: redirect.names-parent
    title: A redirect names its firm reservation in the related reference
    source: {document: practices, section: "1.3.2.1"}
    also: ["1.2.5.1", "1.3.2.2"]
    cite: redirect_section
    for_each: redirect
    yields_to: [network.not-redirected, spot-in.not-redirected]
    when: pending_or_ever_granted
    require: related_ref is not null
    review_if:
      - when: firm
        because: only non-firm redirects are expressly told to give the reference
    rests_on: []
    message: "Redirect {{ assignment_ref }} does not name the firm reservation that it redirects."
    expected: a related_ref
    actual: none

  - id: redirect.preconfirmed
    title: A redirect is Pre-Confirmed
    source: {document: practices, section: "1.3.2.1"}
    also: ["1.3.2.2", "1.2.5.1", "1.2.5.2"]
    cite: redirect_section
    for_each: redirect
    when: pending_or_ever_granted
    require: preconfirmed
    rests_on: []
    message: "Redirect {{ assignment_ref }} is not Pre-Confirmed."
    expected: Pre-Confirmed
    actual: not Pre-Confirmed

  - id: redirect.secondary-class
    title: A non-firm redirect is a request for secondary service
    source: {document: practices, section: "1.3.2.1"}
    also: ["1.2.5.1"]
    cite: redirect_section
    for_each: redirect
    yields_to: [network.not-redirected, spot-in.not-redirected]
    when: pending_or_ever_granted and not firm
    require: ts_class = 'SECONDARY'
    rests_on: []
    message: "Redirect {{ assignment_ref }} has class {{ ts_class }}. A redirect on a non-firm basis is SECONDARY."
    expected: SECONDARY
    actual: "{{ ts_class }}"

  - id: redirect.firm-increment
    title: A firm redirect is daily, weekly or monthly, or yearly if its parent is long-term
    source: {document: practices, section: "1.3.2.2"}
    also: ["1.2.5.2"]
    cite: redirect_section
    for_each: redirect
    yields_to: [network.not-redirected]
    let:
      allowed: firm_redirect_increments(case when parent_long_term is false then 'SHORT_TERM' else 'LONG_TERM' end)
    when: pending_or_ever_granted and firm
    require: list_contains(allowed, service_increment)
    rests_on: []
    message: "Firm redirect {{ assignment_ref }} is {{ service_increment | words }}, which is not an increment for such a redirect."
    expected: "{{ allowed }}"
    actual: "{{ service_increment }}"

  - id: request.parent-queued-first
    title: A redirect or renewal is queued after the reservation that it names
    source: {document: practices, section: "1.3.2.1"}
    also: ["1.3.2.2", "1.2.5.1", "1.2.5.2", "1.13"]
    cite: case when not is_redirect then '1.13' when parent_long_term then '1.2.5' else '1.3.2' end
    for_each: request_with_parent
    optional: [time_queued]
    when: pending_or_ever_granted and parent_confirmed_at is null and parent_queued_at is not null and time_queued is not null
    require: time_queued >= parent_queued_at
    reading: The parent must be confirmed first. Where no history says when it was, that was no earlier than it was queued.
    review_if:
      - {when: "true", because: "a request has no number until it is queued, so a time or the reference may be misrecorded"}
    rests_on: []
    message: >-
      Request {{ assignment_ref }} was queued {{ time_queued }} and names {{ related_ref }}, which was not queued until
      {{ parent_queued_at }}.
    expected: "after {{ parent_queued_at }}"
    actual: "{{ time_queued }}"

  - id: redirect.parent-confirmed-firm
    title: Only confirmed firm service is redirected
    source: {document: practices, section: "1.3.2.1"}
    also: ["1.3.2.2", "1.2.5.1", "1.2.5.2", "1.3.2", "1.2.5"]
    cite: redirect_section
    for_each: redirect
    optional: [time_queued]
    yields_to: [network.not-redirected, spot-in.not-redirected]
    let:
      eligible: parent_product in ('FIRM', 'GRANDFATHERED', 'FACILITY')
    when: pending_or_ever_granted and related_ref is not null
    require: eligible and stood_confirmed(parent_status, parent_confirmed_at, parent_ended_at, time_queued, time_queued)
    reading: The parent must be confirmed when the redirect is queued. What becomes of it later makes no difference.
    review_if: [parent_ended_at_unknown_time]
    rests_on:
      - rows: request_history
        when: eligible and (greatest(parent_confirmed_at, parent_ended_at) > time_queued) is true
        gap_if: not parent_history_is_whole
    unjudged_if: [{when: not has_parent, for_want_of: requests}]
    message: >-
      Redirect {{ assignment_ref }} draws on {{ related_ref }}, which is {{ parent_product | words }} service
      {% if eligible and parent_confirmed_at and parent_confirmed_at > time_queued %}that was not confirmed until
      {{ parent_confirmed_at }}, after the redirect was queued
      {%- elif eligible and parent_ended_at %}that ended {{ parent_ended_at }}
      {%- else %}with status {{ parent_status }}{% endif %}.
    expected: confirmed firm service
    actual: "{{ parent_product | words }}, {{ 'not confirmed then' if parent_status == 'CONFIRMED' and eligible else parent_status }}"

  - id: redirect.own-service
    title: A customer redirects only its own service
    source: {document: practices, section: "1.3.2.1"}
    also: ["1.3.2.2", "1.2.5.1", "1.2.5.2"]
    cite: redirect_section
    for_each: redirect
    when: pending_or_ever_granted and related_ref is not null
    require: customer_code = parent_customer
    unjudged_if: [{when: not has_parent, for_want_of: requests}]
    rests_on: []
    message: "Redirect {{ assignment_ref }} is {{ customer_code }}'s, but {{ related_ref }} belongs to {{ parent_customer }}."
    expected: "{{ parent_customer }}"
    actual: "{{ customer_code }}"

  - id: redirect.changes-path
    title: A redirect changes the POR, the POD or both
    source: {document: practices, section: "1.3.2.1"}
    also: ["1.3.2.2", "1.2.5.1", "1.2.5.2"]
    cite: redirect_section
    for_each: redirect
    yields_to: [network.not-redirected, spot-in.not-redirected, redirect.parent-confirmed-firm]
    when: pending_or_ever_granted and related_ref is not null
    require: point_of_receipt <> parent_por or point_of_delivery <> parent_pod
    unjudged_if: [{when: not has_parent, for_want_of: requests}]
    rests_on: []
    message: "Redirect {{ assignment_ref }} runs from {{ point_of_receipt }} to {{ point_of_delivery }}, as {{ related_ref }} already does."
    expected: another POR or POD
    actual: "{{ point_of_receipt }} to {{ point_of_delivery }}"

  - id: redirect.within-parent-term
    title: A redirect lies within the term of its parent
    source: {document: practices, section: "1.3.2.1"}
    also: ["1.3.2.2", "1.2.5.1", "1.2.5.2"]
    cite: redirect_section
    for_each: redirect
    yields_to: [network.not-redirected, spot-in.not-redirected, redirect.parent-confirmed-firm, redirect.firm-increment]
    when: pending_or_ever_granted and related_ref is not null
    require: start_time >= parent_start and stop_time <= parent_stop
    reading: Outside its term the parent has no capacity, used or unused.
    unjudged_if: [{when: not has_parent, for_want_of: requests}]
    rests_on: []
    message: >-
      Redirect {{ assignment_ref }} runs from {{ start_time }} to {{ stop_time }}, beyond the term of {{ related_ref }}
      ({{ parent_start }} to {{ parent_stop }}).
    expected: "within {{ parent_start }} to {{ parent_stop }}"
    actual: "{{ start_time }} to {{ stop_time }}"

  - id: redirect.within-unused-capacity
    title: A redirect does not exceed its parent's unused capacity
    source: {document: practices, section: "1.3.2.1"}
    also: ["1.3.2.2", "1.2.5.1", "1.2.5.2"]
    cite: redirect_section
    for_each: redirect
    yields_to: [network.not-redirected, spot-in.not-redirected, redirect.parent-confirmed-firm, redirect.firm-increment,
      redirect.within-parent-term]
    let:
      unused_mw: greatest(held_mw - used_mw, 0)
    when: pending_or_ever_granted and related_ref is not null
    require: case when mw is not null and parent_mw is not null then tight_from is null or tight_mw <= unused_mw end
    reading: >-
      Unused is what is left, interval by interval, after the redirects, resales, transfers and tags that came first and
      still stood when the redirect was granted. Where they collide, the later claim is at fault. A tag with no time of
      submission counts as first.
    review_if:
      - when: tight_mw <= unused_mw + stacked_mw
        because: a tag on several reservations does not say how much it draws from this one
      - when: relinquished and tight_mw <= held_mw
        because: a relinquish may have given some of the redirected MW back
    unjudged_if: [{when: not has_parent, for_want_of: requests}]
    rests_on:
      - {rows: requests, when: tight_mw <= held_mw - scheduled_mw, party: customer_code, from: tight_from, until: tight_until}
      - rows: request_history
        when: estimated_mw > 0 or (used_mw + tight_mw <= parent_requested_mw) is true
        gap_if: estimated_mw > 0 or not parent_history_is_whole
      - {column: requests.capacity_granted, when: capacity_minimum is distinct from capacity_requested or used_mw > 0}
      - {rows: reassignments, when: parent_may_be_combined and tight_mw <= held_mw - scheduled_mw, at: tight_from}
      - {column: requests.time_queued, when: tight_mw <= held_mw}
      - {column: requests.ts_period, when: "not firm and service_increment <> 'HOURLY' and tight_mw <= held_mw"}
      - {column: tags.submitted_at, when: scheduled_mw > 0 and tight_mw <= held_mw - used_mw + scheduled_mw}
      - {column: tags.status, when: scheduled_mw > 0 and tight_mw <= held_mw - used_mw + scheduled_mw}
    message: >-
      Redirect {{ assignment_ref }} takes {{ tight_mw }} MW from {{ tight_from }} to {{ tight_until }}, when
      {{ related_ref }} has {{ unused_mw }} MW unused: it holds {{ held_mw }} MW, and {{ used_mw }} MW was already
      redirected, resold or scheduled.
    expected: "at most {{ unused_mw }} MW"
    actual: "{{ tight_mw }} MW"

  - id: redirect.permanent-to-end
    title: A permanent redirect is firm, starts in the future and ends with its long-term parent
    source: {document: practices, section: "1.2.5.2"}
    for_each: redirect
    optional: [time_queued]
    yields_to: [redirect.parent-confirmed-firm, redirect.within-parent-term]
    when: pending_or_ever_granted and related_ref is not null and permanent_redirect is true
    require: firm and parent_long_term and stop_time = parent_stop and coalesce(start_time > time_queued, true)
    unjudged_if: [{when: not has_parent, for_want_of: requests}]
    rests_on: []
    message: >-
      Redirect {{ assignment_ref }} is marked permanent, but
      {% if not firm %}is not firm{% elif not parent_long_term %}{{ related_ref }} is not long-term
      {%- elif stop_time != parent_stop %}ends {{ stop_time }}, where {{ related_ref }} ends {{ parent_stop }}
      {%- else %}started {{ start_time }}, no later than it was queued{% endif %}.
    expected: "firm, from a future time to {{ parent_stop }}"
    actual: "{{ ts_class | words }}, {{ start_time }} to {{ stop_time }}"

unchecked:
  - source: {document: practices, section: "1.3.2.3"}
    also: ["1.3.2.4"]
    clause: ARRs and through-and-out rates on short-term redirects.
    reason: Version 10 deleted the text and keeps the numbers in reserve.

# Requests for transmission service, their answers, and the period and path that other records share.
version: 2

records:
  - kind: period
    ordinary: {start_time: = service_day, stop_time: "= reckon(start_time, grain or '1 hour after')", last_day: missing,
               grain: missing, length: missing}
    clauses:
      - say: "[for|runs|flows] (from|between) {start_time:time} (to|until|till|and|-) {stop_time:time}"
        example: it runs from 10:00 to 12:00 on June 12, 2024
      - say: "[for|runs|flows] [from] {start_time:time} (through|thru) {last_day:time}"
        example: it runs from June 1, 2024 through August 31, 2024
      - say: "[for] {start_time:time} (to|until|-) {stop_time:time}"
      - say: "(for|starts|begins|commences|to (start|begin)|runs|flows) [the (hour|day|interval)] [from|starting|beginning|in|of] {start_time:time}"
        example: it starts at 10:00 on June 12, 2024
      - say: "(ends|stops|until|expires) {stop_time:time}"
      - say: "through {last_day:time}"
      - say: "(for|lasts) {length:length}"
        example: it lasts 3 hours
      - {say: "[in|from|during] {start_time:time}", opening_only: true}

  - kind: path
    clauses:
      - say: "[on the path|runs] from {point_of_receipt:name} (to|into) {point_of_delivery:name}"
        example: it runs from PJM to MISO
      - say: "(to|into|(POD|point of delivery) [of|is]) {point_of_delivery:name}"
      - say: "(from|(POR|point of receipt) [of|is]) {point_of_receipt:name}"

  - kind: product
    clauses:
      - say: "{service_increment:code}"
      - {say: "(annual|long-term)", set: {service_increment: YEARLY}}
      - {say: "[short-term] firm", set: {ts_class: FIRM}}
      - {say: non-firm, set: {ts_class: NON_FIRM}}
      - {say: "([non-firm] secondary|secondary non-firm)", set: {ts_class: SECONDARY}}
      - {say: (on-peak|peak), set: {ts_period: ON_PEAK}}
      - {say: off-peak, set: {ts_period: OFF_PEAK}}
      - say: "(transmission|service|capacity|basis|on a|as)"

  - kind: request
    table: requests
    like: [product, period, path]
    called: [request, reservation, service, defender]
    id: assignment_ref
    owner: customer_code
    ordinary:
      assignment_ref: = 7000 + number
      customer_code: ACME
      seller_code: PJM
      request_type: ORIGINAL
      ts_type: "= 'NETWORK' if said.ts_subclass in ['SPOT_IN', 'DESIGNATED'] or undesignated else 'POINT_TO_POINT'"
      ts_class: >-
        = 'FIRM' if said.ts_subclass == 'DESIGNATED' else 'NON_FIRM'
        if ts_type == 'NETWORK' or said.service_increment == 'HOURLY' or said.ts_subclass or said.ts_period else 'FIRM'
      ts_subclass: >-
        = ('DESIGNATED' if ts_class == 'FIRM' else join('NON_DESIGNATED_', congestion)) if ts_type == 'NETWORK'
        else missing if ts_class == 'FIRM' else congestion
      congestion: WPC
      undesignated: "false"
      product: >-
        = 'SPOT_IN' if ts_subclass == 'SPOT_IN' else ts_class if ts_type != 'NETWORK'
        else 'NETWORK_DESIGNATED' if ts_class == 'FIRM' else 'NETWORK_NON_DESIGNATED'
      ts_period: FULL_PERIOD
      service_increment: >-
        = 'YEARLY' if grain == '1 year after' else 'MONTHLY' if grain == '1 month after' else 'WEEKLY' if grain == '1 week after'
        else 'HOURLY' if product == 'SPOT_IN' or (ts_class != 'FIRM' and not grain) else 'DAILY'
      unit: >-
        = 'hour' if service_increment == 'HOURLY' else 'day' if service_increment == 'DAILY'
        else 'week' if service_increment == 'WEEKLY' else 'month' if service_increment == 'MONTHLY' else 'year'
      start_time: >-
        = reckon(service_day, 'start of day', '10:00') if unit == 'hour' else reckon(service_day, join('start of ', unit))
      stop_time: >-
        = reckon(start_time, length) if length
        else later(reckon(start_time, join('1 ', unit, ' after')), reckon(start_time, grain))
      point_of_receipt: "= 'NYIS' if ts_type == 'NETWORK' or said.point_of_delivery == 'PJM' else 'PJM'"
      point_of_delivery: "= 'NYIS' if point_of_receipt == 'PJM' else 'PJM'"
      source: = point_of_receipt
      sink: = point_of_delivery
      linked_resources: "= 'UNIT A' if product == 'NETWORK_DESIGNATED' else missing"
      capacity_requested: "= coalesce(said.granted, 100)"
      capacity_minimum: 0
      preconfirmed: >-
        = not (said.confirmed_at or said.countered_at or said.rebid_at or outcome in ['ACCEPTED', 'WITHDRAWN', 'RETRACTED'])

      # How far it got, before any preemption.
      outcome: = said.status or 'CONFIRMED'
      was_accepted: "= said.accepted_at or said.confirmed_at or outcome in ['ACCEPTED', 'CONFIRMED', 'RETRACTED', 'ANNULLED', 'DISPLACED', 'SUPERSEDED']"
      was_confirmed: "= said.confirmed_at or outcome in ['CONFIRMED', 'ANNULLED', 'DISPLACED']"
      granted: = capacity_requested if was_accepted else 0
      lost: "= total(every('preemption', defender=it).mw_preempted)"
      superseded: = lost > 0 and (granted - lost <= 0 or granted - lost < capacity_minimum)
      status: "= 'SUPERSEDED' if superseded else outcome"
      capacity_granted: = 0 if superseded else granted - lost

      # It is queued once the simultaneous window has closed, or else just ahead of whatever is said to follow.
      opens: >-
        = reckon(start_time, parameter('service_timing', start_time, 'EARLIEST_REQUEST', service_increment, product)
          or ('start of month, 90 days before' if unit == 'year' else '08:00, 1 day before'))
      closes: >-
        = reckon(start_time, parameter('service_timing', start_time, 'LATEST_REQUEST', service_increment, product)
          or ('start of month, 60 days before' if unit == 'year' else '0 minutes before'))
      challenges: "= every('preemption', challenger=it)"
      next_step: >-
        = earlier(said.accepted_at, said.countered_at, said.studied_at, said.rebid_at, said.confirmed_at, said.ended_at,
          challenges.said.preempted_at)
      parent: missing
      time_queued: >-
        = earlier(later(reckon(next_step, '1 minute before'), earlier(opens, next_step)), closes) if next_step
        else earlier(closes, later(reckon(opens, join(30 + 2 * number, ' minutes after')),
          reckon(later(parent.settled_at, challenges.defender.settled_at), '2 minutes after')))
      studied_at: missing
      rebid_at: missing
      countered_at: "= reckon(time_queued, '20 seconds after') if rebid_at else missing"
      accepted_at: >-
        = earlier(reckon(later(time_queued, studied_at, countered_at, rebid_at), '30 seconds after'), said.confirmed_at)
        if was_accepted else missing
      confirmed_at: "= reckon(accepted_at, '10 seconds after') if was_confirmed else missing"
      settled_at: = later(time_queued, accepted_at, confirmed_at)
      ended_at: >-
        = missing if outcome in ['QUEUED', 'RECEIVED', 'STUDY', 'ACCEPTED', 'COUNTEROFFER', 'REBID', 'CONFIRMED']
        else start_time if outcome == 'RETRACTED' else reckon(settled_at, '30 seconds after')
    rows:
      - table: service_agreements
        when: "= not last('service_agreement', customer_code=customer_code)"
        cells:
          customer_code: = customer_code
          service_agreement: "= 'NETWORK' if ts_type == 'NETWORK' else 'NON_FIRM' if ts_class == 'NON_FIRM' else 'FIRM'"
          effective_from: 2000-01-01
      - {table: request_history, when: = time_queued, cells: {assignment_ref: = assignment_ref, status: QUEUED, time_of_update: = time_queued}}
      - {table: request_history, when: = studied_at, cells: {assignment_ref: = assignment_ref, status: STUDY, time_of_update: = studied_at}}
      - {table: request_history, when: = countered_at, cells: {assignment_ref: = assignment_ref, status: COUNTEROFFER, time_of_update: = countered_at}}
      - {table: request_history, when: = rebid_at, cells: {assignment_ref: = assignment_ref, status: REBID, time_of_update: = rebid_at}}
      - table: request_history
        when: = accepted_at
        cells: {assignment_ref: = assignment_ref, status: ACCEPTED, time_of_update: = accepted_at, capacity_granted: = granted}
      - table: request_history
        when: = confirmed_at
        cells: {assignment_ref: = assignment_ref, status: CONFIRMED, time_of_update: = confirmed_at, capacity_granted: = granted}
      - table: request_history
        when: = ended_at and not lost
        cells: {assignment_ref: = assignment_ref, status: = outcome, time_of_update: = ended_at}
    clauses:
      - say: "[for] {capacity_requested:mw}"
      - say: "(request|reservation)"
      - say: "by {customer_code:party}"
        opening_only: true
      - say: "(as (request|reservation)|numbered|called|named) {assignment_ref:id}"
        example: it is called R1
      - say: "(point-to-point|PTP)"
        set: {ts_type: POINT_TO_POINT}
      - {say: "network [external]", set: {ts_type: NETWORK}, example: it is network service}
      - {say: designated, set: {ts_subclass: DESIGNATED}}
      - {say: non-designated, set: {undesignated: "true"}}
      - {say: "(spot-in|spot [market] import)", set: {ts_subclass: SPOT_IN}, example: it is SPOT_IN}
      - {say: "(WPC|willing to pay congestion)", set: {congestion: WPC}}
      - {say: "(NPC|not willing to pay congestion)", set: {congestion: NPC}, example: it is not willing to pay congestion}
      - say: "(queued|submitted|requested|made|entered|received) {time_queued:time}"
        example: it was queued at 2:30 PM on June 11, 2024
        means: filed placed sent asked lodged
      - {say: "not pre-confirmed", set: {preconfirmed: "false"}, example: it is not Pre-Confirmed}
      - {say: pre-confirmed, set: {preconfirmed: "true"}}
      - say: "(minimum|min) [accepted] [capacity|amount] [of|is] {capacity_minimum:mw}"
        example: its minimum is 40 MW
        means: least
      - {say: "no minimum", set: {capacity_minimum: missing}}
      - say: "(granted|given|awarded|receives) [only] {granted:mw}"
        example: it was granted 60 MW
        means: allocated partial
      - {say: "granted in full", set: {granted: = capacity_requested}}
      - say: "(accepted|answered|granted|offered) [by {who:party}] {accepted_at:time}"
        example: it was accepted 20 minutes later
        means: response responded approved reply
      - say: "confirmed [by {who:party}] {confirmed_at:time}"
        example: it was confirmed at noon on June 11, 2024
      - say: "counter-offered {countered_at:time}"
      - say: "rebid {rebid_at:time}"
      - say: "(put|placed) (in|into|under) study {studied_at:time}"
        example: it was put in study at 10:00 on June 7, 2024
      - say: "study agreement [is] tendered {study_tendered_at:time}"
        example: its study agreement was tendered on February 1, 2024
      - say: "[study agreement [is]] executed {study_executed_at:time}"
        example: its study agreement was executed 15 days later
      - say: "{status:ending} [by {who:party}] {ended_at:time}"
        example: it was withdrawn at 3 PM on June 11, 2024
        means: cancelled rejected denied refused retracted annulled
      - {say: "((never|not [yet]) confirmed|unconfirmed)", set: {status: ACCEPTED}, example: it was never confirmed}
      - {say: "((never|not [yet]) answered|unanswered)", set: {status: QUEUED}, example: it was never answered}
      - say: "[status is|still|stays|remains|left|set to] [in] {status:code} [status]"
        example: it was refused
      - say: "(opted out of|waived) preemption"
        set: {preemption_waived: "true"}
        example: it opted out of preemption
      - {say: "(did not|never) (opt out of|waive) preemption", set: {preemption_waived: "false"}}
      - say: "deposit [of|is] {deposit:dollars}"
      - {say: "{time_queued:time}", opening_only: true}

  - kind: derived_request
    ordinary:
      parent: = last('request', customer_code=holder, request_type='ORIGINAL') or last('request', customer_code=holder)
      holder: = customer_code
      ts_type: = parent.ts_type
      ts_class: = parent.ts_class
      ts_subclass: "= said.congestion or (parent.ts_subclass if ts_class == parent.ts_class else missing if ts_class == 'FIRM' else 'WPC')"
      ts_period: = parent.ts_period
      service_increment: = parent.service_increment
      start_time: = parent.start_time
      stop_time: >-
        = reckon(start_time, length or grain or join('1 ', unit, ' after')) if length or said.start_time
        or service_increment != parent.service_increment else parent.stop_time
      point_of_receipt: = parent.point_of_receipt
      point_of_delivery: = parent.point_of_delivery
      capacity_requested: = parent.granted
    needs: {parent: "say first what the party holds, as in 'ACME holds 100 MW of daily firm service'"}

  - kind: redirect
    like: [derived_request, request]
    called: [redirect]
    ordinary:
      request_type: REDIRECT
      related_ref: = parent.assignment_ref
      ts_class: "= 'SECONDARY' if said.service_increment == 'HOURLY' else 'FIRM'"
      point_of_delivery: "= parent.point_of_delivery if said.point_of_receipt else 'TVA' if parent.point_of_delivery != 'TVA' else 'DUK'"
      permanent_redirect: "false"
      stop_time: >-
        = reckon(start_time, length or grain or join('1 ', unit, ' after')) if not permanent_redirect and (length
        or said.start_time or service_increment != parent.service_increment) else parent.stop_time
    clauses:
      - {say: non-firm, set: {ts_class: SECONDARY}, example: the redirect is on a non-firm basis}
      - {say: (permanent|permanently), set: {permanent_redirect: "true"}, example: the redirect is permanent}
      - {say: (temporary|temporarily), set: {permanent_redirect: "false"}}

  - kind: renewal
    like: [derived_request, request]
    called: [renewal, rollover]
    ordinary:
      request_type: RENEWAL
      related_ref: = parent.assignment_ref
      start_time: = parent.stop_time
      stop_time: "= reckon(start_time, length or '5 years after')"
      opens: "= reckon(start_time, '13 months before')"
      closes: "= reckon(start_time, '1 year before')"
    clauses:
      - {say: "{time_queued:time}", opening_only: true}

  - kind: atc
    table: atc
    like: [product, period, path]
    called: [ATC]
    ordinary:
      capacity: 100
      point_of_receipt: "= last('request').point_of_receipt"
      point_of_delivery: "= last('request').point_of_delivery"
      start_time: "= reckon(earlier(every('request').start_time) or service_day, 'start of day')"
      stop_time: "= reckon(start_time, length or grain) or later(every('request').stop_time, reckon(start_time, '1 day after'))"
      time_of_last_update: "= reckon(earlier(every('request').time_queued, start_time), '1 day before')"
      astfc: = capacity
    supplies: [preemptions]
    clauses:
      - say: "(posted|available|exists|on the path)"
      - say: "posted {time_of_last_update:time}"
        example: the ATC was posted at 7:00 on June 11, 2024

words:
  permanence: {permanently: "true", temporarily: "false"}
  ending: {withdrawn: WITHDRAWN, withdrew: WITHDRAWN, withdraws: WITHDRAWN, refused: REFUSED, refuses: REFUSED,
           declined: DECLINED, declines: DECLINED, retracted: RETRACTED, retracts: RETRACTED, annulled: ANNULLED,
           annuls: ANNULLED, displaced: DISPLACED, superseded: SUPERSEDED}

sentences:
  - say: "{customer_code:party} (requests|asks for|applies for|(submits|queues|makes) a)"
    new: request
    example: ACME requests 100 MW of daily firm service from PJM to NYIS for June 12, 2024
    means: wants orders books seeks needs
  - say: "{customer_code:party} (holds|has|owns|reserved|bought|purchased) [a [confirmed] reservation (of|for)] {capacity_requested:mw}"
    new: request
    example: ACME holds 100 MW of hourly non-firm service from PJM to NYIS for 2024-06-12 from 10:00 to 12:00
    means: reservation
  - say: "{customer_code:party} holds"
    new: request
    example: ACME holds monthly firm service to MISO for May 2024
  - say: "[there is] a [{status:code}] [{service_increment:code}] [{ts_class:code}] (request|reservation) (for|of|by {customer_code:party})"
    new: request
    example: a confirmed daily firm request for 100 MW for June 12, 2024
  - say: "{who:party} (queued|submitted) {it:request} {time_queued:time}"
    example: ACME submitted it 2 days before service starts
  - say: "{who:party} (accepted|answered|granted|approved|responded to) {it:request} {accepted_at:time}"
    example: PJM accepted it at 2:45 PM on June 11, 2024
    means: response reply
  - say: "{who:party} (accepted|answered|responded) [the rebid] {accepted_at:time}"
    changes: request
    example: PJM responded 31 minutes later
  - say: "{who:party} (did not|never|has not) (answer|respond) [to] [{it:request}]"
    set: {status: QUEUED}
    example: PJM never answered it
  - say: "{who:party} confirmed [{it:request}] {confirmed_at:time}"
    example: ACME confirmed it 2 hours after it was accepted
  - say: "{who:party} (did not|never|has not) confirm [{it:request}]"
    set: {status: ACCEPTED}
    example: ACME never confirmed it
  - say: "{who:party} counter-offered [{it:request}] {countered_at:time}"
    example: ACME counteroffered at 10:00 on June 11, 2024
  - say: "{who:party} rebid [{it:request}] {rebid_at:time}"
    example: BRAVO rebid 5 minutes later
  - say: "{who:party} {status:ending} {it:request} [{ended_at:time}]"
    example: PJM retracted it at 3 PM on June 11, 2024
    means: refused withdrew annulled cancelled rejected
  - say: "{who:party} asked to release {it:request} {release_requested_at:time}"
    example: ACME asked to release it at 9 AM on June 11, 2024
  - say: "{who:party} granted [{it:request}] [only] {granted:mw}"
    example: PJM granted it 60 MW
  - say: "{customer_code:party} [{permanent_redirect:permanence}] redirected [{capacity_requested:mw} [of]] [{parent:request}]"
    new: redirect
    example: ACME redirected 40 MW of it to MISO on a firm basis
    means: rerouted moved changed diverted
  - say: "{customer_code:party} (renewed|rolled over) [{capacity_requested:mw} [of]] [{parent:request}]"
    new: renewal
    example: ACME renewed it for 5 years on December 1, 2023
    means: extended rollover
  - say: "([there is] {capacity:mw} of ATC|the [posted] ATC [on the path] is {capacity:mw}|PJM posted {capacity:mw} of ATC)"
    new: atc
    example: 100 MW of ATC is posted from PJM to NYIS
    means: available transfer capability

expectations:
  - say: "(the answer|PJM's (answer|response)|the response) is due [by] {due:time}"
    rules: [timing.rebid-response, timing.provider-response, long-term.provider-response, timing.reseller-response]
    values: [due]
    example: the answer was due by 3 PM on June 11, 2024
    means: respond reply deadline
  - say: "(the confirmation is due|{it:request} (must|had to) be confirmed) [by] {due:time}"
    rules: [timing.customer-confirmation, long-term.confirmation]
    values: [due]
    example: the confirmation was due by noon on June 11, 2024
    means: deadline
  - say: "(requests open|the earliest request time is) {opens:time}"
    rules: [timing.earliest-request]
    values: [opens]
    example: requests opened at 8 AM on June 11, 2024
    means: earliest
  - say: "the [preemption] cut-off is {cut_off:time}"
    rules: [preemption.non-firm-cut-off, preemption.firm-cut-off]
    values: [cut_off]
    example: the preemption cut-off was 1 PM on June 11, 2024
  - say: "({it:record} (is due|(must|had to) be (queued|submitted)) [by]|the (deadline|latest request time) is) {due:time}"
    rules: [renewal.one-year-ahead, tag.submission-deadline, day-ahead-bid.submission-deadline, cts-bid.submission-deadline,
            ramp-reservation.submission-deadline, timing.latest-request, long-term.notice]
    values: [closes, due]
    example: it was due by 2 PM on June 11, 2024
    means: latest deadline

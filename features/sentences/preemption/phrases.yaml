# Preemption, and the Right of First Refusal.
version: 2

records:
  - kind: preemption
    table: preemptions
    called: [preemption]
    ordinary:
      challenging_party: BRAVO
      challenger: "= last('request', customer_code=challenging_party, request_type=['ORIGINAL', 'REDIRECT'])"
      defender: "= last('request', not_customer_code=challenging_party)"
      challenger_ref: = challenger.assignment_ref
      defender_ref: = defender.assignment_ref
      preempted_at: = challenger.accepted_at or challenger.time_queued
      mw_preempted: = defender.granted
      defender_status: "= 'CONFIRMED' if defender.was_confirmed else 'ACCEPTED'"
    needs: {defender: "say first what the Defender holds, as in 'ACME holds 100 MW of hourly non-firm service'"}
    implies: {challenger: challenger}
    rows:
      - table: request_history
        cells: {assignment_ref: = defender_ref, time_of_update: = preempted_at, status: = defender.status,
                capacity_granted: = defender.capacity_granted}
    clauses:
      - {say: "(for|by) {mw_preempted:mw}", opening_only: true}
      - say: "[happened|took place] {preempted_at:time}"
        example: the preemption took place at 1:01 PM on June 11, 2024

  # Where the Challenger's own request is not given, it is one that has the right to preempt.
  - kind: challenger
    like: [request]
    called: [challenger]
    ordinary:
      defender: = made_for.defender
      customer_code: = made_for.challenging_party
      is_network: "= defender.ts_class != 'FIRM' and defender.was_confirmed and defender.unit != 'hour'"
      is_long_term: "= defender.ts_class == 'FIRM' and defender.was_confirmed and defender.unit == 'month'"
      ts_type: "= 'NETWORK' if is_network else defender.ts_type"
      ts_class: "= 'NON_FIRM' if defender.ts_class == 'SECONDARY' else defender.ts_class"
      service_increment: "= 'YEARLY' if is_long_term else defender.service_increment"
      start_time: = defender.start_time
      stop_time: >-
        = reckon(start_time, '1 year after') if is_long_term
        else reckon(defender.stop_time, '1 hour after') if unit == 'hour' and defender.was_confirmed else defender.stop_time
      point_of_receipt: = defender.point_of_receipt
      point_of_delivery: = defender.point_of_delivery
      capacity_requested: = total(challenges.mw_preempted)

  - kind: matching_profile
    table: matching_profiles
    like: [period]
    called: [matching profile, profile]
    ordinary:
      holder: = defender.customer_code
      defender: "= last('request', customer_code=said.holder) if said.holder else last('request')"
      assignment_ref: = defender.assignment_ref
      matching_mw: = defender.granted
      start_time: "= reckon(defender.start_time, 'start of day')"
      stop_time: "= reckon(start_time, length or '1 day after')"
      submitted_at: = defender.settled_at
    needs: {defender: say first what the Defender holds}
    clauses:
      - say: "[for|up to] {matching_mw:mw}"
      - say: "(submitted|given|filed) {submitted_at:time}"
        example: the matching profile was submitted at 1:01 PM on June 11, 2024

sentences:
  - say: "({challenging_party:party}|{challenger:request}) (preempted|pre-empted|bumped) [{mw_preempted:mw}|all] [of|from] {defender:request}"
    new: preemption
    example: BRAVO preempted 60 MW of ACME at 11:00 AM on June 11, 2024
    means: displaced took challenged challenger defender superseded
  - say: "[{mw_preempted:mw} of] {defender:request} is (preempted|pre-empted|bumped) by {challenging_party:party} [for {mw_preempted:mw}]"
    new: preemption
    example: ACME was preempted by BRAVO
  - say: "{holder:party} ((has|submitted|gave|filed) a [ROFR] matching profile|(offered|is willing) to match)"
    new: matching_profile
    example: ACME has a matching profile of 100 MW from 9:00 to 13:00
    means: ROFR right first refusal

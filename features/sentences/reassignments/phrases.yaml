# Resales and transfers, and the agreements that their parties need.
version: 2

words:
  increment: {hourly: HOURLY, daily: DAILY, weekly: WEEKLY, monthly: MONTHLY, yearly: YEARLY}

records:
  - kind: reassignment
    like: [derived_request, request]
    ordinary:
      holder: = seller_code
      parent: = last('request', customer_code=holder)
      seller_code: ACME
      customer_code: BRAVO
      posted_by: "= seller_code if resale_venue == 'OFF_OASIS' else customer_code"
      opens: = parent.settled_at
      closes: "= reckon(start_time, '1 minute before')"
    clauses:
      - {say: "to {customer_code:party}", opening_only: true}
      - {say: "at {time_queued:time}", opening_only: true}
      - say: "posted [on OASIS] {time_queued:time}"
        example: the resale was posted at 9:00 on June 12, 2024
      - say: "posted by {posted_by:party}"
        example: the resale was posted by ACME

  - kind: resale
    like: [reassignment]
    called: [resale, sale]
    ordinary:
      request_type: RESALE
      reassigned_ref: = parent.assignment_ref
      resale_venue: ON_OASIS
      preconfirmed: "false"
      offer_increment: = service_increment
      combined_with: missing
      combined_mw: = granted / 2
      # No price is made up for a resale that is billed.
      offer_price: "= coalesce(said.bid_price, missing if every('charge', reservation=it) else 1)"
      bid_price: = offer_price
      price_units: "= join('$/MW_', unit)"
    rows:
      - table: reassignments
        when: = combined_with
        cells: {assignment_ref: = assignment_ref, reassigned_ref: = parent.assignment_ref,
                reassigned_capacity: = granted - combined_mw, reassigned_start_time: = start_time, reassigned_stop_time: = stop_time}
      - table: reassignments
        when: = combined_with
        cells: {assignment_ref: = assignment_ref, reassigned_ref: = combined_with.assignment_ref,
                reassigned_capacity: = combined_mw, reassigned_start_time: = start_time, reassigned_stop_time: = stop_time}
      - table: resale_agreements
        when: "= not last('a1_agreement', customer_code=customer_code)"
        cells: {customer_code: = customer_code, a1_filed_at: 2000-01-01, effective_until: 2099-01-01}
      - table: resale_agreements
        when: "= not last('a1_agreement', customer_code=seller_code)"
        cells: {customer_code: = seller_code, a1_filed_at: 2000-01-01, effective_until: 2099-01-01}
    clauses:
      - say: "(at [a (price|rate) of]|for|(price|rate) [of|is]|offered at) {offer_price:money} [{price_units:units}]"
        example: its price is $3 per MW-hour
      - say: "bid [price] [of|is] {bid_price:dollars} [{price_units:units}]"
        example: its bid is $2 per MW-hour
      - say: "offer increment [of|is] {offer_increment:increment}"
        example: its offer increment is hourly
      - say: "(takes|taking) {combined_mw:mw} [of it] from {combined_with:request}"
        example: the resale takes 20 MW from reservation R2
        means: combined combines
      - {say: "no original reservation", set: {reassigned_ref: missing}, example: the resale has no original reservation}
      - {say: "[agreed] off-OASIS", set: {resale_venue: OFF_OASIS}, example: the resale was agreed off OASIS}
      - {say: "[agreed] on-OASIS", set: {resale_venue: ON_OASIS}}

  - kind: transfer
    like: [reassignment]
    called: [transfer]
    ordinary:
      request_type: "= 'FULL_TRANSFER' if capacity_requested == parent.granted else 'PART_TRANSFER'"
      related_ref: = parent.assignment_ref
      stop_time: = reckon(start_time, length) or parent.stop_time
      reseller_approval: "true"
      primary_provider_approval: "true"
    clauses:
      - {say: "not (approved|agreed) by PJM", set: {primary_provider_approval: "false"}, example: the transfer was not approved by PJM}

  - kind: service_agreement
    table: service_agreements
    owner: customer_code
    supplies: [service_agreements]
    ordinary: {on_file: "true", service_agreement: "= 'NON_FIRM' if last('request').ts_class == 'NON_FIRM' else 'FIRM'"}

  - kind: a1_agreement
    table: resale_agreements
    owner: customer_code
    supplies: [resale_agreements]
    ordinary: {on_file: "true", effective_until: 2099-01-01}

sentences:
  - say: "{seller_code:party} (resold|sold) [{customer_code:party}] [{capacity_requested:mw}|all] [of] [{parent:request}] [to {customer_code:party}]"
    new: resale
    example: ACME resold 40 MW of it to BRAVO at $3 per MW-hour
    means: reassigned assigned sublet reseller assignee
  - say: "{seller_code:party} transferred [{capacity_requested:mw}|all] [of] [{parent:request}] to {customer_code:party}"
    new: transfer
    example: ACME transferred 40 MW of it to BRAVO
    means: handed gave conveyed
  - say: "{customer_code:party} has no [transmission] service agreement"
    new: service_agreement
    set: {on_file: "false"}
    example: BRAVO has no service agreement
  - say: "{customer_code:party} (signed|executed) [its] [transmission] service agreement {effective_from:time}"
    new: service_agreement
    example: BRAVO signed its service agreement on June 13, 2024
  - say: "{customer_code:party} (has [filed] no|never filed) [attachment] A-1 [agreement]"
    new: a1_agreement
    set: {on_file: "false"}
    example: BRAVO has no Attachment A-1 agreement
  - say: "{customer_code:party} filed [its] [attachment] A-1 [agreement] {a1_filed_at:time}"
    new: a1_agreement
    example: BRAVO filed its Attachment A-1 agreement on June 13, 2024
  - say: "{customer_code:party} filed a [attachment] A-1 [agreement] (with no|that states no) (term|length)"
    new: a1_agreement
    set: {a1_filed_at: 2024-01-01, effective_until: missing}
    example: BRAVO filed an Attachment A-1 agreement with no term

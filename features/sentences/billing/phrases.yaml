# Rates and bills. The lines of a bill that are not said are billed as due.
version: 2

words:
  bill_line: {transmission: TRANSMISSION, transmission service: TRANSMISSION, transmission charges: TRANSMISSION,
              resale: RESALE_CHARGE, ancillary services: ANCILLARY, ancillary service: ANCILLARY, ancillary: ANCILLARY,
              ancillary charges: ANCILLARY, congestion: CONGESTION, congestion charges: CONGESTION,
              after the fact service: AFTER_THE_FACT, overuse: OVERUSE_PENALTY, overuse penalty: OVERUSE_PENALTY}
  rated_line: {transmission: TRANSMISSION, ancillary services: ANCILLARY, ancillary service: ANCILLARY, ancillary: ANCILLARY}

records:
  - kind: rate
    table: rates
    called: [rate]
    supplies: [charges, curtailments, tags]
    ordinary:
      ts_class: "= 'FIRM' if last('request').ts_class == 'FIRM' else 'NON_FIRM'"
      service_increment: "= last('request').service_increment or 'HOURLY'"
      line: TRANSMISSION
    clauses:
      - say: "(from|since|effective [from]|took effect) {effective_from:time}"
        example: the rate took effect on June 1, 2024

  - kind: charge
    table: charges
    like: [period]
    called: [bill, charge, credit, invoice]
    owner: customer_code
    supplies: [curtailments, tags]
    ordinary:
      reservation: >-
        = last('resale', seller_code=customer_code) if said.line == 'RESALE_CREDIT'
        else last('resale', customer_code=customer_code) if said.line == 'RESALE_CHARGE'
        else last('resale', seller_code=customer_code) if said.line in ['AFTER_THE_FACT', 'OVERUSE_PENALTY']
        else last('request', customer_code=customer_code, request_type='ORIGINAL') or last('request', customer_code=customer_code)
      assignment_ref: = reservation.assignment_ref
      line: "= 'RESALE_CHARGE' if reservation.request_type == 'RESALE' else 'TRANSMISSION'"
      start_time: = reservation.start_time
      # Yearly service is billed by the month.
      stop_time: >-
        = reckon(start_time, length or grain) or (reckon(start_time, 'start of month, 1 month after')
        if reservation.unit == 'year' else reservation.stop_time)
    needs: {reservation: "say first what the party holds, or what it bought or resold"}
    clauses:
      - say: "(for|in|of) {line:bill_line}"
      - say: "(for|on) {reservation:request}"
      - say: "(for|on) the original [reservation|request|path]"
      - say: by PJM
      - say: "(out of|against) {congestion_incurred:dollars} [that it] incurred"
        example: the charge is against $40 incurred

sentences:
  - say: >-
      the [PJM] [tariff|OATT] [{service_increment:code}] [{ts_period:code}] [{ts_class:code}] [{service_increment:code}]
      [{ts_period:code}] [tariff|OATT] [{line:rated_line}] [service] rate
      [for [{service_increment:code}] [{ts_class:code}] [{line:rated_line}] [service]] is {rate:dollars} [{price_units:units}]
    new: rate
    example: the hourly non-firm rate is $0.67 per MW-hour
    means: costs price tariff ancillary
  - say: "({customer_code:party} (is (billed|charged|invoiced)|paid)|PJM (billed|charged|invoiced) {customer_code:party}) {amount:dollars}"
    new: charge
    example: ACME was billed $200 for transmission
    means: bill resale ancillary congestion redirect
  - say: "{customer_code:party} is not (billed|charged)"
    new: charge
    set: {amount: 0}
    example: ACME was not charged for the redirect
    means: free
  - say: "({customer_code:party} is credited|PJM credited {customer_code:party}) {amount:dollars} [for the resale]"
    new: charge
    set: {line: RESALE_CREDIT}
    example: ACME was credited $240 for the resale
  - say: "{customer_code:party} is not credited [for the resale]"
    new: charge
    set: {line: RESALE_CREDIT, amount: 0}
    example: ACME was not credited for the resale
  - say: "{customer_code:party} (is (rebated|refunded)|(received|is given|got) a (rebate|refund) of) {amount:dollars}"
    new: charge
    set: {line: REBATE}
    example: ACME received a rebate of $20

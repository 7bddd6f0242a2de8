# Tags, curtailments, bids and ramp.
version: 2

words:
  curtailment_cause: {constraint: CONSTRAINT, maximum generation emergency: MAX_GEN, emergency: EMERGENCY, ramp: RAMP, TLR: TLR}
  bid_kind: {day-ahead: DA_FIXED, fixed day-ahead: DA_FIXED, dispatchable day-ahead: DA_DISPATCHABLE, CTS: CTS}
  scheduled_term: {MW: MW, price: PRICE, duration: DURATION}

records:
  # What is scheduled on a reservation. Where the party is said to hold none, it holds one that fits.
  - kind: schedule
    like: [period, path]
    ordinary:
      customer_code: ACME
      reservation: "= last('request', customer_code=customer_code)"
      is_on_own: = said.reservation.kind == 'scheduled_service'
      held: = missing if is_on_own else reservation
      start_time: "= held.start_time or reckon(service_day, 'start of day', '10:00')"
      stop_time: "= reckon(start_time, length or grain or ('1 hour after' if said.start_time or not held else missing)) or held.stop_time"
      point_of_receipt: "= held.point_of_receipt or ('MISO' if said.point_of_delivery in ['PJM', missing] else 'PJM')"
      point_of_delivery: "= held.point_of_delivery or ('MISO' if point_of_receipt == 'PJM' else 'PJM')"
      mw: = coalesce(held.capacity_granted, 50)
      submitted_at: "= later(reckon(start_time, '10:00, 1 day before'), reckon(held.settled_at, '5 minutes after'))"
    clauses:
      - say: "[for] {mw:mw}"
      - say: "(of energy|energy)"
      - say: "(on|of|using|under|against) {reservation:request}"
      - say: "(submitted|queued|made|entered) {submitted_at:time}"
        example: it was submitted 19 minutes before it starts
        means: tagged filed sent

  - kind: scheduled_service
    like: [request]
    ordinary:
      customer_code: = made_for.customer_code
      ts_class: NON_FIRM
      service_increment: HOURLY
      start_time: "= reckon(made_for.start_time, 'start of hour')"
      stop_time: "= reckon(made_for.stop_time, '1 second before, start of hour, 1 hour after')"
      point_of_receipt: = made_for.point_of_receipt
      point_of_delivery: = made_for.point_of_delivery
      capacity_requested: = later(made_for.mw, 1)
      next_step: = made_for.said.submitted_at

  - kind: tag
    table: tags
    like: [schedule]
    called: [tag, schedule, export, import]
    id: tag_id
    owner: frp
    implies: {reservation: scheduled_service}
    ordinary:
      tag_id: "= join('T', number)"
      status: IMPLEMENTED
      tag_type: NORMAL
      frp: = customer_code
      submitted_by: = frp
      gca: = point_of_receipt
      lca: = point_of_delivery
      energy_mw: = mw
      transmission_mw: = mw
      assignment_ref: = reservation.assignment_ref
      ramp_id: "= last('ramp', customer_code=customer_code).ramp_id or join('RAMP-', tag_id)"
      priority: >-
        = '7-F' if reservation.ts_class == 'FIRM' else '1-NS' if reservation.ts_class == 'SECONDARY'
        else '6-NN' if reservation.product == 'NETWORK_NON_DESIGNATED' else '2-NH' if reservation.unit == 'hour'
        else '3-ND' if reservation.unit == 'day' else '4-NW' if reservation.unit == 'week' else '5-NM'
    rows:
      - table: ramp_reservations
        when: "= not last('ramp', customer_code=customer_code)"
        cells: {ramp_id: = ramp_id, start_time: = start_time, stop_time: = stop_time, mw: = mw, ramp_type: NORMAL,
                status: APPROVED, submitted_at: = submitted_at, attached_at: = submitted_at, automatic: "true",
                customer_code: = customer_code, point_of_receipt: = point_of_receipt,
                point_of_delivery: = point_of_delivery, tag_id: = tag_id}
    clauses:
      - say: "(as [tag]|called|named) {tag_id:id}"
      - say: "[status is] {status:code}"
        example: the tag was denied
      - say: "(GCA|source control area) [of|is] {gca:name}"
        example: its GCA is FPL
      - say: "(LCA|sink control area) [of|is] {lca:name}"
        example: its LCA is ONT
      - say: "import pricing point [of|is] {import_pricing_point:name}"
        example: its import pricing point is SOUTHIMP
      - say: "export pricing point [of|is] {export_pricing_point:name}"
        example: its export pricing point is IMO
      - say: "(backed by|sourced from) {source_unit:name}"
        example: the tag is backed by ALDER
      - {say: dispatchable, set: {tag_type: DISPATCHABLE}, example: the tag is dispatchable}
      - say: "{transmission_mw:mw} of transmission"
        example: the tag has 40 MW of transmission

  - kind: curtailed_tag
    like: [tag]
    ordinary: {customer_code: = made_for.party, reservation: = made_for.service}

  - kind: curtailment
    table: curtailments
    like: [period]
    called: [curtailment]
    ordinary:
      party: = service.customer_code
      service: "= last('request', customer_code=said.party) if said.party else last('request')"
      tag: "= last('tag', frp=said.party) if said.party else last('tag', reservation=said.service) if said.service else last('tag')"
      tag_id: = tag.tag_id
      start_time: = tag.start_time
      stop_time: "= reckon(start_time, length) or tag.stop_time"
      curtailed_mw: = tag.mw
      curtailed_by: PJM
      event_id: E1
      curtailment_reason: CONSTRAINT
    implies: {tag: curtailed_tag}
    clauses:
      - say: "(for|in|during|under|because of) {curtailment_reason:curtailment_cause}"
        example: the curtailment was for a Maximum Generation Emergency
      - say: "by {curtailed_mw:mw}"

  - kind: bid
    table: bids
    like: [schedule]
    called: [bid]
    id: bid_id
    owner: customer_code
    implies: {reservation: scheduled_service}
    ordinary:
      bid_id: "= join('B', number)"
      bid_type: "= 'DA_DISPATCHABLE' if said.price else 'DA_FIXED'"
      status: APPROVED
      price: "= missing if bid_type == 'DA_FIXED' else 5"
      assignment_ref: = reservation.assignment_ref
      linked_at: = submitted_at
      import_pricing_point: "= missing if point_of_receipt == 'PJM' else point_of_receipt"
      export_pricing_point: "= missing if point_of_delivery == 'PJM' else point_of_delivery"
    clauses:
      - say: "(at|price [of|is]) {price:money} [per MWh]"
        example: the bid has a price of $25
      - say: "[in the] {bid_type:bid_kind} [market]"
      - say: "linked to a tag {linked_at:time}"
        example: the bid was linked to a tag 75 minutes before it starts

  - kind: ramp
    table: ramp_reservations
    like: [schedule]
    called: [ramp reservation, ramp]
    id: ramp_id
    owner: customer_code
    ordinary:
      ramp_id: "= join('R', number)"
      ramp_type: NORMAL
      status: APPROVED
      automatic: "false"
      in_queue: "false"
      attached_at: "= reckon(submitted_at, '1 minute after')"
    clauses:
      - say: "(attached to a tag|tagged) {attached_at:time}"
        example: the ramp reservation was tagged 11 minutes later
      - {say: dispatchable, set: {ramp_type: DISPATCHABLE}, example: the ramp reservation is dispatchable}
      - say: "expired {expired_at:time}"
        set: {status: EXPIRED, attached_at: missing}
        example: the ramp reservation expired 10 minutes later

  - kind: modification
    table: modifications
    called: [modification]
    id: record_id
    owner: customer_code
    ordinary:
      target: "= last('schedule', customer_code=customer_code)"
      record_id: "= target.bid_id if target.kind == 'bid' else target.ramp_id if target.kind == 'ramp' else target.tag_id"
      record_type: >-
        = ('CTS_BID' if target.bid_type == 'CTS' else 'DA_BID') if target.kind == 'bid'
        else ('DISPATCHABLE' if target.ramp_type == 'DISPATCHABLE' else 'RAMP') if target.kind == 'ramp' else 'TAG'
      changed: MW
      status: APPROVED
      start_time: = target.start_time
      grain: missing
      modified_at: = target.submitted_at
      reflected_at: = modified_at
    needs: {target: "say first which tag, bid or ramp reservation the party has"}
    clauses:
      - {say: "{modified_at:time}", opening_only: true}
      - say: "(with effect|takes effect|effective) [from] {start_time:time}"
        example: the modification takes effect at 10:30
      - say: "(shown|reflected) on the tag {reflected_at:time}"
        example: the modification was shown on the tag 75 minutes before it starts

  - kind: ramp_limit
    table: ramp_limits
    like: [period]
    ordinary: {start_time: "= reckon(service_day, 'start of day')", stop_time: "= reckon(start_time, length or '1 day after')"}

  - kind: unit
    table: unit_capacity
    called: [unit]
    ordinary: {installed_mw: = summer_rated_mw, outage_mw: 0}
    clauses:
      - say: "{installed_mw:mw} [is] installed [capacity]"
      - say: "({outage_mw:mw} [is] (out|on outage)|outage of {outage_mw:mw})"
        example: the unit has an outage of 40 MW

sentences:
  - say: "{customer_code:party} (tags|schedules|(submits|has) a tag)"
    new: tag
    example: ACME tags 50 MW from MISO to PJM on June 12, 2024 from 10:00 to 11:00
    means: flows imports exports energy interchange
  - say: "{curtailed_by:party} (curtailed|cut|recalled) [{curtailed_mw:mw}|all] [of|from] ({party:party} ['s (tag|schedule)]|{tag:tag}|{service:request})"
    new: curtailment
    example: PJM curtailed 25 MW of BRAVO's tag
    means: reduced interrupted
  - say: "[{curtailed_mw:mw} of] ({party:party} ['s (tag|schedule)]|{tag:tag}|{service:request}) is (curtailed|cut|recalled) [by {curtailed_mw:mw}] [by {curtailed_by:party}]"
    new: curtailment
    example: 25 MW of it was curtailed by NYIS
  - say: "{customer_code:party} (bids {mw:mw}|(submits|has|makes) a [{bid_type:bid_kind}] bid)"
    new: bid
    example: ACME submits a day-ahead bid for 50 MW from MISO to PJM on June 12, 2024 from 10:00 to 11:00
    means: CTS offers
  - say: "{customer_code:party} ((reserves|requests|holds) {mw:mw} of ramp|(submits|has|makes) a ramp reservation)"
    new: ramp
    example: ACME reserves 50 MW of ramp from MISO to PJM on June 12, 2024 from 10:00 to 11:00
  - say: "the ramp limit is {ramp_limit_mw:mw}"
    new: ramp_limit
    example: the ramp limit is 500 MW
  - say: "[unit] {unit_name:name} is rated [at] {summer_rated_mw:mw}"
    new: unit
    example: unit ALDER is rated at 80 MW, with 60 MW installed
  - say: "{customer_code:party} (modified|changed) [the {changed:scheduled_term} of] {target:schedule}"
    new: modification
    example: ACME modified the MW of its tag 20 minutes before it starts
    means: adjusted revised amended locked

version: 1
tables:
  - name: preemptions
    about: Preemptions, a row for each Challenger and Defender.
    identified_by: [challenger_ref, defender_ref, preempted_at]
    key: [challenger_ref, defender_ref, preempted_at]
    period: [preempted_at]
    columns:
      challenger_ref: {type: text, about: The Challenger's assignment ref}
      defender_ref: {type: text, about: The Defender's assignment ref}
      preempted_at: {type: time, about: When the Defender was preempted}
      mw_preempted: {type: decimal, about: MW taken from the Defender}
      defender_status:
        type: code
        about: The Defender's status before the event
        values: [QUEUED, RECEIVED, STUDY, ACCEPTED, COUNTEROFFER, REBID, CONFIRMED, INVALID, REFUSED, DECLINED,
          SUPERSEDED, WITHDRAWN, RETRACTED, ANNULLED, DISPLACED]

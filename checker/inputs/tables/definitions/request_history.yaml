version: 1
tables:
  - name: request_history
    about: Changes of status, a row for each update of a request.
    identified_by: [assignment_ref, time_of_update, status]
    key: [assignment_ref, time_of_update, status]
    period: [time_of_update]
    columns:
      assignment_ref: {type: text, about: The request's number on OASIS, aliases: [aref]}
      time_of_update: {type: time, about: When the status was set}
      status:
        type: code
        about: The status set
        values: [QUEUED, RECEIVED, STUDY, ACCEPTED, COUNTEROFFER, REBID, CONFIRMED, INVALID, REFUSED, DECLINED,
          SUPERSEDED, WITHDRAWN, RETRACTED, ANNULLED, DISPLACED]
      capacity_granted: {type: decimal, about: MW granted or offered at this update}

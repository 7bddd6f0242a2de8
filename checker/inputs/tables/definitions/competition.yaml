version: 1
tables:
  - name: matching_profiles
    about: ROFR matching profiles of hourly non-firm reservations, a row for each step.
    identified_by: [assignment_ref, start_time, stop_time, matching_mw]
    key: [assignment_ref, start_time, submitted_at]
    required: [assignment_ref, start_time, stop_time, matching_mw]
    columns:
      assignment_ref: {type: text, about: The reservation that the profile defends, aliases: [aref]}
      start_time: {type: time, about: Start of the step}
      stop_time: {type: time, about: End of the step (excluded)}
      matching_mw: {type: decimal, about: The most MW that the customer will add; 0 opts out}
      submitted_at: {type: time, about: When this version of the profile was given; a later one replaces it whole}
      restoration_opt_out: {type: boolean, about: Whether the Defender declines to have preempted capacity restored}

  - name: restoration_settings
    about: Customers' standing choice on the restoration of preempted capacity.
    identified_by: [customer_code, restoration_opt_out]
    key: [customer_code]
    columns:
      customer_code: {type: name, about: The customer}
      restoration_opt_out: {type: boolean, about: Whether it declines restoration for all its reservations}

  - name: rofr_notices
    about: Long-term requests that compete with a reservation's rollover rights, a row for each pair.
    identified_by: [existing_ref, competing_ref]
    key: [existing_ref, competing_ref]
    required: [existing_ref, competing_ref]
    columns:
      existing_ref: {type: text, about: The reservation with rollover rights}
      competing_ref: {type: text, about: The competing request}
      notified_at: {type: time, about: When PJM notified the existing customer; blank if it has not}
      intent_emailed_at: {type: time, about: When that customer told PJM by email that it would roll over}
      forfeited_at: {type: time, about: When that customer told PJM that it would not}

extend:
  - name: requests
    columns:
      preemption_waived: {type: boolean, about: Whether the request opted out of starting a preemption event}
      refusal_reason: {type: text, about: "Why PJM refused the request, where that was not for lack of ATC"}
  - name: atc
    columns:
      astfc: {type: decimal, about: "MW of Available Share of Total Flowgate Capability, for firm service"}

version: 1
tables:
  - name: ramp_limits
    about: Limits on PJM's net ramp that operators set in place of the default.
    identified_by: [start_time, stop_time, ramp_limit_mw]
    key: [start_time, stop_time]
    columns:
      start_time: {type: time, about: First quarter hour that the limit covers}
      stop_time: {type: time, about: End of the limit (excluded)}
      ramp_limit_mw: {type: decimal, about: Most MW by which net imports may change from one quarter hour to the next}
      export_ramp_limit_mw: {type: decimal, about: "The limit on a fall in net imports, where it differs"}

  - name: interchange_caps
    about: RTO-wide caps on net interchange.
    identified_by: [start_time, stop_time, cap_mw]
    key: [start_time, issued_at]
    required: [start_time, stop_time]
    columns:
      start_time: {type: time, about: Start of the cap}
      stop_time: {type: time, about: End of the cap (excluded)}
      cap_mw: {type: decimal, about: Most MW of net imports}
      issued_at: {type: time, about: When the cap was established}

  - name: dynamic_output
    about: Metered energy of dynamic schedules and pseudo-ties, a row for each tag and hour.
    identified_by: [tag_id, interval_start, actual_mwh]
    key: [tag_id, interval_start]
    required: [tag_id, interval_start]
    columns:
      tag_id: {type: text, about: The transfer's tag}
      interval_start: {type: time, about: Start of the hour}
      actual_mwh: {type: decimal, about: Energy integrated over the hour}
      concern_notified_at: {type: time, about: When PJM gave notice that this hour's deviation was a reliability concern}
      tag_updated_at: {type: time, about: When the tag was first updated after this hour began}

  - name: checkouts
    about: Checkouts of net scheduled interchange with neighbours and merchant facilities.
    identified_by: [counterparty, checkout_type, start_time]
    key: [counterparty, checkout_type, start_time]
    required: [counterparty, checkout_type, start_time]
    columns:
      counterparty: {type: name, about: The balancing authority or facility operator}
      checkout_type: {type: code, about: Kind of checkout, values: [HOURLY, INTRA_HOUR, DAILY, MONTHLY, MERCHANT]}
      start_time: {type: time, about: "Start of the hour, day or month checked, or the time of the change in flow"}
      begun_at: {type: time, about: When the checkout began}
      completed_at: {type: time, about: When it ended}
      method: {type: code, about: How it was done, values: [ELECTRONIC, TELEPHONE, EMAIL]}
      electronic_available: {type: boolean, about: Whether electronic checkout could be used}
      source_mw: {type: decimal, about: "In a conflict, the source balancing authority's last value"}
      sink_mw: {type: decimal, about: "In a conflict, the sink balancing authority's last value"}
      tagged_mw: {type: decimal, about: The value tagged before the conflict}
      implemented_mw: {type: decimal, about: The value that PJM implemented}
      conflict_found_at: {type: time, about: When a conflict was identified}
      corrected_at: {type: time, about: When the correction took effect}
      by_tag_values: {type: boolean, about: Whether the parties checked out by the tags' values and names}
      untagged_mw: {type: decimal, about: MW scheduled without a tag}
      untagged_reason: {type: code, about: Why there is no tag, values: [RESERVE_SHARING, EMERGENCY, OTHER]}

  - name: pricing_point_map
    about: PJM's mapping of balancing authorities to interface pricing points, a row for each change.
    identified_by: [balancing_authority, import_pricing_point, export_pricing_point]
    key: [balancing_authority, effective_from]
    columns:
      balancing_authority: {type: name, about: The code that tags give as GCA or LCA, aliases: [ba]}
      import_pricing_point: {type: name, about: The point for energy from it}
      export_pricing_point: {type: name, about: The point for energy to it}
      effective_from: {type: time, about: When the mapping took effect; blank is always}

  - name: unit_capacity
    about: Units behind capacity-backed exports, a row for each period of constant outage.
    identified_by: [unit_name, summer_rated_mw, installed_mw]
    key: [unit_name, start_time]
    columns:
      unit_name: {type: name, about: The unit}
      summer_rated_mw: {type: decimal, about: Its summer rated capacity}
      installed_mw: {type: decimal, about: The part designated as PJM installed capacity}
      outage_mw: {type: decimal, about: MW out of service; 0 for none}
      start_time: {type: time, about: When these values took effect; blank is always. They hold until the next row}

  - name: effective_tags
    about: The tags whose curtailment would relieve an event, curtailed or not.
    identified_by: [event_id, effective_tag_id]
    key: [event_id, effective_tag_id]
    required: [event_id, effective_tag_id]
    columns:
      event_id: {type: text, about: "The event, as in curtailments"}
      effective_tag_id: {type: text, about: The tag}

extend:
  - name: tags
    columns:
      source_unit: {type: name, about: The unit behind a capacity-backed export}
      dispatch_rate: {type: decimal, about: "The $/MWh at which a SPOT_IN block is unloaded; blank is must-take"}
      denied_for_cap: {type: boolean, about: True where the tag was denied because of the interchange cap}
      special_pricing: {type: boolean, about: "True where PJM agreed non-standard pricing, as for reserve sharing"}
      pseudo_tie_registered: {type: boolean, about: Whether the pseudo-tie is in the Electric Industry Registry}
  - name: curtailments
    columns:
      curtailment_reason:
        type: code
        about: Why it was ordered. MAX_GEN is a Maximum Generation Emergency
        values: [CONSTRAINT, MAX_GEN, EMERGENCY, RAMP, TLR]
        synonyms: {MAXIMUM_GENERATION_EMERGENCY: MAX_GEN, MAXGEN: MAX_GEN}
      emergency_ended_at: {type: time, about: When the Maximum Generation Emergency ended}
      ramp_caused_by: {type: name, about: The participant that operators found to have caused the ramp violation}

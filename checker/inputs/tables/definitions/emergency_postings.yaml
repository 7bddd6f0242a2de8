version: 1
tables:
  - name: emergency_postings
    about: Emergency procedure postings, a row for each message and region.
    identified_by: [message_id, message_type, effective_start_time]
    key: [message_id, region_name]
    period: [effective_start_time, effective_end_time]
    columns:
      message_id: {type: text, about: The message's number}
      message_type:
        type: code
        about: The procedure. Map one that is not listed, and has no bearing on shortage pricing, to OTHER
        suffix: '(?:[_(,:]+(?:(?:CAPACITY|TRANSMISSION(?:_SECURITY)?)_EMERGENCY|(?:NERC_)?EEA_?(?:LEVEL_)?\d)\)?)+'
        values:  # those that section 2.5.1 names
          - MAXIMUM_GENERATION_EMERGENCY_ALERT
          - MAXIMUM_GENERATION_EMERGENCY/LOAD_MANAGEMENT_ALERT
          - PRIMARY_RESERVE_ALERT
          - VOLTAGE_REDUCTION_ALERT
          - PRIMARY_RESERVE_WARNING
          - VOLTAGE_REDUCTION_WARNING
          - VOLTAGE_REDUCTION_WARNING_AND_REDUCTION_OF_NCPL
          - MANUAL_LOAD_DUMP_WARNING
          - VOLTAGE_REDUCTION_ACTION
          - VOLTAGE_REDUCTION_ACTION_AND_CURTAILMENT_OF_NEBL
          - MANUAL_LOAD_DUMP_ACTION
        others:
          - COLD_WEATHER_ADVISORY
          - COLD_WEATHER_ALERT
          - HOT_WEATHER_ALERT
          - CONSERVATIVE_OPERATIONS
          - CONSERVATIVE_OPERATIONS_ALERT
          - CURTAILMENT_OF_NON_ESSENTIAL_BUILDING_LOAD
          - DEPLOY_ALL_RESOURCES_ACTION
          - EMERGENCY_ENERGY_REQUEST
          - EMERGENCY_LOAD_MGMT_REDUCTION_ACTION
          - PRE_EMERGENCY_LOAD_MGMT_REDUCTION_ACTION
          - EMERGENCY_VOLUNTARY_ENERGY_ONLY_DEMAND_RESPONSE
          - GAS_PIPELINE_EMERGENCY
          - GEOMAGNETIC_DISTURBANCE_ACTION
          - GEOMAGNETIC_DISTURBANCE_WARNING
          - HEAVY_LOAD_VOLTAGE_SCHEDULE_ACTION
          - HEAVY_LOAD_VOLTAGE_SCHEDULE_WARNING
          - HIGH_SYSTEM_VOLTAGES
          - LOAD_MANAGEMENT_ALERT
          - LOAD_SHED_DIRECTIVE
          - LOCAL_MINIMUM_GENERATION_EVENT
          - LOW_VOLTAGE_ALERT
          - MAINTENANCE_OUTAGE_RECALL
          - MAXIMUM_GENERATION_EMERGENCY_ACTION
          - MINIMUM_GENERATION_ADVISORY
          - MINIMUM_GENERATION_ALERT
          - MINIMUM_GENERATION_EMERGENCY_DECLARATION
          - MINIMUM_GENERATION_EVENT
          - NON_MARKET_POST_CONTINGENCY_LOCAL_LOAD_RELIEF_WARNING
          - POST_CONTINGENCY_LOCAL_LOAD_RELIEF_ACTION
          - POST_CONTINGENCY_LOCAL_LOAD_RELIEF_WARNING
          - SPECIAL_NOTICE
          - SYNCHRONIZED_RESERVE_EVENT
          - TRANSMISSION_LOADING_RELIEF
          - UNIT_STARTUP_NOTIFICATION_ALERT
          - OTHER
        synonyms:
          NERC: OTHER  # what the suffix leaves of an energy emergency alert that is posted alone
          MAXIMUM_GENERATION_ALERT: MAXIMUM_GENERATION_EMERGENCY_ALERT
          MAXIMUM_EMERGENCY_GENERATION_ALERT: MAXIMUM_GENERATION_EMERGENCY_ALERT
          MAX_GEN_ALERT: MAXIMUM_GENERATION_EMERGENCY_ALERT
          MAX_GEN_EMERGENCY_ALERT: MAXIMUM_GENERATION_EMERGENCY_ALERT
          MAXIMUM_GENERATION_EMERGENCY_/_LOAD_MANAGEMENT_ALERT: MAXIMUM_GENERATION_EMERGENCY/LOAD_MANAGEMENT_ALERT
          VOLTAGE_REDUCTION_WARNING_AND_REDUCTION_OF_NON_CRITICAL_PLANT_LOAD: VOLTAGE_REDUCTION_WARNING_AND_REDUCTION_OF_NCPL
          VOLTAGE_REDUCTION_ACTION_AND_CURTAILMENT_OF_NON_ESSENTIAL_BUILDING_LOAD: VOLTAGE_REDUCTION_ACTION_AND_CURTAILMENT_OF_NEBL
          EMERGENCY_LOAD_MANAGEMENT_REDUCTION_ACTION: EMERGENCY_LOAD_MGMT_REDUCTION_ACTION
          PRE_EMERGENCY_LOAD_MANAGEMENT_REDUCTION_ACTION: PRE_EMERGENCY_LOAD_MGMT_REDUCTION_ACTION
          HIGH_SYSTEM_VOLTAGE_ACTION: HIGH_SYSTEM_VOLTAGES
          HIGH_SYSTEM_VOLTAGES_ACTION: HIGH_SYSTEM_VOLTAGES
          HLV_ACTION: HEAVY_LOAD_VOLTAGE_SCHEDULE_ACTION
          HLV_WARNING: HEAVY_LOAD_VOLTAGE_SCHEDULE_WARNING
          PCLLRW: POST_CONTINGENCY_LOCAL_LOAD_RELIEF_WARNING
          TLR: TRANSMISSION_LOADING_RELIEF
      posted_timestamp: {type: time, about: When it was posted, aliases: [publish_time]}
      effective_start_time: {type: time, about: When it took effect, aliases: [effective_start]}
      effective_end_time: {type: time, about: When it ended, aliases: [effective_end]}
      canceled_timestamp: {type: time, about: When it was cancelled, aliases: [canceled_time]}
      pjm_drill: {type: boolean, about: True for a drill, aliases: [is_drill]}
      region_name: {type: name, about: Where it applies, aliases: [region]}

version: 1
tables:
  - name: posted_paths
    about: The paths posted on OASIS, a row for each period of validity.
    identified_by: [posted_path, point_of_receipt, point_of_delivery]
    key: [posted_path, valid_from]
    columns:
      posted_path: {type: name, about: The path's name}
      point_of_receipt: {type: name, about: Where the path enters PJM's system, aliases: [por]}
      point_of_delivery: {type: name, about: Where the path leaves PJM's system, aliases: [pod]}
      valid_from: {type: time, about: When the path became valid; blank is always}
      valid_until: {type: time, about: When it ceased to be (excluded); blank is never}

  - name: atc_updates
    about: A log of every time that ATC was posted.
    identified_by: [atc_posted_at]
    key: [atc_posted_at]
    columns:
      atc_posted_at: {type: time, about: When ATC values were posted}

  - name: network_resources
    about: The resources that Network Customers designate.
    identified_by: [resource_name, customer_code, held_by]
    key: [resource_name, customer_code]
    party: [customer_code]
    columns:
      resource_name: {type: name, about: "The resource, as linked_resources names it"}
      customer_code: {type: name, about: The Network Customer}
      held_by:
        type: code
        about: What the customer has shown of its right to the generation
        values: [OWNERSHIP, CONTRACT, CONTINGENT_CONTRACT, NONE]
      designated_at: {type: time, about: When the resource was designated}
      recallable: {type: boolean, about: Whether the seller may recall the energy}
      installed_mw: {type: decimal, about: Its installed capacity}
      rpm_resource: {type: boolean, about: Whether it is offered as an RPM Capacity Resource}
      unit_specific: {type: boolean, about: Whether it is a named generating unit}
      liquidated_damages: {type: boolean, about: Whether its contract has a liquidated damages provision}

  - name: tie_lines
    about: Every tie line to each party with which PJM has a joint operating agreement.
    identified_by: [tie_line, joa_party, thermal_mw, stability_mw]
    key: [tie_line]
    columns:
      tie_line: {type: name, about: The line}
      joa_party: {type: name, about: The neighbour}
      point: {type: name, about: The POR or POD that the line reaches; by default the neighbour's own name}
      thermal_mw: {type: decimal, about: Thermal capability}
      stability_mw: {type: decimal, about: Stability capability}

extend:
  - name: requests
    columns:
      application_completed_at: {type: time, about: When PJM had the Completed Application; by default time_queued}
      study_tendered_at: {type: time, about: When PJM tendered a study agreement; by default when STUDY was set}
      study_executed_at: {type: time, about: When the customer executed the study agreement}
      original_start_time: {type: time, about: "The start first asked for, where PJM deferred it"}
      original_stop_time: {type: time, about: "The stop first asked for, where PJM deferred the start"}
      permanent_redirect: {type: boolean, about: Whether a firm redirect takes the parent's rollover rights with it}
      rollover_limit_mw: {type: decimal, about: "The most MW that may be renewed, where the service agreement sets it"}
      release_requested_at: {type: time, about: When PJM received the customer's email asking to release the service}
  - name: arrs
    columns:
      mw: {type: decimal, about: MW awarded}

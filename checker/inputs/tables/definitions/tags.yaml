version: 1
tables:
  - name: tags
    about: Electronic tags, a row for each block of the energy profile.
    identified_by: [tag_id, start_time, stop_time, energy_mw]
    key: [tag_id, start_time, assignment_ref]
    party: [frp]
    columns:
      tag_id: {type: text, about: The tag's id}
      start_time: {type: time, about: Start of the block}
      stop_time: {type: time, about: End of the block (excluded)}
      energy_mw: {type: decimal, about: MW scheduled}
      submitted_at: {type: time, about: When the tag was submitted}
      status:
        type: code
        about: State of the tag
        values: [PENDING, CONFIRMED, IMPLEMENTED, DENIED, WITHDRAWN, CANCELLED, TERMINATED, EXPIRED]
        synonyms: {CANCELED: CANCELLED}
      tag_type: {type: code, about: Kind of tag, values: [NORMAL, DISPATCHABLE, CTS, DYNAMIC, PSEUDO_TIE]}
      frp: {type: name, about: Financially Responsible Party}
      gca: {type: name, about: Generating control area}
      lca: {type: name, about: Load control area}
      point_of_receipt: {type: name, about: Where the service enters PJM's system, aliases: [por]}
      point_of_delivery: {type: name, about: Where the service leaves PJM's system, aliases: [pod]}
      assignment_ref: {type: text, about: The reservation that the tag uses, aliases: [aref]}
      transmission_mw: {type: decimal, about: MW of the reservation allocated to the block}
      priority:
        type: code
        about: Curtailment priority, such as 7_F or 2_NH
        synonyms: {1NS: 1_NS, 2NH: 2_NH, 3ND: 3_ND, 4NW: 4_NW, 5NM: 5_NM, 6NN: 6_NN, 7F: 7_F, 7CB: 7_CB, NS: 1_NS, NH: 2_NH,
          ND: 3_ND, NW: 4_NW, NM: 5_NM, NN: 6_NN, F: 7_F, "1": 1_NS, "2": 2_NH, "3": 3_ND, "4": 4_NW, "5": 5_NM, "6": 6_NN,
          "7": 7_F}
      import_pricing_point: {type: name, about: Interface pricing point applied to the import}
      export_pricing_point: {type: name, about: Interface pricing point applied to the export}
      submitted_by: {type: name, about: Entity code of the tag's author}
      frp_approved_at: {type: time, about: When the FRP acknowledged a tag that another entity wrote}
      approved_at: {type: time, about: When the tag was approved}
      ramp_id: {type: text, about: The ramp or dispatchable reservation attached, aliases: [rampres]}
      bid_id: {type: text, about: The CTS bid attached}
      ramp_duration: {type: decimal, about: Minutes over which the block ramps}
      loss_accounting: {type: code, about: How losses on PJM's line are met, values: [FINANCIAL, IN_KIND, INTERNAL, EXTERNAL]}
      credit_exposure: {type: decimal, about: Dollars of export credit that the row uses}
      submitted_mw: {type: decimal, about: "MW as first submitted, where PJM has since loaded or unloaded the block"}
      reserves_committed_to: {type: name, about: Balancing authority for which the source holds operating reserves}
      denial_reason: {type: text, about: The reason given for denying the tag}
      denied_by: {type: name, about: The approver that denied the tag}

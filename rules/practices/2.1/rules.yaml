version: 1
unchecked:
  - source: {document: practices, section: "2.1"}
    clause: Tags meet NERC's and NAESB's standards as well as these rules, and the strictest of the three governs.
    reason: Those standards are not among the sources. A tag that passes here may still break them.
  - source: {document: practices, section: "2.1"}
    clause: >-
      Interchange is scheduled by tag, a participant answers for its schedule being valid and complete before it starts,
      and PJM gives notice of curtailments through the tag.
    reason: It is an overview. Sections 2.2 to 2.6 say what a valid schedule is, and are checked in its place.
  - source: {document: practices, section: "2.2"}
    also: ["2.2.1", "2.3"]
    clause: Headings, and whom to call at PJM about a schedule.
    reason: They set no duty.
  - source: {document: practices, section: "2.3.5"}
    clause: ExSchedule passes day-ahead bids to the market and shows the results. The bids are not checked out.
    reason: It describes the flow of data, and sets no limit, time or formula.
  - source: {document: practices, section: "2.4"}
    clause: A vendor receives and distributes interchange and its status for PJM, as NERC's standard INT-006 requires.
    reason: The recipients and the times allowed are in that standard, which is not among the sources.
  - source: {document: practices, section: "3"}
    clause: Where to read about ancillary services.
    reason: It only points to other documents.

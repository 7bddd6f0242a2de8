version: 1
facts:
  - name: twice_exported_request
    about: A request with differing rows for one step, of which no time_of_last_update tells the later.
    extends: request
    fields:
      order_known: Whether its history, or the order of statuses, shows which is later.
    sql: |
      select * from request join (
        select assignment_ref, not bool_or(undecided) as order_known from _outdated_row group by all) using (assignment_ref)

rules:
  - id: request.exports-in-order
    title: Where two exports of a request differ, the records show which is later
    source: {document: practices, section: "1.1"}
    force: may
    for_each: twice_exported_request
    reading: This is a doubt about the records and no fault of any party. The other rules read the finer or smaller profile.
    require: order_known
    rests_on: []
    message: >-
      Two rows give the same step of request {{ assignment_ref }} differently, and nothing shows which is later. It was read as
      {{ status }}{% if capacity_granted is not none %} with {{ capacity_granted }} MW granted{% endif %}. Supply
      time_of_last_update or its history, or leave out the older export.
    expected: one current version
    actual: two

version: 1
reasons:
  - {name: blank_cell, when: "true", because: a blank cell may be a gap in the file and not in the record}

facts:
  - name: entity_code_link
    about: One link of an entity code to an account.
    base: entity_codes
    key: [entity_code, customer_code, start_time]
    subject: entity_code
    occurred_at: coalesce(stop_time, greatest(start_time, as_of()))
    parties: {customer: customer_code}
    fields:
      other_account: Another account to which the code is linked when this link starts.
    sql: |
      with link as (
        select *, coalesce(start_time, timestamptz '1900-01-01') as since,
          coalesce(stop_time, timestamptz '9999-12-31') as until
        from entity_codes
      )
      select l.entity_code, l.customer_code, l.start_time, l.stop_time, l.source_id, l.source_row,
        min(o.customer_code) as other_account
      from link l left join link o on o.entity_code = l.entity_code and o.customer_code <> l.customer_code
        and (o.since, o.customer_code) < (l.since, l.customer_code) and l.since < o.until
      group by all

rules:
  - id: accounts.entity-code-has-one-account
    title: An entity code is linked to one account at a time
    source: {document: practices, section: "2.3.1"}
    for_each: entity_code_link
    require: other_account is null
    rests_on:
      - entity_codes.start_time
      - entity_codes.stop_time
    message: Entity code {{ entity_code }} is linked to {{ customer_code }} while it is also linked to {{ other_account }}.
    expected: one account
    actual: "{{ other_account }} and {{ customer_code }}"

  - id: tag.required-data
    title: A tag has a physical path, an energy profile and a transmission profile
    source: {document: practices, section: "2.3.1"}
    for_each: submitted_tag
    needs: [tags.gca|tags.lca|tags.point_of_receipt|tags.point_of_delivery|tags.transmission_mw]
    reading: Only the columns that the tag's file has are looked at. Its FRP and its reservations have rules of their own.
    when: not turned_down
    require: len(blank_columns) = 0
    review_if: [blank_cell]
    rests_on: []
    message: Tag {{ tag_id }} gives no {{ blank_columns }}.
    expected: a physical path and both profiles
    actual: "no {{ blank_columns }}"

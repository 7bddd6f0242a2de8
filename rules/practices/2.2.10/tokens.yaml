version: 1
facts:
  - name: tag_token
    about: One token and value pair, with its tag.
    base: tag_tokens
    needs: [tags]
    key: [tag_id, token, token_value]
    subject: tag_id
    occurred_at: coalesce(submitted_at, start_time)
    parties: {customer: frp}
    fields:
      provider: The provider on its line. PJM where none is given.
      turned_down: {about: "Whether the tag was denied, withdrawn or left to expire.", rests_on: [tags.status]}
      tag_type: The kind of tag.
      names_pjm_ramp: Whether its value is a reservation in ramp_reservations.
      on_pjm_line: How many tokens of this type the tag has on PJM's TP line.
    sql: |
      select k.* replace (coalesce(provider, 'PJM') as provider), frp, status, submitted_at, start_time, turned_down, tag_type,
        coalesce(token_value in (select ramp_id from ramp_reservations), false) as names_pjm_ramp,
        count_if(coalesce(line_type, 'TP') = 'TP' and coalesce(k.provider, 'PJM') = 'PJM') over (partition by tag_id, token)
          as on_pjm_line
      from tag_tokens k join tag using (tag_id)

rules:
  - id: tag.ramp-token-on-pjm-line
    title: A tag carries its RAMPRES token on PJM's TP line
    source: {document: practices, section: "2.2.10"}
    for_each: tag_token
    needs: [tag_tokens.line_type]
    reading: A token on another provider's line is that provider's, unless it names one of PJM's ramp reservations.
    when: not turned_down and token = 'RAMPRES' and (provider = 'PJM' or names_pjm_ramp)
    require: line_type = 'TP' and provider = 'PJM'
    rests_on:
      - {column: tag_tokens.provider, when: not names_pjm_ramp}
    message: Tag {{ tag_id }} carries ramp reservation {{ token_value }} on the {{ line_type }} line of {{ provider }}.
    expected: PJM's TP line
    actual: "the {{ line_type }} line of {{ provider }}"

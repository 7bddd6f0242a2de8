version: 1
rules:
  - id: tag.frp-acknowledges
    title: The FRP acknowledges a tag that another entity submitted
    source: {document: practices, section: "2.2.9"}
    also: ["2.3.2"]
    for_each: submitted_tag
    reading: >-
      It must do so before the tag is approved, or starts if the time of approval is not given. Two entity codes of one
      account are the same entity.
    when: flows and submitted_by is not null and author_account <> account
    deadline:
      due: coalesce(approved_at, start_time)
      met_at: frp_approved_at
    rests_on:
      - {rows: entity_codes, when: not code_linked or author_account = submitted_by}
    message: >-
      Tag {{ tag_id }} was submitted by {{ submitted_by }} and went ahead {{ due }}. Its FRP, {{ frp }},
      {% if met_at %}acknowledged it only {{ met_at }}{% else %}has not acknowledged it{% endif %}.
    expected: "by {{ due }}"
    actual: "{{ met_at or 'no acknowledgement' }}"

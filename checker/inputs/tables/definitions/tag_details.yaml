version: 1
tables:
  - name: tag_paths
    about: The physical path of each tag, a row for each line.
    identified_by: [tag_id, line_number, line_type]
    key: [tag_id, line_number]
    required: [tag_id, line_number, line_type]
    columns:
      tag_id: {type: text, about: The tag}
      line_number: {type: integer, about: "The line's place, counting from the source"}
      line_type: {type: code, about: Kind of line, values: [GCA, TP, LCA]}
      provider: {type: name, about: The Transmission Provider or balancing authority on the line}
      market_operator: {type: name, about: The Market Operator on the line}
      pse: {type: name, about: The Purchasing Selling Entity on the line}

  - name: tag_tokens
    about: The token and value pairs in the physical path of each tag.
    identified_by: [tag_id, token, token_value]
    key: [tag_id, token, token_value]
    required: [tag_id, token]
    columns:
      tag_id: {type: text, about: The tag}
      token: {type: code, about: The token, values: [RAMPRES, EXCEPTION, ZONE, BID]}
      token_value: {type: text, about: Its value}
      line_type: {type: code, about: Kind of line on which it stands, values: [GCA, TP, LCA]}
      provider: {type: name, about: The provider on that line; blank is PJM}

version: 1
tables:
  - name: downloads
    about: What each file from `tariffcheck download` covers. That command writes it, as downloads.csv.
    identified_by: [downloaded_file, data_miner_feed, covers_from, covers_until]
    key: [downloaded_file, downloaded_at]
    columns:
      downloaded_file: {type: text, about: The file's name}
      data_miner_feed: {type: text, about: The feed's name in Data Miner}
      covers_from: {type: time, about: Start of the period asked for}
      covers_until: {type: time, about: End of that period (excluded)}
      nodes: {type: name, about: "The types and ids of the nodes asked for, or ALL"}
      row_count: {type: integer, about: How many rows the file was written with}
      downloaded_at: {type: time, about: When it was fetched}
      settled: {type: boolean, about: Whether PJM had by then had time to post all of the period}

# An example, not a proposal of PJM's:
#   tariffcheck compare examples/demo/billing --with rtor-later-start
version: 1
title: Service to MISO is free only if it commences in 2025 or later

set:
  rtor_commencing_from: 2025-01-01 00:00

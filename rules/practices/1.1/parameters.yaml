version: 1
parameters:
  - name: product_periods
    about: The products on OASIS, with the periods in which each is offered. A null matches a value that is not given.
    source: {document: practices, section: "1.1.3"}
    partial: A combination with no row is not a product.
    keys: [ts_type, ts_class, ts_subclass]
    rows:
      - [[FACILITY, null],       [FIRM, NON_FIRM], [RIGHTS, PRIMARY, RELEASED],              [FULL_PERIOD]]
      - [[NETWORK, null],        FIRM,             [DESIGNATED, LOAD, null],                 [FULL_PERIOD]]
      - [[NETWORK, null],        NON_FIRM,         [NON_DESIGNATED_NPC, NON_DESIGNATED_WPC, null], [FULL_PERIOD, ON_PEAK, OFF_PEAK]]
      - [[NETWORK, null],        NON_FIRM,         SPOT_IN,                                  [FULL_PERIOD]]
      - [[POINT_TO_POINT, null], FIRM,             [GRANDFATHERED, NONE, null],              [FULL_PERIOD]]
      - [[POINT_TO_POINT, null], NON_FIRM,         [NPC, WPC, null],                         [FULL_PERIOD, ON_PEAK, OFF_PEAK]]
      - [[POINT_TO_POINT, null], SECONDARY,        [NPC, WPC, null],                         [FULL_PERIOD]]
      - [FACILITY,               [FIRM, NON_FIRM], null,                                     [FULL_PERIOD]]

  - name: agreements_for
    about: The service agreements, any of which lets a customer take a product.
    source: {document: practices, section: "1.1.3"}
    basis: The section asks for an appropriate agreement. A secondary request rests on firm service, and for SPOT_IN any will do.
    keys: [product]
    rows:
      - [[FIRM, SECONDARY], [FIRM]]
      - [NON_FIRM, [NON_FIRM]]
      - [[NETWORK_DESIGNATED, NETWORK_NON_DESIGNATED, NETWORK_LOAD], [NETWORK]]
      - [SPOT_IN, [SPOT_IN, FIRM, NON_FIRM, NETWORK]]
      - [FACILITY, [FACILITY, FIRM, NON_FIRM]]

  - name: listed_points
    about: The points of receipt and delivery that the Practices list.
    source: {document: practices, section: "1.1.4"}
    value: [ALTE, ALTW, AMIL, CIN, CPLE, CPLW, DUK, IPL, LGEE, MEC, MECS, NIPS, NYIS, PJM, TVA, WEC]

  - name: further_points
    about: Other points known to be on OASIS. Add those of the merchant facilities that you use.
    basis: Section 4 speaks of service with a POD of MISO.
    value: [MISO]

  - name: internal_points
    about: Sources and sinks inside PJM.
    basis: The hubs and most zones of PJM's list of pricing nodes for 2019.
    value: [EASTERN HUB, WESTERN HUB, WEST INT HUB, NEW JERSEY HUB, CHICAGO HUB, CHICAGO GEN HUB, N ILLINOIS HUB,
      AEP GEN HUB, AEP-DAYTON HUB, OHIO HUB, DOMINION HUB, ATSI GEN HUB, AECO, AEP, APS, ATSI, BGE, COMED, DAY, DEOK, DOM,
      DPL, DUQ, JCPL, METED, PECO, PENELEC, PEPCO, PPL, PSEG, RECO]

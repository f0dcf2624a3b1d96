# Both ends of LTE's uplink for 10 MHz: from a transport block and its control fields to I and Q, and back.
# 'harqgen lte-settings --mcs-table ul' gives the settings. The multiplexer scrambles, so the transmitter takes those two as
# lte-ulsch-mux-scramble and lte-ulsch-mux-c-init. The receiver's ok is the transport block's, and lte-ulsch-demux-ok the CQI's.
#   harqgen build examples/lte-uplink.yaml -o build/lte-uplink
target: ecp5
frames: 40
cores:
  - name: lte_uplink_tx
    chain:
      - {core: lte-sch-tx, parameters: {layers: 1, nir: 0, scramble: 0, c-init: 0}}
      - {core: lte-ulsch-mux, parameters: {max-rb: 50}}
      - qam-mapper
  - name: lte_uplink_rx
    chain:
      - qam-demapper
      - {core: lte-ulsch-demux, parameters: {max-rb: 50}}
      - {core: lte-sch-rx, parameters: {max-a: 36696, layers: 1, nir: 0, scramble: 0, c-init: 0}}

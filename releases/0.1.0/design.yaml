version: 1
target: [ice40-hx8k, ice40-up5k, ecp5, xc7]
frames: 100
seed: 2
cores:
  - multiplexer
  - core: ctc-tx
    name: small_tx
    parameters: {sizes: "24,48", mod: 16qam}
  - name: swap_and_map
    chain: [partial-swap, multiplexer, rearranger, {core: qam-mapper, parameters: {iq-bits: 12}}]

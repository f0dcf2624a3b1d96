# The rows of resources.md.
target: [ice40-hx8k, ice40-up5k, ecp5, xc7]
frames: 24
cores:
  - subblock-interleaver
  - partial-swap
  - multiplexer
  - hop-permutation
  - hop-mapper
  - rearranger
  - qam-mapper
  - ctc-encoder
  - ctc-tx
  - core: ctc-tx
    name: plain_tx
    parameters: &plain {swap: nnnnnn, mux: 1, mux-ab: 0, reverse: 0, rearrange: none}
  - core: ctc-tx
    name: plain_one_size_tx
    parameters: {<<: *plain, sizes: 240}
  - harq-controller
  - ctc-harq-tx
  - rate-matcher
  - block-interleaver
  - umts-turbo-encoder
  - hsdsch-harq
  - hsdsch-tx
  - qam-demapper
  - ctc-rx
  - hsdsch-rx
  - core: hsdsch-rx
    name: largest_hx8k_rx
    parameters: {max-nir: 16384}
  - bit-converter
  - channel-estimator
  - conversion-controller
  - crc-attach
  - crc-check
  - lte-rate-matcher
  - nr-rate-matcher

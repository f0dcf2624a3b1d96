# The rows of resources.md.
target: [ice40-hx8k, ice40-up5k, ecp5, xc7]
frames: 24
cores:
  - subblock-interleaver
  - partial-swap
  - multiplexer
  - hop-permutation
  - hop-mapper
  - hop-sequencer
  - rearranger
  - qam-mapper
  - ctc-encoder
  - core: ctc-tx
    target: &every [ice40-hx8k, ice40-up5k, ecp5, xc7, xcup]
  - core: ctc-tx
    name: plain_tx
    parameters: &plain {swap: nnnnnn, mux: 1, mux-ab: 0, reverse: 0, rearrange: none}
  - core: ctc-tx
    name: plain_one_size_tx
    parameters: {<<: *plain, sizes: 240}
  - harq-controller
  - ctc-harq-tx
  - rate-matcher
  - stream-rate-matcher
  - block-interleaver
  - umts-turbo-encoder
  - hsdsch-harq
  - core: hsdsch-tx
    target: *every
  - core: signalled-tx
    target: ice40-hx8k
  - core: signalled-rx
    target: ice40-hx8k
  - header-tx
  - core: header-rx
    parameters: {max-bits: 32, max-length: 256}
    target: ice40-hx8k
  - packet-mux
  - packet-demux
  - qam-demapper
  - ctc-rx
  - hsdsch-rx
  - core: hsdsch-rx
    name: largest_hx8k_rx
    parameters: {max-nir: 16384}
  - core: ctc-decoder
    target: &large [ice40-hx8k, ecp5, xc7]
  - core: ctc-decoder
    name: hx8k_ctc_decoder
    parameters: {sizes: "240,480,960", llr-bits: 6}
    target: ice40-hx8k
  - core: umts-turbo-decoder
    target: *large
  - core: umts-turbo-decoder
    name: hx8k_umts_decoder
    parameters: {max-k: 1536, llr-bits: 6}
    target: ice40-hx8k
  - core: hsdsch-decoder
    target: *large
  - core: lte-turbo-decoder
    target: &every_large [ice40-hx8k, ecp5, xc7, xcup]
  - core: lte-turbo-decoder
    name: hx8k_lte_decoder
    parameters: {max-k: 2048, llr-bits: 6}
    target: ice40-hx8k
  - core: lte-turbo-decoder
    name: eight_engines
    parameters: {engines: 8, llr-bits: 6}
    target: ecp5
    ram: native
  - bit-converter
  - channel-estimator
  - core: channel-estimator
    name: dsp_channel_estimator
    parameters: {dsp: 1}
    target: [ice40-up5k, ecp5, xc7]
  - conversion-controller
  - pilot-framer
  - conversion-report
  - conversion-planner
  - conversion-tx
  - conversion-rx
  - crc-attach
  - crc-check
  - lte-rate-matcher
  - core: lte-rate-matcher
    name: wide_lte_rate_matcher
    parameters: {places: 8}
    target: [ice40-hx8k, ecp5]
  - lte-turbo-encoder
  - core: lte-turbo-encoder
    name: wide_lte_encoder
    parameters: {lanes: 8}
    target: [ice40-hx8k, ecp5]
  - core: lte-sch-tx
    target: *every_large
  - core: lte-sch-rx
    target: *large
  - core: lte-sch-rx
    name: real_time_lte_receiver
    parameters: {engines: 8}
    target: ecp5
    ram: native
  - nr-rate-matcher
  - core: nr-ldpc-encoder
    target: *every
  - core: nr-ldpc-encoder
    name: widest_ldpc_encoder
    parameters: {lanes: 384}
    target: ecp5
  - core: nr-sch-tx
    target: *large
  - core: nr-rate-dematcher
    target: *large
  - core: nr-ldpc-decoder
    target: *every_large
  - core: nr-ldpc-decoder
    name: hx8k_ldpc_decoder
    parameters: {max-zc: 32, llr-bits: 5}
    target: ice40-hx8k
  - core: nr-ldpc-decoder
    name: wide_ldpc_decoder
    parameters: {rule: adjusted, lanes: 64}
    target: ecp5
    ram: native
  - core: nr-sch-rx
    target: *large
  - nr-dci-tx
  - core: nr-dci-rx
    target: [ecp5, xc7]
  - core: nr-dci-rx
    name: hx8k_dci_receiver
    parameters: {list: 1}
    target: ice40-hx8k
  - nr-bch-tx
  - core: nr-bch-rx
    parameters: {list: 2, lanes: 2}
    target: *large
  - nr-uci-tx
  - core: nr-uci-rx
    parameters: {list: 1, lanes: 2}
    target: [ecp5, xc7]
  - core: nr-ulsch-mux
    target: *large
  - core: nr-ulsch-demux
    target: *large
  - conv-encoder
  - core: viterbi-decoder
    parameters: {max-bits: 128}
    target: *large
  - lte-dci-tx
  - core: lte-dci-rx
    target: *large
  - lte-bch-tx
  - core: lte-bch-rx
    target: *large
  - core: lte-ulsch-mux
    target: [ecp5, xc7]
  - core: lte-ulsch-demux
    target: [ecp5, xc7]
# Every core has a row for the HX8K at its defaults, which bounds its size.
  - core: nr-dci-rx
    name: default_nr_dci_rx
    target: ice40-hx8k
  - core: nr-bch-rx
    name: default_nr_bch_rx
    target: ice40-hx8k
  - core: viterbi-decoder
    name: default_viterbi_decoder
    target: ice40-hx8k
  - core: lte-ulsch-mux
    name: default_lte_ulsch_mux
    target: ice40-hx8k
  - core: lte-ulsch-demux
    name: default_lte_ulsch_demux
    target: ice40-hx8k
  - core: nr-uci-rx
    name: default_nr_uci_rx
    target: ice40-hx8k
  - core: header-rx
    name: default_header_rx
    target: ice40-hx8k

# harqgen build examples/quickstart.yaml -o build/quickstart
target: ice40-hx8k
backend: spinal # Verilog from SpinalHDL; the default is direct
cores:
  - core: ctc-tx
    parameters: {pattern: by-mod}
    backend: direct
  - subblock-interleaver
  - partial-swap
  - multiplexer
  - hop-permutation
  - core: hop-mapper
    name: carrier_hopper
    backend: direct
    parameters:
      max-m: 512
      inverse: 0 # a pinned setting: its field and its logic go

# The rows of resources.md.
target: [ice40-hx8k, ice40-up5k, ecp5, xc7]
cores:
  - subblock-interleaver
  - partial-swap
  - multiplexer
  - hop-permutation
  - hop-mapper

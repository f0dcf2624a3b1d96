# Four cores as one module. The swapped frame is the multiplexer's a, and its b is a second input.
#   harqgen build examples/chain.yaml -o build/chain
#   echo 'mod=16qam group=2 rearrange=c2 in=100110 b=011001' | harqgen run examples/chain.yaml --in -
cores:
  - name: swap_and_map
    chain:
      - core: partial-swap
        parameters: {pattern: "2,1,0"}
      - multiplexer
      - rearranger
      - core: qam-mapper
        parameters: {iq-bits: 12}

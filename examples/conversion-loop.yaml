# Both ends of the bit conversion loop; docs/conversion.md has the diagram. A packet is one frame of 8 symbols.
#   harqgen build examples/conversion-loop.yaml -o build/conversion-loop
#   echo 'in=0xB004C0DE protect=0xFFFF0000' | harqgen run examples/conversion-loop.yaml:loop_tx --in -
# Give each `feedback` of the receiver to both ends as `list`, with report=1, in the same later frame.
# Give the receiver follows=1 for each frame of a burst but the first.
cores:
  - name: loop_tx
    chain:
      - conversion-tx
      - pilot-framer
      - core: qam-mapper
        parameters: {labelling: 3gpp, mod: 16qam, iq-bits: 12}
  - name: loop_rx
    core: conversion-rx
    # The controller of the link simulator's closed-loop.
    parameters: {noise-from: symbols, variation-db: [4, 30], settle: 2}
    target: ecp5 # It fits no iCE40.

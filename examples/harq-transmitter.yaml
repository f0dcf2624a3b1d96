# A HARQ controller joined to the 802.16e transmitter. A nack sends the stored block again, with the other part of
# each sub-block swapped and another rearrangement.
#   harqgen build examples/harq-transmitter.yaml -o build/harq
#   harqgen run ctc-harq-tx --engine rtl --in examples/harq-events.txt
cores:
  - core: ctc-harq-tx
    name: harq_transmitter
    parameters:
      processes: 4
      sizes: [24, 48, 96, 192, 240, 480]
      schedule: swap:ssssss/swap:ffffff,rearrange:reverse
      output: iq
      iq-bits: 12

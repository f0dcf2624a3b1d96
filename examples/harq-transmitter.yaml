# A HARQ controller joined to the 802.16e transmitter. A nack sends the next subpacket of the stored block, and
# every second one has each symbol's bits reversed. docs/schemes.md compares the schedules.
#   harqgen build examples/harq-transmitter.yaml -o build/harq
#   harqgen run examples/harq-transmitter.yaml --engine rtl --in examples/harq-events.txt
cores:
  - core: ctc-harq-tx
    name: harq_transmitter
    parameters:
      processes: 4
      sizes: [24, 48, 96, 192, 240, 480]
      schedule: ir+reverse # or ir+b123 with labelling: 3gpp, or swap+mux with pattern: by-mod
      output: iq
      iq-bits: 12

# The cores of a 5G NR uplink receiver, from equalized I and Q to the transport block, the ACK bits and both parts of the CSI.
# nr-uplink.v wires them together, and docs/control.md explains it.
#   for core in front data control; do harqgen generate examples/nr-uplink.yaml:uplink_$core -o build/nr-uplink; done
target: ecp5
cores:
  - name: uplink_front
    chain: [qam-demapper, nr-ulsch-demux]
    parameters: {max-rb: 51}
  - name: uplink_data
    core: nr-sch-rx
    parameters: {max-a: 8424, scramble: 0, c-init: 0}
  - name: uplink_control
    core: nr-uci-rx
    parameters: {max-a: 128, list: 4, lanes: 2, scramble: 0, c-init: 0}

# The return link of the conversion loop: the receiver's list travels as a header in front of its own data.
# conversion-return.v wires both ends, and docs/conversion.md explains them. Every setting is pinned, so no core has a settings port.
#   harqgen build examples/conversion-return.yaml -o build/conversion-return
cores:
  - name: list_coder
    core: header-tx
    parameters: {max-bits: 20, max-length: 88, bits: 20, length: 88}
  - name: return_mux
    core: packet-mux
    parameters: {max-header: 88, max-capacity: 64, header-length: 88, length: 64, capacity: 64, frames: 1}
  - name: return_demux
    core: packet-demux
    parameters: {max-header: 88, max-capacity: 64, header-length: 88, length: 64, capacity: 64, frames: 1}
  - name: list_decoder
    core: header-rx
    parameters: {max-bits: 20, max-length: 88, a: 20, length: 88}

# The LTE and NR rate matchers, each feeding the mapper.
#   harqgen build examples/lte-nr.yaml -o build/lte-nr
#   echo 'bg=2 zc=2 mod=16qam length=40 in=0xDAB4C91E04B35A7CBD7C3A915' | harqgen run examples/lte-nr.yaml:nr_tx --in -
cores:
  - name: lte_tx
    chain: [lte-rate-matcher, qam-mapper]
    parameters: {iq-bits: 12}
  - name: nr_tx
    chain: [nr-rate-matcher, qam-mapper]
    parameters: {iq-bits: 12}

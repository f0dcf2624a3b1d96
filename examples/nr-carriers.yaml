# Both ends of 5G NR's shared channel, sized for the peak slot of a carrier at 30 kHz: 20 MHz has 51 resource blocks, and
# 100 MHz has 273. docs/nr.md gives the clock rate that each needs.
#   harqgen generate examples/nr-carriers.yaml:rx_100mhz_4layers -o build/nr-carriers
#   harqgen build examples/nr-carriers.yaml --only tx_20mhz_1layer -o build/nr-carriers
# Each receiver keeps one HARQ process in block RAM. rx_100mhz_cell keeps 512 in memory; see docs/cell.md.
target: xcup
frames: 40
cores:
  - name: tx_20mhz_1layer
    core: nr-sch-tx
    parameters: {max-a: 59432, lanes: 16, beat-symbols: 1}
  - name: rx_20mhz_1layer
    core: nr-sch-rx
    parameters: {max-a: 59432, rule: adjusted, lanes: 64, engines: 1, beat-symbols: 1}

  - name: tx_20mhz_4layers
    core: nr-sch-tx
    parameters: {max-a: 237776, lanes: 32, beat-symbols: 1}
  - name: rx_20mhz_4layers
    core: nr-sch-rx
    parameters: {max-a: 237776, rule: adjusted, lanes: 128, engines: 1, beat-symbols: 1}

  - name: tx_100mhz_1layer
    core: nr-sch-tx
    parameters: {max-a: 319784, lanes: 32, beat-symbols: 1}
  - name: rx_100mhz_1layer
    core: nr-sch-rx
    parameters: {max-a: 319784, rule: adjusted, lanes: 128, engines: 1, beat-symbols: 1}
  - name: rx_100mhz_cell
    core: nr-sch-rx
    parameters: {max-a: 319784, rule: adjusted, lanes: 128, processes: 512, soft: memory, status: full}

  - name: tx_100mhz_4layers
    core: nr-sch-tx
    parameters: {max-a: 1277992, lanes: 128, beat-symbols: 2}
  - name: rx_100mhz_4layers
    core: nr-sch-rx
    parameters: {max-a: 1277992, rule: adjusted, lanes: 128, engines: 4, beat-symbols: 2}

# An HSDPA receiver, from I and Q to the transport block and its ACK. Send a block with new=1. While ok is 0, ask for it
# again and send that with new=0. A block of a bits has coded = 3 (a + 24) + 12, for a from 16 to the 1000 that fit here.
#   harqgen build examples/hsdsch-receiver.yaml -o build/hsdsch-receiver
#   echo "a=480 coded=1524 nir=1524 codes=1 xrv=0 new=1 i=$I q=$Q" | harqgen run examples/hsdsch-receiver.yaml --in -
# I and Q are comma lists of 480 values for each code. Without noise, QPSK has them at -8 and 8.
cores:
  - name: hsdsch_receiver
    chain:
      - core: qam-demapper
        parameters: {iq-bits: 8}
      - core: hsdsch-rx
        parameters: {max-codes: 2, max-nir: 4096}
      - core: hsdsch-decoder
        parameters: {max-k: 1024}

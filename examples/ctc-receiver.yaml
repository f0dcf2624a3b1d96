# An IEEE 802.16e receiver, from I and Q to the payload and its ACK. A block of 2n bits ends with a CRC of 16, as from
# crc-attach. Send it with new=1. While ok is 0, ask for it again and send that with new=0.
#   harqgen build examples/ctc-receiver.yaml -o build/ctc-receiver
#   echo "n=240 mod=qpsk spid=0 new=1 i=$I q=$Q" | harqgen run examples/ctc-receiver.yaml --in -
# I and Q are comma lists with a value for each symbol. Without noise, QPSK has them at -8 and 8.
cores:
  - name: ctc_receiver
    chain:
      - core: qam-demapper
        parameters: {labelling: wimax, iq-bits: 8}
      - core: ctc-rx
        parameters: {sizes: [48, 96, 240]}
      - core: ctc-decoder
        parameters: {sizes: [48, 96, 240]}
      - core: crc-check
        parameters: {crc: 16, max-length: 480}

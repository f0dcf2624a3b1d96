package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.cores.harq.TransportSettings;
import io.harqgen.hdlgen.cores.harq.TransportStimulus;
import io.harqgen.hdlgen.cores.ldpc.decoder.LdpcSettings;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.harq.SoftLayout;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.nr.NrReceiver;
import io.harqgen.model.nr.NrTransmission;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The random frames of {@code nr-sch-rx}. */
record NrSchStimulus(NrSchSettings sch, LdpcSettings decoding, TransportSettings transport) {
    void draw(Stimulus stimulus) {
        Optional<Frame> earlier = transport.buffers().draw(stimulus);
        CodeBlocks blocks = earlier.map(sch::blocks).orElseGet(() -> sch.drawBlocks(stimulus));
        earlier.ifPresent(frame -> {
            stimulus.set(sch.graph(), frame.get(sch.graph()));
            List.of(sch.a(), sch.nref()).forEach(setting -> stimulus.set(setting, frame.get(setting)));
        });
        sch.drawTransmission(stimulus, blocks);
        decoding.stop().draw(stimulus, blocks.count() * blocks.code().codedBits());
        new TransportStimulus(transport, sch.gold())
                .draw(stimulus, blocks.a(), new Sender(sch.transmission(stimulus.frame())));
    }

    private record Sender(NrTransmission transmission) implements TransportStimulus.Sender {
        @Override
        public SoftLayout layout() {
            return NrReceiver.layoutOf(transmission.blocks(), transmission.ncb());
        }

        @Override
        public List<int[]> cut(int[] transportBlock) {
            CodeBlocks blocks = transmission.blocks();
            return blocks.cut(transportBlock).stream()
                    .map(piece -> Arrays.copyOf(piece, blocks.blockBits()))
                    .toList();
        }

        @Override
        public int[] sent(int block, int[] bits) {
            return transmission.sends(block) ? transmission.rateMatching(block).apply(encoded(bits)) : new int[0];
        }

        @Override
        public int[] buffered(int block, int[] bits) {
            return Arrays.copyOf(encoded(bits), transmission.ncb());
        }

        private int[] encoded(int[] bits) {
            LdpcCode code = transmission.blocks().code();
            return code.encode(Arrays.copyOf(bits, code.informationBits()));
        }
    }
}

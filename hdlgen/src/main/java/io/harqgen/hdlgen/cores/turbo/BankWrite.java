package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Stage;

/** A step's result on its way into a bank. These are wires, since the engines that drive them are built after the memory. */
record BankWrite(Signal valid, Signal address, Signal decision, Signal extrinsic, Signal changed) {
    static BankWrite of(Circuit m, String name, DecoderShape shape) {
        Stage stage = Stage.open(m);
        return new BankWrite(
                stage.wire(name + "_valid", 1),
                stage.wire(name + "_address", shape.offsetBits() + 1),
                stage.wire(name + "_decision", shape.trellis().symbolBits()),
                stage.wire(name + "_extrinsic", shape.costs() * shape.extrinsicBits()),
                stage.wire(name + "_changed", 1));
    }
}

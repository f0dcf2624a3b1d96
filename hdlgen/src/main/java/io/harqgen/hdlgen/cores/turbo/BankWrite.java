package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;

/** A step's result on its way into a bank. These are wires, since the engines that drive them are built after the memory. */
record BankWrite(Signal valid, Signal address, Signal decision, Signal extrinsic, Signal changed) {
    static BankWrite of(Circuit m, String name, DecoderShape shape) {
        return new BankWrite(
                m.wire(name + "_valid", 1),
                m.wire(name + "_address", shape.offsetBits() + 1),
                m.wire(name + "_decision", shape.trellis().symbolBits()),
                m.wire(name + "_extrinsic", shape.costs() * shape.extrinsicBits()),
                m.wire(name + "_changed", 1));
    }
}

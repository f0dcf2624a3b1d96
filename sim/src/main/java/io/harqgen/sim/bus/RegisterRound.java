package io.harqgen.sim.bus;

import io.harqgen.hdlgen.core.bus.RegisterMap;
import io.harqgen.hdlgen.core.bus.RegisterMap.Access;
import io.harqgen.hdlgen.core.bus.RegisterMap.Register;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Bursts of reads and writes to an idle wrapper, at any address and with any strobes, against a model of its registers. */
final class RegisterRound {
    private static final int BURSTS = 300;
    private static final int LONGEST_BURST = 4;

    private final RegisterMap map;
    private final List<Register> registers;
    private final Host host;
    private final RandomGenerator random;
    private final Map<Register, Integer> values = new HashMap<>();

    RegisterRound(RegisterMap map, Host host, RandomGenerator random) {
        this.map = map;
        this.host = host;
        this.random = random;
        registers = map.all();
    }

    void play() {
        for (int pass = 0; pass < 4; pass++) {
            host.reset(pass > 0);
            values.clear();
            values.put(RegisterMap.IDENTITY, map.identity());
            values.put(RegisterMap.STATUS, RegisterMap.ROOM);
            host.bench().expect(RegisterMap.ENABLE, 0);
            for (Register register : registers) {
                if (register.access() == Access.READ_WRITE) {
                    host.bench().write(register, 0);
                }
            }
            IntStream.range(0, BURSTS).forEach(count -> burst());
            host.settle();
        }
    }

    /** Reads and writes overlap, so a read of a word that the burst writes may give the old value or a new one. */
    private void burst() {
        ControlMaster control = host.bench().control();
        List<Integer> writes = addresses();
        List<Integer> reads = addresses();
        var written = new HashSet<Register>();
        for (int address : writes) {
            Optional<Register> register = at(address);
            int data = random.nextInt();
            int strobes = random.nextInt(ControlMaster.ALL_BYTES + 1);
            if (register.equals(Optional.of(RegisterMap.COMMAND)) && (strobes & 1) != 0) {
                data &= ~(RegisterMap.PUSH_ONCE | RegisterMap.PUSH_KEPT | RegisterMap.FLUSH);
            }
            if (register.isPresent() && register.get().access() == Access.READ_WRITE) {
                store(register.get(), data, strobes);
                written.add(register.get());
            }
            control.postWrite(address, data, strobes);
        }
        reads.forEach(control::postRead);
        host.bench().awaitControl();
        for (int address : writes) {
            boolean writable = at(address)
                    .filter(register -> register.access() != Access.READ)
                    .isPresent();
            requireResponse("bresp", address, control.takeResponse(), writable);
        }
        for (int address : reads) {
            ControlMaster.Reply reply = control.takeReply();
            Optional<Register> register = at(address);
            requireResponse("rresp", address, reply.response(), register.isPresent());
            if (register.filter(written::contains).isEmpty()) {
                BusFault.requireEqual(
                        "rdata at 0x%03x".formatted(address),
                        reply.data(),
                        register.map(this::value).orElse(0));
            }
        }
    }

    private int value(Register register) {
        return values.getOrDefault(register, 0);
    }

    private void store(Register register, int data, int strobes) {
        int mask = 0;
        for (int lane = 0; lane < Integer.BYTES; lane++) {
            mask |= (((strobes >> lane) & 1) * 0xff) << (Byte.SIZE * lane);
        }
        mask &= register.bits().stream().mapToInt(RegisterMap.Bits::mask).reduce(0, (one, other) -> one | other);
        values.put(register, (value(register) & ~mask) | (data & mask));
    }

    private static void requireResponse(String pin, int address, int response, boolean allowed) {
        BusFault.requireEqual(
                "%s at 0x%03x".formatted(pin, address), response, allowed ? ControlMaster.OKAY : ControlMaster.SLVERR);
    }

    /** Mostly those of registers, and often ones that differ from them in one bit. */
    private List<Integer> addresses() {
        var addresses = new ArrayList<Integer>();
        for (int left = random.nextInt(LONGEST_BURST + 1); left > 0; left--) {
            int address = registers.get(random.nextInt(registers.size())).offset() + random.nextInt(Integer.BYTES);
            addresses.add(random.nextInt(3) == 0 ? address ^ (1 << random.nextInt(RegisterMap.ADDRESS_BITS)) : address);
        }
        return addresses;
    }

    private Optional<Register> at(int address) {
        return registers.stream()
                .filter(register -> register.offset() == address - address % Integer.BYTES)
                .findFirst();
    }
}

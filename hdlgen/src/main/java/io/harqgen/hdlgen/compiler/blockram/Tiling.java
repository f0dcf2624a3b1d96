package io.harqgen.hdlgen.compiler.blockram;

import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Expr.Kind;
import io.harqgen.hdlgen.compiler.netlist.Exprs;
import io.harqgen.hdlgen.compiler.netlist.Foreign;
import io.harqgen.hdlgen.compiler.netlist.Guard;
import io.harqgen.hdlgen.compiler.netlist.IfCondition;
import io.harqgen.hdlgen.compiler.netlist.Memory;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Statement;
import io.harqgen.hdlgen.compiler.netlist.Statement.Read;
import io.harqgen.hdlgen.compiler.netlist.Statement.Write;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One memory as block RAMs: side by side for its width, and in pages for its depth. */
final class Tiling {
    private final Read read;
    private final Memory memory;
    private final Unit unit;
    private final Block.Shape shape;
    private final Optional<Expr> fetch;
    private final BlockModules modules;
    private final Optional<Write> write;
    private final int pages;
    private int blocks;

    /** @param fetch the enable of the output register, if the blocks use theirs */
    Tiling(Read read, Block.Shape shape, Optional<Expr> fetch, BlockModules modules) {
        this.read = read;
        this.shape = shape;
        this.fetch = fetch;
        this.modules = modules;
        memory = read.memory();
        unit = memory.owner();
        pages = pages(memory, shape);
        write = unit.body().stream()
                .filter(statement -> statement.target().equals(memory))
                .map(Write.class::cast)
                .findFirst();
    }

    static int pages(Memory memory, Block.Shape shape) {
        return (memory.depth() - 1) / shape.depth() + 1;
    }

    void build() {
        unit.body().remove(read);
        write.ifPresent(unit.body()::remove);
        var choices = new ArrayList<Expr>();
        IntStream.range(0, pages).forEach(page -> choices.add(page(page)));
        if (pages > 1) {
            Expr page = register("_page", pageOf(read.address()), read.enable());
            choices.add(
                    0,
                    fetch.map(enable -> register("_fetched_page", page, enable)).orElse(page));
        }
        read.target().becomeWire();
        assign(read.target(), pages == 1 ? choices.get(0) : Exprs.op(Kind.SELECT, choices), Guard.ALWAYS);
    }

    private Expr page(int page) {
        var columns = new ArrayList<Expr>();
        for (int low = 0; low < memory.width(); low += shape.width()) {
            columns.add(block(page, low));
        }
        return Exprs.slice(Exprs.op(Kind.CONCAT, columns), 0, memory.width());
    }

    private Net block(int page, int low) {
        List<BigInteger> contents = memory.contents().stream()
                .skip((long) page * shape.depth())
                .limit(shape.depth())
                .map(word -> Exprs.constant(word.shiftRight(low), shape.width()).value())
                .toList();
        BlockModules.Source source = modules.of(new Block(shape, contents, fetch.isPresent()));
        Foreign block = unit.addInstance(
                unit.freeName(memory.name() + "_block" + blocks++), source.name(), source.text(), memory.origin());
        block.tie("clk", "clk");
        write.ifPresent(port -> {
            Expr here = pages == 1 ? Exprs.constant(1, 1) : isIn(page, pageOf(port.address()));
            block.feed("write", Exprs.op(Kind.AND, port.enable(), here));
            block.feed("write_address", part(port.address(), 0, shape.addressBits()));
            block.feed("data", part(port.data(), low, shape.width()));
        });
        block.feed("read", read.enable());
        block.feed("read_address", part(read.address(), 0, shape.addressBits()));
        fetch.ifPresent(enable -> block.feed("fetch", enable));
        return block.tap("word", shape.width());
    }

    private Expr pageOf(Expr address) {
        return Exprs.slice(address, shape.addressBits(), address.width() - shape.addressBits());
    }

    private static Expr isIn(int page, Expr number) {
        return Exprs.op(Kind.EQUAL, number, Exprs.constant(page, number.width()));
    }

    /** Some bits of a value, with zeros beyond its end. */
    private static Expr part(Expr value, int low, int width) {
        return Exprs.extended(Exprs.slice(value, low, Math.min(width, value.width() - low)), width, false);
    }

    private Expr register(String suffix, Expr next, Expr enable) {
        Net register =
                unit.addNet(unit.freeName(memory.name() + suffix), next.width(), Net.Role.REGISTER, memory.origin());
        assign(register, next, new IfCondition(Guard.ALWAYS, enable).side(true));
        return register;
    }

    private void assign(Net target, Expr value, Guard guard) {
        unit.body().add(new Statement.Assign(target, value, guard, false, memory.origin()));
    }
}

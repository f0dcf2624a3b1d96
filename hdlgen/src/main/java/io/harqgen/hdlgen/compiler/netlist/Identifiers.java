package io.harqgen.hdlgen.compiler.netlist;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.util.Set;
import java.util.regex.Pattern;

/** Which names Verilog tools accept. */
public final class Identifiers {
    private static final Pattern WELL_FORMED = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

    /** Verilator shortens longer module names, and file systems refuse them. */
    private static final int LONGEST_MODULE_NAME = 80;

    /** SystemVerilog's too, since many tools read {@code .v} files as that. */
    private static final Set<String> KEYWORDS = Set.of("""
            accept_on alias always always_comb always_ff always_latch and assert assign assume automatic before begin
            bind bins binsof bit break buf bufif0 bufif1 byte case casex casez cell chandle checker class clocking cmos
            config const constraint context continue cover covergroup coverpoint cross deassign default defparam design
            disable dist do edge else end endcase endchecker endclass endclocking endconfig endfunction endgenerate
            endgroup endinterface endmodule endpackage endprimitive endprogram endproperty endsequence endspecify
            endtable endtask enum event eventually expect export extends extern final first_match for force foreach
            forever fork forkjoin function generate genvar global highz0 highz1 if iff ifnone ignore_bins illegal_bins
            implements implies import incdir include initial inout input inside instance int integer interconnect
            interface intersect join join_any join_none large let liblist library local localparam logic longint
            macromodule matches medium modport module nand negedge nettype new nexttime nmos nor noshowcancelled not
            notif0 notif1 null or output package packed parameter pmos posedge primitive priority program property
            protected pull0 pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase
            randsequence rcmos real realtime ref reg reject_on release repeat restrict return rnmos rpmos rtran rtranif0
            rtranif1 s_always s_eventually s_nexttime s_until s_until_with scalared sequence shortint shortreal
            showcancelled signed small soft solve specify specparam static string strong strong0 strong1 struct super
            supply0 supply1 sync_accept_on sync_reject_on table tagged task this throughout time timeprecision timeunit
            tran tranif0 tranif1 tri tri0 tri1 triand trior trireg type typedef union unique unique0 unsigned until
            until_with untyped use uwire var vectored virtual void wait wait_order wand weak weak0 weak1 while wildcard
            wire with within wor xnor xor""".split("\\s+"));

    /** Legal Verilog, but Verilator or Icarus takes them for types. */
    private static final Set<String> TOOLS_WORDS = Set.of("process", "mailbox", "semaphore", "bool", "wreal", "wone");

    /** Those of them that cannot even name a module. */
    private static final Set<String> ICARUS_WORDS = Set.of("bool", "wreal", "wone");

    private Identifiers() {}

    /** Whether every tool accepts a name. The compiler changes others, unless they name the top module or its ports. */
    public static boolean isPortable(String name) {
        return isFree(name) && !TOOLS_WORDS.contains(name);
    }

    static boolean isFree(String name) {
        return WELL_FORMED.matcher(name).matches() && !KEYWORDS.contains(name);
    }

    /** Returns a name that a user chose for a top module, or refuses it. */
    public static String requireModuleName(String name) {
        if (!WELL_FORMED.matcher(name).matches() || name.length() > LONGEST_MODULE_NAME) {
            throw new InputException(Names.quote(name) + " is not a Verilog module name; start with a letter, then use"
                    + " letters, digits and _, " + LONGEST_MODULE_NAME + " characters at most");
        }
        if (KEYWORDS.contains(name) || ICARUS_WORDS.contains(name)) {
            throw new InputException(
                    "'" + name + "' is a Verilog or SystemVerilog keyword; choose another module name");
        }
        return name;
    }
}

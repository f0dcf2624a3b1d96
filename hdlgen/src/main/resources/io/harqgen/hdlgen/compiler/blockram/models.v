
// For a simulator without the vendor's library: define {{macro}} to get a model of {{type}}. It has only
// what this file uses: one clock, one width, whole words, and one port that writes.
// A spare 1 tops its contents: a Verilator before 5.018 corrupts memory if a wide constant begins with zeros.
`ifdef {{macro}}
// verilator lint_save
// verilator lint_off TIMESCALEMOD
// verilator lint_off UNUSED
// verilator lint_off WIDTH
// verilator lint_off PINCONNECTEMPTY
`ifndef HARQGEN_BLOCK_MODEL
`define HARQGEN_BLOCK_MODEL
// The words of a block RAM, with a write port and the read ports A and B. Its parent fills them at the start.
// A read of the word that is being written gives junk.
module harqgen_block_model #(
  parameter WIDTH = 1,
  parameter ADDRESS_BITS = 1,
  parameter [1:0] REGISTERED = 0
) (
  input  wire                    clk,
  input  wire                    write,
  input  wire [ADDRESS_BITS-1:0] write_address,
  input  wire [WIDTH-1:0]        data,
  input  wire                    read_a, read_b,
  input  wire [ADDRESS_BITS-1:0] address_a, address_b,
  input  wire                    fetch_a, fetch_b,
  output wire [WIDTH-1:0]        word_a, word_b
);
  reg [WIDTH-1:0] words [0:(1 << ADDRESS_BITS) - 1];
  reg [WIDTH-1:0] latch_a, latch_b, register_a, register_b;

  always @(posedge clk) begin
    if (write) words[write_address] <= data;
    if (read_a) latch_a <= words[address_a] ^ {WIDTH{write && write_address == address_a}};
    if (read_b) latch_b <= words[address_b] ^ {WIDTH{write && write_address == address_b}};
    if (fetch_a) register_a <= latch_a;
    if (fetch_b) register_b <= latch_b;
  end
  assign word_a = REGISTERED[0] ? register_a : latch_a;
  assign word_b = REGISTERED[1] ? register_b : latch_b;
endmodule
`endif

`ifndef HARQGEN_MODEL_{{type}}
`define HARQGEN_MODEL_{{type}}
{{model}}
`endif
// verilator lint_restore
`endif

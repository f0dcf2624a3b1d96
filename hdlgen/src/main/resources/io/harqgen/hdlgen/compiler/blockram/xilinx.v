module {{type}} (
  input  wire        CLKARDCLK, ENARDEN, REGCEAREGCE, RSTRAMARSTRAM, RSTREGARSTREG,
  input  wire        CLKBWRCLK, ENBWREN, REGCEB, RSTRAMB, RSTREGB,{{own_pins}}
  input  wire [1:0]  WEA,
  input  wire [3:0]  WEBWE,
  input  wire [13:0] ADDRARDADDR, ADDRBWRADDR,
  input  wire [15:0] {{in}}A{{in}}, {{in}}B{{in}},
  input  wire [1:0]  {{in}}PA{{in}}P, {{in}}PB{{in}}P,
  output wire [15:0] {{out}}A{{out}}, {{out}}B{{out}},
  output wire [1:0]  {{out}}PA{{out}}P, {{out}}PB{{out}}P
);
  parameter READ_WIDTH_A = 0, READ_WIDTH_B = 0, WRITE_WIDTH_A = 0, WRITE_WIDTH_B = 0, DOA_REG = 0, DOB_REG = 0;
  parameter RAM_MODE = "TDP", SIM_DEVICE = "7SERIES", CLOCK_DOMAINS = "INDEPENDENT";
  parameter WRITE_MODE_A = "WRITE_FIRST", WRITE_MODE_B = "WRITE_FIRST", INIT_A = 0, INIT_B = 0, SRVAL_A = 0, SRVAL_B = 0;
  parameter [255:0] {{declared}};

  // A word is its data bits, and above them a parity bit for each byte.
  localparam WIDTH = READ_WIDTH_A > READ_WIDTH_B ? READ_WIDTH_A : READ_WIDTH_B;
  localparam PARITY = WIDTH / 9;
  localparam DATA = WIDTH - PARITY;
  localparam LOW = $clog2(DATA);
  wire write_a = ENARDEN && WRITE_WIDTH_A != 0 && &WEA;
  wire write_b = ENBWREN && WRITE_WIDTH_B != 0 && &WEBWE[1:0] && (WIDTH < 36 || &WEBWE[3:2]);
  wire [31:0] data = {{{in}}B{{in}}, write_a || WIDTH == 36 ? {{in}}A{{in}} : {{in}}B{{in}}};
  wire [3:0] parity = {{{in}}PB{{in}}P, write_a || WIDTH == 36 ? {{in}}PA{{in}}P : {{in}}PB{{in}}P};
  wire [WIDTH-1:0] written = {parity, data[DATA-1:0]};
  wire [WIDTH-1:0] word_a, word_b;
  wire [31:0] data_a = word_a[DATA-1:0];
  wire [3:0] parity_a = word_a >> DATA;
  assign {{out}}A{{out}} = data_a[15:0];
  assign {{out}}PA{{out}}P = parity_a[1:0];
  assign {{out}}B{{out}} = WIDTH == 36 ? data_a[31:16] : word_b[DATA-1:0];
  assign {{out}}PB{{out}}P = WIDTH == 36 ? parity_a[3:2] : word_b >> DATA;

  harqgen_block_model #(.WIDTH(WIDTH), .ADDRESS_BITS(14 - LOW), .REGISTERED({DOB_REG != 0, DOA_REG != 0})) memory (
    .clk(CLKARDCLK | CLKBWRCLK), .write(write_a || write_b), .data(written),
    .write_address(write_a ? ADDRARDADDR[13:LOW] : ADDRBWRADDR[13:LOW]),
    .read_a(ENARDEN && READ_WIDTH_A != 0), .address_a(ADDRARDADDR[13:LOW]), .fetch_a(REGCEAREGCE), .word_a(word_a),
    .read_b(ENBWREN && READ_WIDTH_B != 0), .address_b(ADDRBWRADDR[13:LOW]), .fetch_b(REGCEB), .word_b(word_b)
  );

  reg [16384:0] data_contents;
  reg [2048:0] parity_contents;
  integer k;
  initial begin
    data_contents = {1'b1, {{data}}};
    parity_contents = {1'b1, {{parity}}};
    for (k = 0; k < 1 << (14 - LOW); k = k + 1)
      memory.words[k] = {parity_contents[k * PARITY +: (PARITY == 0 ? 1 : PARITY)], data_contents[k * DATA +: DATA]};
  end
endmodule

module DP16KD (
  input  wire CLKA, CEA, WEA, OCEA, RSTA, CSA2, CSA1, CSA0,
  input  wire CLKB, CEB, WEB, OCEB, RSTB, CSB2, CSB1, CSB0,
  input  wire {{ada}},
  input  wire {{adb}},
  input  wire {{dia}},
  input  wire {{dib}},
  output wire {{doa}},
  output wire {{dob}}
);
  parameter DATA_WIDTH_A = 18, DATA_WIDTH_B = 18;
  parameter [47:0] REGMODE_A = "NOREG", REGMODE_B = "NOREG";
  parameter GSR = "ENABLED", RESETMODE = "SYNC", ASYNC_RESET_RELEASE = "SYNC", CLKAMUX = "CLKA", CLKBMUX = "CLKB";
  parameter WRITEMODE_A = "NORMAL", WRITEMODE_B = "NORMAL", CSDECODE_A = "0b000", CSDECODE_B = "0b000";
  parameter [319:0] {{declared}};

  localparam WIDTH = DATA_WIDTH_A;
  localparam LOW = $clog2(WIDTH - WIDTH / 9);
  wire [13:0] address_a = {{{ada}}};
  wire [13:0] address_b = {{{adb}}};
  wire [17:0] data_a = {{{dia}}};
  wire [17:0] data_b = {{{dib}}};
  // From 18 bits on, the lowest address pins are byte enables.
  wire write_a = CEA && WEA && (WIDTH < 18 || &address_a[1:0]) && (WIDTH < 36 || &address_a[3:2]);
  wire write_b = CEB && WEB && (WIDTH < 18 || &address_b[1:0]) && WIDTH < 36;
  wire [WIDTH-1:0] data = write_b ? data_b : {data_b, data_a};
  wire [WIDTH-1:0] word_a, word_b;
  assign {{{doa}}} = WIDTH == 36 ? word_b : word_a;
  assign {{{dob}}} = WIDTH == 36 ? word_b >> 18 : word_b;

  harqgen_block_model #(
    .WIDTH(WIDTH), .ADDRESS_BITS(14 - LOW), .REGISTERED({REGMODE_B == "OUTREG", REGMODE_A == "OUTREG"})
  ) memory (
    .clk(CLKA | CLKB), .write(write_a || write_b), .write_address(write_b ? address_b[13:LOW] : address_a[13:LOW]),
    .data(data),
    .read_a(CEA && !WEA), .address_a(address_a[13:LOW]), .fetch_a(OCEA), .word_a(word_a),
    .read_b(CEB && !WEB), .address_b(address_b[13:LOW]), .fetch_b(OCEB), .word_b(word_b)
  );

  // Rows of 18 bits in 20. Below a width of 9, every ninth bit is skipped.
  reg [20480:0] contents;
  integer k, place;
  initial begin
    contents = {1'b1, {{contents}}};
    for (k = 0; k < 1 << (14 - LOW); k = k + 1) memory.words[k] = 0;
    if (contents[20479:0] != 0) for (k = 0; k < WIDTH << (14 - LOW); k = k + 1) begin
      place = WIDTH < 9 ? k / 8 * 9 + k % 8 : k;
      memory.words[k / WIDTH][k % WIDTH] = contents[place / 18 * 20 + place % 18];
    end
  end
endmodule

module SB_RAM40_4K (
  input  wire        RCLK, RCLKE, RE, WCLK, WCLKE, WE,
  input  wire [10:0] RADDR, WADDR,
  input  wire [15:0] WDATA, MASK,
  output wire [15:0] RDATA
);
  parameter READ_MODE = 0, WRITE_MODE = 0;
  parameter [255:0] {{declared}};

  // A narrow word takes every second, fourth or eighth data pin.
  localparam WIDTH = 16 >> READ_MODE;
  localparam FIRST_PIN = READ_MODE == 3 ? 3 : READ_MODE == 2 ? 1 : 0;
  wire [WIDTH-1:0] data, word;
  genvar pin;
  generate for (pin = 0; pin < 16; pin = pin + 1) begin : pins
    assign RDATA[pin] = pin % (1 << READ_MODE) == FIRST_PIN && word[pin >> READ_MODE];
    if (pin % (1 << READ_MODE) == FIRST_PIN) begin : used
      assign data[pin >> READ_MODE] = WDATA[pin];
    end
  end endgenerate

  harqgen_block_model #(.WIDTH(WIDTH), .ADDRESS_BITS(8 + READ_MODE)) memory (
    .clk(RCLK), .write(WCLKE && WE && (WRITE_MODE != 0 || MASK == 0)), .write_address(WADDR[7 + READ_MODE:0]), .data(data),
    .read_a(RCLKE && RE), .address_a(RADDR[7 + READ_MODE:0]), .fetch_a(1'b0), .word_a(word),
    .read_b(1'b0), .address_b(RADDR[7 + READ_MODE:0]), .fetch_b(1'b0), .word_b()
  );

  // 256 rows, in each of which the words lie interleaved.
  reg [4096:0] contents;
  integer k;
  initial begin
    contents = {1'b1, {{contents}}};
    for (k = 0; k < 4096; k = k + 1)
      memory.words[k / 16 + k % (1 << READ_MODE) * 256][k % 16 >> READ_MODE] = contents[k];
  end
endmodule

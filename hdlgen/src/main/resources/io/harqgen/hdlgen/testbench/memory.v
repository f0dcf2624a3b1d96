// The memory behind m_axi, with random stalls and one burst each way at a time. A word that was never written is X.
// It holds only the words in use, so the addresses may be far apart.
module {{top}}_tb_memory #(parameter ADDRESS = 32, parameter DATA = 32, parameter WORDS = 65521) (
  input  wire               clk,
  input  wire               rst,
  input  wire               awvalid,
  output wire               awready,
  input  wire [ADDRESS-1:0] awaddr,
  input  wire               wvalid,
  output wire               wready,
  input  wire [DATA-1:0]    wdata,
  input  wire               wlast,
  output reg                bvalid,
  input  wire               bready,
  output wire [1:0]         bresp,
  input  wire               arvalid,
  output wire               arready,
  input  wire [ADDRESS-1:0] araddr,
  input  wire [7:0]         arlen,
  output reg                rvalid,
  input  wire               rready,
  output reg  [DATA-1:0]    rdata,
  output wire [1:0]         rresp,
  output reg                rlast
);
  reg [DATA-1:0]    words [0:WORDS-1];
  reg [ADDRESS-1:0] addresses [0:WORDS-1];
  reg               used [0:WORDS-1];
  reg [ADDRESS-1:0] write_at, read_at;
  reg               writing;
  reg [8:0]         to_read;
  reg [3:0]         open;
  integer seed = 1;
  integer place;

  initial for (place = 0; place < WORDS; place = place + 1) used[place] = 1'b0;

  // Where an address is kept, or would be.
  function integer place_of(input [ADDRESS-1:0] address);
    integer found;
    begin
      found = address[31:0] / (DATA / 8) % WORDS;
      while (used[found] && addresses[found] != address) found = (found + 1) % WORDS;
      place_of = found;
    end
  endfunction

  assign awready = open[0] && !writing && !bvalid;
  assign wready = open[1] && writing;
  assign arready = open[2] && to_read == 0;
  assign bresp = bvalid ? 2'b00 : 2'bxx;
  assign rresp = rvalid ? 2'b00 : 2'bxx;

  always @(posedge clk) begin
    open <= {$random(seed) % 4 != 0, $random(seed) % 4 != 0, $random(seed) % 4 != 0, $random(seed) % 4 != 0};
    if (rst) begin
      {writing, bvalid, rvalid, to_read} <= 0;
    end else if (^{awvalid, wvalid, arvalid, awvalid ? awaddr : {ADDRESS{1'b0}}, arvalid ? {araddr, arlen} : {ADDRESS+8{1'b0}},
                   wvalid ? {wdata, wlast} : {DATA+1{1'b0}}} === 1'bx) begin
      $display("FAIL: %m: an X on m_axi at time %0t", $time);
      {{top}}_tb.fail;
    end else begin
      if (awvalid && awready) {writing, write_at} <= {1'b1, awaddr};
      if (wvalid && wready) begin
        used[place_of(write_at)] <= 1'b1;
        addresses[place_of(write_at)] <= write_at;
        words[place_of(write_at)] <= wdata;
        write_at <= write_at + DATA / 8;
        {writing, bvalid} <= {!wlast, wlast};
      end
      if (bvalid && bready) bvalid <= 1'b0;
      if (arvalid && arready) {read_at, to_read} <= {araddr, {1'b0, arlen} + 9'd1};
      if (!rvalid || rready) begin
        {rvalid, rlast, rdata} <= {1'b0, {DATA+1{1'bx}}};
        if (to_read != 0 && open[3]) begin
          {rvalid, rlast, rdata} <= {1'b1, to_read == 1, words[place_of(read_at)]};
          read_at <= read_at + DATA / 8;
          to_read <= to_read - 9'd1;
        end
      end
    end
  end
endmodule

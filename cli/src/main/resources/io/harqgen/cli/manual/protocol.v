// The scene of the protocol's timing diagram: a legal frame with a gap and a stall, then one with illegal settings.
// Prints the signals' names, then their values just before each rising edge.
module scene;
  localparam CLOCKS = 16, GAP = 2, STALL = 6, SECOND_FRAME = 7;
  localparam [7:0] LEGAL = 8'h05;    // mod=16qam rearrange=reverse
  localparam [7:0] ILLEGAL = 8'h03;  // no modulation has the code 3
  localparam [39:0] SYMBOLS = 40'h02_01_07_03_01;  // the earliest lowest

  reg clk = 0, rst = 1;
  integer clock = 0, frames = 0, beats = 0;

  wire cfg_ready, in_ready, out_valid, out_last, error;
  wire [7:0] out_data;
  wire [3:0] out_user;
  wire cfg_valid = !rst && (frames == 0 || (frames == 1 && clock >= SECOND_FRAME));
  wire [7:0] cfg_data = frames == 0 ? LEGAL : ILLEGAL;
  wire in_valid = !rst && (beats < 3 ? clock != GAP : beats < 5 && clock >= SECOND_FRAME);
  wire [7:0] in_data = SYMBOLS >> 8 * beats;
  wire in_last = in_valid && (beats == 2 || beats == 4);
  wire out_ready = clock != STALL;

  harqgen_rearranger core (
    .clk(clk), .rst(rst), .error(error),
    .s_axis_cfg_tvalid(cfg_valid), .s_axis_cfg_tready(cfg_ready), .s_axis_cfg_tdata(cfg_data),
    .s_axis_tvalid(in_valid), .s_axis_tready(in_ready), .s_axis_tdata(in_data), .s_axis_tlast(in_last),
    .m_axis_tvalid(out_valid), .m_axis_tready(out_ready), .m_axis_tdata(out_data), .m_axis_tlast(out_last),
    .m_axis_tuser(out_user)
  );

  always #5 clk = !clk;

  initial begin
    $write("s_axis_cfg_tvalid s_axis_cfg_tready s_axis_cfg_tdata ");
    $write("s_axis_tvalid s_axis_tready s_axis_tdata s_axis_tlast ");
    $display("m_axis_tvalid m_axis_tready m_axis_tdata m_axis_tlast m_axis_tuser[0] error");
  end

  always @(posedge clk) begin
    rst <= 0;
    if (!rst) begin
      $display("%b %b %h %b %b %h %b %b %b %h %b %b %b", cfg_valid, cfg_ready, cfg_data,
               in_valid, in_ready, in_data, in_last, out_valid, out_ready, out_data, out_last, out_user[0], error);
      clock <= clock + 1;
      frames <= frames + (cfg_valid && cfg_ready);
      beats <= beats + (in_valid && in_ready);
      if (clock == CLOCKS - 1) $finish(0);
    end
  end
endmodule

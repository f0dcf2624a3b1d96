// Sends four lists over the return link into conversion-tx, whose frames are all zeros. The third packet's header is silenced.
// Prints each converted frame, and the return data's signs.
module return_tb;
  reg clk = 0, rst = 1, list_valid = 0, list_last;
  reg [9:0] list;
  integer given = 0, sent = 0, symbols = 0, frames = 0;
  reg [0:31] frame;
  reg [0:63] signs;
  wire list_ready, data_ready, air_valid, air_ready, air_bit, air_last, llr_valid, llr_last;
  wire cfg_valid, cfg_ready, entry_valid, entry_ready, entry_last, symbol_ready, out_valid, out_last;
  wire [5:0] llr;
  wire [7:0] cfg, out;
  wire [9:0] entry;
  wire silenced = sent / 152 == 2 && sent % 152 < 88;

  return_sender sender (
    .clk(clk), .rst(rst), .s_list_valid(list_valid), .s_list_ready(list_ready), .s_list(list), .s_list_last(list_last),
    .s_valid(!rst), .s_ready(data_ready), .s_bit(given % 4 == 0), .s_last(given % 64 == 63),
    .m_valid(air_valid), .m_ready(air_ready), .m_bit(air_bit), .m_last(air_last), .error()
  );
  return_receiver receiver (
    .clk(clk), .rst(rst), .s_valid(air_valid), .s_ready(air_ready), .s_llr(silenced ? 6'd0 : air_bit ? -6'd9 : 6'd9),
    .s_last(air_last), .m_valid(llr_valid), .m_ready(1'b1), .m_llr(llr), .m_last(llr_last),
    .m_cfg_valid(cfg_valid), .m_cfg_ready(cfg_ready), .m_cfg(cfg),
    .m_list_valid(entry_valid), .m_list_ready(entry_ready), .m_list(entry), .m_list_last(entry_last), .error()
  );
  converter converter (
    .clk(clk), .rst(rst), .s_axis_cfg_tvalid(cfg_valid), .s_axis_cfg_tready(cfg_ready), .s_axis_cfg_tdata(cfg),
    .s_axis_tvalid(!rst), .s_axis_tready(symbol_ready), .s_axis_tdata(8'd0), .s_axis_tlast(symbols % 8 == 7),
    .s_axis_list_tvalid(entry_valid), .s_axis_list_tready(entry_ready), .s_axis_list_tdata({6'd0, entry}),
    .s_axis_list_tlast(entry_last),
    .m_axis_tvalid(out_valid), .m_axis_tready(1'b1), .m_axis_tdata(out), .m_axis_tlast(out_last), .m_axis_tuser(), .error()
  );

  always #1 clk = !clk;

  // The entry's first bit goes lowest.
  task send(input [6:0] symbol, input [2:0] mode, input is_last);
    reg [9:0] written;
    integer n;
    begin
      written = {symbol, mode};
      for (n = 0; n < 10; n = n + 1) list[n] <= written[9-n];
      {list_valid, list_last} <= {1'b1, is_last};
      @(posedge clk) while (!list_ready) @(posedge clk);
      list_valid <= 0;
    end
  endtask

  initial begin
    @(posedge clk) rst <= 0;
    send(8, 4, 1);
    send(4, 2, 0);
    send(7, 3, 1);
    send(1, 4, 1);
    send(0, 0, 1);
  end

  always @(posedge clk) if (!rst) begin
    if (data_ready) given <= given + 1;
    if (air_valid && air_ready) sent <= sent + 1;
    if (symbol_ready) symbols <= symbols + 1;
    if (llr_valid) signs = {signs[1:63], llr[5]};
    if (llr_valid && llr_last) $display("data %h", signs);
    if (out_valid) frame = {frame[4:31], out[0], out[1], out[2], out[3]};
    if (out_valid && out_last) begin
      $display("frame %h", frame);
      frames = frames + 1;
      if (frames == 4) $finish(0);
    end
  end

  initial #20000 $finish(0);
endmodule

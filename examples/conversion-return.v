// Both ends of the conversion loop's return link, around the cores of conversion-return.yaml.
// A header holds two entries of 10 bits, which is all that a controller with two thresholds gives.
// Symbols are numbered from 1, so an entry of all zeros is an absent one.

// At the data's receiver: each list of conversion-rx goes out in front of 64 bits of return data.
module return_sender (
  input clk, rst,
  // m_axis_feedback of conversion-rx. An empty list is one beat of zeros.
  input s_list_valid, output s_list_ready, input [9:0] s_list, input s_list_last,
  input s_valid, output s_ready, input s_bit, s_last,
  output m_valid, input m_ready, output m_bit, m_last,
  output error
);
  reg [19:0] header;
  reg [4:0] left;
  reg second;
  wire bit_ready, coded_valid, coded_ready, coded_last;
  wire [7:0] coded, sent;

  assign s_list_ready = left == 0;
  assign m_bit = sent[0];

  always @(posedge clk) begin
    if (s_list_valid && s_list_ready) begin
      header <= second ? {s_list, header[9:0]} : {10'd0, s_list};
      second <= !s_list_last;
      if (s_list_last) left <= 20;
    end else if (left != 0 && bit_ready) begin
      header <= header >> 1;
      left <= left - 5'd1;
    end
    if (rst) {left, second} <= 0;
  end

  list_coder coder (
    .clk(clk), .rst(rst), .error(),
    .s_axis_tvalid(left != 0), .s_axis_tready(bit_ready), .s_axis_tdata({7'd0, header[0]}), .s_axis_tlast(left == 1),
    .m_axis_tvalid(coded_valid), .m_axis_tready(coded_ready), .m_axis_tdata(coded), .m_axis_tlast(coded_last), .m_axis_tuser()
  );

  return_mux mux (
    .clk(clk), .rst(rst), .error(error),
    .s_axis_tvalid(s_valid), .s_axis_tready(s_ready), .s_axis_tdata({7'd0, s_bit}), .s_axis_tlast(s_last),
    .s_axis_header_tvalid(coded_valid), .s_axis_header_tready(coded_ready), .s_axis_header_tdata(coded),
    .s_axis_header_tlast(coded_last),
    .m_axis_tvalid(m_valid), .m_axis_tready(m_ready), .m_axis_tdata(sent), .m_axis_tlast(m_last), .m_axis_tuser()
  );
endmodule

// At the data's sender: the LLRs of a return packet become its data, and the settings and list of one frame of conversion-tx.
// A header that fails its CRC gives report=0, which keeps the list in force.
module return_receiver (
  input clk, rst,
  input s_valid, output s_ready, input [5:0] s_llr, input s_last,
  output m_valid, input m_ready, output [5:0] m_llr, output m_last,
  // s_axis_cfg and s_axis_list of conversion-tx.
  output reg m_cfg_valid, input m_cfg_ready, output reg [7:0] m_cfg,
  output m_list_valid, input m_list_ready, output [9:0] m_list, output m_list_last,
  output error
);
  reg [19:0] header;
  reg [1:0] left;
  reg whole;
  wire coded_valid, coded_ready, coded_last, bit_valid, bit_last, verdict_valid, refused;
  wire [7:0] coded, data, decoded, verdict;
  wire bit_ready = !whole && !m_cfg_valid && left == 0;
  wire ok = verdict[0] && !refused;
  wire [1:0] entries = !ok || header[6:0] == 0 ? 2'd0 : header[16:10] == 0 ? 2'd1 : 2'd2;

  assign m_llr = data[5:0];
  assign {m_list_valid, m_list, m_list_last} = {left != 0, header[9:0], left == 1};

  always @(posedge clk) begin
    if (m_cfg_ready) m_cfg_valid <= 0;
    if (bit_valid && bit_ready) {whole, header} <= {bit_last, decoded[0], header[19:1]};
    if (verdict_valid && whole) {whole, m_cfg_valid, m_cfg, left} <= {2'b01, 5'd0, entries, ok, entries};
    if (m_list_valid && m_list_ready) {header[9:0], left} <= {header[19:10], left - 2'd1};
    if (rst) {whole, m_cfg_valid, left} <= 0;
  end

  return_demux demux (
    .clk(clk), .rst(rst), .error(error),
    .s_axis_tvalid(s_valid), .s_axis_tready(s_ready), .s_axis_tdata({2'd0, s_llr}), .s_axis_tlast(s_last),
    .m_axis_tvalid(m_valid), .m_axis_tready(m_ready), .m_axis_tdata(data), .m_axis_tlast(m_last), .m_axis_tuser(),
    .m_axis_header_tvalid(coded_valid), .m_axis_header_tready(coded_ready), .m_axis_header_tdata(coded),
    .m_axis_header_tlast(coded_last), .m_axis_header_tuser()
  );

  list_decoder decoder (
    .clk(clk), .rst(rst), .error(),
    .s_axis_tvalid(coded_valid), .s_axis_tready(coded_ready), .s_axis_tdata(coded), .s_axis_tlast(coded_last),
    .m_axis_tvalid(bit_valid), .m_axis_tready(bit_ready), .m_axis_tdata(decoded), .m_axis_tlast(bit_last), .m_axis_tuser(),
    .m_axis_status_tvalid(verdict_valid), .m_axis_status_tready(whole), .m_axis_status_tdata(verdict),
    .m_axis_status_tlast(), .m_axis_status_tuser(refused)
  );
endmodule

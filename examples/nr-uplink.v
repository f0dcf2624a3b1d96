// A 5G NR uplink receiver, from equalized I and Q to the transport block and three messages of control information.
// It instantiates the cores of nr-uplink.yaml. The header of each generated file has the bit layout of its settings.
//
// For each transmission, offer one grant and send one packet of samples. Each output then gives one packet and one
// status beat. A part that the transmission lacks has a size of 0, which its core refuses: m_*_refused marks that
// packet's last beat, and its status has no meaning. So all outputs stay in step with no logic.
//
// Vectors of three hold HARQ-ACK, CSI part 1 and CSI part 2, from the lowest bits up.
module nr_uplink (
  input  wire            clk,
  input  wire            rst,

  // The settings, as 'harqgen nr-settings' prints them. Hold them until the grant is taken.
  input  wire            grant_valid,
  output wire            grant_ready,
  input  wire [1:0]      modulation,      // 0 to 3: QPSK, 16QAM, 64QAM, 256QAM
  input  wire [7:0]      gain,            // of qam-demapper
  input  wire [5:0]      rb,
  input  wire [3:0]      symbols,
  input  wire [13:0]     dmrs,
  input  wire [1:0]      dmrs_data,       // 0 to 3: 0, 4, 6 or 8 REs
  input  wire [2:0]      layers,
  input  wire [30:0]     c_init,
  input  wire [18:0]     reserved,
  input  wire [3*8-1:0]  control_bits,
  input  wire [3*15-1:0] control_lengths,
  input  wire [7:0]      dtx,
  input  wire [13:0]     data_bits,
  input  wire [20:0]     data_length,
  input  wire            graph_two,
  input  wire [1:0]      rv,
  input  wire [20:0]     nref,
  input  wire            new_data,

  input  wire            s_valid,
  output wire            s_ready,
  input  wire [15:0]     s_i,
  input  wire [15:0]     s_q,
  input  wire            s_last,

  // The transport block, a byte a beat with the earliest bit lowest, and whether its CRC holds.
  output wire            m_data_valid,
  input  wire            m_data_ready,
  output wire [7:0]      m_data,
  output wire            m_data_last,
  output wire            m_data_refused,
  output wire            m_data_status_valid,
  input  wire            m_data_status_ready,
  output wire            m_data_ok,

  // The three messages, a bit a beat.
  output wire [2:0]      m_control_valid,
  input  wire [2:0]      m_control_ready,
  output wire [2:0]      m_control,
  output wire [2:0]      m_control_last,
  output wire [2:0]      m_control_refused,
  output wire [2:0]      m_control_status_valid,
  input  wire [2:0]      m_control_status_ready,
  output wire [2:0]      m_control_ok,

  // High for a clock if the grant does not fit its grid or its samples. Drop all results of that transmission.
  output wire            error
);
  localparam       DATA       = 3;
  localparam       FRONT      = 4;
  localparam [5:0] ITERATIONS = 10;

  // Each of the five cores takes the grant in its own time.
  reg  [4:0] taken;
  wire [4:0] cfg_valid = {5{grant_valid}} & ~taken;
  wire [4:0] cfg_ready;

  assign grant_ready = &(taken | cfg_ready);

  always @(posedge clk) taken <= rst || grant_ready ? 5'b0 : taken | (cfg_valid & cfg_ready);

  // The LLRs of the three messages, and then those of the data.
  wire [3:0]      llr_valid;
  wire [3:0]      llr_ready;
  wire [3:0]      llr_last;
  wire [4*48-1:0] llrs;

  uplink_front front (
    .clk(clk), .rst(rst),
    .s_axis_cfg_tvalid(cfg_valid[FRONT]), .s_axis_cfg_tready(cfg_ready[FRONT]),
    .s_axis_cfg_tdata({
      4'b0,
      4'b0, control_lengths[44:30], 4'b0, control_lengths[29:15], 4'b0, control_lengths[14:0],
      c_init, 1'b1, reserved,
      3'b0, control_bits[23:16], 3'b0, control_bits[15:8], 3'b0, control_bits[7:0],
      layers, dmrs_data, dmrs, symbols, rb, gain, modulation
    }),
    .s_axis_tvalid(s_valid), .s_axis_tready(s_ready), .s_axis_tdata({s_q, s_i}), .s_axis_tlast(s_last),
    .m_axis_ack_tvalid(llr_valid[0]), .m_axis_ack_tready(llr_ready[0]),
    .m_axis_ack_tdata(llrs[0+:48]), .m_axis_ack_tlast(llr_last[0]), .m_axis_ack_tuser(),
    .m_axis_csi1_tvalid(llr_valid[1]), .m_axis_csi1_tready(llr_ready[1]),
    .m_axis_csi1_tdata(llrs[48+:48]), .m_axis_csi1_tlast(llr_last[1]), .m_axis_csi1_tuser(),
    .m_axis_csi2_tvalid(llr_valid[2]), .m_axis_csi2_tready(llr_ready[2]),
    .m_axis_csi2_tdata(llrs[96+:48]), .m_axis_csi2_tlast(llr_last[2]), .m_axis_csi2_tuser(),
    .m_axis_tvalid(llr_valid[DATA]), .m_axis_tready(llr_ready[DATA]),
    .m_axis_tdata(llrs[48*DATA+:48]), .m_axis_tlast(llr_last[DATA]), .m_axis_tuser(),
    .error(error)
  );

  wire [4:0] data_user;
  wire [7:0] data_status;

  assign m_data_refused = data_user[0];
  assign m_data_ok      = data_status[0];

  uplink_data data (
    .clk(clk), .rst(rst),
    .s_axis_cfg_tvalid(cfg_valid[DATA]), .s_axis_cfg_tready(cfg_ready[DATA]),
    .s_axis_cfg_tdata({new_data, 1'b1, ITERATIONS, data_bits, nref, rv, data_length, layers, modulation, graph_two}),
    .s_axis_tvalid(llr_valid[DATA]), .s_axis_tready(llr_ready[DATA]),
    .s_axis_tdata(llrs[48*DATA+:48]), .s_axis_tlast(llr_last[DATA]),
    .m_axis_tvalid(m_data_valid), .m_axis_tready(m_data_ready),
    .m_axis_tdata(m_data), .m_axis_tlast(m_data_last), .m_axis_tuser(data_user),
    .m_axis_status_tvalid(m_data_status_valid), .m_axis_status_tready(m_data_status_ready),
    .m_axis_status_tdata(data_status), .m_axis_status_tlast(), .m_axis_status_tuser(),
    .error()
  );

  genvar k;
  generate
    for (k = 0; k < 3; k = k + 1) begin : message
      wire [7:0] bits;
      wire [7:0] status;

      assign m_control[k]    = bits[0];
      assign m_control_ok[k] = status[0];

      uplink_control control (
        .clk(clk), .rst(rst),
        .s_axis_cfg_tvalid(cfg_valid[k]), .s_axis_cfg_tready(cfg_ready[k]),
        .s_axis_cfg_tdata({6'b0, dtx, 1'b0, modulation, control_lengths[15*k+:15], control_bits[8*k+:8]}),
        .s_axis_tvalid(llr_valid[k]), .s_axis_tready(llr_ready[k]),
        .s_axis_tdata(llrs[48*k+:48]), .s_axis_tlast(llr_last[k]),
        .m_axis_tvalid(m_control_valid[k]), .m_axis_tready(m_control_ready[k]),
        .m_axis_tdata(bits), .m_axis_tlast(m_control_last[k]), .m_axis_tuser(m_control_refused[k]),
        .m_axis_status_tvalid(m_control_status_valid[k]), .m_axis_status_tready(m_control_status_ready[k]),
        .m_axis_status_tdata(status), .m_axis_status_tlast(), .m_axis_status_tuser(),
        .error()
      );
    end
  endgenerate
endmodule

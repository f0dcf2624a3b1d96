// Module harqgen_lte_dci_tx: LTE downlink control transmitter, from a grant to its coded bits
//
// Generated; do not edit. To make it again:
//   harqgen generate lte-dci-tx -o .
//
// Codes a message of LTE's downlink control information, such as a grant (TS 36.212 5.3.3). It appends a CRC of 16
// bits that is XORed with rnti, which makes D = A + 16 bits. The tail-biting code of conv-encoder turns those into
// 3 D, which are interleaved and then cut or repeated to length, and leave two a beat.
//
// A control channel element (CCE) has 72 bits, and a grant takes 1, 2, 4 or 8. One scrambling sequence covers all
// of a subframe's, so give the grant's first in cce, and c-init = subframe * 512 + cell. [LTE](../lte.md) has the
// evidence.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter  meaning
//   max-a      The most bits in a message: 1 to 240. Default: 112.
//
// Settings
//   setting   default        meaning
//   a         from the data  A, the bits in the message: 1 to 112.
//   length    required       The bits that are sent: 1 to 1152.
//   scramble  0              1 to scramble with the Gold sequence: 0, 1.
//   c-init    0              The sequence's seed: 0 to 2147483647.
//   cce       0              The first control channel element, where the scrambling sequence starts: 0 to 127.
//   rnti      0              The identity that masks the CRC: 0 to 65535.
//
// Ports
//   port               direction  bits  meaning
//   clk                in         1     the clock; everything happens on its rising edge
//   rst                in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid  in         1     a frame's settings are offered
//   s_axis_cfg_tready  out        1     the core takes the beat
//   s_axis_cfg_tdata   in         80    see the bit layout; other bits are ignored
//   s_axis_tvalid      in         1     a beat is offered
//   s_axis_tready      out        1     the core takes the beat
//   s_axis_tdata       in         8     see the bit layout; other bits are ignored
//   s_axis_tlast       in         1     the frame's last beat
//   m_axis_tvalid      out        1     a beat is offered
//   m_axis_tready      in         1     the sink takes the beat
//   m_axis_tdata       out        8     see the bit layout; other bits are 0
//   m_axis_tlast       out        1     the frame's last beat
//   m_axis_tuser       out        3     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits     holds
//   s_axis_cfg_tdata  [6:0]    a: 1 to 112
//   s_axis_cfg_tdata  [17:7]   length: 1 to 1152
//   s_axis_cfg_tdata  [18]     scramble: 0, 1
//   s_axis_cfg_tdata  [49:19]  c-init: 0 to 2147483647
//   s_axis_cfg_tdata  [56:50]  cce: 0 to 127
//   s_axis_cfg_tdata  [72:57]  rnti: 0 to 65535
//   s_axis_tdata      [0]      in: one bit
//   m_axis_tdata      [1:0]    out: 2 bits, the earliest lowest
//   m_axis_tuser      [0]      1 on the last beat of a refused frame
//   m_axis_tuser      [2:1]    the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     the most of length, 3 D, 96 and 3 cce, plus a few. This is for equal frames back to back, with no
//            gaps or stalls.
//   latency  about 5 D + 50, or 3 cce if that is more. This is from the first input beat to the first output beat,
//            in an idle core that is offered settings and data together, with no gaps. Back to back, a frame also
//            waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in ControlSender.java, LteDciTxCore.java, Variant.java, GoldRegisters.java, ControlRoutes.java,
// SentSlots.java.
module harqgen_lte_dci_tx (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [79:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [7:0]  s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [7:0]  m_axis_tdata,
  output wire        m_axis_tlast,
  output wire [2:0]  m_axis_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [6:0]  cfg_a;
  reg  [10:0] cfg_length;
  reg         cfg_scramble;
  reg  [30:0] cfg_c_init;
  reg  [6:0]  cfg_cce;
  reg  [15:0] cfg_rnti;
  wire        cfg_illegal;
  reg         job_valid;
  wire        job_ready;
  reg         job_scramble;
  reg  [30:0] job_c_init;
  reg         job_bad;
  reg  [15:0] job_crc_mask;
  reg  [6:0]  job_message_bits;
  reg  [10:0] job_sent_bits;
  reg  [7:0]  job_block_bits;
  reg  [10:0] job_block_length;
  reg  [7:0]  job_message_top;
  reg  [8:0]  job_leaps;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg         in_held_data;
  reg         in_held_last;
  wire        in_data;
  wire        in_last;
  reg         message_job_taken;
  wire        message_job_ready;
  wire        fitter_fitted_valid;
  wire        fitter_fitted_ready;
  wire        fitter_fitted_bad;
  wire        fitter_fitted_illegal_settings;
  wire        fitter_fitted_last;
  wire        fitter_fitted_data;
  reg         message_end_taken;
  wire        message_end_ready;
  wire        verdict_ready;
  reg         verdicts_waiting1_valid;
  wire        verdicts_waiting1_ready;
  reg         verdicts_waiting1_bad;
  reg         verdicts_waiting2_valid;
  wire        verdicts_waiting2_ready;
  reg         verdicts_waiting2_bad;
  reg         verdicts_waiting3_valid;
  wire        verdicts_waiting3_ready;
  reg         verdicts_waiting3_bad;
  reg         verdicts_waiting4_valid;
  wire        verdicts_waiting4_ready;
  reg         verdicts_waiting4_bad;
  reg         sent_job_taken;
  wire        sent_job_ready;
  reg         sent_waiting1_valid;
  wire        sent_waiting1_ready;
  reg         sent_waiting1_scramble;
  reg  [30:0] sent_waiting1_c_init;
  reg         sent_waiting1_bad;
  reg  [10:0] sent_waiting1_sent_bits;
  reg  [8:0]  sent_waiting1_leaps;
  reg         sent_waiting2_valid;
  wire        sent_waiting2_ready;
  reg         sent_waiting2_scramble;
  reg  [30:0] sent_waiting2_c_init;
  reg         sent_waiting2_bad;
  reg  [10:0] sent_waiting2_sent_bits;
  reg  [8:0]  sent_waiting2_leaps;
  reg         sent_waiting3_valid;
  wire        sent_waiting3_ready;
  reg         sent_waiting3_scramble;
  reg  [30:0] sent_waiting3_c_init;
  reg         sent_waiting3_bad;
  reg  [10:0] sent_waiting3_sent_bits;
  reg  [8:0]  sent_waiting3_leaps;
  reg         earlier_bits_busy;
  reg         earlier_bits_done;
  wire        earlier_bits_ready;
  wire        earlier_bits_moves;
  reg         earlier_bits_job_bad;
  reg  [10:0] earlier_bits_job_sent_bits;
  reg  [61:0] earlier_bits_gold;
  reg  [8:0]  earlier_bits_left;
  wire        earlier_bits_done_ready;
  wire        sent_slots_slot_valid;
  wire        sent_slots_slot_ready;
  wire        sent_slots_slot_bad;
  wire        sent_slots_slot_last;
  wire        sent_slots_slot_lane;
  wire        sent_slots_slot_ends_beat;
  wire        sent_slots_slot_sequence;
  wire        sent_slots_slot_in_block;
  reg         block_job_taken;
  wire        block_job_ready;
  wire        block_ready;
  reg         block_bits_taken;
  wire        block_bits_ready;
  wire        block_bit_ready;
  wire        encoder_coded_valid;
  wire        encoder_coded_ready;
  wire        encoder_coded_data;
  wire        encoded_ready;
  reg         with_blocks_valid;
  wire        with_blocks_ready;
  reg         with_blocks_bad;
  reg         with_blocks_last;
  reg         with_blocks_lane;
  reg         with_blocks_ends_beat;
  reg         with_blocks_sequence;
  reg         with_blocks_data;
  wire        judged_ready;
  reg  [1:0]  earlier_lanes;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg  [1:0]  out_skid_held_data;
  reg  [1:0]  out_skid_held_count;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire [1:0]  out_skid_data;
  wire [1:0]  out_skid_count;
  reg         out_valid;
  wire        out_ready;
  reg         out_bad;
  reg         out_last;
  reg  [1:0]  out_data;
  reg  [1:0]  out_count;
  reg         refused;
  wire [61:0] earlier_bits_gold_term;
  wire [1:0]  earlier_lanes_term;
  wire [1:0]  out_skid_held_count_sum;

  harqgen_lte_dci_tx_fitter fitter (
    .clk                     (clk),
    .rst                     (rst),
    .job_valid               (job_valid),
    .job_bad                 (job_bad),
    .job_message_bits        (job_message_bits),
    .in_valid                (in_valid),
    .in_ready                (in_ready),
    .in_data                 (in_data),
    .in_last                 (in_last),
    .message_job_taken       (message_job_taken),
    .message_job_ready       (message_job_ready),
    .fitted_valid            (fitter_fitted_valid),
    .fitted_ready            (fitter_fitted_ready),
    .fitted_bad              (fitter_fitted_bad),
    .fitted_illegal_settings (fitter_fitted_illegal_settings),
    .fitted_last             (fitter_fitted_last),
    .fitted_data             (fitter_fitted_data)
  );

  harqgen_lte_dci_tx_sent_slots sent_slots (
    .clk                        (clk),
    .rst                        (rst),
    .earlier_bits_busy          (earlier_bits_busy),
    .earlier_bits_done          (earlier_bits_done),
    .earlier_bits_job_bad       (earlier_bits_job_bad),
    .earlier_bits_job_sent_bits (earlier_bits_job_sent_bits),
    .earlier_bits_gold          (earlier_bits_gold),
    .earlier_bits_done_ready    (earlier_bits_done_ready),
    .slot_valid                 (sent_slots_slot_valid),
    .slot_ready                 (sent_slots_slot_ready),
    .slot_bad                   (sent_slots_slot_bad),
    .slot_last                  (sent_slots_slot_last),
    .slot_lane                  (sent_slots_slot_lane),
    .slot_ends_beat             (sent_slots_slot_ends_beat),
    .slot_sequence              (sent_slots_slot_sequence),
    .slot_in_block              (sent_slots_slot_in_block)
  );

  harqgen_lte_dci_tx_encoder encoder (
    .clk                            (clk),
    .rst                            (rst),
    .job_valid                      (job_valid),
    .job_bad                        (job_bad),
    .job_crc_mask                   (job_crc_mask),
    .job_block_bits                 (job_block_bits),
    .job_block_length               (job_block_length),
    .job_message_top                (job_message_top),
    .fitter_fitted_valid            (fitter_fitted_valid),
    .fitter_fitted_illegal_settings (fitter_fitted_illegal_settings),
    .fitter_fitted_data             (fitter_fitted_data),
    .block_job_taken                (block_job_taken),
    .outer_block_ready              (block_ready),
    .block_bits_taken               (block_bits_taken),
    .block_bit_ready                (block_bit_ready),
    .coded_valid                    (encoder_coded_valid),
    .coded_ready                    (encoder_coded_ready),
    .coded_data                     (encoder_coded_data)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_a != 7'd0) && (cfg_a < 7'd113) && (cfg_length != 11'd0) &&
      ((cfg_length[10:7] < 4'd9) || (cfg_length == 11'd1152)));
  assign cfg_ready = !job_valid;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign message_end_ready = !fitter_fitted_last || verdict_ready;
  assign verdict_ready = !verdicts_waiting1_valid;
  assign verdicts_waiting1_ready = !verdicts_waiting2_valid;
  assign verdicts_waiting2_ready = !verdicts_waiting3_valid;
  assign verdicts_waiting3_ready = !verdicts_waiting4_valid;
  assign sent_job_ready = !sent_waiting1_valid;
  assign sent_waiting1_ready = !sent_waiting2_valid;
  assign sent_waiting2_ready = !sent_waiting3_valid;
  assign earlier_bits_moves = earlier_bits_ready || !earlier_bits_busy;
  assign sent_waiting3_ready = earlier_bits_moves && earlier_bits_done;
  assign earlier_bits_gold_term = {(^{sent_waiting3_c_init[25:23], sent_waiting3_c_init[17:7], sent_waiting3_c_init[5],
      sent_waiting3_c_init[3:2], sent_waiting3_c_init[0]}),
      (^{sent_waiting3_c_init[30], sent_waiting3_c_init[24:22], sent_waiting3_c_init[16:6], sent_waiting3_c_init[4],
      sent_waiting3_c_init[0]}), (^{sent_waiting3_c_init[30:29], sent_waiting3_c_init[23:21],
      sent_waiting3_c_init[15:5], sent_waiting3_c_init[3:0]}),
      (^{sent_waiting3_c_init[30:28], sent_waiting3_c_init[22:20], sent_waiting3_c_init[14:4]}),
      (^{sent_waiting3_c_init[29:27], sent_waiting3_c_init[21:19], sent_waiting3_c_init[13:3]}),
      (^{sent_waiting3_c_init[28:26], sent_waiting3_c_init[20:18], sent_waiting3_c_init[12:2]}),
      (^{sent_waiting3_c_init[27:25], sent_waiting3_c_init[19:17], sent_waiting3_c_init[11:1]}),
      (^{sent_waiting3_c_init[26:24], sent_waiting3_c_init[18:16], sent_waiting3_c_init[10:0]}),
      (^{sent_waiting3_c_init[30], sent_waiting3_c_init[25:23], sent_waiting3_c_init[17:15],
      sent_waiting3_c_init[9:3]}), (^{sent_waiting3_c_init[29], sent_waiting3_c_init[24:22],
      sent_waiting3_c_init[16:14], sent_waiting3_c_init[8:2]}),
      (^{sent_waiting3_c_init[28], sent_waiting3_c_init[23:21], sent_waiting3_c_init[15:13],
      sent_waiting3_c_init[7:1]}), (^{sent_waiting3_c_init[27], sent_waiting3_c_init[22:20],
      sent_waiting3_c_init[14:12], sent_waiting3_c_init[6:0]}),
      (^{sent_waiting3_c_init[30], sent_waiting3_c_init[26], sent_waiting3_c_init[21:19], sent_waiting3_c_init[13:11],
      sent_waiting3_c_init[5:3]}), (^{sent_waiting3_c_init[29], sent_waiting3_c_init[25], sent_waiting3_c_init[20:18],
      sent_waiting3_c_init[12:10], sent_waiting3_c_init[4:2]}),
      (^{sent_waiting3_c_init[28], sent_waiting3_c_init[24], sent_waiting3_c_init[19:17], sent_waiting3_c_init[11:9],
      sent_waiting3_c_init[3:1]}), (^{sent_waiting3_c_init[27], sent_waiting3_c_init[23], sent_waiting3_c_init[18:16],
      sent_waiting3_c_init[10:8], sent_waiting3_c_init[2:0]}),
      (^{sent_waiting3_c_init[30], sent_waiting3_c_init[26], sent_waiting3_c_init[22], sent_waiting3_c_init[17:15],
      sent_waiting3_c_init[9:7], sent_waiting3_c_init[2]}),
      (^{sent_waiting3_c_init[29], sent_waiting3_c_init[25], sent_waiting3_c_init[21], sent_waiting3_c_init[16:14],
      sent_waiting3_c_init[8:6], sent_waiting3_c_init[1]}),
      (^{sent_waiting3_c_init[28], sent_waiting3_c_init[24], sent_waiting3_c_init[20], sent_waiting3_c_init[15:13],
      sent_waiting3_c_init[7:5], sent_waiting3_c_init[0]}),
      (^{sent_waiting3_c_init[30], sent_waiting3_c_init[27], sent_waiting3_c_init[23], sent_waiting3_c_init[19],
      sent_waiting3_c_init[14:12], sent_waiting3_c_init[6:4], sent_waiting3_c_init[2:0]}),
      (^{sent_waiting3_c_init[30:29], sent_waiting3_c_init[26], sent_waiting3_c_init[22], sent_waiting3_c_init[18],
      sent_waiting3_c_init[13:11], sent_waiting3_c_init[5:2]}),
      (^{sent_waiting3_c_init[29:28], sent_waiting3_c_init[25], sent_waiting3_c_init[21], sent_waiting3_c_init[17],
      sent_waiting3_c_init[12:10], sent_waiting3_c_init[4:1]}),
      (^{sent_waiting3_c_init[28:27], sent_waiting3_c_init[24], sent_waiting3_c_init[20], sent_waiting3_c_init[16],
      sent_waiting3_c_init[11:9], sent_waiting3_c_init[3:0]}),
      (^{sent_waiting3_c_init[30], sent_waiting3_c_init[27:26], sent_waiting3_c_init[23], sent_waiting3_c_init[19],
      sent_waiting3_c_init[15], sent_waiting3_c_init[10:8]}),
      (^{sent_waiting3_c_init[29], sent_waiting3_c_init[26:25], sent_waiting3_c_init[22], sent_waiting3_c_init[18],
      sent_waiting3_c_init[14], sent_waiting3_c_init[9:7]}),
      (^{sent_waiting3_c_init[28], sent_waiting3_c_init[25:24], sent_waiting3_c_init[21], sent_waiting3_c_init[17],
      sent_waiting3_c_init[13], sent_waiting3_c_init[8:6]}),
      (^{sent_waiting3_c_init[27], sent_waiting3_c_init[24:23], sent_waiting3_c_init[20], sent_waiting3_c_init[16],
      sent_waiting3_c_init[12], sent_waiting3_c_init[7:5]}),
      (^{sent_waiting3_c_init[26], sent_waiting3_c_init[23:22], sent_waiting3_c_init[19], sent_waiting3_c_init[15],
      sent_waiting3_c_init[11], sent_waiting3_c_init[6:4]}),
      (^{sent_waiting3_c_init[25], sent_waiting3_c_init[22:21], sent_waiting3_c_init[18], sent_waiting3_c_init[14],
      sent_waiting3_c_init[10], sent_waiting3_c_init[5:3]}),
      (^{sent_waiting3_c_init[24], sent_waiting3_c_init[21:20], sent_waiting3_c_init[17], sent_waiting3_c_init[13],
      sent_waiting3_c_init[9], sent_waiting3_c_init[4:2]}),
      (^{sent_waiting3_c_init[23], sent_waiting3_c_init[20:19], sent_waiting3_c_init[16], sent_waiting3_c_init[12],
      sent_waiting3_c_init[8], sent_waiting3_c_init[3:1]}), 31'h5e485840};
  assign earlier_bits_ready = !earlier_bits_done || earlier_bits_done_ready;
  assign job_ready = (message_job_taken || message_job_ready) && (sent_job_taken || sent_job_ready) &&
      (block_job_taken || block_job_ready);
  assign block_job_ready = job_bad || block_ready;
  assign fitter_fitted_ready = (message_end_taken || message_end_ready) && (block_bits_taken || block_bits_ready);
  assign block_bits_ready = fitter_fitted_illegal_settings || block_bit_ready;
  assign sent_slots_slot_ready = encoded_ready && (!sent_slots_slot_in_block || encoder_coded_valid);
  assign encoder_coded_ready = encoded_ready && sent_slots_slot_valid && sent_slots_slot_in_block;
  assign encoded_ready = with_blocks_ready || !with_blocks_valid;
  assign with_blocks_ready = judged_ready && (!with_blocks_last || verdicts_waiting4_valid);
  assign verdicts_waiting4_ready = with_blocks_valid && (!with_blocks_last || verdicts_waiting4_valid) &&
      judged_ready && with_blocks_last;
  assign earlier_lanes_term = earlier_lanes | ({1'b0, (with_blocks_data ^ with_blocks_sequence)} << with_blocks_lane);
  assign judged_ready = out_skid_empty;
  assign out_skid_valid = (with_blocks_valid && (!with_blocks_last || verdicts_waiting4_valid) &&
      with_blocks_ends_beat) || !out_skid_empty;
  assign out_skid_held_count_sum = {1'b0, with_blocks_lane} + 2'd1;
  assign out_skid_bad = out_skid_empty ? ((with_blocks_bad || (verdicts_waiting4_bad && with_blocks_last)) &&
      with_blocks_last) : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? with_blocks_last : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? earlier_lanes_term : out_skid_held_data;
  assign out_skid_count = out_skid_empty ? out_skid_held_count_sum : out_skid_held_count;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {6'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {out_count, out_bad};
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      job_valid <= 1'b0;
      in_empty <= 1'b1;
      message_job_taken <= 1'b0;
      message_end_taken <= 1'b0;
      verdicts_waiting1_valid <= 1'b0;
      verdicts_waiting2_valid <= 1'b0;
      verdicts_waiting3_valid <= 1'b0;
      verdicts_waiting4_valid <= 1'b0;
      sent_job_taken <= 1'b0;
      sent_waiting1_valid <= 1'b0;
      sent_waiting2_valid <= 1'b0;
      sent_waiting3_valid <= 1'b0;
      earlier_bits_busy <= 1'b0;
      earlier_bits_done <= 1'b1;
      block_job_taken <= 1'b0;
      block_bits_taken <= 1'b0;
      with_blocks_valid <= 1'b0;
      earlier_lanes <= 2'd0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      job_valid <= job_valid ? !job_ready : cfg_valid;
      in_empty <= in_ready || !in_valid;
      message_job_taken <= job_valid && (message_job_taken || message_job_ready) && !job_ready;
      message_end_taken <= fitter_fitted_valid && (message_end_taken || message_end_ready) && !fitter_fitted_ready;
      verdicts_waiting1_valid <= verdicts_waiting1_valid ? !verdicts_waiting1_ready :
          (fitter_fitted_valid && !message_end_taken && fitter_fitted_last);
      verdicts_waiting2_valid <= verdicts_waiting2_valid ? !verdicts_waiting2_ready : verdicts_waiting1_valid;
      verdicts_waiting3_valid <= verdicts_waiting3_valid ? !verdicts_waiting3_ready : verdicts_waiting2_valid;
      verdicts_waiting4_valid <= verdicts_waiting4_valid ? !verdicts_waiting4_ready : verdicts_waiting3_valid;
      sent_job_taken <= job_valid && (sent_job_taken || sent_job_ready) && !job_ready;
      sent_waiting1_valid <= sent_waiting1_valid ? !sent_waiting1_ready : (job_valid && !sent_job_taken);
      sent_waiting2_valid <= sent_waiting2_valid ? !sent_waiting2_ready : sent_waiting1_valid;
      sent_waiting3_valid <= sent_waiting3_valid ? !sent_waiting3_ready : sent_waiting2_valid;
      if (earlier_bits_moves) begin
        if (earlier_bits_done) begin
          earlier_bits_busy <= sent_waiting3_valid;
          earlier_bits_done <= !sent_waiting3_valid || (sent_waiting3_leaps == 9'd0);
        end else begin
          earlier_bits_done <= earlier_bits_left == 9'd1;
        end
      end
      block_job_taken <= job_valid && (block_job_taken || block_job_ready) && !job_ready;
      block_bits_taken <= fitter_fitted_valid && (block_bits_taken || block_bits_ready) && !fitter_fitted_ready;
      if (encoded_ready) begin
        with_blocks_valid <= sent_slots_slot_valid && (!sent_slots_slot_in_block || encoder_coded_valid);
      end
      if (with_blocks_valid && (!with_blocks_last || verdicts_waiting4_valid) && judged_ready) begin
        earlier_lanes <= !with_blocks_ends_beat ? earlier_lanes_term : 2'd0;
      end
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_a <= s_axis_cfg_tdata[6:0];
      cfg_length <= s_axis_cfg_tdata[17:7];
      cfg_scramble <= s_axis_cfg_tdata[18];
      cfg_c_init <= s_axis_cfg_tdata[49:19];
      cfg_cce <= s_axis_cfg_tdata[56:50];
      cfg_rnti <= s_axis_cfg_tdata[72:57];
    end
    if (!job_valid) begin
      job_scramble <= cfg_scramble;
      job_c_init <= cfg_c_init;
      job_bad <= cfg_illegal;
      job_crc_mask <= cfg_rnti;
      job_message_bits <= cfg_a;
      job_sent_bits <= cfg_length;
      job_block_bits <= {1'b0, cfg_a} + 8'd16;
      job_block_length <= cfg_length;
      job_message_top <= {1'b0, cfg_a} - 8'd1;
      job_leaps <= cfg_scramble ? ({2'd0, cfg_cce} + {1'b0, cfg_cce, 1'b0}) : 9'd0;
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata[0];
      in_held_last <= s_axis_tlast;
    end
    if (!verdicts_waiting1_valid) verdicts_waiting1_bad <= fitter_fitted_bad;
    if (!verdicts_waiting2_valid) verdicts_waiting2_bad <= verdicts_waiting1_bad;
    if (!verdicts_waiting3_valid) verdicts_waiting3_bad <= verdicts_waiting2_bad;
    if (!verdicts_waiting4_valid) verdicts_waiting4_bad <= verdicts_waiting3_bad;
    if (!sent_waiting1_valid) begin
      sent_waiting1_scramble <= job_scramble;
      sent_waiting1_c_init <= job_c_init;
      sent_waiting1_bad <= job_bad;
      sent_waiting1_sent_bits <= job_sent_bits;
      sent_waiting1_leaps <= job_leaps;
    end
    if (!sent_waiting2_valid) begin
      sent_waiting2_scramble <= sent_waiting1_scramble;
      sent_waiting2_c_init <= sent_waiting1_c_init;
      sent_waiting2_bad <= sent_waiting1_bad;
      sent_waiting2_sent_bits <= sent_waiting1_sent_bits;
      sent_waiting2_leaps <= sent_waiting1_leaps;
    end
    if (!sent_waiting3_valid) begin
      sent_waiting3_scramble <= sent_waiting2_scramble;
      sent_waiting3_c_init <= sent_waiting2_c_init;
      sent_waiting3_bad <= sent_waiting2_bad;
      sent_waiting3_sent_bits <= sent_waiting2_sent_bits;
      sent_waiting3_leaps <= sent_waiting2_leaps;
    end
    if (sent_waiting3_ready) begin
      earlier_bits_job_bad <= sent_waiting3_bad;
      earlier_bits_job_sent_bits <= sent_waiting3_sent_bits;
    end
    if (earlier_bits_moves) begin
      if (earlier_bits_done) begin
        earlier_bits_gold <= sent_waiting3_scramble ? earlier_bits_gold_term : 62'h0;
        earlier_bits_left <= sent_waiting3_leaps;
      end else begin
        earlier_bits_gold <= {(^earlier_bits_gold[57:54]), (^earlier_bits_gold[56:53]), (^earlier_bits_gold[55:52]),
            (^earlier_bits_gold[54:51]), (^earlier_bits_gold[53:50]), (^earlier_bits_gold[52:49]),
            (^earlier_bits_gold[51:48]), (^earlier_bits_gold[50:47]), (^earlier_bits_gold[49:46]),
            (^earlier_bits_gold[48:45]), (^earlier_bits_gold[47:44]), (^earlier_bits_gold[46:43]),
            (^earlier_bits_gold[45:42]), (^earlier_bits_gold[44:41]), (^earlier_bits_gold[43:40]),
            (^earlier_bits_gold[42:39]), (^earlier_bits_gold[41:38]), (^earlier_bits_gold[40:37]),
            (^earlier_bits_gold[39:36]), (^earlier_bits_gold[38:35]), (^earlier_bits_gold[37:34]),
            (^earlier_bits_gold[36:33]), (^earlier_bits_gold[35:32]), (^earlier_bits_gold[34:31]),
            earlier_bits_gold[61:55], (^{earlier_bits_gold[26], earlier_bits_gold[23]}),
            (^{earlier_bits_gold[25], earlier_bits_gold[22]}), (^{earlier_bits_gold[24], earlier_bits_gold[21]}),
            (^{earlier_bits_gold[23], earlier_bits_gold[20]}), (^{earlier_bits_gold[22], earlier_bits_gold[19]}),
            (^{earlier_bits_gold[21], earlier_bits_gold[18]}), (^{earlier_bits_gold[20], earlier_bits_gold[17]}),
            (^{earlier_bits_gold[19], earlier_bits_gold[16]}), (^{earlier_bits_gold[18], earlier_bits_gold[15]}),
            (^{earlier_bits_gold[17], earlier_bits_gold[14]}), (^{earlier_bits_gold[16], earlier_bits_gold[13]}),
            (^{earlier_bits_gold[15], earlier_bits_gold[12]}), (^{earlier_bits_gold[14], earlier_bits_gold[11]}),
            (^{earlier_bits_gold[13], earlier_bits_gold[10]}), (^{earlier_bits_gold[12], earlier_bits_gold[9]}),
            (^{earlier_bits_gold[11], earlier_bits_gold[8]}), (^{earlier_bits_gold[10], earlier_bits_gold[7]}),
            (^{earlier_bits_gold[9], earlier_bits_gold[6]}), (^{earlier_bits_gold[8], earlier_bits_gold[5]}),
            (^{earlier_bits_gold[7], earlier_bits_gold[4]}), (^{earlier_bits_gold[6], earlier_bits_gold[3]}),
            (^{earlier_bits_gold[5], earlier_bits_gold[2]}), (^{earlier_bits_gold[4], earlier_bits_gold[1]}),
            (^{earlier_bits_gold[3], earlier_bits_gold[0]}), earlier_bits_gold[30:24]};
        earlier_bits_left <= earlier_bits_left - 9'd1;
      end
    end
    if (encoded_ready) begin
      with_blocks_bad <= sent_slots_slot_bad;
      with_blocks_last <= sent_slots_slot_last;
      with_blocks_lane <= sent_slots_slot_lane;
      with_blocks_ends_beat <= sent_slots_slot_ends_beat;
      with_blocks_sequence <= sent_slots_slot_sequence;
      with_blocks_data <= encoder_coded_data && sent_slots_slot_in_block;
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= (with_blocks_bad || (verdicts_waiting4_bad && with_blocks_last)) && with_blocks_last;
      out_skid_held_last <= with_blocks_last;
      out_skid_held_data <= earlier_lanes_term;
      out_skid_held_count <= out_skid_held_count_sum;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_data <= out_skid_data;
      out_count <= out_skid_count;
    end
  end

  wire [13:0] unused_padding = {s_axis_tdata[7:1], s_axis_cfg_tdata[79:73]};
endmodule

// Gives each message exactly its A bits.
// Described in ControlSender.java.
module harqgen_lte_dci_tx_fitter (
  input  wire       clk,
  input  wire       rst,
  // job_*
  input  wire       job_valid,
  input  wire       job_bad,
  input  wire [6:0] job_message_bits,
  // in_*
  input  wire       in_valid,
  output wire       in_ready,
  input  wire       in_data,
  input  wire       in_last,
  // message_job_*
  input  wire       message_job_taken,
  output wire       message_job_ready,
  // fitted_*
  output reg        fitted_valid,
  input  wire       fitted_ready,
  output reg        fitted_bad,
  output reg        fitted_illegal_settings,
  output reg        fitted_last,
  output reg        fitted_data
);

  reg        slots_busy;
  reg        slots_done;
  wire       slots_ready;
  wire       slots_moves;
  reg        slots_job_bad;
  reg        slots_job_illegal_settings;
  reg  [6:0] slots_left;
  reg        filled_ended;
  reg        filled_misfit;
  wire       filled_listens;
  wire       filled_ready;
  wire       filled_fault;
  reg        fitted_skid_empty;
  wire       fitted_skid_valid;
  wire       fitted_skid_ready;
  reg        fitted_skid_held_bad;
  reg        fitted_skid_held_illegal_settings;
  reg        fitted_skid_held_last;
  reg        fitted_skid_held_data;
  wire       fitted_skid_bad;
  wire       fitted_skid_illegal_settings;
  wire       fitted_skid_last;
  wire       fitted_skid_data;
  wire       slots_ready_term;

  assign slots_moves = slots_ready || !slots_busy;
  assign message_job_ready = slots_moves && slots_done;
  assign filled_listens = !filled_ended;
  assign slots_ready_term = !filled_listens || (in_valid && !(slots_done && !in_last));
  assign slots_ready = filled_ready && slots_ready_term;
  assign in_ready = filled_ready && slots_busy && filled_listens;
  assign filled_fault = filled_misfit || !filled_listens || (in_valid && slots_done && !in_last);
  assign filled_ready = fitted_skid_empty;
  assign fitted_skid_valid = (slots_busy && slots_ready_term) || !fitted_skid_empty;
  assign fitted_skid_bad = fitted_skid_empty ? (slots_job_bad || filled_fault) : fitted_skid_held_bad;
  assign fitted_skid_illegal_settings = fitted_skid_empty ? slots_job_illegal_settings :
      fitted_skid_held_illegal_settings;
  assign fitted_skid_last = fitted_skid_empty ? slots_done : fitted_skid_held_last;
  assign fitted_skid_data = fitted_skid_empty ? (in_data && !filled_ended) : fitted_skid_held_data;
  assign fitted_skid_ready = fitted_ready || !fitted_valid;

  always @(posedge clk) begin
    if (rst) begin
      slots_busy <= 1'b0;
      slots_done <= 1'b1;
      filled_misfit <= 1'b0;
      filled_ended <= 1'b0;
      fitted_skid_empty <= 1'b1;
      fitted_valid <= 1'b0;
    end else begin
      if (slots_moves) begin
        if (slots_done) begin
          slots_busy <= job_valid && !message_job_taken;
          slots_done <= !(job_valid && !message_job_taken) || (job_message_bits[6:1] == 6'd0);
        end else begin
          slots_done <= slots_left == 7'd2;
        end
      end
      if (slots_busy) filled_misfit <= filled_fault;
      if (in_valid && in_ready) filled_ended <= in_last;
      if (slots_busy && slots_ready_term && filled_ready && slots_done) begin
        filled_ended <= 1'b0;
        filled_misfit <= 1'b0;
      end
      fitted_skid_empty <= fitted_skid_ready || !fitted_skid_valid;
      if (fitted_skid_ready) fitted_valid <= fitted_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (message_job_ready) begin
      slots_job_bad <= job_bad;
      slots_job_illegal_settings <= job_bad;
    end
    if (slots_moves) begin
      if (slots_done) begin
        slots_left <= job_message_bits;
      end else begin
        slots_left <= slots_left - 7'd1;
      end
    end
    if (fitted_skid_empty) begin
      fitted_skid_held_bad <= slots_job_bad || filled_fault;
      fitted_skid_held_illegal_settings <= slots_job_illegal_settings;
      fitted_skid_held_last <= slots_done;
      fitted_skid_held_data <= in_data && !filled_ended;
    end
    if (fitted_skid_ready) begin
      fitted_bad <= fitted_skid_bad;
      fitted_illegal_settings <= fitted_skid_illegal_settings;
      fitted_last <= fitted_skid_last;
      fitted_data <= fitted_skid_data;
    end
  end
endmodule

// Counts the bits that are sent, and makes the scrambling sequence.
// Described in SentSlots.java.
module harqgen_lte_dci_tx_sent_slots (
  input  wire        clk,
  input  wire        rst,
  // earlier_bits_*
  input  wire        earlier_bits_busy,
  input  wire        earlier_bits_done,
  input  wire        earlier_bits_job_bad,
  input  wire [10:0] earlier_bits_job_sent_bits,
  input  wire [61:0] earlier_bits_gold,
  // earlier_bits_done_*
  output wire        earlier_bits_done_ready,
  // slot_*
  output reg         slot_valid,
  input  wire        slot_ready,
  output reg         slot_bad,
  output reg         slot_last,
  output reg         slot_lane,
  output reg         slot_ends_beat,
  output reg         slot_sequence,
  output reg         slot_in_block
);

  reg         slots_busy;
  reg         slots_done;
  wire        slots_ready;
  wire        slots_moves;
  reg         slots_job_bad;
  reg  [61:0] slots_gold;
  reg         slots_lane;
  reg  [10:0] slots_left;
  reg         slot_skid_empty;
  wire        slot_skid_valid;
  wire        slot_skid_ready;
  reg         slot_skid_held_bad;
  reg         slot_skid_held_last;
  reg         slot_skid_held_lane;
  reg         slot_skid_held_ends_beat;
  reg         slot_skid_held_sequence;
  reg         slot_skid_held_in_block;
  wire        slot_skid_bad;
  wire        slot_skid_last;
  wire        slot_skid_lane;
  wire        slot_skid_ends_beat;
  wire        slot_skid_sequence;
  wire        slot_skid_in_block;

  assign slots_moves = slots_ready || !slots_busy;
  assign earlier_bits_done_ready = slots_moves && slots_done;
  assign slots_ready = slot_skid_empty;
  assign slot_skid_valid = slots_busy || !slot_skid_empty;
  assign slot_skid_bad = slot_skid_empty ? slots_job_bad : slot_skid_held_bad;
  assign slot_skid_last = slot_skid_empty ? slots_done : slot_skid_held_last;
  assign slot_skid_lane = slot_skid_empty ? slots_lane : slot_skid_held_lane;
  assign slot_skid_ends_beat = slot_skid_empty ? (slots_lane || slots_done) : slot_skid_held_ends_beat;
  assign slot_skid_sequence = slot_skid_empty ? (slots_gold[0] ^ slots_gold[31]) : slot_skid_held_sequence;
  assign slot_skid_in_block = slot_skid_empty ? !slots_job_bad : slot_skid_held_in_block;
  assign slot_skid_ready = slot_ready || !slot_valid;

  always @(posedge clk) begin
    if (rst) begin
      slots_busy <= 1'b0;
      slots_done <= 1'b1;
      slot_skid_empty <= 1'b1;
      slot_valid <= 1'b0;
    end else begin
      if (slots_moves) begin
        if (slots_done) begin
          slots_busy <= earlier_bits_busy && earlier_bits_done;
          slots_done <= !(earlier_bits_busy && earlier_bits_done) ||
              ((!earlier_bits_job_bad ? earlier_bits_job_sent_bits[10:1] : 10'd0) == 10'd0);
        end else begin
          slots_done <= slots_left == 11'd2;
        end
      end
      slot_skid_empty <= slot_skid_ready || !slot_skid_valid;
      if (slot_skid_ready) slot_valid <= slot_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (earlier_bits_done_ready) slots_job_bad <= earlier_bits_job_bad;
    if (slots_moves) begin
      if (slots_done) begin
        slots_gold <= earlier_bits_gold;
        slots_lane <= 1'b0;
        slots_left <= !earlier_bits_job_bad ? earlier_bits_job_sent_bits : 11'd0;
      end else begin
        slots_gold <= {(^slots_gold[34:31]), slots_gold[61:32], (^{slots_gold[3], slots_gold[0]}), slots_gold[30:1]};
        slots_lane <= !slots_lane && !slots_lane;
        slots_left <= slots_left - 11'd1;
      end
    end
    if (slot_skid_empty) begin
      slot_skid_held_bad <= slots_job_bad;
      slot_skid_held_last <= slots_done;
      slot_skid_held_lane <= slots_lane;
      slot_skid_held_ends_beat <= slots_lane || slots_done;
      slot_skid_held_sequence <= slots_gold[0] ^ slots_gold[31];
      slot_skid_held_in_block <= !slots_job_bad;
    end
    if (slot_skid_ready) begin
      slot_bad <= slot_skid_bad;
      slot_last <= slot_skid_last;
      slot_lane <= slot_skid_lane;
      slot_ends_beat <= slot_skid_ends_beat;
      slot_sequence <= slot_skid_sequence;
      slot_in_block <= slot_skid_in_block;
    end
  end
endmodule

// Appends the CRC, encodes, and matches the rate.
// Described in LteBlockEncoder.java, ConvolutionalEncoder.java, BufferOrder.java.
module harqgen_lte_dci_tx_encoder (
  input  wire        clk,
  input  wire        rst,
  // job_*
  input  wire        job_valid,
  input  wire        job_bad,
  input  wire [15:0] job_crc_mask,
  input  wire [7:0]  job_block_bits,
  input  wire [10:0] job_block_length,
  input  wire [7:0]  job_message_top,
  // fitter_fitted_*
  input  wire        fitter_fitted_valid,
  input  wire        fitter_fitted_illegal_settings,
  input  wire        fitter_fitted_data,
  // block_job_*
  input  wire        block_job_taken,
  // outer_block_*
  output wire        outer_block_ready,
  // block_bits_*
  input  wire        block_bits_taken,
  // block_bit_*
  output wire        block_bit_ready,
  // coded_*
  output reg         coded_valid,
  input  wire        coded_ready,
  output reg         coded_data
);

  reg         block_valid;
  wire        block_ready;
  reg  [15:0] block_crc_mask;
  reg  [7:0]  block_block_bits;
  reg  [10:0] block_block_length;
  reg  [7:0]  block_message_top;
  reg         crc_job_taken;
  wire        crc_job_ready;
  wire        crc_checked_valid;
  wire        crc_checked_ready;
  wire        crc_checked_last;
  wire        crc_checked_data;
  reg  [5:0]  earlier_bits;
  reg  [7:0]  block_head;
  reg  [7:0]  block_tail;
  reg  [7:0]  block_used;
  reg         block_crowded;
  wire        block_end_ready;
  reg         block_stored_valid;
  wire        block_stored_ready;
  reg  [5:0]  block_stored_start_state;
  reg  [7:0]  block_stored_end;
  reg         block_read_busy;
  reg         block_read_done;
  wire        block_read_ready;
  wire        block_read_moves;
  reg  [5:0]  block_read_job_start_state;
  reg  [7:0]  block_read_job_end;
  reg  [7:0]  block_ahead;
  reg         block_out_valid;
  reg         block_out_last;
  reg  [5:0]  block_out_start_state;
  reg         block_word;
  reg         replayed_skid_empty;
  wire        replayed_skid_valid;
  wire        replayed_skid_ready;
  reg         replayed_skid_held_data;
  reg         replayed_skid_held_last;
  reg  [5:0]  replayed_skid_held_start_state;
  wire        replayed_skid_data;
  wire        replayed_skid_last;
  wire [5:0]  replayed_skid_start_state;
  reg         replayed_valid;
  wire        replayed_ready;
  reg         replayed_data;
  reg         replayed_last;
  reg  [5:0]  replayed_start_state;
  reg  [5:0]  state;
  reg         begun;
  wire [6:0]  window;
  reg         step_skid_empty;
  wire        step_skid_valid;
  wire        step_skid_ready;
  reg  [2:0]  step_skid_held_data;
  reg         step_skid_held_last;
  wire [2:0]  step_skid_data;
  wire        step_skid_last;
  reg         step_valid;
  wire        step_ready;
  reg  [2:0]  step_data;
  reg         step_last;
  reg         order_job_taken;
  wire        order_job_ready;
  reg         order_waiting1_valid;
  wire        order_waiting1_ready;
  reg  [7:0]  order_waiting1_block_bits;
  reg         order_waiting2_valid;
  wire        order_waiting2_ready;
  reg  [7:0]  order_waiting2_block_bits;
  wire        buffer_order_cell_valid;
  wire        buffer_order_cell_ready;
  wire        buffer_order_cell_last;
  wire [6:0]  buffer_order_cell_coded_step;
  wire [2:0]  buffer_order_cell_coded_output;
  wire        buffer_order_cell_occupied;
  wire [8:0]  buffer_order_cell_buffer_place;
  reg  [6:0]  steps;
  reg  [1:0]  word_filled;
  wire        word_read_ready;
  wire        word_stored;
  wire        word_freed;
  reg         word_write_bank;
  reg         word_read_bank;
  reg  [2:0]  word_ram_word;
  reg         word_out_valid;
  reg         word_out_last;
  reg  [2:0]  word_out_coded_output;
  reg         word_out_occupied;
  reg  [8:0]  word_out_buffer_place;
  reg         fetched_valid;
  reg         fetched_last;
  reg  [2:0]  fetched_coded_output;
  reg         fetched_occupied;
  reg  [8:0]  fetched_buffer_place;
  reg  [2:0]  fetched_data;
  reg         sent_job_taken;
  wire        sent_job_ready;
  reg         sent_waiting1_valid;
  wire        sent_waiting1_ready;
  reg  [7:0]  sent_waiting1_block_bits;
  reg  [10:0] sent_waiting1_block_length;
  reg         sent_waiting2_valid;
  wire        sent_waiting2_ready;
  reg  [7:0]  sent_waiting2_block_bits;
  reg  [10:0] sent_waiting2_block_length;
  reg         measured_valid;
  wire        measured_ready;
  reg  [10:0] measured_block_length;
  reg  [8:0]  measured_top_place;
  reg         circle_busy;
  reg         circle_done;
  wire        circle_ready;
  wire        circle_moves;
  reg  [8:0]  circle_job_top_place;
  reg  [8:0]  circle_place;
  reg  [10:0] circle_left;
  reg         sent_skid_empty;
  wire        sent_skid_valid;
  wire        sent_skid_ready;
  reg         sent_skid_held_last;
  reg  [8:0]  sent_skid_held_address;
  wire        sent_skid_last;
  wire [8:0]  sent_skid_address;
  reg         sent_valid;
  wire        sent_ready;
  reg         sent_last;
  reg  [8:0]  sent_address;
  reg  [1:0]  circular_filled;
  wire        circular_read_ready;
  wire        circular_stored;
  wire        circular_freed;
  reg         circular_write_bank;
  reg         circular_read_bank;
  reg         circular_ram_word;
  reg         circular_out_valid;
  reg         coded_skid_empty;
  wire        coded_skid_valid;
  wire        coded_skid_ready;
  reg         coded_skid_held_data;
  wire        coded_skid_data;
  wire        block_ram_write_enable;
  wire [2:0]  step_skid_held_data_term;
  wire        word_ram_write_enable;
  wire [7:0]  word_ram_write_address;
  wire [7:0]  word_ram_word_address;
  wire        circular_ram_write_enable;
  wire [9:0]  circular_ram_write_address;
  wire        circular_ram_write_data;
  wire [9:0]  circular_ram_word_address;

  harqgen_lte_dci_tx_encoder_crc crc (
    .clk                            (clk),
    .rst                            (rst),
    .fitter_fitted_valid            (fitter_fitted_valid),
    .fitter_fitted_illegal_settings (fitter_fitted_illegal_settings),
    .fitter_fitted_data             (fitter_fitted_data),
    .block_bits_taken               (block_bits_taken),
    .block_bit_ready                (block_bit_ready),
    .block_valid                    (block_valid),
    .block_crc_mask                 (block_crc_mask),
    .block_block_bits               (block_block_bits),
    .block_message_top              (block_message_top),
    .crc_job_taken                  (crc_job_taken),
    .crc_job_ready                  (crc_job_ready),
    .checked_valid                  (crc_checked_valid),
    .checked_ready                  (crc_checked_ready),
    .checked_last                   (crc_checked_last),
    .checked_data                   (crc_checked_data)
  );

  harqgen_lte_dci_tx_encoder_buffer_order buffer_order (
    .clk                       (clk),
    .rst                       (rst),
    .order_waiting2_valid      (order_waiting2_valid),
    .order_waiting2_ready      (order_waiting2_ready),
    .order_waiting2_block_bits (order_waiting2_block_bits),
    .cell_valid                (buffer_order_cell_valid),
    .cell_ready                (buffer_order_cell_ready),
    .cell_last                 (buffer_order_cell_last),
    .cell_coded_step           (buffer_order_cell_coded_step),
    .cell_coded_output         (buffer_order_cell_coded_output),
    .cell_occupied             (buffer_order_cell_occupied),
    .cell_buffer_place         (buffer_order_cell_buffer_place)
  );

  assign outer_block_ready = !block_valid;
  assign crc_checked_ready = !block_crowded && (!crc_checked_last || block_end_ready);
  assign block_ram_write_enable = crc_checked_valid && crc_checked_ready;
  assign block_end_ready = !block_stored_valid;
  assign block_read_moves = block_read_ready || !block_read_busy;
  assign block_stored_ready = block_read_moves && block_read_done;
  assign block_read_ready = replayed_skid_empty;
  assign replayed_skid_valid = block_out_valid || !replayed_skid_empty;
  assign replayed_skid_data = replayed_skid_empty ? block_word : replayed_skid_held_data;
  assign replayed_skid_last = replayed_skid_empty ? block_out_last : replayed_skid_held_last;
  assign replayed_skid_start_state = replayed_skid_empty ? block_out_start_state : replayed_skid_held_start_state;
  assign replayed_skid_ready = replayed_ready || !replayed_valid;
  assign window = {replayed_data, (begun ? state : replayed_start_state)};
  assign replayed_ready = step_skid_empty;
  assign step_skid_valid = replayed_valid || !step_skid_empty;
  assign step_skid_held_data_term = {(^(window & 7'd117)), (^(window & 7'd121)), (^(window & 7'd91))};
  assign step_skid_data = step_skid_empty ? step_skid_held_data_term : step_skid_held_data;
  assign step_skid_last = step_skid_empty ? replayed_last : step_skid_held_last;
  assign step_skid_ready = step_ready || !step_valid;
  assign order_job_ready = !order_waiting1_valid;
  assign order_waiting1_ready = !order_waiting2_valid;
  assign step_ready = !word_filled[1];
  assign buffer_order_cell_ready = word_read_ready && word_filled[0];
  assign word_stored = step_valid && step_ready && step_last;
  assign word_freed = buffer_order_cell_valid && word_filled[0] && word_read_ready && buffer_order_cell_last;
  assign word_ram_write_enable = step_valid && step_ready;
  assign word_ram_write_address = {steps, word_write_bank};
  assign word_ram_word_address = {buffer_order_cell_coded_step, word_read_bank};
  assign block_ready = (crc_job_taken || crc_job_ready) && (order_job_taken || order_job_ready) &&
      (sent_job_taken || sent_job_ready);
  assign sent_job_ready = !sent_waiting1_valid;
  assign sent_waiting1_ready = !sent_waiting2_valid;
  assign sent_waiting2_ready = !measured_valid;
  assign circle_moves = circle_ready || !circle_busy;
  assign measured_ready = circle_moves && circle_done;
  assign circle_ready = sent_skid_empty;
  assign sent_skid_valid = circle_busy || !sent_skid_empty;
  assign sent_skid_last = sent_skid_empty ? circle_done : sent_skid_held_last;
  assign sent_skid_address = sent_skid_empty ? circle_place : sent_skid_held_address;
  assign sent_skid_ready = sent_ready || !sent_valid;
  assign word_read_ready = !circular_filled[1];
  assign sent_ready = circular_read_ready && circular_filled[0];
  assign circular_stored = fetched_valid && word_read_ready && fetched_last;
  assign circular_freed = sent_valid && circular_filled[0] && circular_read_ready && sent_last;
  assign circular_ram_write_enable = fetched_valid && word_read_ready && fetched_occupied;
  assign circular_ram_write_address = {fetched_buffer_place, circular_write_bank};
  assign circular_ram_write_data = (fetched_data & fetched_coded_output) != 3'd0;
  assign circular_ram_word_address = {sent_address, circular_read_bank};
  assign circular_read_ready = coded_skid_empty;
  assign coded_skid_valid = circular_out_valid || !coded_skid_empty;
  assign coded_skid_data = coded_skid_empty ? circular_ram_word : coded_skid_held_data;
  assign coded_skid_ready = coded_ready || !coded_valid;

  always @(posedge clk) begin
    if (rst) begin
      block_valid <= 1'b0;
      crc_job_taken <= 1'b0;
      earlier_bits <= 6'd0;
      block_used <= 8'd0;
      block_crowded <= 1'b0;
      block_tail <= 8'd0;
      block_stored_valid <= 1'b0;
      block_read_busy <= 1'b0;
      block_read_done <= 1'b1;
      block_head <= 8'd0;
      block_ahead <= 8'd1;
      block_out_valid <= 1'b0;
      replayed_skid_empty <= 1'b1;
      replayed_valid <= 1'b0;
      begun <= 1'b0;
      state <= 6'd0;
      step_skid_empty <= 1'b1;
      step_valid <= 1'b0;
      order_job_taken <= 1'b0;
      order_waiting1_valid <= 1'b0;
      order_waiting2_valid <= 1'b0;
      steps <= 7'd0;
      word_filled <= 2'd0;
      word_write_bank <= 1'b0;
      word_read_bank <= 1'b0;
      word_out_valid <= 1'b0;
      fetched_valid <= 1'b0;
      sent_job_taken <= 1'b0;
      sent_waiting1_valid <= 1'b0;
      sent_waiting2_valid <= 1'b0;
      measured_valid <= 1'b0;
      circle_busy <= 1'b0;
      circle_done <= 1'b1;
      sent_skid_empty <= 1'b1;
      sent_valid <= 1'b0;
      circular_filled <= 2'd0;
      circular_write_bank <= 1'b0;
      circular_read_bank <= 1'b0;
      circular_out_valid <= 1'b0;
      coded_skid_empty <= 1'b1;
      coded_valid <= 1'b0;
    end else begin
      block_valid <= block_valid ? !block_ready : (job_valid && !block_job_taken && !job_bad);
      crc_job_taken <= block_valid && (crc_job_taken || crc_job_ready) && !block_ready;
      if (crc_checked_valid && crc_checked_ready) earlier_bits <= {crc_checked_data, earlier_bits[5:1]};
      block_used <= block_tail - block_head;
      block_crowded <= block_used[7:2] >= 6'd63;
      if (crc_checked_valid && crc_checked_ready) block_tail <= block_tail + 8'd1;
      block_stored_valid <= block_stored_valid ? !block_stored_ready :
          (crc_checked_valid && crc_checked_last && !block_crowded);
      if (block_read_moves) begin
        if (block_read_done) begin
          block_read_busy <= block_stored_valid;
          block_read_done <= !block_stored_valid;
        end else begin
          block_read_done <= block_ahead == block_read_job_end;
        end
      end
      if (block_read_busy && block_read_ready) begin
        block_head <= block_ahead;
        block_ahead <= block_ahead + 8'd1;
      end
      if (block_read_ready) block_out_valid <= block_read_busy;
      replayed_skid_empty <= replayed_skid_ready || !replayed_skid_valid;
      if (replayed_skid_ready) replayed_valid <= replayed_skid_valid;
      if (replayed_valid && replayed_ready) begun <= !replayed_last;
      if (replayed_valid && replayed_ready) state <= window[6:1];
      step_skid_empty <= step_skid_ready || !step_skid_valid;
      if (step_skid_ready) step_valid <= step_skid_valid;
      order_job_taken <= block_valid && (order_job_taken || order_job_ready) && !block_ready;
      order_waiting1_valid <= order_waiting1_valid ? !order_waiting1_ready : (block_valid && !order_job_taken);
      order_waiting2_valid <= order_waiting2_valid ? !order_waiting2_ready : order_waiting1_valid;
      if (step_valid && step_ready) steps <= !step_last ? (steps + 7'd1) : 7'd0;
      if (word_stored && !word_freed) begin
        word_filled <= {word_filled[0], 1'b1};
      end else if (word_freed && !word_stored) begin
        word_filled <= {1'b0, word_filled[1]};
      end
      if (word_stored) word_write_bank <= !word_write_bank;
      if (word_freed) word_read_bank <= !word_read_bank;
      if (word_read_ready) word_out_valid <= buffer_order_cell_valid && word_filled[0];
      if (word_read_ready) fetched_valid <= word_out_valid;
      sent_job_taken <= block_valid && (sent_job_taken || sent_job_ready) && !block_ready;
      sent_waiting1_valid <= sent_waiting1_valid ? !sent_waiting1_ready : (block_valid && !sent_job_taken);
      sent_waiting2_valid <= sent_waiting2_valid ? !sent_waiting2_ready : sent_waiting1_valid;
      measured_valid <= measured_valid ? !measured_ready : sent_waiting2_valid;
      if (circle_moves) begin
        if (circle_done) begin
          circle_busy <= measured_valid;
          circle_done <= !measured_valid || (measured_block_length[10:1] == 10'd0);
        end else begin
          circle_done <= circle_left == 11'd2;
        end
      end
      sent_skid_empty <= sent_skid_ready || !sent_skid_valid;
      if (sent_skid_ready) sent_valid <= sent_skid_valid;
      if (circular_stored && !circular_freed) begin
        circular_filled <= {circular_filled[0], 1'b1};
      end else if (circular_freed && !circular_stored) begin
        circular_filled <= {1'b0, circular_filled[1]};
      end
      if (circular_stored) circular_write_bank <= !circular_write_bank;
      if (circular_freed) circular_read_bank <= !circular_read_bank;
      if (circular_read_ready) circular_out_valid <= sent_valid && circular_filled[0];
      coded_skid_empty <= coded_skid_ready || !coded_skid_valid;
      if (coded_skid_ready) coded_valid <= coded_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!block_valid) begin
      block_crc_mask <= job_crc_mask;
      block_block_bits <= job_block_bits;
      block_block_length <= job_block_length;
      block_message_top <= job_message_top;
    end
    if (!block_stored_valid) begin
      block_stored_start_state <= {crc_checked_data, earlier_bits[5:1]};
      block_stored_end <= block_tail;
    end
    if (block_stored_ready) begin
      block_read_job_start_state <= block_stored_start_state;
      block_read_job_end <= block_stored_end;
    end
    if (block_read_ready) begin
      block_out_last <= block_read_done;
      block_out_start_state <= block_read_job_start_state;
    end
    if (replayed_skid_empty) begin
      replayed_skid_held_data <= block_word;
      replayed_skid_held_last <= block_out_last;
      replayed_skid_held_start_state <= block_out_start_state;
    end
    if (replayed_skid_ready) begin
      replayed_data <= replayed_skid_data;
      replayed_last <= replayed_skid_last;
      replayed_start_state <= replayed_skid_start_state;
    end
    if (step_skid_empty) begin
      step_skid_held_data <= step_skid_held_data_term;
      step_skid_held_last <= replayed_last;
    end
    if (step_skid_ready) begin
      step_data <= step_skid_data;
      step_last <= step_skid_last;
    end
    if (!order_waiting1_valid) order_waiting1_block_bits <= block_block_bits;
    if (!order_waiting2_valid) order_waiting2_block_bits <= order_waiting1_block_bits;
    if (word_read_ready) begin
      word_out_last <= buffer_order_cell_last;
      word_out_coded_output <= buffer_order_cell_coded_output;
      word_out_occupied <= buffer_order_cell_occupied;
      word_out_buffer_place <= buffer_order_cell_buffer_place;
    end
    if (word_read_ready) begin
      fetched_last <= word_out_last;
      fetched_coded_output <= word_out_coded_output;
      fetched_occupied <= word_out_occupied;
      fetched_buffer_place <= word_out_buffer_place;
      fetched_data <= word_ram_word;
    end
    if (!sent_waiting1_valid) begin
      sent_waiting1_block_bits <= block_block_bits;
      sent_waiting1_block_length <= block_block_length;
    end
    if (!sent_waiting2_valid) begin
      sent_waiting2_block_bits <= sent_waiting1_block_bits;
      sent_waiting2_block_length <= sent_waiting1_block_length;
    end
    if (!measured_valid) begin
      measured_block_length <= sent_waiting2_block_length;
      measured_top_place <= {1'b0, sent_waiting2_block_bits} + {sent_waiting2_block_bits, 1'b0} - 9'd1;
    end
    if (measured_ready) circle_job_top_place <= measured_top_place;
    if (circle_moves) begin
      if (circle_done) begin
        circle_place <= 9'd0;
        circle_left <= measured_block_length;
      end else begin
        circle_place <= (circle_place != circle_job_top_place) ? (circle_place + 9'd1) : 9'd0;
        circle_left <= circle_left - 11'd1;
      end
    end
    if (sent_skid_empty) begin
      sent_skid_held_last <= circle_done;
      sent_skid_held_address <= circle_place;
    end
    if (sent_skid_ready) begin
      sent_last <= sent_skid_last;
      sent_address <= sent_skid_address;
    end
    if (coded_skid_empty) coded_skid_held_data <= circular_ram_word;
    if (coded_skid_ready) coded_data <= coded_skid_data;
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] block_ram [0:255];

  always @(posedge clk) begin
    if (block_ram_write_enable) block_ram[block_tail] <= crc_checked_data;
  end

  always @(posedge clk) begin
    if (block_read_ready) block_word <= block_ram[block_head];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [2:0] word_ram [0:255];

  always @(posedge clk) begin
    if (word_ram_write_enable) word_ram[word_ram_write_address] <= step_data;
  end

  always @(posedge clk) begin
    if (word_read_ready) word_ram_word <= word_ram[word_ram_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] circular_ram [0:767];

  always @(posedge clk) begin
    if (circular_ram_write_enable) circular_ram[circular_ram_write_address] <= circular_ram_write_data;
  end

  always @(posedge clk) begin
    if (circular_read_ready) circular_ram_word <= circular_ram[circular_ram_word_address];
  end

  wire [2:0] unused_bits = {block_used[1:0], earlier_bits[0]};
endmodule

// Pads the message, and appends its CRC.
// Described in BlockSlots.java, CrcRegister.java.
module harqgen_lte_dci_tx_encoder_crc (
  input  wire        clk,
  input  wire        rst,
  // fitter_fitted_*
  input  wire        fitter_fitted_valid,
  input  wire        fitter_fitted_illegal_settings,
  input  wire        fitter_fitted_data,
  // block_bits_*
  input  wire        block_bits_taken,
  // block_bit_*
  output wire        block_bit_ready,
  // block_*
  input  wire        block_valid,
  input  wire [15:0] block_crc_mask,
  input  wire [7:0]  block_block_bits,
  input  wire [7:0]  block_message_top,
  // crc_job_*
  input  wire        crc_job_taken,
  output wire        crc_job_ready,
  // checked_*
  output reg         checked_valid,
  input  wire        checked_ready,
  output reg         checked_last,
  output reg         checked_data
);

  reg         slots_busy;
  reg         slots_done;
  wire        slots_ready;
  wire        slots_moves;
  reg  [15:0] slots_job_crc_mask;
  reg  [7:0]  slots_job_message_top;
  reg  [7:0]  slots_slot;
  reg  [7:0]  slots_later;
  reg         slots_past_message;
  reg         slot_valid;
  wire        slot_ready;
  reg         slot_last;
  reg         slot_in_message;
  reg         slot_in_crc;
  reg         slot_masked;
  wire        filled_ready;
  reg  [15:0] remainder;
  wire        checked_bit;
  reg         checked_skid_empty;
  wire        checked_skid_valid;
  wire        checked_skid_ready;
  reg         checked_skid_held_last;
  reg         checked_skid_held_data;
  wire        checked_skid_last;
  wire        checked_skid_data;
  wire [15:0] slot_masked_shifted;
  wire        slot_ready_term;

  assign slots_moves = slots_ready || !slots_busy;
  assign crc_job_ready = slots_moves && slots_done;
  assign slots_ready = slot_ready || !slot_valid;
  assign slot_masked_shifted = slots_job_crc_mask >> slots_later;
  assign slot_ready_term = !slot_in_message ||
      (fitter_fitted_valid && !block_bits_taken && !fitter_fitted_illegal_settings);
  assign slot_ready = filled_ready && slot_ready_term;
  assign block_bit_ready = filled_ready && slot_valid && slot_in_message;
  assign checked_bit = slot_in_crc ? (remainder[15] ^ slot_masked) : (fitter_fitted_data && slot_in_message);
  assign filled_ready = checked_skid_empty;
  assign checked_skid_valid = (slot_valid && slot_ready_term) || !checked_skid_empty;
  assign checked_skid_last = checked_skid_empty ? slot_last : checked_skid_held_last;
  assign checked_skid_data = checked_skid_empty ? checked_bit : checked_skid_held_data;
  assign checked_skid_ready = checked_ready || !checked_valid;

  always @(posedge clk) begin
    if (rst) begin
      slots_busy <= 1'b0;
      slots_done <= 1'b1;
      slot_valid <= 1'b0;
      remainder <= 16'd0;
      checked_skid_empty <= 1'b1;
      checked_valid <= 1'b0;
    end else begin
      if (slots_moves) begin
        if (slots_done) begin
          slots_busy <= block_valid && !crc_job_taken;
          slots_done <= !(block_valid && !crc_job_taken);
        end else begin
          slots_done <= slots_later == 8'd1;
        end
      end
      if (slots_ready) slot_valid <= slots_busy;
      if (slot_valid && slot_ready_term && filled_ready) begin
        remainder <= slot_last ? 16'd0 : ({remainder[14:0], 1'b0} ^
            ((remainder[15] ^ slot_masked ^ checked_bit) ? 16'd4129 : 16'd0));
      end
      checked_skid_empty <= checked_skid_ready || !checked_skid_valid;
      if (checked_skid_ready) checked_valid <= checked_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (crc_job_ready) begin
      slots_job_crc_mask <= block_crc_mask;
      slots_job_message_top <= block_message_top;
    end
    if (slots_moves) begin
      if (slots_done) begin
        slots_slot <= 8'd0;
        slots_later <= block_block_bits - 8'd1;
        slots_past_message <= 1'b0;
      end else begin
        slots_slot <= slots_slot + 8'd1;
        slots_later <= slots_later - 8'd1;
        slots_past_message <= slots_past_message || (slots_slot == slots_job_message_top);
      end
    end
    if (slots_ready) begin
      slot_last <= slots_done;
      slot_in_message <= !slots_past_message;
      slot_in_crc <= slots_later < 8'd16;
      slot_masked <= slot_masked_shifted[0];
    end
    if (checked_skid_empty) begin
      checked_skid_held_last <= slot_last;
      checked_skid_held_data <= checked_bit;
    end
    if (checked_skid_ready) begin
      checked_last <= checked_skid_last;
      checked_data <= checked_skid_data;
    end
  end

  wire [14:0] unused_bits = slot_masked_shifted[15:1];
endmodule

// Lists the coded bits in the order of the circular buffer.
// Described in BufferOrder.java.
module harqgen_lte_dci_tx_encoder_buffer_order (
  input  wire       clk,
  input  wire       rst,
  // order_waiting2_*
  input  wire       order_waiting2_valid,
  output wire       order_waiting2_ready,
  input  wire [7:0] order_waiting2_block_bits,
  // cell_*
  output reg        cell_valid,
  input  wire       cell_ready,
  output reg        cell_last,
  output reg  [6:0] cell_coded_step,
  output reg  [2:0] cell_coded_output,
  output reg        cell_occupied,
  output reg  [8:0] cell_buffer_place
);

  reg        columns_busy;
  reg        columns_done;
  wire       columns_ready;
  wire       columns_moves;
  reg  [7:0] columns_job_block_bits;
  reg  [6:0] columns_next;
  reg  [6:0] columns_column_turn;
  reg        column_valid;
  wire       column_ready;
  reg  [7:0] column_block_bits;
  reg        column_last;
  reg  [4:0] column_coded_step;
  reg  [2:0] column_coded_output;
  reg        sized_skid_empty;
  wire       sized_skid_valid;
  wire       sized_skid_ready;
  reg        sized_skid_held_last;
  reg  [4:0] sized_skid_held_coded_step;
  reg  [2:0] sized_skid_held_coded_output;
  reg        sized_skid_held_occupied;
  reg  [3:0] sized_skid_held_later_rows;
  wire       sized_skid_last;
  wire [4:0] sized_skid_coded_step;
  wire [2:0] sized_skid_coded_output;
  wire       sized_skid_occupied;
  wire [3:0] sized_skid_later_rows;
  reg        sized_valid;
  wire       sized_ready;
  reg        sized_last;
  reg  [4:0] sized_coded_step;
  reg  [2:0] sized_coded_output;
  reg        sized_occupied;
  reg  [3:0] sized_later_rows;
  reg  [3:0] row_number;
  wire       row_number_is_final;
  wire       row_number_ready;
  reg  [8:0] occupied_cells;
  reg        cell_skid_empty;
  wire       cell_skid_valid;
  wire       cell_skid_ready;
  reg        cell_skid_held_last;
  reg  [6:0] cell_skid_held_coded_step;
  reg  [2:0] cell_skid_held_coded_output;
  reg        cell_skid_held_occupied;
  reg  [8:0] cell_skid_held_buffer_place;
  wire       cell_skid_last;
  wire [6:0] cell_skid_coded_step;
  wire [2:0] cell_skid_coded_output;
  wire       cell_skid_occupied;
  wire [8:0] cell_skid_buffer_place;
  wire [8:0] sized_skid_held_occupied_sum;

  assign columns_moves = columns_ready || !columns_busy;
  assign order_waiting2_ready = columns_moves && columns_done;
  assign columns_ready = column_ready || !column_valid;
  assign column_ready = sized_skid_empty;
  assign sized_skid_valid = column_valid || !sized_skid_empty;
  assign sized_skid_held_occupied_sum = {1'b0, column_block_bits} + ~{4'd0, column_coded_step};
  assign sized_skid_last = sized_skid_empty ? column_last : sized_skid_held_last;
  assign sized_skid_coded_step = sized_skid_empty ? column_coded_step : sized_skid_held_coded_step;
  assign sized_skid_coded_output = sized_skid_empty ? column_coded_output : sized_skid_held_coded_output;
  assign sized_skid_occupied = sized_skid_empty ? !sized_skid_held_occupied_sum[8] : sized_skid_held_occupied;
  assign sized_skid_later_rows = sized_skid_empty ?
      (!sized_skid_held_occupied_sum[8] ? sized_skid_held_occupied_sum[8:5] : 4'd0) : sized_skid_held_later_rows;
  assign sized_skid_ready = sized_ready || !sized_valid;
  assign row_number_is_final = row_number == sized_later_rows;
  assign sized_ready = row_number_ready && row_number_is_final;
  assign row_number_ready = cell_skid_empty;
  assign cell_skid_valid = sized_valid || !cell_skid_empty;
  assign cell_skid_last = cell_skid_empty ? (sized_last && row_number_is_final) : cell_skid_held_last;
  assign cell_skid_coded_step = cell_skid_empty ? {row_number[1:0], sized_coded_step} : cell_skid_held_coded_step;
  assign cell_skid_coded_output = cell_skid_empty ? sized_coded_output : cell_skid_held_coded_output;
  assign cell_skid_occupied = cell_skid_empty ? sized_occupied : cell_skid_held_occupied;
  assign cell_skid_buffer_place = cell_skid_empty ? occupied_cells : cell_skid_held_buffer_place;
  assign cell_skid_ready = cell_ready || !cell_valid;

  always @(posedge clk) begin
    if (rst) begin
      columns_busy <= 1'b0;
      columns_done <= 1'b1;
      column_valid <= 1'b0;
      sized_skid_empty <= 1'b1;
      sized_valid <= 1'b0;
      row_number <= 4'd0;
      occupied_cells <= 9'd0;
      cell_skid_empty <= 1'b1;
      cell_valid <= 1'b0;
    end else begin
      if (columns_moves) begin
        if (columns_done) begin
          columns_busy <= order_waiting2_valid;
          columns_done <= !order_waiting2_valid;
        end else begin
          columns_done <= columns_next == 7'd95;
        end
      end
      if (columns_ready) column_valid <= columns_busy;
      sized_skid_empty <= sized_skid_ready || !sized_skid_valid;
      if (sized_skid_ready) sized_valid <= sized_skid_valid;
      if (sized_valid && row_number_ready) row_number <= !row_number_is_final ? (row_number + 4'd1) : 4'd0;
      if (sized_valid && row_number_ready) begin
        occupied_cells <= !(sized_last && row_number_is_final) ? (occupied_cells + {8'd0, sized_occupied}) : 9'd0;
      end
      cell_skid_empty <= cell_skid_ready || !cell_skid_valid;
      if (cell_skid_ready) cell_valid <= cell_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (order_waiting2_ready) columns_job_block_bits <= order_waiting2_block_bits;
    if (columns_moves) begin
      if (columns_done) begin
        columns_next <= 7'd1;
        columns_column_turn <= 7'd0;
      end else begin
        columns_next <= columns_next + 7'd1;
        columns_column_turn <= columns_next;
      end
    end
    if (columns_ready) begin
      column_block_bits <= columns_job_block_bits;
      column_last <= columns_done;
      column_coded_step <= {columns_column_turn[0], columns_column_turn[1], columns_column_turn[2],
          columns_column_turn[3], !columns_column_turn[4]} + columns_job_block_bits[4:0];
      column_coded_output <= {(columns_column_turn[6:5] == 2'd2), (columns_column_turn[6:5] == 2'd1),
          (columns_column_turn[6:5] == 2'd0)};
    end
    if (sized_skid_empty) begin
      sized_skid_held_last <= column_last;
      sized_skid_held_coded_step <= column_coded_step;
      sized_skid_held_coded_output <= column_coded_output;
      sized_skid_held_occupied <= !sized_skid_held_occupied_sum[8];
      sized_skid_held_later_rows <= !sized_skid_held_occupied_sum[8] ? sized_skid_held_occupied_sum[8:5] : 4'd0;
    end
    if (sized_skid_ready) begin
      sized_last <= sized_skid_last;
      sized_coded_step <= sized_skid_coded_step;
      sized_coded_output <= sized_skid_coded_output;
      sized_occupied <= sized_skid_occupied;
      sized_later_rows <= sized_skid_later_rows;
    end
    if (cell_skid_empty) begin
      cell_skid_held_last <= sized_last && row_number_is_final;
      cell_skid_held_coded_step <= {row_number[1:0], sized_coded_step};
      cell_skid_held_coded_output <= sized_coded_output;
      cell_skid_held_occupied <= sized_occupied;
      cell_skid_held_buffer_place <= occupied_cells;
    end
    if (cell_skid_ready) begin
      cell_last <= cell_skid_last;
      cell_coded_step <= cell_skid_coded_step;
      cell_coded_output <= cell_skid_coded_output;
      cell_occupied <= cell_skid_occupied;
      cell_buffer_place <= cell_skid_buffer_place;
    end
  end

  wire [4:0] unused_bits = sized_skid_held_occupied_sum[4:0];
endmodule

// verilator lint_restore

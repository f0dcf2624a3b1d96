// Module harqgen_nr_bch_tx: 5G NR broadcast channel transmitter
//
// Generated; do not edit. To make it again:
//   harqgen generate nr-bch-tx -o .
//
// Codes the broadcast channel (TS 38.212 7.1): it interleaves and scrambles 32 bits, appends a CRC of 24, and
// sends 864 bits, two a beat.
//
// | bits of in | hold |
// | --- | --- |
// | 0 to 23 | The broadcast message, with the frame number's top six bits at 1 to 6 |
// | 24 to 27 | The frame number's low four bits, highest first |
// | 28 | The half frame |
// | 29 to 31 | With lmax=64, bits 5, 4 and 3 of the SS block's index; else the top bit of k_SSB and two spare bits |
//
// The core takes all 32 as given. cell seeds both scramblers. The first always runs. The second, on the coded
// bits, runs with scramble=1, and takes its start from the low bits of ssb-index: two with lmax=4, and else three.
//
// The core works out the [polar code](../polar.md) for each frame, so its sizes may change from one frame to the
// next. [5G NR control channels](../control.md) has the evidence for the bits.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Settings
//   setting    default  meaning
//   cell       0        The cell's identity, which seeds both scramblers: 0 to 1007.
//   lmax       8        L_max, the most SS blocks in a half frame: 4, 8, 64.
//   ssb-index  0        The SS block's index: 0 to 63.
//   scramble   0        1 to scramble the coded bits too: 0, 1.
//
// Ports
//   port               direction  bits  meaning
//   clk                in         1     the clock; everything happens on its rising edge
//   rst                in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid  in         1     a frame's settings are offered
//   s_axis_cfg_tready  out        1     the core takes the beat
//   s_axis_cfg_tdata   in         24    see the bit layout; other bits are ignored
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
//   s_axis_cfg_tdata  [9:0]    cell: 0 to 1007
//   s_axis_cfg_tdata  [11:10]  lmax: 0=4, 1=8, 2=64
//   s_axis_cfg_tdata  [17:12]  ssb-index: 0 to 63
//   s_axis_cfg_tdata  [18]     scramble: 0, 1
//   s_axis_tdata      [0]      in: one bit
//   m_axis_tdata      [1:0]    out: 2 bits, the earliest lowest
//   m_axis_tuser      [0]      1 on the last beat of a refused frame
//   m_axis_tuser      [2:1]    the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     for each polar block, the [slowest step](../polar.md#timing): a little over the larger of N and E.
//            This is for equal frames back to back, with no gaps or stalls.
//   latency  about 2.5 N + 100. This is from the first input beat to the first output beat, in an idle core that
//            is offered settings and data together, with no gaps. Back to back, a frame also waits for those
//            before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in ControlSender.java, NrControlTxCore.java, Variant.java, GoldRegisters.java, BchChannel.java,
// ControlRoutes.java, SentSlots.java.
module harqgen_nr_bch_tx (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [23:0] s_axis_cfg_tdata,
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
  reg  [9:0]  cfg_cell;
  reg  [1:0]  cfg_lmax;
  reg  [5:0]  cfg_ssb_index;
  reg         cfg_scramble;
  wire        cfg_illegal;
  reg         job_valid;
  wire        job_ready;
  reg  [9:0]  job_cell;
  reg  [1:0]  job_lmax;
  reg  [5:0]  job_ssb_index;
  reg         job_scramble;
  reg         job_bad;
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
  wire [9:0]  fitter_fitted_cell;
  wire [1:0]  fitter_fitted_lmax;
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
  reg  [9:0]  sent_waiting1_cell;
  reg  [1:0]  sent_waiting1_lmax;
  reg  [5:0]  sent_waiting1_ssb_index;
  reg         sent_waiting1_scramble;
  reg         sent_waiting1_bad;
  reg         sent_waiting2_valid;
  wire        sent_waiting2_ready;
  reg  [9:0]  sent_waiting2_cell;
  reg  [1:0]  sent_waiting2_lmax;
  reg  [5:0]  sent_waiting2_ssb_index;
  reg         sent_waiting2_scramble;
  reg         sent_waiting2_bad;
  reg         sent_waiting3_valid;
  wire        sent_waiting3_ready;
  reg  [9:0]  sent_waiting3_cell;
  reg  [1:0]  sent_waiting3_lmax;
  reg  [5:0]  sent_waiting3_ssb_index;
  reg         sent_waiting3_scramble;
  reg         sent_waiting3_bad;
  reg         earlier_blocks_busy;
  reg         earlier_blocks_done;
  wire        earlier_blocks_ready;
  wire        earlier_blocks_moves;
  reg         earlier_blocks_job_bad;
  reg  [61:0] earlier_blocks_gold;
  reg  [7:0]  earlier_blocks_left;
  wire        earlier_blocks_done_ready;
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
  wire        payload_bit_valid;
  wire        payload_bit_ready;
  wire        payload_bit_data;
  wire        encoder_selector_coded_valid;
  wire        encoder_selector_coded_ready;
  wire        encoder_selector_coded_data;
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
  wire [7:0]  earlier_blocks_done_term;
  wire [61:0] earlier_blocks_gold_term;
  wire [1:0]  earlier_lanes_term;
  wire [1:0]  out_skid_held_count_sum;

  harqgen_nr_bch_tx_fitter fitter (
    .clk                     (clk),
    .rst                     (rst),
    .job_valid               (job_valid),
    .job_cell                (job_cell),
    .job_lmax                (job_lmax),
    .job_bad                 (job_bad),
    .in_valid                (in_valid),
    .in_ready                (in_ready),
    .in_data                 (in_data),
    .in_last                 (in_last),
    .message_job_taken       (message_job_taken),
    .message_job_ready       (message_job_ready),
    .fitted_valid            (fitter_fitted_valid),
    .fitted_ready            (fitter_fitted_ready),
    .fitted_cell             (fitter_fitted_cell),
    .fitted_lmax             (fitter_fitted_lmax),
    .fitted_bad              (fitter_fitted_bad),
    .fitted_illegal_settings (fitter_fitted_illegal_settings),
    .fitted_last             (fitter_fitted_last),
    .fitted_data             (fitter_fitted_data)
  );

  harqgen_nr_bch_tx_sent_slots sent_slots (
    .clk                       (clk),
    .rst                       (rst),
    .earlier_blocks_busy       (earlier_blocks_busy),
    .earlier_blocks_done       (earlier_blocks_done),
    .earlier_blocks_job_bad    (earlier_blocks_job_bad),
    .earlier_blocks_gold       (earlier_blocks_gold),
    .earlier_blocks_done_ready (earlier_blocks_done_ready),
    .slot_valid                (sent_slots_slot_valid),
    .slot_ready                (sent_slots_slot_ready),
    .slot_bad                  (sent_slots_slot_bad),
    .slot_last                 (sent_slots_slot_last),
    .slot_lane                 (sent_slots_slot_lane),
    .slot_ends_beat            (sent_slots_slot_ends_beat),
    .slot_sequence             (sent_slots_slot_sequence),
    .slot_in_block             (sent_slots_slot_in_block)
  );

  harqgen_nr_bch_tx_payload payload (
    .clk                            (clk),
    .rst                            (rst),
    .fitter_fitted_valid            (fitter_fitted_valid),
    .fitter_fitted_cell             (fitter_fitted_cell),
    .fitter_fitted_lmax             (fitter_fitted_lmax),
    .fitter_fitted_illegal_settings (fitter_fitted_illegal_settings),
    .fitter_fitted_data             (fitter_fitted_data),
    .block_bits_taken               (block_bits_taken),
    .block_bit_ready                (block_bit_ready),
    .bit_valid                      (payload_bit_valid),
    .bit_ready                      (payload_bit_ready),
    .bit_data                       (payload_bit_data)
  );

  harqgen_nr_bch_tx_encoder encoder (
    .clk                  (clk),
    .rst                  (rst),
    .job_valid            (job_valid),
    .job_bad              (job_bad),
    .block_job_taken      (block_job_taken),
    .block_ready          (block_ready),
    .payload_bit_valid    (payload_bit_valid),
    .payload_bit_ready    (payload_bit_ready),
    .payload_bit_data     (payload_bit_data),
    .selector_coded_valid (encoder_selector_coded_valid),
    .selector_coded_ready (encoder_selector_coded_ready),
    .selector_coded_data  (encoder_selector_coded_data)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_cell[9:4] < 6'd63) && (cfg_lmax < 2'd3));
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
  assign earlier_blocks_moves = earlier_blocks_ready || !earlier_blocks_busy;
  assign sent_waiting3_ready = earlier_blocks_moves && earlier_blocks_done;
  assign earlier_blocks_done_term = {(sent_waiting3_ssb_index[2] && (sent_waiting3_lmax != 2'd0)),
      sent_waiting3_ssb_index[1:0], 5'd0};
  assign earlier_blocks_gold_term = {(^{11'd0, sent_waiting3_cell[9:7], sent_waiting3_cell[5], sent_waiting3_cell[3:2],
      sent_waiting3_cell[0]}), (^{11'd0, sent_waiting3_cell[9:6], sent_waiting3_cell[4], sent_waiting3_cell[0]}),
      (^{11'd0, sent_waiting3_cell[9:5], sent_waiting3_cell[3:0]}), (^{11'd0, sent_waiting3_cell[9:4]}),
      (^{10'd0, sent_waiting3_cell[9:3]}), (^{9'd0, sent_waiting3_cell[9:2]}), (^{8'd0, sent_waiting3_cell[9:1]}),
      (^{7'd0, sent_waiting3_cell}), (^{7'd0, sent_waiting3_cell[9:3]}), (^{7'd0, sent_waiting3_cell[8:2]}),
      (^{7'd0, sent_waiting3_cell[7:1]}), (^{7'd0, sent_waiting3_cell[6:0]}), (^{8'd0, sent_waiting3_cell[5:3]}),
      (^{8'd0, sent_waiting3_cell[4:2]}), (^{7'd0, sent_waiting3_cell[9], sent_waiting3_cell[3:1]}),
      (^{6'd0, sent_waiting3_cell[9:8], sent_waiting3_cell[2:0]}),
      (^{6'd0, sent_waiting3_cell[9:7], sent_waiting3_cell[2]}),
      (^{6'd0, sent_waiting3_cell[8:6], sent_waiting3_cell[1]}),
      (^{6'd0, sent_waiting3_cell[7:5], sent_waiting3_cell[0]}),
      (^{7'd0, sent_waiting3_cell[6:4], sent_waiting3_cell[2:0]}), (^{8'd0, sent_waiting3_cell[5:2]}),
      (^{8'd0, sent_waiting3_cell[4:1]}), (^{7'd0, sent_waiting3_cell[9], sent_waiting3_cell[3:0]}),
      (^{7'd0, sent_waiting3_cell[9:8]}), (^{6'd0, sent_waiting3_cell[9:7]}), (^{6'd0, sent_waiting3_cell[8:6]}),
      (^{6'd0, sent_waiting3_cell[7:5]}), (^{6'd0, sent_waiting3_cell[6:4]}), (^{6'd0, sent_waiting3_cell[5:3]}),
      (^{5'd0, sent_waiting3_cell[9], sent_waiting3_cell[4:2]}),
      (^{5'd0, sent_waiting3_cell[8], sent_waiting3_cell[3:1]}), 31'h5e485840};
  assign earlier_blocks_ready = !earlier_blocks_done || earlier_blocks_done_ready;
  assign job_ready = (message_job_taken || message_job_ready) && (sent_job_taken || sent_job_ready) &&
      (block_job_taken || block_job_ready);
  assign block_job_ready = job_bad || block_ready;
  assign fitter_fitted_ready = (message_end_taken || message_end_ready) && (block_bits_taken || block_bits_ready);
  assign block_bits_ready = fitter_fitted_illegal_settings || block_bit_ready;
  assign sent_slots_slot_ready = encoded_ready && (!sent_slots_slot_in_block || encoder_selector_coded_valid);
  assign encoder_selector_coded_ready = encoded_ready && sent_slots_slot_valid && sent_slots_slot_in_block;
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
      earlier_blocks_busy <= 1'b0;
      earlier_blocks_done <= 1'b1;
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
      if (earlier_blocks_moves) begin
        if (earlier_blocks_done) begin
          earlier_blocks_busy <= sent_waiting3_valid;
          earlier_blocks_done <= !sent_waiting3_valid || (earlier_blocks_done_term == 8'd0);
        end else begin
          earlier_blocks_done <= earlier_blocks_left == 8'd1;
        end
      end
      block_job_taken <= job_valid && (block_job_taken || block_job_ready) && !job_ready;
      block_bits_taken <= fitter_fitted_valid && (block_bits_taken || block_bits_ready) && !fitter_fitted_ready;
      if (encoded_ready) begin
        with_blocks_valid <= sent_slots_slot_valid && (!sent_slots_slot_in_block || encoder_selector_coded_valid);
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
      cfg_cell <= s_axis_cfg_tdata[9:0];
      cfg_lmax <= s_axis_cfg_tdata[11:10];
      cfg_ssb_index <= s_axis_cfg_tdata[17:12];
      cfg_scramble <= s_axis_cfg_tdata[18];
    end
    if (!job_valid) begin
      job_cell <= cfg_cell;
      job_lmax <= cfg_lmax;
      job_ssb_index <= cfg_ssb_index;
      job_scramble <= cfg_scramble;
      job_bad <= cfg_illegal;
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
      sent_waiting1_cell <= job_cell;
      sent_waiting1_lmax <= job_lmax;
      sent_waiting1_ssb_index <= job_ssb_index;
      sent_waiting1_scramble <= job_scramble;
      sent_waiting1_bad <= job_bad;
    end
    if (!sent_waiting2_valid) begin
      sent_waiting2_cell <= sent_waiting1_cell;
      sent_waiting2_lmax <= sent_waiting1_lmax;
      sent_waiting2_ssb_index <= sent_waiting1_ssb_index;
      sent_waiting2_scramble <= sent_waiting1_scramble;
      sent_waiting2_bad <= sent_waiting1_bad;
    end
    if (!sent_waiting3_valid) begin
      sent_waiting3_cell <= sent_waiting2_cell;
      sent_waiting3_lmax <= sent_waiting2_lmax;
      sent_waiting3_ssb_index <= sent_waiting2_ssb_index;
      sent_waiting3_scramble <= sent_waiting2_scramble;
      sent_waiting3_bad <= sent_waiting2_bad;
    end
    if (sent_waiting3_ready) earlier_blocks_job_bad <= sent_waiting3_bad;
    if (earlier_blocks_moves) begin
      if (earlier_blocks_done) begin
        earlier_blocks_gold <= sent_waiting3_scramble ? earlier_blocks_gold_term : 62'h0;
        earlier_blocks_left <= earlier_blocks_done_term;
      end else begin
        earlier_blocks_gold <= {(^earlier_blocks_gold[60:57]), (^earlier_blocks_gold[59:56]),
            (^earlier_blocks_gold[58:55]), (^earlier_blocks_gold[57:54]), (^earlier_blocks_gold[56:53]),
            (^earlier_blocks_gold[55:52]), (^earlier_blocks_gold[54:51]), (^earlier_blocks_gold[53:50]),
            (^earlier_blocks_gold[52:49]), (^earlier_blocks_gold[51:48]), (^earlier_blocks_gold[50:47]),
            (^earlier_blocks_gold[49:46]), (^earlier_blocks_gold[48:45]), (^earlier_blocks_gold[47:44]),
            (^earlier_blocks_gold[46:43]), (^earlier_blocks_gold[45:42]), (^earlier_blocks_gold[44:41]),
            (^earlier_blocks_gold[43:40]), (^earlier_blocks_gold[42:39]), (^earlier_blocks_gold[41:38]),
            (^earlier_blocks_gold[40:37]), (^earlier_blocks_gold[39:36]), (^earlier_blocks_gold[38:35]),
            (^earlier_blocks_gold[37:34]), (^earlier_blocks_gold[36:33]), (^earlier_blocks_gold[35:32]),
            (^earlier_blocks_gold[34:31]), earlier_blocks_gold[61:58],
            (^{earlier_blocks_gold[29], earlier_blocks_gold[26]}),
            (^{earlier_blocks_gold[28], earlier_blocks_gold[25]}),
            (^{earlier_blocks_gold[27], earlier_blocks_gold[24]}),
            (^{earlier_blocks_gold[26], earlier_blocks_gold[23]}),
            (^{earlier_blocks_gold[25], earlier_blocks_gold[22]}),
            (^{earlier_blocks_gold[24], earlier_blocks_gold[21]}),
            (^{earlier_blocks_gold[23], earlier_blocks_gold[20]}),
            (^{earlier_blocks_gold[22], earlier_blocks_gold[19]}),
            (^{earlier_blocks_gold[21], earlier_blocks_gold[18]}),
            (^{earlier_blocks_gold[20], earlier_blocks_gold[17]}),
            (^{earlier_blocks_gold[19], earlier_blocks_gold[16]}),
            (^{earlier_blocks_gold[18], earlier_blocks_gold[15]}),
            (^{earlier_blocks_gold[17], earlier_blocks_gold[14]}),
            (^{earlier_blocks_gold[16], earlier_blocks_gold[13]}),
            (^{earlier_blocks_gold[15], earlier_blocks_gold[12]}),
            (^{earlier_blocks_gold[14], earlier_blocks_gold[11]}),
            (^{earlier_blocks_gold[13], earlier_blocks_gold[10]}), (^{earlier_blocks_gold[12], earlier_blocks_gold[9]}),
            (^{earlier_blocks_gold[11], earlier_blocks_gold[8]}), (^{earlier_blocks_gold[10], earlier_blocks_gold[7]}),
            (^{earlier_blocks_gold[9], earlier_blocks_gold[6]}), (^{earlier_blocks_gold[8], earlier_blocks_gold[5]}),
            (^{earlier_blocks_gold[7], earlier_blocks_gold[4]}), (^{earlier_blocks_gold[6], earlier_blocks_gold[3]}),
            (^{earlier_blocks_gold[5], earlier_blocks_gold[2]}), (^{earlier_blocks_gold[4], earlier_blocks_gold[1]}),
            (^{earlier_blocks_gold[3], earlier_blocks_gold[0]}), earlier_blocks_gold[30:27]};
        earlier_blocks_left <= earlier_blocks_left - 8'd1;
      end
    end
    if (encoded_ready) begin
      with_blocks_bad <= sent_slots_slot_bad;
      with_blocks_last <= sent_slots_slot_last;
      with_blocks_lane <= sent_slots_slot_lane;
      with_blocks_ends_beat <= sent_slots_slot_ends_beat;
      with_blocks_sequence <= sent_slots_slot_sequence;
      with_blocks_data <= encoder_selector_coded_data && sent_slots_slot_in_block;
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

  wire [2:0] unused_bits = sent_waiting3_ssb_index[5:3];
  wire [11:0] unused_padding = {s_axis_tdata[7:1], s_axis_cfg_tdata[23:19]};
endmodule

// Gives each message exactly its A bits.
// Described in ControlSender.java.
module harqgen_nr_bch_tx_fitter (
  input  wire       clk,
  input  wire       rst,
  // job_*
  input  wire       job_valid,
  input  wire [9:0] job_cell,
  input  wire [1:0] job_lmax,
  input  wire       job_bad,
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
  output reg  [9:0] fitted_cell,
  output reg  [1:0] fitted_lmax,
  output reg        fitted_bad,
  output reg        fitted_illegal_settings,
  output reg        fitted_last,
  output reg        fitted_data
);

  reg        slots_busy;
  reg        slots_done;
  wire       slots_ready;
  wire       slots_moves;
  reg  [9:0] slots_job_cell;
  reg  [1:0] slots_job_lmax;
  reg        slots_job_bad;
  reg        slots_job_illegal_settings;
  reg  [5:0] slots_left;
  reg        filled_ended;
  reg        filled_misfit;
  wire       filled_listens;
  wire       filled_ready;
  wire       filled_fault;
  reg        fitted_skid_empty;
  wire       fitted_skid_valid;
  wire       fitted_skid_ready;
  reg  [9:0] fitted_skid_held_cell;
  reg  [1:0] fitted_skid_held_lmax;
  reg        fitted_skid_held_bad;
  reg        fitted_skid_held_illegal_settings;
  reg        fitted_skid_held_last;
  reg        fitted_skid_held_data;
  wire [9:0] fitted_skid_cell;
  wire [1:0] fitted_skid_lmax;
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
  assign fitted_skid_cell = fitted_skid_empty ? slots_job_cell : fitted_skid_held_cell;
  assign fitted_skid_lmax = fitted_skid_empty ? slots_job_lmax : fitted_skid_held_lmax;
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
          slots_done <= !(job_valid && !message_job_taken);
        end else begin
          slots_done <= slots_left == 6'd2;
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
      slots_job_cell <= job_cell;
      slots_job_lmax <= job_lmax;
      slots_job_bad <= job_bad;
      slots_job_illegal_settings <= job_bad;
    end
    if (slots_moves) begin
      if (slots_done) begin
        slots_left <= 6'd32;
      end else begin
        slots_left <= slots_left - 6'd1;
      end
    end
    if (fitted_skid_empty) begin
      fitted_skid_held_cell <= slots_job_cell;
      fitted_skid_held_lmax <= slots_job_lmax;
      fitted_skid_held_bad <= slots_job_bad || filled_fault;
      fitted_skid_held_illegal_settings <= slots_job_illegal_settings;
      fitted_skid_held_last <= slots_done;
      fitted_skid_held_data <= in_data && !filled_ended;
    end
    if (fitted_skid_ready) begin
      fitted_cell <= fitted_skid_cell;
      fitted_lmax <= fitted_skid_lmax;
      fitted_bad <= fitted_skid_bad;
      fitted_illegal_settings <= fitted_skid_illegal_settings;
      fitted_last <= fitted_skid_last;
      fitted_data <= fitted_skid_data;
    end
  end
endmodule

// Counts the bits that are sent, and makes the scrambling sequence.
// Described in SentSlots.java.
module harqgen_nr_bch_tx_sent_slots (
  input  wire        clk,
  input  wire        rst,
  // earlier_blocks_*
  input  wire        earlier_blocks_busy,
  input  wire        earlier_blocks_done,
  input  wire        earlier_blocks_job_bad,
  input  wire [61:0] earlier_blocks_gold,
  // earlier_blocks_done_*
  output wire        earlier_blocks_done_ready,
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
  reg  [9:0]  slots_left;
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
  assign earlier_blocks_done_ready = slots_moves && slots_done;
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
          slots_busy <= earlier_blocks_busy && earlier_blocks_done;
          slots_done <= !(earlier_blocks_busy && earlier_blocks_done) ||
              ((!earlier_blocks_job_bad ? 9'd432 : 9'd0) == 9'd0);
        end else begin
          slots_done <= slots_left == 10'd2;
        end
      end
      slot_skid_empty <= slot_skid_ready || !slot_skid_valid;
      if (slot_skid_ready) slot_valid <= slot_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (earlier_blocks_done_ready) slots_job_bad <= earlier_blocks_job_bad;
    if (slots_moves) begin
      if (slots_done) begin
        slots_gold <= earlier_blocks_gold;
        slots_lane <= 1'b0;
        slots_left <= !earlier_blocks_job_bad ? 10'd864 : 10'd0;
      end else begin
        slots_gold <= {(^slots_gold[34:31]), slots_gold[61:32], (^{slots_gold[3], slots_gold[0]}), slots_gold[30:1]};
        slots_lane <= !slots_lane && !slots_lane;
        slots_left <= slots_left - 10'd1;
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

// Interleaves and scrambles the 32 bits.
// Described in BchChannel.java, GoldRegisters.java.
module harqgen_nr_bch_tx_payload (
  input  wire       clk,
  input  wire       rst,
  // fitter_fitted_*
  input  wire       fitter_fitted_valid,
  input  wire [9:0] fitter_fitted_cell,
  input  wire [1:0] fitter_fitted_lmax,
  input  wire       fitter_fitted_illegal_settings,
  input  wire       fitter_fitted_data,
  // block_bits_*
  input  wire       block_bits_taken,
  // block_bit_*
  output wire       block_bit_ready,
  // bit_*
  output reg        bit_valid,
  input  wire       bit_ready,
  output reg        bit_data
);

  reg         whole_valid;
  wire        whole_ready;
  reg  [4:0]  whole_turn;
  reg  [31:0] whole_words;
  reg  [9:0]  whole_cell;
  reg  [1:0]  whole_lmax;
  reg         sized_valid;
  wire        sized_ready;
  reg  [9:0]  sized_cell;
  reg  [1:0]  sized_lmax;
  reg  [31:0] sized_data;
  reg  [6:0]  sized_skipped;
  reg         earlier_frames_busy;
  reg         earlier_frames_done;
  wire        earlier_frames_ready;
  wire        earlier_frames_moves;
  reg  [1:0]  earlier_frames_job_lmax;
  reg  [31:0] earlier_frames_job_data;
  reg  [61:0] earlier_frames_gold;
  reg  [6:0]  earlier_frames_left;
  wire        earlier_frames_done_ready;
  reg         scrambled_valid;
  wire        scrambled_ready;
  reg  [31:0] scrambled_data;
  reg  [4:0]  bit_number;
  wire        bit_number_is_final;
  wire        bit_number_ready;
  reg         bit_skid_empty;
  wire        bit_skid_valid;
  wire        bit_skid_ready;
  reg         bit_skid_held_data;
  wire        bit_skid_data;
  wire        whole_turn_term;
  reg  [6:0]  sized_skipped_choice;
  reg  [6:0]  sized_skipped_choice_2;
  wire [31:0] scrambled_data_term;
  wire [31:0] scrambled_data_term_2;
  reg         bit_skid_held_data_choice;

  assign block_bit_ready = whole_ready || !whole_valid;
  assign whole_turn_term = fitter_fitted_valid && !block_bits_taken && !fitter_fitted_illegal_settings;
  assign whole_ready = !sized_valid;

  always @(*) begin
    case ({whole_words[25], whole_words[26]})
      2'd0: sized_skipped_choice = 7'd0;
      2'd1: sized_skipped_choice = 7'd26;
      2'd2: sized_skipped_choice = 7'd52;
      default: sized_skipped_choice = 7'd78;
    endcase
  end

  always @(*) begin
    case ({whole_words[25], whole_words[26]})
      2'd0: sized_skipped_choice_2 = 7'd0;
      2'd1: sized_skipped_choice_2 = 7'd29;
      2'd2: sized_skipped_choice_2 = 7'd58;
      default: sized_skipped_choice_2 = 7'd87;
    endcase
  end

  assign earlier_frames_moves = earlier_frames_ready || !earlier_frames_busy;
  assign sized_ready = earlier_frames_moves && earlier_frames_done;
  assign earlier_frames_ready = !earlier_frames_done || earlier_frames_done_ready;
  assign earlier_frames_done_ready = !scrambled_valid;
  assign scrambled_data_term = {(earlier_frames_gold[25] ^ earlier_frames_gold[56]),
      (earlier_frames_gold[24] ^ earlier_frames_gold[55]), (earlier_frames_gold[23] ^ earlier_frames_gold[54]),
      (earlier_frames_gold[22] ^ earlier_frames_gold[53]), (earlier_frames_gold[21] ^ earlier_frames_gold[52]),
      (earlier_frames_gold[20] ^ earlier_frames_gold[51]), (earlier_frames_gold[19] ^ earlier_frames_gold[50]), 1'b0,
      (earlier_frames_gold[18] ^ earlier_frames_gold[49]), (earlier_frames_gold[17] ^ earlier_frames_gold[48]),
      (earlier_frames_gold[16] ^ earlier_frames_gold[47]), (earlier_frames_gold[15] ^ earlier_frames_gold[46]),
      (earlier_frames_gold[14] ^ earlier_frames_gold[45]), (earlier_frames_gold[13] ^ earlier_frames_gold[44]),
      (earlier_frames_gold[12] ^ earlier_frames_gold[43]), (earlier_frames_gold[11] ^ earlier_frames_gold[42]),
      (earlier_frames_gold[10] ^ earlier_frames_gold[41]), (earlier_frames_gold[9] ^ earlier_frames_gold[40]),
      (earlier_frames_gold[8] ^ earlier_frames_gold[39]), (earlier_frames_gold[7] ^ earlier_frames_gold[38]),
      (earlier_frames_gold[6] ^ earlier_frames_gold[37]), (earlier_frames_gold[5] ^ earlier_frames_gold[36]),
      (earlier_frames_gold[4] ^ earlier_frames_gold[35]), (earlier_frames_gold[3] ^ earlier_frames_gold[34]),
      (earlier_frames_gold[2] ^ earlier_frames_gold[33]), 2'd0, (earlier_frames_gold[1] ^ earlier_frames_gold[32]),
      2'd0, (earlier_frames_gold[0] ^ earlier_frames_gold[31]), 1'b0};
  assign scrambled_data_term_2 = {(earlier_frames_gold[28] ^ earlier_frames_gold[59]),
      (earlier_frames_gold[27] ^ earlier_frames_gold[58]), (earlier_frames_gold[26] ^ earlier_frames_gold[57]),
      (earlier_frames_gold[25] ^ earlier_frames_gold[56]), (earlier_frames_gold[24] ^ earlier_frames_gold[55]),
      (earlier_frames_gold[23] ^ earlier_frames_gold[54]), (earlier_frames_gold[22] ^ earlier_frames_gold[53]), 1'b0,
      (earlier_frames_gold[21] ^ earlier_frames_gold[52]), (earlier_frames_gold[20] ^ earlier_frames_gold[51]),
      (earlier_frames_gold[19] ^ earlier_frames_gold[50]), (earlier_frames_gold[18] ^ earlier_frames_gold[49]),
      (earlier_frames_gold[17] ^ earlier_frames_gold[48]), (earlier_frames_gold[16] ^ earlier_frames_gold[47]),
      (earlier_frames_gold[15] ^ earlier_frames_gold[46]), (earlier_frames_gold[14] ^ earlier_frames_gold[45]),
      (earlier_frames_gold[13] ^ earlier_frames_gold[44]), (earlier_frames_gold[12] ^ earlier_frames_gold[43]),
      (earlier_frames_gold[11] ^ earlier_frames_gold[42]), (earlier_frames_gold[10] ^ earlier_frames_gold[41]),
      (earlier_frames_gold[9] ^ earlier_frames_gold[40]), (earlier_frames_gold[8] ^ earlier_frames_gold[39]),
      (earlier_frames_gold[7] ^ earlier_frames_gold[38]), (earlier_frames_gold[6] ^ earlier_frames_gold[37]),
      (earlier_frames_gold[5] ^ earlier_frames_gold[36]), 1'b0, (earlier_frames_gold[4] ^ earlier_frames_gold[35]),
      (earlier_frames_gold[3] ^ earlier_frames_gold[34]), (earlier_frames_gold[2] ^ earlier_frames_gold[33]),
      (earlier_frames_gold[1] ^ earlier_frames_gold[32]), (earlier_frames_gold[0] ^ earlier_frames_gold[31]), 1'b0};
  assign bit_number_is_final = bit_number == 5'd31;
  assign scrambled_ready = bit_number_ready && bit_number_is_final;
  assign bit_number_ready = bit_skid_empty;
  assign bit_skid_valid = scrambled_valid || !bit_skid_empty;

  always @(*) begin
    case (bit_number)
      5'd0: bit_skid_held_data_choice = scrambled_data[0];
      5'd1: bit_skid_held_data_choice = scrambled_data[1];
      5'd2: bit_skid_held_data_choice = scrambled_data[2];
      5'd3: bit_skid_held_data_choice = scrambled_data[3];
      5'd4: bit_skid_held_data_choice = scrambled_data[4];
      5'd5: bit_skid_held_data_choice = scrambled_data[5];
      5'd6: bit_skid_held_data_choice = scrambled_data[6];
      5'd7: bit_skid_held_data_choice = scrambled_data[7];
      5'd8: bit_skid_held_data_choice = scrambled_data[8];
      5'd9: bit_skid_held_data_choice = scrambled_data[9];
      5'd10: bit_skid_held_data_choice = scrambled_data[10];
      5'd11: bit_skid_held_data_choice = scrambled_data[11];
      5'd12: bit_skid_held_data_choice = scrambled_data[12];
      5'd13: bit_skid_held_data_choice = scrambled_data[13];
      5'd14: bit_skid_held_data_choice = scrambled_data[14];
      5'd15: bit_skid_held_data_choice = scrambled_data[15];
      5'd16: bit_skid_held_data_choice = scrambled_data[16];
      5'd17: bit_skid_held_data_choice = scrambled_data[17];
      5'd18: bit_skid_held_data_choice = scrambled_data[18];
      5'd19: bit_skid_held_data_choice = scrambled_data[19];
      5'd20: bit_skid_held_data_choice = scrambled_data[20];
      5'd21: bit_skid_held_data_choice = scrambled_data[21];
      5'd22: bit_skid_held_data_choice = scrambled_data[22];
      5'd23: bit_skid_held_data_choice = scrambled_data[23];
      5'd24: bit_skid_held_data_choice = scrambled_data[24];
      5'd25: bit_skid_held_data_choice = scrambled_data[25];
      5'd26: bit_skid_held_data_choice = scrambled_data[26];
      5'd27: bit_skid_held_data_choice = scrambled_data[27];
      5'd28: bit_skid_held_data_choice = scrambled_data[28];
      5'd29: bit_skid_held_data_choice = scrambled_data[29];
      5'd30: bit_skid_held_data_choice = scrambled_data[30];
      default: bit_skid_held_data_choice = scrambled_data[31];
    endcase
  end

  assign bit_skid_data = bit_skid_empty ? bit_skid_held_data_choice : bit_skid_held_data;
  assign bit_skid_ready = bit_ready || !bit_valid;

  always @(posedge clk) begin
    if (rst) begin
      whole_turn <= 5'd0;
      whole_valid <= 1'b0;
      sized_valid <= 1'b0;
      earlier_frames_busy <= 1'b0;
      earlier_frames_done <= 1'b1;
      scrambled_valid <= 1'b0;
      bit_number <= 5'd0;
      bit_skid_empty <= 1'b1;
      bit_valid <= 1'b0;
    end else begin
      if (whole_turn_term && block_bit_ready) whole_turn <= whole_turn + 5'd1;
      if (block_bit_ready) whole_valid <= whole_turn_term && (whole_turn == 5'd31);
      sized_valid <= sized_valid ? !sized_ready : whole_valid;
      if (earlier_frames_moves) begin
        if (earlier_frames_done) begin
          earlier_frames_busy <= sized_valid;
          earlier_frames_done <= !sized_valid || (sized_skipped == 7'd0);
        end else begin
          earlier_frames_done <= earlier_frames_left == 7'd1;
        end
      end
      scrambled_valid <= scrambled_valid ? !scrambled_ready : (earlier_frames_busy && earlier_frames_done);
      if (scrambled_valid && bit_number_ready) bit_number <= !bit_number_is_final ? (bit_number + 5'd1) : 5'd0;
      bit_skid_empty <= bit_skid_ready || !bit_skid_valid;
      if (bit_skid_ready) bit_valid <= bit_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (whole_turn_term && block_bit_ready) whole_words <= {fitter_fitted_data, whole_words[31:1]};
    if (whole_turn_term && block_bit_ready) begin
      whole_cell <= fitter_fitted_cell;
      whole_lmax <= fitter_fitted_lmax;
    end
    if (!sized_valid) begin
      sized_cell <= whole_cell;
      sized_lmax <= whole_lmax;
      sized_data <= {whole_words[23], whole_words[6], whole_words[22:18], whole_words[26], whole_words[2],
          whole_words[17:14], whole_words[3], whole_words[4], whole_words[1], whole_words[13:9], whole_words[24],
          whole_words[8], whole_words[5], whole_words[27], whole_words[25], whole_words[29], whole_words[7],
          whole_words[30], whole_words[31], whole_words[0], whole_words[28]};
      sized_skipped <= (whole_lmax == 2'd2) ? sized_skipped_choice : sized_skipped_choice_2;
    end
    if (sized_ready) begin
      earlier_frames_job_lmax <= sized_lmax;
      earlier_frames_job_data <= sized_data;
    end
    if (earlier_frames_moves) begin
      if (earlier_frames_done) begin
        earlier_frames_gold <= {(^{11'd0, sized_cell[9:7], sized_cell[5], sized_cell[3:2], sized_cell[0]}),
            (^{11'd0, sized_cell[9:6], sized_cell[4], sized_cell[0]}), (^{11'd0, sized_cell[9:5], sized_cell[3:0]}),
            (^{11'd0, sized_cell[9:4]}), (^{10'd0, sized_cell[9:3]}), (^{9'd0, sized_cell[9:2]}),
            (^{8'd0, sized_cell[9:1]}), (^{7'd0, sized_cell}), (^{7'd0, sized_cell[9:3]}), (^{7'd0, sized_cell[8:2]}),
            (^{7'd0, sized_cell[7:1]}), (^{7'd0, sized_cell[6:0]}), (^{8'd0, sized_cell[5:3]}),
            (^{8'd0, sized_cell[4:2]}), (^{7'd0, sized_cell[9], sized_cell[3:1]}),
            (^{6'd0, sized_cell[9:8], sized_cell[2:0]}), (^{6'd0, sized_cell[9:7], sized_cell[2]}),
            (^{6'd0, sized_cell[8:6], sized_cell[1]}), (^{6'd0, sized_cell[7:5], sized_cell[0]}),
            (^{7'd0, sized_cell[6:4], sized_cell[2:0]}), (^{8'd0, sized_cell[5:2]}), (^{8'd0, sized_cell[4:1]}),
            (^{7'd0, sized_cell[9], sized_cell[3:0]}), (^{7'd0, sized_cell[9:8]}), (^{6'd0, sized_cell[9:7]}),
            (^{6'd0, sized_cell[8:6]}), (^{6'd0, sized_cell[7:5]}), (^{6'd0, sized_cell[6:4]}),
            (^{6'd0, sized_cell[5:3]}), (^{5'd0, sized_cell[9], sized_cell[4:2]}),
            (^{5'd0, sized_cell[8], sized_cell[3:1]}), 31'h5e485840};
        earlier_frames_left <= sized_skipped;
      end else begin
        earlier_frames_gold <= {(^earlier_frames_gold[34:31]), earlier_frames_gold[61:32],
            (^{earlier_frames_gold[3], earlier_frames_gold[0]}), earlier_frames_gold[30:1]};
        earlier_frames_left <= earlier_frames_left - 7'd1;
      end
    end
    if (!scrambled_valid) begin
      scrambled_data <= earlier_frames_job_data ^
          ((earlier_frames_job_lmax == 2'd2) ? scrambled_data_term : scrambled_data_term_2);
    end
    if (bit_skid_empty) bit_skid_held_data <= bit_skid_held_data_choice;
    if (bit_skid_ready) bit_data <= bit_skid_data;
  end
endmodule

// The polar encoder.
// Described in PolarEncoder.java.
module harqgen_nr_bch_tx_encoder (
  input  wire clk,
  input  wire rst,
  // job_*
  input  wire job_valid,
  input  wire job_bad,
  // block_job_*
  input  wire block_job_taken,
  // block_*
  output wire block_ready,
  // payload_bit_*
  input  wire payload_bit_valid,
  output wire payload_bit_ready,
  input  wire payload_bit_data,
  // selector_coded_*
  output wire selector_coded_valid,
  input  wire selector_coded_ready,
  output wire selector_coded_data
);

  wire        planner_planned_valid;
  wire        planner_planned_ready;
  reg         crc_job_taken;
  wire        crc_job_ready;
  reg         crc_waiting_valid;
  wire        crc_waiting_ready;
  wire        crc_checked_valid;
  wire        crc_checked_ready;
  wire        crc_checked_last;
  wire [5:0]  crc_checked_address;
  wire        crc_checked_data;
  reg         order_job_taken;
  wire        order_job_ready;
  reg         order_waiting_valid;
  wire        order_waiting_ready;
  wire        input_order_source_valid;
  wire        input_order_source_ready;
  wire        input_order_source_last;
  wire [5:0]  input_order_source_data;
  reg  [1:0]  block_filled;
  wire        block_read_ready;
  wire        block_stored;
  wire        block_freed;
  reg         block_write_bank;
  reg         block_read_bank;
  reg         block_ram_word;
  reg         block_out_valid;
  reg         interleaved_skid_empty;
  wire        interleaved_skid_valid;
  wire        interleaved_skid_ready;
  reg         interleaved_skid_held_data;
  wire        interleaved_skid_data;
  reg         interleaved_valid;
  wire        interleaved_ready;
  reg         interleaved_data;
  reg         place_job_taken;
  wire        place_job_ready;
  wire        places_place_valid;
  wire        places_place_ready;
  wire        places_place_last;
  wire [8:0]  places_place_index;
  wire        places_place_used;
  reg         word_job_taken;
  wire        word_job_ready;
  reg         words_waiting1_valid;
  wire        words_waiting1_ready;
  reg         words_waiting2_valid;
  wire        words_waiting2_ready;
  wire        transform_words_read_ready;
  wire        transform_term_valid;
  wire        transform_term_last;
  wire [4:0]  transform_term_target;
  wire        transform_term_completes;
  wire [15:0] transform_term_data;
  wire [15:0] transform_earlier_terms;
  reg         sent_job_taken;
  wire        sent_job_ready;
  reg         sent_waiting1_valid;
  wire        sent_waiting1_ready;
  reg         sent_waiting2_valid;
  wire        sent_waiting2_ready;
  wire        sent_order_sent_valid;
  wire        sent_order_sent_ready;
  wire        sent_order_sent_last;
  wire [8:0]  sent_order_sent_sent_at;
  wire        block_ram_write_enable;
  wire [6:0]  block_ram_write_address;
  wire [6:0]  block_ram_word_address;

  harqgen_nr_bch_tx_encoder_planner planner (
    .clk               (clk),
    .rst               (rst),
    .job_valid         (job_valid),
    .job_bad           (job_bad),
    .block_job_taken   (block_job_taken),
    .outer_block_ready (block_ready),
    .planned_valid     (planner_planned_valid),
    .planned_ready     (planner_planned_ready)
  );

  harqgen_nr_bch_tx_encoder_crc crc (
    .clk               (clk),
    .rst               (rst),
    .payload_bit_valid (payload_bit_valid),
    .payload_bit_ready (payload_bit_ready),
    .payload_bit_data  (payload_bit_data),
    .crc_waiting_valid (crc_waiting_valid),
    .crc_waiting_ready (crc_waiting_ready),
    .checked_valid     (crc_checked_valid),
    .checked_ready     (crc_checked_ready),
    .checked_last      (crc_checked_last),
    .checked_address   (crc_checked_address),
    .checked_data      (crc_checked_data)
  );

  harqgen_nr_bch_tx_encoder_input_order input_order (
    .clk                 (clk),
    .rst                 (rst),
    .order_waiting_valid (order_waiting_valid),
    .order_waiting_ready (order_waiting_ready),
    .source_valid        (input_order_source_valid),
    .source_ready        (input_order_source_ready),
    .source_last         (input_order_source_last),
    .source_data         (input_order_source_data)
  );

  harqgen_nr_bch_tx_encoder_places places (
    .clk                   (clk),
    .rst                   (rst),
    .planner_planned_valid (planner_planned_valid),
    .place_job_taken       (place_job_taken),
    .place_job_ready       (place_job_ready),
    .place_valid           (places_place_valid),
    .place_ready           (places_place_ready),
    .place_last            (places_place_last),
    .place_index           (places_place_index),
    .place_used            (places_place_used)
  );

  harqgen_nr_bch_tx_encoder_transform transform (
    .clk                  (clk),
    .rst                  (rst),
    .interleaved_valid    (interleaved_valid),
    .interleaved_ready    (interleaved_ready),
    .interleaved_data     (interleaved_data),
    .places_place_valid   (places_place_valid),
    .places_place_ready   (places_place_ready),
    .places_place_last    (places_place_last),
    .places_place_index   (places_place_index),
    .places_place_used    (places_place_used),
    .words_waiting2_valid (words_waiting2_valid),
    .words_waiting2_ready (words_waiting2_ready),
    .words_read_ready     (transform_words_read_ready),
    .term_valid           (transform_term_valid),
    .term_last            (transform_term_last),
    .term_target          (transform_term_target),
    .term_completes       (transform_term_completes),
    .term_data            (transform_term_data),
    .earlier_terms        (transform_earlier_terms)
  );

  harqgen_nr_bch_tx_encoder_sent_order sent_order (
    .clk                 (clk),
    .rst                 (rst),
    .sent_waiting2_valid (sent_waiting2_valid),
    .sent_waiting2_ready (sent_waiting2_ready),
    .sent_valid          (sent_order_sent_valid),
    .sent_ready          (sent_order_sent_ready),
    .sent_last           (sent_order_sent_last),
    .sent_sent_at        (sent_order_sent_sent_at)
  );

  harqgen_nr_bch_tx_encoder_selector selector (
    .clk                        (clk),
    .rst                        (rst),
    .transform_words_read_ready (transform_words_read_ready),
    .transform_term_valid       (transform_term_valid),
    .transform_term_last        (transform_term_last),
    .transform_term_target      (transform_term_target),
    .transform_term_completes   (transform_term_completes),
    .transform_term_data        (transform_term_data),
    .sent_order_sent_valid      (sent_order_sent_valid),
    .sent_order_sent_ready      (sent_order_sent_ready),
    .sent_order_sent_last       (sent_order_sent_last),
    .sent_order_sent_sent_at    (sent_order_sent_sent_at),
    .coded_valid                (selector_coded_valid),
    .coded_ready                (selector_coded_ready),
    .coded_data                 (selector_coded_data),
    .transform_earlier_terms    (transform_earlier_terms)
  );

  assign crc_job_ready = !crc_waiting_valid;
  assign order_job_ready = !order_waiting_valid;
  assign crc_checked_ready = !block_filled[1];
  assign input_order_source_ready = block_read_ready && block_filled[0];
  assign block_stored = crc_checked_valid && crc_checked_ready && crc_checked_last;
  assign block_freed = input_order_source_valid && block_filled[0] && block_read_ready && input_order_source_last;
  assign block_ram_write_enable = crc_checked_valid && crc_checked_ready;
  assign block_ram_write_address = {crc_checked_address, block_write_bank};
  assign block_ram_word_address = {input_order_source_data, block_read_bank};
  assign block_read_ready = interleaved_skid_empty;
  assign interleaved_skid_valid = block_out_valid || !interleaved_skid_empty;
  assign interleaved_skid_data = interleaved_skid_empty ? block_ram_word : interleaved_skid_held_data;
  assign interleaved_skid_ready = interleaved_ready || !interleaved_valid;
  assign word_job_ready = !words_waiting1_valid;
  assign words_waiting1_ready = !words_waiting2_valid;
  assign planner_planned_ready = (crc_job_taken || crc_job_ready) && (order_job_taken || order_job_ready) &&
      (place_job_taken || place_job_ready) && (word_job_taken || word_job_ready) && (sent_job_taken || sent_job_ready);
  assign sent_job_ready = !sent_waiting1_valid;
  assign sent_waiting1_ready = !sent_waiting2_valid;

  always @(posedge clk) begin
    if (rst) begin
      crc_job_taken <= 1'b0;
      crc_waiting_valid <= 1'b0;
      order_job_taken <= 1'b0;
      order_waiting_valid <= 1'b0;
      block_filled <= 2'd0;
      block_write_bank <= 1'b0;
      block_read_bank <= 1'b0;
      block_out_valid <= 1'b0;
      interleaved_skid_empty <= 1'b1;
      interleaved_valid <= 1'b0;
      place_job_taken <= 1'b0;
      word_job_taken <= 1'b0;
      words_waiting1_valid <= 1'b0;
      words_waiting2_valid <= 1'b0;
      sent_job_taken <= 1'b0;
      sent_waiting1_valid <= 1'b0;
      sent_waiting2_valid <= 1'b0;
    end else begin
      crc_job_taken <= planner_planned_valid && (crc_job_taken || crc_job_ready) && !planner_planned_ready;
      crc_waiting_valid <= crc_waiting_valid ? !crc_waiting_ready : (planner_planned_valid && !crc_job_taken);
      order_job_taken <= planner_planned_valid && (order_job_taken || order_job_ready) && !planner_planned_ready;
      order_waiting_valid <= order_waiting_valid ? !order_waiting_ready : (planner_planned_valid && !order_job_taken);
      if (block_stored && !block_freed) begin
        block_filled <= {block_filled[0], 1'b1};
      end else if (block_freed && !block_stored) begin
        block_filled <= {1'b0, block_filled[1]};
      end
      if (block_stored) block_write_bank <= !block_write_bank;
      if (block_freed) block_read_bank <= !block_read_bank;
      if (block_read_ready) block_out_valid <= input_order_source_valid && block_filled[0];
      interleaved_skid_empty <= interleaved_skid_ready || !interleaved_skid_valid;
      if (interleaved_skid_ready) interleaved_valid <= interleaved_skid_valid;
      place_job_taken <= planner_planned_valid && (place_job_taken || place_job_ready) && !planner_planned_ready;
      word_job_taken <= planner_planned_valid && (word_job_taken || word_job_ready) && !planner_planned_ready;
      words_waiting1_valid <= words_waiting1_valid ? !words_waiting1_ready : (planner_planned_valid && !word_job_taken);
      words_waiting2_valid <= words_waiting2_valid ? !words_waiting2_ready : words_waiting1_valid;
      sent_job_taken <= planner_planned_valid && (sent_job_taken || sent_job_ready) && !planner_planned_ready;
      sent_waiting1_valid <= sent_waiting1_valid ? !sent_waiting1_ready : (planner_planned_valid && !sent_job_taken);
      sent_waiting2_valid <= sent_waiting2_valid ? !sent_waiting2_ready : sent_waiting1_valid;
    end
  end

  always @(posedge clk) begin
    if (interleaved_skid_empty) interleaved_skid_held_data <= block_ram_word;
    if (interleaved_skid_ready) interleaved_data <= interleaved_skid_data;
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] block_ram [0:111];

  always @(posedge clk) begin
    if (block_ram_write_enable) block_ram[block_ram_write_address] <= crc_checked_data;
  end

  always @(posedge clk) begin
    if (block_read_ready) block_ram_word <= block_ram[block_ram_word_address];
  end
endmodule

// Works out N, and which bits are sent.
// Described in CodePlanner.java.
module harqgen_nr_bch_tx_encoder_planner (
  input  wire clk,
  input  wire rst,
  // job_*
  input  wire job_valid,
  input  wire job_bad,
  // block_job_*
  input  wire block_job_taken,
  // outer_block_*
  output wire outer_block_ready,
  // planned_*
  output reg  planned_valid,
  input  wire planned_ready
);

  reg  block_valid;
  wire block_ready;
  wire plan_ready;

  assign outer_block_ready = !block_valid;
  assign block_ready = block_valid && plan_ready;
  assign plan_ready = !planned_valid;

  always @(posedge clk) begin
    if (rst) begin
      block_valid <= 1'b0;
      planned_valid <= 1'b0;
    end else begin
      block_valid <= block_valid ? !block_ready : (job_valid && !block_job_taken && !job_bad);
      planned_valid <= planned_valid ? !planned_ready : block_valid;
    end
  end
endmodule

// Pads the message, and appends its CRC.
// Described in CrcRegister.java, BlockSlots.java.
module harqgen_nr_bch_tx_encoder_crc (
  input  wire       clk,
  input  wire       rst,
  // payload_bit_*
  input  wire       payload_bit_valid,
  output wire       payload_bit_ready,
  input  wire       payload_bit_data,
  // crc_waiting_*
  input  wire       crc_waiting_valid,
  output wire       crc_waiting_ready,
  // checked_*
  output reg        checked_valid,
  input  wire       checked_ready,
  output reg        checked_last,
  output reg  [5:0] checked_address,
  output reg        checked_data
);

  reg         slots_busy;
  reg         slots_done;
  wire        slots_ready;
  wire        slots_moves;
  reg  [5:0]  slots_slot;
  reg  [5:0]  slots_later;
  reg         slots_past_message;
  reg         slot_valid;
  wire        slot_ready;
  reg         slot_last;
  reg  [5:0]  slot_address;
  reg         slot_in_message;
  reg         slot_in_crc;
  wire        filled_ready;
  reg  [23:0] remainder;
  wire        checked_bit;
  reg         checked_skid_empty;
  wire        checked_skid_valid;
  wire        checked_skid_ready;
  reg         checked_skid_held_last;
  reg  [5:0]  checked_skid_held_address;
  reg         checked_skid_held_data;
  wire        checked_skid_last;
  wire [5:0]  checked_skid_address;
  wire        checked_skid_data;

  assign slots_moves = slots_ready || !slots_busy;
  assign crc_waiting_ready = slots_moves && slots_done;
  assign slots_ready = slot_ready || !slot_valid;
  assign slot_ready = filled_ready && (!slot_in_message || payload_bit_valid);
  assign payload_bit_ready = filled_ready && slot_valid && slot_in_message;
  assign checked_bit = slot_in_crc ? remainder[23] : (payload_bit_data && slot_in_message);
  assign filled_ready = checked_skid_empty;
  assign checked_skid_valid = (slot_valid && (!slot_in_message || payload_bit_valid)) || !checked_skid_empty;
  assign checked_skid_last = checked_skid_empty ? slot_last : checked_skid_held_last;
  assign checked_skid_address = checked_skid_empty ? slot_address : checked_skid_held_address;
  assign checked_skid_data = checked_skid_empty ? checked_bit : checked_skid_held_data;
  assign checked_skid_ready = checked_ready || !checked_valid;

  always @(posedge clk) begin
    if (rst) begin
      slots_busy <= 1'b0;
      slots_done <= 1'b1;
      slot_valid <= 1'b0;
      remainder <= 24'h0;
      checked_skid_empty <= 1'b1;
      checked_valid <= 1'b0;
    end else begin
      if (slots_moves) begin
        if (slots_done) begin
          slots_busy <= crc_waiting_valid;
          slots_done <= !crc_waiting_valid;
        end else begin
          slots_done <= slots_later == 6'd1;
        end
      end
      if (slots_ready) slot_valid <= slots_busy;
      if (slot_valid && (!slot_in_message || payload_bit_valid) && filled_ready) begin
        remainder <= slot_last ? 24'h0 : ({remainder[22:0], 1'b0} ^
            ((remainder[23] ^ checked_bit) ? 24'hb2b117 : 24'h0));
      end
      checked_skid_empty <= checked_skid_ready || !checked_skid_valid;
      if (checked_skid_ready) checked_valid <= checked_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (slots_moves) begin
      if (slots_done) begin
        slots_slot <= 6'd0;
        slots_later <= 6'd55;
        slots_past_message <= 1'b0;
      end else begin
        slots_slot <= slots_slot + 6'd1;
        slots_later <= slots_later - 6'd1;
        slots_past_message <= slots_past_message || (slots_slot == 6'd31);
      end
    end
    if (slots_ready) begin
      slot_last <= slots_done;
      slot_address <= slots_slot;
      slot_in_message <= !slots_past_message;
      slot_in_crc <= slots_later < 6'd24;
    end
    if (checked_skid_empty) begin
      checked_skid_held_last <= slot_last;
      checked_skid_held_address <= slot_address;
      checked_skid_held_data <= checked_bit;
    end
    if (checked_skid_ready) begin
      checked_last <= checked_skid_last;
      checked_address <= checked_skid_address;
      checked_data <= checked_skid_data;
    end
  end
endmodule

// Lists the bits in the order of the input interleaver.
// Described in InputOrder.java.
module harqgen_nr_bch_tx_encoder_input_order (
  input  wire       clk,
  input  wire       rst,
  // order_waiting_*
  input  wire       order_waiting_valid,
  output wire       order_waiting_ready,
  // source_*
  output reg        source_valid,
  input  wire       source_ready,
  output reg        source_last,
  output reg  [5:0] source_data
);

  reg        entries_busy;
  reg        entries_done;
  wire       entries_ready;
  wire       entries_moves;
  reg  [7:0] entries_next;
  reg  [7:0] entries_entry;
  reg  [7:0] below_k;
  reg        asked_valid;
  reg        asked_last;
  reg        fetched_valid;
  reg        fetched_last;
  reg  [7:0] fetched_entry;
  reg        added_valid;
  reg        added_last;
  reg  [8:0] added_source;
  reg        source_skid_empty;
  wire       source_skid_valid;
  wire       source_skid_ready;
  reg        source_skid_held_last;
  reg  [5:0] source_skid_held_data;
  wire       source_skid_last;
  wire [5:0] source_skid_data;

  assign entries_moves = entries_ready || !entries_busy;
  assign order_waiting_ready = entries_moves && entries_done;
  assign entries_ready = source_skid_empty;
  assign source_skid_valid = (added_valid && added_source[8]) || !source_skid_empty;
  assign source_skid_last = source_skid_empty ? added_last : source_skid_held_last;
  assign source_skid_data = source_skid_empty ? added_source[5:0] : source_skid_held_data;
  assign source_skid_ready = source_ready || !source_valid;

  always @(posedge clk) begin
    if (rst) begin
      entries_busy <= 1'b0;
      entries_done <= 1'b1;
      asked_valid <= 1'b0;
      fetched_valid <= 1'b0;
      added_valid <= 1'b0;
      source_skid_empty <= 1'b1;
      source_valid <= 1'b0;
    end else begin
      if (entries_moves) begin
        if (entries_done) begin
          entries_busy <= order_waiting_valid;
          entries_done <= !order_waiting_valid;
        end else begin
          entries_done <= entries_next == 8'd163;
        end
      end
      if (entries_ready) asked_valid <= entries_busy;
      if (entries_ready) fetched_valid <= asked_valid;
      if (entries_ready) added_valid <= fetched_valid;
      source_skid_empty <= source_skid_ready || !source_skid_valid;
      if (source_skid_ready) source_valid <= source_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (entries_moves) begin
      if (entries_done) begin
        entries_next <= 8'd1;
        entries_entry <= 8'd0;
      end else begin
        entries_next <= entries_next + 8'd1;
        entries_entry <= entries_next;
      end
    end
    if (entries_ready) asked_last <= entries_done;
    if (entries_ready) begin
      fetched_last <= asked_last;
      fetched_entry <= below_k;
    end
    if (entries_ready) begin
      added_last <= fetched_last;
      added_source <= {1'b0, fetched_entry} + 9'd56;
    end
    if (source_skid_empty) begin
      source_skid_held_last <= added_last;
      source_skid_held_data <= added_source[5:0];
    end
    if (source_skid_ready) begin
      source_last <= source_skid_last;
      source_data <= source_skid_data;
    end
  end

  reg [7:0] order [0:163];

  initial begin
    order[0] = 8'd92;
    order[1] = 8'd94;
    order[2] = 8'd96;
    order[3] = 8'd99;
    order[4] = 8'd101;
    order[5] = 8'd106;
    order[6] = 8'd111;
    order[7] = 8'd112;
    order[8] = 8'd116;
    order[9] = 8'd117;
    order[10] = 8'd118;
    order[11] = 8'd120;
    order[12] = 8'd123;
    order[13] = 8'd126;
    order[14] = 8'd134;
    order[15] = 8'd137;
    order[16] = 8'd141;
    order[17] = 8'd142;
    order[18] = 8'd143;
    order[19] = 8'd145;
    order[20] = 8'd146;
    order[21] = 8'd148;
    order[22] = 8'd150;
    order[23] = 8'd151;
    order[24] = 8'd153;
    order[25] = 8'd154;
    order[26] = 8'd157;
    order[27] = 8'd158;
    order[28] = 8'd159;
    order[29] = 8'd161;
    order[30] = 8'd162;
    order[31] = 8'd163;
    order[32] = 8'd164;
    order[33] = 8'd168;
    order[34] = 8'd169;
    order[35] = 8'd173;
    order[36] = 8'd174;
    order[37] = 8'd175;
    order[38] = 8'd179;
    order[39] = 8'd180;
    order[40] = 8'd181;
    order[41] = 8'd183;
    order[42] = 8'd185;
    order[43] = 8'd187;
    order[44] = 8'd190;
    order[45] = 8'd193;
    order[46] = 8'd196;
    order[47] = 8'd198;
    order[48] = 8'd200;
    order[49] = 8'd202;
    order[50] = 8'd203;
    order[51] = 8'd205;
    order[52] = 8'd207;
    order[53] = 8'd210;
    order[54] = 8'd211;
    order[55] = 8'd212;
    order[56] = 8'd214;
    order[57] = 8'd215;
    order[58] = 8'd218;
    order[59] = 8'd219;
    order[60] = 8'd221;
    order[61] = 8'd224;
    order[62] = 8'd226;
    order[63] = 8'd230;
    order[64] = 8'd231;
    order[65] = 8'd232;
    order[66] = 8'd93;
    order[67] = 8'd95;
    order[68] = 8'd97;
    order[69] = 8'd100;
    order[70] = 8'd102;
    order[71] = 8'd107;
    order[72] = 8'd113;
    order[73] = 8'd119;
    order[74] = 8'd121;
    order[75] = 8'd124;
    order[76] = 8'd127;
    order[77] = 8'd135;
    order[78] = 8'd138;
    order[79] = 8'd144;
    order[80] = 8'd147;
    order[81] = 8'd149;
    order[82] = 8'd152;
    order[83] = 8'd155;
    order[84] = 8'd160;
    order[85] = 8'd165;
    order[86] = 8'd170;
    order[87] = 8'd176;
    order[88] = 8'd182;
    order[89] = 8'd184;
    order[90] = 8'd186;
    order[91] = 8'd188;
    order[92] = 8'd191;
    order[93] = 8'd194;
    order[94] = 8'd197;
    order[95] = 8'd199;
    order[96] = 8'd201;
    order[97] = 8'd204;
    order[98] = 8'd206;
    order[99] = 8'd208;
    order[100] = 8'd213;
    order[101] = 8'd216;
    order[102] = 8'd220;
    order[103] = 8'd222;
    order[104] = 8'd225;
    order[105] = 8'd227;
    order[106] = 8'd233;
    order[107] = 8'd98;
    order[108] = 8'd103;
    order[109] = 8'd108;
    order[110] = 8'd114;
    order[111] = 8'd122;
    order[112] = 8'd125;
    order[113] = 8'd128;
    order[114] = 8'd136;
    order[115] = 8'd139;
    order[116] = 8'd156;
    order[117] = 8'd166;
    order[118] = 8'd171;
    order[119] = 8'd177;
    order[120] = 8'd189;
    order[121] = 8'd192;
    order[122] = 8'd195;
    order[123] = 8'd209;
    order[124] = 8'd217;
    order[125] = 8'd223;
    order[126] = 8'd228;
    order[127] = 8'd234;
    order[128] = 8'd104;
    order[129] = 8'd109;
    order[130] = 8'd115;
    order[131] = 8'd129;
    order[132] = 8'd140;
    order[133] = 8'd167;
    order[134] = 8'd172;
    order[135] = 8'd178;
    order[136] = 8'd229;
    order[137] = 8'd235;
    order[138] = 8'd105;
    order[139] = 8'd110;
    order[140] = 8'd130;
    order[141] = 8'd236;
    order[142] = 8'd131;
    order[143] = 8'd237;
    order[144] = 8'd132;
    order[145] = 8'd238;
    order[146] = 8'd133;
    order[147] = 8'd239;
    order[148] = 8'd240;
    order[149] = 8'd241;
    order[150] = 8'd242;
    order[151] = 8'd243;
    order[152] = 8'd244;
    order[153] = 8'd245;
    order[154] = 8'd246;
    order[155] = 8'd247;
    order[156] = 8'd248;
    order[157] = 8'd249;
    order[158] = 8'd250;
    order[159] = 8'd251;
    order[160] = 8'd252;
    order[161] = 8'd253;
    order[162] = 8'd254;
    order[163] = 8'd255;
  end

  always @(posedge clk) begin
    if (entries_ready) below_k <= order[entries_entry];
  end

  wire [1:0] unused_bits = added_source[7:6];
endmodule

// Finds the frozen, the data and the parity-check places.
// Described in PlaceFinder.java, SubBlocks.java.
module harqgen_nr_bch_tx_encoder_places (
  input  wire       clk,
  input  wire       rst,
  // planner_planned_*
  input  wire       planner_planned_valid,
  // place_job_*
  input  wire       place_job_taken,
  output wire       place_job_ready,
  // place_*
  output reg        place_valid,
  input  wire       place_ready,
  output reg        place_last,
  output reg  [8:0] place_index,
  output reg        place_used
);

  reg        rank_job_taken;
  wire       rank_job_ready;
  reg        ranks_busy;
  reg        ranks_done;
  wire       ranks_ready;
  wire       ranks_moves;
  reg  [8:0] ranks_next;
  reg  [8:0] ranks_rank;
  reg  [8:0] reliable;
  reg        asked_valid;
  reg        asked_last;
  reg        fetched_valid;
  reg        fetched_last;
  reg  [8:0] fetched_index;
  reg        located_cut_valid;
  reg        located_cut_last;
  reg  [8:0] located_cut_index;
  reg        located_turned_valid;
  reg        located_turned_last;
  reg  [8:0] located_turned_index;
  reg        located_valid;
  reg        located_last;
  reg  [8:0] located_index;
  reg        ranged_valid;
  reg        ranged_last;
  reg  [8:0] ranged_index;
  reg        barred_valid;
  reg        barred_last;
  reg  [8:0] barred_index;
  reg  [8:0] open_places;
  reg        ranked_valid;
  reg        ranked_last;
  reg  [8:0] ranked_index;
  reg        ranked_used;
  reg        scan_job_taken;
  wire       scan_job_ready;
  reg        scan_waiting_valid;
  wire       scan_waiting_ready;
  reg        scan_busy;
  reg        scan_done;
  wire       scan_ready;
  wire       scan_moves;
  reg  [8:0] scan_next;
  reg  [8:0] scan_index;
  reg  [1:0] notes_filled;
  wire       notes_read_ready;
  wire       notes_stored;
  wire       notes_freed;
  reg        notes_write_bank;
  reg        notes_read_bank;
  reg        notes_used_word;
  reg        notes_out_valid;
  reg        notes_out_last;
  reg  [8:0] notes_out_index;
  reg        place_skid_empty;
  wire       place_skid_valid;
  wire       place_skid_ready;
  reg        place_skid_held_last;
  reg  [8:0] place_skid_held_index;
  reg        place_skid_held_used;
  wire       place_skid_last;
  wire [8:0] place_skid_index;
  wire       place_skid_used;
  wire       ranks_busy_term;
  wire [9:0] reliable_address;
  wire       notes_used_write_enable;
  wire [9:0] notes_used_write_address;
  wire [9:0] notes_used_word_address;

  assign ranks_moves = ranks_ready || !ranks_busy;
  assign rank_job_ready = ranks_moves && ranks_done;
  assign ranks_busy_term = planner_planned_valid && !place_job_taken && !rank_job_taken;
  assign reliable_address = 10'd512 | {1'b0, ranks_rank};
  assign place_job_ready = (rank_job_taken || rank_job_ready) && (scan_job_taken || scan_job_ready);
  assign scan_job_ready = !scan_waiting_valid;
  assign scan_moves = scan_ready || !scan_busy;
  assign scan_waiting_ready = scan_moves && scan_done;
  assign ranks_ready = !notes_filled[1];
  assign scan_ready = notes_read_ready && notes_filled[0];
  assign notes_stored = ranked_valid && ranks_ready && ranked_last;
  assign notes_freed = scan_busy && notes_filled[0] && notes_read_ready && scan_done;
  assign notes_used_write_enable = ranked_valid && ranks_ready;
  assign notes_used_write_address = {ranked_index, notes_write_bank};
  assign notes_used_word_address = {scan_index, notes_read_bank};
  assign notes_read_ready = place_skid_empty;
  assign place_skid_valid = notes_out_valid || !place_skid_empty;
  assign place_skid_last = place_skid_empty ? notes_out_last : place_skid_held_last;
  assign place_skid_index = place_skid_empty ? notes_out_index : place_skid_held_index;
  assign place_skid_used = place_skid_empty ? notes_used_word : place_skid_held_used;
  assign place_skid_ready = place_ready || !place_valid;

  always @(posedge clk) begin
    if (rst) begin
      rank_job_taken <= 1'b0;
      ranks_busy <= 1'b0;
      ranks_done <= 1'b1;
      asked_valid <= 1'b0;
      fetched_valid <= 1'b0;
      located_cut_valid <= 1'b0;
      located_turned_valid <= 1'b0;
      located_valid <= 1'b0;
      ranged_valid <= 1'b0;
      barred_valid <= 1'b0;
      open_places <= 9'd0;
      ranked_valid <= 1'b0;
      scan_job_taken <= 1'b0;
      scan_waiting_valid <= 1'b0;
      scan_busy <= 1'b0;
      scan_done <= 1'b1;
      notes_filled <= 2'd0;
      notes_write_bank <= 1'b0;
      notes_read_bank <= 1'b0;
      notes_out_valid <= 1'b0;
      place_skid_empty <= 1'b1;
      place_valid <= 1'b0;
    end else begin
      rank_job_taken <= planner_planned_valid && !place_job_taken && (rank_job_taken || rank_job_ready) &&
          !place_job_ready;
      if (ranks_moves) begin
        if (ranks_done) begin
          ranks_busy <= ranks_busy_term;
          ranks_done <= !ranks_busy_term;
        end else begin
          ranks_done <= ranks_next == 9'd511;
        end
      end
      if (ranks_ready) asked_valid <= ranks_busy;
      if (ranks_ready) fetched_valid <= asked_valid;
      if (ranks_ready) located_cut_valid <= fetched_valid;
      if (ranks_ready) located_turned_valid <= located_cut_valid;
      if (ranks_ready) located_valid <= located_turned_valid;
      if (ranks_ready) ranged_valid <= located_valid;
      if (ranks_ready) barred_valid <= ranged_valid;
      if (barred_valid && ranks_ready) open_places <= !barred_last ? (open_places + 9'd1) : 9'd0;
      if (ranks_ready) ranked_valid <= barred_valid;
      scan_job_taken <= planner_planned_valid && !place_job_taken && (scan_job_taken || scan_job_ready) &&
          !place_job_ready;
      scan_waiting_valid <= scan_waiting_valid ? !scan_waiting_ready :
          (planner_planned_valid && !place_job_taken && !scan_job_taken);
      if (scan_moves) begin
        if (scan_done) begin
          scan_busy <= scan_waiting_valid;
          scan_done <= !scan_waiting_valid;
        end else begin
          scan_done <= scan_next == 9'd511;
        end
      end
      if (notes_stored && !notes_freed) begin
        notes_filled <= {notes_filled[0], 1'b1};
      end else if (notes_freed && !notes_stored) begin
        notes_filled <= {1'b0, notes_filled[1]};
      end
      if (notes_stored) notes_write_bank <= !notes_write_bank;
      if (notes_freed) notes_read_bank <= !notes_read_bank;
      if (notes_read_ready) notes_out_valid <= scan_busy && notes_filled[0];
      place_skid_empty <= place_skid_ready || !place_skid_valid;
      if (place_skid_ready) place_valid <= place_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (ranks_moves) begin
      if (ranks_done) begin
        ranks_next <= 9'd1;
        ranks_rank <= 9'd0;
      end else begin
        ranks_next <= ranks_next + 9'd1;
        ranks_rank <= ranks_next;
      end
    end
    if (ranks_ready) asked_last <= ranks_done;
    if (ranks_ready) begin
      fetched_last <= asked_last;
      fetched_index <= reliable;
    end
    if (ranks_ready) begin
      located_cut_last <= fetched_last;
      located_cut_index <= fetched_index;
    end
    if (ranks_ready) begin
      located_turned_last <= located_cut_last;
      located_turned_index <= located_cut_index;
    end
    if (ranks_ready) begin
      located_last <= located_turned_last;
      located_index <= located_turned_index;
    end
    if (ranks_ready) begin
      ranged_last <= located_last;
      ranged_index <= located_index;
    end
    if (ranks_ready) begin
      barred_last <= ranged_last;
      barred_index <= ranged_index;
    end
    if (ranks_ready) begin
      ranked_last <= barred_last;
      ranked_index <= barred_index;
      ranked_used <= open_places <= 9'd55;
    end
    if (scan_moves) begin
      if (scan_done) begin
        scan_next <= 9'd1;
        scan_index <= 9'd0;
      end else begin
        scan_next <= scan_next + 9'd1;
        scan_index <= scan_next;
      end
    end
    if (notes_read_ready) begin
      notes_out_last <= scan_done;
      notes_out_index <= scan_index;
    end
    if (place_skid_empty) begin
      place_skid_held_last <= notes_out_last;
      place_skid_held_index <= notes_out_index;
      place_skid_held_used <= notes_used_word;
    end
    if (place_skid_ready) begin
      place_last <= place_skid_last;
      place_index <= place_skid_index;
      place_used <= place_skid_used;
    end
  end

  reg [8:0] reliability [0:1023];

  initial begin
    reliability[0] = 9'd0;
    reliability[1] = 9'd0;
    reliability[2] = 9'd0;
    reliability[3] = 9'd0;
    reliability[4] = 9'd0;
    reliability[5] = 9'd0;
    reliability[6] = 9'd0;
    reliability[7] = 9'd0;
    reliability[8] = 9'd0;
    reliability[9] = 9'd0;
    reliability[10] = 9'd0;
    reliability[11] = 9'd0;
    reliability[12] = 9'd0;
    reliability[13] = 9'd0;
    reliability[14] = 9'd0;
    reliability[15] = 9'd0;
    reliability[16] = 9'd0;
    reliability[17] = 9'd0;
    reliability[18] = 9'd0;
    reliability[19] = 9'd0;
    reliability[20] = 9'd0;
    reliability[21] = 9'd0;
    reliability[22] = 9'd0;
    reliability[23] = 9'd0;
    reliability[24] = 9'd0;
    reliability[25] = 9'd0;
    reliability[26] = 9'd0;
    reliability[27] = 9'd0;
    reliability[28] = 9'd0;
    reliability[29] = 9'd0;
    reliability[30] = 9'd0;
    reliability[31] = 9'd0;
    reliability[32] = 9'd31;
    reliability[33] = 9'd30;
    reliability[34] = 9'd29;
    reliability[35] = 9'd27;
    reliability[36] = 9'd23;
    reliability[37] = 9'd15;
    reliability[38] = 9'd28;
    reliability[39] = 9'd22;
    reliability[40] = 9'd25;
    reliability[41] = 9'd26;
    reliability[42] = 9'd21;
    reliability[43] = 9'd14;
    reliability[44] = 9'd13;
    reliability[45] = 9'd19;
    reliability[46] = 9'd11;
    reliability[47] = 9'd7;
    reliability[48] = 9'd24;
    reliability[49] = 9'd20;
    reliability[50] = 9'd12;
    reliability[51] = 9'd18;
    reliability[52] = 9'd10;
    reliability[53] = 9'd17;
    reliability[54] = 9'd6;
    reliability[55] = 9'd9;
    reliability[56] = 9'd5;
    reliability[57] = 9'd3;
    reliability[58] = 9'd16;
    reliability[59] = 9'd8;
    reliability[60] = 9'd4;
    reliability[61] = 9'd2;
    reliability[62] = 9'd1;
    reliability[63] = 9'd0;
    reliability[64] = 9'd63;
    reliability[65] = 9'd62;
    reliability[66] = 9'd61;
    reliability[67] = 9'd59;
    reliability[68] = 9'd55;
    reliability[69] = 9'd47;
    reliability[70] = 9'd31;
    reliability[71] = 9'd60;
    reliability[72] = 9'd58;
    reliability[73] = 9'd57;
    reliability[74] = 9'd54;
    reliability[75] = 9'd53;
    reliability[76] = 9'd46;
    reliability[77] = 9'd51;
    reliability[78] = 9'd45;
    reliability[79] = 9'd30;
    reliability[80] = 9'd43;
    reliability[81] = 9'd29;
    reliability[82] = 9'd39;
    reliability[83] = 9'd27;
    reliability[84] = 9'd56;
    reliability[85] = 9'd23;
    reliability[86] = 9'd52;
    reliability[87] = 9'd15;
    reliability[88] = 9'd50;
    reliability[89] = 9'd44;
    reliability[90] = 9'd49;
    reliability[91] = 9'd42;
    reliability[92] = 9'd28;
    reliability[93] = 9'd41;
    reliability[94] = 9'd38;
    reliability[95] = 9'd22;
    reliability[96] = 9'd25;
    reliability[97] = 9'd37;
    reliability[98] = 9'd26;
    reliability[99] = 9'd35;
    reliability[100] = 9'd21;
    reliability[101] = 9'd14;
    reliability[102] = 9'd48;
    reliability[103] = 9'd13;
    reliability[104] = 9'd19;
    reliability[105] = 9'd40;
    reliability[106] = 9'd11;
    reliability[107] = 9'd7;
    reliability[108] = 9'd36;
    reliability[109] = 9'd24;
    reliability[110] = 9'd34;
    reliability[111] = 9'd20;
    reliability[112] = 9'd33;
    reliability[113] = 9'd12;
    reliability[114] = 9'd18;
    reliability[115] = 9'd10;
    reliability[116] = 9'd17;
    reliability[117] = 9'd6;
    reliability[118] = 9'd9;
    reliability[119] = 9'd5;
    reliability[120] = 9'd3;
    reliability[121] = 9'd32;
    reliability[122] = 9'd16;
    reliability[123] = 9'd8;
    reliability[124] = 9'd4;
    reliability[125] = 9'd2;
    reliability[126] = 9'd1;
    reliability[127] = 9'd0;
    reliability[128] = 9'd127;
    reliability[129] = 9'd126;
    reliability[130] = 9'd125;
    reliability[131] = 9'd123;
    reliability[132] = 9'd119;
    reliability[133] = 9'd111;
    reliability[134] = 9'd95;
    reliability[135] = 9'd124;
    reliability[136] = 9'd63;
    reliability[137] = 9'd122;
    reliability[138] = 9'd121;
    reliability[139] = 9'd118;
    reliability[140] = 9'd117;
    reliability[141] = 9'd110;
    reliability[142] = 9'd115;
    reliability[143] = 9'd109;
    reliability[144] = 9'd94;
    reliability[145] = 9'd107;
    reliability[146] = 9'd93;
    reliability[147] = 9'd103;
    reliability[148] = 9'd62;
    reliability[149] = 9'd120;
    reliability[150] = 9'd91;
    reliability[151] = 9'd61;
    reliability[152] = 9'd116;
    reliability[153] = 9'd87;
    reliability[154] = 9'd114;
    reliability[155] = 9'd59;
    reliability[156] = 9'd108;
    reliability[157] = 9'd79;
    reliability[158] = 9'd113;
    reliability[159] = 9'd55;
    reliability[160] = 9'd106;
    reliability[161] = 9'd47;
    reliability[162] = 9'd92;
    reliability[163] = 9'd105;
    reliability[164] = 9'd102;
    reliability[165] = 9'd90;
    reliability[166] = 9'd31;
    reliability[167] = 9'd101;
    reliability[168] = 9'd89;
    reliability[169] = 9'd60;
    reliability[170] = 9'd86;
    reliability[171] = 9'd99;
    reliability[172] = 9'd58;
    reliability[173] = 9'd85;
    reliability[174] = 9'd78;
    reliability[175] = 9'd112;
    reliability[176] = 9'd57;
    reliability[177] = 9'd83;
    reliability[178] = 9'd54;
    reliability[179] = 9'd77;
    reliability[180] = 9'd53;
    reliability[181] = 9'd104;
    reliability[182] = 9'd75;
    reliability[183] = 9'd46;
    reliability[184] = 9'd51;
    reliability[185] = 9'd100;
    reliability[186] = 9'd45;
    reliability[187] = 9'd71;
    reliability[188] = 9'd30;
    reliability[189] = 9'd88;
    reliability[190] = 9'd98;
    reliability[191] = 9'd43;
    reliability[192] = 9'd29;
    reliability[193] = 9'd84;
    reliability[194] = 9'd39;
    reliability[195] = 9'd97;
    reliability[196] = 9'd27;
    reliability[197] = 9'd56;
    reliability[198] = 9'd82;
    reliability[199] = 9'd76;
    reliability[200] = 9'd23;
    reliability[201] = 9'd52;
    reliability[202] = 9'd15;
    reliability[203] = 9'd73;
    reliability[204] = 9'd50;
    reliability[205] = 9'd81;
    reliability[206] = 9'd44;
    reliability[207] = 9'd70;
    reliability[208] = 9'd74;
    reliability[209] = 9'd49;
    reliability[210] = 9'd42;
    reliability[211] = 9'd69;
    reliability[212] = 9'd28;
    reliability[213] = 9'd41;
    reliability[214] = 9'd67;
    reliability[215] = 9'd96;
    reliability[216] = 9'd38;
    reliability[217] = 9'd22;
    reliability[218] = 9'd25;
    reliability[219] = 9'd37;
    reliability[220] = 9'd80;
    reliability[221] = 9'd26;
    reliability[222] = 9'd35;
    reliability[223] = 9'd21;
    reliability[224] = 9'd72;
    reliability[225] = 9'd14;
    reliability[226] = 9'd48;
    reliability[227] = 9'd13;
    reliability[228] = 9'd19;
    reliability[229] = 9'd68;
    reliability[230] = 9'd40;
    reliability[231] = 9'd11;
    reliability[232] = 9'd66;
    reliability[233] = 9'd7;
    reliability[234] = 9'd36;
    reliability[235] = 9'd24;
    reliability[236] = 9'd34;
    reliability[237] = 9'd20;
    reliability[238] = 9'd65;
    reliability[239] = 9'd33;
    reliability[240] = 9'd12;
    reliability[241] = 9'd18;
    reliability[242] = 9'd10;
    reliability[243] = 9'd17;
    reliability[244] = 9'd6;
    reliability[245] = 9'd9;
    reliability[246] = 9'd64;
    reliability[247] = 9'd5;
    reliability[248] = 9'd3;
    reliability[249] = 9'd32;
    reliability[250] = 9'd16;
    reliability[251] = 9'd8;
    reliability[252] = 9'd4;
    reliability[253] = 9'd2;
    reliability[254] = 9'd1;
    reliability[255] = 9'd0;
    reliability[256] = 9'd255;
    reliability[257] = 9'd254;
    reliability[258] = 9'd253;
    reliability[259] = 9'd247;
    reliability[260] = 9'd251;
    reliability[261] = 9'd239;
    reliability[262] = 9'd223;
    reliability[263] = 9'd252;
    reliability[264] = 9'd250;
    reliability[265] = 9'd249;
    reliability[266] = 9'd246;
    reliability[267] = 9'd191;
    reliability[268] = 9'd127;
    reliability[269] = 9'd245;
    reliability[270] = 9'd238;
    reliability[271] = 9'd243;
    reliability[272] = 9'd237;
    reliability[273] = 9'd222;
    reliability[274] = 9'd235;
    reliability[275] = 9'd221;
    reliability[276] = 9'd190;
    reliability[277] = 9'd248;
    reliability[278] = 9'd231;
    reliability[279] = 9'd219;
    reliability[280] = 9'd215;
    reliability[281] = 9'd189;
    reliability[282] = 9'd244;
    reliability[283] = 9'd242;
    reliability[284] = 9'd126;
    reliability[285] = 9'd236;
    reliability[286] = 9'd187;
    reliability[287] = 9'd207;
    reliability[288] = 9'd241;
    reliability[289] = 9'd125;
    reliability[290] = 9'd234;
    reliability[291] = 9'd183;
    reliability[292] = 9'd220;
    reliability[293] = 9'd123;
    reliability[294] = 9'd175;
    reliability[295] = 9'd233;
    reliability[296] = 9'd230;
    reliability[297] = 9'd218;
    reliability[298] = 9'd119;
    reliability[299] = 9'd159;
    reliability[300] = 9'd229;
    reliability[301] = 9'd217;
    reliability[302] = 9'd188;
    reliability[303] = 9'd214;
    reliability[304] = 9'd111;
    reliability[305] = 9'd227;
    reliability[306] = 9'd186;
    reliability[307] = 9'd213;
    reliability[308] = 9'd95;
    reliability[309] = 9'd206;
    reliability[310] = 9'd240;
    reliability[311] = 9'd185;
    reliability[312] = 9'd211;
    reliability[313] = 9'd182;
    reliability[314] = 9'd205;
    reliability[315] = 9'd124;
    reliability[316] = 9'd232;
    reliability[317] = 9'd181;
    reliability[318] = 9'd63;
    reliability[319] = 9'd203;
    reliability[320] = 9'd122;
    reliability[321] = 9'd174;
    reliability[322] = 9'd228;
    reliability[323] = 9'd179;
    reliability[324] = 9'd199;
    reliability[325] = 9'd121;
    reliability[326] = 9'd173;
    reliability[327] = 9'd118;
    reliability[328] = 9'd158;
    reliability[329] = 9'd216;
    reliability[330] = 9'd226;
    reliability[331] = 9'd171;
    reliability[332] = 9'd212;
    reliability[333] = 9'd117;
    reliability[334] = 9'd110;
    reliability[335] = 9'd157;
    reliability[336] = 9'd225;
    reliability[337] = 9'd167;
    reliability[338] = 9'd115;
    reliability[339] = 9'd184;
    reliability[340] = 9'd109;
    reliability[341] = 9'd210;
    reliability[342] = 9'd155;
    reliability[343] = 9'd204;
    reliability[344] = 9'd94;
    reliability[345] = 9'd209;
    reliability[346] = 9'd151;
    reliability[347] = 9'd180;
    reliability[348] = 9'd107;
    reliability[349] = 9'd202;
    reliability[350] = 9'd93;
    reliability[351] = 9'd178;
    reliability[352] = 9'd103;
    reliability[353] = 9'd143;
    reliability[354] = 9'd62;
    reliability[355] = 9'd201;
    reliability[356] = 9'd120;
    reliability[357] = 9'd172;
    reliability[358] = 9'd198;
    reliability[359] = 9'd91;
    reliability[360] = 9'd177;
    reliability[361] = 9'd61;
    reliability[362] = 9'd170;
    reliability[363] = 9'd116;
    reliability[364] = 9'd197;
    reliability[365] = 9'd87;
    reliability[366] = 9'd156;
    reliability[367] = 9'd114;
    reliability[368] = 9'd169;
    reliability[369] = 9'd59;
    reliability[370] = 9'd195;
    reliability[371] = 9'd166;
    reliability[372] = 9'd224;
    reliability[373] = 9'd108;
    reliability[374] = 9'd79;
    reliability[375] = 9'd154;
    reliability[376] = 9'd113;
    reliability[377] = 9'd55;
    reliability[378] = 9'd106;
    reliability[379] = 9'd165;
    reliability[380] = 9'd153;
    reliability[381] = 9'd150;
    reliability[382] = 9'd208;
    reliability[383] = 9'd47;
    reliability[384] = 9'd92;
    reliability[385] = 9'd163;
    reliability[386] = 9'd105;
    reliability[387] = 9'd102;
    reliability[388] = 9'd149;
    reliability[389] = 9'd90;
    reliability[390] = 9'd200;
    reliability[391] = 9'd31;
    reliability[392] = 9'd142;
    reliability[393] = 9'd176;
    reliability[394] = 9'd147;
    reliability[395] = 9'd101;
    reliability[396] = 9'd141;
    reliability[397] = 9'd196;
    reliability[398] = 9'd89;
    reliability[399] = 9'd60;
    reliability[400] = 9'd86;
    reliability[401] = 9'd99;
    reliability[402] = 9'd139;
    reliability[403] = 9'd168;
    reliability[404] = 9'd58;
    reliability[405] = 9'd85;
    reliability[406] = 9'd194;
    reliability[407] = 9'd78;
    reliability[408] = 9'd135;
    reliability[409] = 9'd112;
    reliability[410] = 9'd57;
    reliability[411] = 9'd83;
    reliability[412] = 9'd54;
    reliability[413] = 9'd164;
    reliability[414] = 9'd77;
    reliability[415] = 9'd152;
    reliability[416] = 9'd193;
    reliability[417] = 9'd53;
    reliability[418] = 9'd162;
    reliability[419] = 9'd104;
    reliability[420] = 9'd75;
    reliability[421] = 9'd46;
    reliability[422] = 9'd148;
    reliability[423] = 9'd51;
    reliability[424] = 9'd100;
    reliability[425] = 9'd45;
    reliability[426] = 9'd161;
    reliability[427] = 9'd71;
    reliability[428] = 9'd146;
    reliability[429] = 9'd30;
    reliability[430] = 9'd140;
    reliability[431] = 9'd88;
    reliability[432] = 9'd98;
    reliability[433] = 9'd43;
    reliability[434] = 9'd29;
    reliability[435] = 9'd145;
    reliability[436] = 9'd138;
    reliability[437] = 9'd84;
    reliability[438] = 9'd39;
    reliability[439] = 9'd97;
    reliability[440] = 9'd27;
    reliability[441] = 9'd56;
    reliability[442] = 9'd82;
    reliability[443] = 9'd137;
    reliability[444] = 9'd76;
    reliability[445] = 9'd134;
    reliability[446] = 9'd23;
    reliability[447] = 9'd52;
    reliability[448] = 9'd133;
    reliability[449] = 9'd15;
    reliability[450] = 9'd73;
    reliability[451] = 9'd50;
    reliability[452] = 9'd81;
    reliability[453] = 9'd131;
    reliability[454] = 9'd44;
    reliability[455] = 9'd70;
    reliability[456] = 9'd192;
    reliability[457] = 9'd160;
    reliability[458] = 9'd74;
    reliability[459] = 9'd49;
    reliability[460] = 9'd42;
    reliability[461] = 9'd69;
    reliability[462] = 9'd28;
    reliability[463] = 9'd144;
    reliability[464] = 9'd41;
    reliability[465] = 9'd67;
    reliability[466] = 9'd96;
    reliability[467] = 9'd38;
    reliability[468] = 9'd136;
    reliability[469] = 9'd22;
    reliability[470] = 9'd25;
    reliability[471] = 9'd37;
    reliability[472] = 9'd80;
    reliability[473] = 9'd26;
    reliability[474] = 9'd35;
    reliability[475] = 9'd132;
    reliability[476] = 9'd21;
    reliability[477] = 9'd72;
    reliability[478] = 9'd14;
    reliability[479] = 9'd48;
    reliability[480] = 9'd13;
    reliability[481] = 9'd19;
    reliability[482] = 9'd130;
    reliability[483] = 9'd68;
    reliability[484] = 9'd40;
    reliability[485] = 9'd11;
    reliability[486] = 9'd66;
    reliability[487] = 9'd129;
    reliability[488] = 9'd7;
    reliability[489] = 9'd36;
    reliability[490] = 9'd24;
    reliability[491] = 9'd34;
    reliability[492] = 9'd20;
    reliability[493] = 9'd65;
    reliability[494] = 9'd33;
    reliability[495] = 9'd12;
    reliability[496] = 9'd128;
    reliability[497] = 9'd18;
    reliability[498] = 9'd10;
    reliability[499] = 9'd17;
    reliability[500] = 9'd6;
    reliability[501] = 9'd9;
    reliability[502] = 9'd64;
    reliability[503] = 9'd5;
    reliability[504] = 9'd3;
    reliability[505] = 9'd32;
    reliability[506] = 9'd16;
    reliability[507] = 9'd8;
    reliability[508] = 9'd4;
    reliability[509] = 9'd2;
    reliability[510] = 9'd1;
    reliability[511] = 9'd0;
    reliability[512] = 9'd511;
    reliability[513] = 9'd510;
    reliability[514] = 9'd509;
    reliability[515] = 9'd507;
    reliability[516] = 9'd503;
    reliability[517] = 9'd495;
    reliability[518] = 9'd508;
    reliability[519] = 9'd479;
    reliability[520] = 9'd506;
    reliability[521] = 9'd505;
    reliability[522] = 9'd447;
    reliability[523] = 9'd501;
    reliability[524] = 9'd494;
    reliability[525] = 9'd502;
    reliability[526] = 9'd499;
    reliability[527] = 9'd493;
    reliability[528] = 9'd383;
    reliability[529] = 9'd478;
    reliability[530] = 9'd491;
    reliability[531] = 9'd477;
    reliability[532] = 9'd255;
    reliability[533] = 9'd504;
    reliability[534] = 9'd487;
    reliability[535] = 9'd475;
    reliability[536] = 9'd446;
    reliability[537] = 9'd500;
    reliability[538] = 9'd471;
    reliability[539] = 9'd445;
    reliability[540] = 9'd498;
    reliability[541] = 9'd382;
    reliability[542] = 9'd443;
    reliability[543] = 9'd492;
    reliability[544] = 9'd497;
    reliability[545] = 9'd381;
    reliability[546] = 9'd463;
    reliability[547] = 9'd490;
    reliability[548] = 9'd439;
    reliability[549] = 9'd476;
    reliability[550] = 9'd486;
    reliability[551] = 9'd489;
    reliability[552] = 9'd431;
    reliability[553] = 9'd379;
    reliability[554] = 9'd254;
    reliability[555] = 9'd474;
    reliability[556] = 9'd473;
    reliability[557] = 9'd485;
    reliability[558] = 9'd415;
    reliability[559] = 9'd483;
    reliability[560] = 9'd470;
    reliability[561] = 9'd444;
    reliability[562] = 9'd375;
    reliability[563] = 9'd253;
    reliability[564] = 9'd367;
    reliability[565] = 9'd247;
    reliability[566] = 9'd469;
    reliability[567] = 9'd441;
    reliability[568] = 9'd442;
    reliability[569] = 9'd462;
    reliability[570] = 9'd251;
    reliability[571] = 9'd438;
    reliability[572] = 9'd467;
    reliability[573] = 9'd351;
    reliability[574] = 9'd496;
    reliability[575] = 9'd461;
    reliability[576] = 9'd380;
    reliability[577] = 9'd437;
    reliability[578] = 9'd459;
    reliability[579] = 9'd378;
    reliability[580] = 9'd239;
    reliability[581] = 9'd488;
    reliability[582] = 9'd430;
    reliability[583] = 9'd484;
    reliability[584] = 9'd319;
    reliability[585] = 9'd435;
    reliability[586] = 9'd377;
    reliability[587] = 9'd455;
    reliability[588] = 9'd472;
    reliability[589] = 9'd223;
    reliability[590] = 9'd414;
    reliability[591] = 9'd427;
    reliability[592] = 9'd482;
    reliability[593] = 9'd373;
    reliability[594] = 9'd252;
    reliability[595] = 9'd429;
    reliability[596] = 9'd468;
    reliability[597] = 9'd366;
    reliability[598] = 9'd413;
    reliability[599] = 9'd481;
    reliability[600] = 9'd371;
    reliability[601] = 9'd250;
    reliability[602] = 9'd466;
    reliability[603] = 9'd423;
    reliability[604] = 9'd374;
    reliability[605] = 9'd440;
    reliability[606] = 9'd365;
    reliability[607] = 9'd411;
    reliability[608] = 9'd249;
    reliability[609] = 9'd460;
    reliability[610] = 9'd350;
    reliability[611] = 9'd246;
    reliability[612] = 9'd465;
    reliability[613] = 9'd436;
    reliability[614] = 9'd407;
    reliability[615] = 9'd191;
    reliability[616] = 9'd127;
    reliability[617] = 9'd363;
    reliability[618] = 9'd458;
    reliability[619] = 9'd245;
    reliability[620] = 9'd349;
    reliability[621] = 9'd434;
    reliability[622] = 9'd399;
    reliability[623] = 9'd457;
    reliability[624] = 9'd359;
    reliability[625] = 9'd238;
    reliability[626] = 9'd428;
    reliability[627] = 9'd376;
    reliability[628] = 9'd318;
    reliability[629] = 9'd454;
    reliability[630] = 9'd243;
    reliability[631] = 9'd347;
    reliability[632] = 9'd433;
    reliability[633] = 9'd237;
    reliability[634] = 9'd453;
    reliability[635] = 9'd426;
    reliability[636] = 9'd222;
    reliability[637] = 9'd317;
    reliability[638] = 9'd372;
    reliability[639] = 9'd343;
    reliability[640] = 9'd412;
    reliability[641] = 9'd235;
    reliability[642] = 9'd451;
    reliability[643] = 9'd425;
    reliability[644] = 9'd422;
    reliability[645] = 9'd370;
    reliability[646] = 9'd221;
    reliability[647] = 9'd315;
    reliability[648] = 9'd480;
    reliability[649] = 9'd335;
    reliability[650] = 9'd364;
    reliability[651] = 9'd190;
    reliability[652] = 9'd369;
    reliability[653] = 9'd248;
    reliability[654] = 9'd231;
    reliability[655] = 9'd410;
    reliability[656] = 9'd421;
    reliability[657] = 9'd311;
    reliability[658] = 9'd219;
    reliability[659] = 9'd409;
    reliability[660] = 9'd362;
    reliability[661] = 9'd464;
    reliability[662] = 9'd406;
    reliability[663] = 9'd419;
    reliability[664] = 9'd348;
    reliability[665] = 9'd215;
    reliability[666] = 9'd361;
    reliability[667] = 9'd189;
    reliability[668] = 9'd244;
    reliability[669] = 9'd303;
    reliability[670] = 9'd405;
    reliability[671] = 9'd358;
    reliability[672] = 9'd456;
    reliability[673] = 9'd346;
    reliability[674] = 9'd398;
    reliability[675] = 9'd242;
    reliability[676] = 9'd126;
    reliability[677] = 9'd236;
    reliability[678] = 9'd187;
    reliability[679] = 9'd357;
    reliability[680] = 9'd432;
    reliability[681] = 9'd207;
    reliability[682] = 9'd403;
    reliability[683] = 9'd397;
    reliability[684] = 9'd452;
    reliability[685] = 9'd345;
    reliability[686] = 9'd241;
    reliability[687] = 9'd316;
    reliability[688] = 9'd342;
    reliability[689] = 9'd125;
    reliability[690] = 9'd234;
    reliability[691] = 9'd183;
    reliability[692] = 9'd287;
    reliability[693] = 9'd355;
    reliability[694] = 9'd395;
    reliability[695] = 9'd424;
    reliability[696] = 9'd314;
    reliability[697] = 9'd220;
    reliability[698] = 9'd341;
    reliability[699] = 9'd123;
    reliability[700] = 9'd175;
    reliability[701] = 9'd233;
    reliability[702] = 9'd334;
    reliability[703] = 9'd450;
    reliability[704] = 9'd313;
    reliability[705] = 9'd391;
    reliability[706] = 9'd230;
    reliability[707] = 9'd368;
    reliability[708] = 9'd218;
    reliability[709] = 9'd339;
    reliability[710] = 9'd119;
    reliability[711] = 9'd333;
    reliability[712] = 9'd310;
    reliability[713] = 9'd420;
    reliability[714] = 9'd159;
    reliability[715] = 9'd229;
    reliability[716] = 9'd408;
    reliability[717] = 9'd217;
    reliability[718] = 9'd449;
    reliability[719] = 9'd188;
    reliability[720] = 9'd309;
    reliability[721] = 9'd214;
    reliability[722] = 9'd331;
    reliability[723] = 9'd111;
    reliability[724] = 9'd360;
    reliability[725] = 9'd302;
    reliability[726] = 9'd418;
    reliability[727] = 9'd227;
    reliability[728] = 9'd404;
    reliability[729] = 9'd186;
    reliability[730] = 9'd213;
    reliability[731] = 9'd417;
    reliability[732] = 9'd301;
    reliability[733] = 9'd307;
    reliability[734] = 9'd356;
    reliability[735] = 9'd402;
    reliability[736] = 9'd327;
    reliability[737] = 9'd95;
    reliability[738] = 9'd206;
    reliability[739] = 9'd240;
    reliability[740] = 9'd344;
    reliability[741] = 9'd396;
    reliability[742] = 9'd185;
    reliability[743] = 9'd401;
    reliability[744] = 9'd211;
    reliability[745] = 9'd354;
    reliability[746] = 9'd299;
    reliability[747] = 9'd286;
    reliability[748] = 9'd182;
    reliability[749] = 9'd205;
    reliability[750] = 9'd124;
    reliability[751] = 9'd232;
    reliability[752] = 9'd285;
    reliability[753] = 9'd295;
    reliability[754] = 9'd181;
    reliability[755] = 9'd394;
    reliability[756] = 9'd340;
    reliability[757] = 9'd63;
    reliability[758] = 9'd203;
    reliability[759] = 9'd353;
    reliability[760] = 9'd448;
    reliability[761] = 9'd122;
    reliability[762] = 9'd283;
    reliability[763] = 9'd393;
    reliability[764] = 9'd174;
    reliability[765] = 9'd390;
    reliability[766] = 9'd312;
    reliability[767] = 9'd338;
    reliability[768] = 9'd228;
    reliability[769] = 9'd179;
    reliability[770] = 9'd199;
    reliability[771] = 9'd121;
    reliability[772] = 9'd173;
    reliability[773] = 9'd389;
    reliability[774] = 9'd332;
    reliability[775] = 9'd118;
    reliability[776] = 9'd337;
    reliability[777] = 9'd158;
    reliability[778] = 9'd279;
    reliability[779] = 9'd271;
    reliability[780] = 9'd416;
    reliability[781] = 9'd216;
    reliability[782] = 9'd308;
    reliability[783] = 9'd387;
    reliability[784] = 9'd226;
    reliability[785] = 9'd330;
    reliability[786] = 9'd171;
    reliability[787] = 9'd212;
    reliability[788] = 9'd117;
    reliability[789] = 9'd110;
    reliability[790] = 9'd329;
    reliability[791] = 9'd157;
    reliability[792] = 9'd306;
    reliability[793] = 9'd326;
    reliability[794] = 9'd225;
    reliability[795] = 9'd167;
    reliability[796] = 9'd115;
    reliability[797] = 9'd184;
    reliability[798] = 9'd109;
    reliability[799] = 9'd300;
    reliability[800] = 9'd305;
    reliability[801] = 9'd210;
    reliability[802] = 9'd155;
    reliability[803] = 9'd325;
    reliability[804] = 9'd352;
    reliability[805] = 9'd400;
    reliability[806] = 9'd298;
    reliability[807] = 9'd204;
    reliability[808] = 9'd94;
    reliability[809] = 9'd284;
    reliability[810] = 9'd209;
    reliability[811] = 9'd151;
    reliability[812] = 9'd180;
    reliability[813] = 9'd107;
    reliability[814] = 9'd297;
    reliability[815] = 9'd392;
    reliability[816] = 9'd323;
    reliability[817] = 9'd202;
    reliability[818] = 9'd93;
    reliability[819] = 9'd294;
    reliability[820] = 9'd178;
    reliability[821] = 9'd103;
    reliability[822] = 9'd143;
    reliability[823] = 9'd282;
    reliability[824] = 9'd62;
    reliability[825] = 9'd336;
    reliability[826] = 9'd201;
    reliability[827] = 9'd120;
    reliability[828] = 9'd172;
    reliability[829] = 9'd198;
    reliability[830] = 9'd91;
    reliability[831] = 9'd388;
    reliability[832] = 9'd293;
    reliability[833] = 9'd177;
    reliability[834] = 9'd278;
    reliability[835] = 9'd281;
    reliability[836] = 9'd61;
    reliability[837] = 9'd170;
    reliability[838] = 9'd116;
    reliability[839] = 9'd197;
    reliability[840] = 9'd87;
    reliability[841] = 9'd156;
    reliability[842] = 9'd277;
    reliability[843] = 9'd114;
    reliability[844] = 9'd169;
    reliability[845] = 9'd59;
    reliability[846] = 9'd291;
    reliability[847] = 9'd275;
    reliability[848] = 9'd270;
    reliability[849] = 9'd195;
    reliability[850] = 9'd166;
    reliability[851] = 9'd224;
    reliability[852] = 9'd108;
    reliability[853] = 9'd269;
    reliability[854] = 9'd79;
    reliability[855] = 9'd154;
    reliability[856] = 9'd113;
    reliability[857] = 9'd328;
    reliability[858] = 9'd55;
    reliability[859] = 9'd106;
    reliability[860] = 9'd165;
    reliability[861] = 9'd153;
    reliability[862] = 9'd150;
    reliability[863] = 9'd386;
    reliability[864] = 9'd208;
    reliability[865] = 9'd324;
    reliability[866] = 9'd385;
    reliability[867] = 9'd267;
    reliability[868] = 9'd47;
    reliability[869] = 9'd92;
    reliability[870] = 9'd163;
    reliability[871] = 9'd296;
    reliability[872] = 9'd304;
    reliability[873] = 9'd105;
    reliability[874] = 9'd102;
    reliability[875] = 9'd149;
    reliability[876] = 9'd263;
    reliability[877] = 9'd322;
    reliability[878] = 9'd292;
    reliability[879] = 9'd90;
    reliability[880] = 9'd200;
    reliability[881] = 9'd31;
    reliability[882] = 9'd321;
    reliability[883] = 9'd142;
    reliability[884] = 9'd176;
    reliability[885] = 9'd147;
    reliability[886] = 9'd101;
    reliability[887] = 9'd141;
    reliability[888] = 9'd196;
    reliability[889] = 9'd290;
    reliability[890] = 9'd89;
    reliability[891] = 9'd280;
    reliability[892] = 9'd60;
    reliability[893] = 9'd86;
    reliability[894] = 9'd99;
    reliability[895] = 9'd139;
    reliability[896] = 9'd168;
    reliability[897] = 9'd58;
    reliability[898] = 9'd276;
    reliability[899] = 9'd85;
    reliability[900] = 9'd194;
    reliability[901] = 9'd289;
    reliability[902] = 9'd78;
    reliability[903] = 9'd135;
    reliability[904] = 9'd112;
    reliability[905] = 9'd57;
    reliability[906] = 9'd83;
    reliability[907] = 9'd54;
    reliability[908] = 9'd274;
    reliability[909] = 9'd268;
    reliability[910] = 9'd164;
    reliability[911] = 9'd77;
    reliability[912] = 9'd152;
    reliability[913] = 9'd193;
    reliability[914] = 9'd53;
    reliability[915] = 9'd162;
    reliability[916] = 9'd104;
    reliability[917] = 9'd273;
    reliability[918] = 9'd266;
    reliability[919] = 9'd75;
    reliability[920] = 9'd46;
    reliability[921] = 9'd148;
    reliability[922] = 9'd51;
    reliability[923] = 9'd100;
    reliability[924] = 9'd45;
    reliability[925] = 9'd161;
    reliability[926] = 9'd265;
    reliability[927] = 9'd262;
    reliability[928] = 9'd71;
    reliability[929] = 9'd146;
    reliability[930] = 9'd30;
    reliability[931] = 9'd140;
    reliability[932] = 9'd88;
    reliability[933] = 9'd98;
    reliability[934] = 9'd43;
    reliability[935] = 9'd29;
    reliability[936] = 9'd261;
    reliability[937] = 9'd145;
    reliability[938] = 9'd138;
    reliability[939] = 9'd84;
    reliability[940] = 9'd259;
    reliability[941] = 9'd39;
    reliability[942] = 9'd97;
    reliability[943] = 9'd27;
    reliability[944] = 9'd56;
    reliability[945] = 9'd82;
    reliability[946] = 9'd137;
    reliability[947] = 9'd76;
    reliability[948] = 9'd384;
    reliability[949] = 9'd134;
    reliability[950] = 9'd23;
    reliability[951] = 9'd52;
    reliability[952] = 9'd133;
    reliability[953] = 9'd320;
    reliability[954] = 9'd15;
    reliability[955] = 9'd73;
    reliability[956] = 9'd50;
    reliability[957] = 9'd81;
    reliability[958] = 9'd131;
    reliability[959] = 9'd44;
    reliability[960] = 9'd70;
    reliability[961] = 9'd192;
    reliability[962] = 9'd288;
    reliability[963] = 9'd160;
    reliability[964] = 9'd272;
    reliability[965] = 9'd74;
    reliability[966] = 9'd49;
    reliability[967] = 9'd42;
    reliability[968] = 9'd69;
    reliability[969] = 9'd28;
    reliability[970] = 9'd144;
    reliability[971] = 9'd41;
    reliability[972] = 9'd67;
    reliability[973] = 9'd96;
    reliability[974] = 9'd38;
    reliability[975] = 9'd264;
    reliability[976] = 9'd260;
    reliability[977] = 9'd136;
    reliability[978] = 9'd22;
    reliability[979] = 9'd25;
    reliability[980] = 9'd37;
    reliability[981] = 9'd80;
    reliability[982] = 9'd26;
    reliability[983] = 9'd258;
    reliability[984] = 9'd35;
    reliability[985] = 9'd132;
    reliability[986] = 9'd21;
    reliability[987] = 9'd257;
    reliability[988] = 9'd72;
    reliability[989] = 9'd14;
    reliability[990] = 9'd48;
    reliability[991] = 9'd13;
    reliability[992] = 9'd19;
    reliability[993] = 9'd130;
    reliability[994] = 9'd68;
    reliability[995] = 9'd40;
    reliability[996] = 9'd11;
    reliability[997] = 9'd66;
    reliability[998] = 9'd129;
    reliability[999] = 9'd7;
    reliability[1000] = 9'd36;
    reliability[1001] = 9'd24;
    reliability[1002] = 9'd34;
    reliability[1003] = 9'd256;
    reliability[1004] = 9'd20;
    reliability[1005] = 9'd65;
    reliability[1006] = 9'd33;
    reliability[1007] = 9'd12;
    reliability[1008] = 9'd128;
    reliability[1009] = 9'd18;
    reliability[1010] = 9'd10;
    reliability[1011] = 9'd17;
    reliability[1012] = 9'd6;
    reliability[1013] = 9'd9;
    reliability[1014] = 9'd64;
    reliability[1015] = 9'd5;
    reliability[1016] = 9'd3;
    reliability[1017] = 9'd32;
    reliability[1018] = 9'd16;
    reliability[1019] = 9'd8;
    reliability[1020] = 9'd4;
    reliability[1021] = 9'd2;
    reliability[1022] = 9'd1;
    reliability[1023] = 9'd0;
  end

  always @(posedge clk) begin
    if (ranks_ready) reliable <= reliability[reliable_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] notes_used [0:1023];

  always @(posedge clk) begin
    if (notes_used_write_enable) notes_used[notes_used_write_address] <= ranked_used;
  end

  always @(posedge clk) begin
    if (notes_read_ready) notes_used_word <= notes_used[notes_used_word_address];
  end
endmodule

// Puts the bits in their places, and turns u into the code word.
// Described in PolarEncoder.java.
module harqgen_nr_bch_tx_encoder_transform (
  input  wire        clk,
  input  wire        rst,
  // interleaved_*
  input  wire        interleaved_valid,
  output wire        interleaved_ready,
  input  wire        interleaved_data,
  // places_place_*
  input  wire        places_place_valid,
  output wire        places_place_ready,
  input  wire        places_place_last,
  input  wire [8:0]  places_place_index,
  input  wire        places_place_used,
  // words_waiting2_*
  input  wire        words_waiting2_valid,
  output wire        words_waiting2_ready,
  // words_read_*
  input  wire        words_read_ready,
  // term_*
  output reg         term_valid,
  output reg         term_last,
  output reg  [4:0]  term_target,
  output reg         term_completes,
  output reg  [15:0] term_data,
  // single signals
  output reg  [15:0] earlier_terms
);

  wire        filled_ready;
  reg         placed_valid;
  wire        placed_ready;
  reg         placed_last;
  reg  [8:0]  placed_index;
  reg         placed_data;
  reg         u_valid;
  wire        u_ready;
  reg  [3:0]  u_turn;
  reg  [15:0] u_words;
  reg         u_last;
  reg  [8:0]  u_index;
  reg         supersets_busy;
  reg         supersets_done;
  wire        supersets_ready;
  wire        supersets_moves;
  reg  [4:0]  supersets_target;
  reg  [4:0]  supersets_source;
  reg  [1:0]  words_filled;
  wire        words_stored;
  wire        words_freed;
  reg         words_write_bank;
  reg         words_read_bank;
  reg  [15:0] words_ram_word;
  reg         words_out_valid;
  reg         words_out_last;
  reg  [4:0]  words_out_target;
  reg         words_out_completes;
  wire        words_ram_write_enable;
  wire [5:0]  words_ram_write_address;
  wire [15:0] words_ram_write_data;
  wire [5:0]  words_ram_word_address;

  assign places_place_ready = filled_ready && (!places_place_used || interleaved_valid);
  assign interleaved_ready = filled_ready && places_place_valid && places_place_used;
  assign filled_ready = placed_ready || !placed_valid;
  assign placed_ready = u_ready || !u_valid;
  assign supersets_moves = supersets_ready || !supersets_busy;
  assign words_waiting2_ready = supersets_moves && supersets_done;
  assign u_ready = !words_filled[1];
  assign supersets_ready = words_read_ready && words_filled[0];
  assign words_stored = u_valid && u_ready && u_last;
  assign words_freed = supersets_busy && words_filled[0] && words_read_ready && supersets_done;
  assign words_ram_write_enable = u_valid && u_ready;
  assign words_ram_write_address = {u_index[8:4], words_write_bank};
  assign words_ram_write_data = (u_words[0] ? 16'd1 : 16'd0) ^ (u_words[1] ? 16'd3 : 16'd0) ^
      (u_words[2] ? 16'd5 : 16'd0) ^ (u_words[3] ? 16'd15 : 16'd0) ^ (u_words[4] ? 16'd17 : 16'd0) ^
      (u_words[5] ? 16'd51 : 16'd0) ^ (u_words[6] ? 16'd85 : 16'd0) ^ (u_words[7] ? 16'd255 : 16'd0) ^
      (u_words[8] ? 16'd257 : 16'd0) ^ (u_words[9] ? 16'd771 : 16'd0) ^ (u_words[10] ? 16'd1285 : 16'd0) ^
      (u_words[11] ? 16'd3855 : 16'd0) ^ (u_words[12] ? 16'd4369 : 16'd0) ^ (u_words[13] ? 16'd13107 : 16'd0) ^
      (u_words[14] ? 16'd21845 : 16'd0) ^ (u_words[15] ? 16'd65535 : 16'd0);
  assign words_ram_word_address = {supersets_source, words_read_bank};

  always @(posedge clk) begin
    if (rst) begin
      placed_valid <= 1'b0;
      u_turn <= 4'd0;
      u_valid <= 1'b0;
      supersets_busy <= 1'b0;
      supersets_done <= 1'b1;
      words_filled <= 2'd0;
      words_write_bank <= 1'b0;
      words_read_bank <= 1'b0;
      words_out_valid <= 1'b0;
      term_valid <= 1'b0;
      earlier_terms <= 16'd0;
    end else begin
      if (filled_ready) placed_valid <= places_place_valid && (!places_place_used || interleaved_valid);
      if (placed_valid && placed_ready) u_turn <= u_turn + 4'd1;
      if (placed_ready) u_valid <= placed_valid && (u_turn == 4'd15);
      if (supersets_moves) begin
        if (supersets_done) begin
          supersets_busy <= words_waiting2_valid;
          supersets_done <= !words_waiting2_valid;
        end else begin
          supersets_done <= (supersets_source == 5'd31) && ((supersets_target | 5'd1) == 5'd31);
        end
      end
      if (words_stored && !words_freed) begin
        words_filled <= {words_filled[0], 1'b1};
      end else if (words_freed && !words_stored) begin
        words_filled <= {1'b0, words_filled[1]};
      end
      if (words_stored) words_write_bank <= !words_write_bank;
      if (words_freed) words_read_bank <= !words_read_bank;
      if (words_read_ready) words_out_valid <= supersets_busy && words_filled[0];
      if (words_read_ready) term_valid <= words_out_valid;
      if (term_valid && words_read_ready) earlier_terms <= !term_completes ? (earlier_terms ^ term_data) : 16'd0;
    end
  end

  always @(posedge clk) begin
    if (filled_ready) begin
      placed_last <= places_place_last;
      placed_index <= places_place_index;
      placed_data <= interleaved_data && places_place_used;
    end
    if (placed_valid && placed_ready) u_words <= {placed_data, u_words[15:1]};
    if (placed_valid && placed_ready) begin
      u_last <= placed_last;
      u_index <= placed_index;
    end
    if (supersets_moves) begin
      if (supersets_done) begin
        supersets_target <= 5'd0;
        supersets_source <= 5'd0;
      end else begin
        supersets_target <= (supersets_source == 5'd31) ? (supersets_target + 5'd1) : supersets_target;
        supersets_source <= (supersets_source == 5'd31) ? (supersets_target + 5'd1) :
            ((supersets_source + 5'd1) | supersets_target);
      end
    end
    if (words_read_ready) begin
      words_out_last <= supersets_done;
      words_out_target <= supersets_target;
      words_out_completes <= supersets_source == 5'd31;
    end
    if (words_read_ready) begin
      term_last <= words_out_last;
      term_target <= words_out_target;
      term_completes <= words_out_completes;
      term_data <= words_ram_word;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] words_ram [0:63];

  always @(posedge clk) begin
    if (words_ram_write_enable) words_ram[words_ram_write_address] <= words_ram_write_data;
  end

  always @(posedge clk) begin
    if (words_read_ready) words_ram_word <= words_ram[words_ram_word_address];
  end

  wire [3:0] unused_bits = u_index[3:0];
endmodule

// Lists the bits in the order in which they are sent.
// Described in SentOrder.java.
module harqgen_nr_bch_tx_encoder_sent_order (
  input  wire       clk,
  input  wire       rst,
  // sent_waiting2_*
  input  wire       sent_waiting2_valid,
  output wire       sent_waiting2_ready,
  // sent_*
  output reg        sent_valid,
  input  wire       sent_ready,
  output reg        sent_last,
  output reg  [8:0] sent_sent_at
);

  reg        circle_busy;
  reg        circle_done;
  wire       circle_ready;
  wire       circle_moves;
  reg  [8:0] circle_position;
  reg  [9:0] circle_left;
  reg        sent_skid_empty;
  wire       sent_skid_valid;
  wire       sent_skid_ready;
  reg        sent_skid_held_last;
  reg  [8:0] sent_skid_held_sent_at;
  wire       sent_skid_last;
  wire [8:0] sent_skid_sent_at;

  assign circle_moves = circle_ready || !circle_busy;
  assign sent_waiting2_ready = circle_moves && circle_done;
  assign circle_ready = sent_skid_empty;
  assign sent_skid_valid = circle_busy || !sent_skid_empty;
  assign sent_skid_last = sent_skid_empty ? circle_done : sent_skid_held_last;
  assign sent_skid_sent_at = sent_skid_empty ? circle_position : sent_skid_held_sent_at;
  assign sent_skid_ready = sent_ready || !sent_valid;

  always @(posedge clk) begin
    if (rst) begin
      circle_busy <= 1'b0;
      circle_done <= 1'b1;
      sent_skid_empty <= 1'b1;
      sent_valid <= 1'b0;
    end else begin
      if (circle_moves) begin
        if (circle_done) begin
          circle_busy <= sent_waiting2_valid;
          circle_done <= !sent_waiting2_valid;
        end else begin
          circle_done <= circle_left == 10'd2;
        end
      end
      sent_skid_empty <= sent_skid_ready || !sent_skid_valid;
      if (sent_skid_ready) sent_valid <= sent_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (circle_moves) begin
      if (circle_done) begin
        circle_position <= 9'd0;
        circle_left <= 10'd864;
      end else begin
        circle_position <= circle_position + 9'd1;
        circle_left <= circle_left - 10'd1;
      end
    end
    if (sent_skid_empty) begin
      sent_skid_held_last <= circle_done;
      sent_skid_held_sent_at <= circle_position;
    end
    if (sent_skid_ready) begin
      sent_last <= sent_skid_last;
      sent_sent_at <= sent_skid_sent_at;
    end
  end
endmodule

// Reads the code word in the order of sending.
// Described in PolarEncoder.java, SubBlocks.java.
module harqgen_nr_bch_tx_encoder_selector (
  input  wire        clk,
  input  wire        rst,
  // transform_words_read_*
  output wire        transform_words_read_ready,
  // transform_term_*
  input  wire        transform_term_valid,
  input  wire        transform_term_last,
  input  wire [4:0]  transform_term_target,
  input  wire        transform_term_completes,
  input  wire [15:0] transform_term_data,
  // sent_order_sent_*
  input  wire        sent_order_sent_valid,
  output wire        sent_order_sent_ready,
  input  wire        sent_order_sent_last,
  input  wire [8:0]  sent_order_sent_sent_at,
  // coded_*
  output reg         coded_valid,
  input  wire        coded_ready,
  output reg         coded_data,
  // single signals
  input  wire [15:0] transform_earlier_terms
);

  reg         indexed_cut_valid;
  reg         indexed_cut_last;
  reg  [8:0]  indexed_cut_sent_at;
  reg  [4:0]  indexed_cut_sub_block;
  reg  [4:0]  indexed_order;
  reg         indexed_turned_valid;
  reg         indexed_turned_last;
  reg  [8:0]  indexed_turned_sent_at;
  reg  [4:0]  indexed_turned_sub_block;
  reg         indexed_valid;
  reg         indexed_last;
  reg  [8:0]  indexed_index;
  reg  [1:0]  code_word_filled;
  wire        code_word_read_ready;
  wire        code_word_stored;
  wire        code_word_freed;
  reg         code_word_write_bank;
  reg         code_word_read_bank;
  reg  [15:0] code_word_ram_word;
  reg         code_word_out_valid;
  reg  [8:0]  code_word_out_index;
  reg         fetched_valid;
  reg  [8:0]  fetched_index;
  reg  [15:0] fetched_data;
  reg         coded_skid_empty;
  wire        coded_skid_valid;
  wire        coded_skid_ready;
  reg         coded_skid_held_data;
  wire        coded_skid_data;
  wire        code_word_ram_write_enable;
  wire [5:0]  code_word_ram_write_address;
  wire [15:0] code_word_ram_write_data;
  wire [5:0]  code_word_ram_word_address;
  wire [15:0] coded_skid_held_data_shifted;

  always @(*) begin
    case (indexed_cut_sub_block)
      5'd0: indexed_order = 5'd0;
      5'd1: indexed_order = 5'd1;
      5'd2: indexed_order = 5'd2;
      5'd3: indexed_order = 5'd4;
      5'd4: indexed_order = 5'd3;
      5'd5: indexed_order = 5'd5;
      5'd6: indexed_order = 5'd6;
      5'd7: indexed_order = 5'd7;
      5'd8: indexed_order = 5'd8;
      5'd9: indexed_order = 5'd16;
      5'd10: indexed_order = 5'd9;
      5'd11: indexed_order = 5'd17;
      5'd12: indexed_order = 5'd10;
      5'd13: indexed_order = 5'd18;
      5'd14: indexed_order = 5'd11;
      5'd15: indexed_order = 5'd19;
      5'd16: indexed_order = 5'd12;
      5'd17: indexed_order = 5'd20;
      5'd18: indexed_order = 5'd13;
      5'd19: indexed_order = 5'd21;
      5'd20: indexed_order = 5'd14;
      5'd21: indexed_order = 5'd22;
      5'd22: indexed_order = 5'd15;
      5'd23: indexed_order = 5'd23;
      5'd24: indexed_order = 5'd24;
      5'd25: indexed_order = 5'd25;
      5'd26: indexed_order = 5'd26;
      5'd27: indexed_order = 5'd28;
      5'd28: indexed_order = 5'd27;
      5'd29: indexed_order = 5'd29;
      5'd30: indexed_order = 5'd30;
      default: indexed_order = 5'd31;
    endcase
  end

  assign transform_words_read_ready = !code_word_filled[1];
  assign sent_order_sent_ready = code_word_read_ready && code_word_filled[0];
  assign code_word_stored = transform_term_valid && transform_term_completes && transform_words_read_ready &&
      transform_term_last;
  assign code_word_freed = indexed_valid && code_word_filled[0] && code_word_read_ready && indexed_last;
  assign code_word_ram_write_enable = transform_term_valid && transform_term_completes && transform_words_read_ready;
  assign code_word_ram_write_address = {transform_term_target, code_word_write_bank};
  assign code_word_ram_write_data = transform_earlier_terms ^ transform_term_data;
  assign code_word_ram_word_address = {indexed_index[8:4], code_word_read_bank};
  assign code_word_read_ready = coded_skid_empty;
  assign coded_skid_valid = fetched_valid || !coded_skid_empty;
  assign coded_skid_held_data_shifted = fetched_data >> fetched_index[3:0];
  assign coded_skid_data = coded_skid_empty ? coded_skid_held_data_shifted[0] : coded_skid_held_data;
  assign coded_skid_ready = coded_ready || !coded_valid;

  always @(posedge clk) begin
    if (rst) begin
      indexed_cut_valid <= 1'b0;
      indexed_turned_valid <= 1'b0;
      indexed_valid <= 1'b0;
      code_word_filled <= 2'd0;
      code_word_write_bank <= 1'b0;
      code_word_read_bank <= 1'b0;
      code_word_out_valid <= 1'b0;
      fetched_valid <= 1'b0;
      coded_skid_empty <= 1'b1;
      coded_valid <= 1'b0;
    end else begin
      if (sent_order_sent_ready) indexed_cut_valid <= sent_order_sent_valid;
      if (sent_order_sent_ready) indexed_turned_valid <= indexed_cut_valid;
      if (sent_order_sent_ready) indexed_valid <= indexed_turned_valid;
      if (code_word_stored && !code_word_freed) begin
        code_word_filled <= {code_word_filled[0], 1'b1};
      end else if (code_word_freed && !code_word_stored) begin
        code_word_filled <= {1'b0, code_word_filled[1]};
      end
      if (code_word_stored) code_word_write_bank <= !code_word_write_bank;
      if (code_word_freed) code_word_read_bank <= !code_word_read_bank;
      if (code_word_read_ready) code_word_out_valid <= indexed_valid && code_word_filled[0];
      if (code_word_read_ready) fetched_valid <= code_word_out_valid;
      coded_skid_empty <= coded_skid_ready || !coded_skid_valid;
      if (coded_skid_ready) coded_valid <= coded_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (sent_order_sent_ready) begin
      indexed_cut_last <= sent_order_sent_last;
      indexed_cut_sent_at <= sent_order_sent_sent_at;
      indexed_cut_sub_block <= sent_order_sent_sent_at[8:4];
    end
    if (sent_order_sent_ready) begin
      indexed_turned_last <= indexed_cut_last;
      indexed_turned_sent_at <= indexed_cut_sent_at;
      indexed_turned_sub_block <= indexed_order;
    end
    if (sent_order_sent_ready) begin
      indexed_last <= indexed_turned_last;
      indexed_index <= {indexed_turned_sub_block, 4'd0} | (indexed_turned_sent_at & 9'd15);
    end
    if (code_word_read_ready) code_word_out_index <= indexed_index;
    if (code_word_read_ready) begin
      fetched_index <= code_word_out_index;
      fetched_data <= code_word_ram_word;
    end
    if (coded_skid_empty) coded_skid_held_data <= coded_skid_held_data_shifted[0];
    if (coded_skid_ready) coded_data <= coded_skid_data;
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] code_word_ram [0:63];

  always @(posedge clk) begin
    if (code_word_ram_write_enable) code_word_ram[code_word_ram_write_address] <= code_word_ram_write_data;
  end

  always @(posedge clk) begin
    if (code_word_read_ready) code_word_ram_word <= code_word_ram[code_word_ram_word_address];
  end

  wire [19:0] unused_bits = {coded_skid_held_data_shifted[15:1], fetched_index[8:4]};
endmodule

// verilator lint_restore

// Module harqgen_nr_bch_rx: 5G NR broadcast channel receiver
//
// Generated; do not edit. To make it again:
//   harqgen generate nr-bch-rx -o .
//
// The inverse of nr-bch-tx: 864 LLRs in, two a beat, and the 32 bits of that core's in out. A terminal learns cell
// and the low bits of ssb-index from the synchronization and reference signals. The core finds the first
// scrambler's start itself.
//
// An LLR is a soft bit: positive for 0, and larger the surer it is. Only their ratios matter; with 6 bits, give
// about 4 times the true log-likelihood ratio. The [list decoder](../polar.md) keeps list guesses, and gives the
// best whose CRC holds. A longer list corrects more errors, and lets more noise pass.
//
// The message always comes out, and ok follows it on m_axis_status. With ok=0 it is the best guess. A block whose
// LLRs are all 0 is never ok. [5G NR control channels](../control.md#whether-anything-was-sent) has the rates of
// false alarms.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter  meaning
//   list       The paths that the polar decoder keeps: 1, 2, 4, 8. Default: 8.
//   lanes      The values that each path works out in a clock; results do not depend on it: 1, 2, 4, 8. Default:
//              4.
//   llr-bits   Bits in an LLR: 4 to 8. Default: 6.
//
// Settings
//   setting    default  meaning
//   cell       0        The cell's identity, which seeds both scramblers: 0 to 1007.
//   lmax       8        L_max, the most SS blocks in a half frame: 4, 8, 64.
//   ssb-index  0        The SS block's index: 0 to 63.
//   scramble   0        1 to scramble the coded bits too: 0, 1.
//
// Ports
//   port                  direction  bits  meaning
//   clk                   in         1     the clock; everything happens on its rising edge
//   rst                   in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid     in         1     a frame's settings are offered
//   s_axis_cfg_tready     out        1     the core takes the beat
//   s_axis_cfg_tdata      in         24    see the bit layout; other bits are ignored
//   s_axis_tvalid         in         1     a beat is offered
//   s_axis_tready         out        1     the core takes the beat
//   s_axis_tdata          in         16    see the bit layout; other bits are ignored
//   s_axis_tlast          in         1     the frame's last beat
//   m_axis_tvalid         out        1     a beat is offered
//   m_axis_tready         in         1     the sink takes the beat
//   m_axis_tdata          out        8     see the bit layout; other bits are 0
//   m_axis_tlast          out        1     the frame's last beat
//   m_axis_tuser          out        1     see the bit layout
//   m_axis_status_tvalid  out        1     a beat is offered
//   m_axis_status_tready  in         1     the sink takes the beat
//   m_axis_status_tdata   out        8     see the bit layout; other bits are 0
//   m_axis_status_tlast   out        1     the frame's last beat
//   m_axis_status_tuser   out        1     see the bit layout
//   error                 out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port                 bits     holds
//   s_axis_cfg_tdata     [9:0]    cell: 0 to 1007
//   s_axis_cfg_tdata     [11:10]  lmax: 0=4, 1=8, 2=64
//   s_axis_cfg_tdata     [17:12]  ssb-index: 0 to 63
//   s_axis_cfg_tdata     [18]     scramble: 0, 1
//   s_axis_tdata         [11:0]   llr: 2 6-bit two's complement words, the earliest lowest
//   m_axis_tdata         [0]      out: one bit
//   m_axis_tuser         [0]      1 on the last beat of a refused frame
//   m_axis_status_tdata  [0]      ok: one bit
//   m_axis_status_tuser  [0]      1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     for each polar block, the [slowest step](../polar.md#timing): about 25 clocks for each of its K bits
//            with a list, and at least E + N. This is for equal frames back to back, with no gaps or stalls.
//   latency  loading and decoding one after the other, and about 3 K more. This is from the first input beat to
//            the first beat of m_axis, in an idle core that is offered settings and data together, with no gaps.
//            Back to back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in ControlReceiver.java, Variant.java, NrControlRxCore.java, GoldRegisters.java, BchChannel.java,
// ControlRoutes.java.
module harqgen_nr_bch_rx (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [23:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [15:0] s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [7:0]  m_axis_tdata,
  output wire        m_axis_tlast,
  output wire        m_axis_tuser,
  output wire        m_axis_status_tvalid,
  input  wire        m_axis_status_tready,
  output wire [7:0]  m_axis_status_tdata,
  output wire        m_axis_status_tlast,
  output wire        m_axis_status_tuser,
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
  reg  [11:0] in_held_data;
  reg         in_held_last;
  wire [11:0] in_data;
  wire        in_last;
  reg         slot_job_taken;
  wire        slot_job_ready;
  reg         earlier_blocks_busy;
  reg         earlier_blocks_done;
  wire        earlier_blocks_ready;
  wire        earlier_blocks_moves;
  reg         earlier_blocks_job_bad;
  reg         earlier_blocks_job_illegal_settings;
  reg  [61:0] earlier_blocks_gold;
  reg  [7:0]  earlier_blocks_left;
  wire        earlier_blocks_done_ready;
  wire        sent_slots_slot_valid;
  wire        sent_slots_slot_ready;
  wire        sent_slots_slot_bad;
  wire        sent_slots_slot_illegal_settings;
  wire        sent_slots_slot_last;
  wire        sent_slots_slot_lane;
  wire        sent_slots_slot_sequence;
  wire        sent_slots_slot_in_block;
  wire        fitter_descrambled_valid;
  wire        fitter_descrambled_ready;
  wire        fitter_descrambled_bad;
  wire        fitter_descrambled_illegal_settings;
  wire        fitter_descrambled_last;
  wire        fitter_descrambled_in_block;
  wire [6:0]  fitter_descrambled_data;
  reg         frame_end_taken;
  wire        frame_end_ready;
  wire        way_ready;
  reg         ways_waiting1_valid;
  wire        ways_waiting1_ready;
  reg         ways_waiting1_bad;
  reg  [1:0]  ways_waiting1_data;
  reg         ways_waiting2_valid;
  wire        ways_waiting2_ready;
  reg         ways_waiting2_bad;
  reg  [1:0]  ways_waiting2_data;
  reg         ways_waiting3_valid;
  wire        ways_waiting3_ready;
  reg         ways_waiting3_bad;
  reg  [1:0]  ways_waiting3_data;
  reg         ways_waiting4_valid;
  wire        ways_waiting4_ready;
  reg         ways_waiting4_bad;
  reg  [1:0]  ways_waiting4_data;
  reg         block_llrs_taken;
  wire        block_llrs_ready;
  wire        block_llr_ready;
  reg         block_job_taken;
  wire        block_job_ready;
  wire        block_ready;
  wire        decoder_message_valid;
  wire        decoder_message_ready;
  wire [9:0]  decoder_message_cell;
  wire [1:0]  decoder_message_lmax;
  wire        decoder_message_data;
  wire        decoder_message_verdict;
  wire        decoder_earlier_block_failed;
  wire        payload_bit_valid;
  wire        payload_bit_ready;
  wire        payload_bit_last;
  wire        payload_bit_data;
  wire        payload_bit_verdict;
  wire        message_ready;
  reg         decoded_valid;
  wire        decoded_ready;
  reg         decoded_data;
  reg         decoded_last;
  reg         decoded_verdict;
  reg         decoded_bad;
  reg         payload_taken;
  wire        payload_ready;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_data;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  wire        out_skid_data;
  wire        out_skid_last;
  wire        out_skid_bad;
  reg         out_valid;
  wire        out_ready;
  reg         out_data;
  reg         out_last;
  reg         out_bad;
  reg         refused;
  reg         verdict_taken;
  wire        verdict_ready;
  reg         out_status_skid_empty;
  wire        out_status_skid_valid;
  wire        out_status_skid_ready;
  reg         out_status_skid_held_data;
  reg         out_status_skid_held_last;
  reg         out_status_skid_held_bad;
  wire        out_status_skid_data;
  wire        out_status_skid_last;
  wire        out_status_skid_bad;
  reg         out_status_valid;
  wire        out_status_ready;
  reg         out_status_data;
  reg         out_status_last;
  reg         out_status_bad;
  wire [7:0]  earlier_blocks_done_term;
  wire [61:0] earlier_blocks_gold_term;
  reg         ways_waiting4_ready_choice;
  reg         ways_waiting4_ready_choice_2;

  harqgen_nr_bch_rx_sent_slots sent_slots (
    .clk                                 (clk),
    .rst                                 (rst),
    .earlier_blocks_busy                 (earlier_blocks_busy),
    .earlier_blocks_done                 (earlier_blocks_done),
    .earlier_blocks_job_bad              (earlier_blocks_job_bad),
    .earlier_blocks_job_illegal_settings (earlier_blocks_job_illegal_settings),
    .earlier_blocks_gold                 (earlier_blocks_gold),
    .earlier_blocks_done_ready           (earlier_blocks_done_ready),
    .slot_valid                          (sent_slots_slot_valid),
    .slot_ready                          (sent_slots_slot_ready),
    .slot_bad                            (sent_slots_slot_bad),
    .slot_illegal_settings               (sent_slots_slot_illegal_settings),
    .slot_last                           (sent_slots_slot_last),
    .slot_lane                           (sent_slots_slot_lane),
    .slot_sequence                       (sent_slots_slot_sequence),
    .slot_in_block                       (sent_slots_slot_in_block)
  );

  harqgen_nr_bch_rx_fitter fitter (
    .clk                              (clk),
    .rst                              (rst),
    .in_valid                         (in_valid),
    .in_ready                         (in_ready),
    .in_data                          (in_data),
    .in_last                          (in_last),
    .sent_slots_slot_valid            (sent_slots_slot_valid),
    .sent_slots_slot_ready            (sent_slots_slot_ready),
    .sent_slots_slot_bad              (sent_slots_slot_bad),
    .sent_slots_slot_illegal_settings (sent_slots_slot_illegal_settings),
    .sent_slots_slot_last             (sent_slots_slot_last),
    .sent_slots_slot_lane             (sent_slots_slot_lane),
    .sent_slots_slot_sequence         (sent_slots_slot_sequence),
    .sent_slots_slot_in_block         (sent_slots_slot_in_block),
    .descrambled_valid                (fitter_descrambled_valid),
    .descrambled_ready                (fitter_descrambled_ready),
    .descrambled_bad                  (fitter_descrambled_bad),
    .descrambled_illegal_settings     (fitter_descrambled_illegal_settings),
    .descrambled_last                 (fitter_descrambled_last),
    .descrambled_in_block             (fitter_descrambled_in_block),
    .descrambled_data                 (fitter_descrambled_data)
  );

  harqgen_nr_bch_rx_decoder decoder (
    .clk                         (clk),
    .rst                         (rst),
    .job_valid                   (job_valid),
    .job_cell                    (job_cell),
    .job_lmax                    (job_lmax),
    .job_bad                     (job_bad),
    .fitter_descrambled_valid    (fitter_descrambled_valid),
    .fitter_descrambled_in_block (fitter_descrambled_in_block),
    .fitter_descrambled_data     (fitter_descrambled_data),
    .block_llrs_taken            (block_llrs_taken),
    .block_llr_ready             (block_llr_ready),
    .block_job_taken             (block_job_taken),
    .block_ready                 (block_ready),
    .message_valid               (decoder_message_valid),
    .message_ready               (decoder_message_ready),
    .message_cell                (decoder_message_cell),
    .message_lmax                (decoder_message_lmax),
    .message_data                (decoder_message_data),
    .message_verdict             (decoder_message_verdict),
    .earlier_block_failed        (decoder_earlier_block_failed)
  );

  harqgen_nr_bch_rx_payload payload (
    .clk                          (clk),
    .rst                          (rst),
    .decoder_message_valid        (decoder_message_valid),
    .decoder_message_ready        (decoder_message_ready),
    .decoder_message_cell         (decoder_message_cell),
    .decoder_message_lmax         (decoder_message_lmax),
    .decoder_message_data         (decoder_message_data),
    .decoder_message_verdict      (decoder_message_verdict),
    .bit_valid                    (payload_bit_valid),
    .bit_ready                    (payload_bit_ready),
    .bit_last                     (payload_bit_last),
    .bit_data                     (payload_bit_data),
    .bit_verdict                  (payload_bit_verdict),
    .decoder_earlier_block_failed (decoder_earlier_block_failed)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_cell[9:4] < 6'd63) && (cfg_lmax < 2'd3));
  assign cfg_ready = !job_valid;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[11:0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign earlier_blocks_moves = earlier_blocks_ready || !earlier_blocks_busy;
  assign slot_job_ready = earlier_blocks_moves && earlier_blocks_done;
  assign earlier_blocks_done_term = {(job_ssb_index[2] && (job_lmax != 2'd0)), job_ssb_index[1:0], 5'd0};
  assign earlier_blocks_gold_term = {(^{11'd0, job_cell[9:7], job_cell[5], job_cell[3:2], job_cell[0]}),
      (^{11'd0, job_cell[9:6], job_cell[4], job_cell[0]}), (^{11'd0, job_cell[9:5], job_cell[3:0]}),
      (^{11'd0, job_cell[9:4]}), (^{10'd0, job_cell[9:3]}), (^{9'd0, job_cell[9:2]}), (^{8'd0, job_cell[9:1]}),
      (^{7'd0, job_cell}), (^{7'd0, job_cell[9:3]}), (^{7'd0, job_cell[8:2]}), (^{7'd0, job_cell[7:1]}),
      (^{7'd0, job_cell[6:0]}), (^{8'd0, job_cell[5:3]}), (^{8'd0, job_cell[4:2]}),
      (^{7'd0, job_cell[9], job_cell[3:1]}), (^{6'd0, job_cell[9:8], job_cell[2:0]}),
      (^{6'd0, job_cell[9:7], job_cell[2]}), (^{6'd0, job_cell[8:6], job_cell[1]}),
      (^{6'd0, job_cell[7:5], job_cell[0]}), (^{7'd0, job_cell[6:4], job_cell[2:0]}), (^{8'd0, job_cell[5:2]}),
      (^{8'd0, job_cell[4:1]}), (^{7'd0, job_cell[9], job_cell[3:0]}), (^{7'd0, job_cell[9:8]}),
      (^{6'd0, job_cell[9:7]}), (^{6'd0, job_cell[8:6]}), (^{6'd0, job_cell[7:5]}), (^{6'd0, job_cell[6:4]}),
      (^{6'd0, job_cell[5:3]}), (^{5'd0, job_cell[9], job_cell[4:2]}), (^{5'd0, job_cell[8], job_cell[3:1]}),
      31'h5e485840};
  assign earlier_blocks_ready = !earlier_blocks_done || earlier_blocks_done_ready;
  assign frame_end_ready = !fitter_descrambled_last || way_ready;
  assign way_ready = !ways_waiting1_valid;
  assign ways_waiting1_ready = !ways_waiting2_valid;
  assign ways_waiting2_ready = !ways_waiting3_valid;
  assign ways_waiting3_ready = !ways_waiting4_valid;
  assign fitter_descrambled_ready = (frame_end_taken || frame_end_ready) && (block_llrs_taken || block_llrs_ready);
  assign block_llrs_ready = !fitter_descrambled_in_block || block_llr_ready;
  assign job_ready = (slot_job_taken || slot_job_ready) && (block_job_taken || block_job_ready);
  assign block_job_ready = job_bad || block_ready;
  assign payload_bit_ready = message_ready && ways_waiting4_valid && (ways_waiting4_data == 2'd1);

  always @(*) begin
    case (ways_waiting4_data)
      2'd0: ways_waiting4_ready_choice = 1'b1;
      default: ways_waiting4_ready_choice = payload_bit_valid;
    endcase
  end

  always @(*) begin
    case (ways_waiting4_data)
      2'd0: ways_waiting4_ready_choice_2 = 1'b1;
      default: ways_waiting4_ready_choice_2 = payload_bit_last;
    endcase
  end

  assign ways_waiting4_ready = ways_waiting4_valid && ways_waiting4_ready_choice && message_ready &&
      ways_waiting4_ready_choice_2;
  assign message_ready = decoded_ready || !decoded_valid;
  assign payload_ready = out_skid_empty;
  assign out_skid_valid = (decoded_valid && !payload_taken) || !out_skid_empty;
  assign out_skid_data = out_skid_empty ? decoded_data : out_skid_held_data;
  assign out_skid_last = out_skid_empty ? decoded_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (decoded_bad && decoded_last) : out_skid_held_bad;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {7'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = out_bad;
  assign error = refused;
  assign decoded_ready = (payload_taken || payload_ready) && (verdict_taken || verdict_ready);
  assign verdict_ready = out_status_skid_empty;
  assign out_status_skid_valid = (decoded_valid && !verdict_taken && decoded_last) || !out_status_skid_empty;
  assign out_status_skid_data = out_status_skid_empty ? decoded_verdict : out_status_skid_held_data;
  assign out_status_skid_last = out_status_skid_empty ? decoded_last : out_status_skid_held_last;
  assign out_status_skid_bad = out_status_skid_empty ? (decoded_bad && decoded_last) : out_status_skid_held_bad;
  assign out_status_skid_ready = out_status_ready || !out_status_valid;
  assign m_axis_status_tvalid = out_status_valid;
  assign out_status_ready = m_axis_status_tready;
  assign m_axis_status_tdata = {7'd0, out_status_data};
  assign m_axis_status_tlast = out_status_last;
  assign m_axis_status_tuser = out_status_bad;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      job_valid <= 1'b0;
      in_empty <= 1'b1;
      slot_job_taken <= 1'b0;
      earlier_blocks_busy <= 1'b0;
      earlier_blocks_done <= 1'b1;
      frame_end_taken <= 1'b0;
      ways_waiting1_valid <= 1'b0;
      ways_waiting2_valid <= 1'b0;
      ways_waiting3_valid <= 1'b0;
      ways_waiting4_valid <= 1'b0;
      block_llrs_taken <= 1'b0;
      block_job_taken <= 1'b0;
      decoded_valid <= 1'b0;
      payload_taken <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
      verdict_taken <= 1'b0;
      out_status_skid_empty <= 1'b1;
      out_status_valid <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      job_valid <= job_valid ? !job_ready : cfg_valid;
      in_empty <= in_ready || !in_valid;
      slot_job_taken <= job_valid && (slot_job_taken || slot_job_ready) && !job_ready;
      if (earlier_blocks_moves) begin
        if (earlier_blocks_done) begin
          earlier_blocks_busy <= job_valid && !slot_job_taken;
          earlier_blocks_done <= !(job_valid && !slot_job_taken) || (earlier_blocks_done_term == 8'd0);
        end else begin
          earlier_blocks_done <= earlier_blocks_left == 8'd1;
        end
      end
      frame_end_taken <= fitter_descrambled_valid && (frame_end_taken || frame_end_ready) && !fitter_descrambled_ready;
      ways_waiting1_valid <= ways_waiting1_valid ? !ways_waiting1_ready :
          (fitter_descrambled_valid && !frame_end_taken && fitter_descrambled_last);
      ways_waiting2_valid <= ways_waiting2_valid ? !ways_waiting2_ready : ways_waiting1_valid;
      ways_waiting3_valid <= ways_waiting3_valid ? !ways_waiting3_ready : ways_waiting2_valid;
      ways_waiting4_valid <= ways_waiting4_valid ? !ways_waiting4_ready : ways_waiting3_valid;
      block_llrs_taken <= fitter_descrambled_valid && (block_llrs_taken || block_llrs_ready) &&
          !fitter_descrambled_ready;
      block_job_taken <= job_valid && (block_job_taken || block_job_ready) && !job_ready;
      if (message_ready) decoded_valid <= ways_waiting4_valid && ways_waiting4_ready_choice;
      payload_taken <= decoded_valid && (payload_taken || payload_ready) && !decoded_ready;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
      verdict_taken <= decoded_valid && (verdict_taken || verdict_ready) && !decoded_ready;
      out_status_skid_empty <= out_status_skid_ready || !out_status_skid_valid;
      if (out_status_skid_ready) out_status_valid <= out_status_skid_valid;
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
      in_held_data <= s_axis_tdata[11:0];
      in_held_last <= s_axis_tlast;
    end
    if (slot_job_ready) begin
      earlier_blocks_job_bad <= job_bad;
      earlier_blocks_job_illegal_settings <= job_bad;
    end
    if (earlier_blocks_moves) begin
      if (earlier_blocks_done) begin
        earlier_blocks_gold <= job_scramble ? earlier_blocks_gold_term : 62'h0;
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
    if (!ways_waiting1_valid) begin
      ways_waiting1_bad <= fitter_descrambled_bad;
      ways_waiting1_data <= !fitter_descrambled_illegal_settings ? 2'd1 : 2'd0;
    end
    if (!ways_waiting2_valid) begin
      ways_waiting2_bad <= ways_waiting1_bad;
      ways_waiting2_data <= ways_waiting1_data;
    end
    if (!ways_waiting3_valid) begin
      ways_waiting3_bad <= ways_waiting2_bad;
      ways_waiting3_data <= ways_waiting2_data;
    end
    if (!ways_waiting4_valid) begin
      ways_waiting4_bad <= ways_waiting3_bad;
      ways_waiting4_data <= ways_waiting3_data;
    end
    if (message_ready) begin
      case (ways_waiting4_data)
        2'd0: decoded_data <= 1'b0;
        default: decoded_data <= payload_bit_data;
      endcase
      decoded_last <= ways_waiting4_ready_choice_2;
      case (ways_waiting4_data)
        2'd0: decoded_verdict <= 1'b0;
        default: decoded_verdict <= payload_bit_verdict;
      endcase
      decoded_bad <= ways_waiting4_bad;
    end
    if (out_skid_empty) begin
      out_skid_held_data <= decoded_data;
      out_skid_held_last <= decoded_last;
      out_skid_held_bad <= decoded_bad && decoded_last;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
    end
    if (out_status_skid_empty) begin
      out_status_skid_held_data <= decoded_verdict;
      out_status_skid_held_last <= decoded_last;
      out_status_skid_held_bad <= decoded_bad && decoded_last;
    end
    if (out_status_skid_ready) begin
      out_status_data <= out_status_skid_data;
      out_status_last <= out_status_skid_last;
      out_status_bad <= out_status_skid_bad;
    end
  end

  wire [2:0] unused_bits = job_ssb_index[5:3];
  wire [8:0] unused_padding = {s_axis_tdata[15:12], s_axis_cfg_tdata[23:19]};
endmodule

// Counts the bits that are sent, and makes the scrambling sequence.
// Described in SentSlots.java.
module harqgen_nr_bch_rx_sent_slots (
  input  wire        clk,
  input  wire        rst,
  // earlier_blocks_*
  input  wire        earlier_blocks_busy,
  input  wire        earlier_blocks_done,
  input  wire        earlier_blocks_job_bad,
  input  wire        earlier_blocks_job_illegal_settings,
  input  wire [61:0] earlier_blocks_gold,
  // earlier_blocks_done_*
  output wire        earlier_blocks_done_ready,
  // slot_*
  output reg         slot_valid,
  input  wire        slot_ready,
  output reg         slot_bad,
  output reg         slot_illegal_settings,
  output reg         slot_last,
  output reg         slot_lane,
  output reg         slot_sequence,
  output reg         slot_in_block
);

  reg         slots_busy;
  reg         slots_done;
  wire        slots_ready;
  wire        slots_moves;
  reg         slots_job_bad;
  reg         slots_job_illegal_settings;
  reg  [61:0] slots_gold;
  reg         slots_lane;
  reg  [9:0]  slots_left;
  reg         slot_skid_empty;
  wire        slot_skid_valid;
  wire        slot_skid_ready;
  reg         slot_skid_held_bad;
  reg         slot_skid_held_illegal_settings;
  reg         slot_skid_held_last;
  reg         slot_skid_held_lane;
  reg         slot_skid_held_sequence;
  reg         slot_skid_held_in_block;
  wire        slot_skid_bad;
  wire        slot_skid_illegal_settings;
  wire        slot_skid_last;
  wire        slot_skid_lane;
  wire        slot_skid_sequence;
  wire        slot_skid_in_block;

  assign slots_moves = slots_ready || !slots_busy;
  assign earlier_blocks_done_ready = slots_moves && slots_done;
  assign slots_ready = slot_skid_empty;
  assign slot_skid_valid = slots_busy || !slot_skid_empty;
  assign slot_skid_bad = slot_skid_empty ? slots_job_bad : slot_skid_held_bad;
  assign slot_skid_illegal_settings = slot_skid_empty ? slots_job_illegal_settings : slot_skid_held_illegal_settings;
  assign slot_skid_last = slot_skid_empty ? slots_done : slot_skid_held_last;
  assign slot_skid_lane = slot_skid_empty ? slots_lane : slot_skid_held_lane;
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
    if (earlier_blocks_done_ready) begin
      slots_job_bad <= earlier_blocks_job_bad;
      slots_job_illegal_settings <= earlier_blocks_job_illegal_settings;
    end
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
      slot_skid_held_illegal_settings <= slots_job_illegal_settings;
      slot_skid_held_last <= slots_done;
      slot_skid_held_lane <= slots_lane;
      slot_skid_held_sequence <= slots_gold[0] ^ slots_gold[31];
      slot_skid_held_in_block <= !slots_job_bad;
    end
    if (slot_skid_ready) begin
      slot_bad <= slot_skid_bad;
      slot_illegal_settings <= slot_skid_illegal_settings;
      slot_last <= slot_skid_last;
      slot_lane <= slot_skid_lane;
      slot_sequence <= slot_skid_sequence;
      slot_in_block <= slot_skid_in_block;
    end
  end
endmodule

// Gives each frame exactly its LLRs, one by one and descrambled.
// Described in SentSlots.java.
module harqgen_nr_bch_rx_fitter (
  input  wire        clk,
  input  wire        rst,
  // in_*
  input  wire        in_valid,
  output wire        in_ready,
  input  wire [11:0] in_data,
  input  wire        in_last,
  // sent_slots_slot_*
  input  wire        sent_slots_slot_valid,
  output wire        sent_slots_slot_ready,
  input  wire        sent_slots_slot_bad,
  input  wire        sent_slots_slot_illegal_settings,
  input  wire        sent_slots_slot_last,
  input  wire        sent_slots_slot_lane,
  input  wire        sent_slots_slot_sequence,
  input  wire        sent_slots_slot_in_block,
  // descrambled_*
  output reg         descrambled_valid,
  input  wire        descrambled_ready,
  output reg         descrambled_bad,
  output reg         descrambled_illegal_settings,
  output reg         descrambled_last,
  output reg         descrambled_in_block,
  output reg  [6:0]  descrambled_data
);

  reg         filled_ended;
  reg         filled_misfit;
  wire        filled_listens;
  wire        filled_ready;
  wire        filled_fault;
  reg         beat_valid;
  wire        beat_ready;
  reg         beat_bad;
  reg         beat_illegal_settings;
  reg         beat_last;
  reg         beat_lane;
  reg         beat_sequence;
  reg         beat_in_block;
  reg  [11:0] beat_data;
  reg         beat_filled;
  reg  [11:0] later_lanes;
  reg         llr_valid;
  wire        llr_ready;
  reg         llr_bad;
  reg         llr_illegal_settings;
  reg         llr_last;
  reg         llr_sequence;
  reg         llr_in_block;
  reg  [5:0]  llr_data;
  reg         descrambled_skid_empty;
  wire        descrambled_skid_valid;
  wire        descrambled_skid_ready;
  reg         descrambled_skid_held_bad;
  reg         descrambled_skid_held_illegal_settings;
  reg         descrambled_skid_held_last;
  reg         descrambled_skid_held_in_block;
  reg  [6:0]  descrambled_skid_held_data;
  wire        descrambled_skid_bad;
  wire        descrambled_skid_illegal_settings;
  wire        descrambled_skid_last;
  wire        descrambled_skid_in_block;
  wire [6:0]  descrambled_skid_data;
  wire        slot_ready_term;
  wire [6:0]  descrambled_skid_held_data_sum;

  assign filled_listens = !filled_ended && (!sent_slots_slot_lane || sent_slots_slot_last);
  assign slot_ready_term = !filled_listens || (in_valid && !(sent_slots_slot_last && !in_last));
  assign sent_slots_slot_ready = filled_ready && slot_ready_term;
  assign in_ready = filled_ready && sent_slots_slot_valid && filled_listens;
  assign filled_fault = filled_misfit || (filled_listens ?
      (in_valid && (sent_slots_slot_lane || (sent_slots_slot_last && !in_last))) : !sent_slots_slot_lane);
  assign filled_ready = beat_ready || !beat_valid;
  assign beat_ready = llr_ready || !llr_valid;
  assign llr_ready = descrambled_skid_empty;
  assign descrambled_skid_valid = llr_valid || !descrambled_skid_empty;
  assign descrambled_skid_held_data_sum = ({llr_data[5], llr_data} ^ {7{llr_sequence}}) + {6'd0, llr_sequence};
  assign descrambled_skid_bad = descrambled_skid_empty ? llr_bad : descrambled_skid_held_bad;
  assign descrambled_skid_illegal_settings = descrambled_skid_empty ? llr_illegal_settings :
      descrambled_skid_held_illegal_settings;
  assign descrambled_skid_last = descrambled_skid_empty ? llr_last : descrambled_skid_held_last;
  assign descrambled_skid_in_block = descrambled_skid_empty ? llr_in_block : descrambled_skid_held_in_block;
  assign descrambled_skid_data = descrambled_skid_empty ? descrambled_skid_held_data_sum : descrambled_skid_held_data;
  assign descrambled_skid_ready = descrambled_ready || !descrambled_valid;

  always @(posedge clk) begin
    if (rst) begin
      filled_misfit <= 1'b0;
      filled_ended <= 1'b0;
      beat_valid <= 1'b0;
      llr_valid <= 1'b0;
      descrambled_skid_empty <= 1'b1;
      descrambled_valid <= 1'b0;
    end else begin
      if (sent_slots_slot_valid) filled_misfit <= filled_fault;
      if (in_valid && in_ready) filled_ended <= in_last;
      if (sent_slots_slot_valid && slot_ready_term && filled_ready && sent_slots_slot_last) begin
        filled_ended <= 1'b0;
        filled_misfit <= 1'b0;
      end
      if (filled_ready) beat_valid <= sent_slots_slot_valid && slot_ready_term;
      if (beat_ready) llr_valid <= beat_valid;
      descrambled_skid_empty <= descrambled_skid_ready || !descrambled_skid_valid;
      if (descrambled_skid_ready) descrambled_valid <= descrambled_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (filled_ready) begin
      beat_bad <= sent_slots_slot_bad || filled_fault;
      beat_illegal_settings <= sent_slots_slot_illegal_settings;
      beat_last <= sent_slots_slot_last;
      beat_lane <= sent_slots_slot_lane;
      beat_sequence <= sent_slots_slot_sequence;
      beat_in_block <= sent_slots_slot_in_block;
      beat_data <= in_data;
      beat_filled <= !sent_slots_slot_lane && !filled_ended;
    end
    if (beat_valid && beat_ready) begin
      later_lanes <= {6'd0, (!beat_lane ? (beat_filled ? beat_data[11:6] : 6'd0) : later_lanes[11:6])};
    end
    if (beat_ready) begin
      llr_bad <= beat_bad;
      llr_illegal_settings <= beat_illegal_settings;
      llr_last <= beat_last;
      llr_sequence <= beat_sequence;
      llr_in_block <= beat_in_block;
      llr_data <= !beat_lane ? (beat_filled ? beat_data[5:0] : 6'd0) : later_lanes[5:0];
    end
    if (descrambled_skid_empty) begin
      descrambled_skid_held_bad <= llr_bad;
      descrambled_skid_held_illegal_settings <= llr_illegal_settings;
      descrambled_skid_held_last <= llr_last;
      descrambled_skid_held_in_block <= llr_in_block;
      descrambled_skid_held_data <= descrambled_skid_held_data_sum;
    end
    if (descrambled_skid_ready) begin
      descrambled_bad <= descrambled_skid_bad;
      descrambled_illegal_settings <= descrambled_skid_illegal_settings;
      descrambled_last <= descrambled_skid_last;
      descrambled_in_block <= descrambled_skid_in_block;
      descrambled_data <= descrambled_skid_data;
    end
  end
endmodule

// The polar list decoder.
// Described in PolarDecoder.java.
module harqgen_nr_bch_rx_decoder (
  input  wire       clk,
  input  wire       rst,
  // job_*
  input  wire       job_valid,
  input  wire [9:0] job_cell,
  input  wire [1:0] job_lmax,
  input  wire       job_bad,
  // fitter_descrambled_*
  input  wire       fitter_descrambled_valid,
  input  wire       fitter_descrambled_in_block,
  input  wire [6:0] fitter_descrambled_data,
  // block_llrs_*
  input  wire       block_llrs_taken,
  // block_llr_*
  output wire       block_llr_ready,
  // block_job_*
  input  wire       block_job_taken,
  // block_*
  output wire       block_ready,
  // message_*
  output reg        message_valid,
  input  wire       message_ready,
  output reg  [9:0] message_cell,
  output reg  [1:0] message_lmax,
  output reg        message_data,
  output reg        message_verdict,
  // single signals
  output reg        earlier_block_failed
);

  wire        planner_planned_valid;
  wire        planner_planned_ready;
  wire [9:0]  planner_planned_cell;
  wire [1:0]  planner_planned_lmax;
  reg         load_job_taken;
  wire        load_job_ready;
  reg         place_job_taken;
  wire        place_job_ready;
  reg         place_waiting_valid;
  wire        place_waiting_ready;
  wire        places_place_valid;
  wire        places_place_ready;
  wire        places_place_last;
  wire [8:0]  places_place_index;
  wire        places_place_used;
  reg         late_job_taken;
  wire        late_job_ready;
  reg         late_waiting1_valid;
  wire        late_waiting1_ready;
  reg  [9:0]  late_waiting1_cell;
  reg  [1:0]  late_waiting1_lmax;
  reg         late_waiting2_valid;
  wire        late_waiting2_ready;
  reg  [9:0]  late_waiting2_cell;
  reg  [1:0]  late_waiting2_lmax;
  reg         late_waiting3_valid;
  wire        late_waiting3_ready;
  reg  [9:0]  late_waiting3_cell;
  reg  [1:0]  late_waiting3_lmax;
  reg         trace_job_taken;
  wire        trace_job_ready;
  reg         pick_job_taken;
  wire        pick_job_ready;
  reg         pick_waiting_valid;
  wire        pick_waiting_ready;
  reg  [9:0]  pick_waiting_cell;
  reg  [1:0]  pick_waiting_lmax;
  wire        trace_has_room;
  wire        loader_llr_valid;
  wire        loader_llr_last;
  wire [6:0]  loader_llr_data;
  wire        loader_listened_taken;
  wire        loader_heard_earlier;
  wire        loader_heard_ready;
  wire [7:0]  loader_word_part0;
  wire [7:0]  loader_word_part1;
  wire [7:0]  loader_word_part2;
  wire [7:0]  loader_word_part3;
  wire        loader_word_valid;
  wire        loader_word_ready;
  wire        loader_word_last;
  wire        loader_word_upper;
  wire [8:0]  loader_word_index;
  wire [27:0] scheduler_steps_word;
  wire        scheduler_steps_out_valid;
  wire        scheduler_steps_out_ready;
  wire        pacer_beat_valid;
  wire        pacer_beat_descends;
  wire        pacer_beat_decides;
  wire        pacer_beat_pays;
  wire        pacer_beat_combines;
  wire        pacer_beat_sorts;
  wire [7:0]  pacer_beat_span;
  wire [3:0]  pacer_beat_offset;
  wire        pacer_beat_is_right;
  wire        pacer_beat_from_root;
  wire        pacer_beat_is_parity;
  wire [4:0]  pacer_beat_check;
  wire        pacer_beat_last;
  wire [5:0]  pacer_beat_word_number;
  wire [7:0]  pacer_beat_source_span;
  wire        pacer_beat_has_term;
  wire        pacer_beat_first_term;
  wire        pacer_beat_ends_step;
  wire [7:0]  pacer_pause;
  wire        pacer_paced_ready;
  wire        engine_list_decision_valid;
  wire        engine_list_decision_is_parity;
  wire        engine_list_decision_last;
  wire [7:0]  engine_list_parent0;
  wire        engine_list_bit0;
  wire [7:0]  engine_list_parent1;
  wire        engine_list_bit1;
  wire [7:0]  engine_list_parent2;
  wire        engine_list_bit2;
  wire [7:0]  engine_list_parent3;
  wire        engine_list_bit3;
  wire [7:0]  engine_list_parent4;
  wire        engine_list_bit4;
  wire [7:0]  engine_list_parent5;
  wire        engine_list_bit5;
  wire [7:0]  engine_list_parent6;
  wire        engine_list_bit6;
  wire [7:0]  engine_list_parent7;
  wire        engine_list_bit7;
  wire        tracer_followed_valid;
  wire        tracer_followed_last;
  wire [7:0]  tracer_followed_data;
  wire        tracer_input_order_source_valid;
  wire [5:0]  tracer_input_order_source_data;
  wire        tracer_ordered_ready;
  wire        picker_picked_valid;
  wire        picker_picked_ready;
  wire [9:0]  picker_picked_cell;
  wire [1:0]  picker_picked_lmax;
  wire        picker_picked_last;
  wire        picker_picked_in_message;
  wire        picker_picked_ends_message;
  wire        picker_picked_data;
  wire        picker_picked_passed;
  reg         heard_waiting1_valid;
  wire        heard_waiting1_ready;
  reg         heard_waiting1_data;
  reg         heard_waiting2_valid;
  wire        heard_waiting2_ready;
  reg         heard_waiting2_data;
  reg         heard_waiting3_valid;
  wire        heard_waiting3_ready;
  reg         heard_waiting3_data;
  reg         heard_waiting4_valid;
  wire        heard_waiting4_ready;
  reg         heard_waiting4_data;
  reg         heard_waiting5_valid;
  wire        heard_waiting5_ready;
  reg         heard_waiting5_data;
  wire        judged_ready;
  reg         message_skid_empty;
  wire        message_skid_valid;
  wire        message_skid_ready;
  reg  [9:0]  message_skid_held_cell;
  reg  [1:0]  message_skid_held_lmax;
  reg         message_skid_held_last;
  reg         message_skid_held_data;
  reg         message_skid_held_verdict;
  wire [9:0]  message_skid_cell;
  wire [1:0]  message_skid_lmax;
  wire        message_skid_last;
  wire        message_skid_data;
  wire        message_skid_verdict;
  reg         message_last;

  harqgen_nr_bch_rx_decoder_planner planner (
    .clk               (clk),
    .rst               (rst),
    .job_valid         (job_valid),
    .job_cell          (job_cell),
    .job_lmax          (job_lmax),
    .job_bad           (job_bad),
    .block_job_taken   (block_job_taken),
    .outer_block_ready (block_ready),
    .planned_valid     (planner_planned_valid),
    .planned_ready     (planner_planned_ready),
    .planned_cell      (planner_planned_cell),
    .planned_lmax      (planner_planned_lmax)
  );

  harqgen_nr_bch_rx_decoder_places places (
    .clk                 (clk),
    .rst                 (rst),
    .place_waiting_valid (place_waiting_valid),
    .place_waiting_ready (place_waiting_ready),
    .place_valid         (places_place_valid),
    .place_ready         (places_place_ready),
    .place_last          (places_place_last),
    .place_index         (places_place_index),
    .place_used          (places_place_used)
  );

  harqgen_nr_bch_rx_decoder_loader loader (
    .clk                         (clk),
    .rst                         (rst),
    .fitter_descrambled_valid    (fitter_descrambled_valid),
    .fitter_descrambled_in_block (fitter_descrambled_in_block),
    .fitter_descrambled_data     (fitter_descrambled_data),
    .block_llrs_taken            (block_llrs_taken),
    .block_llr_ready             (block_llr_ready),
    .planner_planned_valid       (planner_planned_valid),
    .outer_load_job_taken        (load_job_taken),
    .outer_load_job_ready        (load_job_ready),
    .llr_valid                   (loader_llr_valid),
    .llr_last                    (loader_llr_last),
    .llr_data                    (loader_llr_data),
    .listened_taken              (loader_listened_taken),
    .heard_earlier               (loader_heard_earlier),
    .heard_ready                 (loader_heard_ready),
    .word_part0                  (loader_word_part0),
    .word_part1                  (loader_word_part1),
    .word_part2                  (loader_word_part2),
    .word_part3                  (loader_word_part3),
    .word_valid                  (loader_word_valid),
    .word_ready                  (loader_word_ready),
    .word_last                   (loader_word_last),
    .word_upper                  (loader_word_upper),
    .word_index                  (loader_word_index)
  );

  harqgen_nr_bch_rx_decoder_scheduler scheduler (
    .clk                (clk),
    .rst                (rst),
    .places_place_valid (places_place_valid),
    .places_place_ready (places_place_ready),
    .places_place_last  (places_place_last),
    .places_place_index (places_place_index),
    .places_place_used  (places_place_used),
    .steps_out_valid    (scheduler_steps_out_valid),
    .steps_out_ready    (scheduler_steps_out_ready),
    .steps_word         (scheduler_steps_word)
  );

  harqgen_nr_bch_rx_decoder_pacer pacer (
    .clk                       (clk),
    .rst                       (rst),
    .scheduler_steps_out_valid (scheduler_steps_out_valid),
    .scheduler_steps_out_ready (scheduler_steps_out_ready),
    .beat_valid                (pacer_beat_valid),
    .beat_descends             (pacer_beat_descends),
    .beat_decides              (pacer_beat_decides),
    .beat_pays                 (pacer_beat_pays),
    .beat_combines             (pacer_beat_combines),
    .beat_sorts                (pacer_beat_sorts),
    .beat_span                 (pacer_beat_span),
    .beat_offset               (pacer_beat_offset),
    .beat_is_right             (pacer_beat_is_right),
    .beat_from_root            (pacer_beat_from_root),
    .beat_is_parity            (pacer_beat_is_parity),
    .beat_check                (pacer_beat_check),
    .beat_last                 (pacer_beat_last),
    .beat_word_number          (pacer_beat_word_number),
    .beat_source_span          (pacer_beat_source_span),
    .beat_has_term             (pacer_beat_has_term),
    .beat_first_term           (pacer_beat_first_term),
    .beat_ends_step            (pacer_beat_ends_step),
    .paced_ready               (pacer_paced_ready),
    .trace_has_room            (trace_has_room),
    .scheduler_steps_word      (scheduler_steps_word),
    .pause                     (pacer_pause)
  );

  harqgen_nr_bch_rx_decoder_engine engine (
    .clk                     (clk),
    .rst                     (rst),
    .loader_word_part0       (loader_word_part0),
    .loader_word_part1       (loader_word_part1),
    .loader_word_part2       (loader_word_part2),
    .loader_word_part3       (loader_word_part3),
    .loader_word_valid       (loader_word_valid),
    .loader_word_ready       (loader_word_ready),
    .loader_word_last        (loader_word_last),
    .loader_word_upper       (loader_word_upper),
    .loader_word_index       (loader_word_index),
    .pacer_beat_valid        (pacer_beat_valid),
    .pacer_beat_descends     (pacer_beat_descends),
    .pacer_beat_decides      (pacer_beat_decides),
    .pacer_beat_pays         (pacer_beat_pays),
    .pacer_beat_combines     (pacer_beat_combines),
    .pacer_beat_sorts        (pacer_beat_sorts),
    .pacer_beat_span         (pacer_beat_span),
    .pacer_beat_offset       (pacer_beat_offset),
    .pacer_beat_is_right     (pacer_beat_is_right),
    .pacer_beat_from_root    (pacer_beat_from_root),
    .pacer_beat_is_parity    (pacer_beat_is_parity),
    .pacer_beat_check        (pacer_beat_check),
    .pacer_beat_last         (pacer_beat_last),
    .pacer_beat_word_number  (pacer_beat_word_number),
    .pacer_beat_source_span  (pacer_beat_source_span),
    .pacer_beat_has_term     (pacer_beat_has_term),
    .pacer_beat_first_term   (pacer_beat_first_term),
    .pacer_beat_ends_step    (pacer_beat_ends_step),
    .pacer_paced_ready       (pacer_paced_ready),
    .list_decision_valid     (engine_list_decision_valid),
    .list_decision_is_parity (engine_list_decision_is_parity),
    .list_decision_last      (engine_list_decision_last),
    .trace_has_room          (trace_has_room),
    .pacer_pause             (pacer_pause),
    .list_parent0            (engine_list_parent0),
    .list_bit0               (engine_list_bit0),
    .list_parent1            (engine_list_parent1),
    .list_bit1               (engine_list_bit1),
    .list_parent2            (engine_list_parent2),
    .list_bit2               (engine_list_bit2),
    .list_parent3            (engine_list_parent3),
    .list_bit3               (engine_list_bit3),
    .list_parent4            (engine_list_parent4),
    .list_bit4               (engine_list_bit4),
    .list_parent5            (engine_list_parent5),
    .list_bit5               (engine_list_bit5),
    .list_parent6            (engine_list_parent6),
    .list_bit6               (engine_list_bit6),
    .list_parent7            (engine_list_parent7),
    .list_bit7               (engine_list_bit7)
  );

  harqgen_nr_bch_rx_decoder_tracer tracer (
    .clk                            (clk),
    .rst                            (rst),
    .late_waiting3_valid            (late_waiting3_valid),
    .outer_trace_job_taken          (trace_job_taken),
    .outer_trace_job_ready          (trace_job_ready),
    .engine_list_decision_valid     (engine_list_decision_valid),
    .engine_list_decision_is_parity (engine_list_decision_is_parity),
    .engine_list_decision_last      (engine_list_decision_last),
    .followed_valid                 (tracer_followed_valid),
    .followed_last                  (tracer_followed_last),
    .followed_data                  (tracer_followed_data),
    .input_order_source_valid       (tracer_input_order_source_valid),
    .input_order_source_data        (tracer_input_order_source_data),
    .ordered_ready                  (tracer_ordered_ready),
    .trace_has_room                 (trace_has_room),
    .engine_list_parent0            (engine_list_parent0),
    .engine_list_bit0               (engine_list_bit0),
    .engine_list_parent1            (engine_list_parent1),
    .engine_list_bit1               (engine_list_bit1),
    .engine_list_parent2            (engine_list_parent2),
    .engine_list_bit2               (engine_list_bit2),
    .engine_list_parent3            (engine_list_parent3),
    .engine_list_bit3               (engine_list_bit3),
    .engine_list_parent4            (engine_list_parent4),
    .engine_list_bit4               (engine_list_bit4),
    .engine_list_parent5            (engine_list_parent5),
    .engine_list_bit5               (engine_list_bit5),
    .engine_list_parent6            (engine_list_parent6),
    .engine_list_bit6               (engine_list_bit6),
    .engine_list_parent7            (engine_list_parent7),
    .engine_list_bit7               (engine_list_bit7)
  );

  harqgen_nr_bch_rx_decoder_picker picker (
    .clk                             (clk),
    .rst                             (rst),
    .pick_waiting_valid              (pick_waiting_valid),
    .pick_waiting_ready              (pick_waiting_ready),
    .pick_waiting_cell               (pick_waiting_cell),
    .pick_waiting_lmax               (pick_waiting_lmax),
    .tracer_followed_valid           (tracer_followed_valid),
    .tracer_followed_last            (tracer_followed_last),
    .tracer_followed_data            (tracer_followed_data),
    .tracer_input_order_source_valid (tracer_input_order_source_valid),
    .tracer_input_order_source_data  (tracer_input_order_source_data),
    .tracer_ordered_ready            (tracer_ordered_ready),
    .picked_valid                    (picker_picked_valid),
    .picked_ready                    (picker_picked_ready),
    .picked_cell                     (picker_picked_cell),
    .picked_lmax                     (picker_picked_lmax),
    .picked_last                     (picker_picked_last),
    .picked_in_message               (picker_picked_in_message),
    .picked_ends_message             (picker_picked_ends_message),
    .picked_data                     (picker_picked_data),
    .picked_passed                   (picker_picked_passed)
  );

  assign place_job_ready = !place_waiting_valid;
  assign planner_planned_ready = (load_job_taken || load_job_ready) && (place_job_taken || place_job_ready) &&
      (late_job_taken || late_job_ready);
  assign late_job_ready = !late_waiting1_valid;
  assign late_waiting1_ready = !late_waiting2_valid;
  assign late_waiting2_ready = !late_waiting3_valid;
  assign late_waiting3_ready = (trace_job_taken || trace_job_ready) && (pick_job_taken || pick_job_ready);
  assign pick_job_ready = !pick_waiting_valid;
  assign loader_heard_ready = !heard_waiting1_valid;
  assign heard_waiting1_ready = !heard_waiting2_valid;
  assign heard_waiting2_ready = !heard_waiting3_valid;
  assign heard_waiting3_ready = !heard_waiting4_valid;
  assign heard_waiting4_ready = !heard_waiting5_valid;
  assign picker_picked_ready = judged_ready && heard_waiting5_valid;
  assign heard_waiting5_ready = judged_ready && picker_picked_valid && picker_picked_last;
  assign judged_ready = message_skid_empty;
  assign message_skid_valid = (picker_picked_valid && heard_waiting5_valid && picker_picked_in_message) ||
      !message_skid_empty;
  assign message_skid_cell = message_skid_empty ? picker_picked_cell : message_skid_held_cell;
  assign message_skid_lmax = message_skid_empty ? picker_picked_lmax : message_skid_held_lmax;
  assign message_skid_last = message_skid_empty ? picker_picked_ends_message : message_skid_held_last;
  assign message_skid_data = message_skid_empty ? picker_picked_data : message_skid_held_data;
  assign message_skid_verdict = message_skid_empty ? (picker_picked_passed && heard_waiting5_data) :
      message_skid_held_verdict;
  assign message_skid_ready = message_ready || !message_valid;

  always @(posedge clk) begin
    if (rst) begin
      load_job_taken <= 1'b0;
      place_job_taken <= 1'b0;
      place_waiting_valid <= 1'b0;
      late_job_taken <= 1'b0;
      late_waiting1_valid <= 1'b0;
      late_waiting2_valid <= 1'b0;
      late_waiting3_valid <= 1'b0;
      trace_job_taken <= 1'b0;
      pick_job_taken <= 1'b0;
      pick_waiting_valid <= 1'b0;
      heard_waiting1_valid <= 1'b0;
      heard_waiting2_valid <= 1'b0;
      heard_waiting3_valid <= 1'b0;
      heard_waiting4_valid <= 1'b0;
      heard_waiting5_valid <= 1'b0;
      message_skid_empty <= 1'b1;
      message_valid <= 1'b0;
      earlier_block_failed <= 1'b0;
    end else begin
      load_job_taken <= planner_planned_valid && (load_job_taken || load_job_ready) && !planner_planned_ready;
      place_job_taken <= planner_planned_valid && (place_job_taken || place_job_ready) && !planner_planned_ready;
      place_waiting_valid <= place_waiting_valid ? !place_waiting_ready : (planner_planned_valid && !place_job_taken);
      late_job_taken <= planner_planned_valid && (late_job_taken || late_job_ready) && !planner_planned_ready;
      late_waiting1_valid <= late_waiting1_valid ? !late_waiting1_ready : (planner_planned_valid && !late_job_taken);
      late_waiting2_valid <= late_waiting2_valid ? !late_waiting2_ready : late_waiting1_valid;
      late_waiting3_valid <= late_waiting3_valid ? !late_waiting3_ready : late_waiting2_valid;
      trace_job_taken <= late_waiting3_valid && (trace_job_taken || trace_job_ready) && !late_waiting3_ready;
      pick_job_taken <= late_waiting3_valid && (pick_job_taken || pick_job_ready) && !late_waiting3_ready;
      pick_waiting_valid <= pick_waiting_valid ? !pick_waiting_ready : (late_waiting3_valid && !pick_job_taken);
      heard_waiting1_valid <= heard_waiting1_valid ? !heard_waiting1_ready :
          (loader_llr_valid && !loader_listened_taken && loader_llr_last);
      heard_waiting2_valid <= heard_waiting2_valid ? !heard_waiting2_ready : heard_waiting1_valid;
      heard_waiting3_valid <= heard_waiting3_valid ? !heard_waiting3_ready : heard_waiting2_valid;
      heard_waiting4_valid <= heard_waiting4_valid ? !heard_waiting4_ready : heard_waiting3_valid;
      heard_waiting5_valid <= heard_waiting5_valid ? !heard_waiting5_ready : heard_waiting4_valid;
      message_skid_empty <= message_skid_ready || !message_skid_valid;
      if (message_skid_ready) message_valid <= message_skid_valid;
      if (message_valid && message_ready) begin
        earlier_block_failed <= !message_last && (earlier_block_failed || !message_verdict);
      end
    end
  end

  always @(posedge clk) begin
    if (!late_waiting1_valid) begin
      late_waiting1_cell <= planner_planned_cell;
      late_waiting1_lmax <= planner_planned_lmax;
    end
    if (!late_waiting2_valid) begin
      late_waiting2_cell <= late_waiting1_cell;
      late_waiting2_lmax <= late_waiting1_lmax;
    end
    if (!late_waiting3_valid) begin
      late_waiting3_cell <= late_waiting2_cell;
      late_waiting3_lmax <= late_waiting2_lmax;
    end
    if (!pick_waiting_valid) begin
      pick_waiting_cell <= late_waiting3_cell;
      pick_waiting_lmax <= late_waiting3_lmax;
    end
    if (!heard_waiting1_valid) heard_waiting1_data <= (loader_llr_data != 7'd0) || loader_heard_earlier;
    if (!heard_waiting2_valid) heard_waiting2_data <= heard_waiting1_data;
    if (!heard_waiting3_valid) heard_waiting3_data <= heard_waiting2_data;
    if (!heard_waiting4_valid) heard_waiting4_data <= heard_waiting3_data;
    if (!heard_waiting5_valid) heard_waiting5_data <= heard_waiting4_data;
    if (message_skid_empty) begin
      message_skid_held_cell <= picker_picked_cell;
      message_skid_held_lmax <= picker_picked_lmax;
      message_skid_held_last <= picker_picked_ends_message;
      message_skid_held_data <= picker_picked_data;
      message_skid_held_verdict <= picker_picked_passed && heard_waiting5_data;
    end
    if (message_skid_ready) begin
      message_cell <= message_skid_cell;
      message_lmax <= message_skid_lmax;
      message_last <= message_skid_last;
      message_data <= message_skid_data;
      message_verdict <= message_skid_verdict;
    end
  end
endmodule

// Works out N, and which bits are sent.
// Described in CodePlanner.java.
module harqgen_nr_bch_rx_decoder_planner (
  input  wire       clk,
  input  wire       rst,
  // job_*
  input  wire       job_valid,
  input  wire [9:0] job_cell,
  input  wire [1:0] job_lmax,
  input  wire       job_bad,
  // block_job_*
  input  wire       block_job_taken,
  // outer_block_*
  output wire       outer_block_ready,
  // planned_*
  output reg        planned_valid,
  input  wire       planned_ready,
  output reg  [9:0] planned_cell,
  output reg  [1:0] planned_lmax
);

  reg        block_valid;
  wire       block_ready;
  reg  [9:0] block_cell;
  reg  [1:0] block_lmax;
  wire       plan_ready;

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

  always @(posedge clk) begin
    if (!block_valid) begin
      block_cell <= job_cell;
      block_lmax <= job_lmax;
    end
    if (!planned_valid) begin
      planned_cell <= block_cell;
      planned_lmax <= block_lmax;
    end
  end
endmodule

// Finds the frozen, the data and the parity-check places.
// Described in PlaceFinder.java, SubBlocks.java.
module harqgen_nr_bch_rx_decoder_places (
  input  wire       clk,
  input  wire       rst,
  // place_waiting_*
  input  wire       place_waiting_valid,
  output wire       place_waiting_ready,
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
  wire [9:0] reliable_address;
  wire       notes_used_write_enable;
  wire [9:0] notes_used_write_address;
  wire [9:0] notes_used_word_address;

  assign ranks_moves = ranks_ready || !ranks_busy;
  assign rank_job_ready = ranks_moves && ranks_done;
  assign reliable_address = 10'd512 | {1'b0, ranks_rank};
  assign place_waiting_ready = (rank_job_taken || rank_job_ready) && (scan_job_taken || scan_job_ready);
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
      rank_job_taken <= place_waiting_valid && (rank_job_taken || rank_job_ready) && !place_waiting_ready;
      if (ranks_moves) begin
        if (ranks_done) begin
          ranks_busy <= place_waiting_valid && !rank_job_taken;
          ranks_done <= !(place_waiting_valid && !rank_job_taken);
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
      scan_job_taken <= place_waiting_valid && (scan_job_taken || scan_job_ready) && !place_waiting_ready;
      scan_waiting_valid <= scan_waiting_valid ? !scan_waiting_ready : (place_waiting_valid && !scan_job_taken);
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

// Adds up the LLRs of each bit of the code word.
// Described in RootLoader.java, SumRam.java, SubBlocks.java.
module harqgen_nr_bch_rx_decoder_loader (
  input  wire       clk,
  input  wire       rst,
  // fitter_descrambled_*
  input  wire       fitter_descrambled_valid,
  input  wire       fitter_descrambled_in_block,
  input  wire [6:0] fitter_descrambled_data,
  // block_llrs_*
  input  wire       block_llrs_taken,
  // block_llr_*
  output wire       block_llr_ready,
  // planner_planned_*
  input  wire       planner_planned_valid,
  // outer_load_job_*
  input  wire       outer_load_job_taken,
  output wire       outer_load_job_ready,
  // llr_*
  output reg        llr_valid,
  output reg        llr_last,
  output reg  [6:0] llr_data,
  // listened_*
  output reg        listened_taken,
  // heard_*
  output reg        heard_earlier,
  input  wire       heard_ready,
  // word_*
  output reg  [7:0] word_part0,
  output reg  [7:0] word_part1,
  output reg  [7:0] word_part2,
  output reg  [7:0] word_part3,
  output reg        word_valid,
  input  wire       word_ready,
  output reg        word_last,
  output reg        word_upper,
  output reg  [8:0] word_index
);

  reg        load_job_taken;
  wire       load_job_ready;
  wire       sent_order_sent_valid;
  wire       sent_order_sent_ready;
  wire       sent_order_sent_last;
  wire [8:0] sent_order_sent_sent_at;
  wire       sent_order_sent_first_visit;
  wire       paired_ready;
  reg        llr_skid_empty;
  wire       llr_skid_valid;
  wire       llr_skid_ready;
  reg        llr_skid_held_last;
  reg  [8:0] llr_skid_held_sent_at;
  reg        llr_skid_held_first_visit;
  reg  [6:0] llr_skid_held_data;
  wire       llr_skid_last;
  wire [8:0] llr_skid_sent_at;
  wire       llr_skid_first_visit;
  wire [6:0] llr_skid_data;
  wire       llr_ready;
  reg  [8:0] llr_sent_at;
  reg        llr_first_visit;
  reg        to_add_taken;
  wire       to_add_ready;
  wire       listened_ready;
  wire       has_room;
  reg        unload_job_taken;
  wire       unload_job_ready;
  reg        unload_waiting_valid;
  wire       unload_waiting_ready;
  reg        unload_busy;
  reg        unload_done;
  wire       unload_ready;
  wire       unload_moves;
  reg  [8:0] unload_next;
  reg  [8:0] unload_index;
  reg        located_cut_valid;
  reg        located_cut_last;
  reg  [8:0] located_cut_index;
  reg  [4:0] located_cut_sub_block;
  reg  [4:0] located_order;
  reg        located_turned_valid;
  reg        located_turned_last;
  reg  [8:0] located_turned_index;
  reg  [4:0] located_turned_sub_block;
  reg        located_valid;
  reg        located_last;
  reg  [8:0] located_index;
  reg  [8:0] located_sent_at;
  reg        ranged_valid;
  reg        ranged_last;
  reg  [8:0] ranged_index;
  reg  [8:0] ranged_sent_at;
  reg        unloaded_skid_empty;
  wire       unloaded_skid_valid;
  wire       unloaded_skid_ready;
  reg        unloaded_skid_held_last;
  reg  [8:0] unloaded_skid_held_index;
  reg  [8:0] unloaded_skid_held_sent_at;
  wire       unloaded_skid_last;
  wire [8:0] unloaded_skid_index;
  wire [8:0] unloaded_skid_sent_at;
  reg        unloaded_valid;
  wire       unloaded_ready;
  reg        unloaded_last;
  reg  [8:0] unloaded_index;
  reg  [8:0] unloaded_sent_at;
  wire       admitted_ready;
  wire       addition_next_ready;
  reg        addition_turn;
  reg        added_valid;
  reg        added_last;
  reg  [8:0] added_address;
  reg  [6:0] added_data;
  reg        added_fresh;
  reg        added_unloads;
  reg        added_upper;
  reg  [8:0] added_index;
  reg  [7:0] sums_stored;
  reg  [7:0] sums_result;
  reg        sums1_valid;
  reg        sums1_last;
  reg  [8:0] sums1_address;
  reg  [6:0] sums1_data;
  reg        sums1_fresh;
  reg        sums1_unloads;
  reg        sums1_upper;
  reg  [8:0] sums1_index;
  reg        sums2_valid;
  reg        sums2_last;
  reg  [8:0] sums2_address;
  reg  [6:0] sums2_data;
  reg        sums2_unloads;
  reg        sums2_upper;
  reg  [8:0] sums2_index;
  reg        sums3_valid;
  reg        sums3_last;
  reg  [8:0] sums3_address;
  reg        sums3_unloads;
  reg        sums3_upper;
  reg  [8:0] sums3_index;
  reg        sums_meets3;
  reg  [7:0] sums_result1;
  reg        sums_meets2;
  reg  [7:0] sums_passed1;
  reg        sums_meets1;
  wire [7:0] sums_latest;
  reg        split_valid;
  reg        split_last;
  reg  [8:0] split_data;
  reg        split_upper;
  reg  [8:0] split_index;
  reg        value_valid;
  reg        value_last;
  reg  [7:0] value_data;
  reg        value_upper;
  reg  [8:0] value_index;
  wire       values_ready;
  wire       assertion;
  reg  [1:0] word_turn;
  wire       addition_next_ready_term;
  wire       sums_stored_enable;

  harqgen_nr_bch_rx_decoder_loader_sent_order sent_order (
    .clk                   (clk),
    .rst                   (rst),
    .planner_planned_valid (planner_planned_valid),
    .load_job_taken        (outer_load_job_taken),
    .load_job_ready        (load_job_ready),
    .outer_load_job_taken  (load_job_taken),
    .sent_valid            (sent_order_sent_valid),
    .sent_ready            (sent_order_sent_ready),
    .sent_last             (sent_order_sent_last),
    .sent_sent_at          (sent_order_sent_sent_at),
    .sent_first_visit      (sent_order_sent_first_visit)
  );

  assign sent_order_sent_ready = paired_ready && fitter_descrambled_valid && !block_llrs_taken &&
      fitter_descrambled_in_block;
  assign block_llr_ready = paired_ready && sent_order_sent_valid;
  assign paired_ready = llr_skid_empty;
  assign llr_skid_valid = (sent_order_sent_valid && fitter_descrambled_valid && !block_llrs_taken &&
      fitter_descrambled_in_block) || !llr_skid_empty;
  assign llr_skid_last = llr_skid_empty ? sent_order_sent_last : llr_skid_held_last;
  assign llr_skid_sent_at = llr_skid_empty ? sent_order_sent_sent_at : llr_skid_held_sent_at;
  assign llr_skid_first_visit = llr_skid_empty ? sent_order_sent_first_visit : llr_skid_held_first_visit;
  assign llr_skid_data = llr_skid_empty ? fitter_descrambled_data : llr_skid_held_data;
  assign llr_skid_ready = llr_ready || !llr_valid;
  assign llr_ready = (to_add_taken || to_add_ready) && (listened_taken || listened_ready);
  assign listened_ready = !llr_last || heard_ready;
  assign outer_load_job_ready = (load_job_taken || load_job_ready) && (unload_job_taken || unload_job_ready);
  assign unload_job_ready = !unload_waiting_valid;
  assign unload_moves = unload_ready || !unload_busy;
  assign unload_waiting_ready = unload_moves && unload_done;

  always @(*) begin
    case (located_cut_sub_block)
      5'd0: located_order = 5'd0;
      5'd1: located_order = 5'd1;
      5'd2: located_order = 5'd2;
      5'd3: located_order = 5'd4;
      5'd4: located_order = 5'd3;
      5'd5: located_order = 5'd5;
      5'd6: located_order = 5'd6;
      5'd7: located_order = 5'd7;
      5'd8: located_order = 5'd8;
      5'd9: located_order = 5'd10;
      5'd10: located_order = 5'd12;
      5'd11: located_order = 5'd14;
      5'd12: located_order = 5'd16;
      5'd13: located_order = 5'd18;
      5'd14: located_order = 5'd20;
      5'd15: located_order = 5'd22;
      5'd16: located_order = 5'd9;
      5'd17: located_order = 5'd11;
      5'd18: located_order = 5'd13;
      5'd19: located_order = 5'd15;
      5'd20: located_order = 5'd17;
      5'd21: located_order = 5'd19;
      5'd22: located_order = 5'd21;
      5'd23: located_order = 5'd23;
      5'd24: located_order = 5'd24;
      5'd25: located_order = 5'd25;
      5'd26: located_order = 5'd26;
      5'd27: located_order = 5'd28;
      5'd28: located_order = 5'd27;
      5'd29: located_order = 5'd29;
      5'd30: located_order = 5'd30;
      default: located_order = 5'd31;
    endcase
  end

  assign unload_ready = unloaded_skid_empty;
  assign unloaded_skid_valid = ranged_valid || !unloaded_skid_empty;
  assign unloaded_skid_last = unloaded_skid_empty ? ranged_last : unloaded_skid_held_last;
  assign unloaded_skid_index = unloaded_skid_empty ? ranged_index : unloaded_skid_held_index;
  assign unloaded_skid_sent_at = unloaded_skid_empty ? ranged_sent_at : unloaded_skid_held_sent_at;
  assign unloaded_skid_ready = unloaded_ready || !unloaded_valid;
  assign unloaded_ready = admitted_ready && has_room;
  assign to_add_ready = !addition_turn;
  assign admitted_ready = addition_turn;
  assign addition_next_ready_term = addition_turn ? (unloaded_valid && has_room) : (llr_valid && !to_add_taken);
  assign addition_next_ready = addition_next_ready_term && (addition_turn ? unloaded_last : llr_last);
  assign sums_stored_enable = 1'b1;
  assign sums_latest = sums_meets1 ? sums_result : sums_passed1;
  assign assertion = values_ready || !value_valid;
  assign values_ready = word_ready || !word_valid;
  assign has_room = word_ready;

  always @(posedge clk) begin
    if (rst) begin
      load_job_taken <= 1'b0;
      llr_skid_empty <= 1'b1;
      llr_valid <= 1'b0;
      to_add_taken <= 1'b0;
      listened_taken <= 1'b0;
      heard_earlier <= 1'b0;
      unload_job_taken <= 1'b0;
      unload_waiting_valid <= 1'b0;
      unload_busy <= 1'b0;
      unload_done <= 1'b1;
      located_cut_valid <= 1'b0;
      located_turned_valid <= 1'b0;
      located_valid <= 1'b0;
      ranged_valid <= 1'b0;
      unloaded_skid_empty <= 1'b1;
      unloaded_valid <= 1'b0;
      addition_turn <= 1'b0;
      added_valid <= 1'b0;
      sums1_valid <= 1'b0;
      sums2_valid <= 1'b0;
      sums3_valid <= 1'b0;
      split_valid <= 1'b0;
      value_valid <= 1'b0;
      word_turn <= 2'd0;
      word_valid <= 1'b0;
    end else begin
      load_job_taken <= planner_planned_valid && !outer_load_job_taken && (load_job_taken || load_job_ready) &&
          !outer_load_job_ready;
      llr_skid_empty <= llr_skid_ready || !llr_skid_valid;
      if (llr_skid_ready) llr_valid <= llr_skid_valid;
      to_add_taken <= llr_valid && (to_add_taken || to_add_ready) && !llr_ready;
      listened_taken <= llr_valid && (listened_taken || listened_ready) && !llr_ready;
      if (llr_valid && !listened_taken && listened_ready) begin
        heard_earlier <= !llr_last && (heard_earlier || (llr_data != 7'd0));
      end
      unload_job_taken <= planner_planned_valid && !outer_load_job_taken && (unload_job_taken || unload_job_ready) &&
          !outer_load_job_ready;
      unload_waiting_valid <= unload_waiting_valid ? !unload_waiting_ready :
          (planner_planned_valid && !outer_load_job_taken && !unload_job_taken);
      if (unload_moves) begin
        if (unload_done) begin
          unload_busy <= unload_waiting_valid;
          unload_done <= !unload_waiting_valid;
        end else begin
          unload_done <= unload_next == 9'd511;
        end
      end
      if (unload_ready) located_cut_valid <= unload_busy;
      if (unload_ready) located_turned_valid <= located_cut_valid;
      if (unload_ready) located_valid <= located_turned_valid;
      if (unload_ready) ranged_valid <= located_valid;
      unloaded_skid_empty <= unloaded_skid_ready || !unloaded_skid_valid;
      if (unloaded_skid_ready) unloaded_valid <= unloaded_skid_valid;
      if (addition_next_ready) addition_turn <= !addition_turn;
      added_valid <= addition_next_ready_term;
      sums1_valid <= added_valid;
      sums2_valid <= sums1_valid;
      sums3_valid <= sums2_valid;
      split_valid <= sums3_valid && sums3_unloads;
      value_valid <= split_valid;
      if (value_valid && values_ready) word_turn <= !value_last ? (word_turn + 2'd1) : 2'd0;
      if (values_ready) word_valid <= value_valid && (value_last || (word_turn == 2'd3));
    end
  end

  always @(posedge clk) begin
    if (llr_skid_empty) begin
      llr_skid_held_last <= sent_order_sent_last;
      llr_skid_held_sent_at <= sent_order_sent_sent_at;
      llr_skid_held_first_visit <= sent_order_sent_first_visit;
      llr_skid_held_data <= fitter_descrambled_data;
    end
    if (llr_skid_ready) begin
      llr_last <= llr_skid_last;
      llr_sent_at <= llr_skid_sent_at;
      llr_first_visit <= llr_skid_first_visit;
      llr_data <= llr_skid_data;
    end
    if (unload_moves) begin
      if (unload_done) begin
        unload_next <= 9'd1;
        unload_index <= 9'd0;
      end else begin
        unload_next <= unload_next + 9'd1;
        unload_index <= unload_next;
      end
    end
    if (unload_ready) begin
      located_cut_last <= unload_done;
      located_cut_index <= unload_index;
      located_cut_sub_block <= unload_index[8:4];
    end
    if (unload_ready) begin
      located_turned_last <= located_cut_last;
      located_turned_index <= located_cut_index;
      located_turned_sub_block <= located_order;
    end
    if (unload_ready) begin
      located_last <= located_turned_last;
      located_index <= located_turned_index;
      located_sent_at <= {located_turned_sub_block, 4'd0} | (located_turned_index & 9'd15);
    end
    if (unload_ready) begin
      ranged_last <= located_last;
      ranged_index <= located_index;
      ranged_sent_at <= located_sent_at;
    end
    if (unloaded_skid_empty) begin
      unloaded_skid_held_last <= ranged_last;
      unloaded_skid_held_index <= ranged_index;
      unloaded_skid_held_sent_at <= ranged_sent_at;
    end
    if (unloaded_skid_ready) begin
      unloaded_last <= unloaded_skid_last;
      unloaded_index <= unloaded_skid_index;
      unloaded_sent_at <= unloaded_skid_sent_at;
    end
    added_last <= addition_turn ? unloaded_last : llr_last;
    added_address <= addition_turn ? unloaded_sent_at : llr_sent_at;
    added_data <= addition_turn ? 7'd0 : llr_data;
    added_fresh <= !addition_turn && llr_first_visit;
    added_unloads <= addition_turn;
    added_upper <= addition_turn && ((unloaded_index & 9'd256) != 9'd0);
    added_index <= addition_turn ? (unloaded_index & 9'd255) : 9'd0;
    sums1_last <= added_last;
    sums1_address <= added_address;
    sums1_data <= added_data;
    sums1_fresh <= added_fresh;
    sums1_unloads <= added_unloads;
    sums1_upper <= added_upper;
    sums1_index <= added_index;
    sums2_last <= sums1_last;
    sums2_address <= sums1_address;
    sums2_data <= sums1_data;
    sums2_unloads <= sums1_unloads;
    sums2_upper <= sums1_upper;
    sums2_index <= sums1_index;
    sums3_last <= sums2_last;
    sums3_address <= sums2_address;
    sums3_unloads <= sums2_unloads;
    sums3_upper <= sums2_upper;
    sums3_index <= sums2_index;
    sums_meets3 <= !added_fresh && sums3_valid && (added_address == sums3_address);
    sums_result1 <= sums_result;
    sums_meets2 <= !added_fresh && sums2_valid && (added_address == sums2_address);
    sums_passed1 <= sums_meets2 ? sums_result : sums_meets3 ? sums_result1 : sums1_fresh ? 8'd0 : sums_stored;
    sums_meets1 <= !sums1_fresh && sums2_valid && (sums1_address == sums2_address);
    sums_result <= sums_latest + {sums2_data[6], sums2_data};
    split_last <= sums3_last;
    split_data <= {sums_result[7], ((sums_result ^ {8{sums_result[7]}}) + {7'd0, sums_result[7]})};
    split_upper <= sums3_upper;
    split_index <= sums3_index;
    value_last <= split_last;
    value_data <= {split_data[8], (split_data[6:0] | {7{split_data[7]}})};
    value_upper <= split_upper;
    value_index <= split_index;
    if (value_valid && values_ready && ((word_turn == 2'd0) || (word_turn == 2'd0))) begin
      word_part0 <= (word_turn == 2'd0) ? value_data : 8'd0;
    end
    if (value_valid && values_ready && ((word_turn == 2'd1) || (word_turn == 2'd0))) begin
      word_part1 <= (word_turn == 2'd1) ? value_data : 8'd0;
    end
    if (value_valid && values_ready && ((word_turn == 2'd2) || (word_turn == 2'd0))) begin
      word_part2 <= (word_turn == 2'd2) ? value_data : 8'd0;
    end
    if (value_valid && values_ready && ((word_turn == 2'd3) || (word_turn == 2'd0))) begin
      word_part3 <= (word_turn == 2'd3) ? value_data : 8'd0;
    end
    if (values_ready) begin
      word_last <= value_last;
      word_upper <= value_upper;
      word_index <= value_index;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] sums_ram [0:511];

  always @(posedge clk) begin
    if (sums3_valid) sums_ram[sums3_address] <= sums_result;
  end

  always @(posedge clk) begin
    if (sums_stored_enable) sums_stored <= sums_ram[added_address];
  end

  wire unused_bits = assertion;

  `ifdef HARQGEN_ASSERTIONS
  always @(posedge clk) if (!rst && !assertion) begin
    $display("assertion failed at RootLoader.java:94: 'values' never has to wait");
    $stop;
  end
  `endif
  `ifdef HARQGEN_PROVE
  always @(*) if (!rst) assert (assertion);
  `endif
endmodule

// Lists the bits in the order in which they are sent.
// Described in SentOrder.java.
module harqgen_nr_bch_rx_decoder_loader_sent_order (
  input  wire       clk,
  input  wire       rst,
  // planner_planned_*
  input  wire       planner_planned_valid,
  // load_job_*
  input  wire       load_job_taken,
  output wire       load_job_ready,
  // outer_load_job_*
  input  wire       outer_load_job_taken,
  // sent_*
  output reg        sent_valid,
  input  wire       sent_ready,
  output reg        sent_last,
  output reg  [8:0] sent_sent_at,
  output reg        sent_first_visit
);

  reg        circle_busy;
  reg        circle_done;
  wire       circle_ready;
  wire       circle_moves;
  reg  [8:0] circle_position;
  reg        circle_first_lap;
  reg  [9:0] circle_left;
  reg        sent_skid_empty;
  wire       sent_skid_valid;
  wire       sent_skid_ready;
  reg        sent_skid_held_last;
  reg  [8:0] sent_skid_held_sent_at;
  reg        sent_skid_held_first_visit;
  wire       sent_skid_last;
  wire [8:0] sent_skid_sent_at;
  wire       sent_skid_first_visit;
  wire       circle_busy_term;

  assign circle_moves = circle_ready || !circle_busy;
  assign load_job_ready = circle_moves && circle_done;
  assign circle_busy_term = planner_planned_valid && !load_job_taken && !outer_load_job_taken;
  assign circle_ready = sent_skid_empty;
  assign sent_skid_valid = circle_busy || !sent_skid_empty;
  assign sent_skid_last = sent_skid_empty ? circle_done : sent_skid_held_last;
  assign sent_skid_sent_at = sent_skid_empty ? circle_position : sent_skid_held_sent_at;
  assign sent_skid_first_visit = sent_skid_empty ? circle_first_lap : sent_skid_held_first_visit;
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
          circle_busy <= circle_busy_term;
          circle_done <= !circle_busy_term;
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
        circle_first_lap <= 1'b1;
        circle_left <= 10'd864;
      end else begin
        circle_position <= circle_position + 9'd1;
        circle_first_lap <= circle_first_lap && (circle_position != 9'd511);
        circle_left <= circle_left - 10'd1;
      end
    end
    if (sent_skid_empty) begin
      sent_skid_held_last <= circle_done;
      sent_skid_held_sent_at <= circle_position;
      sent_skid_held_first_visit <= circle_first_lap;
    end
    if (sent_skid_ready) begin
      sent_last <= sent_skid_last;
      sent_sent_at <= sent_skid_sent_at;
      sent_first_visit <= sent_skid_first_visit;
    end
  end
endmodule

// Lists the steps through the code's tree.
// Described in TreeScheduler.java.
module harqgen_nr_bch_rx_decoder_scheduler (
  input  wire        clk,
  input  wire        rst,
  // places_place_*
  input  wire        places_place_valid,
  output wire        places_place_ready,
  input  wire        places_place_last,
  input  wire [8:0]  places_place_index,
  input  wire        places_place_used,
  // steps_out_*
  output reg         steps_out_valid,
  input  wire        steps_out_ready,
  // single signals
  output reg  [27:0] steps_word
);

  reg  [8:0]  earlier_places;
  wire        in_use_ready;
  reg         next_place_valid;
  wire        next_place_ready;
  reg  [8:0]  next_place_index;
  reg         next_place_final_place;
  reg         place_valid;
  wire        place_ready;
  reg  [8:0]  place_index;
  reg         place_final_place;
  reg         state_start;
  reg         state_look;
  reg         state_step;
  reg         state_advance;
  reg         state_count;
  reg         state_combine;
  reg         state_sort;
  reg  [8:0]  index;
  reg  [7:0]  span;
  reg  [7:0]  earlier_span;
  reg         is_right;
  reg         has_split;
  reg         holds_place;
  reg         from_root;
  reg  [2:0]  terms;
  wire        step_ready;
  wire [8:0]  last_index;
  wire [7:0]  finished;
  reg         listed_valid;
  wire        listed_ready;
  reg         listed_descends;
  reg         listed_decides;
  reg         listed_pays;
  reg         listed_combines;
  reg         listed_sorts;
  reg  [7:0]  listed_span;
  reg  [3:0]  listed_offset;
  reg         listed_is_right;
  reg         listed_from_root;
  reg  [2:0]  listed_terms;
  reg  [8:0]  steps_head;
  reg  [8:0]  steps_tail;
  wire        steps_read_ready;
  wire        steps_ram_write_enable;
  wire [7:0]  steps_ram_write_address;
  wire [27:0] steps_ram_write_data;
  wire [7:0]  steps_word_address;

  assign places_place_ready = !places_place_used || in_use_ready;
  assign in_use_ready = next_place_ready || !next_place_valid;
  assign next_place_ready = !place_valid;
  assign place_ready = state_step && holds_place && !span[0] && step_ready;
  assign last_index = index | {1'b0, span};
  assign finished = {(~last_index[7:0] == 8'd0), (~last_index[6:0] == 7'd0), (~last_index[5:0] == 6'd0),
      (~last_index[4:0] == 5'd0), (~last_index[3:0] == 4'd0), (~last_index[2:0] == 3'd0), (~last_index[1:0] == 2'd0),
      last_index[0]};
  assign step_ready = !listed_valid;
  assign listed_ready = steps_tail != (steps_head ^ 9'd256);
  assign steps_ram_write_enable = listed_valid && listed_ready;
  assign steps_ram_write_address = steps_tail[7:0];
  assign steps_ram_write_data = {6'd0, listed_terms, listed_from_root, listed_is_right, listed_offset, listed_span,
      listed_sorts, listed_combines, listed_pays, listed_decides, listed_descends};
  assign steps_word_address = steps_head[7:0];
  assign steps_read_ready = steps_out_ready || !steps_out_valid;

  always @(posedge clk) begin
    if (rst) begin
      earlier_places <= 9'd0;
      next_place_valid <= 1'b0;
      place_valid <= 1'b0;
      is_right <= 1'b0;
      has_split <= 1'b0;
      state_start <= 1'b1;
      state_look <= 1'b0;
      state_step <= 1'b0;
      state_advance <= 1'b0;
      state_sort <= 1'b0;
      state_count <= 1'b0;
      state_combine <= 1'b0;
      listed_valid <= 1'b0;
      steps_tail <= 9'd0;
      steps_head <= 9'd0;
      steps_out_valid <= 1'b0;
    end else begin
      if (places_place_valid && places_place_ready) begin
        earlier_places <= !places_place_last ? (earlier_places + {8'd0, places_place_used}) : 9'd0;
      end
      if (in_use_ready) next_place_valid <= places_place_valid && places_place_used;
      place_valid <= place_valid ? !place_ready : next_place_valid;
      if (state_start) begin
        is_right <= 1'b0;
        has_split <= 1'b0;
        if (place_valid) begin
          state_start <= 1'b0;
          state_look <= 1'b1;
        end
      end
      if (state_look) begin
        if (place_valid) begin
          state_look <= 1'b0;
          state_step <= 1'b1;
        end
      end
      if (state_step) begin
        if (step_ready) begin
          state_step <= 1'b0;
          state_advance <= 1'b1;
          if (state_step && holds_place && span[0]) begin
            state_step <= 1'b0;
            state_advance <= 1'b0;
            state_look <= 1'b1;
          end
          if (state_step && holds_place && !span[0] && place_final_place) begin
            state_look <= 1'b0;
            state_step <= 1'b0;
            state_advance <= 1'b0;
            state_sort <= 1'b1;
          end
          has_split <= has_split || (state_step && holds_place && !span[0]);
          if (state_step && holds_place && span[0]) is_right <= 1'b0;
        end
      end
      if (state_advance) begin
        is_right <= 1'b1;
        state_advance <= 1'b0;
        state_look <= 1'b1;
        if (finished[3]) begin
          state_look <= 1'b0;
          state_advance <= 1'b0;
          state_count <= 1'b1;
        end
      end
      if (state_count) begin
        state_count <= 1'b0;
        state_combine <= 1'b1;
      end
      if (state_combine) begin
        if (step_ready) begin
          state_combine <= 1'b0;
          state_look <= 1'b1;
        end
      end
      if (state_sort) begin
        if (step_ready) begin
          state_sort <= 1'b0;
          state_start <= 1'b1;
        end
      end
      listed_valid <= listed_valid ? !listed_ready :
          ((state_step && holds_place && span[0]) || (state_step && holds_place && !span[0]) ||
          (state_step && !holds_place && has_split) || state_combine || state_sort);
      if (listed_valid && listed_ready) steps_tail <= steps_tail + 9'd1;
      if ((steps_head != steps_tail) && steps_read_ready) steps_head <= steps_head + 9'd1;
      if (steps_read_ready) steps_out_valid <= steps_head != steps_tail;
    end
  end

  always @(posedge clk) begin
    if (in_use_ready) begin
      next_place_index <= places_place_index;
      next_place_final_place <= earlier_places == 9'd55;
    end
    if (!place_valid) begin
      place_index <= next_place_index;
      place_final_place <= next_place_final_place;
    end
    holds_place <= ((place_index ^ index) & ~{1'b0, span}) == 9'd0;
    from_root <= span == 8'd255;
    terms <= {2'd0, (span[4] && !earlier_span[4])} + {2'd0, (span[5] && !earlier_span[5])} +
        {2'd0, (span[6] && !earlier_span[6])} + {2'd0, (span[7] && !earlier_span[7])};
    if (state_start) begin
      index <= 9'd0;
      span <= 8'd255;
    end
    if (state_step) begin
      if (step_ready) begin
        if (state_step && holds_place && span[0]) span <= {1'b0, span[7:1]};
      end
    end
    if (state_advance) begin
      index <= last_index + 9'd1;
      span <= finished;
      earlier_span <= span;
    end
    if (!listed_valid) begin
      listed_descends <= state_step && holds_place && span[0];
      listed_decides <= state_step && holds_place && !span[0];
      listed_pays <= state_step && !holds_place && has_split;
      listed_combines <= state_combine;
      listed_sorts <= state_sort;
      listed_span <= span;
      listed_offset <= index[3:0];
      listed_is_right <= is_right;
      listed_from_root <= from_root && state_step;
      listed_terms <= state_combine ? terms : 3'd0;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [27:0] steps_ram [0:255];

  always @(posedge clk) begin
    if (steps_ram_write_enable) steps_ram[steps_ram_write_address] <= steps_ram_write_data;
  end

  always @(posedge clk) begin
    if (steps_read_ready) steps_word <= steps_ram[steps_word_address];
  end

  wire [3:0] unused_bits = earlier_span[3:0];
endmodule

// Cuts the steps into beats, and keeps them apart.
// Described in StepPacer.java.
module harqgen_nr_bch_rx_decoder_pacer (
  input  wire        clk,
  input  wire        rst,
  // scheduler_steps_out_*
  input  wire        scheduler_steps_out_valid,
  output wire        scheduler_steps_out_ready,
  // beat_*
  output reg         beat_valid,
  output reg         beat_descends,
  output reg         beat_decides,
  output reg         beat_pays,
  output reg         beat_combines,
  output reg         beat_sorts,
  output reg  [7:0]  beat_span,
  output reg  [3:0]  beat_offset,
  output reg         beat_is_right,
  output reg         beat_from_root,
  output reg         beat_is_parity,
  output reg  [4:0]  beat_check,
  output reg         beat_last,
  output reg  [5:0]  beat_word_number,
  output reg  [7:0]  beat_source_span,
  output reg         beat_has_term,
  output reg         beat_first_term,
  output reg         beat_ends_step,
  // paced_*
  input  wire        paced_ready,
  // single signals
  input  wire        trace_has_room,
  input  wire [27:0] scheduler_steps_word,
  output reg  [7:0]  pause
);

  reg        fetched_valid;
  wire       fetched_ready;
  reg        fetched_descends;
  reg        fetched_decides;
  reg        fetched_pays;
  reg        fetched_combines;
  reg        fetched_sorts;
  reg  [7:0] fetched_span;
  reg  [3:0] fetched_offset;
  reg        fetched_is_right;
  reg        fetched_from_root;
  reg  [2:0] fetched_terms;
  reg        fetched_is_parity;
  reg  [4:0] fetched_check;
  reg        sized_skid_empty;
  wire       sized_skid_valid;
  wire       sized_skid_ready;
  reg        sized_skid_held_descends;
  reg        sized_skid_held_decides;
  reg        sized_skid_held_pays;
  reg        sized_skid_held_combines;
  reg        sized_skid_held_sorts;
  reg  [7:0] sized_skid_held_span;
  reg  [3:0] sized_skid_held_offset;
  reg        sized_skid_held_is_right;
  reg        sized_skid_held_from_root;
  reg  [2:0] sized_skid_held_terms;
  reg        sized_skid_held_is_parity;
  reg  [4:0] sized_skid_held_check;
  reg  [7:0] sized_skid_held_pause;
  reg  [5:0] sized_skid_held_top_word;
  reg  [2:0] sized_skid_held_top_term;
  wire       sized_skid_descends;
  wire       sized_skid_decides;
  wire       sized_skid_pays;
  wire       sized_skid_combines;
  wire       sized_skid_sorts;
  wire [7:0] sized_skid_span;
  wire [3:0] sized_skid_offset;
  wire       sized_skid_is_right;
  wire       sized_skid_from_root;
  wire [2:0] sized_skid_terms;
  wire       sized_skid_is_parity;
  wire [4:0] sized_skid_check;
  wire [7:0] sized_skid_pause;
  wire [5:0] sized_skid_top_word;
  wire [2:0] sized_skid_top_term;
  reg        sized_valid;
  wire       sized_ready;
  reg        sized_descends;
  reg        sized_decides;
  reg        sized_pays;
  reg        sized_combines;
  reg        sized_sorts;
  reg  [7:0] sized_span;
  reg  [3:0] sized_offset;
  reg        sized_is_right;
  reg        sized_from_root;
  reg  [2:0] sized_terms;
  reg        sized_is_parity;
  reg  [4:0] sized_check;
  reg  [7:0] sized_pause;
  reg  [5:0] sized_top_word;
  reg  [2:0] sized_top_term;
  reg  [5:0] word_number;
  wire       word_number_is_final;
  wire       word_number_ready;
  reg        words_valid;
  wire       words_ready;
  reg        words_descends;
  reg        words_decides;
  reg        words_pays;
  reg        words_combines;
  reg        words_sorts;
  reg  [7:0] words_span;
  reg  [3:0] words_offset;
  reg        words_is_right;
  reg        words_from_root;
  reg  [2:0] words_terms;
  reg        words_is_parity;
  reg  [4:0] words_check;
  reg  [7:0] words_pause;
  reg  [2:0] words_top_term;
  reg        words_last;
  reg  [5:0] words_word_number;
  reg  [2:0] term;
  wire       term_is_final;
  wire       term_ready;
  reg        beat_skid_empty;
  wire       beat_skid_valid;
  wire       beat_skid_ready;
  reg        beat_skid_held_descends;
  reg        beat_skid_held_decides;
  reg        beat_skid_held_pays;
  reg        beat_skid_held_combines;
  reg        beat_skid_held_sorts;
  reg  [7:0] beat_skid_held_span;
  reg  [3:0] beat_skid_held_offset;
  reg        beat_skid_held_is_right;
  reg        beat_skid_held_from_root;
  reg        beat_skid_held_is_parity;
  reg  [4:0] beat_skid_held_check;
  reg  [7:0] beat_skid_held_pause;
  reg        beat_skid_held_last;
  reg  [5:0] beat_skid_held_word_number;
  reg  [7:0] beat_skid_held_source_span;
  reg        beat_skid_held_has_term;
  reg        beat_skid_held_first_term;
  reg        beat_skid_held_ends_step;
  wire       beat_skid_descends;
  wire       beat_skid_decides;
  wire       beat_skid_pays;
  wire       beat_skid_combines;
  wire       beat_skid_sorts;
  wire [7:0] beat_skid_span;
  wire [3:0] beat_skid_offset;
  wire       beat_skid_is_right;
  wire       beat_skid_from_root;
  wire       beat_skid_is_parity;
  wire [4:0] beat_skid_check;
  wire [7:0] beat_skid_pause;
  wire       beat_skid_last;
  wire [5:0] beat_skid_word_number;
  wire [7:0] beat_skid_source_span;
  wire       beat_skid_has_term;
  wire       beat_skid_first_term;
  wire       beat_skid_ends_step;
  wire       beat_ready;
  reg  [7:0] beat_pause;
  wire [7:0] sized_skid_held_pause_term;
  wire [7:0] sized_skid_held_pause_term_2;
  wire [2:0] sized_skid_held_top_term_term;
  wire [7:0] beat_skid_held_source_span_term;

  assign scheduler_steps_out_ready = fetched_ready || !fetched_valid;
  assign fetched_ready = sized_skid_empty;
  assign sized_skid_valid = fetched_valid || !sized_skid_empty;
  assign sized_skid_held_pause_term = (fetched_descends ?
      ((!fetched_span[0] ? 8'd7 : 8'd0) | ((fetched_span[0] && !fetched_span[1]) ? 8'd7 : 8'd0) |
      ((fetched_span[1] && !fetched_span[2]) ? 8'd7 : 8'd0) | ((fetched_span[2] && !fetched_span[3]) ? 8'd7 : 8'd0) |
      ((fetched_span[3] && !fetched_span[4]) ? 8'd3 : 8'd0)) : 8'd0) |
      (fetched_combines ? (((fetched_span[3] && !fetched_span[4]) ? 8'd7 : 8'd0) |
      ((fetched_span[4] && !fetched_span[5]) ? 8'd3 : 8'd0)) : 8'd0);
  assign sized_skid_held_pause_term_2 = sized_skid_held_pause_term |
      (fetched_pays ? (fetched_span[0] ? 8'd0 : 8'd3) : 8'd0) | ((fetched_decides || fetched_sorts) ? 8'd255 : 8'd0);
  assign sized_skid_held_top_term_term = (fetched_terms != 3'd0) ? (fetched_terms - 3'd1) : 3'd0;
  assign sized_skid_descends = sized_skid_empty ? fetched_descends : sized_skid_held_descends;
  assign sized_skid_decides = sized_skid_empty ? fetched_decides : sized_skid_held_decides;
  assign sized_skid_pays = sized_skid_empty ? fetched_pays : sized_skid_held_pays;
  assign sized_skid_combines = sized_skid_empty ? fetched_combines : sized_skid_held_combines;
  assign sized_skid_sorts = sized_skid_empty ? fetched_sorts : sized_skid_held_sorts;
  assign sized_skid_span = sized_skid_empty ? fetched_span : sized_skid_held_span;
  assign sized_skid_offset = sized_skid_empty ? fetched_offset : sized_skid_held_offset;
  assign sized_skid_is_right = sized_skid_empty ? fetched_is_right : sized_skid_held_is_right;
  assign sized_skid_from_root = sized_skid_empty ? fetched_from_root : sized_skid_held_from_root;
  assign sized_skid_terms = sized_skid_empty ? fetched_terms : sized_skid_held_terms;
  assign sized_skid_is_parity = sized_skid_empty ? fetched_is_parity : sized_skid_held_is_parity;
  assign sized_skid_check = sized_skid_empty ? fetched_check : sized_skid_held_check;
  assign sized_skid_pause = sized_skid_empty ? sized_skid_held_pause_term_2 : sized_skid_held_pause;
  assign sized_skid_top_word = sized_skid_empty ? (fetched_combines ? {2'd0, fetched_span[7:4]} : fetched_span[7:2]) :
      sized_skid_held_top_word;
  assign sized_skid_top_term = sized_skid_empty ? sized_skid_held_top_term_term : sized_skid_held_top_term;
  assign sized_skid_ready = sized_ready || !sized_valid;
  assign word_number_is_final = word_number == sized_top_word;
  assign sized_ready = word_number_ready && word_number_is_final;
  assign word_number_ready = words_ready || !words_valid;
  assign term_is_final = term == words_top_term;
  assign words_ready = term_ready && term_is_final;
  assign term_ready = beat_skid_empty;
  assign beat_skid_valid = words_valid || !beat_skid_empty;
  assign beat_skid_held_source_span_term = words_combines ? ({1'b0, words_span[7:1]} >> term) : {words_span[6:0], 1'b1};
  assign beat_skid_descends = beat_skid_empty ? words_descends : beat_skid_held_descends;
  assign beat_skid_decides = beat_skid_empty ? words_decides : beat_skid_held_decides;
  assign beat_skid_pays = beat_skid_empty ? words_pays : beat_skid_held_pays;
  assign beat_skid_combines = beat_skid_empty ? words_combines : beat_skid_held_combines;
  assign beat_skid_sorts = beat_skid_empty ? words_sorts : beat_skid_held_sorts;
  assign beat_skid_span = beat_skid_empty ? words_span : beat_skid_held_span;
  assign beat_skid_offset = beat_skid_empty ? words_offset : beat_skid_held_offset;
  assign beat_skid_is_right = beat_skid_empty ? words_is_right : beat_skid_held_is_right;
  assign beat_skid_from_root = beat_skid_empty ? words_from_root : beat_skid_held_from_root;
  assign beat_skid_is_parity = beat_skid_empty ? words_is_parity : beat_skid_held_is_parity;
  assign beat_skid_check = beat_skid_empty ? words_check : beat_skid_held_check;
  assign beat_skid_pause = beat_skid_empty ? words_pause : beat_skid_held_pause;
  assign beat_skid_last = beat_skid_empty ? words_sorts : beat_skid_held_last;
  assign beat_skid_word_number = beat_skid_empty ? words_word_number : beat_skid_held_word_number;
  assign beat_skid_source_span = beat_skid_empty ? beat_skid_held_source_span_term : beat_skid_held_source_span;
  assign beat_skid_has_term = beat_skid_empty ? (words_terms != 3'd0) : beat_skid_held_has_term;
  assign beat_skid_first_term = beat_skid_empty ? (term == 3'd0) : beat_skid_held_first_term;
  assign beat_skid_ends_step = beat_skid_empty ? (words_last && term_is_final) : beat_skid_held_ends_step;
  assign beat_skid_ready = beat_ready || !beat_valid;
  assign beat_ready = paced_ready && !pause[0] && trace_has_room;

  always @(posedge clk) begin
    if (rst) begin
      fetched_valid <= 1'b0;
      sized_skid_empty <= 1'b1;
      sized_valid <= 1'b0;
      word_number <= 6'd0;
      words_valid <= 1'b0;
      term <= 3'd0;
      beat_skid_empty <= 1'b1;
      beat_valid <= 1'b0;
      pause <= 8'd0;
    end else begin
      if (scheduler_steps_out_ready) fetched_valid <= scheduler_steps_out_valid;
      sized_skid_empty <= sized_skid_ready || !sized_skid_valid;
      if (sized_skid_ready) sized_valid <= sized_skid_valid;
      if (sized_valid && word_number_ready) word_number <= !word_number_is_final ? (word_number + 6'd1) : 6'd0;
      if (word_number_ready) words_valid <= sized_valid;
      if (words_valid && term_ready) term <= !term_is_final ? (term + 3'd1) : 3'd0;
      beat_skid_empty <= beat_skid_ready || !beat_skid_valid;
      if (beat_skid_ready) beat_valid <= beat_skid_valid;
      pause <= {1'b0, pause[7:1]} | ((beat_valid && !pause[0] && trace_has_room && paced_ready && beat_ends_step) ?
          beat_pause : 8'd0);
    end
  end

  always @(posedge clk) begin
    if (scheduler_steps_out_ready) begin
      fetched_descends <= scheduler_steps_word[0];
      fetched_decides <= scheduler_steps_word[1];
      fetched_pays <= scheduler_steps_word[2];
      fetched_combines <= scheduler_steps_word[3];
      fetched_sorts <= scheduler_steps_word[4];
      fetched_span <= scheduler_steps_word[12:5];
      fetched_offset <= scheduler_steps_word[16:13];
      fetched_is_right <= scheduler_steps_word[17];
      fetched_from_root <= scheduler_steps_word[18];
      fetched_terms <= scheduler_steps_word[21:19];
      fetched_is_parity <= scheduler_steps_word[22];
      fetched_check <= scheduler_steps_word[27:23];
    end
    if (sized_skid_empty) begin
      sized_skid_held_descends <= fetched_descends;
      sized_skid_held_decides <= fetched_decides;
      sized_skid_held_pays <= fetched_pays;
      sized_skid_held_combines <= fetched_combines;
      sized_skid_held_sorts <= fetched_sorts;
      sized_skid_held_span <= fetched_span;
      sized_skid_held_offset <= fetched_offset;
      sized_skid_held_is_right <= fetched_is_right;
      sized_skid_held_from_root <= fetched_from_root;
      sized_skid_held_terms <= fetched_terms;
      sized_skid_held_is_parity <= fetched_is_parity;
      sized_skid_held_check <= fetched_check;
      sized_skid_held_pause <= sized_skid_held_pause_term_2;
      sized_skid_held_top_word <= fetched_combines ? {2'd0, fetched_span[7:4]} : fetched_span[7:2];
      sized_skid_held_top_term <= sized_skid_held_top_term_term;
    end
    if (sized_skid_ready) begin
      sized_descends <= sized_skid_descends;
      sized_decides <= sized_skid_decides;
      sized_pays <= sized_skid_pays;
      sized_combines <= sized_skid_combines;
      sized_sorts <= sized_skid_sorts;
      sized_span <= sized_skid_span;
      sized_offset <= sized_skid_offset;
      sized_is_right <= sized_skid_is_right;
      sized_from_root <= sized_skid_from_root;
      sized_terms <= sized_skid_terms;
      sized_is_parity <= sized_skid_is_parity;
      sized_check <= sized_skid_check;
      sized_pause <= sized_skid_pause;
      sized_top_word <= sized_skid_top_word;
      sized_top_term <= sized_skid_top_term;
    end
    if (word_number_ready) begin
      words_descends <= sized_descends;
      words_decides <= sized_decides;
      words_pays <= sized_pays;
      words_combines <= sized_combines;
      words_sorts <= sized_sorts;
      words_span <= sized_span;
      words_offset <= sized_offset;
      words_is_right <= sized_is_right;
      words_from_root <= sized_from_root;
      words_terms <= sized_terms;
      words_is_parity <= sized_is_parity;
      words_check <= sized_check;
      words_pause <= sized_pause;
      words_top_term <= sized_top_term;
      words_last <= word_number_is_final;
      words_word_number <= word_number;
    end
    if (beat_skid_empty) begin
      beat_skid_held_descends <= words_descends;
      beat_skid_held_decides <= words_decides;
      beat_skid_held_pays <= words_pays;
      beat_skid_held_combines <= words_combines;
      beat_skid_held_sorts <= words_sorts;
      beat_skid_held_span <= words_span;
      beat_skid_held_offset <= words_offset;
      beat_skid_held_is_right <= words_is_right;
      beat_skid_held_from_root <= words_from_root;
      beat_skid_held_is_parity <= words_is_parity;
      beat_skid_held_check <= words_check;
      beat_skid_held_pause <= words_pause;
      beat_skid_held_last <= words_sorts;
      beat_skid_held_word_number <= words_word_number;
      beat_skid_held_source_span <= beat_skid_held_source_span_term;
      beat_skid_held_has_term <= words_terms != 3'd0;
      beat_skid_held_first_term <= term == 3'd0;
      beat_skid_held_ends_step <= words_last && term_is_final;
    end
    if (beat_skid_ready) begin
      beat_descends <= beat_skid_descends;
      beat_decides <= beat_skid_decides;
      beat_pays <= beat_skid_pays;
      beat_combines <= beat_skid_combines;
      beat_sorts <= beat_skid_sorts;
      beat_span <= beat_skid_span;
      beat_offset <= beat_skid_offset;
      beat_is_right <= beat_skid_is_right;
      beat_from_root <= beat_skid_from_root;
      beat_is_parity <= beat_skid_is_parity;
      beat_check <= beat_skid_check;
      beat_pause <= beat_skid_pause;
      beat_last <= beat_skid_last;
      beat_word_number <= beat_skid_word_number;
      beat_source_span <= beat_skid_source_span;
      beat_has_term <= beat_skid_has_term;
      beat_first_term <= beat_skid_first_term;
      beat_ends_step <= beat_skid_ends_step;
    end
  end
endmodule

// Works out the values and bits of all paths.
// Described in PathStates.java, TreeEngine.java, PathBits.java, PathValues.java.
module harqgen_nr_bch_rx_decoder_engine (
  input  wire       clk,
  input  wire       rst,
  // loader_word_*
  input  wire [7:0] loader_word_part0,
  input  wire [7:0] loader_word_part1,
  input  wire [7:0] loader_word_part2,
  input  wire [7:0] loader_word_part3,
  input  wire       loader_word_valid,
  output wire       loader_word_ready,
  input  wire       loader_word_last,
  input  wire       loader_word_upper,
  input  wire [8:0] loader_word_index,
  // pacer_beat_*
  input  wire       pacer_beat_valid,
  input  wire       pacer_beat_descends,
  input  wire       pacer_beat_decides,
  input  wire       pacer_beat_pays,
  input  wire       pacer_beat_combines,
  input  wire       pacer_beat_sorts,
  input  wire [7:0] pacer_beat_span,
  input  wire [3:0] pacer_beat_offset,
  input  wire       pacer_beat_is_right,
  input  wire       pacer_beat_from_root,
  input  wire       pacer_beat_is_parity,
  input  wire [4:0] pacer_beat_check,
  input  wire       pacer_beat_last,
  input  wire [5:0] pacer_beat_word_number,
  input  wire [7:0] pacer_beat_source_span,
  input  wire       pacer_beat_has_term,
  input  wire       pacer_beat_first_term,
  input  wire       pacer_beat_ends_step,
  // pacer_paced_*
  output wire       pacer_paced_ready,
  // list_decision_*
  output wire       list_decision_valid,
  output wire       list_decision_is_parity,
  output wire       list_decision_last,
  // single signals
  input  wire       trace_has_room,
  input  wire [7:0] pacer_pause,
  output wire [7:0] list_parent0,
  output wire       list_bit0,
  output wire [7:0] list_parent1,
  output wire       list_bit1,
  output wire [7:0] list_parent2,
  output wire       list_bit2,
  output wire [7:0] list_parent3,
  output wire       list_bit3,
  output wire [7:0] list_parent4,
  output wire       list_bit4,
  output wire [7:0] list_parent5,
  output wire       list_bit5,
  output wire [7:0] list_parent6,
  output wire       list_bit6,
  output wire [7:0] list_parent7,
  output wire       list_bit7
);

  reg  [1:0]  root_filled;
  wire        root_stored;
  wire        root_freed;
  reg         root_write_bank;
  reg         root_read_bank;
  reg  [31:0] root_lower_word;
  reg  [31:0] root_upper_word;
  reg         root_out_valid;
  reg         root_out_descends;
  reg         root_out_decides;
  reg         root_out_pays;
  reg         root_out_combines;
  reg         root_out_sorts;
  reg  [7:0]  root_out_span;
  reg  [3:0]  root_out_offset;
  reg         root_out_is_right;
  reg         root_out_from_root;
  reg         root_out_is_parity;
  reg  [4:0]  root_out_check;
  reg         root_out_last;
  reg  [5:0]  root_out_word_number;
  reg  [7:0]  root_out_source_span;
  reg         root_out_has_term;
  reg         root_out_first_term;
  reg         root_out_ends_step;
  reg  [7:0]  root_out_read_level;
  reg  [7:0]  root_out_write_level;
  reg         fetched_valid;
  reg         fetched_descends;
  reg         fetched_decides;
  reg         fetched_pays;
  reg         fetched_sorts;
  reg  [7:0]  fetched_span;
  reg  [3:0]  fetched_offset;
  reg         fetched_is_right;
  reg         fetched_from_root;
  reg         fetched_is_parity;
  reg  [4:0]  fetched_check;
  reg         fetched_last;
  reg  [5:0]  fetched_word_number;
  reg  [63:0] fetched_root;
  wire [63:0] parents;
  reg  [2:0]  path0_pointer1;
  reg  [2:0]  path0_pointer2;
  reg  [2:0]  path0_pointer3;
  reg  [2:0]  path0_pointer4;
  reg  [2:0]  path0_pointer5;
  reg  [2:0]  path0_pointer6;
  reg  [2:0]  path0_pointer7;
  reg  [2:0]  path0_pointer8;
  reg  [15:0] path0_partial_sums;
  reg  [4:0]  path0_checks;
  reg  [2:0]  path1_pointer1;
  reg  [2:0]  path1_pointer2;
  reg  [2:0]  path1_pointer3;
  reg  [2:0]  path1_pointer4;
  reg  [2:0]  path1_pointer5;
  reg  [2:0]  path1_pointer6;
  reg  [2:0]  path1_pointer7;
  reg  [2:0]  path1_pointer8;
  reg  [15:0] path1_partial_sums;
  reg  [4:0]  path1_checks;
  reg  [2:0]  path2_pointer1;
  reg  [2:0]  path2_pointer2;
  reg  [2:0]  path2_pointer3;
  reg  [2:0]  path2_pointer4;
  reg  [2:0]  path2_pointer5;
  reg  [2:0]  path2_pointer6;
  reg  [2:0]  path2_pointer7;
  reg  [2:0]  path2_pointer8;
  reg  [15:0] path2_partial_sums;
  reg  [4:0]  path2_checks;
  reg  [2:0]  path3_pointer1;
  reg  [2:0]  path3_pointer2;
  reg  [2:0]  path3_pointer3;
  reg  [2:0]  path3_pointer4;
  reg  [2:0]  path3_pointer5;
  reg  [2:0]  path3_pointer6;
  reg  [2:0]  path3_pointer7;
  reg  [2:0]  path3_pointer8;
  reg  [15:0] path3_partial_sums;
  reg  [4:0]  path3_checks;
  reg  [2:0]  path4_pointer1;
  reg  [2:0]  path4_pointer2;
  reg  [2:0]  path4_pointer3;
  reg  [2:0]  path4_pointer4;
  reg  [2:0]  path4_pointer5;
  reg  [2:0]  path4_pointer6;
  reg  [2:0]  path4_pointer7;
  reg  [2:0]  path4_pointer8;
  reg  [15:0] path4_partial_sums;
  reg  [4:0]  path4_checks;
  reg  [2:0]  path5_pointer1;
  reg  [2:0]  path5_pointer2;
  reg  [2:0]  path5_pointer3;
  reg  [2:0]  path5_pointer4;
  reg  [2:0]  path5_pointer5;
  reg  [2:0]  path5_pointer6;
  reg  [2:0]  path5_pointer7;
  reg  [2:0]  path5_pointer8;
  reg  [15:0] path5_partial_sums;
  reg  [4:0]  path5_checks;
  reg  [2:0]  path6_pointer1;
  reg  [2:0]  path6_pointer2;
  reg  [2:0]  path6_pointer3;
  reg  [2:0]  path6_pointer4;
  reg  [2:0]  path6_pointer5;
  reg  [2:0]  path6_pointer6;
  reg  [2:0]  path6_pointer7;
  reg  [2:0]  path6_pointer8;
  reg  [15:0] path6_partial_sums;
  reg  [4:0]  path6_checks;
  reg  [2:0]  path7_pointer1;
  reg  [2:0]  path7_pointer2;
  reg  [2:0]  path7_pointer3;
  reg  [2:0]  path7_pointer4;
  reg  [2:0]  path7_pointer5;
  reg  [2:0]  path7_pointer6;
  reg  [2:0]  path7_pointer7;
  reg  [2:0]  path7_pointer8;
  reg  [15:0] path7_partial_sums;
  reg  [4:0]  path7_checks;
  wire [2:0]  pointer_of0;
  wire [2:0]  pointer_of1;
  wire [2:0]  pointer_of2;
  wire [2:0]  pointer_of3;
  wire [2:0]  pointer_of4;
  wire [2:0]  pointer_of5;
  wire [2:0]  pointer_of6;
  wire [2:0]  pointer_of7;
  wire [2:0]  holder0;
  wire [2:0]  holder1;
  wire [2:0]  holder2;
  wire [2:0]  holder3;
  wire [2:0]  holder4;
  wire [2:0]  holder5;
  wire [2:0]  holder6;
  wire [2:0]  holder7;
  wire [6:0]  value_read_at;
  reg  [31:0] lower_word0;
  reg  [31:0] upper_word0;
  reg  [31:0] lower_word1;
  reg  [31:0] upper_word1;
  reg  [31:0] lower_word2;
  reg  [31:0] upper_word2;
  reg  [31:0] lower_word3;
  reg  [31:0] upper_word3;
  reg  [31:0] lower_word4;
  reg  [31:0] upper_word4;
  reg  [31:0] lower_word5;
  reg  [31:0] upper_word5;
  reg  [31:0] lower_word6;
  reg  [31:0] upper_word6;
  reg  [31:0] lower_word7;
  reg  [31:0] upper_word7;
  wire [63:0] first_slot;
  wire [4:0]  bits_read_at;
  wire        reads_term;
  wire        reads_own;
  reg         bits_fetched_valid;
  reg         bits_fetched_combines;
  reg         bits_fetched_first_term;
  reg         bits_fetched_ends_step;
  reg  [3:0]  bits_fetched_bit_offset;
  reg  [4:0]  bits_fetched_address;
  reg         bits_chosen_valid;
  reg         bits_chosen_combines;
  reg         bits_chosen_first_term;
  reg         bits_chosen_ends_step;
  reg  [3:0]  bits_chosen_bit_offset;
  reg  [4:0]  bits_chosen_address;
  reg         bits_write_valid;
  reg  [4:0]  bits_write_address;
  reg  [15:0] bits_word0;
  reg  [15:0] bits_word1;
  reg  [15:0] bits_word2;
  reg  [15:0] bits_word3;
  reg  [15:0] bits_word4;
  reg  [15:0] bits_word5;
  reg  [15:0] bits_word6;
  reg  [15:0] bits_word7;
  reg  [7:0]  term_holder0;
  reg  [15:0] term0;
  reg  [15:0] combined0;
  wire [3:0]  left_bits0;
  reg  [7:0]  term_holder1;
  reg  [15:0] term1;
  reg  [15:0] combined1;
  wire [3:0]  left_bits1;
  reg  [7:0]  term_holder2;
  reg  [15:0] term2;
  reg  [15:0] combined2;
  wire [3:0]  left_bits2;
  reg  [7:0]  term_holder3;
  reg  [15:0] term3;
  reg  [15:0] combined3;
  wire [3:0]  left_bits3;
  reg  [7:0]  term_holder4;
  reg  [15:0] term4;
  reg  [15:0] combined4;
  wire [3:0]  left_bits4;
  reg  [7:0]  term_holder5;
  reg  [15:0] term5;
  reg  [15:0] combined5;
  wire [3:0]  left_bits5;
  reg  [7:0]  term_holder6;
  reg  [15:0] term6;
  reg  [15:0] combined6;
  wire [3:0]  left_bits6;
  reg  [7:0]  term_holder7;
  reg  [15:0] term7;
  reg  [15:0] combined7;
  wire [3:0]  left_bits7;
  reg         chosen_valid;
  reg         chosen_descends;
  reg         chosen_decides;
  reg         chosen_pays;
  reg         chosen_sorts;
  reg  [7:0]  chosen_span;
  reg  [3:0]  chosen_offset;
  reg         chosen_is_right;
  reg         chosen_is_parity;
  reg  [4:0]  chosen_check;
  reg         chosen_last;
  reg  [5:0]  chosen_word_number;
  reg  [7:0]  value_holder0;
  reg  [63:0] parent_values0;
  wire [7:0]  lane0_child;
  wire [7:0]  lane1_child;
  wire [7:0]  lane2_child;
  wire [7:0]  lane3_child;
  reg  [7:0]  value_holder1;
  reg  [63:0] parent_values1;
  wire [7:0]  lane4_child;
  wire [7:0]  lane5_child;
  wire [7:0]  lane6_child;
  wire [7:0]  lane7_child;
  reg  [7:0]  value_holder2;
  reg  [63:0] parent_values2;
  wire [7:0]  lane8_child;
  wire [7:0]  lane9_child;
  wire [7:0]  lane10_child;
  wire [7:0]  lane11_child;
  reg  [7:0]  value_holder3;
  reg  [63:0] parent_values3;
  wire [7:0]  lane12_child;
  wire [7:0]  lane13_child;
  wire [7:0]  lane14_child;
  wire [7:0]  lane15_child;
  reg  [7:0]  value_holder4;
  reg  [63:0] parent_values4;
  wire [7:0]  lane16_child;
  wire [7:0]  lane17_child;
  wire [7:0]  lane18_child;
  wire [7:0]  lane19_child;
  reg  [7:0]  value_holder5;
  reg  [63:0] parent_values5;
  wire [7:0]  lane20_child;
  wire [7:0]  lane21_child;
  wire [7:0]  lane22_child;
  wire [7:0]  lane23_child;
  reg  [7:0]  value_holder6;
  reg  [63:0] parent_values6;
  wire [7:0]  lane24_child;
  wire [7:0]  lane25_child;
  wire [7:0]  lane26_child;
  wire [7:0]  lane27_child;
  reg  [7:0]  value_holder7;
  reg  [63:0] parent_values7;
  wire [7:0]  lane28_child;
  wire [7:0]  lane29_child;
  wire [7:0]  lane30_child;
  wire [7:0]  lane31_child;
  reg  [7:0]  value_write_span;
  reg  [6:0]  value_write_value_address;
  reg         value_write_writes_lower;
  reg         value_write_writes_upper;
  reg  [31:0] child_values0;
  reg  [31:0] child_values1;
  reg  [31:0] child_values2;
  reg  [31:0] child_values3;
  reg  [31:0] child_values4;
  reg  [31:0] child_values5;
  reg  [31:0] child_values6;
  reg  [31:0] child_values7;
  reg         made1_valid;
  reg         made1_decides;
  reg         made1_pays;
  reg         made1_sorts;
  reg  [7:0]  made1_span;
  reg  [3:0]  made1_offset;
  reg         made1_is_parity;
  reg  [4:0]  made1_check;
  reg         made1_last;
  reg         made2_valid;
  reg         made2_decides;
  reg         made2_pays;
  reg         made2_sorts;
  reg  [7:0]  made2_span;
  reg  [3:0]  made2_offset;
  reg         made2_is_parity;
  reg  [4:0]  made2_check;
  reg         made2_last;
  wire        list_decision_sorts;
  wire [3:0]  list_decision_offset;
  wire [4:0]  list_decision_check;
  wire [15:0] row;
  wire        root_freed_term;
  wire        root_lower_write_enable;
  wire [6:0]  root_lower_write_address;
  wire [31:0] root_lower_write_data;
  wire        root_lower_word_enable;
  wire [6:0]  root_lower_word_address;
  wire        root_upper_write_enable;
  wire [6:0]  root_upper_write_address;
  wire [6:0]  root_upper_word_address;
  wire [7:0]  term_holder0_term;
  reg  [3:0]  left_bits0_choice;
  wire [7:0]  term_holder1_term;
  reg  [3:0]  left_bits1_choice;
  wire [7:0]  term_holder2_term;
  reg  [3:0]  left_bits2_choice;
  wire [7:0]  term_holder3_term;
  reg  [3:0]  left_bits3_choice;
  wire [7:0]  term_holder4_term;
  reg  [3:0]  left_bits4_choice;
  wire [7:0]  term_holder5_term;
  reg  [3:0]  left_bits5_choice;
  wire [7:0]  term_holder6_term;
  reg  [3:0]  left_bits6_choice;
  wire [7:0]  term_holder7_term;
  reg  [3:0]  left_bits7_choice;
  wire        value_write_writes_lower_term;
  wire [31:0] lower0_write_data;
  wire [31:0] upper0_write_data;
  wire [31:0] lower1_write_data;
  wire [31:0] upper1_write_data;
  wire [31:0] lower2_write_data;
  wire [31:0] upper2_write_data;
  wire [31:0] lower3_write_data;
  wire [31:0] upper3_write_data;
  wire [31:0] lower4_write_data;
  wire [31:0] upper4_write_data;
  wire [31:0] lower5_write_data;
  wire [31:0] upper5_write_data;
  wire [31:0] lower6_write_data;
  wire [31:0] upper6_write_data;
  wire [31:0] lower7_write_data;
  wire [31:0] upper7_write_data;
  reg  [14:0] row_choice;

  harqgen_nr_bch_rx_decoder_engine_lane lane0 (
    .clk      (clk),
    .pair     ({parent_values0[39:32], parent_values0[7:0]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits0[0]),
    .child    (lane0_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane1 (
    .clk      (clk),
    .pair     ({parent_values0[47:40], parent_values0[15:8]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits0[1]),
    .child    (lane1_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane2 (
    .clk      (clk),
    .pair     ({parent_values0[55:48], parent_values0[23:16]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits0[2]),
    .child    (lane2_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane3 (
    .clk      (clk),
    .pair     ({parent_values0[63:56], parent_values0[31:24]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits0[3]),
    .child    (lane3_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane4 (
    .clk      (clk),
    .pair     ({parent_values1[39:32], parent_values1[7:0]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits1[0]),
    .child    (lane4_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane5 (
    .clk      (clk),
    .pair     ({parent_values1[47:40], parent_values1[15:8]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits1[1]),
    .child    (lane5_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane6 (
    .clk      (clk),
    .pair     ({parent_values1[55:48], parent_values1[23:16]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits1[2]),
    .child    (lane6_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane7 (
    .clk      (clk),
    .pair     ({parent_values1[63:56], parent_values1[31:24]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits1[3]),
    .child    (lane7_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane8 (
    .clk      (clk),
    .pair     ({parent_values2[39:32], parent_values2[7:0]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits2[0]),
    .child    (lane8_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane9 (
    .clk      (clk),
    .pair     ({parent_values2[47:40], parent_values2[15:8]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits2[1]),
    .child    (lane9_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane10 (
    .clk      (clk),
    .pair     ({parent_values2[55:48], parent_values2[23:16]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits2[2]),
    .child    (lane10_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane11 (
    .clk      (clk),
    .pair     ({parent_values2[63:56], parent_values2[31:24]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits2[3]),
    .child    (lane11_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane12 (
    .clk      (clk),
    .pair     ({parent_values3[39:32], parent_values3[7:0]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits3[0]),
    .child    (lane12_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane13 (
    .clk      (clk),
    .pair     ({parent_values3[47:40], parent_values3[15:8]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits3[1]),
    .child    (lane13_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane14 (
    .clk      (clk),
    .pair     ({parent_values3[55:48], parent_values3[23:16]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits3[2]),
    .child    (lane14_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane15 (
    .clk      (clk),
    .pair     ({parent_values3[63:56], parent_values3[31:24]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits3[3]),
    .child    (lane15_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane16 (
    .clk      (clk),
    .pair     ({parent_values4[39:32], parent_values4[7:0]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits4[0]),
    .child    (lane16_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane17 (
    .clk      (clk),
    .pair     ({parent_values4[47:40], parent_values4[15:8]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits4[1]),
    .child    (lane17_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane18 (
    .clk      (clk),
    .pair     ({parent_values4[55:48], parent_values4[23:16]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits4[2]),
    .child    (lane18_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane19 (
    .clk      (clk),
    .pair     ({parent_values4[63:56], parent_values4[31:24]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits4[3]),
    .child    (lane19_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane20 (
    .clk      (clk),
    .pair     ({parent_values5[39:32], parent_values5[7:0]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits5[0]),
    .child    (lane20_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane21 (
    .clk      (clk),
    .pair     ({parent_values5[47:40], parent_values5[15:8]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits5[1]),
    .child    (lane21_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane22 (
    .clk      (clk),
    .pair     ({parent_values5[55:48], parent_values5[23:16]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits5[2]),
    .child    (lane22_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane23 (
    .clk      (clk),
    .pair     ({parent_values5[63:56], parent_values5[31:24]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits5[3]),
    .child    (lane23_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane24 (
    .clk      (clk),
    .pair     ({parent_values6[39:32], parent_values6[7:0]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits6[0]),
    .child    (lane24_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane25 (
    .clk      (clk),
    .pair     ({parent_values6[47:40], parent_values6[15:8]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits6[1]),
    .child    (lane25_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane26 (
    .clk      (clk),
    .pair     ({parent_values6[55:48], parent_values6[23:16]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits6[2]),
    .child    (lane26_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane27 (
    .clk      (clk),
    .pair     ({parent_values6[63:56], parent_values6[31:24]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits6[3]),
    .child    (lane27_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane28 (
    .clk      (clk),
    .pair     ({parent_values7[39:32], parent_values7[7:0]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits7[0]),
    .child    (lane28_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane29 (
    .clk      (clk),
    .pair     ({parent_values7[47:40], parent_values7[15:8]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits7[1]),
    .child    (lane29_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane30 (
    .clk      (clk),
    .pair     ({parent_values7[55:48], parent_values7[23:16]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits7[2]),
    .child    (lane30_child)
  );

  harqgen_nr_bch_rx_decoder_engine_lane lane31 (
    .clk      (clk),
    .pair     ({parent_values7[63:56], parent_values7[31:24]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits7[3]),
    .child    (lane31_child)
  );

  harqgen_nr_bch_rx_decoder_engine_list list (
    .clk                (clk),
    .rst                (rst),
    .made2_valid        (made2_valid),
    .made2_decides      (made2_decides),
    .made2_pays         (made2_pays),
    .made2_sorts        (made2_sorts),
    .made2_span         (made2_span),
    .made2_offset       (made2_offset),
    .made2_is_parity    (made2_is_parity),
    .made2_check        (made2_check),
    .made2_last         (made2_last),
    .decision_valid     (list_decision_valid),
    .decision_sorts     (list_decision_sorts),
    .decision_offset    (list_decision_offset),
    .decision_is_parity (list_decision_is_parity),
    .decision_check     (list_decision_check),
    .decision_last      (list_decision_last),
    .path0_checks       (path0_checks),
    .path1_checks       (path1_checks),
    .path2_checks       (path2_checks),
    .path3_checks       (path3_checks),
    .path4_checks       (path4_checks),
    .path5_checks       (path5_checks),
    .path6_checks       (path6_checks),
    .path7_checks       (path7_checks),
    .child_values0      (child_values0),
    .child_values1      (child_values1),
    .child_values2      (child_values2),
    .child_values3      (child_values3),
    .child_values4      (child_values4),
    .child_values5      (child_values5),
    .child_values6      (child_values6),
    .child_values7      (child_values7),
    .parent0            (list_parent0),
    .bit0               (list_bit0),
    .parent1            (list_parent1),
    .bit1               (list_bit1),
    .parent2            (list_parent2),
    .bit2               (list_bit2),
    .parent3            (list_parent3),
    .bit3               (list_bit3),
    .parent4            (list_parent4),
    .bit4               (list_bit4),
    .parent5            (list_parent5),
    .bit5               (list_bit5),
    .parent6            (list_parent6),
    .bit6               (list_bit6),
    .parent7            (list_parent7),
    .bit7               (list_bit7)
  );

  assign loader_word_ready = !root_filled[1];
  assign pacer_paced_ready = root_filled[0];
  assign root_stored = loader_word_valid && loader_word_ready && loader_word_last;
  assign root_freed_term = pacer_beat_valid && !pacer_pause[0] && trace_has_room && root_filled[0];
  assign root_freed = root_freed_term && pacer_beat_last;
  assign root_lower_write_enable = loader_word_valid && loader_word_ready && !loader_word_upper;
  assign root_lower_write_address = {loader_word_index[7:2], root_write_bank};
  assign root_lower_write_data = {loader_word_part3, loader_word_part2, loader_word_part1, loader_word_part0};
  assign root_lower_word_enable = 1'b1;
  assign root_lower_word_address = {pacer_beat_word_number, root_read_bank};
  assign root_upper_write_enable = loader_word_valid && loader_word_ready && loader_word_upper;
  assign root_upper_write_address = {loader_word_index[7:2], root_write_bank};
  assign root_upper_word_address = {pacer_beat_word_number, root_read_bank};
  assign pointer_of0 = (root_out_read_level[0] ? path0_pointer1 : 3'd0) |
      (root_out_read_level[1] ? path0_pointer2 : 3'd0) | (root_out_read_level[2] ? path0_pointer3 : 3'd0) |
      (root_out_read_level[3] ? path0_pointer4 : 3'd0) | (root_out_read_level[4] ? path0_pointer5 : 3'd0) |
      (root_out_read_level[5] ? path0_pointer6 : 3'd0) | (root_out_read_level[6] ? path0_pointer7 : 3'd0) |
      (root_out_read_level[7] ? path0_pointer8 : 3'd0);
  assign pointer_of1 = (root_out_read_level[0] ? path1_pointer1 : 3'd0) |
      (root_out_read_level[1] ? path1_pointer2 : 3'd0) | (root_out_read_level[2] ? path1_pointer3 : 3'd0) |
      (root_out_read_level[3] ? path1_pointer4 : 3'd0) | (root_out_read_level[4] ? path1_pointer5 : 3'd0) |
      (root_out_read_level[5] ? path1_pointer6 : 3'd0) | (root_out_read_level[6] ? path1_pointer7 : 3'd0) |
      (root_out_read_level[7] ? path1_pointer8 : 3'd0);
  assign pointer_of2 = (root_out_read_level[0] ? path2_pointer1 : 3'd0) |
      (root_out_read_level[1] ? path2_pointer2 : 3'd0) | (root_out_read_level[2] ? path2_pointer3 : 3'd0) |
      (root_out_read_level[3] ? path2_pointer4 : 3'd0) | (root_out_read_level[4] ? path2_pointer5 : 3'd0) |
      (root_out_read_level[5] ? path2_pointer6 : 3'd0) | (root_out_read_level[6] ? path2_pointer7 : 3'd0) |
      (root_out_read_level[7] ? path2_pointer8 : 3'd0);
  assign pointer_of3 = (root_out_read_level[0] ? path3_pointer1 : 3'd0) |
      (root_out_read_level[1] ? path3_pointer2 : 3'd0) | (root_out_read_level[2] ? path3_pointer3 : 3'd0) |
      (root_out_read_level[3] ? path3_pointer4 : 3'd0) | (root_out_read_level[4] ? path3_pointer5 : 3'd0) |
      (root_out_read_level[5] ? path3_pointer6 : 3'd0) | (root_out_read_level[6] ? path3_pointer7 : 3'd0) |
      (root_out_read_level[7] ? path3_pointer8 : 3'd0);
  assign pointer_of4 = (root_out_read_level[0] ? path4_pointer1 : 3'd0) |
      (root_out_read_level[1] ? path4_pointer2 : 3'd0) | (root_out_read_level[2] ? path4_pointer3 : 3'd0) |
      (root_out_read_level[3] ? path4_pointer4 : 3'd0) | (root_out_read_level[4] ? path4_pointer5 : 3'd0) |
      (root_out_read_level[5] ? path4_pointer6 : 3'd0) | (root_out_read_level[6] ? path4_pointer7 : 3'd0) |
      (root_out_read_level[7] ? path4_pointer8 : 3'd0);
  assign pointer_of5 = (root_out_read_level[0] ? path5_pointer1 : 3'd0) |
      (root_out_read_level[1] ? path5_pointer2 : 3'd0) | (root_out_read_level[2] ? path5_pointer3 : 3'd0) |
      (root_out_read_level[3] ? path5_pointer4 : 3'd0) | (root_out_read_level[4] ? path5_pointer5 : 3'd0) |
      (root_out_read_level[5] ? path5_pointer6 : 3'd0) | (root_out_read_level[6] ? path5_pointer7 : 3'd0) |
      (root_out_read_level[7] ? path5_pointer8 : 3'd0);
  assign pointer_of6 = (root_out_read_level[0] ? path6_pointer1 : 3'd0) |
      (root_out_read_level[1] ? path6_pointer2 : 3'd0) | (root_out_read_level[2] ? path6_pointer3 : 3'd0) |
      (root_out_read_level[3] ? path6_pointer4 : 3'd0) | (root_out_read_level[4] ? path6_pointer5 : 3'd0) |
      (root_out_read_level[5] ? path6_pointer6 : 3'd0) | (root_out_read_level[6] ? path6_pointer7 : 3'd0) |
      (root_out_read_level[7] ? path6_pointer8 : 3'd0);
  assign pointer_of7 = (root_out_read_level[0] ? path7_pointer1 : 3'd0) |
      (root_out_read_level[1] ? path7_pointer2 : 3'd0) | (root_out_read_level[2] ? path7_pointer3 : 3'd0) |
      (root_out_read_level[3] ? path7_pointer4 : 3'd0) | (root_out_read_level[4] ? path7_pointer5 : 3'd0) |
      (root_out_read_level[5] ? path7_pointer6 : 3'd0) | (root_out_read_level[6] ? path7_pointer7 : 3'd0) |
      (root_out_read_level[7] ? path7_pointer8 : 3'd0);
  assign holder0 = (parents[0] ? pointer_of0 : 3'd0) | (parents[1] ? pointer_of1 : 3'd0) |
      (parents[2] ? pointer_of2 : 3'd0) | (parents[3] ? pointer_of3 : 3'd0) | (parents[4] ? pointer_of4 : 3'd0) |
      (parents[5] ? pointer_of5 : 3'd0) | (parents[6] ? pointer_of6 : 3'd0) | (parents[7] ? pointer_of7 : 3'd0);
  assign holder1 = (parents[8] ? pointer_of0 : 3'd0) | (parents[9] ? pointer_of1 : 3'd0) |
      (parents[10] ? pointer_of2 : 3'd0) | (parents[11] ? pointer_of3 : 3'd0) | (parents[12] ? pointer_of4 : 3'd0) |
      (parents[13] ? pointer_of5 : 3'd0) | (parents[14] ? pointer_of6 : 3'd0) | (parents[15] ? pointer_of7 : 3'd0);
  assign holder2 = (parents[16] ? pointer_of0 : 3'd0) | (parents[17] ? pointer_of1 : 3'd0) |
      (parents[18] ? pointer_of2 : 3'd0) | (parents[19] ? pointer_of3 : 3'd0) | (parents[20] ? pointer_of4 : 3'd0) |
      (parents[21] ? pointer_of5 : 3'd0) | (parents[22] ? pointer_of6 : 3'd0) | (parents[23] ? pointer_of7 : 3'd0);
  assign holder3 = (parents[24] ? pointer_of0 : 3'd0) | (parents[25] ? pointer_of1 : 3'd0) |
      (parents[26] ? pointer_of2 : 3'd0) | (parents[27] ? pointer_of3 : 3'd0) | (parents[28] ? pointer_of4 : 3'd0) |
      (parents[29] ? pointer_of5 : 3'd0) | (parents[30] ? pointer_of6 : 3'd0) | (parents[31] ? pointer_of7 : 3'd0);
  assign holder4 = (parents[32] ? pointer_of0 : 3'd0) | (parents[33] ? pointer_of1 : 3'd0) |
      (parents[34] ? pointer_of2 : 3'd0) | (parents[35] ? pointer_of3 : 3'd0) | (parents[36] ? pointer_of4 : 3'd0) |
      (parents[37] ? pointer_of5 : 3'd0) | (parents[38] ? pointer_of6 : 3'd0) | (parents[39] ? pointer_of7 : 3'd0);
  assign holder5 = (parents[40] ? pointer_of0 : 3'd0) | (parents[41] ? pointer_of1 : 3'd0) |
      (parents[42] ? pointer_of2 : 3'd0) | (parents[43] ? pointer_of3 : 3'd0) | (parents[44] ? pointer_of4 : 3'd0) |
      (parents[45] ? pointer_of5 : 3'd0) | (parents[46] ? pointer_of6 : 3'd0) | (parents[47] ? pointer_of7 : 3'd0);
  assign holder6 = (parents[48] ? pointer_of0 : 3'd0) | (parents[49] ? pointer_of1 : 3'd0) |
      (parents[50] ? pointer_of2 : 3'd0) | (parents[51] ? pointer_of3 : 3'd0) | (parents[52] ? pointer_of4 : 3'd0) |
      (parents[53] ? pointer_of5 : 3'd0) | (parents[54] ? pointer_of6 : 3'd0) | (parents[55] ? pointer_of7 : 3'd0);
  assign holder7 = (parents[56] ? pointer_of0 : 3'd0) | (parents[57] ? pointer_of1 : 3'd0) |
      (parents[58] ? pointer_of2 : 3'd0) | (parents[59] ? pointer_of3 : 3'd0) | (parents[60] ? pointer_of4 : 3'd0) |
      (parents[61] ? pointer_of5 : 3'd0) | (parents[62] ? pointer_of6 : 3'd0) | (parents[63] ? pointer_of7 : 3'd0);
  assign value_read_at = {!root_out_span[1],
      ((root_out_span[6:1] & ~root_out_span[7:2]) | root_out_word_number |
      (!root_out_span[1] ? {4'd0, root_out_span[1:0]} : 6'd0))};
  assign first_slot = fetched_from_root ? fetched_root : {upper_word0, lower_word0};
  assign bits_read_at = root_out_combines ?
      ((root_out_source_span[7:3] & ~{1'b0, root_out_source_span[7:4]}) |
      (root_out_word_number[4:0] & {1'b0, root_out_source_span[7:4]})) :
      ((root_out_span[7:3] & ~{1'b0, root_out_span[7:4]}) | {1'b0, root_out_word_number[5:2]});
  assign reads_term = root_out_combines && root_out_has_term &&
      ((root_out_word_number[4:0] & root_out_source_span[7:3] & ~{1'b0, root_out_source_span[7:4]}) == 5'd0);
  assign reads_own = !root_out_combines && root_out_span[3];
  assign term_holder0_term = {(holder0 == 3'd7), (holder0 == 3'd6), (holder0 == 3'd5), (holder0 == 3'd4),
      (holder0 == 3'd3), (holder0 == 3'd2), (holder0 == 3'd1), (holder0 == 3'd0)};

  always @(*) begin
    case (bits_chosen_bit_offset[3:2])
      2'd0: left_bits0_choice = term0[3:0] ^ path0_partial_sums[3:0];
      2'd1: left_bits0_choice = term0[7:4] ^ path0_partial_sums[7:4];
      2'd2: left_bits0_choice = term0[11:8] ^ path0_partial_sums[11:8];
      default: left_bits0_choice = term0[15:12] ^ path0_partial_sums[15:12];
    endcase
  end

  assign left_bits0 = left_bits0_choice >> {bits_chosen_bit_offset[1], 1'b0};
  assign term_holder1_term = {(holder1 == 3'd7), (holder1 == 3'd6), (holder1 == 3'd5), (holder1 == 3'd4),
      (holder1 == 3'd3), (holder1 == 3'd2), (holder1 == 3'd1), (holder1 == 3'd0)};

  always @(*) begin
    case (bits_chosen_bit_offset[3:2])
      2'd0: left_bits1_choice = term1[3:0] ^ path1_partial_sums[3:0];
      2'd1: left_bits1_choice = term1[7:4] ^ path1_partial_sums[7:4];
      2'd2: left_bits1_choice = term1[11:8] ^ path1_partial_sums[11:8];
      default: left_bits1_choice = term1[15:12] ^ path1_partial_sums[15:12];
    endcase
  end

  assign left_bits1 = left_bits1_choice >> {bits_chosen_bit_offset[1], 1'b0};
  assign term_holder2_term = {(holder2 == 3'd7), (holder2 == 3'd6), (holder2 == 3'd5), (holder2 == 3'd4),
      (holder2 == 3'd3), (holder2 == 3'd2), (holder2 == 3'd1), (holder2 == 3'd0)};

  always @(*) begin
    case (bits_chosen_bit_offset[3:2])
      2'd0: left_bits2_choice = term2[3:0] ^ path2_partial_sums[3:0];
      2'd1: left_bits2_choice = term2[7:4] ^ path2_partial_sums[7:4];
      2'd2: left_bits2_choice = term2[11:8] ^ path2_partial_sums[11:8];
      default: left_bits2_choice = term2[15:12] ^ path2_partial_sums[15:12];
    endcase
  end

  assign left_bits2 = left_bits2_choice >> {bits_chosen_bit_offset[1], 1'b0};
  assign term_holder3_term = {(holder3 == 3'd7), (holder3 == 3'd6), (holder3 == 3'd5), (holder3 == 3'd4),
      (holder3 == 3'd3), (holder3 == 3'd2), (holder3 == 3'd1), (holder3 == 3'd0)};

  always @(*) begin
    case (bits_chosen_bit_offset[3:2])
      2'd0: left_bits3_choice = term3[3:0] ^ path3_partial_sums[3:0];
      2'd1: left_bits3_choice = term3[7:4] ^ path3_partial_sums[7:4];
      2'd2: left_bits3_choice = term3[11:8] ^ path3_partial_sums[11:8];
      default: left_bits3_choice = term3[15:12] ^ path3_partial_sums[15:12];
    endcase
  end

  assign left_bits3 = left_bits3_choice >> {bits_chosen_bit_offset[1], 1'b0};
  assign term_holder4_term = {(holder4 == 3'd7), (holder4 == 3'd6), (holder4 == 3'd5), (holder4 == 3'd4),
      (holder4 == 3'd3), (holder4 == 3'd2), (holder4 == 3'd1), (holder4 == 3'd0)};

  always @(*) begin
    case (bits_chosen_bit_offset[3:2])
      2'd0: left_bits4_choice = term4[3:0] ^ path4_partial_sums[3:0];
      2'd1: left_bits4_choice = term4[7:4] ^ path4_partial_sums[7:4];
      2'd2: left_bits4_choice = term4[11:8] ^ path4_partial_sums[11:8];
      default: left_bits4_choice = term4[15:12] ^ path4_partial_sums[15:12];
    endcase
  end

  assign left_bits4 = left_bits4_choice >> {bits_chosen_bit_offset[1], 1'b0};
  assign term_holder5_term = {(holder5 == 3'd7), (holder5 == 3'd6), (holder5 == 3'd5), (holder5 == 3'd4),
      (holder5 == 3'd3), (holder5 == 3'd2), (holder5 == 3'd1), (holder5 == 3'd0)};

  always @(*) begin
    case (bits_chosen_bit_offset[3:2])
      2'd0: left_bits5_choice = term5[3:0] ^ path5_partial_sums[3:0];
      2'd1: left_bits5_choice = term5[7:4] ^ path5_partial_sums[7:4];
      2'd2: left_bits5_choice = term5[11:8] ^ path5_partial_sums[11:8];
      default: left_bits5_choice = term5[15:12] ^ path5_partial_sums[15:12];
    endcase
  end

  assign left_bits5 = left_bits5_choice >> {bits_chosen_bit_offset[1], 1'b0};
  assign term_holder6_term = {(holder6 == 3'd7), (holder6 == 3'd6), (holder6 == 3'd5), (holder6 == 3'd4),
      (holder6 == 3'd3), (holder6 == 3'd2), (holder6 == 3'd1), (holder6 == 3'd0)};

  always @(*) begin
    case (bits_chosen_bit_offset[3:2])
      2'd0: left_bits6_choice = term6[3:0] ^ path6_partial_sums[3:0];
      2'd1: left_bits6_choice = term6[7:4] ^ path6_partial_sums[7:4];
      2'd2: left_bits6_choice = term6[11:8] ^ path6_partial_sums[11:8];
      default: left_bits6_choice = term6[15:12] ^ path6_partial_sums[15:12];
    endcase
  end

  assign left_bits6 = left_bits6_choice >> {bits_chosen_bit_offset[1], 1'b0};
  assign term_holder7_term = {(holder7 == 3'd7), (holder7 == 3'd6), (holder7 == 3'd5), (holder7 == 3'd4),
      (holder7 == 3'd3), (holder7 == 3'd2), (holder7 == 3'd1), (holder7 == 3'd0)};

  always @(*) begin
    case (bits_chosen_bit_offset[3:2])
      2'd0: left_bits7_choice = term7[3:0] ^ path7_partial_sums[3:0];
      2'd1: left_bits7_choice = term7[7:4] ^ path7_partial_sums[7:4];
      2'd2: left_bits7_choice = term7[11:8] ^ path7_partial_sums[11:8];
      default: left_bits7_choice = term7[15:12] ^ path7_partial_sums[15:12];
    endcase
  end

  assign left_bits7 = left_bits7_choice >> {bits_chosen_bit_offset[1], 1'b0};
  assign value_write_writes_lower_term = (chosen_word_number & ~{1'b0, chosen_span[7:3]}) == 6'd0;
  assign lower0_write_data = {lane3_child, lane2_child, lane1_child, lane0_child};
  assign upper0_write_data = {lane3_child, lane2_child, (value_write_span[2] ? lane1_child : lane3_child),
      (value_write_span[1] ? (value_write_span[2] ? lane0_child : lane2_child) : lane1_child)};
  assign lower1_write_data = {lane7_child, lane6_child, lane5_child, lane4_child};
  assign upper1_write_data = {lane7_child, lane6_child, (value_write_span[2] ? lane5_child : lane7_child),
      (value_write_span[1] ? (value_write_span[2] ? lane4_child : lane6_child) : lane5_child)};
  assign lower2_write_data = {lane11_child, lane10_child, lane9_child, lane8_child};
  assign upper2_write_data = {lane11_child, lane10_child, (value_write_span[2] ? lane9_child : lane11_child),
      (value_write_span[1] ? (value_write_span[2] ? lane8_child : lane10_child) : lane9_child)};
  assign lower3_write_data = {lane15_child, lane14_child, lane13_child, lane12_child};
  assign upper3_write_data = {lane15_child, lane14_child, (value_write_span[2] ? lane13_child : lane15_child),
      (value_write_span[1] ? (value_write_span[2] ? lane12_child : lane14_child) : lane13_child)};
  assign lower4_write_data = {lane19_child, lane18_child, lane17_child, lane16_child};
  assign upper4_write_data = {lane19_child, lane18_child, (value_write_span[2] ? lane17_child : lane19_child),
      (value_write_span[1] ? (value_write_span[2] ? lane16_child : lane18_child) : lane17_child)};
  assign lower5_write_data = {lane23_child, lane22_child, lane21_child, lane20_child};
  assign upper5_write_data = {lane23_child, lane22_child, (value_write_span[2] ? lane21_child : lane23_child),
      (value_write_span[1] ? (value_write_span[2] ? lane20_child : lane22_child) : lane21_child)};
  assign lower6_write_data = {lane27_child, lane26_child, lane25_child, lane24_child};
  assign upper6_write_data = {lane27_child, lane26_child, (value_write_span[2] ? lane25_child : lane27_child),
      (value_write_span[1] ? (value_write_span[2] ? lane24_child : lane26_child) : lane25_child)};
  assign lower7_write_data = {lane31_child, lane30_child, lane29_child, lane28_child};
  assign upper7_write_data = {lane31_child, lane30_child, (value_write_span[2] ? lane29_child : lane31_child),
      (value_write_span[1] ? (value_write_span[2] ? lane28_child : lane30_child) : lane29_child)};

  always @(*) begin
    case (list_decision_offset)
      4'd0: row_choice = 15'd0;
      4'd1: row_choice = 15'd1;
      4'd2: row_choice = 15'd2;
      4'd3: row_choice = 15'd7;
      4'd4: row_choice = 15'd8;
      4'd5: row_choice = 15'd25;
      4'd6: row_choice = 15'd42;
      4'd7: row_choice = 15'd127;
      4'd8: row_choice = 15'd128;
      4'd9: row_choice = 15'd385;
      4'd10: row_choice = 15'd642;
      4'd11: row_choice = 15'd1927;
      4'd12: row_choice = 15'd2184;
      4'd13: row_choice = 15'd6553;
      4'd14: row_choice = 15'd10922;
      default: row_choice = 15'd32767;
    endcase
  end

  assign row = {row_choice, 1'b1};
  assign parents = {list_parent7, list_parent6, list_parent5, list_parent4, list_parent3, list_parent2, list_parent1,
      list_parent0};

  always @(posedge clk) begin
    if (rst) begin
      root_filled <= 2'd0;
      root_write_bank <= 1'b0;
      root_read_bank <= 1'b0;
      root_out_valid <= 1'b0;
      fetched_valid <= 1'b0;
      bits_fetched_valid <= 1'b0;
      bits_chosen_valid <= 1'b0;
      bits_write_valid <= 1'b0;
      path0_partial_sums <= 16'd0;
      path1_partial_sums <= 16'd0;
      path2_partial_sums <= 16'd0;
      path3_partial_sums <= 16'd0;
      path4_partial_sums <= 16'd0;
      path5_partial_sums <= 16'd0;
      path6_partial_sums <= 16'd0;
      path7_partial_sums <= 16'd0;
      chosen_valid <= 1'b0;
      made1_valid <= 1'b0;
      made2_valid <= 1'b0;
      path0_checks <= 5'd0;
      path0_pointer1 <= 3'd0;
      path0_pointer2 <= 3'd0;
      path0_pointer3 <= 3'd0;
      path0_pointer4 <= 3'd0;
      path0_pointer5 <= 3'd0;
      path0_pointer6 <= 3'd0;
      path0_pointer7 <= 3'd0;
      path0_pointer8 <= 3'd0;
      path1_checks <= 5'd0;
      path1_pointer1 <= 3'd0;
      path1_pointer2 <= 3'd0;
      path1_pointer3 <= 3'd0;
      path1_pointer4 <= 3'd0;
      path1_pointer5 <= 3'd0;
      path1_pointer6 <= 3'd0;
      path1_pointer7 <= 3'd0;
      path1_pointer8 <= 3'd0;
      path2_checks <= 5'd0;
      path2_pointer1 <= 3'd0;
      path2_pointer2 <= 3'd0;
      path2_pointer3 <= 3'd0;
      path2_pointer4 <= 3'd0;
      path2_pointer5 <= 3'd0;
      path2_pointer6 <= 3'd0;
      path2_pointer7 <= 3'd0;
      path2_pointer8 <= 3'd0;
      path3_checks <= 5'd0;
      path3_pointer1 <= 3'd0;
      path3_pointer2 <= 3'd0;
      path3_pointer3 <= 3'd0;
      path3_pointer4 <= 3'd0;
      path3_pointer5 <= 3'd0;
      path3_pointer6 <= 3'd0;
      path3_pointer7 <= 3'd0;
      path3_pointer8 <= 3'd0;
      path4_checks <= 5'd0;
      path4_pointer1 <= 3'd0;
      path4_pointer2 <= 3'd0;
      path4_pointer3 <= 3'd0;
      path4_pointer4 <= 3'd0;
      path4_pointer5 <= 3'd0;
      path4_pointer6 <= 3'd0;
      path4_pointer7 <= 3'd0;
      path4_pointer8 <= 3'd0;
      path5_checks <= 5'd0;
      path5_pointer1 <= 3'd0;
      path5_pointer2 <= 3'd0;
      path5_pointer3 <= 3'd0;
      path5_pointer4 <= 3'd0;
      path5_pointer5 <= 3'd0;
      path5_pointer6 <= 3'd0;
      path5_pointer7 <= 3'd0;
      path5_pointer8 <= 3'd0;
      path6_checks <= 5'd0;
      path6_pointer1 <= 3'd0;
      path6_pointer2 <= 3'd0;
      path6_pointer3 <= 3'd0;
      path6_pointer4 <= 3'd0;
      path6_pointer5 <= 3'd0;
      path6_pointer6 <= 3'd0;
      path6_pointer7 <= 3'd0;
      path6_pointer8 <= 3'd0;
      path7_checks <= 5'd0;
      path7_pointer1 <= 3'd0;
      path7_pointer2 <= 3'd0;
      path7_pointer3 <= 3'd0;
      path7_pointer4 <= 3'd0;
      path7_pointer5 <= 3'd0;
      path7_pointer6 <= 3'd0;
      path7_pointer7 <= 3'd0;
      path7_pointer8 <= 3'd0;
    end else begin
      if (root_stored && !root_freed) begin
        root_filled <= {root_filled[0], 1'b1};
      end else if (root_freed && !root_stored) begin
        root_filled <= {1'b0, root_filled[1]};
      end
      if (root_stored) root_write_bank <= !root_write_bank;
      if (root_freed) root_read_bank <= !root_read_bank;
      root_out_valid <= root_freed_term;
      fetched_valid <= root_out_valid;
      bits_fetched_valid <= root_out_valid;
      bits_chosen_valid <= bits_fetched_valid;
      bits_write_valid <= bits_chosen_valid && bits_chosen_combines;
      if (bits_chosen_valid && bits_chosen_combines && bits_chosen_ends_step) begin
        path0_partial_sums <= 16'd0;
        path1_partial_sums <= 16'd0;
        path2_partial_sums <= 16'd0;
        path3_partial_sums <= 16'd0;
        path4_partial_sums <= 16'd0;
        path5_partial_sums <= 16'd0;
        path6_partial_sums <= 16'd0;
        path7_partial_sums <= 16'd0;
      end
      chosen_valid <= fetched_valid;
      made1_valid <= chosen_valid;
      made2_valid <= made1_valid;
      if (list_decision_valid) begin
        path0_partial_sums <= ((parents[0] ? path0_partial_sums : 16'd0) | (parents[1] ? path1_partial_sums : 16'd0) |
            (parents[2] ? path2_partial_sums : 16'd0) | (parents[3] ? path3_partial_sums : 16'd0) |
            (parents[4] ? path4_partial_sums : 16'd0) | (parents[5] ? path5_partial_sums : 16'd0) |
            (parents[6] ? path6_partial_sums : 16'd0) | (parents[7] ? path7_partial_sums : 16'd0)) ^
            (list_bit0 ? row : 16'd0);
        path0_checks <= ((parents[0] ? path0_checks : 5'd0) | (parents[1] ? path1_checks : 5'd0) |
            (parents[2] ? path2_checks : 5'd0) | (parents[3] ? path3_checks : 5'd0) |
            (parents[4] ? path4_checks : 5'd0) | (parents[5] ? path5_checks : 5'd0) |
            (parents[6] ? path6_checks : 5'd0) | (parents[7] ? path7_checks : 5'd0)) ^
            (list_bit0 ? (!list_decision_is_parity ? list_decision_check : 5'd0) : 5'd0);
        path0_pointer1 <= (parents[0] ? path0_pointer1 : 3'd0) | (parents[1] ? path1_pointer1 : 3'd0) |
            (parents[2] ? path2_pointer1 : 3'd0) | (parents[3] ? path3_pointer1 : 3'd0) |
            (parents[4] ? path4_pointer1 : 3'd0) | (parents[5] ? path5_pointer1 : 3'd0) |
            (parents[6] ? path6_pointer1 : 3'd0) | (parents[7] ? path7_pointer1 : 3'd0);
        path0_pointer2 <= (parents[0] ? path0_pointer2 : 3'd0) | (parents[1] ? path1_pointer2 : 3'd0) |
            (parents[2] ? path2_pointer2 : 3'd0) | (parents[3] ? path3_pointer2 : 3'd0) |
            (parents[4] ? path4_pointer2 : 3'd0) | (parents[5] ? path5_pointer2 : 3'd0) |
            (parents[6] ? path6_pointer2 : 3'd0) | (parents[7] ? path7_pointer2 : 3'd0);
        path0_pointer3 <= (parents[0] ? path0_pointer3 : 3'd0) | (parents[1] ? path1_pointer3 : 3'd0) |
            (parents[2] ? path2_pointer3 : 3'd0) | (parents[3] ? path3_pointer3 : 3'd0) |
            (parents[4] ? path4_pointer3 : 3'd0) | (parents[5] ? path5_pointer3 : 3'd0) |
            (parents[6] ? path6_pointer3 : 3'd0) | (parents[7] ? path7_pointer3 : 3'd0);
        path0_pointer4 <= (parents[0] ? path0_pointer4 : 3'd0) | (parents[1] ? path1_pointer4 : 3'd0) |
            (parents[2] ? path2_pointer4 : 3'd0) | (parents[3] ? path3_pointer4 : 3'd0) |
            (parents[4] ? path4_pointer4 : 3'd0) | (parents[5] ? path5_pointer4 : 3'd0) |
            (parents[6] ? path6_pointer4 : 3'd0) | (parents[7] ? path7_pointer4 : 3'd0);
        path0_pointer5 <= (parents[0] ? path0_pointer5 : 3'd0) | (parents[1] ? path1_pointer5 : 3'd0) |
            (parents[2] ? path2_pointer5 : 3'd0) | (parents[3] ? path3_pointer5 : 3'd0) |
            (parents[4] ? path4_pointer5 : 3'd0) | (parents[5] ? path5_pointer5 : 3'd0) |
            (parents[6] ? path6_pointer5 : 3'd0) | (parents[7] ? path7_pointer5 : 3'd0);
        path0_pointer6 <= (parents[0] ? path0_pointer6 : 3'd0) | (parents[1] ? path1_pointer6 : 3'd0) |
            (parents[2] ? path2_pointer6 : 3'd0) | (parents[3] ? path3_pointer6 : 3'd0) |
            (parents[4] ? path4_pointer6 : 3'd0) | (parents[5] ? path5_pointer6 : 3'd0) |
            (parents[6] ? path6_pointer6 : 3'd0) | (parents[7] ? path7_pointer6 : 3'd0);
        path0_pointer7 <= (parents[0] ? path0_pointer7 : 3'd0) | (parents[1] ? path1_pointer7 : 3'd0) |
            (parents[2] ? path2_pointer7 : 3'd0) | (parents[3] ? path3_pointer7 : 3'd0) |
            (parents[4] ? path4_pointer7 : 3'd0) | (parents[5] ? path5_pointer7 : 3'd0) |
            (parents[6] ? path6_pointer7 : 3'd0) | (parents[7] ? path7_pointer7 : 3'd0);
        path0_pointer8 <= (parents[0] ? path0_pointer8 : 3'd0) | (parents[1] ? path1_pointer8 : 3'd0) |
            (parents[2] ? path2_pointer8 : 3'd0) | (parents[3] ? path3_pointer8 : 3'd0) |
            (parents[4] ? path4_pointer8 : 3'd0) | (parents[5] ? path5_pointer8 : 3'd0) |
            (parents[6] ? path6_pointer8 : 3'd0) | (parents[7] ? path7_pointer8 : 3'd0);
        path1_partial_sums <= ((parents[8] ? path0_partial_sums : 16'd0) | (parents[9] ? path1_partial_sums : 16'd0) |
            (parents[10] ? path2_partial_sums : 16'd0) | (parents[11] ? path3_partial_sums : 16'd0) |
            (parents[12] ? path4_partial_sums : 16'd0) | (parents[13] ? path5_partial_sums : 16'd0) |
            (parents[14] ? path6_partial_sums : 16'd0) | (parents[15] ? path7_partial_sums : 16'd0)) ^
            (list_bit1 ? row : 16'd0);
        path1_checks <= ((parents[8] ? path0_checks : 5'd0) | (parents[9] ? path1_checks : 5'd0) |
            (parents[10] ? path2_checks : 5'd0) | (parents[11] ? path3_checks : 5'd0) |
            (parents[12] ? path4_checks : 5'd0) | (parents[13] ? path5_checks : 5'd0) |
            (parents[14] ? path6_checks : 5'd0) | (parents[15] ? path7_checks : 5'd0)) ^
            (list_bit1 ? (!list_decision_is_parity ? list_decision_check : 5'd0) : 5'd0);
        path1_pointer1 <= (parents[8] ? path0_pointer1 : 3'd0) | (parents[9] ? path1_pointer1 : 3'd0) |
            (parents[10] ? path2_pointer1 : 3'd0) | (parents[11] ? path3_pointer1 : 3'd0) |
            (parents[12] ? path4_pointer1 : 3'd0) | (parents[13] ? path5_pointer1 : 3'd0) |
            (parents[14] ? path6_pointer1 : 3'd0) | (parents[15] ? path7_pointer1 : 3'd0);
        path1_pointer2 <= (parents[8] ? path0_pointer2 : 3'd0) | (parents[9] ? path1_pointer2 : 3'd0) |
            (parents[10] ? path2_pointer2 : 3'd0) | (parents[11] ? path3_pointer2 : 3'd0) |
            (parents[12] ? path4_pointer2 : 3'd0) | (parents[13] ? path5_pointer2 : 3'd0) |
            (parents[14] ? path6_pointer2 : 3'd0) | (parents[15] ? path7_pointer2 : 3'd0);
        path1_pointer3 <= (parents[8] ? path0_pointer3 : 3'd0) | (parents[9] ? path1_pointer3 : 3'd0) |
            (parents[10] ? path2_pointer3 : 3'd0) | (parents[11] ? path3_pointer3 : 3'd0) |
            (parents[12] ? path4_pointer3 : 3'd0) | (parents[13] ? path5_pointer3 : 3'd0) |
            (parents[14] ? path6_pointer3 : 3'd0) | (parents[15] ? path7_pointer3 : 3'd0);
        path1_pointer4 <= (parents[8] ? path0_pointer4 : 3'd0) | (parents[9] ? path1_pointer4 : 3'd0) |
            (parents[10] ? path2_pointer4 : 3'd0) | (parents[11] ? path3_pointer4 : 3'd0) |
            (parents[12] ? path4_pointer4 : 3'd0) | (parents[13] ? path5_pointer4 : 3'd0) |
            (parents[14] ? path6_pointer4 : 3'd0) | (parents[15] ? path7_pointer4 : 3'd0);
        path1_pointer5 <= (parents[8] ? path0_pointer5 : 3'd0) | (parents[9] ? path1_pointer5 : 3'd0) |
            (parents[10] ? path2_pointer5 : 3'd0) | (parents[11] ? path3_pointer5 : 3'd0) |
            (parents[12] ? path4_pointer5 : 3'd0) | (parents[13] ? path5_pointer5 : 3'd0) |
            (parents[14] ? path6_pointer5 : 3'd0) | (parents[15] ? path7_pointer5 : 3'd0);
        path1_pointer6 <= (parents[8] ? path0_pointer6 : 3'd0) | (parents[9] ? path1_pointer6 : 3'd0) |
            (parents[10] ? path2_pointer6 : 3'd0) | (parents[11] ? path3_pointer6 : 3'd0) |
            (parents[12] ? path4_pointer6 : 3'd0) | (parents[13] ? path5_pointer6 : 3'd0) |
            (parents[14] ? path6_pointer6 : 3'd0) | (parents[15] ? path7_pointer6 : 3'd0);
        path1_pointer7 <= (parents[8] ? path0_pointer7 : 3'd0) | (parents[9] ? path1_pointer7 : 3'd0) |
            (parents[10] ? path2_pointer7 : 3'd0) | (parents[11] ? path3_pointer7 : 3'd0) |
            (parents[12] ? path4_pointer7 : 3'd0) | (parents[13] ? path5_pointer7 : 3'd0) |
            (parents[14] ? path6_pointer7 : 3'd0) | (parents[15] ? path7_pointer7 : 3'd0);
        path1_pointer8 <= (parents[8] ? path0_pointer8 : 3'd0) | (parents[9] ? path1_pointer8 : 3'd0) |
            (parents[10] ? path2_pointer8 : 3'd0) | (parents[11] ? path3_pointer8 : 3'd0) |
            (parents[12] ? path4_pointer8 : 3'd0) | (parents[13] ? path5_pointer8 : 3'd0) |
            (parents[14] ? path6_pointer8 : 3'd0) | (parents[15] ? path7_pointer8 : 3'd0);
        path2_partial_sums <= ((parents[16] ? path0_partial_sums : 16'd0) | (parents[17] ? path1_partial_sums : 16'd0) |
            (parents[18] ? path2_partial_sums : 16'd0) | (parents[19] ? path3_partial_sums : 16'd0) |
            (parents[20] ? path4_partial_sums : 16'd0) | (parents[21] ? path5_partial_sums : 16'd0) |
            (parents[22] ? path6_partial_sums : 16'd0) | (parents[23] ? path7_partial_sums : 16'd0)) ^
            (list_bit2 ? row : 16'd0);
        path2_checks <= ((parents[16] ? path0_checks : 5'd0) | (parents[17] ? path1_checks : 5'd0) |
            (parents[18] ? path2_checks : 5'd0) | (parents[19] ? path3_checks : 5'd0) |
            (parents[20] ? path4_checks : 5'd0) | (parents[21] ? path5_checks : 5'd0) |
            (parents[22] ? path6_checks : 5'd0) | (parents[23] ? path7_checks : 5'd0)) ^
            (list_bit2 ? (!list_decision_is_parity ? list_decision_check : 5'd0) : 5'd0);
        path2_pointer1 <= (parents[16] ? path0_pointer1 : 3'd0) | (parents[17] ? path1_pointer1 : 3'd0) |
            (parents[18] ? path2_pointer1 : 3'd0) | (parents[19] ? path3_pointer1 : 3'd0) |
            (parents[20] ? path4_pointer1 : 3'd0) | (parents[21] ? path5_pointer1 : 3'd0) |
            (parents[22] ? path6_pointer1 : 3'd0) | (parents[23] ? path7_pointer1 : 3'd0);
        path2_pointer2 <= (parents[16] ? path0_pointer2 : 3'd0) | (parents[17] ? path1_pointer2 : 3'd0) |
            (parents[18] ? path2_pointer2 : 3'd0) | (parents[19] ? path3_pointer2 : 3'd0) |
            (parents[20] ? path4_pointer2 : 3'd0) | (parents[21] ? path5_pointer2 : 3'd0) |
            (parents[22] ? path6_pointer2 : 3'd0) | (parents[23] ? path7_pointer2 : 3'd0);
        path2_pointer3 <= (parents[16] ? path0_pointer3 : 3'd0) | (parents[17] ? path1_pointer3 : 3'd0) |
            (parents[18] ? path2_pointer3 : 3'd0) | (parents[19] ? path3_pointer3 : 3'd0) |
            (parents[20] ? path4_pointer3 : 3'd0) | (parents[21] ? path5_pointer3 : 3'd0) |
            (parents[22] ? path6_pointer3 : 3'd0) | (parents[23] ? path7_pointer3 : 3'd0);
        path2_pointer4 <= (parents[16] ? path0_pointer4 : 3'd0) | (parents[17] ? path1_pointer4 : 3'd0) |
            (parents[18] ? path2_pointer4 : 3'd0) | (parents[19] ? path3_pointer4 : 3'd0) |
            (parents[20] ? path4_pointer4 : 3'd0) | (parents[21] ? path5_pointer4 : 3'd0) |
            (parents[22] ? path6_pointer4 : 3'd0) | (parents[23] ? path7_pointer4 : 3'd0);
        path2_pointer5 <= (parents[16] ? path0_pointer5 : 3'd0) | (parents[17] ? path1_pointer5 : 3'd0) |
            (parents[18] ? path2_pointer5 : 3'd0) | (parents[19] ? path3_pointer5 : 3'd0) |
            (parents[20] ? path4_pointer5 : 3'd0) | (parents[21] ? path5_pointer5 : 3'd0) |
            (parents[22] ? path6_pointer5 : 3'd0) | (parents[23] ? path7_pointer5 : 3'd0);
        path2_pointer6 <= (parents[16] ? path0_pointer6 : 3'd0) | (parents[17] ? path1_pointer6 : 3'd0) |
            (parents[18] ? path2_pointer6 : 3'd0) | (parents[19] ? path3_pointer6 : 3'd0) |
            (parents[20] ? path4_pointer6 : 3'd0) | (parents[21] ? path5_pointer6 : 3'd0) |
            (parents[22] ? path6_pointer6 : 3'd0) | (parents[23] ? path7_pointer6 : 3'd0);
        path2_pointer7 <= (parents[16] ? path0_pointer7 : 3'd0) | (parents[17] ? path1_pointer7 : 3'd0) |
            (parents[18] ? path2_pointer7 : 3'd0) | (parents[19] ? path3_pointer7 : 3'd0) |
            (parents[20] ? path4_pointer7 : 3'd0) | (parents[21] ? path5_pointer7 : 3'd0) |
            (parents[22] ? path6_pointer7 : 3'd0) | (parents[23] ? path7_pointer7 : 3'd0);
        path2_pointer8 <= (parents[16] ? path0_pointer8 : 3'd0) | (parents[17] ? path1_pointer8 : 3'd0) |
            (parents[18] ? path2_pointer8 : 3'd0) | (parents[19] ? path3_pointer8 : 3'd0) |
            (parents[20] ? path4_pointer8 : 3'd0) | (parents[21] ? path5_pointer8 : 3'd0) |
            (parents[22] ? path6_pointer8 : 3'd0) | (parents[23] ? path7_pointer8 : 3'd0);
        path3_partial_sums <= ((parents[24] ? path0_partial_sums : 16'd0) | (parents[25] ? path1_partial_sums : 16'd0) |
            (parents[26] ? path2_partial_sums : 16'd0) | (parents[27] ? path3_partial_sums : 16'd0) |
            (parents[28] ? path4_partial_sums : 16'd0) | (parents[29] ? path5_partial_sums : 16'd0) |
            (parents[30] ? path6_partial_sums : 16'd0) | (parents[31] ? path7_partial_sums : 16'd0)) ^
            (list_bit3 ? row : 16'd0);
        path3_checks <= ((parents[24] ? path0_checks : 5'd0) | (parents[25] ? path1_checks : 5'd0) |
            (parents[26] ? path2_checks : 5'd0) | (parents[27] ? path3_checks : 5'd0) |
            (parents[28] ? path4_checks : 5'd0) | (parents[29] ? path5_checks : 5'd0) |
            (parents[30] ? path6_checks : 5'd0) | (parents[31] ? path7_checks : 5'd0)) ^
            (list_bit3 ? (!list_decision_is_parity ? list_decision_check : 5'd0) : 5'd0);
        path3_pointer1 <= (parents[24] ? path0_pointer1 : 3'd0) | (parents[25] ? path1_pointer1 : 3'd0) |
            (parents[26] ? path2_pointer1 : 3'd0) | (parents[27] ? path3_pointer1 : 3'd0) |
            (parents[28] ? path4_pointer1 : 3'd0) | (parents[29] ? path5_pointer1 : 3'd0) |
            (parents[30] ? path6_pointer1 : 3'd0) | (parents[31] ? path7_pointer1 : 3'd0);
        path3_pointer2 <= (parents[24] ? path0_pointer2 : 3'd0) | (parents[25] ? path1_pointer2 : 3'd0) |
            (parents[26] ? path2_pointer2 : 3'd0) | (parents[27] ? path3_pointer2 : 3'd0) |
            (parents[28] ? path4_pointer2 : 3'd0) | (parents[29] ? path5_pointer2 : 3'd0) |
            (parents[30] ? path6_pointer2 : 3'd0) | (parents[31] ? path7_pointer2 : 3'd0);
        path3_pointer3 <= (parents[24] ? path0_pointer3 : 3'd0) | (parents[25] ? path1_pointer3 : 3'd0) |
            (parents[26] ? path2_pointer3 : 3'd0) | (parents[27] ? path3_pointer3 : 3'd0) |
            (parents[28] ? path4_pointer3 : 3'd0) | (parents[29] ? path5_pointer3 : 3'd0) |
            (parents[30] ? path6_pointer3 : 3'd0) | (parents[31] ? path7_pointer3 : 3'd0);
        path3_pointer4 <= (parents[24] ? path0_pointer4 : 3'd0) | (parents[25] ? path1_pointer4 : 3'd0) |
            (parents[26] ? path2_pointer4 : 3'd0) | (parents[27] ? path3_pointer4 : 3'd0) |
            (parents[28] ? path4_pointer4 : 3'd0) | (parents[29] ? path5_pointer4 : 3'd0) |
            (parents[30] ? path6_pointer4 : 3'd0) | (parents[31] ? path7_pointer4 : 3'd0);
        path3_pointer5 <= (parents[24] ? path0_pointer5 : 3'd0) | (parents[25] ? path1_pointer5 : 3'd0) |
            (parents[26] ? path2_pointer5 : 3'd0) | (parents[27] ? path3_pointer5 : 3'd0) |
            (parents[28] ? path4_pointer5 : 3'd0) | (parents[29] ? path5_pointer5 : 3'd0) |
            (parents[30] ? path6_pointer5 : 3'd0) | (parents[31] ? path7_pointer5 : 3'd0);
        path3_pointer6 <= (parents[24] ? path0_pointer6 : 3'd0) | (parents[25] ? path1_pointer6 : 3'd0) |
            (parents[26] ? path2_pointer6 : 3'd0) | (parents[27] ? path3_pointer6 : 3'd0) |
            (parents[28] ? path4_pointer6 : 3'd0) | (parents[29] ? path5_pointer6 : 3'd0) |
            (parents[30] ? path6_pointer6 : 3'd0) | (parents[31] ? path7_pointer6 : 3'd0);
        path3_pointer7 <= (parents[24] ? path0_pointer7 : 3'd0) | (parents[25] ? path1_pointer7 : 3'd0) |
            (parents[26] ? path2_pointer7 : 3'd0) | (parents[27] ? path3_pointer7 : 3'd0) |
            (parents[28] ? path4_pointer7 : 3'd0) | (parents[29] ? path5_pointer7 : 3'd0) |
            (parents[30] ? path6_pointer7 : 3'd0) | (parents[31] ? path7_pointer7 : 3'd0);
        path3_pointer8 <= (parents[24] ? path0_pointer8 : 3'd0) | (parents[25] ? path1_pointer8 : 3'd0) |
            (parents[26] ? path2_pointer8 : 3'd0) | (parents[27] ? path3_pointer8 : 3'd0) |
            (parents[28] ? path4_pointer8 : 3'd0) | (parents[29] ? path5_pointer8 : 3'd0) |
            (parents[30] ? path6_pointer8 : 3'd0) | (parents[31] ? path7_pointer8 : 3'd0);
        path4_partial_sums <= ((parents[32] ? path0_partial_sums : 16'd0) | (parents[33] ? path1_partial_sums : 16'd0) |
            (parents[34] ? path2_partial_sums : 16'd0) | (parents[35] ? path3_partial_sums : 16'd0) |
            (parents[36] ? path4_partial_sums : 16'd0) | (parents[37] ? path5_partial_sums : 16'd0) |
            (parents[38] ? path6_partial_sums : 16'd0) | (parents[39] ? path7_partial_sums : 16'd0)) ^
            (list_bit4 ? row : 16'd0);
        path4_checks <= ((parents[32] ? path0_checks : 5'd0) | (parents[33] ? path1_checks : 5'd0) |
            (parents[34] ? path2_checks : 5'd0) | (parents[35] ? path3_checks : 5'd0) |
            (parents[36] ? path4_checks : 5'd0) | (parents[37] ? path5_checks : 5'd0) |
            (parents[38] ? path6_checks : 5'd0) | (parents[39] ? path7_checks : 5'd0)) ^
            (list_bit4 ? (!list_decision_is_parity ? list_decision_check : 5'd0) : 5'd0);
        path4_pointer1 <= (parents[32] ? path0_pointer1 : 3'd0) | (parents[33] ? path1_pointer1 : 3'd0) |
            (parents[34] ? path2_pointer1 : 3'd0) | (parents[35] ? path3_pointer1 : 3'd0) |
            (parents[36] ? path4_pointer1 : 3'd0) | (parents[37] ? path5_pointer1 : 3'd0) |
            (parents[38] ? path6_pointer1 : 3'd0) | (parents[39] ? path7_pointer1 : 3'd0);
        path4_pointer2 <= (parents[32] ? path0_pointer2 : 3'd0) | (parents[33] ? path1_pointer2 : 3'd0) |
            (parents[34] ? path2_pointer2 : 3'd0) | (parents[35] ? path3_pointer2 : 3'd0) |
            (parents[36] ? path4_pointer2 : 3'd0) | (parents[37] ? path5_pointer2 : 3'd0) |
            (parents[38] ? path6_pointer2 : 3'd0) | (parents[39] ? path7_pointer2 : 3'd0);
        path4_pointer3 <= (parents[32] ? path0_pointer3 : 3'd0) | (parents[33] ? path1_pointer3 : 3'd0) |
            (parents[34] ? path2_pointer3 : 3'd0) | (parents[35] ? path3_pointer3 : 3'd0) |
            (parents[36] ? path4_pointer3 : 3'd0) | (parents[37] ? path5_pointer3 : 3'd0) |
            (parents[38] ? path6_pointer3 : 3'd0) | (parents[39] ? path7_pointer3 : 3'd0);
        path4_pointer4 <= (parents[32] ? path0_pointer4 : 3'd0) | (parents[33] ? path1_pointer4 : 3'd0) |
            (parents[34] ? path2_pointer4 : 3'd0) | (parents[35] ? path3_pointer4 : 3'd0) |
            (parents[36] ? path4_pointer4 : 3'd0) | (parents[37] ? path5_pointer4 : 3'd0) |
            (parents[38] ? path6_pointer4 : 3'd0) | (parents[39] ? path7_pointer4 : 3'd0);
        path4_pointer5 <= (parents[32] ? path0_pointer5 : 3'd0) | (parents[33] ? path1_pointer5 : 3'd0) |
            (parents[34] ? path2_pointer5 : 3'd0) | (parents[35] ? path3_pointer5 : 3'd0) |
            (parents[36] ? path4_pointer5 : 3'd0) | (parents[37] ? path5_pointer5 : 3'd0) |
            (parents[38] ? path6_pointer5 : 3'd0) | (parents[39] ? path7_pointer5 : 3'd0);
        path4_pointer6 <= (parents[32] ? path0_pointer6 : 3'd0) | (parents[33] ? path1_pointer6 : 3'd0) |
            (parents[34] ? path2_pointer6 : 3'd0) | (parents[35] ? path3_pointer6 : 3'd0) |
            (parents[36] ? path4_pointer6 : 3'd0) | (parents[37] ? path5_pointer6 : 3'd0) |
            (parents[38] ? path6_pointer6 : 3'd0) | (parents[39] ? path7_pointer6 : 3'd0);
        path4_pointer7 <= (parents[32] ? path0_pointer7 : 3'd0) | (parents[33] ? path1_pointer7 : 3'd0) |
            (parents[34] ? path2_pointer7 : 3'd0) | (parents[35] ? path3_pointer7 : 3'd0) |
            (parents[36] ? path4_pointer7 : 3'd0) | (parents[37] ? path5_pointer7 : 3'd0) |
            (parents[38] ? path6_pointer7 : 3'd0) | (parents[39] ? path7_pointer7 : 3'd0);
        path4_pointer8 <= (parents[32] ? path0_pointer8 : 3'd0) | (parents[33] ? path1_pointer8 : 3'd0) |
            (parents[34] ? path2_pointer8 : 3'd0) | (parents[35] ? path3_pointer8 : 3'd0) |
            (parents[36] ? path4_pointer8 : 3'd0) | (parents[37] ? path5_pointer8 : 3'd0) |
            (parents[38] ? path6_pointer8 : 3'd0) | (parents[39] ? path7_pointer8 : 3'd0);
        path5_partial_sums <= ((parents[40] ? path0_partial_sums : 16'd0) | (parents[41] ? path1_partial_sums : 16'd0) |
            (parents[42] ? path2_partial_sums : 16'd0) | (parents[43] ? path3_partial_sums : 16'd0) |
            (parents[44] ? path4_partial_sums : 16'd0) | (parents[45] ? path5_partial_sums : 16'd0) |
            (parents[46] ? path6_partial_sums : 16'd0) | (parents[47] ? path7_partial_sums : 16'd0)) ^
            (list_bit5 ? row : 16'd0);
        path5_checks <= ((parents[40] ? path0_checks : 5'd0) | (parents[41] ? path1_checks : 5'd0) |
            (parents[42] ? path2_checks : 5'd0) | (parents[43] ? path3_checks : 5'd0) |
            (parents[44] ? path4_checks : 5'd0) | (parents[45] ? path5_checks : 5'd0) |
            (parents[46] ? path6_checks : 5'd0) | (parents[47] ? path7_checks : 5'd0)) ^
            (list_bit5 ? (!list_decision_is_parity ? list_decision_check : 5'd0) : 5'd0);
        path5_pointer1 <= (parents[40] ? path0_pointer1 : 3'd0) | (parents[41] ? path1_pointer1 : 3'd0) |
            (parents[42] ? path2_pointer1 : 3'd0) | (parents[43] ? path3_pointer1 : 3'd0) |
            (parents[44] ? path4_pointer1 : 3'd0) | (parents[45] ? path5_pointer1 : 3'd0) |
            (parents[46] ? path6_pointer1 : 3'd0) | (parents[47] ? path7_pointer1 : 3'd0);
        path5_pointer2 <= (parents[40] ? path0_pointer2 : 3'd0) | (parents[41] ? path1_pointer2 : 3'd0) |
            (parents[42] ? path2_pointer2 : 3'd0) | (parents[43] ? path3_pointer2 : 3'd0) |
            (parents[44] ? path4_pointer2 : 3'd0) | (parents[45] ? path5_pointer2 : 3'd0) |
            (parents[46] ? path6_pointer2 : 3'd0) | (parents[47] ? path7_pointer2 : 3'd0);
        path5_pointer3 <= (parents[40] ? path0_pointer3 : 3'd0) | (parents[41] ? path1_pointer3 : 3'd0) |
            (parents[42] ? path2_pointer3 : 3'd0) | (parents[43] ? path3_pointer3 : 3'd0) |
            (parents[44] ? path4_pointer3 : 3'd0) | (parents[45] ? path5_pointer3 : 3'd0) |
            (parents[46] ? path6_pointer3 : 3'd0) | (parents[47] ? path7_pointer3 : 3'd0);
        path5_pointer4 <= (parents[40] ? path0_pointer4 : 3'd0) | (parents[41] ? path1_pointer4 : 3'd0) |
            (parents[42] ? path2_pointer4 : 3'd0) | (parents[43] ? path3_pointer4 : 3'd0) |
            (parents[44] ? path4_pointer4 : 3'd0) | (parents[45] ? path5_pointer4 : 3'd0) |
            (parents[46] ? path6_pointer4 : 3'd0) | (parents[47] ? path7_pointer4 : 3'd0);
        path5_pointer5 <= (parents[40] ? path0_pointer5 : 3'd0) | (parents[41] ? path1_pointer5 : 3'd0) |
            (parents[42] ? path2_pointer5 : 3'd0) | (parents[43] ? path3_pointer5 : 3'd0) |
            (parents[44] ? path4_pointer5 : 3'd0) | (parents[45] ? path5_pointer5 : 3'd0) |
            (parents[46] ? path6_pointer5 : 3'd0) | (parents[47] ? path7_pointer5 : 3'd0);
        path5_pointer6 <= (parents[40] ? path0_pointer6 : 3'd0) | (parents[41] ? path1_pointer6 : 3'd0) |
            (parents[42] ? path2_pointer6 : 3'd0) | (parents[43] ? path3_pointer6 : 3'd0) |
            (parents[44] ? path4_pointer6 : 3'd0) | (parents[45] ? path5_pointer6 : 3'd0) |
            (parents[46] ? path6_pointer6 : 3'd0) | (parents[47] ? path7_pointer6 : 3'd0);
        path5_pointer7 <= (parents[40] ? path0_pointer7 : 3'd0) | (parents[41] ? path1_pointer7 : 3'd0) |
            (parents[42] ? path2_pointer7 : 3'd0) | (parents[43] ? path3_pointer7 : 3'd0) |
            (parents[44] ? path4_pointer7 : 3'd0) | (parents[45] ? path5_pointer7 : 3'd0) |
            (parents[46] ? path6_pointer7 : 3'd0) | (parents[47] ? path7_pointer7 : 3'd0);
        path5_pointer8 <= (parents[40] ? path0_pointer8 : 3'd0) | (parents[41] ? path1_pointer8 : 3'd0) |
            (parents[42] ? path2_pointer8 : 3'd0) | (parents[43] ? path3_pointer8 : 3'd0) |
            (parents[44] ? path4_pointer8 : 3'd0) | (parents[45] ? path5_pointer8 : 3'd0) |
            (parents[46] ? path6_pointer8 : 3'd0) | (parents[47] ? path7_pointer8 : 3'd0);
        path6_partial_sums <= ((parents[48] ? path0_partial_sums : 16'd0) | (parents[49] ? path1_partial_sums : 16'd0) |
            (parents[50] ? path2_partial_sums : 16'd0) | (parents[51] ? path3_partial_sums : 16'd0) |
            (parents[52] ? path4_partial_sums : 16'd0) | (parents[53] ? path5_partial_sums : 16'd0) |
            (parents[54] ? path6_partial_sums : 16'd0) | (parents[55] ? path7_partial_sums : 16'd0)) ^
            (list_bit6 ? row : 16'd0);
        path6_checks <= ((parents[48] ? path0_checks : 5'd0) | (parents[49] ? path1_checks : 5'd0) |
            (parents[50] ? path2_checks : 5'd0) | (parents[51] ? path3_checks : 5'd0) |
            (parents[52] ? path4_checks : 5'd0) | (parents[53] ? path5_checks : 5'd0) |
            (parents[54] ? path6_checks : 5'd0) | (parents[55] ? path7_checks : 5'd0)) ^
            (list_bit6 ? (!list_decision_is_parity ? list_decision_check : 5'd0) : 5'd0);
        path6_pointer1 <= (parents[48] ? path0_pointer1 : 3'd0) | (parents[49] ? path1_pointer1 : 3'd0) |
            (parents[50] ? path2_pointer1 : 3'd0) | (parents[51] ? path3_pointer1 : 3'd0) |
            (parents[52] ? path4_pointer1 : 3'd0) | (parents[53] ? path5_pointer1 : 3'd0) |
            (parents[54] ? path6_pointer1 : 3'd0) | (parents[55] ? path7_pointer1 : 3'd0);
        path6_pointer2 <= (parents[48] ? path0_pointer2 : 3'd0) | (parents[49] ? path1_pointer2 : 3'd0) |
            (parents[50] ? path2_pointer2 : 3'd0) | (parents[51] ? path3_pointer2 : 3'd0) |
            (parents[52] ? path4_pointer2 : 3'd0) | (parents[53] ? path5_pointer2 : 3'd0) |
            (parents[54] ? path6_pointer2 : 3'd0) | (parents[55] ? path7_pointer2 : 3'd0);
        path6_pointer3 <= (parents[48] ? path0_pointer3 : 3'd0) | (parents[49] ? path1_pointer3 : 3'd0) |
            (parents[50] ? path2_pointer3 : 3'd0) | (parents[51] ? path3_pointer3 : 3'd0) |
            (parents[52] ? path4_pointer3 : 3'd0) | (parents[53] ? path5_pointer3 : 3'd0) |
            (parents[54] ? path6_pointer3 : 3'd0) | (parents[55] ? path7_pointer3 : 3'd0);
        path6_pointer4 <= (parents[48] ? path0_pointer4 : 3'd0) | (parents[49] ? path1_pointer4 : 3'd0) |
            (parents[50] ? path2_pointer4 : 3'd0) | (parents[51] ? path3_pointer4 : 3'd0) |
            (parents[52] ? path4_pointer4 : 3'd0) | (parents[53] ? path5_pointer4 : 3'd0) |
            (parents[54] ? path6_pointer4 : 3'd0) | (parents[55] ? path7_pointer4 : 3'd0);
        path6_pointer5 <= (parents[48] ? path0_pointer5 : 3'd0) | (parents[49] ? path1_pointer5 : 3'd0) |
            (parents[50] ? path2_pointer5 : 3'd0) | (parents[51] ? path3_pointer5 : 3'd0) |
            (parents[52] ? path4_pointer5 : 3'd0) | (parents[53] ? path5_pointer5 : 3'd0) |
            (parents[54] ? path6_pointer5 : 3'd0) | (parents[55] ? path7_pointer5 : 3'd0);
        path6_pointer6 <= (parents[48] ? path0_pointer6 : 3'd0) | (parents[49] ? path1_pointer6 : 3'd0) |
            (parents[50] ? path2_pointer6 : 3'd0) | (parents[51] ? path3_pointer6 : 3'd0) |
            (parents[52] ? path4_pointer6 : 3'd0) | (parents[53] ? path5_pointer6 : 3'd0) |
            (parents[54] ? path6_pointer6 : 3'd0) | (parents[55] ? path7_pointer6 : 3'd0);
        path6_pointer7 <= (parents[48] ? path0_pointer7 : 3'd0) | (parents[49] ? path1_pointer7 : 3'd0) |
            (parents[50] ? path2_pointer7 : 3'd0) | (parents[51] ? path3_pointer7 : 3'd0) |
            (parents[52] ? path4_pointer7 : 3'd0) | (parents[53] ? path5_pointer7 : 3'd0) |
            (parents[54] ? path6_pointer7 : 3'd0) | (parents[55] ? path7_pointer7 : 3'd0);
        path6_pointer8 <= (parents[48] ? path0_pointer8 : 3'd0) | (parents[49] ? path1_pointer8 : 3'd0) |
            (parents[50] ? path2_pointer8 : 3'd0) | (parents[51] ? path3_pointer8 : 3'd0) |
            (parents[52] ? path4_pointer8 : 3'd0) | (parents[53] ? path5_pointer8 : 3'd0) |
            (parents[54] ? path6_pointer8 : 3'd0) | (parents[55] ? path7_pointer8 : 3'd0);
        path7_partial_sums <= ((parents[56] ? path0_partial_sums : 16'd0) | (parents[57] ? path1_partial_sums : 16'd0) |
            (parents[58] ? path2_partial_sums : 16'd0) | (parents[59] ? path3_partial_sums : 16'd0) |
            (parents[60] ? path4_partial_sums : 16'd0) | (parents[61] ? path5_partial_sums : 16'd0) |
            (parents[62] ? path6_partial_sums : 16'd0) | (parents[63] ? path7_partial_sums : 16'd0)) ^
            (list_bit7 ? row : 16'd0);
        path7_checks <= ((parents[56] ? path0_checks : 5'd0) | (parents[57] ? path1_checks : 5'd0) |
            (parents[58] ? path2_checks : 5'd0) | (parents[59] ? path3_checks : 5'd0) |
            (parents[60] ? path4_checks : 5'd0) | (parents[61] ? path5_checks : 5'd0) |
            (parents[62] ? path6_checks : 5'd0) | (parents[63] ? path7_checks : 5'd0)) ^
            (list_bit7 ? (!list_decision_is_parity ? list_decision_check : 5'd0) : 5'd0);
        path7_pointer1 <= (parents[56] ? path0_pointer1 : 3'd0) | (parents[57] ? path1_pointer1 : 3'd0) |
            (parents[58] ? path2_pointer1 : 3'd0) | (parents[59] ? path3_pointer1 : 3'd0) |
            (parents[60] ? path4_pointer1 : 3'd0) | (parents[61] ? path5_pointer1 : 3'd0) |
            (parents[62] ? path6_pointer1 : 3'd0) | (parents[63] ? path7_pointer1 : 3'd0);
        path7_pointer2 <= (parents[56] ? path0_pointer2 : 3'd0) | (parents[57] ? path1_pointer2 : 3'd0) |
            (parents[58] ? path2_pointer2 : 3'd0) | (parents[59] ? path3_pointer2 : 3'd0) |
            (parents[60] ? path4_pointer2 : 3'd0) | (parents[61] ? path5_pointer2 : 3'd0) |
            (parents[62] ? path6_pointer2 : 3'd0) | (parents[63] ? path7_pointer2 : 3'd0);
        path7_pointer3 <= (parents[56] ? path0_pointer3 : 3'd0) | (parents[57] ? path1_pointer3 : 3'd0) |
            (parents[58] ? path2_pointer3 : 3'd0) | (parents[59] ? path3_pointer3 : 3'd0) |
            (parents[60] ? path4_pointer3 : 3'd0) | (parents[61] ? path5_pointer3 : 3'd0) |
            (parents[62] ? path6_pointer3 : 3'd0) | (parents[63] ? path7_pointer3 : 3'd0);
        path7_pointer4 <= (parents[56] ? path0_pointer4 : 3'd0) | (parents[57] ? path1_pointer4 : 3'd0) |
            (parents[58] ? path2_pointer4 : 3'd0) | (parents[59] ? path3_pointer4 : 3'd0) |
            (parents[60] ? path4_pointer4 : 3'd0) | (parents[61] ? path5_pointer4 : 3'd0) |
            (parents[62] ? path6_pointer4 : 3'd0) | (parents[63] ? path7_pointer4 : 3'd0);
        path7_pointer5 <= (parents[56] ? path0_pointer5 : 3'd0) | (parents[57] ? path1_pointer5 : 3'd0) |
            (parents[58] ? path2_pointer5 : 3'd0) | (parents[59] ? path3_pointer5 : 3'd0) |
            (parents[60] ? path4_pointer5 : 3'd0) | (parents[61] ? path5_pointer5 : 3'd0) |
            (parents[62] ? path6_pointer5 : 3'd0) | (parents[63] ? path7_pointer5 : 3'd0);
        path7_pointer6 <= (parents[56] ? path0_pointer6 : 3'd0) | (parents[57] ? path1_pointer6 : 3'd0) |
            (parents[58] ? path2_pointer6 : 3'd0) | (parents[59] ? path3_pointer6 : 3'd0) |
            (parents[60] ? path4_pointer6 : 3'd0) | (parents[61] ? path5_pointer6 : 3'd0) |
            (parents[62] ? path6_pointer6 : 3'd0) | (parents[63] ? path7_pointer6 : 3'd0);
        path7_pointer7 <= (parents[56] ? path0_pointer7 : 3'd0) | (parents[57] ? path1_pointer7 : 3'd0) |
            (parents[58] ? path2_pointer7 : 3'd0) | (parents[59] ? path3_pointer7 : 3'd0) |
            (parents[60] ? path4_pointer7 : 3'd0) | (parents[61] ? path5_pointer7 : 3'd0) |
            (parents[62] ? path6_pointer7 : 3'd0) | (parents[63] ? path7_pointer7 : 3'd0);
        path7_pointer8 <= (parents[56] ? path0_pointer8 : 3'd0) | (parents[57] ? path1_pointer8 : 3'd0) |
            (parents[58] ? path2_pointer8 : 3'd0) | (parents[59] ? path3_pointer8 : 3'd0) |
            (parents[60] ? path4_pointer8 : 3'd0) | (parents[61] ? path5_pointer8 : 3'd0) |
            (parents[62] ? path6_pointer8 : 3'd0) | (parents[63] ? path7_pointer8 : 3'd0);
      end
      if (list_decision_valid && list_decision_sorts) begin
        path0_partial_sums <= 16'd0;
        path1_partial_sums <= 16'd0;
        path2_partial_sums <= 16'd0;
        path3_partial_sums <= 16'd0;
        path4_partial_sums <= 16'd0;
        path5_partial_sums <= 16'd0;
        path6_partial_sums <= 16'd0;
        path7_partial_sums <= 16'd0;
      end
      if (list_decision_valid && list_decision_sorts) begin
        path0_checks <= 5'd0;
        path1_checks <= 5'd0;
        path2_checks <= 5'd0;
        path3_checks <= 5'd0;
        path4_checks <= 5'd0;
        path5_checks <= 5'd0;
        path6_checks <= 5'd0;
        path7_checks <= 5'd0;
      end
      if (root_out_valid && root_out_write_level[0]) path0_pointer1 <= 3'd0;
      if (root_out_valid && root_out_write_level[1]) path0_pointer2 <= 3'd0;
      if (root_out_valid && root_out_write_level[2]) path0_pointer3 <= 3'd0;
      if (root_out_valid && root_out_write_level[3]) path0_pointer4 <= 3'd0;
      if (root_out_valid && root_out_write_level[4]) path0_pointer5 <= 3'd0;
      if (root_out_valid && root_out_write_level[5]) path0_pointer6 <= 3'd0;
      if (root_out_valid && root_out_write_level[6]) path0_pointer7 <= 3'd0;
      if (root_out_valid && root_out_write_level[7]) path0_pointer8 <= 3'd0;
      if (root_out_valid && root_out_write_level[0]) path1_pointer1 <= 3'd1;
      if (root_out_valid && root_out_write_level[1]) path1_pointer2 <= 3'd1;
      if (root_out_valid && root_out_write_level[2]) path1_pointer3 <= 3'd1;
      if (root_out_valid && root_out_write_level[3]) path1_pointer4 <= 3'd1;
      if (root_out_valid && root_out_write_level[4]) path1_pointer5 <= 3'd1;
      if (root_out_valid && root_out_write_level[5]) path1_pointer6 <= 3'd1;
      if (root_out_valid && root_out_write_level[6]) path1_pointer7 <= 3'd1;
      if (root_out_valid && root_out_write_level[7]) path1_pointer8 <= 3'd1;
      if (root_out_valid && root_out_write_level[0]) path2_pointer1 <= 3'd2;
      if (root_out_valid && root_out_write_level[1]) path2_pointer2 <= 3'd2;
      if (root_out_valid && root_out_write_level[2]) path2_pointer3 <= 3'd2;
      if (root_out_valid && root_out_write_level[3]) path2_pointer4 <= 3'd2;
      if (root_out_valid && root_out_write_level[4]) path2_pointer5 <= 3'd2;
      if (root_out_valid && root_out_write_level[5]) path2_pointer6 <= 3'd2;
      if (root_out_valid && root_out_write_level[6]) path2_pointer7 <= 3'd2;
      if (root_out_valid && root_out_write_level[7]) path2_pointer8 <= 3'd2;
      if (root_out_valid && root_out_write_level[0]) path3_pointer1 <= 3'd3;
      if (root_out_valid && root_out_write_level[1]) path3_pointer2 <= 3'd3;
      if (root_out_valid && root_out_write_level[2]) path3_pointer3 <= 3'd3;
      if (root_out_valid && root_out_write_level[3]) path3_pointer4 <= 3'd3;
      if (root_out_valid && root_out_write_level[4]) path3_pointer5 <= 3'd3;
      if (root_out_valid && root_out_write_level[5]) path3_pointer6 <= 3'd3;
      if (root_out_valid && root_out_write_level[6]) path3_pointer7 <= 3'd3;
      if (root_out_valid && root_out_write_level[7]) path3_pointer8 <= 3'd3;
      if (root_out_valid && root_out_write_level[0]) path4_pointer1 <= 3'd4;
      if (root_out_valid && root_out_write_level[1]) path4_pointer2 <= 3'd4;
      if (root_out_valid && root_out_write_level[2]) path4_pointer3 <= 3'd4;
      if (root_out_valid && root_out_write_level[3]) path4_pointer4 <= 3'd4;
      if (root_out_valid && root_out_write_level[4]) path4_pointer5 <= 3'd4;
      if (root_out_valid && root_out_write_level[5]) path4_pointer6 <= 3'd4;
      if (root_out_valid && root_out_write_level[6]) path4_pointer7 <= 3'd4;
      if (root_out_valid && root_out_write_level[7]) path4_pointer8 <= 3'd4;
      if (root_out_valid && root_out_write_level[0]) path5_pointer1 <= 3'd5;
      if (root_out_valid && root_out_write_level[1]) path5_pointer2 <= 3'd5;
      if (root_out_valid && root_out_write_level[2]) path5_pointer3 <= 3'd5;
      if (root_out_valid && root_out_write_level[3]) path5_pointer4 <= 3'd5;
      if (root_out_valid && root_out_write_level[4]) path5_pointer5 <= 3'd5;
      if (root_out_valid && root_out_write_level[5]) path5_pointer6 <= 3'd5;
      if (root_out_valid && root_out_write_level[6]) path5_pointer7 <= 3'd5;
      if (root_out_valid && root_out_write_level[7]) path5_pointer8 <= 3'd5;
      if (root_out_valid && root_out_write_level[0]) path6_pointer1 <= 3'd6;
      if (root_out_valid && root_out_write_level[1]) path6_pointer2 <= 3'd6;
      if (root_out_valid && root_out_write_level[2]) path6_pointer3 <= 3'd6;
      if (root_out_valid && root_out_write_level[3]) path6_pointer4 <= 3'd6;
      if (root_out_valid && root_out_write_level[4]) path6_pointer5 <= 3'd6;
      if (root_out_valid && root_out_write_level[5]) path6_pointer6 <= 3'd6;
      if (root_out_valid && root_out_write_level[6]) path6_pointer7 <= 3'd6;
      if (root_out_valid && root_out_write_level[7]) path6_pointer8 <= 3'd6;
      if (root_out_valid && root_out_write_level[0]) path7_pointer1 <= 3'd7;
      if (root_out_valid && root_out_write_level[1]) path7_pointer2 <= 3'd7;
      if (root_out_valid && root_out_write_level[2]) path7_pointer3 <= 3'd7;
      if (root_out_valid && root_out_write_level[3]) path7_pointer4 <= 3'd7;
      if (root_out_valid && root_out_write_level[4]) path7_pointer5 <= 3'd7;
      if (root_out_valid && root_out_write_level[5]) path7_pointer6 <= 3'd7;
      if (root_out_valid && root_out_write_level[6]) path7_pointer7 <= 3'd7;
      if (root_out_valid && root_out_write_level[7]) path7_pointer8 <= 3'd7;
    end
  end

  always @(posedge clk) begin
    root_out_descends <= pacer_beat_descends;
    root_out_decides <= pacer_beat_decides;
    root_out_pays <= pacer_beat_pays;
    root_out_combines <= pacer_beat_combines;
    root_out_sorts <= pacer_beat_sorts;
    root_out_span <= pacer_beat_span;
    root_out_offset <= pacer_beat_offset;
    root_out_is_right <= pacer_beat_is_right;
    root_out_from_root <= pacer_beat_from_root;
    root_out_is_parity <= pacer_beat_is_parity;
    root_out_check <= pacer_beat_check;
    root_out_last <= pacer_beat_last;
    root_out_word_number <= pacer_beat_word_number;
    root_out_source_span <= pacer_beat_source_span;
    root_out_has_term <= pacer_beat_has_term;
    root_out_first_term <= pacer_beat_first_term;
    root_out_ends_step <= pacer_beat_ends_step;
    root_out_read_level <= !pacer_beat_from_root ? (pacer_beat_source_span & ~{1'b0, pacer_beat_source_span[7:1]}) :
        8'd0;
    root_out_write_level <= (pacer_beat_descends || pacer_beat_combines) ?
        (pacer_beat_span & ~{1'b0, pacer_beat_span[7:1]}) : 8'd0;
    fetched_descends <= root_out_descends;
    fetched_decides <= root_out_decides;
    fetched_pays <= root_out_pays;
    fetched_sorts <= root_out_sorts;
    fetched_span <= root_out_span;
    fetched_offset <= root_out_offset;
    fetched_is_right <= root_out_is_right;
    fetched_from_root <= root_out_from_root;
    fetched_is_parity <= root_out_is_parity;
    fetched_check <= root_out_check;
    fetched_last <= root_out_last;
    fetched_word_number <= root_out_word_number;
    fetched_root <= {root_upper_word, root_lower_word};
    bits_fetched_combines <= root_out_combines;
    bits_fetched_first_term <= root_out_first_term;
    bits_fetched_ends_step <= root_out_ends_step;
    bits_fetched_bit_offset <= (root_out_offset & ~{root_out_span[2:0], 1'b1}) | {root_out_word_number[1:0], 2'd0};
    bits_fetched_address <= (root_out_span[7:3] & ~{1'b0, root_out_span[7:4]}) | root_out_word_number[4:0];
    bits_chosen_combines <= bits_fetched_combines;
    bits_chosen_first_term <= bits_fetched_first_term;
    bits_chosen_ends_step <= bits_fetched_ends_step;
    bits_chosen_bit_offset <= bits_fetched_bit_offset;
    bits_chosen_address <= bits_fetched_address;
    bits_write_address <= bits_chosen_address;
    term_holder0 <= (reads_term ? term_holder0_term : 8'd0) | {7'd0, reads_own};
    term0 <= (term_holder0[0] ? bits_word0 : 16'd0) | (term_holder0[1] ? bits_word1 : 16'd0) |
        (term_holder0[2] ? bits_word2 : 16'd0) | (term_holder0[3] ? bits_word3 : 16'd0) |
        (term_holder0[4] ? bits_word4 : 16'd0) | (term_holder0[5] ? bits_word5 : 16'd0) |
        (term_holder0[6] ? bits_word6 : 16'd0) | (term_holder0[7] ? bits_word7 : 16'd0);
    combined0 <= bits_chosen_first_term ? (term0 ^ path0_partial_sums) : (term0 ^ combined0);
    term_holder1 <= (reads_term ? term_holder1_term : 8'd0) | {6'd0, reads_own, 1'b0};
    term1 <= (term_holder1[0] ? bits_word0 : 16'd0) | (term_holder1[1] ? bits_word1 : 16'd0) |
        (term_holder1[2] ? bits_word2 : 16'd0) | (term_holder1[3] ? bits_word3 : 16'd0) |
        (term_holder1[4] ? bits_word4 : 16'd0) | (term_holder1[5] ? bits_word5 : 16'd0) |
        (term_holder1[6] ? bits_word6 : 16'd0) | (term_holder1[7] ? bits_word7 : 16'd0);
    combined1 <= bits_chosen_first_term ? (term1 ^ path1_partial_sums) : (term1 ^ combined1);
    term_holder2 <= (reads_term ? term_holder2_term : 8'd0) | {5'd0, reads_own, 2'd0};
    term2 <= (term_holder2[0] ? bits_word0 : 16'd0) | (term_holder2[1] ? bits_word1 : 16'd0) |
        (term_holder2[2] ? bits_word2 : 16'd0) | (term_holder2[3] ? bits_word3 : 16'd0) |
        (term_holder2[4] ? bits_word4 : 16'd0) | (term_holder2[5] ? bits_word5 : 16'd0) |
        (term_holder2[6] ? bits_word6 : 16'd0) | (term_holder2[7] ? bits_word7 : 16'd0);
    combined2 <= bits_chosen_first_term ? (term2 ^ path2_partial_sums) : (term2 ^ combined2);
    term_holder3 <= (reads_term ? term_holder3_term : 8'd0) | {4'd0, reads_own, 3'd0};
    term3 <= (term_holder3[0] ? bits_word0 : 16'd0) | (term_holder3[1] ? bits_word1 : 16'd0) |
        (term_holder3[2] ? bits_word2 : 16'd0) | (term_holder3[3] ? bits_word3 : 16'd0) |
        (term_holder3[4] ? bits_word4 : 16'd0) | (term_holder3[5] ? bits_word5 : 16'd0) |
        (term_holder3[6] ? bits_word6 : 16'd0) | (term_holder3[7] ? bits_word7 : 16'd0);
    combined3 <= bits_chosen_first_term ? (term3 ^ path3_partial_sums) : (term3 ^ combined3);
    term_holder4 <= (reads_term ? term_holder4_term : 8'd0) | {3'd0, reads_own, 4'd0};
    term4 <= (term_holder4[0] ? bits_word0 : 16'd0) | (term_holder4[1] ? bits_word1 : 16'd0) |
        (term_holder4[2] ? bits_word2 : 16'd0) | (term_holder4[3] ? bits_word3 : 16'd0) |
        (term_holder4[4] ? bits_word4 : 16'd0) | (term_holder4[5] ? bits_word5 : 16'd0) |
        (term_holder4[6] ? bits_word6 : 16'd0) | (term_holder4[7] ? bits_word7 : 16'd0);
    combined4 <= bits_chosen_first_term ? (term4 ^ path4_partial_sums) : (term4 ^ combined4);
    term_holder5 <= (reads_term ? term_holder5_term : 8'd0) | {2'd0, reads_own, 5'd0};
    term5 <= (term_holder5[0] ? bits_word0 : 16'd0) | (term_holder5[1] ? bits_word1 : 16'd0) |
        (term_holder5[2] ? bits_word2 : 16'd0) | (term_holder5[3] ? bits_word3 : 16'd0) |
        (term_holder5[4] ? bits_word4 : 16'd0) | (term_holder5[5] ? bits_word5 : 16'd0) |
        (term_holder5[6] ? bits_word6 : 16'd0) | (term_holder5[7] ? bits_word7 : 16'd0);
    combined5 <= bits_chosen_first_term ? (term5 ^ path5_partial_sums) : (term5 ^ combined5);
    term_holder6 <= (reads_term ? term_holder6_term : 8'd0) | {1'b0, reads_own, 6'd0};
    term6 <= (term_holder6[0] ? bits_word0 : 16'd0) | (term_holder6[1] ? bits_word1 : 16'd0) |
        (term_holder6[2] ? bits_word2 : 16'd0) | (term_holder6[3] ? bits_word3 : 16'd0) |
        (term_holder6[4] ? bits_word4 : 16'd0) | (term_holder6[5] ? bits_word5 : 16'd0) |
        (term_holder6[6] ? bits_word6 : 16'd0) | (term_holder6[7] ? bits_word7 : 16'd0);
    combined6 <= bits_chosen_first_term ? (term6 ^ path6_partial_sums) : (term6 ^ combined6);
    term_holder7 <= (reads_term ? term_holder7_term : 8'd0) | {reads_own, 7'd0};
    term7 <= (term_holder7[0] ? bits_word0 : 16'd0) | (term_holder7[1] ? bits_word1 : 16'd0) |
        (term_holder7[2] ? bits_word2 : 16'd0) | (term_holder7[3] ? bits_word3 : 16'd0) |
        (term_holder7[4] ? bits_word4 : 16'd0) | (term_holder7[5] ? bits_word5 : 16'd0) |
        (term_holder7[6] ? bits_word6 : 16'd0) | (term_holder7[7] ? bits_word7 : 16'd0);
    combined7 <= bits_chosen_first_term ? (term7 ^ path7_partial_sums) : (term7 ^ combined7);
    chosen_descends <= fetched_descends;
    chosen_decides <= fetched_decides;
    chosen_pays <= fetched_pays;
    chosen_sorts <= fetched_sorts;
    chosen_span <= fetched_span;
    chosen_offset <= fetched_offset;
    chosen_is_right <= fetched_is_right;
    chosen_is_parity <= fetched_is_parity;
    chosen_check <= fetched_check;
    chosen_last <= fetched_last;
    chosen_word_number <= fetched_word_number;
    value_holder0 <= term_holder0_term;
    parent_values0 <= (value_holder0[0] ? first_slot : 64'h0) |
        (value_holder0[1] ? {upper_word1, lower_word1} : 64'h0) |
        (value_holder0[2] ? {upper_word2, lower_word2} : 64'h0) |
        (value_holder0[3] ? {upper_word3, lower_word3} : 64'h0) |
        (value_holder0[4] ? {upper_word4, lower_word4} : 64'h0) |
        (value_holder0[5] ? {upper_word5, lower_word5} : 64'h0) |
        (value_holder0[6] ? {upper_word6, lower_word6} : 64'h0) |
        (value_holder0[7] ? {upper_word7, lower_word7} : 64'h0);
    value_holder1 <= term_holder1_term;
    parent_values1 <= (value_holder1[0] ? first_slot : 64'h0) |
        (value_holder1[1] ? {upper_word1, lower_word1} : 64'h0) |
        (value_holder1[2] ? {upper_word2, lower_word2} : 64'h0) |
        (value_holder1[3] ? {upper_word3, lower_word3} : 64'h0) |
        (value_holder1[4] ? {upper_word4, lower_word4} : 64'h0) |
        (value_holder1[5] ? {upper_word5, lower_word5} : 64'h0) |
        (value_holder1[6] ? {upper_word6, lower_word6} : 64'h0) |
        (value_holder1[7] ? {upper_word7, lower_word7} : 64'h0);
    value_holder2 <= term_holder2_term;
    parent_values2 <= (value_holder2[0] ? first_slot : 64'h0) |
        (value_holder2[1] ? {upper_word1, lower_word1} : 64'h0) |
        (value_holder2[2] ? {upper_word2, lower_word2} : 64'h0) |
        (value_holder2[3] ? {upper_word3, lower_word3} : 64'h0) |
        (value_holder2[4] ? {upper_word4, lower_word4} : 64'h0) |
        (value_holder2[5] ? {upper_word5, lower_word5} : 64'h0) |
        (value_holder2[6] ? {upper_word6, lower_word6} : 64'h0) |
        (value_holder2[7] ? {upper_word7, lower_word7} : 64'h0);
    value_holder3 <= term_holder3_term;
    parent_values3 <= (value_holder3[0] ? first_slot : 64'h0) |
        (value_holder3[1] ? {upper_word1, lower_word1} : 64'h0) |
        (value_holder3[2] ? {upper_word2, lower_word2} : 64'h0) |
        (value_holder3[3] ? {upper_word3, lower_word3} : 64'h0) |
        (value_holder3[4] ? {upper_word4, lower_word4} : 64'h0) |
        (value_holder3[5] ? {upper_word5, lower_word5} : 64'h0) |
        (value_holder3[6] ? {upper_word6, lower_word6} : 64'h0) |
        (value_holder3[7] ? {upper_word7, lower_word7} : 64'h0);
    value_holder4 <= term_holder4_term;
    parent_values4 <= (value_holder4[0] ? first_slot : 64'h0) |
        (value_holder4[1] ? {upper_word1, lower_word1} : 64'h0) |
        (value_holder4[2] ? {upper_word2, lower_word2} : 64'h0) |
        (value_holder4[3] ? {upper_word3, lower_word3} : 64'h0) |
        (value_holder4[4] ? {upper_word4, lower_word4} : 64'h0) |
        (value_holder4[5] ? {upper_word5, lower_word5} : 64'h0) |
        (value_holder4[6] ? {upper_word6, lower_word6} : 64'h0) |
        (value_holder4[7] ? {upper_word7, lower_word7} : 64'h0);
    value_holder5 <= term_holder5_term;
    parent_values5 <= (value_holder5[0] ? first_slot : 64'h0) |
        (value_holder5[1] ? {upper_word1, lower_word1} : 64'h0) |
        (value_holder5[2] ? {upper_word2, lower_word2} : 64'h0) |
        (value_holder5[3] ? {upper_word3, lower_word3} : 64'h0) |
        (value_holder5[4] ? {upper_word4, lower_word4} : 64'h0) |
        (value_holder5[5] ? {upper_word5, lower_word5} : 64'h0) |
        (value_holder5[6] ? {upper_word6, lower_word6} : 64'h0) |
        (value_holder5[7] ? {upper_word7, lower_word7} : 64'h0);
    value_holder6 <= term_holder6_term;
    parent_values6 <= (value_holder6[0] ? first_slot : 64'h0) |
        (value_holder6[1] ? {upper_word1, lower_word1} : 64'h0) |
        (value_holder6[2] ? {upper_word2, lower_word2} : 64'h0) |
        (value_holder6[3] ? {upper_word3, lower_word3} : 64'h0) |
        (value_holder6[4] ? {upper_word4, lower_word4} : 64'h0) |
        (value_holder6[5] ? {upper_word5, lower_word5} : 64'h0) |
        (value_holder6[6] ? {upper_word6, lower_word6} : 64'h0) |
        (value_holder6[7] ? {upper_word7, lower_word7} : 64'h0);
    value_holder7 <= term_holder7_term;
    parent_values7 <= (value_holder7[0] ? first_slot : 64'h0) |
        (value_holder7[1] ? {upper_word1, lower_word1} : 64'h0) |
        (value_holder7[2] ? {upper_word2, lower_word2} : 64'h0) |
        (value_holder7[3] ? {upper_word3, lower_word3} : 64'h0) |
        (value_holder7[4] ? {upper_word4, lower_word4} : 64'h0) |
        (value_holder7[5] ? {upper_word5, lower_word5} : 64'h0) |
        (value_holder7[6] ? {upper_word6, lower_word6} : 64'h0) |
        (value_holder7[7] ? {upper_word7, lower_word7} : 64'h0);
    value_write_span <= chosen_span;
    value_write_value_address <= {!chosen_span[2],
        ((chosen_span[7:2] & ~{1'b0, chosen_span[7:3]}) | (chosen_word_number & {1'b0, chosen_span[7:3]}) |
        (!chosen_span[2] ? {4'd0, chosen_span[2:1]} : 6'd0))};
    value_write_writes_lower <= chosen_valid && chosen_descends && value_write_writes_lower_term;
    value_write_writes_upper <= chosen_valid && chosen_descends && (!value_write_writes_lower_term || !chosen_span[2]);
    child_values0 <= {lane3_child, lane2_child, lane1_child, lane0_child};
    child_values1 <= {lane7_child, lane6_child, lane5_child, lane4_child};
    child_values2 <= {lane11_child, lane10_child, lane9_child, lane8_child};
    child_values3 <= {lane15_child, lane14_child, lane13_child, lane12_child};
    child_values4 <= {lane19_child, lane18_child, lane17_child, lane16_child};
    child_values5 <= {lane23_child, lane22_child, lane21_child, lane20_child};
    child_values6 <= {lane27_child, lane26_child, lane25_child, lane24_child};
    child_values7 <= {lane31_child, lane30_child, lane29_child, lane28_child};
    made1_decides <= chosen_decides;
    made1_pays <= chosen_pays;
    made1_sorts <= chosen_sorts;
    made1_span <= chosen_span;
    made1_offset <= chosen_offset;
    made1_is_parity <= chosen_is_parity;
    made1_check <= chosen_check;
    made1_last <= chosen_last;
    made2_decides <= made1_decides;
    made2_pays <= made1_pays;
    made2_sorts <= made1_sorts;
    made2_span <= made1_span;
    made2_offset <= made1_offset;
    made2_is_parity <= made1_is_parity;
    made2_check <= made1_check;
    made2_last <= made1_last;
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] root_lower [0:127];

  always @(posedge clk) begin
    if (root_lower_write_enable) root_lower[root_lower_write_address] <= root_lower_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) root_lower_word <= root_lower[root_lower_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] root_upper [0:127];

  always @(posedge clk) begin
    if (root_upper_write_enable) root_upper[root_upper_write_address] <= root_lower_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) root_upper_word <= root_upper[root_upper_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] lower0 [0:127];

  always @(posedge clk) begin
    if (value_write_writes_lower) lower0[value_write_value_address] <= lower0_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) lower_word0 <= lower0[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] upper0 [0:127];

  always @(posedge clk) begin
    if (value_write_writes_upper) upper0[value_write_value_address] <= upper0_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) upper_word0 <= upper0[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] lower1 [0:127];

  always @(posedge clk) begin
    if (value_write_writes_lower) lower1[value_write_value_address] <= lower1_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) lower_word1 <= lower1[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] upper1 [0:127];

  always @(posedge clk) begin
    if (value_write_writes_upper) upper1[value_write_value_address] <= upper1_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) upper_word1 <= upper1[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] lower2 [0:127];

  always @(posedge clk) begin
    if (value_write_writes_lower) lower2[value_write_value_address] <= lower2_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) lower_word2 <= lower2[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] upper2 [0:127];

  always @(posedge clk) begin
    if (value_write_writes_upper) upper2[value_write_value_address] <= upper2_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) upper_word2 <= upper2[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] lower3 [0:127];

  always @(posedge clk) begin
    if (value_write_writes_lower) lower3[value_write_value_address] <= lower3_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) lower_word3 <= lower3[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] upper3 [0:127];

  always @(posedge clk) begin
    if (value_write_writes_upper) upper3[value_write_value_address] <= upper3_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) upper_word3 <= upper3[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] lower4 [0:127];

  always @(posedge clk) begin
    if (value_write_writes_lower) lower4[value_write_value_address] <= lower4_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) lower_word4 <= lower4[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] upper4 [0:127];

  always @(posedge clk) begin
    if (value_write_writes_upper) upper4[value_write_value_address] <= upper4_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) upper_word4 <= upper4[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] lower5 [0:127];

  always @(posedge clk) begin
    if (value_write_writes_lower) lower5[value_write_value_address] <= lower5_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) lower_word5 <= lower5[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] upper5 [0:127];

  always @(posedge clk) begin
    if (value_write_writes_upper) upper5[value_write_value_address] <= upper5_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) upper_word5 <= upper5[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] lower6 [0:127];

  always @(posedge clk) begin
    if (value_write_writes_lower) lower6[value_write_value_address] <= lower6_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) lower_word6 <= lower6[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] upper6 [0:127];

  always @(posedge clk) begin
    if (value_write_writes_upper) upper6[value_write_value_address] <= upper6_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) upper_word6 <= upper6[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] lower7 [0:127];

  always @(posedge clk) begin
    if (value_write_writes_lower) lower7[value_write_value_address] <= lower7_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) lower_word7 <= lower7[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] upper7 [0:127];

  always @(posedge clk) begin
    if (value_write_writes_upper) upper7[value_write_value_address] <= upper7_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) upper_word7 <= upper7[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] bits0 [0:31];

  always @(posedge clk) begin
    if (bits_write_valid) bits0[bits_write_address] <= combined0;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) bits_word0 <= bits0[bits_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] bits1 [0:31];

  always @(posedge clk) begin
    if (bits_write_valid) bits1[bits_write_address] <= combined1;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) bits_word1 <= bits1[bits_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] bits2 [0:31];

  always @(posedge clk) begin
    if (bits_write_valid) bits2[bits_write_address] <= combined2;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) bits_word2 <= bits2[bits_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] bits3 [0:31];

  always @(posedge clk) begin
    if (bits_write_valid) bits3[bits_write_address] <= combined3;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) bits_word3 <= bits3[bits_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] bits4 [0:31];

  always @(posedge clk) begin
    if (bits_write_valid) bits4[bits_write_address] <= combined4;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) bits_word4 <= bits4[bits_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] bits5 [0:31];

  always @(posedge clk) begin
    if (bits_write_valid) bits5[bits_write_address] <= combined5;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) bits_word5 <= bits5[bits_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] bits6 [0:31];

  always @(posedge clk) begin
    if (bits_write_valid) bits6[bits_write_address] <= combined6;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) bits_word6 <= bits6[bits_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] bits7 [0:31];

  always @(posedge clk) begin
    if (bits_write_valid) bits7[bits_write_address] <= combined7;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) bits_word7 <= bits7[bits_read_at];
  end

  wire [19:0] unused_bits = {value_write_span[7:3], value_write_span[0], bits_chosen_bit_offset[0],
      root_out_source_span[2:0], pacer_pause[7:1], loader_word_index[8], loader_word_index[1:0]};
endmodule

// Makes one value of a child from two of its parent's.
// Described in NodeLane.java.
module harqgen_nr_bch_rx_decoder_engine_lane (
  input  wire        clk,
  input  wire [15:0] pair,
  input  wire        is_right,
  input  wire        left_bit,
  output wire [7:0]  child
);

  wire       upper_wins;
  reg  [6:0] smaller;
  reg  [6:0] larger;
  reg        subtracts;
  reg        negative;
  wire [8:0] sum;

  assign upper_wins = pair[6:0] < pair[14:8];
  assign sum = {1'b0, larger, 1'b1} + {subtracts, (smaller ^ {7{subtracts}}), subtracts};
  assign child = {negative, (sum[7:1] | {7{sum[8]}})};

  always @(posedge clk) begin
    smaller <= upper_wins ? pair[6:0] : pair[14:8];
    larger <= is_right ? (upper_wins ? pair[14:8] : pair[6:0]) : 7'd0;
    subtracts <= (pair[7] ^ (left_bit && is_right) ^ pair[15]) && is_right;
    negative <= is_right ? (upper_wins ? pair[15] : (pair[7] ^ (left_bit && is_right))) :
        (pair[7] ^ (left_bit && is_right) ^ pair[15]);
  end

  wire unused_bits = sum[0];
endmodule

// Keeps the metrics, and chooses the paths that survive.
// Described in PathMetrics.java.
module harqgen_nr_bch_rx_decoder_engine_list (
  input  wire        clk,
  input  wire        rst,
  // made2_*
  input  wire        made2_valid,
  input  wire        made2_decides,
  input  wire        made2_pays,
  input  wire        made2_sorts,
  input  wire [7:0]  made2_span,
  input  wire [3:0]  made2_offset,
  input  wire        made2_is_parity,
  input  wire [4:0]  made2_check,
  input  wire        made2_last,
  // decision_*
  output reg         decision_valid,
  output reg         decision_sorts,
  output reg  [3:0]  decision_offset,
  output reg         decision_is_parity,
  output reg  [4:0]  decision_check,
  output reg         decision_last,
  // single signals
  input  wire [4:0]  path0_checks,
  input  wire [4:0]  path1_checks,
  input  wire [4:0]  path2_checks,
  input  wire [4:0]  path3_checks,
  input  wire [4:0]  path4_checks,
  input  wire [4:0]  path5_checks,
  input  wire [4:0]  path6_checks,
  input  wire [4:0]  path7_checks,
  input  wire [31:0] child_values0,
  input  wire [31:0] child_values1,
  input  wire [31:0] child_values2,
  input  wire [31:0] child_values3,
  input  wire [31:0] child_values4,
  input  wire [31:0] child_values5,
  input  wire [31:0] child_values6,
  input  wire [31:0] child_values7,
  output reg  [7:0]  parent0,
  output reg         bit0,
  output reg  [7:0]  parent1,
  output reg         bit1,
  output reg  [7:0]  parent2,
  output reg         bit2,
  output reg  [7:0]  parent3,
  output reg         bit3,
  output reg  [7:0]  parent4,
  output reg         bit4,
  output reg  [7:0]  parent5,
  output reg         bit5,
  output reg  [7:0]  parent6,
  output reg         bit6,
  output reg  [7:0]  parent7,
  output reg         bit7
);

  reg  [7:0] metric0;
  reg        empty0;
  reg  [7:0] metric1;
  reg        empty1;
  reg  [7:0] metric2;
  reg        empty2;
  reg  [7:0] metric3;
  reg        empty3;
  reg  [7:0] metric4;
  reg        empty4;
  reg  [7:0] metric5;
  reg        empty5;
  reg  [7:0] metric6;
  reg        empty6;
  reg  [7:0] metric7;
  reg        empty7;
  reg        cost1_valid;
  reg        cost2_valid;
  reg  [7:0] cost0_of4_0;
  reg  [7:0] cost0_of4_1;
  reg  [8:0] cost0_of2_0;
  reg  [7:0] cost1_of4_0;
  reg  [7:0] cost1_of4_1;
  reg  [8:0] cost1_of2_0;
  reg  [7:0] cost2_of4_0;
  reg  [7:0] cost2_of4_1;
  reg  [8:0] cost2_of2_0;
  reg  [7:0] cost3_of4_0;
  reg  [7:0] cost3_of4_1;
  reg  [8:0] cost3_of2_0;
  reg  [7:0] cost4_of4_0;
  reg  [7:0] cost4_of4_1;
  reg  [8:0] cost4_of2_0;
  reg  [7:0] cost5_of4_0;
  reg  [7:0] cost5_of4_1;
  reg  [8:0] cost5_of2_0;
  reg  [7:0] cost6_of4_0;
  reg  [7:0] cost6_of4_1;
  reg  [8:0] cost6_of2_0;
  reg  [7:0] cost7_of4_0;
  reg  [7:0] cost7_of4_1;
  reg  [8:0] cost7_of2_0;
  reg        sorting;
  reg        checking;
  reg  [7:0] suggested;
  reg  [7:0] violates;
  reg  [8:0] rival0;
  reg  [8:0] rival1;
  reg  [8:0] rival2;
  reg  [8:0] rival3;
  reg  [8:0] rival4;
  reg  [8:0] rival5;
  reg  [8:0] rival6;
  reg  [8:0] rival7;
  reg        stay1_beats0;
  reg        stay2_beats0;
  reg        stay2_beats1;
  reg        stay3_beats0;
  reg        stay3_beats1;
  reg        stay3_beats2;
  reg        stay4_beats0;
  reg        stay4_beats1;
  reg        stay4_beats2;
  reg        stay4_beats3;
  reg        stay5_beats0;
  reg        stay5_beats1;
  reg        stay5_beats2;
  reg        stay5_beats3;
  reg        stay5_beats4;
  reg        stay6_beats0;
  reg        stay6_beats1;
  reg        stay6_beats2;
  reg        stay6_beats3;
  reg        stay6_beats4;
  reg        stay6_beats5;
  reg        stay7_beats0;
  reg        stay7_beats1;
  reg        stay7_beats2;
  reg        stay7_beats3;
  reg        stay7_beats4;
  reg        stay7_beats5;
  reg        stay7_beats6;
  reg  [2:0] stay_rank0;
  reg  [2:0] stay_rank1;
  reg  [2:0] stay_rank2;
  reg  [2:0] stay_rank3;
  reg  [2:0] stay_rank4;
  reg  [2:0] stay_rank5;
  reg  [2:0] stay_rank6;
  reg  [2:0] stay_rank7;
  reg        rival1_beats0;
  reg        rival2_beats0;
  reg        rival2_beats1;
  reg        rival3_beats0;
  reg        rival3_beats1;
  reg        rival3_beats2;
  reg        rival4_beats0;
  reg        rival4_beats1;
  reg        rival4_beats2;
  reg        rival4_beats3;
  reg        rival5_beats0;
  reg        rival5_beats1;
  reg        rival5_beats2;
  reg        rival5_beats3;
  reg        rival5_beats4;
  reg        rival6_beats0;
  reg        rival6_beats1;
  reg        rival6_beats2;
  reg        rival6_beats3;
  reg        rival6_beats4;
  reg        rival6_beats5;
  reg        rival7_beats0;
  reg        rival7_beats1;
  reg        rival7_beats2;
  reg        rival7_beats3;
  reg        rival7_beats4;
  reg        rival7_beats5;
  reg        rival7_beats6;
  reg  [2:0] rival_rank0;
  reg  [2:0] rival_rank1;
  reg  [2:0] rival_rank2;
  reg  [2:0] rival_rank3;
  reg  [2:0] rival_rank4;
  reg  [2:0] rival_rank5;
  reg  [2:0] rival_rank6;
  reg  [2:0] rival_rank7;
  reg  [7:0] least;
  reg        choice1_valid;
  reg        choice1_sorts;
  reg  [3:0] choice1_offset;
  reg        choice1_is_parity;
  reg  [4:0] choice1_check;
  reg        choice1_last;
  reg        choice2_valid;
  reg        choice2_sorts;
  reg  [3:0] choice2_offset;
  reg        choice2_is_parity;
  reg  [4:0] choice2_check;
  reg        choice2_last;
  reg        choice3_valid;
  reg        choice3_sorts;
  reg  [3:0] choice3_offset;
  reg        choice3_is_parity;
  reg  [4:0] choice3_check;
  reg        choice3_last;
  reg        choice4_valid;
  reg        choice4_sorts;
  reg  [3:0] choice4_offset;
  reg        choice4_is_parity;
  reg  [4:0] choice4_check;
  reg        choice4_last;
  reg  [2:0] wanted0;
  wire [7:0] match0;
  reg  [8:0] challenger0;
  reg  [7:0] challenger_slot0;
  reg        challenger_bit0;
  wire       replaced0;
  reg  [8:0] winner0;
  reg  [2:0] wanted1;
  wire [7:0] match1;
  reg  [8:0] challenger1;
  reg  [7:0] challenger_slot1;
  reg        challenger_bit1;
  wire       replaced1;
  reg  [8:0] winner1;
  reg  [2:0] wanted2;
  wire [7:0] match2;
  reg  [8:0] challenger2;
  reg  [7:0] challenger_slot2;
  reg        challenger_bit2;
  wire       replaced2;
  reg  [8:0] winner2;
  reg  [2:0] wanted3;
  wire [7:0] match3;
  reg  [8:0] challenger3;
  reg  [7:0] challenger_slot3;
  reg        challenger_bit3;
  wire       replaced3;
  reg  [8:0] winner3;
  reg  [2:0] wanted4;
  wire [7:0] match4;
  reg  [8:0] challenger4;
  reg  [7:0] challenger_slot4;
  reg        challenger_bit4;
  wire       replaced4;
  reg  [8:0] winner4;
  reg  [2:0] wanted5;
  wire [7:0] match5;
  reg  [8:0] challenger5;
  reg  [7:0] challenger_slot5;
  reg        challenger_bit5;
  wire       replaced5;
  reg  [8:0] winner5;
  reg  [2:0] wanted6;
  wire [7:0] match6;
  reg  [8:0] challenger6;
  reg  [7:0] challenger_slot6;
  reg        challenger_bit6;
  wire       replaced6;
  reg  [8:0] winner6;
  reg  [2:0] wanted7;
  wire [7:0] match7;
  reg  [8:0] challenger7;
  reg  [7:0] challenger_slot7;
  reg        challenger_bit7;
  wire       replaced7;
  reg  [8:0] winner7;
  wire [9:0] metric0_sum;
  wire [9:0] metric1_sum;
  wire [9:0] metric2_sum;
  wire [9:0] metric3_sum;
  wire [9:0] metric4_sum;
  wire [9:0] metric5_sum;
  wire [9:0] metric6_sum;
  wire [9:0] metric7_sum;
  wire       suggested_term;
  wire       suggested_term_2;
  wire       suggested_term_3;
  wire       suggested_term_4;
  wire       suggested_term_5;
  wire       suggested_term_6;
  wire       suggested_term_7;
  wire       suggested_term_8;
  wire [8:0] rival0_sum;
  wire [8:0] rival1_sum;
  wire [8:0] rival2_sum;
  wire [8:0] rival3_sum;
  wire [8:0] rival4_sum;
  wire [8:0] rival5_sum;
  wire [8:0] rival6_sum;
  wire [8:0] rival7_sum;
  wire       stay_rank0_term;
  wire       stay_rank0_term_2;
  wire       stay_rank1_term;
  wire       stay_rank1_term_2;
  wire       stay_rank1_term_3;
  wire       stay_rank2_term;
  wire       stay_rank2_term_2;
  wire       stay_rank2_term_3;
  wire       stay_rank3_term;
  wire       stay_rank3_term_2;
  wire       stay_rank3_term_3;
  wire       stay_rank4_term;
  wire       stay_rank4_term_2;
  wire       stay_rank4_term_3;
  wire       stay_rank4_term_4;
  wire       stay_rank5_term;
  wire       stay_rank5_term_2;
  wire       stay_rank5_term_3;
  wire       stay_rank5_term_4;
  wire       stay_rank6_term;
  wire       stay_rank6_term_2;
  wire       stay_rank6_term_3;
  wire       stay_rank6_term_4;
  wire       stay_rank7_term;
  wire       stay_rank7_term_2;
  wire       stay_rank7_term_3;
  wire       stay_rank7_term_4;
  wire       rival_rank0_term;
  wire       rival_rank0_term_2;
  wire       rival_rank1_term;
  wire       rival_rank1_term_2;
  wire       rival_rank1_term_3;
  wire       rival_rank2_term;
  wire       rival_rank2_term_2;
  wire       rival_rank2_term_3;
  wire       rival_rank3_term;
  wire       rival_rank3_term_2;
  wire       rival_rank3_term_3;
  wire       rival_rank4_term;
  wire       rival_rank4_term_2;
  wire       rival_rank4_term_3;
  wire       rival_rank4_term_4;
  wire       rival_rank5_term;
  wire       rival_rank5_term_2;
  wire       rival_rank5_term_3;
  wire       rival_rank5_term_4;
  wire       rival_rank6_term;
  wire       rival_rank6_term_2;
  wire       rival_rank6_term_3;
  wire       rival_rank6_term_4;
  wire       rival_rank7_term;
  wire       rival_rank7_term_2;
  wire       rival_rank7_term_3;
  wire       rival_rank7_term_4;

  assign metric0_sum = {2'd0, metric0} + {1'b0, cost0_of2_0};
  assign metric1_sum = {2'd0, metric1} + {1'b0, cost1_of2_0};
  assign metric2_sum = {2'd0, metric2} + {1'b0, cost2_of2_0};
  assign metric3_sum = {2'd0, metric3} + {1'b0, cost3_of2_0};
  assign metric4_sum = {2'd0, metric4} + {1'b0, cost4_of2_0};
  assign metric5_sum = {2'd0, metric5} + {1'b0, cost5_of2_0};
  assign metric6_sum = {2'd0, metric6} + {1'b0, cost6_of2_0};
  assign metric7_sum = {2'd0, metric7} + {1'b0, cost7_of2_0};
  assign suggested_term = !made2_sorts && child_values0[7] && ((!made2_sorts ? child_values0[6:0] : 7'd0) != 7'd0);
  assign suggested_term_2 = !made2_sorts && child_values1[7] && ((!made2_sorts ? child_values1[6:0] : 7'd0) != 7'd0);
  assign suggested_term_3 = !made2_sorts && child_values2[7] && ((!made2_sorts ? child_values2[6:0] : 7'd0) != 7'd0);
  assign suggested_term_4 = !made2_sorts && child_values3[7] && ((!made2_sorts ? child_values3[6:0] : 7'd0) != 7'd0);
  assign suggested_term_5 = !made2_sorts && child_values4[7] && ((!made2_sorts ? child_values4[6:0] : 7'd0) != 7'd0);
  assign suggested_term_6 = !made2_sorts && child_values5[7] && ((!made2_sorts ? child_values5[6:0] : 7'd0) != 7'd0);
  assign suggested_term_7 = !made2_sorts && child_values6[7] && ((!made2_sorts ? child_values6[6:0] : 7'd0) != 7'd0);
  assign suggested_term_8 = !made2_sorts && child_values7[7] && ((!made2_sorts ? child_values7[6:0] : 7'd0) != 7'd0);
  assign rival0_sum = {1'b0, metric0} + {2'd0, (!made2_sorts ? child_values0[6:0] : 7'd0)};
  assign rival1_sum = {1'b0, metric1} + {2'd0, (!made2_sorts ? child_values1[6:0] : 7'd0)};
  assign rival2_sum = {1'b0, metric2} + {2'd0, (!made2_sorts ? child_values2[6:0] : 7'd0)};
  assign rival3_sum = {1'b0, metric3} + {2'd0, (!made2_sorts ? child_values3[6:0] : 7'd0)};
  assign rival4_sum = {1'b0, metric4} + {2'd0, (!made2_sorts ? child_values4[6:0] : 7'd0)};
  assign rival5_sum = {1'b0, metric5} + {2'd0, (!made2_sorts ? child_values5[6:0] : 7'd0)};
  assign rival6_sum = {1'b0, metric6} + {2'd0, (!made2_sorts ? child_values6[6:0] : 7'd0)};
  assign rival7_sum = {1'b0, metric7} + {2'd0, (!made2_sorts ? child_values7[6:0] : 7'd0)};
  assign stay_rank0_term = stay1_beats0 ^ stay2_beats0 ^ stay3_beats0 ^ stay4_beats0 ^ stay5_beats0 ^ stay6_beats0;
  assign stay_rank0_term_2 = ((stay1_beats0 ^ stay2_beats0) ? stay3_beats0 : stay1_beats0) ^
      ((stay4_beats0 ^ stay5_beats0) ? stay6_beats0 : stay4_beats0);
  assign stay_rank1_term = !stay1_beats0 ^ stay2_beats1 ^ stay3_beats1 ^ stay4_beats1 ^ stay5_beats1 ^ stay6_beats1;
  assign stay_rank1_term_2 = (!stay1_beats0 ^ stay2_beats1) ? stay3_beats1 : !stay1_beats0;
  assign stay_rank1_term_3 = stay_rank1_term ? stay7_beats1 : (!stay1_beats0 ^ stay2_beats1 ^ stay3_beats1);
  assign stay_rank2_term = !stay2_beats0 ^ !stay2_beats1 ^ stay3_beats2;
  assign stay_rank2_term_2 = (!stay2_beats0 ^ !stay2_beats1) ? stay3_beats2 : !stay2_beats0;
  assign stay_rank2_term_3 = (stay_rank2_term ^ stay4_beats2 ^ stay5_beats2 ^ stay6_beats2) ? stay7_beats2 :
      stay_rank2_term;
  assign stay_rank3_term = !stay3_beats0 ^ !stay3_beats1 ^ !stay3_beats2;
  assign stay_rank3_term_2 = (!stay3_beats0 ^ !stay3_beats1) ? !stay3_beats2 : !stay3_beats0;
  assign stay_rank3_term_3 = (stay_rank3_term ^ stay4_beats3 ^ stay5_beats3 ^ stay6_beats3) ? stay7_beats3 :
      stay_rank3_term;
  assign stay_rank4_term = !stay4_beats0 ^ !stay4_beats1 ^ !stay4_beats2;
  assign stay_rank4_term_2 = stay_rank4_term ^ !stay4_beats3 ^ stay5_beats4 ^ stay6_beats4;
  assign stay_rank4_term_3 = (!stay4_beats0 ^ !stay4_beats1) ? !stay4_beats2 : !stay4_beats0;
  assign stay_rank4_term_4 = stay_rank4_term_3 ^ ((!stay4_beats3 ^ stay5_beats4) ? stay6_beats4 : !stay4_beats3);
  assign stay_rank5_term = !stay5_beats0 ^ !stay5_beats1 ^ !stay5_beats2;
  assign stay_rank5_term_2 = stay_rank5_term ^ !stay5_beats3 ^ !stay5_beats4 ^ stay6_beats5;
  assign stay_rank5_term_3 = (!stay5_beats0 ^ !stay5_beats1) ? !stay5_beats2 : !stay5_beats0;
  assign stay_rank5_term_4 = stay_rank5_term_3 ^ ((!stay5_beats3 ^ !stay5_beats4) ? stay6_beats5 : !stay5_beats3);
  assign stay_rank6_term = !stay6_beats0 ^ !stay6_beats1 ^ !stay6_beats2;
  assign stay_rank6_term_2 = stay_rank6_term ^ !stay6_beats3 ^ !stay6_beats4 ^ !stay6_beats5;
  assign stay_rank6_term_3 = (!stay6_beats0 ^ !stay6_beats1) ? !stay6_beats2 : !stay6_beats0;
  assign stay_rank6_term_4 = stay_rank6_term_3 ^ ((!stay6_beats3 ^ !stay6_beats4) ? !stay6_beats5 : !stay6_beats3);
  assign stay_rank7_term = !stay7_beats0 ^ !stay7_beats1 ^ !stay7_beats2;
  assign stay_rank7_term_2 = stay_rank7_term ^ !stay7_beats3 ^ !stay7_beats4 ^ !stay7_beats5;
  assign stay_rank7_term_3 = (!stay7_beats0 ^ !stay7_beats1) ? !stay7_beats2 : !stay7_beats0;
  assign stay_rank7_term_4 = stay_rank7_term_3 ^ ((!stay7_beats3 ^ !stay7_beats4) ? !stay7_beats5 : !stay7_beats3);
  assign rival_rank0_term = rival1_beats0 ^ rival2_beats0 ^ rival3_beats0 ^ rival4_beats0 ^ rival5_beats0 ^
      rival6_beats0;
  assign rival_rank0_term_2 = ((rival1_beats0 ^ rival2_beats0) ? rival3_beats0 : rival1_beats0) ^
      ((rival4_beats0 ^ rival5_beats0) ? rival6_beats0 : rival4_beats0);
  assign rival_rank1_term = !rival1_beats0 ^ rival2_beats1 ^ rival3_beats1 ^ rival4_beats1 ^ rival5_beats1 ^
      rival6_beats1;
  assign rival_rank1_term_2 = (!rival1_beats0 ^ rival2_beats1) ? rival3_beats1 : !rival1_beats0;
  assign rival_rank1_term_3 = rival_rank1_term ? rival7_beats1 : (!rival1_beats0 ^ rival2_beats1 ^ rival3_beats1);
  assign rival_rank2_term = !rival2_beats0 ^ !rival2_beats1 ^ rival3_beats2;
  assign rival_rank2_term_2 = (!rival2_beats0 ^ !rival2_beats1) ? rival3_beats2 : !rival2_beats0;
  assign rival_rank2_term_3 = (rival_rank2_term ^ rival4_beats2 ^ rival5_beats2 ^ rival6_beats2) ? rival7_beats2 :
      rival_rank2_term;
  assign rival_rank3_term = !rival3_beats0 ^ !rival3_beats1 ^ !rival3_beats2;
  assign rival_rank3_term_2 = (!rival3_beats0 ^ !rival3_beats1) ? !rival3_beats2 : !rival3_beats0;
  assign rival_rank3_term_3 = (rival_rank3_term ^ rival4_beats3 ^ rival5_beats3 ^ rival6_beats3) ? rival7_beats3 :
      rival_rank3_term;
  assign rival_rank4_term = !rival4_beats0 ^ !rival4_beats1 ^ !rival4_beats2;
  assign rival_rank4_term_2 = rival_rank4_term ^ !rival4_beats3 ^ rival5_beats4 ^ rival6_beats4;
  assign rival_rank4_term_3 = (!rival4_beats0 ^ !rival4_beats1) ? !rival4_beats2 : !rival4_beats0;
  assign rival_rank4_term_4 = rival_rank4_term_3 ^ ((!rival4_beats3 ^ rival5_beats4) ? rival6_beats4 : !rival4_beats3);
  assign rival_rank5_term = !rival5_beats0 ^ !rival5_beats1 ^ !rival5_beats2;
  assign rival_rank5_term_2 = rival_rank5_term ^ !rival5_beats3 ^ !rival5_beats4 ^ rival6_beats5;
  assign rival_rank5_term_3 = (!rival5_beats0 ^ !rival5_beats1) ? !rival5_beats2 : !rival5_beats0;
  assign rival_rank5_term_4 = rival_rank5_term_3 ^ ((!rival5_beats3 ^ !rival5_beats4) ? rival6_beats5 : !rival5_beats3);
  assign rival_rank6_term = !rival6_beats0 ^ !rival6_beats1 ^ !rival6_beats2;
  assign rival_rank6_term_2 = rival_rank6_term ^ !rival6_beats3 ^ !rival6_beats4 ^ !rival6_beats5;
  assign rival_rank6_term_3 = (!rival6_beats0 ^ !rival6_beats1) ? !rival6_beats2 : !rival6_beats0;
  assign rival_rank6_term_4 = rival_rank6_term_3 ^
      ((!rival6_beats3 ^ !rival6_beats4) ? !rival6_beats5 : !rival6_beats3);
  assign rival_rank7_term = !rival7_beats0 ^ !rival7_beats1 ^ !rival7_beats2;
  assign rival_rank7_term_2 = rival_rank7_term ^ !rival7_beats3 ^ !rival7_beats4 ^ !rival7_beats5;
  assign rival_rank7_term_3 = (!rival7_beats0 ^ !rival7_beats1) ? !rival7_beats2 : !rival7_beats0;
  assign rival_rank7_term_4 = rival_rank7_term_3 ^
      ((!rival7_beats3 ^ !rival7_beats4) ? !rival7_beats5 : !rival7_beats3);
  assign match0 = checking ? 8'd1 : {(wanted0 == rival_rank7), (wanted0 == rival_rank6), (wanted0 == rival_rank5),
      (wanted0 == rival_rank4), (wanted0 == rival_rank3), (wanted0 == rival_rank2), (wanted0 == rival_rank1),
      (wanted0 == rival_rank0)};
  assign replaced0 = sorting || (checking ? violates[0] : (challenger0 < {empty0, metric0}));
  assign match1 = checking ? 8'd2 : {(wanted1 == rival_rank7), (wanted1 == rival_rank6), (wanted1 == rival_rank5),
      (wanted1 == rival_rank4), (wanted1 == rival_rank3), (wanted1 == rival_rank2), (wanted1 == rival_rank1),
      (wanted1 == rival_rank0)};
  assign replaced1 = sorting || (checking ? violates[1] : (challenger1 < {empty1, metric1}));
  assign match2 = checking ? 8'd4 : {(wanted2 == rival_rank7), (wanted2 == rival_rank6), (wanted2 == rival_rank5),
      (wanted2 == rival_rank4), (wanted2 == rival_rank3), (wanted2 == rival_rank2), (wanted2 == rival_rank1),
      (wanted2 == rival_rank0)};
  assign replaced2 = sorting || (checking ? violates[2] : (challenger2 < {empty2, metric2}));
  assign match3 = checking ? 8'd8 : {(wanted3 == rival_rank7), (wanted3 == rival_rank6), (wanted3 == rival_rank5),
      (wanted3 == rival_rank4), (wanted3 == rival_rank3), (wanted3 == rival_rank2), (wanted3 == rival_rank1),
      (wanted3 == rival_rank0)};
  assign replaced3 = sorting || (checking ? violates[3] : (challenger3 < {empty3, metric3}));
  assign match4 = checking ? 8'd16 : {(wanted4 == rival_rank7), (wanted4 == rival_rank6), (wanted4 == rival_rank5),
      (wanted4 == rival_rank4), (wanted4 == rival_rank3), (wanted4 == rival_rank2), (wanted4 == rival_rank1),
      (wanted4 == rival_rank0)};
  assign replaced4 = sorting || (checking ? violates[4] : (challenger4 < {empty4, metric4}));
  assign match5 = checking ? 8'd32 : {(wanted5 == rival_rank7), (wanted5 == rival_rank6), (wanted5 == rival_rank5),
      (wanted5 == rival_rank4), (wanted5 == rival_rank3), (wanted5 == rival_rank2), (wanted5 == rival_rank1),
      (wanted5 == rival_rank0)};
  assign replaced5 = sorting || (checking ? violates[5] : (challenger5 < {empty5, metric5}));
  assign match6 = checking ? 8'd64 : {(wanted6 == rival_rank7), (wanted6 == rival_rank6), (wanted6 == rival_rank5),
      (wanted6 == rival_rank4), (wanted6 == rival_rank3), (wanted6 == rival_rank2), (wanted6 == rival_rank1),
      (wanted6 == rival_rank0)};
  assign replaced6 = sorting || (checking ? violates[6] : (challenger6 < {empty6, metric6}));
  assign match7 = checking ? 8'd128 : {(wanted7 == rival_rank7), (wanted7 == rival_rank6), (wanted7 == rival_rank5),
      (wanted7 == rival_rank4), (wanted7 == rival_rank3), (wanted7 == rival_rank2), (wanted7 == rival_rank1),
      (wanted7 == rival_rank0)};
  assign replaced7 = sorting || (checking ? violates[7] : (challenger7 < {empty7, metric7}));

  always @(posedge clk) begin
    if (rst) begin
      cost1_valid <= 1'b0;
      cost2_valid <= 1'b0;
      metric0 <= 8'd0;
      metric1 <= 8'd0;
      metric2 <= 8'd0;
      metric3 <= 8'd0;
      metric4 <= 8'd0;
      metric5 <= 8'd0;
      metric6 <= 8'd0;
      metric7 <= 8'd0;
      choice1_valid <= 1'b0;
      choice2_valid <= 1'b0;
      choice3_valid <= 1'b0;
      choice4_valid <= 1'b0;
      decision_valid <= 1'b0;
      empty0 <= 1'b0;
      empty1 <= 1'b1;
      empty2 <= 1'b1;
      empty3 <= 1'b1;
      empty4 <= 1'b1;
      empty5 <= 1'b1;
      empty6 <= 1'b1;
      empty7 <= 1'b1;
    end else begin
      cost1_valid <= made2_valid && made2_pays;
      cost2_valid <= cost1_valid;
      if (cost2_valid && !empty0) metric0 <= (metric0 + cost0_of2_0[7:0]) | {8{metric0_sum[9:8] != 2'd0}};
      if (cost2_valid && !empty1) metric1 <= (metric1 + cost1_of2_0[7:0]) | {8{metric1_sum[9:8] != 2'd0}};
      if (cost2_valid && !empty2) metric2 <= (metric2 + cost2_of2_0[7:0]) | {8{metric2_sum[9:8] != 2'd0}};
      if (cost2_valid && !empty3) metric3 <= (metric3 + cost3_of2_0[7:0]) | {8{metric3_sum[9:8] != 2'd0}};
      if (cost2_valid && !empty4) metric4 <= (metric4 + cost4_of2_0[7:0]) | {8{metric4_sum[9:8] != 2'd0}};
      if (cost2_valid && !empty5) metric5 <= (metric5 + cost5_of2_0[7:0]) | {8{metric5_sum[9:8] != 2'd0}};
      if (cost2_valid && !empty6) metric6 <= (metric6 + cost6_of2_0[7:0]) | {8{metric6_sum[9:8] != 2'd0}};
      if (cost2_valid && !empty7) metric7 <= (metric7 + cost7_of2_0[7:0]) | {8{metric7_sum[9:8] != 2'd0}};
      choice1_valid <= made2_valid && (made2_decides || made2_sorts);
      choice2_valid <= choice1_valid;
      choice3_valid <= choice2_valid;
      choice4_valid <= choice3_valid;
      decision_valid <= choice4_valid;
      if (decision_valid) begin
        metric0 <= !(winner0[8] || sorting) ? (winner0[7:0] - least) : 8'd0;
        empty0 <= !sorting && winner0[8];
      end
      if (decision_valid) begin
        metric1 <= !(winner1[8] || sorting) ? (winner1[7:0] - least) : 8'd0;
        empty1 <= sorting || winner1[8];
      end
      if (decision_valid) begin
        metric2 <= !(winner2[8] || sorting) ? (winner2[7:0] - least) : 8'd0;
        empty2 <= sorting || winner2[8];
      end
      if (decision_valid) begin
        metric3 <= !(winner3[8] || sorting) ? (winner3[7:0] - least) : 8'd0;
        empty3 <= sorting || winner3[8];
      end
      if (decision_valid) begin
        metric4 <= !(winner4[8] || sorting) ? (winner4[7:0] - least) : 8'd0;
        empty4 <= sorting || winner4[8];
      end
      if (decision_valid) begin
        metric5 <= !(winner5[8] || sorting) ? (winner5[7:0] - least) : 8'd0;
        empty5 <= sorting || winner5[8];
      end
      if (decision_valid) begin
        metric6 <= !(winner6[8] || sorting) ? (winner6[7:0] - least) : 8'd0;
        empty6 <= sorting || winner6[8];
      end
      if (decision_valid) begin
        metric7 <= !(winner7[8] || sorting) ? (winner7[7:0] - least) : 8'd0;
        empty7 <= sorting || winner7[8];
      end
    end
  end

  always @(posedge clk) begin
    cost0_of4_0 <= {1'b0, (child_values0[7] ? child_values0[6:0] : 7'd0)} +
        {1'b0, ((child_values0[15] && made2_span[0]) ? child_values0[14:8] : 7'd0)};
    cost0_of4_1 <= {1'b0, ((child_values0[23] && made2_span[1]) ? child_values0[22:16] : 7'd0)} +
        {1'b0, ((child_values0[31] && made2_span[1]) ? child_values0[30:24] : 7'd0)};
    cost0_of2_0 <= {1'b0, cost0_of4_0} + {1'b0, cost0_of4_1};
    cost1_of4_0 <= {1'b0, (child_values1[7] ? child_values1[6:0] : 7'd0)} +
        {1'b0, ((child_values1[15] && made2_span[0]) ? child_values1[14:8] : 7'd0)};
    cost1_of4_1 <= {1'b0, ((child_values1[23] && made2_span[1]) ? child_values1[22:16] : 7'd0)} +
        {1'b0, ((child_values1[31] && made2_span[1]) ? child_values1[30:24] : 7'd0)};
    cost1_of2_0 <= {1'b0, cost1_of4_0} + {1'b0, cost1_of4_1};
    cost2_of4_0 <= {1'b0, (child_values2[7] ? child_values2[6:0] : 7'd0)} +
        {1'b0, ((child_values2[15] && made2_span[0]) ? child_values2[14:8] : 7'd0)};
    cost2_of4_1 <= {1'b0, ((child_values2[23] && made2_span[1]) ? child_values2[22:16] : 7'd0)} +
        {1'b0, ((child_values2[31] && made2_span[1]) ? child_values2[30:24] : 7'd0)};
    cost2_of2_0 <= {1'b0, cost2_of4_0} + {1'b0, cost2_of4_1};
    cost3_of4_0 <= {1'b0, (child_values3[7] ? child_values3[6:0] : 7'd0)} +
        {1'b0, ((child_values3[15] && made2_span[0]) ? child_values3[14:8] : 7'd0)};
    cost3_of4_1 <= {1'b0, ((child_values3[23] && made2_span[1]) ? child_values3[22:16] : 7'd0)} +
        {1'b0, ((child_values3[31] && made2_span[1]) ? child_values3[30:24] : 7'd0)};
    cost3_of2_0 <= {1'b0, cost3_of4_0} + {1'b0, cost3_of4_1};
    cost4_of4_0 <= {1'b0, (child_values4[7] ? child_values4[6:0] : 7'd0)} +
        {1'b0, ((child_values4[15] && made2_span[0]) ? child_values4[14:8] : 7'd0)};
    cost4_of4_1 <= {1'b0, ((child_values4[23] && made2_span[1]) ? child_values4[22:16] : 7'd0)} +
        {1'b0, ((child_values4[31] && made2_span[1]) ? child_values4[30:24] : 7'd0)};
    cost4_of2_0 <= {1'b0, cost4_of4_0} + {1'b0, cost4_of4_1};
    cost5_of4_0 <= {1'b0, (child_values5[7] ? child_values5[6:0] : 7'd0)} +
        {1'b0, ((child_values5[15] && made2_span[0]) ? child_values5[14:8] : 7'd0)};
    cost5_of4_1 <= {1'b0, ((child_values5[23] && made2_span[1]) ? child_values5[22:16] : 7'd0)} +
        {1'b0, ((child_values5[31] && made2_span[1]) ? child_values5[30:24] : 7'd0)};
    cost5_of2_0 <= {1'b0, cost5_of4_0} + {1'b0, cost5_of4_1};
    cost6_of4_0 <= {1'b0, (child_values6[7] ? child_values6[6:0] : 7'd0)} +
        {1'b0, ((child_values6[15] && made2_span[0]) ? child_values6[14:8] : 7'd0)};
    cost6_of4_1 <= {1'b0, ((child_values6[23] && made2_span[1]) ? child_values6[22:16] : 7'd0)} +
        {1'b0, ((child_values6[31] && made2_span[1]) ? child_values6[30:24] : 7'd0)};
    cost6_of2_0 <= {1'b0, cost6_of4_0} + {1'b0, cost6_of4_1};
    cost7_of4_0 <= {1'b0, (child_values7[7] ? child_values7[6:0] : 7'd0)} +
        {1'b0, ((child_values7[15] && made2_span[0]) ? child_values7[14:8] : 7'd0)};
    cost7_of4_1 <= {1'b0, ((child_values7[23] && made2_span[1]) ? child_values7[22:16] : 7'd0)} +
        {1'b0, ((child_values7[31] && made2_span[1]) ? child_values7[30:24] : 7'd0)};
    cost7_of2_0 <= {1'b0, cost7_of4_0} + {1'b0, cost7_of4_1};
    if (made2_valid && (made2_decides || made2_sorts)) sorting <= made2_sorts;
    if (made2_valid && (made2_decides || made2_sorts)) checking <= made2_is_parity;
    if (made2_valid && (made2_decides || made2_sorts)) begin
      suggested <= {suggested_term_8, suggested_term_7, suggested_term_6, suggested_term_5, suggested_term_4,
          suggested_term_3, suggested_term_2, suggested_term};
    end
    if (made2_valid && (made2_decides || made2_sorts)) begin
      violates <= {(suggested_term_8 ^ ((path7_checks & made2_check) != 5'd0)),
          (suggested_term_7 ^ ((path6_checks & made2_check) != 5'd0)),
          (suggested_term_6 ^ ((path5_checks & made2_check) != 5'd0)),
          (suggested_term_5 ^ ((path4_checks & made2_check) != 5'd0)),
          (suggested_term_4 ^ ((path3_checks & made2_check) != 5'd0)),
          (suggested_term_3 ^ ((path2_checks & made2_check) != 5'd0)),
          (suggested_term_2 ^ ((path1_checks & made2_check) != 5'd0)),
          (suggested_term ^ ((path0_checks & made2_check) != 5'd0))};
    end
    if (made2_valid && (made2_decides || made2_sorts)) begin
      rival0 <= {empty0, (!empty0 ? ((metric0 + {1'b0, (!made2_sorts ? child_values0[6:0] : 7'd0)}) |
          {8{rival0_sum[8]}}) : 8'd0)};
    end
    if (made2_valid && (made2_decides || made2_sorts)) begin
      rival1 <= {empty1, (!empty1 ? ((metric1 + {1'b0, (!made2_sorts ? child_values1[6:0] : 7'd0)}) |
          {8{rival1_sum[8]}}) : 8'd0)};
    end
    if (made2_valid && (made2_decides || made2_sorts)) begin
      rival2 <= {empty2, (!empty2 ? ((metric2 + {1'b0, (!made2_sorts ? child_values2[6:0] : 7'd0)}) |
          {8{rival2_sum[8]}}) : 8'd0)};
    end
    if (made2_valid && (made2_decides || made2_sorts)) begin
      rival3 <= {empty3, (!empty3 ? ((metric3 + {1'b0, (!made2_sorts ? child_values3[6:0] : 7'd0)}) |
          {8{rival3_sum[8]}}) : 8'd0)};
    end
    if (made2_valid && (made2_decides || made2_sorts)) begin
      rival4 <= {empty4, (!empty4 ? ((metric4 + {1'b0, (!made2_sorts ? child_values4[6:0] : 7'd0)}) |
          {8{rival4_sum[8]}}) : 8'd0)};
    end
    if (made2_valid && (made2_decides || made2_sorts)) begin
      rival5 <= {empty5, (!empty5 ? ((metric5 + {1'b0, (!made2_sorts ? child_values5[6:0] : 7'd0)}) |
          {8{rival5_sum[8]}}) : 8'd0)};
    end
    if (made2_valid && (made2_decides || made2_sorts)) begin
      rival6 <= {empty6, (!empty6 ? ((metric6 + {1'b0, (!made2_sorts ? child_values6[6:0] : 7'd0)}) |
          {8{rival6_sum[8]}}) : 8'd0)};
    end
    if (made2_valid && (made2_decides || made2_sorts)) begin
      rival7 <= {empty7, (!empty7 ? ((metric7 + {1'b0, (!made2_sorts ? child_values7[6:0] : 7'd0)}) |
          {8{rival7_sum[8]}}) : 8'd0)};
    end
    stay1_beats0 <= {empty1, metric1} < {empty0, metric0};
    stay2_beats0 <= {empty2, metric2} < {empty0, metric0};
    stay2_beats1 <= {empty2, metric2} < {empty1, metric1};
    stay3_beats0 <= {empty3, metric3} < {empty0, metric0};
    stay3_beats1 <= {empty3, metric3} < {empty1, metric1};
    stay3_beats2 <= {empty3, metric3} < {empty2, metric2};
    stay4_beats0 <= {empty4, metric4} < {empty0, metric0};
    stay4_beats1 <= {empty4, metric4} < {empty1, metric1};
    stay4_beats2 <= {empty4, metric4} < {empty2, metric2};
    stay4_beats3 <= {empty4, metric4} < {empty3, metric3};
    stay5_beats0 <= {empty5, metric5} < {empty0, metric0};
    stay5_beats1 <= {empty5, metric5} < {empty1, metric1};
    stay5_beats2 <= {empty5, metric5} < {empty2, metric2};
    stay5_beats3 <= {empty5, metric5} < {empty3, metric3};
    stay5_beats4 <= {empty5, metric5} < {empty4, metric4};
    stay6_beats0 <= {empty6, metric6} < {empty0, metric0};
    stay6_beats1 <= {empty6, metric6} < {empty1, metric1};
    stay6_beats2 <= {empty6, metric6} < {empty2, metric2};
    stay6_beats3 <= {empty6, metric6} < {empty3, metric3};
    stay6_beats4 <= {empty6, metric6} < {empty4, metric4};
    stay6_beats5 <= {empty6, metric6} < {empty5, metric5};
    stay7_beats0 <= {empty7, metric7} < {empty0, metric0};
    stay7_beats1 <= {empty7, metric7} < {empty1, metric1};
    stay7_beats2 <= {empty7, metric7} < {empty2, metric2};
    stay7_beats3 <= {empty7, metric7} < {empty3, metric3};
    stay7_beats4 <= {empty7, metric7} < {empty4, metric4};
    stay7_beats5 <= {empty7, metric7} < {empty5, metric5};
    stay7_beats6 <= {empty7, metric7} < {empty6, metric6};
    stay_rank0 <= {(stay_rank0_term_2 ? (stay_rank0_term ? stay7_beats0 :
        (stay1_beats0 ^ stay2_beats0 ^ stay3_beats0)) : (stay1_beats0 ^ stay2_beats0) ? stay3_beats0 : stay1_beats0),
        (stay_rank0_term_2 ^ (stay_rank0_term ? stay7_beats0 : (stay1_beats0 ^ stay2_beats0 ^ stay3_beats0))),
        (stay_rank0_term ^ stay7_beats0)};
    stay_rank1 <= {((stay_rank1_term_2 ^ ((stay4_beats1 ^ stay5_beats1) ? stay6_beats1 : stay4_beats1)) ?
        stay_rank1_term_3 : stay_rank1_term_2),
        (stay_rank1_term_2 ^ ((stay4_beats1 ^ stay5_beats1) ? stay6_beats1 : stay4_beats1) ^ stay_rank1_term_3),
        (stay_rank1_term ^ stay7_beats1)};
    stay_rank2 <= {((stay_rank2_term_2 ^ ((stay4_beats2 ^ stay5_beats2) ? stay6_beats2 : stay4_beats2)) ?
        stay_rank2_term_3 : stay_rank2_term_2),
        (stay_rank2_term_2 ^ ((stay4_beats2 ^ stay5_beats2) ? stay6_beats2 : stay4_beats2) ^ stay_rank2_term_3),
        (stay_rank2_term ^ stay4_beats2 ^ stay5_beats2 ^ stay6_beats2 ^ stay7_beats2)};
    stay_rank3 <= {((stay_rank3_term_2 ^ ((stay4_beats3 ^ stay5_beats3) ? stay6_beats3 : stay4_beats3)) ?
        stay_rank3_term_3 : stay_rank3_term_2),
        (stay_rank3_term_2 ^ ((stay4_beats3 ^ stay5_beats3) ? stay6_beats3 : stay4_beats3) ^ stay_rank3_term_3),
        (stay_rank3_term ^ stay4_beats3 ^ stay5_beats3 ^ stay6_beats3 ^ stay7_beats3)};
    stay_rank4 <= {(stay_rank4_term_4 ? (stay_rank4_term_2 ? stay7_beats4 : stay_rank4_term) : stay_rank4_term_3),
        (stay_rank4_term_4 ^ (stay_rank4_term_2 ? stay7_beats4 : stay_rank4_term)), (stay_rank4_term_2 ^ stay7_beats4)};
    stay_rank5 <= {(stay_rank5_term_4 ? (stay_rank5_term_2 ? stay7_beats5 : stay_rank5_term) : stay_rank5_term_3),
        (stay_rank5_term_4 ^ (stay_rank5_term_2 ? stay7_beats5 : stay_rank5_term)), (stay_rank5_term_2 ^ stay7_beats5)};
    stay_rank6 <= {(stay_rank6_term_4 ? (stay_rank6_term_2 ? stay7_beats6 : stay_rank6_term) : stay_rank6_term_3),
        (stay_rank6_term_4 ^ (stay_rank6_term_2 ? stay7_beats6 : stay_rank6_term)), (stay_rank6_term_2 ^ stay7_beats6)};
    stay_rank7 <= {(stay_rank7_term_4 ? (stay_rank7_term_2 ? !stay7_beats6 : stay_rank7_term) : stay_rank7_term_3),
        (stay_rank7_term_4 ^ (stay_rank7_term_2 ? !stay7_beats6 : stay_rank7_term)),
        (stay_rank7_term_2 ^ !stay7_beats6)};
    rival1_beats0 <= rival1 < rival0;
    rival2_beats0 <= rival2 < rival0;
    rival2_beats1 <= rival2 < rival1;
    rival3_beats0 <= rival3 < rival0;
    rival3_beats1 <= rival3 < rival1;
    rival3_beats2 <= rival3 < rival2;
    rival4_beats0 <= rival4 < rival0;
    rival4_beats1 <= rival4 < rival1;
    rival4_beats2 <= rival4 < rival2;
    rival4_beats3 <= rival4 < rival3;
    rival5_beats0 <= rival5 < rival0;
    rival5_beats1 <= rival5 < rival1;
    rival5_beats2 <= rival5 < rival2;
    rival5_beats3 <= rival5 < rival3;
    rival5_beats4 <= rival5 < rival4;
    rival6_beats0 <= rival6 < rival0;
    rival6_beats1 <= rival6 < rival1;
    rival6_beats2 <= rival6 < rival2;
    rival6_beats3 <= rival6 < rival3;
    rival6_beats4 <= rival6 < rival4;
    rival6_beats5 <= rival6 < rival5;
    rival7_beats0 <= rival7 < rival0;
    rival7_beats1 <= rival7 < rival1;
    rival7_beats2 <= rival7 < rival2;
    rival7_beats3 <= rival7 < rival3;
    rival7_beats4 <= rival7 < rival4;
    rival7_beats5 <= rival7 < rival5;
    rival7_beats6 <= rival7 < rival6;
    rival_rank0 <= {(rival_rank0_term_2 ? (rival_rank0_term ? rival7_beats0 :
        (rival1_beats0 ^ rival2_beats0 ^ rival3_beats0)) : (rival1_beats0 ^ rival2_beats0) ? rival3_beats0 :
        rival1_beats0), (rival_rank0_term_2 ^ (rival_rank0_term ? rival7_beats0 :
        (rival1_beats0 ^ rival2_beats0 ^ rival3_beats0))), (rival_rank0_term ^ rival7_beats0)};
    rival_rank1 <= {((rival_rank1_term_2 ^ ((rival4_beats1 ^ rival5_beats1) ? rival6_beats1 : rival4_beats1)) ?
        rival_rank1_term_3 : rival_rank1_term_2),
        (rival_rank1_term_2 ^ ((rival4_beats1 ^ rival5_beats1) ? rival6_beats1 : rival4_beats1) ^ rival_rank1_term_3),
        (rival_rank1_term ^ rival7_beats1)};
    rival_rank2 <= {((rival_rank2_term_2 ^ ((rival4_beats2 ^ rival5_beats2) ? rival6_beats2 : rival4_beats2)) ?
        rival_rank2_term_3 : rival_rank2_term_2),
        (rival_rank2_term_2 ^ ((rival4_beats2 ^ rival5_beats2) ? rival6_beats2 : rival4_beats2) ^ rival_rank2_term_3),
        (rival_rank2_term ^ rival4_beats2 ^ rival5_beats2 ^ rival6_beats2 ^ rival7_beats2)};
    rival_rank3 <= {((rival_rank3_term_2 ^ ((rival4_beats3 ^ rival5_beats3) ? rival6_beats3 : rival4_beats3)) ?
        rival_rank3_term_3 : rival_rank3_term_2),
        (rival_rank3_term_2 ^ ((rival4_beats3 ^ rival5_beats3) ? rival6_beats3 : rival4_beats3) ^ rival_rank3_term_3),
        (rival_rank3_term ^ rival4_beats3 ^ rival5_beats3 ^ rival6_beats3 ^ rival7_beats3)};
    rival_rank4 <= {(rival_rank4_term_4 ? (rival_rank4_term_2 ? rival7_beats4 : rival_rank4_term) : rival_rank4_term_3),
        (rival_rank4_term_4 ^ (rival_rank4_term_2 ? rival7_beats4 : rival_rank4_term)),
        (rival_rank4_term_2 ^ rival7_beats4)};
    rival_rank5 <= {(rival_rank5_term_4 ? (rival_rank5_term_2 ? rival7_beats5 : rival_rank5_term) : rival_rank5_term_3),
        (rival_rank5_term_4 ^ (rival_rank5_term_2 ? rival7_beats5 : rival_rank5_term)),
        (rival_rank5_term_2 ^ rival7_beats5)};
    rival_rank6 <= {(rival_rank6_term_4 ? (rival_rank6_term_2 ? rival7_beats6 : rival_rank6_term) : rival_rank6_term_3),
        (rival_rank6_term_4 ^ (rival_rank6_term_2 ? rival7_beats6 : rival_rank6_term)),
        (rival_rank6_term_2 ^ rival7_beats6)};
    rival_rank7 <= {(rival_rank7_term_4 ? (rival_rank7_term_2 ? !rival7_beats6 : rival_rank7_term) :
        rival_rank7_term_3), (rival_rank7_term_4 ^ (rival_rank7_term_2 ? !rival7_beats6 : rival_rank7_term)),
        (rival_rank7_term_2 ^ !rival7_beats6)};
    least <= ((stay_rank0 == 3'd0) ? metric0 : 8'd0) | ((stay_rank1 == 3'd0) ? metric1 : 8'd0) |
        ((stay_rank2 == 3'd0) ? metric2 : 8'd0) | ((stay_rank3 == 3'd0) ? metric3 : 8'd0) |
        ((stay_rank4 == 3'd0) ? metric4 : 8'd0) | ((stay_rank5 == 3'd0) ? metric5 : 8'd0) |
        ((stay_rank6 == 3'd0) ? metric6 : 8'd0) | ((stay_rank7 == 3'd0) ? metric7 : 8'd0);
    choice1_sorts <= made2_sorts;
    choice1_offset <= made2_offset;
    choice1_is_parity <= made2_is_parity;
    choice1_check <= made2_check;
    choice1_last <= made2_last;
    choice2_sorts <= choice1_sorts;
    choice2_offset <= choice1_offset;
    choice2_is_parity <= choice1_is_parity;
    choice2_check <= choice1_check;
    choice2_last <= choice1_last;
    choice3_sorts <= choice2_sorts;
    choice3_offset <= choice2_offset;
    choice3_is_parity <= choice2_is_parity;
    choice3_check <= choice2_check;
    choice3_last <= choice2_last;
    choice4_sorts <= choice3_sorts;
    choice4_offset <= choice3_offset;
    choice4_is_parity <= choice3_is_parity;
    choice4_check <= choice3_check;
    choice4_last <= choice3_last;
    decision_sorts <= choice4_sorts;
    decision_offset <= choice4_offset;
    decision_is_parity <= choice4_is_parity;
    decision_check <= choice4_check;
    decision_last <= choice4_last;
    wanted0 <= sorting ? 3'd0 : ~stay_rank0;
    challenger0 <= (match0[0] ? rival0 : 9'd0) | (match0[1] ? rival1 : 9'd0) | (match0[2] ? rival2 : 9'd0) |
        (match0[3] ? rival3 : 9'd0) | (match0[4] ? rival4 : 9'd0) | (match0[5] ? rival5 : 9'd0) |
        (match0[6] ? rival6 : 9'd0) | (match0[7] ? rival7 : 9'd0);
    challenger_slot0 <= match0;
    challenger_bit0 <= (match0 & suggested) == 8'd0;
    parent0 <= (replaced0 && choice4_valid) ? challenger_slot0 : 8'd1;
    bit0 <= replaced0 ? challenger_bit0 : suggested[0];
    winner0 <= replaced0 ? challenger0 : {empty0, metric0};
    wanted1 <= sorting ? 3'd1 : ~stay_rank1;
    challenger1 <= (match1[0] ? rival0 : 9'd0) | (match1[1] ? rival1 : 9'd0) | (match1[2] ? rival2 : 9'd0) |
        (match1[3] ? rival3 : 9'd0) | (match1[4] ? rival4 : 9'd0) | (match1[5] ? rival5 : 9'd0) |
        (match1[6] ? rival6 : 9'd0) | (match1[7] ? rival7 : 9'd0);
    challenger_slot1 <= match1;
    challenger_bit1 <= (match1 & suggested) == 8'd0;
    parent1 <= (replaced1 && choice4_valid) ? challenger_slot1 : 8'd2;
    bit1 <= replaced1 ? challenger_bit1 : suggested[1];
    winner1 <= replaced1 ? challenger1 : {empty1, metric1};
    wanted2 <= sorting ? 3'd2 : ~stay_rank2;
    challenger2 <= (match2[0] ? rival0 : 9'd0) | (match2[1] ? rival1 : 9'd0) | (match2[2] ? rival2 : 9'd0) |
        (match2[3] ? rival3 : 9'd0) | (match2[4] ? rival4 : 9'd0) | (match2[5] ? rival5 : 9'd0) |
        (match2[6] ? rival6 : 9'd0) | (match2[7] ? rival7 : 9'd0);
    challenger_slot2 <= match2;
    challenger_bit2 <= (match2 & suggested) == 8'd0;
    parent2 <= (replaced2 && choice4_valid) ? challenger_slot2 : 8'd4;
    bit2 <= replaced2 ? challenger_bit2 : suggested[2];
    winner2 <= replaced2 ? challenger2 : {empty2, metric2};
    wanted3 <= sorting ? 3'd3 : ~stay_rank3;
    challenger3 <= (match3[0] ? rival0 : 9'd0) | (match3[1] ? rival1 : 9'd0) | (match3[2] ? rival2 : 9'd0) |
        (match3[3] ? rival3 : 9'd0) | (match3[4] ? rival4 : 9'd0) | (match3[5] ? rival5 : 9'd0) |
        (match3[6] ? rival6 : 9'd0) | (match3[7] ? rival7 : 9'd0);
    challenger_slot3 <= match3;
    challenger_bit3 <= (match3 & suggested) == 8'd0;
    parent3 <= (replaced3 && choice4_valid) ? challenger_slot3 : 8'd8;
    bit3 <= replaced3 ? challenger_bit3 : suggested[3];
    winner3 <= replaced3 ? challenger3 : {empty3, metric3};
    wanted4 <= sorting ? 3'd4 : ~stay_rank4;
    challenger4 <= (match4[0] ? rival0 : 9'd0) | (match4[1] ? rival1 : 9'd0) | (match4[2] ? rival2 : 9'd0) |
        (match4[3] ? rival3 : 9'd0) | (match4[4] ? rival4 : 9'd0) | (match4[5] ? rival5 : 9'd0) |
        (match4[6] ? rival6 : 9'd0) | (match4[7] ? rival7 : 9'd0);
    challenger_slot4 <= match4;
    challenger_bit4 <= (match4 & suggested) == 8'd0;
    parent4 <= (replaced4 && choice4_valid) ? challenger_slot4 : 8'd16;
    bit4 <= replaced4 ? challenger_bit4 : suggested[4];
    winner4 <= replaced4 ? challenger4 : {empty4, metric4};
    wanted5 <= sorting ? 3'd5 : ~stay_rank5;
    challenger5 <= (match5[0] ? rival0 : 9'd0) | (match5[1] ? rival1 : 9'd0) | (match5[2] ? rival2 : 9'd0) |
        (match5[3] ? rival3 : 9'd0) | (match5[4] ? rival4 : 9'd0) | (match5[5] ? rival5 : 9'd0) |
        (match5[6] ? rival6 : 9'd0) | (match5[7] ? rival7 : 9'd0);
    challenger_slot5 <= match5;
    challenger_bit5 <= (match5 & suggested) == 8'd0;
    parent5 <= (replaced5 && choice4_valid) ? challenger_slot5 : 8'd32;
    bit5 <= replaced5 ? challenger_bit5 : suggested[5];
    winner5 <= replaced5 ? challenger5 : {empty5, metric5};
    wanted6 <= sorting ? 3'd6 : ~stay_rank6;
    challenger6 <= (match6[0] ? rival0 : 9'd0) | (match6[1] ? rival1 : 9'd0) | (match6[2] ? rival2 : 9'd0) |
        (match6[3] ? rival3 : 9'd0) | (match6[4] ? rival4 : 9'd0) | (match6[5] ? rival5 : 9'd0) |
        (match6[6] ? rival6 : 9'd0) | (match6[7] ? rival7 : 9'd0);
    challenger_slot6 <= match6;
    challenger_bit6 <= (match6 & suggested) == 8'd0;
    parent6 <= (replaced6 && choice4_valid) ? challenger_slot6 : 8'd64;
    bit6 <= replaced6 ? challenger_bit6 : suggested[6];
    winner6 <= replaced6 ? challenger6 : {empty6, metric6};
    wanted7 <= sorting ? 3'd7 : ~stay_rank7;
    challenger7 <= (match7[0] ? rival0 : 9'd0) | (match7[1] ? rival1 : 9'd0) | (match7[2] ? rival2 : 9'd0) |
        (match7[3] ? rival3 : 9'd0) | (match7[4] ? rival4 : 9'd0) | (match7[5] ? rival5 : 9'd0) |
        (match7[6] ? rival6 : 9'd0) | (match7[7] ? rival7 : 9'd0);
    challenger_slot7 <= match7;
    challenger_bit7 <= (match7 & suggested) == 8'd0;
    parent7 <= (replaced7 && choice4_valid) ? challenger_slot7 : 8'd128;
    bit7 <= replaced7 ? challenger_bit7 : suggested[7];
    winner7 <= replaced7 ? challenger7 : {empty7, metric7};
  end

  wire [133:0] unused_bits = {rival7_sum[7:0], rival6_sum[7:0], rival5_sum[7:0], rival4_sum[7:0], rival3_sum[7:0],
      rival2_sum[7:0], rival1_sum[7:0], rival0_sum[7:0], metric7_sum[7:0], metric6_sum[7:0], metric5_sum[7:0],
      metric4_sum[7:0], metric3_sum[7:0], metric2_sum[7:0], metric1_sum[7:0], metric0_sum[7:0], made2_span[7:2]};
endmodule

// Follows each path back from its end.
// Described in PathTracer.java.
module harqgen_nr_bch_rx_decoder_tracer (
  input  wire       clk,
  input  wire       rst,
  // late_waiting3_*
  input  wire       late_waiting3_valid,
  // outer_trace_job_*
  input  wire       outer_trace_job_taken,
  output wire       outer_trace_job_ready,
  // engine_list_decision_*
  input  wire       engine_list_decision_valid,
  input  wire       engine_list_decision_is_parity,
  input  wire       engine_list_decision_last,
  // followed_*
  output reg        followed_valid,
  output reg        followed_last,
  output reg  [7:0] followed_data,
  // input_order_source_*
  output wire       input_order_source_valid,
  output wire [5:0] input_order_source_data,
  // ordered_*
  input  wire       ordered_ready,
  // single signals
  output wire       trace_has_room,
  input  wire [7:0] engine_list_parent0,
  input  wire       engine_list_bit0,
  input  wire [7:0] engine_list_parent1,
  input  wire       engine_list_bit1,
  input  wire [7:0] engine_list_parent2,
  input  wire       engine_list_bit2,
  input  wire [7:0] engine_list_parent3,
  input  wire       engine_list_bit3,
  input  wire [7:0] engine_list_parent4,
  input  wire       engine_list_bit4,
  input  wire [7:0] engine_list_parent5,
  input  wire       engine_list_bit5,
  input  wire [7:0] engine_list_parent6,
  input  wire       engine_list_bit6,
  input  wire [7:0] engine_list_parent7,
  input  wire       engine_list_bit7
);

  wire        traced_ready;
  wire        assertion;
  reg  [5:0]  traced_places;
  reg         trace_job_taken;
  wire        trace_job_ready;
  reg         backwards_busy;
  reg         backwards_done;
  wire        backwards_ready;
  wire        backwards_moves;
  reg  [5:0]  backwards_place;
  reg         backwards_at_sort;
  reg  [1:0]  trace_filled;
  wire        trace_read_ready;
  wire        trace_stored;
  wire        trace_freed;
  reg         trace_write_bank;
  reg         trace_read_bank;
  reg  [31:0] trace_ram_word;
  reg         trace_out_valid;
  reg         trace_out_last;
  reg         trace_out_at_sort;
  reg         step_back_skid_empty;
  wire        step_back_skid_valid;
  wire        step_back_skid_ready;
  reg         step_back_skid_held_last;
  reg         step_back_skid_held_at_sort;
  reg  [31:0] step_back_skid_held_data;
  wire        step_back_skid_last;
  wire        step_back_skid_at_sort;
  wire [31:0] step_back_skid_data;
  reg         step_back_valid;
  wire        step_back_ready;
  reg         step_back_last;
  reg         step_back_at_sort;
  reg  [31:0] step_back_data;
  reg  [2:0]  slot_of0;
  reg  [2:0]  slot_of1;
  reg  [2:0]  slot_of2;
  reg  [2:0]  slot_of3;
  reg  [2:0]  slot_of4;
  reg  [2:0]  slot_of5;
  reg  [2:0]  slot_of6;
  reg  [2:0]  slot_of7;
  wire        followed_ready;
  reg         order_job_taken;
  wire        order_job_ready;
  wire        input_order_source_ready;
  wire        backwards_busy_term;
  wire        trace_ram_write_enable;
  wire [6:0]  trace_ram_write_address;
  wire [31:0] trace_ram_write_data;
  wire [6:0]  trace_ram_word_address;
  reg  [2:0]  slot_of0_choice;
  reg  [2:0]  slot_of1_choice;
  reg  [2:0]  slot_of2_choice;
  reg  [2:0]  slot_of3_choice;
  reg  [2:0]  slot_of4_choice;
  reg  [2:0]  slot_of5_choice;
  reg  [2:0]  slot_of6_choice;
  reg  [2:0]  slot_of7_choice;
  reg         followed_data_choice;
  reg         followed_data_choice_2;
  reg         followed_data_choice_3;
  reg         followed_data_choice_4;
  reg         followed_data_choice_5;
  reg         followed_data_choice_6;
  reg         followed_data_choice_7;
  reg         followed_data_choice_8;

  harqgen_nr_bch_rx_decoder_tracer_input_order input_order (
    .clk                 (clk),
    .rst                 (rst),
    .late_waiting3_valid (late_waiting3_valid),
    .trace_job_taken     (outer_trace_job_taken),
    .order_job_taken     (order_job_taken),
    .order_job_ready     (order_job_ready),
    .source_valid        (input_order_source_valid),
    .source_ready        (input_order_source_ready),
    .source_data         (input_order_source_data)
  );

  assign assertion = traced_ready || !(engine_list_decision_valid && !engine_list_decision_is_parity);
  assign trace_has_room = traced_ready;
  assign backwards_moves = backwards_ready || !backwards_busy;
  assign trace_job_ready = backwards_moves && backwards_done;
  assign backwards_busy_term = late_waiting3_valid && !outer_trace_job_taken && !trace_job_taken;
  assign traced_ready = !trace_filled[1];
  assign backwards_ready = trace_read_ready && trace_filled[0];
  assign trace_stored = engine_list_decision_valid && !engine_list_decision_is_parity && traced_ready &&
      engine_list_decision_last;
  assign trace_freed = backwards_busy && trace_filled[0] && trace_read_ready && backwards_done;
  assign trace_ram_write_enable = engine_list_decision_valid && !engine_list_decision_is_parity && traced_ready;
  assign trace_ram_write_address = {traced_places, trace_write_bank};
  assign trace_ram_write_data = {((engine_list_parent7[1] ? 3'd1 : 3'd0) | (engine_list_parent7[2] ? 3'd2 : 3'd0) |
      (engine_list_parent7[3] ? 3'd3 : 3'd0) | (engine_list_parent7[4] ? 3'd4 : 3'd0) |
      (engine_list_parent7[5] ? 3'd5 : 3'd0) | (engine_list_parent7[6] ? 3'd6 : 3'd0) |
      (engine_list_parent7[7] ? 3'd7 : 3'd0)),
      ((engine_list_parent6[1] ? 3'd1 : 3'd0) | (engine_list_parent6[2] ? 3'd2 : 3'd0) |
      (engine_list_parent6[3] ? 3'd3 : 3'd0) | (engine_list_parent6[4] ? 3'd4 : 3'd0) |
      (engine_list_parent6[5] ? 3'd5 : 3'd0) | (engine_list_parent6[6] ? 3'd6 : 3'd0) |
      (engine_list_parent6[7] ? 3'd7 : 3'd0)),
      ((engine_list_parent5[1] ? 3'd1 : 3'd0) | (engine_list_parent5[2] ? 3'd2 : 3'd0) |
      (engine_list_parent5[3] ? 3'd3 : 3'd0) | (engine_list_parent5[4] ? 3'd4 : 3'd0) |
      (engine_list_parent5[5] ? 3'd5 : 3'd0) | (engine_list_parent5[6] ? 3'd6 : 3'd0) |
      (engine_list_parent5[7] ? 3'd7 : 3'd0)),
      ((engine_list_parent4[1] ? 3'd1 : 3'd0) | (engine_list_parent4[2] ? 3'd2 : 3'd0) |
      (engine_list_parent4[3] ? 3'd3 : 3'd0) | (engine_list_parent4[4] ? 3'd4 : 3'd0) |
      (engine_list_parent4[5] ? 3'd5 : 3'd0) | (engine_list_parent4[6] ? 3'd6 : 3'd0) |
      (engine_list_parent4[7] ? 3'd7 : 3'd0)),
      ((engine_list_parent3[1] ? 3'd1 : 3'd0) | (engine_list_parent3[2] ? 3'd2 : 3'd0) |
      (engine_list_parent3[3] ? 3'd3 : 3'd0) | (engine_list_parent3[4] ? 3'd4 : 3'd0) |
      (engine_list_parent3[5] ? 3'd5 : 3'd0) | (engine_list_parent3[6] ? 3'd6 : 3'd0) |
      (engine_list_parent3[7] ? 3'd7 : 3'd0)),
      ((engine_list_parent2[1] ? 3'd1 : 3'd0) | (engine_list_parent2[2] ? 3'd2 : 3'd0) |
      (engine_list_parent2[3] ? 3'd3 : 3'd0) | (engine_list_parent2[4] ? 3'd4 : 3'd0) |
      (engine_list_parent2[5] ? 3'd5 : 3'd0) | (engine_list_parent2[6] ? 3'd6 : 3'd0) |
      (engine_list_parent2[7] ? 3'd7 : 3'd0)),
      ((engine_list_parent1[1] ? 3'd1 : 3'd0) | (engine_list_parent1[2] ? 3'd2 : 3'd0) |
      (engine_list_parent1[3] ? 3'd3 : 3'd0) | (engine_list_parent1[4] ? 3'd4 : 3'd0) |
      (engine_list_parent1[5] ? 3'd5 : 3'd0) | (engine_list_parent1[6] ? 3'd6 : 3'd0) |
      (engine_list_parent1[7] ? 3'd7 : 3'd0)),
      ((engine_list_parent0[1] ? 3'd1 : 3'd0) | (engine_list_parent0[2] ? 3'd2 : 3'd0) |
      (engine_list_parent0[3] ? 3'd3 : 3'd0) | (engine_list_parent0[4] ? 3'd4 : 3'd0) |
      (engine_list_parent0[5] ? 3'd5 : 3'd0) | (engine_list_parent0[6] ? 3'd6 : 3'd0) |
      (engine_list_parent0[7] ? 3'd7 : 3'd0)), engine_list_bit7, engine_list_bit6, engine_list_bit5, engine_list_bit4,
      engine_list_bit3, engine_list_bit2, engine_list_bit1, engine_list_bit0};
  assign trace_ram_word_address = {backwards_place, trace_read_bank};
  assign trace_read_ready = step_back_skid_empty;
  assign step_back_skid_valid = trace_out_valid || !step_back_skid_empty;
  assign step_back_skid_last = step_back_skid_empty ? trace_out_last : step_back_skid_held_last;
  assign step_back_skid_at_sort = step_back_skid_empty ? trace_out_at_sort : step_back_skid_held_at_sort;
  assign step_back_skid_data = step_back_skid_empty ? trace_ram_word : step_back_skid_held_data;
  assign step_back_skid_ready = step_back_ready || !step_back_valid;

  always @(*) begin
    case (slot_of0)
      3'd0: slot_of0_choice = step_back_data[10:8];
      3'd1: slot_of0_choice = step_back_data[13:11];
      3'd2: slot_of0_choice = step_back_data[16:14];
      3'd3: slot_of0_choice = step_back_data[19:17];
      3'd4: slot_of0_choice = step_back_data[22:20];
      3'd5: slot_of0_choice = step_back_data[25:23];
      3'd6: slot_of0_choice = step_back_data[28:26];
      default: slot_of0_choice = step_back_data[31:29];
    endcase
  end

  always @(*) begin
    case (slot_of1)
      3'd0: slot_of1_choice = step_back_data[10:8];
      3'd1: slot_of1_choice = step_back_data[13:11];
      3'd2: slot_of1_choice = step_back_data[16:14];
      3'd3: slot_of1_choice = step_back_data[19:17];
      3'd4: slot_of1_choice = step_back_data[22:20];
      3'd5: slot_of1_choice = step_back_data[25:23];
      3'd6: slot_of1_choice = step_back_data[28:26];
      default: slot_of1_choice = step_back_data[31:29];
    endcase
  end

  always @(*) begin
    case (slot_of2)
      3'd0: slot_of2_choice = step_back_data[10:8];
      3'd1: slot_of2_choice = step_back_data[13:11];
      3'd2: slot_of2_choice = step_back_data[16:14];
      3'd3: slot_of2_choice = step_back_data[19:17];
      3'd4: slot_of2_choice = step_back_data[22:20];
      3'd5: slot_of2_choice = step_back_data[25:23];
      3'd6: slot_of2_choice = step_back_data[28:26];
      default: slot_of2_choice = step_back_data[31:29];
    endcase
  end

  always @(*) begin
    case (slot_of3)
      3'd0: slot_of3_choice = step_back_data[10:8];
      3'd1: slot_of3_choice = step_back_data[13:11];
      3'd2: slot_of3_choice = step_back_data[16:14];
      3'd3: slot_of3_choice = step_back_data[19:17];
      3'd4: slot_of3_choice = step_back_data[22:20];
      3'd5: slot_of3_choice = step_back_data[25:23];
      3'd6: slot_of3_choice = step_back_data[28:26];
      default: slot_of3_choice = step_back_data[31:29];
    endcase
  end

  always @(*) begin
    case (slot_of4)
      3'd0: slot_of4_choice = step_back_data[10:8];
      3'd1: slot_of4_choice = step_back_data[13:11];
      3'd2: slot_of4_choice = step_back_data[16:14];
      3'd3: slot_of4_choice = step_back_data[19:17];
      3'd4: slot_of4_choice = step_back_data[22:20];
      3'd5: slot_of4_choice = step_back_data[25:23];
      3'd6: slot_of4_choice = step_back_data[28:26];
      default: slot_of4_choice = step_back_data[31:29];
    endcase
  end

  always @(*) begin
    case (slot_of5)
      3'd0: slot_of5_choice = step_back_data[10:8];
      3'd1: slot_of5_choice = step_back_data[13:11];
      3'd2: slot_of5_choice = step_back_data[16:14];
      3'd3: slot_of5_choice = step_back_data[19:17];
      3'd4: slot_of5_choice = step_back_data[22:20];
      3'd5: slot_of5_choice = step_back_data[25:23];
      3'd6: slot_of5_choice = step_back_data[28:26];
      default: slot_of5_choice = step_back_data[31:29];
    endcase
  end

  always @(*) begin
    case (slot_of6)
      3'd0: slot_of6_choice = step_back_data[10:8];
      3'd1: slot_of6_choice = step_back_data[13:11];
      3'd2: slot_of6_choice = step_back_data[16:14];
      3'd3: slot_of6_choice = step_back_data[19:17];
      3'd4: slot_of6_choice = step_back_data[22:20];
      3'd5: slot_of6_choice = step_back_data[25:23];
      3'd6: slot_of6_choice = step_back_data[28:26];
      default: slot_of6_choice = step_back_data[31:29];
    endcase
  end

  always @(*) begin
    case (slot_of7)
      3'd0: slot_of7_choice = step_back_data[10:8];
      3'd1: slot_of7_choice = step_back_data[13:11];
      3'd2: slot_of7_choice = step_back_data[16:14];
      3'd3: slot_of7_choice = step_back_data[19:17];
      3'd4: slot_of7_choice = step_back_data[22:20];
      3'd5: slot_of7_choice = step_back_data[25:23];
      3'd6: slot_of7_choice = step_back_data[28:26];
      default: slot_of7_choice = step_back_data[31:29];
    endcase
  end

  assign step_back_ready = followed_ready || !followed_valid;

  always @(*) begin
    case (slot_of0)
      3'd0: followed_data_choice = step_back_data[0];
      3'd1: followed_data_choice = step_back_data[1];
      3'd2: followed_data_choice = step_back_data[2];
      3'd3: followed_data_choice = step_back_data[3];
      3'd4: followed_data_choice = step_back_data[4];
      3'd5: followed_data_choice = step_back_data[5];
      3'd6: followed_data_choice = step_back_data[6];
      default: followed_data_choice = step_back_data[7];
    endcase
  end

  always @(*) begin
    case (slot_of1)
      3'd0: followed_data_choice_2 = step_back_data[0];
      3'd1: followed_data_choice_2 = step_back_data[1];
      3'd2: followed_data_choice_2 = step_back_data[2];
      3'd3: followed_data_choice_2 = step_back_data[3];
      3'd4: followed_data_choice_2 = step_back_data[4];
      3'd5: followed_data_choice_2 = step_back_data[5];
      3'd6: followed_data_choice_2 = step_back_data[6];
      default: followed_data_choice_2 = step_back_data[7];
    endcase
  end

  always @(*) begin
    case (slot_of2)
      3'd0: followed_data_choice_3 = step_back_data[0];
      3'd1: followed_data_choice_3 = step_back_data[1];
      3'd2: followed_data_choice_3 = step_back_data[2];
      3'd3: followed_data_choice_3 = step_back_data[3];
      3'd4: followed_data_choice_3 = step_back_data[4];
      3'd5: followed_data_choice_3 = step_back_data[5];
      3'd6: followed_data_choice_3 = step_back_data[6];
      default: followed_data_choice_3 = step_back_data[7];
    endcase
  end

  always @(*) begin
    case (slot_of3)
      3'd0: followed_data_choice_4 = step_back_data[0];
      3'd1: followed_data_choice_4 = step_back_data[1];
      3'd2: followed_data_choice_4 = step_back_data[2];
      3'd3: followed_data_choice_4 = step_back_data[3];
      3'd4: followed_data_choice_4 = step_back_data[4];
      3'd5: followed_data_choice_4 = step_back_data[5];
      3'd6: followed_data_choice_4 = step_back_data[6];
      default: followed_data_choice_4 = step_back_data[7];
    endcase
  end

  always @(*) begin
    case (slot_of4)
      3'd0: followed_data_choice_5 = step_back_data[0];
      3'd1: followed_data_choice_5 = step_back_data[1];
      3'd2: followed_data_choice_5 = step_back_data[2];
      3'd3: followed_data_choice_5 = step_back_data[3];
      3'd4: followed_data_choice_5 = step_back_data[4];
      3'd5: followed_data_choice_5 = step_back_data[5];
      3'd6: followed_data_choice_5 = step_back_data[6];
      default: followed_data_choice_5 = step_back_data[7];
    endcase
  end

  always @(*) begin
    case (slot_of5)
      3'd0: followed_data_choice_6 = step_back_data[0];
      3'd1: followed_data_choice_6 = step_back_data[1];
      3'd2: followed_data_choice_6 = step_back_data[2];
      3'd3: followed_data_choice_6 = step_back_data[3];
      3'd4: followed_data_choice_6 = step_back_data[4];
      3'd5: followed_data_choice_6 = step_back_data[5];
      3'd6: followed_data_choice_6 = step_back_data[6];
      default: followed_data_choice_6 = step_back_data[7];
    endcase
  end

  always @(*) begin
    case (slot_of6)
      3'd0: followed_data_choice_7 = step_back_data[0];
      3'd1: followed_data_choice_7 = step_back_data[1];
      3'd2: followed_data_choice_7 = step_back_data[2];
      3'd3: followed_data_choice_7 = step_back_data[3];
      3'd4: followed_data_choice_7 = step_back_data[4];
      3'd5: followed_data_choice_7 = step_back_data[5];
      3'd6: followed_data_choice_7 = step_back_data[6];
      default: followed_data_choice_7 = step_back_data[7];
    endcase
  end

  always @(*) begin
    case (slot_of7)
      3'd0: followed_data_choice_8 = step_back_data[0];
      3'd1: followed_data_choice_8 = step_back_data[1];
      3'd2: followed_data_choice_8 = step_back_data[2];
      3'd3: followed_data_choice_8 = step_back_data[3];
      3'd4: followed_data_choice_8 = step_back_data[4];
      3'd5: followed_data_choice_8 = step_back_data[5];
      3'd6: followed_data_choice_8 = step_back_data[6];
      default: followed_data_choice_8 = step_back_data[7];
    endcase
  end

  assign outer_trace_job_ready = (trace_job_taken || trace_job_ready) && (order_job_taken || order_job_ready);
  assign followed_ready = ordered_ready && input_order_source_valid;
  assign input_order_source_ready = ordered_ready && followed_valid;

  always @(posedge clk) begin
    if (rst) begin
      traced_places <= 6'd0;
      trace_job_taken <= 1'b0;
      backwards_busy <= 1'b0;
      backwards_done <= 1'b1;
      trace_filled <= 2'd0;
      trace_write_bank <= 1'b0;
      trace_read_bank <= 1'b0;
      trace_out_valid <= 1'b0;
      step_back_skid_empty <= 1'b1;
      step_back_valid <= 1'b0;
      slot_of0 <= 3'd0;
      slot_of1 <= 3'd1;
      slot_of2 <= 3'd2;
      slot_of3 <= 3'd3;
      slot_of4 <= 3'd4;
      slot_of5 <= 3'd5;
      slot_of6 <= 3'd6;
      slot_of7 <= 3'd7;
      followed_valid <= 1'b0;
      order_job_taken <= 1'b0;
    end else begin
      if (engine_list_decision_valid && !engine_list_decision_is_parity && traced_ready) begin
        traced_places <= !engine_list_decision_last ? (traced_places + 6'd1) : 6'd0;
      end
      trace_job_taken <= late_waiting3_valid && !outer_trace_job_taken && (trace_job_taken || trace_job_ready) &&
          !outer_trace_job_ready;
      if (backwards_moves) begin
        if (backwards_done) begin
          backwards_busy <= backwards_busy_term;
          backwards_done <= !backwards_busy_term;
        end else begin
          backwards_done <= backwards_place == 6'd1;
        end
      end
      if (trace_stored && !trace_freed) begin
        trace_filled <= {trace_filled[0], 1'b1};
      end else if (trace_freed && !trace_stored) begin
        trace_filled <= {1'b0, trace_filled[1]};
      end
      if (trace_stored) trace_write_bank <= !trace_write_bank;
      if (trace_freed) trace_read_bank <= !trace_read_bank;
      if (trace_read_ready) trace_out_valid <= backwards_busy && trace_filled[0];
      step_back_skid_empty <= step_back_skid_ready || !step_back_skid_valid;
      if (step_back_skid_ready) step_back_valid <= step_back_skid_valid;
      if (step_back_valid && step_back_ready) slot_of0 <= step_back_last ? 3'd0 : slot_of0_choice;
      if (step_back_valid && step_back_ready) slot_of1 <= step_back_last ? 3'd1 : slot_of1_choice;
      if (step_back_valid && step_back_ready) slot_of2 <= step_back_last ? 3'd2 : slot_of2_choice;
      if (step_back_valid && step_back_ready) slot_of3 <= step_back_last ? 3'd3 : slot_of3_choice;
      if (step_back_valid && step_back_ready) slot_of4 <= step_back_last ? 3'd4 : slot_of4_choice;
      if (step_back_valid && step_back_ready) slot_of5 <= step_back_last ? 3'd5 : slot_of5_choice;
      if (step_back_valid && step_back_ready) slot_of6 <= step_back_last ? 3'd6 : slot_of6_choice;
      if (step_back_valid && step_back_ready) slot_of7 <= step_back_last ? 3'd7 : slot_of7_choice;
      if (step_back_ready) followed_valid <= step_back_valid && !step_back_at_sort;
      order_job_taken <= late_waiting3_valid && !outer_trace_job_taken && (order_job_taken || order_job_ready) &&
          !outer_trace_job_ready;
    end
  end

  always @(posedge clk) begin
    if (backwards_moves) begin
      if (backwards_done) begin
        backwards_place <= 6'd56;
        backwards_at_sort <= 1'b1;
      end else begin
        backwards_place <= backwards_place - 6'd1;
        backwards_at_sort <= 1'b0;
      end
    end
    if (trace_read_ready) begin
      trace_out_last <= backwards_done;
      trace_out_at_sort <= backwards_at_sort;
    end
    if (step_back_skid_empty) begin
      step_back_skid_held_last <= trace_out_last;
      step_back_skid_held_at_sort <= trace_out_at_sort;
      step_back_skid_held_data <= trace_ram_word;
    end
    if (step_back_skid_ready) begin
      step_back_last <= step_back_skid_last;
      step_back_at_sort <= step_back_skid_at_sort;
      step_back_data <= step_back_skid_data;
    end
    if (step_back_ready) begin
      followed_last <= step_back_last;
      followed_data <= {followed_data_choice_8, followed_data_choice_7, followed_data_choice_6, followed_data_choice_5,
          followed_data_choice_4, followed_data_choice_3, followed_data_choice_2, followed_data_choice};
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] trace_ram [0:113];

  always @(posedge clk) begin
    if (trace_ram_write_enable) trace_ram[trace_ram_write_address] <= trace_ram_write_data;
  end

  always @(posedge clk) begin
    if (trace_read_ready) trace_ram_word <= trace_ram[trace_ram_word_address];
  end

  wire [8:0] unused_bits = {assertion, engine_list_parent7[0], engine_list_parent6[0], engine_list_parent5[0],
      engine_list_parent4[0], engine_list_parent3[0], engine_list_parent2[0], engine_list_parent1[0],
      engine_list_parent0[0]};

  `ifdef HARQGEN_ASSERTIONS
  always @(posedge clk) if (!rst && !assertion) begin
    $display("assertion failed at PathTracer.java:29: 'traced' never has to wait");
    $stop;
  end
  `endif
  `ifdef HARQGEN_PROVE
  always @(*) if (!rst) assert (assertion);
  `endif
endmodule

// Lists the bits in the order of the input interleaver.
// Described in InputOrder.java.
module harqgen_nr_bch_rx_decoder_tracer_input_order (
  input  wire       clk,
  input  wire       rst,
  // late_waiting3_*
  input  wire       late_waiting3_valid,
  // trace_job_*
  input  wire       trace_job_taken,
  // order_job_*
  input  wire       order_job_taken,
  output wire       order_job_ready,
  // source_*
  output reg        source_valid,
  input  wire       source_ready,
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
  reg        fetched_valid;
  reg  [7:0] fetched_entry;
  reg        added_valid;
  reg  [8:0] added_source;
  reg        source_skid_empty;
  wire       source_skid_valid;
  wire       source_skid_ready;
  reg  [5:0] source_skid_held_data;
  wire [5:0] source_skid_data;
  wire       entries_busy_term;

  assign entries_moves = entries_ready || !entries_busy;
  assign order_job_ready = entries_moves && entries_done;
  assign entries_busy_term = late_waiting3_valid && !trace_job_taken && !order_job_taken;
  assign entries_ready = source_skid_empty;
  assign source_skid_valid = (added_valid && added_source[8]) || !source_skid_empty;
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
          entries_busy <= entries_busy_term;
          entries_done <= !entries_busy_term;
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
    if (entries_ready) fetched_entry <= below_k;
    if (entries_ready) added_source <= {1'b0, fetched_entry} + 9'd56;
    if (source_skid_empty) source_skid_held_data <= added_source[5:0];
    if (source_skid_ready) source_data <= source_skid_data;
  end

  reg [7:0] order [0:163];

  initial begin
    order[0] = 8'd255;
    order[1] = 8'd254;
    order[2] = 8'd253;
    order[3] = 8'd252;
    order[4] = 8'd251;
    order[5] = 8'd250;
    order[6] = 8'd249;
    order[7] = 8'd248;
    order[8] = 8'd247;
    order[9] = 8'd246;
    order[10] = 8'd245;
    order[11] = 8'd244;
    order[12] = 8'd243;
    order[13] = 8'd242;
    order[14] = 8'd241;
    order[15] = 8'd240;
    order[16] = 8'd239;
    order[17] = 8'd133;
    order[18] = 8'd238;
    order[19] = 8'd132;
    order[20] = 8'd237;
    order[21] = 8'd131;
    order[22] = 8'd236;
    order[23] = 8'd130;
    order[24] = 8'd110;
    order[25] = 8'd105;
    order[26] = 8'd235;
    order[27] = 8'd229;
    order[28] = 8'd178;
    order[29] = 8'd172;
    order[30] = 8'd167;
    order[31] = 8'd140;
    order[32] = 8'd129;
    order[33] = 8'd115;
    order[34] = 8'd109;
    order[35] = 8'd104;
    order[36] = 8'd234;
    order[37] = 8'd228;
    order[38] = 8'd223;
    order[39] = 8'd217;
    order[40] = 8'd209;
    order[41] = 8'd195;
    order[42] = 8'd192;
    order[43] = 8'd189;
    order[44] = 8'd177;
    order[45] = 8'd171;
    order[46] = 8'd166;
    order[47] = 8'd156;
    order[48] = 8'd139;
    order[49] = 8'd136;
    order[50] = 8'd128;
    order[51] = 8'd125;
    order[52] = 8'd122;
    order[53] = 8'd114;
    order[54] = 8'd108;
    order[55] = 8'd103;
    order[56] = 8'd98;
    order[57] = 8'd233;
    order[58] = 8'd227;
    order[59] = 8'd225;
    order[60] = 8'd222;
    order[61] = 8'd220;
    order[62] = 8'd216;
    order[63] = 8'd213;
    order[64] = 8'd208;
    order[65] = 8'd206;
    order[66] = 8'd204;
    order[67] = 8'd201;
    order[68] = 8'd199;
    order[69] = 8'd197;
    order[70] = 8'd194;
    order[71] = 8'd191;
    order[72] = 8'd188;
    order[73] = 8'd186;
    order[74] = 8'd184;
    order[75] = 8'd182;
    order[76] = 8'd176;
    order[77] = 8'd170;
    order[78] = 8'd165;
    order[79] = 8'd160;
    order[80] = 8'd155;
    order[81] = 8'd152;
    order[82] = 8'd149;
    order[83] = 8'd147;
    order[84] = 8'd144;
    order[85] = 8'd138;
    order[86] = 8'd135;
    order[87] = 8'd127;
    order[88] = 8'd124;
    order[89] = 8'd121;
    order[90] = 8'd119;
    order[91] = 8'd113;
    order[92] = 8'd107;
    order[93] = 8'd102;
    order[94] = 8'd100;
    order[95] = 8'd97;
    order[96] = 8'd95;
    order[97] = 8'd93;
    order[98] = 8'd232;
    order[99] = 8'd231;
    order[100] = 8'd230;
    order[101] = 8'd226;
    order[102] = 8'd224;
    order[103] = 8'd221;
    order[104] = 8'd219;
    order[105] = 8'd218;
    order[106] = 8'd215;
    order[107] = 8'd214;
    order[108] = 8'd212;
    order[109] = 8'd211;
    order[110] = 8'd210;
    order[111] = 8'd207;
    order[112] = 8'd205;
    order[113] = 8'd203;
    order[114] = 8'd202;
    order[115] = 8'd200;
    order[116] = 8'd198;
    order[117] = 8'd196;
    order[118] = 8'd193;
    order[119] = 8'd190;
    order[120] = 8'd187;
    order[121] = 8'd185;
    order[122] = 8'd183;
    order[123] = 8'd181;
    order[124] = 8'd180;
    order[125] = 8'd179;
    order[126] = 8'd175;
    order[127] = 8'd174;
    order[128] = 8'd173;
    order[129] = 8'd169;
    order[130] = 8'd168;
    order[131] = 8'd164;
    order[132] = 8'd163;
    order[133] = 8'd162;
    order[134] = 8'd161;
    order[135] = 8'd159;
    order[136] = 8'd158;
    order[137] = 8'd157;
    order[138] = 8'd154;
    order[139] = 8'd153;
    order[140] = 8'd151;
    order[141] = 8'd150;
    order[142] = 8'd148;
    order[143] = 8'd146;
    order[144] = 8'd145;
    order[145] = 8'd143;
    order[146] = 8'd142;
    order[147] = 8'd141;
    order[148] = 8'd137;
    order[149] = 8'd134;
    order[150] = 8'd126;
    order[151] = 8'd123;
    order[152] = 8'd120;
    order[153] = 8'd118;
    order[154] = 8'd117;
    order[155] = 8'd116;
    order[156] = 8'd112;
    order[157] = 8'd111;
    order[158] = 8'd106;
    order[159] = 8'd101;
    order[160] = 8'd99;
    order[161] = 8'd96;
    order[162] = 8'd94;
    order[163] = 8'd92;
  end

  always @(posedge clk) begin
    if (entries_ready) below_k <= order[entries_entry];
  end

  wire [1:0] unused_bits = added_source[7:6];
endmodule

// Gives the best path whose CRC holds.
// Described in PathPicker.java, BlockSlots.java, CrcRegister.java.
module harqgen_nr_bch_rx_decoder_picker (
  input  wire       clk,
  input  wire       rst,
  // pick_waiting_*
  input  wire       pick_waiting_valid,
  output wire       pick_waiting_ready,
  input  wire [9:0] pick_waiting_cell,
  input  wire [1:0] pick_waiting_lmax,
  // tracer_followed_*
  input  wire       tracer_followed_valid,
  input  wire       tracer_followed_last,
  input  wire [7:0] tracer_followed_data,
  // tracer_input_order_source_*
  input  wire       tracer_input_order_source_valid,
  input  wire [5:0] tracer_input_order_source_data,
  // tracer_ordered_*
  output wire       tracer_ordered_ready,
  // picked_*
  output reg        picked_valid,
  input  wire       picked_ready,
  output reg  [9:0] picked_cell,
  output reg  [1:0] picked_lmax,
  output reg        picked_last,
  output reg        picked_in_message,
  output reg        picked_ends_message,
  output reg        picked_data,
  output reg        picked_passed
);

  reg         gives;
  wire        gives_is_final;
  wire        gives_ready;
  reg         slots_busy;
  reg         slots_done;
  wire        slots_ready;
  wire        slots_moves;
  reg  [9:0]  slots_job_cell;
  reg  [1:0]  slots_job_lmax;
  reg         slots_job_gives;
  reg  [5:0]  slots_slot;
  reg  [5:0]  slots_later;
  reg         slots_past_message;
  reg         slot_valid;
  wire        slot_ready;
  reg  [9:0]  slot_cell;
  reg  [1:0]  slot_lmax;
  reg         slot_last;
  reg         slot_gives;
  reg  [5:0]  slot_address;
  reg         slot_in_message;
  reg         slot_ends_message;
  reg         slot_in_crc;
  reg  [1:0]  paths_filled;
  wire        paths_read_ready;
  wire        paths_stored;
  wire        paths_freed;
  reg         paths_write_bank;
  reg         paths_read_bank;
  reg  [7:0]  paths_ram_word;
  reg         paths_out_valid;
  reg  [9:0]  paths_out_cell;
  reg  [1:0]  paths_out_lmax;
  reg         paths_out_last;
  reg         paths_out_gives;
  reg         paths_out_in_message;
  reg         paths_out_ends_message;
  reg         paths_out_in_crc;
  reg         paths_out_ends_pass;
  reg         read_skid_empty;
  wire        read_skid_valid;
  wire        read_skid_ready;
  reg  [9:0]  read_skid_held_cell;
  reg  [1:0]  read_skid_held_lmax;
  reg         read_skid_held_last;
  reg         read_skid_held_gives;
  reg         read_skid_held_in_message;
  reg         read_skid_held_ends_message;
  reg         read_skid_held_in_crc;
  reg         read_skid_held_ends_pass;
  reg  [7:0]  read_skid_held_data;
  wire [9:0]  read_skid_cell;
  wire [1:0]  read_skid_lmax;
  wire        read_skid_last;
  wire        read_skid_gives;
  wire        read_skid_in_message;
  wire        read_skid_ends_message;
  wire        read_skid_in_crc;
  wire        read_skid_ends_pass;
  wire [7:0]  read_skid_data;
  reg         read_valid;
  wire        read_ready;
  reg  [9:0]  read_cell;
  reg  [1:0]  read_lmax;
  reg         read_last;
  reg         read_gives;
  reg         read_in_message;
  reg         read_ends_message;
  reg         read_in_crc;
  reg         read_ends_pass;
  reg  [7:0]  read_data;
  reg  [23:0] remainder0;
  reg  [23:0] remainder1;
  reg  [23:0] remainder2;
  reg  [23:0] remainder3;
  reg  [23:0] remainder4;
  reg  [23:0] remainder5;
  reg  [23:0] remainder6;
  reg  [23:0] remainder7;
  reg  [7:0]  failed;
  reg         picked_skid_empty;
  wire        picked_skid_valid;
  wire        picked_skid_ready;
  reg  [9:0]  picked_skid_held_cell;
  reg  [1:0]  picked_skid_held_lmax;
  reg         picked_skid_held_last;
  reg         picked_skid_held_in_message;
  reg         picked_skid_held_ends_message;
  reg         picked_skid_held_data;
  reg         picked_skid_held_passed;
  wire [9:0]  picked_skid_cell;
  wire [1:0]  picked_skid_lmax;
  wire        picked_skid_last;
  wire        picked_skid_in_message;
  wire        picked_skid_ends_message;
  wire        picked_skid_data;
  wire        picked_skid_passed;
  wire        paths_ram_write_enable;
  wire [6:0]  paths_ram_write_address;
  wire [6:0]  paths_ram_word_address;
  wire        picked_skid_held_data_term;

  assign gives_is_final = gives;
  assign pick_waiting_ready = gives_ready && gives_is_final;
  assign slots_moves = slots_ready || !slots_busy;
  assign gives_ready = slots_moves && slots_done;
  assign slots_ready = slot_ready || !slot_valid;
  assign tracer_ordered_ready = !paths_filled[1];
  assign slot_ready = paths_read_ready && paths_filled[0];
  assign paths_stored = tracer_followed_valid && tracer_input_order_source_valid && tracer_ordered_ready &&
      tracer_followed_last;
  assign paths_freed = slot_valid && paths_filled[0] && paths_read_ready && slot_last && slot_gives;
  assign paths_ram_write_enable = tracer_followed_valid && tracer_input_order_source_valid && tracer_ordered_ready;
  assign paths_ram_write_address = {tracer_input_order_source_data, paths_write_bank};
  assign paths_ram_word_address = {slot_address, paths_read_bank};
  assign paths_read_ready = read_skid_empty;
  assign read_skid_valid = paths_out_valid || !read_skid_empty;
  assign read_skid_cell = read_skid_empty ? paths_out_cell : read_skid_held_cell;
  assign read_skid_lmax = read_skid_empty ? paths_out_lmax : read_skid_held_lmax;
  assign read_skid_last = read_skid_empty ? paths_out_last : read_skid_held_last;
  assign read_skid_gives = read_skid_empty ? paths_out_gives : read_skid_held_gives;
  assign read_skid_in_message = read_skid_empty ? paths_out_in_message : read_skid_held_in_message;
  assign read_skid_ends_message = read_skid_empty ? paths_out_ends_message : read_skid_held_ends_message;
  assign read_skid_in_crc = read_skid_empty ? paths_out_in_crc : read_skid_held_in_crc;
  assign read_skid_ends_pass = read_skid_empty ? paths_out_ends_pass : read_skid_held_ends_pass;
  assign read_skid_data = read_skid_empty ? paths_ram_word : read_skid_held_data;
  assign read_skid_ready = read_ready || !read_valid;
  assign read_ready = picked_skid_empty;
  assign picked_skid_valid = (read_valid && read_gives) || !picked_skid_empty;
  assign picked_skid_held_data_term = failed[0] ?
      (failed[1] ? (failed[2] ? (failed[3] ? (failed[4] ?
      (failed[5] ? (failed[6] ? (failed[7] ? read_data[0] : read_data[7]) : read_data[6]) : read_data[5]) :
      read_data[4]) : read_data[3]) : read_data[2]) : read_data[1]) : read_data[0];
  assign picked_skid_cell = picked_skid_empty ? read_cell : picked_skid_held_cell;
  assign picked_skid_lmax = picked_skid_empty ? read_lmax : picked_skid_held_lmax;
  assign picked_skid_last = picked_skid_empty ? read_last : picked_skid_held_last;
  assign picked_skid_in_message = picked_skid_empty ? read_in_message : picked_skid_held_in_message;
  assign picked_skid_ends_message = picked_skid_empty ? read_ends_message : picked_skid_held_ends_message;
  assign picked_skid_data = picked_skid_empty ? picked_skid_held_data_term : picked_skid_held_data;
  assign picked_skid_passed = picked_skid_empty ? (~failed != 8'd0) : picked_skid_held_passed;
  assign picked_skid_ready = picked_ready || !picked_valid;

  always @(posedge clk) begin
    if (rst) begin
      gives <= 1'b0;
      slots_busy <= 1'b0;
      slots_done <= 1'b1;
      slot_valid <= 1'b0;
      paths_filled <= 2'd0;
      paths_write_bank <= 1'b0;
      paths_read_bank <= 1'b0;
      paths_out_valid <= 1'b0;
      read_skid_empty <= 1'b1;
      read_valid <= 1'b0;
      remainder0 <= 24'h0;
      remainder1 <= 24'h0;
      remainder2 <= 24'h0;
      remainder3 <= 24'h0;
      remainder4 <= 24'h0;
      remainder5 <= 24'h0;
      remainder6 <= 24'h0;
      remainder7 <= 24'h0;
      failed <= 8'd0;
      picked_skid_empty <= 1'b1;
      picked_valid <= 1'b0;
    end else begin
      if (pick_waiting_valid && gives_ready) gives <= !gives_is_final && !gives;
      if (slots_moves) begin
        if (slots_done) begin
          slots_busy <= pick_waiting_valid;
          slots_done <= !pick_waiting_valid;
        end else begin
          slots_done <= slots_later == 6'd1;
        end
      end
      if (slots_ready) slot_valid <= slots_busy;
      if (paths_stored && !paths_freed) begin
        paths_filled <= {paths_filled[0], 1'b1};
      end else if (paths_freed && !paths_stored) begin
        paths_filled <= {1'b0, paths_filled[1]};
      end
      if (paths_stored) paths_write_bank <= !paths_write_bank;
      if (paths_freed) paths_read_bank <= !paths_read_bank;
      if (paths_read_ready) paths_out_valid <= slot_valid && paths_filled[0];
      read_skid_empty <= read_skid_ready || !read_skid_valid;
      if (read_skid_ready) read_valid <= read_skid_valid;
      if (read_valid && read_ready) begin
        remainder0 <= read_ends_pass ? 24'h0 :
            ({remainder0[22:0], 1'b0} ^ ((remainder0[23] ^ read_data[0]) ? 24'hb2b117 : 24'h0));
      end
      if (read_valid && read_ready) begin
        remainder1 <= read_ends_pass ? 24'h0 :
            ({remainder1[22:0], 1'b0} ^ ((remainder1[23] ^ read_data[1]) ? 24'hb2b117 : 24'h0));
      end
      if (read_valid && read_ready) begin
        remainder2 <= read_ends_pass ? 24'h0 :
            ({remainder2[22:0], 1'b0} ^ ((remainder2[23] ^ read_data[2]) ? 24'hb2b117 : 24'h0));
      end
      if (read_valid && read_ready) begin
        remainder3 <= read_ends_pass ? 24'h0 :
            ({remainder3[22:0], 1'b0} ^ ((remainder3[23] ^ read_data[3]) ? 24'hb2b117 : 24'h0));
      end
      if (read_valid && read_ready) begin
        remainder4 <= read_ends_pass ? 24'h0 :
            ({remainder4[22:0], 1'b0} ^ ((remainder4[23] ^ read_data[4]) ? 24'hb2b117 : 24'h0));
      end
      if (read_valid && read_ready) begin
        remainder5 <= read_ends_pass ? 24'h0 :
            ({remainder5[22:0], 1'b0} ^ ((remainder5[23] ^ read_data[5]) ? 24'hb2b117 : 24'h0));
      end
      if (read_valid && read_ready) begin
        remainder6 <= read_ends_pass ? 24'h0 :
            ({remainder6[22:0], 1'b0} ^ ((remainder6[23] ^ read_data[6]) ? 24'hb2b117 : 24'h0));
      end
      if (read_valid && read_ready) begin
        remainder7 <= read_ends_pass ? 24'h0 :
            ({remainder7[22:0], 1'b0} ^ ((remainder7[23] ^ read_data[7]) ? 24'hb2b117 : 24'h0));
      end
      if (read_valid && read_ready) begin
        failed <= !read_last ? (failed | (read_in_crc ?
            {(remainder7[23] ^ read_data[7]), (remainder6[23] ^ read_data[6]), (remainder5[23] ^ read_data[5]),
            (remainder4[23] ^ read_data[4]), (remainder3[23] ^ read_data[3]), (remainder2[23] ^ read_data[2]),
            (remainder1[23] ^ read_data[1]), (remainder0[23] ^ read_data[0])} : 8'd0)) : 8'd0;
      end
      picked_skid_empty <= picked_skid_ready || !picked_skid_valid;
      if (picked_skid_ready) picked_valid <= picked_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (gives_ready) begin
      slots_job_cell <= pick_waiting_cell;
      slots_job_lmax <= pick_waiting_lmax;
      slots_job_gives <= gives;
    end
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
      slot_cell <= slots_job_cell;
      slot_lmax <= slots_job_lmax;
      slot_last <= slots_done;
      slot_gives <= slots_job_gives;
      slot_address <= slots_slot;
      slot_in_message <= !slots_past_message;
      slot_ends_message <= slots_slot == 6'd31;
      slot_in_crc <= slots_later < 6'd24;
    end
    if (paths_read_ready) begin
      paths_out_cell <= slot_cell;
      paths_out_lmax <= slot_lmax;
      paths_out_last <= slot_last && slot_gives;
      paths_out_gives <= slot_gives;
      paths_out_in_message <= slot_in_message;
      paths_out_ends_message <= slot_ends_message;
      paths_out_in_crc <= slot_in_crc;
      paths_out_ends_pass <= slot_last;
    end
    if (read_skid_empty) begin
      read_skid_held_cell <= paths_out_cell;
      read_skid_held_lmax <= paths_out_lmax;
      read_skid_held_last <= paths_out_last;
      read_skid_held_gives <= paths_out_gives;
      read_skid_held_in_message <= paths_out_in_message;
      read_skid_held_ends_message <= paths_out_ends_message;
      read_skid_held_in_crc <= paths_out_in_crc;
      read_skid_held_ends_pass <= paths_out_ends_pass;
      read_skid_held_data <= paths_ram_word;
    end
    if (read_skid_ready) begin
      read_cell <= read_skid_cell;
      read_lmax <= read_skid_lmax;
      read_last <= read_skid_last;
      read_gives <= read_skid_gives;
      read_in_message <= read_skid_in_message;
      read_ends_message <= read_skid_ends_message;
      read_in_crc <= read_skid_in_crc;
      read_ends_pass <= read_skid_ends_pass;
      read_data <= read_skid_data;
    end
    if (picked_skid_empty) begin
      picked_skid_held_cell <= read_cell;
      picked_skid_held_lmax <= read_lmax;
      picked_skid_held_last <= read_last;
      picked_skid_held_in_message <= read_in_message;
      picked_skid_held_ends_message <= read_ends_message;
      picked_skid_held_data <= picked_skid_held_data_term;
      picked_skid_held_passed <= ~failed != 8'd0;
    end
    if (picked_skid_ready) begin
      picked_cell <= picked_skid_cell;
      picked_lmax <= picked_skid_lmax;
      picked_last <= picked_skid_last;
      picked_in_message <= picked_skid_in_message;
      picked_ends_message <= picked_skid_ends_message;
      picked_data <= picked_skid_data;
      picked_passed <= picked_skid_passed;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] paths_ram [0:111];

  always @(posedge clk) begin
    if (paths_ram_write_enable) paths_ram[paths_ram_write_address] <= tracer_followed_data;
  end

  always @(posedge clk) begin
    if (paths_read_ready) paths_ram_word <= paths_ram[paths_ram_word_address];
  end
endmodule

// Descrambles and deinterleaves the 32 bits.
// Described in BchChannel.java, GoldRegisters.java.
module harqgen_nr_bch_rx_payload (
  input  wire       clk,
  input  wire       rst,
  // decoder_message_*
  input  wire       decoder_message_valid,
  output wire       decoder_message_ready,
  input  wire [9:0] decoder_message_cell,
  input  wire [1:0] decoder_message_lmax,
  input  wire       decoder_message_data,
  input  wire       decoder_message_verdict,
  // bit_*
  output reg        bit_valid,
  input  wire       bit_ready,
  output reg        bit_last,
  output reg        bit_data,
  output reg        bit_verdict,
  // single signals
  input  wire       decoder_earlier_block_failed
);

  reg         whole_valid;
  wire        whole_ready;
  reg  [4:0]  whole_turn;
  reg  [31:0] whole_words;
  reg  [9:0]  whole_cell;
  reg  [1:0]  whole_lmax;
  reg         whole_verdict;
  reg         sized_valid;
  wire        sized_ready;
  reg  [9:0]  sized_cell;
  reg  [1:0]  sized_lmax;
  reg  [31:0] sized_data;
  reg         sized_verdict;
  reg  [6:0]  sized_skipped;
  reg         earlier_frames_busy;
  reg         earlier_frames_done;
  wire        earlier_frames_ready;
  wire        earlier_frames_moves;
  reg  [1:0]  earlier_frames_job_lmax;
  reg  [31:0] earlier_frames_job_data;
  reg         earlier_frames_job_verdict;
  reg  [61:0] earlier_frames_gold;
  reg  [6:0]  earlier_frames_left;
  wire        earlier_frames_done_ready;
  reg         scrambled_valid;
  wire        scrambled_ready;
  reg         scrambled_last;
  reg  [31:0] scrambled_data;
  reg         scrambled_verdict;
  reg  [4:0]  bit_number;
  wire        bit_number_is_final;
  wire        bit_number_ready;
  reg         bit_skid_empty;
  wire        bit_skid_valid;
  wire        bit_skid_ready;
  reg         bit_skid_held_last;
  reg         bit_skid_held_data;
  reg         bit_skid_held_verdict;
  wire        bit_skid_last;
  wire        bit_skid_data;
  wire        bit_skid_verdict;
  reg  [6:0]  sized_skipped_choice;
  reg  [6:0]  sized_skipped_choice_2;
  wire [31:0] scrambled_data_term;
  wire [31:0] scrambled_data_term_2;
  reg         bit_skid_held_data_choice;

  assign decoder_message_ready = whole_ready || !whole_valid;
  assign whole_ready = !sized_valid;

  always @(*) begin
    case ({whole_words[6], whole_words[24]})
      2'd0: sized_skipped_choice = 7'd0;
      2'd1: sized_skipped_choice = 7'd26;
      2'd2: sized_skipped_choice = 7'd52;
      default: sized_skipped_choice = 7'd78;
    endcase
  end

  always @(*) begin
    case ({whole_words[6], whole_words[24]})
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
      5'd0: bit_skid_held_data_choice = scrambled_data[1];
      5'd1: bit_skid_held_data_choice = scrambled_data[16];
      5'd2: bit_skid_held_data_choice = scrambled_data[23];
      5'd3: bit_skid_held_data_choice = scrambled_data[18];
      5'd4: bit_skid_held_data_choice = scrambled_data[17];
      5'd5: bit_skid_held_data_choice = scrambled_data[8];
      5'd6: bit_skid_held_data_choice = scrambled_data[30];
      5'd7: bit_skid_held_data_choice = scrambled_data[4];
      5'd8: bit_skid_held_data_choice = scrambled_data[9];
      5'd9: bit_skid_held_data_choice = scrambled_data[11];
      5'd10: bit_skid_held_data_choice = scrambled_data[12];
      5'd11: bit_skid_held_data_choice = scrambled_data[13];
      5'd12: bit_skid_held_data_choice = scrambled_data[14];
      5'd13: bit_skid_held_data_choice = scrambled_data[15];
      5'd14: bit_skid_held_data_choice = scrambled_data[19];
      5'd15: bit_skid_held_data_choice = scrambled_data[20];
      5'd16: bit_skid_held_data_choice = scrambled_data[21];
      5'd17: bit_skid_held_data_choice = scrambled_data[22];
      5'd18: bit_skid_held_data_choice = scrambled_data[25];
      5'd19: bit_skid_held_data_choice = scrambled_data[26];
      5'd20: bit_skid_held_data_choice = scrambled_data[27];
      5'd21: bit_skid_held_data_choice = scrambled_data[28];
      5'd22: bit_skid_held_data_choice = scrambled_data[29];
      5'd23: bit_skid_held_data_choice = scrambled_data[31];
      5'd24: bit_skid_held_data_choice = scrambled_data[10];
      5'd25: bit_skid_held_data_choice = scrambled_data[6];
      5'd26: bit_skid_held_data_choice = scrambled_data[24];
      5'd27: bit_skid_held_data_choice = scrambled_data[7];
      5'd28: bit_skid_held_data_choice = scrambled_data[0];
      5'd29: bit_skid_held_data_choice = scrambled_data[5];
      5'd30: bit_skid_held_data_choice = scrambled_data[3];
      default: bit_skid_held_data_choice = scrambled_data[2];
    endcase
  end

  assign bit_skid_last = bit_skid_empty ? (scrambled_last && bit_number_is_final) : bit_skid_held_last;
  assign bit_skid_data = bit_skid_empty ? bit_skid_held_data_choice : bit_skid_held_data;
  assign bit_skid_verdict = bit_skid_empty ? scrambled_verdict : bit_skid_held_verdict;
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
      if (decoder_message_valid && decoder_message_ready) whole_turn <= whole_turn + 5'd1;
      if (decoder_message_ready) whole_valid <= decoder_message_valid && (whole_turn == 5'd31);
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
    if (decoder_message_valid && decoder_message_ready) whole_words <= {decoder_message_data, whole_words[31:1]};
    if (decoder_message_valid && decoder_message_ready) begin
      whole_cell <= decoder_message_cell;
      whole_lmax <= decoder_message_lmax;
      whole_verdict <= decoder_message_verdict && !decoder_earlier_block_failed;
    end
    if (!sized_valid) begin
      sized_cell <= whole_cell;
      sized_lmax <= whole_lmax;
      sized_data <= whole_words;
      sized_verdict <= whole_verdict;
      sized_skipped <= (whole_lmax == 2'd2) ? sized_skipped_choice : sized_skipped_choice_2;
    end
    if (sized_ready) begin
      earlier_frames_job_lmax <= sized_lmax;
      earlier_frames_job_data <= sized_data;
      earlier_frames_job_verdict <= sized_verdict;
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
      scrambled_last <= earlier_frames_done;
      scrambled_data <= earlier_frames_job_data ^
          ((earlier_frames_job_lmax == 2'd2) ? scrambled_data_term : scrambled_data_term_2);
      scrambled_verdict <= earlier_frames_job_verdict;
    end
    if (bit_skid_empty) begin
      bit_skid_held_last <= scrambled_last && bit_number_is_final;
      bit_skid_held_data <= bit_skid_held_data_choice;
      bit_skid_held_verdict <= scrambled_verdict;
    end
    if (bit_skid_ready) begin
      bit_last <= bit_skid_last;
      bit_data <= bit_skid_data;
      bit_verdict <= bit_skid_verdict;
    end
  end
endmodule

// verilator lint_restore

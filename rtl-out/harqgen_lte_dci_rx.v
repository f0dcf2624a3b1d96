// Module harqgen_lte_dci_rx: LTE downlink control receiver, for blind search
//
// Generated; do not edit. To make it again:
//   harqgen generate lte-dci-rx -o .
//
// The inverse of lte-dci-tx. A frame is one candidate of a blind search: the LLRs of one place, two a beat, with
// the size a to try. An LLR is a soft bit, positive for 0; only their ratios matter. Repeats are added up exactly,
// so none saturates.
//
// **There is no ok: every input decodes to some RNTI.** The message comes out, and rnti follows on m_axis_status:
// the message's CRC XORed with the one that arrived. Compare it with yours, so one decoding serves all RNTIs.
// Silence gives zeros and RNTI 0, which is never assigned. Noise matches a given RNTI once in 65,536 candidates.
//
// With doubt=1 the core encodes its result again. doubt is the share of the sums' magnitude whose signs disagree
// with that, in 256ths, and 255 for silence. [LTE](../lte.md#telling-a-grant-from-noise) has thresholds for it.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter  meaning
//   max-a      The most bits in a message: 1 to 240. Default: 112.
//   llr-bits   Bits in an LLR: 2 to 16. Default: 6.
//   lanes      The trellis states that are worked out in a clock; results do not depend on it: 2, 4, 8, 16, 32,
//              64, 128, 256. Default: 32.
//   doubt      1 adds the output doubt, which tells a message from noise: 0, 1. Default: 0.
//
// Settings
//   setting   default        meaning
//   a         required       A, the bits in the message: 1 to 112.
//   length    from the data  The bits that are sent: 1 to 1152.
//   scramble  0              1 to scramble with the Gold sequence: 0, 1.
//   c-init    0              The sequence's seed: 0 to 2147483647.
//   cce       0              The first control channel element, where the scrambling sequence starts: 0 to 127.
//
// Ports
//   port                  direction  bits  meaning
//   clk                   in         1     the clock; everything happens on its rising edge
//   rst                   in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid     in         1     a frame's settings are offered
//   s_axis_cfg_tready     out        1     the core takes the beat
//   s_axis_cfg_tdata      in         64    see the bit layout; other bits are ignored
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
//   m_axis_status_tdata   out        16    see the bit layout; other bits are 0
//   m_axis_status_tlast   out        1     the frame's last beat
//   m_axis_status_tuser   out        1     see the bit layout
//   error                 out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port                 bits     holds
//   s_axis_cfg_tdata     [6:0]    a: 1 to 112
//   s_axis_cfg_tdata     [17:7]   length: 1 to 1152
//   s_axis_cfg_tdata     [18]     scramble: 0, 1
//   s_axis_cfg_tdata     [49:19]  c-init: 0 to 2147483647
//   s_axis_cfg_tdata     [56:50]  cce: 0 to 127
//   s_axis_tdata         [11:0]   llr: 2 6-bit two's complement words, the earliest lowest
//   m_axis_tdata         [0]      out: one bit
//   m_axis_tuser         [0]      1 on the last beat of a refused frame
//   m_axis_status_tdata  [15:0]   rnti: one 16-bit word
//   m_axis_status_tuser  [0]      1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     the most of length + 3 D, the [decoder's](../viterbi.md#timing) clocks for D = A + 16 bits, and 3
//            cce, plus about 30. This is for equal frames back to back, with no gaps or stalls.
//   latency  3 cce + length + 3 D, and about twice the decoder's clocks. This is from the first input beat to the
//            first beat of m_axis, in an idle core that is offered settings and data together, with no gaps. Back
//            to back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in ControlReceiver.java, LteDciRxCore.java, Variant.java, GoldRegisters.java, ControlRoutes.java.
module harqgen_lte_dci_rx (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [63:0] s_axis_cfg_tdata,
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
  output wire [15:0] m_axis_status_tdata,
  output wire        m_axis_status_tlast,
  output wire        m_axis_status_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [6:0]  cfg_a;
  reg  [10:0] cfg_length;
  reg         cfg_scramble;
  reg  [30:0] cfg_c_init;
  reg  [6:0]  cfg_cce;
  wire        cfg_illegal;
  reg         job_valid;
  wire        job_ready;
  reg         job_scramble;
  reg  [30:0] job_c_init;
  reg         job_bad;
  reg  [10:0] job_sent_bits;
  reg  [7:0]  job_block_bits;
  reg  [10:0] job_block_length;
  reg  [7:0]  job_message_top;
  reg  [8:0]  job_leaps;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [11:0] in_held_data;
  reg         in_held_last;
  wire [11:0] in_data;
  wire        in_last;
  reg         slot_job_taken;
  wire        slot_job_ready;
  reg         earlier_bits_busy;
  reg         earlier_bits_done;
  wire        earlier_bits_ready;
  wire        earlier_bits_moves;
  reg         earlier_bits_job_bad;
  reg  [10:0] earlier_bits_job_sent_bits;
  reg         earlier_bits_job_illegal_settings;
  reg  [61:0] earlier_bits_gold;
  reg  [8:0]  earlier_bits_left;
  wire        earlier_bits_done_ready;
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
  wire        decoder_crc_message_valid;
  wire        decoder_crc_message_ready;
  wire        decoder_crc_message_last;
  wire        decoder_crc_message_data;
  wire [15:0] decoder_crc_message_found_mask;
  wire        message_ready;
  reg         decoded_valid;
  wire        decoded_ready;
  reg         decoded_data;
  reg         decoded_last;
  reg  [15:0] decoded_verdict;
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
  reg  [15:0] out_status_skid_held_data;
  reg         out_status_skid_held_last;
  reg         out_status_skid_held_bad;
  wire [15:0] out_status_skid_data;
  wire        out_status_skid_last;
  wire        out_status_skid_bad;
  reg         out_status_valid;
  wire        out_status_ready;
  reg  [15:0] out_status_data;
  reg         out_status_last;
  reg         out_status_bad;
  wire [61:0] earlier_bits_gold_term;
  reg         ways_waiting4_ready_choice;
  reg         ways_waiting4_ready_choice_2;

  harqgen_lte_dci_rx_sent_slots sent_slots (
    .clk                               (clk),
    .rst                               (rst),
    .earlier_bits_busy                 (earlier_bits_busy),
    .earlier_bits_done                 (earlier_bits_done),
    .earlier_bits_job_bad              (earlier_bits_job_bad),
    .earlier_bits_job_sent_bits        (earlier_bits_job_sent_bits),
    .earlier_bits_job_illegal_settings (earlier_bits_job_illegal_settings),
    .earlier_bits_gold                 (earlier_bits_gold),
    .earlier_bits_done_ready           (earlier_bits_done_ready),
    .slot_valid                        (sent_slots_slot_valid),
    .slot_ready                        (sent_slots_slot_ready),
    .slot_bad                          (sent_slots_slot_bad),
    .slot_illegal_settings             (sent_slots_slot_illegal_settings),
    .slot_last                         (sent_slots_slot_last),
    .slot_lane                         (sent_slots_slot_lane),
    .slot_sequence                     (sent_slots_slot_sequence),
    .slot_in_block                     (sent_slots_slot_in_block)
  );

  harqgen_lte_dci_rx_fitter fitter (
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

  harqgen_lte_dci_rx_decoder decoder (
    .clk                         (clk),
    .rst                         (rst),
    .job_valid                   (job_valid),
    .job_bad                     (job_bad),
    .job_block_bits              (job_block_bits),
    .job_block_length            (job_block_length),
    .job_message_top             (job_message_top),
    .fitter_descrambled_valid    (fitter_descrambled_valid),
    .fitter_descrambled_in_block (fitter_descrambled_in_block),
    .fitter_descrambled_data     (fitter_descrambled_data),
    .block_llrs_taken            (block_llrs_taken),
    .block_llr_ready             (block_llr_ready),
    .block_job_taken             (block_job_taken),
    .block_ready                 (block_ready),
    .crc_message_valid           (decoder_crc_message_valid),
    .crc_message_ready           (decoder_crc_message_ready),
    .crc_message_last            (decoder_crc_message_last),
    .crc_message_data            (decoder_crc_message_data),
    .crc_message_found_mask      (decoder_crc_message_found_mask)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_a != 7'd0) && (cfg_a < 7'd113) && (cfg_length != 11'd0) &&
      ((cfg_length[10:7] < 4'd9) || (cfg_length == 11'd1152)));
  assign cfg_ready = !job_valid;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[11:0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign earlier_bits_moves = earlier_bits_ready || !earlier_bits_busy;
  assign slot_job_ready = earlier_bits_moves && earlier_bits_done;
  assign earlier_bits_gold_term = {(^{job_c_init[25:23], job_c_init[17:7], job_c_init[5], job_c_init[3:2],
      job_c_init[0]}), (^{job_c_init[30], job_c_init[24:22], job_c_init[16:6], job_c_init[4], job_c_init[0]}),
      (^{job_c_init[30:29], job_c_init[23:21], job_c_init[15:5], job_c_init[3:0]}),
      (^{job_c_init[30:28], job_c_init[22:20], job_c_init[14:4]}),
      (^{job_c_init[29:27], job_c_init[21:19], job_c_init[13:3]}),
      (^{job_c_init[28:26], job_c_init[20:18], job_c_init[12:2]}),
      (^{job_c_init[27:25], job_c_init[19:17], job_c_init[11:1]}),
      (^{job_c_init[26:24], job_c_init[18:16], job_c_init[10:0]}),
      (^{job_c_init[30], job_c_init[25:23], job_c_init[17:15], job_c_init[9:3]}),
      (^{job_c_init[29], job_c_init[24:22], job_c_init[16:14], job_c_init[8:2]}),
      (^{job_c_init[28], job_c_init[23:21], job_c_init[15:13], job_c_init[7:1]}),
      (^{job_c_init[27], job_c_init[22:20], job_c_init[14:12], job_c_init[6:0]}),
      (^{job_c_init[30], job_c_init[26], job_c_init[21:19], job_c_init[13:11], job_c_init[5:3]}),
      (^{job_c_init[29], job_c_init[25], job_c_init[20:18], job_c_init[12:10], job_c_init[4:2]}),
      (^{job_c_init[28], job_c_init[24], job_c_init[19:17], job_c_init[11:9], job_c_init[3:1]}),
      (^{job_c_init[27], job_c_init[23], job_c_init[18:16], job_c_init[10:8], job_c_init[2:0]}),
      (^{job_c_init[30], job_c_init[26], job_c_init[22], job_c_init[17:15], job_c_init[9:7], job_c_init[2]}),
      (^{job_c_init[29], job_c_init[25], job_c_init[21], job_c_init[16:14], job_c_init[8:6], job_c_init[1]}),
      (^{job_c_init[28], job_c_init[24], job_c_init[20], job_c_init[15:13], job_c_init[7:5], job_c_init[0]}),
      (^{job_c_init[30], job_c_init[27], job_c_init[23], job_c_init[19], job_c_init[14:12], job_c_init[6:4],
      job_c_init[2:0]}), (^{job_c_init[30:29], job_c_init[26], job_c_init[22], job_c_init[18], job_c_init[13:11],
      job_c_init[5:2]}), (^{job_c_init[29:28], job_c_init[25], job_c_init[21], job_c_init[17], job_c_init[12:10],
      job_c_init[4:1]}), (^{job_c_init[28:27], job_c_init[24], job_c_init[20], job_c_init[16], job_c_init[11:9],
      job_c_init[3:0]}), (^{job_c_init[30], job_c_init[27:26], job_c_init[23], job_c_init[19], job_c_init[15],
      job_c_init[10:8]}), (^{job_c_init[29], job_c_init[26:25], job_c_init[22], job_c_init[18], job_c_init[14],
      job_c_init[9:7]}), (^{job_c_init[28], job_c_init[25:24], job_c_init[21], job_c_init[17], job_c_init[13],
      job_c_init[8:6]}), (^{job_c_init[27], job_c_init[24:23], job_c_init[20], job_c_init[16], job_c_init[12],
      job_c_init[7:5]}), (^{job_c_init[26], job_c_init[23:22], job_c_init[19], job_c_init[15], job_c_init[11],
      job_c_init[6:4]}), (^{job_c_init[25], job_c_init[22:21], job_c_init[18], job_c_init[14], job_c_init[10],
      job_c_init[5:3]}), (^{job_c_init[24], job_c_init[21:20], job_c_init[17], job_c_init[13], job_c_init[9],
      job_c_init[4:2]}), (^{job_c_init[23], job_c_init[20:19], job_c_init[16], job_c_init[12], job_c_init[8],
      job_c_init[3:1]}), 31'h5e485840};
  assign earlier_bits_ready = !earlier_bits_done || earlier_bits_done_ready;
  assign frame_end_ready = !fitter_descrambled_last || way_ready;
  assign way_ready = !ways_waiting1_valid;
  assign ways_waiting1_ready = !ways_waiting2_valid;
  assign ways_waiting2_ready = !ways_waiting3_valid;
  assign ways_waiting3_ready = !ways_waiting4_valid;
  assign fitter_descrambled_ready = (frame_end_taken || frame_end_ready) && (block_llrs_taken || block_llrs_ready);
  assign block_llrs_ready = !fitter_descrambled_in_block || block_llr_ready;
  assign job_ready = (slot_job_taken || slot_job_ready) && (block_job_taken || block_job_ready);
  assign block_job_ready = job_bad || block_ready;
  assign decoder_crc_message_ready = message_ready && ways_waiting4_valid && (ways_waiting4_data == 2'd1);

  always @(*) begin
    case (ways_waiting4_data)
      2'd0: ways_waiting4_ready_choice = 1'b1;
      default: ways_waiting4_ready_choice = decoder_crc_message_valid;
    endcase
  end

  always @(*) begin
    case (ways_waiting4_data)
      2'd0: ways_waiting4_ready_choice_2 = 1'b1;
      default: ways_waiting4_ready_choice_2 = decoder_crc_message_last;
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
  assign m_axis_status_tdata = out_status_data;
  assign m_axis_status_tlast = out_status_last;
  assign m_axis_status_tuser = out_status_bad;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      job_valid <= 1'b0;
      in_empty <= 1'b1;
      slot_job_taken <= 1'b0;
      earlier_bits_busy <= 1'b0;
      earlier_bits_done <= 1'b1;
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
      if (earlier_bits_moves) begin
        if (earlier_bits_done) begin
          earlier_bits_busy <= job_valid && !slot_job_taken;
          earlier_bits_done <= !(job_valid && !slot_job_taken) || (job_leaps == 9'd0);
        end else begin
          earlier_bits_done <= earlier_bits_left == 9'd1;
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
      cfg_a <= s_axis_cfg_tdata[6:0];
      cfg_length <= s_axis_cfg_tdata[17:7];
      cfg_scramble <= s_axis_cfg_tdata[18];
      cfg_c_init <= s_axis_cfg_tdata[49:19];
      cfg_cce <= s_axis_cfg_tdata[56:50];
    end
    if (!job_valid) begin
      job_scramble <= cfg_scramble;
      job_c_init <= cfg_c_init;
      job_bad <= cfg_illegal;
      job_sent_bits <= cfg_length;
      job_block_bits <= {1'b0, cfg_a} + 8'd16;
      job_block_length <= cfg_length;
      job_message_top <= {1'b0, cfg_a} - 8'd1;
      job_leaps <= cfg_scramble ? ({2'd0, cfg_cce} + {1'b0, cfg_cce, 1'b0}) : 9'd0;
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata[11:0];
      in_held_last <= s_axis_tlast;
    end
    if (slot_job_ready) begin
      earlier_bits_job_bad <= job_bad;
      earlier_bits_job_sent_bits <= job_sent_bits;
      earlier_bits_job_illegal_settings <= job_bad;
    end
    if (earlier_bits_moves) begin
      if (earlier_bits_done) begin
        earlier_bits_gold <= job_scramble ? earlier_bits_gold_term : 62'h0;
        earlier_bits_left <= job_leaps;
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
        default: decoded_data <= decoder_crc_message_data;
      endcase
      decoded_last <= ways_waiting4_ready_choice_2;
      case (ways_waiting4_data)
        2'd0: decoded_verdict <= 16'd0;
        default: decoded_verdict <= decoder_crc_message_found_mask;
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

  wire [10:0] unused_padding = {s_axis_tdata[15:12], s_axis_cfg_tdata[63:57]};
endmodule

// Counts the bits that are sent, and makes the scrambling sequence.
// Described in SentSlots.java.
module harqgen_lte_dci_rx_sent_slots (
  input  wire        clk,
  input  wire        rst,
  // earlier_bits_*
  input  wire        earlier_bits_busy,
  input  wire        earlier_bits_done,
  input  wire        earlier_bits_job_bad,
  input  wire [10:0] earlier_bits_job_sent_bits,
  input  wire        earlier_bits_job_illegal_settings,
  input  wire [61:0] earlier_bits_gold,
  // earlier_bits_done_*
  output wire        earlier_bits_done_ready,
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
  reg  [10:0] slots_left;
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
  assign earlier_bits_done_ready = slots_moves && slots_done;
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
    if (earlier_bits_done_ready) begin
      slots_job_bad <= earlier_bits_job_bad;
      slots_job_illegal_settings <= earlier_bits_job_illegal_settings;
    end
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
module harqgen_lte_dci_rx_fitter (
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

// Undoes the rate matching, decodes, and checks the CRC.
// Described in LteBlockDecoder.java.
module harqgen_lte_dci_rx_decoder (
  input  wire        clk,
  input  wire        rst,
  // job_*
  input  wire        job_valid,
  input  wire        job_bad,
  input  wire [7:0]  job_block_bits,
  input  wire [10:0] job_block_length,
  input  wire [7:0]  job_message_top,
  // fitter_descrambled_*
  input  wire        fitter_descrambled_valid,
  input  wire        fitter_descrambled_in_block,
  input  wire [6:0]  fitter_descrambled_data,
  // block_llrs_*
  input  wire        block_llrs_taken,
  // block_llr_*
  output wire        block_llr_ready,
  // block_job_*
  input  wire        block_job_taken,
  // block_*
  output wire        block_ready,
  // crc_message_*
  output wire        crc_message_valid,
  input  wire        crc_message_ready,
  output wire        crc_message_last,
  output wire        crc_message_data,
  output wire [15:0] crc_message_found_mask
);

  wire        loader_write_held_valid;
  wire        loader_write_held_ready;
  wire [7:0]  loader_write_held_message_top;
  wire        loader_write_held_last;
  wire [32:0] loader_write_held_data;
  wire [2:0]  loader_write_held_stores;
  wire [6:0]  loader_write_held_address;
  wire [6:0]  loader_write_held_top_step;
  reg         to_decode_taken;
  wire        to_decode_ready;
  wire        viterbi_bit_valid;
  wire        viterbi_bit_ready;
  wire [7:0]  viterbi_bit_message_top;
  wire        viterbi_bit_last;
  wire        viterbi_bit_data;

  harqgen_lte_dci_rx_decoder_loader loader (
    .clk                         (clk),
    .rst                         (rst),
    .job_valid                   (job_valid),
    .job_bad                     (job_bad),
    .job_block_bits              (job_block_bits),
    .job_block_length            (job_block_length),
    .job_message_top             (job_message_top),
    .fitter_descrambled_valid    (fitter_descrambled_valid),
    .fitter_descrambled_in_block (fitter_descrambled_in_block),
    .fitter_descrambled_data     (fitter_descrambled_data),
    .block_llrs_taken            (block_llrs_taken),
    .block_llr_ready             (block_llr_ready),
    .block_job_taken             (block_job_taken),
    .outer_block_ready           (block_ready),
    .write_held_valid            (loader_write_held_valid),
    .write_held_ready            (loader_write_held_ready),
    .write_held_message_top      (loader_write_held_message_top),
    .write_held_last             (loader_write_held_last),
    .write_held_data             (loader_write_held_data),
    .write_held_stores           (loader_write_held_stores),
    .write_held_address          (loader_write_held_address),
    .write_held_top_step         (loader_write_held_top_step)
  );

  harqgen_lte_dci_rx_decoder_viterbi viterbi (
    .clk                           (clk),
    .rst                           (rst),
    .loader_write_held_valid       (loader_write_held_valid),
    .loader_write_held_message_top (loader_write_held_message_top),
    .loader_write_held_last        (loader_write_held_last),
    .loader_write_held_data        (loader_write_held_data),
    .loader_write_held_stores      (loader_write_held_stores),
    .loader_write_held_address     (loader_write_held_address),
    .loader_write_held_top_step    (loader_write_held_top_step),
    .to_decode_taken               (to_decode_taken),
    .to_decode_ready               (to_decode_ready),
    .bit_valid                     (viterbi_bit_valid),
    .bit_ready                     (viterbi_bit_ready),
    .bit_message_top               (viterbi_bit_message_top),
    .bit_last                      (viterbi_bit_last),
    .bit_data                      (viterbi_bit_data)
  );

  harqgen_lte_dci_rx_decoder_crc crc (
    .clk                     (clk),
    .rst                     (rst),
    .viterbi_bit_valid       (viterbi_bit_valid),
    .viterbi_bit_ready       (viterbi_bit_ready),
    .viterbi_bit_message_top (viterbi_bit_message_top),
    .viterbi_bit_last        (viterbi_bit_last),
    .viterbi_bit_data        (viterbi_bit_data),
    .message_valid           (crc_message_valid),
    .message_ready           (crc_message_ready),
    .message_last            (crc_message_last),
    .message_data            (crc_message_data),
    .message_found_mask      (crc_message_found_mask)
  );

  assign loader_write_held_ready = to_decode_taken || to_decode_ready;

  always @(posedge clk) begin
    if (rst) begin
      to_decode_taken <= 1'b0;
    end else begin
      to_decode_taken <= loader_write_held_valid && (to_decode_taken || to_decode_ready) && !loader_write_held_ready;
    end
  end
endmodule

// Adds up the LLRs of each coded bit.
// Described in LteBlockDecoder.java, SumRam.java, BufferOrder.java.
module harqgen_lte_dci_rx_decoder_loader (
  input  wire        clk,
  input  wire        rst,
  // job_*
  input  wire        job_valid,
  input  wire        job_bad,
  input  wire [7:0]  job_block_bits,
  input  wire [10:0] job_block_length,
  input  wire [7:0]  job_message_top,
  // fitter_descrambled_*
  input  wire        fitter_descrambled_valid,
  input  wire        fitter_descrambled_in_block,
  input  wire [6:0]  fitter_descrambled_data,
  // block_llrs_*
  input  wire        block_llrs_taken,
  // block_llr_*
  output wire        block_llr_ready,
  // block_job_*
  input  wire        block_job_taken,
  // outer_block_*
  output wire        outer_block_ready,
  // write_held_*
  output reg         write_held_valid,
  input  wire        write_held_ready,
  output reg  [7:0]  write_held_message_top,
  output reg         write_held_last,
  output reg  [32:0] write_held_data,
  output reg  [2:0]  write_held_stores,
  output reg  [6:0]  write_held_address,
  output reg  [6:0]  write_held_top_step
);

  reg         block_valid;
  wire        block_ready;
  reg  [7:0]  block_block_bits;
  reg  [10:0] block_block_length;
  reg  [7:0]  block_message_top;
  reg         load_job_taken;
  wire        load_job_ready;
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
  reg  [9:0]  circle_lap_left;
  reg  [10:0] circle_left;
  reg         sent_skid_empty;
  wire        sent_skid_valid;
  wire        sent_skid_ready;
  reg         sent_skid_held_last;
  reg  [8:0]  sent_skid_held_address;
  reg         sent_skid_held_first_lap;
  wire        sent_skid_last;
  wire [8:0]  sent_skid_address;
  wire        sent_skid_first_lap;
  reg         sent_valid;
  wire        sent_ready;
  reg         sent_last;
  reg  [8:0]  sent_address;
  reg         sent_first_lap;
  wire        paired_ready;
  reg         late_job_taken;
  wire        late_job_ready;
  reg         late_waiting1_valid;
  wire        late_waiting1_ready;
  reg  [7:0]  late_waiting1_block_bits;
  reg  [7:0]  late_waiting1_message_top;
  reg         late_waiting2_valid;
  wire        late_waiting2_ready;
  reg  [7:0]  late_waiting2_block_bits;
  reg  [7:0]  late_waiting2_message_top;
  wire        has_room;
  reg         unload_job_taken;
  wire        unload_job_ready;
  reg         unload_waiting_valid;
  wire        unload_waiting_ready;
  reg  [7:0]  unload_waiting_block_bits;
  reg  [10:0] unload_waiting_block_length;
  wire        buffer_order_cell_valid;
  wire        buffer_order_cell_ready;
  wire [10:0] buffer_order_cell_block_length;
  wire        buffer_order_cell_last;
  wire [6:0]  buffer_order_cell_coded_step;
  wire [2:0]  buffer_order_cell_coded_output;
  wire        buffer_order_cell_occupied;
  wire [8:0]  buffer_order_cell_buffer_place;
  wire        admitted_ready;
  wire        addition_next_ready;
  reg         addition_turn;
  reg         added_valid;
  reg         added_last;
  reg  [6:0]  added_data;
  reg  [8:0]  added_address;
  reg         added_unloads;
  reg         added_fresh;
  reg  [6:0]  added_coded_step;
  reg  [2:0]  added_stores;
  reg  [10:0] sums_stored;
  reg  [10:0] sums_result;
  reg         sums1_valid;
  reg         sums1_last;
  reg  [6:0]  sums1_data;
  reg  [8:0]  sums1_address;
  reg         sums1_unloads;
  reg         sums1_fresh;
  reg  [6:0]  sums1_coded_step;
  reg  [2:0]  sums1_stores;
  reg         sums2_valid;
  reg         sums2_last;
  reg  [6:0]  sums2_data;
  reg  [8:0]  sums2_address;
  reg         sums2_unloads;
  reg  [6:0]  sums2_coded_step;
  reg  [2:0]  sums2_stores;
  reg         sums3_valid;
  reg         sums3_last;
  reg  [8:0]  sums3_address;
  reg         sums3_unloads;
  reg  [6:0]  sums3_coded_step;
  reg  [2:0]  sums3_stores;
  reg         sums_meets3;
  reg  [10:0] sums_result1;
  reg         sums_meets2;
  reg  [10:0] sums_passed1;
  reg         sums_meets1;
  wire [10:0] sums_latest;
  wire        unloaded_ready;
  wire        assertion;
  reg  [4:0]  queue_head;
  reg  [4:0]  queue_tail;
  wire        queue_read_ready;
  reg  [21:0] queue_word;
  reg         queue_out_valid;
  wire        queue_out_ready;
  reg  [4:0]  under_way;
  reg         sum_skid_empty;
  wire        sum_skid_valid;
  wire        sum_skid_ready;
  reg         sum_skid_held_last;
  reg  [10:0] sum_skid_held_data;
  reg  [6:0]  sum_skid_held_coded_step;
  reg  [2:0]  sum_skid_held_stores;
  wire        sum_skid_last;
  wire [10:0] sum_skid_data;
  wire [6:0]  sum_skid_coded_step;
  wire [2:0]  sum_skid_stores;
  reg         sum_valid;
  wire        sum_ready;
  reg         sum_last;
  reg  [10:0] sum_data;
  reg  [6:0]  sum_coded_step;
  reg  [2:0]  sum_stores;
  wire        write_ready;
  wire        addition_next_ready_term;
  wire        sums_stored_enable;
  wire        queue_ram_write_enable;
  wire [3:0]  queue_ram_write_address;
  wire [21:0] queue_ram_write_data;
  wire [3:0]  queue_word_address;

  harqgen_lte_dci_rx_decoder_loader_buffer_order buffer_order (
    .clk                         (clk),
    .rst                         (rst),
    .unload_waiting_valid        (unload_waiting_valid),
    .unload_waiting_ready        (unload_waiting_ready),
    .unload_waiting_block_bits   (unload_waiting_block_bits),
    .unload_waiting_block_length (unload_waiting_block_length),
    .cell_valid                  (buffer_order_cell_valid),
    .cell_ready                  (buffer_order_cell_ready),
    .cell_block_length           (buffer_order_cell_block_length),
    .cell_last                   (buffer_order_cell_last),
    .cell_coded_step             (buffer_order_cell_coded_step),
    .cell_coded_output           (buffer_order_cell_coded_output),
    .cell_occupied               (buffer_order_cell_occupied),
    .cell_buffer_place           (buffer_order_cell_buffer_place)
  );

  assign outer_block_ready = !block_valid;
  assign load_job_ready = !measured_valid;
  assign circle_moves = circle_ready || !circle_busy;
  assign measured_ready = circle_moves && circle_done;
  assign circle_ready = sent_skid_empty;
  assign sent_skid_valid = circle_busy || !sent_skid_empty;
  assign sent_skid_last = sent_skid_empty ? circle_done : sent_skid_held_last;
  assign sent_skid_address = sent_skid_empty ? circle_place : sent_skid_held_address;
  assign sent_skid_first_lap = sent_skid_empty ? !circle_lap_left[9] : sent_skid_held_first_lap;
  assign sent_skid_ready = sent_ready || !sent_valid;
  assign sent_ready = paired_ready && fitter_descrambled_valid && !block_llrs_taken && fitter_descrambled_in_block;
  assign block_llr_ready = paired_ready && sent_valid;
  assign late_job_ready = !late_waiting1_valid;
  assign late_waiting1_ready = !late_waiting2_valid;
  assign block_ready = (load_job_taken || load_job_ready) && (late_job_taken || late_job_ready) &&
      (unload_job_taken || unload_job_ready);
  assign unload_job_ready = !unload_waiting_valid;
  assign buffer_order_cell_ready = admitted_ready && has_room;
  assign paired_ready = !addition_turn;
  assign admitted_ready = addition_turn;
  assign addition_next_ready_term = addition_turn ? (buffer_order_cell_valid && has_room) :
      (sent_valid && fitter_descrambled_valid && !block_llrs_taken && fitter_descrambled_in_block);
  assign addition_next_ready = addition_next_ready_term && (addition_turn ? buffer_order_cell_last : sent_last);
  assign sums_stored_enable = 1'b1;
  assign sums_latest = sums_meets1 ? sums_result : sums_passed1;
  assign assertion = unloaded_ready || !(sums3_valid && sums3_unloads);
  assign unloaded_ready = queue_tail != (queue_head ^ 5'd16);
  assign queue_ram_write_enable = sums3_valid && sums3_unloads && unloaded_ready;
  assign queue_ram_write_address = queue_tail[3:0];
  assign queue_ram_write_data = {sums3_stores, sums3_coded_step, sums_result, sums3_last};
  assign queue_word_address = queue_head[3:0];
  assign queue_read_ready = queue_out_ready || !queue_out_valid;
  assign has_room = !under_way[4];
  assign queue_out_ready = sum_skid_empty;
  assign sum_skid_valid = queue_out_valid || !sum_skid_empty;
  assign sum_skid_last = sum_skid_empty ? queue_word[0] : sum_skid_held_last;
  assign sum_skid_data = sum_skid_empty ? queue_word[11:1] : sum_skid_held_data;
  assign sum_skid_coded_step = sum_skid_empty ? queue_word[18:12] : sum_skid_held_coded_step;
  assign sum_skid_stores = sum_skid_empty ? queue_word[21:19] : sum_skid_held_stores;
  assign sum_skid_ready = sum_ready || !sum_valid;
  assign sum_ready = write_ready && late_waiting2_valid;
  assign late_waiting2_ready = sum_valid && late_waiting2_valid && write_ready && sum_last;
  assign write_ready = write_held_ready || !write_held_valid;

  always @(posedge clk) begin
    if (rst) begin
      block_valid <= 1'b0;
      load_job_taken <= 1'b0;
      measured_valid <= 1'b0;
      circle_busy <= 1'b0;
      circle_done <= 1'b1;
      sent_skid_empty <= 1'b1;
      sent_valid <= 1'b0;
      late_job_taken <= 1'b0;
      late_waiting1_valid <= 1'b0;
      late_waiting2_valid <= 1'b0;
      unload_job_taken <= 1'b0;
      unload_waiting_valid <= 1'b0;
      addition_turn <= 1'b0;
      added_valid <= 1'b0;
      sums1_valid <= 1'b0;
      sums2_valid <= 1'b0;
      sums3_valid <= 1'b0;
      queue_tail <= 5'd0;
      queue_head <= 5'd0;
      queue_out_valid <= 1'b0;
      under_way <= 5'd0;
      sum_skid_empty <= 1'b1;
      sum_valid <= 1'b0;
      write_held_valid <= 1'b0;
    end else begin
      block_valid <= block_valid ? !block_ready : (job_valid && !block_job_taken && !job_bad);
      load_job_taken <= block_valid && (load_job_taken || load_job_ready) && !block_ready;
      measured_valid <= measured_valid ? !measured_ready : (block_valid && !load_job_taken);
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
      late_job_taken <= block_valid && (late_job_taken || late_job_ready) && !block_ready;
      late_waiting1_valid <= late_waiting1_valid ? !late_waiting1_ready : (block_valid && !late_job_taken);
      late_waiting2_valid <= late_waiting2_valid ? !late_waiting2_ready : late_waiting1_valid;
      unload_job_taken <= block_valid && (unload_job_taken || unload_job_ready) && !block_ready;
      unload_waiting_valid <= unload_waiting_valid ? !unload_waiting_ready : (block_valid && !unload_job_taken);
      if (addition_next_ready) addition_turn <= !addition_turn;
      added_valid <= addition_next_ready_term;
      sums1_valid <= added_valid;
      sums2_valid <= sums1_valid;
      sums3_valid <= sums2_valid;
      if (sums3_valid && sums3_unloads && unloaded_ready) queue_tail <= queue_tail + 5'd1;
      if ((queue_head != queue_tail) && queue_read_ready) queue_head <= queue_head + 5'd1;
      if (queue_read_ready) queue_out_valid <= queue_head != queue_tail;
      under_way <= under_way + {4'd0, (buffer_order_cell_valid && has_room && admitted_ready)} -
          {4'd0, (queue_out_valid && queue_out_ready)};
      sum_skid_empty <= sum_skid_ready || !sum_skid_valid;
      if (sum_skid_ready) sum_valid <= sum_skid_valid;
      if (write_ready) write_held_valid <= sum_valid && late_waiting2_valid;
    end
  end

  always @(posedge clk) begin
    if (!block_valid) begin
      block_block_bits <= job_block_bits;
      block_block_length <= job_block_length;
      block_message_top <= job_message_top;
    end
    if (!measured_valid) begin
      measured_block_length <= block_block_length;
      measured_top_place <= {1'b0, block_block_bits} + {block_block_bits, 1'b0} - 9'd1;
    end
    if (measured_ready) circle_job_top_place <= measured_top_place;
    if (circle_moves) begin
      if (circle_done) begin
        circle_place <= 9'd0;
        circle_lap_left <= {1'b0, measured_top_place};
        circle_left <= measured_block_length;
      end else begin
        circle_place <= (circle_place != circle_job_top_place) ? (circle_place + 9'd1) : 9'd0;
        circle_lap_left <= circle_lap_left - {9'd0, !circle_lap_left[9]};
        circle_left <= circle_left - 11'd1;
      end
    end
    if (sent_skid_empty) begin
      sent_skid_held_last <= circle_done;
      sent_skid_held_address <= circle_place;
      sent_skid_held_first_lap <= !circle_lap_left[9];
    end
    if (sent_skid_ready) begin
      sent_last <= sent_skid_last;
      sent_address <= sent_skid_address;
      sent_first_lap <= sent_skid_first_lap;
    end
    if (!late_waiting1_valid) begin
      late_waiting1_block_bits <= block_block_bits;
      late_waiting1_message_top <= block_message_top;
    end
    if (!late_waiting2_valid) begin
      late_waiting2_block_bits <= late_waiting1_block_bits;
      late_waiting2_message_top <= late_waiting1_message_top;
    end
    if (!unload_waiting_valid) begin
      unload_waiting_block_bits <= block_block_bits;
      unload_waiting_block_length <= block_block_length;
    end
    added_last <= addition_turn ? buffer_order_cell_last : sent_last;
    added_data <= addition_turn ? 7'd0 : fitter_descrambled_data;
    added_address <= addition_turn ? buffer_order_cell_buffer_place : sent_address;
    added_unloads <= addition_turn;
    added_fresh <= addition_turn ? ({2'd0, buffer_order_cell_buffer_place} >= buffer_order_cell_block_length) :
        sent_first_lap;
    added_coded_step <= buffer_order_cell_coded_step;
    added_stores <= buffer_order_cell_occupied ? buffer_order_cell_coded_output : 3'd0;
    sums1_last <= added_last;
    sums1_data <= added_data;
    sums1_address <= added_address;
    sums1_unloads <= added_unloads;
    sums1_fresh <= added_fresh;
    sums1_coded_step <= added_coded_step;
    sums1_stores <= added_stores;
    sums2_last <= sums1_last;
    sums2_data <= sums1_data;
    sums2_address <= sums1_address;
    sums2_unloads <= sums1_unloads;
    sums2_coded_step <= sums1_coded_step;
    sums2_stores <= sums1_stores;
    sums3_last <= sums2_last;
    sums3_address <= sums2_address;
    sums3_unloads <= sums2_unloads;
    sums3_coded_step <= sums2_coded_step;
    sums3_stores <= sums2_stores;
    sums_meets3 <= !added_fresh && sums3_valid && (added_address == sums3_address);
    sums_result1 <= sums_result;
    sums_meets2 <= !added_fresh && sums2_valid && (added_address == sums2_address);
    sums_passed1 <= sums_meets2 ? sums_result : sums_meets3 ? sums_result1 : sums1_fresh ? 11'd0 : sums_stored;
    sums_meets1 <= !sums1_fresh && sums2_valid && (sums1_address == sums2_address);
    sums_result <= sums_latest + {{4{sums2_data[6]}}, sums2_data};
    if (sum_skid_empty) begin
      sum_skid_held_last <= queue_word[0];
      sum_skid_held_data <= queue_word[11:1];
      sum_skid_held_coded_step <= queue_word[18:12];
      sum_skid_held_stores <= queue_word[21:19];
    end
    if (sum_skid_ready) begin
      sum_last <= sum_skid_last;
      sum_data <= sum_skid_data;
      sum_coded_step <= sum_skid_coded_step;
      sum_stores <= sum_skid_stores;
    end
    if (write_ready) begin
      write_held_message_top <= late_waiting2_message_top;
      write_held_last <= sum_last;
      write_held_data <= {3{sum_data}};
      write_held_stores <= sum_stores;
      write_held_address <= sum_coded_step;
      write_held_top_step <= late_waiting2_block_bits[6:0] - 7'd1;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [10:0] sums_ram [0:511];

  always @(posedge clk) begin
    if (sums3_valid) sums_ram[sums3_address] <= sums_result;
  end

  always @(posedge clk) begin
    if (sums_stored_enable) sums_stored <= sums_ram[added_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [21:0] queue_ram [0:15];

  always @(posedge clk) begin
    if (queue_ram_write_enable) queue_ram[queue_ram_write_address] <= queue_ram_write_data;
  end

  always @(posedge clk) begin
    if (queue_read_ready) queue_word <= queue_ram[queue_word_address];
  end

  wire [1:0] unused_bits = {assertion, late_waiting2_block_bits[7]};

  `ifdef HARQGEN_ASSERTIONS
  always @(posedge clk) if (!rst && !assertion) begin
    $display("assertion failed at LteBlockDecoder.java:111: 'unloaded' never has to wait");
    $stop;
  end
  `endif
  `ifdef HARQGEN_PROVE
  always @(*) if (!rst) assert (assertion);
  `endif
endmodule

// Lists the coded bits in the order of the circular buffer.
// Described in BufferOrder.java.
module harqgen_lte_dci_rx_decoder_loader_buffer_order (
  input  wire        clk,
  input  wire        rst,
  // unload_waiting_*
  input  wire        unload_waiting_valid,
  output wire        unload_waiting_ready,
  input  wire [7:0]  unload_waiting_block_bits,
  input  wire [10:0] unload_waiting_block_length,
  // cell_*
  output reg         cell_valid,
  input  wire        cell_ready,
  output reg  [10:0] cell_block_length,
  output reg         cell_last,
  output reg  [6:0]  cell_coded_step,
  output reg  [2:0]  cell_coded_output,
  output reg         cell_occupied,
  output reg  [8:0]  cell_buffer_place
);

  reg         columns_busy;
  reg         columns_done;
  wire        columns_ready;
  wire        columns_moves;
  reg  [7:0]  columns_job_block_bits;
  reg  [10:0] columns_job_block_length;
  reg  [6:0]  columns_next;
  reg  [6:0]  columns_column_turn;
  reg         column_valid;
  wire        column_ready;
  reg  [7:0]  column_block_bits;
  reg  [10:0] column_block_length;
  reg         column_last;
  reg  [4:0]  column_coded_step;
  reg  [2:0]  column_coded_output;
  reg         sized_skid_empty;
  wire        sized_skid_valid;
  wire        sized_skid_ready;
  reg  [10:0] sized_skid_held_block_length;
  reg         sized_skid_held_last;
  reg  [4:0]  sized_skid_held_coded_step;
  reg  [2:0]  sized_skid_held_coded_output;
  reg         sized_skid_held_occupied;
  reg  [3:0]  sized_skid_held_later_rows;
  wire [10:0] sized_skid_block_length;
  wire        sized_skid_last;
  wire [4:0]  sized_skid_coded_step;
  wire [2:0]  sized_skid_coded_output;
  wire        sized_skid_occupied;
  wire [3:0]  sized_skid_later_rows;
  reg         sized_valid;
  wire        sized_ready;
  reg  [10:0] sized_block_length;
  reg         sized_last;
  reg  [4:0]  sized_coded_step;
  reg  [2:0]  sized_coded_output;
  reg         sized_occupied;
  reg  [3:0]  sized_later_rows;
  reg  [3:0]  row_number;
  wire        row_number_is_final;
  wire        row_number_ready;
  reg  [8:0]  occupied_cells;
  reg         cell_skid_empty;
  wire        cell_skid_valid;
  wire        cell_skid_ready;
  reg  [10:0] cell_skid_held_block_length;
  reg         cell_skid_held_last;
  reg  [6:0]  cell_skid_held_coded_step;
  reg  [2:0]  cell_skid_held_coded_output;
  reg         cell_skid_held_occupied;
  reg  [8:0]  cell_skid_held_buffer_place;
  wire [10:0] cell_skid_block_length;
  wire        cell_skid_last;
  wire [6:0]  cell_skid_coded_step;
  wire [2:0]  cell_skid_coded_output;
  wire        cell_skid_occupied;
  wire [8:0]  cell_skid_buffer_place;
  wire [8:0]  sized_skid_held_occupied_sum;

  assign columns_moves = columns_ready || !columns_busy;
  assign unload_waiting_ready = columns_moves && columns_done;
  assign columns_ready = column_ready || !column_valid;
  assign column_ready = sized_skid_empty;
  assign sized_skid_valid = column_valid || !sized_skid_empty;
  assign sized_skid_held_occupied_sum = {1'b0, column_block_bits} + ~{4'd0, column_coded_step};
  assign sized_skid_block_length = sized_skid_empty ? column_block_length : sized_skid_held_block_length;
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
  assign cell_skid_block_length = cell_skid_empty ? sized_block_length : cell_skid_held_block_length;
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
          columns_busy <= unload_waiting_valid;
          columns_done <= !unload_waiting_valid;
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
    if (unload_waiting_ready) begin
      columns_job_block_bits <= unload_waiting_block_bits;
      columns_job_block_length <= unload_waiting_block_length;
    end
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
      column_block_length <= columns_job_block_length;
      column_last <= columns_done;
      column_coded_step <= {columns_column_turn[0], columns_column_turn[1], columns_column_turn[2],
          columns_column_turn[3], !columns_column_turn[4]} + columns_job_block_bits[4:0];
      column_coded_output <= {(columns_column_turn[6:5] == 2'd2), (columns_column_turn[6:5] == 2'd1),
          (columns_column_turn[6:5] == 2'd0)};
    end
    if (sized_skid_empty) begin
      sized_skid_held_block_length <= column_block_length;
      sized_skid_held_last <= column_last;
      sized_skid_held_coded_step <= column_coded_step;
      sized_skid_held_coded_output <= column_coded_output;
      sized_skid_held_occupied <= !sized_skid_held_occupied_sum[8];
      sized_skid_held_later_rows <= !sized_skid_held_occupied_sum[8] ? sized_skid_held_occupied_sum[8:5] : 4'd0;
    end
    if (sized_skid_ready) begin
      sized_block_length <= sized_skid_block_length;
      sized_last <= sized_skid_last;
      sized_coded_step <= sized_skid_coded_step;
      sized_coded_output <= sized_skid_coded_output;
      sized_occupied <= sized_skid_occupied;
      sized_later_rows <= sized_skid_later_rows;
    end
    if (cell_skid_empty) begin
      cell_skid_held_block_length <= sized_block_length;
      cell_skid_held_last <= sized_last && row_number_is_final;
      cell_skid_held_coded_step <= {row_number[1:0], sized_coded_step};
      cell_skid_held_coded_output <= sized_coded_output;
      cell_skid_held_occupied <= sized_occupied;
      cell_skid_held_buffer_place <= occupied_cells;
    end
    if (cell_skid_ready) begin
      cell_block_length <= cell_skid_block_length;
      cell_last <= cell_skid_last;
      cell_coded_step <= cell_skid_coded_step;
      cell_coded_output <= cell_skid_coded_output;
      cell_occupied <= cell_skid_occupied;
      cell_buffer_place <= cell_skid_buffer_place;
    end
  end

  wire [4:0] unused_bits = sized_skid_held_occupied_sum[4:0];
endmodule

// The Viterbi decoder.
// Described in TrellisDecoder.java.
module harqgen_lte_dci_rx_decoder_viterbi (
  input  wire        clk,
  input  wire        rst,
  // loader_write_held_*
  input  wire        loader_write_held_valid,
  input  wire [7:0]  loader_write_held_message_top,
  input  wire        loader_write_held_last,
  input  wire [32:0] loader_write_held_data,
  input  wire [2:0]  loader_write_held_stores,
  input  wire [6:0]  loader_write_held_address,
  input  wire [6:0]  loader_write_held_top_step,
  // to_decode_*
  input  wire        to_decode_taken,
  output wire        to_decode_ready,
  // bit_*
  output reg         bit_valid,
  input  wire        bit_ready,
  output reg  [7:0]  bit_message_top,
  output reg         bit_last,
  output reg         bit_data
);

  reg         block_end_taken;
  wire        block_end_ready;
  wire        loaded_ready;
  reg         job_valid;
  wire        job_ready;
  reg  [7:0]  job_message_top;
  reg  [6:0]  job_top_step;
  reg  [1:0]  banks_in_use;
  reg         forward_job_taken;
  wire        forward_job_ready;
  wire        admitted_ready;
  reg         stored_taken;
  wire        stored_ready;
  reg         sized_valid;
  wire        sized_ready;
  reg  [6:0]  sized_top_step;
  reg  [8:0]  sized_decision_row;
  reg         forwards_busy;
  reg         forwards_done;
  wire        forwards_ready;
  wire        forwards_moves;
  reg  [6:0]  forwards_job_top_step;
  reg  [8:0]  forwards_job_decision_row;
  reg  [8:0]  forwards_row;
  reg  [6:0]  forwards_step;
  reg         forwards_clears;
  reg         forward_trellis_turn;
  wire        forward_trellis_turn_is_final;
  wire        forward_trellis_turn_ready;
  reg  [1:0]  values_filled;
  wire        values_stored;
  wire        values_freed;
  reg         values_write_bank;
  reg         values_read_bank;
  reg  [10:0] values_ram0_word;
  reg  [10:0] values_ram1_word;
  reg  [10:0] values_ram2_word;
  reg         values_out_valid;
  reg         values_out_last;
  reg  [8:0]  values_out_decision_row;
  reg  [6:0]  values_out_step_number;
  reg         values_out_clears;
  reg         values_out_trellis_turn;
  reg         fetched_values_valid;
  reg         fetched_values_last;
  reg  [8:0]  fetched_values_decision_row;
  reg  [6:0]  fetched_values_step_number;
  reg         fetched_values_clears;
  reg         fetched_values_trellis_turn;
  reg  [32:0] fetched_values_data;
  wire        units_decided_valid;
  wire        units_decided_last;
  wire [8:0]  units_decided_decision_row;
  wire [6:0]  units_decided_step_number;
  wire        units_decided_trellis_turn;
  wire [31:0] units_decided_data;
  reg         late_job_taken;
  wire        late_job_ready;
  reg         late_waiting1_valid;
  wire        late_waiting1_ready;
  reg  [7:0]  late_waiting1_message_top;
  reg  [6:0]  late_waiting1_top_step;
  reg         late_waiting2_valid;
  wire        late_waiting2_ready;
  reg  [7:0]  late_waiting2_message_top;
  reg  [6:0]  late_waiting2_top_step;
  wire        final_step_ready;
  wire        assertion;
  reg         ended_waiting1_valid;
  wire        ended_waiting1_ready;
  reg  [6:0]  ended_waiting1_step_number;
  reg         ended_waiting2_valid;
  wire        ended_waiting2_ready;
  reg  [6:0]  ended_waiting2_step_number;
  reg         ended_waiting3_valid;
  wire        ended_waiting3_ready;
  reg  [6:0]  ended_waiting3_step_number;
  wire        traced_job_ready;
  reg         trace_job_taken;
  wire        trace_job_ready;
  reg         backwards_busy;
  reg         backwards_done;
  wire        backwards_ready;
  wire        backwards_moves;
  reg  [6:0]  backwards_job_top_step;
  reg  [8:0]  backwards_row;
  reg  [6:0]  backwards_step;
  reg         backward_trellis_turn;
  wire        backward_trellis_turn_is_final;
  wire        backward_trellis_turn_ready;
  reg         read_skid_empty;
  wire        read_skid_valid;
  wire        read_skid_ready;
  reg         read_skid_held_last;
  reg  [6:0]  read_skid_held_step_number;
  reg  [8:0]  read_skid_held_decision_row;
  reg         read_skid_held_trellis_turn;
  wire        read_skid_last;
  wire [6:0]  read_skid_step_number;
  wire [8:0]  read_skid_decision_row;
  wire        read_skid_trellis_turn;
  reg         read_valid;
  wire        read_ready;
  reg         read_last;
  reg  [6:0]  read_step_number;
  reg  [8:0]  read_decision_row;
  reg         read_trellis_turn;
  wire        decisions_ready;
  wire        assertion_2;
  reg  [1:0]  decisions_filled;
  wire        decisions_read_ready;
  wire        decisions_stored;
  wire        decisions_freed;
  reg         decisions_write_bank;
  reg         decisions_read_bank;
  reg  [31:0] decisions_ram_word;
  reg         decisions_out_valid;
  reg         decisions_out_last;
  reg  [6:0]  decisions_out_step_number;
  reg         decisions_out_trellis_turn;
  reg         fetched_valid;
  reg         fetched_last;
  reg  [6:0]  fetched_step_number;
  reg         fetched_trellis_turn;
  reg  [31:0] fetched_data;
  reg         out_job_taken;
  wire        out_job_ready;
  reg         out_waiting_valid;
  wire        out_waiting_ready;
  reg  [7:0]  out_waiting_message_top;
  reg  [6:0]  out_waiting_top_step;
  reg         out_busy;
  reg         out_done;
  wire        out_ready;
  wire        out_moves;
  reg  [7:0]  out_job_message_top;
  reg  [6:0]  out_job_address_top;
  reg  [6:0]  out_next;
  reg  [6:0]  out_address;
  reg  [5:0]  state;
  reg         found;
  reg  [1:0]  bits_filled;
  wire        bits_read_ready;
  wire        bits_stored;
  wire        bits_freed;
  reg         bits_write_bank;
  reg         bits_read_bank;
  reg         bits_ram_word;
  reg         bits_out_valid;
  reg  [7:0]  bits_out_message_top;
  reg         bits_out_last;
  reg         bit_skid_empty;
  wire        bit_skid_valid;
  wire        bit_skid_ready;
  reg  [7:0]  bit_skid_held_message_top;
  reg         bit_skid_held_last;
  reg         bit_skid_held_data;
  wire [7:0]  bit_skid_message_top;
  wire        bit_skid_last;
  wire        bit_skid_data;
  wire        sized_valid_term;
  wire        values_stored_term;
  wire        values_ram0_write_enable;
  wire [7:0]  values_ram0_write_address;
  wire [10:0] values_ram0_write_data;
  wire        values_ram0_word_enable;
  wire [7:0]  values_ram0_word_address;
  wire        values_ram1_write_enable;
  wire [7:0]  values_ram1_write_address;
  wire [10:0] values_ram1_write_data;
  wire [7:0]  values_ram1_word_address;
  wire        values_ram2_write_enable;
  wire [7:0]  values_ram2_write_address;
  wire [10:0] values_ram2_write_data;
  wire [7:0]  values_ram2_word_address;
  wire        decisions_ram_write_enable;
  wire [9:0]  decisions_ram_write_address;
  wire [9:0]  decisions_ram_word_address;
  reg         found_choice;
  wire        bits_ram_write_enable;
  wire [7:0]  bits_ram_write_address;
  wire        bits_ram_write_data;
  wire [7:0]  bits_ram_word_address;

  harqgen_lte_dci_rx_decoder_viterbi_units units (
    .clk                         (clk),
    .rst                         (rst),
    .fetched_values_valid        (fetched_values_valid),
    .fetched_values_last         (fetched_values_last),
    .fetched_values_decision_row (fetched_values_decision_row),
    .fetched_values_step_number  (fetched_values_step_number),
    .fetched_values_clears       (fetched_values_clears),
    .fetched_values_trellis_turn (fetched_values_trellis_turn),
    .fetched_values_data         (fetched_values_data),
    .decided_valid               (units_decided_valid),
    .decided_last                (units_decided_last),
    .decided_decision_row        (units_decided_decision_row),
    .decided_step_number         (units_decided_step_number),
    .decided_trellis_turn        (units_decided_trellis_turn),
    .decided_data                (units_decided_data)
  );

  assign block_end_ready = !loader_write_held_last || loaded_ready;
  assign loaded_ready = !job_valid;
  assign forward_job_ready = admitted_ready && !banks_in_use[1];
  assign to_decode_ready = (block_end_taken || block_end_ready) && (stored_taken || stored_ready);
  assign admitted_ready = !sized_valid;
  assign sized_valid_term = job_valid && !forward_job_taken && !banks_in_use[1];
  assign forwards_moves = forwards_ready || !forwards_busy;
  assign sized_ready = forwards_moves && forwards_done;
  assign forward_trellis_turn_is_final = forward_trellis_turn;
  assign forwards_ready = forward_trellis_turn_ready && forward_trellis_turn_is_final;
  assign stored_ready = !values_filled[1];
  assign forward_trellis_turn_ready = values_filled[0];
  assign values_stored_term = loader_write_held_valid && !to_decode_taken && !stored_taken;
  assign values_stored = values_stored_term && stored_ready && loader_write_held_last;
  assign values_freed = forwards_busy && values_filled[0] && forwards_done && forward_trellis_turn_is_final;
  assign values_ram0_write_enable = values_stored_term && stored_ready && loader_write_held_stores[0];
  assign values_ram0_write_address = {loader_write_held_address, values_write_bank};
  assign values_ram0_write_data = loader_write_held_data[10:0];
  assign values_ram0_word_enable = 1'b1;
  assign values_ram0_word_address = {forwards_step, values_read_bank};
  assign values_ram1_write_enable = values_stored_term && stored_ready && loader_write_held_stores[1];
  assign values_ram1_write_address = {loader_write_held_address, values_write_bank};
  assign values_ram1_write_data = loader_write_held_data[21:11];
  assign values_ram1_word_address = {forwards_step, values_read_bank};
  assign values_ram2_write_enable = values_stored_term && stored_ready && loader_write_held_stores[2];
  assign values_ram2_write_address = {loader_write_held_address, values_write_bank};
  assign values_ram2_write_data = loader_write_held_data[32:22];
  assign values_ram2_word_address = {forwards_step, values_read_bank};
  assign job_ready = (forward_job_taken || forward_job_ready) && (late_job_taken || late_job_ready);
  assign late_job_ready = !late_waiting1_valid;
  assign late_waiting1_ready = !late_waiting2_valid;
  assign assertion = final_step_ready || !(units_decided_valid && units_decided_last);
  assign final_step_ready = !ended_waiting1_valid;
  assign ended_waiting1_ready = !ended_waiting2_valid;
  assign ended_waiting2_ready = !ended_waiting3_valid;
  assign late_waiting2_ready = traced_job_ready && ended_waiting3_valid;
  assign ended_waiting3_ready = traced_job_ready && late_waiting2_valid;
  assign backwards_moves = backwards_ready || !backwards_busy;
  assign trace_job_ready = backwards_moves && backwards_done;
  assign backward_trellis_turn_is_final = backward_trellis_turn;
  assign backwards_ready = backward_trellis_turn_ready && backward_trellis_turn_is_final;
  assign backward_trellis_turn_ready = read_skid_empty;
  assign read_skid_valid = backwards_busy || !read_skid_empty;
  assign read_skid_last = read_skid_empty ? (backwards_done && backward_trellis_turn_is_final) : read_skid_held_last;
  assign read_skid_step_number = read_skid_empty ? backwards_step : read_skid_held_step_number;
  assign read_skid_decision_row = read_skid_empty ? backwards_row : read_skid_held_decision_row;
  assign read_skid_trellis_turn = read_skid_empty ? backward_trellis_turn : read_skid_held_trellis_turn;
  assign read_skid_ready = read_ready || !read_valid;
  assign assertion_2 = decisions_ready || !(units_decided_valid && !units_decided_decision_row[8]);
  assign decisions_ready = !decisions_filled[1];
  assign read_ready = decisions_read_ready && decisions_filled[0];
  assign decisions_stored = units_decided_valid && !units_decided_decision_row[8] && decisions_ready &&
      units_decided_last;
  assign decisions_freed = read_valid && decisions_filled[0] && decisions_read_ready && read_last;
  assign decisions_ram_write_enable = units_decided_valid && !units_decided_decision_row[8] && decisions_ready;
  assign decisions_ram_write_address = {units_decided_decision_row[7:0], units_decided_trellis_turn,
      decisions_write_bank};
  assign decisions_ram_word_address = {read_decision_row[7:0], read_trellis_turn, decisions_read_bank};
  assign traced_job_ready = (trace_job_taken || trace_job_ready) && (out_job_taken || out_job_ready);
  assign out_job_ready = !out_waiting_valid;
  assign out_moves = out_ready || !out_busy;
  assign out_waiting_ready = out_moves && out_done;

  always @(*) begin
    case ({state[5], state[3:0]})
      5'd0: found_choice = fetched_data[0];
      5'd1: found_choice = fetched_data[1];
      5'd2: found_choice = fetched_data[2];
      5'd3: found_choice = fetched_data[3];
      5'd4: found_choice = fetched_data[4];
      5'd5: found_choice = fetched_data[5];
      5'd6: found_choice = fetched_data[6];
      5'd7: found_choice = fetched_data[7];
      5'd8: found_choice = fetched_data[8];
      5'd9: found_choice = fetched_data[9];
      5'd10: found_choice = fetched_data[10];
      5'd11: found_choice = fetched_data[11];
      5'd12: found_choice = fetched_data[12];
      5'd13: found_choice = fetched_data[13];
      5'd14: found_choice = fetched_data[14];
      5'd15: found_choice = fetched_data[15];
      5'd16: found_choice = fetched_data[16];
      5'd17: found_choice = fetched_data[17];
      5'd18: found_choice = fetched_data[18];
      5'd19: found_choice = fetched_data[19];
      5'd20: found_choice = fetched_data[20];
      5'd21: found_choice = fetched_data[21];
      5'd22: found_choice = fetched_data[22];
      5'd23: found_choice = fetched_data[23];
      5'd24: found_choice = fetched_data[24];
      5'd25: found_choice = fetched_data[25];
      5'd26: found_choice = fetched_data[26];
      5'd27: found_choice = fetched_data[27];
      5'd28: found_choice = fetched_data[28];
      5'd29: found_choice = fetched_data[29];
      5'd30: found_choice = fetched_data[30];
      default: found_choice = fetched_data[31];
    endcase
  end

  assign decisions_read_ready = !bits_filled[1];
  assign out_ready = bits_read_ready && bits_filled[0];
  assign bits_stored = fetched_valid && fetched_trellis_turn && decisions_read_ready && fetched_last;
  assign bits_freed = out_busy && bits_filled[0] && bits_read_ready && out_done;
  assign bits_ram_write_enable = fetched_valid && fetched_trellis_turn && decisions_read_ready;
  assign bits_ram_write_address = {fetched_step_number, bits_write_bank};
  assign bits_ram_write_data = state[5];
  assign bits_ram_word_address = {out_address, bits_read_bank};
  assign bits_read_ready = bit_skid_empty;
  assign bit_skid_valid = bits_out_valid || !bit_skid_empty;
  assign bit_skid_message_top = bit_skid_empty ? bits_out_message_top : bit_skid_held_message_top;
  assign bit_skid_last = bit_skid_empty ? bits_out_last : bit_skid_held_last;
  assign bit_skid_data = bit_skid_empty ? bits_ram_word : bit_skid_held_data;
  assign bit_skid_ready = bit_ready || !bit_valid;

  always @(posedge clk) begin
    if (rst) begin
      block_end_taken <= 1'b0;
      job_valid <= 1'b0;
      forward_job_taken <= 1'b0;
      stored_taken <= 1'b0;
      sized_valid <= 1'b0;
      forwards_busy <= 1'b0;
      forwards_done <= 1'b1;
      forward_trellis_turn <= 1'b0;
      values_filled <= 2'd0;
      values_write_bank <= 1'b0;
      values_read_bank <= 1'b0;
      values_out_valid <= 1'b0;
      fetched_values_valid <= 1'b0;
      late_job_taken <= 1'b0;
      late_waiting1_valid <= 1'b0;
      late_waiting2_valid <= 1'b0;
      ended_waiting1_valid <= 1'b0;
      ended_waiting2_valid <= 1'b0;
      ended_waiting3_valid <= 1'b0;
      trace_job_taken <= 1'b0;
      backwards_busy <= 1'b0;
      backwards_done <= 1'b1;
      backward_trellis_turn <= 1'b0;
      read_skid_empty <= 1'b1;
      read_valid <= 1'b0;
      decisions_filled <= 2'd0;
      decisions_write_bank <= 1'b0;
      decisions_read_bank <= 1'b0;
      decisions_out_valid <= 1'b0;
      fetched_valid <= 1'b0;
      banks_in_use <= 2'd0;
      out_job_taken <= 1'b0;
      out_waiting_valid <= 1'b0;
      out_busy <= 1'b0;
      out_done <= 1'b1;
      found <= 1'b0;
      state <= 6'd0;
      bits_filled <= 2'd0;
      bits_write_bank <= 1'b0;
      bits_read_bank <= 1'b0;
      bits_out_valid <= 1'b0;
      bit_skid_empty <= 1'b1;
      bit_valid <= 1'b0;
    end else begin
      block_end_taken <= loader_write_held_valid && !to_decode_taken && (block_end_taken || block_end_ready) &&
          !to_decode_ready;
      job_valid <= job_valid ? !job_ready : (loader_write_held_valid && !to_decode_taken && !block_end_taken &&
          loader_write_held_last);
      forward_job_taken <= job_valid && (forward_job_taken || forward_job_ready) && !job_ready;
      stored_taken <= loader_write_held_valid && !to_decode_taken && (stored_taken || stored_ready) && !to_decode_ready;
      sized_valid <= sized_valid ? !sized_ready : sized_valid_term;
      if (forwards_moves) begin
        if (forwards_done) begin
          forwards_busy <= sized_valid;
          forwards_done <= !sized_valid;
        end else begin
          forwards_done <= forwards_row == forwards_job_decision_row;
        end
      end
      if (forwards_busy && forward_trellis_turn_ready) begin
        forward_trellis_turn <= !forward_trellis_turn_is_final && !forward_trellis_turn;
      end
      if (values_stored && !values_freed) begin
        values_filled <= {values_filled[0], 1'b1};
      end else if (values_freed && !values_stored) begin
        values_filled <= {1'b0, values_filled[1]};
      end
      if (values_stored) values_write_bank <= !values_write_bank;
      if (values_freed) values_read_bank <= !values_read_bank;
      values_out_valid <= forwards_busy && values_filled[0];
      fetched_values_valid <= values_out_valid;
      late_job_taken <= job_valid && (late_job_taken || late_job_ready) && !job_ready;
      late_waiting1_valid <= late_waiting1_valid ? !late_waiting1_ready : (job_valid && !late_job_taken);
      late_waiting2_valid <= late_waiting2_valid ? !late_waiting2_ready : late_waiting1_valid;
      ended_waiting1_valid <= ended_waiting1_valid ? !ended_waiting1_ready :
          (units_decided_valid && units_decided_last);
      ended_waiting2_valid <= ended_waiting2_valid ? !ended_waiting2_ready : ended_waiting1_valid;
      ended_waiting3_valid <= ended_waiting3_valid ? !ended_waiting3_ready : ended_waiting2_valid;
      trace_job_taken <= late_waiting2_valid && ended_waiting3_valid && (trace_job_taken || trace_job_ready) &&
          !traced_job_ready;
      if (backwards_moves) begin
        if (backwards_done) begin
          backwards_busy <= late_waiting2_valid && ended_waiting3_valid && !trace_job_taken;
          backwards_done <= !(late_waiting2_valid && ended_waiting3_valid && !trace_job_taken);
        end else begin
          backwards_done <= backwards_row == 9'd1;
        end
      end
      if (backwards_busy && backward_trellis_turn_ready) begin
        backward_trellis_turn <= !backward_trellis_turn_is_final && !backward_trellis_turn;
      end
      read_skid_empty <= read_skid_ready || !read_skid_valid;
      if (read_skid_ready) read_valid <= read_skid_valid;
      if (decisions_stored && !decisions_freed) begin
        decisions_filled <= {decisions_filled[0], 1'b1};
      end else if (decisions_freed && !decisions_stored) begin
        decisions_filled <= {1'b0, decisions_filled[1]};
      end
      if (decisions_stored) decisions_write_bank <= !decisions_write_bank;
      if (decisions_freed) decisions_read_bank <= !decisions_read_bank;
      if (decisions_read_ready) decisions_out_valid <= read_valid && decisions_filled[0];
      if (decisions_read_ready) fetched_valid <= decisions_out_valid;
      banks_in_use <= banks_in_use + {1'b0, (sized_valid_term && admitted_ready)} -
          {1'b0, (read_valid && read_ready && read_last)};
      out_job_taken <= late_waiting2_valid && ended_waiting3_valid && (out_job_taken || out_job_ready) &&
          !traced_job_ready;
      out_waiting_valid <= out_waiting_valid ? !out_waiting_ready :
          (late_waiting2_valid && ended_waiting3_valid && !out_job_taken);
      if (out_moves) begin
        if (out_done) begin
          out_busy <= out_waiting_valid;
          out_done <= !out_waiting_valid || (out_waiting_top_step == 7'd0);
        end else begin
          out_done <= out_next == out_job_address_top;
        end
      end
      if (fetched_valid && decisions_read_ready) begin
        found <= (fetched_trellis_turn == state[4]) ? found_choice : found;
        if (fetched_trellis_turn) begin
          state <= !fetched_last ? {state[4:0], ((fetched_trellis_turn == state[4]) ? found_choice : found)} : 6'd0;
        end
      end
      if (bits_stored && !bits_freed) begin
        bits_filled <= {bits_filled[0], 1'b1};
      end else if (bits_freed && !bits_stored) begin
        bits_filled <= {1'b0, bits_filled[1]};
      end
      if (bits_stored) bits_write_bank <= !bits_write_bank;
      if (bits_freed) bits_read_bank <= !bits_read_bank;
      if (bits_read_ready) bits_out_valid <= out_busy && bits_filled[0];
      bit_skid_empty <= bit_skid_ready || !bit_skid_valid;
      if (bit_skid_ready) bit_valid <= bit_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!job_valid) begin
      job_message_top <= loader_write_held_message_top;
      job_top_step <= loader_write_held_top_step;
    end
    if (!sized_valid) begin
      sized_top_step <= job_top_step;
      sized_decision_row <= {2'd0, job_top_step} + 9'd64 - 9'd1;
    end
    if (sized_ready) begin
      forwards_job_top_step <= sized_top_step;
      forwards_job_decision_row <= sized_decision_row;
    end
    if (forwards_moves) begin
      if (forwards_done) begin
        forwards_row <= 9'd479;
        forwards_step <= 7'd0;
        forwards_clears <= 1'b1;
      end else begin
        forwards_row <= forwards_row + 9'd1;
        forwards_step <= !(forwards_clears || (forwards_step == forwards_job_top_step)) ? (forwards_step + 7'd1) : 7'd0;
        forwards_clears <= 1'b0;
      end
    end
    values_out_last <= forwards_done && forward_trellis_turn_is_final;
    values_out_decision_row <= forwards_row;
    values_out_step_number <= forwards_step;
    values_out_clears <= forwards_clears;
    values_out_trellis_turn <= forward_trellis_turn;
    fetched_values_last <= values_out_last;
    fetched_values_decision_row <= values_out_decision_row;
    fetched_values_step_number <= values_out_step_number;
    fetched_values_clears <= values_out_clears;
    fetched_values_trellis_turn <= values_out_trellis_turn;
    fetched_values_data <= {values_ram2_word, values_ram1_word, values_ram0_word};
    if (!late_waiting1_valid) begin
      late_waiting1_message_top <= job_message_top;
      late_waiting1_top_step <= job_top_step;
    end
    if (!late_waiting2_valid) begin
      late_waiting2_message_top <= late_waiting1_message_top;
      late_waiting2_top_step <= late_waiting1_top_step;
    end
    if (!ended_waiting1_valid) ended_waiting1_step_number <= units_decided_step_number;
    if (!ended_waiting2_valid) ended_waiting2_step_number <= ended_waiting1_step_number;
    if (!ended_waiting3_valid) ended_waiting3_step_number <= ended_waiting2_step_number;
    if (trace_job_ready) backwards_job_top_step <= late_waiting2_top_step;
    if (backwards_moves) begin
      if (backwards_done) begin
        backwards_row <= {2'd0, late_waiting2_top_step} + 9'd64;
        backwards_step <= ended_waiting3_step_number;
      end else begin
        backwards_row <= backwards_row - 9'd1;
        backwards_step <= (backwards_step == 7'd0) ? backwards_job_top_step : (backwards_step - 7'd1);
      end
    end
    if (read_skid_empty) begin
      read_skid_held_last <= backwards_done && backward_trellis_turn_is_final;
      read_skid_held_step_number <= backwards_step;
      read_skid_held_decision_row <= backwards_row;
      read_skid_held_trellis_turn <= backward_trellis_turn;
    end
    if (read_skid_ready) begin
      read_last <= read_skid_last;
      read_step_number <= read_skid_step_number;
      read_decision_row <= read_skid_decision_row;
      read_trellis_turn <= read_skid_trellis_turn;
    end
    if (decisions_read_ready) begin
      decisions_out_last <= read_last;
      decisions_out_step_number <= read_step_number;
      decisions_out_trellis_turn <= read_trellis_turn;
    end
    if (decisions_read_ready) begin
      fetched_last <= decisions_out_last;
      fetched_step_number <= decisions_out_step_number;
      fetched_trellis_turn <= decisions_out_trellis_turn;
      fetched_data <= decisions_ram_word;
    end
    if (!out_waiting_valid) begin
      out_waiting_message_top <= late_waiting2_message_top;
      out_waiting_top_step <= late_waiting2_top_step;
    end
    if (out_waiting_ready) begin
      out_job_message_top <= out_waiting_message_top;
      out_job_address_top <= out_waiting_top_step;
    end
    if (out_moves) begin
      if (out_done) begin
        out_next <= 7'd1;
        out_address <= 7'd0;
      end else begin
        out_next <= out_next + 7'd1;
        out_address <= out_next;
      end
    end
    if (bits_read_ready) begin
      bits_out_message_top <= out_job_message_top;
      bits_out_last <= out_done;
    end
    if (bit_skid_empty) begin
      bit_skid_held_message_top <= bits_out_message_top;
      bit_skid_held_last <= bits_out_last;
      bit_skid_held_data <= bits_ram_word;
    end
    if (bit_skid_ready) begin
      bit_message_top <= bit_skid_message_top;
      bit_last <= bit_skid_last;
      bit_data <= bit_skid_data;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [10:0] values_ram0 [0:255];

  always @(posedge clk) begin
    if (values_ram0_write_enable) values_ram0[values_ram0_write_address] <= values_ram0_write_data;
  end

  always @(posedge clk) begin
    if (values_ram0_word_enable) values_ram0_word <= values_ram0[values_ram0_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [10:0] values_ram1 [0:255];

  always @(posedge clk) begin
    if (values_ram1_write_enable) values_ram1[values_ram1_write_address] <= values_ram1_write_data;
  end

  always @(posedge clk) begin
    if (values_ram0_word_enable) values_ram1_word <= values_ram1[values_ram1_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [10:0] values_ram2 [0:255];

  always @(posedge clk) begin
    if (values_ram2_write_enable) values_ram2[values_ram2_write_address] <= values_ram2_write_data;
  end

  always @(posedge clk) begin
    if (values_ram0_word_enable) values_ram2_word <= values_ram2[values_ram2_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] decisions_ram [0:767];

  always @(posedge clk) begin
    if (decisions_ram_write_enable) decisions_ram[decisions_ram_write_address] <= units_decided_data;
  end

  always @(posedge clk) begin
    if (decisions_read_ready) decisions_ram_word <= decisions_ram[decisions_ram_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] bits_ram [0:255];

  always @(posedge clk) begin
    if (bits_ram_write_enable) bits_ram[bits_ram_write_address] <= bits_ram_write_data;
  end

  always @(posedge clk) begin
    if (bits_read_ready) bits_ram_word <= bits_ram[bits_ram_word_address];
  end

  wire [2:0] unused_bits = {assertion_2, read_decision_row[8], assertion};

  `ifdef HARQGEN_ASSERTIONS
  always @(posedge clk) if (!rst && !assertion) begin
    $display("assertion failed at TrellisDecoder.java:89: 'final_step' never has to wait");
    $stop;
  end
  always @(posedge clk) if (!rst && !assertion_2) begin
    $display("assertion failed at TrellisDecoder.java:93: 'decisions' never has to wait");
    $stop;
  end
  `endif
  `ifdef HARQGEN_PROVE
  always @(*) if (!rst) assert (assertion);
  always @(*) if (!rst) assert (assertion_2);
  `endif
endmodule

// Adds, compares and selects.
// Described in TrellisUnits.java.
module harqgen_lte_dci_rx_decoder_viterbi_units (
  input  wire        clk,
  input  wire        rst,
  // fetched_values_*
  input  wire        fetched_values_valid,
  input  wire        fetched_values_last,
  input  wire [8:0]  fetched_values_decision_row,
  input  wire [6:0]  fetched_values_step_number,
  input  wire        fetched_values_clears,
  input  wire        fetched_values_trellis_turn,
  input  wire [32:0] fetched_values_data,
  // decided_*
  output reg         decided_valid,
  output reg         decided_last,
  output reg  [8:0]  decided_decision_row,
  output reg  [6:0]  decided_step_number,
  output reg         decided_trellis_turn,
  output reg  [31:0] decided_data
);

  wire [2:0]   turn_outputs;
  reg  [10:0]  sum0_0;
  reg  [10:0]  sum0_1;
  reg  [10:0]  value1;
  reg          inverted1;
  reg  [11:0]  sum1_0;
  reg  [11:0]  sum1_1;
  reg  [11:0]  sum1_2;
  reg  [11:0]  sum1_3;
  reg  [10:0]  value21;
  reg  [10:0]  value22;
  reg          inverted21;
  reg          inverted22;
  reg  [12:0]  sum2_0;
  reg  [12:0]  sum2_1;
  reg  [12:0]  sum2_2;
  reg  [12:0]  sum2_3;
  reg  [12:0]  sum2_4;
  reg  [12:0]  sum2_5;
  reg  [12:0]  sum2_6;
  reg  [12:0]  sum2_7;
  reg  [12:0]  cost0;
  reg  [12:0]  cost1;
  reg  [12:0]  cost2;
  reg  [12:0]  cost3;
  reg  [12:0]  cost4;
  reg  [12:0]  cost5;
  reg  [12:0]  cost6;
  reg  [12:0]  cost7;
  reg  [13:0]  gain0;
  reg  [13:0]  gain1;
  reg  [13:0]  gain2;
  reg  [13:0]  gain3;
  reg  [13:0]  gain4;
  reg  [13:0]  gain5;
  reg  [13:0]  gain6;
  reg  [13:0]  gain7;
  reg          costed1_valid;
  reg          costed1_last;
  reg  [8:0]   costed1_decision_row;
  reg  [6:0]   costed1_step_number;
  reg          costed1_clears;
  reg          costed1_trellis_turn;
  reg          costed2_valid;
  reg          costed2_last;
  reg  [8:0]   costed2_decision_row;
  reg  [6:0]   costed2_step_number;
  reg          costed2_clears;
  reg          costed2_trellis_turn;
  reg          costed3_valid;
  reg          costed3_last;
  reg  [8:0]   costed3_decision_row;
  reg  [6:0]   costed3_step_number;
  reg          costed3_clears;
  reg          costed3_trellis_turn;
  reg          costed4_valid;
  reg          costed4_last;
  reg  [8:0]   costed4_decision_row;
  reg  [6:0]   costed4_step_number;
  reg          costed4_clears;
  reg          costed4_trellis_turn;
  wire [14:0]  old0;
  wire [14:0]  old1;
  wire [14:0]  old2;
  wire [14:0]  old3;
  wire [14:0]  old4;
  wire [14:0]  old5;
  wire [14:0]  old6;
  wire [14:0]  old7;
  wire [14:0]  old8;
  wire [14:0]  old9;
  wire [14:0]  old10;
  wire [14:0]  old11;
  wire [14:0]  old12;
  wire [14:0]  old13;
  wire [14:0]  old14;
  wire [14:0]  old15;
  wire [14:0]  old16;
  wire [14:0]  old17;
  wire [14:0]  old18;
  wire [14:0]  old19;
  wire [14:0]  old20;
  wire [14:0]  old21;
  wire [14:0]  old22;
  wire [14:0]  old23;
  wire [14:0]  old24;
  wire [14:0]  old25;
  wire [14:0]  old26;
  wire [14:0]  old27;
  wire [14:0]  old28;
  wire [14:0]  old29;
  wire [14:0]  old30;
  wire [14:0]  old31;
  wire [14:0]  via_even0;
  wire [14:0]  via_odd0;
  wire         odd_wins0;
  reg  [14:0]  metric0;
  wire [14:0]  via_even1;
  wire [14:0]  via_odd1;
  wire         odd_wins1;
  reg  [14:0]  metric1;
  wire [14:0]  via_even2;
  wire [14:0]  via_odd2;
  wire         odd_wins2;
  reg  [14:0]  metric2;
  wire [14:0]  via_even3;
  wire [14:0]  via_odd3;
  wire         odd_wins3;
  reg  [14:0]  metric3;
  wire [14:0]  via_even4;
  wire [14:0]  via_odd4;
  wire         odd_wins4;
  reg  [14:0]  metric4;
  wire [14:0]  via_even5;
  wire [14:0]  via_odd5;
  wire         odd_wins5;
  reg  [14:0]  metric5;
  wire [14:0]  via_even6;
  wire [14:0]  via_odd6;
  wire         odd_wins6;
  reg  [14:0]  metric6;
  wire [14:0]  via_even7;
  wire [14:0]  via_odd7;
  wire         odd_wins7;
  reg  [14:0]  metric7;
  wire [14:0]  via_even8;
  wire [14:0]  via_odd8;
  wire         odd_wins8;
  reg  [14:0]  metric8;
  wire [14:0]  via_even9;
  wire [14:0]  via_odd9;
  wire         odd_wins9;
  reg  [14:0]  metric9;
  wire [14:0]  via_even10;
  wire [14:0]  via_odd10;
  wire         odd_wins10;
  reg  [14:0]  metric10;
  wire [14:0]  via_even11;
  wire [14:0]  via_odd11;
  wire         odd_wins11;
  reg  [14:0]  metric11;
  wire [14:0]  via_even12;
  wire [14:0]  via_odd12;
  wire         odd_wins12;
  reg  [14:0]  metric12;
  wire [14:0]  via_even13;
  wire [14:0]  via_odd13;
  wire         odd_wins13;
  reg  [14:0]  metric13;
  wire [14:0]  via_even14;
  wire [14:0]  via_odd14;
  wire         odd_wins14;
  reg  [14:0]  metric14;
  wire [14:0]  via_even15;
  wire [14:0]  via_odd15;
  wire         odd_wins15;
  reg  [14:0]  metric15;
  wire [14:0]  via_even16;
  wire [14:0]  via_odd16;
  wire         odd_wins16;
  reg  [14:0]  metric16;
  wire [14:0]  via_even17;
  wire [14:0]  via_odd17;
  wire         odd_wins17;
  reg  [14:0]  metric17;
  wire [14:0]  via_even18;
  wire [14:0]  via_odd18;
  wire         odd_wins18;
  reg  [14:0]  metric18;
  wire [14:0]  via_even19;
  wire [14:0]  via_odd19;
  wire         odd_wins19;
  reg  [14:0]  metric19;
  wire [14:0]  via_even20;
  wire [14:0]  via_odd20;
  wire         odd_wins20;
  reg  [14:0]  metric20;
  wire [14:0]  via_even21;
  wire [14:0]  via_odd21;
  wire         odd_wins21;
  reg  [14:0]  metric21;
  wire [14:0]  via_even22;
  wire [14:0]  via_odd22;
  wire         odd_wins22;
  reg  [14:0]  metric22;
  wire [14:0]  via_even23;
  wire [14:0]  via_odd23;
  wire         odd_wins23;
  reg  [14:0]  metric23;
  wire [14:0]  via_even24;
  wire [14:0]  via_odd24;
  wire         odd_wins24;
  reg  [14:0]  metric24;
  wire [14:0]  via_even25;
  wire [14:0]  via_odd25;
  wire         odd_wins25;
  reg  [14:0]  metric25;
  wire [14:0]  via_even26;
  wire [14:0]  via_odd26;
  wire         odd_wins26;
  reg  [14:0]  metric26;
  wire [14:0]  via_even27;
  wire [14:0]  via_odd27;
  wire         odd_wins27;
  reg  [14:0]  metric27;
  wire [14:0]  via_even28;
  wire [14:0]  via_odd28;
  wire         odd_wins28;
  reg  [14:0]  metric28;
  wire [14:0]  via_even29;
  wire [14:0]  via_odd29;
  wire         odd_wins29;
  reg  [14:0]  metric29;
  wire [14:0]  via_even30;
  wire [14:0]  via_odd30;
  wire         odd_wins30;
  reg  [14:0]  metric30;
  wire [14:0]  via_even31;
  wire [14:0]  via_odd31;
  wire         odd_wins31;
  reg  [14:0]  metric31;
  reg  [239:0] upper1_after1;
  reg  [239:0] lower1_after1;
  wire [239:0] exchanged1;
  wire [14:0]  odd_wins0_sum;
  wire [14:0]  odd_wins1_sum;
  wire [14:0]  odd_wins2_sum;
  wire [14:0]  odd_wins3_sum;
  wire [14:0]  odd_wins4_sum;
  wire [14:0]  odd_wins5_sum;
  wire [14:0]  odd_wins6_sum;
  wire [14:0]  odd_wins7_sum;
  wire [14:0]  odd_wins8_sum;
  wire [14:0]  odd_wins9_sum;
  wire [14:0]  odd_wins10_sum;
  wire [14:0]  odd_wins11_sum;
  wire [14:0]  odd_wins12_sum;
  wire [14:0]  odd_wins13_sum;
  wire [14:0]  odd_wins14_sum;
  wire [14:0]  odd_wins15_sum;
  wire [14:0]  odd_wins16_sum;
  wire [14:0]  odd_wins17_sum;
  wire [14:0]  odd_wins18_sum;
  wire [14:0]  odd_wins19_sum;
  wire [14:0]  odd_wins20_sum;
  wire [14:0]  odd_wins21_sum;
  wire [14:0]  odd_wins22_sum;
  wire [14:0]  odd_wins23_sum;
  wire [14:0]  odd_wins24_sum;
  wire [14:0]  odd_wins25_sum;
  wire [14:0]  odd_wins26_sum;
  wire [14:0]  odd_wins27_sum;
  wire [14:0]  odd_wins28_sum;
  wire [14:0]  odd_wins29_sum;
  wire [14:0]  odd_wins30_sum;
  wire [14:0]  odd_wins31_sum;
  wire [239:0] lower1_after1_term;

  assign turn_outputs = fetched_values_trellis_turn ? 3'd6 : 3'd0;
  assign via_even0 = old0 + {{2{cost0[12]}}, cost0};
  assign via_odd0 = old1 + {gain7[13], gain7};
  assign odd_wins0_sum = via_even0 + via_odd0;
  assign odd_wins0 = !odd_wins0_sum[14];
  assign via_even1 = old2 + {{2{cost1[12]}}, cost1};
  assign via_odd1 = old3 + {gain6[13], gain6};
  assign odd_wins1_sum = via_even1 + via_odd1;
  assign odd_wins1 = !odd_wins1_sum[14];
  assign via_even2 = old4 + {{2{cost4[12]}}, cost4};
  assign via_odd2 = old5 + {gain3[13], gain3};
  assign odd_wins2_sum = via_even2 + via_odd2;
  assign odd_wins2 = !odd_wins2_sum[14];
  assign via_even3 = old6 + {{2{cost5[12]}}, cost5};
  assign via_odd3 = old7 + {gain2[13], gain2};
  assign odd_wins3_sum = via_even3 + via_odd3;
  assign odd_wins3 = !odd_wins3_sum[14];
  assign via_even4 = old8 + {{2{cost3[12]}}, cost3};
  assign via_odd4 = old9 + {gain4[13], gain4};
  assign odd_wins4_sum = via_even4 + via_odd4;
  assign odd_wins4 = !odd_wins4_sum[14];
  assign via_even5 = old10 + {{2{cost2[12]}}, cost2};
  assign via_odd5 = old11 + {gain5[13], gain5};
  assign odd_wins5_sum = via_even5 + via_odd5;
  assign odd_wins5 = !odd_wins5_sum[14];
  assign via_even6 = old12 + {{2{cost7[12]}}, cost7};
  assign via_odd6 = old13 + {gain0[13], gain0};
  assign odd_wins6_sum = via_even6 + via_odd6;
  assign odd_wins6 = !odd_wins6_sum[14];
  assign via_even7 = old14 + {{2{cost6[12]}}, cost6};
  assign via_odd7 = old15 + {gain1[13], gain1};
  assign odd_wins7_sum = via_even7 + via_odd7;
  assign odd_wins7 = !odd_wins7_sum[14];
  assign via_even8 = old16 + {{2{cost7[12]}}, cost7};
  assign via_odd8 = old17 + {gain0[13], gain0};
  assign odd_wins8_sum = via_even8 + via_odd8;
  assign odd_wins8 = !odd_wins8_sum[14];
  assign via_even9 = old18 + {{2{cost6[12]}}, cost6};
  assign via_odd9 = old19 + {gain1[13], gain1};
  assign odd_wins9_sum = via_even9 + via_odd9;
  assign odd_wins9 = !odd_wins9_sum[14];
  assign via_even10 = old20 + {{2{cost3[12]}}, cost3};
  assign via_odd10 = old21 + {gain4[13], gain4};
  assign odd_wins10_sum = via_even10 + via_odd10;
  assign odd_wins10 = !odd_wins10_sum[14];
  assign via_even11 = old22 + {{2{cost2[12]}}, cost2};
  assign via_odd11 = old23 + {gain5[13], gain5};
  assign odd_wins11_sum = via_even11 + via_odd11;
  assign odd_wins11 = !odd_wins11_sum[14];
  assign via_even12 = old24 + {{2{cost4[12]}}, cost4};
  assign via_odd12 = old25 + {gain3[13], gain3};
  assign odd_wins12_sum = via_even12 + via_odd12;
  assign odd_wins12 = !odd_wins12_sum[14];
  assign via_even13 = old26 + {{2{cost5[12]}}, cost5};
  assign via_odd13 = old27 + {gain2[13], gain2};
  assign odd_wins13_sum = via_even13 + via_odd13;
  assign odd_wins13 = !odd_wins13_sum[14];
  assign via_even14 = old28 + {{2{cost0[12]}}, cost0};
  assign via_odd14 = old29 + {gain7[13], gain7};
  assign odd_wins14_sum = via_even14 + via_odd14;
  assign odd_wins14 = !odd_wins14_sum[14];
  assign via_even15 = old30 + {{2{cost1[12]}}, cost1};
  assign via_odd15 = old31 + {gain6[13], gain6};
  assign odd_wins15_sum = via_even15 + via_odd15;
  assign odd_wins15 = !odd_wins15_sum[14];
  assign via_even16 = old0 + {{2{cost7[12]}}, cost7};
  assign via_odd16 = old1 + {gain0[13], gain0};
  assign odd_wins16_sum = via_even16 + via_odd16;
  assign odd_wins16 = !odd_wins16_sum[14];
  assign via_even17 = old2 + {{2{cost6[12]}}, cost6};
  assign via_odd17 = old3 + {gain1[13], gain1};
  assign odd_wins17_sum = via_even17 + via_odd17;
  assign odd_wins17 = !odd_wins17_sum[14];
  assign via_even18 = old4 + {{2{cost3[12]}}, cost3};
  assign via_odd18 = old5 + {gain4[13], gain4};
  assign odd_wins18_sum = via_even18 + via_odd18;
  assign odd_wins18 = !odd_wins18_sum[14];
  assign via_even19 = old6 + {{2{cost2[12]}}, cost2};
  assign via_odd19 = old7 + {gain5[13], gain5};
  assign odd_wins19_sum = via_even19 + via_odd19;
  assign odd_wins19 = !odd_wins19_sum[14];
  assign via_even20 = old8 + {{2{cost4[12]}}, cost4};
  assign via_odd20 = old9 + {gain3[13], gain3};
  assign odd_wins20_sum = via_even20 + via_odd20;
  assign odd_wins20 = !odd_wins20_sum[14];
  assign via_even21 = old10 + {{2{cost5[12]}}, cost5};
  assign via_odd21 = old11 + {gain2[13], gain2};
  assign odd_wins21_sum = via_even21 + via_odd21;
  assign odd_wins21 = !odd_wins21_sum[14];
  assign via_even22 = old12 + {{2{cost0[12]}}, cost0};
  assign via_odd22 = old13 + {gain7[13], gain7};
  assign odd_wins22_sum = via_even22 + via_odd22;
  assign odd_wins22 = !odd_wins22_sum[14];
  assign via_even23 = old14 + {{2{cost1[12]}}, cost1};
  assign via_odd23 = old15 + {gain6[13], gain6};
  assign odd_wins23_sum = via_even23 + via_odd23;
  assign odd_wins23 = !odd_wins23_sum[14];
  assign via_even24 = old16 + {{2{cost0[12]}}, cost0};
  assign via_odd24 = old17 + {gain7[13], gain7};
  assign odd_wins24_sum = via_even24 + via_odd24;
  assign odd_wins24 = !odd_wins24_sum[14];
  assign via_even25 = old18 + {{2{cost1[12]}}, cost1};
  assign via_odd25 = old19 + {gain6[13], gain6};
  assign odd_wins25_sum = via_even25 + via_odd25;
  assign odd_wins25 = !odd_wins25_sum[14];
  assign via_even26 = old20 + {{2{cost4[12]}}, cost4};
  assign via_odd26 = old21 + {gain3[13], gain3};
  assign odd_wins26_sum = via_even26 + via_odd26;
  assign odd_wins26 = !odd_wins26_sum[14];
  assign via_even27 = old22 + {{2{cost5[12]}}, cost5};
  assign via_odd27 = old23 + {gain2[13], gain2};
  assign odd_wins27_sum = via_even27 + via_odd27;
  assign odd_wins27 = !odd_wins27_sum[14];
  assign via_even28 = old24 + {{2{cost3[12]}}, cost3};
  assign via_odd28 = old25 + {gain4[13], gain4};
  assign odd_wins28_sum = via_even28 + via_odd28;
  assign odd_wins28 = !odd_wins28_sum[14];
  assign via_even29 = old26 + {{2{cost2[12]}}, cost2};
  assign via_odd29 = old27 + {gain5[13], gain5};
  assign odd_wins29_sum = via_even29 + via_odd29;
  assign odd_wins29 = !odd_wins29_sum[14];
  assign via_even30 = old28 + {{2{cost7[12]}}, cost7};
  assign via_odd30 = old29 + {gain0[13], gain0};
  assign odd_wins30_sum = via_even30 + via_odd30;
  assign odd_wins30 = !odd_wins30_sum[14];
  assign via_even31 = old30 + {{2{cost6[12]}}, cost6};
  assign via_odd31 = old31 + {gain1[13], gain1};
  assign odd_wins31_sum = via_even31 + via_odd31;
  assign odd_wins31 = !odd_wins31_sum[14];
  assign lower1_after1_term = {metric15, metric14, metric13, metric12, metric11, metric10, metric9, metric8, metric7,
      metric6, metric5, metric4, metric3, metric2, metric1, metric0};
  assign exchanged1 = decided_trellis_turn ? lower1_after1_term : upper1_after1;
  assign old0 = lower1_after1[14:0];
  assign old1 = lower1_after1[29:15];
  assign old2 = lower1_after1[44:30];
  assign old3 = lower1_after1[59:45];
  assign old4 = lower1_after1[74:60];
  assign old5 = lower1_after1[89:75];
  assign old6 = lower1_after1[104:90];
  assign old7 = lower1_after1[119:105];
  assign old8 = lower1_after1[134:120];
  assign old9 = lower1_after1[149:135];
  assign old10 = lower1_after1[164:150];
  assign old11 = lower1_after1[179:165];
  assign old12 = lower1_after1[194:180];
  assign old13 = lower1_after1[209:195];
  assign old14 = lower1_after1[224:210];
  assign old15 = lower1_after1[239:225];
  assign old16 = exchanged1[14:0];
  assign old17 = exchanged1[29:15];
  assign old18 = exchanged1[44:30];
  assign old19 = exchanged1[59:45];
  assign old20 = exchanged1[74:60];
  assign old21 = exchanged1[89:75];
  assign old22 = exchanged1[104:90];
  assign old23 = exchanged1[119:105];
  assign old24 = exchanged1[134:120];
  assign old25 = exchanged1[149:135];
  assign old26 = exchanged1[164:150];
  assign old27 = exchanged1[179:165];
  assign old28 = exchanged1[194:180];
  assign old29 = exchanged1[209:195];
  assign old30 = exchanged1[224:210];
  assign old31 = exchanged1[239:225];

  always @(posedge clk) begin
    if (rst) begin
      costed1_valid <= 1'b0;
      costed2_valid <= 1'b0;
      costed3_valid <= 1'b0;
      costed4_valid <= 1'b0;
      decided_valid <= 1'b0;
    end else begin
      costed1_valid <= fetched_values_valid;
      costed2_valid <= costed1_valid;
      costed3_valid <= costed2_valid;
      costed4_valid <= costed3_valid;
      decided_valid <= costed4_valid;
    end
  end

  always @(posedge clk) begin
    sum0_0 <= turn_outputs[0] ? fetched_values_data[10:0] : 11'd0;
    sum0_1 <= !turn_outputs[0] ? fetched_values_data[10:0] : 11'd0;
    value1 <= fetched_values_data[21:11];
    inverted1 <= turn_outputs[1];
    sum1_0 <= {sum0_0[10], sum0_0} + {(inverted1 && value1[10]), (inverted1 ? value1 : 11'd0)};
    sum1_1 <= {sum0_1[10], sum0_1} + {(inverted1 && value1[10]), (inverted1 ? value1 : 11'd0)};
    sum1_2 <= {sum0_0[10], sum0_0} + {(!inverted1 && value1[10]), (!inverted1 ? value1 : 11'd0)};
    sum1_3 <= {sum0_1[10], sum0_1} + {(!inverted1 && value1[10]), (!inverted1 ? value1 : 11'd0)};
    value21 <= fetched_values_data[32:22];
    value22 <= value21;
    inverted21 <= turn_outputs[2];
    inverted22 <= inverted21;
    sum2_0 <= {sum1_0[11], sum1_0} + {{2{inverted22 && value22[10]}}, (inverted22 ? value22 : 11'd0)};
    sum2_1 <= {sum1_1[11], sum1_1} + {{2{inverted22 && value22[10]}}, (inverted22 ? value22 : 11'd0)};
    sum2_2 <= {sum1_2[11], sum1_2} + {{2{inverted22 && value22[10]}}, (inverted22 ? value22 : 11'd0)};
    sum2_3 <= {sum1_3[11], sum1_3} + {{2{inverted22 && value22[10]}}, (inverted22 ? value22 : 11'd0)};
    sum2_4 <= {sum1_0[11], sum1_0} + {{2{!inverted22 && value22[10]}}, (!inverted22 ? value22 : 11'd0)};
    sum2_5 <= {sum1_1[11], sum1_1} + {{2{!inverted22 && value22[10]}}, (!inverted22 ? value22 : 11'd0)};
    sum2_6 <= {sum1_2[11], sum1_2} + {{2{!inverted22 && value22[10]}}, (!inverted22 ? value22 : 11'd0)};
    sum2_7 <= {sum1_3[11], sum1_3} + {{2{!inverted22 && value22[10]}}, (!inverted22 ? value22 : 11'd0)};
    cost0 <= sum2_0;
    cost1 <= sum2_1;
    cost2 <= sum2_2;
    cost3 <= sum2_3;
    cost4 <= sum2_4;
    cost5 <= sum2_5;
    cost6 <= sum2_6;
    cost7 <= sum2_7;
    gain0 <= 14'd0 - {sum2_0[12], sum2_0};
    gain1 <= 14'd0 - {sum2_1[12], sum2_1};
    gain2 <= 14'd0 - {sum2_2[12], sum2_2};
    gain3 <= 14'd0 - {sum2_3[12], sum2_3};
    gain4 <= 14'd0 - {sum2_4[12], sum2_4};
    gain5 <= 14'd0 - {sum2_5[12], sum2_5};
    gain6 <= 14'd0 - {sum2_6[12], sum2_6};
    gain7 <= 14'd0 - {sum2_7[12], sum2_7};
    costed1_last <= fetched_values_last;
    costed1_decision_row <= fetched_values_decision_row;
    costed1_step_number <= fetched_values_step_number;
    costed1_clears <= fetched_values_clears;
    costed1_trellis_turn <= fetched_values_trellis_turn;
    costed2_last <= costed1_last;
    costed2_decision_row <= costed1_decision_row;
    costed2_step_number <= costed1_step_number;
    costed2_clears <= costed1_clears;
    costed2_trellis_turn <= costed1_trellis_turn;
    costed3_last <= costed2_last;
    costed3_decision_row <= costed2_decision_row;
    costed3_step_number <= costed2_step_number;
    costed3_clears <= costed2_clears;
    costed3_trellis_turn <= costed2_trellis_turn;
    costed4_last <= costed3_last;
    costed4_decision_row <= costed3_decision_row;
    costed4_step_number <= costed3_step_number;
    costed4_clears <= costed3_clears;
    costed4_trellis_turn <= costed3_trellis_turn;
    metric0 <= !costed4_clears ? (odd_wins0 ? ~via_odd0 : via_even0) : 15'd0;
    metric1 <= ~(!costed4_clears ? (odd_wins1 ? ~via_odd1 : via_even1) : 15'd0);
    metric2 <= !costed4_clears ? (odd_wins2 ? ~via_odd2 : via_even2) : 15'd0;
    metric3 <= ~(!costed4_clears ? (odd_wins3 ? ~via_odd3 : via_even3) : 15'd0);
    metric4 <= !costed4_clears ? (odd_wins4 ? ~via_odd4 : via_even4) : 15'd0;
    metric5 <= ~(!costed4_clears ? (odd_wins5 ? ~via_odd5 : via_even5) : 15'd0);
    metric6 <= !costed4_clears ? (odd_wins6 ? ~via_odd6 : via_even6) : 15'd0;
    metric7 <= ~(!costed4_clears ? (odd_wins7 ? ~via_odd7 : via_even7) : 15'd0);
    metric8 <= !costed4_clears ? (odd_wins8 ? ~via_odd8 : via_even8) : 15'd0;
    metric9 <= ~(!costed4_clears ? (odd_wins9 ? ~via_odd9 : via_even9) : 15'd0);
    metric10 <= !costed4_clears ? (odd_wins10 ? ~via_odd10 : via_even10) : 15'd0;
    metric11 <= ~(!costed4_clears ? (odd_wins11 ? ~via_odd11 : via_even11) : 15'd0);
    metric12 <= !costed4_clears ? (odd_wins12 ? ~via_odd12 : via_even12) : 15'd0;
    metric13 <= ~(!costed4_clears ? (odd_wins13 ? ~via_odd13 : via_even13) : 15'd0);
    metric14 <= !costed4_clears ? (odd_wins14 ? ~via_odd14 : via_even14) : 15'd0;
    metric15 <= ~(!costed4_clears ? (odd_wins15 ? ~via_odd15 : via_even15) : 15'd0);
    metric16 <= !costed4_clears ? (odd_wins16 ? ~via_odd16 : via_even16) : 15'd0;
    metric17 <= ~(!costed4_clears ? (odd_wins17 ? ~via_odd17 : via_even17) : 15'd0);
    metric18 <= !costed4_clears ? (odd_wins18 ? ~via_odd18 : via_even18) : 15'd0;
    metric19 <= ~(!costed4_clears ? (odd_wins19 ? ~via_odd19 : via_even19) : 15'd0);
    metric20 <= !costed4_clears ? (odd_wins20 ? ~via_odd20 : via_even20) : 15'd0;
    metric21 <= ~(!costed4_clears ? (odd_wins21 ? ~via_odd21 : via_even21) : 15'd0);
    metric22 <= !costed4_clears ? (odd_wins22 ? ~via_odd22 : via_even22) : 15'd0;
    metric23 <= ~(!costed4_clears ? (odd_wins23 ? ~via_odd23 : via_even23) : 15'd0);
    metric24 <= !costed4_clears ? (odd_wins24 ? ~via_odd24 : via_even24) : 15'd0;
    metric25 <= ~(!costed4_clears ? (odd_wins25 ? ~via_odd25 : via_even25) : 15'd0);
    metric26 <= !costed4_clears ? (odd_wins26 ? ~via_odd26 : via_even26) : 15'd0;
    metric27 <= ~(!costed4_clears ? (odd_wins27 ? ~via_odd27 : via_even27) : 15'd0);
    metric28 <= !costed4_clears ? (odd_wins28 ? ~via_odd28 : via_even28) : 15'd0;
    metric29 <= ~(!costed4_clears ? (odd_wins29 ? ~via_odd29 : via_even29) : 15'd0);
    metric30 <= !costed4_clears ? (odd_wins30 ? ~via_odd30 : via_even30) : 15'd0;
    metric31 <= ~(!costed4_clears ? (odd_wins31 ? ~via_odd31 : via_even31) : 15'd0);
    decided_last <= costed4_last;
    decided_decision_row <= costed4_decision_row;
    decided_step_number <= costed4_step_number;
    decided_trellis_turn <= costed4_trellis_turn;
    decided_data <= {odd_wins31, odd_wins30, odd_wins29, odd_wins28, odd_wins27, odd_wins26, odd_wins25, odd_wins24,
        odd_wins23, odd_wins22, odd_wins21, odd_wins20, odd_wins19, odd_wins18, odd_wins17, odd_wins16, odd_wins15,
        odd_wins14, odd_wins13, odd_wins12, odd_wins11, odd_wins10, odd_wins9, odd_wins8, odd_wins7, odd_wins6,
        odd_wins5, odd_wins4, odd_wins3, odd_wins2, odd_wins1, odd_wins0};
    upper1_after1 <= {metric31, metric30, metric29, metric28, metric27, metric26, metric25, metric24, metric23,
        metric22, metric21, metric20, metric19, metric18, metric17, metric16};
    lower1_after1 <= decided_trellis_turn ? upper1_after1 : lower1_after1_term;
  end

  wire [447:0] unused_bits = {odd_wins31_sum[13:0], odd_wins30_sum[13:0], odd_wins29_sum[13:0], odd_wins28_sum[13:0],
      odd_wins27_sum[13:0], odd_wins26_sum[13:0], odd_wins25_sum[13:0], odd_wins24_sum[13:0], odd_wins23_sum[13:0],
      odd_wins22_sum[13:0], odd_wins21_sum[13:0], odd_wins20_sum[13:0], odd_wins19_sum[13:0], odd_wins18_sum[13:0],
      odd_wins17_sum[13:0], odd_wins16_sum[13:0], odd_wins15_sum[13:0], odd_wins14_sum[13:0], odd_wins13_sum[13:0],
      odd_wins12_sum[13:0], odd_wins11_sum[13:0], odd_wins10_sum[13:0], odd_wins9_sum[13:0], odd_wins8_sum[13:0],
      odd_wins7_sum[13:0], odd_wins6_sum[13:0], odd_wins5_sum[13:0], odd_wins4_sum[13:0], odd_wins3_sum[13:0],
      odd_wins2_sum[13:0], odd_wins1_sum[13:0], odd_wins0_sum[13:0]};
endmodule

// Finds the mask on the CRC.
// Described in LteBlockDecoder.java, CrcRegister.java.
module harqgen_lte_dci_rx_decoder_crc (
  input  wire        clk,
  input  wire        rst,
  // viterbi_bit_*
  input  wire        viterbi_bit_valid,
  output wire        viterbi_bit_ready,
  input  wire [7:0]  viterbi_bit_message_top,
  input  wire        viterbi_bit_last,
  input  wire        viterbi_bit_data,
  // message_*
  output reg         message_valid,
  input  wire        message_ready,
  output reg         message_last,
  output reg         message_data,
  output reg  [15:0] message_found_mask
);

  reg  [7:0]  slot;
  reg         past_message;
  reg         slot_held_valid;
  wire        slot_held_ready;
  reg         slot_held_last;
  reg         slot_held_data;
  reg         slot_held_ends_message;
  reg         slot_held_in_crc;
  reg  [15:0] remainder;
  reg  [15:0] mask;
  reg         final_bit;
  reg         message_skid_empty;
  wire        message_skid_valid;
  wire        message_skid_ready;
  reg         message_skid_held_last;
  reg         message_skid_held_data;
  reg  [15:0] message_skid_held_found_mask;
  wire        message_skid_last;
  wire        message_skid_data;
  wire [15:0] message_skid_found_mask;

  assign viterbi_bit_ready = slot_held_ready || !slot_held_valid;
  assign slot_held_ready = message_skid_empty;
  assign message_skid_valid = (slot_held_valid && (slot_held_last || !(slot_held_in_crc || slot_held_ends_message))) ||
      !message_skid_empty;
  assign message_skid_last = message_skid_empty ? slot_held_last : message_skid_held_last;
  assign message_skid_data = message_skid_empty ? (slot_held_last ? final_bit : slot_held_data) :
      message_skid_held_data;
  assign message_skid_found_mask = message_skid_empty ? {mask[14:0], (remainder[15] ^ slot_held_data)} :
      message_skid_held_found_mask;
  assign message_skid_ready = message_ready || !message_valid;

  always @(posedge clk) begin
    if (rst) begin
      slot <= 8'd0;
      past_message <= 1'b0;
      slot_held_valid <= 1'b0;
      remainder <= 16'd0;
      message_skid_empty <= 1'b1;
      message_valid <= 1'b0;
    end else begin
      if (viterbi_bit_valid && viterbi_bit_ready) slot <= !viterbi_bit_last ? (slot + 8'd1) : 8'd0;
      if (viterbi_bit_valid && viterbi_bit_ready) begin
        past_message <= !viterbi_bit_last && (past_message || (slot == viterbi_bit_message_top));
      end
      if (viterbi_bit_ready) slot_held_valid <= viterbi_bit_valid;
      if (slot_held_valid && slot_held_ready) begin
        remainder <= slot_held_last ? 16'd0 : ({remainder[14:0], 1'b0} ^
            ((remainder[15] ^ (slot_held_in_crc ? remainder[15] : slot_held_data)) ? 16'd4129 : 16'd0));
      end
      message_skid_empty <= message_skid_ready || !message_skid_valid;
      if (message_skid_ready) message_valid <= message_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (viterbi_bit_ready) begin
      slot_held_last <= viterbi_bit_last;
      slot_held_data <= viterbi_bit_data;
      slot_held_ends_message <= slot == viterbi_bit_message_top;
      slot_held_in_crc <= past_message;
    end
    if (slot_held_valid && slot_held_ready) mask <= {mask[14:0], (remainder[15] ^ slot_held_data)};
    if (slot_held_valid && slot_held_ready && slot_held_ends_message) final_bit <= slot_held_data;
    if (message_skid_empty) begin
      message_skid_held_last <= slot_held_last;
      message_skid_held_data <= slot_held_last ? final_bit : slot_held_data;
      message_skid_held_found_mask <= {mask[14:0], (remainder[15] ^ slot_held_data)};
    end
    if (message_skid_ready) begin
      message_last <= message_skid_last;
      message_data <= message_skid_data;
      message_found_mask <= message_skid_found_mask;
    end
  end

  wire unused_bits = mask[15];
endmodule

// verilator lint_restore

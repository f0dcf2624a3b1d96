// Module harqgen_nr_uci_rx: 5G NR uplink control receiver, for HARQ-ACK and CSI
//
// Generated; do not edit. To make it again:
//   harqgen generate nr-uci-rx -o .
//
// The inverse of nr-uci-tx. Behind nr-ulsch-demux, leave scramble at 0.
//
// | A, the message's bits | code | length |
// | --- | --- | --- |
// | 1 or 2 | Repeated, and each symbol filled up with the placeholders x and y | Whole symbols, and at least A |
// | 3 to 11 | A Reed-Muller code of 32 bits, repeated or cut | At least A |
// | 12 to 19 | Polar, with a CRC of 6 bits and 3 parity-check bits | A + 9 to 8192 |
// | 20 to 1706 | Polar, with a CRC of 11 bits | A + 11 to 8192 |
// | 1013 and up; 360 and up if length is 1088 or more | Two such blocks, with half of each size | The same for each |
//
// Any other length is refused. A beat is one symbol of mod, and a frame's last may be short. Beyond that, mod
// matters only for 1 or 2 bits.
//
// Up to 11 bits have no CRC, and the core tries every message. The score S of one is the sum of the LLRs, each
// negated where its code has a 1; x is dropped. With W the sum of their squares, the best is ok if S > 0 and 4 S^2
// >= dtx * W. With dtx=0 nearly all noise passes. Of two blocks, both must pass.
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
//   parameter   meaning
//   max-a       The most bits in a message; up to 11 need no polar code: 1 to 1706. Default: 1706.
//   max-length  The most bits that are sent for one: 32 to 1048575. Default: 16385.
//   list        The paths that the polar decoder keeps: 1, 2, 4, 8. Default: 8.
//   lanes       The values that each path works out in a clock; results do not depend on it: 1, 2, 4, 8. Default:
//               4.
//   llr-bits    Bits in an LLR: 4 to 8. Default: 6.
//
// Settings
//   setting   default        meaning
//   a         required       A, the bits in the message: 1 to 1706.
//   length    from the data  The bits that are sent: 1 to 16385.
//   mod       qpsk           The modulation: qpsk, 16qam, 64qam, 256qam, pi2bpsk.
//   scramble  0              1 to scramble with the Gold sequence: 0, 1.
//   c-init    0              The sequence's seed: 0 to 2147483647.
//   dtx       0              How sure a message of up to 11 bits must be for ok: 0 to 255.
//
// Ports
//   port                  direction  bits  meaning
//   clk                   in         1     the clock; everything happens on its rising edge
//   rst                   in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid     in         1     a frame's settings are offered
//   s_axis_cfg_tready     out        1     the core takes the beat
//   s_axis_cfg_tdata      in         72    see the bit layout; other bits are ignored
//   s_axis_tvalid         in         1     a beat is offered
//   s_axis_tready         out        1     the core takes the beat
//   s_axis_tdata          in         48    see the bit layout; other bits are ignored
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
//   s_axis_cfg_tdata     [10:0]   a: 1 to 1706
//   s_axis_cfg_tdata     [25:11]  length: 1 to 16385
//   s_axis_cfg_tdata     [28:26]  mod: 0=qpsk, 1=16qam, 2=64qam, 3=256qam, 7=pi2bpsk
//   s_axis_cfg_tdata     [29]     scramble: 0, 1
//   s_axis_cfg_tdata     [60:30]  c-init: 0 to 2147483647
//   s_axis_cfg_tdata     [68:61]  dtx: 0 to 255
//   s_axis_tdata         [47:0]   llr: one symbol, the earliest lowest
//   m_axis_tdata         [0]      out: one bit
//   m_axis_tuser         [0]      1 on the last beat of a refused frame
//   m_axis_status_tdata  [0]      ok: one bit
//   m_axis_status_tuser  [0]      1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     for each polar block, the [slowest step](../polar.md#timing): about 25 clocks for each of its K bits
//            with a list, and at least E + N; for a short code, length + 2^(A - 1) + 160. This is for equal frames
//            back to back, with no gaps or stalls.
//   latency  loading and decoding one after the other, and about 3 K more. This is from the first input beat to
//            the first beat of m_axis, in an idle core that is offered settings and data together, with no gaps.
//            Back to back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in ControlReceiver.java, UciChannel.java, Variant.java, NrControlRxCore.java, Modulations.java,
// ControlRoutes.java.
module harqgen_nr_uci_rx (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [71:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [47:0] s_axis_tdata,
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
  reg  [10:0] cfg_a;
  reg  [14:0] cfg_length;
  reg  [2:0]  cfg_mod;
  reg         cfg_scramble;
  reg  [30:0] cfg_c_init;
  reg  [7:0]  cfg_dtx;
  wire        cfg_illegal;
  reg         sizes_is_short_known;
  reg         sizes_is_short;
  reg         sizes_small_crc_known;
  reg         sizes_small_crc;
  reg         sizes_splits_known;
  reg         sizes_splits;
  reg         sizes_top_known;
  reg  [14:0] sizes_top;
  reg         sizes_k_known;
  reg  [14:0] sizes_k;
  reg         sizes_e_known;
  reg  [14:0] sizes_e;
  reg         sizes_least_known;
  reg  [14:0] sizes_least;
  reg  [1:0]  beyond_symbols_mod3_low_low;
  reg  [1:0]  beyond_symbols_mod3_low_high;
  reg  [1:0]  beyond_symbols_mod3_low;
  reg  [1:0]  beyond_symbols_mod3_high_low;
  reg  [1:0]  beyond_symbols_mod3_high_high;
  reg  [1:0]  beyond_symbols_mod3_high;
  reg  [1:0]  beyond_symbols_mod3;
  reg         sizes_cuts_a_symbol_known;
  reg         sizes_cuts_a_symbol;
  reg         sizes_unfit_known;
  reg         sizes_unfit;
  wire        sizes_ready;
  reg         job_valid;
  wire        job_ready;
  reg         job_scramble;
  reg  [30:0] job_c_init;
  reg         job_bad;
  reg         job_has_x;
  reg         job_has_y;
  reg  [10:0] job_message_bits;
  reg  [14:0] job_sent_bits;
  reg  [2:0]  job_top_lane;
  reg         job_is_short;
  reg         job_ends_spare;
  reg         job_splits;
  reg         job_small_crc;
  reg  [9:0]  job_block_bits;
  reg  [13:0] job_block_length;
  reg  [9:0]  job_message_top;
  reg         job_leading_zero;
  reg  [7:0]  job_dtx_threshold;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [47:0] in_held_data;
  reg         in_held_last;
  wire [47:0] in_data;
  wire        in_last;
  reg         slot_job_taken;
  wire        slot_job_ready;
  wire        sent_slots_slot_valid;
  wire        sent_slots_slot_ready;
  wire        sent_slots_slot_bad;
  wire        sent_slots_slot_has_x;
  wire        sent_slots_slot_has_y;
  wire        sent_slots_slot_is_short;
  wire        sent_slots_slot_illegal_settings;
  wire        sent_slots_slot_last;
  wire [2:0]  sent_slots_slot_lane;
  wire        sent_slots_slot_sequence;
  wire        sent_slots_slot_is_x;
  wire        sent_slots_slot_in_block;
  wire [10:0] sent_slots_slot_terms;
  wire        fitter_descrambled_valid;
  wire        fitter_descrambled_ready;
  wire        fitter_descrambled_bad;
  wire        fitter_descrambled_has_x;
  wire        fitter_descrambled_has_y;
  wire        fitter_descrambled_is_short;
  wire        fitter_descrambled_illegal_settings;
  wire        fitter_descrambled_last;
  wire        fitter_descrambled_in_block;
  wire [10:0] fitter_descrambled_terms;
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
  reg         short_job_taken;
  wire        short_job_ready;
  wire        short_code_ready;
  reg         short_llrs_taken;
  wire        short_llrs_ready;
  wire        short_llr_ready;
  wire        short_decoder_message_valid;
  wire        short_decoder_message_ready;
  wire        short_decoder_message_verdict;
  wire        short_decoder_message_last;
  wire        short_decoder_message_data;
  reg         block_llrs_taken;
  wire        block_llrs_ready;
  wire        block_llr_ready;
  reg         block_job_taken;
  wire        block_job_ready;
  wire        block_ready;
  reg         piece;
  wire        piece_is_final;
  wire        piece_ready;
  wire        decoder_message_valid;
  wire        decoder_message_ready;
  wire        decoder_message_last;
  wire        decoder_message_data;
  wire        decoder_message_verdict;
  wire        decoder_earlier_block_failed;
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
  reg         ways_waiting4_ready_choice;
  reg         ways_waiting4_ready_choice_2;

  harqgen_nr_uci_rx_sent_slots sent_slots (
    .clk                   (clk),
    .rst                   (rst),
    .job_valid             (job_valid),
    .job_scramble          (job_scramble),
    .job_c_init            (job_c_init),
    .job_bad               (job_bad),
    .job_has_x             (job_has_x),
    .job_has_y             (job_has_y),
    .job_sent_bits         (job_sent_bits),
    .job_top_lane          (job_top_lane),
    .job_is_short          (job_is_short),
    .job_ends_spare        (job_ends_spare),
    .slot_job_taken        (slot_job_taken),
    .slot_job_ready        (slot_job_ready),
    .slot_valid            (sent_slots_slot_valid),
    .slot_ready            (sent_slots_slot_ready),
    .slot_bad              (sent_slots_slot_bad),
    .slot_has_x            (sent_slots_slot_has_x),
    .slot_has_y            (sent_slots_slot_has_y),
    .slot_is_short         (sent_slots_slot_is_short),
    .slot_illegal_settings (sent_slots_slot_illegal_settings),
    .slot_last             (sent_slots_slot_last),
    .slot_lane             (sent_slots_slot_lane),
    .slot_sequence         (sent_slots_slot_sequence),
    .slot_is_x             (sent_slots_slot_is_x),
    .slot_in_block         (sent_slots_slot_in_block),
    .slot_terms            (sent_slots_slot_terms)
  );

  harqgen_nr_uci_rx_fitter fitter (
    .clk                              (clk),
    .rst                              (rst),
    .in_valid                         (in_valid),
    .in_ready                         (in_ready),
    .in_data                          (in_data),
    .in_last                          (in_last),
    .sent_slots_slot_valid            (sent_slots_slot_valid),
    .sent_slots_slot_ready            (sent_slots_slot_ready),
    .sent_slots_slot_bad              (sent_slots_slot_bad),
    .sent_slots_slot_has_x            (sent_slots_slot_has_x),
    .sent_slots_slot_has_y            (sent_slots_slot_has_y),
    .sent_slots_slot_is_short         (sent_slots_slot_is_short),
    .sent_slots_slot_illegal_settings (sent_slots_slot_illegal_settings),
    .sent_slots_slot_last             (sent_slots_slot_last),
    .sent_slots_slot_lane             (sent_slots_slot_lane),
    .sent_slots_slot_sequence         (sent_slots_slot_sequence),
    .sent_slots_slot_is_x             (sent_slots_slot_is_x),
    .sent_slots_slot_in_block         (sent_slots_slot_in_block),
    .sent_slots_slot_terms            (sent_slots_slot_terms),
    .descrambled_valid                (fitter_descrambled_valid),
    .descrambled_ready                (fitter_descrambled_ready),
    .descrambled_bad                  (fitter_descrambled_bad),
    .descrambled_has_x                (fitter_descrambled_has_x),
    .descrambled_has_y                (fitter_descrambled_has_y),
    .descrambled_is_short             (fitter_descrambled_is_short),
    .descrambled_illegal_settings     (fitter_descrambled_illegal_settings),
    .descrambled_last                 (fitter_descrambled_last),
    .descrambled_in_block             (fitter_descrambled_in_block),
    .descrambled_terms                (fitter_descrambled_terms),
    .descrambled_data                 (fitter_descrambled_data)
  );

  harqgen_nr_uci_rx_short_decoder short_decoder (
    .clk                                 (clk),
    .rst                                 (rst),
    .outer_job_valid                     (job_valid),
    .outer_job_has_x                     (job_has_x),
    .outer_job_has_y                     (job_has_y),
    .outer_job_message_bits              (job_message_bits),
    .outer_job_is_short                  (job_is_short),
    .outer_job_dtx_threshold             (job_dtx_threshold),
    .job_bad                             (job_bad),
    .fitter_descrambled_valid            (fitter_descrambled_valid),
    .fitter_descrambled_has_x            (fitter_descrambled_has_x),
    .fitter_descrambled_has_y            (fitter_descrambled_has_y),
    .fitter_descrambled_is_short         (fitter_descrambled_is_short),
    .fitter_descrambled_illegal_settings (fitter_descrambled_illegal_settings),
    .fitter_descrambled_last             (fitter_descrambled_last),
    .fitter_descrambled_terms            (fitter_descrambled_terms),
    .fitter_descrambled_data             (fitter_descrambled_data),
    .short_job_taken                     (short_job_taken),
    .short_code_ready                    (short_code_ready),
    .short_llrs_taken                    (short_llrs_taken),
    .short_llr_ready                     (short_llr_ready),
    .message_valid                       (short_decoder_message_valid),
    .message_ready                       (short_decoder_message_ready),
    .message_verdict                     (short_decoder_message_verdict),
    .message_last                        (short_decoder_message_last),
    .message_data                        (short_decoder_message_data)
  );

  harqgen_nr_uci_rx_decoder decoder (
    .clk                         (clk),
    .rst                         (rst),
    .job_valid                   (job_valid),
    .job_bad                     (job_bad),
    .job_is_short                (job_is_short),
    .job_small_crc               (job_small_crc),
    .job_block_bits              (job_block_bits),
    .job_block_length            (job_block_length),
    .job_message_top             (job_message_top),
    .job_leading_zero            (job_leading_zero),
    .fitter_descrambled_valid    (fitter_descrambled_valid),
    .fitter_descrambled_in_block (fitter_descrambled_in_block),
    .fitter_descrambled_data     (fitter_descrambled_data),
    .block_llrs_taken            (block_llrs_taken),
    .block_llr_ready             (block_llr_ready),
    .block_job_taken             (block_job_taken),
    .piece_is_final              (piece_is_final),
    .piece_ready                 (piece_ready),
    .message_valid               (decoder_message_valid),
    .message_ready               (decoder_message_ready),
    .message_last                (decoder_message_last),
    .message_data                (decoder_message_data),
    .message_verdict             (decoder_message_verdict),
    .piece                       (piece),
    .earlier_block_failed        (decoder_earlier_block_failed)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_a != 11'd0) && ((cfg_a[10:1] < 10'd853) || (cfg_a == 11'd1706)) &&
      (cfg_length != 15'd0) && (cfg_length[14:1] < 14'd8193) && (!cfg_mod[2] || (cfg_mod == 3'd7)));

  always @(*) begin
    case (cfg_length[4:1])
      4'd1: beyond_symbols_mod3_low_low = 2'd1;
      4'd2: beyond_symbols_mod3_low_low = 2'd2;
      4'd4: beyond_symbols_mod3_low_low = 2'd1;
      4'd5: beyond_symbols_mod3_low_low = 2'd2;
      4'd7: beyond_symbols_mod3_low_low = 2'd1;
      4'd8: beyond_symbols_mod3_low_low = 2'd2;
      4'd10: beyond_symbols_mod3_low_low = 2'd1;
      4'd11: beyond_symbols_mod3_low_low = 2'd2;
      4'd13: beyond_symbols_mod3_low_low = 2'd1;
      4'd14: beyond_symbols_mod3_low_low = 2'd2;
      default: beyond_symbols_mod3_low_low = 2'd0;
    endcase
  end

  always @(*) begin
    case (cfg_length[8:5])
      4'd1: beyond_symbols_mod3_low_high = 2'd1;
      4'd2: beyond_symbols_mod3_low_high = 2'd2;
      4'd4: beyond_symbols_mod3_low_high = 2'd1;
      4'd5: beyond_symbols_mod3_low_high = 2'd2;
      4'd7: beyond_symbols_mod3_low_high = 2'd1;
      4'd8: beyond_symbols_mod3_low_high = 2'd2;
      4'd10: beyond_symbols_mod3_low_high = 2'd1;
      4'd11: beyond_symbols_mod3_low_high = 2'd2;
      4'd13: beyond_symbols_mod3_low_high = 2'd1;
      4'd14: beyond_symbols_mod3_low_high = 2'd2;
      default: beyond_symbols_mod3_low_high = 2'd0;
    endcase
  end

  always @(*) begin
    case ({beyond_symbols_mod3_low_high, beyond_symbols_mod3_low_low})
      4'd1: beyond_symbols_mod3_low = 2'd1;
      4'd2: beyond_symbols_mod3_low = 2'd2;
      4'd4: beyond_symbols_mod3_low = 2'd1;
      4'd5: beyond_symbols_mod3_low = 2'd2;
      4'd7: beyond_symbols_mod3_low = 2'd1;
      4'd8: beyond_symbols_mod3_low = 2'd2;
      4'd10: beyond_symbols_mod3_low = 2'd1;
      4'd11: beyond_symbols_mod3_low = 2'd2;
      4'd13: beyond_symbols_mod3_low = 2'd1;
      4'd14: beyond_symbols_mod3_low = 2'd2;
      default: beyond_symbols_mod3_low = 2'd0;
    endcase
  end

  always @(*) begin
    case (cfg_length[12:9])
      4'd1: beyond_symbols_mod3_high_low = 2'd1;
      4'd2: beyond_symbols_mod3_high_low = 2'd2;
      4'd4: beyond_symbols_mod3_high_low = 2'd1;
      4'd5: beyond_symbols_mod3_high_low = 2'd2;
      4'd7: beyond_symbols_mod3_high_low = 2'd1;
      4'd8: beyond_symbols_mod3_high_low = 2'd2;
      4'd10: beyond_symbols_mod3_high_low = 2'd1;
      4'd11: beyond_symbols_mod3_high_low = 2'd2;
      4'd13: beyond_symbols_mod3_high_low = 2'd1;
      4'd14: beyond_symbols_mod3_high_low = 2'd2;
      default: beyond_symbols_mod3_high_low = 2'd0;
    endcase
  end

  always @(*) begin
    case (cfg_length[14:13])
      2'd1: beyond_symbols_mod3_high_high = 2'd1;
      2'd2: beyond_symbols_mod3_high_high = 2'd2;
      default: beyond_symbols_mod3_high_high = 2'd0;
    endcase
  end

  always @(*) begin
    case ({beyond_symbols_mod3_high_high, beyond_symbols_mod3_high_low})
      4'd1: beyond_symbols_mod3_high = 2'd1;
      4'd2: beyond_symbols_mod3_high = 2'd2;
      4'd4: beyond_symbols_mod3_high = 2'd1;
      4'd5: beyond_symbols_mod3_high = 2'd2;
      4'd7: beyond_symbols_mod3_high = 2'd1;
      4'd8: beyond_symbols_mod3_high = 2'd2;
      4'd10: beyond_symbols_mod3_high = 2'd1;
      4'd11: beyond_symbols_mod3_high = 2'd2;
      4'd13: beyond_symbols_mod3_high = 2'd1;
      4'd14: beyond_symbols_mod3_high = 2'd2;
      default: beyond_symbols_mod3_high = 2'd0;
    endcase
  end

  always @(*) begin
    case ({beyond_symbols_mod3_high, beyond_symbols_mod3_low})
      4'd1: beyond_symbols_mod3 = 2'd1;
      4'd2: beyond_symbols_mod3 = 2'd2;
      4'd4: beyond_symbols_mod3 = 2'd1;
      4'd5: beyond_symbols_mod3 = 2'd2;
      4'd7: beyond_symbols_mod3 = 2'd1;
      4'd8: beyond_symbols_mod3 = 2'd2;
      4'd10: beyond_symbols_mod3 = 2'd1;
      4'd11: beyond_symbols_mod3 = 2'd2;
      4'd13: beyond_symbols_mod3 = 2'd1;
      4'd14: beyond_symbols_mod3 = 2'd2;
      default: beyond_symbols_mod3 = 2'd0;
    endcase
  end

  assign cfg_ready = sizes_unfit_known && sizes_ready;
  assign sizes_ready = !job_valid;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign frame_end_ready = !fitter_descrambled_last || way_ready;
  assign way_ready = !ways_waiting1_valid;
  assign ways_waiting1_ready = !ways_waiting2_valid;
  assign ways_waiting2_ready = !ways_waiting3_valid;
  assign ways_waiting3_ready = !ways_waiting4_valid;
  assign short_job_ready = !(job_is_short && !job_bad) || short_code_ready;
  assign short_llrs_ready = !(fitter_descrambled_is_short && !fitter_descrambled_illegal_settings) || short_llr_ready;
  assign fitter_descrambled_ready = (frame_end_taken || frame_end_ready) && (short_llrs_taken || short_llrs_ready) &&
      (block_llrs_taken || block_llrs_ready);
  assign block_llrs_ready = !fitter_descrambled_in_block || block_llr_ready;
  assign job_ready = (slot_job_taken || slot_job_ready) && (short_job_taken || short_job_ready) &&
      (block_job_taken || block_job_ready);
  assign block_job_ready = !(!job_is_short && !job_bad) || block_ready;
  assign piece_is_final = piece == job_splits;
  assign block_ready = piece_ready && piece_is_final;
  assign short_decoder_message_ready = message_ready && ways_waiting4_valid && (ways_waiting4_data == 2'd1);
  assign decoder_message_ready = message_ready && ways_waiting4_valid && (ways_waiting4_data == 2'd2);

  always @(*) begin
    case (ways_waiting4_data)
      2'd0: ways_waiting4_ready_choice = 1'b1;
      2'd1: ways_waiting4_ready_choice = short_decoder_message_valid;
      default: ways_waiting4_ready_choice = decoder_message_valid;
    endcase
  end

  always @(*) begin
    case (ways_waiting4_data)
      2'd0: ways_waiting4_ready_choice_2 = 1'b1;
      2'd1: ways_waiting4_ready_choice_2 = short_decoder_message_last;
      default: ways_waiting4_ready_choice_2 = decoder_message_last;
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
      sizes_is_short_known <= 1'b0;
      sizes_small_crc_known <= 1'b0;
      sizes_splits_known <= 1'b0;
      sizes_top_known <= 1'b0;
      sizes_k_known <= 1'b0;
      sizes_e_known <= 1'b0;
      sizes_least_known <= 1'b0;
      sizes_cuts_a_symbol_known <= 1'b0;
      sizes_unfit_known <= 1'b0;
      job_valid <= 1'b0;
      in_empty <= 1'b1;
      slot_job_taken <= 1'b0;
      frame_end_taken <= 1'b0;
      ways_waiting1_valid <= 1'b0;
      ways_waiting2_valid <= 1'b0;
      ways_waiting3_valid <= 1'b0;
      ways_waiting4_valid <= 1'b0;
      short_job_taken <= 1'b0;
      short_llrs_taken <= 1'b0;
      block_llrs_taken <= 1'b0;
      block_job_taken <= 1'b0;
      piece <= 1'b0;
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
      sizes_is_short_known <= cfg_valid && !cfg_ready;
      sizes_small_crc_known <= sizes_is_short_known && !cfg_ready;
      sizes_splits_known <= sizes_small_crc_known && !cfg_ready;
      sizes_top_known <= sizes_splits_known && !cfg_ready;
      sizes_k_known <= sizes_top_known && !cfg_ready;
      sizes_e_known <= sizes_k_known && !cfg_ready;
      sizes_least_known <= sizes_e_known && !cfg_ready;
      sizes_cuts_a_symbol_known <= sizes_least_known && !cfg_ready;
      sizes_unfit_known <= sizes_cuts_a_symbol_known && !cfg_ready;
      job_valid <= job_valid ? !job_ready : sizes_unfit_known;
      in_empty <= in_ready || !in_valid;
      slot_job_taken <= job_valid && (slot_job_taken || slot_job_ready) && !job_ready;
      frame_end_taken <= fitter_descrambled_valid && (frame_end_taken || frame_end_ready) && !fitter_descrambled_ready;
      ways_waiting1_valid <= ways_waiting1_valid ? !ways_waiting1_ready :
          (fitter_descrambled_valid && !frame_end_taken && fitter_descrambled_last);
      ways_waiting2_valid <= ways_waiting2_valid ? !ways_waiting2_ready : ways_waiting1_valid;
      ways_waiting3_valid <= ways_waiting3_valid ? !ways_waiting3_ready : ways_waiting2_valid;
      ways_waiting4_valid <= ways_waiting4_valid ? !ways_waiting4_ready : ways_waiting3_valid;
      short_job_taken <= job_valid && (short_job_taken || short_job_ready) && !job_ready;
      short_llrs_taken <= fitter_descrambled_valid && (short_llrs_taken || short_llrs_ready) &&
          !fitter_descrambled_ready;
      block_llrs_taken <= fitter_descrambled_valid && (block_llrs_taken || block_llrs_ready) &&
          !fitter_descrambled_ready;
      block_job_taken <= job_valid && (block_job_taken || block_job_ready) && !job_ready;
      if (job_valid && !block_job_taken && !job_is_short && !job_bad && piece_ready) piece <= !piece_is_final && !piece;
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
      cfg_a <= s_axis_cfg_tdata[10:0];
      cfg_length <= s_axis_cfg_tdata[25:11];
      cfg_mod <= s_axis_cfg_tdata[28:26];
      cfg_scramble <= s_axis_cfg_tdata[29];
      cfg_c_init <= s_axis_cfg_tdata[60:30];
      cfg_dtx <= s_axis_cfg_tdata[68:61];
    end
    sizes_is_short <= ({4'd0, cfg_a[10:4]} == 11'd0) && (cfg_a[3:2] < 2'd3);
    sizes_small_crc <= ({4'd0, cfg_a[10:5]} == 10'd0) && (cfg_a[4:2] < 3'd5);
    sizes_splits <= !(({4'd0, cfg_a[10]} == 5'd0) && (cfg_a[9:0] < 10'd1013)) ||
        (!(({4'd0, cfg_a[10:9]} == 6'd0) && (cfg_a[8:3] < 6'd45)) &&
        !((cfg_length[14:11] == 4'd0) && (cfg_length[10:6] < 5'd17)));
    sizes_top <= {4'd0, cfg_a} - 15'd1;
    sizes_k <= (sizes_splits ? {1'b0, sizes_top[14:1]} : sizes_top) + (sizes_small_crc ? 15'd7 : 15'd12);
    sizes_e <= sizes_splits ? {1'b0, cfg_length[14:1]} : cfg_length;
    sizes_least <= sizes_is_short ? {4'd0, cfg_a} : (sizes_k + (sizes_small_crc ? 15'd3 : 15'd0));
    case (cfg_mod)
      3'd0: sizes_cuts_a_symbol <= cfg_length[0];
      3'd1: sizes_cuts_a_symbol <= cfg_length[1:0] != 2'd0;
      3'd2: sizes_cuts_a_symbol <= cfg_length[0] || (beyond_symbols_mod3 != 2'd0);
      3'd3: sizes_cuts_a_symbol <= cfg_length[2:0] != 3'd0;
      3'd4: sizes_cuts_a_symbol <= cfg_length[0];
      3'd5: sizes_cuts_a_symbol <= cfg_length[0];
      3'd6: sizes_cuts_a_symbol <= cfg_length[0];
      default: sizes_cuts_a_symbol <= 1'b0;
    endcase
    sizes_unfit <= (sizes_e < sizes_least) || (!sizes_is_short && !(!sizes_e[14] && (sizes_e[13:0] < 14'd8193))) ||
        (({4'd0, cfg_a} != 15'd0) && ({4'd0, cfg_a[10:2]} == 13'd0) && (cfg_a[1:0] < 2'd3) && sizes_cuts_a_symbol);
    if (!job_valid) begin
      job_scramble <= cfg_scramble;
      job_c_init <= cfg_c_init;
      job_bad <= cfg_illegal || sizes_unfit;
      job_has_x <= ({4'd0, cfg_a} != 15'd0) && ({4'd0, cfg_a[10:2]} == 13'd0) && (cfg_a[1:0] < 2'd3);
      job_has_y <= {4'd0, cfg_a} == 15'd1;
      job_message_bits <= cfg_a;
      job_sent_bits <= cfg_length;
      case (cfg_mod)
        3'd0: job_top_lane <= 3'd1;
        3'd1: job_top_lane <= 3'd3;
        3'd2: job_top_lane <= 3'd5;
        3'd3: job_top_lane <= 3'd7;
        3'd4: job_top_lane <= 3'd1;
        3'd5: job_top_lane <= 3'd1;
        3'd6: job_top_lane <= 3'd1;
        default: job_top_lane <= 3'd0;
      endcase
      job_is_short <= sizes_is_short;
      job_ends_spare <= sizes_splits && cfg_length[0];
      job_splits <= sizes_splits;
      job_small_crc <= sizes_small_crc;
      job_block_bits <= sizes_k[9:0];
      job_block_length <= sizes_e[13:0];
      job_message_top <= sizes_splits ? sizes_top[10:1] : sizes_top[9:0];
      job_leading_zero <= sizes_splits && cfg_a[0];
      job_dtx_threshold <= cfg_dtx;
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata;
      in_held_last <= s_axis_tlast;
    end
    if (!ways_waiting1_valid) begin
      ways_waiting1_bad <= fitter_descrambled_bad;
      ways_waiting1_data <= !fitter_descrambled_illegal_settings ?
          {!fitter_descrambled_is_short, fitter_descrambled_is_short} : 2'd0;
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
        2'd1: decoded_data <= short_decoder_message_data;
        default: decoded_data <= decoder_message_data;
      endcase
      decoded_last <= ways_waiting4_ready_choice_2;
      case (ways_waiting4_data)
        2'd0: decoded_verdict <= 1'b0;
        2'd1: decoded_verdict <= short_decoder_message_verdict;
        default: decoded_verdict <= decoder_message_verdict && !decoder_earlier_block_failed;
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

  wire [2:0] unused_padding = s_axis_cfg_tdata[71:69];
endmodule

// Counts the bits that are sent, and makes the scrambling sequence.
// Described in SentSlots.java.
module harqgen_nr_uci_rx_sent_slots (
  input  wire        clk,
  input  wire        rst,
  // job_*
  input  wire        job_valid,
  input  wire        job_scramble,
  input  wire [30:0] job_c_init,
  input  wire        job_bad,
  input  wire        job_has_x,
  input  wire        job_has_y,
  input  wire [14:0] job_sent_bits,
  input  wire [2:0]  job_top_lane,
  input  wire        job_is_short,
  input  wire        job_ends_spare,
  // slot_job_*
  input  wire        slot_job_taken,
  output wire        slot_job_ready,
  // slot_*
  output reg         slot_valid,
  input  wire        slot_ready,
  output reg         slot_bad,
  output reg         slot_has_x,
  output reg         slot_has_y,
  output reg         slot_is_short,
  output reg         slot_illegal_settings,
  output reg         slot_last,
  output reg  [2:0]  slot_lane,
  output reg         slot_sequence,
  output reg         slot_is_x,
  output reg         slot_in_block,
  output reg  [10:0] slot_terms
);

  reg         slots_busy;
  reg         slots_done;
  wire        slots_ready;
  wire        slots_moves;
  reg         slots_job_bad;
  reg         slots_job_has_x;
  reg         slots_job_has_y;
  reg  [2:0]  slots_job_top_lane;
  reg         slots_job_is_short;
  reg         slots_job_ends_spare;
  reg         slots_job_illegal_settings;
  reg  [61:0] slots_gold;
  reg         slots_earlier_sequence;
  reg  [2:0]  slots_lane;
  reg  [4:0]  slots_position;
  reg  [1:0]  slots_pair_terms;
  reg  [14:0] slots_left;
  wire [10:0] column;
  reg         slot_skid_empty;
  wire        slot_skid_valid;
  wire        slot_skid_ready;
  reg         slot_skid_held_bad;
  reg         slot_skid_held_has_x;
  reg         slot_skid_held_has_y;
  reg         slot_skid_held_is_short;
  reg         slot_skid_held_illegal_settings;
  reg         slot_skid_held_last;
  reg  [2:0]  slot_skid_held_lane;
  reg         slot_skid_held_sequence;
  reg         slot_skid_held_is_x;
  reg         slot_skid_held_in_block;
  reg  [10:0] slot_skid_held_terms;
  wire        slot_skid_bad;
  wire        slot_skid_has_x;
  wire        slot_skid_has_y;
  wire        slot_skid_is_short;
  wire        slot_skid_illegal_settings;
  wire        slot_skid_last;
  wire [2:0]  slot_skid_lane;
  wire        slot_skid_sequence;
  wire        slot_skid_is_x;
  wire        slot_skid_in_block;
  wire [10:0] slot_skid_terms;
  wire [61:0] slots_gold_term;
  reg  [9:0]  column_choice;
  wire        slot_skid_held_sequence_term;
  wire        slot_skid_held_in_block_term;
  wire [10:0] slot_skid_held_terms_term;

  assign slots_moves = slots_ready || !slots_busy;
  assign slot_job_ready = slots_moves && slots_done;
  assign slots_gold_term = {(^{job_c_init[25:23], job_c_init[17:7], job_c_init[5], job_c_init[3:2], job_c_init[0]}),
      (^{job_c_init[30], job_c_init[24:22], job_c_init[16:6], job_c_init[4], job_c_init[0]}),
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

  always @(*) begin
    case (slots_position)
      5'd0: column_choice = 10'd513;
      5'd1: column_choice = 10'd771;
      5'd2: column_choice = 10'd932;
      5'd3: column_choice = 10'd646;
      5'd4: column_choice = 10'd583;
      5'd5: column_choice = 10'd745;
      5'd6: column_choice = 10'd938;
      5'd7: column_choice = 10'd716;
      5'd8: column_choice = 10'd845;
      5'd9: column_choice = 10'd814;
      5'd10: column_choice = 10'd882;
      5'd11: column_choice = 10'd691;
      5'd12: column_choice = 10'd980;
      5'd13: column_choice = 10'd853;
      5'd14: column_choice = 10'd600;
      5'd15: column_choice = 10'd889;
      5'd16: column_choice = 10'd315;
      5'd17: column_choice = 10'd156;
      5'd18: column_choice = 10'd125;
      5'd19: column_choice = 10'd48;
      5'd20: column_choice = 10'd546;
      5'd21: column_choice = 10'd773;
      5'd22: column_choice = 10'd712;
      5'd23: column_choice = 10'd907;
      5'd24: column_choice = 10'd495;
      5'd25: column_choice = 10'd625;
      5'd26: column_choice = 10'd406;
      5'd27: column_choice = 10'd471;
      5'd28: column_choice = 10'd186;
      5'd29: column_choice = 10'd254;
      5'd30: column_choice = 10'd1023;
      default: column_choice = 10'd0;
    endcase
  end

  assign column = {column_choice, 1'b1};
  assign slots_ready = slot_skid_empty;
  assign slot_skid_valid = slots_busy || !slot_skid_empty;
  assign slot_skid_held_sequence_term = (slots_job_has_y && (slots_lane == 3'd1)) ? slots_earlier_sequence :
      (slots_gold[0] ^ slots_gold[31]);
  assign slot_skid_held_in_block_term = !(slots_job_bad || slots_job_is_short || (slots_done && slots_job_ends_spare));
  assign slot_skid_held_terms_term = (slots_job_has_x && !slots_job_has_y) ? {9'd0, slots_pair_terms} : column;
  assign slot_skid_bad = slot_skid_empty ? slots_job_bad : slot_skid_held_bad;
  assign slot_skid_has_x = slot_skid_empty ? slots_job_has_x : slot_skid_held_has_x;
  assign slot_skid_has_y = slot_skid_empty ? slots_job_has_y : slot_skid_held_has_y;
  assign slot_skid_is_short = slot_skid_empty ? slots_job_is_short : slot_skid_held_is_short;
  assign slot_skid_illegal_settings = slot_skid_empty ? slots_job_illegal_settings : slot_skid_held_illegal_settings;
  assign slot_skid_last = slot_skid_empty ? slots_done : slot_skid_held_last;
  assign slot_skid_lane = slot_skid_empty ? slots_lane : slot_skid_held_lane;
  assign slot_skid_sequence = slot_skid_empty ? slot_skid_held_sequence_term : slot_skid_held_sequence;
  assign slot_skid_is_x = slot_skid_empty ? (slots_job_has_x && (slots_lane[2:1] != 2'd0)) : slot_skid_held_is_x;
  assign slot_skid_in_block = slot_skid_empty ? slot_skid_held_in_block_term : slot_skid_held_in_block;
  assign slot_skid_terms = slot_skid_empty ? slot_skid_held_terms_term : slot_skid_held_terms;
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
          slots_busy <= job_valid && !slot_job_taken;
          slots_done <= !(job_valid && !slot_job_taken) || ((!job_bad ? job_sent_bits[14:1] : 14'd0) == 14'd0);
        end else begin
          slots_done <= slots_left == 15'd2;
        end
      end
      slot_skid_empty <= slot_skid_ready || !slot_skid_valid;
      if (slot_skid_ready) slot_valid <= slot_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (slot_job_ready) begin
      slots_job_bad <= job_bad;
      slots_job_has_x <= job_has_x;
      slots_job_has_y <= job_has_y;
      slots_job_top_lane <= job_top_lane;
      slots_job_is_short <= job_is_short;
      slots_job_ends_spare <= job_ends_spare;
      slots_job_illegal_settings <= job_bad;
    end
    if (slots_moves) begin
      if (slots_done) begin
        slots_gold <= job_scramble ? slots_gold_term : 62'h0;
        slots_earlier_sequence <= 1'b0;
        slots_lane <= 3'd0;
        slots_position <= 5'd0;
        slots_pair_terms <= 2'd1;
        slots_left <= !job_bad ? job_sent_bits : 15'd0;
      end else begin
        slots_gold <= {(^slots_gold[34:31]), slots_gold[61:32], (^{slots_gold[3], slots_gold[0]}), slots_gold[30:1]};
        slots_earlier_sequence <= slots_gold[0] ^ slots_gold[31];
        slots_lane <= (slots_lane != slots_job_top_lane) ? (slots_lane + 3'd1) : 3'd0;
        slots_position <= slots_position + 5'd1;
        slots_pair_terms <= (slots_job_has_x && (slots_lane[2:1] != 2'd0)) ? slots_pair_terms :
            {(^slots_pair_terms), slots_pair_terms[1]};
        slots_left <= slots_left - 15'd1;
      end
    end
    if (slot_skid_empty) begin
      slot_skid_held_bad <= slots_job_bad;
      slot_skid_held_has_x <= slots_job_has_x;
      slot_skid_held_has_y <= slots_job_has_y;
      slot_skid_held_is_short <= slots_job_is_short;
      slot_skid_held_illegal_settings <= slots_job_illegal_settings;
      slot_skid_held_last <= slots_done;
      slot_skid_held_lane <= slots_lane;
      slot_skid_held_sequence <= slot_skid_held_sequence_term;
      slot_skid_held_is_x <= slots_job_has_x && (slots_lane[2:1] != 2'd0);
      slot_skid_held_in_block <= slot_skid_held_in_block_term;
      slot_skid_held_terms <= slot_skid_held_terms_term;
    end
    if (slot_skid_ready) begin
      slot_bad <= slot_skid_bad;
      slot_has_x <= slot_skid_has_x;
      slot_has_y <= slot_skid_has_y;
      slot_is_short <= slot_skid_is_short;
      slot_illegal_settings <= slot_skid_illegal_settings;
      slot_last <= slot_skid_last;
      slot_lane <= slot_skid_lane;
      slot_sequence <= slot_skid_sequence;
      slot_is_x <= slot_skid_is_x;
      slot_in_block <= slot_skid_in_block;
      slot_terms <= slot_skid_terms;
    end
  end
endmodule

// Gives each frame exactly its LLRs, one by one and descrambled.
// Described in SentSlots.java.
module harqgen_nr_uci_rx_fitter (
  input  wire        clk,
  input  wire        rst,
  // in_*
  input  wire        in_valid,
  output wire        in_ready,
  input  wire [47:0] in_data,
  input  wire        in_last,
  // sent_slots_slot_*
  input  wire        sent_slots_slot_valid,
  output wire        sent_slots_slot_ready,
  input  wire        sent_slots_slot_bad,
  input  wire        sent_slots_slot_has_x,
  input  wire        sent_slots_slot_has_y,
  input  wire        sent_slots_slot_is_short,
  input  wire        sent_slots_slot_illegal_settings,
  input  wire        sent_slots_slot_last,
  input  wire [2:0]  sent_slots_slot_lane,
  input  wire        sent_slots_slot_sequence,
  input  wire        sent_slots_slot_is_x,
  input  wire        sent_slots_slot_in_block,
  input  wire [10:0] sent_slots_slot_terms,
  // descrambled_*
  output reg         descrambled_valid,
  input  wire        descrambled_ready,
  output reg         descrambled_bad,
  output reg         descrambled_has_x,
  output reg         descrambled_has_y,
  output reg         descrambled_is_short,
  output reg         descrambled_illegal_settings,
  output reg         descrambled_last,
  output reg         descrambled_in_block,
  output reg  [10:0] descrambled_terms,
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
  reg         beat_has_x;
  reg         beat_has_y;
  reg         beat_is_short;
  reg         beat_illegal_settings;
  reg         beat_last;
  reg  [2:0]  beat_lane;
  reg         beat_sequence;
  reg         beat_is_x;
  reg         beat_in_block;
  reg  [10:0] beat_terms;
  reg  [47:0] beat_data;
  reg         beat_filled;
  reg  [47:0] later_lanes;
  reg         llr_valid;
  wire        llr_ready;
  reg         llr_bad;
  reg         llr_has_x;
  reg         llr_has_y;
  reg         llr_is_short;
  reg         llr_illegal_settings;
  reg         llr_last;
  reg         llr_sequence;
  reg         llr_in_block;
  reg  [10:0] llr_terms;
  reg  [5:0]  llr_data;
  reg         descrambled_skid_empty;
  wire        descrambled_skid_valid;
  wire        descrambled_skid_ready;
  reg         descrambled_skid_held_bad;
  reg         descrambled_skid_held_has_x;
  reg         descrambled_skid_held_has_y;
  reg         descrambled_skid_held_is_short;
  reg         descrambled_skid_held_illegal_settings;
  reg         descrambled_skid_held_last;
  reg         descrambled_skid_held_in_block;
  reg  [10:0] descrambled_skid_held_terms;
  reg  [6:0]  descrambled_skid_held_data;
  wire        descrambled_skid_bad;
  wire        descrambled_skid_has_x;
  wire        descrambled_skid_has_y;
  wire        descrambled_skid_is_short;
  wire        descrambled_skid_illegal_settings;
  wire        descrambled_skid_last;
  wire        descrambled_skid_in_block;
  wire [10:0] descrambled_skid_terms;
  wire [6:0]  descrambled_skid_data;
  wire        slot_ready_term;
  wire [6:0]  descrambled_skid_held_data_sum;

  assign filled_listens = !filled_ended && ((sent_slots_slot_lane == 3'd0) || sent_slots_slot_last);
  assign slot_ready_term = !filled_listens || (in_valid && !(sent_slots_slot_last && !in_last));
  assign sent_slots_slot_ready = filled_ready && slot_ready_term;
  assign in_ready = filled_ready && sent_slots_slot_valid && filled_listens;
  assign filled_fault = filled_misfit || (filled_listens ?
      (in_valid && ((sent_slots_slot_lane != 3'd0) || (sent_slots_slot_last && !in_last))) :
      (sent_slots_slot_lane == 3'd0));
  assign filled_ready = beat_ready || !beat_valid;
  assign beat_ready = llr_ready || !llr_valid;
  assign llr_ready = descrambled_skid_empty;
  assign descrambled_skid_valid = llr_valid || !descrambled_skid_empty;
  assign descrambled_skid_held_data_sum = ({llr_data[5], llr_data} ^ {7{llr_sequence}}) + {6'd0, llr_sequence};
  assign descrambled_skid_bad = descrambled_skid_empty ? llr_bad : descrambled_skid_held_bad;
  assign descrambled_skid_has_x = descrambled_skid_empty ? llr_has_x : descrambled_skid_held_has_x;
  assign descrambled_skid_has_y = descrambled_skid_empty ? llr_has_y : descrambled_skid_held_has_y;
  assign descrambled_skid_is_short = descrambled_skid_empty ? llr_is_short : descrambled_skid_held_is_short;
  assign descrambled_skid_illegal_settings = descrambled_skid_empty ? llr_illegal_settings :
      descrambled_skid_held_illegal_settings;
  assign descrambled_skid_last = descrambled_skid_empty ? llr_last : descrambled_skid_held_last;
  assign descrambled_skid_in_block = descrambled_skid_empty ? llr_in_block : descrambled_skid_held_in_block;
  assign descrambled_skid_terms = descrambled_skid_empty ? llr_terms : descrambled_skid_held_terms;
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
      beat_has_x <= sent_slots_slot_has_x;
      beat_has_y <= sent_slots_slot_has_y;
      beat_is_short <= sent_slots_slot_is_short;
      beat_illegal_settings <= sent_slots_slot_illegal_settings;
      beat_last <= sent_slots_slot_last;
      beat_lane <= sent_slots_slot_lane;
      beat_sequence <= sent_slots_slot_sequence;
      beat_is_x <= sent_slots_slot_is_x;
      beat_in_block <= sent_slots_slot_in_block;
      beat_terms <= sent_slots_slot_terms;
      beat_data <= in_data;
      beat_filled <= (sent_slots_slot_lane == 3'd0) && !filled_ended;
    end
    if (beat_valid && beat_ready) begin
      later_lanes <= {6'd0, ((beat_lane == 3'd0) ? (beat_filled ? beat_data[47:6] : 42'h0) : later_lanes[47:6])};
    end
    if (beat_ready) begin
      llr_bad <= beat_bad;
      llr_has_x <= beat_has_x;
      llr_has_y <= beat_has_y;
      llr_is_short <= beat_is_short;
      llr_illegal_settings <= beat_illegal_settings;
      llr_last <= beat_last;
      llr_sequence <= beat_sequence;
      llr_in_block <= beat_in_block;
      llr_terms <= beat_terms;
      llr_data <= !beat_is_x ? ((beat_lane == 3'd0) ? (beat_filled ? beat_data[5:0] : 6'd0) : later_lanes[5:0]) : 6'd0;
    end
    if (descrambled_skid_empty) begin
      descrambled_skid_held_bad <= llr_bad;
      descrambled_skid_held_has_x <= llr_has_x;
      descrambled_skid_held_has_y <= llr_has_y;
      descrambled_skid_held_is_short <= llr_is_short;
      descrambled_skid_held_illegal_settings <= llr_illegal_settings;
      descrambled_skid_held_last <= llr_last;
      descrambled_skid_held_in_block <= llr_in_block;
      descrambled_skid_held_terms <= llr_terms;
      descrambled_skid_held_data <= descrambled_skid_held_data_sum;
    end
    if (descrambled_skid_ready) begin
      descrambled_bad <= descrambled_skid_bad;
      descrambled_has_x <= descrambled_skid_has_x;
      descrambled_has_y <= descrambled_skid_has_y;
      descrambled_is_short <= descrambled_skid_is_short;
      descrambled_illegal_settings <= descrambled_skid_illegal_settings;
      descrambled_last <= descrambled_skid_last;
      descrambled_in_block <= descrambled_skid_in_block;
      descrambled_terms <= descrambled_skid_terms;
      descrambled_data <= descrambled_skid_data;
    end
  end
endmodule

// Tries every message of up to 11 bits.
// Described in ShortDecoder.java, SumRam.java, HadamardTransform.java.
module harqgen_nr_uci_rx_short_decoder (
  input  wire        clk,
  input  wire        rst,
  // outer_job_*
  input  wire        outer_job_valid,
  input  wire        outer_job_has_x,
  input  wire        outer_job_has_y,
  input  wire [10:0] outer_job_message_bits,
  input  wire        outer_job_is_short,
  input  wire [7:0]  outer_job_dtx_threshold,
  // job_*
  input  wire        job_bad,
  // fitter_descrambled_*
  input  wire        fitter_descrambled_valid,
  input  wire        fitter_descrambled_has_x,
  input  wire        fitter_descrambled_has_y,
  input  wire        fitter_descrambled_is_short,
  input  wire        fitter_descrambled_illegal_settings,
  input  wire        fitter_descrambled_last,
  input  wire [10:0] fitter_descrambled_terms,
  input  wire [6:0]  fitter_descrambled_data,
  // short_job_*
  input  wire        short_job_taken,
  // short_code_*
  output wire        short_code_ready,
  // short_llrs_*
  input  wire        short_llrs_taken,
  // short_llr_*
  output wire        short_llr_ready,
  // message_*
  output reg         message_valid,
  input  wire        message_ready,
  output reg         message_verdict,
  output reg         message_last,
  output reg         message_data
);

  wire         restarts;
  reg  [9:0]   candidates;
  reg          job_valid;
  wire         job_ready;
  reg          job_has_x;
  reg          job_has_y;
  reg  [10:0]  job_message_bits;
  reg  [7:0]   job_dtx_threshold;
  reg  [9:0]   job_top_candidate;
  reg          clear_job_taken;
  wire         clear_job_ready;
  reg          clear_busy;
  reg          clear_done;
  wire         clear_ready;
  wire         clear_moves;
  reg  [4:0]   clear_next;
  reg  [4:0]   clear_number;
  reg          read_job_taken;
  wire         read_job_ready;
  reg          read_busy;
  reg          read_done;
  wire         read_ready;
  wire         read_moves;
  reg  [9:0]   read_job_number_top;
  reg  [9:0]   read_next;
  reg  [9:0]   read_number;
  reg  [4:0]   mask_terms;
  wire         addition_next_ready;
  reg  [1:0]   addition_turn;
  reg          added_valid;
  reg  [4:0]   added_address;
  reg  [6:0]   added_data;
  reg          added_fresh;
  reg          added_reads;
  reg          added_negated;
  reg  [20:0]  sums_stored;
  reg  [20:0]  sums_result;
  reg          sums1_valid;
  reg  [4:0]   sums1_address;
  reg  [6:0]   sums1_data;
  reg          sums1_fresh;
  reg          sums1_reads;
  reg          sums1_negated;
  reg          sums2_valid;
  reg  [4:0]   sums2_address;
  reg  [6:0]   sums2_data;
  reg          sums2_reads;
  reg          sums2_negated;
  reg          sums3_valid;
  reg  [4:0]   sums3_address;
  reg          sums3_reads;
  reg          sums3_negated;
  reg          sums_meets3;
  reg  [20:0]  sums_result1;
  reg          sums_meets2;
  reg  [20:0]  sums_passed1;
  reg          sums_meets1;
  wire [20:0]  sums_latest;
  reg          masked_valid;
  reg  [20:0]  masked_data;
  reg  [4:0]   pairs16_count;
  reg  [335:0] pairs16_line;
  reg  [16:0]  pairs16_present;
  reg  [20:0]  pairs16_result;
  reg  [3:0]   pairs8_count;
  reg  [167:0] pairs8_line;
  reg  [8:0]   pairs8_present;
  reg  [20:0]  pairs8_result;
  reg  [2:0]   pairs4_count;
  reg  [83:0]  pairs4_line;
  reg  [4:0]   pairs4_present;
  reg  [20:0]  pairs4_result;
  reg  [1:0]   pairs2_count;
  reg  [41:0]  pairs2_line;
  reg  [2:0]   pairs2_present;
  reg  [20:0]  pairs2_result;
  reg          pairs1_count;
  reg  [20:0]  pairs1_line;
  reg  [1:0]   pairs1_present;
  reg  [20:0]  pairs1_result;
  reg          is_pair;
  reg          score_valid;
  reg          score_negative;
  reg  [19:0]  score;
  reg  [9:0]   candidate;
  reg  [19:0]  best_score;
  reg  [10:0]  best_message;
  reg          is_found;
  reg          result_job_taken;
  wire         result_job_ready;
  wire         found_ready;
  reg  [5:0]   magnitude;
  reg  [10:0]  squares;
  reg  [10:0]  square;
  reg  [24:0]  energy;
  reg  [39:0]  threshold_square;
  reg  [4:0]   threshold_square_steps;
  reg          threshold_square_known;
  reg          threshold_square_running;
  reg  [32:0]  threshold_least;
  reg  [2:0]   threshold_least_steps;
  reg          threshold_least_known;
  reg          threshold_least_running;
  reg          threshold_passes_known;
  reg          threshold_passes;
  wire         threshold_ready;
  reg  [3:0]   number;
  wire         number_is_final;
  wire         number_ready;
  reg          addition_next_ready_choice;
  reg          addition_next_ready_choice_2;
  wire         sums_stored_enable;
  wire [10:0]  message_data_shifted;

  always @(*) begin
    case (outer_job_message_bits[3:0])
      4'd0: candidates = 10'd0;
      4'd1: candidates = 10'd0;
      4'd2: candidates = 10'd1;
      4'd3: candidates = 10'd3;
      4'd4: candidates = 10'd7;
      4'd5: candidates = 10'd15;
      4'd6: candidates = 10'd31;
      4'd7: candidates = 10'd63;
      4'd8: candidates = 10'd127;
      4'd9: candidates = 10'd255;
      4'd10: candidates = 10'd511;
      default: candidates = 10'd1023;
    endcase
  end

  assign short_code_ready = !job_valid;
  assign clear_moves = clear_ready || !clear_busy;
  assign clear_job_ready = clear_moves && clear_done;
  assign read_moves = read_ready || !read_busy;
  assign read_job_ready = read_moves && read_done;

  always @(*) begin
    case (read_number[4:0])
      5'd0: mask_terms = 5'd0;
      5'd1: mask_terms = 5'd16;
      5'd2: mask_terms = 5'd17;
      5'd3: mask_terms = 5'd24;
      5'd4: mask_terms = 5'd29;
      5'd5: mask_terms = 5'd24;
      5'd6: mask_terms = 5'd20;
      5'd7: mask_terms = 5'd18;
      5'd8: mask_terms = 5'd22;
      5'd9: mask_terms = 5'd23;
      5'd10: mask_terms = 5'd29;
      5'd11: mask_terms = 5'd28;
      5'd12: mask_terms = 5'd22;
      5'd13: mask_terms = 5'd26;
      5'd14: mask_terms = 5'd25;
      5'd15: mask_terms = 5'd15;
      5'd16: mask_terms = 5'd1;
      5'd17: mask_terms = 5'd19;
      5'd18: mask_terms = 5'd27;
      5'd19: mask_terms = 5'd21;
      5'd20: mask_terms = 5'd30;
      5'd21: mask_terms = 5'd26;
      5'd22: mask_terms = 5'd12;
      5'd23: mask_terms = 5'd14;
      5'd24: mask_terms = 5'd18;
      5'd25: mask_terms = 5'd27;
      5'd26: mask_terms = 5'd5;
      5'd27: mask_terms = 5'd9;
      5'd28: mask_terms = 5'd4;
      5'd29: mask_terms = 5'd3;
      5'd30: mask_terms = 5'd7;
      default: mask_terms = 5'd31;
    endcase
  end

  assign clear_ready = addition_turn == 2'd0;
  assign short_llr_ready = addition_turn == 2'd1;
  assign read_ready = addition_turn == 2'd2;

  always @(*) begin
    case (addition_turn)
      2'd0: addition_next_ready_choice = clear_busy;
      2'd1: addition_next_ready_choice = fitter_descrambled_valid && !short_llrs_taken && fitter_descrambled_is_short &&
          !fitter_descrambled_illegal_settings;
      default: addition_next_ready_choice = read_busy;
    endcase
  end

  always @(*) begin
    case (addition_turn)
      2'd0: addition_next_ready_choice_2 = clear_done;
      2'd1: addition_next_ready_choice_2 = fitter_descrambled_last;
      default: addition_next_ready_choice_2 = read_done;
    endcase
  end

  assign addition_next_ready = addition_next_ready_choice && addition_next_ready_choice_2;
  assign sums_stored_enable = 1'b1;
  assign sums_latest = sums_meets1 ? sums_result : sums_passed1;
  assign job_ready = (clear_job_taken || clear_job_ready) && (read_job_taken || read_job_ready) &&
      (result_job_taken || result_job_ready);
  assign result_job_ready = found_ready && is_found;
  assign restarts = job_valid && !result_job_taken && is_found && found_ready;

  always @(*) begin
    case (magnitude)
      6'd1: squares = 11'd1;
      6'd2: squares = 11'd4;
      6'd3: squares = 11'd9;
      6'd4: squares = 11'd16;
      6'd5: squares = 11'd25;
      6'd6: squares = 11'd36;
      6'd7: squares = 11'd49;
      6'd8: squares = 11'd64;
      6'd9: squares = 11'd81;
      6'd10: squares = 11'd100;
      6'd11: squares = 11'd121;
      6'd12: squares = 11'd144;
      6'd13: squares = 11'd169;
      6'd14: squares = 11'd196;
      6'd15: squares = 11'd225;
      6'd16: squares = 11'd256;
      6'd17: squares = 11'd289;
      6'd18: squares = 11'd324;
      6'd19: squares = 11'd361;
      6'd20: squares = 11'd400;
      6'd21: squares = 11'd441;
      6'd22: squares = 11'd484;
      6'd23: squares = 11'd529;
      6'd24: squares = 11'd576;
      6'd25: squares = 11'd625;
      6'd26: squares = 11'd676;
      6'd27: squares = 11'd729;
      6'd28: squares = 11'd784;
      6'd29: squares = 11'd841;
      6'd30: squares = 11'd900;
      6'd31: squares = 11'd961;
      6'd32: squares = 11'd1024;
      default: squares = 11'd0;
    endcase
  end

  assign found_ready = threshold_passes_known && threshold_ready;
  assign number_is_final = number == (job_message_bits[3:0] - 4'd1);
  assign threshold_ready = number_ready && number_is_final;
  assign number_ready = message_ready || !message_valid;
  assign message_data_shifted = best_message >> number;

  always @(posedge clk) begin
    if (rst) begin
      job_valid <= 1'b0;
      clear_job_taken <= 1'b0;
      clear_busy <= 1'b0;
      clear_done <= 1'b1;
      read_job_taken <= 1'b0;
      read_busy <= 1'b0;
      read_done <= 1'b1;
      addition_turn <= 2'd0;
      added_valid <= 1'b0;
      sums1_valid <= 1'b0;
      sums2_valid <= 1'b0;
      sums3_valid <= 1'b0;
      masked_valid <= 1'b0;
      pairs16_count <= 5'd0;
      pairs16_present <= 17'd0;
      pairs8_count <= 4'd0;
      pairs8_present <= 9'd0;
      pairs4_count <= 3'd0;
      pairs4_present <= 5'd0;
      pairs2_count <= 2'd0;
      pairs2_present <= 3'd0;
      pairs1_count <= 1'b0;
      pairs1_present <= 2'd0;
      score_valid <= 1'b0;
      candidate <= 10'd0;
      is_found <= 1'b0;
      best_score <= 20'd0;
      best_message <= 11'd0;
      result_job_taken <= 1'b0;
      magnitude <= 6'd0;
      square <= 11'd0;
      energy <= 25'h0;
      threshold_square_running <= 1'b0;
      threshold_square_known <= 1'b0;
      threshold_least_running <= 1'b0;
      threshold_least_known <= 1'b0;
      threshold_passes_known <= 1'b0;
      number <= 4'd0;
      message_valid <= 1'b0;
    end else begin
      job_valid <= job_valid ? !job_ready : (outer_job_valid && !short_job_taken && outer_job_is_short && !job_bad);
      clear_job_taken <= job_valid && (clear_job_taken || clear_job_ready) && !job_ready;
      if (clear_moves) begin
        if (clear_done) begin
          clear_busy <= job_valid && !clear_job_taken;
          clear_done <= !(job_valid && !clear_job_taken);
        end else begin
          clear_done <= clear_next == 5'd31;
        end
      end
      read_job_taken <= job_valid && (read_job_taken || read_job_ready) && !job_ready;
      if (read_moves) begin
        if (read_done) begin
          read_busy <= job_valid && !read_job_taken;
          read_done <= !(job_valid && !read_job_taken);
        end else begin
          read_done <= read_next == read_job_number_top;
        end
      end
      if (addition_next_ready) addition_turn <= (addition_turn != 2'd2) ? (addition_turn + 2'd1) : 2'd0;
      added_valid <= addition_next_ready_choice;
      sums1_valid <= added_valid;
      sums2_valid <= sums1_valid;
      sums3_valid <= sums2_valid;
      masked_valid <= sums3_valid && sums3_reads;
      if (masked_valid) pairs16_count <= pairs16_count + 5'd1;
      pairs16_present <= {masked_valid, pairs16_present[16:1]};
      if (pairs16_present[0]) pairs8_count <= pairs8_count + 4'd1;
      pairs8_present <= {pairs16_present[0], pairs8_present[8:1]};
      if (pairs8_present[0]) pairs4_count <= pairs4_count + 3'd1;
      pairs4_present <= {pairs8_present[0], pairs4_present[4:1]};
      if (pairs4_present[0]) pairs2_count <= pairs2_count + 2'd1;
      pairs2_present <= {pairs4_present[0], pairs2_present[2:1]};
      if (pairs2_present[0]) pairs1_count <= !pairs1_count;
      pairs1_present <= {pairs2_present[0], pairs1_present[1]};
      score_valid <= pairs1_present[0];
      if (score_valid) begin
        candidate <= candidate + 10'd1;
        is_found <= candidate == (job_top_candidate | 10'd31);
        if (((candidate & ~job_top_candidate) == 10'd0) && !(is_pair && score_negative) && (best_score < score)) begin
          best_score <= score;
          best_message <= is_pair ? {1'b0, candidate} : {candidate, score_negative};
        end
      end
      if (restarts) begin
        candidate <= 10'd0;
        best_score <= 20'd0;
        best_message <= 11'd0;
        is_found <= 1'b0;
      end
      result_job_taken <= job_valid && (result_job_taken || result_job_ready) && !job_ready;
      magnitude <= added_valid ? ((added_data[5:0] ^ {6{added_data[6]}}) + {5'd0, added_data[6]}) : 6'd0;
      square <= squares;
      energy <= !restarts ? (energy + {14'd0, square}) : 25'h0;
      threshold_square_running <= job_valid && !result_job_taken && is_found && !found_ready;
      threshold_square_known <= threshold_square_running &&
          (threshold_square_known || (threshold_square_steps == 5'd19)) && !found_ready;
      threshold_least_running <= threshold_square_known && !found_ready;
      threshold_least_known <= threshold_least_running && (threshold_least_known || (threshold_least_steps == 3'd7)) &&
          !found_ready;
      threshold_passes_known <= threshold_least_known && !found_ready;
      if (threshold_passes_known && number_ready) number <= !number_is_final ? (number + 4'd1) : 4'd0;
      if (number_ready) message_valid <= threshold_passes_known;
    end
  end

  always @(posedge clk) begin
    if (!job_valid) begin
      job_has_x <= outer_job_has_x;
      job_has_y <= outer_job_has_y;
      job_message_bits <= outer_job_message_bits;
      job_dtx_threshold <= outer_job_dtx_threshold;
      job_top_candidate <= candidates | ((outer_job_has_x && !outer_job_has_y) ? 10'd3 : 10'd0);
    end
    if (clear_moves) begin
      if (clear_done) begin
        clear_next <= 5'd1;
        clear_number <= 5'd0;
      end else begin
        clear_next <= clear_next + 5'd1;
        clear_number <= clear_next;
      end
    end
    if (read_job_ready) read_job_number_top <= job_top_candidate | 10'd31;
    if (read_moves) begin
      if (read_done) begin
        read_next <= 10'd1;
        read_number <= 10'd0;
      end else begin
        read_next <= read_next + 10'd1;
        read_number <= read_next;
      end
    end
    case (addition_turn)
      2'd0: added_address <= clear_number;
      2'd1: added_address <= (fitter_descrambled_has_x && !fitter_descrambled_has_y) ? fitter_descrambled_terms[4:0] :
          fitter_descrambled_terms[5:1];
      default: added_address <= read_number[4:0];
    endcase
    case (addition_turn)
      2'd1: added_data <= fitter_descrambled_data;
      default: added_data <= 7'd0;
    endcase
    case (addition_turn)
      2'd0: added_fresh <= 1'b1;
      default: added_fresh <= 1'b0;
    endcase
    case (addition_turn)
      2'd0: added_reads <= 1'b0;
      2'd1: added_reads <= 1'b0;
      default: added_reads <= 1'b1;
    endcase
    case (addition_turn)
      2'd0: added_negated <= 1'b0;
      2'd1: added_negated <= 1'b0;
      default: added_negated <= ^(mask_terms & read_number[9:5]);
    endcase
    sums1_address <= added_address;
    sums1_data <= added_data;
    sums1_fresh <= added_fresh;
    sums1_reads <= added_reads;
    sums1_negated <= added_negated;
    sums2_address <= sums1_address;
    sums2_data <= sums1_data;
    sums2_reads <= sums1_reads;
    sums2_negated <= sums1_negated;
    sums3_address <= sums2_address;
    sums3_reads <= sums2_reads;
    sums3_negated <= sums2_negated;
    sums_meets3 <= !added_fresh && sums3_valid && (added_address == sums3_address);
    sums_result1 <= sums_result;
    sums_meets2 <= !added_fresh && sums2_valid && (added_address == sums2_address);
    sums_passed1 <= sums_meets2 ? sums_result : sums_meets3 ? sums_result1 : sums1_fresh ? 21'h0 : sums_stored;
    sums_meets1 <= !sums1_fresh && sums2_valid && (sums1_address == sums2_address);
    sums_result <= sums_latest + {{14{sums2_data[6]}}, sums2_data};
    masked_data <= (sums_result ^ {21{sums3_negated}}) + {20'd0, sums3_negated};
    pairs16_line <= {(pairs16_count[4] ? (pairs16_line[20:0] - masked_data) : masked_data), pairs16_line[335:21]};
    pairs16_result <= pairs16_count[4] ? (pairs16_line[20:0] + masked_data) : pairs16_line[20:0];
    pairs8_line <= {(pairs8_count[3] ? (pairs8_line[20:0] - pairs16_result) : pairs16_result), pairs8_line[167:21]};
    pairs8_result <= pairs8_count[3] ? (pairs8_line[20:0] + pairs16_result) : pairs8_line[20:0];
    pairs4_line <= {(pairs4_count[2] ? (pairs4_line[20:0] - pairs8_result) : pairs8_result), pairs4_line[83:21]};
    pairs4_result <= pairs4_count[2] ? (pairs4_line[20:0] + pairs8_result) : pairs4_line[20:0];
    pairs2_line <= {(pairs2_count[1] ? (pairs2_line[20:0] - pairs4_result) : pairs4_result), pairs2_line[41:21]};
    pairs2_result <= pairs2_count[1] ? (pairs2_line[20:0] + pairs4_result) : pairs2_line[20:0];
    pairs1_line <= pairs1_count ? (pairs1_line - pairs2_result) : pairs2_result;
    pairs1_result <= pairs1_count ? (pairs1_line + pairs2_result) : pairs1_line;
    is_pair <= job_has_x && !job_has_y;
    score_negative <= pairs1_result[20];
    score <= (pairs1_result[19:0] ^ {20{pairs1_result[20]}}) + {19'd0, pairs1_result[20]};
    if (!threshold_square_running) begin
      threshold_square_steps <= 5'd0;
      threshold_square <= {20'd0, best_score};
    end else if (!threshold_square_known) begin
      threshold_square_steps <= threshold_square_steps + 5'd1;
      threshold_square <= {({1'b0, threshold_square[39:20]} + {1'b0, (threshold_square[0] ? best_score : 20'd0)}),
          threshold_square[19:1]};
    end
    if (!threshold_least_running) begin
      threshold_least_steps <= 3'd0;
      threshold_least <= {25'h0, job_dtx_threshold};
    end else if (!threshold_least_known) begin
      threshold_least_steps <= threshold_least_steps + 3'd1;
      threshold_least <= {({1'b0, threshold_least[32:8]} + {1'b0, (threshold_least[0] ? energy : 25'h0)}),
          threshold_least[7:1]};
    end
    threshold_passes <= (best_score != 20'd0) && ({threshold_square, 2'd0} >= {9'd0, threshold_least});
    if (number_ready) begin
      message_verdict <= threshold_passes;
      message_last <= number_is_final;
      message_data <= message_data_shifted[0];
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [20:0] sums_ram [0:31];

  always @(posedge clk) begin
    if (sums3_valid) sums_ram[sums3_address] <= sums_result;
  end

  always @(posedge clk) begin
    if (sums_stored_enable) sums_stored <= sums_ram[added_address];
  end

  wire [21:0] unused_bits = {message_data_shifted[10:1], job_message_bits[10:4], fitter_descrambled_terms[10:6]};
endmodule

// The polar list decoder.
// Described in PolarDecoder.java.
module harqgen_nr_uci_rx_decoder (
  input  wire        clk,
  input  wire        rst,
  // job_*
  input  wire        job_valid,
  input  wire        job_bad,
  input  wire        job_is_short,
  input  wire        job_small_crc,
  input  wire [9:0]  job_block_bits,
  input  wire [13:0] job_block_length,
  input  wire [9:0]  job_message_top,
  input  wire        job_leading_zero,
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
  // piece_*
  input  wire        piece_is_final,
  output wire        piece_ready,
  // message_*
  output reg         message_valid,
  input  wire        message_ready,
  output reg         message_last,
  output reg         message_data,
  output reg         message_verdict,
  // single signals
  input  wire        piece,
  output reg         earlier_block_failed
);

  wire        planner_planned_valid;
  wire        planner_planned_ready;
  wire [9:0]  planner_planned_block_bits;
  wire [13:0] planner_planned_block_length;
  wire [9:0]  planner_planned_message_top;
  wire        planner_planned_leading_zero;
  wire        planner_planned_final_block;
  wire [4:0]  planner_planned_crc_bits;
  wire [10:0] planner_planned_crc_taps;
  wire [9:0]  planner_planned_mask;
  wire        planner_planned_repeats;
  wire        planner_planned_shortens;
  wire [9:0]  planner_planned_first_sent;
  wire [9:0]  planner_planned_top_sent;
  wire [9:0]  planner_planned_lowest;
  wire [9:0]  planner_planned_top_rank;
  wire        planner_planned_light;
  reg         load_job_taken;
  wire        load_job_ready;
  reg         place_job_taken;
  wire        place_job_ready;
  reg         place_waiting_valid;
  wire        place_waiting_ready;
  reg  [9:0]  place_waiting_block_bits;
  reg  [9:0]  place_waiting_mask;
  reg  [9:0]  place_waiting_first_sent;
  reg  [9:0]  place_waiting_top_sent;
  reg  [9:0]  place_waiting_lowest;
  reg  [9:0]  place_waiting_top_rank;
  reg         place_waiting_light;
  wire        places_place_valid;
  wire        places_place_ready;
  wire [9:0]  places_place_mask;
  wire [9:0]  places_place_top_rank;
  wire        places_place_last;
  wire [9:0]  places_place_index;
  wire        places_place_used;
  wire        places_place_is_parity;
  wire [4:0]  places_place_check;
  reg         late_job_taken;
  wire        late_job_ready;
  reg         late_waiting1_valid;
  wire        late_waiting1_ready;
  reg  [9:0]  late_waiting1_block_bits;
  reg  [9:0]  late_waiting1_message_top;
  reg         late_waiting1_leading_zero;
  reg         late_waiting1_final_block;
  reg  [4:0]  late_waiting1_crc_bits;
  reg  [10:0] late_waiting1_crc_taps;
  reg         late_waiting2_valid;
  wire        late_waiting2_ready;
  reg  [9:0]  late_waiting2_block_bits;
  reg  [9:0]  late_waiting2_message_top;
  reg         late_waiting2_leading_zero;
  reg         late_waiting2_final_block;
  reg  [4:0]  late_waiting2_crc_bits;
  reg  [10:0] late_waiting2_crc_taps;
  reg         late_waiting3_valid;
  wire        late_waiting3_ready;
  reg  [9:0]  late_waiting3_block_bits;
  reg  [9:0]  late_waiting3_message_top;
  reg         late_waiting3_leading_zero;
  reg         late_waiting3_final_block;
  reg  [4:0]  late_waiting3_crc_bits;
  reg  [10:0] late_waiting3_crc_taps;
  reg         trace_job_taken;
  wire        trace_job_ready;
  reg         pick_job_taken;
  wire        pick_job_ready;
  reg         pick_waiting_valid;
  wire        pick_waiting_ready;
  reg  [9:0]  pick_waiting_block_bits;
  reg  [9:0]  pick_waiting_message_top;
  reg         pick_waiting_leading_zero;
  reg         pick_waiting_final_block;
  reg  [4:0]  pick_waiting_crc_bits;
  reg  [10:0] pick_waiting_crc_taps;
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
  wire [9:0]  loader_word_index;
  wire [28:0] scheduler_steps_word;
  wire        scheduler_steps_out_valid;
  wire        scheduler_steps_out_ready;
  wire        pacer_beat_valid;
  wire        pacer_beat_descends;
  wire        pacer_beat_decides;
  wire        pacer_beat_pays;
  wire        pacer_beat_combines;
  wire        pacer_beat_sorts;
  wire [8:0]  pacer_beat_span;
  wire [3:0]  pacer_beat_offset;
  wire        pacer_beat_is_right;
  wire        pacer_beat_from_root;
  wire        pacer_beat_is_parity;
  wire [4:0]  pacer_beat_check;
  wire        pacer_beat_last;
  wire [6:0]  pacer_beat_word_number;
  wire [8:0]  pacer_beat_source_span;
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
  wire        tracer_followed_ready;
  wire        tracer_followed_last;
  wire [9:0]  tracer_followed_address;
  wire [7:0]  tracer_followed_data;
  wire        picker_picked_valid;
  wire        picker_picked_ready;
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
  reg         message_skid_held_last;
  reg         message_skid_held_data;
  reg         message_skid_held_verdict;
  wire        message_skid_last;
  wire        message_skid_data;
  wire        message_skid_verdict;

  harqgen_nr_uci_rx_decoder_planner planner (
    .clk                  (clk),
    .rst                  (rst),
    .job_valid            (job_valid),
    .job_bad              (job_bad),
    .job_is_short         (job_is_short),
    .job_small_crc        (job_small_crc),
    .job_block_bits       (job_block_bits),
    .job_block_length     (job_block_length),
    .job_message_top      (job_message_top),
    .job_leading_zero     (job_leading_zero),
    .block_job_taken      (block_job_taken),
    .piece_is_final       (piece_is_final),
    .piece_ready          (piece_ready),
    .planned_valid        (planner_planned_valid),
    .planned_ready        (planner_planned_ready),
    .planned_block_bits   (planner_planned_block_bits),
    .planned_block_length (planner_planned_block_length),
    .planned_message_top  (planner_planned_message_top),
    .planned_leading_zero (planner_planned_leading_zero),
    .planned_final_block  (planner_planned_final_block),
    .planned_crc_bits     (planner_planned_crc_bits),
    .planned_crc_taps     (planner_planned_crc_taps),
    .planned_mask         (planner_planned_mask),
    .planned_repeats      (planner_planned_repeats),
    .planned_shortens     (planner_planned_shortens),
    .planned_first_sent   (planner_planned_first_sent),
    .planned_top_sent     (planner_planned_top_sent),
    .planned_lowest       (planner_planned_lowest),
    .planned_top_rank     (planner_planned_top_rank),
    .planned_light        (planner_planned_light),
    .piece                (piece)
  );

  harqgen_nr_uci_rx_decoder_places places (
    .clk                      (clk),
    .rst                      (rst),
    .place_waiting_valid      (place_waiting_valid),
    .place_waiting_ready      (place_waiting_ready),
    .place_waiting_block_bits (place_waiting_block_bits),
    .place_waiting_mask       (place_waiting_mask),
    .place_waiting_first_sent (place_waiting_first_sent),
    .place_waiting_top_sent   (place_waiting_top_sent),
    .place_waiting_lowest     (place_waiting_lowest),
    .place_waiting_top_rank   (place_waiting_top_rank),
    .place_waiting_light      (place_waiting_light),
    .place_valid              (places_place_valid),
    .place_ready              (places_place_ready),
    .place_mask               (places_place_mask),
    .place_top_rank           (places_place_top_rank),
    .place_last               (places_place_last),
    .place_index              (places_place_index),
    .place_used               (places_place_used),
    .place_is_parity          (places_place_is_parity),
    .place_check              (places_place_check)
  );

  harqgen_nr_uci_rx_decoder_loader loader (
    .clk                          (clk),
    .rst                          (rst),
    .fitter_descrambled_valid     (fitter_descrambled_valid),
    .fitter_descrambled_in_block  (fitter_descrambled_in_block),
    .fitter_descrambled_data      (fitter_descrambled_data),
    .block_llrs_taken             (block_llrs_taken),
    .block_llr_ready              (block_llr_ready),
    .planner_planned_valid        (planner_planned_valid),
    .planner_planned_block_length (planner_planned_block_length),
    .planner_planned_mask         (planner_planned_mask),
    .planner_planned_repeats      (planner_planned_repeats),
    .planner_planned_shortens     (planner_planned_shortens),
    .planner_planned_first_sent   (planner_planned_first_sent),
    .planner_planned_top_sent     (planner_planned_top_sent),
    .outer_load_job_taken         (load_job_taken),
    .outer_load_job_ready         (load_job_ready),
    .llr_valid                    (loader_llr_valid),
    .llr_last                     (loader_llr_last),
    .llr_data                     (loader_llr_data),
    .listened_taken               (loader_listened_taken),
    .heard_earlier                (loader_heard_earlier),
    .heard_ready                  (loader_heard_ready),
    .word_part0                   (loader_word_part0),
    .word_part1                   (loader_word_part1),
    .word_part2                   (loader_word_part2),
    .word_part3                   (loader_word_part3),
    .word_valid                   (loader_word_valid),
    .word_ready                   (loader_word_ready),
    .word_last                    (loader_word_last),
    .word_upper                   (loader_word_upper),
    .word_index                   (loader_word_index)
  );

  harqgen_nr_uci_rx_decoder_scheduler scheduler (
    .clk                    (clk),
    .rst                    (rst),
    .places_place_valid     (places_place_valid),
    .places_place_ready     (places_place_ready),
    .places_place_mask      (places_place_mask),
    .places_place_top_rank  (places_place_top_rank),
    .places_place_last      (places_place_last),
    .places_place_index     (places_place_index),
    .places_place_used      (places_place_used),
    .places_place_is_parity (places_place_is_parity),
    .places_place_check     (places_place_check),
    .steps_out_valid        (scheduler_steps_out_valid),
    .steps_out_ready        (scheduler_steps_out_ready),
    .steps_word             (scheduler_steps_word)
  );

  harqgen_nr_uci_rx_decoder_pacer pacer (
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

  harqgen_nr_uci_rx_decoder_engine engine (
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

  harqgen_nr_uci_rx_decoder_tracer tracer (
    .clk                            (clk),
    .rst                            (rst),
    .late_waiting3_valid            (late_waiting3_valid),
    .late_waiting3_block_bits       (late_waiting3_block_bits),
    .outer_trace_job_taken          (trace_job_taken),
    .outer_trace_job_ready          (trace_job_ready),
    .engine_list_decision_valid     (engine_list_decision_valid),
    .engine_list_decision_is_parity (engine_list_decision_is_parity),
    .engine_list_decision_last      (engine_list_decision_last),
    .followed_valid                 (tracer_followed_valid),
    .followed_ready                 (tracer_followed_ready),
    .followed_last                  (tracer_followed_last),
    .followed_address               (tracer_followed_address),
    .followed_data                  (tracer_followed_data),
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

  harqgen_nr_uci_rx_decoder_picker picker (
    .clk                       (clk),
    .rst                       (rst),
    .pick_waiting_valid        (pick_waiting_valid),
    .pick_waiting_ready        (pick_waiting_ready),
    .pick_waiting_block_bits   (pick_waiting_block_bits),
    .pick_waiting_message_top  (pick_waiting_message_top),
    .pick_waiting_leading_zero (pick_waiting_leading_zero),
    .pick_waiting_final_block  (pick_waiting_final_block),
    .pick_waiting_crc_bits     (pick_waiting_crc_bits),
    .pick_waiting_crc_taps     (pick_waiting_crc_taps),
    .tracer_followed_valid     (tracer_followed_valid),
    .tracer_followed_ready     (tracer_followed_ready),
    .tracer_followed_last      (tracer_followed_last),
    .tracer_followed_address   (tracer_followed_address),
    .tracer_followed_data      (tracer_followed_data),
    .picked_valid              (picker_picked_valid),
    .picked_ready              (picker_picked_ready),
    .picked_last               (picker_picked_last),
    .picked_in_message         (picker_picked_in_message),
    .picked_ends_message       (picker_picked_ends_message),
    .picked_data               (picker_picked_data),
    .picked_passed             (picker_picked_passed)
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
    if (!place_waiting_valid) begin
      place_waiting_block_bits <= planner_planned_block_bits;
      place_waiting_mask <= planner_planned_mask;
      place_waiting_first_sent <= planner_planned_first_sent;
      place_waiting_top_sent <= planner_planned_top_sent;
      place_waiting_lowest <= planner_planned_lowest;
      place_waiting_top_rank <= planner_planned_top_rank;
      place_waiting_light <= planner_planned_light;
    end
    if (!late_waiting1_valid) begin
      late_waiting1_block_bits <= planner_planned_block_bits;
      late_waiting1_message_top <= planner_planned_message_top;
      late_waiting1_leading_zero <= planner_planned_leading_zero;
      late_waiting1_final_block <= planner_planned_final_block;
      late_waiting1_crc_bits <= planner_planned_crc_bits;
      late_waiting1_crc_taps <= planner_planned_crc_taps;
    end
    if (!late_waiting2_valid) begin
      late_waiting2_block_bits <= late_waiting1_block_bits;
      late_waiting2_message_top <= late_waiting1_message_top;
      late_waiting2_leading_zero <= late_waiting1_leading_zero;
      late_waiting2_final_block <= late_waiting1_final_block;
      late_waiting2_crc_bits <= late_waiting1_crc_bits;
      late_waiting2_crc_taps <= late_waiting1_crc_taps;
    end
    if (!late_waiting3_valid) begin
      late_waiting3_block_bits <= late_waiting2_block_bits;
      late_waiting3_message_top <= late_waiting2_message_top;
      late_waiting3_leading_zero <= late_waiting2_leading_zero;
      late_waiting3_final_block <= late_waiting2_final_block;
      late_waiting3_crc_bits <= late_waiting2_crc_bits;
      late_waiting3_crc_taps <= late_waiting2_crc_taps;
    end
    if (!pick_waiting_valid) begin
      pick_waiting_block_bits <= late_waiting3_block_bits;
      pick_waiting_message_top <= late_waiting3_message_top;
      pick_waiting_leading_zero <= late_waiting3_leading_zero;
      pick_waiting_final_block <= late_waiting3_final_block;
      pick_waiting_crc_bits <= late_waiting3_crc_bits;
      pick_waiting_crc_taps <= late_waiting3_crc_taps;
    end
    if (!heard_waiting1_valid) heard_waiting1_data <= (loader_llr_data != 7'd0) || loader_heard_earlier;
    if (!heard_waiting2_valid) heard_waiting2_data <= heard_waiting1_data;
    if (!heard_waiting3_valid) heard_waiting3_data <= heard_waiting2_data;
    if (!heard_waiting4_valid) heard_waiting4_data <= heard_waiting3_data;
    if (!heard_waiting5_valid) heard_waiting5_data <= heard_waiting4_data;
    if (message_skid_empty) begin
      message_skid_held_last <= picker_picked_ends_message;
      message_skid_held_data <= picker_picked_data;
      message_skid_held_verdict <= picker_picked_passed && heard_waiting5_data;
    end
    if (message_skid_ready) begin
      message_last <= message_skid_last;
      message_data <= message_skid_data;
      message_verdict <= message_skid_verdict;
    end
  end
endmodule

// Works out N, and which bits are sent.
// Described in CodePlanner.java.
module harqgen_nr_uci_rx_decoder_planner (
  input  wire        clk,
  input  wire        rst,
  // job_*
  input  wire        job_valid,
  input  wire        job_bad,
  input  wire        job_is_short,
  input  wire        job_small_crc,
  input  wire [9:0]  job_block_bits,
  input  wire [13:0] job_block_length,
  input  wire [9:0]  job_message_top,
  input  wire        job_leading_zero,
  // block_job_*
  input  wire        block_job_taken,
  // piece_*
  input  wire        piece_is_final,
  output wire        piece_ready,
  // planned_*
  output reg         planned_valid,
  input  wire        planned_ready,
  output reg  [9:0]  planned_block_bits,
  output reg  [13:0] planned_block_length,
  output reg  [9:0]  planned_message_top,
  output reg         planned_leading_zero,
  output reg         planned_final_block,
  output reg  [4:0]  planned_crc_bits,
  output reg  [10:0] planned_crc_taps,
  output reg  [9:0]  planned_mask,
  output reg         planned_repeats,
  output reg         planned_shortens,
  output reg  [9:0]  planned_first_sent,
  output reg  [9:0]  planned_top_sent,
  output reg  [9:0]  planned_lowest,
  output reg  [9:0]  planned_top_rank,
  output reg         planned_light,
  // single signals
  input  wire        piece
);

  reg         block_valid;
  wire        block_ready;
  reg  [9:0]  block_block_bits;
  reg  [13:0] block_block_length;
  reg  [9:0]  block_message_top;
  reg         block_leading_zero;
  reg         block_final_block;
  reg  [4:0]  block_crc_bits;
  reg  [10:0] block_crc_taps;
  reg         plan_top_bit_known;
  reg  [13:0] plan_top_bit;
  reg         plan_top_known;
  reg  [13:0] plan_top;
  reg         plan_seven_e_known;
  reg  [17:0] plan_seven_e;
  reg         plan_nine_e_known;
  reg  [17:0] plan_nine_e;
  reg         plan_whole_known;
  reg  [13:0] plan_whole;
  reg         plan_halves_known;
  reg         plan_halves;
  reg         plan_mask_known;
  reg  [9:0]  plan_mask;
  reg         plan_repeats_known;
  reg         plan_repeats;
  reg         plan_punctures_known;
  reg         plan_punctures;
  reg         plan_few_unsent_known;
  reg         plan_few_unsent;
  reg         plan_light_known;
  reg         plan_light;
  wire        plan_ready;
  wire [13:0] plan_light_difference;
  wire        plan_light_term;

  assign piece_ready = !block_valid;
  assign plan_light_difference = block_block_length - {4'd0, block_block_bits};
  assign plan_light_term = ({4'd0, block_block_bits[9:5]} == 9'd0) && (block_block_bits[4:1] < 4'd13);
  assign block_ready = plan_light_known && plan_ready;
  assign plan_ready = !planned_valid;

  always @(posedge clk) begin
    if (rst) begin
      block_valid <= 1'b0;
      plan_top_bit_known <= 1'b0;
      plan_top_known <= 1'b0;
      plan_seven_e_known <= 1'b0;
      plan_nine_e_known <= 1'b0;
      plan_whole_known <= 1'b0;
      plan_halves_known <= 1'b0;
      plan_mask_known <= 1'b0;
      plan_repeats_known <= 1'b0;
      plan_punctures_known <= 1'b0;
      plan_few_unsent_known <= 1'b0;
      plan_light_known <= 1'b0;
      planned_valid <= 1'b0;
    end else begin
      block_valid <= block_valid ? !block_ready : (job_valid && !block_job_taken && !job_is_short && !job_bad);
      plan_top_bit_known <= block_valid && !block_ready;
      plan_top_known <= plan_top_bit_known && !block_ready;
      plan_seven_e_known <= plan_top_known && !block_ready;
      plan_nine_e_known <= plan_seven_e_known && !block_ready;
      plan_whole_known <= plan_nine_e_known && !block_ready;
      plan_halves_known <= plan_whole_known && !block_ready;
      plan_mask_known <= plan_halves_known && !block_ready;
      plan_repeats_known <= plan_mask_known && !block_ready;
      plan_punctures_known <= plan_repeats_known && !block_ready;
      plan_few_unsent_known <= plan_punctures_known && !block_ready;
      plan_light_known <= plan_few_unsent_known && !block_ready;
      planned_valid <= planned_valid ? !planned_ready : plan_light_known;
    end
  end

  always @(posedge clk) begin
    if (!block_valid) begin
      block_block_bits <= job_block_bits;
      block_block_length <= job_block_length;
      block_message_top <= job_message_top;
      block_leading_zero <= job_leading_zero && !piece;
      block_final_block <= piece_is_final;
      block_crc_bits <= job_small_crc ? 5'd6 : 5'd11;
      block_crc_taps <= job_small_crc ? 11'd1056 : 11'd1569;
    end
    plan_top_bit <= {4'd0, block_block_bits} - 14'd1;
    plan_top <= block_block_length - 14'd1;
    plan_seven_e <= {1'b0, block_block_length, 3'd0} - {4'd0, block_block_length};
    plan_nine_e <= {4'd0, block_block_length} + {1'b0, block_block_length, 3'd0};
    plan_whole <= {plan_top[13], (plan_top[13:12] != 2'd0), (plan_top[13:11] != 3'd0), (plan_top[13:10] != 4'd0),
        (plan_top[13:9] != 5'd0), (plan_top[13:8] != 6'd0), (plan_top[13:7] != 7'd0), (plan_top[13:6] != 8'd0),
        (plan_top[13:5] != 9'd0), (plan_top[13:4] != 10'd0), (plan_top[13:3] != 11'd0), (plan_top[13:2] != 12'd0),
        (plan_top[13:1] != 13'd0), (plan_top != 14'd0)};
    plan_halves <= ((plan_top & {1'b0, plan_whole[13:1]} & ~{4'd0, plan_whole[13:4]}) == 14'd0) &&
        ({4'd0, block_block_bits, 4'd0} < plan_nine_e);
    plan_mask <= ((plan_halves ? plan_whole[10:1] : plan_whole[9:0]) &
        {(plan_top_bit[13:6] != 8'd0), (plan_top_bit[13:5] != 9'd0), (plan_top_bit[13:4] != 10'd0),
        (plan_top_bit[13:3] != 11'd0), (plan_top_bit[13:2] != 12'd0), (plan_top_bit[13:1] != 13'd0),
        (plan_top_bit != 14'd0), 3'd7}) | 10'd31;
    plan_repeats <= plan_top >= {4'd0, plan_mask};
    plan_punctures <= !plan_repeats && (plan_seven_e >= {4'd0, block_block_bits, 4'd0});
    plan_few_unsent <= block_block_length >=
        ({4'd0, (plan_mask & ~{1'b0, plan_mask[9:1]})} | {5'd0, (plan_mask[9:1] & ~{1'b0, plan_mask[9:2]})});
    plan_light <= plan_light_term && !((plan_light_difference[13:8] == 6'd0) && (plan_light_difference[7:1] < 7'd95));
    if (!planned_valid) begin
      planned_block_bits <= block_block_bits;
      planned_block_length <= block_block_length;
      planned_message_top <= block_message_top;
      planned_leading_zero <= block_leading_zero;
      planned_final_block <= block_final_block;
      planned_crc_bits <= block_crc_bits;
      planned_crc_taps <= block_crc_taps;
      planned_mask <= plan_mask;
      planned_repeats <= plan_repeats;
      planned_shortens <= !(plan_repeats || plan_punctures);
      planned_first_sent <= plan_punctures ? (plan_mask & ~plan_top[9:0]) : 10'd0;
      planned_top_sent <= !(plan_repeats || plan_punctures) ? plan_top[9:0] : plan_mask;
      planned_lowest <= plan_punctures ? ((plan_few_unsent ?
          ((plan_mask & ~{1'b0, plan_mask[9:1]}) | {1'b0, (plan_mask[9:1] & ~{1'b0, plan_mask[9:2]})}) :
          ((plan_mask & ~{1'b0, plan_mask[9:1]}) | {3'd0, (plan_mask[9:3] & ~{1'b0, plan_mask[9:4]})})) -
          (plan_few_unsent ? block_block_length[10:1] : block_block_length[11:2])) : 10'd0;
      planned_top_rank <= plan_top_bit[9:0] + (plan_light_term ? 10'd3 : 10'd0);
      planned_light <= plan_light;
    end
  end

  wire unused_bits = plan_light_difference[0];
endmodule

// Finds the frozen, the data and the parity-check places.
// Described in PlaceFinder.java, SubBlocks.java.
module harqgen_nr_uci_rx_decoder_places (
  input  wire       clk,
  input  wire       rst,
  // place_waiting_*
  input  wire       place_waiting_valid,
  output wire       place_waiting_ready,
  input  wire [9:0] place_waiting_block_bits,
  input  wire [9:0] place_waiting_mask,
  input  wire [9:0] place_waiting_first_sent,
  input  wire [9:0] place_waiting_top_sent,
  input  wire [9:0] place_waiting_lowest,
  input  wire [9:0] place_waiting_top_rank,
  input  wire       place_waiting_light,
  // place_*
  output reg        place_valid,
  input  wire       place_ready,
  output reg  [9:0] place_mask,
  output reg  [9:0] place_top_rank,
  output reg        place_last,
  output reg  [9:0] place_index,
  output reg        place_used,
  output reg        place_is_parity,
  output reg  [4:0] place_check
);

  reg         rank_job_taken;
  wire        rank_job_ready;
  reg         ranks_busy;
  reg         ranks_done;
  wire        ranks_ready;
  wire        ranks_moves;
  reg  [9:0]  ranks_job_block_bits;
  reg  [9:0]  ranks_job_mask;
  reg  [9:0]  ranks_job_first_sent;
  reg  [9:0]  ranks_job_top_sent;
  reg  [9:0]  ranks_job_lowest;
  reg  [9:0]  ranks_job_top_rank;
  reg         ranks_job_light;
  reg  [9:0]  ranks_job_rank_top;
  reg  [9:0]  ranks_next;
  reg  [9:0]  ranks_rank;
  reg  [9:0]  reliable;
  reg         asked_valid;
  reg  [9:0]  asked_block_bits;
  reg  [9:0]  asked_mask;
  reg  [9:0]  asked_first_sent;
  reg  [9:0]  asked_top_sent;
  reg  [9:0]  asked_lowest;
  reg  [9:0]  asked_top_rank;
  reg         asked_light;
  reg         asked_last;
  reg         fetched_valid;
  reg  [9:0]  fetched_block_bits;
  reg  [9:0]  fetched_mask;
  reg  [9:0]  fetched_first_sent;
  reg  [9:0]  fetched_top_sent;
  reg  [9:0]  fetched_lowest;
  reg  [9:0]  fetched_top_rank;
  reg         fetched_light;
  reg         fetched_last;
  reg  [9:0]  fetched_index;
  reg         located_cut_valid;
  reg  [9:0]  located_cut_block_bits;
  reg  [9:0]  located_cut_mask;
  reg  [9:0]  located_cut_first_sent;
  reg  [9:0]  located_cut_top_sent;
  reg  [9:0]  located_cut_lowest;
  reg  [9:0]  located_cut_top_rank;
  reg         located_cut_light;
  reg         located_cut_last;
  reg  [9:0]  located_cut_index;
  reg  [4:0]  located_cut_sub_block;
  reg  [4:0]  located_order;
  reg         located_turned_valid;
  reg  [9:0]  located_turned_block_bits;
  reg  [9:0]  located_turned_mask;
  reg  [9:0]  located_turned_first_sent;
  reg  [9:0]  located_turned_top_sent;
  reg  [9:0]  located_turned_lowest;
  reg  [9:0]  located_turned_top_rank;
  reg         located_turned_light;
  reg         located_turned_last;
  reg  [9:0]  located_turned_index;
  reg  [4:0]  located_turned_sub_block;
  reg         located_valid;
  reg  [9:0]  located_block_bits;
  reg  [9:0]  located_first_sent;
  reg  [9:0]  located_top_sent;
  reg  [9:0]  located_lowest;
  reg  [9:0]  located_top_rank;
  reg         located_light;
  reg         located_last;
  reg  [9:0]  located_index;
  reg  [9:0]  located_sent_at;
  reg         ranged_valid;
  reg  [9:0]  ranged_block_bits;
  reg  [9:0]  ranged_lowest;
  reg  [9:0]  ranged_top_rank;
  reg         ranged_light;
  reg         ranged_last;
  reg  [9:0]  ranged_index;
  reg         ranged_unsent;
  reg         barred_valid;
  reg  [9:0]  barred_block_bits;
  reg  [9:0]  barred_top_rank;
  reg         barred_light;
  reg         barred_last;
  reg  [9:0]  barred_index;
  reg         barred_is_open;
  reg  [9:0]  open_places;
  reg  [7:0]  light_place;
  reg         ranked_valid;
  reg         ranked_last;
  reg  [9:0]  ranked_index;
  reg         ranked_used;
  reg         ranked_is_parity;
  reg         scan_job_taken;
  wire        scan_job_ready;
  reg         scan_waiting_valid;
  wire        scan_waiting_ready;
  reg  [9:0]  scan_waiting_mask;
  reg  [9:0]  scan_waiting_top_rank;
  reg         scan_busy;
  reg         scan_done;
  wire        scan_ready;
  wire        scan_moves;
  reg  [9:0]  scan_job_mask;
  reg  [9:0]  scan_job_top_rank;
  reg  [9:0]  scan_job_index_top;
  reg  [9:0]  scan_next;
  reg  [9:0]  scan_index;
  reg  [1:0]  notes_filled;
  wire        notes_read_ready;
  wire        notes_stored;
  wire        notes_freed;
  reg         notes_write_bank;
  reg         notes_read_bank;
  reg  [1:0]  notes_used_word;
  reg         notes_out_valid;
  reg  [9:0]  notes_out_mask;
  reg  [9:0]  notes_out_top_rank;
  reg         notes_out_last;
  reg  [9:0]  notes_out_index;
  reg  [4:0]  check;
  reg         place_skid_empty;
  wire        place_skid_valid;
  wire        place_skid_ready;
  reg  [9:0]  place_skid_held_mask;
  reg  [9:0]  place_skid_held_top_rank;
  reg         place_skid_held_last;
  reg  [9:0]  place_skid_held_index;
  reg         place_skid_held_used;
  reg         place_skid_held_is_parity;
  reg  [4:0]  place_skid_held_check;
  wire [9:0]  place_skid_mask;
  wire [9:0]  place_skid_top_rank;
  wire        place_skid_last;
  wire [9:0]  place_skid_index;
  wire        place_skid_used;
  wire        place_skid_is_parity;
  wire [4:0]  place_skid_check;
  wire [10:0] reliable_address;
  wire [9:0]  located_sent_at_term;
  wire        notes_used_write_enable;
  wire [10:0] notes_used_write_address;
  wire [1:0]  notes_used_write_data;
  wire [10:0] notes_used_word_address;

  assign ranks_moves = ranks_ready || !ranks_busy;
  assign rank_job_ready = ranks_moves && ranks_done;
  assign reliable_address = ({ranks_job_mask, 1'b1} & ~{1'b0, ranks_job_mask}) | {1'b0, ranks_rank};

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

  assign located_sent_at_term = ((located_turned_mask[4] && !located_turned_mask[5]) ?
      {5'd0, located_turned_sub_block} : 10'd0) |
      ((located_turned_mask[5] && !located_turned_mask[6]) ? {4'd0, located_turned_sub_block, 1'b0} : 10'd0) |
      ((located_turned_mask[6] && !located_turned_mask[7]) ? {3'd0, located_turned_sub_block, 2'd0} : 10'd0) |
      ((located_turned_mask[7] && !located_turned_mask[8]) ? {2'd0, located_turned_sub_block, 3'd0} : 10'd0) |
      ((located_turned_mask[8] && !located_turned_mask[9]) ? {1'b0, located_turned_sub_block, 4'd0} : 10'd0) |
      (located_turned_mask[9] ? {located_turned_sub_block, 5'd0} : 10'd0);

  always @(*) begin
    case (barred_block_bits[4:0])
      5'd0: light_place = 8'd252;
      5'd1: light_place = 8'd252;
      5'd2: light_place = 8'd252;
      5'd3: light_place = 8'd252;
      5'd4: light_place = 8'd252;
      5'd5: light_place = 8'd252;
      5'd6: light_place = 8'd252;
      5'd7: light_place = 8'd252;
      5'd8: light_place = 8'd252;
      5'd9: light_place = 8'd252;
      5'd10: light_place = 8'd252;
      5'd11: light_place = 8'd252;
      5'd12: light_place = 8'd252;
      5'd13: light_place = 8'd252;
      5'd14: light_place = 8'd252;
      5'd15: light_place = 8'd252;
      5'd16: light_place = 8'd252;
      5'd17: light_place = 8'd252;
      5'd18: light_place = 8'd252;
      5'd19: light_place = 8'd252;
      5'd20: light_place = 8'd252;
      5'd21: light_place = 8'd252;
      default: light_place = 8'd248;
    endcase
  end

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
  assign notes_used_write_data = {ranked_is_parity, ranked_used};
  assign notes_used_word_address = {scan_index, notes_read_bank};
  assign notes_read_ready = place_skid_empty;
  assign place_skid_valid = notes_out_valid || !place_skid_empty;
  assign place_skid_mask = place_skid_empty ? notes_out_mask : place_skid_held_mask;
  assign place_skid_top_rank = place_skid_empty ? notes_out_top_rank : place_skid_held_top_rank;
  assign place_skid_last = place_skid_empty ? notes_out_last : place_skid_held_last;
  assign place_skid_index = place_skid_empty ? notes_out_index : place_skid_held_index;
  assign place_skid_used = place_skid_empty ? notes_used_word[0] : place_skid_held_used;
  assign place_skid_is_parity = place_skid_empty ? notes_used_word[1] : place_skid_held_is_parity;
  assign place_skid_check = place_skid_empty ? check : place_skid_held_check;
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
      open_places <= 10'd0;
      ranked_valid <= 1'b0;
      scan_job_taken <= 1'b0;
      scan_waiting_valid <= 1'b0;
      scan_busy <= 1'b0;
      scan_done <= 1'b1;
      notes_filled <= 2'd0;
      notes_write_bank <= 1'b0;
      notes_read_bank <= 1'b0;
      notes_out_valid <= 1'b0;
      check <= 5'd1;
      place_skid_empty <= 1'b1;
      place_valid <= 1'b0;
    end else begin
      rank_job_taken <= place_waiting_valid && (rank_job_taken || rank_job_ready) && !place_waiting_ready;
      if (ranks_moves) begin
        if (ranks_done) begin
          ranks_busy <= place_waiting_valid && !rank_job_taken;
          ranks_done <= !(place_waiting_valid && !rank_job_taken);
        end else begin
          ranks_done <= ranks_next == ranks_job_rank_top;
        end
      end
      if (ranks_ready) asked_valid <= ranks_busy;
      if (ranks_ready) fetched_valid <= asked_valid;
      if (ranks_ready) located_cut_valid <= fetched_valid;
      if (ranks_ready) located_turned_valid <= located_cut_valid;
      if (ranks_ready) located_valid <= located_turned_valid;
      if (ranks_ready) ranged_valid <= located_valid;
      if (ranks_ready) barred_valid <= ranged_valid;
      if (barred_valid && ranks_ready) open_places <= !barred_last ? (open_places + {9'd0, barred_is_open}) : 10'd0;
      if (ranks_ready) ranked_valid <= barred_valid;
      scan_job_taken <= place_waiting_valid && (scan_job_taken || scan_job_ready) && !place_waiting_ready;
      scan_waiting_valid <= scan_waiting_valid ? !scan_waiting_ready : (place_waiting_valid && !scan_job_taken);
      if (scan_moves) begin
        if (scan_done) begin
          scan_busy <= scan_waiting_valid;
          scan_done <= !scan_waiting_valid;
        end else begin
          scan_done <= scan_next == scan_job_index_top;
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
      if (notes_out_valid && notes_read_ready) check <= notes_out_last ? 5'd1 : {check[3:0], check[4]};
      place_skid_empty <= place_skid_ready || !place_skid_valid;
      if (place_skid_ready) place_valid <= place_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (rank_job_ready) begin
      ranks_job_block_bits <= place_waiting_block_bits;
      ranks_job_mask <= place_waiting_mask;
      ranks_job_first_sent <= place_waiting_first_sent;
      ranks_job_top_sent <= place_waiting_top_sent;
      ranks_job_lowest <= place_waiting_lowest;
      ranks_job_top_rank <= place_waiting_top_rank;
      ranks_job_light <= place_waiting_light;
      ranks_job_rank_top <= place_waiting_mask;
    end
    if (ranks_moves) begin
      if (ranks_done) begin
        ranks_next <= 10'd1;
        ranks_rank <= 10'd0;
      end else begin
        ranks_next <= ranks_next + 10'd1;
        ranks_rank <= ranks_next;
      end
    end
    if (ranks_ready) begin
      asked_block_bits <= ranks_job_block_bits;
      asked_mask <= ranks_job_mask;
      asked_first_sent <= ranks_job_first_sent;
      asked_top_sent <= ranks_job_top_sent;
      asked_lowest <= ranks_job_lowest;
      asked_top_rank <= ranks_job_top_rank;
      asked_light <= ranks_job_light;
      asked_last <= ranks_done;
    end
    if (ranks_ready) begin
      fetched_block_bits <= asked_block_bits;
      fetched_mask <= asked_mask;
      fetched_first_sent <= asked_first_sent;
      fetched_top_sent <= asked_top_sent;
      fetched_lowest <= asked_lowest;
      fetched_top_rank <= asked_top_rank;
      fetched_light <= asked_light;
      fetched_last <= asked_last;
      fetched_index <= reliable;
    end
    if (ranks_ready) begin
      located_cut_block_bits <= fetched_block_bits;
      located_cut_mask <= fetched_mask;
      located_cut_first_sent <= fetched_first_sent;
      located_cut_top_sent <= fetched_top_sent;
      located_cut_lowest <= fetched_lowest;
      located_cut_top_rank <= fetched_top_rank;
      located_cut_light <= fetched_light;
      located_cut_last <= fetched_last;
      located_cut_index <= fetched_index;
      located_cut_sub_block <= ((fetched_mask[4] && !fetched_mask[5]) ? fetched_index[4:0] : 5'd0) |
          ((fetched_mask[5] && !fetched_mask[6]) ? fetched_index[5:1] : 5'd0) |
          ((fetched_mask[6] && !fetched_mask[7]) ? fetched_index[6:2] : 5'd0) |
          ((fetched_mask[7] && !fetched_mask[8]) ? fetched_index[7:3] : 5'd0) |
          ((fetched_mask[8] && !fetched_mask[9]) ? fetched_index[8:4] : 5'd0) |
          (fetched_mask[9] ? fetched_index[9:5] : 5'd0);
    end
    if (ranks_ready) begin
      located_turned_block_bits <= located_cut_block_bits;
      located_turned_mask <= located_cut_mask;
      located_turned_first_sent <= located_cut_first_sent;
      located_turned_top_sent <= located_cut_top_sent;
      located_turned_lowest <= located_cut_lowest;
      located_turned_top_rank <= located_cut_top_rank;
      located_turned_light <= located_cut_light;
      located_turned_last <= located_cut_last;
      located_turned_index <= located_cut_index;
      located_turned_sub_block <= located_order;
    end
    if (ranks_ready) begin
      located_block_bits <= located_turned_block_bits;
      located_first_sent <= located_turned_first_sent;
      located_top_sent <= located_turned_top_sent;
      located_lowest <= located_turned_lowest;
      located_top_rank <= located_turned_top_rank;
      located_light <= located_turned_light;
      located_last <= located_turned_last;
      located_index <= located_turned_index;
      located_sent_at <= located_sent_at_term | (located_turned_index & {5'd0, located_turned_mask[9:5]});
    end
    if (ranks_ready) begin
      ranged_block_bits <= located_block_bits;
      ranged_lowest <= located_lowest;
      ranged_top_rank <= located_top_rank;
      ranged_light <= located_light;
      ranged_last <= located_last;
      ranged_index <= located_index;
      ranged_unsent <= (located_sent_at < located_first_sent) || (located_top_sent < located_sent_at);
    end
    if (ranks_ready) begin
      barred_block_bits <= ranged_block_bits;
      barred_top_rank <= ranged_top_rank;
      barred_light <= ranged_light;
      barred_last <= ranged_last;
      barred_index <= ranged_index;
      barred_is_open <= !ranged_unsent && (ranged_index >= ranged_lowest);
    end
    if (ranks_ready) begin
      ranked_last <= barred_last;
      ranked_index <= barred_index;
      ranked_used <= barred_is_open && (barred_top_rank >= open_places);
      ranked_is_parity <= barred_is_open && (barred_top_rank >= open_places) &&
          ((barred_block_bits < open_places) ||
          (barred_light ? (barred_index[7:0] == light_place) : (open_places == barred_block_bits)));
    end
    if (!scan_waiting_valid) begin
      scan_waiting_mask <= place_waiting_mask;
      scan_waiting_top_rank <= place_waiting_top_rank;
    end
    if (scan_waiting_ready) begin
      scan_job_mask <= scan_waiting_mask;
      scan_job_top_rank <= scan_waiting_top_rank;
      scan_job_index_top <= scan_waiting_mask;
    end
    if (scan_moves) begin
      if (scan_done) begin
        scan_next <= 10'd1;
        scan_index <= 10'd0;
      end else begin
        scan_next <= scan_next + 10'd1;
        scan_index <= scan_next;
      end
    end
    if (notes_read_ready) begin
      notes_out_mask <= scan_job_mask;
      notes_out_top_rank <= scan_job_top_rank;
      notes_out_last <= scan_done;
      notes_out_index <= scan_index;
    end
    if (place_skid_empty) begin
      place_skid_held_mask <= notes_out_mask;
      place_skid_held_top_rank <= notes_out_top_rank;
      place_skid_held_last <= notes_out_last;
      place_skid_held_index <= notes_out_index;
      place_skid_held_used <= notes_used_word[0];
      place_skid_held_is_parity <= notes_used_word[1];
      place_skid_held_check <= check;
    end
    if (place_skid_ready) begin
      place_mask <= place_skid_mask;
      place_top_rank <= place_skid_top_rank;
      place_last <= place_skid_last;
      place_index <= place_skid_index;
      place_used <= place_skid_used;
      place_is_parity <= place_skid_is_parity;
      place_check <= place_skid_check;
    end
  end

  reg [9:0] reliability [0:2047];

  initial begin
    reliability[0] = 10'd0;
    reliability[1] = 10'd0;
    reliability[2] = 10'd0;
    reliability[3] = 10'd0;
    reliability[4] = 10'd0;
    reliability[5] = 10'd0;
    reliability[6] = 10'd0;
    reliability[7] = 10'd0;
    reliability[8] = 10'd0;
    reliability[9] = 10'd0;
    reliability[10] = 10'd0;
    reliability[11] = 10'd0;
    reliability[12] = 10'd0;
    reliability[13] = 10'd0;
    reliability[14] = 10'd0;
    reliability[15] = 10'd0;
    reliability[16] = 10'd0;
    reliability[17] = 10'd0;
    reliability[18] = 10'd0;
    reliability[19] = 10'd0;
    reliability[20] = 10'd0;
    reliability[21] = 10'd0;
    reliability[22] = 10'd0;
    reliability[23] = 10'd0;
    reliability[24] = 10'd0;
    reliability[25] = 10'd0;
    reliability[26] = 10'd0;
    reliability[27] = 10'd0;
    reliability[28] = 10'd0;
    reliability[29] = 10'd0;
    reliability[30] = 10'd0;
    reliability[31] = 10'd0;
    reliability[32] = 10'd31;
    reliability[33] = 10'd30;
    reliability[34] = 10'd29;
    reliability[35] = 10'd27;
    reliability[36] = 10'd23;
    reliability[37] = 10'd15;
    reliability[38] = 10'd28;
    reliability[39] = 10'd22;
    reliability[40] = 10'd25;
    reliability[41] = 10'd26;
    reliability[42] = 10'd21;
    reliability[43] = 10'd14;
    reliability[44] = 10'd13;
    reliability[45] = 10'd19;
    reliability[46] = 10'd11;
    reliability[47] = 10'd7;
    reliability[48] = 10'd24;
    reliability[49] = 10'd20;
    reliability[50] = 10'd12;
    reliability[51] = 10'd18;
    reliability[52] = 10'd10;
    reliability[53] = 10'd17;
    reliability[54] = 10'd6;
    reliability[55] = 10'd9;
    reliability[56] = 10'd5;
    reliability[57] = 10'd3;
    reliability[58] = 10'd16;
    reliability[59] = 10'd8;
    reliability[60] = 10'd4;
    reliability[61] = 10'd2;
    reliability[62] = 10'd1;
    reliability[63] = 10'd0;
    reliability[64] = 10'd63;
    reliability[65] = 10'd62;
    reliability[66] = 10'd61;
    reliability[67] = 10'd59;
    reliability[68] = 10'd55;
    reliability[69] = 10'd47;
    reliability[70] = 10'd31;
    reliability[71] = 10'd60;
    reliability[72] = 10'd58;
    reliability[73] = 10'd57;
    reliability[74] = 10'd54;
    reliability[75] = 10'd53;
    reliability[76] = 10'd46;
    reliability[77] = 10'd51;
    reliability[78] = 10'd45;
    reliability[79] = 10'd30;
    reliability[80] = 10'd43;
    reliability[81] = 10'd29;
    reliability[82] = 10'd39;
    reliability[83] = 10'd27;
    reliability[84] = 10'd56;
    reliability[85] = 10'd23;
    reliability[86] = 10'd52;
    reliability[87] = 10'd15;
    reliability[88] = 10'd50;
    reliability[89] = 10'd44;
    reliability[90] = 10'd49;
    reliability[91] = 10'd42;
    reliability[92] = 10'd28;
    reliability[93] = 10'd41;
    reliability[94] = 10'd38;
    reliability[95] = 10'd22;
    reliability[96] = 10'd25;
    reliability[97] = 10'd37;
    reliability[98] = 10'd26;
    reliability[99] = 10'd35;
    reliability[100] = 10'd21;
    reliability[101] = 10'd14;
    reliability[102] = 10'd48;
    reliability[103] = 10'd13;
    reliability[104] = 10'd19;
    reliability[105] = 10'd40;
    reliability[106] = 10'd11;
    reliability[107] = 10'd7;
    reliability[108] = 10'd36;
    reliability[109] = 10'd24;
    reliability[110] = 10'd34;
    reliability[111] = 10'd20;
    reliability[112] = 10'd33;
    reliability[113] = 10'd12;
    reliability[114] = 10'd18;
    reliability[115] = 10'd10;
    reliability[116] = 10'd17;
    reliability[117] = 10'd6;
    reliability[118] = 10'd9;
    reliability[119] = 10'd5;
    reliability[120] = 10'd3;
    reliability[121] = 10'd32;
    reliability[122] = 10'd16;
    reliability[123] = 10'd8;
    reliability[124] = 10'd4;
    reliability[125] = 10'd2;
    reliability[126] = 10'd1;
    reliability[127] = 10'd0;
    reliability[128] = 10'd127;
    reliability[129] = 10'd126;
    reliability[130] = 10'd125;
    reliability[131] = 10'd123;
    reliability[132] = 10'd119;
    reliability[133] = 10'd111;
    reliability[134] = 10'd95;
    reliability[135] = 10'd124;
    reliability[136] = 10'd63;
    reliability[137] = 10'd122;
    reliability[138] = 10'd121;
    reliability[139] = 10'd118;
    reliability[140] = 10'd117;
    reliability[141] = 10'd110;
    reliability[142] = 10'd115;
    reliability[143] = 10'd109;
    reliability[144] = 10'd94;
    reliability[145] = 10'd107;
    reliability[146] = 10'd93;
    reliability[147] = 10'd103;
    reliability[148] = 10'd62;
    reliability[149] = 10'd120;
    reliability[150] = 10'd91;
    reliability[151] = 10'd61;
    reliability[152] = 10'd116;
    reliability[153] = 10'd87;
    reliability[154] = 10'd114;
    reliability[155] = 10'd59;
    reliability[156] = 10'd108;
    reliability[157] = 10'd79;
    reliability[158] = 10'd113;
    reliability[159] = 10'd55;
    reliability[160] = 10'd106;
    reliability[161] = 10'd47;
    reliability[162] = 10'd92;
    reliability[163] = 10'd105;
    reliability[164] = 10'd102;
    reliability[165] = 10'd90;
    reliability[166] = 10'd31;
    reliability[167] = 10'd101;
    reliability[168] = 10'd89;
    reliability[169] = 10'd60;
    reliability[170] = 10'd86;
    reliability[171] = 10'd99;
    reliability[172] = 10'd58;
    reliability[173] = 10'd85;
    reliability[174] = 10'd78;
    reliability[175] = 10'd112;
    reliability[176] = 10'd57;
    reliability[177] = 10'd83;
    reliability[178] = 10'd54;
    reliability[179] = 10'd77;
    reliability[180] = 10'd53;
    reliability[181] = 10'd104;
    reliability[182] = 10'd75;
    reliability[183] = 10'd46;
    reliability[184] = 10'd51;
    reliability[185] = 10'd100;
    reliability[186] = 10'd45;
    reliability[187] = 10'd71;
    reliability[188] = 10'd30;
    reliability[189] = 10'd88;
    reliability[190] = 10'd98;
    reliability[191] = 10'd43;
    reliability[192] = 10'd29;
    reliability[193] = 10'd84;
    reliability[194] = 10'd39;
    reliability[195] = 10'd97;
    reliability[196] = 10'd27;
    reliability[197] = 10'd56;
    reliability[198] = 10'd82;
    reliability[199] = 10'd76;
    reliability[200] = 10'd23;
    reliability[201] = 10'd52;
    reliability[202] = 10'd15;
    reliability[203] = 10'd73;
    reliability[204] = 10'd50;
    reliability[205] = 10'd81;
    reliability[206] = 10'd44;
    reliability[207] = 10'd70;
    reliability[208] = 10'd74;
    reliability[209] = 10'd49;
    reliability[210] = 10'd42;
    reliability[211] = 10'd69;
    reliability[212] = 10'd28;
    reliability[213] = 10'd41;
    reliability[214] = 10'd67;
    reliability[215] = 10'd96;
    reliability[216] = 10'd38;
    reliability[217] = 10'd22;
    reliability[218] = 10'd25;
    reliability[219] = 10'd37;
    reliability[220] = 10'd80;
    reliability[221] = 10'd26;
    reliability[222] = 10'd35;
    reliability[223] = 10'd21;
    reliability[224] = 10'd72;
    reliability[225] = 10'd14;
    reliability[226] = 10'd48;
    reliability[227] = 10'd13;
    reliability[228] = 10'd19;
    reliability[229] = 10'd68;
    reliability[230] = 10'd40;
    reliability[231] = 10'd11;
    reliability[232] = 10'd66;
    reliability[233] = 10'd7;
    reliability[234] = 10'd36;
    reliability[235] = 10'd24;
    reliability[236] = 10'd34;
    reliability[237] = 10'd20;
    reliability[238] = 10'd65;
    reliability[239] = 10'd33;
    reliability[240] = 10'd12;
    reliability[241] = 10'd18;
    reliability[242] = 10'd10;
    reliability[243] = 10'd17;
    reliability[244] = 10'd6;
    reliability[245] = 10'd9;
    reliability[246] = 10'd64;
    reliability[247] = 10'd5;
    reliability[248] = 10'd3;
    reliability[249] = 10'd32;
    reliability[250] = 10'd16;
    reliability[251] = 10'd8;
    reliability[252] = 10'd4;
    reliability[253] = 10'd2;
    reliability[254] = 10'd1;
    reliability[255] = 10'd0;
    reliability[256] = 10'd255;
    reliability[257] = 10'd254;
    reliability[258] = 10'd253;
    reliability[259] = 10'd247;
    reliability[260] = 10'd251;
    reliability[261] = 10'd239;
    reliability[262] = 10'd223;
    reliability[263] = 10'd252;
    reliability[264] = 10'd250;
    reliability[265] = 10'd249;
    reliability[266] = 10'd246;
    reliability[267] = 10'd191;
    reliability[268] = 10'd127;
    reliability[269] = 10'd245;
    reliability[270] = 10'd238;
    reliability[271] = 10'd243;
    reliability[272] = 10'd237;
    reliability[273] = 10'd222;
    reliability[274] = 10'd235;
    reliability[275] = 10'd221;
    reliability[276] = 10'd190;
    reliability[277] = 10'd248;
    reliability[278] = 10'd231;
    reliability[279] = 10'd219;
    reliability[280] = 10'd215;
    reliability[281] = 10'd189;
    reliability[282] = 10'd244;
    reliability[283] = 10'd242;
    reliability[284] = 10'd126;
    reliability[285] = 10'd236;
    reliability[286] = 10'd187;
    reliability[287] = 10'd207;
    reliability[288] = 10'd241;
    reliability[289] = 10'd125;
    reliability[290] = 10'd234;
    reliability[291] = 10'd183;
    reliability[292] = 10'd220;
    reliability[293] = 10'd123;
    reliability[294] = 10'd175;
    reliability[295] = 10'd233;
    reliability[296] = 10'd230;
    reliability[297] = 10'd218;
    reliability[298] = 10'd119;
    reliability[299] = 10'd159;
    reliability[300] = 10'd229;
    reliability[301] = 10'd217;
    reliability[302] = 10'd188;
    reliability[303] = 10'd214;
    reliability[304] = 10'd111;
    reliability[305] = 10'd227;
    reliability[306] = 10'd186;
    reliability[307] = 10'd213;
    reliability[308] = 10'd95;
    reliability[309] = 10'd206;
    reliability[310] = 10'd240;
    reliability[311] = 10'd185;
    reliability[312] = 10'd211;
    reliability[313] = 10'd182;
    reliability[314] = 10'd205;
    reliability[315] = 10'd124;
    reliability[316] = 10'd232;
    reliability[317] = 10'd181;
    reliability[318] = 10'd63;
    reliability[319] = 10'd203;
    reliability[320] = 10'd122;
    reliability[321] = 10'd174;
    reliability[322] = 10'd228;
    reliability[323] = 10'd179;
    reliability[324] = 10'd199;
    reliability[325] = 10'd121;
    reliability[326] = 10'd173;
    reliability[327] = 10'd118;
    reliability[328] = 10'd158;
    reliability[329] = 10'd216;
    reliability[330] = 10'd226;
    reliability[331] = 10'd171;
    reliability[332] = 10'd212;
    reliability[333] = 10'd117;
    reliability[334] = 10'd110;
    reliability[335] = 10'd157;
    reliability[336] = 10'd225;
    reliability[337] = 10'd167;
    reliability[338] = 10'd115;
    reliability[339] = 10'd184;
    reliability[340] = 10'd109;
    reliability[341] = 10'd210;
    reliability[342] = 10'd155;
    reliability[343] = 10'd204;
    reliability[344] = 10'd94;
    reliability[345] = 10'd209;
    reliability[346] = 10'd151;
    reliability[347] = 10'd180;
    reliability[348] = 10'd107;
    reliability[349] = 10'd202;
    reliability[350] = 10'd93;
    reliability[351] = 10'd178;
    reliability[352] = 10'd103;
    reliability[353] = 10'd143;
    reliability[354] = 10'd62;
    reliability[355] = 10'd201;
    reliability[356] = 10'd120;
    reliability[357] = 10'd172;
    reliability[358] = 10'd198;
    reliability[359] = 10'd91;
    reliability[360] = 10'd177;
    reliability[361] = 10'd61;
    reliability[362] = 10'd170;
    reliability[363] = 10'd116;
    reliability[364] = 10'd197;
    reliability[365] = 10'd87;
    reliability[366] = 10'd156;
    reliability[367] = 10'd114;
    reliability[368] = 10'd169;
    reliability[369] = 10'd59;
    reliability[370] = 10'd195;
    reliability[371] = 10'd166;
    reliability[372] = 10'd224;
    reliability[373] = 10'd108;
    reliability[374] = 10'd79;
    reliability[375] = 10'd154;
    reliability[376] = 10'd113;
    reliability[377] = 10'd55;
    reliability[378] = 10'd106;
    reliability[379] = 10'd165;
    reliability[380] = 10'd153;
    reliability[381] = 10'd150;
    reliability[382] = 10'd208;
    reliability[383] = 10'd47;
    reliability[384] = 10'd92;
    reliability[385] = 10'd163;
    reliability[386] = 10'd105;
    reliability[387] = 10'd102;
    reliability[388] = 10'd149;
    reliability[389] = 10'd90;
    reliability[390] = 10'd200;
    reliability[391] = 10'd31;
    reliability[392] = 10'd142;
    reliability[393] = 10'd176;
    reliability[394] = 10'd147;
    reliability[395] = 10'd101;
    reliability[396] = 10'd141;
    reliability[397] = 10'd196;
    reliability[398] = 10'd89;
    reliability[399] = 10'd60;
    reliability[400] = 10'd86;
    reliability[401] = 10'd99;
    reliability[402] = 10'd139;
    reliability[403] = 10'd168;
    reliability[404] = 10'd58;
    reliability[405] = 10'd85;
    reliability[406] = 10'd194;
    reliability[407] = 10'd78;
    reliability[408] = 10'd135;
    reliability[409] = 10'd112;
    reliability[410] = 10'd57;
    reliability[411] = 10'd83;
    reliability[412] = 10'd54;
    reliability[413] = 10'd164;
    reliability[414] = 10'd77;
    reliability[415] = 10'd152;
    reliability[416] = 10'd193;
    reliability[417] = 10'd53;
    reliability[418] = 10'd162;
    reliability[419] = 10'd104;
    reliability[420] = 10'd75;
    reliability[421] = 10'd46;
    reliability[422] = 10'd148;
    reliability[423] = 10'd51;
    reliability[424] = 10'd100;
    reliability[425] = 10'd45;
    reliability[426] = 10'd161;
    reliability[427] = 10'd71;
    reliability[428] = 10'd146;
    reliability[429] = 10'd30;
    reliability[430] = 10'd140;
    reliability[431] = 10'd88;
    reliability[432] = 10'd98;
    reliability[433] = 10'd43;
    reliability[434] = 10'd29;
    reliability[435] = 10'd145;
    reliability[436] = 10'd138;
    reliability[437] = 10'd84;
    reliability[438] = 10'd39;
    reliability[439] = 10'd97;
    reliability[440] = 10'd27;
    reliability[441] = 10'd56;
    reliability[442] = 10'd82;
    reliability[443] = 10'd137;
    reliability[444] = 10'd76;
    reliability[445] = 10'd134;
    reliability[446] = 10'd23;
    reliability[447] = 10'd52;
    reliability[448] = 10'd133;
    reliability[449] = 10'd15;
    reliability[450] = 10'd73;
    reliability[451] = 10'd50;
    reliability[452] = 10'd81;
    reliability[453] = 10'd131;
    reliability[454] = 10'd44;
    reliability[455] = 10'd70;
    reliability[456] = 10'd192;
    reliability[457] = 10'd160;
    reliability[458] = 10'd74;
    reliability[459] = 10'd49;
    reliability[460] = 10'd42;
    reliability[461] = 10'd69;
    reliability[462] = 10'd28;
    reliability[463] = 10'd144;
    reliability[464] = 10'd41;
    reliability[465] = 10'd67;
    reliability[466] = 10'd96;
    reliability[467] = 10'd38;
    reliability[468] = 10'd136;
    reliability[469] = 10'd22;
    reliability[470] = 10'd25;
    reliability[471] = 10'd37;
    reliability[472] = 10'd80;
    reliability[473] = 10'd26;
    reliability[474] = 10'd35;
    reliability[475] = 10'd132;
    reliability[476] = 10'd21;
    reliability[477] = 10'd72;
    reliability[478] = 10'd14;
    reliability[479] = 10'd48;
    reliability[480] = 10'd13;
    reliability[481] = 10'd19;
    reliability[482] = 10'd130;
    reliability[483] = 10'd68;
    reliability[484] = 10'd40;
    reliability[485] = 10'd11;
    reliability[486] = 10'd66;
    reliability[487] = 10'd129;
    reliability[488] = 10'd7;
    reliability[489] = 10'd36;
    reliability[490] = 10'd24;
    reliability[491] = 10'd34;
    reliability[492] = 10'd20;
    reliability[493] = 10'd65;
    reliability[494] = 10'd33;
    reliability[495] = 10'd12;
    reliability[496] = 10'd128;
    reliability[497] = 10'd18;
    reliability[498] = 10'd10;
    reliability[499] = 10'd17;
    reliability[500] = 10'd6;
    reliability[501] = 10'd9;
    reliability[502] = 10'd64;
    reliability[503] = 10'd5;
    reliability[504] = 10'd3;
    reliability[505] = 10'd32;
    reliability[506] = 10'd16;
    reliability[507] = 10'd8;
    reliability[508] = 10'd4;
    reliability[509] = 10'd2;
    reliability[510] = 10'd1;
    reliability[511] = 10'd0;
    reliability[512] = 10'd511;
    reliability[513] = 10'd510;
    reliability[514] = 10'd509;
    reliability[515] = 10'd507;
    reliability[516] = 10'd503;
    reliability[517] = 10'd495;
    reliability[518] = 10'd508;
    reliability[519] = 10'd479;
    reliability[520] = 10'd506;
    reliability[521] = 10'd505;
    reliability[522] = 10'd447;
    reliability[523] = 10'd501;
    reliability[524] = 10'd494;
    reliability[525] = 10'd502;
    reliability[526] = 10'd499;
    reliability[527] = 10'd493;
    reliability[528] = 10'd383;
    reliability[529] = 10'd478;
    reliability[530] = 10'd491;
    reliability[531] = 10'd477;
    reliability[532] = 10'd255;
    reliability[533] = 10'd504;
    reliability[534] = 10'd487;
    reliability[535] = 10'd475;
    reliability[536] = 10'd446;
    reliability[537] = 10'd500;
    reliability[538] = 10'd471;
    reliability[539] = 10'd445;
    reliability[540] = 10'd498;
    reliability[541] = 10'd382;
    reliability[542] = 10'd443;
    reliability[543] = 10'd492;
    reliability[544] = 10'd497;
    reliability[545] = 10'd381;
    reliability[546] = 10'd463;
    reliability[547] = 10'd490;
    reliability[548] = 10'd439;
    reliability[549] = 10'd476;
    reliability[550] = 10'd486;
    reliability[551] = 10'd489;
    reliability[552] = 10'd431;
    reliability[553] = 10'd379;
    reliability[554] = 10'd254;
    reliability[555] = 10'd474;
    reliability[556] = 10'd473;
    reliability[557] = 10'd485;
    reliability[558] = 10'd415;
    reliability[559] = 10'd483;
    reliability[560] = 10'd470;
    reliability[561] = 10'd444;
    reliability[562] = 10'd375;
    reliability[563] = 10'd253;
    reliability[564] = 10'd367;
    reliability[565] = 10'd247;
    reliability[566] = 10'd469;
    reliability[567] = 10'd441;
    reliability[568] = 10'd442;
    reliability[569] = 10'd462;
    reliability[570] = 10'd251;
    reliability[571] = 10'd438;
    reliability[572] = 10'd467;
    reliability[573] = 10'd351;
    reliability[574] = 10'd496;
    reliability[575] = 10'd461;
    reliability[576] = 10'd380;
    reliability[577] = 10'd437;
    reliability[578] = 10'd459;
    reliability[579] = 10'd378;
    reliability[580] = 10'd239;
    reliability[581] = 10'd488;
    reliability[582] = 10'd430;
    reliability[583] = 10'd484;
    reliability[584] = 10'd319;
    reliability[585] = 10'd435;
    reliability[586] = 10'd377;
    reliability[587] = 10'd455;
    reliability[588] = 10'd472;
    reliability[589] = 10'd223;
    reliability[590] = 10'd414;
    reliability[591] = 10'd427;
    reliability[592] = 10'd482;
    reliability[593] = 10'd373;
    reliability[594] = 10'd252;
    reliability[595] = 10'd429;
    reliability[596] = 10'd468;
    reliability[597] = 10'd366;
    reliability[598] = 10'd413;
    reliability[599] = 10'd481;
    reliability[600] = 10'd371;
    reliability[601] = 10'd250;
    reliability[602] = 10'd466;
    reliability[603] = 10'd423;
    reliability[604] = 10'd374;
    reliability[605] = 10'd440;
    reliability[606] = 10'd365;
    reliability[607] = 10'd411;
    reliability[608] = 10'd249;
    reliability[609] = 10'd460;
    reliability[610] = 10'd350;
    reliability[611] = 10'd246;
    reliability[612] = 10'd465;
    reliability[613] = 10'd436;
    reliability[614] = 10'd407;
    reliability[615] = 10'd191;
    reliability[616] = 10'd127;
    reliability[617] = 10'd363;
    reliability[618] = 10'd458;
    reliability[619] = 10'd245;
    reliability[620] = 10'd349;
    reliability[621] = 10'd434;
    reliability[622] = 10'd399;
    reliability[623] = 10'd457;
    reliability[624] = 10'd359;
    reliability[625] = 10'd238;
    reliability[626] = 10'd428;
    reliability[627] = 10'd376;
    reliability[628] = 10'd318;
    reliability[629] = 10'd454;
    reliability[630] = 10'd243;
    reliability[631] = 10'd347;
    reliability[632] = 10'd433;
    reliability[633] = 10'd237;
    reliability[634] = 10'd453;
    reliability[635] = 10'd426;
    reliability[636] = 10'd222;
    reliability[637] = 10'd317;
    reliability[638] = 10'd372;
    reliability[639] = 10'd343;
    reliability[640] = 10'd412;
    reliability[641] = 10'd235;
    reliability[642] = 10'd451;
    reliability[643] = 10'd425;
    reliability[644] = 10'd422;
    reliability[645] = 10'd370;
    reliability[646] = 10'd221;
    reliability[647] = 10'd315;
    reliability[648] = 10'd480;
    reliability[649] = 10'd335;
    reliability[650] = 10'd364;
    reliability[651] = 10'd190;
    reliability[652] = 10'd369;
    reliability[653] = 10'd248;
    reliability[654] = 10'd231;
    reliability[655] = 10'd410;
    reliability[656] = 10'd421;
    reliability[657] = 10'd311;
    reliability[658] = 10'd219;
    reliability[659] = 10'd409;
    reliability[660] = 10'd362;
    reliability[661] = 10'd464;
    reliability[662] = 10'd406;
    reliability[663] = 10'd419;
    reliability[664] = 10'd348;
    reliability[665] = 10'd215;
    reliability[666] = 10'd361;
    reliability[667] = 10'd189;
    reliability[668] = 10'd244;
    reliability[669] = 10'd303;
    reliability[670] = 10'd405;
    reliability[671] = 10'd358;
    reliability[672] = 10'd456;
    reliability[673] = 10'd346;
    reliability[674] = 10'd398;
    reliability[675] = 10'd242;
    reliability[676] = 10'd126;
    reliability[677] = 10'd236;
    reliability[678] = 10'd187;
    reliability[679] = 10'd357;
    reliability[680] = 10'd432;
    reliability[681] = 10'd207;
    reliability[682] = 10'd403;
    reliability[683] = 10'd397;
    reliability[684] = 10'd452;
    reliability[685] = 10'd345;
    reliability[686] = 10'd241;
    reliability[687] = 10'd316;
    reliability[688] = 10'd342;
    reliability[689] = 10'd125;
    reliability[690] = 10'd234;
    reliability[691] = 10'd183;
    reliability[692] = 10'd287;
    reliability[693] = 10'd355;
    reliability[694] = 10'd395;
    reliability[695] = 10'd424;
    reliability[696] = 10'd314;
    reliability[697] = 10'd220;
    reliability[698] = 10'd341;
    reliability[699] = 10'd123;
    reliability[700] = 10'd175;
    reliability[701] = 10'd233;
    reliability[702] = 10'd334;
    reliability[703] = 10'd450;
    reliability[704] = 10'd313;
    reliability[705] = 10'd391;
    reliability[706] = 10'd230;
    reliability[707] = 10'd368;
    reliability[708] = 10'd218;
    reliability[709] = 10'd339;
    reliability[710] = 10'd119;
    reliability[711] = 10'd333;
    reliability[712] = 10'd310;
    reliability[713] = 10'd420;
    reliability[714] = 10'd159;
    reliability[715] = 10'd229;
    reliability[716] = 10'd408;
    reliability[717] = 10'd217;
    reliability[718] = 10'd449;
    reliability[719] = 10'd188;
    reliability[720] = 10'd309;
    reliability[721] = 10'd214;
    reliability[722] = 10'd331;
    reliability[723] = 10'd111;
    reliability[724] = 10'd360;
    reliability[725] = 10'd302;
    reliability[726] = 10'd418;
    reliability[727] = 10'd227;
    reliability[728] = 10'd404;
    reliability[729] = 10'd186;
    reliability[730] = 10'd213;
    reliability[731] = 10'd417;
    reliability[732] = 10'd301;
    reliability[733] = 10'd307;
    reliability[734] = 10'd356;
    reliability[735] = 10'd402;
    reliability[736] = 10'd327;
    reliability[737] = 10'd95;
    reliability[738] = 10'd206;
    reliability[739] = 10'd240;
    reliability[740] = 10'd344;
    reliability[741] = 10'd396;
    reliability[742] = 10'd185;
    reliability[743] = 10'd401;
    reliability[744] = 10'd211;
    reliability[745] = 10'd354;
    reliability[746] = 10'd299;
    reliability[747] = 10'd286;
    reliability[748] = 10'd182;
    reliability[749] = 10'd205;
    reliability[750] = 10'd124;
    reliability[751] = 10'd232;
    reliability[752] = 10'd285;
    reliability[753] = 10'd295;
    reliability[754] = 10'd181;
    reliability[755] = 10'd394;
    reliability[756] = 10'd340;
    reliability[757] = 10'd63;
    reliability[758] = 10'd203;
    reliability[759] = 10'd353;
    reliability[760] = 10'd448;
    reliability[761] = 10'd122;
    reliability[762] = 10'd283;
    reliability[763] = 10'd393;
    reliability[764] = 10'd174;
    reliability[765] = 10'd390;
    reliability[766] = 10'd312;
    reliability[767] = 10'd338;
    reliability[768] = 10'd228;
    reliability[769] = 10'd179;
    reliability[770] = 10'd199;
    reliability[771] = 10'd121;
    reliability[772] = 10'd173;
    reliability[773] = 10'd389;
    reliability[774] = 10'd332;
    reliability[775] = 10'd118;
    reliability[776] = 10'd337;
    reliability[777] = 10'd158;
    reliability[778] = 10'd279;
    reliability[779] = 10'd271;
    reliability[780] = 10'd416;
    reliability[781] = 10'd216;
    reliability[782] = 10'd308;
    reliability[783] = 10'd387;
    reliability[784] = 10'd226;
    reliability[785] = 10'd330;
    reliability[786] = 10'd171;
    reliability[787] = 10'd212;
    reliability[788] = 10'd117;
    reliability[789] = 10'd110;
    reliability[790] = 10'd329;
    reliability[791] = 10'd157;
    reliability[792] = 10'd306;
    reliability[793] = 10'd326;
    reliability[794] = 10'd225;
    reliability[795] = 10'd167;
    reliability[796] = 10'd115;
    reliability[797] = 10'd184;
    reliability[798] = 10'd109;
    reliability[799] = 10'd300;
    reliability[800] = 10'd305;
    reliability[801] = 10'd210;
    reliability[802] = 10'd155;
    reliability[803] = 10'd325;
    reliability[804] = 10'd352;
    reliability[805] = 10'd400;
    reliability[806] = 10'd298;
    reliability[807] = 10'd204;
    reliability[808] = 10'd94;
    reliability[809] = 10'd284;
    reliability[810] = 10'd209;
    reliability[811] = 10'd151;
    reliability[812] = 10'd180;
    reliability[813] = 10'd107;
    reliability[814] = 10'd297;
    reliability[815] = 10'd392;
    reliability[816] = 10'd323;
    reliability[817] = 10'd202;
    reliability[818] = 10'd93;
    reliability[819] = 10'd294;
    reliability[820] = 10'd178;
    reliability[821] = 10'd103;
    reliability[822] = 10'd143;
    reliability[823] = 10'd282;
    reliability[824] = 10'd62;
    reliability[825] = 10'd336;
    reliability[826] = 10'd201;
    reliability[827] = 10'd120;
    reliability[828] = 10'd172;
    reliability[829] = 10'd198;
    reliability[830] = 10'd91;
    reliability[831] = 10'd388;
    reliability[832] = 10'd293;
    reliability[833] = 10'd177;
    reliability[834] = 10'd278;
    reliability[835] = 10'd281;
    reliability[836] = 10'd61;
    reliability[837] = 10'd170;
    reliability[838] = 10'd116;
    reliability[839] = 10'd197;
    reliability[840] = 10'd87;
    reliability[841] = 10'd156;
    reliability[842] = 10'd277;
    reliability[843] = 10'd114;
    reliability[844] = 10'd169;
    reliability[845] = 10'd59;
    reliability[846] = 10'd291;
    reliability[847] = 10'd275;
    reliability[848] = 10'd270;
    reliability[849] = 10'd195;
    reliability[850] = 10'd166;
    reliability[851] = 10'd224;
    reliability[852] = 10'd108;
    reliability[853] = 10'd269;
    reliability[854] = 10'd79;
    reliability[855] = 10'd154;
    reliability[856] = 10'd113;
    reliability[857] = 10'd328;
    reliability[858] = 10'd55;
    reliability[859] = 10'd106;
    reliability[860] = 10'd165;
    reliability[861] = 10'd153;
    reliability[862] = 10'd150;
    reliability[863] = 10'd386;
    reliability[864] = 10'd208;
    reliability[865] = 10'd324;
    reliability[866] = 10'd385;
    reliability[867] = 10'd267;
    reliability[868] = 10'd47;
    reliability[869] = 10'd92;
    reliability[870] = 10'd163;
    reliability[871] = 10'd296;
    reliability[872] = 10'd304;
    reliability[873] = 10'd105;
    reliability[874] = 10'd102;
    reliability[875] = 10'd149;
    reliability[876] = 10'd263;
    reliability[877] = 10'd322;
    reliability[878] = 10'd292;
    reliability[879] = 10'd90;
    reliability[880] = 10'd200;
    reliability[881] = 10'd31;
    reliability[882] = 10'd321;
    reliability[883] = 10'd142;
    reliability[884] = 10'd176;
    reliability[885] = 10'd147;
    reliability[886] = 10'd101;
    reliability[887] = 10'd141;
    reliability[888] = 10'd196;
    reliability[889] = 10'd290;
    reliability[890] = 10'd89;
    reliability[891] = 10'd280;
    reliability[892] = 10'd60;
    reliability[893] = 10'd86;
    reliability[894] = 10'd99;
    reliability[895] = 10'd139;
    reliability[896] = 10'd168;
    reliability[897] = 10'd58;
    reliability[898] = 10'd276;
    reliability[899] = 10'd85;
    reliability[900] = 10'd194;
    reliability[901] = 10'd289;
    reliability[902] = 10'd78;
    reliability[903] = 10'd135;
    reliability[904] = 10'd112;
    reliability[905] = 10'd57;
    reliability[906] = 10'd83;
    reliability[907] = 10'd54;
    reliability[908] = 10'd274;
    reliability[909] = 10'd268;
    reliability[910] = 10'd164;
    reliability[911] = 10'd77;
    reliability[912] = 10'd152;
    reliability[913] = 10'd193;
    reliability[914] = 10'd53;
    reliability[915] = 10'd162;
    reliability[916] = 10'd104;
    reliability[917] = 10'd273;
    reliability[918] = 10'd266;
    reliability[919] = 10'd75;
    reliability[920] = 10'd46;
    reliability[921] = 10'd148;
    reliability[922] = 10'd51;
    reliability[923] = 10'd100;
    reliability[924] = 10'd45;
    reliability[925] = 10'd161;
    reliability[926] = 10'd265;
    reliability[927] = 10'd262;
    reliability[928] = 10'd71;
    reliability[929] = 10'd146;
    reliability[930] = 10'd30;
    reliability[931] = 10'd140;
    reliability[932] = 10'd88;
    reliability[933] = 10'd98;
    reliability[934] = 10'd43;
    reliability[935] = 10'd29;
    reliability[936] = 10'd261;
    reliability[937] = 10'd145;
    reliability[938] = 10'd138;
    reliability[939] = 10'd84;
    reliability[940] = 10'd259;
    reliability[941] = 10'd39;
    reliability[942] = 10'd97;
    reliability[943] = 10'd27;
    reliability[944] = 10'd56;
    reliability[945] = 10'd82;
    reliability[946] = 10'd137;
    reliability[947] = 10'd76;
    reliability[948] = 10'd384;
    reliability[949] = 10'd134;
    reliability[950] = 10'd23;
    reliability[951] = 10'd52;
    reliability[952] = 10'd133;
    reliability[953] = 10'd320;
    reliability[954] = 10'd15;
    reliability[955] = 10'd73;
    reliability[956] = 10'd50;
    reliability[957] = 10'd81;
    reliability[958] = 10'd131;
    reliability[959] = 10'd44;
    reliability[960] = 10'd70;
    reliability[961] = 10'd192;
    reliability[962] = 10'd288;
    reliability[963] = 10'd160;
    reliability[964] = 10'd272;
    reliability[965] = 10'd74;
    reliability[966] = 10'd49;
    reliability[967] = 10'd42;
    reliability[968] = 10'd69;
    reliability[969] = 10'd28;
    reliability[970] = 10'd144;
    reliability[971] = 10'd41;
    reliability[972] = 10'd67;
    reliability[973] = 10'd96;
    reliability[974] = 10'd38;
    reliability[975] = 10'd264;
    reliability[976] = 10'd260;
    reliability[977] = 10'd136;
    reliability[978] = 10'd22;
    reliability[979] = 10'd25;
    reliability[980] = 10'd37;
    reliability[981] = 10'd80;
    reliability[982] = 10'd26;
    reliability[983] = 10'd258;
    reliability[984] = 10'd35;
    reliability[985] = 10'd132;
    reliability[986] = 10'd21;
    reliability[987] = 10'd257;
    reliability[988] = 10'd72;
    reliability[989] = 10'd14;
    reliability[990] = 10'd48;
    reliability[991] = 10'd13;
    reliability[992] = 10'd19;
    reliability[993] = 10'd130;
    reliability[994] = 10'd68;
    reliability[995] = 10'd40;
    reliability[996] = 10'd11;
    reliability[997] = 10'd66;
    reliability[998] = 10'd129;
    reliability[999] = 10'd7;
    reliability[1000] = 10'd36;
    reliability[1001] = 10'd24;
    reliability[1002] = 10'd34;
    reliability[1003] = 10'd256;
    reliability[1004] = 10'd20;
    reliability[1005] = 10'd65;
    reliability[1006] = 10'd33;
    reliability[1007] = 10'd12;
    reliability[1008] = 10'd128;
    reliability[1009] = 10'd18;
    reliability[1010] = 10'd10;
    reliability[1011] = 10'd17;
    reliability[1012] = 10'd6;
    reliability[1013] = 10'd9;
    reliability[1014] = 10'd64;
    reliability[1015] = 10'd5;
    reliability[1016] = 10'd3;
    reliability[1017] = 10'd32;
    reliability[1018] = 10'd16;
    reliability[1019] = 10'd8;
    reliability[1020] = 10'd4;
    reliability[1021] = 10'd2;
    reliability[1022] = 10'd1;
    reliability[1023] = 10'd0;
    reliability[1024] = 10'd1023;
    reliability[1025] = 10'd1022;
    reliability[1026] = 10'd1021;
    reliability[1027] = 10'd1019;
    reliability[1028] = 10'd1015;
    reliability[1029] = 10'd1007;
    reliability[1030] = 10'd1020;
    reliability[1031] = 10'd991;
    reliability[1032] = 10'd1018;
    reliability[1033] = 10'd1017;
    reliability[1034] = 10'd1014;
    reliability[1035] = 10'd1006;
    reliability[1036] = 10'd895;
    reliability[1037] = 10'd1013;
    reliability[1038] = 10'd1011;
    reliability[1039] = 10'd959;
    reliability[1040] = 10'd1005;
    reliability[1041] = 10'd990;
    reliability[1042] = 10'd1003;
    reliability[1043] = 10'd989;
    reliability[1044] = 10'd767;
    reliability[1045] = 10'd1016;
    reliability[1046] = 10'd999;
    reliability[1047] = 10'd1012;
    reliability[1048] = 10'd987;
    reliability[1049] = 10'd958;
    reliability[1050] = 10'd983;
    reliability[1051] = 10'd957;
    reliability[1052] = 10'd1010;
    reliability[1053] = 10'd1004;
    reliability[1054] = 10'd955;
    reliability[1055] = 10'd1009;
    reliability[1056] = 10'd894;
    reliability[1057] = 10'd975;
    reliability[1058] = 10'd893;
    reliability[1059] = 10'd1002;
    reliability[1060] = 10'd951;
    reliability[1061] = 10'd1001;
    reliability[1062] = 10'd988;
    reliability[1063] = 10'd511;
    reliability[1064] = 10'd766;
    reliability[1065] = 10'd998;
    reliability[1066] = 10'd891;
    reliability[1067] = 10'd943;
    reliability[1068] = 10'd986;
    reliability[1069] = 10'd997;
    reliability[1070] = 10'd985;
    reliability[1071] = 10'd887;
    reliability[1072] = 10'd956;
    reliability[1073] = 10'd765;
    reliability[1074] = 10'd995;
    reliability[1075] = 10'd927;
    reliability[1076] = 10'd982;
    reliability[1077] = 10'd981;
    reliability[1078] = 10'd879;
    reliability[1079] = 10'd954;
    reliability[1080] = 10'd974;
    reliability[1081] = 10'd763;
    reliability[1082] = 10'd953;
    reliability[1083] = 10'd979;
    reliability[1084] = 10'd510;
    reliability[1085] = 10'd1008;
    reliability[1086] = 10'd759;
    reliability[1087] = 10'd863;
    reliability[1088] = 10'd950;
    reliability[1089] = 10'd892;
    reliability[1090] = 10'd1000;
    reliability[1091] = 10'd973;
    reliability[1092] = 10'd949;
    reliability[1093] = 10'd509;
    reliability[1094] = 10'd890;
    reliability[1095] = 10'd971;
    reliability[1096] = 10'd996;
    reliability[1097] = 10'd942;
    reliability[1098] = 10'd751;
    reliability[1099] = 10'd984;
    reliability[1100] = 10'd889;
    reliability[1101] = 10'd507;
    reliability[1102] = 10'd947;
    reliability[1103] = 10'd831;
    reliability[1104] = 10'd886;
    reliability[1105] = 10'd967;
    reliability[1106] = 10'd941;
    reliability[1107] = 10'd764;
    reliability[1108] = 10'd926;
    reliability[1109] = 10'd980;
    reliability[1110] = 10'd994;
    reliability[1111] = 10'd939;
    reliability[1112] = 10'd885;
    reliability[1113] = 10'd993;
    reliability[1114] = 10'd735;
    reliability[1115] = 10'd878;
    reliability[1116] = 10'd925;
    reliability[1117] = 10'd503;
    reliability[1118] = 10'd762;
    reliability[1119] = 10'd883;
    reliability[1120] = 10'd978;
    reliability[1121] = 10'd935;
    reliability[1122] = 10'd703;
    reliability[1123] = 10'd495;
    reliability[1124] = 10'd952;
    reliability[1125] = 10'd877;
    reliability[1126] = 10'd761;
    reliability[1127] = 10'd972;
    reliability[1128] = 10'd923;
    reliability[1129] = 10'd977;
    reliability[1130] = 10'd948;
    reliability[1131] = 10'd758;
    reliability[1132] = 10'd862;
    reliability[1133] = 10'd875;
    reliability[1134] = 10'd919;
    reliability[1135] = 10'd970;
    reliability[1136] = 10'd757;
    reliability[1137] = 10'd861;
    reliability[1138] = 10'd508;
    reliability[1139] = 10'd969;
    reliability[1140] = 10'd750;
    reliability[1141] = 10'd946;
    reliability[1142] = 10'd479;
    reliability[1143] = 10'd888;
    reliability[1144] = 10'd639;
    reliability[1145] = 10'd871;
    reliability[1146] = 10'd911;
    reliability[1147] = 10'd830;
    reliability[1148] = 10'd940;
    reliability[1149] = 10'd859;
    reliability[1150] = 10'd755;
    reliability[1151] = 10'd966;
    reliability[1152] = 10'd945;
    reliability[1153] = 10'd749;
    reliability[1154] = 10'd506;
    reliability[1155] = 10'd884;
    reliability[1156] = 10'd938;
    reliability[1157] = 10'd965;
    reliability[1158] = 10'd829;
    reliability[1159] = 10'd734;
    reliability[1160] = 10'd924;
    reliability[1161] = 10'd855;
    reliability[1162] = 10'd505;
    reliability[1163] = 10'd747;
    reliability[1164] = 10'd963;
    reliability[1165] = 10'd937;
    reliability[1166] = 10'd882;
    reliability[1167] = 10'd934;
    reliability[1168] = 10'd827;
    reliability[1169] = 10'd733;
    reliability[1170] = 10'd447;
    reliability[1171] = 10'd992;
    reliability[1172] = 10'd847;
    reliability[1173] = 10'd876;
    reliability[1174] = 10'd501;
    reliability[1175] = 10'd921;
    reliability[1176] = 10'd702;
    reliability[1177] = 10'd494;
    reliability[1178] = 10'd881;
    reliability[1179] = 10'd760;
    reliability[1180] = 10'd743;
    reliability[1181] = 10'd933;
    reliability[1182] = 10'd502;
    reliability[1183] = 10'd918;
    reliability[1184] = 10'd874;
    reliability[1185] = 10'd922;
    reliability[1186] = 10'd823;
    reliability[1187] = 10'd731;
    reliability[1188] = 10'd499;
    reliability[1189] = 10'd860;
    reliability[1190] = 10'd756;
    reliability[1191] = 10'd931;
    reliability[1192] = 10'd701;
    reliability[1193] = 10'd873;
    reliability[1194] = 10'd493;
    reliability[1195] = 10'd727;
    reliability[1196] = 10'd917;
    reliability[1197] = 10'd870;
    reliability[1198] = 10'd976;
    reliability[1199] = 10'd815;
    reliability[1200] = 10'd910;
    reliability[1201] = 10'd383;
    reliability[1202] = 10'd968;
    reliability[1203] = 10'd478;
    reliability[1204] = 10'd858;
    reliability[1205] = 10'd754;
    reliability[1206] = 10'd699;
    reliability[1207] = 10'd491;
    reliability[1208] = 10'd869;
    reliability[1209] = 10'd944;
    reliability[1210] = 10'd748;
    reliability[1211] = 10'd638;
    reliability[1212] = 10'd915;
    reliability[1213] = 10'd477;
    reliability[1214] = 10'd719;
    reliability[1215] = 10'd909;
    reliability[1216] = 10'd964;
    reliability[1217] = 10'd255;
    reliability[1218] = 10'd799;
    reliability[1219] = 10'd504;
    reliability[1220] = 10'd857;
    reliability[1221] = 10'd854;
    reliability[1222] = 10'd753;
    reliability[1223] = 10'd828;
    reliability[1224] = 10'd746;
    reliability[1225] = 10'd695;
    reliability[1226] = 10'd487;
    reliability[1227] = 10'd907;
    reliability[1228] = 10'd637;
    reliability[1229] = 10'd867;
    reliability[1230] = 10'd853;
    reliability[1231] = 10'd475;
    reliability[1232] = 10'd936;
    reliability[1233] = 10'd962;
    reliability[1234] = 10'd446;
    reliability[1235] = 10'd732;
    reliability[1236] = 10'd826;
    reliability[1237] = 10'd745;
    reliability[1238] = 10'd846;
    reliability[1239] = 10'd500;
    reliability[1240] = 10'd825;
    reliability[1241] = 10'd903;
    reliability[1242] = 10'd687;
    reliability[1243] = 10'd932;
    reliability[1244] = 10'd635;
    reliability[1245] = 10'd471;
    reliability[1246] = 10'd445;
    reliability[1247] = 10'd742;
    reliability[1248] = 10'd880;
    reliability[1249] = 10'd498;
    reliability[1250] = 10'd730;
    reliability[1251] = 10'd851;
    reliability[1252] = 10'd822;
    reliability[1253] = 10'd382;
    reliability[1254] = 10'd920;
    reliability[1255] = 10'd845;
    reliability[1256] = 10'd741;
    reliability[1257] = 10'd443;
    reliability[1258] = 10'd700;
    reliability[1259] = 10'd729;
    reliability[1260] = 10'd631;
    reliability[1261] = 10'd492;
    reliability[1262] = 10'd872;
    reliability[1263] = 10'd961;
    reliability[1264] = 10'd726;
    reliability[1265] = 10'd821;
    reliability[1266] = 10'd930;
    reliability[1267] = 10'd497;
    reliability[1268] = 10'd381;
    reliability[1269] = 10'd843;
    reliability[1270] = 10'd463;
    reliability[1271] = 10'd916;
    reliability[1272] = 10'd739;
    reliability[1273] = 10'd671;
    reliability[1274] = 10'd623;
    reliability[1275] = 10'd490;
    reliability[1276] = 10'd929;
    reliability[1277] = 10'd439;
    reliability[1278] = 10'd814;
    reliability[1279] = 10'd819;
    reliability[1280] = 10'd868;
    reliability[1281] = 10'd752;
    reliability[1282] = 10'd914;
    reliability[1283] = 10'd698;
    reliability[1284] = 10'd725;
    reliability[1285] = 10'd839;
    reliability[1286] = 10'd856;
    reliability[1287] = 10'd476;
    reliability[1288] = 10'd813;
    reliability[1289] = 10'd718;
    reliability[1290] = 10'd908;
    reliability[1291] = 10'd486;
    reliability[1292] = 10'd723;
    reliability[1293] = 10'd866;
    reliability[1294] = 10'd489;
    reliability[1295] = 10'd607;
    reliability[1296] = 10'd431;
    reliability[1297] = 10'd697;
    reliability[1298] = 10'd379;
    reliability[1299] = 10'd811;
    reliability[1300] = 10'd798;
    reliability[1301] = 10'd913;
    reliability[1302] = 10'd575;
    reliability[1303] = 10'd717;
    reliability[1304] = 10'd254;
    reliability[1305] = 10'd694;
    reliability[1306] = 10'd636;
    reliability[1307] = 10'd474;
    reliability[1308] = 10'd807;
    reliability[1309] = 10'd715;
    reliability[1310] = 10'd906;
    reliability[1311] = 10'd797;
    reliability[1312] = 10'd693;
    reliability[1313] = 10'd865;
    reliability[1314] = 10'd960;
    reliability[1315] = 10'd852;
    reliability[1316] = 10'd744;
    reliability[1317] = 10'd634;
    reliability[1318] = 10'd473;
    reliability[1319] = 10'd795;
    reliability[1320] = 10'd905;
    reliability[1321] = 10'd485;
    reliability[1322] = 10'd415;
    reliability[1323] = 10'd483;
    reliability[1324] = 10'd470;
    reliability[1325] = 10'd444;
    reliability[1326] = 10'd375;
    reliability[1327] = 10'd850;
    reliability[1328] = 10'd740;
    reliability[1329] = 10'd686;
    reliability[1330] = 10'd902;
    reliability[1331] = 10'd824;
    reliability[1332] = 10'd691;
    reliability[1333] = 10'd253;
    reliability[1334] = 10'd711;
    reliability[1335] = 10'd633;
    reliability[1336] = 10'd844;
    reliability[1337] = 10'd685;
    reliability[1338] = 10'd630;
    reliability[1339] = 10'd901;
    reliability[1340] = 10'd367;
    reliability[1341] = 10'd791;
    reliability[1342] = 10'd928;
    reliability[1343] = 10'd728;
    reliability[1344] = 10'd820;
    reliability[1345] = 10'd849;
    reliability[1346] = 10'd783;
    reliability[1347] = 10'd670;
    reliability[1348] = 10'd899;
    reliability[1349] = 10'd738;
    reliability[1350] = 10'd842;
    reliability[1351] = 10'd683;
    reliability[1352] = 10'd247;
    reliability[1353] = 10'd469;
    reliability[1354] = 10'd441;
    reliability[1355] = 10'd442;
    reliability[1356] = 10'd462;
    reliability[1357] = 10'd251;
    reliability[1358] = 10'd737;
    reliability[1359] = 10'd438;
    reliability[1360] = 10'd467;
    reliability[1361] = 10'd351;
    reliability[1362] = 10'd629;
    reliability[1363] = 10'd841;
    reliability[1364] = 10'd724;
    reliability[1365] = 10'd679;
    reliability[1366] = 10'd669;
    reliability[1367] = 10'd496;
    reliability[1368] = 10'd461;
    reliability[1369] = 10'd818;
    reliability[1370] = 10'd380;
    reliability[1371] = 10'd437;
    reliability[1372] = 10'd627;
    reliability[1373] = 10'd622;
    reliability[1374] = 10'd459;
    reliability[1375] = 10'd378;
    reliability[1376] = 10'd239;
    reliability[1377] = 10'd488;
    reliability[1378] = 10'd667;
    reliability[1379] = 10'd838;
    reliability[1380] = 10'd430;
    reliability[1381] = 10'd484;
    reliability[1382] = 10'd812;
    reliability[1383] = 10'd621;
    reliability[1384] = 10'd319;
    reliability[1385] = 10'd817;
    reliability[1386] = 10'd435;
    reliability[1387] = 10'd377;
    reliability[1388] = 10'd696;
    reliability[1389] = 10'd722;
    reliability[1390] = 10'd912;
    reliability[1391] = 10'd606;
    reliability[1392] = 10'd810;
    reliability[1393] = 10'd864;
    reliability[1394] = 10'd716;
    reliability[1395] = 10'd837;
    reliability[1396] = 10'd721;
    reliability[1397] = 10'd714;
    reliability[1398] = 10'd809;
    reliability[1399] = 10'd796;
    reliability[1400] = 10'd455;
    reliability[1401] = 10'd472;
    reliability[1402] = 10'd619;
    reliability[1403] = 10'd835;
    reliability[1404] = 10'd692;
    reliability[1405] = 10'd663;
    reliability[1406] = 10'd223;
    reliability[1407] = 10'd414;
    reliability[1408] = 10'd904;
    reliability[1409] = 10'd427;
    reliability[1410] = 10'd806;
    reliability[1411] = 10'd482;
    reliability[1412] = 10'd632;
    reliability[1413] = 10'd713;
    reliability[1414] = 10'd690;
    reliability[1415] = 10'd848;
    reliability[1416] = 10'd605;
    reliability[1417] = 10'd373;
    reliability[1418] = 10'd252;
    reliability[1419] = 10'd794;
    reliability[1420] = 10'd429;
    reliability[1421] = 10'd710;
    reliability[1422] = 10'd684;
    reliability[1423] = 10'd615;
    reliability[1424] = 10'd805;
    reliability[1425] = 10'd900;
    reliability[1426] = 10'd655;
    reliability[1427] = 10'd468;
    reliability[1428] = 10'd366;
    reliability[1429] = 10'd603;
    reliability[1430] = 10'd413;
    reliability[1431] = 10'd574;
    reliability[1432] = 10'd481;
    reliability[1433] = 10'd371;
    reliability[1434] = 10'd250;
    reliability[1435] = 10'd793;
    reliability[1436] = 10'd466;
    reliability[1437] = 10'd423;
    reliability[1438] = 10'd374;
    reliability[1439] = 10'd689;
    reliability[1440] = 10'd628;
    reliability[1441] = 10'd440;
    reliability[1442] = 10'd365;
    reliability[1443] = 10'd709;
    reliability[1444] = 10'd789;
    reliability[1445] = 10'd803;
    reliability[1446] = 10'd411;
    reliability[1447] = 10'd573;
    reliability[1448] = 10'd682;
    reliability[1449] = 10'd249;
    reliability[1450] = 10'd460;
    reliability[1451] = 10'd790;
    reliability[1452] = 10'd668;
    reliability[1453] = 10'd599;
    reliability[1454] = 10'd350;
    reliability[1455] = 10'd707;
    reliability[1456] = 10'd246;
    reliability[1457] = 10'd681;
    reliability[1458] = 10'd465;
    reliability[1459] = 10'd571;
    reliability[1460] = 10'd626;
    reliability[1461] = 10'd436;
    reliability[1462] = 10'd407;
    reliability[1463] = 10'd782;
    reliability[1464] = 10'd191;
    reliability[1465] = 10'd127;
    reliability[1466] = 10'd363;
    reliability[1467] = 10'd620;
    reliability[1468] = 10'd666;
    reliability[1469] = 10'd458;
    reliability[1470] = 10'd245;
    reliability[1471] = 10'd349;
    reliability[1472] = 10'd677;
    reliability[1473] = 10'd434;
    reliability[1474] = 10'd678;
    reliability[1475] = 10'd591;
    reliability[1476] = 10'd787;
    reliability[1477] = 10'd399;
    reliability[1478] = 10'd457;
    reliability[1479] = 10'd359;
    reliability[1480] = 10'd238;
    reliability[1481] = 10'd625;
    reliability[1482] = 10'd840;
    reliability[1483] = 10'd567;
    reliability[1484] = 10'd736;
    reliability[1485] = 10'd665;
    reliability[1486] = 10'd428;
    reliability[1487] = 10'd376;
    reliability[1488] = 10'd781;
    reliability[1489] = 10'd898;
    reliability[1490] = 10'd618;
    reliability[1491] = 10'd675;
    reliability[1492] = 10'd318;
    reliability[1493] = 10'd454;
    reliability[1494] = 10'd662;
    reliability[1495] = 10'd243;
    reliability[1496] = 10'd897;
    reliability[1497] = 10'd347;
    reliability[1498] = 10'd836;
    reliability[1499] = 10'd816;
    reliability[1500] = 10'd720;
    reliability[1501] = 10'd433;
    reliability[1502] = 10'd604;
    reliability[1503] = 10'd617;
    reliability[1504] = 10'd779;
    reliability[1505] = 10'd808;
    reliability[1506] = 10'd661;
    reliability[1507] = 10'd834;
    reliability[1508] = 10'd712;
    reliability[1509] = 10'd804;
    reliability[1510] = 10'd833;
    reliability[1511] = 10'd559;
    reliability[1512] = 10'd237;
    reliability[1513] = 10'd453;
    reliability[1514] = 10'd426;
    reliability[1515] = 10'd222;
    reliability[1516] = 10'd317;
    reliability[1517] = 10'd775;
    reliability[1518] = 10'd372;
    reliability[1519] = 10'd343;
    reliability[1520] = 10'd412;
    reliability[1521] = 10'd235;
    reliability[1522] = 10'd543;
    reliability[1523] = 10'd614;
    reliability[1524] = 10'd451;
    reliability[1525] = 10'd425;
    reliability[1526] = 10'd422;
    reliability[1527] = 10'd613;
    reliability[1528] = 10'd370;
    reliability[1529] = 10'd221;
    reliability[1530] = 10'd315;
    reliability[1531] = 10'd480;
    reliability[1532] = 10'd335;
    reliability[1533] = 10'd659;
    reliability[1534] = 10'd654;
    reliability[1535] = 10'd364;
    reliability[1536] = 10'd190;
    reliability[1537] = 10'd369;
    reliability[1538] = 10'd248;
    reliability[1539] = 10'd653;
    reliability[1540] = 10'd688;
    reliability[1541] = 10'd231;
    reliability[1542] = 10'd410;
    reliability[1543] = 10'd602;
    reliability[1544] = 10'd611;
    reliability[1545] = 10'd802;
    reliability[1546] = 10'd792;
    reliability[1547] = 10'd421;
    reliability[1548] = 10'd651;
    reliability[1549] = 10'd601;
    reliability[1550] = 10'd598;
    reliability[1551] = 10'd708;
    reliability[1552] = 10'd311;
    reliability[1553] = 10'd219;
    reliability[1554] = 10'd572;
    reliability[1555] = 10'd597;
    reliability[1556] = 10'd788;
    reliability[1557] = 10'd570;
    reliability[1558] = 10'd409;
    reliability[1559] = 10'd590;
    reliability[1560] = 10'd362;
    reliability[1561] = 10'd801;
    reliability[1562] = 10'd680;
    reliability[1563] = 10'd464;
    reliability[1564] = 10'd406;
    reliability[1565] = 10'd419;
    reliability[1566] = 10'd348;
    reliability[1567] = 10'd647;
    reliability[1568] = 10'd786;
    reliability[1569] = 10'd215;
    reliability[1570] = 10'd589;
    reliability[1571] = 10'd706;
    reliability[1572] = 10'd361;
    reliability[1573] = 10'd676;
    reliability[1574] = 10'd566;
    reliability[1575] = 10'd189;
    reliability[1576] = 10'd595;
    reliability[1577] = 10'd244;
    reliability[1578] = 10'd569;
    reliability[1579] = 10'd303;
    reliability[1580] = 10'd405;
    reliability[1581] = 10'd358;
    reliability[1582] = 10'd456;
    reliability[1583] = 10'd346;
    reliability[1584] = 10'd398;
    reliability[1585] = 10'd565;
    reliability[1586] = 10'd242;
    reliability[1587] = 10'd126;
    reliability[1588] = 10'd705;
    reliability[1589] = 10'd780;
    reliability[1590] = 10'd587;
    reliability[1591] = 10'd624;
    reliability[1592] = 10'd664;
    reliability[1593] = 10'd236;
    reliability[1594] = 10'd187;
    reliability[1595] = 10'd357;
    reliability[1596] = 10'd432;
    reliability[1597] = 10'd785;
    reliability[1598] = 10'd558;
    reliability[1599] = 10'd674;
    reliability[1600] = 10'd207;
    reliability[1601] = 10'd403;
    reliability[1602] = 10'd397;
    reliability[1603] = 10'd452;
    reliability[1604] = 10'd345;
    reliability[1605] = 10'd563;
    reliability[1606] = 10'd778;
    reliability[1607] = 10'd241;
    reliability[1608] = 10'd316;
    reliability[1609] = 10'd342;
    reliability[1610] = 10'd616;
    reliability[1611] = 10'd660;
    reliability[1612] = 10'd557;
    reliability[1613] = 10'd125;
    reliability[1614] = 10'd234;
    reliability[1615] = 10'd183;
    reliability[1616] = 10'd287;
    reliability[1617] = 10'd355;
    reliability[1618] = 10'd583;
    reliability[1619] = 10'd673;
    reliability[1620] = 10'd395;
    reliability[1621] = 10'd424;
    reliability[1622] = 10'd314;
    reliability[1623] = 10'd220;
    reliability[1624] = 10'd777;
    reliability[1625] = 10'd341;
    reliability[1626] = 10'd612;
    reliability[1627] = 10'd658;
    reliability[1628] = 10'd123;
    reliability[1629] = 10'd175;
    reliability[1630] = 10'd774;
    reliability[1631] = 10'd555;
    reliability[1632] = 10'd233;
    reliability[1633] = 10'd334;
    reliability[1634] = 10'd542;
    reliability[1635] = 10'd450;
    reliability[1636] = 10'd313;
    reliability[1637] = 10'd391;
    reliability[1638] = 10'd230;
    reliability[1639] = 10'd652;
    reliability[1640] = 10'd368;
    reliability[1641] = 10'd218;
    reliability[1642] = 10'd339;
    reliability[1643] = 10'd600;
    reliability[1644] = 10'd119;
    reliability[1645] = 10'd333;
    reliability[1646] = 10'd657;
    reliability[1647] = 10'd610;
    reliability[1648] = 10'd773;
    reliability[1649] = 10'd541;
    reliability[1650] = 10'd310;
    reliability[1651] = 10'd420;
    reliability[1652] = 10'd159;
    reliability[1653] = 10'd229;
    reliability[1654] = 10'd650;
    reliability[1655] = 10'd551;
    reliability[1656] = 10'd596;
    reliability[1657] = 10'd609;
    reliability[1658] = 10'd408;
    reliability[1659] = 10'd217;
    reliability[1660] = 10'd449;
    reliability[1661] = 10'd188;
    reliability[1662] = 10'd309;
    reliability[1663] = 10'd214;
    reliability[1664] = 10'd331;
    reliability[1665] = 10'd111;
    reliability[1666] = 10'd539;
    reliability[1667] = 10'd360;
    reliability[1668] = 10'd771;
    reliability[1669] = 10'd649;
    reliability[1670] = 10'd302;
    reliability[1671] = 10'd418;
    reliability[1672] = 10'd594;
    reliability[1673] = 10'd896;
    reliability[1674] = 10'd227;
    reliability[1675] = 10'd404;
    reliability[1676] = 10'd646;
    reliability[1677] = 10'd186;
    reliability[1678] = 10'd588;
    reliability[1679] = 10'd832;
    reliability[1680] = 10'd568;
    reliability[1681] = 10'd213;
    reliability[1682] = 10'd417;
    reliability[1683] = 10'd301;
    reliability[1684] = 10'd307;
    reliability[1685] = 10'd356;
    reliability[1686] = 10'd402;
    reliability[1687] = 10'd800;
    reliability[1688] = 10'd564;
    reliability[1689] = 10'd327;
    reliability[1690] = 10'd95;
    reliability[1691] = 10'd206;
    reliability[1692] = 10'd240;
    reliability[1693] = 10'd535;
    reliability[1694] = 10'd593;
    reliability[1695] = 10'd645;
    reliability[1696] = 10'd586;
    reliability[1697] = 10'd344;
    reliability[1698] = 10'd396;
    reliability[1699] = 10'd185;
    reliability[1700] = 10'd401;
    reliability[1701] = 10'd211;
    reliability[1702] = 10'd354;
    reliability[1703] = 10'd299;
    reliability[1704] = 10'd585;
    reliability[1705] = 10'd286;
    reliability[1706] = 10'd562;
    reliability[1707] = 10'd643;
    reliability[1708] = 10'd182;
    reliability[1709] = 10'd205;
    reliability[1710] = 10'd124;
    reliability[1711] = 10'd232;
    reliability[1712] = 10'd285;
    reliability[1713] = 10'd295;
    reliability[1714] = 10'd181;
    reliability[1715] = 10'd556;
    reliability[1716] = 10'd582;
    reliability[1717] = 10'd527;
    reliability[1718] = 10'd394;
    reliability[1719] = 10'd340;
    reliability[1720] = 10'd63;
    reliability[1721] = 10'd203;
    reliability[1722] = 10'd561;
    reliability[1723] = 10'd353;
    reliability[1724] = 10'd448;
    reliability[1725] = 10'd122;
    reliability[1726] = 10'd283;
    reliability[1727] = 10'd393;
    reliability[1728] = 10'd581;
    reliability[1729] = 10'd554;
    reliability[1730] = 10'd174;
    reliability[1731] = 10'd390;
    reliability[1732] = 10'd704;
    reliability[1733] = 10'd312;
    reliability[1734] = 10'd338;
    reliability[1735] = 10'd228;
    reliability[1736] = 10'd179;
    reliability[1737] = 10'd784;
    reliability[1738] = 10'd199;
    reliability[1739] = 10'd553;
    reliability[1740] = 10'd121;
    reliability[1741] = 10'd173;
    reliability[1742] = 10'd389;
    reliability[1743] = 10'd540;
    reliability[1744] = 10'd579;
    reliability[1745] = 10'd332;
    reliability[1746] = 10'd118;
    reliability[1747] = 10'd672;
    reliability[1748] = 10'd550;
    reliability[1749] = 10'd337;
    reliability[1750] = 10'd158;
    reliability[1751] = 10'd279;
    reliability[1752] = 10'd271;
    reliability[1753] = 10'd416;
    reliability[1754] = 10'd216;
    reliability[1755] = 10'd308;
    reliability[1756] = 10'd387;
    reliability[1757] = 10'd538;
    reliability[1758] = 10'd549;
    reliability[1759] = 10'd226;
    reliability[1760] = 10'd330;
    reliability[1761] = 10'd776;
    reliability[1762] = 10'd171;
    reliability[1763] = 10'd212;
    reliability[1764] = 10'd117;
    reliability[1765] = 10'd110;
    reliability[1766] = 10'd329;
    reliability[1767] = 10'd656;
    reliability[1768] = 10'd157;
    reliability[1769] = 10'd772;
    reliability[1770] = 10'd306;
    reliability[1771] = 10'd326;
    reliability[1772] = 10'd225;
    reliability[1773] = 10'd167;
    reliability[1774] = 10'd115;
    reliability[1775] = 10'd537;
    reliability[1776] = 10'd534;
    reliability[1777] = 10'd184;
    reliability[1778] = 10'd109;
    reliability[1779] = 10'd300;
    reliability[1780] = 10'd547;
    reliability[1781] = 10'd305;
    reliability[1782] = 10'd210;
    reliability[1783] = 10'd155;
    reliability[1784] = 10'd533;
    reliability[1785] = 10'd325;
    reliability[1786] = 10'd352;
    reliability[1787] = 10'd608;
    reliability[1788] = 10'd400;
    reliability[1789] = 10'd298;
    reliability[1790] = 10'd204;
    reliability[1791] = 10'd94;
    reliability[1792] = 10'd648;
    reliability[1793] = 10'd284;
    reliability[1794] = 10'd209;
    reliability[1795] = 10'd151;
    reliability[1796] = 10'd180;
    reliability[1797] = 10'd107;
    reliability[1798] = 10'd770;
    reliability[1799] = 10'd297;
    reliability[1800] = 10'd392;
    reliability[1801] = 10'd323;
    reliability[1802] = 10'd592;
    reliability[1803] = 10'd202;
    reliability[1804] = 10'd644;
    reliability[1805] = 10'd93;
    reliability[1806] = 10'd294;
    reliability[1807] = 10'd178;
    reliability[1808] = 10'd103;
    reliability[1809] = 10'd143;
    reliability[1810] = 10'd282;
    reliability[1811] = 10'd62;
    reliability[1812] = 10'd336;
    reliability[1813] = 10'd201;
    reliability[1814] = 10'd120;
    reliability[1815] = 10'd172;
    reliability[1816] = 10'd198;
    reliability[1817] = 10'd769;
    reliability[1818] = 10'd584;
    reliability[1819] = 10'd91;
    reliability[1820] = 10'd388;
    reliability[1821] = 10'd293;
    reliability[1822] = 10'd177;
    reliability[1823] = 10'd526;
    reliability[1824] = 10'd278;
    reliability[1825] = 10'd281;
    reliability[1826] = 10'd642;
    reliability[1827] = 10'd525;
    reliability[1828] = 10'd531;
    reliability[1829] = 10'd61;
    reliability[1830] = 10'd170;
    reliability[1831] = 10'd116;
    reliability[1832] = 10'd197;
    reliability[1833] = 10'd87;
    reliability[1834] = 10'd156;
    reliability[1835] = 10'd277;
    reliability[1836] = 10'd114;
    reliability[1837] = 10'd560;
    reliability[1838] = 10'd169;
    reliability[1839] = 10'd59;
    reliability[1840] = 10'd291;
    reliability[1841] = 10'd580;
    reliability[1842] = 10'd275;
    reliability[1843] = 10'd523;
    reliability[1844] = 10'd641;
    reliability[1845] = 10'd270;
    reliability[1846] = 10'd195;
    reliability[1847] = 10'd552;
    reliability[1848] = 10'd519;
    reliability[1849] = 10'd166;
    reliability[1850] = 10'd224;
    reliability[1851] = 10'd578;
    reliability[1852] = 10'd108;
    reliability[1853] = 10'd269;
    reliability[1854] = 10'd79;
    reliability[1855] = 10'd154;
    reliability[1856] = 10'd113;
    reliability[1857] = 10'd548;
    reliability[1858] = 10'd577;
    reliability[1859] = 10'd536;
    reliability[1860] = 10'd328;
    reliability[1861] = 10'd55;
    reliability[1862] = 10'd106;
    reliability[1863] = 10'd165;
    reliability[1864] = 10'd153;
    reliability[1865] = 10'd150;
    reliability[1866] = 10'd386;
    reliability[1867] = 10'd208;
    reliability[1868] = 10'd324;
    reliability[1869] = 10'd546;
    reliability[1870] = 10'd385;
    reliability[1871] = 10'd267;
    reliability[1872] = 10'd47;
    reliability[1873] = 10'd92;
    reliability[1874] = 10'd163;
    reliability[1875] = 10'd296;
    reliability[1876] = 10'd304;
    reliability[1877] = 10'd105;
    reliability[1878] = 10'd102;
    reliability[1879] = 10'd149;
    reliability[1880] = 10'd263;
    reliability[1881] = 10'd532;
    reliability[1882] = 10'd322;
    reliability[1883] = 10'd292;
    reliability[1884] = 10'd545;
    reliability[1885] = 10'd90;
    reliability[1886] = 10'd200;
    reliability[1887] = 10'd31;
    reliability[1888] = 10'd321;
    reliability[1889] = 10'd530;
    reliability[1890] = 10'd142;
    reliability[1891] = 10'd176;
    reliability[1892] = 10'd147;
    reliability[1893] = 10'd101;
    reliability[1894] = 10'd141;
    reliability[1895] = 10'd196;
    reliability[1896] = 10'd524;
    reliability[1897] = 10'd529;
    reliability[1898] = 10'd290;
    reliability[1899] = 10'd89;
    reliability[1900] = 10'd280;
    reliability[1901] = 10'd60;
    reliability[1902] = 10'd86;
    reliability[1903] = 10'd99;
    reliability[1904] = 10'd139;
    reliability[1905] = 10'd168;
    reliability[1906] = 10'd58;
    reliability[1907] = 10'd522;
    reliability[1908] = 10'd276;
    reliability[1909] = 10'd85;
    reliability[1910] = 10'd194;
    reliability[1911] = 10'd289;
    reliability[1912] = 10'd78;
    reliability[1913] = 10'd135;
    reliability[1914] = 10'd112;
    reliability[1915] = 10'd521;
    reliability[1916] = 10'd57;
    reliability[1917] = 10'd83;
    reliability[1918] = 10'd54;
    reliability[1919] = 10'd518;
    reliability[1920] = 10'd274;
    reliability[1921] = 10'd268;
    reliability[1922] = 10'd768;
    reliability[1923] = 10'd164;
    reliability[1924] = 10'd77;
    reliability[1925] = 10'd152;
    reliability[1926] = 10'd193;
    reliability[1927] = 10'd53;
    reliability[1928] = 10'd162;
    reliability[1929] = 10'd104;
    reliability[1930] = 10'd517;
    reliability[1931] = 10'd273;
    reliability[1932] = 10'd266;
    reliability[1933] = 10'd75;
    reliability[1934] = 10'd46;
    reliability[1935] = 10'd148;
    reliability[1936] = 10'd51;
    reliability[1937] = 10'd640;
    reliability[1938] = 10'd100;
    reliability[1939] = 10'd45;
    reliability[1940] = 10'd576;
    reliability[1941] = 10'd161;
    reliability[1942] = 10'd265;
    reliability[1943] = 10'd262;
    reliability[1944] = 10'd71;
    reliability[1945] = 10'd146;
    reliability[1946] = 10'd30;
    reliability[1947] = 10'd140;
    reliability[1948] = 10'd88;
    reliability[1949] = 10'd515;
    reliability[1950] = 10'd98;
    reliability[1951] = 10'd43;
    reliability[1952] = 10'd29;
    reliability[1953] = 10'd261;
    reliability[1954] = 10'd145;
    reliability[1955] = 10'd138;
    reliability[1956] = 10'd84;
    reliability[1957] = 10'd259;
    reliability[1958] = 10'd39;
    reliability[1959] = 10'd97;
    reliability[1960] = 10'd27;
    reliability[1961] = 10'd56;
    reliability[1962] = 10'd82;
    reliability[1963] = 10'd137;
    reliability[1964] = 10'd76;
    reliability[1965] = 10'd384;
    reliability[1966] = 10'd134;
    reliability[1967] = 10'd23;
    reliability[1968] = 10'd52;
    reliability[1969] = 10'd133;
    reliability[1970] = 10'd320;
    reliability[1971] = 10'd15;
    reliability[1972] = 10'd73;
    reliability[1973] = 10'd50;
    reliability[1974] = 10'd81;
    reliability[1975] = 10'd131;
    reliability[1976] = 10'd44;
    reliability[1977] = 10'd70;
    reliability[1978] = 10'd544;
    reliability[1979] = 10'd192;
    reliability[1980] = 10'd528;
    reliability[1981] = 10'd288;
    reliability[1982] = 10'd520;
    reliability[1983] = 10'd160;
    reliability[1984] = 10'd272;
    reliability[1985] = 10'd74;
    reliability[1986] = 10'd49;
    reliability[1987] = 10'd516;
    reliability[1988] = 10'd42;
    reliability[1989] = 10'd69;
    reliability[1990] = 10'd28;
    reliability[1991] = 10'd144;
    reliability[1992] = 10'd41;
    reliability[1993] = 10'd67;
    reliability[1994] = 10'd96;
    reliability[1995] = 10'd514;
    reliability[1996] = 10'd38;
    reliability[1997] = 10'd264;
    reliability[1998] = 10'd260;
    reliability[1999] = 10'd136;
    reliability[2000] = 10'd22;
    reliability[2001] = 10'd25;
    reliability[2002] = 10'd37;
    reliability[2003] = 10'd80;
    reliability[2004] = 10'd513;
    reliability[2005] = 10'd26;
    reliability[2006] = 10'd258;
    reliability[2007] = 10'd35;
    reliability[2008] = 10'd132;
    reliability[2009] = 10'd21;
    reliability[2010] = 10'd257;
    reliability[2011] = 10'd72;
    reliability[2012] = 10'd14;
    reliability[2013] = 10'd48;
    reliability[2014] = 10'd13;
    reliability[2015] = 10'd19;
    reliability[2016] = 10'd130;
    reliability[2017] = 10'd68;
    reliability[2018] = 10'd40;
    reliability[2019] = 10'd11;
    reliability[2020] = 10'd512;
    reliability[2021] = 10'd66;
    reliability[2022] = 10'd129;
    reliability[2023] = 10'd7;
    reliability[2024] = 10'd36;
    reliability[2025] = 10'd24;
    reliability[2026] = 10'd34;
    reliability[2027] = 10'd256;
    reliability[2028] = 10'd20;
    reliability[2029] = 10'd65;
    reliability[2030] = 10'd33;
    reliability[2031] = 10'd12;
    reliability[2032] = 10'd128;
    reliability[2033] = 10'd18;
    reliability[2034] = 10'd10;
    reliability[2035] = 10'd17;
    reliability[2036] = 10'd6;
    reliability[2037] = 10'd9;
    reliability[2038] = 10'd64;
    reliability[2039] = 10'd5;
    reliability[2040] = 10'd3;
    reliability[2041] = 10'd32;
    reliability[2042] = 10'd16;
    reliability[2043] = 10'd8;
    reliability[2044] = 10'd4;
    reliability[2045] = 10'd2;
    reliability[2046] = 10'd1;
    reliability[2047] = 10'd0;
  end

  always @(posedge clk) begin
    if (ranks_ready) reliable <= reliability[reliable_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [1:0] notes_used [0:2047];

  always @(posedge clk) begin
    if (notes_used_write_enable) notes_used[notes_used_write_address] <= notes_used_write_data;
  end

  always @(posedge clk) begin
    if (notes_read_ready) notes_used_word <= notes_used[notes_used_word_address];
  end

  wire [3:0] unused_bits = located_turned_mask[3:0];
endmodule

// Adds up the LLRs of each bit of the code word.
// Described in RootLoader.java, SubBlocks.java, SumRam.java.
module harqgen_nr_uci_rx_decoder_loader (
  input  wire        clk,
  input  wire        rst,
  // fitter_descrambled_*
  input  wire        fitter_descrambled_valid,
  input  wire        fitter_descrambled_in_block,
  input  wire [6:0]  fitter_descrambled_data,
  // block_llrs_*
  input  wire        block_llrs_taken,
  // block_llr_*
  output wire        block_llr_ready,
  // planner_planned_*
  input  wire        planner_planned_valid,
  input  wire [13:0] planner_planned_block_length,
  input  wire [9:0]  planner_planned_mask,
  input  wire        planner_planned_repeats,
  input  wire        planner_planned_shortens,
  input  wire [9:0]  planner_planned_first_sent,
  input  wire [9:0]  planner_planned_top_sent,
  // outer_load_job_*
  input  wire        outer_load_job_taken,
  output wire        outer_load_job_ready,
  // llr_*
  output reg         llr_valid,
  output reg         llr_last,
  output reg  [6:0]  llr_data,
  // listened_*
  output reg         listened_taken,
  // heard_*
  output reg         heard_earlier,
  input  wire        heard_ready,
  // word_*
  output reg  [7:0]  word_part0,
  output reg  [7:0]  word_part1,
  output reg  [7:0]  word_part2,
  output reg  [7:0]  word_part3,
  output reg         word_valid,
  input  wire        word_ready,
  output reg         word_last,
  output reg         word_upper,
  output reg  [9:0]  word_index
);

  reg         clear_job_taken;
  wire        clear_job_ready;
  reg         clear_waiting_valid;
  wire        clear_waiting_ready;
  reg  [9:0]  clear_waiting_mask;
  reg         clear_waiting_repeats;
  reg         clear_busy;
  reg         clear_done;
  wire        clear_ready;
  wire        clear_moves;
  reg  [9:0]  clear_job_sent_at_top;
  reg  [9:0]  clear_next;
  reg  [9:0]  clear_sent_at;
  reg         load_job_taken;
  wire        load_job_ready;
  wire        sent_order_sent_valid;
  wire        sent_order_sent_ready;
  wire        sent_order_sent_last;
  wire [9:0]  sent_order_sent_sent_at;
  wire        sent_order_sent_first_visit;
  wire        paired_ready;
  reg         llr_skid_empty;
  wire        llr_skid_valid;
  wire        llr_skid_ready;
  reg         llr_skid_held_last;
  reg  [9:0]  llr_skid_held_sent_at;
  reg         llr_skid_held_first_visit;
  reg  [6:0]  llr_skid_held_data;
  wire        llr_skid_last;
  wire [9:0]  llr_skid_sent_at;
  wire        llr_skid_first_visit;
  wire [6:0]  llr_skid_data;
  wire        llr_ready;
  reg  [9:0]  llr_sent_at;
  reg         llr_first_visit;
  reg         to_add_taken;
  wire        to_add_ready;
  wire        listened_ready;
  wire        has_room;
  reg         unload_job_taken;
  wire        unload_job_ready;
  reg         unload_waiting_valid;
  wire        unload_waiting_ready;
  reg  [9:0]  unload_waiting_mask;
  reg         unload_waiting_shortens;
  reg  [9:0]  unload_waiting_first_sent;
  reg  [9:0]  unload_waiting_top_sent;
  reg         unload_busy;
  reg         unload_done;
  wire        unload_ready;
  wire        unload_moves;
  reg  [9:0]  unload_job_mask;
  reg         unload_job_shortens;
  reg  [9:0]  unload_job_first_sent;
  reg  [9:0]  unload_job_top_sent;
  reg  [9:0]  unload_job_index_top;
  reg  [9:0]  unload_next;
  reg  [9:0]  unload_index;
  reg         located_cut_valid;
  reg  [9:0]  located_cut_mask;
  reg         located_cut_shortens;
  reg  [9:0]  located_cut_first_sent;
  reg  [9:0]  located_cut_top_sent;
  reg         located_cut_last;
  reg  [9:0]  located_cut_index;
  reg  [4:0]  located_cut_sub_block;
  reg  [4:0]  located_order;
  reg         located_turned_valid;
  reg  [9:0]  located_turned_mask;
  reg         located_turned_shortens;
  reg  [9:0]  located_turned_first_sent;
  reg  [9:0]  located_turned_top_sent;
  reg         located_turned_last;
  reg  [9:0]  located_turned_index;
  reg  [4:0]  located_turned_sub_block;
  reg         located_valid;
  reg  [9:0]  located_mask;
  reg         located_shortens;
  reg  [9:0]  located_first_sent;
  reg  [9:0]  located_top_sent;
  reg         located_last;
  reg  [9:0]  located_index;
  reg  [9:0]  located_sent_at;
  reg         ranged_valid;
  reg  [9:0]  ranged_mask;
  reg         ranged_shortens;
  reg         ranged_last;
  reg  [9:0]  ranged_index;
  reg  [9:0]  ranged_sent_at;
  reg         ranged_unsent;
  reg         unloaded_skid_empty;
  wire        unloaded_skid_valid;
  wire        unloaded_skid_ready;
  reg  [9:0]  unloaded_skid_held_mask;
  reg         unloaded_skid_held_shortens;
  reg         unloaded_skid_held_last;
  reg  [9:0]  unloaded_skid_held_index;
  reg  [9:0]  unloaded_skid_held_sent_at;
  reg         unloaded_skid_held_unsent;
  wire [9:0]  unloaded_skid_mask;
  wire        unloaded_skid_shortens;
  wire        unloaded_skid_last;
  wire [9:0]  unloaded_skid_index;
  wire [9:0]  unloaded_skid_sent_at;
  wire        unloaded_skid_unsent;
  reg         unloaded_valid;
  wire        unloaded_ready;
  reg  [9:0]  unloaded_mask;
  reg         unloaded_shortens;
  reg         unloaded_last;
  reg  [9:0]  unloaded_index;
  reg  [9:0]  unloaded_sent_at;
  reg         unloaded_unsent;
  wire        admitted_ready;
  wire        addition_next_ready;
  reg  [1:0]  addition_turn;
  reg         added_valid;
  reg         added_last;
  reg  [9:0]  added_address;
  reg  [6:0]  added_data;
  reg         added_fresh;
  reg         added_unloads;
  reg         added_known;
  reg         added_upper;
  reg  [9:0]  added_index;
  reg  [12:0] sums_stored;
  reg  [12:0] sums_result;
  reg         sums1_valid;
  reg         sums1_last;
  reg  [9:0]  sums1_address;
  reg  [6:0]  sums1_data;
  reg         sums1_fresh;
  reg         sums1_unloads;
  reg         sums1_known;
  reg         sums1_upper;
  reg  [9:0]  sums1_index;
  reg         sums2_valid;
  reg         sums2_last;
  reg  [9:0]  sums2_address;
  reg  [6:0]  sums2_data;
  reg         sums2_unloads;
  reg         sums2_known;
  reg         sums2_upper;
  reg  [9:0]  sums2_index;
  reg         sums3_valid;
  reg         sums3_last;
  reg  [9:0]  sums3_address;
  reg         sums3_unloads;
  reg         sums3_known;
  reg         sums3_upper;
  reg  [9:0]  sums3_index;
  reg         sums_meets3;
  reg  [12:0] sums_result1;
  reg         sums_meets2;
  reg  [12:0] sums_passed1;
  reg         sums_meets1;
  wire [12:0] sums_latest;
  reg         split_valid;
  reg         split_last;
  reg  [13:0] split_data;
  reg         split_known;
  reg         split_upper;
  reg  [9:0]  split_index;
  reg         value_valid;
  reg         value_last;
  reg  [7:0]  value_data;
  reg         value_upper;
  reg  [9:0]  value_index;
  wire        values_ready;
  wire        assertion;
  reg  [1:0]  word_turn;
  wire [9:0]  located_sent_at_term;
  reg         addition_next_ready_choice;
  reg         addition_next_ready_choice_2;
  wire        sums_stored_enable;

  harqgen_nr_uci_rx_decoder_loader_sent_order sent_order (
    .clk                          (clk),
    .rst                          (rst),
    .planner_planned_valid        (planner_planned_valid),
    .planner_planned_block_length (planner_planned_block_length),
    .planner_planned_mask         (planner_planned_mask),
    .planner_planned_repeats      (planner_planned_repeats),
    .planner_planned_first_sent   (planner_planned_first_sent),
    .load_job_taken               (outer_load_job_taken),
    .load_job_ready               (load_job_ready),
    .outer_load_job_taken         (load_job_taken),
    .sent_valid                   (sent_order_sent_valid),
    .sent_ready                   (sent_order_sent_ready),
    .sent_last                    (sent_order_sent_last),
    .sent_sent_at                 (sent_order_sent_sent_at),
    .sent_first_visit             (sent_order_sent_first_visit)
  );

  assign clear_job_ready = !clear_waiting_valid;
  assign clear_moves = clear_ready || !clear_busy;
  assign clear_waiting_ready = clear_moves && clear_done;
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
  assign outer_load_job_ready = (clear_job_taken || clear_job_ready) && (load_job_taken || load_job_ready) &&
      (unload_job_taken || unload_job_ready);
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

  assign located_sent_at_term = ((located_turned_mask[4] && !located_turned_mask[5]) ?
      {5'd0, located_turned_sub_block} : 10'd0) |
      ((located_turned_mask[5] && !located_turned_mask[6]) ? {4'd0, located_turned_sub_block, 1'b0} : 10'd0) |
      ((located_turned_mask[6] && !located_turned_mask[7]) ? {3'd0, located_turned_sub_block, 2'd0} : 10'd0) |
      ((located_turned_mask[7] && !located_turned_mask[8]) ? {2'd0, located_turned_sub_block, 3'd0} : 10'd0) |
      ((located_turned_mask[8] && !located_turned_mask[9]) ? {1'b0, located_turned_sub_block, 4'd0} : 10'd0) |
      (located_turned_mask[9] ? {located_turned_sub_block, 5'd0} : 10'd0);
  assign unload_ready = unloaded_skid_empty;
  assign unloaded_skid_valid = ranged_valid || !unloaded_skid_empty;
  assign unloaded_skid_mask = unloaded_skid_empty ? ranged_mask : unloaded_skid_held_mask;
  assign unloaded_skid_shortens = unloaded_skid_empty ? ranged_shortens : unloaded_skid_held_shortens;
  assign unloaded_skid_last = unloaded_skid_empty ? ranged_last : unloaded_skid_held_last;
  assign unloaded_skid_index = unloaded_skid_empty ? ranged_index : unloaded_skid_held_index;
  assign unloaded_skid_sent_at = unloaded_skid_empty ? ranged_sent_at : unloaded_skid_held_sent_at;
  assign unloaded_skid_unsent = unloaded_skid_empty ? ranged_unsent : unloaded_skid_held_unsent;
  assign unloaded_skid_ready = unloaded_ready || !unloaded_valid;
  assign unloaded_ready = admitted_ready && has_room;
  assign clear_ready = addition_turn == 2'd0;
  assign to_add_ready = addition_turn == 2'd1;
  assign admitted_ready = addition_turn == 2'd2;

  always @(*) begin
    case (addition_turn)
      2'd0: addition_next_ready_choice = clear_busy;
      2'd1: addition_next_ready_choice = llr_valid && !to_add_taken;
      default: addition_next_ready_choice = unloaded_valid && has_room;
    endcase
  end

  always @(*) begin
    case (addition_turn)
      2'd0: addition_next_ready_choice_2 = clear_done;
      2'd1: addition_next_ready_choice_2 = llr_last;
      default: addition_next_ready_choice_2 = unloaded_last;
    endcase
  end

  assign addition_next_ready = addition_next_ready_choice && addition_next_ready_choice_2;
  assign sums_stored_enable = 1'b1;
  assign sums_latest = sums_meets1 ? sums_result : sums_passed1;
  assign assertion = values_ready || !value_valid;
  assign values_ready = word_ready || !word_valid;
  assign has_room = word_ready;

  always @(posedge clk) begin
    if (rst) begin
      clear_job_taken <= 1'b0;
      clear_waiting_valid <= 1'b0;
      clear_busy <= 1'b0;
      clear_done <= 1'b1;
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
      addition_turn <= 2'd0;
      added_valid <= 1'b0;
      sums1_valid <= 1'b0;
      sums2_valid <= 1'b0;
      sums3_valid <= 1'b0;
      split_valid <= 1'b0;
      value_valid <= 1'b0;
      word_turn <= 2'd0;
      word_valid <= 1'b0;
    end else begin
      clear_job_taken <= planner_planned_valid && !outer_load_job_taken && (clear_job_taken || clear_job_ready) &&
          !outer_load_job_ready;
      clear_waiting_valid <= clear_waiting_valid ? !clear_waiting_ready :
          (planner_planned_valid && !outer_load_job_taken && !clear_job_taken);
      if (clear_moves) begin
        if (clear_done) begin
          clear_busy <= clear_waiting_valid;
          clear_done <= !clear_waiting_valid || ((clear_waiting_repeats ? clear_waiting_mask : 10'd0) == 10'd0);
        end else begin
          clear_done <= clear_next == clear_job_sent_at_top;
        end
      end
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
          unload_done <= unload_next == unload_job_index_top;
        end
      end
      if (unload_ready) located_cut_valid <= unload_busy;
      if (unload_ready) located_turned_valid <= located_cut_valid;
      if (unload_ready) located_valid <= located_turned_valid;
      if (unload_ready) ranged_valid <= located_valid;
      unloaded_skid_empty <= unloaded_skid_ready || !unloaded_skid_valid;
      if (unloaded_skid_ready) unloaded_valid <= unloaded_skid_valid;
      if (addition_next_ready) addition_turn <= (addition_turn != 2'd2) ? (addition_turn + 2'd1) : 2'd0;
      added_valid <= addition_next_ready_choice;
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
    if (!clear_waiting_valid) begin
      clear_waiting_mask <= planner_planned_mask;
      clear_waiting_repeats <= planner_planned_repeats;
    end
    if (clear_waiting_ready) clear_job_sent_at_top <= clear_waiting_repeats ? clear_waiting_mask : 10'd0;
    if (clear_moves) begin
      if (clear_done) begin
        clear_next <= 10'd1;
        clear_sent_at <= 10'd0;
      end else begin
        clear_next <= clear_next + 10'd1;
        clear_sent_at <= clear_next;
      end
    end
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
    if (!unload_waiting_valid) begin
      unload_waiting_mask <= planner_planned_mask;
      unload_waiting_shortens <= planner_planned_shortens;
      unload_waiting_first_sent <= planner_planned_first_sent;
      unload_waiting_top_sent <= planner_planned_top_sent;
    end
    if (unload_waiting_ready) begin
      unload_job_mask <= unload_waiting_mask;
      unload_job_shortens <= unload_waiting_shortens;
      unload_job_first_sent <= unload_waiting_first_sent;
      unload_job_top_sent <= unload_waiting_top_sent;
      unload_job_index_top <= unload_waiting_mask;
    end
    if (unload_moves) begin
      if (unload_done) begin
        unload_next <= 10'd1;
        unload_index <= 10'd0;
      end else begin
        unload_next <= unload_next + 10'd1;
        unload_index <= unload_next;
      end
    end
    if (unload_ready) begin
      located_cut_mask <= unload_job_mask;
      located_cut_shortens <= unload_job_shortens;
      located_cut_first_sent <= unload_job_first_sent;
      located_cut_top_sent <= unload_job_top_sent;
      located_cut_last <= unload_done;
      located_cut_index <= unload_index;
      located_cut_sub_block <= ((unload_job_mask[4] && !unload_job_mask[5]) ? unload_index[4:0] : 5'd0) |
          ((unload_job_mask[5] && !unload_job_mask[6]) ? unload_index[5:1] : 5'd0) |
          ((unload_job_mask[6] && !unload_job_mask[7]) ? unload_index[6:2] : 5'd0) |
          ((unload_job_mask[7] && !unload_job_mask[8]) ? unload_index[7:3] : 5'd0) |
          ((unload_job_mask[8] && !unload_job_mask[9]) ? unload_index[8:4] : 5'd0) |
          (unload_job_mask[9] ? unload_index[9:5] : 5'd0);
    end
    if (unload_ready) begin
      located_turned_mask <= located_cut_mask;
      located_turned_shortens <= located_cut_shortens;
      located_turned_first_sent <= located_cut_first_sent;
      located_turned_top_sent <= located_cut_top_sent;
      located_turned_last <= located_cut_last;
      located_turned_index <= located_cut_index;
      located_turned_sub_block <= located_order;
    end
    if (unload_ready) begin
      located_mask <= located_turned_mask;
      located_shortens <= located_turned_shortens;
      located_first_sent <= located_turned_first_sent;
      located_top_sent <= located_turned_top_sent;
      located_last <= located_turned_last;
      located_index <= located_turned_index;
      located_sent_at <= located_sent_at_term | (located_turned_index & {5'd0, located_turned_mask[9:5]});
    end
    if (unload_ready) begin
      ranged_mask <= located_mask;
      ranged_shortens <= located_shortens;
      ranged_last <= located_last;
      ranged_index <= located_index;
      ranged_sent_at <= located_sent_at;
      ranged_unsent <= (located_sent_at < located_first_sent) || (located_top_sent < located_sent_at);
    end
    if (unloaded_skid_empty) begin
      unloaded_skid_held_mask <= ranged_mask;
      unloaded_skid_held_shortens <= ranged_shortens;
      unloaded_skid_held_last <= ranged_last;
      unloaded_skid_held_index <= ranged_index;
      unloaded_skid_held_sent_at <= ranged_sent_at;
      unloaded_skid_held_unsent <= ranged_unsent;
    end
    if (unloaded_skid_ready) begin
      unloaded_mask <= unloaded_skid_mask;
      unloaded_shortens <= unloaded_skid_shortens;
      unloaded_last <= unloaded_skid_last;
      unloaded_index <= unloaded_skid_index;
      unloaded_sent_at <= unloaded_skid_sent_at;
      unloaded_unsent <= unloaded_skid_unsent;
    end
    added_last <= addition_next_ready_choice_2;
    case (addition_turn)
      2'd0: added_address <= clear_sent_at;
      2'd1: added_address <= llr_sent_at;
      default: added_address <= unloaded_sent_at;
    endcase
    case (addition_turn)
      2'd1: added_data <= llr_data;
      default: added_data <= 7'd0;
    endcase
    case (addition_turn)
      2'd0: added_fresh <= 1'b1;
      2'd1: added_fresh <= llr_first_visit;
      default: added_fresh <= unloaded_unsent;
    endcase
    case (addition_turn)
      2'd0: added_unloads <= 1'b0;
      2'd1: added_unloads <= 1'b0;
      default: added_unloads <= 1'b1;
    endcase
    case (addition_turn)
      2'd0: added_known <= 1'b0;
      2'd1: added_known <= 1'b0;
      default: added_known <= unloaded_unsent && unloaded_shortens;
    endcase
    case (addition_turn)
      2'd0: added_upper <= 1'b0;
      2'd1: added_upper <= 1'b0;
      default: added_upper <= (unloaded_index & ~{1'b0, unloaded_mask[9:1]}) != 10'd0;
    endcase
    case (addition_turn)
      2'd0: added_index <= 10'd0;
      2'd1: added_index <= 10'd0;
      default: added_index <= unloaded_index & {1'b0, unloaded_mask[9:1]};
    endcase
    sums1_last <= added_last;
    sums1_address <= added_address;
    sums1_data <= added_data;
    sums1_fresh <= added_fresh;
    sums1_unloads <= added_unloads;
    sums1_known <= added_known;
    sums1_upper <= added_upper;
    sums1_index <= added_index;
    sums2_last <= sums1_last;
    sums2_address <= sums1_address;
    sums2_data <= sums1_data;
    sums2_unloads <= sums1_unloads;
    sums2_known <= sums1_known;
    sums2_upper <= sums1_upper;
    sums2_index <= sums1_index;
    sums3_last <= sums2_last;
    sums3_address <= sums2_address;
    sums3_unloads <= sums2_unloads;
    sums3_known <= sums2_known;
    sums3_upper <= sums2_upper;
    sums3_index <= sums2_index;
    sums_meets3 <= !added_fresh && sums3_valid && (added_address == sums3_address);
    sums_result1 <= sums_result;
    sums_meets2 <= !added_fresh && sums2_valid && (added_address == sums2_address);
    sums_passed1 <= sums_meets2 ? sums_result : sums_meets3 ? sums_result1 : sums1_fresh ? 13'd0 : sums_stored;
    sums_meets1 <= !sums1_fresh && sums2_valid && (sums1_address == sums2_address);
    sums_result <= sums_latest + {{6{sums2_data[6]}}, sums2_data};
    split_last <= sums3_last;
    split_data <= {sums_result[12], ((sums_result ^ {13{sums_result[12]}}) + {12'd0, sums_result[12]})};
    split_known <= sums3_known;
    split_upper <= sums3_upper;
    split_index <= sums3_index;
    value_last <= split_last;
    value_data <= {split_data[13], (split_data[6:0] | {7{split_data[12:7] != 6'd0}} | {7{split_known}})};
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

  (* ramstyle = "no_rw_check", no_rw_check *) reg [12:0] sums_ram [0:1023];

  always @(posedge clk) begin
    if (sums3_valid) sums_ram[sums3_address] <= sums_result;
  end

  always @(posedge clk) begin
    if (sums_stored_enable) sums_stored <= sums_ram[added_address];
  end

  wire [1:0] unused_bits = {assertion, unloaded_mask[0]};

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
module harqgen_nr_uci_rx_decoder_loader_sent_order (
  input  wire        clk,
  input  wire        rst,
  // planner_planned_*
  input  wire        planner_planned_valid,
  input  wire [13:0] planner_planned_block_length,
  input  wire [9:0]  planner_planned_mask,
  input  wire        planner_planned_repeats,
  input  wire [9:0]  planner_planned_first_sent,
  // load_job_*
  input  wire        load_job_taken,
  output wire        load_job_ready,
  // outer_load_job_*
  input  wire        outer_load_job_taken,
  // sent_*
  output reg         sent_valid,
  input  wire        sent_ready,
  output reg         sent_last,
  output reg  [9:0]  sent_sent_at,
  output reg         sent_first_visit
);

  reg         rows_busy;
  reg         rows_done;
  wire        rows_ready;
  wire        rows_moves;
  reg  [13:0] rows_job_block_length;
  reg  [9:0]  rows_job_mask;
  reg         rows_job_repeats;
  reg  [9:0]  rows_job_first_sent;
  reg  [7:0]  rows_side;
  reg  [8:0]  rows_longest_next;
  reg  [14:0] rows_lacking;
  wire        enough_ready;
  reg         sized_valid;
  wire        sized_ready;
  reg  [13:0] sized_block_length;
  reg  [9:0]  sized_mask;
  reg         sized_repeats;
  reg  [9:0]  sized_first_sent;
  reg  [7:0]  sized_side;
  reg         columns_busy;
  reg         columns_done;
  wire        columns_ready;
  wire        columns_moves;
  reg  [13:0] columns_job_block_length;
  reg  [9:0]  columns_job_mask;
  reg         columns_job_repeats;
  reg  [9:0]  columns_job_first_sent;
  reg  [7:0]  columns_job_side;
  reg  [14:0] columns_cell;
  reg  [7:0]  columns_next_column;
  reg  [7:0]  columns_row_length;
  reg         placed_valid;
  reg         placed_last;
  reg         placed_occupied;
  reg  [9:0]  placed_sent_at;
  reg         placed_first_visit;
  reg         sent_skid_empty;
  wire        sent_skid_valid;
  wire        sent_skid_ready;
  reg         sent_skid_held_last;
  reg  [9:0]  sent_skid_held_sent_at;
  reg         sent_skid_held_first_visit;
  wire        sent_skid_last;
  wire [9:0]  sent_skid_sent_at;
  wire        sent_skid_first_visit;
  wire        rows_busy_term;

  assign rows_moves = rows_ready || !rows_busy;
  assign load_job_ready = rows_moves && rows_done;
  assign rows_busy_term = planner_planned_valid && !load_job_taken && !outer_load_job_taken;
  assign rows_ready = !rows_done || enough_ready;
  assign enough_ready = !sized_valid;
  assign columns_moves = columns_ready || !columns_busy;
  assign sized_ready = columns_moves && columns_done;
  assign columns_ready = sent_skid_empty;
  assign sent_skid_valid = (placed_valid && placed_occupied) || !sent_skid_empty;
  assign sent_skid_last = sent_skid_empty ? placed_last : sent_skid_held_last;
  assign sent_skid_sent_at = sent_skid_empty ? placed_sent_at : sent_skid_held_sent_at;
  assign sent_skid_first_visit = sent_skid_empty ? placed_first_visit : sent_skid_held_first_visit;
  assign sent_skid_ready = sent_ready || !sent_valid;

  always @(posedge clk) begin
    if (rst) begin
      rows_busy <= 1'b0;
      rows_done <= 1'b1;
      sized_valid <= 1'b0;
      columns_busy <= 1'b0;
      columns_done <= 1'b1;
      placed_valid <= 1'b0;
      sent_skid_empty <= 1'b1;
      sent_valid <= 1'b0;
    end else begin
      if (rows_moves) begin
        if (rows_done) begin
          rows_busy <= rows_busy_term;
          rows_done <= !rows_busy_term;
        end else begin
          rows_done <= rows_lacking[14];
        end
      end
      sized_valid <= sized_valid ? !sized_ready : (rows_busy && rows_done);
      if (columns_moves) begin
        if (columns_done) begin
          columns_busy <= sized_valid;
          columns_done <= !sized_valid;
        end else begin
          columns_done <= (columns_row_length == columns_next_column) &&
              ((columns_next_column + 8'd1) == columns_job_side);
        end
      end
      if (columns_ready) placed_valid <= columns_busy;
      sent_skid_empty <= sent_skid_ready || !sent_skid_valid;
      if (sent_skid_ready) sent_valid <= sent_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (load_job_ready) begin
      rows_job_block_length <= planner_planned_block_length;
      rows_job_mask <= planner_planned_mask;
      rows_job_repeats <= planner_planned_repeats;
      rows_job_first_sent <= planner_planned_first_sent;
    end
    if (rows_moves) begin
      if (rows_done) begin
        rows_side <= 8'd1;
        rows_longest_next <= 9'd3;
        rows_lacking <= {1'b0, planner_planned_block_length} - 15'd4;
      end else begin
        rows_side <= rows_side + 8'd1;
        rows_longest_next <= rows_longest_next + 9'd1;
        rows_lacking <= rows_lacking - {6'd0, rows_longest_next};
      end
    end
    if (!sized_valid) begin
      sized_block_length <= rows_job_block_length;
      sized_mask <= rows_job_mask;
      sized_repeats <= rows_job_repeats;
      sized_first_sent <= rows_job_first_sent;
      sized_side <= rows_side;
    end
    if (sized_ready) begin
      columns_job_block_length <= sized_block_length;
      columns_job_mask <= sized_mask;
      columns_job_repeats <= sized_repeats;
      columns_job_first_sent <= sized_first_sent;
      columns_job_side <= sized_side;
    end
    if (columns_moves) begin
      if (columns_done) begin
        columns_cell <= 15'd0;
        columns_next_column <= 8'd1;
        columns_row_length <= sized_side;
      end else if (columns_row_length == columns_next_column) begin
        columns_cell <= {7'd0, columns_next_column};
        columns_next_column <= columns_next_column + 8'd1;
        columns_row_length <= columns_job_side;
      end else begin
        columns_cell <= columns_cell + {7'd0, columns_row_length};
        columns_row_length <= columns_row_length - 8'd1;
      end
    end
    if (columns_ready) begin
      placed_last <= columns_done;
      placed_occupied <= columns_cell < {1'b0, columns_job_block_length};
      placed_sent_at <= (columns_cell[9:0] + columns_job_first_sent) & columns_job_mask;
      placed_first_visit <= !columns_job_repeats;
    end
    if (sent_skid_empty) begin
      sent_skid_held_last <= placed_last;
      sent_skid_held_sent_at <= placed_sent_at;
      sent_skid_held_first_visit <= placed_first_visit;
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
module harqgen_nr_uci_rx_decoder_scheduler (
  input  wire        clk,
  input  wire        rst,
  // places_place_*
  input  wire        places_place_valid,
  output wire        places_place_ready,
  input  wire [9:0]  places_place_mask,
  input  wire [9:0]  places_place_top_rank,
  input  wire        places_place_last,
  input  wire [9:0]  places_place_index,
  input  wire        places_place_used,
  input  wire        places_place_is_parity,
  input  wire [4:0]  places_place_check,
  // steps_out_*
  output reg         steps_out_valid,
  input  wire        steps_out_ready,
  // single signals
  output reg  [28:0] steps_word
);

  reg  [9:0]  earlier_places;
  wire        in_use_ready;
  reg         next_place_valid;
  wire        next_place_ready;
  reg  [9:0]  next_place_mask;
  reg  [9:0]  next_place_index;
  reg         next_place_is_parity;
  reg  [4:0]  next_place_check;
  reg         next_place_final_place;
  reg         place_valid;
  wire        place_ready;
  reg  [9:0]  place_mask;
  reg  [9:0]  place_index;
  reg         place_is_parity;
  reg  [4:0]  place_check;
  reg         place_final_place;
  reg         state_start;
  reg         state_look;
  reg         state_step;
  reg         state_advance;
  reg         state_count;
  reg         state_combine;
  reg         state_sort;
  reg  [9:0]  index;
  reg  [8:0]  span;
  reg  [8:0]  earlier_span;
  reg         is_right;
  reg         has_split;
  reg         holds_place;
  reg         from_root;
  reg  [2:0]  terms;
  wire        step_ready;
  wire [9:0]  last_index;
  wire [8:0]  finished;
  reg         listed_valid;
  wire        listed_ready;
  reg         listed_descends;
  reg         listed_decides;
  reg         listed_pays;
  reg         listed_combines;
  reg         listed_sorts;
  reg  [8:0]  listed_span;
  reg  [3:0]  listed_offset;
  reg         listed_is_right;
  reg         listed_from_root;
  reg  [2:0]  listed_terms;
  reg         listed_is_parity;
  reg  [4:0]  listed_check;
  reg  [8:0]  steps_head;
  reg  [8:0]  steps_tail;
  wire        steps_read_ready;
  wire        steps_ram_write_enable;
  wire [7:0]  steps_ram_write_address;
  wire [28:0] steps_ram_write_data;
  wire [7:0]  steps_word_address;

  assign places_place_ready = !places_place_used || in_use_ready;
  assign in_use_ready = next_place_ready || !next_place_valid;
  assign next_place_ready = !place_valid;
  assign place_ready = state_step && holds_place && !span[0] && step_ready;
  assign last_index = index | {1'b0, span};
  assign finished = {(~last_index[8:0] == 9'd0), (~last_index[7:0] == 8'd0), (~last_index[6:0] == 7'd0),
      (~last_index[5:0] == 6'd0), (~last_index[4:0] == 5'd0), (~last_index[3:0] == 4'd0), (~last_index[2:0] == 3'd0),
      (~last_index[1:0] == 2'd0), last_index[0]};
  assign step_ready = !listed_valid;
  assign listed_ready = steps_tail != (steps_head ^ 9'd256);
  assign steps_ram_write_enable = listed_valid && listed_ready;
  assign steps_ram_write_address = steps_tail[7:0];
  assign steps_ram_write_data = {listed_check, listed_is_parity, listed_terms, listed_from_root, listed_is_right,
      listed_offset, listed_span, listed_sorts, listed_combines, listed_pays, listed_decides, listed_descends};
  assign steps_word_address = steps_head[7:0];
  assign steps_read_ready = steps_out_ready || !steps_out_valid;

  always @(posedge clk) begin
    if (rst) begin
      earlier_places <= 10'd0;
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
        earlier_places <= !places_place_last ? (earlier_places + {9'd0, places_place_used}) : 10'd0;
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
      next_place_mask <= places_place_mask;
      next_place_index <= places_place_index;
      next_place_is_parity <= places_place_is_parity;
      next_place_check <= places_place_check;
      next_place_final_place <= earlier_places == places_place_top_rank;
    end
    if (!place_valid) begin
      place_mask <= next_place_mask;
      place_index <= next_place_index;
      place_is_parity <= next_place_is_parity;
      place_check <= next_place_check;
      place_final_place <= next_place_final_place;
    end
    holds_place <= ((place_index ^ index) & ~{1'b0, span}) == 10'd0;
    from_root <= span == place_mask[9:1];
    terms <= {2'd0, (span[4] && !earlier_span[4])} + {2'd0, (span[5] && !earlier_span[5])} +
        {2'd0, (span[6] && !earlier_span[6])} +
        ({2'd0, (span[7] && !earlier_span[7])} + {2'd0, (span[8] && !earlier_span[8])});
    if (state_start) begin
      index <= 10'd0;
      span <= place_mask[9:1];
    end
    if (state_step) begin
      if (step_ready) begin
        if (state_step && holds_place && span[0]) span <= {1'b0, span[8:1]};
      end
    end
    if (state_advance) begin
      index <= last_index + 10'd1;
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
      listed_is_parity <= place_is_parity && state_step && holds_place && !span[0];
      listed_check <= (state_step && holds_place && !span[0]) ? place_check : 5'd0;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [28:0] steps_ram [0:255];

  always @(posedge clk) begin
    if (steps_ram_write_enable) steps_ram[steps_ram_write_address] <= steps_ram_write_data;
  end

  always @(posedge clk) begin
    if (steps_read_ready) steps_word <= steps_ram[steps_word_address];
  end

  wire [4:0] unused_bits = {earlier_span[3:0], place_mask[0]};
endmodule

// Cuts the steps into beats, and keeps them apart.
// Described in StepPacer.java.
module harqgen_nr_uci_rx_decoder_pacer (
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
  output reg  [8:0]  beat_span,
  output reg  [3:0]  beat_offset,
  output reg         beat_is_right,
  output reg         beat_from_root,
  output reg         beat_is_parity,
  output reg  [4:0]  beat_check,
  output reg         beat_last,
  output reg  [6:0]  beat_word_number,
  output reg  [8:0]  beat_source_span,
  output reg         beat_has_term,
  output reg         beat_first_term,
  output reg         beat_ends_step,
  // paced_*
  input  wire        paced_ready,
  // single signals
  input  wire        trace_has_room,
  input  wire [28:0] scheduler_steps_word,
  output reg  [7:0]  pause
);

  reg        fetched_valid;
  wire       fetched_ready;
  reg        fetched_descends;
  reg        fetched_decides;
  reg        fetched_pays;
  reg        fetched_combines;
  reg        fetched_sorts;
  reg  [8:0] fetched_span;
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
  reg  [8:0] sized_skid_held_span;
  reg  [3:0] sized_skid_held_offset;
  reg        sized_skid_held_is_right;
  reg        sized_skid_held_from_root;
  reg  [2:0] sized_skid_held_terms;
  reg        sized_skid_held_is_parity;
  reg  [4:0] sized_skid_held_check;
  reg  [7:0] sized_skid_held_pause;
  reg  [6:0] sized_skid_held_top_word;
  reg  [2:0] sized_skid_held_top_term;
  wire       sized_skid_descends;
  wire       sized_skid_decides;
  wire       sized_skid_pays;
  wire       sized_skid_combines;
  wire       sized_skid_sorts;
  wire [8:0] sized_skid_span;
  wire [3:0] sized_skid_offset;
  wire       sized_skid_is_right;
  wire       sized_skid_from_root;
  wire [2:0] sized_skid_terms;
  wire       sized_skid_is_parity;
  wire [4:0] sized_skid_check;
  wire [7:0] sized_skid_pause;
  wire [6:0] sized_skid_top_word;
  wire [2:0] sized_skid_top_term;
  reg        sized_valid;
  wire       sized_ready;
  reg        sized_descends;
  reg        sized_decides;
  reg        sized_pays;
  reg        sized_combines;
  reg        sized_sorts;
  reg  [8:0] sized_span;
  reg  [3:0] sized_offset;
  reg        sized_is_right;
  reg        sized_from_root;
  reg  [2:0] sized_terms;
  reg        sized_is_parity;
  reg  [4:0] sized_check;
  reg  [7:0] sized_pause;
  reg  [6:0] sized_top_word;
  reg  [2:0] sized_top_term;
  reg  [6:0] word_number;
  wire       word_number_is_final;
  wire       word_number_ready;
  reg        words_valid;
  wire       words_ready;
  reg        words_descends;
  reg        words_decides;
  reg        words_pays;
  reg        words_combines;
  reg        words_sorts;
  reg  [8:0] words_span;
  reg  [3:0] words_offset;
  reg        words_is_right;
  reg        words_from_root;
  reg  [2:0] words_terms;
  reg        words_is_parity;
  reg  [4:0] words_check;
  reg  [7:0] words_pause;
  reg  [2:0] words_top_term;
  reg        words_last;
  reg  [6:0] words_word_number;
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
  reg  [8:0] beat_skid_held_span;
  reg  [3:0] beat_skid_held_offset;
  reg        beat_skid_held_is_right;
  reg        beat_skid_held_from_root;
  reg        beat_skid_held_is_parity;
  reg  [4:0] beat_skid_held_check;
  reg  [7:0] beat_skid_held_pause;
  reg        beat_skid_held_last;
  reg  [6:0] beat_skid_held_word_number;
  reg  [8:0] beat_skid_held_source_span;
  reg        beat_skid_held_has_term;
  reg        beat_skid_held_first_term;
  reg        beat_skid_held_ends_step;
  wire       beat_skid_descends;
  wire       beat_skid_decides;
  wire       beat_skid_pays;
  wire       beat_skid_combines;
  wire       beat_skid_sorts;
  wire [8:0] beat_skid_span;
  wire [3:0] beat_skid_offset;
  wire       beat_skid_is_right;
  wire       beat_skid_from_root;
  wire       beat_skid_is_parity;
  wire [4:0] beat_skid_check;
  wire [7:0] beat_skid_pause;
  wire       beat_skid_last;
  wire [6:0] beat_skid_word_number;
  wire [8:0] beat_skid_source_span;
  wire       beat_skid_has_term;
  wire       beat_skid_first_term;
  wire       beat_skid_ends_step;
  wire       beat_ready;
  reg  [7:0] beat_pause;
  wire [7:0] sized_skid_held_pause_term;
  wire [7:0] sized_skid_held_pause_term_2;
  wire [2:0] sized_skid_held_top_term_term;
  wire [8:0] beat_skid_held_source_span_term;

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
  assign sized_skid_top_word = sized_skid_empty ? (fetched_combines ? {2'd0, fetched_span[8:4]} : fetched_span[8:2]) :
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
  assign beat_skid_held_source_span_term = words_combines ? ({1'b0, words_span[8:1]} >> term) : {words_span[7:0], 1'b1};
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
      word_number <= 7'd0;
      words_valid <= 1'b0;
      term <= 3'd0;
      beat_skid_empty <= 1'b1;
      beat_valid <= 1'b0;
      pause <= 8'd0;
    end else begin
      if (scheduler_steps_out_ready) fetched_valid <= scheduler_steps_out_valid;
      sized_skid_empty <= sized_skid_ready || !sized_skid_valid;
      if (sized_skid_ready) sized_valid <= sized_skid_valid;
      if (sized_valid && word_number_ready) word_number <= !word_number_is_final ? (word_number + 7'd1) : 7'd0;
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
      fetched_span <= scheduler_steps_word[13:5];
      fetched_offset <= scheduler_steps_word[17:14];
      fetched_is_right <= scheduler_steps_word[18];
      fetched_from_root <= scheduler_steps_word[19];
      fetched_terms <= scheduler_steps_word[22:20];
      fetched_is_parity <= scheduler_steps_word[23];
      fetched_check <= scheduler_steps_word[28:24];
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
      sized_skid_held_top_word <= fetched_combines ? {2'd0, fetched_span[8:4]} : fetched_span[8:2];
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
module harqgen_nr_uci_rx_decoder_engine (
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
  input  wire [9:0] loader_word_index,
  // pacer_beat_*
  input  wire       pacer_beat_valid,
  input  wire       pacer_beat_descends,
  input  wire       pacer_beat_decides,
  input  wire       pacer_beat_pays,
  input  wire       pacer_beat_combines,
  input  wire       pacer_beat_sorts,
  input  wire [8:0] pacer_beat_span,
  input  wire [3:0] pacer_beat_offset,
  input  wire       pacer_beat_is_right,
  input  wire       pacer_beat_from_root,
  input  wire       pacer_beat_is_parity,
  input  wire [4:0] pacer_beat_check,
  input  wire       pacer_beat_last,
  input  wire [6:0] pacer_beat_word_number,
  input  wire [8:0] pacer_beat_source_span,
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
  reg  [8:0]  root_out_span;
  reg  [3:0]  root_out_offset;
  reg         root_out_is_right;
  reg         root_out_from_root;
  reg         root_out_is_parity;
  reg  [4:0]  root_out_check;
  reg         root_out_last;
  reg  [6:0]  root_out_word_number;
  reg  [8:0]  root_out_source_span;
  reg         root_out_has_term;
  reg         root_out_first_term;
  reg         root_out_ends_step;
  reg  [8:0]  root_out_read_level;
  reg  [8:0]  root_out_write_level;
  reg         fetched_valid;
  reg         fetched_descends;
  reg         fetched_decides;
  reg         fetched_pays;
  reg         fetched_sorts;
  reg  [8:0]  fetched_span;
  reg  [3:0]  fetched_offset;
  reg         fetched_is_right;
  reg         fetched_from_root;
  reg         fetched_is_parity;
  reg  [4:0]  fetched_check;
  reg         fetched_last;
  reg  [6:0]  fetched_word_number;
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
  reg  [2:0]  path0_pointer9;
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
  reg  [2:0]  path1_pointer9;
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
  reg  [2:0]  path2_pointer9;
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
  reg  [2:0]  path3_pointer9;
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
  reg  [2:0]  path4_pointer9;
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
  reg  [2:0]  path5_pointer9;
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
  reg  [2:0]  path6_pointer9;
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
  reg  [2:0]  path7_pointer9;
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
  wire [7:0]  value_read_at;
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
  wire [5:0]  bits_read_at;
  wire        reads_term;
  wire        reads_own;
  reg         bits_fetched_valid;
  reg         bits_fetched_combines;
  reg         bits_fetched_first_term;
  reg         bits_fetched_ends_step;
  reg  [3:0]  bits_fetched_bit_offset;
  reg  [5:0]  bits_fetched_address;
  reg         bits_chosen_valid;
  reg         bits_chosen_combines;
  reg         bits_chosen_first_term;
  reg         bits_chosen_ends_step;
  reg  [3:0]  bits_chosen_bit_offset;
  reg  [5:0]  bits_chosen_address;
  reg         bits_write_valid;
  reg  [5:0]  bits_write_address;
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
  reg  [8:0]  chosen_span;
  reg  [3:0]  chosen_offset;
  reg         chosen_is_right;
  reg         chosen_is_parity;
  reg  [4:0]  chosen_check;
  reg         chosen_last;
  reg  [6:0]  chosen_word_number;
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
  reg  [8:0]  value_write_span;
  reg  [7:0]  value_write_value_address;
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
  reg  [8:0]  made1_span;
  reg  [3:0]  made1_offset;
  reg         made1_is_parity;
  reg  [4:0]  made1_check;
  reg         made1_last;
  reg         made2_valid;
  reg         made2_decides;
  reg         made2_pays;
  reg         made2_sorts;
  reg  [8:0]  made2_span;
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
  wire [7:0]  root_lower_write_address;
  wire [31:0] root_lower_write_data;
  wire        root_lower_word_enable;
  wire [7:0]  root_lower_word_address;
  wire        root_upper_write_enable;
  wire [7:0]  root_upper_write_address;
  wire [7:0]  root_upper_word_address;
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

  harqgen_nr_uci_rx_decoder_engine_lane lane0 (
    .clk      (clk),
    .pair     ({parent_values0[39:32], parent_values0[7:0]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits0[0]),
    .child    (lane0_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane1 (
    .clk      (clk),
    .pair     ({parent_values0[47:40], parent_values0[15:8]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits0[1]),
    .child    (lane1_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane2 (
    .clk      (clk),
    .pair     ({parent_values0[55:48], parent_values0[23:16]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits0[2]),
    .child    (lane2_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane3 (
    .clk      (clk),
    .pair     ({parent_values0[63:56], parent_values0[31:24]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits0[3]),
    .child    (lane3_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane4 (
    .clk      (clk),
    .pair     ({parent_values1[39:32], parent_values1[7:0]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits1[0]),
    .child    (lane4_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane5 (
    .clk      (clk),
    .pair     ({parent_values1[47:40], parent_values1[15:8]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits1[1]),
    .child    (lane5_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane6 (
    .clk      (clk),
    .pair     ({parent_values1[55:48], parent_values1[23:16]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits1[2]),
    .child    (lane6_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane7 (
    .clk      (clk),
    .pair     ({parent_values1[63:56], parent_values1[31:24]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits1[3]),
    .child    (lane7_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane8 (
    .clk      (clk),
    .pair     ({parent_values2[39:32], parent_values2[7:0]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits2[0]),
    .child    (lane8_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane9 (
    .clk      (clk),
    .pair     ({parent_values2[47:40], parent_values2[15:8]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits2[1]),
    .child    (lane9_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane10 (
    .clk      (clk),
    .pair     ({parent_values2[55:48], parent_values2[23:16]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits2[2]),
    .child    (lane10_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane11 (
    .clk      (clk),
    .pair     ({parent_values2[63:56], parent_values2[31:24]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits2[3]),
    .child    (lane11_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane12 (
    .clk      (clk),
    .pair     ({parent_values3[39:32], parent_values3[7:0]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits3[0]),
    .child    (lane12_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane13 (
    .clk      (clk),
    .pair     ({parent_values3[47:40], parent_values3[15:8]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits3[1]),
    .child    (lane13_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane14 (
    .clk      (clk),
    .pair     ({parent_values3[55:48], parent_values3[23:16]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits3[2]),
    .child    (lane14_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane15 (
    .clk      (clk),
    .pair     ({parent_values3[63:56], parent_values3[31:24]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits3[3]),
    .child    (lane15_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane16 (
    .clk      (clk),
    .pair     ({parent_values4[39:32], parent_values4[7:0]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits4[0]),
    .child    (lane16_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane17 (
    .clk      (clk),
    .pair     ({parent_values4[47:40], parent_values4[15:8]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits4[1]),
    .child    (lane17_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane18 (
    .clk      (clk),
    .pair     ({parent_values4[55:48], parent_values4[23:16]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits4[2]),
    .child    (lane18_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane19 (
    .clk      (clk),
    .pair     ({parent_values4[63:56], parent_values4[31:24]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits4[3]),
    .child    (lane19_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane20 (
    .clk      (clk),
    .pair     ({parent_values5[39:32], parent_values5[7:0]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits5[0]),
    .child    (lane20_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane21 (
    .clk      (clk),
    .pair     ({parent_values5[47:40], parent_values5[15:8]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits5[1]),
    .child    (lane21_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane22 (
    .clk      (clk),
    .pair     ({parent_values5[55:48], parent_values5[23:16]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits5[2]),
    .child    (lane22_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane23 (
    .clk      (clk),
    .pair     ({parent_values5[63:56], parent_values5[31:24]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits5[3]),
    .child    (lane23_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane24 (
    .clk      (clk),
    .pair     ({parent_values6[39:32], parent_values6[7:0]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits6[0]),
    .child    (lane24_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane25 (
    .clk      (clk),
    .pair     ({parent_values6[47:40], parent_values6[15:8]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits6[1]),
    .child    (lane25_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane26 (
    .clk      (clk),
    .pair     ({parent_values6[55:48], parent_values6[23:16]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits6[2]),
    .child    (lane26_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane27 (
    .clk      (clk),
    .pair     ({parent_values6[63:56], parent_values6[31:24]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits6[3]),
    .child    (lane27_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane28 (
    .clk      (clk),
    .pair     ({parent_values7[39:32], parent_values7[7:0]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits7[0]),
    .child    (lane28_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane29 (
    .clk      (clk),
    .pair     ({parent_values7[47:40], parent_values7[15:8]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits7[1]),
    .child    (lane29_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane30 (
    .clk      (clk),
    .pair     ({parent_values7[55:48], parent_values7[23:16]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits7[2]),
    .child    (lane30_child)
  );

  harqgen_nr_uci_rx_decoder_engine_lane lane31 (
    .clk      (clk),
    .pair     ({parent_values7[63:56], parent_values7[31:24]}),
    .is_right (chosen_is_right),
    .left_bit (left_bits7[3]),
    .child    (lane31_child)
  );

  harqgen_nr_uci_rx_decoder_engine_list list (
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
  assign root_lower_write_address = {loader_word_index[8:2], root_write_bank};
  assign root_lower_write_data = {loader_word_part3, loader_word_part2, loader_word_part1, loader_word_part0};
  assign root_lower_word_enable = 1'b1;
  assign root_lower_word_address = {pacer_beat_word_number, root_read_bank};
  assign root_upper_write_enable = loader_word_valid && loader_word_ready && loader_word_upper;
  assign root_upper_write_address = {loader_word_index[8:2], root_write_bank};
  assign root_upper_word_address = {pacer_beat_word_number, root_read_bank};
  assign pointer_of0 = (root_out_read_level[0] ? path0_pointer1 : 3'd0) |
      (root_out_read_level[1] ? path0_pointer2 : 3'd0) | (root_out_read_level[2] ? path0_pointer3 : 3'd0) |
      (root_out_read_level[3] ? path0_pointer4 : 3'd0) | (root_out_read_level[4] ? path0_pointer5 : 3'd0) |
      (root_out_read_level[5] ? path0_pointer6 : 3'd0) | (root_out_read_level[6] ? path0_pointer7 : 3'd0) |
      (root_out_read_level[7] ? path0_pointer8 : 3'd0) | (root_out_read_level[8] ? path0_pointer9 : 3'd0);
  assign pointer_of1 = (root_out_read_level[0] ? path1_pointer1 : 3'd0) |
      (root_out_read_level[1] ? path1_pointer2 : 3'd0) | (root_out_read_level[2] ? path1_pointer3 : 3'd0) |
      (root_out_read_level[3] ? path1_pointer4 : 3'd0) | (root_out_read_level[4] ? path1_pointer5 : 3'd0) |
      (root_out_read_level[5] ? path1_pointer6 : 3'd0) | (root_out_read_level[6] ? path1_pointer7 : 3'd0) |
      (root_out_read_level[7] ? path1_pointer8 : 3'd0) | (root_out_read_level[8] ? path1_pointer9 : 3'd0);
  assign pointer_of2 = (root_out_read_level[0] ? path2_pointer1 : 3'd0) |
      (root_out_read_level[1] ? path2_pointer2 : 3'd0) | (root_out_read_level[2] ? path2_pointer3 : 3'd0) |
      (root_out_read_level[3] ? path2_pointer4 : 3'd0) | (root_out_read_level[4] ? path2_pointer5 : 3'd0) |
      (root_out_read_level[5] ? path2_pointer6 : 3'd0) | (root_out_read_level[6] ? path2_pointer7 : 3'd0) |
      (root_out_read_level[7] ? path2_pointer8 : 3'd0) | (root_out_read_level[8] ? path2_pointer9 : 3'd0);
  assign pointer_of3 = (root_out_read_level[0] ? path3_pointer1 : 3'd0) |
      (root_out_read_level[1] ? path3_pointer2 : 3'd0) | (root_out_read_level[2] ? path3_pointer3 : 3'd0) |
      (root_out_read_level[3] ? path3_pointer4 : 3'd0) | (root_out_read_level[4] ? path3_pointer5 : 3'd0) |
      (root_out_read_level[5] ? path3_pointer6 : 3'd0) | (root_out_read_level[6] ? path3_pointer7 : 3'd0) |
      (root_out_read_level[7] ? path3_pointer8 : 3'd0) | (root_out_read_level[8] ? path3_pointer9 : 3'd0);
  assign pointer_of4 = (root_out_read_level[0] ? path4_pointer1 : 3'd0) |
      (root_out_read_level[1] ? path4_pointer2 : 3'd0) | (root_out_read_level[2] ? path4_pointer3 : 3'd0) |
      (root_out_read_level[3] ? path4_pointer4 : 3'd0) | (root_out_read_level[4] ? path4_pointer5 : 3'd0) |
      (root_out_read_level[5] ? path4_pointer6 : 3'd0) | (root_out_read_level[6] ? path4_pointer7 : 3'd0) |
      (root_out_read_level[7] ? path4_pointer8 : 3'd0) | (root_out_read_level[8] ? path4_pointer9 : 3'd0);
  assign pointer_of5 = (root_out_read_level[0] ? path5_pointer1 : 3'd0) |
      (root_out_read_level[1] ? path5_pointer2 : 3'd0) | (root_out_read_level[2] ? path5_pointer3 : 3'd0) |
      (root_out_read_level[3] ? path5_pointer4 : 3'd0) | (root_out_read_level[4] ? path5_pointer5 : 3'd0) |
      (root_out_read_level[5] ? path5_pointer6 : 3'd0) | (root_out_read_level[6] ? path5_pointer7 : 3'd0) |
      (root_out_read_level[7] ? path5_pointer8 : 3'd0) | (root_out_read_level[8] ? path5_pointer9 : 3'd0);
  assign pointer_of6 = (root_out_read_level[0] ? path6_pointer1 : 3'd0) |
      (root_out_read_level[1] ? path6_pointer2 : 3'd0) | (root_out_read_level[2] ? path6_pointer3 : 3'd0) |
      (root_out_read_level[3] ? path6_pointer4 : 3'd0) | (root_out_read_level[4] ? path6_pointer5 : 3'd0) |
      (root_out_read_level[5] ? path6_pointer6 : 3'd0) | (root_out_read_level[6] ? path6_pointer7 : 3'd0) |
      (root_out_read_level[7] ? path6_pointer8 : 3'd0) | (root_out_read_level[8] ? path6_pointer9 : 3'd0);
  assign pointer_of7 = (root_out_read_level[0] ? path7_pointer1 : 3'd0) |
      (root_out_read_level[1] ? path7_pointer2 : 3'd0) | (root_out_read_level[2] ? path7_pointer3 : 3'd0) |
      (root_out_read_level[3] ? path7_pointer4 : 3'd0) | (root_out_read_level[4] ? path7_pointer5 : 3'd0) |
      (root_out_read_level[5] ? path7_pointer6 : 3'd0) | (root_out_read_level[6] ? path7_pointer7 : 3'd0) |
      (root_out_read_level[7] ? path7_pointer8 : 3'd0) | (root_out_read_level[8] ? path7_pointer9 : 3'd0);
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
      ((root_out_span[7:1] & ~root_out_span[8:2]) | root_out_word_number |
      (!root_out_span[1] ? {5'd0, root_out_span[1:0]} : 7'd0))};
  assign first_slot = fetched_from_root ? fetched_root : {upper_word0, lower_word0};
  assign bits_read_at = root_out_combines ?
      ((root_out_source_span[8:3] & ~{1'b0, root_out_source_span[8:4]}) |
      (root_out_word_number[5:0] & {1'b0, root_out_source_span[8:4]})) :
      ((root_out_span[8:3] & ~{1'b0, root_out_span[8:4]}) | {1'b0, root_out_word_number[6:2]});
  assign reads_term = root_out_combines && root_out_has_term &&
      ((root_out_word_number[5:0] & root_out_source_span[8:3] & ~{1'b0, root_out_source_span[8:4]}) == 6'd0);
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
  assign value_write_writes_lower_term = (chosen_word_number & ~{1'b0, chosen_span[8:3]}) == 7'd0;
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
      path0_pointer9 <= 3'd0;
      path1_checks <= 5'd0;
      path1_pointer1 <= 3'd0;
      path1_pointer2 <= 3'd0;
      path1_pointer3 <= 3'd0;
      path1_pointer4 <= 3'd0;
      path1_pointer5 <= 3'd0;
      path1_pointer6 <= 3'd0;
      path1_pointer7 <= 3'd0;
      path1_pointer8 <= 3'd0;
      path1_pointer9 <= 3'd0;
      path2_checks <= 5'd0;
      path2_pointer1 <= 3'd0;
      path2_pointer2 <= 3'd0;
      path2_pointer3 <= 3'd0;
      path2_pointer4 <= 3'd0;
      path2_pointer5 <= 3'd0;
      path2_pointer6 <= 3'd0;
      path2_pointer7 <= 3'd0;
      path2_pointer8 <= 3'd0;
      path2_pointer9 <= 3'd0;
      path3_checks <= 5'd0;
      path3_pointer1 <= 3'd0;
      path3_pointer2 <= 3'd0;
      path3_pointer3 <= 3'd0;
      path3_pointer4 <= 3'd0;
      path3_pointer5 <= 3'd0;
      path3_pointer6 <= 3'd0;
      path3_pointer7 <= 3'd0;
      path3_pointer8 <= 3'd0;
      path3_pointer9 <= 3'd0;
      path4_checks <= 5'd0;
      path4_pointer1 <= 3'd0;
      path4_pointer2 <= 3'd0;
      path4_pointer3 <= 3'd0;
      path4_pointer4 <= 3'd0;
      path4_pointer5 <= 3'd0;
      path4_pointer6 <= 3'd0;
      path4_pointer7 <= 3'd0;
      path4_pointer8 <= 3'd0;
      path4_pointer9 <= 3'd0;
      path5_checks <= 5'd0;
      path5_pointer1 <= 3'd0;
      path5_pointer2 <= 3'd0;
      path5_pointer3 <= 3'd0;
      path5_pointer4 <= 3'd0;
      path5_pointer5 <= 3'd0;
      path5_pointer6 <= 3'd0;
      path5_pointer7 <= 3'd0;
      path5_pointer8 <= 3'd0;
      path5_pointer9 <= 3'd0;
      path6_checks <= 5'd0;
      path6_pointer1 <= 3'd0;
      path6_pointer2 <= 3'd0;
      path6_pointer3 <= 3'd0;
      path6_pointer4 <= 3'd0;
      path6_pointer5 <= 3'd0;
      path6_pointer6 <= 3'd0;
      path6_pointer7 <= 3'd0;
      path6_pointer8 <= 3'd0;
      path6_pointer9 <= 3'd0;
      path7_checks <= 5'd0;
      path7_pointer1 <= 3'd0;
      path7_pointer2 <= 3'd0;
      path7_pointer3 <= 3'd0;
      path7_pointer4 <= 3'd0;
      path7_pointer5 <= 3'd0;
      path7_pointer6 <= 3'd0;
      path7_pointer7 <= 3'd0;
      path7_pointer8 <= 3'd0;
      path7_pointer9 <= 3'd0;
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
        path0_pointer9 <= (parents[0] ? path0_pointer9 : 3'd0) | (parents[1] ? path1_pointer9 : 3'd0) |
            (parents[2] ? path2_pointer9 : 3'd0) | (parents[3] ? path3_pointer9 : 3'd0) |
            (parents[4] ? path4_pointer9 : 3'd0) | (parents[5] ? path5_pointer9 : 3'd0) |
            (parents[6] ? path6_pointer9 : 3'd0) | (parents[7] ? path7_pointer9 : 3'd0);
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
        path1_pointer9 <= (parents[8] ? path0_pointer9 : 3'd0) | (parents[9] ? path1_pointer9 : 3'd0) |
            (parents[10] ? path2_pointer9 : 3'd0) | (parents[11] ? path3_pointer9 : 3'd0) |
            (parents[12] ? path4_pointer9 : 3'd0) | (parents[13] ? path5_pointer9 : 3'd0) |
            (parents[14] ? path6_pointer9 : 3'd0) | (parents[15] ? path7_pointer9 : 3'd0);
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
        path2_pointer9 <= (parents[16] ? path0_pointer9 : 3'd0) | (parents[17] ? path1_pointer9 : 3'd0) |
            (parents[18] ? path2_pointer9 : 3'd0) | (parents[19] ? path3_pointer9 : 3'd0) |
            (parents[20] ? path4_pointer9 : 3'd0) | (parents[21] ? path5_pointer9 : 3'd0) |
            (parents[22] ? path6_pointer9 : 3'd0) | (parents[23] ? path7_pointer9 : 3'd0);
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
        path3_pointer9 <= (parents[24] ? path0_pointer9 : 3'd0) | (parents[25] ? path1_pointer9 : 3'd0) |
            (parents[26] ? path2_pointer9 : 3'd0) | (parents[27] ? path3_pointer9 : 3'd0) |
            (parents[28] ? path4_pointer9 : 3'd0) | (parents[29] ? path5_pointer9 : 3'd0) |
            (parents[30] ? path6_pointer9 : 3'd0) | (parents[31] ? path7_pointer9 : 3'd0);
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
        path4_pointer9 <= (parents[32] ? path0_pointer9 : 3'd0) | (parents[33] ? path1_pointer9 : 3'd0) |
            (parents[34] ? path2_pointer9 : 3'd0) | (parents[35] ? path3_pointer9 : 3'd0) |
            (parents[36] ? path4_pointer9 : 3'd0) | (parents[37] ? path5_pointer9 : 3'd0) |
            (parents[38] ? path6_pointer9 : 3'd0) | (parents[39] ? path7_pointer9 : 3'd0);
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
        path5_pointer9 <= (parents[40] ? path0_pointer9 : 3'd0) | (parents[41] ? path1_pointer9 : 3'd0) |
            (parents[42] ? path2_pointer9 : 3'd0) | (parents[43] ? path3_pointer9 : 3'd0) |
            (parents[44] ? path4_pointer9 : 3'd0) | (parents[45] ? path5_pointer9 : 3'd0) |
            (parents[46] ? path6_pointer9 : 3'd0) | (parents[47] ? path7_pointer9 : 3'd0);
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
        path6_pointer9 <= (parents[48] ? path0_pointer9 : 3'd0) | (parents[49] ? path1_pointer9 : 3'd0) |
            (parents[50] ? path2_pointer9 : 3'd0) | (parents[51] ? path3_pointer9 : 3'd0) |
            (parents[52] ? path4_pointer9 : 3'd0) | (parents[53] ? path5_pointer9 : 3'd0) |
            (parents[54] ? path6_pointer9 : 3'd0) | (parents[55] ? path7_pointer9 : 3'd0);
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
        path7_pointer9 <= (parents[56] ? path0_pointer9 : 3'd0) | (parents[57] ? path1_pointer9 : 3'd0) |
            (parents[58] ? path2_pointer9 : 3'd0) | (parents[59] ? path3_pointer9 : 3'd0) |
            (parents[60] ? path4_pointer9 : 3'd0) | (parents[61] ? path5_pointer9 : 3'd0) |
            (parents[62] ? path6_pointer9 : 3'd0) | (parents[63] ? path7_pointer9 : 3'd0);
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
      if (root_out_valid && root_out_write_level[8]) path0_pointer9 <= 3'd0;
      if (root_out_valid && root_out_write_level[0]) path1_pointer1 <= 3'd1;
      if (root_out_valid && root_out_write_level[1]) path1_pointer2 <= 3'd1;
      if (root_out_valid && root_out_write_level[2]) path1_pointer3 <= 3'd1;
      if (root_out_valid && root_out_write_level[3]) path1_pointer4 <= 3'd1;
      if (root_out_valid && root_out_write_level[4]) path1_pointer5 <= 3'd1;
      if (root_out_valid && root_out_write_level[5]) path1_pointer6 <= 3'd1;
      if (root_out_valid && root_out_write_level[6]) path1_pointer7 <= 3'd1;
      if (root_out_valid && root_out_write_level[7]) path1_pointer8 <= 3'd1;
      if (root_out_valid && root_out_write_level[8]) path1_pointer9 <= 3'd1;
      if (root_out_valid && root_out_write_level[0]) path2_pointer1 <= 3'd2;
      if (root_out_valid && root_out_write_level[1]) path2_pointer2 <= 3'd2;
      if (root_out_valid && root_out_write_level[2]) path2_pointer3 <= 3'd2;
      if (root_out_valid && root_out_write_level[3]) path2_pointer4 <= 3'd2;
      if (root_out_valid && root_out_write_level[4]) path2_pointer5 <= 3'd2;
      if (root_out_valid && root_out_write_level[5]) path2_pointer6 <= 3'd2;
      if (root_out_valid && root_out_write_level[6]) path2_pointer7 <= 3'd2;
      if (root_out_valid && root_out_write_level[7]) path2_pointer8 <= 3'd2;
      if (root_out_valid && root_out_write_level[8]) path2_pointer9 <= 3'd2;
      if (root_out_valid && root_out_write_level[0]) path3_pointer1 <= 3'd3;
      if (root_out_valid && root_out_write_level[1]) path3_pointer2 <= 3'd3;
      if (root_out_valid && root_out_write_level[2]) path3_pointer3 <= 3'd3;
      if (root_out_valid && root_out_write_level[3]) path3_pointer4 <= 3'd3;
      if (root_out_valid && root_out_write_level[4]) path3_pointer5 <= 3'd3;
      if (root_out_valid && root_out_write_level[5]) path3_pointer6 <= 3'd3;
      if (root_out_valid && root_out_write_level[6]) path3_pointer7 <= 3'd3;
      if (root_out_valid && root_out_write_level[7]) path3_pointer8 <= 3'd3;
      if (root_out_valid && root_out_write_level[8]) path3_pointer9 <= 3'd3;
      if (root_out_valid && root_out_write_level[0]) path4_pointer1 <= 3'd4;
      if (root_out_valid && root_out_write_level[1]) path4_pointer2 <= 3'd4;
      if (root_out_valid && root_out_write_level[2]) path4_pointer3 <= 3'd4;
      if (root_out_valid && root_out_write_level[3]) path4_pointer4 <= 3'd4;
      if (root_out_valid && root_out_write_level[4]) path4_pointer5 <= 3'd4;
      if (root_out_valid && root_out_write_level[5]) path4_pointer6 <= 3'd4;
      if (root_out_valid && root_out_write_level[6]) path4_pointer7 <= 3'd4;
      if (root_out_valid && root_out_write_level[7]) path4_pointer8 <= 3'd4;
      if (root_out_valid && root_out_write_level[8]) path4_pointer9 <= 3'd4;
      if (root_out_valid && root_out_write_level[0]) path5_pointer1 <= 3'd5;
      if (root_out_valid && root_out_write_level[1]) path5_pointer2 <= 3'd5;
      if (root_out_valid && root_out_write_level[2]) path5_pointer3 <= 3'd5;
      if (root_out_valid && root_out_write_level[3]) path5_pointer4 <= 3'd5;
      if (root_out_valid && root_out_write_level[4]) path5_pointer5 <= 3'd5;
      if (root_out_valid && root_out_write_level[5]) path5_pointer6 <= 3'd5;
      if (root_out_valid && root_out_write_level[6]) path5_pointer7 <= 3'd5;
      if (root_out_valid && root_out_write_level[7]) path5_pointer8 <= 3'd5;
      if (root_out_valid && root_out_write_level[8]) path5_pointer9 <= 3'd5;
      if (root_out_valid && root_out_write_level[0]) path6_pointer1 <= 3'd6;
      if (root_out_valid && root_out_write_level[1]) path6_pointer2 <= 3'd6;
      if (root_out_valid && root_out_write_level[2]) path6_pointer3 <= 3'd6;
      if (root_out_valid && root_out_write_level[3]) path6_pointer4 <= 3'd6;
      if (root_out_valid && root_out_write_level[4]) path6_pointer5 <= 3'd6;
      if (root_out_valid && root_out_write_level[5]) path6_pointer6 <= 3'd6;
      if (root_out_valid && root_out_write_level[6]) path6_pointer7 <= 3'd6;
      if (root_out_valid && root_out_write_level[7]) path6_pointer8 <= 3'd6;
      if (root_out_valid && root_out_write_level[8]) path6_pointer9 <= 3'd6;
      if (root_out_valid && root_out_write_level[0]) path7_pointer1 <= 3'd7;
      if (root_out_valid && root_out_write_level[1]) path7_pointer2 <= 3'd7;
      if (root_out_valid && root_out_write_level[2]) path7_pointer3 <= 3'd7;
      if (root_out_valid && root_out_write_level[3]) path7_pointer4 <= 3'd7;
      if (root_out_valid && root_out_write_level[4]) path7_pointer5 <= 3'd7;
      if (root_out_valid && root_out_write_level[5]) path7_pointer6 <= 3'd7;
      if (root_out_valid && root_out_write_level[6]) path7_pointer7 <= 3'd7;
      if (root_out_valid && root_out_write_level[7]) path7_pointer8 <= 3'd7;
      if (root_out_valid && root_out_write_level[8]) path7_pointer9 <= 3'd7;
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
    root_out_read_level <= !pacer_beat_from_root ? (pacer_beat_source_span & ~{1'b0, pacer_beat_source_span[8:1]}) :
        9'd0;
    root_out_write_level <= (pacer_beat_descends || pacer_beat_combines) ?
        (pacer_beat_span & ~{1'b0, pacer_beat_span[8:1]}) : 9'd0;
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
    bits_fetched_address <= (root_out_span[8:3] & ~{1'b0, root_out_span[8:4]}) | root_out_word_number[5:0];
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
        ((chosen_span[8:2] & ~{1'b0, chosen_span[8:3]}) | (chosen_word_number & {1'b0, chosen_span[8:3]}) |
        (!chosen_span[2] ? {5'd0, chosen_span[2:1]} : 7'd0))};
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

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] root_lower [0:255];

  always @(posedge clk) begin
    if (root_lower_write_enable) root_lower[root_lower_write_address] <= root_lower_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) root_lower_word <= root_lower[root_lower_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] root_upper [0:255];

  always @(posedge clk) begin
    if (root_upper_write_enable) root_upper[root_upper_write_address] <= root_lower_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) root_upper_word <= root_upper[root_upper_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] lower0 [0:255];

  always @(posedge clk) begin
    if (value_write_writes_lower) lower0[value_write_value_address] <= lower0_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) lower_word0 <= lower0[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] upper0 [0:255];

  always @(posedge clk) begin
    if (value_write_writes_upper) upper0[value_write_value_address] <= upper0_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) upper_word0 <= upper0[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] lower1 [0:255];

  always @(posedge clk) begin
    if (value_write_writes_lower) lower1[value_write_value_address] <= lower1_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) lower_word1 <= lower1[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] upper1 [0:255];

  always @(posedge clk) begin
    if (value_write_writes_upper) upper1[value_write_value_address] <= upper1_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) upper_word1 <= upper1[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] lower2 [0:255];

  always @(posedge clk) begin
    if (value_write_writes_lower) lower2[value_write_value_address] <= lower2_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) lower_word2 <= lower2[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] upper2 [0:255];

  always @(posedge clk) begin
    if (value_write_writes_upper) upper2[value_write_value_address] <= upper2_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) upper_word2 <= upper2[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] lower3 [0:255];

  always @(posedge clk) begin
    if (value_write_writes_lower) lower3[value_write_value_address] <= lower3_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) lower_word3 <= lower3[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] upper3 [0:255];

  always @(posedge clk) begin
    if (value_write_writes_upper) upper3[value_write_value_address] <= upper3_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) upper_word3 <= upper3[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] lower4 [0:255];

  always @(posedge clk) begin
    if (value_write_writes_lower) lower4[value_write_value_address] <= lower4_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) lower_word4 <= lower4[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] upper4 [0:255];

  always @(posedge clk) begin
    if (value_write_writes_upper) upper4[value_write_value_address] <= upper4_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) upper_word4 <= upper4[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] lower5 [0:255];

  always @(posedge clk) begin
    if (value_write_writes_lower) lower5[value_write_value_address] <= lower5_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) lower_word5 <= lower5[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] upper5 [0:255];

  always @(posedge clk) begin
    if (value_write_writes_upper) upper5[value_write_value_address] <= upper5_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) upper_word5 <= upper5[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] lower6 [0:255];

  always @(posedge clk) begin
    if (value_write_writes_lower) lower6[value_write_value_address] <= lower6_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) lower_word6 <= lower6[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] upper6 [0:255];

  always @(posedge clk) begin
    if (value_write_writes_upper) upper6[value_write_value_address] <= upper6_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) upper_word6 <= upper6[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] lower7 [0:255];

  always @(posedge clk) begin
    if (value_write_writes_lower) lower7[value_write_value_address] <= lower7_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) lower_word7 <= lower7[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] upper7 [0:255];

  always @(posedge clk) begin
    if (value_write_writes_upper) upper7[value_write_value_address] <= upper7_write_data;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) upper_word7 <= upper7[value_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] bits0 [0:63];

  always @(posedge clk) begin
    if (bits_write_valid) bits0[bits_write_address] <= combined0;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) bits_word0 <= bits0[bits_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] bits1 [0:63];

  always @(posedge clk) begin
    if (bits_write_valid) bits1[bits_write_address] <= combined1;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) bits_word1 <= bits1[bits_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] bits2 [0:63];

  always @(posedge clk) begin
    if (bits_write_valid) bits2[bits_write_address] <= combined2;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) bits_word2 <= bits2[bits_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] bits3 [0:63];

  always @(posedge clk) begin
    if (bits_write_valid) bits3[bits_write_address] <= combined3;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) bits_word3 <= bits3[bits_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] bits4 [0:63];

  always @(posedge clk) begin
    if (bits_write_valid) bits4[bits_write_address] <= combined4;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) bits_word4 <= bits4[bits_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] bits5 [0:63];

  always @(posedge clk) begin
    if (bits_write_valid) bits5[bits_write_address] <= combined5;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) bits_word5 <= bits5[bits_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] bits6 [0:63];

  always @(posedge clk) begin
    if (bits_write_valid) bits6[bits_write_address] <= combined6;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) bits_word6 <= bits6[bits_read_at];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] bits7 [0:63];

  always @(posedge clk) begin
    if (bits_write_valid) bits7[bits_write_address] <= combined7;
  end

  always @(posedge clk) begin
    if (root_lower_word_enable) bits_word7 <= bits7[bits_read_at];
  end

  wire [20:0] unused_bits = {value_write_span[8:3], value_write_span[0], bits_chosen_bit_offset[0],
      root_out_source_span[2:0], pacer_pause[7:1], loader_word_index[9], loader_word_index[1:0]};
endmodule

// Makes one value of a child from two of its parent's.
// Described in NodeLane.java.
module harqgen_nr_uci_rx_decoder_engine_lane (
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
module harqgen_nr_uci_rx_decoder_engine_list (
  input  wire        clk,
  input  wire        rst,
  // made2_*
  input  wire        made2_valid,
  input  wire        made2_decides,
  input  wire        made2_pays,
  input  wire        made2_sorts,
  input  wire [8:0]  made2_span,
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

  wire [134:0] unused_bits = {rival7_sum[7:0], rival6_sum[7:0], rival5_sum[7:0], rival4_sum[7:0], rival3_sum[7:0],
      rival2_sum[7:0], rival1_sum[7:0], rival0_sum[7:0], metric7_sum[7:0], metric6_sum[7:0], metric5_sum[7:0],
      metric4_sum[7:0], metric3_sum[7:0], metric2_sum[7:0], metric1_sum[7:0], metric0_sum[7:0], made2_span[8:2]};
endmodule

// Follows each path back from its end.
// Described in PathTracer.java.
module harqgen_nr_uci_rx_decoder_tracer (
  input  wire       clk,
  input  wire       rst,
  // late_waiting3_*
  input  wire       late_waiting3_valid,
  input  wire [9:0] late_waiting3_block_bits,
  // outer_trace_job_*
  input  wire       outer_trace_job_taken,
  output wire       outer_trace_job_ready,
  // engine_list_decision_*
  input  wire       engine_list_decision_valid,
  input  wire       engine_list_decision_is_parity,
  input  wire       engine_list_decision_last,
  // followed_*
  output reg        followed_valid,
  input  wire       followed_ready,
  output reg        followed_last,
  output reg  [9:0] followed_address,
  output reg  [7:0] followed_data,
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
  reg  [9:0]  traced_places;
  reg         trace_job_taken;
  wire        trace_job_ready;
  reg         backwards_busy;
  reg         backwards_done;
  wire        backwards_ready;
  wire        backwards_moves;
  reg  [9:0]  backwards_place;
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
  reg  [9:0]  trace_out_address;
  reg         trace_out_at_sort;
  reg         step_read_valid;
  reg         step_read_last;
  reg  [9:0]  step_read_address;
  reg         step_read_at_sort;
  reg  [31:0] step_read_data;
  reg         step_back_skid_empty;
  wire        step_back_skid_valid;
  wire        step_back_skid_ready;
  reg         step_back_skid_held_last;
  reg  [9:0]  step_back_skid_held_address;
  reg         step_back_skid_held_at_sort;
  reg  [31:0] step_back_skid_held_data;
  wire        step_back_skid_last;
  wire [9:0]  step_back_skid_address;
  wire        step_back_skid_at_sort;
  wire [31:0] step_back_skid_data;
  reg         step_back_valid;
  wire        step_back_ready;
  reg         step_back_last;
  reg  [9:0]  step_back_address;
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
  wire        backwards_busy_term;
  wire        trace_ram_write_enable;
  wire [10:0] trace_ram_write_address;
  wire [31:0] trace_ram_write_data;
  wire [10:0] trace_ram_word_address;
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

  assign assertion = traced_ready || !(engine_list_decision_valid && !engine_list_decision_is_parity);
  assign trace_has_room = traced_ready;
  assign outer_trace_job_ready = trace_job_taken || trace_job_ready;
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
  assign step_back_skid_valid = step_read_valid || !step_back_skid_empty;
  assign step_back_skid_last = step_back_skid_empty ? step_read_last : step_back_skid_held_last;
  assign step_back_skid_address = step_back_skid_empty ? step_read_address : step_back_skid_held_address;
  assign step_back_skid_at_sort = step_back_skid_empty ? step_read_at_sort : step_back_skid_held_at_sort;
  assign step_back_skid_data = step_back_skid_empty ? step_read_data : step_back_skid_held_data;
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

  always @(posedge clk) begin
    if (rst) begin
      traced_places <= 10'd0;
      trace_job_taken <= 1'b0;
      backwards_busy <= 1'b0;
      backwards_done <= 1'b1;
      trace_filled <= 2'd0;
      trace_write_bank <= 1'b0;
      trace_read_bank <= 1'b0;
      trace_out_valid <= 1'b0;
      step_read_valid <= 1'b0;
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
    end else begin
      if (engine_list_decision_valid && !engine_list_decision_is_parity && traced_ready) begin
        traced_places <= !engine_list_decision_last ? (traced_places + 10'd1) : 10'd0;
      end
      trace_job_taken <= late_waiting3_valid && !outer_trace_job_taken && (trace_job_taken || trace_job_ready) &&
          !outer_trace_job_ready;
      if (backwards_moves) begin
        if (backwards_done) begin
          backwards_busy <= backwards_busy_term;
          backwards_done <= !backwards_busy_term;
        end else begin
          backwards_done <= backwards_place == 10'd1;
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
      if (trace_read_ready) step_read_valid <= trace_out_valid;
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
    end
  end

  always @(posedge clk) begin
    if (backwards_moves) begin
      if (backwards_done) begin
        backwards_place <= late_waiting3_block_bits;
        backwards_at_sort <= 1'b1;
      end else begin
        backwards_place <= backwards_place - 10'd1;
        backwards_at_sort <= 1'b0;
      end
    end
    if (trace_read_ready) begin
      trace_out_last <= backwards_done;
      trace_out_address <= backwards_place;
      trace_out_at_sort <= backwards_at_sort;
    end
    if (trace_read_ready) begin
      step_read_last <= trace_out_last;
      step_read_address <= trace_out_address;
      step_read_at_sort <= trace_out_at_sort;
      step_read_data <= trace_ram_word;
    end
    if (step_back_skid_empty) begin
      step_back_skid_held_last <= step_read_last;
      step_back_skid_held_address <= step_read_address;
      step_back_skid_held_at_sort <= step_read_at_sort;
      step_back_skid_held_data <= step_read_data;
    end
    if (step_back_skid_ready) begin
      step_back_last <= step_back_skid_last;
      step_back_address <= step_back_skid_address;
      step_back_at_sort <= step_back_skid_at_sort;
      step_back_data <= step_back_skid_data;
    end
    if (step_back_ready) begin
      followed_last <= step_back_last;
      followed_address <= step_back_address;
      followed_data <= {followed_data_choice_8, followed_data_choice_7, followed_data_choice_6, followed_data_choice_5,
          followed_data_choice_4, followed_data_choice_3, followed_data_choice_2, followed_data_choice};
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [31:0] trace_ram [0:2047];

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

// Gives the best path whose CRC holds.
// Described in PathPicker.java, BlockSlots.java, CrcRegister.java.
module harqgen_nr_uci_rx_decoder_picker (
  input  wire        clk,
  input  wire        rst,
  // pick_waiting_*
  input  wire        pick_waiting_valid,
  output wire        pick_waiting_ready,
  input  wire [9:0]  pick_waiting_block_bits,
  input  wire [9:0]  pick_waiting_message_top,
  input  wire        pick_waiting_leading_zero,
  input  wire        pick_waiting_final_block,
  input  wire [4:0]  pick_waiting_crc_bits,
  input  wire [10:0] pick_waiting_crc_taps,
  // tracer_followed_*
  input  wire        tracer_followed_valid,
  output wire        tracer_followed_ready,
  input  wire        tracer_followed_last,
  input  wire [9:0]  tracer_followed_address,
  input  wire [7:0]  tracer_followed_data,
  // picked_*
  output reg         picked_valid,
  input  wire        picked_ready,
  output reg         picked_last,
  output reg         picked_in_message,
  output reg         picked_ends_message,
  output reg         picked_data,
  output reg         picked_passed
);

  reg         gives;
  wire        gives_is_final;
  wire        gives_ready;
  reg         slots_busy;
  reg         slots_done;
  wire        slots_ready;
  wire        slots_moves;
  reg  [9:0]  slots_job_message_top;
  reg         slots_job_final_block;
  reg  [4:0]  slots_job_crc_bits;
  reg  [10:0] slots_job_crc_taps;
  reg         slots_job_gives;
  reg  [9:0]  slots_slot;
  reg  [9:0]  slots_later;
  reg         slots_past_message;
  reg         slots_leading_zero;
  reg         slot_valid;
  wire        slot_ready;
  reg  [10:0] slot_crc_taps;
  reg         slot_last;
  reg         slot_gives;
  reg  [9:0]  slot_address;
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
  reg  [10:0] paths_out_crc_taps;
  reg         paths_out_last;
  reg         paths_out_gives;
  reg         paths_out_in_message;
  reg         paths_out_ends_message;
  reg         paths_out_in_crc;
  reg         paths_out_ends_pass;
  reg         read_skid_empty;
  wire        read_skid_valid;
  wire        read_skid_ready;
  reg  [10:0] read_skid_held_crc_taps;
  reg         read_skid_held_last;
  reg         read_skid_held_gives;
  reg         read_skid_held_in_message;
  reg         read_skid_held_ends_message;
  reg         read_skid_held_in_crc;
  reg         read_skid_held_ends_pass;
  reg  [7:0]  read_skid_held_data;
  wire [10:0] read_skid_crc_taps;
  wire        read_skid_last;
  wire        read_skid_gives;
  wire        read_skid_in_message;
  wire        read_skid_ends_message;
  wire        read_skid_in_crc;
  wire        read_skid_ends_pass;
  wire [7:0]  read_skid_data;
  reg         read_valid;
  wire        read_ready;
  reg  [10:0] read_crc_taps;
  reg         read_last;
  reg         read_gives;
  reg         read_in_message;
  reg         read_ends_message;
  reg         read_in_crc;
  reg         read_ends_pass;
  reg  [7:0]  read_data;
  reg  [10:0] remainder0;
  reg  [10:0] remainder1;
  reg  [10:0] remainder2;
  reg  [10:0] remainder3;
  reg  [10:0] remainder4;
  reg  [10:0] remainder5;
  reg  [10:0] remainder6;
  reg  [10:0] remainder7;
  reg  [7:0]  failed;
  reg         picked_skid_empty;
  wire        picked_skid_valid;
  wire        picked_skid_ready;
  reg         picked_skid_held_last;
  reg         picked_skid_held_in_message;
  reg         picked_skid_held_ends_message;
  reg         picked_skid_held_data;
  reg         picked_skid_held_passed;
  wire        picked_skid_last;
  wire        picked_skid_in_message;
  wire        picked_skid_ends_message;
  wire        picked_skid_data;
  wire        picked_skid_passed;
  wire        paths_ram_write_enable;
  wire [10:0] paths_ram_write_address;
  wire [10:0] paths_ram_word_address;
  wire        picked_skid_held_data_term;

  assign gives_is_final = gives;
  assign pick_waiting_ready = gives_ready && gives_is_final;
  assign slots_moves = slots_ready || !slots_busy;
  assign gives_ready = slots_moves && slots_done;
  assign slots_ready = slot_ready || !slot_valid;
  assign tracer_followed_ready = !paths_filled[1];
  assign slot_ready = paths_read_ready && paths_filled[0];
  assign paths_stored = tracer_followed_valid && tracer_followed_ready && tracer_followed_last;
  assign paths_freed = slot_valid && paths_filled[0] && paths_read_ready && slot_last && slot_gives;
  assign paths_ram_write_enable = tracer_followed_valid && tracer_followed_ready;
  assign paths_ram_write_address = {tracer_followed_address, paths_write_bank};
  assign paths_ram_word_address = {slot_address, paths_read_bank};
  assign paths_read_ready = read_skid_empty;
  assign read_skid_valid = paths_out_valid || !read_skid_empty;
  assign read_skid_crc_taps = read_skid_empty ? paths_out_crc_taps : read_skid_held_crc_taps;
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
      remainder0 <= 11'd0;
      remainder1 <= 11'd0;
      remainder2 <= 11'd0;
      remainder3 <= 11'd0;
      remainder4 <= 11'd0;
      remainder5 <= 11'd0;
      remainder6 <= 11'd0;
      remainder7 <= 11'd0;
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
          slots_done <= slots_later == 10'd1;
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
        remainder0 <= read_ends_pass ? 11'd0 :
            ({remainder0[9:0], 1'b0} ^ ((remainder0[10] ^ read_data[0]) ? read_crc_taps : 11'd0));
      end
      if (read_valid && read_ready) begin
        remainder1 <= read_ends_pass ? 11'd0 :
            ({remainder1[9:0], 1'b0} ^ ((remainder1[10] ^ read_data[1]) ? read_crc_taps : 11'd0));
      end
      if (read_valid && read_ready) begin
        remainder2 <= read_ends_pass ? 11'd0 :
            ({remainder2[9:0], 1'b0} ^ ((remainder2[10] ^ read_data[2]) ? read_crc_taps : 11'd0));
      end
      if (read_valid && read_ready) begin
        remainder3 <= read_ends_pass ? 11'd0 :
            ({remainder3[9:0], 1'b0} ^ ((remainder3[10] ^ read_data[3]) ? read_crc_taps : 11'd0));
      end
      if (read_valid && read_ready) begin
        remainder4 <= read_ends_pass ? 11'd0 :
            ({remainder4[9:0], 1'b0} ^ ((remainder4[10] ^ read_data[4]) ? read_crc_taps : 11'd0));
      end
      if (read_valid && read_ready) begin
        remainder5 <= read_ends_pass ? 11'd0 :
            ({remainder5[9:0], 1'b0} ^ ((remainder5[10] ^ read_data[5]) ? read_crc_taps : 11'd0));
      end
      if (read_valid && read_ready) begin
        remainder6 <= read_ends_pass ? 11'd0 :
            ({remainder6[9:0], 1'b0} ^ ((remainder6[10] ^ read_data[6]) ? read_crc_taps : 11'd0));
      end
      if (read_valid && read_ready) begin
        remainder7 <= read_ends_pass ? 11'd0 :
            ({remainder7[9:0], 1'b0} ^ ((remainder7[10] ^ read_data[7]) ? read_crc_taps : 11'd0));
      end
      if (read_valid && read_ready) begin
        failed <= !read_last ? (failed | (read_in_crc ?
            {(remainder7[10] ^ read_data[7]), (remainder6[10] ^ read_data[6]), (remainder5[10] ^ read_data[5]),
            (remainder4[10] ^ read_data[4]), (remainder3[10] ^ read_data[3]), (remainder2[10] ^ read_data[2]),
            (remainder1[10] ^ read_data[1]), (remainder0[10] ^ read_data[0])} : 8'd0)) : 8'd0;
      end
      picked_skid_empty <= picked_skid_ready || !picked_skid_valid;
      if (picked_skid_ready) picked_valid <= picked_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (gives_ready) begin
      slots_job_message_top <= pick_waiting_message_top;
      slots_job_final_block <= pick_waiting_final_block;
      slots_job_crc_bits <= pick_waiting_crc_bits;
      slots_job_crc_taps <= pick_waiting_crc_taps;
      slots_job_gives <= gives;
    end
    if (slots_moves) begin
      if (slots_done) begin
        slots_slot <= 10'd0;
        slots_later <= pick_waiting_block_bits - 10'd1;
        slots_past_message <= 1'b0;
        slots_leading_zero <= pick_waiting_leading_zero;
      end else begin
        slots_slot <= slots_slot + 10'd1;
        slots_later <= slots_later - 10'd1;
        slots_past_message <= slots_past_message || (slots_slot == slots_job_message_top);
        slots_leading_zero <= 1'b0;
      end
    end
    if (slots_ready) begin
      slot_crc_taps <= slots_job_crc_taps;
      slot_last <= slots_done;
      slot_gives <= slots_job_gives;
      slot_address <= slots_slot;
      slot_in_message <= !(slots_past_message || slots_leading_zero);
      slot_ends_message <= (slots_slot == slots_job_message_top) && slots_job_final_block;
      slot_in_crc <= slots_later < {5'd0, slots_job_crc_bits};
    end
    if (paths_read_ready) begin
      paths_out_crc_taps <= slot_crc_taps;
      paths_out_last <= slot_last && slot_gives;
      paths_out_gives <= slot_gives;
      paths_out_in_message <= slot_in_message;
      paths_out_ends_message <= slot_ends_message;
      paths_out_in_crc <= slot_in_crc;
      paths_out_ends_pass <= slot_last;
    end
    if (read_skid_empty) begin
      read_skid_held_crc_taps <= paths_out_crc_taps;
      read_skid_held_last <= paths_out_last;
      read_skid_held_gives <= paths_out_gives;
      read_skid_held_in_message <= paths_out_in_message;
      read_skid_held_ends_message <= paths_out_ends_message;
      read_skid_held_in_crc <= paths_out_in_crc;
      read_skid_held_ends_pass <= paths_out_ends_pass;
      read_skid_held_data <= paths_ram_word;
    end
    if (read_skid_ready) begin
      read_crc_taps <= read_skid_crc_taps;
      read_last <= read_skid_last;
      read_gives <= read_skid_gives;
      read_in_message <= read_skid_in_message;
      read_ends_message <= read_skid_ends_message;
      read_in_crc <= read_skid_in_crc;
      read_ends_pass <= read_skid_ends_pass;
      read_data <= read_skid_data;
    end
    if (picked_skid_empty) begin
      picked_skid_held_last <= read_last;
      picked_skid_held_in_message <= read_in_message;
      picked_skid_held_ends_message <= read_ends_message;
      picked_skid_held_data <= picked_skid_held_data_term;
      picked_skid_held_passed <= ~failed != 8'd0;
    end
    if (picked_skid_ready) begin
      picked_last <= picked_skid_last;
      picked_in_message <= picked_skid_in_message;
      picked_ends_message <= picked_skid_ends_message;
      picked_data <= picked_skid_data;
      picked_passed <= picked_skid_passed;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] paths_ram [0:2045];

  always @(posedge clk) begin
    if (paths_ram_write_enable) paths_ram[paths_ram_write_address] <= tracer_followed_data;
  end

  always @(posedge clk) begin
    if (paths_read_ready) paths_ram_word <= paths_ram[paths_ram_word_address];
  end
endmodule

// verilator lint_restore

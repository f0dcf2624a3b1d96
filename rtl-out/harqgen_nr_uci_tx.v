// Module harqgen_nr_uci_tx: 5G NR uplink control transmitter, for HARQ-ACK and CSI
//
// Generated; do not edit. To make it again:
//   harqgen generate nr-uci-tx -o .
//
// Codes a message of uplink control information: HARQ-ACK, or a part of the CSI (TS 38.212 6.3). After scrambling,
// an x is sent as 1 and a y as the bit before it, which keeps the symbol in a corner of the constellation. In
// front of nr-ulsch-mux, leave scramble at 0.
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
// The core works out the [polar code](../polar.md) for each frame, so its sizes may change from one frame to the
// next. [5G NR control channels](../control.md) has the evidence for the bits.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter   meaning
//   max-a       The most bits in a message; up to 11 need no polar code: 1 to 1706. Default: 1706.
//   max-length  The most bits that are sent for one: 32 to 1048575. Default: 16385.
//
// Settings
//   setting   default        meaning
//   a         from the data  A, the bits in the message: 1 to 1706.
//   length    required       The bits that are sent: 1 to 16385.
//   mod       qpsk           The modulation: qpsk, 16qam, 64qam, 256qam, pi2bpsk.
//   scramble  0              1 to scramble with the Gold sequence: 0, 1.
//   c-init    0              The sequence's seed: 0 to 2147483647.
//
// Ports
//   port               direction  bits  meaning
//   clk                in         1     the clock; everything happens on its rising edge
//   rst                in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid  in         1     a frame's settings are offered
//   s_axis_cfg_tready  out        1     the core takes the beat
//   s_axis_cfg_tdata   in         64    see the bit layout; other bits are ignored
//   s_axis_tvalid      in         1     a beat is offered
//   s_axis_tready      out        1     the core takes the beat
//   s_axis_tdata       in         8     see the bit layout; other bits are ignored
//   s_axis_tlast       in         1     the frame's last beat
//   m_axis_tvalid      out        1     a beat is offered
//   m_axis_tready      in         1     the sink takes the beat
//   m_axis_tdata       out        8     see the bit layout; other bits are 0
//   m_axis_tlast       out        1     the frame's last beat
//   m_axis_tuser       out        5     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits     holds
//   s_axis_cfg_tdata  [10:0]   a: 1 to 1706
//   s_axis_cfg_tdata  [25:11]  length: 1 to 16385
//   s_axis_cfg_tdata  [28:26]  mod: 0=qpsk, 1=16qam, 2=64qam, 3=256qam, 7=pi2bpsk
//   s_axis_cfg_tdata  [29]     scramble: 0, 1
//   s_axis_cfg_tdata  [60:30]  c-init: 0 to 2147483647
//   s_axis_tdata      [0]      in: one bit
//   m_axis_tdata      [7:0]    out: one symbol, the earliest lowest
//   m_axis_tuser      [0]      1 on the last beat of a refused frame
//   m_axis_tuser      [4:1]    the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     for each polar block, the [slowest step](../polar.md#timing): a little over the larger of N and E;
//            for a short code, length + 24. This is for equal frames back to back, with no gaps or stalls.
//   latency  about 2.5 N + 100; for a short code, A + 24. This is from the first input beat to the first output
//            beat, in an idle core that is offered settings and data together, with no gaps. Back to back, a frame
//            also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in ControlSender.java, UciChannel.java, NrControlTxCore.java, Variant.java, Modulations.java,
// ControlRoutes.java, SentSlots.java.
module harqgen_nr_uci_tx (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [63:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [7:0]  s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [7:0]  m_axis_tdata,
  output wire        m_axis_tlast,
  output wire [4:0]  m_axis_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [10:0] cfg_a;
  reg  [14:0] cfg_length;
  reg  [2:0]  cfg_mod;
  reg         cfg_scramble;
  reg  [30:0] cfg_c_init;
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
  wire        fitter_fitted_is_short;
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
  reg         sent_waiting1_has_x;
  reg         sent_waiting1_has_y;
  reg  [14:0] sent_waiting1_sent_bits;
  reg  [2:0]  sent_waiting1_top_lane;
  reg         sent_waiting1_is_short;
  reg         sent_waiting1_ends_spare;
  reg         sent_waiting2_valid;
  wire        sent_waiting2_ready;
  reg         sent_waiting2_scramble;
  reg  [30:0] sent_waiting2_c_init;
  reg         sent_waiting2_bad;
  reg         sent_waiting2_has_x;
  reg         sent_waiting2_has_y;
  reg  [14:0] sent_waiting2_sent_bits;
  reg  [2:0]  sent_waiting2_top_lane;
  reg         sent_waiting2_is_short;
  reg         sent_waiting2_ends_spare;
  reg         sent_waiting3_valid;
  wire        sent_waiting3_ready;
  reg         sent_waiting3_scramble;
  reg  [30:0] sent_waiting3_c_init;
  reg         sent_waiting3_bad;
  reg         sent_waiting3_has_x;
  reg         sent_waiting3_has_y;
  reg  [14:0] sent_waiting3_sent_bits;
  reg  [2:0]  sent_waiting3_top_lane;
  reg         sent_waiting3_is_short;
  reg         sent_waiting3_ends_spare;
  wire        sent_slots_slot_valid;
  wire        sent_slots_slot_ready;
  wire        sent_slots_slot_bad;
  wire        sent_slots_slot_last;
  wire [2:0]  sent_slots_slot_lane;
  wire        sent_slots_slot_ends_beat;
  wire        sent_slots_slot_sequence;
  wire        sent_slots_slot_is_x;
  wire        sent_slots_slot_in_block;
  wire        sent_slots_slot_in_short;
  wire [10:0] sent_slots_slot_terms;
  reg         block_job_taken;
  wire        block_job_ready;
  wire        block_ready;
  reg         block_bits_taken;
  wire        block_bits_ready;
  wire        block_bit_ready;
  reg         piece;
  wire        piece_is_final;
  wire        piece_ready;
  wire        encoder_selector_coded_valid;
  wire        encoder_selector_coded_ready;
  wire        encoder_selector_coded_data;
  wire        encoded_ready;
  reg         with_blocks_valid;
  wire        with_blocks_ready;
  reg         with_blocks_bad;
  reg         with_blocks_last;
  reg  [2:0]  with_blocks_lane;
  reg         with_blocks_ends_beat;
  reg         with_blocks_sequence;
  reg         with_blocks_is_x;
  reg         with_blocks_in_short;
  reg  [10:0] with_blocks_terms;
  reg         with_blocks_data;
  reg         short_bits_taken;
  wire        short_bits_ready;
  wire        short_bit_ready;
  reg  [3:0]  short_message_turn;
  reg         short_message_part0;
  reg         short_message_part1;
  reg         short_message_part2;
  reg         short_message_part3;
  reg         short_message_part4;
  reg         short_message_part5;
  reg         short_message_part6;
  reg         short_message_part7;
  reg         short_message_part8;
  reg         short_message_part9;
  reg         short_message_part10;
  reg         short_message_valid;
  wire        short_message_ready;
  wire        repeated_ready;
  reg         with_short_codes_skid_empty;
  wire        with_short_codes_skid_valid;
  wire        with_short_codes_skid_ready;
  reg         with_short_codes_skid_held_bad;
  reg         with_short_codes_skid_held_last;
  reg  [2:0]  with_short_codes_skid_held_lane;
  reg         with_short_codes_skid_held_ends_beat;
  reg         with_short_codes_skid_held_sequence;
  reg         with_short_codes_skid_held_is_x;
  reg         with_short_codes_skid_held_data;
  wire        with_short_codes_skid_bad;
  wire        with_short_codes_skid_last;
  wire [2:0]  with_short_codes_skid_lane;
  wire        with_short_codes_skid_ends_beat;
  wire        with_short_codes_skid_sequence;
  wire        with_short_codes_skid_is_x;
  wire        with_short_codes_skid_data;
  reg         with_short_codes_valid;
  wire        with_short_codes_ready;
  reg         with_short_codes_bad;
  reg         with_short_codes_last;
  reg  [2:0]  with_short_codes_lane;
  reg         with_short_codes_ends_beat;
  reg         with_short_codes_sequence;
  reg         with_short_codes_is_x;
  reg         with_short_codes_data;
  wire        judged_ready;
  reg  [7:0]  earlier_lanes;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg  [7:0]  out_skid_held_data;
  reg  [3:0]  out_skid_held_count;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire [7:0]  out_skid_data;
  wire [3:0]  out_skid_count;
  reg         out_valid;
  wire        out_ready;
  reg         out_bad;
  reg         out_last;
  reg  [7:0]  out_data;
  reg  [3:0]  out_count;
  reg         refused;
  wire        short_message_turn_term;
  wire        with_short_codes_skid_held_data_term;
  wire [7:0]  earlier_lanes_term;
  wire [3:0]  out_skid_held_count_sum;

  harqgen_nr_uci_tx_fitter fitter (
    .clk                     (clk),
    .rst                     (rst),
    .job_valid               (job_valid),
    .job_bad                 (job_bad),
    .job_message_bits        (job_message_bits),
    .job_is_short            (job_is_short),
    .in_valid                (in_valid),
    .in_ready                (in_ready),
    .in_data                 (in_data),
    .in_last                 (in_last),
    .message_job_taken       (message_job_taken),
    .message_job_ready       (message_job_ready),
    .fitted_valid            (fitter_fitted_valid),
    .fitted_ready            (fitter_fitted_ready),
    .fitted_bad              (fitter_fitted_bad),
    .fitted_is_short         (fitter_fitted_is_short),
    .fitted_illegal_settings (fitter_fitted_illegal_settings),
    .fitted_last             (fitter_fitted_last),
    .fitted_data             (fitter_fitted_data)
  );

  harqgen_nr_uci_tx_sent_slots sent_slots (
    .clk                      (clk),
    .rst                      (rst),
    .sent_waiting3_valid      (sent_waiting3_valid),
    .sent_waiting3_ready      (sent_waiting3_ready),
    .sent_waiting3_scramble   (sent_waiting3_scramble),
    .sent_waiting3_c_init     (sent_waiting3_c_init),
    .sent_waiting3_bad        (sent_waiting3_bad),
    .sent_waiting3_has_x      (sent_waiting3_has_x),
    .sent_waiting3_has_y      (sent_waiting3_has_y),
    .sent_waiting3_sent_bits  (sent_waiting3_sent_bits),
    .sent_waiting3_top_lane   (sent_waiting3_top_lane),
    .sent_waiting3_is_short   (sent_waiting3_is_short),
    .sent_waiting3_ends_spare (sent_waiting3_ends_spare),
    .slot_valid               (sent_slots_slot_valid),
    .slot_ready               (sent_slots_slot_ready),
    .slot_bad                 (sent_slots_slot_bad),
    .slot_last                (sent_slots_slot_last),
    .slot_lane                (sent_slots_slot_lane),
    .slot_ends_beat           (sent_slots_slot_ends_beat),
    .slot_sequence            (sent_slots_slot_sequence),
    .slot_is_x                (sent_slots_slot_is_x),
    .slot_in_block            (sent_slots_slot_in_block),
    .slot_in_short            (sent_slots_slot_in_short),
    .slot_terms               (sent_slots_slot_terms)
  );

  harqgen_nr_uci_tx_encoder encoder (
    .clk                            (clk),
    .rst                            (rst),
    .job_valid                      (job_valid),
    .job_bad                        (job_bad),
    .job_is_short                   (job_is_short),
    .job_small_crc                  (job_small_crc),
    .job_block_bits                 (job_block_bits),
    .job_block_length               (job_block_length),
    .job_message_top                (job_message_top),
    .job_leading_zero               (job_leading_zero),
    .fitter_fitted_valid            (fitter_fitted_valid),
    .fitter_fitted_is_short         (fitter_fitted_is_short),
    .fitter_fitted_illegal_settings (fitter_fitted_illegal_settings),
    .fitter_fitted_data             (fitter_fitted_data),
    .block_job_taken                (block_job_taken),
    .block_bits_taken               (block_bits_taken),
    .block_bit_ready                (block_bit_ready),
    .piece_ready                    (piece_ready),
    .selector_coded_valid           (encoder_selector_coded_valid),
    .selector_coded_ready           (encoder_selector_coded_ready),
    .selector_coded_data            (encoder_selector_coded_data),
    .piece                          (piece)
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
  assign job_ready = (message_job_taken || message_job_ready) && (sent_job_taken || sent_job_ready) &&
      (block_job_taken || block_job_ready);
  assign block_job_ready = !(!job_is_short && !job_bad) || block_ready;
  assign block_bits_ready = !(!fitter_fitted_is_short && !fitter_fitted_illegal_settings) || block_bit_ready;
  assign piece_is_final = piece == job_splits;
  assign block_ready = piece_ready && piece_is_final;
  assign sent_slots_slot_ready = encoded_ready && (!sent_slots_slot_in_block || encoder_selector_coded_valid);
  assign encoder_selector_coded_ready = encoded_ready && sent_slots_slot_valid && sent_slots_slot_in_block;
  assign encoded_ready = with_blocks_ready || !with_blocks_valid;
  assign fitter_fitted_ready = (message_end_taken || message_end_ready) && (block_bits_taken || block_bits_ready) &&
      (short_bits_taken || short_bits_ready);
  assign short_bits_ready = !(fitter_fitted_is_short && !fitter_fitted_illegal_settings) || short_bit_ready;
  assign short_message_turn_term = fitter_fitted_valid && !short_bits_taken && fitter_fitted_is_short &&
      !fitter_fitted_illegal_settings;
  assign short_bit_ready = short_message_ready || !short_message_valid;
  assign with_blocks_ready = repeated_ready && (!with_blocks_in_short || short_message_valid);
  assign short_message_ready = repeated_ready && with_blocks_valid && with_blocks_in_short && with_blocks_last;
  assign repeated_ready = with_short_codes_skid_empty;
  assign with_short_codes_skid_valid = (with_blocks_valid && (!with_blocks_in_short || short_message_valid)) ||
      !with_short_codes_skid_empty;
  assign with_short_codes_skid_held_data_term = with_blocks_in_short ?
      (^({short_message_part10, short_message_part9, short_message_part8, short_message_part7, short_message_part6,
      short_message_part5, short_message_part4, short_message_part3, short_message_part2, short_message_part1,
      short_message_part0} & with_blocks_terms)) : with_blocks_data;
  assign with_short_codes_skid_bad = with_short_codes_skid_empty ? with_blocks_bad : with_short_codes_skid_held_bad;
  assign with_short_codes_skid_last = with_short_codes_skid_empty ? with_blocks_last : with_short_codes_skid_held_last;
  assign with_short_codes_skid_lane = with_short_codes_skid_empty ? with_blocks_lane : with_short_codes_skid_held_lane;
  assign with_short_codes_skid_ends_beat = with_short_codes_skid_empty ? with_blocks_ends_beat :
      with_short_codes_skid_held_ends_beat;
  assign with_short_codes_skid_sequence = with_short_codes_skid_empty ? with_blocks_sequence :
      with_short_codes_skid_held_sequence;
  assign with_short_codes_skid_is_x = with_short_codes_skid_empty ? with_blocks_is_x : with_short_codes_skid_held_is_x;
  assign with_short_codes_skid_data = with_short_codes_skid_empty ? with_short_codes_skid_held_data_term :
      with_short_codes_skid_held_data;
  assign with_short_codes_skid_ready = with_short_codes_ready || !with_short_codes_valid;
  assign with_short_codes_ready = judged_ready && (!with_short_codes_last || verdicts_waiting4_valid);
  assign verdicts_waiting4_ready = with_short_codes_valid && (!with_short_codes_last || verdicts_waiting4_valid) &&
      judged_ready && with_short_codes_last;
  assign earlier_lanes_term = earlier_lanes |
      ({7'd0, ((with_short_codes_data ^ with_short_codes_sequence) || with_short_codes_is_x)} << with_short_codes_lane);
  assign judged_ready = out_skid_empty;
  assign out_skid_valid = (with_short_codes_valid && (!with_short_codes_last || verdicts_waiting4_valid) &&
      with_short_codes_ends_beat) || !out_skid_empty;
  assign out_skid_held_count_sum = {1'b0, with_short_codes_lane} + 4'd1;
  assign out_skid_bad = out_skid_empty ? ((with_short_codes_bad || (verdicts_waiting4_bad && with_short_codes_last)) &&
      with_short_codes_last) : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? with_short_codes_last : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? earlier_lanes_term : out_skid_held_data;
  assign out_skid_count = out_skid_empty ? out_skid_held_count_sum : out_skid_held_count;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = out_data;
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {out_count, out_bad};
  assign error = refused;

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
      block_job_taken <= 1'b0;
      block_bits_taken <= 1'b0;
      piece <= 1'b0;
      with_blocks_valid <= 1'b0;
      short_bits_taken <= 1'b0;
      short_message_turn <= 4'd0;
      short_message_valid <= 1'b0;
      with_short_codes_skid_empty <= 1'b1;
      with_short_codes_valid <= 1'b0;
      earlier_lanes <= 8'd0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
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
      block_job_taken <= job_valid && (block_job_taken || block_job_ready) && !job_ready;
      block_bits_taken <= fitter_fitted_valid && (block_bits_taken || block_bits_ready) && !fitter_fitted_ready;
      if (job_valid && !block_job_taken && !job_is_short && !job_bad && piece_ready) piece <= !piece_is_final && !piece;
      if (encoded_ready) begin
        with_blocks_valid <= sent_slots_slot_valid && (!sent_slots_slot_in_block || encoder_selector_coded_valid);
      end
      short_bits_taken <= fitter_fitted_valid && (short_bits_taken || short_bits_ready) && !fitter_fitted_ready;
      if (short_message_turn_term && short_bit_ready) begin
        short_message_turn <= !fitter_fitted_last ? (short_message_turn + 4'd1) : 4'd0;
      end
      if (short_bit_ready) begin
        short_message_valid <= short_message_turn_term && (fitter_fitted_last || (short_message_turn == 4'd15));
      end
      with_short_codes_skid_empty <= with_short_codes_skid_ready || !with_short_codes_skid_valid;
      if (with_short_codes_skid_ready) with_short_codes_valid <= with_short_codes_skid_valid;
      if (with_short_codes_valid && (!with_short_codes_last || verdicts_waiting4_valid) && judged_ready) begin
        earlier_lanes <= !with_short_codes_ends_beat ? earlier_lanes_term : 8'd0;
      end
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_a <= s_axis_cfg_tdata[10:0];
      cfg_length <= s_axis_cfg_tdata[25:11];
      cfg_mod <= s_axis_cfg_tdata[28:26];
      cfg_scramble <= s_axis_cfg_tdata[29];
      cfg_c_init <= s_axis_cfg_tdata[60:30];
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
      sent_waiting1_has_x <= job_has_x;
      sent_waiting1_has_y <= job_has_y;
      sent_waiting1_sent_bits <= job_sent_bits;
      sent_waiting1_top_lane <= job_top_lane;
      sent_waiting1_is_short <= job_is_short;
      sent_waiting1_ends_spare <= job_ends_spare;
    end
    if (!sent_waiting2_valid) begin
      sent_waiting2_scramble <= sent_waiting1_scramble;
      sent_waiting2_c_init <= sent_waiting1_c_init;
      sent_waiting2_bad <= sent_waiting1_bad;
      sent_waiting2_has_x <= sent_waiting1_has_x;
      sent_waiting2_has_y <= sent_waiting1_has_y;
      sent_waiting2_sent_bits <= sent_waiting1_sent_bits;
      sent_waiting2_top_lane <= sent_waiting1_top_lane;
      sent_waiting2_is_short <= sent_waiting1_is_short;
      sent_waiting2_ends_spare <= sent_waiting1_ends_spare;
    end
    if (!sent_waiting3_valid) begin
      sent_waiting3_scramble <= sent_waiting2_scramble;
      sent_waiting3_c_init <= sent_waiting2_c_init;
      sent_waiting3_bad <= sent_waiting2_bad;
      sent_waiting3_has_x <= sent_waiting2_has_x;
      sent_waiting3_has_y <= sent_waiting2_has_y;
      sent_waiting3_sent_bits <= sent_waiting2_sent_bits;
      sent_waiting3_top_lane <= sent_waiting2_top_lane;
      sent_waiting3_is_short <= sent_waiting2_is_short;
      sent_waiting3_ends_spare <= sent_waiting2_ends_spare;
    end
    if (encoded_ready) begin
      with_blocks_bad <= sent_slots_slot_bad;
      with_blocks_last <= sent_slots_slot_last;
      with_blocks_lane <= sent_slots_slot_lane;
      with_blocks_ends_beat <= sent_slots_slot_ends_beat;
      with_blocks_sequence <= sent_slots_slot_sequence;
      with_blocks_is_x <= sent_slots_slot_is_x;
      with_blocks_in_short <= sent_slots_slot_in_short;
      with_blocks_terms <= sent_slots_slot_terms;
      with_blocks_data <= encoder_selector_coded_data && sent_slots_slot_in_block;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd0) || (short_message_turn == 4'd0))) begin
      short_message_part0 <= (short_message_turn == 4'd0) && fitter_fitted_data;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd1) || (short_message_turn == 4'd0))) begin
      short_message_part1 <= (short_message_turn == 4'd1) && fitter_fitted_data;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd2) || (short_message_turn == 4'd0))) begin
      short_message_part2 <= (short_message_turn == 4'd2) && fitter_fitted_data;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd3) || (short_message_turn == 4'd0))) begin
      short_message_part3 <= (short_message_turn == 4'd3) && fitter_fitted_data;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd4) || (short_message_turn == 4'd0))) begin
      short_message_part4 <= (short_message_turn == 4'd4) && fitter_fitted_data;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd5) || (short_message_turn == 4'd0))) begin
      short_message_part5 <= (short_message_turn == 4'd5) && fitter_fitted_data;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd6) || (short_message_turn == 4'd0))) begin
      short_message_part6 <= (short_message_turn == 4'd6) && fitter_fitted_data;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd7) || (short_message_turn == 4'd0))) begin
      short_message_part7 <= (short_message_turn == 4'd7) && fitter_fitted_data;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd8) || (short_message_turn == 4'd0))) begin
      short_message_part8 <= (short_message_turn == 4'd8) && fitter_fitted_data;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd9) || (short_message_turn == 4'd0))) begin
      short_message_part9 <= (short_message_turn == 4'd9) && fitter_fitted_data;
    end
    if (short_message_turn_term && short_bit_ready &&
        ((short_message_turn == 4'd10) || (short_message_turn == 4'd0))) begin
      short_message_part10 <= (short_message_turn == 4'd10) && fitter_fitted_data;
    end
    if (with_short_codes_skid_empty) begin
      with_short_codes_skid_held_bad <= with_blocks_bad;
      with_short_codes_skid_held_last <= with_blocks_last;
      with_short_codes_skid_held_lane <= with_blocks_lane;
      with_short_codes_skid_held_ends_beat <= with_blocks_ends_beat;
      with_short_codes_skid_held_sequence <= with_blocks_sequence;
      with_short_codes_skid_held_is_x <= with_blocks_is_x;
      with_short_codes_skid_held_data <= with_short_codes_skid_held_data_term;
    end
    if (with_short_codes_skid_ready) begin
      with_short_codes_bad <= with_short_codes_skid_bad;
      with_short_codes_last <= with_short_codes_skid_last;
      with_short_codes_lane <= with_short_codes_skid_lane;
      with_short_codes_ends_beat <= with_short_codes_skid_ends_beat;
      with_short_codes_sequence <= with_short_codes_skid_sequence;
      with_short_codes_is_x <= with_short_codes_skid_is_x;
      with_short_codes_data <= with_short_codes_skid_data;
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= (with_short_codes_bad || (verdicts_waiting4_bad && with_short_codes_last)) &&
          with_short_codes_last;
      out_skid_held_last <= with_short_codes_last;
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

  wire [9:0] unused_padding = {s_axis_tdata[7:1], s_axis_cfg_tdata[63:61]};
endmodule

// Gives each message exactly its A bits.
// Described in ControlSender.java.
module harqgen_nr_uci_tx_fitter (
  input  wire        clk,
  input  wire        rst,
  // job_*
  input  wire        job_valid,
  input  wire        job_bad,
  input  wire [10:0] job_message_bits,
  input  wire        job_is_short,
  // in_*
  input  wire        in_valid,
  output wire        in_ready,
  input  wire        in_data,
  input  wire        in_last,
  // message_job_*
  input  wire        message_job_taken,
  output wire        message_job_ready,
  // fitted_*
  output reg         fitted_valid,
  input  wire        fitted_ready,
  output reg         fitted_bad,
  output reg         fitted_is_short,
  output reg         fitted_illegal_settings,
  output reg         fitted_last,
  output reg         fitted_data
);

  reg         slots_busy;
  reg         slots_done;
  wire        slots_ready;
  wire        slots_moves;
  reg         slots_job_bad;
  reg         slots_job_is_short;
  reg         slots_job_illegal_settings;
  reg  [10:0] slots_left;
  reg         filled_ended;
  reg         filled_misfit;
  wire        filled_listens;
  wire        filled_ready;
  wire        filled_fault;
  reg         fitted_skid_empty;
  wire        fitted_skid_valid;
  wire        fitted_skid_ready;
  reg         fitted_skid_held_bad;
  reg         fitted_skid_held_is_short;
  reg         fitted_skid_held_illegal_settings;
  reg         fitted_skid_held_last;
  reg         fitted_skid_held_data;
  wire        fitted_skid_bad;
  wire        fitted_skid_is_short;
  wire        fitted_skid_illegal_settings;
  wire        fitted_skid_last;
  wire        fitted_skid_data;
  wire        slots_ready_term;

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
  assign fitted_skid_is_short = fitted_skid_empty ? slots_job_is_short : fitted_skid_held_is_short;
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
          slots_done <= !(job_valid && !message_job_taken) || (job_message_bits[10:1] == 10'd0);
        end else begin
          slots_done <= slots_left == 11'd2;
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
      slots_job_is_short <= job_is_short;
      slots_job_illegal_settings <= job_bad;
    end
    if (slots_moves) begin
      if (slots_done) begin
        slots_left <= job_message_bits;
      end else begin
        slots_left <= slots_left - 11'd1;
      end
    end
    if (fitted_skid_empty) begin
      fitted_skid_held_bad <= slots_job_bad || filled_fault;
      fitted_skid_held_is_short <= slots_job_is_short;
      fitted_skid_held_illegal_settings <= slots_job_illegal_settings;
      fitted_skid_held_last <= slots_done;
      fitted_skid_held_data <= in_data && !filled_ended;
    end
    if (fitted_skid_ready) begin
      fitted_bad <= fitted_skid_bad;
      fitted_is_short <= fitted_skid_is_short;
      fitted_illegal_settings <= fitted_skid_illegal_settings;
      fitted_last <= fitted_skid_last;
      fitted_data <= fitted_skid_data;
    end
  end
endmodule

// Counts the bits that are sent, and makes the scrambling sequence.
// Described in SentSlots.java.
module harqgen_nr_uci_tx_sent_slots (
  input  wire        clk,
  input  wire        rst,
  // sent_waiting3_*
  input  wire        sent_waiting3_valid,
  output wire        sent_waiting3_ready,
  input  wire        sent_waiting3_scramble,
  input  wire [30:0] sent_waiting3_c_init,
  input  wire        sent_waiting3_bad,
  input  wire        sent_waiting3_has_x,
  input  wire        sent_waiting3_has_y,
  input  wire [14:0] sent_waiting3_sent_bits,
  input  wire [2:0]  sent_waiting3_top_lane,
  input  wire        sent_waiting3_is_short,
  input  wire        sent_waiting3_ends_spare,
  // slot_*
  output reg         slot_valid,
  input  wire        slot_ready,
  output reg         slot_bad,
  output reg         slot_last,
  output reg  [2:0]  slot_lane,
  output reg         slot_ends_beat,
  output reg         slot_sequence,
  output reg         slot_is_x,
  output reg         slot_in_block,
  output reg         slot_in_short,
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
  reg         slot_skid_held_last;
  reg  [2:0]  slot_skid_held_lane;
  reg         slot_skid_held_ends_beat;
  reg         slot_skid_held_sequence;
  reg         slot_skid_held_is_x;
  reg         slot_skid_held_in_block;
  reg         slot_skid_held_in_short;
  reg  [10:0] slot_skid_held_terms;
  wire        slot_skid_bad;
  wire        slot_skid_last;
  wire [2:0]  slot_skid_lane;
  wire        slot_skid_ends_beat;
  wire        slot_skid_sequence;
  wire        slot_skid_is_x;
  wire        slot_skid_in_block;
  wire        slot_skid_in_short;
  wire [10:0] slot_skid_terms;
  wire [61:0] slots_gold_term;
  reg  [9:0]  column_choice;
  wire        slot_skid_held_sequence_term;
  wire        slot_skid_held_in_block_term;
  wire [10:0] slot_skid_held_terms_term;

  assign slots_moves = slots_ready || !slots_busy;
  assign sent_waiting3_ready = slots_moves && slots_done;
  assign slots_gold_term = {(^{sent_waiting3_c_init[25:23], sent_waiting3_c_init[17:7], sent_waiting3_c_init[5],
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
  assign slot_skid_last = slot_skid_empty ? slots_done : slot_skid_held_last;
  assign slot_skid_lane = slot_skid_empty ? slots_lane : slot_skid_held_lane;
  assign slot_skid_ends_beat = slot_skid_empty ? ((slots_lane == slots_job_top_lane) || slots_done) :
      slot_skid_held_ends_beat;
  assign slot_skid_sequence = slot_skid_empty ? slot_skid_held_sequence_term : slot_skid_held_sequence;
  assign slot_skid_is_x = slot_skid_empty ? (slots_job_has_x && (slots_lane[2:1] != 2'd0)) : slot_skid_held_is_x;
  assign slot_skid_in_block = slot_skid_empty ? slot_skid_held_in_block_term : slot_skid_held_in_block;
  assign slot_skid_in_short = slot_skid_empty ? (!slots_job_bad && slots_job_is_short) : slot_skid_held_in_short;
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
          slots_busy <= sent_waiting3_valid;
          slots_done <= !sent_waiting3_valid || ((!sent_waiting3_bad ? sent_waiting3_sent_bits[14:1] : 14'd0) == 14'd0);
        end else begin
          slots_done <= slots_left == 15'd2;
        end
      end
      slot_skid_empty <= slot_skid_ready || !slot_skid_valid;
      if (slot_skid_ready) slot_valid <= slot_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (sent_waiting3_ready) begin
      slots_job_bad <= sent_waiting3_bad;
      slots_job_has_x <= sent_waiting3_has_x;
      slots_job_has_y <= sent_waiting3_has_y;
      slots_job_top_lane <= sent_waiting3_top_lane;
      slots_job_is_short <= sent_waiting3_is_short;
      slots_job_ends_spare <= sent_waiting3_ends_spare;
    end
    if (slots_moves) begin
      if (slots_done) begin
        slots_gold <= sent_waiting3_scramble ? slots_gold_term : 62'h0;
        slots_earlier_sequence <= 1'b0;
        slots_lane <= 3'd0;
        slots_position <= 5'd0;
        slots_pair_terms <= 2'd1;
        slots_left <= !sent_waiting3_bad ? sent_waiting3_sent_bits : 15'd0;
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
      slot_skid_held_last <= slots_done;
      slot_skid_held_lane <= slots_lane;
      slot_skid_held_ends_beat <= (slots_lane == slots_job_top_lane) || slots_done;
      slot_skid_held_sequence <= slot_skid_held_sequence_term;
      slot_skid_held_is_x <= slots_job_has_x && (slots_lane[2:1] != 2'd0);
      slot_skid_held_in_block <= slot_skid_held_in_block_term;
      slot_skid_held_in_short <= !slots_job_bad && slots_job_is_short;
      slot_skid_held_terms <= slot_skid_held_terms_term;
    end
    if (slot_skid_ready) begin
      slot_bad <= slot_skid_bad;
      slot_last <= slot_skid_last;
      slot_lane <= slot_skid_lane;
      slot_ends_beat <= slot_skid_ends_beat;
      slot_sequence <= slot_skid_sequence;
      slot_is_x <= slot_skid_is_x;
      slot_in_block <= slot_skid_in_block;
      slot_in_short <= slot_skid_in_short;
      slot_terms <= slot_skid_terms;
    end
  end
endmodule

// The polar encoder.
// Described in PolarEncoder.java.
module harqgen_nr_uci_tx_encoder (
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
  // fitter_fitted_*
  input  wire        fitter_fitted_valid,
  input  wire        fitter_fitted_is_short,
  input  wire        fitter_fitted_illegal_settings,
  input  wire        fitter_fitted_data,
  // block_job_*
  input  wire        block_job_taken,
  // block_bits_*
  input  wire        block_bits_taken,
  // block_bit_*
  output wire        block_bit_ready,
  // piece_*
  output wire        piece_ready,
  // selector_coded_*
  output wire        selector_coded_valid,
  input  wire        selector_coded_ready,
  output wire        selector_coded_data,
  // single signals
  input  wire        piece
);

  wire        planner_planned_valid;
  wire        planner_planned_ready;
  wire [9:0]  planner_planned_block_bits;
  wire [13:0] planner_planned_block_length;
  wire [9:0]  planner_planned_message_top;
  wire        planner_planned_leading_zero;
  wire [4:0]  planner_planned_crc_bits;
  wire [10:0] planner_planned_crc_taps;
  wire [9:0]  planner_planned_mask;
  wire [9:0]  planner_planned_first_sent;
  wire [9:0]  planner_planned_top_sent;
  wire [9:0]  planner_planned_lowest;
  wire [9:0]  planner_planned_top_rank;
  wire        planner_planned_light;
  reg         crc_job_taken;
  wire        crc_job_ready;
  reg         crc_waiting_valid;
  wire        crc_waiting_ready;
  reg  [9:0]  crc_waiting_block_bits;
  reg  [9:0]  crc_waiting_message_top;
  reg         crc_waiting_leading_zero;
  reg  [4:0]  crc_waiting_crc_bits;
  reg  [10:0] crc_waiting_crc_taps;
  wire        crc_checked_valid;
  wire        crc_checked_ready;
  wire        crc_checked_data;
  reg         place_job_taken;
  wire        place_job_ready;
  wire        places_place_valid;
  wire        places_place_ready;
  wire        places_place_last;
  wire [9:0]  places_place_index;
  wire        places_place_used;
  wire        places_place_is_parity;
  wire [4:0]  places_place_check;
  reg         word_job_taken;
  wire        word_job_ready;
  reg         words_waiting1_valid;
  wire        words_waiting1_ready;
  reg  [9:0]  words_waiting1_mask;
  reg         words_waiting2_valid;
  wire        words_waiting2_ready;
  reg  [9:0]  words_waiting2_mask;
  wire        transform_words_read_ready;
  wire        transform_term_valid;
  wire        transform_term_last;
  wire [5:0]  transform_term_target;
  wire        transform_term_completes;
  wire [15:0] transform_term_data;
  wire [15:0] transform_earlier_terms;
  reg         sent_job_taken;
  wire        sent_job_ready;
  reg         sent_waiting1_valid;
  wire        sent_waiting1_ready;
  reg  [13:0] sent_waiting1_block_length;
  reg  [9:0]  sent_waiting1_mask;
  reg  [9:0]  sent_waiting1_first_sent;
  reg         sent_waiting2_valid;
  wire        sent_waiting2_ready;
  reg  [13:0] sent_waiting2_block_length;
  reg  [9:0]  sent_waiting2_mask;
  reg  [9:0]  sent_waiting2_first_sent;
  wire        sent_order_sent_valid;
  wire        sent_order_sent_ready;
  wire [9:0]  sent_order_sent_mask;
  wire        sent_order_sent_last;
  wire [9:0]  sent_order_sent_sent_at;

  harqgen_nr_uci_tx_encoder_planner planner (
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
    .piece_ready          (piece_ready),
    .planned_valid        (planner_planned_valid),
    .planned_ready        (planner_planned_ready),
    .planned_block_bits   (planner_planned_block_bits),
    .planned_block_length (planner_planned_block_length),
    .planned_message_top  (planner_planned_message_top),
    .planned_leading_zero (planner_planned_leading_zero),
    .planned_crc_bits     (planner_planned_crc_bits),
    .planned_crc_taps     (planner_planned_crc_taps),
    .planned_mask         (planner_planned_mask),
    .planned_first_sent   (planner_planned_first_sent),
    .planned_top_sent     (planner_planned_top_sent),
    .planned_lowest       (planner_planned_lowest),
    .planned_top_rank     (planner_planned_top_rank),
    .planned_light        (planner_planned_light),
    .piece                (piece)
  );

  harqgen_nr_uci_tx_encoder_crc crc (
    .clk                            (clk),
    .rst                            (rst),
    .fitter_fitted_valid            (fitter_fitted_valid),
    .fitter_fitted_is_short         (fitter_fitted_is_short),
    .fitter_fitted_illegal_settings (fitter_fitted_illegal_settings),
    .fitter_fitted_data             (fitter_fitted_data),
    .block_bits_taken               (block_bits_taken),
    .block_bit_ready                (block_bit_ready),
    .crc_waiting_valid              (crc_waiting_valid),
    .crc_waiting_ready              (crc_waiting_ready),
    .crc_waiting_block_bits         (crc_waiting_block_bits),
    .crc_waiting_message_top        (crc_waiting_message_top),
    .crc_waiting_leading_zero       (crc_waiting_leading_zero),
    .crc_waiting_crc_bits           (crc_waiting_crc_bits),
    .crc_waiting_crc_taps           (crc_waiting_crc_taps),
    .checked_valid                  (crc_checked_valid),
    .checked_ready                  (crc_checked_ready),
    .checked_data                   (crc_checked_data)
  );

  harqgen_nr_uci_tx_encoder_places places (
    .clk                        (clk),
    .rst                        (rst),
    .planner_planned_valid      (planner_planned_valid),
    .planner_planned_block_bits (planner_planned_block_bits),
    .planner_planned_mask       (planner_planned_mask),
    .planner_planned_first_sent (planner_planned_first_sent),
    .planner_planned_top_sent   (planner_planned_top_sent),
    .planner_planned_lowest     (planner_planned_lowest),
    .planner_planned_top_rank   (planner_planned_top_rank),
    .planner_planned_light      (planner_planned_light),
    .place_job_taken            (place_job_taken),
    .place_job_ready            (place_job_ready),
    .place_valid                (places_place_valid),
    .place_ready                (places_place_ready),
    .place_last                 (places_place_last),
    .place_index                (places_place_index),
    .place_used                 (places_place_used),
    .place_is_parity            (places_place_is_parity),
    .place_check                (places_place_check)
  );

  harqgen_nr_uci_tx_encoder_transform transform (
    .clk                    (clk),
    .rst                    (rst),
    .crc_checked_valid      (crc_checked_valid),
    .crc_checked_ready      (crc_checked_ready),
    .crc_checked_data       (crc_checked_data),
    .places_place_valid     (places_place_valid),
    .places_place_ready     (places_place_ready),
    .places_place_last      (places_place_last),
    .places_place_index     (places_place_index),
    .places_place_used      (places_place_used),
    .places_place_is_parity (places_place_is_parity),
    .places_place_check     (places_place_check),
    .words_waiting2_valid   (words_waiting2_valid),
    .words_waiting2_ready   (words_waiting2_ready),
    .words_waiting2_mask    (words_waiting2_mask),
    .words_read_ready       (transform_words_read_ready),
    .term_valid             (transform_term_valid),
    .term_last              (transform_term_last),
    .term_target            (transform_term_target),
    .term_completes         (transform_term_completes),
    .term_data              (transform_term_data),
    .earlier_terms          (transform_earlier_terms)
  );

  harqgen_nr_uci_tx_encoder_sent_order sent_order (
    .clk                        (clk),
    .rst                        (rst),
    .sent_waiting2_valid        (sent_waiting2_valid),
    .sent_waiting2_ready        (sent_waiting2_ready),
    .sent_waiting2_block_length (sent_waiting2_block_length),
    .sent_waiting2_mask         (sent_waiting2_mask),
    .sent_waiting2_first_sent   (sent_waiting2_first_sent),
    .sent_valid                 (sent_order_sent_valid),
    .sent_ready                 (sent_order_sent_ready),
    .sent_mask                  (sent_order_sent_mask),
    .sent_last                  (sent_order_sent_last),
    .sent_sent_at               (sent_order_sent_sent_at)
  );

  harqgen_nr_uci_tx_encoder_selector selector (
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
    .sent_order_sent_mask       (sent_order_sent_mask),
    .sent_order_sent_last       (sent_order_sent_last),
    .sent_order_sent_sent_at    (sent_order_sent_sent_at),
    .coded_valid                (selector_coded_valid),
    .coded_ready                (selector_coded_ready),
    .coded_data                 (selector_coded_data),
    .transform_earlier_terms    (transform_earlier_terms)
  );

  assign crc_job_ready = !crc_waiting_valid;
  assign word_job_ready = !words_waiting1_valid;
  assign words_waiting1_ready = !words_waiting2_valid;
  assign planner_planned_ready = (crc_job_taken || crc_job_ready) && (place_job_taken || place_job_ready) &&
      (word_job_taken || word_job_ready) && (sent_job_taken || sent_job_ready);
  assign sent_job_ready = !sent_waiting1_valid;
  assign sent_waiting1_ready = !sent_waiting2_valid;

  always @(posedge clk) begin
    if (rst) begin
      crc_job_taken <= 1'b0;
      crc_waiting_valid <= 1'b0;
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
    if (!crc_waiting_valid) begin
      crc_waiting_block_bits <= planner_planned_block_bits;
      crc_waiting_message_top <= planner_planned_message_top;
      crc_waiting_leading_zero <= planner_planned_leading_zero;
      crc_waiting_crc_bits <= planner_planned_crc_bits;
      crc_waiting_crc_taps <= planner_planned_crc_taps;
    end
    if (!words_waiting1_valid) words_waiting1_mask <= planner_planned_mask;
    if (!words_waiting2_valid) words_waiting2_mask <= words_waiting1_mask;
    if (!sent_waiting1_valid) begin
      sent_waiting1_block_length <= planner_planned_block_length;
      sent_waiting1_mask <= planner_planned_mask;
      sent_waiting1_first_sent <= planner_planned_first_sent;
    end
    if (!sent_waiting2_valid) begin
      sent_waiting2_block_length <= sent_waiting1_block_length;
      sent_waiting2_mask <= sent_waiting1_mask;
      sent_waiting2_first_sent <= sent_waiting1_first_sent;
    end
  end
endmodule

// Works out N, and which bits are sent.
// Described in CodePlanner.java.
module harqgen_nr_uci_tx_encoder_planner (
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
  output wire        piece_ready,
  // planned_*
  output reg         planned_valid,
  input  wire        planned_ready,
  output reg  [9:0]  planned_block_bits,
  output reg  [13:0] planned_block_length,
  output reg  [9:0]  planned_message_top,
  output reg         planned_leading_zero,
  output reg  [4:0]  planned_crc_bits,
  output reg  [10:0] planned_crc_taps,
  output reg  [9:0]  planned_mask,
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
      planned_crc_bits <= block_crc_bits;
      planned_crc_taps <= block_crc_taps;
      planned_mask <= plan_mask;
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

// Pads the message, and appends its CRC.
// Described in BlockSlots.java, CrcRegister.java.
module harqgen_nr_uci_tx_encoder_crc (
  input  wire        clk,
  input  wire        rst,
  // fitter_fitted_*
  input  wire        fitter_fitted_valid,
  input  wire        fitter_fitted_is_short,
  input  wire        fitter_fitted_illegal_settings,
  input  wire        fitter_fitted_data,
  // block_bits_*
  input  wire        block_bits_taken,
  // block_bit_*
  output wire        block_bit_ready,
  // crc_waiting_*
  input  wire        crc_waiting_valid,
  output wire        crc_waiting_ready,
  input  wire [9:0]  crc_waiting_block_bits,
  input  wire [9:0]  crc_waiting_message_top,
  input  wire        crc_waiting_leading_zero,
  input  wire [4:0]  crc_waiting_crc_bits,
  input  wire [10:0] crc_waiting_crc_taps,
  // checked_*
  output reg         checked_valid,
  input  wire        checked_ready,
  output reg         checked_data
);

  reg         slots_busy;
  reg         slots_done;
  wire        slots_ready;
  wire        slots_moves;
  reg  [9:0]  slots_job_message_top;
  reg  [4:0]  slots_job_crc_bits;
  reg  [10:0] slots_job_crc_taps;
  reg  [9:0]  slots_slot;
  reg  [9:0]  slots_later;
  reg         slots_past_message;
  reg         slots_leading_zero;
  reg         slot_valid;
  wire        slot_ready;
  reg  [10:0] slot_crc_taps;
  reg         slot_last;
  reg         slot_in_message;
  reg         slot_in_crc;
  wire        filled_ready;
  reg  [10:0] remainder;
  wire        checked_bit;
  reg         checked_skid_empty;
  wire        checked_skid_valid;
  wire        checked_skid_ready;
  reg         checked_skid_held_data;
  wire        checked_skid_data;
  wire        slot_ready_term;

  assign slots_moves = slots_ready || !slots_busy;
  assign crc_waiting_ready = slots_moves && slots_done;
  assign slots_ready = slot_ready || !slot_valid;
  assign slot_ready_term = !slot_in_message ||
      (fitter_fitted_valid && !block_bits_taken && !fitter_fitted_is_short && !fitter_fitted_illegal_settings);
  assign slot_ready = filled_ready && slot_ready_term;
  assign block_bit_ready = filled_ready && slot_valid && slot_in_message;
  assign checked_bit = slot_in_crc ? remainder[10] : (fitter_fitted_data && slot_in_message);
  assign filled_ready = checked_skid_empty;
  assign checked_skid_valid = (slot_valid && slot_ready_term) || !checked_skid_empty;
  assign checked_skid_data = checked_skid_empty ? checked_bit : checked_skid_held_data;
  assign checked_skid_ready = checked_ready || !checked_valid;

  always @(posedge clk) begin
    if (rst) begin
      slots_busy <= 1'b0;
      slots_done <= 1'b1;
      slot_valid <= 1'b0;
      remainder <= 11'd0;
      checked_skid_empty <= 1'b1;
      checked_valid <= 1'b0;
    end else begin
      if (slots_moves) begin
        if (slots_done) begin
          slots_busy <= crc_waiting_valid;
          slots_done <= !crc_waiting_valid;
        end else begin
          slots_done <= slots_later == 10'd1;
        end
      end
      if (slots_ready) slot_valid <= slots_busy;
      if (slot_valid && slot_ready_term && filled_ready) begin
        remainder <= slot_last ? 11'd0 : ({remainder[9:0], 1'b0} ^
            ((remainder[10] ^ checked_bit) ? slot_crc_taps : 11'd0));
      end
      checked_skid_empty <= checked_skid_ready || !checked_skid_valid;
      if (checked_skid_ready) checked_valid <= checked_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (crc_waiting_ready) begin
      slots_job_message_top <= crc_waiting_message_top;
      slots_job_crc_bits <= crc_waiting_crc_bits;
      slots_job_crc_taps <= crc_waiting_crc_taps;
    end
    if (slots_moves) begin
      if (slots_done) begin
        slots_slot <= 10'd0;
        slots_later <= crc_waiting_block_bits - 10'd1;
        slots_past_message <= 1'b0;
        slots_leading_zero <= crc_waiting_leading_zero;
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
      slot_in_message <= !(slots_past_message || slots_leading_zero);
      slot_in_crc <= slots_later < {5'd0, slots_job_crc_bits};
    end
    if (checked_skid_empty) checked_skid_held_data <= checked_bit;
    if (checked_skid_ready) checked_data <= checked_skid_data;
  end
endmodule

// Finds the frozen, the data and the parity-check places.
// Described in PlaceFinder.java, SubBlocks.java.
module harqgen_nr_uci_tx_encoder_places (
  input  wire       clk,
  input  wire       rst,
  // planner_planned_*
  input  wire       planner_planned_valid,
  input  wire [9:0] planner_planned_block_bits,
  input  wire [9:0] planner_planned_mask,
  input  wire [9:0] planner_planned_first_sent,
  input  wire [9:0] planner_planned_top_sent,
  input  wire [9:0] planner_planned_lowest,
  input  wire [9:0] planner_planned_top_rank,
  input  wire       planner_planned_light,
  // place_job_*
  input  wire       place_job_taken,
  output wire       place_job_ready,
  // place_*
  output reg        place_valid,
  input  wire       place_ready,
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
  reg         scan_busy;
  reg         scan_done;
  wire        scan_ready;
  wire        scan_moves;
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
  reg         notes_out_last;
  reg  [9:0]  notes_out_index;
  reg  [4:0]  check;
  reg         place_skid_empty;
  wire        place_skid_valid;
  wire        place_skid_ready;
  reg         place_skid_held_last;
  reg  [9:0]  place_skid_held_index;
  reg         place_skid_held_used;
  reg         place_skid_held_is_parity;
  reg  [4:0]  place_skid_held_check;
  wire        place_skid_last;
  wire [9:0]  place_skid_index;
  wire        place_skid_used;
  wire        place_skid_is_parity;
  wire [4:0]  place_skid_check;
  wire        ranks_busy_term;
  wire [10:0] reliable_address;
  wire [9:0]  located_sent_at_term;
  wire        notes_used_write_enable;
  wire [10:0] notes_used_write_address;
  wire [1:0]  notes_used_write_data;
  wire [10:0] notes_used_word_address;

  assign ranks_moves = ranks_ready || !ranks_busy;
  assign rank_job_ready = ranks_moves && ranks_done;
  assign ranks_busy_term = planner_planned_valid && !place_job_taken && !rank_job_taken;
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
  assign notes_used_write_data = {ranked_is_parity, ranked_used};
  assign notes_used_word_address = {scan_index, notes_read_bank};
  assign notes_read_ready = place_skid_empty;
  assign place_skid_valid = notes_out_valid || !place_skid_empty;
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
      rank_job_taken <= planner_planned_valid && !place_job_taken && (rank_job_taken || rank_job_ready) &&
          !place_job_ready;
      if (ranks_moves) begin
        if (ranks_done) begin
          ranks_busy <= ranks_busy_term;
          ranks_done <= !ranks_busy_term;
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
      scan_job_taken <= planner_planned_valid && !place_job_taken && (scan_job_taken || scan_job_ready) &&
          !place_job_ready;
      scan_waiting_valid <= scan_waiting_valid ? !scan_waiting_ready :
          (planner_planned_valid && !place_job_taken && !scan_job_taken);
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
      ranks_job_block_bits <= planner_planned_block_bits;
      ranks_job_mask <= planner_planned_mask;
      ranks_job_first_sent <= planner_planned_first_sent;
      ranks_job_top_sent <= planner_planned_top_sent;
      ranks_job_lowest <= planner_planned_lowest;
      ranks_job_top_rank <= planner_planned_top_rank;
      ranks_job_light <= planner_planned_light;
      ranks_job_rank_top <= planner_planned_mask;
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
    if (!scan_waiting_valid) scan_waiting_mask <= planner_planned_mask;
    if (scan_waiting_ready) scan_job_index_top <= scan_waiting_mask;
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
      notes_out_last <= scan_done;
      notes_out_index <= scan_index;
    end
    if (place_skid_empty) begin
      place_skid_held_last <= notes_out_last;
      place_skid_held_index <= notes_out_index;
      place_skid_held_used <= notes_used_word[0];
      place_skid_held_is_parity <= notes_used_word[1];
      place_skid_held_check <= check;
    end
    if (place_skid_ready) begin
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

// Puts the bits in their places, and turns u into the code word.
// Described in PolarEncoder.java.
module harqgen_nr_uci_tx_encoder_transform (
  input  wire        clk,
  input  wire        rst,
  // crc_checked_*
  input  wire        crc_checked_valid,
  output wire        crc_checked_ready,
  input  wire        crc_checked_data,
  // places_place_*
  input  wire        places_place_valid,
  output wire        places_place_ready,
  input  wire        places_place_last,
  input  wire [9:0]  places_place_index,
  input  wire        places_place_used,
  input  wire        places_place_is_parity,
  input  wire [4:0]  places_place_check,
  // words_waiting2_*
  input  wire        words_waiting2_valid,
  output wire        words_waiting2_ready,
  input  wire [9:0]  words_waiting2_mask,
  // words_read_*
  input  wire        words_read_ready,
  // term_*
  output reg         term_valid,
  output reg         term_last,
  output reg  [5:0]  term_target,
  output reg         term_completes,
  output reg  [15:0] term_data,
  // single signals
  output reg  [15:0] earlier_terms
);

  wire        filled_ready;
  reg  [4:0]  checks;
  reg         placed_valid;
  wire        placed_ready;
  reg         placed_last;
  reg  [9:0]  placed_index;
  reg         placed_data;
  reg         u_valid;
  wire        u_ready;
  reg  [3:0]  u_turn;
  reg  [15:0] u_words;
  reg         u_last;
  reg  [9:0]  u_index;
  reg         supersets_busy;
  reg         supersets_done;
  wire        supersets_ready;
  wire        supersets_moves;
  reg  [9:0]  supersets_job_mask;
  reg  [5:0]  supersets_target;
  reg  [5:0]  supersets_source;
  reg  [1:0]  words_filled;
  wire        words_stored;
  wire        words_freed;
  reg         words_write_bank;
  reg         words_read_bank;
  reg  [15:0] words_ram_word;
  reg         words_out_valid;
  reg         words_out_last;
  reg  [5:0]  words_out_target;
  reg         words_out_completes;
  wire        place_ready_term;
  wire        words_ram_write_enable;
  wire [6:0]  words_ram_write_address;
  wire [15:0] words_ram_write_data;
  wire [6:0]  words_ram_word_address;

  assign place_ready_term = !(places_place_used && !places_place_is_parity) || crc_checked_valid;
  assign places_place_ready = filled_ready && place_ready_term;
  assign crc_checked_ready = filled_ready && places_place_valid && places_place_used && !places_place_is_parity;
  assign filled_ready = placed_ready || !placed_valid;
  assign placed_ready = u_ready || !u_valid;
  assign supersets_moves = supersets_ready || !supersets_busy;
  assign words_waiting2_ready = supersets_moves && supersets_done;
  assign u_ready = !words_filled[1];
  assign supersets_ready = words_read_ready && words_filled[0];
  assign words_stored = u_valid && u_ready && u_last;
  assign words_freed = supersets_busy && words_filled[0] && words_read_ready && supersets_done;
  assign words_ram_write_enable = u_valid && u_ready;
  assign words_ram_write_address = {u_index[9:4], words_write_bank};
  assign words_ram_write_data = (u_words[0] ? 16'd1 : 16'd0) ^ (u_words[1] ? 16'd3 : 16'd0) ^
      (u_words[2] ? 16'd5 : 16'd0) ^ (u_words[3] ? 16'd15 : 16'd0) ^ (u_words[4] ? 16'd17 : 16'd0) ^
      (u_words[5] ? 16'd51 : 16'd0) ^ (u_words[6] ? 16'd85 : 16'd0) ^ (u_words[7] ? 16'd255 : 16'd0) ^
      (u_words[8] ? 16'd257 : 16'd0) ^ (u_words[9] ? 16'd771 : 16'd0) ^ (u_words[10] ? 16'd1285 : 16'd0) ^
      (u_words[11] ? 16'd3855 : 16'd0) ^ (u_words[12] ? 16'd4369 : 16'd0) ^ (u_words[13] ? 16'd13107 : 16'd0) ^
      (u_words[14] ? 16'd21845 : 16'd0) ^ (u_words[15] ? 16'd65535 : 16'd0);
  assign words_ram_word_address = {supersets_source, words_read_bank};

  always @(posedge clk) begin
    if (rst) begin
      checks <= 5'd0;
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
      if (places_place_valid && place_ready_term && filled_ready) begin
        checks <= !places_place_last ? (checks ^
            ((crc_checked_data && places_place_used && !places_place_is_parity) ? places_place_check : 5'd0)) : 5'd0;
      end
      if (filled_ready) placed_valid <= places_place_valid && place_ready_term;
      if (placed_valid && placed_ready) u_turn <= u_turn + 4'd1;
      if (placed_ready) u_valid <= placed_valid && (u_turn == 4'd15);
      if (supersets_moves) begin
        if (supersets_done) begin
          supersets_busy <= words_waiting2_valid;
          supersets_done <= !words_waiting2_valid;
        end else begin
          supersets_done <= (supersets_source == supersets_job_mask[9:4]) &&
              ((supersets_target | 6'd1) == supersets_job_mask[9:4]);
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
      placed_data <= places_place_is_parity ? ((checks & places_place_check) != 5'd0) :
          (crc_checked_data && places_place_used && !places_place_is_parity);
    end
    if (placed_valid && placed_ready) u_words <= {placed_data, u_words[15:1]};
    if (placed_valid && placed_ready) begin
      u_last <= placed_last;
      u_index <= placed_index;
    end
    if (words_waiting2_ready) supersets_job_mask <= words_waiting2_mask;
    if (supersets_moves) begin
      if (supersets_done) begin
        supersets_target <= 6'd0;
        supersets_source <= 6'd0;
      end else begin
        supersets_target <= (supersets_source == supersets_job_mask[9:4]) ? (supersets_target + 6'd1) :
            supersets_target;
        supersets_source <= (supersets_source == supersets_job_mask[9:4]) ? (supersets_target + 6'd1) :
            ((supersets_source + 6'd1) | supersets_target);
      end
    end
    if (words_read_ready) begin
      words_out_last <= supersets_done;
      words_out_target <= supersets_target;
      words_out_completes <= supersets_source == supersets_job_mask[9:4];
    end
    if (words_read_ready) begin
      term_last <= words_out_last;
      term_target <= words_out_target;
      term_completes <= words_out_completes;
      term_data <= words_ram_word;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] words_ram [0:127];

  always @(posedge clk) begin
    if (words_ram_write_enable) words_ram[words_ram_write_address] <= words_ram_write_data;
  end

  always @(posedge clk) begin
    if (words_read_ready) words_ram_word <= words_ram[words_ram_word_address];
  end

  wire [7:0] unused_bits = {supersets_job_mask[3:0], u_index[3:0]};
endmodule

// Lists the bits in the order in which they are sent.
// Described in SentOrder.java.
module harqgen_nr_uci_tx_encoder_sent_order (
  input  wire        clk,
  input  wire        rst,
  // sent_waiting2_*
  input  wire        sent_waiting2_valid,
  output wire        sent_waiting2_ready,
  input  wire [13:0] sent_waiting2_block_length,
  input  wire [9:0]  sent_waiting2_mask,
  input  wire [9:0]  sent_waiting2_first_sent,
  // sent_*
  output reg         sent_valid,
  input  wire        sent_ready,
  output reg  [9:0]  sent_mask,
  output reg         sent_last,
  output reg  [9:0]  sent_sent_at
);

  reg         rows_busy;
  reg         rows_done;
  wire        rows_ready;
  wire        rows_moves;
  reg  [13:0] rows_job_block_length;
  reg  [9:0]  rows_job_mask;
  reg  [9:0]  rows_job_first_sent;
  reg  [7:0]  rows_side;
  reg  [8:0]  rows_longest_next;
  reg  [14:0] rows_lacking;
  wire        enough_ready;
  reg         sized_valid;
  wire        sized_ready;
  reg  [13:0] sized_block_length;
  reg  [9:0]  sized_mask;
  reg  [9:0]  sized_first_sent;
  reg  [7:0]  sized_side;
  reg         columns_busy;
  reg         columns_done;
  wire        columns_ready;
  wire        columns_moves;
  reg  [13:0] columns_job_block_length;
  reg  [9:0]  columns_job_mask;
  reg  [9:0]  columns_job_first_sent;
  reg  [7:0]  columns_job_side;
  reg  [14:0] columns_cell;
  reg  [7:0]  columns_next_column;
  reg  [7:0]  columns_row_length;
  reg         placed_valid;
  reg  [9:0]  placed_mask;
  reg         placed_last;
  reg         placed_occupied;
  reg  [9:0]  placed_sent_at;
  reg         sent_skid_empty;
  wire        sent_skid_valid;
  wire        sent_skid_ready;
  reg  [9:0]  sent_skid_held_mask;
  reg         sent_skid_held_last;
  reg  [9:0]  sent_skid_held_sent_at;
  wire [9:0]  sent_skid_mask;
  wire        sent_skid_last;
  wire [9:0]  sent_skid_sent_at;

  assign rows_moves = rows_ready || !rows_busy;
  assign sent_waiting2_ready = rows_moves && rows_done;
  assign rows_ready = !rows_done || enough_ready;
  assign enough_ready = !sized_valid;
  assign columns_moves = columns_ready || !columns_busy;
  assign sized_ready = columns_moves && columns_done;
  assign columns_ready = sent_skid_empty;
  assign sent_skid_valid = (placed_valid && placed_occupied) || !sent_skid_empty;
  assign sent_skid_mask = sent_skid_empty ? placed_mask : sent_skid_held_mask;
  assign sent_skid_last = sent_skid_empty ? placed_last : sent_skid_held_last;
  assign sent_skid_sent_at = sent_skid_empty ? placed_sent_at : sent_skid_held_sent_at;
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
          rows_busy <= sent_waiting2_valid;
          rows_done <= !sent_waiting2_valid;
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
    if (sent_waiting2_ready) begin
      rows_job_block_length <= sent_waiting2_block_length;
      rows_job_mask <= sent_waiting2_mask;
      rows_job_first_sent <= sent_waiting2_first_sent;
    end
    if (rows_moves) begin
      if (rows_done) begin
        rows_side <= 8'd1;
        rows_longest_next <= 9'd3;
        rows_lacking <= {1'b0, sent_waiting2_block_length} - 15'd4;
      end else begin
        rows_side <= rows_side + 8'd1;
        rows_longest_next <= rows_longest_next + 9'd1;
        rows_lacking <= rows_lacking - {6'd0, rows_longest_next};
      end
    end
    if (!sized_valid) begin
      sized_block_length <= rows_job_block_length;
      sized_mask <= rows_job_mask;
      sized_first_sent <= rows_job_first_sent;
      sized_side <= rows_side;
    end
    if (sized_ready) begin
      columns_job_block_length <= sized_block_length;
      columns_job_mask <= sized_mask;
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
      placed_mask <= columns_job_mask;
      placed_last <= columns_done;
      placed_occupied <= columns_cell < {1'b0, columns_job_block_length};
      placed_sent_at <= (columns_cell[9:0] + columns_job_first_sent) & columns_job_mask;
    end
    if (sent_skid_empty) begin
      sent_skid_held_mask <= placed_mask;
      sent_skid_held_last <= placed_last;
      sent_skid_held_sent_at <= placed_sent_at;
    end
    if (sent_skid_ready) begin
      sent_mask <= sent_skid_mask;
      sent_last <= sent_skid_last;
      sent_sent_at <= sent_skid_sent_at;
    end
  end
endmodule

// Reads the code word in the order of sending.
// Described in PolarEncoder.java, SubBlocks.java.
module harqgen_nr_uci_tx_encoder_selector (
  input  wire        clk,
  input  wire        rst,
  // transform_words_read_*
  output wire        transform_words_read_ready,
  // transform_term_*
  input  wire        transform_term_valid,
  input  wire        transform_term_last,
  input  wire [5:0]  transform_term_target,
  input  wire        transform_term_completes,
  input  wire [15:0] transform_term_data,
  // sent_order_sent_*
  input  wire        sent_order_sent_valid,
  output wire        sent_order_sent_ready,
  input  wire [9:0]  sent_order_sent_mask,
  input  wire        sent_order_sent_last,
  input  wire [9:0]  sent_order_sent_sent_at,
  // coded_*
  output reg         coded_valid,
  input  wire        coded_ready,
  output reg         coded_data,
  // single signals
  input  wire [15:0] transform_earlier_terms
);

  reg         indexed_cut_valid;
  reg  [9:0]  indexed_cut_mask;
  reg         indexed_cut_last;
  reg  [9:0]  indexed_cut_sent_at;
  reg  [4:0]  indexed_cut_sub_block;
  reg  [4:0]  indexed_order;
  reg         indexed_turned_valid;
  reg  [9:0]  indexed_turned_mask;
  reg         indexed_turned_last;
  reg  [9:0]  indexed_turned_sent_at;
  reg  [4:0]  indexed_turned_sub_block;
  reg         indexed_valid;
  reg         indexed_last;
  reg  [9:0]  indexed_index;
  reg  [1:0]  code_word_filled;
  wire        code_word_read_ready;
  wire        code_word_stored;
  wire        code_word_freed;
  reg         code_word_write_bank;
  reg         code_word_read_bank;
  reg  [15:0] code_word_ram_word;
  reg         code_word_out_valid;
  reg  [9:0]  code_word_out_index;
  reg         fetched_valid;
  reg  [9:0]  fetched_index;
  reg  [15:0] fetched_data;
  reg         coded_skid_empty;
  wire        coded_skid_valid;
  wire        coded_skid_ready;
  reg         coded_skid_held_data;
  wire        coded_skid_data;
  wire [9:0]  indexed_index_term;
  wire        code_word_ram_write_enable;
  wire [6:0]  code_word_ram_write_address;
  wire [15:0] code_word_ram_write_data;
  wire [6:0]  code_word_ram_word_address;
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

  assign indexed_index_term = ((indexed_turned_mask[4] && !indexed_turned_mask[5]) ? {5'd0, indexed_turned_sub_block} :
      10'd0) | ((indexed_turned_mask[5] && !indexed_turned_mask[6]) ? {4'd0, indexed_turned_sub_block, 1'b0} : 10'd0) |
      ((indexed_turned_mask[6] && !indexed_turned_mask[7]) ? {3'd0, indexed_turned_sub_block, 2'd0} : 10'd0) |
      ((indexed_turned_mask[7] && !indexed_turned_mask[8]) ? {2'd0, indexed_turned_sub_block, 3'd0} : 10'd0) |
      ((indexed_turned_mask[8] && !indexed_turned_mask[9]) ? {1'b0, indexed_turned_sub_block, 4'd0} : 10'd0) |
      (indexed_turned_mask[9] ? {indexed_turned_sub_block, 5'd0} : 10'd0);
  assign transform_words_read_ready = !code_word_filled[1];
  assign sent_order_sent_ready = code_word_read_ready && code_word_filled[0];
  assign code_word_stored = transform_term_valid && transform_term_completes && transform_words_read_ready &&
      transform_term_last;
  assign code_word_freed = indexed_valid && code_word_filled[0] && code_word_read_ready && indexed_last;
  assign code_word_ram_write_enable = transform_term_valid && transform_term_completes && transform_words_read_ready;
  assign code_word_ram_write_address = {transform_term_target, code_word_write_bank};
  assign code_word_ram_write_data = transform_earlier_terms ^ transform_term_data;
  assign code_word_ram_word_address = {indexed_index[9:4], code_word_read_bank};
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
      indexed_cut_mask <= sent_order_sent_mask;
      indexed_cut_last <= sent_order_sent_last;
      indexed_cut_sent_at <= sent_order_sent_sent_at;
      indexed_cut_sub_block <= ((sent_order_sent_mask[4] && !sent_order_sent_mask[5]) ? sent_order_sent_sent_at[4:0] :
          5'd0) | ((sent_order_sent_mask[5] && !sent_order_sent_mask[6]) ? sent_order_sent_sent_at[5:1] : 5'd0) |
          ((sent_order_sent_mask[6] && !sent_order_sent_mask[7]) ? sent_order_sent_sent_at[6:2] : 5'd0) |
          ((sent_order_sent_mask[7] && !sent_order_sent_mask[8]) ? sent_order_sent_sent_at[7:3] : 5'd0) |
          ((sent_order_sent_mask[8] && !sent_order_sent_mask[9]) ? sent_order_sent_sent_at[8:4] : 5'd0) |
          (sent_order_sent_mask[9] ? sent_order_sent_sent_at[9:5] : 5'd0);
    end
    if (sent_order_sent_ready) begin
      indexed_turned_mask <= indexed_cut_mask;
      indexed_turned_last <= indexed_cut_last;
      indexed_turned_sent_at <= indexed_cut_sent_at;
      indexed_turned_sub_block <= indexed_order;
    end
    if (sent_order_sent_ready) begin
      indexed_last <= indexed_turned_last;
      indexed_index <= indexed_index_term | (indexed_turned_sent_at & {5'd0, indexed_turned_mask[9:5]});
    end
    if (code_word_read_ready) code_word_out_index <= indexed_index;
    if (code_word_read_ready) begin
      fetched_index <= code_word_out_index;
      fetched_data <= code_word_ram_word;
    end
    if (coded_skid_empty) coded_skid_held_data <= coded_skid_held_data_shifted[0];
    if (coded_skid_ready) coded_data <= coded_skid_data;
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] code_word_ram [0:127];

  always @(posedge clk) begin
    if (code_word_ram_write_enable) code_word_ram[code_word_ram_write_address] <= code_word_ram_write_data;
  end

  always @(posedge clk) begin
    if (code_word_read_ready) code_word_ram_word <= code_word_ram[code_word_ram_word_address];
  end

  wire [24:0] unused_bits = {coded_skid_held_data_shifted[15:1], fetched_index[9:4], indexed_turned_mask[3:0]};
endmodule

// verilator lint_restore

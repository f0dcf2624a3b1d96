// Module harqgen_hsdsch_tx: HSDPA transmitter, from a transport block to symbols
//
// Generated; do not edit. To make it again:
//   harqgen generate hsdsch-tx -o .
//
// A transport block goes in and the symbols of one 2 ms interval come out, code after code. The steps: CRC,
// scrambling, segmentation, turbo coding, both stages of rate matching, collection, interleaving, rearrangement
// and, with output=iq, mapping. The core needs only what a scheduler knows, and works out the rest. It reproduces
// Texas Instruments' test data; no outside result covers filler bits.
//
// signalling says how xrv becomes s (1 for self-decodable), the redundancy version r and the rearrangement b. 3gpp
// is the standard's table. split has b = 0; when bits are punctured its first self-decodable words have s = 1 and
// the others s = 0, and when bits are repeated all eight have s = 1. by-rate has four words with s = 1, of which
// more choose b and fewer choose r as less is punctured. Our choices for those two: the order of the words, the
// side on which each bound falls, and r_max as the least power of two above the largest r.
//
// by-rate-ir is by-rate, except that under heavy puncturing its versions share as few bits as they can, with r_max
// = 2. When more than half is punctured, and for QPSK whenever it punctures, its words are (s, r, b) = (1,0,0),
// (0,0,0), (1,1,0) and (0,1,0). From above a third to a half, the last is (1,0,1).
//
// A frame is refused if nir is below the systematic bits, a third of the coded bits, or if it is exactly one more
// and bits are repeated: there the formulas contradict each other.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter       meaning
//   max-codes       The most channelization codes: 1 to 15. Default: 15.
//   signalling      How xrv is read: 3gpp, split, by-rate, by-rate-ir. Default: 3gpp.
//   self-decodable  For split, the words with s = 1: 1 to 8. Default: 4.
//   output          Each symbol's bits, or its I and Q with the 3gpp labelling: bits, iq. Default: bits.
//   iq-bits         0 for odd integers; otherwise the mean power is 1, with 1.0 as 2^(iq-bits - 2): 0, 8, 9, 10,
//                   11, 12, 13, 14, 15, 16. Default: 0.
//
// Settings
//   setting  default        meaning
//   mod      qpsk           The modulation: qpsk, 16qam, 64qam.
//   codes    required       Channelization codes, of 480 symbols each: 1 to 15.
//   nir      required       The receiver's soft buffer, in bits: 1 to 262143.
//   xrv      required       The signalling word: 0 to 7.
//   size     from the data  Bits in the transport block: 1 to 42192.
//
// Ports
//   port               direction  bits  meaning
//   clk                in         1     the clock; everything happens on its rising edge
//   rst                in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid  in         1     a frame's settings are offered
//   s_axis_cfg_tready  out        1     the core takes the beat
//   s_axis_cfg_tdata   in         48    see the bit layout; other bits are ignored
//   s_axis_tvalid      in         1     a beat is offered
//   s_axis_tready      out        1     the core takes the beat
//   s_axis_tdata       in         8     see the bit layout; other bits are ignored
//   s_axis_tlast       in         1     the frame's last beat
//   m_axis_tvalid      out        1     a beat is offered
//   m_axis_tready      in         1     the sink takes the beat
//   m_axis_tdata       out        8     see the bit layout; other bits are 0
//   m_axis_tlast       out        1     the frame's last beat
//   m_axis_tuser       out        4     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits     holds
//   s_axis_cfg_tdata  [1:0]    mod: 0=qpsk, 1=16qam, 2=64qam
//   s_axis_cfg_tdata  [5:2]    codes: 1 to 15
//   s_axis_cfg_tdata  [23:6]   nir: 1 to 262143
//   s_axis_cfg_tdata  [26:24]  xrv: 0 to 7
//   s_axis_cfg_tdata  [42:27]  size: 1 to 42192
//   s_axis_tdata      [0]      in: one bit
//   m_axis_tdata      [5:0]    out: one symbol, the earliest lowest
//   m_axis_tuser      [0]      1 on the last beat of a refused frame
//   m_axis_tuser      [3:1]    the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     the latency, and a clock for each symbol. This is for equal frames back to back, with no gaps or
//            stalls.
//   latency  one code block, and a clock for each bit coded or sent, whichever are more, plus 10% and 500. This is
//            from the first input beat to the first output beat, in an idle core that is offered settings and data
//            together, with no gaps. Back to back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in HarqPlanner.java, BitCrossbar.java, HsdschTxCore.java, CodeBlockSegmenter.java,
// RateMatchingStage.java, HsdschHarqDatapath.java, CollectionAddressGenerator.java, Variant.java,
// VersionTable.java.
module harqgen_hsdsch_tx (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [47:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [7:0]  s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [7:0]  m_axis_tdata,
  output wire        m_axis_tlast,
  output wire [3:0]  m_axis_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [1:0]  cfg_mod;
  reg  [3:0]  cfg_codes;
  reg  [17:0] cfg_nir;
  reg  [2:0]  cfg_xrv;
  reg  [15:0] cfg_size;
  wire        cfg_illegal;
  reg         plan_bad_known;
  reg         plan_bad;
  reg         plan_size_known;
  reg  [15:0] plan_size;
  reg         plan_last_bit_known;
  reg  [15:0] plan_last_bit;
  reg  [3:0]  plan_last_block_quotient;
  reg  [12:0] plan_last_block_remainder;
  wire [13:0] plan_last_block_trial;
  reg  [1:0]  plan_last_block_steps;
  reg         plan_last_block_known;
  reg         plan_last_block_running;
  reg         plan_blocks_known;
  reg  [3:0]  plan_blocks;
  reg  [12:0] plan_each_quotient;
  reg  [3:0]  plan_each_remainder;
  wire [4:0]  plan_each_trial;
  reg  [3:0]  plan_each_steps;
  reg         plan_each_known;
  reg         plan_each_running;
  reg         plan_padded_known;
  reg         plan_padded;
  reg         plan_top_known;
  reg  [12:0] plan_top;
  reg         plan_filler_known;
  reg  [3:0]  plan_filler;
  reg         plan_block_beats_known;
  reg  [12:0] plan_block_beats;
  reg  [16:0] plan_stream_bits;
  reg  [1:0]  plan_stream_bits_steps;
  reg         plan_stream_bits_known;
  reg         plan_stream_bits_running;
  reg         plan_columns_known;
  reg  [12:0] plan_columns;
  reg         plan_bits_known;
  reg  [2:0]  plan_bits;
  reg  [15:0] plan_data;
  reg  [1:0]  plan_data_steps;
  reg         plan_data_known;
  reg         plan_data_running;
  reg         plan_coded_known;
  reg  [17:0] plan_coded;
  reg         plan_limited_known;
  reg         plan_limited;
  reg         plan_stored_known;
  reg  [17:0] plan_stored;
  reg         plan_parity_known;
  reg  [18:0] plan_parity;
  reg         plan_repeats_known;
  reg         plan_repeats;
  reg         plan_impossible_known;
  reg         plan_impossible;
  reg         plan_stored2_known;
  reg  [15:0] plan_stored2;
  reg  [6:0]  version_heavy_repetition;
  reg  [6:0]  version_light_puncturing;
  reg         plan_version_known;
  reg  [6:0]  plan_version;
  reg  [31:0] plan_share;
  reg  [3:0]  plan_share_steps;
  reg         plan_share_known;
  reg         plan_share_running;
  reg         plan_weight_known;
  reg  [15:0] plan_weight;
  reg  [15:0] plan_share_of_quotient;
  reg  [15:0] plan_share_of_remainder;
  wire [16:0] plan_share_of_trial;
  reg  [3:0]  plan_share_of_steps;
  reg         plan_share_of_known;
  reg         plan_share_of_running;
  reg         plan_all_fit_known;
  reg         plan_all_fit;
  reg         plan_first_known;
  reg  [15:0] plan_first;
  reg         plan_rest_known;
  reg  [18:0] plan_rest;
  reg         plan_systematic_known;
  reg  [15:0] plan_systematic;
  reg         plan_parity_sent_known;
  reg  [15:0] plan_parity_sent;
  reg         plan_sent2_known;
  reg  [15:0] plan_sent2;
  reg  [19:0] plan_offset0;
  reg  [1:0]  plan_offset0_steps;
  reg         plan_offset0_known;
  reg         plan_offset0_running;
  reg         plan_phase0_known;
  reg  [15:0] plan_phase0;
  reg  [19:0] plan_offset1;
  reg  [1:0]  plan_offset1_steps;
  reg         plan_offset1_known;
  reg         plan_offset1_running;
  reg         plan_phase1_known;
  reg  [15:0] plan_phase1;
  reg  [19:0] plan_offset2;
  reg  [1:0]  plan_offset2_steps;
  reg         plan_offset2_known;
  reg         plan_offset2_running;
  reg         plan_phase2_known;
  reg  [15:0] plan_phase2;
  reg  [2:0]  plan_rows_quotient;
  reg  [12:0] plan_rows_remainder;
  wire [13:0] plan_rows_trial;
  reg  [1:0]  plan_rows_steps;
  reg         plan_rows_known;
  reg         plan_rows_running;
  reg         plan_start2_known;
  reg         plan_second0_net_known;
  reg  [16:0] plan_second0_net;
  reg         plan_second0_if_negative_known;
  reg  [16:0] plan_second0_if_negative;
  reg         plan_second0_otherwise_known;
  reg  [16:0] plan_second0_otherwise;
  reg         plan_second0_start_known;
  reg  [16:0] plan_second0_start;
  reg         plan_first1_net_known;
  reg  [16:0] plan_first1_net;
  reg         plan_first1_otherwise_known;
  reg  [16:0] plan_first1_otherwise;
  reg         plan_first1_start_known;
  reg  [16:0] plan_first1_start;
  reg         plan_second1_net_known;
  reg  [16:0] plan_second1_net;
  reg         plan_second1_if_negative_known;
  reg  [16:0] plan_second1_if_negative;
  reg         plan_second1_otherwise_known;
  reg  [16:0] plan_second1_otherwise;
  reg         plan_second1_start_known;
  reg  [16:0] plan_second1_start;
  reg         plan_first2_net_known;
  reg  [16:0] plan_first2_net;
  reg         plan_first2_otherwise_known;
  reg  [16:0] plan_first2_otherwise;
  reg         plan_first2_start_known;
  reg  [16:0] plan_first2_start;
  reg         plan_second2_net_known;
  reg  [16:0] plan_second2_net;
  reg         plan_second2_if_negative_known;
  reg  [16:0] plan_second2_if_negative;
  reg         plan_second2_otherwise_known;
  reg  [16:0] plan_second2_otherwise;
  reg         plan_second2_start_known;
  reg  [16:0] plan_second2_start;
  reg         plan_last_row_known;
  reg  [2:0]  plan_last_row;
  reg         plan_any_tall_known;
  reg         plan_any_tall;
  reg         plan_tall_less_one_known;
  reg  [12:0] plan_tall_less_one;
  reg  [8:0]  plan_last_tall_quotient;
  reg  [3:0]  plan_last_tall_remainder;
  wire [4:0]  plan_last_tall_trial;
  reg  [3:0]  plan_last_tall_steps;
  reg         plan_last_tall_known;
  reg         plan_last_tall_running;
  reg         plan_parity_starts_late_known;
  reg         plan_parity_starts_late;
  wire        plan_ready;
  reg         code_job_taken;
  wire        code_job_ready;
  reg         harq_job_taken;
  wire        harq_job_ready;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg         in_held_data;
  reg         in_held_last;
  wire        in_data;
  wire        in_last;
  reg         count_job_taken;
  wire        count_job_ready;
  reg         cut_job_taken;
  wire        cut_job_ready;
  wire        framing_filled_valid;
  wire        framing_filled_ready;
  wire        framing_filled_data;
  wire        framing_filled_bad;
  reg  [3:0]  block_number;
  wire        block_number_is_final;
  wire        block_number_ready;
  reg         block_job_valid;
  wire        block_job_ready;
  reg         block_job_final_block;
  reg  [12:0] block_job_top;
  wire        turbo_coded_valid;
  wire        turbo_coded_ready;
  wire        turbo_coded_final_block;
  wire        turbo_coded_last;
  wire        turbo_coded_bad;
  wire [2:0]  turbo_coded_data;
  reg         store_job_taken;
  wire        store_job_ready;
  reg         send_job_taken;
  wire        send_job_ready;
  wire        matching_write_valid;
  wire        matching_write_ready;
  wire        matching_write_data;
  wire        matching_write_last;
  wire        matching_write_kept;
  wire [2:0]  matching_write_row;
  wire [3:0]  matching_write_place;
  wire [8:0]  matching_write_line;
  wire        matching_write_bad;
  wire        reader_out_valid;
  wire        reader_out_ready;
  wire [1:0]  reader_out_mod;
  wire        reader_out_bad;
  wire [1:0]  reader_out_rearrange;
  wire        reader_out_last;
  wire [3:0]  reader_out_code;
  wire [3:0]  reader_out_pair;
  wire [4:0]  reader_out_column;
  reg         matrix_filled;
  wire        matrix_read_ready;
  wire        matrix_stored;
  wire        matrix_freed;
  reg         matrix_bit0_word;
  reg         matrix_bit1_word;
  reg         matrix_bit2_word;
  reg         matrix_bit3_word;
  reg         matrix_bit4_word;
  reg         matrix_bit5_word;
  reg         matrix_refused0;
  reg         matrix_out_valid;
  reg  [1:0]  matrix_out_mod;
  reg         matrix_out_bad;
  reg  [1:0]  matrix_out_rearrange;
  reg         matrix_out_last;
  reg         rearrange_decoded_valid;
  reg         rearrange_decoded_bad;
  reg         rearrange_decoded_last;
  reg  [5:0]  rearrange_decoded_data;
  reg  [2:0]  rearrange_decoded_count;
  reg         rearrange_decoded_pattern0;
  reg         rearrange_decoded_pattern1;
  reg         rearrange_decoded_pattern2;
  reg         rearrange_decoded_pattern3;
  reg         rearrange_decoded_pattern4;
  reg         rearrange_decoded_pattern6;
  reg         rearrange_decoded_pattern7;
  reg         rearrange_decoded_pattern8;
  reg         rearrange_decoded_pattern10;
  reg         rearrange_routed_valid;
  reg         rearrange_routed_bad;
  reg         rearrange_routed_last;
  reg  [5:0]  rearrange_routed_data;
  reg  [2:0]  rearrange_routed_count;
  reg         rearrange_routed_from0_to0;
  reg         rearrange_routed_from2_to0;
  reg         rearrange_routed_from4_to0;
  reg         rearrange_routed_from1_to1;
  reg         rearrange_routed_from3_to1;
  reg         rearrange_routed_from5_to1;
  reg         rearrange_routed_from0_to2;
  reg         rearrange_routed_from2_to2;
  reg         rearrange_routed_from4_to2;
  reg         rearrange_routed_invert2;
  reg         rearrange_routed_from1_to3;
  reg         rearrange_routed_from3_to3;
  reg         rearrange_routed_from5_to3;
  reg         rearrange_routed_invert3;
  reg         rearrange_routed_from0_to4;
  reg         rearrange_routed_from4_to4;
  reg         rearrange_routed_from1_to5;
  reg         rearrange_routed_from5_to5;
  reg         rearrange_moved_valid;
  reg         rearrange_moved_bad;
  reg         rearrange_moved_last;
  reg  [5:0]  rearrange_moved_data;
  reg  [2:0]  rearrange_moved_count;
  reg         rearrange_moved_invert2;
  reg         rearrange_moved_invert3;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg  [5:0]  out_skid_held_data;
  reg  [2:0]  out_skid_held_count;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire [5:0]  out_skid_data;
  wire [2:0]  out_skid_count;
  reg         out_valid;
  wire        out_ready;
  reg         out_bad;
  reg         out_last;
  reg  [5:0]  out_data;
  reg  [2:0]  out_count;
  reg         refused;
  reg  [2:0]  plan_last_row_choice;
  wire        block_number_term;
  wire        matrix_bit0_write_enable;
  wire [12:0] matrix_bit0_write_address;
  wire [12:0] matrix_bit0_word_address;
  wire        matrix_bit1_write_enable;
  wire        matrix_bit2_write_enable;
  wire        matrix_bit3_write_enable;
  wire        matrix_bit4_write_enable;
  wire        matrix_bit5_write_enable;

  harqgen_hsdsch_tx_framing framing (
    .clk                           (clk),
    .rst                           (rst),
    .plan_size                     (plan_size),
    .plan_filler                   (plan_filler),
    .plan_parity_starts_late_known (plan_parity_starts_late_known),
    .code_job_taken                (code_job_taken),
    .in_valid                      (in_valid),
    .in_ready                      (in_ready),
    .in_data                       (in_data),
    .in_last                       (in_last),
    .count_job_taken               (count_job_taken),
    .count_job_ready               (count_job_ready),
    .filled_valid                  (framing_filled_valid),
    .filled_ready                  (framing_filled_ready),
    .filled_data                   (framing_filled_data),
    .filled_bad                    (framing_filled_bad)
  );

  harqgen_hsdsch_tx_turbo turbo (
    .clk                   (clk),
    .rst                   (rst),
    .framing_filled_valid  (framing_filled_valid),
    .framing_filled_ready  (framing_filled_ready),
    .framing_filled_data   (framing_filled_data),
    .framing_filled_bad    (framing_filled_bad),
    .block_job_valid       (block_job_valid),
    .block_job_ready       (block_job_ready),
    .block_job_final_block (block_job_final_block),
    .block_job_top         (block_job_top),
    .coded_valid           (turbo_coded_valid),
    .coded_ready           (turbo_coded_ready),
    .coded_final_block     (turbo_coded_final_block),
    .coded_last            (turbo_coded_last),
    .coded_bad             (turbo_coded_bad),
    .coded_data            (turbo_coded_data)
  );

  harqgen_hsdsch_tx_matching matching (
    .clk                           (clk),
    .rst                           (rst),
    .plan_bad                      (plan_bad),
    .plan_repeats                  (plan_repeats),
    .plan_impossible               (plan_impossible),
    .plan_rows_quotient            (plan_rows_quotient),
    .plan_second0_if_negative      (plan_second0_if_negative),
    .plan_second0_otherwise        (plan_second0_otherwise),
    .plan_second0_start            (plan_second0_start),
    .plan_first1_net               (plan_first1_net),
    .plan_first1_otherwise         (plan_first1_otherwise),
    .plan_first1_start             (plan_first1_start),
    .plan_second1_if_negative      (plan_second1_if_negative),
    .plan_second1_otherwise        (plan_second1_otherwise),
    .plan_second1_start            (plan_second1_start),
    .plan_first2_net               (plan_first2_net),
    .plan_first2_otherwise         (plan_first2_otherwise),
    .plan_first2_start             (plan_first2_start),
    .plan_second2_if_negative      (plan_second2_if_negative),
    .plan_second2_otherwise        (plan_second2_otherwise),
    .plan_second2_start            (plan_second2_start),
    .plan_last_row                 (plan_last_row),
    .plan_any_tall                 (plan_any_tall),
    .plan_last_tall_quotient       (plan_last_tall_quotient),
    .plan_last_tall_remainder      (plan_last_tall_remainder),
    .plan_parity_starts_late_known (plan_parity_starts_late_known),
    .plan_parity_starts_late       (plan_parity_starts_late),
    .harq_job_taken                (harq_job_taken),
    .turbo_coded_valid             (turbo_coded_valid),
    .turbo_coded_ready             (turbo_coded_ready),
    .turbo_coded_final_block       (turbo_coded_final_block),
    .turbo_coded_last              (turbo_coded_last),
    .turbo_coded_bad               (turbo_coded_bad),
    .turbo_coded_data              (turbo_coded_data),
    .store_job_taken               (store_job_taken),
    .store_job_ready               (store_job_ready),
    .write_valid                   (matching_write_valid),
    .write_ready                   (matching_write_ready),
    .write_data                    (matching_write_data),
    .write_last                    (matching_write_last),
    .write_kept                    (matching_write_kept),
    .write_row                     (matching_write_row),
    .write_place                   (matching_write_place),
    .write_line                    (matching_write_line),
    .write_bad                     (matching_write_bad)
  );

  harqgen_hsdsch_tx_reader reader (
    .clk                           (clk),
    .rst                           (rst),
    .cfg_mod                       (cfg_mod),
    .cfg_codes                     (cfg_codes),
    .plan_bad                      (plan_bad),
    .plan_impossible               (plan_impossible),
    .plan_version                  (plan_version),
    .plan_parity_starts_late_known (plan_parity_starts_late_known),
    .harq_job_taken                (harq_job_taken),
    .send_job_taken                (send_job_taken),
    .send_job_ready                (send_job_ready),
    .out_valid                     (reader_out_valid),
    .out_ready                     (reader_out_ready),
    .out_mod                       (reader_out_mod),
    .out_bad                       (reader_out_bad),
    .out_rearrange                 (reader_out_rearrange),
    .out_last                      (reader_out_last),
    .out_code                      (reader_out_code),
    .out_pair                      (reader_out_pair),
    .out_column                    (reader_out_column)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_mod < 2'd3) && (cfg_codes != 4'd0) && (cfg_nir != 18'd0) && (cfg_size != 16'd0) &&
      ((cfg_size[15:4] < 12'd2637) || (cfg_size == 16'd42192)));
  assign plan_last_block_trial = {plan_last_block_remainder, plan_last_block_quotient[3]} - 14'd5114;
  assign plan_each_trial = {plan_each_remainder, plan_each_quotient[12]} - {1'b0, plan_blocks};

  always @(*) begin
    case ({(cfg_mod == 2'd0), cfg_xrv})
      4'd0: version_heavy_repetition = 7'd33;
      4'd1: version_heavy_repetition = 7'd0;
      4'd2: version_heavy_repetition = 7'd99;
      4'd3: version_heavy_repetition = 7'd66;
      4'd4: version_heavy_repetition = 7'd35;
      4'd5: version_heavy_repetition = 7'd37;
      4'd6: version_heavy_repetition = 7'd39;
      4'd7: version_heavy_repetition = 7'd97;
      4'd8: version_heavy_repetition = 7'd17;
      4'd9: version_heavy_repetition = 7'd0;
      4'd10: version_heavy_repetition = 7'd49;
      4'd11: version_heavy_repetition = 7'd32;
      4'd12: version_heavy_repetition = 7'd81;
      4'd13: version_heavy_repetition = 7'd64;
      4'd14: version_heavy_repetition = 7'd113;
      default: version_heavy_repetition = 7'd96;
    endcase
  end

  always @(*) begin
    case ({(cfg_mod == 2'd0), cfg_xrv})
      4'd0: version_light_puncturing = 7'd1;
      4'd1: version_light_puncturing = 7'd0;
      4'd2: version_light_puncturing = 7'd67;
      4'd3: version_light_puncturing = 7'd66;
      4'd4: version_light_puncturing = 7'd3;
      4'd5: version_light_puncturing = 7'd5;
      4'd6: version_light_puncturing = 7'd7;
      4'd7: version_light_puncturing = 7'd65;
      4'd8: version_light_puncturing = 7'd1;
      4'd9: version_light_puncturing = 7'd0;
      4'd10: version_light_puncturing = 7'd33;
      4'd11: version_light_puncturing = 7'd32;
      4'd12: version_light_puncturing = 7'd65;
      4'd13: version_light_puncturing = 7'd64;
      4'd14: version_light_puncturing = 7'd97;
      default: version_light_puncturing = 7'd96;
    endcase
  end

  assign plan_share_of_trial = {plan_share_of_remainder, plan_share_of_quotient[15]} - {1'b0, plan_weight};
  assign plan_rows_trial = {plan_rows_remainder, plan_rows_quotient[2]} - {1'b0, plan_columns};

  always @(*) begin
    case (cfg_mod)
      2'd1: plan_last_row_choice = 3'd4;
      2'd2: plan_last_row_choice = 3'd6;
      default: plan_last_row_choice = 3'd2;
    endcase
  end

  assign plan_last_tall_trial = {plan_last_tall_remainder, plan_last_tall_quotient[8]} - 5'd15;
  assign cfg_ready = plan_parity_starts_late_known && plan_ready;
  assign plan_ready = (code_job_taken || code_job_ready) && (harq_job_taken || harq_job_ready);
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign code_job_ready = (count_job_taken || count_job_ready) && (cut_job_taken || cut_job_ready);
  assign block_number_is_final = block_number == plan_last_block_quotient;
  assign cut_job_ready = block_number_ready && block_number_is_final;
  assign block_number_term = plan_parity_starts_late_known && !code_job_taken && !cut_job_taken;
  assign block_number_ready = !block_job_valid;
  assign harq_job_ready = (store_job_taken || store_job_ready) && (send_job_taken || send_job_ready);
  assign matching_write_ready = !matrix_filled;
  assign reader_out_ready = matrix_read_ready && matrix_filled;
  assign matrix_stored = matching_write_valid && matching_write_ready && matching_write_last;
  assign matrix_freed = reader_out_valid && matrix_filled && matrix_read_ready && reader_out_last;
  assign matrix_bit0_write_enable = matching_write_valid && matching_write_ready && matching_write_kept &&
      ({matching_write_row[2:1], matching_write_line[0]} == 3'd0);
  assign matrix_bit0_write_address = {matching_write_line[8:1], matching_write_place, matching_write_row[0]};
  assign matrix_bit0_word_address = {reader_out_code, reader_out_pair, reader_out_column};
  assign matrix_bit1_write_enable = matching_write_valid && matching_write_ready && matching_write_kept &&
      ({matching_write_row[2:1], matching_write_line[0]} == 3'd1);
  assign matrix_bit2_write_enable = matching_write_valid && matching_write_ready && matching_write_kept &&
      ({matching_write_row[2:1], matching_write_line[0]} == 3'd2);
  assign matrix_bit3_write_enable = matching_write_valid && matching_write_ready && matching_write_kept &&
      ({matching_write_row[2:1], matching_write_line[0]} == 3'd3);
  assign matrix_bit4_write_enable = matching_write_valid && matching_write_ready && matching_write_kept &&
      ({matching_write_row[2:1], matching_write_line[0]} == 3'd4);
  assign matrix_bit5_write_enable = matching_write_valid && matching_write_ready && matching_write_kept &&
      ({matching_write_row[2:1], matching_write_line[0]} == 3'd5);
  assign matrix_read_ready = out_skid_empty;
  assign out_skid_valid = rearrange_moved_valid || !out_skid_empty;
  assign out_skid_bad = out_skid_empty ? (rearrange_moved_bad && rearrange_moved_last) : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? rearrange_moved_last : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? (rearrange_moved_data ^
      {2'd0, rearrange_moved_invert3, rearrange_moved_invert2, 2'd0}) : out_skid_held_data;
  assign out_skid_count = out_skid_empty ? rearrange_moved_count : out_skid_held_count;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {2'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {out_count, out_bad};
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      plan_bad_known <= 1'b0;
      plan_size_known <= 1'b0;
      plan_last_bit_known <= 1'b0;
      plan_last_block_running <= 1'b0;
      plan_last_block_known <= 1'b0;
      plan_blocks_known <= 1'b0;
      plan_each_running <= 1'b0;
      plan_each_known <= 1'b0;
      plan_padded_known <= 1'b0;
      plan_top_known <= 1'b0;
      plan_filler_known <= 1'b0;
      plan_block_beats_known <= 1'b0;
      plan_stream_bits_running <= 1'b0;
      plan_stream_bits_known <= 1'b0;
      plan_columns_known <= 1'b0;
      plan_bits_known <= 1'b0;
      plan_data_running <= 1'b0;
      plan_data_known <= 1'b0;
      plan_coded_known <= 1'b0;
      plan_limited_known <= 1'b0;
      plan_stored_known <= 1'b0;
      plan_parity_known <= 1'b0;
      plan_repeats_known <= 1'b0;
      plan_impossible_known <= 1'b0;
      plan_stored2_known <= 1'b0;
      plan_version_known <= 1'b0;
      plan_share_running <= 1'b0;
      plan_share_known <= 1'b0;
      plan_weight_known <= 1'b0;
      plan_share_of_running <= 1'b0;
      plan_share_of_known <= 1'b0;
      plan_all_fit_known <= 1'b0;
      plan_first_known <= 1'b0;
      plan_rest_known <= 1'b0;
      plan_systematic_known <= 1'b0;
      plan_parity_sent_known <= 1'b0;
      plan_sent2_known <= 1'b0;
      plan_offset0_running <= 1'b0;
      plan_offset0_known <= 1'b0;
      plan_phase0_known <= 1'b0;
      plan_offset1_running <= 1'b0;
      plan_offset1_known <= 1'b0;
      plan_phase1_known <= 1'b0;
      plan_offset2_running <= 1'b0;
      plan_offset2_known <= 1'b0;
      plan_phase2_known <= 1'b0;
      plan_rows_running <= 1'b0;
      plan_rows_known <= 1'b0;
      plan_start2_known <= 1'b0;
      plan_second0_net_known <= 1'b0;
      plan_second0_if_negative_known <= 1'b0;
      plan_second0_otherwise_known <= 1'b0;
      plan_second0_start_known <= 1'b0;
      plan_first1_net_known <= 1'b0;
      plan_first1_otherwise_known <= 1'b0;
      plan_first1_start_known <= 1'b0;
      plan_second1_net_known <= 1'b0;
      plan_second1_if_negative_known <= 1'b0;
      plan_second1_otherwise_known <= 1'b0;
      plan_second1_start_known <= 1'b0;
      plan_first2_net_known <= 1'b0;
      plan_first2_otherwise_known <= 1'b0;
      plan_first2_start_known <= 1'b0;
      plan_second2_net_known <= 1'b0;
      plan_second2_if_negative_known <= 1'b0;
      plan_second2_otherwise_known <= 1'b0;
      plan_second2_start_known <= 1'b0;
      plan_last_row_known <= 1'b0;
      plan_any_tall_known <= 1'b0;
      plan_tall_less_one_known <= 1'b0;
      plan_last_tall_running <= 1'b0;
      plan_last_tall_known <= 1'b0;
      plan_parity_starts_late_known <= 1'b0;
      code_job_taken <= 1'b0;
      harq_job_taken <= 1'b0;
      in_empty <= 1'b1;
      count_job_taken <= 1'b0;
      cut_job_taken <= 1'b0;
      block_number <= 4'd0;
      block_job_valid <= 1'b0;
      store_job_taken <= 1'b0;
      send_job_taken <= 1'b0;
      matrix_filled <= 1'b0;
      matrix_out_valid <= 1'b0;
      rearrange_decoded_valid <= 1'b0;
      rearrange_routed_valid <= 1'b0;
      rearrange_moved_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      plan_bad_known <= cfg_valid && !cfg_ready;
      plan_size_known <= plan_bad_known && !cfg_ready;
      plan_last_bit_known <= plan_size_known && !cfg_ready;
      plan_last_block_running <= plan_last_bit_known && !cfg_ready;
      plan_last_block_known <= plan_last_block_running && (plan_last_block_known || (plan_last_block_steps == 2'd3)) &&
          !cfg_ready;
      plan_blocks_known <= plan_last_block_known && !cfg_ready;
      plan_each_running <= plan_blocks_known && !cfg_ready;
      plan_each_known <= plan_each_running && (plan_each_known || (plan_each_steps == 4'd12)) && !cfg_ready;
      plan_padded_known <= plan_each_known && !cfg_ready;
      plan_top_known <= plan_padded_known && !cfg_ready;
      plan_filler_known <= plan_top_known && !cfg_ready;
      plan_block_beats_known <= plan_filler_known && !cfg_ready;
      plan_stream_bits_running <= plan_block_beats_known && !cfg_ready;
      plan_stream_bits_known <= plan_stream_bits_running &&
          (plan_stream_bits_known || (plan_stream_bits_steps == 2'd3)) && !cfg_ready;
      plan_columns_known <= plan_stream_bits_known && !cfg_ready;
      plan_bits_known <= plan_columns_known && !cfg_ready;
      plan_data_running <= plan_bits_known && !cfg_ready;
      plan_data_known <= plan_data_running && (plan_data_known || (plan_data_steps == 2'd2)) && !cfg_ready;
      plan_coded_known <= plan_data_known && !cfg_ready;
      plan_limited_known <= plan_coded_known && !cfg_ready;
      plan_stored_known <= plan_limited_known && !cfg_ready;
      plan_parity_known <= plan_stored_known && !cfg_ready;
      plan_repeats_known <= plan_parity_known && !cfg_ready;
      plan_impossible_known <= plan_repeats_known && !cfg_ready;
      plan_stored2_known <= plan_impossible_known && !cfg_ready;
      plan_version_known <= plan_stored2_known && !cfg_ready;
      plan_share_running <= plan_version_known && !cfg_ready;
      plan_share_known <= plan_share_running && (plan_share_known || (plan_share_steps == 4'd15)) && !cfg_ready;
      plan_weight_known <= plan_share_known && !cfg_ready;
      plan_share_of_running <= plan_weight_known && !cfg_ready;
      plan_share_of_known <= plan_share_of_running && (plan_share_of_known || (plan_share_of_steps == 4'd15)) &&
          !cfg_ready;
      plan_all_fit_known <= plan_share_of_known && !cfg_ready;
      plan_first_known <= plan_all_fit_known && !cfg_ready;
      plan_rest_known <= plan_first_known && !cfg_ready;
      plan_systematic_known <= plan_rest_known && !cfg_ready;
      plan_parity_sent_known <= plan_systematic_known && !cfg_ready;
      plan_sent2_known <= plan_parity_sent_known && !cfg_ready;
      plan_offset0_running <= plan_sent2_known && !cfg_ready;
      plan_offset0_known <= plan_offset0_running && (plan_offset0_known || (plan_offset0_steps == 2'd3)) && !cfg_ready;
      plan_phase0_known <= plan_offset0_known && !cfg_ready;
      plan_offset1_running <= plan_phase0_known && !cfg_ready;
      plan_offset1_known <= plan_offset1_running && (plan_offset1_known || (plan_offset1_steps == 2'd3)) && !cfg_ready;
      plan_phase1_known <= plan_offset1_known && !cfg_ready;
      plan_offset2_running <= plan_phase1_known && !cfg_ready;
      plan_offset2_known <= plan_offset2_running && (plan_offset2_known || (plan_offset2_steps == 2'd3)) && !cfg_ready;
      plan_phase2_known <= plan_offset2_known && !cfg_ready;
      plan_rows_running <= plan_phase2_known && !cfg_ready;
      plan_rows_known <= plan_rows_running && (plan_rows_known || (plan_rows_steps == 2'd2)) && !cfg_ready;
      plan_start2_known <= plan_rows_known && !cfg_ready;
      plan_second0_net_known <= plan_start2_known && !cfg_ready;
      plan_second0_if_negative_known <= plan_second0_net_known && !cfg_ready;
      plan_second0_otherwise_known <= plan_second0_if_negative_known && !cfg_ready;
      plan_second0_start_known <= plan_second0_otherwise_known && !cfg_ready;
      plan_first1_net_known <= plan_second0_start_known && !cfg_ready;
      plan_first1_otherwise_known <= plan_first1_net_known && !cfg_ready;
      plan_first1_start_known <= plan_first1_otherwise_known && !cfg_ready;
      plan_second1_net_known <= plan_first1_start_known && !cfg_ready;
      plan_second1_if_negative_known <= plan_second1_net_known && !cfg_ready;
      plan_second1_otherwise_known <= plan_second1_if_negative_known && !cfg_ready;
      plan_second1_start_known <= plan_second1_otherwise_known && !cfg_ready;
      plan_first2_net_known <= plan_second1_start_known && !cfg_ready;
      plan_first2_otherwise_known <= plan_first2_net_known && !cfg_ready;
      plan_first2_start_known <= plan_first2_otherwise_known && !cfg_ready;
      plan_second2_net_known <= plan_first2_start_known && !cfg_ready;
      plan_second2_if_negative_known <= plan_second2_net_known && !cfg_ready;
      plan_second2_otherwise_known <= plan_second2_if_negative_known && !cfg_ready;
      plan_second2_start_known <= plan_second2_otherwise_known && !cfg_ready;
      plan_last_row_known <= plan_second2_start_known && !cfg_ready;
      plan_any_tall_known <= plan_last_row_known && !cfg_ready;
      plan_tall_less_one_known <= plan_any_tall_known && !cfg_ready;
      plan_last_tall_running <= plan_tall_less_one_known && !cfg_ready;
      plan_last_tall_known <= plan_last_tall_running && (plan_last_tall_known || (plan_last_tall_steps == 4'd8)) &&
          !cfg_ready;
      plan_parity_starts_late_known <= plan_last_tall_known && !cfg_ready;
      code_job_taken <= plan_parity_starts_late_known && (code_job_taken || code_job_ready) && !plan_ready;
      harq_job_taken <= plan_parity_starts_late_known && (harq_job_taken || harq_job_ready) && !plan_ready;
      in_empty <= in_ready || !in_valid;
      count_job_taken <= plan_parity_starts_late_known && !code_job_taken && (count_job_taken || count_job_ready) &&
          !code_job_ready;
      cut_job_taken <= plan_parity_starts_late_known && !code_job_taken && (cut_job_taken || cut_job_ready) &&
          !code_job_ready;
      if (block_number_term && block_number_ready) begin
        block_number <= !block_number_is_final ? (block_number + 4'd1) : 4'd0;
      end
      block_job_valid <= block_job_valid ? !block_job_ready : block_number_term;
      store_job_taken <= plan_parity_starts_late_known && !harq_job_taken && (store_job_taken || store_job_ready) &&
          !harq_job_ready;
      send_job_taken <= plan_parity_starts_late_known && !harq_job_taken && (send_job_taken || send_job_ready) &&
          !harq_job_ready;
      if (matrix_stored && !matrix_freed) begin
        matrix_filled <= 1'b1;
      end else if (matrix_freed && !matrix_stored) begin
        matrix_filled <= 1'b0;
      end
      if (matrix_read_ready) matrix_out_valid <= reader_out_valid && matrix_filled;
      if (matrix_read_ready) rearrange_decoded_valid <= matrix_out_valid;
      if (matrix_read_ready) rearrange_routed_valid <= rearrange_decoded_valid;
      if (matrix_read_ready) rearrange_moved_valid <= rearrange_routed_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_mod <= s_axis_cfg_tdata[1:0];
      cfg_codes <= s_axis_cfg_tdata[5:2];
      cfg_nir <= s_axis_cfg_tdata[23:6];
      cfg_xrv <= s_axis_cfg_tdata[26:24];
      cfg_size <= s_axis_cfg_tdata[42:27];
    end
    plan_bad <= cfg_illegal;
    plan_size <= plan_bad ? 16'd1 : cfg_size;
    plan_last_bit <= plan_size + 16'd23;
    if (!plan_last_block_running) begin
      plan_last_block_steps <= 2'd0;
      plan_last_block_quotient <= plan_last_bit[3:0];
      plan_last_block_remainder <= {1'b0, plan_last_bit[15:4]};
    end else if (!plan_last_block_known) begin
      plan_last_block_steps <= plan_last_block_steps + 2'd1;
      plan_last_block_quotient <= {plan_last_block_quotient[2:0], !plan_last_block_trial[13]};
      plan_last_block_remainder <= plan_last_block_trial[13] ?
          {plan_last_block_remainder[11:0], plan_last_block_quotient[3]} : plan_last_block_trial[12:0];
    end
    plan_blocks <= plan_last_block_quotient + 4'd1;
    if (!plan_each_running) begin
      plan_each_steps <= 4'd0;
      plan_each_quotient <= plan_last_bit[12:0];
      plan_each_remainder <= {1'b0, plan_last_bit[15:13]};
    end else if (!plan_each_known) begin
      plan_each_steps <= plan_each_steps + 4'd1;
      plan_each_quotient <= {plan_each_quotient[11:0], !plan_each_trial[4]};
      plan_each_remainder <= plan_each_trial[4] ? {plan_each_remainder[2:0], plan_each_quotient[12]} :
          plan_each_trial[3:0];
    end
    plan_padded <= (plan_each_quotient[12:6] == 7'd0) && (plan_each_quotient[5:0] < 6'd39);
    plan_top <= plan_padded ? 13'd39 : plan_each_quotient;
    plan_filler <= plan_padded ? (4'd7 - plan_each_quotient[3:0]) : (plan_last_block_quotient - plan_each_remainder);
    plan_block_beats <= plan_top + 13'd5;
    if (!plan_stream_bits_running) begin
      plan_stream_bits_steps <= 2'd0;
      plan_stream_bits <= {13'd0, plan_blocks};
    end else if (!plan_stream_bits_known) begin
      plan_stream_bits_steps <= plan_stream_bits_steps + 2'd1;
      plan_stream_bits <= {({1'b0, plan_stream_bits[16:4]} + {1'b0, (plan_stream_bits[0] ? plan_block_beats : 13'd0)}),
          plan_stream_bits[3:1]};
    end
    plan_columns <= {cfg_codes, 9'd0} - {4'd0, cfg_codes, 5'd0};
    case (cfg_mod)
      2'd1: plan_bits <= 3'd4;
      2'd2: plan_bits <= 3'd6;
      default: plan_bits <= 3'd2;
    endcase
    if (!plan_data_running) begin
      plan_data_steps <= 2'd0;
      plan_data <= {13'd0, plan_bits};
    end else if (!plan_data_known) begin
      plan_data_steps <= plan_data_steps + 2'd1;
      plan_data <= {({1'b0, plan_data[15:3]} + {1'b0, (plan_data[0] ? plan_columns : 13'd0)}), plan_data[2:1]};
    end
    plan_coded <= {2'd0, plan_stream_bits[15:0]} + {1'b0, plan_stream_bits[15:0], 1'b0};
    plan_limited <= cfg_nir < plan_coded;
    plan_stored <= plan_limited ? cfg_nir : plan_coded;
    plan_parity <= {1'b0, plan_stored} - {3'd0, plan_stream_bits[15:0]};
    plan_repeats <= plan_stored < {2'd0, plan_data};
    plan_impossible <= plan_parity[18] || (plan_repeats && (plan_parity == 19'd1));
    plan_stored2 <= plan_parity[16:1] + {15'd0, plan_parity[0]};
    plan_version <= !plan_repeats ? version_light_puncturing : version_heavy_repetition;
    if (!plan_share_running) begin
      plan_share_steps <= 4'd0;
      plan_share <= {16'd0, plan_data};
    end else if (!plan_share_known) begin
      plan_share_steps <= plan_share_steps + 4'd1;
      plan_share <= {({1'b0, plan_share[31:16]} + {1'b0, (plan_share[0] ? plan_stream_bits[15:0] : 16'd0)}),
          plan_share[15:1]};
    end
    plan_weight <= plan_stored[15:0] - {15'd0, plan_parity[0]};
    if (!plan_share_of_running) begin
      plan_share_of_steps <= 4'd0;
      plan_share_of_quotient <= plan_share[15:0];
      plan_share_of_remainder <= plan_share[31:16];
    end else if (!plan_share_of_known) begin
      plan_share_of_steps <= plan_share_of_steps + 4'd1;
      plan_share_of_quotient <= {plan_share_of_quotient[14:0], !plan_share_of_trial[16]};
      plan_share_of_remainder <= plan_share_of_trial[16] ? {plan_share_of_remainder[14:0], plan_share_of_quotient[15]} :
          plan_share_of_trial[15:0];
    end
    plan_all_fit <= {2'd0, plan_stream_bits[15:0]} < {2'd0, plan_data};
    plan_first <= plan_all_fit ? plan_stream_bits[15:0] : plan_data;
    plan_rest <= {3'd0, plan_data} - plan_parity;
    plan_systematic <= plan_repeats ? plan_share_of_quotient : plan_version[0] ? plan_first : !plan_rest[18] ?
        plan_rest[15:0] : 16'd0;
    plan_parity_sent <= plan_data - plan_systematic;
    plan_sent2 <= {1'b0, plan_parity_sent[15:1]} + {15'd0, plan_parity_sent[0]};
    if (!plan_offset0_running) begin
      plan_offset0_steps <= 2'd0;
      plan_offset0 <= {16'd0, plan_version[6:3]};
    end else if (!plan_offset0_known) begin
      plan_offset0_steps <= plan_offset0_steps + 2'd1;
      plan_offset0 <= {({1'b0, plan_offset0[19:4]} + {1'b0, (plan_offset0[0] ? plan_stream_bits[15:0] : 16'd0)}),
          plan_offset0[3:1]};
    end
    plan_phase0 <= plan_repeats ? (plan_stream_bits[15:0] + ~plan_offset0[19:4]) : plan_offset0[19:4];
    if (!plan_offset1_running) begin
      plan_offset1_steps <= 2'd0;
      plan_offset1 <= {16'd0, (plan_version[6:3] ^ 4'd8)};
    end else if (!plan_offset1_known) begin
      plan_offset1_steps <= plan_offset1_steps + 2'd1;
      plan_offset1 <= {({1'b0, plan_offset1[19:4]} + {1'b0, (plan_offset1[0] ? plan_parity[16:1] : 16'd0)}),
          plan_offset1[3:1]};
    end
    plan_phase1 <= plan_repeats ? (plan_parity[16:1] + ~plan_offset1[19:4]) : plan_offset1[19:4];
    if (!plan_offset2_running) begin
      plan_offset2_steps <= 2'd0;
      plan_offset2 <= {16'd0, plan_version[6:3]};
    end else if (!plan_offset2_known) begin
      plan_offset2_steps <= plan_offset2_steps + 2'd1;
      plan_offset2 <= {({1'b0, plan_offset2[19:4]} + {1'b0, (plan_offset2[0] ? plan_stored2 : 16'd0)}),
          plan_offset2[3:1]};
    end
    plan_phase2 <= plan_repeats ? (plan_stored2 + ~plan_offset2[19:4]) : plan_offset2[19:4];
    if (!plan_rows_running) begin
      plan_rows_steps <= 2'd0;
      plan_rows_quotient <= plan_systematic[2:0];
      plan_rows_remainder <= plan_systematic[15:3];
    end else if (!plan_rows_known) begin
      plan_rows_steps <= plan_rows_steps + 2'd1;
      plan_rows_quotient <= {plan_rows_quotient[1:0], !plan_rows_trial[13]};
      plan_rows_remainder <= plan_rows_trial[13] ? {plan_rows_remainder[11:0], plan_rows_quotient[2]} :
          plan_rows_trial[12:0];
    end
    plan_second0_net <= {1'b0, plan_stream_bits[15:0]} - {1'b0, plan_systematic};
    plan_second0_if_negative <= plan_repeats ? {1'b0, plan_stream_bits[15:0]} : plan_second0_net;
    plan_second0_otherwise <= plan_repeats ? plan_second0_net : (17'd0 - {1'b0, plan_systematic});
    plan_second0_start <= {1'b0, plan_phase0} + plan_second0_otherwise;
    plan_first1_net <= {1'b0, plan_stream_bits[15:0]} - {1'b0, plan_parity[16:1]};
    plan_first1_otherwise <= 17'd0 - {1'b0, plan_parity[16:1]};
    plan_first1_start <= {2'd0, plan_stream_bits[15:1]} + plan_first1_otherwise;
    plan_second1_net <= {1'b0, plan_parity[16:1]} - {2'd0, plan_parity_sent[15:1]};
    plan_second1_if_negative <= plan_repeats ? {1'b0, plan_parity[16:1]} : plan_second1_net;
    plan_second1_otherwise <= plan_repeats ? plan_second1_net : (17'd0 - {2'd0, plan_parity_sent[15:1]});
    plan_second1_start <= {1'b0, plan_phase1} + plan_second1_otherwise;
    plan_first2_net <= {1'b0, plan_stream_bits[15:0]} - {1'b0, plan_stored2};
    plan_first2_otherwise <= 17'd0 - {1'b0, plan_stored2};
    plan_first2_start <= plan_first2_otherwise;
    plan_second2_net <= {1'b0, plan_stored2} - {1'b0, plan_sent2};
    plan_second2_if_negative <= plan_repeats ? {1'b0, plan_stored2} : plan_second2_net;
    plan_second2_otherwise <= plan_repeats ? plan_second2_net : (17'd0 - {1'b0, plan_sent2});
    plan_second2_start <= {1'b0, plan_phase2} + plan_second2_otherwise;
    plan_last_row <= plan_last_row_choice - 3'd1;
    plan_any_tall <= plan_rows_remainder != 13'd0;
    plan_tall_less_one <= plan_rows_remainder - 13'd1;
    if (!plan_last_tall_running) begin
      plan_last_tall_steps <= 4'd0;
      plan_last_tall_quotient <= plan_tall_less_one[8:0];
      plan_last_tall_remainder <= plan_tall_less_one[12:9];
    end else if (!plan_last_tall_known) begin
      plan_last_tall_steps <= plan_last_tall_steps + 4'd1;
      plan_last_tall_quotient <= {plan_last_tall_quotient[7:0], !plan_last_tall_trial[4]};
      plan_last_tall_remainder <= plan_last_tall_trial[4] ?
          {plan_last_tall_remainder[2:0], plan_last_tall_quotient[8]} : plan_last_tall_trial[3:0];
    end
    plan_parity_starts_late <= plan_any_tall && (plan_rows_quotient == plan_last_row);
    if (in_empty) begin
      in_held_data <= s_axis_tdata[0];
      in_held_last <= s_axis_tlast;
    end
    if (!block_job_valid) begin
      block_job_final_block <= block_number_is_final;
      block_job_top <= plan_top;
    end
    if (matching_write_ready) matrix_refused0 <= matching_write_bad;
    if (matrix_read_ready) begin
      matrix_out_mod <= reader_out_mod;
      matrix_out_bad <= reader_out_bad || matrix_refused0;
      matrix_out_rearrange <= reader_out_rearrange;
      matrix_out_last <= reader_out_last;
    end
    if (matrix_read_ready) begin
      rearrange_decoded_bad <= matrix_out_bad;
      rearrange_decoded_last <= matrix_out_last;
      rearrange_decoded_data <= {matrix_bit5_word, matrix_bit4_word, matrix_bit3_word, matrix_bit2_word,
          matrix_bit1_word, matrix_bit0_word};
      case (matrix_out_mod)
        2'd1: rearrange_decoded_count <= 3'd4;
        2'd2: rearrange_decoded_count <= 3'd6;
        default: rearrange_decoded_count <= 3'd2;
      endcase
      rearrange_decoded_pattern0 <= matrix_out_mod == 2'd0;
      rearrange_decoded_pattern1 <= (matrix_out_mod == 2'd1) && (matrix_out_rearrange == 2'd0);
      rearrange_decoded_pattern2 <= (matrix_out_mod == 2'd1) && (matrix_out_rearrange == 2'd1);
      rearrange_decoded_pattern3 <= (matrix_out_mod == 2'd1) && (matrix_out_rearrange == 2'd2);
      rearrange_decoded_pattern4 <= (matrix_out_mod == 2'd1) && (matrix_out_rearrange == 2'd3);
      rearrange_decoded_pattern6 <= (matrix_out_mod == 2'd2) && (matrix_out_rearrange == 2'd0);
      rearrange_decoded_pattern7 <= (matrix_out_mod == 2'd2) && (matrix_out_rearrange == 2'd1);
      rearrange_decoded_pattern8 <= (matrix_out_mod == 2'd2) && (matrix_out_rearrange == 2'd2);
      rearrange_decoded_pattern10 <= (matrix_out_mod == 2'd2) && (matrix_out_rearrange == 2'd3);
    end
    if (matrix_read_ready) begin
      rearrange_routed_bad <= rearrange_decoded_bad;
      rearrange_routed_last <= rearrange_decoded_last;
      rearrange_routed_data <= rearrange_decoded_data;
      rearrange_routed_count <= rearrange_decoded_count;
      rearrange_routed_from0_to0 <= rearrange_decoded_pattern0 || rearrange_decoded_pattern1 ||
          rearrange_decoded_pattern3 || rearrange_decoded_pattern6 || rearrange_decoded_pattern10;
      rearrange_routed_from2_to0 <= rearrange_decoded_pattern2 || rearrange_decoded_pattern4 ||
          rearrange_decoded_pattern8;
      rearrange_routed_from4_to0 <= rearrange_decoded_pattern7;
      rearrange_routed_from1_to1 <= rearrange_decoded_pattern0 || rearrange_decoded_pattern1 ||
          rearrange_decoded_pattern3 || rearrange_decoded_pattern6 || rearrange_decoded_pattern10;
      rearrange_routed_from3_to1 <= rearrange_decoded_pattern2 || rearrange_decoded_pattern4 ||
          rearrange_decoded_pattern8;
      rearrange_routed_from5_to1 <= rearrange_decoded_pattern7;
      rearrange_routed_from0_to2 <= rearrange_decoded_pattern2 || rearrange_decoded_pattern4;
      rearrange_routed_from2_to2 <= rearrange_decoded_pattern1 || rearrange_decoded_pattern3 ||
          rearrange_decoded_pattern6 || rearrange_decoded_pattern7 || rearrange_decoded_pattern10;
      rearrange_routed_from4_to2 <= rearrange_decoded_pattern8;
      rearrange_routed_invert2 <= rearrange_decoded_pattern3 || rearrange_decoded_pattern4 ||
          rearrange_decoded_pattern7 || rearrange_decoded_pattern8 || rearrange_decoded_pattern10;
      rearrange_routed_from1_to3 <= rearrange_decoded_pattern2 || rearrange_decoded_pattern4;
      rearrange_routed_from3_to3 <= rearrange_decoded_pattern1 || rearrange_decoded_pattern3 ||
          rearrange_decoded_pattern6 || rearrange_decoded_pattern7 || rearrange_decoded_pattern10;
      rearrange_routed_from5_to3 <= rearrange_decoded_pattern8;
      rearrange_routed_invert3 <= rearrange_decoded_pattern3 || rearrange_decoded_pattern4 ||
          rearrange_decoded_pattern7 || rearrange_decoded_pattern8 || rearrange_decoded_pattern10;
      rearrange_routed_from0_to4 <= rearrange_decoded_pattern7 || rearrange_decoded_pattern8;
      rearrange_routed_from4_to4 <= rearrange_decoded_pattern6 || rearrange_decoded_pattern10;
      rearrange_routed_from1_to5 <= rearrange_decoded_pattern7 || rearrange_decoded_pattern8;
      rearrange_routed_from5_to5 <= rearrange_decoded_pattern6 || rearrange_decoded_pattern10;
    end
    if (matrix_read_ready) begin
      rearrange_moved_bad <= rearrange_routed_bad;
      rearrange_moved_last <= rearrange_routed_last;
      rearrange_moved_data <= {((rearrange_routed_data[1] && rearrange_routed_from1_to5) ||
          (rearrange_routed_data[5] && rearrange_routed_from5_to5)),
          ((rearrange_routed_data[0] && rearrange_routed_from0_to4) ||
          (rearrange_routed_data[4] && rearrange_routed_from4_to4)),
          ((rearrange_routed_data[1] && rearrange_routed_from1_to3) ||
          (rearrange_routed_data[3] && rearrange_routed_from3_to3) ||
          (rearrange_routed_data[5] && rearrange_routed_from5_to3)),
          ((rearrange_routed_data[0] && rearrange_routed_from0_to2) ||
          (rearrange_routed_data[2] && rearrange_routed_from2_to2) ||
          (rearrange_routed_data[4] && rearrange_routed_from4_to2)),
          ((rearrange_routed_data[1] && rearrange_routed_from1_to1) ||
          (rearrange_routed_data[3] && rearrange_routed_from3_to1) ||
          (rearrange_routed_data[5] && rearrange_routed_from5_to1)),
          ((rearrange_routed_data[0] && rearrange_routed_from0_to0) ||
          (rearrange_routed_data[2] && rearrange_routed_from2_to0) ||
          (rearrange_routed_data[4] && rearrange_routed_from4_to0))};
      rearrange_moved_count <= rearrange_routed_count;
      rearrange_moved_invert2 <= rearrange_routed_invert2;
      rearrange_moved_invert3 <= rearrange_routed_invert3;
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= rearrange_moved_bad && rearrange_moved_last;
      out_skid_held_last <= rearrange_moved_last;
      out_skid_held_data <= rearrange_moved_data ^ {2'd0, rearrange_moved_invert3, rearrange_moved_invert2, 2'd0};
      out_skid_held_count <= rearrange_moved_count;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_data <= out_skid_data;
      out_count <= out_skid_count;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] matrix_bit0 [0:7679];

  always @(posedge clk) begin
    if (matrix_bit0_write_enable) matrix_bit0[matrix_bit0_write_address] <= matching_write_data;
  end

  always @(posedge clk) begin
    if (matrix_read_ready) matrix_bit0_word <= matrix_bit0[matrix_bit0_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] matrix_bit1 [0:7679];

  always @(posedge clk) begin
    if (matrix_bit1_write_enable) matrix_bit1[matrix_bit0_write_address] <= matching_write_data;
  end

  always @(posedge clk) begin
    if (matrix_read_ready) matrix_bit1_word <= matrix_bit1[matrix_bit0_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] matrix_bit2 [0:7679];

  always @(posedge clk) begin
    if (matrix_bit2_write_enable) matrix_bit2[matrix_bit0_write_address] <= matching_write_data;
  end

  always @(posedge clk) begin
    if (matrix_read_ready) matrix_bit2_word <= matrix_bit2[matrix_bit0_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] matrix_bit3 [0:7679];

  always @(posedge clk) begin
    if (matrix_bit3_write_enable) matrix_bit3[matrix_bit0_write_address] <= matching_write_data;
  end

  always @(posedge clk) begin
    if (matrix_read_ready) matrix_bit3_word <= matrix_bit3[matrix_bit0_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] matrix_bit4 [0:7679];

  always @(posedge clk) begin
    if (matrix_bit4_write_enable) matrix_bit4[matrix_bit0_write_address] <= matching_write_data;
  end

  always @(posedge clk) begin
    if (matrix_read_ready) matrix_bit4_word <= matrix_bit4[matrix_bit0_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] matrix_bit5 [0:7679];

  always @(posedge clk) begin
    if (matrix_bit5_write_enable) matrix_bit5[matrix_bit0_write_address] <= matching_write_data;
  end

  always @(posedge clk) begin
    if (matrix_read_ready) matrix_bit5_word <= matrix_bit5[matrix_bit0_word_address];
  end

  wire [1:0] unused_bits = plan_rest[17:16];
  wire [11:0] unused_padding = {s_axis_tdata[7:1], s_axis_cfg_tdata[47:43]};
endmodule

// Adds the CRC, scrambles, and puts the filler bits in front.
// Described in CodeBlockSegmenter.java, CrcAttacher.java, CrcDivider.java, StreamScrambler.java.
module harqgen_hsdsch_tx_framing (
  input  wire        clk,
  input  wire        rst,
  // plan_*
  input  wire [15:0] plan_size,
  input  wire [3:0]  plan_filler,
  input  wire        plan_parity_starts_late_known,
  // code_job_*
  input  wire        code_job_taken,
  // in_*
  input  wire        in_valid,
  output wire        in_ready,
  input  wire        in_data,
  input  wire        in_last,
  // count_job_*
  input  wire        count_job_taken,
  output wire        count_job_ready,
  // filled_*
  output reg         filled_valid,
  input  wire        filled_ready,
  output reg         filled_data,
  output reg         filled_bad
);

  reg         size_busy;
  reg         size_done;
  wire        size_ready;
  wire        size_moves;
  reg  [15:0] size_left;
  wire        arriving_ready;
  reg         arriving_uneven;
  reg         exact_skid_empty;
  wire        exact_skid_valid;
  wire        exact_skid_ready;
  reg         exact_skid_held_data;
  reg         exact_skid_held_last;
  reg         exact_skid_held_bad;
  wire        exact_skid_data;
  wire        exact_skid_last;
  wire        exact_skid_bad;
  reg         exact_valid;
  wire        exact_ready;
  reg         exact_data;
  reg         exact_last;
  reg         exact_bad;
  reg         crc_in_tail;
  reg  [4:0]  crc_tail_left;
  wire        crc_slot_ready;
  wire        crc_ends;
  reg         crc_slot_valid;
  reg         crc_slot_last;
  reg         crc_slot_payload;
  reg         crc_taken_data;
  reg         crc_taken_bad;
  reg  [25:0] crc_word;
  wire        crc_dividend;
  wire        crc_quotient;
  wire [24:0] crc_divided;
  wire [25:0] crc_leaving;
  reg  [15:0] scrambler_recent;
  reg         scrambled_skid_empty;
  wire        scrambled_skid_valid;
  wire        scrambled_skid_ready;
  reg         scrambled_skid_held_last;
  reg         scrambled_skid_held_data;
  reg         scrambled_skid_held_bad;
  wire        scrambled_skid_last;
  wire        scrambled_skid_data;
  wire        scrambled_skid_bad;
  reg         scrambled_valid;
  wire        scrambled_ready;
  reg         scrambled_last;
  reg         scrambled_data;
  reg         scrambled_bad;
  reg         begun;
  reg  [3:0]  filler_bit;
  wire        filler_bit_is_final;
  wire        filler_bit_ready;
  reg         filled_skid_empty;
  wire        filled_skid_valid;
  wire        filled_skid_ready;
  reg         filled_skid_held_data;
  reg         filled_skid_held_bad;
  wire        filled_skid_data;
  wire        filled_skid_bad;
  wire        size_busy_term;
  wire        scrambled_skid_held_data_term;
  wire        filled_skid_held_data_term;

  assign size_moves = size_ready || !size_busy;
  assign count_job_ready = size_moves && size_done;
  assign size_busy_term = plan_parity_starts_late_known && !code_job_taken && !count_job_taken;
  assign in_ready = arriving_ready && size_busy && (!in_last || size_done);
  assign size_ready = arriving_ready && in_valid && (!size_done || in_last);
  assign arriving_ready = exact_skid_empty;
  assign exact_skid_valid = (in_valid && size_busy && (!size_done || in_last)) || !exact_skid_empty;
  assign exact_skid_data = exact_skid_empty ? in_data : exact_skid_held_data;
  assign exact_skid_last = exact_skid_empty ? (in_last && size_done) : exact_skid_held_last;
  assign exact_skid_bad = exact_skid_empty ? arriving_uneven : exact_skid_held_bad;
  assign exact_skid_ready = exact_ready || !exact_valid;
  assign crc_ends = crc_in_tail && (crc_tail_left == 5'd1);
  assign exact_ready = crc_slot_ready && !crc_in_tail;
  assign crc_dividend = crc_word[1] ^ exact_data;
  assign crc_quotient = crc_dividend;
  assign crc_divided = {1'b0, crc_word[24:1]} ^ {{2{crc_quotient}}, 3'd0, {2{crc_quotient}}, 16'd0, {2{crc_quotient}}};
  assign crc_leaving = {crc_word[0], crc_word[1], crc_word[2], crc_word[3], crc_word[4], crc_word[5], crc_word[6],
      crc_word[7], crc_word[8], crc_word[9], crc_word[10], crc_word[11], crc_word[12], crc_word[13], crc_word[14],
      crc_word[15], crc_word[16], crc_word[17], crc_word[18], crc_word[19], crc_word[20], crc_word[21], crc_word[22],
      crc_word[23], crc_word[24], crc_word[25]};
  assign crc_slot_ready = scrambled_skid_empty;
  assign scrambled_skid_valid = crc_slot_valid || !scrambled_skid_empty;
  assign scrambled_skid_held_data_term = ((crc_taken_data && crc_slot_payload) ||
      (crc_leaving[0] && !crc_slot_payload)) ^ scrambler_recent[10] ^ scrambler_recent[12] ^ scrambler_recent[13] ^
      scrambler_recent[15];
  assign scrambled_skid_last = scrambled_skid_empty ? crc_slot_last : scrambled_skid_held_last;
  assign scrambled_skid_data = scrambled_skid_empty ? scrambled_skid_held_data_term : scrambled_skid_held_data;
  assign scrambled_skid_bad = scrambled_skid_empty ? crc_taken_bad : scrambled_skid_held_bad;
  assign scrambled_skid_ready = scrambled_ready || !scrambled_valid;
  assign filler_bit_is_final = filler_bit == (!begun ? plan_filler : 4'd0);
  assign scrambled_ready = filler_bit_ready && filler_bit_is_final;
  assign filler_bit_ready = filled_skid_empty;
  assign filled_skid_valid = scrambled_valid || !filled_skid_empty;
  assign filled_skid_held_data_term = scrambled_data && (filler_bit == (!begun ? plan_filler : 4'd0));
  assign filled_skid_data = filled_skid_empty ? filled_skid_held_data_term : filled_skid_held_data;
  assign filled_skid_bad = filled_skid_empty ? scrambled_bad : filled_skid_held_bad;
  assign filled_skid_ready = filled_ready || !filled_valid;

  always @(posedge clk) begin
    if (rst) begin
      size_busy <= 1'b0;
      size_done <= 1'b1;
      arriving_uneven <= 1'b0;
      exact_skid_empty <= 1'b1;
      exact_valid <= 1'b0;
      crc_in_tail <= 1'b0;
      crc_slot_valid <= 1'b0;
      crc_word <= 26'h0;
      scrambler_recent <= 16'd32768;
      scrambled_skid_empty <= 1'b1;
      scrambled_valid <= 1'b0;
      begun <= 1'b0;
      filler_bit <= 4'd0;
      filled_skid_empty <= 1'b1;
      filled_valid <= 1'b0;
    end else begin
      if (size_moves) begin
        if (size_done) begin
          size_busy <= size_busy_term;
          size_done <= !size_busy_term || (plan_size[15:1] == 15'd0);
        end else begin
          size_done <= size_left == 16'd2;
        end
      end
      if (in_valid && size_busy && arriving_ready) begin
        arriving_uneven <= !(in_last && size_done) && (arriving_uneven || (in_last ^ size_done));
      end
      exact_skid_empty <= exact_skid_ready || !exact_skid_valid;
      if (exact_skid_ready) exact_valid <= exact_skid_valid;
      if (crc_slot_ready) crc_in_tail <= (crc_in_tail || (exact_valid && exact_last)) && !crc_ends;
      if (crc_slot_ready) crc_slot_valid <= exact_valid || crc_in_tail;
      if ((exact_valid || crc_in_tail) && crc_slot_ready) begin
        crc_word <= crc_in_tail ? {crc_word[24:0], 1'b0} : {1'b0, (crc_divided & 25'h1fffffe)};
      end
      if (crc_slot_valid && crc_slot_ready) begin
        scrambler_recent <= crc_slot_last ? 16'd32768 :
            {scrambler_recent[14:0], (scrambler_recent[10] ^ scrambler_recent[12] ^ scrambler_recent[13] ^
            scrambler_recent[15])};
      end
      scrambled_skid_empty <= scrambled_skid_ready || !scrambled_skid_valid;
      if (scrambled_skid_ready) scrambled_valid <= scrambled_skid_valid;
      if (scrambled_valid && scrambled_ready) begun <= !scrambled_last;
      if (scrambled_valid && filler_bit_ready) filler_bit <= !filler_bit_is_final ? (filler_bit + 4'd1) : 4'd0;
      filled_skid_empty <= filled_skid_ready || !filled_skid_valid;
      if (filled_skid_ready) filled_valid <= filled_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (size_moves) begin
      if (size_done) begin
        size_left <= plan_size;
      end else begin
        size_left <= size_left - 16'd1;
      end
    end
    if (exact_skid_empty) begin
      exact_skid_held_data <= in_data;
      exact_skid_held_last <= in_last && size_done;
      exact_skid_held_bad <= arriving_uneven;
    end
    if (exact_skid_ready) begin
      exact_data <= exact_skid_data;
      exact_last <= exact_skid_last;
      exact_bad <= exact_skid_bad;
    end
    if (crc_slot_ready) crc_tail_left <= crc_in_tail ? (crc_tail_left - 5'd1) : 5'd24;
    if (crc_slot_ready) begin
      crc_slot_last <= crc_ends;
      crc_slot_payload <= !crc_in_tail;
    end
    if (exact_ready) begin
      crc_taken_data <= exact_data;
      crc_taken_bad <= exact_bad;
    end
    if (scrambled_skid_empty) begin
      scrambled_skid_held_last <= crc_slot_last;
      scrambled_skid_held_data <= scrambled_skid_held_data_term;
      scrambled_skid_held_bad <= crc_taken_bad;
    end
    if (scrambled_skid_ready) begin
      scrambled_last <= scrambled_skid_last;
      scrambled_data <= scrambled_skid_data;
      scrambled_bad <= scrambled_skid_bad;
    end
    if (filled_skid_empty) begin
      filled_skid_held_data <= filled_skid_held_data_term;
      filled_skid_held_bad <= scrambled_bad;
    end
    if (filled_skid_ready) begin
      filled_data <= filled_skid_data;
      filled_bad <= filled_skid_bad;
    end
  end

  wire [24:0] unused_bits = crc_leaving[25:1];
endmodule

// The turbo encoder.
// Described in UmtsTurboEncoder.java, CodeBlockSegmenter.java, ConstituentEncoders.java.
module harqgen_hsdsch_tx_turbo (
  input  wire        clk,
  input  wire        rst,
  // framing_filled_*
  input  wire        framing_filled_valid,
  output wire        framing_filled_ready,
  input  wire        framing_filled_data,
  input  wire        framing_filled_bad,
  // block_job_*
  input  wire        block_job_valid,
  output wire        block_job_ready,
  input  wire        block_job_final_block,
  input  wire [12:0] block_job_top,
  // coded_*
  output reg         coded_valid,
  input  wire        coded_ready,
  output reg         coded_final_block,
  output reg         coded_last,
  output reg         coded_bad,
  output reg  [2:0]  coded_data
);

  reg         write_job_taken;
  wire        write_job_ready;
  reg         address_job_taken;
  wire        address_job_ready;
  reg         read_job_taken;
  wire        read_job_ready;
  reg         place_busy;
  reg         place_done;
  wire        place_ready;
  wire        place_moves;
  reg  [12:0] place_job_index_top;
  reg  [12:0] place_next;
  reg  [12:0] place_index;
  wire        arriving_ready;
  reg         write_skid_empty;
  wire        write_skid_valid;
  wire        write_skid_ready;
  reg         write_skid_held_data;
  reg         write_skid_held_bad;
  reg         write_skid_held_last;
  reg  [12:0] write_skid_held_index;
  wire        write_skid_data;
  wire        write_skid_bad;
  wire        write_skid_last;
  wire [12:0] write_skid_index;
  reg         write_valid;
  wire        write_ready;
  reg         write_data;
  reg         write_bad;
  reg         write_last;
  reg  [12:0] write_index;
  wire        interleaver_out_valid;
  wire        interleaver_out_ready;
  wire [12:0] interleaver_out_interleaved;
  reg         loading_valid;
  wire        loading_ready;
  reg         loading_final_block;
  reg  [12:0] loading_top;
  reg         waiting_valid;
  wire        waiting_ready;
  reg         waiting_final_block;
  reg  [12:0] waiting_top;
  reg         natural_busy;
  reg         natural_done;
  wire        natural_ready;
  wire        natural_moves;
  reg         natural_job_final_block;
  reg  [12:0] natural_job_index_top;
  reg  [12:0] natural_next;
  reg  [12:0] natural_index;
  wire        both_ready;
  reg         read_skid_empty;
  wire        read_skid_valid;
  wire        read_skid_ready;
  reg         read_skid_held_final_block;
  reg         read_skid_held_last;
  reg  [12:0] read_skid_held_index;
  reg  [12:0] read_skid_held_interleaved;
  wire        read_skid_final_block;
  wire        read_skid_last;
  wire [12:0] read_skid_index;
  wire [12:0] read_skid_interleaved;
  reg         read_valid;
  wire        read_ready;
  reg         read_final_block;
  reg         read_last;
  reg  [12:0] read_index;
  reg  [12:0] read_interleaved;
  reg  [1:0]  block_filled;
  wire        block_read_ready;
  wire        block_stored;
  wire        block_freed;
  reg         block_write_bank;
  reg         block_read_bank;
  reg         block_natural_word;
  reg         block_interleaved_word;
  reg         block_refused0;
  reg         block_refused1;
  reg         block_out_valid;
  reg         block_out_final_block;
  reg         block_out_last;
  reg         block_out_bad;
  reg         fetched_valid;
  reg         fetched_final_block;
  reg         fetched_last;
  reg         fetched_bad;
  reg  [1:0]  fetched_data;
  reg         pair_skid_empty;
  wire        pair_skid_valid;
  wire        pair_skid_ready;
  reg         pair_skid_held_final_block;
  reg         pair_skid_held_last;
  reg         pair_skid_held_bad;
  reg  [1:0]  pair_skid_held_data;
  wire        pair_skid_final_block;
  wire        pair_skid_last;
  wire        pair_skid_bad;
  wire [1:0]  pair_skid_data;
  reg         pair_valid;
  wire        pair_ready;
  reg         pair_final_block;
  reg         pair_last;
  reg         pair_bad;
  reg  [1:0]  pair_data;
  reg  [2:0]  tail_beat;
  wire        tail_beat_is_final;
  wire        tail_beat_ready;
  reg  [2:0]  state1;
  wire        entering1;
  reg  [2:0]  state2;
  wire        entering2;
  reg         coded_skid_empty;
  wire        coded_skid_valid;
  wire        coded_skid_ready;
  reg         coded_skid_held_final_block;
  reg         coded_skid_held_last;
  reg         coded_skid_held_bad;
  reg  [2:0]  coded_skid_held_data;
  wire        coded_skid_final_block;
  wire        coded_skid_last;
  wire        coded_skid_bad;
  wire [2:0]  coded_skid_data;
  wire        block_natural_write_enable;
  wire [13:0] block_natural_write_address;
  wire [13:0] block_natural_word_address;
  wire        block_interleaved_write_enable;
  wire [13:0] block_interleaved_write_address;
  wire [13:0] block_interleaved_word_address;
  reg  [2:0]  coded_skid_held_data_choice;

  harqgen_hsdsch_tx_turbo_interleaver interleaver (
    .clk               (clk),
    .rst               (rst),
    .block_job_valid   (block_job_valid),
    .block_job_top     (block_job_top),
    .address_job_taken (address_job_taken),
    .address_job_ready (address_job_ready),
    .out_valid         (interleaver_out_valid),
    .out_ready         (interleaver_out_ready),
    .out_interleaved   (interleaver_out_interleaved)
  );

  assign block_job_ready = (write_job_taken || write_job_ready) && (address_job_taken || address_job_ready) &&
      (read_job_taken || read_job_ready);
  assign place_moves = place_ready || !place_busy;
  assign write_job_ready = place_moves && place_done;
  assign framing_filled_ready = arriving_ready && place_busy;
  assign place_ready = arriving_ready && framing_filled_valid;
  assign arriving_ready = write_skid_empty;
  assign write_skid_valid = (framing_filled_valid && place_busy) || !write_skid_empty;
  assign write_skid_data = write_skid_empty ? framing_filled_data : write_skid_held_data;
  assign write_skid_bad = write_skid_empty ? framing_filled_bad : write_skid_held_bad;
  assign write_skid_last = write_skid_empty ? place_done : write_skid_held_last;
  assign write_skid_index = write_skid_empty ? place_index : write_skid_held_index;
  assign write_skid_ready = write_ready || !write_valid;
  assign read_job_ready = !loading_valid;
  assign loading_ready = !waiting_valid;
  assign natural_moves = natural_ready || !natural_busy;
  assign waiting_ready = natural_moves && natural_done;
  assign natural_ready = both_ready && interleaver_out_valid;
  assign interleaver_out_ready = both_ready && natural_busy;
  assign both_ready = read_skid_empty;
  assign read_skid_valid = (natural_busy && interleaver_out_valid) || !read_skid_empty;
  assign read_skid_final_block = read_skid_empty ? natural_job_final_block : read_skid_held_final_block;
  assign read_skid_last = read_skid_empty ? natural_done : read_skid_held_last;
  assign read_skid_index = read_skid_empty ? natural_index : read_skid_held_index;
  assign read_skid_interleaved = read_skid_empty ? interleaver_out_interleaved : read_skid_held_interleaved;
  assign read_skid_ready = read_ready || !read_valid;
  assign write_ready = !block_filled[1];
  assign read_ready = block_read_ready && block_filled[0];
  assign block_stored = write_valid && write_ready && write_last;
  assign block_freed = read_valid && block_filled[0] && block_read_ready && read_last;
  assign block_natural_write_enable = write_valid && write_ready;
  assign block_natural_write_address = {write_index, block_write_bank};
  assign block_natural_word_address = {read_index, block_read_bank};
  assign block_interleaved_write_enable = write_valid && write_ready;
  assign block_interleaved_write_address = {write_index, block_write_bank};
  assign block_interleaved_word_address = {read_interleaved, block_read_bank};
  assign block_read_ready = pair_skid_empty;
  assign pair_skid_valid = fetched_valid || !pair_skid_empty;
  assign pair_skid_final_block = pair_skid_empty ? fetched_final_block : pair_skid_held_final_block;
  assign pair_skid_last = pair_skid_empty ? fetched_last : pair_skid_held_last;
  assign pair_skid_bad = pair_skid_empty ? fetched_bad : pair_skid_held_bad;
  assign pair_skid_data = pair_skid_empty ? fetched_data : pair_skid_held_data;
  assign pair_skid_ready = pair_ready || !pair_valid;
  assign tail_beat_is_final = tail_beat == (pair_last ? 3'd4 : 3'd0);
  assign pair_ready = tail_beat_ready && tail_beat_is_final;
  assign entering1 = pair_data[0] ^ state1[1] ^ state1[2];
  assign entering2 = pair_data[1] ^ state2[1] ^ state2[2];
  assign tail_beat_ready = coded_skid_empty;
  assign coded_skid_valid = pair_valid || !coded_skid_empty;

  always @(*) begin
    case (tail_beat)
      3'd0: coded_skid_held_data_choice = {(entering2 ^ state2[0] ^ state2[2]), (entering1 ^ state1[0] ^ state1[2]),
          pair_data[0]};
      3'd1: coded_skid_held_data_choice = {(state1[0] ^ state1[1]), (state1[0] ^ state1[2]), (state1[1] ^ state1[2])};
      3'd2: coded_skid_held_data_choice = {{2{state1[0]}}, state1[1]};
      3'd3: coded_skid_held_data_choice = {(state2[0] ^ state2[1]), (state2[0] ^ state2[2]), (state2[1] ^ state2[2])};
      default: coded_skid_held_data_choice = {{2{state2[0]}}, state2[1]};
    endcase
  end

  assign coded_skid_final_block = coded_skid_empty ? pair_final_block : coded_skid_held_final_block;
  assign coded_skid_last = coded_skid_empty ? (pair_last && tail_beat_is_final) : coded_skid_held_last;
  assign coded_skid_bad = coded_skid_empty ? pair_bad : coded_skid_held_bad;
  assign coded_skid_data = coded_skid_empty ? coded_skid_held_data_choice : coded_skid_held_data;
  assign coded_skid_ready = coded_ready || !coded_valid;

  always @(posedge clk) begin
    if (rst) begin
      write_job_taken <= 1'b0;
      address_job_taken <= 1'b0;
      read_job_taken <= 1'b0;
      place_busy <= 1'b0;
      place_done <= 1'b1;
      write_skid_empty <= 1'b1;
      write_valid <= 1'b0;
      loading_valid <= 1'b0;
      waiting_valid <= 1'b0;
      natural_busy <= 1'b0;
      natural_done <= 1'b1;
      read_skid_empty <= 1'b1;
      read_valid <= 1'b0;
      block_filled <= 2'd0;
      block_write_bank <= 1'b0;
      block_read_bank <= 1'b0;
      block_out_valid <= 1'b0;
      fetched_valid <= 1'b0;
      pair_skid_empty <= 1'b1;
      pair_valid <= 1'b0;
      tail_beat <= 3'd0;
      state1 <= 3'd0;
      state2 <= 3'd0;
      coded_skid_empty <= 1'b1;
      coded_valid <= 1'b0;
    end else begin
      write_job_taken <= block_job_valid && (write_job_taken || write_job_ready) && !block_job_ready;
      address_job_taken <= block_job_valid && (address_job_taken || address_job_ready) && !block_job_ready;
      read_job_taken <= block_job_valid && (read_job_taken || read_job_ready) && !block_job_ready;
      if (place_moves) begin
        if (place_done) begin
          place_busy <= block_job_valid && !write_job_taken;
          place_done <= !(block_job_valid && !write_job_taken);
        end else begin
          place_done <= place_next == place_job_index_top;
        end
      end
      write_skid_empty <= write_skid_ready || !write_skid_valid;
      if (write_skid_ready) write_valid <= write_skid_valid;
      loading_valid <= loading_valid ? !loading_ready : (block_job_valid && !read_job_taken);
      waiting_valid <= waiting_valid ? !waiting_ready : loading_valid;
      if (natural_moves) begin
        if (natural_done) begin
          natural_busy <= waiting_valid;
          natural_done <= !waiting_valid;
        end else begin
          natural_done <= natural_next == natural_job_index_top;
        end
      end
      read_skid_empty <= read_skid_ready || !read_skid_valid;
      if (read_skid_ready) read_valid <= read_skid_valid;
      if (block_stored && !block_freed) begin
        block_filled <= {block_filled[0], 1'b1};
      end else if (block_freed && !block_stored) begin
        block_filled <= {1'b0, block_filled[1]};
      end
      if (block_stored) block_write_bank <= !block_write_bank;
      if (block_freed) block_read_bank <= !block_read_bank;
      if (block_read_ready) block_out_valid <= read_valid && block_filled[0];
      if (block_read_ready) fetched_valid <= block_out_valid;
      pair_skid_empty <= pair_skid_ready || !pair_skid_valid;
      if (pair_skid_ready) pair_valid <= pair_skid_valid;
      if (pair_valid && tail_beat_ready) tail_beat <= !tail_beat_is_final ? (tail_beat + 3'd1) : 3'd0;
      if (pair_valid && tail_beat_ready) begin
        if (pair_last && tail_beat_is_final) begin
          state1 <= 3'd0;
        end else if (tail_beat == 3'd0) begin
          state1 <= {state1[1:0], entering1};
        end
      end
      if (pair_valid && tail_beat_ready) begin
        if (pair_last && tail_beat_is_final) begin
          state2 <= 3'd0;
        end else if (tail_beat == 3'd0) begin
          state2 <= {state2[1:0], entering2};
        end
      end
      coded_skid_empty <= coded_skid_ready || !coded_skid_valid;
      if (coded_skid_ready) coded_valid <= coded_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (write_job_ready) place_job_index_top <= block_job_top;
    if (place_moves) begin
      if (place_done) begin
        place_next <= 13'd1;
        place_index <= 13'd0;
      end else begin
        place_next <= place_next + 13'd1;
        place_index <= place_next;
      end
    end
    if (write_skid_empty) begin
      write_skid_held_data <= framing_filled_data;
      write_skid_held_bad <= framing_filled_bad;
      write_skid_held_last <= place_done;
      write_skid_held_index <= place_index;
    end
    if (write_skid_ready) begin
      write_data <= write_skid_data;
      write_bad <= write_skid_bad;
      write_last <= write_skid_last;
      write_index <= write_skid_index;
    end
    if (!loading_valid) begin
      loading_final_block <= block_job_final_block;
      loading_top <= block_job_top;
    end
    if (!waiting_valid) begin
      waiting_final_block <= loading_final_block;
      waiting_top <= loading_top;
    end
    if (waiting_ready) begin
      natural_job_final_block <= waiting_final_block;
      natural_job_index_top <= waiting_top;
    end
    if (natural_moves) begin
      if (natural_done) begin
        natural_next <= 13'd1;
        natural_index <= 13'd0;
      end else begin
        natural_next <= natural_next + 13'd1;
        natural_index <= natural_next;
      end
    end
    if (read_skid_empty) begin
      read_skid_held_final_block <= natural_job_final_block;
      read_skid_held_last <= natural_done;
      read_skid_held_index <= natural_index;
      read_skid_held_interleaved <= interleaver_out_interleaved;
    end
    if (read_skid_ready) begin
      read_final_block <= read_skid_final_block;
      read_last <= read_skid_last;
      read_index <= read_skid_index;
      read_interleaved <= read_skid_interleaved;
    end
    if (write_ready && !block_write_bank) block_refused0 <= write_bad;
    if (write_ready && block_write_bank) block_refused1 <= write_bad;
    if (block_read_ready) begin
      block_out_final_block <= read_final_block;
      block_out_last <= read_last;
      block_out_bad <= block_read_bank ? block_refused1 : block_refused0;
    end
    if (block_read_ready) begin
      fetched_final_block <= block_out_final_block;
      fetched_last <= block_out_last;
      fetched_bad <= block_out_bad;
      fetched_data <= {block_interleaved_word, block_natural_word};
    end
    if (pair_skid_empty) begin
      pair_skid_held_final_block <= fetched_final_block;
      pair_skid_held_last <= fetched_last;
      pair_skid_held_bad <= fetched_bad;
      pair_skid_held_data <= fetched_data;
    end
    if (pair_skid_ready) begin
      pair_final_block <= pair_skid_final_block;
      pair_last <= pair_skid_last;
      pair_bad <= pair_skid_bad;
      pair_data <= pair_skid_data;
    end
    if (coded_skid_empty) begin
      coded_skid_held_final_block <= pair_final_block;
      coded_skid_held_last <= pair_last && tail_beat_is_final;
      coded_skid_held_bad <= pair_bad;
      coded_skid_held_data <= coded_skid_held_data_choice;
    end
    if (coded_skid_ready) begin
      coded_final_block <= coded_skid_final_block;
      coded_last <= coded_skid_last;
      coded_bad <= coded_skid_bad;
      coded_data <= coded_skid_data;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] block_natural [0:10227];

  always @(posedge clk) begin
    if (block_natural_write_enable) block_natural[block_natural_write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (block_read_ready) block_natural_word <= block_natural[block_natural_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] block_interleaved [0:10227];

  always @(posedge clk) begin
    if (block_interleaved_write_enable) block_interleaved[block_interleaved_write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (block_read_ready) block_interleaved_word <= block_interleaved[block_interleaved_word_address];
  end
endmodule

// The address of each bit that encoder 2 takes.
// Described in TurboAddressGenerator.java, TurboInterleaverPlanner.java, UmtsTurboEncoder.java.
module harqgen_hsdsch_tx_turbo_interleaver (
  input  wire        clk,
  input  wire        rst,
  // block_job_*
  input  wire        block_job_valid,
  input  wire [12:0] block_job_top,
  // address_job_*
  input  wire        address_job_taken,
  output wire        address_job_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg  [12:0] out_interleaved
);

  reg         size_valid;
  wire        size_ready;
  reg  [12:0] size_top;
  reg         shape_from481_known;
  reg         shape_from481;
  reg         shape_from160_known;
  reg         shape_from160;
  reg         shape_from2281_known;
  reg         shape_from2281;
  reg         shape_from3161_known;
  reg         shape_from3161;
  reg         shape_from1_known;
  reg         shape_from1;
  reg         shape_order_known;
  reg  [1:0]  shape_order;
  reg  [4:0]  rows;
  reg         shape_rows_known;
  reg  [4:0]  shape_rows;
  reg  [7:0]  shape_columns_quotient;
  reg  [4:0]  shape_columns_remainder;
  wire [5:0]  shape_columns_trial;
  reg  [2:0]  shape_columns_steps;
  reg         shape_columns_known;
  reg         shape_columns_running;
  reg  [22:0] prime_entry;
  reg         shape_looking_up;
  reg         shape_entry_known;
  reg  [22:0] shape_entry;
  reg         shape_beyond_known;
  reg  [8:0]  shape_beyond;
  reg         shape_narrow_known;
  reg         shape_narrow;
  reg         shape_last_row_known;
  reg  [4:0]  shape_last_row;
  wire        shape_ready;
  reg         shaped_valid;
  wire        shaped_ready;
  reg  [12:0] shaped_top;
  reg  [1:0]  shaped_order;
  reg  [4:0]  shaped_last_row;
  reg  [7:0]  shaped_last_power;
  reg         shaped_narrow;
  reg  [7:0]  shaped_last_column;
  reg         shaped_exchange;
  reg  [4:0]  shaped_root;
  reg  [9:0]  shaped_factors;
  reg         power_job_taken;
  wire        power_job_ready;
  reg         step_job_taken;
  wire        step_job_ready;
  reg         cell_job_taken;
  wire        cell_job_ready;
  reg         waiting_valid;
  wire        waiting_ready;
  reg  [12:0] waiting_top;
  reg  [1:0]  waiting_order;
  reg  [4:0]  waiting_last_row;
  reg  [7:0]  waiting_last_power;
  reg         waiting_narrow;
  reg  [7:0]  waiting_last_column;
  reg         waiting_exchange;
  reg         matrix_busy;
  reg         matrix_done;
  wire        matrix_ready;
  wire        matrix_moves;
  reg  [12:0] matrix_job_top;
  reg  [1:0]  matrix_job_order;
  reg  [4:0]  matrix_job_last_row;
  reg  [7:0]  matrix_job_last_power;
  reg         matrix_job_narrow;
  reg  [7:0]  matrix_job_last_column;
  reg         matrix_job_exchange;
  reg  [4:0]  matrix_turn;
  reg  [4:0]  matrix_next_turn;
  reg  [7:0]  matrix_column;
  reg         matrix_bottom;
  wire        near_bottom;
  reg         in_last_column;
  reg         counted_valid;
  reg  [12:0] counted_top;
  reg  [1:0]  counted_order;
  reg  [7:0]  counted_last_power;
  reg         counted_narrow;
  reg  [7:0]  counted_last_column;
  reg         counted_exchange;
  reg         counted_last;
  reg  [4:0]  counted_address;
  reg  [4:0]  counted_turn;
  reg         counted_first_column;
  reg  [8:0]  counted_beyond;
  reg         cell_empty;
  wire        cell_valid;
  wire        cell_ready;
  reg  [12:0] cell_held_top;
  reg  [1:0]  cell_held_order;
  reg  [7:0]  cell_held_last_power;
  reg         cell_held_narrow;
  reg  [7:0]  cell_held_last_column;
  reg         cell_held_exchange;
  reg         cell_held_last;
  reg  [4:0]  cell_held_address;
  reg  [4:0]  cell_held_turn;
  reg         cell_held_first_column;
  reg  [8:0]  cell_held_beyond;
  wire [12:0] cell_top;
  wire [1:0]  cell_order;
  wire [7:0]  cell_last_power;
  wire        cell_narrow;
  wire [7:0]  cell_last_column;
  wire        cell_exchange;
  wire        cell_last;
  wire [4:0]  cell_address;
  wire [4:0]  cell_turn;
  wire        cell_first_column;
  wire [8:0]  cell_beyond;
  reg         candidate_busy;
  reg         candidate_done;
  wire        candidate_ready;
  wire        candidate_moves;
  reg  [4:0]  candidate_job_last_row;
  reg  [7:0]  candidate_job_last_power;
  reg  [9:0]  candidate_job_factors;
  reg  [4:0]  candidate_job_number_top;
  reg  [4:0]  candidate_next;
  reg  [4:0]  candidate_number;
  reg  [6:0]  q;
  reg         listed_valid;
  wire        listed_ready;
  reg  [4:0]  listed_last_row;
  reg  [7:0]  listed_last_power;
  reg         listed_last;
  reg  [6:0]  listed_q;
  reg         listed_divides;
  reg  [4:0]  row;
  reg         kept_valid;
  wire        kept_ready;
  reg  [7:0]  kept_last_power;
  reg         kept_last;
  reg  [6:0]  kept_q;
  reg  [4:0]  kept_address;
  reg         q_loaded;
  reg  [6:0]  q_rest;
  wire [8:0]  q_less;
  wire        reduced_ready;
  reg         step_write_valid;
  wire        step_write_ready;
  reg         step_write_last;
  reg  [4:0]  step_write_address;
  reg  [6:0]  step_write_data;
  reg  [1:0]  steps_filled;
  wire        steps_read_ready;
  wire        steps_stored;
  wire        steps_freed;
  reg         steps_write_bank;
  reg         steps_read_bank;
  reg  [6:0]  steps_ram_word;
  reg         steps_out_valid;
  reg  [12:0] steps_out_top;
  reg  [1:0]  steps_out_order;
  reg  [7:0]  steps_out_last_power;
  reg         steps_out_narrow;
  reg  [7:0]  steps_out_last_column;
  reg         steps_out_exchange;
  reg         steps_out_last;
  reg  [4:0]  steps_out_turn;
  reg         steps_out_first_column;
  reg  [8:0]  steps_out_beyond;
  reg         asked_valid;
  reg  [12:0] asked_top;
  reg  [1:0]  asked_order;
  reg  [7:0]  asked_last_power;
  reg         asked_narrow;
  reg  [7:0]  asked_last_column;
  reg         asked_exchange;
  reg         asked_last;
  reg  [4:0]  asked_turn;
  reg         asked_first_column;
  reg  [8:0]  asked_beyond;
  reg  [6:0]  asked_q;
  reg  [7:0]  stored_exponent;
  reg         known_valid;
  reg  [12:0] known_top;
  reg  [1:0]  known_order;
  reg  [7:0]  known_last_power;
  reg         known_narrow;
  reg  [7:0]  known_last_column;
  reg         known_exchange;
  reg         known_last;
  reg  [4:0]  known_turn;
  reg         known_first_column;
  reg  [8:0]  known_beyond;
  reg  [6:0]  known_q;
  reg  [7:0]  known_exponent;
  reg         summed_valid;
  reg  [12:0] summed_top;
  reg  [1:0]  summed_order;
  reg  [7:0]  summed_last_power;
  reg         summed_narrow;
  reg  [7:0]  summed_last_column;
  reg         summed_exchange;
  reg         summed_last;
  reg  [4:0]  summed_turn;
  reg         summed_first_column;
  reg  [8:0]  summed_beyond;
  reg  [7:0]  summed_exponent;
  reg  [8:0]  summed_sum;
  wire [8:0]  exponent_wrapped;
  reg  [4:0]  original_row;
  reg         exponent_busy;
  reg         exponent_done;
  wire        exponent_ready;
  wire        exponent_moves;
  reg  [7:0]  exponent_job_last_power;
  reg  [4:0]  exponent_job_root;
  reg  [7:0]  exponent_job_address_top;
  reg  [7:0]  exponent_next;
  reg  [7:0]  exponent_address;
  reg         power_valid;
  wire        power_ready;
  reg  [7:0]  power_last_power;
  reg         power_last;
  reg  [7:0]  power_address;
  reg  [4:0]  power_final_turn;
  reg  [4:0]  addition;
  wire        addition_is_final;
  wire        addition_ready;
  wire        opening;
  reg  [7:0]  sum;
  reg  [7:0]  power_step;
  reg  [9:0]  wrapping_step;
  wire [9:0]  sum_wrapped;
  reg         power_write_skid_empty;
  wire        power_write_skid_valid;
  wire        power_write_skid_ready;
  reg         power_write_skid_held_last;
  reg  [7:0]  power_write_skid_held_address;
  reg  [7:0]  power_write_skid_held_data;
  wire        power_write_skid_last;
  wire [7:0]  power_write_skid_address;
  wire [7:0]  power_write_skid_data;
  reg         power_write_valid;
  wire        power_write_ready;
  reg         power_write_last;
  reg  [7:0]  power_write_address;
  reg  [7:0]  power_write_data;
  reg  [1:0]  powers_filled;
  wire        powers_read_ready;
  wire        powers_stored;
  wire        powers_freed;
  reg         powers_write_bank;
  reg         powers_read_bank;
  reg  [7:0]  powers_ram_word;
  reg         powers_out_valid;
  reg  [12:0] powers_out_top;
  reg         powers_out_narrow;
  reg  [7:0]  powers_out_last_column;
  reg         powers_out_exchange;
  reg  [4:0]  powers_out_turn;
  reg         powers_out_first_column;
  reg  [8:0]  powers_out_beyond;
  reg  [4:0]  powers_out_row;
  reg         sorted_valid;
  reg  [12:0] sorted_top;
  reg         sorted_narrow;
  reg  [7:0]  sorted_last_column;
  reg  [7:0]  sorted_data;
  reg         sorted_is_p;
  reg         sorted_is_power;
  reg         sorted_is_one;
  reg  [12:0] sorted_part0;
  reg  [12:0] sorted_part1;
  reg  [12:0] sorted_part2;
  reg         parts_valid;
  reg  [12:0] parts_top;
  reg  [12:0] parts_part0;
  reg  [12:0] parts_part2;
  reg  [7:0]  parts_column;
  reg         based_valid;
  reg  [12:0] based_top;
  reg  [7:0]  based_column;
  reg  [12:0] based_base;
  reg         placed_valid;
  reg  [12:0] placed_top;
  reg  [12:0] placed_position;
  reg         judged_valid;
  reg  [12:0] judged_position;
  reg         judged_inside;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [12:0] out_skid_held_interleaved;
  wire [12:0] out_skid_interleaved;
  wire        prime_entry_enable;
  wire        steps_ram_write_enable;
  wire [5:0]  steps_ram_write_address;
  wire [5:0]  steps_ram_word_address;
  wire        exponents_write_enable;
  wire [7:0]  exponents_write_data;
  wire        powers_ram_write_enable;
  wire [8:0]  powers_ram_write_address;
  wire [8:0]  powers_ram_word_address;

  assign address_job_ready = !size_valid;

  always @(*) begin
    case (shape_order)
      2'd0: rows = 5'd5;
      2'd1: rows = 5'd10;
      default: rows = 5'd20;
    endcase
  end

  assign shape_columns_trial = {shape_columns_remainder, shape_columns_quotient[7]} - {1'b0, shape_rows};
  assign prime_entry_enable = 1'b1;
  assign size_ready = shape_last_row_known && shape_ready;
  assign shape_ready = !shaped_valid;
  assign shaped_ready = (power_job_taken || power_job_ready) && (step_job_taken || step_job_ready) &&
      (cell_job_taken || cell_job_ready);
  assign cell_job_ready = !waiting_valid;
  assign matrix_moves = matrix_ready || !matrix_busy;
  assign waiting_ready = matrix_moves && matrix_done;
  assign near_bottom = matrix_next_turn == matrix_job_last_row;
  assign matrix_ready = cell_empty;
  assign cell_valid = counted_valid || !cell_empty;
  assign cell_top = cell_empty ? counted_top : cell_held_top;
  assign cell_order = cell_empty ? counted_order : cell_held_order;
  assign cell_last_power = cell_empty ? counted_last_power : cell_held_last_power;
  assign cell_narrow = cell_empty ? counted_narrow : cell_held_narrow;
  assign cell_last_column = cell_empty ? counted_last_column : cell_held_last_column;
  assign cell_exchange = cell_empty ? counted_exchange : cell_held_exchange;
  assign cell_last = cell_empty ? counted_last : cell_held_last;
  assign cell_address = cell_empty ? counted_address : cell_held_address;
  assign cell_turn = cell_empty ? counted_turn : cell_held_turn;
  assign cell_first_column = cell_empty ? counted_first_column : cell_held_first_column;
  assign cell_beyond = cell_empty ? counted_beyond : cell_held_beyond;
  assign candidate_moves = candidate_ready || !candidate_busy;
  assign step_job_ready = candidate_moves && candidate_done;

  always @(*) begin
    case (candidate_number)
      5'd0: q = 7'd1;
      5'd1: q = 7'd7;
      5'd2: q = 7'd11;
      5'd3: q = 7'd13;
      5'd4: q = 7'd17;
      5'd5: q = 7'd19;
      5'd6: q = 7'd23;
      5'd7: q = 7'd29;
      5'd8: q = 7'd31;
      5'd9: q = 7'd37;
      5'd10: q = 7'd41;
      5'd11: q = 7'd43;
      5'd12: q = 7'd47;
      5'd13: q = 7'd53;
      5'd14: q = 7'd59;
      5'd15: q = 7'd61;
      5'd16: q = 7'd67;
      5'd17: q = 7'd71;
      5'd18: q = 7'd73;
      5'd19: q = 7'd79;
      5'd20: q = 7'd83;
      5'd21: q = 7'd89;
      default: q = 7'd97;
    endcase
  end

  assign candidate_ready = !listed_valid;
  assign listed_ready = !kept_valid;
  assign q_less = {2'd0, q_rest} + ~{1'b0, kept_last_power};
  assign kept_ready = q_loaded && q_less[8] && reduced_ready;
  assign reduced_ready = !step_write_valid;
  assign step_write_ready = !steps_filled[1];
  assign cell_ready = steps_read_ready && steps_filled[0];
  assign steps_stored = step_write_valid && step_write_ready && step_write_last;
  assign steps_freed = cell_valid && steps_filled[0] && steps_read_ready && cell_last;
  assign steps_ram_write_enable = step_write_valid && step_write_ready;
  assign steps_ram_write_address = {step_write_address, steps_write_bank};
  assign steps_ram_word_address = {cell_address, steps_read_bank};
  assign exponent_wrapped = summed_sum + ~{1'b0, summed_last_power};
  assign exponents_write_enable = summed_valid && steps_read_ready;
  assign exponents_write_data = exponent_wrapped[8] ? summed_sum[7:0] : exponent_wrapped[7:0];

  always @(*) begin
    case ({summed_order, summed_turn})
      7'd0: original_row = 5'd4;
      7'd1: original_row = 5'd3;
      7'd2: original_row = 5'd2;
      7'd3: original_row = 5'd1;
      7'd32: original_row = 5'd9;
      7'd33: original_row = 5'd8;
      7'd34: original_row = 5'd7;
      7'd35: original_row = 5'd6;
      7'd36: original_row = 5'd5;
      7'd37: original_row = 5'd4;
      7'd38: original_row = 5'd3;
      7'd39: original_row = 5'd2;
      7'd40: original_row = 5'd1;
      7'd64: original_row = 5'd19;
      7'd65: original_row = 5'd9;
      7'd66: original_row = 5'd14;
      7'd67: original_row = 5'd4;
      7'd69: original_row = 5'd2;
      7'd70: original_row = 5'd5;
      7'd71: original_row = 5'd7;
      7'd72: original_row = 5'd12;
      7'd73: original_row = 5'd18;
      7'd74: original_row = 5'd16;
      7'd75: original_row = 5'd13;
      7'd76: original_row = 5'd17;
      7'd77: original_row = 5'd15;
      7'd78: original_row = 5'd3;
      7'd79: original_row = 5'd1;
      7'd80: original_row = 5'd6;
      7'd81: original_row = 5'd11;
      7'd82: original_row = 5'd8;
      7'd83: original_row = 5'd10;
      7'd96: original_row = 5'd19;
      7'd97: original_row = 5'd9;
      7'd98: original_row = 5'd14;
      7'd99: original_row = 5'd4;
      7'd101: original_row = 5'd2;
      7'd102: original_row = 5'd5;
      7'd103: original_row = 5'd7;
      7'd104: original_row = 5'd12;
      7'd105: original_row = 5'd18;
      7'd106: original_row = 5'd10;
      7'd107: original_row = 5'd8;
      7'd108: original_row = 5'd13;
      7'd109: original_row = 5'd17;
      7'd110: original_row = 5'd3;
      7'd111: original_row = 5'd1;
      7'd112: original_row = 5'd16;
      7'd113: original_row = 5'd6;
      7'd114: original_row = 5'd15;
      7'd115: original_row = 5'd11;
      default: original_row = 5'd0;
    endcase
  end

  assign exponent_moves = exponent_ready || !exponent_busy;
  assign power_job_ready = exponent_moves && exponent_done;
  assign exponent_ready = power_ready || !power_valid;
  assign addition_is_final = addition == power_final_turn;
  assign power_ready = addition_ready && addition_is_final;
  assign opening = addition == 5'd0;
  assign sum_wrapped = {2'd0, sum} + wrapping_step;
  assign addition_ready = power_write_skid_empty;
  assign power_write_skid_valid = (power_valid && opening) || !power_write_skid_empty;
  assign power_write_skid_last = power_write_skid_empty ? power_last : power_write_skid_held_last;
  assign power_write_skid_address = power_write_skid_empty ? power_address : power_write_skid_held_address;
  assign power_write_skid_data = power_write_skid_empty ? sum : power_write_skid_held_data;
  assign power_write_skid_ready = power_write_ready || !power_write_valid;
  assign power_write_ready = !powers_filled[1];
  assign steps_read_ready = powers_read_ready && powers_filled[0];
  assign powers_stored = power_write_valid && power_write_ready && power_write_last;
  assign powers_freed = summed_valid && powers_filled[0] && powers_read_ready && summed_last;
  assign powers_ram_write_enable = power_write_valid && power_write_ready;
  assign powers_ram_write_address = {power_write_address, powers_write_bank};
  assign powers_ram_word_address = {summed_exponent, powers_read_bank};
  assign powers_read_ready = out_skid_empty;
  assign out_skid_valid = (judged_valid && judged_inside) || !out_skid_empty;
  assign out_skid_interleaved = out_skid_empty ? judged_position : out_skid_held_interleaved;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      size_valid <= 1'b0;
      shape_from481_known <= 1'b0;
      shape_from160_known <= 1'b0;
      shape_from2281_known <= 1'b0;
      shape_from3161_known <= 1'b0;
      shape_from1_known <= 1'b0;
      shape_order_known <= 1'b0;
      shape_rows_known <= 1'b0;
      shape_columns_running <= 1'b0;
      shape_columns_known <= 1'b0;
      shape_looking_up <= 1'b0;
      shape_entry_known <= 1'b0;
      shape_beyond_known <= 1'b0;
      shape_narrow_known <= 1'b0;
      shape_last_row_known <= 1'b0;
      shaped_valid <= 1'b0;
      power_job_taken <= 1'b0;
      step_job_taken <= 1'b0;
      cell_job_taken <= 1'b0;
      waiting_valid <= 1'b0;
      matrix_busy <= 1'b0;
      matrix_done <= 1'b1;
      counted_valid <= 1'b0;
      cell_empty <= 1'b1;
      candidate_busy <= 1'b0;
      candidate_done <= 1'b1;
      listed_valid <= 1'b0;
      row <= 5'd0;
      kept_valid <= 1'b0;
      q_loaded <= 1'b0;
      step_write_valid <= 1'b0;
      steps_filled <= 2'd0;
      steps_write_bank <= 1'b0;
      steps_read_bank <= 1'b0;
      steps_out_valid <= 1'b0;
      asked_valid <= 1'b0;
      known_valid <= 1'b0;
      summed_valid <= 1'b0;
      exponent_busy <= 1'b0;
      exponent_done <= 1'b1;
      power_valid <= 1'b0;
      addition <= 5'd0;
      sum <= 8'd0;
      power_write_skid_empty <= 1'b1;
      power_write_valid <= 1'b0;
      powers_filled <= 2'd0;
      powers_write_bank <= 1'b0;
      powers_read_bank <= 1'b0;
      powers_out_valid <= 1'b0;
      sorted_valid <= 1'b0;
      parts_valid <= 1'b0;
      based_valid <= 1'b0;
      placed_valid <= 1'b0;
      judged_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      size_valid <= size_valid ? !size_ready : (block_job_valid && !address_job_taken);
      shape_from481_known <= size_valid && !size_ready;
      shape_from160_known <= shape_from481_known && !size_ready;
      shape_from2281_known <= shape_from160_known && !size_ready;
      shape_from3161_known <= shape_from2281_known && !size_ready;
      shape_from1_known <= shape_from3161_known && !size_ready;
      shape_order_known <= shape_from1_known && !size_ready;
      shape_rows_known <= shape_order_known && !size_ready;
      shape_columns_running <= shape_rows_known && !size_ready;
      shape_columns_known <= shape_columns_running && (shape_columns_known || (shape_columns_steps == 3'd7)) &&
          !size_ready;
      shape_looking_up <= shape_columns_known && !size_ready;
      shape_entry_known <= shape_looking_up && !size_ready;
      shape_beyond_known <= shape_entry_known && !size_ready;
      shape_narrow_known <= shape_beyond_known && !size_ready;
      shape_last_row_known <= shape_narrow_known && !size_ready;
      shaped_valid <= shaped_valid ? !shaped_ready : shape_last_row_known;
      power_job_taken <= shaped_valid && (power_job_taken || power_job_ready) && !shaped_ready;
      step_job_taken <= shaped_valid && (step_job_taken || step_job_ready) && !shaped_ready;
      cell_job_taken <= shaped_valid && (cell_job_taken || cell_job_ready) && !shaped_ready;
      waiting_valid <= waiting_valid ? !waiting_ready : (shaped_valid && !cell_job_taken);
      if (matrix_moves) begin
        if (matrix_done) begin
          matrix_busy <= waiting_valid;
          matrix_done <= !waiting_valid;
        end else begin
          matrix_done <= near_bottom && in_last_column;
        end
      end
      if (matrix_ready) counted_valid <= matrix_busy;
      cell_empty <= cell_ready || !cell_valid;
      if (candidate_moves) begin
        if (candidate_done) begin
          candidate_busy <= shaped_valid && !step_job_taken;
          candidate_done <= !(shaped_valid && !step_job_taken);
        end else begin
          candidate_done <= candidate_next == candidate_job_number_top;
        end
      end
      listed_valid <= listed_valid ? !listed_ready : candidate_busy;
      if (listed_valid && listed_ready) row <= !listed_last ? (row + {4'd0, !listed_divides}) : 5'd0;
      kept_valid <= kept_valid ? !kept_ready : (listed_valid && !listed_divides && (listed_last_row >= row));
      q_loaded <= kept_valid && !kept_ready;
      step_write_valid <= step_write_valid ? !step_write_ready : (q_loaded && q_less[8]);
      if (steps_stored && !steps_freed) begin
        steps_filled <= {steps_filled[0], 1'b1};
      end else if (steps_freed && !steps_stored) begin
        steps_filled <= {1'b0, steps_filled[1]};
      end
      if (steps_stored) steps_write_bank <= !steps_write_bank;
      if (steps_freed) steps_read_bank <= !steps_read_bank;
      if (steps_read_ready) steps_out_valid <= cell_valid && steps_filled[0];
      if (steps_read_ready) asked_valid <= steps_out_valid;
      if (steps_read_ready) known_valid <= asked_valid;
      if (steps_read_ready) summed_valid <= known_valid;
      if (exponent_moves) begin
        if (exponent_done) begin
          exponent_busy <= shaped_valid && !power_job_taken;
          exponent_done <= !(shaped_valid && !power_job_taken);
        end else begin
          exponent_done <= exponent_next == exponent_job_address_top;
        end
      end
      if (exponent_ready) power_valid <= exponent_busy;
      if (power_valid && addition_ready) addition <= !addition_is_final ? (addition + 5'd1) : 5'd0;
      if (power_valid && addition_ready) begin
        if (!opening) begin
          sum <= !(power_last && addition_is_final) ? (sum_wrapped[9] ? (sum + power_step) : sum_wrapped[7:0]) : 8'd0;
        end
      end
      power_write_skid_empty <= power_write_skid_ready || !power_write_skid_valid;
      if (power_write_skid_ready) power_write_valid <= power_write_skid_valid;
      if (powers_stored && !powers_freed) begin
        powers_filled <= {powers_filled[0], 1'b1};
      end else if (powers_freed && !powers_stored) begin
        powers_filled <= {1'b0, powers_filled[1]};
      end
      if (powers_stored) powers_write_bank <= !powers_write_bank;
      if (powers_freed) powers_read_bank <= !powers_read_bank;
      if (powers_read_ready) powers_out_valid <= summed_valid && powers_filled[0];
      if (powers_read_ready) sorted_valid <= powers_out_valid;
      if (powers_read_ready) parts_valid <= sorted_valid;
      if (powers_read_ready) based_valid <= parts_valid;
      if (powers_read_ready) placed_valid <= based_valid;
      if (powers_read_ready) judged_valid <= placed_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!size_valid) size_top <= block_job_top;
    shape_from481 <= !((size_top[12:9] == 4'd0) && (size_top[8:5] < 4'd15)) && (size_top[12:10] == 3'd0) &&
        (size_top[9:1] < 9'd265);
    shape_from160 <= !((size_top[12:8] == 5'd0) && (size_top[7:0] < 8'd159)) && (size_top[12:8] == 5'd0) &&
        (size_top[7:3] < 5'd25);
    shape_from2281 <= !(!size_top[12] && (size_top[11:3] < 9'd285)) && !size_top[12] && (size_top[11:4] < 8'd155);
    shape_from3161 <= !(!size_top[12] && (size_top[11:3] < 9'd395)) && !size_top[12] && (size_top[11:1] < 11'd1605);
    shape_from1 <= (size_top[12:8] == 5'd0) && (size_top[7:0] < 8'd159);
    shape_order <= {!(shape_from1 || shape_from160 || shape_from481),
        !(shape_from1 || shape_from2281 || shape_from3161)};
    shape_rows <= rows;
    if (!shape_columns_running) begin
      shape_columns_steps <= 3'd0;
      shape_columns_quotient <= size_top[7:0];
      shape_columns_remainder <= size_top[12:8];
    end else if (!shape_columns_known) begin
      shape_columns_steps <= shape_columns_steps + 3'd1;
      shape_columns_quotient <= {shape_columns_quotient[6:0], !shape_columns_trial[5]};
      shape_columns_remainder <= shape_columns_trial[5] ? {shape_columns_remainder[3:0], shape_columns_quotient[7]} :
          shape_columns_trial[4:0];
    end
    shape_entry <= prime_entry;
    shape_beyond <= {1'b0, shape_columns_quotient} - {1'b0, shape_entry[7:0]};
    shape_narrow <= (shape_beyond[8] || (shape_beyond == 9'd0)) && !shape_from481;
    shape_last_row <= shape_rows - 5'd1;
    if (!shaped_valid) begin
      shaped_top <= size_top;
      shaped_order <= shape_order;
      shaped_last_row <= shape_last_row;
      shaped_last_power <= shape_entry[7:0];
      shaped_narrow <= shape_narrow;
      shaped_last_column <= shape_from481 ? 8'd52 : shape_narrow ? shape_entry[7:0] : shape_columns_quotient;
      shaped_exchange <= (shape_beyond == 9'd2) && (shape_columns_remainder == shape_last_row);
      shaped_root <= shape_entry[12:8];
      shaped_factors <= shape_entry[22:13];
    end
    if (!waiting_valid) begin
      waiting_top <= shaped_top;
      waiting_order <= shaped_order;
      waiting_last_row <= shaped_last_row;
      waiting_last_power <= shaped_last_power;
      waiting_narrow <= shaped_narrow;
      waiting_last_column <= shaped_last_column;
      waiting_exchange <= shaped_exchange;
    end
    if (waiting_ready) begin
      matrix_job_top <= waiting_top;
      matrix_job_order <= waiting_order;
      matrix_job_last_row <= waiting_last_row;
      matrix_job_last_power <= waiting_last_power;
      matrix_job_narrow <= waiting_narrow;
      matrix_job_last_column <= waiting_last_column;
      matrix_job_exchange <= waiting_exchange;
    end
    in_last_column <= matrix_column == matrix_job_last_column;
    if (matrix_moves) begin
      if (matrix_done) begin
        matrix_turn <= 5'd0;
        matrix_next_turn <= 5'd1;
        matrix_column <= 8'd0;
        matrix_bottom <= 1'b0;
      end else begin
        matrix_bottom <= near_bottom;
        matrix_turn <= !matrix_bottom ? matrix_next_turn : 5'd0;
        matrix_next_turn <= matrix_bottom ? 5'd1 : (matrix_next_turn + 5'd1);
        matrix_column <= matrix_column + {7'd0, matrix_bottom};
      end
    end
    if (matrix_ready) begin
      counted_top <= matrix_job_top;
      counted_order <= matrix_job_order;
      counted_last_power <= matrix_job_last_power;
      counted_narrow <= matrix_job_narrow;
      counted_last_column <= matrix_job_last_column;
      counted_exchange <= matrix_job_exchange;
      counted_last <= matrix_done;
      counted_address <= matrix_turn;
      counted_turn <= matrix_turn;
      counted_first_column <= matrix_column == 8'd0;
      counted_beyond <= {1'b0, matrix_column} - {1'b0, matrix_job_last_power};
    end
    if (cell_empty) begin
      cell_held_top <= counted_top;
      cell_held_order <= counted_order;
      cell_held_last_power <= counted_last_power;
      cell_held_narrow <= counted_narrow;
      cell_held_last_column <= counted_last_column;
      cell_held_exchange <= counted_exchange;
      cell_held_last <= counted_last;
      cell_held_address <= counted_address;
      cell_held_turn <= counted_turn;
      cell_held_first_column <= counted_first_column;
      cell_held_beyond <= counted_beyond;
    end
    if (step_job_ready) begin
      candidate_job_last_row <= shaped_last_row;
      candidate_job_last_power <= shaped_last_power;
      candidate_job_factors <= shaped_factors;
      candidate_job_number_top <= shaped_last_row + 5'd2;
    end
    if (candidate_moves) begin
      if (candidate_done) begin
        candidate_next <= 5'd1;
        candidate_number <= 5'd0;
      end else begin
        candidate_next <= candidate_next + 5'd1;
        candidate_number <= candidate_next;
      end
    end
    if (!listed_valid) begin
      listed_last_row <= candidate_job_last_row;
      listed_last_power <= candidate_job_last_power;
      listed_last <= candidate_done;
      listed_q <= q;
      listed_divides <= (candidate_number == candidate_job_factors[4:0]) ||
          (candidate_number == candidate_job_factors[9:5]);
    end
    if (!kept_valid) begin
      kept_last_power <= listed_last_power;
      kept_last <= row == listed_last_row;
      kept_q <= listed_q;
      kept_address <= row;
    end
    q_rest <= q_loaded ? (q_less[8] ? q_rest : q_less[6:0]) : kept_q;
    if (!step_write_valid) begin
      step_write_last <= kept_last;
      step_write_address <= kept_address;
      step_write_data <= q_rest;
    end
    if (steps_read_ready) begin
      steps_out_top <= cell_top;
      steps_out_order <= cell_order;
      steps_out_last_power <= cell_last_power;
      steps_out_narrow <= cell_narrow;
      steps_out_last_column <= cell_last_column;
      steps_out_exchange <= cell_exchange;
      steps_out_last <= cell_last;
      steps_out_turn <= cell_turn;
      steps_out_first_column <= cell_first_column;
      steps_out_beyond <= cell_beyond;
    end
    if (steps_read_ready) begin
      asked_top <= steps_out_top;
      asked_order <= steps_out_order;
      asked_last_power <= steps_out_last_power;
      asked_narrow <= steps_out_narrow;
      asked_last_column <= steps_out_last_column;
      asked_exchange <= steps_out_exchange;
      asked_last <= steps_out_last;
      asked_turn <= steps_out_turn;
      asked_first_column <= steps_out_first_column;
      asked_beyond <= steps_out_beyond;
      asked_q <= steps_ram_word;
    end
    if (steps_read_ready) begin
      known_top <= asked_top;
      known_order <= asked_order;
      known_last_power <= asked_last_power;
      known_narrow <= asked_narrow;
      known_last_column <= asked_last_column;
      known_exchange <= asked_exchange;
      known_last <= asked_last;
      known_turn <= asked_turn;
      known_first_column <= asked_first_column;
      known_beyond <= asked_beyond;
      known_q <= asked_q;
      known_exponent <= !asked_first_column ? stored_exponent : 8'd0;
    end
    if (steps_read_ready) begin
      summed_top <= known_top;
      summed_order <= known_order;
      summed_last_power <= known_last_power;
      summed_narrow <= known_narrow;
      summed_last_column <= known_last_column;
      summed_exchange <= known_exchange;
      summed_last <= known_last;
      summed_turn <= known_turn;
      summed_first_column <= known_first_column;
      summed_beyond <= known_beyond;
      summed_exponent <= known_exponent;
      summed_sum <= {1'b0, known_exponent} + {2'd0, known_q};
    end
    if (power_job_ready) begin
      exponent_job_last_power <= shaped_last_power;
      exponent_job_root <= shaped_root;
      exponent_job_address_top <= shaped_last_power;
    end
    if (exponent_moves) begin
      if (exponent_done) begin
        exponent_next <= 8'd1;
        exponent_address <= 8'd0;
      end else begin
        exponent_next <= exponent_next + 8'd1;
        exponent_address <= exponent_next;
      end
    end
    if (exponent_ready) begin
      power_last_power <= exponent_job_last_power;
      power_last <= exponent_done;
      power_address <= exponent_address;
      power_final_turn <= exponent_job_root - 5'd1;
    end
    if (power_valid && addition_ready) begin
      if (opening) begin
        power_step <= sum + 8'd1;
        wrapping_step <= {2'd0, sum} + ~{2'd0, power_last_power};
      end
    end
    if (power_write_skid_empty) begin
      power_write_skid_held_last <= power_last;
      power_write_skid_held_address <= power_address;
      power_write_skid_held_data <= sum;
    end
    if (power_write_skid_ready) begin
      power_write_last <= power_write_skid_last;
      power_write_address <= power_write_skid_address;
      power_write_data <= power_write_skid_data;
    end
    if (powers_read_ready) begin
      powers_out_top <= summed_top;
      powers_out_narrow <= summed_narrow;
      powers_out_last_column <= summed_last_column;
      powers_out_exchange <= summed_exchange;
      powers_out_turn <= summed_turn;
      powers_out_first_column <= summed_first_column;
      powers_out_beyond <= summed_beyond;
      powers_out_row <= original_row;
    end
    if (powers_read_ready) begin
      sorted_top <= powers_out_top;
      sorted_narrow <= powers_out_narrow;
      sorted_last_column <= powers_out_last_column;
      sorted_data <= powers_ram_word;
      sorted_is_p <= (powers_out_exchange && (powers_out_turn == 5'd0)) ? powers_out_first_column :
          (powers_out_beyond == 9'd2);
      sorted_is_power <= !((powers_out_beyond == 9'd1) || (powers_out_beyond == 9'd2));
      sorted_is_one <= powers_out_exchange && (powers_out_turn == 5'd0) && (powers_out_beyond == 9'd2);
      sorted_part0 <= {5'd0, (powers_out_row[0] ? powers_out_last_column : 8'd0)} +
          {4'd0, (powers_out_row[1] ? powers_out_last_column : 8'd0), 1'b0};
      sorted_part1 <= {3'd0, (powers_out_row[2] ? powers_out_last_column : 8'd0), 2'd0} +
          {2'd0, (powers_out_row[3] ? powers_out_last_column : 8'd0), 3'd0};
      sorted_part2 <= {1'b0, (powers_out_row[4] ? powers_out_last_column : 8'd0), 4'd0} + {8'd0, powers_out_row};
    end
    if (powers_read_ready) begin
      parts_top <= sorted_top;
      parts_part0 <= sorted_part0 + sorted_part1;
      parts_part2 <= sorted_part2;
      parts_column <= sorted_is_p ? sorted_last_column : sorted_is_power ? (sorted_data + {7'd0, !sorted_narrow}) :
          {7'd0, sorted_is_one};
    end
    if (powers_read_ready) begin
      based_top <= parts_top;
      based_column <= parts_column;
      based_base <= parts_part0 + parts_part2;
    end
    if (powers_read_ready) begin
      placed_top <= based_top;
      placed_position <= based_base + {5'd0, based_column};
    end
    if (powers_read_ready) begin
      judged_position <= placed_position;
      judged_inside <= placed_top >= placed_position;
    end
    if (out_skid_empty) out_skid_held_interleaved <= judged_position;
    if (out_skid_ready) out_interleaved <= out_skid_interleaved;
  end

  reg [22:0] primes [0:255];

  initial begin
    primes[0] = 23'h7fe305;
    primes[1] = 23'h7fe305;
    primes[2] = 23'h7fe305;
    primes[3] = 23'h7fe305;
    primes[4] = 23'h7fe305;
    primes[5] = 23'h7fe305;
    primes[6] = 23'h7fe305;
    primes[7] = 23'h7fe305;
    primes[8] = 23'h7fe209;
    primes[9] = 23'h7fe209;
    primes[10] = 23'h7fe209;
    primes[11] = 23'h7fe209;
    primes[12] = 23'h7fe20b;
    primes[13] = 23'h7fe20b;
    primes[14] = 23'h7fe30f;
    primes[15] = 23'h7fe30f;
    primes[16] = 23'h7fe30f;
    primes[17] = 23'h7fe30f;
    primes[18] = 23'h7fe211;
    primes[19] = 23'h7fe211;
    primes[20] = 23'h7c4515;
    primes[21] = 23'h7c4515;
    primes[22] = 23'h7c4515;
    primes[23] = 23'h7c4515;
    primes[24] = 23'h7c221b;
    primes[25] = 23'h7c221b;
    primes[26] = 23'h7c221b;
    primes[27] = 23'h7c221b;
    primes[28] = 23'h7c221b;
    primes[29] = 23'h7c221b;
    primes[30] = 23'h7fe31d;
    primes[31] = 23'h7fe31d;
    primes[32] = 23'h7fe223;
    primes[33] = 23'h7fe223;
    primes[34] = 23'h7fe223;
    primes[35] = 23'h7fe223;
    primes[36] = 23'h7fe223;
    primes[37] = 23'h7fe223;
    primes[38] = 23'h7fe627;
    primes[39] = 23'h7fe627;
    primes[40] = 23'h7fe627;
    primes[41] = 23'h7fe627;
    primes[42] = 23'h7c2329;
    primes[43] = 23'h7c2329;
    primes[44] = 23'h7cc52d;
    primes[45] = 23'h7cc52d;
    primes[46] = 23'h7cc52d;
    primes[47] = 23'h7cc52d;
    primes[48] = 23'h7c6233;
    primes[49] = 23'h7c6233;
    primes[50] = 23'h7c6233;
    primes[51] = 23'h7c6233;
    primes[52] = 23'h7c6233;
    primes[53] = 23'h7c6233;
    primes[54] = 23'h7ce239;
    primes[55] = 23'h7ce239;
    primes[56] = 23'h7ce239;
    primes[57] = 23'h7ce239;
    primes[58] = 23'h7ce239;
    primes[59] = 23'h7ce239;
    primes[60] = 23'h7fe23b;
    primes[61] = 23'h7fe23b;
    primes[62] = 23'h7c4241;
    primes[63] = 23'h7c4241;
    primes[64] = 23'h7c4241;
    primes[65] = 23'h7c4241;
    primes[66] = 23'h7c4241;
    primes[67] = 23'h7c4241;
    primes[68] = 23'h7c2745;
    primes[69] = 23'h7c2745;
    primes[70] = 23'h7c2745;
    primes[71] = 23'h7c2745;
    primes[72] = 23'h7fe547;
    primes[73] = 23'h7fe547;
    primes[74] = 23'h7c634d;
    primes[75] = 23'h7c634d;
    primes[76] = 23'h7c634d;
    primes[77] = 23'h7c634d;
    primes[78] = 23'h7c634d;
    primes[79] = 23'h7c634d;
    primes[80] = 23'h7d4251;
    primes[81] = 23'h7d4251;
    primes[82] = 23'h7d4251;
    primes[83] = 23'h7d4251;
    primes[84] = 23'h7c4357;
    primes[85] = 23'h7c4357;
    primes[86] = 23'h7c4357;
    primes[87] = 23'h7c4357;
    primes[88] = 23'h7c4357;
    primes[89] = 23'h7c4357;
    primes[90] = 23'h7fe55f;
    primes[91] = 23'h7fe55f;
    primes[92] = 23'h7fe55f;
    primes[93] = 23'h7fe55f;
    primes[94] = 23'h7fe55f;
    primes[95] = 23'h7fe55f;
    primes[96] = 23'h7fe55f;
    primes[97] = 23'h7fe55f;
    primes[98] = 23'h7fe263;
    primes[99] = 23'h7fe263;
    primes[100] = 23'h7fe263;
    primes[101] = 23'h7fe263;
    primes[102] = 23'h7c8565;
    primes[103] = 23'h7c8565;
    primes[104] = 23'h7da269;
    primes[105] = 23'h7da269;
    primes[106] = 23'h7da269;
    primes[107] = 23'h7da269;
    primes[108] = 23'h7fe66b;
    primes[109] = 23'h7fe66b;
    primes[110] = 23'h7c236f;
    primes[111] = 23'h7c236f;
    primes[112] = 23'h7c236f;
    primes[113] = 23'h7c236f;
    primes[114] = 23'h7c237d;
    primes[115] = 23'h7c237d;
    primes[116] = 23'h7c237d;
    primes[117] = 23'h7c237d;
    primes[118] = 23'h7c237d;
    primes[119] = 23'h7c237d;
    primes[120] = 23'h7c237d;
    primes[121] = 23'h7c237d;
    primes[122] = 23'h7c237d;
    primes[123] = 23'h7c237d;
    primes[124] = 23'h7c237d;
    primes[125] = 23'h7c237d;
    primes[126] = 23'h7c237d;
    primes[127] = 23'h7c237d;
    primes[128] = 23'h7c6281;
    primes[129] = 23'h7c6281;
    primes[130] = 23'h7c6281;
    primes[131] = 23'h7c6281;
    primes[132] = 23'h7c8387;
    primes[133] = 23'h7c8387;
    primes[134] = 23'h7c8387;
    primes[135] = 23'h7c8387;
    primes[136] = 23'h7c8387;
    primes[137] = 23'h7c8387;
    primes[138] = 23'h7cc289;
    primes[139] = 23'h7cc289;
    primes[140] = 23'h7d2293;
    primes[141] = 23'h7d2293;
    primes[142] = 23'h7d2293;
    primes[143] = 23'h7d2293;
    primes[144] = 23'h7d2293;
    primes[145] = 23'h7d2293;
    primes[146] = 23'h7d2293;
    primes[147] = 23'h7d2293;
    primes[148] = 23'h7d2293;
    primes[149] = 23'h7d2293;
    primes[150] = 23'h7fe695;
    primes[151] = 23'h7fe695;
    primes[152] = 23'h7c659b;
    primes[153] = 23'h7c659b;
    primes[154] = 23'h7c659b;
    primes[155] = 23'h7c659b;
    primes[156] = 23'h7c659b;
    primes[157] = 23'h7c659b;
    primes[158] = 23'h7fe2a1;
    primes[159] = 23'h7fe2a1;
    primes[160] = 23'h7fe2a1;
    primes[161] = 23'h7fe2a1;
    primes[162] = 23'h7fe2a1;
    primes[163] = 23'h7fe2a1;
    primes[164] = 23'h7e85a5;
    primes[165] = 23'h7e85a5;
    primes[166] = 23'h7e85a5;
    primes[167] = 23'h7e85a5;
    primes[168] = 23'h7d62ab;
    primes[169] = 23'h7d62ab;
    primes[170] = 23'h7d62ab;
    primes[171] = 23'h7d62ab;
    primes[172] = 23'h7d62ab;
    primes[173] = 23'h7d62ab;
    primes[174] = 23'h7ea2b1;
    primes[175] = 23'h7ea2b1;
    primes[176] = 23'h7ea2b1;
    primes[177] = 23'h7ea2b1;
    primes[178] = 23'h7ea2b1;
    primes[179] = 23'h7ea2b1;
    primes[180] = 23'h7fe2b3;
    primes[181] = 23'h7fe2b3;
    primes[182] = 23'h7cb3bd;
    primes[183] = 23'h7cb3bd;
    primes[184] = 23'h7cb3bd;
    primes[185] = 23'h7cb3bd;
    primes[186] = 23'h7cb3bd;
    primes[187] = 23'h7cb3bd;
    primes[188] = 23'h7cb3bd;
    primes[189] = 23'h7cb3bd;
    primes[190] = 23'h7cb3bd;
    primes[191] = 23'h7cb3bd;
    primes[192] = 23'h7fe5bf;
    primes[193] = 23'h7fe5bf;
    primes[194] = 23'h7c22c3;
    primes[195] = 23'h7c22c3;
    primes[196] = 23'h7c22c3;
    primes[197] = 23'h7c22c3;
    primes[198] = 23'h7c43c5;
    primes[199] = 23'h7c43c5;
    primes[200] = 23'h7c22d1;
    primes[201] = 23'h7c22d1;
    primes[202] = 23'h7c22d1;
    primes[203] = 23'h7c22d1;
    primes[204] = 23'h7c22d1;
    primes[205] = 23'h7c22d1;
    primes[206] = 23'h7c22d1;
    primes[207] = 23'h7c22d1;
    primes[208] = 23'h7c22d1;
    primes[209] = 23'h7c22d1;
    primes[210] = 23'h7c22d1;
    primes[211] = 23'h7c22d1;
    primes[212] = 23'h7d23dd;
    primes[213] = 23'h7d23dd;
    primes[214] = 23'h7d23dd;
    primes[215] = 23'h7d23dd;
    primes[216] = 23'h7d23dd;
    primes[217] = 23'h7d23dd;
    primes[218] = 23'h7d23dd;
    primes[219] = 23'h7d23dd;
    primes[220] = 23'h7d23dd;
    primes[221] = 23'h7d23dd;
    primes[222] = 23'h7d23dd;
    primes[223] = 23'h7d23dd;
    primes[224] = 23'h7f62e1;
    primes[225] = 23'h7f62e1;
    primes[226] = 23'h7f62e1;
    primes[227] = 23'h7f62e1;
    primes[228] = 23'h7ca6e3;
    primes[229] = 23'h7ca6e3;
    primes[230] = 23'h7ce3e7;
    primes[231] = 23'h7ce3e7;
    primes[232] = 23'h7ce3e7;
    primes[233] = 23'h7ce3e7;
    primes[234] = 23'h1027ed;
    primes[235] = 23'h1027ed;
    primes[236] = 23'h1027ed;
    primes[237] = 23'h1027ed;
    primes[238] = 23'h1027ed;
    primes[239] = 23'h1027ed;
    primes[240] = 23'h7fe7ef;
    primes[241] = 23'h7fe7ef;
    primes[242] = 23'h7fe6f9;
    primes[243] = 23'h7fe6f9;
    primes[244] = 23'h7fe6f9;
    primes[245] = 23'h7fe6f9;
    primes[246] = 23'h7fe6f9;
    primes[247] = 23'h7fe6f9;
    primes[248] = 23'h7fe6f9;
    primes[249] = 23'h7fe6f9;
    primes[250] = 23'h7fe6f9;
    primes[251] = 23'h7fe6f9;
    primes[252] = 23'h7fe3ff;
    primes[253] = 23'h7fe3ff;
    primes[254] = 23'h7fe3ff;
    primes[255] = 23'h7fe3ff;
  end

  always @(posedge clk) begin
    if (prime_entry_enable) prime_entry <= primes[shape_columns_quotient];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [6:0] steps_ram [0:63];

  always @(posedge clk) begin
    if (steps_ram_write_enable) steps_ram[steps_ram_write_address] <= step_write_data;
  end

  always @(posedge clk) begin
    if (steps_read_ready) steps_ram_word <= steps_ram[steps_ram_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] exponents [0:31];

  always @(posedge clk) begin
    if (exponents_write_enable) exponents[summed_turn] <= exponents_write_data;
  end

  always @(posedge clk) begin
    if (steps_read_ready) stored_exponent <= exponents[steps_out_turn];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] powers_ram [0:511];

  always @(posedge clk) begin
    if (powers_ram_write_enable) powers_ram[powers_ram_write_address] <= power_write_data;
  end

  always @(posedge clk) begin
    if (powers_read_ready) powers_ram_word <= powers_ram[powers_ram_word_address];
  end

  wire [1:0] unused_bits = {sum_wrapped[8], q_less[7]};
endmodule

// Both stages of rate matching, and each bit's cell of the collection.
// Described in HsdschHarqDatapath.java, CollectionAddressGenerator.java, RateMatchingStage.java.
module harqgen_hsdsch_tx_matching (
  input  wire        clk,
  input  wire        rst,
  // plan_*
  input  wire        plan_bad,
  input  wire        plan_repeats,
  input  wire        plan_impossible,
  input  wire [2:0]  plan_rows_quotient,
  input  wire [16:0] plan_second0_if_negative,
  input  wire [16:0] plan_second0_otherwise,
  input  wire [16:0] plan_second0_start,
  input  wire [16:0] plan_first1_net,
  input  wire [16:0] plan_first1_otherwise,
  input  wire [16:0] plan_first1_start,
  input  wire [16:0] plan_second1_if_negative,
  input  wire [16:0] plan_second1_otherwise,
  input  wire [16:0] plan_second1_start,
  input  wire [16:0] plan_first2_net,
  input  wire [16:0] plan_first2_otherwise,
  input  wire [16:0] plan_first2_start,
  input  wire [16:0] plan_second2_if_negative,
  input  wire [16:0] plan_second2_otherwise,
  input  wire [16:0] plan_second2_start,
  input  wire [2:0]  plan_last_row,
  input  wire        plan_any_tall,
  input  wire [8:0]  plan_last_tall_quotient,
  input  wire [3:0]  plan_last_tall_remainder,
  input  wire        plan_parity_starts_late_known,
  input  wire        plan_parity_starts_late,
  // harq_job_*
  input  wire        harq_job_taken,
  // turbo_coded_*
  input  wire        turbo_coded_valid,
  output wire        turbo_coded_ready,
  input  wire        turbo_coded_final_block,
  input  wire        turbo_coded_last,
  input  wire        turbo_coded_bad,
  input  wire [2:0]  turbo_coded_data,
  // store_job_*
  input  wire        store_job_taken,
  output wire        store_job_ready,
  // write_*
  output reg         write_valid,
  input  wire        write_ready,
  output reg         write_data,
  output reg         write_last,
  output reg         write_kept,
  output reg  [2:0]  write_row,
  output reg  [3:0]  write_place,
  output reg  [8:0]  write_line,
  output reg         write_bad
);

  reg         running;
  reg         all_in;
  reg         legal;
  wire        admitted_ready;
  reg         misplaced;
  reg         triple_skid_empty;
  wire        triple_skid_valid;
  wire        triple_skid_ready;
  reg  [2:0]  triple_skid_held_data;
  reg         triple_skid_held_last;
  reg         triple_skid_held_kept;
  wire [2:0]  triple_skid_data;
  wire        triple_skid_last;
  wire        triple_skid_kept;
  reg         triple_valid;
  wire        triple_ready;
  reg  [2:0]  triple_data;
  reg         triple_last;
  reg         triple_kept;
  reg         stream0_taken;
  wire        stream0_ready;
  reg         stream1_taken;
  wire        stream1_ready;
  reg         stream2_taken;
  wire        stream2_ready;
  reg         stored0_skid_empty;
  wire        stored0_skid_valid;
  wire        stored0_skid_ready;
  reg         stored0_skid_held_data;
  reg         stored0_skid_held_last;
  reg         stored0_skid_held_kept;
  wire        stored0_skid_data;
  wire        stored0_skid_last;
  wire        stored0_skid_kept;
  reg         stored0_valid;
  wire        stored0_ready;
  reg         stored0_data;
  reg         stored0_last;
  reg         stored0_kept;
  wire        second0_ready;
  reg  [16:0] second0_error;
  wire        second0_again;
  reg         sent0_skid_empty;
  wire        sent0_skid_valid;
  wire        sent0_skid_ready;
  reg         sent0_skid_held_data;
  reg         sent0_skid_held_last;
  reg         sent0_skid_held_kept;
  wire        sent0_skid_data;
  wire        sent0_skid_last;
  wire        sent0_skid_kept;
  reg         sent0_valid;
  wire        sent0_ready;
  reg         sent0_data;
  reg         sent0_last;
  reg         sent0_kept;
  reg         left0_valid;
  wire        left0_ready;
  reg         left0_data;
  reg         left0_last;
  reg         left0_kept;
  reg  [2:0]  queue0_head;
  reg  [2:0]  queue0_tail;
  wire        queue0_read_ready;
  reg  [2:0]  queue0_word;
  reg         queue0_out_valid;
  wire        queue0_out_ready;
  reg  [2:0]  cell0_row;
  reg  [3:0]  cell0_place;
  reg  [8:0]  cell0_line;
  reg         cell0_tall;
  wire        cell0_open_ready;
  wire        cell0_stays_tall;
  reg         placed0_empty;
  wire        placed0_valid;
  wire        placed0_ready;
  reg         placed0_held_data;
  reg         placed0_held_last;
  reg         placed0_held_kept;
  reg  [2:0]  placed0_held_row;
  reg  [3:0]  placed0_held_place;
  reg  [8:0]  placed0_held_line;
  wire        placed0_data;
  wire        placed0_last;
  wire        placed0_kept;
  wire [2:0]  placed0_row;
  wire [3:0]  placed0_place;
  wire [8:0]  placed0_line;
  wire        first1_ready;
  reg  [16:0] first1_error;
  reg         stored1_skid_empty;
  wire        stored1_skid_valid;
  wire        stored1_skid_ready;
  reg         stored1_skid_held_data;
  reg         stored1_skid_held_last;
  reg         stored1_skid_held_kept;
  wire        stored1_skid_data;
  wire        stored1_skid_last;
  wire        stored1_skid_kept;
  reg         stored1_valid;
  wire        stored1_ready;
  reg         stored1_data;
  reg         stored1_last;
  reg         stored1_kept;
  wire        second1_ready;
  reg  [16:0] second1_error;
  wire        second1_again;
  reg         sent1_skid_empty;
  wire        sent1_skid_valid;
  wire        sent1_skid_ready;
  reg         sent1_skid_held_data;
  reg         sent1_skid_held_last;
  reg         sent1_skid_held_kept;
  wire        sent1_skid_data;
  wire        sent1_skid_last;
  wire        sent1_skid_kept;
  reg         sent1_valid;
  wire        sent1_ready;
  reg         sent1_data;
  reg         sent1_last;
  reg         sent1_kept;
  reg         left1_valid;
  wire        left1_ready;
  reg         left1_data;
  reg         left1_last;
  reg         left1_kept;
  reg  [2:0]  queue1_head;
  reg  [2:0]  queue1_tail;
  wire        queue1_read_ready;
  reg  [2:0]  queue1_word;
  reg         queue1_out_valid;
  wire        queue1_out_ready;
  reg  [2:0]  cell1_row;
  reg  [3:0]  cell1_place;
  reg  [8:0]  cell1_line;
  reg         cell1_tall;
  reg  [1:0]  cell1_passing;
  wire        cell1_open_ready;
  wire        cell1_stays_tall;
  reg         placed1_empty;
  wire        placed1_valid;
  wire        placed1_ready;
  reg         placed1_held_data;
  reg         placed1_held_last;
  reg         placed1_held_kept;
  reg  [2:0]  placed1_held_row;
  reg  [3:0]  placed1_held_place;
  reg  [8:0]  placed1_held_line;
  wire        placed1_data;
  wire        placed1_last;
  wire        placed1_kept;
  wire [2:0]  placed1_row;
  wire [3:0]  placed1_place;
  wire [8:0]  placed1_line;
  wire        first2_ready;
  reg  [16:0] first2_error;
  reg         stored2_skid_empty;
  wire        stored2_skid_valid;
  wire        stored2_skid_ready;
  reg         stored2_skid_held_data;
  reg         stored2_skid_held_last;
  reg         stored2_skid_held_kept;
  wire        stored2_skid_data;
  wire        stored2_skid_last;
  wire        stored2_skid_kept;
  reg         stored2_valid;
  wire        stored2_ready;
  reg         stored2_data;
  reg         stored2_last;
  reg         stored2_kept;
  wire        second2_ready;
  reg  [16:0] second2_error;
  wire        second2_again;
  reg         sent2_skid_empty;
  wire        sent2_skid_valid;
  wire        sent2_skid_ready;
  reg         sent2_skid_held_data;
  reg         sent2_skid_held_last;
  reg         sent2_skid_held_kept;
  wire        sent2_skid_data;
  wire        sent2_skid_last;
  wire        sent2_skid_kept;
  reg         sent2_valid;
  wire        sent2_ready;
  reg         sent2_data;
  reg         sent2_last;
  reg         sent2_kept;
  reg         left2_valid;
  wire        left2_ready;
  reg         left2_data;
  reg         left2_last;
  reg         left2_kept;
  reg  [2:0]  queue2_head;
  reg  [2:0]  queue2_tail;
  wire        queue2_read_ready;
  reg  [2:0]  queue2_word;
  reg         queue2_out_valid;
  wire        queue2_out_ready;
  reg  [2:0]  cell2_row;
  reg  [3:0]  cell2_place;
  reg  [8:0]  cell2_line;
  reg         cell2_tall;
  reg  [1:0]  cell2_passing;
  wire        cell2_open_ready;
  wire        cell2_stays_tall;
  reg         placed2_empty;
  wire        placed2_valid;
  wire        placed2_ready;
  reg         placed2_held_data;
  reg         placed2_held_last;
  reg         placed2_held_kept;
  reg  [2:0]  placed2_held_row;
  reg  [3:0]  placed2_held_place;
  reg  [8:0]  placed2_held_line;
  wire        placed2_data;
  wire        placed2_last;
  wire        placed2_kept;
  wire [2:0]  placed2_row;
  wire [3:0]  placed2_place;
  wire [8:0]  placed2_line;
  wire        parities_ready;
  wire        merged_ready;
  reg  [1:0]  streams_ended;
  reg         write_skid_empty;
  wire        write_skid_valid;
  wire        write_skid_ready;
  reg         write_skid_held_data;
  reg         write_skid_held_last;
  reg         write_skid_held_kept;
  reg  [2:0]  write_skid_held_row;
  reg  [3:0]  write_skid_held_place;
  reg  [8:0]  write_skid_held_line;
  reg         write_skid_held_bad;
  wire        write_skid_data;
  wire        write_skid_last;
  wire        write_skid_kept;
  wire [2:0]  write_skid_row;
  wire [3:0]  write_skid_place;
  wire [8:0]  write_skid_line;
  wire        write_skid_bad;
  reg         stored;
  wire        queue0_ram_write_enable;
  wire [1:0]  queue0_ram_write_address;
  wire [2:0]  queue0_ram_write_data;
  wire [1:0]  queue0_word_address;
  wire        queue1_ram_write_enable;
  wire [1:0]  queue1_ram_write_address;
  wire [2:0]  queue1_ram_write_data;
  wire [1:0]  queue1_word_address;
  wire        queue2_ram_write_enable;
  wire [1:0]  queue2_ram_write_address;
  wire [2:0]  queue2_ram_write_data;
  wire [1:0]  queue2_word_address;
  wire        write_skid_held_last_term;

  assign turbo_coded_ready = admitted_ready && running && !all_in;
  assign admitted_ready = triple_skid_empty;
  assign triple_skid_valid = (turbo_coded_valid && running && !all_in) || !triple_skid_empty;
  assign triple_skid_data = triple_skid_empty ? turbo_coded_data : triple_skid_held_data;
  assign triple_skid_last = triple_skid_empty ? (turbo_coded_last && turbo_coded_final_block) : triple_skid_held_last;
  assign triple_skid_kept = triple_skid_empty ? legal : triple_skid_held_kept;
  assign triple_skid_ready = triple_ready || !triple_valid;
  assign triple_ready = (stream0_taken || stream0_ready) && (stream1_taken || stream1_ready) &&
      (stream2_taken || stream2_ready);
  assign stream0_ready = stored0_skid_empty;
  assign stored0_skid_valid = (triple_valid && !stream0_taken) || !stored0_skid_empty;
  assign stored0_skid_data = stored0_skid_empty ? triple_data[0] : stored0_skid_held_data;
  assign stored0_skid_last = stored0_skid_empty ? triple_last : stored0_skid_held_last;
  assign stored0_skid_kept = stored0_skid_empty ? triple_kept : stored0_skid_held_kept;
  assign stored0_skid_ready = stored0_ready || !stored0_valid;
  assign second0_again = stored0_kept && plan_repeats && second0_error[16];
  assign stored0_ready = second0_ready && !second0_again;
  assign second0_ready = sent0_skid_empty;
  assign sent0_skid_valid = stored0_valid || !sent0_skid_empty;
  assign sent0_skid_data = sent0_skid_empty ? stored0_data : sent0_skid_held_data;
  assign sent0_skid_last = sent0_skid_empty ? (stored0_last && !second0_again) : sent0_skid_held_last;
  assign sent0_skid_kept = sent0_skid_empty ? (stored0_kept && (plan_repeats || second0_error[16])) :
      sent0_skid_held_kept;
  assign sent0_skid_ready = sent0_ready || !sent0_valid;
  assign sent0_ready = left0_ready || !left0_valid;
  assign left0_ready = queue0_tail != (queue0_head ^ 3'd4);
  assign queue0_ram_write_enable = left0_valid && left0_ready;
  assign queue0_ram_write_address = queue0_tail[1:0];
  assign queue0_ram_write_data = {left0_kept, left0_last, left0_data};
  assign queue0_word_address = queue0_head[1:0];
  assign queue0_read_ready = queue0_out_ready || !queue0_out_valid;
  assign queue0_out_ready = cell0_open_ready;
  assign cell0_stays_tall = cell0_tall && !((cell0_place == plan_last_tall_remainder) &&
      (cell0_line == plan_last_tall_quotient));
  assign cell0_open_ready = placed0_empty;
  assign placed0_valid = queue0_out_valid || !placed0_empty;
  assign placed0_data = placed0_empty ? queue0_word[0] : placed0_held_data;
  assign placed0_last = placed0_empty ? queue0_word[1] : placed0_held_last;
  assign placed0_kept = placed0_empty ? queue0_word[2] : placed0_held_kept;
  assign placed0_row = placed0_empty ? cell0_row : placed0_held_row;
  assign placed0_place = placed0_empty ? cell0_place : placed0_held_place;
  assign placed0_line = placed0_empty ? cell0_line : placed0_held_line;
  assign stream1_ready = first1_ready;
  assign first1_ready = stored1_skid_empty;
  assign stored1_skid_valid = (triple_valid && !stream1_taken) || !stored1_skid_empty;
  assign stored1_skid_data = stored1_skid_empty ? triple_data[1] : stored1_skid_held_data;
  assign stored1_skid_last = stored1_skid_empty ? triple_last : stored1_skid_held_last;
  assign stored1_skid_kept = stored1_skid_empty ? (triple_kept && first1_error[16]) : stored1_skid_held_kept;
  assign stored1_skid_ready = stored1_ready || !stored1_valid;
  assign second1_again = stored1_kept && plan_repeats && second1_error[16];
  assign stored1_ready = second1_ready && !second1_again;
  assign second1_ready = sent1_skid_empty;
  assign sent1_skid_valid = stored1_valid || !sent1_skid_empty;
  assign sent1_skid_data = sent1_skid_empty ? stored1_data : sent1_skid_held_data;
  assign sent1_skid_last = sent1_skid_empty ? (stored1_last && !second1_again) : sent1_skid_held_last;
  assign sent1_skid_kept = sent1_skid_empty ? (stored1_kept && (plan_repeats || second1_error[16])) :
      sent1_skid_held_kept;
  assign sent1_skid_ready = sent1_ready || !sent1_valid;
  assign sent1_ready = left1_ready || !left1_valid;
  assign left1_ready = queue1_tail != (queue1_head ^ 3'd4);
  assign queue1_ram_write_enable = left1_valid && left1_ready;
  assign queue1_ram_write_address = queue1_tail[1:0];
  assign queue1_ram_write_data = {left1_kept, left1_last, left1_data};
  assign queue1_word_address = queue1_head[1:0];
  assign queue1_read_ready = queue1_out_ready || !queue1_out_valid;
  assign queue1_out_ready = cell1_open_ready && (cell1_passing == 2'd0);
  assign cell1_stays_tall = cell1_tall && !((cell1_place == plan_last_tall_remainder) &&
      (cell1_line == plan_last_tall_quotient));
  assign cell1_open_ready = placed1_empty;
  assign placed1_valid = (queue1_out_valid && (cell1_passing == 2'd0)) || !placed1_empty;
  assign placed1_data = placed1_empty ? queue1_word[0] : placed1_held_data;
  assign placed1_last = placed1_empty ? queue1_word[1] : placed1_held_last;
  assign placed1_kept = placed1_empty ? queue1_word[2] : placed1_held_kept;
  assign placed1_row = placed1_empty ? cell1_row : placed1_held_row;
  assign placed1_place = placed1_empty ? cell1_place : placed1_held_place;
  assign placed1_line = placed1_empty ? cell1_line : placed1_held_line;
  assign stream2_ready = first2_ready;
  assign first2_ready = stored2_skid_empty;
  assign stored2_skid_valid = (triple_valid && !stream2_taken) || !stored2_skid_empty;
  assign stored2_skid_data = stored2_skid_empty ? triple_data[2] : stored2_skid_held_data;
  assign stored2_skid_last = stored2_skid_empty ? triple_last : stored2_skid_held_last;
  assign stored2_skid_kept = stored2_skid_empty ? (triple_kept && first2_error[16]) : stored2_skid_held_kept;
  assign stored2_skid_ready = stored2_ready || !stored2_valid;
  assign second2_again = stored2_kept && plan_repeats && second2_error[16];
  assign stored2_ready = second2_ready && !second2_again;
  assign second2_ready = sent2_skid_empty;
  assign sent2_skid_valid = stored2_valid || !sent2_skid_empty;
  assign sent2_skid_data = sent2_skid_empty ? stored2_data : sent2_skid_held_data;
  assign sent2_skid_last = sent2_skid_empty ? (stored2_last && !second2_again) : sent2_skid_held_last;
  assign sent2_skid_kept = sent2_skid_empty ? (stored2_kept && (plan_repeats || second2_error[16])) :
      sent2_skid_held_kept;
  assign sent2_skid_ready = sent2_ready || !sent2_valid;
  assign sent2_ready = left2_ready || !left2_valid;
  assign left2_ready = queue2_tail != (queue2_head ^ 3'd4);
  assign queue2_ram_write_enable = left2_valid && left2_ready;
  assign queue2_ram_write_address = queue2_tail[1:0];
  assign queue2_ram_write_data = {left2_kept, left2_last, left2_data};
  assign queue2_word_address = queue2_head[1:0];
  assign queue2_read_ready = queue2_out_ready || !queue2_out_valid;
  assign queue2_out_ready = cell2_open_ready && (cell2_passing == 2'd0);
  assign cell2_stays_tall = cell2_tall && !((cell2_place == plan_last_tall_remainder) &&
      (cell2_line == plan_last_tall_quotient));
  assign cell2_open_ready = placed2_empty;
  assign placed2_valid = (queue2_out_valid && (cell2_passing == 2'd0)) || !placed2_empty;
  assign placed2_data = placed2_empty ? queue2_word[0] : placed2_held_data;
  assign placed2_last = placed2_empty ? queue2_word[1] : placed2_held_last;
  assign placed2_kept = placed2_empty ? queue2_word[2] : placed2_held_kept;
  assign placed2_row = placed2_empty ? cell2_row : placed2_held_row;
  assign placed2_place = placed2_empty ? cell2_place : placed2_held_place;
  assign placed2_line = placed2_empty ? cell2_line : placed2_held_line;
  assign placed2_ready = parities_ready;
  assign placed1_ready = parities_ready && !placed2_valid;
  assign parities_ready = merged_ready;
  assign placed0_ready = merged_ready && !(placed2_valid || placed1_valid);
  assign merged_ready = write_skid_empty;
  assign write_skid_valid = placed2_valid || placed1_valid || placed0_valid || !write_skid_empty;
  assign write_skid_held_last_term = ((placed2_valid || placed1_valid) ? (placed2_valid ? placed2_last : placed1_last) :
      placed0_last) && (streams_ended == 2'd2);
  assign write_skid_data = write_skid_empty ?
      ((placed2_valid || placed1_valid) ? (placed2_valid ? placed2_data : placed1_data) : placed0_data) :
      write_skid_held_data;
  assign write_skid_last = write_skid_empty ? write_skid_held_last_term : write_skid_held_last;
  assign write_skid_kept = write_skid_empty ?
      ((placed2_valid || placed1_valid) ? (placed2_valid ? placed2_kept : placed1_kept) : placed0_kept) :
      write_skid_held_kept;
  assign write_skid_row = write_skid_empty ?
      ((placed2_valid || placed1_valid) ? (placed2_valid ? placed2_row : placed1_row) : placed0_row) :
      write_skid_held_row;
  assign write_skid_place = write_skid_empty ?
      ((placed2_valid || placed1_valid) ? (placed2_valid ? placed2_place : placed1_place) : placed0_place) :
      write_skid_held_place;
  assign write_skid_line = write_skid_empty ?
      ((placed2_valid || placed1_valid) ? (placed2_valid ? placed2_line : placed1_line) : placed0_line) :
      write_skid_held_line;
  assign write_skid_bad = write_skid_empty ? misplaced : write_skid_held_bad;
  assign write_skid_ready = write_ready || !write_valid;
  assign store_job_ready = stored;

  always @(posedge clk) begin
    if (rst) begin
      triple_skid_empty <= 1'b1;
      triple_valid <= 1'b0;
      stream0_taken <= 1'b0;
      stream1_taken <= 1'b0;
      stream2_taken <= 1'b0;
      stored0_skid_empty <= 1'b1;
      stored0_valid <= 1'b0;
      sent0_skid_empty <= 1'b1;
      sent0_valid <= 1'b0;
      left0_valid <= 1'b0;
      queue0_tail <= 3'd0;
      queue0_head <= 3'd0;
      queue0_out_valid <= 1'b0;
      placed0_empty <= 1'b1;
      stored1_skid_empty <= 1'b1;
      stored1_valid <= 1'b0;
      sent1_skid_empty <= 1'b1;
      sent1_valid <= 1'b0;
      left1_valid <= 1'b0;
      queue1_tail <= 3'd0;
      queue1_head <= 3'd0;
      queue1_out_valid <= 1'b0;
      placed1_empty <= 1'b1;
      stored2_skid_empty <= 1'b1;
      stored2_valid <= 1'b0;
      sent2_skid_empty <= 1'b1;
      sent2_valid <= 1'b0;
      left2_valid <= 1'b0;
      queue2_tail <= 3'd0;
      queue2_head <= 3'd0;
      queue2_out_valid <= 1'b0;
      placed2_empty <= 1'b1;
      write_skid_empty <= 1'b1;
      write_valid <= 1'b0;
      stored <= 1'b0;
      running <= 1'b0;
    end else begin
      triple_skid_empty <= triple_skid_ready || !triple_skid_valid;
      if (triple_skid_ready) triple_valid <= triple_skid_valid;
      stream0_taken <= triple_valid && (stream0_taken || stream0_ready) && !triple_ready;
      stream1_taken <= triple_valid && (stream1_taken || stream1_ready) && !triple_ready;
      stream2_taken <= triple_valid && (stream2_taken || stream2_ready) && !triple_ready;
      stored0_skid_empty <= stored0_skid_ready || !stored0_skid_valid;
      if (stored0_skid_ready) stored0_valid <= stored0_skid_valid;
      sent0_skid_empty <= sent0_skid_ready || !sent0_skid_valid;
      if (sent0_skid_ready) sent0_valid <= sent0_skid_valid;
      if (sent0_ready) left0_valid <= sent0_valid && (sent0_kept || sent0_last);
      if (left0_valid && left0_ready) queue0_tail <= queue0_tail + 3'd1;
      if ((queue0_head != queue0_tail) && queue0_read_ready) queue0_head <= queue0_head + 3'd1;
      if (queue0_read_ready) queue0_out_valid <= queue0_head != queue0_tail;
      placed0_empty <= placed0_ready || !placed0_valid;
      stored1_skid_empty <= stored1_skid_ready || !stored1_skid_valid;
      if (stored1_skid_ready) stored1_valid <= stored1_skid_valid;
      sent1_skid_empty <= sent1_skid_ready || !sent1_skid_valid;
      if (sent1_skid_ready) sent1_valid <= sent1_skid_valid;
      if (sent1_ready) left1_valid <= sent1_valid && (sent1_kept || sent1_last);
      if (left1_valid && left1_ready) queue1_tail <= queue1_tail + 3'd1;
      if ((queue1_head != queue1_tail) && queue1_read_ready) queue1_head <= queue1_head + 3'd1;
      if (queue1_read_ready) queue1_out_valid <= queue1_head != queue1_tail;
      placed1_empty <= placed1_ready || !placed1_valid;
      stored2_skid_empty <= stored2_skid_ready || !stored2_skid_valid;
      if (stored2_skid_ready) stored2_valid <= stored2_skid_valid;
      sent2_skid_empty <= sent2_skid_ready || !sent2_skid_valid;
      if (sent2_skid_ready) sent2_valid <= sent2_skid_valid;
      if (sent2_ready) left2_valid <= sent2_valid && (sent2_kept || sent2_last);
      if (left2_valid && left2_ready) queue2_tail <= queue2_tail + 3'd1;
      if ((queue2_head != queue2_tail) && queue2_read_ready) queue2_head <= queue2_head + 3'd1;
      if (queue2_read_ready) queue2_out_valid <= queue2_head != queue2_tail;
      placed2_empty <= placed2_ready || !placed2_valid;
      write_skid_empty <= write_skid_ready || !write_skid_valid;
      if (write_skid_ready) write_valid <= write_skid_valid;
      stored <= write_valid && write_ready && write_last;
      running <= plan_parity_starts_late_known && !harq_job_taken && !store_job_taken && !store_job_ready;
    end
  end

  always @(posedge clk) begin
    legal <= !(plan_bad || plan_impossible);
    all_in <= running && (all_in || (turbo_coded_valid && running && !all_in && admitted_ready && turbo_coded_last &&
        turbo_coded_final_block));
    if (turbo_coded_valid && running && !all_in && admitted_ready) misplaced <= turbo_coded_bad;
    if (triple_skid_empty) begin
      triple_skid_held_data <= turbo_coded_data;
      triple_skid_held_last <= turbo_coded_last && turbo_coded_final_block;
      triple_skid_held_kept <= legal;
    end
    if (triple_skid_ready) begin
      triple_data <= triple_skid_data;
      triple_last <= triple_skid_last;
      triple_kept <= triple_skid_kept;
    end
    if (stored0_skid_empty) begin
      stored0_skid_held_data <= triple_data[0];
      stored0_skid_held_last <= triple_last;
      stored0_skid_held_kept <= triple_kept;
    end
    if (stored0_skid_ready) begin
      stored0_data <= stored0_skid_data;
      stored0_last <= stored0_skid_last;
      stored0_kept <= stored0_skid_kept;
    end
    if (!running) begin
      second0_error <= plan_second0_start;
    end else if (stored0_valid && second0_ready && stored0_kept) begin
      second0_error <= second0_error + (second0_error[16] ? plan_second0_if_negative : plan_second0_otherwise);
    end
    if (sent0_skid_empty) begin
      sent0_skid_held_data <= stored0_data;
      sent0_skid_held_last <= stored0_last && !second0_again;
      sent0_skid_held_kept <= stored0_kept && (plan_repeats || second0_error[16]);
    end
    if (sent0_skid_ready) begin
      sent0_data <= sent0_skid_data;
      sent0_last <= sent0_skid_last;
      sent0_kept <= sent0_skid_kept;
    end
    if (sent0_ready) begin
      left0_data <= sent0_data;
      left0_last <= sent0_last;
      left0_kept <= sent0_kept;
    end
    if (!running) begin
      cell0_row <= 3'd0;
      cell0_place <= 4'd0;
      cell0_line <= 9'd0;
      cell0_tall <= plan_any_tall;
    end else if (queue0_out_valid && cell0_open_ready && queue0_word[2]) begin
      cell0_row <= cell0_row + 3'd1;
      if (cell0_row == (plan_rows_quotient - {2'd0, !cell0_tall})) begin
        cell0_row <= 3'd0;
        cell0_tall <= cell0_stays_tall;
        cell0_place <= (cell0_place != 4'd14) ? (cell0_place + 4'd1) : 4'd0;
        if (cell0_place == 4'd14) cell0_line <= cell0_line + 9'd1;
      end
    end
    if (placed0_empty) begin
      placed0_held_data <= queue0_word[0];
      placed0_held_last <= queue0_word[1];
      placed0_held_kept <= queue0_word[2];
      placed0_held_row <= cell0_row;
      placed0_held_place <= cell0_place;
      placed0_held_line <= cell0_line;
    end
    if (!running) begin
      first1_error <= plan_first1_start;
    end else if (triple_valid && !stream1_taken && first1_ready && triple_kept) begin
      first1_error <= first1_error + (first1_error[16] ? plan_first1_net : plan_first1_otherwise);
    end
    if (stored1_skid_empty) begin
      stored1_skid_held_data <= triple_data[1];
      stored1_skid_held_last <= triple_last;
      stored1_skid_held_kept <= triple_kept && first1_error[16];
    end
    if (stored1_skid_ready) begin
      stored1_data <= stored1_skid_data;
      stored1_last <= stored1_skid_last;
      stored1_kept <= stored1_skid_kept;
    end
    if (!running) begin
      second1_error <= plan_second1_start;
    end else if (stored1_valid && second1_ready && stored1_kept) begin
      second1_error <= second1_error + (second1_error[16] ? plan_second1_if_negative : plan_second1_otherwise);
    end
    if (sent1_skid_empty) begin
      sent1_skid_held_data <= stored1_data;
      sent1_skid_held_last <= stored1_last && !second1_again;
      sent1_skid_held_kept <= stored1_kept && (plan_repeats || second1_error[16]);
    end
    if (sent1_skid_ready) begin
      sent1_data <= sent1_skid_data;
      sent1_last <= sent1_skid_last;
      sent1_kept <= sent1_skid_kept;
    end
    if (sent1_ready) begin
      left1_data <= sent1_data;
      left1_last <= sent1_last;
      left1_kept <= sent1_kept;
    end
    if (!running) begin
      cell1_row <= plan_rows_quotient + {2'd0, (plan_any_tall && !plan_parity_starts_late)};
      cell1_place <= plan_parity_starts_late ? plan_last_tall_remainder : 4'd0;
      cell1_line <= plan_parity_starts_late ? plan_last_tall_quotient : 9'd0;
      cell1_tall <= plan_any_tall;
      cell1_passing <= {1'b0, plan_parity_starts_late} + 2'd1;
    end else if ((queue1_out_valid && (cell1_passing == 2'd0) && cell1_open_ready && queue1_word[2]) ||
        (cell1_passing != 2'd0)) begin
      cell1_passing <= (cell1_passing == 2'd0) ? 2'd1 : (cell1_passing - 2'd1);
      cell1_row <= cell1_row + 3'd1;
      if (cell1_row == plan_last_row) begin
        cell1_row <= plan_rows_quotient + {2'd0, cell1_stays_tall};
        cell1_tall <= cell1_stays_tall;
        cell1_place <= (cell1_place != 4'd14) ? (cell1_place + 4'd1) : 4'd0;
        if (cell1_place == 4'd14) cell1_line <= cell1_line + 9'd1;
      end
    end
    if (placed1_empty) begin
      placed1_held_data <= queue1_word[0];
      placed1_held_last <= queue1_word[1];
      placed1_held_kept <= queue1_word[2];
      placed1_held_row <= cell1_row;
      placed1_held_place <= cell1_place;
      placed1_held_line <= cell1_line;
    end
    if (!running) begin
      first2_error <= plan_first2_start;
    end else if (triple_valid && !stream2_taken && first2_ready && triple_kept) begin
      first2_error <= first2_error + (first2_error[16] ? plan_first2_net : plan_first2_otherwise);
    end
    if (stored2_skid_empty) begin
      stored2_skid_held_data <= triple_data[2];
      stored2_skid_held_last <= triple_last;
      stored2_skid_held_kept <= triple_kept && first2_error[16];
    end
    if (stored2_skid_ready) begin
      stored2_data <= stored2_skid_data;
      stored2_last <= stored2_skid_last;
      stored2_kept <= stored2_skid_kept;
    end
    if (!running) begin
      second2_error <= plan_second2_start;
    end else if (stored2_valid && second2_ready && stored2_kept) begin
      second2_error <= second2_error + (second2_error[16] ? plan_second2_if_negative : plan_second2_otherwise);
    end
    if (sent2_skid_empty) begin
      sent2_skid_held_data <= stored2_data;
      sent2_skid_held_last <= stored2_last && !second2_again;
      sent2_skid_held_kept <= stored2_kept && (plan_repeats || second2_error[16]);
    end
    if (sent2_skid_ready) begin
      sent2_data <= sent2_skid_data;
      sent2_last <= sent2_skid_last;
      sent2_kept <= sent2_skid_kept;
    end
    if (sent2_ready) begin
      left2_data <= sent2_data;
      left2_last <= sent2_last;
      left2_kept <= sent2_kept;
    end
    if (!running) begin
      cell2_row <= plan_rows_quotient + {2'd0, (plan_any_tall && !plan_parity_starts_late)};
      cell2_place <= plan_parity_starts_late ? plan_last_tall_remainder : 4'd0;
      cell2_line <= plan_parity_starts_late ? plan_last_tall_quotient : 9'd0;
      cell2_tall <= plan_any_tall;
      cell2_passing <= {1'b0, plan_parity_starts_late};
    end else if ((queue2_out_valid && (cell2_passing == 2'd0) && cell2_open_ready && queue2_word[2]) ||
        (cell2_passing != 2'd0)) begin
      cell2_passing <= (cell2_passing == 2'd0) ? 2'd1 : (cell2_passing - 2'd1);
      cell2_row <= cell2_row + 3'd1;
      if (cell2_row == plan_last_row) begin
        cell2_row <= plan_rows_quotient + {2'd0, cell2_stays_tall};
        cell2_tall <= cell2_stays_tall;
        cell2_place <= (cell2_place != 4'd14) ? (cell2_place + 4'd1) : 4'd0;
        if (cell2_place == 4'd14) cell2_line <= cell2_line + 9'd1;
      end
    end
    if (placed2_empty) begin
      placed2_held_data <= queue2_word[0];
      placed2_held_last <= queue2_word[1];
      placed2_held_kept <= queue2_word[2];
      placed2_held_row <= cell2_row;
      placed2_held_place <= cell2_place;
      placed2_held_line <= cell2_line;
    end
    streams_ended <= running ? (streams_ended +
        {1'b0, ((placed2_valid || placed1_valid || placed0_valid) && merged_ready &&
        ((placed2_valid || placed1_valid) ? (placed2_valid ? placed2_last : placed1_last) : placed0_last))}) : 2'd0;
    if (write_skid_empty) begin
      write_skid_held_data <= (placed2_valid || placed1_valid) ? (placed2_valid ? placed2_data : placed1_data) :
          placed0_data;
      write_skid_held_last <= write_skid_held_last_term;
      write_skid_held_kept <= (placed2_valid || placed1_valid) ? (placed2_valid ? placed2_kept : placed1_kept) :
          placed0_kept;
      write_skid_held_row <= (placed2_valid || placed1_valid) ? (placed2_valid ? placed2_row : placed1_row) :
          placed0_row;
      write_skid_held_place <= (placed2_valid || placed1_valid) ? (placed2_valid ? placed2_place : placed1_place) :
          placed0_place;
      write_skid_held_line <= (placed2_valid || placed1_valid) ? (placed2_valid ? placed2_line : placed1_line) :
          placed0_line;
      write_skid_held_bad <= misplaced;
    end
    if (write_skid_ready) begin
      write_data <= write_skid_data;
      write_last <= write_skid_last;
      write_kept <= write_skid_kept;
      write_row <= write_skid_row;
      write_place <= write_skid_place;
      write_line <= write_skid_line;
      write_bad <= write_skid_bad;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [2:0] queue0_ram [0:3];

  always @(posedge clk) begin
    if (queue0_ram_write_enable) queue0_ram[queue0_ram_write_address] <= queue0_ram_write_data;
  end

  always @(posedge clk) begin
    if (queue0_read_ready) queue0_word <= queue0_ram[queue0_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [2:0] queue1_ram [0:3];

  always @(posedge clk) begin
    if (queue1_ram_write_enable) queue1_ram[queue1_ram_write_address] <= queue1_ram_write_data;
  end

  always @(posedge clk) begin
    if (queue1_read_ready) queue1_word <= queue1_ram[queue1_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [2:0] queue2_ram [0:3];

  always @(posedge clk) begin
    if (queue2_ram_write_enable) queue2_ram[queue2_ram_write_address] <= queue2_ram_write_data;
  end

  always @(posedge clk) begin
    if (queue2_read_ready) queue2_word <= queue2_ram[queue2_word_address];
  end
endmodule

// The place of each symbol, in interleaved order.
// Described in HsdschHarqDatapath.java, SymbolAddressGenerator.java.
module harqgen_hsdsch_tx_reader (
  input  wire       clk,
  input  wire       rst,
  // cfg_*
  input  wire [1:0] cfg_mod,
  input  wire [3:0] cfg_codes,
  // plan_*
  input  wire       plan_bad,
  input  wire       plan_impossible,
  input  wire [6:0] plan_version,
  input  wire       plan_parity_starts_late_known,
  // harq_job_*
  input  wire       harq_job_taken,
  // send_job_*
  input  wire       send_job_taken,
  output wire       send_job_ready,
  // out_*
  output reg        out_valid,
  input  wire       out_ready,
  output reg  [1:0] out_mod,
  output reg        out_bad,
  output reg  [1:0] out_rearrange,
  output reg        out_last,
  output reg  [3:0] out_code,
  output reg  [3:0] out_pair,
  output reg  [4:0] out_column
);

  reg        waiting_valid;
  wire       waiting_ready;
  reg  [1:0] waiting_mod;
  reg  [3:0] waiting_codes;
  reg        waiting_bad;
  reg  [1:0] waiting_rearrange;
  reg        symbol_busy;
  reg        symbol_done;
  wire       symbol_ready;
  wire       symbol_moves;
  reg  [1:0] symbol_job_mod;
  reg  [3:0] symbol_job_codes;
  reg        symbol_job_bad;
  reg  [1:0] symbol_job_rearrange;
  reg  [3:0] symbol_pair;
  reg  [4:0] symbol_turn;
  reg  [3:0] symbol_code;
  reg        final_column;
  reg  [4:0] column;
  reg        out_skid_empty;
  wire       out_skid_valid;
  wire       out_skid_ready;
  reg  [1:0] out_skid_held_mod;
  reg        out_skid_held_bad;
  reg  [1:0] out_skid_held_rearrange;
  reg        out_skid_held_last;
  reg  [3:0] out_skid_held_code;
  reg  [3:0] out_skid_held_pair;
  reg  [4:0] out_skid_held_column;
  wire [1:0] out_skid_mod;
  wire       out_skid_bad;
  wire [1:0] out_skid_rearrange;
  wire       out_skid_last;
  wire [3:0] out_skid_code;
  wire [3:0] out_skid_pair;
  wire [4:0] out_skid_column;

  assign send_job_ready = !waiting_valid;
  assign symbol_moves = symbol_ready || !symbol_busy;
  assign waiting_ready = symbol_moves && symbol_done;

  always @(*) begin
    case (symbol_turn)
      5'd1: column = 5'd20;
      5'd2: column = 5'd10;
      5'd3: column = 5'd5;
      5'd4: column = 5'd15;
      5'd5: column = 5'd25;
      5'd6: column = 5'd3;
      5'd7: column = 5'd13;
      5'd8: column = 5'd23;
      5'd9: column = 5'd8;
      5'd10: column = 5'd18;
      5'd11: column = 5'd28;
      5'd12: column = 5'd1;
      5'd13: column = 5'd11;
      5'd14: column = 5'd21;
      5'd15: column = 5'd6;
      5'd16: column = 5'd16;
      5'd17: column = 5'd26;
      5'd18: column = 5'd4;
      5'd19: column = 5'd14;
      5'd20: column = 5'd24;
      5'd21: column = 5'd19;
      5'd22: column = 5'd9;
      5'd23: column = 5'd29;
      5'd24: column = 5'd12;
      5'd25: column = 5'd2;
      5'd26: column = 5'd7;
      5'd27: column = 5'd22;
      5'd28: column = 5'd27;
      5'd29: column = 5'd17;
      default: column = 5'd0;
    endcase
  end

  assign symbol_ready = out_skid_empty;
  assign out_skid_valid = symbol_busy || !out_skid_empty;
  assign out_skid_mod = out_skid_empty ? symbol_job_mod : out_skid_held_mod;
  assign out_skid_bad = out_skid_empty ? symbol_job_bad : out_skid_held_bad;
  assign out_skid_rearrange = out_skid_empty ? symbol_job_rearrange : out_skid_held_rearrange;
  assign out_skid_last = out_skid_empty ? symbol_done : out_skid_held_last;
  assign out_skid_code = out_skid_empty ? symbol_code : out_skid_held_code;
  assign out_skid_pair = out_skid_empty ? symbol_pair : out_skid_held_pair;
  assign out_skid_column = out_skid_empty ? column : out_skid_held_column;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      waiting_valid <= 1'b0;
      symbol_busy <= 1'b0;
      symbol_done <= 1'b1;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      waiting_valid <= waiting_valid ? !waiting_ready :
          (plan_parity_starts_late_known && !harq_job_taken && !send_job_taken);
      if (symbol_moves) begin
        if (symbol_done) begin
          symbol_busy <= waiting_valid;
          symbol_done <= !waiting_valid || waiting_bad;
        end else begin
          symbol_done <= final_column && (symbol_pair == 4'd14);
        end
      end
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!waiting_valid) begin
      waiting_mod <= cfg_mod;
      waiting_codes <= cfg_codes;
      waiting_bad <= plan_bad || plan_impossible;
      waiting_rearrange <= plan_version[2:1];
    end
    if (waiting_ready) begin
      symbol_job_mod <= waiting_mod;
      symbol_job_codes <= waiting_codes;
      symbol_job_bad <= waiting_bad;
      symbol_job_rearrange <= waiting_rearrange;
    end
    final_column <= (symbol_turn == 5'd29) && ((symbol_code + 4'd1) == symbol_job_codes);
    if (symbol_moves) begin
      if (symbol_done) begin
        symbol_pair <= 4'd0;
        symbol_turn <= 5'd0;
        symbol_code <= 4'd0;
      end else begin
        symbol_pair <= symbol_pair + 4'd1;
        if (symbol_pair == 4'd15) begin
          symbol_turn <= (symbol_turn != 5'd29) ? (symbol_turn + 5'd1) : 5'd0;
          symbol_code <= symbol_code + {3'd0, (symbol_turn == 5'd29)};
        end
      end
    end
    if (out_skid_empty) begin
      out_skid_held_mod <= symbol_job_mod;
      out_skid_held_bad <= symbol_job_bad;
      out_skid_held_rearrange <= symbol_job_rearrange;
      out_skid_held_last <= symbol_done;
      out_skid_held_code <= symbol_code;
      out_skid_held_pair <= symbol_pair;
      out_skid_held_column <= column;
    end
    if (out_skid_ready) begin
      out_mod <= out_skid_mod;
      out_bad <= out_skid_bad;
      out_rearrange <= out_skid_rearrange;
      out_last <= out_skid_last;
      out_code <= out_skid_code;
      out_pair <= out_skid_pair;
      out_column <= out_skid_column;
    end
  end

  wire [4:0] unused_bits = {plan_version[6:3], plan_version[0]};
endmodule

// verilator lint_restore

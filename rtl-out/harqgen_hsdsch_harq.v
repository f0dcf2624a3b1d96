// Module harqgen_hsdsch_harq: HSDPA HARQ function, from coded bits to symbols
//
// Generated; do not edit. To make it again:
//   harqgen generate hsdsch-harq -o .
//
// HSDPA's HARQ function on coded bits, three a beat: separation into streams, both stages of rate matching,
// collection, the split into codes, interleaving and constellation rearrangement. The core works out every
// parameter itself. The results match those of umts-hnb, on which alone b > 0 and 64QAM rest.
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
//
// Settings
//   setting  default        meaning
//   mod      qpsk           The modulation: qpsk, 16qam, 64qam.
//   codes    required       Channelization codes, of 480 symbols each: 1 to 15.
//   nir      required       The receiver's soft buffer, in bits: 1 to 262143.
//   xrv      required       The signalling word: 0 to 7.
//   coded    from the data  The coded bits, a multiple of 3: 3 to 262143.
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
//   s_axis_cfg_tdata  [44:27]  coded: 3 to 262143
//   s_axis_tdata      [2:0]    in: 3 bits, the earliest lowest
//   m_axis_tdata      [5:0]    out: one symbol, the earliest lowest
//   m_axis_tuser      [0]      1 on the last beat of a refused frame
//   m_axis_tuser      [3:1]    the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     the latency, and a clock for each symbol. This is for equal frames back to back, with no gaps or
//            stalls.
//   latency  a clock for each input beat or each bit sent, whichever are more, plus 5% and 200. This is from the
//            first input beat to the first output beat, in an idle core that is offered settings and data
//            together, with no gaps. Back to back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in HarqPlanner.java, HsdschHarqCore.java, BitCrossbar.java, RateMatchingStage.java,
// HsdschHarqDatapath.java, CollectionAddressGenerator.java, Variant.java, VersionTable.java.
module harqgen_hsdsch_harq (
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
  reg  [17:0] cfg_coded;
  wire        cfg_illegal;
  reg  [16:0] plan_streams_quotient;
  reg  [1:0]  plan_streams_remainder;
  wire [2:0]  plan_streams_trial;
  reg  [4:0]  plan_streams_steps;
  reg         plan_streams_known;
  reg         plan_streams_running;
  reg         plan_columns_known;
  reg  [12:0] plan_columns;
  reg         plan_bits_known;
  reg  [2:0]  plan_bits;
  reg  [15:0] plan_data;
  reg  [1:0]  plan_data_steps;
  reg         plan_data_known;
  reg         plan_data_running;
  reg         plan_coded_known;
  reg  [18:0] plan_coded;
  reg         plan_limited_known;
  reg         plan_limited;
  reg         plan_stored_known;
  reg  [18:0] plan_stored;
  reg         plan_parity_known;
  reg  [19:0] plan_parity;
  reg         plan_repeats_known;
  reg         plan_repeats;
  reg         plan_impossible_known;
  reg         plan_impossible;
  reg         plan_stored2_known;
  reg  [16:0] plan_stored2;
  reg  [6:0]  version_heavy_repetition;
  reg  [6:0]  version_light_puncturing;
  reg         plan_version_known;
  reg  [6:0]  plan_version;
  reg  [32:0] plan_share;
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
  reg  [19:0] plan_rest;
  reg         plan_systematic_known;
  reg  [15:0] plan_systematic;
  reg         plan_parity_sent_known;
  reg  [15:0] plan_parity_sent;
  reg         plan_sent2_known;
  reg  [15:0] plan_sent2;
  reg  [20:0] plan_offset0;
  reg  [1:0]  plan_offset0_steps;
  reg         plan_offset0_known;
  reg         plan_offset0_running;
  reg         plan_phase0_known;
  reg  [16:0] plan_phase0;
  reg  [20:0] plan_offset1;
  reg  [1:0]  plan_offset1_steps;
  reg         plan_offset1_known;
  reg         plan_offset1_running;
  reg         plan_phase1_known;
  reg  [16:0] plan_phase1;
  reg  [20:0] plan_offset2;
  reg  [1:0]  plan_offset2_steps;
  reg         plan_offset2_known;
  reg         plan_offset2_running;
  reg         plan_phase2_known;
  reg  [16:0] plan_phase2;
  reg  [2:0]  plan_rows_quotient;
  reg  [12:0] plan_rows_remainder;
  wire [13:0] plan_rows_trial;
  reg  [1:0]  plan_rows_steps;
  reg         plan_rows_known;
  reg         plan_rows_running;
  reg         plan_start2_known;
  reg         plan_second0_net_known;
  reg  [17:0] plan_second0_net;
  reg         plan_second0_if_negative_known;
  reg  [17:0] plan_second0_if_negative;
  reg         plan_second0_otherwise_known;
  reg  [17:0] plan_second0_otherwise;
  reg         plan_second0_start_known;
  reg  [17:0] plan_second0_start;
  reg         plan_first1_net_known;
  reg  [17:0] plan_first1_net;
  reg         plan_first1_otherwise_known;
  reg  [17:0] plan_first1_otherwise;
  reg         plan_first1_start_known;
  reg  [17:0] plan_first1_start;
  reg         plan_second1_net_known;
  reg  [17:0] plan_second1_net;
  reg         plan_second1_if_negative_known;
  reg  [17:0] plan_second1_if_negative;
  reg         plan_second1_otherwise_known;
  reg  [17:0] plan_second1_otherwise;
  reg         plan_second1_start_known;
  reg  [17:0] plan_second1_start;
  reg         plan_first2_net_known;
  reg  [17:0] plan_first2_net;
  reg         plan_first2_otherwise_known;
  reg  [17:0] plan_first2_otherwise;
  reg         plan_first2_start_known;
  reg  [17:0] plan_first2_start;
  reg         plan_second2_net_known;
  reg  [17:0] plan_second2_net;
  reg         plan_second2_if_negative_known;
  reg  [17:0] plan_second2_if_negative;
  reg         plan_second2_otherwise_known;
  reg  [17:0] plan_second2_otherwise;
  reg         plan_second2_start_known;
  reg  [17:0] plan_second2_start;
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
  reg         plan_bad_known;
  reg         plan_bad;
  wire        plan_ready;
  reg         count_job_taken;
  wire        count_job_ready;
  reg         harq_job_taken;
  wire        harq_job_ready;
  reg         triple_busy;
  reg         triple_done;
  wire        triple_ready;
  wire        triple_moves;
  reg  [16:0] triple_left;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [2:0]  in_held_data;
  reg         in_held_last;
  wire [2:0]  in_data;
  wire        in_last;
  wire        arriving_ready;
  reg         arriving_uneven;
  reg         counted_skid_empty;
  wire        counted_skid_valid;
  wire        counted_skid_ready;
  reg  [2:0]  counted_skid_held_data;
  reg         counted_skid_held_last;
  reg         counted_skid_held_bad;
  wire [2:0]  counted_skid_data;
  wire        counted_skid_last;
  wire        counted_skid_bad;
  reg         counted_valid;
  wire        counted_ready;
  reg  [2:0]  counted_data;
  reg         counted_last;
  reg         counted_bad;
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
  wire        matrix_bit0_write_enable;
  wire [12:0] matrix_bit0_write_address;
  wire [12:0] matrix_bit0_word_address;
  wire        matrix_bit1_write_enable;
  wire        matrix_bit2_write_enable;
  wire        matrix_bit3_write_enable;
  wire        matrix_bit4_write_enable;
  wire        matrix_bit5_write_enable;

  harqgen_hsdsch_harq_matching matching (
    .clk                      (clk),
    .rst                      (rst),
    .plan_repeats             (plan_repeats),
    .plan_impossible          (plan_impossible),
    .plan_rows_quotient       (plan_rows_quotient),
    .plan_second0_if_negative (plan_second0_if_negative),
    .plan_second0_otherwise   (plan_second0_otherwise),
    .plan_second0_start       (plan_second0_start),
    .plan_first1_net          (plan_first1_net),
    .plan_first1_otherwise    (plan_first1_otherwise),
    .plan_first1_start        (plan_first1_start),
    .plan_second1_if_negative (plan_second1_if_negative),
    .plan_second1_otherwise   (plan_second1_otherwise),
    .plan_second1_start       (plan_second1_start),
    .plan_first2_net          (plan_first2_net),
    .plan_first2_otherwise    (plan_first2_otherwise),
    .plan_first2_start        (plan_first2_start),
    .plan_second2_if_negative (plan_second2_if_negative),
    .plan_second2_otherwise   (plan_second2_otherwise),
    .plan_second2_start       (plan_second2_start),
    .plan_last_row            (plan_last_row),
    .plan_any_tall            (plan_any_tall),
    .plan_last_tall_quotient  (plan_last_tall_quotient),
    .plan_last_tall_remainder (plan_last_tall_remainder),
    .plan_parity_starts_late  (plan_parity_starts_late),
    .plan_bad_known           (plan_bad_known),
    .plan_bad                 (plan_bad),
    .harq_job_taken           (harq_job_taken),
    .counted_valid            (counted_valid),
    .counted_ready            (counted_ready),
    .counted_data             (counted_data),
    .counted_last             (counted_last),
    .counted_bad              (counted_bad),
    .store_job_taken          (store_job_taken),
    .store_job_ready          (store_job_ready),
    .write_valid              (matching_write_valid),
    .write_ready              (matching_write_ready),
    .write_data               (matching_write_data),
    .write_last               (matching_write_last),
    .write_kept               (matching_write_kept),
    .write_row                (matching_write_row),
    .write_place              (matching_write_place),
    .write_line               (matching_write_line),
    .write_bad                (matching_write_bad)
  );

  harqgen_hsdsch_harq_reader reader (
    .clk             (clk),
    .rst             (rst),
    .cfg_mod         (cfg_mod),
    .cfg_codes       (cfg_codes),
    .plan_impossible (plan_impossible),
    .plan_version    (plan_version),
    .plan_bad_known  (plan_bad_known),
    .plan_bad        (plan_bad),
    .harq_job_taken  (harq_job_taken),
    .send_job_taken  (send_job_taken),
    .send_job_ready  (send_job_ready),
    .out_valid       (reader_out_valid),
    .out_ready       (reader_out_ready),
    .out_mod         (reader_out_mod),
    .out_bad         (reader_out_bad),
    .out_rearrange   (reader_out_rearrange),
    .out_last        (reader_out_last),
    .out_code        (reader_out_code),
    .out_pair        (reader_out_pair),
    .out_column      (reader_out_column)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_mod < 2'd3) && (cfg_codes != 4'd0) && (cfg_nir != 18'd0) &&
      !((cfg_coded[17:2] == 16'd0) && (cfg_coded[1:0] < 2'd3)));
  assign plan_streams_trial = {plan_streams_remainder, plan_streams_quotient[16]} - 3'd3;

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
  assign cfg_ready = plan_bad_known && plan_ready;
  assign plan_ready = (count_job_taken || count_job_ready) && (harq_job_taken || harq_job_ready);
  assign triple_moves = triple_ready || !triple_busy;
  assign count_job_ready = triple_moves && triple_done;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[2:0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign in_ready = arriving_ready && triple_busy && (!in_last || triple_done);
  assign triple_ready = arriving_ready && in_valid && (!triple_done || in_last);
  assign arriving_ready = counted_skid_empty;
  assign counted_skid_valid = (in_valid && triple_busy) || !counted_skid_empty;
  assign counted_skid_data = counted_skid_empty ? in_data : counted_skid_held_data;
  assign counted_skid_last = counted_skid_empty ? (in_last && triple_done) : counted_skid_held_last;
  assign counted_skid_bad = counted_skid_empty ? arriving_uneven : counted_skid_held_bad;
  assign counted_skid_ready = counted_ready || !counted_valid;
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
      plan_streams_running <= 1'b0;
      plan_streams_known <= 1'b0;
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
      plan_bad_known <= 1'b0;
      count_job_taken <= 1'b0;
      harq_job_taken <= 1'b0;
      triple_busy <= 1'b0;
      triple_done <= 1'b1;
      in_empty <= 1'b1;
      arriving_uneven <= 1'b0;
      counted_skid_empty <= 1'b1;
      counted_valid <= 1'b0;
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
      plan_streams_running <= cfg_valid && !cfg_ready;
      plan_streams_known <= plan_streams_running && (plan_streams_known || (plan_streams_steps == 5'd16)) && !cfg_ready;
      plan_columns_known <= plan_streams_known && !cfg_ready;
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
      plan_bad_known <= plan_parity_starts_late_known && !cfg_ready;
      count_job_taken <= plan_bad_known && (count_job_taken || count_job_ready) && !plan_ready;
      harq_job_taken <= plan_bad_known && (harq_job_taken || harq_job_ready) && !plan_ready;
      if (triple_moves) begin
        if (triple_done) begin
          triple_busy <= plan_bad_known && !count_job_taken;
          triple_done <= !(plan_bad_known && !count_job_taken) || (plan_streams_quotient[16:1] == 16'd0);
        end else begin
          triple_done <= triple_left == 17'd2;
        end
      end
      in_empty <= in_ready || !in_valid;
      if (in_valid && triple_busy && arriving_ready) begin
        arriving_uneven <= !(in_last && triple_done) && (arriving_uneven || (in_last ^ triple_done));
      end
      counted_skid_empty <= counted_skid_ready || !counted_skid_valid;
      if (counted_skid_ready) counted_valid <= counted_skid_valid;
      store_job_taken <= plan_bad_known && !harq_job_taken && (store_job_taken || store_job_ready) && !harq_job_ready;
      send_job_taken <= plan_bad_known && !harq_job_taken && (send_job_taken || send_job_ready) && !harq_job_ready;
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
      cfg_coded <= s_axis_cfg_tdata[44:27];
    end
    if (!plan_streams_running) begin
      plan_streams_steps <= 5'd0;
      plan_streams_quotient <= cfg_coded[16:0];
      plan_streams_remainder <= {1'b0, cfg_coded[17]};
    end else if (!plan_streams_known) begin
      plan_streams_steps <= plan_streams_steps + 5'd1;
      plan_streams_quotient <= {plan_streams_quotient[15:0], !plan_streams_trial[2]};
      plan_streams_remainder <= plan_streams_trial[2] ? {plan_streams_remainder[0], plan_streams_quotient[16]} :
          plan_streams_trial[1:0];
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
    plan_coded <= {2'd0, plan_streams_quotient} + {1'b0, plan_streams_quotient, 1'b0};
    plan_limited <= {1'b0, cfg_nir} < plan_coded;
    plan_stored <= plan_limited ? {1'b0, cfg_nir} : plan_coded;
    plan_parity <= {1'b0, plan_stored} - {3'd0, plan_streams_quotient};
    plan_repeats <= plan_stored < {3'd0, plan_data};
    plan_impossible <= plan_parity[19] || (plan_repeats && (plan_parity == 20'd1));
    plan_stored2 <= plan_parity[17:1] + {16'd0, plan_parity[0]};
    plan_version <= !plan_repeats ? version_light_puncturing : version_heavy_repetition;
    if (!plan_share_running) begin
      plan_share_steps <= 4'd0;
      plan_share <= {17'd0, plan_data};
    end else if (!plan_share_known) begin
      plan_share_steps <= plan_share_steps + 4'd1;
      plan_share <= {({1'b0, plan_share[32:16]} + {1'b0, (plan_share[0] ? plan_streams_quotient : 17'd0)}),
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
    plan_all_fit <= {2'd0, plan_streams_quotient} < {3'd0, plan_data};
    plan_first <= plan_all_fit ? plan_streams_quotient[15:0] : plan_data;
    plan_rest <= {4'd0, plan_data} - plan_parity;
    plan_systematic <= plan_repeats ? plan_share_of_quotient : plan_version[0] ? plan_first : !plan_rest[19] ?
        plan_rest[15:0] : 16'd0;
    plan_parity_sent <= plan_data - plan_systematic;
    plan_sent2 <= {1'b0, plan_parity_sent[15:1]} + {15'd0, plan_parity_sent[0]};
    if (!plan_offset0_running) begin
      plan_offset0_steps <= 2'd0;
      plan_offset0 <= {17'd0, plan_version[6:3]};
    end else if (!plan_offset0_known) begin
      plan_offset0_steps <= plan_offset0_steps + 2'd1;
      plan_offset0 <= {({1'b0, plan_offset0[20:4]} + {1'b0, (plan_offset0[0] ? plan_streams_quotient : 17'd0)}),
          plan_offset0[3:1]};
    end
    plan_phase0 <= plan_repeats ? (plan_streams_quotient + ~plan_offset0[20:4]) : plan_offset0[20:4];
    if (!plan_offset1_running) begin
      plan_offset1_steps <= 2'd0;
      plan_offset1 <= {17'd0, (plan_version[6:3] ^ 4'd8)};
    end else if (!plan_offset1_known) begin
      plan_offset1_steps <= plan_offset1_steps + 2'd1;
      plan_offset1 <= {({1'b0, plan_offset1[20:4]} + {1'b0, (plan_offset1[0] ? plan_parity[17:1] : 17'd0)}),
          plan_offset1[3:1]};
    end
    plan_phase1 <= plan_repeats ? (plan_parity[17:1] + ~plan_offset1[20:4]) : plan_offset1[20:4];
    if (!plan_offset2_running) begin
      plan_offset2_steps <= 2'd0;
      plan_offset2 <= {17'd0, plan_version[6:3]};
    end else if (!plan_offset2_known) begin
      plan_offset2_steps <= plan_offset2_steps + 2'd1;
      plan_offset2 <= {({1'b0, plan_offset2[20:4]} + {1'b0, (plan_offset2[0] ? plan_stored2 : 17'd0)}),
          plan_offset2[3:1]};
    end
    plan_phase2 <= plan_repeats ? (plan_stored2 + ~plan_offset2[20:4]) : plan_offset2[20:4];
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
    plan_second0_net <= {1'b0, plan_streams_quotient} - {2'd0, plan_systematic};
    plan_second0_if_negative <= plan_repeats ? {1'b0, plan_streams_quotient} : plan_second0_net;
    plan_second0_otherwise <= plan_repeats ? plan_second0_net : (18'd0 - {2'd0, plan_systematic});
    plan_second0_start <= {1'b0, plan_phase0} + plan_second0_otherwise;
    plan_first1_net <= {1'b0, plan_streams_quotient} - {1'b0, plan_parity[17:1]};
    plan_first1_otherwise <= 18'd0 - {1'b0, plan_parity[17:1]};
    plan_first1_start <= {2'd0, plan_streams_quotient[16:1]} + plan_first1_otherwise;
    plan_second1_net <= {1'b0, plan_parity[17:1]} - {3'd0, plan_parity_sent[15:1]};
    plan_second1_if_negative <= plan_repeats ? {1'b0, plan_parity[17:1]} : plan_second1_net;
    plan_second1_otherwise <= plan_repeats ? plan_second1_net : (18'd0 - {3'd0, plan_parity_sent[15:1]});
    plan_second1_start <= {1'b0, plan_phase1} + plan_second1_otherwise;
    plan_first2_net <= {1'b0, plan_streams_quotient} - {1'b0, plan_stored2};
    plan_first2_otherwise <= 18'd0 - {1'b0, plan_stored2};
    plan_first2_start <= plan_first2_otherwise;
    plan_second2_net <= {1'b0, plan_stored2} - {2'd0, plan_sent2};
    plan_second2_if_negative <= plan_repeats ? {1'b0, plan_stored2} : plan_second2_net;
    plan_second2_otherwise <= plan_repeats ? plan_second2_net : (18'd0 - {2'd0, plan_sent2});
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
    plan_bad <= cfg_illegal || (plan_streams_remainder != 2'd0);
    if (triple_moves) begin
      if (triple_done) begin
        triple_left <= plan_streams_quotient;
      end else begin
        triple_left <= triple_left - 17'd1;
      end
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata[2:0];
      in_held_last <= s_axis_tlast;
    end
    if (counted_skid_empty) begin
      counted_skid_held_data <= in_data;
      counted_skid_held_last <= in_last && triple_done;
      counted_skid_held_bad <= arriving_uneven;
    end
    if (counted_skid_ready) begin
      counted_data <= counted_skid_data;
      counted_last <= counted_skid_last;
      counted_bad <= counted_skid_bad;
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

  wire [2:0] unused_bits = plan_rest[18:16];
  wire [7:0] unused_padding = {s_axis_tdata[7:3], s_axis_cfg_tdata[47:45]};
endmodule

// Both stages of rate matching, and each bit's cell of the collection.
// Described in HsdschHarqDatapath.java, CollectionAddressGenerator.java, RateMatchingStage.java.
module harqgen_hsdsch_harq_matching (
  input  wire        clk,
  input  wire        rst,
  // plan_*
  input  wire        plan_repeats,
  input  wire        plan_impossible,
  input  wire [2:0]  plan_rows_quotient,
  input  wire [17:0] plan_second0_if_negative,
  input  wire [17:0] plan_second0_otherwise,
  input  wire [17:0] plan_second0_start,
  input  wire [17:0] plan_first1_net,
  input  wire [17:0] plan_first1_otherwise,
  input  wire [17:0] plan_first1_start,
  input  wire [17:0] plan_second1_if_negative,
  input  wire [17:0] plan_second1_otherwise,
  input  wire [17:0] plan_second1_start,
  input  wire [17:0] plan_first2_net,
  input  wire [17:0] plan_first2_otherwise,
  input  wire [17:0] plan_first2_start,
  input  wire [17:0] plan_second2_if_negative,
  input  wire [17:0] plan_second2_otherwise,
  input  wire [17:0] plan_second2_start,
  input  wire [2:0]  plan_last_row,
  input  wire        plan_any_tall,
  input  wire [8:0]  plan_last_tall_quotient,
  input  wire [3:0]  plan_last_tall_remainder,
  input  wire        plan_parity_starts_late,
  input  wire        plan_bad_known,
  input  wire        plan_bad,
  // harq_job_*
  input  wire        harq_job_taken,
  // counted_*
  input  wire        counted_valid,
  output wire        counted_ready,
  input  wire [2:0]  counted_data,
  input  wire        counted_last,
  input  wire        counted_bad,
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
  reg  [17:0] second0_error;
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
  reg  [17:0] first1_error;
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
  reg  [17:0] second1_error;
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
  reg  [17:0] first2_error;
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
  reg  [17:0] second2_error;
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

  assign counted_ready = admitted_ready && running && !all_in;
  assign admitted_ready = triple_skid_empty;
  assign triple_skid_valid = (counted_valid && running && !all_in) || !triple_skid_empty;
  assign triple_skid_data = triple_skid_empty ? counted_data : triple_skid_held_data;
  assign triple_skid_last = triple_skid_empty ? counted_last : triple_skid_held_last;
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
  assign second0_again = stored0_kept && plan_repeats && second0_error[17];
  assign stored0_ready = second0_ready && !second0_again;
  assign second0_ready = sent0_skid_empty;
  assign sent0_skid_valid = stored0_valid || !sent0_skid_empty;
  assign sent0_skid_data = sent0_skid_empty ? stored0_data : sent0_skid_held_data;
  assign sent0_skid_last = sent0_skid_empty ? (stored0_last && !second0_again) : sent0_skid_held_last;
  assign sent0_skid_kept = sent0_skid_empty ? (stored0_kept && (plan_repeats || second0_error[17])) :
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
  assign stored1_skid_kept = stored1_skid_empty ? (triple_kept && first1_error[17]) : stored1_skid_held_kept;
  assign stored1_skid_ready = stored1_ready || !stored1_valid;
  assign second1_again = stored1_kept && plan_repeats && second1_error[17];
  assign stored1_ready = second1_ready && !second1_again;
  assign second1_ready = sent1_skid_empty;
  assign sent1_skid_valid = stored1_valid || !sent1_skid_empty;
  assign sent1_skid_data = sent1_skid_empty ? stored1_data : sent1_skid_held_data;
  assign sent1_skid_last = sent1_skid_empty ? (stored1_last && !second1_again) : sent1_skid_held_last;
  assign sent1_skid_kept = sent1_skid_empty ? (stored1_kept && (plan_repeats || second1_error[17])) :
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
  assign stored2_skid_kept = stored2_skid_empty ? (triple_kept && first2_error[17]) : stored2_skid_held_kept;
  assign stored2_skid_ready = stored2_ready || !stored2_valid;
  assign second2_again = stored2_kept && plan_repeats && second2_error[17];
  assign stored2_ready = second2_ready && !second2_again;
  assign second2_ready = sent2_skid_empty;
  assign sent2_skid_valid = stored2_valid || !sent2_skid_empty;
  assign sent2_skid_data = sent2_skid_empty ? stored2_data : sent2_skid_held_data;
  assign sent2_skid_last = sent2_skid_empty ? (stored2_last && !second2_again) : sent2_skid_held_last;
  assign sent2_skid_kept = sent2_skid_empty ? (stored2_kept && (plan_repeats || second2_error[17])) :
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
      running <= plan_bad_known && !harq_job_taken && !store_job_taken && !store_job_ready;
    end
  end

  always @(posedge clk) begin
    legal <= !(plan_bad || plan_impossible);
    all_in <= running && (all_in || (counted_valid && running && !all_in && admitted_ready && counted_last));
    if (counted_valid && running && !all_in && admitted_ready) misplaced <= counted_bad;
    if (triple_skid_empty) begin
      triple_skid_held_data <= counted_data;
      triple_skid_held_last <= counted_last;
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
      second0_error <= second0_error + (second0_error[17] ? plan_second0_if_negative : plan_second0_otherwise);
    end
    if (sent0_skid_empty) begin
      sent0_skid_held_data <= stored0_data;
      sent0_skid_held_last <= stored0_last && !second0_again;
      sent0_skid_held_kept <= stored0_kept && (plan_repeats || second0_error[17]);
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
      first1_error <= first1_error + (first1_error[17] ? plan_first1_net : plan_first1_otherwise);
    end
    if (stored1_skid_empty) begin
      stored1_skid_held_data <= triple_data[1];
      stored1_skid_held_last <= triple_last;
      stored1_skid_held_kept <= triple_kept && first1_error[17];
    end
    if (stored1_skid_ready) begin
      stored1_data <= stored1_skid_data;
      stored1_last <= stored1_skid_last;
      stored1_kept <= stored1_skid_kept;
    end
    if (!running) begin
      second1_error <= plan_second1_start;
    end else if (stored1_valid && second1_ready && stored1_kept) begin
      second1_error <= second1_error + (second1_error[17] ? plan_second1_if_negative : plan_second1_otherwise);
    end
    if (sent1_skid_empty) begin
      sent1_skid_held_data <= stored1_data;
      sent1_skid_held_last <= stored1_last && !second1_again;
      sent1_skid_held_kept <= stored1_kept && (plan_repeats || second1_error[17]);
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
      first2_error <= first2_error + (first2_error[17] ? plan_first2_net : plan_first2_otherwise);
    end
    if (stored2_skid_empty) begin
      stored2_skid_held_data <= triple_data[2];
      stored2_skid_held_last <= triple_last;
      stored2_skid_held_kept <= triple_kept && first2_error[17];
    end
    if (stored2_skid_ready) begin
      stored2_data <= stored2_skid_data;
      stored2_last <= stored2_skid_last;
      stored2_kept <= stored2_skid_kept;
    end
    if (!running) begin
      second2_error <= plan_second2_start;
    end else if (stored2_valid && second2_ready && stored2_kept) begin
      second2_error <= second2_error + (second2_error[17] ? plan_second2_if_negative : plan_second2_otherwise);
    end
    if (sent2_skid_empty) begin
      sent2_skid_held_data <= stored2_data;
      sent2_skid_held_last <= stored2_last && !second2_again;
      sent2_skid_held_kept <= stored2_kept && (plan_repeats || second2_error[17]);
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
module harqgen_hsdsch_harq_reader (
  input  wire       clk,
  input  wire       rst,
  // cfg_*
  input  wire [1:0] cfg_mod,
  input  wire [3:0] cfg_codes,
  // plan_*
  input  wire       plan_impossible,
  input  wire [6:0] plan_version,
  input  wire       plan_bad_known,
  input  wire       plan_bad,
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
      waiting_valid <= waiting_valid ? !waiting_ready : (plan_bad_known && !harq_job_taken && !send_job_taken);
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

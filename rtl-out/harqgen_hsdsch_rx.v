// Module harqgen_hsdsch_rx: Undoes hsdsch-harq on LLRs and combines retransmissions
//
// Generated; do not edit. To make it again:
//   harqgen generate hsdsch-rx -o .
//
// Undoes hsdsch-harq on LLRs, and combines the transmissions of a block. A symbol's LLRs go in together, as
// qam-demapper gives them, and are added one a clock. The output is one sum a clock for each of the coded bits.
// Only the bits that the first stage leaves are stored: the lesser of coded and nir, which must not exceed
// max-nir. Those two numbers are a block's size.
//
// An LLR (log-likelihood ratio) is a soft bit: positive for 0, and larger the surer it is. A process is one of the
// blocks that are under way at a time, each waiting for its acknowledgement.
//
// new=1 clears the process's buffer first. Each LLR is added in the order of arrival, and each sum is clamped to
// +-(2^(soft-bits - 1) - 1). The output is the whole buffer, with 0 for bits never sent. new=0 with a size other
// than the stored one, or for an empty process, refuses the frame and leaves the buffer whole. A misplaced tlast
// empties the process.
//
// Nothing here rescales the sums, and clamped sums are little better than hard bits. So let the LLRs' gain follow
// the noise: give a fixed multiple of the true log-likelihood ratio, 2y / variance. At the default widths that is
// 7 for a turbo code, though no more than 16 for a bit without noise, and 4 for LDPC. The sums are then in range
// however often a bit is sent. With a fixed gain, add one to soft-bits for each doubling of the copies beyond
// four. run warns when over a third of a frame's sums, or over half of its LLRs, are at their limit.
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
//   max-nir         The most sums stored for a process: 8 to 262143. Default: 86400.
//   processes       The number of HARQ processes: 1 to 64. Default: 1.
//   llr-bits        Bits in an LLR: 2 to 16. Default: 6.
//   soft-bits       Bits in a stored sum: 2 to 24. Default: 8.
//
// Settings
//   setting  default      meaning
//   mod      qpsk         The modulation: qpsk, 16qam, 64qam.
//   codes    required     Channelization codes, of 480 symbols each: 1 to 15.
//   nir      required     The receiver's soft buffer, in bits: 1 to 262143.
//   xrv      required     The signalling word: 0 to 7.
//   coded    required     The coded bits, a multiple of 3: 3 to 262143.
//   process  pinned to 0  The HARQ process: 0 to 0.
//   new      1            1 for a block's first transmission: 0, 1.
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
//   s_axis_tdata       in         40    see the bit layout; other bits are ignored
//   s_axis_tlast       in         1     the frame's last beat
//   m_axis_tvalid      out        1     a beat is offered
//   m_axis_tready      in         1     the sink takes the beat
//   m_axis_tdata       out        8     see the bit layout; other bits are 0
//   m_axis_tlast       out        1     the frame's last beat
//   m_axis_tuser       out        1     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits     holds
//   s_axis_cfg_tdata  [1:0]    mod: 0=qpsk, 1=16qam, 2=64qam
//   s_axis_cfg_tdata  [5:2]    codes: 1 to 15
//   s_axis_cfg_tdata  [23:6]   nir: 1 to 262143
//   s_axis_cfg_tdata  [26:24]  xrv: 0 to 7
//   s_axis_cfg_tdata  [44:27]  coded: 3 to 262143
//   s_axis_cfg_tdata  [45]     new: 0, 1
//   s_axis_tdata      [35:0]   llr: one symbol, the earliest lowest
//   m_axis_tdata      [7:0]    out: one 8-bit two's complement word
//   m_axis_tuser      [0]      1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     the latency, and a clock for each coded bit. This is for equal frames back to back, with no gaps or
//            stalls.
//   latency  a clock for each LLR, one for every 16 coded bits, and 220. This is from the first input beat to the
//            first output beat, in an idle core that is offered settings and data together, with no gaps. Back to
//            back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in HarqPlanner.java, HsdschRxCore.java, Variant.java, VersionTable.java.
module harqgen_hsdsch_rx (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [47:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [39:0] s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [7:0]  m_axis_tdata,
  output wire        m_axis_tlast,
  output wire        m_axis_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [1:0]  cfg_mod;
  reg  [3:0]  cfg_codes;
  reg  [17:0] cfg_nir;
  reg  [2:0]  cfg_xrv;
  reg  [17:0] cfg_coded;
  reg         cfg_new;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [35:0] in_held_data;
  reg         in_held_last;
  wire [35:0] in_data;
  wire        in_last;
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
  reg  [17:0] plan_start2;
  reg         plan_too_large_known;
  reg         plan_too_large;
  reg         plan_bad_known;
  reg         plan_bad;
  reg         plan_last_place_known;
  reg  [16:0] plan_last_place;
  wire        plan_ready;
  reg         symbol_job_taken;
  wire        symbol_job_ready;
  reg         trace_job_taken;
  wire        trace_job_ready;
  reg         combine_job_taken;
  wire        combine_job_ready;
  reg         read_job_taken;
  wire        read_job_ready;
  wire        tracer_out_valid;
  wire [6:0]  tracer_out_data;
  wire        tracer_out_last;
  wire        tracer_out_bad;
  wire [3:0]  tracer_out_bank;
  wire [12:0] tracer_out_address;
  wire        tracer_planned_ready;
  wire        reader_out_valid;
  wire        reader_out_ready;
  wire        reader_out_last;
  wire        reader_out_kept;
  wire [3:0]  reader_out_bank;
  wire [12:0] reader_out_address;
  reg         combining_valid;
  wire        combining_ready;
  reg         combining_new;
  reg         combining_bad;
  reg  [33:0] combining_size;
  reg  [12:0] combining_last_word;
  wire        combiner_granted_ready;
  wire        combiner_fetched_valid;
  wire        combiner_fetched_last;
  wire        combiner_fetched_kept;
  wire [3:0]  combiner_fetched_bank;
  wire        combiner_fetched_bad;
  wire [7:0]  combiner_memory_fetched0;
  wire [7:0]  combiner_memory_fetched1;
  wire [7:0]  combiner_memory_fetched2;
  wire [7:0]  combiner_memory_fetched3;
  wire [7:0]  combiner_memory_fetched4;
  wire [7:0]  combiner_memory_fetched5;
  wire [7:0]  combiner_memory_fetched6;
  wire [7:0]  combiner_memory_fetched7;
  wire [7:0]  combiner_memory_fetched8;
  wire [7:0]  combiner_memory_fetched9;
  wire [7:0]  combiner_memory_fetched10;
  wire [7:0]  combiner_memory_fetched11;
  wire [7:0]  combiner_memory_fetched12;
  wire [7:0]  combiner_memory_fetched13;
  wire [7:0]  combiner_memory_fetched14;
  wire [7:0]  combiner_memory_fetched15;
  reg         chosen_valid;
  reg         chosen_last;
  reg         chosen_bad;
  reg  [7:0]  chosen_data;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  reg  [7:0]  out_skid_held_data;
  wire        out_skid_last;
  wire        out_skid_bad;
  wire [7:0]  out_skid_data;
  reg         out_valid;
  wire        out_ready;
  reg         out_last;
  reg         out_bad;
  reg  [7:0]  out_data;
  reg         refused;
  reg  [7:0]  chosen_data_choice;

  harqgen_hsdsch_rx_tracer tracer (
    .clk                   (clk),
    .rst                   (rst),
    .cfg_mod               (cfg_mod),
    .cfg_codes             (cfg_codes),
    .in_valid              (in_valid),
    .in_ready              (in_ready),
    .in_data               (in_data),
    .in_last               (in_last),
    .plan_streams_quotient (plan_streams_quotient),
    .plan_parity           (plan_parity),
    .plan_stored2          (plan_stored2),
    .plan_version          (plan_version),
    .plan_systematic       (plan_systematic),
    .plan_parity_sent      (plan_parity_sent),
    .plan_sent2            (plan_sent2),
    .plan_phase0           (plan_phase0),
    .plan_phase1           (plan_phase1),
    .plan_phase2           (plan_phase2),
    .plan_rows_quotient    (plan_rows_quotient),
    .plan_rows_remainder   (plan_rows_remainder),
    .plan_start2           (plan_start2),
    .plan_bad              (plan_bad),
    .plan_last_place_known (plan_last_place_known),
    .symbol_job_taken      (symbol_job_taken),
    .symbol_job_ready      (symbol_job_ready),
    .trace_job_taken       (trace_job_taken),
    .trace_job_ready       (trace_job_ready),
    .out_valid             (tracer_out_valid),
    .out_data              (tracer_out_data),
    .out_last              (tracer_out_last),
    .out_bad               (tracer_out_bad),
    .out_bank              (tracer_out_bank),
    .out_address           (tracer_out_address),
    .planned_ready         (tracer_planned_ready)
  );

  harqgen_hsdsch_rx_reader reader (
    .clk                   (clk),
    .rst                   (rst),
    .plan_streams_quotient (plan_streams_quotient),
    .plan_parity           (plan_parity),
    .plan_stored2          (plan_stored2),
    .plan_start2           (plan_start2),
    .plan_bad              (plan_bad),
    .plan_last_place_known (plan_last_place_known),
    .read_job_taken        (read_job_taken),
    .read_job_ready        (read_job_ready),
    .out_valid             (reader_out_valid),
    .out_ready             (reader_out_ready),
    .out_last              (reader_out_last),
    .out_kept              (reader_out_kept),
    .out_bank              (reader_out_bank),
    .out_address           (reader_out_address)
  );

  harqgen_hsdsch_rx_combiner combiner (
    .clk                   (clk),
    .rst                   (rst),
    .plan_last_place_known (plan_last_place_known),
    .trace_job_taken       (trace_job_taken),
    .tracer_out_valid      (tracer_out_valid),
    .tracer_out_data       (tracer_out_data),
    .tracer_out_last       (tracer_out_last),
    .tracer_out_bad        (tracer_out_bad),
    .tracer_out_bank       (tracer_out_bank),
    .tracer_out_address    (tracer_out_address),
    .tracer_planned_ready  (tracer_planned_ready),
    .reader_out_valid      (reader_out_valid),
    .reader_out_ready      (reader_out_ready),
    .reader_out_last       (reader_out_last),
    .reader_out_kept       (reader_out_kept),
    .reader_out_bank       (reader_out_bank),
    .reader_out_address    (reader_out_address),
    .combining_valid       (combining_valid),
    .combining_ready       (combining_ready),
    .combining_new         (combining_new),
    .combining_bad         (combining_bad),
    .combining_size        (combining_size),
    .combining_last_word   (combining_last_word),
    .granted_ready         (combiner_granted_ready),
    .fetched_valid         (combiner_fetched_valid),
    .fetched_last          (combiner_fetched_last),
    .fetched_kept          (combiner_fetched_kept),
    .fetched_bank          (combiner_fetched_bank),
    .fetched_bad           (combiner_fetched_bad),
    .memory_fetched0       (combiner_memory_fetched0),
    .memory_fetched1       (combiner_memory_fetched1),
    .memory_fetched2       (combiner_memory_fetched2),
    .memory_fetched3       (combiner_memory_fetched3),
    .memory_fetched4       (combiner_memory_fetched4),
    .memory_fetched5       (combiner_memory_fetched5),
    .memory_fetched6       (combiner_memory_fetched6),
    .memory_fetched7       (combiner_memory_fetched7),
    .memory_fetched8       (combiner_memory_fetched8),
    .memory_fetched9       (combiner_memory_fetched9),
    .memory_fetched10      (combiner_memory_fetched10),
    .memory_fetched11      (combiner_memory_fetched11),
    .memory_fetched12      (combiner_memory_fetched12),
    .memory_fetched13      (combiner_memory_fetched13),
    .memory_fetched14      (combiner_memory_fetched14),
    .memory_fetched15      (combiner_memory_fetched15)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_mod < 2'd3) && (cfg_codes != 4'd0) && (cfg_nir != 18'd0) &&
      !((cfg_coded[17:2] == 16'd0) && (cfg_coded[1:0] < 2'd3)));
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[35:0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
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
  assign cfg_ready = plan_last_place_known && plan_ready;
  assign plan_ready = (symbol_job_taken || symbol_job_ready) && (trace_job_taken || trace_job_ready) &&
      (combine_job_taken || combine_job_ready) && (read_job_taken || read_job_ready);
  assign combine_job_ready = !combining_valid;

  always @(*) begin
    case (combiner_fetched_bank)
      4'd0: chosen_data_choice = combiner_memory_fetched0;
      4'd1: chosen_data_choice = combiner_memory_fetched1;
      4'd2: chosen_data_choice = combiner_memory_fetched2;
      4'd3: chosen_data_choice = combiner_memory_fetched3;
      4'd4: chosen_data_choice = combiner_memory_fetched4;
      4'd5: chosen_data_choice = combiner_memory_fetched5;
      4'd6: chosen_data_choice = combiner_memory_fetched6;
      4'd7: chosen_data_choice = combiner_memory_fetched7;
      4'd8: chosen_data_choice = combiner_memory_fetched8;
      4'd9: chosen_data_choice = combiner_memory_fetched9;
      4'd10: chosen_data_choice = combiner_memory_fetched10;
      4'd11: chosen_data_choice = combiner_memory_fetched11;
      4'd12: chosen_data_choice = combiner_memory_fetched12;
      4'd13: chosen_data_choice = combiner_memory_fetched13;
      4'd14: chosen_data_choice = combiner_memory_fetched14;
      default: chosen_data_choice = combiner_memory_fetched15;
    endcase
  end

  assign combiner_granted_ready = out_skid_empty;
  assign out_skid_valid = chosen_valid || !out_skid_empty;
  assign out_skid_last = out_skid_empty ? chosen_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (chosen_bad && chosen_last) : out_skid_held_bad;
  assign out_skid_data = out_skid_empty ? chosen_data : out_skid_held_data;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = out_data;
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = out_bad;
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      in_empty <= 1'b1;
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
      plan_too_large_known <= 1'b0;
      plan_bad_known <= 1'b0;
      plan_last_place_known <= 1'b0;
      symbol_job_taken <= 1'b0;
      trace_job_taken <= 1'b0;
      combine_job_taken <= 1'b0;
      read_job_taken <= 1'b0;
      combining_valid <= 1'b0;
      chosen_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      in_empty <= in_ready || !in_valid;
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
      plan_too_large_known <= plan_start2_known && !cfg_ready;
      plan_bad_known <= plan_too_large_known && !cfg_ready;
      plan_last_place_known <= plan_bad_known && !cfg_ready;
      symbol_job_taken <= plan_last_place_known && (symbol_job_taken || symbol_job_ready) && !plan_ready;
      trace_job_taken <= plan_last_place_known && (trace_job_taken || trace_job_ready) && !plan_ready;
      combine_job_taken <= plan_last_place_known && (combine_job_taken || combine_job_ready) && !plan_ready;
      read_job_taken <= plan_last_place_known && (read_job_taken || read_job_ready) && !plan_ready;
      combining_valid <= combining_valid ? !combining_ready : (plan_last_place_known && !combine_job_taken);
      if (combiner_granted_ready) chosen_valid <= combiner_fetched_valid;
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
      cfg_new <= s_axis_cfg_tdata[45];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata[35:0];
      in_held_last <= s_axis_tlast;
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
    plan_start2 <= {1'b0, plan_streams_quotient} + {1'b0, plan_parity[17:1]};
    plan_too_large <= !((plan_stored[18:17] == 2'd0) && (plan_stored[16:0] < 17'd86401)) ||
        (plan_streams_quotient >= 17'd86401);
    plan_bad <= cfg_illegal || (plan_streams_remainder != 2'd0) || plan_impossible || plan_too_large;
    plan_last_place <= plan_stored[16:0] - 17'd1;
    if (!combining_valid) begin
      combining_new <= cfg_new;
      combining_bad <= plan_bad;
      combining_size <= {plan_stored[16:0], plan_streams_quotient};
      combining_last_word <= plan_last_place[16:4];
    end
    if (combiner_granted_ready) begin
      chosen_last <= combiner_fetched_last;
      chosen_bad <= combiner_fetched_bad;
      chosen_data <= combiner_fetched_kept ? chosen_data_choice : 8'd0;
    end
    if (out_skid_empty) begin
      out_skid_held_last <= chosen_last;
      out_skid_held_bad <= chosen_bad && chosen_last;
      out_skid_held_data <= chosen_data;
    end
    if (out_skid_ready) begin
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
      out_data <= out_skid_data;
    end
  end

  wire [6:0] unused_bits = {plan_last_place[3:0], plan_rest[18:16]};
  wire [5:0] unused_padding = {s_axis_tdata[39:36], s_axis_cfg_tdata[47:46]};
endmodule

// Traces each LLR back to its place in the soft buffer.
// Described in HsdschLlrLocator.java, Llrs.java, HsdschRxCore.java, SymbolAddressGenerator.java.
module harqgen_hsdsch_rx_tracer (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire [1:0]  cfg_mod,
  input  wire [3:0]  cfg_codes,
  // in_*
  input  wire        in_valid,
  output wire        in_ready,
  input  wire [35:0] in_data,
  input  wire        in_last,
  // plan_*
  input  wire [16:0] plan_streams_quotient,
  input  wire [19:0] plan_parity,
  input  wire [16:0] plan_stored2,
  input  wire [6:0]  plan_version,
  input  wire [15:0] plan_systematic,
  input  wire [15:0] plan_parity_sent,
  input  wire [15:0] plan_sent2,
  input  wire [16:0] plan_phase0,
  input  wire [16:0] plan_phase1,
  input  wire [16:0] plan_phase2,
  input  wire [2:0]  plan_rows_quotient,
  input  wire [12:0] plan_rows_remainder,
  input  wire [17:0] plan_start2,
  input  wire        plan_bad,
  input  wire        plan_last_place_known,
  // symbol_job_*
  input  wire        symbol_job_taken,
  output wire        symbol_job_ready,
  // trace_job_*
  input  wire        trace_job_taken,
  output wire        trace_job_ready,
  // out_*
  output reg         out_valid,
  output reg  [6:0]  out_data,
  output reg         out_last,
  output reg         out_bad,
  output reg  [3:0]  out_bank,
  output reg  [12:0] out_address,
  // planned_*
  input  wire        planned_ready
);

  reg         symbol_busy;
  reg         symbol_done;
  wire        symbol_ready;
  wire        symbol_moves;
  reg  [1:0]  symbol_job_mod;
  reg  [3:0]  symbol_job_codes;
  reg         symbol_job_bad;
  reg  [1:0]  symbol_job_rearrange;
  reg  [3:0]  symbol_pair;
  reg  [4:0]  symbol_turn;
  reg  [3:0]  symbol_code;
  reg         final_column;
  reg  [4:0]  column;
  wire        arriving_ready;
  reg         arriving_uneven;
  reg         together_skid_empty;
  wire        together_skid_valid;
  wire        together_skid_ready;
  reg  [35:0] together_skid_held_data;
  reg         together_skid_held_last;
  reg  [1:0]  together_skid_held_mod;
  reg         together_skid_held_bad;
  reg  [1:0]  together_skid_held_rearrange;
  reg  [3:0]  together_skid_held_code;
  reg  [3:0]  together_skid_held_pair;
  reg  [4:0]  together_skid_held_column;
  reg  [2:0]  together_skid_held_last_lane;
  wire [35:0] together_skid_data;
  wire        together_skid_last;
  wire [1:0]  together_skid_mod;
  wire        together_skid_bad;
  wire [1:0]  together_skid_rearrange;
  wire [3:0]  together_skid_code;
  wire [3:0]  together_skid_pair;
  wire [4:0]  together_skid_column;
  wire [2:0]  together_skid_last_lane;
  reg         together_valid;
  wire        together_ready;
  reg  [35:0] together_data;
  reg         together_last;
  reg  [1:0]  together_mod;
  reg         together_bad;
  reg  [1:0]  together_rearrange;
  reg  [3:0]  together_code;
  reg  [3:0]  together_pair;
  reg  [4:0]  together_column;
  reg  [2:0]  together_last_lane;
  reg  [2:0]  lane;
  wire        lane_is_final;
  wire        lane_ready;
  reg         picked_valid;
  reg  [5:0]  picked_data;
  reg         picked_last;
  reg  [1:0]  picked_mod;
  reg         picked_bad;
  reg  [1:0]  picked_rearrange;
  reg  [3:0]  picked_code;
  reg  [3:0]  picked_pair;
  reg  [4:0]  picked_column;
  reg  [2:0]  picked_lane;
  reg  [3:0]  origin_qpsk;
  reg  [3:0]  origin_qam16;
  reg  [3:0]  origin_qam64;
  reg  [3:0]  origin;
  reg         traced_valid;
  reg  [5:0]  traced_data;
  reg         traced_last;
  reg  [1:0]  traced_mod;
  reg         traced_bad;
  reg  [3:0]  traced_code;
  reg  [3:0]  traced_pair;
  reg  [4:0]  traced_column;
  reg  [2:0]  traced_position;
  reg         traced_inverted;
  reg         restored_valid;
  reg  [6:0]  restored_data;
  reg         restored_last;
  reg  [1:0]  restored_mod;
  reg         restored_bad;
  reg  [3:0]  restored_code;
  reg  [3:0]  restored_pair;
  reg  [4:0]  restored_column;
  reg  [2:0]  restored_position;
  reg         lined_valid;
  reg  [6:0]  lined_data;
  reg         lined_last;
  reg  [1:0]  lined_mod;
  reg         lined_bad;
  reg  [4:0]  lined_column;
  reg  [12:0] lined_symbol;
  reg  [2:0]  lined_row;
  reg         cell_valid;
  reg  [6:0]  cell_data;
  reg         cell_last;
  reg  [1:0]  cell_mod;
  reg         cell_bad;
  reg  [12:0] cell_symbol;
  reg  [2:0]  cell_row;
  reg         compared_valid;
  reg  [6:0]  compared_data;
  reg         compared_last;
  reg         compared_bad;
  reg  [12:0] compared_symbol;
  reg  [2:0]  compared_row;
  reg         compared_tall;
  reg  [2:0]  compared_bits;
  reg         sorted_valid;
  reg  [6:0]  sorted_data;
  reg         sorted_last;
  reg         sorted_bad;
  reg  [12:0] sorted_symbol;
  reg  [2:0]  sorted_row;
  reg  [2:0]  sorted_bits;
  reg  [3:0]  sorted_parity_row;
  reg  [12:0] sorted_extra;
  reg         counted_valid;
  reg  [6:0]  counted_data;
  reg         counted_last;
  reg         counted_bad;
  reg  [12:0] counted_symbol;
  reg  [15:0] counted_extra;
  reg         counted_systematic;
  reg  [2:0]  counted_rows_each;
  reg  [2:0]  counted_above;
  reg         rank0_valid;
  reg  [6:0]  rank0_data;
  reg         rank0_last;
  reg         rank0_bad;
  reg         rank0_systematic;
  reg  [15:0] rank0_rank;
  reg  [15:0] rank0_rank_part1;
  reg  [15:0] rank0_rank_part2;
  reg         rank1_valid;
  reg  [6:0]  rank1_data;
  reg         rank1_last;
  reg         rank1_bad;
  reg         rank1_systematic;
  reg  [15:0] rank1_rank;
  reg  [15:0] rank1_rank_part1;
  reg         rank2_valid;
  reg  [6:0]  rank2_data;
  reg         rank2_last;
  reg         rank2_bad;
  reg         rank2_systematic;
  reg  [15:0] rank2_rank;
  reg         traced_back_valid;
  reg  [6:0]  traced_back_data;
  reg         traced_back_last;
  reg         traced_back_bad;
  reg  [1:0]  traced_back_stream;
  reg  [15:0] traced_back_index;
  reg         known_valid;
  reg  [6:0]  known_data;
  reg         known_last;
  reg         known_bad;
  reg  [1:0]  known_stream;
  reg  [15:0] known_index;
  reg  [16:0] known_size;
  reg  [16:0] known_phase;
  reg         product0_valid;
  reg  [6:0]  product0_data;
  reg         product0_last;
  reg         product0_bad;
  reg  [1:0]  product0_stream;
  reg  [32:0] product0_reach;
  reg  [32:0] product0_reach_part1;
  reg  [32:0] product0_reach_part2;
  reg  [32:0] product0_reach_part3;
  reg  [32:0] product0_reach_part4;
  reg  [32:0] product0_reach_part5;
  reg  [32:0] product0_reach_part6;
  reg  [32:0] product0_reach_part7;
  reg  [32:0] product0_reach_part8;
  reg         product1_valid;
  reg  [6:0]  product1_data;
  reg         product1_last;
  reg         product1_bad;
  reg  [1:0]  product1_stream;
  reg  [32:0] product1_reach;
  reg  [32:0] product1_reach_part1;
  reg  [32:0] product1_reach_part2;
  reg  [32:0] product1_reach_part3;
  reg  [32:0] product1_reach_part4;
  reg         product2_valid;
  reg  [6:0]  product2_data;
  reg         product2_last;
  reg         product2_bad;
  reg  [1:0]  product2_stream;
  reg  [32:0] product2_reach;
  reg  [32:0] product2_reach_part1;
  reg  [32:0] product2_reach_part2;
  reg         product3_valid;
  reg  [6:0]  product3_data;
  reg         product3_last;
  reg         product3_bad;
  reg  [1:0]  product3_stream;
  reg  [32:0] product3_reach;
  reg  [32:0] product3_reach_part1;
  reg         product4_valid;
  reg  [6:0]  product4_data;
  reg         product4_last;
  reg         product4_bad;
  reg  [1:0]  product4_stream;
  reg  [32:0] product4_reach;
  reg         dividing_valid;
  reg  [6:0]  dividing_data;
  reg         dividing_last;
  reg         dividing_bad;
  reg  [1:0]  dividing_stream;
  reg  [32:0] dividing_reach;
  reg  [15:0] dividing_sent;
  wire [16:0] division0_trial;
  reg         division0_valid;
  reg  [6:0]  division0_data;
  reg         division0_last;
  reg         division0_bad;
  reg  [1:0]  division0_stream;
  reg  [15:0] division0_sent;
  reg  [16:0] division0_quotient;
  reg  [15:0] division0_remainder;
  wire [16:0] division1_trial;
  reg         division1_valid;
  reg  [6:0]  division1_data;
  reg         division1_last;
  reg         division1_bad;
  reg  [1:0]  division1_stream;
  reg  [15:0] division1_sent;
  reg  [16:0] division1_quotient;
  reg  [15:0] division1_remainder;
  wire [16:0] division2_trial;
  reg         division2_valid;
  reg  [6:0]  division2_data;
  reg         division2_last;
  reg         division2_bad;
  reg  [1:0]  division2_stream;
  reg  [15:0] division2_sent;
  reg  [16:0] division2_quotient;
  reg  [15:0] division2_remainder;
  wire [16:0] division3_trial;
  reg         division3_valid;
  reg  [6:0]  division3_data;
  reg         division3_last;
  reg         division3_bad;
  reg  [1:0]  division3_stream;
  reg  [15:0] division3_sent;
  reg  [16:0] division3_quotient;
  reg  [15:0] division3_remainder;
  wire [16:0] division4_trial;
  reg         division4_valid;
  reg  [6:0]  division4_data;
  reg         division4_last;
  reg         division4_bad;
  reg  [1:0]  division4_stream;
  reg  [15:0] division4_sent;
  reg  [16:0] division4_quotient;
  reg  [15:0] division4_remainder;
  wire [16:0] division5_trial;
  reg         division5_valid;
  reg  [6:0]  division5_data;
  reg         division5_last;
  reg         division5_bad;
  reg  [1:0]  division5_stream;
  reg  [15:0] division5_sent;
  reg  [16:0] division5_quotient;
  reg  [15:0] division5_remainder;
  wire [16:0] division6_trial;
  reg         division6_valid;
  reg  [6:0]  division6_data;
  reg         division6_last;
  reg         division6_bad;
  reg  [1:0]  division6_stream;
  reg  [15:0] division6_sent;
  reg  [16:0] division6_quotient;
  reg  [15:0] division6_remainder;
  wire [16:0] division7_trial;
  reg         division7_valid;
  reg  [6:0]  division7_data;
  reg         division7_last;
  reg         division7_bad;
  reg  [1:0]  division7_stream;
  reg  [15:0] division7_sent;
  reg  [16:0] division7_quotient;
  reg  [15:0] division7_remainder;
  wire [16:0] division8_trial;
  reg         division8_valid;
  reg  [6:0]  division8_data;
  reg         division8_last;
  reg         division8_bad;
  reg  [1:0]  division8_stream;
  reg  [15:0] division8_sent;
  reg  [16:0] division8_quotient;
  reg  [15:0] division8_remainder;
  wire [16:0] division9_trial;
  reg         division9_valid;
  reg  [6:0]  division9_data;
  reg         division9_last;
  reg         division9_bad;
  reg  [1:0]  division9_stream;
  reg  [15:0] division9_sent;
  reg  [16:0] division9_quotient;
  reg  [15:0] division9_remainder;
  wire [16:0] division10_trial;
  reg         division10_valid;
  reg  [6:0]  division10_data;
  reg         division10_last;
  reg         division10_bad;
  reg  [1:0]  division10_stream;
  reg  [15:0] division10_sent;
  reg  [16:0] division10_quotient;
  reg  [15:0] division10_remainder;
  wire [16:0] division11_trial;
  reg         division11_valid;
  reg  [6:0]  division11_data;
  reg         division11_last;
  reg         division11_bad;
  reg  [1:0]  division11_stream;
  reg  [15:0] division11_sent;
  reg  [16:0] division11_quotient;
  reg  [15:0] division11_remainder;
  wire [16:0] division12_trial;
  reg         division12_valid;
  reg  [6:0]  division12_data;
  reg         division12_last;
  reg         division12_bad;
  reg  [1:0]  division12_stream;
  reg  [15:0] division12_sent;
  reg  [16:0] division12_quotient;
  reg  [15:0] division12_remainder;
  wire [16:0] division13_trial;
  reg         division13_valid;
  reg  [6:0]  division13_data;
  reg         division13_last;
  reg         division13_bad;
  reg  [1:0]  division13_stream;
  reg  [15:0] division13_sent;
  reg  [16:0] division13_quotient;
  reg  [15:0] division13_remainder;
  wire [16:0] division14_trial;
  reg         division14_valid;
  reg  [6:0]  division14_data;
  reg         division14_last;
  reg         division14_bad;
  reg  [1:0]  division14_stream;
  reg  [15:0] division14_sent;
  reg  [16:0] division14_quotient;
  reg  [15:0] division14_remainder;
  wire [16:0] division15_trial;
  reg         division15_valid;
  reg  [6:0]  division15_data;
  reg         division15_last;
  reg         division15_bad;
  reg  [1:0]  division15_stream;
  reg  [15:0] division15_sent;
  reg  [16:0] division15_quotient;
  reg  [15:0] division15_remainder;
  wire [16:0] division16_trial;
  reg         division16_valid;
  reg  [6:0]  division16_data;
  reg         division16_last;
  reg         division16_bad;
  reg  [1:0]  division16_stream;
  reg  [16:0] division16_quotient;
  reg         based_valid;
  reg  [6:0]  based_data;
  reg         based_last;
  reg         based_bad;
  reg  [16:0] based_quotient;
  reg  [16:0] based_base;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [6:0]  out_skid_held_data;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  reg  [3:0]  out_skid_held_bank;
  reg  [12:0] out_skid_held_address;
  wire [6:0]  out_skid_data;
  wire        out_skid_last;
  wire        out_skid_bad;
  wire [3:0]  out_skid_bank;
  wire [12:0] out_skid_address;
  wire        out_ready;
  reg  [2:0]  together_skid_held_last_lane_choice;
  wire [3:0]  out_skid_held_bank_sum;
  wire [16:0] out_skid_held_address_sum;

  assign symbol_moves = symbol_ready || !symbol_busy;
  assign symbol_job_ready = symbol_moves && symbol_done;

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

  assign in_ready = arriving_ready && symbol_busy && (!in_last || symbol_done);
  assign symbol_ready = arriving_ready && in_valid && (!symbol_done || in_last);
  assign arriving_ready = together_skid_empty;
  assign together_skid_valid = (in_valid && symbol_busy) || !together_skid_empty;

  always @(*) begin
    case (symbol_job_mod)
      2'd1: together_skid_held_last_lane_choice = 3'd3;
      2'd2: together_skid_held_last_lane_choice = 3'd5;
      default: together_skid_held_last_lane_choice = 3'd1;
    endcase
  end

  assign together_skid_data = together_skid_empty ? in_data : together_skid_held_data;
  assign together_skid_last = together_skid_empty ? (in_last && symbol_done) : together_skid_held_last;
  assign together_skid_mod = together_skid_empty ? symbol_job_mod : together_skid_held_mod;
  assign together_skid_bad = together_skid_empty ? (symbol_job_bad || arriving_uneven) : together_skid_held_bad;
  assign together_skid_rearrange = together_skid_empty ? symbol_job_rearrange : together_skid_held_rearrange;
  assign together_skid_code = together_skid_empty ? symbol_code : together_skid_held_code;
  assign together_skid_pair = together_skid_empty ? symbol_pair : together_skid_held_pair;
  assign together_skid_column = together_skid_empty ? column : together_skid_held_column;
  assign together_skid_last_lane = together_skid_empty ? together_skid_held_last_lane_choice :
      together_skid_held_last_lane;
  assign together_skid_ready = together_ready || !together_valid;
  assign lane_is_final = lane == together_last_lane;
  assign together_ready = lane_ready && lane_is_final;

  always @(*) begin
    case ({picked_rearrange, picked_lane})
      5'd0: origin_qpsk = 4'd0;
      5'd2: origin_qpsk = 4'd0;
      5'd4: origin_qpsk = 4'd0;
      5'd6: origin_qpsk = 4'd0;
      5'd8: origin_qpsk = 4'd0;
      5'd10: origin_qpsk = 4'd0;
      5'd12: origin_qpsk = 4'd0;
      5'd14: origin_qpsk = 4'd0;
      5'd16: origin_qpsk = 4'd0;
      5'd18: origin_qpsk = 4'd0;
      5'd20: origin_qpsk = 4'd0;
      5'd22: origin_qpsk = 4'd0;
      5'd24: origin_qpsk = 4'd0;
      5'd26: origin_qpsk = 4'd0;
      5'd28: origin_qpsk = 4'd0;
      5'd30: origin_qpsk = 4'd0;
      default: origin_qpsk = 4'd2;
    endcase
  end

  always @(*) begin
    case ({picked_rearrange, picked_lane})
      5'd0: origin_qam16 = 4'd0;
      5'd1: origin_qam16 = 4'd2;
      5'd2: origin_qam16 = 4'd4;
      5'd3: origin_qam16 = 4'd6;
      5'd4: origin_qam16 = 4'd0;
      5'd5: origin_qam16 = 4'd2;
      5'd6: origin_qam16 = 4'd4;
      5'd7: origin_qam16 = 4'd6;
      5'd8: origin_qam16 = 4'd4;
      5'd9: origin_qam16 = 4'd6;
      5'd10: origin_qam16 = 4'd0;
      5'd11: origin_qam16 = 4'd2;
      5'd12: origin_qam16 = 4'd4;
      5'd13: origin_qam16 = 4'd6;
      5'd14: origin_qam16 = 4'd0;
      5'd15: origin_qam16 = 4'd2;
      5'd16: origin_qam16 = 4'd0;
      5'd17: origin_qam16 = 4'd2;
      5'd18: origin_qam16 = 4'd5;
      5'd19: origin_qam16 = 4'd7;
      5'd20: origin_qam16 = 4'd0;
      5'd21: origin_qam16 = 4'd2;
      5'd22: origin_qam16 = 4'd5;
      5'd23: origin_qam16 = 4'd7;
      5'd24: origin_qam16 = 4'd4;
      5'd25: origin_qam16 = 4'd6;
      5'd26: origin_qam16 = 4'd1;
      5'd28: origin_qam16 = 4'd4;
      5'd29: origin_qam16 = 4'd6;
      5'd30: origin_qam16 = 4'd1;
      default: origin_qam16 = 4'd3;
    endcase
  end

  always @(*) begin
    case ({picked_rearrange, picked_lane})
      5'd0: origin_qam64 = 4'd0;
      5'd2: origin_qam64 = 4'd4;
      5'd3: origin_qam64 = 4'd6;
      5'd4: origin_qam64 = 4'd8;
      5'd5: origin_qam64 = 4'd10;
      5'd6: origin_qam64 = 4'd0;
      5'd8: origin_qam64 = 4'd8;
      5'd9: origin_qam64 = 4'd10;
      5'd10: origin_qam64 = 4'd5;
      5'd11: origin_qam64 = 4'd7;
      5'd12: origin_qam64 = 4'd0;
      5'd14: origin_qam64 = 4'd8;
      5'd15: origin_qam64 = 4'd10;
      5'd16: origin_qam64 = 4'd4;
      5'd17: origin_qam64 = 4'd6;
      5'd18: origin_qam64 = 4'd9;
      5'd19: origin_qam64 = 4'd11;
      5'd20: origin_qam64 = 4'd0;
      5'd22: origin_qam64 = 4'd4;
      5'd23: origin_qam64 = 4'd6;
      5'd24: origin_qam64 = 4'd0;
      5'd26: origin_qam64 = 4'd5;
      5'd27: origin_qam64 = 4'd7;
      5'd28: origin_qam64 = 4'd8;
      5'd29: origin_qam64 = 4'd10;
      5'd30: origin_qam64 = 4'd0;
      default: origin_qam64 = 4'd2;
    endcase
  end

  always @(*) begin
    case (picked_mod)
      2'd1: origin = origin_qam16;
      2'd2: origin = origin_qam64;
      default: origin = origin_qpsk;
    endcase
  end

  assign division0_trial = dividing_reach[32:16] - {1'b0, dividing_sent};
  assign division1_trial = {division0_remainder, division0_quotient[16]} - {1'b0, division0_sent};
  assign division2_trial = {division1_remainder, division1_quotient[16]} - {1'b0, division1_sent};
  assign division3_trial = {division2_remainder, division2_quotient[16]} - {1'b0, division2_sent};
  assign division4_trial = {division3_remainder, division3_quotient[16]} - {1'b0, division3_sent};
  assign division5_trial = {division4_remainder, division4_quotient[16]} - {1'b0, division4_sent};
  assign division6_trial = {division5_remainder, division5_quotient[16]} - {1'b0, division5_sent};
  assign division7_trial = {division6_remainder, division6_quotient[16]} - {1'b0, division6_sent};
  assign division8_trial = {division7_remainder, division7_quotient[16]} - {1'b0, division7_sent};
  assign division9_trial = {division8_remainder, division8_quotient[16]} - {1'b0, division8_sent};
  assign division10_trial = {division9_remainder, division9_quotient[16]} - {1'b0, division9_sent};
  assign division11_trial = {division10_remainder, division10_quotient[16]} - {1'b0, division10_sent};
  assign division12_trial = {division11_remainder, division11_quotient[16]} - {1'b0, division11_sent};
  assign division13_trial = {division12_remainder, division12_quotient[16]} - {1'b0, division12_sent};
  assign division14_trial = {division13_remainder, division13_quotient[16]} - {1'b0, division13_sent};
  assign division15_trial = {division14_remainder, division14_quotient[16]} - {1'b0, division14_sent};
  assign division16_trial = {division15_remainder, division15_quotient[16]} - {1'b0, division15_sent};
  assign lane_ready = out_skid_empty;
  assign out_skid_valid = based_valid || !out_skid_empty;
  assign out_skid_held_bank_sum = based_base[3:0] + based_quotient[3:0];
  assign out_skid_held_address_sum = based_base + based_quotient;
  assign out_skid_data = out_skid_empty ? based_data : out_skid_held_data;
  assign out_skid_last = out_skid_empty ? based_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? based_bad : out_skid_held_bad;
  assign out_skid_bank = out_skid_empty ? out_skid_held_bank_sum : out_skid_held_bank;
  assign out_skid_address = out_skid_empty ? out_skid_held_address_sum[16:4] : out_skid_held_address;
  assign out_skid_ready = out_ready || !out_valid;
  assign out_ready = planned_ready && plan_last_place_known && !trace_job_taken;
  assign trace_job_ready = out_valid && plan_last_place_known && !trace_job_taken && planned_ready && out_last;

  always @(posedge clk) begin
    if (rst) begin
      symbol_busy <= 1'b0;
      symbol_done <= 1'b1;
      arriving_uneven <= 1'b0;
      together_skid_empty <= 1'b1;
      together_valid <= 1'b0;
      lane <= 3'd0;
      picked_valid <= 1'b0;
      traced_valid <= 1'b0;
      restored_valid <= 1'b0;
      lined_valid <= 1'b0;
      cell_valid <= 1'b0;
      compared_valid <= 1'b0;
      sorted_valid <= 1'b0;
      counted_valid <= 1'b0;
      rank0_valid <= 1'b0;
      rank1_valid <= 1'b0;
      rank2_valid <= 1'b0;
      traced_back_valid <= 1'b0;
      known_valid <= 1'b0;
      product0_valid <= 1'b0;
      product1_valid <= 1'b0;
      product2_valid <= 1'b0;
      product3_valid <= 1'b0;
      product4_valid <= 1'b0;
      dividing_valid <= 1'b0;
      division0_valid <= 1'b0;
      division1_valid <= 1'b0;
      division2_valid <= 1'b0;
      division3_valid <= 1'b0;
      division4_valid <= 1'b0;
      division5_valid <= 1'b0;
      division6_valid <= 1'b0;
      division7_valid <= 1'b0;
      division8_valid <= 1'b0;
      division9_valid <= 1'b0;
      division10_valid <= 1'b0;
      division11_valid <= 1'b0;
      division12_valid <= 1'b0;
      division13_valid <= 1'b0;
      division14_valid <= 1'b0;
      division15_valid <= 1'b0;
      division16_valid <= 1'b0;
      based_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      if (symbol_moves) begin
        if (symbol_done) begin
          symbol_busy <= plan_last_place_known && !symbol_job_taken;
          symbol_done <= !(plan_last_place_known && !symbol_job_taken) || plan_bad;
        end else begin
          symbol_done <= final_column && (symbol_pair == 4'd14);
        end
      end
      if (in_valid && symbol_busy && arriving_ready) begin
        arriving_uneven <= !(in_last && symbol_done) && (arriving_uneven || (in_last ^ symbol_done));
      end
      together_skid_empty <= together_skid_ready || !together_skid_valid;
      if (together_skid_ready) together_valid <= together_skid_valid;
      if (together_valid && lane_ready) lane <= !lane_is_final ? (lane + 3'd1) : 3'd0;
      if (lane_ready) picked_valid <= together_valid;
      if (lane_ready) traced_valid <= picked_valid;
      if (lane_ready) restored_valid <= traced_valid;
      if (lane_ready) lined_valid <= restored_valid;
      if (lane_ready) cell_valid <= lined_valid;
      if (lane_ready) compared_valid <= cell_valid;
      if (lane_ready) sorted_valid <= compared_valid;
      if (lane_ready) counted_valid <= sorted_valid;
      if (lane_ready) rank0_valid <= counted_valid;
      if (lane_ready) rank1_valid <= rank0_valid;
      if (lane_ready) rank2_valid <= rank1_valid;
      if (lane_ready) traced_back_valid <= rank2_valid;
      if (lane_ready) known_valid <= traced_back_valid;
      if (lane_ready) product0_valid <= known_valid;
      if (lane_ready) product1_valid <= product0_valid;
      if (lane_ready) product2_valid <= product1_valid;
      if (lane_ready) product3_valid <= product2_valid;
      if (lane_ready) product4_valid <= product3_valid;
      if (lane_ready) dividing_valid <= product4_valid;
      if (lane_ready) division0_valid <= dividing_valid;
      if (lane_ready) division1_valid <= division0_valid;
      if (lane_ready) division2_valid <= division1_valid;
      if (lane_ready) division3_valid <= division2_valid;
      if (lane_ready) division4_valid <= division3_valid;
      if (lane_ready) division5_valid <= division4_valid;
      if (lane_ready) division6_valid <= division5_valid;
      if (lane_ready) division7_valid <= division6_valid;
      if (lane_ready) division8_valid <= division7_valid;
      if (lane_ready) division9_valid <= division8_valid;
      if (lane_ready) division10_valid <= division9_valid;
      if (lane_ready) division11_valid <= division10_valid;
      if (lane_ready) division12_valid <= division11_valid;
      if (lane_ready) division13_valid <= division12_valid;
      if (lane_ready) division14_valid <= division13_valid;
      if (lane_ready) division15_valid <= division14_valid;
      if (lane_ready) division16_valid <= division15_valid;
      if (lane_ready) based_valid <= division16_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (symbol_job_ready) begin
      symbol_job_mod <= cfg_mod;
      symbol_job_codes <= cfg_codes;
      symbol_job_bad <= plan_bad;
      symbol_job_rearrange <= plan_version[2:1];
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
    if (together_skid_empty) begin
      together_skid_held_data <= in_data;
      together_skid_held_last <= in_last && symbol_done;
      together_skid_held_mod <= symbol_job_mod;
      together_skid_held_bad <= symbol_job_bad || arriving_uneven;
      together_skid_held_rearrange <= symbol_job_rearrange;
      together_skid_held_code <= symbol_code;
      together_skid_held_pair <= symbol_pair;
      together_skid_held_column <= column;
      together_skid_held_last_lane <= together_skid_held_last_lane_choice;
    end
    if (together_skid_ready) begin
      together_data <= together_skid_data;
      together_last <= together_skid_last;
      together_mod <= together_skid_mod;
      together_bad <= together_skid_bad;
      together_rearrange <= together_skid_rearrange;
      together_code <= together_skid_code;
      together_pair <= together_skid_pair;
      together_column <= together_skid_column;
      together_last_lane <= together_skid_last_lane;
    end
    if (lane_ready) begin
      case (lane)
        3'd0: picked_data <= together_data[5:0];
        3'd1: picked_data <= together_data[11:6];
        3'd2: picked_data <= together_data[17:12];
        3'd3: picked_data <= together_data[23:18];
        3'd4: picked_data <= together_data[29:24];
        default: picked_data <= together_data[35:30];
      endcase
      picked_last <= together_last && lane_is_final;
      picked_mod <= together_mod;
      picked_bad <= together_bad;
      picked_rearrange <= together_rearrange;
      picked_code <= together_code;
      picked_pair <= together_pair;
      picked_column <= together_column;
      picked_lane <= lane;
    end
    if (lane_ready) begin
      traced_data <= picked_data;
      traced_last <= picked_last;
      traced_mod <= picked_mod;
      traced_bad <= picked_bad;
      traced_code <= picked_code;
      traced_pair <= picked_pair;
      traced_column <= picked_column;
      traced_position <= origin[3:1];
      traced_inverted <= origin[0];
    end
    if (lane_ready) begin
      restored_data <= ({traced_data[5], traced_data} ^ {7{traced_inverted}}) + {6'd0, traced_inverted};
      restored_last <= traced_last;
      restored_mod <= traced_mod;
      restored_bad <= traced_bad;
      restored_code <= traced_code;
      restored_pair <= traced_pair;
      restored_column <= traced_column;
      restored_position <= traced_position;
    end
    if (lane_ready) begin
      lined_data <= restored_data;
      lined_last <= restored_last;
      lined_mod <= restored_mod;
      lined_bad <= restored_bad;
      lined_column <= restored_column;
      lined_symbol <= {restored_code, restored_pair, restored_position[0], 4'd0} -
          {4'd0, restored_code, restored_pair, restored_position[0]};
      lined_row <= {restored_position[2:1], restored_column[0]};
    end
    if (lane_ready) begin
      cell_data <= lined_data;
      cell_last <= lined_last;
      cell_mod <= lined_mod;
      cell_bad <= lined_bad;
      cell_symbol <= lined_symbol + {9'd0, lined_column[4:1]};
      cell_row <= lined_row;
    end
    if (lane_ready) begin
      compared_data <= cell_data;
      compared_last <= cell_last;
      compared_bad <= cell_bad;
      compared_symbol <= cell_symbol;
      compared_row <= cell_row;
      compared_tall <= cell_symbol < plan_rows_remainder;
      case (cell_mod)
        2'd1: compared_bits <= 3'd4;
        2'd2: compared_bits <= 3'd6;
        default: compared_bits <= 3'd2;
      endcase
    end
    if (lane_ready) begin
      sorted_data <= compared_data;
      sorted_last <= compared_last;
      sorted_bad <= compared_bad;
      sorted_symbol <= compared_symbol;
      sorted_row <= compared_row;
      sorted_bits <= compared_bits;
      sorted_parity_row <= {1'b0, compared_row} - {1'b0, (plan_rows_quotient + {2'd0, compared_tall})};
      sorted_extra <= compared_tall ? compared_symbol : plan_rows_remainder;
    end
    if (lane_ready) begin
      counted_data <= sorted_data;
      counted_last <= sorted_last;
      counted_bad <= sorted_bad;
      counted_symbol <= sorted_symbol;
      counted_extra <= ({3'd0, sorted_extra} ^ {16{!sorted_parity_row[3]}}) + {15'd0, !sorted_parity_row[3]};
      counted_systematic <= sorted_parity_row[3];
      counted_rows_each <= sorted_parity_row[3] ? plan_rows_quotient : (sorted_bits - plan_rows_quotient);
      counted_above <= sorted_parity_row[3] ? sorted_row : sorted_parity_row[2:0];
    end
    if (lane_ready) begin
      rank0_data <= counted_data;
      rank0_last <= counted_last;
      rank0_bad <= counted_bad;
      rank0_systematic <= counted_systematic;
      rank0_rank <= {3'd0, (counted_rows_each[0] ? counted_symbol : 13'd0)} +
          {2'd0, (counted_rows_each[1] ? counted_symbol : 13'd0), 1'b0};
      rank0_rank_part1 <= {1'b0, (counted_rows_each[2] ? counted_symbol : 13'd0), 2'd0} + counted_extra;
      rank0_rank_part2 <= {13'd0, counted_above};
    end
    if (lane_ready) begin
      rank1_data <= rank0_data;
      rank1_last <= rank0_last;
      rank1_bad <= rank0_bad;
      rank1_systematic <= rank0_systematic;
      rank1_rank <= rank0_rank + rank0_rank_part1;
      rank1_rank_part1 <= rank0_rank_part2;
    end
    if (lane_ready) begin
      rank2_data <= rank1_data;
      rank2_last <= rank1_last;
      rank2_bad <= rank1_bad;
      rank2_systematic <= rank1_systematic;
      rank2_rank <= rank1_rank + rank1_rank_part1;
    end
    if (lane_ready) begin
      traced_back_data <= rank2_data;
      traced_back_last <= rank2_last;
      traced_back_bad <= rank2_bad;
      traced_back_stream <= !rank2_systematic ? {!rank2_rank[0], rank2_rank[0]} : 2'd0;
      traced_back_index <= rank2_systematic ? rank2_rank : {1'b0, rank2_rank[15:1]};
    end
    if (lane_ready) begin
      known_data <= traced_back_data;
      known_last <= traced_back_last;
      known_bad <= traced_back_bad;
      known_stream <= traced_back_stream;
      known_index <= traced_back_index;
      case (traced_back_stream)
        2'd0: known_size <= plan_streams_quotient;
        2'd1: known_size <= plan_parity[17:1];
        default: known_size <= plan_stored2;
      endcase
      case (traced_back_stream)
        2'd0: known_phase <= plan_phase0;
        2'd1: known_phase <= plan_phase1;
        default: known_phase <= plan_phase2;
      endcase
    end
    if (lane_ready) begin
      product0_data <= known_data;
      product0_last <= known_last;
      product0_bad <= known_bad;
      product0_stream <= known_stream;
      product0_reach <= {16'd0, (known_index[0] ? known_size : 17'd0)} +
          {15'd0, (known_index[1] ? known_size : 17'd0), 1'b0};
      product0_reach_part1 <= {14'd0, (known_index[2] ? known_size : 17'd0), 2'd0} +
          {13'd0, (known_index[3] ? known_size : 17'd0), 3'd0};
      product0_reach_part2 <= {12'd0, (known_index[4] ? known_size : 17'd0), 4'd0} +
          {11'd0, (known_index[5] ? known_size : 17'd0), 5'd0};
      product0_reach_part3 <= {10'd0, (known_index[6] ? known_size : 17'd0), 6'd0} +
          {9'd0, (known_index[7] ? known_size : 17'd0), 7'd0};
      product0_reach_part4 <= {8'd0, (known_index[8] ? known_size : 17'd0), 8'd0} +
          {7'd0, (known_index[9] ? known_size : 17'd0), 9'd0};
      product0_reach_part5 <= {6'd0, (known_index[10] ? known_size : 17'd0), 10'd0} +
          {5'd0, (known_index[11] ? known_size : 17'd0), 11'd0};
      product0_reach_part6 <= {4'd0, (known_index[12] ? known_size : 17'd0), 12'd0} +
          {3'd0, (known_index[13] ? known_size : 17'd0), 13'd0};
      product0_reach_part7 <= {2'd0, (known_index[14] ? known_size : 17'd0), 14'd0} +
          {1'b0, (known_index[15] ? known_size : 17'd0), 15'd0};
      product0_reach_part8 <= {16'd0, known_phase};
    end
    if (lane_ready) begin
      product1_data <= product0_data;
      product1_last <= product0_last;
      product1_bad <= product0_bad;
      product1_stream <= product0_stream;
      product1_reach <= product0_reach + product0_reach_part1;
      product1_reach_part1 <= product0_reach_part2 + product0_reach_part3;
      product1_reach_part2 <= product0_reach_part4 + product0_reach_part5;
      product1_reach_part3 <= product0_reach_part6 + product0_reach_part7;
      product1_reach_part4 <= product0_reach_part8;
    end
    if (lane_ready) begin
      product2_data <= product1_data;
      product2_last <= product1_last;
      product2_bad <= product1_bad;
      product2_stream <= product1_stream;
      product2_reach <= product1_reach + product1_reach_part1;
      product2_reach_part1 <= product1_reach_part2 + product1_reach_part3;
      product2_reach_part2 <= product1_reach_part4;
    end
    if (lane_ready) begin
      product3_data <= product2_data;
      product3_last <= product2_last;
      product3_bad <= product2_bad;
      product3_stream <= product2_stream;
      product3_reach <= product2_reach + product2_reach_part1;
      product3_reach_part1 <= product2_reach_part2;
    end
    if (lane_ready) begin
      product4_data <= product3_data;
      product4_last <= product3_last;
      product4_bad <= product3_bad;
      product4_stream <= product3_stream;
      product4_reach <= product3_reach + product3_reach_part1;
    end
    if (lane_ready) begin
      dividing_data <= product4_data;
      dividing_last <= product4_last;
      dividing_bad <= product4_bad;
      dividing_stream <= product4_stream;
      dividing_reach <= product4_reach;
      case (product4_stream)
        2'd0: dividing_sent <= plan_systematic;
        2'd1: dividing_sent <= {1'b0, plan_parity_sent[15:1]};
        default: dividing_sent <= plan_sent2;
      endcase
    end
    if (lane_ready) begin
      division0_data <= dividing_data;
      division0_last <= dividing_last;
      division0_bad <= dividing_bad;
      division0_stream <= dividing_stream;
      division0_sent <= dividing_sent;
      division0_quotient <= {dividing_reach[15:0], !division0_trial[16]};
      division0_remainder <= division0_trial[16] ? dividing_reach[31:16] : division0_trial[15:0];
    end
    if (lane_ready) begin
      division1_data <= division0_data;
      division1_last <= division0_last;
      division1_bad <= division0_bad;
      division1_stream <= division0_stream;
      division1_sent <= division0_sent;
      division1_quotient <= {division0_quotient[15:0], !division1_trial[16]};
      division1_remainder <= division1_trial[16] ? {division0_remainder[14:0], division0_quotient[16]} :
          division1_trial[15:0];
    end
    if (lane_ready) begin
      division2_data <= division1_data;
      division2_last <= division1_last;
      division2_bad <= division1_bad;
      division2_stream <= division1_stream;
      division2_sent <= division1_sent;
      division2_quotient <= {division1_quotient[15:0], !division2_trial[16]};
      division2_remainder <= division2_trial[16] ? {division1_remainder[14:0], division1_quotient[16]} :
          division2_trial[15:0];
    end
    if (lane_ready) begin
      division3_data <= division2_data;
      division3_last <= division2_last;
      division3_bad <= division2_bad;
      division3_stream <= division2_stream;
      division3_sent <= division2_sent;
      division3_quotient <= {division2_quotient[15:0], !division3_trial[16]};
      division3_remainder <= division3_trial[16] ? {division2_remainder[14:0], division2_quotient[16]} :
          division3_trial[15:0];
    end
    if (lane_ready) begin
      division4_data <= division3_data;
      division4_last <= division3_last;
      division4_bad <= division3_bad;
      division4_stream <= division3_stream;
      division4_sent <= division3_sent;
      division4_quotient <= {division3_quotient[15:0], !division4_trial[16]};
      division4_remainder <= division4_trial[16] ? {division3_remainder[14:0], division3_quotient[16]} :
          division4_trial[15:0];
    end
    if (lane_ready) begin
      division5_data <= division4_data;
      division5_last <= division4_last;
      division5_bad <= division4_bad;
      division5_stream <= division4_stream;
      division5_sent <= division4_sent;
      division5_quotient <= {division4_quotient[15:0], !division5_trial[16]};
      division5_remainder <= division5_trial[16] ? {division4_remainder[14:0], division4_quotient[16]} :
          division5_trial[15:0];
    end
    if (lane_ready) begin
      division6_data <= division5_data;
      division6_last <= division5_last;
      division6_bad <= division5_bad;
      division6_stream <= division5_stream;
      division6_sent <= division5_sent;
      division6_quotient <= {division5_quotient[15:0], !division6_trial[16]};
      division6_remainder <= division6_trial[16] ? {division5_remainder[14:0], division5_quotient[16]} :
          division6_trial[15:0];
    end
    if (lane_ready) begin
      division7_data <= division6_data;
      division7_last <= division6_last;
      division7_bad <= division6_bad;
      division7_stream <= division6_stream;
      division7_sent <= division6_sent;
      division7_quotient <= {division6_quotient[15:0], !division7_trial[16]};
      division7_remainder <= division7_trial[16] ? {division6_remainder[14:0], division6_quotient[16]} :
          division7_trial[15:0];
    end
    if (lane_ready) begin
      division8_data <= division7_data;
      division8_last <= division7_last;
      division8_bad <= division7_bad;
      division8_stream <= division7_stream;
      division8_sent <= division7_sent;
      division8_quotient <= {division7_quotient[15:0], !division8_trial[16]};
      division8_remainder <= division8_trial[16] ? {division7_remainder[14:0], division7_quotient[16]} :
          division8_trial[15:0];
    end
    if (lane_ready) begin
      division9_data <= division8_data;
      division9_last <= division8_last;
      division9_bad <= division8_bad;
      division9_stream <= division8_stream;
      division9_sent <= division8_sent;
      division9_quotient <= {division8_quotient[15:0], !division9_trial[16]};
      division9_remainder <= division9_trial[16] ? {division8_remainder[14:0], division8_quotient[16]} :
          division9_trial[15:0];
    end
    if (lane_ready) begin
      division10_data <= division9_data;
      division10_last <= division9_last;
      division10_bad <= division9_bad;
      division10_stream <= division9_stream;
      division10_sent <= division9_sent;
      division10_quotient <= {division9_quotient[15:0], !division10_trial[16]};
      division10_remainder <= division10_trial[16] ? {division9_remainder[14:0], division9_quotient[16]} :
          division10_trial[15:0];
    end
    if (lane_ready) begin
      division11_data <= division10_data;
      division11_last <= division10_last;
      division11_bad <= division10_bad;
      division11_stream <= division10_stream;
      division11_sent <= division10_sent;
      division11_quotient <= {division10_quotient[15:0], !division11_trial[16]};
      division11_remainder <= division11_trial[16] ? {division10_remainder[14:0], division10_quotient[16]} :
          division11_trial[15:0];
    end
    if (lane_ready) begin
      division12_data <= division11_data;
      division12_last <= division11_last;
      division12_bad <= division11_bad;
      division12_stream <= division11_stream;
      division12_sent <= division11_sent;
      division12_quotient <= {division11_quotient[15:0], !division12_trial[16]};
      division12_remainder <= division12_trial[16] ? {division11_remainder[14:0], division11_quotient[16]} :
          division12_trial[15:0];
    end
    if (lane_ready) begin
      division13_data <= division12_data;
      division13_last <= division12_last;
      division13_bad <= division12_bad;
      division13_stream <= division12_stream;
      division13_sent <= division12_sent;
      division13_quotient <= {division12_quotient[15:0], !division13_trial[16]};
      division13_remainder <= division13_trial[16] ? {division12_remainder[14:0], division12_quotient[16]} :
          division13_trial[15:0];
    end
    if (lane_ready) begin
      division14_data <= division13_data;
      division14_last <= division13_last;
      division14_bad <= division13_bad;
      division14_stream <= division13_stream;
      division14_sent <= division13_sent;
      division14_quotient <= {division13_quotient[15:0], !division14_trial[16]};
      division14_remainder <= division14_trial[16] ? {division13_remainder[14:0], division13_quotient[16]} :
          division14_trial[15:0];
    end
    if (lane_ready) begin
      division15_data <= division14_data;
      division15_last <= division14_last;
      division15_bad <= division14_bad;
      division15_stream <= division14_stream;
      division15_sent <= division14_sent;
      division15_quotient <= {division14_quotient[15:0], !division15_trial[16]};
      division15_remainder <= division15_trial[16] ? {division14_remainder[14:0], division14_quotient[16]} :
          division15_trial[15:0];
    end
    if (lane_ready) begin
      division16_data <= division15_data;
      division16_last <= division15_last;
      division16_bad <= division15_bad;
      division16_stream <= division15_stream;
      division16_quotient <= {division15_quotient[15:0], !division16_trial[16]};
    end
    if (lane_ready) begin
      based_data <= division16_data;
      based_last <= division16_last;
      based_bad <= division16_bad;
      based_quotient <= division16_quotient;
      case (division16_stream)
        2'd0: based_base <= 17'd0;
        2'd1: based_base <= plan_streams_quotient;
        default: based_base <= plan_start2[16:0];
      endcase
    end
    if (out_skid_empty) begin
      out_skid_held_data <= based_data;
      out_skid_held_last <= based_last;
      out_skid_held_bad <= based_bad;
      out_skid_held_bank <= out_skid_held_bank_sum;
      out_skid_held_address <= out_skid_held_address_sum[16:4];
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
      out_bank <= out_skid_bank;
      out_address <= out_skid_address;
    end
  end

  wire [30:0] unused_bits = {out_skid_held_address_sum[3:0], division16_trial[15:0], lined_column[0], plan_start2[17],
      plan_parity_sent[0], plan_version[6:3], plan_version[0], plan_parity[19:18], plan_parity[0]};
endmodule

// The place of each coded bit in the soft buffer.
// Described in HsdschRxCore.java, CodedBitLocator.java, RateMatchingStage.java.
module harqgen_hsdsch_rx_reader (
  input  wire        clk,
  input  wire        rst,
  // plan_*
  input  wire [16:0] plan_streams_quotient,
  input  wire [19:0] plan_parity,
  input  wire [16:0] plan_stored2,
  input  wire [17:0] plan_start2,
  input  wire        plan_bad,
  input  wire        plan_last_place_known,
  // read_job_*
  input  wire        read_job_taken,
  output wire        read_job_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg         out_last,
  output reg         out_kept,
  output reg  [3:0]  out_bank,
  output reg  [12:0] out_address
);

  reg         job_valid;
  wire        job_ready;
  reg         job_bad;
  reg  [16:0] job_kept0;
  reg  [16:0] job_kept1;
  reg  [16:0] job_start1;
  reg  [16:0] job_kept2;
  reg  [17:0] job_start2;
  reg         constants_first1_net_known;
  reg  [17:0] constants_first1_net;
  reg         constants_first1_otherwise_known;
  reg  [17:0] constants_first1_otherwise;
  reg         constants_first1_start_known;
  reg  [17:0] constants_first1_start;
  reg         constants_first2_net_known;
  reg  [17:0] constants_first2_net;
  reg         constants_first2_otherwise_known;
  reg  [17:0] constants_first2_otherwise;
  reg         constants_first2_start_known;
  reg  [17:0] constants_first2_start;
  reg         constants_count_known;
  reg  [16:0] constants_count;
  wire        constants_ready;
  reg         count_job_taken;
  wire        count_job_ready;
  reg         loop_job_taken;
  wire        loop_job_ready;
  reg         triple_busy;
  reg         triple_done;
  wire        triple_ready;
  wire        triple_moves;
  reg  [16:0] triple_left;
  reg  [1:0]  stream;
  wire        stream_is_final;
  wire        stream_ready;
  wire        framed_ready;
  reg  [16:0] place0;
  reg  [17:0] first1_error;
  reg  [16:0] place1;
  reg  [17:0] first2_error;
  reg  [16:0] place2;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_last;
  reg         out_skid_held_kept;
  reg  [3:0]  out_skid_held_bank;
  reg  [12:0] out_skid_held_address;
  wire        out_skid_last;
  wire        out_skid_kept;
  wire [3:0]  out_skid_bank;
  wire [12:0] out_skid_address;
  wire        first1_error_term;
  wire        first2_error_term;
  reg         out_skid_held_kept_choice;
  reg  [3:0]  out_skid_held_bank_choice;
  reg  [12:0] out_skid_held_address_choice;

  assign read_job_ready = !job_valid;
  assign job_ready = constants_count_known && constants_ready;
  assign constants_ready = (count_job_taken || count_job_ready) && (loop_job_taken || loop_job_ready);
  assign triple_moves = triple_ready || !triple_busy;
  assign count_job_ready = triple_moves && triple_done;
  assign stream_is_final = stream == 2'd2;
  assign triple_ready = stream_ready && stream_is_final;
  assign stream_ready = framed_ready && constants_count_known && !loop_job_taken;
  assign loop_job_ready = triple_busy && constants_count_known && !loop_job_taken && framed_ready && triple_done &&
      stream_is_final;
  assign first1_error_term = triple_busy && constants_count_known && !loop_job_taken && framed_ready &&
      (stream == 2'd1);
  assign first2_error_term = triple_busy && constants_count_known && !loop_job_taken && framed_ready &&
      (stream == 2'd2);
  assign framed_ready = out_skid_empty;
  assign out_skid_valid = (triple_busy && constants_count_known && !loop_job_taken) || !out_skid_empty;

  always @(*) begin
    case (stream)
      2'd0: out_skid_held_kept_choice = 1'b1;
      2'd1: out_skid_held_kept_choice = first1_error[17];
      default: out_skid_held_kept_choice = first2_error[17];
    endcase
  end

  always @(*) begin
    case (stream)
      2'd0: out_skid_held_bank_choice = place0[3:0];
      2'd1: out_skid_held_bank_choice = place1[3:0];
      default: out_skid_held_bank_choice = place2[3:0];
    endcase
  end

  always @(*) begin
    case (stream)
      2'd0: out_skid_held_address_choice = place0[16:4];
      2'd1: out_skid_held_address_choice = place1[16:4];
      default: out_skid_held_address_choice = place2[16:4];
    endcase
  end

  assign out_skid_last = out_skid_empty ? (triple_done && stream_is_final) : out_skid_held_last;
  assign out_skid_kept = out_skid_empty ? out_skid_held_kept_choice : out_skid_held_kept;
  assign out_skid_bank = out_skid_empty ? out_skid_held_bank_choice : out_skid_held_bank;
  assign out_skid_address = out_skid_empty ? out_skid_held_address_choice : out_skid_held_address;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      job_valid <= 1'b0;
      constants_first1_net_known <= 1'b0;
      constants_first1_otherwise_known <= 1'b0;
      constants_first1_start_known <= 1'b0;
      constants_first2_net_known <= 1'b0;
      constants_first2_otherwise_known <= 1'b0;
      constants_first2_start_known <= 1'b0;
      constants_count_known <= 1'b0;
      count_job_taken <= 1'b0;
      loop_job_taken <= 1'b0;
      triple_busy <= 1'b0;
      triple_done <= 1'b1;
      stream <= 2'd0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      job_valid <= job_valid ? !job_ready : (plan_last_place_known && !read_job_taken);
      constants_first1_net_known <= job_valid && !job_ready;
      constants_first1_otherwise_known <= constants_first1_net_known && !job_ready;
      constants_first1_start_known <= constants_first1_otherwise_known && !job_ready;
      constants_first2_net_known <= constants_first1_start_known && !job_ready;
      constants_first2_otherwise_known <= constants_first2_net_known && !job_ready;
      constants_first2_start_known <= constants_first2_otherwise_known && !job_ready;
      constants_count_known <= constants_first2_start_known && !job_ready;
      count_job_taken <= constants_count_known && (count_job_taken || count_job_ready) && !constants_ready;
      loop_job_taken <= constants_count_known && (loop_job_taken || loop_job_ready) && !constants_ready;
      if (triple_moves) begin
        if (triple_done) begin
          triple_busy <= constants_count_known && !count_job_taken;
          triple_done <= !(constants_count_known && !count_job_taken) || (constants_count[16:1] == 16'd0);
        end else begin
          triple_done <= triple_left == 17'd2;
        end
      end
      if (triple_busy && stream_ready) stream <= !stream_is_final ? (stream + 2'd1) : 2'd0;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!job_valid) begin
      job_bad <= plan_bad;
      job_kept0 <= plan_streams_quotient;
      job_kept1 <= plan_parity[17:1];
      job_start1 <= plan_streams_quotient;
      job_kept2 <= plan_stored2;
      job_start2 <= plan_start2;
    end
    constants_first1_net <= {1'b0, job_kept0} - {1'b0, job_kept1};
    constants_first1_otherwise <= 18'd0 - {1'b0, job_kept1};
    constants_first1_start <= {2'd0, job_kept0[16:1]} + constants_first1_otherwise;
    constants_first2_net <= {1'b0, job_kept0} - {1'b0, job_kept2};
    constants_first2_otherwise <= 18'd0 - {1'b0, job_kept2};
    constants_first2_start <= constants_first2_otherwise;
    constants_count <= !job_bad ? job_kept0 : 17'd0;
    if (triple_moves) begin
      if (triple_done) begin
        triple_left <= constants_count;
      end else begin
        triple_left <= triple_left - 17'd1;
      end
    end
    if (!(constants_count_known && !loop_job_taken)) begin
      place0 <= 17'd0;
    end else if (triple_busy && constants_count_known && !loop_job_taken && framed_ready && (stream == 2'd0)) begin
      place0 <= place0 + 17'd1;
    end
    if (!(constants_count_known && !loop_job_taken)) begin
      first1_error <= constants_first1_start;
    end else if (first1_error_term) begin
      first1_error <= first1_error + (first1_error[17] ? constants_first1_net : constants_first1_otherwise);
    end
    if (!(constants_count_known && !loop_job_taken)) begin
      place1 <= job_start1;
    end else if (first1_error_term && first1_error[17]) begin
      place1 <= place1 + 17'd1;
    end
    if (!(constants_count_known && !loop_job_taken)) begin
      first2_error <= constants_first2_start;
    end else if (first2_error_term) begin
      first2_error <= first2_error + (first2_error[17] ? constants_first2_net : constants_first2_otherwise);
    end
    if (!(constants_count_known && !loop_job_taken)) begin
      place2 <= job_start2[16:0];
    end else if (first2_error_term && first2_error[17]) begin
      place2 <= place2 + 17'd1;
    end
    if (out_skid_empty) begin
      out_skid_held_last <= triple_done && stream_is_final;
      out_skid_held_kept <= out_skid_held_kept_choice;
      out_skid_held_bank <= out_skid_held_bank_choice;
      out_skid_held_address <= out_skid_held_address_choice;
    end
    if (out_skid_ready) begin
      out_last <= out_skid_last;
      out_kept <= out_skid_kept;
      out_bank <= out_skid_bank;
      out_address <= out_skid_address;
    end
  end

  wire [3:0] unused_bits = {job_start2[17], plan_parity[19:18], plan_parity[0]};
endmodule

// A soft buffer for each process.
// Described in SoftCombiner.java, ProcessTable.java.
module harqgen_hsdsch_rx_combiner (
  input  wire        clk,
  input  wire        rst,
  // plan_*
  input  wire        plan_last_place_known,
  // trace_job_*
  input  wire        trace_job_taken,
  // tracer_out_*
  input  wire        tracer_out_valid,
  input  wire [6:0]  tracer_out_data,
  input  wire        tracer_out_last,
  input  wire        tracer_out_bad,
  input  wire [3:0]  tracer_out_bank,
  input  wire [12:0] tracer_out_address,
  // tracer_planned_*
  output wire        tracer_planned_ready,
  // reader_out_*
  input  wire        reader_out_valid,
  output wire        reader_out_ready,
  input  wire        reader_out_last,
  input  wire        reader_out_kept,
  input  wire [3:0]  reader_out_bank,
  input  wire [12:0] reader_out_address,
  // combining_*
  input  wire        combining_valid,
  output wire        combining_ready,
  input  wire        combining_new,
  input  wire        combining_bad,
  input  wire [33:0] combining_size,
  input  wire [12:0] combining_last_word,
  // granted_*
  input  wire        granted_ready,
  // fetched_*
  output reg         fetched_valid,
  output reg         fetched_last,
  output reg         fetched_kept,
  output reg  [3:0]  fetched_bank,
  output reg         fetched_bad,
  // single signals
  output wire [7:0]  memory_fetched0,
  output wire [7:0]  memory_fetched1,
  output wire [7:0]  memory_fetched2,
  output wire [7:0]  memory_fetched3,
  output wire [7:0]  memory_fetched4,
  output wire [7:0]  memory_fetched5,
  output wire [7:0]  memory_fetched6,
  output wire [7:0]  memory_fetched7,
  output wire [7:0]  memory_fetched8,
  output wire [7:0]  memory_fetched9,
  output wire [7:0]  memory_fetched10,
  output wire [7:0]  memory_fetched11,
  output wire [7:0]  memory_fetched12,
  output wire [7:0]  memory_fetched13,
  output wire [7:0]  memory_fetched14,
  output wire [7:0]  memory_fetched15
);

  reg         phase_idle;
  reg         phase_decide;
  reg         phase_clear;
  reg         phase_cleared;
  reg         phase_add;
  reg         phase_added;
  reg         phase_read;
  reg         phase_drain;
  reg         used0;
  reg         in_use;
  reg  [33:0] entry;
  reg         refused;
  reg         misplaced;
  reg  [12:0] cleared;
  reg         located_valid;
  reg         located_last;
  reg         located_kept;
  reg  [3:0]  located_bank;
  reg  [12:0] located_address;
  reg         located_bad;
  reg         read_valid;
  reg         read_last;
  reg         read_kept;
  reg  [3:0]  read_bank;
  reg         read_bad;
  reg         reading;
  wire        memory_busy;
  wire        entry_enable;
  wire        entry_address;
  wire        entries_write_enable;

  harqgen_hsdsch_rx_combiner_memory memory (
    .clk                   (clk),
    .rst                   (rst),
    .plan_last_place_known (plan_last_place_known),
    .trace_job_taken       (trace_job_taken),
    .tracer_out_valid      (tracer_out_valid),
    .tracer_out_data       (tracer_out_data),
    .tracer_out_bank       (tracer_out_bank),
    .tracer_out_address    (tracer_out_address),
    .granted_ready         (granted_ready),
    .located_address       (located_address),
    .phase_clear           (phase_clear),
    .phase_add             (phase_add),
    .refused               (refused),
    .cleared               (cleared),
    .reading               (reading),
    .fetched0              (memory_fetched0),
    .fetched1              (memory_fetched1),
    .fetched2              (memory_fetched2),
    .fetched3              (memory_fetched3),
    .fetched4              (memory_fetched4),
    .fetched5              (memory_fetched5),
    .fetched6              (memory_fetched6),
    .fetched7              (memory_fetched7),
    .fetched8              (memory_fetched8),
    .fetched9              (memory_fetched9),
    .fetched10             (memory_fetched10),
    .fetched11             (memory_fetched11),
    .fetched12             (memory_fetched12),
    .fetched13             (memory_fetched13),
    .fetched14             (memory_fetched14),
    .fetched15             (memory_fetched15),
    .busy                  (memory_busy)
  );

  assign entry_enable = 1'b1;
  assign entry_address = 1'b0;
  assign tracer_planned_ready = phase_add;
  assign reader_out_ready = granted_ready && phase_read;
  assign combining_ready = phase_drain && !(located_valid || read_valid || fetched_valid);
  assign entries_write_enable = phase_added && !refused;

  always @(posedge clk) begin
    if (rst) begin
      located_valid <= 1'b0;
      read_valid <= 1'b0;
      fetched_valid <= 1'b0;
      used0 <= 1'b0;
      phase_idle <= 1'b1;
      phase_decide <= 1'b0;
      phase_clear <= 1'b0;
      phase_add <= 1'b0;
      phase_cleared <= 1'b0;
      phase_added <= 1'b0;
      phase_read <= 1'b0;
      phase_drain <= 1'b0;
    end else begin
      if (granted_ready) located_valid <= reader_out_valid && phase_read;
      if (granted_ready) read_valid <= located_valid;
      if (granted_ready) fetched_valid <= read_valid;
      if (phase_added && !refused) used0 <= !misplaced;
      if (phase_idle) begin
        if (combining_valid) begin
          phase_idle <= 1'b0;
          phase_decide <= 1'b1;
        end
      end
      if (phase_decide) begin
        if (combining_new && !combining_bad) begin
          phase_decide <= 1'b0;
          phase_clear <= 1'b1;
        end
        if (!combining_new || combining_bad) begin
          phase_decide <= 1'b0;
          phase_clear <= 1'b0;
          phase_add <= 1'b1;
        end
      end
      if (phase_clear) begin
        if (cleared == combining_last_word) begin
          phase_clear <= 1'b0;
          phase_cleared <= 1'b1;
        end
      end
      if (phase_cleared) begin
        if (!memory_busy) begin
          phase_cleared <= 1'b0;
          phase_add <= 1'b1;
        end
      end
      if (phase_add) begin
        if (tracer_out_valid && plan_last_place_known && !trace_job_taken && tracer_out_last) begin
          phase_add <= 1'b0;
          phase_added <= 1'b1;
        end
      end
      if (phase_added) begin
        if (!memory_busy) begin
          phase_added <= 1'b0;
          phase_read <= 1'b1;
        end
      end
      if (phase_read) begin
        if (reader_out_valid && phase_read && granted_ready && reader_out_last) begin
          phase_read <= 1'b0;
          phase_drain <= 1'b1;
        end
      end
      if (phase_drain) begin
        if (combining_ready) begin
          phase_drain <= 1'b0;
          phase_idle <= 1'b1;
        end
      end
    end
  end

  always @(posedge clk) begin
    in_use <= used0;
    if (phase_decide) refused <= combining_bad || !(combining_new || (in_use && (entry == combining_size)));
    if (tracer_out_valid && plan_last_place_known && !trace_job_taken && phase_add) misplaced <= tracer_out_bad;
    cleared <= phase_clear ? (cleared + 13'd1) : 13'd0;
    if (granted_ready) begin
      located_last <= reader_out_last;
      located_kept <= reader_out_kept;
      located_bank <= reader_out_bank;
      located_address <= reader_out_address;
      located_bad <= refused || misplaced;
    end
    if (granted_ready) begin
      read_last <= located_last;
      read_kept <= located_kept;
      read_bank <= located_bank;
      read_bad <= located_bad;
    end
    if (granted_ready) begin
      fetched_last <= read_last;
      fetched_kept <= read_kept;
      fetched_bank <= read_bank;
      fetched_bad <= read_bad;
    end
    reading <= phase_read || phase_drain;
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [33:0] entries [0:1];

  always @(posedge clk) begin
    if (entries_write_enable) entries[entry_address] <= combining_size;
  end

  always @(posedge clk) begin
    if (entry_enable) entry <= entries[entry_address];
  end
endmodule

// The sums, with an adder that takes an LLR in every clock.
// Described in SoftBuffer.java.
module harqgen_hsdsch_rx_combiner_memory (
  input  wire        clk,
  input  wire        rst,
  // plan_*
  input  wire        plan_last_place_known,
  // trace_job_*
  input  wire        trace_job_taken,
  // tracer_out_*
  input  wire        tracer_out_valid,
  input  wire [6:0]  tracer_out_data,
  input  wire [3:0]  tracer_out_bank,
  input  wire [12:0] tracer_out_address,
  // granted_*
  input  wire        granted_ready,
  // located_*
  input  wire [12:0] located_address,
  // single signals
  input  wire        phase_clear,
  input  wire        phase_add,
  input  wire        refused,
  input  wire [12:0] cleared,
  input  wire        reading,
  output reg  [7:0]  fetched0,
  output reg  [7:0]  fetched1,
  output reg  [7:0]  fetched2,
  output reg  [7:0]  fetched3,
  output reg  [7:0]  fetched4,
  output reg  [7:0]  fetched5,
  output reg  [7:0]  fetched6,
  output reg  [7:0]  fetched7,
  output reg  [7:0]  fetched8,
  output reg  [7:0]  fetched9,
  output reg  [7:0]  fetched10,
  output reg  [7:0]  fetched11,
  output reg  [7:0]  fetched12,
  output reg  [7:0]  fetched13,
  output reg  [7:0]  fetched14,
  output reg  [7:0]  fetched15,
  output reg         busy
);

  reg         asked_valid;
  reg  [6:0]  asked_data;
  reg  [3:0]  asked_bank;
  reg  [12:0] asked_address;
  reg         asked_clears;
  wire [12:0] port_address;
  wire        reads;
  wire        fetches;
  reg  [7:0]  word0;
  reg  [7:0]  word1;
  reg  [7:0]  word2;
  reg  [7:0]  word3;
  reg  [7:0]  word4;
  reg  [7:0]  word5;
  reg  [7:0]  word6;
  reg  [7:0]  word7;
  reg  [7:0]  word8;
  reg  [7:0]  word9;
  reg  [7:0]  word10;
  reg  [7:0]  word11;
  reg  [7:0]  word12;
  reg  [7:0]  word13;
  reg  [7:0]  word14;
  reg  [7:0]  word15;
  reg         sum1_valid;
  reg  [6:0]  sum1_data;
  reg  [3:0]  sum1_bank;
  reg  [12:0] sum1_address;
  reg         sum1_clears;
  reg         sum2_valid;
  reg  [6:0]  sum2_data;
  reg  [3:0]  sum2_bank;
  reg  [12:0] sum2_address;
  reg         sum2_clears;
  reg  [7:0]  sum_result;
  reg         sum3_valid;
  reg  [6:0]  sum3_data;
  reg  [3:0]  sum3_bank;
  reg  [12:0] sum3_address;
  reg         sum3_clears;
  reg         sum4_valid;
  reg  [3:0]  sum4_bank;
  reg  [12:0] sum4_address;
  reg         sum_meets4;
  reg  [7:0]  sum_result1;
  reg         sum_meets3;
  reg  [7:0]  sum_passed1;
  reg         sum_is_stale1;
  reg         sum_meets2;
  reg  [7:0]  sum_passed2;
  reg         sum_meets1;
  wire [7:0]  sum_latest;
  wire [8:0]  total;
  reg         write0_valid;
  reg         write1_valid;
  reg         write2_valid;
  reg         write3_valid;
  reg         write4_valid;
  reg         write5_valid;
  reg         write6_valid;
  reg         write7_valid;
  reg         write8_valid;
  reg         write9_valid;
  reg         write10_valid;
  reg         write11_valid;
  reg         write12_valid;
  reg         write13_valid;
  reg         write14_valid;
  reg         write15_valid;
  wire        asked_valid_term;
  reg  [7:0]  sum_passed2_choice;

  assign asked_valid_term = (phase_clear ||
      (tracer_out_valid && plan_last_place_known && !trace_job_taken && phase_add)) && !refused;
  assign port_address = reading ? located_address : asked_address;
  assign reads = granted_ready || !reading;
  assign fetches = granted_ready || !reading;

  always @(*) begin
    case (sum2_bank)
      4'd0: sum_passed2_choice = fetched0;
      4'd1: sum_passed2_choice = fetched1;
      4'd2: sum_passed2_choice = fetched2;
      4'd3: sum_passed2_choice = fetched3;
      4'd4: sum_passed2_choice = fetched4;
      4'd5: sum_passed2_choice = fetched5;
      4'd6: sum_passed2_choice = fetched6;
      4'd7: sum_passed2_choice = fetched7;
      4'd8: sum_passed2_choice = fetched8;
      4'd9: sum_passed2_choice = fetched9;
      4'd10: sum_passed2_choice = fetched10;
      4'd11: sum_passed2_choice = fetched11;
      4'd12: sum_passed2_choice = fetched12;
      4'd13: sum_passed2_choice = fetched13;
      4'd14: sum_passed2_choice = fetched14;
      default: sum_passed2_choice = fetched15;
    endcase
  end

  assign sum_latest = sum_meets1 ? sum_result : sum_passed2;
  assign total = {sum_latest[7], sum_latest} + {{2{sum3_data[6]}}, sum3_data};

  always @(posedge clk) begin
    if (rst) begin
      asked_valid <= 1'b0;
      sum1_valid <= 1'b0;
      sum2_valid <= 1'b0;
      sum3_valid <= 1'b0;
      sum4_valid <= 1'b0;
      write0_valid <= 1'b0;
      write1_valid <= 1'b0;
      write2_valid <= 1'b0;
      write3_valid <= 1'b0;
      write4_valid <= 1'b0;
      write5_valid <= 1'b0;
      write6_valid <= 1'b0;
      write7_valid <= 1'b0;
      write8_valid <= 1'b0;
      write9_valid <= 1'b0;
      write10_valid <= 1'b0;
      write11_valid <= 1'b0;
      write12_valid <= 1'b0;
      write13_valid <= 1'b0;
      write14_valid <= 1'b0;
      write15_valid <= 1'b0;
      busy <= 1'b0;
    end else begin
      asked_valid <= asked_valid_term;
      sum1_valid <= asked_valid;
      sum2_valid <= sum1_valid;
      sum3_valid <= sum2_valid;
      sum4_valid <= sum3_valid;
      write0_valid <= sum3_valid && (sum3_clears || (sum3_bank == 4'd0));
      write1_valid <= sum3_valid && (sum3_clears || (sum3_bank == 4'd1));
      write2_valid <= sum3_valid && (sum3_clears || (sum3_bank == 4'd2));
      write3_valid <= sum3_valid && (sum3_clears || (sum3_bank == 4'd3));
      write4_valid <= sum3_valid && (sum3_clears || (sum3_bank == 4'd4));
      write5_valid <= sum3_valid && (sum3_clears || (sum3_bank == 4'd5));
      write6_valid <= sum3_valid && (sum3_clears || (sum3_bank == 4'd6));
      write7_valid <= sum3_valid && (sum3_clears || (sum3_bank == 4'd7));
      write8_valid <= sum3_valid && (sum3_clears || (sum3_bank == 4'd8));
      write9_valid <= sum3_valid && (sum3_clears || (sum3_bank == 4'd9));
      write10_valid <= sum3_valid && (sum3_clears || (sum3_bank == 4'd10));
      write11_valid <= sum3_valid && (sum3_clears || (sum3_bank == 4'd11));
      write12_valid <= sum3_valid && (sum3_clears || (sum3_bank == 4'd12));
      write13_valid <= sum3_valid && (sum3_clears || (sum3_bank == 4'd13));
      write14_valid <= sum3_valid && (sum3_clears || (sum3_bank == 4'd14));
      write15_valid <= sum3_valid && (sum3_clears || (sum3_bank == 4'd15));
      busy <= asked_valid_term || asked_valid || sum1_valid || sum2_valid || sum3_valid;
    end
  end

  always @(posedge clk) begin
    asked_data <= tracer_out_data;
    asked_bank <= tracer_out_bank;
    asked_address <= phase_clear ? cleared : tracer_out_address;
    asked_clears <= phase_clear;
    if (fetches) fetched0 <= word0;
    if (fetches) fetched1 <= word1;
    if (fetches) fetched2 <= word2;
    if (fetches) fetched3 <= word3;
    if (fetches) fetched4 <= word4;
    if (fetches) fetched5 <= word5;
    if (fetches) fetched6 <= word6;
    if (fetches) fetched7 <= word7;
    if (fetches) fetched8 <= word8;
    if (fetches) fetched9 <= word9;
    if (fetches) fetched10 <= word10;
    if (fetches) fetched11 <= word11;
    if (fetches) fetched12 <= word12;
    if (fetches) fetched13 <= word13;
    if (fetches) fetched14 <= word14;
    if (fetches) fetched15 <= word15;
    sum1_data <= asked_data;
    sum1_bank <= asked_bank;
    sum1_address <= asked_address;
    sum1_clears <= asked_clears;
    sum2_data <= sum1_data;
    sum2_bank <= sum1_bank;
    sum2_address <= sum1_address;
    sum2_clears <= sum1_clears;
    sum3_data <= sum2_data;
    sum3_bank <= sum2_bank;
    sum3_address <= sum2_address;
    sum3_clears <= sum2_clears;
    sum4_bank <= sum3_bank;
    sum4_address <= sum3_address;
    sum_meets4 <= sum4_valid && ({asked_address, asked_bank} == {sum4_address, sum4_bank});
    sum_result1 <= sum_result;
    sum_meets3 <= sum3_valid && ({asked_address, asked_bank} == {sum3_address, sum3_bank});
    sum_passed1 <= sum_meets3 ? sum_result : sum_meets4 ? sum_result1 : 8'd0;
    sum_is_stale1 <= sum_meets4 || sum_meets3;
    sum_meets2 <= sum3_valid && ({sum1_address, sum1_bank} == {sum3_address, sum3_bank});
    sum_passed2 <= sum_meets2 ? sum_result : sum_is_stale1 ? sum_passed1 : sum_passed2_choice;
    sum_meets1 <= sum3_valid && ({sum2_address, sum2_bank} == {sum3_address, sum3_bank});
    sum_result <= !sum3_clears ? (((total[8:7] == 2'd0) || ((~total[8:7] == 2'd0) && (total[6:0] != 7'd0))) ?
        total[7:0] : total[8] ? 8'd129 : 8'd127) : 8'd0;
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank0 [0:5399];

  always @(posedge clk) begin
    if (write0_valid) bank0[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word0 <= bank0[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank1 [0:5399];

  always @(posedge clk) begin
    if (write1_valid) bank1[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word1 <= bank1[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank2 [0:5399];

  always @(posedge clk) begin
    if (write2_valid) bank2[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word2 <= bank2[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank3 [0:5399];

  always @(posedge clk) begin
    if (write3_valid) bank3[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word3 <= bank3[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank4 [0:5399];

  always @(posedge clk) begin
    if (write4_valid) bank4[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word4 <= bank4[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank5 [0:5399];

  always @(posedge clk) begin
    if (write5_valid) bank5[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word5 <= bank5[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank6 [0:5399];

  always @(posedge clk) begin
    if (write6_valid) bank6[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word6 <= bank6[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank7 [0:5399];

  always @(posedge clk) begin
    if (write7_valid) bank7[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word7 <= bank7[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank8 [0:5399];

  always @(posedge clk) begin
    if (write8_valid) bank8[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word8 <= bank8[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank9 [0:5399];

  always @(posedge clk) begin
    if (write9_valid) bank9[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word9 <= bank9[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank10 [0:5399];

  always @(posedge clk) begin
    if (write10_valid) bank10[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word10 <= bank10[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank11 [0:5399];

  always @(posedge clk) begin
    if (write11_valid) bank11[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word11 <= bank11[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank12 [0:5399];

  always @(posedge clk) begin
    if (write12_valid) bank12[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word12 <= bank12[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank13 [0:5399];

  always @(posedge clk) begin
    if (write13_valid) bank13[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word13 <= bank13[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank14 [0:5399];

  always @(posedge clk) begin
    if (write14_valid) bank14[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word14 <= bank14[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank15 [0:5399];

  always @(posedge clk) begin
    if (write15_valid) bank15[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word15 <= bank15[port_address];
  end
endmodule

// verilator lint_restore

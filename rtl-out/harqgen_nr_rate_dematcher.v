// Module harqgen_nr_rate_dematcher: 5G NR LDPC rate recovery and HARQ combining
//
// Generated; do not edit. To make it again:
//   harqgen generate nr-rate-dematcher -o .
//
// Undoes nr-rate-matcher on LLRs, and combines the transmissions of a code block. An LLR (log-likelihood ratio) is
// a soft bit: positive for 0, and larger the surer it is. A symbol's LLRs go in together, as qam-demapper gives
// them. Out come the N sums of the code word without its first 2 Zc bits, eight a beat.
//
// Eight symbols make a matrix, each row of which belongs to eight neighbouring places of the buffer and is added
// in one clock. Where bits repeat within a transmission, that could change the order of the additions and so a
// clamped sum. The core then adds one LLR a clock, though QPSK seldom needs that.
//
// A process is one of the blocks that are under way at a time, each with a buffer of its own. A block's size is
// its bg, zc, ncb and fillers; mod, rv and length may change from one transmission to the next. new=1 clears the
// process's buffer first. Each LLR is added in the order of arrival, and each sum is clamped to +-(2^(soft-bits -
// 1) - 1). The output is the whole buffer, with 0 for bits never sent. new=0 with a size other than the stored
// one, or for an empty process, refuses the frame and leaves the buffer whole. A misplaced tlast empties the
// process.
//
// Nothing here rescales the sums, and clamped sums are little better than hard bits. So let the LLRs' gain follow
// the noise: give a fixed multiple of the true log-likelihood ratio, 2y / variance. At the default widths that is
// 7 for a turbo code, though no more than 16 for a bit without noise, and 4 for LDPC. The sums are then in range
// however often a bit is sent. With a fixed gain, add one to soft-bits for each doubling of the copies beyond
// four. run warns when over a third of a frame's sums, or over half of its LLRs, are at their limit. The settings
// that nr-rate-matcher refuses are refused here too.
//
// The fillers come out as 0, like all bits that were never sent. To feed nr-ldpc-decoder, build with
// mark-fillers=1, and with soft-bits no wider than the decoder's llr-bits. The sums match Intel's test vectors in
// DPDK.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter     meaning
//   max-zc        The largest lifting size: 2 to 384. Default: 384.
//   max-length    The largest length: 8 to 2097151. Default: 131071.
//   bpsk          1 adds bpsk, one bit a symbol, to mod: 0, 1. Default: 0.
//   processes     The number of HARQ processes: 1 to 64. Default: 1.
//   llr-bits      Bits in an LLR: 2 to 16. Default: 6.
//   soft-bits     Bits in a stored sum: 2 to 24. Default: 8.
//   mark-fillers  1 gives the fillers the largest sum, as a decoder needs, and not 0: 0, 1. Default: 0.
//
// Settings
//   setting       default                                       meaning
//   bg            required                                      The base graph: 1, 2.
//   zc            required                                      The lifting size: 2, 3, 4, 5, 6, 7, 8, 9, 10, 11,
//                                                               12, 13, 14, 15, 16, 18, 20, 22, 24, 26, 28, 30,
//                                                               32, 36, 40, 44, 48, 52, 56, 60, 64, 72, 80, 88,
//                                                               96, 104, 112, 120, 128, 144, 160, 176, 192, 208,
//                                                               224, 240, 256, 288, 320, 352, 384.
//   ncb           all                                           The places of the circular buffer that are used: 1
//                                                               to 25344.
//   mod           qpsk                                          The modulation: qpsk, 16qam, 64qam, 256qam.
//   rv            0                                             The redundancy version: 0 to 3.
//   length        from the data                                 E, the bits to send: 1 to 131071.
//   filler-start  so that the fillers end the information bits  The first NULL bit's position in the code word: 0
//                                                               to 25344.
//   filler        0                                             The number of NULL bits: 0 to 25344.
//   process       pinned to 0                                   The HARQ process: 0 to 0.
//   new           1                                             1 for a block's first transmission: 0, 1.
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
//   s_axis_tdata       in         48    see the bit layout; other bits are ignored
//   s_axis_tlast       in         1     the frame's last beat
//   m_axis_tvalid      out        1     a beat is offered
//   m_axis_tready      in         1     the sink takes the beat
//   m_axis_tdata       out        64    see the bit layout; other bits are 0
//   m_axis_tlast       out        1     the frame's last beat
//   m_axis_tuser       out        5     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits     holds
//   s_axis_cfg_tdata  [0]      bg: 0=1, 1=2
//   s_axis_cfg_tdata  [9:1]    zc: 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 18, 20, 22, 24, 26, 28, 30,
//                              32, 36, 40, 44, 48, 52, 56, 60, 64, 72, 80, 88, 96, 104, 112, 120, 128, 144, 160,
//                              176, 192, 208, 224, 240, 256, 288, 320, 352, 384
//   s_axis_cfg_tdata  [24:10]  ncb: 1 to 25344
//   s_axis_cfg_tdata  [26:25]  mod: 0=qpsk, 1=16qam, 2=64qam, 3=256qam
//   s_axis_cfg_tdata  [28:27]  rv: 0 to 3
//   s_axis_cfg_tdata  [45:29]  length: 1 to 131071
//   s_axis_cfg_tdata  [60:46]  filler-start: 0 to 25344
//   s_axis_cfg_tdata  [75:61]  filler: 0 to 25344
//   s_axis_cfg_tdata  [76]     new: 0, 1
//   s_axis_tdata      [47:0]   llr: one symbol, the earliest lowest
//   m_axis_tdata      [63:0]   out: 8 8-bit two's complement words, the earliest lowest
//   m_axis_tuser      [0]      1 on the last beat of a refused frame
//   m_axis_tuser      [4:1]    the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     the same as the latency. This is for equal frames back to back, with no gaps or stalls.
//   latency  N / 8 + 127 clocks, and one for each symbol, or 1.25 with 1024QAM; where bits repeat, up to one for
//            each LLR and each symbol. This is from the first input beat to the first output beat, in an idle core
//            that is offered settings and data together, with no gaps. Back to back, a frame also waits for those
//            before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in ProcessGate.java, NrRateDematcherCore.java, NrRateDematcher.java, Variant.java, NrLlrLocator.java,
// ProcessTable.java, ProcessDirectory.java.
module harqgen_nr_rate_dematcher (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [79:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [47:0] s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [63:0] m_axis_tdata,
  output wire        m_axis_tlast,
  output wire [4:0]  m_axis_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg         cfg_bg;
  reg  [8:0]  cfg_zc;
  reg  [14:0] cfg_ncb;
  reg  [1:0]  cfg_mod;
  reg  [1:0]  cfg_rv;
  reg  [16:0] cfg_length;
  reg  [14:0] cfg_filler_start;
  reg  [14:0] cfg_filler;
  reg         cfg_new;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [47:0] in_held_data;
  reg         in_held_last;
  wire [47:0] in_data;
  wire        in_last;
  wire        planner_job_bg;
  wire [8:0]  planner_job_zc;
  wire [14:0] planner_job_ncb;
  wire [1:0]  planner_job_mod;
  wire [14:0] planner_job_filler_start;
  wire [14:0] planner_job_filler;
  wire        planner_job_new;
  wire        planner_job_bad;
  wire [14:0] planner_job_size;
  wire [14:0] planner_job_stored;
  wire [14:0] planner_plan_filler_start;
  wire [14:0] planner_plan_first;
  wire [15:0] planner_plan_symbols_quotient;
  wire [14:0] planner_plan_laps_remainder;
  wire        planner_plan_singly;
  wire [15:0] planner_plan_last_symbol;
  wire        planner_plan_rounds_known;
  wire [15:0] planner_plan_rounds;
  wire        planner_plan_ready;
  wire        gate_ended;
  reg         gate_used0;
  reg         gate_in_use;
  reg  [55:0] gate_entry;
  reg         gate_phase_wait;
  reg         gate_phase_fetch;
  reg         gate_phase_compare;
  reg         gate_phase_decide;
  reg         gate_phase_pass;
  reg  [55:0] gate_stored;
  reg         gate_fits;
  reg         gate_refused;
  reg         gate_trusted;
  wire        gate_passing_ready;
  wire        gate_begun;
  wire        gate_begun_ready;
  reg         gate_under_way0_valid;
  wire        gate_under_way0_ready;
  reg         gate_under_way1_valid;
  wire        gate_under_way1_ready;
  reg         gate_under_way2_valid;
  wire        gate_under_way2_ready;
  reg         gate_unhindered;
  reg         gate_admitted_valid;
  wire        gate_admitted_ready;
  reg  [14:0] gate_admitted_filler_start;
  reg  [14:0] gate_admitted_filler;
  reg         gate_admitted_new;
  reg         gate_admitted_bad;
  reg  [14:0] gate_admitted_stored;
  reg  [14:0] gate_admitted_first;
  reg  [15:0] gate_admitted_beats;
  reg         gate_admitted_singly;
  reg  [15:0] gate_admitted_rounds;
  reg  [14:0] gate_admitted_stride;
  reg  [14:0] gate_admitted_step;
  reg  [15:0] gate_admitted_step_less_period;
  reg  [15:0] gate_admitted_round_less_period;
  reg  [2:0]  gate_admitted_last_part;
  reg  [2:0]  gate_admitted_last_symbol;
  reg  [54:0] gate_admitted_stored_size;
  reg  [14:0] gate_admitted_last_place;
  reg         gate_admitted_refused;
  reg         gate_admitted_trusted;
  reg         fill_job_taken;
  wire        fill_job_ready;
  reg         add_job_taken;
  wire        add_job_ready;
  reg         read_job_taken;
  wire        read_job_ready;
  wire        clearer_word_busy;
  wire        clearer_word_done;
  wire        clearer_word_ready;
  wire        clearer_word_job_bad;
  wire [11:0] clearer_word_job_last_read;
  wire        clearer_word_job_loads;
  reg         symbol_job_taken;
  wire        symbol_job_ready;
  reg         place_job_taken;
  wire        place_job_ready;
  wire        dealer_symbol_valid;
  wire        dealer_symbol_ready;
  wire        dealer_symbol_bad;
  wire [2:0]  dealer_symbol_last_part;
  wire [7:0]  dealer_symbol_column;
  wire        dealer_symbol_ends_round;
  wire [47:0] dealer_symbol_data;
  wire        transposer_row_valid;
  wire        transposer_row_ready;
  wire        transposer_row_bad;
  wire [47:0] transposer_row_data;
  wire        locator_row_ready;
  wire        locator_added_valid;
  wire        locator_added_bad;
  wire [47:0] locator_added_data;
  wire [15:0] locator_added_place;
  wire [7:0]  locator_added_enables;
  wire        locator_added_last;
  wire        combiner_phase_announce;
  wire        combiner_fill_bad;
  wire        combiner_add_bad;
  wire        combiner_announced_taken;
  wire        combiner_announced_ready;
  wire        combiner_out_valid;
  wire        combiner_out_ready;
  wire        combiner_out_last;
  wire [63:0] combiner_out_data;
  wire        combined_ready;
  reg         stored_taken;
  wire        stored_ready;
  reg         output_job_taken;
  wire        output_job_ready;
  reg         reading_valid;
  wire        reading_ready;
  reg  [14:0] reading_last_place;
  reg         reading_bad;
  wire        sums_ready;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  reg  [63:0] out_skid_held_data;
  reg  [3:0]  out_skid_held_count;
  wire        out_skid_last;
  wire        out_skid_bad;
  wire [63:0] out_skid_data;
  wire [3:0]  out_skid_count;
  reg         out_valid;
  wire        out_ready;
  reg         out_last;
  reg         out_bad;
  reg  [63:0] out_data;
  reg  [3:0]  out_count;
  reg         refused;
  wire        cfg_illegal_term;
  wire        cfg_illegal_term_2;
  wire        cfg_illegal_term_3;
  wire        gate_entry_enable;
  wire        gate_entry_address;
  wire        stored_taken_term;
  wire        gate_entries_write_enable;
  wire [55:0] gate_entries_write_data;

  harqgen_nr_rate_dematcher_planner planner (
    .clk                   (clk),
    .rst                   (rst),
    .cfg_valid             (cfg_valid),
    .cfg_ready             (cfg_ready),
    .cfg_bg                (cfg_bg),
    .cfg_zc                (cfg_zc),
    .cfg_ncb               (cfg_ncb),
    .cfg_mod               (cfg_mod),
    .cfg_rv                (cfg_rv),
    .cfg_length            (cfg_length),
    .cfg_filler_start      (cfg_filler_start),
    .cfg_filler            (cfg_filler),
    .cfg_new               (cfg_new),
    .cfg_illegal           (cfg_illegal),
    .job_bg                (planner_job_bg),
    .job_zc                (planner_job_zc),
    .job_ncb               (planner_job_ncb),
    .job_mod               (planner_job_mod),
    .job_filler_start      (planner_job_filler_start),
    .job_filler            (planner_job_filler),
    .job_new               (planner_job_new),
    .job_bad               (planner_job_bad),
    .job_size              (planner_job_size),
    .job_stored            (planner_job_stored),
    .plan_filler_start     (planner_plan_filler_start),
    .plan_first            (planner_plan_first),
    .plan_symbols_quotient (planner_plan_symbols_quotient),
    .plan_laps_remainder   (planner_plan_laps_remainder),
    .plan_singly           (planner_plan_singly),
    .plan_last_symbol      (planner_plan_last_symbol),
    .plan_rounds_known     (planner_plan_rounds_known),
    .plan_rounds           (planner_plan_rounds),
    .plan_ready            (planner_plan_ready)
  );

  harqgen_nr_rate_dematcher_clearer clearer (
    .clk                      (clk),
    .rst                      (rst),
    .gate_admitted_valid      (gate_admitted_valid),
    .gate_admitted_new        (gate_admitted_new),
    .gate_admitted_bad        (gate_admitted_bad),
    .gate_admitted_last_place (gate_admitted_last_place),
    .fill_job_taken           (fill_job_taken),
    .fill_job_ready           (fill_job_ready),
    .word_busy                (clearer_word_busy),
    .word_done                (clearer_word_done),
    .word_ready               (clearer_word_ready),
    .word_job_bad             (clearer_word_job_bad),
    .word_job_last_read       (clearer_word_job_last_read),
    .word_job_loads           (clearer_word_job_loads)
  );

  harqgen_nr_rate_dematcher_dealer dealer (
    .clk                     (clk),
    .rst                     (rst),
    .in_valid                (in_valid),
    .in_ready                (in_ready),
    .in_data                 (in_data),
    .in_last                 (in_last),
    .gate_admitted_valid     (gate_admitted_valid),
    .gate_admitted_bad       (gate_admitted_bad),
    .gate_admitted_beats     (gate_admitted_beats),
    .gate_admitted_singly    (gate_admitted_singly),
    .gate_admitted_last_part (gate_admitted_last_part),
    .add_job_taken           (add_job_taken),
    .symbol_job_taken        (symbol_job_taken),
    .symbol_job_ready        (symbol_job_ready),
    .symbol_valid            (dealer_symbol_valid),
    .symbol_ready            (dealer_symbol_ready),
    .symbol_bad              (dealer_symbol_bad),
    .symbol_last_part        (dealer_symbol_last_part),
    .symbol_column           (dealer_symbol_column),
    .symbol_ends_round       (dealer_symbol_ends_round),
    .symbol_data             (dealer_symbol_data)
  );

  harqgen_nr_rate_dematcher_transposer transposer (
    .clk                      (clk),
    .rst                      (rst),
    .dealer_symbol_valid      (dealer_symbol_valid),
    .dealer_symbol_ready      (dealer_symbol_ready),
    .dealer_symbol_bad        (dealer_symbol_bad),
    .dealer_symbol_last_part  (dealer_symbol_last_part),
    .dealer_symbol_column     (dealer_symbol_column),
    .dealer_symbol_ends_round (dealer_symbol_ends_round),
    .dealer_symbol_data       (dealer_symbol_data),
    .row_valid                (transposer_row_valid),
    .row_ready                (transposer_row_ready),
    .row_bad                  (transposer_row_bad),
    .row_data                 (transposer_row_data)
  );

  harqgen_nr_rate_dematcher_locator locator (
    .clk                             (clk),
    .rst                             (rst),
    .gate_admitted_valid             (gate_admitted_valid),
    .gate_admitted_filler_start      (gate_admitted_filler_start),
    .gate_admitted_filler            (gate_admitted_filler),
    .gate_admitted_bad               (gate_admitted_bad),
    .gate_admitted_stored            (gate_admitted_stored),
    .gate_admitted_first             (gate_admitted_first),
    .gate_admitted_singly            (gate_admitted_singly),
    .gate_admitted_rounds            (gate_admitted_rounds),
    .gate_admitted_stride            (gate_admitted_stride),
    .gate_admitted_step              (gate_admitted_step),
    .gate_admitted_step_less_period  (gate_admitted_step_less_period),
    .gate_admitted_round_less_period (gate_admitted_round_less_period),
    .gate_admitted_last_part         (gate_admitted_last_part),
    .gate_admitted_last_symbol       (gate_admitted_last_symbol),
    .add_job_taken                   (add_job_taken),
    .place_job_taken                 (place_job_taken),
    .place_job_ready                 (place_job_ready),
    .transposer_row_valid            (transposer_row_valid),
    .transposer_row_ready            (transposer_row_ready),
    .transposer_row_bad              (transposer_row_bad),
    .transposer_row_data             (transposer_row_data),
    .row_ready                       (locator_row_ready),
    .added_valid                     (locator_added_valid),
    .added_bad                       (locator_added_bad),
    .added_data                      (locator_added_data),
    .added_place                     (locator_added_place),
    .added_enables                   (locator_added_enables),
    .added_last                      (locator_added_last)
  );

  harqgen_nr_rate_dematcher_combiner combiner (
    .clk                        (clk),
    .rst                        (rst),
    .clearer_word_busy          (clearer_word_busy),
    .clearer_word_done          (clearer_word_done),
    .clearer_word_ready         (clearer_word_ready),
    .clearer_word_job_bad       (clearer_word_job_bad),
    .clearer_word_job_last_read (clearer_word_job_last_read),
    .clearer_word_job_loads     (clearer_word_job_loads),
    .locator_row_ready          (locator_row_ready),
    .locator_added_valid        (locator_added_valid),
    .locator_added_bad          (locator_added_bad),
    .locator_added_data         (locator_added_data),
    .locator_added_place        (locator_added_place),
    .locator_added_enables      (locator_added_enables),
    .locator_added_last         (locator_added_last),
    .announced_taken            (combiner_announced_taken),
    .announced_ready            (combiner_announced_ready),
    .out_valid                  (combiner_out_valid),
    .out_ready                  (combiner_out_ready),
    .out_last                   (combiner_out_last),
    .out_data                   (combiner_out_data),
    .phase_announce             (combiner_phase_announce),
    .fill_bad                   (combiner_fill_bad),
    .add_bad                    (combiner_add_bad)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal_term = ((cfg_zc[8:1] != 8'd0) && ((cfg_zc[8:4] == 5'd0) || (cfg_zc == 9'd16))) ||
      (cfg_zc == 9'd18) || (cfg_zc == 9'd20) || (cfg_zc == 9'd22) || (cfg_zc == 9'd24) || (cfg_zc == 9'd26) ||
      (cfg_zc == 9'd28) || (cfg_zc == 9'd30) || (cfg_zc == 9'd32) || (cfg_zc == 9'd36) || (cfg_zc == 9'd40);
  assign cfg_illegal_term_2 = cfg_illegal_term || (cfg_zc == 9'd44) || (cfg_zc == 9'd48) || (cfg_zc == 9'd52) ||
      (cfg_zc == 9'd56) || (cfg_zc == 9'd60) || (cfg_zc == 9'd64) || (cfg_zc == 9'd72) || (cfg_zc == 9'd80) ||
      (cfg_zc == 9'd88) || (cfg_zc == 9'd96) || (cfg_zc == 9'd104) || (cfg_zc == 9'd112) || (cfg_zc == 9'd120);
  assign cfg_illegal_term_3 = cfg_illegal_term_2 || (cfg_zc == 9'd128) || (cfg_zc == 9'd144) || (cfg_zc == 9'd160) ||
      (cfg_zc == 9'd176) || (cfg_zc == 9'd192) || (cfg_zc == 9'd208) || (cfg_zc == 9'd224) || (cfg_zc == 9'd240) ||
      (cfg_zc == 9'd256) || (cfg_zc == 9'd288) || (cfg_zc == 9'd320) || (cfg_zc == 9'd352) || (cfg_zc == 9'd384);
  assign cfg_illegal = !(cfg_illegal_term_3 && (cfg_ncb != 15'd0) &&
      ((cfg_ncb[14:8] < 7'd99) || (cfg_ncb == 15'd25344)) && (cfg_length != 17'd0) &&
      ((cfg_filler_start[14:8] < 7'd99) || (cfg_filler_start == 15'd25344)) &&
      ((cfg_filler[14:8] < 7'd99) || (cfg_filler == 15'd25344)));
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign gate_entry_enable = 1'b1;
  assign gate_entry_address = 1'b0;
  assign planner_plan_ready = gate_passing_ready && gate_phase_pass;
  assign gate_begun = planner_plan_rounds_known && gate_phase_pass && gate_passing_ready;
  assign gate_begun_ready = !gate_under_way0_valid;
  assign gate_under_way0_ready = !gate_under_way1_valid;
  assign gate_under_way1_ready = !gate_under_way2_valid;
  assign gate_passing_ready = !gate_admitted_valid;
  assign gate_admitted_ready = (fill_job_taken || fill_job_ready) && (add_job_taken || add_job_ready) &&
      (read_job_taken || read_job_ready);
  assign add_job_ready = (symbol_job_taken || symbol_job_ready) && (place_job_taken || place_job_ready);
  assign read_job_ready = combined_ready && combiner_phase_announce && !combiner_announced_taken;
  assign combiner_announced_ready = combined_ready && gate_admitted_valid && !read_job_taken;
  assign stored_taken_term = gate_admitted_valid && !read_job_taken && combiner_phase_announce &&
      !combiner_announced_taken;
  assign combined_ready = (stored_taken || stored_ready) && (output_job_taken || output_job_ready);
  assign stored_ready = (gate_phase_wait || gate_phase_pass) && gate_under_way2_valid;
  assign gate_under_way2_ready = gate_ended;
  assign gate_ended = stored_taken_term && !stored_taken && stored_ready;
  assign gate_entries_write_enable = gate_ended && !gate_admitted_refused;
  assign gate_entries_write_data = {gate_admitted_stored_size, gate_admitted_trusted};
  assign output_job_ready = !reading_valid;
  assign combiner_out_ready = sums_ready && reading_valid;
  assign reading_ready = combiner_out_valid && reading_valid && sums_ready && combiner_out_last;
  assign sums_ready = out_skid_empty;
  assign out_skid_valid = (combiner_out_valid && reading_valid) || !out_skid_empty;
  assign out_skid_last = out_skid_empty ? combiner_out_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (reading_bad && combiner_out_last) : out_skid_held_bad;
  assign out_skid_data = out_skid_empty ? (!reading_bad ? combiner_out_data : 64'h0) : out_skid_held_data;
  assign out_skid_count = out_skid_empty ? (combiner_out_last ? ({1'b0, reading_last_place[2:0]} + 4'd1) : 4'd8) :
      out_skid_held_count;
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
      in_empty <= 1'b1;
      gate_under_way0_valid <= 1'b0;
      gate_under_way1_valid <= 1'b0;
      gate_under_way2_valid <= 1'b0;
      gate_unhindered <= 1'b0;
      gate_phase_wait <= 1'b1;
      gate_phase_fetch <= 1'b0;
      gate_phase_compare <= 1'b0;
      gate_phase_decide <= 1'b0;
      gate_phase_pass <= 1'b0;
      gate_admitted_valid <= 1'b0;
      fill_job_taken <= 1'b0;
      add_job_taken <= 1'b0;
      read_job_taken <= 1'b0;
      symbol_job_taken <= 1'b0;
      place_job_taken <= 1'b0;
      stored_taken <= 1'b0;
      output_job_taken <= 1'b0;
      gate_used0 <= 1'b0;
      reading_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      in_empty <= in_ready || !in_valid;
      gate_under_way0_valid <= gate_under_way0_valid ? !gate_under_way0_ready : gate_begun;
      gate_under_way1_valid <= gate_under_way1_valid ? !gate_under_way1_ready : gate_under_way0_valid;
      gate_under_way2_valid <= gate_under_way2_valid ? !gate_under_way2_ready : gate_under_way1_valid;
      gate_unhindered <= gate_phase_wait && planner_plan_rounds_known && gate_begun_ready &&
          (planner_job_new || !(gate_under_way0_valid || gate_under_way1_valid || gate_under_way2_valid));
      if (gate_phase_wait) begin
        if (gate_unhindered && !gate_ended) begin
          gate_phase_wait <= 1'b0;
          gate_phase_fetch <= 1'b1;
        end
      end
      if (gate_phase_fetch) begin
        gate_phase_fetch <= 1'b0;
        gate_phase_compare <= 1'b1;
      end
      if (gate_phase_compare) begin
        gate_phase_compare <= 1'b0;
        gate_phase_decide <= 1'b1;
      end
      if (gate_phase_decide) begin
        gate_phase_decide <= 1'b0;
        gate_phase_pass <= 1'b1;
      end
      if (gate_phase_pass) begin
        if (gate_begun) begin
          gate_phase_pass <= 1'b0;
          gate_phase_wait <= 1'b1;
        end
      end
      gate_admitted_valid <= gate_admitted_valid ? !gate_admitted_ready :
          (planner_plan_rounds_known && gate_phase_pass);
      fill_job_taken <= gate_admitted_valid && (fill_job_taken || fill_job_ready) && !gate_admitted_ready;
      add_job_taken <= gate_admitted_valid && (add_job_taken || add_job_ready) && !gate_admitted_ready;
      read_job_taken <= gate_admitted_valid && (read_job_taken || read_job_ready) && !gate_admitted_ready;
      symbol_job_taken <= gate_admitted_valid && !add_job_taken && (symbol_job_taken || symbol_job_ready) &&
          !add_job_ready;
      place_job_taken <= gate_admitted_valid && !add_job_taken && (place_job_taken || place_job_ready) &&
          !add_job_ready;
      stored_taken <= stored_taken_term && (stored_taken || stored_ready) && !combined_ready;
      output_job_taken <= stored_taken_term && (output_job_taken || output_job_ready) && !combined_ready;
      if (gate_ended && !gate_admitted_refused) gate_used0 <= !(combiner_fill_bad || combiner_add_bad);
      reading_valid <= reading_valid ? !reading_ready : (stored_taken_term && !output_job_taken);
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_bg <= s_axis_cfg_tdata[0];
      cfg_zc <= s_axis_cfg_tdata[9:1];
      cfg_ncb <= s_axis_cfg_tdata[24:10];
      cfg_mod <= s_axis_cfg_tdata[26:25];
      cfg_rv <= s_axis_cfg_tdata[28:27];
      cfg_length <= s_axis_cfg_tdata[45:29];
      cfg_filler_start <= s_axis_cfg_tdata[60:46];
      cfg_filler <= s_axis_cfg_tdata[75:61];
      cfg_new <= s_axis_cfg_tdata[76];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata;
      in_held_last <= s_axis_tlast;
    end
    gate_in_use <= gate_used0;
    gate_stored <= gate_entry;
    gate_fits <= gate_in_use && (gate_stored[55:1] ==
        {planner_plan_filler_start, planner_job_filler, planner_job_ncb, planner_job_zc, planner_job_bg});
    if (gate_phase_decide) gate_refused <= planner_job_bad || !(planner_job_new || gate_fits);
    if (gate_phase_decide) gate_trusted <= !planner_job_new && gate_fits && gate_stored[0];
    if (!gate_admitted_valid) begin
      gate_admitted_filler_start <= planner_job_filler_start;
      gate_admitted_filler <= planner_job_filler;
      gate_admitted_new <= planner_job_new;
      gate_admitted_bad <= gate_refused;
      gate_admitted_stored <= planner_job_stored;
      gate_admitted_first <= planner_plan_first;
      gate_admitted_beats <= planner_plan_symbols_quotient;
      gate_admitted_singly <= planner_plan_singly;
      gate_admitted_rounds <= planner_plan_rounds;
      gate_admitted_stride <= planner_plan_singly ? 15'd1 : 15'd8;
      gate_admitted_step <= planner_plan_laps_remainder;
      gate_admitted_step_less_period <= {1'b0, planner_plan_laps_remainder} - {1'b0, planner_job_stored};
      gate_admitted_round_less_period <= {1'b0, (planner_plan_singly ? 15'd1 : 15'd8)} - {1'b0, planner_job_stored};
      case (planner_job_mod)
        2'd0: gate_admitted_last_part <= 3'd1;
        2'd1: gate_admitted_last_part <= 3'd3;
        2'd2: gate_admitted_last_part <= 3'd5;
        default: gate_admitted_last_part <= 3'd7;
      endcase
      gate_admitted_last_symbol <= planner_plan_last_symbol[2:0];
      gate_admitted_stored_size <= {planner_plan_filler_start, planner_job_filler, planner_job_ncb, planner_job_zc,
          planner_job_bg};
      gate_admitted_last_place <= planner_job_size - 15'd1;
      gate_admitted_refused <= gate_refused;
      gate_admitted_trusted <= gate_trusted;
    end
    if (!reading_valid) begin
      reading_last_place <= gate_admitted_last_place;
      reading_bad <= combiner_fill_bad || combiner_add_bad;
    end
    if (out_skid_empty) begin
      out_skid_held_last <= combiner_out_last;
      out_skid_held_bad <= reading_bad && combiner_out_last;
      out_skid_held_data <= !reading_bad ? combiner_out_data : 64'h0;
      out_skid_held_count <= combiner_out_last ? ({1'b0, reading_last_place[2:0]} + 4'd1) : 4'd8;
    end
    if (out_skid_ready) begin
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
      out_data <= out_skid_data;
      out_count <= out_skid_count;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [55:0] gate_entries [0:1];

  always @(posedge clk) begin
    if (gate_entries_write_enable) gate_entries[gate_entry_address] <= gate_entries_write_data;
  end

  always @(posedge clk) begin
    if (gate_entry_enable) gate_entry <= gate_entries[gate_entry_address];
  end

  wire [24:0] unused_bits = {reading_last_place[14:3], planner_plan_last_symbol[15:3]};
  wire [2:0] unused_padding = s_axis_cfg_tdata[79:77];
endmodule

// Where each frame starts in the circular buffer, and how far apart its parts lie.
// Described in NrRateMatcher.java, NrBitSelector.java, NrLlrLocator.java, Modulations.java, NrRateDematcher.java.
module harqgen_nr_rate_dematcher_planner (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire        cfg_valid,
  output wire        cfg_ready,
  input  wire        cfg_bg,
  input  wire [8:0]  cfg_zc,
  input  wire [14:0] cfg_ncb,
  input  wire [1:0]  cfg_mod,
  input  wire [1:0]  cfg_rv,
  input  wire [16:0] cfg_length,
  input  wire [14:0] cfg_filler_start,
  input  wire [14:0] cfg_filler,
  input  wire        cfg_new,
  input  wire        cfg_illegal,
  // job_*
  output reg         job_bg,
  output reg  [8:0]  job_zc,
  output reg  [14:0] job_ncb,
  output reg  [1:0]  job_mod,
  output reg  [14:0] job_filler_start,
  output reg  [14:0] job_filler,
  output reg         job_new,
  output reg         job_bad,
  output reg  [14:0] job_size,
  output reg  [14:0] job_stored,
  // plan_*
  output reg  [14:0] plan_filler_start,
  output reg  [14:0] plan_first,
  output reg  [15:0] plan_symbols_quotient,
  output reg  [14:0] plan_laps_remainder,
  output reg         plan_singly,
  output reg  [15:0] plan_last_symbol,
  output reg         plan_rounds_known,
  output reg  [15:0] plan_rounds,
  input  wire        plan_ready
);

  reg         size_illegal_known;
  reg         size_illegal;
  reg         size_bits_known;
  reg  [14:0] size_bits;
  reg         size_filler_end_known;
  reg  [15:0] size_filler_end;
  reg         size_stored_past_known;
  reg  [15:0] size_stored_past;
  reg         size_stored_inside_known;
  reg         size_stored_inside;
  reg         size_stored_known;
  reg  [14:0] size_stored;
  reg         size_beyond_known;
  reg         size_beyond;
  reg  [1:0]  length_mod3_low_low;
  reg  [1:0]  length_mod3_low_high;
  reg  [1:0]  length_mod3_low;
  reg  [1:0]  length_mod3_high_low;
  reg  [1:0]  length_mod3_high_high;
  reg  [1:0]  length_mod3_high;
  reg  [1:0]  length_mod3;
  reg         size_bad_known;
  reg         size_bad;
  wire        size_ready;
  reg         job_valid;
  wire        job_ready;
  reg  [1:0]  job_rv;
  reg  [16:0] job_length;
  reg         plan_filler_start_known;
  reg  [5:0]  start_column;
  reg         plan_column_known;
  reg  [5:0]  plan_column;
  reg  [20:0] plan_reach;
  reg  [2:0]  plan_reach_steps;
  reg         plan_reach_known;
  reg         plan_reach_running;
  reg  [5:0]  plan_limited_quotient;
  reg  [14:0] plan_limited_remainder;
  wire [15:0] plan_limited_trial;
  reg  [2:0]  plan_limited_steps;
  reg         plan_limited_known;
  reg         plan_limited_running;
  reg  [14:0] plan_k0;
  reg  [2:0]  plan_k0_steps;
  reg         plan_k0_known;
  reg         plan_k0_running;
  reg         plan_start_past_known;
  reg  [15:0] plan_start_past;
  reg         plan_start_inside_known;
  reg         plan_start_inside;
  reg         plan_start_known;
  reg  [14:0] plan_start;
  reg         plan_before_end_known;
  reg         plan_before_end;
  reg         plan_first_known;
  reg         plan_divisor_known;
  reg  [2:0]  plan_divisor;
  reg  [2:0]  plan_symbols_remainder;
  wire [3:0]  plan_symbols_trial;
  reg  [3:0]  plan_symbols_steps;
  reg         plan_symbols_known;
  reg         plan_symbols_running;
  reg  [15:0] plan_laps_quotient;
  wire [15:0] plan_laps_trial;
  reg  [3:0]  plan_laps_steps;
  reg         plan_laps_known;
  reg         plan_laps_running;
  reg         plan_repeats_known;
  reg         plan_repeats;
  reg         plan_singly_known;
  reg         plan_last_symbol_known;
  reg         size_bad_choice;
  reg  [1:0]  plan_singly_choice;
  reg  [1:0]  plan_singly_choice_2;

  always @(*) begin
    case (cfg_length[4:1])
      4'd1: length_mod3_low_low = 2'd1;
      4'd2: length_mod3_low_low = 2'd2;
      4'd4: length_mod3_low_low = 2'd1;
      4'd5: length_mod3_low_low = 2'd2;
      4'd7: length_mod3_low_low = 2'd1;
      4'd8: length_mod3_low_low = 2'd2;
      4'd10: length_mod3_low_low = 2'd1;
      4'd11: length_mod3_low_low = 2'd2;
      4'd13: length_mod3_low_low = 2'd1;
      4'd14: length_mod3_low_low = 2'd2;
      default: length_mod3_low_low = 2'd0;
    endcase
  end

  always @(*) begin
    case (cfg_length[8:5])
      4'd1: length_mod3_low_high = 2'd1;
      4'd2: length_mod3_low_high = 2'd2;
      4'd4: length_mod3_low_high = 2'd1;
      4'd5: length_mod3_low_high = 2'd2;
      4'd7: length_mod3_low_high = 2'd1;
      4'd8: length_mod3_low_high = 2'd2;
      4'd10: length_mod3_low_high = 2'd1;
      4'd11: length_mod3_low_high = 2'd2;
      4'd13: length_mod3_low_high = 2'd1;
      4'd14: length_mod3_low_high = 2'd2;
      default: length_mod3_low_high = 2'd0;
    endcase
  end

  always @(*) begin
    case ({length_mod3_low_high, length_mod3_low_low})
      4'd1: length_mod3_low = 2'd1;
      4'd2: length_mod3_low = 2'd2;
      4'd4: length_mod3_low = 2'd1;
      4'd5: length_mod3_low = 2'd2;
      4'd7: length_mod3_low = 2'd1;
      4'd8: length_mod3_low = 2'd2;
      4'd10: length_mod3_low = 2'd1;
      4'd11: length_mod3_low = 2'd2;
      4'd13: length_mod3_low = 2'd1;
      4'd14: length_mod3_low = 2'd2;
      default: length_mod3_low = 2'd0;
    endcase
  end

  always @(*) begin
    case (cfg_length[12:9])
      4'd1: length_mod3_high_low = 2'd1;
      4'd2: length_mod3_high_low = 2'd2;
      4'd4: length_mod3_high_low = 2'd1;
      4'd5: length_mod3_high_low = 2'd2;
      4'd7: length_mod3_high_low = 2'd1;
      4'd8: length_mod3_high_low = 2'd2;
      4'd10: length_mod3_high_low = 2'd1;
      4'd11: length_mod3_high_low = 2'd2;
      4'd13: length_mod3_high_low = 2'd1;
      4'd14: length_mod3_high_low = 2'd2;
      default: length_mod3_high_low = 2'd0;
    endcase
  end

  always @(*) begin
    case (cfg_length[16:13])
      4'd1: length_mod3_high_high = 2'd1;
      4'd2: length_mod3_high_high = 2'd2;
      4'd4: length_mod3_high_high = 2'd1;
      4'd5: length_mod3_high_high = 2'd2;
      4'd7: length_mod3_high_high = 2'd1;
      4'd8: length_mod3_high_high = 2'd2;
      4'd10: length_mod3_high_high = 2'd1;
      4'd11: length_mod3_high_high = 2'd2;
      4'd13: length_mod3_high_high = 2'd1;
      4'd14: length_mod3_high_high = 2'd2;
      default: length_mod3_high_high = 2'd0;
    endcase
  end

  always @(*) begin
    case ({length_mod3_high_high, length_mod3_high_low})
      4'd1: length_mod3_high = 2'd1;
      4'd2: length_mod3_high = 2'd2;
      4'd4: length_mod3_high = 2'd1;
      4'd5: length_mod3_high = 2'd2;
      4'd7: length_mod3_high = 2'd1;
      4'd8: length_mod3_high = 2'd2;
      4'd10: length_mod3_high = 2'd1;
      4'd11: length_mod3_high = 2'd2;
      4'd13: length_mod3_high = 2'd1;
      4'd14: length_mod3_high = 2'd2;
      default: length_mod3_high = 2'd0;
    endcase
  end

  always @(*) begin
    case ({length_mod3_high, length_mod3_low})
      4'd1: length_mod3 = 2'd1;
      4'd2: length_mod3 = 2'd2;
      4'd4: length_mod3 = 2'd1;
      4'd5: length_mod3 = 2'd2;
      4'd7: length_mod3 = 2'd1;
      4'd8: length_mod3 = 2'd2;
      4'd10: length_mod3 = 2'd1;
      4'd11: length_mod3 = 2'd2;
      4'd13: length_mod3 = 2'd1;
      4'd14: length_mod3 = 2'd2;
      default: length_mod3 = 2'd0;
    endcase
  end

  always @(*) begin
    case (cfg_mod)
      2'd0: size_bad_choice = cfg_length[0];
      2'd1: size_bad_choice = cfg_length[1:0] != 2'd0;
      2'd2: size_bad_choice = cfg_length[0] || (length_mod3 != 2'd0);
      default: size_bad_choice = cfg_length[2:0] != 3'd0;
    endcase
  end

  assign cfg_ready = size_bad_known && size_ready;
  assign size_ready = !job_valid;

  always @(*) begin
    case ({job_bg, job_rv})
      3'd0: start_column = 6'd0;
      3'd1: start_column = 6'd17;
      3'd2: start_column = 6'd33;
      3'd3: start_column = 6'd56;
      3'd4: start_column = 6'd0;
      3'd5: start_column = 6'd13;
      3'd6: start_column = 6'd25;
      default: start_column = 6'd43;
    endcase
  end

  assign plan_limited_trial = {plan_limited_remainder, plan_limited_quotient[5]} - {1'b0, job_size};
  assign plan_symbols_trial = {plan_symbols_remainder, plan_symbols_quotient[15]} - {1'b0, plan_divisor};
  assign plan_laps_trial = {plan_laps_remainder, plan_laps_quotient[15]} - {1'b0, job_stored};

  always @(*) begin
    case (job_mod)
      2'd0: plan_singly_choice = 2'd0;
      2'd1: plan_singly_choice = 2'd1;
      2'd2: plan_singly_choice = 2'd1;
      default: plan_singly_choice = 2'd2;
    endcase
  end

  always @(*) begin
    case (job_mod)
      2'd0: plan_singly_choice_2 = 2'd2;
      2'd2: plan_singly_choice_2 = 2'd2;
      default: plan_singly_choice_2 = 2'd0;
    endcase
  end

  assign job_ready = plan_rounds_known && plan_ready;

  always @(posedge clk) begin
    if (rst) begin
      size_illegal_known <= 1'b0;
      size_bits_known <= 1'b0;
      size_filler_end_known <= 1'b0;
      size_stored_past_known <= 1'b0;
      size_stored_inside_known <= 1'b0;
      size_stored_known <= 1'b0;
      size_beyond_known <= 1'b0;
      size_bad_known <= 1'b0;
      job_valid <= 1'b0;
      plan_filler_start_known <= 1'b0;
      plan_column_known <= 1'b0;
      plan_reach_running <= 1'b0;
      plan_reach_known <= 1'b0;
      plan_limited_running <= 1'b0;
      plan_limited_known <= 1'b0;
      plan_k0_running <= 1'b0;
      plan_k0_known <= 1'b0;
      plan_start_past_known <= 1'b0;
      plan_start_inside_known <= 1'b0;
      plan_start_known <= 1'b0;
      plan_before_end_known <= 1'b0;
      plan_first_known <= 1'b0;
      plan_divisor_known <= 1'b0;
      plan_symbols_running <= 1'b0;
      plan_symbols_known <= 1'b0;
      plan_laps_running <= 1'b0;
      plan_laps_known <= 1'b0;
      plan_repeats_known <= 1'b0;
      plan_singly_known <= 1'b0;
      plan_last_symbol_known <= 1'b0;
      plan_rounds_known <= 1'b0;
    end else begin
      size_illegal_known <= cfg_valid && !cfg_ready;
      size_bits_known <= size_illegal_known && !cfg_ready;
      size_filler_end_known <= size_bits_known && !cfg_ready;
      size_stored_past_known <= size_filler_end_known && !cfg_ready;
      size_stored_inside_known <= size_stored_past_known && !cfg_ready;
      size_stored_known <= size_stored_inside_known && !cfg_ready;
      size_beyond_known <= size_stored_known && !cfg_ready;
      size_bad_known <= size_beyond_known && !cfg_ready;
      job_valid <= job_valid ? !job_ready : size_bad_known;
      plan_filler_start_known <= job_valid && !job_ready;
      plan_column_known <= plan_filler_start_known && !job_ready;
      plan_reach_running <= plan_column_known && !job_ready;
      plan_reach_known <= plan_reach_running && (plan_reach_known || (plan_reach_steps == 3'd5)) && !job_ready;
      plan_limited_running <= plan_reach_known && !job_ready;
      plan_limited_known <= plan_limited_running && (plan_limited_known || (plan_limited_steps == 3'd5)) && !job_ready;
      plan_k0_running <= plan_limited_known && !job_ready;
      plan_k0_known <= plan_k0_running && (plan_k0_known || (plan_k0_steps == 3'd5)) && !job_ready;
      plan_start_past_known <= plan_k0_known && !job_ready;
      plan_start_inside_known <= plan_start_past_known && !job_ready;
      plan_start_known <= plan_start_inside_known && !job_ready;
      plan_before_end_known <= plan_start_known && !job_ready;
      plan_first_known <= plan_before_end_known && !job_ready;
      plan_divisor_known <= plan_first_known && !job_ready;
      plan_symbols_running <= plan_divisor_known && !job_ready;
      plan_symbols_known <= plan_symbols_running && (plan_symbols_known || (plan_symbols_steps == 4'd15)) && !job_ready;
      plan_laps_running <= plan_symbols_known && !job_ready;
      plan_laps_known <= plan_laps_running && (plan_laps_known || (plan_laps_steps == 4'd15)) && !job_ready;
      plan_repeats_known <= plan_laps_known && !job_ready;
      plan_singly_known <= plan_repeats_known && !job_ready;
      plan_last_symbol_known <= plan_singly_known && !job_ready;
      plan_rounds_known <= plan_last_symbol_known && !job_ready;
    end
  end

  always @(posedge clk) begin
    size_illegal <= cfg_illegal;
    size_bits <= cfg_bg ? ({5'd0, cfg_zc, 1'b0} + {2'd0, cfg_zc, 4'd0} + {1'b0, cfg_zc, 5'd0}) :
        ({5'd0, cfg_zc, 1'b0} + {cfg_zc, 6'd0});
    size_filler_end <= {1'b0, cfg_filler_start} + {1'b0, cfg_filler};
    size_stored_past <= {1'b0, cfg_ncb} - {1'b0, cfg_filler_start};
    size_stored_inside <= size_stored_past[14:0] < cfg_filler;
    size_stored <= cfg_ncb - (!size_stored_past[15] ? (size_stored_inside ? size_stored_past[14:0] : cfg_filler) :
        15'd0);
    size_beyond <= (size_bits < cfg_ncb) || ({1'b0, size_bits} < size_filler_end);
    size_bad <= size_illegal || size_beyond || (size_stored == 15'd0) || size_bad_choice;
    if (!job_valid) begin
      job_bg <= cfg_bg;
      job_zc <= cfg_zc;
      job_ncb <= cfg_ncb;
      job_mod <= cfg_mod;
      job_rv <= cfg_rv;
      job_length <= cfg_length;
      job_filler_start <= cfg_filler_start;
      job_filler <= cfg_filler;
      job_new <= cfg_new;
      job_bad <= size_bad;
      job_size <= size_bits;
      job_stored <= size_stored;
    end
    plan_filler_start <= (job_filler != 15'd0) ? job_filler_start : 15'd0;
    plan_column <= start_column;
    if (!plan_reach_running) begin
      plan_reach_steps <= 3'd0;
      plan_reach <= {15'd0, plan_column};
    end else if (!plan_reach_known) begin
      plan_reach_steps <= plan_reach_steps + 3'd1;
      plan_reach <= {({1'b0, plan_reach[20:6]} + {1'b0, (plan_reach[0] ? job_ncb : 15'd0)}), plan_reach[5:1]};
    end
    if (!plan_limited_running) begin
      plan_limited_steps <= 3'd0;
      plan_limited_quotient <= plan_reach[5:0];
      plan_limited_remainder <= plan_reach[20:6];
    end else if (!plan_limited_known) begin
      plan_limited_steps <= plan_limited_steps + 3'd1;
      plan_limited_quotient <= {plan_limited_quotient[4:0], !plan_limited_trial[15]};
      plan_limited_remainder <= plan_limited_trial[15] ? {plan_limited_remainder[13:0], plan_limited_quotient[5]} :
          plan_limited_trial[14:0];
    end
    if (!plan_k0_running) begin
      plan_k0_steps <= 3'd0;
      plan_k0 <= {9'd0, plan_limited_quotient};
    end else if (!plan_k0_known) begin
      plan_k0_steps <= plan_k0_steps + 3'd1;
      plan_k0 <= {({1'b0, plan_k0[14:6]} + {1'b0, (plan_k0[0] ? job_zc : 9'd0)}), plan_k0[5:1]};
    end
    plan_start_past <= {1'b0, plan_k0} - {1'b0, job_filler_start};
    plan_start_inside <= plan_start_past[14:0] < job_filler;
    plan_start <= plan_k0 - (!plan_start_past[15] ? (plan_start_inside ? plan_start_past[14:0] : job_filler) : 15'd0);
    plan_before_end <= plan_start != job_stored;
    plan_first <= plan_before_end ? plan_start : 15'd0;
    case (job_mod)
      2'd0: plan_divisor <= 3'd1;
      2'd1: plan_divisor <= 3'd2;
      2'd2: plan_divisor <= 3'd3;
      default: plan_divisor <= 3'd4;
    endcase
    if (!plan_symbols_running) begin
      plan_symbols_steps <= 4'd0;
      plan_symbols_quotient <= job_length[16:1];
      plan_symbols_remainder <= 3'd0;
    end else if (!plan_symbols_known) begin
      plan_symbols_steps <= plan_symbols_steps + 4'd1;
      plan_symbols_quotient <= {plan_symbols_quotient[14:0], !plan_symbols_trial[3]};
      plan_symbols_remainder <= plan_symbols_trial[3] ? {plan_symbols_remainder[1:0], plan_symbols_quotient[15]} :
          plan_symbols_trial[2:0];
    end
    if (!plan_laps_running) begin
      plan_laps_steps <= 4'd0;
      plan_laps_quotient <= plan_symbols_quotient;
      plan_laps_remainder <= 15'd0;
    end else if (!plan_laps_known) begin
      plan_laps_steps <= plan_laps_steps + 4'd1;
      plan_laps_quotient <= {plan_laps_quotient[14:0], !plan_laps_trial[15]};
      plan_laps_remainder <= plan_laps_trial[15] ? {plan_laps_remainder[13:0], plan_laps_quotient[15]} :
          plan_laps_trial[14:0];
    end
    plan_repeats <= {2'd0, job_stored} < job_length;
    plan_singly <= plan_repeats && (!((plan_singly_choice == 2'd0) && (plan_singly_choice_2 < 2'd3)) ||
        (plan_laps_remainder[14:3] == 12'd0));
    plan_last_symbol <= plan_symbols_quotient - 16'd1;
    plan_rounds <= plan_singly ? plan_symbols_quotient : ({3'd0, plan_last_symbol[15:3]} + 16'd1);
  end
endmodule

// Zeros for new data.
// Described in SumClearer.java.
module harqgen_nr_rate_dematcher_clearer (
  input  wire        clk,
  input  wire        rst,
  // gate_admitted_*
  input  wire        gate_admitted_valid,
  input  wire        gate_admitted_new,
  input  wire        gate_admitted_bad,
  input  wire [14:0] gate_admitted_last_place,
  // fill_job_*
  input  wire        fill_job_taken,
  output wire        fill_job_ready,
  // word_*
  output reg         word_busy,
  output reg         word_done,
  input  wire        word_ready,
  output reg         word_job_bad,
  output reg  [11:0] word_job_last_read,
  output reg         word_job_loads
);

  reg         run_valid;
  wire        run_ready;
  reg         run_bad;
  reg  [11:0] run_last_read;
  reg         run_loads;
  reg  [11:0] run_top;
  wire        word_moves;
  reg  [11:0] word_job_word_top;
  reg  [11:0] word_next;

  assign fill_job_ready = !run_valid;
  assign word_moves = word_ready || !word_busy;
  assign run_ready = word_moves && word_done;

  always @(posedge clk) begin
    if (rst) begin
      run_valid <= 1'b0;
      word_busy <= 1'b0;
      word_done <= 1'b1;
    end else begin
      run_valid <= run_valid ? !run_ready : (gate_admitted_valid && !fill_job_taken);
      if (word_moves) begin
        if (word_done) begin
          word_busy <= run_valid;
          word_done <= !run_valid || ((run_loads ? run_top : 12'd0) == 12'd0);
        end else begin
          word_done <= word_next == word_job_word_top;
        end
      end
    end
  end

  always @(posedge clk) begin
    if (!run_valid) begin
      run_bad <= gate_admitted_bad;
      run_last_read <= !gate_admitted_bad ? gate_admitted_last_place[14:3] : 12'd0;
      run_loads <= gate_admitted_new && !gate_admitted_bad;
      run_top <= !gate_admitted_bad ? gate_admitted_last_place[14:3] : 12'd0;
    end
    if (run_ready) begin
      word_job_bad <= run_bad;
      word_job_last_read <= run_last_read;
      word_job_loads <= run_loads;
      word_job_word_top <= run_loads ? run_top : 12'd0;
    end
    if (word_moves) begin
      if (word_done) begin
        word_next <= 12'd1;
      end else begin
        word_next <= word_next + 12'd1;
      end
    end
  end

  wire [2:0] unused_bits = gate_admitted_last_place[2:0];
endmodule

// Deals the symbols to their code blocks and rounds.
// Described in NrSymbolDealer.java.
module harqgen_nr_rate_dematcher_dealer (
  input  wire        clk,
  input  wire        rst,
  // in_*
  input  wire        in_valid,
  output wire        in_ready,
  input  wire [47:0] in_data,
  input  wire        in_last,
  // gate_admitted_*
  input  wire        gate_admitted_valid,
  input  wire        gate_admitted_bad,
  input  wire [15:0] gate_admitted_beats,
  input  wire        gate_admitted_singly,
  input  wire [2:0]  gate_admitted_last_part,
  // add_job_*
  input  wire        add_job_taken,
  // symbol_job_*
  input  wire        symbol_job_taken,
  output wire        symbol_job_ready,
  // symbol_*
  output reg         symbol_valid,
  input  wire        symbol_ready,
  output reg         symbol_bad,
  output reg  [2:0]  symbol_last_part,
  output reg  [7:0]  symbol_column,
  output reg         symbol_ends_round,
  output reg  [47:0] symbol_data
);

  reg         slot_busy;
  reg         slot_done;
  wire        slot_ready;
  wire        slot_moves;
  reg         slot_job_bad;
  reg         slot_job_singly;
  reg  [2:0]  slot_job_last_part;
  reg  [7:0]  slot_column;
  reg  [15:0] slot_left;
  reg         due_skid_empty;
  wire        due_skid_valid;
  wire        due_skid_ready;
  reg         due_skid_held_bad;
  reg  [2:0]  due_skid_held_last_part;
  reg         due_skid_held_last;
  reg  [7:0]  due_skid_held_column;
  reg         due_skid_held_ends_round;
  wire        due_skid_bad;
  wire [2:0]  due_skid_last_part;
  wire        due_skid_last;
  wire [7:0]  due_skid_column;
  wire        due_skid_ends_round;
  reg         due_valid;
  wire        due_ready;
  reg         due_bad;
  reg  [2:0]  due_last_part;
  reg         due_last;
  reg  [7:0]  due_column;
  reg         due_ends_round;
  reg         arriving_ended;
  reg         arriving_misfit;
  wire        arriving_listens;
  wire        arriving_ready;
  wire        arriving_fault;
  reg         symbol_skid_empty;
  wire        symbol_skid_valid;
  wire        symbol_skid_ready;
  reg         symbol_skid_held_bad;
  reg  [2:0]  symbol_skid_held_last_part;
  reg  [7:0]  symbol_skid_held_column;
  reg         symbol_skid_held_ends_round;
  reg  [47:0] symbol_skid_held_data;
  wire        symbol_skid_bad;
  wire [2:0]  symbol_skid_last_part;
  wire [7:0]  symbol_skid_column;
  wire        symbol_skid_ends_round;
  wire [47:0] symbol_skid_data;
  wire        slot_busy_term;
  wire        due_ready_term;

  assign slot_moves = slot_ready || !slot_busy;
  assign symbol_job_ready = slot_moves && slot_done;
  assign slot_busy_term = gate_admitted_valid && !add_job_taken && !symbol_job_taken;
  assign slot_ready = due_skid_empty;
  assign due_skid_valid = slot_busy || !due_skid_empty;
  assign due_skid_bad = due_skid_empty ? slot_job_bad : due_skid_held_bad;
  assign due_skid_last_part = due_skid_empty ? slot_job_last_part : due_skid_held_last_part;
  assign due_skid_last = due_skid_empty ? slot_done : due_skid_held_last;
  assign due_skid_column = due_skid_empty ? slot_column : due_skid_held_column;
  assign due_skid_ends_round = due_skid_empty ? (slot_job_singly || slot_column[7] || slot_done) :
      due_skid_held_ends_round;
  assign due_skid_ready = due_ready || !due_valid;
  assign arriving_listens = !arriving_ended;
  assign due_ready_term = !arriving_listens || (in_valid && !(due_last && !in_last));
  assign due_ready = arriving_ready && due_ready_term;
  assign in_ready = arriving_ready && due_valid && arriving_listens;
  assign arriving_fault = arriving_misfit || !arriving_listens || (in_valid && due_last && !in_last);
  assign arriving_ready = symbol_skid_empty;
  assign symbol_skid_valid = (due_valid && due_ready_term) || !symbol_skid_empty;
  assign symbol_skid_bad = symbol_skid_empty ? (due_bad || arriving_fault) : symbol_skid_held_bad;
  assign symbol_skid_last_part = symbol_skid_empty ? due_last_part : symbol_skid_held_last_part;
  assign symbol_skid_column = symbol_skid_empty ? due_column : symbol_skid_held_column;
  assign symbol_skid_ends_round = symbol_skid_empty ? due_ends_round : symbol_skid_held_ends_round;
  assign symbol_skid_data = symbol_skid_empty ? (!arriving_ended ? in_data : 48'h0) : symbol_skid_held_data;
  assign symbol_skid_ready = symbol_ready || !symbol_valid;

  always @(posedge clk) begin
    if (rst) begin
      slot_busy <= 1'b0;
      slot_done <= 1'b1;
      due_skid_empty <= 1'b1;
      due_valid <= 1'b0;
      arriving_misfit <= 1'b0;
      arriving_ended <= 1'b0;
      symbol_skid_empty <= 1'b1;
      symbol_valid <= 1'b0;
    end else begin
      if (slot_moves) begin
        if (slot_done) begin
          slot_busy <= slot_busy_term;
          slot_done <= !slot_busy_term || ((!gate_admitted_bad ? gate_admitted_beats[15:1] : 15'd0) == 15'd0);
        end else begin
          slot_done <= slot_left == 16'd2;
        end
      end
      due_skid_empty <= due_skid_ready || !due_skid_valid;
      if (due_skid_ready) due_valid <= due_skid_valid;
      if (due_valid) arriving_misfit <= arriving_fault;
      if (in_valid && in_ready) arriving_ended <= in_last;
      if (due_valid && due_ready_term && arriving_ready && due_last) begin
        arriving_ended <= 1'b0;
        arriving_misfit <= 1'b0;
      end
      symbol_skid_empty <= symbol_skid_ready || !symbol_skid_valid;
      if (symbol_skid_ready) symbol_valid <= symbol_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (symbol_job_ready) begin
      slot_job_bad <= gate_admitted_bad;
      slot_job_singly <= gate_admitted_singly;
      slot_job_last_part <= !gate_admitted_bad ? gate_admitted_last_part : 3'd0;
    end
    if (slot_moves) begin
      if (slot_done) begin
        slot_column <= 8'd1;
        slot_left <= !gate_admitted_bad ? gate_admitted_beats : 16'd0;
      end else begin
        slot_column <= slot_job_singly ? slot_column : {slot_column[6:0], slot_column[7]};
        slot_left <= slot_left - 16'd1;
      end
    end
    if (due_skid_empty) begin
      due_skid_held_bad <= slot_job_bad;
      due_skid_held_last_part <= slot_job_last_part;
      due_skid_held_last <= slot_done;
      due_skid_held_column <= slot_column;
      due_skid_held_ends_round <= slot_job_singly || slot_column[7] || slot_done;
    end
    if (due_skid_ready) begin
      due_bad <= due_skid_bad;
      due_last_part <= due_skid_last_part;
      due_last <= due_skid_last;
      due_column <= due_skid_column;
      due_ends_round <= due_skid_ends_round;
    end
    if (symbol_skid_empty) begin
      symbol_skid_held_bad <= due_bad || arriving_fault;
      symbol_skid_held_last_part <= due_last_part;
      symbol_skid_held_column <= due_column;
      symbol_skid_held_ends_round <= due_ends_round;
      symbol_skid_held_data <= !arriving_ended ? in_data : 48'h0;
    end
    if (symbol_skid_ready) begin
      symbol_bad <= symbol_skid_bad;
      symbol_last_part <= symbol_skid_last_part;
      symbol_column <= symbol_skid_column;
      symbol_ends_round <= symbol_skid_ends_round;
      symbol_data <= symbol_skid_data;
    end
  end
endmodule

// Turns 8 symbols into a row of LLRs for each bit of a symbol.
// Described in NrLlrTransposer.java.
module harqgen_nr_rate_dematcher_transposer (
  input  wire        clk,
  input  wire        rst,
  // dealer_symbol_*
  input  wire        dealer_symbol_valid,
  output wire        dealer_symbol_ready,
  input  wire        dealer_symbol_bad,
  input  wire [2:0]  dealer_symbol_last_part,
  input  wire [7:0]  dealer_symbol_column,
  input  wire        dealer_symbol_ends_round,
  input  wire [47:0] dealer_symbol_data,
  // row_*
  output reg         row_valid,
  input  wire        row_ready,
  output reg         row_bad,
  output reg  [47:0] row_data
);

  reg  [47:0]  column0;
  reg  [47:0]  column1;
  reg  [47:0]  column2;
  reg  [47:0]  column3;
  reg  [47:0]  column4;
  reg  [47:0]  column5;
  reg  [47:0]  column6;
  reg  [47:0]  column7;
  reg          round_valid;
  wire         round_ready;
  reg          round_bad;
  reg  [2:0]   round_last_part;
  reg          matrix_busy;
  reg          matrix_done;
  wire         matrix_ready;
  wire         matrix_moves;
  reg          matrix_job_bad;
  reg  [383:0] matrix_job_data;
  reg  [2:0]   matrix_job_part_top;
  reg  [2:0]   matrix_next;
  reg  [2:0]   matrix_part;
  reg          row_skid_empty;
  wire         row_skid_valid;
  wire         row_skid_ready;
  reg          row_skid_held_bad;
  reg  [47:0]  row_skid_held_data;
  wire         row_skid_bad;
  wire [47:0]  row_skid_data;
  reg  [47:0]  row_skid_held_data_choice;

  assign dealer_symbol_ready = round_ready || !round_valid;
  assign matrix_moves = matrix_ready || !matrix_busy;
  assign round_ready = matrix_moves && matrix_done;
  assign matrix_ready = row_skid_empty;
  assign row_skid_valid = matrix_busy || !row_skid_empty;

  always @(*) begin
    case (matrix_part)
      3'd0: row_skid_held_data_choice = matrix_job_data[47:0];
      3'd1: row_skid_held_data_choice = matrix_job_data[95:48];
      3'd2: row_skid_held_data_choice = matrix_job_data[143:96];
      3'd3: row_skid_held_data_choice = matrix_job_data[191:144];
      3'd4: row_skid_held_data_choice = matrix_job_data[239:192];
      3'd5: row_skid_held_data_choice = matrix_job_data[287:240];
      3'd6: row_skid_held_data_choice = matrix_job_data[335:288];
      default: row_skid_held_data_choice = matrix_job_data[383:336];
    endcase
  end

  assign row_skid_bad = row_skid_empty ? matrix_job_bad : row_skid_held_bad;
  assign row_skid_data = row_skid_empty ? row_skid_held_data_choice : row_skid_held_data;
  assign row_skid_ready = row_ready || !row_valid;

  always @(posedge clk) begin
    if (rst) begin
      round_valid <= 1'b0;
      matrix_busy <= 1'b0;
      matrix_done <= 1'b1;
      row_skid_empty <= 1'b1;
      row_valid <= 1'b0;
    end else begin
      if (dealer_symbol_ready) round_valid <= dealer_symbol_valid && dealer_symbol_ends_round;
      if (matrix_moves) begin
        if (matrix_done) begin
          matrix_busy <= round_valid;
          matrix_done <= !round_valid || (round_last_part == 3'd0);
        end else begin
          matrix_done <= matrix_next == matrix_job_part_top;
        end
      end
      row_skid_empty <= row_skid_ready || !row_skid_valid;
      if (row_skid_ready) row_valid <= row_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (dealer_symbol_valid && dealer_symbol_ready && dealer_symbol_column[0]) column0 <= dealer_symbol_data;
    if (dealer_symbol_valid && dealer_symbol_ready && dealer_symbol_column[1]) column1 <= dealer_symbol_data;
    if (dealer_symbol_valid && dealer_symbol_ready && dealer_symbol_column[2]) column2 <= dealer_symbol_data;
    if (dealer_symbol_valid && dealer_symbol_ready && dealer_symbol_column[3]) column3 <= dealer_symbol_data;
    if (dealer_symbol_valid && dealer_symbol_ready && dealer_symbol_column[4]) column4 <= dealer_symbol_data;
    if (dealer_symbol_valid && dealer_symbol_ready && dealer_symbol_column[5]) column5 <= dealer_symbol_data;
    if (dealer_symbol_valid && dealer_symbol_ready && dealer_symbol_column[6]) column6 <= dealer_symbol_data;
    if (dealer_symbol_valid && dealer_symbol_ready && dealer_symbol_column[7]) column7 <= dealer_symbol_data;
    if (dealer_symbol_ready) begin
      round_bad <= dealer_symbol_bad;
      round_last_part <= dealer_symbol_last_part;
    end
    if (round_ready) begin
      matrix_job_bad <= round_bad;
      matrix_job_data <= {column7[47:42], column6[47:42], column5[47:42], column4[47:42], column3[47:42],
          column2[47:42], column1[47:42], column0[47:42], column7[41:36], column6[41:36], column5[41:36],
          column4[41:36], column3[41:36], column2[41:36], column1[41:36], column0[41:36], column7[35:30],
          column6[35:30], column5[35:30], column4[35:30], column3[35:30], column2[35:30], column1[35:30],
          column0[35:30], column7[29:24], column6[29:24], column5[29:24], column4[29:24], column3[29:24],
          column2[29:24], column1[29:24], column0[29:24], column7[23:18], column6[23:18], column5[23:18],
          column4[23:18], column3[23:18], column2[23:18], column1[23:18], column0[23:18], column7[17:12],
          column6[17:12], column5[17:12], column4[17:12], column3[17:12], column2[17:12], column1[17:12],
          column0[17:12], column7[11:6], column6[11:6], column5[11:6], column4[11:6], column3[11:6], column2[11:6],
          column1[11:6], column0[11:6], column7[5:0], column6[5:0], column5[5:0], column4[5:0], column3[5:0],
          column2[5:0], column1[5:0], column0[5:0]};
      matrix_job_part_top <= round_last_part;
    end
    if (matrix_moves) begin
      if (matrix_done) begin
        matrix_next <= 3'd1;
        matrix_part <= 3'd0;
      end else begin
        matrix_next <= matrix_next + 3'd1;
        matrix_part <= matrix_next;
      end
    end
    if (row_skid_empty) begin
      row_skid_held_bad <= matrix_job_bad;
      row_skid_held_data <= row_skid_held_data_choice;
    end
    if (row_skid_ready) begin
      row_bad <= row_skid_bad;
      row_data <= row_skid_data;
    end
  end
endmodule

// The place in the code word of each row of LLRs.
// Described in NrLlrLocator.java, NrBitSelector.java.
module harqgen_nr_rate_dematcher_locator (
  input  wire        clk,
  input  wire        rst,
  // gate_admitted_*
  input  wire        gate_admitted_valid,
  input  wire [14:0] gate_admitted_filler_start,
  input  wire [14:0] gate_admitted_filler,
  input  wire        gate_admitted_bad,
  input  wire [14:0] gate_admitted_stored,
  input  wire [14:0] gate_admitted_first,
  input  wire        gate_admitted_singly,
  input  wire [15:0] gate_admitted_rounds,
  input  wire [14:0] gate_admitted_stride,
  input  wire [14:0] gate_admitted_step,
  input  wire [15:0] gate_admitted_step_less_period,
  input  wire [15:0] gate_admitted_round_less_period,
  input  wire [2:0]  gate_admitted_last_part,
  input  wire [2:0]  gate_admitted_last_symbol,
  // add_job_*
  input  wire        add_job_taken,
  // place_job_*
  input  wire        place_job_taken,
  output wire        place_job_ready,
  // transposer_row_*
  input  wire        transposer_row_valid,
  output wire        transposer_row_ready,
  input  wire        transposer_row_bad,
  input  wire [47:0] transposer_row_data,
  // row_*
  input  wire        row_ready,
  // added_*
  output reg         added_valid,
  output reg         added_bad,
  output reg  [47:0] added_data,
  output reg  [15:0] added_place,
  output reg  [7:0]  added_enables,
  output reg         added_last
);

  reg         row_job_taken;
  wire        row_job_ready;
  reg         round_busy;
  reg         round_done;
  wire        round_ready;
  wire        round_moves;
  reg         round_job_bad;
  reg  [14:0] round_job_stride;
  reg  [14:0] round_job_step;
  reg  [15:0] round_job_step_less_period;
  reg  [15:0] round_job_round_less_period;
  reg  [2:0]  round_job_last_part;
  reg  [2:0]  round_job_last_symbol;
  reg  [14:0] round_base;
  reg  [15:0] round_left;
  wire [15:0] next_round_wrapped;
  reg         based_valid;
  wire        based_ready;
  reg         based_bad;
  reg  [14:0] based_step;
  reg  [15:0] based_step_less_period;
  reg  [2:0]  based_last_part;
  reg  [2:0]  based_last_symbol;
  reg         based_last;
  reg  [14:0] based_base;
  reg  [2:0]  part;
  wire        part_is_final;
  wire        part_ready;
  reg         numbered_valid;
  reg         numbered_bad;
  reg  [14:0] numbered_step;
  reg  [15:0] numbered_step_less_period;
  reg  [2:0]  numbered_last_symbol;
  reg         numbered_last;
  reg  [14:0] numbered_base;
  reg         numbered_first_part;
  reg  [14:0] place;
  wire [15:0] next_part_wrapped;
  reg         located_valid;
  reg         located_bad;
  reg  [2:0]  located_last_symbol;
  reg         located_last;
  reg         wrap_measured_valid;
  reg  [15:0] wrap_measured_place;
  reg  [7:0]  wrap_measured_enables;
  reg         wrap_measured_last;
  reg         wrap_measured_bad;
  reg  [15:0] wrap_measured_room;
  reg         wrap_parted_valid;
  reg  [15:0] wrap_parted_place;
  reg  [7:0]  wrap_parted_enables;
  reg         wrap_parted_last;
  reg         wrap_parted_bad;
  reg  [15:0] wrap_parted_moved_place;
  reg  [7:0]  wrap_parted_moved_lanes;
  reg         wrap_sorted_skid_empty;
  wire        wrap_sorted_skid_valid;
  wire        wrap_sorted_skid_ready;
  reg  [15:0] wrap_sorted_skid_held_place;
  reg  [7:0]  wrap_sorted_skid_held_enables;
  reg         wrap_sorted_skid_held_last;
  reg         wrap_sorted_skid_held_bad;
  reg  [15:0] wrap_sorted_skid_held_moved_place;
  reg  [7:0]  wrap_sorted_skid_held_moved_lanes;
  reg         wrap_sorted_skid_held_stays;
  reg         wrap_sorted_skid_held_twice;
  wire [15:0] wrap_sorted_skid_place;
  wire [7:0]  wrap_sorted_skid_enables;
  wire        wrap_sorted_skid_last;
  wire        wrap_sorted_skid_bad;
  wire [15:0] wrap_sorted_skid_moved_place;
  wire [7:0]  wrap_sorted_skid_moved_lanes;
  wire        wrap_sorted_skid_stays;
  wire        wrap_sorted_skid_twice;
  reg         wrap_sorted_valid;
  wire        wrap_sorted_ready;
  reg  [15:0] wrap_sorted_place;
  reg  [7:0]  wrap_sorted_enables;
  reg         wrap_sorted_last;
  reg         wrap_sorted_bad;
  reg  [15:0] wrap_sorted_moved_place;
  reg  [7:0]  wrap_sorted_moved_lanes;
  reg         wrap_sorted_stays;
  reg         wrap_sorted_twice;
  reg         wrap_second;
  wire        wrap_second_is_final;
  wire        wrap_second_ready;
  reg         wrap_split_valid;
  reg  [15:0] wrap_split_place;
  reg  [7:0]  wrap_split_enables;
  reg         wrap_split_ends_row;
  reg         wrap_split_last;
  reg         wrap_split_bad;
  reg         gap_measured_valid;
  reg  [15:0] gap_measured_place;
  reg  [7:0]  gap_measured_enables;
  reg         gap_measured_ends_row;
  reg         gap_measured_last;
  reg         gap_measured_bad;
  reg  [15:0] gap_measured_room;
  reg         gap_parted_valid;
  reg  [15:0] gap_parted_place;
  reg  [7:0]  gap_parted_enables;
  reg         gap_parted_ends_row;
  reg         gap_parted_last;
  reg         gap_parted_bad;
  reg  [15:0] gap_parted_moved_place;
  reg  [7:0]  gap_parted_moved_lanes;
  reg         gap_sorted_skid_empty;
  wire        gap_sorted_skid_valid;
  wire        gap_sorted_skid_ready;
  reg  [15:0] gap_sorted_skid_held_place;
  reg  [7:0]  gap_sorted_skid_held_enables;
  reg         gap_sorted_skid_held_ends_row;
  reg         gap_sorted_skid_held_last;
  reg         gap_sorted_skid_held_bad;
  reg  [15:0] gap_sorted_skid_held_moved_place;
  reg  [7:0]  gap_sorted_skid_held_moved_lanes;
  reg         gap_sorted_skid_held_stays;
  reg         gap_sorted_skid_held_twice;
  wire [15:0] gap_sorted_skid_place;
  wire [7:0]  gap_sorted_skid_enables;
  wire        gap_sorted_skid_ends_row;
  wire        gap_sorted_skid_last;
  wire        gap_sorted_skid_bad;
  wire [15:0] gap_sorted_skid_moved_place;
  wire [7:0]  gap_sorted_skid_moved_lanes;
  wire        gap_sorted_skid_stays;
  wire        gap_sorted_skid_twice;
  reg         gap_sorted_valid;
  wire        gap_sorted_ready;
  reg  [15:0] gap_sorted_place;
  reg  [7:0]  gap_sorted_enables;
  reg         gap_sorted_ends_row;
  reg         gap_sorted_last;
  reg         gap_sorted_bad;
  reg  [15:0] gap_sorted_moved_place;
  reg  [7:0]  gap_sorted_moved_lanes;
  reg         gap_sorted_stays;
  reg         gap_sorted_twice;
  reg         gap_second;
  wire        gap_second_is_final;
  wire        gap_second_ready;
  reg         gap_split_valid;
  reg  [15:0] gap_split_place;
  reg  [7:0]  gap_split_enables;
  reg         gap_split_ends_row;
  reg         gap_split_last;
  reg         gap_split_bad;
  reg         located_row_skid_empty;
  wire        located_row_skid_valid;
  wire        located_row_skid_ready;
  reg  [15:0] located_row_skid_held_place;
  reg  [7:0]  located_row_skid_held_enables;
  reg         located_row_skid_held_ends_row;
  reg         located_row_skid_held_last;
  reg         located_row_skid_held_bad;
  wire [15:0] located_row_skid_place;
  wire [7:0]  located_row_skid_enables;
  wire        located_row_skid_ends_row;
  wire        located_row_skid_last;
  wire        located_row_skid_bad;
  reg         located_row_valid;
  wire        located_row_ready;
  reg  [15:0] located_row_place;
  reg  [7:0]  located_row_enables;
  reg         located_row_ends_row;
  reg         located_row_last;
  reg         located_row_bad;
  reg         limits_job_taken;
  wire        limits_job_ready;
  reg         block_ended;
  wire        row_job_taken_term;
  wire [7:0]  wrap_measured_enables_term;
  wire [7:0]  wrap_parted_enables_term;
  wire        wrap_sorted_skid_held_twice_term;
  wire [7:0]  gap_parted_enables_term;
  wire        gap_sorted_skid_held_twice_term;

  assign row_job_taken_term = gate_admitted_valid && !add_job_taken && !place_job_taken;
  assign round_moves = round_ready || !round_busy;
  assign row_job_ready = round_moves && round_done;
  assign next_round_wrapped = {1'b0, round_base} + round_job_round_less_period;
  assign round_ready = based_ready || !based_valid;
  assign part_is_final = part == based_last_part;
  assign based_ready = part_ready && part_is_final;
  assign next_part_wrapped = {1'b0, place} + numbered_step_less_period;
  assign wrap_measured_enables_term = {((!gate_admitted_singly ? located_last_symbol : 3'd0) >= 3'd7),
      ((!gate_admitted_singly ? located_last_symbol[2:1] : 2'd0) >= 2'd3),
      ((!gate_admitted_singly ? located_last_symbol : 3'd0) >= 3'd5), (!gate_admitted_singly && located_last_symbol[2]),
      !(!(!gate_admitted_singly && located_last_symbol[2]) &&
      ((!gate_admitted_singly ? located_last_symbol[1:0] : 2'd0) < 2'd3)),
      ((!gate_admitted_singly ? located_last_symbol[2:1] : 2'd0) != 2'd0),
      ((!gate_admitted_singly ? located_last_symbol : 3'd0) != 3'd0), 1'b1};
  assign wrap_parted_enables_term = {(wrap_measured_room[15:3] != 13'd0),
      ((wrap_measured_room[15:3] != 13'd0) || (wrap_measured_room[2:0] >= 3'd7)),
      ((wrap_measured_room[15:3] != 13'd0) || (wrap_measured_room[2:1] >= 2'd3)),
      ((wrap_measured_room[15:3] != 13'd0) || (wrap_measured_room[2:0] >= 3'd5)),
      ((wrap_measured_room[15:3] != 13'd0) || wrap_measured_room[2]),
      ((wrap_measured_room[15:3] != 13'd0) || !(!wrap_measured_room[2] && (wrap_measured_room[1:0] < 2'd3))),
      ((wrap_measured_room[15:3] != 13'd0) || (wrap_measured_room[2:1] != 2'd0)),
      ((wrap_measured_room[15:3] != 13'd0) || (wrap_measured_room[2:0] != 3'd0))};
  assign part_ready = wrap_sorted_skid_empty;
  assign wrap_sorted_skid_valid = wrap_parted_valid || !wrap_sorted_skid_empty;
  assign wrap_sorted_skid_held_twice_term = (wrap_parted_enables != 8'd0) && (wrap_parted_moved_lanes != 8'd0);
  assign wrap_sorted_skid_place = wrap_sorted_skid_empty ? wrap_parted_place : wrap_sorted_skid_held_place;
  assign wrap_sorted_skid_enables = wrap_sorted_skid_empty ? wrap_parted_enables : wrap_sorted_skid_held_enables;
  assign wrap_sorted_skid_last = wrap_sorted_skid_empty ? wrap_parted_last : wrap_sorted_skid_held_last;
  assign wrap_sorted_skid_bad = wrap_sorted_skid_empty ? wrap_parted_bad : wrap_sorted_skid_held_bad;
  assign wrap_sorted_skid_moved_place = wrap_sorted_skid_empty ? wrap_parted_moved_place :
      wrap_sorted_skid_held_moved_place;
  assign wrap_sorted_skid_moved_lanes = wrap_sorted_skid_empty ? wrap_parted_moved_lanes :
      wrap_sorted_skid_held_moved_lanes;
  assign wrap_sorted_skid_stays = wrap_sorted_skid_empty ? (wrap_parted_enables != 8'd0) : wrap_sorted_skid_held_stays;
  assign wrap_sorted_skid_twice = wrap_sorted_skid_empty ? wrap_sorted_skid_held_twice_term :
      wrap_sorted_skid_held_twice;
  assign wrap_sorted_skid_ready = wrap_sorted_ready || !wrap_sorted_valid;
  assign wrap_second_is_final = wrap_second == wrap_sorted_twice;
  assign wrap_sorted_ready = wrap_second_ready && wrap_second_is_final;
  assign gap_parted_enables_term = {(gap_measured_room[15:3] != 13'd0),
      ((gap_measured_room[15:3] != 13'd0) || (gap_measured_room[2:0] >= 3'd7)),
      ((gap_measured_room[15:3] != 13'd0) || (gap_measured_room[2:1] >= 2'd3)),
      ((gap_measured_room[15:3] != 13'd0) || (gap_measured_room[2:0] >= 3'd5)),
      ((gap_measured_room[15:3] != 13'd0) || gap_measured_room[2]),
      ((gap_measured_room[15:3] != 13'd0) || !(!gap_measured_room[2] && (gap_measured_room[1:0] < 2'd3))),
      ((gap_measured_room[15:3] != 13'd0) || (gap_measured_room[2:1] != 2'd0)),
      ((gap_measured_room[15:3] != 13'd0) || (gap_measured_room[2:0] != 3'd0))};
  assign wrap_second_ready = gap_sorted_skid_empty;
  assign gap_sorted_skid_valid = gap_parted_valid || !gap_sorted_skid_empty;
  assign gap_sorted_skid_held_twice_term = (gap_parted_enables != 8'd0) && (gap_parted_moved_lanes != 8'd0);
  assign gap_sorted_skid_place = gap_sorted_skid_empty ? gap_parted_place : gap_sorted_skid_held_place;
  assign gap_sorted_skid_enables = gap_sorted_skid_empty ? gap_parted_enables : gap_sorted_skid_held_enables;
  assign gap_sorted_skid_ends_row = gap_sorted_skid_empty ? gap_parted_ends_row : gap_sorted_skid_held_ends_row;
  assign gap_sorted_skid_last = gap_sorted_skid_empty ? gap_parted_last : gap_sorted_skid_held_last;
  assign gap_sorted_skid_bad = gap_sorted_skid_empty ? gap_parted_bad : gap_sorted_skid_held_bad;
  assign gap_sorted_skid_moved_place = gap_sorted_skid_empty ? gap_parted_moved_place :
      gap_sorted_skid_held_moved_place;
  assign gap_sorted_skid_moved_lanes = gap_sorted_skid_empty ? gap_parted_moved_lanes :
      gap_sorted_skid_held_moved_lanes;
  assign gap_sorted_skid_stays = gap_sorted_skid_empty ? (gap_parted_enables != 8'd0) : gap_sorted_skid_held_stays;
  assign gap_sorted_skid_twice = gap_sorted_skid_empty ? gap_sorted_skid_held_twice_term : gap_sorted_skid_held_twice;
  assign gap_sorted_skid_ready = gap_sorted_ready || !gap_sorted_valid;
  assign gap_second_is_final = gap_second == gap_sorted_twice;
  assign gap_sorted_ready = gap_second_ready && gap_second_is_final;
  assign gap_second_ready = located_row_skid_empty;
  assign located_row_skid_valid = gap_split_valid || !located_row_skid_empty;
  assign located_row_skid_place = located_row_skid_empty ? gap_split_place : located_row_skid_held_place;
  assign located_row_skid_enables = located_row_skid_empty ? gap_split_enables : located_row_skid_held_enables;
  assign located_row_skid_ends_row = located_row_skid_empty ? gap_split_ends_row : located_row_skid_held_ends_row;
  assign located_row_skid_last = located_row_skid_empty ? gap_split_last : located_row_skid_held_last;
  assign located_row_skid_bad = located_row_skid_empty ? gap_split_bad : located_row_skid_held_bad;
  assign located_row_skid_ready = located_row_ready || !located_row_valid;
  assign place_job_ready = (row_job_taken || row_job_ready) && (limits_job_taken || limits_job_ready);
  assign limits_job_ready = block_ended;
  assign located_row_ready = row_ready && transposer_row_valid;
  assign transposer_row_ready = located_row_valid && transposer_row_valid && row_ready && located_row_ends_row;

  always @(posedge clk) begin
    if (rst) begin
      row_job_taken <= 1'b0;
      round_busy <= 1'b0;
      round_done <= 1'b1;
      based_valid <= 1'b0;
      part <= 3'd0;
      numbered_valid <= 1'b0;
      located_valid <= 1'b0;
      wrap_measured_valid <= 1'b0;
      wrap_parted_valid <= 1'b0;
      wrap_sorted_skid_empty <= 1'b1;
      wrap_sorted_valid <= 1'b0;
      wrap_second <= 1'b0;
      wrap_split_valid <= 1'b0;
      gap_measured_valid <= 1'b0;
      gap_parted_valid <= 1'b0;
      gap_sorted_skid_empty <= 1'b1;
      gap_sorted_valid <= 1'b0;
      gap_second <= 1'b0;
      gap_split_valid <= 1'b0;
      located_row_skid_empty <= 1'b1;
      located_row_valid <= 1'b0;
      limits_job_taken <= 1'b0;
      block_ended <= 1'b0;
      added_valid <= 1'b0;
    end else begin
      row_job_taken <= row_job_taken_term && (row_job_taken || row_job_ready) && !place_job_ready;
      if (round_moves) begin
        if (round_done) begin
          round_busy <= row_job_taken_term && !row_job_taken;
          round_done <= !(row_job_taken_term && !row_job_taken) ||
              ((!gate_admitted_bad ? gate_admitted_rounds[15:1] : 15'd0) == 15'd0);
        end else begin
          round_done <= round_left == 16'd2;
        end
      end
      if (round_ready) based_valid <= round_busy;
      if (based_valid && part_ready) part <= !part_is_final ? (part + 3'd1) : 3'd0;
      if (part_ready) numbered_valid <= based_valid;
      if (part_ready) located_valid <= numbered_valid;
      if (part_ready) wrap_measured_valid <= located_valid;
      if (part_ready) wrap_parted_valid <= wrap_measured_valid;
      wrap_sorted_skid_empty <= wrap_sorted_skid_ready || !wrap_sorted_skid_valid;
      if (wrap_sorted_skid_ready) wrap_sorted_valid <= wrap_sorted_skid_valid;
      if (wrap_sorted_valid && wrap_second_ready) wrap_second <= !wrap_second_is_final && !wrap_second;
      if (wrap_second_ready) wrap_split_valid <= wrap_sorted_valid;
      if (wrap_second_ready) gap_measured_valid <= wrap_split_valid;
      if (wrap_second_ready) gap_parted_valid <= gap_measured_valid;
      gap_sorted_skid_empty <= gap_sorted_skid_ready || !gap_sorted_skid_valid;
      if (gap_sorted_skid_ready) gap_sorted_valid <= gap_sorted_skid_valid;
      if (gap_sorted_valid && gap_second_ready) gap_second <= !gap_second_is_final && !gap_second;
      if (gap_second_ready) gap_split_valid <= gap_sorted_valid;
      located_row_skid_empty <= located_row_skid_ready || !located_row_skid_valid;
      if (located_row_skid_ready) located_row_valid <= located_row_skid_valid;
      limits_job_taken <= row_job_taken_term && (limits_job_taken || limits_job_ready) && !place_job_ready;
      block_ended <= located_row_valid && located_row_ready && located_row_last;
      if (row_ready) added_valid <= located_row_valid && transposer_row_valid;
    end
  end

  always @(posedge clk) begin
    if (row_job_ready) begin
      round_job_bad <= gate_admitted_bad;
      round_job_stride <= gate_admitted_stride;
      round_job_step <= gate_admitted_step;
      round_job_step_less_period <= gate_admitted_step_less_period;
      round_job_round_less_period <= gate_admitted_round_less_period;
      round_job_last_part <= !gate_admitted_bad ? gate_admitted_last_part : 3'd0;
      round_job_last_symbol <= gate_admitted_last_symbol;
    end
    if (round_moves) begin
      if (round_done) begin
        round_base <= gate_admitted_first;
        round_left <= !gate_admitted_bad ? gate_admitted_rounds : 16'd0;
      end else begin
        round_base <= next_round_wrapped[15] ? (round_base + round_job_stride) : next_round_wrapped[14:0];
        round_left <= round_left - 16'd1;
      end
    end
    if (round_ready) begin
      based_bad <= round_job_bad;
      based_step <= round_job_step;
      based_step_less_period <= round_job_step_less_period;
      based_last_part <= round_job_last_part;
      based_last_symbol <= round_job_last_symbol | {3{!round_done}};
      based_last <= round_done;
      based_base <= round_base;
    end
    if (part_ready) begin
      numbered_bad <= based_bad;
      numbered_step <= based_step;
      numbered_step_less_period <= based_step_less_period;
      numbered_last_symbol <= based_last_symbol;
      numbered_last <= based_last && part_is_final;
      numbered_base <= based_base;
      numbered_first_part <= part == 3'd0;
    end
    if (numbered_valid && part_ready) begin
      place <= numbered_first_part ? numbered_base : next_part_wrapped[15] ? (place + numbered_step) :
          next_part_wrapped[14:0];
    end
    if (part_ready) begin
      located_bad <= numbered_bad;
      located_last_symbol <= numbered_last_symbol;
      located_last <= numbered_last;
    end
    if (part_ready) begin
      wrap_measured_place <= {1'b0, place};
      wrap_measured_enables <= !gate_admitted_bad ? wrap_measured_enables_term : 8'd0;
      wrap_measured_last <= located_last;
      wrap_measured_bad <= located_bad;
      wrap_measured_room <= {1'b0, gate_admitted_stored} - {1'b0, place};
    end
    if (part_ready) begin
      wrap_parted_place <= wrap_measured_place;
      wrap_parted_enables <= wrap_measured_enables & (!wrap_measured_room[15] ? wrap_parted_enables_term : 8'd0);
      wrap_parted_last <= wrap_measured_last;
      wrap_parted_bad <= wrap_measured_bad;
      wrap_parted_moved_place <= wrap_measured_place - {1'b0, gate_admitted_stored};
      wrap_parted_moved_lanes <= wrap_measured_enables & ~(!wrap_measured_room[15] ? wrap_parted_enables_term : 8'd0);
    end
    if (wrap_sorted_skid_empty) begin
      wrap_sorted_skid_held_place <= wrap_parted_place;
      wrap_sorted_skid_held_enables <= wrap_parted_enables;
      wrap_sorted_skid_held_last <= wrap_parted_last;
      wrap_sorted_skid_held_bad <= wrap_parted_bad;
      wrap_sorted_skid_held_moved_place <= wrap_parted_moved_place;
      wrap_sorted_skid_held_moved_lanes <= wrap_parted_moved_lanes;
      wrap_sorted_skid_held_stays <= wrap_parted_enables != 8'd0;
      wrap_sorted_skid_held_twice <= wrap_sorted_skid_held_twice_term;
    end
    if (wrap_sorted_skid_ready) begin
      wrap_sorted_place <= wrap_sorted_skid_place;
      wrap_sorted_enables <= wrap_sorted_skid_enables;
      wrap_sorted_last <= wrap_sorted_skid_last;
      wrap_sorted_bad <= wrap_sorted_skid_bad;
      wrap_sorted_moved_place <= wrap_sorted_skid_moved_place;
      wrap_sorted_moved_lanes <= wrap_sorted_skid_moved_lanes;
      wrap_sorted_stays <= wrap_sorted_skid_stays;
      wrap_sorted_twice <= wrap_sorted_skid_twice;
    end
    if (wrap_second_ready) begin
      wrap_split_place <= (wrap_sorted_stays && !wrap_second) ? wrap_sorted_place : wrap_sorted_moved_place;
      wrap_split_enables <= (wrap_sorted_stays && !wrap_second) ? wrap_sorted_enables : wrap_sorted_moved_lanes;
      wrap_split_ends_row <= wrap_second == wrap_sorted_twice;
      wrap_split_last <= wrap_sorted_last && wrap_second_is_final;
      wrap_split_bad <= wrap_sorted_bad;
    end
    if (wrap_second_ready) begin
      gap_measured_place <= wrap_split_place;
      gap_measured_enables <= wrap_split_enables;
      gap_measured_ends_row <= wrap_split_ends_row;
      gap_measured_last <= wrap_split_last;
      gap_measured_bad <= wrap_split_bad;
      gap_measured_room <= {1'b0, gate_admitted_filler_start} - wrap_split_place;
    end
    if (wrap_second_ready) begin
      gap_parted_place <= gap_measured_place;
      gap_parted_enables <= gap_measured_enables & (!gap_measured_room[15] ? gap_parted_enables_term : 8'd0);
      gap_parted_ends_row <= gap_measured_ends_row;
      gap_parted_last <= gap_measured_last;
      gap_parted_bad <= gap_measured_bad;
      gap_parted_moved_place <= gap_measured_place + {1'b0, gate_admitted_filler};
      gap_parted_moved_lanes <= gap_measured_enables & ~(!gap_measured_room[15] ? gap_parted_enables_term : 8'd0);
    end
    if (gap_sorted_skid_empty) begin
      gap_sorted_skid_held_place <= gap_parted_place;
      gap_sorted_skid_held_enables <= gap_parted_enables;
      gap_sorted_skid_held_ends_row <= gap_parted_ends_row;
      gap_sorted_skid_held_last <= gap_parted_last;
      gap_sorted_skid_held_bad <= gap_parted_bad;
      gap_sorted_skid_held_moved_place <= gap_parted_moved_place;
      gap_sorted_skid_held_moved_lanes <= gap_parted_moved_lanes;
      gap_sorted_skid_held_stays <= gap_parted_enables != 8'd0;
      gap_sorted_skid_held_twice <= gap_sorted_skid_held_twice_term;
    end
    if (gap_sorted_skid_ready) begin
      gap_sorted_place <= gap_sorted_skid_place;
      gap_sorted_enables <= gap_sorted_skid_enables;
      gap_sorted_ends_row <= gap_sorted_skid_ends_row;
      gap_sorted_last <= gap_sorted_skid_last;
      gap_sorted_bad <= gap_sorted_skid_bad;
      gap_sorted_moved_place <= gap_sorted_skid_moved_place;
      gap_sorted_moved_lanes <= gap_sorted_skid_moved_lanes;
      gap_sorted_stays <= gap_sorted_skid_stays;
      gap_sorted_twice <= gap_sorted_skid_twice;
    end
    if (gap_second_ready) begin
      gap_split_place <= (gap_sorted_stays && !gap_second) ? gap_sorted_place : gap_sorted_moved_place;
      gap_split_enables <= (gap_sorted_stays && !gap_second) ? gap_sorted_enables : gap_sorted_moved_lanes;
      gap_split_ends_row <= gap_sorted_ends_row && (gap_second == gap_sorted_twice);
      gap_split_last <= gap_sorted_last && gap_second_is_final;
      gap_split_bad <= gap_sorted_bad;
    end
    if (located_row_skid_empty) begin
      located_row_skid_held_place <= gap_split_place;
      located_row_skid_held_enables <= gap_split_enables;
      located_row_skid_held_ends_row <= gap_split_ends_row;
      located_row_skid_held_last <= gap_split_last;
      located_row_skid_held_bad <= gap_split_bad;
    end
    if (located_row_skid_ready) begin
      located_row_place <= located_row_skid_place;
      located_row_enables <= located_row_skid_enables;
      located_row_ends_row <= located_row_skid_ends_row;
      located_row_last <= located_row_skid_last;
      located_row_bad <= located_row_skid_bad;
    end
    if (row_ready) begin
      added_bad <= located_row_bad || transposer_row_bad;
      added_data <= transposer_row_data;
      added_place <= located_row_place;
      added_enables <= located_row_enables;
      added_last <= located_row_last;
    end
  end
endmodule

// The sums of a code block, to which 8 LLRs are added in a clock.
// Described in BlockCombiner.java, SumBanks.java.
module harqgen_nr_rate_dematcher_combiner (
  input  wire        clk,
  input  wire        rst,
  // clearer_word_*
  input  wire        clearer_word_busy,
  input  wire        clearer_word_done,
  output wire        clearer_word_ready,
  input  wire        clearer_word_job_bad,
  input  wire [11:0] clearer_word_job_last_read,
  input  wire        clearer_word_job_loads,
  // locator_row_*
  output wire        locator_row_ready,
  // locator_added_*
  input  wire        locator_added_valid,
  input  wire        locator_added_bad,
  input  wire [47:0] locator_added_data,
  input  wire [15:0] locator_added_place,
  input  wire [7:0]  locator_added_enables,
  input  wire        locator_added_last,
  // announced_*
  output reg         announced_taken,
  input  wire        announced_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg         out_last,
  output reg  [63:0] out_data,
  // single signals
  output reg         phase_announce,
  output reg         fill_bad,
  output reg         add_bad
);

  reg         phase_fill;
  reg         phase_wait;
  reg         phase_add;
  reg         phase_settle;
  reg         room;
  reg         reading;
  reg  [11:0] filled;
  wire        complete_ready;
  reg  [11:0] block_last_read;
  reg         read_job_taken;
  wire        read_job_ready;
  reg         reader_busy;
  reg         reader_done;
  wire        reader_ready;
  wire        reader_moves;
  reg  [11:0] reader_job_word_top;
  reg  [11:0] reader_next;
  reg  [11:0] reader_word;
  reg         located_valid;
  reg  [11:0] located_address;
  reg  [11:0] located_word;
  reg         located_last;
  reg         turned_valid;
  reg  [47:0] turned_data;
  reg  [15:0] turned_place;
  reg  [7:0]  turned_enables;
  reg  [11:0] turned_address;
  reg  [7:0]  turned_later;
  reg         banked_valid;
  reg  [47:0] banked_data;
  reg  [7:0]  banked_enables;
  reg  [11:0] banked_address;
  reg  [7:0]  banked_later;
  reg  [11:0] banked_next_address;
  wire [7:0]  bank0_stored;
  wire [7:0]  bank1_stored;
  wire [7:0]  bank2_stored;
  wire [7:0]  bank3_stored;
  wire [7:0]  bank4_stored;
  wire [7:0]  bank5_stored;
  wire [7:0]  bank6_stored;
  wire [7:0]  bank7_stored;
  reg         read_valid;
  reg         read_last;
  reg         fetched_valid;
  reg         fetched_last;
  wire        ends_fill;
  wire        ends_adding;
  reg         settling1_valid;
  reg         settling2_valid;
  reg         settling3_valid;
  reg         settling4_valid;
  reg         settling5_valid;
  reg         settling6_valid;
  reg         settling7_valid;
  reg  [11:0] latest_read;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_last;
  reg  [63:0] out_skid_held_data;
  wire        out_skid_last;
  wire [63:0] out_skid_data;
  wire [63:0] out_skid_held_data_term;

  harqgen_nr_rate_dematcher_combiner_bank bank0 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((clearer_word_busy && room && clearer_word_job_loads) || (banked_valid && banked_enables[0])),
    .operation_fresh   (!banked_valid),
    .operation_address (banked_valid ? (banked_later[0] ? banked_next_address : banked_address) : filled),
    .operation_data    (banked_valid ? {{2{banked_data[5]}}, banked_data[5:0]} : 8'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank0_stored)
  );

  harqgen_nr_rate_dematcher_combiner_bank bank1 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((clearer_word_busy && room && clearer_word_job_loads) || (banked_valid && banked_enables[1])),
    .operation_fresh   (!banked_valid),
    .operation_address (banked_valid ? (banked_later[1] ? banked_next_address : banked_address) : filled),
    .operation_data    (banked_valid ? {{2{banked_data[11]}}, banked_data[11:6]} : 8'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank1_stored)
  );

  harqgen_nr_rate_dematcher_combiner_bank bank2 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((clearer_word_busy && room && clearer_word_job_loads) || (banked_valid && banked_enables[2])),
    .operation_fresh   (!banked_valid),
    .operation_address (banked_valid ? (banked_later[2] ? banked_next_address : banked_address) : filled),
    .operation_data    (banked_valid ? {{2{banked_data[17]}}, banked_data[17:12]} : 8'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank2_stored)
  );

  harqgen_nr_rate_dematcher_combiner_bank bank3 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((clearer_word_busy && room && clearer_word_job_loads) || (banked_valid && banked_enables[3])),
    .operation_fresh   (!banked_valid),
    .operation_address (banked_valid ? (banked_later[3] ? banked_next_address : banked_address) : filled),
    .operation_data    (banked_valid ? {{2{banked_data[23]}}, banked_data[23:18]} : 8'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank3_stored)
  );

  harqgen_nr_rate_dematcher_combiner_bank bank4 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((clearer_word_busy && room && clearer_word_job_loads) || (banked_valid && banked_enables[4])),
    .operation_fresh   (!banked_valid),
    .operation_address (banked_valid ? (banked_later[4] ? banked_next_address : banked_address) : filled),
    .operation_data    (banked_valid ? {{2{banked_data[29]}}, banked_data[29:24]} : 8'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank4_stored)
  );

  harqgen_nr_rate_dematcher_combiner_bank bank5 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((clearer_word_busy && room && clearer_word_job_loads) || (banked_valid && banked_enables[5])),
    .operation_fresh   (!banked_valid),
    .operation_address (banked_valid ? (banked_later[5] ? banked_next_address : banked_address) : filled),
    .operation_data    (banked_valid ? {{2{banked_data[35]}}, banked_data[35:30]} : 8'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank5_stored)
  );

  harqgen_nr_rate_dematcher_combiner_bank bank6 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((clearer_word_busy && room && clearer_word_job_loads) || (banked_valid && banked_enables[6])),
    .operation_fresh   (!banked_valid),
    .operation_address (banked_valid ? (banked_later[6] ? banked_next_address : banked_address) : filled),
    .operation_data    (banked_valid ? {{2{banked_data[41]}}, banked_data[41:36]} : 8'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank6_stored)
  );

  harqgen_nr_rate_dematcher_combiner_bank bank7 (
    .clk               (clk),
    .rst               (rst),
    .operation_valid   ((clearer_word_busy && room && clearer_word_job_loads) || (banked_valid && banked_enables[7])),
    .operation_fresh   (!banked_valid),
    .operation_address (banked_valid ? (banked_later[7] ? banked_next_address : banked_address) : filled),
    .operation_data    (banked_valid ? {{2{banked_data[47]}}, banked_data[47:42]} : 8'd0),
    .reader_active     (reading),
    .reader_address    (located_address),
    .reader_moves      (reader_ready),
    .stored            (bank7_stored)
  );

  assign clearer_word_ready = room;
  assign complete_ready = (announced_taken || announced_ready) && (read_job_taken || read_job_ready);
  assign reader_moves = reader_ready || !reader_busy;
  assign read_job_ready = reader_moves && reader_done;
  assign locator_row_ready = phase_add;
  assign ends_fill = clearer_word_busy && room && clearer_word_done;
  assign ends_adding = locator_added_valid && phase_add && locator_added_last;
  assign reader_ready = out_skid_empty;
  assign out_skid_valid = fetched_valid || !out_skid_empty;
  assign out_skid_held_data_term = {bank7_stored, bank6_stored, bank5_stored, bank4_stored, bank3_stored, bank2_stored,
      bank1_stored, bank0_stored};
  assign out_skid_last = out_skid_empty ? fetched_last : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? out_skid_held_data_term : out_skid_held_data;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      filled <= 12'd0;
      announced_taken <= 1'b0;
      read_job_taken <= 1'b0;
      reader_busy <= 1'b0;
      reader_done <= 1'b1;
      located_valid <= 1'b0;
      turned_valid <= 1'b0;
      banked_valid <= 1'b0;
      read_valid <= 1'b0;
      fetched_valid <= 1'b0;
      settling1_valid <= 1'b0;
      settling2_valid <= 1'b0;
      settling3_valid <= 1'b0;
      settling4_valid <= 1'b0;
      settling5_valid <= 1'b0;
      settling6_valid <= 1'b0;
      settling7_valid <= 1'b0;
      reading <= 1'b0;
      room <= 1'b0;
      phase_fill <= 1'b1;
      phase_wait <= 1'b0;
      phase_add <= 1'b0;
      phase_settle <= 1'b0;
      phase_announce <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      if (clearer_word_busy && room) filled <= !clearer_word_done ? (filled + 12'd1) : 12'd0;
      announced_taken <= phase_announce && (announced_taken || announced_ready) && !complete_ready;
      read_job_taken <= phase_announce && (read_job_taken || read_job_ready) && !complete_ready;
      if (reader_moves) begin
        if (reader_done) begin
          reader_busy <= phase_announce && !read_job_taken;
          reader_done <= !(phase_announce && !read_job_taken) || (block_last_read == 12'd0);
        end else begin
          reader_done <= reader_next == reader_job_word_top;
        end
      end
      if (reader_ready) located_valid <= reader_busy;
      turned_valid <= locator_added_valid && phase_add;
      banked_valid <= turned_valid;
      if (reader_ready) read_valid <= located_valid;
      if (reader_ready) fetched_valid <= read_valid;
      settling1_valid <= ends_adding;
      settling2_valid <= settling1_valid;
      settling3_valid <= settling2_valid;
      settling4_valid <= settling3_valid;
      settling5_valid <= settling4_valid;
      settling6_valid <= settling5_valid;
      settling7_valid <= settling6_valid;
      if (fetched_valid && reader_ready && fetched_last) reading <= 1'b0;
      if (settling7_valid) reading <= 1'b1;
      room <= phase_fill && !ends_fill && (!reading || (filled < latest_read));
      if (phase_fill) begin
        if (ends_fill) begin
          phase_fill <= 1'b0;
          phase_wait <= 1'b1;
        end
      end
      if (phase_wait) begin
        if (phase_wait && !reading && reader_ready) begin
          phase_wait <= 1'b0;
          phase_add <= 1'b1;
        end
      end
      if (phase_add) begin
        if (ends_adding) begin
          phase_add <= 1'b0;
          phase_settle <= 1'b1;
        end
      end
      if (phase_settle) begin
        if (settling7_valid) begin
          phase_settle <= 1'b0;
          phase_announce <= 1'b1;
        end
      end
      if (phase_announce) begin
        if (complete_ready) begin
          phase_announce <= 1'b0;
          phase_fill <= 1'b1;
        end
      end
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (room) block_last_read <= clearer_word_job_last_read;
    if (room) fill_bad <= clearer_word_job_bad;
    if (phase_add) add_bad <= locator_added_bad;
    if (read_job_ready) reader_job_word_top <= block_last_read;
    if (reader_moves) begin
      if (reader_done) begin
        reader_next <= 12'd1;
        reader_word <= 12'd0;
      end else begin
        reader_next <= reader_next + 12'd1;
        reader_word <= reader_next;
      end
    end
    if (reader_ready) begin
      located_address <= reader_word;
      located_word <= reader_word;
      located_last <= reader_done;
    end
    case (locator_added_place[1:0])
      2'd0: turned_data <= locator_added_data;
      2'd1: turned_data <= {locator_added_data[41:0], locator_added_data[47:42]};
      2'd2: turned_data <= {locator_added_data[35:0], locator_added_data[47:36]};
      default: turned_data <= {locator_added_data[29:0], locator_added_data[47:30]};
    endcase
    turned_place <= locator_added_place;
    case (locator_added_place[1:0])
      2'd0: turned_enables <= locator_added_enables;
      2'd1: turned_enables <= {locator_added_enables[6:0], locator_added_enables[7]};
      2'd2: turned_enables <= {locator_added_enables[5:0], locator_added_enables[7:6]};
      default: turned_enables <= {locator_added_enables[4:0], locator_added_enables[7:5]};
    endcase
    turned_address <= locator_added_place[14:3];
    turned_later <= {1'b0, (locator_added_place[2:0] >= 3'd7), (locator_added_place[2:1] >= 2'd3),
        (locator_added_place[2:0] >= 3'd5), locator_added_place[2],
        !(!locator_added_place[2] && (locator_added_place[1:0] < 2'd3)), (locator_added_place[2:1] != 2'd0),
        (locator_added_place[2:0] != 3'd0)};
    banked_data <= turned_place[2] ? {turned_data[23:0], turned_data[47:24]} : turned_data;
    banked_enables <= turned_place[2] ? {turned_enables[3:0], turned_enables[7:4]} : turned_enables;
    banked_address <= turned_address;
    banked_later <= turned_later;
    banked_next_address <= turned_address + 12'd1;
    if (reader_ready) read_last <= located_last;
    if (reader_ready) fetched_last <= read_last;
    if (located_valid && reader_ready) latest_read <= located_word;
    if (settling7_valid) latest_read <= 12'd0;
    if (out_skid_empty) begin
      out_skid_held_last <= fetched_last;
      out_skid_held_data <= out_skid_held_data_term;
    end
    if (out_skid_ready) begin
      out_last <= out_skid_last;
      out_data <= out_skid_data;
    end
  end

  wire [14:0] unused_bits = {turned_place[15:3], turned_place[1:0]};
endmodule

// One lane of every word of sums.
// Described in SumBank.java.
module harqgen_nr_rate_dematcher_combiner_bank (
  input  wire        clk,
  input  wire        rst,
  // operation_*
  input  wire        operation_valid,
  input  wire        operation_fresh,
  input  wire [11:0] operation_address,
  input  wire [7:0]  operation_data,
  // reader_*
  input  wire        reader_active,
  input  wire [11:0] reader_address,
  input  wire        reader_moves,
  // single signals
  output reg  [7:0]  stored
);

  reg         asked_valid;
  reg         asked_fresh;
  reg  [11:0] asked_address;
  reg  [7:0]  asked_data;
  reg  [7:0]  word;
  reg         sum1_valid;
  reg         sum1_fresh;
  reg  [11:0] sum1_address;
  reg  [7:0]  sum1_data;
  reg         sum2_valid;
  reg         sum2_fresh;
  reg  [11:0] sum2_address;
  reg  [7:0]  sum2_data;
  reg  [7:0]  sum_result;
  reg         sum3_valid;
  reg  [11:0] sum3_address;
  reg  [7:0]  sum3_data;
  reg         sum4_valid;
  reg  [11:0] sum4_address;
  reg         sum_meets4;
  reg  [7:0]  sum_result1;
  reg         sum_meets3;
  reg  [7:0]  sum_passed1;
  reg         sum_is_stale1;
  reg         sum_meets2;
  reg  [7:0]  sum_passed2;
  reg         sum_meets1;
  wire [7:0]  sum_latest;
  reg  [8:0]  outward;
  wire [7:0]  wrapped;
  wire [8:0]  probe;
  wire [11:0] word_address;

  assign word_address = reader_active ? reader_address : asked_address;
  assign sum_latest = sum_meets1 ? sum_result : sum_passed2;
  assign wrapped = sum_latest + sum3_data;
  assign probe = {sum_latest[7], sum_latest} + outward;

  always @(posedge clk) begin
    if (rst) begin
      asked_valid <= 1'b0;
      sum1_valid <= 1'b0;
      sum2_valid <= 1'b0;
      sum3_valid <= 1'b0;
      sum4_valid <= 1'b0;
    end else begin
      asked_valid <= operation_valid;
      sum1_valid <= asked_valid;
      sum2_valid <= sum1_valid;
      sum3_valid <= sum2_valid;
      sum4_valid <= sum3_valid;
    end
  end

  always @(posedge clk) begin
    asked_fresh <= operation_fresh;
    asked_address <= operation_address;
    asked_data <= operation_data;
    if (reader_moves) stored <= word;
    sum1_fresh <= asked_fresh;
    sum1_address <= asked_address;
    sum1_data <= asked_data;
    sum2_fresh <= sum1_fresh;
    sum2_address <= sum1_address;
    sum2_data <= sum1_data;
    sum3_address <= sum2_address;
    sum3_data <= sum2_data;
    sum4_address <= sum3_address;
    sum_meets4 <= !asked_fresh && sum4_valid && (asked_address == sum4_address);
    sum_result1 <= sum_result;
    sum_meets3 <= !asked_fresh && sum3_valid && (asked_address == sum3_address);
    sum_passed1 <= sum_meets3 ? sum_result : sum_meets4 ? sum_result1 : 8'd0;
    sum_is_stale1 <= sum1_fresh || sum_meets4 || sum_meets3;
    sum_meets2 <= !sum1_fresh && sum3_valid && (sum1_address == sum3_address);
    sum_passed2 <= sum_meets2 ? sum_result : sum_is_stale1 ? sum_passed1 : stored;
    sum_meets1 <= !sum2_fresh && sum3_valid && (sum2_address == sum3_address);
    outward <= {sum2_data[7], sum2_data} - {8'd0, sum2_data[7]};
    sum_result <= ((probe[8:7] == 2'd0) || (~probe[8:7] == 2'd0)) ? wrapped : sum3_data[7] ? 8'd129 : 8'd127;
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] sums [0:3167];

  always @(posedge clk) begin
    if (sum4_valid) sums[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reader_moves) word <= sums[word_address];
  end

  wire [6:0] unused_bits = probe[6:0];
endmodule

// verilator lint_restore

// Module harqgen_lte_sch_tx: LTE shared channel transmitter, from a transport block to symbols
//
// Generated; do not edit. To make it again:
//   harqgen generate lte-sch-tx -o .
//
// The transmitter of LTE's downlink shared channel: a transport block goes in, a byte a beat, and the symbols of
// one transmission come out. The steps: the block's CRC, segmentation, each code block's CRC, turbo encoding, rate
// matching, joining, scrambling and, with output=iq, mapping. Symbol i belongs to layer i mod layers. To
// retransmit, send the block again with the same nir and another rv.
//
// The core never holds the whole transport block. It has lte-turbo-encoder with lanes=8 and lte-rate-matcher with
// places=8. One code block loads, the one before it is encoded, and a third is sent, also across frames.
//
// The settings are what a scheduler knows; the core works out the code blocks, the fillers, and each block's share
// of length and of nir. a may be any size, not only those of TS 36.213. A frame is refused if it needs a code
// block above max-k; if length is not whole symbols on every layer, or gives some code block none; or if nir
// leaves each under 4 places.
//
// Symbols leave before the input has ended, so a misplaced tlast shows only on the last of them.
//
// The results match those of srsRAN 4G, OpenAirInterface, Maunder's turbo-3gpp-matlab and a test case of Texas
// Instruments. The uplink's channel interleaver and control bits, and 1024QAM, are not covered.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter  meaning
//   max-k      The largest block: 40 to 6144. Default: 6144.
//   max-a      The largest transport block: 1 to 391656. Default: 391656.
//   output     Each symbol's bits, or its I and Q with the 3gpp labelling: bits, iq. Default: bits.
//   iq-bits    0 for odd integers; otherwise the mean power is 1, with 1.0 as 2^(iq-bits - 2): 0, 8, 9, 10, 11,
//              12, 13, 14, 15, 16. Default: 0.
//
// Settings
//   setting   default        meaning
//   mod       qpsk           The modulation: qpsk, 16qam, 64qam, 256qam.
//   layers    1              The layers that carry the block: 1 to 4.
//   length    required       G, the bits of the transmission: 1 to 2097151.
//   rv        0              The redundancy version: 0 to 3.
//   nir       0              N_IR, the places of all code blocks' circular buffers; 0 for no limit: 0 to 16777215.
//   scramble  0              1 to scramble with the Gold sequence: 0, 1.
//   c-init    0              The sequence's seed: 0 to 2147483647.
//   a         from the data  Bits in the transport block: 1 to 391656.
//
// Ports
//   port               direction  bits  meaning
//   clk                in         1     the clock; everything happens on its rising edge
//   rst                in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid  in         1     a frame's settings are offered
//   s_axis_cfg_tready  out        1     the core takes the beat
//   s_axis_cfg_tdata   in         104   see the bit layout; other bits are ignored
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
//   port              bits      holds
//   s_axis_cfg_tdata  [1:0]     mod: 0=qpsk, 1=16qam, 2=64qam, 3=256qam
//   s_axis_cfg_tdata  [4:2]     layers: 1 to 4
//   s_axis_cfg_tdata  [25:5]    length: 1 to 2097151
//   s_axis_cfg_tdata  [27:26]   rv: 0 to 3
//   s_axis_cfg_tdata  [51:28]   nir: 0 to 16777215
//   s_axis_cfg_tdata  [52]      scramble: 0, 1
//   s_axis_cfg_tdata  [83:53]   c-init: 0 to 2147483647
//   s_axis_cfg_tdata  [102:84]  a: 1 to 391656
//   s_axis_tdata      [7:0]     in: 8 bits, the earliest lowest
//   m_axis_tdata      [7:0]     out: one symbol, the earliest lowest
//   m_axis_tuser      [0]       1 on the last beat of a refused frame
//   m_axis_tuser      [4:1]     the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     max(130, max(K / 8, E / Qm + T_idle) + 20) clocks for each code block. T_idle is the rate matcher's
//            reads of 8 places beyond E / 8, which it spends on NULLs. This is for equal frames back to back, with
//            no gaps or stalls.
//   latency  twice the bytes of a code block, plus 260. This is from the first input beat to the first output
//            beat, in an idle core that is offered settings and data together, with no gaps. Back to back, a frame
//            also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in LteSchTransmitter.java, LteSchTxCore.java, Variant.java.
module harqgen_lte_sch_tx (
  input  wire         clk,
  input  wire         rst,
  input  wire         s_axis_cfg_tvalid,
  output wire         s_axis_cfg_tready,
  input  wire [103:0] s_axis_cfg_tdata,
  input  wire         s_axis_tvalid,
  output wire         s_axis_tready,
  input  wire [7:0]   s_axis_tdata,
  input  wire         s_axis_tlast,
  output wire         m_axis_tvalid,
  input  wire         m_axis_tready,
  output wire [7:0]   m_axis_tdata,
  output wire         m_axis_tlast,
  output wire [4:0]   m_axis_tuser,
  output wire         error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [1:0]  cfg_mod;
  reg  [2:0]  cfg_layers;
  reg  [20:0] cfg_length;
  reg  [1:0]  cfg_rv;
  reg  [23:0] cfg_nir;
  reg         cfg_scramble;
  reg  [30:0] cfg_c_init;
  reg  [18:0] cfg_a;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [7:0]  in_held_data;
  reg         in_held_last;
  wire [7:0]  in_data;
  wire        in_last;
  wire [2:0]  planner_plan_pad;
  wire        planner_plan_several;
  wire [9:0]  planner_plan_larger;
  wire [16:0] planner_plan_spare;
  wire [25:0] planner_plan_short;
  wire [20:0] planner_plan_long;
  wire [6:0]  planner_plan_last_block;
  wire [6:0]  planner_plan_last_short;
  wire [14:0] planner_plan_ncb;
  wire        planner_plan_bad_known;
  wire        planner_plan_bad;
  wire        planner_plan_ready;
  reg         input_frame_taken;
  wire        input_frame_ready;
  reg         coding_frame_taken;
  wire        coding_frame_ready;
  reg         output_frame_taken;
  wire        output_frame_ready;
  wire        block_planner_sized_valid;
  wire        block_planner_sized_ready;
  wire [1:0]  block_planner_sized_mod;
  wire [20:0] block_planner_sized_length;
  wire [1:0]  block_planner_sized_rv;
  wire        block_planner_sized_bad;
  wire        block_planner_sized_several;
  wire        block_planner_sized_last;
  wire [9:0]  block_planner_sized_block_bytes;
  wire [12:0] block_planner_sized_k;
  wire [12:0] block_planner_sized_top;
  wire [5:0]  block_planner_sized_filler;
  wire [14:0] block_planner_sized_ncb;
  reg         cut_job_taken;
  wire        cut_job_ready;
  reg         code_job_taken;
  wire        code_job_ready;
  reg         match_job_taken;
  wire        match_job_ready;
  wire        cutter_filled_byte_valid;
  wire        cutter_filled_byte_ready;
  wire [7:0]  cutter_filled_byte_data;
  wire        cutter_filled_byte_last;
  wire        cutter_filled_byte_bad;
  wire        encoder_pair_valid;
  wire        encoder_pair_last;
  wire        encoder_pair_bad;
  wire [15:0] encoder_pair_data;
  wire        encoder_tail_beat;
  wire        encoder_tail_beat_is_final;
  wire        encoder_tail_beat_ready;
  wire [2:0]  encoder_state1;
  wire        encoder_entering1_0;
  wire        encoder_entering1_1;
  wire        encoder_entering1_2;
  wire        encoder_entering1_3;
  wire        encoder_entering1_4;
  wire        encoder_entering1_5;
  wire        encoder_entering1_6;
  wire        encoder_entering1_7;
  wire [2:0]  encoder_state2;
  wire        encoder_entering2_0;
  wire        encoder_entering2_1;
  wire        encoder_entering2_2;
  wire        encoder_entering2_3;
  wire        encoder_entering2_4;
  wire        encoder_entering2_5;
  wire        encoder_entering2_6;
  wire        encoder_entering2_7;
  wire        rate_matcher_packed_valid;
  wire        rate_matcher_packed_ready;
  wire        rate_matcher_packed_bad;
  wire        rate_matcher_packed_last;
  wire        rate_matcher_packed_final_block;
  wire [3:0]  rate_matcher_packed_symbol_bits;
  wire [3:0]  rate_matcher_packed_count;
  wire [7:0]  rate_matcher_packed_data;
  reg  [22:0] symbol_items;
  reg  [4:0]  symbol_fill;
  reg         symbol_ended;
  reg         symbol_bad;
  reg  [3:0]  symbol_each;
  wire        symbol_last;
  wire        symbol_out_ready;
  wire [22:0] symbol_kept;
  wire [4:0]  symbol_kept_fill;
  reg         symbols_skid_empty;
  wire        symbols_skid_valid;
  wire        symbols_skid_ready;
  reg  [7:0]  symbols_skid_held_data;
  reg  [3:0]  symbols_skid_held_count;
  reg         symbols_skid_held_last;
  reg         symbols_skid_held_bad;
  wire [7:0]  symbols_skid_data;
  wire [3:0]  symbols_skid_count;
  wire        symbols_skid_last;
  wire        symbols_skid_bad;
  reg         symbols_valid;
  wire        symbols_ready;
  reg  [7:0]  symbols_data;
  reg  [3:0]  symbols_count;
  reg         symbols_last;
  reg         symbols_bad;
  wire        scrambler_out_valid;
  wire        scrambler_out_ready;
  wire        scrambler_out_bad;
  wire [7:0]  scrambler_out_data;
  wire [3:0]  scrambler_out_count;
  wire        scrambler_out_last;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg  [7:0]  out_skid_held_data;
  reg  [3:0]  out_skid_held_count;
  reg         out_skid_held_last;
  wire        out_skid_bad;
  wire [7:0]  out_skid_data;
  wire [3:0]  out_skid_count;
  wire        out_skid_last;
  reg         out_valid;
  wire        out_ready;
  reg         out_bad;
  reg  [7:0]  out_data;
  reg  [3:0]  out_count;
  reg         out_last;
  reg         refused;
  wire        symbol_kept_term;
  wire [7:0]  symbols_skid_held_data_term;

  harqgen_lte_sch_tx_planner planner (
    .clk             (clk),
    .rst             (rst),
    .cfg_valid       (cfg_valid),
    .cfg_ready       (cfg_ready),
    .cfg_mod         (cfg_mod),
    .cfg_layers      (cfg_layers),
    .cfg_length      (cfg_length),
    .cfg_nir         (cfg_nir),
    .cfg_a           (cfg_a),
    .cfg_illegal     (cfg_illegal),
    .plan_pad        (planner_plan_pad),
    .plan_several    (planner_plan_several),
    .plan_larger     (planner_plan_larger),
    .plan_spare      (planner_plan_spare),
    .plan_short      (planner_plan_short),
    .plan_long       (planner_plan_long),
    .plan_last_block (planner_plan_last_block),
    .plan_last_short (planner_plan_last_short),
    .plan_ncb        (planner_plan_ncb),
    .plan_bad_known  (planner_plan_bad_known),
    .plan_bad        (planner_plan_bad),
    .plan_ready      (planner_plan_ready)
  );

  harqgen_lte_sch_tx_block_planner block_planner (
    .clk                     (clk),
    .rst                     (rst),
    .cfg_mod                 (cfg_mod),
    .cfg_rv                  (cfg_rv),
    .planner_plan_pad        (planner_plan_pad),
    .planner_plan_several    (planner_plan_several),
    .planner_plan_larger     (planner_plan_larger),
    .planner_plan_spare      (planner_plan_spare),
    .planner_plan_short      (planner_plan_short),
    .planner_plan_long       (planner_plan_long),
    .planner_plan_last_block (planner_plan_last_block),
    .planner_plan_last_short (planner_plan_last_short),
    .planner_plan_ncb        (planner_plan_ncb),
    .planner_plan_bad_known  (planner_plan_bad_known),
    .planner_plan_bad        (planner_plan_bad),
    .coding_frame_taken      (coding_frame_taken),
    .coding_frame_ready      (coding_frame_ready),
    .sized_valid             (block_planner_sized_valid),
    .sized_ready             (block_planner_sized_ready),
    .sized_mod               (block_planner_sized_mod),
    .sized_length            (block_planner_sized_length),
    .sized_rv                (block_planner_sized_rv),
    .sized_bad               (block_planner_sized_bad),
    .sized_several           (block_planner_sized_several),
    .sized_last              (block_planner_sized_last),
    .sized_block_bytes       (block_planner_sized_block_bytes),
    .sized_k                 (block_planner_sized_k),
    .sized_top               (block_planner_sized_top),
    .sized_filler            (block_planner_sized_filler),
    .sized_ncb               (block_planner_sized_ncb)
  );

  harqgen_lte_sch_tx_cutter cutter (
    .clk                             (clk),
    .rst                             (rst),
    .in_valid                        (in_valid),
    .in_ready                        (in_ready),
    .in_data                         (in_data),
    .in_last                         (in_last),
    .planner_plan_pad                (planner_plan_pad),
    .planner_plan_bad_known          (planner_plan_bad_known),
    .planner_plan_bad                (planner_plan_bad),
    .input_frame_taken               (input_frame_taken),
    .input_frame_ready               (input_frame_ready),
    .block_planner_sized_valid       (block_planner_sized_valid),
    .block_planner_sized_bad         (block_planner_sized_bad),
    .block_planner_sized_several     (block_planner_sized_several),
    .block_planner_sized_last        (block_planner_sized_last),
    .block_planner_sized_block_bytes (block_planner_sized_block_bytes),
    .block_planner_sized_filler      (block_planner_sized_filler),
    .cut_job_taken                   (cut_job_taken),
    .cut_job_ready                   (cut_job_ready),
    .filled_byte_valid               (cutter_filled_byte_valid),
    .filled_byte_ready               (cutter_filled_byte_ready),
    .filled_byte_data                (cutter_filled_byte_data),
    .filled_byte_last                (cutter_filled_byte_last),
    .filled_byte_bad                 (cutter_filled_byte_bad)
  );

  harqgen_lte_sch_tx_encoder encoder (
    .clk                       (clk),
    .rst                       (rst),
    .block_planner_sized_valid (block_planner_sized_valid),
    .block_planner_sized_bad   (block_planner_sized_bad),
    .block_planner_sized_k     (block_planner_sized_k),
    .code_job_taken            (code_job_taken),
    .code_job_ready            (code_job_ready),
    .cutter_filled_byte_valid  (cutter_filled_byte_valid),
    .cutter_filled_byte_ready  (cutter_filled_byte_ready),
    .cutter_filled_byte_data   (cutter_filled_byte_data),
    .cutter_filled_byte_last   (cutter_filled_byte_last),
    .cutter_filled_byte_bad    (cutter_filled_byte_bad),
    .pair_valid                (encoder_pair_valid),
    .pair_last                 (encoder_pair_last),
    .pair_bad                  (encoder_pair_bad),
    .pair_data                 (encoder_pair_data),
    .tail_beat_is_final        (encoder_tail_beat_is_final),
    .tail_beat_ready           (encoder_tail_beat_ready),
    .tail_beat                 (encoder_tail_beat),
    .state1                    (encoder_state1),
    .entering1_0               (encoder_entering1_0),
    .entering1_1               (encoder_entering1_1),
    .entering1_2               (encoder_entering1_2),
    .entering1_3               (encoder_entering1_3),
    .entering1_4               (encoder_entering1_4),
    .entering1_5               (encoder_entering1_5),
    .entering1_6               (encoder_entering1_6),
    .entering1_7               (encoder_entering1_7),
    .state2                    (encoder_state2),
    .entering2_0               (encoder_entering2_0),
    .entering2_1               (encoder_entering2_1),
    .entering2_2               (encoder_entering2_2),
    .entering2_3               (encoder_entering2_3),
    .entering2_4               (encoder_entering2_4),
    .entering2_5               (encoder_entering2_5),
    .entering2_6               (encoder_entering2_6),
    .entering2_7               (encoder_entering2_7)
  );

  harqgen_lte_sch_tx_rate_matcher rate_matcher (
    .clk                        (clk),
    .rst                        (rst),
    .block_planner_sized_valid  (block_planner_sized_valid),
    .block_planner_sized_mod    (block_planner_sized_mod),
    .block_planner_sized_length (block_planner_sized_length),
    .block_planner_sized_rv     (block_planner_sized_rv),
    .block_planner_sized_bad    (block_planner_sized_bad),
    .block_planner_sized_last   (block_planner_sized_last),
    .block_planner_sized_top    (block_planner_sized_top),
    .block_planner_sized_filler (block_planner_sized_filler),
    .block_planner_sized_ncb    (block_planner_sized_ncb),
    .match_job_taken            (match_job_taken),
    .match_job_ready            (match_job_ready),
    .encoder_pair_valid         (encoder_pair_valid),
    .encoder_pair_last          (encoder_pair_last),
    .encoder_pair_bad           (encoder_pair_bad),
    .encoder_pair_data          (encoder_pair_data),
    .encoder_tail_beat_is_final (encoder_tail_beat_is_final),
    .encoder_tail_beat_ready    (encoder_tail_beat_ready),
    .packed_valid               (rate_matcher_packed_valid),
    .packed_ready               (rate_matcher_packed_ready),
    .packed_bad                 (rate_matcher_packed_bad),
    .packed_last                (rate_matcher_packed_last),
    .packed_final_block         (rate_matcher_packed_final_block),
    .packed_symbol_bits         (rate_matcher_packed_symbol_bits),
    .packed_count               (rate_matcher_packed_count),
    .packed_data                (rate_matcher_packed_data),
    .encoder_tail_beat          (encoder_tail_beat),
    .encoder_state1             (encoder_state1),
    .encoder_entering1_0        (encoder_entering1_0),
    .encoder_entering1_1        (encoder_entering1_1),
    .encoder_entering1_2        (encoder_entering1_2),
    .encoder_entering1_3        (encoder_entering1_3),
    .encoder_entering1_4        (encoder_entering1_4),
    .encoder_entering1_5        (encoder_entering1_5),
    .encoder_entering1_6        (encoder_entering1_6),
    .encoder_entering1_7        (encoder_entering1_7),
    .encoder_state2             (encoder_state2),
    .encoder_entering2_0        (encoder_entering2_0),
    .encoder_entering2_1        (encoder_entering2_1),
    .encoder_entering2_2        (encoder_entering2_2),
    .encoder_entering2_3        (encoder_entering2_3),
    .encoder_entering2_4        (encoder_entering2_4),
    .encoder_entering2_5        (encoder_entering2_5),
    .encoder_entering2_6        (encoder_entering2_6),
    .encoder_entering2_7        (encoder_entering2_7)
  );

  harqgen_lte_sch_tx_scrambler scrambler (
    .clk                    (clk),
    .rst                    (rst),
    .cfg_mod                (cfg_mod),
    .cfg_scramble           (cfg_scramble),
    .cfg_c_init             (cfg_c_init),
    .planner_plan_bad_known (planner_plan_bad_known),
    .planner_plan_bad       (planner_plan_bad),
    .output_frame_taken     (output_frame_taken),
    .output_frame_ready     (output_frame_ready),
    .symbols_valid          (symbols_valid),
    .symbols_ready          (symbols_ready),
    .symbols_data           (symbols_data),
    .symbols_count          (symbols_count),
    .symbols_last           (symbols_last),
    .symbols_bad            (symbols_bad),
    .out_valid              (scrambler_out_valid),
    .out_ready              (scrambler_out_ready),
    .out_bad                (scrambler_out_bad),
    .out_data               (scrambler_out_data),
    .out_count              (scrambler_out_count),
    .out_last               (scrambler_out_last)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_layers != 3'd0) && (cfg_layers < 3'd5) && (cfg_length != 21'h0) && (cfg_a != 19'd0) &&
      ((cfg_a[18:3] < 16'd48957) || (cfg_a == 19'd391656)));
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign planner_plan_ready = (input_frame_taken || input_frame_ready) && (coding_frame_taken || coding_frame_ready) &&
      (output_frame_taken || output_frame_ready);
  assign block_planner_sized_ready = (cut_job_taken || cut_job_ready) && (code_job_taken || code_job_ready) &&
      (match_job_taken || match_job_ready);
  assign symbol_last = symbol_ended && ({1'b0, symbol_each} >= symbol_fill);
  assign rate_matcher_packed_ready = !symbol_ended && !symbol_fill[4];
  assign symbol_kept_term = symbol_ended || (symbol_fill >= {1'b0, symbol_each});
  assign symbol_kept = (symbol_kept_term && symbol_out_ready) ? (symbol_items >> symbol_each) : symbol_items;
  assign symbol_kept_fill = (symbol_kept_term && symbol_out_ready) ?
      (!symbol_last ? (symbol_fill - {1'b0, symbol_each}) : 5'd0) : symbol_fill;
  assign symbol_out_ready = symbols_skid_empty;
  assign symbols_skid_valid = symbol_kept_term || !symbols_skid_empty;
  assign symbols_skid_held_data_term = {(symbol_each[3] && symbol_items[7]),
      (!(!symbol_each[3] && (symbol_each[2:0] < 3'd7)) && symbol_items[6]),
      (!(!symbol_each[3] && (symbol_each[2:1] < 2'd3)) && symbol_items[5]),
      (!(!symbol_each[3] && (symbol_each[2:0] < 3'd5)) && symbol_items[4]),
      ((symbol_each[3:2] != 2'd0) && symbol_items[3]),
      (!((symbol_each[3:2] == 2'd0) && (symbol_each[1:0] < 2'd3)) && symbol_items[2]),
      ((symbol_each[3:1] != 3'd0) && symbol_items[1]), ((symbol_each != 4'd0) && symbol_items[0])};
  assign symbols_skid_data = symbols_skid_empty ? symbols_skid_held_data_term : symbols_skid_held_data;
  assign symbols_skid_count = symbols_skid_empty ? (symbol_last ? symbol_fill[3:0] : symbol_each) :
      symbols_skid_held_count;
  assign symbols_skid_last = symbols_skid_empty ? symbol_last : symbols_skid_held_last;
  assign symbols_skid_bad = symbols_skid_empty ? (symbol_bad && symbol_last) : symbols_skid_held_bad;
  assign symbols_skid_ready = symbols_ready || !symbols_valid;
  assign scrambler_out_ready = out_skid_empty;
  assign out_skid_valid = scrambler_out_valid || !out_skid_empty;
  assign out_skid_bad = out_skid_empty ? (scrambler_out_bad && scrambler_out_last) : out_skid_held_bad;
  assign out_skid_data = out_skid_empty ? scrambler_out_data : out_skid_held_data;
  assign out_skid_count = out_skid_empty ? scrambler_out_count : out_skid_held_count;
  assign out_skid_last = out_skid_empty ? scrambler_out_last : out_skid_held_last;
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
      input_frame_taken <= 1'b0;
      coding_frame_taken <= 1'b0;
      output_frame_taken <= 1'b0;
      cut_job_taken <= 1'b0;
      code_job_taken <= 1'b0;
      match_job_taken <= 1'b0;
      symbol_each <= 4'd8;
      symbol_items <= 23'h0;
      symbol_fill <= 5'd0;
      symbol_ended <= 1'b0;
      symbols_skid_empty <= 1'b1;
      symbols_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      in_empty <= in_ready || !in_valid;
      input_frame_taken <= planner_plan_bad_known && (input_frame_taken || input_frame_ready) && !planner_plan_ready;
      coding_frame_taken <= planner_plan_bad_known && (coding_frame_taken || coding_frame_ready) && !planner_plan_ready;
      output_frame_taken <= planner_plan_bad_known && (output_frame_taken || output_frame_ready) && !planner_plan_ready;
      cut_job_taken <= block_planner_sized_valid && (cut_job_taken || cut_job_ready) && !block_planner_sized_ready;
      code_job_taken <= block_planner_sized_valid && (code_job_taken || code_job_ready) && !block_planner_sized_ready;
      match_job_taken <= block_planner_sized_valid && (match_job_taken || match_job_ready) &&
          !block_planner_sized_ready;
      if (rate_matcher_packed_valid && rate_matcher_packed_ready) symbol_each <= rate_matcher_packed_symbol_bits;
      symbol_items <= symbol_kept | ({15'd0, ((rate_matcher_packed_valid && rate_matcher_packed_ready) ?
          rate_matcher_packed_data : 8'd0)} << symbol_kept_fill);
      symbol_fill <= symbol_kept_fill + {1'b0,
          ((rate_matcher_packed_valid && rate_matcher_packed_ready) ? rate_matcher_packed_count : 4'd0)};
      if (rate_matcher_packed_valid && rate_matcher_packed_ready && rate_matcher_packed_last &&
          rate_matcher_packed_final_block) begin
        symbol_ended <= 1'b1;
      end else if (symbol_kept_term && symbol_out_ready && symbol_last) begin
        symbol_ended <= 1'b0;
      end
      symbols_skid_empty <= symbols_skid_ready || !symbols_skid_valid;
      if (symbols_skid_ready) symbols_valid <= symbols_skid_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_mod <= s_axis_cfg_tdata[1:0];
      cfg_layers <= s_axis_cfg_tdata[4:2];
      cfg_length <= s_axis_cfg_tdata[25:5];
      cfg_rv <= s_axis_cfg_tdata[27:26];
      cfg_nir <= s_axis_cfg_tdata[51:28];
      cfg_scramble <= s_axis_cfg_tdata[52];
      cfg_c_init <= s_axis_cfg_tdata[83:53];
      cfg_a <= s_axis_cfg_tdata[102:84];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata;
      in_held_last <= s_axis_tlast;
    end
    if (rate_matcher_packed_valid && rate_matcher_packed_ready) symbol_bad <= rate_matcher_packed_bad;
    if (symbols_skid_empty) begin
      symbols_skid_held_data <= symbols_skid_held_data_term;
      symbols_skid_held_count <= symbol_last ? symbol_fill[3:0] : symbol_each;
      symbols_skid_held_last <= symbol_last;
      symbols_skid_held_bad <= symbol_bad && symbol_last;
    end
    if (symbols_skid_ready) begin
      symbols_data <= symbols_skid_data;
      symbols_count <= symbols_skid_count;
      symbols_last <= symbols_skid_last;
      symbols_bad <= symbols_skid_bad;
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= scrambler_out_bad && scrambler_out_last;
      out_skid_held_data <= scrambler_out_data;
      out_skid_held_count <= scrambler_out_count;
      out_skid_held_last <= scrambler_out_last;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_data <= out_skid_data;
      out_count <= out_skid_count;
      out_last <= out_skid_last;
    end
  end

  wire unused_padding = s_axis_cfg_tdata[103];
endmodule

// The code blocks of each transport block.
// Described in LteSchPlanner.java, LengthPlanner.java.
module harqgen_lte_sch_tx_planner (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire        cfg_valid,
  output wire        cfg_ready,
  input  wire [1:0]  cfg_mod,
  input  wire [2:0]  cfg_layers,
  input  wire [20:0] cfg_length,
  input  wire [23:0] cfg_nir,
  input  wire [18:0] cfg_a,
  input  wire        cfg_illegal,
  // plan_*
  output reg  [2:0]  plan_pad,
  output reg         plan_several,
  output reg  [9:0]  plan_larger,
  output reg  [16:0] plan_spare,
  output reg  [25:0] plan_short,
  output reg  [20:0] plan_long,
  output reg  [6:0]  plan_last_block,
  output reg  [6:0]  plan_last_short,
  output reg  [14:0] plan_ncb,
  output reg         plan_bad_known,
  output reg         plan_bad,
  input  wire        plan_ready
);

  reg         plan_pad_known;
  reg         plan_last_byte_known;
  reg  [16:0] plan_last_byte;
  reg         plan_several_known;
  reg  [6:0]  plan_further_quotient;
  reg  [9:0]  plan_further_remainder;
  wire [10:0] plan_further_trial;
  reg  [2:0]  plan_further_steps;
  reg         plan_further_known;
  reg         plan_further_running;
  reg         plan_blocks_known;
  reg  [6:0]  plan_blocks;
  reg         plan_own_crcs_known;
  reg  [16:0] plan_own_crcs;
  reg         plan_last_of_all_known;
  reg  [16:0] plan_last_of_all;
  reg  [9:0]  plan_below_quotient;
  reg  [6:0]  plan_below_remainder;
  wire [7:0]  plan_below_trial;
  reg  [3:0]  plan_below_steps;
  reg         plan_below_known;
  reg         plan_below_running;
  reg         plan_filled_known;
  reg  [9:0]  plan_filled;
  reg         plan_larger_known;
  reg  [16:0] plan_all;
  reg  [2:0]  plan_all_steps;
  reg         plan_all_known;
  reg         plan_all_running;
  reg         plan_spare_known;
  reg  [5:0]  plan_unit;
  reg  [1:0]  plan_unit_steps;
  reg         plan_unit_known;
  reg         plan_unit_running;
  reg  [19:0] plan_units_quotient;
  reg  [5:0]  plan_units_remainder;
  wire [6:0]  plan_units_trial;
  reg  [4:0]  plan_units_steps;
  reg         plan_units_known;
  reg         plan_units_running;
  reg  [19:0] plan_each_quotient;
  reg  [6:0]  plan_each_remainder;
  wire [7:0]  plan_each_trial;
  reg  [4:0]  plan_each_steps;
  reg         plan_each_known;
  reg         plan_each_running;
  reg  [2:0]  plan_short_steps;
  reg         plan_short_known;
  reg         plan_short_running;
  reg         plan_long_known;
  reg         plan_last_block_known;
  reg         plan_last_short_known;
  reg         plan_misfits_known;
  reg         plan_misfits;
  reg  [23:0] plan_share_quotient;
  reg  [6:0]  plan_share_remainder;
  wire [7:0]  plan_share_trial;
  reg  [4:0]  plan_share_steps;
  reg         plan_share_known;
  reg         plan_share_running;
  reg         plan_whole_known;
  reg  [14:0] plan_whole;
  reg         plan_limited_known;
  reg         plan_limited;
  reg         plan_limits_known;
  reg         plan_limits;
  reg         plan_ncb_known;
  reg         plan_cramped_known;
  reg         plan_cramped;
  reg         plan_too_large_known;
  reg         plan_too_large;
  reg         plan_illegal_known;
  reg         plan_illegal;
  wire [19:0] plan_last_byte_sum;
  reg  [2:0]  plan_unit_choice;
  wire [7:0]  plan_whole_sum;

  assign plan_last_byte_sum = {1'b0, cfg_a} + 20'd23;
  assign plan_further_trial = {plan_further_remainder, plan_further_quotient[6]} - 11'd765;
  assign plan_below_trial = {plan_below_remainder, plan_below_quotient[9]} - {1'b0, plan_blocks};

  always @(*) begin
    case (cfg_mod)
      2'd0: plan_unit_choice = 3'd1;
      2'd1: plan_unit_choice = 3'd2;
      2'd2: plan_unit_choice = 3'd3;
      default: plan_unit_choice = 3'd4;
    endcase
  end

  assign plan_units_trial = {plan_units_remainder, plan_units_quotient[19]} - {1'b0, plan_unit};
  assign plan_each_trial = {plan_each_remainder, plan_each_quotient[19]} - {1'b0, plan_blocks};
  assign plan_share_trial = {plan_share_remainder, plan_share_quotient[23]} - {1'b0, plan_blocks};
  assign plan_whole_sum = plan_larger[9:2] + 8'd1;
  assign cfg_ready = plan_bad_known && plan_ready;

  always @(posedge clk) begin
    if (rst) begin
      plan_pad_known <= 1'b0;
      plan_last_byte_known <= 1'b0;
      plan_several_known <= 1'b0;
      plan_further_running <= 1'b0;
      plan_further_known <= 1'b0;
      plan_blocks_known <= 1'b0;
      plan_own_crcs_known <= 1'b0;
      plan_last_of_all_known <= 1'b0;
      plan_below_running <= 1'b0;
      plan_below_known <= 1'b0;
      plan_filled_known <= 1'b0;
      plan_larger_known <= 1'b0;
      plan_all_running <= 1'b0;
      plan_all_known <= 1'b0;
      plan_spare_known <= 1'b0;
      plan_unit_running <= 1'b0;
      plan_unit_known <= 1'b0;
      plan_units_running <= 1'b0;
      plan_units_known <= 1'b0;
      plan_each_running <= 1'b0;
      plan_each_known <= 1'b0;
      plan_short_running <= 1'b0;
      plan_short_known <= 1'b0;
      plan_long_known <= 1'b0;
      plan_last_block_known <= 1'b0;
      plan_last_short_known <= 1'b0;
      plan_misfits_known <= 1'b0;
      plan_share_running <= 1'b0;
      plan_share_known <= 1'b0;
      plan_whole_known <= 1'b0;
      plan_limited_known <= 1'b0;
      plan_limits_known <= 1'b0;
      plan_ncb_known <= 1'b0;
      plan_cramped_known <= 1'b0;
      plan_too_large_known <= 1'b0;
      plan_illegal_known <= 1'b0;
      plan_bad_known <= 1'b0;
    end else begin
      plan_pad_known <= cfg_valid && !cfg_ready;
      plan_last_byte_known <= plan_pad_known && !cfg_ready;
      plan_several_known <= plan_last_byte_known && !cfg_ready;
      plan_further_running <= plan_several_known && !cfg_ready;
      plan_further_known <= plan_further_running && (plan_further_known || (plan_further_steps == 3'd6)) && !cfg_ready;
      plan_blocks_known <= plan_further_known && !cfg_ready;
      plan_own_crcs_known <= plan_blocks_known && !cfg_ready;
      plan_last_of_all_known <= plan_own_crcs_known && !cfg_ready;
      plan_below_running <= plan_last_of_all_known && !cfg_ready;
      plan_below_known <= plan_below_running && (plan_below_known || (plan_below_steps == 4'd9)) && !cfg_ready;
      plan_filled_known <= plan_below_known && !cfg_ready;
      plan_larger_known <= plan_filled_known && !cfg_ready;
      plan_all_running <= plan_larger_known && !cfg_ready;
      plan_all_known <= plan_all_running && (plan_all_known || (plan_all_steps == 3'd6)) && !cfg_ready;
      plan_spare_known <= plan_all_known && !cfg_ready;
      plan_unit_running <= plan_spare_known && !cfg_ready;
      plan_unit_known <= plan_unit_running && (plan_unit_known || (plan_unit_steps == 2'd2)) && !cfg_ready;
      plan_units_running <= plan_unit_known && !cfg_ready;
      plan_units_known <= plan_units_running && (plan_units_known || (plan_units_steps == 5'd19)) && !cfg_ready;
      plan_each_running <= plan_units_known && !cfg_ready;
      plan_each_known <= plan_each_running && (plan_each_known || (plan_each_steps == 5'd19)) && !cfg_ready;
      plan_short_running <= plan_each_known && !cfg_ready;
      plan_short_known <= plan_short_running && (plan_short_known || (plan_short_steps == 3'd5)) && !cfg_ready;
      plan_long_known <= plan_short_known && !cfg_ready;
      plan_last_block_known <= plan_long_known && !cfg_ready;
      plan_last_short_known <= plan_last_block_known && !cfg_ready;
      plan_misfits_known <= plan_last_short_known && !cfg_ready;
      plan_share_running <= plan_misfits_known && !cfg_ready;
      plan_share_known <= plan_share_running && (plan_share_known || (plan_share_steps == 5'd23)) && !cfg_ready;
      plan_whole_known <= plan_share_known && !cfg_ready;
      plan_limited_known <= plan_whole_known && !cfg_ready;
      plan_limits_known <= plan_limited_known && !cfg_ready;
      plan_ncb_known <= plan_limits_known && !cfg_ready;
      plan_cramped_known <= plan_ncb_known && !cfg_ready;
      plan_too_large_known <= plan_cramped_known && !cfg_ready;
      plan_illegal_known <= plan_too_large_known && !cfg_ready;
      plan_bad_known <= plan_illegal_known && !cfg_ready;
    end
  end

  always @(posedge clk) begin
    plan_pad <= 3'd0 - cfg_a[2:0];
    plan_last_byte <= plan_last_byte_sum[19:3];
    plan_several <= !((plan_last_byte[16:10] == 7'd0) && (plan_last_byte[9:8] < 2'd3));
    if (!plan_further_running) begin
      plan_further_steps <= 3'd0;
      plan_further_quotient <= plan_last_byte[6:0];
      plan_further_remainder <= plan_last_byte[16:7];
    end else if (!plan_further_known) begin
      plan_further_steps <= plan_further_steps + 3'd1;
      plan_further_quotient <= {plan_further_quotient[5:0], !plan_further_trial[10]};
      plan_further_remainder <= plan_further_trial[10] ? {plan_further_remainder[8:0], plan_further_quotient[6]} :
          plan_further_trial[9:0];
    end
    plan_blocks <= (plan_several ? plan_further_quotient : 7'd0) + 7'd1;
    plan_own_crcs <= plan_several ? ({10'd0, plan_blocks} + {9'd0, plan_blocks, 1'b0}) : 17'd0;
    plan_last_of_all <= plan_last_byte + plan_own_crcs;
    if (!plan_below_running) begin
      plan_below_steps <= 4'd0;
      plan_below_quotient <= plan_last_of_all[9:0];
      plan_below_remainder <= plan_last_of_all[16:10];
    end else if (!plan_below_known) begin
      plan_below_steps <= plan_below_steps + 4'd1;
      plan_below_quotient <= {plan_below_quotient[8:0], !plan_below_trial[7]};
      plan_below_remainder <= plan_below_trial[7] ? {plan_below_remainder[5:0], plan_below_quotient[9]} :
          plan_below_trial[6:0];
    end
    plan_filled <= ((plan_below_quotient[9:3] == 7'd0) && (plan_below_quotient[2:0] < 3'd5)) ? 10'd4 :
        (plan_below_quotient | {7'd0, (plan_below_quotient[9:8] != 2'd0), (plan_below_quotient[9:7] != 3'd0),
        (plan_below_quotient[9:6] != 4'd0)});
    plan_larger <= plan_filled + 10'd1;
    if (!plan_all_running) begin
      plan_all_steps <= 3'd0;
      plan_all <= {10'd0, plan_blocks};
    end else if (!plan_all_known) begin
      plan_all_steps <= plan_all_steps + 3'd1;
      plan_all <= {({1'b0, plan_all[16:7]} + {1'b0, (plan_all[0] ? plan_larger : 10'd0)}), plan_all[6:1]};
    end
    plan_spare <= plan_all + ~plan_last_of_all;
    if (!plan_unit_running) begin
      plan_unit_steps <= 2'd0;
      plan_unit <= {3'd0, cfg_layers};
    end else if (!plan_unit_known) begin
      plan_unit_steps <= plan_unit_steps + 2'd1;
      plan_unit <= {({1'b0, plan_unit[5:3]} + {1'b0, (plan_unit[0] ? plan_unit_choice : 3'd0)}), plan_unit[2:1]};
    end
    if (!plan_units_running) begin
      plan_units_steps <= 5'd0;
      plan_units_quotient <= cfg_length[20:1];
      plan_units_remainder <= 6'd0;
    end else if (!plan_units_known) begin
      plan_units_steps <= plan_units_steps + 5'd1;
      plan_units_quotient <= {plan_units_quotient[18:0], !plan_units_trial[6]};
      plan_units_remainder <= plan_units_trial[6] ? {plan_units_remainder[4:0], plan_units_quotient[19]} :
          plan_units_trial[5:0];
    end
    if (!plan_each_running) begin
      plan_each_steps <= 5'd0;
      plan_each_quotient <= plan_units_quotient;
      plan_each_remainder <= 7'd0;
    end else if (!plan_each_known) begin
      plan_each_steps <= plan_each_steps + 5'd1;
      plan_each_quotient <= {plan_each_quotient[18:0], !plan_each_trial[7]};
      plan_each_remainder <= plan_each_trial[7] ? {plan_each_remainder[5:0], plan_each_quotient[19]} :
          plan_each_trial[6:0];
    end
    if (!plan_short_running) begin
      plan_short_steps <= 3'd0;
      plan_short <= {20'd0, plan_unit};
    end else if (!plan_short_known) begin
      plan_short_steps <= plan_short_steps + 3'd1;
      plan_short <= {({1'b0, plan_short[25:6]} + {1'b0, (plan_short[0] ? plan_each_quotient : 20'd0)}),
          plan_short[5:1]};
    end
    plan_long <= {plan_short[19:0], 1'b0} + {14'd0, plan_unit, 1'b0};
    plan_last_block <= plan_blocks - 7'd1;
    plan_last_short <= plan_last_block - plan_each_remainder;
    plan_misfits <= cfg_length[0] || (plan_units_remainder != 6'd0) || (plan_each_quotient == 20'd0);
    if (!plan_share_running) begin
      plan_share_steps <= 5'd0;
      plan_share_quotient <= cfg_nir;
      plan_share_remainder <= 7'd0;
    end else if (!plan_share_known) begin
      plan_share_steps <= plan_share_steps + 5'd1;
      plan_share_quotient <= {plan_share_quotient[22:0], !plan_share_trial[7]};
      plan_share_remainder <= plan_share_trial[7] ? {plan_share_remainder[5:0], plan_share_quotient[23]} :
          plan_share_trial[6:0];
    end
    plan_whole <= {2'd0, plan_whole_sum, 5'd0} + {1'b0, plan_whole_sum, 6'd0};
    plan_limited <= cfg_nir != 24'h0;
    plan_limits <= plan_limited && (plan_share_quotient < {9'd0, plan_whole});
    plan_ncb <= plan_limits ? plan_share_quotient[14:0] : plan_whole;
    plan_cramped <= plan_limited && (plan_share_quotient[23:2] == 22'h0);
    plan_too_large <= (plan_larger >= 10'd769) || (cfg_a >= 19'd391657);
    plan_illegal <= cfg_illegal;
    plan_bad <= plan_illegal || plan_cramped || plan_too_large || plan_misfits;
  end

  wire [2:0] unused_bits = plan_last_byte_sum[2:0];
endmodule

// Each code block's size, and its share of the transmission.
// Described in LteSchPlanner.java, LengthPlanner.java.
module harqgen_lte_sch_tx_block_planner (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire [1:0]  cfg_mod,
  input  wire [1:0]  cfg_rv,
  // planner_plan_*
  input  wire [2:0]  planner_plan_pad,
  input  wire        planner_plan_several,
  input  wire [9:0]  planner_plan_larger,
  input  wire [16:0] planner_plan_spare,
  input  wire [25:0] planner_plan_short,
  input  wire [20:0] planner_plan_long,
  input  wire [6:0]  planner_plan_last_block,
  input  wire [6:0]  planner_plan_last_short,
  input  wire [14:0] planner_plan_ncb,
  input  wire        planner_plan_bad_known,
  input  wire        planner_plan_bad,
  // coding_frame_*
  input  wire        coding_frame_taken,
  output wire        coding_frame_ready,
  // sized_*
  output reg         sized_valid,
  input  wire        sized_ready,
  output reg  [1:0]  sized_mod,
  output reg  [20:0] sized_length,
  output reg  [1:0]  sized_rv,
  output reg         sized_bad,
  output reg         sized_several,
  output reg         sized_last,
  output reg  [9:0]  sized_block_bytes,
  output reg  [12:0] sized_k,
  output reg  [12:0] sized_top,
  output reg  [5:0]  sized_filler,
  output reg  [14:0] sized_ncb
);

  reg         block_busy;
  reg         block_done;
  wire        block_ready;
  wire        block_moves;
  reg  [1:0]  block_job_mod;
  reg  [20:0] block_job_length;
  reg  [1:0]  block_job_rv;
  reg         block_job_bad;
  reg  [20:0] block_job_long_length;
  reg  [6:0]  block_job_last_short;
  reg         block_job_several;
  reg  [9:0]  block_job_larger_bytes;
  reg  [14:0] block_job_larger_ncb;
  reg  [6:0]  block_job_smaller_blocks;
  reg  [5:0]  block_job_first_filler;
  reg  [6:0]  block_job_block_top;
  reg  [6:0]  block_next;
  reg  [6:0]  block_block;
  reg         block_long;
  reg         shared_valid;
  wire        shared_ready;
  reg  [1:0]  shared_mod;
  reg  [20:0] shared_length;
  reg  [1:0]  shared_rv;
  reg         shared_bad;
  reg         shared_several;
  reg  [9:0]  shared_larger_bytes;
  reg  [14:0] shared_larger_ncb;
  reg  [6:0]  shared_smaller_blocks;
  reg  [5:0]  shared_first_filler;
  reg         shared_last;
  reg  [6:0]  shared_block;
  reg         size_smaller_known;
  reg         size_smaller;
  reg         size_bytes_known;
  reg  [9:0]  size_bytes;
  reg         size_filler_known;
  reg  [5:0]  size_filler;
  reg         size_carried_known;
  reg  [9:0]  size_carried;
  reg         size_whole_known;
  reg  [14:0] size_whole;
  reg         size_limits_known;
  reg         size_limits;
  reg         size_ncb_known;
  reg  [14:0] size_ncb;
  wire        size_ready;
  wire [7:0]  size_whole_sum;

  assign block_moves = block_ready || !block_busy;
  assign coding_frame_ready = block_moves && block_done;
  assign block_ready = !shared_valid;
  assign size_whole_sum = size_bytes[9:2] + 8'd1;
  assign shared_ready = size_ncb_known && size_ready;
  assign size_ready = !sized_valid;

  always @(posedge clk) begin
    if (rst) begin
      block_busy <= 1'b0;
      block_done <= 1'b1;
      block_long <= 1'b0;
      shared_valid <= 1'b0;
      size_smaller_known <= 1'b0;
      size_bytes_known <= 1'b0;
      size_filler_known <= 1'b0;
      size_carried_known <= 1'b0;
      size_whole_known <= 1'b0;
      size_limits_known <= 1'b0;
      size_ncb_known <= 1'b0;
      sized_valid <= 1'b0;
    end else begin
      if (block_moves) begin
        if (block_done) begin
          block_busy <= planner_plan_bad_known && !coding_frame_taken;
          block_done <= !(planner_plan_bad_known && !coding_frame_taken) ||
              ((!planner_plan_bad ? planner_plan_last_block : 7'd0) == 7'd0);
        end else begin
          block_done <= block_next == block_job_block_top;
        end
      end
      if (block_busy && block_ready) block_long <= !block_done && (block_long || (block_block == block_job_last_short));
      shared_valid <= shared_valid ? !shared_ready : block_busy;
      size_smaller_known <= shared_valid && !shared_ready;
      size_bytes_known <= size_smaller_known && !shared_ready;
      size_filler_known <= size_bytes_known && !shared_ready;
      size_carried_known <= size_filler_known && !shared_ready;
      size_whole_known <= size_carried_known && !shared_ready;
      size_limits_known <= size_whole_known && !shared_ready;
      size_ncb_known <= size_limits_known && !shared_ready;
      sized_valid <= sized_valid ? !sized_ready : size_ncb_known;
    end
  end

  always @(posedge clk) begin
    if (coding_frame_ready) begin
      block_job_mod <= cfg_mod;
      block_job_length <= {planner_plan_short[19:0], 1'b0};
      block_job_rv <= cfg_rv;
      block_job_bad <= planner_plan_bad;
      block_job_long_length <= planner_plan_long;
      block_job_last_short <= planner_plan_last_short;
      block_job_several <= planner_plan_several;
      block_job_larger_bytes <= planner_plan_larger;
      block_job_larger_ncb <= planner_plan_ncb;
      block_job_smaller_blocks <= planner_plan_spare[9:3];
      block_job_first_filler <= {planner_plan_spare[2:0], planner_plan_pad};
      block_job_block_top <= !planner_plan_bad ? planner_plan_last_block : 7'd0;
    end
    if (block_moves) begin
      if (block_done) begin
        block_next <= 7'd1;
        block_block <= 7'd0;
      end else begin
        block_next <= block_next + 7'd1;
        block_block <= block_next;
      end
    end
    if (!shared_valid) begin
      shared_mod <= block_job_mod;
      shared_length <= block_long ? block_job_long_length : block_job_length;
      shared_rv <= block_job_rv;
      shared_bad <= block_job_bad;
      shared_several <= block_job_several;
      shared_larger_bytes <= block_job_larger_bytes;
      shared_larger_ncb <= block_job_larger_ncb;
      shared_smaller_blocks <= block_job_smaller_blocks;
      shared_first_filler <= block_job_first_filler;
      shared_last <= block_done;
      shared_block <= block_block;
    end
    size_smaller <= shared_block < shared_smaller_blocks;
    size_bytes <= shared_bad ? 10'd5 : (shared_larger_bytes - (size_smaller ? 10'd8 : 10'd0));
    size_filler <= shared_bad ? 6'd32 : (shared_block == 7'd0) ? shared_first_filler : 6'd0;
    size_carried <= size_bytes - {7'd0, size_filler[5:3]};
    size_whole <= {2'd0, size_whole_sum, 5'd0} + {1'b0, size_whole_sum, 6'd0};
    size_limits <= shared_larger_ncb < size_whole;
    size_ncb <= size_limits ? shared_larger_ncb : size_whole;
    if (!sized_valid) begin
      sized_mod <= shared_mod;
      sized_length <= shared_length;
      sized_rv <= shared_rv;
      sized_bad <= shared_bad;
      sized_several <= shared_several;
      sized_last <= shared_last;
      sized_block_bytes <= size_carried;
      sized_k <= {size_bytes, 3'd0};
      sized_top <= {size_bytes, 3'd3};
      sized_filler <= size_filler;
      sized_ncb <= size_ncb;
    end
  end

  wire [12:0] unused_bits = {planner_plan_short[25:20], planner_plan_spare[16:10]};
endmodule

// The transport block's CRC, its code blocks, and theirs.
// Described in LteSchTransmitter.java, CodeBlockCutter.java, ByteSlots.java, CrcDivider.java, ByteAligner.java.
module harqgen_lte_sch_tx_cutter (
  input  wire       clk,
  input  wire       rst,
  // in_*
  input  wire       in_valid,
  output wire       in_ready,
  input  wire [7:0] in_data,
  input  wire       in_last,
  // planner_plan_*
  input  wire [2:0] planner_plan_pad,
  input  wire       planner_plan_bad_known,
  input  wire       planner_plan_bad,
  // input_frame_*
  input  wire       input_frame_taken,
  output wire       input_frame_ready,
  // block_planner_sized_*
  input  wire       block_planner_sized_valid,
  input  wire       block_planner_sized_bad,
  input  wire       block_planner_sized_several,
  input  wire       block_planner_sized_last,
  input  wire [9:0] block_planner_sized_block_bytes,
  input  wire [5:0] block_planner_sized_filler,
  // cut_job_*
  input  wire       cut_job_taken,
  output wire       cut_job_ready,
  // filled_byte_*
  output reg        filled_byte_valid,
  input  wire       filled_byte_ready,
  output reg  [7:0] filled_byte_data,
  output reg        filled_byte_last,
  output reg        filled_byte_bad
);

  reg         input_job_valid;
  wire        input_job_ready;
  reg         input_job_bad;
  reg  [2:0]  input_job_pad;
  wire        framed_ready;
  reg  [7:0]  aligned_before;
  reg         aligned_valid;
  reg         aligned_bad;
  reg  [7:0]  aligned_data;
  reg         aligned_last;
  reg         whole_byte_skid_empty;
  wire        whole_byte_skid_valid;
  wire        whole_byte_skid_ready;
  reg         whole_byte_skid_held_bad;
  reg  [7:0]  whole_byte_skid_held_data;
  reg         whole_byte_skid_held_last;
  wire        whole_byte_skid_bad;
  wire [7:0]  whole_byte_skid_data;
  wire        whole_byte_skid_last;
  reg         whole_byte_valid;
  wire        whole_byte_ready;
  reg         whole_byte_bad;
  reg  [7:0]  whole_byte_data;
  reg         whole_byte_last;
  reg         slot_busy;
  reg         slot_done;
  wire        slot_ready;
  wire        slot_moves;
  reg         slot_job_bad;
  reg         slot_job_several;
  reg  [5:0]  slot_job_filler;
  reg         slot_job_final_block;
  reg  [2:0]  slot_job_tail;
  reg  [9:0]  slot_bytes_after;
  reg         slot_near_end;
  reg         sorted_skid_empty;
  wire        sorted_skid_valid;
  wire        sorted_skid_ready;
  reg         sorted_skid_held_bad;
  reg         sorted_skid_held_last;
  reg  [5:0]  sorted_skid_held_filler;
  reg         sorted_skid_held_final_block;
  reg         sorted_skid_held_payload;
  reg         sorted_skid_held_due;
  reg         sorted_skid_held_in_block_crc;
  wire        sorted_skid_bad;
  wire        sorted_skid_last;
  wire [5:0]  sorted_skid_filler;
  wire        sorted_skid_final_block;
  wire        sorted_skid_payload;
  wire        sorted_skid_due;
  wire        sorted_skid_in_block_crc;
  reg         sorted_valid;
  wire        sorted_ready;
  reg         sorted_bad;
  reg         sorted_last;
  reg  [5:0]  sorted_filler;
  reg         sorted_final_block;
  reg         sorted_payload;
  reg         sorted_due;
  reg         sorted_in_block_crc;
  reg         input_ended;
  reg         input_misfit;
  wire        input_listens;
  wire        input_ready;
  wire        input_fault;
  reg         byte_skid_empty;
  wire        byte_skid_valid;
  wire        byte_skid_ready;
  reg         byte_skid_held_bad;
  reg         byte_skid_held_last;
  reg  [5:0]  byte_skid_held_filler;
  reg         byte_skid_held_final_block;
  reg         byte_skid_held_payload;
  reg         byte_skid_held_in_block_crc;
  reg  [7:0]  byte_skid_held_data;
  wire        byte_skid_bad;
  wire        byte_skid_last;
  wire [5:0]  byte_skid_filler;
  wire        byte_skid_final_block;
  wire        byte_skid_payload;
  wire        byte_skid_in_block_crc;
  wire [7:0]  byte_skid_data;
  reg         byte_valid;
  wire        byte_ready;
  reg         byte_bad;
  reg         byte_last;
  reg  [5:0]  byte_filler;
  reg         byte_final_block;
  reg         byte_payload;
  reg         byte_in_block_crc;
  reg  [7:0]  byte_data;
  reg  [31:0] transport_crc;
  wire [7:0]  crc0_dividend;
  wire [7:0]  crc0_quotient;
  wire [31:0] crc0_divided;
  reg         checked_valid;
  reg         checked_bad;
  reg         checked_last;
  reg  [5:0]  checked_filler;
  reg         checked_in_block_crc;
  reg  [31:0] block_crc;
  wire [7:0]  block_dividend;
  wire [7:0]  block_quotient;
  wire [31:0] block_divided;
  reg         closed_valid;
  reg         closed_bad;
  reg         closed_last;
  reg  [5:0]  closed_filler;
  reg         out_valid;
  wire        out_ready;
  reg         out_bad;
  reg         out_last;
  reg  [5:0]  out_filler;
  reg  [7:0]  out_data;
  reg         cut_empty;
  wire        cut_valid;
  wire        cut_ready;
  reg         cut_held_bad;
  reg         cut_held_last;
  reg  [5:0]  cut_held_filler;
  reg  [7:0]  cut_held_data;
  wire        cut_bad;
  wire        cut_last;
  wire [5:0]  cut_filler;
  wire [7:0]  cut_data;
  reg         begun;
  reg         counted_valid;
  wire        counted_ready;
  reg         counted_bad;
  reg         counted_last;
  reg  [7:0]  counted_data;
  reg  [2:0]  counted_fillers;
  reg  [2:0]  filler_byte;
  wire        filler_byte_is_final;
  wire        filler_byte_ready;
  reg         filled_byte_skid_empty;
  wire        filled_byte_skid_valid;
  wire        filled_byte_skid_ready;
  reg  [7:0]  filled_byte_skid_held_data;
  reg         filled_byte_skid_held_last;
  reg         filled_byte_skid_held_bad;
  wire [7:0]  filled_byte_skid_data;
  wire        filled_byte_skid_last;
  wire        filled_byte_skid_bad;
  wire [15:0] aligned_data_shifted;
  wire        sorted_skid_held_in_block_crc_term;
  wire        sorted_ready_term;
  wire [31:0] crc0_divided_term;
  wire [31:0] block_divided_term;

  assign input_frame_ready = !input_job_valid;
  assign in_ready = framed_ready && input_job_valid;
  assign input_job_ready = in_valid && input_job_valid && framed_ready && in_last;
  assign aligned_data_shifted = {in_data, aligned_before} << input_job_pad;
  assign framed_ready = whole_byte_skid_empty;
  assign whole_byte_skid_valid = aligned_valid || !whole_byte_skid_empty;
  assign whole_byte_skid_bad = whole_byte_skid_empty ? aligned_bad : whole_byte_skid_held_bad;
  assign whole_byte_skid_data = whole_byte_skid_empty ? aligned_data : whole_byte_skid_held_data;
  assign whole_byte_skid_last = whole_byte_skid_empty ? aligned_last : whole_byte_skid_held_last;
  assign whole_byte_skid_ready = whole_byte_ready || !whole_byte_valid;
  assign slot_moves = slot_ready || !slot_busy;
  assign cut_job_ready = slot_moves && slot_done;
  assign slot_ready = sorted_skid_empty;
  assign sorted_skid_valid = slot_busy || !sorted_skid_empty;
  assign sorted_skid_held_in_block_crc_term = slot_job_several && slot_near_end && !slot_bytes_after[2] &&
      (slot_bytes_after[1:0] < 2'd3);
  assign sorted_skid_bad = sorted_skid_empty ? slot_job_bad : sorted_skid_held_bad;
  assign sorted_skid_last = sorted_skid_empty ? slot_done : sorted_skid_held_last;
  assign sorted_skid_filler = sorted_skid_empty ? slot_job_filler : sorted_skid_held_filler;
  assign sorted_skid_final_block = sorted_skid_empty ? slot_job_final_block : sorted_skid_held_final_block;
  assign sorted_skid_payload = sorted_skid_empty ? !(slot_near_end && (slot_bytes_after[2:0] < slot_job_tail)) :
      sorted_skid_held_payload;
  assign sorted_skid_due = sorted_skid_empty ?
      (slot_job_final_block && slot_near_end && (slot_bytes_after[2:0] == slot_job_tail)) : sorted_skid_held_due;
  assign sorted_skid_in_block_crc = sorted_skid_empty ? sorted_skid_held_in_block_crc_term :
      sorted_skid_held_in_block_crc;
  assign sorted_skid_ready = sorted_ready || !sorted_valid;
  assign input_listens = !input_ended && (sorted_payload || sorted_due);
  assign sorted_ready_term = !input_listens || (whole_byte_valid && !(sorted_due && !whole_byte_last));
  assign sorted_ready = input_ready && sorted_ready_term;
  assign whole_byte_ready = input_ready && sorted_valid && input_listens;
  assign input_fault = input_misfit || (input_listens ?
      (whole_byte_valid && (!sorted_payload || (sorted_due && !whole_byte_last) ||
      (whole_byte_last && whole_byte_bad))) : sorted_payload);
  assign input_ready = byte_skid_empty;
  assign byte_skid_valid = (sorted_valid && sorted_ready_term) || !byte_skid_empty;
  assign byte_skid_bad = byte_skid_empty ? (sorted_bad || input_fault) : byte_skid_held_bad;
  assign byte_skid_last = byte_skid_empty ? sorted_last : byte_skid_held_last;
  assign byte_skid_filler = byte_skid_empty ? sorted_filler : byte_skid_held_filler;
  assign byte_skid_final_block = byte_skid_empty ? sorted_final_block : byte_skid_held_final_block;
  assign byte_skid_payload = byte_skid_empty ? (sorted_payload && !input_ended) : byte_skid_held_payload;
  assign byte_skid_in_block_crc = byte_skid_empty ? sorted_in_block_crc : byte_skid_held_in_block_crc;
  assign byte_skid_data = byte_skid_empty ? whole_byte_data : byte_skid_held_data;
  assign byte_skid_ready = byte_ready || !byte_valid;
  assign crc0_dividend = transport_crc[15:8] ^ byte_data;
  assign crc0_quotient = {(^crc0_dividend[7:2]), (^crc0_dividend[6:1]), (^crc0_dividend[5:0]), (^crc0_dividend[4:0]),
      (^crc0_dividend[3:0]), (^crc0_dividend[2:0]), (^crc0_dividend[1:0]), crc0_dividend[0]} & {8{byte_payload}};
  assign crc0_divided_term = {crc0_quotient[7], (^crc0_quotient[7:6]), (^crc0_quotient[6:5]),
      (^{crc0_quotient[7], crc0_quotient[5:4]}), (^{crc0_quotient[7:6], crc0_quotient[4:3]}),
      (^{crc0_quotient[7:5], crc0_quotient[3:2]}), (^{crc0_quotient[7:4], crc0_quotient[2:1]}),
      (^{crc0_quotient[7:3], crc0_quotient[1:0]}), (^{crc0_quotient[6:2], crc0_quotient[0]}), (^crc0_quotient[5:1]),
      (^{crc0_quotient[7], crc0_quotient[4:0]}), (^{crc0_quotient[7:6], crc0_quotient[3:0]}),
      (^{crc0_quotient[6:5], crc0_quotient[2:0]}), (^{crc0_quotient[5:4], crc0_quotient[1:0]}),
      (^{crc0_quotient[7], crc0_quotient[4:3], crc0_quotient[0]}), (^{crc0_quotient[6], crc0_quotient[3:2]}),
      (^{crc0_quotient[5], crc0_quotient[2:1]}), (^{crc0_quotient[7], crc0_quotient[4], crc0_quotient[1:0]}),
      (^{crc0_quotient[7:6], crc0_quotient[3], crc0_quotient[0]}), (^{crc0_quotient[6:5], crc0_quotient[2]}),
      (^{crc0_quotient[5:4], crc0_quotient[1]}), (^{crc0_quotient[4:3], crc0_quotient[0]}), (^crc0_quotient[3:2]),
      (^{crc0_quotient[7], crc0_quotient[2:1]}), (^{crc0_quotient[7:6], crc0_quotient[1:0]}),
      (^{crc0_quotient[6:5], crc0_quotient[0]}), (^crc0_quotient[5:4]), (^crc0_quotient[4:3]), (^crc0_quotient[3:2]),
      (^crc0_quotient[2:1]), (^crc0_quotient[1:0]), crc0_quotient[0]};
  assign crc0_divided = {8'd0, transport_crc[31:8]} ^ crc0_divided_term;
  assign block_dividend = block_crc[15:8] ^ transport_crc[7:0];
  assign block_quotient = {(^block_dividend), (^block_dividend[6:0]), (^block_dividend[5:0]), (^block_dividend[4:0]),
      (^block_dividend[3:0]), (^block_dividend[2:0]), (^block_dividend[1:0]), block_dividend[0]} &
      {8{!checked_in_block_crc}};
  assign block_divided_term = {block_quotient[7], (^block_quotient[7:6]), (^block_quotient[6:5]),
      (^block_quotient[5:4]), (^block_quotient[4:3]), (^{block_quotient[7], block_quotient[3:2]}),
      (^{block_quotient[7:6], block_quotient[2:1]}), (^{block_quotient[6:5], block_quotient[1:0]}),
      (^{block_quotient[5:4], block_quotient[0]}), (^block_quotient[4:3]), (^block_quotient[3:2]),
      (^block_quotient[2:1]), (^block_quotient[1:0]), block_quotient[0], 9'd0, block_quotient[7],
      (^block_quotient[7:6]), (^block_quotient[6:5]), (^block_quotient[5:4]), (^block_quotient[4:3]),
      (^block_quotient[3:2]), (^block_quotient[2:1]), (^block_quotient[1:0]), block_quotient[0]};
  assign block_divided = {8'd0, block_crc[31:8]} ^ block_divided_term;
  assign byte_ready = out_ready || !out_valid;
  assign out_ready = cut_empty;
  assign cut_valid = out_valid || !cut_empty;
  assign cut_bad = cut_empty ? out_bad : cut_held_bad;
  assign cut_last = cut_empty ? out_last : cut_held_last;
  assign cut_filler = cut_empty ? out_filler : cut_held_filler;
  assign cut_data = cut_empty ? out_data : cut_held_data;
  assign cut_ready = counted_ready || !counted_valid;
  assign filler_byte_is_final = filler_byte == counted_fillers;
  assign counted_ready = filler_byte_ready && filler_byte_is_final;
  assign filler_byte_ready = filled_byte_skid_empty;
  assign filled_byte_skid_valid = counted_valid || !filled_byte_skid_empty;
  assign filled_byte_skid_data = filled_byte_skid_empty ? ((filler_byte == counted_fillers) ? counted_data : 8'd0) :
      filled_byte_skid_held_data;
  assign filled_byte_skid_last = filled_byte_skid_empty ? (counted_last && filler_byte_is_final) :
      filled_byte_skid_held_last;
  assign filled_byte_skid_bad = filled_byte_skid_empty ? counted_bad : filled_byte_skid_held_bad;
  assign filled_byte_skid_ready = filled_byte_ready || !filled_byte_valid;

  always @(posedge clk) begin
    if (rst) begin
      input_job_valid <= 1'b0;
      aligned_before <= 8'd0;
      aligned_valid <= 1'b0;
      whole_byte_skid_empty <= 1'b1;
      whole_byte_valid <= 1'b0;
      slot_busy <= 1'b0;
      slot_done <= 1'b1;
      sorted_skid_empty <= 1'b1;
      sorted_valid <= 1'b0;
      input_misfit <= 1'b0;
      input_ended <= 1'b0;
      byte_skid_empty <= 1'b1;
      byte_valid <= 1'b0;
      transport_crc <= 32'h0;
      checked_valid <= 1'b0;
      block_crc <= 32'h0;
      closed_valid <= 1'b0;
      out_valid <= 1'b0;
      cut_empty <= 1'b1;
      begun <= 1'b0;
      counted_valid <= 1'b0;
      filler_byte <= 3'd0;
      filled_byte_skid_empty <= 1'b1;
      filled_byte_valid <= 1'b0;
    end else begin
      input_job_valid <= input_job_valid ? !input_job_ready : (planner_plan_bad_known && !input_frame_taken);
      if (in_valid && input_job_valid && framed_ready) aligned_before <= !in_last ? in_data : 8'd0;
      if (framed_ready) aligned_valid <= in_valid && input_job_valid;
      whole_byte_skid_empty <= whole_byte_skid_ready || !whole_byte_skid_valid;
      if (whole_byte_skid_ready) whole_byte_valid <= whole_byte_skid_valid;
      if (slot_moves) begin
        if (slot_done) begin
          slot_busy <= block_planner_sized_valid && !cut_job_taken;
          slot_done <= !(block_planner_sized_valid && !cut_job_taken) || block_planner_sized_bad;
        end else begin
          slot_done <= slot_near_end && (slot_bytes_after[2:0] == 3'd1);
        end
      end
      sorted_skid_empty <= sorted_skid_ready || !sorted_skid_valid;
      if (sorted_skid_ready) sorted_valid <= sorted_skid_valid;
      if (sorted_valid) input_misfit <= input_fault;
      if (whole_byte_valid && whole_byte_ready) input_ended <= whole_byte_last;
      if (sorted_valid && sorted_ready_term && input_ready && sorted_last && sorted_final_block) begin
        input_ended <= 1'b0;
        input_misfit <= 1'b0;
      end
      byte_skid_empty <= byte_skid_ready || !byte_skid_valid;
      if (byte_skid_ready) byte_valid <= byte_skid_valid;
      if (byte_valid && byte_ready && !byte_in_block_crc) transport_crc <= crc0_divided;
      if (byte_valid && byte_ready && byte_last && byte_final_block) transport_crc <= {24'h0, crc0_divided[7:0]};
      if (byte_ready) checked_valid <= byte_valid;
      if (checked_valid && byte_ready) block_crc <= {(!checked_last ? block_divided[31:8] : 24'h0), block_divided[7:0]};
      if (byte_ready) closed_valid <= checked_valid;
      if (byte_ready) out_valid <= closed_valid;
      cut_empty <= cut_ready || !cut_valid;
      if (cut_valid && cut_ready) begun <= !cut_last;
      if (cut_ready) counted_valid <= cut_valid;
      if (counted_valid && filler_byte_ready) filler_byte <= !filler_byte_is_final ? (filler_byte + 3'd1) : 3'd0;
      filled_byte_skid_empty <= filled_byte_skid_ready || !filled_byte_skid_valid;
      if (filled_byte_skid_ready) filled_byte_valid <= filled_byte_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!input_job_valid) begin
      input_job_bad <= planner_plan_bad;
      input_job_pad <= planner_plan_pad;
    end
    if (framed_ready) begin
      aligned_bad <= input_job_bad;
      aligned_data <= aligned_data_shifted[15:8];
      aligned_last <= in_last;
    end
    if (whole_byte_skid_empty) begin
      whole_byte_skid_held_bad <= aligned_bad;
      whole_byte_skid_held_data <= aligned_data;
      whole_byte_skid_held_last <= aligned_last;
    end
    if (whole_byte_skid_ready) begin
      whole_byte_bad <= whole_byte_skid_bad;
      whole_byte_data <= whole_byte_skid_data;
      whole_byte_last <= whole_byte_skid_last;
    end
    if (cut_job_ready) begin
      slot_job_bad <= block_planner_sized_bad;
      slot_job_several <= block_planner_sized_several;
      slot_job_filler <= block_planner_sized_filler;
      slot_job_final_block <= block_planner_sized_last;
      slot_job_tail <= !block_planner_sized_bad ?
          ((block_planner_sized_several ? 3'd3 : 3'd0) + (block_planner_sized_last ? 3'd3 : 3'd0)) : 3'd0;
    end
    if (slot_moves) begin
      if (slot_done) begin
        slot_bytes_after <= !block_planner_sized_bad ? (block_planner_sized_block_bytes - 10'd1) : 10'd0;
        slot_near_end <= ((block_planner_sized_block_bytes[9:4] == 6'd0) &&
            (block_planner_sized_block_bytes[3:0] < 4'd9)) || block_planner_sized_bad;
      end else begin
        slot_bytes_after <= slot_bytes_after - 10'd1;
        slot_near_end <= (slot_bytes_after[9:4] == 6'd0) && (slot_bytes_after[3:0] < 4'd9);
      end
    end
    if (sorted_skid_empty) begin
      sorted_skid_held_bad <= slot_job_bad;
      sorted_skid_held_last <= slot_done;
      sorted_skid_held_filler <= slot_job_filler;
      sorted_skid_held_final_block <= slot_job_final_block;
      sorted_skid_held_payload <= !(slot_near_end && (slot_bytes_after[2:0] < slot_job_tail));
      sorted_skid_held_due <= slot_job_final_block && slot_near_end && (slot_bytes_after[2:0] == slot_job_tail);
      sorted_skid_held_in_block_crc <= sorted_skid_held_in_block_crc_term;
    end
    if (sorted_skid_ready) begin
      sorted_bad <= sorted_skid_bad;
      sorted_last <= sorted_skid_last;
      sorted_filler <= sorted_skid_filler;
      sorted_final_block <= sorted_skid_final_block;
      sorted_payload <= sorted_skid_payload;
      sorted_due <= sorted_skid_due;
      sorted_in_block_crc <= sorted_skid_in_block_crc;
    end
    if (byte_skid_empty) begin
      byte_skid_held_bad <= sorted_bad || input_fault;
      byte_skid_held_last <= sorted_last;
      byte_skid_held_filler <= sorted_filler;
      byte_skid_held_final_block <= sorted_final_block;
      byte_skid_held_payload <= sorted_payload && !input_ended;
      byte_skid_held_in_block_crc <= sorted_in_block_crc;
      byte_skid_held_data <= whole_byte_data;
    end
    if (byte_skid_ready) begin
      byte_bad <= byte_skid_bad;
      byte_last <= byte_skid_last;
      byte_filler <= byte_skid_filler;
      byte_final_block <= byte_skid_final_block;
      byte_payload <= byte_skid_payload;
      byte_in_block_crc <= byte_skid_in_block_crc;
      byte_data <= byte_skid_data;
    end
    if (byte_ready) begin
      checked_bad <= byte_bad;
      checked_last <= byte_last;
      checked_filler <= byte_filler;
      checked_in_block_crc <= byte_in_block_crc;
    end
    if (byte_ready) begin
      closed_bad <= checked_bad;
      closed_last <= checked_last;
      closed_filler <= checked_filler;
    end
    if (byte_ready) begin
      out_bad <= closed_bad;
      out_last <= closed_last;
      out_filler <= closed_filler;
      out_data <= block_crc[7:0];
    end
    if (cut_empty) begin
      cut_held_bad <= out_bad;
      cut_held_last <= out_last;
      cut_held_filler <= out_filler;
      cut_held_data <= out_data;
    end
    if (cut_ready) begin
      counted_bad <= cut_bad;
      counted_last <= cut_last;
      counted_data <= cut_data;
      counted_fillers <= !begun ? cut_filler[5:3] : 3'd0;
    end
    if (filled_byte_skid_empty) begin
      filled_byte_skid_held_data <= (filler_byte == counted_fillers) ? counted_data : 8'd0;
      filled_byte_skid_held_last <= counted_last && filler_byte_is_final;
      filled_byte_skid_held_bad <= counted_bad;
    end
    if (filled_byte_skid_ready) begin
      filled_byte_data <= filled_byte_skid_data;
      filled_byte_last <= filled_byte_skid_last;
      filled_byte_bad <= filled_byte_skid_bad;
    end
  end

  wire [10:0] unused_bits = {aligned_data_shifted[7:0], cut_filler[2:0]};
endmodule

// The turbo encoder.
// Described in LteEncoder.java, ConstituentEncoders.java, QppLanes.java, LteSchTransmitter.java.
module harqgen_lte_sch_tx_encoder (
  input  wire        clk,
  input  wire        rst,
  // block_planner_sized_*
  input  wire        block_planner_sized_valid,
  input  wire        block_planner_sized_bad,
  input  wire [12:0] block_planner_sized_k,
  // code_job_*
  input  wire        code_job_taken,
  output wire        code_job_ready,
  // cutter_filled_byte_*
  input  wire        cutter_filled_byte_valid,
  output wire        cutter_filled_byte_ready,
  input  wire [7:0]  cutter_filled_byte_data,
  input  wire        cutter_filled_byte_last,
  input  wire        cutter_filled_byte_bad,
  // pair_*
  output reg         pair_valid,
  output reg         pair_last,
  output reg         pair_bad,
  output reg  [15:0] pair_data,
  // tail_beat_*
  output wire        tail_beat_is_final,
  input  wire        tail_beat_ready,
  // single signals
  output reg         tail_beat,
  output reg  [2:0]  state1,
  output wire        entering1_0,
  output wire        entering1_1,
  output wire        entering1_2,
  output wire        entering1_3,
  output wire        entering1_4,
  output wire        entering1_5,
  output wire        entering1_6,
  output wire        entering1_7,
  output reg  [2:0]  state2,
  output wire        entering2_0,
  output wire        entering2_1,
  output wire        entering2_2,
  output wire        entering2_3,
  output wire        entering2_4,
  output wire        entering2_5,
  output wire        entering2_6,
  output wire        entering2_7
);

  reg         job_valid;
  wire        job_ready;
  reg  [12:0] job_k;
  reg         job_bad;
  wire        sizes_sized_valid;
  wire        sizes_sized_ready;
  wire [13:0] sizes_sized_k;
  wire        sizes_sized_bad;
  wire [9:0]  sizes_sized_first_stride;
  wire [9:0]  sizes_sized_beat_growth;
  wire [9:0]  sizes_sized_lane_growth;
  wire [12:0] sizes_sized_first_step;
  wire [12:0] sizes_sized_step_growth;
  reg         write_job_taken;
  wire        write_job_ready;
  reg         read_job_taken;
  wire        read_job_ready;
  reg         place_busy;
  reg         place_done;
  wire        place_ready;
  wire        place_moves;
  reg         place_job_bad;
  reg  [12:0] place_job_first_step;
  reg  [12:0] place_job_step_growth;
  reg  [9:0]  place_job_word_top;
  reg  [9:0]  place_next;
  reg  [9:0]  place_word;
  wire        arriving_ready;
  reg         arriving_uneven;
  reg         arrived_skid_empty;
  wire        arrived_skid_valid;
  wire        arrived_skid_ready;
  reg  [7:0]  arrived_skid_held_data;
  reg         arrived_skid_held_last;
  reg         arrived_skid_held_bad;
  reg  [12:0] arrived_skid_held_first_step;
  reg  [12:0] arrived_skid_held_step_growth;
  reg  [9:0]  arrived_skid_held_word;
  wire [7:0]  arrived_skid_data;
  wire        arrived_skid_last;
  wire        arrived_skid_bad;
  wire [12:0] arrived_skid_first_step;
  wire [12:0] arrived_skid_step_growth;
  wire [9:0]  arrived_skid_word;
  reg         arrived_valid;
  wire        arrived_ready;
  reg  [7:0]  arrived_data;
  reg         arrived_last;
  reg         arrived_bad;
  reg  [12:0] arrived_first_step;
  reg  [12:0] arrived_step_growth;
  reg  [9:0]  arrived_word;
  reg  [2:0]  bit_of_lane1;
  reg  [2:0]  bit_of_lane2;
  reg  [2:0]  bit_of_lane3;
  reg  [2:0]  bit_of_lane4;
  reg  [2:0]  bit_of_lane5;
  reg  [2:0]  bit_of_lane6;
  reg  [2:0]  bit_of_lane7;
  reg         write_valid;
  wire        write_ready;
  reg  [7:0]  write_data;
  reg         write_last;
  reg         write_bad;
  reg  [9:0]  write_word;
  reg  [7:0]  write_for_lanes;
  wire        interleaver_beat_ready;
  wire        interleaver_term_valid;
  wire        interleaver_term_last;
  wire        interleaver_term_bad;
  wire        interleaver_term_opening;
  wire [9:0]  interleaver_sum0;
  wire [9:0]  interleaver_sum1;
  wire [9:0]  interleaver_sum2;
  wire [9:0]  interleaver_sum3;
  wire [9:0]  interleaver_sum4;
  wire [9:0]  interleaver_sum5;
  wire [9:0]  interleaver_sum6;
  wire [9:0]  interleaver_sum7;
  reg  [1:0]  block_filled;
  wire        block_read_ready;
  wire        block_stored;
  wire        block_freed;
  reg         block_write_bank;
  reg         block_read_bank;
  reg  [9:0]  natural;
  reg  [7:0]  block_natural_word;
  reg         block_lane0_word;
  reg         block_lane1_word;
  reg         block_lane2_word;
  reg         block_lane3_word;
  reg         block_lane4_word;
  reg         block_lane5_word;
  reg         block_lane6_word;
  reg         block_lane7_word;
  reg         block_refused0;
  reg         block_refused1;
  reg         block_out_valid;
  reg         block_out_last;
  reg         block_out_bad;
  reg         fetched_valid;
  reg         fetched_last;
  reg         fetched_bad;
  reg  [15:0] fetched_data;
  reg         pair_skid_empty;
  wire        pair_skid_valid;
  wire        pair_skid_ready;
  reg         pair_skid_held_last;
  reg         pair_skid_held_bad;
  reg  [15:0] pair_skid_held_data;
  wire        pair_skid_last;
  wire        pair_skid_bad;
  wire [15:0] pair_skid_data;
  wire        pair_ready;
  reg         write_for_lanes_choice;
  reg         write_for_lanes_choice_2;
  reg         write_for_lanes_choice_3;
  reg         write_for_lanes_choice_4;
  reg         write_for_lanes_choice_5;
  reg         write_for_lanes_choice_6;
  reg         write_for_lanes_choice_7;
  wire        block_natural_write_enable;
  wire [10:0] block_natural_write_address;
  wire [10:0] block_natural_word_address;
  wire        block_lane0_write_enable;
  wire [10:0] block_lane0_write_address;
  wire        block_lane0_write_data;
  wire [10:0] block_lane0_word_address;
  wire        block_lane1_write_enable;
  wire [10:0] block_lane1_write_address;
  wire        block_lane1_write_data;
  wire [10:0] block_lane1_word_address;
  wire        block_lane2_write_enable;
  wire [10:0] block_lane2_write_address;
  wire        block_lane2_write_data;
  wire [10:0] block_lane2_word_address;
  wire        block_lane3_write_enable;
  wire [10:0] block_lane3_write_address;
  wire        block_lane3_write_data;
  wire [10:0] block_lane3_word_address;
  wire        block_lane4_write_enable;
  wire [10:0] block_lane4_write_address;
  wire        block_lane4_write_data;
  wire [10:0] block_lane4_word_address;
  wire        block_lane5_write_enable;
  wire [10:0] block_lane5_write_address;
  wire        block_lane5_write_data;
  wire [10:0] block_lane5_word_address;
  wire        block_lane6_write_enable;
  wire [10:0] block_lane6_write_address;
  wire        block_lane6_write_data;
  wire [10:0] block_lane6_word_address;
  wire        block_lane7_write_enable;
  wire [10:0] block_lane7_write_address;
  wire        block_lane7_write_data;
  wire [10:0] block_lane7_word_address;

  harqgen_lte_sch_tx_encoder_sizes sizes (
    .clk                (clk),
    .rst                (rst),
    .job_valid          (job_valid),
    .job_ready          (job_ready),
    .job_k              (job_k),
    .job_bad            (job_bad),
    .sized_valid        (sizes_sized_valid),
    .sized_ready        (sizes_sized_ready),
    .sized_k            (sizes_sized_k),
    .sized_bad          (sizes_sized_bad),
    .sized_first_stride (sizes_sized_first_stride),
    .sized_beat_growth  (sizes_sized_beat_growth),
    .sized_lane_growth  (sizes_sized_lane_growth),
    .sized_first_step   (sizes_sized_first_step),
    .sized_step_growth  (sizes_sized_step_growth)
  );

  harqgen_lte_sch_tx_encoder_interleaver interleaver (
    .clk                      (clk),
    .rst                      (rst),
    .sizes_sized_valid        (sizes_sized_valid),
    .sizes_sized_k            (sizes_sized_k),
    .sizes_sized_bad          (sizes_sized_bad),
    .sizes_sized_first_stride (sizes_sized_first_stride),
    .sizes_sized_beat_growth  (sizes_sized_beat_growth),
    .sizes_sized_lane_growth  (sizes_sized_lane_growth),
    .sizes_sized_first_step   (sizes_sized_first_step),
    .sizes_sized_step_growth  (sizes_sized_step_growth),
    .read_job_taken           (read_job_taken),
    .read_job_ready           (read_job_ready),
    .beat_ready               (interleaver_beat_ready),
    .term_valid               (interleaver_term_valid),
    .term_last                (interleaver_term_last),
    .term_bad                 (interleaver_term_bad),
    .term_opening             (interleaver_term_opening),
    .sum0                     (interleaver_sum0),
    .sum1                     (interleaver_sum1),
    .sum2                     (interleaver_sum2),
    .sum3                     (interleaver_sum3),
    .sum4                     (interleaver_sum4),
    .sum5                     (interleaver_sum5),
    .sum6                     (interleaver_sum6),
    .sum7                     (interleaver_sum7)
  );

  assign code_job_ready = !job_valid;
  assign sizes_sized_ready = (write_job_taken || write_job_ready) && (read_job_taken || read_job_ready);
  assign place_moves = place_ready || !place_busy;
  assign write_job_ready = place_moves && place_done;
  assign cutter_filled_byte_ready = arriving_ready && place_busy && (!cutter_filled_byte_last || place_done);
  assign place_ready = arriving_ready && cutter_filled_byte_valid && (!place_done || cutter_filled_byte_last);
  assign arriving_ready = arrived_skid_empty;
  assign arrived_skid_valid = (cutter_filled_byte_valid && place_busy) || !arrived_skid_empty;
  assign arrived_skid_data = arrived_skid_empty ? cutter_filled_byte_data : arrived_skid_held_data;
  assign arrived_skid_last = arrived_skid_empty ? (cutter_filled_byte_last && place_done) : arrived_skid_held_last;
  assign arrived_skid_bad = arrived_skid_empty ? (cutter_filled_byte_bad || place_job_bad || arriving_uneven) :
      arrived_skid_held_bad;
  assign arrived_skid_first_step = arrived_skid_empty ? place_job_first_step : arrived_skid_held_first_step;
  assign arrived_skid_step_growth = arrived_skid_empty ? place_job_step_growth : arrived_skid_held_step_growth;
  assign arrived_skid_word = arrived_skid_empty ? place_word : arrived_skid_held_word;
  assign arrived_skid_ready = arrived_ready || !arrived_valid;

  always @(*) begin
    case ({arrived_step_growth[2:0], arrived_first_step[2:0]})
      6'd0: bit_of_lane1 = 3'd0;
      6'd1: bit_of_lane1 = 3'd1;
      6'd2: bit_of_lane1 = 3'd2;
      6'd3: bit_of_lane1 = 3'd3;
      6'd4: bit_of_lane1 = 3'd4;
      6'd5: bit_of_lane1 = 3'd5;
      6'd6: bit_of_lane1 = 3'd6;
      6'd8: bit_of_lane1 = 3'd0;
      6'd9: bit_of_lane1 = 3'd1;
      6'd10: bit_of_lane1 = 3'd2;
      6'd11: bit_of_lane1 = 3'd3;
      6'd12: bit_of_lane1 = 3'd4;
      6'd13: bit_of_lane1 = 3'd5;
      6'd14: bit_of_lane1 = 3'd6;
      6'd16: bit_of_lane1 = 3'd0;
      6'd17: bit_of_lane1 = 3'd1;
      6'd18: bit_of_lane1 = 3'd2;
      6'd19: bit_of_lane1 = 3'd3;
      6'd20: bit_of_lane1 = 3'd4;
      6'd21: bit_of_lane1 = 3'd5;
      6'd22: bit_of_lane1 = 3'd6;
      6'd24: bit_of_lane1 = 3'd0;
      6'd25: bit_of_lane1 = 3'd1;
      6'd26: bit_of_lane1 = 3'd2;
      6'd27: bit_of_lane1 = 3'd3;
      6'd28: bit_of_lane1 = 3'd4;
      6'd29: bit_of_lane1 = 3'd5;
      6'd30: bit_of_lane1 = 3'd6;
      6'd32: bit_of_lane1 = 3'd0;
      6'd33: bit_of_lane1 = 3'd1;
      6'd34: bit_of_lane1 = 3'd2;
      6'd35: bit_of_lane1 = 3'd3;
      6'd36: bit_of_lane1 = 3'd4;
      6'd37: bit_of_lane1 = 3'd5;
      6'd38: bit_of_lane1 = 3'd6;
      6'd40: bit_of_lane1 = 3'd0;
      6'd41: bit_of_lane1 = 3'd1;
      6'd42: bit_of_lane1 = 3'd2;
      6'd43: bit_of_lane1 = 3'd3;
      6'd44: bit_of_lane1 = 3'd4;
      6'd45: bit_of_lane1 = 3'd5;
      6'd46: bit_of_lane1 = 3'd6;
      6'd48: bit_of_lane1 = 3'd0;
      6'd49: bit_of_lane1 = 3'd1;
      6'd50: bit_of_lane1 = 3'd2;
      6'd51: bit_of_lane1 = 3'd3;
      6'd52: bit_of_lane1 = 3'd4;
      6'd53: bit_of_lane1 = 3'd5;
      6'd54: bit_of_lane1 = 3'd6;
      6'd56: bit_of_lane1 = 3'd0;
      6'd57: bit_of_lane1 = 3'd1;
      6'd58: bit_of_lane1 = 3'd2;
      6'd59: bit_of_lane1 = 3'd3;
      6'd60: bit_of_lane1 = 3'd4;
      6'd61: bit_of_lane1 = 3'd5;
      6'd62: bit_of_lane1 = 3'd6;
      default: bit_of_lane1 = 3'd7;
    endcase
  end

  always @(*) begin
    case ({arrived_step_growth[2:0], arrived_first_step[2:0]})
      6'd0: bit_of_lane2 = 3'd0;
      6'd1: bit_of_lane2 = 3'd2;
      6'd2: bit_of_lane2 = 3'd4;
      6'd3: bit_of_lane2 = 3'd6;
      6'd4: bit_of_lane2 = 3'd0;
      6'd5: bit_of_lane2 = 3'd2;
      6'd6: bit_of_lane2 = 3'd4;
      6'd7: bit_of_lane2 = 3'd6;
      6'd8: bit_of_lane2 = 3'd1;
      6'd9: bit_of_lane2 = 3'd3;
      6'd11: bit_of_lane2 = 3'd7;
      6'd12: bit_of_lane2 = 3'd1;
      6'd13: bit_of_lane2 = 3'd3;
      6'd15: bit_of_lane2 = 3'd7;
      6'd16: bit_of_lane2 = 3'd2;
      6'd17: bit_of_lane2 = 3'd4;
      6'd18: bit_of_lane2 = 3'd6;
      6'd19: bit_of_lane2 = 3'd0;
      6'd20: bit_of_lane2 = 3'd2;
      6'd21: bit_of_lane2 = 3'd4;
      6'd22: bit_of_lane2 = 3'd6;
      6'd23: bit_of_lane2 = 3'd0;
      6'd24: bit_of_lane2 = 3'd3;
      6'd26: bit_of_lane2 = 3'd7;
      6'd27: bit_of_lane2 = 3'd1;
      6'd28: bit_of_lane2 = 3'd3;
      6'd30: bit_of_lane2 = 3'd7;
      6'd31: bit_of_lane2 = 3'd1;
      6'd32: bit_of_lane2 = 3'd4;
      6'd33: bit_of_lane2 = 3'd6;
      6'd34: bit_of_lane2 = 3'd0;
      6'd35: bit_of_lane2 = 3'd2;
      6'd36: bit_of_lane2 = 3'd4;
      6'd37: bit_of_lane2 = 3'd6;
      6'd38: bit_of_lane2 = 3'd0;
      6'd39: bit_of_lane2 = 3'd2;
      6'd41: bit_of_lane2 = 3'd7;
      6'd42: bit_of_lane2 = 3'd1;
      6'd43: bit_of_lane2 = 3'd3;
      6'd45: bit_of_lane2 = 3'd7;
      6'd46: bit_of_lane2 = 3'd1;
      6'd47: bit_of_lane2 = 3'd3;
      6'd48: bit_of_lane2 = 3'd6;
      6'd49: bit_of_lane2 = 3'd0;
      6'd50: bit_of_lane2 = 3'd2;
      6'd51: bit_of_lane2 = 3'd4;
      6'd52: bit_of_lane2 = 3'd6;
      6'd53: bit_of_lane2 = 3'd0;
      6'd54: bit_of_lane2 = 3'd2;
      6'd55: bit_of_lane2 = 3'd4;
      6'd56: bit_of_lane2 = 3'd7;
      6'd57: bit_of_lane2 = 3'd1;
      6'd58: bit_of_lane2 = 3'd3;
      6'd60: bit_of_lane2 = 3'd7;
      6'd61: bit_of_lane2 = 3'd1;
      6'd62: bit_of_lane2 = 3'd3;
      default: bit_of_lane2 = 3'd5;
    endcase
  end

  always @(*) begin
    case ({arrived_step_growth[2:0], arrived_first_step[2:0]})
      6'd0: bit_of_lane3 = 3'd0;
      6'd1: bit_of_lane3 = 3'd3;
      6'd2: bit_of_lane3 = 3'd6;
      6'd3: bit_of_lane3 = 3'd1;
      6'd4: bit_of_lane3 = 3'd4;
      6'd5: bit_of_lane3 = 3'd7;
      6'd7: bit_of_lane3 = 3'd5;
      6'd8: bit_of_lane3 = 3'd3;
      6'd9: bit_of_lane3 = 3'd6;
      6'd10: bit_of_lane3 = 3'd1;
      6'd11: bit_of_lane3 = 3'd4;
      6'd12: bit_of_lane3 = 3'd7;
      6'd14: bit_of_lane3 = 3'd5;
      6'd15: bit_of_lane3 = 3'd0;
      6'd16: bit_of_lane3 = 3'd6;
      6'd17: bit_of_lane3 = 3'd1;
      6'd18: bit_of_lane3 = 3'd4;
      6'd19: bit_of_lane3 = 3'd7;
      6'd21: bit_of_lane3 = 3'd5;
      6'd22: bit_of_lane3 = 3'd0;
      6'd23: bit_of_lane3 = 3'd3;
      6'd24: bit_of_lane3 = 3'd1;
      6'd25: bit_of_lane3 = 3'd4;
      6'd26: bit_of_lane3 = 3'd7;
      6'd28: bit_of_lane3 = 3'd5;
      6'd29: bit_of_lane3 = 3'd0;
      6'd30: bit_of_lane3 = 3'd3;
      6'd31: bit_of_lane3 = 3'd6;
      6'd32: bit_of_lane3 = 3'd4;
      6'd33: bit_of_lane3 = 3'd7;
      6'd35: bit_of_lane3 = 3'd5;
      6'd36: bit_of_lane3 = 3'd0;
      6'd37: bit_of_lane3 = 3'd3;
      6'd38: bit_of_lane3 = 3'd6;
      6'd39: bit_of_lane3 = 3'd1;
      6'd40: bit_of_lane3 = 3'd7;
      6'd42: bit_of_lane3 = 3'd5;
      6'd43: bit_of_lane3 = 3'd0;
      6'd44: bit_of_lane3 = 3'd3;
      6'd45: bit_of_lane3 = 3'd6;
      6'd46: bit_of_lane3 = 3'd1;
      6'd47: bit_of_lane3 = 3'd4;
      6'd49: bit_of_lane3 = 3'd5;
      6'd50: bit_of_lane3 = 3'd0;
      6'd51: bit_of_lane3 = 3'd3;
      6'd52: bit_of_lane3 = 3'd6;
      6'd53: bit_of_lane3 = 3'd1;
      6'd54: bit_of_lane3 = 3'd4;
      6'd55: bit_of_lane3 = 3'd7;
      6'd56: bit_of_lane3 = 3'd5;
      6'd57: bit_of_lane3 = 3'd0;
      6'd58: bit_of_lane3 = 3'd3;
      6'd59: bit_of_lane3 = 3'd6;
      6'd60: bit_of_lane3 = 3'd1;
      6'd61: bit_of_lane3 = 3'd4;
      6'd62: bit_of_lane3 = 3'd7;
      default: bit_of_lane3 = 3'd2;
    endcase
  end

  always @(*) begin
    case ({arrived_step_growth[2:0], arrived_first_step[2:0]})
      6'd0: bit_of_lane4 = 3'd0;
      6'd1: bit_of_lane4 = 3'd4;
      6'd2: bit_of_lane4 = 3'd0;
      6'd3: bit_of_lane4 = 3'd4;
      6'd4: bit_of_lane4 = 3'd0;
      6'd5: bit_of_lane4 = 3'd4;
      6'd6: bit_of_lane4 = 3'd0;
      6'd7: bit_of_lane4 = 3'd4;
      6'd9: bit_of_lane4 = 3'd2;
      6'd11: bit_of_lane4 = 3'd2;
      6'd13: bit_of_lane4 = 3'd2;
      6'd15: bit_of_lane4 = 3'd2;
      6'd16: bit_of_lane4 = 3'd4;
      6'd17: bit_of_lane4 = 3'd0;
      6'd18: bit_of_lane4 = 3'd4;
      6'd19: bit_of_lane4 = 3'd0;
      6'd20: bit_of_lane4 = 3'd4;
      6'd21: bit_of_lane4 = 3'd0;
      6'd22: bit_of_lane4 = 3'd4;
      6'd23: bit_of_lane4 = 3'd0;
      6'd24: bit_of_lane4 = 3'd2;
      6'd26: bit_of_lane4 = 3'd2;
      6'd28: bit_of_lane4 = 3'd2;
      6'd30: bit_of_lane4 = 3'd2;
      6'd32: bit_of_lane4 = 3'd0;
      6'd33: bit_of_lane4 = 3'd4;
      6'd34: bit_of_lane4 = 3'd0;
      6'd35: bit_of_lane4 = 3'd4;
      6'd36: bit_of_lane4 = 3'd0;
      6'd37: bit_of_lane4 = 3'd4;
      6'd38: bit_of_lane4 = 3'd0;
      6'd39: bit_of_lane4 = 3'd4;
      6'd41: bit_of_lane4 = 3'd2;
      6'd43: bit_of_lane4 = 3'd2;
      6'd45: bit_of_lane4 = 3'd2;
      6'd47: bit_of_lane4 = 3'd2;
      6'd48: bit_of_lane4 = 3'd4;
      6'd49: bit_of_lane4 = 3'd0;
      6'd50: bit_of_lane4 = 3'd4;
      6'd51: bit_of_lane4 = 3'd0;
      6'd52: bit_of_lane4 = 3'd4;
      6'd53: bit_of_lane4 = 3'd0;
      6'd54: bit_of_lane4 = 3'd4;
      6'd55: bit_of_lane4 = 3'd0;
      6'd56: bit_of_lane4 = 3'd2;
      6'd58: bit_of_lane4 = 3'd2;
      6'd60: bit_of_lane4 = 3'd2;
      6'd62: bit_of_lane4 = 3'd2;
      default: bit_of_lane4 = 3'd6;
    endcase
  end

  always @(*) begin
    case ({arrived_step_growth[2:0], arrived_first_step[2:0]})
      6'd0: bit_of_lane5 = 3'd0;
      6'd1: bit_of_lane5 = 3'd5;
      6'd2: bit_of_lane5 = 3'd2;
      6'd3: bit_of_lane5 = 3'd7;
      6'd4: bit_of_lane5 = 3'd4;
      6'd6: bit_of_lane5 = 3'd6;
      6'd7: bit_of_lane5 = 3'd3;
      6'd8: bit_of_lane5 = 3'd2;
      6'd9: bit_of_lane5 = 3'd7;
      6'd10: bit_of_lane5 = 3'd4;
      6'd12: bit_of_lane5 = 3'd6;
      6'd13: bit_of_lane5 = 3'd3;
      6'd14: bit_of_lane5 = 3'd0;
      6'd15: bit_of_lane5 = 3'd5;
      6'd16: bit_of_lane5 = 3'd4;
      6'd18: bit_of_lane5 = 3'd6;
      6'd19: bit_of_lane5 = 3'd3;
      6'd20: bit_of_lane5 = 3'd0;
      6'd21: bit_of_lane5 = 3'd5;
      6'd22: bit_of_lane5 = 3'd2;
      6'd23: bit_of_lane5 = 3'd7;
      6'd24: bit_of_lane5 = 3'd6;
      6'd25: bit_of_lane5 = 3'd3;
      6'd26: bit_of_lane5 = 3'd0;
      6'd27: bit_of_lane5 = 3'd5;
      6'd28: bit_of_lane5 = 3'd2;
      6'd29: bit_of_lane5 = 3'd7;
      6'd30: bit_of_lane5 = 3'd4;
      6'd32: bit_of_lane5 = 3'd0;
      6'd33: bit_of_lane5 = 3'd5;
      6'd34: bit_of_lane5 = 3'd2;
      6'd35: bit_of_lane5 = 3'd7;
      6'd36: bit_of_lane5 = 3'd4;
      6'd38: bit_of_lane5 = 3'd6;
      6'd39: bit_of_lane5 = 3'd3;
      6'd40: bit_of_lane5 = 3'd2;
      6'd41: bit_of_lane5 = 3'd7;
      6'd42: bit_of_lane5 = 3'd4;
      6'd44: bit_of_lane5 = 3'd6;
      6'd45: bit_of_lane5 = 3'd3;
      6'd46: bit_of_lane5 = 3'd0;
      6'd47: bit_of_lane5 = 3'd5;
      6'd48: bit_of_lane5 = 3'd4;
      6'd50: bit_of_lane5 = 3'd6;
      6'd51: bit_of_lane5 = 3'd3;
      6'd52: bit_of_lane5 = 3'd0;
      6'd53: bit_of_lane5 = 3'd5;
      6'd54: bit_of_lane5 = 3'd2;
      6'd55: bit_of_lane5 = 3'd7;
      6'd56: bit_of_lane5 = 3'd6;
      6'd57: bit_of_lane5 = 3'd3;
      6'd58: bit_of_lane5 = 3'd0;
      6'd59: bit_of_lane5 = 3'd5;
      6'd60: bit_of_lane5 = 3'd2;
      6'd61: bit_of_lane5 = 3'd7;
      6'd62: bit_of_lane5 = 3'd4;
      default: bit_of_lane5 = 3'd1;
    endcase
  end

  always @(*) begin
    case ({arrived_step_growth[2:0], arrived_first_step[2:0]})
      6'd0: bit_of_lane6 = 3'd0;
      6'd1: bit_of_lane6 = 3'd6;
      6'd2: bit_of_lane6 = 3'd4;
      6'd3: bit_of_lane6 = 3'd2;
      6'd4: bit_of_lane6 = 3'd0;
      6'd5: bit_of_lane6 = 3'd6;
      6'd6: bit_of_lane6 = 3'd4;
      6'd7: bit_of_lane6 = 3'd2;
      6'd8: bit_of_lane6 = 3'd7;
      6'd9: bit_of_lane6 = 3'd5;
      6'd11: bit_of_lane6 = 3'd1;
      6'd12: bit_of_lane6 = 3'd7;
      6'd13: bit_of_lane6 = 3'd5;
      6'd15: bit_of_lane6 = 3'd1;
      6'd16: bit_of_lane6 = 3'd6;
      6'd17: bit_of_lane6 = 3'd4;
      6'd18: bit_of_lane6 = 3'd2;
      6'd19: bit_of_lane6 = 3'd0;
      6'd20: bit_of_lane6 = 3'd6;
      6'd21: bit_of_lane6 = 3'd4;
      6'd22: bit_of_lane6 = 3'd2;
      6'd23: bit_of_lane6 = 3'd0;
      6'd24: bit_of_lane6 = 3'd5;
      6'd26: bit_of_lane6 = 3'd1;
      6'd27: bit_of_lane6 = 3'd7;
      6'd28: bit_of_lane6 = 3'd5;
      6'd30: bit_of_lane6 = 3'd1;
      6'd31: bit_of_lane6 = 3'd7;
      6'd32: bit_of_lane6 = 3'd4;
      6'd33: bit_of_lane6 = 3'd2;
      6'd34: bit_of_lane6 = 3'd0;
      6'd35: bit_of_lane6 = 3'd6;
      6'd36: bit_of_lane6 = 3'd4;
      6'd37: bit_of_lane6 = 3'd2;
      6'd38: bit_of_lane6 = 3'd0;
      6'd39: bit_of_lane6 = 3'd6;
      6'd41: bit_of_lane6 = 3'd1;
      6'd42: bit_of_lane6 = 3'd7;
      6'd43: bit_of_lane6 = 3'd5;
      6'd45: bit_of_lane6 = 3'd1;
      6'd46: bit_of_lane6 = 3'd7;
      6'd47: bit_of_lane6 = 3'd5;
      6'd48: bit_of_lane6 = 3'd2;
      6'd49: bit_of_lane6 = 3'd0;
      6'd50: bit_of_lane6 = 3'd6;
      6'd51: bit_of_lane6 = 3'd4;
      6'd52: bit_of_lane6 = 3'd2;
      6'd53: bit_of_lane6 = 3'd0;
      6'd54: bit_of_lane6 = 3'd6;
      6'd55: bit_of_lane6 = 3'd4;
      6'd56: bit_of_lane6 = 3'd1;
      6'd57: bit_of_lane6 = 3'd7;
      6'd58: bit_of_lane6 = 3'd5;
      6'd60: bit_of_lane6 = 3'd1;
      6'd61: bit_of_lane6 = 3'd7;
      6'd62: bit_of_lane6 = 3'd5;
      default: bit_of_lane6 = 3'd3;
    endcase
  end

  always @(*) begin
    case ({arrived_step_growth[2:0], arrived_first_step[2:0]})
      6'd0: bit_of_lane7 = 3'd0;
      6'd1: bit_of_lane7 = 3'd7;
      6'd2: bit_of_lane7 = 3'd6;
      6'd3: bit_of_lane7 = 3'd5;
      6'd5: bit_of_lane7 = 3'd3;
      6'd6: bit_of_lane7 = 3'd2;
      6'd7: bit_of_lane7 = 3'd1;
      6'd8: bit_of_lane7 = 3'd5;
      6'd10: bit_of_lane7 = 3'd3;
      6'd11: bit_of_lane7 = 3'd2;
      6'd12: bit_of_lane7 = 3'd1;
      6'd13: bit_of_lane7 = 3'd0;
      6'd14: bit_of_lane7 = 3'd7;
      6'd15: bit_of_lane7 = 3'd6;
      6'd16: bit_of_lane7 = 3'd2;
      6'd17: bit_of_lane7 = 3'd1;
      6'd18: bit_of_lane7 = 3'd0;
      6'd19: bit_of_lane7 = 3'd7;
      6'd20: bit_of_lane7 = 3'd6;
      6'd21: bit_of_lane7 = 3'd5;
      6'd23: bit_of_lane7 = 3'd3;
      6'd24: bit_of_lane7 = 3'd7;
      6'd25: bit_of_lane7 = 3'd6;
      6'd26: bit_of_lane7 = 3'd5;
      6'd28: bit_of_lane7 = 3'd3;
      6'd29: bit_of_lane7 = 3'd2;
      6'd30: bit_of_lane7 = 3'd1;
      6'd31: bit_of_lane7 = 3'd0;
      6'd33: bit_of_lane7 = 3'd3;
      6'd34: bit_of_lane7 = 3'd2;
      6'd35: bit_of_lane7 = 3'd1;
      6'd36: bit_of_lane7 = 3'd0;
      6'd37: bit_of_lane7 = 3'd7;
      6'd38: bit_of_lane7 = 3'd6;
      6'd39: bit_of_lane7 = 3'd5;
      6'd40: bit_of_lane7 = 3'd1;
      6'd41: bit_of_lane7 = 3'd0;
      6'd42: bit_of_lane7 = 3'd7;
      6'd43: bit_of_lane7 = 3'd6;
      6'd44: bit_of_lane7 = 3'd5;
      6'd46: bit_of_lane7 = 3'd3;
      6'd47: bit_of_lane7 = 3'd2;
      6'd48: bit_of_lane7 = 3'd6;
      6'd49: bit_of_lane7 = 3'd5;
      6'd51: bit_of_lane7 = 3'd3;
      6'd52: bit_of_lane7 = 3'd2;
      6'd53: bit_of_lane7 = 3'd1;
      6'd54: bit_of_lane7 = 3'd0;
      6'd55: bit_of_lane7 = 3'd7;
      6'd56: bit_of_lane7 = 3'd3;
      6'd57: bit_of_lane7 = 3'd2;
      6'd58: bit_of_lane7 = 3'd1;
      6'd59: bit_of_lane7 = 3'd0;
      6'd60: bit_of_lane7 = 3'd7;
      6'd61: bit_of_lane7 = 3'd6;
      6'd62: bit_of_lane7 = 3'd5;
      default: bit_of_lane7 = 3'd4;
    endcase
  end

  assign arrived_ready = write_ready || !write_valid;

  always @(*) begin
    case (bit_of_lane1)
      3'd0: write_for_lanes_choice = arrived_data[0];
      3'd1: write_for_lanes_choice = arrived_data[1];
      3'd2: write_for_lanes_choice = arrived_data[2];
      3'd3: write_for_lanes_choice = arrived_data[3];
      3'd4: write_for_lanes_choice = arrived_data[4];
      3'd5: write_for_lanes_choice = arrived_data[5];
      3'd6: write_for_lanes_choice = arrived_data[6];
      default: write_for_lanes_choice = arrived_data[7];
    endcase
  end

  always @(*) begin
    case (bit_of_lane2)
      3'd0: write_for_lanes_choice_2 = arrived_data[0];
      3'd1: write_for_lanes_choice_2 = arrived_data[1];
      3'd2: write_for_lanes_choice_2 = arrived_data[2];
      3'd3: write_for_lanes_choice_2 = arrived_data[3];
      3'd4: write_for_lanes_choice_2 = arrived_data[4];
      3'd5: write_for_lanes_choice_2 = arrived_data[5];
      3'd6: write_for_lanes_choice_2 = arrived_data[6];
      default: write_for_lanes_choice_2 = arrived_data[7];
    endcase
  end

  always @(*) begin
    case (bit_of_lane3)
      3'd0: write_for_lanes_choice_3 = arrived_data[0];
      3'd1: write_for_lanes_choice_3 = arrived_data[1];
      3'd2: write_for_lanes_choice_3 = arrived_data[2];
      3'd3: write_for_lanes_choice_3 = arrived_data[3];
      3'd4: write_for_lanes_choice_3 = arrived_data[4];
      3'd5: write_for_lanes_choice_3 = arrived_data[5];
      3'd6: write_for_lanes_choice_3 = arrived_data[6];
      default: write_for_lanes_choice_3 = arrived_data[7];
    endcase
  end

  always @(*) begin
    case (bit_of_lane4)
      3'd0: write_for_lanes_choice_4 = arrived_data[0];
      3'd1: write_for_lanes_choice_4 = arrived_data[1];
      3'd2: write_for_lanes_choice_4 = arrived_data[2];
      3'd3: write_for_lanes_choice_4 = arrived_data[3];
      3'd4: write_for_lanes_choice_4 = arrived_data[4];
      3'd5: write_for_lanes_choice_4 = arrived_data[5];
      3'd6: write_for_lanes_choice_4 = arrived_data[6];
      default: write_for_lanes_choice_4 = arrived_data[7];
    endcase
  end

  always @(*) begin
    case (bit_of_lane5)
      3'd0: write_for_lanes_choice_5 = arrived_data[0];
      3'd1: write_for_lanes_choice_5 = arrived_data[1];
      3'd2: write_for_lanes_choice_5 = arrived_data[2];
      3'd3: write_for_lanes_choice_5 = arrived_data[3];
      3'd4: write_for_lanes_choice_5 = arrived_data[4];
      3'd5: write_for_lanes_choice_5 = arrived_data[5];
      3'd6: write_for_lanes_choice_5 = arrived_data[6];
      default: write_for_lanes_choice_5 = arrived_data[7];
    endcase
  end

  always @(*) begin
    case (bit_of_lane6)
      3'd0: write_for_lanes_choice_6 = arrived_data[0];
      3'd1: write_for_lanes_choice_6 = arrived_data[1];
      3'd2: write_for_lanes_choice_6 = arrived_data[2];
      3'd3: write_for_lanes_choice_6 = arrived_data[3];
      3'd4: write_for_lanes_choice_6 = arrived_data[4];
      3'd5: write_for_lanes_choice_6 = arrived_data[5];
      3'd6: write_for_lanes_choice_6 = arrived_data[6];
      default: write_for_lanes_choice_6 = arrived_data[7];
    endcase
  end

  always @(*) begin
    case (bit_of_lane7)
      3'd0: write_for_lanes_choice_7 = arrived_data[0];
      3'd1: write_for_lanes_choice_7 = arrived_data[1];
      3'd2: write_for_lanes_choice_7 = arrived_data[2];
      3'd3: write_for_lanes_choice_7 = arrived_data[3];
      3'd4: write_for_lanes_choice_7 = arrived_data[4];
      3'd5: write_for_lanes_choice_7 = arrived_data[5];
      3'd6: write_for_lanes_choice_7 = arrived_data[6];
      default: write_for_lanes_choice_7 = arrived_data[7];
    endcase
  end

  assign write_ready = !block_filled[1];
  assign interleaver_beat_ready = block_read_ready && block_filled[0];
  assign block_stored = write_valid && write_ready && write_last;
  assign block_freed = interleaver_term_valid && !interleaver_term_opening && block_filled[0] && block_read_ready &&
      interleaver_term_last;
  assign block_natural_write_enable = write_valid && write_ready;
  assign block_natural_write_address = {write_word, block_write_bank};
  assign block_natural_word_address = {natural, block_read_bank};
  assign block_lane0_write_enable = write_valid && write_ready;
  assign block_lane0_write_address = {write_word, block_write_bank};
  assign block_lane0_write_data = write_for_lanes[0];
  assign block_lane0_word_address = {interleaver_sum0, block_read_bank};
  assign block_lane1_write_enable = write_valid && write_ready;
  assign block_lane1_write_address = {write_word, block_write_bank};
  assign block_lane1_write_data = write_for_lanes[1];
  assign block_lane1_word_address = {interleaver_sum1, block_read_bank};
  assign block_lane2_write_enable = write_valid && write_ready;
  assign block_lane2_write_address = {write_word, block_write_bank};
  assign block_lane2_write_data = write_for_lanes[2];
  assign block_lane2_word_address = {interleaver_sum2, block_read_bank};
  assign block_lane3_write_enable = write_valid && write_ready;
  assign block_lane3_write_address = {write_word, block_write_bank};
  assign block_lane3_write_data = write_for_lanes[3];
  assign block_lane3_word_address = {interleaver_sum3, block_read_bank};
  assign block_lane4_write_enable = write_valid && write_ready;
  assign block_lane4_write_address = {write_word, block_write_bank};
  assign block_lane4_write_data = write_for_lanes[4];
  assign block_lane4_word_address = {interleaver_sum4, block_read_bank};
  assign block_lane5_write_enable = write_valid && write_ready;
  assign block_lane5_write_address = {write_word, block_write_bank};
  assign block_lane5_write_data = write_for_lanes[5];
  assign block_lane5_word_address = {interleaver_sum5, block_read_bank};
  assign block_lane6_write_enable = write_valid && write_ready;
  assign block_lane6_write_address = {write_word, block_write_bank};
  assign block_lane6_write_data = write_for_lanes[6];
  assign block_lane6_word_address = {interleaver_sum6, block_read_bank};
  assign block_lane7_write_enable = write_valid && write_ready;
  assign block_lane7_write_address = {write_word, block_write_bank};
  assign block_lane7_write_data = write_for_lanes[7];
  assign block_lane7_word_address = {interleaver_sum7, block_read_bank};
  assign block_read_ready = pair_skid_empty;
  assign pair_skid_valid = fetched_valid || !pair_skid_empty;
  assign pair_skid_last = pair_skid_empty ? fetched_last : pair_skid_held_last;
  assign pair_skid_bad = pair_skid_empty ? fetched_bad : pair_skid_held_bad;
  assign pair_skid_data = pair_skid_empty ? fetched_data : pair_skid_held_data;
  assign pair_skid_ready = pair_ready || !pair_valid;
  assign tail_beat_is_final = tail_beat == pair_last;
  assign pair_ready = tail_beat_ready && tail_beat_is_final;
  assign entering1_0 = pair_data[0] ^ state1[1] ^ state1[2];
  assign entering1_1 = pair_data[1] ^ state1[0] ^ state1[1];
  assign entering1_2 = pair_data[2] ^ entering1_0 ^ state1[0];
  assign entering1_3 = pair_data[3] ^ entering1_1 ^ entering1_0;
  assign entering1_4 = pair_data[4] ^ entering1_2 ^ entering1_1;
  assign entering1_5 = pair_data[5] ^ entering1_3 ^ entering1_2;
  assign entering1_6 = pair_data[6] ^ entering1_4 ^ entering1_3;
  assign entering1_7 = pair_data[7] ^ entering1_5 ^ entering1_4;
  assign entering2_0 = pair_data[8] ^ state2[1] ^ state2[2];
  assign entering2_1 = pair_data[9] ^ state2[0] ^ state2[1];
  assign entering2_2 = pair_data[10] ^ entering2_0 ^ state2[0];
  assign entering2_3 = pair_data[11] ^ entering2_1 ^ entering2_0;
  assign entering2_4 = pair_data[12] ^ entering2_2 ^ entering2_1;
  assign entering2_5 = pair_data[13] ^ entering2_3 ^ entering2_2;
  assign entering2_6 = pair_data[14] ^ entering2_4 ^ entering2_3;
  assign entering2_7 = pair_data[15] ^ entering2_5 ^ entering2_4;

  always @(posedge clk) begin
    if (rst) begin
      job_valid <= 1'b0;
      write_job_taken <= 1'b0;
      read_job_taken <= 1'b0;
      place_busy <= 1'b0;
      place_done <= 1'b1;
      arriving_uneven <= 1'b0;
      arrived_skid_empty <= 1'b1;
      arrived_valid <= 1'b0;
      write_valid <= 1'b0;
      block_filled <= 2'd0;
      block_write_bank <= 1'b0;
      block_read_bank <= 1'b0;
      natural <= 10'd0;
      block_out_valid <= 1'b0;
      fetched_valid <= 1'b0;
      pair_skid_empty <= 1'b1;
      pair_valid <= 1'b0;
      tail_beat <= 1'b0;
      state1 <= 3'd0;
      state2 <= 3'd0;
    end else begin
      job_valid <= job_valid ? !job_ready : (block_planner_sized_valid && !code_job_taken);
      write_job_taken <= sizes_sized_valid && (write_job_taken || write_job_ready) && !sizes_sized_ready;
      read_job_taken <= sizes_sized_valid && (read_job_taken || read_job_ready) && !sizes_sized_ready;
      if (place_moves) begin
        if (place_done) begin
          place_busy <= sizes_sized_valid && !write_job_taken;
          place_done <= !(sizes_sized_valid && !write_job_taken);
        end else begin
          place_done <= place_next == place_job_word_top;
        end
      end
      if (cutter_filled_byte_valid && place_busy && arriving_ready) begin
        arriving_uneven <= !(cutter_filled_byte_last && place_done) &&
            (arriving_uneven || (cutter_filled_byte_last ^ place_done));
      end
      arrived_skid_empty <= arrived_skid_ready || !arrived_skid_valid;
      if (arrived_skid_ready) arrived_valid <= arrived_skid_valid;
      if (arrived_ready) write_valid <= arrived_valid;
      if (block_stored && !block_freed) begin
        block_filled <= {block_filled[0], 1'b1};
      end else if (block_freed && !block_stored) begin
        block_filled <= {1'b0, block_filled[1]};
      end
      if (block_stored) block_write_bank <= !block_write_bank;
      if (block_freed) block_read_bank <= !block_read_bank;
      if (interleaver_term_valid && !interleaver_term_opening && interleaver_beat_ready) begin
        natural <= !interleaver_term_last ? (natural + 10'd1) : 10'd0;
      end
      if (block_read_ready) block_out_valid <= interleaver_term_valid && !interleaver_term_opening && block_filled[0];
      if (block_read_ready) fetched_valid <= block_out_valid;
      pair_skid_empty <= pair_skid_ready || !pair_skid_valid;
      if (pair_skid_ready) pair_valid <= pair_skid_valid;
      if (pair_valid && tail_beat_ready) tail_beat <= !tail_beat_is_final && !tail_beat;
      if (pair_valid && tail_beat_ready) begin
        if (pair_last && tail_beat_is_final) begin
          state1 <= 3'd0;
        end else if (!tail_beat) begin
          state1 <= {entering1_5, entering1_6, entering1_7};
        end
      end
      if (pair_valid && tail_beat_ready) begin
        if (pair_last && tail_beat_is_final) begin
          state2 <= 3'd0;
        end else if (!tail_beat) begin
          state2 <= {entering2_5, entering2_6, entering2_7};
        end
      end
    end
  end

  always @(posedge clk) begin
    if (!job_valid) begin
      job_k <= block_planner_sized_k;
      job_bad <= block_planner_sized_bad;
    end
    if (write_job_ready) begin
      place_job_bad <= sizes_sized_bad;
      place_job_first_step <= sizes_sized_first_step;
      place_job_step_growth <= sizes_sized_step_growth;
      place_job_word_top <= sizes_sized_k[12:3] - 10'd1;
    end
    if (place_moves) begin
      if (place_done) begin
        place_next <= 10'd1;
        place_word <= 10'd0;
      end else begin
        place_next <= place_next + 10'd1;
        place_word <= place_next;
      end
    end
    if (arrived_skid_empty) begin
      arrived_skid_held_data <= cutter_filled_byte_data;
      arrived_skid_held_last <= cutter_filled_byte_last && place_done;
      arrived_skid_held_bad <= cutter_filled_byte_bad || place_job_bad || arriving_uneven;
      arrived_skid_held_first_step <= place_job_first_step;
      arrived_skid_held_step_growth <= place_job_step_growth;
      arrived_skid_held_word <= place_word;
    end
    if (arrived_skid_ready) begin
      arrived_data <= arrived_skid_data;
      arrived_last <= arrived_skid_last;
      arrived_bad <= arrived_skid_bad;
      arrived_first_step <= arrived_skid_first_step;
      arrived_step_growth <= arrived_skid_step_growth;
      arrived_word <= arrived_skid_word;
    end
    if (arrived_ready) begin
      write_data <= arrived_data;
      write_last <= arrived_last;
      write_bad <= arrived_bad;
      write_word <= arrived_word;
      write_for_lanes <= {write_for_lanes_choice_7, write_for_lanes_choice_6, write_for_lanes_choice_5,
          write_for_lanes_choice_4, write_for_lanes_choice_3, write_for_lanes_choice_2, write_for_lanes_choice,
          arrived_data[0]};
    end
    if (write_ready && !block_write_bank) block_refused0 <= write_bad;
    if (write_ready && block_write_bank) block_refused1 <= write_bad;
    if (block_read_ready) begin
      block_out_last <= interleaver_term_last;
      block_out_bad <= interleaver_term_bad || (block_read_bank ? block_refused1 : block_refused0);
    end
    if (block_read_ready) begin
      fetched_last <= block_out_last;
      fetched_bad <= block_out_bad;
      fetched_data <= {block_lane7_word, block_lane6_word, block_lane5_word, block_lane4_word, block_lane3_word,
          block_lane2_word, block_lane1_word, block_lane0_word, block_natural_word};
    end
    if (pair_skid_empty) begin
      pair_skid_held_last <= fetched_last;
      pair_skid_held_bad <= fetched_bad;
      pair_skid_held_data <= fetched_data;
    end
    if (pair_skid_ready) begin
      pair_last <= pair_skid_last;
      pair_bad <= pair_skid_bad;
      pair_data <= pair_skid_data;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] block_natural [0:1535];

  always @(posedge clk) begin
    if (block_natural_write_enable) block_natural[block_natural_write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (block_read_ready) block_natural_word <= block_natural[block_natural_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] block_lane0 [0:1535];

  always @(posedge clk) begin
    if (block_lane0_write_enable) block_lane0[block_lane0_write_address] <= block_lane0_write_data;
  end

  always @(posedge clk) begin
    if (block_read_ready) block_lane0_word <= block_lane0[block_lane0_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] block_lane1 [0:1535];

  always @(posedge clk) begin
    if (block_lane1_write_enable) block_lane1[block_lane1_write_address] <= block_lane1_write_data;
  end

  always @(posedge clk) begin
    if (block_read_ready) block_lane1_word <= block_lane1[block_lane1_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] block_lane2 [0:1535];

  always @(posedge clk) begin
    if (block_lane2_write_enable) block_lane2[block_lane2_write_address] <= block_lane2_write_data;
  end

  always @(posedge clk) begin
    if (block_read_ready) block_lane2_word <= block_lane2[block_lane2_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] block_lane3 [0:1535];

  always @(posedge clk) begin
    if (block_lane3_write_enable) block_lane3[block_lane3_write_address] <= block_lane3_write_data;
  end

  always @(posedge clk) begin
    if (block_read_ready) block_lane3_word <= block_lane3[block_lane3_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] block_lane4 [0:1535];

  always @(posedge clk) begin
    if (block_lane4_write_enable) block_lane4[block_lane4_write_address] <= block_lane4_write_data;
  end

  always @(posedge clk) begin
    if (block_read_ready) block_lane4_word <= block_lane4[block_lane4_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] block_lane5 [0:1535];

  always @(posedge clk) begin
    if (block_lane5_write_enable) block_lane5[block_lane5_write_address] <= block_lane5_write_data;
  end

  always @(posedge clk) begin
    if (block_read_ready) block_lane5_word <= block_lane5[block_lane5_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] block_lane6 [0:1535];

  always @(posedge clk) begin
    if (block_lane6_write_enable) block_lane6[block_lane6_write_address] <= block_lane6_write_data;
  end

  always @(posedge clk) begin
    if (block_read_ready) block_lane6_word <= block_lane6[block_lane6_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] block_lane7 [0:1535];

  always @(posedge clk) begin
    if (block_lane7_write_enable) block_lane7[block_lane7_write_address] <= block_lane7_write_data;
  end

  always @(posedge clk) begin
    if (block_read_ready) block_lane7_word <= block_lane7[block_lane7_word_address];
  end

  wire [19:0] unused_bits = {arrived_step_growth[12:3], arrived_first_step[12:3]};
endmodule

// The interleaver of each block size.
// Described in QppTable.java, QppLanes.java.
module harqgen_lte_sch_tx_encoder_sizes (
  input  wire        clk,
  input  wire        rst,
  // job_*
  input  wire        job_valid,
  output wire        job_ready,
  input  wire [12:0] job_k,
  input  wire        job_bad,
  // sized_*
  output reg         sized_valid,
  input  wire        sized_ready,
  output reg  [13:0] sized_k,
  output reg         sized_bad,
  output reg  [9:0]  sized_first_stride,
  output reg  [9:0]  sized_beat_growth,
  output reg  [9:0]  sized_lane_growth,
  output reg  [12:0] sized_first_step,
  output reg  [12:0] sized_step_growth
);

  reg         size_bad_known;
  reg         size_bad;
  reg         size_found_known;
  reg  [7:0]  size_found;
  reg         size_index_known;
  reg  [7:0]  size_index;
  reg  [55:0] size_word;
  reg         size_looking_up;
  reg         size_entry_known;
  reg  [55:0] size_entry;
  wire        size_ready;
  wire        size_word_enable;

  assign size_word_enable = 1'b1;
  assign job_ready = size_entry_known && size_ready;
  assign size_ready = !sized_valid;

  always @(posedge clk) begin
    if (rst) begin
      size_bad_known <= 1'b0;
      size_found_known <= 1'b0;
      size_index_known <= 1'b0;
      size_looking_up <= 1'b0;
      size_entry_known <= 1'b0;
      sized_valid <= 1'b0;
    end else begin
      size_bad_known <= job_valid && !job_ready;
      size_found_known <= size_bad_known && !job_ready;
      size_index_known <= size_found_known && !job_ready;
      size_looking_up <= size_index_known && !job_ready;
      size_entry_known <= size_looking_up && !job_ready;
      sized_valid <= sized_valid ? !sized_ready : size_entry_known;
    end
  end

  always @(posedge clk) begin
    size_bad <= job_bad || ((job_k[12:11] != 2'd0) ? (job_k[5:0] != 6'd0) : (job_k[12:10] != 3'd0) ?
        (job_k[4:0] != 5'd0) : (job_k[12:9] != 4'd0) ? (job_k[3:0] != 4'd0) : (job_k[2:0] != 3'd0));
    size_found <= (job_k[12:11] != 2'd0) ? ({1'b0, job_k[12:6]} + 8'd96) : (job_k[12:10] != 3'd0) ?
        (job_k[12:5] + 8'd64) : (job_k[12:9] != 4'd0) ? (job_k[11:4] + 8'd32) : job_k[10:3];
    size_index <= size_bad ? 8'd5 : size_found;
    size_entry <= size_word;
    if (!sized_valid) begin
      sized_k <= size_bad ? 14'd40 : {1'b0, job_k};
      sized_bad <= size_bad;
      sized_first_stride <= size_entry[9:0];
      sized_beat_growth <= size_entry[19:10];
      sized_lane_growth <= size_entry[29:20];
      sized_first_step <= size_entry[42:30];
      sized_step_growth <= size_entry[55:43];
    end
  end

  reg [55:0] sizes_2 [0:192];

  initial begin
    sizes_2[0] = 56'ha00340000003;
    sizes_2[1] = 56'ha00340000003;
    sizes_2[2] = 56'ha00340000003;
    sizes_2[3] = 56'ha00340000003;
    sizes_2[4] = 56'ha00340000003;
    sizes_2[5] = 56'ha00340000003;
    sizes_2[6] = 56'hc004c0000001;
    sizes_2[7] = 56'he00140000005;
    sizes_2[8] = 56'h10005c0000007;
    sizes_2[9] = 56'h1200640000007;
    sizes_2[10] = 56'h14007c0000001;
    sizes_2[11] = 56'h16006c0000005;
    sizes_2[12] = 56'h18008c000000b;
    sizes_2[13] = 56'h1a00840000007;
    sizes_2[14] = 56'h1c0034000000d;
    sizes_2[15] = 56'h1e0124000000d;
    sizes_2[16] = 56'h2000bc000000f;
    sizes_2[17] = 56'h2200ac0000009;
    sizes_2[18] = 56'h2401f40000011;
    sizes_2[19] = 56'h2600bc0000009;
    sizes_2[20] = 56'h2802340000001;
    sizes_2[21] = 56'h440000011;
    sizes_2[22] = 56'h2c01040000015;
    sizes_2[23] = 56'h2e019c000000b;
    sizes_2[24] = 56'h30011c0000017;
    sizes_2[25] = 56'h3200fc000000d;
    sizes_2[26] = 56'h34013c0000001;
    sizes_2[27] = 56'h2400bc1202414;
    sizes_2[28] = 56'h38014c000001b;
    sizes_2[29] = 56'h3a023c000001b;
    sizes_2[30] = 56'h3c0164000001d;
    sizes_2[31] = 56'h3e017c0000002;
    sizes_2[32] = 56'h2000bc000000f;
    sizes_2[33] = 56'h42035c0000011;
    sizes_2[34] = 56'h4401940000021;
    sizes_2[35] = 56'h4600840000021;
    sizes_2[36] = 56'h2400dc0000013;
    sizes_2[37] = 56'h4a01740000013;
    sizes_2[38] = 56'h4c01c40000025;
    sizes_2[39] = 56'h4e01840000013;
    sizes_2[40] = 56'h7802340000015;
    sizes_2[41] = 56'h52019c0000015;
    sizes_2[42] = 56'h54031c000001f;
    sizes_2[43] = 56'h56045c0000015;
    sizes_2[44] = 56'h2c01040000015;
    sizes_2[45] = 56'h5a037c000002b;
    sizes_2[46] = 56'h2e01fc0000023;
    sizes_2[47] = 56'h5e022c000002d;
    sizes_2[48] = 56'h30011c0000017;
    sizes_2[49] = 56'h620554000002f;
    sizes_2[50] = 56'h2802fc1e0a01f;
    sizes_2[51] = 56'h6604040000002;
    sizes_2[52] = 56'h3401340000019;
    sizes_2[53] = 56'h6a02740000033;
    sizes_2[54] = 56'h4801dc240480b;
    sizes_2[55] = 56'h6e03240000024;
    sizes_2[56] = 56'ha80314000001d;
    sizes_2[57] = 56'h72023c000001d;
    sizes_2[58] = 56'h3a04c4000000f;
    sizes_2[59] = 56'h76024c000001d;
    sizes_2[60] = 56'hb40434000001d;
    sizes_2[61] = 56'h7a0354000001e;
    sizes_2[62] = 56'h3e036c0000021;
    sizes_2[63] = 56'h54022c2a0540d;
    sizes_2[64] = 56'h40017c000001f;
    sizes_2[65] = 56'h42014c0000011;
    sizes_2[66] = 56'h44019c0000023;
    sizes_2[67] = 56'h8c015c0000011;
    sizes_2[68] = 56'h6002843006011;
    sizes_2[69] = 56'h4a01740000013;
    sizes_2[70] = 56'h4c01c40000025;
    sizes_2[71] = 56'hea044c0000029;
    sizes_2[72] = 56'h5001dc0000027;
    sizes_2[73] = 56'h52042c0000015;
    sizes_2[74] = 56'hfc049c000002b;
    sizes_2[75] = 56'h5601ac0000015;
    sizes_2[76] = 56'h2c031c0000043;
    sizes_2[77] = 56'h78031c3c07813;
    sizes_2[78] = 56'h5c039c000002f;
    sizes_2[79] = 56'h5e01d40000017;
    sizes_2[80] = 56'h3004240000019;
    sizes_2[81] = 56'h6201ec0000019;
    sizes_2[82] = 56'h5001843c1404d;
    sizes_2[83] = 56'h6603940000019;
    sizes_2[84] = 56'h3401340000019;
    sizes_2[85] = 56'h6a0564000001b;
    sizes_2[86] = 56'h3001046003041;
    sizes_2[87] = 56'h6e03dc000001b;
    sizes_2[88] = 56'h70051c0000067;
    sizes_2[89] = 56'h72023c000001d;
    sizes_2[90] = 56'h3a0124000000f;
    sizes_2[91] = 56'h760424000001d;
    sizes_2[92] = 56'h3c0164000001d;
    sizes_2[93] = 56'h7a02d4000003b;
    sizes_2[94] = 56'h7c02f40000041;
    sizes_2[95] = 56'h54022c2a1500d;
    sizes_2[96] = 56'h40017c000001f;
    sizes_2[97] = 56'h42014c0000011;
    sizes_2[98] = 56'hcc05dc0000023;
    sizes_2[99] = 56'h8c033c0000043;
    sizes_2[100] = 56'h4801ac0000023;
    sizes_2[101] = 56'h4a01740000013;
    sizes_2[102] = 56'h4c01cc0000027;
    sizes_2[103] = 56'h4e01840000013;
    sizes_2[104] = 56'hf006dc0000027;
    sizes_2[105] = 56'h52019c0000015;
    sizes_2[106] = 56'hfc073c000002b;
    sizes_2[107] = 56'h5601ac0000015;
    sizes_2[108] = 56'h58020c000002b;
    sizes_2[109] = 56'h3c0344780f01d;
    sizes_2[110] = 56'h5c0224000002d;
    sizes_2[111] = 56'h5e0dfc0000031;
    sizes_2[112] = 56'h3001dc6000047;
    sizes_2[113] = 56'h1c00a4380e0b5;
    sizes_2[114] = 56'h500184a0140b1;
    sizes_2[115] = 56'h6601fc0000019;
    sizes_2[116] = 56'h68047c00000b7;
    sizes_2[117] = 56'h6a0fc40000037;
    sizes_2[118] = 56'h60037cc006007;
    sizes_2[119] = 56'h6e0224000001b;
    sizes_2[120] = 56'h700234000001d;
    sizes_2[121] = 56'h72023c000001d;
    sizes_2[122] = 56'h7402b40000039;
    sizes_2[123] = 56'h162063c000002d;
    sizes_2[124] = 56'h78025c000001f;
    sizes_2[125] = 56'h2620a74000003b;
    sizes_2[126] = 56'h7c04d400000b9;
    sizes_2[127] = 56'h1a40854542a01d;
    sizes_2[128] = 56'h40017c800001f;
    sizes_2[129] = 56'h42014c8400011;
    sizes_2[130] = 56'h8804cc00000ab;
    sizes_2[131] = 56'h1a409d400000d1;
    sizes_2[132] = 56'hd8075490000fd;
    sizes_2[133] = 56'h1bc0cac0000047;
    sizes_2[134] = 56'h1c80b440000109;
    sizes_2[135] = 56'h1d40a2400000b5;
    sizes_2[136] = 56'h5001dca000027;
    sizes_2[137] = 56'ha402fc000001b;
    sizes_2[138] = 56'h1f809dc000007f;
    sizes_2[139] = 56'hac04ec000008f;
    sizes_2[140] = 56'h58020cb00002b;
    sizes_2[141] = 56'h12c0524f01e095;
    sizes_2[142] = 56'h5c0224b80002d;
    sizes_2[143] = 56'hbc0564000009d;
    sizes_2[144] = 56'h60023cc00002f;
    sizes_2[145] = 56'h1c00a4380e0b5;
    sizes_2[146] = 56'hf0057c503c0bf;
    sizes_2[147] = 56'hcc0a1c0000023;
    sizes_2[148] = 56'h68026cd000033;
    sizes_2[149] = 56'hd4041c0000033;
    sizes_2[150] = 56'hc00a0d800c0d3;
    sizes_2[151] = 56'hdc07740000101;
    sizes_2[152] = 56'h1500624e000039;
    sizes_2[153] = 56'he408740000139;
    sizes_2[154] = 56'he807dc000010f;
    sizes_2[155] = 56'hec067c00000b3;
    sizes_2[156] = 56'h78070cf00014b;
    sizes_2[157] = 56'hf4097c000016b;
    sizes_2[158] = 56'hf809bc0000177;
    sizes_2[159] = 56'ha8049d502a127;
    sizes_2[160] = 56'h40017c800001f;
    sizes_2[161] = 56'h82028d0400021;
    sizes_2[162] = 56'h10804cc000002b;
    sizes_2[163] = 56'h86029d0c00021;
    sizes_2[164] = 56'h1980dd510001dd;
    sizes_2[165] = 56'h8a02b51400023;
    sizes_2[166] = 56'h118080400000e9;
    sizes_2[167] = 56'h8e07cd1c00165;
    sizes_2[168] = 56'h1e00cc58030211;
    sizes_2[169] = 56'h9202dd2400025;
    sizes_2[170] = 56'h1bc080d2800047;
    sizes_2[171] = 56'h7802fcf01e137;
    sizes_2[172] = 56'h9802f53000025;
    sizes_2[173] = 56'h1ce07d53400027;
    sizes_2[174] = 56'hea05a5d40007f;
    sizes_2[175] = 56'h9e03153c00027;
    sizes_2[176] = 56'h5001dca000027;
    sizes_2[177] = 56'h6001fcc03c22f;
    sizes_2[178] = 56'h3860fddec00071;
    sizes_2[179] = 56'ha6033d4c00029;
    sizes_2[180] = 56'h150092c00000fb;
    sizes_2[181] = 56'haa0355540002b;
    sizes_2[182] = 56'h5601acac00015;
    sizes_2[183] = 56'hae03655c0002b;
    sizes_2[184] = 56'hb00375600002d;
    sizes_2[185] = 56'hb2037d640002d;
    sizes_2[186] = 56'h780464f078281;
    sizes_2[187] = 56'hb6043d6c00059;
    sizes_2[188] = 56'hb807ed7000143;
    sizes_2[189] = 56'hba03a5740002f;
    sizes_2[190] = 56'h5e01d4bc00017;
    sizes_2[191] = 56'hbe03b57c0002f;
    sizes_2[192] = 56'h1e00b9cc000107;
  end

  always @(posedge clk) begin
    if (size_word_enable) size_word <= sizes_2[size_index];
  end
endmodule

// The word that each lane of encoder 2 reads.
// Described in QppLanes.java.
module harqgen_lte_sch_tx_encoder_interleaver (
  input  wire        clk,
  input  wire        rst,
  // sizes_sized_*
  input  wire        sizes_sized_valid,
  input  wire [13:0] sizes_sized_k,
  input  wire        sizes_sized_bad,
  input  wire [9:0]  sizes_sized_first_stride,
  input  wire [9:0]  sizes_sized_beat_growth,
  input  wire [9:0]  sizes_sized_lane_growth,
  input  wire [12:0] sizes_sized_first_step,
  input  wire [12:0] sizes_sized_step_growth,
  // read_job_*
  input  wire        read_job_taken,
  output wire        read_job_ready,
  // beat_*
  input  wire        beat_ready,
  // term_*
  output reg         term_valid,
  output reg         term_last,
  output reg         term_bad,
  output reg         term_opening,
  // single signals
  output reg  [9:0]  sum0,
  output reg  [9:0]  sum1,
  output reg  [9:0]  sum2,
  output reg  [9:0]  sum3,
  output reg  [9:0]  sum4,
  output reg  [9:0]  sum5,
  output reg  [9:0]  sum6,
  output reg  [9:0]  sum7
);

  reg          seed_lane_busy;
  reg          seed_lane_done;
  wire         seed_lane_ready;
  wire         seed_lane_moves;
  reg  [13:0]  seed_lane_job_k;
  reg          seed_lane_job_bad;
  reg  [9:0]   seed_lane_job_beat_growth;
  reg  [9:0]   seed_lane_job_lane_growth;
  reg  [12:0]  seed_lane_job_step_growth;
  reg  [13:0]  seed_lane_job_step_growth_less;
  reg  [10:0]  seed_lane_job_lane_growth_less;
  reg  [12:0]  seed_lane_step;
  wire [13:0]  seed_step_wrapped;
  reg  [9:0]   seed_lane_stride;
  wire [10:0]  seed_stride_wrapped;
  reg  [3:0]   seed_lane_left;
  reg          seed_term_valid;
  reg  [13:0]  seed_term_k;
  reg          seed_term_last;
  reg          seed_term_bad;
  reg  [9:0]   seed_term_first_stride;
  reg  [9:0]   seed_term_beat_growth;
  reg  [12:0]  seed_term_terms;
  reg  [13:0]  seed_term_terms_less;
  reg  [12:0]  seed_sum0;
  wire [13:0]  seed_sum0_wrapped;
  reg          seed_all_valid;
  wire         seed_all_ready;
  reg  [2:0]   seed_all_turn;
  reg  [159:0] seed_all_words;
  reg  [13:0]  seed_all_k;
  reg          seed_all_bad;
  reg  [9:0]   seed_all_beat_growth;
  reg          offered;
  wire         job_ready;
  reg          beat_busy;
  reg          beat_done;
  wire         beat_moves;
  reg          beat_job_bad;
  reg  [9:0]   beat_job_beat_growth;
  reg  [10:0]  beat_job_modulus;
  reg  [10:0]  beat_job_beat_growth_less;
  reg  [9:0]   beat_stride0;
  wire [10:0]  stride0_wrapped;
  reg  [9:0]   beat_stride1;
  wire [10:0]  stride1_wrapped;
  reg  [9:0]   beat_stride2;
  wire [10:0]  stride2_wrapped;
  reg  [9:0]   beat_stride3;
  wire [10:0]  stride3_wrapped;
  reg  [9:0]   beat_stride4;
  wire [10:0]  stride4_wrapped;
  reg  [9:0]   beat_stride5;
  wire [10:0]  stride5_wrapped;
  reg  [9:0]   beat_stride6;
  wire [10:0]  stride6_wrapped;
  reg  [9:0]   beat_stride7;
  wire [10:0]  stride7_wrapped;
  reg          beat_opening;
  reg  [10:0]  beat_left;
  reg          opened;
  reg  [79:0]  term_terms;
  reg  [87:0]  term_terms_less;
  wire [10:0]  sum0_wrapped;
  wire [10:0]  sum1_wrapped;
  wire [10:0]  sum2_wrapped;
  wire [10:0]  sum3_wrapped;
  wire [10:0]  sum4_wrapped;
  wire [10:0]  sum5_wrapped;
  wire [10:0]  sum6_wrapped;
  wire [10:0]  sum7_wrapped;

  assign seed_lane_moves = seed_lane_ready || !seed_lane_busy;
  assign read_job_ready = seed_lane_moves && seed_lane_done;
  assign seed_step_wrapped = {1'b0, seed_lane_step} + seed_lane_job_step_growth_less;
  assign seed_stride_wrapped = {1'b0, seed_lane_stride} + seed_lane_job_lane_growth_less;
  assign seed_sum0_wrapped = {1'b0, seed_sum0} + seed_term_terms_less;
  assign seed_lane_ready = seed_all_ready || !seed_all_valid;
  assign beat_moves = beat_ready || !beat_busy;
  assign job_ready = beat_moves && beat_done;
  assign stride0_wrapped = {1'b0, beat_stride0} + beat_job_beat_growth_less;
  assign stride1_wrapped = {1'b0, beat_stride1} + beat_job_beat_growth_less;
  assign stride2_wrapped = {1'b0, beat_stride2} + beat_job_beat_growth_less;
  assign stride3_wrapped = {1'b0, beat_stride3} + beat_job_beat_growth_less;
  assign stride4_wrapped = {1'b0, beat_stride4} + beat_job_beat_growth_less;
  assign stride5_wrapped = {1'b0, beat_stride5} + beat_job_beat_growth_less;
  assign stride6_wrapped = {1'b0, beat_stride6} + beat_job_beat_growth_less;
  assign stride7_wrapped = {1'b0, beat_stride7} + beat_job_beat_growth_less;
  assign seed_all_ready = opened;
  assign sum0_wrapped = {1'b0, sum0} + term_terms_less[10:0];
  assign sum1_wrapped = {1'b0, sum1} + term_terms_less[21:11];
  assign sum2_wrapped = {1'b0, sum2} + term_terms_less[32:22];
  assign sum3_wrapped = {1'b0, sum3} + term_terms_less[43:33];
  assign sum4_wrapped = {1'b0, sum4} + term_terms_less[54:44];
  assign sum5_wrapped = {1'b0, sum5} + term_terms_less[65:55];
  assign sum6_wrapped = {1'b0, sum6} + term_terms_less[76:66];
  assign sum7_wrapped = {1'b0, sum7} + term_terms_less[87:77];

  always @(posedge clk) begin
    if (rst) begin
      seed_lane_busy <= 1'b0;
      seed_lane_done <= 1'b1;
      seed_term_valid <= 1'b0;
      seed_sum0 <= 13'd0;
      seed_all_turn <= 3'd0;
      seed_all_valid <= 1'b0;
      beat_busy <= 1'b0;
      beat_done <= 1'b1;
      opened <= 1'b0;
      offered <= 1'b0;
      term_valid <= 1'b0;
      sum0 <= 10'd0;
      sum1 <= 10'd0;
      sum2 <= 10'd0;
      sum3 <= 10'd0;
      sum4 <= 10'd0;
      sum5 <= 10'd0;
      sum6 <= 10'd0;
      sum7 <= 10'd0;
    end else begin
      if (seed_lane_moves) begin
        if (seed_lane_done) begin
          seed_lane_busy <= sizes_sized_valid && !read_job_taken;
          seed_lane_done <= !(sizes_sized_valid && !read_job_taken);
        end else begin
          seed_lane_done <= seed_lane_left == 4'd2;
        end
      end
      if (seed_lane_ready) seed_term_valid <= seed_lane_busy;
      if (seed_term_valid && seed_lane_ready) begin
        seed_sum0 <= !seed_term_last ? (seed_sum0_wrapped[13] ? (seed_sum0 + seed_term_terms) :
            seed_sum0_wrapped[12:0]) : 13'd0;
      end
      if (seed_term_valid && seed_lane_ready) seed_all_turn <= seed_all_turn + 3'd1;
      if (seed_lane_ready) seed_all_valid <= seed_term_valid && (seed_all_turn == 3'd7);
      if (beat_moves) begin
        if (beat_done) begin
          beat_busy <= seed_all_valid && !offered;
          beat_done <= !(seed_all_valid && !offered);
        end else begin
          beat_done <= beat_left == 11'd1;
        end
      end
      opened <= beat_busy && beat_ready && beat_opening;
      offered <= (offered || (seed_all_valid && !offered && job_ready)) && !seed_all_ready;
      if (beat_ready) term_valid <= beat_busy;
      if (term_valid && beat_ready) begin
        sum0 <= !term_last ? (sum0_wrapped[10] ? (sum0 + term_terms[9:0]) : sum0_wrapped[9:0]) : 10'd0;
      end
      if (term_valid && beat_ready) begin
        sum1 <= !term_last ? (sum1_wrapped[10] ? (sum1 + term_terms[19:10]) : sum1_wrapped[9:0]) : 10'd0;
      end
      if (term_valid && beat_ready) begin
        sum2 <= !term_last ? (sum2_wrapped[10] ? (sum2 + term_terms[29:20]) : sum2_wrapped[9:0]) : 10'd0;
      end
      if (term_valid && beat_ready) begin
        sum3 <= !term_last ? (sum3_wrapped[10] ? (sum3 + term_terms[39:30]) : sum3_wrapped[9:0]) : 10'd0;
      end
      if (term_valid && beat_ready) begin
        sum4 <= !term_last ? (sum4_wrapped[10] ? (sum4 + term_terms[49:40]) : sum4_wrapped[9:0]) : 10'd0;
      end
      if (term_valid && beat_ready) begin
        sum5 <= !term_last ? (sum5_wrapped[10] ? (sum5 + term_terms[59:50]) : sum5_wrapped[9:0]) : 10'd0;
      end
      if (term_valid && beat_ready) begin
        sum6 <= !term_last ? (sum6_wrapped[10] ? (sum6 + term_terms[69:60]) : sum6_wrapped[9:0]) : 10'd0;
      end
      if (term_valid && beat_ready) begin
        sum7 <= !term_last ? (sum7_wrapped[10] ? (sum7 + term_terms[79:70]) : sum7_wrapped[9:0]) : 10'd0;
      end
    end
  end

  always @(posedge clk) begin
    if (read_job_ready) begin
      seed_lane_job_k <= sizes_sized_k;
      seed_lane_job_bad <= sizes_sized_bad;
      seed_lane_job_beat_growth <= sizes_sized_beat_growth;
      seed_lane_job_lane_growth <= sizes_sized_lane_growth;
      seed_lane_job_step_growth <= sizes_sized_step_growth;
      seed_lane_job_step_growth_less <= {1'b0, sizes_sized_step_growth} - sizes_sized_k;
      seed_lane_job_lane_growth_less <= {1'b0, sizes_sized_lane_growth} - sizes_sized_k[13:3];
    end
    if (seed_lane_moves) begin
      if (seed_lane_done) begin
        seed_lane_step <= sizes_sized_first_step;
        seed_lane_stride <= sizes_sized_first_stride;
        seed_lane_left <= 4'd8;
      end else begin
        seed_lane_step <= seed_step_wrapped[13] ? (seed_lane_step + seed_lane_job_step_growth) :
            seed_step_wrapped[12:0];
        seed_lane_stride <= seed_stride_wrapped[10] ? (seed_lane_stride + seed_lane_job_lane_growth) :
            seed_stride_wrapped[9:0];
        seed_lane_left <= seed_lane_left - 4'd1;
      end
    end
    if (seed_lane_ready) begin
      seed_term_k <= seed_lane_job_k;
      seed_term_last <= seed_lane_done;
      seed_term_bad <= seed_lane_job_bad;
      seed_term_first_stride <= seed_lane_stride;
      seed_term_beat_growth <= seed_lane_job_beat_growth;
      seed_term_terms <= seed_lane_step;
      seed_term_terms_less <= {1'b0, seed_lane_step} - seed_lane_job_k;
    end
    if (seed_term_valid && seed_lane_ready) begin
      seed_all_words <= {seed_term_first_stride, seed_sum0[12:3], seed_all_words[159:20]};
    end
    if (seed_term_valid && seed_lane_ready) begin
      seed_all_k <= seed_term_k;
      seed_all_bad <= seed_term_bad;
      seed_all_beat_growth <= seed_term_beat_growth;
    end
    if (job_ready) begin
      beat_job_bad <= seed_all_bad;
      beat_job_beat_growth <= seed_all_beat_growth;
      beat_job_modulus <= seed_all_k[13:3];
      beat_job_beat_growth_less <= {1'b0, seed_all_beat_growth} - seed_all_k[13:3];
    end
    if (beat_moves) begin
      if (beat_done) begin
        beat_stride0 <= seed_all_words[19:10];
        beat_stride1 <= seed_all_words[39:30];
        beat_stride2 <= seed_all_words[59:50];
        beat_stride3 <= seed_all_words[79:70];
        beat_stride4 <= seed_all_words[99:90];
        beat_stride5 <= seed_all_words[119:110];
        beat_stride6 <= seed_all_words[139:130];
        beat_stride7 <= seed_all_words[159:150];
        beat_opening <= 1'b1;
        beat_left <= seed_all_k[13:3];
      end else begin
        beat_stride0 <= stride0_wrapped[10] ? (beat_stride0 + beat_job_beat_growth) : stride0_wrapped[9:0];
        beat_stride1 <= stride1_wrapped[10] ? (beat_stride1 + beat_job_beat_growth) : stride1_wrapped[9:0];
        beat_stride2 <= stride2_wrapped[10] ? (beat_stride2 + beat_job_beat_growth) : stride2_wrapped[9:0];
        beat_stride3 <= stride3_wrapped[10] ? (beat_stride3 + beat_job_beat_growth) : stride3_wrapped[9:0];
        beat_stride4 <= stride4_wrapped[10] ? (beat_stride4 + beat_job_beat_growth) : stride4_wrapped[9:0];
        beat_stride5 <= stride5_wrapped[10] ? (beat_stride5 + beat_job_beat_growth) : stride5_wrapped[9:0];
        beat_stride6 <= stride6_wrapped[10] ? (beat_stride6 + beat_job_beat_growth) : stride6_wrapped[9:0];
        beat_stride7 <= stride7_wrapped[10] ? (beat_stride7 + beat_job_beat_growth) : stride7_wrapped[9:0];
        beat_opening <= 1'b0;
        beat_left <= beat_left - 11'd1;
      end
    end
    if (beat_ready) begin
      term_last <= beat_done;
      term_bad <= beat_job_bad;
      term_terms <= {(beat_opening ? seed_all_words[149:140] : beat_stride7),
          (beat_opening ? seed_all_words[129:120] : beat_stride6),
          (beat_opening ? seed_all_words[109:100] : beat_stride5),
          (beat_opening ? seed_all_words[89:80] : beat_stride4), (beat_opening ? seed_all_words[69:60] : beat_stride3),
          (beat_opening ? seed_all_words[49:40] : beat_stride2), (beat_opening ? seed_all_words[29:20] : beat_stride1),
          (beat_opening ? seed_all_words[9:0] : beat_stride0)};
      term_terms_less <= {({1'b0, (beat_opening ? seed_all_words[149:140] : beat_stride7)} - beat_job_modulus),
          ({1'b0, (beat_opening ? seed_all_words[129:120] : beat_stride6)} - beat_job_modulus),
          ({1'b0, (beat_opening ? seed_all_words[109:100] : beat_stride5)} - beat_job_modulus),
          ({1'b0, (beat_opening ? seed_all_words[89:80] : beat_stride4)} - beat_job_modulus),
          ({1'b0, (beat_opening ? seed_all_words[69:60] : beat_stride3)} - beat_job_modulus),
          ({1'b0, (beat_opening ? seed_all_words[49:40] : beat_stride2)} - beat_job_modulus),
          ({1'b0, (beat_opening ? seed_all_words[29:20] : beat_stride1)} - beat_job_modulus),
          ({1'b0, (beat_opening ? seed_all_words[9:0] : beat_stride0)} - beat_job_modulus)};
      term_opening <= beat_opening;
    end
  end

  wire [2:0] unused_bits = seed_all_k[2:0];
endmodule

// Each code block's circular buffer, and the bits that are sent of it.
// Described in RowBanks.java, LteRateMatcher.java, ByteAligner.java.
module harqgen_lte_sch_tx_rate_matcher (
  input  wire        clk,
  input  wire        rst,
  // block_planner_sized_*
  input  wire        block_planner_sized_valid,
  input  wire [1:0]  block_planner_sized_mod,
  input  wire [20:0] block_planner_sized_length,
  input  wire [1:0]  block_planner_sized_rv,
  input  wire        block_planner_sized_bad,
  input  wire        block_planner_sized_last,
  input  wire [12:0] block_planner_sized_top,
  input  wire [5:0]  block_planner_sized_filler,
  input  wire [14:0] block_planner_sized_ncb,
  // match_job_*
  input  wire        match_job_taken,
  output wire        match_job_ready,
  // encoder_pair_*
  input  wire        encoder_pair_valid,
  input  wire        encoder_pair_last,
  input  wire        encoder_pair_bad,
  input  wire [15:0] encoder_pair_data,
  // encoder_tail_beat_*
  input  wire        encoder_tail_beat_is_final,
  output wire        encoder_tail_beat_ready,
  // packed_*
  output reg         packed_valid,
  input  wire        packed_ready,
  output reg         packed_bad,
  output reg         packed_last,
  output reg         packed_final_block,
  output reg  [3:0]  packed_symbol_bits,
  output reg  [3:0]  packed_count,
  output reg  [7:0]  packed_data,
  // single signals
  input  wire        encoder_tail_beat,
  input  wire [2:0]  encoder_state1,
  input  wire        encoder_entering1_0,
  input  wire        encoder_entering1_1,
  input  wire        encoder_entering1_2,
  input  wire        encoder_entering1_3,
  input  wire        encoder_entering1_4,
  input  wire        encoder_entering1_5,
  input  wire        encoder_entering1_6,
  input  wire        encoder_entering1_7,
  input  wire [2:0]  encoder_state2,
  input  wire        encoder_entering2_0,
  input  wire        encoder_entering2_1,
  input  wire        encoder_entering2_2,
  input  wire        encoder_entering2_3,
  input  wire        encoder_entering2_4,
  input  wire        encoder_entering2_5,
  input  wire        encoder_entering2_6,
  input  wire        encoder_entering2_7
);

  reg         job_valid;
  wire        job_ready;
  reg  [20:0] job_length;
  reg  [1:0]  job_rv;
  reg         job_bad;
  reg  [12:0] job_top;
  reg  [5:0]  job_filler;
  reg  [14:0] job_ncb;
  reg         job_final_block;
  reg  [3:0]  job_symbol_bits;
  reg         write_job_taken;
  wire        write_job_ready;
  reg         read_job_taken;
  wire        read_job_ready;
  wire        selection_out_valid;
  wire        selection_out_ready;
  wire        selection_out_bad;
  wire        selection_out_last;
  wire        selection_out_final_block;
  wire [3:0]  selection_out_symbol_bits;
  wire        selection_out_parity;
  wire [12:0] selection_out_cell;
  wire [7:0]  selection_out_kept;
  wire [23:0] selection_out_ranks;
  wire [3:0]  selection_out_count;
  reg         place_busy;
  reg         place_done;
  wire        place_ready;
  wire        place_moves;
  reg         place_job_bad;
  reg  [2:0]  place_job_pad;
  reg  [10:0] place_job_word;
  reg  [9:0]  place_job_beat_top;
  reg  [9:0]  place_next;
  wire        arriving_ready;
  reg         arriving_uneven;
  reg         arrived_skid_empty;
  wire        arrived_skid_valid;
  wire        arrived_skid_ready;
  reg         arrived_skid_held_last;
  reg         arrived_skid_held_bad;
  reg  [23:0] arrived_skid_held_data;
  reg  [2:0]  arrived_skid_held_pad;
  reg  [10:0] arrived_skid_held_word;
  wire        arrived_skid_last;
  wire        arrived_skid_bad;
  wire [23:0] arrived_skid_data;
  wire [2:0]  arrived_skid_pad;
  wire [10:0] arrived_skid_word;
  reg         arrived_valid;
  wire        arrived_ready;
  reg         arrived_last;
  reg         arrived_bad;
  reg  [23:0] arrived_data;
  reg  [2:0]  arrived_pad;
  reg  [10:0] arrived_word;
  reg  [23:0] aligned_before;
  reg         aligned_valid;
  reg         aligned_last;
  reg         aligned_bad;
  reg  [23:0] aligned_data;
  reg  [10:0] aligned_word;
  reg         byte_valid;
  wire        byte_ready;
  reg         byte_last;
  reg         byte_bad;
  reg  [23:0] byte_data;
  reg  [10:0] byte_word;
  reg         flush;
  wire        flush_is_final;
  wire        flush_ready;
  reg         begun;
  reg         first_of_d2;
  reg  [23:0] byte_before;
  reg  [10:0] written;
  reg         write_valid;
  wire        write_ready;
  reg         write_last;
  reg         write_bad;
  reg  [23:0] write_data;
  reg  [10:0] write_word;
  reg  [1:0]  buffer_filled;
  wire        buffer_read_ready;
  wire        buffer_stored;
  wire        buffer_freed;
  reg         buffer_write_bank;
  reg         buffer_read_bank;
  reg  [23:0] buffer_rows0_word;
  reg  [23:0] buffer_rows1_word;
  reg  [23:0] buffer_rows2_word;
  reg  [23:0] buffer_rows3_word;
  reg  [23:0] buffer_rows4_word;
  reg  [23:0] buffer_rows5_word;
  reg  [23:0] buffer_rows6_word;
  reg  [23:0] buffer_rows7_word;
  reg         buffer_refused0;
  reg         buffer_refused1;
  reg         buffer_out_valid;
  reg         buffer_out_bad;
  reg         buffer_out_last;
  reg         buffer_out_final_block;
  reg  [3:0]  buffer_out_symbol_bits;
  reg         buffer_out_parity;
  reg  [12:0] buffer_out_cell;
  reg  [7:0]  buffer_out_kept;
  reg  [23:0] buffer_out_ranks;
  reg  [3:0]  buffer_out_count;
  reg         picked_valid;
  reg         picked_bad;
  reg         picked_last;
  reg         picked_final_block;
  reg  [3:0]  picked_symbol_bits;
  reg         picked_parity;
  reg  [12:0] picked_cell;
  reg  [7:0]  picked_kept;
  reg  [23:0] picked_ranks;
  reg  [3:0]  picked_count;
  reg  [23:0] picked_data;
  reg         ordered_valid;
  reg         ordered_bad;
  reg         ordered_last;
  reg         ordered_final_block;
  reg  [3:0]  ordered_symbol_bits;
  reg  [7:0]  ordered_kept;
  reg  [23:0] ordered_ranks;
  reg  [3:0]  ordered_count;
  reg  [7:0]  ordered_data;
  wire [7:0]  kept_bits;
  reg         packed_skid_empty;
  wire        packed_skid_valid;
  wire        packed_skid_ready;
  reg         packed_skid_held_bad;
  reg         packed_skid_held_last;
  reg         packed_skid_held_final_block;
  reg  [3:0]  packed_skid_held_symbol_bits;
  reg  [3:0]  packed_skid_held_count;
  reg  [7:0]  packed_skid_held_data;
  wire        packed_skid_bad;
  wire        packed_skid_last;
  wire        packed_skid_final_block;
  wire [3:0]  packed_skid_symbol_bits;
  wire [3:0]  packed_skid_count;
  wire [7:0]  packed_skid_data;
  wire [23:0] arrived_skid_held_data_term;
  wire [23:0] arrived_skid_held_data_term_2;
  wire [15:0] aligned_data_shifted;
  wire [15:0] aligned_data_shifted_2;
  wire [15:0] aligned_data_shifted_3;
  wire        buffer_rows0_write_enable;
  wire [7:0]  buffer_rows0_write_address;
  wire [7:0]  buffer_rows0_word_address;
  wire        buffer_rows1_write_enable;
  wire [7:0]  buffer_rows1_write_address;
  wire [7:0]  buffer_rows1_word_address;
  wire        buffer_rows2_write_enable;
  wire [7:0]  buffer_rows2_write_address;
  wire [7:0]  buffer_rows2_word_address;
  wire        buffer_rows3_write_enable;
  wire [7:0]  buffer_rows3_write_address;
  wire [7:0]  buffer_rows3_word_address;
  wire        buffer_rows4_write_enable;
  wire [7:0]  buffer_rows4_write_address;
  wire [7:0]  buffer_rows4_word_address;
  wire        buffer_rows5_write_enable;
  wire [7:0]  buffer_rows5_write_address;
  wire [7:0]  buffer_rows5_word_address;
  wire        buffer_rows6_write_enable;
  wire [7:0]  buffer_rows6_write_address;
  wire [7:0]  buffer_rows6_word_address;
  wire        buffer_rows7_write_enable;
  wire [7:0]  buffer_rows7_write_address;
  wire [7:0]  buffer_rows7_word_address;
  reg         picked_data_choice;
  reg         picked_data_choice_2;
  reg         picked_data_choice_3;
  reg         picked_data_choice_4;
  reg         picked_data_choice_5;
  reg         picked_data_choice_6;
  reg         picked_data_choice_7;
  reg         picked_data_choice_8;
  reg         picked_data_choice_9;
  reg         picked_data_choice_10;
  reg         picked_data_choice_11;
  reg         picked_data_choice_12;
  reg         picked_data_choice_13;
  reg         picked_data_choice_14;
  reg         picked_data_choice_15;
  reg         picked_data_choice_16;
  reg         picked_data_choice_17;
  reg         picked_data_choice_18;
  reg         picked_data_choice_19;
  reg         picked_data_choice_20;
  reg         picked_data_choice_21;
  reg         picked_data_choice_22;
  reg         picked_data_choice_23;
  reg         picked_data_choice_24;
  wire [7:0]  packed_skid_held_data_term;

  harqgen_lte_sch_tx_rate_matcher_selection selection (
    .clk             (clk),
    .rst             (rst),
    .job_valid       (job_valid),
    .job_length      (job_length),
    .job_rv          (job_rv),
    .job_bad         (job_bad),
    .job_top         (job_top),
    .job_filler      (job_filler),
    .job_ncb         (job_ncb),
    .job_final_block (job_final_block),
    .job_symbol_bits (job_symbol_bits),
    .read_job_taken  (read_job_taken),
    .read_job_ready  (read_job_ready),
    .out_valid       (selection_out_valid),
    .out_ready       (selection_out_ready),
    .out_bad         (selection_out_bad),
    .out_last        (selection_out_last),
    .out_final_block (selection_out_final_block),
    .out_symbol_bits (selection_out_symbol_bits),
    .out_parity      (selection_out_parity),
    .out_cell        (selection_out_cell),
    .out_kept        (selection_out_kept),
    .out_ranks       (selection_out_ranks),
    .out_count       (selection_out_count)
  );

  assign match_job_ready = !job_valid;
  assign job_ready = (write_job_taken || write_job_ready) && (read_job_taken || read_job_ready);
  assign place_moves = place_ready || !place_busy;
  assign write_job_ready = place_moves && place_done;
  assign encoder_tail_beat_ready = arriving_ready && place_busy &&
      (!(encoder_pair_last && encoder_tail_beat_is_final) || place_done);
  assign place_ready = arriving_ready && encoder_pair_valid &&
      (!place_done || (encoder_pair_last && encoder_tail_beat_is_final));
  assign arriving_ready = arrived_skid_empty;
  assign arrived_skid_valid = (encoder_pair_valid && place_busy) || !arrived_skid_empty;
  assign arrived_skid_held_data_term = {(encoder_entering2_7 ^ encoder_entering2_6 ^ encoder_entering2_4),
      (encoder_entering2_6 ^ encoder_entering2_5 ^ encoder_entering2_3),
      (encoder_entering2_5 ^ encoder_entering2_4 ^ encoder_entering2_2),
      (encoder_entering2_4 ^ encoder_entering2_3 ^ encoder_entering2_1),
      (encoder_entering2_3 ^ encoder_entering2_2 ^ encoder_entering2_0),
      (encoder_entering2_2 ^ encoder_entering2_1 ^ encoder_state2[0]),
      (encoder_entering2_1 ^ encoder_entering2_0 ^ encoder_state2[1]),
      (encoder_entering2_0 ^ encoder_state2[0] ^ encoder_state2[2]),
      (encoder_entering1_7 ^ encoder_entering1_6 ^ encoder_entering1_4),
      (encoder_entering1_6 ^ encoder_entering1_5 ^ encoder_entering1_3),
      (encoder_entering1_5 ^ encoder_entering1_4 ^ encoder_entering1_2),
      (encoder_entering1_4 ^ encoder_entering1_3 ^ encoder_entering1_1),
      (encoder_entering1_3 ^ encoder_entering1_2 ^ encoder_entering1_0),
      (encoder_entering1_2 ^ encoder_entering1_1 ^ encoder_state1[0]),
      (encoder_entering1_1 ^ encoder_entering1_0 ^ encoder_state1[1]),
      (encoder_entering1_0 ^ encoder_state1[0] ^ encoder_state1[2]), encoder_pair_data[7:0]};
  assign arrived_skid_held_data_term_2 = encoder_tail_beat ?
      {4'd0, encoder_state2[0], (encoder_state2[0] ^ encoder_state2[1]), encoder_state1[0],
      (encoder_state1[0] ^ encoder_state1[1]), 4'd0, encoder_state2[0], (encoder_state2[0] ^ encoder_state2[2]),
      encoder_state1[0], (encoder_state1[0] ^ encoder_state1[2]), 4'd0, encoder_state2[1],
      (encoder_state2[1] ^ encoder_state2[2]), encoder_state1[1], (encoder_state1[1] ^ encoder_state1[2])} :
      arrived_skid_held_data_term;
  assign arrived_skid_last = arrived_skid_empty ? (encoder_pair_last && encoder_tail_beat_is_final && place_done) :
      arrived_skid_held_last;
  assign arrived_skid_bad = arrived_skid_empty ? (encoder_pair_bad || place_job_bad || arriving_uneven) :
      arrived_skid_held_bad;
  assign arrived_skid_data = arrived_skid_empty ? arrived_skid_held_data_term_2 : arrived_skid_held_data;
  assign arrived_skid_pad = arrived_skid_empty ? place_job_pad : arrived_skid_held_pad;
  assign arrived_skid_word = arrived_skid_empty ? place_job_word : arrived_skid_held_word;
  assign arrived_skid_ready = arrived_ready || !arrived_valid;
  assign aligned_data_shifted = {arrived_data[7:0], aligned_before[7:0]} << arrived_pad;
  assign aligned_data_shifted_2 = {arrived_data[15:8], aligned_before[15:8]} << arrived_pad;
  assign aligned_data_shifted_3 = {arrived_data[23:16], aligned_before[23:16]} << arrived_pad;
  assign arrived_ready = byte_ready || !byte_valid;
  assign flush_is_final = flush == byte_last;
  assign byte_ready = flush_ready && flush_is_final;
  assign flush_ready = write_ready || !write_valid;
  assign write_ready = !buffer_filled[1];
  assign selection_out_ready = buffer_read_ready && buffer_filled[0];
  assign buffer_stored = write_valid && write_ready && write_last;
  assign buffer_freed = selection_out_valid && buffer_filled[0] && buffer_read_ready && selection_out_last;
  assign buffer_rows0_write_enable = write_valid && write_ready && !write_word[10] && (write_word[4:2] == 3'd0);
  assign buffer_rows0_write_address = {write_word[9:5], write_word[1:0], buffer_write_bank};
  assign buffer_rows0_word_address = {selection_out_cell[12:8], selection_out_cell[4:3], buffer_read_bank};
  assign buffer_rows1_write_enable = write_valid && write_ready && !write_word[10] && (write_word[4:2] == 3'd1);
  assign buffer_rows1_write_address = {write_word[9:5], write_word[1:0], buffer_write_bank};
  assign buffer_rows1_word_address = {selection_out_cell[12:8], selection_out_cell[4:3], buffer_read_bank};
  assign buffer_rows2_write_enable = write_valid && write_ready && !write_word[10] && (write_word[4:2] == 3'd2);
  assign buffer_rows2_write_address = {write_word[9:5], write_word[1:0], buffer_write_bank};
  assign buffer_rows2_word_address = {selection_out_cell[12:8], selection_out_cell[4:3], buffer_read_bank};
  assign buffer_rows3_write_enable = write_valid && write_ready && !write_word[10] && (write_word[4:2] == 3'd3);
  assign buffer_rows3_write_address = {write_word[9:5], write_word[1:0], buffer_write_bank};
  assign buffer_rows3_word_address = {selection_out_cell[12:8], selection_out_cell[4:3], buffer_read_bank};
  assign buffer_rows4_write_enable = write_valid && write_ready && !write_word[10] && (write_word[4:2] == 3'd4);
  assign buffer_rows4_write_address = {write_word[9:5], write_word[1:0], buffer_write_bank};
  assign buffer_rows4_word_address = {selection_out_cell[12:8], selection_out_cell[4:3], buffer_read_bank};
  assign buffer_rows5_write_enable = write_valid && write_ready && !write_word[10] && (write_word[4:2] == 3'd5);
  assign buffer_rows5_write_address = {write_word[9:5], write_word[1:0], buffer_write_bank};
  assign buffer_rows5_word_address = {selection_out_cell[12:8], selection_out_cell[4:3], buffer_read_bank};
  assign buffer_rows6_write_enable = write_valid && write_ready && !write_word[10] && (write_word[4:2] == 3'd6);
  assign buffer_rows6_write_address = {write_word[9:5], write_word[1:0], buffer_write_bank};
  assign buffer_rows6_word_address = {selection_out_cell[12:8], selection_out_cell[4:3], buffer_read_bank};
  assign buffer_rows7_write_enable = write_valid && write_ready && !write_word[10] && (write_word[4:2] == 3'd7);
  assign buffer_rows7_write_address = {write_word[9:5], write_word[1:0], buffer_write_bank};
  assign buffer_rows7_word_address = {selection_out_cell[12:8], selection_out_cell[4:3], buffer_read_bank};

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice = buffer_rows0_word[0];
      3'd1: picked_data_choice = buffer_rows0_word[1];
      3'd2: picked_data_choice = buffer_rows0_word[2];
      3'd3: picked_data_choice = buffer_rows0_word[3];
      3'd4: picked_data_choice = buffer_rows0_word[4];
      3'd5: picked_data_choice = buffer_rows0_word[5];
      3'd6: picked_data_choice = buffer_rows0_word[6];
      default: picked_data_choice = buffer_rows0_word[7];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_2 = buffer_rows0_word[8];
      3'd1: picked_data_choice_2 = buffer_rows0_word[9];
      3'd2: picked_data_choice_2 = buffer_rows0_word[10];
      3'd3: picked_data_choice_2 = buffer_rows0_word[11];
      3'd4: picked_data_choice_2 = buffer_rows0_word[12];
      3'd5: picked_data_choice_2 = buffer_rows0_word[13];
      3'd6: picked_data_choice_2 = buffer_rows0_word[14];
      default: picked_data_choice_2 = buffer_rows0_word[15];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_3 = buffer_rows0_word[16];
      3'd1: picked_data_choice_3 = buffer_rows0_word[17];
      3'd2: picked_data_choice_3 = buffer_rows0_word[18];
      3'd3: picked_data_choice_3 = buffer_rows0_word[19];
      3'd4: picked_data_choice_3 = buffer_rows0_word[20];
      3'd5: picked_data_choice_3 = buffer_rows0_word[21];
      3'd6: picked_data_choice_3 = buffer_rows0_word[22];
      default: picked_data_choice_3 = buffer_rows0_word[23];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_4 = buffer_rows1_word[0];
      3'd1: picked_data_choice_4 = buffer_rows1_word[1];
      3'd2: picked_data_choice_4 = buffer_rows1_word[2];
      3'd3: picked_data_choice_4 = buffer_rows1_word[3];
      3'd4: picked_data_choice_4 = buffer_rows1_word[4];
      3'd5: picked_data_choice_4 = buffer_rows1_word[5];
      3'd6: picked_data_choice_4 = buffer_rows1_word[6];
      default: picked_data_choice_4 = buffer_rows1_word[7];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_5 = buffer_rows1_word[8];
      3'd1: picked_data_choice_5 = buffer_rows1_word[9];
      3'd2: picked_data_choice_5 = buffer_rows1_word[10];
      3'd3: picked_data_choice_5 = buffer_rows1_word[11];
      3'd4: picked_data_choice_5 = buffer_rows1_word[12];
      3'd5: picked_data_choice_5 = buffer_rows1_word[13];
      3'd6: picked_data_choice_5 = buffer_rows1_word[14];
      default: picked_data_choice_5 = buffer_rows1_word[15];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_6 = buffer_rows1_word[16];
      3'd1: picked_data_choice_6 = buffer_rows1_word[17];
      3'd2: picked_data_choice_6 = buffer_rows1_word[18];
      3'd3: picked_data_choice_6 = buffer_rows1_word[19];
      3'd4: picked_data_choice_6 = buffer_rows1_word[20];
      3'd5: picked_data_choice_6 = buffer_rows1_word[21];
      3'd6: picked_data_choice_6 = buffer_rows1_word[22];
      default: picked_data_choice_6 = buffer_rows1_word[23];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_7 = buffer_rows2_word[0];
      3'd1: picked_data_choice_7 = buffer_rows2_word[1];
      3'd2: picked_data_choice_7 = buffer_rows2_word[2];
      3'd3: picked_data_choice_7 = buffer_rows2_word[3];
      3'd4: picked_data_choice_7 = buffer_rows2_word[4];
      3'd5: picked_data_choice_7 = buffer_rows2_word[5];
      3'd6: picked_data_choice_7 = buffer_rows2_word[6];
      default: picked_data_choice_7 = buffer_rows2_word[7];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_8 = buffer_rows2_word[8];
      3'd1: picked_data_choice_8 = buffer_rows2_word[9];
      3'd2: picked_data_choice_8 = buffer_rows2_word[10];
      3'd3: picked_data_choice_8 = buffer_rows2_word[11];
      3'd4: picked_data_choice_8 = buffer_rows2_word[12];
      3'd5: picked_data_choice_8 = buffer_rows2_word[13];
      3'd6: picked_data_choice_8 = buffer_rows2_word[14];
      default: picked_data_choice_8 = buffer_rows2_word[15];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_9 = buffer_rows2_word[16];
      3'd1: picked_data_choice_9 = buffer_rows2_word[17];
      3'd2: picked_data_choice_9 = buffer_rows2_word[18];
      3'd3: picked_data_choice_9 = buffer_rows2_word[19];
      3'd4: picked_data_choice_9 = buffer_rows2_word[20];
      3'd5: picked_data_choice_9 = buffer_rows2_word[21];
      3'd6: picked_data_choice_9 = buffer_rows2_word[22];
      default: picked_data_choice_9 = buffer_rows2_word[23];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_10 = buffer_rows3_word[0];
      3'd1: picked_data_choice_10 = buffer_rows3_word[1];
      3'd2: picked_data_choice_10 = buffer_rows3_word[2];
      3'd3: picked_data_choice_10 = buffer_rows3_word[3];
      3'd4: picked_data_choice_10 = buffer_rows3_word[4];
      3'd5: picked_data_choice_10 = buffer_rows3_word[5];
      3'd6: picked_data_choice_10 = buffer_rows3_word[6];
      default: picked_data_choice_10 = buffer_rows3_word[7];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_11 = buffer_rows3_word[8];
      3'd1: picked_data_choice_11 = buffer_rows3_word[9];
      3'd2: picked_data_choice_11 = buffer_rows3_word[10];
      3'd3: picked_data_choice_11 = buffer_rows3_word[11];
      3'd4: picked_data_choice_11 = buffer_rows3_word[12];
      3'd5: picked_data_choice_11 = buffer_rows3_word[13];
      3'd6: picked_data_choice_11 = buffer_rows3_word[14];
      default: picked_data_choice_11 = buffer_rows3_word[15];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_12 = buffer_rows3_word[16];
      3'd1: picked_data_choice_12 = buffer_rows3_word[17];
      3'd2: picked_data_choice_12 = buffer_rows3_word[18];
      3'd3: picked_data_choice_12 = buffer_rows3_word[19];
      3'd4: picked_data_choice_12 = buffer_rows3_word[20];
      3'd5: picked_data_choice_12 = buffer_rows3_word[21];
      3'd6: picked_data_choice_12 = buffer_rows3_word[22];
      default: picked_data_choice_12 = buffer_rows3_word[23];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_13 = buffer_rows4_word[0];
      3'd1: picked_data_choice_13 = buffer_rows4_word[1];
      3'd2: picked_data_choice_13 = buffer_rows4_word[2];
      3'd3: picked_data_choice_13 = buffer_rows4_word[3];
      3'd4: picked_data_choice_13 = buffer_rows4_word[4];
      3'd5: picked_data_choice_13 = buffer_rows4_word[5];
      3'd6: picked_data_choice_13 = buffer_rows4_word[6];
      default: picked_data_choice_13 = buffer_rows4_word[7];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_14 = buffer_rows4_word[8];
      3'd1: picked_data_choice_14 = buffer_rows4_word[9];
      3'd2: picked_data_choice_14 = buffer_rows4_word[10];
      3'd3: picked_data_choice_14 = buffer_rows4_word[11];
      3'd4: picked_data_choice_14 = buffer_rows4_word[12];
      3'd5: picked_data_choice_14 = buffer_rows4_word[13];
      3'd6: picked_data_choice_14 = buffer_rows4_word[14];
      default: picked_data_choice_14 = buffer_rows4_word[15];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_15 = buffer_rows4_word[16];
      3'd1: picked_data_choice_15 = buffer_rows4_word[17];
      3'd2: picked_data_choice_15 = buffer_rows4_word[18];
      3'd3: picked_data_choice_15 = buffer_rows4_word[19];
      3'd4: picked_data_choice_15 = buffer_rows4_word[20];
      3'd5: picked_data_choice_15 = buffer_rows4_word[21];
      3'd6: picked_data_choice_15 = buffer_rows4_word[22];
      default: picked_data_choice_15 = buffer_rows4_word[23];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_16 = buffer_rows5_word[0];
      3'd1: picked_data_choice_16 = buffer_rows5_word[1];
      3'd2: picked_data_choice_16 = buffer_rows5_word[2];
      3'd3: picked_data_choice_16 = buffer_rows5_word[3];
      3'd4: picked_data_choice_16 = buffer_rows5_word[4];
      3'd5: picked_data_choice_16 = buffer_rows5_word[5];
      3'd6: picked_data_choice_16 = buffer_rows5_word[6];
      default: picked_data_choice_16 = buffer_rows5_word[7];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_17 = buffer_rows5_word[8];
      3'd1: picked_data_choice_17 = buffer_rows5_word[9];
      3'd2: picked_data_choice_17 = buffer_rows5_word[10];
      3'd3: picked_data_choice_17 = buffer_rows5_word[11];
      3'd4: picked_data_choice_17 = buffer_rows5_word[12];
      3'd5: picked_data_choice_17 = buffer_rows5_word[13];
      3'd6: picked_data_choice_17 = buffer_rows5_word[14];
      default: picked_data_choice_17 = buffer_rows5_word[15];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_18 = buffer_rows5_word[16];
      3'd1: picked_data_choice_18 = buffer_rows5_word[17];
      3'd2: picked_data_choice_18 = buffer_rows5_word[18];
      3'd3: picked_data_choice_18 = buffer_rows5_word[19];
      3'd4: picked_data_choice_18 = buffer_rows5_word[20];
      3'd5: picked_data_choice_18 = buffer_rows5_word[21];
      3'd6: picked_data_choice_18 = buffer_rows5_word[22];
      default: picked_data_choice_18 = buffer_rows5_word[23];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_19 = buffer_rows6_word[0];
      3'd1: picked_data_choice_19 = buffer_rows6_word[1];
      3'd2: picked_data_choice_19 = buffer_rows6_word[2];
      3'd3: picked_data_choice_19 = buffer_rows6_word[3];
      3'd4: picked_data_choice_19 = buffer_rows6_word[4];
      3'd5: picked_data_choice_19 = buffer_rows6_word[5];
      3'd6: picked_data_choice_19 = buffer_rows6_word[6];
      default: picked_data_choice_19 = buffer_rows6_word[7];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_20 = buffer_rows6_word[8];
      3'd1: picked_data_choice_20 = buffer_rows6_word[9];
      3'd2: picked_data_choice_20 = buffer_rows6_word[10];
      3'd3: picked_data_choice_20 = buffer_rows6_word[11];
      3'd4: picked_data_choice_20 = buffer_rows6_word[12];
      3'd5: picked_data_choice_20 = buffer_rows6_word[13];
      3'd6: picked_data_choice_20 = buffer_rows6_word[14];
      default: picked_data_choice_20 = buffer_rows6_word[15];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_21 = buffer_rows6_word[16];
      3'd1: picked_data_choice_21 = buffer_rows6_word[17];
      3'd2: picked_data_choice_21 = buffer_rows6_word[18];
      3'd3: picked_data_choice_21 = buffer_rows6_word[19];
      3'd4: picked_data_choice_21 = buffer_rows6_word[20];
      3'd5: picked_data_choice_21 = buffer_rows6_word[21];
      3'd6: picked_data_choice_21 = buffer_rows6_word[22];
      default: picked_data_choice_21 = buffer_rows6_word[23];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_22 = buffer_rows7_word[0];
      3'd1: picked_data_choice_22 = buffer_rows7_word[1];
      3'd2: picked_data_choice_22 = buffer_rows7_word[2];
      3'd3: picked_data_choice_22 = buffer_rows7_word[3];
      3'd4: picked_data_choice_22 = buffer_rows7_word[4];
      3'd5: picked_data_choice_22 = buffer_rows7_word[5];
      3'd6: picked_data_choice_22 = buffer_rows7_word[6];
      default: picked_data_choice_22 = buffer_rows7_word[7];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_23 = buffer_rows7_word[8];
      3'd1: picked_data_choice_23 = buffer_rows7_word[9];
      3'd2: picked_data_choice_23 = buffer_rows7_word[10];
      3'd3: picked_data_choice_23 = buffer_rows7_word[11];
      3'd4: picked_data_choice_23 = buffer_rows7_word[12];
      3'd5: picked_data_choice_23 = buffer_rows7_word[13];
      3'd6: picked_data_choice_23 = buffer_rows7_word[14];
      default: picked_data_choice_23 = buffer_rows7_word[15];
    endcase
  end

  always @(*) begin
    case (buffer_out_cell[2:0])
      3'd0: picked_data_choice_24 = buffer_rows7_word[16];
      3'd1: picked_data_choice_24 = buffer_rows7_word[17];
      3'd2: picked_data_choice_24 = buffer_rows7_word[18];
      3'd3: picked_data_choice_24 = buffer_rows7_word[19];
      3'd4: picked_data_choice_24 = buffer_rows7_word[20];
      3'd5: picked_data_choice_24 = buffer_rows7_word[21];
      3'd6: picked_data_choice_24 = buffer_rows7_word[22];
      default: picked_data_choice_24 = buffer_rows7_word[23];
    endcase
  end

  assign kept_bits = !ordered_bad ? (ordered_data & ordered_kept) : 8'd0;
  assign buffer_read_ready = packed_skid_empty;
  assign packed_skid_valid = ordered_valid || !packed_skid_empty;
  assign packed_skid_held_data_term = {(kept_bits[7] && (ordered_ranks[23:21] == 3'd7)),
      ((kept_bits[6] && (ordered_ranks[20:18] == 3'd6)) || (kept_bits[7] && (ordered_ranks[23:21] == 3'd6))),
      ((kept_bits[5] && (ordered_ranks[17:15] == 3'd5)) || (kept_bits[6] && (ordered_ranks[20:18] == 3'd5)) ||
      (kept_bits[7] && (ordered_ranks[23:21] == 3'd5))),
      ((kept_bits[4] && (ordered_ranks[14:12] == 3'd4)) || (kept_bits[5] && (ordered_ranks[17:15] == 3'd4)) ||
      (kept_bits[6] && (ordered_ranks[20:18] == 3'd4)) || (kept_bits[7] && (ordered_ranks[23:21] == 3'd4))),
      ((kept_bits[3] && (ordered_ranks[11:9] == 3'd3)) || (kept_bits[4] && (ordered_ranks[14:12] == 3'd3)) ||
      (kept_bits[5] && (ordered_ranks[17:15] == 3'd3)) || (kept_bits[6] && (ordered_ranks[20:18] == 3'd3)) ||
      (kept_bits[7] && (ordered_ranks[23:21] == 3'd3))),
      ((kept_bits[2] && (ordered_ranks[8:6] == 3'd2)) || (kept_bits[3] && (ordered_ranks[11:9] == 3'd2)) ||
      (kept_bits[4] && (ordered_ranks[14:12] == 3'd2)) || (kept_bits[5] && (ordered_ranks[17:15] == 3'd2)) ||
      (kept_bits[6] && (ordered_ranks[20:18] == 3'd2)) || (kept_bits[7] && (ordered_ranks[23:21] == 3'd2))),
      ((kept_bits[1] && (ordered_ranks[5:3] == 3'd1)) || (kept_bits[2] && (ordered_ranks[8:6] == 3'd1)) ||
      (kept_bits[3] && (ordered_ranks[11:9] == 3'd1)) || (kept_bits[4] && (ordered_ranks[14:12] == 3'd1)) ||
      (kept_bits[5] && (ordered_ranks[17:15] == 3'd1)) || (kept_bits[6] && (ordered_ranks[20:18] == 3'd1)) ||
      (kept_bits[7] && (ordered_ranks[23:21] == 3'd1))),
      ((kept_bits[0] && (ordered_ranks[2:0] == 3'd0)) || (kept_bits[1] && (ordered_ranks[5:3] == 3'd0)) ||
      (kept_bits[2] && (ordered_ranks[8:6] == 3'd0)) || (kept_bits[3] && (ordered_ranks[11:9] == 3'd0)) ||
      (kept_bits[4] && (ordered_ranks[14:12] == 3'd0)) || (kept_bits[5] && (ordered_ranks[17:15] == 3'd0)) ||
      (kept_bits[6] && (ordered_ranks[20:18] == 3'd0)) || (kept_bits[7] && (ordered_ranks[23:21] == 3'd0)))};
  assign packed_skid_bad = packed_skid_empty ? ordered_bad : packed_skid_held_bad;
  assign packed_skid_last = packed_skid_empty ? ordered_last : packed_skid_held_last;
  assign packed_skid_final_block = packed_skid_empty ? ordered_final_block : packed_skid_held_final_block;
  assign packed_skid_symbol_bits = packed_skid_empty ? ordered_symbol_bits : packed_skid_held_symbol_bits;
  assign packed_skid_count = packed_skid_empty ? ordered_count : packed_skid_held_count;
  assign packed_skid_data = packed_skid_empty ? packed_skid_held_data_term : packed_skid_held_data;
  assign packed_skid_ready = packed_ready || !packed_valid;

  always @(posedge clk) begin
    if (rst) begin
      job_valid <= 1'b0;
      write_job_taken <= 1'b0;
      read_job_taken <= 1'b0;
      place_busy <= 1'b0;
      place_done <= 1'b1;
      arriving_uneven <= 1'b0;
      arrived_skid_empty <= 1'b1;
      arrived_valid <= 1'b0;
      aligned_before <= 24'h0;
      aligned_valid <= 1'b0;
      byte_valid <= 1'b0;
      flush <= 1'b0;
      begun <= 1'b0;
      written <= 11'd0;
      write_valid <= 1'b0;
      buffer_filled <= 2'd0;
      buffer_write_bank <= 1'b0;
      buffer_read_bank <= 1'b0;
      buffer_out_valid <= 1'b0;
      picked_valid <= 1'b0;
      ordered_valid <= 1'b0;
      packed_skid_empty <= 1'b1;
      packed_valid <= 1'b0;
    end else begin
      job_valid <= job_valid ? !job_ready : (block_planner_sized_valid && !match_job_taken);
      write_job_taken <= job_valid && (write_job_taken || write_job_ready) && !job_ready;
      read_job_taken <= job_valid && (read_job_taken || read_job_ready) && !job_ready;
      if (place_moves) begin
        if (place_done) begin
          place_busy <= job_valid && !write_job_taken;
          place_done <= !(job_valid && !write_job_taken) || (job_top[12:3] == 10'd0);
        end else begin
          place_done <= place_next == place_job_beat_top;
        end
      end
      if (encoder_pair_valid && place_busy && arriving_ready) begin
        arriving_uneven <= !(encoder_pair_last && encoder_tail_beat_is_final && place_done) &&
            (arriving_uneven || ((encoder_pair_last && encoder_tail_beat_is_final) ^ place_done));
      end
      arrived_skid_empty <= arrived_skid_ready || !arrived_skid_valid;
      if (arrived_skid_ready) arrived_valid <= arrived_skid_valid;
      if (arrived_valid && arrived_ready) aligned_before <= !arrived_last ? arrived_data : 24'h0;
      if (arrived_ready) aligned_valid <= arrived_valid;
      if (arrived_ready) byte_valid <= aligned_valid;
      if (byte_valid && flush_ready) flush <= !flush_is_final && !flush;
      if (byte_valid && flush_ready) begun <= !(byte_last && flush_is_final);
      if (byte_valid && flush_ready) written <= !(byte_last && flush_is_final) ? (written + 11'd1) : 11'd0;
      if (flush_ready) write_valid <= byte_valid;
      if (buffer_stored && !buffer_freed) begin
        buffer_filled <= {buffer_filled[0], 1'b1};
      end else if (buffer_freed && !buffer_stored) begin
        buffer_filled <= {1'b0, buffer_filled[1]};
      end
      if (buffer_stored) buffer_write_bank <= !buffer_write_bank;
      if (buffer_freed) buffer_read_bank <= !buffer_read_bank;
      if (buffer_read_ready) buffer_out_valid <= selection_out_valid && buffer_filled[0];
      if (buffer_read_ready) picked_valid <= buffer_out_valid;
      if (buffer_read_ready) ordered_valid <= picked_valid;
      packed_skid_empty <= packed_skid_ready || !packed_skid_valid;
      if (packed_skid_ready) packed_valid <= packed_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!job_valid) begin
      job_length <= block_planner_sized_length;
      job_rv <= block_planner_sized_rv;
      job_bad <= block_planner_sized_bad;
      job_top <= !block_planner_sized_bad ? block_planner_sized_top : 13'd0;
      job_filler <= block_planner_sized_filler;
      job_ncb <= block_planner_sized_ncb;
      job_final_block <= block_planner_sized_last;
      case (block_planner_sized_mod)
        2'd0: job_symbol_bits <= 4'd2;
        2'd1: job_symbol_bits <= 4'd4;
        2'd2: job_symbol_bits <= 4'd6;
        default: job_symbol_bits <= 4'd8;
      endcase
    end
    if (write_job_ready) begin
      place_job_bad <= job_bad;
      place_job_pad <= ~job_top[2:0];
      place_job_word <= {9'd0, ~job_top[4:3]} - 11'd1;
      place_job_beat_top <= job_top[12:3];
    end
    if (place_moves) begin
      if (place_done) begin
        place_next <= 10'd1;
      end else begin
        place_next <= place_next + 10'd1;
      end
    end
    if (arrived_skid_empty) begin
      arrived_skid_held_last <= encoder_pair_last && encoder_tail_beat_is_final && place_done;
      arrived_skid_held_bad <= encoder_pair_bad || place_job_bad || arriving_uneven;
      arrived_skid_held_data <= arrived_skid_held_data_term_2;
      arrived_skid_held_pad <= place_job_pad;
      arrived_skid_held_word <= place_job_word;
    end
    if (arrived_skid_ready) begin
      arrived_last <= arrived_skid_last;
      arrived_bad <= arrived_skid_bad;
      arrived_data <= arrived_skid_data;
      arrived_pad <= arrived_skid_pad;
      arrived_word <= arrived_skid_word;
    end
    if (arrived_ready) begin
      aligned_last <= arrived_last;
      aligned_bad <= arrived_bad;
      aligned_data <= {aligned_data_shifted_3[15:8], aligned_data_shifted_2[15:8], aligned_data_shifted[15:8]};
      aligned_word <= arrived_word;
    end
    if (arrived_ready) begin
      byte_last <= aligned_last;
      byte_bad <= aligned_bad;
      byte_data <= aligned_data;
      byte_word <= aligned_word;
    end
    if (!begun) first_of_d2 <= byte_data[16];
    if (byte_valid && flush_ready) byte_before <= byte_data;
    if (flush_ready) begin
      write_last <= byte_last && flush_is_final;
      write_bad <= byte_bad;
      write_data <= {((byte_last && flush_is_final) ? first_of_d2 : byte_data[16]), byte_before[23:17],
          byte_before[15:0]};
      write_word <= byte_word + written;
    end
    if (write_ready && !buffer_write_bank) buffer_refused0 <= write_bad;
    if (write_ready && buffer_write_bank) buffer_refused1 <= write_bad;
    if (buffer_read_ready) begin
      buffer_out_bad <= selection_out_bad || (buffer_read_bank ? buffer_refused1 : buffer_refused0);
      buffer_out_last <= selection_out_last;
      buffer_out_final_block <= selection_out_final_block;
      buffer_out_symbol_bits <= selection_out_symbol_bits;
      buffer_out_parity <= selection_out_parity;
      buffer_out_cell <= selection_out_cell;
      buffer_out_kept <= selection_out_kept;
      buffer_out_ranks <= selection_out_ranks;
      buffer_out_count <= selection_out_count;
    end
    if (buffer_read_ready) begin
      picked_bad <= buffer_out_bad;
      picked_last <= buffer_out_last;
      picked_final_block <= buffer_out_final_block;
      picked_symbol_bits <= buffer_out_symbol_bits;
      picked_parity <= buffer_out_parity;
      picked_cell <= buffer_out_cell;
      picked_kept <= buffer_out_kept;
      picked_ranks <= buffer_out_ranks;
      picked_count <= buffer_out_count;
      picked_data <= {picked_data_choice_24, picked_data_choice_23, picked_data_choice_22, picked_data_choice_21,
          picked_data_choice_20, picked_data_choice_19, picked_data_choice_18, picked_data_choice_17,
          picked_data_choice_16, picked_data_choice_15, picked_data_choice_14, picked_data_choice_13,
          picked_data_choice_12, picked_data_choice_11, picked_data_choice_10, picked_data_choice_9,
          picked_data_choice_8, picked_data_choice_7, picked_data_choice_6, picked_data_choice_5, picked_data_choice_4,
          picked_data_choice_3, picked_data_choice_2, picked_data_choice};
    end
    if (buffer_read_ready) begin
      ordered_bad <= picked_bad;
      ordered_last <= picked_last;
      ordered_final_block <= picked_final_block;
      ordered_symbol_bits <= picked_symbol_bits;
      ordered_kept <= picked_kept;
      ordered_ranks <= picked_ranks;
      ordered_count <= picked_count;
      ordered_data <= {(picked_parity ? (picked_cell[7] ? picked_data[23] : picked_data[11]) : picked_data[21]),
          (picked_parity ? (picked_cell[7] ? picked_data[22] : picked_data[10]) : picked_data[18]),
          (picked_parity ? (picked_cell[7] ? picked_data[20] : picked_data[8]) : picked_data[15]),
          (picked_parity ? (picked_cell[7] ? picked_data[19] : picked_data[7]) : picked_data[12]),
          (picked_parity ? (picked_cell[7] ? picked_data[17] : picked_data[5]) : picked_data[9]),
          (picked_parity ? (picked_cell[7] ? picked_data[16] : picked_data[4]) : picked_data[6]),
          (picked_parity ? (picked_cell[7] ? picked_data[14] : picked_data[2]) : picked_data[3]),
          (picked_parity ? (picked_cell[7] ? picked_data[13] : picked_data[1]) : picked_data[0])};
    end
    if (packed_skid_empty) begin
      packed_skid_held_bad <= ordered_bad;
      packed_skid_held_last <= ordered_last;
      packed_skid_held_final_block <= ordered_final_block;
      packed_skid_held_symbol_bits <= ordered_symbol_bits;
      packed_skid_held_count <= ordered_count;
      packed_skid_held_data <= packed_skid_held_data_term;
    end
    if (packed_skid_ready) begin
      packed_bad <= packed_skid_bad;
      packed_last <= packed_skid_last;
      packed_final_block <= packed_skid_final_block;
      packed_symbol_bits <= packed_skid_symbol_bits;
      packed_count <= packed_skid_count;
      packed_data <= packed_skid_data;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [23:0] buffer_rows0 [0:199];

  always @(posedge clk) begin
    if (buffer_rows0_write_enable) buffer_rows0[buffer_rows0_write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_rows0_word <= buffer_rows0[buffer_rows0_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [23:0] buffer_rows1 [0:199];

  always @(posedge clk) begin
    if (buffer_rows1_write_enable) buffer_rows1[buffer_rows1_write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_rows1_word <= buffer_rows1[buffer_rows1_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [23:0] buffer_rows2 [0:199];

  always @(posedge clk) begin
    if (buffer_rows2_write_enable) buffer_rows2[buffer_rows2_write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_rows2_word <= buffer_rows2[buffer_rows2_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [23:0] buffer_rows3 [0:199];

  always @(posedge clk) begin
    if (buffer_rows3_write_enable) buffer_rows3[buffer_rows3_write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_rows3_word <= buffer_rows3[buffer_rows3_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [23:0] buffer_rows4 [0:199];

  always @(posedge clk) begin
    if (buffer_rows4_write_enable) buffer_rows4[buffer_rows4_write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_rows4_word <= buffer_rows4[buffer_rows4_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [23:0] buffer_rows5 [0:199];

  always @(posedge clk) begin
    if (buffer_rows5_write_enable) buffer_rows5[buffer_rows5_write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_rows5_word <= buffer_rows5[buffer_rows5_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [23:0] buffer_rows6 [0:199];

  always @(posedge clk) begin
    if (buffer_rows6_write_enable) buffer_rows6[buffer_rows6_write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_rows6_word <= buffer_rows6[buffer_rows6_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [23:0] buffer_rows7 [0:199];

  always @(posedge clk) begin
    if (buffer_rows7_write_enable) buffer_rows7[buffer_rows7_write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_rows7_word <= buffer_rows7[buffer_rows7_word_address];
  end

  wire [44:0] unused_bits = {aligned_data_shifted_3[7:0], aligned_data_shifted_2[7:0], aligned_data_shifted[7:0],
      picked_cell[12:8], picked_cell[6:0], byte_before[16], encoder_pair_data[15:8]};
endmodule

// The places of the bits to send.
// Described in LteBitSelector.java, BufferPlanner.java, LteRateMatcher.java.
module harqgen_lte_sch_tx_rate_matcher_selection (
  input  wire        clk,
  input  wire        rst,
  // job_*
  input  wire        job_valid,
  input  wire [20:0] job_length,
  input  wire [1:0]  job_rv,
  input  wire        job_bad,
  input  wire [12:0] job_top,
  input  wire [5:0]  job_filler,
  input  wire [14:0] job_ncb,
  input  wire        job_final_block,
  input  wire [3:0]  job_symbol_bits,
  // read_job_*
  input  wire        read_job_taken,
  output wire        read_job_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg         out_bad,
  output reg         out_last,
  output reg         out_final_block,
  output reg  [3:0]  out_symbol_bits,
  output reg         out_parity,
  output reg  [12:0] out_cell,
  output reg  [7:0]  out_kept,
  output reg  [23:0] out_ranks,
  output reg  [3:0]  out_count
);

  reg         waiting_valid;
  wire        waiting_ready;
  reg  [20:0] waiting_length;
  reg  [1:0]  waiting_rv;
  reg         waiting_bad;
  reg  [12:0] waiting_top;
  reg  [5:0]  waiting_filler;
  reg  [14:0] waiting_ncb;
  reg         waiting_final_block;
  reg  [3:0]  waiting_symbol_bits;
  reg         stop;
  reg         plan_rows_known;
  reg  [8:0]  plan_rows;
  reg         plan_last_place_known;
  reg  [14:0] plan_last_place;
  reg         plan_size_known;
  reg  [15:0] plan_size;
  reg         plan_too_long_known;
  reg         plan_too_long;
  reg         plan_last_filler_known;
  reg  [15:0] plan_last_filler;
  reg         plan_too_full_known;
  reg         plan_too_full;
  reg  [3:0]  plan_eighth_quotient;
  reg  [8:0]  plan_eighth_remainder;
  wire [9:0]  plan_eighth_trial;
  reg  [1:0]  plan_eighth_steps;
  reg         plan_eighth_known;
  reg         plan_eighth_running;
  reg         plan_eighths_known;
  reg  [3:0]  plan_eighths;
  reg  [5:0]  plan_advance;
  reg         plan_advance_steps;
  reg         plan_advance_known;
  reg         plan_advance_running;
  reg         plan_half_columns_known;
  reg  [5:0]  plan_half_columns;
  reg  [14:0] plan_half_start;
  reg  [2:0]  plan_half_start_steps;
  reg         plan_half_start_known;
  reg         plan_half_start_running;
  reg  [15:0] plan_laps_quotient;
  reg  [14:0] plan_laps_remainder;
  wire [15:0] plan_laps_trial;
  reg  [3:0]  plan_laps_steps;
  reg         plan_laps_known;
  reg         plan_laps_running;
  reg         plan_first_beyond_known;
  reg  [16:0] plan_first_beyond;
  reg         plan_first_index_known;
  reg  [15:0] plan_first_index;
  reg  [4:0]  plan_first_cell_quotient;
  reg  [8:0]  plan_first_cell_remainder;
  wire [9:0]  plan_first_cell_trial;
  reg  [2:0]  plan_first_cell_steps;
  reg         plan_first_cell_known;
  reg         plan_first_cell_running;
  reg         plan_final_beyond_known;
  reg  [16:0] plan_final_beyond;
  reg         plan_final_index_known;
  reg  [15:0] plan_final_index;
  reg  [4:0]  plan_final_cell_quotient;
  reg  [8:0]  plan_final_cell_remainder;
  wire [9:0]  plan_final_cell_trial;
  reg  [2:0]  plan_final_cell_steps;
  reg         plan_final_cell_known;
  reg         plan_final_cell_running;
  wire        plan_ready;
  reg         planned_valid;
  wire        planned_ready;
  reg         planned_bad;
  reg         planned_final_block;
  reg  [3:0]  planned_symbol_bits;
  reg         planned_first_parity;
  reg  [4:0]  planned_first_turn;
  reg  [7:0]  planned_first_row;
  reg  [2:0]  planned_first_lane;
  reg         planned_final_parity;
  reg  [4:0]  planned_final_turn;
  reg  [7:0]  planned_final_row;
  reg  [2:0]  planned_final_lane;
  reg  [7:0]  planned_last_row;
  reg  [4:0]  planned_dummies;
  reg  [13:0] planned_nulls;
  reg  [20:0] planned_last_bit;
  reg         read_busy;
  reg         read_done;
  wire        read_ready;
  wire        read_moves;
  reg         read_job_bad;
  reg         read_job_final_block;
  reg  [3:0]  read_job_symbol_bits;
  reg  [2:0]  read_job_first_lane;
  reg         read_job_final_parity;
  reg  [4:0]  read_job_final_turn;
  reg  [7:0]  read_job_final_row;
  reg  [2:0]  read_job_final_lane;
  reg  [7:0]  read_job_last_row;
  reg  [4:0]  read_job_dummies;
  reg  [13:0] read_job_nulls;
  reg  [20:0] read_job_last_bit;
  reg         read_parity;
  reg  [4:0]  read_turn;
  reg  [7:0]  read_row;
  reg         read_opening;
  wire        wraps;
  wire        bottom;
  reg         placed_valid;
  reg         placed_bad;
  reg         placed_last;
  reg         placed_final_block;
  reg  [3:0]  placed_symbol_bits;
  reg  [2:0]  placed_first_lane;
  reg  [2:0]  placed_final_lane;
  reg  [7:0]  placed_last_row;
  reg  [4:0]  placed_dummies;
  reg  [13:0] placed_nulls;
  reg  [20:0] placed_last_bit;
  reg         placed_parity;
  reg  [12:0] placed_cell;
  reg         placed_wraps;
  reg         placed_bottom;
  reg         placed_opening;
  reg         judged_valid;
  reg         judged_bad;
  reg         judged_last;
  reg         judged_final_block;
  reg  [3:0]  judged_symbol_bits;
  reg  [2:0]  judged_first_lane;
  reg  [2:0]  judged_final_lane;
  reg  [20:0] judged_last_bit;
  reg         judged_parity;
  reg  [12:0] judged_cell;
  reg         judged_wraps;
  reg         judged_opening;
  reg  [7:0]  judged_null_rows;
  reg         judged_first_d2_null;
  reg  [2:0]  judged_last_lane;
  reg         marked_valid;
  reg         marked_bad;
  reg         marked_last;
  reg         marked_final_block;
  reg  [3:0]  marked_symbol_bits;
  reg  [20:0] marked_last_bit;
  reg         marked_parity;
  reg  [12:0] marked_cell;
  reg         marked_wraps;
  reg         marked_opening;
  reg  [7:0]  marked_kept;
  reg         ranked_valid;
  reg         ranked_bad;
  reg         ranked_last;
  reg         ranked_final_block;
  reg  [3:0]  ranked_symbol_bits;
  reg  [20:0] ranked_last_bit;
  reg         ranked_parity;
  reg  [12:0] ranked_cell;
  reg         ranked_wraps;
  reg         ranked_opening;
  reg  [7:0]  ranked_kept;
  reg  [23:0] ranked_ranks;
  reg  [3:0]  ranked_count;
  reg  [20:0] left;
  wire [21:0] left_after;
  reg         wrapped;
  reg         found;
  reg         counted_valid;
  reg         counted_bad;
  reg         counted_last;
  reg         counted_final_block;
  reg  [3:0]  counted_symbol_bits;
  reg         counted_parity;
  reg  [12:0] counted_cell;
  reg  [7:0]  counted_kept;
  reg  [23:0] counted_ranks;
  reg  [3:0]  counted_count;
  reg         counted_final_read;
  reg  [2:0]  counted_last_rank;
  reg         draining;
  wire        ends;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg         out_skid_held_final_block;
  reg  [3:0]  out_skid_held_symbol_bits;
  reg         out_skid_held_parity;
  reg  [12:0] out_skid_held_cell;
  reg  [7:0]  out_skid_held_kept;
  reg  [23:0] out_skid_held_ranks;
  reg  [3:0]  out_skid_held_count;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire        out_skid_final_block;
  wire [3:0]  out_skid_symbol_bits;
  wire        out_skid_parity;
  wire [12:0] out_skid_cell;
  wire [7:0]  out_skid_kept;
  wire [23:0] out_skid_ranks;
  wire [3:0]  out_skid_count;
  wire [5:0]  read_parity_sum;
  wire [7:0]  out_skid_held_kept_term;

  assign read_job_ready = !waiting_valid;
  assign plan_eighth_trial = {plan_eighth_remainder, plan_eighth_quotient[3]} - {1'b0, plan_rows};
  assign plan_laps_trial = {plan_laps_remainder, plan_laps_quotient[15]} - {1'b0, waiting_ncb};
  assign plan_first_cell_trial = {plan_first_cell_remainder, plan_first_cell_quotient[4]} - {1'b0, plan_rows};
  assign plan_final_cell_trial = {plan_final_cell_remainder, plan_final_cell_quotient[4]} - {1'b0, plan_rows};
  assign waiting_ready = plan_final_cell_known && plan_ready;
  assign plan_ready = !planned_valid;
  assign read_moves = read_ready || !read_busy;
  assign planned_ready = read_moves && read_done;
  assign wraps = {read_row, read_turn, read_parity} == {read_job_final_row, read_job_final_turn, read_job_final_parity};
  assign bottom = (read_row | (read_parity ? 8'd3 : 8'd7)) == (read_job_last_row | (read_parity ? 8'd3 : 8'd7));
  assign read_parity_sum = {read_parity, read_turn} + {5'd0, bottom};
  assign left_after = {1'b0, (ranked_opening ? ranked_last_bit : left)} - {18'd0, ranked_count};
  assign ends = (counted_last || counted_bad) && !draining;
  assign read_ready = out_skid_empty;
  assign out_skid_valid = (counted_valid && !draining && ((counted_kept != 8'd0) || ends)) || !out_skid_empty;
  assign out_skid_held_kept_term = counted_kept &
      ~(counted_last ? {(counted_last_rank < counted_ranks[23:21]), (counted_last_rank < counted_ranks[20:18]),
      (counted_last_rank < counted_ranks[17:15]), (counted_last_rank < counted_ranks[14:12]),
      (counted_last_rank < counted_ranks[11:9]), (counted_last_rank < counted_ranks[8:6]),
      (counted_last_rank < counted_ranks[5:3]), (counted_last_rank < counted_ranks[2:0])} : 8'd0);
  assign out_skid_bad = out_skid_empty ? counted_bad : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? ends : out_skid_held_last;
  assign out_skid_final_block = out_skid_empty ? counted_final_block : out_skid_held_final_block;
  assign out_skid_symbol_bits = out_skid_empty ? counted_symbol_bits : out_skid_held_symbol_bits;
  assign out_skid_parity = out_skid_empty ? counted_parity : out_skid_held_parity;
  assign out_skid_cell = out_skid_empty ? counted_cell : out_skid_held_cell;
  assign out_skid_kept = out_skid_empty ? out_skid_held_kept_term : out_skid_held_kept;
  assign out_skid_ranks = out_skid_empty ? counted_ranks : out_skid_held_ranks;
  assign out_skid_count = out_skid_empty ? (counted_last ? ({1'b0, counted_last_rank} + 4'd1) : counted_count) :
      out_skid_held_count;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      waiting_valid <= 1'b0;
      plan_rows_known <= 1'b0;
      plan_last_place_known <= 1'b0;
      plan_size_known <= 1'b0;
      plan_too_long_known <= 1'b0;
      plan_last_filler_known <= 1'b0;
      plan_too_full_known <= 1'b0;
      plan_eighth_running <= 1'b0;
      plan_eighth_known <= 1'b0;
      plan_eighths_known <= 1'b0;
      plan_advance_running <= 1'b0;
      plan_advance_known <= 1'b0;
      plan_half_columns_known <= 1'b0;
      plan_half_start_running <= 1'b0;
      plan_half_start_known <= 1'b0;
      plan_laps_running <= 1'b0;
      plan_laps_known <= 1'b0;
      plan_first_beyond_known <= 1'b0;
      plan_first_index_known <= 1'b0;
      plan_first_cell_running <= 1'b0;
      plan_first_cell_known <= 1'b0;
      plan_final_beyond_known <= 1'b0;
      plan_final_index_known <= 1'b0;
      plan_final_cell_running <= 1'b0;
      plan_final_cell_known <= 1'b0;
      planned_valid <= 1'b0;
      read_busy <= 1'b0;
      read_done <= 1'b1;
      stop <= 1'b0;
      placed_valid <= 1'b0;
      judged_valid <= 1'b0;
      marked_valid <= 1'b0;
      ranked_valid <= 1'b0;
      wrapped <= 1'b0;
      found <= 1'b0;
      counted_valid <= 1'b0;
      draining <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      waiting_valid <= waiting_valid ? !waiting_ready : (job_valid && !read_job_taken);
      plan_rows_known <= waiting_valid && !waiting_ready;
      plan_last_place_known <= plan_rows_known && !waiting_ready;
      plan_size_known <= plan_last_place_known && !waiting_ready;
      plan_too_long_known <= plan_size_known && !waiting_ready;
      plan_last_filler_known <= plan_too_long_known && !waiting_ready;
      plan_too_full_known <= plan_last_filler_known && !waiting_ready;
      plan_eighth_running <= plan_too_full_known && !waiting_ready;
      plan_eighth_known <= plan_eighth_running && (plan_eighth_known || (plan_eighth_steps == 2'd3)) && !waiting_ready;
      plan_eighths_known <= plan_eighth_known && !waiting_ready;
      plan_advance_running <= plan_eighths_known && !waiting_ready;
      plan_advance_known <= plan_advance_running && (plan_advance_known || plan_advance_steps) && !waiting_ready;
      plan_half_columns_known <= plan_advance_known && !waiting_ready;
      plan_half_start_running <= plan_half_columns_known && !waiting_ready;
      plan_half_start_known <= plan_half_start_running && (plan_half_start_known || (plan_half_start_steps == 3'd5)) &&
          !waiting_ready;
      plan_laps_running <= plan_half_start_known && !waiting_ready;
      plan_laps_known <= plan_laps_running && (plan_laps_known || (plan_laps_steps == 4'd15)) && !waiting_ready;
      plan_first_beyond_known <= plan_laps_known && !waiting_ready;
      plan_first_index_known <= plan_first_beyond_known && !waiting_ready;
      plan_first_cell_running <= plan_first_index_known && !waiting_ready;
      plan_first_cell_known <= plan_first_cell_running && (plan_first_cell_known || (plan_first_cell_steps == 3'd4)) &&
          !waiting_ready;
      plan_final_beyond_known <= plan_first_cell_known && !waiting_ready;
      plan_final_index_known <= plan_final_beyond_known && !waiting_ready;
      plan_final_cell_running <= plan_final_index_known && !waiting_ready;
      plan_final_cell_known <= plan_final_cell_running && (plan_final_cell_known || (plan_final_cell_steps == 3'd4)) &&
          !waiting_ready;
      planned_valid <= planned_valid ? !planned_ready : plan_final_cell_known;
      if (read_moves) begin
        if (read_done) begin
          read_busy <= planned_valid;
          read_done <= !planned_valid;
        end else begin
          read_done <= stop;
        end
      end
      if (read_busy && read_ready && read_done) stop <= 1'b0;
      if (read_ready) placed_valid <= read_busy;
      if (read_ready) judged_valid <= placed_valid;
      if (read_ready) marked_valid <= judged_valid;
      if (read_ready) ranked_valid <= marked_valid;
      if (ranked_valid && read_ready) wrapped <= !ranked_last && (wrapped || ranked_wraps);
      if (ranked_valid && read_ready) found <= !ranked_last && (found || (ranked_kept != 8'd0));
      if (read_ready) counted_valid <= ranked_valid;
      if (counted_valid && read_ready) begin
        draining <= (draining || ends) && !counted_final_read;
        if (ends) stop <= 1'b1;
      end
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!waiting_valid) begin
      waiting_length <= job_length;
      waiting_rv <= job_rv;
      waiting_bad <= job_bad;
      waiting_top <= job_top;
      waiting_filler <= job_filler;
      waiting_ncb <= job_ncb;
      waiting_final_block <= job_final_block;
      waiting_symbol_bits <= job_symbol_bits;
    end
    plan_rows <= {1'b0, waiting_top[12:5]} + 9'd1;
    plan_last_place <= waiting_ncb - 15'd1;
    plan_size <= {2'd0, plan_rows, 5'd0} + {1'b0, plan_rows, 6'd0};
    plan_too_long <= plan_size < {1'b0, waiting_ncb};
    plan_last_filler <= {10'd0, waiting_filler} - 16'd1;
    plan_too_full <= $signed({3'd0, waiting_top}) < $signed(plan_last_filler);
    if (!plan_eighth_running) begin
      plan_eighth_steps <= 2'd0;
      plan_eighth_quotient <= plan_last_place[6:3];
      plan_eighth_remainder <= {1'b0, plan_last_place[14:7]};
    end else if (!plan_eighth_known) begin
      plan_eighth_steps <= plan_eighth_steps + 2'd1;
      plan_eighth_quotient <= {plan_eighth_quotient[2:0], !plan_eighth_trial[9]};
      plan_eighth_remainder <= plan_eighth_trial[9] ? {plan_eighth_remainder[7:0], plan_eighth_quotient[3]} :
          plan_eighth_trial[8:0];
    end
    plan_eighths <= plan_eighth_quotient + 4'd1;
    if (!plan_advance_running) begin
      plan_advance_steps <= 1'b0;
      plan_advance <= {4'd0, waiting_rv};
    end else if (!plan_advance_known) begin
      plan_advance_steps <= !plan_advance_steps;
      plan_advance <= {({1'b0, plan_advance[5:2]} + {1'b0, (plan_advance[0] ? plan_eighths : 4'd0)}), plan_advance[1]};
    end
    plan_half_columns <= plan_advance + 6'd1;
    if (!plan_half_start_running) begin
      plan_half_start_steps <= 3'd0;
      plan_half_start <= {9'd0, plan_half_columns};
    end else if (!plan_half_start_known) begin
      plan_half_start_steps <= plan_half_start_steps + 3'd1;
      plan_half_start <= {({1'b0, plan_half_start[14:6]} + {1'b0, (plan_half_start[0] ? plan_rows : 9'd0)}),
          plan_half_start[5:1]};
    end
    if (!plan_laps_running) begin
      plan_laps_steps <= 4'd0;
      plan_laps_quotient <= {plan_half_start, 1'b0};
      plan_laps_remainder <= 15'd0;
    end else if (!plan_laps_known) begin
      plan_laps_steps <= plan_laps_steps + 4'd1;
      plan_laps_quotient <= {plan_laps_quotient[14:0], !plan_laps_trial[15]};
      plan_laps_remainder <= plan_laps_trial[15] ? {plan_laps_remainder[13:0], plan_laps_quotient[15]} :
          plan_laps_trial[14:0];
    end
    plan_first_beyond <= {2'd0, plan_laps_remainder} - {3'd0, plan_rows, 5'd0};
    plan_first_index <= !plan_first_beyond[16] ? plan_first_beyond[16:1] : {1'b0, plan_laps_remainder};
    if (!plan_first_cell_running) begin
      plan_first_cell_steps <= 3'd0;
      plan_first_cell_quotient <= plan_first_index[4:0];
      plan_first_cell_remainder <= plan_first_index[13:5];
    end else if (!plan_first_cell_known) begin
      plan_first_cell_steps <= plan_first_cell_steps + 3'd1;
      plan_first_cell_quotient <= {plan_first_cell_quotient[3:0], !plan_first_cell_trial[9]};
      plan_first_cell_remainder <= plan_first_cell_trial[9] ?
          {plan_first_cell_remainder[7:0], plan_first_cell_quotient[4]} : plan_first_cell_trial[8:0];
    end
    plan_final_beyond <= {2'd0, plan_last_place} - {3'd0, plan_rows, 5'd0};
    plan_final_index <= !plan_final_beyond[16] ? plan_final_beyond[16:1] : {1'b0, plan_last_place};
    if (!plan_final_cell_running) begin
      plan_final_cell_steps <= 3'd0;
      plan_final_cell_quotient <= plan_final_index[4:0];
      plan_final_cell_remainder <= plan_final_index[13:5];
    end else if (!plan_final_cell_known) begin
      plan_final_cell_steps <= plan_final_cell_steps + 3'd1;
      plan_final_cell_quotient <= {plan_final_cell_quotient[3:0], !plan_final_cell_trial[9]};
      plan_final_cell_remainder <= plan_final_cell_trial[9] ?
          {plan_final_cell_remainder[7:0], plan_final_cell_quotient[4]} : plan_final_cell_trial[8:0];
    end
    if (!planned_valid) begin
      planned_bad <= waiting_bad || plan_too_long || plan_too_full;
      planned_final_block <= waiting_final_block;
      planned_symbol_bits <= waiting_symbol_bits;
      planned_first_parity <= !plan_first_beyond[16];
      planned_first_turn <= plan_first_cell_quotient;
      planned_first_row <= plan_first_cell_remainder[7:0] & ~(!plan_first_beyond[16] ? 8'd3 : 8'd7);
      planned_first_lane <= !plan_first_beyond[16] ? {plan_first_cell_remainder[1:0], plan_first_beyond[0]} :
          plan_first_cell_remainder[2:0];
      planned_final_parity <= !plan_final_beyond[16];
      planned_final_turn <= plan_final_cell_quotient;
      planned_final_row <= plan_final_cell_remainder[7:0] & ~(!plan_final_beyond[16] ? 8'd3 : 8'd7);
      planned_final_lane <= !plan_final_beyond[16] ? {plan_final_cell_remainder[1:0], plan_final_beyond[0]} :
          plan_final_cell_remainder[2:0];
      planned_last_row <= waiting_top[12:5];
      planned_dummies <= ~waiting_top[4:0];
      planned_nulls <= {8'd0, waiting_filler} + {9'd0, ~waiting_top[4:0]};
      planned_last_bit <= waiting_length - 21'h1;
    end
    if (planned_ready) begin
      read_job_bad <= planned_bad;
      read_job_final_block <= planned_final_block;
      read_job_symbol_bits <= planned_symbol_bits;
      read_job_first_lane <= planned_first_lane;
      read_job_final_parity <= planned_final_parity;
      read_job_final_turn <= planned_final_turn;
      read_job_final_row <= planned_final_row;
      read_job_final_lane <= planned_final_lane;
      read_job_last_row <= planned_last_row;
      read_job_dummies <= planned_dummies;
      read_job_nulls <= planned_nulls;
      read_job_last_bit <= planned_last_bit;
    end
    if (read_moves) begin
      if (read_done) begin
        read_parity <= planned_first_parity;
        read_turn <= planned_first_turn;
        read_row <= planned_first_row;
        read_opening <= 1'b1;
      end else begin
        read_opening <= 1'b0;
        read_row <= !(bottom || wraps) ? (read_row + (read_parity ? 8'd4 : 8'd8)) : 8'd0;
        read_turn <= !wraps ? (read_turn + {4'd0, bottom}) : 5'd0;
        read_parity <= !wraps && read_parity_sum[5];
      end
    end
    if (read_ready) begin
      placed_bad <= read_job_bad;
      placed_last <= read_done;
      placed_final_block <= read_job_final_block;
      placed_symbol_bits <= read_job_symbol_bits;
      placed_first_lane <= read_job_first_lane;
      placed_final_lane <= read_job_final_lane;
      placed_last_row <= read_job_last_row;
      placed_dummies <= read_job_dummies;
      placed_nulls <= read_job_nulls;
      placed_last_bit <= read_job_last_bit;
      placed_parity <= read_parity;
      placed_cell <= {read_row, read_turn[0], read_turn[1], read_turn[2], read_turn[3], read_turn[4]};
      placed_wraps <= wraps;
      placed_bottom <= bottom;
      placed_opening <= read_opening;
    end
    if (read_ready) begin
      judged_bad <= placed_bad;
      judged_last <= placed_last;
      judged_final_block <= placed_final_block;
      judged_symbol_bits <= placed_symbol_bits;
      judged_first_lane <= placed_first_lane;
      judged_final_lane <= placed_final_lane;
      judged_last_bit <= placed_last_bit;
      judged_parity <= placed_parity;
      judged_cell <= placed_cell;
      judged_wraps <= placed_wraps;
      judged_opening <= placed_opening;
      judged_null_rows <= {({1'b0, (placed_cell | 13'd224)} < placed_nulls),
          ({1'b0, (placed_cell | 13'd192)} < placed_nulls), ({1'b0, (placed_cell | 13'd160)} < placed_nulls),
          ({1'b0, (placed_cell | 13'd128)} < placed_nulls), ({1'b0, (placed_cell | 13'd96)} < placed_nulls),
          ({1'b0, (placed_cell | 13'd64)} < placed_nulls), ({1'b0, (placed_cell | 13'd32)} < placed_nulls),
          ({1'b0, placed_cell} < placed_nulls)};
      judged_first_d2_null <= (placed_cell[12:5] == 8'd0) &&
          (({1'b0, placed_cell[4:0]} + 6'd1) < {1'b0, placed_dummies});
      judged_last_lane <= ((placed_parity ? {placed_last_row[1:0], 1'b1} : placed_last_row[2:0]) |
          {3{!placed_bottom}}) & ~{2'd0, (placed_parity && placed_bottom && (~placed_cell[4:0] == 5'd0) &&
          (placed_dummies != 5'd0))};
    end
    if (read_ready) begin
      marked_bad <= judged_bad;
      marked_last <= judged_last;
      marked_final_block <= judged_final_block;
      marked_symbol_bits <= judged_symbol_bits;
      marked_last_bit <= judged_last_bit;
      marked_parity <= judged_parity;
      marked_cell <= judged_cell;
      marked_wraps <= judged_wraps;
      marked_opening <= judged_opening;
      marked_kept <= {!((!judged_parity && judged_null_rows[7]) || (judged_last_lane < 3'd7) ||
          (judged_wraps && (judged_final_lane < 3'd7))),
          !((judged_parity ? judged_null_rows[3] : judged_null_rows[6]) || (judged_last_lane[2:1] < 2'd3) ||
          (judged_opening && (judged_first_lane >= 3'd7)) || (judged_wraps && (judged_final_lane[2:1] < 2'd3))),
          !((!judged_parity && judged_null_rows[5]) || (judged_last_lane < 3'd5) ||
          (judged_opening && (judged_first_lane[2:1] >= 2'd3)) || (judged_wraps && (judged_final_lane < 3'd5))),
          !((judged_parity ? judged_null_rows[2] : judged_null_rows[4]) || !judged_last_lane[2] ||
          (judged_opening && (judged_first_lane >= 3'd5)) || (judged_wraps && !judged_final_lane[2])),
          !((!judged_parity && judged_null_rows[3]) || (!judged_last_lane[2] && (judged_last_lane[1:0] < 2'd3)) ||
          (judged_opening && judged_first_lane[2]) ||
          (judged_wraps && !judged_final_lane[2] && (judged_final_lane[1:0] < 2'd3))),
          !((judged_parity ? judged_null_rows[1] : judged_null_rows[2]) || (judged_last_lane[2:1] == 2'd0) ||
          (judged_opening && !(!judged_first_lane[2] && (judged_first_lane[1:0] < 2'd3))) ||
          (judged_wraps && (judged_final_lane[2:1] == 2'd0))),
          !((judged_parity ? judged_first_d2_null : judged_null_rows[1]) || (judged_last_lane == 3'd0) ||
          (judged_opening && (judged_first_lane[2:1] != 2'd0)) || (judged_wraps && (judged_final_lane == 3'd0))),
          !(judged_null_rows[0] || (judged_opening && (judged_first_lane != 3'd0)))};
    end
    if (read_ready) begin
      ranked_bad <= marked_bad;
      ranked_last <= marked_last;
      ranked_final_block <= marked_final_block;
      ranked_symbol_bits <= marked_symbol_bits;
      ranked_last_bit <= marked_last_bit;
      ranked_parity <= marked_parity;
      ranked_cell <= marked_cell;
      ranked_wraps <= marked_wraps;
      ranked_opening <= marked_opening;
      ranked_kept <= marked_kept;
      ranked_ranks <= {({2'd0, marked_kept[0]} + {2'd0, marked_kept[1]} +
          ({2'd0, marked_kept[2]} + {2'd0, marked_kept[3]}) +
          ({2'd0, marked_kept[4]} + {2'd0, marked_kept[5]} + {2'd0, marked_kept[6]})),
          ({2'd0, marked_kept[0]} + {2'd0, marked_kept[1]} + {2'd0, marked_kept[2]} +
          ({2'd0, marked_kept[3]} + {2'd0, marked_kept[4]} + {2'd0, marked_kept[5]})),
          ({2'd0, marked_kept[0]} + {2'd0, marked_kept[1]} + {2'd0, marked_kept[2]} +
          ({2'd0, marked_kept[3]} + {2'd0, marked_kept[4]})),
          ({2'd0, marked_kept[0]} + {2'd0, marked_kept[1]} + ({2'd0, marked_kept[2]} + {2'd0, marked_kept[3]})),
          ({2'd0, marked_kept[0]} + {2'd0, marked_kept[1]} + {2'd0, marked_kept[2]}),
          ({2'd0, marked_kept[0]} + {2'd0, marked_kept[1]}), 2'd0, marked_kept[0], 3'd0};
      ranked_count <= {3'd0, marked_kept[0]} + {3'd0, marked_kept[1]} +
          ({3'd0, marked_kept[2]} + {3'd0, marked_kept[3]}) +
          ({3'd0, marked_kept[4]} + {3'd0, marked_kept[5]} + ({3'd0, marked_kept[6]} + {3'd0, marked_kept[7]}));
    end
    if (ranked_valid && read_ready) left <= left_after[20:0];
    if (read_ready) begin
      counted_bad <= ranked_bad || (ranked_wraps && wrapped && (ranked_kept == 8'd0) && !found);
      counted_last <= left_after[21];
      counted_final_block <= ranked_final_block;
      counted_symbol_bits <= ranked_symbol_bits;
      counted_parity <= ranked_parity;
      counted_cell <= ranked_cell;
      counted_kept <= ranked_kept;
      counted_ranks <= ranked_ranks;
      counted_count <= ranked_count;
      counted_final_read <= ranked_last;
      counted_last_rank <= ranked_opening ? ranked_last_bit[2:0] : left[2:0];
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= counted_bad;
      out_skid_held_last <= ends;
      out_skid_held_final_block <= counted_final_block;
      out_skid_held_symbol_bits <= counted_symbol_bits;
      out_skid_held_parity <= counted_parity;
      out_skid_held_cell <= counted_cell;
      out_skid_held_kept <= out_skid_held_kept_term;
      out_skid_held_ranks <= counted_ranks;
      out_skid_held_count <= counted_last ? ({1'b0, counted_last_rank} + 4'd1) : counted_count;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_final_block <= out_skid_final_block;
      out_symbol_bits <= out_skid_symbol_bits;
      out_parity <= out_skid_parity;
      out_cell <= out_skid_cell;
      out_kept <= out_skid_kept;
      out_ranks <= out_skid_ranks;
      out_count <= out_skid_count;
    end
  end

  wire [13:0] unused_bits = {read_parity_sum[4:0], placed_last_row[7:3], plan_final_index[15:14],
      plan_first_index[15:14]};
endmodule

// The Gold sequence, which runs on across the code blocks.
// Described in LteSchTransmitter.java, GoldScrambler.java.
module harqgen_lte_sch_tx_scrambler (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire [1:0]  cfg_mod,
  input  wire        cfg_scramble,
  input  wire [30:0] cfg_c_init,
  // planner_plan_*
  input  wire        planner_plan_bad_known,
  input  wire        planner_plan_bad,
  // output_frame_*
  input  wire        output_frame_taken,
  output wire        output_frame_ready,
  // symbols_*
  input  wire        symbols_valid,
  output wire        symbols_ready,
  input  wire [7:0]  symbols_data,
  input  wire [3:0]  symbols_count,
  input  wire        symbols_last,
  input  wire        symbols_bad,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg         out_bad,
  output reg  [7:0]  out_data,
  output reg  [3:0]  out_count,
  output reg         out_last
);

  reg         frame_waiting1_valid;
  wire        frame_waiting1_ready;
  reg  [1:0]  frame_waiting1_mod;
  reg         frame_waiting1_scramble;
  reg  [30:0] frame_waiting1_c_init;
  reg         frame_waiting1_bad;
  reg         frame_waiting2_valid;
  wire        frame_waiting2_ready;
  reg  [1:0]  frame_waiting2_mod;
  reg         frame_waiting2_scramble;
  reg  [30:0] frame_waiting2_c_init;
  reg         frame_waiting2_bad;
  reg         frame_waiting3_valid;
  wire        frame_waiting3_ready;
  reg  [1:0]  frame_waiting3_mod;
  reg         frame_waiting3_scramble;
  reg  [30:0] frame_waiting3_c_init;
  reg         frame_waiting3_bad;
  reg         symbol_job_taken;
  wire        symbol_job_ready;
  reg         seed_job_taken;
  wire        seed_job_ready;
  wire        named_ready;
  reg         gold_loaded;
  reg  [1:0]  gold_job_mod;
  wire        gold_sequenced_ready;
  reg  [61:0] gold_gold;
  wire        gold_loaded_term;
  wire [61:0] gold_gold_term;
  wire [61:0] gold_gold_term_2;
  wire [61:0] gold_gold_term_3;
  reg  [7:0]  out_data_choice;

  assign output_frame_ready = !frame_waiting1_valid;
  assign frame_waiting1_ready = !frame_waiting2_valid;
  assign frame_waiting2_ready = !frame_waiting3_valid;
  assign frame_waiting3_ready = (symbol_job_taken || symbol_job_ready) && (seed_job_taken || seed_job_ready);
  assign symbols_ready = named_ready && frame_waiting3_valid && !symbol_job_taken;
  assign symbol_job_ready = symbols_valid && frame_waiting3_valid && !symbol_job_taken && named_ready && symbols_last;
  assign seed_job_ready = !gold_loaded;
  assign named_ready = gold_sequenced_ready && gold_loaded;
  assign gold_loaded_term = symbols_valid && frame_waiting3_valid && !symbol_job_taken && gold_loaded;
  assign gold_gold_term = {(^{frame_waiting3_c_init[25:23], frame_waiting3_c_init[17:7], frame_waiting3_c_init[5],
      frame_waiting3_c_init[3:2], frame_waiting3_c_init[0]}),
      (^{frame_waiting3_c_init[30], frame_waiting3_c_init[24:22], frame_waiting3_c_init[16:6], frame_waiting3_c_init[4],
      frame_waiting3_c_init[0]}), (^{frame_waiting3_c_init[30:29], frame_waiting3_c_init[23:21],
      frame_waiting3_c_init[15:5], frame_waiting3_c_init[3:0]}),
      (^{frame_waiting3_c_init[30:28], frame_waiting3_c_init[22:20], frame_waiting3_c_init[14:4]}),
      (^{frame_waiting3_c_init[29:27], frame_waiting3_c_init[21:19], frame_waiting3_c_init[13:3]}),
      (^{frame_waiting3_c_init[28:26], frame_waiting3_c_init[20:18], frame_waiting3_c_init[12:2]}),
      (^{frame_waiting3_c_init[27:25], frame_waiting3_c_init[19:17], frame_waiting3_c_init[11:1]}),
      (^{frame_waiting3_c_init[26:24], frame_waiting3_c_init[18:16], frame_waiting3_c_init[10:0]}),
      (^{frame_waiting3_c_init[30], frame_waiting3_c_init[25:23], frame_waiting3_c_init[17:15],
      frame_waiting3_c_init[9:3]}), (^{frame_waiting3_c_init[29], frame_waiting3_c_init[24:22],
      frame_waiting3_c_init[16:14], frame_waiting3_c_init[8:2]}),
      (^{frame_waiting3_c_init[28], frame_waiting3_c_init[23:21], frame_waiting3_c_init[15:13],
      frame_waiting3_c_init[7:1]}), (^{frame_waiting3_c_init[27], frame_waiting3_c_init[22:20],
      frame_waiting3_c_init[14:12], frame_waiting3_c_init[6:0]}),
      (^{frame_waiting3_c_init[30], frame_waiting3_c_init[26], frame_waiting3_c_init[21:19],
      frame_waiting3_c_init[13:11], frame_waiting3_c_init[5:3]}),
      (^{frame_waiting3_c_init[29], frame_waiting3_c_init[25], frame_waiting3_c_init[20:18],
      frame_waiting3_c_init[12:10], frame_waiting3_c_init[4:2]}),
      (^{frame_waiting3_c_init[28], frame_waiting3_c_init[24], frame_waiting3_c_init[19:17],
      frame_waiting3_c_init[11:9], frame_waiting3_c_init[3:1]}),
      (^{frame_waiting3_c_init[27], frame_waiting3_c_init[23], frame_waiting3_c_init[18:16],
      frame_waiting3_c_init[10:8], frame_waiting3_c_init[2:0]}),
      (^{frame_waiting3_c_init[30], frame_waiting3_c_init[26], frame_waiting3_c_init[22], frame_waiting3_c_init[17:15],
      frame_waiting3_c_init[9:7], frame_waiting3_c_init[2]}),
      (^{frame_waiting3_c_init[29], frame_waiting3_c_init[25], frame_waiting3_c_init[21], frame_waiting3_c_init[16:14],
      frame_waiting3_c_init[8:6], frame_waiting3_c_init[1]}),
      (^{frame_waiting3_c_init[28], frame_waiting3_c_init[24], frame_waiting3_c_init[20], frame_waiting3_c_init[15:13],
      frame_waiting3_c_init[7:5], frame_waiting3_c_init[0]}),
      (^{frame_waiting3_c_init[30], frame_waiting3_c_init[27], frame_waiting3_c_init[23], frame_waiting3_c_init[19],
      frame_waiting3_c_init[14:12], frame_waiting3_c_init[6:4], frame_waiting3_c_init[2:0]}),
      (^{frame_waiting3_c_init[30:29], frame_waiting3_c_init[26], frame_waiting3_c_init[22], frame_waiting3_c_init[18],
      frame_waiting3_c_init[13:11], frame_waiting3_c_init[5:2]}),
      (^{frame_waiting3_c_init[29:28], frame_waiting3_c_init[25], frame_waiting3_c_init[21], frame_waiting3_c_init[17],
      frame_waiting3_c_init[12:10], frame_waiting3_c_init[4:1]}),
      (^{frame_waiting3_c_init[28:27], frame_waiting3_c_init[24], frame_waiting3_c_init[20], frame_waiting3_c_init[16],
      frame_waiting3_c_init[11:9], frame_waiting3_c_init[3:0]}),
      (^{frame_waiting3_c_init[30], frame_waiting3_c_init[27:26], frame_waiting3_c_init[23], frame_waiting3_c_init[19],
      frame_waiting3_c_init[15], frame_waiting3_c_init[10:8]}),
      (^{frame_waiting3_c_init[29], frame_waiting3_c_init[26:25], frame_waiting3_c_init[22], frame_waiting3_c_init[18],
      frame_waiting3_c_init[14], frame_waiting3_c_init[9:7]}),
      (^{frame_waiting3_c_init[28], frame_waiting3_c_init[25:24], frame_waiting3_c_init[21], frame_waiting3_c_init[17],
      frame_waiting3_c_init[13], frame_waiting3_c_init[8:6]}),
      (^{frame_waiting3_c_init[27], frame_waiting3_c_init[24:23], frame_waiting3_c_init[20], frame_waiting3_c_init[16],
      frame_waiting3_c_init[12], frame_waiting3_c_init[7:5]}),
      (^{frame_waiting3_c_init[26], frame_waiting3_c_init[23:22], frame_waiting3_c_init[19], frame_waiting3_c_init[15],
      frame_waiting3_c_init[11], frame_waiting3_c_init[6:4]}),
      (^{frame_waiting3_c_init[25], frame_waiting3_c_init[22:21], frame_waiting3_c_init[18], frame_waiting3_c_init[14],
      frame_waiting3_c_init[10], frame_waiting3_c_init[5:3]}),
      (^{frame_waiting3_c_init[24], frame_waiting3_c_init[21:20], frame_waiting3_c_init[17], frame_waiting3_c_init[13],
      frame_waiting3_c_init[9], frame_waiting3_c_init[4:2]}),
      (^{frame_waiting3_c_init[23], frame_waiting3_c_init[20:19], frame_waiting3_c_init[16], frame_waiting3_c_init[12],
      frame_waiting3_c_init[8], frame_waiting3_c_init[3:1]}), 31'h5e485840};
  assign gold_gold_term_2 = {(^gold_gold[39:36]), (^gold_gold[38:35]), (^gold_gold[37:34]), (^gold_gold[36:33]),
      (^gold_gold[35:32]), (^gold_gold[34:31]), gold_gold[61:37], (^{gold_gold[8], gold_gold[5]}),
      (^{gold_gold[7], gold_gold[4]}), (^{gold_gold[6], gold_gold[3]}), (^{gold_gold[5], gold_gold[2]}),
      (^{gold_gold[4], gold_gold[1]}), (^{gold_gold[3], gold_gold[0]}), gold_gold[30:6]};
  assign gold_gold_term_3 = {(^gold_gold[41:38]), (^gold_gold[40:37]), (^gold_gold[39:36]), (^gold_gold[38:35]),
      (^gold_gold[37:34]), (^gold_gold[36:33]), (^gold_gold[35:32]), (^gold_gold[34:31]), gold_gold[61:39],
      (^{gold_gold[10], gold_gold[7]}), (^{gold_gold[9], gold_gold[6]}), (^{gold_gold[8], gold_gold[5]}),
      (^{gold_gold[7], gold_gold[4]}), (^{gold_gold[6], gold_gold[3]}), (^{gold_gold[5], gold_gold[2]}),
      (^{gold_gold[4], gold_gold[1]}), (^{gold_gold[3], gold_gold[0]}), gold_gold[30:8]};
  assign gold_sequenced_ready = out_ready || !out_valid;

  always @(*) begin
    case (gold_job_mod)
      2'd0: out_data_choice = 8'd3;
      2'd1: out_data_choice = 8'd15;
      2'd2: out_data_choice = 8'd63;
      default: out_data_choice = 8'd255;
    endcase
  end

  always @(posedge clk) begin
    if (rst) begin
      frame_waiting1_valid <= 1'b0;
      frame_waiting2_valid <= 1'b0;
      frame_waiting3_valid <= 1'b0;
      symbol_job_taken <= 1'b0;
      seed_job_taken <= 1'b0;
      gold_loaded <= 1'b0;
      out_valid <= 1'b0;
    end else begin
      frame_waiting1_valid <= frame_waiting1_valid ? !frame_waiting1_ready :
          (planner_plan_bad_known && !output_frame_taken);
      frame_waiting2_valid <= frame_waiting2_valid ? !frame_waiting2_ready : frame_waiting1_valid;
      frame_waiting3_valid <= frame_waiting3_valid ? !frame_waiting3_ready : frame_waiting2_valid;
      symbol_job_taken <= frame_waiting3_valid && (symbol_job_taken || symbol_job_ready) && !frame_waiting3_ready;
      seed_job_taken <= frame_waiting3_valid && (seed_job_taken || seed_job_ready) && !frame_waiting3_ready;
      gold_loaded <= gold_loaded ? !(gold_loaded_term && gold_sequenced_ready && symbols_last) :
          (frame_waiting3_valid && !seed_job_taken);
      if (gold_sequenced_ready) out_valid <= gold_loaded_term;
    end
  end

  always @(posedge clk) begin
    if (!frame_waiting1_valid) begin
      frame_waiting1_mod <= cfg_mod;
      frame_waiting1_scramble <= cfg_scramble;
      frame_waiting1_c_init <= cfg_c_init;
      frame_waiting1_bad <= planner_plan_bad;
    end
    if (!frame_waiting2_valid) begin
      frame_waiting2_mod <= frame_waiting1_mod;
      frame_waiting2_scramble <= frame_waiting1_scramble;
      frame_waiting2_c_init <= frame_waiting1_c_init;
      frame_waiting2_bad <= frame_waiting1_bad;
    end
    if (!frame_waiting3_valid) begin
      frame_waiting3_mod <= frame_waiting2_mod;
      frame_waiting3_scramble <= frame_waiting2_scramble;
      frame_waiting3_c_init <= frame_waiting2_c_init;
      frame_waiting3_bad <= frame_waiting2_bad;
    end
    if (!gold_loaded) gold_job_mod <= frame_waiting3_mod;
    if (!gold_loaded) begin
      gold_gold <= frame_waiting3_scramble ? gold_gold_term : 62'h0;
    end else if (gold_loaded_term && gold_sequenced_ready) begin
      case (gold_job_mod)
        2'd0: gold_gold <= {(^gold_gold[35:32]), (^gold_gold[34:31]), gold_gold[61:33], (^{gold_gold[4], gold_gold[1]}),
            (^{gold_gold[3], gold_gold[0]}), gold_gold[30:2]};
        2'd1: gold_gold <= {(^gold_gold[37:34]), (^gold_gold[36:33]), (^gold_gold[35:32]), (^gold_gold[34:31]),
            gold_gold[61:35], (^{gold_gold[6], gold_gold[3]}), (^{gold_gold[5], gold_gold[2]}),
            (^{gold_gold[4], gold_gold[1]}), (^{gold_gold[3], gold_gold[0]}), gold_gold[30:4]};
        2'd2: gold_gold <= gold_gold_term_2;
        default: gold_gold <= gold_gold_term_3;
      endcase
    end
    if (gold_sequenced_ready) begin
      out_bad <= symbols_bad || frame_waiting3_bad;
      out_data <= symbols_data ^ ((gold_gold[7:0] ^ gold_gold[38:31]) & out_data_choice);
      out_count <= symbols_count;
      out_last <= symbols_last;
    end
  end
endmodule

// verilator lint_restore

// Module harqgen_signalled_rx: Undoes signalled-tx on LLRs, combines, and chooses the next word
//
// Generated; do not edit. To make it again:
//   harqgen generate signalled-rx -o .
//
// Undoes signalled-tx on LLRs, a symbol a beat, and combines the transmissions of a block. An output beat has one
// sum of each stream, which suits umts-turbo-decoder.
//
// The receiver also chooses the word for the next transmission. next-xrv, on m_axis_status, is the lowest that has
// not yet arrived for this block; once all have, it starts again. That rule is our choice. Send it back with the
// NACK, and a word whose transmission was lost is asked for again. signalled-tx@header-rx [takes
// it](../files.md#steering) from a header.
//
// The coded bits are three streams of X in turn, the first systematic, as from umts-turbo-encoder. The word xrv
// gives s, r and b by the tables of [hsdsch-harq](hsdsch-harq.md), with length / 3X as the share that is sent. All
// bits of a BPSK or QPSK symbol are equally strong, so there every word chooses a version, as for QPSK in those
// tables. 8PSK reads them as 16QAM does, and some words choose an arrangement.
//
// | step | does |
// | --- | --- |
// | Shares | With repetition the systematic stream sends a third. With puncturing it is served first if s = 1, and otherwise last. The parity streams share the rest, the second taking an odd bit. |
// | Rate matching | stream-rate-matcher, with r |
// | Interleaver | The 30 columns of block-interleaver |
// | Arrangement | b1 to b3 of rearranger |
//
// The shares and the interleaver are our choices. A frame is refused unless length is whole symbols.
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
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter       meaning
//   max-length      The most coded bits, and the most that are sent: 3 to 65535. Default: 2047.
//   signalling      How xrv is read: 3gpp, split, by-rate, by-rate-ir. Default: 3gpp.
//   self-decodable  For split, the words with s = 1: 1 to 8. Default: 4.
//   processes       The number of HARQ processes: 1 to 64. Default: 1.
//   llr-bits        Bits in an LLR: 2 to 16. Default: 6.
//   soft-bits       Bits in a stored sum: 2 to 24. Default: 8.
//
// Settings
//   setting        default        meaning
//   mod            qpsk           The modulation: qpsk, 16qam, bpsk, 8psk.
//   stream-length  required       X, the bits in each stream: 1 to 682.
//   length         from the data  The bits that are sent: 1 to 2047.
//   xrv            0              The signalling word: 0 to 7.
//   process        pinned to 0    The HARQ process: 0 to 0.
//   new            1              1 for a block's first transmission: 0, 1.
//
// Ports
//   port                  direction  bits  meaning
//   clk                   in         1     the clock; everything happens on its rising edge
//   rst                   in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid     in         1     a frame's settings are offered
//   s_axis_cfg_tready     out        1     the core takes the beat
//   s_axis_cfg_tdata      in         32    see the bit layout; other bits are ignored
//   s_axis_tvalid         in         1     a beat is offered
//   s_axis_tready         out        1     the core takes the beat
//   s_axis_tdata          in         24    see the bit layout; other bits are ignored
//   s_axis_tlast          in         1     the frame's last beat
//   m_axis_tvalid         out        1     a beat is offered
//   m_axis_tready         in         1     the sink takes the beat
//   m_axis_tdata          out        24    see the bit layout; other bits are 0
//   m_axis_tlast          out        1     the frame's last beat
//   m_axis_tuser          out        3     see the bit layout
//   m_axis_status_tvalid  out        1     a beat is offered
//   m_axis_status_tready  in         1     the sink takes the beat
//   m_axis_status_tdata   out        8     see the bit layout; other bits are 0
//   m_axis_status_tlast   out        1     the frame's last beat
//   m_axis_status_tuser   out        1     see the bit layout
//   error                 out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port                 bits     holds
//   s_axis_cfg_tdata     [2:0]    mod: 0=qpsk, 1=16qam, 4=bpsk, 5=8psk
//   s_axis_cfg_tdata     [12:3]   stream-length: 1 to 682
//   s_axis_cfg_tdata     [23:13]  length: 1 to 2047
//   s_axis_cfg_tdata     [26:24]  xrv: 0 to 7
//   s_axis_cfg_tdata     [27]     new: 0, 1
//   s_axis_tdata         [23:0]   llr: one symbol, the earliest lowest
//   m_axis_tdata         [23:0]   out: 3 8-bit two's complement words, the earliest lowest
//   m_axis_tuser         [0]      1 on the last beat of a refused frame
//   m_axis_tuser         [2:1]    the number of items in this beat; unused lanes are 0
//   m_axis_status_tdata  [2:0]    next-xrv: one 3-bit word
//   m_axis_status_tuser  [0]      1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     the larger of the transmitter's period and length + 2 X, plus up to 100. This is for equal frames
//            back to back, with no gaps or stalls.
//   latency  the transmitter's latency, and length + 50. This is from the first input beat to the first beat of
//            m_axis, in an idle core that is offered settings and data together, with no gaps. Back to back, a
//            frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in SignalledRxCore.java, Llrs.java, Variant.java, SignalledPath.java.
module harqgen_signalled_rx (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [31:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [23:0] s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [23:0] m_axis_tdata,
  output wire        m_axis_tlast,
  output wire [2:0]  m_axis_tuser,
  output wire        m_axis_status_tvalid,
  input  wire        m_axis_status_tready,
  output wire [7:0]  m_axis_status_tdata,
  output wire        m_axis_status_tlast,
  output wire        m_axis_status_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [2:0]  cfg_mod;
  reg  [9:0]  cfg_stream_length;
  reg  [10:0] cfg_length;
  reg  [2:0]  cfg_xrv;
  reg         cfg_new;
  wire        cfg_illegal;
  wire        planner_planned_valid;
  wire        planner_planned_ready;
  wire [2:0]  planner_planned_mod;
  wire [10:0] planner_planned_stream_length;
  wire [2:0]  planner_planned_xrv;
  wire        planner_planned_new;
  wire        planner_planned_bad;
  wire [2:0]  planner_planned_r;
  wire [10:0] planner_planned_length0;
  wire [10:0] planner_planned_length1;
  wire [10:0] planner_planned_length2;
  wire [10:0] planner_planned_top;
  wire [1:0]  planner_planned_rearrange;
  reg         job_valid;
  wire        job_ready;
  reg  [2:0]  job_mod;
  reg  [10:0] job_stream_length;
  reg  [2:0]  job_xrv;
  reg         job_new;
  reg         job_bad;
  reg  [2:0]  job_r;
  reg  [10:0] job_length0;
  reg  [10:0] job_length1;
  reg  [10:0] job_length2;
  reg  [10:0] job_top;
  reg  [1:0]  job_rearrange;
  reg  [10:0] job_size;
  reg  [9:0]  job_last_word;
  reg         place_job_taken;
  wire        place_job_ready;
  reg         coded_busy;
  reg         coded_done;
  wire        coded_ready;
  wire        coded_moves;
  reg  [9:0]  coded_job_address_top;
  reg  [9:0]  coded_next;
  reg  [9:0]  coded_address;
  reg  [1:0]  stream_number;
  wire        stream_number_is_final;
  wire        stream_number_ready;
  reg         place_skid_empty;
  wire        place_skid_valid;
  wire        place_skid_ready;
  reg         place_skid_held_last;
  reg  [11:0] place_skid_held_data;
  wire        place_skid_last;
  wire [11:0] place_skid_data;
  reg         place_valid;
  wire        place_ready;
  reg         place_last;
  reg  [11:0] place_data;
  reg         path_job_taken;
  wire        path_job_ready;
  reg         match_job_taken;
  wire        match_job_ready;
  reg         order_job_taken;
  wire        order_job_ready;
  reg         order_waiting_valid;
  wire        order_waiting_ready;
  reg  [2:0]  order_waiting_mod;
  reg         order_waiting_bad;
  reg  [10:0] order_waiting_top;
  reg  [1:0]  order_waiting_rearrange;
  wire        matcher_matched_valid;
  wire        matcher_matched_ready;
  wire [11:0] matcher_matched_data;
  wire        matcher_matched_last;
  wire        matcher_matched_bad;
  wire [11:0] interleaver_item0;
  wire [11:0] interleaver_item1;
  wire [11:0] interleaver_item2;
  wire [11:0] interleaver_item3;
  wire        interleaver_symbol_valid;
  wire        interleaver_symbol_ready;
  wire [2:0]  interleaver_symbol_mod;
  wire        interleaver_symbol_bad;
  wire [1:0]  interleaver_symbol_rearrange;
  wire        interleaver_symbol_last;
  reg         gathered_skid_empty;
  wire        gathered_skid_valid;
  wire        gathered_skid_ready;
  reg  [2:0]  gathered_skid_held_mod;
  reg         gathered_skid_held_bad;
  reg  [1:0]  gathered_skid_held_rearrange;
  reg         gathered_skid_held_last;
  reg  [47:0] gathered_skid_held_data;
  wire [2:0]  gathered_skid_mod;
  wire        gathered_skid_bad;
  wire [1:0]  gathered_skid_rearrange;
  wire        gathered_skid_last;
  wire [47:0] gathered_skid_data;
  reg         gathered_valid;
  wire        gathered_ready;
  reg  [2:0]  gathered_mod;
  reg         gathered_bad;
  reg  [1:0]  gathered_rearrange;
  reg         gathered_last;
  reg  [47:0] gathered_data;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [23:0] in_held_data;
  reg         in_held_last;
  wire [23:0] in_data;
  wire        in_last;
  wire        arriving_ready;
  reg         arriving_uneven;
  reg         together_skid_empty;
  wire        together_skid_valid;
  wire        together_skid_ready;
  reg  [23:0] together_skid_held_data;
  reg         together_skid_held_last;
  reg  [2:0]  together_skid_held_mod;
  reg         together_skid_held_bad;
  reg  [1:0]  together_skid_held_rearrange;
  reg  [47:0] together_skid_held_places;
  reg  [2:0]  together_skid_held_last_lane;
  wire [23:0] together_skid_data;
  wire        together_skid_last;
  wire [2:0]  together_skid_mod;
  wire        together_skid_bad;
  wire [1:0]  together_skid_rearrange;
  wire [47:0] together_skid_places;
  wire [2:0]  together_skid_last_lane;
  reg         together_valid;
  wire        together_ready;
  reg  [23:0] together_data;
  reg         together_last;
  reg  [2:0]  together_mod;
  reg         together_bad;
  reg  [1:0]  together_rearrange;
  reg  [47:0] together_places;
  reg  [2:0]  together_last_lane;
  reg  [2:0]  lane;
  wire        lane_is_final;
  wire        lane_ready;
  reg         picked_valid;
  reg  [5:0]  picked_data;
  reg         picked_last;
  reg  [2:0]  picked_mod;
  reg         picked_bad;
  reg  [1:0]  picked_rearrange;
  reg  [47:0] picked_places;
  reg  [2:0]  picked_lane;
  wire [3:0]  origin_qpsk;
  wire [3:0]  origin_qam16;
  wire [3:0]  origin_psk8;
  reg  [3:0]  origin;
  reg         traced_valid;
  reg  [5:0]  traced_data;
  reg         traced_last;
  reg         traced_bad;
  reg  [47:0] traced_places;
  reg  [2:0]  traced_position;
  reg         traced_inverted;
  reg         restored_valid;
  reg  [6:0]  restored_data;
  reg         restored_last;
  reg         restored_bad;
  reg  [47:0] restored_places;
  reg  [2:0]  restored_position;
  reg         addition_skid_empty;
  wire        addition_skid_valid;
  wire        addition_skid_ready;
  reg  [6:0]  addition_skid_held_data;
  reg         addition_skid_held_last;
  reg         addition_skid_held_bad;
  reg  [1:0]  addition_skid_held_bank;
  reg  [9:0]  addition_skid_held_address;
  wire [6:0]  addition_skid_data;
  wire        addition_skid_last;
  wire        addition_skid_bad;
  wire [1:0]  addition_skid_bank;
  wire [9:0]  addition_skid_address;
  reg         addition_valid;
  wire        addition_ready;
  reg  [6:0]  addition_data;
  reg         addition_last;
  reg         addition_bad;
  reg  [1:0]  addition_bank;
  reg  [9:0]  addition_address;
  reg         late_job_taken;
  wire        late_job_ready;
  reg         late_waiting_valid;
  wire        late_waiting_ready;
  reg  [2:0]  late_waiting_xrv;
  reg         late_waiting_new;
  reg         late_waiting_bad;
  reg  [10:0] late_waiting_size;
  reg  [9:0]  late_waiting_last_word;
  reg         read_job_taken;
  wire        read_job_ready;
  reg         read_busy;
  reg         read_done;
  wire        read_ready;
  wire        read_moves;
  reg  [2:0]  read_job_xrv;
  reg         read_job_new;
  reg  [9:0]  read_job_address_top;
  reg  [9:0]  read_next;
  reg  [9:0]  read_address;
  reg         read_place_skid_empty;
  wire        read_place_skid_valid;
  wire        read_place_skid_ready;
  reg  [2:0]  read_place_skid_held_xrv;
  reg         read_place_skid_held_new;
  reg         read_place_skid_held_last;
  reg  [9:0]  read_place_skid_held_address;
  wire [2:0]  read_place_skid_xrv;
  wire        read_place_skid_new;
  wire        read_place_skid_last;
  wire [9:0]  read_place_skid_address;
  reg         read_place_valid;
  wire        read_place_ready;
  reg  [2:0]  read_place_xrv;
  reg         read_place_new;
  reg         read_place_last;
  reg  [9:0]  read_place_address;
  reg         combine_job_taken;
  wire        combine_job_ready;
  reg         combining_valid;
  wire        combining_ready;
  reg         combining_new;
  reg         combining_bad;
  reg  [10:0] combining_size;
  reg  [9:0]  combining_last_word;
  wire        combiner_granted_ready;
  wire        combiner_fetched_valid;
  wire [2:0]  combiner_fetched_xrv;
  wire        combiner_fetched_new;
  wire        combiner_fetched_bad;
  wire        combiner_fetched_last;
  wire [7:0]  combiner_memory_fetched0;
  wire [7:0]  combiner_memory_fetched1;
  wire [7:0]  combiner_memory_fetched2;
  reg         sums_skid_empty;
  wire        sums_skid_valid;
  wire        sums_skid_ready;
  reg  [2:0]  sums_skid_held_xrv;
  reg         sums_skid_held_new;
  reg         sums_skid_held_bad;
  reg         sums_skid_held_last;
  reg  [23:0] sums_skid_held_data;
  wire [2:0]  sums_skid_xrv;
  wire        sums_skid_new;
  wire        sums_skid_bad;
  wire        sums_skid_last;
  wire [23:0] sums_skid_data;
  reg         sums_valid;
  wire        sums_ready;
  reg  [2:0]  sums_xrv;
  reg         sums_new;
  reg         sums_bad;
  reg         sums_last;
  reg  [23:0] sums_data;
  reg         to_output_taken;
  wire        to_output_ready;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg  [23:0] out_skid_held_data;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire [23:0] out_skid_data;
  reg         out_valid;
  wire        out_ready;
  reg         out_bad;
  reg         out_last;
  reg  [23:0] out_data;
  reg         refused;
  reg         to_status_taken;
  wire        to_status_ready;
  wire        frame_end_ready;
  reg         ended_valid;
  wire        ended_ready;
  reg  [2:0]  ended_xrv;
  reg         ended_new;
  reg         ended_bad;
  reg         ended_last;
  reg  [7:0]  heard_words0;
  reg         request_all_known;
  reg  [7:0]  request_all;
  reg         request_kept_known;
  reg  [7:0]  request_kept;
  wire        request_ready;
  reg         out_status_skid_empty;
  wire        out_status_skid_valid;
  wire        out_status_skid_ready;
  reg         out_status_skid_held_bad;
  reg         out_status_skid_held_last;
  reg  [2:0]  out_status_skid_held_data;
  wire        out_status_skid_bad;
  wire        out_status_skid_last;
  wire [2:0]  out_status_skid_data;
  reg         out_status_valid;
  wire        out_status_ready;
  reg         out_status_bad;
  reg         out_status_last;
  reg  [2:0]  out_status_data;
  reg  [1:0]  together_skid_held_last_lane_choice;
  reg         origin_qpsk_choice;
  reg  [2:0]  origin_qam16_choice;
  reg  [2:0]  origin_psk8_choice;
  reg  [1:0]  addition_skid_held_bank_choice;
  reg  [9:0]  addition_skid_held_address_choice;
  wire [2:0]  out_status_skid_held_data_term;

  harqgen_signalled_rx_planner planner (
    .clk                   (clk),
    .rst                   (rst),
    .cfg_valid             (cfg_valid),
    .cfg_ready             (cfg_ready),
    .cfg_mod               (cfg_mod),
    .cfg_stream_length     (cfg_stream_length),
    .cfg_length            (cfg_length),
    .cfg_xrv               (cfg_xrv),
    .cfg_new               (cfg_new),
    .cfg_illegal           (cfg_illegal),
    .planned_valid         (planner_planned_valid),
    .planned_ready         (planner_planned_ready),
    .planned_mod           (planner_planned_mod),
    .planned_stream_length (planner_planned_stream_length),
    .planned_xrv           (planner_planned_xrv),
    .planned_new           (planner_planned_new),
    .planned_bad           (planner_planned_bad),
    .planned_r             (planner_planned_r),
    .planned_length0       (planner_planned_length0),
    .planned_length1       (planner_planned_length1),
    .planned_length2       (planner_planned_length2),
    .planned_top           (planner_planned_top),
    .planned_rearrange     (planner_planned_rearrange)
  );

  harqgen_signalled_rx_matcher matcher (
    .clk                     (clk),
    .rst                     (rst),
    .outer_job_valid         (job_valid),
    .outer_job_stream_length (job_stream_length),
    .outer_job_bad           (job_bad),
    .outer_job_r             (job_r),
    .outer_job_length0       (job_length0),
    .outer_job_length1       (job_length1),
    .outer_job_length2       (job_length2),
    .place_valid             (place_valid),
    .place_last              (place_last),
    .place_data              (place_data),
    .outer_place_ready       (place_ready),
    .path_job_taken          (path_job_taken),
    .match_job_taken         (match_job_taken),
    .match_job_ready         (match_job_ready),
    .matched_valid           (matcher_matched_valid),
    .matched_ready           (matcher_matched_ready),
    .matched_data            (matcher_matched_data),
    .matched_last            (matcher_matched_last),
    .matched_bad             (matcher_matched_bad)
  );

  harqgen_signalled_rx_interleaver interleaver (
    .clk                     (clk),
    .rst                     (rst),
    .order_waiting_valid     (order_waiting_valid),
    .order_waiting_ready     (order_waiting_ready),
    .order_waiting_mod       (order_waiting_mod),
    .order_waiting_bad       (order_waiting_bad),
    .order_waiting_top       (order_waiting_top),
    .order_waiting_rearrange (order_waiting_rearrange),
    .matcher_matched_valid   (matcher_matched_valid),
    .matcher_matched_ready   (matcher_matched_ready),
    .matcher_matched_data    (matcher_matched_data),
    .matcher_matched_last    (matcher_matched_last),
    .matcher_matched_bad     (matcher_matched_bad),
    .symbol_valid            (interleaver_symbol_valid),
    .symbol_ready            (interleaver_symbol_ready),
    .symbol_mod              (interleaver_symbol_mod),
    .symbol_bad              (interleaver_symbol_bad),
    .symbol_rearrange        (interleaver_symbol_rearrange),
    .symbol_last             (interleaver_symbol_last),
    .item0                   (interleaver_item0),
    .item1                   (interleaver_item1),
    .item2                   (interleaver_item2),
    .item3                   (interleaver_item3)
  );

  harqgen_signalled_rx_combiner combiner (
    .clk                 (clk),
    .rst                 (rst),
    .addition_valid      (addition_valid),
    .addition_ready      (addition_ready),
    .addition_data       (addition_data),
    .addition_last       (addition_last),
    .addition_bad        (addition_bad),
    .addition_bank       (addition_bank),
    .addition_address    (addition_address),
    .read_place_valid    (read_place_valid),
    .read_place_ready    (read_place_ready),
    .read_place_xrv      (read_place_xrv),
    .read_place_new      (read_place_new),
    .read_place_last     (read_place_last),
    .read_place_address  (read_place_address),
    .combining_valid     (combining_valid),
    .combining_ready     (combining_ready),
    .combining_new       (combining_new),
    .combining_bad       (combining_bad),
    .combining_size      (combining_size),
    .combining_last_word (combining_last_word),
    .granted_ready       (combiner_granted_ready),
    .fetched_valid       (combiner_fetched_valid),
    .fetched_xrv         (combiner_fetched_xrv),
    .fetched_new         (combiner_fetched_new),
    .fetched_bad         (combiner_fetched_bad),
    .fetched_last        (combiner_fetched_last),
    .memory_fetched0     (combiner_memory_fetched0),
    .memory_fetched1     (combiner_memory_fetched1),
    .memory_fetched2     (combiner_memory_fetched2)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !(((cfg_mod[2:1] == 2'd0) || (cfg_mod[2] && (cfg_mod[2:1] < 2'd3))) &&
      (cfg_stream_length != 10'd0) && ((cfg_stream_length[9:1] < 9'd341) || (cfg_stream_length == 10'd682)) &&
      (cfg_length != 11'd0));
  assign planner_planned_ready = !job_valid;
  assign coded_moves = coded_ready || !coded_busy;
  assign place_job_ready = coded_moves && coded_done;
  assign stream_number_is_final = stream_number == 2'd2;
  assign coded_ready = stream_number_ready && stream_number_is_final;
  assign stream_number_ready = place_skid_empty;
  assign place_skid_valid = coded_busy || !place_skid_empty;
  assign place_skid_last = place_skid_empty ? (coded_done && stream_number_is_final) : place_skid_held_last;
  assign place_skid_data = place_skid_empty ? {coded_address, stream_number} : place_skid_held_data;
  assign place_skid_ready = place_ready || !place_valid;
  assign path_job_ready = (match_job_taken || match_job_ready) && (order_job_taken || order_job_ready);
  assign order_job_ready = !order_waiting_valid;
  assign interleaver_symbol_ready = gathered_skid_empty;
  assign gathered_skid_valid = interleaver_symbol_valid || !gathered_skid_empty;
  assign gathered_skid_mod = gathered_skid_empty ? interleaver_symbol_mod : gathered_skid_held_mod;
  assign gathered_skid_bad = gathered_skid_empty ? interleaver_symbol_bad : gathered_skid_held_bad;
  assign gathered_skid_rearrange = gathered_skid_empty ? interleaver_symbol_rearrange : gathered_skid_held_rearrange;
  assign gathered_skid_last = gathered_skid_empty ? interleaver_symbol_last : gathered_skid_held_last;
  assign gathered_skid_data = gathered_skid_empty ?
      {interleaver_item3, interleaver_item2, interleaver_item1, interleaver_item0} : gathered_skid_held_data;
  assign gathered_skid_ready = gathered_ready || !gathered_valid;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign in_ready = arriving_ready && gathered_valid && (!in_last || gathered_last);
  assign gathered_ready = arriving_ready && in_valid && (!gathered_last || in_last);
  assign arriving_ready = together_skid_empty;
  assign together_skid_valid = (in_valid && gathered_valid) || !together_skid_empty;

  always @(*) begin
    case (gathered_mod)
      3'd1: together_skid_held_last_lane_choice = 2'd3;
      3'd4: together_skid_held_last_lane_choice = 2'd0;
      3'd5: together_skid_held_last_lane_choice = 2'd2;
      default: together_skid_held_last_lane_choice = 2'd1;
    endcase
  end

  assign together_skid_data = together_skid_empty ? in_data : together_skid_held_data;
  assign together_skid_last = together_skid_empty ? (in_last && gathered_last) : together_skid_held_last;
  assign together_skid_mod = together_skid_empty ? gathered_mod : together_skid_held_mod;
  assign together_skid_bad = together_skid_empty ? (gathered_bad || arriving_uneven) : together_skid_held_bad;
  assign together_skid_rearrange = together_skid_empty ? gathered_rearrange : together_skid_held_rearrange;
  assign together_skid_places = together_skid_empty ? gathered_data : together_skid_held_places;
  assign together_skid_last_lane = together_skid_empty ? {1'b0, together_skid_held_last_lane_choice} :
      together_skid_held_last_lane;
  assign together_skid_ready = together_ready || !together_valid;
  assign lane_is_final = lane == together_last_lane;
  assign together_ready = lane_ready && lane_is_final;

  always @(*) begin
    case ({picked_rearrange, picked_lane})
      5'd0: origin_qpsk_choice = 1'b0;
      5'd2: origin_qpsk_choice = 1'b0;
      5'd4: origin_qpsk_choice = 1'b0;
      5'd6: origin_qpsk_choice = 1'b0;
      5'd8: origin_qpsk_choice = 1'b0;
      5'd10: origin_qpsk_choice = 1'b0;
      5'd12: origin_qpsk_choice = 1'b0;
      5'd14: origin_qpsk_choice = 1'b0;
      5'd16: origin_qpsk_choice = 1'b0;
      5'd18: origin_qpsk_choice = 1'b0;
      5'd20: origin_qpsk_choice = 1'b0;
      5'd22: origin_qpsk_choice = 1'b0;
      5'd24: origin_qpsk_choice = 1'b0;
      5'd26: origin_qpsk_choice = 1'b0;
      5'd28: origin_qpsk_choice = 1'b0;
      5'd30: origin_qpsk_choice = 1'b0;
      default: origin_qpsk_choice = 1'b1;
    endcase
  end

  assign origin_qpsk = {2'd0, origin_qpsk_choice, 1'b0};

  always @(*) begin
    case ({picked_rearrange, picked_lane})
      5'd0: origin_qam16_choice = 3'd0;
      5'd1: origin_qam16_choice = 3'd2;
      5'd2: origin_qam16_choice = 3'd4;
      5'd3: origin_qam16_choice = 3'd6;
      5'd4: origin_qam16_choice = 3'd0;
      5'd5: origin_qam16_choice = 3'd2;
      5'd6: origin_qam16_choice = 3'd4;
      5'd7: origin_qam16_choice = 3'd6;
      5'd8: origin_qam16_choice = 3'd4;
      5'd9: origin_qam16_choice = 3'd6;
      5'd10: origin_qam16_choice = 3'd0;
      5'd11: origin_qam16_choice = 3'd2;
      5'd12: origin_qam16_choice = 3'd4;
      5'd13: origin_qam16_choice = 3'd6;
      5'd14: origin_qam16_choice = 3'd0;
      5'd15: origin_qam16_choice = 3'd2;
      5'd16: origin_qam16_choice = 3'd0;
      5'd17: origin_qam16_choice = 3'd2;
      5'd18: origin_qam16_choice = 3'd5;
      5'd19: origin_qam16_choice = 3'd7;
      5'd20: origin_qam16_choice = 3'd0;
      5'd21: origin_qam16_choice = 3'd2;
      5'd22: origin_qam16_choice = 3'd5;
      5'd23: origin_qam16_choice = 3'd7;
      5'd24: origin_qam16_choice = 3'd4;
      5'd25: origin_qam16_choice = 3'd6;
      5'd26: origin_qam16_choice = 3'd1;
      5'd28: origin_qam16_choice = 3'd4;
      5'd29: origin_qam16_choice = 3'd6;
      5'd30: origin_qam16_choice = 3'd1;
      default: origin_qam16_choice = 3'd3;
    endcase
  end

  assign origin_qam16 = {1'b0, origin_qam16_choice};

  always @(*) begin
    case ({picked_rearrange, picked_lane})
      5'd0: origin_psk8_choice = 3'd0;
      5'd2: origin_psk8_choice = 3'd4;
      5'd3: origin_psk8_choice = 3'd0;
      5'd5: origin_psk8_choice = 3'd4;
      5'd6: origin_psk8_choice = 3'd0;
      5'd9: origin_psk8_choice = 3'd4;
      5'd10: origin_psk8_choice = 3'd0;
      5'd12: origin_psk8_choice = 3'd4;
      5'd13: origin_psk8_choice = 3'd0;
      5'd15: origin_psk8_choice = 3'd4;
      5'd16: origin_psk8_choice = 3'd4;
      5'd17: origin_psk8_choice = 3'd0;
      5'd19: origin_psk8_choice = 3'd4;
      5'd20: origin_psk8_choice = 3'd0;
      5'd22: origin_psk8_choice = 3'd4;
      5'd23: origin_psk8_choice = 3'd0;
      5'd24: origin_psk8_choice = 3'd0;
      5'd26: origin_psk8_choice = 3'd5;
      5'd27: origin_psk8_choice = 3'd0;
      5'd29: origin_psk8_choice = 3'd5;
      5'd30: origin_psk8_choice = 3'd0;
      default: origin_psk8_choice = 3'd2;
    endcase
  end

  assign origin_psk8 = {1'b0, origin_psk8_choice};

  always @(*) begin
    case (picked_mod)
      3'd1: origin = origin_qam16;
      3'd4: origin = 4'd0;
      3'd5: origin = origin_psk8;
      default: origin = origin_qpsk;
    endcase
  end

  assign lane_ready = addition_skid_empty;
  assign addition_skid_valid = restored_valid || !addition_skid_empty;

  always @(*) begin
    case (restored_position)
      3'd0: addition_skid_held_bank_choice = restored_places[1:0];
      3'd1: addition_skid_held_bank_choice = restored_places[13:12];
      3'd2: addition_skid_held_bank_choice = restored_places[25:24];
      default: addition_skid_held_bank_choice = restored_places[37:36];
    endcase
  end

  always @(*) begin
    case (restored_position)
      3'd0: addition_skid_held_address_choice = restored_places[11:2];
      3'd1: addition_skid_held_address_choice = restored_places[23:14];
      3'd2: addition_skid_held_address_choice = restored_places[35:26];
      default: addition_skid_held_address_choice = restored_places[47:38];
    endcase
  end

  assign addition_skid_data = addition_skid_empty ? restored_data : addition_skid_held_data;
  assign addition_skid_last = addition_skid_empty ? restored_last : addition_skid_held_last;
  assign addition_skid_bad = addition_skid_empty ? restored_bad : addition_skid_held_bad;
  assign addition_skid_bank = addition_skid_empty ? addition_skid_held_bank_choice : addition_skid_held_bank;
  assign addition_skid_address = addition_skid_empty ? addition_skid_held_address_choice : addition_skid_held_address;
  assign addition_skid_ready = addition_ready || !addition_valid;
  assign job_ready = (place_job_taken || place_job_ready) && (path_job_taken || path_job_ready) &&
      (late_job_taken || late_job_ready);
  assign late_job_ready = !late_waiting_valid;
  assign read_moves = read_ready || !read_busy;
  assign read_job_ready = read_moves && read_done;
  assign read_ready = read_place_skid_empty;
  assign read_place_skid_valid = read_busy || !read_place_skid_empty;
  assign read_place_skid_xrv = read_place_skid_empty ? read_job_xrv : read_place_skid_held_xrv;
  assign read_place_skid_new = read_place_skid_empty ? read_job_new : read_place_skid_held_new;
  assign read_place_skid_last = read_place_skid_empty ? read_done : read_place_skid_held_last;
  assign read_place_skid_address = read_place_skid_empty ? read_address : read_place_skid_held_address;
  assign read_place_skid_ready = read_place_ready || !read_place_valid;
  assign late_waiting_ready = (read_job_taken || read_job_ready) && (combine_job_taken || combine_job_ready);
  assign combine_job_ready = !combining_valid;
  assign combiner_granted_ready = sums_skid_empty;
  assign sums_skid_valid = combiner_fetched_valid || !sums_skid_empty;
  assign sums_skid_xrv = sums_skid_empty ? combiner_fetched_xrv : sums_skid_held_xrv;
  assign sums_skid_new = sums_skid_empty ? combiner_fetched_new : sums_skid_held_new;
  assign sums_skid_bad = sums_skid_empty ? combiner_fetched_bad : sums_skid_held_bad;
  assign sums_skid_last = sums_skid_empty ? combiner_fetched_last : sums_skid_held_last;
  assign sums_skid_data = sums_skid_empty ?
      {combiner_memory_fetched2, combiner_memory_fetched1, combiner_memory_fetched0} : sums_skid_held_data;
  assign sums_skid_ready = sums_ready || !sums_valid;
  assign to_output_ready = out_skid_empty;
  assign out_skid_valid = (sums_valid && !to_output_taken) || !out_skid_empty;
  assign out_skid_bad = out_skid_empty ? (sums_bad && sums_last) : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? sums_last : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? sums_data : out_skid_held_data;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = out_data;
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {2'd3, out_bad};
  assign error = refused;
  assign sums_ready = (to_output_taken || to_output_ready) && (to_status_taken || to_status_ready);
  assign to_status_ready = !sums_last || frame_end_ready;
  assign frame_end_ready = !ended_valid;
  assign ended_ready = request_kept_known && request_ready;
  assign request_ready = out_status_skid_empty;
  assign out_status_skid_valid = request_kept_known || !out_status_skid_empty;
  assign out_status_skid_held_data_term = ~(!request_kept[0] ? 3'd7 : !request_kept[1] ? 3'd6 : !request_kept[2] ?
      3'd5 : !request_kept[3] ? 3'd4 : !request_kept[4] ? 3'd3 : !request_kept[5] ? 3'd2 : !request_kept[6] ? 3'd1 :
      3'd0);
  assign out_status_skid_bad = out_status_skid_empty ? (ended_bad && ended_last) : out_status_skid_held_bad;
  assign out_status_skid_last = out_status_skid_empty ? ended_last : out_status_skid_held_last;
  assign out_status_skid_data = out_status_skid_empty ? out_status_skid_held_data_term : out_status_skid_held_data;
  assign out_status_skid_ready = out_status_ready || !out_status_valid;
  assign m_axis_status_tvalid = out_status_valid;
  assign out_status_ready = m_axis_status_tready;
  assign m_axis_status_tdata = {5'd0, out_status_data};
  assign m_axis_status_tlast = out_status_last;
  assign m_axis_status_tuser = out_status_bad;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      job_valid <= 1'b0;
      place_job_taken <= 1'b0;
      coded_busy <= 1'b0;
      coded_done <= 1'b1;
      stream_number <= 2'd0;
      place_skid_empty <= 1'b1;
      place_valid <= 1'b0;
      path_job_taken <= 1'b0;
      match_job_taken <= 1'b0;
      order_job_taken <= 1'b0;
      order_waiting_valid <= 1'b0;
      gathered_skid_empty <= 1'b1;
      gathered_valid <= 1'b0;
      in_empty <= 1'b1;
      arriving_uneven <= 1'b0;
      together_skid_empty <= 1'b1;
      together_valid <= 1'b0;
      lane <= 3'd0;
      picked_valid <= 1'b0;
      traced_valid <= 1'b0;
      restored_valid <= 1'b0;
      addition_skid_empty <= 1'b1;
      addition_valid <= 1'b0;
      late_job_taken <= 1'b0;
      late_waiting_valid <= 1'b0;
      read_job_taken <= 1'b0;
      read_busy <= 1'b0;
      read_done <= 1'b1;
      read_place_skid_empty <= 1'b1;
      read_place_valid <= 1'b0;
      combine_job_taken <= 1'b0;
      combining_valid <= 1'b0;
      sums_skid_empty <= 1'b1;
      sums_valid <= 1'b0;
      to_output_taken <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
      to_status_taken <= 1'b0;
      ended_valid <= 1'b0;
      request_all_known <= 1'b0;
      request_kept_known <= 1'b0;
      heard_words0 <= 8'd0;
      out_status_skid_empty <= 1'b1;
      out_status_valid <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      job_valid <= job_valid ? !job_ready : planner_planned_valid;
      place_job_taken <= job_valid && (place_job_taken || place_job_ready) && !job_ready;
      if (coded_moves) begin
        if (coded_done) begin
          coded_busy <= job_valid && !place_job_taken;
          coded_done <= !(job_valid && !place_job_taken) || (job_last_word == 10'd0);
        end else begin
          coded_done <= coded_next == coded_job_address_top;
        end
      end
      if (coded_busy && stream_number_ready) stream_number <= !stream_number_is_final ? (stream_number + 2'd1) : 2'd0;
      place_skid_empty <= place_skid_ready || !place_skid_valid;
      if (place_skid_ready) place_valid <= place_skid_valid;
      path_job_taken <= job_valid && (path_job_taken || path_job_ready) && !job_ready;
      match_job_taken <= job_valid && !path_job_taken && (match_job_taken || match_job_ready) && !path_job_ready;
      order_job_taken <= job_valid && !path_job_taken && (order_job_taken || order_job_ready) && !path_job_ready;
      order_waiting_valid <= order_waiting_valid ? !order_waiting_ready :
          (job_valid && !path_job_taken && !order_job_taken);
      gathered_skid_empty <= gathered_skid_ready || !gathered_skid_valid;
      if (gathered_skid_ready) gathered_valid <= gathered_skid_valid;
      in_empty <= in_ready || !in_valid;
      if (in_valid && gathered_valid && arriving_ready) begin
        arriving_uneven <= !(in_last && gathered_last) && (arriving_uneven || (in_last ^ gathered_last));
      end
      together_skid_empty <= together_skid_ready || !together_skid_valid;
      if (together_skid_ready) together_valid <= together_skid_valid;
      if (together_valid && lane_ready) lane <= !lane_is_final ? (lane + 3'd1) : 3'd0;
      if (lane_ready) picked_valid <= together_valid;
      if (lane_ready) traced_valid <= picked_valid;
      if (lane_ready) restored_valid <= traced_valid;
      addition_skid_empty <= addition_skid_ready || !addition_skid_valid;
      if (addition_skid_ready) addition_valid <= addition_skid_valid;
      late_job_taken <= job_valid && (late_job_taken || late_job_ready) && !job_ready;
      late_waiting_valid <= late_waiting_valid ? !late_waiting_ready : (job_valid && !late_job_taken);
      read_job_taken <= late_waiting_valid && (read_job_taken || read_job_ready) && !late_waiting_ready;
      if (read_moves) begin
        if (read_done) begin
          read_busy <= late_waiting_valid && !read_job_taken;
          read_done <= !(late_waiting_valid && !read_job_taken) || (late_waiting_last_word == 10'd0);
        end else begin
          read_done <= read_next == read_job_address_top;
        end
      end
      read_place_skid_empty <= read_place_skid_ready || !read_place_skid_valid;
      if (read_place_skid_ready) read_place_valid <= read_place_skid_valid;
      combine_job_taken <= late_waiting_valid && (combine_job_taken || combine_job_ready) && !late_waiting_ready;
      combining_valid <= combining_valid ? !combining_ready : (late_waiting_valid && !combine_job_taken);
      sums_skid_empty <= sums_skid_ready || !sums_skid_valid;
      if (sums_skid_ready) sums_valid <= sums_skid_valid;
      to_output_taken <= sums_valid && (to_output_taken || to_output_ready) && !sums_ready;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
      to_status_taken <= sums_valid && (to_status_taken || to_status_ready) && !sums_ready;
      ended_valid <= ended_valid ? !ended_ready : (sums_valid && !to_status_taken && sums_last);
      request_all_known <= ended_valid && !ended_ready;
      request_kept_known <= request_all_known && !ended_ready;
      if (request_kept_known && request_ready && !ended_bad) heard_words0 <= request_kept;
      out_status_skid_empty <= out_status_skid_ready || !out_status_skid_valid;
      if (out_status_skid_ready) out_status_valid <= out_status_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_mod <= s_axis_cfg_tdata[2:0];
      cfg_stream_length <= s_axis_cfg_tdata[12:3];
      cfg_length <= s_axis_cfg_tdata[23:13];
      cfg_xrv <= s_axis_cfg_tdata[26:24];
      cfg_new <= s_axis_cfg_tdata[27];
    end
    if (!job_valid) begin
      job_mod <= planner_planned_mod;
      job_stream_length <= planner_planned_stream_length;
      job_xrv <= planner_planned_xrv;
      job_new <= planner_planned_new;
      job_bad <= planner_planned_bad;
      job_r <= planner_planned_r;
      job_length0 <= planner_planned_length0;
      job_length1 <= planner_planned_length1;
      job_length2 <= planner_planned_length2;
      job_top <= planner_planned_top;
      job_rearrange <= planner_planned_rearrange;
      job_size <= planner_planned_stream_length;
      job_last_word <= planner_planned_stream_length[9:0] - 10'd1;
    end
    if (place_job_ready) coded_job_address_top <= job_last_word;
    if (coded_moves) begin
      if (coded_done) begin
        coded_next <= 10'd1;
        coded_address <= 10'd0;
      end else begin
        coded_next <= coded_next + 10'd1;
        coded_address <= coded_next;
      end
    end
    if (place_skid_empty) begin
      place_skid_held_last <= coded_done && stream_number_is_final;
      place_skid_held_data <= {coded_address, stream_number};
    end
    if (place_skid_ready) begin
      place_last <= place_skid_last;
      place_data <= place_skid_data;
    end
    if (!order_waiting_valid) begin
      order_waiting_mod <= job_mod;
      order_waiting_bad <= job_bad;
      order_waiting_top <= job_top;
      order_waiting_rearrange <= job_rearrange;
    end
    if (gathered_skid_empty) begin
      gathered_skid_held_mod <= interleaver_symbol_mod;
      gathered_skid_held_bad <= interleaver_symbol_bad;
      gathered_skid_held_rearrange <= interleaver_symbol_rearrange;
      gathered_skid_held_last <= interleaver_symbol_last;
      gathered_skid_held_data <= {interleaver_item3, interleaver_item2, interleaver_item1, interleaver_item0};
    end
    if (gathered_skid_ready) begin
      gathered_mod <= gathered_skid_mod;
      gathered_bad <= gathered_skid_bad;
      gathered_rearrange <= gathered_skid_rearrange;
      gathered_last <= gathered_skid_last;
      gathered_data <= gathered_skid_data;
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata;
      in_held_last <= s_axis_tlast;
    end
    if (together_skid_empty) begin
      together_skid_held_data <= in_data;
      together_skid_held_last <= in_last && gathered_last;
      together_skid_held_mod <= gathered_mod;
      together_skid_held_bad <= gathered_bad || arriving_uneven;
      together_skid_held_rearrange <= gathered_rearrange;
      together_skid_held_places <= gathered_data;
      together_skid_held_last_lane <= {1'b0, together_skid_held_last_lane_choice};
    end
    if (together_skid_ready) begin
      together_data <= together_skid_data;
      together_last <= together_skid_last;
      together_mod <= together_skid_mod;
      together_bad <= together_skid_bad;
      together_rearrange <= together_skid_rearrange;
      together_places <= together_skid_places;
      together_last_lane <= together_skid_last_lane;
    end
    if (lane_ready) begin
      case (lane)
        3'd0: picked_data <= together_data[5:0];
        3'd1: picked_data <= together_data[11:6];
        3'd2: picked_data <= together_data[17:12];
        default: picked_data <= together_data[23:18];
      endcase
      picked_last <= together_last && lane_is_final;
      picked_mod <= together_mod;
      picked_bad <= together_bad;
      picked_rearrange <= together_rearrange;
      picked_places <= together_places;
      picked_lane <= lane;
    end
    if (lane_ready) begin
      traced_data <= picked_data;
      traced_last <= picked_last;
      traced_bad <= picked_bad;
      traced_places <= picked_places;
      traced_position <= origin[3:1];
      traced_inverted <= origin[0];
    end
    if (lane_ready) begin
      restored_data <= ({traced_data[5], traced_data} ^ {7{traced_inverted}}) + {6'd0, traced_inverted};
      restored_last <= traced_last;
      restored_bad <= traced_bad;
      restored_places <= traced_places;
      restored_position <= traced_position;
    end
    if (addition_skid_empty) begin
      addition_skid_held_data <= restored_data;
      addition_skid_held_last <= restored_last;
      addition_skid_held_bad <= restored_bad;
      addition_skid_held_bank <= addition_skid_held_bank_choice;
      addition_skid_held_address <= addition_skid_held_address_choice;
    end
    if (addition_skid_ready) begin
      addition_data <= addition_skid_data;
      addition_last <= addition_skid_last;
      addition_bad <= addition_skid_bad;
      addition_bank <= addition_skid_bank;
      addition_address <= addition_skid_address;
    end
    if (!late_waiting_valid) begin
      late_waiting_xrv <= job_xrv;
      late_waiting_new <= job_new;
      late_waiting_bad <= job_bad;
      late_waiting_size <= job_size;
      late_waiting_last_word <= job_last_word;
    end
    if (read_job_ready) begin
      read_job_xrv <= late_waiting_xrv;
      read_job_new <= late_waiting_new;
      read_job_address_top <= late_waiting_last_word;
    end
    if (read_moves) begin
      if (read_done) begin
        read_next <= 10'd1;
        read_address <= 10'd0;
      end else begin
        read_next <= read_next + 10'd1;
        read_address <= read_next;
      end
    end
    if (read_place_skid_empty) begin
      read_place_skid_held_xrv <= read_job_xrv;
      read_place_skid_held_new <= read_job_new;
      read_place_skid_held_last <= read_done;
      read_place_skid_held_address <= read_address;
    end
    if (read_place_skid_ready) begin
      read_place_xrv <= read_place_skid_xrv;
      read_place_new <= read_place_skid_new;
      read_place_last <= read_place_skid_last;
      read_place_address <= read_place_skid_address;
    end
    if (!combining_valid) begin
      combining_new <= late_waiting_new;
      combining_bad <= late_waiting_bad;
      combining_size <= late_waiting_size;
      combining_last_word <= late_waiting_last_word;
    end
    if (sums_skid_empty) begin
      sums_skid_held_xrv <= combiner_fetched_xrv;
      sums_skid_held_new <= combiner_fetched_new;
      sums_skid_held_bad <= combiner_fetched_bad;
      sums_skid_held_last <= combiner_fetched_last;
      sums_skid_held_data <= {combiner_memory_fetched2, combiner_memory_fetched1, combiner_memory_fetched0};
    end
    if (sums_skid_ready) begin
      sums_xrv <= sums_skid_xrv;
      sums_new <= sums_skid_new;
      sums_bad <= sums_skid_bad;
      sums_last <= sums_skid_last;
      sums_data <= sums_skid_data;
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= sums_bad && sums_last;
      out_skid_held_last <= sums_last;
      out_skid_held_data <= sums_data;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_data <= out_skid_data;
    end
    if (!ended_valid) begin
      ended_xrv <= sums_xrv;
      ended_new <= sums_new;
      ended_bad <= sums_bad;
      ended_last <= sums_last;
    end
    request_all <= (!ended_new ? heard_words0 : 8'd0) |
        {(ended_xrv == 3'd7), (ended_xrv == 3'd6), (ended_xrv == 3'd5), (ended_xrv == 3'd4), (ended_xrv == 3'd3),
        (ended_xrv == 3'd2), (ended_xrv == 3'd1), (ended_xrv == 3'd0)};
    request_kept <= (~request_all != 8'd0) ? request_all : 8'd0;
    if (out_status_skid_empty) begin
      out_status_skid_held_bad <= ended_bad && ended_last;
      out_status_skid_held_last <= ended_last;
      out_status_skid_held_data <= out_status_skid_held_data_term;
    end
    if (out_status_skid_ready) begin
      out_status_bad <= out_status_skid_bad;
      out_status_last <= out_status_skid_last;
      out_status_data <= out_status_skid_data;
    end
  end

  wire [3:0] unused_padding = s_axis_cfg_tdata[31:28];
endmodule

// Reads the word, and shares the length among the streams.
// Described in SignalledPath.java, Modulations.java, VersionTable.java.
module harqgen_signalled_rx_planner (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire        cfg_valid,
  output wire        cfg_ready,
  input  wire [2:0]  cfg_mod,
  input  wire [9:0]  cfg_stream_length,
  input  wire [10:0] cfg_length,
  input  wire [2:0]  cfg_xrv,
  input  wire        cfg_new,
  input  wire        cfg_illegal,
  // planned_*
  output reg         planned_valid,
  input  wire        planned_ready,
  output reg  [2:0]  planned_mod,
  output reg  [10:0] planned_stream_length,
  output reg  [2:0]  planned_xrv,
  output reg         planned_new,
  output reg         planned_bad,
  output reg  [2:0]  planned_r,
  output reg  [10:0] planned_length0,
  output reg  [10:0] planned_length1,
  output reg  [10:0] planned_length2,
  output reg  [10:0] planned_top,
  output reg  [1:0]  planned_rearrange
);

  reg         plan_illegal_known;
  reg         plan_illegal;
  reg  [1:0]  beyond_symbols_mod3_whole_low;
  reg  [1:0]  beyond_symbols_mod3_whole_high_low;
  reg  [1:0]  beyond_symbols_mod3_whole_high_high;
  reg  [1:0]  beyond_symbols_mod3_whole_high;
  reg  [1:0]  beyond_symbols_mod3_whole;
  reg         plan_cuts_a_symbol_known;
  reg         plan_cuts_a_symbol;
  reg         plan_fault_known;
  reg         plan_fault;
  reg         plan_coded_known;
  reg  [10:0] plan_coded;
  reg         plan_repeats_known;
  reg         plan_repeats;
  reg  [5:0]  version_heavy_repetition;
  reg         plan_version_known;
  reg  [5:0]  plan_version;
  reg  [10:0] plan_third_quotient;
  reg  [1:0]  plan_third_remainder;
  wire [2:0]  plan_third_trial;
  reg  [3:0]  plan_third_steps;
  reg         plan_third_known;
  reg         plan_third_running;
  reg         plan_beyond_parity_known;
  reg  [11:0] plan_beyond_parity;
  reg         plan_first_known;
  reg  [10:0] plan_first;
  reg         plan_systematic_known;
  reg  [10:0] plan_systematic;
  reg         plan_parity_known;
  reg  [10:0] plan_parity;
  wire        plan_ready;
  reg         version_heavy_repetition_choice;

  always @(*) begin
    case (cfg_length[3:0])
      4'd1: beyond_symbols_mod3_whole_low = 2'd1;
      4'd2: beyond_symbols_mod3_whole_low = 2'd2;
      4'd4: beyond_symbols_mod3_whole_low = 2'd1;
      4'd5: beyond_symbols_mod3_whole_low = 2'd2;
      4'd7: beyond_symbols_mod3_whole_low = 2'd1;
      4'd8: beyond_symbols_mod3_whole_low = 2'd2;
      4'd10: beyond_symbols_mod3_whole_low = 2'd1;
      4'd11: beyond_symbols_mod3_whole_low = 2'd2;
      4'd13: beyond_symbols_mod3_whole_low = 2'd1;
      4'd14: beyond_symbols_mod3_whole_low = 2'd2;
      default: beyond_symbols_mod3_whole_low = 2'd0;
    endcase
  end

  always @(*) begin
    case (cfg_length[7:4])
      4'd1: beyond_symbols_mod3_whole_high_low = 2'd1;
      4'd2: beyond_symbols_mod3_whole_high_low = 2'd2;
      4'd4: beyond_symbols_mod3_whole_high_low = 2'd1;
      4'd5: beyond_symbols_mod3_whole_high_low = 2'd2;
      4'd7: beyond_symbols_mod3_whole_high_low = 2'd1;
      4'd8: beyond_symbols_mod3_whole_high_low = 2'd2;
      4'd10: beyond_symbols_mod3_whole_high_low = 2'd1;
      4'd11: beyond_symbols_mod3_whole_high_low = 2'd2;
      4'd13: beyond_symbols_mod3_whole_high_low = 2'd1;
      4'd14: beyond_symbols_mod3_whole_high_low = 2'd2;
      default: beyond_symbols_mod3_whole_high_low = 2'd0;
    endcase
  end

  always @(*) begin
    case (cfg_length[10:8])
      3'd0: beyond_symbols_mod3_whole_high_high = 2'd0;
      3'd2: beyond_symbols_mod3_whole_high_high = 2'd2;
      3'd3: beyond_symbols_mod3_whole_high_high = 2'd0;
      3'd5: beyond_symbols_mod3_whole_high_high = 2'd2;
      3'd6: beyond_symbols_mod3_whole_high_high = 2'd0;
      default: beyond_symbols_mod3_whole_high_high = 2'd1;
    endcase
  end

  always @(*) begin
    case ({beyond_symbols_mod3_whole_high_high, beyond_symbols_mod3_whole_high_low})
      4'd1: beyond_symbols_mod3_whole_high = 2'd1;
      4'd2: beyond_symbols_mod3_whole_high = 2'd2;
      4'd4: beyond_symbols_mod3_whole_high = 2'd1;
      4'd5: beyond_symbols_mod3_whole_high = 2'd2;
      4'd7: beyond_symbols_mod3_whole_high = 2'd1;
      4'd8: beyond_symbols_mod3_whole_high = 2'd2;
      4'd10: beyond_symbols_mod3_whole_high = 2'd1;
      4'd11: beyond_symbols_mod3_whole_high = 2'd2;
      4'd13: beyond_symbols_mod3_whole_high = 2'd1;
      4'd14: beyond_symbols_mod3_whole_high = 2'd2;
      default: beyond_symbols_mod3_whole_high = 2'd0;
    endcase
  end

  always @(*) begin
    case ({beyond_symbols_mod3_whole_high, beyond_symbols_mod3_whole_low})
      4'd1: beyond_symbols_mod3_whole = 2'd1;
      4'd2: beyond_symbols_mod3_whole = 2'd2;
      4'd4: beyond_symbols_mod3_whole = 2'd1;
      4'd5: beyond_symbols_mod3_whole = 2'd2;
      4'd7: beyond_symbols_mod3_whole = 2'd1;
      4'd8: beyond_symbols_mod3_whole = 2'd2;
      4'd10: beyond_symbols_mod3_whole = 2'd1;
      4'd11: beyond_symbols_mod3_whole = 2'd2;
      4'd13: beyond_symbols_mod3_whole = 2'd1;
      4'd14: beyond_symbols_mod3_whole = 2'd2;
      default: beyond_symbols_mod3_whole = 2'd0;
    endcase
  end

  always @(*) begin
    case (cfg_mod)
      3'd1: version_heavy_repetition_choice = 1'b1;
      3'd5: version_heavy_repetition_choice = 1'b1;
      default: version_heavy_repetition_choice = 1'b0;
    endcase
  end

  always @(*) begin
    case ({!version_heavy_repetition_choice, cfg_xrv})
      4'd0: version_heavy_repetition = 6'd1;
      4'd1: version_heavy_repetition = 6'd0;
      4'd2: version_heavy_repetition = 6'd35;
      4'd3: version_heavy_repetition = 6'd34;
      4'd4: version_heavy_repetition = 6'd3;
      4'd5: version_heavy_repetition = 6'd5;
      4'd6: version_heavy_repetition = 6'd7;
      4'd7: version_heavy_repetition = 6'd33;
      4'd8: version_heavy_repetition = 6'd1;
      4'd9: version_heavy_repetition = 6'd0;
      4'd10: version_heavy_repetition = 6'd17;
      4'd11: version_heavy_repetition = 6'd16;
      4'd12: version_heavy_repetition = 6'd33;
      4'd13: version_heavy_repetition = 6'd32;
      4'd14: version_heavy_repetition = 6'd49;
      default: version_heavy_repetition = 6'd48;
    endcase
  end

  assign plan_third_trial = {plan_third_remainder, plan_third_quotient[10]} - 3'd3;
  assign cfg_ready = plan_parity_known && plan_ready;
  assign plan_ready = !planned_valid;

  always @(posedge clk) begin
    if (rst) begin
      plan_illegal_known <= 1'b0;
      plan_cuts_a_symbol_known <= 1'b0;
      plan_fault_known <= 1'b0;
      plan_coded_known <= 1'b0;
      plan_repeats_known <= 1'b0;
      plan_version_known <= 1'b0;
      plan_third_running <= 1'b0;
      plan_third_known <= 1'b0;
      plan_beyond_parity_known <= 1'b0;
      plan_first_known <= 1'b0;
      plan_systematic_known <= 1'b0;
      plan_parity_known <= 1'b0;
      planned_valid <= 1'b0;
    end else begin
      plan_illegal_known <= cfg_valid && !cfg_ready;
      plan_cuts_a_symbol_known <= plan_illegal_known && !cfg_ready;
      plan_fault_known <= plan_cuts_a_symbol_known && !cfg_ready;
      plan_coded_known <= plan_fault_known && !cfg_ready;
      plan_repeats_known <= plan_coded_known && !cfg_ready;
      plan_version_known <= plan_repeats_known && !cfg_ready;
      plan_third_running <= plan_version_known && !cfg_ready;
      plan_third_known <= plan_third_running && (plan_third_known || (plan_third_steps == 4'd10)) && !cfg_ready;
      plan_beyond_parity_known <= plan_third_known && !cfg_ready;
      plan_first_known <= plan_beyond_parity_known && !cfg_ready;
      plan_systematic_known <= plan_first_known && !cfg_ready;
      plan_parity_known <= plan_systematic_known && !cfg_ready;
      planned_valid <= planned_valid ? !planned_ready : plan_parity_known;
    end
  end

  always @(posedge clk) begin
    plan_illegal <= cfg_illegal;
    case (cfg_mod)
      3'd1: plan_cuts_a_symbol <= cfg_length[1:0] != 2'd0;
      3'd4: plan_cuts_a_symbol <= 1'b0;
      3'd5: plan_cuts_a_symbol <= beyond_symbols_mod3_whole != 2'd0;
      default: plan_cuts_a_symbol <= cfg_length[0];
    endcase
    plan_fault <= plan_illegal || plan_cuts_a_symbol;
    plan_coded <= {1'b0, cfg_stream_length} + {cfg_stream_length, 1'b0};
    plan_repeats <= plan_coded < cfg_length;
    plan_version <= version_heavy_repetition;
    if (!plan_third_running) begin
      plan_third_steps <= 4'd0;
      plan_third_quotient <= cfg_length;
      plan_third_remainder <= 2'd0;
    end else if (!plan_third_known) begin
      plan_third_steps <= plan_third_steps + 4'd1;
      plan_third_quotient <= {plan_third_quotient[9:0], !plan_third_trial[2]};
      plan_third_remainder <= plan_third_trial[2] ? {plan_third_remainder[0], plan_third_quotient[10]} :
          plan_third_trial[1:0];
    end
    plan_beyond_parity <= {1'b0, cfg_length} - {1'b0, cfg_stream_length, 1'b0};
    plan_first <= ({1'b0, cfg_stream_length} < cfg_length) ? {1'b0, cfg_stream_length} : cfg_length;
    plan_systematic <= plan_repeats ? plan_third_quotient : plan_version[0] ? plan_first : !plan_beyond_parity[11] ?
        plan_beyond_parity[10:0] : 11'd0;
    plan_parity <= cfg_length - plan_systematic;
    if (!planned_valid) begin
      planned_mod <= cfg_mod;
      planned_stream_length <= plan_fault ? 11'd1 : {1'b0, cfg_stream_length};
      planned_xrv <= cfg_xrv;
      planned_new <= cfg_new;
      planned_bad <= plan_fault;
      planned_r <= plan_version[5:3];
      planned_length0 <= plan_fault ? 11'd1 : plan_systematic;
      planned_length1 <= !plan_fault ? {1'b0, plan_parity[10:1]} : 11'd0;
      planned_length2 <= !plan_fault ? (plan_parity - {1'b0, plan_parity[10:1]}) : 11'd0;
      planned_top <= !plan_fault ? (cfg_length - 11'd1) : 11'd0;
      planned_rearrange <= plan_version[2:1];
    end
  end
endmodule

// Punctures or repeats each stream.
// Described in StreamRateMatcher.java, SignalledPath.java, BitDropper.java.
module harqgen_signalled_rx_matcher (
  input  wire        clk,
  input  wire        rst,
  // outer_job_*
  input  wire        outer_job_valid,
  input  wire [10:0] outer_job_stream_length,
  input  wire        outer_job_bad,
  input  wire [2:0]  outer_job_r,
  input  wire [10:0] outer_job_length0,
  input  wire [10:0] outer_job_length1,
  input  wire [10:0] outer_job_length2,
  // place_*
  input  wire        place_valid,
  input  wire        place_last,
  input  wire [11:0] place_data,
  // outer_place_*
  output wire        outer_place_ready,
  // path_job_*
  input  wire        path_job_taken,
  // match_job_*
  input  wire        match_job_taken,
  output wire        match_job_ready,
  // matched_*
  output reg         matched_valid,
  input  wire        matched_ready,
  output reg  [11:0] matched_data,
  output reg         matched_last,
  output reg         matched_bad
);

  reg         to_count_taken;
  wire        to_count_ready;
  reg         to_match_taken;
  wire        to_match_ready;
  reg         sized_valid;
  wire        sized_ready;
  reg         sized_bad;
  reg  [12:0] sized_bits;
  reg         place_busy;
  reg         place_done;
  wire        place_ready;
  wire        place_moves;
  reg         place_job_bad;
  reg  [12:0] place_left;
  wire        dealt_ready;
  reg         dealt_uneven;
  reg         bit_skid_empty;
  wire        bit_skid_valid;
  wire        bit_skid_ready;
  reg         bit_skid_held_last;
  reg  [11:0] bit_skid_held_data;
  reg         bit_skid_held_bad;
  wire        bit_skid_last;
  wire [11:0] bit_skid_data;
  wire        bit_skid_bad;
  reg         bit_valid;
  wire        bit_ready;
  reg         bit_last;
  reg  [11:0] bit_data;
  reg         bit_bad;
  reg         version_valid;
  wire        version_ready;
  reg  [10:0] version_stream_length;
  reg         version_bad;
  reg  [10:0] version_length0;
  reg  [10:0] version_length1;
  reg  [10:0] version_length2;
  reg  [2:0]  version_eighths;
  reg  [13:0] e_skipped;
  reg  [1:0]  e_skipped_steps;
  reg         e_skipped_known;
  reg         e_skipped_running;
  reg         e_ini_known;
  reg  [10:0] e_ini;
  wire        e_ready;
  reg         job_valid;
  wire        job_ready;
  reg  [10:0] job_stream_length;
  reg         job_bad;
  reg  [10:0] job_length0;
  reg  [10:0] job_length1;
  reg  [10:0] job_length2;
  reg  [11:0] job_start0;
  reg  [11:0] job_start1;
  reg  [11:0] job_start2;
  reg         running;
  reg  [11:0] e0;
  reg  [11:0] e1;
  reg  [11:0] e2;
  reg  [10:0] e_minus0;
  reg  [10:0] e_minus1;
  reg  [10:0] e_minus2;
  reg  [11:0] e_ahead;
  wire        stays;
  wire        again;
  wire        open_ready;
  wire        step_ready;
  wire [11:0] e_left;
  wire [11:0] e_next;
  reg         stepped_skid_empty;
  wire        stepped_skid_valid;
  wire        stepped_skid_ready;
  reg  [11:0] stepped_skid_held_data;
  reg         stepped_skid_held_kept;
  reg         stepped_skid_held_last;
  reg         stepped_skid_held_bad;
  wire [11:0] stepped_skid_data;
  wire        stepped_skid_kept;
  wire        stepped_skid_last;
  wire        stepped_skid_bad;
  reg         stepped_valid;
  wire        stepped_ready;
  reg  [11:0] stepped_data;
  reg         stepped_kept;
  reg         stepped_last;
  reg         stepped_bad;
  reg         holding;
  reg         closing;
  wire        ended_ready;
  reg  [11:0] held;
  reg         held_bad;
  reg         matched_skid_empty;
  wire        matched_skid_valid;
  wire        matched_skid_ready;
  reg  [11:0] matched_skid_held_data;
  reg         matched_skid_held_last;
  reg         matched_skid_held_bad;
  wire [11:0] matched_skid_data;
  wire        matched_skid_last;
  wire        matched_skid_bad;
  wire        to_count_taken_term;

  assign to_count_taken_term = outer_job_valid && !path_job_taken && !match_job_taken;
  assign match_job_ready = (to_count_taken || to_count_ready) && (to_match_taken || to_match_ready);
  assign to_count_ready = !sized_valid;
  assign place_moves = place_ready || !place_busy;
  assign sized_ready = place_moves && place_done;
  assign outer_place_ready = dealt_ready && place_busy && (!place_last || place_done);
  assign place_ready = dealt_ready && place_valid && (!place_done || place_last);
  assign dealt_ready = bit_skid_empty;
  assign bit_skid_valid = (place_valid && place_busy && (!place_done || place_last)) || !bit_skid_empty;
  assign bit_skid_last = bit_skid_empty ? (place_last && place_done) : bit_skid_held_last;
  assign bit_skid_data = bit_skid_empty ? place_data : bit_skid_held_data;
  assign bit_skid_bad = bit_skid_empty ? (place_job_bad || dealt_uneven) : bit_skid_held_bad;
  assign bit_skid_ready = bit_ready || !bit_valid;
  assign to_match_ready = !version_valid;
  assign version_ready = e_ini_known && e_ready;
  assign e_ready = !job_valid;
  assign stays = e0[11] && e_ahead[11];
  assign again = stays && !job_bad;
  assign bit_ready = open_ready && running;
  assign open_ready = step_ready && !again;
  assign job_ready = bit_valid && running && open_ready && bit_last;
  assign e_left = (e0[11] ? e_ahead : e0) - {1'b0, e_minus0};
  assign e_next = running ? (stays ? e_ahead : e1) : job_start0;
  assign step_ready = stepped_skid_empty;
  assign stepped_skid_valid = (bit_valid && running) || !stepped_skid_empty;
  assign stepped_skid_data = stepped_skid_empty ? bit_data : stepped_skid_held_data;
  assign stepped_skid_kept = stepped_skid_empty ? e0[11] : stepped_skid_held_kept;
  assign stepped_skid_last = stepped_skid_empty ? (bit_last && !again) : stepped_skid_held_last;
  assign stepped_skid_bad = stepped_skid_empty ? (job_bad || bit_bad) : stepped_skid_held_bad;
  assign stepped_skid_ready = stepped_ready || !stepped_valid;
  assign stepped_ready = ended_ready && !closing;
  assign ended_ready = matched_skid_empty;
  assign matched_skid_valid = closing || (holding && stepped_valid && stepped_kept) || !matched_skid_empty;
  assign matched_skid_data = matched_skid_empty ? (holding ? held : 12'd0) : matched_skid_held_data;
  assign matched_skid_last = matched_skid_empty ? closing : matched_skid_held_last;
  assign matched_skid_bad = matched_skid_empty ? held_bad : matched_skid_held_bad;
  assign matched_skid_ready = matched_ready || !matched_valid;

  always @(posedge clk) begin
    if (rst) begin
      to_count_taken <= 1'b0;
      to_match_taken <= 1'b0;
      sized_valid <= 1'b0;
      place_busy <= 1'b0;
      place_done <= 1'b1;
      dealt_uneven <= 1'b0;
      bit_skid_empty <= 1'b1;
      bit_valid <= 1'b0;
      version_valid <= 1'b0;
      e_skipped_running <= 1'b0;
      e_skipped_known <= 1'b0;
      e_ini_known <= 1'b0;
      job_valid <= 1'b0;
      running <= 1'b0;
      stepped_skid_empty <= 1'b1;
      stepped_valid <= 1'b0;
      holding <= 1'b0;
      closing <= 1'b0;
      matched_skid_empty <= 1'b1;
      matched_valid <= 1'b0;
    end else begin
      to_count_taken <= to_count_taken_term && (to_count_taken || to_count_ready) && !match_job_ready;
      to_match_taken <= to_count_taken_term && (to_match_taken || to_match_ready) && !match_job_ready;
      sized_valid <= sized_valid ? !sized_ready : (to_count_taken_term && !to_count_taken);
      if (place_moves) begin
        if (place_done) begin
          place_busy <= sized_valid;
          place_done <= !sized_valid || (sized_bits[12:1] == 12'd0);
        end else begin
          place_done <= place_left == 13'd2;
        end
      end
      if (place_valid && place_busy && dealt_ready) begin
        dealt_uneven <= !(place_last && place_done) && (dealt_uneven || (place_last ^ place_done));
      end
      bit_skid_empty <= bit_skid_ready || !bit_skid_valid;
      if (bit_skid_ready) bit_valid <= bit_skid_valid;
      version_valid <= version_valid ? !version_ready : (to_count_taken_term && !to_match_taken);
      e_skipped_running <= version_valid && !version_ready;
      e_skipped_known <= e_skipped_running && (e_skipped_known || (e_skipped_steps == 2'd2)) && !version_ready;
      e_ini_known <= e_skipped_known && !version_ready;
      job_valid <= job_valid ? !job_ready : e_ini_known;
      running <= job_valid && !job_ready;
      stepped_skid_empty <= stepped_skid_ready || !stepped_skid_valid;
      if (stepped_skid_ready) stepped_valid <= stepped_skid_valid;
      if (stepped_valid && stepped_ready) begin
        holding <= holding || stepped_kept;
        closing <= stepped_last;
      end else if ((closing || (holding && stepped_valid && stepped_kept)) && ended_ready) begin
        holding <= 1'b0;
        closing <= 1'b0;
      end
      matched_skid_empty <= matched_skid_ready || !matched_skid_valid;
      if (matched_skid_ready) matched_valid <= matched_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!sized_valid) begin
      sized_bad <= outer_job_bad;
      sized_bits <= {2'd0, outer_job_stream_length} + {1'b0, outer_job_stream_length, 1'b0};
    end
    if (sized_ready) place_job_bad <= sized_bad;
    if (place_moves) begin
      if (place_done) begin
        place_left <= sized_bits;
      end else begin
        place_left <= place_left - 13'd1;
      end
    end
    if (bit_skid_empty) begin
      bit_skid_held_last <= place_last && place_done;
      bit_skid_held_data <= place_data;
      bit_skid_held_bad <= place_job_bad || dealt_uneven;
    end
    if (bit_skid_ready) begin
      bit_last <= bit_skid_last;
      bit_data <= bit_skid_data;
      bit_bad <= bit_skid_bad;
    end
    if (!version_valid) begin
      version_stream_length <= outer_job_stream_length;
      version_bad <= outer_job_bad;
      version_length0 <= outer_job_length0;
      version_length1 <= outer_job_length1;
      version_length2 <= outer_job_length2;
      version_eighths <= outer_job_r;
    end
    if (!e_skipped_running) begin
      e_skipped_steps <= 2'd0;
      e_skipped <= {11'd0, version_eighths};
    end else if (!e_skipped_known) begin
      e_skipped_steps <= e_skipped_steps + 2'd1;
      e_skipped <= {({1'b0, e_skipped[13:3]} + {1'b0, (e_skipped[0] ? version_stream_length : 11'd0)}), e_skipped[2:1]};
    end
    e_ini <= version_stream_length - e_skipped[13:3];
    if (!job_valid) begin
      job_stream_length <= version_stream_length;
      job_bad <= version_bad;
      job_length0 <= version_length0;
      job_length1 <= version_length1;
      job_length2 <= version_length2;
      job_start0 <= {1'b0, e_ini} + ~{1'b0, version_length0};
      job_start1 <= {1'b0, e_ini} + ~{1'b0, version_length1};
      job_start2 <= {1'b0, e_ini} + ~{1'b0, version_length2};
    end
    if (!running || (bit_valid && running && step_ready)) begin
      e0 <= e_next;
      e_ahead <= e_next + {1'b0, job_stream_length};
    end
    if (!running || (bit_valid && running && open_ready)) begin
      e_minus0 <= running ? e_minus1 : job_length0;
      e_minus1 <= running ? e_minus2 : job_length1;
      e1 <= running ? e2 : job_start1;
      e_minus2 <= running ? e_minus0 : job_length2;
      e2 <= running ? e_left : job_start2;
    end
    if (stepped_skid_empty) begin
      stepped_skid_held_data <= bit_data;
      stepped_skid_held_kept <= e0[11];
      stepped_skid_held_last <= bit_last && !again;
      stepped_skid_held_bad <= job_bad || bit_bad;
    end
    if (stepped_skid_ready) begin
      stepped_data <= stepped_skid_data;
      stepped_kept <= stepped_skid_kept;
      stepped_last <= stepped_skid_last;
      stepped_bad <= stepped_skid_bad;
    end
    if (stepped_valid && stepped_ready && stepped_kept) held <= stepped_data;
    if (stepped_valid && stepped_ready) held_bad <= stepped_bad;
    if (matched_skid_empty) begin
      matched_skid_held_data <= holding ? held : 12'd0;
      matched_skid_held_last <= closing;
      matched_skid_held_bad <= held_bad;
    end
    if (matched_skid_ready) begin
      matched_data <= matched_skid_data;
      matched_last <= matched_skid_last;
      matched_bad <= matched_skid_bad;
    end
  end
endmodule

// Interleaves, and gathers the symbols.
// Described in SignalledPath.java, FrameInterleaver.java.
module harqgen_signalled_rx_interleaver (
  input  wire        clk,
  input  wire        rst,
  // order_waiting_*
  input  wire        order_waiting_valid,
  output wire        order_waiting_ready,
  input  wire [2:0]  order_waiting_mod,
  input  wire        order_waiting_bad,
  input  wire [10:0] order_waiting_top,
  input  wire [1:0]  order_waiting_rearrange,
  // matcher_matched_*
  input  wire        matcher_matched_valid,
  output wire        matcher_matched_ready,
  input  wire [11:0] matcher_matched_data,
  input  wire        matcher_matched_last,
  input  wire        matcher_matched_bad,
  // symbol_*
  output reg         symbol_valid,
  input  wire        symbol_ready,
  output reg  [2:0]  symbol_mod,
  output reg         symbol_bad,
  output reg  [1:0]  symbol_rearrange,
  output reg         symbol_last,
  // single signals
  output reg  [11:0] item0,
  output reg  [11:0] item1,
  output reg  [11:0] item2,
  output reg  [11:0] item3
);

  reg         shape_valid;
  wire        shape_ready;
  reg  [2:0]  shape_mod;
  reg         shape_bad;
  reg  [10:0] shape_top;
  reg  [1:0]  shape_rearrange;
  reg         write_job_taken;
  wire        write_job_ready;
  reg         read_job_taken;
  wire        read_job_ready;
  reg         waiting_valid;
  wire        waiting_ready;
  reg  [2:0]  waiting_mod;
  reg         waiting_bad;
  reg  [10:0] waiting_top;
  reg  [1:0]  waiting_rearrange;
  wire        writer_out_valid;
  wire        writer_out_ready;
  wire        writer_out_bad;
  wire        writer_out_last;
  wire [10:0] writer_out_address;
  wire        reader_out_valid;
  wire        reader_out_ready;
  wire [2:0]  reader_out_mod;
  wire        reader_out_bad;
  wire [1:0]  reader_out_rearrange;
  wire        reader_out_last;
  wire [10:0] reader_out_address;
  wire        write_ready;
  reg         write_uneven;
  reg  [1:0]  buffer_filled;
  wire        buffer_read_ready;
  wire        buffer_stored;
  wire        buffer_freed;
  reg         buffer_write_bank;
  reg         buffer_read_bank;
  reg  [11:0] buffer_ram_word;
  reg         buffer_refused0;
  reg         buffer_refused1;
  reg         buffer_out_valid;
  reg  [2:0]  buffer_out_mod;
  reg         buffer_out_bad;
  reg  [1:0]  buffer_out_rearrange;
  reg         buffer_out_last;
  reg         read_valid;
  reg  [2:0]  read_mod;
  reg         read_bad;
  reg  [1:0]  read_rearrange;
  reg         read_last;
  reg  [11:0] read_data;
  reg         ordered_skid_empty;
  wire        ordered_skid_valid;
  wire        ordered_skid_ready;
  reg  [2:0]  ordered_skid_held_mod;
  reg         ordered_skid_held_bad;
  reg  [1:0]  ordered_skid_held_rearrange;
  reg         ordered_skid_held_last;
  reg  [11:0] ordered_skid_held_data;
  wire [2:0]  ordered_skid_mod;
  wire        ordered_skid_bad;
  wire [1:0]  ordered_skid_rearrange;
  wire        ordered_skid_last;
  wire [11:0] ordered_skid_data;
  reg         ordered_valid;
  wire        ordered_ready;
  reg  [2:0]  ordered_mod;
  reg         ordered_bad;
  reg  [1:0]  ordered_rearrange;
  reg         ordered_last;
  reg  [11:0] ordered_data;
  reg  [1:0]  lane;
  wire        buffer_ram_write_enable;
  wire [11:0] buffer_ram_write_address;
  wire [11:0] buffer_ram_word_address;
  reg  [1:0]  lane_choice;

  harqgen_signalled_rx_interleaver_writer writer (
    .clk             (clk),
    .rst             (rst),
    .shape_valid     (shape_valid),
    .shape_bad       (shape_bad),
    .shape_top       (shape_top),
    .write_job_taken (write_job_taken),
    .write_job_ready (write_job_ready),
    .out_valid       (writer_out_valid),
    .out_ready       (writer_out_ready),
    .out_bad         (writer_out_bad),
    .out_last        (writer_out_last),
    .out_address     (writer_out_address)
  );

  harqgen_signalled_rx_interleaver_reader reader (
    .clk               (clk),
    .rst               (rst),
    .waiting_valid     (waiting_valid),
    .waiting_ready     (waiting_ready),
    .waiting_mod       (waiting_mod),
    .waiting_bad       (waiting_bad),
    .waiting_top       (waiting_top),
    .waiting_rearrange (waiting_rearrange),
    .out_valid         (reader_out_valid),
    .out_ready         (reader_out_ready),
    .out_mod           (reader_out_mod),
    .out_bad           (reader_out_bad),
    .out_rearrange     (reader_out_rearrange),
    .out_last          (reader_out_last),
    .out_address       (reader_out_address)
  );

  assign order_waiting_ready = !shape_valid;
  assign shape_ready = (write_job_taken || write_job_ready) && (read_job_taken || read_job_ready);
  assign read_job_ready = !waiting_valid;
  assign matcher_matched_ready = write_ready && writer_out_valid && (!matcher_matched_last || writer_out_last);
  assign writer_out_ready = write_ready && matcher_matched_valid && (!writer_out_last || matcher_matched_last);
  assign write_ready = !buffer_filled[1];
  assign reader_out_ready = buffer_read_ready && buffer_filled[0];
  assign buffer_stored = matcher_matched_valid && writer_out_valid && write_ready && matcher_matched_last &&
      writer_out_last;
  assign buffer_freed = reader_out_valid && buffer_filled[0] && buffer_read_ready && reader_out_last;
  assign buffer_ram_write_enable = matcher_matched_valid && writer_out_valid && write_ready;
  assign buffer_ram_write_address = {writer_out_address, buffer_write_bank};
  assign buffer_ram_word_address = {reader_out_address, buffer_read_bank};
  assign buffer_read_ready = ordered_skid_empty;
  assign ordered_skid_valid = read_valid || !ordered_skid_empty;
  assign ordered_skid_mod = ordered_skid_empty ? read_mod : ordered_skid_held_mod;
  assign ordered_skid_bad = ordered_skid_empty ? read_bad : ordered_skid_held_bad;
  assign ordered_skid_rearrange = ordered_skid_empty ? read_rearrange : ordered_skid_held_rearrange;
  assign ordered_skid_last = ordered_skid_empty ? read_last : ordered_skid_held_last;
  assign ordered_skid_data = ordered_skid_empty ? read_data : ordered_skid_held_data;
  assign ordered_skid_ready = ordered_ready || !ordered_valid;

  always @(*) begin
    case (ordered_mod)
      3'd1: lane_choice = 2'd3;
      3'd4: lane_choice = 2'd0;
      3'd5: lane_choice = 2'd2;
      default: lane_choice = 2'd1;
    endcase
  end

  assign ordered_ready = symbol_ready || !symbol_valid;

  always @(posedge clk) begin
    if (rst) begin
      shape_valid <= 1'b0;
      write_job_taken <= 1'b0;
      read_job_taken <= 1'b0;
      waiting_valid <= 1'b0;
      write_uneven <= 1'b0;
      buffer_filled <= 2'd0;
      buffer_write_bank <= 1'b0;
      buffer_read_bank <= 1'b0;
      buffer_out_valid <= 1'b0;
      read_valid <= 1'b0;
      ordered_skid_empty <= 1'b1;
      ordered_valid <= 1'b0;
      lane <= 2'd0;
      symbol_valid <= 1'b0;
    end else begin
      shape_valid <= shape_valid ? !shape_ready : order_waiting_valid;
      write_job_taken <= shape_valid && (write_job_taken || write_job_ready) && !shape_ready;
      read_job_taken <= shape_valid && (read_job_taken || read_job_ready) && !shape_ready;
      waiting_valid <= waiting_valid ? !waiting_ready : (shape_valid && !read_job_taken);
      if (matcher_matched_valid && writer_out_valid && write_ready) begin
        write_uneven <= !(matcher_matched_last && writer_out_last) &&
            (write_uneven || (matcher_matched_last ^ writer_out_last));
      end
      if (buffer_stored && !buffer_freed) begin
        buffer_filled <= {buffer_filled[0], 1'b1};
      end else if (buffer_freed && !buffer_stored) begin
        buffer_filled <= {1'b0, buffer_filled[1]};
      end
      if (buffer_stored) buffer_write_bank <= !buffer_write_bank;
      if (buffer_freed) buffer_read_bank <= !buffer_read_bank;
      if (buffer_read_ready) buffer_out_valid <= reader_out_valid && buffer_filled[0];
      if (buffer_read_ready) read_valid <= buffer_out_valid;
      ordered_skid_empty <= ordered_skid_ready || !ordered_skid_valid;
      if (ordered_skid_ready) ordered_valid <= ordered_skid_valid;
      if (ordered_valid && ordered_ready) lane <= !(ordered_last || (lane == lane_choice)) ? (lane + 2'd1) : 2'd0;
      if (ordered_ready) symbol_valid <= ordered_valid && (ordered_last || (lane == lane_choice));
    end
  end

  always @(posedge clk) begin
    if (!shape_valid) begin
      shape_mod <= order_waiting_mod;
      shape_bad <= order_waiting_bad;
      shape_top <= order_waiting_top;
      shape_rearrange <= order_waiting_rearrange;
    end
    if (!waiting_valid) begin
      waiting_mod <= shape_mod;
      waiting_bad <= shape_bad;
      waiting_top <= shape_top;
      waiting_rearrange <= shape_rearrange;
    end
    if (write_ready && !buffer_write_bank) buffer_refused0 <= matcher_matched_bad || writer_out_bad || write_uneven;
    if (write_ready && buffer_write_bank) buffer_refused1 <= matcher_matched_bad || writer_out_bad || write_uneven;
    if (buffer_read_ready) begin
      buffer_out_mod <= reader_out_mod;
      buffer_out_bad <= reader_out_bad || (buffer_read_bank ? buffer_refused1 : buffer_refused0);
      buffer_out_rearrange <= reader_out_rearrange;
      buffer_out_last <= reader_out_last;
    end
    if (buffer_read_ready) begin
      read_mod <= buffer_out_mod;
      read_bad <= buffer_out_bad;
      read_rearrange <= buffer_out_rearrange;
      read_last <= buffer_out_last;
      read_data <= buffer_ram_word;
    end
    if (ordered_skid_empty) begin
      ordered_skid_held_mod <= read_mod;
      ordered_skid_held_bad <= read_bad;
      ordered_skid_held_rearrange <= read_rearrange;
      ordered_skid_held_last <= read_last;
      ordered_skid_held_data <= read_data;
    end
    if (ordered_skid_ready) begin
      ordered_mod <= ordered_skid_mod;
      ordered_bad <= ordered_skid_bad;
      ordered_rearrange <= ordered_skid_rearrange;
      ordered_last <= ordered_skid_last;
      ordered_data <= ordered_skid_data;
    end
    if (ordered_valid && ordered_ready && ((lane == 2'd0) || (lane == 2'd0))) begin
      item0 <= (lane == 2'd0) ? ordered_data : 12'd0;
    end
    if (ordered_valid && ordered_ready && ((lane == 2'd1) || (lane == 2'd0))) begin
      item1 <= (lane == 2'd1) ? ordered_data : 12'd0;
    end
    if (ordered_valid && ordered_ready && ((lane == 2'd2) || (lane == 2'd0))) begin
      item2 <= (lane == 2'd2) ? ordered_data : 12'd0;
    end
    if (ordered_valid && ordered_ready && ((lane == 2'd3) || (lane == 2'd0))) begin
      item3 <= (lane == 2'd3) ? ordered_data : 12'd0;
    end
    if (ordered_ready) begin
      symbol_mod <= ordered_mod;
      symbol_bad <= ordered_bad;
      symbol_rearrange <= ordered_rearrange;
      symbol_last <= ordered_last;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [11:0] buffer_ram [0:4093];

  always @(posedge clk) begin
    if (buffer_ram_write_enable) buffer_ram[buffer_ram_write_address] <= matcher_matched_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_ram_word <= buffer_ram[buffer_ram_word_address];
  end
endmodule

// The address of each word that arrives.
// Described in BlockAddressGenerator.java.
module harqgen_signalled_rx_interleaver_writer (
  input  wire        clk,
  input  wire        rst,
  // shape_*
  input  wire        shape_valid,
  input  wire        shape_bad,
  input  wire [10:0] shape_top,
  // write_job_*
  input  wire        write_job_taken,
  output wire        write_job_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg         out_bad,
  output reg         out_last,
  output reg  [10:0] out_address
);

  reg         column_job_taken;
  wire        column_job_ready;
  reg         index_job_taken;
  wire        index_job_ready;
  reg         turn_busy;
  reg         turn_done;
  wire        turn_ready;
  wire        turn_moves;
  reg  [10:0] turn_job_top;
  reg  [4:0]  turn_next;
  reg  [4:0]  turn_number;
  reg  [4:0]  column;
  reg         listed_valid;
  reg  [10:0] listed_top;
  reg  [4:0]  listed_column;
  reg         measured_valid;
  reg  [12:0] measured_below;
  reg         head_skid_empty;
  wire        head_skid_valid;
  wire        head_skid_ready;
  reg         head_skid_held_single;
  reg  [12:0] head_skid_held_left;
  wire        head_skid_single;
  wire [12:0] head_skid_left;
  reg         head_valid;
  wire        head_ready;
  reg         head_single;
  reg  [12:0] head_left;
  reg         down_busy;
  reg         down_done;
  wire        down_ready;
  wire        down_moves;
  reg  [12:0] down_left;
  reg         cell_empty;
  wire        cell_valid;
  wire        cell_ready;
  reg         counting_valid;
  wire        counting_ready;
  reg         counting_bad;
  reg  [10:0] counting_top;
  reg         natural_busy;
  reg         natural_done;
  wire        natural_ready;
  wire        natural_moves;
  reg         natural_job_bad;
  reg  [10:0] natural_job_index_top;
  reg  [10:0] natural_next;
  reg  [10:0] natural_index;
  wire        both_ready;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg  [10:0] out_skid_held_address;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire [10:0] out_skid_address;
  wire        turn_busy_term;
  wire [12:0] head_skid_held_single_difference;
  wire [12:0] head_skid_held_left_difference;

  assign write_job_ready = (column_job_taken || column_job_ready) && (index_job_taken || index_job_ready);
  assign turn_moves = turn_ready || !turn_busy;
  assign column_job_ready = turn_moves && turn_done;
  assign turn_busy_term = shape_valid && !write_job_taken && !column_job_taken;

  always @(*) begin
    case (turn_number)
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

  assign turn_ready = head_skid_empty;
  assign head_skid_valid = (measured_valid && !measured_below[12]) || !head_skid_empty;
  assign head_skid_held_single_difference = measured_below - 13'd30;
  assign head_skid_held_left_difference = measured_below - 13'd60;
  assign head_skid_single = head_skid_empty ? head_skid_held_single_difference[12] : head_skid_held_single;
  assign head_skid_left = head_skid_empty ? head_skid_held_left_difference : head_skid_held_left;
  assign head_skid_ready = head_ready || !head_valid;
  assign down_moves = down_ready || !down_busy;
  assign head_ready = down_moves && down_done;
  assign down_ready = cell_empty;
  assign cell_valid = down_busy || !cell_empty;
  assign index_job_ready = !counting_valid;
  assign natural_moves = natural_ready || !natural_busy;
  assign counting_ready = natural_moves && natural_done;
  assign natural_ready = both_ready && cell_valid;
  assign cell_ready = both_ready && natural_busy;
  assign both_ready = out_skid_empty;
  assign out_skid_valid = (natural_busy && cell_valid) || !out_skid_empty;
  assign out_skid_bad = out_skid_empty ? natural_job_bad : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? natural_done : out_skid_held_last;
  assign out_skid_address = out_skid_empty ? natural_index : out_skid_held_address;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      column_job_taken <= 1'b0;
      index_job_taken <= 1'b0;
      turn_busy <= 1'b0;
      turn_done <= 1'b1;
      listed_valid <= 1'b0;
      measured_valid <= 1'b0;
      head_skid_empty <= 1'b1;
      head_valid <= 1'b0;
      down_busy <= 1'b0;
      down_done <= 1'b1;
      cell_empty <= 1'b1;
      counting_valid <= 1'b0;
      natural_busy <= 1'b0;
      natural_done <= 1'b1;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      column_job_taken <= shape_valid && !write_job_taken && (column_job_taken || column_job_ready) && !write_job_ready;
      index_job_taken <= shape_valid && !write_job_taken && (index_job_taken || index_job_ready) && !write_job_ready;
      if (turn_moves) begin
        if (turn_done) begin
          turn_busy <= turn_busy_term;
          turn_done <= !turn_busy_term;
        end else begin
          turn_done <= turn_next == 5'd29;
        end
      end
      if (turn_ready) listed_valid <= turn_busy;
      if (turn_ready) measured_valid <= listed_valid;
      head_skid_empty <= head_skid_ready || !head_skid_valid;
      if (head_skid_ready) head_valid <= head_skid_valid;
      if (down_moves) begin
        if (down_done) begin
          down_busy <= head_valid;
          down_done <= !head_valid || head_single;
        end else begin
          down_done <= down_left[12];
        end
      end
      cell_empty <= cell_ready || !cell_valid;
      counting_valid <= counting_valid ? !counting_ready : (shape_valid && !write_job_taken && !index_job_taken);
      if (natural_moves) begin
        if (natural_done) begin
          natural_busy <= counting_valid;
          natural_done <= !counting_valid || (counting_top == 11'd0);
        end else begin
          natural_done <= natural_next == natural_job_index_top;
        end
      end
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (column_job_ready) turn_job_top <= shape_top;
    if (turn_moves) begin
      if (turn_done) begin
        turn_next <= 5'd1;
        turn_number <= 5'd0;
      end else begin
        turn_next <= turn_next + 5'd1;
        turn_number <= turn_next;
      end
    end
    if (turn_ready) begin
      listed_top <= turn_job_top;
      listed_column <= column;
    end
    if (turn_ready) measured_below <= {2'd0, listed_top} - {8'd0, listed_column};
    if (head_skid_empty) begin
      head_skid_held_single <= head_skid_held_single_difference[12];
      head_skid_held_left <= head_skid_held_left_difference;
    end
    if (head_skid_ready) begin
      head_single <= head_skid_single;
      head_left <= head_skid_left;
    end
    if (down_moves) begin
      if (down_done) begin
        down_left <= head_left;
      end else begin
        down_left <= down_left - 13'd30;
      end
    end
    if (!counting_valid) begin
      counting_bad <= shape_bad;
      counting_top <= shape_top;
    end
    if (counting_ready) begin
      natural_job_bad <= counting_bad;
      natural_job_index_top <= counting_top;
    end
    if (natural_moves) begin
      if (natural_done) begin
        natural_next <= 11'd1;
        natural_index <= 11'd0;
      end else begin
        natural_next <= natural_next + 11'd1;
        natural_index <= natural_next;
      end
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= natural_job_bad;
      out_skid_held_last <= natural_done;
      out_skid_held_address <= natural_index;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_address <= out_skid_address;
    end
  end

  wire [11:0] unused_bits = head_skid_held_single_difference[11:0];
endmodule

// The address of each word that leaves.
// Described in BlockAddressGenerator.java.
module harqgen_signalled_rx_interleaver_reader (
  input  wire        clk,
  input  wire        rst,
  // waiting_*
  input  wire        waiting_valid,
  output wire        waiting_ready,
  input  wire [2:0]  waiting_mod,
  input  wire        waiting_bad,
  input  wire [10:0] waiting_top,
  input  wire [1:0]  waiting_rearrange,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg  [2:0]  out_mod,
  output reg         out_bad,
  output reg  [1:0]  out_rearrange,
  output reg         out_last,
  output reg  [10:0] out_address
);

  reg         column_job_taken;
  wire        column_job_ready;
  reg         index_job_taken;
  wire        index_job_ready;
  reg         turn_busy;
  reg         turn_done;
  wire        turn_ready;
  wire        turn_moves;
  reg  [10:0] turn_job_top;
  reg  [4:0]  turn_next;
  reg  [4:0]  turn_number;
  reg  [4:0]  column;
  reg         listed_valid;
  reg  [10:0] listed_top;
  reg  [4:0]  listed_column;
  reg         measured_valid;
  reg  [4:0]  measured_column;
  reg  [12:0] measured_below;
  reg         head_skid_empty;
  wire        head_skid_valid;
  wire        head_skid_ready;
  reg  [4:0]  head_skid_held_column;
  reg         head_skid_held_single;
  reg  [12:0] head_skid_held_left;
  wire [4:0]  head_skid_column;
  wire        head_skid_single;
  wire [12:0] head_skid_left;
  reg         head_valid;
  wire        head_ready;
  reg  [4:0]  head_column;
  reg         head_single;
  reg  [12:0] head_left;
  reg         down_busy;
  reg         down_done;
  wire        down_ready;
  wire        down_moves;
  reg  [10:0] down_address;
  reg  [12:0] down_left;
  reg         cell_empty;
  wire        cell_valid;
  wire        cell_ready;
  reg  [10:0] cell_held_cell;
  wire [10:0] cell_cell;
  reg         counting_valid;
  wire        counting_ready;
  reg  [2:0]  counting_mod;
  reg         counting_bad;
  reg  [10:0] counting_top;
  reg  [1:0]  counting_rearrange;
  reg         natural_busy;
  reg         natural_done;
  wire        natural_ready;
  wire        natural_moves;
  reg  [2:0]  natural_job_mod;
  reg         natural_job_bad;
  reg  [1:0]  natural_job_rearrange;
  reg  [10:0] natural_job_index_top;
  reg  [10:0] natural_next;
  wire        both_ready;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [2:0]  out_skid_held_mod;
  reg         out_skid_held_bad;
  reg  [1:0]  out_skid_held_rearrange;
  reg         out_skid_held_last;
  reg  [10:0] out_skid_held_address;
  wire [2:0]  out_skid_mod;
  wire        out_skid_bad;
  wire [1:0]  out_skid_rearrange;
  wire        out_skid_last;
  wire [10:0] out_skid_address;
  wire [12:0] head_skid_held_single_difference;
  wire [12:0] head_skid_held_left_difference;

  assign waiting_ready = (column_job_taken || column_job_ready) && (index_job_taken || index_job_ready);
  assign turn_moves = turn_ready || !turn_busy;
  assign column_job_ready = turn_moves && turn_done;

  always @(*) begin
    case (turn_number)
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

  assign turn_ready = head_skid_empty;
  assign head_skid_valid = (measured_valid && !measured_below[12]) || !head_skid_empty;
  assign head_skid_held_single_difference = measured_below - 13'd30;
  assign head_skid_held_left_difference = measured_below - 13'd60;
  assign head_skid_column = head_skid_empty ? measured_column : head_skid_held_column;
  assign head_skid_single = head_skid_empty ? head_skid_held_single_difference[12] : head_skid_held_single;
  assign head_skid_left = head_skid_empty ? head_skid_held_left_difference : head_skid_held_left;
  assign head_skid_ready = head_ready || !head_valid;
  assign down_moves = down_ready || !down_busy;
  assign head_ready = down_moves && down_done;
  assign down_ready = cell_empty;
  assign cell_valid = down_busy || !cell_empty;
  assign cell_cell = cell_empty ? down_address : cell_held_cell;
  assign index_job_ready = !counting_valid;
  assign natural_moves = natural_ready || !natural_busy;
  assign counting_ready = natural_moves && natural_done;
  assign natural_ready = both_ready && cell_valid;
  assign cell_ready = both_ready && natural_busy;
  assign both_ready = out_skid_empty;
  assign out_skid_valid = (natural_busy && cell_valid) || !out_skid_empty;
  assign out_skid_mod = out_skid_empty ? natural_job_mod : out_skid_held_mod;
  assign out_skid_bad = out_skid_empty ? natural_job_bad : out_skid_held_bad;
  assign out_skid_rearrange = out_skid_empty ? natural_job_rearrange : out_skid_held_rearrange;
  assign out_skid_last = out_skid_empty ? natural_done : out_skid_held_last;
  assign out_skid_address = out_skid_empty ? cell_cell : out_skid_held_address;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      column_job_taken <= 1'b0;
      index_job_taken <= 1'b0;
      turn_busy <= 1'b0;
      turn_done <= 1'b1;
      listed_valid <= 1'b0;
      measured_valid <= 1'b0;
      head_skid_empty <= 1'b1;
      head_valid <= 1'b0;
      down_busy <= 1'b0;
      down_done <= 1'b1;
      cell_empty <= 1'b1;
      counting_valid <= 1'b0;
      natural_busy <= 1'b0;
      natural_done <= 1'b1;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      column_job_taken <= waiting_valid && (column_job_taken || column_job_ready) && !waiting_ready;
      index_job_taken <= waiting_valid && (index_job_taken || index_job_ready) && !waiting_ready;
      if (turn_moves) begin
        if (turn_done) begin
          turn_busy <= waiting_valid && !column_job_taken;
          turn_done <= !(waiting_valid && !column_job_taken);
        end else begin
          turn_done <= turn_next == 5'd29;
        end
      end
      if (turn_ready) listed_valid <= turn_busy;
      if (turn_ready) measured_valid <= listed_valid;
      head_skid_empty <= head_skid_ready || !head_skid_valid;
      if (head_skid_ready) head_valid <= head_skid_valid;
      if (down_moves) begin
        if (down_done) begin
          down_busy <= head_valid;
          down_done <= !head_valid || head_single;
        end else begin
          down_done <= down_left[12];
        end
      end
      cell_empty <= cell_ready || !cell_valid;
      counting_valid <= counting_valid ? !counting_ready : (waiting_valid && !index_job_taken);
      if (natural_moves) begin
        if (natural_done) begin
          natural_busy <= counting_valid;
          natural_done <= !counting_valid || (counting_top == 11'd0);
        end else begin
          natural_done <= natural_next == natural_job_index_top;
        end
      end
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (column_job_ready) turn_job_top <= waiting_top;
    if (turn_moves) begin
      if (turn_done) begin
        turn_next <= 5'd1;
        turn_number <= 5'd0;
      end else begin
        turn_next <= turn_next + 5'd1;
        turn_number <= turn_next;
      end
    end
    if (turn_ready) begin
      listed_top <= turn_job_top;
      listed_column <= column;
    end
    if (turn_ready) begin
      measured_column <= listed_column;
      measured_below <= {2'd0, listed_top} - {8'd0, listed_column};
    end
    if (head_skid_empty) begin
      head_skid_held_column <= measured_column;
      head_skid_held_single <= head_skid_held_single_difference[12];
      head_skid_held_left <= head_skid_held_left_difference;
    end
    if (head_skid_ready) begin
      head_column <= head_skid_column;
      head_single <= head_skid_single;
      head_left <= head_skid_left;
    end
    if (down_moves) begin
      if (down_done) begin
        down_address <= {6'd0, head_column};
        down_left <= head_left;
      end else begin
        down_address <= down_address + 11'd30;
        down_left <= down_left - 13'd30;
      end
    end
    if (cell_empty) cell_held_cell <= down_address;
    if (!counting_valid) begin
      counting_mod <= waiting_mod;
      counting_bad <= waiting_bad;
      counting_top <= waiting_top;
      counting_rearrange <= waiting_rearrange;
    end
    if (counting_ready) begin
      natural_job_mod <= counting_mod;
      natural_job_bad <= counting_bad;
      natural_job_rearrange <= counting_rearrange;
      natural_job_index_top <= counting_top;
    end
    if (natural_moves) begin
      if (natural_done) begin
        natural_next <= 11'd1;
      end else begin
        natural_next <= natural_next + 11'd1;
      end
    end
    if (out_skid_empty) begin
      out_skid_held_mod <= natural_job_mod;
      out_skid_held_bad <= natural_job_bad;
      out_skid_held_rearrange <= natural_job_rearrange;
      out_skid_held_last <= natural_done;
      out_skid_held_address <= cell_cell;
    end
    if (out_skid_ready) begin
      out_mod <= out_skid_mod;
      out_bad <= out_skid_bad;
      out_rearrange <= out_skid_rearrange;
      out_last <= out_skid_last;
      out_address <= out_skid_address;
    end
  end

  wire [11:0] unused_bits = head_skid_held_single_difference[11:0];
endmodule

// A soft buffer for each process.
// Described in SoftCombiner.java, ProcessTable.java.
module harqgen_signalled_rx_combiner (
  input  wire        clk,
  input  wire        rst,
  // addition_*
  input  wire        addition_valid,
  output wire        addition_ready,
  input  wire [6:0]  addition_data,
  input  wire        addition_last,
  input  wire        addition_bad,
  input  wire [1:0]  addition_bank,
  input  wire [9:0]  addition_address,
  // read_place_*
  input  wire        read_place_valid,
  output wire        read_place_ready,
  input  wire [2:0]  read_place_xrv,
  input  wire        read_place_new,
  input  wire        read_place_last,
  input  wire [9:0]  read_place_address,
  // combining_*
  input  wire        combining_valid,
  output wire        combining_ready,
  input  wire        combining_new,
  input  wire        combining_bad,
  input  wire [10:0] combining_size,
  input  wire [9:0]  combining_last_word,
  // granted_*
  input  wire        granted_ready,
  // fetched_*
  output reg         fetched_valid,
  output reg  [2:0]  fetched_xrv,
  output reg         fetched_new,
  output reg         fetched_bad,
  output reg         fetched_last,
  // single signals
  output wire [7:0]  memory_fetched0,
  output wire [7:0]  memory_fetched1,
  output wire [7:0]  memory_fetched2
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
  reg  [10:0] entry;
  reg         refused;
  reg         misplaced;
  reg  [9:0]  cleared;
  reg         located_valid;
  reg  [2:0]  located_xrv;
  reg         located_new;
  reg         located_bad;
  reg         located_last;
  reg  [9:0]  located_address;
  reg         read_valid;
  reg  [2:0]  read_xrv;
  reg         read_new;
  reg         read_bad;
  reg         read_last;
  reg         reading;
  wire        memory_busy;
  wire        entry_enable;
  wire        entry_address;
  wire        entries_write_enable;

  harqgen_signalled_rx_combiner_memory memory (
    .clk              (clk),
    .rst              (rst),
    .addition_valid   (addition_valid),
    .addition_data    (addition_data),
    .addition_bank    (addition_bank),
    .addition_address (addition_address),
    .granted_ready    (granted_ready),
    .located_address  (located_address),
    .phase_clear      (phase_clear),
    .phase_add        (phase_add),
    .refused          (refused),
    .cleared          (cleared),
    .reading          (reading),
    .fetched0         (memory_fetched0),
    .fetched1         (memory_fetched1),
    .fetched2         (memory_fetched2),
    .busy             (memory_busy)
  );

  assign entry_enable = 1'b1;
  assign entry_address = 1'b0;
  assign addition_ready = phase_add;
  assign read_place_ready = granted_ready && phase_read;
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
      if (granted_ready) located_valid <= read_place_valid && phase_read;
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
        if (addition_valid && addition_last) begin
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
        if (read_place_valid && phase_read && granted_ready && read_place_last) begin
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
    if (addition_valid && phase_add) misplaced <= addition_bad;
    cleared <= phase_clear ? (cleared + 10'd1) : 10'd0;
    if (granted_ready) begin
      located_xrv <= read_place_xrv;
      located_new <= read_place_new;
      located_bad <= refused || misplaced;
      located_last <= read_place_last;
      located_address <= read_place_address;
    end
    if (granted_ready) begin
      read_xrv <= located_xrv;
      read_new <= located_new;
      read_bad <= located_bad;
      read_last <= located_last;
    end
    if (granted_ready) begin
      fetched_xrv <= read_xrv;
      fetched_new <= read_new;
      fetched_bad <= read_bad;
      fetched_last <= read_last;
    end
    reading <= phase_read || phase_drain;
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [10:0] entries [0:1];

  always @(posedge clk) begin
    if (entries_write_enable) entries[entry_address] <= combining_size;
  end

  always @(posedge clk) begin
    if (entry_enable) entry <= entries[entry_address];
  end
endmodule

// The sums, with an adder that takes an LLR in every clock.
// Described in SoftBuffer.java.
module harqgen_signalled_rx_combiner_memory (
  input  wire       clk,
  input  wire       rst,
  // addition_*
  input  wire       addition_valid,
  input  wire [6:0] addition_data,
  input  wire [1:0] addition_bank,
  input  wire [9:0] addition_address,
  // granted_*
  input  wire       granted_ready,
  // located_*
  input  wire [9:0] located_address,
  // single signals
  input  wire       phase_clear,
  input  wire       phase_add,
  input  wire       refused,
  input  wire [9:0] cleared,
  input  wire       reading,
  output reg  [7:0] fetched0,
  output reg  [7:0] fetched1,
  output reg  [7:0] fetched2,
  output reg        busy
);

  reg        asked_valid;
  reg  [6:0] asked_data;
  reg  [1:0] asked_bank;
  reg  [9:0] asked_address;
  reg        asked_clears;
  wire [9:0] port_address;
  wire       reads;
  wire       fetches;
  reg  [7:0] word0;
  reg  [7:0] word1;
  reg  [7:0] word2;
  reg        sum1_valid;
  reg  [6:0] sum1_data;
  reg  [1:0] sum1_bank;
  reg  [9:0] sum1_address;
  reg        sum1_clears;
  reg        sum2_valid;
  reg  [6:0] sum2_data;
  reg  [1:0] sum2_bank;
  reg  [9:0] sum2_address;
  reg        sum2_clears;
  reg  [7:0] sum_result;
  reg        sum3_valid;
  reg  [6:0] sum3_data;
  reg  [1:0] sum3_bank;
  reg  [9:0] sum3_address;
  reg        sum3_clears;
  reg        sum4_valid;
  reg  [1:0] sum4_bank;
  reg  [9:0] sum4_address;
  reg        sum_meets4;
  reg  [7:0] sum_result1;
  reg        sum_meets3;
  reg  [7:0] sum_passed1;
  reg        sum_is_stale1;
  reg        sum_meets2;
  reg  [7:0] sum_passed2;
  reg        sum_meets1;
  wire [7:0] sum_latest;
  wire [8:0] total;
  reg        write0_valid;
  reg        write1_valid;
  reg        write2_valid;
  wire       asked_valid_term;
  reg  [7:0] sum_passed2_choice;

  assign asked_valid_term = (phase_clear || (addition_valid && phase_add)) && !refused;
  assign port_address = reading ? located_address : asked_address;
  assign reads = granted_ready || !reading;
  assign fetches = granted_ready || !reading;

  always @(*) begin
    case (sum2_bank)
      2'd0: sum_passed2_choice = fetched0;
      2'd1: sum_passed2_choice = fetched1;
      default: sum_passed2_choice = fetched2;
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
      busy <= 1'b0;
    end else begin
      asked_valid <= asked_valid_term;
      sum1_valid <= asked_valid;
      sum2_valid <= sum1_valid;
      sum3_valid <= sum2_valid;
      sum4_valid <= sum3_valid;
      write0_valid <= sum3_valid && (sum3_clears || (sum3_bank == 2'd0));
      write1_valid <= sum3_valid && (sum3_clears || (sum3_bank == 2'd1));
      write2_valid <= sum3_valid && (sum3_clears || (sum3_bank == 2'd2));
      busy <= asked_valid_term || asked_valid || sum1_valid || sum2_valid || sum3_valid;
    end
  end

  always @(posedge clk) begin
    asked_data <= addition_data;
    asked_bank <= addition_bank;
    asked_address <= phase_clear ? cleared : addition_address;
    asked_clears <= phase_clear;
    if (fetches) fetched0 <= word0;
    if (fetches) fetched1 <= word1;
    if (fetches) fetched2 <= word2;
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

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank0 [0:681];

  always @(posedge clk) begin
    if (write0_valid) bank0[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word0 <= bank0[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank1 [0:681];

  always @(posedge clk) begin
    if (write1_valid) bank1[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word1 <= bank1[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank2 [0:681];

  always @(posedge clk) begin
    if (write2_valid) bank2[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word2 <= bank2[port_address];
  end
endmodule

// verilator lint_restore

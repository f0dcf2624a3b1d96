// Module harqgen_signalled_tx: HARQ transmitter for BPSK to 16QAM, whose word chooses version and arrangement
//
// Generated; do not edit. To make it again:
//   harqgen generate signalled-tx -o .
//
// A HARQ transmitter for BPSK, QPSK, 8PSK and 16QAM, in which one signalling word chooses both the redundancy
// version and the arrangement of each symbol's bits. It gives a symbol a beat; chain qam-mapper behind it, with
// iq-bits for 8PSK.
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
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter       meaning
//   max-length      The most coded bits, and the most that are sent: 3 to 65535. Default: 2047.
//   signalling      How xrv is read: 3gpp, split, by-rate, by-rate-ir. Default: 3gpp.
//   self-decodable  For split, the words with s = 1: 1 to 8. Default: 4.
//
// Settings
//   setting        default        meaning
//   mod            qpsk           The modulation: qpsk, 16qam, bpsk, 8psk.
//   stream-length  from the data  X, the bits in each stream: 1 to 682.
//   length         required       The bits that are sent: 1 to 2047.
//   xrv            0              The signalling word: 0 to 7.
//
// Ports
//   port               direction  bits  meaning
//   clk                in         1     the clock; everything happens on its rising edge
//   rst                in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid  in         1     a frame's settings are offered
//   s_axis_cfg_tready  out        1     the core takes the beat
//   s_axis_cfg_tdata   in         32    see the bit layout; other bits are ignored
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
//   s_axis_cfg_tdata  [2:0]    mod: 0=qpsk, 1=16qam, 4=bpsk, 5=8psk
//   s_axis_cfg_tdata  [12:3]   stream-length: 1 to 682
//   s_axis_cfg_tdata  [23:13]  length: 1 to 2047
//   s_axis_cfg_tdata  [26:24]  xrv: 0 to 7
//   s_axis_tdata      [0]      in: one bit
//   m_axis_tdata      [3:0]    out: one symbol, the earliest lowest
//   m_axis_tuser      [0]      1 on the last beat of a refused frame
//   m_axis_tuser      [3:1]    the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     a clock for each bit sent or dropped, plus 2, and at least 48. This is for equal frames back to back,
//            with no gaps or stalls.
//   latency  that, and about 100. This is from the first input beat to the first output beat, in an idle core that
//            is offered settings and data together, with no gaps. Back to back, a frame also waits for those
//            before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in SignalledTxCore.java, BitCrossbar.java, Variant.java, SignalledPath.java.
module harqgen_signalled_tx (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [31:0] s_axis_cfg_tdata,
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
  reg  [2:0]  cfg_mod;
  reg  [9:0]  cfg_stream_length;
  reg  [10:0] cfg_length;
  reg  [2:0]  cfg_xrv;
  wire        cfg_illegal;
  wire        planner_planned_valid;
  wire        planner_planned_ready;
  wire [2:0]  planner_planned_mod;
  wire [10:0] planner_planned_stream_length;
  wire        planner_planned_bad;
  wire [2:0]  planner_planned_r;
  wire [10:0] planner_planned_length0;
  wire [10:0] planner_planned_length1;
  wire [10:0] planner_planned_length2;
  wire [10:0] planner_planned_top;
  wire [1:0]  planner_planned_rearrange;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg         in_held_data;
  reg         in_held_last;
  wire        in_data;
  wire        in_last;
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
  wire        matcher_matched_data;
  wire        matcher_matched_last;
  wire        matcher_matched_bad;
  wire        interleaver_item0;
  wire        interleaver_item1;
  wire        interleaver_item2;
  wire        interleaver_item3;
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
  reg  [3:0]  gathered_skid_held_data;
  wire [2:0]  gathered_skid_mod;
  wire        gathered_skid_bad;
  wire [1:0]  gathered_skid_rearrange;
  wire        gathered_skid_last;
  wire [3:0]  gathered_skid_data;
  reg         gathered_valid;
  wire        gathered_ready;
  reg  [2:0]  gathered_mod;
  reg         gathered_bad;
  reg  [1:0]  gathered_rearrange;
  reg         gathered_last;
  reg  [3:0]  gathered_data;
  reg         arrange_decoded_valid;
  reg         arrange_decoded_bad;
  reg         arrange_decoded_last;
  reg  [3:0]  arrange_decoded_data;
  reg  [2:0]  arrange_decoded_count;
  reg         arrange_decoded_pattern0;
  reg         arrange_decoded_pattern1;
  reg         arrange_decoded_pattern2;
  reg         arrange_decoded_pattern3;
  reg         arrange_decoded_pattern4;
  reg         arrange_decoded_pattern6;
  reg         arrange_decoded_pattern7;
  reg         arrange_decoded_pattern8;
  reg         arrange_decoded_pattern9;
  reg         arrange_decoded_pattern10;
  reg         arrange_routed_valid;
  reg         arrange_routed_bad;
  reg         arrange_routed_last;
  reg  [3:0]  arrange_routed_data;
  reg  [2:0]  arrange_routed_count;
  reg         arrange_routed_from0_to0;
  reg         arrange_routed_from1_to0;
  reg         arrange_routed_from2_to0;
  reg         arrange_routed_from0_to1;
  reg         arrange_routed_from1_to1;
  reg         arrange_routed_from2_to1;
  reg         arrange_routed_from3_to1;
  reg         arrange_routed_from0_to2;
  reg         arrange_routed_from1_to2;
  reg         arrange_routed_from2_to2;
  reg         arrange_routed_invert2;
  reg         arrange_routed_from1_to3;
  reg         arrange_routed_from3_to3;
  reg         arrange_routed_invert3;
  reg         arrange_moved_valid;
  reg         arrange_moved_bad;
  reg         arrange_moved_last;
  reg  [3:0]  arrange_moved_data;
  reg  [2:0]  arrange_moved_count;
  reg         arrange_moved_invert2;
  reg         arrange_moved_invert3;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg  [3:0]  out_skid_held_data;
  reg  [2:0]  out_skid_held_count;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire [3:0]  out_skid_data;
  wire [2:0]  out_skid_count;
  reg         out_valid;
  wire        out_ready;
  reg         out_bad;
  reg         out_last;
  reg  [3:0]  out_data;
  reg  [2:0]  out_count;
  reg         refused;

  harqgen_signalled_tx_planner planner (
    .clk                   (clk),
    .rst                   (rst),
    .cfg_valid             (cfg_valid),
    .cfg_ready             (cfg_ready),
    .cfg_mod               (cfg_mod),
    .cfg_stream_length     (cfg_stream_length),
    .cfg_length            (cfg_length),
    .cfg_xrv               (cfg_xrv),
    .cfg_illegal           (cfg_illegal),
    .planned_valid         (planner_planned_valid),
    .planned_ready         (planner_planned_ready),
    .planned_mod           (planner_planned_mod),
    .planned_stream_length (planner_planned_stream_length),
    .planned_bad           (planner_planned_bad),
    .planned_r             (planner_planned_r),
    .planned_length0       (planner_planned_length0),
    .planned_length1       (planner_planned_length1),
    .planned_length2       (planner_planned_length2),
    .planned_top           (planner_planned_top),
    .planned_rearrange     (planner_planned_rearrange)
  );

  harqgen_signalled_tx_matcher matcher (
    .clk                           (clk),
    .rst                           (rst),
    .planner_planned_valid         (planner_planned_valid),
    .planner_planned_stream_length (planner_planned_stream_length),
    .planner_planned_bad           (planner_planned_bad),
    .planner_planned_r             (planner_planned_r),
    .planner_planned_length0       (planner_planned_length0),
    .planner_planned_length1       (planner_planned_length1),
    .planner_planned_length2       (planner_planned_length2),
    .in_valid                      (in_valid),
    .in_ready                      (in_ready),
    .in_data                       (in_data),
    .in_last                       (in_last),
    .match_job_taken               (match_job_taken),
    .match_job_ready               (match_job_ready),
    .matched_valid                 (matcher_matched_valid),
    .matched_ready                 (matcher_matched_ready),
    .matched_data                  (matcher_matched_data),
    .matched_last                  (matcher_matched_last),
    .matched_bad                   (matcher_matched_bad)
  );

  harqgen_signalled_tx_interleaver interleaver (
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

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !(((cfg_mod[2:1] == 2'd0) || (cfg_mod[2] && (cfg_mod[2:1] < 2'd3))) &&
      (cfg_stream_length != 10'd0) && ((cfg_stream_length[9:1] < 9'd341) || (cfg_stream_length == 10'd682)) &&
      (cfg_length != 11'd0));
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign planner_planned_ready = (match_job_taken || match_job_ready) && (order_job_taken || order_job_ready);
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
  assign gathered_ready = out_skid_empty;
  assign out_skid_valid = arrange_moved_valid || !out_skid_empty;
  assign out_skid_bad = out_skid_empty ? (arrange_moved_bad && arrange_moved_last) : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? arrange_moved_last : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? (arrange_moved_data ^ {arrange_moved_invert3, arrange_moved_invert2, 2'd0}) :
      out_skid_held_data;
  assign out_skid_count = out_skid_empty ? arrange_moved_count : out_skid_held_count;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {4'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {out_count, out_bad};
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      in_empty <= 1'b1;
      match_job_taken <= 1'b0;
      order_job_taken <= 1'b0;
      order_waiting_valid <= 1'b0;
      gathered_skid_empty <= 1'b1;
      gathered_valid <= 1'b0;
      arrange_decoded_valid <= 1'b0;
      arrange_routed_valid <= 1'b0;
      arrange_moved_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      in_empty <= in_ready || !in_valid;
      match_job_taken <= planner_planned_valid && (match_job_taken || match_job_ready) && !planner_planned_ready;
      order_job_taken <= planner_planned_valid && (order_job_taken || order_job_ready) && !planner_planned_ready;
      order_waiting_valid <= order_waiting_valid ? !order_waiting_ready : (planner_planned_valid && !order_job_taken);
      gathered_skid_empty <= gathered_skid_ready || !gathered_skid_valid;
      if (gathered_skid_ready) gathered_valid <= gathered_skid_valid;
      if (gathered_ready) arrange_decoded_valid <= gathered_valid;
      if (gathered_ready) arrange_routed_valid <= arrange_decoded_valid;
      if (gathered_ready) arrange_moved_valid <= arrange_routed_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_mod <= s_axis_cfg_tdata[2:0];
      cfg_stream_length <= s_axis_cfg_tdata[12:3];
      cfg_length <= s_axis_cfg_tdata[23:13];
      cfg_xrv <= s_axis_cfg_tdata[26:24];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata[0];
      in_held_last <= s_axis_tlast;
    end
    if (!order_waiting_valid) begin
      order_waiting_mod <= planner_planned_mod;
      order_waiting_bad <= planner_planned_bad;
      order_waiting_top <= planner_planned_top;
      order_waiting_rearrange <= planner_planned_rearrange;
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
    if (gathered_ready) begin
      arrange_decoded_bad <= gathered_bad;
      arrange_decoded_last <= gathered_last;
      arrange_decoded_data <= gathered_data;
      case (gathered_mod)
        3'd1: arrange_decoded_count <= 3'd4;
        3'd4: arrange_decoded_count <= 3'd1;
        3'd5: arrange_decoded_count <= 3'd3;
        default: arrange_decoded_count <= 3'd2;
      endcase
      arrange_decoded_pattern0 <= gathered_mod == 3'd0;
      arrange_decoded_pattern1 <= (gathered_mod == 3'd1) && (gathered_rearrange == 2'd0);
      arrange_decoded_pattern2 <= (gathered_mod == 3'd1) && (gathered_rearrange == 2'd1);
      arrange_decoded_pattern3 <= (gathered_mod == 3'd1) && (gathered_rearrange == 2'd2);
      arrange_decoded_pattern4 <= (gathered_mod == 3'd1) && (gathered_rearrange == 2'd3);
      arrange_decoded_pattern6 <= gathered_mod == 3'd4;
      arrange_decoded_pattern7 <= (gathered_mod == 3'd5) && (gathered_rearrange == 2'd0);
      arrange_decoded_pattern8 <= (gathered_mod == 3'd5) && (gathered_rearrange == 2'd1);
      arrange_decoded_pattern9 <= (gathered_mod == 3'd5) && (gathered_rearrange == 2'd2);
      arrange_decoded_pattern10 <= (gathered_mod == 3'd5) && (gathered_rearrange == 2'd3);
    end
    if (gathered_ready) begin
      arrange_routed_bad <= arrange_decoded_bad;
      arrange_routed_last <= arrange_decoded_last;
      arrange_routed_data <= arrange_decoded_data;
      arrange_routed_count <= arrange_decoded_count;
      arrange_routed_from0_to0 <= arrange_decoded_pattern0 || arrange_decoded_pattern1 || arrange_decoded_pattern3 ||
          arrange_decoded_pattern6 || arrange_decoded_pattern7 || arrange_decoded_pattern10;
      arrange_routed_from1_to0 <= arrange_decoded_pattern8;
      arrange_routed_from2_to0 <= arrange_decoded_pattern2 || arrange_decoded_pattern4 || arrange_decoded_pattern9;
      arrange_routed_from0_to1 <= arrange_decoded_pattern9;
      arrange_routed_from1_to1 <= arrange_decoded_pattern0 || arrange_decoded_pattern1 || arrange_decoded_pattern3 ||
          arrange_decoded_pattern7 || arrange_decoded_pattern10;
      arrange_routed_from2_to1 <= arrange_decoded_pattern8;
      arrange_routed_from3_to1 <= arrange_decoded_pattern2 || arrange_decoded_pattern4;
      arrange_routed_from0_to2 <= arrange_decoded_pattern2 || arrange_decoded_pattern4 || arrange_decoded_pattern8;
      arrange_routed_from1_to2 <= arrange_decoded_pattern9;
      arrange_routed_from2_to2 <= arrange_decoded_pattern1 || arrange_decoded_pattern3 || arrange_decoded_pattern7 ||
          arrange_decoded_pattern10;
      arrange_routed_invert2 <= arrange_decoded_pattern3 || arrange_decoded_pattern4 || arrange_decoded_pattern10;
      arrange_routed_from1_to3 <= arrange_decoded_pattern2 || arrange_decoded_pattern4;
      arrange_routed_from3_to3 <= arrange_decoded_pattern1 || arrange_decoded_pattern3;
      arrange_routed_invert3 <= arrange_decoded_pattern3 || arrange_decoded_pattern4;
    end
    if (gathered_ready) begin
      arrange_moved_bad <= arrange_routed_bad;
      arrange_moved_last <= arrange_routed_last;
      arrange_moved_data <= {((arrange_routed_data[1] && arrange_routed_from1_to3) ||
          (arrange_routed_data[3] && arrange_routed_from3_to3)),
          ((arrange_routed_data[0] && arrange_routed_from0_to2) ||
          (arrange_routed_data[1] && arrange_routed_from1_to2) || (arrange_routed_data[2] && arrange_routed_from2_to2)),
          ((arrange_routed_data[0] && arrange_routed_from0_to1) ||
          (arrange_routed_data[1] && arrange_routed_from1_to1) ||
          (arrange_routed_data[2] && arrange_routed_from2_to1) || (arrange_routed_data[3] && arrange_routed_from3_to1)),
          ((arrange_routed_data[0] && arrange_routed_from0_to0) ||
          (arrange_routed_data[1] && arrange_routed_from1_to0) ||
          (arrange_routed_data[2] && arrange_routed_from2_to0))};
      arrange_moved_count <= arrange_routed_count;
      arrange_moved_invert2 <= arrange_routed_invert2;
      arrange_moved_invert3 <= arrange_routed_invert3;
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= arrange_moved_bad && arrange_moved_last;
      out_skid_held_last <= arrange_moved_last;
      out_skid_held_data <= arrange_moved_data ^ {arrange_moved_invert3, arrange_moved_invert2, 2'd0};
      out_skid_held_count <= arrange_moved_count;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_data <= out_skid_data;
      out_count <= out_skid_count;
    end
  end

  wire [11:0] unused_padding = {s_axis_tdata[7:1], s_axis_cfg_tdata[31:27]};
endmodule

// Reads the word, and shares the length among the streams.
// Described in SignalledPath.java, Modulations.java, VersionTable.java.
module harqgen_signalled_tx_planner (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire        cfg_valid,
  output wire        cfg_ready,
  input  wire [2:0]  cfg_mod,
  input  wire [9:0]  cfg_stream_length,
  input  wire [10:0] cfg_length,
  input  wire [2:0]  cfg_xrv,
  input  wire        cfg_illegal,
  // planned_*
  output reg         planned_valid,
  input  wire        planned_ready,
  output reg  [2:0]  planned_mod,
  output reg  [10:0] planned_stream_length,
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
module harqgen_signalled_tx_matcher (
  input  wire        clk,
  input  wire        rst,
  // planner_planned_*
  input  wire        planner_planned_valid,
  input  wire [10:0] planner_planned_stream_length,
  input  wire        planner_planned_bad,
  input  wire [2:0]  planner_planned_r,
  input  wire [10:0] planner_planned_length0,
  input  wire [10:0] planner_planned_length1,
  input  wire [10:0] planner_planned_length2,
  // in_*
  input  wire        in_valid,
  output wire        in_ready,
  input  wire        in_data,
  input  wire        in_last,
  // match_job_*
  input  wire        match_job_taken,
  output wire        match_job_ready,
  // matched_*
  output reg         matched_valid,
  input  wire        matched_ready,
  output reg         matched_data,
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
  reg         bit_skid_held_data;
  reg         bit_skid_held_last;
  reg         bit_skid_held_bad;
  wire        bit_skid_data;
  wire        bit_skid_last;
  wire        bit_skid_bad;
  reg         bit_valid;
  wire        bit_ready;
  reg         bit_data;
  reg         bit_last;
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
  reg         stepped_skid_held_data;
  reg         stepped_skid_held_kept;
  reg         stepped_skid_held_last;
  reg         stepped_skid_held_bad;
  wire        stepped_skid_data;
  wire        stepped_skid_kept;
  wire        stepped_skid_last;
  wire        stepped_skid_bad;
  reg         stepped_valid;
  wire        stepped_ready;
  reg         stepped_data;
  reg         stepped_kept;
  reg         stepped_last;
  reg         stepped_bad;
  reg         holding;
  reg         closing;
  wire        ended_ready;
  reg         held;
  reg         held_bad;
  reg         matched_skid_empty;
  wire        matched_skid_valid;
  wire        matched_skid_ready;
  reg         matched_skid_held_data;
  reg         matched_skid_held_last;
  reg         matched_skid_held_bad;
  wire        matched_skid_data;
  wire        matched_skid_last;
  wire        matched_skid_bad;

  assign match_job_ready = (to_count_taken || to_count_ready) && (to_match_taken || to_match_ready);
  assign to_count_ready = !sized_valid;
  assign place_moves = place_ready || !place_busy;
  assign sized_ready = place_moves && place_done;
  assign in_ready = dealt_ready && place_busy && (!in_last || place_done);
  assign place_ready = dealt_ready && in_valid && (!place_done || in_last);
  assign dealt_ready = bit_skid_empty;
  assign bit_skid_valid = (in_valid && place_busy && (!place_done || in_last)) || !bit_skid_empty;
  assign bit_skid_data = bit_skid_empty ? in_data : bit_skid_held_data;
  assign bit_skid_last = bit_skid_empty ? (in_last && place_done) : bit_skid_held_last;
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
  assign matched_skid_data = matched_skid_empty ? (holding && held) : matched_skid_held_data;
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
      to_count_taken <= planner_planned_valid && !match_job_taken && (to_count_taken || to_count_ready) &&
          !match_job_ready;
      to_match_taken <= planner_planned_valid && !match_job_taken && (to_match_taken || to_match_ready) &&
          !match_job_ready;
      sized_valid <= sized_valid ? !sized_ready : (planner_planned_valid && !match_job_taken && !to_count_taken);
      if (place_moves) begin
        if (place_done) begin
          place_busy <= sized_valid;
          place_done <= !sized_valid || (sized_bits[12:1] == 12'd0);
        end else begin
          place_done <= place_left == 13'd2;
        end
      end
      if (in_valid && place_busy && dealt_ready) begin
        dealt_uneven <= !(in_last && place_done) && (dealt_uneven || (in_last ^ place_done));
      end
      bit_skid_empty <= bit_skid_ready || !bit_skid_valid;
      if (bit_skid_ready) bit_valid <= bit_skid_valid;
      version_valid <= version_valid ? !version_ready : (planner_planned_valid && !match_job_taken && !to_match_taken);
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
      sized_bad <= planner_planned_bad;
      sized_bits <= {2'd0, planner_planned_stream_length} + {1'b0, planner_planned_stream_length, 1'b0};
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
      bit_skid_held_data <= in_data;
      bit_skid_held_last <= in_last && place_done;
      bit_skid_held_bad <= place_job_bad || dealt_uneven;
    end
    if (bit_skid_ready) begin
      bit_data <= bit_skid_data;
      bit_last <= bit_skid_last;
      bit_bad <= bit_skid_bad;
    end
    if (!version_valid) begin
      version_stream_length <= planner_planned_stream_length;
      version_bad <= planner_planned_bad;
      version_length0 <= planner_planned_length0;
      version_length1 <= planner_planned_length1;
      version_length2 <= planner_planned_length2;
      version_eighths <= planner_planned_r;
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
      matched_skid_held_data <= holding && held;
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
module harqgen_signalled_tx_interleaver (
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
  input  wire        matcher_matched_data,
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
  output reg         item0,
  output reg         item1,
  output reg         item2,
  output reg         item3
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
  reg         buffer_ram_word;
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
  reg         read_data;
  reg         ordered_skid_empty;
  wire        ordered_skid_valid;
  wire        ordered_skid_ready;
  reg  [2:0]  ordered_skid_held_mod;
  reg         ordered_skid_held_bad;
  reg  [1:0]  ordered_skid_held_rearrange;
  reg         ordered_skid_held_last;
  reg         ordered_skid_held_data;
  wire [2:0]  ordered_skid_mod;
  wire        ordered_skid_bad;
  wire [1:0]  ordered_skid_rearrange;
  wire        ordered_skid_last;
  wire        ordered_skid_data;
  reg         ordered_valid;
  wire        ordered_ready;
  reg  [2:0]  ordered_mod;
  reg         ordered_bad;
  reg  [1:0]  ordered_rearrange;
  reg         ordered_last;
  reg         ordered_data;
  reg  [1:0]  lane;
  wire        buffer_ram_write_enable;
  wire [11:0] buffer_ram_write_address;
  wire [11:0] buffer_ram_word_address;
  reg  [1:0]  lane_choice;

  harqgen_signalled_tx_interleaver_writer writer (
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

  harqgen_signalled_tx_interleaver_reader reader (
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
    if (ordered_valid && ordered_ready && ((lane == 2'd0) || (lane == 2'd0))) item0 <= (lane == 2'd0) && ordered_data;
    if (ordered_valid && ordered_ready && ((lane == 2'd1) || (lane == 2'd0))) item1 <= (lane == 2'd1) && ordered_data;
    if (ordered_valid && ordered_ready && ((lane == 2'd2) || (lane == 2'd0))) item2 <= (lane == 2'd2) && ordered_data;
    if (ordered_valid && ordered_ready && ((lane == 2'd3) || (lane == 2'd0))) item3 <= (lane == 2'd3) && ordered_data;
    if (ordered_ready) begin
      symbol_mod <= ordered_mod;
      symbol_bad <= ordered_bad;
      symbol_rearrange <= ordered_rearrange;
      symbol_last <= ordered_last;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] buffer_ram [0:4093];

  always @(posedge clk) begin
    if (buffer_ram_write_enable) buffer_ram[buffer_ram_write_address] <= matcher_matched_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_ram_word <= buffer_ram[buffer_ram_word_address];
  end
endmodule

// The address of each word that arrives.
// Described in BlockAddressGenerator.java.
module harqgen_signalled_tx_interleaver_writer (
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
module harqgen_signalled_tx_interleaver_reader (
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

// verilator lint_restore

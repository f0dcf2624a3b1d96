// Module harqgen_ctc_harq_tx: The HARQ controller joined to ctc-tx through a schedule
//
// Generated; do not edit. To make it again:
//   harqgen generate ctc-harq-tx -o .
//
// harq-controller joined to ctc-tx. The schedule turns the number of a transmission into the transmitter's
// settings, so that a nack can send other bits, or the same in other positions. After its last entry the schedule
// starts again. Each event gives mod, length and randomize anew, and n counts only for a new block. A modulation
// that one of the schedule's rearrangements lacks refuses the frame.
//
// A named schedule is the link simulator's scheme of that name. In simulation the best are ir+reverse with the
// wimax labelling, and ir+b123 with labelling=3gpp. The published partial swap is swap+mux with pattern=by-mod.
// The default, also named original, is for receivers that expect it: on 64QAM its first swap and reversal cancel.
//
// event=new stores in and sends it with tx=0. event=nack sends it again with the next tx, or after max-tx
// transmissions frees the process with status=dropped. event=ack frees it with status=acked. An ack or nack for a
// free process changes nothing and gives status=idle. Only new takes a data packet, and unless the status is sent
// the output packet is empty. A new block with a misplaced tlast frees its process.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter       meaning
//   processes       The number of HARQ processes: 1 to 64. Default: 8.
//   max-tx          The most transmissions of a block: 1 to 256. Default: 4.
//   schedule        The settings of each transmission, from spid, swap, mux, mux-ab, reverse and rearrange: names
//                   joined by +, from chase, ir, reverse, pairs, ends, c234, c243, c324, c342, c423, c432, b123,
//                   swap, mux, mux2, mux3, mux6, original; or key:value entries joined by commas, with / between
//                   transmissions. Default:
//                   swap:ssssss/rearrange:reverse,swap:ffffff/rearrange:pairs,swap:ssssss/swap:ffffff.
//   sizes           The values of N to support: all, or a comma list from 24, 36, 48, 72, 96, 108, 120, 144, 180,
//                   192, 216, 240, 480, 960, 1440, 1920, 2400. Default: all.
//   pattern         What the partial swap does to each group: the input position of each output position, with ~
//                   to invert; or by-mod, which is 1,0 for 16qam and otherwise 2,1,0. Default: 2,1,0.
//   ratio           A sub-block's first part to its second: m:n. Default: 1:1.
//   rearrangements  More values for rearrange: name:pattern entries joined by /, such as
//                   mine:1,0,2,3/mine:1,0,2,3,5,4. Default: none.
//   labelling       Which bits go with which point; with output=bits it only tells the warnings which mapper
//                   follows: wimax, 3gpp, ring. Default: wimax.
//   output          Each symbol's bits, or its I and Q with the wimax labelling: bits, iq. Default: bits.
//   iq-bits         0 for odd integers; otherwise the mean power is 1, with 1.0 as 2^(iq-bits - 2): 0, 8, 9, 10,
//                   11, 12, 13, 14, 15, 16. Default: 0.
//
// Settings
//   setting    default                  meaning
//   process    0                        The HARQ process: 0 to 7.
//   event      new                      What happens to the process: new, nack, ack.
//   n          from the data            N, the size of a sub-block: 24, 36, 48, 72, 96, 108, 120, 144, 180, 192,
//                                       216, 240, 480, 960, 1440, 1920, 2400.
//   mod        qpsk                     The modulation: qpsk, 16qam, 64qam.
//   length     6N; a nack must give it  Bits sent, whole symbols: 2 to 57600.
//   randomize  0                        1 for a randomized block: 0, 1.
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
//   s_axis_tdata          in         8     see the bit layout; other bits are ignored
//   s_axis_tlast          in         1     the frame's last beat
//   m_axis_status_tvalid  out        1     a beat is offered
//   m_axis_status_tready  in         1     the sink takes the beat
//   m_axis_status_tdata   out        16    see the bit layout; other bits are 0
//   m_axis_status_tlast   out        1     the frame's last beat
//   m_axis_status_tuser   out        1     see the bit layout
//   m_axis_tvalid         out        1     a beat is offered
//   m_axis_tready         in         1     the sink takes the beat
//   m_axis_tdata          out        8     see the bit layout; other bits are 0
//   m_axis_tlast          out        1     the frame's last beat
//   m_axis_tuser          out        4     see the bit layout
//   error                 out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port                 bits     holds
//   s_axis_cfg_tdata     [2:0]    process: 0 to 7
//   s_axis_cfg_tdata     [4:3]    event: 0=new, 1=nack, 2=ack
//   s_axis_cfg_tdata     [9:5]    n: 0=24, 1=36, 2=48, 3=72, 4=96, 5=108, 6=120, 7=144, 8=180, 9=192, 10=216,
//                                 11=240, 12=480, 13=960, 14=1440, 15=1920, 16=2400
//   s_axis_cfg_tdata     [11:10]  mod: 0=qpsk, 1=16qam, 2=64qam
//   s_axis_cfg_tdata     [27:12]  length: 2 to 57600
//   s_axis_cfg_tdata     [28]     randomize: 0, 1
//   s_axis_tdata         [1:0]    in: 2 bits, the earliest lowest; only for event=new
//   m_axis_status_tdata  [7:0]    tx: one 8-bit word
//   m_axis_status_tdata  [9:8]    status: 0=sent, 1=acked, 2=dropped, 3=idle
//   m_axis_status_tuser  [0]      1 on the last beat of a refused frame
//   m_axis_tdata         [5:0]    out: one symbol, the earliest lowest
//   m_axis_tuser         [0]      1 on the last beat of a refused frame
//   m_axis_tuser         [3:1]    the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     that of ctc-tx with N + 8 for N, or 2N + 16 to replace the block that is going out. This is for equal
//            frames back to back, with no gaps or stalls.
//   latency  N + 10 clocks for the status. This is from the first input beat to the first beat of m_axis_status,
//            in an idle core that is offered settings and data together, with no gaps. Back to back, a frame also
//            waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in CtcHarqTxCore.java, Variant.java, Modulations.java, RetransmissionController.java.
module harqgen_ctc_harq_tx (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [31:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [7:0]  s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_status_tvalid,
  input  wire        m_axis_status_tready,
  output wire [15:0] m_axis_status_tdata,
  output wire        m_axis_status_tlast,
  output wire        m_axis_status_tuser,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [7:0]  m_axis_tdata,
  output wire        m_axis_tlast,
  output wire [3:0]  m_axis_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [2:0]  cfg_process;
  reg  [1:0]  cfg_event;
  reg  [4:0]  cfg_n;
  reg  [1:0]  cfg_mod;
  reg  [15:0] cfg_length;
  reg         cfg_randomize;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [1:0]  in_held_data;
  reg         in_held_last;
  wire [1:0]  in_data;
  wire        in_last;
  reg  [1:0]  length_mod3_low_low;
  reg  [1:0]  length_mod3_low_high;
  reg  [1:0]  length_mod3_low;
  reg  [1:0]  length_mod3_high_low;
  reg  [1:0]  length_mod3_high_high;
  reg  [1:0]  length_mod3_high;
  reg  [1:0]  length_mod3;
  wire        controller_answer_valid;
  wire [4:0]  controller_answer_n;
  wire [1:0]  controller_answer_mod;
  wire [15:0] controller_answer_length;
  wire        controller_answer_randomize;
  wire        controller_answer_bad;
  wire [1:0]  controller_answer_status;
  wire [1:0]  controller_answer_tx;
  wire        controller_answer_sends;
  wire        controller_status_taken;
  wire        controller_status_ready;
  wire        controller_read_ready;
  wire        controller_block_valid;
  wire        controller_block_last;
  wire [1:0]  controller_block_data;
  reg         report_taken;
  wire        report_ready;
  reg         order_taken;
  wire        order_ready;
  reg         transmit_taken;
  wire        transmit_ready;
  reg         out_status_skid_empty;
  wire        out_status_skid_valid;
  wire        out_status_skid_ready;
  reg         out_status_skid_held_bad;
  reg  [9:0]  out_status_skid_held_data;
  wire        out_status_skid_bad;
  wire [9:0]  out_status_skid_data;
  reg         out_status_valid;
  wire        out_status_ready;
  reg         out_status_bad;
  reg  [9:0]  out_status_data;
  reg         refused;
  reg  [11:0] scheduled_swap;
  reg  [3:0]  scheduled_rearrange;
  reg         transmission_valid;
  wire        transmission_ready;
  reg  [4:0]  transmission_n;
  reg  [1:0]  transmission_mod;
  reg  [15:0] transmission_length;
  reg         transmission_randomize;
  reg  [11:0] transmission_swap;
  reg  [3:0]  transmission_rearrange;
  reg         replayed_empty;
  wire        replayed_valid;
  wire        replayed_ready;
  reg  [1:0]  replayed_held_data;
  reg         replayed_held_last;
  wire [1:0]  replayed_data;
  wire        replayed_last;
  wire        transmitter_sent_valid;
  wire        transmitter_sent_ready;
  wire        transmitter_sent_last;
  wire [5:0]  transmitter_sent_data;
  wire [2:0]  transmitter_sent_count;
  reg  [3:0]  waiting_head;
  reg  [3:0]  waiting_tail;
  wire        waiting_read_ready;
  reg  [1:0]  waiting_word;
  reg         waiting_out_valid;
  wire        waiting_out_ready;
  wire        merged_ready;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [5:0]  out_skid_held_data;
  reg  [2:0]  out_skid_held_count;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  wire [5:0]  out_skid_data;
  wire [2:0]  out_skid_count;
  wire        out_skid_last;
  wire        out_skid_bad;
  reg         out_valid;
  wire        out_ready;
  reg  [5:0]  out_data;
  reg  [2:0]  out_count;
  reg         out_last;
  reg         out_bad;
  wire        waiting_tail_term;
  wire        waiting_ram_write_enable;
  wire [2:0]  waiting_ram_write_address;
  wire [1:0]  waiting_ram_write_data;
  wire [2:0]  waiting_word_address;

  harqgen_ctc_harq_tx_controller controller (
    .clk              (clk),
    .rst              (rst),
    .cfg_valid        (cfg_valid),
    .cfg_ready        (cfg_ready),
    .cfg_process      (cfg_process),
    .cfg_event        (cfg_event),
    .cfg_n            (cfg_n),
    .cfg_mod          (cfg_mod),
    .cfg_length       (cfg_length),
    .cfg_randomize    (cfg_randomize),
    .cfg_illegal      (cfg_illegal),
    .in_valid         (in_valid),
    .in_ready         (in_ready),
    .in_data          (in_data),
    .in_last          (in_last),
    .answer_valid     (controller_answer_valid),
    .answer_n         (controller_answer_n),
    .answer_mod       (controller_answer_mod),
    .answer_length    (controller_answer_length),
    .answer_randomize (controller_answer_randomize),
    .answer_bad       (controller_answer_bad),
    .answer_status    (controller_answer_status),
    .answer_tx        (controller_answer_tx),
    .answer_sends     (controller_answer_sends),
    .status_taken     (controller_status_taken),
    .status_ready     (controller_status_ready),
    .read_ready       (controller_read_ready),
    .block_valid      (controller_block_valid),
    .block_last       (controller_block_last),
    .block_data       (controller_block_data),
    .length_mod3      (length_mod3)
  );

  harqgen_ctc_harq_tx_transmitter transmitter (
    .clk                    (clk),
    .rst                    (rst),
    .transmission_valid     (transmission_valid),
    .transmission_ready     (transmission_ready),
    .transmission_n         (transmission_n),
    .transmission_mod       (transmission_mod),
    .transmission_length    (transmission_length),
    .transmission_randomize (transmission_randomize),
    .transmission_swap      (transmission_swap),
    .transmission_rearrange (transmission_rearrange),
    .replayed_valid         (replayed_valid),
    .replayed_ready         (replayed_ready),
    .replayed_data          (replayed_data),
    .replayed_last          (replayed_last),
    .sent_valid             (transmitter_sent_valid),
    .sent_ready             (transmitter_sent_ready),
    .sent_last              (transmitter_sent_last),
    .sent_data              (transmitter_sent_data),
    .sent_count             (transmitter_sent_count)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_event < 2'd3) && (cfg_n < 5'd17) && (cfg_mod < 2'd3) && (cfg_length[15:1] != 15'd0) &&
      ((cfg_length[15:8] < 8'd225) || (cfg_length == 16'd57600)));
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[1:0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;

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
    case (cfg_length[15:13])
      3'd0: length_mod3_high_high = 2'd0;
      3'd2: length_mod3_high_high = 2'd2;
      3'd3: length_mod3_high_high = 2'd0;
      3'd5: length_mod3_high_high = 2'd2;
      3'd6: length_mod3_high_high = 2'd0;
      default: length_mod3_high_high = 2'd1;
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

  assign controller_status_ready = (report_taken || report_ready) && (order_taken || order_ready) &&
      (transmit_taken || transmit_ready);
  assign report_ready = out_status_skid_empty;
  assign out_status_skid_valid = (controller_answer_valid && !controller_status_taken && !report_taken) ||
      !out_status_skid_empty;
  assign out_status_skid_bad = out_status_skid_empty ? controller_answer_bad : out_status_skid_held_bad;
  assign out_status_skid_data = out_status_skid_empty ? {controller_answer_status, 6'd0, controller_answer_tx} :
      out_status_skid_held_data;
  assign out_status_skid_ready = out_status_ready || !out_status_valid;
  assign m_axis_status_tvalid = out_status_valid;
  assign out_status_ready = m_axis_status_tready;
  assign m_axis_status_tdata = {6'd0, out_status_data};
  assign m_axis_status_tlast = 1'b1;
  assign m_axis_status_tuser = out_status_bad;
  assign error = refused;

  always @(*) begin
    case (controller_answer_tx)
      2'd0: scheduled_swap = 12'd2730;
      2'd2: scheduled_swap = 12'd2730;
      default: scheduled_swap = 12'd1365;
    endcase
  end

  always @(*) begin
    case (controller_answer_tx)
      2'd1: scheduled_rearrange = 4'd1;
      2'd2: scheduled_rearrange = 4'd2;
      default: scheduled_rearrange = 4'd0;
    endcase
  end

  assign transmit_ready = !transmission_valid;
  assign controller_read_ready = replayed_empty;
  assign replayed_valid = controller_block_valid || !replayed_empty;
  assign replayed_data = replayed_empty ? controller_block_data : replayed_held_data;
  assign replayed_last = replayed_empty ? controller_block_last : replayed_held_last;
  assign order_ready = waiting_tail != (waiting_head ^ 4'd8);
  assign waiting_tail_term = controller_answer_valid && !controller_status_taken && !order_taken;
  assign waiting_ram_write_enable = waiting_tail_term && order_ready;
  assign waiting_ram_write_address = waiting_tail[2:0];
  assign waiting_ram_write_data = {controller_answer_bad, controller_answer_sends};
  assign waiting_word_address = waiting_head[2:0];
  assign waiting_read_ready = waiting_out_ready || !waiting_out_valid;
  assign transmitter_sent_ready = merged_ready && waiting_out_valid && waiting_word[0];
  assign waiting_out_ready = waiting_out_valid && (transmitter_sent_valid || !waiting_word[0]) && merged_ready &&
      (transmitter_sent_last || !waiting_word[0]);
  assign merged_ready = out_skid_empty;
  assign out_skid_valid = (waiting_out_valid && (transmitter_sent_valid || !waiting_word[0])) || !out_skid_empty;
  assign out_skid_data = out_skid_empty ? (waiting_word[0] ? transmitter_sent_data : 6'd0) : out_skid_held_data;
  assign out_skid_count = out_skid_empty ? (waiting_word[0] ? transmitter_sent_count : 3'd0) : out_skid_held_count;
  assign out_skid_last = out_skid_empty ? (transmitter_sent_last || !waiting_word[0]) : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (waiting_word[1] && (transmitter_sent_last || !waiting_word[0])) :
      out_skid_held_bad;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {2'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {out_count, out_bad};

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      in_empty <= 1'b1;
      report_taken <= 1'b0;
      order_taken <= 1'b0;
      transmit_taken <= 1'b0;
      out_status_skid_empty <= 1'b1;
      out_status_valid <= 1'b0;
      refused <= 1'b0;
      transmission_valid <= 1'b0;
      replayed_empty <= 1'b1;
      waiting_tail <= 4'd0;
      waiting_head <= 4'd0;
      waiting_out_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      in_empty <= in_ready || !in_valid;
      report_taken <= controller_answer_valid && !controller_status_taken && (report_taken || report_ready) &&
          !controller_status_ready;
      order_taken <= controller_answer_valid && !controller_status_taken && (order_taken || order_ready) &&
          !controller_status_ready;
      transmit_taken <= controller_answer_valid && !controller_status_taken && (transmit_taken || transmit_ready) &&
          !controller_status_ready;
      out_status_skid_empty <= out_status_skid_ready || !out_status_skid_valid;
      if (out_status_skid_ready) out_status_valid <= out_status_skid_valid;
      refused <= out_status_valid && out_status_ready && out_status_bad;
      transmission_valid <= transmission_valid ? !transmission_ready :
          (controller_answer_valid && !controller_status_taken && !transmit_taken && controller_answer_sends);
      replayed_empty <= replayed_ready || !replayed_valid;
      if (waiting_tail_term && order_ready) waiting_tail <= waiting_tail + 4'd1;
      if ((waiting_head != waiting_tail) && waiting_read_ready) waiting_head <= waiting_head + 4'd1;
      if (waiting_read_ready) waiting_out_valid <= waiting_head != waiting_tail;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_process <= s_axis_cfg_tdata[2:0];
      cfg_event <= s_axis_cfg_tdata[4:3];
      cfg_n <= s_axis_cfg_tdata[9:5];
      cfg_mod <= s_axis_cfg_tdata[11:10];
      cfg_length <= s_axis_cfg_tdata[27:12];
      cfg_randomize <= s_axis_cfg_tdata[28];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata[1:0];
      in_held_last <= s_axis_tlast;
    end
    if (out_status_skid_empty) begin
      out_status_skid_held_bad <= controller_answer_bad;
      out_status_skid_held_data <= {controller_answer_status, 6'd0, controller_answer_tx};
    end
    if (out_status_skid_ready) begin
      out_status_bad <= out_status_skid_bad;
      out_status_data <= out_status_skid_data;
    end
    if (!transmission_valid) begin
      transmission_n <= controller_answer_n;
      transmission_mod <= controller_answer_mod;
      transmission_length <= controller_answer_length;
      transmission_randomize <= controller_answer_randomize;
      transmission_swap <= scheduled_swap;
      transmission_rearrange <= scheduled_rearrange;
    end
    if (replayed_empty) begin
      replayed_held_data <= controller_block_data;
      replayed_held_last <= controller_block_last;
    end
    if (out_skid_empty) begin
      out_skid_held_data <= waiting_word[0] ? transmitter_sent_data : 6'd0;
      out_skid_held_count <= waiting_word[0] ? transmitter_sent_count : 3'd0;
      out_skid_held_last <= transmitter_sent_last || !waiting_word[0];
      out_skid_held_bad <= waiting_word[1] && (transmitter_sent_last || !waiting_word[0]);
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_count <= out_skid_count;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [1:0] waiting_ram [0:7];

  always @(posedge clk) begin
    if (waiting_ram_write_enable) waiting_ram[waiting_ram_write_address] <= waiting_ram_write_data;
  end

  always @(posedge clk) begin
    if (waiting_read_ready) waiting_word <= waiting_ram[waiting_word_address];
  end

  wire [8:0] unused_padding = {s_axis_tdata[7:2], s_axis_cfg_tdata[31:29]};
endmodule

// Keeps each process's block, and answers each event.
// Described in RetransmissionController.java, ProcessTable.java, CtcSizes.java, ProcessSettings.java.
module harqgen_ctc_harq_tx_controller (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire        cfg_valid,
  output wire        cfg_ready,
  input  wire [2:0]  cfg_process,
  input  wire [1:0]  cfg_event,
  input  wire [4:0]  cfg_n,
  input  wire [1:0]  cfg_mod,
  input  wire [15:0] cfg_length,
  input  wire        cfg_randomize,
  input  wire        cfg_illegal,
  // in_*
  input  wire        in_valid,
  output wire        in_ready,
  input  wire [1:0]  in_data,
  input  wire        in_last,
  // answer_*
  output reg         answer_valid,
  output reg  [4:0]  answer_n,
  output reg  [1:0]  answer_mod,
  output reg  [15:0] answer_length,
  output reg         answer_randomize,
  output reg         answer_bad,
  output reg  [1:0]  answer_status,
  output reg  [1:0]  answer_tx,
  output reg         answer_sends,
  // status_*
  output reg         status_taken,
  input  wire        status_ready,
  // read_*
  input  wire        read_ready,
  // block_*
  output reg         block_valid,
  output reg         block_last,
  output reg  [1:0]  block_data,
  // single signals
  input  wire [1:0]  length_mod3
);

  wire        reading;
  reg  [11:0] new_top;
  reg         event_valid;
  wire        event_ready;
  reg  [2:0]  event_process;
  reg  [1:0]  event_event;
  reg  [1:0]  event_mod;
  reg  [15:0] event_length;
  reg         event_randomize;
  reg         event_bad;
  reg  [4:0]  event_size;
  reg  [11:0] event_top;
  reg         phase_idle;
  reg         phase_decide;
  reg         phase_load;
  reg         phase_answer;
  reg         used0;
  reg         used1;
  reg         used2;
  reg         used3;
  reg         used4;
  reg         used5;
  reg         used6;
  reg         used7;
  reg         in_use;
  reg  [6:0]  entry;
  reg         misplaced;
  wire        decided_ready;
  reg  [1:0]  status;
  reg  [1:0]  tx;
  reg  [4:0]  stored_size;
  wire        sends;
  reg         in_the_way;
  wire        starts;
  wire        load_ready;
  reg         write_busy;
  reg         write_done;
  wire        write_ready;
  wire        write_moves;
  reg         write_job_bad;
  reg  [11:0] write_job_index_top;
  reg  [11:0] write_next;
  reg  [11:0] write_index;
  reg         place_valid;
  wire        place_ready;
  reg         place_bad;
  reg         place_last;
  reg  [11:0] place_index;
  reg         arriving_uneven;
  reg  [14:0] write_base;
  reg         storing_valid;
  reg  [1:0]  storing_data;
  reg         storing_last;
  reg         storing_bad;
  reg  [14:0] storing_address;
  wire        answer_ready;
  reg  [2:0]  answer_process;
  reg         replay_taken;
  wire        replay_ready;
  reg  [11:0] replay_top;
  reg         read_busy;
  reg         read_done;
  wire        read_moves;
  reg  [2:0]  read_job_process;
  reg  [11:0] read_job_index_top;
  reg  [11:0] read_next;
  reg  [11:0] read_index;
  reg  [14:0] read_base;
  reg         located_valid;
  reg  [2:0]  located_process;
  reg         located_last;
  reg  [14:0] located_address;
  reg  [1:0]  word;
  reg         fetched_valid;
  reg         fetched_last;
  reg         event_bad_choice;
  wire        entry_enable;
  wire        status_term;
  wire        entries_write_enable;
  wire [6:0]  entries_write_data;
  wire        blocks_write_enable;

  always @(*) begin
    case (cfg_n)
      5'd1: new_top = 12'd35;
      5'd2: new_top = 12'd47;
      5'd3: new_top = 12'd71;
      5'd4: new_top = 12'd95;
      5'd5: new_top = 12'd107;
      5'd6: new_top = 12'd119;
      5'd7: new_top = 12'd143;
      5'd8: new_top = 12'd179;
      5'd9: new_top = 12'd191;
      5'd10: new_top = 12'd215;
      5'd11: new_top = 12'd239;
      5'd12: new_top = 12'd479;
      5'd13: new_top = 12'd959;
      5'd14: new_top = 12'd1439;
      5'd15: new_top = 12'd1919;
      5'd16: new_top = 12'd2399;
      default: new_top = 12'd23;
    endcase
  end

  assign cfg_ready = !event_valid;

  always @(*) begin
    case (cfg_mod)
      2'd1: event_bad_choice = cfg_length[1:0] != 2'd0;
      2'd2: event_bad_choice = cfg_length[0] || (length_mod3 != 2'd0);
      default: event_bad_choice = cfg_length[0];
    endcase
  end

  assign entry_enable = 1'b1;
  assign event_ready = phase_answer && decided_ready;
  assign status_term = (event_event == 2'd1) && in_use && (entry[1:0] != 2'd3);
  assign sends = (status == 2'd0) && !misplaced && !event_bad;
  assign entries_write_enable = phase_answer && decided_ready && !event_bad;
  assign entries_write_data = {stored_size, tx};
  assign starts = phase_decide && (event_event == 2'd0) && !in_the_way;
  assign write_moves = write_ready || !write_busy;
  assign load_ready = write_moves && write_done;
  assign write_ready = place_ready || !place_valid;
  assign in_ready = place_valid && (!in_last || place_last);
  assign place_ready = in_valid && (!place_last || in_last);

  always @(*) begin
    case (event_process)
      3'd0: write_base = 15'd0;
      3'd1: write_base = 15'd2400;
      3'd2: write_base = 15'd4800;
      3'd3: write_base = 15'd7200;
      3'd4: write_base = 15'd9600;
      3'd5: write_base = 15'd12000;
      3'd6: write_base = 15'd14400;
      default: write_base = 15'd16800;
    endcase
  end

  assign blocks_write_enable = storing_valid && !event_bad;
  assign decided_ready = !answer_valid;
  assign answer_ready = (status_taken || status_ready) && (replay_taken || replay_ready);

  always @(*) begin
    case (answer_n)
      5'd1: replay_top = 12'd35;
      5'd2: replay_top = 12'd47;
      5'd3: replay_top = 12'd71;
      5'd4: replay_top = 12'd95;
      5'd5: replay_top = 12'd107;
      5'd6: replay_top = 12'd119;
      5'd7: replay_top = 12'd143;
      5'd8: replay_top = 12'd179;
      5'd9: replay_top = 12'd191;
      5'd10: replay_top = 12'd215;
      5'd11: replay_top = 12'd239;
      5'd12: replay_top = 12'd479;
      5'd13: replay_top = 12'd959;
      5'd14: replay_top = 12'd1439;
      5'd15: replay_top = 12'd1919;
      5'd16: replay_top = 12'd2399;
      default: replay_top = 12'd23;
    endcase
  end

  assign read_moves = read_ready || !read_busy;
  assign replay_ready = read_moves && read_done;

  always @(*) begin
    case (read_job_process)
      3'd0: read_base = 15'd0;
      3'd1: read_base = 15'd2400;
      3'd2: read_base = 15'd4800;
      3'd3: read_base = 15'd7200;
      3'd4: read_base = 15'd9600;
      3'd5: read_base = 15'd12000;
      3'd6: read_base = 15'd14400;
      default: read_base = 15'd16800;
    endcase
  end

  assign reading = (answer_valid && !replay_taken && answer_sends && (answer_process == event_process)) ||
      (read_busy && (read_job_process == event_process)) || (located_valid && (located_process == event_process));

  always @(posedge clk) begin
    if (rst) begin
      event_valid <= 1'b0;
      used0 <= 1'b0;
      used1 <= 1'b0;
      used2 <= 1'b0;
      used3 <= 1'b0;
      used4 <= 1'b0;
      used5 <= 1'b0;
      used6 <= 1'b0;
      used7 <= 1'b0;
      write_busy <= 1'b0;
      write_done <= 1'b1;
      place_valid <= 1'b0;
      arriving_uneven <= 1'b0;
      storing_valid <= 1'b0;
      phase_idle <= 1'b1;
      phase_decide <= 1'b0;
      phase_load <= 1'b0;
      phase_answer <= 1'b0;
      answer_valid <= 1'b0;
      status_taken <= 1'b0;
      replay_taken <= 1'b0;
      read_busy <= 1'b0;
      read_done <= 1'b1;
      located_valid <= 1'b0;
      fetched_valid <= 1'b0;
      block_valid <= 1'b0;
    end else begin
      event_valid <= event_valid ? !event_ready : cfg_valid;
      if (phase_answer && decided_ready && !event_bad && (event_process == 3'd0)) used0 <= sends;
      if (phase_answer && decided_ready && !event_bad && (event_process == 3'd1)) used1 <= sends;
      if (phase_answer && decided_ready && !event_bad && (event_process == 3'd2)) used2 <= sends;
      if (phase_answer && decided_ready && !event_bad && (event_process == 3'd3)) used3 <= sends;
      if (phase_answer && decided_ready && !event_bad && (event_process == 3'd4)) used4 <= sends;
      if (phase_answer && decided_ready && !event_bad && (event_process == 3'd5)) used5 <= sends;
      if (phase_answer && decided_ready && !event_bad && (event_process == 3'd6)) used6 <= sends;
      if (phase_answer && decided_ready && !event_bad && (event_process == 3'd7)) used7 <= sends;
      if (write_moves) begin
        if (write_done) begin
          write_busy <= starts;
          write_done <= !starts || ((!event_bad ? event_top : 12'd0) == 12'd0);
        end else begin
          write_done <= write_next == write_job_index_top;
        end
      end
      if (write_ready) place_valid <= write_busy;
      if (in_valid && place_valid) begin
        arriving_uneven <= !(in_last && place_last) && (arriving_uneven || (in_last ^ place_last));
      end
      storing_valid <= in_valid && place_valid;
      if (phase_idle) begin
        if (event_valid) begin
          phase_idle <= 1'b0;
          phase_decide <= 1'b1;
        end
      end
      if (phase_decide) begin
        if (starts) begin
          phase_decide <= 1'b0;
          phase_load <= 1'b1;
        end
        if (event_event != 2'd0) begin
          phase_decide <= 1'b0;
          phase_load <= 1'b0;
          phase_answer <= 1'b1;
        end
      end
      if (phase_load) begin
        if (storing_valid && storing_last) begin
          phase_load <= 1'b0;
          phase_answer <= 1'b1;
        end
      end
      if (phase_answer) begin
        if (decided_ready) begin
          phase_answer <= 1'b0;
          phase_idle <= 1'b1;
        end
      end
      answer_valid <= answer_valid ? !answer_ready : phase_answer;
      status_taken <= answer_valid && (status_taken || status_ready) && !answer_ready;
      replay_taken <= answer_valid && (replay_taken || replay_ready) && !answer_ready;
      if (read_moves) begin
        if (read_done) begin
          read_busy <= answer_valid && !replay_taken && answer_sends;
          read_done <= !(answer_valid && !replay_taken && answer_sends) || (replay_top == 12'd0);
        end else begin
          read_done <= read_next == read_job_index_top;
        end
      end
      if (read_ready) located_valid <= read_busy;
      if (read_ready) fetched_valid <= located_valid;
      if (read_ready) block_valid <= fetched_valid;
    end
  end

  always @(posedge clk) begin
    if (!event_valid) begin
      event_process <= cfg_process;
      event_event <= cfg_event;
      event_mod <= cfg_mod;
      event_length <= cfg_length;
      event_randomize <= cfg_randomize;
      event_bad <= cfg_illegal || event_bad_choice;
      event_size <= cfg_n;
      event_top <= new_top;
    end
    case (event_process)
      3'd0: in_use <= used0;
      3'd1: in_use <= used1;
      3'd2: in_use <= used2;
      3'd3: in_use <= used3;
      3'd4: in_use <= used4;
      3'd5: in_use <= used5;
      3'd6: in_use <= used6;
      default: in_use <= used7;
    endcase
    if (phase_decide) begin
      status <= ((event_event == 2'd0) || status_term) ? 2'd0 : in_use ? ((event_event == 2'd2) ? 2'd1 : 2'd2) : 2'd3;
    end
    if (phase_decide) tx <= (in_use && (event_event != 2'd0)) ? (entry[1:0] + {1'b0, status_term}) : 2'd0;
    if (phase_decide) stored_size <= ((event_event == 2'd0) || !in_use) ? event_size : entry[6:2];
    in_the_way <= reading;
    if (load_ready) begin
      write_job_bad <= event_bad;
      write_job_index_top <= !event_bad ? event_top : 12'd0;
    end
    if (write_moves) begin
      if (write_done) begin
        write_next <= 12'd1;
        write_index <= 12'd0;
      end else begin
        write_next <= write_next + 12'd1;
        write_index <= write_next;
      end
    end
    if (write_ready) begin
      place_bad <= write_job_bad;
      place_last <= write_done;
      place_index <= write_index;
    end
    storing_data <= in_data;
    storing_last <= in_last && place_last;
    storing_bad <= place_bad || arriving_uneven;
    storing_address <= write_base + {3'd0, place_index};
    if (phase_decide) begin
      misplaced <= 1'b0;
    end else if (storing_valid && storing_last) begin
      misplaced <= storing_bad;
    end
    if (!answer_valid) begin
      answer_process <= event_process;
      answer_n <= stored_size;
      answer_mod <= event_mod;
      answer_length <= event_length;
      answer_randomize <= event_randomize;
      answer_bad <= event_bad || misplaced;
      answer_status <= status;
      answer_tx <= tx;
      answer_sends <= sends;
    end
    if (replay_ready) begin
      read_job_process <= answer_process;
      read_job_index_top <= replay_top;
    end
    if (read_moves) begin
      if (read_done) begin
        read_next <= 12'd1;
        read_index <= 12'd0;
      end else begin
        read_next <= read_next + 12'd1;
        read_index <= read_next;
      end
    end
    if (read_ready) begin
      located_process <= read_job_process;
      located_last <= read_done;
      located_address <= read_base + {3'd0, read_index};
    end
    if (read_ready) fetched_last <= located_last;
    if (read_ready) begin
      block_last <= fetched_last;
      block_data <= word;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [6:0] entries [0:7];

  always @(posedge clk) begin
    if (entries_write_enable) entries[event_process] <= entries_write_data;
  end

  always @(posedge clk) begin
    if (entry_enable) entry <= entries[event_process];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [1:0] blocks [0:19199];

  always @(posedge clk) begin
    if (blocks_write_enable) blocks[storing_address] <= storing_data;
  end

  always @(posedge clk) begin
    if (read_ready) word <= blocks[located_address];
  end
endmodule

// The chain of ctc-tx.
// Described in CtcTxDatapath.java, BitCrossbar.java, CtcHarqTxCore.java, StreamScrambler.java.
module harqgen_ctc_harq_tx_transmitter (
  input  wire        clk,
  input  wire        rst,
  // transmission_*
  input  wire        transmission_valid,
  output wire        transmission_ready,
  input  wire [4:0]  transmission_n,
  input  wire [1:0]  transmission_mod,
  input  wire [15:0] transmission_length,
  input  wire        transmission_randomize,
  input  wire [11:0] transmission_swap,
  input  wire [3:0]  transmission_rearrange,
  // replayed_*
  input  wire        replayed_valid,
  output wire        replayed_ready,
  input  wire [1:0]  replayed_data,
  input  wire        replayed_last,
  // sent_*
  output reg         sent_valid,
  input  wire        sent_ready,
  output reg         sent_last,
  output reg  [5:0]  sent_data,
  output reg  [2:0]  sent_count
);

  reg         encode_job_taken;
  wire        encode_job_ready;
  reg         after_encoding_taken;
  wire        after_encoding_ready;
  reg         loading_valid;
  wire        loading_ready;
  reg  [4:0]  loading_n;
  reg  [1:0]  loading_mod;
  reg  [15:0] loading_length;
  reg  [11:0] loading_swap;
  reg  [3:0]  loading_rearrange;
  reg         circulating_valid;
  wire        circulating_ready;
  reg  [4:0]  circulating_n;
  reg  [1:0]  circulating_mod;
  reg  [15:0] circulating_length;
  reg  [11:0] circulating_swap;
  reg  [3:0]  circulating_rearrange;
  reg         interleave_job_taken;
  wire        interleave_job_ready;
  reg         after_interleaving_taken;
  wire        after_interleaving_ready;
  reg         encoding_valid;
  wire        encoding_ready;
  reg  [4:0]  encoding_n;
  reg  [1:0]  encoding_mod;
  reg  [15:0] encoding_length;
  reg  [11:0] encoding_swap;
  reg  [3:0]  encoding_rearrange;
  reg         group_job_taken;
  wire        group_job_ready;
  reg         after_grouping_taken;
  wire        after_grouping_ready;
  reg         grouping_valid;
  wire        grouping_ready;
  reg  [4:0]  grouping_n;
  reg  [1:0]  grouping_mod;
  reg  [15:0] grouping_length;
  reg  [3:0]  grouping_rearrange;
  reg         selecting_valid;
  wire        selecting_ready;
  reg  [4:0]  selecting_n;
  reg  [1:0]  selecting_mod;
  reg  [15:0] selecting_length;
  reg  [3:0]  selecting_rearrange;
  reg         randomize_job_taken;
  wire        randomize_job_ready;
  reg         block_job_taken;
  wire        block_job_ready;
  reg         randomizing_valid;
  wire        randomizing_ready;
  reg         randomizing_randomize;
  reg         framed_first;
  wire        framed_ready;
  reg         framed_valid;
  reg  [1:0]  framed_data;
  reg         framed_last;
  reg         framed_cfg_randomize;
  reg  [14:0] randomizer_recent;
  reg         randomized_skid_empty;
  wire        randomized_skid_valid;
  wire        randomized_skid_ready;
  reg  [1:0]  randomized_skid_held_data;
  reg         randomized_skid_held_last;
  wire [1:0]  randomized_skid_data;
  wire        randomized_skid_last;
  reg         randomized_valid;
  wire        randomized_ready;
  reg  [1:0]  randomized_data;
  reg         randomized_last;
  wire        interleaver_block_read_ready;
  wire        interleaver_ordered_valid;
  wire [4:0]  interleaver_ordered_n;
  wire        interleaver_ordered_last;
  wire [1:0]  interleaver_ordered_natural;
  wire [1:0]  interleaver_ordered_interleaved;
  wire        encoder_queue_read_ready;
  wire        encoder_coded_valid;
  wire        encoder_coded_last;
  wire [5:0]  encoder_coded_data;
  reg         coded_empty;
  wire        coded_valid;
  wire        coded_ready;
  reg         coded_held_last;
  reg  [5:0]  coded_held_data;
  wire        coded_last;
  wire [5:0]  coded_data;
  wire        subblocks_out_valid;
  wire        subblocks_out_ready;
  wire        subblocks_out_last;
  wire [5:0]  subblocks_out_data;
  wire        grouping_word_valid;
  wire        grouping_word_ready;
  wire [11:0] grouping_word_data;
  wire        grouping_word_last;
  wire [10:0] grouping_word_address;
  wire        selection_out_valid;
  wire        selection_out_ready;
  wire [1:0]  selection_out_mod;
  wire [3:0]  selection_out_rearrange;
  wire        selection_out_last;
  wire [10:0] selection_out_address;
  wire [2:0]  selection_out_offset;
  reg  [1:0]  codeword_filled;
  wire        codeword_read_ready;
  wire        codeword_stored;
  wire        codeword_freed;
  reg         codeword_write_bank;
  reg         codeword_read_bank;
  reg  [11:0] codeword_ram_word;
  reg         codeword_out_valid;
  reg  [1:0]  codeword_out_mod;
  reg  [3:0]  codeword_out_rearrange;
  reg         codeword_out_last;
  reg  [2:0]  codeword_out_offset;
  reg         fetched_valid;
  reg  [1:0]  fetched_mod;
  reg  [3:0]  fetched_rearrange;
  reg         fetched_last;
  reg  [2:0]  fetched_offset;
  reg  [11:0] fetched_data;
  reg         turned_valid;
  reg  [1:0]  turned_mod;
  reg  [3:0]  turned_rearrange;
  reg         turned_last;
  reg  [2:0]  turned_offset;
  reg  [11:0] turned_data;
  reg         rearrange_decoded_valid;
  reg         rearrange_decoded_last;
  reg  [5:0]  rearrange_decoded_data;
  reg  [2:0]  rearrange_decoded_count;
  reg         rearrange_decoded_pattern0;
  reg         rearrange_decoded_pattern1;
  reg         rearrange_decoded_pattern2;
  reg         rearrange_decoded_pattern3;
  reg         rearrange_decoded_pattern4;
  reg         rearrange_decoded_pattern5;
  reg         rearrange_decoded_pattern6;
  reg         rearrange_decoded_pattern7;
  reg         rearrange_decoded_pattern8;
  reg         rearrange_decoded_pattern9;
  reg         rearrange_decoded_pattern10;
  reg         rearrange_decoded_pattern11;
  reg         rearrange_decoded_pattern12;
  reg         rearrange_decoded_pattern13;
  reg         rearrange_decoded_pattern14;
  reg         rearrange_decoded_pattern15;
  reg         rearrange_decoded_pattern17;
  reg         rearrange_routed_valid;
  reg         rearrange_routed_last;
  reg  [5:0]  rearrange_routed_data;
  reg  [2:0]  rearrange_routed_count;
  reg         rearrange_routed_from0_to0;
  reg         rearrange_routed_from1_to0;
  reg         rearrange_routed_from2_to0;
  reg         rearrange_routed_from3_to0;
  reg         rearrange_routed_from4_to0;
  reg         rearrange_routed_from5_to0;
  reg         rearrange_routed_invert0;
  reg         rearrange_routed_from0_to1;
  reg         rearrange_routed_from1_to1;
  reg         rearrange_routed_from2_to1;
  reg         rearrange_routed_from3_to1;
  reg         rearrange_routed_from4_to1;
  reg         rearrange_routed_from5_to1;
  reg         rearrange_routed_invert1;
  reg         rearrange_routed_from0_to2;
  reg         rearrange_routed_from1_to2;
  reg         rearrange_routed_from2_to2;
  reg         rearrange_routed_from3_to2;
  reg         rearrange_routed_from4_to2;
  reg         rearrange_routed_invert2;
  reg         rearrange_routed_from0_to3;
  reg         rearrange_routed_from1_to3;
  reg         rearrange_routed_from2_to3;
  reg         rearrange_routed_from3_to3;
  reg         rearrange_routed_from5_to3;
  reg         rearrange_routed_invert3;
  reg         rearrange_routed_from0_to4;
  reg         rearrange_routed_from1_to4;
  reg         rearrange_routed_from4_to4;
  reg         rearrange_routed_from5_to4;
  reg         rearrange_routed_from0_to5;
  reg         rearrange_routed_from1_to5;
  reg         rearrange_routed_from3_to5;
  reg         rearrange_routed_from4_to5;
  reg         rearrange_routed_from5_to5;
  reg         rearrange_moved_valid;
  reg         rearrange_moved_last;
  reg  [5:0]  rearrange_moved_data;
  reg  [2:0]  rearrange_moved_count;
  reg         rearrange_moved_invert0;
  reg         rearrange_moved_invert1;
  reg         rearrange_moved_invert2;
  reg         rearrange_moved_invert3;
  reg         sent_skid_empty;
  wire        sent_skid_valid;
  wire        sent_skid_ready;
  reg         sent_skid_held_last;
  reg  [5:0]  sent_skid_held_data;
  reg  [2:0]  sent_skid_held_count;
  wire        sent_skid_last;
  wire [5:0]  sent_skid_data;
  wire [2:0]  sent_skid_count;
  wire [1:0]  randomized_skid_held_data_term;
  wire        codeword_ram_write_enable;
  wire [11:0] codeword_ram_write_address;
  wire [11:0] codeword_ram_word_address;
  wire [5:0]  sent_skid_held_data_term;

  harqgen_ctc_harq_tx_transmitter_interleaver interleaver (
    .clk                 (clk),
    .rst                 (rst),
    .transmission_valid  (transmission_valid),
    .transmission_n      (transmission_n),
    .encode_job_taken    (encode_job_taken),
    .block_job_taken     (block_job_taken),
    .block_job_ready     (block_job_ready),
    .randomized_valid    (randomized_valid),
    .randomized_ready    (randomized_ready),
    .randomized_data     (randomized_data),
    .randomized_last     (randomized_last),
    .block_read_ready    (interleaver_block_read_ready),
    .ordered_valid       (interleaver_ordered_valid),
    .ordered_n           (interleaver_ordered_n),
    .ordered_last        (interleaver_ordered_last),
    .ordered_natural     (interleaver_ordered_natural),
    .ordered_interleaved (interleaver_ordered_interleaved)
  );

  harqgen_ctc_harq_tx_transmitter_encoder encoder (
    .clk                             (clk),
    .rst                             (rst),
    .interleaver_block_read_ready    (interleaver_block_read_ready),
    .interleaver_ordered_valid       (interleaver_ordered_valid),
    .interleaver_ordered_n           (interleaver_ordered_n),
    .interleaver_ordered_last        (interleaver_ordered_last),
    .interleaver_ordered_natural     (interleaver_ordered_natural),
    .interleaver_ordered_interleaved (interleaver_ordered_interleaved),
    .queue_read_ready                (encoder_queue_read_ready),
    .coded_valid                     (encoder_coded_valid),
    .coded_last                      (encoder_coded_last),
    .coded_data                      (encoder_coded_data)
  );

  harqgen_ctc_harq_tx_transmitter_subblocks subblocks (
    .clk                  (clk),
    .rst                  (rst),
    .circulating_valid    (circulating_valid),
    .circulating_n        (circulating_n),
    .interleave_job_taken (interleave_job_taken),
    .interleave_job_ready (interleave_job_ready),
    .coded_valid          (coded_valid),
    .coded_ready          (coded_ready),
    .coded_last           (coded_last),
    .coded_data           (coded_data),
    .out_valid            (subblocks_out_valid),
    .out_ready            (subblocks_out_ready),
    .out_last             (subblocks_out_last),
    .out_data             (subblocks_out_data)
  );

  harqgen_ctc_harq_tx_transmitter_grouping grouping (
    .clk                 (clk),
    .rst                 (rst),
    .encoding_valid      (encoding_valid),
    .encoding_n          (encoding_n),
    .encoding_swap       (encoding_swap),
    .group_job_taken     (group_job_taken),
    .group_job_ready     (group_job_ready),
    .subblocks_out_valid (subblocks_out_valid),
    .subblocks_out_ready (subblocks_out_ready),
    .subblocks_out_last  (subblocks_out_last),
    .subblocks_out_data  (subblocks_out_data),
    .word_valid          (grouping_word_valid),
    .word_ready          (grouping_word_ready),
    .word_data           (grouping_word_data),
    .word_last           (grouping_word_last),
    .word_address        (grouping_word_address)
  );

  harqgen_ctc_harq_tx_transmitter_selection selection (
    .clk                 (clk),
    .rst                 (rst),
    .selecting_valid     (selecting_valid),
    .selecting_ready     (selecting_ready),
    .selecting_n         (selecting_n),
    .selecting_mod       (selecting_mod),
    .selecting_length    (selecting_length),
    .selecting_rearrange (selecting_rearrange),
    .out_valid           (selection_out_valid),
    .out_ready           (selection_out_ready),
    .out_mod             (selection_out_mod),
    .out_rearrange       (selection_out_rearrange),
    .out_last            (selection_out_last),
    .out_address         (selection_out_address),
    .out_offset          (selection_out_offset)
  );

  assign transmission_ready = (encode_job_taken || encode_job_ready) && (after_encoding_taken || after_encoding_ready);
  assign after_encoding_ready = !loading_valid;
  assign loading_ready = !circulating_valid;
  assign circulating_ready = (interleave_job_taken || interleave_job_ready) &&
      (after_interleaving_taken || after_interleaving_ready);
  assign after_interleaving_ready = !encoding_valid;
  assign encoding_ready = (group_job_taken || group_job_ready) && (after_grouping_taken || after_grouping_ready);
  assign after_grouping_ready = !grouping_valid;
  assign grouping_ready = !selecting_valid;
  assign encode_job_ready = (randomize_job_taken || randomize_job_ready) && (block_job_taken || block_job_ready);
  assign randomize_job_ready = !randomizing_valid;
  assign replayed_ready = framed_ready && (!framed_first || randomizing_valid);
  assign randomizing_ready = framed_ready && framed_first && replayed_valid;
  assign framed_ready = randomized_skid_empty;
  assign randomized_skid_valid = framed_valid || !randomized_skid_empty;
  assign randomized_skid_held_data_term = framed_data ^
      (framed_cfg_randomize ? {(randomizer_recent[12] ^ randomizer_recent[13]),
      (randomizer_recent[13] ^ randomizer_recent[14])} : 2'd0);
  assign randomized_skid_data = randomized_skid_empty ? randomized_skid_held_data_term : randomized_skid_held_data;
  assign randomized_skid_last = randomized_skid_empty ? framed_last : randomized_skid_held_last;
  assign randomized_skid_ready = randomized_ready || !randomized_valid;
  assign encoder_queue_read_ready = coded_empty;
  assign coded_valid = encoder_coded_valid || !coded_empty;
  assign coded_last = coded_empty ? encoder_coded_last : coded_held_last;
  assign coded_data = coded_empty ? encoder_coded_data : coded_held_data;
  assign grouping_word_ready = !codeword_filled[1];
  assign selection_out_ready = codeword_read_ready && codeword_filled[0];
  assign codeword_stored = grouping_word_valid && grouping_word_ready && grouping_word_last;
  assign codeword_freed = selection_out_valid && codeword_filled[0] && codeword_read_ready && selection_out_last;
  assign codeword_ram_write_enable = grouping_word_valid && grouping_word_ready;
  assign codeword_ram_write_address = {grouping_word_address, codeword_write_bank};
  assign codeword_ram_word_address = {selection_out_address, codeword_read_bank};
  assign codeword_read_ready = sent_skid_empty;
  assign sent_skid_valid = rearrange_moved_valid || !sent_skid_empty;
  assign sent_skid_held_data_term = rearrange_moved_data ^
      {2'd0, rearrange_moved_invert3, rearrange_moved_invert2, rearrange_moved_invert1, rearrange_moved_invert0};
  assign sent_skid_last = sent_skid_empty ? rearrange_moved_last : sent_skid_held_last;
  assign sent_skid_data = sent_skid_empty ? sent_skid_held_data_term : sent_skid_held_data;
  assign sent_skid_count = sent_skid_empty ? rearrange_moved_count : sent_skid_held_count;
  assign sent_skid_ready = sent_ready || !sent_valid;

  always @(posedge clk) begin
    if (rst) begin
      encode_job_taken <= 1'b0;
      after_encoding_taken <= 1'b0;
      loading_valid <= 1'b0;
      circulating_valid <= 1'b0;
      interleave_job_taken <= 1'b0;
      after_interleaving_taken <= 1'b0;
      encoding_valid <= 1'b0;
      group_job_taken <= 1'b0;
      after_grouping_taken <= 1'b0;
      grouping_valid <= 1'b0;
      selecting_valid <= 1'b0;
      randomize_job_taken <= 1'b0;
      block_job_taken <= 1'b0;
      randomizing_valid <= 1'b0;
      framed_first <= 1'b1;
      framed_valid <= 1'b0;
      randomizer_recent <= 15'd21622;
      randomized_skid_empty <= 1'b1;
      randomized_valid <= 1'b0;
      coded_empty <= 1'b1;
      codeword_filled <= 2'd0;
      codeword_write_bank <= 1'b0;
      codeword_read_bank <= 1'b0;
      codeword_out_valid <= 1'b0;
      fetched_valid <= 1'b0;
      turned_valid <= 1'b0;
      rearrange_decoded_valid <= 1'b0;
      rearrange_routed_valid <= 1'b0;
      rearrange_moved_valid <= 1'b0;
      sent_skid_empty <= 1'b1;
      sent_valid <= 1'b0;
    end else begin
      encode_job_taken <= transmission_valid && (encode_job_taken || encode_job_ready) && !transmission_ready;
      after_encoding_taken <= transmission_valid && (after_encoding_taken || after_encoding_ready) &&
          !transmission_ready;
      loading_valid <= loading_valid ? !loading_ready : (transmission_valid && !after_encoding_taken);
      circulating_valid <= circulating_valid ? !circulating_ready : loading_valid;
      interleave_job_taken <= circulating_valid && (interleave_job_taken || interleave_job_ready) && !circulating_ready;
      after_interleaving_taken <= circulating_valid && (after_interleaving_taken || after_interleaving_ready) &&
          !circulating_ready;
      encoding_valid <= encoding_valid ? !encoding_ready : (circulating_valid && !after_interleaving_taken);
      group_job_taken <= encoding_valid && (group_job_taken || group_job_ready) && !encoding_ready;
      after_grouping_taken <= encoding_valid && (after_grouping_taken || after_grouping_ready) && !encoding_ready;
      grouping_valid <= grouping_valid ? !grouping_ready : (encoding_valid && !after_grouping_taken);
      selecting_valid <= selecting_valid ? !selecting_ready : grouping_valid;
      randomize_job_taken <= transmission_valid && !encode_job_taken && (randomize_job_taken || randomize_job_ready) &&
          !encode_job_ready;
      block_job_taken <= transmission_valid && !encode_job_taken && (block_job_taken || block_job_ready) &&
          !encode_job_ready;
      randomizing_valid <= randomizing_valid ? !randomizing_ready :
          (transmission_valid && !encode_job_taken && !randomize_job_taken);
      if (replayed_valid && (!framed_first || randomizing_valid) && framed_ready) framed_first <= replayed_last;
      if (framed_ready) framed_valid <= replayed_valid && (!framed_first || randomizing_valid);
      if (framed_valid && framed_ready) begin
        randomizer_recent <= framed_last ? 15'd21622 :
            {randomizer_recent[12:0], (randomizer_recent[13] ^ randomizer_recent[14]),
            (randomizer_recent[12] ^ randomizer_recent[13])};
      end
      randomized_skid_empty <= randomized_skid_ready || !randomized_skid_valid;
      if (randomized_skid_ready) randomized_valid <= randomized_skid_valid;
      coded_empty <= coded_ready || !coded_valid;
      if (codeword_stored && !codeword_freed) begin
        codeword_filled <= {codeword_filled[0], 1'b1};
      end else if (codeword_freed && !codeword_stored) begin
        codeword_filled <= {1'b0, codeword_filled[1]};
      end
      if (codeword_stored) codeword_write_bank <= !codeword_write_bank;
      if (codeword_freed) codeword_read_bank <= !codeword_read_bank;
      if (codeword_read_ready) codeword_out_valid <= selection_out_valid && codeword_filled[0];
      if (codeword_read_ready) fetched_valid <= codeword_out_valid;
      if (codeword_read_ready) turned_valid <= fetched_valid;
      if (codeword_read_ready) rearrange_decoded_valid <= turned_valid;
      if (codeword_read_ready) rearrange_routed_valid <= rearrange_decoded_valid;
      if (codeword_read_ready) rearrange_moved_valid <= rearrange_routed_valid;
      sent_skid_empty <= sent_skid_ready || !sent_skid_valid;
      if (sent_skid_ready) sent_valid <= sent_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!loading_valid) begin
      loading_n <= transmission_n;
      loading_mod <= transmission_mod;
      loading_length <= transmission_length;
      loading_swap <= transmission_swap;
      loading_rearrange <= transmission_rearrange;
    end
    if (!circulating_valid) begin
      circulating_n <= loading_n;
      circulating_mod <= loading_mod;
      circulating_length <= loading_length;
      circulating_swap <= loading_swap;
      circulating_rearrange <= loading_rearrange;
    end
    if (!encoding_valid) begin
      encoding_n <= circulating_n;
      encoding_mod <= circulating_mod;
      encoding_length <= circulating_length;
      encoding_swap <= circulating_swap;
      encoding_rearrange <= circulating_rearrange;
    end
    if (!grouping_valid) begin
      grouping_n <= encoding_n;
      grouping_mod <= encoding_mod;
      grouping_length <= encoding_length;
      grouping_rearrange <= encoding_rearrange;
    end
    if (!selecting_valid) begin
      selecting_n <= grouping_n;
      selecting_mod <= grouping_mod;
      selecting_length <= grouping_length;
      selecting_rearrange <= grouping_rearrange;
    end
    if (!randomizing_valid) randomizing_randomize <= transmission_randomize;
    if (framed_ready) begin
      framed_data <= replayed_data;
      framed_last <= replayed_last;
    end
    if (framed_ready) begin
      if (framed_first) framed_cfg_randomize <= randomizing_randomize;
    end
    if (randomized_skid_empty) begin
      randomized_skid_held_data <= randomized_skid_held_data_term;
      randomized_skid_held_last <= framed_last;
    end
    if (randomized_skid_ready) begin
      randomized_data <= randomized_skid_data;
      randomized_last <= randomized_skid_last;
    end
    if (coded_empty) begin
      coded_held_last <= encoder_coded_last;
      coded_held_data <= encoder_coded_data;
    end
    if (codeword_read_ready) begin
      codeword_out_mod <= selection_out_mod;
      codeword_out_rearrange <= selection_out_rearrange;
      codeword_out_last <= selection_out_last;
      codeword_out_offset <= selection_out_offset;
    end
    if (codeword_read_ready) begin
      fetched_mod <= codeword_out_mod;
      fetched_rearrange <= codeword_out_rearrange;
      fetched_last <= codeword_out_last;
      fetched_offset <= codeword_out_offset;
      fetched_data <= codeword_ram_word;
    end
    if (codeword_read_ready) begin
      turned_mod <= fetched_mod;
      turned_rearrange <= fetched_rearrange;
      turned_last <= fetched_last;
      turned_offset <= fetched_offset;
      turned_data <= fetched_data;
    end
    if (codeword_read_ready) begin
      rearrange_decoded_last <= turned_last;
      case (turned_offset)
        3'd0: rearrange_decoded_data <= turned_data[5:0];
        3'd1: rearrange_decoded_data <= turned_data[7:2];
        3'd2: rearrange_decoded_data <= turned_data[9:4];
        3'd3: rearrange_decoded_data <= turned_data[11:6];
        3'd4: rearrange_decoded_data <= {2'd0, turned_data[11:8]};
        default: rearrange_decoded_data <= {4'd0, turned_data[11:10]};
      endcase
      case (turned_mod)
        2'd1: rearrange_decoded_count <= 3'd4;
        2'd2: rearrange_decoded_count <= 3'd6;
        default: rearrange_decoded_count <= 3'd2;
      endcase
      rearrange_decoded_pattern0 <= turned_mod == 2'd0;
      rearrange_decoded_pattern1 <= (turned_mod == 2'd1) && (turned_rearrange == 4'd0);
      rearrange_decoded_pattern2 <= (turned_mod == 2'd1) && (turned_rearrange == 4'd1);
      rearrange_decoded_pattern3 <= (turned_mod == 2'd1) && (turned_rearrange == 4'd2);
      rearrange_decoded_pattern4 <= (turned_mod == 2'd1) && ((turned_rearrange == 4'd4) || (turned_rearrange == 4'd12));
      rearrange_decoded_pattern5 <= (turned_mod == 2'd1) && (turned_rearrange == 4'd6);
      rearrange_decoded_pattern6 <= (turned_mod == 2'd1) && (turned_rearrange == 4'd5);
      rearrange_decoded_pattern7 <= (turned_mod == 2'd1) && ((turned_rearrange == 4'd7) || (turned_rearrange == 4'd10));
      rearrange_decoded_pattern8 <= (turned_mod == 2'd1) && ((turned_rearrange == 4'd8) || (turned_rearrange == 4'd11));
      rearrange_decoded_pattern9 <= (turned_mod == 2'd1) && (turned_rearrange == 4'd9);
      rearrange_decoded_pattern10 <= (turned_mod == 2'd2) && (turned_rearrange == 4'd0);
      rearrange_decoded_pattern11 <= (turned_mod == 2'd2) && (turned_rearrange == 4'd1);
      rearrange_decoded_pattern12 <= (turned_mod == 2'd2) && (turned_rearrange == 4'd2);
      rearrange_decoded_pattern13 <= (turned_mod == 2'd2) && (turned_rearrange == 4'd3);
      rearrange_decoded_pattern14 <= (turned_mod == 2'd2) && (turned_rearrange == 4'd10);
      rearrange_decoded_pattern15 <= (turned_mod == 2'd2) && (turned_rearrange == 4'd11);
      rearrange_decoded_pattern17 <= (turned_mod == 2'd2) && (turned_rearrange == 4'd12);
    end
    if (codeword_read_ready) begin
      rearrange_routed_last <= rearrange_decoded_last;
      rearrange_routed_data <= rearrange_decoded_data;
      rearrange_routed_count <= rearrange_decoded_count;
      rearrange_routed_from0_to0 <= rearrange_decoded_pattern0 || rearrange_decoded_pattern1 ||
          rearrange_decoded_pattern8 || rearrange_decoded_pattern9 || rearrange_decoded_pattern10 ||
          rearrange_decoded_pattern17;
      rearrange_routed_from1_to0 <= rearrange_decoded_pattern3 || rearrange_decoded_pattern12;
      rearrange_routed_from2_to0 <= rearrange_decoded_pattern4 || rearrange_decoded_pattern5 ||
          rearrange_decoded_pattern6 || rearrange_decoded_pattern7 || rearrange_decoded_pattern13 ||
          rearrange_decoded_pattern15;
      rearrange_routed_from3_to0 <= rearrange_decoded_pattern2;
      rearrange_routed_from4_to0 <= rearrange_decoded_pattern14;
      rearrange_routed_from5_to0 <= rearrange_decoded_pattern11;
      rearrange_routed_invert0 <= rearrange_decoded_pattern5 || rearrange_decoded_pattern6 ||
          rearrange_decoded_pattern9;
      rearrange_routed_from0_to1 <= rearrange_decoded_pattern3 || rearrange_decoded_pattern12;
      rearrange_routed_from1_to1 <= rearrange_decoded_pattern0 || rearrange_decoded_pattern1 ||
          rearrange_decoded_pattern8 || rearrange_decoded_pattern9 || rearrange_decoded_pattern10 ||
          rearrange_decoded_pattern13 || rearrange_decoded_pattern17;
      rearrange_routed_from2_to1 <= rearrange_decoded_pattern2;
      rearrange_routed_from3_to1 <= rearrange_decoded_pattern4 || rearrange_decoded_pattern5 ||
          rearrange_decoded_pattern6 || rearrange_decoded_pattern7 || rearrange_decoded_pattern15;
      rearrange_routed_from4_to1 <= rearrange_decoded_pattern11;
      rearrange_routed_from5_to1 <= rearrange_decoded_pattern14;
      rearrange_routed_invert1 <= rearrange_decoded_pattern5 || rearrange_decoded_pattern6 ||
          rearrange_decoded_pattern9;
      rearrange_routed_from0_to2 <= rearrange_decoded_pattern4 || rearrange_decoded_pattern5 ||
          rearrange_decoded_pattern6 || rearrange_decoded_pattern7 || rearrange_decoded_pattern13;
      rearrange_routed_from1_to2 <= rearrange_decoded_pattern2;
      rearrange_routed_from2_to2 <= rearrange_decoded_pattern1 || rearrange_decoded_pattern8 ||
          rearrange_decoded_pattern9 || rearrange_decoded_pattern10 || rearrange_decoded_pattern14 ||
          rearrange_decoded_pattern17;
      rearrange_routed_from3_to2 <= rearrange_decoded_pattern3 || rearrange_decoded_pattern11 ||
          rearrange_decoded_pattern12;
      rearrange_routed_from4_to2 <= rearrange_decoded_pattern15;
      rearrange_routed_invert2 <= rearrange_decoded_pattern4 || rearrange_decoded_pattern6 ||
          rearrange_decoded_pattern8 || rearrange_decoded_pattern9 || rearrange_decoded_pattern14 ||
          rearrange_decoded_pattern15 || rearrange_decoded_pattern17;
      rearrange_routed_from0_to3 <= rearrange_decoded_pattern2;
      rearrange_routed_from1_to3 <= rearrange_decoded_pattern4 || rearrange_decoded_pattern5 ||
          rearrange_decoded_pattern6 || rearrange_decoded_pattern7;
      rearrange_routed_from2_to3 <= rearrange_decoded_pattern3 || rearrange_decoded_pattern11 ||
          rearrange_decoded_pattern12;
      rearrange_routed_from3_to3 <= rearrange_decoded_pattern1 || rearrange_decoded_pattern8 ||
          rearrange_decoded_pattern9 || rearrange_decoded_pattern10 || rearrange_decoded_pattern14 ||
          rearrange_decoded_pattern17;
      rearrange_routed_from5_to3 <= rearrange_decoded_pattern13 || rearrange_decoded_pattern15;
      rearrange_routed_invert3 <= rearrange_decoded_pattern4 || rearrange_decoded_pattern6 ||
          rearrange_decoded_pattern8 || rearrange_decoded_pattern9 || rearrange_decoded_pattern14 ||
          rearrange_decoded_pattern15 || rearrange_decoded_pattern17;
      rearrange_routed_from0_to4 <= rearrange_decoded_pattern14 || rearrange_decoded_pattern15;
      rearrange_routed_from1_to4 <= rearrange_decoded_pattern11;
      rearrange_routed_from4_to4 <= rearrange_decoded_pattern10 || rearrange_decoded_pattern13 ||
          rearrange_decoded_pattern17;
      rearrange_routed_from5_to4 <= rearrange_decoded_pattern12;
      rearrange_routed_from0_to5 <= rearrange_decoded_pattern11;
      rearrange_routed_from1_to5 <= rearrange_decoded_pattern14 || rearrange_decoded_pattern15;
      rearrange_routed_from3_to5 <= rearrange_decoded_pattern13;
      rearrange_routed_from4_to5 <= rearrange_decoded_pattern12;
      rearrange_routed_from5_to5 <= rearrange_decoded_pattern10 || rearrange_decoded_pattern17;
    end
    if (codeword_read_ready) begin
      rearrange_moved_last <= rearrange_routed_last;
      rearrange_moved_data <= {((rearrange_routed_data[0] && rearrange_routed_from0_to5) ||
          (rearrange_routed_data[1] && rearrange_routed_from1_to5) ||
          (rearrange_routed_data[3] && rearrange_routed_from3_to5) ||
          (rearrange_routed_data[4] && rearrange_routed_from4_to5) ||
          (rearrange_routed_data[5] && rearrange_routed_from5_to5)),
          ((rearrange_routed_data[0] && rearrange_routed_from0_to4) ||
          (rearrange_routed_data[1] && rearrange_routed_from1_to4) ||
          (rearrange_routed_data[4] && rearrange_routed_from4_to4) ||
          (rearrange_routed_data[5] && rearrange_routed_from5_to4)),
          ((rearrange_routed_data[0] && rearrange_routed_from0_to3) ||
          (rearrange_routed_data[1] && rearrange_routed_from1_to3) ||
          (rearrange_routed_data[2] && rearrange_routed_from2_to3) ||
          (rearrange_routed_data[3] && rearrange_routed_from3_to3) ||
          (rearrange_routed_data[5] && rearrange_routed_from5_to3)),
          ((rearrange_routed_data[0] && rearrange_routed_from0_to2) ||
          (rearrange_routed_data[1] && rearrange_routed_from1_to2) ||
          (rearrange_routed_data[2] && rearrange_routed_from2_to2) ||
          (rearrange_routed_data[3] && rearrange_routed_from3_to2) ||
          (rearrange_routed_data[4] && rearrange_routed_from4_to2)),
          ((rearrange_routed_data[0] && rearrange_routed_from0_to1) ||
          (rearrange_routed_data[1] && rearrange_routed_from1_to1) ||
          (rearrange_routed_data[2] && rearrange_routed_from2_to1) ||
          (rearrange_routed_data[3] && rearrange_routed_from3_to1) ||
          (rearrange_routed_data[4] && rearrange_routed_from4_to1) ||
          (rearrange_routed_data[5] && rearrange_routed_from5_to1)),
          ((rearrange_routed_data[0] && rearrange_routed_from0_to0) ||
          (rearrange_routed_data[1] && rearrange_routed_from1_to0) ||
          (rearrange_routed_data[2] && rearrange_routed_from2_to0) ||
          (rearrange_routed_data[3] && rearrange_routed_from3_to0) ||
          (rearrange_routed_data[4] && rearrange_routed_from4_to0) ||
          (rearrange_routed_data[5] && rearrange_routed_from5_to0))};
      rearrange_moved_count <= rearrange_routed_count;
      rearrange_moved_invert0 <= rearrange_routed_invert0;
      rearrange_moved_invert1 <= rearrange_routed_invert1;
      rearrange_moved_invert2 <= rearrange_routed_invert2;
      rearrange_moved_invert3 <= rearrange_routed_invert3;
    end
    if (sent_skid_empty) begin
      sent_skid_held_last <= rearrange_moved_last;
      sent_skid_held_data <= sent_skid_held_data_term;
      sent_skid_held_count <= rearrange_moved_count;
    end
    if (sent_skid_ready) begin
      sent_last <= sent_skid_last;
      sent_data <= sent_skid_data;
      sent_count <= sent_skid_count;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [11:0] codeword_ram [0:2399];

  always @(posedge clk) begin
    if (codeword_ram_write_enable) codeword_ram[codeword_ram_write_address] <= grouping_word_data;
  end

  always @(posedge clk) begin
    if (codeword_read_ready) codeword_ram_word <= codeword_ram[codeword_ram_word_address];
  end
endmodule

// Holds a block, and reads it in natural and interleaved order together.
// Described in CtcInterleaver.java, CtcSizes.java, CtcTurboEncoder.java.
module harqgen_ctc_harq_tx_transmitter_interleaver (
  input  wire       clk,
  input  wire       rst,
  // transmission_*
  input  wire       transmission_valid,
  input  wire [4:0] transmission_n,
  // encode_job_*
  input  wire       encode_job_taken,
  // block_job_*
  input  wire       block_job_taken,
  output wire       block_job_ready,
  // randomized_*
  input  wire       randomized_valid,
  output wire       randomized_ready,
  input  wire [1:0] randomized_data,
  input  wire       randomized_last,
  // block_read_*
  input  wire       block_read_ready,
  // ordered_*
  output reg        ordered_valid,
  output reg  [4:0] ordered_n,
  output reg        ordered_last,
  output reg  [1:0] ordered_natural,
  output reg  [1:0] ordered_interleaved
);

  reg  [11:0] top;
  reg         sized_valid;
  wire        sized_ready;
  reg  [4:0]  sized_n;
  reg  [11:0] sized_top;
  reg         write_job_taken;
  wire        write_job_ready;
  reg         read_job_taken;
  wire        read_job_ready;
  reg         place_busy;
  reg         place_done;
  wire        place_ready;
  wire        place_moves;
  reg  [11:0] place_job_index_top;
  reg  [11:0] place_next;
  reg  [11:0] place_index;
  wire        arriving_ready;
  reg         write_skid_empty;
  wire        write_skid_valid;
  wire        write_skid_ready;
  reg  [1:0]  write_skid_held_data;
  reg         write_skid_held_last;
  reg  [11:0] write_skid_held_index;
  wire [1:0]  write_skid_data;
  wire        write_skid_last;
  wire [11:0] write_skid_index;
  reg         write_valid;
  wire        write_ready;
  reg  [1:0]  write_data;
  reg         write_last;
  reg  [11:0] write_index;
  reg         waiting_valid;
  wire        waiting_ready;
  reg  [4:0]  waiting_n;
  reg  [11:0] waiting_top;
  reg         j_busy;
  reg         j_done;
  wire        j_ready;
  wire        j_moves;
  reg  [4:0]  j_job_n;
  reg  [11:0] j_job_top;
  reg  [11:0] j_job_index_top;
  reg  [11:0] j_next;
  reg  [11:0] j_index;
  reg  [10:0] step0;
  reg  [10:0] step1;
  reg  [10:0] step2;
  reg  [10:0] step3;
  reg         listed_valid;
  reg  [4:0]  listed_n;
  reg  [11:0] listed_top;
  reg         listed_last;
  reg  [11:0] listed_index;
  reg  [10:0] listed_step0;
  reg  [10:0] listed_step1;
  reg  [10:0] listed_step2;
  reg  [10:0] listed_step3;
  reg         chosen_valid;
  reg  [4:0]  chosen_n;
  reg  [11:0] chosen_top;
  reg         chosen_last;
  reg  [11:0] chosen_index;
  reg  [10:0] chosen_step;
  reg         stepping_valid;
  reg  [4:0]  stepping_n;
  reg         stepping_last;
  reg  [11:0] stepping_index;
  reg  [10:0] stepping_step;
  reg  [11:0] stepping_wrapping_step;
  reg  [10:0] half_p;
  wire [11:0] half_p_wrapped;
  reg         addressed_valid;
  reg  [4:0]  addressed_n;
  reg         addressed_last;
  reg  [10:0] addressed_even_address;
  reg  [10:0] addressed_odd_address;
  reg         addressed_odd_turn;
  reg         read_empty;
  wire        read_valid;
  wire        read_ready;
  reg  [4:0]  read_held_n;
  reg         read_held_last;
  reg  [10:0] read_held_even_address;
  reg  [10:0] read_held_odd_address;
  reg         read_held_odd_turn;
  wire [4:0]  read_n;
  wire        read_last;
  wire [10:0] read_even_address;
  wire [10:0] read_odd_address;
  wire        read_odd_turn;
  reg  [1:0]  block_filled;
  wire        block_stored;
  wire        block_freed;
  reg         block_write_bank;
  reg         block_read_bank;
  reg  [1:0]  block_even_word;
  reg  [1:0]  block_odd_word;
  reg         block_out_valid;
  reg  [4:0]  block_out_n;
  reg         block_out_last;
  reg         block_out_odd_turn;
  reg         fetched_valid;
  reg  [4:0]  fetched_n;
  reg         fetched_last;
  reg         fetched_odd_turn;
  reg  [1:0]  fetched_even_couple;
  reg  [1:0]  fetched_odd_couple;
  wire        block_even_write_enable;
  wire [11:0] block_even_write_address;
  wire [11:0] block_even_word_address;
  wire        block_odd_write_enable;
  wire [11:0] block_odd_write_address;
  wire [11:0] block_odd_word_address;

  always @(*) begin
    case (transmission_n)
      5'd1: top = 12'd35;
      5'd2: top = 12'd47;
      5'd3: top = 12'd71;
      5'd4: top = 12'd95;
      5'd5: top = 12'd107;
      5'd6: top = 12'd119;
      5'd7: top = 12'd143;
      5'd8: top = 12'd179;
      5'd9: top = 12'd191;
      5'd10: top = 12'd215;
      5'd11: top = 12'd239;
      5'd12: top = 12'd479;
      5'd13: top = 12'd959;
      5'd14: top = 12'd1439;
      5'd15: top = 12'd1919;
      5'd16: top = 12'd2399;
      default: top = 12'd23;
    endcase
  end

  assign block_job_ready = !sized_valid;
  assign sized_ready = (write_job_taken || write_job_ready) && (read_job_taken || read_job_ready);
  assign place_moves = place_ready || !place_busy;
  assign write_job_ready = place_moves && place_done;
  assign randomized_ready = arriving_ready && place_busy && (!randomized_last || place_done);
  assign place_ready = arriving_ready && randomized_valid && (!place_done || randomized_last);
  assign arriving_ready = write_skid_empty;
  assign write_skid_valid = (randomized_valid && place_busy) || !write_skid_empty;
  assign write_skid_data = write_skid_empty ? randomized_data : write_skid_held_data;
  assign write_skid_last = write_skid_empty ? (randomized_last && place_done) : write_skid_held_last;
  assign write_skid_index = write_skid_empty ? place_index : write_skid_held_index;
  assign write_skid_ready = write_ready || !write_valid;
  assign read_job_ready = !waiting_valid;
  assign j_moves = j_ready || !j_busy;
  assign waiting_ready = j_moves && j_done;

  always @(*) begin
    case (j_job_n)
      5'd1: step0 = 11'd6;
      5'd2: step0 = 11'd7;
      5'd3: step0 = 11'd27;
      5'd4: step0 = 11'd4;
      5'd5: step0 = 11'd6;
      5'd6: step0 = 11'd7;
      5'd7: step0 = 11'd10;
      5'd8: step0 = 11'd6;
      5'd9: step0 = 11'd6;
      5'd10: step0 = 11'd7;
      5'd11: step0 = 11'd7;
      5'd12: step0 = 11'd178;
      5'd13: step0 = 11'd294;
      5'd14: step0 = 11'd22;
      5'd15: step0 = 11'd500;
      5'd16: step0 = 11'd660;
      default: step0 = 11'd9;
    endcase
  end

  always @(*) begin
    case (j_job_n)
      5'd1: step1 = 11'd5;
      5'd2: step1 = 11'd6;
      5'd3: step1 = 11'd20;
      5'd4: step1 = 11'd15;
      5'd5: step1 = 11'd33;
      5'd6: step1 = 11'd6;
      5'd7: step1 = 11'd43;
      5'd8: step1 = 11'd5;
      5'd9: step1 = 11'd29;
      5'd10: step1 = 11'd6;
      5'd11: step1 = 11'd36;
      5'd12: step1 = 11'd121;
      5'd13: step1 = 11'd379;
      5'd14: step1 = 11'd201;
      5'd15: step1 = 11'd503;
      5'd16: step1 = 11'd605;
      default: step1 = 11'd8;
    endcase
  end

  always @(*) begin
    case (j_job_n)
      5'd1: step2 = 11'd6;
      5'd2: step2 = 11'd7;
      5'd3: step2 = 11'd27;
      5'd4: step2 = 11'd4;
      5'd5: step2 = 11'd6;
      5'd6: step2 = 11'd7;
      5'd7: step2 = 11'd10;
      5'd8: step2 = 11'd6;
      5'd9: step2 = 11'd6;
      5'd10: step2 = 11'd7;
      5'd11: step2 = 11'd7;
      5'd12: step2 = 11'd142;
      5'd13: step2 = 11'd44;
      5'd14: step2 = 11'd472;
      5'd15: step2 = 11'd492;
      5'd16: step2 = 11'd616;
      default: step2 = 11'd9;
    endcase
  end

  always @(*) begin
    case (j_job_n)
      5'd1: step3 = 11'd5;
      5'd2: step3 = 11'd6;
      5'd3: step3 = 11'd20;
      5'd4: step3 = 11'd39;
      5'd5: step3 = 11'd31;
      5'd6: step3 = 11'd6;
      5'd7: step3 = 11'd43;
      5'd8: step3 = 11'd5;
      5'd9: step3 = 11'd77;
      5'd10: step3 = 11'd6;
      5'd11: step3 = 11'd96;
      5'd12: step3 = 11'd145;
      5'd13: step3 = 11'd329;
      5'd14: step3 = 11'd111;
      5'd15: step3 = 11'd487;
      5'd16: step3 = 11'd625;
      default: step3 = 11'd8;
    endcase
  end

  assign half_p_wrapped = {1'b0, half_p} + stepping_wrapping_step;
  assign j_ready = read_empty;
  assign read_valid = addressed_valid || !read_empty;
  assign read_n = read_empty ? addressed_n : read_held_n;
  assign read_last = read_empty ? addressed_last : read_held_last;
  assign read_even_address = read_empty ? addressed_even_address : read_held_even_address;
  assign read_odd_address = read_empty ? addressed_odd_address : read_held_odd_address;
  assign read_odd_turn = read_empty ? addressed_odd_turn : read_held_odd_turn;
  assign write_ready = !block_filled[1];
  assign read_ready = block_read_ready && block_filled[0];
  assign block_stored = write_valid && write_ready && write_last;
  assign block_freed = read_valid && block_filled[0] && block_read_ready && read_last;
  assign block_even_write_enable = write_valid && write_ready && !write_index[0];
  assign block_even_write_address = {write_index[11:1], block_write_bank};
  assign block_even_word_address = {read_even_address, block_read_bank};
  assign block_odd_write_enable = write_valid && write_ready && write_index[0];
  assign block_odd_write_address = {write_index[11:1], block_write_bank};
  assign block_odd_word_address = {read_odd_address, block_read_bank};

  always @(posedge clk) begin
    if (rst) begin
      sized_valid <= 1'b0;
      write_job_taken <= 1'b0;
      read_job_taken <= 1'b0;
      place_busy <= 1'b0;
      place_done <= 1'b1;
      write_skid_empty <= 1'b1;
      write_valid <= 1'b0;
      waiting_valid <= 1'b0;
      j_busy <= 1'b0;
      j_done <= 1'b1;
      listed_valid <= 1'b0;
      chosen_valid <= 1'b0;
      stepping_valid <= 1'b0;
      half_p <= 11'd0;
      addressed_valid <= 1'b0;
      read_empty <= 1'b1;
      block_filled <= 2'd0;
      block_write_bank <= 1'b0;
      block_read_bank <= 1'b0;
      block_out_valid <= 1'b0;
      fetched_valid <= 1'b0;
      ordered_valid <= 1'b0;
    end else begin
      sized_valid <= sized_valid ? !sized_ready : (transmission_valid && !encode_job_taken && !block_job_taken);
      write_job_taken <= sized_valid && (write_job_taken || write_job_ready) && !sized_ready;
      read_job_taken <= sized_valid && (read_job_taken || read_job_ready) && !sized_ready;
      if (place_moves) begin
        if (place_done) begin
          place_busy <= sized_valid && !write_job_taken;
          place_done <= !(sized_valid && !write_job_taken);
        end else begin
          place_done <= place_next == place_job_index_top;
        end
      end
      write_skid_empty <= write_skid_ready || !write_skid_valid;
      if (write_skid_ready) write_valid <= write_skid_valid;
      waiting_valid <= waiting_valid ? !waiting_ready : (sized_valid && !read_job_taken);
      if (j_moves) begin
        if (j_done) begin
          j_busy <= waiting_valid;
          j_done <= !waiting_valid;
        end else begin
          j_done <= j_next == j_job_index_top;
        end
      end
      if (j_ready) listed_valid <= j_busy;
      if (j_ready) chosen_valid <= listed_valid;
      if (j_ready) stepping_valid <= chosen_valid;
      if (stepping_valid && j_ready) half_p <= half_p_wrapped[11] ? (half_p + stepping_step) : half_p_wrapped[10:0];
      if (j_ready) addressed_valid <= stepping_valid;
      read_empty <= read_ready || !read_valid;
      if (block_stored && !block_freed) begin
        block_filled <= {block_filled[0], 1'b1};
      end else if (block_freed && !block_stored) begin
        block_filled <= {1'b0, block_filled[1]};
      end
      if (block_stored) block_write_bank <= !block_write_bank;
      if (block_freed) block_read_bank <= !block_read_bank;
      if (block_read_ready) block_out_valid <= read_valid && block_filled[0];
      if (block_read_ready) fetched_valid <= block_out_valid;
      if (block_read_ready) ordered_valid <= fetched_valid;
    end
  end

  always @(posedge clk) begin
    if (!sized_valid) begin
      sized_n <= transmission_n;
      sized_top <= top;
    end
    if (write_job_ready) place_job_index_top <= sized_top;
    if (place_moves) begin
      if (place_done) begin
        place_next <= 12'd1;
        place_index <= 12'd0;
      end else begin
        place_next <= place_next + 12'd1;
        place_index <= place_next;
      end
    end
    if (write_skid_empty) begin
      write_skid_held_data <= randomized_data;
      write_skid_held_last <= randomized_last && place_done;
      write_skid_held_index <= place_index;
    end
    if (write_skid_ready) begin
      write_data <= write_skid_data;
      write_last <= write_skid_last;
      write_index <= write_skid_index;
    end
    if (!waiting_valid) begin
      waiting_n <= sized_n;
      waiting_top <= sized_top;
    end
    if (waiting_ready) begin
      j_job_n <= waiting_n;
      j_job_top <= waiting_top;
      j_job_index_top <= waiting_top;
    end
    if (j_moves) begin
      if (j_done) begin
        j_next <= 12'd1;
        j_index <= 12'd0;
      end else begin
        j_next <= j_next + 12'd1;
        j_index <= j_next;
      end
    end
    if (j_ready) begin
      listed_n <= j_job_n;
      listed_top <= j_job_top;
      listed_last <= j_done;
      listed_index <= j_index;
      listed_step0 <= step0;
      listed_step1 <= step1;
      listed_step2 <= step2;
      listed_step3 <= step3;
    end
    if (j_ready) begin
      chosen_n <= listed_n;
      chosen_top <= listed_top;
      chosen_last <= listed_last;
      chosen_index <= listed_index;
      case (listed_index[1:0])
        2'd0: chosen_step <= listed_step0;
        2'd1: chosen_step <= listed_step1;
        2'd2: chosen_step <= listed_step2;
        default: chosen_step <= listed_step3;
      endcase
    end
    if (j_ready) begin
      stepping_n <= chosen_n;
      stepping_last <= chosen_last;
      stepping_index <= chosen_index;
      stepping_step <= chosen_step;
      stepping_wrapping_step <= {1'b0, chosen_step} + ~{1'b0, chosen_top[11:1]};
    end
    if (j_ready) begin
      addressed_n <= stepping_n;
      addressed_last <= stepping_last;
      addressed_even_address <= stepping_index[0] ? half_p : stepping_index[11:1];
      addressed_odd_address <= stepping_index[0] ? stepping_index[11:1] : half_p;
      addressed_odd_turn <= stepping_index[0];
    end
    if (read_empty) begin
      read_held_n <= addressed_n;
      read_held_last <= addressed_last;
      read_held_even_address <= addressed_even_address;
      read_held_odd_address <= addressed_odd_address;
      read_held_odd_turn <= addressed_odd_turn;
    end
    if (block_read_ready) begin
      block_out_n <= read_n;
      block_out_last <= read_last;
      block_out_odd_turn <= read_odd_turn;
    end
    if (block_read_ready) begin
      fetched_n <= block_out_n;
      fetched_last <= block_out_last;
      fetched_odd_turn <= block_out_odd_turn;
      fetched_even_couple <= block_even_word;
      fetched_odd_couple <= block_odd_word;
    end
    if (block_read_ready) begin
      ordered_n <= fetched_n;
      ordered_last <= fetched_last;
      ordered_natural <= fetched_odd_turn ? fetched_odd_couple : fetched_even_couple;
      ordered_interleaved <= fetched_odd_turn ? fetched_even_couple : {fetched_odd_couple[0], fetched_odd_couple[1]};
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [1:0] block_even [0:2399];

  always @(posedge clk) begin
    if (block_even_write_enable) block_even[block_even_write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (block_read_ready) block_even_word <= block_even[block_even_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [1:0] block_odd [0:2399];

  always @(posedge clk) begin
    if (block_odd_write_enable) block_odd[block_odd_write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (block_read_ready) block_odd_word <= block_odd[block_odd_word_address];
  end

  wire unused_bits = chosen_top[0];
endmodule

// Finds both circulation states while a block waits in a queue, then encodes it from them.
// Described in CtcTurboEncoder.java, CtcSizes.java.
module harqgen_ctc_harq_tx_transmitter_encoder (
  input  wire       clk,
  input  wire       rst,
  // interleaver_block_read_*
  output wire       interleaver_block_read_ready,
  // interleaver_ordered_*
  input  wire       interleaver_ordered_valid,
  input  wire [4:0] interleaver_ordered_n,
  input  wire       interleaver_ordered_last,
  input  wire [1:0] interleaver_ordered_natural,
  input  wire [1:0] interleaver_ordered_interleaved,
  // queue_read_*
  input  wire       queue_read_ready,
  // coded_*
  output reg        coded_valid,
  output reg        coded_last,
  output reg  [5:0] coded_data
);

  reg  [2:0]  residue;
  reg  [2:0]  trial_state1;
  wire [2:0]  trial_next1;
  reg  [2:0]  trial_state2;
  wire [2:0]  trial_next2;
  reg         passed_skid_empty;
  wire        passed_skid_valid;
  wire        passed_skid_ready;
  reg         passed_skid_held_last;
  reg  [3:0]  passed_skid_held_data;
  reg  [2:0]  passed_skid_held_residue;
  reg  [2:0]  passed_skid_held_final1;
  reg  [2:0]  passed_skid_held_final2;
  wire        passed_skid_last;
  wire [3:0]  passed_skid_data;
  wire [2:0]  passed_skid_residue;
  wire [2:0]  passed_skid_final1;
  wire [2:0]  passed_skid_final2;
  reg         passed_valid;
  wire        passed_ready;
  reg         passed_last;
  reg  [3:0]  passed_data;
  reg  [2:0]  passed_residue;
  reg  [2:0]  passed_final1;
  reg  [2:0]  passed_final2;
  reg  [11:0] queue_head;
  reg  [11:0] queue_tail;
  reg  [11:0] queue_used;
  reg         queue_crowded;
  wire        queue_end_ready;
  reg         queue_stored_valid;
  wire        queue_stored_ready;
  reg  [2:0]  queue_stored_residue;
  reg  [2:0]  queue_stored_final1;
  reg  [2:0]  queue_stored_final2;
  reg  [11:0] queue_stored_end;
  reg         queue_read_busy;
  reg         queue_read_done;
  wire        queue_read_moves;
  reg  [2:0]  queue_read_job_residue;
  reg  [2:0]  queue_read_job_final1;
  reg  [2:0]  queue_read_job_final2;
  reg  [11:0] queue_read_job_end;
  reg  [11:0] queue_ahead;
  reg         queue_out_valid;
  reg         queue_out_last;
  reg  [2:0]  queue_out_residue;
  reg  [2:0]  queue_out_final1;
  reg  [2:0]  queue_out_final2;
  reg  [3:0]  queue_word;
  reg  [2:0]  circulation1;
  reg  [2:0]  circulation2;
  reg         primed_valid;
  reg         primed_last;
  reg  [3:0]  primed_data;
  reg  [2:0]  primed_start1;
  reg  [2:0]  primed_start2;
  reg         first;
  reg  [2:0]  running_state1;
  wire [2:0]  state1;
  wire [2:0]  next1;
  reg  [2:0]  running_state2;
  wire [2:0]  state2;
  wire [2:0]  next2;
  wire        queue_ram_write_enable;

  always @(*) begin
    case (interleaver_ordered_n)
      5'd1: residue = 3'd1;
      5'd2: residue = 3'd6;
      5'd3: residue = 3'd2;
      5'd4: residue = 3'd5;
      5'd6: residue = 3'd1;
      5'd7: residue = 3'd4;
      5'd8: residue = 3'd5;
      5'd10: residue = 3'd6;
      5'd11: residue = 3'd2;
      5'd12: residue = 3'd4;
      5'd13: residue = 3'd1;
      5'd14: residue = 3'd5;
      5'd15: residue = 3'd2;
      5'd16: residue = 3'd6;
      default: residue = 3'd3;
    endcase
  end

  assign trial_next1 = {(interleaver_ordered_natural[0] ^ interleaver_ordered_natural[1] ^ trial_state1[2] ^
      trial_state1[0]), (trial_state1[2] ^ interleaver_ordered_natural[1]),
      (trial_state1[1] ^ interleaver_ordered_natural[1])};
  assign trial_next2 = {(interleaver_ordered_interleaved[0] ^ interleaver_ordered_interleaved[1] ^ trial_state2[2] ^
      trial_state2[0]), (trial_state2[2] ^ interleaver_ordered_interleaved[1]),
      (trial_state2[1] ^ interleaver_ordered_interleaved[1])};
  assign interleaver_block_read_ready = passed_skid_empty;
  assign passed_skid_valid = interleaver_ordered_valid || !passed_skid_empty;
  assign passed_skid_last = passed_skid_empty ? interleaver_ordered_last : passed_skid_held_last;
  assign passed_skid_data = passed_skid_empty ? {interleaver_ordered_interleaved, interleaver_ordered_natural} :
      passed_skid_held_data;
  assign passed_skid_residue = passed_skid_empty ? residue : passed_skid_held_residue;
  assign passed_skid_final1 = passed_skid_empty ? trial_next1 : passed_skid_held_final1;
  assign passed_skid_final2 = passed_skid_empty ? trial_next2 : passed_skid_held_final2;
  assign passed_skid_ready = passed_ready || !passed_valid;
  assign passed_ready = !queue_crowded && (!passed_last || queue_end_ready);
  assign queue_ram_write_enable = passed_valid && passed_ready;
  assign queue_end_ready = !queue_stored_valid;
  assign queue_read_moves = queue_read_ready || !queue_read_busy;
  assign queue_stored_ready = queue_read_moves && queue_read_done;

  always @(*) begin
    case ({queue_out_residue, queue_out_final1})
      6'd9: circulation1 = 3'd6;
      6'd10: circulation1 = 3'd4;
      6'd11: circulation1 = 3'd2;
      6'd12: circulation1 = 3'd7;
      6'd13: circulation1 = 3'd1;
      6'd14: circulation1 = 3'd3;
      6'd15: circulation1 = 3'd5;
      6'd17: circulation1 = 3'd3;
      6'd18: circulation1 = 3'd7;
      6'd19: circulation1 = 3'd4;
      6'd20: circulation1 = 3'd5;
      6'd21: circulation1 = 3'd6;
      6'd22: circulation1 = 3'd2;
      6'd23: circulation1 = 3'd1;
      6'd25: circulation1 = 3'd5;
      6'd26: circulation1 = 3'd3;
      6'd27: circulation1 = 3'd6;
      6'd28: circulation1 = 3'd2;
      6'd29: circulation1 = 3'd7;
      6'd30: circulation1 = 3'd1;
      6'd31: circulation1 = 3'd4;
      6'd33: circulation1 = 3'd4;
      6'd34: circulation1 = 3'd1;
      6'd35: circulation1 = 3'd5;
      6'd36: circulation1 = 3'd6;
      6'd37: circulation1 = 3'd2;
      6'd38: circulation1 = 3'd7;
      6'd39: circulation1 = 3'd3;
      6'd41: circulation1 = 3'd2;
      6'd42: circulation1 = 3'd5;
      6'd43: circulation1 = 3'd7;
      6'd44: circulation1 = 3'd1;
      6'd45: circulation1 = 3'd3;
      6'd46: circulation1 = 3'd4;
      6'd47: circulation1 = 3'd6;
      6'd49: circulation1 = 3'd7;
      6'd50: circulation1 = 3'd6;
      6'd51: circulation1 = 3'd1;
      6'd52: circulation1 = 3'd3;
      6'd53: circulation1 = 3'd4;
      6'd54: circulation1 = 3'd5;
      6'd55: circulation1 = 3'd2;
      default: circulation1 = 3'd0;
    endcase
  end

  always @(*) begin
    case ({queue_out_residue, queue_out_final2})
      6'd9: circulation2 = 3'd6;
      6'd10: circulation2 = 3'd4;
      6'd11: circulation2 = 3'd2;
      6'd12: circulation2 = 3'd7;
      6'd13: circulation2 = 3'd1;
      6'd14: circulation2 = 3'd3;
      6'd15: circulation2 = 3'd5;
      6'd17: circulation2 = 3'd3;
      6'd18: circulation2 = 3'd7;
      6'd19: circulation2 = 3'd4;
      6'd20: circulation2 = 3'd5;
      6'd21: circulation2 = 3'd6;
      6'd22: circulation2 = 3'd2;
      6'd23: circulation2 = 3'd1;
      6'd25: circulation2 = 3'd5;
      6'd26: circulation2 = 3'd3;
      6'd27: circulation2 = 3'd6;
      6'd28: circulation2 = 3'd2;
      6'd29: circulation2 = 3'd7;
      6'd30: circulation2 = 3'd1;
      6'd31: circulation2 = 3'd4;
      6'd33: circulation2 = 3'd4;
      6'd34: circulation2 = 3'd1;
      6'd35: circulation2 = 3'd5;
      6'd36: circulation2 = 3'd6;
      6'd37: circulation2 = 3'd2;
      6'd38: circulation2 = 3'd7;
      6'd39: circulation2 = 3'd3;
      6'd41: circulation2 = 3'd2;
      6'd42: circulation2 = 3'd5;
      6'd43: circulation2 = 3'd7;
      6'd44: circulation2 = 3'd1;
      6'd45: circulation2 = 3'd3;
      6'd46: circulation2 = 3'd4;
      6'd47: circulation2 = 3'd6;
      6'd49: circulation2 = 3'd7;
      6'd50: circulation2 = 3'd6;
      6'd51: circulation2 = 3'd1;
      6'd52: circulation2 = 3'd3;
      6'd53: circulation2 = 3'd4;
      6'd54: circulation2 = 3'd5;
      6'd55: circulation2 = 3'd2;
      default: circulation2 = 3'd0;
    endcase
  end

  assign state1 = first ? primed_start1 : running_state1;
  assign next1 = {(primed_data[0] ^ primed_data[1] ^ state1[2] ^ state1[0]), (state1[2] ^ primed_data[1]),
      (state1[1] ^ primed_data[1])};
  assign state2 = first ? primed_start2 : running_state2;
  assign next2 = {(primed_data[2] ^ primed_data[3] ^ state2[2] ^ state2[0]), (state2[2] ^ primed_data[3]),
      (state2[1] ^ primed_data[3])};

  always @(posedge clk) begin
    if (rst) begin
      trial_state1 <= 3'd0;
      trial_state2 <= 3'd0;
      passed_skid_empty <= 1'b1;
      passed_valid <= 1'b0;
      queue_used <= 12'd0;
      queue_crowded <= 1'b0;
      queue_tail <= 12'd0;
      queue_stored_valid <= 1'b0;
      queue_read_busy <= 1'b0;
      queue_read_done <= 1'b1;
      queue_head <= 12'd0;
      queue_ahead <= 12'd1;
      queue_out_valid <= 1'b0;
      primed_valid <= 1'b0;
      first <= 1'b1;
      coded_valid <= 1'b0;
    end else begin
      if (interleaver_ordered_valid && interleaver_block_read_ready) begin
        trial_state1 <= !interleaver_ordered_last ? trial_next1 : 3'd0;
      end
      if (interleaver_ordered_valid && interleaver_block_read_ready) begin
        trial_state2 <= !interleaver_ordered_last ? trial_next2 : 3'd0;
      end
      passed_skid_empty <= passed_skid_ready || !passed_skid_valid;
      if (passed_skid_ready) passed_valid <= passed_skid_valid;
      queue_used <= queue_tail - queue_head;
      queue_crowded <= queue_used[11:2] >= 10'd1023;
      if (passed_valid && passed_ready) queue_tail <= queue_tail + 12'd1;
      queue_stored_valid <= queue_stored_valid ? !queue_stored_ready : (passed_valid && passed_last && !queue_crowded);
      if (queue_read_moves) begin
        if (queue_read_done) begin
          queue_read_busy <= queue_stored_valid;
          queue_read_done <= !queue_stored_valid;
        end else begin
          queue_read_done <= queue_ahead == queue_read_job_end;
        end
      end
      if (queue_read_busy && queue_read_ready) begin
        queue_head <= queue_ahead;
        queue_ahead <= queue_ahead + 12'd1;
      end
      if (queue_read_ready) queue_out_valid <= queue_read_busy;
      if (queue_read_ready) primed_valid <= queue_out_valid;
      if (primed_valid && queue_read_ready) first <= primed_last;
      if (queue_read_ready) coded_valid <= primed_valid;
    end
  end

  always @(posedge clk) begin
    if (passed_skid_empty) begin
      passed_skid_held_last <= interleaver_ordered_last;
      passed_skid_held_data <= {interleaver_ordered_interleaved, interleaver_ordered_natural};
      passed_skid_held_residue <= residue;
      passed_skid_held_final1 <= trial_next1;
      passed_skid_held_final2 <= trial_next2;
    end
    if (passed_skid_ready) begin
      passed_last <= passed_skid_last;
      passed_data <= passed_skid_data;
      passed_residue <= passed_skid_residue;
      passed_final1 <= passed_skid_final1;
      passed_final2 <= passed_skid_final2;
    end
    if (!queue_stored_valid) begin
      queue_stored_residue <= passed_residue;
      queue_stored_final1 <= passed_final1;
      queue_stored_final2 <= passed_final2;
      queue_stored_end <= queue_tail;
    end
    if (queue_stored_ready) begin
      queue_read_job_residue <= queue_stored_residue;
      queue_read_job_final1 <= queue_stored_final1;
      queue_read_job_final2 <= queue_stored_final2;
      queue_read_job_end <= queue_stored_end;
    end
    if (queue_read_ready) begin
      queue_out_last <= queue_read_done;
      queue_out_residue <= queue_read_job_residue;
      queue_out_final1 <= queue_read_job_final1;
      queue_out_final2 <= queue_read_job_final2;
    end
    if (queue_read_ready) begin
      primed_last <= queue_out_last;
      primed_data <= queue_word;
      primed_start1 <= circulation1;
      primed_start2 <= circulation2;
    end
    if (primed_valid && queue_read_ready) running_state1 <= next1;
    if (primed_valid && queue_read_ready) running_state2 <= next2;
    if (queue_read_ready) begin
      coded_last <= primed_last;
      coded_data <= {(next2[2] ^ state2[0]), (next1[2] ^ state1[0]), (next2[2] ^ state2[0] ^ state2[1]),
          (next1[2] ^ state1[0] ^ state1[1]), primed_data[1:0]};
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [3:0] queue_ram [0:4095];

  always @(posedge clk) begin
    if (queue_ram_write_enable) queue_ram[queue_tail] <= passed_data;
  end

  always @(posedge clk) begin
    if (queue_read_ready) queue_word <= queue_ram[queue_head];
  end

  wire [1:0] unused_bits = queue_used[1:0];
endmodule

// Interleaves the six sub-blocks side by side.
// Described in FrameInterleaver.java, CtcTxDatapath.java, CtcSizes.java.
module harqgen_ctc_harq_tx_transmitter_subblocks (
  input  wire       clk,
  input  wire       rst,
  // circulating_*
  input  wire       circulating_valid,
  input  wire [4:0] circulating_n,
  // interleave_job_*
  input  wire       interleave_job_taken,
  output wire       interleave_job_ready,
  // coded_*
  input  wire       coded_valid,
  output wire       coded_ready,
  input  wire       coded_last,
  input  wire [5:0] coded_data,
  // out_*
  output wire       out_valid,
  input  wire       out_ready,
  output wire       out_last,
  output wire [5:0] out_data
);

  reg  [11:0] penultimate;
  reg  [2:0]  spare_bits;
  reg  [1:0]  last_row;
  reg  [4:0]  row_end;
  reg         shape_valid;
  wire        shape_ready;
  reg  [11:0] shape_penultimate;
  reg  [2:0]  shape_spare_bits;
  reg  [1:0]  shape_last_row;
  reg  [4:0]  shape_row_end;
  reg         write_job_taken;
  wire        write_job_ready;
  reg         read_job_taken;
  wire        read_job_ready;
  reg         waiting_valid;
  wire        waiting_ready;
  reg  [11:0] waiting_penultimate;
  reg  [2:0]  waiting_spare_bits;
  reg  [1:0]  waiting_last_row;
  reg  [4:0]  waiting_row_end;
  wire        writer_out_valid;
  wire        writer_out_ready;
  wire [11:0] writer_out_address;
  wire        writer_out_last;
  wire        reader_out_valid;
  wire        reader_out_ready;
  wire [11:0] reader_out_address;
  wire        reader_out_last;
  wire        write_ready;
  reg  [1:0]  buffer_filled;
  wire        buffer_read_ready;
  wire        buffer_stored;
  wire        buffer_freed;
  reg         buffer_write_bank;
  reg         buffer_read_bank;
  reg  [5:0]  buffer_ram_word;
  reg         buffer_out_valid;
  reg         buffer_out_last;
  reg         interleaved_valid;
  reg         interleaved_last;
  reg  [5:0]  interleaved_data;
  reg         out_empty;
  reg         out_held_last;
  reg  [5:0]  out_held_data;
  wire        buffer_ram_write_enable;
  wire [12:0] buffer_ram_write_address;
  wire [12:0] buffer_ram_word_address;

  harqgen_ctc_harq_tx_transmitter_subblocks_writer writer (
    .clk               (clk),
    .rst               (rst),
    .shape_valid       (shape_valid),
    .shape_penultimate (shape_penultimate),
    .write_job_taken   (write_job_taken),
    .write_job_ready   (write_job_ready),
    .out_valid         (writer_out_valid),
    .out_ready         (writer_out_ready),
    .out_address       (writer_out_address),
    .out_last          (writer_out_last)
  );

  harqgen_ctc_harq_tx_transmitter_subblocks_reader reader (
    .clk                 (clk),
    .rst                 (rst),
    .waiting_valid       (waiting_valid),
    .waiting_ready       (waiting_ready),
    .waiting_penultimate (waiting_penultimate),
    .waiting_spare_bits  (waiting_spare_bits),
    .waiting_last_row    (waiting_last_row),
    .waiting_row_end     (waiting_row_end),
    .out_valid           (reader_out_valid),
    .out_ready           (reader_out_ready),
    .out_address         (reader_out_address),
    .out_last            (reader_out_last)
  );

  always @(*) begin
    case (circulating_n)
      5'd1: penultimate = 12'd34;
      5'd2: penultimate = 12'd46;
      5'd3: penultimate = 12'd70;
      5'd4: penultimate = 12'd94;
      5'd5: penultimate = 12'd106;
      5'd6: penultimate = 12'd118;
      5'd7: penultimate = 12'd142;
      5'd8: penultimate = 12'd178;
      5'd9: penultimate = 12'd190;
      5'd10: penultimate = 12'd214;
      5'd11: penultimate = 12'd238;
      5'd12: penultimate = 12'd478;
      5'd13: penultimate = 12'd958;
      5'd14: penultimate = 12'd1438;
      5'd15: penultimate = 12'd1918;
      5'd16: penultimate = 12'd2398;
      default: penultimate = 12'd22;
    endcase
  end

  always @(*) begin
    case (circulating_n)
      5'd1: spare_bits = 3'd6;
      5'd2: spare_bits = 3'd6;
      5'd3: spare_bits = 3'd5;
      5'd4: spare_bits = 3'd5;
      5'd5: spare_bits = 3'd5;
      5'd6: spare_bits = 3'd4;
      5'd7: spare_bits = 3'd4;
      5'd8: spare_bits = 3'd4;
      5'd9: spare_bits = 3'd4;
      5'd10: spare_bits = 3'd4;
      5'd11: spare_bits = 3'd3;
      5'd12: spare_bits = 3'd2;
      5'd13: spare_bits = 3'd1;
      5'd14: spare_bits = 3'd1;
      5'd15: spare_bits = 3'd0;
      5'd16: spare_bits = 3'd0;
      default: spare_bits = 3'd7;
    endcase
  end

  always @(*) begin
    case (circulating_n)
      5'd5: last_row = 2'd3;
      5'd6: last_row = 2'd1;
      5'd10: last_row = 2'd3;
      5'd11: last_row = 2'd1;
      5'd12: last_row = 2'd1;
      5'd13: last_row = 2'd1;
      5'd15: last_row = 2'd1;
      default: last_row = 2'd2;
    endcase
  end

  always @(*) begin
    case (circulating_n)
      5'd1: row_end = 5'd7;
      5'd3: row_end = 5'd7;
      5'd5: row_end = 5'd11;
      5'd6: row_end = 5'd27;
      5'd7: row_end = 5'd7;
      5'd8: row_end = 5'd25;
      5'd10: row_end = 5'd11;
      5'd11: row_end = 5'd27;
      5'd12: row_end = 5'd27;
      5'd13: row_end = 5'd27;
      5'd14: row_end = 5'd25;
      5'd15: row_end = 5'd27;
      5'd16: row_end = 5'd10;
      default: row_end = 5'd31;
    endcase
  end

  assign interleave_job_ready = !shape_valid;
  assign shape_ready = (write_job_taken || write_job_ready) && (read_job_taken || read_job_ready);
  assign read_job_ready = !waiting_valid;
  assign coded_ready = write_ready && writer_out_valid && (!coded_last || writer_out_last);
  assign writer_out_ready = write_ready && coded_valid && (!writer_out_last || coded_last);
  assign write_ready = !buffer_filled[1];
  assign reader_out_ready = buffer_read_ready && buffer_filled[0];
  assign buffer_stored = coded_valid && writer_out_valid && write_ready && coded_last && writer_out_last;
  assign buffer_freed = reader_out_valid && buffer_filled[0] && buffer_read_ready && reader_out_last;
  assign buffer_ram_write_enable = coded_valid && writer_out_valid && write_ready;
  assign buffer_ram_write_address = {writer_out_address, buffer_write_bank};
  assign buffer_ram_word_address = {reader_out_address, buffer_read_bank};
  assign buffer_read_ready = out_empty;
  assign out_valid = interleaved_valid || !out_empty;
  assign out_last = out_empty ? interleaved_last : out_held_last;
  assign out_data = out_empty ? interleaved_data : out_held_data;

  always @(posedge clk) begin
    if (rst) begin
      shape_valid <= 1'b0;
      write_job_taken <= 1'b0;
      read_job_taken <= 1'b0;
      waiting_valid <= 1'b0;
      buffer_filled <= 2'd0;
      buffer_write_bank <= 1'b0;
      buffer_read_bank <= 1'b0;
      buffer_out_valid <= 1'b0;
      interleaved_valid <= 1'b0;
      out_empty <= 1'b1;
    end else begin
      shape_valid <= shape_valid ? !shape_ready : (circulating_valid && !interleave_job_taken);
      write_job_taken <= shape_valid && (write_job_taken || write_job_ready) && !shape_ready;
      read_job_taken <= shape_valid && (read_job_taken || read_job_ready) && !shape_ready;
      waiting_valid <= waiting_valid ? !waiting_ready : (shape_valid && !read_job_taken);
      if (buffer_stored && !buffer_freed) begin
        buffer_filled <= {buffer_filled[0], 1'b1};
      end else if (buffer_freed && !buffer_stored) begin
        buffer_filled <= {1'b0, buffer_filled[1]};
      end
      if (buffer_stored) buffer_write_bank <= !buffer_write_bank;
      if (buffer_freed) buffer_read_bank <= !buffer_read_bank;
      if (buffer_read_ready) buffer_out_valid <= reader_out_valid && buffer_filled[0];
      if (buffer_read_ready) interleaved_valid <= buffer_out_valid;
      out_empty <= out_ready || !out_valid;
    end
  end

  always @(posedge clk) begin
    if (!shape_valid) begin
      shape_penultimate <= penultimate;
      shape_spare_bits <= spare_bits;
      shape_last_row <= last_row;
      shape_row_end <= row_end;
    end
    if (!waiting_valid) begin
      waiting_penultimate <= shape_penultimate;
      waiting_spare_bits <= shape_spare_bits;
      waiting_last_row <= shape_last_row;
      waiting_row_end <= shape_row_end;
    end
    if (buffer_read_ready) buffer_out_last <= reader_out_last;
    if (buffer_read_ready) begin
      interleaved_last <= buffer_out_last;
      interleaved_data <= buffer_ram_word;
    end
    if (out_empty) begin
      out_held_last <= interleaved_last;
      out_held_data <= interleaved_data;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [5:0] buffer_ram [0:4799];

  always @(posedge clk) begin
    if (buffer_ram_write_enable) buffer_ram[buffer_ram_write_address] <= coded_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_ram_word <= buffer_ram[buffer_ram_word_address];
  end
endmodule

// The address of each word that arrives.
// Described in SubblockAddressGenerator.java.
module harqgen_ctc_harq_tx_transmitter_subblocks_writer (
  input  wire        clk,
  input  wire        rst,
  // shape_*
  input  wire        shape_valid,
  input  wire [11:0] shape_penultimate,
  // write_job_*
  input  wire        write_job_taken,
  output wire        write_job_ready,
  // out_*
  output wire        out_valid,
  input  wire        out_ready,
  output wire [11:0] out_address,
  output wire        out_last
);

  reg         busy;
  reg         done;
  wire        walk_ready;
  reg  [11:0] job_penultimate;
  reg  [11:0] index;
  reg         address_valid;
  reg  [11:0] address_address;
  reg         address_last;
  reg         out_empty;
  reg  [11:0] out_held_address;
  reg         out_held_last;

  assign write_job_ready = walk_ready && done;
  assign walk_ready = out_empty;
  assign out_valid = address_valid || !out_empty;
  assign out_address = out_empty ? address_address : out_held_address;
  assign out_last = out_empty ? address_last : out_held_last;

  always @(posedge clk) begin
    if (rst) begin
      busy <= 1'b0;
      done <= 1'b1;
      address_valid <= 1'b0;
      out_empty <= 1'b1;
    end else begin
      if (walk_ready) begin
        if (done) begin
          busy <= shape_valid && !write_job_taken;
          done <= !(shape_valid && !write_job_taken);
        end else begin
          done <= index == job_penultimate;
        end
      end
      if (walk_ready) address_valid <= busy;
      out_empty <= out_ready || !out_valid;
    end
  end

  always @(posedge clk) begin
    if (write_job_ready) job_penultimate <= shape_penultimate;
    if (walk_ready) begin
      if (done) begin
        index <= 12'd0;
      end else begin
        index <= index + 12'd1;
      end
    end
    if (walk_ready) begin
      address_address <= index;
      address_last <= done;
    end
    if (out_empty) begin
      out_held_address <= address_address;
      out_held_last <= address_last;
    end
  end
endmodule

// The address of each word that leaves.
// Described in SubblockAddressGenerator.java.
module harqgen_ctc_harq_tx_transmitter_subblocks_reader (
  input  wire        clk,
  input  wire        rst,
  // waiting_*
  input  wire        waiting_valid,
  output wire        waiting_ready,
  input  wire [11:0] waiting_penultimate,
  input  wire [2:0]  waiting_spare_bits,
  input  wire [1:0]  waiting_last_row,
  input  wire [4:0]  waiting_row_end,
  // out_*
  output wire        out_valid,
  input  wire        out_ready,
  output wire [11:0] out_address,
  output wire        out_last
);

  reg         busy;
  reg         done;
  wire        walk_ready;
  reg  [11:0] job_penultimate;
  reg  [2:0]  job_spare_bits;
  reg  [1:0]  job_last_row;
  reg  [4:0]  job_row_end;
  reg  [11:0] index;
  reg  [9:0]  column;
  reg  [4:0]  next_column;
  reg  [1:0]  row;
  reg  [1:0]  bottom_row;
  wire        next_is_short;
  wire [11:0] interleaved;
  reg         address_valid;
  reg  [11:0] address_address;
  reg         address_last;
  reg         out_empty;
  reg  [11:0] out_held_address;
  reg         out_held_last;

  assign waiting_ready = walk_ready && done;
  assign next_is_short = job_row_end < {next_column[0], next_column[1], next_column[2], next_column[3], next_column[4]};
  assign interleaved = {row, column[0], column[1], column[2], column[3], column[4], column[5], column[6], column[7],
      column[8], column[9]} >> job_spare_bits;
  assign walk_ready = out_empty;
  assign out_valid = address_valid || !out_empty;
  assign out_address = out_empty ? address_address : out_held_address;
  assign out_last = out_empty ? address_last : out_held_last;

  always @(posedge clk) begin
    if (rst) begin
      busy <= 1'b0;
      done <= 1'b1;
      address_valid <= 1'b0;
      out_empty <= 1'b1;
    end else begin
      if (walk_ready) begin
        if (done) begin
          busy <= waiting_valid;
          done <= !waiting_valid;
        end else begin
          done <= index == job_penultimate;
        end
      end
      if (walk_ready) address_valid <= busy;
      out_empty <= out_ready || !out_valid;
    end
  end

  always @(posedge clk) begin
    if (waiting_ready) begin
      job_penultimate <= waiting_penultimate;
      job_spare_bits <= waiting_spare_bits;
      job_last_row <= waiting_last_row;
      job_row_end <= waiting_row_end;
    end
    if (walk_ready) begin
      if (done) begin
        index <= 12'd0;
        column <= 10'd0;
        next_column <= 5'd1;
        row <= 2'd0;
        bottom_row <= waiting_last_row;
      end else begin
        index <= index + 12'd1;
        row <= row + 2'd1;
        if (row == bottom_row) begin
          row <= 2'd0;
          column <= column + 10'd1;
          next_column <= next_column + 5'd1;
          bottom_row <= job_last_row - {1'b0, next_is_short};
        end
      end
    end
    if (walk_ready) begin
      address_address <= interleaved;
      address_last <= done;
    end
    if (out_empty) begin
      out_held_address <= address_address;
      out_held_last <= address_last;
    end
  end
endmodule

// Swaps and multiplexes the sub-blocks into the words of the codeword.
// Described in CtcBitGrouper.java, CtcSizes.java.
module harqgen_ctc_harq_tx_transmitter_grouping (
  input  wire        clk,
  input  wire        rst,
  // encoding_*
  input  wire        encoding_valid,
  input  wire [4:0]  encoding_n,
  input  wire [11:0] encoding_swap,
  // group_job_*
  input  wire        group_job_taken,
  output wire        group_job_ready,
  // subblocks_out_*
  input  wire        subblocks_out_valid,
  output wire        subblocks_out_ready,
  input  wire        subblocks_out_last,
  input  wire [5:0]  subblocks_out_data,
  // word_*
  output reg         word_valid,
  input  wire        word_ready,
  output reg  [11:0] word_data,
  output reg         word_last,
  output reg  [10:0] word_address
);

  reg  [8:0]  first_groups;
  reg  [7:0]  subblock_words;
  reg         job_valid;
  wire        job_ready;
  reg  [11:0] job_swap;
  reg  [8:0]  job_first_groups;
  reg  [7:0]  job_words;
  reg         chunk_valid;
  wire        chunk_ready;
  reg  [3:0]  chunk_turn;
  reg  [71:0] chunk_words;
  reg         chunk_last;
  wire        framed_ready;
  reg  [7:0]  place;
  reg  [9:0]  groups_passed;
  reg         placed_valid;
  wire        placed_ready;
  reg  [11:0] placed_swap;
  reg  [7:0]  placed_words;
  reg  [71:0] placed_data;
  reg         placed_last;
  reg  [7:0]  placed_place;
  reg  [10:0] placed_groups_left;
  reg  [1:0]  pair;
  wire        pair_is_final;
  wire        pair_ready;
  reg         paired_valid;
  wire        paired_ready;
  reg  [7:0]  paired_words;
  reg         paired_last;
  reg  [7:0]  paired_place;
  reg  [1:0]  paired_pair;
  reg  [11:0] paired_one;
  reg  [11:0] paired_other;
  reg  [3:0]  paired_parts;
  reg  [2:0]  paired_group;
  reg  [3:0]  paired_in_first;
  reg         swapped_valid;
  wire        swapped_ready;
  reg  [7:0]  swapped_words;
  reg         swapped_last;
  reg  [7:0]  swapped_place;
  reg  [1:0]  swapped_pair;
  reg  [11:0] swapped_one;
  reg  [11:0] swapped_other;
  reg  [2:0]  swapped_group;
  wire [11:0] one_word;
  wire [11:0] other_word;
  reg         multiplexed_valid;
  wire        multiplexed_ready;
  reg  [7:0]  multiplexed_words;
  reg  [23:0] multiplexed_data;
  reg         multiplexed_last;
  reg  [7:0]  multiplexed_place;
  reg  [1:0]  multiplexed_pair;
  reg         multiplexed_apart;
  reg         half;
  wire        half_is_final;
  wire        half_ready;
  reg         located_valid;
  wire        located_ready;
  reg  [11:0] located_data;
  reg         located_last;
  reg  [10:0] located_base;
  reg  [10:0] located_offset;

  always @(*) begin
    case (encoding_n)
      5'd1: first_groups = 9'd6;
      5'd2: first_groups = 9'd8;
      5'd3: first_groups = 9'd12;
      5'd4: first_groups = 9'd16;
      5'd5: first_groups = 9'd18;
      5'd6: first_groups = 9'd20;
      5'd7: first_groups = 9'd24;
      5'd8: first_groups = 9'd30;
      5'd9: first_groups = 9'd32;
      5'd10: first_groups = 9'd36;
      5'd11: first_groups = 9'd40;
      5'd12: first_groups = 9'd80;
      5'd13: first_groups = 9'd160;
      5'd14: first_groups = 9'd240;
      5'd15: first_groups = 9'd320;
      5'd16: first_groups = 9'd400;
      default: first_groups = 9'd4;
    endcase
  end

  always @(*) begin
    case (encoding_n)
      5'd1: subblock_words = 8'd3;
      5'd2: subblock_words = 8'd4;
      5'd3: subblock_words = 8'd6;
      5'd4: subblock_words = 8'd8;
      5'd5: subblock_words = 8'd9;
      5'd6: subblock_words = 8'd10;
      5'd7: subblock_words = 8'd12;
      5'd8: subblock_words = 8'd15;
      5'd9: subblock_words = 8'd16;
      5'd10: subblock_words = 8'd18;
      5'd11: subblock_words = 8'd20;
      5'd12: subblock_words = 8'd40;
      5'd13: subblock_words = 8'd80;
      5'd14: subblock_words = 8'd120;
      5'd15: subblock_words = 8'd160;
      5'd16: subblock_words = 8'd200;
      default: subblock_words = 8'd2;
    endcase
  end

  assign group_job_ready = !job_valid;
  assign subblocks_out_ready = chunk_ready || !chunk_valid;
  assign chunk_ready = framed_ready && job_valid;
  assign job_ready = chunk_valid && job_valid && framed_ready && chunk_last;
  assign framed_ready = !placed_valid;
  assign pair_is_final = pair == 2'd2;
  assign placed_ready = pair_ready && pair_is_final;
  assign pair_ready = !paired_valid;
  assign paired_ready = swapped_ready || !swapped_valid;
  assign one_word = swapped_one;
  assign other_word = swapped_other;
  assign swapped_ready = !multiplexed_valid;
  assign half_is_final = half;
  assign multiplexed_ready = half_ready && half_is_final;
  assign half_ready = located_ready || !located_valid;
  assign located_ready = word_ready || !word_valid;

  always @(posedge clk) begin
    if (rst) begin
      job_valid <= 1'b0;
      chunk_turn <= 4'd0;
      chunk_valid <= 1'b0;
      place <= 8'd0;
      groups_passed <= 10'd0;
      placed_valid <= 1'b0;
      pair <= 2'd0;
      paired_valid <= 1'b0;
      swapped_valid <= 1'b0;
      multiplexed_valid <= 1'b0;
      half <= 1'b0;
      located_valid <= 1'b0;
      word_valid <= 1'b0;
    end else begin
      job_valid <= job_valid ? !job_ready : (encoding_valid && !group_job_taken);
      if (subblocks_out_valid && subblocks_out_ready) chunk_turn <= (chunk_turn != 4'd11) ? (chunk_turn + 4'd1) : 4'd0;
      if (subblocks_out_ready) chunk_valid <= subblocks_out_valid && (chunk_turn == 4'd11);
      if (chunk_valid && job_valid && framed_ready) place <= !chunk_last ? (place + 8'd1) : 8'd0;
      if (chunk_valid && job_valid && framed_ready) groups_passed <= !chunk_last ? (groups_passed + 10'd4) : 10'd0;
      placed_valid <= placed_valid ? !placed_ready : (chunk_valid && job_valid);
      if (placed_valid && pair_ready) pair <= !pair_is_final ? (pair + 2'd1) : 2'd0;
      paired_valid <= paired_valid ? !paired_ready : placed_valid;
      if (paired_ready) swapped_valid <= paired_valid;
      multiplexed_valid <= multiplexed_valid ? !multiplexed_ready : swapped_valid;
      if (multiplexed_valid && half_ready) half <= !half_is_final && !half;
      if (half_ready) located_valid <= multiplexed_valid;
      if (located_ready) word_valid <= located_valid;
    end
  end

  always @(posedge clk) begin
    if (!job_valid) begin
      job_swap <= encoding_swap;
      job_first_groups <= first_groups;
      job_words <= subblock_words;
    end
    if (subblocks_out_valid && subblocks_out_ready) chunk_words <= {subblocks_out_data, chunk_words[71:6]};
    if (subblocks_out_valid && subblocks_out_ready) chunk_last <= subblocks_out_last;
    if (!placed_valid) begin
      placed_swap <= job_swap;
      placed_words <= job_words;
      placed_data <= chunk_words;
      placed_last <= chunk_last;
      placed_place <= place;
      placed_groups_left <= {2'd0, job_first_groups} - {1'b0, groups_passed};
    end
    if (!paired_valid) begin
      paired_words <= placed_words;
      paired_last <= placed_last && pair_is_final;
      paired_place <= placed_place;
      paired_pair <= pair;
      case (pair)
        2'd0: paired_one <= {placed_data[66], placed_data[60], placed_data[54], placed_data[48], placed_data[42],
            placed_data[36], placed_data[30], placed_data[24], placed_data[18], placed_data[12], placed_data[6],
            placed_data[0]};
        2'd1: paired_one <= {placed_data[68], placed_data[62], placed_data[56], placed_data[50], placed_data[44],
            placed_data[38], placed_data[32], placed_data[26], placed_data[20], placed_data[14], placed_data[8],
            placed_data[2]};
        default: paired_one <= {placed_data[70], placed_data[64], placed_data[58], placed_data[52], placed_data[46],
            placed_data[40], placed_data[34], placed_data[28], placed_data[22], placed_data[16], placed_data[10],
            placed_data[4]};
      endcase
      case (pair)
        2'd0: paired_other <= {placed_data[67], placed_data[61], placed_data[55], placed_data[49], placed_data[43],
            placed_data[37], placed_data[31], placed_data[25], placed_data[19], placed_data[13], placed_data[7],
            placed_data[1]};
        2'd1: paired_other <= {placed_data[69], placed_data[63], placed_data[57], placed_data[51], placed_data[45],
            placed_data[39], placed_data[33], placed_data[27], placed_data[21], placed_data[15], placed_data[9],
            placed_data[3]};
        default: paired_other <= {placed_data[71], placed_data[65], placed_data[59], placed_data[53], placed_data[47],
            placed_data[41], placed_data[35], placed_data[29], placed_data[23], placed_data[17], placed_data[11],
            placed_data[5]};
      endcase
      case (pair)
        2'd0: paired_parts <= placed_swap[3:0];
        2'd1: paired_parts <= placed_swap[7:4];
        default: paired_parts <= placed_swap[11:8];
      endcase
      paired_group <= (pair == 2'd0) ? 3'd0 : 3'd1;
      paired_in_first <= {(!placed_groups_left[10] && (placed_groups_left[9:2] != 8'd0)),
          (!placed_groups_left[10] && !((placed_groups_left[9:2] == 8'd0) && (placed_groups_left[1:0] < 2'd3))),
          (!placed_groups_left[10] && (placed_groups_left[9:1] != 9'd0)),
          (!placed_groups_left[10] && (placed_groups_left[9:0] != 10'd0))};
    end
    if (paired_ready) begin
      swapped_words <= paired_words;
      swapped_last <= paired_last;
      swapped_place <= paired_place;
      swapped_pair <= paired_pair;
      swapped_one <= {((paired_in_first[3] ? paired_parts[0] : paired_parts[1]) ?
          {paired_one[9], paired_one[10], paired_one[11]} : paired_one[11:9]),
          ((paired_in_first[2] ? paired_parts[0] : paired_parts[1]) ? {paired_one[6], paired_one[7], paired_one[8]} :
          paired_one[8:6]), ((paired_in_first[1] ? paired_parts[0] : paired_parts[1]) ?
          {paired_one[3], paired_one[4], paired_one[5]} : paired_one[5:3]),
          ((paired_in_first[0] ? paired_parts[0] : paired_parts[1]) ? {paired_one[0], paired_one[1], paired_one[2]} :
          paired_one[2:0])};
      swapped_other <= {((paired_in_first[3] ? paired_parts[2] : paired_parts[3]) ?
          {paired_other[9], paired_other[10], paired_other[11]} : paired_other[11:9]),
          ((paired_in_first[2] ? paired_parts[2] : paired_parts[3]) ?
          {paired_other[6], paired_other[7], paired_other[8]} : paired_other[8:6]),
          ((paired_in_first[1] ? paired_parts[2] : paired_parts[3]) ?
          {paired_other[3], paired_other[4], paired_other[5]} : paired_other[5:3]),
          ((paired_in_first[0] ? paired_parts[2] : paired_parts[3]) ?
          {paired_other[0], paired_other[1], paired_other[2]} : paired_other[2:0])};
      swapped_group <= paired_group;
    end
    if (!multiplexed_valid) begin
      multiplexed_words <= swapped_words;
      case (swapped_group)
        3'd0: multiplexed_data <= {other_word, one_word};
        3'd1: multiplexed_data <= {other_word[11], one_word[11], other_word[10], one_word[10], other_word[9],
            one_word[9], other_word[8], one_word[8], other_word[7], one_word[7], other_word[6], one_word[6],
            other_word[5], one_word[5], other_word[4], one_word[4], other_word[3], one_word[3], other_word[2],
            one_word[2], other_word[1], one_word[1], other_word[0], one_word[0]};
        3'd2: multiplexed_data <= {other_word[11:10], one_word[11:10], other_word[9:8], one_word[9:8], other_word[7:6],
            one_word[7:6], other_word[5:4], one_word[5:4], other_word[3:2], one_word[3:2], other_word[1:0],
            one_word[1:0]};
        3'd3: multiplexed_data <= {other_word[11:9], one_word[11:9], other_word[8:6], one_word[8:6], other_word[5:3],
            one_word[5:3], other_word[2:0], one_word[2:0]};
        default: multiplexed_data <= {other_word[11:6], one_word[11:6], other_word[5:0], one_word[5:0]};
      endcase
      multiplexed_last <= swapped_last;
      multiplexed_place <= swapped_place;
      multiplexed_pair <= swapped_pair;
      multiplexed_apart <= swapped_group == 3'd0;
    end
    if (half_ready) begin
      located_data <= half ? multiplexed_data[23:12] : multiplexed_data[11:0];
      located_last <= multiplexed_last && half_is_final;
      case (multiplexed_pair)
        2'd0: located_base <= {3'd0, ((multiplexed_apart && half) ? multiplexed_words : 8'd0)};
        2'd1: located_base <= {2'd0, multiplexed_words, 1'b0};
        default: located_base <= {1'b0, multiplexed_words, 2'd0};
      endcase
      located_offset <= multiplexed_apart ? {3'd0, multiplexed_place} : {2'd0, multiplexed_place, half};
    end
    if (located_ready) begin
      word_data <= located_data;
      word_last <= located_last;
      word_address <= located_base + located_offset;
    end
  end
endmodule

// Finds each symbol of the subpacket in the codeword.
// Described in CtcSymbolSelector.java, CtcTxDatapath.java, Modulations.java, CtcSizes.java.
module harqgen_ctc_harq_tx_transmitter_selection (
  input  wire        clk,
  input  wire        rst,
  // selecting_*
  input  wire        selecting_valid,
  output wire        selecting_ready,
  input  wire [4:0]  selecting_n,
  input  wire [1:0]  selecting_mod,
  input  wire [15:0] selecting_length,
  input  wire [3:0]  selecting_rearrange,
  // out_*
  output wire        out_valid,
  input  wire        out_ready,
  output wire [1:0]  out_mod,
  output wire [3:0]  out_rearrange,
  output wire        out_last,
  output wire [10:0] out_address,
  output wire [2:0]  out_offset
);

  reg  [10:0] codeword_words;
  reg         plan_codeword_known;
  reg  [10:0] plan_codeword;
  reg  [1:0]  length_mod3_low_low;
  reg  [1:0]  length_mod3_low_high;
  reg  [1:0]  length_mod3_low;
  reg  [1:0]  length_mod3_high_low;
  reg  [1:0]  length_mod3_high_high;
  reg  [1:0]  length_mod3_high;
  reg  [1:0]  length_mod3;
  reg         plan_unsuited_known;
  reg         plan_unsuited;
  wire        plan_ready;
  reg         start_valid;
  wire        start_ready;
  reg  [1:0]  start_mod;
  reg         start_bad;
  reg  [3:0]  start_rearrange;
  reg  [1:0]  start_step;
  reg  [2:0]  start_final_offset;
  reg  [10:0] start_top_word;
  reg         start_single;
  reg  [15:0] start_couples_left;
  reg         symbol_busy;
  reg         symbol_done;
  wire        symbol_ready;
  wire        symbol_moves;
  reg  [1:0]  symbol_job_mod;
  reg  [3:0]  symbol_job_rearrange;
  reg  [1:0]  symbol_job_step;
  reg  [2:0]  symbol_job_final_offset;
  reg  [10:0] symbol_job_top_word;
  reg  [10:0] symbol_word;
  reg  [2:0]  symbol_offset;
  reg  [15:0] symbol_left;
  reg         out_empty;
  reg  [1:0]  out_held_mod;
  reg  [3:0]  out_held_rearrange;
  reg         out_held_last;
  reg  [10:0] out_held_address;
  reg  [2:0]  out_held_offset;
  reg         plan_unsuited_choice;
  reg         plan_unsuited_choice_2;
  reg  [1:0]  start_step_choice;
  reg  [3:0]  start_couples_left_choice;

  always @(*) begin
    case (selecting_n)
      5'd1: codeword_words = 11'd18;
      5'd2: codeword_words = 11'd24;
      5'd3: codeword_words = 11'd36;
      5'd4: codeword_words = 11'd48;
      5'd5: codeword_words = 11'd54;
      5'd6: codeword_words = 11'd60;
      5'd7: codeword_words = 11'd72;
      5'd8: codeword_words = 11'd90;
      5'd9: codeword_words = 11'd96;
      5'd10: codeword_words = 11'd108;
      5'd11: codeword_words = 11'd120;
      5'd12: codeword_words = 11'd240;
      5'd13: codeword_words = 11'd480;
      5'd14: codeword_words = 11'd720;
      5'd15: codeword_words = 11'd960;
      5'd16: codeword_words = 11'd1200;
      default: codeword_words = 11'd12;
    endcase
  end

  always @(*) begin
    case (selecting_length[4:1])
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
    case (selecting_length[8:5])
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
    case (selecting_length[12:9])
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
    case (selecting_length[15:13])
      3'd0: length_mod3_high_high = 2'd0;
      3'd2: length_mod3_high_high = 2'd2;
      3'd3: length_mod3_high_high = 2'd0;
      3'd5: length_mod3_high_high = 2'd2;
      3'd6: length_mod3_high_high = 2'd0;
      default: length_mod3_high_high = 2'd1;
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
    case (selecting_mod)
      2'd1: plan_unsuited_choice = selecting_length[1:0] != 2'd0;
      2'd2: plan_unsuited_choice = selecting_length[0] || (length_mod3 != 2'd0);
      default: plan_unsuited_choice = selecting_length[0];
    endcase
  end

  always @(*) begin
    case (selecting_mod)
      2'd1: plan_unsuited_choice_2 = selecting_rearrange == 4'd3;
      2'd2: plan_unsuited_choice_2 = (selecting_rearrange == 4'd4) || (selecting_rearrange == 4'd5) ||
          (selecting_rearrange == 4'd6) || (selecting_rearrange == 4'd7) || (selecting_rearrange == 4'd8) ||
          (selecting_rearrange == 4'd9);
      default: plan_unsuited_choice_2 = 1'b0;
    endcase
  end

  assign selecting_ready = plan_unsuited_known && plan_ready;
  assign plan_ready = !start_valid;

  always @(*) begin
    case (selecting_mod)
      2'd1: start_step_choice = 2'd2;
      2'd2: start_step_choice = 2'd3;
      default: start_step_choice = 2'd1;
    endcase
  end

  always @(*) begin
    case (selecting_mod)
      2'd1: start_couples_left_choice = 4'd6;
      2'd2: start_couples_left_choice = 4'd9;
      default: start_couples_left_choice = 4'd3;
    endcase
  end

  assign symbol_moves = symbol_ready || !symbol_busy;
  assign start_ready = symbol_moves && symbol_done;
  assign symbol_ready = out_empty;
  assign out_valid = symbol_busy || !out_empty;
  assign out_mod = out_empty ? symbol_job_mod : out_held_mod;
  assign out_rearrange = out_empty ? symbol_job_rearrange : out_held_rearrange;
  assign out_last = out_empty ? symbol_done : out_held_last;
  assign out_address = out_empty ? symbol_word : out_held_address;
  assign out_offset = out_empty ? symbol_offset : out_held_offset;

  always @(posedge clk) begin
    if (rst) begin
      plan_codeword_known <= 1'b0;
      plan_unsuited_known <= 1'b0;
      start_valid <= 1'b0;
      symbol_busy <= 1'b0;
      symbol_done <= 1'b1;
      out_empty <= 1'b1;
    end else begin
      plan_codeword_known <= selecting_valid && !selecting_ready;
      plan_unsuited_known <= plan_codeword_known && !selecting_ready;
      start_valid <= start_valid ? !start_ready : plan_unsuited_known;
      if (symbol_moves) begin
        if (symbol_done) begin
          symbol_busy <= start_valid;
          symbol_done <= !start_valid || start_bad || start_single;
        end else begin
          symbol_done <= symbol_left[15];
        end
      end
      out_empty <= out_ready || !out_valid;
    end
  end

  always @(posedge clk) begin
    plan_codeword <= codeword_words;
    plan_unsuited <= plan_unsuited_choice || plan_unsuited_choice_2;
    if (!start_valid) begin
      start_mod <= selecting_mod;
      start_bad <= plan_unsuited;
      start_rearrange <= selecting_rearrange;
      start_step <= start_step_choice;
      case (selecting_mod)
        2'd1: start_final_offset <= 3'd4;
        2'd2: start_final_offset <= 3'd3;
        default: start_final_offset <= 3'd5;
      endcase
      start_top_word <= plan_codeword - 11'd1;
      start_single <= selecting_length[15:1] == {13'd0, start_step_choice};
      start_couples_left <= {1'b0, selecting_length[15:1]} - {12'd0, start_couples_left_choice};
    end
    if (start_ready) begin
      symbol_job_mod <= start_mod;
      symbol_job_rearrange <= start_rearrange;
      symbol_job_step <= start_step;
      symbol_job_final_offset <= start_final_offset;
      symbol_job_top_word <= start_top_word;
    end
    if (symbol_moves) begin
      if (symbol_done) begin
        symbol_word <= 11'd0;
        symbol_offset <= 3'd0;
        symbol_left <= start_couples_left;
      end else begin
        symbol_left <= symbol_left - {14'd0, symbol_job_step};
        symbol_offset <= symbol_offset + {1'b0, symbol_job_step};
        if (symbol_offset == symbol_job_final_offset) begin
          symbol_offset <= 3'd0;
          symbol_word <= (symbol_word != symbol_job_top_word) ? (symbol_word + 11'd1) : 11'd0;
        end
      end
    end
    if (out_empty) begin
      out_held_mod <= symbol_job_mod;
      out_held_rearrange <= symbol_job_rearrange;
      out_held_last <= symbol_done;
      out_held_address <= symbol_word;
      out_held_offset <= symbol_offset;
    end
  end
endmodule

// verilator lint_restore

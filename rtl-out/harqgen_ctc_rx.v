// Module harqgen_ctc_rx: Undoes ctc-tx on LLRs and combines retransmissions
//
// Generated; do not edit. To make it again:
//   harqgen generate ctc-rx -o .
//
// Undoes every step of ctc-tx on LLRs, and combines the transmissions of a block. A symbol's LLRs go in together,
// as qam-demapper gives them, and are added one a clock. Each output beat has one sum of each sub-block, in the
// encoder's order. randomize is taken so that the settings equal the transmitter's, but it is undone after
// decoding, not here. Build it with the transmitter's pattern and ratio.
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
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter       meaning
//   sizes           The values of N to support: all, or a comma list from 24, 36, 48, 72, 96, 108, 120, 144, 180,
//                   192, 216, 240, 480, 960, 1440, 1920, 2400. Default: all.
//   pattern         What the partial swap does to each group: the input position of each output position, with ~
//                   to invert; or by-mod, which is 1,0 for 16qam and otherwise 2,1,0. Default: 2,1,0.
//   ratio           A sub-block's first part to its second: m:n. Default: 1:1.
//   rearrangements  More values for rearrange: name:pattern entries joined by /, such as
//                   mine:1,0,2,3/mine:1,0,2,3,5,4. Default: none.
//   processes       The number of HARQ processes: 1 to 64. Default: 1.
//   llr-bits        Bits in an LLR: 2 to 16. Default: 6.
//   soft-bits       Bits in a stored sum: 2 to 24. Default: 8.
//
// Settings
//   setting    default        meaning
//   n          required       N, the size of a sub-block: 24, 36, 48, 72, 96, 108, 120, 144, 180, 192, 216, 240,
//                             480, 960, 1440, 1920, 2400.
//   mod        qpsk           The modulation: qpsk, 16qam, 64qam.
//   length     from the data  Bits sent, whole symbols: 2 to 57600.
//   spid       0              The subpacket; it starts at bit spid * length mod 6N: 0 to 3.
//   randomize  0              1 for a randomized block: 0, 1.
//   swap       nnnnnn         Where the pattern acts: six letters, for A, B, Y1, Y2, W1 and W2, of n (none), f
//                             (first), s (second) and b (both).
//   mux        1              Bits in turn of Y1 and Y2, and of W1 and W2: 1, 2, 3, 6.
//   mux-ab     0              Bits in turn of A and B; 0 sends all of A first: 0, 1, 2, 3, 6.
//   reverse    0              1 sends the selected bits last first: 0, 1.
//   rearrange  none           What happens to each symbol's bits: none, reverse, pairs, ends, c2, c2-alt, c3,
//                             c3-alt, c4, c4-alt, b1, b2, b3.
//   process    pinned to 0    The HARQ process: 0 to 0.
//   new        1              1 for a block's first transmission: 0, 1.
//
// Ports
//   port               direction  bits  meaning
//   clk                in         1     the clock; everything happens on its rising edge
//   rst                in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid  in         1     a frame's settings are offered
//   s_axis_cfg_tready  out        1     the core takes the beat
//   s_axis_cfg_tdata   in         56    see the bit layout; other bits are ignored
//   s_axis_tvalid      in         1     a beat is offered
//   s_axis_tready      out        1     the core takes the beat
//   s_axis_tdata       in         40    see the bit layout; other bits are ignored
//   s_axis_tlast       in         1     the frame's last beat
//   m_axis_tvalid      out        1     a beat is offered
//   m_axis_tready      in         1     the sink takes the beat
//   m_axis_tdata       out        48    see the bit layout; other bits are 0
//   m_axis_tlast       out        1     the frame's last beat
//   m_axis_tuser       out        1     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits     holds
//   s_axis_cfg_tdata  [4:0]    n: 0=24, 1=36, 2=48, 3=72, 4=96, 5=108, 6=120, 7=144, 8=180, 9=192, 10=216, 11=240,
//                              12=480, 13=960, 14=1440, 15=1920, 16=2400
//   s_axis_cfg_tdata  [6:5]    mod: 0=qpsk, 1=16qam, 2=64qam
//   s_axis_cfg_tdata  [22:7]   length: 2 to 57600
//   s_axis_cfg_tdata  [24:23]  spid: 0 to 3
//   s_axis_cfg_tdata  [25]     randomize: 0, 1
//   s_axis_cfg_tdata  [37:26]  swap: two bits for each sub-block, A lowest: 0=n, 1=f, 2=s, 3=b
//   s_axis_cfg_tdata  [39:38]  mux: 0=1, 1=2, 2=3, 3=6
//   s_axis_cfg_tdata  [42:40]  mux-ab: 0=0, 1=1, 2=2, 3=3, 4=6
//   s_axis_cfg_tdata  [43]     reverse: 0, 1
//   s_axis_cfg_tdata  [47:44]  rearrange: 0=none, 1=reverse, 2=pairs, 3=ends, 4=c2, 5=c2-alt, 6=c3, 7=c3-alt,
//                              8=c4, 9=c4-alt, 10=b1, 11=b2, 12=b3
//   s_axis_cfg_tdata  [48]     new: 0, 1
//   s_axis_tdata      [35:0]   llr: one symbol, the earliest lowest
//   m_axis_tdata      [7:0]    a: one 8-bit two's complement word
//   m_axis_tdata      [15:8]   b: one 8-bit two's complement word
//   m_axis_tdata      [23:16]  y1: one 8-bit two's complement word
//   m_axis_tdata      [31:24]  y2: one 8-bit two's complement word
//   m_axis_tdata      [39:32]  w1: one 8-bit two's complement word
//   m_axis_tdata      [47:40]  w2: one 8-bit two's complement word
//   m_axis_tuser      [0]      1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     a clock for each LLR, N to clear and N to read, plus 20. This is for equal frames back to back, with
//            no gaps or stalls.
//   latency  a clock for each LLR, plus N and 70. This is from the first input beat to the first output beat, in
//            an idle core that is offered settings and data together, with no gaps. Back to back, a frame also
//            waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in CtcRxCore.java, Variant.java, Modulations.java, CtcSizes.java.
module harqgen_ctc_rx (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [55:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [39:0] s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [47:0] m_axis_tdata,
  output wire        m_axis_tlast,
  output wire        m_axis_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [4:0]  cfg_n;
  reg  [1:0]  cfg_mod;
  reg  [15:0] cfg_length;
  reg  [1:0]  cfg_spid;
  reg  [11:0] cfg_swap;
  reg  [1:0]  cfg_mux;
  reg  [2:0]  cfg_mux_ab;
  reg         cfg_reverse;
  reg  [3:0]  cfg_rearrange;
  reg         cfg_new;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [35:0] in_held_data;
  reg         in_held_last;
  wire [35:0] in_data;
  wire        in_last;
  reg  [1:0]  length_mod3_low_low;
  reg  [1:0]  length_mod3_low_high;
  reg  [1:0]  length_mod3_low;
  reg  [1:0]  length_mod3_high_low;
  reg  [1:0]  length_mod3_high_high;
  reg  [1:0]  length_mod3_high;
  reg  [1:0]  length_mod3;
  reg  [11:0] last_word;
  reg         job_valid;
  wire        job_ready;
  reg  [4:0]  job_n;
  reg  [1:0]  job_mod;
  reg  [15:0] job_length;
  reg  [1:0]  job_spid;
  reg  [11:0] job_swap;
  reg  [1:0]  job_mux;
  reg  [2:0]  job_mux_ab;
  reg         job_reverse;
  reg  [3:0]  job_rearrange;
  reg         job_new;
  reg         job_bad;
  reg  [4:0]  job_size;
  reg  [11:0] job_last_word;
  reg         select_job_taken;
  wire        select_job_ready;
  reg         combine_job_taken;
  wire        combine_job_ready;
  reg         read_job_taken;
  wire        read_job_ready;
  wire        selection_symbol_busy;
  wire        selection_symbol_done;
  wire        selection_symbol_ready;
  wire [4:0]  selection_symbol_job_n;
  wire [1:0]  selection_symbol_job_mod;
  wire [11:0] selection_symbol_job_swap;
  wire [1:0]  selection_symbol_job_mux;
  wire [2:0]  selection_symbol_job_mux_ab;
  wire        selection_symbol_job_reverse;
  wire [3:0]  selection_symbol_job_rearrange;
  wire        selection_symbol_job_bad;
  wire [10:0] selection_symbol_word;
  wire [2:0]  selection_symbol_offset;
  wire        ungrouping_out_valid;
  wire        ungrouping_out_ready;
  wire [6:0]  ungrouping_out_data;
  wire        ungrouping_out_last;
  wire        ungrouping_out_bad;
  wire [11:0] ungrouping_out_address;
  wire [2:0]  ungrouping_out_bank;
  wire        reader_out_valid;
  wire        reader_out_ready;
  wire        reader_out_last;
  wire [11:0] reader_out_address;
  wire        combiner_granted_ready;
  wire        combiner_fetched_valid;
  wire        combiner_fetched_bad;
  wire        combiner_fetched_last;
  wire [7:0]  combiner_memory_fetched0;
  wire [7:0]  combiner_memory_fetched1;
  wire [7:0]  combiner_memory_fetched2;
  wire [7:0]  combiner_memory_fetched3;
  wire [7:0]  combiner_memory_fetched4;
  wire [7:0]  combiner_memory_fetched5;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg  [47:0] out_skid_held_data;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire [47:0] out_skid_data;
  reg         out_valid;
  wire        out_ready;
  reg         out_bad;
  reg         out_last;
  reg  [47:0] out_data;
  reg         refused;
  reg         job_bad_choice;
  reg         job_bad_choice_2;
  wire [47:0] out_skid_held_data_term;

  harqgen_ctc_rx_selection selection (
    .clk                  (clk),
    .rst                  (rst),
    .outer_job_valid      (job_valid),
    .outer_job_n          (job_n),
    .outer_job_mod        (job_mod),
    .outer_job_length     (job_length),
    .outer_job_spid       (job_spid),
    .outer_job_swap       (job_swap),
    .outer_job_mux        (job_mux),
    .outer_job_mux_ab     (job_mux_ab),
    .outer_job_reverse    (job_reverse),
    .outer_job_rearrange  (job_rearrange),
    .outer_job_bad        (job_bad),
    .select_job_taken     (select_job_taken),
    .select_job_ready     (select_job_ready),
    .symbol_busy          (selection_symbol_busy),
    .symbol_done          (selection_symbol_done),
    .symbol_ready         (selection_symbol_ready),
    .symbol_job_n         (selection_symbol_job_n),
    .symbol_job_mod       (selection_symbol_job_mod),
    .symbol_job_swap      (selection_symbol_job_swap),
    .symbol_job_mux       (selection_symbol_job_mux),
    .symbol_job_mux_ab    (selection_symbol_job_mux_ab),
    .symbol_job_reverse   (selection_symbol_job_reverse),
    .symbol_job_rearrange (selection_symbol_job_rearrange),
    .symbol_job_bad       (selection_symbol_job_bad),
    .symbol_word          (selection_symbol_word),
    .symbol_offset        (selection_symbol_offset)
  );

  harqgen_ctc_rx_ungrouping ungrouping (
    .clk                            (clk),
    .rst                            (rst),
    .in_valid                       (in_valid),
    .in_ready                       (in_ready),
    .in_data                        (in_data),
    .in_last                        (in_last),
    .selection_symbol_busy          (selection_symbol_busy),
    .selection_symbol_done          (selection_symbol_done),
    .selection_symbol_ready         (selection_symbol_ready),
    .selection_symbol_job_n         (selection_symbol_job_n),
    .selection_symbol_job_mod       (selection_symbol_job_mod),
    .selection_symbol_job_swap      (selection_symbol_job_swap),
    .selection_symbol_job_mux       (selection_symbol_job_mux),
    .selection_symbol_job_mux_ab    (selection_symbol_job_mux_ab),
    .selection_symbol_job_reverse   (selection_symbol_job_reverse),
    .selection_symbol_job_rearrange (selection_symbol_job_rearrange),
    .selection_symbol_job_bad       (selection_symbol_job_bad),
    .selection_symbol_word          (selection_symbol_word),
    .selection_symbol_offset        (selection_symbol_offset),
    .out_valid                      (ungrouping_out_valid),
    .out_ready                      (ungrouping_out_ready),
    .out_data                       (ungrouping_out_data),
    .out_last                       (ungrouping_out_last),
    .out_bad                        (ungrouping_out_bad),
    .out_address                    (ungrouping_out_address),
    .out_bank                       (ungrouping_out_bank)
  );

  harqgen_ctc_rx_reader reader (
    .clk            (clk),
    .rst            (rst),
    .job_valid      (job_valid),
    .job_n          (job_n),
    .job_last_word  (job_last_word),
    .read_job_taken (read_job_taken),
    .read_job_ready (read_job_ready),
    .out_valid      (reader_out_valid),
    .out_ready      (reader_out_ready),
    .out_last       (reader_out_last),
    .out_address    (reader_out_address)
  );

  harqgen_ctc_rx_combiner combiner (
    .clk                    (clk),
    .rst                    (rst),
    .outer_job_valid        (job_valid),
    .outer_job_new          (job_new),
    .outer_job_bad          (job_bad),
    .outer_job_size         (job_size),
    .outer_job_last_word    (job_last_word),
    .combine_job_taken      (combine_job_taken),
    .combine_job_ready      (combine_job_ready),
    .ungrouping_out_valid   (ungrouping_out_valid),
    .ungrouping_out_ready   (ungrouping_out_ready),
    .ungrouping_out_data    (ungrouping_out_data),
    .ungrouping_out_last    (ungrouping_out_last),
    .ungrouping_out_bad     (ungrouping_out_bad),
    .ungrouping_out_address (ungrouping_out_address),
    .ungrouping_out_bank    (ungrouping_out_bank),
    .reader_out_valid       (reader_out_valid),
    .reader_out_ready       (reader_out_ready),
    .reader_out_last        (reader_out_last),
    .reader_out_address     (reader_out_address),
    .granted_ready          (combiner_granted_ready),
    .fetched_valid          (combiner_fetched_valid),
    .fetched_bad            (combiner_fetched_bad),
    .fetched_last           (combiner_fetched_last),
    .memory_fetched0        (combiner_memory_fetched0),
    .memory_fetched1        (combiner_memory_fetched1),
    .memory_fetched2        (combiner_memory_fetched2),
    .memory_fetched3        (combiner_memory_fetched3),
    .memory_fetched4        (combiner_memory_fetched4),
    .memory_fetched5        (combiner_memory_fetched5)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_n < 5'd17) && (cfg_mod < 2'd3) && (cfg_length[15:1] != 15'd0) &&
      ((cfg_length[15:8] < 8'd225) || (cfg_length == 16'd57600)) && (cfg_mux_ab < 3'd5) && (cfg_rearrange < 4'd13));
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[35:0] : in_held_data;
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

  always @(*) begin
    case (cfg_n)
      5'd1: last_word = 12'd35;
      5'd2: last_word = 12'd47;
      5'd3: last_word = 12'd71;
      5'd4: last_word = 12'd95;
      5'd5: last_word = 12'd107;
      5'd6: last_word = 12'd119;
      5'd7: last_word = 12'd143;
      5'd8: last_word = 12'd179;
      5'd9: last_word = 12'd191;
      5'd10: last_word = 12'd215;
      5'd11: last_word = 12'd239;
      5'd12: last_word = 12'd479;
      5'd13: last_word = 12'd959;
      5'd14: last_word = 12'd1439;
      5'd15: last_word = 12'd1919;
      5'd16: last_word = 12'd2399;
      default: last_word = 12'd23;
    endcase
  end

  assign cfg_ready = !job_valid;

  always @(*) begin
    case (cfg_mod)
      2'd1: job_bad_choice = cfg_length[1:0] != 2'd0;
      2'd2: job_bad_choice = cfg_length[0] || (length_mod3 != 2'd0);
      default: job_bad_choice = cfg_length[0];
    endcase
  end

  always @(*) begin
    case (cfg_mod)
      2'd1: job_bad_choice_2 = cfg_rearrange == 4'd3;
      2'd2: job_bad_choice_2 = (cfg_rearrange == 4'd4) || (cfg_rearrange == 4'd5) || (cfg_rearrange == 4'd6) ||
          (cfg_rearrange == 4'd7) || (cfg_rearrange == 4'd8) || (cfg_rearrange == 4'd9);
      default: job_bad_choice_2 = 1'b0;
    endcase
  end

  assign job_ready = (select_job_taken || select_job_ready) && (combine_job_taken || combine_job_ready) &&
      (read_job_taken || read_job_ready);
  assign combiner_granted_ready = out_skid_empty;
  assign out_skid_valid = combiner_fetched_valid || !out_skid_empty;
  assign out_skid_held_data_term = {combiner_memory_fetched5, combiner_memory_fetched4, combiner_memory_fetched3,
      combiner_memory_fetched2, combiner_memory_fetched1, combiner_memory_fetched0};
  assign out_skid_bad = out_skid_empty ? (combiner_fetched_bad && combiner_fetched_last) : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? combiner_fetched_last : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? out_skid_held_data_term : out_skid_held_data;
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
      job_valid <= 1'b0;
      select_job_taken <= 1'b0;
      combine_job_taken <= 1'b0;
      read_job_taken <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      in_empty <= in_ready || !in_valid;
      job_valid <= job_valid ? !job_ready : cfg_valid;
      select_job_taken <= job_valid && (select_job_taken || select_job_ready) && !job_ready;
      combine_job_taken <= job_valid && (combine_job_taken || combine_job_ready) && !job_ready;
      read_job_taken <= job_valid && (read_job_taken || read_job_ready) && !job_ready;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_n <= s_axis_cfg_tdata[4:0];
      cfg_mod <= s_axis_cfg_tdata[6:5];
      cfg_length <= s_axis_cfg_tdata[22:7];
      cfg_spid <= s_axis_cfg_tdata[24:23];
      cfg_swap <= s_axis_cfg_tdata[37:26];
      cfg_mux <= s_axis_cfg_tdata[39:38];
      cfg_mux_ab <= s_axis_cfg_tdata[42:40];
      cfg_reverse <= s_axis_cfg_tdata[43];
      cfg_rearrange <= s_axis_cfg_tdata[47:44];
      cfg_new <= s_axis_cfg_tdata[48];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata[35:0];
      in_held_last <= s_axis_tlast;
    end
    if (!job_valid) begin
      job_n <= cfg_n;
      job_mod <= cfg_mod;
      job_length <= cfg_length;
      job_spid <= cfg_spid;
      job_swap <= cfg_swap;
      job_mux <= cfg_mux;
      job_mux_ab <= cfg_mux_ab;
      job_reverse <= cfg_reverse;
      job_rearrange <= cfg_rearrange;
      job_new <= cfg_new;
      job_bad <= cfg_illegal || job_bad_choice || job_bad_choice_2;
      job_size <= cfg_n;
      job_last_word <= last_word;
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= combiner_fetched_bad && combiner_fetched_last;
      out_skid_held_last <= combiner_fetched_last;
      out_skid_held_data <= out_skid_held_data_term;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_data <= out_skid_data;
    end
  end

  wire [11:0] unused_padding = {s_axis_tdata[39:36], s_axis_cfg_tdata[55:49], s_axis_cfg_tdata[25]};
endmodule

// Finds each symbol of the subpacket in the codeword.
// Described in CtcSymbolSelector.java, CtcRxCore.java, Modulations.java, CtcSizes.java.
module harqgen_ctc_rx_selection (
  input  wire        clk,
  input  wire        rst,
  // outer_job_*
  input  wire        outer_job_valid,
  input  wire [4:0]  outer_job_n,
  input  wire [1:0]  outer_job_mod,
  input  wire [15:0] outer_job_length,
  input  wire [1:0]  outer_job_spid,
  input  wire [11:0] outer_job_swap,
  input  wire [1:0]  outer_job_mux,
  input  wire [2:0]  outer_job_mux_ab,
  input  wire        outer_job_reverse,
  input  wire [3:0]  outer_job_rearrange,
  input  wire        outer_job_bad,
  // select_job_*
  input  wire        select_job_taken,
  output wire        select_job_ready,
  // symbol_*
  output reg         symbol_busy,
  output reg         symbol_done,
  input  wire        symbol_ready,
  output reg  [4:0]  symbol_job_n,
  output reg  [1:0]  symbol_job_mod,
  output reg  [11:0] symbol_job_swap,
  output reg  [1:0]  symbol_job_mux,
  output reg  [2:0]  symbol_job_mux_ab,
  output reg         symbol_job_reverse,
  output reg  [3:0]  symbol_job_rearrange,
  output reg         symbol_job_bad,
  output reg  [10:0] symbol_word,
  output reg  [2:0]  symbol_offset
);

  reg         job_valid;
  wire        job_ready;
  reg  [4:0]  job_n;
  reg  [1:0]  job_mod;
  reg  [15:0] job_length;
  reg  [1:0]  job_spid;
  reg  [11:0] job_swap;
  reg  [1:0]  job_mux;
  reg  [2:0]  job_mux_ab;
  reg         job_reverse;
  reg  [3:0]  job_rearrange;
  reg         job_bad;
  reg         plan_near_known;
  reg  [16:0] plan_near;
  reg         plan_far_known;
  reg  [14:0] plan_far;
  reg         plan_first_known;
  reg  [16:0] plan_first;
  reg  [14:0] plan_words_quotient;
  reg  [2:0]  plan_words_remainder;
  wire [3:0]  plan_words_trial;
  reg  [3:0]  plan_words_steps;
  reg         plan_words_known;
  reg         plan_words_running;
  reg  [10:0] codeword_words;
  reg         plan_codeword_known;
  reg  [10:0] plan_codeword;
  reg  [14:0] plan_laps_quotient;
  reg  [10:0] plan_laps_remainder;
  wire [11:0] plan_laps_trial;
  reg  [3:0]  plan_laps_steps;
  reg         plan_laps_known;
  reg         plan_laps_running;
  reg  [1:0]  length_mod3_low_low;
  reg  [1:0]  length_mod3_low_high;
  reg  [1:0]  length_mod3_low;
  reg  [1:0]  length_mod3_high_low;
  reg  [1:0]  length_mod3_high_high;
  reg  [1:0]  length_mod3_high;
  reg  [1:0]  length_mod3;
  reg         plan_unsuited_known;
  reg         plan_unsuited;
  reg  [2:0]  mirrored;
  wire        plan_ready;
  reg         start_valid;
  wire        start_ready;
  reg  [4:0]  start_n;
  reg  [1:0]  start_mod;
  reg  [11:0] start_swap;
  reg  [1:0]  start_mux;
  reg  [2:0]  start_mux_ab;
  reg         start_reverse;
  reg  [3:0]  start_rearrange;
  reg         start_bad;
  reg  [1:0]  start_step;
  reg  [2:0]  start_final_offset;
  reg  [10:0] start_top_word;
  reg  [10:0] start_first_word;
  reg  [2:0]  start_first_offset;
  reg         start_single;
  reg  [15:0] start_couples_left;
  wire        symbol_moves;
  reg  [1:0]  symbol_job_step;
  reg  [2:0]  symbol_job_final_offset;
  reg  [10:0] symbol_job_top_word;
  reg  [15:0] symbol_left;
  reg         plan_unsuited_choice;
  reg         plan_unsuited_choice_2;
  reg  [1:0]  start_step_choice;
  reg  [3:0]  start_couples_left_choice;

  assign select_job_ready = !job_valid;
  assign plan_words_trial = {plan_words_remainder, plan_words_quotient[14]} - 4'd6;

  always @(*) begin
    case (job_n)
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

  assign plan_laps_trial = {plan_laps_remainder, plan_laps_quotient[14]} - {1'b0, plan_codeword};

  always @(*) begin
    case (job_length[4:1])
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
    case (job_length[8:5])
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
    case (job_length[12:9])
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
    case (job_length[15:13])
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
    case (job_mod)
      2'd1: plan_unsuited_choice = job_length[1:0] != 2'd0;
      2'd2: plan_unsuited_choice = job_length[0] || (length_mod3 != 2'd0);
      default: plan_unsuited_choice = job_length[0];
    endcase
  end

  always @(*) begin
    case (job_mod)
      2'd1: plan_unsuited_choice_2 = job_rearrange == 4'd3;
      2'd2: plan_unsuited_choice_2 = (job_rearrange == 4'd4) || (job_rearrange == 4'd5) || (job_rearrange == 4'd6) ||
          (job_rearrange == 4'd7) || (job_rearrange == 4'd8) || (job_rearrange == 4'd9);
      default: plan_unsuited_choice_2 = 1'b0;
    endcase
  end

  always @(*) begin
    case (plan_words_remainder)
      3'd0: mirrored = 3'd5;
      3'd1: mirrored = 3'd4;
      3'd2: mirrored = 3'd3;
      3'd3: mirrored = 3'd2;
      3'd4: mirrored = 3'd1;
      default: mirrored = 3'd0;
    endcase
  end

  assign job_ready = plan_unsuited_known && plan_ready;
  assign plan_ready = !start_valid;

  always @(*) begin
    case (job_mod)
      2'd1: start_step_choice = 2'd2;
      2'd2: start_step_choice = 2'd3;
      default: start_step_choice = 2'd1;
    endcase
  end

  always @(*) begin
    case (job_mod)
      2'd1: start_couples_left_choice = 4'd6;
      2'd2: start_couples_left_choice = 4'd9;
      default: start_couples_left_choice = 4'd3;
    endcase
  end

  assign symbol_moves = symbol_ready || !symbol_busy;
  assign start_ready = symbol_moves && symbol_done;

  always @(posedge clk) begin
    if (rst) begin
      job_valid <= 1'b0;
      plan_near_known <= 1'b0;
      plan_far_known <= 1'b0;
      plan_first_known <= 1'b0;
      plan_words_running <= 1'b0;
      plan_words_known <= 1'b0;
      plan_codeword_known <= 1'b0;
      plan_laps_running <= 1'b0;
      plan_laps_known <= 1'b0;
      plan_unsuited_known <= 1'b0;
      start_valid <= 1'b0;
      symbol_busy <= 1'b0;
      symbol_done <= 1'b1;
    end else begin
      job_valid <= job_valid ? !job_ready : (outer_job_valid && !select_job_taken);
      plan_near_known <= job_valid && !job_ready;
      plan_far_known <= plan_near_known && !job_ready;
      plan_first_known <= plan_far_known && !job_ready;
      plan_words_running <= plan_first_known && !job_ready;
      plan_words_known <= plan_words_running && (plan_words_known || (plan_words_steps == 4'd14)) && !job_ready;
      plan_codeword_known <= plan_words_known && !job_ready;
      plan_laps_running <= plan_codeword_known && !job_ready;
      plan_laps_known <= plan_laps_running && (plan_laps_known || (plan_laps_steps == 4'd14)) && !job_ready;
      plan_unsuited_known <= plan_laps_known && !job_ready;
      start_valid <= start_valid ? !start_ready : plan_unsuited_known;
      if (symbol_moves) begin
        if (symbol_done) begin
          symbol_busy <= start_valid;
          symbol_done <= !start_valid || start_bad || start_single;
        end else begin
          symbol_done <= symbol_left[15];
        end
      end
    end
  end

  always @(posedge clk) begin
    if (!job_valid) begin
      job_n <= outer_job_n;
      job_mod <= outer_job_mod;
      job_length <= outer_job_length;
      job_spid <= outer_job_spid;
      job_swap <= outer_job_swap;
      job_mux <= outer_job_mux;
      job_mux_ab <= outer_job_mux_ab;
      job_reverse <= outer_job_reverse;
      job_rearrange <= outer_job_rearrange;
      job_bad <= outer_job_bad;
    end
    plan_near <= (job_spid[0] ? {2'd0, job_length[15:1]} : 17'd0) +
        (job_spid[1] ? {1'b0, job_length[15:1], 1'b0} : 17'd0);
    plan_far <= job_reverse ? (job_length[15:1] - 15'd1) : 15'd0;
    plan_first <= plan_near + {2'd0, plan_far};
    if (!plan_words_running) begin
      plan_words_steps <= 4'd0;
      plan_words_quotient <= plan_first[14:0];
      plan_words_remainder <= {1'b0, plan_first[16:15]};
    end else if (!plan_words_known) begin
      plan_words_steps <= plan_words_steps + 4'd1;
      plan_words_quotient <= {plan_words_quotient[13:0], !plan_words_trial[3]};
      plan_words_remainder <= plan_words_trial[3] ? {plan_words_remainder[1:0], plan_words_quotient[14]} :
          plan_words_trial[2:0];
    end
    plan_codeword <= codeword_words;
    if (!plan_laps_running) begin
      plan_laps_steps <= 4'd0;
      plan_laps_quotient <= plan_words_quotient;
      plan_laps_remainder <= 11'd0;
    end else if (!plan_laps_known) begin
      plan_laps_steps <= plan_laps_steps + 4'd1;
      plan_laps_quotient <= {plan_laps_quotient[13:0], !plan_laps_trial[11]};
      plan_laps_remainder <= plan_laps_trial[11] ? {plan_laps_remainder[9:0], plan_laps_quotient[14]} :
          plan_laps_trial[10:0];
    end
    plan_unsuited <= plan_unsuited_choice || plan_unsuited_choice_2;
    if (!start_valid) begin
      start_n <= job_n;
      start_mod <= job_mod;
      start_swap <= job_swap;
      start_mux <= job_mux;
      start_mux_ab <= job_mux_ab;
      start_reverse <= job_reverse;
      start_rearrange <= job_rearrange;
      start_bad <= job_bad || plan_unsuited;
      start_step <= start_step_choice;
      case (job_mod)
        2'd1: start_final_offset <= 3'd4;
        2'd2: start_final_offset <= 3'd3;
        default: start_final_offset <= 3'd5;
      endcase
      start_top_word <= plan_codeword - 11'd1;
      start_first_word <= plan_laps_remainder;
      start_first_offset <= job_reverse ? mirrored : plan_words_remainder;
      start_single <= job_length[15:1] == {13'd0, start_step_choice};
      start_couples_left <= {1'b0, job_length[15:1]} - {12'd0, start_couples_left_choice};
    end
    if (start_ready) begin
      symbol_job_n <= start_n;
      symbol_job_mod <= start_mod;
      symbol_job_swap <= start_swap;
      symbol_job_mux <= start_mux;
      symbol_job_mux_ab <= start_mux_ab;
      symbol_job_reverse <= start_reverse;
      symbol_job_rearrange <= start_rearrange;
      symbol_job_bad <= start_bad;
      symbol_job_step <= start_step;
      symbol_job_final_offset <= start_final_offset;
      symbol_job_top_word <= start_top_word;
    end
    if (symbol_moves) begin
      if (symbol_done) begin
        symbol_word <= start_first_word;
        symbol_offset <= start_first_offset;
        symbol_left <= start_couples_left;
      end else begin
        symbol_left <= symbol_left - {14'd0, symbol_job_step};
        symbol_offset <= symbol_offset + {1'b0, symbol_job_step};
        if (symbol_offset == symbol_job_final_offset) begin
          symbol_offset <= 3'd0;
          symbol_word <= symbol_job_reverse ? ((symbol_word == 11'd0) ? symbol_job_top_word : (symbol_word - 11'd1)) :
              (symbol_word != symbol_job_top_word) ? (symbol_word + 11'd1) : 11'd0;
        end
      end
    end
  end
endmodule

// Traces each LLR back to its sub-block, and its place there in interleaved order.
// Described in Llrs.java, CtcBitUngrouper.java, CtcRxCore.java, CtcSizes.java.
module harqgen_ctc_rx_ungrouping (
  input  wire        clk,
  input  wire        rst,
  // in_*
  input  wire        in_valid,
  output wire        in_ready,
  input  wire [35:0] in_data,
  input  wire        in_last,
  // selection_symbol_*
  input  wire        selection_symbol_busy,
  input  wire        selection_symbol_done,
  output wire        selection_symbol_ready,
  input  wire [4:0]  selection_symbol_job_n,
  input  wire [1:0]  selection_symbol_job_mod,
  input  wire [11:0] selection_symbol_job_swap,
  input  wire [1:0]  selection_symbol_job_mux,
  input  wire [2:0]  selection_symbol_job_mux_ab,
  input  wire        selection_symbol_job_reverse,
  input  wire [3:0]  selection_symbol_job_rearrange,
  input  wire        selection_symbol_job_bad,
  input  wire [10:0] selection_symbol_word,
  input  wire [2:0]  selection_symbol_offset,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg  [6:0]  out_data,
  output reg         out_last,
  output reg         out_bad,
  output reg  [11:0] out_address,
  output reg  [2:0]  out_bank
);

  wire        arriving_ready;
  reg         arriving_uneven;
  reg         together_skid_empty;
  wire        together_skid_valid;
  wire        together_skid_ready;
  reg  [35:0] together_skid_held_data;
  reg         together_skid_held_last;
  reg  [4:0]  together_skid_held_n;
  reg  [1:0]  together_skid_held_mod;
  reg  [11:0] together_skid_held_swap;
  reg  [1:0]  together_skid_held_mux;
  reg  [2:0]  together_skid_held_mux_ab;
  reg         together_skid_held_reverse;
  reg  [3:0]  together_skid_held_rearrange;
  reg         together_skid_held_bad;
  reg  [10:0] together_skid_held_address;
  reg  [2:0]  together_skid_held_offset;
  reg  [2:0]  together_skid_held_last_lane;
  wire [35:0] together_skid_data;
  wire        together_skid_last;
  wire [4:0]  together_skid_n;
  wire [1:0]  together_skid_mod;
  wire [11:0] together_skid_swap;
  wire [1:0]  together_skid_mux;
  wire [2:0]  together_skid_mux_ab;
  wire        together_skid_reverse;
  wire [3:0]  together_skid_rearrange;
  wire        together_skid_bad;
  wire [10:0] together_skid_address;
  wire [2:0]  together_skid_offset;
  wire [2:0]  together_skid_last_lane;
  reg         together_valid;
  wire        together_ready;
  reg  [35:0] together_data;
  reg         together_last;
  reg  [4:0]  together_n;
  reg  [1:0]  together_mod;
  reg  [11:0] together_swap;
  reg  [1:0]  together_mux;
  reg  [2:0]  together_mux_ab;
  reg         together_reverse;
  reg  [3:0]  together_rearrange;
  reg         together_bad;
  reg  [10:0] together_address;
  reg  [2:0]  together_offset;
  reg  [2:0]  together_last_lane;
  reg  [2:0]  lane;
  wire        lane_is_final;
  wire        lane_ready;
  reg         picked_valid;
  reg  [5:0]  picked_data;
  reg         picked_last;
  reg  [4:0]  picked_n;
  reg  [1:0]  picked_mod;
  reg  [11:0] picked_swap;
  reg  [1:0]  picked_mux;
  reg  [2:0]  picked_mux_ab;
  reg         picked_reverse;
  reg  [3:0]  picked_rearrange;
  reg         picked_bad;
  reg  [10:0] picked_address;
  reg  [2:0]  picked_offset;
  reg  [2:0]  picked_lane;
  reg  [3:0]  origin_qpsk;
  reg  [3:0]  origin_qam16;
  reg  [3:0]  origin_qam64;
  reg  [3:0]  origin;
  reg         traced_valid;
  reg  [5:0]  traced_data;
  reg         traced_last;
  reg  [4:0]  traced_n;
  reg  [11:0] traced_swap;
  reg  [1:0]  traced_mux;
  reg  [2:0]  traced_mux_ab;
  reg         traced_reverse;
  reg         traced_bad;
  reg  [10:0] traced_address;
  reg  [2:0]  traced_offset;
  reg  [2:0]  traced_position;
  reg         traced_inverted;
  reg         restored_valid;
  reg  [6:0]  restored_data;
  reg         restored_last;
  reg  [4:0]  restored_n;
  reg  [11:0] restored_swap;
  reg  [1:0]  restored_mux;
  reg  [2:0]  restored_mux_ab;
  reg         restored_reverse;
  reg         restored_bad;
  reg  [10:0] restored_address;
  reg  [2:0]  restored_offset;
  reg  [2:0]  restored_position;
  reg  [7:0]  subblock_words;
  reg  [8:0]  first_groups;
  reg         sized_valid;
  reg  [6:0]  sized_data;
  reg         sized_last;
  reg  [11:0] sized_swap;
  reg  [1:0]  sized_mux;
  reg  [2:0]  sized_mux_ab;
  reg         sized_reverse;
  reg         sized_bad;
  reg  [10:0] sized_address;
  reg  [7:0]  sized_words;
  reg  [8:0]  sized_first_groups;
  reg  [3:0]  sized_travelled;
  reg         compared_valid;
  reg  [6:0]  compared_data;
  reg         compared_last;
  reg  [11:0] compared_swap;
  reg  [1:0]  compared_mux;
  reg  [2:0]  compared_mux_ab;
  reg         compared_bad;
  reg  [10:0] compared_address;
  reg  [3:0]  compared_lane;
  reg  [7:0]  compared_words;
  reg  [8:0]  compared_first_groups;
  reg  [11:0] compared_past_ab;
  reg  [11:0] compared_past_y;
  reg         paired_valid;
  reg  [6:0]  paired_data;
  reg         paired_last;
  reg  [11:0] paired_swap;
  reg         paired_bad;
  reg  [3:0]  paired_lane;
  reg  [7:0]  paired_words;
  reg  [8:0]  paired_first_groups;
  reg  [1:0]  paired_pair;
  reg  [2:0]  paired_group;
  reg  [8:0]  paired_word;
  reg  [4:0]  multiplexed_from;
  reg         unmixed_valid;
  reg  [6:0]  unmixed_data;
  reg         unmixed_last;
  reg  [11:0] unmixed_swap;
  reg         unmixed_bad;
  reg  [8:0]  unmixed_first_groups;
  reg  [1:0]  unmixed_pair;
  reg  [8:0]  unmixed_word;
  reg  [4:0]  unmixed_multiplexed;
  reg         unmixed_apart;
  reg  [8:0]  unmixed_past_a;
  reg         separated_valid;
  reg  [6:0]  separated_data;
  reg         separated_last;
  reg  [11:0] separated_swap;
  reg         separated_bad;
  reg  [3:0]  separated_lane;
  reg  [8:0]  separated_first_groups;
  reg  [7:0]  separated_word;
  reg  [2:0]  separated_bank;
  reg         placed_valid;
  reg  [6:0]  placed_data;
  reg         placed_last;
  reg         placed_bad;
  reg  [3:0]  placed_lane;
  reg  [2:0]  placed_bank;
  reg  [11:0] placed_start;
  reg  [11:0] placed_split;
  reg  [1:0]  placed_part;
  reg  [2:0]  move;
  reg         indexed_valid;
  reg  [6:0]  indexed_data;
  reg         indexed_last;
  reg         indexed_bad;
  reg  [2:0]  indexed_bank;
  reg  [11:0] indexed_split;
  reg  [1:0]  indexed_part;
  reg  [11:0] indexed_index;
  reg  [2:0]  indexed_move;
  reg         judged_valid;
  reg  [6:0]  judged_data;
  reg         judged_last;
  reg         judged_bad;
  reg  [2:0]  judged_bank;
  reg  [11:0] judged_index;
  reg  [2:0]  judged_move;
  reg         judged_acts;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [6:0]  out_skid_held_data;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  reg  [11:0] out_skid_held_address;
  reg  [2:0]  out_skid_held_bank;
  wire [6:0]  out_skid_data;
  wire        out_skid_last;
  wire        out_skid_bad;
  wire [11:0] out_skid_address;
  wire [2:0]  out_skid_bank;
  reg  [2:0]  together_skid_held_last_lane_choice;
  wire [11:0] out_skid_held_address_sum;

  assign in_ready = arriving_ready && selection_symbol_busy && (!in_last || selection_symbol_done);
  assign selection_symbol_ready = arriving_ready && in_valid && (!selection_symbol_done || in_last);
  assign arriving_ready = together_skid_empty;
  assign together_skid_valid = (in_valid && selection_symbol_busy) || !together_skid_empty;

  always @(*) begin
    case (selection_symbol_job_mod)
      2'd1: together_skid_held_last_lane_choice = 3'd3;
      2'd2: together_skid_held_last_lane_choice = 3'd5;
      default: together_skid_held_last_lane_choice = 3'd1;
    endcase
  end

  assign together_skid_data = together_skid_empty ? in_data : together_skid_held_data;
  assign together_skid_last = together_skid_empty ? (in_last && selection_symbol_done) : together_skid_held_last;
  assign together_skid_n = together_skid_empty ? selection_symbol_job_n : together_skid_held_n;
  assign together_skid_mod = together_skid_empty ? selection_symbol_job_mod : together_skid_held_mod;
  assign together_skid_swap = together_skid_empty ? selection_symbol_job_swap : together_skid_held_swap;
  assign together_skid_mux = together_skid_empty ? selection_symbol_job_mux : together_skid_held_mux;
  assign together_skid_mux_ab = together_skid_empty ? selection_symbol_job_mux_ab : together_skid_held_mux_ab;
  assign together_skid_reverse = together_skid_empty ? selection_symbol_job_reverse : together_skid_held_reverse;
  assign together_skid_rearrange = together_skid_empty ? selection_symbol_job_rearrange : together_skid_held_rearrange;
  assign together_skid_bad = together_skid_empty ? (selection_symbol_job_bad || arriving_uneven) :
      together_skid_held_bad;
  assign together_skid_address = together_skid_empty ? selection_symbol_word : together_skid_held_address;
  assign together_skid_offset = together_skid_empty ? selection_symbol_offset : together_skid_held_offset;
  assign together_skid_last_lane = together_skid_empty ? together_skid_held_last_lane_choice :
      together_skid_held_last_lane;
  assign together_skid_ready = together_ready || !together_valid;
  assign lane_is_final = lane == together_last_lane;
  assign together_ready = lane_ready && lane_is_final;

  always @(*) begin
    case ({picked_rearrange, picked_lane})
      7'd0: origin_qpsk = 4'd0;
      7'd2: origin_qpsk = 4'd0;
      7'd4: origin_qpsk = 4'd0;
      7'd6: origin_qpsk = 4'd0;
      7'd8: origin_qpsk = 4'd0;
      7'd10: origin_qpsk = 4'd0;
      7'd12: origin_qpsk = 4'd0;
      7'd14: origin_qpsk = 4'd0;
      7'd16: origin_qpsk = 4'd0;
      7'd18: origin_qpsk = 4'd0;
      7'd20: origin_qpsk = 4'd0;
      7'd22: origin_qpsk = 4'd0;
      7'd24: origin_qpsk = 4'd0;
      7'd26: origin_qpsk = 4'd0;
      7'd28: origin_qpsk = 4'd0;
      7'd30: origin_qpsk = 4'd0;
      7'd32: origin_qpsk = 4'd0;
      7'd34: origin_qpsk = 4'd0;
      7'd36: origin_qpsk = 4'd0;
      7'd38: origin_qpsk = 4'd0;
      7'd40: origin_qpsk = 4'd0;
      7'd42: origin_qpsk = 4'd0;
      7'd44: origin_qpsk = 4'd0;
      7'd46: origin_qpsk = 4'd0;
      7'd48: origin_qpsk = 4'd0;
      7'd50: origin_qpsk = 4'd0;
      7'd52: origin_qpsk = 4'd0;
      7'd54: origin_qpsk = 4'd0;
      7'd56: origin_qpsk = 4'd0;
      7'd58: origin_qpsk = 4'd0;
      7'd60: origin_qpsk = 4'd0;
      7'd62: origin_qpsk = 4'd0;
      7'd64: origin_qpsk = 4'd0;
      7'd66: origin_qpsk = 4'd0;
      7'd68: origin_qpsk = 4'd0;
      7'd70: origin_qpsk = 4'd0;
      7'd72: origin_qpsk = 4'd0;
      7'd74: origin_qpsk = 4'd0;
      7'd76: origin_qpsk = 4'd0;
      7'd78: origin_qpsk = 4'd0;
      7'd80: origin_qpsk = 4'd0;
      7'd82: origin_qpsk = 4'd0;
      7'd84: origin_qpsk = 4'd0;
      7'd86: origin_qpsk = 4'd0;
      7'd88: origin_qpsk = 4'd0;
      7'd90: origin_qpsk = 4'd0;
      7'd92: origin_qpsk = 4'd0;
      7'd94: origin_qpsk = 4'd0;
      7'd96: origin_qpsk = 4'd0;
      7'd98: origin_qpsk = 4'd0;
      7'd100: origin_qpsk = 4'd0;
      7'd102: origin_qpsk = 4'd0;
      7'd104: origin_qpsk = 4'd0;
      7'd106: origin_qpsk = 4'd0;
      7'd108: origin_qpsk = 4'd0;
      7'd110: origin_qpsk = 4'd0;
      7'd112: origin_qpsk = 4'd0;
      7'd114: origin_qpsk = 4'd0;
      7'd116: origin_qpsk = 4'd0;
      7'd118: origin_qpsk = 4'd0;
      7'd120: origin_qpsk = 4'd0;
      7'd122: origin_qpsk = 4'd0;
      7'd124: origin_qpsk = 4'd0;
      7'd126: origin_qpsk = 4'd0;
      default: origin_qpsk = 4'd2;
    endcase
  end

  always @(*) begin
    case ({picked_rearrange, picked_lane})
      7'd0: origin_qam16 = 4'd0;
      7'd1: origin_qam16 = 4'd2;
      7'd2: origin_qam16 = 4'd4;
      7'd3: origin_qam16 = 4'd6;
      7'd4: origin_qam16 = 4'd0;
      7'd5: origin_qam16 = 4'd2;
      7'd6: origin_qam16 = 4'd4;
      7'd7: origin_qam16 = 4'd6;
      7'd8: origin_qam16 = 4'd6;
      7'd9: origin_qam16 = 4'd4;
      7'd10: origin_qam16 = 4'd2;
      7'd11: origin_qam16 = 4'd0;
      7'd12: origin_qam16 = 4'd6;
      7'd13: origin_qam16 = 4'd4;
      7'd14: origin_qam16 = 4'd2;
      7'd15: origin_qam16 = 4'd0;
      7'd16: origin_qam16 = 4'd2;
      7'd17: origin_qam16 = 4'd0;
      7'd18: origin_qam16 = 4'd6;
      7'd19: origin_qam16 = 4'd4;
      7'd20: origin_qam16 = 4'd2;
      7'd21: origin_qam16 = 4'd0;
      7'd22: origin_qam16 = 4'd6;
      7'd23: origin_qam16 = 4'd4;
      7'd24: origin_qam16 = 4'd0;
      7'd25: origin_qam16 = 4'd0;
      7'd26: origin_qam16 = 4'd0;
      7'd27: origin_qam16 = 4'd0;
      7'd28: origin_qam16 = 4'd0;
      7'd29: origin_qam16 = 4'd0;
      7'd30: origin_qam16 = 4'd0;
      7'd31: origin_qam16 = 4'd0;
      7'd32: origin_qam16 = 4'd4;
      7'd33: origin_qam16 = 4'd6;
      7'd34: origin_qam16 = 4'd1;
      7'd36: origin_qam16 = 4'd4;
      7'd37: origin_qam16 = 4'd6;
      7'd38: origin_qam16 = 4'd1;
      7'd40: origin_qam16 = 4'd5;
      7'd41: origin_qam16 = 4'd7;
      7'd42: origin_qam16 = 4'd1;
      7'd44: origin_qam16 = 4'd5;
      7'd45: origin_qam16 = 4'd7;
      7'd46: origin_qam16 = 4'd1;
      7'd48: origin_qam16 = 4'd5;
      7'd49: origin_qam16 = 4'd7;
      7'd50: origin_qam16 = 4'd0;
      7'd51: origin_qam16 = 4'd2;
      7'd52: origin_qam16 = 4'd5;
      7'd53: origin_qam16 = 4'd7;
      7'd54: origin_qam16 = 4'd0;
      7'd55: origin_qam16 = 4'd2;
      7'd56: origin_qam16 = 4'd4;
      7'd57: origin_qam16 = 4'd6;
      7'd58: origin_qam16 = 4'd0;
      7'd59: origin_qam16 = 4'd2;
      7'd60: origin_qam16 = 4'd4;
      7'd61: origin_qam16 = 4'd6;
      7'd62: origin_qam16 = 4'd0;
      7'd63: origin_qam16 = 4'd2;
      7'd64: origin_qam16 = 4'd0;
      7'd65: origin_qam16 = 4'd2;
      7'd66: origin_qam16 = 4'd5;
      7'd67: origin_qam16 = 4'd7;
      7'd68: origin_qam16 = 4'd0;
      7'd69: origin_qam16 = 4'd2;
      7'd70: origin_qam16 = 4'd5;
      7'd71: origin_qam16 = 4'd7;
      7'd72: origin_qam16 = 4'd1;
      7'd74: origin_qam16 = 4'd5;
      7'd75: origin_qam16 = 4'd7;
      7'd76: origin_qam16 = 4'd1;
      7'd78: origin_qam16 = 4'd5;
      7'd79: origin_qam16 = 4'd7;
      7'd80: origin_qam16 = 4'd4;
      7'd81: origin_qam16 = 4'd6;
      7'd82: origin_qam16 = 4'd0;
      7'd83: origin_qam16 = 4'd2;
      7'd84: origin_qam16 = 4'd4;
      7'd85: origin_qam16 = 4'd6;
      7'd86: origin_qam16 = 4'd0;
      7'd87: origin_qam16 = 4'd2;
      7'd88: origin_qam16 = 4'd0;
      7'd89: origin_qam16 = 4'd2;
      7'd90: origin_qam16 = 4'd5;
      7'd91: origin_qam16 = 4'd7;
      7'd92: origin_qam16 = 4'd0;
      7'd93: origin_qam16 = 4'd2;
      7'd94: origin_qam16 = 4'd5;
      7'd95: origin_qam16 = 4'd7;
      7'd96: origin_qam16 = 4'd4;
      7'd97: origin_qam16 = 4'd6;
      7'd98: origin_qam16 = 4'd1;
      7'd100: origin_qam16 = 4'd4;
      7'd101: origin_qam16 = 4'd6;
      7'd102: origin_qam16 = 4'd1;
      7'd104: origin_qam16 = 4'd4;
      7'd105: origin_qam16 = 4'd6;
      7'd106: origin_qam16 = 4'd1;
      7'd108: origin_qam16 = 4'd4;
      7'd109: origin_qam16 = 4'd6;
      7'd110: origin_qam16 = 4'd1;
      7'd112: origin_qam16 = 4'd4;
      7'd113: origin_qam16 = 4'd6;
      7'd114: origin_qam16 = 4'd1;
      7'd116: origin_qam16 = 4'd4;
      7'd117: origin_qam16 = 4'd6;
      7'd118: origin_qam16 = 4'd1;
      7'd120: origin_qam16 = 4'd4;
      7'd121: origin_qam16 = 4'd6;
      7'd122: origin_qam16 = 4'd1;
      7'd124: origin_qam16 = 4'd4;
      7'd125: origin_qam16 = 4'd6;
      7'd126: origin_qam16 = 4'd1;
      default: origin_qam16 = 4'd3;
    endcase
  end

  always @(*) begin
    case ({picked_rearrange, picked_lane})
      7'd0: origin_qam64 = 4'd0;
      7'd2: origin_qam64 = 4'd4;
      7'd3: origin_qam64 = 4'd6;
      7'd4: origin_qam64 = 4'd8;
      7'd5: origin_qam64 = 4'd10;
      7'd6: origin_qam64 = 4'd0;
      7'd8: origin_qam64 = 4'd10;
      7'd9: origin_qam64 = 4'd8;
      7'd10: origin_qam64 = 4'd6;
      7'd11: origin_qam64 = 4'd4;
      7'd13: origin_qam64 = 4'd0;
      7'd14: origin_qam64 = 4'd10;
      7'd15: origin_qam64 = 4'd8;
      7'd17: origin_qam64 = 4'd0;
      7'd18: origin_qam64 = 4'd6;
      7'd19: origin_qam64 = 4'd4;
      7'd20: origin_qam64 = 4'd10;
      7'd21: origin_qam64 = 4'd8;
      7'd23: origin_qam64 = 4'd0;
      7'd24: origin_qam64 = 4'd4;
      7'd26: origin_qam64 = 4'd0;
      7'd27: origin_qam64 = 4'd10;
      7'd28: origin_qam64 = 4'd8;
      7'd29: origin_qam64 = 4'd6;
      7'd30: origin_qam64 = 4'd4;
      7'd32: origin_qam64 = 4'd0;
      7'd33: origin_qam64 = 4'd0;
      7'd34: origin_qam64 = 4'd0;
      7'd35: origin_qam64 = 4'd0;
      7'd36: origin_qam64 = 4'd0;
      7'd37: origin_qam64 = 4'd0;
      7'd38: origin_qam64 = 4'd0;
      7'd39: origin_qam64 = 4'd0;
      7'd40: origin_qam64 = 4'd0;
      7'd41: origin_qam64 = 4'd0;
      7'd42: origin_qam64 = 4'd0;
      7'd43: origin_qam64 = 4'd0;
      7'd44: origin_qam64 = 4'd0;
      7'd45: origin_qam64 = 4'd0;
      7'd46: origin_qam64 = 4'd0;
      7'd47: origin_qam64 = 4'd0;
      7'd48: origin_qam64 = 4'd0;
      7'd49: origin_qam64 = 4'd0;
      7'd50: origin_qam64 = 4'd0;
      7'd51: origin_qam64 = 4'd0;
      7'd52: origin_qam64 = 4'd0;
      7'd53: origin_qam64 = 4'd0;
      7'd54: origin_qam64 = 4'd0;
      7'd55: origin_qam64 = 4'd0;
      7'd56: origin_qam64 = 4'd0;
      7'd57: origin_qam64 = 4'd0;
      7'd58: origin_qam64 = 4'd0;
      7'd59: origin_qam64 = 4'd0;
      7'd60: origin_qam64 = 4'd0;
      7'd61: origin_qam64 = 4'd0;
      7'd62: origin_qam64 = 4'd0;
      7'd63: origin_qam64 = 4'd0;
      7'd64: origin_qam64 = 4'd0;
      7'd65: origin_qam64 = 4'd0;
      7'd66: origin_qam64 = 4'd0;
      7'd67: origin_qam64 = 4'd0;
      7'd68: origin_qam64 = 4'd0;
      7'd69: origin_qam64 = 4'd0;
      7'd70: origin_qam64 = 4'd0;
      7'd71: origin_qam64 = 4'd0;
      7'd72: origin_qam64 = 4'd0;
      7'd73: origin_qam64 = 4'd0;
      7'd74: origin_qam64 = 4'd0;
      7'd75: origin_qam64 = 4'd0;
      7'd76: origin_qam64 = 4'd0;
      7'd77: origin_qam64 = 4'd0;
      7'd78: origin_qam64 = 4'd0;
      7'd79: origin_qam64 = 4'd0;
      7'd80: origin_qam64 = 4'd8;
      7'd81: origin_qam64 = 4'd10;
      7'd82: origin_qam64 = 4'd5;
      7'd83: origin_qam64 = 4'd7;
      7'd84: origin_qam64 = 4'd0;
      7'd86: origin_qam64 = 4'd8;
      7'd87: origin_qam64 = 4'd10;
      7'd88: origin_qam64 = 4'd4;
      7'd89: origin_qam64 = 4'd6;
      7'd90: origin_qam64 = 4'd9;
      7'd91: origin_qam64 = 4'd11;
      7'd92: origin_qam64 = 4'd0;
      7'd94: origin_qam64 = 4'd4;
      7'd95: origin_qam64 = 4'd6;
      7'd96: origin_qam64 = 4'd0;
      7'd98: origin_qam64 = 4'd5;
      7'd99: origin_qam64 = 4'd7;
      7'd100: origin_qam64 = 4'd8;
      7'd101: origin_qam64 = 4'd10;
      7'd102: origin_qam64 = 4'd0;
      7'd104: origin_qam64 = 4'd0;
      7'd106: origin_qam64 = 4'd5;
      7'd107: origin_qam64 = 4'd7;
      7'd108: origin_qam64 = 4'd8;
      7'd109: origin_qam64 = 4'd10;
      7'd110: origin_qam64 = 4'd0;
      7'd112: origin_qam64 = 4'd0;
      7'd114: origin_qam64 = 4'd5;
      7'd115: origin_qam64 = 4'd7;
      7'd116: origin_qam64 = 4'd8;
      7'd117: origin_qam64 = 4'd10;
      7'd118: origin_qam64 = 4'd0;
      7'd120: origin_qam64 = 4'd0;
      7'd122: origin_qam64 = 4'd5;
      7'd123: origin_qam64 = 4'd7;
      7'd124: origin_qam64 = 4'd8;
      7'd125: origin_qam64 = 4'd10;
      7'd126: origin_qam64 = 4'd0;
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

  always @(*) begin
    case (restored_n)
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

  always @(*) begin
    case (restored_n)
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
    case ({paired_group, paired_word[0], paired_lane})
      8'd0: multiplexed_from = 5'd0;
      8'd1: multiplexed_from = 5'd2;
      8'd2: multiplexed_from = 5'd4;
      8'd3: multiplexed_from = 5'd6;
      8'd4: multiplexed_from = 5'd8;
      8'd5: multiplexed_from = 5'd10;
      8'd6: multiplexed_from = 5'd12;
      8'd7: multiplexed_from = 5'd14;
      8'd8: multiplexed_from = 5'd16;
      8'd9: multiplexed_from = 5'd18;
      8'd10: multiplexed_from = 5'd20;
      8'd11: multiplexed_from = 5'd22;
      8'd12: multiplexed_from = 5'd0;
      8'd13: multiplexed_from = 5'd2;
      8'd14: multiplexed_from = 5'd4;
      8'd15: multiplexed_from = 5'd6;
      8'd16: multiplexed_from = 5'd1;
      8'd17: multiplexed_from = 5'd3;
      8'd18: multiplexed_from = 5'd5;
      8'd20: multiplexed_from = 5'd9;
      8'd21: multiplexed_from = 5'd11;
      8'd22: multiplexed_from = 5'd13;
      8'd23: multiplexed_from = 5'd15;
      8'd24: multiplexed_from = 5'd17;
      8'd25: multiplexed_from = 5'd19;
      8'd26: multiplexed_from = 5'd21;
      8'd27: multiplexed_from = 5'd23;
      8'd28: multiplexed_from = 5'd1;
      8'd29: multiplexed_from = 5'd3;
      8'd30: multiplexed_from = 5'd5;
      8'd32: multiplexed_from = 5'd0;
      8'd33: multiplexed_from = 5'd1;
      8'd34: multiplexed_from = 5'd2;
      8'd35: multiplexed_from = 5'd3;
      8'd36: multiplexed_from = 5'd4;
      8'd37: multiplexed_from = 5'd5;
      8'd38: multiplexed_from = 5'd6;
      8'd40: multiplexed_from = 5'd8;
      8'd41: multiplexed_from = 5'd9;
      8'd42: multiplexed_from = 5'd10;
      8'd43: multiplexed_from = 5'd11;
      8'd44: multiplexed_from = 5'd0;
      8'd45: multiplexed_from = 5'd1;
      8'd46: multiplexed_from = 5'd2;
      8'd47: multiplexed_from = 5'd3;
      8'd48: multiplexed_from = 5'd12;
      8'd49: multiplexed_from = 5'd13;
      8'd50: multiplexed_from = 5'd14;
      8'd51: multiplexed_from = 5'd15;
      8'd52: multiplexed_from = 5'd16;
      8'd53: multiplexed_from = 5'd17;
      8'd54: multiplexed_from = 5'd18;
      8'd55: multiplexed_from = 5'd19;
      8'd56: multiplexed_from = 5'd20;
      8'd57: multiplexed_from = 5'd21;
      8'd58: multiplexed_from = 5'd22;
      8'd59: multiplexed_from = 5'd23;
      8'd60: multiplexed_from = 5'd12;
      8'd61: multiplexed_from = 5'd13;
      8'd62: multiplexed_from = 5'd14;
      8'd63: multiplexed_from = 5'd15;
      8'd64: multiplexed_from = 5'd0;
      8'd65: multiplexed_from = 5'd2;
      8'd66: multiplexed_from = 5'd1;
      8'd67: multiplexed_from = 5'd3;
      8'd68: multiplexed_from = 5'd4;
      8'd69: multiplexed_from = 5'd6;
      8'd70: multiplexed_from = 5'd5;
      8'd72: multiplexed_from = 5'd8;
      8'd73: multiplexed_from = 5'd10;
      8'd74: multiplexed_from = 5'd9;
      8'd75: multiplexed_from = 5'd11;
      8'd76: multiplexed_from = 5'd0;
      8'd77: multiplexed_from = 5'd2;
      8'd78: multiplexed_from = 5'd1;
      8'd79: multiplexed_from = 5'd3;
      8'd80: multiplexed_from = 5'd12;
      8'd81: multiplexed_from = 5'd14;
      8'd82: multiplexed_from = 5'd13;
      8'd83: multiplexed_from = 5'd15;
      8'd84: multiplexed_from = 5'd16;
      8'd85: multiplexed_from = 5'd18;
      8'd86: multiplexed_from = 5'd17;
      8'd87: multiplexed_from = 5'd19;
      8'd88: multiplexed_from = 5'd20;
      8'd89: multiplexed_from = 5'd22;
      8'd90: multiplexed_from = 5'd21;
      8'd91: multiplexed_from = 5'd23;
      8'd92: multiplexed_from = 5'd12;
      8'd93: multiplexed_from = 5'd14;
      8'd94: multiplexed_from = 5'd13;
      8'd95: multiplexed_from = 5'd15;
      8'd96: multiplexed_from = 5'd0;
      8'd97: multiplexed_from = 5'd2;
      8'd98: multiplexed_from = 5'd4;
      8'd99: multiplexed_from = 5'd1;
      8'd100: multiplexed_from = 5'd3;
      8'd101: multiplexed_from = 5'd5;
      8'd102: multiplexed_from = 5'd6;
      8'd103: multiplexed_from = 5'd8;
      8'd104: multiplexed_from = 5'd10;
      8'd106: multiplexed_from = 5'd9;
      8'd107: multiplexed_from = 5'd11;
      8'd108: multiplexed_from = 5'd0;
      8'd109: multiplexed_from = 5'd2;
      8'd110: multiplexed_from = 5'd4;
      8'd111: multiplexed_from = 5'd1;
      8'd112: multiplexed_from = 5'd12;
      8'd113: multiplexed_from = 5'd14;
      8'd114: multiplexed_from = 5'd16;
      8'd115: multiplexed_from = 5'd13;
      8'd116: multiplexed_from = 5'd15;
      8'd117: multiplexed_from = 5'd17;
      8'd118: multiplexed_from = 5'd18;
      8'd119: multiplexed_from = 5'd20;
      8'd120: multiplexed_from = 5'd22;
      8'd121: multiplexed_from = 5'd19;
      8'd122: multiplexed_from = 5'd21;
      8'd123: multiplexed_from = 5'd23;
      8'd124: multiplexed_from = 5'd12;
      8'd125: multiplexed_from = 5'd14;
      8'd126: multiplexed_from = 5'd16;
      8'd127: multiplexed_from = 5'd13;
      8'd128: multiplexed_from = 5'd0;
      8'd129: multiplexed_from = 5'd2;
      8'd130: multiplexed_from = 5'd4;
      8'd131: multiplexed_from = 5'd6;
      8'd132: multiplexed_from = 5'd8;
      8'd133: multiplexed_from = 5'd10;
      8'd134: multiplexed_from = 5'd1;
      8'd135: multiplexed_from = 5'd3;
      8'd136: multiplexed_from = 5'd5;
      8'd138: multiplexed_from = 5'd9;
      8'd139: multiplexed_from = 5'd11;
      8'd140: multiplexed_from = 5'd0;
      8'd141: multiplexed_from = 5'd2;
      8'd142: multiplexed_from = 5'd4;
      8'd143: multiplexed_from = 5'd6;
      8'd144: multiplexed_from = 5'd12;
      8'd145: multiplexed_from = 5'd14;
      8'd146: multiplexed_from = 5'd16;
      8'd147: multiplexed_from = 5'd18;
      8'd148: multiplexed_from = 5'd20;
      8'd149: multiplexed_from = 5'd22;
      8'd150: multiplexed_from = 5'd13;
      8'd151: multiplexed_from = 5'd15;
      8'd152: multiplexed_from = 5'd17;
      8'd153: multiplexed_from = 5'd19;
      8'd154: multiplexed_from = 5'd21;
      8'd155: multiplexed_from = 5'd23;
      8'd156: multiplexed_from = 5'd12;
      8'd157: multiplexed_from = 5'd14;
      8'd158: multiplexed_from = 5'd16;
      8'd159: multiplexed_from = 5'd18;
      8'd160: multiplexed_from = 5'd0;
      8'd161: multiplexed_from = 5'd2;
      8'd162: multiplexed_from = 5'd4;
      8'd163: multiplexed_from = 5'd6;
      8'd164: multiplexed_from = 5'd8;
      8'd165: multiplexed_from = 5'd10;
      8'd166: multiplexed_from = 5'd12;
      8'd167: multiplexed_from = 5'd14;
      8'd168: multiplexed_from = 5'd16;
      8'd169: multiplexed_from = 5'd18;
      8'd170: multiplexed_from = 5'd20;
      8'd171: multiplexed_from = 5'd22;
      8'd172: multiplexed_from = 5'd0;
      8'd173: multiplexed_from = 5'd2;
      8'd174: multiplexed_from = 5'd4;
      8'd175: multiplexed_from = 5'd6;
      8'd176: multiplexed_from = 5'd1;
      8'd177: multiplexed_from = 5'd3;
      8'd178: multiplexed_from = 5'd5;
      8'd180: multiplexed_from = 5'd9;
      8'd181: multiplexed_from = 5'd11;
      8'd182: multiplexed_from = 5'd13;
      8'd183: multiplexed_from = 5'd15;
      8'd184: multiplexed_from = 5'd17;
      8'd185: multiplexed_from = 5'd19;
      8'd186: multiplexed_from = 5'd21;
      8'd187: multiplexed_from = 5'd23;
      8'd188: multiplexed_from = 5'd1;
      8'd189: multiplexed_from = 5'd3;
      8'd190: multiplexed_from = 5'd5;
      8'd192: multiplexed_from = 5'd0;
      8'd193: multiplexed_from = 5'd2;
      8'd194: multiplexed_from = 5'd4;
      8'd195: multiplexed_from = 5'd6;
      8'd196: multiplexed_from = 5'd8;
      8'd197: multiplexed_from = 5'd10;
      8'd198: multiplexed_from = 5'd12;
      8'd199: multiplexed_from = 5'd14;
      8'd200: multiplexed_from = 5'd16;
      8'd201: multiplexed_from = 5'd18;
      8'd202: multiplexed_from = 5'd20;
      8'd203: multiplexed_from = 5'd22;
      8'd204: multiplexed_from = 5'd0;
      8'd205: multiplexed_from = 5'd2;
      8'd206: multiplexed_from = 5'd4;
      8'd207: multiplexed_from = 5'd6;
      8'd208: multiplexed_from = 5'd1;
      8'd209: multiplexed_from = 5'd3;
      8'd210: multiplexed_from = 5'd5;
      8'd212: multiplexed_from = 5'd9;
      8'd213: multiplexed_from = 5'd11;
      8'd214: multiplexed_from = 5'd13;
      8'd215: multiplexed_from = 5'd15;
      8'd216: multiplexed_from = 5'd17;
      8'd217: multiplexed_from = 5'd19;
      8'd218: multiplexed_from = 5'd21;
      8'd219: multiplexed_from = 5'd23;
      8'd220: multiplexed_from = 5'd1;
      8'd221: multiplexed_from = 5'd3;
      8'd222: multiplexed_from = 5'd5;
      8'd224: multiplexed_from = 5'd0;
      8'd225: multiplexed_from = 5'd2;
      8'd226: multiplexed_from = 5'd4;
      8'd227: multiplexed_from = 5'd6;
      8'd228: multiplexed_from = 5'd8;
      8'd229: multiplexed_from = 5'd10;
      8'd230: multiplexed_from = 5'd12;
      8'd231: multiplexed_from = 5'd14;
      8'd232: multiplexed_from = 5'd16;
      8'd233: multiplexed_from = 5'd18;
      8'd234: multiplexed_from = 5'd20;
      8'd235: multiplexed_from = 5'd22;
      8'd236: multiplexed_from = 5'd0;
      8'd237: multiplexed_from = 5'd2;
      8'd238: multiplexed_from = 5'd4;
      8'd239: multiplexed_from = 5'd6;
      8'd240: multiplexed_from = 5'd1;
      8'd241: multiplexed_from = 5'd3;
      8'd242: multiplexed_from = 5'd5;
      8'd244: multiplexed_from = 5'd9;
      8'd245: multiplexed_from = 5'd11;
      8'd246: multiplexed_from = 5'd13;
      8'd247: multiplexed_from = 5'd15;
      8'd248: multiplexed_from = 5'd17;
      8'd249: multiplexed_from = 5'd19;
      8'd250: multiplexed_from = 5'd21;
      8'd251: multiplexed_from = 5'd23;
      8'd252: multiplexed_from = 5'd1;
      8'd253: multiplexed_from = 5'd3;
      8'd254: multiplexed_from = 5'd5;
      default: multiplexed_from = 5'd7;
    endcase
  end

  always @(*) begin
    case ({1'b0, placed_lane})
      5'd1: move = 3'd0;
      5'd2: move = 3'd6;
      5'd4: move = 3'd0;
      5'd5: move = 3'd6;
      5'd7: move = 3'd0;
      5'd8: move = 3'd6;
      5'd10: move = 3'd0;
      5'd11: move = 3'd6;
      5'd13: move = 3'd0;
      5'd14: move = 3'd6;
      5'd17: move = 3'd0;
      5'd18: move = 3'd6;
      5'd20: move = 3'd0;
      5'd21: move = 3'd6;
      5'd23: move = 3'd0;
      5'd24: move = 3'd6;
      5'd26: move = 3'd0;
      5'd27: move = 3'd6;
      5'd29: move = 3'd0;
      5'd30: move = 3'd6;
      default: move = 3'd2;
    endcase
  end

  assign lane_ready = out_skid_empty;
  assign out_skid_valid = judged_valid || !out_skid_empty;
  assign out_skid_held_address_sum = judged_index +
      {{9{judged_acts && judged_move[2]}}, (judged_acts ? judged_move : 3'd0)};
  assign out_skid_data = out_skid_empty ? judged_data : out_skid_held_data;
  assign out_skid_last = out_skid_empty ? judged_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? judged_bad : out_skid_held_bad;
  assign out_skid_address = out_skid_empty ? out_skid_held_address_sum : out_skid_held_address;
  assign out_skid_bank = out_skid_empty ? judged_bank : out_skid_held_bank;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      arriving_uneven <= 1'b0;
      together_skid_empty <= 1'b1;
      together_valid <= 1'b0;
      lane <= 3'd0;
      picked_valid <= 1'b0;
      traced_valid <= 1'b0;
      restored_valid <= 1'b0;
      sized_valid <= 1'b0;
      compared_valid <= 1'b0;
      paired_valid <= 1'b0;
      unmixed_valid <= 1'b0;
      separated_valid <= 1'b0;
      placed_valid <= 1'b0;
      indexed_valid <= 1'b0;
      judged_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      if (in_valid && selection_symbol_busy && arriving_ready) begin
        arriving_uneven <= !(in_last && selection_symbol_done) &&
            (arriving_uneven || (in_last ^ selection_symbol_done));
      end
      together_skid_empty <= together_skid_ready || !together_skid_valid;
      if (together_skid_ready) together_valid <= together_skid_valid;
      if (together_valid && lane_ready) lane <= !lane_is_final ? (lane + 3'd1) : 3'd0;
      if (lane_ready) picked_valid <= together_valid;
      if (lane_ready) traced_valid <= picked_valid;
      if (lane_ready) restored_valid <= traced_valid;
      if (lane_ready) sized_valid <= restored_valid;
      if (lane_ready) compared_valid <= sized_valid;
      if (lane_ready) paired_valid <= compared_valid;
      if (lane_ready) unmixed_valid <= paired_valid;
      if (lane_ready) separated_valid <= unmixed_valid;
      if (lane_ready) placed_valid <= separated_valid;
      if (lane_ready) indexed_valid <= placed_valid;
      if (lane_ready) judged_valid <= indexed_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (together_skid_empty) begin
      together_skid_held_data <= in_data;
      together_skid_held_last <= in_last && selection_symbol_done;
      together_skid_held_n <= selection_symbol_job_n;
      together_skid_held_mod <= selection_symbol_job_mod;
      together_skid_held_swap <= selection_symbol_job_swap;
      together_skid_held_mux <= selection_symbol_job_mux;
      together_skid_held_mux_ab <= selection_symbol_job_mux_ab;
      together_skid_held_reverse <= selection_symbol_job_reverse;
      together_skid_held_rearrange <= selection_symbol_job_rearrange;
      together_skid_held_bad <= selection_symbol_job_bad || arriving_uneven;
      together_skid_held_address <= selection_symbol_word;
      together_skid_held_offset <= selection_symbol_offset;
      together_skid_held_last_lane <= together_skid_held_last_lane_choice;
    end
    if (together_skid_ready) begin
      together_data <= together_skid_data;
      together_last <= together_skid_last;
      together_n <= together_skid_n;
      together_mod <= together_skid_mod;
      together_swap <= together_skid_swap;
      together_mux <= together_skid_mux;
      together_mux_ab <= together_skid_mux_ab;
      together_reverse <= together_skid_reverse;
      together_rearrange <= together_skid_rearrange;
      together_bad <= together_skid_bad;
      together_address <= together_skid_address;
      together_offset <= together_skid_offset;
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
      picked_n <= together_n;
      picked_mod <= together_mod;
      picked_swap <= together_swap;
      picked_mux <= together_mux;
      picked_mux_ab <= together_mux_ab;
      picked_reverse <= together_reverse;
      picked_rearrange <= together_rearrange;
      picked_bad <= together_bad;
      picked_address <= together_address;
      picked_offset <= together_offset;
      picked_lane <= lane;
    end
    if (lane_ready) begin
      traced_data <= picked_data;
      traced_last <= picked_last;
      traced_n <= picked_n;
      traced_swap <= picked_swap;
      traced_mux <= picked_mux;
      traced_mux_ab <= picked_mux_ab;
      traced_reverse <= picked_reverse;
      traced_bad <= picked_bad;
      traced_address <= picked_address;
      traced_offset <= picked_offset;
      traced_position <= origin[3:1];
      traced_inverted <= origin[0];
    end
    if (lane_ready) begin
      restored_data <= ({traced_data[5], traced_data} ^ {7{traced_inverted}}) + {6'd0, traced_inverted};
      restored_last <= traced_last;
      restored_n <= traced_n;
      restored_swap <= traced_swap;
      restored_mux <= traced_mux;
      restored_mux_ab <= traced_mux_ab;
      restored_reverse <= traced_reverse;
      restored_bad <= traced_bad;
      restored_address <= traced_address;
      restored_offset <= traced_offset;
      restored_position <= traced_position;
    end
    if (lane_ready) begin
      sized_data <= restored_data;
      sized_last <= restored_last;
      sized_swap <= restored_swap;
      sized_mux <= restored_mux;
      sized_mux_ab <= restored_mux_ab;
      sized_reverse <= restored_reverse;
      sized_bad <= restored_bad;
      sized_address <= restored_address;
      sized_words <= subblock_words;
      sized_first_groups <= first_groups;
      sized_travelled <= {restored_offset, 1'b0} + {1'b0, restored_position};
    end
    if (lane_ready) begin
      compared_data <= sized_data;
      compared_last <= sized_last;
      compared_swap <= sized_swap;
      compared_mux <= sized_mux;
      compared_mux_ab <= sized_mux_ab;
      compared_bad <= sized_bad;
      compared_address <= sized_address;
      compared_lane <= sized_reverse ? (4'd11 - sized_travelled) : sized_travelled;
      compared_words <= sized_words;
      compared_first_groups <= sized_first_groups;
      compared_past_ab <= {1'b0, sized_address} - {3'd0, sized_words, 1'b0};
      compared_past_y <= {1'b0, sized_address} - {2'd0, sized_words, 2'd0};
    end
    if (lane_ready) begin
      paired_data <= compared_data;
      paired_last <= compared_last;
      paired_swap <= compared_swap;
      paired_bad <= compared_bad;
      paired_lane <= compared_lane;
      paired_words <= compared_words;
      paired_first_groups <= compared_first_groups;
      paired_pair <= {!compared_past_y[11], !(compared_past_ab[11] || !compared_past_y[11])};
      paired_group <= compared_past_ab[11] ? compared_mux_ab : ({1'b0, compared_mux} + 3'd1);
      paired_word <= compared_past_ab[11] ? compared_address[8:0] : !compared_past_y[11] ? compared_past_y[8:0] :
          compared_past_ab[8:0];
    end
    if (lane_ready) begin
      unmixed_data <= paired_data;
      unmixed_last <= paired_last;
      unmixed_swap <= paired_swap;
      unmixed_bad <= paired_bad;
      unmixed_first_groups <= paired_first_groups;
      unmixed_pair <= paired_pair;
      unmixed_word <= paired_word;
      unmixed_multiplexed <= multiplexed_from;
      unmixed_apart <= paired_group == 3'd0;
      unmixed_past_a <= paired_word - {1'b0, paired_words};
    end
    if (lane_ready) begin
      separated_data <= unmixed_data;
      separated_last <= unmixed_last;
      separated_swap <= unmixed_swap;
      separated_bad <= unmixed_bad;
      separated_lane <= unmixed_multiplexed[4:1];
      separated_first_groups <= unmixed_first_groups;
      separated_word <= unmixed_apart ? (!unmixed_past_a[8] ? unmixed_past_a[7:0] : unmixed_word[7:0]) :
          unmixed_word[8:1];
      separated_bank <= {unmixed_pair, (unmixed_apart ? !unmixed_past_a[8] : unmixed_multiplexed[0])};
    end
    if (lane_ready) begin
      placed_data <= separated_data;
      placed_last <= separated_last;
      placed_bad <= separated_bad;
      placed_lane <= separated_lane;
      placed_bank <= separated_bank;
      placed_start <= {2'd0, separated_word, 2'd0} + {1'b0, separated_word, 3'd0};
      placed_split <= {3'd0, separated_first_groups} + {2'd0, separated_first_groups, 1'b0};
      case (separated_bank)
        3'd0: placed_part <= separated_swap[1:0];
        3'd1: placed_part <= separated_swap[3:2];
        3'd2: placed_part <= separated_swap[5:4];
        3'd3: placed_part <= separated_swap[7:6];
        3'd4: placed_part <= separated_swap[9:8];
        default: placed_part <= separated_swap[11:10];
      endcase
    end
    if (lane_ready) begin
      indexed_data <= placed_data;
      indexed_last <= placed_last;
      indexed_bad <= placed_bad;
      indexed_bank <= placed_bank;
      indexed_split <= placed_split;
      indexed_part <= placed_part;
      indexed_index <= placed_start + {8'd0, placed_lane};
      indexed_move <= move;
    end
    if (lane_ready) begin
      judged_data <= indexed_data;
      judged_last <= indexed_last;
      judged_bad <= indexed_bad;
      judged_bank <= indexed_bank;
      judged_index <= indexed_index;
      judged_move <= indexed_move;
      judged_acts <= (indexed_index < indexed_split) ? indexed_part[0] : indexed_part[1];
    end
    if (out_skid_empty) begin
      out_skid_held_data <= judged_data;
      out_skid_held_last <= judged_last;
      out_skid_held_bad <= judged_bad;
      out_skid_held_address <= out_skid_held_address_sum;
      out_skid_held_bank <= judged_bank;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
      out_address <= out_skid_address;
      out_bank <= out_skid_bank;
    end
  end

  wire [5:0] unused_bits = {compared_past_y[10:9], compared_past_ab[10:9], compared_address[10:9]};
endmodule

// The place in interleaved order of each position of a sub-block.
// Described in SubblockPositionMapper.java, CtcRxCore.java, CtcSizes.java.
module harqgen_ctc_rx_reader (
  input  wire        clk,
  input  wire        rst,
  // job_*
  input  wire        job_valid,
  input  wire [4:0]  job_n,
  input  wire [11:0] job_last_word,
  // read_job_*
  input  wire        read_job_taken,
  output wire        read_job_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg         out_last,
  output reg  [11:0] out_address
);

  reg  [11:0] cells;
  reg  [3:0]  column_bits;
  reg         shape_valid;
  wire        shape_ready;
  reg  [11:0] shape_last_word;
  reg  [11:0] shape_cells;
  reg  [3:0]  shape_column_bits;
  reg         natural_busy;
  reg         natural_done;
  wire        natural_ready;
  wire        natural_moves;
  reg  [11:0] natural_job_cells;
  reg  [3:0]  natural_job_column_bits;
  reg  [11:0] natural_job_position_top;
  reg  [11:0] natural_next;
  reg  [11:0] natural_position;
  reg         marked_valid;
  reg  [11:0] marked_cells;
  reg         marked_last;
  reg  [1:0]  marked_row;
  reg  [9:0]  marked_column;
  reg  [9:0]  marked_spills;
  reg         place0_valid;
  reg         place0_last;
  reg  [11:0] place0_address;
  reg  [11:0] place0_address_part1;
  reg  [11:0] place0_address_part2;
  reg  [11:0] place0_address_part3;
  reg  [11:0] place0_address_part4;
  reg  [11:0] place0_address_part5;
  reg  [11:0] place0_address_part6;
  reg  [11:0] place0_address_part7;
  reg  [11:0] place0_address_part8;
  reg  [11:0] place0_address_part9;
  reg  [11:0] place0_address_part10;
  reg         place1_valid;
  reg         place1_last;
  reg  [11:0] place1_address;
  reg  [11:0] place1_address_part1;
  reg  [11:0] place1_address_part2;
  reg  [11:0] place1_address_part3;
  reg  [11:0] place1_address_part4;
  reg  [11:0] place1_address_part5;
  reg         place2_valid;
  reg         place2_last;
  reg  [11:0] place2_address;
  reg  [11:0] place2_address_part1;
  reg  [11:0] place2_address_part2;
  reg         place3_valid;
  reg         place3_last;
  reg  [11:0] place3_address;
  reg  [11:0] place3_address_part1;
  reg         place4_valid;
  reg         place4_last;
  reg  [11:0] place4_address;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_last;
  reg  [11:0] out_skid_held_address;
  wire        out_skid_last;
  wire [11:0] out_skid_address;
  wire [11:0] marked_row_shifted;

  always @(*) begin
    case (job_n)
      5'd1: cells = 12'd36;
      5'd2: cells = 12'd48;
      5'd3: cells = 12'd72;
      5'd4: cells = 12'd96;
      5'd5: cells = 12'd108;
      5'd6: cells = 12'd120;
      5'd7: cells = 12'd144;
      5'd8: cells = 12'd180;
      5'd9: cells = 12'd192;
      5'd10: cells = 12'd216;
      5'd11: cells = 12'd240;
      5'd12: cells = 12'd480;
      5'd13: cells = 12'd960;
      5'd14: cells = 12'd1440;
      5'd15: cells = 12'd1920;
      5'd16: cells = 12'd2400;
      default: cells = 12'd24;
    endcase
  end

  always @(*) begin
    case (job_n)
      5'd1: column_bits = 4'd4;
      5'd2: column_bits = 4'd4;
      5'd3: column_bits = 4'd5;
      5'd4: column_bits = 4'd5;
      5'd5: column_bits = 4'd5;
      5'd6: column_bits = 4'd6;
      5'd7: column_bits = 4'd6;
      5'd8: column_bits = 4'd6;
      5'd9: column_bits = 4'd6;
      5'd10: column_bits = 4'd6;
      5'd11: column_bits = 4'd7;
      5'd12: column_bits = 4'd8;
      5'd13: column_bits = 4'd9;
      5'd14: column_bits = 4'd9;
      5'd15: column_bits = 4'd10;
      5'd16: column_bits = 4'd10;
      default: column_bits = 4'd3;
    endcase
  end

  assign read_job_ready = !shape_valid;
  assign natural_moves = natural_ready || !natural_busy;
  assign shape_ready = natural_moves && natural_done;
  assign marked_row_shifted = natural_position >> natural_job_column_bits;
  assign natural_ready = out_skid_empty;
  assign out_skid_valid = place4_valid || !out_skid_empty;
  assign out_skid_last = out_skid_empty ? place4_last : out_skid_held_last;
  assign out_skid_address = out_skid_empty ? place4_address : out_skid_held_address;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      shape_valid <= 1'b0;
      natural_busy <= 1'b0;
      natural_done <= 1'b1;
      marked_valid <= 1'b0;
      place0_valid <= 1'b0;
      place1_valid <= 1'b0;
      place2_valid <= 1'b0;
      place3_valid <= 1'b0;
      place4_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      shape_valid <= shape_valid ? !shape_ready : (job_valid && !read_job_taken);
      if (natural_moves) begin
        if (natural_done) begin
          natural_busy <= shape_valid;
          natural_done <= !shape_valid;
        end else begin
          natural_done <= natural_next == natural_job_position_top;
        end
      end
      if (natural_ready) marked_valid <= natural_busy;
      if (natural_ready) place0_valid <= marked_valid;
      if (natural_ready) place1_valid <= place0_valid;
      if (natural_ready) place2_valid <= place1_valid;
      if (natural_ready) place3_valid <= place2_valid;
      if (natural_ready) place4_valid <= place3_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!shape_valid) begin
      shape_last_word <= job_last_word;
      shape_cells <= cells;
      shape_column_bits <= column_bits;
    end
    if (shape_ready) begin
      natural_job_cells <= shape_cells;
      natural_job_column_bits <= shape_column_bits;
      natural_job_position_top <= shape_last_word;
    end
    if (natural_moves) begin
      if (natural_done) begin
        natural_next <= 12'd1;
        natural_position <= 12'd0;
      end else begin
        natural_next <= natural_next + 12'd1;
        natural_position <= natural_next;
      end
    end
    if (natural_ready) begin
      marked_cells <= natural_job_cells;
      marked_last <= natural_done;
      marked_row <= marked_row_shifted[1:0];
      marked_column <= {(natural_position[9] && (natural_job_column_bits[3:1] >= 3'd5)),
          (natural_position[8] && (natural_job_column_bits >= 4'd9)),
          (natural_position[7] && natural_job_column_bits[3]),
          (natural_position[6] && !(!natural_job_column_bits[3] && (natural_job_column_bits[2:0] < 3'd7))),
          (natural_position[5] && !(!natural_job_column_bits[3] && (natural_job_column_bits[2:1] < 2'd3))),
          (natural_position[4] && !(!natural_job_column_bits[3] && (natural_job_column_bits[2:0] < 3'd5))),
          (natural_position[3] && (natural_job_column_bits[3:2] != 2'd0)),
          (natural_position[2] && !((natural_job_column_bits[3:2] == 2'd0) && (natural_job_column_bits[1:0] < 2'd3))),
          (natural_position[1] && (natural_job_column_bits[3:1] != 3'd0)),
          (natural_position[0] && (natural_job_column_bits != 4'd0))};
      marked_spills <= {((natural_position[9:0] & 10'd511) < natural_job_cells[9:0]),
          ((natural_position[8:0] & 9'd255) < natural_job_cells[8:0]),
          ((natural_position[7:0] & 8'd127) < natural_job_cells[7:0]),
          ((natural_position[6:0] & 7'd63) < natural_job_cells[6:0]),
          ((natural_position[5:0] & 6'd31) < natural_job_cells[5:0]),
          ((natural_position[4:0] & 5'd15) < natural_job_cells[4:0]),
          ((natural_position[3:0] & 4'd7) < natural_job_cells[3:0]),
          ((natural_position[2:0] & 3'd3) < natural_job_cells[2:0]),
          ((natural_position[1:0] & 2'd1) < natural_job_cells[1:0]), (natural_job_cells[0] > 1'b0)};
    end
    if (natural_ready) begin
      place0_last <= marked_last;
      place0_address <= {1'b0, (marked_column[0] ? marked_cells[11:1] : 11'd0)} +
          {2'd0, (marked_column[1] ? marked_cells[11:2] : 10'd0)};
      place0_address_part1 <= {3'd0, (marked_column[2] ? marked_cells[11:3] : 9'd0)} +
          {4'd0, (marked_column[3] ? marked_cells[11:4] : 8'd0)};
      place0_address_part2 <= {5'd0, (marked_column[4] ? marked_cells[11:5] : 7'd0)} +
          {6'd0, (marked_column[5] ? marked_cells[11:6] : 6'd0)};
      place0_address_part3 <= {7'd0, (marked_column[6] ? marked_cells[11:7] : 5'd0)} +
          {8'd0, (marked_column[7] ? marked_cells[11:8] : 4'd0)};
      place0_address_part4 <= {9'd0, (marked_column[8] ? marked_cells[11:9] : 3'd0)} +
          {10'd0, (marked_column[9] ? marked_cells[11:10] : 2'd0)};
      place0_address_part5 <= {10'd0, marked_row} + {11'd0, (marked_spills[0] && marked_column[0])};
      place0_address_part6 <= {11'd0, (marked_spills[1] && marked_column[1])} +
          {11'd0, (marked_spills[2] && marked_column[2])};
      place0_address_part7 <= {11'd0, (marked_spills[3] && marked_column[3])} +
          {11'd0, (marked_spills[4] && marked_column[4])};
      place0_address_part8 <= {11'd0, (marked_spills[5] && marked_column[5])} +
          {11'd0, (marked_spills[6] && marked_column[6])};
      place0_address_part9 <= {11'd0, (marked_spills[7] && marked_column[7])} +
          {11'd0, (marked_spills[8] && marked_column[8])};
      place0_address_part10 <= {11'd0, (marked_spills[9] && marked_column[9])};
    end
    if (natural_ready) begin
      place1_last <= place0_last;
      place1_address <= place0_address + place0_address_part1;
      place1_address_part1 <= place0_address_part2 + place0_address_part3;
      place1_address_part2 <= place0_address_part4 + place0_address_part5;
      place1_address_part3 <= place0_address_part6 + place0_address_part7;
      place1_address_part4 <= place0_address_part8 + place0_address_part9;
      place1_address_part5 <= place0_address_part10;
    end
    if (natural_ready) begin
      place2_last <= place1_last;
      place2_address <= place1_address + place1_address_part1;
      place2_address_part1 <= place1_address_part2 + place1_address_part3;
      place2_address_part2 <= place1_address_part4 + place1_address_part5;
    end
    if (natural_ready) begin
      place3_last <= place2_last;
      place3_address <= place2_address + place2_address_part1;
      place3_address_part1 <= place2_address_part2;
    end
    if (natural_ready) begin
      place4_last <= place3_last;
      place4_address <= place3_address + place3_address_part1;
    end
    if (out_skid_empty) begin
      out_skid_held_last <= place4_last;
      out_skid_held_address <= place4_address;
    end
    if (out_skid_ready) begin
      out_last <= out_skid_last;
      out_address <= out_skid_address;
    end
  end

  wire [10:0] unused_bits = {marked_row_shifted[11:2], marked_cells[0]};
endmodule

// A soft buffer for each process.
// Described in SoftCombiner.java, CtcRxCore.java, ProcessTable.java.
module harqgen_ctc_rx_combiner (
  input  wire        clk,
  input  wire        rst,
  // outer_job_*
  input  wire        outer_job_valid,
  input  wire        outer_job_new,
  input  wire        outer_job_bad,
  input  wire [4:0]  outer_job_size,
  input  wire [11:0] outer_job_last_word,
  // combine_job_*
  input  wire        combine_job_taken,
  output wire        combine_job_ready,
  // ungrouping_out_*
  input  wire        ungrouping_out_valid,
  output wire        ungrouping_out_ready,
  input  wire [6:0]  ungrouping_out_data,
  input  wire        ungrouping_out_last,
  input  wire        ungrouping_out_bad,
  input  wire [11:0] ungrouping_out_address,
  input  wire [2:0]  ungrouping_out_bank,
  // reader_out_*
  input  wire        reader_out_valid,
  output wire        reader_out_ready,
  input  wire        reader_out_last,
  input  wire [11:0] reader_out_address,
  // granted_*
  input  wire        granted_ready,
  // fetched_*
  output reg         fetched_valid,
  output reg         fetched_bad,
  output reg         fetched_last,
  // single signals
  output wire [7:0]  memory_fetched0,
  output wire [7:0]  memory_fetched1,
  output wire [7:0]  memory_fetched2,
  output wire [7:0]  memory_fetched3,
  output wire [7:0]  memory_fetched4,
  output wire [7:0]  memory_fetched5
);

  reg         job_valid;
  wire        job_ready;
  reg         job_new;
  reg         job_bad;
  reg  [4:0]  job_size;
  reg  [11:0] job_last_word;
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
  reg  [4:0]  entry;
  reg         refused;
  reg         misplaced;
  reg  [11:0] cleared;
  reg         located_valid;
  reg         located_bad;
  reg         located_last;
  reg  [11:0] located_address;
  reg         read_valid;
  reg         read_bad;
  reg         read_last;
  reg         reading;
  wire        memory_busy;
  wire        entry_enable;
  wire        entry_address;
  wire        entries_write_enable;

  harqgen_ctc_rx_combiner_memory memory (
    .clk                    (clk),
    .rst                    (rst),
    .ungrouping_out_valid   (ungrouping_out_valid),
    .ungrouping_out_data    (ungrouping_out_data),
    .ungrouping_out_address (ungrouping_out_address),
    .ungrouping_out_bank    (ungrouping_out_bank),
    .granted_ready          (granted_ready),
    .located_address        (located_address),
    .phase_clear            (phase_clear),
    .phase_add              (phase_add),
    .refused                (refused),
    .cleared                (cleared),
    .reading                (reading),
    .fetched0               (memory_fetched0),
    .fetched1               (memory_fetched1),
    .fetched2               (memory_fetched2),
    .fetched3               (memory_fetched3),
    .fetched4               (memory_fetched4),
    .fetched5               (memory_fetched5),
    .busy                   (memory_busy)
  );

  assign combine_job_ready = !job_valid;
  assign entry_enable = 1'b1;
  assign entry_address = 1'b0;
  assign ungrouping_out_ready = phase_add;
  assign reader_out_ready = granted_ready && phase_read;
  assign job_ready = phase_drain && !(located_valid || read_valid || fetched_valid);
  assign entries_write_enable = phase_added && !refused;

  always @(posedge clk) begin
    if (rst) begin
      job_valid <= 1'b0;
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
      job_valid <= job_valid ? !job_ready : (outer_job_valid && !combine_job_taken);
      if (granted_ready) located_valid <= reader_out_valid && phase_read;
      if (granted_ready) read_valid <= located_valid;
      if (granted_ready) fetched_valid <= read_valid;
      if (phase_added && !refused) used0 <= !misplaced;
      if (phase_idle) begin
        if (job_valid) begin
          phase_idle <= 1'b0;
          phase_decide <= 1'b1;
        end
      end
      if (phase_decide) begin
        if (job_new && !job_bad) begin
          phase_decide <= 1'b0;
          phase_clear <= 1'b1;
        end
        if (!job_new || job_bad) begin
          phase_decide <= 1'b0;
          phase_clear <= 1'b0;
          phase_add <= 1'b1;
        end
      end
      if (phase_clear) begin
        if (cleared == job_last_word) begin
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
        if (ungrouping_out_valid && ungrouping_out_last) begin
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
        if (job_ready) begin
          phase_drain <= 1'b0;
          phase_idle <= 1'b1;
        end
      end
    end
  end

  always @(posedge clk) begin
    if (!job_valid) begin
      job_new <= outer_job_new;
      job_bad <= outer_job_bad;
      job_size <= outer_job_size;
      job_last_word <= outer_job_last_word;
    end
    in_use <= used0;
    if (phase_decide) refused <= job_bad || !(job_new || (in_use && (entry == job_size)));
    if (ungrouping_out_valid && phase_add) misplaced <= ungrouping_out_bad;
    cleared <= phase_clear ? (cleared + 12'd1) : 12'd0;
    if (granted_ready) begin
      located_bad <= refused || misplaced;
      located_last <= reader_out_last;
      located_address <= reader_out_address;
    end
    if (granted_ready) begin
      read_bad <= located_bad;
      read_last <= located_last;
    end
    if (granted_ready) begin
      fetched_bad <= read_bad;
      fetched_last <= read_last;
    end
    reading <= phase_read || phase_drain;
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [4:0] entries [0:1];

  always @(posedge clk) begin
    if (entries_write_enable) entries[entry_address] <= job_size;
  end

  always @(posedge clk) begin
    if (entry_enable) entry <= entries[entry_address];
  end
endmodule

// The sums, with an adder that takes an LLR in every clock.
// Described in SoftBuffer.java.
module harqgen_ctc_rx_combiner_memory (
  input  wire        clk,
  input  wire        rst,
  // ungrouping_out_*
  input  wire        ungrouping_out_valid,
  input  wire [6:0]  ungrouping_out_data,
  input  wire [11:0] ungrouping_out_address,
  input  wire [2:0]  ungrouping_out_bank,
  // granted_*
  input  wire        granted_ready,
  // located_*
  input  wire [11:0] located_address,
  // single signals
  input  wire        phase_clear,
  input  wire        phase_add,
  input  wire        refused,
  input  wire [11:0] cleared,
  input  wire        reading,
  output reg  [7:0]  fetched0,
  output reg  [7:0]  fetched1,
  output reg  [7:0]  fetched2,
  output reg  [7:0]  fetched3,
  output reg  [7:0]  fetched4,
  output reg  [7:0]  fetched5,
  output reg         busy
);

  reg         asked_valid;
  reg  [6:0]  asked_data;
  reg  [11:0] asked_address;
  reg  [2:0]  asked_bank;
  reg         asked_clears;
  wire [11:0] port_address;
  wire        reads;
  wire        fetches;
  reg  [7:0]  word0;
  reg  [7:0]  word1;
  reg  [7:0]  word2;
  reg  [7:0]  word3;
  reg  [7:0]  word4;
  reg  [7:0]  word5;
  reg         sum1_valid;
  reg  [6:0]  sum1_data;
  reg  [11:0] sum1_address;
  reg  [2:0]  sum1_bank;
  reg         sum1_clears;
  reg         sum2_valid;
  reg  [6:0]  sum2_data;
  reg  [11:0] sum2_address;
  reg  [2:0]  sum2_bank;
  reg         sum2_clears;
  reg  [7:0]  sum_result;
  reg         sum3_valid;
  reg  [6:0]  sum3_data;
  reg  [11:0] sum3_address;
  reg  [2:0]  sum3_bank;
  reg         sum3_clears;
  reg         sum4_valid;
  reg  [11:0] sum4_address;
  reg  [2:0]  sum4_bank;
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
  wire        asked_valid_term;
  reg  [7:0]  sum_passed2_choice;

  assign asked_valid_term = (phase_clear || (ungrouping_out_valid && phase_add)) && !refused;
  assign port_address = reading ? located_address : asked_address;
  assign reads = granted_ready || !reading;
  assign fetches = granted_ready || !reading;

  always @(*) begin
    case (sum2_bank)
      3'd0: sum_passed2_choice = fetched0;
      3'd1: sum_passed2_choice = fetched1;
      3'd2: sum_passed2_choice = fetched2;
      3'd3: sum_passed2_choice = fetched3;
      3'd4: sum_passed2_choice = fetched4;
      default: sum_passed2_choice = fetched5;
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
      busy <= 1'b0;
    end else begin
      asked_valid <= asked_valid_term;
      sum1_valid <= asked_valid;
      sum2_valid <= sum1_valid;
      sum3_valid <= sum2_valid;
      sum4_valid <= sum3_valid;
      write0_valid <= sum3_valid && (sum3_clears || (sum3_bank == 3'd0));
      write1_valid <= sum3_valid && (sum3_clears || (sum3_bank == 3'd1));
      write2_valid <= sum3_valid && (sum3_clears || (sum3_bank == 3'd2));
      write3_valid <= sum3_valid && (sum3_clears || (sum3_bank == 3'd3));
      write4_valid <= sum3_valid && (sum3_clears || (sum3_bank == 3'd4));
      write5_valid <= sum3_valid && (sum3_clears || (sum3_bank == 3'd5));
      busy <= asked_valid_term || asked_valid || sum1_valid || sum2_valid || sum3_valid;
    end
  end

  always @(posedge clk) begin
    asked_data <= ungrouping_out_data;
    asked_address <= phase_clear ? cleared : ungrouping_out_address;
    asked_bank <= ungrouping_out_bank;
    asked_clears <= phase_clear;
    if (fetches) fetched0 <= word0;
    if (fetches) fetched1 <= word1;
    if (fetches) fetched2 <= word2;
    if (fetches) fetched3 <= word3;
    if (fetches) fetched4 <= word4;
    if (fetches) fetched5 <= word5;
    sum1_data <= asked_data;
    sum1_address <= asked_address;
    sum1_bank <= asked_bank;
    sum1_clears <= asked_clears;
    sum2_data <= sum1_data;
    sum2_address <= sum1_address;
    sum2_bank <= sum1_bank;
    sum2_clears <= sum1_clears;
    sum3_data <= sum2_data;
    sum3_address <= sum2_address;
    sum3_bank <= sum2_bank;
    sum3_clears <= sum2_clears;
    sum4_address <= sum3_address;
    sum4_bank <= sum3_bank;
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

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank0 [0:2399];

  always @(posedge clk) begin
    if (write0_valid) bank0[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word0 <= bank0[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank1 [0:2399];

  always @(posedge clk) begin
    if (write1_valid) bank1[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word1 <= bank1[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank2 [0:2399];

  always @(posedge clk) begin
    if (write2_valid) bank2[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word2 <= bank2[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank3 [0:2399];

  always @(posedge clk) begin
    if (write3_valid) bank3[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word3 <= bank3[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank4 [0:2399];

  always @(posedge clk) begin
    if (write4_valid) bank4[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word4 <= bank4[port_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] bank5 [0:2399];

  always @(posedge clk) begin
    if (write5_valid) bank5[sum4_address] <= sum_result;
  end

  always @(posedge clk) begin
    if (reads) word5 <= bank5[port_address];
  end
endmodule

// verilator lint_restore

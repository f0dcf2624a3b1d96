// Module harqgen_ctc_encoder: IEEE 802.16e convolutional turbo encoder
//
// Generated; do not edit. To make it again:
//   harqgen generate ctc-encoder -o .
//
// The rate 1/3 duo-binary, tail-biting turbo encoder. A block is N couples, or pairs of bits; input bit 2i is A
// and bit 2i + 1 is B. a and b come out in natural order, y1 and w1 from the encoder on that order, and y2 and w2
// from the encoder on the interleaved order.
//
// The results match the Coded Modulation Library's for all 17 sizes.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter  meaning
//   sizes      The values of N to support: all, or a comma list from 24, 36, 48, 72, 96, 108, 120, 144, 180, 192,
//              216, 240, 480, 960, 1440, 1920, 2400. Default: all.
//
// Settings
//   setting  default        meaning
//   n        from the data  N, the size of a sub-block: 24, 36, 48, 72, 96, 108, 120, 144, 180, 192, 216, 240,
//                           480, 960, 1440, 1920, 2400.
//
// Ports
//   port               direction  bits  meaning
//   clk                in         1     the clock; everything happens on its rising edge
//   rst                in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid  in         1     a frame's settings are offered
//   s_axis_cfg_tready  out        1     the core takes the beat
//   s_axis_cfg_tdata   in         8     see the bit layout; other bits are ignored
//   s_axis_tvalid      in         1     a beat is offered
//   s_axis_tready      out        1     the core takes the beat
//   s_axis_tdata       in         8     see the bit layout; other bits are ignored
//   s_axis_tlast       in         1     the frame's last beat
//   m_axis_tvalid      out        1     a beat is offered
//   m_axis_tready      in         1     the sink takes the beat
//   m_axis_tdata       out        8     see the bit layout; other bits are 0
//   m_axis_tlast       out        1     the frame's last beat
//   m_axis_tuser       out        1     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits   holds
//   s_axis_cfg_tdata  [4:0]  n: 0=24, 1=36, 2=48, 3=72, 4=96, 5=108, 6=120, 7=144, 8=180, 9=192, 10=216, 11=240,
//                            12=480, 13=960, 14=1440, 15=1920, 16=2400
//   s_axis_tdata      [1:0]  in: 2 bits, the earliest lowest
//   m_axis_tdata      [0]    a: one bit
//   m_axis_tdata      [1]    b: one bit
//   m_axis_tdata      [2]    y1: one bit
//   m_axis_tdata      [3]    y2: one bit
//   m_axis_tdata      [4]    w1: one bit
//   m_axis_tdata      [5]    w2: one bit
//   m_axis_tuser      [0]    1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     N clocks a frame, a couple a clock. This is for equal frames back to back, with no gaps or stalls.
//   latency  2N + 20 clocks. This is from the first input beat to the first output beat, in an idle core that is
//            offered settings and data together, with no gaps. Back to back, a frame also waits for those before
//            it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in CtcEncoderCore.java, Variant.java.
module harqgen_ctc_encoder (
  input  wire       clk,
  input  wire       rst,
  input  wire       s_axis_cfg_tvalid,
  output wire       s_axis_cfg_tready,
  input  wire [7:0] s_axis_cfg_tdata,
  input  wire       s_axis_tvalid,
  output wire       s_axis_tready,
  input  wire [7:0] s_axis_tdata,
  input  wire       s_axis_tlast,
  output wire       m_axis_tvalid,
  input  wire       m_axis_tready,
  output wire [7:0] m_axis_tdata,
  output wire       m_axis_tlast,
  output wire       m_axis_tuser,
  output wire       error
);

  reg        cfg_valid;
  wire       cfg_ready;
  reg  [4:0] cfg_n;
  wire       cfg_illegal;
  reg        in_empty;
  wire       in_valid;
  wire       in_ready;
  reg  [1:0] in_held_data;
  reg        in_held_last;
  wire [1:0] in_data;
  wire       in_last;
  wire       interleaver_block_read_ready;
  wire       interleaver_ordered_valid;
  wire [4:0] interleaver_ordered_n;
  wire       interleaver_ordered_bad;
  wire       interleaver_ordered_last;
  wire [1:0] interleaver_ordered_natural;
  wire [1:0] interleaver_ordered_interleaved;
  wire       encoder_queue_read_ready;
  wire       encoder_coded_valid;
  wire       encoder_coded_bad;
  wire       encoder_coded_last;
  wire [5:0] encoder_coded_data;
  reg        out_skid_empty;
  wire       out_skid_valid;
  wire       out_skid_ready;
  reg        out_skid_held_bad;
  reg        out_skid_held_last;
  reg  [5:0] out_skid_held_data;
  wire       out_skid_bad;
  wire       out_skid_last;
  wire [5:0] out_skid_data;
  reg        out_valid;
  wire       out_ready;
  reg        out_bad;
  reg        out_last;
  reg  [5:0] out_data;
  reg        refused;

  harqgen_ctc_encoder_interleaver interleaver (
    .clk                 (clk),
    .rst                 (rst),
    .cfg_valid           (cfg_valid),
    .cfg_ready           (cfg_ready),
    .cfg_n               (cfg_n),
    .cfg_illegal         (cfg_illegal),
    .in_valid            (in_valid),
    .in_ready            (in_ready),
    .in_data             (in_data),
    .in_last             (in_last),
    .block_read_ready    (interleaver_block_read_ready),
    .ordered_valid       (interleaver_ordered_valid),
    .ordered_n           (interleaver_ordered_n),
    .ordered_bad         (interleaver_ordered_bad),
    .ordered_last        (interleaver_ordered_last),
    .ordered_natural     (interleaver_ordered_natural),
    .ordered_interleaved (interleaver_ordered_interleaved)
  );

  harqgen_ctc_encoder_encoder encoder (
    .clk                             (clk),
    .rst                             (rst),
    .interleaver_block_read_ready    (interleaver_block_read_ready),
    .interleaver_ordered_valid       (interleaver_ordered_valid),
    .interleaver_ordered_n           (interleaver_ordered_n),
    .interleaver_ordered_bad         (interleaver_ordered_bad),
    .interleaver_ordered_last        (interleaver_ordered_last),
    .interleaver_ordered_natural     (interleaver_ordered_natural),
    .interleaver_ordered_interleaved (interleaver_ordered_interleaved),
    .queue_read_ready                (encoder_queue_read_ready),
    .coded_valid                     (encoder_coded_valid),
    .coded_bad                       (encoder_coded_bad),
    .coded_last                      (encoder_coded_last),
    .coded_data                      (encoder_coded_data)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = cfg_n >= 5'd17;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[1:0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign encoder_queue_read_ready = out_skid_empty;
  assign out_skid_valid = encoder_coded_valid || !out_skid_empty;
  assign out_skid_bad = out_skid_empty ? (encoder_coded_bad && encoder_coded_last) : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? encoder_coded_last : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? encoder_coded_data : out_skid_held_data;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {2'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = out_bad;
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      in_empty <= 1'b1;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      in_empty <= in_ready || !in_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) cfg_n <= s_axis_cfg_tdata[4:0];
    if (in_empty) begin
      in_held_data <= s_axis_tdata[1:0];
      in_held_last <= s_axis_tlast;
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= encoder_coded_bad && encoder_coded_last;
      out_skid_held_last <= encoder_coded_last;
      out_skid_held_data <= encoder_coded_data;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_data <= out_skid_data;
    end
  end

  wire [8:0] unused_padding = {s_axis_tdata[7:2], s_axis_cfg_tdata[7:5]};
endmodule

// Holds a block, and reads it in natural and interleaved order together.
// Described in CtcInterleaver.java, CtcTurboEncoder.java, CtcSizes.java.
module harqgen_ctc_encoder_interleaver (
  input  wire       clk,
  input  wire       rst,
  // cfg_*
  input  wire       cfg_valid,
  output wire       cfg_ready,
  input  wire [4:0] cfg_n,
  input  wire       cfg_illegal,
  // in_*
  input  wire       in_valid,
  output wire       in_ready,
  input  wire [1:0] in_data,
  input  wire       in_last,
  // block_read_*
  input  wire       block_read_ready,
  // ordered_*
  output reg        ordered_valid,
  output reg  [4:0] ordered_n,
  output reg        ordered_bad,
  output reg        ordered_last,
  output reg  [1:0] ordered_natural,
  output reg  [1:0] ordered_interleaved
);

  reg  [11:0] top;
  reg         sized_valid;
  wire        sized_ready;
  reg  [4:0]  sized_n;
  reg         sized_bad;
  reg  [11:0] sized_top;
  reg         write_job_taken;
  wire        write_job_ready;
  reg         read_job_taken;
  wire        read_job_ready;
  reg         place_busy;
  reg         place_done;
  wire        place_ready;
  wire        place_moves;
  reg         place_job_bad;
  reg  [11:0] place_job_index_top;
  reg  [11:0] place_next;
  reg  [11:0] place_index;
  wire        arriving_ready;
  reg         arriving_uneven;
  reg         write_skid_empty;
  wire        write_skid_valid;
  wire        write_skid_ready;
  reg  [1:0]  write_skid_held_data;
  reg         write_skid_held_last;
  reg         write_skid_held_bad;
  reg  [11:0] write_skid_held_index;
  wire [1:0]  write_skid_data;
  wire        write_skid_last;
  wire        write_skid_bad;
  wire [11:0] write_skid_index;
  reg         write_valid;
  wire        write_ready;
  reg  [1:0]  write_data;
  reg         write_last;
  reg         write_bad;
  reg  [11:0] write_index;
  reg         waiting_valid;
  wire        waiting_ready;
  reg  [4:0]  waiting_n;
  reg         waiting_bad;
  reg  [11:0] waiting_top;
  reg         j_busy;
  reg         j_done;
  wire        j_ready;
  wire        j_moves;
  reg  [4:0]  j_job_n;
  reg         j_job_bad;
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
  reg         listed_bad;
  reg  [11:0] listed_top;
  reg         listed_last;
  reg  [11:0] listed_index;
  reg  [10:0] listed_step0;
  reg  [10:0] listed_step1;
  reg  [10:0] listed_step2;
  reg  [10:0] listed_step3;
  reg         chosen_valid;
  reg  [4:0]  chosen_n;
  reg         chosen_bad;
  reg  [11:0] chosen_top;
  reg         chosen_last;
  reg  [11:0] chosen_index;
  reg  [10:0] chosen_step;
  reg         stepping_valid;
  reg  [4:0]  stepping_n;
  reg         stepping_bad;
  reg         stepping_last;
  reg  [11:0] stepping_index;
  reg  [10:0] stepping_step;
  reg  [11:0] stepping_wrapping_step;
  reg  [10:0] half_p;
  wire [11:0] half_p_wrapped;
  reg         addressed_valid;
  reg  [4:0]  addressed_n;
  reg         addressed_bad;
  reg         addressed_last;
  reg  [10:0] addressed_even_address;
  reg  [10:0] addressed_odd_address;
  reg         addressed_odd_turn;
  reg         read_empty;
  wire        read_valid;
  wire        read_ready;
  reg  [4:0]  read_held_n;
  reg         read_held_bad;
  reg         read_held_last;
  reg  [10:0] read_held_even_address;
  reg  [10:0] read_held_odd_address;
  reg         read_held_odd_turn;
  wire [4:0]  read_n;
  wire        read_bad;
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
  reg         block_refused0;
  reg         block_refused1;
  reg         block_out_valid;
  reg  [4:0]  block_out_n;
  reg         block_out_bad;
  reg         block_out_last;
  reg         block_out_odd_turn;
  reg         fetched_valid;
  reg  [4:0]  fetched_n;
  reg         fetched_bad;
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
    case (cfg_n)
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

  assign cfg_ready = !sized_valid;
  assign sized_ready = (write_job_taken || write_job_ready) && (read_job_taken || read_job_ready);
  assign place_moves = place_ready || !place_busy;
  assign write_job_ready = place_moves && place_done;
  assign in_ready = arriving_ready && place_busy && (!in_last || place_done);
  assign place_ready = arriving_ready && in_valid && (!place_done || in_last);
  assign arriving_ready = write_skid_empty;
  assign write_skid_valid = (in_valid && place_busy) || !write_skid_empty;
  assign write_skid_data = write_skid_empty ? in_data : write_skid_held_data;
  assign write_skid_last = write_skid_empty ? (in_last && place_done) : write_skid_held_last;
  assign write_skid_bad = write_skid_empty ? (place_job_bad || arriving_uneven) : write_skid_held_bad;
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
  assign read_bad = read_empty ? addressed_bad : read_held_bad;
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
      arriving_uneven <= 1'b0;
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
      sized_valid <= sized_valid ? !sized_ready : cfg_valid;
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
      if (in_valid && place_busy && arriving_ready) begin
        arriving_uneven <= !(in_last && place_done) && (arriving_uneven || (in_last ^ place_done));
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
      sized_n <= cfg_n;
      sized_bad <= cfg_illegal;
      sized_top <= top;
    end
    if (write_job_ready) begin
      place_job_bad <= sized_bad;
      place_job_index_top <= sized_top;
    end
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
      write_skid_held_data <= in_data;
      write_skid_held_last <= in_last && place_done;
      write_skid_held_bad <= place_job_bad || arriving_uneven;
      write_skid_held_index <= place_index;
    end
    if (write_skid_ready) begin
      write_data <= write_skid_data;
      write_last <= write_skid_last;
      write_bad <= write_skid_bad;
      write_index <= write_skid_index;
    end
    if (!waiting_valid) begin
      waiting_n <= sized_n;
      waiting_bad <= sized_bad;
      waiting_top <= sized_top;
    end
    if (waiting_ready) begin
      j_job_n <= waiting_n;
      j_job_bad <= waiting_bad;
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
      listed_bad <= j_job_bad;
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
      chosen_bad <= listed_bad;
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
      stepping_bad <= chosen_bad;
      stepping_last <= chosen_last;
      stepping_index <= chosen_index;
      stepping_step <= chosen_step;
      stepping_wrapping_step <= {1'b0, chosen_step} + ~{1'b0, chosen_top[11:1]};
    end
    if (j_ready) begin
      addressed_n <= stepping_n;
      addressed_bad <= stepping_bad;
      addressed_last <= stepping_last;
      addressed_even_address <= stepping_index[0] ? half_p : stepping_index[11:1];
      addressed_odd_address <= stepping_index[0] ? stepping_index[11:1] : half_p;
      addressed_odd_turn <= stepping_index[0];
    end
    if (read_empty) begin
      read_held_n <= addressed_n;
      read_held_bad <= addressed_bad;
      read_held_last <= addressed_last;
      read_held_even_address <= addressed_even_address;
      read_held_odd_address <= addressed_odd_address;
      read_held_odd_turn <= addressed_odd_turn;
    end
    if (write_ready && !block_write_bank) block_refused0 <= write_bad;
    if (write_ready && block_write_bank) block_refused1 <= write_bad;
    if (block_read_ready) begin
      block_out_n <= read_n;
      block_out_bad <= read_bad || (block_read_bank ? block_refused1 : block_refused0);
      block_out_last <= read_last;
      block_out_odd_turn <= read_odd_turn;
    end
    if (block_read_ready) begin
      fetched_n <= block_out_n;
      fetched_bad <= block_out_bad;
      fetched_last <= block_out_last;
      fetched_odd_turn <= block_out_odd_turn;
      fetched_even_couple <= block_even_word;
      fetched_odd_couple <= block_odd_word;
    end
    if (block_read_ready) begin
      ordered_n <= fetched_n;
      ordered_bad <= fetched_bad;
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
module harqgen_ctc_encoder_encoder (
  input  wire       clk,
  input  wire       rst,
  // interleaver_block_read_*
  output wire       interleaver_block_read_ready,
  // interleaver_ordered_*
  input  wire       interleaver_ordered_valid,
  input  wire [4:0] interleaver_ordered_n,
  input  wire       interleaver_ordered_bad,
  input  wire       interleaver_ordered_last,
  input  wire [1:0] interleaver_ordered_natural,
  input  wire [1:0] interleaver_ordered_interleaved,
  // queue_read_*
  input  wire       queue_read_ready,
  // coded_*
  output reg        coded_valid,
  output reg        coded_bad,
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
  reg         passed_skid_held_bad;
  reg         passed_skid_held_last;
  reg  [3:0]  passed_skid_held_data;
  reg  [2:0]  passed_skid_held_residue;
  reg  [2:0]  passed_skid_held_final1;
  reg  [2:0]  passed_skid_held_final2;
  wire        passed_skid_bad;
  wire        passed_skid_last;
  wire [3:0]  passed_skid_data;
  wire [2:0]  passed_skid_residue;
  wire [2:0]  passed_skid_final1;
  wire [2:0]  passed_skid_final2;
  reg         passed_valid;
  wire        passed_ready;
  reg         passed_bad;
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
  reg         queue_stored_bad;
  reg  [2:0]  queue_stored_residue;
  reg  [2:0]  queue_stored_final1;
  reg  [2:0]  queue_stored_final2;
  reg  [11:0] queue_stored_end;
  reg         queue_read_busy;
  reg         queue_read_done;
  wire        queue_read_moves;
  reg         queue_read_job_bad;
  reg  [2:0]  queue_read_job_residue;
  reg  [2:0]  queue_read_job_final1;
  reg  [2:0]  queue_read_job_final2;
  reg  [11:0] queue_read_job_end;
  reg  [11:0] queue_ahead;
  reg         queue_out_valid;
  reg         queue_out_bad;
  reg         queue_out_last;
  reg  [2:0]  queue_out_residue;
  reg  [2:0]  queue_out_final1;
  reg  [2:0]  queue_out_final2;
  reg  [3:0]  queue_word;
  reg  [2:0]  circulation1;
  reg  [2:0]  circulation2;
  reg         primed_valid;
  reg         primed_bad;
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
  assign passed_skid_bad = passed_skid_empty ? interleaver_ordered_bad : passed_skid_held_bad;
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
      passed_skid_held_bad <= interleaver_ordered_bad;
      passed_skid_held_last <= interleaver_ordered_last;
      passed_skid_held_data <= {interleaver_ordered_interleaved, interleaver_ordered_natural};
      passed_skid_held_residue <= residue;
      passed_skid_held_final1 <= trial_next1;
      passed_skid_held_final2 <= trial_next2;
    end
    if (passed_skid_ready) begin
      passed_bad <= passed_skid_bad;
      passed_last <= passed_skid_last;
      passed_data <= passed_skid_data;
      passed_residue <= passed_skid_residue;
      passed_final1 <= passed_skid_final1;
      passed_final2 <= passed_skid_final2;
    end
    if (!queue_stored_valid) begin
      queue_stored_bad <= passed_bad;
      queue_stored_residue <= passed_residue;
      queue_stored_final1 <= passed_final1;
      queue_stored_final2 <= passed_final2;
      queue_stored_end <= queue_tail;
    end
    if (queue_stored_ready) begin
      queue_read_job_bad <= queue_stored_bad;
      queue_read_job_residue <= queue_stored_residue;
      queue_read_job_final1 <= queue_stored_final1;
      queue_read_job_final2 <= queue_stored_final2;
      queue_read_job_end <= queue_stored_end;
    end
    if (queue_read_ready) begin
      queue_out_bad <= queue_read_job_bad;
      queue_out_last <= queue_read_done;
      queue_out_residue <= queue_read_job_residue;
      queue_out_final1 <= queue_read_job_final1;
      queue_out_final2 <= queue_read_job_final2;
    end
    if (queue_read_ready) begin
      primed_bad <= queue_out_bad;
      primed_last <= queue_out_last;
      primed_data <= queue_word;
      primed_start1 <= circulation1;
      primed_start2 <= circulation2;
    end
    if (primed_valid && queue_read_ready) running_state1 <= next1;
    if (primed_valid && queue_read_ready) running_state2 <= next2;
    if (queue_read_ready) begin
      coded_bad <= primed_bad;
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

// verilator lint_restore

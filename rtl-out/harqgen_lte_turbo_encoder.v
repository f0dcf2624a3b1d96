// Module harqgen_lte_turbo_encoder: LTE turbo encoder, up to 8 bits a clock
//
// Generated; do not edit. To make it again:
//   harqgen generate lte-turbo-encoder -o .
//
// LTE's turbo encoder, for all 188 block sizes. K bits go in, and K + 4 come out on each of three streams: the
// bits themselves on d0, and the two encoders' parities on d1 and d2. The last four of each are the tail, whose 12
// bits are dealt to the streams in turn. Send fillers as 0, and tell lte-rate-matcher how many there are. One
// block loads while the one before it is encoded.
//
// The interleaver needs no multiplier and no table of addresses. Each lane always wants the same bit of an input
// beat, so it has a RAM of that bit alone, and no two lanes ever wait for each other. The results match those of
// turbofec and Intel's vectors in DPDK.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter  meaning
//   max-k      The largest block: 40 to 6144. Default: 6144.
//   lanes      Bits that are encoded in a clock: 1, 2, 4, 8. Default: 1.
//
// Settings
//   setting  default        meaning
//   k        from the data  K, one of LTE's 188 block sizes: 40 to 6144.
//
// Ports
//   port               direction  bits  meaning
//   clk                in         1     the clock; everything happens on its rising edge
//   rst                in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid  in         1     a frame's settings are offered
//   s_axis_cfg_tready  out        1     the core takes the beat
//   s_axis_cfg_tdata   in         16    see the bit layout; other bits are ignored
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
//   port              bits    holds
//   s_axis_cfg_tdata  [12:0]  k: 40 to 6144
//   s_axis_tdata      [0]     in: one bit
//   m_axis_tdata      [0]     d0: one bit
//   m_axis_tdata      [1]     d1: one bit
//   m_axis_tdata      [2]     d2: one bit
//   m_axis_tuser      [0]     1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     a clock for each output beat, plus 1; at least 14. This is for equal frames back to back, with no
//            gaps or stalls.
//   latency  a clock for each input beat, plus 30. This is from the first input beat to the first output beat, in
//            an idle core that is offered settings and data together, with no gaps. Back to back, a frame also
//            waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in LteEncoder.java, LteTurboEncoderCore.java, Variant.java, ConstituentEncoders.java.
module harqgen_lte_turbo_encoder (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [15:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [7:0]  s_axis_tdata,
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
  reg  [12:0] cfg_k;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg         in_held_data;
  reg         in_held_last;
  wire        in_data;
  wire        in_last;
  wire        sizes_sized_valid;
  wire        sizes_sized_ready;
  wire [13:0] sizes_sized_k;
  wire        sizes_sized_bad;
  wire [12:0] sizes_sized_first_stride;
  wire [12:0] sizes_sized_beat_growth;
  reg         write_job_taken;
  wire        write_job_ready;
  reg         read_job_taken;
  wire        read_job_ready;
  reg         place_busy;
  reg         place_done;
  wire        place_ready;
  wire        place_moves;
  reg         place_job_bad;
  reg  [12:0] place_job_word_top;
  reg  [12:0] place_next;
  reg  [12:0] place_word;
  wire        arriving_ready;
  reg         arriving_uneven;
  reg         arrived_skid_empty;
  wire        arrived_skid_valid;
  wire        arrived_skid_ready;
  reg         arrived_skid_held_data;
  reg         arrived_skid_held_last;
  reg         arrived_skid_held_bad;
  reg  [12:0] arrived_skid_held_word;
  wire        arrived_skid_data;
  wire        arrived_skid_last;
  wire        arrived_skid_bad;
  wire [12:0] arrived_skid_word;
  reg         arrived_valid;
  wire        arrived_ready;
  reg         arrived_data;
  reg         arrived_last;
  reg         arrived_bad;
  reg  [12:0] arrived_word;
  reg         write_valid;
  wire        write_ready;
  reg         write_data;
  reg         write_last;
  reg         write_bad;
  reg  [12:0] write_word;
  reg         write_for_lanes;
  wire        interleaver_beat_ready;
  wire        interleaver_term_valid;
  wire        interleaver_term_bad;
  wire        interleaver_term_last;
  wire        interleaver_term_opening;
  wire [12:0] interleaver_sum0;
  reg  [1:0]  block_filled;
  wire        block_read_ready;
  wire        block_stored;
  wire        block_freed;
  reg         block_write_bank;
  reg         block_read_bank;
  reg  [12:0] natural;
  reg         block_natural_word;
  reg         block_lane0_word;
  reg         block_refused0;
  reg         block_refused1;
  reg         block_out_valid;
  reg         block_out_bad;
  reg         block_out_last;
  reg         fetched_valid;
  reg         fetched_last;
  reg         fetched_bad;
  reg  [1:0]  fetched_data;
  reg         pair_skid_empty;
  wire        pair_skid_valid;
  wire        pair_skid_ready;
  reg         pair_skid_held_last;
  reg         pair_skid_held_bad;
  reg  [1:0]  pair_skid_held_data;
  wire        pair_skid_last;
  wire        pair_skid_bad;
  wire [1:0]  pair_skid_data;
  reg         pair_valid;
  wire        pair_ready;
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
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  reg  [2:0]  out_skid_held_data;
  wire        out_skid_last;
  wire        out_skid_bad;
  wire [2:0]  out_skid_data;
  reg         out_valid;
  wire        out_ready;
  reg         out_last;
  reg         out_bad;
  reg  [2:0]  out_data;
  reg         refused;
  wire        block_natural_write_enable;
  wire [13:0] block_natural_write_address;
  wire [13:0] block_natural_word_address;
  wire        block_lane0_write_enable;
  wire [13:0] block_lane0_write_address;
  wire [13:0] block_lane0_word_address;
  reg  [2:0]  out_skid_held_data_choice;

  harqgen_lte_turbo_encoder_sizes sizes (
    .clk                (clk),
    .rst                (rst),
    .cfg_valid          (cfg_valid),
    .cfg_ready          (cfg_ready),
    .cfg_k              (cfg_k),
    .cfg_illegal        (cfg_illegal),
    .sized_valid        (sizes_sized_valid),
    .sized_ready        (sizes_sized_ready),
    .sized_k            (sizes_sized_k),
    .sized_bad          (sizes_sized_bad),
    .sized_first_stride (sizes_sized_first_stride),
    .sized_beat_growth  (sizes_sized_beat_growth)
  );

  harqgen_lte_turbo_encoder_interleaver interleaver (
    .clk                      (clk),
    .rst                      (rst),
    .sizes_sized_valid        (sizes_sized_valid),
    .sizes_sized_k            (sizes_sized_k),
    .sizes_sized_bad          (sizes_sized_bad),
    .sizes_sized_first_stride (sizes_sized_first_stride),
    .sizes_sized_beat_growth  (sizes_sized_beat_growth),
    .read_job_taken           (read_job_taken),
    .read_job_ready           (read_job_ready),
    .beat_ready               (interleaver_beat_ready),
    .term_valid               (interleaver_term_valid),
    .term_bad                 (interleaver_term_bad),
    .term_last                (interleaver_term_last),
    .term_opening             (interleaver_term_opening),
    .sum0                     (interleaver_sum0)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !(!((cfg_k[12:6] == 7'd0) && (cfg_k[5:3] < 3'd5)) &&
      ((cfg_k[12:11] < 2'd3) || (cfg_k == 13'd6144)));
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign sizes_sized_ready = (write_job_taken || write_job_ready) && (read_job_taken || read_job_ready);
  assign place_moves = place_ready || !place_busy;
  assign write_job_ready = place_moves && place_done;
  assign in_ready = arriving_ready && place_busy && (!in_last || place_done);
  assign place_ready = arriving_ready && in_valid && (!place_done || in_last);
  assign arriving_ready = arrived_skid_empty;
  assign arrived_skid_valid = (in_valid && place_busy) || !arrived_skid_empty;
  assign arrived_skid_data = arrived_skid_empty ? in_data : arrived_skid_held_data;
  assign arrived_skid_last = arrived_skid_empty ? (in_last && place_done) : arrived_skid_held_last;
  assign arrived_skid_bad = arrived_skid_empty ? (place_job_bad || arriving_uneven) : arrived_skid_held_bad;
  assign arrived_skid_word = arrived_skid_empty ? place_word : arrived_skid_held_word;
  assign arrived_skid_ready = arrived_ready || !arrived_valid;
  assign arrived_ready = write_ready || !write_valid;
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
  assign block_lane0_word_address = {interleaver_sum0, block_read_bank};
  assign block_read_ready = pair_skid_empty;
  assign pair_skid_valid = fetched_valid || !pair_skid_empty;
  assign pair_skid_last = pair_skid_empty ? fetched_last : pair_skid_held_last;
  assign pair_skid_bad = pair_skid_empty ? fetched_bad : pair_skid_held_bad;
  assign pair_skid_data = pair_skid_empty ? fetched_data : pair_skid_held_data;
  assign pair_skid_ready = pair_ready || !pair_valid;
  assign tail_beat_is_final = tail_beat == (pair_last ? 3'd4 : 3'd0);
  assign pair_ready = tail_beat_ready && tail_beat_is_final;
  assign entering1 = pair_data[0] ^ state1[1] ^ state1[2];
  assign entering2 = pair_data[1] ^ state2[1] ^ state2[2];
  assign tail_beat_ready = out_skid_empty;
  assign out_skid_valid = pair_valid || !out_skid_empty;

  always @(*) begin
    case (tail_beat)
      3'd0: out_skid_held_data_choice = {(entering2 ^ state2[0] ^ state2[2]), (entering1 ^ state1[0] ^ state1[2]),
          pair_data[0]};
      3'd1: out_skid_held_data_choice = {(state1[0] ^ state1[1]), (state1[0] ^ state1[2]), (state1[1] ^ state1[2])};
      3'd2: out_skid_held_data_choice = {{2{state1[0]}}, state1[1]};
      3'd3: out_skid_held_data_choice = {(state2[0] ^ state2[1]), (state2[0] ^ state2[2]), (state2[1] ^ state2[2])};
      default: out_skid_held_data_choice = {{2{state2[0]}}, state2[1]};
    endcase
  end

  assign out_skid_last = out_skid_empty ? (pair_last && tail_beat_is_final) : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (pair_bad && pair_last && tail_beat_is_final) : out_skid_held_bad;
  assign out_skid_data = out_skid_empty ? out_skid_held_data_choice : out_skid_held_data;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {5'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = out_bad;
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      in_empty <= 1'b1;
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
      natural <= 13'd0;
      block_out_valid <= 1'b0;
      fetched_valid <= 1'b0;
      pair_skid_empty <= 1'b1;
      pair_valid <= 1'b0;
      tail_beat <= 3'd0;
      state1 <= 3'd0;
      state2 <= 3'd0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      in_empty <= in_ready || !in_valid;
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
      if (in_valid && place_busy && arriving_ready) begin
        arriving_uneven <= !(in_last && place_done) && (arriving_uneven || (in_last ^ place_done));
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
        natural <= !interleaver_term_last ? (natural + 13'd1) : 13'd0;
      end
      if (block_read_ready) block_out_valid <= interleaver_term_valid && !interleaver_term_opening && block_filled[0];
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
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) cfg_k <= s_axis_cfg_tdata[12:0];
    if (in_empty) begin
      in_held_data <= s_axis_tdata[0];
      in_held_last <= s_axis_tlast;
    end
    if (write_job_ready) begin
      place_job_bad <= sizes_sized_bad;
      place_job_word_top <= sizes_sized_k[12:0] - 13'd1;
    end
    if (place_moves) begin
      if (place_done) begin
        place_next <= 13'd1;
        place_word <= 13'd0;
      end else begin
        place_next <= place_next + 13'd1;
        place_word <= place_next;
      end
    end
    if (arrived_skid_empty) begin
      arrived_skid_held_data <= in_data;
      arrived_skid_held_last <= in_last && place_done;
      arrived_skid_held_bad <= place_job_bad || arriving_uneven;
      arrived_skid_held_word <= place_word;
    end
    if (arrived_skid_ready) begin
      arrived_data <= arrived_skid_data;
      arrived_last <= arrived_skid_last;
      arrived_bad <= arrived_skid_bad;
      arrived_word <= arrived_skid_word;
    end
    if (arrived_ready) begin
      write_data <= arrived_data;
      write_last <= arrived_last;
      write_bad <= arrived_bad;
      write_word <= arrived_word;
      write_for_lanes <= arrived_data;
    end
    if (write_ready && !block_write_bank) block_refused0 <= write_bad;
    if (write_ready && block_write_bank) block_refused1 <= write_bad;
    if (block_read_ready) begin
      block_out_bad <= interleaver_term_bad || (block_read_bank ? block_refused1 : block_refused0);
      block_out_last <= interleaver_term_last;
    end
    if (block_read_ready) begin
      fetched_last <= block_out_last;
      fetched_bad <= block_out_bad;
      fetched_data <= {block_lane0_word, block_natural_word};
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
    if (out_skid_empty) begin
      out_skid_held_last <= pair_last && tail_beat_is_final;
      out_skid_held_bad <= pair_bad && pair_last && tail_beat_is_final;
      out_skid_held_data <= out_skid_held_data_choice;
    end
    if (out_skid_ready) begin
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
      out_data <= out_skid_data;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] block_natural [0:12287];

  always @(posedge clk) begin
    if (block_natural_write_enable) block_natural[block_natural_write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (block_read_ready) block_natural_word <= block_natural[block_natural_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] block_lane0 [0:12287];

  always @(posedge clk) begin
    if (block_lane0_write_enable) block_lane0[block_lane0_write_address] <= write_for_lanes;
  end

  always @(posedge clk) begin
    if (block_read_ready) block_lane0_word <= block_lane0[block_lane0_word_address];
  end

  wire [9:0] unused_padding = {s_axis_tdata[7:1], s_axis_cfg_tdata[15:13]};
endmodule

// The interleaver of each block size.
// Described in QppTable.java, QppLanes.java.
module harqgen_lte_turbo_encoder_sizes (
  input  wire        clk,
  input  wire        rst,
  // cfg_*
  input  wire        cfg_valid,
  output wire        cfg_ready,
  input  wire [12:0] cfg_k,
  input  wire        cfg_illegal,
  // sized_*
  output reg         sized_valid,
  input  wire        sized_ready,
  output reg  [13:0] sized_k,
  output reg         sized_bad,
  output reg  [12:0] sized_first_stride,
  output reg  [12:0] sized_beat_growth
);

  reg         size_bad_known;
  reg         size_bad;
  reg         size_found_known;
  reg  [7:0]  size_found;
  reg         size_index_known;
  reg  [7:0]  size_index;
  reg  [25:0] size_word;
  reg         size_looking_up;
  reg         size_entry_known;
  reg  [25:0] size_entry;
  wire        size_ready;
  wire        size_word_enable;

  assign size_word_enable = 1'b1;
  assign cfg_ready = size_entry_known && size_ready;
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
      size_bad_known <= cfg_valid && !cfg_ready;
      size_found_known <= size_bad_known && !cfg_ready;
      size_index_known <= size_found_known && !cfg_ready;
      size_looking_up <= size_index_known && !cfg_ready;
      size_entry_known <= size_looking_up && !cfg_ready;
      sized_valid <= sized_valid ? !sized_ready : size_entry_known;
    end
  end

  always @(posedge clk) begin
    size_bad <= cfg_illegal || ((cfg_k[12:11] != 2'd0) ? (cfg_k[5:0] != 6'd0) : (cfg_k[12:10] != 3'd0) ?
        (cfg_k[4:0] != 5'd0) : (cfg_k[12:9] != 4'd0) ? (cfg_k[3:0] != 4'd0) : (cfg_k[2:0] != 3'd0));
    size_found <= (cfg_k[12:11] != 2'd0) ? ({1'b0, cfg_k[12:6]} + 8'd96) : (cfg_k[12:10] != 3'd0) ?
        (cfg_k[12:5] + 8'd64) : (cfg_k[12:9] != 4'd0) ? (cfg_k[11:4] + 8'd32) : cfg_k[10:3];
    size_index <= size_bad ? 8'd5 : size_found;
    size_entry <= size_word;
    if (!sized_valid) begin
      sized_k <= size_bad ? 14'd40 : {1'b0, cfg_k};
      sized_bad <= size_bad;
      sized_first_stride <= size_entry[12:0];
      sized_beat_growth <= size_entry[25:13];
    end
  end

  reg [25:0] sizes_2 [0:192];

  initial begin
    sizes_2[0] = 26'h28021;
    sizes_2[1] = 26'h28021;
    sizes_2[2] = 26'h28021;
    sizes_2[3] = 26'h28021;
    sizes_2[4] = 26'h28021;
    sizes_2[5] = 26'h28021;
    sizes_2[6] = 26'h3002b;
    sizes_2[7] = 26'h38021;
    sizes_2[8] = 26'h40037;
    sizes_2[9] = 26'h4803d;
    sizes_2[10] = 26'h50047;
    sizes_2[11] = 26'h58047;
    sizes_2[12] = 26'h60053;
    sizes_2[13] = 26'h68055;
    sizes_2[14] = 26'h70045;
    sizes_2[15] = 26'h7800d;
    sizes_2[16] = 26'h8006f;
    sizes_2[17] = 26'h8806f;
    sizes_2[18] = 26'h90035;
    sizes_2[19] = 26'h9807b;
    sizes_2[20] = 26'ha003d;
    sizes_2[21] = 26'h11;
    sizes_2[22] = 26'hb0099;
    sizes_2[23] = 26'hb800b;
    sizes_2[24] = 26'hc00a7;
    sizes_2[25] = 26'hc80a3;
    sizes_2[26] = 26'hd00b7;
    sizes_2[27] = 26'h900bf;
    sizes_2[28] = 26'he00c3;
    sizes_2[29] = 26'he801b;
    sizes_2[30] = 26'hf00d1;
    sizes_2[31] = 26'hf80db;
    sizes_2[32] = 26'h800ef;
    sizes_2[33] = 26'h108053;
    sizes_2[34] = 26'h1100ed;
    sizes_2[35] = 26'h1180ad;
    sizes_2[36] = 26'h9010f;
    sizes_2[37] = 26'h1280f1;
    sizes_2[38] = 26'h130109;
    sizes_2[39] = 26'h1380fd;
    sizes_2[40] = 26'h1e00dd;
    sizes_2[41] = 26'h14810b;
    sizes_2[42] = 26'h15001f;
    sizes_2[43] = 26'h15806b;
    sizes_2[44] = 26'hb0149;
    sizes_2[45] = 26'h16802b;
    sizes_2[46] = 26'hb8023;
    sizes_2[47] = 26'h178147;
    sizes_2[48] = 26'hc0167;
    sizes_2[49] = 26'h188091;
    sizes_2[50] = 26'ha006f;
    sizes_2[51] = 26'h198035;
    sizes_2[52] = 26'hd0185;
    sizes_2[53] = 26'h1a8171;
    sizes_2[54] = 26'h120197;
    sizes_2[55] = 26'h1b81a5;
    sizes_2[56] = 26'h2a0135;
    sizes_2[57] = 26'h1c8173;
    sizes_2[58] = 26'he80bd;
    sizes_2[59] = 26'h1d817f;
    sizes_2[60] = 26'h2d0185;
    sizes_2[61] = 26'h1e81c9;
    sizes_2[62] = 26'hf805f;
    sizes_2[63] = 26'h1501db;
    sizes_2[64] = 26'h1001df;
    sizes_2[65] = 26'h1081df;
    sizes_2[66] = 26'h1101ff;
    sizes_2[67] = 26'h23016f;
    sizes_2[68] = 26'h180221;
    sizes_2[69] = 26'h128219;
    sizes_2[70] = 26'h130239;
    sizes_2[71] = 26'h3a81af;
    sizes_2[72] = 26'h140257;
    sizes_2[73] = 26'h148067;
    sizes_2[74] = 26'h3f01cf;
    sizes_2[75] = 26'h15826f;
    sizes_2[76] = 26'hb006f;
    sizes_2[77] = 26'h1e02a7;
    sizes_2[78] = 26'h17002f;
    sizes_2[79] = 26'h1782a9;
    sizes_2[80] = 26'hc00a9;
    sizes_2[81] = 26'h1882c7;
    sizes_2[82] = 26'h1402e1;
    sizes_2[83] = 26'h198019;
    sizes_2[84] = 26'hd0325;
    sizes_2[85] = 26'h1a8085;
    sizes_2[86] = 26'hc0341;
    sizes_2[87] = 26'h1b801b;
    sizes_2[88] = 26'h1c0067;
    sizes_2[89] = 26'h1c833b;
    sizes_2[90] = 26'he8375;
    sizes_2[91] = 26'h1d801d;
    sizes_2[92] = 26'hf03a1;
    sizes_2[93] = 26'h1e8391;
    sizes_2[94] = 26'h1f03a5;
    sizes_2[95] = 26'h1503d3;
    sizes_2[96] = 26'h1003df;
    sizes_2[97] = 26'h1083ef;
    sizes_2[98] = 26'h33041f;
    sizes_2[99] = 26'h230417;
    sizes_2[100] = 26'h12045b;
    sizes_2[101] = 26'h128469;
    sizes_2[102] = 26'h13049b;
    sizes_2[103] = 26'h1384a5;
    sizes_2[104] = 26'h3c04d7;
    sizes_2[105] = 26'h1484e3;
    sizes_2[106] = 26'h3f0517;
    sizes_2[107] = 26'h15851f;
    sizes_2[108] = 26'h160553;
    sizes_2[109] = 26'hf0059;
    sizes_2[110] = 26'h170591;
    sizes_2[111] = 26'h1782c3;
    sizes_2[112] = 26'hc0017;
    sizes_2[113] = 26'h70611;
    sizes_2[114] = 26'h140601;
    sizes_2[115] = 26'h198613;
    sizes_2[116] = 26'h1a004f;
    sizes_2[117] = 26'h1a831d;
    sizes_2[118] = 26'h18001f;
    sizes_2[119] = 26'h1b868d;
    sizes_2[120] = 26'h1c06ad;
    sizes_2[121] = 26'h1c86cb;
    sizes_2[122] = 26'h1d0705;
    sizes_2[123] = 26'h58862b;
    sizes_2[124] = 26'h1e0727;
    sizes_2[125] = 26'h988579;
    sizes_2[126] = 26'h1f003d;
    sizes_2[127] = 26'h6906ad;
    sizes_2[128] = 26'h1007df;
    sizes_2[129] = 26'h10880f;
    sizes_2[130] = 26'h220023;
    sizes_2[131] = 26'h6907ed;
    sizes_2[132] = 26'h360025;
    sizes_2[133] = 26'h6f08f3;
    sizes_2[134] = 26'h7208c1;
    sizes_2[135] = 26'h7508a1;
    sizes_2[136] = 26'h1409d7;
    sizes_2[137] = 26'h2909b7;
    sizes_2[138] = 26'h7e0907;
    sizes_2[139] = 26'h2b0aa3;
    sizes_2[140] = 26'h160ad3;
    sizes_2[141] = 26'h4b0a31;
    sizes_2[142] = 26'h170b51;
    sizes_2[143] = 26'h2f0ba1;
    sizes_2[144] = 26'h180bcf;
    sizes_2[145] = 26'h70c31;
    sizes_2[146] = 26'h3c0bff;
    sizes_2[147] = 26'h3300ef;
    sizes_2[148] = 26'h1a0ccb;
    sizes_2[149] = 26'h350c9f;
    sizes_2[150] = 26'h300103;
    sizes_2[151] = 26'h370025;
    sizes_2[152] = 26'h540ce9;
    sizes_2[153] = 26'h390055;
    sizes_2[154] = 26'h3a0027;
    sizes_2[155] = 26'h3b0e87;
    sizes_2[156] = 26'h1e00d3;
    sizes_2[157] = 26'h3d0077;
    sizes_2[158] = 26'h3e007f;
    sizes_2[159] = 26'h2a0f97;
    sizes_2[160] = 26'h100fdf;
    sizes_2[161] = 26'h208fdf;
    sizes_2[162] = 26'h420fa3;
    sizes_2[163] = 26'h21905b;
    sizes_2[164] = 26'h660045;
    sizes_2[165] = 26'h2290d9;
    sizes_2[166] = 26'h461151;
    sizes_2[167] = 26'h2380d7;
    sizes_2[168] = 26'h781171;
    sizes_2[169] = 26'h2491d3;
    sizes_2[170] = 26'h6f110b;
    sizes_2[171] = 26'h1e128f;
    sizes_2[172] = 26'h26128d;
    sizes_2[173] = 26'h739199;
    sizes_2[174] = 26'h3a9315;
    sizes_2[175] = 26'h279349;
    sizes_2[176] = 26'h1413d7;
    sizes_2[177] = 26'h1813ff;
    sizes_2[178] = 26'he1916b;
    sizes_2[179] = 26'h299443;
    sizes_2[180] = 26'h5414ab;
    sizes_2[181] = 26'h2a94c1;
    sizes_2[182] = 26'h15953f;
    sizes_2[183] = 26'h2b953d;
    sizes_2[184] = 26'h2c157d;
    sizes_2[185] = 26'h2c95bb;
    sizes_2[186] = 26'h1e0029;
    sizes_2[187] = 26'h2d9663;
    sizes_2[188] = 26'h2e008b;
    sizes_2[189] = 26'h2e96b5;
    sizes_2[190] = 26'h179739;
    sizes_2[191] = 26'h2f9731;
    sizes_2[192] = 26'h781727;
  end

  always @(posedge clk) begin
    if (size_word_enable) size_word <= sizes_2[size_index];
  end
endmodule

// The word that each lane of encoder 2 reads.
// Described in QppLanes.java.
module harqgen_lte_turbo_encoder_interleaver (
  input  wire        clk,
  input  wire        rst,
  // sizes_sized_*
  input  wire        sizes_sized_valid,
  input  wire [13:0] sizes_sized_k,
  input  wire        sizes_sized_bad,
  input  wire [12:0] sizes_sized_first_stride,
  input  wire [12:0] sizes_sized_beat_growth,
  // read_job_*
  input  wire        read_job_taken,
  output wire        read_job_ready,
  // beat_*
  input  wire        beat_ready,
  // term_*
  output reg         term_valid,
  output reg         term_bad,
  output reg         term_last,
  output reg         term_opening,
  // single signals
  output reg  [12:0] sum0
);

  reg         seed_valid;
  wire        seed_ready;
  reg  [13:0] seed_k;
  reg         seed_bad;
  reg  [12:0] seed_beat_growth;
  reg  [25:0] seed_data;
  reg         offered;
  wire        job_ready;
  reg         beat_busy;
  reg         beat_done;
  wire        beat_moves;
  reg         beat_job_bad;
  reg  [12:0] beat_job_beat_growth;
  reg  [13:0] beat_job_modulus;
  reg  [13:0] beat_job_beat_growth_less;
  reg  [12:0] beat_stride0;
  wire [13:0] stride0_wrapped;
  reg         beat_opening;
  reg  [13:0] beat_left;
  reg         opened;
  reg  [12:0] term_terms;
  reg  [13:0] term_terms_less;
  wire [13:0] sum0_wrapped;

  assign read_job_ready = !seed_valid;
  assign beat_moves = beat_ready || !beat_busy;
  assign job_ready = beat_moves && beat_done;
  assign stride0_wrapped = {1'b0, beat_stride0} + beat_job_beat_growth_less;
  assign seed_ready = opened;
  assign sum0_wrapped = {1'b0, sum0} + term_terms_less;

  always @(posedge clk) begin
    if (rst) begin
      seed_valid <= 1'b0;
      beat_busy <= 1'b0;
      beat_done <= 1'b1;
      opened <= 1'b0;
      offered <= 1'b0;
      term_valid <= 1'b0;
      sum0 <= 13'd0;
    end else begin
      seed_valid <= seed_valid ? !seed_ready : (sizes_sized_valid && !read_job_taken);
      if (beat_moves) begin
        if (beat_done) begin
          beat_busy <= seed_valid && !offered;
          beat_done <= !(seed_valid && !offered);
        end else begin
          beat_done <= beat_left == 14'd1;
        end
      end
      opened <= beat_busy && beat_ready && beat_opening;
      offered <= (offered || (seed_valid && !offered && job_ready)) && !seed_ready;
      if (beat_ready) term_valid <= beat_busy;
      if (term_valid && beat_ready) begin
        sum0 <= !term_last ? (sum0_wrapped[13] ? (sum0 + term_terms) : sum0_wrapped[12:0]) : 13'd0;
      end
    end
  end

  always @(posedge clk) begin
    if (!seed_valid) begin
      seed_k <= sizes_sized_k;
      seed_bad <= sizes_sized_bad;
      seed_beat_growth <= sizes_sized_beat_growth;
      seed_data <= {sizes_sized_first_stride, 13'd0};
    end
    if (job_ready) begin
      beat_job_bad <= seed_bad;
      beat_job_beat_growth <= seed_beat_growth;
      beat_job_modulus <= seed_k;
      beat_job_beat_growth_less <= {1'b0, seed_beat_growth} - seed_k;
    end
    if (beat_moves) begin
      if (beat_done) begin
        beat_stride0 <= seed_data[25:13];
        beat_opening <= 1'b1;
        beat_left <= seed_k;
      end else begin
        beat_stride0 <= stride0_wrapped[13] ? (beat_stride0 + beat_job_beat_growth) : stride0_wrapped[12:0];
        beat_opening <= 1'b0;
        beat_left <= beat_left - 14'd1;
      end
    end
    if (beat_ready) begin
      term_bad <= beat_job_bad;
      term_last <= beat_done;
      term_opening <= beat_opening;
      term_terms <= beat_opening ? seed_data[12:0] : beat_stride0;
      term_terms_less <= {1'b0, (beat_opening ? seed_data[12:0] : beat_stride0)} - beat_job_modulus;
    end
  end
endmodule

// verilator lint_restore

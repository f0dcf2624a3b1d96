// Module harqgen_hop_mapper: Moves hop ports to their subcarriers, or back
//
// Generated; do not edit. To make it again:
//   harqgen generate hop-mapper -o .
//
// Places the word of hop port k on subcarrier A[k], so that out[A[k]] = in[k], where A is what hop-permutation
// gives for the same m and seed. Each carrier of a multi-carrier system is a frame with its own m and seed. A hop
// port is a logical subcarrier, before hopping.
//
// The published algorithm does not give the register's form. Our choice: a clock shifts it up and puts the XOR of
// bits t - 1, for each t in taps, into bit 0. So the result is not claimed to match IEEE 802.20 or UMB. Seed 0 is
// legal and draws only zeros.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter  meaning
//   width      Bits in a word: 1 to 32. Default: 16.
//   max-m      The largest permutation: 2 to 65536. Default: 1024.
//   taps       The shift register's feedback taps: a comma list from 1 to 20. Default: 17,20.
//
// Settings
//   setting  default        meaning
//   m        from the data  The number of subcarriers: 1 to 1024.
//   seed     required       The shift register's first value: 0 to 1048575.
//   inverse  0              1 takes subcarriers back to hop ports: 0, 1.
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
//   s_axis_tdata       in         16    see the bit layout; other bits are ignored
//   s_axis_tlast       in         1     the frame's last beat
//   m_axis_tvalid      out        1     a beat is offered
//   m_axis_tready      in         1     the sink takes the beat
//   m_axis_tdata       out        16    see the bit layout; other bits are 0
//   m_axis_tlast       out        1     the frame's last beat
//   m_axis_tuser       out        1     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits     holds
//   s_axis_cfg_tdata  [10:0]   m: 1 to 1024
//   s_axis_cfg_tdata  [30:11]  seed: 0 to 1048575
//   s_axis_cfg_tdata  [31]     inverse: 0, 1
//   s_axis_tdata      [15:0]   in: one 16-bit word
//   m_axis_tdata      [15:0]   out: one 16-bit word
//   m_axis_tuser      [0]      1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     4m + 12 clocks a frame, and about 3m with the default taps. This is for equal frames back to back,
//            with no gaps or stalls.
//   latency  5m + 20 clocks. This is from the first input beat to the first output beat, in an idle core that is
//            offered settings and data together, with no gaps. Back to back, a frame also waits for those before
//            it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in HopMapper.java, HopMapperCore.java, Variant.java, HopShuffler.java.
module harqgen_hop_mapper (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [31:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [15:0] s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [15:0] m_axis_tdata,
  output wire        m_axis_tlast,
  output wire        m_axis_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [10:0] cfg_m;
  reg  [19:0] cfg_seed;
  reg         cfg_inverse;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [15:0] in_held_data;
  reg         in_held_last;
  wire [15:0] in_data;
  wire        in_last;
  reg         permute_job_taken;
  wire        permute_job_ready;
  reg         move_job_taken;
  wire        move_job_ready;
  reg         job_valid;
  wire        job_ready;
  reg  [19:0] job_seed;
  reg  [9:0]  job_top;
  reg         draw_job_taken;
  wire        draw_job_ready;
  reg         shuffle_job_taken;
  wire        shuffle_job_ready;
  wire [9:0]  draws_queue_word;
  wire        draws_queue_out_valid;
  wire        draws_queue_out_ready;
  wire [9:0]  shuffler_entry;
  wire        shuffler_result_valid;
  wire        shuffler_result_ready;
  reg         permuted_skid_empty;
  wire        permuted_skid_valid;
  wire        permuted_skid_ready;
  reg  [9:0]  permuted_skid_held_data;
  wire [9:0]  permuted_skid_data;
  reg         permuted_valid;
  wire        permuted_ready;
  reg  [9:0]  permuted_data;
  reg         move_valid;
  wire        move_ready;
  reg         move_inverse;
  reg         move_bad;
  reg  [9:0]  move_top;
  reg         loading;
  reg  [9:0]  k;
  wire        hopping;
  wire        pass_ends;
  wire        address_ready;
  reg         pass_skid_empty;
  wire        pass_skid_valid;
  wire        pass_skid_ready;
  reg  [9:0]  pass_skid_held_address;
  reg         pass_skid_held_last;
  reg         pass_skid_held_bad;
  reg         pass_skid_held_loading;
  wire [9:0]  pass_skid_address;
  wire        pass_skid_last;
  wire        pass_skid_bad;
  wire        pass_skid_loading;
  reg         pass_valid;
  wire        pass_ready;
  reg  [9:0]  pass_address;
  reg         pass_last;
  reg         pass_bad;
  reg         pass_loading;
  wire        write_address_ready;
  wire        read_address_ready;
  wire        write_ready;
  reg         write_uneven;
  reg         buffer_filled;
  wire        buffer_read_ready;
  wire        buffer_stored;
  wire        buffer_freed;
  reg  [15:0] buffer_ram_word;
  reg         buffer_refused0;
  reg         buffer_out_valid;
  reg         buffer_out_last;
  reg         buffer_out_bad;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  reg  [15:0] out_skid_held_data;
  wire        out_skid_last;
  wire        out_skid_bad;
  wire [15:0] out_skid_data;
  reg         out_valid;
  wire        out_ready;
  reg         out_last;
  reg         out_bad;
  reg  [15:0] out_data;
  reg         refused;
  wire        buffer_ram_write_enable;

  harqgen_hop_mapper_draws draws (
    .clk             (clk),
    .rst             (rst),
    .job_valid       (job_valid),
    .job_seed        (job_seed),
    .job_top         (job_top),
    .draw_job_taken  (draw_job_taken),
    .draw_job_ready  (draw_job_ready),
    .queue_out_valid (draws_queue_out_valid),
    .queue_out_ready (draws_queue_out_ready),
    .queue_word      (draws_queue_word)
  );

  harqgen_hop_mapper_shuffler shuffler (
    .clk                   (clk),
    .rst                   (rst),
    .job_valid             (job_valid),
    .job_top               (job_top),
    .shuffle_job_taken     (shuffle_job_taken),
    .shuffle_job_ready     (shuffle_job_ready),
    .draws_queue_out_valid (draws_queue_out_valid),
    .draws_queue_out_ready (draws_queue_out_ready),
    .result_valid          (shuffler_result_valid),
    .result_ready          (shuffler_result_ready),
    .draws_queue_word      (draws_queue_word),
    .entry                 (shuffler_entry)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_m != 11'd0) && (!cfg_m[10] || (cfg_m == 11'd1024)));
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign cfg_ready = (permute_job_taken || permute_job_ready) && (move_job_taken || move_job_ready);
  assign permute_job_ready = job_ready || !job_valid;
  assign job_ready = (draw_job_taken || draw_job_ready) && (shuffle_job_taken || shuffle_job_ready);
  assign shuffler_result_ready = permuted_skid_empty;
  assign permuted_skid_valid = shuffler_result_valid || !permuted_skid_empty;
  assign permuted_skid_data = permuted_skid_empty ? shuffler_entry : permuted_skid_held_data;
  assign permuted_skid_ready = permuted_ready || !permuted_valid;
  assign move_job_ready = !move_valid;
  assign hopping = loading ^ move_inverse;
  assign pass_ends = k == move_top;
  assign permuted_ready = move_valid && (!hopping || permuted_valid) && address_ready && hopping;
  assign move_ready = move_valid && (!hopping || permuted_valid) && address_ready && pass_ends && !loading;
  assign address_ready = pass_skid_empty;
  assign pass_skid_valid = (move_valid && (!hopping || permuted_valid)) || !pass_skid_empty;
  assign pass_skid_address = pass_skid_empty ? (hopping ? permuted_data : k) : pass_skid_held_address;
  assign pass_skid_last = pass_skid_empty ? pass_ends : pass_skid_held_last;
  assign pass_skid_bad = pass_skid_empty ? move_bad : pass_skid_held_bad;
  assign pass_skid_loading = pass_skid_empty ? loading : pass_skid_held_loading;
  assign pass_skid_ready = pass_ready || !pass_valid;
  assign pass_ready = pass_loading ? write_address_ready : read_address_ready;
  assign write_address_ready = write_ready && in_valid && (!pass_last || in_last);
  assign in_ready = write_ready && pass_valid && pass_loading && (!in_last || pass_last);
  assign write_ready = !buffer_filled;
  assign read_address_ready = buffer_read_ready && buffer_filled;
  assign buffer_stored = pass_valid && pass_loading && in_valid && write_ready && pass_last && in_last;
  assign buffer_freed = pass_valid && !pass_loading && buffer_filled && buffer_read_ready && pass_last;
  assign buffer_ram_write_enable = pass_valid && pass_loading && in_valid && write_ready;
  assign buffer_read_ready = out_skid_empty;
  assign out_skid_valid = buffer_out_valid || !out_skid_empty;
  assign out_skid_last = out_skid_empty ? buffer_out_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (buffer_out_bad && buffer_out_last) : out_skid_held_bad;
  assign out_skid_data = out_skid_empty ? buffer_ram_word : out_skid_held_data;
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
      permute_job_taken <= 1'b0;
      move_job_taken <= 1'b0;
      job_valid <= 1'b0;
      draw_job_taken <= 1'b0;
      shuffle_job_taken <= 1'b0;
      permuted_skid_empty <= 1'b1;
      permuted_valid <= 1'b0;
      move_valid <= 1'b0;
      k <= 10'd0;
      loading <= 1'b1;
      pass_skid_empty <= 1'b1;
      pass_valid <= 1'b0;
      write_uneven <= 1'b0;
      buffer_filled <= 1'b0;
      buffer_out_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      in_empty <= in_ready || !in_valid;
      permute_job_taken <= cfg_valid && (permute_job_taken || permute_job_ready) && !cfg_ready;
      move_job_taken <= cfg_valid && (move_job_taken || move_job_ready) && !cfg_ready;
      if (permute_job_ready) job_valid <= cfg_valid && !permute_job_taken;
      draw_job_taken <= job_valid && (draw_job_taken || draw_job_ready) && !job_ready;
      shuffle_job_taken <= job_valid && (shuffle_job_taken || shuffle_job_ready) && !job_ready;
      permuted_skid_empty <= permuted_skid_ready || !permuted_skid_valid;
      if (permuted_skid_ready) permuted_valid <= permuted_skid_valid;
      move_valid <= move_valid ? !move_ready : (cfg_valid && !move_job_taken);
      if (move_valid && (!hopping || permuted_valid) && address_ready) begin
        k <= !pass_ends ? (k + 10'd1) : 10'd0;
        loading <= loading ^ pass_ends;
      end
      pass_skid_empty <= pass_skid_ready || !pass_skid_valid;
      if (pass_skid_ready) pass_valid <= pass_skid_valid;
      if (pass_valid && pass_loading && in_valid && write_ready) begin
        write_uneven <= !(pass_last && in_last) && (write_uneven || (pass_last ^ in_last));
      end
      if (buffer_stored && !buffer_freed) begin
        buffer_filled <= 1'b1;
      end else if (buffer_freed && !buffer_stored) begin
        buffer_filled <= 1'b0;
      end
      if (buffer_read_ready) buffer_out_valid <= pass_valid && !pass_loading && buffer_filled;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_m <= s_axis_cfg_tdata[10:0];
      cfg_seed <= s_axis_cfg_tdata[30:11];
      cfg_inverse <= s_axis_cfg_tdata[31];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata;
      in_held_last <= s_axis_tlast;
    end
    if (permute_job_ready) begin
      job_seed <= cfg_seed;
      job_top <= !cfg_illegal ? (cfg_m[9:0] - 10'd1) : 10'd0;
    end
    if (permuted_skid_empty) permuted_skid_held_data <= shuffler_entry;
    if (permuted_skid_ready) permuted_data <= permuted_skid_data;
    if (!move_valid) begin
      move_inverse <= cfg_inverse;
      move_bad <= cfg_illegal;
      move_top <= !cfg_illegal ? (cfg_m[9:0] - 10'd1) : 10'd0;
    end
    if (pass_skid_empty) begin
      pass_skid_held_address <= hopping ? permuted_data : k;
      pass_skid_held_last <= pass_ends;
      pass_skid_held_bad <= move_bad;
      pass_skid_held_loading <= loading;
    end
    if (pass_skid_ready) begin
      pass_address <= pass_skid_address;
      pass_last <= pass_skid_last;
      pass_bad <= pass_skid_bad;
      pass_loading <= pass_skid_loading;
    end
    if (write_ready) buffer_refused0 <= pass_bad || write_uneven;
    if (buffer_read_ready) begin
      buffer_out_last <= pass_last;
      buffer_out_bad <= pass_bad || buffer_refused0;
    end
    if (out_skid_empty) begin
      out_skid_held_last <= buffer_out_last;
      out_skid_held_bad <= buffer_out_bad && buffer_out_last;
      out_skid_held_data <= buffer_ram_word;
    end
    if (out_skid_ready) begin
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
      out_data <= out_skid_data;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] buffer_ram [0:1023];

  always @(posedge clk) begin
    if (buffer_ram_write_enable) buffer_ram[pass_address] <= in_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_ram_word <= buffer_ram[pass_address];
  end
endmodule

// Draws the position x for each exchange from the shift register.
// Described in HopDrawGenerator.java, HopShuffler.java.
module harqgen_hop_mapper_draws (
  input  wire        clk,
  input  wire        rst,
  // job_*
  input  wire        job_valid,
  input  wire [19:0] job_seed,
  input  wire [9:0]  job_top,
  // draw_job_*
  input  wire        draw_job_taken,
  output wire        draw_job_ready,
  // queue_out_*
  output reg         queue_out_valid,
  input  wire        queue_out_ready,
  // single signals
  output reg  [9:0]  queue_word
);

  reg         busy;
  reg         drawn;
  reg  [19:0] pn;
  reg  [3:0]  stride;
  reg  [9:0]  not_i;
  wire [9:0]  i;
  reg  [9:0]  late_mask;
  reg         narrowed;
  wire [9:0]  mask;
  reg  [1:0]  misses;
  reg  [9:0]  candidate;
  reg         may_miss;
  wire [11:0] excess;
  wire        kept;
  wire        draw_ready;
  wire [9:0]  entering;
  wire [26:0] window3;
  wire [22:0] window2;
  wire [20:0] window1;
  wire [19:0] window0;
  wire        narrows;
  wire [9:0]  top_mask;
  wire [9:0]  x;
  wire        over;
  reg         picked_valid;
  reg  [9:0]  picked_x;
  reg  [9:0]  picked_i;
  reg         picked_over;
  reg         folded_valid;
  reg  [9:0]  folded_x;
  reg  [2:0]  queue_head;
  reg  [2:0]  queue_tail;
  wire        queue_read_ready;
  wire        queue_ram_write_enable;
  wire [1:0]  queue_ram_write_address;
  wire [1:0]  queue_word_address;

  assign i = ~not_i;
  assign mask = narrowed ? {1'b0, late_mask[9:1]} : late_mask;
  assign excess = {1'b0, may_miss, candidate} + {2'd0, not_i};
  assign kept = drawn && !excess[11];
  assign entering = {(pn[16] ^ pn[19]), (pn[15] ^ pn[18]), (pn[14] ^ pn[17]), (pn[13] ^ pn[16]), (pn[12] ^ pn[15]),
      (pn[11] ^ pn[14]), (pn[10] ^ pn[13]), (pn[9] ^ pn[12]), (pn[8] ^ pn[11]), (pn[7] ^ pn[10])};
  assign window3 = stride[3] ? {pn[11:0], entering, 5'd0} : {pn, entering[9:3]};
  assign window2 = stride[2] ? window3[22:0] : window3[26:4];
  assign window1 = stride[1] ? window2[20:0] : window2[22:2];
  assign window0 = stride[0] ? window1[19:0] : window1[20:1];
  assign narrows = (i & {1'b0, mask[9:1]}) == 10'd0;
  assign top_mask = {job_top[9], (job_top[9:8] != 2'd0), (job_top[9:7] != 3'd0), (job_top[9:6] != 4'd0),
      (job_top[9:5] != 5'd0), (job_top[9:4] != 6'd0), (job_top[9:3] != 7'd0), (job_top[9:2] != 8'd0),
      (job_top[9:1] != 9'd0), (job_top != 10'd0)};
  assign draw_job_ready = !busy;
  assign x = pn[9:0] & mask;
  assign over = (i < candidate) && !narrowed;
  assign draw_ready = queue_tail != (queue_head ^ 3'd4);
  assign queue_ram_write_enable = folded_valid && draw_ready;
  assign queue_ram_write_address = queue_tail[1:0];
  assign queue_word_address = queue_head[1:0];
  assign queue_read_ready = queue_out_ready || !queue_out_valid;

  always @(posedge clk) begin
    if (rst) begin
      busy <= 1'b0;
      drawn <= 1'b0;
      picked_valid <= 1'b0;
      folded_valid <= 1'b0;
      queue_tail <= 3'd0;
      queue_head <= 3'd0;
      queue_out_valid <= 1'b0;
    end else begin
      if (!busy) begin
        busy <= job_valid && !draw_job_taken;
      end else if (draw_ready) begin
        busy <= !(drawn && !mask[0]);
        drawn <= !(drawn && !mask[0]);
      end
      if (draw_ready) picked_valid <= kept;
      if (draw_ready) folded_valid <= picked_valid;
      if (folded_valid && draw_ready) queue_tail <= queue_tail + 3'd1;
      if ((queue_head != queue_tail) && queue_read_ready) queue_head <= queue_head + 3'd1;
      if (queue_read_ready) queue_out_valid <= queue_head != queue_tail;
    end
  end

  always @(posedge clk) begin
    if (!busy) begin
      pn <= job_seed;
      stride <= job_top[9] ? 4'd10 : job_top[8] ? 4'd9 : job_top[7] ? 4'd8 : job_top[6] ? 4'd7 : job_top[5] ? 4'd6 :
          job_top[4] ? 4'd5 : job_top[3] ? 4'd4 : job_top[2] ? 4'd3 : job_top[1] ? 4'd2 : job_top[0] ? 4'd1 : 4'd0;
      not_i <= ~job_top;
      late_mask <= top_mask;
      narrowed <= 1'b0;
      misses <= 2'd0;
    end else if (draw_ready) begin
      pn <= window0;
      candidate <= window0[9:0] & mask;
      late_mask <= mask;
      narrowed <= kept && narrows;
      may_miss <= kept ? !narrows : (misses != 2'd1);
      misses <= (drawn && excess[11]) ? (misses + 2'd1) : 2'd0;
      if (kept) not_i <= not_i + 10'd1;
    end
    if (draw_ready) begin
      picked_x <= x;
      picked_i <= i;
      picked_over <= over;
    end
    if (draw_ready) folded_x <= picked_x - (picked_over ? picked_i : 10'd0);
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [9:0] queue_ram [0:3];

  always @(posedge clk) begin
    if (queue_ram_write_enable) queue_ram[queue_ram_write_address] <= folded_x;
  end

  always @(posedge clk) begin
    if (queue_read_ready) queue_word <= queue_ram[queue_word_address];
  end

  wire [10:0] unused_bits = excess[10:0];
endmodule

// Exchanges the entries in RAM, then reads them out and puts the identity back.
// Described in HopShuffler.java.
module harqgen_hop_mapper_shuffler (
  input  wire       clk,
  input  wire       rst,
  // job_*
  input  wire       job_valid,
  input  wire [9:0] job_top,
  // shuffle_job_*
  input  wire       shuffle_job_taken,
  output wire       shuffle_job_ready,
  // draws_queue_out_*
  input  wire       draws_queue_out_valid,
  output wire       draws_queue_out_ready,
  // result_*
  output reg        result_valid,
  input  wire       result_ready,
  // single signals
  input  wire [9:0] draws_queue_word,
  output reg  [9:0] entry
);

  reg         phase_idle;
  reg         phase_fill;
  reg         phase_shuffle;
  reg         phase_settle;
  reg         phase_emit;
  reg  [9:0]  read_address;
  reg         write;
  reg  [9:0]  write_address;
  reg  [9:0]  write_data;
  reg  [9:0]  k;
  wire        emit_ready;
  reg  [10:0] filled;
  wire        filled_enough;
  reg  [9:0]  i;
  reg  [9:0]  x;
  reg         has_entry_i;
  reg         has_entry_x;
  reg         forward;
  reg  [9:0]  moved;
  wire [9:0]  entry_i;
  reg  [9:0]  previous_i;

  assign emit_ready = result_ready || !result_valid;
  assign shuffle_job_ready = phase_emit && emit_ready && (k == job_top);

  always @(*) begin
    read_address = k;
    if (phase_shuffle) read_address = i;
    if (has_entry_i) read_address = x;
  end

  assign filled_enough = {1'b0, job_top} < filled;
  assign entry_i = forward ? moved : entry;
  assign draws_queue_out_ready = phase_shuffle && !has_entry_i;

  always @(posedge clk) begin
    if (rst) begin
      result_valid <= 1'b0;
      write <= 1'b0;
      phase_idle <= 1'b1;
      phase_fill <= 1'b0;
      filled <= 11'd0;
      phase_shuffle <= 1'b0;
      has_entry_i <= 1'b0;
      has_entry_x <= 1'b0;
      phase_settle <= 1'b0;
      x <= 10'd0;
      phase_emit <= 1'b0;
      k <= 10'd0;
    end else begin
      if (emit_ready) result_valid <= phase_emit;
      write <= 1'b0;
      if (phase_idle) begin
        if (job_valid && !shuffle_job_taken && !result_valid) begin
          phase_idle <= 1'b0;
          phase_fill <= 1'b1;
        end
      end
      if (phase_fill) begin
        write <= !filled_enough;
        if (!filled_enough) filled <= filled + 11'd1;
        if (filled_enough) begin
          phase_fill <= 1'b0;
          phase_shuffle <= 1'b1;
        end
      end
      has_entry_i <= draws_queue_out_valid && draws_queue_out_ready;
      has_entry_x <= has_entry_i;
      if (phase_shuffle) begin
        if (draws_queue_out_valid && draws_queue_out_ready && (i == 10'd0)) begin
          phase_shuffle <= 1'b0;
          phase_settle <= 1'b1;
        end
      end
      if (draws_queue_out_valid && draws_queue_out_ready) x <= draws_queue_word;
      if (has_entry_i) write <= 1'b1;
      if (has_entry_x) write <= 1'b1;
      if (phase_settle) begin
        if (!(has_entry_i || has_entry_x)) begin
          phase_settle <= 1'b0;
          phase_emit <= 1'b1;
        end
      end
      if (phase_emit) begin
        write <= emit_ready;
        if (emit_ready) k <= (k != job_top) ? (k + 10'd1) : 10'd0;
        if (shuffle_job_ready) begin
          phase_emit <= 1'b0;
          phase_idle <= 1'b1;
        end
      end
    end
  end

  always @(posedge clk) begin
    if (phase_fill) begin
      write_address <= filled[9:0];
      write_data <= filled[9:0];
    end
    previous_i <= i;
    if (phase_fill) i <= job_top;
    if (draws_queue_out_valid && draws_queue_out_ready) forward <= x == i;
    if (has_entry_i) begin
      moved <= entry_i;
      write_address <= x;
      write_data <= entry_i;
      i <= i - 10'd1;
    end
    if (has_entry_x) begin
      write_address <= previous_i;
      write_data <= entry;
    end
    if (phase_emit) begin
      write_address <= k;
      write_data <= k;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [9:0] entries [0:1023];

  always @(posedge clk) begin
    if (write) entries[write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (emit_ready) entry <= entries[read_address];
  end
endmodule

// verilator lint_restore

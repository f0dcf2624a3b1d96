// Module harqgen_umts_turbo_encoder: UMTS and HSDPA turbo encoder for every block size
//
// Generated; do not edit. To make it again:
//   harqgen generate umts-turbo-encoder -o .
//
// The rate 1/3 turbo encoder of UMTS and HSDPA, for every block size K from 40 to 5114. The interleaver's
// addresses are computed on chip. Each output beat is x, z and z' of one input bit, and four more beats carry the
// 12 tail bits. The results match IT++ and OpenBTS-UMTS.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter  meaning
//   max-k      The largest block: 40 to 5114. Default: 5114.
//
// Settings
//   setting  default        meaning
//   k        from the data  Bits in the block: 40 to 5114.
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
//   m_axis_tuser       out        3     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits    holds
//   s_axis_cfg_tdata  [12:0]  k: 40 to 5114
//   s_axis_tdata      [0]     in: one bit
//   m_axis_tdata      [2:0]   out: 3 bits, the earliest lowest
//   m_axis_tuser      [0]     1 on the last beat of a refused frame
//   m_axis_tuser      [2:1]   the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     a clock for each cell of the interleaver's matrix plus 4; that is within K + 250. This is for equal
//            frames back to back, with no gaps or stalls.
//   latency  K + 150 clocks. This is from the first input beat to the first output beat, in an idle core that is
//            offered settings and data together, with no gaps. Back to back, a frame also waits for those before
//            it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in UmtsTurboEncoder.java, TurboEncoderCore.java, Variant.java, TurboSizeSettings.java,
// ConstituentEncoders.java.
module harqgen_umts_turbo_encoder (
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
  output wire [2:0]  m_axis_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [12:0] cfg_k;
  wire        cfg_illegal;
  reg         sized_valid;
  wire        sized_ready;
  reg         sized_bad;
  reg  [12:0] sized_top;
  reg         job_valid;
  wire        job_ready;
  reg         job_bad;
  reg  [12:0] job_top;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg         in_held_data;
  reg         in_held_last;
  wire        in_data;
  wire        in_last;
  reg         write_job_taken;
  wire        write_job_ready;
  reg         address_job_taken;
  wire        address_job_ready;
  reg         read_job_taken;
  wire        read_job_ready;
  reg         place_busy;
  reg         place_done;
  wire        place_ready;
  wire        place_moves;
  reg         place_job_bad;
  reg  [12:0] place_job_index_top;
  reg  [12:0] place_next;
  reg  [12:0] place_index;
  wire        arriving_ready;
  reg         arriving_uneven;
  reg         write_skid_empty;
  wire        write_skid_valid;
  wire        write_skid_ready;
  reg         write_skid_held_data;
  reg         write_skid_held_last;
  reg         write_skid_held_bad;
  reg  [12:0] write_skid_held_index;
  wire        write_skid_data;
  wire        write_skid_last;
  wire        write_skid_bad;
  wire [12:0] write_skid_index;
  reg         write_valid;
  wire        write_ready;
  reg         write_data;
  reg         write_last;
  reg         write_bad;
  reg  [12:0] write_index;
  wire        interleaver_out_valid;
  wire        interleaver_out_ready;
  wire [12:0] interleaver_out_interleaved;
  reg         loading_valid;
  wire        loading_ready;
  reg         loading_bad;
  reg  [12:0] loading_top;
  reg         waiting_valid;
  wire        waiting_ready;
  reg         waiting_bad;
  reg  [12:0] waiting_top;
  reg         natural_busy;
  reg         natural_done;
  wire        natural_ready;
  wire        natural_moves;
  reg         natural_job_bad;
  reg  [12:0] natural_job_index_top;
  reg  [12:0] natural_next;
  reg  [12:0] natural_index;
  wire        both_ready;
  reg         read_skid_empty;
  wire        read_skid_valid;
  wire        read_skid_ready;
  reg         read_skid_held_bad;
  reg         read_skid_held_last;
  reg  [12:0] read_skid_held_index;
  reg  [12:0] read_skid_held_interleaved;
  wire        read_skid_bad;
  wire        read_skid_last;
  wire [12:0] read_skid_index;
  wire [12:0] read_skid_interleaved;
  reg         read_valid;
  wire        read_ready;
  reg         read_bad;
  reg         read_last;
  reg  [12:0] read_index;
  reg  [12:0] read_interleaved;
  reg  [1:0]  block_filled;
  wire        block_read_ready;
  wire        block_stored;
  wire        block_freed;
  reg         block_write_bank;
  reg         block_read_bank;
  reg         block_natural_word;
  reg         block_interleaved_word;
  reg         block_refused0;
  reg         block_refused1;
  reg         block_out_valid;
  reg         block_out_bad;
  reg         block_out_last;
  reg         fetched_valid;
  reg         fetched_bad;
  reg         fetched_last;
  reg  [1:0]  fetched_data;
  reg         pair_skid_empty;
  wire        pair_skid_valid;
  wire        pair_skid_ready;
  reg         pair_skid_held_bad;
  reg         pair_skid_held_last;
  reg  [1:0]  pair_skid_held_data;
  wire        pair_skid_bad;
  wire        pair_skid_last;
  wire [1:0]  pair_skid_data;
  reg         pair_valid;
  wire        pair_ready;
  reg         pair_bad;
  reg         pair_last;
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
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg  [2:0]  out_skid_held_data;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire [2:0]  out_skid_data;
  reg         out_valid;
  wire        out_ready;
  reg         out_bad;
  reg         out_last;
  reg  [2:0]  out_data;
  reg         refused;
  wire        block_natural_write_enable;
  wire [13:0] block_natural_write_address;
  wire [13:0] block_natural_word_address;
  wire        block_interleaved_write_enable;
  wire [13:0] block_interleaved_write_address;
  wire [13:0] block_interleaved_word_address;
  reg  [2:0]  out_skid_held_data_choice;

  harqgen_umts_turbo_encoder_interleaver interleaver (
    .clk               (clk),
    .rst               (rst),
    .job_valid         (job_valid),
    .job_top           (job_top),
    .address_job_taken (address_job_taken),
    .address_job_ready (address_job_ready),
    .out_valid         (interleaver_out_valid),
    .out_ready         (interleaver_out_ready),
    .out_interleaved   (interleaver_out_interleaved)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !(!((cfg_k[12:6] == 7'd0) && (cfg_k[5:3] < 3'd5)) &&
      ((cfg_k[12:1] < 12'd2557) || (cfg_k == 13'd5114)));
  assign cfg_ready = !sized_valid;
  assign sized_ready = !job_valid;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign job_ready = (write_job_taken || write_job_ready) && (address_job_taken || address_job_ready) &&
      (read_job_taken || read_job_ready);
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
  assign read_job_ready = !loading_valid;
  assign loading_ready = !waiting_valid;
  assign natural_moves = natural_ready || !natural_busy;
  assign waiting_ready = natural_moves && natural_done;
  assign natural_ready = both_ready && interleaver_out_valid;
  assign interleaver_out_ready = both_ready && natural_busy;
  assign both_ready = read_skid_empty;
  assign read_skid_valid = (natural_busy && interleaver_out_valid) || !read_skid_empty;
  assign read_skid_bad = read_skid_empty ? natural_job_bad : read_skid_held_bad;
  assign read_skid_last = read_skid_empty ? natural_done : read_skid_held_last;
  assign read_skid_index = read_skid_empty ? natural_index : read_skid_held_index;
  assign read_skid_interleaved = read_skid_empty ? interleaver_out_interleaved : read_skid_held_interleaved;
  assign read_skid_ready = read_ready || !read_valid;
  assign write_ready = !block_filled[1];
  assign read_ready = block_read_ready && block_filled[0];
  assign block_stored = write_valid && write_ready && write_last;
  assign block_freed = read_valid && block_filled[0] && block_read_ready && read_last;
  assign block_natural_write_enable = write_valid && write_ready;
  assign block_natural_write_address = {write_index, block_write_bank};
  assign block_natural_word_address = {read_index, block_read_bank};
  assign block_interleaved_write_enable = write_valid && write_ready;
  assign block_interleaved_write_address = {write_index, block_write_bank};
  assign block_interleaved_word_address = {read_interleaved, block_read_bank};
  assign block_read_ready = pair_skid_empty;
  assign pair_skid_valid = fetched_valid || !pair_skid_empty;
  assign pair_skid_bad = pair_skid_empty ? fetched_bad : pair_skid_held_bad;
  assign pair_skid_last = pair_skid_empty ? fetched_last : pair_skid_held_last;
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

  assign out_skid_bad = out_skid_empty ? (pair_bad && pair_last && tail_beat_is_final) : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? (pair_last && tail_beat_is_final) : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? out_skid_held_data_choice : out_skid_held_data;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {5'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {2'd3, out_bad};
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      sized_valid <= 1'b0;
      job_valid <= 1'b0;
      in_empty <= 1'b1;
      write_job_taken <= 1'b0;
      address_job_taken <= 1'b0;
      read_job_taken <= 1'b0;
      place_busy <= 1'b0;
      place_done <= 1'b1;
      arriving_uneven <= 1'b0;
      write_skid_empty <= 1'b1;
      write_valid <= 1'b0;
      loading_valid <= 1'b0;
      waiting_valid <= 1'b0;
      natural_busy <= 1'b0;
      natural_done <= 1'b1;
      read_skid_empty <= 1'b1;
      read_valid <= 1'b0;
      block_filled <= 2'd0;
      block_write_bank <= 1'b0;
      block_read_bank <= 1'b0;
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
      sized_valid <= sized_valid ? !sized_ready : cfg_valid;
      job_valid <= job_valid ? !job_ready : sized_valid;
      in_empty <= in_ready || !in_valid;
      write_job_taken <= job_valid && (write_job_taken || write_job_ready) && !job_ready;
      address_job_taken <= job_valid && (address_job_taken || address_job_ready) && !job_ready;
      read_job_taken <= job_valid && (read_job_taken || read_job_ready) && !job_ready;
      if (place_moves) begin
        if (place_done) begin
          place_busy <= job_valid && !write_job_taken;
          place_done <= !(job_valid && !write_job_taken);
        end else begin
          place_done <= place_next == place_job_index_top;
        end
      end
      if (in_valid && place_busy && arriving_ready) begin
        arriving_uneven <= !(in_last && place_done) && (arriving_uneven || (in_last ^ place_done));
      end
      write_skid_empty <= write_skid_ready || !write_skid_valid;
      if (write_skid_ready) write_valid <= write_skid_valid;
      loading_valid <= loading_valid ? !loading_ready : (job_valid && !read_job_taken);
      waiting_valid <= waiting_valid ? !waiting_ready : loading_valid;
      if (natural_moves) begin
        if (natural_done) begin
          natural_busy <= waiting_valid;
          natural_done <= !waiting_valid;
        end else begin
          natural_done <= natural_next == natural_job_index_top;
        end
      end
      read_skid_empty <= read_skid_ready || !read_skid_valid;
      if (read_skid_ready) read_valid <= read_skid_valid;
      if (block_stored && !block_freed) begin
        block_filled <= {block_filled[0], 1'b1};
      end else if (block_freed && !block_stored) begin
        block_filled <= {1'b0, block_filled[1]};
      end
      if (block_stored) block_write_bank <= !block_write_bank;
      if (block_freed) block_read_bank <= !block_read_bank;
      if (block_read_ready) block_out_valid <= read_valid && block_filled[0];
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
    if (!sized_valid) begin
      sized_bad <= cfg_illegal;
      sized_top <= cfg_k - 13'd1;
    end
    if (!job_valid) begin
      job_bad <= sized_bad;
      job_top <= sized_bad ? 13'd39 : sized_top;
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata[0];
      in_held_last <= s_axis_tlast;
    end
    if (write_job_ready) begin
      place_job_bad <= job_bad;
      place_job_index_top <= job_top;
    end
    if (place_moves) begin
      if (place_done) begin
        place_next <= 13'd1;
        place_index <= 13'd0;
      end else begin
        place_next <= place_next + 13'd1;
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
    if (!loading_valid) begin
      loading_bad <= job_bad;
      loading_top <= job_top;
    end
    if (!waiting_valid) begin
      waiting_bad <= loading_bad;
      waiting_top <= loading_top;
    end
    if (waiting_ready) begin
      natural_job_bad <= waiting_bad;
      natural_job_index_top <= waiting_top;
    end
    if (natural_moves) begin
      if (natural_done) begin
        natural_next <= 13'd1;
        natural_index <= 13'd0;
      end else begin
        natural_next <= natural_next + 13'd1;
        natural_index <= natural_next;
      end
    end
    if (read_skid_empty) begin
      read_skid_held_bad <= natural_job_bad;
      read_skid_held_last <= natural_done;
      read_skid_held_index <= natural_index;
      read_skid_held_interleaved <= interleaver_out_interleaved;
    end
    if (read_skid_ready) begin
      read_bad <= read_skid_bad;
      read_last <= read_skid_last;
      read_index <= read_skid_index;
      read_interleaved <= read_skid_interleaved;
    end
    if (write_ready && !block_write_bank) block_refused0 <= write_bad;
    if (write_ready && block_write_bank) block_refused1 <= write_bad;
    if (block_read_ready) begin
      block_out_bad <= read_bad || (block_read_bank ? block_refused1 : block_refused0);
      block_out_last <= read_last;
    end
    if (block_read_ready) begin
      fetched_bad <= block_out_bad;
      fetched_last <= block_out_last;
      fetched_data <= {block_interleaved_word, block_natural_word};
    end
    if (pair_skid_empty) begin
      pair_skid_held_bad <= fetched_bad;
      pair_skid_held_last <= fetched_last;
      pair_skid_held_data <= fetched_data;
    end
    if (pair_skid_ready) begin
      pair_bad <= pair_skid_bad;
      pair_last <= pair_skid_last;
      pair_data <= pair_skid_data;
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= pair_bad && pair_last && tail_beat_is_final;
      out_skid_held_last <= pair_last && tail_beat_is_final;
      out_skid_held_data <= out_skid_held_data_choice;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_data <= out_skid_data;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] block_natural [0:10227];

  always @(posedge clk) begin
    if (block_natural_write_enable) block_natural[block_natural_write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (block_read_ready) block_natural_word <= block_natural[block_natural_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] block_interleaved [0:10227];

  always @(posedge clk) begin
    if (block_interleaved_write_enable) block_interleaved[block_interleaved_write_address] <= write_data;
  end

  always @(posedge clk) begin
    if (block_read_ready) block_interleaved_word <= block_interleaved[block_interleaved_word_address];
  end

  wire [9:0] unused_padding = {s_axis_tdata[7:1], s_axis_cfg_tdata[15:13]};
endmodule

// The address of each bit that encoder 2 takes.
// Described in TurboAddressGenerator.java, TurboInterleaverPlanner.java, UmtsTurboEncoder.java.
module harqgen_umts_turbo_encoder_interleaver (
  input  wire        clk,
  input  wire        rst,
  // job_*
  input  wire        job_valid,
  input  wire [12:0] job_top,
  // address_job_*
  input  wire        address_job_taken,
  output wire        address_job_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg  [12:0] out_interleaved
);

  reg         size_valid;
  wire        size_ready;
  reg  [12:0] size_top;
  reg         shape_from481_known;
  reg         shape_from481;
  reg         shape_from160_known;
  reg         shape_from160;
  reg         shape_from2281_known;
  reg         shape_from2281;
  reg         shape_from3161_known;
  reg         shape_from3161;
  reg         shape_from1_known;
  reg         shape_from1;
  reg         shape_order_known;
  reg  [1:0]  shape_order;
  reg  [4:0]  rows;
  reg         shape_rows_known;
  reg  [4:0]  shape_rows;
  reg  [7:0]  shape_columns_quotient;
  reg  [4:0]  shape_columns_remainder;
  wire [5:0]  shape_columns_trial;
  reg  [2:0]  shape_columns_steps;
  reg         shape_columns_known;
  reg         shape_columns_running;
  reg  [22:0] prime_entry;
  reg         shape_looking_up;
  reg         shape_entry_known;
  reg  [22:0] shape_entry;
  reg         shape_beyond_known;
  reg  [8:0]  shape_beyond;
  reg         shape_narrow_known;
  reg         shape_narrow;
  reg         shape_last_row_known;
  reg  [4:0]  shape_last_row;
  wire        shape_ready;
  reg         shaped_valid;
  wire        shaped_ready;
  reg  [12:0] shaped_top;
  reg  [1:0]  shaped_order;
  reg  [4:0]  shaped_last_row;
  reg  [7:0]  shaped_last_power;
  reg         shaped_narrow;
  reg  [7:0]  shaped_last_column;
  reg         shaped_exchange;
  reg  [4:0]  shaped_root;
  reg  [9:0]  shaped_factors;
  reg         power_job_taken;
  wire        power_job_ready;
  reg         step_job_taken;
  wire        step_job_ready;
  reg         cell_job_taken;
  wire        cell_job_ready;
  reg         waiting_valid;
  wire        waiting_ready;
  reg  [12:0] waiting_top;
  reg  [1:0]  waiting_order;
  reg  [4:0]  waiting_last_row;
  reg  [7:0]  waiting_last_power;
  reg         waiting_narrow;
  reg  [7:0]  waiting_last_column;
  reg         waiting_exchange;
  reg         matrix_busy;
  reg         matrix_done;
  wire        matrix_ready;
  wire        matrix_moves;
  reg  [12:0] matrix_job_top;
  reg  [1:0]  matrix_job_order;
  reg  [4:0]  matrix_job_last_row;
  reg  [7:0]  matrix_job_last_power;
  reg         matrix_job_narrow;
  reg  [7:0]  matrix_job_last_column;
  reg         matrix_job_exchange;
  reg  [4:0]  matrix_turn;
  reg  [4:0]  matrix_next_turn;
  reg  [7:0]  matrix_column;
  reg         matrix_bottom;
  wire        near_bottom;
  reg         in_last_column;
  reg         counted_valid;
  reg  [12:0] counted_top;
  reg  [1:0]  counted_order;
  reg  [7:0]  counted_last_power;
  reg         counted_narrow;
  reg  [7:0]  counted_last_column;
  reg         counted_exchange;
  reg         counted_last;
  reg  [4:0]  counted_address;
  reg  [4:0]  counted_turn;
  reg         counted_first_column;
  reg  [8:0]  counted_beyond;
  reg         cell_empty;
  wire        cell_valid;
  wire        cell_ready;
  reg  [12:0] cell_held_top;
  reg  [1:0]  cell_held_order;
  reg  [7:0]  cell_held_last_power;
  reg         cell_held_narrow;
  reg  [7:0]  cell_held_last_column;
  reg         cell_held_exchange;
  reg         cell_held_last;
  reg  [4:0]  cell_held_address;
  reg  [4:0]  cell_held_turn;
  reg         cell_held_first_column;
  reg  [8:0]  cell_held_beyond;
  wire [12:0] cell_top;
  wire [1:0]  cell_order;
  wire [7:0]  cell_last_power;
  wire        cell_narrow;
  wire [7:0]  cell_last_column;
  wire        cell_exchange;
  wire        cell_last;
  wire [4:0]  cell_address;
  wire [4:0]  cell_turn;
  wire        cell_first_column;
  wire [8:0]  cell_beyond;
  reg         candidate_busy;
  reg         candidate_done;
  wire        candidate_ready;
  wire        candidate_moves;
  reg  [4:0]  candidate_job_last_row;
  reg  [7:0]  candidate_job_last_power;
  reg  [9:0]  candidate_job_factors;
  reg  [4:0]  candidate_job_number_top;
  reg  [4:0]  candidate_next;
  reg  [4:0]  candidate_number;
  reg  [6:0]  q;
  reg         listed_valid;
  wire        listed_ready;
  reg  [4:0]  listed_last_row;
  reg  [7:0]  listed_last_power;
  reg         listed_last;
  reg  [6:0]  listed_q;
  reg         listed_divides;
  reg  [4:0]  row;
  reg         kept_valid;
  wire        kept_ready;
  reg  [7:0]  kept_last_power;
  reg         kept_last;
  reg  [6:0]  kept_q;
  reg  [4:0]  kept_address;
  reg         q_loaded;
  reg  [6:0]  q_rest;
  wire [8:0]  q_less;
  wire        reduced_ready;
  reg         step_write_valid;
  wire        step_write_ready;
  reg         step_write_last;
  reg  [4:0]  step_write_address;
  reg  [6:0]  step_write_data;
  reg  [1:0]  steps_filled;
  wire        steps_read_ready;
  wire        steps_stored;
  wire        steps_freed;
  reg         steps_write_bank;
  reg         steps_read_bank;
  reg  [6:0]  steps_ram_word;
  reg         steps_out_valid;
  reg  [12:0] steps_out_top;
  reg  [1:0]  steps_out_order;
  reg  [7:0]  steps_out_last_power;
  reg         steps_out_narrow;
  reg  [7:0]  steps_out_last_column;
  reg         steps_out_exchange;
  reg         steps_out_last;
  reg  [4:0]  steps_out_turn;
  reg         steps_out_first_column;
  reg  [8:0]  steps_out_beyond;
  reg         asked_valid;
  reg  [12:0] asked_top;
  reg  [1:0]  asked_order;
  reg  [7:0]  asked_last_power;
  reg         asked_narrow;
  reg  [7:0]  asked_last_column;
  reg         asked_exchange;
  reg         asked_last;
  reg  [4:0]  asked_turn;
  reg         asked_first_column;
  reg  [8:0]  asked_beyond;
  reg  [6:0]  asked_q;
  reg  [7:0]  stored_exponent;
  reg         known_valid;
  reg  [12:0] known_top;
  reg  [1:0]  known_order;
  reg  [7:0]  known_last_power;
  reg         known_narrow;
  reg  [7:0]  known_last_column;
  reg         known_exchange;
  reg         known_last;
  reg  [4:0]  known_turn;
  reg         known_first_column;
  reg  [8:0]  known_beyond;
  reg  [6:0]  known_q;
  reg  [7:0]  known_exponent;
  reg         summed_valid;
  reg  [12:0] summed_top;
  reg  [1:0]  summed_order;
  reg  [7:0]  summed_last_power;
  reg         summed_narrow;
  reg  [7:0]  summed_last_column;
  reg         summed_exchange;
  reg         summed_last;
  reg  [4:0]  summed_turn;
  reg         summed_first_column;
  reg  [8:0]  summed_beyond;
  reg  [7:0]  summed_exponent;
  reg  [8:0]  summed_sum;
  wire [8:0]  exponent_wrapped;
  reg  [4:0]  original_row;
  reg         exponent_busy;
  reg         exponent_done;
  wire        exponent_ready;
  wire        exponent_moves;
  reg  [7:0]  exponent_job_last_power;
  reg  [4:0]  exponent_job_root;
  reg  [7:0]  exponent_job_address_top;
  reg  [7:0]  exponent_next;
  reg  [7:0]  exponent_address;
  reg         power_valid;
  wire        power_ready;
  reg  [7:0]  power_last_power;
  reg         power_last;
  reg  [7:0]  power_address;
  reg  [4:0]  power_final_turn;
  reg  [4:0]  addition;
  wire        addition_is_final;
  wire        addition_ready;
  wire        opening;
  reg  [7:0]  sum;
  reg  [7:0]  power_step;
  reg  [9:0]  wrapping_step;
  wire [9:0]  sum_wrapped;
  reg         power_write_skid_empty;
  wire        power_write_skid_valid;
  wire        power_write_skid_ready;
  reg         power_write_skid_held_last;
  reg  [7:0]  power_write_skid_held_address;
  reg  [7:0]  power_write_skid_held_data;
  wire        power_write_skid_last;
  wire [7:0]  power_write_skid_address;
  wire [7:0]  power_write_skid_data;
  reg         power_write_valid;
  wire        power_write_ready;
  reg         power_write_last;
  reg  [7:0]  power_write_address;
  reg  [7:0]  power_write_data;
  reg  [1:0]  powers_filled;
  wire        powers_read_ready;
  wire        powers_stored;
  wire        powers_freed;
  reg         powers_write_bank;
  reg         powers_read_bank;
  reg  [7:0]  powers_ram_word;
  reg         powers_out_valid;
  reg  [12:0] powers_out_top;
  reg         powers_out_narrow;
  reg  [7:0]  powers_out_last_column;
  reg         powers_out_exchange;
  reg  [4:0]  powers_out_turn;
  reg         powers_out_first_column;
  reg  [8:0]  powers_out_beyond;
  reg  [4:0]  powers_out_row;
  reg         sorted_valid;
  reg  [12:0] sorted_top;
  reg         sorted_narrow;
  reg  [7:0]  sorted_last_column;
  reg  [7:0]  sorted_data;
  reg         sorted_is_p;
  reg         sorted_is_power;
  reg         sorted_is_one;
  reg  [12:0] sorted_part0;
  reg  [12:0] sorted_part1;
  reg  [12:0] sorted_part2;
  reg         parts_valid;
  reg  [12:0] parts_top;
  reg  [12:0] parts_part0;
  reg  [12:0] parts_part2;
  reg  [7:0]  parts_column;
  reg         based_valid;
  reg  [12:0] based_top;
  reg  [7:0]  based_column;
  reg  [12:0] based_base;
  reg         placed_valid;
  reg  [12:0] placed_top;
  reg  [12:0] placed_position;
  reg         judged_valid;
  reg  [12:0] judged_position;
  reg         judged_inside;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [12:0] out_skid_held_interleaved;
  wire [12:0] out_skid_interleaved;
  wire        prime_entry_enable;
  wire        steps_ram_write_enable;
  wire [5:0]  steps_ram_write_address;
  wire [5:0]  steps_ram_word_address;
  wire        exponents_write_enable;
  wire [7:0]  exponents_write_data;
  wire        powers_ram_write_enable;
  wire [8:0]  powers_ram_write_address;
  wire [8:0]  powers_ram_word_address;

  assign address_job_ready = !size_valid;

  always @(*) begin
    case (shape_order)
      2'd0: rows = 5'd5;
      2'd1: rows = 5'd10;
      default: rows = 5'd20;
    endcase
  end

  assign shape_columns_trial = {shape_columns_remainder, shape_columns_quotient[7]} - {1'b0, shape_rows};
  assign prime_entry_enable = 1'b1;
  assign size_ready = shape_last_row_known && shape_ready;
  assign shape_ready = !shaped_valid;
  assign shaped_ready = (power_job_taken || power_job_ready) && (step_job_taken || step_job_ready) &&
      (cell_job_taken || cell_job_ready);
  assign cell_job_ready = !waiting_valid;
  assign matrix_moves = matrix_ready || !matrix_busy;
  assign waiting_ready = matrix_moves && matrix_done;
  assign near_bottom = matrix_next_turn == matrix_job_last_row;
  assign matrix_ready = cell_empty;
  assign cell_valid = counted_valid || !cell_empty;
  assign cell_top = cell_empty ? counted_top : cell_held_top;
  assign cell_order = cell_empty ? counted_order : cell_held_order;
  assign cell_last_power = cell_empty ? counted_last_power : cell_held_last_power;
  assign cell_narrow = cell_empty ? counted_narrow : cell_held_narrow;
  assign cell_last_column = cell_empty ? counted_last_column : cell_held_last_column;
  assign cell_exchange = cell_empty ? counted_exchange : cell_held_exchange;
  assign cell_last = cell_empty ? counted_last : cell_held_last;
  assign cell_address = cell_empty ? counted_address : cell_held_address;
  assign cell_turn = cell_empty ? counted_turn : cell_held_turn;
  assign cell_first_column = cell_empty ? counted_first_column : cell_held_first_column;
  assign cell_beyond = cell_empty ? counted_beyond : cell_held_beyond;
  assign candidate_moves = candidate_ready || !candidate_busy;
  assign step_job_ready = candidate_moves && candidate_done;

  always @(*) begin
    case (candidate_number)
      5'd0: q = 7'd1;
      5'd1: q = 7'd7;
      5'd2: q = 7'd11;
      5'd3: q = 7'd13;
      5'd4: q = 7'd17;
      5'd5: q = 7'd19;
      5'd6: q = 7'd23;
      5'd7: q = 7'd29;
      5'd8: q = 7'd31;
      5'd9: q = 7'd37;
      5'd10: q = 7'd41;
      5'd11: q = 7'd43;
      5'd12: q = 7'd47;
      5'd13: q = 7'd53;
      5'd14: q = 7'd59;
      5'd15: q = 7'd61;
      5'd16: q = 7'd67;
      5'd17: q = 7'd71;
      5'd18: q = 7'd73;
      5'd19: q = 7'd79;
      5'd20: q = 7'd83;
      5'd21: q = 7'd89;
      default: q = 7'd97;
    endcase
  end

  assign candidate_ready = !listed_valid;
  assign listed_ready = !kept_valid;
  assign q_less = {2'd0, q_rest} + ~{1'b0, kept_last_power};
  assign kept_ready = q_loaded && q_less[8] && reduced_ready;
  assign reduced_ready = !step_write_valid;
  assign step_write_ready = !steps_filled[1];
  assign cell_ready = steps_read_ready && steps_filled[0];
  assign steps_stored = step_write_valid && step_write_ready && step_write_last;
  assign steps_freed = cell_valid && steps_filled[0] && steps_read_ready && cell_last;
  assign steps_ram_write_enable = step_write_valid && step_write_ready;
  assign steps_ram_write_address = {step_write_address, steps_write_bank};
  assign steps_ram_word_address = {cell_address, steps_read_bank};
  assign exponent_wrapped = summed_sum + ~{1'b0, summed_last_power};
  assign exponents_write_enable = summed_valid && steps_read_ready;
  assign exponents_write_data = exponent_wrapped[8] ? summed_sum[7:0] : exponent_wrapped[7:0];

  always @(*) begin
    case ({summed_order, summed_turn})
      7'd0: original_row = 5'd4;
      7'd1: original_row = 5'd3;
      7'd2: original_row = 5'd2;
      7'd3: original_row = 5'd1;
      7'd32: original_row = 5'd9;
      7'd33: original_row = 5'd8;
      7'd34: original_row = 5'd7;
      7'd35: original_row = 5'd6;
      7'd36: original_row = 5'd5;
      7'd37: original_row = 5'd4;
      7'd38: original_row = 5'd3;
      7'd39: original_row = 5'd2;
      7'd40: original_row = 5'd1;
      7'd64: original_row = 5'd19;
      7'd65: original_row = 5'd9;
      7'd66: original_row = 5'd14;
      7'd67: original_row = 5'd4;
      7'd69: original_row = 5'd2;
      7'd70: original_row = 5'd5;
      7'd71: original_row = 5'd7;
      7'd72: original_row = 5'd12;
      7'd73: original_row = 5'd18;
      7'd74: original_row = 5'd16;
      7'd75: original_row = 5'd13;
      7'd76: original_row = 5'd17;
      7'd77: original_row = 5'd15;
      7'd78: original_row = 5'd3;
      7'd79: original_row = 5'd1;
      7'd80: original_row = 5'd6;
      7'd81: original_row = 5'd11;
      7'd82: original_row = 5'd8;
      7'd83: original_row = 5'd10;
      7'd96: original_row = 5'd19;
      7'd97: original_row = 5'd9;
      7'd98: original_row = 5'd14;
      7'd99: original_row = 5'd4;
      7'd101: original_row = 5'd2;
      7'd102: original_row = 5'd5;
      7'd103: original_row = 5'd7;
      7'd104: original_row = 5'd12;
      7'd105: original_row = 5'd18;
      7'd106: original_row = 5'd10;
      7'd107: original_row = 5'd8;
      7'd108: original_row = 5'd13;
      7'd109: original_row = 5'd17;
      7'd110: original_row = 5'd3;
      7'd111: original_row = 5'd1;
      7'd112: original_row = 5'd16;
      7'd113: original_row = 5'd6;
      7'd114: original_row = 5'd15;
      7'd115: original_row = 5'd11;
      default: original_row = 5'd0;
    endcase
  end

  assign exponent_moves = exponent_ready || !exponent_busy;
  assign power_job_ready = exponent_moves && exponent_done;
  assign exponent_ready = power_ready || !power_valid;
  assign addition_is_final = addition == power_final_turn;
  assign power_ready = addition_ready && addition_is_final;
  assign opening = addition == 5'd0;
  assign sum_wrapped = {2'd0, sum} + wrapping_step;
  assign addition_ready = power_write_skid_empty;
  assign power_write_skid_valid = (power_valid && opening) || !power_write_skid_empty;
  assign power_write_skid_last = power_write_skid_empty ? power_last : power_write_skid_held_last;
  assign power_write_skid_address = power_write_skid_empty ? power_address : power_write_skid_held_address;
  assign power_write_skid_data = power_write_skid_empty ? sum : power_write_skid_held_data;
  assign power_write_skid_ready = power_write_ready || !power_write_valid;
  assign power_write_ready = !powers_filled[1];
  assign steps_read_ready = powers_read_ready && powers_filled[0];
  assign powers_stored = power_write_valid && power_write_ready && power_write_last;
  assign powers_freed = summed_valid && powers_filled[0] && powers_read_ready && summed_last;
  assign powers_ram_write_enable = power_write_valid && power_write_ready;
  assign powers_ram_write_address = {power_write_address, powers_write_bank};
  assign powers_ram_word_address = {summed_exponent, powers_read_bank};
  assign powers_read_ready = out_skid_empty;
  assign out_skid_valid = (judged_valid && judged_inside) || !out_skid_empty;
  assign out_skid_interleaved = out_skid_empty ? judged_position : out_skid_held_interleaved;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      size_valid <= 1'b0;
      shape_from481_known <= 1'b0;
      shape_from160_known <= 1'b0;
      shape_from2281_known <= 1'b0;
      shape_from3161_known <= 1'b0;
      shape_from1_known <= 1'b0;
      shape_order_known <= 1'b0;
      shape_rows_known <= 1'b0;
      shape_columns_running <= 1'b0;
      shape_columns_known <= 1'b0;
      shape_looking_up <= 1'b0;
      shape_entry_known <= 1'b0;
      shape_beyond_known <= 1'b0;
      shape_narrow_known <= 1'b0;
      shape_last_row_known <= 1'b0;
      shaped_valid <= 1'b0;
      power_job_taken <= 1'b0;
      step_job_taken <= 1'b0;
      cell_job_taken <= 1'b0;
      waiting_valid <= 1'b0;
      matrix_busy <= 1'b0;
      matrix_done <= 1'b1;
      counted_valid <= 1'b0;
      cell_empty <= 1'b1;
      candidate_busy <= 1'b0;
      candidate_done <= 1'b1;
      listed_valid <= 1'b0;
      row <= 5'd0;
      kept_valid <= 1'b0;
      q_loaded <= 1'b0;
      step_write_valid <= 1'b0;
      steps_filled <= 2'd0;
      steps_write_bank <= 1'b0;
      steps_read_bank <= 1'b0;
      steps_out_valid <= 1'b0;
      asked_valid <= 1'b0;
      known_valid <= 1'b0;
      summed_valid <= 1'b0;
      exponent_busy <= 1'b0;
      exponent_done <= 1'b1;
      power_valid <= 1'b0;
      addition <= 5'd0;
      sum <= 8'd0;
      power_write_skid_empty <= 1'b1;
      power_write_valid <= 1'b0;
      powers_filled <= 2'd0;
      powers_write_bank <= 1'b0;
      powers_read_bank <= 1'b0;
      powers_out_valid <= 1'b0;
      sorted_valid <= 1'b0;
      parts_valid <= 1'b0;
      based_valid <= 1'b0;
      placed_valid <= 1'b0;
      judged_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      size_valid <= size_valid ? !size_ready : (job_valid && !address_job_taken);
      shape_from481_known <= size_valid && !size_ready;
      shape_from160_known <= shape_from481_known && !size_ready;
      shape_from2281_known <= shape_from160_known && !size_ready;
      shape_from3161_known <= shape_from2281_known && !size_ready;
      shape_from1_known <= shape_from3161_known && !size_ready;
      shape_order_known <= shape_from1_known && !size_ready;
      shape_rows_known <= shape_order_known && !size_ready;
      shape_columns_running <= shape_rows_known && !size_ready;
      shape_columns_known <= shape_columns_running && (shape_columns_known || (shape_columns_steps == 3'd7)) &&
          !size_ready;
      shape_looking_up <= shape_columns_known && !size_ready;
      shape_entry_known <= shape_looking_up && !size_ready;
      shape_beyond_known <= shape_entry_known && !size_ready;
      shape_narrow_known <= shape_beyond_known && !size_ready;
      shape_last_row_known <= shape_narrow_known && !size_ready;
      shaped_valid <= shaped_valid ? !shaped_ready : shape_last_row_known;
      power_job_taken <= shaped_valid && (power_job_taken || power_job_ready) && !shaped_ready;
      step_job_taken <= shaped_valid && (step_job_taken || step_job_ready) && !shaped_ready;
      cell_job_taken <= shaped_valid && (cell_job_taken || cell_job_ready) && !shaped_ready;
      waiting_valid <= waiting_valid ? !waiting_ready : (shaped_valid && !cell_job_taken);
      if (matrix_moves) begin
        if (matrix_done) begin
          matrix_busy <= waiting_valid;
          matrix_done <= !waiting_valid;
        end else begin
          matrix_done <= near_bottom && in_last_column;
        end
      end
      if (matrix_ready) counted_valid <= matrix_busy;
      cell_empty <= cell_ready || !cell_valid;
      if (candidate_moves) begin
        if (candidate_done) begin
          candidate_busy <= shaped_valid && !step_job_taken;
          candidate_done <= !(shaped_valid && !step_job_taken);
        end else begin
          candidate_done <= candidate_next == candidate_job_number_top;
        end
      end
      listed_valid <= listed_valid ? !listed_ready : candidate_busy;
      if (listed_valid && listed_ready) row <= !listed_last ? (row + {4'd0, !listed_divides}) : 5'd0;
      kept_valid <= kept_valid ? !kept_ready : (listed_valid && !listed_divides && (listed_last_row >= row));
      q_loaded <= kept_valid && !kept_ready;
      step_write_valid <= step_write_valid ? !step_write_ready : (q_loaded && q_less[8]);
      if (steps_stored && !steps_freed) begin
        steps_filled <= {steps_filled[0], 1'b1};
      end else if (steps_freed && !steps_stored) begin
        steps_filled <= {1'b0, steps_filled[1]};
      end
      if (steps_stored) steps_write_bank <= !steps_write_bank;
      if (steps_freed) steps_read_bank <= !steps_read_bank;
      if (steps_read_ready) steps_out_valid <= cell_valid && steps_filled[0];
      if (steps_read_ready) asked_valid <= steps_out_valid;
      if (steps_read_ready) known_valid <= asked_valid;
      if (steps_read_ready) summed_valid <= known_valid;
      if (exponent_moves) begin
        if (exponent_done) begin
          exponent_busy <= shaped_valid && !power_job_taken;
          exponent_done <= !(shaped_valid && !power_job_taken);
        end else begin
          exponent_done <= exponent_next == exponent_job_address_top;
        end
      end
      if (exponent_ready) power_valid <= exponent_busy;
      if (power_valid && addition_ready) addition <= !addition_is_final ? (addition + 5'd1) : 5'd0;
      if (power_valid && addition_ready) begin
        if (!opening) begin
          sum <= !(power_last && addition_is_final) ? (sum_wrapped[9] ? (sum + power_step) : sum_wrapped[7:0]) : 8'd0;
        end
      end
      power_write_skid_empty <= power_write_skid_ready || !power_write_skid_valid;
      if (power_write_skid_ready) power_write_valid <= power_write_skid_valid;
      if (powers_stored && !powers_freed) begin
        powers_filled <= {powers_filled[0], 1'b1};
      end else if (powers_freed && !powers_stored) begin
        powers_filled <= {1'b0, powers_filled[1]};
      end
      if (powers_stored) powers_write_bank <= !powers_write_bank;
      if (powers_freed) powers_read_bank <= !powers_read_bank;
      if (powers_read_ready) powers_out_valid <= summed_valid && powers_filled[0];
      if (powers_read_ready) sorted_valid <= powers_out_valid;
      if (powers_read_ready) parts_valid <= sorted_valid;
      if (powers_read_ready) based_valid <= parts_valid;
      if (powers_read_ready) placed_valid <= based_valid;
      if (powers_read_ready) judged_valid <= placed_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!size_valid) size_top <= job_top;
    shape_from481 <= !((size_top[12:9] == 4'd0) && (size_top[8:5] < 4'd15)) && (size_top[12:10] == 3'd0) &&
        (size_top[9:1] < 9'd265);
    shape_from160 <= !((size_top[12:8] == 5'd0) && (size_top[7:0] < 8'd159)) && (size_top[12:8] == 5'd0) &&
        (size_top[7:3] < 5'd25);
    shape_from2281 <= !(!size_top[12] && (size_top[11:3] < 9'd285)) && !size_top[12] && (size_top[11:4] < 8'd155);
    shape_from3161 <= !(!size_top[12] && (size_top[11:3] < 9'd395)) && !size_top[12] && (size_top[11:1] < 11'd1605);
    shape_from1 <= (size_top[12:8] == 5'd0) && (size_top[7:0] < 8'd159);
    shape_order <= {!(shape_from1 || shape_from160 || shape_from481),
        !(shape_from1 || shape_from2281 || shape_from3161)};
    shape_rows <= rows;
    if (!shape_columns_running) begin
      shape_columns_steps <= 3'd0;
      shape_columns_quotient <= size_top[7:0];
      shape_columns_remainder <= size_top[12:8];
    end else if (!shape_columns_known) begin
      shape_columns_steps <= shape_columns_steps + 3'd1;
      shape_columns_quotient <= {shape_columns_quotient[6:0], !shape_columns_trial[5]};
      shape_columns_remainder <= shape_columns_trial[5] ? {shape_columns_remainder[3:0], shape_columns_quotient[7]} :
          shape_columns_trial[4:0];
    end
    shape_entry <= prime_entry;
    shape_beyond <= {1'b0, shape_columns_quotient} - {1'b0, shape_entry[7:0]};
    shape_narrow <= (shape_beyond[8] || (shape_beyond == 9'd0)) && !shape_from481;
    shape_last_row <= shape_rows - 5'd1;
    if (!shaped_valid) begin
      shaped_top <= size_top;
      shaped_order <= shape_order;
      shaped_last_row <= shape_last_row;
      shaped_last_power <= shape_entry[7:0];
      shaped_narrow <= shape_narrow;
      shaped_last_column <= shape_from481 ? 8'd52 : shape_narrow ? shape_entry[7:0] : shape_columns_quotient;
      shaped_exchange <= (shape_beyond == 9'd2) && (shape_columns_remainder == shape_last_row);
      shaped_root <= shape_entry[12:8];
      shaped_factors <= shape_entry[22:13];
    end
    if (!waiting_valid) begin
      waiting_top <= shaped_top;
      waiting_order <= shaped_order;
      waiting_last_row <= shaped_last_row;
      waiting_last_power <= shaped_last_power;
      waiting_narrow <= shaped_narrow;
      waiting_last_column <= shaped_last_column;
      waiting_exchange <= shaped_exchange;
    end
    if (waiting_ready) begin
      matrix_job_top <= waiting_top;
      matrix_job_order <= waiting_order;
      matrix_job_last_row <= waiting_last_row;
      matrix_job_last_power <= waiting_last_power;
      matrix_job_narrow <= waiting_narrow;
      matrix_job_last_column <= waiting_last_column;
      matrix_job_exchange <= waiting_exchange;
    end
    in_last_column <= matrix_column == matrix_job_last_column;
    if (matrix_moves) begin
      if (matrix_done) begin
        matrix_turn <= 5'd0;
        matrix_next_turn <= 5'd1;
        matrix_column <= 8'd0;
        matrix_bottom <= 1'b0;
      end else begin
        matrix_bottom <= near_bottom;
        matrix_turn <= !matrix_bottom ? matrix_next_turn : 5'd0;
        matrix_next_turn <= matrix_bottom ? 5'd1 : (matrix_next_turn + 5'd1);
        matrix_column <= matrix_column + {7'd0, matrix_bottom};
      end
    end
    if (matrix_ready) begin
      counted_top <= matrix_job_top;
      counted_order <= matrix_job_order;
      counted_last_power <= matrix_job_last_power;
      counted_narrow <= matrix_job_narrow;
      counted_last_column <= matrix_job_last_column;
      counted_exchange <= matrix_job_exchange;
      counted_last <= matrix_done;
      counted_address <= matrix_turn;
      counted_turn <= matrix_turn;
      counted_first_column <= matrix_column == 8'd0;
      counted_beyond <= {1'b0, matrix_column} - {1'b0, matrix_job_last_power};
    end
    if (cell_empty) begin
      cell_held_top <= counted_top;
      cell_held_order <= counted_order;
      cell_held_last_power <= counted_last_power;
      cell_held_narrow <= counted_narrow;
      cell_held_last_column <= counted_last_column;
      cell_held_exchange <= counted_exchange;
      cell_held_last <= counted_last;
      cell_held_address <= counted_address;
      cell_held_turn <= counted_turn;
      cell_held_first_column <= counted_first_column;
      cell_held_beyond <= counted_beyond;
    end
    if (step_job_ready) begin
      candidate_job_last_row <= shaped_last_row;
      candidate_job_last_power <= shaped_last_power;
      candidate_job_factors <= shaped_factors;
      candidate_job_number_top <= shaped_last_row + 5'd2;
    end
    if (candidate_moves) begin
      if (candidate_done) begin
        candidate_next <= 5'd1;
        candidate_number <= 5'd0;
      end else begin
        candidate_next <= candidate_next + 5'd1;
        candidate_number <= candidate_next;
      end
    end
    if (!listed_valid) begin
      listed_last_row <= candidate_job_last_row;
      listed_last_power <= candidate_job_last_power;
      listed_last <= candidate_done;
      listed_q <= q;
      listed_divides <= (candidate_number == candidate_job_factors[4:0]) ||
          (candidate_number == candidate_job_factors[9:5]);
    end
    if (!kept_valid) begin
      kept_last_power <= listed_last_power;
      kept_last <= row == listed_last_row;
      kept_q <= listed_q;
      kept_address <= row;
    end
    q_rest <= q_loaded ? (q_less[8] ? q_rest : q_less[6:0]) : kept_q;
    if (!step_write_valid) begin
      step_write_last <= kept_last;
      step_write_address <= kept_address;
      step_write_data <= q_rest;
    end
    if (steps_read_ready) begin
      steps_out_top <= cell_top;
      steps_out_order <= cell_order;
      steps_out_last_power <= cell_last_power;
      steps_out_narrow <= cell_narrow;
      steps_out_last_column <= cell_last_column;
      steps_out_exchange <= cell_exchange;
      steps_out_last <= cell_last;
      steps_out_turn <= cell_turn;
      steps_out_first_column <= cell_first_column;
      steps_out_beyond <= cell_beyond;
    end
    if (steps_read_ready) begin
      asked_top <= steps_out_top;
      asked_order <= steps_out_order;
      asked_last_power <= steps_out_last_power;
      asked_narrow <= steps_out_narrow;
      asked_last_column <= steps_out_last_column;
      asked_exchange <= steps_out_exchange;
      asked_last <= steps_out_last;
      asked_turn <= steps_out_turn;
      asked_first_column <= steps_out_first_column;
      asked_beyond <= steps_out_beyond;
      asked_q <= steps_ram_word;
    end
    if (steps_read_ready) begin
      known_top <= asked_top;
      known_order <= asked_order;
      known_last_power <= asked_last_power;
      known_narrow <= asked_narrow;
      known_last_column <= asked_last_column;
      known_exchange <= asked_exchange;
      known_last <= asked_last;
      known_turn <= asked_turn;
      known_first_column <= asked_first_column;
      known_beyond <= asked_beyond;
      known_q <= asked_q;
      known_exponent <= !asked_first_column ? stored_exponent : 8'd0;
    end
    if (steps_read_ready) begin
      summed_top <= known_top;
      summed_order <= known_order;
      summed_last_power <= known_last_power;
      summed_narrow <= known_narrow;
      summed_last_column <= known_last_column;
      summed_exchange <= known_exchange;
      summed_last <= known_last;
      summed_turn <= known_turn;
      summed_first_column <= known_first_column;
      summed_beyond <= known_beyond;
      summed_exponent <= known_exponent;
      summed_sum <= {1'b0, known_exponent} + {2'd0, known_q};
    end
    if (power_job_ready) begin
      exponent_job_last_power <= shaped_last_power;
      exponent_job_root <= shaped_root;
      exponent_job_address_top <= shaped_last_power;
    end
    if (exponent_moves) begin
      if (exponent_done) begin
        exponent_next <= 8'd1;
        exponent_address <= 8'd0;
      end else begin
        exponent_next <= exponent_next + 8'd1;
        exponent_address <= exponent_next;
      end
    end
    if (exponent_ready) begin
      power_last_power <= exponent_job_last_power;
      power_last <= exponent_done;
      power_address <= exponent_address;
      power_final_turn <= exponent_job_root - 5'd1;
    end
    if (power_valid && addition_ready) begin
      if (opening) begin
        power_step <= sum + 8'd1;
        wrapping_step <= {2'd0, sum} + ~{2'd0, power_last_power};
      end
    end
    if (power_write_skid_empty) begin
      power_write_skid_held_last <= power_last;
      power_write_skid_held_address <= power_address;
      power_write_skid_held_data <= sum;
    end
    if (power_write_skid_ready) begin
      power_write_last <= power_write_skid_last;
      power_write_address <= power_write_skid_address;
      power_write_data <= power_write_skid_data;
    end
    if (powers_read_ready) begin
      powers_out_top <= summed_top;
      powers_out_narrow <= summed_narrow;
      powers_out_last_column <= summed_last_column;
      powers_out_exchange <= summed_exchange;
      powers_out_turn <= summed_turn;
      powers_out_first_column <= summed_first_column;
      powers_out_beyond <= summed_beyond;
      powers_out_row <= original_row;
    end
    if (powers_read_ready) begin
      sorted_top <= powers_out_top;
      sorted_narrow <= powers_out_narrow;
      sorted_last_column <= powers_out_last_column;
      sorted_data <= powers_ram_word;
      sorted_is_p <= (powers_out_exchange && (powers_out_turn == 5'd0)) ? powers_out_first_column :
          (powers_out_beyond == 9'd2);
      sorted_is_power <= !((powers_out_beyond == 9'd1) || (powers_out_beyond == 9'd2));
      sorted_is_one <= powers_out_exchange && (powers_out_turn == 5'd0) && (powers_out_beyond == 9'd2);
      sorted_part0 <= {5'd0, (powers_out_row[0] ? powers_out_last_column : 8'd0)} +
          {4'd0, (powers_out_row[1] ? powers_out_last_column : 8'd0), 1'b0};
      sorted_part1 <= {3'd0, (powers_out_row[2] ? powers_out_last_column : 8'd0), 2'd0} +
          {2'd0, (powers_out_row[3] ? powers_out_last_column : 8'd0), 3'd0};
      sorted_part2 <= {1'b0, (powers_out_row[4] ? powers_out_last_column : 8'd0), 4'd0} + {8'd0, powers_out_row};
    end
    if (powers_read_ready) begin
      parts_top <= sorted_top;
      parts_part0 <= sorted_part0 + sorted_part1;
      parts_part2 <= sorted_part2;
      parts_column <= sorted_is_p ? sorted_last_column : sorted_is_power ? (sorted_data + {7'd0, !sorted_narrow}) :
          {7'd0, sorted_is_one};
    end
    if (powers_read_ready) begin
      based_top <= parts_top;
      based_column <= parts_column;
      based_base <= parts_part0 + parts_part2;
    end
    if (powers_read_ready) begin
      placed_top <= based_top;
      placed_position <= based_base + {5'd0, based_column};
    end
    if (powers_read_ready) begin
      judged_position <= placed_position;
      judged_inside <= placed_top >= placed_position;
    end
    if (out_skid_empty) out_skid_held_interleaved <= judged_position;
    if (out_skid_ready) out_interleaved <= out_skid_interleaved;
  end

  reg [22:0] primes [0:255];

  initial begin
    primes[0] = 23'h7fe305;
    primes[1] = 23'h7fe305;
    primes[2] = 23'h7fe305;
    primes[3] = 23'h7fe305;
    primes[4] = 23'h7fe305;
    primes[5] = 23'h7fe305;
    primes[6] = 23'h7fe305;
    primes[7] = 23'h7fe305;
    primes[8] = 23'h7fe209;
    primes[9] = 23'h7fe209;
    primes[10] = 23'h7fe209;
    primes[11] = 23'h7fe209;
    primes[12] = 23'h7fe20b;
    primes[13] = 23'h7fe20b;
    primes[14] = 23'h7fe30f;
    primes[15] = 23'h7fe30f;
    primes[16] = 23'h7fe30f;
    primes[17] = 23'h7fe30f;
    primes[18] = 23'h7fe211;
    primes[19] = 23'h7fe211;
    primes[20] = 23'h7c4515;
    primes[21] = 23'h7c4515;
    primes[22] = 23'h7c4515;
    primes[23] = 23'h7c4515;
    primes[24] = 23'h7c221b;
    primes[25] = 23'h7c221b;
    primes[26] = 23'h7c221b;
    primes[27] = 23'h7c221b;
    primes[28] = 23'h7c221b;
    primes[29] = 23'h7c221b;
    primes[30] = 23'h7fe31d;
    primes[31] = 23'h7fe31d;
    primes[32] = 23'h7fe223;
    primes[33] = 23'h7fe223;
    primes[34] = 23'h7fe223;
    primes[35] = 23'h7fe223;
    primes[36] = 23'h7fe223;
    primes[37] = 23'h7fe223;
    primes[38] = 23'h7fe627;
    primes[39] = 23'h7fe627;
    primes[40] = 23'h7fe627;
    primes[41] = 23'h7fe627;
    primes[42] = 23'h7c2329;
    primes[43] = 23'h7c2329;
    primes[44] = 23'h7cc52d;
    primes[45] = 23'h7cc52d;
    primes[46] = 23'h7cc52d;
    primes[47] = 23'h7cc52d;
    primes[48] = 23'h7c6233;
    primes[49] = 23'h7c6233;
    primes[50] = 23'h7c6233;
    primes[51] = 23'h7c6233;
    primes[52] = 23'h7c6233;
    primes[53] = 23'h7c6233;
    primes[54] = 23'h7ce239;
    primes[55] = 23'h7ce239;
    primes[56] = 23'h7ce239;
    primes[57] = 23'h7ce239;
    primes[58] = 23'h7ce239;
    primes[59] = 23'h7ce239;
    primes[60] = 23'h7fe23b;
    primes[61] = 23'h7fe23b;
    primes[62] = 23'h7c4241;
    primes[63] = 23'h7c4241;
    primes[64] = 23'h7c4241;
    primes[65] = 23'h7c4241;
    primes[66] = 23'h7c4241;
    primes[67] = 23'h7c4241;
    primes[68] = 23'h7c2745;
    primes[69] = 23'h7c2745;
    primes[70] = 23'h7c2745;
    primes[71] = 23'h7c2745;
    primes[72] = 23'h7fe547;
    primes[73] = 23'h7fe547;
    primes[74] = 23'h7c634d;
    primes[75] = 23'h7c634d;
    primes[76] = 23'h7c634d;
    primes[77] = 23'h7c634d;
    primes[78] = 23'h7c634d;
    primes[79] = 23'h7c634d;
    primes[80] = 23'h7d4251;
    primes[81] = 23'h7d4251;
    primes[82] = 23'h7d4251;
    primes[83] = 23'h7d4251;
    primes[84] = 23'h7c4357;
    primes[85] = 23'h7c4357;
    primes[86] = 23'h7c4357;
    primes[87] = 23'h7c4357;
    primes[88] = 23'h7c4357;
    primes[89] = 23'h7c4357;
    primes[90] = 23'h7fe55f;
    primes[91] = 23'h7fe55f;
    primes[92] = 23'h7fe55f;
    primes[93] = 23'h7fe55f;
    primes[94] = 23'h7fe55f;
    primes[95] = 23'h7fe55f;
    primes[96] = 23'h7fe55f;
    primes[97] = 23'h7fe55f;
    primes[98] = 23'h7fe263;
    primes[99] = 23'h7fe263;
    primes[100] = 23'h7fe263;
    primes[101] = 23'h7fe263;
    primes[102] = 23'h7c8565;
    primes[103] = 23'h7c8565;
    primes[104] = 23'h7da269;
    primes[105] = 23'h7da269;
    primes[106] = 23'h7da269;
    primes[107] = 23'h7da269;
    primes[108] = 23'h7fe66b;
    primes[109] = 23'h7fe66b;
    primes[110] = 23'h7c236f;
    primes[111] = 23'h7c236f;
    primes[112] = 23'h7c236f;
    primes[113] = 23'h7c236f;
    primes[114] = 23'h7c237d;
    primes[115] = 23'h7c237d;
    primes[116] = 23'h7c237d;
    primes[117] = 23'h7c237d;
    primes[118] = 23'h7c237d;
    primes[119] = 23'h7c237d;
    primes[120] = 23'h7c237d;
    primes[121] = 23'h7c237d;
    primes[122] = 23'h7c237d;
    primes[123] = 23'h7c237d;
    primes[124] = 23'h7c237d;
    primes[125] = 23'h7c237d;
    primes[126] = 23'h7c237d;
    primes[127] = 23'h7c237d;
    primes[128] = 23'h7c6281;
    primes[129] = 23'h7c6281;
    primes[130] = 23'h7c6281;
    primes[131] = 23'h7c6281;
    primes[132] = 23'h7c8387;
    primes[133] = 23'h7c8387;
    primes[134] = 23'h7c8387;
    primes[135] = 23'h7c8387;
    primes[136] = 23'h7c8387;
    primes[137] = 23'h7c8387;
    primes[138] = 23'h7cc289;
    primes[139] = 23'h7cc289;
    primes[140] = 23'h7d2293;
    primes[141] = 23'h7d2293;
    primes[142] = 23'h7d2293;
    primes[143] = 23'h7d2293;
    primes[144] = 23'h7d2293;
    primes[145] = 23'h7d2293;
    primes[146] = 23'h7d2293;
    primes[147] = 23'h7d2293;
    primes[148] = 23'h7d2293;
    primes[149] = 23'h7d2293;
    primes[150] = 23'h7fe695;
    primes[151] = 23'h7fe695;
    primes[152] = 23'h7c659b;
    primes[153] = 23'h7c659b;
    primes[154] = 23'h7c659b;
    primes[155] = 23'h7c659b;
    primes[156] = 23'h7c659b;
    primes[157] = 23'h7c659b;
    primes[158] = 23'h7fe2a1;
    primes[159] = 23'h7fe2a1;
    primes[160] = 23'h7fe2a1;
    primes[161] = 23'h7fe2a1;
    primes[162] = 23'h7fe2a1;
    primes[163] = 23'h7fe2a1;
    primes[164] = 23'h7e85a5;
    primes[165] = 23'h7e85a5;
    primes[166] = 23'h7e85a5;
    primes[167] = 23'h7e85a5;
    primes[168] = 23'h7d62ab;
    primes[169] = 23'h7d62ab;
    primes[170] = 23'h7d62ab;
    primes[171] = 23'h7d62ab;
    primes[172] = 23'h7d62ab;
    primes[173] = 23'h7d62ab;
    primes[174] = 23'h7ea2b1;
    primes[175] = 23'h7ea2b1;
    primes[176] = 23'h7ea2b1;
    primes[177] = 23'h7ea2b1;
    primes[178] = 23'h7ea2b1;
    primes[179] = 23'h7ea2b1;
    primes[180] = 23'h7fe2b3;
    primes[181] = 23'h7fe2b3;
    primes[182] = 23'h7cb3bd;
    primes[183] = 23'h7cb3bd;
    primes[184] = 23'h7cb3bd;
    primes[185] = 23'h7cb3bd;
    primes[186] = 23'h7cb3bd;
    primes[187] = 23'h7cb3bd;
    primes[188] = 23'h7cb3bd;
    primes[189] = 23'h7cb3bd;
    primes[190] = 23'h7cb3bd;
    primes[191] = 23'h7cb3bd;
    primes[192] = 23'h7fe5bf;
    primes[193] = 23'h7fe5bf;
    primes[194] = 23'h7c22c3;
    primes[195] = 23'h7c22c3;
    primes[196] = 23'h7c22c3;
    primes[197] = 23'h7c22c3;
    primes[198] = 23'h7c43c5;
    primes[199] = 23'h7c43c5;
    primes[200] = 23'h7c22d1;
    primes[201] = 23'h7c22d1;
    primes[202] = 23'h7c22d1;
    primes[203] = 23'h7c22d1;
    primes[204] = 23'h7c22d1;
    primes[205] = 23'h7c22d1;
    primes[206] = 23'h7c22d1;
    primes[207] = 23'h7c22d1;
    primes[208] = 23'h7c22d1;
    primes[209] = 23'h7c22d1;
    primes[210] = 23'h7c22d1;
    primes[211] = 23'h7c22d1;
    primes[212] = 23'h7d23dd;
    primes[213] = 23'h7d23dd;
    primes[214] = 23'h7d23dd;
    primes[215] = 23'h7d23dd;
    primes[216] = 23'h7d23dd;
    primes[217] = 23'h7d23dd;
    primes[218] = 23'h7d23dd;
    primes[219] = 23'h7d23dd;
    primes[220] = 23'h7d23dd;
    primes[221] = 23'h7d23dd;
    primes[222] = 23'h7d23dd;
    primes[223] = 23'h7d23dd;
    primes[224] = 23'h7f62e1;
    primes[225] = 23'h7f62e1;
    primes[226] = 23'h7f62e1;
    primes[227] = 23'h7f62e1;
    primes[228] = 23'h7ca6e3;
    primes[229] = 23'h7ca6e3;
    primes[230] = 23'h7ce3e7;
    primes[231] = 23'h7ce3e7;
    primes[232] = 23'h7ce3e7;
    primes[233] = 23'h7ce3e7;
    primes[234] = 23'h1027ed;
    primes[235] = 23'h1027ed;
    primes[236] = 23'h1027ed;
    primes[237] = 23'h1027ed;
    primes[238] = 23'h1027ed;
    primes[239] = 23'h1027ed;
    primes[240] = 23'h7fe7ef;
    primes[241] = 23'h7fe7ef;
    primes[242] = 23'h7fe6f9;
    primes[243] = 23'h7fe6f9;
    primes[244] = 23'h7fe6f9;
    primes[245] = 23'h7fe6f9;
    primes[246] = 23'h7fe6f9;
    primes[247] = 23'h7fe6f9;
    primes[248] = 23'h7fe6f9;
    primes[249] = 23'h7fe6f9;
    primes[250] = 23'h7fe6f9;
    primes[251] = 23'h7fe6f9;
    primes[252] = 23'h7fe3ff;
    primes[253] = 23'h7fe3ff;
    primes[254] = 23'h7fe3ff;
    primes[255] = 23'h7fe3ff;
  end

  always @(posedge clk) begin
    if (prime_entry_enable) prime_entry <= primes[shape_columns_quotient];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [6:0] steps_ram [0:63];

  always @(posedge clk) begin
    if (steps_ram_write_enable) steps_ram[steps_ram_write_address] <= step_write_data;
  end

  always @(posedge clk) begin
    if (steps_read_ready) steps_ram_word <= steps_ram[steps_ram_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] exponents [0:31];

  always @(posedge clk) begin
    if (exponents_write_enable) exponents[summed_turn] <= exponents_write_data;
  end

  always @(posedge clk) begin
    if (steps_read_ready) stored_exponent <= exponents[steps_out_turn];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [7:0] powers_ram [0:511];

  always @(posedge clk) begin
    if (powers_ram_write_enable) powers_ram[powers_ram_write_address] <= power_write_data;
  end

  always @(posedge clk) begin
    if (powers_read_ready) powers_ram_word <= powers_ram[powers_ram_word_address];
  end

  wire [1:0] unused_bits = {sum_wrapped[8], q_less[7]};
endmodule

// verilator lint_restore

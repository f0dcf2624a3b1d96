// Module harqgen_conv_encoder: Convolutional encoder for any polynomials, with a zero tail or tail-biting
//
// Generated; do not edit. To make it again:
//   harqgen generate conv-encoder -o .
//
// Encodes a block with a convolutional code of rate 1/2 to 1/4. A *step* takes one bit, and gives one for each
// polynomial, in one beat. The register holds the newest input in its top bit and the K - 1 before it below; an
// output is the parity of the register ANDed with its polynomial. Some programs write polynomials with the newest
// bit lowest, so reverse those.
//
// With termination=zero the register starts at 0, and K - 1 zeros follow the block. With tail-biting it starts
// with the block's last K - 1 bits and there is no tail, so the core stores each block first.
//
// | code | constraint | polys | termination |
// | --- | --- | --- | --- |
// | LTE | 7 | 133,171,165 | tail-biting |
// | IEEE 802.16e, before puncturing | 7 | 171,133 | tail-biting |
// | UMTS 1/2, and header-tx | 9 | 561,753 | zero |
// | UMTS 1/3 | 9 | 557,663,711 | zero |
//
// The results match those of IT++, turbofec, srsRAN 4G and OpenLTE.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter    meaning
//   constraint   The constraint length K: 3 to 9. Default: 7.
//   polys        The polynomials in the order of their outputs; the top one of K bits takes the newest input: 2 to
//                4 octal numbers, with commas. Default: 133,171,165.
//   termination  How a block ends: tail-biting, zero. Default: tail-biting.
//   max-bits     The most bits in a block: 6 to 65536. Default: 512.
//
// Settings
//   setting  default        meaning
//   bits     from the data  N, the bits in the block without its tail: 6 to 512.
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
//   port              bits   holds
//   s_axis_cfg_tdata  [9:0]  bits: 6 to 512
//   s_axis_tdata      [0]    in: one bit
//   m_axis_tdata      [2:0]  out: 3 bits, the earliest lowest
//   m_axis_tuser      [0]    1 on the last beat of a refused frame
//   m_axis_tuser      [2:1]  the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     a clock for each step, and at least 4. This is for equal frames back to back, with no gaps or stalls.
//   latency  N + 10 clocks. This is from the first input beat to the first output beat, in an idle core that is
//            offered settings and data together, with no gaps. Back to back, a frame also waits for those before
//            it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in ConvolutionalEncoder.java, CodeSettings.java, ConvEncoderCore.java, Variant.java.
module harqgen_conv_encoder (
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

  reg        cfg_valid;
  wire       cfg_ready;
  reg  [9:0] cfg_bits;
  wire       cfg_illegal;
  reg        in_empty;
  wire       in_valid;
  wire       in_ready;
  reg        in_held_data;
  reg        in_held_last;
  wire       in_data;
  wire       in_last;
  reg        sized_valid;
  wire       sized_ready;
  reg        sized_bad;
  reg  [8:0] sized_address;
  reg        slots_busy;
  reg        slots_done;
  wire       slots_ready;
  wire       slots_moves;
  reg        slots_job_bad;
  reg  [8:0] slots_job_address_top;
  reg  [8:0] slots_next;
  reg        filled_ended;
  reg        filled_misfit;
  wire       filled_listens;
  wire       filled_ready;
  wire       filled_fault;
  reg        fitted_skid_empty;
  wire       fitted_skid_valid;
  wire       fitted_skid_ready;
  reg        fitted_skid_held_bad;
  reg        fitted_skid_held_last;
  reg        fitted_skid_held_data;
  wire       fitted_skid_bad;
  wire       fitted_skid_last;
  wire       fitted_skid_data;
  reg        fitted_valid;
  wire       fitted_ready;
  reg        fitted_bad;
  reg        fitted_last;
  reg        fitted_data;
  reg  [5:0] earlier_bits;
  reg  [9:0] block_head;
  reg  [9:0] block_tail;
  reg  [9:0] block_used;
  reg        block_crowded;
  wire       block_end_ready;
  reg        block_stored_valid;
  wire       block_stored_ready;
  reg        block_stored_bad;
  reg  [5:0] block_stored_start_state;
  reg  [9:0] block_stored_end;
  reg        block_read_busy;
  reg        block_read_done;
  wire       block_read_ready;
  wire       block_read_moves;
  reg        block_read_job_bad;
  reg  [5:0] block_read_job_start_state;
  reg  [9:0] block_read_job_end;
  reg  [9:0] block_ahead;
  reg        block_out_valid;
  reg        block_out_last;
  reg        block_out_bad;
  reg  [5:0] block_out_start_state;
  reg        block_word;
  reg        replayed_skid_empty;
  wire       replayed_skid_valid;
  wire       replayed_skid_ready;
  reg        replayed_skid_held_data;
  reg        replayed_skid_held_last;
  reg        replayed_skid_held_bad;
  reg  [5:0] replayed_skid_held_start_state;
  wire       replayed_skid_data;
  wire       replayed_skid_last;
  wire       replayed_skid_bad;
  wire [5:0] replayed_skid_start_state;
  reg        replayed_valid;
  wire       replayed_ready;
  reg        replayed_data;
  reg        replayed_last;
  reg        replayed_bad;
  reg  [5:0] replayed_start_state;
  reg  [5:0] state;
  reg        begun;
  wire [6:0] window;
  reg        step_skid_empty;
  wire       step_skid_valid;
  wire       step_skid_ready;
  reg  [2:0] step_skid_held_data;
  reg        step_skid_held_last;
  reg        step_skid_held_bad;
  wire [2:0] step_skid_data;
  wire       step_skid_last;
  wire       step_skid_bad;
  reg        step_valid;
  wire       step_ready;
  reg  [2:0] step_data;
  reg        step_last;
  reg        step_bad;
  reg        out_skid_empty;
  wire       out_skid_valid;
  wire       out_skid_ready;
  reg  [2:0] out_skid_held_data;
  reg        out_skid_held_last;
  reg        out_skid_held_bad;
  wire [2:0] out_skid_data;
  wire       out_skid_last;
  wire       out_skid_bad;
  reg        out_valid;
  wire       out_ready;
  reg  [2:0] out_data;
  reg        out_last;
  reg        out_bad;
  reg        refused;
  wire       slots_ready_term;
  wire       block_ram_write_enable;
  wire [2:0] step_skid_held_data_term;

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !(!((cfg_bits[9:3] == 7'd0) && (cfg_bits[2:1] < 2'd3)) &&
      (!cfg_bits[9] || (cfg_bits == 10'd512)));
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign cfg_ready = !sized_valid;
  assign slots_moves = slots_ready || !slots_busy;
  assign sized_ready = slots_moves && slots_done;
  assign filled_listens = !filled_ended;
  assign slots_ready_term = !filled_listens || (in_valid && !(slots_done && !in_last));
  assign slots_ready = filled_ready && slots_ready_term;
  assign in_ready = filled_ready && slots_busy && filled_listens;
  assign filled_fault = filled_misfit || !filled_listens || (in_valid && slots_done && !in_last);
  assign filled_ready = fitted_skid_empty;
  assign fitted_skid_valid = (slots_busy && slots_ready_term) || !fitted_skid_empty;
  assign fitted_skid_bad = fitted_skid_empty ? (slots_job_bad || filled_fault) : fitted_skid_held_bad;
  assign fitted_skid_last = fitted_skid_empty ? slots_done : fitted_skid_held_last;
  assign fitted_skid_data = fitted_skid_empty ? (!filled_ended && in_data) : fitted_skid_held_data;
  assign fitted_skid_ready = fitted_ready || !fitted_valid;
  assign fitted_ready = !block_crowded && (!fitted_last || block_end_ready);
  assign block_ram_write_enable = fitted_valid && fitted_ready;
  assign block_end_ready = !block_stored_valid;
  assign block_read_moves = block_read_ready || !block_read_busy;
  assign block_stored_ready = block_read_moves && block_read_done;
  assign block_read_ready = replayed_skid_empty;
  assign replayed_skid_valid = block_out_valid || !replayed_skid_empty;
  assign replayed_skid_data = replayed_skid_empty ? block_word : replayed_skid_held_data;
  assign replayed_skid_last = replayed_skid_empty ? block_out_last : replayed_skid_held_last;
  assign replayed_skid_bad = replayed_skid_empty ? block_out_bad : replayed_skid_held_bad;
  assign replayed_skid_start_state = replayed_skid_empty ? block_out_start_state : replayed_skid_held_start_state;
  assign replayed_skid_ready = replayed_ready || !replayed_valid;
  assign window = {replayed_data, (begun ? state : replayed_start_state)};
  assign replayed_ready = step_skid_empty;
  assign step_skid_valid = replayed_valid || !step_skid_empty;
  assign step_skid_held_data_term = {(^(window & 7'd117)), (^(window & 7'd121)), (^(window & 7'd91))};
  assign step_skid_data = step_skid_empty ? step_skid_held_data_term : step_skid_held_data;
  assign step_skid_last = step_skid_empty ? replayed_last : step_skid_held_last;
  assign step_skid_bad = step_skid_empty ? replayed_bad : step_skid_held_bad;
  assign step_skid_ready = step_ready || !step_valid;
  assign step_ready = out_skid_empty;
  assign out_skid_valid = step_valid || !out_skid_empty;
  assign out_skid_data = out_skid_empty ? step_data : out_skid_held_data;
  assign out_skid_last = out_skid_empty ? step_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (step_bad && step_last) : out_skid_held_bad;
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
      in_empty <= 1'b1;
      sized_valid <= 1'b0;
      slots_busy <= 1'b0;
      slots_done <= 1'b1;
      filled_misfit <= 1'b0;
      filled_ended <= 1'b0;
      fitted_skid_empty <= 1'b1;
      fitted_valid <= 1'b0;
      earlier_bits <= 6'd0;
      block_used <= 10'd0;
      block_crowded <= 1'b0;
      block_tail <= 10'd0;
      block_stored_valid <= 1'b0;
      block_read_busy <= 1'b0;
      block_read_done <= 1'b1;
      block_head <= 10'd0;
      block_ahead <= 10'd1;
      block_out_valid <= 1'b0;
      replayed_skid_empty <= 1'b1;
      replayed_valid <= 1'b0;
      begun <= 1'b0;
      state <= 6'd0;
      step_skid_empty <= 1'b1;
      step_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      in_empty <= in_ready || !in_valid;
      sized_valid <= sized_valid ? !sized_ready : cfg_valid;
      if (slots_moves) begin
        if (slots_done) begin
          slots_busy <= sized_valid;
          slots_done <= !sized_valid;
        end else begin
          slots_done <= slots_next == slots_job_address_top;
        end
      end
      if (slots_busy) filled_misfit <= filled_fault;
      if (in_valid && in_ready) filled_ended <= in_last;
      if (slots_busy && slots_ready_term && filled_ready && slots_done) begin
        filled_ended <= 1'b0;
        filled_misfit <= 1'b0;
      end
      fitted_skid_empty <= fitted_skid_ready || !fitted_skid_valid;
      if (fitted_skid_ready) fitted_valid <= fitted_skid_valid;
      if (fitted_valid && fitted_ready) earlier_bits <= {fitted_data, earlier_bits[5:1]};
      block_used <= block_tail - block_head;
      block_crowded <= block_used[9:2] >= 8'd255;
      if (fitted_valid && fitted_ready) block_tail <= block_tail + 10'd1;
      block_stored_valid <= block_stored_valid ? !block_stored_ready : (fitted_valid && fitted_last && !block_crowded);
      if (block_read_moves) begin
        if (block_read_done) begin
          block_read_busy <= block_stored_valid;
          block_read_done <= !block_stored_valid;
        end else begin
          block_read_done <= block_ahead == block_read_job_end;
        end
      end
      if (block_read_busy && block_read_ready) begin
        block_head <= block_ahead;
        block_ahead <= block_ahead + 10'd1;
      end
      if (block_read_ready) block_out_valid <= block_read_busy;
      replayed_skid_empty <= replayed_skid_ready || !replayed_skid_valid;
      if (replayed_skid_ready) replayed_valid <= replayed_skid_valid;
      if (replayed_valid && replayed_ready) begun <= !replayed_last;
      if (replayed_valid && replayed_ready) state <= window[6:1];
      step_skid_empty <= step_skid_ready || !step_skid_valid;
      if (step_skid_ready) step_valid <= step_skid_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) cfg_bits <= s_axis_cfg_tdata[9:0];
    if (in_empty) begin
      in_held_data <= s_axis_tdata[0];
      in_held_last <= s_axis_tlast;
    end
    if (!sized_valid) begin
      sized_bad <= cfg_illegal;
      sized_address <= cfg_illegal ? 9'd5 : (cfg_bits[8:0] - 9'd1);
    end
    if (sized_ready) begin
      slots_job_bad <= sized_bad;
      slots_job_address_top <= sized_address;
    end
    if (slots_moves) begin
      if (slots_done) begin
        slots_next <= 9'd1;
      end else begin
        slots_next <= slots_next + 9'd1;
      end
    end
    if (fitted_skid_empty) begin
      fitted_skid_held_bad <= slots_job_bad || filled_fault;
      fitted_skid_held_last <= slots_done;
      fitted_skid_held_data <= !filled_ended && in_data;
    end
    if (fitted_skid_ready) begin
      fitted_bad <= fitted_skid_bad;
      fitted_last <= fitted_skid_last;
      fitted_data <= fitted_skid_data;
    end
    if (!block_stored_valid) begin
      block_stored_bad <= fitted_bad;
      block_stored_start_state <= {fitted_data, earlier_bits[5:1]};
      block_stored_end <= block_tail;
    end
    if (block_stored_ready) begin
      block_read_job_bad <= block_stored_bad;
      block_read_job_start_state <= block_stored_start_state;
      block_read_job_end <= block_stored_end;
    end
    if (block_read_ready) begin
      block_out_last <= block_read_done;
      block_out_bad <= block_read_job_bad;
      block_out_start_state <= block_read_job_start_state;
    end
    if (replayed_skid_empty) begin
      replayed_skid_held_data <= block_word;
      replayed_skid_held_last <= block_out_last;
      replayed_skid_held_bad <= block_out_bad;
      replayed_skid_held_start_state <= block_out_start_state;
    end
    if (replayed_skid_ready) begin
      replayed_data <= replayed_skid_data;
      replayed_last <= replayed_skid_last;
      replayed_bad <= replayed_skid_bad;
      replayed_start_state <= replayed_skid_start_state;
    end
    if (step_skid_empty) begin
      step_skid_held_data <= step_skid_held_data_term;
      step_skid_held_last <= replayed_last;
      step_skid_held_bad <= replayed_bad;
    end
    if (step_skid_ready) begin
      step_data <= step_skid_data;
      step_last <= step_skid_last;
      step_bad <= step_skid_bad;
    end
    if (out_skid_empty) begin
      out_skid_held_data <= step_data;
      out_skid_held_last <= step_last;
      out_skid_held_bad <= step_bad && step_last;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] block_ram [0:1023];

  always @(posedge clk) begin
    if (block_ram_write_enable) block_ram[block_tail] <= fitted_data;
  end

  always @(posedge clk) begin
    if (block_read_ready) block_word <= block_ram[block_head];
  end

  wire [2:0] unused_bits = {block_used[1:0], earlier_bits[0]};
  wire [12:0] unused_padding = {s_axis_tdata[7:1], s_axis_cfg_tdata[15:10]};
endmodule

// verilator lint_restore

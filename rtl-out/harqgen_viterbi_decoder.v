// Module harqgen_viterbi_decoder: Viterbi decoder for the codes of conv-encoder
//
// Generated; do not edit. To make it again:
//   harqgen generate viterbi-decoder -o .
//
// Decodes a block of conv-encoder, which has the same parameters for the code. A beat holds the LLRs of one step,
// in the encoder's order. An LLR is a soft bit: positive for 0, larger the surer it is, and 0 for a bit that was
// punctured. Only their ratios matter; a mean magnitude near half of the range loses least to rounding.
//
// With termination=zero the result is the likeliest block. With tail-biting the decoder goes round the block, with
// a lead-in and a lead-out that come within a few hundredths of a dB of that. Where two paths tie, the one from
// the even state wins, so silence gives zeros. [The Viterbi decoder](../viterbi.md) has the design and the error
// rates.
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
//   llr-bits     Bits in an LLR: 2 to 16. Default: 6.
//   lanes        The trellis states that are worked out in a clock; results do not depend on it: 2, 4, 8, 16, 32,
//                64, 128, 256. Default: 64.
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
//   s_axis_tdata       in         24    see the bit layout; other bits are ignored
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
//   s_axis_cfg_tdata  [9:0]   bits: 6 to 512
//   s_axis_tdata      [17:0]  llr: 3 6-bit two's complement words, the earliest lowest
//   m_axis_tdata      [0]     out: one bit
//   m_axis_tuser      [0]     1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     N + 97 clocks, plus a few. This is for equal frames back to back, with no gaps or stalls.
//   latency  the input's beats, and about twice the period. This is from the first input beat to the first output
//            beat, in an idle core that is offered settings and data together, with no gaps. Back to back, a frame
//            also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in CodeSettings.java, ViterbiDecoderCore.java, Variant.java.
module harqgen_viterbi_decoder (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [15:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [23:0] s_axis_tdata,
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
  reg  [9:0]  cfg_bits;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [17:0] in_held_data;
  reg         in_held_last;
  wire [17:0] in_data;
  wire        in_last;
  reg         sized_valid;
  wire        sized_ready;
  reg         sized_bad;
  reg  [8:0]  sized_address;
  reg         slots_busy;
  reg         slots_done;
  wire        slots_ready;
  wire        slots_moves;
  reg         slots_job_bad;
  reg  [8:0]  slots_job_address_top;
  reg  [8:0]  slots_next;
  reg  [8:0]  slots_address;
  reg         filled_ended;
  reg         filled_misfit;
  wire        filled_listens;
  wire        filled_ready;
  wire        filled_fault;
  reg         fitted_skid_empty;
  wire        fitted_skid_valid;
  wire        fitted_skid_ready;
  reg         fitted_skid_held_bad;
  reg  [8:0]  fitted_skid_held_address;
  reg         fitted_skid_held_last;
  reg  [17:0] fitted_skid_held_data;
  wire        fitted_skid_bad;
  wire [8:0]  fitted_skid_address;
  wire        fitted_skid_last;
  wire [17:0] fitted_skid_data;
  reg         fitted_valid;
  wire        fitted_ready;
  reg         fitted_bad;
  reg  [8:0]  fitted_address;
  reg         fitted_last;
  reg  [17:0] fitted_data;
  wire        viterbi_bit_valid;
  wire        viterbi_bit_ready;
  wire        viterbi_bit_bad;
  wire        viterbi_bit_last;
  wire        viterbi_bit_data;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg         out_skid_held_data;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire        out_skid_data;
  reg         out_valid;
  wire        out_ready;
  reg         out_bad;
  reg         out_last;
  reg         out_data;
  reg         refused;
  wire        slots_ready_term;

  harqgen_viterbi_decoder_viterbi viterbi (
    .clk            (clk),
    .rst            (rst),
    .fitted_valid   (fitted_valid),
    .fitted_ready   (fitted_ready),
    .fitted_bad     (fitted_bad),
    .fitted_address (fitted_address),
    .fitted_last    (fitted_last),
    .fitted_data    (fitted_data),
    .bit_valid      (viterbi_bit_valid),
    .bit_ready      (viterbi_bit_ready),
    .bit_bad        (viterbi_bit_bad),
    .bit_last       (viterbi_bit_last),
    .bit_data       (viterbi_bit_data)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !(!((cfg_bits[9:3] == 7'd0) && (cfg_bits[2:1] < 2'd3)) &&
      (!cfg_bits[9] || (cfg_bits == 10'd512)));
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[17:0] : in_held_data;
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
  assign fitted_skid_address = fitted_skid_empty ? slots_address : fitted_skid_held_address;
  assign fitted_skid_last = fitted_skid_empty ? slots_done : fitted_skid_held_last;
  assign fitted_skid_data = fitted_skid_empty ? (!filled_ended ? in_data : 18'd0) : fitted_skid_held_data;
  assign fitted_skid_ready = fitted_ready || !fitted_valid;
  assign viterbi_bit_ready = out_skid_empty;
  assign out_skid_valid = viterbi_bit_valid || !out_skid_empty;
  assign out_skid_bad = out_skid_empty ? (viterbi_bit_bad && viterbi_bit_last) : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? viterbi_bit_last : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? viterbi_bit_data : out_skid_held_data;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {7'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = out_bad;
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
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) cfg_bits <= s_axis_cfg_tdata[9:0];
    if (in_empty) begin
      in_held_data <= s_axis_tdata[17:0];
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
        slots_address <= 9'd0;
      end else begin
        slots_next <= slots_next + 9'd1;
        slots_address <= slots_next;
      end
    end
    if (fitted_skid_empty) begin
      fitted_skid_held_bad <= slots_job_bad || filled_fault;
      fitted_skid_held_address <= slots_address;
      fitted_skid_held_last <= slots_done;
      fitted_skid_held_data <= !filled_ended ? in_data : 18'd0;
    end
    if (fitted_skid_ready) begin
      fitted_bad <= fitted_skid_bad;
      fitted_address <= fitted_skid_address;
      fitted_last <= fitted_skid_last;
      fitted_data <= fitted_skid_data;
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= viterbi_bit_bad && viterbi_bit_last;
      out_skid_held_last <= viterbi_bit_last;
      out_skid_held_data <= viterbi_bit_data;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_data <= out_skid_data;
    end
  end

  wire [11:0] unused_padding = {s_axis_tdata[23:18], s_axis_cfg_tdata[15:10]};
endmodule

// The Viterbi decoder.
// Described in TrellisDecoder.java.
module harqgen_viterbi_decoder_viterbi (
  input  wire        clk,
  input  wire        rst,
  // fitted_*
  input  wire        fitted_valid,
  output wire        fitted_ready,
  input  wire        fitted_bad,
  input  wire [8:0]  fitted_address,
  input  wire        fitted_last,
  input  wire [17:0] fitted_data,
  // bit_*
  output reg         bit_valid,
  input  wire        bit_ready,
  output reg         bit_bad,
  output reg         bit_last,
  output reg         bit_data
);

  reg         block_end_taken;
  wire        block_end_ready;
  wire        loaded_ready;
  reg         job_valid;
  wire        job_ready;
  reg         job_bad;
  reg  [8:0]  job_top_step;
  reg  [1:0]  banks_in_use;
  reg         forward_job_taken;
  wire        forward_job_ready;
  wire        admitted_ready;
  reg         stored_taken;
  wire        stored_ready;
  reg         sized_valid;
  wire        sized_ready;
  reg  [8:0]  sized_top_step;
  reg  [10:0] sized_decision_row;
  reg         forwards_busy;
  reg         forwards_done;
  wire        forwards_ready;
  wire        forwards_moves;
  reg  [8:0]  forwards_job_top_step;
  reg  [10:0] forwards_job_decision_row;
  reg  [10:0] forwards_row;
  reg  [8:0]  forwards_step;
  reg         forwards_clears;
  reg  [1:0]  values_filled;
  wire        values_stored;
  wire        values_freed;
  reg         values_write_bank;
  reg         values_read_bank;
  reg  [5:0]  values_ram0_word;
  reg  [5:0]  values_ram1_word;
  reg  [5:0]  values_ram2_word;
  reg         values_out_valid;
  reg         values_out_last;
  reg  [10:0] values_out_decision_row;
  reg  [8:0]  values_out_step_number;
  reg         values_out_clears;
  reg         fetched_values_valid;
  reg         fetched_values_last;
  reg  [10:0] fetched_values_decision_row;
  reg  [8:0]  fetched_values_step_number;
  reg         fetched_values_clears;
  reg  [17:0] fetched_values_data;
  wire        units_decided_valid;
  wire        units_decided_last;
  wire [10:0] units_decided_decision_row;
  wire [8:0]  units_decided_step_number;
  wire [63:0] units_decided_data;
  reg         late_job_taken;
  wire        late_job_ready;
  reg         late_waiting1_valid;
  wire        late_waiting1_ready;
  reg         late_waiting1_bad;
  reg  [8:0]  late_waiting1_top_step;
  reg         late_waiting2_valid;
  wire        late_waiting2_ready;
  reg         late_waiting2_bad;
  reg  [8:0]  late_waiting2_top_step;
  wire        final_step_ready;
  wire        assertion;
  reg         ended_waiting1_valid;
  wire        ended_waiting1_ready;
  reg  [8:0]  ended_waiting1_step_number;
  reg         ended_waiting2_valid;
  wire        ended_waiting2_ready;
  reg  [8:0]  ended_waiting2_step_number;
  reg         ended_waiting3_valid;
  wire        ended_waiting3_ready;
  reg  [8:0]  ended_waiting3_step_number;
  wire        traced_job_ready;
  reg         trace_job_taken;
  wire        trace_job_ready;
  reg         backwards_busy;
  reg         backwards_done;
  wire        backwards_ready;
  wire        backwards_moves;
  reg  [8:0]  backwards_job_top_step;
  reg  [10:0] backwards_row;
  reg  [8:0]  backwards_step;
  reg         read_skid_empty;
  wire        read_skid_valid;
  wire        read_skid_ready;
  reg         read_skid_held_last;
  reg  [8:0]  read_skid_held_step_number;
  reg  [10:0] read_skid_held_decision_row;
  wire        read_skid_last;
  wire [8:0]  read_skid_step_number;
  wire [10:0] read_skid_decision_row;
  reg         read_valid;
  wire        read_ready;
  reg         read_last;
  reg  [8:0]  read_step_number;
  reg  [10:0] read_decision_row;
  wire        decisions_ready;
  wire        assertion_2;
  reg  [1:0]  decisions_filled;
  wire        decisions_read_ready;
  wire        decisions_stored;
  wire        decisions_freed;
  reg         decisions_write_bank;
  reg         decisions_read_bank;
  reg  [63:0] decisions_ram_word;
  reg         decisions_out_valid;
  reg         decisions_out_last;
  reg  [8:0]  decisions_out_step_number;
  reg         fetched_valid;
  reg         fetched_last;
  reg  [8:0]  fetched_step_number;
  reg  [63:0] fetched_data;
  reg         out_job_taken;
  wire        out_job_ready;
  reg         out_waiting_valid;
  wire        out_waiting_ready;
  reg         out_waiting_bad;
  reg  [8:0]  out_waiting_top_step;
  reg         out_busy;
  reg         out_done;
  wire        out_ready;
  wire        out_moves;
  reg         out_job_bad;
  reg  [8:0]  out_job_address_top;
  reg  [8:0]  out_next;
  reg  [8:0]  out_address;
  reg  [5:0]  state;
  reg  [1:0]  bits_filled;
  wire        bits_read_ready;
  wire        bits_stored;
  wire        bits_freed;
  reg         bits_write_bank;
  reg         bits_read_bank;
  reg         bits_ram_word;
  reg         bits_out_valid;
  reg         bits_out_bad;
  reg         bits_out_last;
  reg         bit_skid_empty;
  wire        bit_skid_valid;
  wire        bit_skid_ready;
  reg         bit_skid_held_bad;
  reg         bit_skid_held_last;
  reg         bit_skid_held_data;
  wire        bit_skid_bad;
  wire        bit_skid_last;
  wire        bit_skid_data;
  wire        sized_valid_term;
  wire        values_ram0_write_enable;
  wire [9:0]  values_ram0_write_address;
  wire [5:0]  values_ram0_write_data;
  wire        values_ram0_word_enable;
  wire [9:0]  values_ram0_word_address;
  wire        values_ram1_write_enable;
  wire [9:0]  values_ram1_write_address;
  wire [5:0]  values_ram1_write_data;
  wire [9:0]  values_ram1_word_address;
  wire        values_ram2_write_enable;
  wire [9:0]  values_ram2_write_address;
  wire [5:0]  values_ram2_write_data;
  wire [9:0]  values_ram2_word_address;
  wire        decisions_ram_write_enable;
  wire [10:0] decisions_ram_write_address;
  wire [10:0] decisions_ram_word_address;
  reg         state_choice;
  wire        bits_ram_write_enable;
  wire [9:0]  bits_ram_write_address;
  wire        bits_ram_write_data;
  wire [9:0]  bits_ram_word_address;

  harqgen_viterbi_decoder_viterbi_units units (
    .clk                         (clk),
    .rst                         (rst),
    .fetched_values_valid        (fetched_values_valid),
    .fetched_values_last         (fetched_values_last),
    .fetched_values_decision_row (fetched_values_decision_row),
    .fetched_values_step_number  (fetched_values_step_number),
    .fetched_values_clears       (fetched_values_clears),
    .fetched_values_data         (fetched_values_data),
    .decided_valid               (units_decided_valid),
    .decided_last                (units_decided_last),
    .decided_decision_row        (units_decided_decision_row),
    .decided_step_number         (units_decided_step_number),
    .decided_data                (units_decided_data)
  );

  assign block_end_ready = !fitted_last || loaded_ready;
  assign loaded_ready = !job_valid;
  assign forward_job_ready = admitted_ready && !banks_in_use[1];
  assign fitted_ready = (block_end_taken || block_end_ready) && (stored_taken || stored_ready);
  assign admitted_ready = !sized_valid;
  assign sized_valid_term = job_valid && !forward_job_taken && !banks_in_use[1];
  assign forwards_moves = forwards_ready || !forwards_busy;
  assign sized_ready = forwards_moves && forwards_done;
  assign stored_ready = !values_filled[1];
  assign forwards_ready = values_filled[0];
  assign values_stored = fitted_valid && !stored_taken && stored_ready && fitted_last;
  assign values_freed = forwards_busy && values_filled[0] && forwards_done;
  assign values_ram0_write_enable = fitted_valid && !stored_taken && stored_ready;
  assign values_ram0_write_address = {fitted_address, values_write_bank};
  assign values_ram0_write_data = fitted_data[5:0];
  assign values_ram0_word_enable = 1'b1;
  assign values_ram0_word_address = {forwards_step, values_read_bank};
  assign values_ram1_write_enable = fitted_valid && !stored_taken && stored_ready;
  assign values_ram1_write_address = {fitted_address, values_write_bank};
  assign values_ram1_write_data = fitted_data[11:6];
  assign values_ram1_word_address = {forwards_step, values_read_bank};
  assign values_ram2_write_enable = fitted_valid && !stored_taken && stored_ready;
  assign values_ram2_write_address = {fitted_address, values_write_bank};
  assign values_ram2_write_data = fitted_data[17:12];
  assign values_ram2_word_address = {forwards_step, values_read_bank};
  assign job_ready = (forward_job_taken || forward_job_ready) && (late_job_taken || late_job_ready);
  assign late_job_ready = !late_waiting1_valid;
  assign late_waiting1_ready = !late_waiting2_valid;
  assign assertion = final_step_ready || !(units_decided_valid && units_decided_last);
  assign final_step_ready = !ended_waiting1_valid;
  assign ended_waiting1_ready = !ended_waiting2_valid;
  assign ended_waiting2_ready = !ended_waiting3_valid;
  assign late_waiting2_ready = traced_job_ready && ended_waiting3_valid;
  assign ended_waiting3_ready = traced_job_ready && late_waiting2_valid;
  assign backwards_moves = backwards_ready || !backwards_busy;
  assign trace_job_ready = backwards_moves && backwards_done;
  assign backwards_ready = read_skid_empty;
  assign read_skid_valid = backwards_busy || !read_skid_empty;
  assign read_skid_last = read_skid_empty ? backwards_done : read_skid_held_last;
  assign read_skid_step_number = read_skid_empty ? backwards_step : read_skid_held_step_number;
  assign read_skid_decision_row = read_skid_empty ? backwards_row : read_skid_held_decision_row;
  assign read_skid_ready = read_ready || !read_valid;
  assign assertion_2 = decisions_ready || !(units_decided_valid && !units_decided_decision_row[10]);
  assign decisions_ready = !decisions_filled[1];
  assign read_ready = decisions_read_ready && decisions_filled[0];
  assign decisions_stored = units_decided_valid && !units_decided_decision_row[10] && decisions_ready &&
      units_decided_last;
  assign decisions_freed = read_valid && decisions_filled[0] && decisions_read_ready && read_last;
  assign decisions_ram_write_enable = units_decided_valid && !units_decided_decision_row[10] && decisions_ready;
  assign decisions_ram_write_address = {units_decided_decision_row[9:0], decisions_write_bank};
  assign decisions_ram_word_address = {read_decision_row[9:0], decisions_read_bank};
  assign traced_job_ready = (trace_job_taken || trace_job_ready) && (out_job_taken || out_job_ready);
  assign out_job_ready = !out_waiting_valid;
  assign out_moves = out_ready || !out_busy;
  assign out_waiting_ready = out_moves && out_done;

  always @(*) begin
    case (state)
      6'd0: state_choice = fetched_data[0];
      6'd1: state_choice = fetched_data[1];
      6'd2: state_choice = fetched_data[2];
      6'd3: state_choice = fetched_data[3];
      6'd4: state_choice = fetched_data[4];
      6'd5: state_choice = fetched_data[5];
      6'd6: state_choice = fetched_data[6];
      6'd7: state_choice = fetched_data[7];
      6'd8: state_choice = fetched_data[8];
      6'd9: state_choice = fetched_data[9];
      6'd10: state_choice = fetched_data[10];
      6'd11: state_choice = fetched_data[11];
      6'd12: state_choice = fetched_data[12];
      6'd13: state_choice = fetched_data[13];
      6'd14: state_choice = fetched_data[14];
      6'd15: state_choice = fetched_data[15];
      6'd16: state_choice = fetched_data[16];
      6'd17: state_choice = fetched_data[17];
      6'd18: state_choice = fetched_data[18];
      6'd19: state_choice = fetched_data[19];
      6'd20: state_choice = fetched_data[20];
      6'd21: state_choice = fetched_data[21];
      6'd22: state_choice = fetched_data[22];
      6'd23: state_choice = fetched_data[23];
      6'd24: state_choice = fetched_data[24];
      6'd25: state_choice = fetched_data[25];
      6'd26: state_choice = fetched_data[26];
      6'd27: state_choice = fetched_data[27];
      6'd28: state_choice = fetched_data[28];
      6'd29: state_choice = fetched_data[29];
      6'd30: state_choice = fetched_data[30];
      6'd31: state_choice = fetched_data[31];
      6'd32: state_choice = fetched_data[32];
      6'd33: state_choice = fetched_data[33];
      6'd34: state_choice = fetched_data[34];
      6'd35: state_choice = fetched_data[35];
      6'd36: state_choice = fetched_data[36];
      6'd37: state_choice = fetched_data[37];
      6'd38: state_choice = fetched_data[38];
      6'd39: state_choice = fetched_data[39];
      6'd40: state_choice = fetched_data[40];
      6'd41: state_choice = fetched_data[41];
      6'd42: state_choice = fetched_data[42];
      6'd43: state_choice = fetched_data[43];
      6'd44: state_choice = fetched_data[44];
      6'd45: state_choice = fetched_data[45];
      6'd46: state_choice = fetched_data[46];
      6'd47: state_choice = fetched_data[47];
      6'd48: state_choice = fetched_data[48];
      6'd49: state_choice = fetched_data[49];
      6'd50: state_choice = fetched_data[50];
      6'd51: state_choice = fetched_data[51];
      6'd52: state_choice = fetched_data[52];
      6'd53: state_choice = fetched_data[53];
      6'd54: state_choice = fetched_data[54];
      6'd55: state_choice = fetched_data[55];
      6'd56: state_choice = fetched_data[56];
      6'd57: state_choice = fetched_data[57];
      6'd58: state_choice = fetched_data[58];
      6'd59: state_choice = fetched_data[59];
      6'd60: state_choice = fetched_data[60];
      6'd61: state_choice = fetched_data[61];
      6'd62: state_choice = fetched_data[62];
      default: state_choice = fetched_data[63];
    endcase
  end

  assign decisions_read_ready = !bits_filled[1];
  assign out_ready = bits_read_ready && bits_filled[0];
  assign bits_stored = fetched_valid && decisions_read_ready && fetched_last;
  assign bits_freed = out_busy && bits_filled[0] && bits_read_ready && out_done;
  assign bits_ram_write_enable = fetched_valid && decisions_read_ready;
  assign bits_ram_write_address = {fetched_step_number, bits_write_bank};
  assign bits_ram_write_data = state[5];
  assign bits_ram_word_address = {out_address, bits_read_bank};
  assign bits_read_ready = bit_skid_empty;
  assign bit_skid_valid = bits_out_valid || !bit_skid_empty;
  assign bit_skid_bad = bit_skid_empty ? bits_out_bad : bit_skid_held_bad;
  assign bit_skid_last = bit_skid_empty ? bits_out_last : bit_skid_held_last;
  assign bit_skid_data = bit_skid_empty ? bits_ram_word : bit_skid_held_data;
  assign bit_skid_ready = bit_ready || !bit_valid;

  always @(posedge clk) begin
    if (rst) begin
      block_end_taken <= 1'b0;
      job_valid <= 1'b0;
      forward_job_taken <= 1'b0;
      stored_taken <= 1'b0;
      sized_valid <= 1'b0;
      forwards_busy <= 1'b0;
      forwards_done <= 1'b1;
      values_filled <= 2'd0;
      values_write_bank <= 1'b0;
      values_read_bank <= 1'b0;
      values_out_valid <= 1'b0;
      fetched_values_valid <= 1'b0;
      late_job_taken <= 1'b0;
      late_waiting1_valid <= 1'b0;
      late_waiting2_valid <= 1'b0;
      ended_waiting1_valid <= 1'b0;
      ended_waiting2_valid <= 1'b0;
      ended_waiting3_valid <= 1'b0;
      trace_job_taken <= 1'b0;
      backwards_busy <= 1'b0;
      backwards_done <= 1'b1;
      read_skid_empty <= 1'b1;
      read_valid <= 1'b0;
      decisions_filled <= 2'd0;
      decisions_write_bank <= 1'b0;
      decisions_read_bank <= 1'b0;
      decisions_out_valid <= 1'b0;
      fetched_valid <= 1'b0;
      banks_in_use <= 2'd0;
      out_job_taken <= 1'b0;
      out_waiting_valid <= 1'b0;
      out_busy <= 1'b0;
      out_done <= 1'b1;
      state <= 6'd0;
      bits_filled <= 2'd0;
      bits_write_bank <= 1'b0;
      bits_read_bank <= 1'b0;
      bits_out_valid <= 1'b0;
      bit_skid_empty <= 1'b1;
      bit_valid <= 1'b0;
    end else begin
      block_end_taken <= fitted_valid && (block_end_taken || block_end_ready) && !fitted_ready;
      job_valid <= job_valid ? !job_ready : (fitted_valid && !block_end_taken && fitted_last);
      forward_job_taken <= job_valid && (forward_job_taken || forward_job_ready) && !job_ready;
      stored_taken <= fitted_valid && (stored_taken || stored_ready) && !fitted_ready;
      sized_valid <= sized_valid ? !sized_ready : sized_valid_term;
      if (forwards_moves) begin
        if (forwards_done) begin
          forwards_busy <= sized_valid;
          forwards_done <= !sized_valid;
        end else begin
          forwards_done <= forwards_row == forwards_job_decision_row;
        end
      end
      if (values_stored && !values_freed) begin
        values_filled <= {values_filled[0], 1'b1};
      end else if (values_freed && !values_stored) begin
        values_filled <= {1'b0, values_filled[1]};
      end
      if (values_stored) values_write_bank <= !values_write_bank;
      if (values_freed) values_read_bank <= !values_read_bank;
      values_out_valid <= forwards_busy && values_filled[0];
      fetched_values_valid <= values_out_valid;
      late_job_taken <= job_valid && (late_job_taken || late_job_ready) && !job_ready;
      late_waiting1_valid <= late_waiting1_valid ? !late_waiting1_ready : (job_valid && !late_job_taken);
      late_waiting2_valid <= late_waiting2_valid ? !late_waiting2_ready : late_waiting1_valid;
      ended_waiting1_valid <= ended_waiting1_valid ? !ended_waiting1_ready :
          (units_decided_valid && units_decided_last);
      ended_waiting2_valid <= ended_waiting2_valid ? !ended_waiting2_ready : ended_waiting1_valid;
      ended_waiting3_valid <= ended_waiting3_valid ? !ended_waiting3_ready : ended_waiting2_valid;
      trace_job_taken <= late_waiting2_valid && ended_waiting3_valid && (trace_job_taken || trace_job_ready) &&
          !traced_job_ready;
      if (backwards_moves) begin
        if (backwards_done) begin
          backwards_busy <= late_waiting2_valid && ended_waiting3_valid && !trace_job_taken;
          backwards_done <= !(late_waiting2_valid && ended_waiting3_valid && !trace_job_taken);
        end else begin
          backwards_done <= backwards_row == 11'd1;
        end
      end
      read_skid_empty <= read_skid_ready || !read_skid_valid;
      if (read_skid_ready) read_valid <= read_skid_valid;
      if (decisions_stored && !decisions_freed) begin
        decisions_filled <= {decisions_filled[0], 1'b1};
      end else if (decisions_freed && !decisions_stored) begin
        decisions_filled <= {1'b0, decisions_filled[1]};
      end
      if (decisions_stored) decisions_write_bank <= !decisions_write_bank;
      if (decisions_freed) decisions_read_bank <= !decisions_read_bank;
      if (decisions_read_ready) decisions_out_valid <= read_valid && decisions_filled[0];
      if (decisions_read_ready) fetched_valid <= decisions_out_valid;
      banks_in_use <= banks_in_use + {1'b0, (sized_valid_term && admitted_ready)} -
          {1'b0, (read_valid && read_ready && read_last)};
      out_job_taken <= late_waiting2_valid && ended_waiting3_valid && (out_job_taken || out_job_ready) &&
          !traced_job_ready;
      out_waiting_valid <= out_waiting_valid ? !out_waiting_ready :
          (late_waiting2_valid && ended_waiting3_valid && !out_job_taken);
      if (out_moves) begin
        if (out_done) begin
          out_busy <= out_waiting_valid;
          out_done <= !out_waiting_valid || (out_waiting_top_step == 9'd0);
        end else begin
          out_done <= out_next == out_job_address_top;
        end
      end
      if (fetched_valid && decisions_read_ready) state <= !fetched_last ? {state[4:0], state_choice} : 6'd0;
      if (bits_stored && !bits_freed) begin
        bits_filled <= {bits_filled[0], 1'b1};
      end else if (bits_freed && !bits_stored) begin
        bits_filled <= {1'b0, bits_filled[1]};
      end
      if (bits_stored) bits_write_bank <= !bits_write_bank;
      if (bits_freed) bits_read_bank <= !bits_read_bank;
      if (bits_read_ready) bits_out_valid <= out_busy && bits_filled[0];
      bit_skid_empty <= bit_skid_ready || !bit_skid_valid;
      if (bit_skid_ready) bit_valid <= bit_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!job_valid) begin
      job_bad <= fitted_bad;
      job_top_step <= fitted_address;
    end
    if (!sized_valid) begin
      sized_top_step <= job_top_step;
      sized_decision_row <= {2'd0, job_top_step} + 11'd64 - 11'd1;
    end
    if (sized_ready) begin
      forwards_job_top_step <= sized_top_step;
      forwards_job_decision_row <= sized_decision_row;
    end
    if (forwards_moves) begin
      if (forwards_done) begin
        forwards_row <= 11'd2015;
        forwards_step <= 9'd0;
        forwards_clears <= 1'b1;
      end else begin
        forwards_row <= forwards_row + 11'd1;
        forwards_step <= !(forwards_clears || (forwards_step == forwards_job_top_step)) ? (forwards_step + 9'd1) : 9'd0;
        forwards_clears <= 1'b0;
      end
    end
    values_out_last <= forwards_done;
    values_out_decision_row <= forwards_row;
    values_out_step_number <= forwards_step;
    values_out_clears <= forwards_clears;
    fetched_values_last <= values_out_last;
    fetched_values_decision_row <= values_out_decision_row;
    fetched_values_step_number <= values_out_step_number;
    fetched_values_clears <= values_out_clears;
    fetched_values_data <= {values_ram2_word, values_ram1_word, values_ram0_word};
    if (!late_waiting1_valid) begin
      late_waiting1_bad <= job_bad;
      late_waiting1_top_step <= job_top_step;
    end
    if (!late_waiting2_valid) begin
      late_waiting2_bad <= late_waiting1_bad;
      late_waiting2_top_step <= late_waiting1_top_step;
    end
    if (!ended_waiting1_valid) ended_waiting1_step_number <= units_decided_step_number;
    if (!ended_waiting2_valid) ended_waiting2_step_number <= ended_waiting1_step_number;
    if (!ended_waiting3_valid) ended_waiting3_step_number <= ended_waiting2_step_number;
    if (trace_job_ready) backwards_job_top_step <= late_waiting2_top_step;
    if (backwards_moves) begin
      if (backwards_done) begin
        backwards_row <= {2'd0, late_waiting2_top_step} + 11'd64;
        backwards_step <= ended_waiting3_step_number;
      end else begin
        backwards_row <= backwards_row - 11'd1;
        backwards_step <= (backwards_step == 9'd0) ? backwards_job_top_step : (backwards_step - 9'd1);
      end
    end
    if (read_skid_empty) begin
      read_skid_held_last <= backwards_done;
      read_skid_held_step_number <= backwards_step;
      read_skid_held_decision_row <= backwards_row;
    end
    if (read_skid_ready) begin
      read_last <= read_skid_last;
      read_step_number <= read_skid_step_number;
      read_decision_row <= read_skid_decision_row;
    end
    if (decisions_read_ready) begin
      decisions_out_last <= read_last;
      decisions_out_step_number <= read_step_number;
    end
    if (decisions_read_ready) begin
      fetched_last <= decisions_out_last;
      fetched_step_number <= decisions_out_step_number;
      fetched_data <= decisions_ram_word;
    end
    if (!out_waiting_valid) begin
      out_waiting_bad <= late_waiting2_bad;
      out_waiting_top_step <= late_waiting2_top_step;
    end
    if (out_waiting_ready) begin
      out_job_bad <= out_waiting_bad;
      out_job_address_top <= out_waiting_top_step;
    end
    if (out_moves) begin
      if (out_done) begin
        out_next <= 9'd1;
        out_address <= 9'd0;
      end else begin
        out_next <= out_next + 9'd1;
        out_address <= out_next;
      end
    end
    if (bits_read_ready) begin
      bits_out_bad <= out_job_bad;
      bits_out_last <= out_done;
    end
    if (bit_skid_empty) begin
      bit_skid_held_bad <= bits_out_bad;
      bit_skid_held_last <= bits_out_last;
      bit_skid_held_data <= bits_ram_word;
    end
    if (bit_skid_ready) begin
      bit_bad <= bit_skid_bad;
      bit_last <= bit_skid_last;
      bit_data <= bit_skid_data;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [5:0] values_ram0 [0:1023];

  always @(posedge clk) begin
    if (values_ram0_write_enable) values_ram0[values_ram0_write_address] <= values_ram0_write_data;
  end

  always @(posedge clk) begin
    if (values_ram0_word_enable) values_ram0_word <= values_ram0[values_ram0_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [5:0] values_ram1 [0:1023];

  always @(posedge clk) begin
    if (values_ram1_write_enable) values_ram1[values_ram1_write_address] <= values_ram1_write_data;
  end

  always @(posedge clk) begin
    if (values_ram0_word_enable) values_ram1_word <= values_ram1[values_ram1_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [5:0] values_ram2 [0:1023];

  always @(posedge clk) begin
    if (values_ram2_write_enable) values_ram2[values_ram2_write_address] <= values_ram2_write_data;
  end

  always @(posedge clk) begin
    if (values_ram0_word_enable) values_ram2_word <= values_ram2[values_ram2_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [63:0] decisions_ram [0:1151];

  always @(posedge clk) begin
    if (decisions_ram_write_enable) decisions_ram[decisions_ram_write_address] <= units_decided_data;
  end

  always @(posedge clk) begin
    if (decisions_read_ready) decisions_ram_word <= decisions_ram[decisions_ram_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] bits_ram [0:1023];

  always @(posedge clk) begin
    if (bits_ram_write_enable) bits_ram[bits_ram_write_address] <= bits_ram_write_data;
  end

  always @(posedge clk) begin
    if (bits_read_ready) bits_ram_word <= bits_ram[bits_ram_word_address];
  end

  wire [2:0] unused_bits = {assertion_2, read_decision_row[10], assertion};

  `ifdef HARQGEN_ASSERTIONS
  always @(posedge clk) if (!rst && !assertion) begin
    $display("assertion failed at TrellisDecoder.java:89: 'final_step' never has to wait");
    $stop;
  end
  always @(posedge clk) if (!rst && !assertion_2) begin
    $display("assertion failed at TrellisDecoder.java:93: 'decisions' never has to wait");
    $stop;
  end
  `endif
  `ifdef HARQGEN_PROVE
  always @(*) if (!rst) assert (assertion);
  always @(*) if (!rst) assert (assertion_2);
  `endif
endmodule

// Adds, compares and selects.
// Described in TrellisUnits.java.
module harqgen_viterbi_decoder_viterbi_units (
  input  wire        clk,
  input  wire        rst,
  // fetched_values_*
  input  wire        fetched_values_valid,
  input  wire        fetched_values_last,
  input  wire [10:0] fetched_values_decision_row,
  input  wire [8:0]  fetched_values_step_number,
  input  wire        fetched_values_clears,
  input  wire [17:0] fetched_values_data,
  // decided_*
  output reg         decided_valid,
  output reg         decided_last,
  output reg  [10:0] decided_decision_row,
  output reg  [8:0]  decided_step_number,
  output reg  [63:0] decided_data
);

  reg  [5:0]  sum0_1;
  reg  [5:0]  value1;
  reg  [6:0]  sum1_1;
  reg  [6:0]  sum1_2;
  reg  [6:0]  sum1_3;
  reg  [5:0]  value21;
  reg  [5:0]  value22;
  reg  [7:0]  sum2_1;
  reg  [7:0]  sum2_2;
  reg  [7:0]  sum2_3;
  reg  [7:0]  sum2_4;
  reg  [7:0]  sum2_5;
  reg  [7:0]  sum2_6;
  reg  [7:0]  sum2_7;
  reg  [7:0]  cost1;
  reg  [7:0]  cost2;
  reg  [7:0]  cost3;
  reg  [7:0]  cost4;
  reg  [7:0]  cost5;
  reg  [7:0]  cost6;
  reg  [7:0]  cost7;
  reg  [8:0]  gain1;
  reg  [8:0]  gain2;
  reg  [8:0]  gain3;
  reg  [8:0]  gain4;
  reg  [8:0]  gain5;
  reg  [8:0]  gain6;
  reg  [8:0]  gain7;
  reg         costed1_valid;
  reg         costed1_last;
  reg  [10:0] costed1_decision_row;
  reg  [8:0]  costed1_step_number;
  reg         costed1_clears;
  reg         costed2_valid;
  reg         costed2_last;
  reg  [10:0] costed2_decision_row;
  reg  [8:0]  costed2_step_number;
  reg         costed2_clears;
  reg         costed3_valid;
  reg         costed3_last;
  reg  [10:0] costed3_decision_row;
  reg  [8:0]  costed3_step_number;
  reg         costed3_clears;
  reg         costed4_valid;
  reg         costed4_last;
  reg  [10:0] costed4_decision_row;
  reg  [8:0]  costed4_step_number;
  reg         costed4_clears;
  wire [9:0]  old0;
  wire [9:0]  old1;
  wire [9:0]  old2;
  wire [9:0]  old3;
  wire [9:0]  old4;
  wire [9:0]  old5;
  wire [9:0]  old6;
  wire [9:0]  old7;
  wire [9:0]  old8;
  wire [9:0]  old9;
  wire [9:0]  old10;
  wire [9:0]  old11;
  wire [9:0]  old12;
  wire [9:0]  old13;
  wire [9:0]  old14;
  wire [9:0]  old15;
  wire [9:0]  old16;
  wire [9:0]  old17;
  wire [9:0]  old18;
  wire [9:0]  old19;
  wire [9:0]  old20;
  wire [9:0]  old21;
  wire [9:0]  old22;
  wire [9:0]  old23;
  wire [9:0]  old24;
  wire [9:0]  old25;
  wire [9:0]  old26;
  wire [9:0]  old27;
  wire [9:0]  old28;
  wire [9:0]  old29;
  wire [9:0]  old30;
  wire [9:0]  old31;
  wire [9:0]  old32;
  wire [9:0]  old33;
  wire [9:0]  old34;
  wire [9:0]  old35;
  wire [9:0]  old36;
  wire [9:0]  old37;
  wire [9:0]  old38;
  wire [9:0]  old39;
  wire [9:0]  old40;
  wire [9:0]  old41;
  wire [9:0]  old42;
  wire [9:0]  old43;
  wire [9:0]  old44;
  wire [9:0]  old45;
  wire [9:0]  old46;
  wire [9:0]  old47;
  wire [9:0]  old48;
  wire [9:0]  old49;
  wire [9:0]  old50;
  wire [9:0]  old51;
  wire [9:0]  old52;
  wire [9:0]  old53;
  wire [9:0]  old54;
  wire [9:0]  old55;
  wire [9:0]  old56;
  wire [9:0]  old57;
  wire [9:0]  old58;
  wire [9:0]  old59;
  wire [9:0]  old60;
  wire [9:0]  old61;
  wire [9:0]  old62;
  wire [9:0]  old63;
  wire [9:0]  via_even0;
  wire [9:0]  via_odd0;
  wire        odd_wins0;
  reg  [9:0]  metric0;
  wire [9:0]  via_even1;
  wire [9:0]  via_odd1;
  wire        odd_wins1;
  reg  [9:0]  metric1;
  wire [9:0]  via_even2;
  wire [9:0]  via_odd2;
  wire        odd_wins2;
  reg  [9:0]  metric2;
  wire [9:0]  via_even3;
  wire [9:0]  via_odd3;
  wire        odd_wins3;
  reg  [9:0]  metric3;
  wire [9:0]  via_even4;
  wire [9:0]  via_odd4;
  wire        odd_wins4;
  reg  [9:0]  metric4;
  wire [9:0]  via_even5;
  wire [9:0]  via_odd5;
  wire        odd_wins5;
  reg  [9:0]  metric5;
  wire [9:0]  via_even6;
  wire [9:0]  via_odd6;
  wire        odd_wins6;
  reg  [9:0]  metric6;
  wire [9:0]  via_even7;
  wire [9:0]  via_odd7;
  wire        odd_wins7;
  reg  [9:0]  metric7;
  wire [9:0]  via_even8;
  wire [9:0]  via_odd8;
  wire        odd_wins8;
  reg  [9:0]  metric8;
  wire [9:0]  via_even9;
  wire [9:0]  via_odd9;
  wire        odd_wins9;
  reg  [9:0]  metric9;
  wire [9:0]  via_even10;
  wire [9:0]  via_odd10;
  wire        odd_wins10;
  reg  [9:0]  metric10;
  wire [9:0]  via_even11;
  wire [9:0]  via_odd11;
  wire        odd_wins11;
  reg  [9:0]  metric11;
  wire [9:0]  via_even12;
  wire [9:0]  via_odd12;
  wire        odd_wins12;
  reg  [9:0]  metric12;
  wire [9:0]  via_even13;
  wire [9:0]  via_odd13;
  wire        odd_wins13;
  reg  [9:0]  metric13;
  wire [9:0]  via_even14;
  wire [9:0]  via_odd14;
  wire        odd_wins14;
  reg  [9:0]  metric14;
  wire [9:0]  via_even15;
  wire [9:0]  via_odd15;
  wire        odd_wins15;
  reg  [9:0]  metric15;
  wire [9:0]  via_even16;
  wire [9:0]  via_odd16;
  wire        odd_wins16;
  reg  [9:0]  metric16;
  wire [9:0]  via_even17;
  wire [9:0]  via_odd17;
  wire        odd_wins17;
  reg  [9:0]  metric17;
  wire [9:0]  via_even18;
  wire [9:0]  via_odd18;
  wire        odd_wins18;
  reg  [9:0]  metric18;
  wire [9:0]  via_even19;
  wire [9:0]  via_odd19;
  wire        odd_wins19;
  reg  [9:0]  metric19;
  wire [9:0]  via_even20;
  wire [9:0]  via_odd20;
  wire        odd_wins20;
  reg  [9:0]  metric20;
  wire [9:0]  via_even21;
  wire [9:0]  via_odd21;
  wire        odd_wins21;
  reg  [9:0]  metric21;
  wire [9:0]  via_even22;
  wire [9:0]  via_odd22;
  wire        odd_wins22;
  reg  [9:0]  metric22;
  wire [9:0]  via_even23;
  wire [9:0]  via_odd23;
  wire        odd_wins23;
  reg  [9:0]  metric23;
  wire [9:0]  via_even24;
  wire [9:0]  via_odd24;
  wire        odd_wins24;
  reg  [9:0]  metric24;
  wire [9:0]  via_even25;
  wire [9:0]  via_odd25;
  wire        odd_wins25;
  reg  [9:0]  metric25;
  wire [9:0]  via_even26;
  wire [9:0]  via_odd26;
  wire        odd_wins26;
  reg  [9:0]  metric26;
  wire [9:0]  via_even27;
  wire [9:0]  via_odd27;
  wire        odd_wins27;
  reg  [9:0]  metric27;
  wire [9:0]  via_even28;
  wire [9:0]  via_odd28;
  wire        odd_wins28;
  reg  [9:0]  metric28;
  wire [9:0]  via_even29;
  wire [9:0]  via_odd29;
  wire        odd_wins29;
  reg  [9:0]  metric29;
  wire [9:0]  via_even30;
  wire [9:0]  via_odd30;
  wire        odd_wins30;
  reg  [9:0]  metric30;
  wire [9:0]  via_even31;
  wire [9:0]  via_odd31;
  wire        odd_wins31;
  reg  [9:0]  metric31;
  wire [9:0]  via_even32;
  wire [9:0]  via_odd32;
  wire        odd_wins32;
  reg  [9:0]  metric32;
  wire [9:0]  via_even33;
  wire [9:0]  via_odd33;
  wire        odd_wins33;
  reg  [9:0]  metric33;
  wire [9:0]  via_even34;
  wire [9:0]  via_odd34;
  wire        odd_wins34;
  reg  [9:0]  metric34;
  wire [9:0]  via_even35;
  wire [9:0]  via_odd35;
  wire        odd_wins35;
  reg  [9:0]  metric35;
  wire [9:0]  via_even36;
  wire [9:0]  via_odd36;
  wire        odd_wins36;
  reg  [9:0]  metric36;
  wire [9:0]  via_even37;
  wire [9:0]  via_odd37;
  wire        odd_wins37;
  reg  [9:0]  metric37;
  wire [9:0]  via_even38;
  wire [9:0]  via_odd38;
  wire        odd_wins38;
  reg  [9:0]  metric38;
  wire [9:0]  via_even39;
  wire [9:0]  via_odd39;
  wire        odd_wins39;
  reg  [9:0]  metric39;
  wire [9:0]  via_even40;
  wire [9:0]  via_odd40;
  wire        odd_wins40;
  reg  [9:0]  metric40;
  wire [9:0]  via_even41;
  wire [9:0]  via_odd41;
  wire        odd_wins41;
  reg  [9:0]  metric41;
  wire [9:0]  via_even42;
  wire [9:0]  via_odd42;
  wire        odd_wins42;
  reg  [9:0]  metric42;
  wire [9:0]  via_even43;
  wire [9:0]  via_odd43;
  wire        odd_wins43;
  reg  [9:0]  metric43;
  wire [9:0]  via_even44;
  wire [9:0]  via_odd44;
  wire        odd_wins44;
  reg  [9:0]  metric44;
  wire [9:0]  via_even45;
  wire [9:0]  via_odd45;
  wire        odd_wins45;
  reg  [9:0]  metric45;
  wire [9:0]  via_even46;
  wire [9:0]  via_odd46;
  wire        odd_wins46;
  reg  [9:0]  metric46;
  wire [9:0]  via_even47;
  wire [9:0]  via_odd47;
  wire        odd_wins47;
  reg  [9:0]  metric47;
  wire [9:0]  via_even48;
  wire [9:0]  via_odd48;
  wire        odd_wins48;
  reg  [9:0]  metric48;
  wire [9:0]  via_even49;
  wire [9:0]  via_odd49;
  wire        odd_wins49;
  reg  [9:0]  metric49;
  wire [9:0]  via_even50;
  wire [9:0]  via_odd50;
  wire        odd_wins50;
  reg  [9:0]  metric50;
  wire [9:0]  via_even51;
  wire [9:0]  via_odd51;
  wire        odd_wins51;
  reg  [9:0]  metric51;
  wire [9:0]  via_even52;
  wire [9:0]  via_odd52;
  wire        odd_wins52;
  reg  [9:0]  metric52;
  wire [9:0]  via_even53;
  wire [9:0]  via_odd53;
  wire        odd_wins53;
  reg  [9:0]  metric53;
  wire [9:0]  via_even54;
  wire [9:0]  via_odd54;
  wire        odd_wins54;
  reg  [9:0]  metric54;
  wire [9:0]  via_even55;
  wire [9:0]  via_odd55;
  wire        odd_wins55;
  reg  [9:0]  metric55;
  wire [9:0]  via_even56;
  wire [9:0]  via_odd56;
  wire        odd_wins56;
  reg  [9:0]  metric56;
  wire [9:0]  via_even57;
  wire [9:0]  via_odd57;
  wire        odd_wins57;
  reg  [9:0]  metric57;
  wire [9:0]  via_even58;
  wire [9:0]  via_odd58;
  wire        odd_wins58;
  reg  [9:0]  metric58;
  wire [9:0]  via_even59;
  wire [9:0]  via_odd59;
  wire        odd_wins59;
  reg  [9:0]  metric59;
  wire [9:0]  via_even60;
  wire [9:0]  via_odd60;
  wire        odd_wins60;
  reg  [9:0]  metric60;
  wire [9:0]  via_even61;
  wire [9:0]  via_odd61;
  wire        odd_wins61;
  reg  [9:0]  metric61;
  wire [9:0]  via_even62;
  wire [9:0]  via_odd62;
  wire        odd_wins62;
  reg  [9:0]  metric62;
  wire [9:0]  via_even63;
  wire [9:0]  via_odd63;
  wire        odd_wins63;
  reg  [9:0]  metric63;
  wire [9:0]  odd_wins0_sum;
  wire [9:0]  odd_wins1_sum;
  wire [9:0]  odd_wins2_sum;
  wire [9:0]  odd_wins3_sum;
  wire [9:0]  odd_wins4_sum;
  wire [9:0]  odd_wins5_sum;
  wire [9:0]  odd_wins6_sum;
  wire [9:0]  odd_wins7_sum;
  wire [9:0]  odd_wins8_sum;
  wire [9:0]  odd_wins9_sum;
  wire [9:0]  odd_wins10_sum;
  wire [9:0]  odd_wins11_sum;
  wire [9:0]  odd_wins12_sum;
  wire [9:0]  odd_wins13_sum;
  wire [9:0]  odd_wins14_sum;
  wire [9:0]  odd_wins15_sum;
  wire [9:0]  odd_wins16_sum;
  wire [9:0]  odd_wins17_sum;
  wire [9:0]  odd_wins18_sum;
  wire [9:0]  odd_wins19_sum;
  wire [9:0]  odd_wins20_sum;
  wire [9:0]  odd_wins21_sum;
  wire [9:0]  odd_wins22_sum;
  wire [9:0]  odd_wins23_sum;
  wire [9:0]  odd_wins24_sum;
  wire [9:0]  odd_wins25_sum;
  wire [9:0]  odd_wins26_sum;
  wire [9:0]  odd_wins27_sum;
  wire [9:0]  odd_wins28_sum;
  wire [9:0]  odd_wins29_sum;
  wire [9:0]  odd_wins30_sum;
  wire [9:0]  odd_wins31_sum;
  wire [9:0]  odd_wins32_sum;
  wire [9:0]  odd_wins33_sum;
  wire [9:0]  odd_wins34_sum;
  wire [9:0]  odd_wins35_sum;
  wire [9:0]  odd_wins36_sum;
  wire [9:0]  odd_wins37_sum;
  wire [9:0]  odd_wins38_sum;
  wire [9:0]  odd_wins39_sum;
  wire [9:0]  odd_wins40_sum;
  wire [9:0]  odd_wins41_sum;
  wire [9:0]  odd_wins42_sum;
  wire [9:0]  odd_wins43_sum;
  wire [9:0]  odd_wins44_sum;
  wire [9:0]  odd_wins45_sum;
  wire [9:0]  odd_wins46_sum;
  wire [9:0]  odd_wins47_sum;
  wire [9:0]  odd_wins48_sum;
  wire [9:0]  odd_wins49_sum;
  wire [9:0]  odd_wins50_sum;
  wire [9:0]  odd_wins51_sum;
  wire [9:0]  odd_wins52_sum;
  wire [9:0]  odd_wins53_sum;
  wire [9:0]  odd_wins54_sum;
  wire [9:0]  odd_wins55_sum;
  wire [9:0]  odd_wins56_sum;
  wire [9:0]  odd_wins57_sum;
  wire [9:0]  odd_wins58_sum;
  wire [9:0]  odd_wins59_sum;
  wire [9:0]  odd_wins60_sum;
  wire [9:0]  odd_wins61_sum;
  wire [9:0]  odd_wins62_sum;
  wire [9:0]  odd_wins63_sum;

  assign via_even0 = old0;
  assign via_odd0 = old1 + {gain7[8], gain7};
  assign odd_wins0_sum = via_even0 + via_odd0;
  assign odd_wins0 = !odd_wins0_sum[9];
  assign via_even1 = old2 + {{2{cost1[7]}}, cost1};
  assign via_odd1 = old3 + {gain6[8], gain6};
  assign odd_wins1_sum = via_even1 + via_odd1;
  assign odd_wins1 = !odd_wins1_sum[9];
  assign via_even2 = old4 + {{2{cost4[7]}}, cost4};
  assign via_odd2 = old5 + {gain3[8], gain3};
  assign odd_wins2_sum = via_even2 + via_odd2;
  assign odd_wins2 = !odd_wins2_sum[9];
  assign via_even3 = old6 + {{2{cost5[7]}}, cost5};
  assign via_odd3 = old7 + {gain2[8], gain2};
  assign odd_wins3_sum = via_even3 + via_odd3;
  assign odd_wins3 = !odd_wins3_sum[9];
  assign via_even4 = old8 + {{2{cost3[7]}}, cost3};
  assign via_odd4 = old9 + {gain4[8], gain4};
  assign odd_wins4_sum = via_even4 + via_odd4;
  assign odd_wins4 = !odd_wins4_sum[9];
  assign via_even5 = old10 + {{2{cost2[7]}}, cost2};
  assign via_odd5 = old11 + {gain5[8], gain5};
  assign odd_wins5_sum = via_even5 + via_odd5;
  assign odd_wins5 = !odd_wins5_sum[9];
  assign via_even6 = old12 + {{2{cost7[7]}}, cost7};
  assign via_odd6 = old13;
  assign odd_wins6_sum = via_even6 + via_odd6;
  assign odd_wins6 = !odd_wins6_sum[9];
  assign via_even7 = old14 + {{2{cost6[7]}}, cost6};
  assign via_odd7 = old15 + {gain1[8], gain1};
  assign odd_wins7_sum = via_even7 + via_odd7;
  assign odd_wins7 = !odd_wins7_sum[9];
  assign via_even8 = old16 + {{2{cost7[7]}}, cost7};
  assign via_odd8 = old17;
  assign odd_wins8_sum = via_even8 + via_odd8;
  assign odd_wins8 = !odd_wins8_sum[9];
  assign via_even9 = old18 + {{2{cost6[7]}}, cost6};
  assign via_odd9 = old19 + {gain1[8], gain1};
  assign odd_wins9_sum = via_even9 + via_odd9;
  assign odd_wins9 = !odd_wins9_sum[9];
  assign via_even10 = old20 + {{2{cost3[7]}}, cost3};
  assign via_odd10 = old21 + {gain4[8], gain4};
  assign odd_wins10_sum = via_even10 + via_odd10;
  assign odd_wins10 = !odd_wins10_sum[9];
  assign via_even11 = old22 + {{2{cost2[7]}}, cost2};
  assign via_odd11 = old23 + {gain5[8], gain5};
  assign odd_wins11_sum = via_even11 + via_odd11;
  assign odd_wins11 = !odd_wins11_sum[9];
  assign via_even12 = old24 + {{2{cost4[7]}}, cost4};
  assign via_odd12 = old25 + {gain3[8], gain3};
  assign odd_wins12_sum = via_even12 + via_odd12;
  assign odd_wins12 = !odd_wins12_sum[9];
  assign via_even13 = old26 + {{2{cost5[7]}}, cost5};
  assign via_odd13 = old27 + {gain2[8], gain2};
  assign odd_wins13_sum = via_even13 + via_odd13;
  assign odd_wins13 = !odd_wins13_sum[9];
  assign via_even14 = old28;
  assign via_odd14 = old29 + {gain7[8], gain7};
  assign odd_wins14_sum = via_even14 + via_odd14;
  assign odd_wins14 = !odd_wins14_sum[9];
  assign via_even15 = old30 + {{2{cost1[7]}}, cost1};
  assign via_odd15 = old31 + {gain6[8], gain6};
  assign odd_wins15_sum = via_even15 + via_odd15;
  assign odd_wins15 = !odd_wins15_sum[9];
  assign via_even16 = old32 + {{2{cost6[7]}}, cost6};
  assign via_odd16 = old33 + {gain1[8], gain1};
  assign odd_wins16_sum = via_even16 + via_odd16;
  assign odd_wins16 = !odd_wins16_sum[9];
  assign via_even17 = old34 + {{2{cost7[7]}}, cost7};
  assign via_odd17 = old35;
  assign odd_wins17_sum = via_even17 + via_odd17;
  assign odd_wins17 = !odd_wins17_sum[9];
  assign via_even18 = old36 + {{2{cost2[7]}}, cost2};
  assign via_odd18 = old37 + {gain5[8], gain5};
  assign odd_wins18_sum = via_even18 + via_odd18;
  assign odd_wins18 = !odd_wins18_sum[9];
  assign via_even19 = old38 + {{2{cost3[7]}}, cost3};
  assign via_odd19 = old39 + {gain4[8], gain4};
  assign odd_wins19_sum = via_even19 + via_odd19;
  assign odd_wins19 = !odd_wins19_sum[9];
  assign via_even20 = old40 + {{2{cost5[7]}}, cost5};
  assign via_odd20 = old41 + {gain2[8], gain2};
  assign odd_wins20_sum = via_even20 + via_odd20;
  assign odd_wins20 = !odd_wins20_sum[9];
  assign via_even21 = old42 + {{2{cost4[7]}}, cost4};
  assign via_odd21 = old43 + {gain3[8], gain3};
  assign odd_wins21_sum = via_even21 + via_odd21;
  assign odd_wins21 = !odd_wins21_sum[9];
  assign via_even22 = old44 + {{2{cost1[7]}}, cost1};
  assign via_odd22 = old45 + {gain6[8], gain6};
  assign odd_wins22_sum = via_even22 + via_odd22;
  assign odd_wins22 = !odd_wins22_sum[9];
  assign via_even23 = old46;
  assign via_odd23 = old47 + {gain7[8], gain7};
  assign odd_wins23_sum = via_even23 + via_odd23;
  assign odd_wins23 = !odd_wins23_sum[9];
  assign via_even24 = old48 + {{2{cost1[7]}}, cost1};
  assign via_odd24 = old49 + {gain6[8], gain6};
  assign odd_wins24_sum = via_even24 + via_odd24;
  assign odd_wins24 = !odd_wins24_sum[9];
  assign via_even25 = old50;
  assign via_odd25 = old51 + {gain7[8], gain7};
  assign odd_wins25_sum = via_even25 + via_odd25;
  assign odd_wins25 = !odd_wins25_sum[9];
  assign via_even26 = old52 + {{2{cost5[7]}}, cost5};
  assign via_odd26 = old53 + {gain2[8], gain2};
  assign odd_wins26_sum = via_even26 + via_odd26;
  assign odd_wins26 = !odd_wins26_sum[9];
  assign via_even27 = old54 + {{2{cost4[7]}}, cost4};
  assign via_odd27 = old55 + {gain3[8], gain3};
  assign odd_wins27_sum = via_even27 + via_odd27;
  assign odd_wins27 = !odd_wins27_sum[9];
  assign via_even28 = old56 + {{2{cost2[7]}}, cost2};
  assign via_odd28 = old57 + {gain5[8], gain5};
  assign odd_wins28_sum = via_even28 + via_odd28;
  assign odd_wins28 = !odd_wins28_sum[9];
  assign via_even29 = old58 + {{2{cost3[7]}}, cost3};
  assign via_odd29 = old59 + {gain4[8], gain4};
  assign odd_wins29_sum = via_even29 + via_odd29;
  assign odd_wins29 = !odd_wins29_sum[9];
  assign via_even30 = old60 + {{2{cost6[7]}}, cost6};
  assign via_odd30 = old61 + {gain1[8], gain1};
  assign odd_wins30_sum = via_even30 + via_odd30;
  assign odd_wins30 = !odd_wins30_sum[9];
  assign via_even31 = old62 + {{2{cost7[7]}}, cost7};
  assign via_odd31 = old63;
  assign odd_wins31_sum = via_even31 + via_odd31;
  assign odd_wins31 = !odd_wins31_sum[9];
  assign via_even32 = old0 + {{2{cost7[7]}}, cost7};
  assign via_odd32 = old1;
  assign odd_wins32_sum = via_even32 + via_odd32;
  assign odd_wins32 = !odd_wins32_sum[9];
  assign via_even33 = old2 + {{2{cost6[7]}}, cost6};
  assign via_odd33 = old3 + {gain1[8], gain1};
  assign odd_wins33_sum = via_even33 + via_odd33;
  assign odd_wins33 = !odd_wins33_sum[9];
  assign via_even34 = old4 + {{2{cost3[7]}}, cost3};
  assign via_odd34 = old5 + {gain4[8], gain4};
  assign odd_wins34_sum = via_even34 + via_odd34;
  assign odd_wins34 = !odd_wins34_sum[9];
  assign via_even35 = old6 + {{2{cost2[7]}}, cost2};
  assign via_odd35 = old7 + {gain5[8], gain5};
  assign odd_wins35_sum = via_even35 + via_odd35;
  assign odd_wins35 = !odd_wins35_sum[9];
  assign via_even36 = old8 + {{2{cost4[7]}}, cost4};
  assign via_odd36 = old9 + {gain3[8], gain3};
  assign odd_wins36_sum = via_even36 + via_odd36;
  assign odd_wins36 = !odd_wins36_sum[9];
  assign via_even37 = old10 + {{2{cost5[7]}}, cost5};
  assign via_odd37 = old11 + {gain2[8], gain2};
  assign odd_wins37_sum = via_even37 + via_odd37;
  assign odd_wins37 = !odd_wins37_sum[9];
  assign via_even38 = old12;
  assign via_odd38 = old13 + {gain7[8], gain7};
  assign odd_wins38_sum = via_even38 + via_odd38;
  assign odd_wins38 = !odd_wins38_sum[9];
  assign via_even39 = old14 + {{2{cost1[7]}}, cost1};
  assign via_odd39 = old15 + {gain6[8], gain6};
  assign odd_wins39_sum = via_even39 + via_odd39;
  assign odd_wins39 = !odd_wins39_sum[9];
  assign via_even40 = old16;
  assign via_odd40 = old17 + {gain7[8], gain7};
  assign odd_wins40_sum = via_even40 + via_odd40;
  assign odd_wins40 = !odd_wins40_sum[9];
  assign via_even41 = old18 + {{2{cost1[7]}}, cost1};
  assign via_odd41 = old19 + {gain6[8], gain6};
  assign odd_wins41_sum = via_even41 + via_odd41;
  assign odd_wins41 = !odd_wins41_sum[9];
  assign via_even42 = old20 + {{2{cost4[7]}}, cost4};
  assign via_odd42 = old21 + {gain3[8], gain3};
  assign odd_wins42_sum = via_even42 + via_odd42;
  assign odd_wins42 = !odd_wins42_sum[9];
  assign via_even43 = old22 + {{2{cost5[7]}}, cost5};
  assign via_odd43 = old23 + {gain2[8], gain2};
  assign odd_wins43_sum = via_even43 + via_odd43;
  assign odd_wins43 = !odd_wins43_sum[9];
  assign via_even44 = old24 + {{2{cost3[7]}}, cost3};
  assign via_odd44 = old25 + {gain4[8], gain4};
  assign odd_wins44_sum = via_even44 + via_odd44;
  assign odd_wins44 = !odd_wins44_sum[9];
  assign via_even45 = old26 + {{2{cost2[7]}}, cost2};
  assign via_odd45 = old27 + {gain5[8], gain5};
  assign odd_wins45_sum = via_even45 + via_odd45;
  assign odd_wins45 = !odd_wins45_sum[9];
  assign via_even46 = old28 + {{2{cost7[7]}}, cost7};
  assign via_odd46 = old29;
  assign odd_wins46_sum = via_even46 + via_odd46;
  assign odd_wins46 = !odd_wins46_sum[9];
  assign via_even47 = old30 + {{2{cost6[7]}}, cost6};
  assign via_odd47 = old31 + {gain1[8], gain1};
  assign odd_wins47_sum = via_even47 + via_odd47;
  assign odd_wins47 = !odd_wins47_sum[9];
  assign via_even48 = old32 + {{2{cost1[7]}}, cost1};
  assign via_odd48 = old33 + {gain6[8], gain6};
  assign odd_wins48_sum = via_even48 + via_odd48;
  assign odd_wins48 = !odd_wins48_sum[9];
  assign via_even49 = old34;
  assign via_odd49 = old35 + {gain7[8], gain7};
  assign odd_wins49_sum = via_even49 + via_odd49;
  assign odd_wins49 = !odd_wins49_sum[9];
  assign via_even50 = old36 + {{2{cost5[7]}}, cost5};
  assign via_odd50 = old37 + {gain2[8], gain2};
  assign odd_wins50_sum = via_even50 + via_odd50;
  assign odd_wins50 = !odd_wins50_sum[9];
  assign via_even51 = old38 + {{2{cost4[7]}}, cost4};
  assign via_odd51 = old39 + {gain3[8], gain3};
  assign odd_wins51_sum = via_even51 + via_odd51;
  assign odd_wins51 = !odd_wins51_sum[9];
  assign via_even52 = old40 + {{2{cost2[7]}}, cost2};
  assign via_odd52 = old41 + {gain5[8], gain5};
  assign odd_wins52_sum = via_even52 + via_odd52;
  assign odd_wins52 = !odd_wins52_sum[9];
  assign via_even53 = old42 + {{2{cost3[7]}}, cost3};
  assign via_odd53 = old43 + {gain4[8], gain4};
  assign odd_wins53_sum = via_even53 + via_odd53;
  assign odd_wins53 = !odd_wins53_sum[9];
  assign via_even54 = old44 + {{2{cost6[7]}}, cost6};
  assign via_odd54 = old45 + {gain1[8], gain1};
  assign odd_wins54_sum = via_even54 + via_odd54;
  assign odd_wins54 = !odd_wins54_sum[9];
  assign via_even55 = old46 + {{2{cost7[7]}}, cost7};
  assign via_odd55 = old47;
  assign odd_wins55_sum = via_even55 + via_odd55;
  assign odd_wins55 = !odd_wins55_sum[9];
  assign via_even56 = old48 + {{2{cost6[7]}}, cost6};
  assign via_odd56 = old49 + {gain1[8], gain1};
  assign odd_wins56_sum = via_even56 + via_odd56;
  assign odd_wins56 = !odd_wins56_sum[9];
  assign via_even57 = old50 + {{2{cost7[7]}}, cost7};
  assign via_odd57 = old51;
  assign odd_wins57_sum = via_even57 + via_odd57;
  assign odd_wins57 = !odd_wins57_sum[9];
  assign via_even58 = old52 + {{2{cost2[7]}}, cost2};
  assign via_odd58 = old53 + {gain5[8], gain5};
  assign odd_wins58_sum = via_even58 + via_odd58;
  assign odd_wins58 = !odd_wins58_sum[9];
  assign via_even59 = old54 + {{2{cost3[7]}}, cost3};
  assign via_odd59 = old55 + {gain4[8], gain4};
  assign odd_wins59_sum = via_even59 + via_odd59;
  assign odd_wins59 = !odd_wins59_sum[9];
  assign via_even60 = old56 + {{2{cost5[7]}}, cost5};
  assign via_odd60 = old57 + {gain2[8], gain2};
  assign odd_wins60_sum = via_even60 + via_odd60;
  assign odd_wins60 = !odd_wins60_sum[9];
  assign via_even61 = old58 + {{2{cost4[7]}}, cost4};
  assign via_odd61 = old59 + {gain3[8], gain3};
  assign odd_wins61_sum = via_even61 + via_odd61;
  assign odd_wins61 = !odd_wins61_sum[9];
  assign via_even62 = old60 + {{2{cost1[7]}}, cost1};
  assign via_odd62 = old61 + {gain6[8], gain6};
  assign odd_wins62_sum = via_even62 + via_odd62;
  assign odd_wins62 = !odd_wins62_sum[9];
  assign via_even63 = old62;
  assign via_odd63 = old63 + {gain7[8], gain7};
  assign odd_wins63_sum = via_even63 + via_odd63;
  assign odd_wins63 = !odd_wins63_sum[9];
  assign old0 = metric0;
  assign old1 = metric1;
  assign old2 = metric2;
  assign old3 = metric3;
  assign old4 = metric4;
  assign old5 = metric5;
  assign old6 = metric6;
  assign old7 = metric7;
  assign old8 = metric8;
  assign old9 = metric9;
  assign old10 = metric10;
  assign old11 = metric11;
  assign old12 = metric12;
  assign old13 = metric13;
  assign old14 = metric14;
  assign old15 = metric15;
  assign old16 = metric16;
  assign old17 = metric17;
  assign old18 = metric18;
  assign old19 = metric19;
  assign old20 = metric20;
  assign old21 = metric21;
  assign old22 = metric22;
  assign old23 = metric23;
  assign old24 = metric24;
  assign old25 = metric25;
  assign old26 = metric26;
  assign old27 = metric27;
  assign old28 = metric28;
  assign old29 = metric29;
  assign old30 = metric30;
  assign old31 = metric31;
  assign old32 = metric32;
  assign old33 = metric33;
  assign old34 = metric34;
  assign old35 = metric35;
  assign old36 = metric36;
  assign old37 = metric37;
  assign old38 = metric38;
  assign old39 = metric39;
  assign old40 = metric40;
  assign old41 = metric41;
  assign old42 = metric42;
  assign old43 = metric43;
  assign old44 = metric44;
  assign old45 = metric45;
  assign old46 = metric46;
  assign old47 = metric47;
  assign old48 = metric48;
  assign old49 = metric49;
  assign old50 = metric50;
  assign old51 = metric51;
  assign old52 = metric52;
  assign old53 = metric53;
  assign old54 = metric54;
  assign old55 = metric55;
  assign old56 = metric56;
  assign old57 = metric57;
  assign old58 = metric58;
  assign old59 = metric59;
  assign old60 = metric60;
  assign old61 = metric61;
  assign old62 = metric62;
  assign old63 = metric63;

  always @(posedge clk) begin
    if (rst) begin
      costed1_valid <= 1'b0;
      costed2_valid <= 1'b0;
      costed3_valid <= 1'b0;
      costed4_valid <= 1'b0;
      decided_valid <= 1'b0;
    end else begin
      costed1_valid <= fetched_values_valid;
      costed2_valid <= costed1_valid;
      costed3_valid <= costed2_valid;
      costed4_valid <= costed3_valid;
      decided_valid <= costed4_valid;
    end
  end

  always @(posedge clk) begin
    sum0_1 <= fetched_values_data[5:0];
    value1 <= fetched_values_data[11:6];
    sum1_1 <= {sum0_1[5], sum0_1};
    sum1_2 <= {value1[5], value1};
    sum1_3 <= {sum0_1[5], sum0_1} + {value1[5], value1};
    value21 <= fetched_values_data[17:12];
    value22 <= value21;
    sum2_1 <= {sum1_1[6], sum1_1};
    sum2_2 <= {sum1_2[6], sum1_2};
    sum2_3 <= {sum1_3[6], sum1_3};
    sum2_4 <= {{2{value22[5]}}, value22};
    sum2_5 <= {sum1_1[6], sum1_1} + {{2{value22[5]}}, value22};
    sum2_6 <= {sum1_2[6], sum1_2} + {{2{value22[5]}}, value22};
    sum2_7 <= {sum1_3[6], sum1_3} + {{2{value22[5]}}, value22};
    cost1 <= sum2_1;
    cost2 <= sum2_2;
    cost3 <= sum2_3;
    cost4 <= sum2_4;
    cost5 <= sum2_5;
    cost6 <= sum2_6;
    cost7 <= sum2_7;
    gain1 <= 9'd0 - {sum2_1[7], sum2_1};
    gain2 <= 9'd0 - {sum2_2[7], sum2_2};
    gain3 <= 9'd0 - {sum2_3[7], sum2_3};
    gain4 <= 9'd0 - {sum2_4[7], sum2_4};
    gain5 <= 9'd0 - {sum2_5[7], sum2_5};
    gain6 <= 9'd0 - {sum2_6[7], sum2_6};
    gain7 <= 9'd0 - {sum2_7[7], sum2_7};
    costed1_last <= fetched_values_last;
    costed1_decision_row <= fetched_values_decision_row;
    costed1_step_number <= fetched_values_step_number;
    costed1_clears <= fetched_values_clears;
    costed2_last <= costed1_last;
    costed2_decision_row <= costed1_decision_row;
    costed2_step_number <= costed1_step_number;
    costed2_clears <= costed1_clears;
    costed3_last <= costed2_last;
    costed3_decision_row <= costed2_decision_row;
    costed3_step_number <= costed2_step_number;
    costed3_clears <= costed2_clears;
    costed4_last <= costed3_last;
    costed4_decision_row <= costed3_decision_row;
    costed4_step_number <= costed3_step_number;
    costed4_clears <= costed3_clears;
    metric0 <= !costed4_clears ? (odd_wins0 ? ~via_odd0 : via_even0) : 10'd0;
    metric1 <= ~(!costed4_clears ? (odd_wins1 ? ~via_odd1 : via_even1) : 10'd0);
    metric2 <= !costed4_clears ? (odd_wins2 ? ~via_odd2 : via_even2) : 10'd0;
    metric3 <= ~(!costed4_clears ? (odd_wins3 ? ~via_odd3 : via_even3) : 10'd0);
    metric4 <= !costed4_clears ? (odd_wins4 ? ~via_odd4 : via_even4) : 10'd0;
    metric5 <= ~(!costed4_clears ? (odd_wins5 ? ~via_odd5 : via_even5) : 10'd0);
    metric6 <= !costed4_clears ? (odd_wins6 ? ~via_odd6 : via_even6) : 10'd0;
    metric7 <= ~(!costed4_clears ? (odd_wins7 ? ~via_odd7 : via_even7) : 10'd0);
    metric8 <= !costed4_clears ? (odd_wins8 ? ~via_odd8 : via_even8) : 10'd0;
    metric9 <= ~(!costed4_clears ? (odd_wins9 ? ~via_odd9 : via_even9) : 10'd0);
    metric10 <= !costed4_clears ? (odd_wins10 ? ~via_odd10 : via_even10) : 10'd0;
    metric11 <= ~(!costed4_clears ? (odd_wins11 ? ~via_odd11 : via_even11) : 10'd0);
    metric12 <= !costed4_clears ? (odd_wins12 ? ~via_odd12 : via_even12) : 10'd0;
    metric13 <= ~(!costed4_clears ? (odd_wins13 ? ~via_odd13 : via_even13) : 10'd0);
    metric14 <= !costed4_clears ? (odd_wins14 ? ~via_odd14 : via_even14) : 10'd0;
    metric15 <= ~(!costed4_clears ? (odd_wins15 ? ~via_odd15 : via_even15) : 10'd0);
    metric16 <= !costed4_clears ? (odd_wins16 ? ~via_odd16 : via_even16) : 10'd0;
    metric17 <= ~(!costed4_clears ? (odd_wins17 ? ~via_odd17 : via_even17) : 10'd0);
    metric18 <= !costed4_clears ? (odd_wins18 ? ~via_odd18 : via_even18) : 10'd0;
    metric19 <= ~(!costed4_clears ? (odd_wins19 ? ~via_odd19 : via_even19) : 10'd0);
    metric20 <= !costed4_clears ? (odd_wins20 ? ~via_odd20 : via_even20) : 10'd0;
    metric21 <= ~(!costed4_clears ? (odd_wins21 ? ~via_odd21 : via_even21) : 10'd0);
    metric22 <= !costed4_clears ? (odd_wins22 ? ~via_odd22 : via_even22) : 10'd0;
    metric23 <= ~(!costed4_clears ? (odd_wins23 ? ~via_odd23 : via_even23) : 10'd0);
    metric24 <= !costed4_clears ? (odd_wins24 ? ~via_odd24 : via_even24) : 10'd0;
    metric25 <= ~(!costed4_clears ? (odd_wins25 ? ~via_odd25 : via_even25) : 10'd0);
    metric26 <= !costed4_clears ? (odd_wins26 ? ~via_odd26 : via_even26) : 10'd0;
    metric27 <= ~(!costed4_clears ? (odd_wins27 ? ~via_odd27 : via_even27) : 10'd0);
    metric28 <= !costed4_clears ? (odd_wins28 ? ~via_odd28 : via_even28) : 10'd0;
    metric29 <= ~(!costed4_clears ? (odd_wins29 ? ~via_odd29 : via_even29) : 10'd0);
    metric30 <= !costed4_clears ? (odd_wins30 ? ~via_odd30 : via_even30) : 10'd0;
    metric31 <= ~(!costed4_clears ? (odd_wins31 ? ~via_odd31 : via_even31) : 10'd0);
    metric32 <= !costed4_clears ? (odd_wins32 ? ~via_odd32 : via_even32) : 10'd0;
    metric33 <= ~(!costed4_clears ? (odd_wins33 ? ~via_odd33 : via_even33) : 10'd0);
    metric34 <= !costed4_clears ? (odd_wins34 ? ~via_odd34 : via_even34) : 10'd0;
    metric35 <= ~(!costed4_clears ? (odd_wins35 ? ~via_odd35 : via_even35) : 10'd0);
    metric36 <= !costed4_clears ? (odd_wins36 ? ~via_odd36 : via_even36) : 10'd0;
    metric37 <= ~(!costed4_clears ? (odd_wins37 ? ~via_odd37 : via_even37) : 10'd0);
    metric38 <= !costed4_clears ? (odd_wins38 ? ~via_odd38 : via_even38) : 10'd0;
    metric39 <= ~(!costed4_clears ? (odd_wins39 ? ~via_odd39 : via_even39) : 10'd0);
    metric40 <= !costed4_clears ? (odd_wins40 ? ~via_odd40 : via_even40) : 10'd0;
    metric41 <= ~(!costed4_clears ? (odd_wins41 ? ~via_odd41 : via_even41) : 10'd0);
    metric42 <= !costed4_clears ? (odd_wins42 ? ~via_odd42 : via_even42) : 10'd0;
    metric43 <= ~(!costed4_clears ? (odd_wins43 ? ~via_odd43 : via_even43) : 10'd0);
    metric44 <= !costed4_clears ? (odd_wins44 ? ~via_odd44 : via_even44) : 10'd0;
    metric45 <= ~(!costed4_clears ? (odd_wins45 ? ~via_odd45 : via_even45) : 10'd0);
    metric46 <= !costed4_clears ? (odd_wins46 ? ~via_odd46 : via_even46) : 10'd0;
    metric47 <= ~(!costed4_clears ? (odd_wins47 ? ~via_odd47 : via_even47) : 10'd0);
    metric48 <= !costed4_clears ? (odd_wins48 ? ~via_odd48 : via_even48) : 10'd0;
    metric49 <= ~(!costed4_clears ? (odd_wins49 ? ~via_odd49 : via_even49) : 10'd0);
    metric50 <= !costed4_clears ? (odd_wins50 ? ~via_odd50 : via_even50) : 10'd0;
    metric51 <= ~(!costed4_clears ? (odd_wins51 ? ~via_odd51 : via_even51) : 10'd0);
    metric52 <= !costed4_clears ? (odd_wins52 ? ~via_odd52 : via_even52) : 10'd0;
    metric53 <= ~(!costed4_clears ? (odd_wins53 ? ~via_odd53 : via_even53) : 10'd0);
    metric54 <= !costed4_clears ? (odd_wins54 ? ~via_odd54 : via_even54) : 10'd0;
    metric55 <= ~(!costed4_clears ? (odd_wins55 ? ~via_odd55 : via_even55) : 10'd0);
    metric56 <= !costed4_clears ? (odd_wins56 ? ~via_odd56 : via_even56) : 10'd0;
    metric57 <= ~(!costed4_clears ? (odd_wins57 ? ~via_odd57 : via_even57) : 10'd0);
    metric58 <= !costed4_clears ? (odd_wins58 ? ~via_odd58 : via_even58) : 10'd0;
    metric59 <= ~(!costed4_clears ? (odd_wins59 ? ~via_odd59 : via_even59) : 10'd0);
    metric60 <= !costed4_clears ? (odd_wins60 ? ~via_odd60 : via_even60) : 10'd0;
    metric61 <= ~(!costed4_clears ? (odd_wins61 ? ~via_odd61 : via_even61) : 10'd0);
    metric62 <= !costed4_clears ? (odd_wins62 ? ~via_odd62 : via_even62) : 10'd0;
    metric63 <= ~(!costed4_clears ? (odd_wins63 ? ~via_odd63 : via_even63) : 10'd0);
    decided_last <= costed4_last;
    decided_decision_row <= costed4_decision_row;
    decided_step_number <= costed4_step_number;
    decided_data <= {odd_wins63, odd_wins62, odd_wins61, odd_wins60, odd_wins59, odd_wins58, odd_wins57, odd_wins56,
        odd_wins55, odd_wins54, odd_wins53, odd_wins52, odd_wins51, odd_wins50, odd_wins49, odd_wins48, odd_wins47,
        odd_wins46, odd_wins45, odd_wins44, odd_wins43, odd_wins42, odd_wins41, odd_wins40, odd_wins39, odd_wins38,
        odd_wins37, odd_wins36, odd_wins35, odd_wins34, odd_wins33, odd_wins32, odd_wins31, odd_wins30, odd_wins29,
        odd_wins28, odd_wins27, odd_wins26, odd_wins25, odd_wins24, odd_wins23, odd_wins22, odd_wins21, odd_wins20,
        odd_wins19, odd_wins18, odd_wins17, odd_wins16, odd_wins15, odd_wins14, odd_wins13, odd_wins12, odd_wins11,
        odd_wins10, odd_wins9, odd_wins8, odd_wins7, odd_wins6, odd_wins5, odd_wins4, odd_wins3, odd_wins2, odd_wins1,
        odd_wins0};
  end

  wire [575:0] unused_bits = {odd_wins63_sum[8:0], odd_wins62_sum[8:0], odd_wins61_sum[8:0], odd_wins60_sum[8:0],
      odd_wins59_sum[8:0], odd_wins58_sum[8:0], odd_wins57_sum[8:0], odd_wins56_sum[8:0], odd_wins55_sum[8:0],
      odd_wins54_sum[8:0], odd_wins53_sum[8:0], odd_wins52_sum[8:0], odd_wins51_sum[8:0], odd_wins50_sum[8:0],
      odd_wins49_sum[8:0], odd_wins48_sum[8:0], odd_wins47_sum[8:0], odd_wins46_sum[8:0], odd_wins45_sum[8:0],
      odd_wins44_sum[8:0], odd_wins43_sum[8:0], odd_wins42_sum[8:0], odd_wins41_sum[8:0], odd_wins40_sum[8:0],
      odd_wins39_sum[8:0], odd_wins38_sum[8:0], odd_wins37_sum[8:0], odd_wins36_sum[8:0], odd_wins35_sum[8:0],
      odd_wins34_sum[8:0], odd_wins33_sum[8:0], odd_wins32_sum[8:0], odd_wins31_sum[8:0], odd_wins30_sum[8:0],
      odd_wins29_sum[8:0], odd_wins28_sum[8:0], odd_wins27_sum[8:0], odd_wins26_sum[8:0], odd_wins25_sum[8:0],
      odd_wins24_sum[8:0], odd_wins23_sum[8:0], odd_wins22_sum[8:0], odd_wins21_sum[8:0], odd_wins20_sum[8:0],
      odd_wins19_sum[8:0], odd_wins18_sum[8:0], odd_wins17_sum[8:0], odd_wins16_sum[8:0], odd_wins15_sum[8:0],
      odd_wins14_sum[8:0], odd_wins13_sum[8:0], odd_wins12_sum[8:0], odd_wins11_sum[8:0], odd_wins10_sum[8:0],
      odd_wins9_sum[8:0], odd_wins8_sum[8:0], odd_wins7_sum[8:0], odd_wins6_sum[8:0], odd_wins5_sum[8:0],
      odd_wins4_sum[8:0], odd_wins3_sum[8:0], odd_wins2_sum[8:0], odd_wins1_sum[8:0], odd_wins0_sum[8:0]};
endmodule

// verilator lint_restore

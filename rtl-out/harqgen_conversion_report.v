// Module harqgen_conversion_report: Writes the list of conversions to send back
//
// Generated; do not edit. To make it again:
//   harqgen generate conversion-report -o .
//
// Writes the modes of conversion-controller as the list that the receiver sends back, an entry a beat.
// conversion-planner reads it at the other end.
//
// Our choice of format: an entry for each converted symbol, in rising order. No conversion is an empty list.
//
// | bits of an entry, in the order sent | hold, highest bit first |
// | --- | --- |
// | 7 | the symbol's number, from 1 |
// | 3 | its mode: 1 to 4, 5 for b, 6 for q |
//
// With labelling=ring, 00103020 gives 0000011 001, 0000101 011, 0000111 010. Modes that bit-converter would refuse
// are refused here too.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter  meaning
//   labelling  Which bits go with which point: 3gpp, ring. Default: 3gpp.
//   symbols    Data symbols after each pilot: 2 to 127. Default: 8.
//
// Ports
//   port           direction  bits  meaning
//   clk            in         1     the clock; everything happens on its rising edge
//   rst            in         1     synchronous reset, active high; one clock is enough
//   s_axis_tvalid  in         1     a beat is offered
//   s_axis_tready  out        1     the core takes the beat
//   s_axis_tdata   in         8     see the bit layout; other bits are ignored
//   s_axis_tlast   in         1     the frame's last beat
//   m_axis_tvalid  out        1     a beat is offered
//   m_axis_tready  in         1     the sink takes the beat
//   m_axis_tdata   out        16    see the bit layout; other bits are 0
//   m_axis_tlast   out        1     the frame's last beat
//   m_axis_tuser   out        5     see the bit layout
//   error          out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port          bits   holds
//   s_axis_tdata  [2:0]  modes: 0=0, 1=1, 2=2, 3=3, 4=4, 5=b, 6=q
//   m_axis_tdata  [9:0]  list: 10 bits, the earliest lowest
//   m_axis_tuser  [0]    1 on the last beat of a refused frame
//   m_axis_tuser  [4:1]  the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     a clock for each symbol. This is for equal frames back to back, with no gaps or stalls.
//   latency  a frame and 4 clocks. This is from the first input beat to the first output beat, in an idle core
//            that is offered settings and data together, with no gaps. Back to back, a frame also waits for those
//            before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in ConversionReportCore.java, ReportWriter.java, Variant.java, Modes.java.
module harqgen_conversion_report (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [7:0]  s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [15:0] m_axis_tdata,
  output wire        m_axis_tlast,
  output wire [4:0]  m_axis_tuser,
  output wire        error
);

  reg        in_empty;
  wire       in_valid;
  wire       in_ready;
  reg  [2:0] in_held_data;
  reg        in_held_last;
  wire [2:0] in_data;
  wire       in_last;
  reg        place_busy;
  reg        place_done;
  wire       place_ready;
  wire       place_moves;
  reg  [2:0] place_next;
  wire       arriving_ready;
  reg        arriving_uneven;
  reg        exact_skid_empty;
  wire       exact_skid_valid;
  wire       exact_skid_ready;
  reg  [2:0] exact_skid_held_data;
  reg        exact_skid_held_last;
  reg        exact_skid_held_bad;
  wire [2:0] exact_skid_data;
  wire       exact_skid_last;
  wire       exact_skid_bad;
  reg        exact_valid;
  wire       exact_ready;
  reg  [2:0] exact_data;
  reg        exact_last;
  reg        exact_bad;
  reg        after_plain;
  reg        unsuited;
  wire       illegal;
  reg        was_illegal;
  reg  [6:0] symbols_before;
  reg        numbered_valid;
  reg  [9:0] numbered_data;
  reg        numbered_last;
  reg        numbered_bad;
  reg        numbered_converted;
  wire       arrives;
  reg        waits;
  reg        ended;
  wire       entry_ready;
  reg  [9:0] waiting_entry;
  reg        was_bad;
  reg        out_skid_empty;
  wire       out_skid_valid;
  wire       out_skid_ready;
  reg  [9:0] out_skid_held_data;
  reg  [3:0] out_skid_held_count;
  reg        out_skid_held_last;
  reg        out_skid_held_bad;
  wire [9:0] out_skid_data;
  wire [3:0] out_skid_count;
  wire       out_skid_last;
  wire       out_skid_bad;
  reg        out_valid;
  wire       out_ready;
  reg  [9:0] out_data;
  reg  [3:0] out_count;
  reg        out_last;
  reg        out_bad;
  reg        refused;
  wire [6:0] numbered_data_sum;

  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[2:0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign place_moves = place_ready || !place_busy;
  assign in_ready = arriving_ready && place_busy && (!in_last || place_done);
  assign place_ready = arriving_ready && in_valid && (!place_done || in_last);
  assign arriving_ready = exact_skid_empty;
  assign exact_skid_valid = (in_valid && place_busy && (!place_done || in_last)) || !exact_skid_empty;
  assign exact_skid_data = exact_skid_empty ? in_data : exact_skid_held_data;
  assign exact_skid_last = exact_skid_empty ? (in_last && place_done) : exact_skid_held_last;
  assign exact_skid_bad = exact_skid_empty ? arriving_uneven : exact_skid_held_bad;
  assign exact_skid_ready = exact_ready || !exact_valid;

  always @(*) begin
    case (exact_data)
      3'd0: unsuited = 1'b0;
      3'd2: unsuited = 1'b0;
      3'd3: unsuited = 1'b0;
      3'd4: unsuited = 1'b0;
      3'd5: unsuited = 1'b0;
      3'd6: unsuited = 1'b0;
      default: unsuited = 1'b1;
    endcase
  end

  assign illegal = unsuited || (((exact_data == 3'd5) || (exact_data == 3'd6)) && !after_plain);
  assign numbered_data_sum = symbols_before + 7'd1;
  assign arrives = numbered_valid && numbered_converted;
  assign exact_ready = entry_ready;
  assign entry_ready = out_skid_empty;
  assign out_skid_valid = ended || (waits && arrives) || !out_skid_empty;
  assign out_skid_data = out_skid_empty ? (waits ? waiting_entry : 10'd0) : out_skid_held_data;
  assign out_skid_count = out_skid_empty ? (waits ? 4'd10 : 4'd0) : out_skid_held_count;
  assign out_skid_last = out_skid_empty ? ended : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (was_bad && ended && ended) : out_skid_held_bad;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {6'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {out_count, out_bad};
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      in_empty <= 1'b1;
      place_busy <= 1'b0;
      place_done <= 1'b1;
      arriving_uneven <= 1'b0;
      exact_skid_empty <= 1'b1;
      exact_valid <= 1'b0;
      after_plain <= 1'b0;
      was_illegal <= 1'b0;
      symbols_before <= 7'd0;
      numbered_valid <= 1'b0;
      waits <= 1'b0;
      ended <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      in_empty <= in_ready || !in_valid;
      if (place_moves) begin
        if (place_done) begin
          place_busy <= 1'b1;
          place_done <= 1'b0;
        end else begin
          place_done <= place_next == 3'd7;
        end
      end
      if (in_valid && place_busy && arriving_ready) begin
        arriving_uneven <= !(in_last && place_done) && (arriving_uneven || (in_last ^ place_done));
      end
      exact_skid_empty <= exact_skid_ready || !exact_skid_valid;
      if (exact_skid_ready) exact_valid <= exact_skid_valid;
      if (exact_valid && exact_ready) after_plain <= (exact_data == 3'd0) && !exact_last;
      if (exact_valid && exact_ready) was_illegal <= !exact_last && (was_illegal || illegal);
      if (exact_valid && exact_ready) symbols_before <= !exact_last ? (symbols_before + 7'd1) : 7'd0;
      if (exact_ready) numbered_valid <= exact_valid;
      if (entry_ready) begin
        waits <= arrives || (waits && !ended);
        ended <= numbered_valid && numbered_last;
      end
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (in_empty) begin
      in_held_data <= s_axis_tdata[2:0];
      in_held_last <= s_axis_tlast;
    end
    if (place_moves) begin
      if (place_done) begin
        place_next <= 3'd1;
      end else begin
        place_next <= place_next + 3'd1;
      end
    end
    if (exact_skid_empty) begin
      exact_skid_held_data <= in_data;
      exact_skid_held_last <= in_last && place_done;
      exact_skid_held_bad <= arriving_uneven;
    end
    if (exact_skid_ready) begin
      exact_data <= exact_skid_data;
      exact_last <= exact_skid_last;
      exact_bad <= exact_skid_bad;
    end
    if (exact_ready) begin
      numbered_data <= {exact_data[0], exact_data[1], exact_data[2], !symbols_before[0], numbered_data_sum[1],
          numbered_data_sum[2], numbered_data_sum[3], numbered_data_sum[4], numbered_data_sum[5], numbered_data_sum[6]};
      numbered_last <= exact_last;
      numbered_bad <= exact_bad || illegal || was_illegal;
      numbered_converted <= exact_data != 3'd0;
    end
    if (entry_ready && arrives) waiting_entry <= numbered_data;
    if (entry_ready) was_bad <= numbered_bad;
    if (out_skid_empty) begin
      out_skid_held_data <= waits ? waiting_entry : 10'd0;
      out_skid_held_count <= waits ? 4'd10 : 4'd0;
      out_skid_held_last <= ended;
      out_skid_held_bad <= was_bad && ended && ended;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_count <= out_skid_count;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
    end
  end

  wire unused_bits = numbered_data_sum[0];
  wire [4:0] unused_padding = s_axis_tdata[7:3];
endmodule

// verilator lint_restore

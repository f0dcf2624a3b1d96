// Module harqgen_pilot_framer: Puts a pilot before each frame of 16QAM symbols
//
// Generated; do not edit. To make it again:
//   harqgen generate pilot-framer -o .
//
// Puts a pilot before every symbols 16QAM symbols, as channel-estimator expects. It works on labels, so it stands
// between bit-converter and qam-mapper. A packet is any number of symbols, and gives one packet of whole pilot
// frames. With symbols=3:
//
// in a b c d out 1111 a b c 1111 d 0000 0000
//
// Our choices: the pilot is the label 1111, which every labelling maps to (-3, -3), and a short last frame is
// filled with the label 0000.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter  meaning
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
//   m_axis_tdata   out        8     see the bit layout; other bits are 0
//   m_axis_tlast   out        1     the frame's last beat
//   m_axis_tuser   out        4     see the bit layout
//   error          out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port          bits   holds
//   s_axis_tdata  [3:0]  in: 4 bits, the earliest lowest
//   m_axis_tdata  [3:0]  out: 4 bits, the earliest lowest
//   m_axis_tuser  [0]    1 on the last beat of a refused frame
//   m_axis_tuser  [3:1]  the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     a clock for each symbol of the output. This is for equal frames back to back, with no gaps or stalls.
//   latency  1 clock. This is from the first input beat to the first output beat, in an idle core that is offered
//            settings and data together, with no gaps. Back to back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in PilotFramerCore.java, Variant.java.
module harqgen_pilot_framer (
  input  wire       clk,
  input  wire       rst,
  input  wire       s_axis_tvalid,
  output wire       s_axis_tready,
  input  wire [7:0] s_axis_tdata,
  input  wire       s_axis_tlast,
  output wire       m_axis_tvalid,
  input  wire       m_axis_tready,
  output wire [7:0] m_axis_tdata,
  output wire       m_axis_tlast,
  output wire [3:0] m_axis_tuser,
  output wire       error
);

  reg        in_empty;
  wire       in_valid;
  wire       in_ready;
  reg  [3:0] in_held_data;
  reg        in_held_last;
  wire [3:0] in_data;
  wire       in_last;
  reg  [3:0] place;
  reg        at_pilot;
  reg        at_end;
  reg        filling;
  wire       framed_ready;
  wire       used_up;
  reg        out_skid_empty;
  wire       out_skid_valid;
  wire       out_skid_ready;
  reg  [3:0] out_skid_held_data;
  reg        out_skid_held_last;
  wire [3:0] out_skid_data;
  wire       out_skid_last;
  reg        out_valid;
  wire       out_ready;
  reg  [3:0] out_data;
  reg        out_last;
  wire [3:0] out_skid_held_data_term;

  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[3:0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign in_ready = framed_ready && !(at_pilot || filling);
  assign used_up = filling || (in_last && !at_pilot);
  assign framed_ready = out_skid_empty;
  assign out_skid_valid = in_valid || filling || !out_skid_empty;
  assign out_skid_held_data_term = (!filling ? in_data : 4'd0) | {4{at_pilot}};
  assign out_skid_data = out_skid_empty ? out_skid_held_data_term : out_skid_held_data;
  assign out_skid_last = out_skid_empty ? (used_up && at_end) : out_skid_held_last;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {4'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = 4'd8;
  assign error = 1'b0;

  always @(posedge clk) begin
    if (rst) begin
      in_empty <= 1'b1;
      place <= 4'd0;
      at_pilot <= 1'b1;
      at_end <= 1'b0;
      filling <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      in_empty <= in_ready || !in_valid;
      if ((in_valid || filling) && framed_ready) begin
        place <= !at_end ? (place + 4'd1) : 4'd0;
        at_pilot <= at_end;
        at_end <= place == 4'd7;
        filling <= used_up && !at_end;
      end
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (in_empty) begin
      in_held_data <= s_axis_tdata[3:0];
      in_held_last <= s_axis_tlast;
    end
    if (out_skid_empty) begin
      out_skid_held_data <= out_skid_held_data_term;
      out_skid_held_last <= used_up && at_end;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
    end
  end

  wire [3:0] unused_padding = s_axis_tdata[7:4];
endmodule

// verilator lint_restore

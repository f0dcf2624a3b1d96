// Module harqgen_bit_converter: Makes chosen QAM symbols into extra pilots
//
// Generated; do not edit. To make it again:
//   harqgen generate bit-converter -o .
//
// Makes chosen QAM symbols easy to decide, so that the receiver can use them as extra pilots. No bit moves, and
// the mapper is unchanged. modes has a character for each symbol.
//
// | mode | the four bits of a 16QAM symbol | the receiver decides by |
// | --- | --- | --- |
// | 0 | unchanged | |
// | 1 | the last becomes 0; ring only | the angle, among 8 points |
// | 2 | the last two become 1 | the signs of I and Q |
// | 3 | the last three become 1 | the sign of I |
// | 4 | all become 1 | nothing: it is a pilot |
// | b | the previous symbol, middle bits inverted; 3gpp only | the sign of I of the pair's sum |
// | q | the previous symbol, all bits inverted; 3gpp only | the signs of the pair's sum |
//
// With max-mod, 64QAM and 256QAM take modes 2, 3 and 4. Those keep the first two bits, the first, or none, and set
// the rest to 1, which leaves corners as it does for 16QAM.
//
// protect marks systematic bits with 1, and may be left out. A conversion that would overwrite one is skipped. A
// mode that the labelling or the modulation cannot take refuses the frame, as does b or q after any mode but 0, or
// a different number of beats on the two inputs.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter  meaning
//   labelling  Which bits go with which point: 3gpp, ring. Default: 3gpp.
//   max-mod    The largest modulation; above 16qam it adds the setting mod: 16qam, 64qam, 256qam. Default: 16qam.
//
// Ports
//   port                 direction  bits  meaning
//   clk                  in         1     the clock; everything happens on its rising edge
//   rst                  in         1     synchronous reset, active high; one clock is enough
//   s_axis_tvalid        in         1     a beat is offered
//   s_axis_tready        out        1     the core takes the beat
//   s_axis_tdata         in         8     see the bit layout; other bits are ignored
//   s_axis_tlast         in         1     the frame's last beat
//   s_axis_modes_tvalid  in         1     a beat is offered
//   s_axis_modes_tready  out        1     the core takes the beat
//   s_axis_modes_tdata   in         8     see the bit layout; other bits are ignored
//   s_axis_modes_tlast   in         1     the frame's last beat
//   m_axis_tvalid        out        1     a beat is offered
//   m_axis_tready        in         1     the sink takes the beat
//   m_axis_tdata         out        8     see the bit layout; other bits are 0
//   m_axis_tlast         out        1     the frame's last beat
//   m_axis_tuser         out        4     see the bit layout
//   error                out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port                bits   holds
//   s_axis_tdata        [3:0]  in: 4 bits, the earliest lowest
//   s_axis_tdata        [7:4]  protect: 4 bits, the earliest lowest
//   s_axis_modes_tdata  [2:0]  modes: 0=0, 1=1, 2=2, 3=3, 4=4, 5=b, 6=q
//   m_axis_tdata        [3:0]  out: 4 bits, the earliest lowest
//   m_axis_tuser        [0]    1 on the last beat of a refused frame
//   m_axis_tuser        [3:1]  the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     a clock for each symbol. This is for equal frames back to back, with no gaps or stalls.
//   latency  3 clocks. This is from the first input beat to the first output beat, in an idle core that is offered
//            settings and data together, with no gaps. Back to back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in BitConverterCore.java, Variant.java, BitConverter.java, Modes.java.
module harqgen_bit_converter (
  input  wire       clk,
  input  wire       rst,
  input  wire       s_axis_tvalid,
  output wire       s_axis_tready,
  input  wire [7:0] s_axis_tdata,
  input  wire       s_axis_tlast,
  input  wire       s_axis_modes_tvalid,
  output wire       s_axis_modes_tready,
  input  wire [7:0] s_axis_modes_tdata,
  input  wire       s_axis_modes_tlast,
  output wire       m_axis_tvalid,
  input  wire       m_axis_tready,
  output wire [7:0] m_axis_tdata,
  output wire       m_axis_tlast,
  output wire [3:0] m_axis_tuser,
  output wire       error
);

  reg        in_modes_empty;
  wire       in_modes_valid;
  wire       in_modes_ready;
  reg  [2:0] in_modes_held_data;
  reg        in_modes_held_last;
  wire [2:0] in_modes_data;
  wire       in_modes_last;
  reg        in_empty;
  wire       in_valid;
  wire       in_ready;
  reg  [7:0] in_held_data;
  reg        in_held_last;
  wire [7:0] in_data;
  wire       in_last;
  wire       pair_ready;
  reg        pair_uneven;
  reg        paired_valid;
  wire       paired_ready;
  reg        paired_last;
  reg  [2:0] paired_mode;
  reg  [7:0] paired_data;
  reg        paired_bad;
  reg        after_plain;
  reg        unsuited;
  wire       illegal;
  reg        was_illegal;
  reg  [3:0] previous;
  reg  [3:0] lost;
  reg        planned_valid;
  reg        planned_last;
  reg  [3:0] planned_data;
  reg        planned_bad;
  reg  [3:0] planned_lost;
  reg        planned_skipped;
  reg  [3:0] planned_replacement;
  wire [3:0] replaced;
  reg        out_skid_empty;
  wire       out_skid_valid;
  wire       out_skid_ready;
  reg        out_skid_held_last;
  reg  [3:0] out_skid_held_data;
  reg        out_skid_held_bad;
  wire       out_skid_last;
  wire [3:0] out_skid_data;
  wire       out_skid_bad;
  reg        out_valid;
  wire       out_ready;
  reg        out_last;
  reg  [3:0] out_data;
  reg        out_bad;
  reg        refused;
  wire [3:0] out_skid_held_data_term;

  assign s_axis_modes_tready = in_modes_empty;
  assign in_modes_valid = s_axis_modes_tvalid || !in_modes_empty;
  assign in_modes_data = in_modes_empty ? s_axis_modes_tdata[2:0] : in_modes_held_data;
  assign in_modes_last = in_modes_empty ? s_axis_modes_tlast : in_modes_held_last;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign in_modes_ready = pair_ready && in_valid && (!in_modes_last || in_last);
  assign in_ready = pair_ready && in_modes_valid && (!in_last || in_modes_last);
  assign pair_ready = paired_ready || !paired_valid;

  always @(*) begin
    case (paired_mode)
      3'd0: unsuited = 1'b0;
      3'd2: unsuited = 1'b0;
      3'd3: unsuited = 1'b0;
      3'd4: unsuited = 1'b0;
      3'd5: unsuited = 1'b0;
      3'd6: unsuited = 1'b0;
      default: unsuited = 1'b1;
    endcase
  end

  assign illegal = unsuited || (((paired_mode == 3'd5) || (paired_mode == 3'd6)) && !after_plain);

  always @(*) begin
    case (paired_mode)
      3'd1: lost = 4'd8;
      3'd2: lost = 4'd12;
      3'd3: lost = 4'd14;
      3'd4: lost = 4'd15;
      3'd5: lost = 4'd15;
      3'd6: lost = 4'd15;
      default: lost = 4'd0;
    endcase
  end

  assign replaced = !planned_skipped ? planned_lost : 4'd0;
  assign paired_ready = out_skid_empty;
  assign out_skid_valid = planned_valid || !out_skid_empty;
  assign out_skid_held_data_term = (planned_data & ~replaced) | (planned_replacement & replaced);
  assign out_skid_last = out_skid_empty ? planned_last : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? out_skid_held_data_term : out_skid_held_data;
  assign out_skid_bad = out_skid_empty ? (planned_bad && planned_last) : out_skid_held_bad;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {4'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {3'd4, out_bad};
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      in_modes_empty <= 1'b1;
      in_empty <= 1'b1;
      pair_uneven <= 1'b0;
      paired_valid <= 1'b0;
      after_plain <= 1'b0;
      was_illegal <= 1'b0;
      planned_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      in_modes_empty <= in_modes_ready || !in_modes_valid;
      in_empty <= in_ready || !in_valid;
      if (in_modes_valid && in_valid && pair_ready) begin
        pair_uneven <= !(in_modes_last && in_last) && (pair_uneven || (in_modes_last ^ in_last));
      end
      if (pair_ready) paired_valid <= in_modes_valid && in_valid;
      if (paired_valid && paired_ready) after_plain <= (paired_mode == 3'd0) && !paired_last;
      if (paired_valid && paired_ready) was_illegal <= !paired_last && (was_illegal || illegal);
      if (paired_ready) planned_valid <= paired_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (in_modes_empty) begin
      in_modes_held_data <= s_axis_modes_tdata[2:0];
      in_modes_held_last <= s_axis_modes_tlast;
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata;
      in_held_last <= s_axis_tlast;
    end
    if (pair_ready) begin
      paired_last <= in_modes_last && in_last;
      paired_mode <= in_modes_data;
      paired_data <= in_data;
      paired_bad <= pair_uneven;
    end
    if (paired_valid && paired_ready) previous <= paired_data[3:0];
    if (paired_ready) begin
      planned_last <= paired_last;
      planned_data <= paired_data[3:0];
      planned_bad <= paired_bad || illegal || was_illegal;
      planned_lost <= lost;
      planned_skipped <= (lost & paired_data[7:4]) != 4'd0;
      planned_replacement <= ((paired_mode == 3'd5) || (paired_mode == 3'd6)) ?
          (previous ^ ((paired_mode == 3'd5) ? 4'd6 : 4'd15)) : 4'd15;
    end
    if (out_skid_empty) begin
      out_skid_held_last <= planned_last;
      out_skid_held_data <= out_skid_held_data_term;
      out_skid_held_bad <= planned_bad && planned_last;
    end
    if (out_skid_ready) begin
      out_last <= out_skid_last;
      out_data <= out_skid_data;
      out_bad <= out_skid_bad;
    end
  end

  wire [4:0] unused_padding = s_axis_modes_tdata[7:3];
endmodule

// verilator lint_restore

// Module harqgen_qam_demapper: Turns I and Q into max-log LLRs
//
// Generated; do not edit. To make it again:
//   harqgen generate qam-demapper -o .
//
// Exact max-log soft bits, for every labelling of qam-mapper. For each bit, D is the least squared distance to a
// point whose bit is 1, less the same for 0, divided by 4 * unit: a whole number, positive for 0. llr is D * gain
// / 16, rounded toward zero and clamped to +-(2^(llr-bits - 1) - 1). The results match IT++.
//
// A frame is any number of symbols. For a gain that changes with each symbol, send frames of one symbol; they too
// pass at one a clock. Pinning gain removes the multipliers.
//
// 8psk needs to be among mods. Its points lie on a circle of radius unit, and its D does not depend on that
// radius. Our choice: D is worked out in sixteenths, with 181/256 for the cosine of 45 degrees.
//
// 1024qam and pi2bpsk need extra-mods. For pi2bpsk D is I + Q in a frame's even symbols and Q - I in its odd ones,
// so start each frame on an even symbol.
//
// unit=rms:N takes samples with a mean power of N^2 in every modulation; qam-mapper gives N = 2^(iq-bits - 2).
// They are first multiplied by a constant for each modulation and rounded, and then demapped as with unit=8. Our
// choice: 8PSK is brought to a radius of 32. Behind a mapper in a chain, unit and labelling are the mapper's.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter   meaning
//   labelling   Which bits go with which point: 3gpp, wimax, ring. Default: 3gpp.
//   unit        The points lie at this times the odd integers; with rms:N their mean power is N^2: 1 to 2048, or
//               rms: and 4 to 32767. Default: 8.
//   llr-bits    Bits in an LLR: 2 to 16. Default: 6.
//   iq-bits     Bits in I and in Q: 4 to 16. Default: 16.
//   mods        The values of mod; add 8psk here: a comma list from qpsk, 16qam, 64qam, 256qam, bpsk, 8psk.
//               Default: qpsk,16qam,64qam,256qam,bpsk.
//   extra-mods  Further values of mod, for 5G NR: none, or a comma list from 1024qam, pi2bpsk. Default: none.
//
// Settings
//   setting  default  meaning
//   mod      qpsk     The modulation: qpsk, 16qam, 64qam, 256qam, bpsk.
//   gain     16       What D is multiplied by, in sixteenths: 0 to 255.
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
//   s_axis_tdata       in         32    see the bit layout; other bits are ignored
//   s_axis_tlast       in         1     the frame's last beat
//   m_axis_tvalid      out        1     a beat is offered
//   m_axis_tready      in         1     the sink takes the beat
//   m_axis_tdata       out        48    see the bit layout; other bits are 0
//   m_axis_tlast       out        1     the frame's last beat
//   m_axis_tuser       out        5     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits     holds
//   s_axis_cfg_tdata  [2:0]    mod: 0=qpsk, 1=16qam, 2=64qam, 3=256qam, 4=bpsk
//   s_axis_cfg_tdata  [10:3]   gain: 0 to 255
//   s_axis_tdata      [15:0]   i: one 16-bit two's complement word
//   s_axis_tdata      [31:16]  q: one 16-bit two's complement word
//   m_axis_tdata      [47:0]   llr: one symbol, the earliest lowest
//   m_axis_tuser      [0]      1 on the last beat of a refused frame
//   m_axis_tuser      [4:1]    the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     a clock for each symbol. This is for equal frames back to back, with no gaps or stalls.
//   latency  18 clocks. This is from the first input beat to the first output beat, in an idle core that is
//            offered settings and data together, with no gaps. Back to back, a frame also waits for those before
//            it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in LlrDemapper.java, QamDemapperCore.java, Variant.java.
module harqgen_qam_demapper (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [15:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [31:0] s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [47:0] m_axis_tdata,
  output wire        m_axis_tlast,
  output wire [4:0]  m_axis_tuser,
  output wire        error
);

  reg         cfg_empty;
  wire        cfg_valid;
  wire        cfg_ready;
  reg  [2:0]  cfg_held_mod;
  reg  [7:0]  cfg_held_gain;
  wire [2:0]  cfg_mod;
  wire [7:0]  cfg_gain;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [31:0] in_held_data;
  reg         in_held_last;
  wire [31:0] in_data;
  wire        in_last;
  reg         framed_first;
  wire        framed_ready;
  reg         framed_valid;
  reg  [31:0] framed_data;
  reg         framed_last;
  reg  [2:0]  framed_cfg_mod;
  reg  [7:0]  framed_cfg_gain;
  reg         framed_cfg_bad;
  reg         absolute_valid;
  reg         absolute_last;
  reg         absolute_bad;
  reg  [2:0]  absolute_mod;
  reg  [7:0]  absolute_gain;
  reg  [15:0] absolute_i;
  reg         absolute_i_negative;
  reg  [15:0] absolute_q;
  reg         absolute_q_negative;
  reg         limited_valid;
  reg         limited_last;
  reg         limited_bad;
  reg  [2:0]  limited_mod;
  reg  [7:0]  limited_gain;
  reg  [9:0]  limited_i;
  reg         limited_i_negative;
  reg  [9:0]  limited_q;
  reg         limited_q_negative;
  wire [10:0] i2_inside;
  wire [10:0] q2_inside;
  reg         folded2_valid;
  reg         folded2_last;
  reg         folded2_bad;
  reg  [2:0]  folded2_mod;
  reg  [7:0]  folded2_gain;
  reg  [9:0]  folded2_i;
  reg         folded2_i_negative;
  reg  [9:0]  folded2_q;
  reg         folded2_q_negative;
  reg  [9:0]  folded2_i3;
  reg         folded2_i3_negative;
  reg  [9:0]  folded2_q3;
  reg         folded2_q3_negative;
  reg  [9:0]  folded2_i2;
  reg         folded2_i2_negative;
  reg  [9:0]  folded2_q2;
  reg         folded2_q2_negative;
  wire [10:0] i1_inside;
  wire [10:0] q1_inside;
  reg         folded1_valid;
  reg         folded1_last;
  reg         folded1_bad;
  reg  [2:0]  folded1_mod;
  reg  [7:0]  folded1_gain;
  reg  [9:0]  folded1_i;
  reg         folded1_i_negative;
  reg  [9:0]  folded1_q;
  reg         folded1_q_negative;
  reg  [9:0]  folded1_i3;
  reg         folded1_i3_negative;
  reg  [9:0]  folded1_q3;
  reg         folded1_q3_negative;
  reg  [9:0]  folded1_i2;
  reg         folded1_i2_negative;
  reg  [9:0]  folded1_q2;
  reg         folded1_q2_negative;
  reg  [9:0]  folded1_i1;
  reg         folded1_i1_negative;
  reg  [9:0]  folded1_q1;
  reg         folded1_q1_negative;
  wire [10:0] i0_inside;
  wire [10:0] q0_inside;
  reg         folded0_valid;
  reg         folded0_last;
  reg         folded0_bad;
  reg  [2:0]  folded0_mod;
  reg  [7:0]  folded0_gain;
  reg  [9:0]  folded0_i3;
  reg         folded0_i3_negative;
  reg  [9:0]  folded0_q3;
  reg         folded0_q3_negative;
  reg  [9:0]  folded0_i2;
  reg         folded0_i2_negative;
  reg  [9:0]  folded0_q2;
  reg         folded0_q2_negative;
  reg  [9:0]  folded0_i1;
  reg         folded0_i1_negative;
  reg  [9:0]  folded0_q1;
  reg         folded0_q1_negative;
  reg  [9:0]  folded0_i0;
  reg         folded0_i0_negative;
  reg  [9:0]  folded0_q0;
  reg         folded0_q0_negative;
  reg         passed_valid;
  reg         passed_last;
  reg         passed_bad;
  reg  [2:0]  passed_mod;
  reg  [7:0]  passed_gain;
  reg         passed_i3_negative;
  reg         passed_q3_negative;
  reg         passed_i2_negative;
  reg         passed_q2_negative;
  reg         passed_i1_negative;
  reg         passed_q1_negative;
  reg         passed_i0_negative;
  reg         passed_q0_negative;
  reg  [9:0]  passed_i0_past0;
  reg  [9:0]  passed_i1_past0;
  reg  [9:0]  passed_i1_past1;
  reg  [9:0]  passed_i2_past0;
  reg  [9:0]  passed_i2_past1;
  reg  [9:0]  passed_i2_past2;
  reg  [9:0]  passed_i2_past3;
  reg  [9:0]  passed_i3_past0;
  reg  [9:0]  passed_i3_past1;
  reg  [9:0]  passed_i3_past2;
  reg  [9:0]  passed_i3_past3;
  reg  [9:0]  passed_i3_past4;
  reg  [9:0]  passed_i3_past5;
  reg  [9:0]  passed_i3_past6;
  reg  [9:0]  passed_i3_past7;
  reg  [9:0]  passed_q0_past0;
  reg  [9:0]  passed_q1_past0;
  reg  [9:0]  passed_q1_past1;
  reg  [9:0]  passed_q2_past0;
  reg  [9:0]  passed_q2_past1;
  reg  [9:0]  passed_q2_past2;
  reg  [9:0]  passed_q2_past3;
  reg  [9:0]  passed_q3_past0;
  reg  [9:0]  passed_q3_past1;
  reg  [9:0]  passed_q3_past2;
  reg  [9:0]  passed_q3_past3;
  reg  [9:0]  passed_q3_past4;
  reg  [9:0]  passed_q3_past5;
  reg  [9:0]  passed_q3_past6;
  reg  [9:0]  passed_q3_past7;
  reg         difference0_valid;
  reg         difference0_last;
  reg         difference0_bad;
  reg  [2:0]  difference0_mod;
  reg  [7:0]  difference0_gain;
  reg  [12:0] difference0_i3;
  reg         difference0_i3_negative;
  reg  [12:0] difference0_q3;
  reg         difference0_q3_negative;
  reg  [11:0] difference0_i2;
  reg         difference0_i2_negative;
  reg  [11:0] difference0_q2;
  reg         difference0_q2_negative;
  reg  [10:0] difference0_i1;
  reg         difference0_i1_negative;
  reg  [10:0] difference0_q1;
  reg         difference0_q1_negative;
  reg  [9:0]  difference0_i0;
  reg         difference0_i0_negative;
  reg  [9:0]  difference0_q0;
  reg         difference0_q0_negative;
  reg  [11:0] difference0_i2_part1;
  reg  [12:0] difference0_i3_part1;
  reg  [12:0] difference0_i3_part2;
  reg  [12:0] difference0_i3_part3;
  reg  [11:0] difference0_q2_part1;
  reg  [12:0] difference0_q3_part1;
  reg  [12:0] difference0_q3_part2;
  reg  [12:0] difference0_q3_part3;
  reg         difference1_valid;
  reg         difference1_last;
  reg         difference1_bad;
  reg  [2:0]  difference1_mod;
  reg  [7:0]  difference1_gain;
  reg  [12:0] difference1_i3;
  reg         difference1_i3_negative;
  reg  [12:0] difference1_q3;
  reg         difference1_q3_negative;
  reg  [11:0] difference1_i2;
  reg         difference1_i2_negative;
  reg  [11:0] difference1_q2;
  reg         difference1_q2_negative;
  reg  [10:0] difference1_i1;
  reg         difference1_i1_negative;
  reg  [10:0] difference1_q1;
  reg         difference1_q1_negative;
  reg  [9:0]  difference1_i0;
  reg         difference1_i0_negative;
  reg  [9:0]  difference1_q0;
  reg         difference1_q0_negative;
  reg  [12:0] difference1_i3_part1;
  reg  [12:0] difference1_q3_part1;
  reg         difference2_valid;
  reg         difference2_last;
  reg         difference2_bad;
  reg  [2:0]  difference2_mod;
  reg  [7:0]  difference2_gain;
  reg  [12:0] difference2_i3;
  reg         difference2_i3_negative;
  reg  [12:0] difference2_q3;
  reg         difference2_q3_negative;
  reg  [11:0] difference2_i2;
  reg         difference2_i2_negative;
  reg  [11:0] difference2_q2;
  reg         difference2_q2_negative;
  reg  [10:0] difference2_i1;
  reg         difference2_i1_negative;
  reg  [10:0] difference2_q1;
  reg         difference2_q1_negative;
  reg  [9:0]  difference2_i0;
  reg         difference2_i0_negative;
  reg  [9:0]  difference2_q0;
  reg         difference2_q0_negative;
  reg         bounded_valid;
  reg         bounded_last;
  reg         bounded_bad;
  reg  [2:0]  bounded_mod;
  reg  [7:0]  bounded_gain;
  reg  [8:0]  bounded_i3;
  reg         bounded_i3_negative;
  reg  [8:0]  bounded_q3;
  reg         bounded_q3_negative;
  reg  [8:0]  bounded_i2;
  reg         bounded_i2_negative;
  reg  [8:0]  bounded_q2;
  reg         bounded_q2_negative;
  reg  [8:0]  bounded_i1;
  reg         bounded_i1_negative;
  reg  [8:0]  bounded_q1;
  reg         bounded_q1_negative;
  reg  [8:0]  bounded_i0;
  reg         bounded_i0_negative;
  reg  [8:0]  bounded_q0;
  reg         bounded_q0_negative;
  reg         product0_valid;
  reg         product0_last;
  reg         product0_bad;
  reg  [2:0]  product0_mod;
  reg  [16:0] product0_i3;
  reg         product0_i3_negative;
  reg  [16:0] product0_q3;
  reg         product0_q3_negative;
  reg  [16:0] product0_i2;
  reg         product0_i2_negative;
  reg  [16:0] product0_q2;
  reg         product0_q2_negative;
  reg  [16:0] product0_i1;
  reg         product0_i1_negative;
  reg  [16:0] product0_q1;
  reg         product0_q1_negative;
  reg  [16:0] product0_i0;
  reg         product0_i0_negative;
  reg  [16:0] product0_q0;
  reg         product0_q0_negative;
  reg  [16:0] product0_i2_part1;
  reg  [16:0] product0_i3_part1;
  reg  [16:0] product0_i3_part2;
  reg  [16:0] product0_i3_part3;
  reg  [16:0] product0_q2_part1;
  reg  [16:0] product0_q3_part1;
  reg  [16:0] product0_q3_part2;
  reg  [16:0] product0_q3_part3;
  reg  [16:0] product0_i0_part1;
  reg  [16:0] product0_i0_part2;
  reg  [16:0] product0_i0_part3;
  reg  [16:0] product0_i1_part1;
  reg  [16:0] product0_i1_part2;
  reg  [16:0] product0_i1_part3;
  reg  [16:0] product0_i2_part2;
  reg  [16:0] product0_i2_part3;
  reg  [16:0] product0_q0_part1;
  reg  [16:0] product0_q0_part2;
  reg  [16:0] product0_q0_part3;
  reg  [16:0] product0_q1_part1;
  reg  [16:0] product0_q1_part2;
  reg  [16:0] product0_q1_part3;
  reg  [16:0] product0_q2_part2;
  reg  [16:0] product0_q2_part3;
  reg         product1_valid;
  reg         product1_last;
  reg         product1_bad;
  reg  [2:0]  product1_mod;
  reg  [16:0] product1_i3;
  reg         product1_i3_negative;
  reg  [16:0] product1_q3;
  reg         product1_q3_negative;
  reg  [16:0] product1_i2;
  reg         product1_i2_negative;
  reg  [16:0] product1_q2;
  reg         product1_q2_negative;
  reg  [16:0] product1_i1;
  reg         product1_i1_negative;
  reg  [16:0] product1_q1;
  reg         product1_q1_negative;
  reg  [16:0] product1_i0;
  reg         product1_i0_negative;
  reg  [16:0] product1_q0;
  reg         product1_q0_negative;
  reg  [16:0] product1_i2_part1;
  reg  [16:0] product1_i3_part1;
  reg  [16:0] product1_q2_part1;
  reg  [16:0] product1_q3_part1;
  reg  [16:0] product1_i0_part1;
  reg  [16:0] product1_i1_part1;
  reg  [16:0] product1_q0_part1;
  reg  [16:0] product1_q1_part1;
  reg         product2_valid;
  reg         product2_last;
  reg         product2_bad;
  reg  [2:0]  product2_mod;
  reg  [16:0] product2_i3;
  reg         product2_i3_negative;
  reg  [16:0] product2_q3;
  reg         product2_q3_negative;
  reg  [16:0] product2_i2;
  reg         product2_i2_negative;
  reg  [16:0] product2_q2;
  reg         product2_q2_negative;
  reg  [16:0] product2_i1;
  reg         product2_i1_negative;
  reg  [16:0] product2_q1;
  reg         product2_q1_negative;
  reg  [16:0] product2_i0;
  reg         product2_i0_negative;
  reg  [16:0] product2_q0;
  reg         product2_q0_negative;
  reg         clamped_valid;
  reg         clamped_last;
  reg         clamped_bad;
  reg  [2:0]  clamped_mod;
  reg  [4:0]  clamped_i3;
  reg         clamped_i3_negative;
  reg  [4:0]  clamped_q3;
  reg         clamped_q3_negative;
  reg  [4:0]  clamped_i2;
  reg         clamped_i2_negative;
  reg  [4:0]  clamped_q2;
  reg         clamped_q2_negative;
  reg  [4:0]  clamped_i1;
  reg         clamped_i1_negative;
  reg  [4:0]  clamped_q1;
  reg         clamped_q1_negative;
  reg  [4:0]  clamped_i0;
  reg         clamped_i0_negative;
  reg  [4:0]  clamped_q0;
  reg         clamped_q0_negative;
  reg         signed_valid;
  reg         signed_last;
  reg         signed_bad;
  reg  [2:0]  signed_mod;
  reg  [5:0]  signed_i3;
  reg  [5:0]  signed_q3;
  reg  [5:0]  signed_i2;
  reg  [5:0]  signed_q2;
  reg  [5:0]  signed_i1;
  reg  [5:0]  signed_q1;
  reg  [5:0]  signed_i0;
  reg  [5:0]  signed_q0;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [47:0] out_skid_held_data;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  reg  [3:0]  out_skid_held_count;
  wire [47:0] out_skid_data;
  wire        out_skid_last;
  wire        out_skid_bad;
  wire [3:0]  out_skid_count;
  reg         out_valid;
  wire        out_ready;
  reg  [47:0] out_data;
  reg         out_last;
  reg         out_bad;
  reg  [3:0]  out_count;
  reg         refused;
  reg         folded2_i2_choice;
  reg         folded1_i1_choice;
  reg         folded0_i0_choice;
  wire [10:0] passed_i1_past1_difference;
  wire [10:0] passed_i2_past1_difference;
  wire [10:0] passed_i2_past2_difference;
  wire [10:0] passed_i2_past3_difference;
  wire [10:0] passed_i3_past1_difference;
  wire [10:0] passed_i3_past2_difference;
  wire [10:0] passed_i3_past3_difference;
  wire [10:0] passed_i3_past4_difference;
  wire [10:0] passed_i3_past5_difference;
  wire [10:0] passed_i3_past6_difference;
  wire [10:0] passed_i3_past7_difference;
  wire [10:0] passed_q1_past1_difference;
  wire [10:0] passed_q2_past1_difference;
  wire [10:0] passed_q2_past2_difference;
  wire [10:0] passed_q2_past3_difference;
  wire [10:0] passed_q3_past1_difference;
  wire [10:0] passed_q3_past2_difference;
  wire [10:0] passed_q3_past3_difference;
  wire [10:0] passed_q3_past4_difference;
  wire [10:0] passed_q3_past5_difference;
  wire [10:0] passed_q3_past6_difference;
  wire [10:0] passed_q3_past7_difference;
  reg  [47:0] out_skid_held_data_choice;
  reg  [3:0]  out_skid_held_count_choice;

  assign s_axis_cfg_tready = cfg_empty;
  assign cfg_valid = s_axis_cfg_tvalid || !cfg_empty;
  assign cfg_mod = cfg_empty ? s_axis_cfg_tdata[2:0] : cfg_held_mod;
  assign cfg_gain = cfg_empty ? s_axis_cfg_tdata[10:3] : cfg_held_gain;
  assign cfg_illegal = cfg_mod >= 3'd5;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign in_ready = framed_ready && (!framed_first || cfg_valid);
  assign cfg_ready = framed_ready && framed_first && in_valid;
  assign i2_inside = 11'd64 - {1'b0, limited_i};
  assign q2_inside = 11'd64 - {1'b0, limited_q};

  always @(*) begin
    case (limited_mod)
      3'd2: folded2_i2_choice = 1'b1;
      default: folded2_i2_choice = 1'b0;
    endcase
  end

  assign i1_inside = 11'd32 - {1'b0, folded2_i2};
  assign q1_inside = 11'd32 - {1'b0, folded2_q2};

  always @(*) begin
    case (folded2_mod)
      3'd1: folded1_i1_choice = 1'b1;
      default: folded1_i1_choice = 1'b0;
    endcase
  end

  assign i0_inside = 11'd16 - {1'b0, folded1_i1};
  assign q0_inside = 11'd16 - {1'b0, folded1_q1};

  always @(*) begin
    case (folded1_mod)
      3'd1: folded0_i0_choice = 1'b0;
      3'd2: folded0_i0_choice = 1'b0;
      3'd3: folded0_i0_choice = 1'b0;
      default: folded0_i0_choice = 1'b1;
    endcase
  end

  assign passed_i1_past1_difference = {1'b0, folded0_i1} - 11'd16;
  assign passed_i2_past1_difference = {1'b0, folded0_i2} - 11'd16;
  assign passed_i2_past2_difference = {1'b0, folded0_i2} - 11'd32;
  assign passed_i2_past3_difference = {1'b0, folded0_i2} - 11'd48;
  assign passed_i3_past1_difference = {1'b0, folded0_i3} - 11'd16;
  assign passed_i3_past2_difference = {1'b0, folded0_i3} - 11'd32;
  assign passed_i3_past3_difference = {1'b0, folded0_i3} - 11'd48;
  assign passed_i3_past4_difference = {1'b0, folded0_i3} - 11'd64;
  assign passed_i3_past5_difference = {1'b0, folded0_i3} - 11'd80;
  assign passed_i3_past6_difference = {1'b0, folded0_i3} - 11'd96;
  assign passed_i3_past7_difference = {1'b0, folded0_i3} - 11'd112;
  assign passed_q1_past1_difference = {1'b0, folded0_q1} - 11'd16;
  assign passed_q2_past1_difference = {1'b0, folded0_q2} - 11'd16;
  assign passed_q2_past2_difference = {1'b0, folded0_q2} - 11'd32;
  assign passed_q2_past3_difference = {1'b0, folded0_q2} - 11'd48;
  assign passed_q3_past1_difference = {1'b0, folded0_q3} - 11'd16;
  assign passed_q3_past2_difference = {1'b0, folded0_q3} - 11'd32;
  assign passed_q3_past3_difference = {1'b0, folded0_q3} - 11'd48;
  assign passed_q3_past4_difference = {1'b0, folded0_q3} - 11'd64;
  assign passed_q3_past5_difference = {1'b0, folded0_q3} - 11'd80;
  assign passed_q3_past6_difference = {1'b0, folded0_q3} - 11'd96;
  assign passed_q3_past7_difference = {1'b0, folded0_q3} - 11'd112;
  assign framed_ready = out_skid_empty;
  assign out_skid_valid = signed_valid || !out_skid_empty;

  always @(*) begin
    case (signed_mod)
      3'd1: out_skid_held_data_choice = {24'h0, signed_q0, signed_i0, signed_q1, signed_i1};
      3'd2: out_skid_held_data_choice = {12'd0, signed_q0, signed_i0, signed_q1, signed_i1, signed_q2, signed_i2};
      3'd3: out_skid_held_data_choice = {signed_q0, signed_i0, signed_q1, signed_i1, signed_q2, signed_i2, signed_q3,
          signed_i3};
      3'd4: out_skid_held_data_choice = {42'h0, signed_i0};
      default: out_skid_held_data_choice = {36'h0, signed_q0, signed_i0};
    endcase
  end

  always @(*) begin
    case (signed_mod)
      3'd1: out_skid_held_count_choice = 4'd4;
      3'd2: out_skid_held_count_choice = 4'd6;
      3'd3: out_skid_held_count_choice = 4'd8;
      3'd4: out_skid_held_count_choice = 4'd1;
      default: out_skid_held_count_choice = 4'd2;
    endcase
  end

  assign out_skid_data = out_skid_empty ? out_skid_held_data_choice : out_skid_held_data;
  assign out_skid_last = out_skid_empty ? signed_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (signed_bad && signed_last) : out_skid_held_bad;
  assign out_skid_count = out_skid_empty ? out_skid_held_count_choice : out_skid_held_count;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = out_data;
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {out_count, out_bad};
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      cfg_empty <= 1'b1;
      in_empty <= 1'b1;
      framed_first <= 1'b1;
      framed_valid <= 1'b0;
      absolute_valid <= 1'b0;
      limited_valid <= 1'b0;
      folded2_valid <= 1'b0;
      folded1_valid <= 1'b0;
      folded0_valid <= 1'b0;
      passed_valid <= 1'b0;
      difference0_valid <= 1'b0;
      difference1_valid <= 1'b0;
      difference2_valid <= 1'b0;
      bounded_valid <= 1'b0;
      product0_valid <= 1'b0;
      product1_valid <= 1'b0;
      product2_valid <= 1'b0;
      clamped_valid <= 1'b0;
      signed_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_empty <= cfg_ready || !cfg_valid;
      in_empty <= in_ready || !in_valid;
      if (in_valid && (!framed_first || cfg_valid) && framed_ready) framed_first <= in_last;
      if (framed_ready) framed_valid <= in_valid && (!framed_first || cfg_valid);
      if (framed_ready) absolute_valid <= framed_valid;
      if (framed_ready) limited_valid <= absolute_valid;
      if (framed_ready) folded2_valid <= limited_valid;
      if (framed_ready) folded1_valid <= folded2_valid;
      if (framed_ready) folded0_valid <= folded1_valid;
      if (framed_ready) passed_valid <= folded0_valid;
      if (framed_ready) difference0_valid <= passed_valid;
      if (framed_ready) difference1_valid <= difference0_valid;
      if (framed_ready) difference2_valid <= difference1_valid;
      if (framed_ready) bounded_valid <= difference2_valid;
      if (framed_ready) product0_valid <= bounded_valid;
      if (framed_ready) product1_valid <= product0_valid;
      if (framed_ready) product2_valid <= product1_valid;
      if (framed_ready) clamped_valid <= product2_valid;
      if (framed_ready) signed_valid <= clamped_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (cfg_empty) begin
      cfg_held_mod <= s_axis_cfg_tdata[2:0];
      cfg_held_gain <= s_axis_cfg_tdata[10:3];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata;
      in_held_last <= s_axis_tlast;
    end
    if (framed_ready) begin
      framed_data <= in_data;
      framed_last <= in_last;
    end
    if (framed_ready) begin
      if (framed_first) begin
        framed_cfg_mod <= cfg_mod;
        framed_cfg_gain <= cfg_gain;
        framed_cfg_bad <= cfg_illegal;
      end
    end
    if (framed_ready) begin
      absolute_last <= framed_last;
      absolute_bad <= framed_cfg_bad;
      absolute_mod <= framed_cfg_mod;
      absolute_gain <= framed_cfg_gain;
      absolute_i <= (framed_data[15:0] ^ {16{framed_data[15]}}) + {15'd0, framed_data[15]};
      absolute_i_negative <= framed_data[15];
      absolute_q <= (framed_data[31:16] ^ {16{framed_data[31]}}) + {15'd0, framed_data[31]};
      absolute_q_negative <= framed_data[31];
    end
    if (framed_ready) begin
      limited_last <= absolute_last;
      limited_bad <= absolute_bad;
      limited_mod <= absolute_mod;
      limited_gain <= absolute_gain;
      limited_i <= absolute_i[9:0] | {10{absolute_i[15:10] != 6'd0}};
      limited_i_negative <= absolute_i_negative;
      limited_q <= absolute_q[9:0] | {10{absolute_q[15:10] != 6'd0}};
      limited_q_negative <= absolute_q_negative;
    end
    if (framed_ready) begin
      folded2_last <= limited_last;
      folded2_bad <= limited_bad;
      folded2_mod <= limited_mod;
      folded2_gain <= limited_gain;
      folded2_i <= limited_i;
      folded2_i_negative <= limited_i_negative;
      folded2_q <= limited_q;
      folded2_q_negative <= limited_q_negative;
      folded2_i3 <= limited_i;
      folded2_i3_negative <= limited_i_negative;
      folded2_q3 <= limited_q;
      folded2_q3_negative <= limited_q_negative;
      folded2_i2 <= folded2_i2_choice ? limited_i : i2_inside[10] ? (limited_i - 10'd64) : i2_inside[9:0];
      folded2_i2_negative <= folded2_i2_choice ? limited_i_negative : i2_inside[10];
      folded2_q2 <= folded2_i2_choice ? limited_q : q2_inside[10] ? (limited_q - 10'd64) : q2_inside[9:0];
      folded2_q2_negative <= folded2_i2_choice ? limited_q_negative : q2_inside[10];
    end
    if (framed_ready) begin
      folded1_last <= folded2_last;
      folded1_bad <= folded2_bad;
      folded1_mod <= folded2_mod;
      folded1_gain <= folded2_gain;
      folded1_i <= folded2_i;
      folded1_i_negative <= folded2_i_negative;
      folded1_q <= folded2_q;
      folded1_q_negative <= folded2_q_negative;
      folded1_i3 <= folded2_i3;
      folded1_i3_negative <= folded2_i3_negative;
      folded1_q3 <= folded2_q3;
      folded1_q3_negative <= folded2_q3_negative;
      folded1_i2 <= folded2_i2;
      folded1_i2_negative <= folded2_i2_negative;
      folded1_q2 <= folded2_q2;
      folded1_q2_negative <= folded2_q2_negative;
      folded1_i1 <= folded1_i1_choice ? folded2_i : i1_inside[10] ? (folded2_i2 - 10'd32) : i1_inside[9:0];
      folded1_i1_negative <= folded1_i1_choice ? folded2_i_negative : i1_inside[10];
      folded1_q1 <= folded1_i1_choice ? folded2_q : q1_inside[10] ? (folded2_q2 - 10'd32) : q1_inside[9:0];
      folded1_q1_negative <= folded1_i1_choice ? folded2_q_negative : q1_inside[10];
    end
    if (framed_ready) begin
      folded0_last <= folded1_last;
      folded0_bad <= folded1_bad;
      folded0_mod <= folded1_mod;
      folded0_gain <= folded1_gain;
      folded0_i3 <= folded1_i3;
      folded0_i3_negative <= folded1_i3_negative;
      folded0_q3 <= folded1_q3;
      folded0_q3_negative <= folded1_q3_negative;
      folded0_i2 <= folded1_i2;
      folded0_i2_negative <= folded1_i2_negative;
      folded0_q2 <= folded1_q2;
      folded0_q2_negative <= folded1_q2_negative;
      folded0_i1 <= folded1_i1;
      folded0_i1_negative <= folded1_i1_negative;
      folded0_q1 <= folded1_q1;
      folded0_q1_negative <= folded1_q1_negative;
      folded0_i0 <= folded0_i0_choice ? folded1_i : i0_inside[10] ? (folded1_i1 - 10'd16) : i0_inside[9:0];
      folded0_i0_negative <= folded0_i0_choice ? folded1_i_negative : i0_inside[10];
      folded0_q0 <= folded0_i0_choice ? folded1_q : q0_inside[10] ? (folded1_q1 - 10'd16) : q0_inside[9:0];
      folded0_q0_negative <= folded0_i0_choice ? folded1_q_negative : q0_inside[10];
    end
    if (framed_ready) begin
      passed_last <= folded0_last;
      passed_bad <= folded0_bad;
      passed_mod <= folded0_mod;
      passed_gain <= folded0_gain;
      passed_i3_negative <= folded0_i3_negative;
      passed_q3_negative <= folded0_q3_negative;
      passed_i2_negative <= folded0_i2_negative;
      passed_q2_negative <= folded0_q2_negative;
      passed_i1_negative <= folded0_i1_negative;
      passed_q1_negative <= folded0_q1_negative;
      passed_i0_negative <= folded0_i0_negative;
      passed_q0_negative <= folded0_q0_negative;
      passed_i0_past0 <= folded0_i0;
      passed_i1_past0 <= folded0_i1;
      passed_i1_past1 <= !passed_i1_past1_difference[10] ? (folded0_i1 - 10'd16) : 10'd0;
      passed_i2_past0 <= folded0_i2;
      passed_i2_past1 <= !passed_i2_past1_difference[10] ? (folded0_i2 - 10'd16) : 10'd0;
      passed_i2_past2 <= !passed_i2_past2_difference[10] ? (folded0_i2 - 10'd32) : 10'd0;
      passed_i2_past3 <= !passed_i2_past3_difference[10] ? (folded0_i2 - 10'd48) : 10'd0;
      passed_i3_past0 <= folded0_i3;
      passed_i3_past1 <= !passed_i3_past1_difference[10] ? (folded0_i3 - 10'd16) : 10'd0;
      passed_i3_past2 <= !passed_i3_past2_difference[10] ? (folded0_i3 - 10'd32) : 10'd0;
      passed_i3_past3 <= !passed_i3_past3_difference[10] ? (folded0_i3 - 10'd48) : 10'd0;
      passed_i3_past4 <= !passed_i3_past4_difference[10] ? (folded0_i3 - 10'd64) : 10'd0;
      passed_i3_past5 <= !passed_i3_past5_difference[10] ? (folded0_i3 - 10'd80) : 10'd0;
      passed_i3_past6 <= !passed_i3_past6_difference[10] ? (folded0_i3 - 10'd96) : 10'd0;
      passed_i3_past7 <= !passed_i3_past7_difference[10] ? (folded0_i3 - 10'd112) : 10'd0;
      passed_q0_past0 <= folded0_q0;
      passed_q1_past0 <= folded0_q1;
      passed_q1_past1 <= !passed_q1_past1_difference[10] ? (folded0_q1 - 10'd16) : 10'd0;
      passed_q2_past0 <= folded0_q2;
      passed_q2_past1 <= !passed_q2_past1_difference[10] ? (folded0_q2 - 10'd16) : 10'd0;
      passed_q2_past2 <= !passed_q2_past2_difference[10] ? (folded0_q2 - 10'd32) : 10'd0;
      passed_q2_past3 <= !passed_q2_past3_difference[10] ? (folded0_q2 - 10'd48) : 10'd0;
      passed_q3_past0 <= folded0_q3;
      passed_q3_past1 <= !passed_q3_past1_difference[10] ? (folded0_q3 - 10'd16) : 10'd0;
      passed_q3_past2 <= !passed_q3_past2_difference[10] ? (folded0_q3 - 10'd32) : 10'd0;
      passed_q3_past3 <= !passed_q3_past3_difference[10] ? (folded0_q3 - 10'd48) : 10'd0;
      passed_q3_past4 <= !passed_q3_past4_difference[10] ? (folded0_q3 - 10'd64) : 10'd0;
      passed_q3_past5 <= !passed_q3_past5_difference[10] ? (folded0_q3 - 10'd80) : 10'd0;
      passed_q3_past6 <= !passed_q3_past6_difference[10] ? (folded0_q3 - 10'd96) : 10'd0;
      passed_q3_past7 <= !passed_q3_past7_difference[10] ? (folded0_q3 - 10'd112) : 10'd0;
    end
    if (framed_ready) begin
      difference0_last <= passed_last;
      difference0_bad <= passed_bad;
      difference0_mod <= passed_mod;
      difference0_gain <= passed_gain;
      difference0_i3 <= {3'd0, passed_i3_past0} + {3'd0, passed_i3_past1};
      difference0_i3_negative <= passed_i3_negative;
      difference0_q3 <= {3'd0, passed_q3_past0} + {3'd0, passed_q3_past1};
      difference0_q3_negative <= passed_q3_negative;
      difference0_i2 <= {2'd0, passed_i2_past0} + {2'd0, passed_i2_past1};
      difference0_i2_negative <= passed_i2_negative;
      difference0_q2 <= {2'd0, passed_q2_past0} + {2'd0, passed_q2_past1};
      difference0_q2_negative <= passed_q2_negative;
      difference0_i1 <= {1'b0, passed_i1_past0} + {1'b0, passed_i1_past1};
      difference0_i1_negative <= passed_i1_negative;
      difference0_q1 <= {1'b0, passed_q1_past0} + {1'b0, passed_q1_past1};
      difference0_q1_negative <= passed_q1_negative;
      difference0_i0 <= passed_i0_past0;
      difference0_i0_negative <= passed_i0_negative;
      difference0_q0 <= passed_q0_past0;
      difference0_q0_negative <= passed_q0_negative;
      difference0_i2_part1 <= {2'd0, passed_i2_past2} + {2'd0, passed_i2_past3};
      difference0_i3_part1 <= {3'd0, passed_i3_past2} + {3'd0, passed_i3_past3};
      difference0_i3_part2 <= {3'd0, passed_i3_past4} + {3'd0, passed_i3_past5};
      difference0_i3_part3 <= {3'd0, passed_i3_past6} + {3'd0, passed_i3_past7};
      difference0_q2_part1 <= {2'd0, passed_q2_past2} + {2'd0, passed_q2_past3};
      difference0_q3_part1 <= {3'd0, passed_q3_past2} + {3'd0, passed_q3_past3};
      difference0_q3_part2 <= {3'd0, passed_q3_past4} + {3'd0, passed_q3_past5};
      difference0_q3_part3 <= {3'd0, passed_q3_past6} + {3'd0, passed_q3_past7};
    end
    if (framed_ready) begin
      difference1_last <= difference0_last;
      difference1_bad <= difference0_bad;
      difference1_mod <= difference0_mod;
      difference1_gain <= difference0_gain;
      difference1_i3 <= difference0_i3 + difference0_i3_part1;
      difference1_i3_negative <= difference0_i3_negative;
      difference1_q3 <= difference0_q3 + difference0_q3_part1;
      difference1_q3_negative <= difference0_q3_negative;
      difference1_i2 <= difference0_i2 + difference0_i2_part1;
      difference1_i2_negative <= difference0_i2_negative;
      difference1_q2 <= difference0_q2 + difference0_q2_part1;
      difference1_q2_negative <= difference0_q2_negative;
      difference1_i1 <= difference0_i1;
      difference1_i1_negative <= difference0_i1_negative;
      difference1_q1 <= difference0_q1;
      difference1_q1_negative <= difference0_q1_negative;
      difference1_i0 <= difference0_i0;
      difference1_i0_negative <= difference0_i0_negative;
      difference1_q0 <= difference0_q0;
      difference1_q0_negative <= difference0_q0_negative;
      difference1_i3_part1 <= difference0_i3_part2 + difference0_i3_part3;
      difference1_q3_part1 <= difference0_q3_part2 + difference0_q3_part3;
    end
    if (framed_ready) begin
      difference2_last <= difference1_last;
      difference2_bad <= difference1_bad;
      difference2_mod <= difference1_mod;
      difference2_gain <= difference1_gain;
      difference2_i3 <= difference1_i3 + difference1_i3_part1;
      difference2_i3_negative <= difference1_i3_negative;
      difference2_q3 <= difference1_q3 + difference1_q3_part1;
      difference2_q3_negative <= difference1_q3_negative;
      difference2_i2 <= difference1_i2;
      difference2_i2_negative <= difference1_i2_negative;
      difference2_q2 <= difference1_q2;
      difference2_q2_negative <= difference1_q2_negative;
      difference2_i1 <= difference1_i1;
      difference2_i1_negative <= difference1_i1_negative;
      difference2_q1 <= difference1_q1;
      difference2_q1_negative <= difference1_q1_negative;
      difference2_i0 <= difference1_i0;
      difference2_i0_negative <= difference1_i0_negative;
      difference2_q0 <= difference1_q0;
      difference2_q0_negative <= difference1_q0_negative;
    end
    if (framed_ready) begin
      bounded_last <= difference2_last;
      bounded_bad <= difference2_bad;
      bounded_mod <= difference2_mod;
      bounded_gain <= difference2_gain;
      bounded_i3 <= difference2_i3[8:0] | {9{difference2_i3[12:9] != 4'd0}};
      bounded_i3_negative <= difference2_i3_negative;
      bounded_q3 <= difference2_q3[8:0] | {9{difference2_q3[12:9] != 4'd0}};
      bounded_q3_negative <= difference2_q3_negative;
      bounded_i2 <= difference2_i2[8:0] | {9{difference2_i2[11:9] != 3'd0}};
      bounded_i2_negative <= difference2_i2_negative;
      bounded_q2 <= difference2_q2[8:0] | {9{difference2_q2[11:9] != 3'd0}};
      bounded_q2_negative <= difference2_q2_negative;
      bounded_i1 <= difference2_i1[8:0] | {9{difference2_i1[10:9] != 2'd0}};
      bounded_i1_negative <= difference2_i1_negative;
      bounded_q1 <= difference2_q1[8:0] | {9{difference2_q1[10:9] != 2'd0}};
      bounded_q1_negative <= difference2_q1_negative;
      bounded_i0 <= difference2_i0[8:0] | {9{difference2_i0[9]}};
      bounded_i0_negative <= difference2_i0_negative;
      bounded_q0 <= difference2_q0[8:0] | {9{difference2_q0[9]}};
      bounded_q0_negative <= difference2_q0_negative;
    end
    if (framed_ready) begin
      product0_last <= bounded_last;
      product0_bad <= bounded_bad;
      product0_mod <= bounded_mod;
      product0_i3 <= {8'd0, (bounded_gain[0] ? bounded_i3 : 9'd0)} +
          {7'd0, (bounded_gain[1] ? bounded_i3 : 9'd0), 1'b0};
      product0_i3_negative <= bounded_i3_negative;
      product0_q3 <= {8'd0, (bounded_gain[0] ? bounded_q3 : 9'd0)} +
          {7'd0, (bounded_gain[1] ? bounded_q3 : 9'd0), 1'b0};
      product0_q3_negative <= bounded_q3_negative;
      product0_i2 <= {8'd0, (bounded_gain[0] ? bounded_i2 : 9'd0)} +
          {7'd0, (bounded_gain[1] ? bounded_i2 : 9'd0), 1'b0};
      product0_i2_negative <= bounded_i2_negative;
      product0_q2 <= {8'd0, (bounded_gain[0] ? bounded_q2 : 9'd0)} +
          {7'd0, (bounded_gain[1] ? bounded_q2 : 9'd0), 1'b0};
      product0_q2_negative <= bounded_q2_negative;
      product0_i1 <= {8'd0, (bounded_gain[0] ? bounded_i1 : 9'd0)} +
          {7'd0, (bounded_gain[1] ? bounded_i1 : 9'd0), 1'b0};
      product0_i1_negative <= bounded_i1_negative;
      product0_q1 <= {8'd0, (bounded_gain[0] ? bounded_q1 : 9'd0)} +
          {7'd0, (bounded_gain[1] ? bounded_q1 : 9'd0), 1'b0};
      product0_q1_negative <= bounded_q1_negative;
      product0_i0 <= {8'd0, (bounded_gain[0] ? bounded_i0 : 9'd0)} +
          {7'd0, (bounded_gain[1] ? bounded_i0 : 9'd0), 1'b0};
      product0_i0_negative <= bounded_i0_negative;
      product0_q0 <= {8'd0, (bounded_gain[0] ? bounded_q0 : 9'd0)} +
          {7'd0, (bounded_gain[1] ? bounded_q0 : 9'd0), 1'b0};
      product0_q0_negative <= bounded_q0_negative;
      product0_i2_part1 <= {6'd0, (bounded_gain[2] ? bounded_i2 : 9'd0), 2'd0} +
          {5'd0, (bounded_gain[3] ? bounded_i2 : 9'd0), 3'd0};
      product0_i3_part1 <= {6'd0, (bounded_gain[2] ? bounded_i3 : 9'd0), 2'd0} +
          {5'd0, (bounded_gain[3] ? bounded_i3 : 9'd0), 3'd0};
      product0_i3_part2 <= {4'd0, (bounded_gain[4] ? bounded_i3 : 9'd0), 4'd0} +
          {3'd0, (bounded_gain[5] ? bounded_i3 : 9'd0), 5'd0};
      product0_i3_part3 <= {2'd0, (bounded_gain[6] ? bounded_i3 : 9'd0), 6'd0} +
          {1'b0, (bounded_gain[7] ? bounded_i3 : 9'd0), 7'd0};
      product0_q2_part1 <= {6'd0, (bounded_gain[2] ? bounded_q2 : 9'd0), 2'd0} +
          {5'd0, (bounded_gain[3] ? bounded_q2 : 9'd0), 3'd0};
      product0_q3_part1 <= {6'd0, (bounded_gain[2] ? bounded_q3 : 9'd0), 2'd0} +
          {5'd0, (bounded_gain[3] ? bounded_q3 : 9'd0), 3'd0};
      product0_q3_part2 <= {4'd0, (bounded_gain[4] ? bounded_q3 : 9'd0), 4'd0} +
          {3'd0, (bounded_gain[5] ? bounded_q3 : 9'd0), 5'd0};
      product0_q3_part3 <= {2'd0, (bounded_gain[6] ? bounded_q3 : 9'd0), 6'd0} +
          {1'b0, (bounded_gain[7] ? bounded_q3 : 9'd0), 7'd0};
      product0_i0_part1 <= {6'd0, (bounded_gain[2] ? bounded_i0 : 9'd0), 2'd0} +
          {5'd0, (bounded_gain[3] ? bounded_i0 : 9'd0), 3'd0};
      product0_i0_part2 <= {4'd0, (bounded_gain[4] ? bounded_i0 : 9'd0), 4'd0} +
          {3'd0, (bounded_gain[5] ? bounded_i0 : 9'd0), 5'd0};
      product0_i0_part3 <= {2'd0, (bounded_gain[6] ? bounded_i0 : 9'd0), 6'd0} +
          {1'b0, (bounded_gain[7] ? bounded_i0 : 9'd0), 7'd0};
      product0_i1_part1 <= {6'd0, (bounded_gain[2] ? bounded_i1 : 9'd0), 2'd0} +
          {5'd0, (bounded_gain[3] ? bounded_i1 : 9'd0), 3'd0};
      product0_i1_part2 <= {4'd0, (bounded_gain[4] ? bounded_i1 : 9'd0), 4'd0} +
          {3'd0, (bounded_gain[5] ? bounded_i1 : 9'd0), 5'd0};
      product0_i1_part3 <= {2'd0, (bounded_gain[6] ? bounded_i1 : 9'd0), 6'd0} +
          {1'b0, (bounded_gain[7] ? bounded_i1 : 9'd0), 7'd0};
      product0_i2_part2 <= {4'd0, (bounded_gain[4] ? bounded_i2 : 9'd0), 4'd0} +
          {3'd0, (bounded_gain[5] ? bounded_i2 : 9'd0), 5'd0};
      product0_i2_part3 <= {2'd0, (bounded_gain[6] ? bounded_i2 : 9'd0), 6'd0} +
          {1'b0, (bounded_gain[7] ? bounded_i2 : 9'd0), 7'd0};
      product0_q0_part1 <= {6'd0, (bounded_gain[2] ? bounded_q0 : 9'd0), 2'd0} +
          {5'd0, (bounded_gain[3] ? bounded_q0 : 9'd0), 3'd0};
      product0_q0_part2 <= {4'd0, (bounded_gain[4] ? bounded_q0 : 9'd0), 4'd0} +
          {3'd0, (bounded_gain[5] ? bounded_q0 : 9'd0), 5'd0};
      product0_q0_part3 <= {2'd0, (bounded_gain[6] ? bounded_q0 : 9'd0), 6'd0} +
          {1'b0, (bounded_gain[7] ? bounded_q0 : 9'd0), 7'd0};
      product0_q1_part1 <= {6'd0, (bounded_gain[2] ? bounded_q1 : 9'd0), 2'd0} +
          {5'd0, (bounded_gain[3] ? bounded_q1 : 9'd0), 3'd0};
      product0_q1_part2 <= {4'd0, (bounded_gain[4] ? bounded_q1 : 9'd0), 4'd0} +
          {3'd0, (bounded_gain[5] ? bounded_q1 : 9'd0), 5'd0};
      product0_q1_part3 <= {2'd0, (bounded_gain[6] ? bounded_q1 : 9'd0), 6'd0} +
          {1'b0, (bounded_gain[7] ? bounded_q1 : 9'd0), 7'd0};
      product0_q2_part2 <= {4'd0, (bounded_gain[4] ? bounded_q2 : 9'd0), 4'd0} +
          {3'd0, (bounded_gain[5] ? bounded_q2 : 9'd0), 5'd0};
      product0_q2_part3 <= {2'd0, (bounded_gain[6] ? bounded_q2 : 9'd0), 6'd0} +
          {1'b0, (bounded_gain[7] ? bounded_q2 : 9'd0), 7'd0};
    end
    if (framed_ready) begin
      product1_last <= product0_last;
      product1_bad <= product0_bad;
      product1_mod <= product0_mod;
      product1_i3 <= product0_i3 + product0_i3_part1;
      product1_i3_negative <= product0_i3_negative;
      product1_q3 <= product0_q3 + product0_q3_part1;
      product1_q3_negative <= product0_q3_negative;
      product1_i2 <= product0_i2 + product0_i2_part1;
      product1_i2_negative <= product0_i2_negative;
      product1_q2 <= product0_q2 + product0_q2_part1;
      product1_q2_negative <= product0_q2_negative;
      product1_i1 <= product0_i1 + product0_i1_part1;
      product1_i1_negative <= product0_i1_negative;
      product1_q1 <= product0_q1 + product0_q1_part1;
      product1_q1_negative <= product0_q1_negative;
      product1_i0 <= product0_i0 + product0_i0_part1;
      product1_i0_negative <= product0_i0_negative;
      product1_q0 <= product0_q0 + product0_q0_part1;
      product1_q0_negative <= product0_q0_negative;
      product1_i2_part1 <= product0_i2_part2 + product0_i2_part3;
      product1_i3_part1 <= product0_i3_part2 + product0_i3_part3;
      product1_q2_part1 <= product0_q2_part2 + product0_q2_part3;
      product1_q3_part1 <= product0_q3_part2 + product0_q3_part3;
      product1_i0_part1 <= product0_i0_part2 + product0_i0_part3;
      product1_i1_part1 <= product0_i1_part2 + product0_i1_part3;
      product1_q0_part1 <= product0_q0_part2 + product0_q0_part3;
      product1_q1_part1 <= product0_q1_part2 + product0_q1_part3;
    end
    if (framed_ready) begin
      product2_last <= product1_last;
      product2_bad <= product1_bad;
      product2_mod <= product1_mod;
      product2_i3 <= product1_i3 + product1_i3_part1;
      product2_i3_negative <= product1_i3_negative;
      product2_q3 <= product1_q3 + product1_q3_part1;
      product2_q3_negative <= product1_q3_negative;
      product2_i2 <= product1_i2 + product1_i2_part1;
      product2_i2_negative <= product1_i2_negative;
      product2_q2 <= product1_q2 + product1_q2_part1;
      product2_q2_negative <= product1_q2_negative;
      product2_i1 <= product1_i1 + product1_i1_part1;
      product2_i1_negative <= product1_i1_negative;
      product2_q1 <= product1_q1 + product1_q1_part1;
      product2_q1_negative <= product1_q1_negative;
      product2_i0 <= product1_i0 + product1_i0_part1;
      product2_i0_negative <= product1_i0_negative;
      product2_q0 <= product1_q0 + product1_q0_part1;
      product2_q0_negative <= product1_q0_negative;
    end
    if (framed_ready) begin
      clamped_last <= product2_last;
      clamped_bad <= product2_bad;
      clamped_mod <= product2_mod;
      clamped_i3 <= product2_i3[8:4] | {5{product2_i3[16:9] != 8'd0}};
      clamped_i3_negative <= product2_i3_negative;
      clamped_q3 <= product2_q3[8:4] | {5{product2_q3[16:9] != 8'd0}};
      clamped_q3_negative <= product2_q3_negative;
      clamped_i2 <= product2_i2[8:4] | {5{product2_i2[16:9] != 8'd0}};
      clamped_i2_negative <= product2_i2_negative;
      clamped_q2 <= product2_q2[8:4] | {5{product2_q2[16:9] != 8'd0}};
      clamped_q2_negative <= product2_q2_negative;
      clamped_i1 <= product2_i1[8:4] | {5{product2_i1[16:9] != 8'd0}};
      clamped_i1_negative <= product2_i1_negative;
      clamped_q1 <= product2_q1[8:4] | {5{product2_q1[16:9] != 8'd0}};
      clamped_q1_negative <= product2_q1_negative;
      clamped_i0 <= product2_i0[8:4] | {5{product2_i0[16:9] != 8'd0}};
      clamped_i0_negative <= product2_i0_negative;
      clamped_q0 <= product2_q0[8:4] | {5{product2_q0[16:9] != 8'd0}};
      clamped_q0_negative <= product2_q0_negative;
    end
    if (framed_ready) begin
      signed_last <= clamped_last;
      signed_bad <= clamped_bad;
      signed_mod <= clamped_mod;
      signed_i3 <= ({1'b0, clamped_i3} ^ {6{clamped_i3_negative}}) + {5'd0, clamped_i3_negative};
      signed_q3 <= ({1'b0, clamped_q3} ^ {6{clamped_q3_negative}}) + {5'd0, clamped_q3_negative};
      signed_i2 <= ({1'b0, clamped_i2} ^ {6{clamped_i2_negative}}) + {5'd0, clamped_i2_negative};
      signed_q2 <= ({1'b0, clamped_q2} ^ {6{clamped_q2_negative}}) + {5'd0, clamped_q2_negative};
      signed_i1 <= ({1'b0, clamped_i1} ^ {6{clamped_i1_negative}}) + {5'd0, clamped_i1_negative};
      signed_q1 <= ({1'b0, clamped_q1} ^ {6{clamped_q1_negative}}) + {5'd0, clamped_q1_negative};
      signed_i0 <= ({1'b0, clamped_i0} ^ {6{clamped_i0_negative}}) + {5'd0, clamped_i0_negative};
      signed_q0 <= ({1'b0, clamped_q0} ^ {6{clamped_q0_negative}}) + {5'd0, clamped_q0_negative};
    end
    if (out_skid_empty) begin
      out_skid_held_data <= out_skid_held_data_choice;
      out_skid_held_last <= signed_last;
      out_skid_held_bad <= signed_bad && signed_last;
      out_skid_held_count <= out_skid_held_count_choice;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
      out_count <= out_skid_count;
    end
  end

  wire [251:0] unused_bits = {passed_q3_past7_difference[9:0], passed_q3_past6_difference[9:0],
      passed_q3_past5_difference[9:0], passed_q3_past4_difference[9:0], passed_q3_past3_difference[9:0],
      passed_q3_past2_difference[9:0], passed_q3_past1_difference[9:0], passed_q2_past3_difference[9:0],
      passed_q2_past2_difference[9:0], passed_q2_past1_difference[9:0], passed_q1_past1_difference[9:0],
      passed_i3_past7_difference[9:0], passed_i3_past6_difference[9:0], passed_i3_past5_difference[9:0],
      passed_i3_past4_difference[9:0], passed_i3_past3_difference[9:0], passed_i3_past2_difference[9:0],
      passed_i3_past1_difference[9:0], passed_i2_past3_difference[9:0], passed_i2_past2_difference[9:0],
      passed_i2_past1_difference[9:0], passed_i1_past1_difference[9:0], product2_q0[3:0], product2_i0[3:0],
      product2_q1[3:0], product2_i1[3:0], product2_q2[3:0], product2_i2[3:0], product2_q3[3:0], product2_i3[3:0]};
  wire [4:0] unused_padding = s_axis_cfg_tdata[15:11];
endmodule

// verilator lint_restore

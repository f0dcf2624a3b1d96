// Module harqgen_rearranger: Reorders the bits of each QAM symbol between transmissions
//
// Generated; do not edit. To make it again:
//   harqgen generate rearranger -o .
//
// Reorders and inverts the bits of each symbol, so that a retransmission puts other bits in the weak positions
// while the mapper stays fixed. reverse, pairs and ends go with the wimax labelling, the others with 3gpp. A c
// schedule sends none and then c2, c3 and c4 in any order; b1 to b3 are HSDPA's constellation versions. With
// patterns=settings there are no names. Each frame spells its pattern out in pattern, as a sender might tell it to
// a receiver. It is refused unless it permutes just the modulation's bits; positions that it leaves out stay.
//
// A frame is any number of symbols. One that ends inside a symbol needs pad=1, which fills the symbol before it is
// rearranged.
//
// Our choices: the fill is zeros. For 8psk, whose last bit is the weak one, b1 is 1,2,0, b2 is 2,0,1 and b3 is
// 0,1,~2.
//
// A pattern lists the input position of each output position, with ~ to invert. QPSK is unchanged by every name,
// and a name with no pattern for the modulation refuses the frame.
//
// | rearrange | 16qam | 64qam |
// | --- | --- | --- |
// | none | 0,1,2,3 | 0,1,2,3,4,5 |
// | reverse | 3,2,1,0 | 5,4,3,2,1,0 |
// | pairs | 1,0,3,2 | 1,0,3,2,5,4 |
// | ends | - | 2,1,0,5,4,3 |
// | c2 | 2,3,~0,~1 | - |
// | c2-alt | ~2,~3,~0,~1 | - |
// | c3 | ~2,~3,0,1 | - |
// | c3-alt | 2,3,0,1 | - |
// | c4 | 0,1,~2,~3 | - |
// | c4-alt | ~0,~1,~2,~3 | - |
// | b1 | 2,3,0,1 | 4,5,~2,~3,0,1 |
// | b2 | 0,1,~2,~3 | 2,3,~4,~5,0,1 |
// | b3 | 2,3,~0,~1 | 0,1,~2,~3,4,5 |
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter       meaning
//   mods            The values of mod; add 8psk here: a comma list from qpsk, 16qam, 64qam, 8psk. Default:
//                   qpsk,16qam,64qam.
//   pad             1 fills a frame's last symbol with zeros, and adds length: 0, 1. Default: 0.
//   patterns        Whether a frame names its pattern in rearrange, or spells it out in pattern: table, settings.
//                   Default: table.
//   rearrangements  More values for rearrange: name:pattern entries joined by /, such as
//                   mine:1,0,2,3/mine:1,0,2,3,5,4. Default: none.
//
// Settings
//   setting    default  meaning
//   mod        qpsk     The modulation: qpsk, 16qam, 64qam.
//   rearrange  none     What happens to each symbol's bits: none, reverse, pairs, ends, c2, c2-alt, c3, c3-alt,
//                       c4, c4-alt, b1, b2, b3.
//   inverse    0        1 undoes the rearrangement: 0, 1.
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
//   m_axis_tuser       out        4     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits   holds
//   s_axis_cfg_tdata  [1:0]  mod: 0=qpsk, 1=16qam, 2=64qam
//   s_axis_cfg_tdata  [5:2]  rearrange: 0=none, 1=reverse, 2=pairs, 3=ends, 4=c2, 5=c2-alt, 6=c3, 7=c3-alt, 8=c4,
//                            9=c4-alt, 10=b1, 11=b2, 12=b3
//   s_axis_cfg_tdata  [6]    inverse: 0, 1
//   s_axis_tdata      [5:0]  in: one symbol, the earliest lowest
//   m_axis_tdata      [5:0]  out: one symbol, the earliest lowest
//   m_axis_tuser      [0]    1 on the last beat of a refused frame
//   m_axis_tuser      [3:1]  the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     a clock for each symbol. This is for equal frames back to back, with no gaps or stalls.
//   latency  5 clocks. This is from the first input beat to the first output beat, in an idle core that is offered
//            settings and data together, with no gaps. Back to back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in BitCrossbar.java, RearrangerCore.java, Variant.java.
module harqgen_rearranger (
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
  output wire [3:0] m_axis_tuser,
  output wire       error
);

  reg        cfg_empty;
  wire       cfg_valid;
  wire       cfg_ready;
  reg  [1:0] cfg_held_mod;
  reg  [3:0] cfg_held_rearrange;
  reg        cfg_held_inverse;
  wire [1:0] cfg_mod;
  wire [3:0] cfg_rearrange;
  wire       cfg_inverse;
  wire       cfg_illegal;
  reg        in_empty;
  wire       in_valid;
  wire       in_ready;
  reg  [5:0] in_held_data;
  reg        in_held_last;
  wire [5:0] in_data;
  wire       in_last;
  reg        framed_first;
  wire       framed_ready;
  reg        framed_valid;
  reg  [5:0] framed_data;
  reg        framed_last;
  reg  [1:0] framed_cfg_mod;
  reg  [3:0] framed_cfg_rearrange;
  reg        framed_cfg_inverse;
  reg        framed_cfg_bad;
  reg        bits_decoded_valid;
  reg  [5:0] bits_decoded_data;
  reg        bits_decoded_last;
  reg        bits_decoded_bad;
  reg  [2:0] bits_decoded_count;
  reg        bits_decoded_pattern0;
  reg        bits_decoded_pattern1;
  reg        bits_decoded_pattern2;
  reg        bits_decoded_pattern3;
  reg        bits_decoded_pattern4;
  reg        bits_decoded_pattern5;
  reg        bits_decoded_pattern6;
  reg        bits_decoded_pattern7;
  reg        bits_decoded_pattern8;
  reg        bits_decoded_pattern9;
  reg        bits_decoded_pattern10;
  reg        bits_decoded_pattern11;
  reg        bits_decoded_pattern12;
  reg        bits_decoded_pattern13;
  reg        bits_decoded_pattern14;
  reg        bits_decoded_pattern15;
  reg        bits_decoded_pattern16;
  reg        bits_decoded_pattern17;
  reg        bits_routed_valid;
  reg  [5:0] bits_routed_data;
  reg        bits_routed_last;
  reg        bits_routed_bad;
  reg  [2:0] bits_routed_count;
  reg        bits_routed_from0_to0;
  reg        bits_routed_from1_to0;
  reg        bits_routed_from2_to0;
  reg        bits_routed_from3_to0;
  reg        bits_routed_from4_to0;
  reg        bits_routed_from5_to0;
  reg        bits_routed_invert0;
  reg        bits_routed_from0_to1;
  reg        bits_routed_from1_to1;
  reg        bits_routed_from2_to1;
  reg        bits_routed_from3_to1;
  reg        bits_routed_from4_to1;
  reg        bits_routed_from5_to1;
  reg        bits_routed_invert1;
  reg        bits_routed_from0_to2;
  reg        bits_routed_from1_to2;
  reg        bits_routed_from2_to2;
  reg        bits_routed_from3_to2;
  reg        bits_routed_from4_to2;
  reg        bits_routed_invert2;
  reg        bits_routed_from0_to3;
  reg        bits_routed_from1_to3;
  reg        bits_routed_from2_to3;
  reg        bits_routed_from3_to3;
  reg        bits_routed_from5_to3;
  reg        bits_routed_invert3;
  reg        bits_routed_from0_to4;
  reg        bits_routed_from1_to4;
  reg        bits_routed_from2_to4;
  reg        bits_routed_from4_to4;
  reg        bits_routed_from5_to4;
  reg        bits_routed_invert4;
  reg        bits_routed_from0_to5;
  reg        bits_routed_from1_to5;
  reg        bits_routed_from3_to5;
  reg        bits_routed_from4_to5;
  reg        bits_routed_from5_to5;
  reg        bits_routed_invert5;
  reg        bits_moved_valid;
  reg  [5:0] bits_moved_data;
  reg        bits_moved_last;
  reg        bits_moved_bad;
  reg  [2:0] bits_moved_count;
  reg        bits_moved_invert0;
  reg        bits_moved_invert1;
  reg        bits_moved_invert2;
  reg        bits_moved_invert3;
  reg        bits_moved_invert4;
  reg        bits_moved_invert5;
  reg        out_skid_empty;
  wire       out_skid_valid;
  wire       out_skid_ready;
  reg  [5:0] out_skid_held_data;
  reg        out_skid_held_last;
  reg        out_skid_held_bad;
  reg  [2:0] out_skid_held_count;
  wire [5:0] out_skid_data;
  wire       out_skid_last;
  wire       out_skid_bad;
  wire [2:0] out_skid_count;
  reg        out_valid;
  wire       out_ready;
  reg  [5:0] out_data;
  reg        out_last;
  reg        out_bad;
  reg  [2:0] out_count;
  reg        refused;
  reg        bits_decoded_bad_choice;
  wire [5:0] out_skid_held_data_term;

  assign s_axis_cfg_tready = cfg_empty;
  assign cfg_valid = s_axis_cfg_tvalid || !cfg_empty;
  assign cfg_mod = cfg_empty ? s_axis_cfg_tdata[1:0] : cfg_held_mod;
  assign cfg_rearrange = cfg_empty ? s_axis_cfg_tdata[5:2] : cfg_held_rearrange;
  assign cfg_inverse = cfg_empty ? s_axis_cfg_tdata[6] : cfg_held_inverse;
  assign cfg_illegal = !((cfg_mod < 2'd3) && (cfg_rearrange < 4'd13));
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[5:0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign in_ready = framed_ready && (!framed_first || cfg_valid);
  assign cfg_ready = framed_ready && framed_first && in_valid;

  always @(*) begin
    case (framed_cfg_mod)
      2'd1: bits_decoded_bad_choice = framed_cfg_rearrange == 4'd3;
      2'd2: bits_decoded_bad_choice = (framed_cfg_rearrange == 4'd4) || (framed_cfg_rearrange == 4'd5) ||
          (framed_cfg_rearrange == 4'd6) || (framed_cfg_rearrange == 4'd7) || (framed_cfg_rearrange == 4'd8) ||
          (framed_cfg_rearrange == 4'd9);
      default: bits_decoded_bad_choice = 1'b0;
    endcase
  end

  assign framed_ready = out_skid_empty;
  assign out_skid_valid = bits_moved_valid || !out_skid_empty;
  assign out_skid_held_data_term = bits_moved_data ^
      {bits_moved_invert5, bits_moved_invert4, bits_moved_invert3, bits_moved_invert2, bits_moved_invert1,
      bits_moved_invert0};
  assign out_skid_data = out_skid_empty ? out_skid_held_data_term : out_skid_held_data;
  assign out_skid_last = out_skid_empty ? bits_moved_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (bits_moved_bad && bits_moved_last) : out_skid_held_bad;
  assign out_skid_count = out_skid_empty ? bits_moved_count : out_skid_held_count;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {2'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {out_count, out_bad};
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      cfg_empty <= 1'b1;
      in_empty <= 1'b1;
      framed_first <= 1'b1;
      framed_valid <= 1'b0;
      bits_decoded_valid <= 1'b0;
      bits_routed_valid <= 1'b0;
      bits_moved_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_empty <= cfg_ready || !cfg_valid;
      in_empty <= in_ready || !in_valid;
      if (in_valid && (!framed_first || cfg_valid) && framed_ready) framed_first <= in_last;
      if (framed_ready) framed_valid <= in_valid && (!framed_first || cfg_valid);
      if (framed_ready) bits_decoded_valid <= framed_valid;
      if (framed_ready) bits_routed_valid <= bits_decoded_valid;
      if (framed_ready) bits_moved_valid <= bits_routed_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (cfg_empty) begin
      cfg_held_mod <= s_axis_cfg_tdata[1:0];
      cfg_held_rearrange <= s_axis_cfg_tdata[5:2];
      cfg_held_inverse <= s_axis_cfg_tdata[6];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata[5:0];
      in_held_last <= s_axis_tlast;
    end
    if (framed_ready) begin
      framed_data <= in_data;
      framed_last <= in_last;
    end
    if (framed_ready) begin
      if (framed_first) begin
        framed_cfg_mod <= cfg_mod;
        framed_cfg_rearrange <= cfg_rearrange;
        framed_cfg_inverse <= cfg_inverse;
        framed_cfg_bad <= cfg_illegal;
      end
    end
    if (framed_ready) begin
      bits_decoded_data <= framed_data;
      bits_decoded_last <= framed_last;
      bits_decoded_bad <= framed_cfg_bad || bits_decoded_bad_choice;
      case (framed_cfg_mod)
        2'd1: bits_decoded_count <= 3'd4;
        2'd2: bits_decoded_count <= 3'd6;
        default: bits_decoded_count <= 3'd2;
      endcase
      bits_decoded_pattern0 <= framed_cfg_mod == 2'd0;
      bits_decoded_pattern1 <= (framed_cfg_mod == 2'd1) && (framed_cfg_rearrange == 4'd0);
      bits_decoded_pattern2 <= (framed_cfg_mod == 2'd1) && (framed_cfg_rearrange == 4'd1);
      bits_decoded_pattern3 <= (framed_cfg_mod == 2'd1) && (framed_cfg_rearrange == 4'd2);
      bits_decoded_pattern4 <= (framed_cfg_mod == 2'd1) &&
          (((framed_cfg_rearrange == 4'd4) && !framed_cfg_inverse) ||
          ((framed_cfg_rearrange == 4'd6) && framed_cfg_inverse) ||
          ((framed_cfg_rearrange == 4'd12) && !framed_cfg_inverse));
      bits_decoded_pattern5 <= (framed_cfg_mod == 2'd1) &&
          (((framed_cfg_rearrange == 4'd4) && framed_cfg_inverse) ||
          ((framed_cfg_rearrange == 4'd6) && !framed_cfg_inverse) ||
          ((framed_cfg_rearrange == 4'd12) && framed_cfg_inverse));
      bits_decoded_pattern6 <= (framed_cfg_mod == 2'd1) && (framed_cfg_rearrange == 4'd5);
      bits_decoded_pattern7 <= (framed_cfg_mod == 2'd1) &&
          ((framed_cfg_rearrange == 4'd7) || (framed_cfg_rearrange == 4'd10));
      bits_decoded_pattern8 <= (framed_cfg_mod == 2'd1) &&
          ((framed_cfg_rearrange == 4'd8) || (framed_cfg_rearrange == 4'd11));
      bits_decoded_pattern9 <= (framed_cfg_mod == 2'd1) && (framed_cfg_rearrange == 4'd9);
      bits_decoded_pattern10 <= (framed_cfg_mod == 2'd2) && (framed_cfg_rearrange == 4'd0);
      bits_decoded_pattern11 <= (framed_cfg_mod == 2'd2) && (framed_cfg_rearrange == 4'd1);
      bits_decoded_pattern12 <= (framed_cfg_mod == 2'd2) && (framed_cfg_rearrange == 4'd2);
      bits_decoded_pattern13 <= (framed_cfg_mod == 2'd2) && (framed_cfg_rearrange == 4'd3);
      bits_decoded_pattern14 <= (framed_cfg_mod == 2'd2) && (framed_cfg_rearrange == 4'd10);
      bits_decoded_pattern15 <= (framed_cfg_mod == 2'd2) && (framed_cfg_rearrange == 4'd11) && !framed_cfg_inverse;
      bits_decoded_pattern16 <= (framed_cfg_mod == 2'd2) && (framed_cfg_rearrange == 4'd11) && framed_cfg_inverse;
      bits_decoded_pattern17 <= (framed_cfg_mod == 2'd2) && (framed_cfg_rearrange == 4'd12);
    end
    if (framed_ready) begin
      bits_routed_data <= bits_decoded_data;
      bits_routed_last <= bits_decoded_last;
      bits_routed_bad <= bits_decoded_bad;
      bits_routed_count <= bits_decoded_count;
      bits_routed_from0_to0 <= bits_decoded_pattern0 || bits_decoded_pattern1 || bits_decoded_pattern8 ||
          bits_decoded_pattern9 || bits_decoded_pattern10 || bits_decoded_pattern17;
      bits_routed_from1_to0 <= bits_decoded_pattern3 || bits_decoded_pattern12;
      bits_routed_from2_to0 <= bits_decoded_pattern4 || bits_decoded_pattern5 || bits_decoded_pattern6 ||
          bits_decoded_pattern7 || bits_decoded_pattern13 || bits_decoded_pattern15;
      bits_routed_from3_to0 <= bits_decoded_pattern2;
      bits_routed_from4_to0 <= bits_decoded_pattern14 || bits_decoded_pattern16;
      bits_routed_from5_to0 <= bits_decoded_pattern11;
      bits_routed_invert0 <= bits_decoded_pattern5 || bits_decoded_pattern6 || bits_decoded_pattern9;
      bits_routed_from0_to1 <= bits_decoded_pattern3 || bits_decoded_pattern12;
      bits_routed_from1_to1 <= bits_decoded_pattern0 || bits_decoded_pattern1 || bits_decoded_pattern8 ||
          bits_decoded_pattern9 || bits_decoded_pattern10 || bits_decoded_pattern13 || bits_decoded_pattern17;
      bits_routed_from2_to1 <= bits_decoded_pattern2;
      bits_routed_from3_to1 <= bits_decoded_pattern4 || bits_decoded_pattern5 || bits_decoded_pattern6 ||
          bits_decoded_pattern7 || bits_decoded_pattern15;
      bits_routed_from4_to1 <= bits_decoded_pattern11;
      bits_routed_from5_to1 <= bits_decoded_pattern14 || bits_decoded_pattern16;
      bits_routed_invert1 <= bits_decoded_pattern5 || bits_decoded_pattern6 || bits_decoded_pattern9;
      bits_routed_from0_to2 <= bits_decoded_pattern4 || bits_decoded_pattern5 || bits_decoded_pattern6 ||
          bits_decoded_pattern7 || bits_decoded_pattern13 || bits_decoded_pattern16;
      bits_routed_from1_to2 <= bits_decoded_pattern2;
      bits_routed_from2_to2 <= bits_decoded_pattern1 || bits_decoded_pattern8 || bits_decoded_pattern9 ||
          bits_decoded_pattern10 || bits_decoded_pattern14 || bits_decoded_pattern17;
      bits_routed_from3_to2 <= bits_decoded_pattern3 || bits_decoded_pattern11 || bits_decoded_pattern12;
      bits_routed_from4_to2 <= bits_decoded_pattern15;
      bits_routed_invert2 <= bits_decoded_pattern4 || bits_decoded_pattern6 || bits_decoded_pattern8 ||
          bits_decoded_pattern9 || bits_decoded_pattern14 || bits_decoded_pattern15 || bits_decoded_pattern17;
      bits_routed_from0_to3 <= bits_decoded_pattern2;
      bits_routed_from1_to3 <= bits_decoded_pattern4 || bits_decoded_pattern5 || bits_decoded_pattern6 ||
          bits_decoded_pattern7 || bits_decoded_pattern16;
      bits_routed_from2_to3 <= bits_decoded_pattern3 || bits_decoded_pattern11 || bits_decoded_pattern12;
      bits_routed_from3_to3 <= bits_decoded_pattern1 || bits_decoded_pattern8 || bits_decoded_pattern9 ||
          bits_decoded_pattern10 || bits_decoded_pattern14 || bits_decoded_pattern17;
      bits_routed_from5_to3 <= bits_decoded_pattern13 || bits_decoded_pattern15;
      bits_routed_invert3 <= bits_decoded_pattern4 || bits_decoded_pattern6 || bits_decoded_pattern8 ||
          bits_decoded_pattern9 || bits_decoded_pattern14 || bits_decoded_pattern15 || bits_decoded_pattern17;
      bits_routed_from0_to4 <= bits_decoded_pattern14 || bits_decoded_pattern15;
      bits_routed_from1_to4 <= bits_decoded_pattern11;
      bits_routed_from2_to4 <= bits_decoded_pattern16;
      bits_routed_from4_to4 <= bits_decoded_pattern10 || bits_decoded_pattern13 || bits_decoded_pattern17;
      bits_routed_from5_to4 <= bits_decoded_pattern12;
      bits_routed_invert4 <= bits_decoded_pattern16;
      bits_routed_from0_to5 <= bits_decoded_pattern11;
      bits_routed_from1_to5 <= bits_decoded_pattern14 || bits_decoded_pattern15;
      bits_routed_from3_to5 <= bits_decoded_pattern13 || bits_decoded_pattern16;
      bits_routed_from4_to5 <= bits_decoded_pattern12;
      bits_routed_from5_to5 <= bits_decoded_pattern10 || bits_decoded_pattern17;
      bits_routed_invert5 <= bits_decoded_pattern16;
    end
    if (framed_ready) begin
      bits_moved_data <= {((bits_routed_data[0] && bits_routed_from0_to5) ||
          (bits_routed_data[1] && bits_routed_from1_to5) || (bits_routed_data[3] && bits_routed_from3_to5) ||
          (bits_routed_data[4] && bits_routed_from4_to5) || (bits_routed_data[5] && bits_routed_from5_to5)),
          ((bits_routed_data[0] && bits_routed_from0_to4) || (bits_routed_data[1] && bits_routed_from1_to4) ||
          (bits_routed_data[2] && bits_routed_from2_to4) || (bits_routed_data[4] && bits_routed_from4_to4) ||
          (bits_routed_data[5] && bits_routed_from5_to4)),
          ((bits_routed_data[0] && bits_routed_from0_to3) || (bits_routed_data[1] && bits_routed_from1_to3) ||
          (bits_routed_data[2] && bits_routed_from2_to3) || (bits_routed_data[3] && bits_routed_from3_to3) ||
          (bits_routed_data[5] && bits_routed_from5_to3)),
          ((bits_routed_data[0] && bits_routed_from0_to2) || (bits_routed_data[1] && bits_routed_from1_to2) ||
          (bits_routed_data[2] && bits_routed_from2_to2) || (bits_routed_data[3] && bits_routed_from3_to2) ||
          (bits_routed_data[4] && bits_routed_from4_to2)),
          ((bits_routed_data[0] && bits_routed_from0_to1) || (bits_routed_data[1] && bits_routed_from1_to1) ||
          (bits_routed_data[2] && bits_routed_from2_to1) || (bits_routed_data[3] && bits_routed_from3_to1) ||
          (bits_routed_data[4] && bits_routed_from4_to1) || (bits_routed_data[5] && bits_routed_from5_to1)),
          ((bits_routed_data[0] && bits_routed_from0_to0) || (bits_routed_data[1] && bits_routed_from1_to0) ||
          (bits_routed_data[2] && bits_routed_from2_to0) || (bits_routed_data[3] && bits_routed_from3_to0) ||
          (bits_routed_data[4] && bits_routed_from4_to0) || (bits_routed_data[5] && bits_routed_from5_to0))};
      bits_moved_last <= bits_routed_last;
      bits_moved_bad <= bits_routed_bad;
      bits_moved_count <= bits_routed_count;
      bits_moved_invert0 <= bits_routed_invert0;
      bits_moved_invert1 <= bits_routed_invert1;
      bits_moved_invert2 <= bits_routed_invert2;
      bits_moved_invert3 <= bits_routed_invert3;
      bits_moved_invert4 <= bits_routed_invert4;
      bits_moved_invert5 <= bits_routed_invert5;
    end
    if (out_skid_empty) begin
      out_skid_held_data <= out_skid_held_data_term;
      out_skid_held_last <= bits_moved_last;
      out_skid_held_bad <= bits_moved_bad && bits_moved_last;
      out_skid_held_count <= bits_moved_count;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
      out_count <= out_skid_count;
    end
  end

  wire [2:0] unused_padding = {s_axis_tdata[7:6], s_axis_cfg_tdata[7]};
endmodule

// verilator lint_restore

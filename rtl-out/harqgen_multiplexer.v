// Module harqgen_multiplexer: Alternates two frames, a group of bits at a time
//
// Generated; do not edit. To make it again:
//   harqgen generate multiplexer -o .
//
// Two frames of equal length alternate: group bits of a, then group bits of b. A group of 1 is the IEEE 802.16e
// rule; 2 or 6 suit 16QAM, and 3 or 6 suit 64QAM.
//
// The published scheme leaves the end of a frame open. Our choice: what is left of a goes out, then what is left
// of b.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter   meaning
//   groups      The group sizes to support: a comma list from 1 to 64. Default: 1,2,3,6.
//   lanes       Bits in an input beat, a multiple of the groups' least common multiple: 1 to 64. Default: 12.
//   max-length  The most bits in a frame: 1 to 16777215. Default: 65535.
//
// Settings
//   setting  default        meaning
//   length   from the data  Bits in a: 1 to 65535.
//   group    1              Bits taken from each input in turn: 1, 2, 3, 6.
//
// Ports
//   port               direction  bits  meaning
//   clk                in         1     the clock; everything happens on its rising edge
//   rst                in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid  in         1     a frame's settings are offered
//   s_axis_cfg_tready  out        1     the core takes the beat
//   s_axis_cfg_tdata   in         24    see the bit layout; other bits are ignored
//   s_axis_a_tvalid    in         1     a beat is offered
//   s_axis_a_tready    out        1     the core takes the beat
//   s_axis_a_tdata     in         16    see the bit layout; other bits are ignored
//   s_axis_a_tlast     in         1     the frame's last beat
//   s_axis_b_tvalid    in         1     a beat is offered
//   s_axis_b_tready    out        1     the core takes the beat
//   s_axis_b_tdata     in         16    see the bit layout; other bits are ignored
//   s_axis_b_tlast     in         1     the frame's last beat
//   m_axis_tvalid      out        1     a beat is offered
//   m_axis_tready      in         1     the sink takes the beat
//   m_axis_tdata       out        24    see the bit layout; other bits are 0
//   m_axis_tlast       out        1     the frame's last beat
//   m_axis_tuser       out        6     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits     holds
//   s_axis_cfg_tdata  [15:0]   length: 1 to 65535
//   s_axis_cfg_tdata  [17:16]  group: 0=1, 1=2, 2=3, 3=6
//   s_axis_a_tdata    [11:0]   a: 12 bits, the earliest lowest
//   s_axis_b_tdata    [11:0]   b: 12 bits, the earliest lowest
//   m_axis_tdata      [23:0]   out: 24 bits, the earliest lowest
//   m_axis_tuser      [0]      1 on the last beat of a refused frame
//   m_axis_tuser      [5:1]    the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     a clock for each pair of input beats. This is for equal frames back to back, with no gaps or stalls.
//   latency  6 clocks. This is from the first input beat to the first output beat, in an idle core that is offered
//            settings and data together, with no gaps. Back to back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in GroupMultiplexer.java, MultiplexerCore.java, Variant.java.
module harqgen_multiplexer (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [23:0] s_axis_cfg_tdata,
  input  wire        s_axis_a_tvalid,
  output wire        s_axis_a_tready,
  input  wire [15:0] s_axis_a_tdata,
  input  wire        s_axis_a_tlast,
  input  wire        s_axis_b_tvalid,
  output wire        s_axis_b_tready,
  input  wire [15:0] s_axis_b_tdata,
  input  wire        s_axis_b_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [23:0] m_axis_tdata,
  output wire        m_axis_tlast,
  output wire [5:0]  m_axis_tuser,
  output wire        error
);

  reg         cfg_empty;
  wire        cfg_valid;
  wire        cfg_ready;
  reg  [15:0] cfg_held_length;
  reg  [1:0]  cfg_held_group;
  wire [15:0] cfg_length;
  wire [1:0]  cfg_group;
  wire        cfg_illegal;
  reg         in_a_empty;
  wire        in_a_valid;
  wire        in_a_ready;
  reg  [11:0] in_a_held_data;
  reg         in_a_held_last;
  wire [11:0] in_a_data;
  wire        in_a_last;
  reg         in_b_empty;
  wire        in_b_valid;
  wire        in_b_ready;
  reg  [11:0] in_b_held_data;
  reg         in_b_held_last;
  wire [11:0] in_b_data;
  wire        in_b_last;
  wire        pair_ready;
  reg         pair_uneven;
  reg         paired_valid;
  wire        paired_ready;
  reg         paired_last;
  reg  [11:0] paired_a;
  reg  [11:0] paired_b;
  reg         paired_bad;
  reg         framed_first;
  wire        framed_ready;
  reg         framed_valid;
  reg         framed_last;
  reg  [11:0] framed_a;
  reg  [11:0] framed_b;
  reg         framed_bad;
  reg  [15:0] framed_cfg_length;
  reg  [1:0]  framed_cfg_group;
  reg         framed_cfg_bad;
  reg         counted_valid;
  reg         counted_last;
  reg  [11:0] counted_a;
  reg  [11:0] counted_b;
  reg         counted_bad;
  reg  [3:0]  counted_length;
  reg  [1:0]  counted_group;
  reg         counted_due;
  reg         counted_overdue;
  reg         sized_valid;
  reg         sized_last;
  reg  [11:0] sized_a;
  reg  [11:0] sized_b;
  reg         sized_bad;
  reg  [1:0]  sized_group;
  reg  [3:0]  sized_count;
  reg  [11:0] whole_lanes;
  wire [11:0] used_lanes;
  reg         masked_valid;
  reg         masked_last;
  reg  [11:0] masked_a;
  reg  [11:0] masked_b;
  reg         masked_bad;
  reg  [1:0]  masked_group;
  reg  [3:0]  masked_count;
  reg         masked_tail0;
  reg         masked_tail1;
  reg         masked_count_is1;
  reg         masked_tail2;
  reg         masked_count_is2;
  reg         masked_tail3;
  reg         masked_count_is3;
  reg         masked_tail4;
  reg         masked_count_is4;
  reg         masked_count_is5;
  reg         masked_tail6;
  reg         masked_tail7;
  reg         masked_count_is7;
  reg         masked_tail8;
  reg         masked_count_is8;
  reg         masked_tail9;
  reg         masked_count_is9;
  reg         masked_tail10;
  reg         masked_count_is10;
  reg         masked_count_is11;
  reg  [23:0] body;
  wire [23:0] tail;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [23:0] out_skid_held_data;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  reg  [4:0]  out_skid_held_count;
  wire [23:0] out_skid_data;
  wire        out_skid_last;
  wire        out_skid_bad;
  wire [4:0]  out_skid_count;
  reg         out_valid;
  wire        out_ready;
  reg  [23:0] out_data;
  reg         out_last;
  reg         out_bad;
  reg  [4:0]  out_count;
  reg         refused;
  wire [11:0] whole_lanes_term;
  wire [11:0] whole_lanes_term_2;
  wire [11:0] whole_lanes_term_3;
  wire [11:0] whole_lanes_term_4;

  assign s_axis_cfg_tready = cfg_empty;
  assign cfg_valid = s_axis_cfg_tvalid || !cfg_empty;
  assign cfg_length = cfg_empty ? s_axis_cfg_tdata[15:0] : cfg_held_length;
  assign cfg_group = cfg_empty ? s_axis_cfg_tdata[17:16] : cfg_held_group;
  assign cfg_illegal = cfg_length == 16'd0;
  assign s_axis_a_tready = in_a_empty;
  assign in_a_valid = s_axis_a_tvalid || !in_a_empty;
  assign in_a_data = in_a_empty ? s_axis_a_tdata[11:0] : in_a_held_data;
  assign in_a_last = in_a_empty ? s_axis_a_tlast : in_a_held_last;
  assign s_axis_b_tready = in_b_empty;
  assign in_b_valid = s_axis_b_tvalid || !in_b_empty;
  assign in_b_data = in_b_empty ? s_axis_b_tdata[11:0] : in_b_held_data;
  assign in_b_last = in_b_empty ? s_axis_b_tlast : in_b_held_last;
  assign in_a_ready = pair_ready && in_b_valid && (!in_a_last || in_b_last);
  assign in_b_ready = pair_ready && in_a_valid && (!in_b_last || in_a_last);
  assign pair_ready = paired_ready || !paired_valid;
  assign paired_ready = framed_ready && (!framed_first || cfg_valid);
  assign cfg_ready = framed_ready && framed_first && paired_valid;
  assign whole_lanes_term = {(sized_count[3:2] >= 2'd3), (sized_count >= 4'd11), (sized_count[3:1] >= 3'd5),
      (sized_count >= 4'd9), sized_count[3], !(!sized_count[3] && (sized_count[2:0] < 3'd7)),
      !(!sized_count[3] && (sized_count[2:1] < 2'd3)), !(!sized_count[3] && (sized_count[2:0] < 3'd5)),
      (sized_count[3:2] != 2'd0), !((sized_count[3:2] == 2'd0) && (sized_count[1:0] < 2'd3)),
      (sized_count[3:1] != 3'd0), (sized_count != 4'd0)};
  assign whole_lanes_term_2 = {(sized_count[3:2] >= 2'd3), (sized_count[3:2] >= 2'd3), (sized_count[3:1] >= 3'd5),
      (sized_count[3:1] >= 3'd5), {2{sized_count[3]}}, !(!sized_count[3] && (sized_count[2:1] < 2'd3)),
      !(!sized_count[3] && (sized_count[2:1] < 2'd3)), (sized_count[3:2] != 2'd0), (sized_count[3:2] != 2'd0),
      (sized_count[3:1] != 3'd0), (sized_count[3:1] != 3'd0)};
  assign whole_lanes_term_3 = {(sized_count[3:2] >= 2'd3), (sized_count[3:2] >= 2'd3), (sized_count[3:2] >= 2'd3),
      (sized_count >= 4'd9), (sized_count >= 4'd9), (sized_count >= 4'd9),
      !(!sized_count[3] && (sized_count[2:1] < 2'd3)), !(!sized_count[3] && (sized_count[2:1] < 2'd3)),
      !(!sized_count[3] && (sized_count[2:1] < 2'd3)), !((sized_count[3:2] == 2'd0) && (sized_count[1:0] < 2'd3)),
      !((sized_count[3:2] == 2'd0) && (sized_count[1:0] < 2'd3)),
      !((sized_count[3:2] == 2'd0) && (sized_count[1:0] < 2'd3))};
  assign whole_lanes_term_4 = {(sized_count[3:2] >= 2'd3), (sized_count[3:2] >= 2'd3), (sized_count[3:2] >= 2'd3),
      (sized_count[3:2] >= 2'd3), (sized_count[3:2] >= 2'd3), (sized_count[3:2] >= 2'd3),
      !(!sized_count[3] && (sized_count[2:1] < 2'd3)), !(!sized_count[3] && (sized_count[2:1] < 2'd3)),
      !(!sized_count[3] && (sized_count[2:1] < 2'd3)), !(!sized_count[3] && (sized_count[2:1] < 2'd3)),
      !(!sized_count[3] && (sized_count[2:1] < 2'd3)), !(!sized_count[3] && (sized_count[2:1] < 2'd3))};

  always @(*) begin
    case (sized_group)
      2'd0: whole_lanes = whole_lanes_term;
      2'd1: whole_lanes = whole_lanes_term_2;
      2'd2: whole_lanes = whole_lanes_term_3;
      default: whole_lanes = whole_lanes_term_4;
    endcase
  end

  assign used_lanes = {(sized_count[3:2] >= 2'd3), (sized_count >= 4'd11), (sized_count[3:1] >= 3'd5),
      (sized_count >= 4'd9), sized_count[3], !(!sized_count[3] && (sized_count[2:0] < 3'd7)),
      !(!sized_count[3] && (sized_count[2:1] < 2'd3)), !(!sized_count[3] && (sized_count[2:0] < 3'd5)),
      (sized_count[3:2] != 2'd0), !((sized_count[3:2] == 2'd0) && (sized_count[1:0] < 2'd3)),
      (sized_count[3:1] != 3'd0), (sized_count != 4'd0)};

  always @(*) begin
    case (masked_group)
      2'd0: body = {masked_b[11], masked_a[11], masked_b[10], masked_a[10], masked_b[9], masked_a[9], masked_b[8],
          masked_a[8], masked_b[7], masked_a[7], masked_b[6], masked_a[6], masked_b[5], masked_a[5], masked_b[4],
          masked_a[4], masked_b[3], masked_a[3], masked_b[2], masked_a[2], masked_b[1], masked_a[1], masked_b[0],
          masked_a[0]};
      2'd1: body = {masked_b[11:10], masked_a[11:10], masked_b[9:8], masked_a[9:8], masked_b[7:6], masked_a[7:6],
          masked_b[5:4], masked_a[5:4], masked_b[3:2], masked_a[3:2], masked_b[1:0], masked_a[1:0]};
      2'd2: body = {masked_b[11:9], masked_a[11:9], masked_b[8:6], masked_a[8:6], masked_b[5:3], masked_a[5:3],
          masked_b[2:0], masked_a[2:0]};
      default: body = {masked_b[11:6], masked_a[11:6], masked_b[5:0], masked_a[5:0]};
    endcase
  end

  assign tail = {2'd0, (masked_count_is11 && masked_tail10), (masked_count_is11 && masked_tail9),
      ((masked_count_is10 && masked_tail9) || (masked_count_is11 && masked_tail8)),
      ((masked_count_is10 && masked_tail8) || (masked_count_is11 && masked_tail7)),
      ((masked_count_is9 && masked_tail8) || (masked_count_is10 && masked_tail7) ||
      (masked_count_is11 && masked_tail6)), ((masked_count_is9 && masked_tail7) || (masked_count_is10 && masked_tail6)),
      ((masked_count_is8 && masked_tail7) || (masked_count_is9 && masked_tail6)), (masked_count_is8 && masked_tail6),
      (masked_count_is7 && masked_tail6), 3'd0, (masked_count_is5 && masked_tail4), (masked_count_is5 && masked_tail3),
      ((masked_count_is4 && masked_tail3) || (masked_count_is5 && masked_tail2)),
      ((masked_count_is4 && masked_tail2) || (masked_count_is5 && masked_tail1)),
      ((masked_count_is3 && masked_tail2) || (masked_count_is4 && masked_tail1) || (masked_count_is5 && masked_tail0)),
      ((masked_count_is3 && masked_tail1) || (masked_count_is4 && masked_tail0)),
      ((masked_count_is2 && masked_tail1) || (masked_count_is3 && masked_tail0)), (masked_count_is2 && masked_tail0),
      (masked_count_is1 && masked_tail0), 1'b0};
  assign framed_ready = out_skid_empty;
  assign out_skid_valid = masked_valid || !out_skid_empty;
  assign out_skid_data = out_skid_empty ? (body | tail) : out_skid_held_data;
  assign out_skid_last = out_skid_empty ? masked_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (masked_bad && masked_last) : out_skid_held_bad;
  assign out_skid_count = out_skid_empty ? {masked_count, 1'b0} : out_skid_held_count;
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
      in_a_empty <= 1'b1;
      in_b_empty <= 1'b1;
      pair_uneven <= 1'b0;
      paired_valid <= 1'b0;
      framed_first <= 1'b1;
      framed_valid <= 1'b0;
      counted_valid <= 1'b0;
      counted_overdue <= 1'b0;
      sized_valid <= 1'b0;
      masked_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_empty <= cfg_ready || !cfg_valid;
      in_a_empty <= in_a_ready || !in_a_valid;
      in_b_empty <= in_b_ready || !in_b_valid;
      if (in_a_valid && in_b_valid && pair_ready) begin
        pair_uneven <= !(in_a_last && in_b_last) && (pair_uneven || (in_a_last ^ in_b_last));
      end
      if (pair_ready) paired_valid <= in_a_valid && in_b_valid;
      if (paired_valid && (!framed_first || cfg_valid) && framed_ready) framed_first <= paired_last;
      if (framed_ready) framed_valid <= paired_valid && (!framed_first || cfg_valid);
      if (framed_ready) counted_valid <= framed_valid;
      if (counted_valid && framed_ready) counted_overdue <= !counted_last && (counted_overdue || counted_due);
      if (framed_ready) sized_valid <= counted_valid;
      if (framed_ready) masked_valid <= sized_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (cfg_empty) begin
      cfg_held_length <= s_axis_cfg_tdata[15:0];
      cfg_held_group <= s_axis_cfg_tdata[17:16];
    end
    if (in_a_empty) begin
      in_a_held_data <= s_axis_a_tdata[11:0];
      in_a_held_last <= s_axis_a_tlast;
    end
    if (in_b_empty) begin
      in_b_held_data <= s_axis_b_tdata[11:0];
      in_b_held_last <= s_axis_b_tlast;
    end
    if (pair_ready) begin
      paired_last <= in_a_last && in_b_last;
      paired_a <= in_a_data;
      paired_b <= in_b_data;
      paired_bad <= pair_uneven;
    end
    if (framed_ready) begin
      framed_last <= paired_last;
      framed_a <= paired_a;
      framed_b <= paired_b;
      framed_bad <= paired_bad;
    end
    if (framed_ready) begin
      if (framed_first) begin
        framed_cfg_length <= cfg_length;
        framed_cfg_group <= cfg_group;
        framed_cfg_bad <= cfg_illegal;
      end else if (paired_valid) begin
        framed_cfg_length <= framed_cfg_length - 16'd12;
      end
    end
    if (framed_ready) begin
      counted_last <= framed_last;
      counted_a <= framed_a;
      counted_b <= framed_b;
      counted_bad <= framed_cfg_bad || framed_bad;
      counted_length <= framed_cfg_length[3:0];
      counted_group <= framed_cfg_group;
      counted_due <= (framed_cfg_length[15:4] == 12'd0) && (framed_cfg_length[3:0] < 4'd13);
    end
    if (framed_ready) begin
      sized_last <= counted_last;
      sized_a <= counted_a;
      sized_b <= counted_b;
      sized_bad <= counted_bad || !counted_due || counted_overdue;
      sized_group <= counted_group;
      sized_count <= counted_due ? counted_length : 4'd12;
    end
    if (framed_ready) begin
      masked_last <= sized_last;
      masked_a <= sized_a & used_lanes;
      masked_b <= sized_b & whole_lanes;
      masked_bad <= sized_bad;
      masked_group <= sized_group;
      masked_count <= sized_count;
      masked_tail0 <= sized_b[0] && !whole_lanes[0];
      masked_tail1 <= sized_b[1] && !whole_lanes[1];
      masked_count_is1 <= sized_count == 4'd1;
      masked_tail2 <= sized_b[2] && !whole_lanes[2];
      masked_count_is2 <= sized_count == 4'd2;
      masked_tail3 <= sized_b[3] && !whole_lanes[3];
      masked_count_is3 <= sized_count == 4'd3;
      masked_tail4 <= sized_b[4] && !whole_lanes[4];
      masked_count_is4 <= sized_count == 4'd4;
      masked_count_is5 <= sized_count == 4'd5;
      masked_tail6 <= sized_b[6] && !whole_lanes[6];
      masked_tail7 <= sized_b[7] && !whole_lanes[7];
      masked_count_is7 <= sized_count == 4'd7;
      masked_tail8 <= sized_b[8] && !whole_lanes[8];
      masked_count_is8 <= sized_count == 4'd8;
      masked_tail9 <= sized_b[9] && !whole_lanes[9];
      masked_count_is9 <= sized_count == 4'd9;
      masked_tail10 <= sized_b[10] && !whole_lanes[10];
      masked_count_is10 <= sized_count == 4'd10;
      masked_count_is11 <= sized_count == 4'd11;
    end
    if (out_skid_empty) begin
      out_skid_held_data <= body | tail;
      out_skid_held_last <= masked_last;
      out_skid_held_bad <= masked_bad && masked_last;
      out_skid_held_count <= {masked_count, 1'b0};
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
      out_count <= out_skid_count;
    end
  end

  wire [13:0] unused_padding = {s_axis_b_tdata[15:12], s_axis_a_tdata[15:12], s_axis_cfg_tdata[23:18]};
endmodule

// verilator lint_restore

// Module harqgen_partial_swap: Reorders groups of bits in one part of a frame
//
// Generated; do not edit. To make it again:
//   harqgen generate partial-swap -o .
//
// A frame is cut into a first part of split bits and a second part. In the chosen part, the pattern reorders each
// group of bits; the rest passes unchanged. A retransmission usually takes the other part, so that other bits meet
// the weak positions of a QAM symbol.
//
// The published scheme leaves two details open. Our choices: split is a whole number of groups, and a last group
// shorter than the pattern is unchanged.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter   meaning
//   pattern     What happens to each group: the input position of each output position, with ~ to invert. Default:
//               2,1,0.
//   lanes       Bits in an input beat, a multiple of the pattern's length: 1 to 64. Default: 12.
//   max-length  The most bits in a frame: 1 to 16777215. Default: 65535.
//
// Settings
//   setting  default        meaning
//   length   from the data  Bits in in: 1 to 65535.
//   split    0              Bits in the first part, whole groups and at most the length: 0 to 65535.
//   part     second         Where the pattern acts: none, first, second, both.
//
// Ports
//   port               direction  bits  meaning
//   clk                in         1     the clock; everything happens on its rising edge
//   rst                in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid  in         1     a frame's settings are offered
//   s_axis_cfg_tready  out        1     the core takes the beat
//   s_axis_cfg_tdata   in         40    see the bit layout; other bits are ignored
//   s_axis_tvalid      in         1     a beat is offered
//   s_axis_tready      out        1     the core takes the beat
//   s_axis_tdata       in         16    see the bit layout; other bits are ignored
//   s_axis_tlast       in         1     the frame's last beat
//   m_axis_tvalid      out        1     a beat is offered
//   m_axis_tready      in         1     the sink takes the beat
//   m_axis_tdata       out        16    see the bit layout; other bits are 0
//   m_axis_tlast       out        1     the frame's last beat
//   m_axis_tuser       out        5     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits     holds
//   s_axis_cfg_tdata  [15:0]   length: 1 to 65535
//   s_axis_cfg_tdata  [31:16]  split: 0 to 65535
//   s_axis_cfg_tdata  [33:32]  part: 0=none, 1=first, 2=second, 3=both
//   s_axis_tdata      [11:0]   in: 12 bits, the earliest lowest
//   m_axis_tdata      [11:0]   out: 12 bits, the earliest lowest
//   m_axis_tuser      [0]      1 on the last beat of a refused frame
//   m_axis_tuser      [4:1]    the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     a clock for each beat. This is for equal frames back to back, with no gaps or stalls.
//   latency  5 clocks. This is from the first input beat to the first output beat, in an idle core that is offered
//            settings and data together, with no gaps. Back to back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in GroupSwapper.java, PartialSwapCore.java, Variant.java.
module harqgen_partial_swap (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [39:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [15:0] s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [15:0] m_axis_tdata,
  output wire        m_axis_tlast,
  output wire [4:0]  m_axis_tuser,
  output wire        error
);

  reg         cfg_empty;
  wire        cfg_valid;
  wire        cfg_ready;
  reg  [15:0] cfg_held_length;
  reg  [15:0] cfg_held_split;
  reg  [1:0]  cfg_held_part;
  wire [15:0] cfg_length;
  wire [15:0] cfg_split;
  wire [1:0]  cfg_part;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [11:0] in_held_data;
  reg         in_held_last;
  wire [11:0] in_data;
  wire        in_last;
  reg         framed_first;
  wire        framed_ready;
  reg         framed_valid;
  reg  [11:0] framed_data;
  reg         framed_last;
  reg  [15:0] framed_cfg_length;
  reg  [15:0] framed_cfg_split;
  reg  [1:0]  framed_cfg_part;
  reg         framed_cfg_bad;
  reg         counted_valid;
  reg  [11:0] counted_data;
  reg         counted_last;
  reg         counted_bad;
  reg  [3:0]  counted_length;
  reg  [3:0]  counted_split;
  reg  [1:0]  counted_part;
  reg         counted_splits;
  reg         counted_due;
  reg         counted_overdue;
  reg         past_split;
  reg         placed_valid;
  reg  [11:0] placed_data;
  reg         placed_last;
  reg         placed_bad;
  reg  [1:0]  placed_part;
  reg  [3:0]  placed_count;
  reg  [3:0]  placed_first_bits;
  reg         cuts_group;
  wire [11:0] used_lanes;
  reg         masked_valid;
  reg  [11:0] masked_data;
  reg         masked_last;
  reg         masked_bad;
  reg  [1:0]  masked_part;
  reg  [3:0]  masked_count;
  reg  [3:0]  masked_in_first;
  reg  [3:0]  masked_whole;
  reg         masked_cuts_group;
  reg         masked_split_too_late;
  wire [3:0]  swap_group;
  wire [11:0] swapped;
  reg         was_cut;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [11:0] out_skid_held_data;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  reg  [3:0]  out_skid_held_count;
  wire [11:0] out_skid_data;
  wire        out_skid_last;
  wire        out_skid_bad;
  wire [3:0]  out_skid_count;
  reg         out_valid;
  wire        out_ready;
  reg  [11:0] out_data;
  reg         out_last;
  reg         out_bad;
  reg  [3:0]  out_count;
  reg         refused;
  wire        out_skid_held_bad_term;

  assign s_axis_cfg_tready = cfg_empty;
  assign cfg_valid = s_axis_cfg_tvalid || !cfg_empty;
  assign cfg_length = cfg_empty ? s_axis_cfg_tdata[15:0] : cfg_held_length;
  assign cfg_split = cfg_empty ? s_axis_cfg_tdata[31:16] : cfg_held_split;
  assign cfg_part = cfg_empty ? s_axis_cfg_tdata[33:32] : cfg_held_part;
  assign cfg_illegal = cfg_length == 16'd0;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[11:0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign in_ready = framed_ready && (!framed_first || cfg_valid);
  assign cfg_ready = framed_ready && framed_first && in_valid;

  always @(*) begin
    case (placed_first_bits)
      4'd1: cuts_group = 1'b1;
      4'd2: cuts_group = 1'b1;
      4'd4: cuts_group = 1'b1;
      4'd5: cuts_group = 1'b1;
      4'd7: cuts_group = 1'b1;
      4'd8: cuts_group = 1'b1;
      4'd10: cuts_group = 1'b1;
      4'd11: cuts_group = 1'b1;
      4'd13: cuts_group = 1'b1;
      4'd14: cuts_group = 1'b1;
      default: cuts_group = 1'b0;
    endcase
  end

  assign used_lanes = {(placed_count[3:2] >= 2'd3), (placed_count >= 4'd11), (placed_count[3:1] >= 3'd5),
      (placed_count >= 4'd9), placed_count[3], !(!placed_count[3] && (placed_count[2:0] < 3'd7)),
      !(!placed_count[3] && (placed_count[2:1] < 2'd3)), !(!placed_count[3] && (placed_count[2:0] < 3'd5)),
      (placed_count[3:2] != 2'd0), !((placed_count[3:2] == 2'd0) && (placed_count[1:0] < 2'd3)),
      (placed_count[3:1] != 3'd0), (placed_count != 4'd0)};
  assign swap_group = masked_whole & {(masked_in_first[3] ? masked_part[0] : masked_part[1]),
      (masked_in_first[2] ? masked_part[0] : masked_part[1]), (masked_in_first[1] ? masked_part[0] : masked_part[1]),
      (masked_in_first[0] ? masked_part[0] : masked_part[1])};
  assign swapped = {(swap_group[3] ? {masked_data[9], masked_data[10], masked_data[11]} : masked_data[11:9]),
      (swap_group[2] ? {masked_data[6], masked_data[7], masked_data[8]} : masked_data[8:6]),
      (swap_group[1] ? {masked_data[3], masked_data[4], masked_data[5]} : masked_data[5:3]),
      (swap_group[0] ? {masked_data[0], masked_data[1], masked_data[2]} : masked_data[2:0])};
  assign framed_ready = out_skid_empty;
  assign out_skid_valid = masked_valid || !out_skid_empty;
  assign out_skid_held_bad_term = (masked_bad || masked_split_too_late || masked_cuts_group || was_cut) && masked_last;
  assign out_skid_data = out_skid_empty ? swapped : out_skid_held_data;
  assign out_skid_last = out_skid_empty ? masked_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? out_skid_held_bad_term : out_skid_held_bad;
  assign out_skid_count = out_skid_empty ? masked_count : out_skid_held_count;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {4'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {out_count, out_bad};
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      cfg_empty <= 1'b1;
      in_empty <= 1'b1;
      framed_first <= 1'b1;
      framed_valid <= 1'b0;
      counted_valid <= 1'b0;
      counted_overdue <= 1'b0;
      past_split <= 1'b0;
      placed_valid <= 1'b0;
      masked_valid <= 1'b0;
      was_cut <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_empty <= cfg_ready || !cfg_valid;
      in_empty <= in_ready || !in_valid;
      if (in_valid && (!framed_first || cfg_valid) && framed_ready) framed_first <= in_last;
      if (framed_ready) framed_valid <= in_valid && (!framed_first || cfg_valid);
      if (framed_ready) counted_valid <= framed_valid;
      if (counted_valid && framed_ready) counted_overdue <= !counted_last && (counted_overdue || counted_due);
      if (counted_valid && framed_ready) past_split <= !counted_last && (past_split || counted_splits);
      if (framed_ready) placed_valid <= counted_valid;
      if (framed_ready) masked_valid <= placed_valid;
      if (masked_valid && framed_ready) was_cut <= !masked_last && (was_cut || masked_cuts_group);
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (cfg_empty) begin
      cfg_held_length <= s_axis_cfg_tdata[15:0];
      cfg_held_split <= s_axis_cfg_tdata[31:16];
      cfg_held_part <= s_axis_cfg_tdata[33:32];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata[11:0];
      in_held_last <= s_axis_tlast;
    end
    if (framed_ready) begin
      framed_data <= in_data;
      framed_last <= in_last;
    end
    if (framed_ready) begin
      if (framed_first) begin
        framed_cfg_length <= cfg_length;
        framed_cfg_split <= cfg_split;
        framed_cfg_part <= cfg_part;
        framed_cfg_bad <= cfg_illegal;
      end else if (in_valid) begin
        framed_cfg_length <= framed_cfg_length - 16'd12;
        framed_cfg_split <= framed_cfg_split - 16'd12;
      end
    end
    if (framed_ready) begin
      counted_data <= framed_data;
      counted_last <= framed_last;
      counted_bad <= framed_cfg_bad;
      counted_length <= framed_cfg_length[3:0];
      counted_split <= framed_cfg_split[3:0];
      counted_part <= framed_cfg_part;
      counted_splits <= (framed_cfg_split[15:4] == 12'd0) && (framed_cfg_split[3:0] < 4'd13);
      counted_due <= (framed_cfg_length[15:4] == 12'd0) && (framed_cfg_length[3:0] < 4'd13);
    end
    if (framed_ready) begin
      placed_data <= counted_data;
      placed_last <= counted_last;
      placed_bad <= counted_bad || !counted_due || counted_overdue || !(counted_splits || past_split);
      placed_part <= counted_part;
      placed_count <= counted_due ? counted_length : 4'd12;
      placed_first_bits <= !past_split ? (counted_splits ? counted_split : 4'd12) : 4'd0;
    end
    if (framed_ready) begin
      masked_data <= placed_data & used_lanes;
      masked_last <= placed_last;
      masked_bad <= placed_bad;
      masked_part <= placed_part;
      masked_count <= placed_count;
      masked_in_first <= {(placed_first_bits[3:1] >= 3'd5), !(!placed_first_bits[3] && (placed_first_bits[2:0] < 3'd7)),
          (placed_first_bits[3:2] != 2'd0), (placed_first_bits != 4'd0)};
      masked_whole <= {(placed_count[3:2] >= 2'd3), (placed_count >= 4'd9),
          !(!placed_count[3] && (placed_count[2:1] < 2'd3)),
          !((placed_count[3:2] == 2'd0) && (placed_count[1:0] < 2'd3))};
      masked_cuts_group <= cuts_group;
      masked_split_too_late <= placed_count < placed_first_bits;
    end
    if (out_skid_empty) begin
      out_skid_held_data <= swapped;
      out_skid_held_last <= masked_last;
      out_skid_held_bad <= out_skid_held_bad_term;
      out_skid_held_count <= masked_count;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
      out_count <= out_skid_count;
    end
  end

  wire [9:0] unused_padding = {s_axis_tdata[15:12], s_axis_cfg_tdata[39:34]};
endmodule

// verilator lint_restore

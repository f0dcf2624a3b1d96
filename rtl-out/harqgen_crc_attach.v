// Module harqgen_crc_attach: Appends a CRC to each frame
//
// Generated; do not edit. To make it again:
//   harqgen generate crc-attach -o .
//
// Passes each frame on, and appends its CRC. crc-check undoes that.
//
// | crc | polynomial | sent first | used for |
// | --- | --- | --- | --- |
// | 16 | 0x11021 | highest power | Small NR transport blocks |
// | 24a | 0x1864CFB | highest power | LTE and NR transport blocks |
// | 24b | 0x1800063 | highest power | LTE and NR code blocks |
// | umts16 | 0x11021 | lowest power | UMTS |
// | umts24 | 0x1800063 | lowest power | UMTS and HSDPA |
//
// Write any other polynomial in hex with its highest term, such as 0x107 for D^8 + D^2 + D + 1; its CRC is sent
// highest power first. The frame's first bit is the highest power, the register starts at zero, and nothing is
// inverted.
//
// A frame need not fill its last beat. With lanes=1, tlast alone ends it: there is then no length, no max-length
// and no settings port.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter   meaning
//   crc         The generator and the order of its bits: 16, 24a, 24b, umts16, umts24, or a polynomial in hex with
//               its highest term, of degree 1 to 32. Default: 24a.
//   lanes       Bits in a beat: 1 to 64. Default: 2.
//   max-length  The most bits in a frame: 1 to 16777215. Default: 2097151.
//
// Settings
//   setting  default        meaning
//   length   from the data  Bits in in: 1 to 2097151.
//
// Ports
//   port               direction  bits  meaning
//   clk                in         1     the clock; everything happens on its rising edge
//   rst                in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid  in         1     a frame's settings are offered
//   s_axis_cfg_tready  out        1     the core takes the beat
//   s_axis_cfg_tdata   in         24    see the bit layout; other bits are ignored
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
//   s_axis_cfg_tdata  [20:0]  length: 1 to 2097151
//   s_axis_tdata      [1:0]   in: 2 bits, the earliest lowest
//   m_axis_tdata      [1:0]   out: 2 bits, the earliest lowest
//   m_axis_tuser      [0]     1 on the last beat of a refused frame
//   m_axis_tuser      [2:1]   the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     a clock for each output beat. This is for equal frames back to back, with no gaps or stalls.
//   latency  4 clocks. This is from the first input beat to the first output beat, in an idle core that is offered
//            settings and data together, with no gaps. Back to back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in CrcSettings.java, CrcAttachCore.java, Variant.java, CrcAttacher.java, CrcDivider.java.
module harqgen_crc_attach (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [23:0] s_axis_cfg_tdata,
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

  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [1:0]  in_held_data;
  reg         in_held_last;
  wire [1:0]  in_data;
  wire        in_last;
  reg         cfg_empty;
  wire        cfg_valid;
  wire        cfg_ready;
  reg  [20:0] cfg_held_length;
  wire [20:0] cfg_length;
  wire        cfg_illegal;
  reg         framed_first;
  wire        framed_ready;
  reg         framed_valid;
  reg  [1:0]  framed_data;
  reg         framed_last;
  reg  [20:0] framed_cfg_length;
  reg         framed_cfg_bad;
  reg         counted_valid;
  reg  [1:0]  counted_data;
  reg         counted_last;
  reg         counted_bad;
  reg  [1:0]  counted_length;
  reg         counted_due;
  reg         counted_overdue;
  wire [1:0]  crc_used_lanes;
  reg         crc_in_tail;
  reg  [3:0]  crc_tail_left;
  wire        crc_slot_ready;
  wire        crc_ends;
  reg         crc_slot_valid;
  reg         crc_slot_last;
  reg         crc_taken_bad;
  reg  [1:0]  crc_taken_count;
  reg  [25:0] crc_word;
  wire [1:0]  crc_dividend;
  wire [1:0]  crc_quotient;
  wire [25:0] crc_divided;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_last;
  reg  [1:0]  out_skid_held_data;
  reg         out_skid_held_bad;
  reg  [1:0]  out_skid_held_count;
  wire        out_skid_last;
  wire [1:0]  out_skid_data;
  wire        out_skid_bad;
  wire [1:0]  out_skid_count;
  reg         out_valid;
  wire        out_ready;
  reg         out_last;
  reg  [1:0]  out_data;
  reg         out_bad;
  reg  [1:0]  out_count;
  reg         refused;
  wire [25:0] crc_divided_term;

  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[1:0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign s_axis_cfg_tready = cfg_empty;
  assign cfg_valid = s_axis_cfg_tvalid || !cfg_empty;
  assign cfg_length = cfg_empty ? s_axis_cfg_tdata[20:0] : cfg_held_length;
  assign cfg_illegal = cfg_length == 21'h0;
  assign in_ready = framed_ready && (!framed_first || cfg_valid);
  assign cfg_ready = framed_ready && framed_first && in_valid;
  assign crc_used_lanes = {(!counted_due || counted_length[1]), ((counted_due ? counted_length : 2'd2) != 2'd0)};
  assign crc_ends = crc_in_tail && (crc_tail_left == 4'd1);
  assign framed_ready = crc_slot_ready && !crc_in_tail;
  assign crc_dividend = crc_word[3:2] ^ counted_data;
  assign crc_quotient = {(^crc_dividend), crc_dividend[0]} & (!crc_in_tail ? crc_used_lanes : 2'd0);
  assign crc_divided_term = {crc_quotient[1], (^crc_quotient), crc_quotient[0], crc_quotient[1], (^crc_quotient),
      (^crc_quotient), (^crc_quotient), (^crc_quotient), crc_quotient[0], 1'b0, crc_quotient[1], (^crc_quotient),
      crc_quotient[0], 1'b0, crc_quotient, 1'b0, crc_quotient[1], (^crc_quotient), crc_quotient[0], 3'd0,
      crc_quotient[1], (^crc_quotient), crc_quotient[0]};
  assign crc_divided = {2'd0, crc_word[25:2]} ^ crc_divided_term;
  assign crc_slot_ready = out_skid_empty;
  assign out_skid_valid = crc_slot_valid || !out_skid_empty;
  assign out_skid_last = out_skid_empty ? crc_slot_last : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? crc_word[1:0] : out_skid_held_data;
  assign out_skid_bad = out_skid_empty ? (crc_taken_bad && crc_slot_last) : out_skid_held_bad;
  assign out_skid_count = out_skid_empty ? (crc_slot_last ? crc_taken_count : 2'd2) : out_skid_held_count;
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
      cfg_empty <= 1'b1;
      framed_first <= 1'b1;
      framed_valid <= 1'b0;
      counted_valid <= 1'b0;
      counted_overdue <= 1'b0;
      crc_in_tail <= 1'b0;
      crc_slot_valid <= 1'b0;
      crc_word <= 26'h0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      in_empty <= in_ready || !in_valid;
      cfg_empty <= cfg_ready || !cfg_valid;
      if (in_valid && (!framed_first || cfg_valid) && framed_ready) framed_first <= in_last;
      if (framed_ready) framed_valid <= in_valid && (!framed_first || cfg_valid);
      if (framed_ready) counted_valid <= framed_valid;
      if (counted_valid && framed_ready) counted_overdue <= !counted_last && (counted_overdue || counted_due);
      if (crc_slot_ready) crc_in_tail <= (crc_in_tail || (counted_valid && counted_last)) && !crc_ends;
      if (crc_slot_ready) crc_slot_valid <= counted_valid || crc_in_tail;
      if ((counted_valid || crc_in_tail) && crc_slot_ready) crc_word <= crc_divided;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (in_empty) begin
      in_held_data <= s_axis_tdata[1:0];
      in_held_last <= s_axis_tlast;
    end
    if (cfg_empty) cfg_held_length <= s_axis_cfg_tdata[20:0];
    if (framed_ready) begin
      framed_data <= in_data;
      framed_last <= in_last;
    end
    if (framed_ready) begin
      if (framed_first) begin
        framed_cfg_length <= cfg_length;
        framed_cfg_bad <= cfg_illegal;
      end else if (in_valid) begin
        framed_cfg_length <= framed_cfg_length - 21'h2;
      end
    end
    if (framed_ready) begin
      counted_data <= framed_data;
      counted_last <= framed_last;
      counted_bad <= framed_cfg_bad;
      counted_length <= framed_cfg_length[1:0];
      counted_due <= (framed_cfg_length[20:2] == 19'd0) && (framed_cfg_length[1:0] < 2'd3);
    end
    if (crc_slot_ready) crc_tail_left <= crc_in_tail ? (crc_tail_left - 4'd1) : 4'd12;
    if (crc_slot_ready) crc_slot_last <= crc_ends;
    if (framed_ready) begin
      crc_taken_bad <= counted_bad || !counted_due || counted_overdue;
      crc_taken_count <= counted_due ? counted_length : 2'd2;
    end
    if (out_skid_empty) begin
      out_skid_held_last <= crc_slot_last;
      out_skid_held_data <= crc_word[1:0];
      out_skid_held_bad <= crc_taken_bad && crc_slot_last;
      out_skid_held_count <= crc_slot_last ? crc_taken_count : 2'd2;
    end
    if (out_skid_ready) begin
      out_last <= out_skid_last;
      out_data <= out_skid_data;
      out_bad <= out_skid_bad;
      out_count <= out_skid_count;
    end
  end

  wire [8:0] unused_padding = {s_axis_tdata[7:2], s_axis_cfg_tdata[23:21]};
endmodule

// verilator lint_restore

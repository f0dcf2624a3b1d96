// Module harqgen_crc_check: Drops a frame's CRC and says whether it holds
//
// Generated; do not edit. To make it again:
//   harqgen generate crc-check -o .
//
// Passes each frame on without the CRC at its end, and says in one beat on m_axis_status whether the CRC holds. A
// frame that fails has ok = 0, and is not refused. A frame no longer than its CRC is refused.
//
// A block of zeros with its CRC of zeros is a valid word, so it is ok. The turbo decoders decide 1 where their
// input says nothing, so silence does not arrive here as zeros.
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
//   port                  direction  bits  meaning
//   clk                   in         1     the clock; everything happens on its rising edge
//   rst                   in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid     in         1     a frame's settings are offered
//   s_axis_cfg_tready     out        1     the core takes the beat
//   s_axis_cfg_tdata      in         24    see the bit layout; other bits are ignored
//   s_axis_tvalid         in         1     a beat is offered
//   s_axis_tready         out        1     the core takes the beat
//   s_axis_tdata          in         8     see the bit layout; other bits are ignored
//   s_axis_tlast          in         1     the frame's last beat
//   m_axis_tvalid         out        1     a beat is offered
//   m_axis_tready         in         1     the sink takes the beat
//   m_axis_tdata          out        8     see the bit layout; other bits are 0
//   m_axis_tlast          out        1     the frame's last beat
//   m_axis_tuser          out        3     see the bit layout
//   m_axis_status_tvalid  out        1     a beat is offered
//   m_axis_status_tready  in         1     the sink takes the beat
//   m_axis_status_tdata   out        8     see the bit layout; other bits are 0
//   m_axis_status_tlast   out        1     the frame's last beat
//   m_axis_status_tuser   out        1     see the bit layout
//   error                 out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port                 bits    holds
//   s_axis_cfg_tdata     [20:0]  length: 1 to 2097151
//   s_axis_tdata         [1:0]   in: 2 bits, the earliest lowest
//   m_axis_tdata         [1:0]   out: 2 bits, the earliest lowest
//   m_axis_tuser         [0]     1 on the last beat of a refused frame
//   m_axis_tuser         [2:1]   the number of items in this beat; unused lanes are 0
//   m_axis_status_tdata  [0]     ok: one bit
//   m_axis_status_tuser  [0]     1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     a clock for each input beat. This is for equal frames back to back, with no gaps or stalls.
//   latency  17 clocks. This is from the first input beat to the first beat of m_axis, in an idle core that is
//            offered settings and data together, with no gaps. Back to back, a frame also waits for those before
//            it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in CrcCheckCore.java, CrcSettings.java, CrcChecker.java, Variant.java, CrcDivider.java.
module harqgen_crc_check (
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
  output wire        m_axis_status_tvalid,
  input  wire        m_axis_status_tready,
  output wire [7:0]  m_axis_status_tdata,
  output wire        m_axis_status_tlast,
  output wire        m_axis_status_tuser,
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
  reg  [25:0] crc_window;
  wire [1:0]  crc_last_lanes;
  reg  [3:0]  crc_seen;
  wire        crc_filling;
  reg         crc_filled;
  wire        crc_ends;
  reg         crc_owed;
  wire        crc_payload_ready;
  reg         crc_owed_bad;
  reg  [1:0]  crc_owed_count;
  reg  [1:0]  crc_owed_payload;
  reg  [25:0] crc_word;
  reg         crc_begun;
  wire [1:0]  crc_dividend;
  wire [1:0]  crc_quotient;
  wire [25:0] crc_divided;
  reg         crc_payload_valid;
  reg         crc_payload_last;
  reg         crc_payload_bad;
  reg  [1:0]  crc_payload_count;
  reg  [1:0]  crc_payload_payload;
  wire [24:0] crc_errors;
  reg         crc_checked_valid;
  reg  [1:0]  crc_checked_data;
  reg         crc_checked_last;
  reg         crc_checked_bad;
  reg  [1:0]  crc_checked_count;
  reg         crc_checked_ok;
  reg         payload_taken;
  wire        payload_ready;
  reg         verdict_taken;
  wire        verdict_ready;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [1:0]  out_skid_held_data;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  reg  [1:0]  out_skid_held_count;
  wire [1:0]  out_skid_data;
  wire        out_skid_last;
  wire        out_skid_bad;
  wire [1:0]  out_skid_count;
  reg         out_valid;
  wire        out_ready;
  reg  [1:0]  out_data;
  reg         out_last;
  reg         out_bad;
  reg  [1:0]  out_count;
  reg         refused;
  reg         out_status_skid_empty;
  wire        out_status_skid_valid;
  wire        out_status_skid_ready;
  reg         out_status_skid_held_data;
  reg         out_status_skid_held_last;
  reg         out_status_skid_held_bad;
  wire        out_status_skid_data;
  wire        out_status_skid_last;
  wire        out_status_skid_bad;
  reg         out_status_valid;
  wire        out_status_ready;
  reg         out_status_data;
  reg         out_status_last;
  reg         out_status_bad;
  wire [1:0]  crc_quotient_term;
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
  assign crc_last_lanes = {(!counted_due || counted_length[1]), ((counted_due ? counted_length : 2'd2) != 2'd0)};
  assign crc_filling = crc_seen == 4'd11;
  assign crc_ends = counted_last;
  assign framed_ready = crc_payload_ready;
  assign crc_dividend = (crc_begun ? crc_word[3:2] : 2'd0) ^ crc_window[3:2];
  assign crc_quotient_term = crc_owed ? crc_owed_payload : (crc_last_lanes | {2{!crc_ends}});
  assign crc_quotient = {(^crc_dividend), crc_dividend[0]} & crc_quotient_term;
  assign crc_divided_term = {crc_quotient[1], (^crc_quotient), crc_quotient[0], crc_quotient[1], (^crc_quotient),
      (^crc_quotient), (^crc_quotient), (^crc_quotient), crc_quotient[0], 1'b0, crc_quotient[1], (^crc_quotient),
      crc_quotient[0], 1'b0, crc_quotient, 1'b0, crc_quotient[1], (^crc_quotient), crc_quotient[0], 3'd0,
      crc_quotient[1], (^crc_quotient), crc_quotient[0]};
  assign crc_divided = {2'd0, (crc_begun ? crc_word[25:2] : 24'h0)} ^ crc_divided_term;
  assign crc_errors = (crc_word[25:1] ^ crc_window[25:1]) & {crc_payload_payload, 23'h7fffff};
  assign crc_payload_ready = (payload_taken || payload_ready) && (verdict_taken || verdict_ready);
  assign payload_ready = out_skid_empty;
  assign out_skid_valid = (crc_checked_valid && !payload_taken) || !out_skid_empty;
  assign out_skid_data = out_skid_empty ? crc_checked_data : out_skid_held_data;
  assign out_skid_last = out_skid_empty ? crc_checked_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (crc_checked_bad && crc_checked_last) : out_skid_held_bad;
  assign out_skid_count = out_skid_empty ? crc_checked_count : out_skid_held_count;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {6'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {out_count, out_bad};
  assign error = refused;
  assign verdict_ready = out_status_skid_empty;
  assign out_status_skid_valid = (crc_checked_valid && !verdict_taken && crc_checked_last) || !out_status_skid_empty;
  assign out_status_skid_data = out_status_skid_empty ? crc_checked_ok : out_status_skid_held_data;
  assign out_status_skid_last = out_status_skid_empty ? crc_checked_last : out_status_skid_held_last;
  assign out_status_skid_bad = out_status_skid_empty ? (crc_checked_bad && crc_checked_last) : out_status_skid_held_bad;
  assign out_status_skid_ready = out_status_ready || !out_status_valid;
  assign m_axis_status_tvalid = out_status_valid;
  assign out_status_ready = m_axis_status_tready;
  assign m_axis_status_tdata = {7'd0, out_status_data};
  assign m_axis_status_tlast = out_status_last;
  assign m_axis_status_tuser = out_status_bad;

  always @(posedge clk) begin
    if (rst) begin
      in_empty <= 1'b1;
      cfg_empty <= 1'b1;
      framed_first <= 1'b1;
      framed_valid <= 1'b0;
      counted_valid <= 1'b0;
      counted_overdue <= 1'b0;
      crc_seen <= 4'd0;
      crc_filled <= 1'b0;
      crc_owed <= 1'b0;
      crc_begun <= 1'b0;
      crc_payload_valid <= 1'b0;
      crc_checked_valid <= 1'b0;
      payload_taken <= 1'b0;
      verdict_taken <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
      out_status_skid_empty <= 1'b1;
      out_status_valid <= 1'b0;
    end else begin
      in_empty <= in_ready || !in_valid;
      cfg_empty <= cfg_ready || !cfg_valid;
      if (in_valid && (!framed_first || cfg_valid) && framed_ready) framed_first <= in_last;
      if (framed_ready) framed_valid <= in_valid && (!framed_first || cfg_valid);
      if (framed_ready) counted_valid <= framed_valid;
      if (counted_valid && framed_ready) counted_overdue <= !counted_last && (counted_overdue || counted_due);
      if (counted_valid && framed_ready) crc_seen <= !counted_last ? (crc_seen + 4'd1) : 4'd0;
      if (counted_valid && framed_ready) crc_filled <= !counted_last && (crc_filled || crc_filling);
      if (crc_payload_ready) crc_owed <= counted_valid && counted_last && !crc_filled;
      if ((crc_owed || (counted_valid && crc_filled)) && crc_payload_ready) crc_begun <= !(crc_owed || crc_ends);
      if (crc_payload_ready) crc_payload_valid <= crc_owed || (counted_valid && crc_filled);
      if (crc_payload_ready) crc_checked_valid <= crc_payload_valid;
      payload_taken <= crc_checked_valid && (payload_taken || payload_ready) && !crc_payload_ready;
      verdict_taken <= crc_checked_valid && (verdict_taken || verdict_ready) && !crc_payload_ready;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
      out_status_skid_empty <= out_status_skid_ready || !out_status_skid_valid;
      if (out_status_skid_ready) out_status_valid <= out_status_skid_valid;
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
    if (crc_payload_ready) begin
      if (counted_valid || crc_owed) crc_window <= {counted_data, crc_window[25:2]};
    end
    if (crc_payload_ready) begin
      crc_owed_bad <= counted_bad || !counted_due || counted_overdue || !crc_filled;
      crc_owed_count <= counted_due ? counted_length : 2'd2;
      crc_owed_payload <= crc_last_lanes;
    end
    if ((crc_owed || (counted_valid && crc_filled)) && crc_payload_ready) crc_word <= crc_divided;
    if (crc_payload_ready) begin
      crc_payload_last <= crc_owed || crc_ends;
      crc_payload_bad <= crc_owed ? crc_owed_bad : (counted_bad || !counted_due || counted_overdue);
      crc_payload_count <= crc_owed ? crc_owed_count : crc_ends ? (counted_due ? counted_length : 2'd2) : 2'd2;
      crc_payload_payload <= crc_quotient_term;
    end
    if (crc_payload_ready) begin
      crc_checked_data <= crc_window[1:0] & crc_payload_payload;
      crc_checked_last <= crc_payload_last;
      crc_checked_bad <= crc_payload_bad;
      crc_checked_count <= crc_payload_count;
      crc_checked_ok <= crc_errors == 25'h0;
    end
    if (out_skid_empty) begin
      out_skid_held_data <= crc_checked_data;
      out_skid_held_last <= crc_checked_last;
      out_skid_held_bad <= crc_checked_bad && crc_checked_last;
      out_skid_held_count <= crc_checked_count;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
      out_count <= out_skid_count;
    end
    if (out_status_skid_empty) begin
      out_status_skid_held_data <= crc_checked_ok;
      out_status_skid_held_last <= crc_checked_last;
      out_status_skid_held_bad <= crc_checked_bad && crc_checked_last;
    end
    if (out_status_skid_ready) begin
      out_status_data <= out_status_skid_data;
      out_status_last <= out_status_skid_last;
      out_status_bad <= out_status_skid_bad;
    end
  end

  wire unused_bits = crc_word[0];
  wire [8:0] unused_padding = {s_axis_tdata[7:2], s_axis_cfg_tdata[23:21]};
endmodule

// verilator lint_restore

// Module harqgen_header_rx: Decodes the header of header-tx, and checks its CRC
//
// Generated; do not edit. To make it again:
//   harqgen generate header-rx -o .
//
// The inverse of header-tx, on LLRs, one a beat as packet-demux gives them. It undoes the interleaver, adds up the
// repeats exactly, and runs a [Viterbi decoder](../viterbi.md) of 256 states. Only the LLRs' ratios matter.
//
// The header always comes out, and ok follows it on m_axis_status. That is 1 if the CRC holds, and at least a + 16
// coded bits have a sum that is not 0; so silence never passes. A core can [take its
// settings](../files.md#steering) from the header, as in hsdsch-rx@header-rx. Pin a and length where you can: the
// default limits make the decoder large.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter   meaning
//   max-bits    The most bits in a header: 1 to 65536. Default: 512.
//   max-length  The most bits sent for one: 1 to 65536. Default: 4096.
//   llr-bits    Bits in an LLR: 2 to 16. Default: 6.
//   lanes       The trellis states that are worked out in a clock; results do not depend on it: 2, 4, 8, 16, 32,
//               64, 128, 256. Default: 16.
//
// Settings
//   setting  default        meaning
//   a        required       A, the bits in the message: 1 to 512.
//   length   from the data  The bits that are sent: 1 to 4096.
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
//   m_axis_tuser          out        1     see the bit layout
//   m_axis_status_tvalid  out        1     a beat is offered
//   m_axis_status_tready  in         1     the sink takes the beat
//   m_axis_status_tdata   out        8     see the bit layout; other bits are 0
//   m_axis_status_tlast   out        1     the frame's last beat
//   m_axis_status_tuser   out        1     see the bit layout
//   error                 out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port                 bits     holds
//   s_axis_cfg_tdata     [9:0]    a: 1 to 512
//   s_axis_cfg_tdata     [22:10]  length: 1 to 4096
//   s_axis_tdata         [5:0]    llr: one 6-bit two's complement word
//   m_axis_tdata         [0]      out: one bit
//   m_axis_tuser         [0]      1 on the last beat of a refused frame
//   m_axis_status_tdata  [0]      ok: one bit
//   m_axis_status_tuser  [0]      1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     the larger of 16 * (a + 25), and length + 2 a + 112. This is for equal frames back to back, with no
//            gaps or stalls.
//   latency  twice each of those. This is from the first input beat to the first beat of m_axis, in an idle core
//            that is offered settings and data together, with no gaps. Back to back, a frame also waits for those
//            before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in ControlReceiver.java, HeaderRxCore.java, CrcChecker.java, Variant.java, CrcDivider.java.
module harqgen_header_rx (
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
  output wire        m_axis_tuser,
  output wire        m_axis_status_tvalid,
  input  wire        m_axis_status_tready,
  output wire [7:0]  m_axis_status_tdata,
  output wire        m_axis_status_tlast,
  output wire        m_axis_status_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [9:0]  cfg_a;
  reg  [12:0] cfg_length;
  wire        cfg_illegal;
  reg         checked_valid;
  wire        checked_ready;
  reg  [9:0]  checked_a;
  reg  [12:0] checked_length;
  reg         checked_bad;
  reg         job_valid;
  wire        job_ready;
  reg         job_bad;
  reg  [10:0] job_coded;
  reg  [12:0] job_sent;
  reg  [11:0] job_top;
  reg         order_job_taken;
  wire        order_job_ready;
  reg         match_job_taken;
  wire        match_job_ready;
  reg         match_waiting1_valid;
  wire        match_waiting1_ready;
  reg         match_waiting1_bad;
  reg  [10:0] match_waiting1_coded;
  reg  [12:0] match_waiting1_sent;
  reg         match_waiting2_valid;
  wire        match_waiting2_ready;
  reg         match_waiting2_bad;
  reg  [10:0] match_waiting2_coded;
  reg  [12:0] match_waiting2_sent;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [5:0]  in_held_data;
  reg         in_held_last;
  wire [5:0]  in_data;
  wire        in_last;
  wire        deinterleaver_ordered_valid;
  wire        deinterleaver_ordered_ready;
  wire        deinterleaver_ordered_bad;
  wire        deinterleaver_ordered_last;
  wire [5:0]  deinterleaver_ordered_data;
  wire        dematcher_write_valid;
  wire        dematcher_write_ready;
  wire        dematcher_write_bad;
  wire        dematcher_write_last;
  wire [25:0] dematcher_write_data;
  wire        dematcher_write_heard;
  wire [1:0]  dematcher_write_stores;
  wire [9:0]  dematcher_write_address;
  wire [9:0]  dematcher_write_top_step;
  wire        viterbi_bit_valid;
  wire        viterbi_bit_ready;
  wire        viterbi_bit_bad;
  wire        viterbi_bit_last;
  wire        viterbi_bit_heard;
  wire        viterbi_bit_data;
  reg  [16:0] crc_window;
  reg  [3:0]  crc_seen;
  wire        crc_filling;
  reg         crc_filled;
  wire        crc_ends;
  reg         crc_owed;
  wire        crc_payload_ready;
  reg         crc_owed_bad;
  reg         crc_owed_heard;
  reg  [16:0] crc_word;
  reg         crc_begun;
  wire        crc_dividend;
  wire        crc_quotient;
  wire [16:0] crc_divided;
  reg         crc_payload_valid;
  reg         crc_payload_bad;
  reg         crc_payload_last;
  reg         crc_payload_heard;
  wire [15:0] crc_errors;
  reg         crc_checked_valid;
  reg         crc_checked_bad;
  reg         crc_checked_last;
  reg         crc_checked_heard;
  reg         crc_checked_data;
  reg         crc_checked_ok;
  reg         decoded_valid;
  wire        decoded_ready;
  reg         decoded_bad;
  reg         decoded_last;
  reg         decoded_data;
  reg         decoded_verdict;
  reg         payload_taken;
  wire        payload_ready;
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
  reg         verdict_taken;
  wire        verdict_ready;
  reg         out_status_skid_empty;
  wire        out_status_skid_valid;
  wire        out_status_skid_ready;
  reg         out_status_skid_held_bad;
  reg         out_status_skid_held_last;
  reg         out_status_skid_held_data;
  wire        out_status_skid_bad;
  wire        out_status_skid_last;
  wire        out_status_skid_data;
  reg         out_status_valid;
  wire        out_status_ready;
  reg         out_status_bad;
  reg         out_status_last;
  reg         out_status_data;

  harqgen_header_rx_deinterleaver deinterleaver (
    .clk             (clk),
    .rst             (rst),
    .job_valid       (job_valid),
    .job_bad         (job_bad),
    .job_top         (job_top),
    .order_job_taken (order_job_taken),
    .order_job_ready (order_job_ready),
    .in_valid        (in_valid),
    .in_ready        (in_ready),
    .in_data         (in_data),
    .in_last         (in_last),
    .ordered_valid   (deinterleaver_ordered_valid),
    .ordered_ready   (deinterleaver_ordered_ready),
    .ordered_bad     (deinterleaver_ordered_bad),
    .ordered_last    (deinterleaver_ordered_last),
    .ordered_data    (deinterleaver_ordered_data)
  );

  harqgen_header_rx_dematcher dematcher (
    .clk                         (clk),
    .rst                         (rst),
    .match_waiting2_valid        (match_waiting2_valid),
    .match_waiting2_ready        (match_waiting2_ready),
    .match_waiting2_bad          (match_waiting2_bad),
    .match_waiting2_coded        (match_waiting2_coded),
    .match_waiting2_sent         (match_waiting2_sent),
    .deinterleaver_ordered_valid (deinterleaver_ordered_valid),
    .deinterleaver_ordered_ready (deinterleaver_ordered_ready),
    .deinterleaver_ordered_bad   (deinterleaver_ordered_bad),
    .deinterleaver_ordered_last  (deinterleaver_ordered_last),
    .deinterleaver_ordered_data  (deinterleaver_ordered_data),
    .write_valid                 (dematcher_write_valid),
    .write_ready                 (dematcher_write_ready),
    .write_bad                   (dematcher_write_bad),
    .write_last                  (dematcher_write_last),
    .write_data                  (dematcher_write_data),
    .write_heard                 (dematcher_write_heard),
    .write_stores                (dematcher_write_stores),
    .write_address               (dematcher_write_address),
    .write_top_step              (dematcher_write_top_step)
  );

  harqgen_header_rx_viterbi viterbi (
    .clk                      (clk),
    .rst                      (rst),
    .dematcher_write_valid    (dematcher_write_valid),
    .dematcher_write_ready    (dematcher_write_ready),
    .dematcher_write_bad      (dematcher_write_bad),
    .dematcher_write_last     (dematcher_write_last),
    .dematcher_write_data     (dematcher_write_data),
    .dematcher_write_heard    (dematcher_write_heard),
    .dematcher_write_stores   (dematcher_write_stores),
    .dematcher_write_address  (dematcher_write_address),
    .dematcher_write_top_step (dematcher_write_top_step),
    .bit_valid                (viterbi_bit_valid),
    .bit_ready                (viterbi_bit_ready),
    .bit_bad                  (viterbi_bit_bad),
    .bit_last                 (viterbi_bit_last),
    .bit_heard                (viterbi_bit_heard),
    .bit_data                 (viterbi_bit_data)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_a != 10'd0) && (!cfg_a[9] || (cfg_a == 10'd512)) && (cfg_length != 13'd0) &&
      (!cfg_length[12] || (cfg_length == 13'd4096)));
  assign cfg_ready = !checked_valid;
  assign checked_ready = !job_valid;
  assign job_ready = (order_job_taken || order_job_ready) && (match_job_taken || match_job_ready);
  assign match_job_ready = !match_waiting1_valid;
  assign match_waiting1_ready = !match_waiting2_valid;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[5:0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign crc_filling = crc_seen == 4'd15;
  assign crc_ends = viterbi_bit_last;
  assign viterbi_bit_ready = crc_payload_ready;
  assign crc_dividend = (crc_begun && crc_word[1]) ^ crc_window[1];
  assign crc_quotient = crc_dividend;
  assign crc_divided = {1'b0, (crc_begun ? crc_word[16:1] : 16'd0)} ^
      {crc_quotient, 4'd0, crc_quotient, 6'd0, crc_quotient, 3'd0, crc_quotient};
  assign crc_errors = crc_window[16:1] ^ {crc_word[1], crc_word[2], crc_word[3], crc_word[4], crc_word[5], crc_word[6],
      crc_word[7], crc_word[8], crc_word[9], crc_word[10], crc_word[11], crc_word[12], crc_word[13], crc_word[14],
      crc_word[15], crc_word[16]};
  assign crc_payload_ready = decoded_ready || !decoded_valid;
  assign payload_ready = out_skid_empty;
  assign out_skid_valid = (decoded_valid && !payload_taken) || !out_skid_empty;
  assign out_skid_bad = out_skid_empty ? (decoded_bad && decoded_last) : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? decoded_last : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? decoded_data : out_skid_held_data;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {7'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = out_bad;
  assign error = refused;
  assign decoded_ready = (payload_taken || payload_ready) && (verdict_taken || verdict_ready);
  assign verdict_ready = out_status_skid_empty;
  assign out_status_skid_valid = (decoded_valid && !verdict_taken && decoded_last) || !out_status_skid_empty;
  assign out_status_skid_bad = out_status_skid_empty ? (decoded_bad && decoded_last) : out_status_skid_held_bad;
  assign out_status_skid_last = out_status_skid_empty ? decoded_last : out_status_skid_held_last;
  assign out_status_skid_data = out_status_skid_empty ? decoded_verdict : out_status_skid_held_data;
  assign out_status_skid_ready = out_status_ready || !out_status_valid;
  assign m_axis_status_tvalid = out_status_valid;
  assign out_status_ready = m_axis_status_tready;
  assign m_axis_status_tdata = {7'd0, out_status_data};
  assign m_axis_status_tlast = out_status_last;
  assign m_axis_status_tuser = out_status_bad;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      checked_valid <= 1'b0;
      job_valid <= 1'b0;
      order_job_taken <= 1'b0;
      match_job_taken <= 1'b0;
      match_waiting1_valid <= 1'b0;
      match_waiting2_valid <= 1'b0;
      in_empty <= 1'b1;
      crc_seen <= 4'd0;
      crc_filled <= 1'b0;
      crc_owed <= 1'b0;
      crc_begun <= 1'b0;
      crc_payload_valid <= 1'b0;
      crc_checked_valid <= 1'b0;
      decoded_valid <= 1'b0;
      payload_taken <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
      verdict_taken <= 1'b0;
      out_status_skid_empty <= 1'b1;
      out_status_valid <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      checked_valid <= checked_valid ? !checked_ready : cfg_valid;
      job_valid <= job_valid ? !job_ready : checked_valid;
      order_job_taken <= job_valid && (order_job_taken || order_job_ready) && !job_ready;
      match_job_taken <= job_valid && (match_job_taken || match_job_ready) && !job_ready;
      match_waiting1_valid <= match_waiting1_valid ? !match_waiting1_ready : (job_valid && !match_job_taken);
      match_waiting2_valid <= match_waiting2_valid ? !match_waiting2_ready : match_waiting1_valid;
      in_empty <= in_ready || !in_valid;
      if (viterbi_bit_valid && viterbi_bit_ready) crc_seen <= !viterbi_bit_last ? (crc_seen + 4'd1) : 4'd0;
      if (viterbi_bit_valid && viterbi_bit_ready) crc_filled <= !viterbi_bit_last && (crc_filled || crc_filling);
      if (crc_payload_ready) crc_owed <= viterbi_bit_valid && viterbi_bit_last && !crc_filled;
      if ((crc_owed || (viterbi_bit_valid && crc_filled)) && crc_payload_ready) crc_begun <= !(crc_owed || crc_ends);
      if (crc_payload_ready) crc_payload_valid <= crc_owed || (viterbi_bit_valid && crc_filled);
      if (crc_payload_ready) crc_checked_valid <= crc_payload_valid;
      if (crc_payload_ready) decoded_valid <= crc_checked_valid;
      payload_taken <= decoded_valid && (payload_taken || payload_ready) && !decoded_ready;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
      verdict_taken <= decoded_valid && (verdict_taken || verdict_ready) && !decoded_ready;
      out_status_skid_empty <= out_status_skid_ready || !out_status_skid_valid;
      if (out_status_skid_ready) out_status_valid <= out_status_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_a <= s_axis_cfg_tdata[9:0];
      cfg_length <= s_axis_cfg_tdata[22:10];
    end
    if (!checked_valid) begin
      checked_a <= cfg_a;
      checked_length <= cfg_length;
      checked_bad <= cfg_illegal;
    end
    if (!job_valid) begin
      job_bad <= checked_bad;
      job_coded <= {((checked_bad ? 10'd1 : checked_a) + 10'd24), 1'b0};
      job_sent <= checked_bad ? 13'd1 : checked_length;
      job_top <= (checked_bad ? 12'd1 : checked_length[11:0]) - 12'd1;
    end
    if (!match_waiting1_valid) begin
      match_waiting1_bad <= job_bad;
      match_waiting1_coded <= job_coded;
      match_waiting1_sent <= job_sent;
    end
    if (!match_waiting2_valid) begin
      match_waiting2_bad <= match_waiting1_bad;
      match_waiting2_coded <= match_waiting1_coded;
      match_waiting2_sent <= match_waiting1_sent;
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata[5:0];
      in_held_last <= s_axis_tlast;
    end
    if (crc_payload_ready) begin
      if (viterbi_bit_valid || crc_owed) crc_window <= {viterbi_bit_data, crc_window[16:1]};
    end
    if (crc_payload_ready) begin
      crc_owed_bad <= viterbi_bit_bad || !crc_filled;
      crc_owed_heard <= viterbi_bit_heard;
    end
    if ((crc_owed || (viterbi_bit_valid && crc_filled)) && crc_payload_ready) crc_word <= crc_divided;
    if (crc_payload_ready) begin
      crc_payload_bad <= crc_owed ? crc_owed_bad : viterbi_bit_bad;
      crc_payload_last <= crc_owed || crc_ends;
      crc_payload_heard <= crc_owed ? crc_owed_heard : viterbi_bit_heard;
    end
    if (crc_payload_ready) begin
      crc_checked_bad <= crc_payload_bad;
      crc_checked_last <= crc_payload_last;
      crc_checked_heard <= crc_payload_heard;
      crc_checked_data <= crc_window[0];
      crc_checked_ok <= crc_errors == 16'd0;
    end
    if (crc_payload_ready) begin
      decoded_bad <= crc_checked_bad;
      decoded_last <= crc_checked_last;
      decoded_data <= crc_checked_data;
      decoded_verdict <= crc_checked_ok && crc_checked_heard;
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= decoded_bad && decoded_last;
      out_skid_held_last <= decoded_last;
      out_skid_held_data <= decoded_data;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_data <= out_skid_data;
    end
    if (out_status_skid_empty) begin
      out_status_skid_held_bad <= decoded_bad && decoded_last;
      out_status_skid_held_last <= decoded_last;
      out_status_skid_held_data <= decoded_verdict;
    end
    if (out_status_skid_ready) begin
      out_status_bad <= out_status_skid_bad;
      out_status_last <= out_status_skid_last;
      out_status_data <= out_status_skid_data;
    end
  end

  wire unused_bits = crc_word[0];
  wire [2:0] unused_padding = {s_axis_tdata[7:6], s_axis_cfg_tdata[23]};
endmodule

// Puts the LLRs back in the matcher's order.
// Described in FrameInterleaver.java, HeaderRxCore.java.
module harqgen_header_rx_deinterleaver (
  input  wire        clk,
  input  wire        rst,
  // job_*
  input  wire        job_valid,
  input  wire        job_bad,
  input  wire [11:0] job_top,
  // order_job_*
  input  wire        order_job_taken,
  output wire        order_job_ready,
  // in_*
  input  wire        in_valid,
  output wire        in_ready,
  input  wire [5:0]  in_data,
  input  wire        in_last,
  // ordered_*
  output reg         ordered_valid,
  input  wire        ordered_ready,
  output reg         ordered_bad,
  output reg         ordered_last,
  output reg  [5:0]  ordered_data
);

  reg         shape_valid;
  wire        shape_ready;
  reg         shape_bad;
  reg  [11:0] shape_top;
  reg         write_job_taken;
  wire        write_job_ready;
  reg         read_job_taken;
  wire        read_job_ready;
  reg         waiting_valid;
  wire        waiting_ready;
  reg         waiting_bad;
  reg  [11:0] waiting_top;
  wire        writer_out_valid;
  wire        writer_out_ready;
  wire        writer_out_bad;
  wire        writer_out_last;
  wire [11:0] writer_out_address;
  wire        reader_out_valid;
  wire        reader_out_ready;
  wire        reader_out_bad;
  wire        reader_out_last;
  wire [11:0] reader_out_address;
  wire        write_ready;
  reg         write_uneven;
  reg  [1:0]  buffer_filled;
  wire        buffer_read_ready;
  wire        buffer_stored;
  wire        buffer_freed;
  reg         buffer_write_bank;
  reg         buffer_read_bank;
  reg  [5:0]  buffer_ram_word;
  reg         buffer_refused0;
  reg         buffer_refused1;
  reg         buffer_out_valid;
  reg         buffer_out_bad;
  reg         buffer_out_last;
  reg         read_valid;
  reg         read_bad;
  reg         read_last;
  reg  [5:0]  read_data;
  reg         ordered_skid_empty;
  wire        ordered_skid_valid;
  wire        ordered_skid_ready;
  reg         ordered_skid_held_bad;
  reg         ordered_skid_held_last;
  reg  [5:0]  ordered_skid_held_data;
  wire        ordered_skid_bad;
  wire        ordered_skid_last;
  wire [5:0]  ordered_skid_data;
  wire        buffer_ram_write_enable;
  wire [12:0] buffer_ram_write_address;
  wire [12:0] buffer_ram_word_address;

  harqgen_header_rx_deinterleaver_writer writer (
    .clk             (clk),
    .rst             (rst),
    .shape_valid     (shape_valid),
    .shape_bad       (shape_bad),
    .shape_top       (shape_top),
    .write_job_taken (write_job_taken),
    .write_job_ready (write_job_ready),
    .out_valid       (writer_out_valid),
    .out_ready       (writer_out_ready),
    .out_bad         (writer_out_bad),
    .out_last        (writer_out_last),
    .out_address     (writer_out_address)
  );

  harqgen_header_rx_deinterleaver_reader reader (
    .clk           (clk),
    .rst           (rst),
    .waiting_valid (waiting_valid),
    .waiting_ready (waiting_ready),
    .waiting_bad   (waiting_bad),
    .waiting_top   (waiting_top),
    .out_valid     (reader_out_valid),
    .out_ready     (reader_out_ready),
    .out_bad       (reader_out_bad),
    .out_last      (reader_out_last),
    .out_address   (reader_out_address)
  );

  assign order_job_ready = !shape_valid;
  assign shape_ready = (write_job_taken || write_job_ready) && (read_job_taken || read_job_ready);
  assign read_job_ready = !waiting_valid;
  assign in_ready = write_ready && writer_out_valid && (!in_last || writer_out_last);
  assign writer_out_ready = write_ready && in_valid && (!writer_out_last || in_last);
  assign write_ready = !buffer_filled[1];
  assign reader_out_ready = buffer_read_ready && buffer_filled[0];
  assign buffer_stored = in_valid && writer_out_valid && write_ready && in_last && writer_out_last;
  assign buffer_freed = reader_out_valid && buffer_filled[0] && buffer_read_ready && reader_out_last;
  assign buffer_ram_write_enable = in_valid && writer_out_valid && write_ready;
  assign buffer_ram_write_address = {writer_out_address, buffer_write_bank};
  assign buffer_ram_word_address = {reader_out_address, buffer_read_bank};
  assign buffer_read_ready = ordered_skid_empty;
  assign ordered_skid_valid = read_valid || !ordered_skid_empty;
  assign ordered_skid_bad = ordered_skid_empty ? read_bad : ordered_skid_held_bad;
  assign ordered_skid_last = ordered_skid_empty ? read_last : ordered_skid_held_last;
  assign ordered_skid_data = ordered_skid_empty ? read_data : ordered_skid_held_data;
  assign ordered_skid_ready = ordered_ready || !ordered_valid;

  always @(posedge clk) begin
    if (rst) begin
      shape_valid <= 1'b0;
      write_job_taken <= 1'b0;
      read_job_taken <= 1'b0;
      waiting_valid <= 1'b0;
      write_uneven <= 1'b0;
      buffer_filled <= 2'd0;
      buffer_write_bank <= 1'b0;
      buffer_read_bank <= 1'b0;
      buffer_out_valid <= 1'b0;
      read_valid <= 1'b0;
      ordered_skid_empty <= 1'b1;
      ordered_valid <= 1'b0;
    end else begin
      shape_valid <= shape_valid ? !shape_ready : (job_valid && !order_job_taken);
      write_job_taken <= shape_valid && (write_job_taken || write_job_ready) && !shape_ready;
      read_job_taken <= shape_valid && (read_job_taken || read_job_ready) && !shape_ready;
      waiting_valid <= waiting_valid ? !waiting_ready : (shape_valid && !read_job_taken);
      if (in_valid && writer_out_valid && write_ready) begin
        write_uneven <= !(in_last && writer_out_last) && (write_uneven || (in_last ^ writer_out_last));
      end
      if (buffer_stored && !buffer_freed) begin
        buffer_filled <= {buffer_filled[0], 1'b1};
      end else if (buffer_freed && !buffer_stored) begin
        buffer_filled <= {1'b0, buffer_filled[1]};
      end
      if (buffer_stored) buffer_write_bank <= !buffer_write_bank;
      if (buffer_freed) buffer_read_bank <= !buffer_read_bank;
      if (buffer_read_ready) buffer_out_valid <= reader_out_valid && buffer_filled[0];
      if (buffer_read_ready) read_valid <= buffer_out_valid;
      ordered_skid_empty <= ordered_skid_ready || !ordered_skid_valid;
      if (ordered_skid_ready) ordered_valid <= ordered_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!shape_valid) begin
      shape_bad <= job_bad;
      shape_top <= job_top;
    end
    if (!waiting_valid) begin
      waiting_bad <= shape_bad;
      waiting_top <= shape_top;
    end
    if (write_ready && !buffer_write_bank) buffer_refused0 <= writer_out_bad || write_uneven;
    if (write_ready && buffer_write_bank) buffer_refused1 <= writer_out_bad || write_uneven;
    if (buffer_read_ready) begin
      buffer_out_bad <= reader_out_bad || (buffer_read_bank ? buffer_refused1 : buffer_refused0);
      buffer_out_last <= reader_out_last;
    end
    if (buffer_read_ready) begin
      read_bad <= buffer_out_bad;
      read_last <= buffer_out_last;
      read_data <= buffer_ram_word;
    end
    if (ordered_skid_empty) begin
      ordered_skid_held_bad <= read_bad;
      ordered_skid_held_last <= read_last;
      ordered_skid_held_data <= read_data;
    end
    if (ordered_skid_ready) begin
      ordered_bad <= ordered_skid_bad;
      ordered_last <= ordered_skid_last;
      ordered_data <= ordered_skid_data;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [5:0] buffer_ram [0:8191];

  always @(posedge clk) begin
    if (buffer_ram_write_enable) buffer_ram[buffer_ram_write_address] <= in_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_ram_word <= buffer_ram[buffer_ram_word_address];
  end
endmodule

// The address of each word that arrives.
// Described in BlockAddressGenerator.java.
module harqgen_header_rx_deinterleaver_writer (
  input  wire        clk,
  input  wire        rst,
  // shape_*
  input  wire        shape_valid,
  input  wire        shape_bad,
  input  wire [11:0] shape_top,
  // write_job_*
  input  wire        write_job_taken,
  output wire        write_job_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg         out_bad,
  output reg         out_last,
  output reg  [11:0] out_address
);

  reg         column_job_taken;
  wire        column_job_ready;
  reg         index_job_taken;
  wire        index_job_ready;
  reg         turn_busy;
  reg         turn_done;
  wire        turn_ready;
  wire        turn_moves;
  reg  [11:0] turn_job_top;
  reg  [4:0]  turn_next;
  reg  [4:0]  turn_number;
  reg  [4:0]  column;
  reg         listed_valid;
  reg  [11:0] listed_top;
  reg  [4:0]  listed_column;
  reg         measured_valid;
  reg  [4:0]  measured_column;
  reg  [13:0] measured_below;
  reg         head_skid_empty;
  wire        head_skid_valid;
  wire        head_skid_ready;
  reg  [4:0]  head_skid_held_column;
  reg         head_skid_held_single;
  reg  [13:0] head_skid_held_left;
  wire [4:0]  head_skid_column;
  wire        head_skid_single;
  wire [13:0] head_skid_left;
  reg         head_valid;
  wire        head_ready;
  reg  [4:0]  head_column;
  reg         head_single;
  reg  [13:0] head_left;
  reg         down_busy;
  reg         down_done;
  wire        down_ready;
  wire        down_moves;
  reg  [11:0] down_address;
  reg  [13:0] down_left;
  reg         cell_empty;
  wire        cell_valid;
  wire        cell_ready;
  reg  [11:0] cell_held_cell;
  wire [11:0] cell_cell;
  reg         counting_valid;
  wire        counting_ready;
  reg         counting_bad;
  reg  [11:0] counting_top;
  reg         natural_busy;
  reg         natural_done;
  wire        natural_ready;
  wire        natural_moves;
  reg         natural_job_bad;
  reg  [11:0] natural_job_index_top;
  reg  [11:0] natural_next;
  wire        both_ready;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg  [11:0] out_skid_held_address;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire [11:0] out_skid_address;
  wire        turn_busy_term;
  wire [13:0] head_skid_held_single_difference;
  wire [13:0] head_skid_held_left_difference;

  assign write_job_ready = (column_job_taken || column_job_ready) && (index_job_taken || index_job_ready);
  assign turn_moves = turn_ready || !turn_busy;
  assign column_job_ready = turn_moves && turn_done;
  assign turn_busy_term = shape_valid && !write_job_taken && !column_job_taken;

  always @(*) begin
    case (turn_number)
      5'd1: column = 5'd20;
      5'd2: column = 5'd10;
      5'd3: column = 5'd5;
      5'd4: column = 5'd15;
      5'd5: column = 5'd25;
      5'd6: column = 5'd3;
      5'd7: column = 5'd13;
      5'd8: column = 5'd23;
      5'd9: column = 5'd8;
      5'd10: column = 5'd18;
      5'd11: column = 5'd28;
      5'd12: column = 5'd1;
      5'd13: column = 5'd11;
      5'd14: column = 5'd21;
      5'd15: column = 5'd6;
      5'd16: column = 5'd16;
      5'd17: column = 5'd26;
      5'd18: column = 5'd4;
      5'd19: column = 5'd14;
      5'd20: column = 5'd24;
      5'd21: column = 5'd19;
      5'd22: column = 5'd9;
      5'd23: column = 5'd29;
      5'd24: column = 5'd12;
      5'd25: column = 5'd2;
      5'd26: column = 5'd7;
      5'd27: column = 5'd22;
      5'd28: column = 5'd27;
      5'd29: column = 5'd17;
      default: column = 5'd0;
    endcase
  end

  assign turn_ready = head_skid_empty;
  assign head_skid_valid = (measured_valid && !measured_below[13]) || !head_skid_empty;
  assign head_skid_held_single_difference = measured_below - 14'd30;
  assign head_skid_held_left_difference = measured_below - 14'd60;
  assign head_skid_column = head_skid_empty ? measured_column : head_skid_held_column;
  assign head_skid_single = head_skid_empty ? head_skid_held_single_difference[13] : head_skid_held_single;
  assign head_skid_left = head_skid_empty ? head_skid_held_left_difference : head_skid_held_left;
  assign head_skid_ready = head_ready || !head_valid;
  assign down_moves = down_ready || !down_busy;
  assign head_ready = down_moves && down_done;
  assign down_ready = cell_empty;
  assign cell_valid = down_busy || !cell_empty;
  assign cell_cell = cell_empty ? down_address : cell_held_cell;
  assign index_job_ready = !counting_valid;
  assign natural_moves = natural_ready || !natural_busy;
  assign counting_ready = natural_moves && natural_done;
  assign natural_ready = both_ready && cell_valid;
  assign cell_ready = both_ready && natural_busy;
  assign both_ready = out_skid_empty;
  assign out_skid_valid = (natural_busy && cell_valid) || !out_skid_empty;
  assign out_skid_bad = out_skid_empty ? natural_job_bad : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? natural_done : out_skid_held_last;
  assign out_skid_address = out_skid_empty ? cell_cell : out_skid_held_address;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      column_job_taken <= 1'b0;
      index_job_taken <= 1'b0;
      turn_busy <= 1'b0;
      turn_done <= 1'b1;
      listed_valid <= 1'b0;
      measured_valid <= 1'b0;
      head_skid_empty <= 1'b1;
      head_valid <= 1'b0;
      down_busy <= 1'b0;
      down_done <= 1'b1;
      cell_empty <= 1'b1;
      counting_valid <= 1'b0;
      natural_busy <= 1'b0;
      natural_done <= 1'b1;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      column_job_taken <= shape_valid && !write_job_taken && (column_job_taken || column_job_ready) && !write_job_ready;
      index_job_taken <= shape_valid && !write_job_taken && (index_job_taken || index_job_ready) && !write_job_ready;
      if (turn_moves) begin
        if (turn_done) begin
          turn_busy <= turn_busy_term;
          turn_done <= !turn_busy_term;
        end else begin
          turn_done <= turn_next == 5'd29;
        end
      end
      if (turn_ready) listed_valid <= turn_busy;
      if (turn_ready) measured_valid <= listed_valid;
      head_skid_empty <= head_skid_ready || !head_skid_valid;
      if (head_skid_ready) head_valid <= head_skid_valid;
      if (down_moves) begin
        if (down_done) begin
          down_busy <= head_valid;
          down_done <= !head_valid || head_single;
        end else begin
          down_done <= down_left[13];
        end
      end
      cell_empty <= cell_ready || !cell_valid;
      counting_valid <= counting_valid ? !counting_ready : (shape_valid && !write_job_taken && !index_job_taken);
      if (natural_moves) begin
        if (natural_done) begin
          natural_busy <= counting_valid;
          natural_done <= !counting_valid || (counting_top == 12'd0);
        end else begin
          natural_done <= natural_next == natural_job_index_top;
        end
      end
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (column_job_ready) turn_job_top <= shape_top;
    if (turn_moves) begin
      if (turn_done) begin
        turn_next <= 5'd1;
        turn_number <= 5'd0;
      end else begin
        turn_next <= turn_next + 5'd1;
        turn_number <= turn_next;
      end
    end
    if (turn_ready) begin
      listed_top <= turn_job_top;
      listed_column <= column;
    end
    if (turn_ready) begin
      measured_column <= listed_column;
      measured_below <= {2'd0, listed_top} - {9'd0, listed_column};
    end
    if (head_skid_empty) begin
      head_skid_held_column <= measured_column;
      head_skid_held_single <= head_skid_held_single_difference[13];
      head_skid_held_left <= head_skid_held_left_difference;
    end
    if (head_skid_ready) begin
      head_column <= head_skid_column;
      head_single <= head_skid_single;
      head_left <= head_skid_left;
    end
    if (down_moves) begin
      if (down_done) begin
        down_address <= {7'd0, head_column};
        down_left <= head_left;
      end else begin
        down_address <= down_address + 12'd30;
        down_left <= down_left - 14'd30;
      end
    end
    if (cell_empty) cell_held_cell <= down_address;
    if (!counting_valid) begin
      counting_bad <= shape_bad;
      counting_top <= shape_top;
    end
    if (counting_ready) begin
      natural_job_bad <= counting_bad;
      natural_job_index_top <= counting_top;
    end
    if (natural_moves) begin
      if (natural_done) begin
        natural_next <= 12'd1;
      end else begin
        natural_next <= natural_next + 12'd1;
      end
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= natural_job_bad;
      out_skid_held_last <= natural_done;
      out_skid_held_address <= cell_cell;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_address <= out_skid_address;
    end
  end

  wire [12:0] unused_bits = head_skid_held_single_difference[12:0];
endmodule

// The address of each word that leaves.
// Described in BlockAddressGenerator.java.
module harqgen_header_rx_deinterleaver_reader (
  input  wire        clk,
  input  wire        rst,
  // waiting_*
  input  wire        waiting_valid,
  output wire        waiting_ready,
  input  wire        waiting_bad,
  input  wire [11:0] waiting_top,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg         out_bad,
  output reg         out_last,
  output reg  [11:0] out_address
);

  reg         column_job_taken;
  wire        column_job_ready;
  reg         index_job_taken;
  wire        index_job_ready;
  reg         turn_busy;
  reg         turn_done;
  wire        turn_ready;
  wire        turn_moves;
  reg  [11:0] turn_job_top;
  reg  [4:0]  turn_next;
  reg  [4:0]  turn_number;
  reg  [4:0]  column;
  reg         listed_valid;
  reg  [11:0] listed_top;
  reg  [4:0]  listed_column;
  reg         measured_valid;
  reg  [13:0] measured_below;
  reg         head_skid_empty;
  wire        head_skid_valid;
  wire        head_skid_ready;
  reg         head_skid_held_single;
  reg  [13:0] head_skid_held_left;
  wire        head_skid_single;
  wire [13:0] head_skid_left;
  reg         head_valid;
  wire        head_ready;
  reg         head_single;
  reg  [13:0] head_left;
  reg         down_busy;
  reg         down_done;
  wire        down_ready;
  wire        down_moves;
  reg  [13:0] down_left;
  reg         cell_empty;
  wire        cell_valid;
  wire        cell_ready;
  reg         counting_valid;
  wire        counting_ready;
  reg         counting_bad;
  reg  [11:0] counting_top;
  reg         natural_busy;
  reg         natural_done;
  wire        natural_ready;
  wire        natural_moves;
  reg         natural_job_bad;
  reg  [11:0] natural_job_index_top;
  reg  [11:0] natural_next;
  reg  [11:0] natural_index;
  wire        both_ready;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg  [11:0] out_skid_held_address;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire [11:0] out_skid_address;
  wire [13:0] head_skid_held_single_difference;
  wire [13:0] head_skid_held_left_difference;

  assign waiting_ready = (column_job_taken || column_job_ready) && (index_job_taken || index_job_ready);
  assign turn_moves = turn_ready || !turn_busy;
  assign column_job_ready = turn_moves && turn_done;

  always @(*) begin
    case (turn_number)
      5'd1: column = 5'd20;
      5'd2: column = 5'd10;
      5'd3: column = 5'd5;
      5'd4: column = 5'd15;
      5'd5: column = 5'd25;
      5'd6: column = 5'd3;
      5'd7: column = 5'd13;
      5'd8: column = 5'd23;
      5'd9: column = 5'd8;
      5'd10: column = 5'd18;
      5'd11: column = 5'd28;
      5'd12: column = 5'd1;
      5'd13: column = 5'd11;
      5'd14: column = 5'd21;
      5'd15: column = 5'd6;
      5'd16: column = 5'd16;
      5'd17: column = 5'd26;
      5'd18: column = 5'd4;
      5'd19: column = 5'd14;
      5'd20: column = 5'd24;
      5'd21: column = 5'd19;
      5'd22: column = 5'd9;
      5'd23: column = 5'd29;
      5'd24: column = 5'd12;
      5'd25: column = 5'd2;
      5'd26: column = 5'd7;
      5'd27: column = 5'd22;
      5'd28: column = 5'd27;
      5'd29: column = 5'd17;
      default: column = 5'd0;
    endcase
  end

  assign turn_ready = head_skid_empty;
  assign head_skid_valid = (measured_valid && !measured_below[13]) || !head_skid_empty;
  assign head_skid_held_single_difference = measured_below - 14'd30;
  assign head_skid_held_left_difference = measured_below - 14'd60;
  assign head_skid_single = head_skid_empty ? head_skid_held_single_difference[13] : head_skid_held_single;
  assign head_skid_left = head_skid_empty ? head_skid_held_left_difference : head_skid_held_left;
  assign head_skid_ready = head_ready || !head_valid;
  assign down_moves = down_ready || !down_busy;
  assign head_ready = down_moves && down_done;
  assign down_ready = cell_empty;
  assign cell_valid = down_busy || !cell_empty;
  assign index_job_ready = !counting_valid;
  assign natural_moves = natural_ready || !natural_busy;
  assign counting_ready = natural_moves && natural_done;
  assign natural_ready = both_ready && cell_valid;
  assign cell_ready = both_ready && natural_busy;
  assign both_ready = out_skid_empty;
  assign out_skid_valid = (natural_busy && cell_valid) || !out_skid_empty;
  assign out_skid_bad = out_skid_empty ? natural_job_bad : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? natural_done : out_skid_held_last;
  assign out_skid_address = out_skid_empty ? natural_index : out_skid_held_address;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      column_job_taken <= 1'b0;
      index_job_taken <= 1'b0;
      turn_busy <= 1'b0;
      turn_done <= 1'b1;
      listed_valid <= 1'b0;
      measured_valid <= 1'b0;
      head_skid_empty <= 1'b1;
      head_valid <= 1'b0;
      down_busy <= 1'b0;
      down_done <= 1'b1;
      cell_empty <= 1'b1;
      counting_valid <= 1'b0;
      natural_busy <= 1'b0;
      natural_done <= 1'b1;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      column_job_taken <= waiting_valid && (column_job_taken || column_job_ready) && !waiting_ready;
      index_job_taken <= waiting_valid && (index_job_taken || index_job_ready) && !waiting_ready;
      if (turn_moves) begin
        if (turn_done) begin
          turn_busy <= waiting_valid && !column_job_taken;
          turn_done <= !(waiting_valid && !column_job_taken);
        end else begin
          turn_done <= turn_next == 5'd29;
        end
      end
      if (turn_ready) listed_valid <= turn_busy;
      if (turn_ready) measured_valid <= listed_valid;
      head_skid_empty <= head_skid_ready || !head_skid_valid;
      if (head_skid_ready) head_valid <= head_skid_valid;
      if (down_moves) begin
        if (down_done) begin
          down_busy <= head_valid;
          down_done <= !head_valid || head_single;
        end else begin
          down_done <= down_left[13];
        end
      end
      cell_empty <= cell_ready || !cell_valid;
      counting_valid <= counting_valid ? !counting_ready : (waiting_valid && !index_job_taken);
      if (natural_moves) begin
        if (natural_done) begin
          natural_busy <= counting_valid;
          natural_done <= !counting_valid || (counting_top == 12'd0);
        end else begin
          natural_done <= natural_next == natural_job_index_top;
        end
      end
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (column_job_ready) turn_job_top <= waiting_top;
    if (turn_moves) begin
      if (turn_done) begin
        turn_next <= 5'd1;
        turn_number <= 5'd0;
      end else begin
        turn_next <= turn_next + 5'd1;
        turn_number <= turn_next;
      end
    end
    if (turn_ready) begin
      listed_top <= turn_job_top;
      listed_column <= column;
    end
    if (turn_ready) measured_below <= {2'd0, listed_top} - {9'd0, listed_column};
    if (head_skid_empty) begin
      head_skid_held_single <= head_skid_held_single_difference[13];
      head_skid_held_left <= head_skid_held_left_difference;
    end
    if (head_skid_ready) begin
      head_single <= head_skid_single;
      head_left <= head_skid_left;
    end
    if (down_moves) begin
      if (down_done) begin
        down_left <= head_left;
      end else begin
        down_left <= down_left - 14'd30;
      end
    end
    if (!counting_valid) begin
      counting_bad <= waiting_bad;
      counting_top <= waiting_top;
    end
    if (counting_ready) begin
      natural_job_bad <= counting_bad;
      natural_job_index_top <= counting_top;
    end
    if (natural_moves) begin
      if (natural_done) begin
        natural_next <= 12'd1;
        natural_index <= 12'd0;
      end else begin
        natural_next <= natural_next + 12'd1;
        natural_index <= natural_next;
      end
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= natural_job_bad;
      out_skid_held_last <= natural_done;
      out_skid_held_address <= natural_index;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_address <= out_skid_address;
    end
  end

  wire [12:0] unused_bits = head_skid_held_single_difference[12:0];
endmodule

// Adds up the LLRs of each coded bit.
// Described in HeaderDematcher.java, HeaderRxCore.java.
module harqgen_header_rx_dematcher (
  input  wire        clk,
  input  wire        rst,
  // match_waiting2_*
  input  wire        match_waiting2_valid,
  output wire        match_waiting2_ready,
  input  wire        match_waiting2_bad,
  input  wire [10:0] match_waiting2_coded,
  input  wire [12:0] match_waiting2_sent,
  // deinterleaver_ordered_*
  input  wire        deinterleaver_ordered_valid,
  output wire        deinterleaver_ordered_ready,
  input  wire        deinterleaver_ordered_bad,
  input  wire        deinterleaver_ordered_last,
  input  wire [5:0]  deinterleaver_ordered_data,
  // write_*
  output reg         write_valid,
  input  wire        write_ready,
  output reg         write_bad,
  output reg         write_last,
  output reg  [25:0] write_data,
  output reg         write_heard,
  output reg  [1:0]  write_stores,
  output reg  [9:0]  write_address,
  output reg  [9:0]  write_top_step
);

  reg         select_busy;
  reg         select_done;
  wire        select_ready;
  wire        select_moves;
  reg         select_job_bad;
  reg  [10:0] select_job_coded;
  reg  [12:0] select_job_sent;
  reg  [13:0] select_e;
  reg  [13:0] select_left;
  reg         slot_skid_empty;
  wire        slot_skid_valid;
  wire        slot_skid_ready;
  reg         slot_skid_held_bad;
  reg  [10:0] slot_skid_held_coded;
  reg         slot_skid_held_last;
  reg         slot_skid_held_takes;
  wire        slot_skid_bad;
  wire [10:0] slot_skid_coded;
  wire        slot_skid_last;
  wire        slot_skid_takes;
  reg         slot_valid;
  wire        slot_ready;
  reg         slot_bad;
  reg  [10:0] slot_coded;
  reg         slot_last;
  reg         slot_takes;
  wire        filled_ready;
  reg         refused;
  reg         llr_valid;
  wire        llr_ready;
  reg         llr_bad;
  reg  [10:0] llr_coded;
  reg         llr_last;
  reg         llr_takes;
  reg  [5:0]  llr_data;
  reg  [12:0] sum;
  reg         summed_skid_empty;
  wire        summed_skid_valid;
  wire        summed_skid_ready;
  reg         summed_skid_held_bad;
  reg  [10:0] summed_skid_held_coded;
  reg         summed_skid_held_last;
  reg  [12:0] summed_skid_held_data;
  wire        summed_skid_bad;
  wire [10:0] summed_skid_coded;
  wire        summed_skid_last;
  wire [12:0] summed_skid_data;
  reg         summed_valid;
  wire        summed_ready;
  reg         summed_bad;
  reg  [10:0] summed_coded;
  reg         summed_last;
  reg  [12:0] summed_data;
  reg         compared_valid;
  wire        compared_ready;
  reg         compared_bad;
  reg  [10:0] compared_coded;
  reg         compared_last;
  reg  [12:0] compared_data;
  reg         compared_heard;
  reg  [10:0] heard_sums;
  reg  [10:0] position;
  reg  [10:0] needed;
  reg         write_skid_empty;
  wire        write_skid_valid;
  wire        write_skid_ready;
  reg         write_skid_held_bad;
  reg         write_skid_held_last;
  reg  [25:0] write_skid_held_data;
  reg         write_skid_held_heard;
  reg  [1:0]  write_skid_held_stores;
  reg  [9:0]  write_skid_held_address;
  reg  [9:0]  write_skid_held_top_step;
  wire        write_skid_bad;
  wire        write_skid_last;
  wire [25:0] write_skid_data;
  wire        write_skid_heard;
  wire [1:0]  write_skid_stores;
  wire [9:0]  write_skid_address;
  wire [9:0]  write_skid_top_step;
  wire [13:0] select_done_sum;
  wire        write_skid_held_heard_term;

  assign select_moves = select_ready || !select_busy;
  assign match_waiting2_ready = select_moves && select_done;
  assign select_done_sum = {3'd0, match_waiting2_coded} + {1'b0, match_waiting2_sent};
  assign select_ready = slot_skid_empty;
  assign slot_skid_valid = select_busy || !slot_skid_empty;
  assign slot_skid_bad = slot_skid_empty ? select_job_bad : slot_skid_held_bad;
  assign slot_skid_coded = slot_skid_empty ? select_job_coded : slot_skid_held_coded;
  assign slot_skid_last = slot_skid_empty ? select_done : slot_skid_held_last;
  assign slot_skid_takes = slot_skid_empty ? select_e[13] : slot_skid_held_takes;
  assign slot_skid_ready = slot_ready || !slot_valid;
  assign slot_ready = filled_ready && (!slot_takes || deinterleaver_ordered_valid);
  assign deinterleaver_ordered_ready = filled_ready && slot_valid && slot_takes;
  assign filled_ready = llr_ready || !llr_valid;
  assign llr_ready = summed_skid_empty;
  assign summed_skid_valid = (llr_valid && !llr_takes) || !summed_skid_empty;
  assign summed_skid_bad = summed_skid_empty ? llr_bad : summed_skid_held_bad;
  assign summed_skid_coded = summed_skid_empty ? llr_coded : summed_skid_held_coded;
  assign summed_skid_last = summed_skid_empty ? llr_last : summed_skid_held_last;
  assign summed_skid_data = summed_skid_empty ? sum : summed_skid_held_data;
  assign summed_skid_ready = summed_ready || !summed_valid;
  assign summed_ready = compared_ready || !compared_valid;
  assign compared_ready = write_skid_empty;
  assign write_skid_valid = compared_valid || !write_skid_empty;
  assign write_skid_held_heard_term = {heard_sums, compared_heard} >= ({needed, 1'b0} - 12'd1);
  assign write_skid_bad = write_skid_empty ? compared_bad : write_skid_held_bad;
  assign write_skid_last = write_skid_empty ? compared_last : write_skid_held_last;
  assign write_skid_data = write_skid_empty ? {2{compared_data}} : write_skid_held_data;
  assign write_skid_heard = write_skid_empty ? write_skid_held_heard_term : write_skid_held_heard;
  assign write_skid_stores = write_skid_empty ? {position[0], !position[0]} : write_skid_held_stores;
  assign write_skid_address = write_skid_empty ? position[10:1] : write_skid_held_address;
  assign write_skid_top_step = write_skid_empty ? position[10:1] : write_skid_held_top_step;
  assign write_skid_ready = write_ready || !write_valid;

  always @(posedge clk) begin
    if (rst) begin
      select_busy <= 1'b0;
      select_done <= 1'b1;
      slot_skid_empty <= 1'b1;
      slot_valid <= 1'b0;
      refused <= 1'b0;
      llr_valid <= 1'b0;
      sum <= 13'd0;
      summed_skid_empty <= 1'b1;
      summed_valid <= 1'b0;
      compared_valid <= 1'b0;
      heard_sums <= 11'd0;
      position <= 11'd0;
      write_skid_empty <= 1'b1;
      write_valid <= 1'b0;
    end else begin
      if (select_moves) begin
        if (select_done) begin
          select_busy <= match_waiting2_valid;
          select_done <= !match_waiting2_valid || (select_done_sum[13:1] == 13'd0);
        end else begin
          select_done <= select_left == 14'd2;
        end
      end
      slot_skid_empty <= slot_skid_ready || !slot_skid_valid;
      if (slot_skid_ready) slot_valid <= slot_skid_valid;
      if (slot_valid && slot_ready) begin
        refused <= !slot_last && (refused || (slot_takes && deinterleaver_ordered_last && deinterleaver_ordered_bad));
      end
      if (filled_ready) llr_valid <= slot_valid && (!slot_takes || deinterleaver_ordered_valid);
      if (llr_valid && llr_ready) sum <= llr_takes ? (sum + {{7{llr_data[5]}}, llr_data}) : 13'd0;
      summed_skid_empty <= summed_skid_ready || !summed_skid_valid;
      if (summed_skid_ready) summed_valid <= summed_skid_valid;
      if (summed_ready) compared_valid <= summed_valid;
      if (compared_valid && compared_ready) begin
        heard_sums <= !compared_last ? (heard_sums + {10'd0, compared_heard}) : 11'd0;
      end
      if (compared_valid && compared_ready) position <= !compared_last ? (position + 11'd1) : 11'd0;
      write_skid_empty <= write_skid_ready || !write_skid_valid;
      if (write_skid_ready) write_valid <= write_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (match_waiting2_ready) begin
      select_job_bad <= match_waiting2_bad;
      select_job_coded <= match_waiting2_coded;
      select_job_sent <= match_waiting2_sent;
    end
    if (select_moves) begin
      if (select_done) begin
        select_e <= {3'd0, match_waiting2_coded} + ~{1'b0, match_waiting2_sent};
        select_left <= select_done_sum;
      end else begin
        select_e <= select_e + (select_e[13] ? {3'd0, select_job_coded} : ~{1'b0, select_job_sent}) +
            {13'd0, !select_e[13]};
        select_left <= select_left - 14'd1;
      end
    end
    if (slot_skid_empty) begin
      slot_skid_held_bad <= select_job_bad;
      slot_skid_held_coded <= select_job_coded;
      slot_skid_held_last <= select_done;
      slot_skid_held_takes <= select_e[13];
    end
    if (slot_skid_ready) begin
      slot_bad <= slot_skid_bad;
      slot_coded <= slot_skid_coded;
      slot_last <= slot_skid_last;
      slot_takes <= slot_skid_takes;
    end
    if (filled_ready) begin
      llr_bad <= slot_bad || refused;
      llr_coded <= slot_coded;
      llr_last <= slot_last;
      llr_takes <= slot_takes;
      llr_data <= slot_takes ? deinterleaver_ordered_data : 6'd0;
    end
    if (summed_skid_empty) begin
      summed_skid_held_bad <= llr_bad;
      summed_skid_held_coded <= llr_coded;
      summed_skid_held_last <= llr_last;
      summed_skid_held_data <= sum;
    end
    if (summed_skid_ready) begin
      summed_bad <= summed_skid_bad;
      summed_coded <= summed_skid_coded;
      summed_last <= summed_skid_last;
      summed_data <= summed_skid_data;
    end
    if (summed_ready) begin
      compared_bad <= summed_bad;
      compared_coded <= summed_coded;
      compared_last <= summed_last;
      compared_data <= summed_data;
      compared_heard <= summed_data != 13'd0;
    end
    needed <= {1'b0, compared_coded[10:1]} - 11'd8;
    if (write_skid_empty) begin
      write_skid_held_bad <= compared_bad;
      write_skid_held_last <= compared_last;
      write_skid_held_data <= {2{compared_data}};
      write_skid_held_heard <= write_skid_held_heard_term;
      write_skid_held_stores <= {position[0], !position[0]};
      write_skid_held_address <= position[10:1];
      write_skid_held_top_step <= position[10:1];
    end
    if (write_skid_ready) begin
      write_bad <= write_skid_bad;
      write_last <= write_skid_last;
      write_data <= write_skid_data;
      write_heard <= write_skid_heard;
      write_stores <= write_skid_stores;
      write_address <= write_skid_address;
      write_top_step <= write_skid_top_step;
    end
  end

  wire unused_bits = compared_coded[0];
endmodule

// The Viterbi decoder.
// Described in TrellisDecoder.java.
module harqgen_header_rx_viterbi (
  input  wire        clk,
  input  wire        rst,
  // dematcher_write_*
  input  wire        dematcher_write_valid,
  output wire        dematcher_write_ready,
  input  wire        dematcher_write_bad,
  input  wire        dematcher_write_last,
  input  wire [25:0] dematcher_write_data,
  input  wire        dematcher_write_heard,
  input  wire [1:0]  dematcher_write_stores,
  input  wire [9:0]  dematcher_write_address,
  input  wire [9:0]  dematcher_write_top_step,
  // bit_*
  output reg         bit_valid,
  input  wire        bit_ready,
  output reg         bit_bad,
  output reg         bit_last,
  output reg         bit_heard,
  output reg         bit_data
);

  reg         block_end_taken;
  wire        block_end_ready;
  wire        loaded_ready;
  reg         job_valid;
  wire        job_ready;
  reg         job_bad;
  reg         job_heard;
  reg  [9:0]  job_top_step;
  reg  [1:0]  banks_in_use;
  reg         forward_job_taken;
  wire        forward_job_ready;
  wire        admitted_ready;
  reg         stored_taken;
  wire        stored_ready;
  reg         sized_valid;
  wire        sized_ready;
  reg  [9:0]  sized_top_step;
  reg  [10:0] sized_decision_row;
  reg         forwards_busy;
  reg         forwards_done;
  wire        forwards_ready;
  wire        forwards_moves;
  reg  [9:0]  forwards_job_top_step;
  reg  [10:0] forwards_job_decision_row;
  reg  [10:0] forwards_row;
  reg  [9:0]  forwards_step;
  reg         forwards_clears;
  reg  [8:0]  forwards_early;
  reg  [3:0]  forward_trellis_turn;
  wire        forward_trellis_turn_is_final;
  wire        forward_trellis_turn_ready;
  reg  [1:0]  values_filled;
  wire        values_stored;
  wire        values_freed;
  reg         values_write_bank;
  reg         values_read_bank;
  reg  [12:0] values_ram0_word;
  reg  [12:0] values_ram1_word;
  reg         values_out_valid;
  reg         values_out_last;
  reg  [10:0] values_out_decision_row;
  reg  [9:0]  values_out_step_number;
  reg         values_out_clears;
  reg         values_out_forced;
  reg  [3:0]  values_out_trellis_turn;
  reg         fetched_values_valid;
  reg         fetched_values_last;
  reg  [10:0] fetched_values_decision_row;
  reg  [9:0]  fetched_values_step_number;
  reg         fetched_values_clears;
  reg         fetched_values_forced;
  reg  [3:0]  fetched_values_trellis_turn;
  reg  [25:0] fetched_values_data;
  wire        units_decided_valid;
  wire        units_decided_last;
  wire [10:0] units_decided_decision_row;
  wire [9:0]  units_decided_step_number;
  wire [3:0]  units_decided_trellis_turn;
  wire [15:0] units_decided_data;
  reg         late_job_taken;
  wire        late_job_ready;
  reg         late_waiting1_valid;
  wire        late_waiting1_ready;
  reg         late_waiting1_bad;
  reg         late_waiting1_heard;
  reg  [9:0]  late_waiting1_top_step;
  reg         late_waiting2_valid;
  wire        late_waiting2_ready;
  reg         late_waiting2_bad;
  reg         late_waiting2_heard;
  reg  [9:0]  late_waiting2_top_step;
  wire        final_step_ready;
  wire        assertion;
  reg         ended_waiting1_valid;
  wire        ended_waiting1_ready;
  reg  [9:0]  ended_waiting1_step_number;
  reg         ended_waiting2_valid;
  wire        ended_waiting2_ready;
  reg  [9:0]  ended_waiting2_step_number;
  reg         ended_waiting3_valid;
  wire        ended_waiting3_ready;
  reg  [9:0]  ended_waiting3_step_number;
  wire        traced_job_ready;
  reg         trace_job_taken;
  wire        trace_job_ready;
  reg         backwards_busy;
  reg         backwards_done;
  wire        backwards_ready;
  wire        backwards_moves;
  reg  [9:0]  backwards_job_top_step;
  reg  [10:0] backwards_row;
  reg  [9:0]  backwards_step;
  reg  [3:0]  backward_trellis_turn;
  wire        backward_trellis_turn_is_final;
  wire        backward_trellis_turn_ready;
  reg         read_skid_empty;
  wire        read_skid_valid;
  wire        read_skid_ready;
  reg         read_skid_held_last;
  reg  [9:0]  read_skid_held_step_number;
  reg  [10:0] read_skid_held_decision_row;
  reg  [3:0]  read_skid_held_trellis_turn;
  wire        read_skid_last;
  wire [9:0]  read_skid_step_number;
  wire [10:0] read_skid_decision_row;
  wire [3:0]  read_skid_trellis_turn;
  reg         read_valid;
  wire        read_ready;
  reg         read_last;
  reg  [9:0]  read_step_number;
  reg  [10:0] read_decision_row;
  reg  [3:0]  read_trellis_turn;
  wire        decisions_ready;
  wire        assertion_2;
  reg  [1:0]  decisions_filled;
  wire        decisions_read_ready;
  wire        decisions_stored;
  wire        decisions_freed;
  reg         decisions_write_bank;
  reg         decisions_read_bank;
  reg  [15:0] decisions_ram_word;
  reg         decisions_out_valid;
  reg         decisions_out_last;
  reg  [9:0]  decisions_out_step_number;
  reg  [3:0]  decisions_out_trellis_turn;
  reg         fetched_valid;
  reg         fetched_last;
  reg  [9:0]  fetched_step_number;
  reg  [3:0]  fetched_trellis_turn;
  reg  [15:0] fetched_data;
  reg         out_job_taken;
  wire        out_job_ready;
  reg         out_waiting_valid;
  wire        out_waiting_ready;
  reg         out_waiting_bad;
  reg         out_waiting_heard;
  reg  [9:0]  out_waiting_top_step;
  reg         out_busy;
  reg         out_done;
  wire        out_ready;
  wire        out_moves;
  reg         out_job_bad;
  reg         out_job_heard;
  reg  [9:0]  out_job_address_top;
  reg  [9:0]  out_next;
  reg  [9:0]  out_address;
  reg  [7:0]  state;
  reg         found;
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
  reg         bits_out_heard;
  reg         bit_skid_empty;
  wire        bit_skid_valid;
  wire        bit_skid_ready;
  reg         bit_skid_held_bad;
  reg         bit_skid_held_last;
  reg         bit_skid_held_heard;
  reg         bit_skid_held_data;
  wire        bit_skid_bad;
  wire        bit_skid_last;
  wire        bit_skid_heard;
  wire        bit_skid_data;
  wire        sized_valid_term;
  wire        values_ram0_write_enable;
  wire [10:0] values_ram0_write_address;
  wire [12:0] values_ram0_write_data;
  wire        values_ram0_word_enable;
  wire [10:0] values_ram0_word_address;
  wire        values_ram1_write_enable;
  wire [10:0] values_ram1_write_address;
  wire [12:0] values_ram1_write_data;
  wire [10:0] values_ram1_word_address;
  wire        decisions_ram_write_enable;
  wire [14:0] decisions_ram_write_address;
  wire [14:0] decisions_ram_word_address;
  wire [9:0]  out_job_address_top_difference;
  reg         found_choice;
  wire        bits_ram_write_enable;
  wire [10:0] bits_ram_write_address;
  wire        bits_ram_write_data;
  wire [10:0] bits_ram_word_address;

  harqgen_header_rx_viterbi_units units (
    .clk                         (clk),
    .rst                         (rst),
    .fetched_values_valid        (fetched_values_valid),
    .fetched_values_last         (fetched_values_last),
    .fetched_values_decision_row (fetched_values_decision_row),
    .fetched_values_step_number  (fetched_values_step_number),
    .fetched_values_clears       (fetched_values_clears),
    .fetched_values_forced       (fetched_values_forced),
    .fetched_values_trellis_turn (fetched_values_trellis_turn),
    .fetched_values_data         (fetched_values_data),
    .decided_valid               (units_decided_valid),
    .decided_last                (units_decided_last),
    .decided_decision_row        (units_decided_decision_row),
    .decided_step_number         (units_decided_step_number),
    .decided_trellis_turn        (units_decided_trellis_turn),
    .decided_data                (units_decided_data)
  );

  assign block_end_ready = !dematcher_write_last || loaded_ready;
  assign loaded_ready = !job_valid;
  assign forward_job_ready = admitted_ready && !banks_in_use[1];
  assign dematcher_write_ready = (block_end_taken || block_end_ready) && (stored_taken || stored_ready);
  assign admitted_ready = !sized_valid;
  assign sized_valid_term = job_valid && !forward_job_taken && !banks_in_use[1];
  assign forwards_moves = forwards_ready || !forwards_busy;
  assign sized_ready = forwards_moves && forwards_done;
  assign forward_trellis_turn_is_final = forward_trellis_turn == 4'd15;
  assign forwards_ready = forward_trellis_turn_ready && forward_trellis_turn_is_final;
  assign stored_ready = !values_filled[1];
  assign forward_trellis_turn_ready = values_filled[0];
  assign values_stored = dematcher_write_valid && !stored_taken && stored_ready && dematcher_write_last;
  assign values_freed = forwards_busy && values_filled[0] && forwards_done && forward_trellis_turn_is_final;
  assign values_ram0_write_enable = dematcher_write_valid && !stored_taken && stored_ready && dematcher_write_stores[0];
  assign values_ram0_write_address = {dematcher_write_address, values_write_bank};
  assign values_ram0_write_data = dematcher_write_data[12:0];
  assign values_ram0_word_enable = 1'b1;
  assign values_ram0_word_address = {forwards_step, values_read_bank};
  assign values_ram1_write_enable = dematcher_write_valid && !stored_taken && stored_ready && dematcher_write_stores[1];
  assign values_ram1_write_address = {dematcher_write_address, values_write_bank};
  assign values_ram1_write_data = dematcher_write_data[25:13];
  assign values_ram1_word_address = {forwards_step, values_read_bank};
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
  assign backward_trellis_turn_is_final = backward_trellis_turn == 4'd15;
  assign backwards_ready = backward_trellis_turn_ready && backward_trellis_turn_is_final;
  assign backward_trellis_turn_ready = read_skid_empty;
  assign read_skid_valid = backwards_busy || !read_skid_empty;
  assign read_skid_last = read_skid_empty ? (backwards_done && backward_trellis_turn_is_final) : read_skid_held_last;
  assign read_skid_step_number = read_skid_empty ? backwards_step : read_skid_held_step_number;
  assign read_skid_decision_row = read_skid_empty ? backwards_row : read_skid_held_decision_row;
  assign read_skid_trellis_turn = read_skid_empty ? backward_trellis_turn : read_skid_held_trellis_turn;
  assign read_skid_ready = read_ready || !read_valid;
  assign assertion_2 = decisions_ready || !(units_decided_valid && !units_decided_decision_row[10]);
  assign decisions_ready = !decisions_filled[1];
  assign read_ready = decisions_read_ready && decisions_filled[0];
  assign decisions_stored = units_decided_valid && !units_decided_decision_row[10] && decisions_ready &&
      units_decided_last;
  assign decisions_freed = read_valid && decisions_filled[0] && decisions_read_ready && read_last;
  assign decisions_ram_write_enable = units_decided_valid && !units_decided_decision_row[10] && decisions_ready;
  assign decisions_ram_write_address = {units_decided_decision_row[9:0], units_decided_trellis_turn,
      decisions_write_bank};
  assign decisions_ram_word_address = {read_decision_row[9:0], read_trellis_turn, decisions_read_bank};
  assign traced_job_ready = (trace_job_taken || trace_job_ready) && (out_job_taken || out_job_ready);
  assign out_job_ready = !out_waiting_valid;
  assign out_moves = out_ready || !out_busy;
  assign out_waiting_ready = out_moves && out_done;
  assign out_job_address_top_difference = out_waiting_top_step - 10'd8;

  always @(*) begin
    case ({state[7], state[2:0]})
      4'd0: found_choice = fetched_data[0];
      4'd1: found_choice = fetched_data[1];
      4'd2: found_choice = fetched_data[2];
      4'd3: found_choice = fetched_data[3];
      4'd4: found_choice = fetched_data[4];
      4'd5: found_choice = fetched_data[5];
      4'd6: found_choice = fetched_data[6];
      4'd7: found_choice = fetched_data[7];
      4'd8: found_choice = fetched_data[8];
      4'd9: found_choice = fetched_data[9];
      4'd10: found_choice = fetched_data[10];
      4'd11: found_choice = fetched_data[11];
      4'd12: found_choice = fetched_data[12];
      4'd13: found_choice = fetched_data[13];
      4'd14: found_choice = fetched_data[14];
      default: found_choice = fetched_data[15];
    endcase
  end

  assign decisions_read_ready = !bits_filled[1];
  assign out_ready = bits_read_ready && bits_filled[0];
  assign bits_stored = fetched_valid && (fetched_trellis_turn == 4'd15) && decisions_read_ready && fetched_last;
  assign bits_freed = out_busy && bits_filled[0] && bits_read_ready && out_done;
  assign bits_ram_write_enable = fetched_valid && (fetched_trellis_turn == 4'd15) && decisions_read_ready;
  assign bits_ram_write_address = {fetched_step_number, bits_write_bank};
  assign bits_ram_write_data = state[7];
  assign bits_ram_word_address = {out_address, bits_read_bank};
  assign bits_read_ready = bit_skid_empty;
  assign bit_skid_valid = bits_out_valid || !bit_skid_empty;
  assign bit_skid_bad = bit_skid_empty ? bits_out_bad : bit_skid_held_bad;
  assign bit_skid_last = bit_skid_empty ? bits_out_last : bit_skid_held_last;
  assign bit_skid_heard = bit_skid_empty ? bits_out_heard : bit_skid_held_heard;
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
      forward_trellis_turn <= 4'd0;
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
      backward_trellis_turn <= 4'd0;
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
      found <= 1'b0;
      state <= 8'd0;
      bits_filled <= 2'd0;
      bits_write_bank <= 1'b0;
      bits_read_bank <= 1'b0;
      bits_out_valid <= 1'b0;
      bit_skid_empty <= 1'b1;
      bit_valid <= 1'b0;
    end else begin
      block_end_taken <= dematcher_write_valid && (block_end_taken || block_end_ready) && !dematcher_write_ready;
      job_valid <= job_valid ? !job_ready : (dematcher_write_valid && !block_end_taken && dematcher_write_last);
      forward_job_taken <= job_valid && (forward_job_taken || forward_job_ready) && !job_ready;
      stored_taken <= dematcher_write_valid && (stored_taken || stored_ready) && !dematcher_write_ready;
      sized_valid <= sized_valid ? !sized_ready : sized_valid_term;
      if (forwards_moves) begin
        if (forwards_done) begin
          forwards_busy <= sized_valid;
          forwards_done <= !sized_valid;
        end else begin
          forwards_done <= forwards_row == forwards_job_decision_row;
        end
      end
      if (forwards_busy && forward_trellis_turn_ready) begin
        forward_trellis_turn <= !forward_trellis_turn_is_final ? (forward_trellis_turn + 4'd1) : 4'd0;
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
      if (backwards_busy && backward_trellis_turn_ready) begin
        backward_trellis_turn <= !backward_trellis_turn_is_final ? (backward_trellis_turn + 4'd1) : 4'd0;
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
          out_done <= !out_waiting_valid || (out_job_address_top_difference == 10'd0);
        end else begin
          out_done <= out_next == out_job_address_top;
        end
      end
      if (fetched_valid && decisions_read_ready) begin
        found <= (fetched_trellis_turn == state[6:3]) ? found_choice : found;
        if (fetched_trellis_turn == 4'd15) begin
          state <= !fetched_last ? {state[6:0], ((fetched_trellis_turn == state[6:3]) ? found_choice : found)} : 8'd0;
        end
      end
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
      job_bad <= dematcher_write_bad;
      job_heard <= dematcher_write_heard;
      job_top_step <= dematcher_write_top_step;
    end
    if (!sized_valid) begin
      sized_top_step <= job_top_step;
      sized_decision_row <= {1'b0, job_top_step} - 11'd1;
    end
    if (sized_ready) begin
      forwards_job_top_step <= sized_top_step;
      forwards_job_decision_row <= sized_decision_row;
    end
    if (forwards_moves) begin
      if (forwards_done) begin
        forwards_row <= 11'd2047;
        forwards_step <= 10'd0;
        forwards_clears <= 1'b1;
        forwards_early <= 9'd511;
      end else begin
        forwards_row <= forwards_row + 11'd1;
        forwards_step <= !(forwards_clears || (forwards_step == forwards_job_top_step)) ? (forwards_step + 10'd1) :
            10'd0;
        forwards_clears <= 1'b0;
        forwards_early <= {1'b0, forwards_early[8:1]};
      end
    end
    values_out_last <= forwards_done && forward_trellis_turn_is_final;
    values_out_decision_row <= forwards_row;
    values_out_step_number <= forwards_step;
    values_out_clears <= forwards_clears;
    values_out_forced <= forwards_early[0];
    values_out_trellis_turn <= forward_trellis_turn;
    fetched_values_last <= values_out_last;
    fetched_values_decision_row <= values_out_decision_row;
    fetched_values_step_number <= values_out_step_number;
    fetched_values_clears <= values_out_clears;
    fetched_values_forced <= values_out_forced;
    fetched_values_trellis_turn <= values_out_trellis_turn;
    fetched_values_data <= {values_ram1_word, values_ram0_word};
    if (!late_waiting1_valid) begin
      late_waiting1_bad <= job_bad;
      late_waiting1_heard <= job_heard;
      late_waiting1_top_step <= job_top_step;
    end
    if (!late_waiting2_valid) begin
      late_waiting2_bad <= late_waiting1_bad;
      late_waiting2_heard <= late_waiting1_heard;
      late_waiting2_top_step <= late_waiting1_top_step;
    end
    if (!ended_waiting1_valid) ended_waiting1_step_number <= units_decided_step_number;
    if (!ended_waiting2_valid) ended_waiting2_step_number <= ended_waiting1_step_number;
    if (!ended_waiting3_valid) ended_waiting3_step_number <= ended_waiting2_step_number;
    if (trace_job_ready) backwards_job_top_step <= late_waiting2_top_step;
    if (backwards_moves) begin
      if (backwards_done) begin
        backwards_row <= {1'b0, late_waiting2_top_step};
        backwards_step <= ended_waiting3_step_number;
      end else begin
        backwards_row <= backwards_row - 11'd1;
        backwards_step <= (backwards_step == 10'd0) ? backwards_job_top_step : (backwards_step - 10'd1);
      end
    end
    if (read_skid_empty) begin
      read_skid_held_last <= backwards_done && backward_trellis_turn_is_final;
      read_skid_held_step_number <= backwards_step;
      read_skid_held_decision_row <= backwards_row;
      read_skid_held_trellis_turn <= backward_trellis_turn;
    end
    if (read_skid_ready) begin
      read_last <= read_skid_last;
      read_step_number <= read_skid_step_number;
      read_decision_row <= read_skid_decision_row;
      read_trellis_turn <= read_skid_trellis_turn;
    end
    if (decisions_read_ready) begin
      decisions_out_last <= read_last;
      decisions_out_step_number <= read_step_number;
      decisions_out_trellis_turn <= read_trellis_turn;
    end
    if (decisions_read_ready) begin
      fetched_last <= decisions_out_last;
      fetched_step_number <= decisions_out_step_number;
      fetched_trellis_turn <= decisions_out_trellis_turn;
      fetched_data <= decisions_ram_word;
    end
    if (!out_waiting_valid) begin
      out_waiting_bad <= late_waiting2_bad;
      out_waiting_heard <= late_waiting2_heard;
      out_waiting_top_step <= late_waiting2_top_step;
    end
    if (out_waiting_ready) begin
      out_job_bad <= out_waiting_bad;
      out_job_heard <= out_waiting_heard;
      out_job_address_top <= out_job_address_top_difference;
    end
    if (out_moves) begin
      if (out_done) begin
        out_next <= 10'd1;
        out_address <= 10'd0;
      end else begin
        out_next <= out_next + 10'd1;
        out_address <= out_next;
      end
    end
    if (bits_read_ready) begin
      bits_out_bad <= out_job_bad;
      bits_out_last <= out_done;
      bits_out_heard <= out_job_heard;
    end
    if (bit_skid_empty) begin
      bit_skid_held_bad <= bits_out_bad;
      bit_skid_held_last <= bits_out_last;
      bit_skid_held_heard <= bits_out_heard;
      bit_skid_held_data <= bits_ram_word;
    end
    if (bit_skid_ready) begin
      bit_bad <= bit_skid_bad;
      bit_last <= bit_skid_last;
      bit_heard <= bit_skid_heard;
      bit_data <= bit_skid_data;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [12:0] values_ram0 [0:1071];

  always @(posedge clk) begin
    if (values_ram0_write_enable) values_ram0[values_ram0_write_address] <= values_ram0_write_data;
  end

  always @(posedge clk) begin
    if (values_ram0_word_enable) values_ram0_word <= values_ram0[values_ram0_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [12:0] values_ram1 [0:1071];

  always @(posedge clk) begin
    if (values_ram1_write_enable) values_ram1[values_ram1_write_address] <= values_ram1_write_data;
  end

  always @(posedge clk) begin
    if (values_ram0_word_enable) values_ram1_word <= values_ram1[values_ram1_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [15:0] decisions_ram [0:17151];

  always @(posedge clk) begin
    if (decisions_ram_write_enable) decisions_ram[decisions_ram_write_address] <= units_decided_data;
  end

  always @(posedge clk) begin
    if (decisions_read_ready) decisions_ram_word <= decisions_ram[decisions_ram_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] bits_ram [0:1071];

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
module harqgen_header_rx_viterbi_units (
  input  wire        clk,
  input  wire        rst,
  // fetched_values_*
  input  wire        fetched_values_valid,
  input  wire        fetched_values_last,
  input  wire [10:0] fetched_values_decision_row,
  input  wire [9:0]  fetched_values_step_number,
  input  wire        fetched_values_clears,
  input  wire        fetched_values_forced,
  input  wire [3:0]  fetched_values_trellis_turn,
  input  wire [25:0] fetched_values_data,
  // decided_*
  output reg         decided_valid,
  output reg         decided_last,
  output reg  [10:0] decided_decision_row,
  output reg  [9:0]  decided_step_number,
  output reg  [3:0]  decided_trellis_turn,
  output reg  [15:0] decided_data
);

  reg  [1:0]   turn_outputs;
  reg  [12:0]  sum0_0;
  reg  [12:0]  sum0_1;
  reg  [12:0]  value1;
  reg          inverted1;
  reg  [13:0]  sum1_0;
  reg  [13:0]  sum1_1;
  reg  [13:0]  sum1_2;
  reg  [13:0]  sum1_3;
  reg  [13:0]  cost0;
  reg  [13:0]  cost1;
  reg  [13:0]  cost2;
  reg  [13:0]  cost3;
  reg  [14:0]  gain0;
  reg  [14:0]  gain1;
  reg  [14:0]  gain2;
  reg  [14:0]  gain3;
  reg          costed1_valid;
  reg          costed1_last;
  reg  [10:0]  costed1_decision_row;
  reg  [9:0]   costed1_step_number;
  reg          costed1_clears;
  reg          costed1_forced;
  reg  [3:0]   costed1_trellis_turn;
  reg          costed2_valid;
  reg          costed2_last;
  reg  [10:0]  costed2_decision_row;
  reg  [9:0]   costed2_step_number;
  reg          costed2_clears;
  reg          costed2_forced;
  reg  [3:0]   costed2_trellis_turn;
  reg          costed3_valid;
  reg          costed3_last;
  reg  [10:0]  costed3_decision_row;
  reg  [9:0]   costed3_step_number;
  reg          costed3_clears;
  reg          costed3_forced;
  reg  [3:0]   costed3_trellis_turn;
  wire [15:0]  old0;
  wire [15:0]  old1;
  wire [15:0]  old2;
  wire [15:0]  old3;
  wire [15:0]  old4;
  wire [15:0]  old5;
  wire [15:0]  old6;
  wire [15:0]  old7;
  wire [15:0]  old8;
  wire [15:0]  old9;
  wire [15:0]  old10;
  wire [15:0]  old11;
  wire [15:0]  old12;
  wire [15:0]  old13;
  wire [15:0]  old14;
  wire [15:0]  old15;
  wire [15:0]  via_even0;
  wire [15:0]  via_odd0;
  wire         odd_wins0;
  reg  [15:0]  metric0;
  wire [15:0]  via_even1;
  wire [15:0]  via_odd1;
  wire         odd_wins1;
  reg  [15:0]  metric1;
  wire [15:0]  via_even2;
  wire [15:0]  via_odd2;
  wire         odd_wins2;
  reg  [15:0]  metric2;
  wire [15:0]  via_even3;
  wire [15:0]  via_odd3;
  wire         odd_wins3;
  reg  [15:0]  metric3;
  wire [15:0]  via_even4;
  wire [15:0]  via_odd4;
  wire         odd_wins4;
  reg  [15:0]  metric4;
  wire [15:0]  via_even5;
  wire [15:0]  via_odd5;
  wire         odd_wins5;
  reg  [15:0]  metric5;
  wire [15:0]  via_even6;
  wire [15:0]  via_odd6;
  wire         odd_wins6;
  reg  [15:0]  metric6;
  wire [15:0]  via_even7;
  wire [15:0]  via_odd7;
  wire         odd_wins7;
  reg  [15:0]  metric7;
  wire [15:0]  via_even8;
  wire [15:0]  via_odd8;
  wire         odd_wins8;
  reg  [15:0]  metric8;
  wire [15:0]  via_even9;
  wire [15:0]  via_odd9;
  wire         odd_wins9;
  reg  [15:0]  metric9;
  wire [15:0]  via_even10;
  wire [15:0]  via_odd10;
  wire         odd_wins10;
  reg  [15:0]  metric10;
  wire [15:0]  via_even11;
  wire [15:0]  via_odd11;
  wire         odd_wins11;
  reg  [15:0]  metric11;
  wire [15:0]  via_even12;
  wire [15:0]  via_odd12;
  wire         odd_wins12;
  reg  [15:0]  metric12;
  wire [15:0]  via_even13;
  wire [15:0]  via_odd13;
  wire         odd_wins13;
  reg  [15:0]  metric13;
  wire [15:0]  via_even14;
  wire [15:0]  via_odd14;
  wire         odd_wins14;
  reg  [15:0]  metric14;
  wire [15:0]  via_even15;
  wire [15:0]  via_odd15;
  wire         odd_wins15;
  reg  [15:0]  metric15;
  reg  [127:0] upper8_after1;
  reg  [127:0] upper8_after2;
  reg  [127:0] upper8_after3;
  reg  [127:0] upper8_after4;
  reg  [127:0] upper8_after5;
  reg  [127:0] upper8_after6;
  reg  [127:0] upper8_after7;
  reg  [127:0] upper8_after8;
  reg  [127:0] lower8_after1;
  reg  [127:0] lower8_after2;
  reg  [127:0] lower8_after3;
  reg  [127:0] lower8_after4;
  reg  [127:0] lower8_after5;
  reg  [127:0] lower8_after6;
  reg  [127:0] lower8_after7;
  reg  [127:0] lower8_after8;
  wire [127:0] exchanged8;
  reg  [127:0] upper4_after1;
  reg  [127:0] upper4_after2;
  reg  [127:0] upper4_after3;
  reg  [127:0] upper4_after4;
  reg  [127:0] lower4_after1;
  reg  [127:0] lower4_after2;
  reg  [127:0] lower4_after3;
  reg  [127:0] lower4_after4;
  wire [127:0] exchanged4;
  reg  [127:0] upper2_after1;
  reg  [127:0] upper2_after2;
  reg  [127:0] lower2_after1;
  reg  [127:0] lower2_after2;
  wire [127:0] exchanged2;
  reg  [127:0] upper1_after1;
  reg  [127:0] lower1_after1;
  wire [127:0] exchanged1;
  wire [15:0]  odd_wins0_sum;
  wire [15:0]  odd_wins1_sum;
  wire [15:0]  odd_wins2_sum;
  wire [15:0]  odd_wins3_sum;
  wire [15:0]  odd_wins4_sum;
  wire [15:0]  odd_wins5_sum;
  wire [15:0]  odd_wins6_sum;
  wire [15:0]  odd_wins7_sum;
  wire [15:0]  odd_wins8_sum;
  wire [15:0]  odd_wins9_sum;
  wire [15:0]  odd_wins10_sum;
  wire [15:0]  odd_wins11_sum;
  wire [15:0]  odd_wins12_sum;
  wire [15:0]  odd_wins13_sum;
  wire [15:0]  odd_wins14_sum;
  wire [15:0]  odd_wins15_sum;
  wire [127:0] lower8_after1_term;

  always @(*) begin
    case (fetched_values_trellis_turn)
      4'd0: turn_outputs = 2'd0;
      4'd1: turn_outputs = 2'd1;
      4'd3: turn_outputs = 2'd2;
      4'd5: turn_outputs = 2'd2;
      4'd6: turn_outputs = 2'd0;
      4'd7: turn_outputs = 2'd1;
      4'd8: turn_outputs = 2'd2;
      4'd10: turn_outputs = 2'd1;
      4'd11: turn_outputs = 2'd0;
      4'd12: turn_outputs = 2'd1;
      4'd13: turn_outputs = 2'd0;
      4'd14: turn_outputs = 2'd2;
      default: turn_outputs = 2'd3;
    endcase
  end

  assign via_even0 = old0 + {{2{cost0[13]}}, cost0};
  assign via_odd0 = old1 + {gain3[14], gain3};
  assign odd_wins0_sum = via_even0 + via_odd0;
  assign odd_wins0 = !(odd_wins0_sum[15] || costed3_forced);
  assign via_even1 = old2 + {{2{cost2[13]}}, cost2};
  assign via_odd1 = old3 + {gain1[14], gain1};
  assign odd_wins1_sum = via_even1 + via_odd1;
  assign odd_wins1 = !(odd_wins1_sum[15] || costed3_forced);
  assign via_even2 = old4 + {{2{cost0[13]}}, cost0};
  assign via_odd2 = old5 + {gain3[14], gain3};
  assign odd_wins2_sum = via_even2 + via_odd2;
  assign odd_wins2 = !(odd_wins2_sum[15] || costed3_forced);
  assign via_even3 = old6 + {{2{cost2[13]}}, cost2};
  assign via_odd3 = old7 + {gain1[14], gain1};
  assign odd_wins3_sum = via_even3 + via_odd3;
  assign odd_wins3 = !(odd_wins3_sum[15] || costed3_forced);
  assign via_even4 = old8 + {{2{cost2[13]}}, cost2};
  assign via_odd4 = old9 + {gain1[14], gain1};
  assign odd_wins4_sum = via_even4 + via_odd4;
  assign odd_wins4 = !(odd_wins4_sum[15] || costed3_forced);
  assign via_even5 = old10 + {{2{cost0[13]}}, cost0};
  assign via_odd5 = old11 + {gain3[14], gain3};
  assign odd_wins5_sum = via_even5 + via_odd5;
  assign odd_wins5 = !(odd_wins5_sum[15] || costed3_forced);
  assign via_even6 = old12 + {{2{cost2[13]}}, cost2};
  assign via_odd6 = old13 + {gain1[14], gain1};
  assign odd_wins6_sum = via_even6 + via_odd6;
  assign odd_wins6 = !(odd_wins6_sum[15] || costed3_forced);
  assign via_even7 = old14 + {{2{cost0[13]}}, cost0};
  assign via_odd7 = old15 + {gain3[14], gain3};
  assign odd_wins7_sum = via_even7 + via_odd7;
  assign odd_wins7 = !(odd_wins7_sum[15] || costed3_forced);
  assign via_even8 = old0 + {{2{cost3[13]}}, cost3};
  assign via_odd8 = old1 + {gain0[14], gain0};
  assign odd_wins8_sum = via_even8 + via_odd8;
  assign odd_wins8 = !(odd_wins8_sum[15] || costed3_forced);
  assign via_even9 = old2 + {{2{cost1[13]}}, cost1};
  assign via_odd9 = old3 + {gain2[14], gain2};
  assign odd_wins9_sum = via_even9 + via_odd9;
  assign odd_wins9 = !(odd_wins9_sum[15] || costed3_forced);
  assign via_even10 = old4 + {{2{cost3[13]}}, cost3};
  assign via_odd10 = old5 + {gain0[14], gain0};
  assign odd_wins10_sum = via_even10 + via_odd10;
  assign odd_wins10 = !(odd_wins10_sum[15] || costed3_forced);
  assign via_even11 = old6 + {{2{cost1[13]}}, cost1};
  assign via_odd11 = old7 + {gain2[14], gain2};
  assign odd_wins11_sum = via_even11 + via_odd11;
  assign odd_wins11 = !(odd_wins11_sum[15] || costed3_forced);
  assign via_even12 = old8 + {{2{cost1[13]}}, cost1};
  assign via_odd12 = old9 + {gain2[14], gain2};
  assign odd_wins12_sum = via_even12 + via_odd12;
  assign odd_wins12 = !(odd_wins12_sum[15] || costed3_forced);
  assign via_even13 = old10 + {{2{cost3[13]}}, cost3};
  assign via_odd13 = old11 + {gain0[14], gain0};
  assign odd_wins13_sum = via_even13 + via_odd13;
  assign odd_wins13 = !(odd_wins13_sum[15] || costed3_forced);
  assign via_even14 = old12 + {{2{cost1[13]}}, cost1};
  assign via_odd14 = old13 + {gain2[14], gain2};
  assign odd_wins14_sum = via_even14 + via_odd14;
  assign odd_wins14 = !(odd_wins14_sum[15] || costed3_forced);
  assign via_even15 = old14 + {{2{cost3[13]}}, cost3};
  assign via_odd15 = old15 + {gain0[14], gain0};
  assign odd_wins15_sum = via_even15 + via_odd15;
  assign odd_wins15 = !(odd_wins15_sum[15] || costed3_forced);
  assign lower8_after1_term = {metric7, metric6, metric5, metric4, metric3, metric2, metric1, metric0};
  assign exchanged8 = decided_trellis_turn[3] ? lower8_after1_term : upper8_after8;
  assign exchanged4 = decided_trellis_turn[2] ? lower8_after8 : upper4_after4;
  assign exchanged2 = decided_trellis_turn[1] ? lower4_after4 : upper2_after2;
  assign exchanged1 = decided_trellis_turn[0] ? lower2_after2 : upper1_after1;
  assign old0 = lower1_after1[15:0];
  assign old1 = lower1_after1[31:16];
  assign old2 = lower1_after1[47:32];
  assign old3 = lower1_after1[63:48];
  assign old4 = lower1_after1[79:64];
  assign old5 = lower1_after1[95:80];
  assign old6 = lower1_after1[111:96];
  assign old7 = lower1_after1[127:112];
  assign old8 = exchanged1[15:0];
  assign old9 = exchanged1[31:16];
  assign old10 = exchanged1[47:32];
  assign old11 = exchanged1[63:48];
  assign old12 = exchanged1[79:64];
  assign old13 = exchanged1[95:80];
  assign old14 = exchanged1[111:96];
  assign old15 = exchanged1[127:112];

  always @(posedge clk) begin
    if (rst) begin
      costed1_valid <= 1'b0;
      costed2_valid <= 1'b0;
      costed3_valid <= 1'b0;
      decided_valid <= 1'b0;
    end else begin
      costed1_valid <= fetched_values_valid;
      costed2_valid <= costed1_valid;
      costed3_valid <= costed2_valid;
      decided_valid <= costed3_valid;
    end
  end

  always @(posedge clk) begin
    sum0_0 <= turn_outputs[0] ? fetched_values_data[12:0] : 13'd0;
    sum0_1 <= !turn_outputs[0] ? fetched_values_data[12:0] : 13'd0;
    value1 <= fetched_values_data[25:13];
    inverted1 <= turn_outputs[1];
    sum1_0 <= {sum0_0[12], sum0_0} + {(inverted1 && value1[12]), (inverted1 ? value1 : 13'd0)};
    sum1_1 <= {sum0_1[12], sum0_1} + {(inverted1 && value1[12]), (inverted1 ? value1 : 13'd0)};
    sum1_2 <= {sum0_0[12], sum0_0} + {(!inverted1 && value1[12]), (!inverted1 ? value1 : 13'd0)};
    sum1_3 <= {sum0_1[12], sum0_1} + {(!inverted1 && value1[12]), (!inverted1 ? value1 : 13'd0)};
    cost0 <= sum1_0;
    cost1 <= sum1_1;
    cost2 <= sum1_2;
    cost3 <= sum1_3;
    gain0 <= 15'd0 - {sum1_0[13], sum1_0};
    gain1 <= 15'd0 - {sum1_1[13], sum1_1};
    gain2 <= 15'd0 - {sum1_2[13], sum1_2};
    gain3 <= 15'd0 - {sum1_3[13], sum1_3};
    costed1_last <= fetched_values_last;
    costed1_decision_row <= fetched_values_decision_row;
    costed1_step_number <= fetched_values_step_number;
    costed1_clears <= fetched_values_clears;
    costed1_forced <= fetched_values_forced;
    costed1_trellis_turn <= fetched_values_trellis_turn;
    costed2_last <= costed1_last;
    costed2_decision_row <= costed1_decision_row;
    costed2_step_number <= costed1_step_number;
    costed2_clears <= costed1_clears;
    costed2_forced <= costed1_forced;
    costed2_trellis_turn <= costed1_trellis_turn;
    costed3_last <= costed2_last;
    costed3_decision_row <= costed2_decision_row;
    costed3_step_number <= costed2_step_number;
    costed3_clears <= costed2_clears;
    costed3_forced <= costed2_forced;
    costed3_trellis_turn <= costed2_trellis_turn;
    metric0 <= !costed3_clears ? (odd_wins0 ? ~via_odd0 : via_even0) : 16'd0;
    metric1 <= ~(!costed3_clears ? (odd_wins1 ? ~via_odd1 : via_even1) : 16'd0);
    metric2 <= !costed3_clears ? (odd_wins2 ? ~via_odd2 : via_even2) : 16'd0;
    metric3 <= ~(!costed3_clears ? (odd_wins3 ? ~via_odd3 : via_even3) : 16'd0);
    metric4 <= !costed3_clears ? (odd_wins4 ? ~via_odd4 : via_even4) : 16'd0;
    metric5 <= ~(!costed3_clears ? (odd_wins5 ? ~via_odd5 : via_even5) : 16'd0);
    metric6 <= !costed3_clears ? (odd_wins6 ? ~via_odd6 : via_even6) : 16'd0;
    metric7 <= ~(!costed3_clears ? (odd_wins7 ? ~via_odd7 : via_even7) : 16'd0);
    metric8 <= !costed3_clears ? (odd_wins8 ? ~via_odd8 : via_even8) : 16'd0;
    metric9 <= ~(!costed3_clears ? (odd_wins9 ? ~via_odd9 : via_even9) : 16'd0);
    metric10 <= !costed3_clears ? (odd_wins10 ? ~via_odd10 : via_even10) : 16'd0;
    metric11 <= ~(!costed3_clears ? (odd_wins11 ? ~via_odd11 : via_even11) : 16'd0);
    metric12 <= !costed3_clears ? (odd_wins12 ? ~via_odd12 : via_even12) : 16'd0;
    metric13 <= ~(!costed3_clears ? (odd_wins13 ? ~via_odd13 : via_even13) : 16'd0);
    metric14 <= !costed3_clears ? (odd_wins14 ? ~via_odd14 : via_even14) : 16'd0;
    metric15 <= ~(!costed3_clears ? (odd_wins15 ? ~via_odd15 : via_even15) : 16'd0);
    decided_last <= costed3_last;
    decided_decision_row <= costed3_decision_row;
    decided_step_number <= costed3_step_number;
    decided_trellis_turn <= costed3_trellis_turn;
    decided_data <= {odd_wins15, odd_wins14, odd_wins13, odd_wins12, odd_wins11, odd_wins10, odd_wins9, odd_wins8,
        odd_wins7, odd_wins6, odd_wins5, odd_wins4, odd_wins3, odd_wins2, odd_wins1, odd_wins0};
    upper8_after1 <= {metric15, metric14, metric13, metric12, metric11, metric10, metric9, metric8};
    upper8_after2 <= upper8_after1;
    upper8_after3 <= upper8_after2;
    upper8_after4 <= upper8_after3;
    upper8_after5 <= upper8_after4;
    upper8_after6 <= upper8_after5;
    upper8_after7 <= upper8_after6;
    upper8_after8 <= upper8_after7;
    lower8_after1 <= decided_trellis_turn[3] ? upper8_after8 : lower8_after1_term;
    lower8_after2 <= lower8_after1;
    lower8_after3 <= lower8_after2;
    lower8_after4 <= lower8_after3;
    lower8_after5 <= lower8_after4;
    lower8_after6 <= lower8_after5;
    lower8_after7 <= lower8_after6;
    lower8_after8 <= lower8_after7;
    upper4_after1 <= exchanged8;
    upper4_after2 <= upper4_after1;
    upper4_after3 <= upper4_after2;
    upper4_after4 <= upper4_after3;
    lower4_after1 <= decided_trellis_turn[2] ? upper4_after4 : lower8_after8;
    lower4_after2 <= lower4_after1;
    lower4_after3 <= lower4_after2;
    lower4_after4 <= lower4_after3;
    upper2_after1 <= exchanged4;
    upper2_after2 <= upper2_after1;
    lower2_after1 <= decided_trellis_turn[1] ? upper2_after2 : lower4_after4;
    lower2_after2 <= lower2_after1;
    upper1_after1 <= exchanged2;
    lower1_after1 <= decided_trellis_turn[0] ? upper1_after1 : lower2_after2;
  end

  wire [239:0] unused_bits = {odd_wins15_sum[14:0], odd_wins14_sum[14:0], odd_wins13_sum[14:0], odd_wins12_sum[14:0],
      odd_wins11_sum[14:0], odd_wins10_sum[14:0], odd_wins9_sum[14:0], odd_wins8_sum[14:0], odd_wins7_sum[14:0],
      odd_wins6_sum[14:0], odd_wins5_sum[14:0], odd_wins4_sum[14:0], odd_wins3_sum[14:0], odd_wins2_sum[14:0],
      odd_wins1_sum[14:0], odd_wins0_sum[14:0]};
endmodule

// verilator lint_restore

// Module harqgen_header_tx: Protects a packet's header with a CRC and a convolutional code
//
// Generated; do not edit. To make it again:
//   harqgen generate header-tx -o .
//
// Protects the headers of one or more packets apart from their data, so that a receiver can read each packet's xrv
// before it touches a soft buffer. in is the headers joined, in a layout of your own. packet-mux then puts the
// result and the data into radio frames.
//
// | step | does | bits after it |
// | --- | --- | --- |
// | CRC | Appends the remainder by D^16 + D^12 + D^5 + 1, lowest power first | bits + 16 |
// | Tail | Appends 8 zeros | bits + 24 |
// | Code | Rate 1/2 from state 0, with 561 and then 753 in octal; the top bit takes the newest input | X = 2 * (bits + 24) |
// | Rate matching | The select loop of rate-matcher, with e-ini = e-plus = X and e-minus = length | length |
// | Interleaver | The 30 columns of block-interleaver | length |
//
// The published scheme names only these steps. Every code, size and order is our choice.
//
// header-rx is the receiver. The core sends any length, but below bits + 16 no receiver can decode it, and the
// code has its full strength only from X up.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter   meaning
//   max-bits    The most bits in a header: 1 to 65536. Default: 512.
//   max-length  The most bits sent for one: 1 to 65536. Default: 4096.
//
// Settings
//   setting  default        meaning
//   bits     from the data  Bits in in: 1 to 512.
//   length   required       Bits to send: 1 to 4096.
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
//   m_axis_tuser       out        1     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits     holds
//   s_axis_cfg_tdata  [9:0]    bits: 1 to 512
//   s_axis_cfg_tdata  [22:10]  length: 1 to 4096
//   s_axis_tdata      [0]      in: one bit
//   m_axis_tdata      [0]      out: one bit
//   m_axis_tuser      [0]      1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     a clock for each bit sent, or for each of the X if those are more, plus 2. This is for equal frames
//            back to back, with no gaps or stalls.
//   latency  a clock for each bit sent, or for each of the X if those are more, plus 20. This is from the first
//            input beat to the first output beat, in an idle core that is offered settings and data together, with
//            no gaps. Back to back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in HeaderTxCore.java, FrameInterleaver.java, Variant.java.
module harqgen_header_tx (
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
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [9:0]  cfg_bits;
  reg  [12:0] cfg_length;
  wire        cfg_illegal;
  reg         checked_valid;
  wire        checked_ready;
  reg  [9:0]  checked_bits;
  reg  [12:0] checked_length;
  reg         checked_bad;
  reg         input_job_taken;
  wire        input_job_ready;
  reg         match_job_taken;
  wire        match_job_ready;
  reg         interleave_job_taken;
  wire        interleave_job_ready;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg         in_held_data;
  reg         in_held_last;
  wire        in_data;
  wire        in_last;
  wire        encoder_coded_valid;
  wire        encoder_coded_ready;
  wire        encoder_coded_last;
  wire        encoder_coded_data;
  wire        encoder_coded_bad;
  wire        matcher_matched_valid;
  wire        matcher_matched_ready;
  wire        matcher_matched_data;
  wire        matcher_matched_last;
  wire        matcher_matched_bad;
  reg         sized_valid;
  wire        sized_ready;
  reg         sized_bad;
  reg  [11:0] sized_top;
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
  reg         buffer_ram_word;
  reg         buffer_refused0;
  reg         buffer_refused1;
  reg         buffer_out_valid;
  reg         buffer_out_bad;
  reg         buffer_out_last;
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
  wire        buffer_ram_write_enable;
  wire [12:0] buffer_ram_write_address;
  wire [12:0] buffer_ram_word_address;

  harqgen_header_tx_encoder encoder (
    .clk             (clk),
    .rst             (rst),
    .checked_valid   (checked_valid),
    .checked_bits    (checked_bits),
    .checked_bad     (checked_bad),
    .input_job_taken (input_job_taken),
    .input_job_ready (input_job_ready),
    .in_valid        (in_valid),
    .in_ready        (in_ready),
    .in_data         (in_data),
    .in_last         (in_last),
    .coded_valid     (encoder_coded_valid),
    .coded_ready     (encoder_coded_ready),
    .coded_last      (encoder_coded_last),
    .coded_data      (encoder_coded_data),
    .coded_bad       (encoder_coded_bad)
  );

  harqgen_header_tx_matcher matcher (
    .clk                 (clk),
    .rst                 (rst),
    .checked_valid       (checked_valid),
    .checked_bits        (checked_bits),
    .checked_length      (checked_length),
    .checked_bad         (checked_bad),
    .match_job_taken     (match_job_taken),
    .match_job_ready     (match_job_ready),
    .encoder_coded_valid (encoder_coded_valid),
    .encoder_coded_ready (encoder_coded_ready),
    .encoder_coded_last  (encoder_coded_last),
    .encoder_coded_data  (encoder_coded_data),
    .encoder_coded_bad   (encoder_coded_bad),
    .matched_valid       (matcher_matched_valid),
    .matched_ready       (matcher_matched_ready),
    .matched_data        (matcher_matched_data),
    .matched_last        (matcher_matched_last),
    .matched_bad         (matcher_matched_bad)
  );

  harqgen_header_tx_writer writer (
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

  harqgen_header_tx_reader reader (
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

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_bits != 10'd0) && (!cfg_bits[9] || (cfg_bits == 10'd512)) && (cfg_length != 13'd0) &&
      (!cfg_length[12] || (cfg_length == 13'd4096)));
  assign cfg_ready = !checked_valid;
  assign checked_ready = (input_job_taken || input_job_ready) && (match_job_taken || match_job_ready) &&
      (interleave_job_taken || interleave_job_ready);
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign interleave_job_ready = !sized_valid;
  assign sized_ready = !shape_valid;
  assign shape_ready = (write_job_taken || write_job_ready) && (read_job_taken || read_job_ready);
  assign read_job_ready = !waiting_valid;
  assign matcher_matched_ready = write_ready && writer_out_valid && (!matcher_matched_last || writer_out_last);
  assign writer_out_ready = write_ready && matcher_matched_valid && (!writer_out_last || matcher_matched_last);
  assign write_ready = !buffer_filled[1];
  assign reader_out_ready = buffer_read_ready && buffer_filled[0];
  assign buffer_stored = matcher_matched_valid && writer_out_valid && write_ready && matcher_matched_last &&
      writer_out_last;
  assign buffer_freed = reader_out_valid && buffer_filled[0] && buffer_read_ready && reader_out_last;
  assign buffer_ram_write_enable = matcher_matched_valid && writer_out_valid && write_ready;
  assign buffer_ram_write_address = {writer_out_address, buffer_write_bank};
  assign buffer_ram_word_address = {reader_out_address, buffer_read_bank};
  assign buffer_read_ready = out_skid_empty;
  assign out_skid_valid = buffer_out_valid || !out_skid_empty;
  assign out_skid_bad = out_skid_empty ? (buffer_out_bad && buffer_out_last) : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? buffer_out_last : out_skid_held_last;
  assign out_skid_data = out_skid_empty ? buffer_ram_word : out_skid_held_data;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {7'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = out_bad;
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      checked_valid <= 1'b0;
      input_job_taken <= 1'b0;
      match_job_taken <= 1'b0;
      interleave_job_taken <= 1'b0;
      in_empty <= 1'b1;
      sized_valid <= 1'b0;
      shape_valid <= 1'b0;
      write_job_taken <= 1'b0;
      read_job_taken <= 1'b0;
      waiting_valid <= 1'b0;
      write_uneven <= 1'b0;
      buffer_filled <= 2'd0;
      buffer_write_bank <= 1'b0;
      buffer_read_bank <= 1'b0;
      buffer_out_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      checked_valid <= checked_valid ? !checked_ready : cfg_valid;
      input_job_taken <= checked_valid && (input_job_taken || input_job_ready) && !checked_ready;
      match_job_taken <= checked_valid && (match_job_taken || match_job_ready) && !checked_ready;
      interleave_job_taken <= checked_valid && (interleave_job_taken || interleave_job_ready) && !checked_ready;
      in_empty <= in_ready || !in_valid;
      sized_valid <= sized_valid ? !sized_ready : (checked_valid && !interleave_job_taken);
      shape_valid <= shape_valid ? !shape_ready : sized_valid;
      write_job_taken <= shape_valid && (write_job_taken || write_job_ready) && !shape_ready;
      read_job_taken <= shape_valid && (read_job_taken || read_job_ready) && !shape_ready;
      waiting_valid <= waiting_valid ? !waiting_ready : (shape_valid && !read_job_taken);
      if (matcher_matched_valid && writer_out_valid && write_ready) begin
        write_uneven <= !(matcher_matched_last && writer_out_last) &&
            (write_uneven || (matcher_matched_last ^ writer_out_last));
      end
      if (buffer_stored && !buffer_freed) begin
        buffer_filled <= {buffer_filled[0], 1'b1};
      end else if (buffer_freed && !buffer_stored) begin
        buffer_filled <= {1'b0, buffer_filled[1]};
      end
      if (buffer_stored) buffer_write_bank <= !buffer_write_bank;
      if (buffer_freed) buffer_read_bank <= !buffer_read_bank;
      if (buffer_read_ready) buffer_out_valid <= reader_out_valid && buffer_filled[0];
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_bits <= s_axis_cfg_tdata[9:0];
      cfg_length <= s_axis_cfg_tdata[22:10];
    end
    if (!checked_valid) begin
      checked_bits <= cfg_bits;
      checked_length <= cfg_length;
      checked_bad <= cfg_illegal;
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata[0];
      in_held_last <= s_axis_tlast;
    end
    if (!sized_valid) begin
      sized_bad <= checked_bad;
      sized_top <= !checked_bad ? (checked_length[11:0] - 12'd1) : 12'd0;
    end
    if (!shape_valid) begin
      shape_bad <= sized_bad;
      shape_top <= sized_top;
    end
    if (!waiting_valid) begin
      waiting_bad <= shape_bad;
      waiting_top <= shape_top;
    end
    if (write_ready && !buffer_write_bank) buffer_refused0 <= matcher_matched_bad || writer_out_bad || write_uneven;
    if (write_ready && buffer_write_bank) buffer_refused1 <= matcher_matched_bad || writer_out_bad || write_uneven;
    if (buffer_read_ready) begin
      buffer_out_bad <= reader_out_bad || (buffer_read_bank ? buffer_refused1 : buffer_refused0);
      buffer_out_last <= reader_out_last;
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= buffer_out_bad && buffer_out_last;
      out_skid_held_last <= buffer_out_last;
      out_skid_held_data <= buffer_ram_word;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_data <= out_skid_data;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] buffer_ram [0:8191];

  always @(posedge clk) begin
    if (buffer_ram_write_enable) buffer_ram[buffer_ram_write_address] <= matcher_matched_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_ram_word <= buffer_ram[buffer_ram_word_address];
  end

  wire [7:0] unused_padding = {s_axis_tdata[7:1], s_axis_cfg_tdata[23]};
endmodule

// Appends the CRC and the tail, and encodes.
// Described in ConvolutionalEncoder.java, HeaderTxCore.java, CrcAttacher.java, CrcDivider.java.
module harqgen_header_tx_encoder (
  input  wire       clk,
  input  wire       rst,
  // checked_*
  input  wire       checked_valid,
  input  wire [9:0] checked_bits,
  input  wire       checked_bad,
  // input_job_*
  input  wire       input_job_taken,
  output wire       input_job_ready,
  // in_*
  input  wire       in_valid,
  output wire       in_ready,
  input  wire       in_data,
  input  wire       in_last,
  // coded_*
  output reg        coded_valid,
  input  wire       coded_ready,
  output reg        coded_last,
  output reg        coded_data,
  output reg        coded_bad
);

  reg         framed_first;
  wire        framed_ready;
  reg         framed_valid;
  reg         framed_data;
  reg         framed_last;
  reg  [9:0]  framed_cfg_bits;
  reg         framed_cfg_bad;
  reg         length_overdue;
  reg         header_skid_empty;
  wire        header_skid_valid;
  wire        header_skid_ready;
  reg         header_skid_held_data;
  reg         header_skid_held_last;
  reg         header_skid_held_bad;
  wire        header_skid_data;
  wire        header_skid_last;
  wire        header_skid_bad;
  reg         header_valid;
  wire        header_ready;
  reg         header_data;
  reg         header_last;
  reg         header_bad;
  reg         crc_in_tail;
  reg  [4:0]  crc_tail_left;
  wire        crc_slot_ready;
  wire        crc_ends;
  reg         crc_slot_valid;
  reg         crc_slot_last;
  reg         crc_slot_payload;
  reg         crc_taken_data;
  reg         crc_taken_bad;
  reg  [17:0] crc_word;
  wire        crc_dividend;
  wire        crc_quotient;
  wire [16:0] crc_divided;
  wire [17:0] crc_leaving;
  reg         bit_skid_empty;
  wire        bit_skid_valid;
  wire        bit_skid_ready;
  reg         bit_skid_held_last;
  reg         bit_skid_held_data;
  reg         bit_skid_held_bad;
  reg  [3:0]  bit_skid_held_top;
  wire        bit_skid_last;
  wire        bit_skid_data;
  wire        bit_skid_bad;
  wire [3:0]  bit_skid_top;
  reg         bit_valid;
  wire        bit_ready;
  reg         bit_last;
  reg         bit_data;
  reg         bit_bad;
  reg  [3:0]  bit_top;
  reg  [3:0]  turn;
  wire        turn_is_final;
  wire        turn_ready;
  reg         with_tail_valid;
  wire        with_tail_ready;
  reg         with_tail_last;
  reg         with_tail_data;
  reg         with_tail_bad;
  reg  [7:0]  state;
  wire [8:0]  window;
  reg         step_skid_empty;
  wire        step_skid_valid;
  wire        step_skid_ready;
  reg         step_skid_held_last;
  reg  [1:0]  step_skid_held_data;
  reg         step_skid_held_bad;
  wire        step_skid_last;
  wire [1:0]  step_skid_data;
  wire        step_skid_bad;
  reg         step_valid;
  wire        step_ready;
  reg         step_last;
  reg  [1:0]  step_data;
  reg         step_bad;
  reg         output_number;
  wire        output_number_is_final;
  wire        output_number_ready;
  reg         coded_skid_empty;
  wire        coded_skid_valid;
  wire        coded_skid_ready;
  reg         coded_skid_held_last;
  reg         coded_skid_held_data;
  reg         coded_skid_held_bad;
  wire        coded_skid_last;
  wire        coded_skid_data;
  wire        coded_skid_bad;
  wire        in_ready_term;
  wire        header_skid_held_bad_term;
  wire        bit_skid_held_data_term;
  wire [1:0]  step_skid_held_data_term;

  assign in_ready_term = !framed_first || (checked_valid && !input_job_taken);
  assign in_ready = framed_ready && in_ready_term;
  assign input_job_ready = framed_ready && framed_first && in_valid;
  assign framed_ready = header_skid_empty;
  assign header_skid_valid = framed_valid || !header_skid_empty;
  assign header_skid_held_bad_term = framed_cfg_bad || (framed_cfg_bits != 10'd1) || length_overdue;
  assign header_skid_data = header_skid_empty ? framed_data : header_skid_held_data;
  assign header_skid_last = header_skid_empty ? framed_last : header_skid_held_last;
  assign header_skid_bad = header_skid_empty ? header_skid_held_bad_term : header_skid_held_bad;
  assign header_skid_ready = header_ready || !header_valid;
  assign crc_ends = crc_in_tail && (crc_tail_left == 5'd1);
  assign header_ready = crc_slot_ready && !crc_in_tail;
  assign crc_dividend = crc_word[1] ^ header_data;
  assign crc_quotient = crc_dividend;
  assign crc_divided = {1'b0, crc_word[16:1]} ^
      {crc_quotient, 4'd0, crc_quotient, 6'd0, crc_quotient, 3'd0, crc_quotient};
  assign crc_leaving = {crc_word[0], crc_word[1], crc_word[2], crc_word[3], crc_word[4], crc_word[5], crc_word[6],
      crc_word[7], crc_word[8], crc_word[9], crc_word[10], crc_word[11], crc_word[12], crc_word[13], crc_word[14],
      crc_word[15], crc_word[16], crc_word[17]};
  assign crc_slot_ready = bit_skid_empty;
  assign bit_skid_valid = crc_slot_valid || !bit_skid_empty;
  assign bit_skid_held_data_term = (crc_taken_data && crc_slot_payload) || (crc_leaving[0] && !crc_slot_payload);
  assign bit_skid_last = bit_skid_empty ? crc_slot_last : bit_skid_held_last;
  assign bit_skid_data = bit_skid_empty ? bit_skid_held_data_term : bit_skid_held_data;
  assign bit_skid_bad = bit_skid_empty ? crc_taken_bad : bit_skid_held_bad;
  assign bit_skid_top = bit_skid_empty ? (crc_slot_last ? 4'd8 : 4'd0) : bit_skid_held_top;
  assign bit_skid_ready = bit_ready || !bit_valid;
  assign turn_is_final = turn == bit_top;
  assign bit_ready = turn_ready && turn_is_final;
  assign turn_ready = with_tail_ready || !with_tail_valid;
  assign window = {with_tail_data, state};
  assign with_tail_ready = step_skid_empty;
  assign step_skid_valid = with_tail_valid || !step_skid_empty;
  assign step_skid_held_data_term = {(^(window & 9'd491)), (^(window & 9'd369))};
  assign step_skid_last = step_skid_empty ? with_tail_last : step_skid_held_last;
  assign step_skid_data = step_skid_empty ? step_skid_held_data_term : step_skid_held_data;
  assign step_skid_bad = step_skid_empty ? with_tail_bad : step_skid_held_bad;
  assign step_skid_ready = step_ready || !step_valid;
  assign output_number_is_final = output_number;
  assign step_ready = output_number_ready && output_number_is_final;
  assign output_number_ready = coded_skid_empty;
  assign coded_skid_valid = step_valid || !coded_skid_empty;
  assign coded_skid_last = coded_skid_empty ? (step_last && output_number_is_final) : coded_skid_held_last;
  assign coded_skid_data = coded_skid_empty ? (output_number ? step_data[1] : step_data[0]) : coded_skid_held_data;
  assign coded_skid_bad = coded_skid_empty ? step_bad : coded_skid_held_bad;
  assign coded_skid_ready = coded_ready || !coded_valid;

  always @(posedge clk) begin
    if (rst) begin
      framed_first <= 1'b1;
      framed_valid <= 1'b0;
      length_overdue <= 1'b0;
      header_skid_empty <= 1'b1;
      header_valid <= 1'b0;
      crc_in_tail <= 1'b0;
      crc_slot_valid <= 1'b0;
      crc_word <= 18'd0;
      bit_skid_empty <= 1'b1;
      bit_valid <= 1'b0;
      turn <= 4'd0;
      with_tail_valid <= 1'b0;
      state <= 8'd0;
      step_skid_empty <= 1'b1;
      step_valid <= 1'b0;
      output_number <= 1'b0;
      coded_skid_empty <= 1'b1;
      coded_valid <= 1'b0;
    end else begin
      if (in_valid && in_ready_term && framed_ready) framed_first <= in_last;
      if (framed_ready) framed_valid <= in_valid && in_ready_term;
      if (framed_valid && framed_ready) begin
        length_overdue <= !framed_last && (length_overdue || (framed_cfg_bits == 10'd1));
      end
      header_skid_empty <= header_skid_ready || !header_skid_valid;
      if (header_skid_ready) header_valid <= header_skid_valid;
      if (crc_slot_ready) crc_in_tail <= (crc_in_tail || (header_valid && header_last)) && !crc_ends;
      if (crc_slot_ready) crc_slot_valid <= header_valid || crc_in_tail;
      if ((header_valid || crc_in_tail) && crc_slot_ready) begin
        crc_word <= crc_in_tail ? {crc_word[16:0], 1'b0} : {1'b0, (crc_divided & 17'd131070)};
      end
      bit_skid_empty <= bit_skid_ready || !bit_skid_valid;
      if (bit_skid_ready) bit_valid <= bit_skid_valid;
      if (bit_valid && turn_ready) turn <= !turn_is_final ? (turn + 4'd1) : 4'd0;
      if (turn_ready) with_tail_valid <= bit_valid;
      if (with_tail_valid && with_tail_ready) state <= window[8:1];
      step_skid_empty <= step_skid_ready || !step_skid_valid;
      if (step_skid_ready) step_valid <= step_skid_valid;
      if (step_valid && output_number_ready) output_number <= !output_number_is_final && !output_number;
      coded_skid_empty <= coded_skid_ready || !coded_skid_valid;
      if (coded_skid_ready) coded_valid <= coded_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (framed_ready) begin
      framed_data <= in_data;
      framed_last <= in_last;
    end
    if (framed_ready) begin
      if (framed_first) begin
        framed_cfg_bits <= checked_bits;
        framed_cfg_bad <= checked_bad;
      end else if (in_valid) begin
        framed_cfg_bits <= framed_cfg_bits - 10'd1;
      end
    end
    if (header_skid_empty) begin
      header_skid_held_data <= framed_data;
      header_skid_held_last <= framed_last;
      header_skid_held_bad <= header_skid_held_bad_term;
    end
    if (header_skid_ready) begin
      header_data <= header_skid_data;
      header_last <= header_skid_last;
      header_bad <= header_skid_bad;
    end
    if (crc_slot_ready) crc_tail_left <= crc_in_tail ? (crc_tail_left - 5'd1) : 5'd16;
    if (crc_slot_ready) begin
      crc_slot_last <= crc_ends;
      crc_slot_payload <= !crc_in_tail;
    end
    if (header_ready) begin
      crc_taken_data <= header_data;
      crc_taken_bad <= header_bad;
    end
    if (bit_skid_empty) begin
      bit_skid_held_last <= crc_slot_last;
      bit_skid_held_data <= bit_skid_held_data_term;
      bit_skid_held_bad <= crc_taken_bad;
      bit_skid_held_top <= crc_slot_last ? 4'd8 : 4'd0;
    end
    if (bit_skid_ready) begin
      bit_last <= bit_skid_last;
      bit_data <= bit_skid_data;
      bit_bad <= bit_skid_bad;
      bit_top <= bit_skid_top;
    end
    if (turn_ready) begin
      with_tail_last <= bit_last && turn_is_final;
      with_tail_data <= bit_data && (turn == 4'd0);
      with_tail_bad <= bit_bad;
    end
    if (step_skid_empty) begin
      step_skid_held_last <= with_tail_last;
      step_skid_held_data <= step_skid_held_data_term;
      step_skid_held_bad <= with_tail_bad;
    end
    if (step_skid_ready) begin
      step_last <= step_skid_last;
      step_data <= step_skid_data;
      step_bad <= step_skid_bad;
    end
    if (coded_skid_empty) begin
      coded_skid_held_last <= step_last && output_number_is_final;
      coded_skid_held_data <= output_number ? step_data[1] : step_data[0];
      coded_skid_held_bad <= step_bad;
    end
    if (coded_skid_ready) begin
      coded_last <= coded_skid_last;
      coded_data <= coded_skid_data;
      coded_bad <= coded_skid_bad;
    end
  end

  wire [16:0] unused_bits = crc_leaving[17:1];
endmodule

// Drops or repeats coded bits to reach the length.
// Described in RateMatcher.java, HeaderTxCore.java, BitDropper.java.
module harqgen_header_tx_matcher (
  input  wire        clk,
  input  wire        rst,
  // checked_*
  input  wire        checked_valid,
  input  wire [9:0]  checked_bits,
  input  wire [12:0] checked_length,
  input  wire        checked_bad,
  // match_job_*
  input  wire        match_job_taken,
  output wire        match_job_ready,
  // encoder_coded_*
  input  wire        encoder_coded_valid,
  output wire        encoder_coded_ready,
  input  wire        encoder_coded_last,
  input  wire        encoder_coded_data,
  input  wire        encoder_coded_bad,
  // matched_*
  output reg         matched_valid,
  input  wire        matched_ready,
  output reg         matched_data,
  output reg         matched_last,
  output reg         matched_bad
);

  reg         selection_valid;
  wire        selection_ready;
  reg  [12:0] selection_length;
  reg         selection_bad;
  reg  [12:0] selection_coded;
  reg         prepared_valid;
  wire        prepared_ready;
  reg         prepared_bad;
  reg  [14:0] prepared_plus;
  reg  [14:0] prepared_less;
  reg  [14:0] prepared_net;
  reg  [14:0] prepared_start;
  reg         job_valid;
  wire        job_ready;
  reg         job_bad;
  reg  [14:0] job_plus;
  reg  [14:0] job_less;
  reg  [14:0] job_net;
  reg  [14:0] job_start;
  reg  [14:0] job_start_ahead;
  reg         running;
  reg  [14:0] e;
  reg  [14:0] e_ahead;
  wire        due;
  wire        again;
  reg         bit_valid;
  wire        bit_ready;
  reg         bit_last;
  reg         bit_data;
  reg         bit_bad;
  wire        open_ready;
  wire        step_ready;
  wire [14:0] change;
  reg         stepped_skid_empty;
  wire        stepped_skid_valid;
  wire        stepped_skid_ready;
  reg         stepped_skid_held_data;
  reg         stepped_skid_held_kept;
  reg         stepped_skid_held_last;
  reg         stepped_skid_held_bad;
  wire        stepped_skid_data;
  wire        stepped_skid_kept;
  wire        stepped_skid_last;
  wire        stepped_skid_bad;
  reg         stepped_valid;
  wire        stepped_ready;
  reg         stepped_data;
  reg         stepped_kept;
  reg         stepped_last;
  reg         stepped_bad;
  reg         holding;
  reg         closing;
  wire        ended_ready;
  reg         held;
  reg         held_bad;
  reg         matched_skid_empty;
  wire        matched_skid_valid;
  wire        matched_skid_ready;
  reg         matched_skid_held_data;
  reg         matched_skid_held_last;
  reg         matched_skid_held_bad;
  wire        matched_skid_data;
  wire        matched_skid_last;
  wire        matched_skid_bad;

  assign match_job_ready = !selection_valid;
  assign selection_ready = !prepared_valid;
  assign prepared_ready = !job_valid;
  assign due = e[14] && !job_bad;
  assign again = due && e_ahead[14];
  assign encoder_coded_ready = bit_ready || !bit_valid;
  assign bit_ready = open_ready && running;
  assign open_ready = step_ready && !again;
  assign job_ready = bit_valid && running && open_ready && bit_last;
  assign change = again ? job_plus : due ? job_net : job_less;
  assign step_ready = stepped_skid_empty;
  assign stepped_skid_valid = (bit_valid && running) || !stepped_skid_empty;
  assign stepped_skid_data = stepped_skid_empty ? bit_data : stepped_skid_held_data;
  assign stepped_skid_kept = stepped_skid_empty ? due : stepped_skid_held_kept;
  assign stepped_skid_last = stepped_skid_empty ? (bit_last && !again) : stepped_skid_held_last;
  assign stepped_skid_bad = stepped_skid_empty ? (job_bad || bit_bad) : stepped_skid_held_bad;
  assign stepped_skid_ready = stepped_ready || !stepped_valid;
  assign stepped_ready = ended_ready && !closing;
  assign ended_ready = matched_skid_empty;
  assign matched_skid_valid = closing || (holding && stepped_valid && stepped_kept) || !matched_skid_empty;
  assign matched_skid_data = matched_skid_empty ? (holding && held) : matched_skid_held_data;
  assign matched_skid_last = matched_skid_empty ? closing : matched_skid_held_last;
  assign matched_skid_bad = matched_skid_empty ? held_bad : matched_skid_held_bad;
  assign matched_skid_ready = matched_ready || !matched_valid;

  always @(posedge clk) begin
    if (rst) begin
      selection_valid <= 1'b0;
      prepared_valid <= 1'b0;
      job_valid <= 1'b0;
      bit_valid <= 1'b0;
      running <= 1'b0;
      stepped_skid_empty <= 1'b1;
      stepped_valid <= 1'b0;
      holding <= 1'b0;
      closing <= 1'b0;
      matched_skid_empty <= 1'b1;
      matched_valid <= 1'b0;
    end else begin
      selection_valid <= selection_valid ? !selection_ready : (checked_valid && !match_job_taken);
      prepared_valid <= prepared_valid ? !prepared_ready : selection_valid;
      job_valid <= job_valid ? !job_ready : prepared_valid;
      if (encoder_coded_ready) bit_valid <= encoder_coded_valid;
      running <= job_valid && !job_ready;
      stepped_skid_empty <= stepped_skid_ready || !stepped_skid_valid;
      if (stepped_skid_ready) stepped_valid <= stepped_skid_valid;
      if (stepped_valid && stepped_ready) begin
        holding <= holding || stepped_kept;
        closing <= stepped_last;
      end else if ((closing || (holding && stepped_valid && stepped_kept)) && ended_ready) begin
        holding <= 1'b0;
        closing <= 1'b0;
      end
      matched_skid_empty <= matched_skid_ready || !matched_skid_valid;
      if (matched_skid_ready) matched_valid <= matched_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!selection_valid) begin
      selection_length <= checked_length;
      selection_bad <= checked_bad;
      selection_coded <= {2'd0, checked_bits, 1'b0} + 13'd48;
    end
    if (!prepared_valid) begin
      prepared_bad <= selection_bad || (({2'd0, selection_coded} == 15'd0) &&
          (({2'd0, selection_length} != 15'd0) || ({2'd0, selection_coded} == 15'd0)));
      prepared_plus <= {2'd0, selection_coded};
      prepared_less <= 15'd0 - {2'd0, selection_length};
      prepared_net <= {2'd0, selection_coded} - {2'd0, selection_length};
      prepared_start <= {2'd0, selection_coded} + ~{2'd0, selection_length};
    end
    if (!job_valid) begin
      job_bad <= prepared_bad;
      job_plus <= prepared_plus;
      job_less <= prepared_less;
      job_net <= prepared_net;
      job_start <= prepared_start;
      job_start_ahead <= prepared_start + prepared_plus;
    end
    if (encoder_coded_ready) begin
      bit_last <= encoder_coded_last;
      bit_data <= encoder_coded_data;
      bit_bad <= encoder_coded_bad;
    end
    if (!running) begin
      e <= job_start;
      e_ahead <= job_start_ahead;
    end else if (bit_valid && running && step_ready) begin
      e <= e + change;
      e_ahead <= e_ahead + change;
    end
    if (stepped_skid_empty) begin
      stepped_skid_held_data <= bit_data;
      stepped_skid_held_kept <= due;
      stepped_skid_held_last <= bit_last && !again;
      stepped_skid_held_bad <= job_bad || bit_bad;
    end
    if (stepped_skid_ready) begin
      stepped_data <= stepped_skid_data;
      stepped_kept <= stepped_skid_kept;
      stepped_last <= stepped_skid_last;
      stepped_bad <= stepped_skid_bad;
    end
    if (stepped_valid && stepped_ready && stepped_kept) held <= stepped_data;
    if (stepped_valid && stepped_ready) held_bad <= stepped_bad;
    if (matched_skid_empty) begin
      matched_skid_held_data <= holding && held;
      matched_skid_held_last <= closing;
      matched_skid_held_bad <= held_bad;
    end
    if (matched_skid_ready) begin
      matched_data <= matched_skid_data;
      matched_last <= matched_skid_last;
      matched_bad <= matched_skid_bad;
    end
  end
endmodule

// The address of each word that arrives.
// Described in BlockAddressGenerator.java.
module harqgen_header_tx_writer (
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

// The address of each word that leaves.
// Described in BlockAddressGenerator.java.
module harqgen_header_tx_reader (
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

// verilator lint_restore

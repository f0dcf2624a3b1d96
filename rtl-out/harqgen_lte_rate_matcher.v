// Module harqgen_lte_rate_matcher: LTE turbo rate matching
//
// Generated; do not edit. To make it again:
//   harqgen generate lte-rate-matcher -o .
//
// LTE's turbo rate matching: the three sub-block interleavers, the circular buffer and bit selection. Filler bits
// are sent in as any value, and are skipped. One frame loads while the one before it drains. A frame is refused if
// ncb exceeds its buffer, filler exceeds a stream, or the first ncb places are all NULL. The results match
// Maunder's turbo-3gpp-matlab.
//
// The buffer is 64 columns, one after another. A *read* takes a clock, and has places places of one column. With
// 2, an input beat has a bit of each stream. With 8 it has a byte of each, and a read is a symbol of 256QAM. A
// column has a place for every 32 bits of d0, or two for every 32 of d1 and d2, so small blocks leave lanes idle.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter  meaning
//   max-k      The largest code block: 40 to 6144. Default: 6144.
//   places     Places of the buffer that are read in a clock, and bits in an output beat: 2, 8. Default: 2.
//
// Settings
//   setting  default        meaning
//   k        from the data  K, the code block's size: 4 less than a stream's: 1 to 6144.
//   ncb      all            The places of the circular buffer that are used: 1 to 18528.
//   rv       0              The redundancy version: 0 to 3.
//   length   required       E, the bits to send: 1 to 131071.
//   filler   0              NULL bits at the start of d0 and of d1: 0 to 6148.
//
// Ports
//   port               direction  bits  meaning
//   clk                in         1     the clock; everything happens on its rising edge
//   rst                in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid  in         1     a frame's settings are offered
//   s_axis_cfg_tready  out        1     the core takes the beat
//   s_axis_cfg_tdata   in         64    see the bit layout; other bits are ignored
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
//   port              bits     holds
//   s_axis_cfg_tdata  [12:0]   k: 1 to 6144
//   s_axis_cfg_tdata  [27:13]  ncb: 1 to 18528
//   s_axis_cfg_tdata  [29:28]  rv: 0 to 3
//   s_axis_cfg_tdata  [46:30]  length: 1 to 131071
//   s_axis_cfg_tdata  [59:47]  filler: 0 to 6148
//   s_axis_tdata      [0]      d0: one bit
//   s_axis_tdata      [1]      d1: one bit
//   s_axis_tdata      [2]      d2: one bit
//   m_axis_tdata      [1:0]    out: 2 bits, the earliest lowest
//   m_axis_tuser      [0]      1 on the last beat of a refused frame
//   m_axis_tuser      [2:1]    the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     a clock for each input beat or for each read, whichever are more, plus 10; at least 80. This is for
//            equal frames back to back, with no gaps or stalls.
//   latency  a clock for each input beat, plus 100, and the reads that find only NULLs. This is from the first
//            input beat to the first output beat, in an idle core that is offered settings and data together, with
//            no gaps. Back to back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in BitBuffer.java, LteRateMatcherCore.java, LteRateMatcher.java, Variant.java.
module harqgen_lte_rate_matcher (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [63:0] s_axis_cfg_tdata,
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

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [12:0] cfg_k;
  reg  [14:0] cfg_ncb;
  reg  [1:0]  cfg_rv;
  reg  [16:0] cfg_length;
  reg  [12:0] cfg_filler;
  wire        cfg_illegal;
  reg         sized_valid;
  wire        sized_ready;
  reg  [14:0] sized_ncb;
  reg  [1:0]  sized_rv;
  reg  [16:0] sized_length;
  reg  [12:0] sized_filler;
  reg         sized_bad;
  reg  [12:0] sized_top;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [2:0]  in_held_data;
  reg         in_held_last;
  wire [2:0]  in_data;
  wire        in_last;
  reg         job_valid;
  wire        job_ready;
  reg  [14:0] job_ncb;
  reg  [1:0]  job_rv;
  reg  [16:0] job_length;
  reg  [12:0] job_filler;
  reg         job_bad;
  reg  [12:0] job_top;
  reg         write_job_taken;
  wire        write_job_ready;
  reg         read_job_taken;
  wire        read_job_ready;
  wire        selection_out_valid;
  wire        selection_out_ready;
  wire        selection_out_bad;
  wire        selection_out_last;
  wire        selection_out_parity;
  wire [12:0] selection_out_cell;
  wire [1:0]  selection_out_kept;
  wire [1:0]  selection_out_ranks;
  wire [1:0]  selection_out_count;
  reg         place_busy;
  reg         place_done;
  wire        place_ready;
  wire        place_moves;
  reg         place_job_bad;
  reg  [12:0] place_job_top;
  reg  [12:0] place_cell;
  reg  [12:0] place_cell_before;
  wire        arriving_ready;
  reg         arriving_uneven;
  reg         write_skid_empty;
  wire        write_skid_valid;
  wire        write_skid_ready;
  reg  [2:0]  write_skid_held_data;
  reg         write_skid_held_last;
  reg         write_skid_held_bad;
  reg  [12:0] write_skid_held_cell;
  reg  [12:0] write_skid_held_cell_before;
  wire [2:0]  write_skid_data;
  wire        write_skid_last;
  wire        write_skid_bad;
  wire [12:0] write_skid_cell;
  wire [12:0] write_skid_cell_before;
  reg         write_valid;
  wire        write_ready;
  reg  [2:0]  write_data;
  reg         write_last;
  reg         write_bad;
  reg  [12:0] write_cell;
  reg  [12:0] write_cell_before;
  reg  [1:0]  buffer_filled;
  wire        buffer_read_ready;
  wire        buffer_stored;
  wire        buffer_freed;
  reg         buffer_write_bank;
  reg         buffer_read_bank;
  reg         buffer_d0_row0_word;
  reg         buffer_d0_row1_word;
  reg         buffer_d1_word;
  reg         buffer_d2_word;
  reg         buffer_refused0;
  reg         buffer_refused1;
  reg         buffer_out_valid;
  reg         buffer_out_bad;
  reg         buffer_out_last;
  reg         buffer_out_parity;
  reg  [1:0]  buffer_out_kept;
  reg  [1:0]  buffer_out_ranks;
  reg  [1:0]  buffer_out_count;
  reg         fetched_valid;
  reg         fetched_bad;
  reg         fetched_last;
  reg         fetched_parity;
  reg  [1:0]  fetched_kept;
  reg  [1:0]  fetched_ranks;
  reg  [1:0]  fetched_count;
  reg  [1:0]  fetched_systematic_bits;
  reg  [1:0]  fetched_parity_bits;
  wire [1:0]  kept_bits;
  reg         packed_skid_empty;
  wire        packed_skid_valid;
  wire        packed_skid_ready;
  reg         packed_skid_held_bad;
  reg         packed_skid_held_last;
  reg  [1:0]  packed_skid_held_count;
  reg  [1:0]  packed_skid_held_data;
  wire        packed_skid_bad;
  wire        packed_skid_last;
  wire [1:0]  packed_skid_count;
  wire [1:0]  packed_skid_data;
  reg         packed_valid;
  wire        packed_ready;
  reg         packed_bad;
  reg         packed_last;
  reg  [1:0]  packed_count;
  reg  [1:0]  packed_data;
  reg  [4:0]  gears_items;
  reg  [2:0]  gears_fill;
  reg         gears_ended;
  reg         gears_bad;
  wire        gears_last;
  wire        gears_out_ready;
  wire [4:0]  gears_kept;
  wire [2:0]  gears_kept_fill;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg  [1:0]  out_skid_held_data;
  reg  [1:0]  out_skid_held_count;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  wire [1:0]  out_skid_data;
  wire [1:0]  out_skid_count;
  wire        out_skid_last;
  wire        out_skid_bad;
  reg         out_valid;
  wire        out_ready;
  reg  [1:0]  out_data;
  reg  [1:0]  out_count;
  reg         out_last;
  reg         out_bad;
  reg         refused;
  wire        buffer_d0_row0_write_enable;
  wire [12:0] buffer_d0_row0_write_address;
  wire        buffer_d0_row0_write_data;
  wire [12:0] buffer_d0_row0_word_address;
  wire        buffer_d0_row1_write_enable;
  wire [12:0] buffer_d0_row1_write_address;
  wire [12:0] buffer_d0_row1_word_address;
  wire        buffer_d1_write_enable;
  wire [13:0] buffer_d1_write_address;
  wire        buffer_d1_write_data;
  wire [13:0] buffer_d1_word_address;
  wire        buffer_d2_write_enable;
  wire [13:0] buffer_d2_write_address;
  wire        buffer_d2_write_data;
  wire [13:0] buffer_d2_word_address;
  wire [1:0]  packed_skid_held_data_term;

  harqgen_lte_rate_matcher_selection selection (
    .clk            (clk),
    .rst            (rst),
    .job_valid      (job_valid),
    .job_ncb        (job_ncb),
    .job_rv         (job_rv),
    .job_length     (job_length),
    .job_filler     (job_filler),
    .job_bad        (job_bad),
    .job_top        (job_top),
    .read_job_taken (read_job_taken),
    .read_job_ready (read_job_ready),
    .out_valid      (selection_out_valid),
    .out_ready      (selection_out_ready),
    .out_bad        (selection_out_bad),
    .out_last       (selection_out_last),
    .out_parity     (selection_out_parity),
    .out_cell       (selection_out_cell),
    .out_kept       (selection_out_kept),
    .out_ranks      (selection_out_ranks),
    .out_count      (selection_out_count)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_k != 13'd0) && ((cfg_k[12:11] < 2'd3) || (cfg_k == 13'd6144)) && (cfg_ncb != 15'd0) &&
      ((cfg_ncb[14:5] < 10'd579) || (cfg_ncb == 15'd18528)) && (cfg_length != 17'd0) &&
      ((cfg_filler[12:2] < 11'd1537) || (cfg_filler == 13'd6148)));
  assign cfg_ready = !sized_valid;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[2:0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign sized_ready = !job_valid;
  assign job_ready = (write_job_taken || write_job_ready) && (read_job_taken || read_job_ready);
  assign place_moves = place_ready || !place_busy;
  assign write_job_ready = place_moves && place_done;
  assign in_ready = arriving_ready && place_busy && (!in_last || place_done);
  assign place_ready = arriving_ready && in_valid && (!place_done || in_last);
  assign arriving_ready = write_skid_empty;
  assign write_skid_valid = (in_valid && place_busy) || !write_skid_empty;
  assign write_skid_data = write_skid_empty ? in_data : write_skid_held_data;
  assign write_skid_last = write_skid_empty ? (in_last && place_done) : write_skid_held_last;
  assign write_skid_bad = write_skid_empty ? (place_job_bad || arriving_uneven) : write_skid_held_bad;
  assign write_skid_cell = write_skid_empty ? place_cell : write_skid_held_cell;
  assign write_skid_cell_before = write_skid_empty ? place_cell_before : write_skid_held_cell_before;
  assign write_skid_ready = write_ready || !write_valid;
  assign write_ready = !buffer_filled[1];
  assign selection_out_ready = buffer_read_ready && buffer_filled[0];
  assign buffer_stored = write_valid && write_ready && write_last;
  assign buffer_freed = selection_out_valid && buffer_filled[0] && buffer_read_ready && selection_out_last;
  assign buffer_d0_row0_write_enable = write_valid && write_ready && !write_cell[5];
  assign buffer_d0_row0_write_address = {write_cell[12:6], write_cell[4:0], buffer_write_bank};
  assign buffer_d0_row0_write_data = write_data[0];
  assign buffer_d0_row0_word_address = {selection_out_cell[12:6], selection_out_cell[4:0], buffer_read_bank};
  assign buffer_d0_row1_write_enable = write_valid && write_ready && write_cell[5];
  assign buffer_d0_row1_write_address = {write_cell[12:6], write_cell[4:0], buffer_write_bank};
  assign buffer_d0_row1_word_address = {selection_out_cell[12:6], selection_out_cell[4:0], buffer_read_bank};
  assign buffer_d1_write_enable = write_valid && write_ready;
  assign buffer_d1_write_address = {write_cell, buffer_write_bank};
  assign buffer_d1_write_data = write_data[1];
  assign buffer_d1_word_address = {selection_out_cell, buffer_read_bank};
  assign buffer_d2_write_enable = write_valid && write_ready;
  assign buffer_d2_write_address = {write_cell_before, buffer_write_bank};
  assign buffer_d2_write_data = write_data[2];
  assign buffer_d2_word_address = {selection_out_cell, buffer_read_bank};
  assign kept_bits = !fetched_bad ? ((fetched_parity ? fetched_parity_bits : fetched_systematic_bits) & fetched_kept) :
      2'd0;
  assign buffer_read_ready = packed_skid_empty;
  assign packed_skid_valid = fetched_valid || !packed_skid_empty;
  assign packed_skid_held_data_term = {(kept_bits[1] && fetched_ranks[1]),
      ((kept_bits[0] && !fetched_ranks[0]) || (kept_bits[1] && !fetched_ranks[1]))};
  assign packed_skid_bad = packed_skid_empty ? fetched_bad : packed_skid_held_bad;
  assign packed_skid_last = packed_skid_empty ? fetched_last : packed_skid_held_last;
  assign packed_skid_count = packed_skid_empty ? fetched_count : packed_skid_held_count;
  assign packed_skid_data = packed_skid_empty ? packed_skid_held_data_term : packed_skid_held_data;
  assign packed_skid_ready = packed_ready || !packed_valid;
  assign gears_last = gears_ended && (gears_fill <= 3'd2);
  assign packed_ready = !gears_ended && !gears_fill[2];
  assign gears_kept = ((gears_ended || (gears_fill >= 3'd2)) && gears_out_ready) ? {2'd0, gears_items[4:2]} :
      gears_items;
  assign gears_kept_fill = ((gears_ended || (gears_fill >= 3'd2)) && gears_out_ready) ?
      (!gears_last ? (gears_fill - 3'd2) : 3'd0) : gears_fill;
  assign gears_out_ready = out_skid_empty;
  assign out_skid_valid = gears_ended || (gears_fill >= 3'd2) || !out_skid_empty;
  assign out_skid_data = out_skid_empty ? gears_items[1:0] : out_skid_held_data;
  assign out_skid_count = out_skid_empty ? (gears_last ? gears_fill[1:0] : 2'd2) : out_skid_held_count;
  assign out_skid_last = out_skid_empty ? gears_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (gears_bad && gears_last && gears_last) : out_skid_held_bad;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {6'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {out_count, out_bad};
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      sized_valid <= 1'b0;
      in_empty <= 1'b1;
      job_valid <= 1'b0;
      write_job_taken <= 1'b0;
      read_job_taken <= 1'b0;
      place_busy <= 1'b0;
      place_done <= 1'b1;
      arriving_uneven <= 1'b0;
      write_skid_empty <= 1'b1;
      write_valid <= 1'b0;
      buffer_filled <= 2'd0;
      buffer_write_bank <= 1'b0;
      buffer_read_bank <= 1'b0;
      buffer_out_valid <= 1'b0;
      fetched_valid <= 1'b0;
      packed_skid_empty <= 1'b1;
      packed_valid <= 1'b0;
      gears_items <= 5'd0;
      gears_fill <= 3'd0;
      gears_ended <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      sized_valid <= sized_valid ? !sized_ready : cfg_valid;
      in_empty <= in_ready || !in_valid;
      job_valid <= job_valid ? !job_ready : sized_valid;
      write_job_taken <= job_valid && (write_job_taken || write_job_ready) && !job_ready;
      read_job_taken <= job_valid && (read_job_taken || read_job_ready) && !job_ready;
      if (place_moves) begin
        if (place_done) begin
          place_busy <= job_valid && !write_job_taken;
          place_done <= !(job_valid && !write_job_taken) || job_bad;
        end else begin
          place_done <= place_cell == {place_job_top[12:5], 5'd30};
        end
      end
      if (in_valid && place_busy && arriving_ready) begin
        arriving_uneven <= !(in_last && place_done) && (arriving_uneven || (in_last ^ place_done));
      end
      write_skid_empty <= write_skid_ready || !write_skid_valid;
      if (write_skid_ready) write_valid <= write_skid_valid;
      if (buffer_stored && !buffer_freed) begin
        buffer_filled <= {buffer_filled[0], 1'b1};
      end else if (buffer_freed && !buffer_stored) begin
        buffer_filled <= {1'b0, buffer_filled[1]};
      end
      if (buffer_stored) buffer_write_bank <= !buffer_write_bank;
      if (buffer_freed) buffer_read_bank <= !buffer_read_bank;
      if (buffer_read_ready) buffer_out_valid <= selection_out_valid && buffer_filled[0];
      if (buffer_read_ready) fetched_valid <= buffer_out_valid;
      packed_skid_empty <= packed_skid_ready || !packed_skid_valid;
      if (packed_skid_ready) packed_valid <= packed_skid_valid;
      gears_items <= gears_kept | ({3'd0, ((packed_valid && packed_ready) ? packed_data : 2'd0)} << gears_kept_fill);
      gears_fill <= gears_kept_fill + {1'b0, ((packed_valid && packed_ready) ? packed_count : 2'd0)};
      if (packed_valid && packed_ready && packed_last) begin
        gears_ended <= 1'b1;
      end else if ((gears_ended || (gears_fill >= 3'd2)) && gears_out_ready && gears_last) begin
        gears_ended <= 1'b0;
      end
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_k <= s_axis_cfg_tdata[12:0];
      cfg_ncb <= s_axis_cfg_tdata[27:13];
      cfg_rv <= s_axis_cfg_tdata[29:28];
      cfg_length <= s_axis_cfg_tdata[46:30];
      cfg_filler <= s_axis_cfg_tdata[59:47];
    end
    if (!sized_valid) begin
      sized_ncb <= cfg_ncb;
      sized_rv <= cfg_rv;
      sized_length <= cfg_length;
      sized_filler <= cfg_filler;
      sized_bad <= cfg_illegal;
      sized_top <= cfg_k + 13'd3;
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata[2:0];
      in_held_last <= s_axis_tlast;
    end
    if (!job_valid) begin
      job_ncb <= sized_ncb;
      job_rv <= sized_rv;
      job_length <= sized_length;
      job_filler <= sized_filler;
      job_bad <= sized_bad;
      job_top <= !sized_bad ? sized_top : 13'd0;
    end
    if (write_job_ready) begin
      place_job_bad <= job_bad;
      place_job_top <= job_top;
    end
    if (place_moves) begin
      if (place_done) begin
        place_cell <= {8'd0, ~job_top[4:0]};
        place_cell_before <= ({8'd0, ~job_top[4:0]} == 13'd0) ? (job_top | 13'd31) : {8'd0, (~job_top[4:0] - 5'd1)};
      end else begin
        place_cell <= place_cell + 13'd1;
        place_cell_before <= place_cell;
      end
    end
    if (write_skid_empty) begin
      write_skid_held_data <= in_data;
      write_skid_held_last <= in_last && place_done;
      write_skid_held_bad <= place_job_bad || arriving_uneven;
      write_skid_held_cell <= place_cell;
      write_skid_held_cell_before <= place_cell_before;
    end
    if (write_skid_ready) begin
      write_data <= write_skid_data;
      write_last <= write_skid_last;
      write_bad <= write_skid_bad;
      write_cell <= write_skid_cell;
      write_cell_before <= write_skid_cell_before;
    end
    if (write_ready && !buffer_write_bank) buffer_refused0 <= write_bad;
    if (write_ready && buffer_write_bank) buffer_refused1 <= write_bad;
    if (buffer_read_ready) begin
      buffer_out_bad <= selection_out_bad || (buffer_read_bank ? buffer_refused1 : buffer_refused0);
      buffer_out_last <= selection_out_last;
      buffer_out_parity <= selection_out_parity;
      buffer_out_kept <= selection_out_kept;
      buffer_out_ranks <= selection_out_ranks;
      buffer_out_count <= selection_out_count;
    end
    if (buffer_read_ready) begin
      fetched_bad <= buffer_out_bad;
      fetched_last <= buffer_out_last;
      fetched_parity <= buffer_out_parity;
      fetched_kept <= buffer_out_kept;
      fetched_ranks <= buffer_out_ranks;
      fetched_count <= buffer_out_count;
      fetched_systematic_bits <= {buffer_d0_row1_word, buffer_d0_row0_word};
      fetched_parity_bits <= {buffer_d2_word, buffer_d1_word};
    end
    if (packed_skid_empty) begin
      packed_skid_held_bad <= fetched_bad;
      packed_skid_held_last <= fetched_last;
      packed_skid_held_count <= fetched_count;
      packed_skid_held_data <= packed_skid_held_data_term;
    end
    if (packed_skid_ready) begin
      packed_bad <= packed_skid_bad;
      packed_last <= packed_skid_last;
      packed_count <= packed_skid_count;
      packed_data <= packed_skid_data;
    end
    if (packed_valid && packed_ready) gears_bad <= packed_bad;
    if (out_skid_empty) begin
      out_skid_held_data <= gears_items[1:0];
      out_skid_held_count <= gears_last ? gears_fill[1:0] : 2'd2;
      out_skid_held_last <= gears_last;
      out_skid_held_bad <= gears_bad && gears_last && gears_last;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_count <= out_skid_count;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] buffer_d0_row0 [0:6207];

  always @(posedge clk) begin
    if (buffer_d0_row0_write_enable) buffer_d0_row0[buffer_d0_row0_write_address] <= buffer_d0_row0_write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_d0_row0_word <= buffer_d0_row0[buffer_d0_row0_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] buffer_d0_row1 [0:6207];

  always @(posedge clk) begin
    if (buffer_d0_row1_write_enable) buffer_d0_row1[buffer_d0_row1_write_address] <= buffer_d0_row0_write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_d0_row1_word <= buffer_d0_row1[buffer_d0_row1_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] buffer_d1 [0:12351];

  always @(posedge clk) begin
    if (buffer_d1_write_enable) buffer_d1[buffer_d1_write_address] <= buffer_d1_write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_d1_word <= buffer_d1[buffer_d1_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] buffer_d2 [0:12351];

  always @(posedge clk) begin
    if (buffer_d2_write_enable) buffer_d2[buffer_d2_write_address] <= buffer_d2_write_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_d2_word <= buffer_d2[buffer_d2_word_address];
  end

  wire [4:0] unused_bits = place_job_top[4:0];
  wire [8:0] unused_padding = {s_axis_tdata[7:3], s_axis_cfg_tdata[63:60]};
endmodule

// The places of the bits to send.
// Described in LteBitSelector.java, BufferPlanner.java, LteRateMatcher.java.
module harqgen_lte_rate_matcher_selection (
  input  wire        clk,
  input  wire        rst,
  // job_*
  input  wire        job_valid,
  input  wire [14:0] job_ncb,
  input  wire [1:0]  job_rv,
  input  wire [16:0] job_length,
  input  wire [12:0] job_filler,
  input  wire        job_bad,
  input  wire [12:0] job_top,
  // read_job_*
  input  wire        read_job_taken,
  output wire        read_job_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg         out_bad,
  output reg         out_last,
  output reg         out_parity,
  output reg  [12:0] out_cell,
  output reg  [1:0]  out_kept,
  output reg  [1:0]  out_ranks,
  output reg  [1:0]  out_count
);

  reg         waiting_valid;
  wire        waiting_ready;
  reg  [14:0] waiting_ncb;
  reg  [1:0]  waiting_rv;
  reg  [16:0] waiting_length;
  reg  [12:0] waiting_filler;
  reg         waiting_bad;
  reg  [12:0] waiting_top;
  reg         stop;
  reg         plan_rows_known;
  reg  [8:0]  plan_rows;
  reg         plan_last_place_known;
  reg  [14:0] plan_last_place;
  reg         plan_size_known;
  reg  [15:0] plan_size;
  reg         plan_too_long_known;
  reg         plan_too_long;
  reg         plan_last_filler_known;
  reg  [15:0] plan_last_filler;
  reg         plan_too_full_known;
  reg         plan_too_full;
  reg  [3:0]  plan_eighth_quotient;
  reg  [8:0]  plan_eighth_remainder;
  wire [9:0]  plan_eighth_trial;
  reg  [1:0]  plan_eighth_steps;
  reg         plan_eighth_known;
  reg         plan_eighth_running;
  reg         plan_eighths_known;
  reg  [3:0]  plan_eighths;
  reg  [5:0]  plan_advance;
  reg         plan_advance_steps;
  reg         plan_advance_known;
  reg         plan_advance_running;
  reg         plan_half_columns_known;
  reg  [5:0]  plan_half_columns;
  reg  [14:0] plan_half_start;
  reg  [2:0]  plan_half_start_steps;
  reg         plan_half_start_known;
  reg         plan_half_start_running;
  reg  [15:0] plan_laps_quotient;
  reg  [14:0] plan_laps_remainder;
  wire [15:0] plan_laps_trial;
  reg  [3:0]  plan_laps_steps;
  reg         plan_laps_known;
  reg         plan_laps_running;
  reg         plan_first_beyond_known;
  reg  [16:0] plan_first_beyond;
  reg         plan_first_index_known;
  reg  [15:0] plan_first_index;
  reg  [4:0]  plan_first_cell_quotient;
  reg  [8:0]  plan_first_cell_remainder;
  wire [9:0]  plan_first_cell_trial;
  reg  [2:0]  plan_first_cell_steps;
  reg         plan_first_cell_known;
  reg         plan_first_cell_running;
  reg         plan_final_beyond_known;
  reg  [16:0] plan_final_beyond;
  reg         plan_final_index_known;
  reg  [15:0] plan_final_index;
  reg  [4:0]  plan_final_cell_quotient;
  reg  [8:0]  plan_final_cell_remainder;
  wire [9:0]  plan_final_cell_trial;
  reg  [2:0]  plan_final_cell_steps;
  reg         plan_final_cell_known;
  reg         plan_final_cell_running;
  wire        plan_ready;
  reg         planned_valid;
  wire        planned_ready;
  reg         planned_bad;
  reg         planned_first_parity;
  reg  [4:0]  planned_first_turn;
  reg  [7:0]  planned_first_row;
  reg         planned_first_lane;
  reg         planned_final_parity;
  reg  [4:0]  planned_final_turn;
  reg  [7:0]  planned_final_row;
  reg         planned_final_lane;
  reg  [7:0]  planned_last_row;
  reg  [4:0]  planned_dummies;
  reg  [13:0] planned_nulls;
  reg  [16:0] planned_last_bit;
  reg         read_busy;
  reg         read_done;
  wire        read_ready;
  wire        read_moves;
  reg         read_job_bad;
  reg         read_job_first_lane;
  reg         read_job_final_parity;
  reg  [4:0]  read_job_final_turn;
  reg  [7:0]  read_job_final_row;
  reg         read_job_final_lane;
  reg  [7:0]  read_job_last_row;
  reg  [4:0]  read_job_dummies;
  reg  [13:0] read_job_nulls;
  reg  [16:0] read_job_last_bit;
  reg         read_parity;
  reg  [4:0]  read_turn;
  reg  [7:0]  read_row;
  reg         read_opening;
  wire        wraps;
  wire        bottom;
  reg         placed_valid;
  reg         placed_bad;
  reg         placed_first_lane;
  reg         placed_final_lane;
  reg  [7:0]  placed_last_row;
  reg  [4:0]  placed_dummies;
  reg  [13:0] placed_nulls;
  reg  [16:0] placed_last_bit;
  reg         placed_last;
  reg         placed_parity;
  reg  [12:0] placed_cell;
  reg         placed_wraps;
  reg         placed_bottom;
  reg         placed_opening;
  reg         judged_valid;
  reg         judged_bad;
  reg         judged_first_lane;
  reg         judged_final_lane;
  reg  [16:0] judged_last_bit;
  reg         judged_last;
  reg         judged_parity;
  reg  [12:0] judged_cell;
  reg         judged_wraps;
  reg         judged_opening;
  reg  [1:0]  judged_null_rows;
  reg         judged_first_d2_null;
  reg         judged_last_lane;
  reg         ranked_valid;
  reg         ranked_bad;
  reg  [16:0] ranked_last_bit;
  reg         ranked_last;
  reg         ranked_parity;
  reg  [12:0] ranked_cell;
  reg         ranked_wraps;
  reg         ranked_opening;
  reg  [1:0]  ranked_kept;
  reg  [1:0]  ranked_ranks;
  reg  [1:0]  ranked_count;
  reg  [16:0] left;
  wire [17:0] left_after;
  reg         wrapped;
  reg         found;
  reg         counted_valid;
  reg         counted_bad;
  reg         counted_last;
  reg         counted_parity;
  reg  [12:0] counted_cell;
  reg  [1:0]  counted_kept;
  reg  [1:0]  counted_ranks;
  reg  [1:0]  counted_count;
  reg         counted_final_read;
  reg         counted_last_rank;
  reg         draining;
  wire        ends;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg         out_skid_held_parity;
  reg  [12:0] out_skid_held_cell;
  reg  [1:0]  out_skid_held_kept;
  reg  [1:0]  out_skid_held_ranks;
  reg  [1:0]  out_skid_held_count;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire        out_skid_parity;
  wire [12:0] out_skid_cell;
  wire [1:0]  out_skid_kept;
  wire [1:0]  out_skid_ranks;
  wire [1:0]  out_skid_count;
  wire [5:0]  read_parity_sum;
  wire        ranked_kept_term;
  wire [1:0]  out_skid_held_kept_term;

  assign read_job_ready = !waiting_valid;
  assign plan_eighth_trial = {plan_eighth_remainder, plan_eighth_quotient[3]} - {1'b0, plan_rows};
  assign plan_laps_trial = {plan_laps_remainder, plan_laps_quotient[15]} - {1'b0, waiting_ncb};
  assign plan_first_cell_trial = {plan_first_cell_remainder, plan_first_cell_quotient[4]} - {1'b0, plan_rows};
  assign plan_final_cell_trial = {plan_final_cell_remainder, plan_final_cell_quotient[4]} - {1'b0, plan_rows};
  assign waiting_ready = plan_final_cell_known && plan_ready;
  assign plan_ready = !planned_valid;
  assign read_moves = read_ready || !read_busy;
  assign planned_ready = read_moves && read_done;
  assign wraps = {read_row, read_turn, read_parity} == {read_job_final_row, read_job_final_turn, read_job_final_parity};
  assign bottom = (read_row | (read_parity ? 8'd0 : 8'd1)) == (read_job_last_row | (read_parity ? 8'd0 : 8'd1));
  assign read_parity_sum = {read_parity, read_turn} + {5'd0, bottom};
  assign ranked_kept_term = !((judged_parity ? judged_first_d2_null : judged_null_rows[1]) || !judged_last_lane ||
      (judged_wraps && !judged_final_lane));
  assign left_after = {1'b0, (ranked_opening ? ranked_last_bit : left)} - {16'd0, ranked_count};
  assign ends = (counted_last || counted_bad) && !draining;
  assign read_ready = out_skid_empty;
  assign out_skid_valid = (counted_valid && !draining && ((counted_kept != 2'd0) || ends)) || !out_skid_empty;
  assign out_skid_held_kept_term = counted_kept &
      ~(counted_last ? {(counted_last_rank < counted_ranks[1]), (counted_last_rank < counted_ranks[0])} : 2'd0);
  assign out_skid_bad = out_skid_empty ? counted_bad : out_skid_held_bad;
  assign out_skid_last = out_skid_empty ? ends : out_skid_held_last;
  assign out_skid_parity = out_skid_empty ? counted_parity : out_skid_held_parity;
  assign out_skid_cell = out_skid_empty ? counted_cell : out_skid_held_cell;
  assign out_skid_kept = out_skid_empty ? out_skid_held_kept_term : out_skid_held_kept;
  assign out_skid_ranks = out_skid_empty ? counted_ranks : out_skid_held_ranks;
  assign out_skid_count = out_skid_empty ? (counted_last ? ({1'b0, counted_last_rank} + 2'd1) : counted_count) :
      out_skid_held_count;
  assign out_skid_ready = out_ready || !out_valid;

  always @(posedge clk) begin
    if (rst) begin
      waiting_valid <= 1'b0;
      plan_rows_known <= 1'b0;
      plan_last_place_known <= 1'b0;
      plan_size_known <= 1'b0;
      plan_too_long_known <= 1'b0;
      plan_last_filler_known <= 1'b0;
      plan_too_full_known <= 1'b0;
      plan_eighth_running <= 1'b0;
      plan_eighth_known <= 1'b0;
      plan_eighths_known <= 1'b0;
      plan_advance_running <= 1'b0;
      plan_advance_known <= 1'b0;
      plan_half_columns_known <= 1'b0;
      plan_half_start_running <= 1'b0;
      plan_half_start_known <= 1'b0;
      plan_laps_running <= 1'b0;
      plan_laps_known <= 1'b0;
      plan_first_beyond_known <= 1'b0;
      plan_first_index_known <= 1'b0;
      plan_first_cell_running <= 1'b0;
      plan_first_cell_known <= 1'b0;
      plan_final_beyond_known <= 1'b0;
      plan_final_index_known <= 1'b0;
      plan_final_cell_running <= 1'b0;
      plan_final_cell_known <= 1'b0;
      planned_valid <= 1'b0;
      read_busy <= 1'b0;
      read_done <= 1'b1;
      stop <= 1'b0;
      placed_valid <= 1'b0;
      judged_valid <= 1'b0;
      ranked_valid <= 1'b0;
      wrapped <= 1'b0;
      found <= 1'b0;
      counted_valid <= 1'b0;
      draining <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
    end else begin
      waiting_valid <= waiting_valid ? !waiting_ready : (job_valid && !read_job_taken);
      plan_rows_known <= waiting_valid && !waiting_ready;
      plan_last_place_known <= plan_rows_known && !waiting_ready;
      plan_size_known <= plan_last_place_known && !waiting_ready;
      plan_too_long_known <= plan_size_known && !waiting_ready;
      plan_last_filler_known <= plan_too_long_known && !waiting_ready;
      plan_too_full_known <= plan_last_filler_known && !waiting_ready;
      plan_eighth_running <= plan_too_full_known && !waiting_ready;
      plan_eighth_known <= plan_eighth_running && (plan_eighth_known || (plan_eighth_steps == 2'd3)) && !waiting_ready;
      plan_eighths_known <= plan_eighth_known && !waiting_ready;
      plan_advance_running <= plan_eighths_known && !waiting_ready;
      plan_advance_known <= plan_advance_running && (plan_advance_known || plan_advance_steps) && !waiting_ready;
      plan_half_columns_known <= plan_advance_known && !waiting_ready;
      plan_half_start_running <= plan_half_columns_known && !waiting_ready;
      plan_half_start_known <= plan_half_start_running && (plan_half_start_known || (plan_half_start_steps == 3'd5)) &&
          !waiting_ready;
      plan_laps_running <= plan_half_start_known && !waiting_ready;
      plan_laps_known <= plan_laps_running && (plan_laps_known || (plan_laps_steps == 4'd15)) && !waiting_ready;
      plan_first_beyond_known <= plan_laps_known && !waiting_ready;
      plan_first_index_known <= plan_first_beyond_known && !waiting_ready;
      plan_first_cell_running <= plan_first_index_known && !waiting_ready;
      plan_first_cell_known <= plan_first_cell_running && (plan_first_cell_known || (plan_first_cell_steps == 3'd4)) &&
          !waiting_ready;
      plan_final_beyond_known <= plan_first_cell_known && !waiting_ready;
      plan_final_index_known <= plan_final_beyond_known && !waiting_ready;
      plan_final_cell_running <= plan_final_index_known && !waiting_ready;
      plan_final_cell_known <= plan_final_cell_running && (plan_final_cell_known || (plan_final_cell_steps == 3'd4)) &&
          !waiting_ready;
      planned_valid <= planned_valid ? !planned_ready : plan_final_cell_known;
      if (read_moves) begin
        if (read_done) begin
          read_busy <= planned_valid;
          read_done <= !planned_valid;
        end else begin
          read_done <= stop;
        end
      end
      if (read_busy && read_ready && read_done) stop <= 1'b0;
      if (read_ready) placed_valid <= read_busy;
      if (read_ready) judged_valid <= placed_valid;
      if (read_ready) ranked_valid <= judged_valid;
      if (ranked_valid && read_ready) wrapped <= !ranked_last && (wrapped || ranked_wraps);
      if (ranked_valid && read_ready) found <= !ranked_last && (found || (ranked_kept != 2'd0));
      if (read_ready) counted_valid <= ranked_valid;
      if (counted_valid && read_ready) begin
        draining <= (draining || ends) && !counted_final_read;
        if (ends) stop <= 1'b1;
      end
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!waiting_valid) begin
      waiting_ncb <= job_ncb;
      waiting_rv <= job_rv;
      waiting_length <= job_length;
      waiting_filler <= job_filler;
      waiting_bad <= job_bad;
      waiting_top <= job_top;
    end
    plan_rows <= {1'b0, waiting_top[12:5]} + 9'd1;
    plan_last_place <= waiting_ncb - 15'd1;
    plan_size <= {2'd0, plan_rows, 5'd0} + {1'b0, plan_rows, 6'd0};
    plan_too_long <= plan_size < {1'b0, waiting_ncb};
    plan_last_filler <= {3'd0, waiting_filler} - 16'd1;
    plan_too_full <= $signed({3'd0, waiting_top}) < $signed(plan_last_filler);
    if (!plan_eighth_running) begin
      plan_eighth_steps <= 2'd0;
      plan_eighth_quotient <= plan_last_place[6:3];
      plan_eighth_remainder <= {1'b0, plan_last_place[14:7]};
    end else if (!plan_eighth_known) begin
      plan_eighth_steps <= plan_eighth_steps + 2'd1;
      plan_eighth_quotient <= {plan_eighth_quotient[2:0], !plan_eighth_trial[9]};
      plan_eighth_remainder <= plan_eighth_trial[9] ? {plan_eighth_remainder[7:0], plan_eighth_quotient[3]} :
          plan_eighth_trial[8:0];
    end
    plan_eighths <= plan_eighth_quotient + 4'd1;
    if (!plan_advance_running) begin
      plan_advance_steps <= 1'b0;
      plan_advance <= {4'd0, waiting_rv};
    end else if (!plan_advance_known) begin
      plan_advance_steps <= !plan_advance_steps;
      plan_advance <= {({1'b0, plan_advance[5:2]} + {1'b0, (plan_advance[0] ? plan_eighths : 4'd0)}), plan_advance[1]};
    end
    plan_half_columns <= plan_advance + 6'd1;
    if (!plan_half_start_running) begin
      plan_half_start_steps <= 3'd0;
      plan_half_start <= {9'd0, plan_half_columns};
    end else if (!plan_half_start_known) begin
      plan_half_start_steps <= plan_half_start_steps + 3'd1;
      plan_half_start <= {({1'b0, plan_half_start[14:6]} + {1'b0, (plan_half_start[0] ? plan_rows : 9'd0)}),
          plan_half_start[5:1]};
    end
    if (!plan_laps_running) begin
      plan_laps_steps <= 4'd0;
      plan_laps_quotient <= {plan_half_start, 1'b0};
      plan_laps_remainder <= 15'd0;
    end else if (!plan_laps_known) begin
      plan_laps_steps <= plan_laps_steps + 4'd1;
      plan_laps_quotient <= {plan_laps_quotient[14:0], !plan_laps_trial[15]};
      plan_laps_remainder <= plan_laps_trial[15] ? {plan_laps_remainder[13:0], plan_laps_quotient[15]} :
          plan_laps_trial[14:0];
    end
    plan_first_beyond <= {2'd0, plan_laps_remainder} - {3'd0, plan_rows, 5'd0};
    plan_first_index <= !plan_first_beyond[16] ? plan_first_beyond[16:1] : {1'b0, plan_laps_remainder};
    if (!plan_first_cell_running) begin
      plan_first_cell_steps <= 3'd0;
      plan_first_cell_quotient <= plan_first_index[4:0];
      plan_first_cell_remainder <= plan_first_index[13:5];
    end else if (!plan_first_cell_known) begin
      plan_first_cell_steps <= plan_first_cell_steps + 3'd1;
      plan_first_cell_quotient <= {plan_first_cell_quotient[3:0], !plan_first_cell_trial[9]};
      plan_first_cell_remainder <= plan_first_cell_trial[9] ?
          {plan_first_cell_remainder[7:0], plan_first_cell_quotient[4]} : plan_first_cell_trial[8:0];
    end
    plan_final_beyond <= {2'd0, plan_last_place} - {3'd0, plan_rows, 5'd0};
    plan_final_index <= !plan_final_beyond[16] ? plan_final_beyond[16:1] : {1'b0, plan_last_place};
    if (!plan_final_cell_running) begin
      plan_final_cell_steps <= 3'd0;
      plan_final_cell_quotient <= plan_final_index[4:0];
      plan_final_cell_remainder <= plan_final_index[13:5];
    end else if (!plan_final_cell_known) begin
      plan_final_cell_steps <= plan_final_cell_steps + 3'd1;
      plan_final_cell_quotient <= {plan_final_cell_quotient[3:0], !plan_final_cell_trial[9]};
      plan_final_cell_remainder <= plan_final_cell_trial[9] ?
          {plan_final_cell_remainder[7:0], plan_final_cell_quotient[4]} : plan_final_cell_trial[8:0];
    end
    if (!planned_valid) begin
      planned_bad <= waiting_bad || plan_too_long || plan_too_full;
      planned_first_parity <= !plan_first_beyond[16];
      planned_first_turn <= plan_first_cell_quotient;
      planned_first_row <= plan_first_cell_remainder[7:0] & ~(!plan_first_beyond[16] ? 8'd0 : 8'd1);
      planned_first_lane <= !plan_first_beyond[16] ? plan_first_beyond[0] : plan_first_cell_remainder[0];
      planned_final_parity <= !plan_final_beyond[16];
      planned_final_turn <= plan_final_cell_quotient;
      planned_final_row <= plan_final_cell_remainder[7:0] & ~(!plan_final_beyond[16] ? 8'd0 : 8'd1);
      planned_final_lane <= !plan_final_beyond[16] ? plan_final_beyond[0] : plan_final_cell_remainder[0];
      planned_last_row <= waiting_top[12:5];
      planned_dummies <= ~waiting_top[4:0];
      planned_nulls <= {1'b0, waiting_filler} + {9'd0, ~waiting_top[4:0]};
      planned_last_bit <= waiting_length - 17'd1;
    end
    if (planned_ready) begin
      read_job_bad <= planned_bad;
      read_job_first_lane <= planned_first_lane;
      read_job_final_parity <= planned_final_parity;
      read_job_final_turn <= planned_final_turn;
      read_job_final_row <= planned_final_row;
      read_job_final_lane <= planned_final_lane;
      read_job_last_row <= planned_last_row;
      read_job_dummies <= planned_dummies;
      read_job_nulls <= planned_nulls;
      read_job_last_bit <= planned_last_bit;
    end
    if (read_moves) begin
      if (read_done) begin
        read_parity <= planned_first_parity;
        read_turn <= planned_first_turn;
        read_row <= planned_first_row;
        read_opening <= 1'b1;
      end else begin
        read_opening <= 1'b0;
        read_row <= !(bottom || wraps) ? (read_row + (read_parity ? 8'd1 : 8'd2)) : 8'd0;
        read_turn <= !wraps ? (read_turn + {4'd0, bottom}) : 5'd0;
        read_parity <= !wraps && read_parity_sum[5];
      end
    end
    if (read_ready) begin
      placed_bad <= read_job_bad;
      placed_first_lane <= read_job_first_lane;
      placed_final_lane <= read_job_final_lane;
      placed_last_row <= read_job_last_row;
      placed_dummies <= read_job_dummies;
      placed_nulls <= read_job_nulls;
      placed_last_bit <= read_job_last_bit;
      placed_last <= read_done;
      placed_parity <= read_parity;
      placed_cell <= {read_row, read_turn[0], read_turn[1], read_turn[2], read_turn[3], read_turn[4]};
      placed_wraps <= wraps;
      placed_bottom <= bottom;
      placed_opening <= read_opening;
    end
    if (read_ready) begin
      judged_bad <= placed_bad;
      judged_first_lane <= placed_first_lane;
      judged_final_lane <= placed_final_lane;
      judged_last_bit <= placed_last_bit;
      judged_last <= placed_last;
      judged_parity <= placed_parity;
      judged_cell <= placed_cell;
      judged_wraps <= placed_wraps;
      judged_opening <= placed_opening;
      judged_null_rows <= {({1'b0, (placed_cell | 13'd32)} < placed_nulls), ({1'b0, placed_cell} < placed_nulls)};
      judged_first_d2_null <= (placed_cell[12:5] == 8'd0) &&
          (({1'b0, placed_cell[4:0]} + 6'd1) < {1'b0, placed_dummies});
      judged_last_lane <= (placed_parity || placed_last_row[0] || !placed_bottom) &&
          !(placed_parity && placed_bottom && (~placed_cell[4:0] == 5'd0) && (placed_dummies != 5'd0));
    end
    if (read_ready) begin
      ranked_bad <= judged_bad;
      ranked_last_bit <= judged_last_bit;
      ranked_last <= judged_last;
      ranked_parity <= judged_parity;
      ranked_cell <= judged_cell;
      ranked_wraps <= judged_wraps;
      ranked_opening <= judged_opening;
      ranked_kept <= {ranked_kept_term, !(judged_null_rows[0] || (judged_opening && judged_first_lane))};
      ranked_ranks <= {!(judged_null_rows[0] || (judged_opening && judged_first_lane)), 1'b0};
      ranked_count <= {1'b0, !(judged_null_rows[0] || (judged_opening && judged_first_lane))} +
          {1'b0, ranked_kept_term};
    end
    if (ranked_valid && read_ready) left <= left_after[16:0];
    if (read_ready) begin
      counted_bad <= ranked_bad || (ranked_wraps && wrapped && (ranked_kept == 2'd0) && !found);
      counted_last <= left_after[17];
      counted_parity <= ranked_parity;
      counted_cell <= ranked_cell;
      counted_kept <= ranked_kept;
      counted_ranks <= ranked_ranks;
      counted_count <= ranked_count;
      counted_final_read <= ranked_last;
      counted_last_rank <= ranked_opening ? ranked_last_bit[0] : left[0];
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= counted_bad;
      out_skid_held_last <= ends;
      out_skid_held_parity <= counted_parity;
      out_skid_held_cell <= counted_cell;
      out_skid_held_kept <= out_skid_held_kept_term;
      out_skid_held_ranks <= counted_ranks;
      out_skid_held_count <= counted_last ? ({1'b0, counted_last_rank} + 2'd1) : counted_count;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_parity <= out_skid_parity;
      out_cell <= out_skid_cell;
      out_kept <= out_skid_kept;
      out_ranks <= out_skid_ranks;
      out_count <= out_skid_count;
    end
  end

  wire [15:0] unused_bits = {read_parity_sum[4:0], placed_last_row[7:1], plan_final_index[15:14],
      plan_first_index[15:14]};
endmodule

// verilator lint_restore

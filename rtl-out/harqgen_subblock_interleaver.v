// Module harqgen_subblock_interleaver: IEEE 802.16e CTC sub-block interleaver and its inverse
//
// Generated; do not edit. To make it again:
//   harqgen generate subblock-interleaver -o .
//
// Reorders one sub-block of N words as the convolutional turbo code's channel interleaver does. With m and J from
// the code's table, output words come from the positions 2^m * (k mod J) + BRO_m(k / J) for k = 0, 1, 2, ... that
// lie below N, where BRO_m reverses m bits. Wider words carry several sub-blocks side by side, or soft bits in a
// receiver.
//
// One frame loads while the one before it drains. The results match the Coded Modulation Library's for all 17
// sizes.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter  meaning
//   width      Bits in a word: 1 to 32. Default: 1.
//   sizes      The values of N to support: all, or a comma list from 24, 36, 48, 72, 96, 108, 120, 144, 180, 192,
//              216, 240, 480, 960, 1440, 1920, 2400. Default: all.
//
// Settings
//   setting  default        meaning
//   n        from the data  N, the size of a sub-block: 24, 36, 48, 72, 96, 108, 120, 144, 180, 192, 216, 240,
//                           480, 960, 1440, 1920, 2400.
//   inverse  0              1 undoes the interleaving: 0, 1.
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
//   m_axis_tuser       out        1     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits   holds
//   s_axis_cfg_tdata  [4:0]  n: 0=24, 1=36, 2=48, 3=72, 4=96, 5=108, 6=120, 7=144, 8=180, 9=192, 10=216, 11=240,
//                            12=480, 13=960, 14=1440, 15=1920, 16=2400
//   s_axis_cfg_tdata  [5]    inverse: 0, 1
//   s_axis_tdata      [0]    in: one bit
//   m_axis_tdata      [0]    out: one bit
//   m_axis_tuser      [0]    1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     N clocks a frame. This is for equal frames back to back, with no gaps or stalls.
//   latency  N + 6 clocks. This is from the first input beat to the first output beat, in an idle core that is
//            offered settings and data together, with no gaps. Back to back, a frame also waits for those before
//            it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in FrameInterleaver.java, SubblockInterleaverCore.java, Variant.java, CtcSizes.java.
module harqgen_subblock_interleaver (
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
  output wire       m_axis_tuser,
  output wire       error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [4:0]  cfg_n;
  reg         cfg_inverse;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg         in_held_data;
  reg         in_held_last;
  wire        in_data;
  wire        in_last;
  reg  [11:0] penultimate;
  reg  [2:0]  spare_bits;
  reg  [1:0]  last_row;
  reg  [4:0]  row_end;
  reg         shape_valid;
  wire        shape_ready;
  reg         shape_inverse;
  reg         shape_bad;
  reg  [11:0] shape_penultimate;
  reg  [2:0]  shape_spare_bits;
  reg  [1:0]  shape_last_row;
  reg  [4:0]  shape_row_end;
  reg         write_job_taken;
  wire        write_job_ready;
  reg         read_job_taken;
  wire        read_job_ready;
  reg         waiting_valid;
  wire        waiting_ready;
  reg         waiting_bad;
  reg  [11:0] waiting_penultimate;
  reg  [2:0]  waiting_spare_bits;
  reg  [1:0]  waiting_last_row;
  reg  [4:0]  waiting_row_end;
  reg         waiting_interleaved;
  wire        writer_out_valid;
  wire        writer_out_ready;
  wire        writer_out_bad;
  wire [11:0] writer_out_address;
  wire        writer_out_last;
  wire        reader_out_valid;
  wire        reader_out_ready;
  wire        reader_out_bad;
  wire [11:0] reader_out_address;
  wire        reader_out_last;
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

  harqgen_subblock_interleaver_writer writer (
    .clk               (clk),
    .rst               (rst),
    .shape_valid       (shape_valid),
    .shape_inverse     (shape_inverse),
    .shape_bad         (shape_bad),
    .shape_penultimate (shape_penultimate),
    .shape_spare_bits  (shape_spare_bits),
    .shape_last_row    (shape_last_row),
    .shape_row_end     (shape_row_end),
    .write_job_taken   (write_job_taken),
    .write_job_ready   (write_job_ready),
    .out_valid         (writer_out_valid),
    .out_ready         (writer_out_ready),
    .out_bad           (writer_out_bad),
    .out_address       (writer_out_address),
    .out_last          (writer_out_last)
  );

  harqgen_subblock_interleaver_reader reader (
    .clk                 (clk),
    .rst                 (rst),
    .waiting_valid       (waiting_valid),
    .waiting_ready       (waiting_ready),
    .waiting_bad         (waiting_bad),
    .waiting_penultimate (waiting_penultimate),
    .waiting_spare_bits  (waiting_spare_bits),
    .waiting_last_row    (waiting_last_row),
    .waiting_row_end     (waiting_row_end),
    .waiting_interleaved (waiting_interleaved),
    .out_valid           (reader_out_valid),
    .out_ready           (reader_out_ready),
    .out_bad             (reader_out_bad),
    .out_address         (reader_out_address),
    .out_last            (reader_out_last)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = cfg_n >= 5'd17;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;

  always @(*) begin
    case (cfg_n)
      5'd1: penultimate = 12'd34;
      5'd2: penultimate = 12'd46;
      5'd3: penultimate = 12'd70;
      5'd4: penultimate = 12'd94;
      5'd5: penultimate = 12'd106;
      5'd6: penultimate = 12'd118;
      5'd7: penultimate = 12'd142;
      5'd8: penultimate = 12'd178;
      5'd9: penultimate = 12'd190;
      5'd10: penultimate = 12'd214;
      5'd11: penultimate = 12'd238;
      5'd12: penultimate = 12'd478;
      5'd13: penultimate = 12'd958;
      5'd14: penultimate = 12'd1438;
      5'd15: penultimate = 12'd1918;
      5'd16: penultimate = 12'd2398;
      default: penultimate = 12'd22;
    endcase
  end

  always @(*) begin
    case (cfg_n)
      5'd1: spare_bits = 3'd6;
      5'd2: spare_bits = 3'd6;
      5'd3: spare_bits = 3'd5;
      5'd4: spare_bits = 3'd5;
      5'd5: spare_bits = 3'd5;
      5'd6: spare_bits = 3'd4;
      5'd7: spare_bits = 3'd4;
      5'd8: spare_bits = 3'd4;
      5'd9: spare_bits = 3'd4;
      5'd10: spare_bits = 3'd4;
      5'd11: spare_bits = 3'd3;
      5'd12: spare_bits = 3'd2;
      5'd13: spare_bits = 3'd1;
      5'd14: spare_bits = 3'd1;
      5'd15: spare_bits = 3'd0;
      5'd16: spare_bits = 3'd0;
      default: spare_bits = 3'd7;
    endcase
  end

  always @(*) begin
    case (cfg_n)
      5'd5: last_row = 2'd3;
      5'd6: last_row = 2'd1;
      5'd10: last_row = 2'd3;
      5'd11: last_row = 2'd1;
      5'd12: last_row = 2'd1;
      5'd13: last_row = 2'd1;
      5'd15: last_row = 2'd1;
      default: last_row = 2'd2;
    endcase
  end

  always @(*) begin
    case (cfg_n)
      5'd1: row_end = 5'd7;
      5'd3: row_end = 5'd7;
      5'd5: row_end = 5'd11;
      5'd6: row_end = 5'd27;
      5'd7: row_end = 5'd7;
      5'd8: row_end = 5'd25;
      5'd10: row_end = 5'd11;
      5'd11: row_end = 5'd27;
      5'd12: row_end = 5'd27;
      5'd13: row_end = 5'd27;
      5'd14: row_end = 5'd25;
      5'd15: row_end = 5'd27;
      5'd16: row_end = 5'd10;
      default: row_end = 5'd31;
    endcase
  end

  assign cfg_ready = !shape_valid;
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
      in_empty <= 1'b1;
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
      in_empty <= in_ready || !in_valid;
      shape_valid <= shape_valid ? !shape_ready : cfg_valid;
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
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_n <= s_axis_cfg_tdata[4:0];
      cfg_inverse <= s_axis_cfg_tdata[5];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata[0];
      in_held_last <= s_axis_tlast;
    end
    if (!shape_valid) begin
      shape_inverse <= cfg_inverse;
      shape_bad <= cfg_illegal;
      shape_penultimate <= penultimate;
      shape_spare_bits <= spare_bits;
      shape_last_row <= last_row;
      shape_row_end <= row_end;
    end
    if (!waiting_valid) begin
      waiting_bad <= shape_bad;
      waiting_penultimate <= shape_penultimate;
      waiting_spare_bits <= shape_spare_bits;
      waiting_last_row <= shape_last_row;
      waiting_row_end <= shape_row_end;
      waiting_interleaved <= !shape_inverse;
    end
    if (write_ready && !buffer_write_bank) buffer_refused0 <= writer_out_bad || write_uneven;
    if (write_ready && buffer_write_bank) buffer_refused1 <= writer_out_bad || write_uneven;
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

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] buffer_ram [0:4799];

  always @(posedge clk) begin
    if (buffer_ram_write_enable) buffer_ram[buffer_ram_write_address] <= in_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_ram_word <= buffer_ram[buffer_ram_word_address];
  end

  wire [8:0] unused_padding = {s_axis_tdata[7:1], s_axis_cfg_tdata[7:6]};
endmodule

// The address of each word that arrives.
// Described in SubblockAddressGenerator.java.
module harqgen_subblock_interleaver_writer (
  input  wire        clk,
  input  wire        rst,
  // shape_*
  input  wire        shape_valid,
  input  wire        shape_inverse,
  input  wire        shape_bad,
  input  wire [11:0] shape_penultimate,
  input  wire [2:0]  shape_spare_bits,
  input  wire [1:0]  shape_last_row,
  input  wire [4:0]  shape_row_end,
  // write_job_*
  input  wire        write_job_taken,
  output wire        write_job_ready,
  // out_*
  output wire        out_valid,
  input  wire        out_ready,
  output wire        out_bad,
  output wire [11:0] out_address,
  output wire        out_last
);

  reg         busy;
  reg         done;
  wire        walk_ready;
  reg         job_bad;
  reg  [11:0] job_penultimate;
  reg  [2:0]  job_spare_bits;
  reg  [1:0]  job_last_row;
  reg  [4:0]  job_row_end;
  reg         job_interleaved;
  reg  [11:0] index;
  reg  [9:0]  column;
  reg  [4:0]  next_column;
  reg  [1:0]  row;
  reg  [1:0]  bottom_row;
  wire        next_is_short;
  wire [11:0] interleaved;
  reg         address_valid;
  reg         address_bad;
  reg  [11:0] address_address;
  reg         address_last;
  reg         out_empty;
  reg         out_held_bad;
  reg  [11:0] out_held_address;
  reg         out_held_last;

  assign write_job_ready = walk_ready && done;
  assign next_is_short = job_row_end < {next_column[0], next_column[1], next_column[2], next_column[3], next_column[4]};
  assign interleaved = {row, column[0], column[1], column[2], column[3], column[4], column[5], column[6], column[7],
      column[8], column[9]} >> job_spare_bits;
  assign walk_ready = out_empty;
  assign out_valid = address_valid || !out_empty;
  assign out_bad = out_empty ? address_bad : out_held_bad;
  assign out_address = out_empty ? address_address : out_held_address;
  assign out_last = out_empty ? address_last : out_held_last;

  always @(posedge clk) begin
    if (rst) begin
      busy <= 1'b0;
      done <= 1'b1;
      address_valid <= 1'b0;
      out_empty <= 1'b1;
    end else begin
      if (walk_ready) begin
        if (done) begin
          busy <= shape_valid && !write_job_taken;
          done <= !(shape_valid && !write_job_taken);
        end else begin
          done <= index == job_penultimate;
        end
      end
      if (walk_ready) address_valid <= busy;
      out_empty <= out_ready || !out_valid;
    end
  end

  always @(posedge clk) begin
    if (write_job_ready) begin
      job_bad <= shape_bad;
      job_penultimate <= shape_penultimate;
      job_spare_bits <= shape_spare_bits;
      job_last_row <= shape_last_row;
      job_row_end <= shape_row_end;
      job_interleaved <= shape_inverse;
    end
    if (walk_ready) begin
      if (done) begin
        index <= 12'd0;
        column <= 10'd0;
        next_column <= 5'd1;
        row <= 2'd0;
        bottom_row <= shape_last_row;
      end else begin
        index <= index + 12'd1;
        row <= row + 2'd1;
        if (row == bottom_row) begin
          row <= 2'd0;
          column <= column + 10'd1;
          next_column <= next_column + 5'd1;
          bottom_row <= job_last_row - {1'b0, next_is_short};
        end
      end
    end
    if (walk_ready) begin
      address_bad <= job_bad;
      address_address <= job_interleaved ? interleaved : index;
      address_last <= done;
    end
    if (out_empty) begin
      out_held_bad <= address_bad;
      out_held_address <= address_address;
      out_held_last <= address_last;
    end
  end
endmodule

// The address of each word that leaves.
// Described in SubblockAddressGenerator.java.
module harqgen_subblock_interleaver_reader (
  input  wire        clk,
  input  wire        rst,
  // waiting_*
  input  wire        waiting_valid,
  output wire        waiting_ready,
  input  wire        waiting_bad,
  input  wire [11:0] waiting_penultimate,
  input  wire [2:0]  waiting_spare_bits,
  input  wire [1:0]  waiting_last_row,
  input  wire [4:0]  waiting_row_end,
  input  wire        waiting_interleaved,
  // out_*
  output wire        out_valid,
  input  wire        out_ready,
  output wire        out_bad,
  output wire [11:0] out_address,
  output wire        out_last
);

  reg         busy;
  reg         done;
  wire        walk_ready;
  reg         job_bad;
  reg  [11:0] job_penultimate;
  reg  [2:0]  job_spare_bits;
  reg  [1:0]  job_last_row;
  reg  [4:0]  job_row_end;
  reg         job_interleaved;
  reg  [11:0] index;
  reg  [9:0]  column;
  reg  [4:0]  next_column;
  reg  [1:0]  row;
  reg  [1:0]  bottom_row;
  wire        next_is_short;
  wire [11:0] interleaved;
  reg         address_valid;
  reg         address_bad;
  reg  [11:0] address_address;
  reg         address_last;
  reg         out_empty;
  reg         out_held_bad;
  reg  [11:0] out_held_address;
  reg         out_held_last;

  assign waiting_ready = walk_ready && done;
  assign next_is_short = job_row_end < {next_column[0], next_column[1], next_column[2], next_column[3], next_column[4]};
  assign interleaved = {row, column[0], column[1], column[2], column[3], column[4], column[5], column[6], column[7],
      column[8], column[9]} >> job_spare_bits;
  assign walk_ready = out_empty;
  assign out_valid = address_valid || !out_empty;
  assign out_bad = out_empty ? address_bad : out_held_bad;
  assign out_address = out_empty ? address_address : out_held_address;
  assign out_last = out_empty ? address_last : out_held_last;

  always @(posedge clk) begin
    if (rst) begin
      busy <= 1'b0;
      done <= 1'b1;
      address_valid <= 1'b0;
      out_empty <= 1'b1;
    end else begin
      if (walk_ready) begin
        if (done) begin
          busy <= waiting_valid;
          done <= !waiting_valid;
        end else begin
          done <= index == job_penultimate;
        end
      end
      if (walk_ready) address_valid <= busy;
      out_empty <= out_ready || !out_valid;
    end
  end

  always @(posedge clk) begin
    if (waiting_ready) begin
      job_bad <= waiting_bad;
      job_penultimate <= waiting_penultimate;
      job_spare_bits <= waiting_spare_bits;
      job_last_row <= waiting_last_row;
      job_row_end <= waiting_row_end;
      job_interleaved <= waiting_interleaved;
    end
    if (walk_ready) begin
      if (done) begin
        index <= 12'd0;
        column <= 10'd0;
        next_column <= 5'd1;
        row <= 2'd0;
        bottom_row <= waiting_last_row;
      end else begin
        index <= index + 12'd1;
        row <= row + 2'd1;
        if (row == bottom_row) begin
          row <= 2'd0;
          column <= column + 10'd1;
          next_column <= next_column + 5'd1;
          bottom_row <= job_last_row - {1'b0, next_is_short};
        end
      end
    end
    if (walk_ready) begin
      address_bad <= job_bad;
      address_address <= job_interleaved ? interleaved : index;
      address_last <= done;
    end
    if (out_empty) begin
      out_held_bad <= address_bad;
      out_held_address <= address_address;
      out_held_last <= address_last;
    end
  end
endmodule

// verilator lint_restore

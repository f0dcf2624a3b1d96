// Module harqgen_block_interleaver: Writes rows and reads permuted columns, or the inverse
//
// Generated; do not edit. To make it again:
//   harqgen generate block-interleaver -o .
//
// Writes a frame row by row and reads it column by column, in the order of columns. The empty cells of a short
// last row are skipped. One frame loads while the one before it drains.
//
// With the default columns this is UMTS's second interleaver, and it matches OpenBTS-UMTS.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter  meaning
//   columns    The order in which the columns are read: a permutation of up to 256 columns, counted from 0.
//              Default: 0,20,10,5,15,25,3,13,23,8,18,28,1,11,21,6,16,26,4,14,24,19,9,29,12,2,7,22,27,17.
//   max-rows   The most rows: 1 to 4096. Default: 64.
//   width      Bits in a word: 1 to 32. Default: 1.
//
// Settings
//   setting  default        meaning
//   length   from the data  Bits in in: 1 to 1920.
//   inverse  0              1 undoes the interleaving: 0, 1.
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
//   port              bits    holds
//   s_axis_cfg_tdata  [10:0]  length: 1 to 1920
//   s_axis_cfg_tdata  [11]    inverse: 0, 1
//   s_axis_tdata      [0]     in: one bit
//   m_axis_tdata      [0]     out: one bit
//   m_axis_tuser      [0]     1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     a clock for each word, or for each column if those are more; at least 4. This is for equal frames
//            back to back, with no gaps or stalls.
//   latency  a clock for each word, or for each column if those are more, plus 12. This is from the first input
//            beat to the first output beat, in an idle core that is offered settings and data together, with no
//            gaps. Back to back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in BlockInterleaverCore.java, FrameInterleaver.java, Variant.java.
module harqgen_block_interleaver (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [15:0] s_axis_cfg_tdata,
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
  reg  [10:0] cfg_length;
  reg         cfg_inverse;
  wire        cfg_illegal;
  reg         sized_valid;
  wire        sized_ready;
  reg         sized_inverse;
  reg         sized_bad;
  reg  [10:0] sized_top;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg         in_held_data;
  reg         in_held_last;
  wire        in_data;
  wire        in_last;
  reg         shape_valid;
  wire        shape_ready;
  reg         shape_inverse;
  reg         shape_bad;
  reg  [10:0] shape_top;
  reg         write_job_taken;
  wire        write_job_ready;
  reg         read_job_taken;
  wire        read_job_ready;
  reg         waiting_valid;
  wire        waiting_ready;
  reg         waiting_bad;
  reg  [10:0] waiting_top;
  reg         waiting_interleaved;
  wire        writer_out_valid;
  wire        writer_out_ready;
  wire        writer_out_bad;
  wire        writer_out_last;
  wire [10:0] writer_out_address;
  wire        reader_out_valid;
  wire        reader_out_ready;
  wire        reader_out_bad;
  wire        reader_out_last;
  wire [10:0] reader_out_address;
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
  wire [11:0] buffer_ram_write_address;
  wire [11:0] buffer_ram_word_address;

  harqgen_block_interleaver_writer writer (
    .clk             (clk),
    .rst             (rst),
    .shape_valid     (shape_valid),
    .shape_inverse   (shape_inverse),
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

  harqgen_block_interleaver_reader reader (
    .clk                 (clk),
    .rst                 (rst),
    .waiting_valid       (waiting_valid),
    .waiting_ready       (waiting_ready),
    .waiting_bad         (waiting_bad),
    .waiting_top         (waiting_top),
    .waiting_interleaved (waiting_interleaved),
    .out_valid           (reader_out_valid),
    .out_ready           (reader_out_ready),
    .out_bad             (reader_out_bad),
    .out_last            (reader_out_last),
    .out_address         (reader_out_address)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_length != 11'd0) && ((cfg_length[10:7] < 4'd15) || (cfg_length == 11'd1920)));
  assign cfg_ready = !sized_valid;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign sized_ready = !shape_valid;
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
      sized_valid <= 1'b0;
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
      sized_valid <= sized_valid ? !sized_ready : cfg_valid;
      in_empty <= in_ready || !in_valid;
      shape_valid <= shape_valid ? !shape_ready : sized_valid;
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
      cfg_length <= s_axis_cfg_tdata[10:0];
      cfg_inverse <= s_axis_cfg_tdata[11];
    end
    if (!sized_valid) begin
      sized_inverse <= cfg_inverse;
      sized_bad <= cfg_illegal;
      sized_top <= cfg_length - 11'd1;
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata[0];
      in_held_last <= s_axis_tlast;
    end
    if (!shape_valid) begin
      shape_inverse <= sized_inverse;
      shape_bad <= sized_bad;
      shape_top <= !sized_bad ? sized_top : 11'd0;
    end
    if (!waiting_valid) begin
      waiting_bad <= shape_bad;
      waiting_top <= shape_top;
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

  (* ramstyle = "no_rw_check", no_rw_check *) reg [0:0] buffer_ram [0:3839];

  always @(posedge clk) begin
    if (buffer_ram_write_enable) buffer_ram[buffer_ram_write_address] <= in_data;
  end

  always @(posedge clk) begin
    if (buffer_read_ready) buffer_ram_word <= buffer_ram[buffer_ram_word_address];
  end

  wire [10:0] unused_padding = {s_axis_tdata[7:1], s_axis_cfg_tdata[15:12]};
endmodule

// The address of each word that arrives.
// Described in BlockAddressGenerator.java.
module harqgen_block_interleaver_writer (
  input  wire        clk,
  input  wire        rst,
  // shape_*
  input  wire        shape_valid,
  input  wire        shape_inverse,
  input  wire        shape_bad,
  input  wire [10:0] shape_top,
  // write_job_*
  input  wire        write_job_taken,
  output wire        write_job_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg         out_bad,
  output reg         out_last,
  output reg  [10:0] out_address
);

  reg         column_job_taken;
  wire        column_job_ready;
  reg         index_job_taken;
  wire        index_job_ready;
  reg         turn_busy;
  reg         turn_done;
  wire        turn_ready;
  wire        turn_moves;
  reg  [10:0] turn_job_top;
  reg  [4:0]  turn_next;
  reg  [4:0]  turn_number;
  reg  [4:0]  column;
  reg         listed_valid;
  reg  [10:0] listed_top;
  reg  [4:0]  listed_column;
  reg         measured_valid;
  reg  [4:0]  measured_column;
  reg  [12:0] measured_below;
  reg         head_skid_empty;
  wire        head_skid_valid;
  wire        head_skid_ready;
  reg  [4:0]  head_skid_held_column;
  reg         head_skid_held_single;
  reg  [12:0] head_skid_held_left;
  wire [4:0]  head_skid_column;
  wire        head_skid_single;
  wire [12:0] head_skid_left;
  reg         head_valid;
  wire        head_ready;
  reg  [4:0]  head_column;
  reg         head_single;
  reg  [12:0] head_left;
  reg         down_busy;
  reg         down_done;
  wire        down_ready;
  wire        down_moves;
  reg  [10:0] down_address;
  reg  [12:0] down_left;
  reg         cell_empty;
  wire        cell_valid;
  wire        cell_ready;
  reg  [10:0] cell_held_cell;
  wire [10:0] cell_cell;
  reg         counting_valid;
  wire        counting_ready;
  reg         counting_bad;
  reg  [10:0] counting_top;
  reg         counting_interleaved;
  reg         natural_busy;
  reg         natural_done;
  wire        natural_ready;
  wire        natural_moves;
  reg         natural_job_bad;
  reg         natural_job_interleaved;
  reg  [10:0] natural_job_index_top;
  reg  [10:0] natural_next;
  reg  [10:0] natural_index;
  wire        both_ready;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg  [10:0] out_skid_held_address;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire [10:0] out_skid_address;
  wire        turn_busy_term;
  wire [12:0] head_skid_held_single_difference;
  wire [12:0] head_skid_held_left_difference;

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
  assign head_skid_valid = (measured_valid && !measured_below[12]) || !head_skid_empty;
  assign head_skid_held_single_difference = measured_below - 13'd30;
  assign head_skid_held_left_difference = measured_below - 13'd60;
  assign head_skid_column = head_skid_empty ? measured_column : head_skid_held_column;
  assign head_skid_single = head_skid_empty ? head_skid_held_single_difference[12] : head_skid_held_single;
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
  assign out_skid_address = out_skid_empty ? (natural_job_interleaved ? cell_cell : natural_index) :
      out_skid_held_address;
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
          down_done <= down_left[12];
        end
      end
      cell_empty <= cell_ready || !cell_valid;
      counting_valid <= counting_valid ? !counting_ready : (shape_valid && !write_job_taken && !index_job_taken);
      if (natural_moves) begin
        if (natural_done) begin
          natural_busy <= counting_valid;
          natural_done <= !counting_valid || (counting_top == 11'd0);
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
      measured_below <= {2'd0, listed_top} - {8'd0, listed_column};
    end
    if (head_skid_empty) begin
      head_skid_held_column <= measured_column;
      head_skid_held_single <= head_skid_held_single_difference[12];
      head_skid_held_left <= head_skid_held_left_difference;
    end
    if (head_skid_ready) begin
      head_column <= head_skid_column;
      head_single <= head_skid_single;
      head_left <= head_skid_left;
    end
    if (down_moves) begin
      if (down_done) begin
        down_address <= {6'd0, head_column};
        down_left <= head_left;
      end else begin
        down_address <= down_address + 11'd30;
        down_left <= down_left - 13'd30;
      end
    end
    if (cell_empty) cell_held_cell <= down_address;
    if (!counting_valid) begin
      counting_bad <= shape_bad;
      counting_top <= shape_top;
      counting_interleaved <= shape_inverse;
    end
    if (counting_ready) begin
      natural_job_bad <= counting_bad;
      natural_job_interleaved <= counting_interleaved;
      natural_job_index_top <= counting_top;
    end
    if (natural_moves) begin
      if (natural_done) begin
        natural_next <= 11'd1;
        natural_index <= 11'd0;
      end else begin
        natural_next <= natural_next + 11'd1;
        natural_index <= natural_next;
      end
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= natural_job_bad;
      out_skid_held_last <= natural_done;
      out_skid_held_address <= natural_job_interleaved ? cell_cell : natural_index;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_address <= out_skid_address;
    end
  end

  wire [11:0] unused_bits = head_skid_held_single_difference[11:0];
endmodule

// The address of each word that leaves.
// Described in BlockAddressGenerator.java.
module harqgen_block_interleaver_reader (
  input  wire        clk,
  input  wire        rst,
  // waiting_*
  input  wire        waiting_valid,
  output wire        waiting_ready,
  input  wire        waiting_bad,
  input  wire [10:0] waiting_top,
  input  wire        waiting_interleaved,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg         out_bad,
  output reg         out_last,
  output reg  [10:0] out_address
);

  reg         column_job_taken;
  wire        column_job_ready;
  reg         index_job_taken;
  wire        index_job_ready;
  reg         turn_busy;
  reg         turn_done;
  wire        turn_ready;
  wire        turn_moves;
  reg  [10:0] turn_job_top;
  reg  [4:0]  turn_next;
  reg  [4:0]  turn_number;
  reg  [4:0]  column;
  reg         listed_valid;
  reg  [10:0] listed_top;
  reg  [4:0]  listed_column;
  reg         measured_valid;
  reg  [4:0]  measured_column;
  reg  [12:0] measured_below;
  reg         head_skid_empty;
  wire        head_skid_valid;
  wire        head_skid_ready;
  reg  [4:0]  head_skid_held_column;
  reg         head_skid_held_single;
  reg  [12:0] head_skid_held_left;
  wire [4:0]  head_skid_column;
  wire        head_skid_single;
  wire [12:0] head_skid_left;
  reg         head_valid;
  wire        head_ready;
  reg  [4:0]  head_column;
  reg         head_single;
  reg  [12:0] head_left;
  reg         down_busy;
  reg         down_done;
  wire        down_ready;
  wire        down_moves;
  reg  [10:0] down_address;
  reg  [12:0] down_left;
  reg         cell_empty;
  wire        cell_valid;
  wire        cell_ready;
  reg  [10:0] cell_held_cell;
  wire [10:0] cell_cell;
  reg         counting_valid;
  wire        counting_ready;
  reg         counting_bad;
  reg  [10:0] counting_top;
  reg         counting_interleaved;
  reg         natural_busy;
  reg         natural_done;
  wire        natural_ready;
  wire        natural_moves;
  reg         natural_job_bad;
  reg         natural_job_interleaved;
  reg  [10:0] natural_job_index_top;
  reg  [10:0] natural_next;
  reg  [10:0] natural_index;
  wire        both_ready;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_bad;
  reg         out_skid_held_last;
  reg  [10:0] out_skid_held_address;
  wire        out_skid_bad;
  wire        out_skid_last;
  wire [10:0] out_skid_address;
  wire [12:0] head_skid_held_single_difference;
  wire [12:0] head_skid_held_left_difference;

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
  assign head_skid_valid = (measured_valid && !measured_below[12]) || !head_skid_empty;
  assign head_skid_held_single_difference = measured_below - 13'd30;
  assign head_skid_held_left_difference = measured_below - 13'd60;
  assign head_skid_column = head_skid_empty ? measured_column : head_skid_held_column;
  assign head_skid_single = head_skid_empty ? head_skid_held_single_difference[12] : head_skid_held_single;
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
  assign out_skid_address = out_skid_empty ? (natural_job_interleaved ? cell_cell : natural_index) :
      out_skid_held_address;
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
          down_done <= down_left[12];
        end
      end
      cell_empty <= cell_ready || !cell_valid;
      counting_valid <= counting_valid ? !counting_ready : (waiting_valid && !index_job_taken);
      if (natural_moves) begin
        if (natural_done) begin
          natural_busy <= counting_valid;
          natural_done <= !counting_valid || (counting_top == 11'd0);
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
      measured_below <= {2'd0, listed_top} - {8'd0, listed_column};
    end
    if (head_skid_empty) begin
      head_skid_held_column <= measured_column;
      head_skid_held_single <= head_skid_held_single_difference[12];
      head_skid_held_left <= head_skid_held_left_difference;
    end
    if (head_skid_ready) begin
      head_column <= head_skid_column;
      head_single <= head_skid_single;
      head_left <= head_skid_left;
    end
    if (down_moves) begin
      if (down_done) begin
        down_address <= {6'd0, head_column};
        down_left <= head_left;
      end else begin
        down_address <= down_address + 11'd30;
        down_left <= down_left - 13'd30;
      end
    end
    if (cell_empty) cell_held_cell <= down_address;
    if (!counting_valid) begin
      counting_bad <= waiting_bad;
      counting_top <= waiting_top;
      counting_interleaved <= waiting_interleaved;
    end
    if (counting_ready) begin
      natural_job_bad <= counting_bad;
      natural_job_interleaved <= counting_interleaved;
      natural_job_index_top <= counting_top;
    end
    if (natural_moves) begin
      if (natural_done) begin
        natural_next <= 11'd1;
        natural_index <= 11'd0;
      end else begin
        natural_next <= natural_next + 11'd1;
        natural_index <= natural_next;
      end
    end
    if (out_skid_empty) begin
      out_skid_held_bad <= natural_job_bad;
      out_skid_held_last <= natural_done;
      out_skid_held_address <= natural_job_interleaved ? cell_cell : natural_index;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_last <= out_skid_last;
      out_address <= out_skid_address;
    end
  end

  wire [11:0] unused_bits = head_skid_held_single_difference[11:0];
endmodule

// verilator lint_restore

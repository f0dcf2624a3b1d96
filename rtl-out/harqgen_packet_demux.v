// Module harqgen_packet_demux: Undoes packet-mux on LLRs
//
// Generated; do not edit. To make it again:
//   harqgen generate packet-demux -o .
//
// Undoes packet-mux on LLRs. It takes one for each place of a packet's radio frames, and gives the header's in
// header and the data's, in their first order, in out. Those in the places of DTX marks are dropped.
//
// With header-length=4 length=5 capacity=8 frames=2, where h is the header, d the data and x a mark:
//
// data, then marks up to capacity    d0 d1 d2 d3 d4 x  x  x
// interleaved in 30 columns          d0 x  d3 d1 x  d4 d2 x
//
//           |<---- radio frame 0 ---->|<---- radio frame 1 ---->|
//           +-------+-----------------+-------+-----------------+
//           | h0 h1 | d0   x  d3  d1  | h2 h3 |  x  d4  d2   x  |
//           +-------+-----------------+-------+-----------------+
// dtx          0  0    0   1   0   0     0  0    1   0   0   1
//
// All the radio frames of a packet are one frame of the stream, with one tlast. It is refused if length is above
// capacity, or if frames does not divide header-length and capacity.
//
// The published scheme names only the steps. The marks' place, the interleaver, which is that of
// block-interleaver, the numbers of radio frames and the order within one are our choices.
//
// Both outputs start once the whole packet is in, and a packet's data does not hold up its header. So a receiver
// can decode the header while out waits. hsdsch-rx@header-rx does that, [takes xrv from it](../files.md#steering),
// and leaves the soft buffer alone if its CRC fails.
//
// The marks cannot be seen in the LLRs, so the receiver must know length beforehand. If that is in the header,
// give length = capacity and drop the end of out.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter     meaning
//   max-header    The largest header-length: 1 to 131072. Default: 1024.
//   max-capacity  The largest capacity: 1 to 131072. Default: 4096.
//   llr-bits      Bits in an LLR: 2 to 16. Default: 6.
//
// Settings
//   setting        default   meaning
//   header-length  required  Bits of the coded header: 1 to 1024.
//   length         required  Bits of the data: 1 to 4096.
//   capacity       required  Places for data and marks in all the radio frames: 1 to 4096.
//   frames         1         Radio frames: 1, 2, 4, 8.
//
// Ports
//   port                  direction  bits  meaning
//   clk                   in         1     the clock; everything happens on its rising edge
//   rst                   in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid     in         1     a frame's settings are offered
//   s_axis_cfg_tready     out        1     the core takes the beat
//   s_axis_cfg_tdata      in         40    see the bit layout; other bits are ignored
//   s_axis_tvalid         in         1     a beat is offered
//   s_axis_tready         out        1     the core takes the beat
//   s_axis_tdata          in         8     see the bit layout; other bits are ignored
//   s_axis_tlast          in         1     the frame's last beat
//   m_axis_tvalid         out        1     a beat is offered
//   m_axis_tready         in         1     the sink takes the beat
//   m_axis_tdata          out        8     see the bit layout; other bits are 0
//   m_axis_tlast          out        1     the frame's last beat
//   m_axis_tuser          out        1     see the bit layout
//   m_axis_header_tvalid  out        1     a beat is offered
//   m_axis_header_tready  in         1     the sink takes the beat
//   m_axis_header_tdata   out        8     see the bit layout; other bits are 0
//   m_axis_header_tlast   out        1     the frame's last beat
//   m_axis_header_tuser   out        1     see the bit layout
//   error                 out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port                 bits     holds
//   s_axis_cfg_tdata     [10:0]   header-length: 1 to 1024
//   s_axis_cfg_tdata     [23:11]  length: 1 to 4096
//   s_axis_cfg_tdata     [36:24]  capacity: 1 to 4096
//   s_axis_cfg_tdata     [38:37]  frames: 0=1, 1=2, 2=4, 3=8
//   s_axis_tdata         [5:0]    llr: one 6-bit two's complement word
//   m_axis_tdata         [5:0]    out: one 6-bit two's complement word
//   m_axis_tuser         [0]      1 on the last beat of a refused frame
//   m_axis_header_tdata  [5:0]    header: one 6-bit two's complement word
//   m_axis_header_tuser  [0]      1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     a clock for each place in the radio frames; a capacity below 30 counts as 30. This is for equal
//            frames back to back, with no gaps or stalls.
//   latency  the period, plus 20. This is from the first input beat to the first beat of m_axis, in an idle core
//            that is offered settings and data together, with no gaps. Back to back, a frame also waits for those
//            before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in PacketDemuxCore.java, PacketAddressGenerator.java, Variant.java, PacketSettings.java.
module harqgen_packet_demux (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [39:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [7:0]  s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [7:0]  m_axis_tdata,
  output wire        m_axis_tlast,
  output wire        m_axis_tuser,
  output wire        m_axis_header_tvalid,
  input  wire        m_axis_header_tready,
  output wire [7:0]  m_axis_header_tdata,
  output wire        m_axis_header_tlast,
  output wire        m_axis_header_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [10:0] cfg_header_length;
  reg  [12:0] cfg_length;
  reg  [12:0] cfg_capacity;
  reg  [1:0]  cfg_frames;
  wire        cfg_illegal;
  reg         measured_valid;
  wire        measured_ready;
  reg         measured_bad;
  reg         measured_overfull;
  reg  [9:0]  measured_header_top;
  reg  [11:0] measured_data_top;
  reg  [11:0] measured_capacity_top;
  reg  [1:0]  measured_halvings;
  wire        legal;
  reg         job_valid;
  wire        job_ready;
  reg         job_bad;
  reg  [9:0]  job_header_top;
  reg  [11:0] job_data_top;
  reg  [11:0] job_capacity_top;
  reg  [1:0]  job_halvings;
  reg         header_write_job_taken;
  wire        header_write_job_ready;
  reg         data_write_job_taken;
  wire        data_write_job_ready;
  reg         frame_job_taken;
  wire        frame_job_ready;
  reg         read_job_taken;
  wire        read_job_ready;
  reg         waiting_valid;
  wire        waiting_ready;
  reg         waiting_bad;
  reg  [9:0]  waiting_header_top;
  reg  [11:0] waiting_data_top;
  reg         header_read_job_taken;
  wire        header_read_job_ready;
  reg         data_read_job_taken;
  wire        data_read_job_ready;
  reg         header_writer_busy;
  reg         header_writer_done;
  wire        header_writer_ready;
  wire        header_writer_moves;
  reg         header_writer_job_bad;
  reg  [9:0]  header_writer_job_address_top;
  reg  [9:0]  header_writer_next;
  reg  [9:0]  header_writer_address;
  reg         header_writer_place_skid_empty;
  wire        header_writer_place_skid_valid;
  wire        header_writer_place_skid_ready;
  reg         header_writer_place_skid_held_bad;
  reg  [9:0]  header_writer_place_skid_held_address;
  wire        header_writer_place_skid_bad;
  wire [9:0]  header_writer_place_skid_address;
  reg         header_writer_place_valid;
  wire        header_writer_place_ready;
  reg         header_writer_place_bad;
  reg  [9:0]  header_writer_place_address;
  wire        interleaver_out_valid;
  wire        interleaver_out_ready;
  wire        interleaver_out_bad;
  wire [11:0] interleaver_out_address;
  wire        multiplexer_joined_valid;
  wire        multiplexer_joined_ready;
  wire        multiplexer_joined_is_header;
  wire        multiplexer_joined_last;
  wire        multiplexer_joined_bad;
  wire [11:0] multiplexer_joined_data;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg  [5:0]  in_held_data;
  reg         in_held_last;
  wire [5:0]  in_data;
  wire        in_last;
  wire        arriving_ready;
  reg         arriving_uneven;
  reg         placed_skid_empty;
  wire        placed_skid_valid;
  wire        placed_skid_ready;
  reg  [5:0]  placed_skid_held_data;
  reg         placed_skid_held_last;
  reg  [11:0] placed_skid_held_address;
  reg         placed_skid_held_is_header;
  reg         placed_skid_held_bad;
  wire [5:0]  placed_skid_data;
  wire        placed_skid_last;
  wire [11:0] placed_skid_address;
  wire        placed_skid_is_header;
  wire        placed_skid_bad;
  reg         placed_valid;
  wire        placed_ready;
  reg  [5:0]  placed_data;
  reg         placed_last;
  reg  [11:0] placed_address;
  reg         placed_is_header;
  reg         placed_bad;
  reg         to_header_taken;
  wire        to_header_ready;
  reg         to_data_taken;
  wire        to_data_ready;
  reg         header_reader_busy;
  reg         header_reader_done;
  wire        header_reader_ready;
  wire        header_reader_moves;
  reg         header_reader_job_bad;
  reg  [9:0]  header_reader_job_address_top;
  reg  [9:0]  header_reader_next;
  reg  [9:0]  header_reader_address;
  reg         header_reader_place_skid_empty;
  wire        header_reader_place_skid_valid;
  wire        header_reader_place_skid_ready;
  reg         header_reader_place_skid_held_bad;
  reg         header_reader_place_skid_held_last;
  reg  [9:0]  header_reader_place_skid_held_address;
  wire        header_reader_place_skid_bad;
  wire        header_reader_place_skid_last;
  wire [9:0]  header_reader_place_skid_address;
  reg         header_reader_place_valid;
  wire        header_reader_place_ready;
  reg         header_reader_place_bad;
  reg         header_reader_place_last;
  reg  [9:0]  header_reader_place_address;
  reg         data_reader_busy;
  reg         data_reader_done;
  wire        data_reader_ready;
  wire        data_reader_moves;
  reg         data_reader_job_bad;
  reg  [11:0] data_reader_job_address_top;
  reg  [11:0] data_reader_next;
  reg  [11:0] data_reader_address;
  reg         data_reader_place_skid_empty;
  wire        data_reader_place_skid_valid;
  wire        data_reader_place_skid_ready;
  reg         data_reader_place_skid_held_bad;
  reg         data_reader_place_skid_held_last;
  reg  [11:0] data_reader_place_skid_held_address;
  wire        data_reader_place_skid_bad;
  wire        data_reader_place_skid_last;
  wire [11:0] data_reader_place_skid_address;
  reg         data_reader_place_valid;
  wire        data_reader_place_ready;
  reg         data_reader_place_bad;
  reg         data_reader_place_last;
  reg  [11:0] data_reader_place_address;
  reg  [1:0]  header_filled;
  wire        header_read_ready;
  wire        header_stored;
  wire        header_freed;
  reg         header_write_bank;
  reg         header_read_bank;
  reg  [5:0]  header_ram_word;
  reg         header_refused0;
  reg         header_refused1;
  reg         header_out_valid;
  reg         header_out_bad;
  reg         header_out_last;
  reg         header_llr_valid;
  reg         header_llr_last;
  reg         header_llr_bad;
  reg  [5:0]  header_llr_data;
  reg         out_header_skid_empty;
  wire        out_header_skid_valid;
  wire        out_header_skid_ready;
  reg         out_header_skid_held_last;
  reg         out_header_skid_held_bad;
  reg  [5:0]  out_header_skid_held_data;
  wire        out_header_skid_last;
  wire        out_header_skid_bad;
  wire [5:0]  out_header_skid_data;
  reg         out_header_valid;
  wire        out_header_ready;
  reg         out_header_last;
  reg         out_header_bad;
  reg  [5:0]  out_header_data;
  reg  [1:0]  data_filled;
  wire        data_read_ready;
  wire        data_stored;
  wire        data_freed;
  reg         data_write_bank;
  reg         data_read_bank;
  reg  [5:0]  data_ram_word;
  reg         data_refused0;
  reg         data_refused1;
  reg         data_out_valid;
  reg         data_out_bad;
  reg         data_out_last;
  reg         data_llr_valid;
  reg         data_llr_last;
  reg         data_llr_bad;
  reg  [5:0]  data_llr_data;
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  reg  [5:0]  out_skid_held_data;
  wire        out_skid_last;
  wire        out_skid_bad;
  wire [5:0]  out_skid_data;
  reg         out_valid;
  wire        out_ready;
  reg         out_last;
  reg         out_bad;
  reg  [5:0]  out_data;
  reg         refused;
  reg         measured_bad_choice;
  wire        header_ram_write_enable;
  wire [10:0] header_ram_write_address;
  wire [10:0] header_ram_word_address;
  wire        data_ram_write_enable;
  wire [12:0] data_ram_write_address;
  wire [12:0] data_ram_word_address;

  harqgen_packet_demux_interleaver interleaver (
    .clk                  (clk),
    .rst                  (rst),
    .job_valid            (job_valid),
    .job_bad              (job_bad),
    .job_capacity_top     (job_capacity_top),
    .data_write_job_taken (data_write_job_taken),
    .data_write_job_ready (data_write_job_ready),
    .out_valid            (interleaver_out_valid),
    .out_ready            (interleaver_out_ready),
    .out_bad              (interleaver_out_bad),
    .out_address          (interleaver_out_address)
  );

  harqgen_packet_demux_multiplexer multiplexer (
    .clk                         (clk),
    .rst                         (rst),
    .job_valid                   (job_valid),
    .job_bad                     (job_bad),
    .job_header_top              (job_header_top),
    .job_capacity_top            (job_capacity_top),
    .job_halvings                (job_halvings),
    .frame_job_taken             (frame_job_taken),
    .frame_job_ready             (frame_job_ready),
    .header_writer_place_valid   (header_writer_place_valid),
    .header_writer_place_ready   (header_writer_place_ready),
    .header_writer_place_bad     (header_writer_place_bad),
    .header_writer_place_address (header_writer_place_address),
    .interleaver_out_valid       (interleaver_out_valid),
    .interleaver_out_ready       (interleaver_out_ready),
    .interleaver_out_bad         (interleaver_out_bad),
    .interleaver_out_address     (interleaver_out_address),
    .joined_valid                (multiplexer_joined_valid),
    .joined_ready                (multiplexer_joined_ready),
    .joined_is_header            (multiplexer_joined_is_header),
    .joined_last                 (multiplexer_joined_last),
    .joined_bad                  (multiplexer_joined_bad),
    .joined_data                 (multiplexer_joined_data)
  );

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = !((cfg_header_length != 11'd0) && (!cfg_header_length[10] || (cfg_header_length == 11'd1024)) &&
      (cfg_length != 13'd0) && (!cfg_length[12] || (cfg_length == 13'd4096)) && (cfg_capacity != 13'd0) &&
      (!cfg_capacity[12] || (cfg_capacity == 13'd4096)));
  assign cfg_ready = !measured_valid;

  always @(*) begin
    case (cfg_frames)
      2'd0: measured_bad_choice = 1'b0;
      2'd1: measured_bad_choice = ((cfg_header_length[2:0] | cfg_capacity[2:0]) & 3'd1) != 3'd0;
      2'd2: measured_bad_choice = ((cfg_header_length[2:0] | cfg_capacity[2:0]) & 3'd3) != 3'd0;
      default: measured_bad_choice = (cfg_header_length[2:0] | cfg_capacity[2:0]) != 3'd0;
    endcase
  end

  assign legal = !(measured_bad || measured_overfull);
  assign measured_ready = !job_valid;
  assign job_ready = (header_write_job_taken || header_write_job_ready) &&
      (data_write_job_taken || data_write_job_ready) && (frame_job_taken || frame_job_ready) &&
      (read_job_taken || read_job_ready);
  assign read_job_ready = !waiting_valid;
  assign waiting_ready = (header_read_job_taken || header_read_job_ready) &&
      (data_read_job_taken || data_read_job_ready);
  assign header_writer_moves = header_writer_ready || !header_writer_busy;
  assign header_write_job_ready = header_writer_moves && header_writer_done;
  assign header_writer_ready = header_writer_place_skid_empty;
  assign header_writer_place_skid_valid = header_writer_busy || !header_writer_place_skid_empty;
  assign header_writer_place_skid_bad = header_writer_place_skid_empty ? header_writer_job_bad :
      header_writer_place_skid_held_bad;
  assign header_writer_place_skid_address = header_writer_place_skid_empty ? header_writer_address :
      header_writer_place_skid_held_address;
  assign header_writer_place_skid_ready = header_writer_place_ready || !header_writer_place_valid;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[5:0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign in_ready = arriving_ready && multiplexer_joined_valid && (!in_last || multiplexer_joined_last);
  assign multiplexer_joined_ready = arriving_ready && in_valid && (!multiplexer_joined_last || in_last);
  assign arriving_ready = placed_skid_empty;
  assign placed_skid_valid = (in_valid && multiplexer_joined_valid) || !placed_skid_empty;
  assign placed_skid_data = placed_skid_empty ? in_data : placed_skid_held_data;
  assign placed_skid_last = placed_skid_empty ? (in_last && multiplexer_joined_last) : placed_skid_held_last;
  assign placed_skid_address = placed_skid_empty ? multiplexer_joined_data : placed_skid_held_address;
  assign placed_skid_is_header = placed_skid_empty ? multiplexer_joined_is_header : placed_skid_held_is_header;
  assign placed_skid_bad = placed_skid_empty ? (multiplexer_joined_bad || arriving_uneven) : placed_skid_held_bad;
  assign placed_skid_ready = placed_ready || !placed_valid;
  assign placed_ready = (to_header_taken || to_header_ready) && (to_data_taken || to_data_ready);
  assign header_reader_moves = header_reader_ready || !header_reader_busy;
  assign header_read_job_ready = header_reader_moves && header_reader_done;
  assign header_reader_ready = header_reader_place_skid_empty;
  assign header_reader_place_skid_valid = header_reader_busy || !header_reader_place_skid_empty;
  assign header_reader_place_skid_bad = header_reader_place_skid_empty ? header_reader_job_bad :
      header_reader_place_skid_held_bad;
  assign header_reader_place_skid_last = header_reader_place_skid_empty ? header_reader_done :
      header_reader_place_skid_held_last;
  assign header_reader_place_skid_address = header_reader_place_skid_empty ? header_reader_address :
      header_reader_place_skid_held_address;
  assign header_reader_place_skid_ready = header_reader_place_ready || !header_reader_place_valid;
  assign data_reader_moves = data_reader_ready || !data_reader_busy;
  assign data_read_job_ready = data_reader_moves && data_reader_done;
  assign data_reader_ready = data_reader_place_skid_empty;
  assign data_reader_place_skid_valid = data_reader_busy || !data_reader_place_skid_empty;
  assign data_reader_place_skid_bad = data_reader_place_skid_empty ? data_reader_job_bad :
      data_reader_place_skid_held_bad;
  assign data_reader_place_skid_last = data_reader_place_skid_empty ? data_reader_done :
      data_reader_place_skid_held_last;
  assign data_reader_place_skid_address = data_reader_place_skid_empty ? data_reader_address :
      data_reader_place_skid_held_address;
  assign data_reader_place_skid_ready = data_reader_place_ready || !data_reader_place_valid;
  assign to_header_ready = !header_filled[1];
  assign header_reader_place_ready = header_read_ready && header_filled[0];
  assign header_stored = placed_valid && !to_header_taken && to_header_ready && placed_last;
  assign header_freed = header_reader_place_valid && header_filled[0] && header_read_ready && header_reader_place_last;
  assign header_ram_write_enable = placed_valid && !to_header_taken && to_header_ready && placed_is_header;
  assign header_ram_write_address = {placed_address[9:0], header_write_bank};
  assign header_ram_word_address = {header_reader_place_address, header_read_bank};
  assign header_read_ready = out_header_skid_empty;
  assign out_header_skid_valid = header_llr_valid || !out_header_skid_empty;
  assign out_header_skid_last = out_header_skid_empty ? header_llr_last : out_header_skid_held_last;
  assign out_header_skid_bad = out_header_skid_empty ? (header_llr_bad && header_llr_last) : out_header_skid_held_bad;
  assign out_header_skid_data = out_header_skid_empty ? header_llr_data : out_header_skid_held_data;
  assign out_header_skid_ready = out_header_ready || !out_header_valid;
  assign m_axis_header_tvalid = out_header_valid;
  assign out_header_ready = m_axis_header_tready;
  assign m_axis_header_tdata = {2'd0, out_header_data};
  assign m_axis_header_tlast = out_header_last;
  assign m_axis_header_tuser = out_header_bad;
  assign to_data_ready = !data_filled[1];
  assign data_reader_place_ready = data_read_ready && data_filled[0];
  assign data_stored = placed_valid && !to_data_taken && to_data_ready && placed_last;
  assign data_freed = data_reader_place_valid && data_filled[0] && data_read_ready && data_reader_place_last;
  assign data_ram_write_enable = placed_valid && !to_data_taken && to_data_ready && !placed_is_header;
  assign data_ram_write_address = {placed_address, data_write_bank};
  assign data_ram_word_address = {data_reader_place_address, data_read_bank};
  assign data_read_ready = out_skid_empty;
  assign out_skid_valid = data_llr_valid || !out_skid_empty;
  assign out_skid_last = out_skid_empty ? data_llr_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (data_llr_bad && data_llr_last) : out_skid_held_bad;
  assign out_skid_data = out_skid_empty ? data_llr_data : out_skid_held_data;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {2'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = out_bad;
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      measured_valid <= 1'b0;
      job_valid <= 1'b0;
      header_write_job_taken <= 1'b0;
      data_write_job_taken <= 1'b0;
      frame_job_taken <= 1'b0;
      read_job_taken <= 1'b0;
      waiting_valid <= 1'b0;
      header_read_job_taken <= 1'b0;
      data_read_job_taken <= 1'b0;
      header_writer_busy <= 1'b0;
      header_writer_done <= 1'b1;
      header_writer_place_skid_empty <= 1'b1;
      header_writer_place_valid <= 1'b0;
      in_empty <= 1'b1;
      arriving_uneven <= 1'b0;
      placed_skid_empty <= 1'b1;
      placed_valid <= 1'b0;
      to_header_taken <= 1'b0;
      to_data_taken <= 1'b0;
      header_reader_busy <= 1'b0;
      header_reader_done <= 1'b1;
      header_reader_place_skid_empty <= 1'b1;
      header_reader_place_valid <= 1'b0;
      data_reader_busy <= 1'b0;
      data_reader_done <= 1'b1;
      data_reader_place_skid_empty <= 1'b1;
      data_reader_place_valid <= 1'b0;
      header_filled <= 2'd0;
      header_write_bank <= 1'b0;
      header_read_bank <= 1'b0;
      header_out_valid <= 1'b0;
      header_llr_valid <= 1'b0;
      out_header_skid_empty <= 1'b1;
      out_header_valid <= 1'b0;
      data_filled <= 2'd0;
      data_write_bank <= 1'b0;
      data_read_bank <= 1'b0;
      data_out_valid <= 1'b0;
      data_llr_valid <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      measured_valid <= measured_valid ? !measured_ready : cfg_valid;
      job_valid <= job_valid ? !job_ready : measured_valid;
      header_write_job_taken <= job_valid && (header_write_job_taken || header_write_job_ready) && !job_ready;
      data_write_job_taken <= job_valid && (data_write_job_taken || data_write_job_ready) && !job_ready;
      frame_job_taken <= job_valid && (frame_job_taken || frame_job_ready) && !job_ready;
      read_job_taken <= job_valid && (read_job_taken || read_job_ready) && !job_ready;
      waiting_valid <= waiting_valid ? !waiting_ready : (job_valid && !read_job_taken);
      header_read_job_taken <= waiting_valid && (header_read_job_taken || header_read_job_ready) && !waiting_ready;
      data_read_job_taken <= waiting_valid && (data_read_job_taken || data_read_job_ready) && !waiting_ready;
      if (header_writer_moves) begin
        if (header_writer_done) begin
          header_writer_busy <= job_valid && !header_write_job_taken;
          header_writer_done <= !(job_valid && !header_write_job_taken) || (job_header_top == 10'd0);
        end else begin
          header_writer_done <= header_writer_next == header_writer_job_address_top;
        end
      end
      header_writer_place_skid_empty <= header_writer_place_skid_ready || !header_writer_place_skid_valid;
      if (header_writer_place_skid_ready) header_writer_place_valid <= header_writer_place_skid_valid;
      in_empty <= in_ready || !in_valid;
      if (in_valid && multiplexer_joined_valid && arriving_ready) begin
        arriving_uneven <= !(in_last && multiplexer_joined_last) &&
            (arriving_uneven || (in_last ^ multiplexer_joined_last));
      end
      placed_skid_empty <= placed_skid_ready || !placed_skid_valid;
      if (placed_skid_ready) placed_valid <= placed_skid_valid;
      to_header_taken <= placed_valid && (to_header_taken || to_header_ready) && !placed_ready;
      to_data_taken <= placed_valid && (to_data_taken || to_data_ready) && !placed_ready;
      if (header_reader_moves) begin
        if (header_reader_done) begin
          header_reader_busy <= waiting_valid && !header_read_job_taken;
          header_reader_done <= !(waiting_valid && !header_read_job_taken) || (waiting_header_top == 10'd0);
        end else begin
          header_reader_done <= header_reader_next == header_reader_job_address_top;
        end
      end
      header_reader_place_skid_empty <= header_reader_place_skid_ready || !header_reader_place_skid_valid;
      if (header_reader_place_skid_ready) header_reader_place_valid <= header_reader_place_skid_valid;
      if (data_reader_moves) begin
        if (data_reader_done) begin
          data_reader_busy <= waiting_valid && !data_read_job_taken;
          data_reader_done <= !(waiting_valid && !data_read_job_taken) || (waiting_data_top == 12'd0);
        end else begin
          data_reader_done <= data_reader_next == data_reader_job_address_top;
        end
      end
      data_reader_place_skid_empty <= data_reader_place_skid_ready || !data_reader_place_skid_valid;
      if (data_reader_place_skid_ready) data_reader_place_valid <= data_reader_place_skid_valid;
      if (header_stored && !header_freed) begin
        header_filled <= {header_filled[0], 1'b1};
      end else if (header_freed && !header_stored) begin
        header_filled <= {1'b0, header_filled[1]};
      end
      if (header_stored) header_write_bank <= !header_write_bank;
      if (header_freed) header_read_bank <= !header_read_bank;
      if (header_read_ready) header_out_valid <= header_reader_place_valid && header_filled[0];
      if (header_read_ready) header_llr_valid <= header_out_valid;
      out_header_skid_empty <= out_header_skid_ready || !out_header_skid_valid;
      if (out_header_skid_ready) out_header_valid <= out_header_skid_valid;
      if (data_stored && !data_freed) begin
        data_filled <= {data_filled[0], 1'b1};
      end else if (data_freed && !data_stored) begin
        data_filled <= {1'b0, data_filled[1]};
      end
      if (data_stored) data_write_bank <= !data_write_bank;
      if (data_freed) data_read_bank <= !data_read_bank;
      if (data_read_ready) data_out_valid <= data_reader_place_valid && data_filled[0];
      if (data_read_ready) data_llr_valid <= data_out_valid;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_header_length <= s_axis_cfg_tdata[10:0];
      cfg_length <= s_axis_cfg_tdata[23:11];
      cfg_capacity <= s_axis_cfg_tdata[36:24];
      cfg_frames <= s_axis_cfg_tdata[38:37];
    end
    if (!measured_valid) begin
      measured_bad <= cfg_illegal || measured_bad_choice;
      measured_overfull <= cfg_capacity < cfg_length;
      measured_header_top <= cfg_header_length[9:0] - 10'd1;
      measured_data_top <= cfg_length[11:0] - 12'd1;
      measured_capacity_top <= cfg_capacity[11:0] - 12'd1;
      measured_halvings <= cfg_frames;
    end
    if (!job_valid) begin
      job_bad <= measured_bad || measured_overfull;
      job_header_top <= legal ? measured_header_top : 10'd0;
      job_data_top <= legal ? measured_data_top : 12'd0;
      job_capacity_top <= legal ? measured_capacity_top : 12'd0;
      job_halvings <= legal ? measured_halvings : 2'd0;
    end
    if (!waiting_valid) begin
      waiting_bad <= job_bad;
      waiting_header_top <= job_header_top;
      waiting_data_top <= job_data_top;
    end
    if (header_write_job_ready) begin
      header_writer_job_bad <= job_bad;
      header_writer_job_address_top <= job_header_top;
    end
    if (header_writer_moves) begin
      if (header_writer_done) begin
        header_writer_next <= 10'd1;
        header_writer_address <= 10'd0;
      end else begin
        header_writer_next <= header_writer_next + 10'd1;
        header_writer_address <= header_writer_next;
      end
    end
    if (header_writer_place_skid_empty) begin
      header_writer_place_skid_held_bad <= header_writer_job_bad;
      header_writer_place_skid_held_address <= header_writer_address;
    end
    if (header_writer_place_skid_ready) begin
      header_writer_place_bad <= header_writer_place_skid_bad;
      header_writer_place_address <= header_writer_place_skid_address;
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata[5:0];
      in_held_last <= s_axis_tlast;
    end
    if (placed_skid_empty) begin
      placed_skid_held_data <= in_data;
      placed_skid_held_last <= in_last && multiplexer_joined_last;
      placed_skid_held_address <= multiplexer_joined_data;
      placed_skid_held_is_header <= multiplexer_joined_is_header;
      placed_skid_held_bad <= multiplexer_joined_bad || arriving_uneven;
    end
    if (placed_skid_ready) begin
      placed_data <= placed_skid_data;
      placed_last <= placed_skid_last;
      placed_address <= placed_skid_address;
      placed_is_header <= placed_skid_is_header;
      placed_bad <= placed_skid_bad;
    end
    if (header_read_job_ready) begin
      header_reader_job_bad <= waiting_bad;
      header_reader_job_address_top <= waiting_header_top;
    end
    if (header_reader_moves) begin
      if (header_reader_done) begin
        header_reader_next <= 10'd1;
        header_reader_address <= 10'd0;
      end else begin
        header_reader_next <= header_reader_next + 10'd1;
        header_reader_address <= header_reader_next;
      end
    end
    if (header_reader_place_skid_empty) begin
      header_reader_place_skid_held_bad <= header_reader_job_bad;
      header_reader_place_skid_held_last <= header_reader_done;
      header_reader_place_skid_held_address <= header_reader_address;
    end
    if (header_reader_place_skid_ready) begin
      header_reader_place_bad <= header_reader_place_skid_bad;
      header_reader_place_last <= header_reader_place_skid_last;
      header_reader_place_address <= header_reader_place_skid_address;
    end
    if (data_read_job_ready) begin
      data_reader_job_bad <= waiting_bad;
      data_reader_job_address_top <= waiting_data_top;
    end
    if (data_reader_moves) begin
      if (data_reader_done) begin
        data_reader_next <= 12'd1;
        data_reader_address <= 12'd0;
      end else begin
        data_reader_next <= data_reader_next + 12'd1;
        data_reader_address <= data_reader_next;
      end
    end
    if (data_reader_place_skid_empty) begin
      data_reader_place_skid_held_bad <= data_reader_job_bad;
      data_reader_place_skid_held_last <= data_reader_done;
      data_reader_place_skid_held_address <= data_reader_address;
    end
    if (data_reader_place_skid_ready) begin
      data_reader_place_bad <= data_reader_place_skid_bad;
      data_reader_place_last <= data_reader_place_skid_last;
      data_reader_place_address <= data_reader_place_skid_address;
    end
    if (to_header_ready && !header_write_bank) header_refused0 <= placed_bad;
    if (to_header_ready && header_write_bank) header_refused1 <= placed_bad;
    if (header_read_ready) begin
      header_out_bad <= header_reader_place_bad || (header_read_bank ? header_refused1 : header_refused0);
      header_out_last <= header_reader_place_last;
    end
    if (header_read_ready) begin
      header_llr_last <= header_out_last;
      header_llr_bad <= header_out_bad;
      header_llr_data <= header_ram_word;
    end
    if (out_header_skid_empty) begin
      out_header_skid_held_last <= header_llr_last;
      out_header_skid_held_bad <= header_llr_bad && header_llr_last;
      out_header_skid_held_data <= header_llr_data;
    end
    if (out_header_skid_ready) begin
      out_header_last <= out_header_skid_last;
      out_header_bad <= out_header_skid_bad;
      out_header_data <= out_header_skid_data;
    end
    if (to_data_ready && !data_write_bank) data_refused0 <= placed_bad;
    if (to_data_ready && data_write_bank) data_refused1 <= placed_bad;
    if (data_read_ready) begin
      data_out_bad <= data_reader_place_bad || (data_read_bank ? data_refused1 : data_refused0);
      data_out_last <= data_reader_place_last;
    end
    if (data_read_ready) begin
      data_llr_last <= data_out_last;
      data_llr_bad <= data_out_bad;
      data_llr_data <= data_ram_word;
    end
    if (out_skid_empty) begin
      out_skid_held_last <= data_llr_last;
      out_skid_held_bad <= data_llr_bad && data_llr_last;
      out_skid_held_data <= data_llr_data;
    end
    if (out_skid_ready) begin
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
      out_data <= out_skid_data;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [5:0] header_ram [0:2047];

  always @(posedge clk) begin
    if (header_ram_write_enable) header_ram[header_ram_write_address] <= placed_data;
  end

  always @(posedge clk) begin
    if (header_read_ready) header_ram_word <= header_ram[header_ram_word_address];
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [5:0] data_ram [0:8191];

  always @(posedge clk) begin
    if (data_ram_write_enable) data_ram[data_ram_write_address] <= placed_data;
  end

  always @(posedge clk) begin
    if (data_read_ready) data_ram_word <= data_ram[data_ram_word_address];
  end

  wire [2:0] unused_padding = {s_axis_tdata[7:6], s_axis_cfg_tdata[39]};
endmodule

// The address of each place for data or a mark, in the order of sending.
// Described in BlockAddressGenerator.java.
module harqgen_packet_demux_interleaver (
  input  wire        clk,
  input  wire        rst,
  // job_*
  input  wire        job_valid,
  input  wire        job_bad,
  input  wire [11:0] job_capacity_top,
  // data_write_job_*
  input  wire        data_write_job_taken,
  output wire        data_write_job_ready,
  // out_*
  output reg         out_valid,
  input  wire        out_ready,
  output reg         out_bad,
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
  reg  [11:0] out_skid_held_address;
  wire        out_skid_bad;
  wire [11:0] out_skid_address;
  wire        turn_busy_term;
  wire [13:0] head_skid_held_single_difference;
  wire [13:0] head_skid_held_left_difference;

  assign data_write_job_ready = (column_job_taken || column_job_ready) && (index_job_taken || index_job_ready);
  assign turn_moves = turn_ready || !turn_busy;
  assign column_job_ready = turn_moves && turn_done;
  assign turn_busy_term = job_valid && !data_write_job_taken && !column_job_taken;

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
      column_job_taken <= job_valid && !data_write_job_taken && (column_job_taken || column_job_ready) &&
          !data_write_job_ready;
      index_job_taken <= job_valid && !data_write_job_taken && (index_job_taken || index_job_ready) &&
          !data_write_job_ready;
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
      counting_valid <= counting_valid ? !counting_ready : (job_valid && !data_write_job_taken && !index_job_taken);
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
    if (column_job_ready) turn_job_top <= job_capacity_top;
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
      counting_bad <= job_bad;
      counting_top <= job_capacity_top;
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
      out_skid_held_address <= cell_cell;
    end
    if (out_skid_ready) begin
      out_bad <= out_skid_bad;
      out_address <= out_skid_address;
    end
  end

  wire [12:0] unused_bits = head_skid_held_single_difference[12:0];
endmodule

// Alternates runs of the header and of the data.
// Described in RadioFrameMultiplexer.java.
module harqgen_packet_demux_multiplexer (
  input  wire        clk,
  input  wire        rst,
  // job_*
  input  wire        job_valid,
  input  wire        job_bad,
  input  wire [9:0]  job_header_top,
  input  wire [11:0] job_capacity_top,
  input  wire [1:0]  job_halvings,
  // frame_job_*
  input  wire        frame_job_taken,
  output wire        frame_job_ready,
  // header_writer_place_*
  input  wire        header_writer_place_valid,
  output wire        header_writer_place_ready,
  input  wire        header_writer_place_bad,
  input  wire [9:0]  header_writer_place_address,
  // interleaver_out_*
  input  wire        interleaver_out_valid,
  output wire        interleaver_out_ready,
  input  wire        interleaver_out_bad,
  input  wire [11:0] interleaver_out_address,
  // joined_*
  output reg         joined_valid,
  input  wire        joined_ready,
  output reg         joined_is_header,
  output reg         joined_last,
  output reg         joined_bad,
  output reg  [11:0] joined_data
);

  reg  [3:0]  last_run;
  reg         cut_valid;
  wire        cut_ready;
  reg         cut_bad;
  reg  [9:0]  cut_header_run;
  reg  [11:0] cut_data_run;
  reg  [3:0]  cut_last_run;
  reg         run_busy;
  reg         run_done;
  wire        run_ready;
  wire        run_moves;
  reg         run_job_bad;
  reg  [9:0]  run_job_header_run;
  reg  [11:0] run_job_data_run;
  reg  [3:0]  run_job_number_top;
  reg  [3:0]  run_next;
  reg  [3:0]  run_number;
  reg         sized_skid_empty;
  wire        sized_skid_valid;
  wire        sized_skid_ready;
  reg         sized_skid_held_bad;
  reg         sized_skid_held_is_header;
  reg  [11:0] sized_skid_held_top;
  reg         sized_skid_held_ends_packet;
  wire        sized_skid_bad;
  wire        sized_skid_is_header;
  wire [11:0] sized_skid_top;
  wire        sized_skid_ends_packet;
  reg         sized_valid;
  wire        sized_ready;
  reg         sized_bad;
  reg         sized_is_header;
  reg  [11:0] sized_top;
  reg         sized_ends_packet;
  reg         place_busy;
  reg         place_done;
  wire        place_ready;
  wire        place_moves;
  reg         place_job_bad;
  reg         place_job_is_header;
  reg         place_job_ends_packet;
  reg  [11:0] place_job_index_top;
  reg  [11:0] place_next;
  reg         slot_skid_empty;
  wire        slot_skid_valid;
  wire        slot_skid_ready;
  reg         slot_skid_held_is_header;
  reg         slot_skid_held_last;
  reg         slot_skid_held_bad;
  wire        slot_skid_is_header;
  wire        slot_skid_last;
  wire        slot_skid_bad;
  reg         slot_valid;
  wire        slot_ready;
  reg         slot_is_header;
  reg         slot_last;
  reg         slot_bad;
  wire        offered;
  wire        taken_ready;
  wire        wanted;
  reg         header_refused;
  reg         joined_skid_empty;
  wire        joined_skid_valid;
  wire        joined_skid_ready;
  reg         joined_skid_held_is_header;
  reg         joined_skid_held_last;
  reg         joined_skid_held_bad;
  reg  [11:0] joined_skid_held_data;
  wire        joined_skid_is_header;
  wire        joined_skid_last;
  wire        joined_skid_bad;
  wire [11:0] joined_skid_data;
  wire        joined_skid_held_bad_term;

  always @(*) begin
    case (job_halvings)
      2'd0: last_run = 4'd1;
      2'd1: last_run = 4'd3;
      2'd2: last_run = 4'd7;
      default: last_run = 4'd15;
    endcase
  end

  assign frame_job_ready = !cut_valid;
  assign run_moves = run_ready || !run_busy;
  assign cut_ready = run_moves && run_done;
  assign run_ready = sized_skid_empty;
  assign sized_skid_valid = run_busy || !sized_skid_empty;
  assign sized_skid_bad = sized_skid_empty ? run_job_bad : sized_skid_held_bad;
  assign sized_skid_is_header = sized_skid_empty ? !run_number[0] : sized_skid_held_is_header;
  assign sized_skid_top = sized_skid_empty ? (!run_number[0] ? {2'd0, run_job_header_run} : run_job_data_run) :
      sized_skid_held_top;
  assign sized_skid_ends_packet = sized_skid_empty ? run_done : sized_skid_held_ends_packet;
  assign sized_skid_ready = sized_ready || !sized_valid;
  assign place_moves = place_ready || !place_busy;
  assign sized_ready = place_moves && place_done;
  assign place_ready = slot_skid_empty;
  assign slot_skid_valid = place_busy || !slot_skid_empty;
  assign slot_skid_is_header = slot_skid_empty ? place_job_is_header : slot_skid_held_is_header;
  assign slot_skid_last = slot_skid_empty ? (place_done && place_job_ends_packet) : slot_skid_held_last;
  assign slot_skid_bad = slot_skid_empty ? place_job_bad : slot_skid_held_bad;
  assign slot_skid_ready = slot_ready || !slot_valid;
  assign offered = slot_is_header ? header_writer_place_valid : interleaver_out_valid;
  assign slot_ready = taken_ready && offered;
  assign wanted = slot_valid && taken_ready;
  assign header_writer_place_ready = wanted && slot_is_header;
  assign interleaver_out_ready = wanted && !slot_is_header;
  assign taken_ready = joined_skid_empty;
  assign joined_skid_valid = (slot_valid && offered) || !joined_skid_empty;
  assign joined_skid_held_bad_term = slot_bad || (!slot_is_header && (header_refused || interleaver_out_bad));
  assign joined_skid_is_header = joined_skid_empty ? slot_is_header : joined_skid_held_is_header;
  assign joined_skid_last = joined_skid_empty ? slot_last : joined_skid_held_last;
  assign joined_skid_bad = joined_skid_empty ? joined_skid_held_bad_term : joined_skid_held_bad;
  assign joined_skid_data = joined_skid_empty ?
      (slot_is_header ? {2'd0, header_writer_place_address} : interleaver_out_address) : joined_skid_held_data;
  assign joined_skid_ready = joined_ready || !joined_valid;

  always @(posedge clk) begin
    if (rst) begin
      cut_valid <= 1'b0;
      run_busy <= 1'b0;
      run_done <= 1'b1;
      sized_skid_empty <= 1'b1;
      sized_valid <= 1'b0;
      place_busy <= 1'b0;
      place_done <= 1'b1;
      slot_skid_empty <= 1'b1;
      slot_valid <= 1'b0;
      joined_skid_empty <= 1'b1;
      joined_valid <= 1'b0;
    end else begin
      cut_valid <= cut_valid ? !cut_ready : (job_valid && !frame_job_taken);
      if (run_moves) begin
        if (run_done) begin
          run_busy <= cut_valid;
          run_done <= !cut_valid;
        end else begin
          run_done <= run_next == run_job_number_top;
        end
      end
      sized_skid_empty <= sized_skid_ready || !sized_skid_valid;
      if (sized_skid_ready) sized_valid <= sized_skid_valid;
      if (place_moves) begin
        if (place_done) begin
          place_busy <= sized_valid;
          place_done <= !sized_valid || (sized_top == 12'd0);
        end else begin
          place_done <= place_next == place_job_index_top;
        end
      end
      slot_skid_empty <= slot_skid_ready || !slot_skid_valid;
      if (slot_skid_ready) slot_valid <= slot_skid_valid;
      joined_skid_empty <= joined_skid_ready || !joined_skid_valid;
      if (joined_skid_ready) joined_valid <= joined_skid_valid;
    end
  end

  always @(posedge clk) begin
    if (!cut_valid) begin
      cut_bad <= job_bad;
      cut_header_run <= job_header_top >> job_halvings;
      cut_data_run <= job_capacity_top >> job_halvings;
      cut_last_run <= last_run;
    end
    if (cut_ready) begin
      run_job_bad <= cut_bad;
      run_job_header_run <= cut_header_run;
      run_job_data_run <= cut_data_run;
      run_job_number_top <= cut_last_run;
    end
    if (run_moves) begin
      if (run_done) begin
        run_next <= 4'd1;
        run_number <= 4'd0;
      end else begin
        run_next <= run_next + 4'd1;
        run_number <= run_next;
      end
    end
    if (sized_skid_empty) begin
      sized_skid_held_bad <= run_job_bad;
      sized_skid_held_is_header <= !run_number[0];
      sized_skid_held_top <= !run_number[0] ? {2'd0, run_job_header_run} : run_job_data_run;
      sized_skid_held_ends_packet <= run_done;
    end
    if (sized_skid_ready) begin
      sized_bad <= sized_skid_bad;
      sized_is_header <= sized_skid_is_header;
      sized_top <= sized_skid_top;
      sized_ends_packet <= sized_skid_ends_packet;
    end
    if (sized_ready) begin
      place_job_bad <= sized_bad;
      place_job_is_header <= sized_is_header;
      place_job_ends_packet <= sized_ends_packet;
      place_job_index_top <= sized_top;
    end
    if (place_moves) begin
      if (place_done) begin
        place_next <= 12'd1;
      end else begin
        place_next <= place_next + 12'd1;
      end
    end
    if (slot_skid_empty) begin
      slot_skid_held_is_header <= place_job_is_header;
      slot_skid_held_last <= place_done && place_job_ends_packet;
      slot_skid_held_bad <= place_job_bad;
    end
    if (slot_skid_ready) begin
      slot_is_header <= slot_skid_is_header;
      slot_last <= slot_skid_last;
      slot_bad <= slot_skid_bad;
    end
    if (header_writer_place_valid && header_writer_place_ready) header_refused <= header_writer_place_bad;
    if (joined_skid_empty) begin
      joined_skid_held_is_header <= slot_is_header;
      joined_skid_held_last <= slot_last;
      joined_skid_held_bad <= joined_skid_held_bad_term;
      joined_skid_held_data <= slot_is_header ? {2'd0, header_writer_place_address} : interleaver_out_address;
    end
    if (joined_skid_ready) begin
      joined_is_header <= joined_skid_is_header;
      joined_last <= joined_skid_last;
      joined_bad <= joined_skid_bad;
      joined_data <= joined_skid_data;
    end
  end

  wire [2:0] unused_bits = run_number[3:1];
endmodule

// verilator lint_restore

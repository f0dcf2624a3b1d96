// Module harqgen_stream_rate_matcher: Matches each stream of a coded block to its own length, and keeps the bit order
//
// Generated; do not edit. To make it again:
//   harqgen generate stream-rate-matcher -o .
//
// Punctures or repeats the streams of a coded block, each to its own length, and keeps the bits in their order.
// Bit n belongs to stream n mod streams, so behind a turbo encoder stream 0 is systematic and the others are
// parity. A bit's copies go out before the next bit. With length0=4 length1=2 length2=2 and r-max=2, the two
// versions send these of 12 bits:
//
// stream  0 1 2 0 1 2 0 1 2 0 1 2
// r=0     x . . x x x x . . x x x
// r=1     x x x x . . x x x x . .
//
// Each stream runs the select loop of rate-matcher. Our choice, for a stream of X bits that sends E: e-plus = X,
// e-minus = E and e-ini = X - floor(r * X / r-max). A frame is refused if r is not below r-max. One that sends
// nothing is one beat with a count of 0. With offset=e-ini a frame gives e-ini itself, and is refused if that is
// above X. harqgen reliability --e-ini ranks the values for a retransmission. In software, StreamRateMatching.undo
// adds received LLRs back to their bits' places.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter   meaning
//   streams     Streams that the bits are dealt to: 1 to 8. Default: 3.
//   max-length  The most bits of a stream, in or out: 1 to 1048575. Default: 65535.
//   offset      What shifts the pattern: r and r-max, or the setting e-ini outright: version, e-ini. Default:
//               version.
//
// Settings
//   setting        default        meaning
//   stream-length  from the data  X, the bits in each stream: 1 to 65535.
//   length0        X              The bits that stream 0 sends: 0 to 65535.
//   length1        X              The bits that stream 1 sends: 0 to 65535.
//   length2        X              The bits that stream 2 sends: 0 to 65535.
//   r              0              The redundancy version: 0 to 7.
//   r-max          1              The number of versions: 1, 2, 4, 8.
//
// Ports
//   port               direction  bits  meaning
//   clk                in         1     the clock; everything happens on its rising edge
//   rst                in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid  in         1     a frame's settings are offered
//   s_axis_cfg_tready  out        1     the core takes the beat
//   s_axis_cfg_tdata   in         72    see the bit layout; other bits are ignored
//   s_axis_tvalid      in         1     a beat is offered
//   s_axis_tready      out        1     the core takes the beat
//   s_axis_tdata       in         8     see the bit layout; other bits are ignored
//   s_axis_tlast       in         1     the frame's last beat
//   m_axis_tvalid      out        1     a beat is offered
//   m_axis_tready      in         1     the sink takes the beat
//   m_axis_tdata       out        8     see the bit layout; other bits are 0
//   m_axis_tlast       out        1     the frame's last beat
//   m_axis_tuser       out        2     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits     holds
//   s_axis_cfg_tdata  [15:0]   stream-length: 1 to 65535
//   s_axis_cfg_tdata  [31:16]  length0: 0 to 65535
//   s_axis_cfg_tdata  [47:32]  length1: 0 to 65535
//   s_axis_cfg_tdata  [63:48]  length2: 0 to 65535
//   s_axis_cfg_tdata  [66:64]  r: 0 to 7
//   s_axis_cfg_tdata  [68:67]  r-max: 0=1, 1=2, 2=4, 3=8
//   s_axis_tdata      [0]      in: one bit
//   m_axis_tdata      [0]      out: one bit
//   m_axis_tuser      [0]      1 on the last beat of a refused frame
//   m_axis_tuser      [1]      the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     a clock for each bit sent or dropped, plus 2, and at least 9. This is for equal frames back to back,
//            with no gaps or stalls.
//   latency  14 clocks after the second bit that is kept, or else after the last bit. This is from the first input
//            beat to the first output beat, in an idle core that is offered settings and data together, with no
//            gaps. Back to back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in StreamRateMatcher.java, StreamRateMatcherCore.java, Variant.java, BitDropper.java.
module harqgen_stream_rate_matcher (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [71:0] s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [7:0]  s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [7:0]  m_axis_tdata,
  output wire        m_axis_tlast,
  output wire [1:0]  m_axis_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [15:0] cfg_stream_length;
  reg  [15:0] cfg_length0;
  reg  [15:0] cfg_length1;
  reg  [15:0] cfg_length2;
  reg  [2:0]  cfg_r;
  reg  [1:0]  cfg_r_max;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg         in_held_data;
  reg         in_held_last;
  wire        in_data;
  wire        in_last;
  reg         to_count_taken;
  wire        to_count_ready;
  reg         to_match_taken;
  wire        to_match_ready;
  reg         sized_valid;
  wire        sized_ready;
  reg         sized_bad;
  reg  [17:0] sized_bits;
  reg         place_busy;
  reg         place_done;
  wire        place_ready;
  wire        place_moves;
  reg         place_job_bad;
  reg  [17:0] place_left;
  wire        dealt_ready;
  reg         dealt_uneven;
  reg         bit_skid_empty;
  wire        bit_skid_valid;
  wire        bit_skid_ready;
  reg         bit_skid_held_data;
  reg         bit_skid_held_last;
  reg         bit_skid_held_bad;
  wire        bit_skid_data;
  wire        bit_skid_last;
  wire        bit_skid_bad;
  reg         bit_valid;
  wire        bit_ready;
  reg         bit_data;
  reg         bit_last;
  reg         bit_bad;
  reg         version_valid;
  wire        version_ready;
  reg  [15:0] version_stream_length;
  reg  [15:0] version_length0;
  reg  [15:0] version_length1;
  reg  [15:0] version_length2;
  reg         version_bad;
  reg  [2:0]  version_eighths;
  reg  [18:0] e_skipped;
  reg  [1:0]  e_skipped_steps;
  reg         e_skipped_known;
  reg         e_skipped_running;
  reg         e_ini_known;
  reg  [15:0] e_ini;
  wire        e_ready;
  reg         job_valid;
  wire        job_ready;
  reg  [15:0] job_stream_length;
  reg  [15:0] job_length0;
  reg  [15:0] job_length1;
  reg  [15:0] job_length2;
  reg         job_bad;
  reg  [16:0] job_start0;
  reg  [16:0] job_start1;
  reg  [16:0] job_start2;
  reg         running;
  reg  [16:0] e0;
  reg  [16:0] e1;
  reg  [16:0] e2;
  reg  [15:0] e_minus0;
  reg  [15:0] e_minus1;
  reg  [15:0] e_minus2;
  reg  [16:0] e_ahead;
  wire        stays;
  wire        again;
  wire        open_ready;
  wire        step_ready;
  wire [16:0] e_left;
  wire [16:0] e_next;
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
  reg         out_skid_empty;
  wire        out_skid_valid;
  wire        out_skid_ready;
  reg         out_skid_held_data;
  reg         out_skid_held_count;
  reg         out_skid_held_last;
  reg         out_skid_held_bad;
  wire        out_skid_data;
  wire        out_skid_count;
  wire        out_skid_last;
  wire        out_skid_bad;
  reg         out_valid;
  wire        out_ready;
  reg         out_data;
  reg         out_count;
  reg         out_last;
  reg         out_bad;
  reg         refused;

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = cfg_stream_length == 16'd0;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign cfg_ready = (to_count_taken || to_count_ready) && (to_match_taken || to_match_ready);
  assign to_count_ready = !sized_valid;
  assign place_moves = place_ready || !place_busy;
  assign sized_ready = place_moves && place_done;
  assign in_ready = dealt_ready && place_busy && (!in_last || place_done);
  assign place_ready = dealt_ready && in_valid && (!place_done || in_last);
  assign dealt_ready = bit_skid_empty;
  assign bit_skid_valid = (in_valid && place_busy && (!place_done || in_last)) || !bit_skid_empty;
  assign bit_skid_data = bit_skid_empty ? in_data : bit_skid_held_data;
  assign bit_skid_last = bit_skid_empty ? (in_last && place_done) : bit_skid_held_last;
  assign bit_skid_bad = bit_skid_empty ? (place_job_bad || dealt_uneven) : bit_skid_held_bad;
  assign bit_skid_ready = bit_ready || !bit_valid;
  assign to_match_ready = !version_valid;
  assign version_ready = e_ini_known && e_ready;
  assign e_ready = !job_valid;
  assign stays = e0[16] && e_ahead[16];
  assign again = stays && !job_bad;
  assign bit_ready = open_ready && running;
  assign open_ready = step_ready && !again;
  assign job_ready = bit_valid && running && open_ready && bit_last;
  assign e_left = (e0[16] ? e_ahead : e0) - {1'b0, e_minus0};
  assign e_next = running ? (stays ? e_ahead : e1) : job_start0;
  assign step_ready = stepped_skid_empty;
  assign stepped_skid_valid = (bit_valid && running) || !stepped_skid_empty;
  assign stepped_skid_data = stepped_skid_empty ? bit_data : stepped_skid_held_data;
  assign stepped_skid_kept = stepped_skid_empty ? e0[16] : stepped_skid_held_kept;
  assign stepped_skid_last = stepped_skid_empty ? (bit_last && !again) : stepped_skid_held_last;
  assign stepped_skid_bad = stepped_skid_empty ? (job_bad || bit_bad) : stepped_skid_held_bad;
  assign stepped_skid_ready = stepped_ready || !stepped_valid;
  assign stepped_ready = ended_ready && !closing;
  assign ended_ready = out_skid_empty;
  assign out_skid_valid = closing || (holding && stepped_valid && stepped_kept) || !out_skid_empty;
  assign out_skid_data = out_skid_empty ? (holding && held) : out_skid_held_data;
  assign out_skid_count = out_skid_empty ? holding : out_skid_held_count;
  assign out_skid_last = out_skid_empty ? closing : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (held_bad && closing) : out_skid_held_bad;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {7'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = {out_count, out_bad};
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      in_empty <= 1'b1;
      to_count_taken <= 1'b0;
      to_match_taken <= 1'b0;
      sized_valid <= 1'b0;
      place_busy <= 1'b0;
      place_done <= 1'b1;
      dealt_uneven <= 1'b0;
      bit_skid_empty <= 1'b1;
      bit_valid <= 1'b0;
      version_valid <= 1'b0;
      e_skipped_running <= 1'b0;
      e_skipped_known <= 1'b0;
      e_ini_known <= 1'b0;
      job_valid <= 1'b0;
      running <= 1'b0;
      stepped_skid_empty <= 1'b1;
      stepped_valid <= 1'b0;
      holding <= 1'b0;
      closing <= 1'b0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      in_empty <= in_ready || !in_valid;
      to_count_taken <= cfg_valid && (to_count_taken || to_count_ready) && !cfg_ready;
      to_match_taken <= cfg_valid && (to_match_taken || to_match_ready) && !cfg_ready;
      sized_valid <= sized_valid ? !sized_ready : (cfg_valid && !to_count_taken);
      if (place_moves) begin
        if (place_done) begin
          place_busy <= sized_valid;
          place_done <= !sized_valid || (sized_bits[17:1] == 17'd0);
        end else begin
          place_done <= place_left == 18'd2;
        end
      end
      if (in_valid && place_busy && dealt_ready) begin
        dealt_uneven <= !(in_last && place_done) && (dealt_uneven || (in_last ^ place_done));
      end
      bit_skid_empty <= bit_skid_ready || !bit_skid_valid;
      if (bit_skid_ready) bit_valid <= bit_skid_valid;
      version_valid <= version_valid ? !version_ready : (cfg_valid && !to_match_taken);
      e_skipped_running <= version_valid && !version_ready;
      e_skipped_known <= e_skipped_running && (e_skipped_known || (e_skipped_steps == 2'd2)) && !version_ready;
      e_ini_known <= e_skipped_known && !version_ready;
      job_valid <= job_valid ? !job_ready : e_ini_known;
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
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) begin
      cfg_stream_length <= s_axis_cfg_tdata[15:0];
      cfg_length0 <= s_axis_cfg_tdata[31:16];
      cfg_length1 <= s_axis_cfg_tdata[47:32];
      cfg_length2 <= s_axis_cfg_tdata[63:48];
      cfg_r <= s_axis_cfg_tdata[66:64];
      cfg_r_max <= s_axis_cfg_tdata[68:67];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata[0];
      in_held_last <= s_axis_tlast;
    end
    if (!sized_valid) begin
      sized_bad <= cfg_illegal;
      sized_bits <= {2'd0, cfg_stream_length} + {1'b0, cfg_stream_length, 1'b0};
    end
    if (sized_ready) place_job_bad <= sized_bad;
    if (place_moves) begin
      if (place_done) begin
        place_left <= sized_bits;
      end else begin
        place_left <= place_left - 18'd1;
      end
    end
    if (bit_skid_empty) begin
      bit_skid_held_data <= in_data;
      bit_skid_held_last <= in_last && place_done;
      bit_skid_held_bad <= place_job_bad || dealt_uneven;
    end
    if (bit_skid_ready) begin
      bit_data <= bit_skid_data;
      bit_last <= bit_skid_last;
      bit_bad <= bit_skid_bad;
    end
    if (!version_valid) begin
      version_stream_length <= cfg_stream_length;
      version_length0 <= cfg_length0;
      version_length1 <= cfg_length1;
      version_length2 <= cfg_length2;
      version_bad <= cfg_illegal || ((cfg_r >> cfg_r_max) != 3'd0);
      case (cfg_r_max)
        2'd0: version_eighths <= 3'd0;
        2'd1: version_eighths <= {cfg_r[0], 2'd0};
        2'd2: version_eighths <= {cfg_r[1:0], 1'b0};
        default: version_eighths <= cfg_r;
      endcase
    end
    if (!e_skipped_running) begin
      e_skipped_steps <= 2'd0;
      e_skipped <= {16'd0, version_eighths};
    end else if (!e_skipped_known) begin
      e_skipped_steps <= e_skipped_steps + 2'd1;
      e_skipped <= {({1'b0, e_skipped[18:3]} + {1'b0, (e_skipped[0] ? version_stream_length : 16'd0)}), e_skipped[2:1]};
    end
    e_ini <= version_stream_length - e_skipped[18:3];
    if (!job_valid) begin
      job_stream_length <= version_stream_length;
      job_length0 <= version_length0;
      job_length1 <= version_length1;
      job_length2 <= version_length2;
      job_bad <= version_bad;
      job_start0 <= {1'b0, e_ini} + ~{1'b0, version_length0};
      job_start1 <= {1'b0, e_ini} + ~{1'b0, version_length1};
      job_start2 <= {1'b0, e_ini} + ~{1'b0, version_length2};
    end
    if (!running || (bit_valid && running && step_ready)) begin
      e0 <= e_next;
      e_ahead <= e_next + {1'b0, job_stream_length};
    end
    if (!running || (bit_valid && running && open_ready)) begin
      e_minus0 <= running ? e_minus1 : job_length0;
      e_minus1 <= running ? e_minus2 : job_length1;
      e1 <= running ? e2 : job_start1;
      e_minus2 <= running ? e_minus0 : job_length2;
      e2 <= running ? e_left : job_start2;
    end
    if (stepped_skid_empty) begin
      stepped_skid_held_data <= bit_data;
      stepped_skid_held_kept <= e0[16];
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
    if (out_skid_empty) begin
      out_skid_held_data <= holding && held;
      out_skid_held_count <= holding;
      out_skid_held_last <= closing;
      out_skid_held_bad <= held_bad && closing;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_count <= out_skid_count;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
    end
  end

  wire [9:0] unused_padding = {s_axis_tdata[7:1], s_axis_cfg_tdata[71:69]};
endmodule

// verilator lint_restore

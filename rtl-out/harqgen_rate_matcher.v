// Module harqgen_rate_matcher: The UMTS rate matching loop: punctures, repeats or selects bits
//
// Generated; do not edit. To make it again:
//   harqgen generate rate-matcher -o .
//
// The rate matching loop of UMTS. For each bit it takes e-minus from e. Then puncture drops the bit and adds
// e-plus if e is 0 or less. repeat sends the bit, and sends it again, adding e-plus, for as long as e is 0 or
// less. select sends it only for that long, and so can both drop and repeat.
//
// A frame is any number of bits. tlast comes with the last bit that is left, and a frame that loses all its bits
// is one beat with a count of 0. e-plus=0 is refused where it could repeat for ever: in repeat and select, unless
// e-minus is 0 and e-ini is not. The results match OpenBTS-UMTS.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Settings
//   setting  default   meaning
//   mode     required  What happens when e is 0 or less: puncture, repeat, select.
//   e-ini    required  The first value of e: 0 to 1048575.
//   e-plus   required  What a dropped or added bit adds to e: 0 to 1048575.
//   e-minus  required  What each input bit takes from e: 0 to 1048575.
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
//   m_axis_tuser       out        2     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits     holds
//   s_axis_cfg_tdata  [1:0]    mode: 0=puncture, 1=repeat, 2=select
//   s_axis_cfg_tdata  [21:2]   e-ini: 0 to 1048575
//   s_axis_cfg_tdata  [41:22]  e-plus: 0 to 1048575
//   s_axis_cfg_tdata  [61:42]  e-minus: 0 to 1048575
//   s_axis_tdata      [0]      in: one bit
//   m_axis_tdata      [0]      out: one bit
//   m_axis_tuser      [0]      1 on the last beat of a refused frame
//   m_axis_tuser      [1]      the number of items in this beat; unused lanes are 0
//
// Timing
//   figure   at most
//   rate     a clock for each bit in or out, whichever are more, or for both in select, plus 4. This is for equal
//            frames back to back, with no gaps or stalls.
//   latency  8 clocks after the second bit that is kept, or else after the last bit. This is from the first input
//            beat to the first output beat, in an idle core that is offered settings and data together, with no
//            gaps. Back to back, a frame also waits for those before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in RateMatcher.java, RateMatcherCore.java, Variant.java, BitDropper.java.
module harqgen_rate_matcher (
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
  output wire [1:0]  m_axis_tuser,
  output wire        error
);

  reg         cfg_valid;
  wire        cfg_ready;
  reg  [1:0]  cfg_mode;
  reg  [19:0] cfg_e_ini;
  reg  [19:0] cfg_e_plus;
  reg  [19:0] cfg_e_minus;
  wire        cfg_illegal;
  reg         in_empty;
  wire        in_valid;
  wire        in_ready;
  reg         in_held_data;
  reg         in_held_last;
  wire        in_data;
  wire        in_last;
  reg         prepared_valid;
  wire        prepared_ready;
  reg         prepared_bad;
  reg         prepared_punctures;
  reg         prepared_selects;
  reg  [21:0] prepared_plus;
  reg  [21:0] prepared_less;
  reg  [21:0] prepared_net;
  reg  [21:0] prepared_start;
  reg         job_valid;
  wire        job_ready;
  reg         job_bad;
  reg         job_punctures;
  reg         job_selects;
  reg  [21:0] job_plus;
  reg  [21:0] job_less;
  reg  [21:0] job_net;
  reg  [21:0] job_start;
  reg  [21:0] job_start_ahead;
  reg         running;
  reg  [21:0] e;
  reg  [21:0] e_ahead;
  wire        due;
  wire        again;
  reg         bit_valid;
  wire        bit_ready;
  reg         bit_data;
  reg         bit_last;
  wire        open_ready;
  wire        step_ready;
  wire [21:0] change;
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
  wire        stepped_skid_held_kept_term;

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_illegal = cfg_mode >= 2'd3;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? s_axis_tdata[0] : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign cfg_ready = !prepared_valid;
  assign prepared_ready = !job_valid;
  assign due = e[21] && !job_bad;
  assign again = due && !job_punctures && (!job_selects || e_ahead[21]);
  assign in_ready = bit_ready || !bit_valid;
  assign bit_ready = open_ready && running;
  assign open_ready = step_ready && !again;
  assign job_ready = bit_valid && running && open_ready && bit_last;
  assign change = again ? job_plus : due ? job_net : job_less;
  assign step_ready = stepped_skid_empty;
  assign stepped_skid_valid = (bit_valid && running) || !stepped_skid_empty;
  assign stepped_skid_held_kept_term = job_punctures ? !due : (!job_selects || due);
  assign stepped_skid_data = stepped_skid_empty ? bit_data : stepped_skid_held_data;
  assign stepped_skid_kept = stepped_skid_empty ? stepped_skid_held_kept_term : stepped_skid_held_kept;
  assign stepped_skid_last = stepped_skid_empty ? (bit_last && !again) : stepped_skid_held_last;
  assign stepped_skid_bad = stepped_skid_empty ? job_bad : stepped_skid_held_bad;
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
      prepared_valid <= 1'b0;
      job_valid <= 1'b0;
      bit_valid <= 1'b0;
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
      prepared_valid <= prepared_valid ? !prepared_ready : cfg_valid;
      job_valid <= job_valid ? !job_ready : prepared_valid;
      if (in_ready) bit_valid <= in_valid;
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
      cfg_mode <= s_axis_cfg_tdata[1:0];
      cfg_e_ini <= s_axis_cfg_tdata[21:2];
      cfg_e_plus <= s_axis_cfg_tdata[41:22];
      cfg_e_minus <= s_axis_cfg_tdata[61:42];
    end
    if (in_empty) begin
      in_held_data <= s_axis_tdata[0];
      in_held_last <= s_axis_tlast;
    end
    if (!prepared_valid) begin
      prepared_bad <= cfg_illegal || ((cfg_mode != 2'd0) && ({2'd0, cfg_e_plus} == 22'h0) &&
          (({2'd0, cfg_e_minus} != 22'h0) || ({2'd0, cfg_e_ini} == 22'h0)));
      prepared_punctures <= cfg_mode == 2'd0;
      prepared_selects <= cfg_mode == 2'd2;
      prepared_plus <= {2'd0, cfg_e_plus};
      prepared_less <= 22'h0 - {2'd0, cfg_e_minus};
      prepared_net <= {2'd0, cfg_e_plus} - {2'd0, cfg_e_minus};
      prepared_start <= {2'd0, cfg_e_ini} + ~{2'd0, cfg_e_minus};
    end
    if (!job_valid) begin
      job_bad <= prepared_bad;
      job_punctures <= prepared_punctures;
      job_selects <= prepared_selects;
      job_plus <= prepared_plus;
      job_less <= prepared_less;
      job_net <= prepared_net;
      job_start <= prepared_start;
      job_start_ahead <= prepared_start + prepared_plus;
    end
    if (in_ready) begin
      bit_data <= in_data;
      bit_last <= in_last;
    end
    if (!running) begin
      e <= job_start;
      e_ahead <= job_start_ahead;
    end else if (bit_valid && running && step_ready && !(job_punctures && due && job_net[21])) begin
      e <= e + change;
      e_ahead <= e_ahead + change;
    end
    if (stepped_skid_empty) begin
      stepped_skid_held_data <= bit_data;
      stepped_skid_held_kept <= stepped_skid_held_kept_term;
      stepped_skid_held_last <= bit_last && !again;
      stepped_skid_held_bad <= job_bad;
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

  wire [8:0] unused_padding = {s_axis_tdata[7:1], s_axis_cfg_tdata[63:62]};
endmodule

// verilator lint_restore
